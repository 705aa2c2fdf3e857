//! WGL's contexts: making, sharing, binding, copying and deleting them.

use std::cell::Cell;
use std::collections::HashMap;
use std::ffi::c_int;
use std::ptr;
use std::sync::Arc;

use parking_lot::Mutex;
use relicgl::Profile;
use windows_sys::Win32::Foundation::{
    ERROR_BUSY, ERROR_INVALID_HANDLE, ERROR_INVALID_OPERATION, ERROR_INVALID_PARAMETER, ERROR_INVALID_PIXEL_FORMAT,
    ERROR_NO_SYSTEM_RESOURCES,
};
use windows_sys::Win32::Graphics::Gdi::HDC;
use windows_sys::core::BOOL;

use super::names::*;
use super::{Handle, Result, attempt, call, device, error, new_handle};
use crate::attributes::{self, Pairs};
use crate::current::{self, BindError, Binding, SharedContext};
use crate::process::PerProcess;
use crate::version::{Grant, Wish};

static CONTEXTS: PerProcess<Mutex<HashMap<Handle, Arc<SharedContext>>>> = PerProcess::new();

const NOTHING: (Handle, [HDC; 2]) = (0, [ptr::null_mut(); 2]);

thread_local! {
    /// The thread's context, with the device contexts that it draws to and reads from.
    static CURRENT: Cell<(Handle, [HDC; 2])> = const { Cell::new(NOTHING) };
}

fn find(handle: Handle) -> Result<Arc<SharedContext>> {
    let found = CONTEXTS.lock().get(&handle).cloned();
    found.ok_or_else(|| error(ERROR_INVALID_HANDLE, format!("{handle:#x} is not a context")))
}

fn check_attributes(attributes: impl Pairs) -> Result<Grant> {
    let mut wish = Wish::default();
    for (name, value) in attributes {
        match (name, value) {
            (CONTEXT_MAJOR_VERSION_ARB, _) => wish.major = value,
            (CONTEXT_MINOR_VERSION_ARB, _) => wish.minor = value,
            (CONTEXT_FLAGS_ARB, _) if value & !(CONTEXT_DEBUG_BIT_ARB | CONTEXT_FORWARD_COMPATIBLE_BIT_ARB) == 0 => {
                wish.forward_compatible = value & CONTEXT_FORWARD_COMPATIBLE_BIT_ARB != 0;
                wish.debug = value & CONTEXT_DEBUG_BIT_ARB != 0;
            }
            (CONTEXT_PROFILE_MASK_ARB, CONTEXT_CORE_PROFILE_BIT_ARB) => wish.profile = Profile::Core,
            (CONTEXT_PROFILE_MASK_ARB, CONTEXT_COMPATIBILITY_PROFILE_BIT_ARB) => wish.profile = Profile::Compatibility,
            (CONTEXT_PROFILE_MASK_ARB, _) => {
                return Err(error(ERROR_INVALID_PROFILE_ARB as u32, format!("relicgl has no profile {value:#x}")));
            }
            (CONTEXT_LAYER_PLANE_ARB, 0) => {}
            _ => return Err(error(ERROR_INVALID_PARAMETER, format!("the attribute {name:#x} cannot be {value:#x}"))),
        }
    }
    wish.grant().map_err(|refusal| error(ERROR_INVALID_VERSION_ARB as u32, refusal))
}

pub(super) fn create(dc: HDC, share: Handle, attributes: impl Pairs) -> Handle {
    call("CreateContext", || {
        let (config, grant) = (device::find(dc)?.format.mode.config, check_attributes(attributes)?);
        let share = (share != 0).then(|| find(share)).transpose()?;
        let context = SharedContext::new(config, share.as_deref(), grant);
        let (context, handle) = (context.map_err(|cause| error(ERROR_NO_SYSTEM_RESOURCES, cause))?, new_handle());
        CONTEXTS.lock().insert(handle, context);
        Ok(handle)
    })
}

#[unsafe(no_mangle)]
extern "system" fn wglCreateContext(dc: HDC) -> Handle {
    create(dc, 0, [])
}

pub(super) unsafe extern "system" fn create_context_attribs(dc: HDC, share: Handle, list: *const c_int) -> Handle {
    // SAFETY: WGL's contract.
    create(dc, share, unsafe { attributes::pairs(list, 0) })
}

#[unsafe(no_mangle)]
extern "system" fn wglDeleteContext(handle: Handle) -> BOOL {
    attempt("DeleteContext", || {
        let context = find(handle)?;
        if CURRENT.get().0 == handle {
            release();
        } else if context.is_current() {
            return Err(error(ERROR_BUSY, "the context is current in another thread"));
        }
        CONTEXTS.lock().remove(&handle);
        device::sweep();
        Ok(())
    })
}

fn release() {
    if CURRENT.replace(NOTHING).0 != 0 {
        current::release();
    }
}

fn bind(handle: Handle, dcs: [HDC; 2]) -> Result<()> {
    let (context, drawn) = (find(handle)?, device::find(dcs[0])?);
    let source = if dcs[1] == dcs[0] { Arc::clone(&drawn) } else { device::find(dcs[1])? };
    let (draw, read) = (Some(drawn.surface()?), Some(source.surface()?));
    current::bind(Binding { context, draw, read }).map_err(|failure| match failure {
        BindError::Busy => error(ERROR_BUSY, "the context is current in another thread"),
        BindError::Mismatch(cause) => error(ERROR_INVALID_PIXEL_FORMAT, cause),
    })?;
    CURRENT.set((handle, dcs));
    drawn.bound(dcs[0]);
    source.bound(dcs[1]);
    Ok(())
}

/// Binds the thread's context anew if it uses `dc`, which now stands for other buffers.
pub(super) fn rebind(dc: HDC) -> Result<()> {
    let (handle, dcs) = CURRENT.get();
    if dcs.contains(&dc) { bind(handle, dcs) } else { Ok(()) }
}

/// Unlike GLX and EGL, WGL leaves the thread without a context after a failure.
pub(super) extern "system" fn make_context_current(draw: HDC, read: HDC, handle: Handle) -> BOOL {
    attempt("MakeCurrent", || {
        if handle == 0 {
            release();
            return Ok(());
        }
        bind(handle, [draw, read]).inspect_err(|_| release())
    })
}

#[unsafe(no_mangle)]
extern "system" fn wglMakeCurrent(dc: HDC, handle: Handle) -> BOOL {
    make_context_current(dc, dc, handle)
}

#[unsafe(no_mangle)]
extern "system" fn wglGetCurrentContext() -> Handle {
    CURRENT.try_with(Cell::get).unwrap_or(NOTHING).0
}

pub(super) fn current_dcs() -> [HDC; 2] {
    CURRENT.try_with(Cell::get).unwrap_or(NOTHING).1
}

#[unsafe(no_mangle)]
extern "system" fn wglGetCurrentDC() -> HDC {
    current_dcs()[0]
}

pub(super) extern "system" fn get_current_read_dc() -> HDC {
    current_dcs()[1]
}

/// WGL wants the second context to have no objects yet. Programs mix the two up, so the first will do as well.
#[unsafe(no_mangle)]
extern "system" fn wglShareLists(first: Handle, second: Handle) -> BOOL {
    attempt("ShareLists", || {
        let (first, second) = (find(first)?, find(second)?);
        let shares = second.join(&first) || first.join(&second);
        let cause = "each context has objects or partners of its own, or is current in another thread";
        shares.then_some(()).ok_or_else(|| error(ERROR_INVALID_OPERATION, cause))
    })
}

#[unsafe(no_mangle)]
extern "system" fn wglCopyContext(source: Handle, target: Handle, mask: u32) -> BOOL {
    attempt("CopyContext", || {
        find(target)?.copy_from(&*find(source)?, mask).map_err(|cause| error(ERROR_INVALID_OPERATION, cause))
    })
}
