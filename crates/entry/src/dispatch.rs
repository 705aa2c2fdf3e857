//! The frame around every binding: find the context, catch panics, latch the error.

use std::any::Any;
use std::ffi::c_void;
use std::panic::{AssertUnwindSafe, catch_unwind};

use relicgl::{Context, Error, ErrorCode, Result};

use crate::current;

/// A command's name and address.
pub(super) type EntryPoint = (&'static str, *const c_void);

/// Binds and exports C commands, and lists them in the file's `ENTRY_POINTS`, which `TOPICS` must name.
///
/// ```text
/// commands! {
///     gl;
///     listed glDepthFunc(func: GLenum) => gl.depth_func(func.try_into()?);
///     direct glIsBuffer(name: GLuint) -> GLboolean => gl.is_buffer(name);
///     direct glFlush() => gl.flush(), then window_system::flushed;
/// }
/// ```
///
/// - The signature must be the registry's (`generated/signatures.rs`). Aliases need no binding.
/// - The expression gives the method's `Result`, whose value goes through `Into`. A failed call returns zero,
///   or the value after the type, as in `-> GLint = -1`.
/// - `?` is for arguments that cannot be converted, and never for the method's own error. The first word says what
///   becomes of such a failure: see [`listed`], [`anywhere`] and [`direct`].
/// - The expression may call the `unsafe` functions of [`super::memory`] on the pointers that the command was given.
/// - `then` names a function to call once the context is no longer borrowed.
macro_rules! commands {
    (
        $gl:ident;
        $(
            $kind:ident $name:ident($($parameter:ident: $ty:ty),*) $(-> $result:ty $(= $failed:expr)?)?
                => $call:expr $(, then $then:path)?;
        )*
    ) => {
        $(
            #[unsafe(no_mangle)]
            #[allow(unused_unsafe, clippy::redundant_closure_call)]
            pub(crate) unsafe extern "system" fn $name($($parameter: $ty),*) $(-> $result)? {
                let result = $crate::dispatch::call(stringify!($name), |$gl| {
                    // SAFETY: the caller's pointers are good for what OpenGL says that this command reads and writes.
                    match (|| -> ::relicgl::Result<::relicgl::Result<_>> { Ok(unsafe { $call }) })() {
                        Ok(result) => result.map(|value| Some(value.into())),
                        Err(error) => $crate::dispatch::$kind($gl, error).map(|()| None),
                    }
                });
                $($then();)?
                result$($(.or(Some($failed)))?)?.unwrap_or_default()
            }
        )*
        entry_points!($($name)*);
    };
}

/// Lists a file's bindings. The cast to the registry's signature is what checks each of them.
macro_rules! entry_points {
    ($($name:ident)*) => {
        pub(crate) const ENTRY_POINTS: &[$crate::dispatch::EntryPoint] = &[
            $((stringify!($name), $name as $crate::generated::signatures::$name as *const ::std::ffi::c_void)),*
        ];
    };
}

/// Runs a command on the current context. Without one, it does nothing.
#[inline(always)]
pub(super) fn call<T: Default>(name: &'static str, command: impl FnOnce(&mut Context) -> Result<T>) -> T {
    // SAFETY: a current context is alive and belongs to this thread, and GL calls do not nest.
    let Some(gl) = (unsafe { current::get().as_mut() }) else { return T::default() };
    match catch_unwind(AssertUnwindSafe(|| command(gl))) {
        Ok(Ok(value)) => return value,
        Ok(Err(error)) => report(name, error),
        Err(panic) => report_panic(name, panic),
    }
    T::default()
}

// This finds the context again, so that a call that succeeds need not keep it in a register.
#[cold]
#[inline(never)]
fn report(name: &'static str, error: Error) {
    // SAFETY: as in `call`, whose borrow has ended.
    if let Some(gl) = unsafe { current::get().as_mut() } {
        // The panic hook has already told of a failure here, and there is nowhere left to report it.
        let _ = catch_unwind(AssertUnwindSafe(|| gl.report(name, error)));
    }
}

#[cold]
#[inline(never)]
fn report_panic(name: &'static str, panic: Box<dyn Any + Send>) {
    let cause = panic.downcast_ref::<String>().map(String::as_str).or(panic.downcast_ref::<&str>().copied());
    let message = format!("internal error: {}", cause.unwrap_or("unknown cause"));
    log::error!("{name}: {message}");
    // This is the one error after which OpenGL promises nothing about the state.
    report(name, Error::new(ErrorCode::OutOfMemory, message));
}

/// Refuses a command that display lists record and `glBegin` forbids.
#[cold]
pub(super) fn listed(gl: &mut Context, error: Error) -> Result {
    let error = gl.outside_begin_end().err().unwrap_or(error);
    gl.refuse(error)
}

/// Refuses a command that display lists record and `glBegin` allows.
#[cold]
pub(super) fn anywhere(gl: &mut Context, error: Error) -> Result {
    gl.refuse(error)
}

/// Refuses a command that runs at once even while a list is open, and that `glBegin` forbids.
#[cold]
pub(super) fn direct(gl: &mut Context, error: Error) -> Result {
    gl.outside_begin_end().and(Err(error))
}
