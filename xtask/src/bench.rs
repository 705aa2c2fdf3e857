//! `cargo xtask bench`: relicgl's speed and memory beside Mesa's.

mod costs;
mod eyes;
mod glmark2;
pub mod workloads;

use anyhow::Result;

use crate::debian;
use crate::drivers::{self, Device, Driver, Name};

#[derive(clap::Args)]
pub struct Options {
    /// Workloads, or their groups `typical`, `hard` and `period`. With --costs, measures [default: all]
    names: Vec<String>,
    #[command(flatten)]
    device: Device,
    /// Time glmark2's scenes instead
    #[arg(long, conflicts_with_all = ["names", "costs"])]
    glmark2: bool,
    /// Measure `instructions` for a vertex, `growth` of time with size, `memory` for vertices, and `gears` instead
    #[arg(long)]
    costs: bool,
    /// Time --stereoize beside mono instead
    #[arg(long, conflicts_with_all = ["costs", "glmark2", "under", "need", "floor"])]
    eyes: bool,
    /// Only run the workloads once on relicgl, under a command such as `perf record -g --`
    #[arg(long, value_name = "COMMAND", conflicts_with_all = ["costs", "glmark2"])]
    under: Option<String>,
    /// Rounds for each workload
    #[arg(long, default_value = "3")]
    rounds: std::num::NonZeroUsize,
    /// Seconds for one round of one driver
    #[arg(long, default_value = "1")]
    seconds: f64,
    /// Fail if a group's mean is below this
    #[arg(long, value_name = "RATIO", default_value = "0")]
    need: f64,
    /// Fail if any workload is below this
    #[arg(long, value_name = "RATIO", default_value = "0")]
    floor: f64,
}

pub fn run(options: &Options) -> Result<()> {
    debian::require(&[debian::RUNTIME, debian::GLX, drivers::MESA])?;
    // llvmpipe has no device that could be idle.
    let count = if options.under.is_some() || options.eyes { 1 } else { 3 - usize::from(options.device.idle) };
    let names = &[Name::Relicgl, Name::Zink, Name::Llvmpipe][..count];
    let field = names.iter().map(|&name| Driver::prepare(name)?.on(options.device)).collect::<Result<Vec<_>>>()?;
    let server = drivers::x_server()?;
    field.iter().try_for_each(|driver| driver.verify(&server))?;
    if options.glmark2 {
        glmark2::report(options, &field[..2], &server)
    } else if options.eyes {
        eyes::report(options, &field[0], &server)
    } else if options.costs {
        costs::report(options, &field, &server)
    } else {
        workloads::report(options, &field, &server)
    }
}
