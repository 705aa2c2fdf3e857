//! FBConfigs: their handles and their attributes.

use std::ffi::c_int;
use std::ptr;

use relicgl::Config;
use x11_dl::xlib::{self, Display};

use super::display::{GlxDisplay, call};
use super::error::{Code, Request, Result};
use super::names::*;
use super::{Handle, store};
use crate::configs::{self, MAX_SIDE, Mode, Sizes};
use crate::x11::Visual;

/// A configuration, as one screen offers it.
#[derive(Clone, Copy)]
pub(super) struct FbConfig {
    pub(super) screen: c_int,
    /// The place in [`configs::ALL`].
    pub(super) index: usize,
    /// Without a visual it serves pbuffers only.
    pub(super) visual: Option<Visual>,
}

impl FbConfig {
    pub(super) fn mode(self) -> Mode {
        configs::ALL[self.index].srgb_capable()
    }

    pub(super) fn config(self) -> Config {
        self.mode().config
    }

    pub(super) fn handle(self) -> Handle {
        (self.screen as usize + 1) << 16 | self.index
    }

    pub(super) fn from_handle(display: &GlxDisplay, handle: Handle) -> Result<Self> {
        let screen = c_int::try_from(handle >> 16).ok().and_then(|number| display.screen(number - 1));
        let found = screen.and_then(|screen| screen.config(handle & 0xffff));
        found.ok_or_else(|| Code::GlxFbConfig.because(format!("{handle:#x} is not an FBConfig")))
    }

    pub(super) fn id(self) -> c_int {
        self.index as c_int + 1
    }

    /// `None` if GLX has no such attribute.
    pub(super) fn attribute(self, name: c_int) -> Option<c_int> {
        let (mode, config) = (self.mode(), self.config());
        let (sizes, binds) = (Sizes::of(mode), self.visual.is_some() && !config.color_index);
        Some(match name {
            GLX_FBCONFIG_ID => self.id(),
            GLX_SCREEN => self.screen,
            GLX_USE_GL => xlib::True,
            GLX_RGBA => (!config.color_index).into(),
            GLX_RENDER_TYPE if config.color_index => GLX_COLOR_INDEX_BIT,
            GLX_RENDER_TYPE => GLX_RGBA_BIT,
            GLX_DOUBLEBUFFER => config.double_buffered.into(),
            GLX_STEREO => config.stereo.into(),
            GLX_AUX_BUFFERS => config.aux_buffers.into(),
            GLX_BUFFER_SIZE => sizes.buffer,
            GLX_RED_SIZE | GLX_GREEN_SIZE | GLX_BLUE_SIZE => sizes.color,
            GLX_ALPHA_SIZE => sizes.alpha,
            GLX_DEPTH_SIZE => sizes.depth,
            GLX_STENCIL_SIZE => sizes.stencil,
            GLX_ACCUM_RED_SIZE..=GLX_ACCUM_ALPHA_SIZE => sizes.accum,
            GLX_SAMPLE_BUFFERS => config.multisample.into(),
            GLX_SAMPLES => sizes.samples,
            GLX_DRAWABLE_TYPE if self.visual.is_some() => GLX_WINDOW_BIT | GLX_PIXMAP_BIT | GLX_PBUFFER_BIT,
            GLX_DRAWABLE_TYPE => GLX_PBUFFER_BIT,
            GLX_X_RENDERABLE => self.visual.is_some().into(),
            GLX_VISUAL_ID => self.visual.map_or(0, |visual| visual.id as c_int),
            GLX_X_VISUAL_TYPE => match self.visual.map(|visual| visual.class) {
                Some(xlib::TrueColor) => GLX_TRUE_COLOR,
                Some(xlib::DirectColor) => GLX_DIRECT_COLOR,
                Some(xlib::PseudoColor) => GLX_PSEUDO_COLOR,
                Some(xlib::StaticColor) => GLX_STATIC_COLOR,
                Some(xlib::GrayScale) => GLX_GRAY_SCALE,
                Some(xlib::StaticGray) => GLX_STATIC_GRAY,
                _ => GLX_NONE,
            },
            GLX_FRAMEBUFFER_SRGB_CAPABLE_ARB => mode.precision.srgb.into(),
            GLX_BIND_TO_TEXTURE_RGB_EXT | GLX_BIND_TO_TEXTURE_RGBA_EXT | GLX_BIND_TO_MIPMAP_TEXTURE_EXT => binds.into(),
            GLX_BIND_TO_TEXTURE_TARGETS_EXT if binds => {
                GLX_TEXTURE_1D_BIT_EXT | GLX_TEXTURE_2D_BIT_EXT | GLX_TEXTURE_RECTANGLE_BIT_EXT
            }
            GLX_BIND_TO_TEXTURE_TARGETS_EXT => 0,
            GLX_Y_INVERTED_EXT => xlib::True,
            GLX_CONFIG_CAVEAT if mode.is_slow(self.visual.is_some()) => GLX_SLOW_CONFIG,
            GLX_CONFIG_CAVEAT | GLX_TRANSPARENT_TYPE => GLX_NONE,
            GLX_LEVEL | GLX_TRANSPARENT_INDEX_VALUE..=GLX_TRANSPARENT_ALPHA_VALUE => 0,
            GLX_MAX_PBUFFER_WIDTH | GLX_MAX_PBUFFER_HEIGHT => MAX_SIDE,
            GLX_MAX_PBUFFER_PIXELS => MAX_SIDE * MAX_SIDE,
            GLX_OPTIMAL_PBUFFER_WIDTH_SGIX | GLX_OPTIMAL_PBUFFER_HEIGHT_SGIX => 0,
            _ => return None,
        })
    }

    /// Answers a query in the manner of `glXGetConfig`.
    ///
    /// # Safety
    /// `value` is null or can be written.
    pub(super) unsafe fn answer(self, name: c_int, value: *mut c_int) -> c_int {
        let Some(answer) = self.attribute(name) else { return GLX_BAD_ATTRIBUTE };
        // SAFETY: the caller's promise.
        unsafe { store(value, answer) };
        xlib::Success.into()
    }
}

/// Hands `configs` over as an array that the program frees with `XFree`, or as null if there are none.
///
/// # Safety
/// `count` is null or can be written.
pub(super) unsafe fn hand_over(configs: &[FbConfig], count: *mut c_int) -> *mut Handle {
    // SAFETY: `XFree` is `free`, and the array has room for each handle.
    unsafe {
        let array: *mut Handle =
            if configs.is_empty() { ptr::null_mut() } else { libc::calloc(configs.len(), size_of::<Handle>()).cast() };
        let stored = if array.is_null() { &[] } else { configs };
        for (place, config) in stored.iter().enumerate() {
            array.add(place).write(config.handle());
        }
        store(count, stored.len() as c_int);
        array
    }
}

pub(super) unsafe extern "C" fn get_fb_configs(display: *mut Display, screen: c_int, count: *mut c_int) -> *mut Handle {
    // SAFETY: GLX's contract.
    unsafe {
        call(display, Request::GetFbConfigs, |display| {
            let all = display.screen(screen).into_iter().flat_map(|screen| screen.configs());
            Ok(hand_over(&all.filter(|&config| display.offers(config)).collect::<Vec<_>>(), count))
        })
    }
}

pub(super) unsafe extern "C" fn get_fb_config_attrib(
    display: *mut Display,
    config: Handle,
    name: c_int,
    value: *mut c_int,
) -> c_int {
    // SAFETY: GLX's contract.
    unsafe {
        call(display, Request::GetFbConfigs, |display| Ok(FbConfig::from_handle(display, config)?.answer(name, value)))
    }
}
