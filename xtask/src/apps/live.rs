//! Runs a program itself, and watches for what a recording cannot show.
//!
//! It must go on running, draw its window again when that is wiped, keep its memory level, and end on SIGTERM. The
//! driver may print only the program's GL errors, each kind once. A still picture must match llvmpipe's. What goes
//! wrong on llvmpipe too is the program's own fault.

use std::collections::HashSet;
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
    let kinds = kinds_of_error(&ours.output)?;
    remarks.extend((kinds > 0).then(|| format!("kinds of GL error: {kinds}")));
    Ok(remarks.join("; "))
}

/// How many kinds of GL error the driver named, with calls of commands that it lacks. Fails if it named one
/// twice, or said anything else.
fn kinds_of_error(output: &str) -> Result<usize> {
    let from_the_driver = |line: &&str| ["relicgl: ", "panicked at", "wgpu"].iter().any(|mark| line.contains(mark));
    let mut kinds = HashSet::new();
    for line in output.lines().filter(from_the_driver).filter(|line| !line.contains("more of those were left out")) {
        let error = ["warn: GL_", "warn: the program calls "].iter().find_map(|start| line.split_once(start));
        let kind = error.and_then(|(_, error)| error.split(':').next());
        ensure!(kind.is_some_and(|kind| kinds.insert(kind)), "the driver printed: {line}");
    }
    Ok(kinds.len())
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

#[test]
fn the_driver_may_name_each_kind_of_error_once_and_say_nothing_else() {
    let error = "relicgl: warn: GL_INVALID_OPERATION in glEnd: there was no glBegin\n";
    assert_eq!(kinds_of_error(&format!("loading\n{error}")).ok(), Some(1));
    assert!(kinds_of_error(&error.repeat(2)).is_err());
    assert!(kinds_of_error("relicgl: error: the device was lost").is_err());
}
