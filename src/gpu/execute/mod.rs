//! Encodes recorded work, and submits it.

pub(super) mod bindings;
pub(super) mod encode;
pub(super) mod layout;
