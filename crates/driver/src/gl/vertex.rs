//! `glBegin`, `glEnd`, and what the generated attribute commands are made of.

use relicgl::Attribute;

use super::prelude::*;

commands! {
    gl;
    listed glBegin(mode: GLenum) => gl.begin(mode.try_into()?);
    anywhere glEnd() => gl.end();
    anywhere glEdgeFlag(flag: GLboolean) => set(gl, Attribute::EDGE_FLAG, plain([flag.min(1)]));
    anywhere glEdgeFlagv(flag: *const GLboolean) => set(gl, Attribute::EDGE_FLAG, plain([read::<_, 1>(flag)?[0].min(1)]));
}

#[inline(always)]
pub(super) fn set(gl: &mut Context, attribute: Attribute, value: [f32; 4]) -> Result {
    gl.attribute(attribute, value);
    Ok(())
}

#[inline]
pub(super) fn tex_coord(unit: GLenum) -> Result<Attribute> {
    Attribute::tex_coord(unit.wrapping_sub(raw::GL_TEXTURE0))
}

/// The values as they are, completed from (0, 0, 0, 1).
#[inline(always)]
pub(super) fn plain<T: Number, const N: usize>(values: [T; N]) -> [f32; 4] {
    complete(values, T::float)
}

/// The values as a colour or normal, completed from (0, 0, 0, 1).
#[inline(always)]
pub(super) fn normalized<T: Number, const N: usize>(values: [T; N]) -> [f32; 4] {
    complete(values, T::normalized)
}

#[inline(always)]
fn complete<T: Copy, const N: usize>(values: [T; N], convert: impl Fn(T) -> f32) -> [f32; 4] {
    let component = |index: usize, default| values.get(index).map_or(default, |&value| convert(value));
    [component(0, 0.0), component(1, 0.0), component(2, 0.0), component(3, 1.0)]
}
