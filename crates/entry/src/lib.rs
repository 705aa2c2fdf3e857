//! OpenGL's C entry points, one topic a file. A binding converts its arguments and calls one method of
//! [`relicgl::Context`]; the rules are all there.
//!
//! A crate that links this one exports the commands, and says which context is [`current`]. It is a part of
//! `relicgl-driver` and of the browser's runtime, and may change in any release: depend on the driver instead.

#![allow(non_snake_case)]

#[macro_use]
mod dispatch;
#[macro_use]
mod attribute;

mod array;
mod assembly;
mod buffer;
mod call;
mod care;
pub mod current;
mod debug;
mod draw_buffer;
mod enable;
mod evaluator;
mod float;
mod fragment;
mod framebuffer;
mod generated;
mod get;
#[cfg(feature = "gl3")]
mod gl3;
mod host;
mod lighting;
mod list;
mod memory;
mod number;
mod parameter;
#[cfg(feature = "period")]
mod period;
mod pixels;
mod query;
mod rasterization;
mod render_mode;
mod repeats;
mod shader;
mod sync;
#[cfg(test)]
mod tests;
mod texture_image;
mod texture_object;
mod texture_unit;
mod transform;
mod types;
mod uniform;
mod vertex;

use std::collections::HashMap;
use std::ffi::{CStr, c_void};
use std::sync::LazyLock;

pub use float::with_usual_floats;
pub use host::{Effort, Host, set_host};
pub use repeats::Repeats;

/// What every topic file imports.
mod prelude {
    pub(super) use relicgl::{Context, Error, ErrorCode, Rect, Result, raw};

    pub(super) use super::memory::*;
    pub(super) use super::number::*;
    pub(super) use super::parameter::*;
    pub(super) use super::types::*;
}

#[rustfmt::skip]
const TOPICS: &[&[dispatch::EntryPoint]] = &[
    array::ENTRY_POINTS,
    assembly::ENTRY_POINTS,
    attribute::ENTRY_POINTS,
    buffer::ENTRY_POINTS,
    debug::ENTRY_POINTS,
    draw_buffer::ENTRY_POINTS,
    enable::ENTRY_POINTS,
    evaluator::ENTRY_POINTS,
    fragment::ENTRY_POINTS,
    framebuffer::ENTRY_POINTS,
    generated::attributes::ENTRY_POINTS,
    generated::positions::ENTRY_POINTS,
    get::ENTRY_POINTS,
    lighting::ENTRY_POINTS,
    list::ENTRY_POINTS,
    pixels::ENTRY_POINTS,
    query::ENTRY_POINTS,
    rasterization::ENTRY_POINTS,
    render_mode::ENTRY_POINTS,
    shader::ENTRY_POINTS,
    sync::ENTRY_POINTS,
    texture_image::ENTRY_POINTS,
    texture_object::ENTRY_POINTS,
    texture_unit::ENTRY_POINTS,
    transform::ENTRY_POINTS,
    uniform::ENTRY_POINTS,
    vertex::ENTRY_POINTS,
];

fn entry_points() -> impl Iterator<Item = &'static dispatch::EntryPoint> {
    let topics = TOPICS.iter();
    #[cfg(feature = "period")]
    let topics = topics.chain(period::TOPICS);
    #[cfg(feature = "gl3")]
    let topics = topics.chain(gl3::TOPICS);
    topics.copied().flatten()
}

/// The entry point of this name, or null if relicgl does not offer it.
pub fn proc_address(name: &CStr) -> *mut c_void {
    static ADDRESSES: LazyLock<HashMap<&str, usize>> = LazyLock::new(|| {
        let mut addresses: HashMap<_, _> = entry_points().map(|&(name, at)| (name, at.expose_provenance())).collect();
        let aliases = generated::aliases::ALIASES.iter();
        #[cfg(feature = "period")]
        let aliases = aliases.chain(generated::period::ALIASES);
        #[cfg(feature = "gl3")]
        let aliases = aliases.chain(generated::gl3::ALIASES);
        for (alias, name) in aliases {
            addresses.extend(addresses.get(name).copied().map(|address| (*alias, address)));
        }
        addresses
    });
    let address = name.to_str().ok().and_then(|name| ADDRESSES.get(name));
    std::ptr::with_exposed_provenance_mut(address.copied().unwrap_or(0))
}
