//! `relicgl run`: points GLVND at the driver, runs the program, and tells the user what did not happen.

use std::fs::{File, OpenOptions};
use std::io::{ErrorKind, Write};
use std::os::unix::fs::MetadataExt;
use std::os::unix::process::ExitStatusExt;
use std::path::{Path, PathBuf};
use std::process::{Command, ExitCode};

use anyhow::{Context, Result, anyhow, ensure};
use relicgl_driver::environment::{self, PictureFormat};

use crate::cli::Run;
use crate::progress::{Expectations, Listener};
use crate::say;
use crate::signals::{self, Relay};
use crate::vendor::Vendor;

pub fn run(options: &Run) -> Result<ExitCode> {
    let mut command = command(options)?;
    let mut report = options.report.as_deref().map(|file| start_report(file, options, &mut command)).transpose()?;
    let vendor = Vendor::unpack()?;
    vendor.select(&mut command);

    let name = options.program[0].display().to_string();
    // A mode that comes from the environment is a standing preference, and says nothing about this program.
    let stereo = options
        .stereo
        .as_ref()
        .is_some_and(|mode| !mode.is_empty() && std::env::var(environment::STEREO).as_ref() != Ok(mode));
    let privileged = gains_privileges(Path::new(&options.program[0]));
    if privileged {
        say(format_args!(
            "{name} is setuid or setgid, so the loader will give it the system's OpenGL. Run a copy of it."
        ));
    }
    let relay = Relay::prepare(&mut command);
    let listener = Listener::start(
        &mut command,
        Expectations { name: name.clone(), stereo, reports: report.is_some(), privileged },
    )?;
    let mut conclude = |topic: &str, text: &str| {
        let _ = report.as_mut().map(|report| writeln!(report, "{topic}: {text}"));
    };
    let child = match command.spawn() {
        Ok(child) => child,
        Err(error) => {
            say(format_args!("cannot run {name}: {error}"));
            conclude("end", &format!("cannot run {name}: {error}"));
            return Ok(ExitCode::from(if error.kind() == ErrorKind::NotFound { 127 } else { 126 }));
        }
    };
    let status = relay.wait(child)?;
    drop(vendor);

    let progress = listener.finish();
    conclude("end", &status.to_string());
    if let Some(diagnosis) = progress.diagnosis(status) {
        say(&diagnosis);
        conclude("diagnosis", &diagnosis);
    }
    if let Some(file) = options.screenshot.as_ref().filter(|_| !progress.saved_screenshot) {
        say(format_args!("{name} ended before {} was saved", file.display()));
        if status.success() {
            return Ok(ExitCode::from(crate::OWN_FAILURE));
        }
    }
    Ok(status.signal().map_or_else(|| ExitCode::from(status.code().unwrap_or(1) as u8), signals::die_of))
}

/// Whether the program will run as another user or group. The loader then ignores the variables that select relicgl.
fn gains_privileges(program: &Path) -> bool {
    let path = std::env::var_os("PATH").unwrap_or_default();
    let folders =
        if program.components().count() > 1 { vec![PathBuf::new()] } else { std::env::split_paths(&path).collect() };
    let mut files = folders.iter().filter_map(|folder| folder.join(program).metadata().ok());
    // SAFETY: the calls have no preconditions.
    let (user, group) = unsafe { (libc::getuid(), libc::getgid()) };
    files.find(|file| file.is_file() && file.mode() & 0o111 != 0).is_some_and(|file| {
        file.mode() & libc::S_ISUID != 0 && file.uid() != user
            || file.mode() & libc::S_ISGID != 0 && file.gid() != group
    })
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
    command.envs(options.strict.then_some((environment::STRICT, "1")));
    command.envs(options.no_cache.then_some((environment::NO_CACHE, "1")));
    for (name, value) in [
        (environment::SHOW, &options.show),
        (environment::BACKEND, &options.device.backend),
        (environment::ADAPTER, &options.device.adapter),
    ] {
        command.envs(value.iter().map(|value| (name, value)));
    }
    if let Some(file) = &options.screenshot {
        let file = place_for("a screenshot", file)?;
        PictureFormat::of(&file).map_err(anyhow::Error::msg)?;
        command.env(environment::SCREENSHOT, file);
        command.env(environment::FRAME, options.frame.map_or(1, u64::from).to_string());
    }
    if let Some(delay) = &options.delay {
        environment::parse_delay(delay).map_err(|error| anyhow!("--delay {delay}: {error}"))?;
        command.env(environment::DELAY, delay);
    }
    Ok(command)
}

/// A name for a file to write that still holds when the program changes its working folder.
fn place_for(what: &str, file: &Path) -> Result<PathBuf> {
    let file = std::path::absolute(file).with_context(|| format!("cannot save {what}"))?;
    let fits = !file.is_dir() && file.parent().is_some_and(|folder| folder.is_dir());
    ensure!(fits, "cannot save {what} as {}: that is no file in an existing folder", file.display());
    Ok(file)
}

/// Begins the file to which the driver appends.
fn start_report(file: &Path, options: &Run, command: &mut Command) -> Result<File> {
    let file = place_for("a report", file)?;
    let words: Vec<_> = options.program.iter().map(|word| word.to_string_lossy()).collect();
    let head = format!("relicgl: {}\ncommand: {}\n", env!("CARGO_PKG_VERSION"), words.join(" "));
    command.env(environment::REPORT, &file);
    let opened = std::fs::write(&file, head).and_then(|()| OpenOptions::new().append(true).open(&file));
    opened.with_context(|| format!("cannot write {}", file.display()))
}
