//! The entry points of the period's extensions, behind the cargo feature `period`.

// Fragment and vertex hardware

// Textures, imaging, arrays and fragment operations

#[rustfmt::skip]
pub(super) const TOPICS: &[&[crate::dispatch::EntryPoint]] = &[
    // Fragment and vertex hardware

    // Textures, imaging, arrays and fragment operations
];
