//! Calls any entry point by its name, with arguments that are given as bits.

use std::ffi::{CString, c_void};

use crate::current::Thread;
use crate::types::GLDEBUGPROC;
use crate::{attribute, generated, proc_address};

/// A parameter's name, its type, and the registry's group for its values.
pub type Parameter = (&'static str, &'static str, &'static str);

pub struct Command {
    pub name: &'static str,
    pub parameters: &'static [Parameter],
    invoke: unsafe fn(*mut c_void, &[u64]) -> u64,
}

pub const fn command<F: Signature>(name: &'static str, parameters: &'static [Parameter]) -> Command {
    Command { name, parameters, invoke: F::invoke }
}

pub fn address(name: &str) -> *mut c_void {
    proc_address(&CString::new(name).unwrap())
}

impl Command {
    /// Floats of both widths are given as the bits of an `f64`.
    ///
    /// # Safety
    /// Pointers must be good for what the command does with them.
    pub unsafe fn call(&self, arguments: &[u64]) -> u64 {
        let address = address(self.name);
        assert!(!address.is_null(), "{} does not exist", self.name);
        assert_eq!(arguments.len(), self.parameters.len(), "arguments of {}", self.name);
        // Only the commands that set an attribute may count on an earlier one to have noticed the traps.
        let mut variants = attribute::ENTRY_POINTS.iter().chain(generated::attributes::ENTRY_POINTS);
        let is_sgis_variant = self.name.starts_with("glMultiTexCoord") && !self.name.contains("Pointer");
        Thread::get().traps.set(is_sgis_variant || variants.any(|&(name, _)| name == self.name));
        // SAFETY: the address has this command's signature, and the caller answers for the pointers.
        unsafe { (self.invoke)(address, arguments) }
    }
}

/// Runs `call` with every floating-point exception trapped. A test that dies of `SIGFPE` has found arithmetic in a
/// command that `care.rs` lists as having none.
fn trapping<T>(call: impl FnOnce() -> T) -> T {
    #[cfg(all(target_os = "linux", target_env = "gnu", target_arch = "x86_64"))]
    {
        unsafe extern "C" {
            safe fn feclearexcept(exceptions: i32) -> i32;
            safe fn feenableexcept(exceptions: i32) -> i32;
            safe fn fedisableexcept(exceptions: i32) -> i32;
        }
        const ALL: i32 = 0x3d;
        feclearexcept(ALL);
        feenableexcept(ALL);
        let result = call();
        fedisableexcept(ALL);
        result
    }
    #[cfg(not(all(target_os = "linux", target_env = "gnu", target_arch = "x86_64")))]
    call()
}

pub trait Bits {
    fn from_bits(bits: u64) -> Self;
    fn bits(self) -> u64;
}

macro_rules! bits {
    ($($ty:ty),*: |$bits:ident| $from:expr, |$value:ident| $to:expr) => {$(
        impl Bits for $ty {
            fn from_bits($bits: u64) -> Self {
                $from
            }

            fn bits(self) -> u64 {
                let $value = self;
                $to
            }
        }
    )*};
}

bits!(i8, u8, i16, u16, i32, u32, u64, isize: |bits| bits as _, |value| value as _);
bits!(f32, f64: |bits| f64::from_bits(bits) as _, |value| Into::<f64>::into(value).to_bits());
bits!(GLDEBUGPROC: |_bits| None, |_value| 0);
bits!((): |_bits| {}, |_value| 0);

impl<T> Bits for *const T {
    fn from_bits(bits: u64) -> Self {
        std::ptr::with_exposed_provenance(bits as usize)
    }

    fn bits(self) -> u64 {
        self.expose_provenance() as u64
    }
}

impl<T> Bits for *mut T {
    fn from_bits(bits: u64) -> Self {
        std::ptr::with_exposed_provenance_mut(bits as usize)
    }

    fn bits(self) -> u64 {
        self.expose_provenance() as u64
    }
}

pub trait Signature {
    /// # Safety
    /// `address` must be a function of this type that may be called with these arguments.
    unsafe fn invoke(address: *mut c_void, arguments: &[u64]) -> u64;
}

macro_rules! signatures {
    ($($parameter:ident)*) => {
        impl<R: Bits, $($parameter: Bits),*> Signature for unsafe extern "system" fn($($parameter),*) -> R {
            unsafe fn invoke(address: *mut c_void, arguments: &[u64]) -> u64 {
                let &[$($parameter),*] = arguments else { unreachable!("`Command::call` counts the arguments") };
                $(let $parameter = std::hint::black_box($parameter::from_bits($parameter));)*
                // SAFETY: the caller's promise.
                trapping(|| unsafe { std::mem::transmute::<*mut c_void, Self>(address)($($parameter),*) }).bits()
            }
        }
        signatures!(@fewer $($parameter)*);
    };
    (@fewer) => {};
    (@fewer $first:ident $($rest:ident)*) => { signatures!($($rest)*); };
}

signatures!(A B C D E F G H I J K L M);
