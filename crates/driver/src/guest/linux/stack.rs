//! The stacks of Linux's threads.

use std::mem::MaybeUninit;
use std::ops::Range;

use crate::guest::stack::SPARE_SIZE;

pub(in crate::guest) fn own_stack() -> Option<Range<usize>> {
    let (mut attributes, mut lowest, mut size) = (MaybeUninit::uninit(), std::ptr::null_mut(), 0);
    // SAFETY: the attributes are read and destroyed only after they have been filled.
    unsafe {
        (libc::pthread_getattr_np(libc::pthread_self(), attributes.as_mut_ptr()) == 0).then_some(())?;
        libc::pthread_attr_getstack(attributes.as_ptr(), &mut lowest, &mut size);
        libc::pthread_attr_destroy(attributes.as_mut_ptr());
    }
    Some(lowest.addr()..lowest.addr() + size)
}

/// Runs `body` while threads that name no size get enough. Under a low `ulimit -s`, a Vulkan driver's compiler would not.
pub(super) fn with_roomy_default<T>(body: impl FnOnce() -> T) -> T {
    unsafe extern "C" {
        fn pthread_getattr_default_np(attributes: *mut libc::pthread_attr_t) -> libc::c_int;
        fn pthread_setattr_default_np(attributes: *const libc::pthread_attr_t) -> libc::c_int;
    }
    let raise_or_restore = |size: Option<usize>| {
        let (mut attributes, mut old) = (MaybeUninit::uninit(), 0);
        // SAFETY: the attributes are used only after they have been filled.
        unsafe {
            (pthread_getattr_default_np(attributes.as_mut_ptr()) == 0).then_some(())?;
            libc::pthread_attr_getstacksize(attributes.as_ptr(), &mut old);
            let new = size.unwrap_or(old.max(SPARE_SIZE));
            if new != old && libc::pthread_attr_setstacksize(attributes.as_mut_ptr(), new) == 0 {
                pthread_setattr_default_np(attributes.as_ptr());
            }
            libc::pthread_attr_destroy(attributes.as_mut_ptr());
            (new != old).then_some(old)
        }
    };
    let theirs = raise_or_restore(None);
    let result = body();
    theirs.and_then(|size| raise_or_restore(Some(size)));
    result
}
