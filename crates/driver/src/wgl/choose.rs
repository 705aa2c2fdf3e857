//! Choosing a pixel format: the nearest to a descriptor, or those that have some attributes.

use std::ffi::c_int;

use relicgl::Config;
use windows_sys::Win32::Foundation::ERROR_INVALID_PARAMETER;
use windows_sys::Win32::Graphics::Gdi::HDC;
use windows_sys::core::BOOL;

use super::format::{self, *};
use super::names::*;
use super::{attempt, call, error, store};
use crate::attributes::Rule::{AtLeast, Exact, Ignored};
use crate::attributes::{self, Criteria, DONT_CARE, Rule};
use crate::configs::Mode;
use crate::report;

/// There is a format for any set of buffers, so the nearest has just those that are asked for, at the usual precision.
fn nearest(wish: &Descriptor) -> Config {
    let asks_for = |flag, unless| wish.flags & flag != 0 && wish.flags & unless == 0;
    let (color_index, may_be_double) = (wish.is_indexed == 1, wish.flags & PFD_DRAW_TO_BITMAP == 0);
    Config {
        double_buffered: may_be_double && wish.flags & (PFD_DOUBLEBUFFER | PFD_DOUBLEBUFFER_DONTCARE) != 0,
        stereo: asks_for(PFD_STEREO, PFD_STEREO_DONTCARE),
        aux_buffers: wish.aux_buffers.min(4),
        alpha: !color_index && wish.components[3][0] > 0,
        depth: wish.depth_bits > 0 && wish.flags & PFD_DEPTH_DONTCARE == 0,
        stencil: wish.stencil_bits > 0,
        accum: !color_index && wish.accum_bits != [0; 5],
        multisample: false,
        color_index,
    }
}

#[unsafe(no_mangle)]
unsafe extern "system" fn wglChoosePixelFormat(_: HDC, wish: *const Descriptor) -> c_int {
    call("ChoosePixelFormat", || {
        // SAFETY: WGL's contract. Pascal's records are packed.
        let wish = (!wish.is_null()).then(|| unsafe { wish.read_unaligned() });
        let config = nearest(&wish.ok_or_else(|| error(ERROR_INVALID_PARAMETER, "the descriptor is null"))?);
        report::note("config", format_args!("ChoosePixelFormat\ngave {}", report::describe(config)));
        let mode = Mode::from(config).srgb_capable();
        Ok(format::all()?.iter().find(|format| format.mode == mode).map_or(0, |format| format.number))
    })
}

fn rule(name: c_int) -> Rule {
    match name {
        // A swap keeps the back buffer, which also serves those who ask for an exchange to be fast.
        SWAP_METHOD_ARB | NUMBER_PIXEL_FORMATS_ARB => Ignored,
        RED_SHIFT_ARB | GREEN_SHIFT_ARB | BLUE_SHIFT_ARB | ALPHA_SHIFT_ARB => Ignored,
        TRANSPARENT_ARB | TRANSPARENT_RED_VALUE_ARB..=TRANSPARENT_INDEX_VALUE_ARB => Ignored,
        MAX_PBUFFER_PIXELS_ARB..=MAX_PBUFFER_HEIGHT_ARB => Ignored,
        COLOR_BITS_ARB..=AUX_BUFFERS_ARB | SAMPLE_BUFFERS_ARB | SAMPLES_ARB => AtLeast,
        NUMBER_OVERLAYS_ARB | NUMBER_UNDERLAYS_ARB => AtLeast,
        // A program that has no use for these does not mind them.
        DRAW_TO_WINDOW_ARB | DRAW_TO_BITMAP_ARB | DRAW_TO_PBUFFER_ARB | SUPPORT_GDI_ARB => AtLeast,
        BIND_TO_TEXTURE_RGB_ARB | BIND_TO_TEXTURE_RGBA_ARB | FRAMEBUFFER_SRGB_CAPABLE_ARB => AtLeast,
        _ => Exact,
    }
}

pub(super) unsafe extern "system" fn choose_by_attributes(
    _: HDC,
    integers: *const c_int,
    floats: *const f32,
    room: u32,
    list: *mut c_int,
    count: *mut u32,
) -> BOOL {
    attempt("ChoosePixelFormatARB", || {
        // SAFETY: WGL's contract.
        let (integers, floats) = unsafe { (attributes::pairs(integers, 0), attributes::pairs(floats, 0.0)) };
        let wishes: Vec<_> = integers.chain(floats.map(|(name, value)| (name as c_int, value as c_int))).collect();
        let formats = format::all()?;
        let mut table = Vec::new();
        for &(name, _) in wishes.iter().filter(|(name, _)| *name != NUMBER_PIXEL_FORMATS_ARB) {
            formats[0].attribute(name)?;
            table.push((name, rule(name), DONT_CARE));
        }
        let known = wishes.iter().copied().filter(|(name, _)| *name != NUMBER_PIXEL_FORMATS_ARB);
        // Some languages spell true as -1.
        let criteria = Criteria::new(&table, known.map(|(name, value)| (name, if value == -1 { 1 } else { value })));
        let accepts = criteria.map_err(|_| error(ERROR_INVALID_PARAMETER, "an attribute is unknown"))?.test();
        let attribute = |format: Format| move |name| format.attribute(name).unwrap_or(0);
        let mut chosen: Vec<_> = formats.iter().copied().filter(|&format| accepts(attribute(format))).collect();
        // Ties stay in the order of numbers, which has the commonest first.
        chosen.sort_by_key(|&it| (it.mode.is_slow(false), it.mode.config.color_index, attribute(it)(SAMPLES_ARB)));
        let best = chosen.first().map(|best| best.mode.config);
        report::configs("wglChoosePixelFormatARB", wishes.into_iter(), best, chosen.len());
        // Programs read as many as they are told of, whatever their room. With no room they ask for the count.
        chosen.truncate(if room == 0 || list.is_null() { usize::MAX } else { room as usize });
        // SAFETY: the list has the room that it claims.
        unsafe {
            for (index, format) in chosen.iter().enumerate().filter(|_| room > 0 && !list.is_null()) {
                store(list.add(index), format.number)?;
            }
            store(count, chosen.len() as u32)
        }
    })
}
