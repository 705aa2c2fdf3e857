//! Fence sync objects: section 3.8.1 of EGL 1.5, `EGL_KHR_fence_sync` and `EGL_KHR_wait_sync`.
//!
//! A fence is submitted when it is made, and the device has one queue. So no wait needs a flush, and later commands
//! follow a fence without being told to.

use std::ffi::c_int;
use std::time::Duration;

use relicgl::{Context, SyncPoint};

use super::display::{self, Display};
use super::names::*;
use super::{Boolean, Handle, Result, Word, attempt, attributes_of, bad_attribute, call, error, new_handle, store};
use crate::attributes::Pairs;
use crate::current;

impl Display {
    fn sync(&self, handle: Handle) -> Result<SyncPoint> {
        let found = self.syncs.lock().get(&handle).cloned();
        found.ok_or_else(|| error(BAD_PARAMETER, format!("{handle:#x} is not a sync object")))
    }

    fn require_context(&self) -> Result<()> {
        self.is_current().then_some(()).ok_or_else(|| error(BAD_MATCH, "no context of this display is current"))
    }
}

/// `unknown` is the error for another kind than a fence, on which EGL 1.5 and the extension differ.
fn create(display: Handle, kind: c_int, attributes: impl Pairs, unknown: c_int) -> Handle {
    call("CreateSync", || {
        let display = display::find(display)?;
        match (kind, attributes.into_iter().next()) {
            (SYNC_FENCE, None) => display.require_context()?,
            (SYNC_FENCE, Some((name, _))) => return Err(bad_attribute(name)),
            _ => return Err(error(unknown, format!("there are no sync objects of the kind {kind:#x}"))),
        }
        let point =
            current::with_context(Context::sync_point).ok_or_else(|| error(BAD_MATCH, "there is no context"))?;
        let handle = new_handle();
        display.syncs.lock().insert(handle, point.map_err(|cause| error(BAD_ACCESS, cause.to_string()))?);
        Ok(handle)
    })
}

pub(super) unsafe extern "system" fn create_sync(display: Handle, kind: c_int, list: *const isize) -> Handle {
    // SAFETY: EGL's contract.
    create(display, kind, unsafe { attributes_of(list) }, BAD_PARAMETER)
}

pub(super) unsafe extern "system" fn create_sync_khr(display: Handle, kind: c_int, list: *const c_int) -> Handle {
    // SAFETY: EGL's contract.
    create(display, kind, unsafe { attributes_of(list) }, BAD_ATTRIBUTE)
}

pub(super) extern "system" fn destroy_sync(display: Handle, handle: Handle) -> Boolean {
    attempt("DestroySync", || {
        let display = display::find(display)?;
        let _outlives_the_lock = display.sync(handle)?;
        display.syncs.lock().remove(&handle);
        Ok(())
    })
}

pub(super) extern "system" fn client_wait_sync(
    display: Handle,
    handle: Handle,
    _flags: c_int,
    nanoseconds: u64,
) -> c_int {
    call("ClientWaitSync", || {
        let point = display::find(display)?.sync(handle)?;
        Ok(if point.wait(Duration::from_nanos(nanoseconds)) { CONDITION_SATISFIED } else { TIMEOUT_EXPIRED })
    })
}

pub(super) extern "system" fn wait_sync(display: Handle, handle: Handle, flags: c_int) -> Boolean {
    attempt("WaitSync", || {
        let display = display::find(display)?;
        display.sync(handle)?;
        display.require_context()?;
        if flags == 0 { Ok(()) } else { Err(error(BAD_PARAMETER, "the flags must be 0")) }
    })
}

pub(super) unsafe extern "system" fn get_sync_attrib<T: Word>(
    display: Handle,
    handle: Handle,
    name: c_int,
    value: *mut T,
) -> Boolean {
    attempt("GetSyncAttrib", || {
        let point = display::find(display)?.sync(handle)?;
        let answer = match name {
            SYNC_TYPE => SYNC_FENCE,
            SYNC_CONDITION => SYNC_PRIOR_COMMANDS_COMPLETE,
            SYNC_STATUS if point.wait(Duration::ZERO) => SIGNALED,
            SYNC_STATUS => UNSIGNALED,
            _ => return Err(bad_attribute(name)),
        };
        // SAFETY: EGL's contract.
        unsafe { store(value, T::from(answer as i16)) }
    })
}
