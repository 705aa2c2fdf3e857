//! What the drivers of 1997 to 2005 had and today's dropped. All of it is behind the cargo feature `period`.
//!
//! This file lists what these extensions add to a context. The rest of `gl` reaches them through a few calls, each of
//! which costs one comparison in a program that uses none.

pub(super) mod api;
mod get;

pub use get::PeriodState;

use super::Dirty;
use super::attrib::AttribMask;
use super::get::Extension;
use super::state::enable::{Capabilities, Capability};

/// In any order.
#[rustfmt::skip]
pub(super) const EXTENSIONS: &[Extension] = &[
    // Fragment and vertex hardware

    // Textures, imaging, arrays and fragment operations
];

/// The state that attribute groups hold.
#[derive(Clone, Debug, Default)]
pub(crate) struct State {
    // Fragment and vertex hardware

    // Textures, imaging, arrays and fragment operations
}

/// A context's other state and objects.
#[derive(Default)]
pub(super) struct Own {
    // Fragment and vertex hardware

    // Textures, imaging, arrays and fragment operations
}

/// The objects that contexts share.
#[derive(Default)]
pub(super) struct Shared {
    // Fragment and vertex hardware

    // Textures, imaging, arrays and fragment operations
}

/// Each capability, its attribute group beside `GL_ENABLE_BIT`, and what a draw works out again when it is switched.
const CAPABILITIES: &[(Capability, AttribMask, Dirty)] = &[
    // Fragment and vertex hardware

    // Textures, imaging, arrays and fragment operations
    (Capability::RasterPositionUnclipped, AttribMask::TRANSFORM, Dirty::empty()),
];

/// Copies the fields of the groups in `mask`. Returns what that changes for draws.
#[allow(unused_variables)]
pub(super) fn copy_groups(mask: AttribMask, from: &super::state::State, to: &mut super::state::State) -> Dirty {
    copy_groups! {
        mask, from, to;
        // Fragment and vertex hardware

        // Textures, imaging, arrays and fragment operations
    }
}

pub(super) fn capabilities_in(mask: AttribMask) -> Capabilities {
    let members = CAPABILITIES.iter().filter(|(_, group, _)| mask.intersects(*group));
    members.fold(Capabilities::default(), |all, &(capability, ..)| all.and(Capabilities::of(&[capability])))
}

/// What switching these capabilities changes for draws.
pub(super) fn switched(capabilities: Capabilities) -> Dirty {
    CAPABILITIES
        .iter()
        .filter(|(capability, ..)| capabilities.contains(*capability))
        .map(|&(.., dirty)| dirty)
        .collect()
}
