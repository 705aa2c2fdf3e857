//! Choosing and sorting configurations: section 3.3.3 of GLX 1.4, and `glXChooseVisual` on top of it.

use std::ffi::c_int;

use x11_dl::xlib::{Display, False, True, XVisualInfo};

use super::Handle;
use super::config::{self, FbConfig};
use super::display::{GlxDisplay, call};
use super::error::Request;
use super::names::*;
use crate::attributes::Rule::{AtLeast, Exact, Ignored, Mask};
use crate::attributes::{self, Criteria, Criterion, DONT_CARE, Pairs};

const COLOR: [c_int; 4] = [GLX_RED_SIZE, GLX_GREEN_SIZE, GLX_BLUE_SIZE, GLX_ALPHA_SIZE];
const ACCUM: [c_int; 4] = [GLX_ACCUM_RED_SIZE, GLX_ACCUM_GREEN_SIZE, GLX_ACCUM_BLUE_SIZE, GLX_ACCUM_ALPHA_SIZE];

/// Table 3.4 of the specification.
const CRITERIA: &[Criterion] = &[
    (GLX_FBCONFIG_ID, Exact, DONT_CARE),
    (GLX_BUFFER_SIZE, AtLeast, 0),
    (GLX_LEVEL, Exact, 0),
    (GLX_DOUBLEBUFFER, Exact, DONT_CARE),
    (GLX_STEREO, Exact, False),
    (GLX_AUX_BUFFERS, AtLeast, 0),
    (GLX_RED_SIZE, AtLeast, 0),
    (GLX_GREEN_SIZE, AtLeast, 0),
    (GLX_BLUE_SIZE, AtLeast, 0),
    (GLX_ALPHA_SIZE, AtLeast, 0),
    (GLX_DEPTH_SIZE, AtLeast, 0),
    (GLX_STENCIL_SIZE, AtLeast, 0),
    (GLX_ACCUM_RED_SIZE, AtLeast, 0),
    (GLX_ACCUM_GREEN_SIZE, AtLeast, 0),
    (GLX_ACCUM_BLUE_SIZE, AtLeast, 0),
    (GLX_ACCUM_ALPHA_SIZE, AtLeast, 0),
    (GLX_SAMPLE_BUFFERS, AtLeast, 0),
    (GLX_SAMPLES, AtLeast, 0),
    (GLX_RENDER_TYPE, Mask, GLX_RGBA_BIT),
    (GLX_DRAWABLE_TYPE, Mask, GLX_WINDOW_BIT),
    (GLX_X_RENDERABLE, Exact, DONT_CARE),
    (GLX_X_VISUAL_TYPE, Exact, DONT_CARE),
    (GLX_CONFIG_CAVEAT, Exact, DONT_CARE),
    (GLX_TRANSPARENT_TYPE, Exact, GLX_NONE),
    // These count only for transparent configurations, and there are none.
    (GLX_TRANSPARENT_INDEX_VALUE, Ignored, 0),
    (GLX_TRANSPARENT_RED_VALUE, Ignored, 0),
    (GLX_TRANSPARENT_GREEN_VALUE, Ignored, 0),
    (GLX_TRANSPARENT_BLUE_VALUE, Ignored, 0),
    (GLX_TRANSPARENT_ALPHA_VALUE, Ignored, 0),
    (GLX_MAX_PBUFFER_WIDTH, Ignored, 0),
    (GLX_MAX_PBUFFER_HEIGHT, Ignored, 0),
    (GLX_MAX_PBUFFER_PIXELS, Ignored, 0),
    (GLX_VISUAL_ID, Ignored, 0),
    // Not in the table, but programs pass them and other drivers let them.
    (GLX_USE_GL, Ignored, 0),
    (GLX_RGBA, Ignored, 0),
    (GLX_SCREEN, Ignored, 0),
    // Those of extensions. A program that has no use for sRGB does not mind it.
    (GLX_FRAMEBUFFER_SRGB_CAPABLE_ARB, AtLeast, 0),
    (GLX_BIND_TO_TEXTURE_RGB_EXT, Exact, DONT_CARE),
    (GLX_BIND_TO_TEXTURE_RGBA_EXT, Exact, DONT_CARE),
    (GLX_BIND_TO_MIPMAP_TEXTURE_EXT, Exact, DONT_CARE),
    (GLX_BIND_TO_TEXTURE_TARGETS_EXT, Mask, 0),
    (GLX_Y_INVERTED_EXT, Exact, DONT_CARE),
];

/// The configurations of a screen that meet `wishes`, best first. The device may lack some of them.
fn choose(display: &GlxDisplay, screen: c_int, wishes: impl Pairs) -> Vec<FbConfig> {
    let offered = display.screen(screen).into_iter().flat_map(|screen| screen.configs());
    let mut criteria = match Criteria::new(CRITERIA, wishes) {
        Ok(criteria) => criteria,
        Err(name) => {
            log::warn!("no GLX configuration has the attribute {name:#x}");
            return Vec::new();
        }
    };
    if criteria.wanted(GLX_FBCONFIG_ID) != DONT_CARE {
        return offered.filter(|config| config.id() == criteria.wanted(GLX_FBCONFIG_ID)).collect();
    }
    if criteria.wanted(GLX_DRAWABLE_TYPE) & GLX_WINDOW_BIT == 0 || criteria.wanted(GLX_X_RENDERABLE) == False {
        criteria.ignore(GLX_X_VISUAL_TYPE);
    }
    let attribute = |config: FbConfig| move |name| config.attribute(name).unwrap_or(0);
    let (accepts, color_bits, accum_bits) = (criteria.test(), criteria.wanted_bits(COLOR), criteria.wanted_bits(ACCUM));
    let wants_depth = criteria.wanted(GLX_DEPTH_SIZE) > 0;
    let mut chosen: Vec<_> = offered.filter(|&config| accepts(attribute(config))).collect();
    chosen.sort_by_cached_key(|&config| {
        let of = attribute(config);
        [
            of(GLX_CONFIG_CAVEAT),
            -color_bits(of),
            // A program that leaves the render type open expects RGBA, though an index buffer is the smaller.
            of(GLX_RENDER_TYPE),
            of(GLX_BUFFER_SIZE),
            of(GLX_DOUBLEBUFFER),
            of(GLX_AUX_BUFFERS),
            of(GLX_SAMPLES),
            // The reference page prefers no depth buffer where none was asked for, and otherwise the deepest.
            (!wants_depth && of(GLX_DEPTH_SIZE) > 0).into(),
            -of(GLX_DEPTH_SIZE),
            of(GLX_STENCIL_SIZE),
            -accum_bits(of),
            // The specification leaves the rest open. Ties stay in the order of IDs: opaque first.
            of(GLX_ACCUM_RED_SIZE),
            of(GLX_STEREO),
        ]
    });
    chosen
}

pub(super) unsafe extern "C" fn choose_fb_config(
    display: *mut Display,
    screen: c_int,
    list: *const c_int,
    count: *mut c_int,
) -> *mut Handle {
    // SAFETY: GLX's contract.
    unsafe {
        call(display, Request::GetFbConfigs, |display| {
            let mut chosen = choose(display, screen, attributes::pairs(list, 0));
            chosen.retain(|&config| display.offers(config));
            let best = chosen.first().map(|best| best.config());
            crate::report::configs("glXChooseFBConfig", attributes::pairs(list, 0), best, chosen.len());
            Ok(config::hand_over(&chosen, count))
        })
    }
}

/// Translates a list for `glXChooseVisual`, in which a Boolean attribute has no value and is false when left out.
unsafe fn visual_wishes(mut list: *const c_int) -> Vec<(c_int, c_int)> {
    let mut wishes = vec![(GLX_RENDER_TYPE, GLX_COLOR_INDEX_BIT), (GLX_DOUBLEBUFFER, False)];
    let mut next = || {
        // SAFETY: reading stops at the list's terminator.
        unsafe {
            let word = *list.as_ref()?;
            list = list.add(1);
            Some(word)
        }
    };
    while let Some(name) = next().filter(|&name| name != 0) {
        wishes.push(match name {
            GLX_RGBA => (GLX_RENDER_TYPE, GLX_RGBA_BIT),
            GLX_USE_GL | GLX_DOUBLEBUFFER | GLX_STEREO => (name, True),
            _ => (name, next().unwrap_or(0)),
        });
    }
    wishes.retain(|&(name, _)| name != GLX_FBCONFIG_ID);
    // Each kind of visual ignores the sizes that describe the other kind.
    if wishes.contains(&(GLX_RENDER_TYPE, GLX_RGBA_BIT)) {
        wishes.retain(|&(name, _)| name != GLX_BUFFER_SIZE);
    } else {
        wishes.retain(|(name, _)| !COLOR.contains(name) && !ACCUM.contains(name));
    }
    wishes
}

pub(super) unsafe extern "C" fn choose_visual(
    display: *mut Display,
    screen: c_int,
    list: *const c_int,
) -> *mut XVisualInfo {
    // SAFETY: GLX's contract.
    unsafe {
        call(display, Request::GetVisualConfigs, |display| {
            let chosen = choose(display, screen, visual_wishes(list));
            let best = chosen.iter().copied().find(|&it| display.offers(it));
            crate::report::configs(
                "glXChooseVisual",
                visual_wishes(list).into_iter(),
                best.map(|it| it.config()),
                chosen.len(),
            );
            Ok(best.map_or(std::ptr::null_mut(), |config| display.hand_out_visual(config)))
        })
    }
}
