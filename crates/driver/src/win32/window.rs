//! A window as a surface.
//!
//! The driver does not subclass it. Asking for a size is cheap here, and sends no message that could wait for the
//! window's thread.

use std::num::NonZeroIsize;
use std::sync::Arc;

use parking_lot::Mutex;
use raw_window_handle::{Win32WindowHandle, WindowsDisplayHandle};
use relicgl::{Drawable, Frame, Outlet, Showing};
use windows_sys::Win32::Foundation::{POINT, RECT};
use windows_sys::Win32::Graphics::Gdi::*;
use windows_sys::Win32::System::LibraryLoader::GetModuleHandleW;
use windows_sys::Win32::UI::WindowsAndMessaging::{GA_ROOT, GetAncestor, GetClientRect, IsIconic, IsWindow};

use super::{Handle, Layout};
use crate::configs::Mode;
use crate::surface::{ForeignWindow, Native, Role, Surface};
use crate::{environment, process};

struct Window {
    handle: Handle,
    /// A minimised window has none, and its buffers keep this.
    last_size: Mutex<(u32, u32)>,
    /// The latest frame that was copied.
    pixels: Mutex<Vec<u8>>,
}

pub(crate) fn exists(window: Handle) -> bool {
    // SAFETY: the system checks the handle.
    unsafe { IsWindow(window.raw()) != 0 }
}

/// A surface that follows the window's size, unless the program gives the sizes, starting with `given`.
pub(crate) fn surface(handle: Handle, mode: Mode, given: Option<(u32, u32)>) -> Result<Surface, String> {
    let window = Arc::new(Window { handle, last_size: Mutex::new((1, 1)), pixels: Mutex::default() });
    let (width, height) = Native::size(&*window).ok_or("that is not a window")?;
    let info = process::gpu()?.info();
    let drawable = mode.drawable(given.unwrap_or([width, height].map(|it| it.min(info.limits.texture_size)).into()))?;
    let mut showing = Showing { outlet: Some(Arc::clone(&window) as _), ..Showing::default() };
    // A software device's frames are in memory already.
    if !info.is_software || environment::is_on(environment::SWAPCHAIN) {
        let mut raw = Win32WindowHandle::new(NonZeroIsize::new(handle.0 as isize).ok_or("the window is null")?);
        // SAFETY: null stands for the program's own module. The system checks a window's handle in each call.
        unsafe {
            raw.hinstance = NonZeroIsize::new(GetModuleHandleW(std::ptr::null()) as isize);
            showing.window = Some(Arc::new(ForeignWindow::new(WindowsDisplayHandle::new().into(), raw.into())));
        }
    }
    drawable.show_in(showing).map_err(|error| error.to_string())?;
    Ok(match given {
        Some(_) => Surface::new(drawable, Role::Window, Some(window)),
        None => Surface::following(drawable, window),
    })
}

/// The colours of the palette that the program has selected into `dc`. Colour-index windows show those.
pub(crate) fn palette(dc: HDC) -> Vec<[u8; 3]> {
    let mut entries = [PALETTEENTRY::default(); 256];
    // SAFETY: the system checks the handles, and the array has room.
    let count = unsafe {
        let palette = GetCurrentObject(dc, OBJ_PAL as u32);
        if palette == GetStockObject(DEFAULT_PALETTE) {
            0
        } else {
            GetPaletteEntries(palette, 0, 256, entries.as_mut_ptr())
        }
    };
    entries.iter().take(count as usize).map(|entry| [entry.peRed, entry.peGreen, entry.peBlue]).collect()
}

impl Window {
    fn client_size(&self) -> Option<(u32, u32)> {
        let mut area = RECT::default();
        // SAFETY: the system checks the handle, and only fills `area`.
        let is_there = unsafe { GetClientRect(self.handle.raw(), &mut area) != 0 };
        is_there.then_some((area.right.max(0) as u32, area.bottom.max(0) as u32))
    }

    fn is_minimised(&self) -> bool {
        // SAFETY: the system checks the handles.
        unsafe { IsIconic(GetAncestor(self.handle.raw(), GA_ROOT)) != 0 }
    }
}

impl Native for Window {
    fn size(&self) -> Option<(u32, u32)> {
        let (size, mut last) = (self.client_size()?, self.last_size.lock());
        // A minimised window can have the size of its title bar.
        // SAFETY: the system checks the handle.
        if size != *last && size.0.min(size.1) > 0 && unsafe { IsIconic(self.handle.raw()) == 0 } {
            *last = size;
        }
        Some(*last)
    }

    fn news(&self) -> Option<u64> {
        self.client_size().map(|(width, height)| u64::from(width) << 32 | u64::from(height))
    }

    fn position(&self) -> Option<(i32, i32)> {
        let mut corner = POINT::default();
        // SAFETY: the system checks the handle, and only changes `corner`.
        unsafe { ClientToScreen(self.handle.raw(), &mut corner) != 0 }.then_some((corner.x, corner.y))
    }

    fn desk(&self) -> Option<Box<dyn crate::controls::Desk>> {
        Some(Box::new(super::desk::WindowDesk(self.handle)))
    }

    fn presented(&self, drawable: &Drawable) {
        if drawable.config().color_index {
            crate::wgl::follow_palette(drawable);
        }
    }
}

impl Outlet for Window {
    fn show(&self, frame: &Frame<'_>) {
        let (mut pixels, mut layout) = (self.pixels.lock(), Layout::new((frame.width, frame.height), 32));
        pixels.resize(4 * frame.width as usize * frame.height as usize, 0);
        frame.copy_as_bgra(&mut pixels);
        // SAFETY: the system checks the handles, and the pixels are as `layout` says.
        unsafe {
            // The window's own device context may have any mapping, and be in use on the program's thread.
            let dc = GetDCEx(self.handle.raw(), std::ptr::null_mut(), DCX_CACHE | DCX_CLIPSIBLINGS | DCX_CLIPCHILDREN);
            let (width, height, bits) = (frame.width, frame.height, pixels.as_ptr().cast());
            SetDIBitsToDevice(dc, 0, 0, width, height, 0, 0, 0, height, bits, layout.raw(), DIB_RGB_COLORS);
            ReleaseDC(self.handle.raw(), dc);
        }
    }

    fn size(&self) -> Option<(u32, u32)> {
        self.client_size()
    }

    fn is_hidden(&self) -> bool {
        self.is_minimised() || self.client_size().is_none_or(|(width, height)| width.min(height) == 0)
    }

    /// GDI no longer reaches a window that a swapchain has presented to.
    fn copies_flushes(&self) -> bool {
        false
    }
}
