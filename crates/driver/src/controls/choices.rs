//! What the user has chosen, by the settings and then by the keys.

use std::path::PathBuf;

use relicgl::{Amount, Drawable, StereoMode, Stereoize};

use super::keys::Key;
use super::window::Window;
use crate::environment::{self, PictureFormat};
use crate::{process, screenshot, settings};

#[derive(Clone, Copy)]
pub(super) struct Choices {
    pub mode: StereoMode,
    /// Otherwise `mode` is the default, which waits for stereo.
    pub has_mode: bool,
    pub amounts: Stereoize,
    stereoizes: bool,
    swaps_eyes: bool,
    shows_planes: bool,
    keeps_screen: bool,
}

fn amount(name: &str) -> Amount {
    let text = process::setting(name);
    text.and_then(|text| process::log_failure(&format!("reading {name}"), text.parse::<Amount>())).unwrap_or_default()
}

fn on_or_off(what: &str, value: &mut bool) -> String {
    *value = !*value;
    format!("{what}: {}", if *value { "on" } else { "off" })
}

fn adjust(what: &str, amount: &mut Amount, factor: f32) -> String {
    *amount = amount.times(factor);
    format!("{what}: {amount}")
}

impl Choices {
    pub fn from_settings() -> Self {
        let mut amounts = Stereoize::default();
        amounts.separation = amount(environment::SEPARATION);
        amounts.convergence = amount(environment::CONVERGENCE);
        amounts.world_scale = amount(environment::WORLD_SCALE);
        Self {
            mode: environment::stereo_mode(),
            has_mode: process::setting(environment::STEREO).is_some(),
            amounts,
            stereoizes: super::stereoizes(),
            swaps_eyes: environment::is_on(environment::SWAP_EYES),
            shows_planes: environment::shows_planes(),
            keeps_screen: environment::is_on(environment::XR_SCREEN),
        }
    }

    pub fn apply(&self, drawable: &Drawable) {
        drawable.set_stereo_mode(self.mode);
        drawable.set_planes_shown(self.shows_planes);
        drawable.set_eyes_swapped(self.swaps_eyes);
    }

    /// Does what a key is for, and says so in a few words. What the program has chosen by itself stays, but for that.
    pub fn follow(&mut self, key: Key, windows: &[Window]) -> String {
        let drawables = || windows.iter().map(|window| &window.drawable);
        let in_headset = super::has_headset();
        let caption = match key {
            Key::Stereoize => on_or_off("stereoize", &mut self.stereoizes),
            Key::NextMode if in_headset => {
                let caption = on_or_off("screen", &mut self.keeps_screen);
                #[cfg(feature = "xr")]
                crate::headset::with_screen(|screen| screen.set_head_tracking(!self.keeps_screen));
                caption
            }
            Key::NextMode => {
                let next = StereoMode::all().cycle().skip_while(|&mode| mode != self.mode).nth(1);
                (self.mode, self.has_mode) = (next.unwrap_or_default(), true);
                drawables().for_each(|drawable| drawable.set_stereo_mode(self.mode));
                self.mode.to_string()
            }
            // The headset's own eyes are as far apart as they are, so what changes is the size of the world.
            Key::Separation(factor) if in_headset && !self.keeps_screen => {
                adjust("world scale", &mut self.amounts.world_scale, factor)
            }
            Key::Separation(factor) => adjust("separation", &mut self.amounts.separation, factor),
            Key::Convergence(factor) => adjust("convergence", &mut self.amounts.convergence, factor),
            Key::Reset => {
                self.amounts = Stereoize::default();
                "all amounts: auto".to_owned()
            }
            Key::SwapEyes => {
                drawables().for_each(|drawable| drawable.set_eyes_swapped(!self.swaps_eyes));
                on_or_off("swap eyes", &mut self.swaps_eyes)
            }
            Key::Planes => {
                drawables().for_each(|drawable| drawable.set_planes_shown(!self.shows_planes));
                on_or_off("planes", &mut self.shows_planes)
            }
            Key::Recenter => {
                #[cfg(feature = "xr")]
                crate::headset::with_screen(relicgl_xr::Screen::recenter);
                if in_headset { "recentred" } else { "no headset to recentre" }.to_owned()
            }
            Key::Save => tell("settings", self.save()),
            Key::Screenshot => {
                let area = |drawable: &&Drawable| u64::from(drawable.size().0) * u64::from(drawable.size().1);
                tell("screenshot", drawables().max_by_key(area).ok_or("no window".to_owned()).and_then(save_picture))
            }
        };
        process::gpu().iter().for_each(|gpu| gpu.set_stereoize(self.stereoizes.then_some(self.amounts)));
        caption
    }

    fn save(&self) -> Result<PathBuf, String> {
        let switch = |is_on: bool| u8::from(is_on).to_string();
        let mut values = vec![
            (environment::SEPARATION, self.amounts.separation.to_string()),
            (environment::CONVERGENCE, self.amounts.convergence.to_string()),
            (environment::SWAP_EYES, switch(self.swaps_eyes)),
        ];
        if environment::wants_headset() {
            values.push((environment::WORLD_SCALE, self.amounts.world_scale.to_string()));
            values.push((environment::XR_SCREEN, switch(self.keeps_screen)));
        } else if self.has_mode {
            values.push((environment::STEREO, self.mode.to_string()));
        }
        values.iter().try_for_each(|(name, value)| settings::save(name, value).map(drop))?;
        settings::save(environment::STEREOIZE, &switch(self.stereoizes))
    }
}

/// Logs where something has been saved, or why not, which a caption has no room for.
fn tell(what: &str, outcome: Result<PathBuf, String>) -> String {
    match &outcome {
        Ok(file) => log::warn!("{what} saved in {}", file.display()),
        Err(cause) => log::error!("{what} not saved: {cause}"),
    }
    format!("{what} {}", if outcome.is_ok() { "saved" } else { "not saved: see the log" })
}

/// Under the first free name in the working folder.
fn save_picture(drawable: &Drawable) -> Result<PathBuf, String> {
    let mut names = (1_u32..).map(|number| PathBuf::from(format!("relicgl-{number}.png")));
    let file = names.find(|name| name.symlink_metadata().is_err()).ok_or("no name is free")?;
    let picture = drawable.snapshot().map_err(|error| error.to_string())?;
    screenshot::save(&picture, PictureFormat::Png, &file).map_err(|error| format!("{}: {error}", file.display()))?;
    Ok(std::path::absolute(&file).unwrap_or(file))
}
