//! Runs OpenGL programs on relicgl.

mod cli;
#[cfg(target_os = "linux")]
mod run;
#[cfg(target_os = "linux")]
mod signals;
#[cfg(target_os = "linux")]
mod vendor;

use std::io::Write;
use std::process::ExitCode;

use anyhow::Result;
use clap::Parser;
use relicgl::{Gpu, GpuOptions};

use crate::cli::{Cli, Command, Device};

/// The status for a failure of the launcher itself, as `env` and `timeout` have it.
const OWN_FAILURE: u8 = 125;

fn main() -> ExitCode {
    let outcome = match Cli::parse().command {
        #[cfg(target_os = "linux")]
        Command::Run(options) => run::run(&options),
        #[cfg(not(target_os = "linux"))]
        Command::Run(_) => Err(anyhow::anyhow!("running programs needs GLVND on Linux; link with the C library instead")),
        Command::Info(device) => info(&device),
    };
    outcome.unwrap_or_else(|error| {
        eprintln!("relicgl: {error:#}");
        ExitCode::from(OWN_FAILURE)
    })
}

fn open(device: &Device) -> Result<Gpu> {
    let mut options = GpuOptions::default();
    options.backend = device.backend.clone();
    options.adapter = device.adapter.clone();
    Ok(Gpu::new(&options)?)
}

fn info(device: &Device) -> Result<ExitCode> {
    let gpu = open(device)?;
    writeln!(std::io::stdout(), "relicgl {}\n{}", env!("CARGO_PKG_VERSION"), gpu.info())?;
    Ok(ExitCode::SUCCESS)
}
