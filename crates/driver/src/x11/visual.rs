//! Visuals, and which of them suit which buffers.

use std::ffi::c_int;

use x11_dl::xlib;
use x11rb::protocol::xproto::Setup;

use super::{Id, Layout};
use crate::configs::Mode;

/// One of a screen's ways to turn pixel values into colours.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) struct Visual {
    pub(crate) id: Id,
    pub(crate) screen: c_int,
    pub(crate) class: c_int,
    pub(crate) depth: u8,
    masks: [u32; 3],
}

impl Visual {
    /// Whether its pixels hold red, green and blue, and not an index.
    pub(crate) fn is_rgb(self) -> bool {
        matches!(self.class, xlib::TrueColor | xlib::DirectColor)
    }

    pub(crate) fn layout(self) -> Layout {
        if self.is_rgb() { Layout::colors(self.depth, self.masks) } else { Layout::indices(self.depth) }
    }
}

/// The visuals of all screens, each screen's default first.
pub(crate) struct Visuals(Vec<Visual>);

impl Visuals {
    pub(super) fn of(setup: &Setup) -> Self {
        let mut all = Vec::new();
        for (screen, about) in (0..).zip(&setup.roots) {
            let first = all.len();
            for depth in &about.allowed_depths {
                all.extend(depth.visuals.iter().map(|visual| Visual {
                    id: visual.visual_id,
                    screen,
                    class: u8::from(visual.class).into(),
                    depth: depth.depth,
                    masks: [visual.red_mask, visual.green_mask, visual.blue_mask],
                }));
            }
            all[first..].sort_by_key(|visual| visual.id != about.root_visual);
        }
        Self(all)
    }

    pub(crate) fn screens(&self) -> c_int {
        self.0.last().map_or(0, |visual| visual.screen + 1)
    }

    pub(crate) fn on(&self, screen: c_int) -> impl Iterator<Item = Visual> {
        self.0.iter().copied().filter(move |visual| visual.screen == screen)
    }

    pub(crate) fn find(&self, id: Id) -> Option<Visual> {
        self.0.iter().copied().find(|visual| visual.id == id)
    }

    /// The visuals that windows of `mode` are offered on. All have one depth.
    pub(crate) fn suiting(&self, screen: c_int, mode: Mode) -> Vec<Visual> {
        let class = if mode.config.color_index { xlib::PseudoColor } else { xlib::TrueColor };
        let candidates = || self.on(screen).filter(move |visual| visual.class == class);
        let depth = match mode {
            _ if mode.config.color_index => Some(8),
            _ if mode.translucent => Some(32),
            _ if mode.precision.color_bits == 10 => Some(30),
            _ => candidates().map(|it| it.depth).filter(|&depth| depth < 32).max_by_key(|&depth| (depth == 24, depth)),
        };
        candidates().filter(|visual| Some(visual.depth) == depth).collect()
    }

    /// How a pixmap of `depth` holds the colours of a configuration that has `visual`, if it can.
    pub(crate) fn pixmap_layout(&self, visual: Visual, depth: u8) -> Option<Layout> {
        match (visual.depth, depth) {
            _ if visual.depth == depth => Some(visual.layout()),
            // Programs pick any configuration of 8 bits a component for these, and other drivers let them.
            (24 | 32, 24 | 32) => {
                let same = self.on(visual.screen).find(|other| other.depth == depth && other.is_rgb());
                Some(Layout::colors(depth, same.unwrap_or(visual).masks))
            }
            _ => None,
        }
    }
}
