//! The entry points of the period's extensions, behind the cargo feature `period`.

// Fragment and vertex hardware
mod ati_shader;
pub(super) mod combiners;
mod nv_attributes;
mod nv_program;
mod weights;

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
    ati_shader::ENTRY_POINTS,
    combiners::ENTRY_POINTS,
    nv_attributes::ENTRY_POINTS,
    nv_program::ENTRY_POINTS,
    weights::ENTRY_POINTS,

    // Textures, imaging, arrays and fragment operations
    arrays::ENTRY_POINTS,
    color_table::ENTRY_POINTS,
    convolution::ENTRY_POINTS,
    fragment::ENTRY_POINTS,
    multitexture::ENTRY_POINTS,
    statistics::ENTRY_POINTS,
];
