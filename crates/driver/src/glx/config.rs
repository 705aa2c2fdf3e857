//! FBConfigs: their handles and their attributes.

use std::ffi::c_int;
use std::ptr;

use relicgl::Config;
use x11_dl::glx::*;
use x11_dl::xlib::{self, Display};

use super::display::{GlxDisplay, call};
use super::error::{Code, Request, Result};
use super::{Handle, store};
use crate::configs::{self, MAX_SIDE, Sizes};
use crate::x11::Visual;

pub(super) const GLX_OPTIMAL_PBUFFER_WIDTH_SGIX: c_int = 0x8019;
pub(super) const GLX_OPTIMAL_PBUFFER_HEIGHT_SGIX: c_int = 0x801A;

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
    pub(super) fn config(self) -> Config {
        configs::ALL[self.index]
    }

    pub(super) fn handle(self) -> Handle {
        (self.screen as usize + 1) << 16 | self.index
    }

    pub(super) fn from_handle(display: &GlxDisplay, handle: Handle) -> Result<Self> {
        let screen = c_int::try_from(handle >> 16).ok().and_then(|number| display.screen(number - 1));
        let found = screen.and_then(|screen| screen.configs.get(handle & 0xffff).copied());
        found.ok_or_else(|| Code::GlxFbConfig.because(format!("{handle:#x} is not an FBConfig")))
    }

    pub(super) fn id(self) -> c_int {
        self.index as c_int + 1
    }

    /// `None` if GLX has no such attribute.
    pub(super) fn attribute(self, name: c_int) -> Option<c_int> {
        let (config, sizes) = (self.config(), Sizes::of(self.config()));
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
            Ok(hand_over(display.screen(screen).map_or(&[], |screen| &screen.configs), count))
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
