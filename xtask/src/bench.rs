//! `cargo xtask bench`: the workloads of `c/glbench.c`, timed beside Zink and llvmpipe.
//!
//! Drivers take turns, and the median round counts. A workload whose reads or buffers differ from Zink's has no
//! score. The last line is the geometric mean of Zink's time over relicgl's.

mod costs;
mod programs;

use std::fs;
use std::path::Path;
use std::process::Command;

use anyhow::{Context, Result, ensure};
use relicgl_harness::{Scratch, Xvfb, compile_c};

use crate::drivers::{self, Driver, Name};
use crate::{debian, workspace};

const PICTURE_BYTES: usize = 640 * 480 * 3;

#[derive(clap::Args)]
pub struct Options {
    /// The workloads to run [default: all]
    workloads: Vec<String>,
    /// Time real programs instead: the recordings of `apps`, and glmark2
    #[arg(long, conflicts_with_all = ["workloads", "costs"])]
    programs: bool,
    /// Measure instructions for a vertex, growth with the number of draws, and memory instead
    #[arg(long, conflicts_with = "workloads")]
    costs: bool,
    /// Rounds for each workload
    #[arg(long, default_value = "3")]
    rounds: std::num::NonZeroUsize,
    /// Seconds for one round of one driver
    #[arg(long, default_value = "1")]
    seconds: f64,
    /// Fail if the mean is below this
    #[arg(long, value_name = "RATIO", default_value = "0")]
    need: f64,
    /// Fail if any workload is below this
    #[arg(long, value_name = "RATIO", default_value = "0")]
    floor: f64,
}

pub fn run(options: &Options) -> Result<()> {
    debian::require(&[debian::RUNTIME, debian::GLX, drivers::MESA])?;
    let program = drivers::cache()?.join("glbench");
    compile_c(&workspace::root().join("xtask/c/glbench.c"), &program, &["-lGL", "-lX11", "-lm"])?;
    let mut workloads = options.workloads.clone();
    if workloads.is_empty() {
        workloads
            .extend(relicgl_harness::run(&mut Command::new(&program))?.success()?.split_whitespace().map(Into::into));
    }
    let field = [Driver::prepare(Name::Relicgl)?, Driver::prepare(Name::Zink)?, Driver::prepare(Name::Llvmpipe)?];
    let (server, scratch) = (drivers::x_server()?, Scratch::new()?);
    field.iter().try_for_each(|driver| driver.verify(&server))?;
    if options.programs {
        return programs::report([&field[0], &field[1]], &server, options.rounds.get());
    } else if options.costs {
        return costs::report(&field[..2], &server, options.rounds.get());
    }

    println!("ms a frame     relicgl      zink  llvmpipe   times zink's speed");
    let mut ratios = Vec::new();
    for workload in &workloads {
        let [ours, zink, llvmpipe] = match medians(options, &program, workload, &field, &server, &scratch) {
            Ok(medians) => medians,
            Err(error) => {
                println!("{workload:12}{error}");
                continue;
            }
        };
        let right = same_pictures(&fs::read(scratch.join("relicgl"))?, &fs::read(scratch.join("zink"))?);
        let verdict = if right { format!("{:.2}", zink / ours) } else { "wrong picture".into() };
        println!("{workload:12}{ours:10.2}{zink:10.2}{llvmpipe:10.2}   {verdict}");
        ratios.extend(right.then_some((zink / ours, workload)));
    }

    let &(lowest, worst) =
        ratios.iter().min_by(|a, b| a.0.total_cmp(&b.0)).context("no workload ran with the right picture")?;
    let mean = geometric_mean(ratios.iter().map(|ratio| ratio.0));
    println!(
        "{mean:.2} times zink's speed on {} of {} workloads; worst {worst} {lowest:.2}",
        ratios.len(),
        workloads.len()
    );
    ensure!(ratios.len() == workloads.len(), "some workloads have no score");
    ensure!(mean >= options.need && lowest >= options.floor, "that is too slow");
    Ok(())
}

/// Each driver's milliseconds a frame. Its pictures are left in `scratch`, under its name.
fn medians(
    options: &Options,
    program: &Path,
    workload: &str,
    field: &[Driver; 3],
    server: &Xvfb,
    scratch: &Path,
) -> Result<[f64; 3]> {
    let mut times = [const { Vec::<f64>::new() }; 3];
    for _ in 0..options.rounds.get() {
        for (driver, times) in field.iter().zip(&mut times) {
            let mut command = driver.command(server, 120);
            command.arg(program).arg(workload).arg(options.seconds.to_string()).arg(scratch.join(driver.name.text()));
            let output = relicgl_harness::run(&mut command)?.success().unwrap_or_default();
            times.push(number_after("ms ", &output).with_context(|| format!("did not run on {}", driver.name.text()))?);
        }
    }
    Ok(times.map(median))
}

fn median(mut values: Vec<f64>) -> f64 {
    values.sort_by(f64::total_cmp);
    values[values.len() / 2].midpoint(values[(values.len() - 1) / 2])
}

fn geometric_mean(ratios: impl ExactSizeIterator<Item = f64>) -> f64 {
    let count = ratios.len() as f64;
    (ratios.map(f64::ln).sum::<f64>() / count).exp()
}

/// The first number that follows `label` in a program's output.
fn number_after(label: &str, output: &str) -> Result<f64> {
    let number = output.split(label).skip(1).find_map(|rest| rest.split_whitespace().next()?.parse().ok());
    number.with_context(|| format!("no number follows `{label}` in:\n{output}"))
}

/// Whether, in each picture, at most 2% of the reference's drawn samples are off by more than 8 in 255.
fn same_pictures(ours: &[u8], reference: &[u8]) -> bool {
    let same = |(ours, theirs): (&[u8], &[u8])| {
        let off = ours.iter().zip(theirs).filter(|(a, b)| a.abs_diff(**b) > 8).count();
        50 * off <= theirs.iter().filter(|&&sample| sample != 0).count()
    };
    ours.len() == reference.len() && ours.chunks(PICTURE_BYTES).zip(reference.chunks(PICTURE_BYTES)).all(same)
}
