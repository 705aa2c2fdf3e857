//! `relicgl run`: points GLVND at the driver, runs the program, and tells the user what did not happen.

use std::hash::{BuildHasher, RandomState};
use std::io::ErrorKind;
use std::os::linux::net::SocketAddrExt;
use std::os::unix::net::{SocketAddr, UnixDatagram};
use std::os::unix::process::ExitStatusExt;
use std::process::{Command, ExitCode};

use anyhow::{Context, Result, ensure};
use relicgl_driver::environment::{self, Milestone};

use crate::cli::Run;
use crate::signals::{self, Relay};
use crate::vendor::Vendor;

pub fn run(options: &Run) -> Result<ExitCode> {
    let mut command = command(options)?;
    let vendor = Vendor::unpack()?;
    vendor.select(&mut command);
    let milestones = listen(&mut command)?;

    let name = options.program[0].display();
    let relay = Relay::prepare(&mut command);
    let child = match command.spawn() {
        Ok(child) => child,
        Err(error) => {
            eprintln!("relicgl: cannot run {name}: {error}");
            return Ok(ExitCode::from(if error.kind() == ErrorKind::NotFound { 127 } else { 126 }));
        }
    };
    let status = relay.wait(child)?;
    drop(vendor);

    let mut byte = [0];
    let reached: Vec<u8> = std::iter::from_fn(|| milestones.recv(&mut byte).ok().map(|_| byte[0])).collect();
    if !reached.contains(&(Milestone::Context as u8)) {
        eprintln!(
            "relicgl: {name} never made an OpenGL context on relicgl. If it draws with OpenGL, it may need version 3 \
             or OpenGL ES, be built for another architecture, or bring its own libGL. {}=info tells more.",
            environment::LOG
        );
    }
    if let Some(file) = options.screenshot.as_ref().filter(|_| !reached.contains(&(Milestone::Screenshot as u8))) {
        eprintln!("relicgl: {name} ended before {} was saved", file.display());
        if status.success() {
            return Ok(ExitCode::from(crate::OWN_FAILURE));
        }
    }
    Ok(status.signal().map_or_else(|| ExitCode::from(status.code().unwrap_or(1) as u8), signals::die_of))
}

/// The program with the user's options in its environment. Mistakes in them are reported now, before it starts.
fn command(options: &Run) -> Result<Command> {
    let mut command = Command::new(&options.program[0]);
    command.args(&options.program[1..]);
    if let Some(mode) = options.stereo.as_ref().filter(|mode| !mode.is_empty()) {
        environment::parse_stereo(mode).map_err(anyhow::Error::msg)?;
        command.env(environment::STEREO, mode);
    }
    command.envs(options.swap_eyes.then_some((environment::SWAP_EYES, "1")));
    for (name, value) in [
        (environment::SHOW, &options.show),
        (environment::BACKEND, &options.device.backend),
        (environment::ADAPTER, &options.device.adapter),
    ] {
        command.envs(value.iter().map(|value| (name, value)));
    }
    if let Some(file) = &options.screenshot {
        // The program may change its working folder.
        let file = std::path::absolute(file).context("--screenshot")?;
        let fits = !file.is_dir() && file.parent().is_some_and(|folder| folder.is_dir());
        ensure!(fits, "cannot save a screenshot as {}: that is no file in an existing folder", file.display());
        command.env(environment::SCREENSHOT, file);
        command.env(environment::FRAME, options.frame.map_or(1, u64::from).to_string());
    }
    Ok(command)
}

/// Opens the socket that the driver reports to. Unlike a pipe, it survives programs that close their descriptors.
fn listen(command: &mut Command) -> Result<UnixDatagram> {
    let name = format!("relicgl-{:016x}", RandomState::new().hash_one(std::process::id()));
    let socket = UnixDatagram::bind_addr(&SocketAddr::from_abstract_name(&name)?).context("cannot open a socket")?;
    socket.set_nonblocking(true)?;
    command.env(environment::LAUNCHER, name);
    Ok(socket)
}
