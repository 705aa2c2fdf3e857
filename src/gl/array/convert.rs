//! Converts the elements that a draw reaches into a mesh of floats.

use std::ops::Range;

use relicgl_compiler::slot::attribute;

use super::fetch::{ABSENT, Array};
use crate::gl::Result;
use crate::gl::draw::Mesh;

/// Fills a mesh that has its topology and no vertices yet. `span` is the elements that its vertices stand for, and
/// `feeds` has an array for each of its attributes; the position may lack one.
pub(super) fn convert<'a>(
    feeds: impl Iterator<Item = (usize, &'a Array)> + Clone,
    span: Range<usize>,
    mesh: &mut Mesh,
) -> Result {
    // Converting a whole range costs less for each element than gathering does, but not if most of it is unused.
    let indices = mesh.topology.indices.len();
    let gathers = indices > 0 && span.len() > 2 * indices;
    let (count, step) = (if gathers { indices } else { span.len() }, mesh.stride());
    if count == 0 {
        return Ok(());
    }
    mesh.reserve(count.saturating_mul(step))?;
    mesh.vertices.resize(count * step, ABSENT);
    let has_positions = feeds.clone().next().is_some_and(|(slot, _)| slot == attribute::POSITION);
    for (column, (_, array)) in (usize::from(!has_positions)..).zip(feeds) {
        let out = &mut mesh.vertices[column..];
        if gathers { array.gather(&mesh.topology.indices, out, step) } else { array.fetch(span.clone(), out, step) }?;
    }
    if gathers {
        mesh.topology.unindex();
    }
    Ok(())
}
