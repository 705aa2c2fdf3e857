//! A drawable on a canvas, with a context of its own. `page/surface.js` calls these between GL calls; programs do not.

use std::ffi::{CStr, c_char};
use std::ptr;

use raw_window_handle::{DisplayHandle, HandleError, HasDisplayHandle, HasWindowHandle, WebWindowHandle, WindowHandle};
use relicgl::{Config, Context, Drawable};
use relicgl_entry::current;

use crate::device;
use crate::host::logged;

struct Window {
    drawable: Drawable,
    /// A box, which entry points reach through [`current`].
    context: *mut Context,
}

impl Window {
    fn with_context<T>(&self, work: impl FnOnce(&mut Context) -> T) -> T {
        // SAFETY: it lives as long as the window, and no GL command is running while the page makes a call.
        work(unsafe { &mut *self.context })
    }
}

impl Drop for Window {
    fn drop(&mut self) {
        if current::get() == self.context {
            current::clear();
        }
        // SAFETY: it is the box of `relicgl_open_window`, and nothing can reach it any more.
        drop(unsafe { Box::from_raw(self.context) });
    }
}

/// The element that has this number as its `data-raw-handle`.
struct Canvas(u32);

impl HasWindowHandle for Canvas {
    fn window_handle(&self) -> Result<WindowHandle<'_>, HandleError> {
        // SAFETY: the handle is a number, and the page keeps its canvas.
        Ok(unsafe { WindowHandle::borrow_raw(WebWindowHandle::new(self.0).into()) })
    }
}

impl HasDisplayHandle for Canvas {
    fn display_handle(&self) -> Result<DisplayHandle<'_>, HandleError> {
        Ok(DisplayHandle::web())
    }
}

/// `flags` are in the order of the array below, from the lowest bit.
#[unsafe(no_mangle)]
extern "C" fn relicgl_open_window(
    canvas: u32,
    flags: u8,
    aux_buffers: u8,
    width: u32,
    height: u32,
) -> Option<Box<Window>> {
    let [double_buffered, stereo, alpha, depth, stencil, accum, multisample, color_index] =
        std::array::from_fn(|bit| flags >> bit & 1 == 1);
    let config =
        Config { double_buffered, stereo, aux_buffers, alpha, depth, stencil, accum, multisample, color_index };
    let gpu = device::get()?;
    let drawable = logged(Drawable::for_window(&gpu, config, Canvas(canvas), width, height))?;
    let mut context = Box::new(Context::new(&gpu, config));
    logged(context.make_current(Some(&drawable), Some(&drawable)))?;
    Some(Box::new(Window { drawable, context: Box::into_raw(context) }))
}

#[unsafe(no_mangle)]
extern "C" fn relicgl_close_window(_window: Box<Window>) {}

#[unsafe(no_mangle)]
extern "C" fn relicgl_make_current(window: Option<&Window>) {
    // SAFETY: a window's context stops being current before it is freed.
    unsafe { current::replace(window.map_or(ptr::null_mut(), |window| window.context)) };
}

#[unsafe(no_mangle)]
extern "C" fn relicgl_resize(window: &Window, width: u32, height: u32) {
    logged(window.drawable.resize(width, height));
    // This changes no colour, and has the next flush show the front even if the program draws nothing new.
    window.drawable.set_palette(&[]);
}

#[unsafe(no_mangle)]
extern "C" fn relicgl_swap(window: &Window) {
    window.with_context(|gl| gl.swap_buffers().unwrap_or_else(|error| gl.report("a swap of buffers", error)));
}

/// Shows what was drawn to the front, as a window system does sooner or later without `glFlush`.
#[unsafe(no_mangle)]
extern "C" fn relicgl_flush(window: &Window) {
    window.with_context(|gl| gl.outside_begin_end().is_ok().then(|| logged(gl.flush())));
}

/// Shows the latest frame again. A command may be suspended meanwhile, but never one that presents.
#[unsafe(no_mangle)]
extern "C" fn relicgl_redisplay(window: &Window) {
    window.drawable.redisplay();
}

#[unsafe(no_mangle)]
extern "C" fn relicgl_presented_frames(window: &Window) -> f64 {
    window.drawable.presented_frames() as f64
}

/// # Safety
/// `mode` is a string.
#[unsafe(no_mangle)]
unsafe extern "C" fn relicgl_show_stereo(window: &Window, mode: *const c_char, eyes_swapped: bool, x: i32, y: i32) {
    // SAFETY: the caller's promise.
    let mode = logged(unsafe { CStr::from_ptr(mode) }.to_string_lossy().parse()).unwrap_or_default();
    window.drawable.set_stereo_mode(mode);
    window.drawable.set_eyes_swapped(eyes_swapped);
    window.drawable.set_screen_position(x, y);
}

#[unsafe(no_mangle)]
extern "C" fn relicgl_set_palette(window: &Window, colors: &[[u8; 3]; 256]) {
    window.drawable.set_palette(colors);
}
