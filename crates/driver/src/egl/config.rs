//! EGL configurations: their attributes, and choosing among them (section 3.4.1 of EGL 1.5).
//!
//! EGL cannot name stereo, auxiliary, accumulation or index buffers, so it offers none, unless the user says
//! to give them all. Any configuration of 8
//! bits a component can be sRGB, which is a matter of the surface.

use std::ffi::c_int;

use relicgl::{Config, Gpu};

use super::display::{self, Display};
use super::names::*;
use super::platform::Platform;
use super::{Boolean, Handle, Result, attempt, bad_attribute, error, store};
use crate::attributes::Rule::{AtLeast, Exact, Ignored, Mask};
use crate::attributes::{self, Criteria, Criterion, DONT_CARE, Pairs};
use crate::configs::{self, MAX_SIDE, Mode, Sizes};
use crate::environment;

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

/// A configuration, as one display offers it.
#[derive(Clone, Copy)]
pub(super) struct EglConfig {
    /// This is also its ID.
    pub(super) handle: Handle,
    pub(super) mode: Mode,
    /// Its ID and its class.
    visual: Option<(c_int, c_int)>,
    /// The kinds of surface that it has beside pbuffers.
    pub(super) native_surfaces: c_int,
}

pub(super) fn offered(platform: &Platform, gpu: &'static Gpu) -> Vec<EglConfig> {
    let can_be_named = |&(_, &Mode { config: c, .. }): &(Handle, &Mode)| {
        c.double_buffered && !(c.stereo || c.accum || c.color_index) && c.aux_buffers == 0
    };
    let offer = |(handle, &mode): (Handle, &Mode)| {
        let (visual, native_surfaces) = platform.offer(mode);
        let exists = mode.is_offered(|| Ok(gpu)) && (visual.is_some() || !mode.translucent);
        let mut mode = mode;
        if environment::is_on(environment::EGL_PLANES) {
            mode.config = Config { stereo: true, aux_buffers: 4, accum: true, ..mode.config };
        }
        exists.then_some(EglConfig { handle, mode, visual, native_surfaces })
    };
    (1..).zip(configs::ALL.iter()).filter(can_be_named).filter_map(offer).collect()
}

impl Display {
    pub(super) fn config(&self, handle: Handle) -> Result<EglConfig> {
        let found = self.configs.iter().copied().find(|config| config.handle == handle);
        found.ok_or_else(|| error(BAD_CONFIG, format!("{handle:#x} is not a configuration")))
    }
}

fn attribute(EglConfig { handle, mode, visual, native_surfaces }: EglConfig, name: c_int) -> Result<c_int> {
    let (config, sizes) = (mode.config, Sizes::of(mode));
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
        RENDERABLE_TYPE | CONFORMANT => OPENGL_BIT | OPENGL_ES_BIT | OPENGL_ES2_BIT,
        SURFACE_TYPE => native_surfaces | PBUFFER_BIT | SWAP_BEHAVIOR_PRESERVED_BIT,
        NATIVE_VISUAL_ID => visual.map_or(0, |(id, _)| id),
        NATIVE_VISUAL_TYPE => visual.map_or(NONE, |(_, class)| class),
        MAX_SWAP_INTERVAL => configs::MAX_SWAP_INTERVAL as c_int,
        MAX_PBUFFER_WIDTH | MAX_PBUFFER_HEIGHT => MAX_SIDE,
        MAX_PBUFFER_PIXELS => MAX_SIDE * MAX_SIDE,
        CONFIG_CAVEAT if mode.is_slow(visual.is_some()) => SLOW_CONFIG,
        CONFIG_CAVEAT | TRANSPARENT_TYPE => NONE,
        LUMINANCE_SIZE | ALPHA_MASK_SIZE | LEVEL | MIN_SWAP_INTERVAL | NATIVE_RENDERABLE => 0,
        BIND_TO_TEXTURE_RGB | BIND_TO_TEXTURE_RGBA | TRANSPARENT_BLUE_VALUE..=TRANSPARENT_RED_VALUE => 0,
        _ => return Err(bad_attribute(name)),
    })
}

fn choose(display: &Display, wishes: impl Pairs) -> Result<Vec<Handle>> {
    let mut criteria = Criteria::new(CRITERIA, wishes).map_err(bad_attribute)?;
    if criteria.wanted(CONFIG_ID) != DONT_CARE {
        return Ok(display.config(criteria.wanted(CONFIG_ID) as Handle).iter().map(|it| it.handle).collect());
    }
    if criteria.wanted(SURFACE_TYPE) & WINDOW_BIT == 0 || !display.platform.has_visuals() {
        criteria.ignore(NATIVE_VISUAL_TYPE);
    }
    let attribute = |config| move |name| attribute(config, name).unwrap_or(0);
    let (accepts, color_bits) = (criteria.test(), criteria.wanted_bits([RED_SIZE, GREEN_SIZE, BLUE_SIZE, ALPHA_SIZE]));
    let mut chosen: Vec<_> = display.configs.iter().copied().filter(|&config| accepts(attribute(config))).collect();
    if let pixmap @ 0.. = criteria.wanted(MATCH_NATIVE_PIXMAP)
        && pixmap != NONE
    {
        chosen.retain(|&config| display.platform.check_pixmap(config.mode, pixmap as usize).is_ok());
    }
    // Ties stay in the order of IDs.
    chosen.sort_by_cached_key(|&config| {
        let of = attribute(config);
        [of(CONFIG_CAVEAT), -color_bits(of), of(BUFFER_SIZE), of(SAMPLES), of(DEPTH_SIZE), of(STENCIL_SIZE)]
    });
    Ok(chosen.iter().map(|config| config.handle).collect())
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

pub(super) unsafe extern "system" fn get_configs(
    display: Handle,
    list: *mut Handle,
    room: c_int,
    count: *mut c_int,
) -> Boolean {
    attempt("GetConfigs", || {
        let handles: Vec<_> = display::find(display)?.configs.iter().map(|config| config.handle).collect();
        // SAFETY: EGL's contract.
        unsafe { hand_over(&handles, list, room, count) }
    })
}

pub(super) unsafe extern "system" fn choose_config(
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
            let best = chosen.first().and_then(|&best| display.config(best).ok()).map(|best| best.mode.config);
            crate::report::configs("eglChooseConfig", attributes::pairs(wishes, NONE), best, chosen.len());
            hand_over(&chosen, list, room, count)
        }
    })
}

pub(super) unsafe extern "system" fn get_config_attrib(
    display: Handle,
    config: Handle,
    name: c_int,
    value: *mut c_int,
) -> Boolean {
    attempt("GetConfigAttrib", || {
        let answer = attribute(display::find(display)?.config(config)?, name)?;
        // SAFETY: EGL's contract.
        unsafe { store(value, answer) }
    })
}
