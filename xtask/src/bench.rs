//! `cargo xtask bench`: the workloads of `c/glbench.c`, timed beside Zink and llvmpipe.
//!
//! Drivers take turns, and the median round counts. A workload whose reads or buffers differ from Zink's has no
//! score. The last line is the geometric mean of Zink's time over relicgl's.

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
    let mean = (ratios.iter().map(|ratio| ratio.0.ln()).sum::<f64>() / ratios.len() as f64).exp();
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
            let time = output.lines().find_map(|line| line.strip_prefix("ms ")?.split(' ').next()?.parse::<f64>().ok());
            times.push(time.with_context(|| format!("did not run on {}", driver.name.text()))?);
        }
    }
    Ok(times.map(|mut times| {
        times.sort_by(f64::total_cmp);
        times[times.len() / 2].midpoint(times[(times.len() - 1) / 2])
    }))
}

/// Whether, in each picture, at most 2% of the reference's drawn samples are off by more than 8 in 255.
fn same_pictures(ours: &[u8], reference: &[u8]) -> bool {
    let same = |(ours, theirs): (&[u8], &[u8])| {
        let off = ours.iter().zip(theirs).filter(|(a, b)| a.abs_diff(**b) > 8).count();
        50 * off <= theirs.iter().filter(|&&sample| sample != 0).count()
    };
    ours.len() == reference.len() && ours.chunks(PICTURE_BYTES).zip(reference.chunks(PICTURE_BYTES)).all(same)
}
