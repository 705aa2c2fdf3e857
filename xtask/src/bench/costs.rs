//! What a vertex costs in instructions and in memory, how time grows with size, and what `glxgears` takes in memory.

use std::fs;
use std::io::{BufRead, BufReader};
use std::path::Path;
use std::process::Stdio;

use anyhow::{Context, Result, ensure};
use relicgl_harness::{Daemon, Scratch, Xvfb, compile_c, run};

use super::Options;
use crate::drivers::{self, Driver};
use crate::figures::{median, number_after};
use crate::{debian, workspace};

const MEASURES: [&str; 4] = ["instructions", "growth", "memory", "gears"];
/// The jobs of `c/costs.c`, with the smaller of their two sizes.
const JOBS: [(&str, u32); 8] = [
    ("draws", 4000),
    ("vertices", 300_000),
    ("lists", 3000),
    ("textures", 1000),
    ("buffers", 1500),
    ("delete-lists", 3000),
    ("delete-textures", 1000),
    ("delete-buffers", 1500),
];
const WAYS: [&str; 5] = ["immediate", "one-list", "many-lists", "client-array", "buffer"];
const PRIMITIVES: [&str; 3] = ["points", "lines", "triangles"];

pub fn report(options: &Options, field: &[Driver], server: &Xvfb) -> Result<()> {
    let known = [&MEASURES[..], &JOBS.map(|job| job.0), &WAYS].concat();
    for name in &options.names {
        ensure!(known.contains(&&**name), "`{name}` is none of these: {}", known.join(" "));
    }
    let wanted = |names: &[&str]| options.names.is_empty() || options.names.iter().any(|it| names.contains(&&**it));
    let program = drivers::cache()?.join("costs");
    compile_c(&workspace::root().join("xtask/c/costs.c"), &program, &["-lGL", "-lX11"])?;

    for driver in field[..2].iter().filter(|_| wanted(&["instructions"])) {
        let count = instructions(driver, server, &program)?;
        println!("{}: {count:.1} instructions for a glColor and a glVertex", driver.name.text());
    }
    for (job, few) in JOBS.into_iter().filter(|job| wanted(&["growth", job.0])) {
        print!("{job:16}{few:7} and ten times as many");
        for driver in &field[..2] {
            let time = |count: u32| -> Result<f64> {
                let mut command = driver.command(server, 300);
                command.arg(&program).args(["time", job, &count.to_string()]);
                let once = |_| number_after("ms ", &run(&mut command)?.success()?);
                (0..options.rounds.get()).map(once).collect::<Result<_>>().map(median)
            };
            let (few, many) = (time(few)?, time(10 * few)?);
            print!("   {} {few:7.1}{many:8.1} ms,{:5.1} times", driver.name.text(), many / few);
        }
        println!();
    }
    for way in WAYS.into_iter().filter(|way| wanted(&["memory", way])) {
        for primitive in PRIMITIVES {
            vertex_memory(field, server, &program, way, primitive)?;
        }
    }
    field[..2].iter().filter(|_| wanted(&["gears"])).try_for_each(|driver| gears_memory(driver, server))
}

/// Prints the peak resident memory of a process that draws ten million vertices, its own array included.
fn vertex_memory(field: &[Driver], server: &Xvfb, program: &Path, way: &str, primitive: &str) -> Result<()> {
    print!("ten million, {way:13}{primitive:10}");
    let mut peaks = Vec::new();
    for driver in field {
        let outcome = run(driver.command(server, 300).arg(program).args(["memory", way, primitive, "10000002"]))?;
        let peak = outcome.success().and_then(|output| number_after("KiB ", &output)).ok();
        let shown = peak.map_or("failed".into(), |peak| format!("{:.0} MiB", peak / 1024.0));
        print!("   {} {shown:>8}", driver.name.text());
        peaks.push(peak);
    }
    let ratio = peaks[0].zip(peaks[1]).map(|(ours, zink)| format!("   {:.2} times zink's", ours / zink));
    println!("{}", ratio.unwrap_or_default());
    Ok(())
}

fn instructions(driver: &Driver, server: &Xvfb, program: &Path) -> Result<f64> {
    const PAIRS: u32 = 1000;
    debian::require(&[&["valgrind"]])?;
    let scratch = Scratch::new()?;
    let mut command = driver.command(server, 600);
    command.args(["valgrind", "--tool=callgrind", "--toggle-collect=counted_pairs"]).current_dir(&*scratch);
    let output = run(command.arg(program).args(["pairs", &PAIRS.to_string()]))?.success()?;
    Ok(number_after("Collected : ", &output)? / f64::from(PAIRS))
}

/// Prints the peak resident memory each time that `glxgears` counts its frames, until there have been 10,000.
fn gears_memory(driver: &Driver, server: &Xvfb) -> Result<()> {
    let mut command = driver.command(server, 600);
    let mut gears = Daemon::start(command.args(["sh", "-c", "echo $$; exec glxgears"]).stdout(Stdio::piped()))?;
    let mut lines = BufReader::new(gears.0.stdout.take().context("glxgears has no output")?).lines();
    let process = lines.next().context("glxgears did not start")??;
    let (mut frames, mut peaks) = (0, Vec::new());
    while frames < 10_000 || peaks.len() < 2 {
        let line = lines.next().context("glxgears ended")??;
        let Some((count, _)) = line.split_once(" frames in") else { continue };
        frames += count.parse::<u32>()?;
        let peak = number_after("VmHWM:", &fs::read_to_string(format!("/proc/{process}/status"))?)?;
        peaks.push(format!("{:.1} MiB at frame {frames}", peak / 1024.0));
    }
    println!("{}: glxgears peaks at {} and {}", driver.name.text(), peaks[0], peaks[peaks.len() - 1]);
    Ok(())
}
