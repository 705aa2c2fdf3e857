//! The one heap of a page. A program on wasi-libc takes its blocks from the runtime's. One from Emscripten must be
//! the only one to grow the memory, so there the runtime takes its blocks from the program's.

use std::alloc::{GlobalAlloc, Layout, System, alloc, dealloc};
use std::sync::OnceLock;

/// What `emscripten/relicgl.c` lends.
#[repr(C)]
#[derive(Clone, Copy)]
struct Lent {
    allocate: unsafe extern "C" fn(size: usize, alignment: usize) -> *mut u8,
    /// Keeps the alignment of `malloc`, and no more.
    reallocate: unsafe extern "C" fn(block: *mut u8, size: usize) -> *mut u8,
    release: unsafe extern "C" fn(block: *mut u8),
}

const MALLOC_ALIGNMENT: usize = 8;

struct Heap(OnceLock<Lent>);

#[global_allocator]
static HEAP: Heap = Heap(OnceLock::new());

// SAFETY: either allocator keeps the contract, and the choice between them is made before the first block is taken.
unsafe impl GlobalAlloc for Heap {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        // SAFETY: the caller's promise.
        unsafe { self.0.get().map_or_else(|| System.alloc(layout), |it| (it.allocate)(layout.size(), layout.align())) }
    }

    unsafe fn dealloc(&self, block: *mut u8, layout: Layout) {
        // SAFETY: the caller's promise.
        unsafe { self.0.get().map_or_else(|| System.dealloc(block, layout), |it| (it.release)(block)) }
    }

    unsafe fn realloc(&self, block: *mut u8, layout: Layout, size: usize) -> *mut u8 {
        // SAFETY: the caller's promise. A new block is apart from the old one, and both hold what is copied.
        unsafe {
            match self.0.get() {
                None => System.realloc(block, layout, size),
                Some(lent) if layout.align() <= MALLOC_ALIGNMENT => (lent.reallocate)(block, size),
                Some(lent) => {
                    let moved = (lent.allocate)(size, layout.align());
                    if !moved.is_null() {
                        moved.copy_from_nonoverlapping(block, size.min(layout.size()));
                        (lent.release)(block);
                    }
                    moved
                }
            }
        }
    }
}

/// # Safety
/// `lent` is good for reading, and nothing has been allocated yet.
#[unsafe(no_mangle)]
unsafe extern "C" fn relicgl_use_heap(lent: *const Lent) {
    // SAFETY: the caller's promise.
    _ = HEAP.0.set(unsafe { *lent });
}

/// Null if there is no such block to be had.
#[unsafe(no_mangle)]
extern "C" fn relicgl_allocate(size: usize, alignment: usize) -> *mut u8 {
    // SAFETY: the size is not zero.
    Layout::from_size_align(size.max(1), alignment).map_or(std::ptr::null_mut(), |layout| unsafe { alloc(layout) })
}

/// # Safety
/// `block` came from [`relicgl_allocate`] with these arguments.
#[unsafe(no_mangle)]
unsafe extern "C" fn relicgl_release(block: *mut u8, size: usize, alignment: usize) {
    // SAFETY: the caller's promise, which also means that the layout was valid.
    unsafe { dealloc(block, Layout::from_size_align_unchecked(size.max(1), alignment)) }
}
