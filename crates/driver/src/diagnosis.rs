//! Telling the user why a program got no context, and the launcher how far it came.
//!
//! Toolkits ask for one version after another, so a refusal is explained only once it seems to be final: when the
//! program has sat for a moment without any context, or ends.

use std::sync::LazyLock;
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering::SeqCst};
use std::time::{Duration, Instant};

use parking_lot::Mutex;
use relicgl::Drawable;

use crate::environment::Milestone;
use crate::guest::PerProcess;
use crate::{process, report};

/// How long a program has to ask for something else.
const GRACE: Duration = Duration::from_millis(500);

#[derive(Default)]
struct State {
    /// The latest refusal that has been neither explained nor got over.
    refusal: Mutex<Option<(String, Instant)>>,
    contexts: AtomicUsize,
    watched: AtomicBool,
}

static STATE: PerProcess<State> = PerProcess::new();

/// The program asked for a context that cannot be had.
pub(crate) fn refused(cause: &str) {
    log::info!("refused a context: {cause}");
    report::note("context", format_args!("refused: {cause}"));
    tell(Milestone::Refused, cause);
    *STATE.refusal.lock() = Some((cause.to_owned(), Instant::now()));
    if !STATE.watched.swap(true, SeqCst) {
        process::log_failure("starting a thread", process::spawn("relicgl refusal", watch));
    }
}

fn watch() {
    loop {
        std::thread::sleep(GRACE / 5);
        let refusal = STATE.refusal.lock();
        if refusal.as_ref().is_some_and(|(_, when)| when.elapsed() < GRACE) {
            continue;
        }
        STATE.watched.store(false, SeqCst);
        drop(refusal);
        // A program that has a context may only have been curious.
        if STATE.contexts.load(SeqCst) == 0 {
            explain();
        }
        return;
    }
}

/// Says why the program was refused, if it has not got over that.
pub(crate) fn explain() {
    let refusal = STATE.refusal.lock().take();
    if let Some((cause, _)) = refusal {
        log::error!("cannot make the context that the program asked for: {cause}");
        tell(Milestone::Settled, "");
    }
}

pub(crate) fn is_unlocked() -> bool {
    !STATE.refusal.is_locked()
}

/// The program makes a context or draws, so it has got over any refusal.
pub(crate) fn went_on() {
    if STATE.refusal.lock().take().is_some() {
        tell(Milestone::Settled, "");
    }
}

/// Counts a context for as long as it lives.
pub(crate) struct Counted(());

impl Counted {
    pub(crate) fn new() -> Self {
        STATE.contexts.fetch_add(1, SeqCst);
        tell_once(Milestone::Context);
        Self(())
    }
}

impl Drop for Counted {
    fn drop(&mut self) {
        STATE.contexts.fetch_sub(1, SeqCst);
    }
}

/// Follows each frame of a window.
pub(crate) fn presented(drawable: &Drawable) {
    went_on();
    static STEREOIZES: LazyLock<bool> = LazyLock::new(crate::controls::stereoizes);
    tell_once(if drawable.config().stereo || *STEREOIZES { Milestone::Stereo } else { Milestone::Mono });
}

pub(crate) fn tell_once(milestone: Milestone) {
    tell_first(milestone, "");
}

/// Tells of a milestone, with its text, only the first time that it is reached.
pub(crate) fn tell_first(milestone: Milestone, detail: impl std::fmt::Display) {
    static TOLD: AtomicUsize = AtomicUsize::new(0);
    let bit = 1 << milestone as u8;
    if TOLD.load(SeqCst) & bit == 0 && TOLD.fetch_or(bit, SeqCst) & bit == 0 {
        tell(milestone, &detail.to_string());
    }
}

/// Tells the launcher, if there is one. It may be gone, so failure means nothing.
pub(crate) fn tell(milestone: Milestone, detail: &str) {
    log::debug!("reached {milestone:?} {detail}");
    #[cfg(target_os = "linux")]
    if let Some(name) = process::setting(crate::environment::LAUNCHER) {
        use std::os::linux::net::SocketAddrExt;
        use std::os::unix::net::{SocketAddr, UnixDatagram};
        let _ = UnixDatagram::unbound().and_then(|socket| {
            socket.set_write_timeout(Some(GRACE))?;
            socket
                .send_to_addr(&[&[milestone as u8], detail.as_bytes()].concat(), &SocketAddr::from_abstract_name(name)?)
        });
    }
}
