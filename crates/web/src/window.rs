//! The device, the drawable on the page's canvas, and its context. The page's GLUT calls these; programs do not.

use std::cell::RefCell;
use std::ffi::{CStr, c_char};
use std::pin::Pin;
use std::task::Poll;

use raw_window_handle::{DisplayHandle, HandleError, HasDisplayHandle, HasWindowHandle, WebWindowHandle, WindowHandle};
use relicgl::{Config, Context, Drawable, Gpu, GpuOptions, SetupError};
use relicgl_entry::current;

use crate::host;

type Opening = Pin<Box<dyn Future<Output = Result<Gpu, SetupError>>>>;

thread_local! {
    static OPENING: RefCell<Option<Opening>> = const { RefCell::new(None) };
    static GPU: RefCell<Option<Gpu>> = const { RefCell::new(None) };
    static DRAWABLE: RefCell<Option<Drawable>> = const { RefCell::new(None) };
}

/// The element with `data-raw-handle="1"`.
struct Canvas;

impl HasWindowHandle for Canvas {
    fn window_handle(&self) -> Result<WindowHandle<'_>, HandleError> {
        // SAFETY: the handle is a number, and the page keeps its canvas.
        Ok(unsafe { WindowHandle::borrow_raw(WebWindowHandle::new(1).into()) })
    }
}

impl HasDisplayHandle for Canvas {
    fn display_handle(&self) -> Result<DisplayHandle<'_>, HandleError> {
        Ok(DisplayHandle::web())
    }
}

fn logged<T>(outcome: Result<T, impl std::fmt::Display>) -> Option<T> {
    outcome.inspect_err(|error| log::error!("{error}")).ok()
}

fn with_drawable<T>(work: impl FnOnce(&Drawable) -> T) -> Option<T> {
    DRAWABLE.with_borrow(|drawable| drawable.as_ref().map(work))
}

/// Gives 1 once the device is open and -1 if it cannot be. After 0, call again when the page has been woken.
#[unsafe(no_mangle)]
extern "C" fn relicgl_open_device() -> i32 {
    let mut opening = OPENING.take().unwrap_or_else(|| {
        host::connect();
        Box::pin(async { Gpu::new_async(&GpuOptions::default()).await })
    });
    let Poll::Ready(opened) = host::poll(opening.as_mut()) else {
        OPENING.set(Some(opening));
        return 0;
    };
    logged(opened).map(|gpu| GPU.set(Some(gpu))).map_or(-1, |()| 1)
}

/// `flags` are in the order of the array below, from the lowest bit.
#[unsafe(no_mangle)]
extern "C" fn relicgl_open_window(flags: u8, aux_buffers: u8, width: u32, height: u32) -> bool {
    let [double_buffered, stereo, alpha, depth, stencil, accum, multisample, color_index] =
        std::array::from_fn(|bit| flags >> bit & 1 == 1);
    let config =
        Config { double_buffered, stereo, aux_buffers, alpha, depth, stencil, accum, multisample, color_index };
    let open = |gpu: &Gpu| {
        let drawable = logged(Drawable::for_window(gpu, config, Canvas, width, height))?;
        let mut context = Box::new(Context::new(gpu, config));
        logged(context.make_current(Some(&drawable), Some(&drawable)))?;
        // SAFETY: `relicgl_close_window` clears it before it frees it.
        unsafe { current::replace(Box::into_raw(context)) };
        DRAWABLE.set(Some(drawable));
        Some(())
    };
    GPU.with_borrow(|gpu| gpu.as_ref().and_then(open)).is_some()
}

#[unsafe(no_mangle)]
extern "C" fn relicgl_close_window() {
    let context = current::get();
    current::clear();
    if DRAWABLE.take().is_some() && !context.is_null() {
        // SAFETY: it is the box of `relicgl_open_window`, and nothing can reach it any more.
        drop(unsafe { Box::from_raw(context) });
    }
}

/// The longest side that a window can have.
#[unsafe(no_mangle)]
extern "C" fn relicgl_largest_side() -> u32 {
    GPU.with_borrow(|gpu| gpu.as_ref().map_or(0, |gpu| gpu.info().limits.texture_size))
}

#[unsafe(no_mangle)]
extern "C" fn relicgl_resize(width: u32, height: u32) {
    with_drawable(|drawable| logged(drawable.resize(width, height)));
}

#[unsafe(no_mangle)]
extern "C" fn relicgl_swap() {
    // SAFETY: the page calls this between GL calls, so nothing else has borrowed the context.
    if let Some(gl) = unsafe { current::get().as_mut() }
        && let Err(error) = gl.swap_buffers()
    {
        gl.report("glutSwapBuffers", error);
    }
}

/// Shows what was drawn to the front, as a window system does sooner or later without `glFlush`.
#[unsafe(no_mangle)]
extern "C" fn relicgl_flush() {
    // SAFETY: as in `relicgl_swap`.
    if let Some(gl) = unsafe { current::get().as_mut() }
        && gl.outside_begin_end().is_ok()
    {
        logged(gl.flush());
    }
}

#[unsafe(no_mangle)]
extern "C" fn relicgl_presented_frames() -> f64 {
    with_drawable(Drawable::presented_frames).unwrap_or(0) as f64
}

/// # Safety
/// `mode` is a string.
#[unsafe(no_mangle)]
unsafe extern "C" fn relicgl_show_stereo(mode: *const c_char, eyes_swapped: bool, screen_x: i32, screen_y: i32) {
    // SAFETY: the caller's promise.
    let mode = logged(unsafe { CStr::from_ptr(mode) }.to_string_lossy().parse()).unwrap_or_default();
    with_drawable(|drawable| {
        drawable.set_stereo_mode(mode);
        drawable.set_eyes_swapped(eyes_swapped);
        drawable.set_screen_position(screen_x, screen_y);
        // This changes no colour, and has the next flush show the front even if the program draws nothing new.
        drawable.set_palette(&[]);
    });
}

/// # Safety
/// `colors` is good for 256 of them.
#[unsafe(no_mangle)]
unsafe extern "C" fn relicgl_set_palette(colors: *const [[u8; 3]; 256]) {
    // SAFETY: the caller's promise.
    with_drawable(|drawable| drawable.set_palette(unsafe { &*colors }));
}
