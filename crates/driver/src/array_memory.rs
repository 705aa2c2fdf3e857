//! The allocator that comes with `NV_vertex_array_range`, for GLX and WGL. Arrays are read from any memory alike, so
//! this is plain memory, aligned to a page as NVIDIA's was.

use std::alloc::{Layout, alloc, dealloc};
use std::ffi::{c_int, c_void};

/// The page before the program's holds the block's size.
const PAGE: usize = 4096;

/// The other arguments say how often the memory is read and written, and how much its speed matters.
pub(crate) extern "system" fn allocate(size: c_int, _reads: f32, _writes: f32, _priority: f32) -> *mut c_void {
    let layout = usize::try_from(size).ok().and_then(|size| Layout::from_size_align(size + PAGE, PAGE).ok());
    let Some(layout) = layout.filter(|_| size > 0) else { return std::ptr::null_mut() };
    // SAFETY: the layout is not empty, and a block that is not null has a page and more.
    unsafe {
        let block = alloc(layout);
        if block.is_null() {
            return block.cast();
        }
        block.cast::<Layout>().write(layout);
        block.add(PAGE).cast()
    }
}

/// # Safety
/// `memory` must be null, or come from [`allocate`] and not have been freed.
pub(crate) unsafe extern "system" fn free(memory: *mut c_void) {
    if !memory.is_null() {
        // SAFETY: the caller's promise.
        unsafe {
            let block = memory.cast::<u8>().sub(PAGE);
            dealloc(block, block.cast::<Layout>().read());
        }
    }
}
