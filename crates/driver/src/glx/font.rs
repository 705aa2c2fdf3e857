//! `glXUseXFont`: an X font as display lists.

use std::ffi::c_int;
use std::sync::Arc;

use x11_dl::xlib::XID;

use super::context::current_display;
use super::display::{GlxDisplay, call};
use super::error::{Code, Request};
use crate::font::compile;
use crate::x11::font::Font;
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
