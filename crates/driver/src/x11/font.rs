//! The glyphs of an X font, as bitmaps.

use std::ffi::c_int;

use x11rb::connection::Connection as _;
use x11rb::image::Image;
use x11rb::protocol::xproto::{self, Charinfo, ConnectionExt as _, QueryFontReply};

use super::{Id, Link};
use crate::font::Glyph;

/// A glyph, in the terms of `glBitmap`.
pub(crate) struct Font<'a> {
    link: &'a Link,
    /// Glyphs are drawn here one by one, with this graphics context.
    pixmap: Id,
    context: Id,
    info: QueryFontReply,
}

impl<'a> Font<'a> {
    /// `None` if `id` names no font.
    pub(crate) fn query(link: &'a Link, id: Id) -> Option<Self> {
        let xcb = &link.xcb;
        let info = xcb.query_font(id).ok()?.reply().ok()?;
        let (least, most) = (info.min_bounds, info.max_bounds);
        let [width, height] =
            [most.right_side_bearing.saturating_sub(least.left_side_bearing), most.ascent.saturating_add(most.descent)]
                .map(|side| side.max(1) as u16);
        let font = Self { link, pixmap: xcb.generate_id().ok()?, context: xcb.generate_id().ok()?, info };
        xcb.create_pixmap(1, font.pixmap, xcb.setup().roots.first()?.root, width, height).ok()?.ignore_error();
        xcb.create_gc(font.context, font.pixmap, &xproto::CreateGCAux::new().font(id)).ok()?.check().ok()?;
        Some(font)
    }

    fn metrics(&self, [row, column]: [u8; 2]) -> Option<Charinfo> {
        let info = &self.info;
        let columns = info.min_char_or_byte2..=info.max_char_or_byte2;
        if !(info.min_byte1..=info.max_byte1).contains(&row) || !columns.contains(&column.into()) {
            return None;
        }
        if info.char_infos.is_empty() {
            return Some(info.max_bounds);
        }
        let index =
            usize::from(row - info.min_byte1) * columns.len() + usize::from(u16::from(column) - columns.start());
        let found = *info.char_infos.get(index)?;
        let sizes =
            [found.character_width, found.left_side_bearing, found.right_side_bearing, found.ascent, found.descent];
        (sizes != [0; 5]).then_some(found)
    }

    /// `None` if the font does not define `code`.
    pub(crate) fn glyph(&self, code: c_int) -> Option<Glyph> {
        let character = u16::try_from(code).ok()?.to_be_bytes();
        let metrics = self.metrics(character)?;
        let [left, right, ascent, descent] =
            [metrics.left_side_bearing, metrics.right_side_bearing, metrics.ascent, metrics.descent].map(c_int::from);
        let (width, height, advance) = (right - left, ascent + descent, metrics.character_width.into());
        if width <= 0 || height <= 0 {
            return Some(Glyph { advance, ..Glyph::default() });
        }
        let bits = self.draw(character, [-left as i16, ascent as i16], [width as u16, height as u16])?;
        Some(Glyph { width, height, origin: [-left as f32, descent as f32], advance, bits })
    }

    fn draw(&self, [row, column]: [u8; 2], pen: [i16; 2], [width, height]: [u16; 2]) -> Option<Vec<u8>> {
        let (xcb, pixmap, context) = (&self.link.xcb, self.pixmap, self.context);
        let ink = |pixel: u32| xcb.change_gc(context, &xproto::ChangeGCAux::new().foreground(pixel)).ok();
        ink(0)?.ignore_error();
        xcb.poly_fill_rectangle(pixmap, context, &[xproto::Rectangle { x: 0, y: 0, width, height }])
            .ok()?
            .ignore_error();
        ink(1)?.ignore_error();
        // One character, with no move before it.
        xcb.poly_text16(pixmap, context, pen[0], pen[1], &[1, 0, row, column]).ok()?.ignore_error();
        let (image, _) = Image::get(xcb, pixmap, 0, 0, width, height).ok()?;

        let stride = usize::from(width.div_ceil(8));
        let mut bits = vec![0; stride * usize::from(height)];
        for (row, y) in bits.chunks_exact_mut(stride).zip((0..height).rev()) {
            for x in (0..width).filter(|&x| image.get_pixel(x, y) != 0) {
                row[usize::from(x / 8)] |= 0x80 >> (x % 8);
            }
        }
        Some(bits)
    }
}

impl Drop for Font<'_> {
    fn drop(&mut self) {
        let xcb = &self.link.xcb;
        [xcb.free_gc(self.context), xcb.free_pixmap(self.pixmap)]
            .into_iter()
            .flatten()
            .for_each(|it| it.ignore_error());
    }
}
