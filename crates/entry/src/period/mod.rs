//! The entry points of the period's extensions, behind the cargo feature `period`.

// Fragment and vertex hardware

// Textures, imaging, arrays and fragment operations
mod arrays;
mod color_table;
mod convolution;
mod fragment;
mod multitexture;
mod statistics;

#[rustfmt::skip]
pub(super) const TOPICS: &[&[crate::dispatch::EntryPoint]] = &[
    // Fragment and vertex hardware

    // Textures, imaging, arrays and fragment operations
    arrays::ENTRY_POINTS,
    color_table::ENTRY_POINTS,
    convolution::ENTRY_POINTS,
    fragment::ENTRY_POINTS,
    multitexture::ENTRY_POINTS,
    statistics::ENTRY_POINTS,
];
