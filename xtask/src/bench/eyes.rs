//! What two eyes cost: the workloads under `--stereoize`, over their time in mono.
//!
//! Their own projection is orthographic, which the eyes see alike. So each is also run in perspective.

use anyhow::{Context, Result};
use relicgl_harness::{Scratch, Xvfb, run};

use super::{Options, workloads};
use crate::drivers::Driver;
use crate::figures::{median, number_after};

pub fn report(options: &Options, driver: &Driver, server: &Xvfb) -> Result<()> {
    let (program, scratch) = (workloads::build()?, Scratch::new()?);
    let time = |workload: &str, in_perspective: bool, stereoize: &str| {
        let mut command = driver.command(server, 600);
        command.env("RELICGL_STEREOIZE", stereoize).envs(in_perspective.then_some(("GLBENCH_PERSPECTIVE", "1")));
        command.arg(&program).args([workload, &options.seconds.to_string()]).arg(scratch.join("picture"));
        number_after("ms ", &run(&mut command)?.success().with_context(|| format!("{workload} did not run"))?)
    };
    for group in workloads::chosen(options, &program)?.chunk_by(|a, b| a.0 == b.0) {
        println!("{:14}{:>30}{:>30}", "ms a frame", "orthographic", "in perspective");
        println!("{:14}{}", "", format!("{:>10}{:>10}{:>10}", "mono", "two eyes", "ratio").repeat(2));
        let mut logarithms = [0.0; 2];
        for (_, workload) in group {
            print!("{workload:14}");
            for (in_perspective, sum) in [false, true].into_iter().zip(&mut logarithms) {
                let round = |_| Ok((time(workload, in_perspective, "0")?, time(workload, in_perspective, "1")?));
                let (mono, both) = (0..options.rounds.get()).map(round).collect::<Result<(Vec<_>, Vec<_>)>>()?;
                let (mono, both) = (median(mono), median(both));
                print!("{mono:10.2}{both:10.2}{:10.2}", both / mono);
                *sum += (both / mono).ln();
            }
            println!();
        }
        let [flat, deep] = logarithms.map(|sum| (sum / group.len() as f64).exp());
        println!("{:14}{flat:30.2}{deep:30.2}", format!("mean, {}", group[0].0));
    }
    Ok(())
}
