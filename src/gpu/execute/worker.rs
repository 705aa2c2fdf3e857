//! The thread that executes frames, in the order in which they were handed over, while the program records the next.
//!
//! Without one, the same work is done inline: in a browser, and on a queue that a host program also submits to.

use std::collections::VecDeque;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, OnceLock};
use std::thread::{self, ThreadId};
use std::time::{Duration, Instant};

use parking_lot::Mutex;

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

    /// Returns its turn.
    fn add(&self, weight: usize, work: impl FnOnce() + Send + 'static) -> u64 {
        if self.is_inline.load(Ordering::Relaxed) || self.is_this_thread() {
            self.drain(None);
            work();
            return 0;
        }
        let mut backlog = self.channel.backlog.lock();
        backlog.jobs.push_back(Job { work: Box::new(work), weight });
        backlog.weight += weight;
        backlog.added += 1;
        self.channel.has_job.notify_all();
        backlog.added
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
            self.has_job.wait_while(&mut backlog, None, |backlog| backlog.jobs.is_empty() && !backlog.is_closed);
            let Some(Job { work, weight }) = backlog.jobs.pop_front() else { return };
            drop(backlog);
            if catch_unwind(AssertUnwindSafe(work)).is_err() {
                log::error!("some drawing is left out of the picture, as executing it panicked");
            }
            let mut backlog = self.backlog.lock();
            backlog.done += 1;
            backlog.weight -= weight;
            self.job_done.notify_all();
        }
    }
}

impl Gpu {
    /// Has a frame executed, with the uploads that wait. It returns at once unless much is waiting already.
    pub(in crate::gpu) fn hand_over(&self, mut frame: Frame) -> Receipt {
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
        let turn = worker.add(frame.weight(), move || gpu.0.executor.lock().execute(&gpu, frame));
        drop(waiting);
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
