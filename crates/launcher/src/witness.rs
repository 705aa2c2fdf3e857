//! Tells a signal that was sent to the launcher from one that was sent to its process group, which look the same.
//!
//! The witness is a process in that group that blocks every signal. No one knows its ID, and its name is not the
//! launcher's, so whatever is pending there went to the whole group.

use std::io::{self, Read, Write};
use std::os::unix::process::CommandExt;
use std::process::{Child, Command, Stdio};
use std::time::Duration;

use libc::c_int;

use crate::signals;

const NAME: &str = "signal-witness";
/// A service manager signals a group's processes one by one.
const SPREAD: Duration = Duration::from_millis(20);

pub struct Witness(Child);

impl Witness {
    pub fn start() -> io::Result<Self> {
        let mut command = Command::new("/proc/self/exe");
        command.arg0(NAME).current_dir("/").stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::null());
        // SAFETY: the call is async-signal-safe.
        unsafe {
            command.pre_exec(|| {
                libc::sigprocmask(libc::SIG_BLOCK, &signals::all(), std::ptr::null_mut());
                Ok(())
            })
        };
        command.spawn().map(Self)
    }

    /// Whether the witness has had `signal` since it was last asked.
    pub fn has_had(&mut self, signal: c_int) -> bool {
        let (id, mut byte) = (self.0.id() as libc::pid_t, [signal as u8]);
        let (Some(question), Some(answer)) = (&mut self.0.stdin, &mut self.0.stdout) else { return false };
        // A group that was stopped as a whole may have been continued only in part, and the witness cannot answer.
        // SAFETY: zeroes are a valid description, and the witness has not been reaped.
        let stopped = unsafe {
            let mut info: libc::siginfo_t = std::mem::zeroed();
            libc::waitid(libc::P_PID, id as _, &mut info, libc::WSTOPPED | libc::WNOHANG | libc::WNOWAIT);
            info.si_pid() == id && libc::kill(id, libc::SIGCONT) == 0
        };
        question.write_all(&byte).is_ok() && answer.read_exact(&mut byte).is_ok() && byte == [1] && !stopped
    }
}

impl Drop for Witness {
    fn drop(&mut self) {
        let _ = self.0.kill();
        let _ = self.0.wait();
    }
}

/// Answers until the launcher is gone, if this process is the witness.
pub fn serve_if_called() {
    if std::env::args_os().eq([NAME]) {
        let (mut signal, mut answers) = ([0], io::stdout());
        while io::stdin().read_exact(&mut signal).is_ok() {
            let _ = answers.write_all(&[signals::take(signal[0].into(), SPREAD).into()]).and_then(|()| answers.flush());
        }
        std::process::exit(0);
    }
}
