//! Makes the launcher transparent to signals: they reach the program, and its death by one becomes ours.

use std::io;
use std::mem::zeroed;
use std::os::unix::process::CommandExt;
use std::process::{Child, Command, ExitCode, ExitStatus};
use std::ptr;

use libc::{SIGALRM, SIGCHLD, SIGCONT, SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGUSR1, SIGUSR2, SIGWINCH, c_int, sigset_t};

const RELAYED: [c_int; 9] = [SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGUSR1, SIGUSR2, SIGALRM, SIGWINCH, SIGCONT];

/// The signals that are blocked in the launcher, so that it can wait for them.
pub struct Relay(sigset_t);

fn set_of(signals: impl IntoIterator<Item = c_int>) -> sigset_t {
    // SAFETY: the set is initialised before it is added to.
    unsafe {
        let mut set = zeroed();
        libc::sigemptyset(&mut set);
        for signal in signals {
            libc::sigaddset(&mut set, signal);
        }
        set
    }
}

impl Relay {
    /// Starts to hold signals back, so that none is lost before `command` runs.
    pub fn prepare(command: &mut Command) -> Self {
        let awaited = set_of(RELAYED.into_iter().chain([SIGCHLD]));
        // SAFETY: the sets are valid, and the closure makes only async-signal-safe calls.
        unsafe {
            let mut inherited = zeroed();
            libc::sigprocmask(libc::SIG_BLOCK, &awaited, &mut inherited);
            // If our parent ignores SIGCHLD, so do we, and the kernel would throw the program's status away.
            let on_child = libc::signal(SIGCHLD, libc::SIG_DFL);
            command.pre_exec(move || {
                libc::signal(SIGCHLD, on_child);
                libc::sigprocmask(libc::SIG_SETMASK, &inherited, ptr::null_mut());
                // SIGKILL cannot be relayed, so the kernel is asked to.
                libc::prctl(libc::PR_SET_PDEATHSIG, libc::SIGKILL);
                Ok(())
            });
        }
        Self(awaited)
    }

    /// Passes signals on until the program ends.
    pub fn wait(self, mut child: Child) -> io::Result<ExitStatus> {
        loop {
            if let Some(status) = child.try_wait()? {
                return Ok(status);
            }
            // SAFETY: the pointers are to locals, and the child has not been reaped, so its ID is still its own.
            unsafe {
                let mut info: libc::siginfo_t = zeroed();
                let signal = libc::sigwaitinfo(&self.0, &mut info);
                // What a terminal sends goes to the whole process group, so the program has it already.
                if RELAYED.contains(&signal) && (info.si_code != libc::SI_KERNEL || signal == SIGHUP) {
                    libc::kill(child.id() as libc::pid_t, signal);
                }
            }
        }
    }
}

/// Ends the launcher by `signal`, leaving no core file beside the program's.
pub fn die_of(signal: c_int) -> ExitCode {
    // SAFETY: these calls change only this process, which is about to end.
    unsafe {
        libc::prctl(libc::PR_SET_DUMPABLE, 0);
        libc::signal(signal, libc::SIG_DFL);
        libc::sigprocmask(libc::SIG_UNBLOCK, &set_of([signal]), ptr::null_mut());
        libc::raise(signal);
    }
    ExitCode::from(128 + signal as u8)
}
