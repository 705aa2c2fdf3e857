//! Extension functions, which GLVND leaves to the first vendor that knows them. The system's vendors follow ours, so a
//! call may be about a display or a device of theirs. Such calls are passed on.

use std::ffi::{CStr, CString, c_char, c_int, c_void};
use std::ptr;
use std::sync::atomic::{AtomicI32, Ordering::Relaxed};

use super::vendor::{GLVND, get_proc_address};
use crate::process::Latest;

/// Enough words for the arguments of any EGL function, which are all integers and pointers. Passing on more than the
/// caller gave is harmless, since the caller frees them.
type Function = unsafe extern "C" fn(usize, usize, usize, usize, usize, usize, usize, usize) -> usize;

struct Slot {
    name: Latest<CString>,
    /// GLVND's number for the function.
    index: AtomicI32,
}

static SLOTS: [Slot; STUBS.len()] = [const { Slot { name: Latest::new(), index: AtomicI32::new(-1) } }; STUBS.len()];

macro_rules! stubs {
    ($($slot:literal)*) => { &[$(stub::<$slot>),*] };
}

const STUBS: &[Function] = stubs!(0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23);

#[allow(clippy::too_many_arguments)]
unsafe extern "C" fn stub<const SLOT: usize>(
    object: usize,
    b: usize,
    c: usize,
    d: usize,
    e: usize,
    f: usize,
    g: usize,
    h: usize,
) -> usize {
    // SAFETY: the function is a vendor's of the name that the program asked for.
    SLOTS[SLOT].function_for(object).map_or(0, |function| unsafe { function(object, b, c, d, e, f, g, h) })
}

impl Slot {
    /// The function of the vendor that owns `object`. Ours reports an object that no one owns.
    fn function_for(&self, object: usize) -> Option<Function> {
        let (name, &(glvnd, ours)) = (self.name.get()?, GLVND.get()?);
        let is_device = name.as_bytes().starts_with(b"eglQueryDevice");
        let owner = if is_device { (glvnd.vendor_of_device)(object) } else { (glvnd.vendor_of_display)(object) };
        let theirs = (owner != 0 && owner != ours).then(|| (glvnd.fetch_function)(owner, self.index.load(Relaxed)));
        let address = match theirs.filter(|address| !address.is_null()) {
            Some(address) => {
                (glvnd.set_last_vendor)(owner);
                address
            }
            // SAFETY: the name is a C string.
            None => unsafe { get_proc_address(name.as_ptr()) },
        };
        // SAFETY: see `Function`.
        unsafe { std::mem::transmute::<*mut c_void, Option<Function>>(address) }
    }
}

/// GLVND holds a lock round this and [`set_dispatch_index`].
pub(super) unsafe extern "C" fn get_dispatch_address(name: *const c_char) -> *mut c_void {
    // SAFETY: GLVND passes a C string.
    let name = unsafe { CStr::from_ptr(name) };
    if !name.to_bytes().starts_with(b"egl") {
        return ptr::null_mut();
    }
    // SAFETY: as above.
    let address = unsafe { get_proc_address(name.as_ptr()) };
    if address.is_null() {
        crate::process::guard((), || crate::report::missing(&name.to_string_lossy(), "looked up"));
        return address;
    }
    let Some(slot) = SLOTS.iter().position(|slot| slot.name.get().is_none_or(|taken| **taken == *name)) else {
        return address;
    };
    SLOTS[slot].name.set(name.to_owned());
    STUBS[slot] as *mut c_void
}

pub(super) unsafe extern "C" fn set_dispatch_index(name: *const c_char, index: c_int) {
    // SAFETY: GLVND passes a C string.
    let name = unsafe { CStr::from_ptr(name) };
    if let Some(slot) = SLOTS.iter().find(|slot| slot.name.get().is_some_and(|taken| **taken == *name)) {
        slot.index.store(index, Relaxed);
    }
}
