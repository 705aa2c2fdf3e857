//! Child processes that cannot hang a run or take the machine down.

use std::ffi::OsStr;
use std::io::Read;
use std::path::Path;
use std::process::{Child, Command, ExitStatus, Stdio};

use anyhow::{Context, Result, ensure};

/// A command for `program` that is stopped after `seconds`, may use 6 GiB, and leaves no core file.
pub fn limited(seconds: u32, program: impl AsRef<OsStr>) -> Command {
    let mut command = Command::new("timeout");
    command.args([
        "--kill-after=2",
        &seconds.to_string(),
        "prlimit",
        &format!("--data={}", 6_u64 << 30),
        "--core=0",
        "--",
    ]);
    command.arg(program);
    command
}

/// How a command ended.
pub struct Outcome {
    /// Its exit status.
    pub status: ExitStatus,
    /// Its standard output and standard error, interleaved.
    pub output: String,
}

impl Outcome {
    /// Whether a [`limited`] command ran out of time.
    pub fn timed_out(&self) -> bool {
        self.status.code() == Some(124)
    }

    /// The output, if the command succeeded and nothing in it panicked.
    pub fn success(self) -> Result<String> {
        ensure!(self.status.success() && !self.output.contains("panicked at"), "{}:\n{}", self.status, self.output);
        Ok(self.output)
    }
}

/// Runs a command to its end.
pub fn run(command: &mut Command) -> Result<Outcome> {
    let (mut reader, writer) = std::io::pipe()?;
    let child = command.stdin(Stdio::null()).stdout(writer.try_clone()?).stderr(writer).spawn();
    // The command holds the pipe's writing end, which must close for the reading to end.
    command.stdout(Stdio::null()).stderr(Stdio::null());
    let mut child = child.with_context(|| format!("cannot run {}", command.get_program().display()))?;
    let mut output = Vec::new();
    reader.read_to_end(&mut output)?;
    Ok(Outcome { status: child.wait()?, output: String::from_utf8_lossy(&output).into_owned() })
}

/// Compiles one C file, with warnings as errors. `flags` follow the source, as libraries must.
pub fn compile_c(source: &Path, output: &Path, flags: &[&str]) -> Result<()> {
    let mut command = Command::new("cc");
    command.args(["-O2", "-Wall", "-Wextra", "-Werror", "-o"]).arg(output).arg(source).args(flags);
    run(&mut command)?.success().map(drop).with_context(|| format!("cannot compile {}", source.display()))
}

/// A process that runs until this is dropped.
pub struct Daemon(pub Child);

impl Daemon {
    /// Starts the process.
    pub fn start(command: &mut Command) -> Result<Self> {
        let child = command.stdin(Stdio::null()).spawn();
        child.map(Self).with_context(|| format!("cannot run {}", command.get_program().display()))
    }

    /// Sends it a signal, such as `TERM`.
    pub fn signal(&self, name: &str) -> Result<()> {
        run(Command::new("sh").args(["-c", r#"kill -s "$0" "$1""#, name, &self.0.id().to_string()]))?
            .success()
            .map(drop)
    }
}

impl Drop for Daemon {
    fn drop(&mut self) {
        // Asking lets a server remove its socket.
        if matches!(self.0.try_wait(), Ok(None)) && self.signal("TERM").is_err() {
            let _ = self.0.kill();
        }
        let _ = self.0.wait();
    }
}
