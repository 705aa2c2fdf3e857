//! A condition variable that a `fork` leaves harmless.
//!
//! `parking_lot`'s own links each sleeping thread into one table for the whole process. A child inherits those links
//! but not the threads, and reuses their memory, so its first contended lock would follow a wild pointer.

use std::sync::PoisonError;
use std::time::{Duration, Instant};

use parking_lot::MutexGuard;

#[derive(Default)]
pub(super) struct Condvar {
    state: std::sync::Mutex<State>,
    changed: std::sync::Condvar,
}

#[derive(Default)]
struct State {
    notices: u64,
    sleepers: u32,
}

impl Condvar {
    fn state(&self) -> std::sync::MutexGuard<'_, State> {
        self.state.lock().unwrap_or_else(PoisonError::into_inner)
    }

    pub fn notify_all(&self) {
        let mut state = self.state();
        state.notices += 1;
        let has_sleepers = state.sleepers > 0;
        drop(state);
        if has_sleepers {
            self.changed.notify_all();
        }
    }

    /// Lets go of `guard` until the next notice, or the deadline if there is one. False if that has passed.
    pub fn wait<T>(&self, guard: &mut MutexGuard<'_, T>, deadline: Option<Instant>) -> bool {
        let seen = self.state().notices;
        MutexGuard::unlocked(guard, || {
            let (mut state, is_quiet) = (self.state(), |state: &mut State| state.notices == seen);
            state.sleepers += 1;
            state = match deadline.map(|deadline| deadline.saturating_duration_since(Instant::now())) {
                Some(left) => {
                    self.changed.wait_timeout_while(state, left, is_quiet).unwrap_or_else(PoisonError::into_inner).0
                }
                None => self.changed.wait_while(state, is_quiet).unwrap_or_else(PoisonError::into_inner),
            };
            state.sleepers -= 1;
            state.notices != seen
        })
    }

    /// Waits while `holds`, at most for `timeout` if there is one.
    pub fn wait_while<T>(
        &self,
        guard: &mut MutexGuard<'_, T>,
        timeout: Option<Duration>,
        mut holds: impl FnMut(&mut T) -> bool,
    ) {
        // A browser never has to wait, and has no clock to ask.
        if holds(guard) {
            let deadline = timeout.and_then(|timeout| Instant::now().checked_add(timeout));
            while self.wait(guard, deadline) && holds(guard) {}
        }
    }
}
