//! Windows' own objects, for WGL, EGL and the C library: windows, bitmaps and glyphs.

pub(crate) mod bitmap;
mod desk;
pub(crate) mod glyph;
pub(crate) mod window;

use std::ffi::c_void;

use windows_sys::Win32::Graphics::Gdi::{BITMAPINFO, BITMAPINFOHEADER, CreateCompatibleDC, DeleteDC, HDC, RGBQUAD};

/// A handle of the system's. It is a number that any thread may use, and that the system checks in each call.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) struct Handle(usize);

impl Handle {
    pub(crate) fn new(raw: *mut c_void) -> Self {
        // Only the lower half counts, and some callers do not extend its sign.
        Self(raw.expose_provenance() as i32 as usize)
    }

    pub(crate) fn raw(self) -> *mut c_void {
        std::ptr::with_exposed_provenance_mut(self.0)
    }
}

/// A device context of our own, on no window.
pub(crate) struct MemoryDc(Handle);

impl MemoryDc {
    pub(crate) fn new() -> Option<Self> {
        // SAFETY: null stands for the screen.
        let dc = unsafe { CreateCompatibleDC(std::ptr::null_mut()) };
        (!dc.is_null()).then(|| Self(Handle::new(dc)))
    }

    pub(crate) fn raw(&self) -> HDC {
        self.0.raw()
    }
}

impl Drop for MemoryDc {
    fn drop(&mut self) {
        // SAFETY: it is ours.
        unsafe { DeleteDC(self.raw()) };
    }
}

/// Describes rows that run from the top down. It is a `BITMAPINFO` with room for a whole colour table.
#[repr(C)]
struct Layout(BITMAPINFOHEADER, [RGBQUAD; 256]);

impl Layout {
    fn new((width, height): (u32, u32), bits: u16) -> Self {
        let header = BITMAPINFOHEADER {
            biSize: size_of::<BITMAPINFOHEADER>() as u32,
            biWidth: width as i32,
            biHeight: -(height as i32),
            biPlanes: 1,
            biBitCount: bits,
            ..Default::default()
        };
        Self(header, [RGBQUAD::default(); 256])
    }

    fn raw(&mut self) -> *mut BITMAPINFO {
        std::ptr::from_mut(self).cast()
    }
}
