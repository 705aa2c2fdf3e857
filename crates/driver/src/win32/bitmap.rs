//! A bitmap as a surface, for `PFD_DRAW_TO_BITMAP`.
//!
//! Programs draw on it with GDI too, and WGL has no call to say so. GL's drawing reaches it at each flush, and GDI's is
//! looked for when GL next uses the buffers.

use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::sync::{Arc, Weak};

use parking_lot::Mutex;
use relicgl::{ColorBuffer, Drawable};
use windows_sys::Win32::Graphics::Gdi::*;

use super::{Handle, Layout, MemoryDc};
use crate::configs::Mode;
use crate::process;
use crate::surface::{Native, Role, Surface};

pub(crate) struct Bitmap {
    pub(crate) handle: Handle,
    dc: MemoryDc,
    size: (u32, u32),
    is_indexed: bool,
    has_alpha: bool,
    /// What it held when it and the drawable last agreed.
    agreed: Mutex<Vec<u8>>,
    /// GL has nothing that the bitmap lacks, so the bitmap may replace the drawable's contents.
    is_ahead: AtomicBool,
}

impl Bitmap {
    pub(crate) fn surface(handle: Handle, mode: Mode) -> Result<(Arc<Self>, Arc<Surface>), String> {
        let mut about = BITMAP::default();
        // SAFETY: the system checks the handle, and fills no more than that size.
        unsafe { GetObjectW(handle.raw(), size_of::<BITMAP>() as i32, (&raw mut about).cast()) };
        let (size, is_indexed) = ((about.bmWidth as u32, about.bmHeight.unsigned_abs()), mode.config.color_index);
        if about.bmBitsPixel == 0 || is_indexed && about.bmBitsPixel != 8 {
            return Err("the device context has no bitmap, or for colour index none of 8 bits".to_owned());
        }
        let (dc, has_alpha) = (MemoryDc::new().ok_or("GDI has no more device contexts")?, about.bmBitsPixel == 32);
        let (agreed, is_ahead) = Default::default();
        let bitmap = Arc::new(Self { handle, dc, size, is_indexed, has_alpha, agreed, is_ahead });
        let surface = Arc::new(Surface::new(mode.drawable(size)?, Role::Pixmap, Some(Arc::clone(&bitmap) as _)));
        let (watched, taker): (_, Weak<Surface>) = (Arc::clone(&bitmap), Arc::downgrade(&surface));
        surface.drawable.follow_size(move || {
            taker.upgrade().filter(|_| watched.is_ahead.swap(false, Relaxed))?.take_in_native();
            None
        });
        Ok((bitmap, surface))
    }

    /// GDI may draw from now on. All of GL's drawing must have been flushed.
    pub(crate) fn hand_over(&self) {
        self.is_ahead.store(true, Relaxed);
    }

    fn stride(&self) -> usize {
        if self.is_indexed { self.size.0.next_multiple_of(4) as usize } else { 4 * self.size.0 as usize }
    }

    /// Its rows from the top down, as indices or as BGRA.
    fn read(&self) -> Option<(Vec<u8>, Layout)> {
        let mut layout = Layout::new(self.size, if self.is_indexed { 8 } else { 32 });
        let mut bytes = vec![0_u8; self.stride() * self.size.1 as usize];
        // SAFETY: the system checks the handles, and there is room for what `layout` says.
        let rows = unsafe {
            GdiFlush();
            let (dc, bitmap) = (self.dc.raw(), self.handle.raw());
            GetDIBits(dc, bitmap, 0, self.size.1, bytes.as_mut_ptr().cast(), layout.raw(), DIB_RGB_COLORS)
        };
        (rows > 0).then_some((bytes, layout))
    }
}

impl Native for Bitmap {
    fn size(&self) -> Option<(u32, u32)> {
        Some(self.size)
    }

    fn news(&self) -> Option<u64> {
        Some(0)
    }

    fn presented(&self, drawable: &Drawable) {
        // Reading gives the colour table too, with which indices are written as they are.
        let Some((mut bytes, mut layout)) = self.read() else { return };
        let copied = drawable.read_frame(Some(ColorBuffer::FrontLeft), true, |frame| {
            if !self.is_indexed {
                return frame.copy_as_bgra(&mut bytes);
            }
            let places = bytes.chunks_exact_mut(self.stride()).flat_map(|row| &mut row[..self.size.0 as usize]);
            places.zip(frame.colors()).for_each(|(index, [red, ..])| *index = (red >> 8) as u8);
        });
        if process::log_failure("reading what was drawn for a bitmap", copied).is_some() {
            let (dc, bitmap) = (self.dc.raw(), self.handle.raw());
            // SAFETY: the system checks the handles, and the bytes are as `layout` says.
            unsafe { SetDIBits(dc, bitmap, 0, self.size.1, bytes.as_ptr().cast(), layout.raw(), DIB_RGB_COLORS) };
            // It may have fewer bits than were written.
            *self.agreed.lock() = self.read().map(|(bytes, _)| bytes).unwrap_or_default();
            self.hand_over();
        }
    }

    fn contents(&self) -> Option<(Vec<[u16; 4]>, bool)> {
        let mut agreed = self.agreed.lock();
        *agreed = self.read().map(|(bytes, _)| bytes).filter(|bytes| *bytes != *agreed)?;
        let (rows, width) = (agreed.chunks_exact(self.stride()).rev(), self.size.0 as usize);
        let color = |&[blue, green, red, alpha]: &[u8; 4]| [red, green, blue, alpha].map(|it| 257 * u16::from(it));
        let pixels = match self.is_indexed {
            true => rows.flat_map(|row| &row[..width]).map(|&index| [index.into(), 0, 0, 0]).collect(),
            false => rows.flat_map(|row| row.as_chunks().0).map(color).collect(),
        };
        Some((pixels, self.has_alpha))
    }
}
