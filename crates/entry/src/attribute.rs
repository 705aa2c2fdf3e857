//! What the commands that set an attribute are made of. Programs call them millions of times a frame, so they do
//! without the frame that other bindings have until something unusual happens.

use relicgl::Attribute;

use super::dispatch;
use super::prelude::*;
use crate::current;

/// As `commands!`, for lines of the form `glFogCoordf(coord: GLfloat) => Attribute::FOG_COORD, plain([coord]);`.
macro_rules! attribute_commands {
    ($($name:ident($($parameter:ident: $ty:ty),*) => $attribute:expr, $value:expr;)*) => {
        $(
            #[unsafe(no_mangle)]
            #[allow(unused_unsafe, clippy::redundant_closure_call)]
            unsafe extern "system" fn $name($($parameter: $ty),*) {
                // SAFETY: the caller's pointer is good for as many values as the command's name says.
                match (|| -> Result<_> { Ok(unsafe { ($attribute, $value) }) })() {
                    Ok((attribute, value)) => set(attribute, value),
                    Err(error) => refuse(stringify!($name), error),
                }
            }
        )*
        entry_points!($($name)*);
    };
}

attribute_commands! {
    glEdgeFlag(flag: GLboolean) => Attribute::EDGE_FLAG, plain([flag.min(1)]);
    glEdgeFlagv(flag: *const GLboolean) => Attribute::EDGE_FLAG, plain([read::<_, 1>(flag)?[0].min(1)]);
}

#[inline(always)]
pub(super) fn set(attribute: Attribute, value @ [x, y, z, w]: [f32; 4]) {
    // SAFETY: a current context is alive and belongs to this thread, and GL calls do not nest.
    let gl = unsafe { current::get_if_quick().as_mut() };
    if !gl.is_some_and(|gl| gl.try_attribute(attribute, value)) {
        set_in_frame(attribute, x, y, z, w);
    }
}

// The value comes in registers and nothing unwinds from here, so the caller can jump to this.
#[inline(never)]
extern "C" fn set_in_frame(attribute: Attribute, x: f32, y: f32, z: f32, w: f32) {
    dispatch::call("a vertex attribute command", |gl| {
        gl.attribute(attribute, [x, y, z, w]);
        Ok(())
    });
}

#[cold]
#[inline(never)]
pub(super) fn refuse(name: &'static str, error: Error) {
    dispatch::call(name, |gl| gl.refuse(error));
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
