//! The glyphs of an X font, as bitmaps.

use std::ffi::{c_int, c_uint};
use std::ptr;

use x11_dl::xlib::{self, Display, XChar2b, XCharStruct, XFontStruct, XID, Xlib};

use super::Server;

/// A glyph, in the terms of `glBitmap`.
#[derive(Default)]
pub(crate) struct Glyph {
    pub(crate) width: c_int,
    pub(crate) height: c_int,
    pub(crate) origin: [f32; 2],
    pub(crate) advance: f32,
    /// Rows from the bottom up, each padded to a byte, the leftmost pixel in the highest bit.
    pub(crate) bits: Vec<u8>,
}

pub(crate) struct Font<'a> {
    xlib: &'a Xlib,
    display: *mut Display,
    id: XID,
    info: ptr::NonNull<XFontStruct>,
}

impl<'a> Font<'a> {
    /// `None` if `id` names no font.
    pub(crate) fn query(server: &'a Server, id: XID) -> Option<Self> {
        server.catch_up();
        let display = server.own()?;
        // SAFETY: the connection is open.
        let info = ptr::NonNull::new(unsafe { (server.xlib.XQueryFont)(display, id) })?;
        Some(Self { xlib: server.xlib, display, id, info })
    }

    fn metrics(&self, [row, column]: [c_uint; 2]) -> Option<XCharStruct> {
        // SAFETY: the description lives until `self` is dropped.
        let info = unsafe { self.info.as_ref() };
        let columns = info.min_char_or_byte2..=info.max_char_or_byte2;
        if !(info.min_byte1..=info.max_byte1).contains(&row) || !columns.contains(&column) {
            return None;
        }
        if info.per_char.is_null() {
            return Some(info.max_bounds);
        }
        let index = (row - info.min_byte1) * (columns.end() - columns.start() + 1) + column - columns.start();
        // SAFETY: `per_char` has an entry for each row and column in range.
        let found = unsafe { *info.per_char.add(index as usize) };
        ([found.width, found.lbearing, found.rbearing, found.ascent, found.descent] != [0; 5]).then_some(found)
    }

    /// `None` if the font does not define `code`.
    pub(crate) fn glyph(&self, code: c_int) -> Option<Glyph> {
        let [byte1, byte2] = u16::try_from(code).ok()?.to_be_bytes();
        let metrics = self.metrics([byte1.into(), byte2.into()])?;
        let [left, right, ascent, descent] =
            [metrics.lbearing, metrics.rbearing, metrics.ascent, metrics.descent].map(c_int::from);
        let (width, height, advance) = (right - left, ascent + descent, metrics.width.into());
        if width <= 0 || height <= 0 {
            return Some(Glyph { advance, ..Glyph::default() });
        }
        let bits = self.draw(XChar2b { byte1, byte2 }, [-left, ascent], [width, height])?;
        Some(Glyph { width, height, origin: [-left as f32, descent as f32], advance, bits })
    }

    fn draw(&self, character: XChar2b, pen: [c_int; 2], [width, height]: [c_int; 2]) -> Option<Vec<u8>> {
        let (xlib, display, w, h) = (self.xlib, self.display, width as c_uint, height as c_uint);
        let stride = w.div_ceil(8) as usize;
        let mut bits = vec![0; stride * h as usize];
        // SAFETY: the connection is open, each resource is used before it is freed, and reads lie inside the image.
        unsafe {
            let pixmap = (xlib.XCreatePixmap)(display, (xlib.XDefaultRootWindow)(display), w, h, 1);
            let gc = (xlib.XCreateGC)(display, pixmap, 0, ptr::null_mut());
            (xlib.XFillRectangle)(display, pixmap, gc, 0, 0, w, h);
            (xlib.XSetForeground)(display, gc, 1);
            (xlib.XSetFont)(display, gc, self.id);
            (xlib.XDrawString16)(display, pixmap, gc, pen[0], pen[1], &character, 1);
            let image = (xlib.XGetImage)(display, pixmap, 0, 0, w, h, 1, xlib::XYPixmap);
            (xlib.XFreeGC)(display, gc);
            (xlib.XFreePixmap)(display, pixmap);
            image.as_ref()?;
            for (row, y) in bits.chunks_exact_mut(stride).zip((0..height).rev()) {
                for x in (0..width).filter(|&x| (xlib.XGetPixel)(image, x, y) != 0) {
                    row[x as usize / 8] |= 0x80 >> (x % 8);
                }
            }
            (xlib.XDestroyImage)(image);
        }
        Some(bits)
    }
}

impl Drop for Font<'_> {
    fn drop(&mut self) {
        // SAFETY: this frees the description and leaves the font, which is the program's.
        unsafe { (self.xlib.XFreeFontInfo)(ptr::null_mut(), self.info.as_ptr(), 1) };
    }
}
