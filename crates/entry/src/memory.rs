//! Reads and writes the memory of C programs.
//!
//! Pointers need not be aligned. Reading through null is `GL_INVALID_VALUE`, and writing through null does nothing.
//!
//! # Safety
//!
//! For every function here, a pointer that is not null must be good for the elements that the call names, for as long
//! as the result is used.

use std::borrow::Cow;
use std::ffi::CStr;
use std::fmt::Display;

use relicgl::{Context, Error, ErrorCode, Result};

use super::number::unsigned;
use super::types::{GLchar, GLsizei, GLuint};

#[cold]
fn null_pointer() -> Error {
    Error::new(ErrorCode::InvalidValue, "the pointer is null")
}

/// The `N` values at `pointer`.
#[inline]
pub unsafe fn read<T: Copy, const N: usize>(pointer: *const T) -> Result<[T; N]> {
    // SAFETY: the module's contract.
    if pointer.is_null() { Err(null_pointer()) } else { Ok(unsafe { pointer.cast::<[T; N]>().read_unaligned() }) }
}

/// A count of elements at `pointer`, checked as far as it can be.
#[inline]
pub fn capacity<T, C: Copy + Display>(pointer: *const T, count: C) -> Result<usize>
where
    usize: TryFrom<C>,
{
    match unsigned(count)? {
        0 => Ok(0),
        _ if pointer.is_null() => Err(null_pointer()),
        count if count > isize::MAX as usize / size_of::<T>() => {
            Err(Error::new(ErrorCode::OutOfMemory, format_args!("{count} elements do not fit in memory")))
        }
        count => Ok(count),
    }
}

/// The `count` values at `pointer`. A negative count is `GL_INVALID_VALUE`.
#[inline]
pub unsafe fn slice<'a, T: Copy, C: Copy + Display>(pointer: *const T, count: C) -> Result<Cow<'a, [T]>>
where
    usize: TryFrom<C>,
{
    Ok(match capacity(pointer, count)? {
        0 => Cow::Borrowed(&[]),
        // SAFETY: the module's contract; the pointer is aligned and not null.
        count if pointer.is_aligned() => Cow::Borrowed(unsafe { std::slice::from_raw_parts(pointer, count) }),
        // SAFETY: the module's contract.
        count => (0..count).map(|index| unsafe { pointer.add(index).read_unaligned() }).collect(),
    })
}

/// The `count` bytes at `pointer`, for reading.
#[inline]
pub unsafe fn bytes<'a, T, C: Copy + Display>(pointer: *const T, count: C) -> Result<&'a [u8]>
where
    usize: TryFrom<C>,
{
    Ok(match capacity(pointer.cast::<u8>(), count)? {
        0 => &[],
        // SAFETY: the module's contract; the pointer is not null.
        count => unsafe { std::slice::from_raw_parts(pointer.cast(), count) },
    })
}

/// The `count` bytes at `pointer`, for writing.
pub unsafe fn bytes_mut<'a, T, C: Copy + Display>(pointer: *mut T, count: C) -> Result<&'a mut [u8]>
where
    usize: TryFrom<C>,
{
    Ok(match capacity(pointer.cast::<u8>(), count)? {
        0 => &mut [],
        // SAFETY: the module's contract; the pointer is not null.
        count => unsafe { std::slice::from_raw_parts_mut(pointer.cast(), count) },
    })
}

/// A string of `length` bytes, or up to its NUL if `length` is negative.
pub unsafe fn string<'a>(pointer: *const GLchar, length: GLsizei) -> Result<Cow<'a, str>> {
    // SAFETY: the module's contract.
    let bytes = unsafe {
        if length >= 0 {
            bytes(pointer, length)?
        } else if pointer.is_null() {
            return Err(null_pointer());
        } else {
            CStr::from_ptr(pointer).to_bytes()
        }
    };
    Ok(String::from_utf8_lossy(bytes))
}

/// Stores one value.
pub unsafe fn write<T>(pointer: *mut T, value: T) {
    // SAFETY: the module's contract.
    unsafe { write_all(pointer, [value]) }
}

/// Stores values one after another.
pub unsafe fn write_all<T>(pointer: *mut T, values: impl IntoIterator<Item = T>) {
    if !pointer.is_null() {
        for (index, value) in values.into_iter().enumerate() {
            // SAFETY: the module's contract.
            unsafe { pointer.add(index).write_unaligned(value) };
        }
    }
}

/// Stores as much of `text` as fits in `capacity` bytes with its NUL, and in `length` how much that is.
pub unsafe fn write_string(text: impl AsRef<[u8]>, capacity: usize, length: *mut GLsizei, out: *mut GLchar) {
    let text = text.as_ref();
    let fitting = &text[..text.len().min(capacity.saturating_sub(1))];
    // SAFETY: the module's contract.
    unsafe {
        write_all(out.cast(), fitting.iter().copied().chain([0]).take(capacity));
        write(length, fitting.len() as GLsizei);
    }
}

/// Stores `count` new names, as every `glGen*` does.
pub unsafe fn write_names(
    gl: &mut Context,
    count: GLsizei,
    names: *mut GLuint,
    generate: fn(&mut Context) -> Result<u32>,
) -> Result {
    gl.outside_begin_end()?;
    for index in 0..capacity(names, count)? {
        // SAFETY: the module's contract.
        unsafe { names.add(index).write_unaligned(generate(gl)?) };
    }
    Ok(())
}
