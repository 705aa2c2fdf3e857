//! Which X visual stands for which configuration.
//!
//! A screen has fewer visuals than relicgl has configurations, and may have just one. The commonest configurations
//! get a visual each, and the others share the rest. Old programs pass only an `XVisualInfo` on, so a shared visual
//! is told apart by the address at which we handed it out, or else means what it was last handed out for.

use std::collections::HashMap;
use std::ffi::c_int;

use parking_lot::Mutex;
use x11_dl::xlib::{self, Display, XVisualInfo};

use super::config::FbConfig;
use super::display::{GlxDisplay, call};
use super::error::{Code, Request, Result};
use super::names::{GLX_BAD_VISUAL, GLX_USE_GL};
use super::{Handle, store};
use crate::configs;
use crate::x11::{self, Id, Visual, Visuals};

pub(super) struct Screen {
    /// By their places in [`configs::ALL`].
    configs: Vec<Option<FbConfig>>,
    meanings: Mutex<Meanings>,
}

#[derive(Default)]
struct Meanings {
    by_visual: HashMap<Id, FbConfig>,
    by_address: HashMap<usize, FbConfig>,
}

impl Screen {
    pub(super) fn new(visuals: &Visuals, screen: c_int) -> Self {
        let (mut suiting, mut ranks) = (HashMap::new(), HashMap::new());
        let mut offer = |(index, &mode): (usize, &configs::Mode)| {
            let kind = (mode.config.color_index, mode.translucent, mode.precision.color_bits);
            let suiting: &Vec<_> = suiting.entry(kind).or_insert_with(|| visuals.suiting(screen, mode));
            let rank = ranks.entry(suiting.first().map(|visual| visual.id)).or_insert(0);
            *rank += 1;
            let visual = deal(suiting, *rank - 1);
            (visual.is_some() || !mode.translucent).then_some(FbConfig { screen, index, visual })
        };
        let configs: Vec<_> = configs::ALL.iter().enumerate().map(&mut offer).collect();

        let mut meanings = Meanings::default();
        // What depends on the device is never the meaning of a visual that the program has not asked about.
        let usual =
            configs.iter().flatten().filter(|config| configs::ALL[config.index].precision == Default::default());
        for (config, visual) in usual.filter_map(|config| Some((config, config.visual?))) {
            meanings.by_visual.entry(visual.id).or_insert(*config);
        }
        // A program may bring a visual that it found by itself, such as its parent window's.
        for visual in visuals.on(screen).filter(|visual| visual.is_rgb() || visual.depth == 8) {
            let fits = |mode: &configs::Mode| {
                mode.config.color_index != visual.is_rgb() && mode.translucent == (visual.depth == 32)
            };
            let index = configs::ALL.iter().position(fits).unwrap_or(0);
            meanings.by_visual.entry(visual.id).or_insert(FbConfig { screen, index, visual: Some(visual) });
        }
        Self { configs, meanings: Mutex::new(meanings) }
    }

    pub(super) fn config(&self, index: usize) -> Option<FbConfig> {
        *self.configs.get(index)?
    }

    /// With those that the device may lack.
    pub(super) fn configs(&self) -> impl Iterator<Item = FbConfig> {
        self.configs.iter().flatten().copied()
    }
}

/// The visual of the configuration that is `rank`th in demand. Three quarters of the visuals are not shared.
fn deal<T: Copy>(visuals: &[T], rank: usize) -> Option<T> {
    let (exclusive, shared) = visuals.split_at(visuals.len() * 3 / 4);
    exclusive.get(rank).or_else(|| shared.get((rank - exclusive.len()).checked_rem(shared.len())?)).copied()
}

impl GlxDisplay {
    pub(super) fn offers(&self, config: FbConfig) -> bool {
        config.mode().is_offered(|| self.connection.gpu())
    }

    /// Describes the visual of `config` to the program, and remembers what it stands for. Null if there is none.
    pub(super) fn hand_out_visual(&self, config: FbConfig) -> *mut XVisualInfo {
        let (Some(visual), Some(screen)) = (config.visual, self.screen(config.screen)) else {
            return std::ptr::null_mut();
        };
        let info = self.connection.allocate_visual_info(visual);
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
            (config.visual?.id == x11::id(info.visualid)).then_some(config)
        });
        let config =
            handed_out.or_else(|| self.config_of_visual(self.connection.server.visuals.find(x11::id(info.visualid))?));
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
