//! Makes the launcher transparent to signals: they reach the program, and its death by one becomes ours.

use std::io;
use std::mem::zeroed;
use std::os::unix::process::CommandExt;
use std::process::{Child, Command, ExitCode, ExitStatus};
use std::ptr;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::time::Duration;

use libc::{SIGCHLD, SIGHUP, SIGPIPE, SIGTSTP, SIGTTIN, SIGTTOU, c_int, pid_t, sigset_t};

use crate::witness::Witness;

/// Whether the launcher was started with `SIGPIPE` ignored. Rust ignores it before `main`, and resets it in children.
static IGNORES_SIGPIPE: AtomicBool = AtomicBool::new(false);

#[used]
#[unsafe(link_section = ".init_array")]
static BEFORE_MAIN: extern "C" fn() = {
    extern "C" fn look() {
        // SAFETY: the call only fills `action`.
        unsafe {
            let mut action: libc::sigaction = zeroed();
            libc::sigaction(SIGPIPE, ptr::null(), &mut action);
            IGNORES_SIGPIPE.store(action.sa_sigaction == libc::SIG_IGN, Relaxed);
        }
    }
    look
};

/// Blocks every signal in the launcher, so that it can wait for them.
pub struct Relay(Option<Witness>);

fn set_of(signal: c_int) -> sigset_t {
    // SAFETY: zeroes are the empty set.
    unsafe {
        let mut set = zeroed();
        libc::sigaddset(&mut set, signal);
        set
    }
}

pub fn all() -> sigset_t {
    // SAFETY: the call only fills the set.
    unsafe {
        let mut set = zeroed();
        libc::sigfillset(&mut set);
        set
    }
}

/// Takes a blocked signal, if it is pending or comes in time.
pub fn take(signal: c_int, patience: Duration) -> bool {
    let time = libc::timespec { tv_sec: patience.as_secs() as _, tv_nsec: patience.subsec_nanos() as _ };
    // SAFETY: the pointers are to locals.
    unsafe { libc::sigtimedwait(&set_of(signal), ptr::null_mut(), &time) == signal }
}

impl Relay {
    /// Starts to hold signals back, so that none is lost before `command` runs. It inherits what the launcher did.
    pub fn prepare(command: &mut Command) -> Self {
        let on_pipe = if IGNORES_SIGPIPE.load(Relaxed) { libc::SIG_IGN } else { libc::SIG_DFL };
        // SAFETY: the sets are valid, and the closure makes only async-signal-safe calls.
        unsafe {
            let mut inherited = zeroed();
            libc::sigprocmask(libc::SIG_BLOCK, &all(), &mut inherited);
            // If our parent ignores SIGCHLD, so do we, and the kernel would throw the program's status away.
            let on_child = libc::signal(SIGCHLD, libc::SIG_DFL);
            command.pre_exec(move || {
                libc::signal(SIGCHLD, on_child);
                libc::signal(SIGPIPE, on_pipe);
                libc::sigprocmask(libc::SIG_SETMASK, &inherited, ptr::null_mut());
                // SIGKILL cannot be relayed, so the kernel is asked to.
                libc::prctl(libc::PR_SET_PDEATHSIG, libc::SIGKILL);
                Ok(())
            });
        }
        Self(None)
    }

    /// Passes signals on until the program ends.
    pub fn wait(mut self, mut child: Child) -> io::Result<ExitStatus> {
        // It starts after the program, which therefore has whatever it has.
        self.0 = Witness::start().ok();
        loop {
            if let Some(status) = child.try_wait()? {
                return Ok(status);
            }
            // SAFETY: the pointers are to locals, and the child has not been reaped, so its ID is still its own.
            unsafe {
                let (program, mut info) = (child.id() as pid_t, zeroed::<libc::siginfo_t>());
                let signal = libc::sigwaitinfo(&all(), &mut info);
                // The launcher's own failed writes raise signals too.
                if signal <= 0 || signal == SIGCHLD || info.si_pid() == libc::getpid() {
                    continue;
                }
                let to_the_group = self.went_to_the_group(signal, info.si_code);
                if !to_the_group || libc::getpgid(program) != libc::getpgrp() {
                    match info.si_code {
                        libc::SI_QUEUE => libc::sigqueue(program, signal, info.si_value()),
                        _ => libc::kill(program, signal),
                    };
                }
                // A shell learns from the launcher that its job has stopped.
                if matches!(signal, SIGTSTP | SIGTTIN | SIGTTOU) {
                    submit_to(signal);
                }
            }
        }
    }

    /// A terminal, `timeout` and a shell's `kill %1` send to a whole process group, the program included.
    fn went_to_the_group(&mut self, signal: c_int, code: c_int) -> bool {
        let Some(witness) = &mut self.0 else { return code == libc::SI_KERNEL && signal != SIGHUP };
        let seen = witness.has_had(signal);
        // Signals that come in a burst merge differently in each process, so both are drained.
        while seen && signal < libc::SIGRTMIN() && take(signal, Duration::ZERO) {
            witness.has_had(signal);
        }
        seen
    }
}

/// Takes the action that the launcher inherited for `signal`.
fn submit_to(signal: c_int) {
    // SAFETY: the set is valid.
    unsafe {
        libc::raise(signal);
        libc::pthread_sigmask(libc::SIG_UNBLOCK, &set_of(signal), ptr::null_mut());
        libc::pthread_sigmask(libc::SIG_BLOCK, &set_of(signal), ptr::null_mut());
    }
}

/// Ends the launcher by `signal`, leaving no core file beside the program's.
pub fn die_of(signal: c_int) -> ExitCode {
    // SAFETY: these calls change only this process, which is about to end.
    unsafe {
        libc::prctl(libc::PR_SET_DUMPABLE, 0);
        libc::signal(signal, libc::SIG_DFL);
    }
    submit_to(signal);
    ExitCode::from(128 + signal as u8)
}
