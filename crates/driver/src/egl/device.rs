//! The one EGL device, which is how many headless programs ask for a display.

use std::ffi::{c_char, c_int};

use super::names::*;
use super::{Boolean, Handle, Result, attempt, bad_attribute, call, display, error, platform, store};

/// GLVND keeps all vendors' devices in one table, so this handle is an address and not a small number.
pub(super) fn handle() -> Handle {
    static DEVICE: u8 = 0;
    (&raw const DEVICE).addr()
}

fn check(device: Handle) -> Result<()> {
    if device == handle() { Ok(()) } else { Err(error(BAD_DEVICE_EXT, "that is not a device")) }
}

pub(super) unsafe extern "system" fn query_devices(room: c_int, devices: *mut Handle, count: *mut c_int) -> Boolean {
    attempt("QueryDevicesEXT", || {
        if !devices.is_null() && room <= 0 {
            return Err(error(BAD_PARAMETER, "there is no room for a device"));
        }
        // SAFETY: EGL's contract. Without a list, the program asks only for the count.
        unsafe { store(count, 1).inspect(|()| drop(store(devices, handle()))) }
    })
}

pub(super) extern "system" fn query_device_string(device: Handle, name: c_int) -> *const c_char {
    call("QueryDeviceStringEXT", || {
        check(device)?;
        if name == EXTENSIONS {
            Ok(c"".as_ptr())
        } else {
            Err(error(BAD_PARAMETER, format!("there is no string {name:#x}")))
        }
    })
}

pub(super) extern "system" fn query_device_attrib(device: Handle, name: c_int, _value: *mut isize) -> Boolean {
    attempt("QueryDeviceAttribEXT", || check(device).and(Err(bad_attribute(name))))
}

pub(super) unsafe extern "system" fn query_display_attrib(display: Handle, name: c_int, value: *mut Handle) -> Boolean {
    attempt("QueryDisplayAttribEXT", || {
        display::find(display)?;
        platform::claim_device(handle());
        // SAFETY: EGL's contract.
        if name == DEVICE_EXT { unsafe { store(value, handle()) } } else { Err(bad_attribute(name)) }
    })
}
