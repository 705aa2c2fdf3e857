//! The entry points of OpenGL 3.0 to 3.3 and OpenGL ES, with their extensions, behind the cargo feature `gl3`.

// Contexts and framebuffers
mod draw_buffers;
mod es;
mod fixed_point;
mod strings;

// Programs and uniforms
mod program;

// Textures and samplers
mod sampler;
mod texture;

// Draws, buffers and queries
mod attribute;
mod buffer;
mod draw;
mod query;

#[rustfmt::skip]
pub(super) const TOPICS: &[&[crate::dispatch::EntryPoint]] = &[
    // Contexts and framebuffers
    draw_buffers::ENTRY_POINTS,
    es::ENTRY_POINTS,
    fixed_point::ENTRY_POINTS,
    strings::ENTRY_POINTS,

    // Programs and uniforms
    program::ENTRY_POINTS,

    // Textures and samplers
    sampler::ENTRY_POINTS,
    texture::ENTRY_POINTS,

    // Draws, buffers and queries
    attribute::ENTRY_POINTS,
    buffer::ENTRY_POINTS,
    draw::ENTRY_POINTS,
    query::ENTRY_POINTS,
];
