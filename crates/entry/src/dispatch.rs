//! The frame around every binding: find the context, take care of the thread, catch panics, latch the error.

use std::any::Any;
use std::ffi::c_void;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::ptr::{self, NonNull};

use relicgl::{Context, Error, ErrorCode, Result};

use crate::call::Call;
use crate::current::Thread;
use crate::host;

/// A command's name and address.
pub(super) type EntryPoint = (&'static str, *const c_void);

/// Binds and exports C commands, and lists them in the file's `ENTRY_POINTS`, which `TOPICS` must name.
///
/// ```text
/// commands! {
///     gl;
///     listed glDepthFunc(func: GLenum) => gl.depth_func(func.try_into()?);
///     direct glIsBuffer(name: GLuint) -> GLboolean => gl.is_buffer(name);
///     direct glFlush() => gl.flush(), then host::flushed;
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
                let result = framed!($name($($parameter: $ty),*), |$gl| {
                    const PROFILES: u8 = $crate::generated::profiles::$name;
                    if $gl.profile_bit() & (!PROFILES | ::relicgl::Context::ES_BITS) != 0 {
                        let names = [$($crate::call::Argument::name($parameter, stringify!($ty))),*];
                        $crate::dispatch::check_profile($gl, PROFILES, &names)?;
                    }
                    // SAFETY: the caller's pointers are good for what OpenGL says that this command reads and writes.
                    match (|| -> ::relicgl::Result<::relicgl::Result<_>> { Ok(unsafe { $call }) })() {
                        Ok(result) => result.map(|value| Some(value.into())),
                        Err(error) => $crate::dispatch::$kind($gl, error).map(|()| None),
                    }
                } $(, $then)?);
                result$($(.or(Some($failed)))?)?.unwrap_or_default()
            }
        )*
        entry_points!($($name)*);
    };
}

/// Exports other names of commands, for programs that link with them. Those that look one up get the command itself.
#[cfg(not(target_family = "wasm"))]
macro_rules! export_aliases {
    ($($(#[$condition:meta])? $name:ident($($parameter:ident: $ty:ty),*) $(-> $result:ty)?;)*) => {$(
        $(#[$condition])?
        #[unsafe(no_mangle)]
        unsafe extern "system" fn $name($($parameter: $ty),*) $(-> $result)? {
            type Command = Option<unsafe extern "system" fn($($ty),*) $(-> $result)?>;
            static FOUND: ::std::sync::atomic::AtomicPtr<::std::ffi::c_void> =
                ::std::sync::atomic::AtomicPtr::new(::std::ptr::null_mut());
            let address = $crate::dispatch::find(&FOUND, concat!(stringify!($name), "\0"));
            // SAFETY: an alias has the signature of its command, and these are the caller's own arguments.
            unsafe {
                let command = ::std::mem::transmute::<*mut ::std::ffi::c_void, Command>(address);
                command.map(|command| command($($parameter),*)).unwrap_or_default()
            }
        }
    )*};
}

/// The address of the command `name`, which ends in a zero. It is looked up once.
#[cfg(not(target_family = "wasm"))]
pub(crate) fn find(found: &std::sync::atomic::AtomicPtr<c_void>, name: &str) -> *mut c_void {
    use std::sync::atomic::Ordering::Relaxed;
    if found.load(Relaxed).is_null() {
        found.store(
            crate::proc_address(std::ffi::CStr::from_bytes_with_nul(name.as_bytes()).unwrap_or_default()),
            Relaxed,
        );
    }
    found.load(Relaxed)
}

/// Lists a file's bindings. The cast to the registry's signature is what checks each of them.
macro_rules! entry_points {
    ($($name:ident)*) => {
        pub(crate) const ENTRY_POINTS: &[$crate::dispatch::EntryPoint] = &[
            $((stringify!($name), $name as $crate::generated::signatures::$name as *const ::std::ffi::c_void)),*
        ];
    };
}

/// Runs a command on the current context, and gives the `Option` that it gives. Without a context it does nothing.
/// This must stand in the function `$name`, which a detour calls anew.
macro_rules! framed {
    ($name:ident($($parameter:ident: $ty:ty),*), $command:expr $(, $then:path)?) => {{
        const CARE: $crate::care::Care = $crate::care::Care::of(stringify!($name));
        if let Some((thread, context)) = CARE.admit() {
            let result = $crate::dispatch::run(thread, context, $command).unwrap_or_else(|failure| {
                let arguments = [$($crate::call::Argument::new($parameter, stringify!($ty))),*];
                let arguments = Some(&arguments[..]);
                $crate::dispatch::report($crate::call::Call { command: stringify!($name), arguments }, failure);
                None
            });
            $($then();)?
            result
        } else {
            let mut result = None;
            let place = &mut result;
            // SAFETY: these are the caller's own arguments.
            CARE.detour(&mut move || *place = Some(unsafe { $name($($parameter),*) }));
            result
        }
    }};
}

/// How a command can go wrong.
pub(crate) enum Failure {
    Refused(Error),
    Panicked(Box<dyn Any + Send>),
}

/// Runs an admitted command. After a failure the thread stays busy, until [`report`].
#[inline(always)]
pub(crate) fn run<T>(
    thread: &Thread,
    mut context: NonNull<Context>,
    command: impl FnOnce(&mut Context) -> Result<T>,
) -> std::result::Result<T, Failure> {
    thread.set_idle(ptr::null_mut());
    // SAFETY: a current context is alive and belongs to this thread, whose other calls cannot find it now.
    let outcome = catch_unwind(AssertUnwindSafe(|| command(unsafe { context.as_mut() })));
    let value = outcome.map_err(Failure::Panicked)?.map_err(Failure::Refused)?;
    thread.rest();
    Ok(value)
}

#[cold]
#[inline(never)]
pub(crate) fn report(call: Call<'_>, failure: Failure) {
    // The panic hook has already told of a failure here, and there is nowhere left to report it.
    let _ = catch_unwind(AssertUnwindSafe(|| {
        let error = match failure {
            Failure::Refused(error) => error,
            Failure::Panicked(panic) => internal_error(call.command, &*panic),
        };
        host::get().inspect(|host| host.refused(call.command, &call, &error));
        // SAFETY: as in `run`, whose borrow has ended.
        if let Some(gl) = unsafe { crate::current::get().as_mut() } {
            gl.report(call.command, error);
        }
    }));
    Thread::get().rest();
}

fn internal_error(command: &str, panic: &(dyn Any + Send)) -> Error {
    let cause = panic.downcast_ref::<String>().map(String::as_str).or(panic.downcast_ref::<&str>().copied());
    let message = format!("internal error: {}", cause.unwrap_or("unknown cause"));
    log::error!("{command}: {message}");
    // This is the one error after which OpenGL promises nothing about the state.
    Error::new(ErrorCode::OutOfMemory, message)
}

/// Refuses a command that is not in the context's profile. OpenGL ES lacks so many enumerants that they are refused
/// here too: `names` has the arguments that are `GLenum`s.
#[inline(never)]
pub(super) fn check_profile(gl: &Context, profiles: u8, names: &[Option<u32>]) -> Result {
    if gl.profile_bit() & !profiles != 0 {
        return Err(gl.lacks_command());
    }
    match names.iter().flatten().find(|&&name| !gl.profile_has(name)) {
        Some(&name) => Err(crate::number::unknown(name, &format!("in {}", gl.options()))),
        None => Ok(()),
    }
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
