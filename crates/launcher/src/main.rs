//! Runs OpenGL programs on relicgl.

mod cli;
#[cfg(target_os = "linux")]
mod progress;
#[cfg(target_os = "linux")]
mod run;
#[cfg(target_os = "linux")]
mod signals;
#[cfg(target_os = "linux")]
mod vendor;
mod web;
#[cfg(target_os = "linux")]
mod witness;

use std::fmt::Display;
use std::io::Write;
use std::process::ExitCode;

use anyhow::Result;
use clap::Parser;
use relicgl::{Gpu, GpuOptions};
use relicgl_driver::{options, settings};

use crate::cli::{Cli, Command, Device};

/// The status for a failure of the launcher itself, as `env` and `timeout` have it.
const OWN_FAILURE: u8 = 125;

fn main() -> ExitCode {
    #[cfg(target_os = "linux")]
    witness::serve_if_called();
    let outcome = match Cli::parse().command {
        #[cfg(target_os = "linux")]
        Command::Run(options) => run::run(&options),
        #[cfg(not(target_os = "linux"))]
        Command::Run(_) => {
            Err(anyhow::anyhow!("running programs needs GLVND on Linux; link with the C library instead"))
        }
        Command::Web(options) => web::run(&options),
        Command::Info(device) => info(device),
    };
    outcome.unwrap_or_else(|error| {
        say(format_args!("{error:#}"));
        ExitCode::from(OWN_FAILURE)
    })
}

/// Tells the user something, if standard error still leads to one.
fn say(message: impl Display) {
    let _ = std::io::stderr().write_all(format!("relicgl: {message}\n").as_bytes());
}

fn info(Device { backend, adapter }: Device) -> Result<ExitCode> {
    settings::mistakes().for_each(|(_, mistake)| say(mistake));
    let mut wishes = GpuOptions::default();
    wishes.backend = backend.or_else(|| settings::setting(options::BACKEND));
    wishes.adapter = adapter.or_else(|| settings::setting(options::ADAPTER));
    let gpu = Gpu::new(&wishes)?;
    let (info, limits) = (gpu.info(), gpu.info().limits);
    let rows: [(&str, &dyn Display); 10] = [
        ("relicgl", &env!("CARGO_PKG_VERSION")),
        ("adapter", &info.name),
        ("back end", &info.backend),
        ("driver", &info.driver),
        ("OpenGL", &gpu.highest_version()),
        ("draw buffers", &limits.draw_buffers),
        ("texture size", &limits.texture_size),
        ("3D texture size", &limits.texture_3d_size),
        ("varying floats", &limits.varying_floats),
        ("samples", &limits.samples),
    ];
    for (name, value) in rows {
        writeln!(std::io::stdout(), "{name:17}{value}")?;
    }
    for (version, lack) in gpu.shortfalls() {
        writeln!(std::io::stdout(), "{:17}{lack}", format!("no {version}"))?;
    }
    Ok(ExitCode::SUCCESS)
}
