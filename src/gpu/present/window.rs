//! Where a drawable's frames go: to a window's swapchain, or to a window that takes them as pixels.

use std::sync::Arc;
use std::time::Instant;

use parking_lot::Mutex;
use raw_window_handle::{HasDisplayHandle, HasWindowHandle, RawWindowHandle};

use super::courier::{Lane, PATIENCE, Stage};
use super::memory::{Frame, FrameReader};
use super::swapchain::{REFRESH, Swapchain};
use crate::gpu::device::IN_BROWSER;
use crate::gpu::{DeviceError, Gpu, Presenter, SetupError, View};

/// A window that wgpu can be given.
#[doc(hidden)]
pub trait Handles: HasWindowHandle + HasDisplayHandle + Send + Sync {}

impl<T: HasWindowHandle + HasDisplayHandle + Send + Sync> Handles for T {}

/// What a window system can do for a window, beside its swapchain. Any thread may call these.
#[doc(hidden)]
pub trait Outlet: Send + Sync {
    /// Copies a frame into the window, and returns when it is there.
    fn show(&self, frame: &Frame<'_>);

    /// The window's size now, or `None` if it is gone.
    fn size(&self) -> Option<(u32, u32)>;

    /// Whether a swapchain has nowhere to present, as for a minimised window.
    fn is_hidden(&self) -> bool {
        false
    }

    /// Whether a copy can follow a swapchain's frames into the window.
    fn copies_flushes(&self) -> bool {
        true
    }

    /// A frame is about to be given to the swapchain.
    fn expect_frame(&self) {}

    /// Waits until the window system has carried out what the swapchain has sent.
    fn sync(&self) {}

    /// Waits until the expected frames are in the window.
    fn drain(&self) {}
}

/// The ways into a window. Frames go through a swapchain if the device has one for it, and else through the outlet.
#[doc(hidden)]
#[derive(Default)]
pub struct Showing {
    pub window: Option<Arc<dyn Handles>>,
    pub outlet: Option<Arc<dyn Outlet>>,
    /// The window takes premultiplied alpha.
    pub has_alpha: bool,
    /// The window has 10 bits of each colour, and would misread a swapchain of 8.
    pub is_deep: bool,
    /// A swap returns only when the window system has taken its frame.
    pub is_synchronous: bool,
    /// The outlet takes the first frames at each size, and not only those that no swapchain can.
    pub copies_at_first: bool,
}

impl std::fmt::Debug for Showing {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_struct("Showing").field("has_alpha", &self.has_alpha).finish_non_exhaustive()
    }
}

/// Why a picture is presented.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Occasion {
    Swap,
    /// The front was drawn to. This never makes the program wait for the display.
    Flush,
}

/// What the window's thread works with.
struct Route {
    gpu: Gpu,
    swapchain: Option<Swapchain>,
    outlet: Option<Arc<dyn Outlet>>,
    reader: Option<FrameReader>,
    presenter: Presenter,
    has_failed: bool,
    /// The latest picture's size and how many have had it, if the first ones are copied.
    run: Option<((u32, u32), u32)>,
}

pub(crate) struct Window {
    /// `None` once the window is dropped.
    route: Arc<Mutex<Option<Route>>>,
    lane: Arc<Lane>,
    pub has_alpha: bool,
    /// The outlet knows when the swapchain's frames have arrived, so a copy can follow them.
    copies_flushes: bool,
    is_synchronous: bool,
}

impl Window {
    pub fn new(gpu: &Gpu, mut showing: Showing) -> Result<Self, SetupError> {
        let handle = showing.window.as_ref().and_then(|window| window.window_handle().ok()).map(|it| it.as_raw());
        let copies_flushes = showing.outlet.as_ref().is_some_and(|it| showing.window.is_none() || it.copies_flushes());
        #[cfg(target_os = "linux")]
        if showing.outlet.is_none() {
            showing.outlet = handle.and_then(super::x11::outlet);
        }
        let made = showing.window.take().map(|window| Swapchain::new(gpu, window, &showing)).transpose();
        let swapchain = made.or_else(|error| {
            showing
                .outlet
                .as_ref()
                .and_then(|outlet| outlet.size())
                .ok_or_else(|| SetupError::Window(error.0.clone()))?;
            log::info!("a window gets copies of its frames: {error}");
            Ok(None)
        })?;
        let lane = gpu.0.courier.open_lane(showing.outlet.as_ref());
        let (presenter, outlet) = (Presenter::default(), showing.outlet);
        let run = (copies_flushes && showing.copies_at_first).then_some(((0, 0), 0));
        let route = Route { gpu: gpu.clone(), swapchain, outlet, reader: None, presenter, has_failed: false, run };
        // A Wayland client orders its own requests around the commit, which must therefore be sent within the swap.
        let is_synchronous = showing.is_synchronous || matches!(handle, Some(RawWindowHandle::Wayland(_)));
        let route = Arc::new(Mutex::new(Some(route)));
        Ok(Self { route, lane, has_alpha: showing.has_alpha, copies_flushes, is_synchronous })
    }

    /// A function that waits until what has been presented by then is handed over.
    pub fn waiter(&self) -> impl FnOnce() + use<> {
        let lane = Arc::clone(&self.lane);
        move || lane.wait(Stage::Done, PATIENCE)
    }

    /// Shows what has been submitted so far, for `interval` refreshes if it is swapped. This returns once the frame
    /// before it no longer needs its images. A window that is hidden or gone shows nothing, which is no error.
    pub fn present(&self, view: View, occasion: Occasion, interval: u32) {
        // A browser paces a page by its animation frames, and a change of mode would blank the canvas.
        let interval = if IN_BROWSER { 0 } else { interval };
        // Changing the present mode idles the device, so a flush to a paced swapchain goes round it or is not awaited.
        let is_unpaced_flush = occasion == Occasion::Flush && (interval == 0 || self.copies_flushes);
        let (route, copies) = (Arc::clone(&self.route), is_unpaced_flush && interval > 0);
        let is_awaited = is_unpaced_flush || self.is_synchronous && occasion == Occasion::Swap;
        self.lane.post(occasion == Occasion::Flush, move |release| {
            if let Some(route) = &mut *route.lock() {
                route.show(&view, occasion, (!copies).then_some(interval), release);
                route.outlet.iter().filter(|_| is_awaited && route.swapchain.is_some()).for_each(|it| it.sync());
            }
        });
        if is_awaited {
            self.lane.wait(Stage::Done, PATIENCE);
        }
    }
}

impl Route {
    /// Without an interval, the frame goes round the swapchain.
    fn show(&mut self, view: &View, occasion: Occasion, interval: Option<u32>, release: &dyn Fn()) {
        let is_over = |gpu: &Gpu| gpu.is_lost() || gpu.shuts_out_this_thread();
        if is_over(&self.gpu) {
            return;
        }
        let outcome = match interval.filter(|_| self.has_settled(view.size())) {
            Some(interval) if self.swapchain.is_some() => self.queue(view, occasion, interval, release),
            _ => self.copy(view, release),
        };
        if let Err(why) = &outcome
            && !self.has_failed
            && !is_over(&self.gpu)
        {
            log::warn!("a frame could not be shown in its window: {why}");
        }
        self.has_failed = outcome.is_err();
    }

    /// Counts a picture, and tells whether its size is worth configuring a swapchain for. That idles the device and
    /// allocates several images, which would slow a window's first picture and each step of a resize more than a copy does.
    fn has_settled(&mut self, size: (u32, u32)) -> bool {
        const COPIES: u32 = 2;
        const MOST_PIXELS: u32 = 4 << 20;
        let Some((latest, count)) = &mut self.run else { return true };
        (*latest, *count) = (size, if *latest == size { count.saturating_add(1) } else { 1 });
        if *count == COPIES + 1 && self.swapchain.is_some() {
            self.reader = None;
        }
        *count > COPIES || size.0 * size.1 > MOST_PIXELS
    }

    fn queue(&mut self, view: &View, occasion: Occasion, interval: u32, release: &dyn Fn()) -> Result<(), DeviceError> {
        let Self { gpu, swapchain: Some(swapchain), outlet, presenter, .. } = self else { return Ok(()) };
        // wgpu has no intervals above 1, so the picture is queued that many times.
        let times = if occasion == Occasion::Swap { interval.max(1) } else { 1 };
        for turn in 1..=times {
            let frame = match (swapchain.acquire(gpu, view.size(), interval > 0, outlet.as_deref()), &outlet) {
                (Ok(Some(frame)), _) => frame,
                (Ok(None), _) => continue,
                (Err(_), Some(outlet)) if outlet.size().is_none() => return Ok(()),
                (Err(why), Some(_)) if !gpu.is_lost() => {
                    log::info!("a window gets copies of its frames from now on: {why}");
                    self.drop_swapchain();
                    return self.copy(view, release);
                }
                (Err(why), _) => return Err(why),
            };
            outlet.iter().for_each(|outlet| outlet.expect_frame());
            // The worker needs the queue too.
            gpu.wait_for_turn(view.turn);
            let _queue = gpu.use_queue();
            if gpu.shuts_out_this_thread() {
                break;
            }
            presenter.draw(gpu, view, &frame.texture)?;
            if turn == times {
                release();
            }
            gpu.0.queue.present(frame);
        }
        Ok(())
    }

    fn copy(&mut self, view: &View, release: &dyn Fn()) -> Result<(), DeviceError> {
        let Some(outlet) = &self.outlet else { return Ok(()) };
        let start = view.is_timed.then(Instant::now);
        let reader = self.reader.get_or_insert_with(|| FrameReader::new(&self.gpu));
        reader.read(&self.gpu, &mut self.presenter, view, release, |frame| {
            outlet.drain();
            outlet.show(frame);
        })?;
        start.iter().for_each(|start| std::thread::sleep(REFRESH.saturating_sub(start.elapsed())));
        Ok(())
    }

    fn drop_swapchain(&mut self) {
        // That waits on the queue.
        let _queue = self.gpu.use_queue();
        self.swapchain = None;
    }
}

impl Drop for Window {
    fn drop(&mut self) {
        self.lane.close();
        // The program's window is let go of here, since some platforms mind which thread does that.
        if let Some(mut route) = self.route.try_lock().and_then(|mut route| route.take()) {
            route.drop_swapchain();
        }
    }
}

impl Gpu {
    /// Waits until the window system has every frame that was presented.
    #[doc(hidden)]
    pub fn wait_for_windows(&self) {
        self.0.courier.drain();
    }
}
