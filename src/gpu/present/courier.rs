//! Hands finished frames to the window system.
//!
//! On a software device that ends only when the frame has been drawn and copied to the window. There a thread does it,
//! so that the program can record its next frame meanwhile. Other devices return at once.

use std::sync::Arc;
use std::sync::mpsc::{Sender, channel};
use std::time::Duration;

use parking_lot::{Condvar, Mutex};

/// Long enough for any frame. A window system that takes longer is not waited for.
pub(in crate::gpu) const PATIENCE: Duration = Duration::from_secs(60);

/// How many frames are on their way.
#[derive(Default)]
struct Pending(Mutex<usize>, Condvar);

/// Counts as pending until it is dropped, however that comes about.
struct Ticket(Arc<Pending>);

impl Drop for Ticket {
    fn drop(&mut self) {
        *self.0.0.lock() -= 1;
        self.0.1.notify_all();
    }
}

type Errand = Box<dyn FnOnce() + Send>;

pub(in crate::gpu) struct Courier {
    /// The thread ends when this is dropped.
    thread: Option<Sender<(Errand, Ticket)>>,
    pending: Arc<Pending>,
}

impl Courier {
    pub fn new(presenting_blocks: bool) -> Self {
        let start = || {
            let (sender, errands) = channel::<(Errand, Ticket)>();
            let work = move || errands.into_iter().for_each(|(errand, _ticket)| errand());
            std::thread::Builder::new().name("relicgl present".to_owned()).spawn(work).ok().map(|_| sender)
        };
        Self { thread: presenting_blocks.then(start).flatten(), pending: Arc::default() }
    }

    pub fn run(&self, errand: impl FnOnce() + Send + 'static) {
        let Some(thread) = &self.thread else { return errand() };
        *self.pending.0.lock() += 1;
        if let Err(returned) = thread.send((Box::new(errand), Ticket(Arc::clone(&self.pending)))) {
            returned.0.0();
        }
    }

    /// Waits until every frame has been handed over.
    pub fn wait(&self, timeout: Duration) {
        if self.thread.is_some() {
            self.pending.1.wait_while_for(&mut self.pending.0.lock(), |pending| *pending > 0, timeout);
        }
    }
}
