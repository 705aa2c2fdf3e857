//! What a vertex costs in instructions, how time grows with draws, and what `glxgears` takes in memory.

use std::fs;
use std::io::{BufRead, BufReader};
use std::path::Path;
use std::process::Stdio;

use anyhow::{Context, Result};
use relicgl_harness::{Daemon, Scratch, Xvfb, compile_c, run};

use super::{median, number_after};
use crate::drivers::{self, Driver};
use crate::{debian, workspace};

pub fn report(field: &[Driver], server: &Xvfb, rounds: usize) -> Result<()> {
    debian::require(&[&["valgrind"]])?;
    let program = drivers::cache()?.join("costs");
    compile_c(&workspace::root().join("xtask/c/costs.c"), &program, &["-lGL", "-lX11"])?;
    for driver in field {
        let name = driver.name.text();
        println!("{name}: {:.1} instructions for a glColor and a glVertex", instructions(driver, server, &program)?);

        let time = |count: &str| -> Result<f64> {
            let once = |_| {
                number_after("ms ", &run(driver.command(server, 120).arg(&program).args(["draws", count]))?.success()?)
            };
            (0..rounds).map(once).collect::<Result<_>>().map(median)
        };
        let (few, many) = (time("4000")?, time("40000")?);
        println!("{name}: 4,000 draws in {few:.1} ms, 40,000 in {many:.1} ms: {:.1} times as long", many / few);
        gears_memory(driver, server)?;
    }
    Ok(())
}

fn instructions(driver: &Driver, server: &Xvfb, program: &Path) -> Result<f64> {
    const PAIRS: u32 = 1000;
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
