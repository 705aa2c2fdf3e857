//! A window system's font as display lists of bitmaps.

use std::ffi::c_int;

use relicgl::PixelStoreParameter::{Alignment, LsbFirst, RowLength, SkipPixels, SkipRows};
use relicgl::{BufferTarget, ClientAttribMask, Context, ListMode, PixelDirection};

#[derive(Default)]
pub(crate) struct Glyph {
    pub(crate) width: c_int,
    pub(crate) height: c_int,
    pub(crate) origin: [f32; 2],
    pub(crate) advance: f32,
    /// Rows from the bottom up, each padded to a byte, the leftmost pixel in the highest bit.
    pub(crate) bits: Vec<u8>,
}

pub(crate) fn compile(gl: &mut Context, base: u32, glyphs: &[Option<Glyph>]) -> relicgl::Result {
    gl.push_client_attrib(ClientAttribMask::PIXEL_STORE)?;
    let mut fill = || {
        gl.bind_buffer(BufferTarget::PixelUnpack, 0)?;
        for mode in [Alignment(1), LsbFirst(false), RowLength(0), SkipPixels(0), SkipRows(0)] {
            gl.pixel_store(PixelDirection::Unpack, mode)?;
        }
        // There is no list 0, and a character that the font lacks gets an empty list.
        for (name, glyph) in (base..=u32::MAX).zip(glyphs).filter(|&(name, _)| name != 0) {
            gl.new_list(name, ListMode::Compile)?;
            let drawn = glyph.iter().try_for_each(|glyph| {
                gl.bitmap(glyph.width as u32, glyph.height as u32, glyph.origin, [glyph.advance, 0.0], &glyph.bits)
            });
            gl.end_list().and(drawn)?;
        }
        Ok(())
    };
    let filled = fill();
    gl.pop_client_attrib().and(filled)
}
