//! `GLX_OML_sync_control`: the numbers and times of refreshes and swaps, and swaps at a chosen refresh.
//!
//! wgpu cannot queue a frame for a later refresh, so such a swap waits on the program's thread.

use std::sync::atomic::{AtomicBool, AtomicU64, Ordering::Relaxed};
use std::sync::{Arc, OnceLock};
use std::time::Duration;

use parking_lot::Mutex;
use x11_dl::xlib::{Bool, Display, True, XID};

use super::display::{GlxDisplay, call};
use super::drawable::{GlxDrawable, Kind};
use super::error::{Code, Request, Result};
use super::store;
use crate::x11::{self, Refresh, Refreshes};
use crate::{current, process};

/// A drawable's swaps.
#[derive(Default)]
pub(super) struct Swaps {
    begun: AtomicU64,
    /// How many are known to be on the screen, and since which refresh the last is.
    done: Mutex<(u64, Option<Refresh>)>,
    /// The program asks when its swaps were done, so each is waited for and timed at once.
    are_timed: AtomicBool,
    refreshes: OnceLock<Option<Refreshes>>,
}

impl Swaps {
    /// Follows a swap of a double-buffered window.
    pub(super) fn count(&self) {
        self.begun.fetch_add(1, Relaxed);
        if self.are_timed.load(Relaxed) {
            self.settle();
        }
    }

    fn refreshes(&self) -> Option<&Refreshes> {
        self.refreshes.get()?.as_ref()
    }

    /// Waits for the swaps that have begun. Returns their number, and when the last was shown.
    fn settle(&self) -> Option<(u64, Refresh)> {
        let (refreshes, begun, done) = (self.refreshes()?, self.begun.load(Relaxed), &mut *self.done.lock());
        if done.0 < begun || done.1.is_none() {
            process::gpu().ok()?.wait_for_windows();
            // The question's answer comes after the news of the frame.
            let latest = refreshes.latest()?;
            *done = (begun, Some(refreshes.take_frame().unwrap_or(latest)));
        }
        Some((done.0, done.1?))
    }
}

/// Runs `body` for a window whose refreshes can be known. For any other drawable the function fails without an error.
///
/// # Safety
/// `display` is null or open.
unsafe fn on_window<T>(
    display: *mut Display,
    id: XID,
    body: impl FnOnce(&GlxDrawable, &Refreshes) -> Result<Option<T>>,
) -> Option<T> {
    let body = |display: &Arc<GlxDisplay>| {
        let drawable = display.drawable_or_window(x11::id(id), None)?;
        let window = match drawable.kind {
            Kind::PlainWindow => x11::id(id),
            Kind::Window(window) => window,
            Kind::Pixmap(_) | Kind::Pbuffer { .. } => return Ok(None),
        };
        let watch = || {
            let refreshes = Refreshes::of(&display.connection, window);
            if refreshes.is_none() {
                log::warn!("GLX_OML_sync_control fails: it needs an X server with Present and XTEST");
            }
            refreshes
        };
        drawable.swaps.refreshes.get_or_init(watch).as_ref().map_or(Ok(None), |it| body(&drawable, it))
    };
    // SAFETY: the caller's promise.
    unsafe { call(display, Request::VendorPrivate, body) }
}

/// The refresh that a target, a divisor and a remainder mean.
#[derive(Clone, Copy)]
struct Goal([u64; 3]);

impl Goal {
    fn new(values: [i64; 3]) -> Result<Self> {
        match values {
            _ if values.iter().any(|&it| it < 0) => Err(Code::Value.because("a refresh count is negative")),
            [_, divisor, remainder] if divisor > 0 && remainder >= divisor => {
                Err(Code::Value.because("the remainder is not less than the divisor"))
            }
            _ => Ok(Self(values.map(i64::cast_unsigned))),
        }
    }

    /// It is `now` if nothing is to be waited for.
    fn after(self, now: u64) -> u64 {
        match self.0 {
            [target, ..] if now < target => target,
            [_, 0, _] => now,
            [_, divisor, remainder] => now + 1 + (remainder + divisor - (now + 1) % divisor) % divisor,
        }
    }
}

/// # Safety
/// Each place is null or can be written.
unsafe fn report(values: Option<(u64, Refresh)>, [time, count, swaps]: [*mut i64; 3]) -> Bool {
    let Some((done, refresh)) = values else { return 0 };
    for (place, value) in [(time, refresh.time), (count, refresh.count), (swaps, done)] {
        // SAFETY: the caller's promise.
        unsafe { store(place, value.cast_signed()) };
    }
    True
}

pub(super) unsafe extern "C" fn get_sync_values(
    display: *mut Display,
    id: XID,
    time: *mut i64,
    count: *mut i64,
    swaps: *mut i64,
) -> Bool {
    let body =
        |it: &GlxDrawable, refreshes: &Refreshes| Ok(it.swaps.settle().map(|done| done.0).zip(refreshes.latest()));
    // SAFETY: GLX's contract.
    unsafe { report(on_window(display, id, body), [time, count, swaps]) }
}

pub(super) unsafe extern "C" fn get_msc_rate(
    display: *mut Display,
    id: XID,
    numerator: *mut i32,
    denominator: *mut i32,
) -> Bool {
    // SAFETY: GLX's contract.
    let Some(rate) = (unsafe { on_window(display, id, |_, refreshes| Ok(refreshes.rate())) }) else { return 0 };
    let [mut common, mut rest] = rate;
    while rest != 0 {
        (common, rest) = (rest, common % rest);
    }
    // Only the fastest pixel clocks need more than 31 bits.
    let excess = 33_u32.saturating_sub((rate[0] / common).leading_zeros());
    for (place, value) in [numerator, denominator].into_iter().zip(rate) {
        // SAFETY: GLX's contract.
        unsafe { store(place, ((value / common) >> excess) as i32) };
    }
    True
}

pub(super) unsafe extern "C" fn swap_buffers_msc(
    display: *mut Display,
    id: XID,
    target: i64,
    divisor: i64,
    remainder: i64,
) -> i64 {
    let body = |drawable: &GlxDrawable, refreshes: &Refreshes| {
        let goal = Goal::new([target, divisor, remainder])?;
        let Some(surface) = drawable.surface().filter(|it| it.drawable.config().double_buffered) else {
            return Ok(Some(0));
        };
        drawable.swaps.are_timed.store(true, Relaxed);
        // The frame is drawn while its refresh is waited for.
        if current::draws_to(surface) {
            current::finish();
        }
        let Some(now) = refreshes.latest() else { return Ok(None) };
        // A swapchain shows a frame at the refresh after it gets it. A software device's copy shows at once.
        let is_paced = surface.swap_interval() > 0 && process::gpu().is_ok_and(|gpu| !gpu.info().is_software);
        refreshes.wait_for(goal.after(now.count).max(now.count + 1) - u64::from(is_paced));
        Ok(surface.swap_buffers().then(|| {
            drawable.swaps.count();
            drawable.swaps.begun.load(Relaxed).cast_signed()
        }))
    };
    let is_pixmap = |display: &Arc<GlxDisplay>| Ok(display.drawable(x11::id(id)).is_some_and(|it| !it.is_window()));
    // SAFETY: GLX's contract.
    unsafe {
        on_window(display, id, body).unwrap_or_else(|| -i64::from(!call(display, Request::VendorPrivate, is_pixmap)))
    }
}

pub(super) unsafe extern "C" fn wait_for_msc(
    display: *mut Display,
    id: XID,
    target: i64,
    divisor: i64,
    remainder: i64,
    time: *mut i64,
    count: *mut i64,
    swaps: *mut i64,
) -> Bool {
    let body = |drawable: &GlxDrawable, refreshes: &Refreshes| {
        let (goal, done) = (Goal::new([target, divisor, remainder])?, drawable.swaps.settle());
        Ok(done.map(|done| done.0).zip(refreshes.latest().and_then(|now| refreshes.wait_for(goal.after(now.count)))))
    };
    // SAFETY: GLX's contract.
    unsafe { report(on_window(display, id, body), [time, count, swaps]) }
}

pub(super) unsafe extern "C" fn wait_for_sbc(
    display: *mut Display,
    id: XID,
    target: i64,
    time: *mut i64,
    count: *mut i64,
    swaps: *mut i64,
) -> Bool {
    let body = |drawable: &GlxDrawable, refreshes: &Refreshes| {
        let target = u64::try_from(target).map_err(|_| Code::Value.because("the swap count is negative"))?;
        drawable.swaps.are_timed.store(true, Relaxed);
        // Only another thread can make that swap.
        while drawable.swaps.begun.load(Relaxed) < target && refreshes.latest().is_some() {
            std::thread::sleep(Duration::from_millis(1));
        }
        Ok(drawable.swaps.settle().filter(|done| done.0 >= target))
    };
    // SAFETY: GLX's contract.
    unsafe { report(on_window(display, id, body), [time, count, swaps]) }
}

#[test]
fn a_goal_that_has_passed_is_the_next_refresh_with_its_remainder() {
    assert_eq!([9, 10, 11, 12, 13].map(|now| Goal([10, 3, 0]).after(now)), [10, 12, 12, 15, 15]);
    assert_eq!([9, 12].map(|now| Goal([10, 0, 5]).after(now)), [10, 12]);
    assert_eq!(Goal([0, 1, 0]).after(7), 8);
}
