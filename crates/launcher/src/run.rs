//! `relicgl run`: points GLVND at the driver, runs the program, and tells the user what did not happen.

use std::fs::{File, OpenOptions};
use std::io::{ErrorKind, Write};
use std::os::unix::fs::MetadataExt;
use std::os::unix::process::ExitStatusExt;
use std::path::{Path, PathBuf};
use std::process::{Command, ExitCode};

use anyhow::{Context, Result, anyhow, ensure};
use relicgl_driver::environment::{self, Kind};

use crate::cli::Run;
use crate::progress::{Expectations, Listener};
use crate::say;
use crate::signals::{self, Relay};
use crate::vendor::Vendor;

pub fn run(options: &Run) -> Result<ExitCode> {
    let mut command = command(options)?;
    let file = |variable| options.flags.get(variable).map(Path::new);
    let mut report = file(environment::REPORT).map(|file| start_report(file, options)).transpose()?;
    let vendor = Vendor::unpack()?;
    vendor.select(&mut command);

    let name = options.program[0].display().to_string();
    // A mode that comes from the environment is a standing preference, and says nothing about this program.
    let stereo = options
        .flags
        .get(environment::STEREO)
        .is_some_and(|mode| !mode.is_empty() && std::env::var_os(environment::STEREO).as_ref() != Some(mode));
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
    if let Some(file) = file(environment::SCREENSHOT).filter(|_| !progress.saved_screenshot) {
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
    if options.flags.get(environment::STEREO).is_none()
        && let Some(mode) = std::env::var(environment::STEREO).ok().filter(|mode| !mode.is_empty())
    {
        environment::parse_stereo(&mode).map_err(anyhow::Error::msg)?;
    }
    if options.flags.get(environment::SCREENSHOT).is_some() {
        command.env(environment::FRAME, "1");
    }
    for (option, value) in &options.flags.0 {
        let (name, text) = (option.name(), value.to_string_lossy());
        let value = match option.kind {
            Kind::File => place_for(&format!("a {}", name.replace('-', " ")), Path::new(value))?.into(),
            _ => value.clone(),
        };
        if !(text.is_empty() && option.variable == environment::STEREO) {
            environment::check(option, &text).map_err(|error| anyhow!("--{name} {text}: {error}"))?;
        }
        command.env(option.variable, value);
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
fn start_report(file: &Path, options: &Run) -> Result<File> {
    let words: Vec<_> = options.program.iter().map(|word| word.to_string_lossy()).collect();
    let head = format!("relicgl: {}\ncommand: {}\n", env!("CARGO_PKG_VERSION"), words.join(" "));
    let opened = std::fs::write(file, head).and_then(|()| OpenOptions::new().append(true).open(file));
    opened.with_context(|| format!("cannot write {}", file.display()))
}
