//! The threads that hand frames to window systems, so that a program records its next frame meanwhile.
//!
//! Each window has a *lane*: a thread, and room for one errand. Waiting for one window's display holds up no other.

use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::mpsc::{Sender, channel};
use std::sync::{Arc, Weak};
use std::time::Duration;

use parking_lot::Mutex;

use super::Outlet;
use crate::gpu::condition::Condvar;
use crate::gpu::device::IN_BROWSER;

/// Long enough for any frame. A window system that takes longer is not waited for.
pub(super) const PATIENCE: Duration = Duration::from_secs(60);

/// Is given a function to call once it no longer needs the images that it shows.
type Errand = Box<dyn FnOnce(&dyn Fn()) + Send>;

/// How far an errand has come.
#[derive(Clone, Copy)]
pub(super) enum Stage {
    Begun,
    /// Its commands are submitted, so later ones may overwrite its images.
    Released,
    Done,
}

#[derive(Default)]
struct State {
    /// With whether a later one may take its place.
    waiting: Option<(Errand, bool)>,
    posted: u64,
    /// How many errands have reached each [`Stage`].
    reached: [u64; 3],
    /// Without one, errands run in the thread that posts them.
    has_thread: bool,
}

pub(super) struct Lane {
    state: Mutex<State>,
    /// The thread sleeps on the first, and those who wait for a stage on that stage's own.
    work: Condvar,
    progress: [Condvar; 3],
    outlet: Option<Weak<dyn Outlet>>,
}

impl Lane {
    /// Runs `errand` after the earlier ones. One that `may_be_skipped` gives way to the next such, if it has not begun.
    pub fn post(&self, may_be_skipped: bool, errand: impl FnOnce(&dyn Fn()) + Send + 'static) {
        let mut state = self.state.lock();
        if !(may_be_skipped && matches!(state.waiting, Some((_, true)))) {
            drop(state);
            self.wait(if may_be_skipped { Stage::Begun } else { Stage::Released }, PATIENCE);
            state = self.state.lock();
        }
        state.posted += 1;
        let _skipped = state.waiting.replace((Box::new(errand), may_be_skipped));
        let has_thread = state.has_thread;
        drop(state);
        if has_thread { self.work.notify_all() } else { self.run_waiting() }
    }

    /// Waits until all that has been posted so far has reached `stage`.
    pub fn wait(&self, stage: Stage, timeout: Duration) {
        let mut state = self.state.lock();
        let posted = state.posted;
        if state.has_thread {
            let is_behind = |state: &mut State| state.reached[stage as usize] < posted;
            self.progress[stage as usize].wait_while(&mut state, Some(timeout), is_behind);
        }
    }

    /// Ends the thread, after what has been posted.
    pub fn close(&self) {
        self.wait(Stage::Done, PATIENCE);
        self.state.lock().has_thread = false;
        self.work.notify_all();
    }

    fn run_waiting(&self) {
        let mut state = self.state.lock();
        let (Some((errand, _)), number) = (state.waiting.take(), state.posted) else { return };
        drop(state);
        let reach = |stage: Stage| {
            self.state.lock().reached[..=stage as usize].fill(number);
            self.progress[..=stage as usize].iter().for_each(Condvar::notify_all);
        };
        reach(Stage::Begun);
        // The panic hook tells of a failure, and nobody must be left waiting.
        _ = catch_unwind(AssertUnwindSafe(|| errand(&|| reach(Stage::Released))));
        reach(Stage::Done);
    }

    fn serve(&self) {
        loop {
            let mut state = self.state.lock();
            self.work.wait_while(&mut state, None, |state| state.has_thread && state.waiting.is_none());
            if !state.has_thread {
                return;
            }
            drop(state);
            self.run_waiting();
        }
    }
}

/// A lane to start, and where to say whether that worked.
type Start = (Arc<Lane>, Sender<bool>);

/// A device's lanes.
pub(in crate::gpu) struct Courier {
    /// A thread takes its signal mask and floating-point state from the one that starts it. So lanes are started by one
    /// that began with the device, and which ends when this is dropped.
    starter: Option<Sender<Start>>,
    lanes: Mutex<Vec<Weak<Lane>>>,
}

impl Courier {
    pub fn new() -> Self {
        let thread = |name: &str| std::thread::Builder::new().name(name.to_owned());
        let start = || {
            let (starter, requests) = channel::<Start>();
            let work = move || {
                for (lane, answer) in requests {
                    // The thread itself answers: on Windows it could not begin later, under the loader's lock.
                    _ = thread("relicgl present").spawn(move || answer.send(true).map(|()| lane.serve()));
                }
            };
            thread("relicgl courier").spawn(work).ok().map(|_| starter)
        };
        Self { starter: (!IN_BROWSER).then(start).flatten(), lanes: Mutex::default() }
    }

    pub(super) fn open_lane(&self, outlet: Option<&Arc<dyn Outlet>>) -> Arc<Lane> {
        let state = Mutex::new(State { has_thread: true, ..State::default() });
        let (work, progress, outlet) = (Condvar::default(), Default::default(), outlet.map(Arc::downgrade));
        let lane = Arc::new(Lane { state, work, progress, outlet });
        let is_started = self.starter.as_ref().is_some_and(|starter| {
            let (answer, answered) = channel();
            starter.send((Arc::clone(&lane), answer)).is_ok() && answered.recv() == Ok(true)
        });
        lane.state.lock().has_thread = is_started;
        let mut lanes = self.lanes.lock();
        lanes.retain(|lane| lane.strong_count() > 0);
        lanes.push(Arc::downgrade(&lane));
        lane
    }

    fn lanes(&self) -> Vec<Arc<Lane>> {
        self.lanes.lock().iter().filter_map(Weak::upgrade).collect()
    }

    /// Waits until every frame so far has been handed over.
    pub fn wait(&self, timeout: Duration) {
        self.lanes().iter().for_each(|lane| lane.wait(Stage::Done, timeout));
    }

    /// Waits until every frame so far is in its window, as far as that can be known.
    pub(super) fn drain(&self) {
        for lane in self.lanes() {
            lane.wait(Stage::Done, PATIENCE);
            if let Some(outlet) = lane.outlet.as_ref().and_then(Weak::upgrade) {
                outlet.drain();
            }
        }
    }
}

#[test]
fn errands_run_in_order_and_only_those_that_may_be_are_skipped() {
    let lane = Courier::new().open_lane(None);
    let ((done, record), (open, gate)) = (channel(), channel::<()>());
    let errand = |name: &'static str| {
        let done = done.clone();
        move |_: &dyn Fn()| done.send(name).unwrap()
    };
    lane.post(false, move |release| {
        release();
        gate.recv().unwrap();
    });
    for name in ["early flush", "late flush"] {
        lane.post(true, errand(name));
    }
    open.send(()).unwrap();
    for name in ["swap", "next swap"] {
        lane.post(false, errand(name));
    }
    lane.close();
    assert_eq!(record.try_iter().collect::<Vec<_>>(), ["late flush", "swap", "next swap"]);
}
