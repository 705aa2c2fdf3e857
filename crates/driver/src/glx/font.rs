//! `glXUseXFont`: an X font as display lists.

use std::ffi::c_int;
use std::sync::Arc;

use relicgl::PixelStoreParameter::{Alignment, LsbFirst, RowLength, SkipPixels, SkipRows};
use relicgl::{BufferTarget, ClientAttribMask, Context, ListMode, PixelDirection};
use x11_dl::xlib::XID;

use super::context::current_display;
use super::display::{GlxDisplay, call};
use super::error::{Code, Request};
use crate::x11::font::{Font, Glyph};
use crate::{current, x11};

pub(super) extern "C" fn use_x_font(font: XID, first: c_int, count: c_int, list_base: c_int) {
    let body = |display: &Arc<GlxDisplay>| {
        let glyphs = display.connection.ask(|link| {
            let font = Font::query(link, x11::id(font))?;
            // X has no character beyond 16 bits, so there is no use in more lists than that.
            Some((0..count.min(1 << 16)).map(|index| font.glyph(first.saturating_add(index))).collect::<Vec<_>>())
        });
        let glyphs = glyphs.ok_or_else(|| Code::Font.on(font, "there is no such font"))?;
        let made = current::with_context(|gl| compile(gl, list_base as u32, &glyphs)).unwrap_or(Ok(()));
        made.map_err(|error| Code::GlxContextState.because(error.to_string()))
    };
    // SAFETY: the current display is open.
    unsafe { call(current_display(), Request::UseXFont, body) }
}

fn compile(gl: &mut Context, base: u32, glyphs: &[Option<Glyph>]) -> relicgl::Result {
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
