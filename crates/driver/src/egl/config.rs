//! EGL configurations: their attributes, and choosing among them (section 3.4.1 of EGL 1.4).
//!
//! EGL cannot name stereo, auxiliary, accumulation or index buffers, so it offers none.

use std::ffi::c_int;

use relicgl::Config;

use super::display::{self, Display, Platform};
use super::names::*;
use super::{Boolean, Handle, Result, attempt, bad_attribute, error, store};
use crate::attributes::Rule::{AtLeast, Exact, Ignored, Mask};
use crate::attributes::{self, Criteria, Criterion, DONT_CARE, Pairs};
use crate::configs::{self, MAX_SIDE, Sizes};

/// Table 3.4 of the specification.
const CRITERIA: &[Criterion] = &[
    (CONFIG_ID, Exact, DONT_CARE),
    (BUFFER_SIZE, AtLeast, 0),
    (RED_SIZE, AtLeast, 0),
    (GREEN_SIZE, AtLeast, 0),
    (BLUE_SIZE, AtLeast, 0),
    (ALPHA_SIZE, AtLeast, 0),
    (LUMINANCE_SIZE, AtLeast, 0),
    (ALPHA_MASK_SIZE, AtLeast, 0),
    (DEPTH_SIZE, AtLeast, 0),
    (STENCIL_SIZE, AtLeast, 0),
    (SAMPLE_BUFFERS, AtLeast, 0),
    (SAMPLES, AtLeast, 0),
    (BIND_TO_TEXTURE_RGB, Exact, DONT_CARE),
    (BIND_TO_TEXTURE_RGBA, Exact, DONT_CARE),
    (COLOR_BUFFER_TYPE, Exact, RGB_BUFFER),
    (CONFIG_CAVEAT, Exact, DONT_CARE),
    (CONFORMANT, Mask, 0),
    (LEVEL, Exact, 0),
    (MAX_SWAP_INTERVAL, Exact, DONT_CARE),
    (MIN_SWAP_INTERVAL, Exact, DONT_CARE),
    (NATIVE_RENDERABLE, Exact, DONT_CARE),
    (NATIVE_VISUAL_TYPE, Exact, DONT_CARE),
    (RENDERABLE_TYPE, Mask, OPENGL_ES_BIT),
    (SURFACE_TYPE, Mask, WINDOW_BIT),
    (TRANSPARENT_TYPE, Exact, NONE),
    (TRANSPARENT_RED_VALUE, Ignored, 0),
    (TRANSPARENT_GREEN_VALUE, Ignored, 0),
    (TRANSPARENT_BLUE_VALUE, Ignored, 0),
    (MAX_PBUFFER_WIDTH, Ignored, 0),
    (MAX_PBUFFER_HEIGHT, Ignored, 0),
    (MAX_PBUFFER_PIXELS, Ignored, 0),
    (NATIVE_VISUAL_ID, Ignored, 0),
    (MATCH_NATIVE_PIXMAP, Ignored, NONE),
];

/// The handle of each configuration, which is also its ID.
fn handles() -> impl Iterator<Item = Handle> {
    (1..=configs::ALL.len()).filter(|&handle| find(handle).is_ok())
}

pub(super) fn find(handle: Handle) -> Result<Config> {
    let nameable = |c: &&Config| c.double_buffered && !(c.stereo || c.accum || c.color_index) && c.aux_buffers == 0;
    let config = configs::ALL.get(handle.wrapping_sub(1)).filter(nameable);
    config.copied().ok_or_else(|| error(BAD_CONFIG, format!("{handle:#x} is not a configuration")))
}

fn attribute(display: &Display, handle: Handle, name: c_int) -> Result<c_int> {
    let config = find(handle)?;
    let sizes = Sizes::of(config);
    let (visual, native_surfaces) = match display.platform {
        Platform::X11 { visual, .. } => (Some(visual), WINDOW_BIT | PIXMAP_BIT),
        Platform::Wayland(_) => (None, WINDOW_BIT),
        Platform::Surfaceless => (None, 0),
    };
    Ok(match name {
        CONFIG_ID => handle as c_int,
        BUFFER_SIZE => sizes.buffer,
        RED_SIZE | GREEN_SIZE | BLUE_SIZE => sizes.color,
        ALPHA_SIZE => sizes.alpha,
        DEPTH_SIZE => sizes.depth,
        STENCIL_SIZE => sizes.stencil,
        SAMPLE_BUFFERS => config.multisample.into(),
        SAMPLES => sizes.samples,
        COLOR_BUFFER_TYPE => RGB_BUFFER,
        RENDERABLE_TYPE | CONFORMANT => OPENGL_BIT,
        SURFACE_TYPE => native_surfaces | PBUFFER_BIT | SWAP_BEHAVIOR_PRESERVED_BIT,
        NATIVE_VISUAL_ID => visual.map_or(0, |visual| visual.id as c_int),
        NATIVE_VISUAL_TYPE => visual.map_or(NONE, |visual| visual.class),
        MAX_SWAP_INTERVAL => configs::MAX_SWAP_INTERVAL as c_int,
        MAX_PBUFFER_WIDTH | MAX_PBUFFER_HEIGHT => MAX_SIDE,
        MAX_PBUFFER_PIXELS => MAX_SIDE * MAX_SIDE,
        CONFIG_CAVEAT | TRANSPARENT_TYPE => NONE,
        LUMINANCE_SIZE | ALPHA_MASK_SIZE | LEVEL | MIN_SWAP_INTERVAL | NATIVE_RENDERABLE => 0,
        BIND_TO_TEXTURE_RGB | BIND_TO_TEXTURE_RGBA | TRANSPARENT_BLUE_VALUE..=TRANSPARENT_RED_VALUE => 0,
        _ => return Err(bad_attribute(name)),
    })
}

fn choose(display: &Display, wishes: impl Pairs) -> Result<Vec<Handle>> {
    let mut criteria = Criteria::new(CRITERIA, wishes).map_err(bad_attribute)?;
    if criteria.wanted(CONFIG_ID) != DONT_CARE {
        return Ok(handles().filter(|&handle| handle as c_int == criteria.wanted(CONFIG_ID)).collect());
    }
    // Other drivers' configurations serve every API, so desktop programs get away with asking for the default one.
    if criteria.wanted(RENDERABLE_TYPE).max(0) & !(OPENGL_BIT | OPENGL_ES_BIT) == 0 {
        criteria.ignore(RENDERABLE_TYPE);
    } else {
        log::info!("eglChooseConfig: relicgl has desktop OpenGL only");
    }
    let attribute = |handle| move |name| attribute(display, handle, name).unwrap_or(0);
    let mut chosen: Vec<_> = handles().filter(|&handle| criteria.accept(attribute(handle))).collect();
    chosen.sort_by_cached_key(|&handle| {
        let of = attribute(handle);
        let color = criteria.wanted_bits([RED_SIZE, GREEN_SIZE, BLUE_SIZE, ALPHA_SIZE], of);
        [-color, of(BUFFER_SIZE), of(SAMPLES), of(DEPTH_SIZE), of(STENCIL_SIZE)]
    });
    Ok(chosen)
}

/// Stores as many of `handles` as there is `room` for, or only counts them if `list` is null.
unsafe fn hand_over(handles: &[Handle], list: *mut Handle, room: c_int, count: *mut c_int) -> Result<()> {
    let stored = if list.is_null() { handles.len() } else { handles.len().min(room.max(0) as usize) };
    // SAFETY: the caller's list has the room that it claims.
    unsafe {
        store(count, stored as c_int)?;
        if !list.is_null() {
            list.copy_from_nonoverlapping(handles.as_ptr(), stored);
        }
    }
    Ok(())
}

pub(super) unsafe extern "C" fn get_configs(
    display: Handle,
    list: *mut Handle,
    room: c_int,
    count: *mut c_int,
) -> Boolean {
    attempt("GetConfigs", || {
        display::find(display)?;
        // SAFETY: EGL's contract.
        unsafe { hand_over(&handles().collect::<Vec<_>>(), list, room, count) }
    })
}

pub(super) unsafe extern "C" fn choose_config(
    display: Handle,
    wishes: *const c_int,
    list: *mut Handle,
    room: c_int,
    count: *mut c_int,
) -> Boolean {
    attempt("ChooseConfig", || {
        let display = display::find(display)?;
        // SAFETY: EGL's contract.
        unsafe {
            let chosen = choose(&display, attributes::pairs(wishes, NONE))?;
            let best = chosen.first().and_then(|&best| find(best).ok());
            crate::report::configs("eglChooseConfig", attributes::pairs(wishes, NONE), best, chosen.len());
            hand_over(&chosen, list, room, count)
        }
    })
}

pub(super) unsafe extern "C" fn get_config_attrib(
    display: Handle,
    config: Handle,
    name: c_int,
    value: *mut c_int,
) -> Boolean {
    attempt("GetConfigAttrib", || {
        let answer = attribute(&*display::find(display)?, config, name)?;
        // SAFETY: EGL's contract.
        unsafe { store(value, answer) }
    })
}
