//! Which X visual stands for which configuration.
//!
//! A screen has fewer visuals than relicgl has configurations, and may have just one. The commonest configurations
//! get a visual each, and the others share the rest. Old programs pass only an `XVisualInfo` on, so a shared visual
//! is told apart by the address at which we handed it out, or else means what it was last handed out for.

use std::collections::HashMap;
use std::ffi::c_int;

use parking_lot::Mutex;
use x11_dl::glx::{GLX_BAD_VISUAL, GLX_USE_GL};
use x11_dl::xlib::{self, Display, VisualID, XVisualInfo};

use super::config::FbConfig;
use super::display::{GlxDisplay, call};
use super::error::{Code, Request, Result};
use super::{Handle, store};
use crate::configs;
use crate::x11::{self, Visual};

pub(super) struct Screen {
    pub(super) configs: Vec<FbConfig>,
    meanings: Mutex<Meanings>,
}

#[derive(Default)]
struct Meanings {
    by_visual: HashMap<VisualID, FbConfig>,
    by_address: HashMap<usize, FbConfig>,
}

impl Screen {
    pub(super) fn new(visuals: &[Visual], screen: c_int) -> Self {
        let visuals: Vec<_> = visuals.iter().filter(|visual| visual.screen == screen).copied().collect();
        let rgb = x11::true_color_visuals(&visuals, screen);
        let mapped: Vec<_> = visuals.iter().filter(|v| v.class == xlib::PseudoColor && v.depth == 8).copied().collect();
        let first_mapped = configs::ALL.partition_point(|config| !config.color_index);
        let configs: Vec<_> = (0..configs::ALL.len())
            .map(|index| match index.checked_sub(first_mapped) {
                None => FbConfig { screen, index, visual: deal(&rgb, index) },
                Some(rank) => FbConfig { screen, index, visual: deal(&mapped, rank) },
            })
            .collect();

        let mut meanings = Meanings::default();
        for (config, visual) in configs.iter().filter_map(|config| Some((config, config.visual?))) {
            meanings.by_visual.entry(visual.id).or_insert(*config);
        }
        // A program may bring a visual that it found by itself, such as its parent window's.
        for visual in visuals.into_iter().filter(|visual| visual.is_rgb() || visual.depth == 8) {
            let index = if visual.is_rgb() { 0 } else { first_mapped };
            meanings.by_visual.entry(visual.id).or_insert(FbConfig { screen, index, visual: Some(visual) });
        }
        Self { configs, meanings: Mutex::new(meanings) }
    }
}

/// The visual of the configuration that is `rank`th in demand. Three quarters of the visuals are not shared.
fn deal<T: Copy>(visuals: &[T], rank: usize) -> Option<T> {
    let (exclusive, shared) = visuals.split_at(visuals.len() * 3 / 4);
    exclusive.get(rank).or_else(|| shared.get((rank - exclusive.len()).checked_rem(shared.len())?)).copied()
}

impl GlxDisplay {
    /// Describes the visual of `config` to the program, and remembers what it stands for. Null if there is none.
    pub(super) fn hand_out_visual(&self, config: FbConfig) -> *mut XVisualInfo {
        let (Some(visual), Some(screen)) = (config.visual, self.screen(config.screen)) else {
            return std::ptr::null_mut();
        };
        let info = self.server.allocate_visual_info(visual);
        let mut meanings = screen.meanings.lock();
        meanings.by_visual.insert(visual.id, config);
        meanings.by_address.insert(info.addr(), config);
        info
    }

    pub(super) fn config_of_visual(&self, visual: Visual) -> Option<FbConfig> {
        self.screen(visual.screen)?.meanings.lock().by_visual.get(&visual.id).copied()
    }

    pub(super) fn config_of_info(&self, info: Option<&XVisualInfo>) -> Result<FbConfig> {
        let info = info.ok_or_else(|| Code::Value.because("the visual is null"))?;
        let handed_out = self.screen(info.screen).and_then(|screen| {
            let config = *screen.meanings.lock().by_address.get(&std::ptr::from_ref(info).addr())?;
            (config.visual?.id == info.visualid).then_some(config)
        });
        let config = handed_out.or_else(|| self.config_of_visual(info.into()));
        config.ok_or_else(|| Code::Value.on(info.visualid, "the visual does not support OpenGL"))
    }
}

pub(super) unsafe extern "C" fn get_visual_from_fb_config(display: *mut Display, config: Handle) -> *mut XVisualInfo {
    // SAFETY: GLX's contract.
    unsafe {
        call(display, Request::GetFbConfigs, |display| {
            Ok(display.hand_out_visual(FbConfig::from_handle(display, config)?))
        })
    }
}

pub(super) unsafe extern "C" fn get_config(
    display: *mut Display,
    visual: Option<&XVisualInfo>,
    name: c_int,
    value: *mut c_int,
) -> c_int {
    // SAFETY: GLX's contract.
    unsafe {
        call(display, Request::GetVisualConfigs, |display| {
            Ok(match display.config_of_info(visual) {
                Ok(config) => config.answer(name, value),
                Err(_) if name == GLX_USE_GL => {
                    store(value, xlib::False);
                    xlib::Success.into()
                }
                Err(_) => GLX_BAD_VISUAL,
            })
        })
    }
}

#[cfg(test)]
mod tests {
    use super::deal;

    #[test]
    fn common_configurations_get_a_visual_of_their_own_and_the_rest_share() {
        let dealt = |visuals: &[u8]| (0..10).filter_map(|rank| deal(visuals, rank)).collect::<Vec<_>>();
        assert_eq!(dealt(&[1, 2, 3, 4, 5, 6, 7, 8]), [1, 2, 3, 4, 5, 6, 7, 8, 7, 8]);
        assert_eq!(dealt(&[1]), [1; 10]);
        assert_eq!(dealt(&[]), [0; 0]);
    }
}
