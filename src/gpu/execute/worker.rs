//! The thread that executes frames, in the order in which they were handed over, while the program records the next.
//!
//! Without one, the same work is done inline: in a browser, and on a queue that a host program also submits to.

use std::collections::VecDeque;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, OnceLock};
use std::thread::{self, ThreadId};
use std::time::{Duration, Instant};

use parking_lot::{Mutex, MutexGuard};

use crate::gpu::Gpu;
use crate::gpu::condition::Condvar;
use crate::gpu::record::frame::{BUDGET, Frame};

/// The weight of the frames that are handed over and not yet submitted: one being encoded, and one that waits.
const BACKLOG: usize = 5 * BUDGET / 2;

/// Tells when a frame has been executed, and as which submission.
#[derive(Clone)]
pub(in crate::gpu) struct Receipt {
    turn: u64,
    pub submission: Arc<OnceLock<wgpu::SubmissionIndex>>,
}

/// A point in the order of a device's frames.
#[derive(Clone, Copy)]
pub(crate) struct Turn(u64);

struct Job {
    work: Box<dyn FnOnce() + Send>,
    weight: usize,
}

#[derive(Default)]
struct Backlog {
    jobs: VecDeque<Job>,
    /// Of those, and of the one that is running.
    weight: usize,
    added: u64,
    done: u64,
    /// Some thread is at work on a job.
    is_running: bool,
    is_closed: bool,
}

#[derive(Default)]
struct Channel {
    backlog: Mutex<Backlog>,
    has_job: Condvar,
    job_done: Condvar,
}

pub(in crate::gpu) struct Worker {
    channel: Arc<Channel>,
    /// It ends when this is dropped.
    thread: Option<ThreadId>,
    is_inline: AtomicBool,
}

impl Worker {
    pub fn new(inline: bool) -> Self {
        let channel = Arc::<Channel>::default();
        let served = Arc::clone(&channel);
        let start = || thread::Builder::new().name("relicgl worker".to_owned()).spawn(move || served.serve()).ok();
        let thread = (!inline).then(start).flatten().map(|running| running.thread().id());
        Self { channel, thread, is_inline: AtomicBool::new(thread.is_none()) }
    }

    pub fn is_this_thread(&self) -> bool {
        self.thread.is_some_and(|worker| worker == thread::current().id())
    }

    /// From now on, work has reached the queue when the call that hands it over returns.
    pub fn go_inline(&self) {
        if !self.is_inline.swap(true, Ordering::Relaxed) {
            self.drain(None);
        }
    }

    /// Returns its turn. `order` is a guard that keeps others from adding meanwhile.
    ///
    /// An idle worker takes longer to wake, and then to wake its caller, than a small frame takes. So a job that
    /// `is_awaited` is done here if none is ahead of it.
    fn add<G>(&self, weight: usize, is_awaited: bool, order: G, work: impl FnOnce() + Send + 'static) -> u64 {
        if self.is_inline.load(Ordering::Relaxed) || self.is_this_thread() {
            self.drain(None);
            work();
            return 0;
        }
        let mut backlog = self.channel.backlog.lock();
        backlog.jobs.push_back(Job { work: Box::new(work), weight });
        backlog.weight += weight;
        backlog.added += 1;
        let turn = backlog.added;
        drop(order);
        if is_awaited && backlog.done + 1 == turn {
            if self.channel.run_next(backlog) {
                return turn;
            }
        } else {
            drop(backlog);
        }
        self.channel.has_job.notify_all();
        turn
    }

    /// Waits while `condition` holds, at most for `timeout` if there is one. Returns whether it has ceased to.
    fn wait_while(&self, timeout: Option<Duration>, mut condition: impl FnMut(&mut Backlog) -> bool) -> bool {
        if self.thread.is_none() || self.is_this_thread() {
            return true;
        }
        let Channel { backlog, job_done, .. } = &*self.channel;
        let Some(deadline) = timeout.and_then(|timeout| Instant::now().checked_add(timeout)) else {
            job_done.wait_while(&mut backlog.lock(), None, condition);
            return true;
        };
        // A signal handler may have interrupted the holder of the lock.
        let Some(mut backlog) = backlog.try_lock_until(deadline) else { return false };
        job_done.wait_while(&mut backlog, Some(deadline.saturating_duration_since(Instant::now())), &mut condition);
        !condition(&mut backlog)
    }

    pub fn wait_for(&self, receipt: &Receipt, timeout: Option<Duration>) -> bool {
        self.wait_while(timeout, |backlog| backlog.done < receipt.turn)
    }

    /// Waits for all that has been handed over so far.
    pub fn drain(&self, timeout: Option<Duration>) -> bool {
        let mut last = None;
        self.wait_while(timeout, |backlog| backlog.done < *last.get_or_insert(backlog.added))
    }
}

impl Drop for Worker {
    fn drop(&mut self) {
        self.channel.backlog.lock().is_closed = true;
        self.channel.has_job.notify_all();
    }
}

impl Channel {
    fn serve(&self) {
        loop {
            let mut backlog = self.backlog.lock();
            let must_sleep =
                |backlog: &mut Backlog| backlog.is_running || backlog.jobs.is_empty() && !backlog.is_closed;
            self.has_job.wait_while(&mut backlog, None, must_sleep);
            if backlog.jobs.is_empty() {
                return;
            }
            self.run_next(backlog);
        }
    }

    /// Returns whether that was the last job.
    fn run_next(&self, mut backlog: MutexGuard<'_, Backlog>) -> bool {
        let Some(Job { work, weight }) = backlog.jobs.pop_front() else { return true };
        backlog.is_running = true;
        if MutexGuard::unlocked(&mut backlog, || catch_unwind(AssertUnwindSafe(work)).is_err()) {
            MutexGuard::unlocked(&mut backlog, || {
                log::error!("some drawing is left out of the picture, as executing it panicked");
            });
        }
        backlog.is_running = false;
        backlog.done += 1;
        backlog.weight -= weight;
        let was_last = backlog.jobs.is_empty();
        // Whoever wakes would only meet the lock.
        drop(backlog);
        self.job_done.notify_all();
        was_last
    }
}

impl Gpu {
    /// Has a frame executed, with the uploads that wait. It returns at once unless much is waiting already, or the
    /// caller says that it will wait for the frame anyway.
    pub(in crate::gpu) fn hand_over(&self, mut frame: Frame, is_awaited: bool) -> Receipt {
        let (worker, submission) = (&self.0.worker, Arc::clone(&frame.submission));
        if self.shuts_out_this_thread() {
            return Receipt { turn: 0, submission };
        }
        // The lock keeps uploads in their order. Those that wait were made after any task that is running.
        let mut waiting = (!worker.is_this_thread()).then(|| self.0.uploads.lock());
        if let Some(waiting) = waiting.as_deref_mut().filter(|waiting| !waiting.list.is_empty()) {
            frame.uploads = std::mem::replace(waiting, self.0.spare_uploads.lock().pop().unwrap_or_default());
            frame.bytes += frame.uploads.bytes();
        }
        let gpu = self.clone();
        let turn = worker.add(frame.weight(), is_awaited, waiting, move || gpu.0.executor.lock().execute(&gpu, frame));
        worker.wait_while(None, |backlog| backlog.weight > BACKLOG && backlog.done + 1 < turn);
        Receipt { turn, submission }
    }

    /// The point after all that has been handed over so far.
    pub(crate) fn turn(&self) -> Turn {
        Turn(self.0.worker.channel.backlog.lock().added)
    }

    /// Waits until all that came before `turn` is on the queue.
    pub(in crate::gpu) fn wait_for_turn(&self, turn: Turn) {
        self.0.worker.wait_while(None, |backlog| backlog.done < turn.0);
    }
}
