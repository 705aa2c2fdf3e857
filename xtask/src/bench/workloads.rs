//! The workloads of `c/bench`, timed beside Zink and llvmpipe.
//!
//! Drivers take turns, and the median round counts. A workload whose reads or buffers match neither Zink's nor
//! llvmpipe's has no score. An idle device leaves no pictures to check.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result, ensure};
use relicgl_harness::{Scratch, Xvfb, compile_c, run};

use super::Options;
use crate::drivers::{self, Driver};
use crate::figures::{Ratios, median, number_after};
use crate::workspace;

const PICTURE_BYTES: usize = 640 * 480 * 3;

pub fn report(options: &Options, field: &[Driver], server: &Xvfb) -> Result<()> {
    let (program, scratch) = (build()?, Scratch::new()?);
    let rows = chosen(options, &program)?;
    let bench = Bench { options, program: &program, server, scratch: &scratch };
    if let Some(wrapper) = &options.under {
        return rows.iter().try_for_each(|row| workspace::execute(&mut bench.command(&field[0], wrapper, &row.1)));
    }

    let mut verdict = Ok(());
    for group in rows.chunk_by(|a, b| a.0 == b.0) {
        print!("{:14}", "ms a frame");
        field.iter().for_each(|driver| print!("{:>10}", driver.name.text()));
        println!("   times zink's speed");
        let mut ratios = Ratios::default();
        for (_, workload) in group {
            print!("{workload:14}");
            let ratio = bench.ratio(field, workload);
            println!("   {}", ratio.as_ref().map_or_else(ToString::to_string, |ratio| format!("{ratio:.2}")));
            ratios.add(workload, ratio.ok());
        }
        verdict = verdict.and(ratios.judge(&format!("{} workloads", group[0].0), options.need, options.floor));
    }
    verdict
}

/// The group and the name of each workload that is asked for.
pub fn chosen(options: &Options, program: &Path) -> Result<Vec<(String, String)>> {
    let listing = run(&mut Command::new(program))?.success()?;
    let mut rows: Vec<_> = listing.lines().filter_map(|line| line.split_once(' ')).collect();
    for name in &options.names {
        ensure!(rows.iter().any(|row| row.0 == name || row.1 == name), "`{name}` is none of these:\n{listing}");
    }
    rows.retain(|row| options.names.is_empty() || options.names.iter().any(|name| row.0 == name || row.1 == name));
    Ok(rows.into_iter().map(|(group, name)| (group.to_owned(), name.to_owned())).collect())
}

/// The one with `main` comes first.
pub fn sources() -> [PathBuf; 7] {
    ["main.c", "scenery.c", "typical.c", "state.c", "data.c", "device.c", "period.c"]
        .map(|name| workspace::root().join("xtask/c/bench").join(name))
}

pub fn build() -> Result<PathBuf> {
    let ([main, parts @ ..], program) = (sources(), drivers::cache()?.join("glbench"));
    let parts = parts.iter().map(|path| path.to_str().context("the checkout's path is not UTF-8"));
    let flags = parts.chain(["-lGL", "-lX11", "-lm"].map(Ok)).collect::<Result<Vec<_>>>()?;
    compile_c(&main, &program, &flags)?;
    Ok(program)
}

struct Bench<'a> {
    options: &'a Options,
    program: &'a Path,
    server: &'a Xvfb,
    /// Where each driver's pictures are left, under its name.
    scratch: &'a Path,
}

impl Bench<'_> {
    fn command(&self, driver: &Driver, wrapper: &str, workload: &str) -> Command {
        let mut command = driver.command(self.server, 600);
        command.args(wrapper.split_whitespace()).arg(self.program).args([workload, &self.options.seconds.to_string()]);
        command.arg(self.scratch.join(driver.name.text()));
        command
    }

    /// Prints each driver's milliseconds a frame, and gives Zink's over relicgl's.
    fn ratio(&self, field: &[Driver], workload: &str) -> Result<f64> {
        let mut times = vec![Vec::new(); field.len()];
        for _ in 0..self.options.rounds.get() {
            for (driver, times) in field.iter().zip(&mut times) {
                let output = run(&mut self.command(driver, "", workload))?.success();
                let time = output.and_then(|output| number_after("ms ", &output));
                times.push(time.with_context(|| format!("did not run on {}", driver.name.text()))?);
            }
        }
        let medians: Vec<_> = times.into_iter().map(median).collect();
        medians.iter().for_each(|time| print!("{time:10.2}"));
        let pictures = field.iter().map(|driver| fs::read(self.scratch.join(driver.name.text())));
        let pictures = pictures.collect::<Result<Vec<_>, _>>()?;
        let right = pictures[1..].iter().any(|reference| same_pictures(&pictures[0], reference));
        ensure!(right || self.options.device.idle, "wrong picture");
        Ok(medians[1] / medians[0])
    }
}

/// Whether, in each picture, at most 2% of the reference's drawn samples are off by more than 8 in 255.
pub fn same_pictures(ours: &[u8], reference: &[u8]) -> bool {
    let same = |(ours, theirs): (&[u8], &[u8])| {
        let off = ours.iter().zip(theirs).filter(|(a, b)| a.abs_diff(**b) > 8).count();
        50 * off <= theirs.iter().filter(|&&sample| sample != 0).count()
    };
    ours.len() == reference.len() && ours.chunks(PICTURE_BYTES).zip(reference.chunks(PICTURE_BYTES)).all(same)
}
