//! The GL commands that relicgl does not offer, and which of them a program wants.
//!
//! GLVND gives a program an address for any name, and asks its vendor for thousands that the program never mentions.
//! So each missing command gets a stub that says when it is called.

use std::collections::BTreeMap;
use std::ffi::{CStr, c_void};

use parking_lot::Mutex;

use crate::guest::PerProcess;
use crate::{gl, process, report};

#[derive(Clone, Default)]
struct Missing {
    /// The number of each one's stub.
    stubs: BTreeMap<String, usize>,
    /// The last of GLVND's own names that has been asked for.
    last_known: String,
}

static MISSING: PerProcess<Mutex<Missing>> =
    PerProcess::inheriting(|parent| parent.and_then(|it| Some(it.try_lock()?.clone())).unwrap_or_default().into());

/// What a vendor tells GLVND of a function that is not one of its window system's.
pub(crate) fn address_for_glvnd(name: &CStr) -> *mut c_void {
    process::guard_loading(std::ptr::null_mut(), || {
        let (address, name) = (gl::proc_address(name), name.to_string_lossy());
        if !name.starts_with("gl") || name.starts_with("glX") {
            return address;
        }
        let mut missing = MISSING.lock();
        // GLVND fills a table with the names that it knows, in the alphabet's order, and then with any others that the
        // program has looked up.
        let is_known = *name > *missing.last_known || name == "glAccum";
        if is_known {
            name.as_ref().clone_into(&mut missing.last_known);
        }
        if !address.is_null() {
            return address;
        }
        if !is_known {
            report::missing(&name, "looked up");
        }
        let next = missing.stubs.len();
        stubs::address(*missing.stubs.entry(name.into_owned()).or_insert(next))
    })
}

/// Stands for the command, whose result is zero.
extern "C" fn called(number: u32) -> usize {
    process::guard((), || {
        let name = MISSING.lock().stubs.iter().find(|(_, its)| **its == number as usize).map(|(name, _)| name.clone());
        let name = name.as_deref().unwrap_or("a command");
        log::warn!("the program calls {name}, which relicgl does not offer; the call does nothing");
        report::missing(name, "called");
    });
    0
}

#[cfg(any(target_arch = "x86_64", target_arch = "aarch64"))]
mod stubs {
    use std::arch::naked_asm;
    use std::ffi::c_void;

    const COUNT: usize = 4096;
    const SIZE: usize = if cfg!(target_arch = "x86_64") { 10 } else { 8 };

    /// Each stub puts its number in the first argument's register, and jumps on.
    #[unsafe(naked)]
    extern "C" fn all() {
        #[cfg(target_arch = "x86_64")]
        naked_asm!(
            ".set .Lnumber, 0",
            ".rept {count}",
            // `mov edi, number` and `jmp`, spelt out so that each has the same length.
            ".byte 0xbf; .long .Lnumber; .byte 0xe9; .long 2f - . - 4",
            ".set .Lnumber, .Lnumber + 1",
            ".endr",
            "2: jmp {called}",
            count = const COUNT,
            called = sym super::called,
        );
        #[cfg(target_arch = "aarch64")]
        naked_asm!(
            ".set .Lnumber, 0",
            ".rept {count}",
            "mov w0, #.Lnumber; b {called}",
            ".set .Lnumber, .Lnumber + 1",
            ".endr",
            count = const COUNT,
            called = sym super::called,
        );
    }

    pub(super) fn address(number: usize) -> *mut c_void {
        if number < COUNT { (all as *mut c_void).wrapping_byte_add(number * SIZE) } else { std::ptr::null_mut() }
    }
}

/// Elsewhere all missing commands share one stub, which cannot tell them apart.
#[cfg(not(any(target_arch = "x86_64", target_arch = "aarch64")))]
mod stubs {
    extern "C" fn any() -> usize {
        super::called(u32::MAX)
    }

    pub(super) fn address(_: usize) -> *mut std::ffi::c_void {
        any as _
    }
}
