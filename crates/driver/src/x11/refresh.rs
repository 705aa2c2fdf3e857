//! The refreshes of the display that a window is on, as the server's Present extension counts and times them.

use std::sync::Arc;
use std::sync::atomic::{AtomicU32, Ordering::Relaxed};
use std::time::{Duration, Instant};

use x11rb::connection::Connection as _;
use x11rb::protocol::present::{CompleteKind, CompleteNotifyEvent, ConnectionExt as _, EventMask};
use x11rb::protocol::randr::{ConnectionExt as _, ModeFlag};

use super::{Connection, Id, Link, Server};

const NAP: Duration = Duration::from_micros(250);
/// How often a long wait makes sure that the window is still there.
const CHECK: Duration = Duration::from_millis(100);
/// No more answers than this are kept for threads that have yet to look.
const MOST_ANSWERS: usize = 16;

/// A refresh: its time in microseconds of `CLOCK_MONOTONIC`, and its number.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Refresh {
    pub time: u64,
    pub count: u64,
}

/// What the server has told of one window.
#[derive(Default)]
pub(super) struct Completions {
    /// By the serial numbers of the questions.
    answers: Vec<(u32, Refresh)>,
    /// When the latest frame from a swapchain was shown. Only Vulkan drivers that use Present have this told.
    frame: Option<Refresh>,
}

impl Completions {
    pub fn note(&mut self, event: &CompleteNotifyEvent) {
        let refresh = Refresh { time: event.ust, count: event.msc };
        if event.kind == CompleteKind::PIXMAP {
            self.frame = Some(refresh);
        } else {
            self.answers.drain(..self.answers.len().saturating_sub(MOST_ANSWERS));
            self.answers.push((event.serial, refresh));
        }
    }
}

pub(crate) struct Refreshes {
    server: Arc<Server>,
    window: Id,
    selection: Id,
}

impl Refreshes {
    /// `None` if the server has no Present, or the driver no connection of its own.
    pub fn of(connection: &Connection, window: Id) -> Option<Self> {
        connection.gpu().ok()?;
        // The window may still be among the program's unsent requests.
        connection.ask(Link::sync)?;
        let (server, link) = (Arc::clone(&connection.server), connection.server.own()?);
        link.xcb.present_query_version(1, 0).ok()?.reply().ok()?;
        let selection = link.xcb.generate_id().ok()?;
        link.xcb.present_select_input(selection, window, EventMask::COMPLETE_NOTIFY).ok()?.check().ok()?;
        server.reports(link).completions.insert(selection, Completions::default());
        Some(Self { server, window, selection })
    }

    fn with_completions<T>(&self, look: impl FnOnce(&mut Completions) -> Option<T>) -> Option<T> {
        look(self.server.reports(self.server.own()?).completions.get_mut(&self.selection)?)
    }

    /// Waits for the refresh of this number, and gives it, or the latest if it has passed. `None` if the window is gone.
    pub fn wait_for(&self, count: u64) -> Option<Refresh> {
        static SERIAL: AtomicU32 = AtomicU32::new(1);
        let (link, serial, mut checked) = (self.server.own()?, SERIAL.fetch_add(1, Relaxed), Instant::now());
        link.xcb.present_notify_msc(self.window, serial, count, 0, 0).ok()?.check().ok()?;
        // Other threads read this connection's events too, so none can sleep on it.
        loop {
            let answer = |all: &mut Completions| all.answers.iter().find(|(asked, _)| *asked == serial).map(|it| it.1);
            if let Some(refresh) = self.with_completions(answer) {
                return Some(refresh);
            }
            if checked.elapsed() > CHECK {
                link.geometry(self.window)?;
                checked = Instant::now();
            }
            std::thread::sleep(NAP);
        }
    }

    pub fn latest(&self) -> Option<Refresh> {
        self.wait_for(0)
    }

    /// When the window's newest frame was shown, if the server has told that since this was last called.
    pub fn take_frame(&self) -> Option<Refresh> {
        self.with_completions(|completions| completions.frame.take())
    }

    /// Refreshes in a number of seconds. A display without timings, such as a virtual one, is watched for a moment.
    pub fn rate(&self) -> Option<[u64; 2]> {
        self.mode_rate().or_else(|| {
            let first = self.wait_for(self.latest()?.count + 1)?;
            let last = self.wait_for(first.count + 30)?;
            let micros = last.time.checked_sub(first.time).filter(|&it| it > 0)?;
            Some([((last.count - first.count) * 1_000_000 + micros / 2) / micros, 1])
        })
    }

    /// Of the monitor that has the middle of the window.
    fn mode_rate(&self) -> Option<[u64; 2]> {
        let (link @ Link { xcb, .. }, window) = (self.server.own()?, self.window);
        let geometry = link.geometry(window)?;
        let (left, top) = link.position(window, geometry.root)?;
        let (x, y) = (left + geometry.size.0 as i32 / 2, top + geometry.size.1 as i32 / 2);
        xcb.randr_query_version(1, 3).ok()?.reply().ok()?;
        let screen = xcb.randr_get_screen_resources_current(window).ok()?.reply().ok()?;
        let monitors = screen.crtcs.iter().filter_map(|&it| xcb.randr_get_crtc_info(it, screen.config_timestamp).ok());
        let holds = |start: i16, length: u16, at: i32| (0..length.into()).contains(&(at - i32::from(start)));
        let monitor = monitors
            .filter_map(|it| it.reply().ok())
            .find(|it| holds(it.x, it.width, x) && holds(it.y, it.height, y))?;
        let mode = screen.modes.iter().find(|mode| mode.id == monitor.mode)?;
        let twice_if = |flag| 1 + u64::from(mode.mode_flags.contains(flag));
        let dots = u64::from(mode.htotal) * u64::from(mode.vtotal) * twice_if(ModeFlag::DOUBLE_SCAN);
        Some([u64::from(mode.dot_clock) * twice_if(ModeFlag::INTERLACE), dots]).filter(|rate| !rate.contains(&0))
    }
}

impl Drop for Refreshes {
    fn drop(&mut self) {
        if let Some(link) = self.server.own() {
            self.server.reports(link).completions.remove(&self.selection);
            _ = link.xcb.present_select_input(self.selection, self.window, EventMask::NO_EVENT).map(|it| it.check());
        }
    }
}
