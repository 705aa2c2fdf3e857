//! What the commands that set an attribute are made of. Programs call them millions of times a frame, so they do
//! without the frame that other bindings have until something unusual happens.

use relicgl::Attribute;

use super::prelude::*;
use crate::call::Call;
use crate::care::Care;
use crate::current::Thread;
use crate::dispatch;

/// As `commands!`, for lines of the form `glFogCoordf(coord: GLfloat) => Attribute::FOG_COORD, plain([coord]);`.
macro_rules! attribute_commands {
    ($($name:ident($($parameter:ident: $ty:ty),*) => $attribute:expr, $value:expr;)*) => {
        $(
            #[unsafe(no_mangle)]
            #[allow(unused_unsafe, clippy::redundant_closure_call)]
            unsafe extern "system" fn $name($($parameter: $ty),*) {
                // It has the same arguments and nothing unwinds from it, so the command can jump here.
                #[inline(never)]
                unsafe extern "system" fn slowly($($parameter: $ty),*) {
                    // SAFETY: the caller's pointer is good for as many values as the command's name says.
                    set_slowly(stringify!($name), $crate::generated::profiles::$name, &move || Ok(unsafe { ($attribute, $value) }));
                }
                const CONVERTS: bool = !matches!(stringify!($name).as_bytes(), [.., b'f'] | [.., b'f', b'v']);
                // SAFETY: as above.
                if !set($crate::current::Thread::get_if_quick(), CONVERTS, move || Ok(unsafe { ($attribute, $value) })) {
                    // SAFETY: these are the caller's own arguments.
                    unsafe { slowly($($parameter),*) }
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

type Setting = Result<(Attribute, [f32; 4])>;

/// Sets an attribute if that takes no more than storing it. A command that `converts` its numbers could trap.
#[inline(always)]
pub(super) fn set(thread: Option<&Thread>, converts: bool, setting: impl Fn() -> Setting) -> bool {
    let thread = thread.filter(|thread| !(converts && thread.traps.get()));
    // SAFETY: an idle context is alive and belongs to this thread. A signal handler that interrupts the few stores
    // below finds it whole, and holding no lock.
    let gl = thread.and_then(|thread| unsafe { thread.idle.get().as_mut() });
    gl.is_some_and(|gl| setting().is_ok_and(|(attribute, value)| gl.try_attribute(attribute, value)))
}

#[inline(never)]
pub(super) fn set_slowly(command: &'static str, profiles: u8, setting: &dyn Fn() -> Setting) {
    if Thread::get_if_quick().is_none() && set(Some(Thread::get()), true, setting) {
        return;
    }
    let Some((thread, context)) = Care::STORING.admit() else {
        return Care::STORING.detour(&mut || set_slowly(command, profiles, setting));
    };
    let outcome = dispatch::run(thread, context, |gl| {
        match dispatch::check_profile(gl, profiles, &[]).and_then(|()| setting()) {
            Ok((attribute, value)) => {
                gl.attribute(attribute, value);
                Ok(())
            }
            Err(error) => gl.refuse(error),
        }
    });
    outcome.unwrap_or_else(|failure| dispatch::report(Call { command, arguments: None }, failure));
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
