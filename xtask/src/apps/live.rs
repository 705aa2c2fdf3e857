//! Runs a program itself, and watches for what a recording cannot show.
//!
//! It must go on running, draw its window again when that is wiped, keep its memory level, and end on SIGTERM. The
//! driver must print nothing. A still picture must match llvmpipe's. What goes wrong on llvmpipe too is the program's.

use std::fs;
use std::time::{Duration, Instant};

use anyhow::{Result, bail, ensure};
use relicgl_harness::Picture;

use super::Stage;
use super::list::{Program, Step};
use crate::drivers::Driver;
use crate::likeness::share_wrong;

/// Memory grows if it gains this many MiB in both the second and the last third of the play.
const GROWTH: f64 = 12.0;

struct Session {
    /// After the steps.
    screen: Picture,
    /// MiB after each third of the play.
    memory: [f64; 3],
    faults: Vec<&'static str>,
    output: String,
}

pub fn play(stage: &Stage, program: &Program, seconds: u32) -> Result<String> {
    let ours = session(stage, program, &stage.driver, seconds)?;
    let mut memory = ours.memory.map(|mebibytes| format!("{mebibytes:.0}")).to_vec();
    memory.dedup();
    let mut remarks = vec![format!("runs in {} MiB", memory.join(", then "))];
    if program.still || !ours.faults.is_empty() {
        let theirs = session(stage, program, &stage.reference, if ours.faults.is_empty() { 0 } else { seconds })?;
        for fault in &ours.faults {
            ensure!(theirs.faults.contains(fault), "{fault} ({})", remarks[0]);
            remarks.push(format!("{fault}, on llvmpipe too"));
        }
        if program.still {
            let wrong = share_wrong(&ours.screen, &theirs.screen);
            ensure!(wrong <= 0.03, "its picture is {:.1}% off", 100.0 * wrong);
            remarks.push(format!("{:.1}% off", 100.0 * wrong));
        }
    }
    let from_the_driver = |line: &&str| ["relicgl: ", "panicked at", "wgpu"].iter().any(|mark| line.contains(mark));
    let said: Vec<_> = ours.output.lines().filter(from_the_driver).collect();
    ensure!(said.is_empty(), "the driver printed {} lines, first: {}", said.len(), said[0]);
    Ok(remarks.join("; "))
}

fn session(stage: &Stage, program: &Program, driver: &Driver, seconds: u32) -> Result<Session> {
    let desktop = &stage.desktop;
    let mut running = desktop.play(program, driver, &[])?;
    let shown = running.status().is_none() && desktop.shows_a_picture();
    let screen = desktop.server.screen()?;
    stage.keep_picture(&format!("{}.live", program.name), driver, &screen)?;

    let mut keys = ["Left", "Up", "Right"].map(|key| Step::Key(key.into())).into_iter().cycle();
    let memory = [(); 3].map(|()| {
        let end = Instant::now() + Duration::from_secs(seconds.into()) / 3;
        keys.by_ref().take_while(|_| Instant::now() < end).for_each(|key| desktop.take(&key));
        running.resident_mebibytes()
    });
    desktop.wipe()?;
    let redraws = shown && desktop.shows_a_picture();
    let status = running.status();
    let checks = [
        (redraws, "it does not draw its window again"),
        (memory[1] - memory[0] < GROWTH || memory[2] - memory[1] < GROWTH, "its memory grows"),
        (running.terminate(), "SIGTERM does not end it"),
    ];

    let (output, name) = (running.output()?, driver.name.text());
    fs::write(stage.keep.join(format!("{}.{name}.log", program.name)), &output)?;
    if let Some(status) = status {
        bail!("it ended on {name} with {status}: {}", output.trim().lines().last().unwrap_or_default());
    }
    ensure!(shown, "it shows nothing on {name}");
    let faults = checks.into_iter().filter(|check| !check.0).map(|check| check.1).collect();
    Ok(Session { screen, memory, faults, output })
}
