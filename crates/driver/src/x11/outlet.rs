//! An X window as the presenting thread reaches it, over the driver's own connection.

use std::num::NonZeroU32;
use std::ptr::NonNull;
use std::sync::atomic::{AtomicBool, AtomicU32, Ordering::Relaxed};
use std::sync::{Arc, OnceLock};
use std::time::Duration;

use parking_lot::Mutex;
use raw_window_handle::{
    DisplayHandle, HandleError, HasDisplayHandle, HasWindowHandle, WindowHandle, XcbDisplayHandle, XcbWindowHandle,
};
use relicgl::{Frame, Outlet};
use x11rb::connection::Connection as _;
use x11rb::protocol::damage::{ConnectionExt as _, ReportLevel};
use x11rb::protocol::shm::ConnectionExt as _;
use x11rb::protocol::xproto::ImageFormat;

use super::arrivals::Arrivals;
use super::shared_memory::Segment;
use super::{Id, Link, Server, Visual};

/// A queued frame is waited for through this many naps, since one in a hidden window never arrives. That is several
/// refreshes of any display, and longer on a busy machine, where the frame is later too.
const NAPS: u32 = 160;
const NAP: Duration = Duration::from_micros(500);
/// In frames.
const SEGMENT_KEPT_FOR: u32 = 4;

pub(super) struct WindowOutlet {
    server: Arc<Server>,
    window: Id,
    root: Id,
    visual: Visual,
    segment: Mutex<Option<Segment>>,
    shares_memory: AtomicBool,
    /// How many frames the swapchain has taken since the segment was last used.
    idle_frames: AtomicU32,
    damage: OnceLock<Option<Id>>,
    /// Even the swapchain's first frames are waited for, since none is copied.
    awaits_at_first: bool,
}

impl WindowOutlet {
    /// `None` if the driver has no connection of its own.
    pub(super) fn new(
        server: &Arc<Server>,
        window: Id,
        root: Id,
        visual: Visual,
        awaits_at_first: bool,
    ) -> Option<Self> {
        let shares_memory = AtomicBool::new(server.own()?.takes_words(visual.depth) && server.is_local());
        let (segment, idle_frames, damage) = Default::default();
        Some(Self {
            server: Arc::clone(server),
            window,
            root,
            visual,
            segment,
            shares_memory,
            idle_frames,
            damage,
            awaits_at_first,
        })
    }

    /// `None` if there is no shared memory, and the frame must go through the socket.
    fn share(&self, link: &Link, frame: &Frame<'_>) -> Option<()> {
        let length = 4 * frame.width as usize * frame.height as usize;
        let mut kept = self.segment.lock();
        self.idle_frames.store(0, Relaxed);
        if let Some(unfit) = kept.take_if(|segment| !(length..=2 * length).contains(&segment.len())) {
            unfit.detach(link);
        }
        if kept.is_none() && self.shares_memory.load(Relaxed) {
            // The room to spare saves a new segment at each step of a resize.
            *kept = Segment::new(link, length + length / 4);
            self.shares_memory.store(kept.is_some(), Relaxed);
        }
        let segment = kept.as_mut()?;
        self.visual.layout().write_words(frame, &mut segment.bytes()[..length]);
        let (w, h, depth, format) = (frame.width as u16, frame.height as u16, self.visual.depth, ImageFormat::Z_PIXMAP);
        let (to, gc) = (self.window, link.graphics_context(self.window, self.root, depth)?);
        let put = link.xcb.shm_put_image(to, gc, w, h, 0, 0, w, h, 0, 0, depth, format.into(), false, segment.id, 0);
        // The server has read the memory once this returns. It fails if the window is gone, which is no error.
        _ = put.ok()?.check();
        Some(())
    }

    fn watch(&self, link: &Link) -> Option<Id> {
        let id = link.xcb.generate_id().ok()?;
        link.xcb.damage_query_version(1, 1).ok()?.reply().ok()?;
        link.xcb.damage_create(id, self.window, ReportLevel::RAW_RECTANGLES).ok()?.check().ok()?;
        self.server.reports(link).arrivals.insert(id, Arrivals::new(self.window, self.awaits_at_first));
        Some(id)
    }

    /// Takes in the server's reports first.
    fn arrivals<T>(&self, link: &Link, change: impl FnOnce(&mut Arrivals) -> T) -> Option<T> {
        let damage = (*self.damage.get()?)?;
        self.server.reports(link).arrivals.get_mut(&damage).map(change)
    }
}

impl Outlet for WindowOutlet {
    fn show(&self, frame: &Frame<'_>) {
        if let Some(link) = self.server.own() {
            self.arrivals(link, Arrivals::expect_other_damage);
            self.share(link, frame).or_else(|| link.put(self.window, self.root, self.visual.layout(), frame));
        }
    }

    fn size(&self) -> Option<(u32, u32)> {
        Some(self.server.own()?.geometry(self.window)?.size)
    }

    fn expect_frame(&self) {
        if let Some(link) = self.server.own() {
            self.damage.get_or_init(|| self.watch(link));
            self.arrivals(link, Arrivals::queue);
            if self.idle_frames.fetch_add(1, Relaxed) == SEGMENT_KEPT_FOR {
                self.segment.lock().take().into_iter().for_each(|segment| segment.detach(link));
            }
        }
    }

    fn sync(&self) {
        self.server.own().and_then(Link::sync);
    }

    fn drain(&self) {
        let Some(link) = self.server.own() else { return };
        let awaited = || self.arrivals(link, |arrivals| arrivals.awaited()).unwrap_or(0);
        let (mut left, mut naps) = (awaited(), 0);
        // The answer brings the server's reports with it. A window that is gone has no size.
        while left > 0 && link.geometry(self.window).is_some() {
            match awaited() {
                fewer if fewer < left => (left, naps) = (fewer, 0),
                _ if naps == NAPS => return self.arrivals(link, Arrivals::give_up).unwrap_or(()),
                _ => {
                    naps += 1;
                    std::thread::sleep(NAP);
                }
            }
        }
    }
}

impl Drop for WindowOutlet {
    fn drop(&mut self) {
        let Some(link) = self.server.own() else { return };
        if let Some(&Some(damage)) = self.damage.get() {
            self.server.reports(link).arrivals.remove(&damage);
            _ = link.xcb.damage_destroy(damage).map(|request| request.check());
        }
        if let Some(segment) = self.segment.get_mut().take() {
            segment.detach(link);
        }
    }
}

impl HasDisplayHandle for WindowOutlet {
    fn display_handle(&self) -> Result<DisplayHandle<'_>, HandleError> {
        let xcb = self.server.own().ok_or(HandleError::Unavailable)?.xcb.get_raw_xcb_connection();
        // SAFETY: the connection is open as long as `self` holds the server.
        Ok(unsafe { DisplayHandle::borrow_raw(XcbDisplayHandle::new(NonNull::new(xcb), self.visual.screen).into()) })
    }
}

impl HasWindowHandle for WindowOutlet {
    fn window_handle(&self) -> Result<WindowHandle<'_>, HandleError> {
        let window = NonZeroU32::new(self.window).ok_or(HandleError::Unavailable)?;
        // SAFETY: the handle is a number. If the window is destroyed, the server refuses it.
        Ok(unsafe { WindowHandle::borrow_raw(XcbWindowHandle::new(window).into()) })
    }
}
