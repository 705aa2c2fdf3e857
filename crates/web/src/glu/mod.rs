//! The C interface of `relicgl-glu`, one chapter of the specification a file.
//! Constants are those of `include/GL/glu.h`.

mod image;
mod nurbs;
mod projection;
mod quadric;
mod strings;
mod tessellator;

use relicgl::{Error, ErrorCode};
pub use strings::lists_extension;

/// A program's function, whose real type depends on what it was given for.
type Callback = Option<unsafe extern "C" fn()>;

/// Calls a [`Callback`] if it is set, and gives whether it was.
///
/// # Safety
/// The types must be those that GLU's specification gives that callback.
macro_rules! call_back {
    ($callback:expr,) => {
        $callback.map(|it| it()).is_some()
    };
    ($callback:expr, $($argument:expr => $ty:ty),*) => {
        $callback
            .map(|it| std::mem::transmute::<unsafe extern "C" fn(), unsafe extern "C" fn($($ty),*)>(it)($($argument),*))
            .is_some()
    };
}
use call_back;

const INVALID_ENUM: u32 = 100900;
const INVALID_VALUE: u32 = 100901;
const OUT_OF_MEMORY: u32 = 100902;
const INVALID_OPERATION: u32 = 100904;
/// The callback for errors, of any kind of object.
const ERROR: u32 = 100103;

fn code(error: Error) -> u32 {
    match error.code() {
        ErrorCode::InvalidEnum => INVALID_ENUM,
        ErrorCode::InvalidValue => INVALID_VALUE,
        ErrorCode::OutOfMemory => OUT_OF_MEMORY,
        _ => INVALID_OPERATION,
    }
}

/// A number of slices or the like. A negative one is as useless as none.
pub fn count(given: i32) -> u32 {
    given.try_into().unwrap_or(0)
}

fn report(callback: Callback, error: u32) {
    // SAFETY: every error callback takes the code.
    _ = unsafe { call_back!(callback, error => u32) };
}

/// Frees an object that was handed to the program as a box.
///
/// # Safety
/// `object` is null or such a box, and is not used again.
unsafe fn delete<T>(object: *mut T) {
    if !object.is_null() {
        // SAFETY: the caller's promise.
        drop(unsafe { Box::from_raw(object) });
    }
}
