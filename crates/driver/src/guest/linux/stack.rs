//! Small stacks. A thread or coroutine that has too little left borrows one of ours for the length of a call.

use std::cell::Cell;
use std::mem::MaybeUninit;
use std::ops::Range;

use corosensei::stack::DefaultStack;

/// What a call may need: twice what the shader compiler is held to.
const ROOM: usize = 512 << 10;
const SPARE_SIZE: usize = 2 << 20;

thread_local! {
    static ROOMY: Cell<Option<(usize, usize)>> = const { Cell::new(None) };
    static SPARE: Cell<Option<DefaultStack>> = const { Cell::new(None) };
}

/// The addresses on this thread's own stack that have room for a call below them.
pub(crate) fn roomy_stack() -> Range<usize> {
    let (start, end) = ROOMY.get().or_else(measure).unwrap_or_default();
    ROOMY.set(Some((start, end)));
    start..end
}

fn measure() -> Option<(usize, usize)> {
    let (mut attributes, mut lowest, mut size) = (MaybeUninit::uninit(), std::ptr::null_mut(), 0);
    // SAFETY: the attributes are read and destroyed only after they have been filled.
    unsafe {
        (libc::pthread_getattr_np(libc::pthread_self(), attributes.as_mut_ptr()) == 0).then_some(())?;
        libc::pthread_attr_getstack(attributes.as_ptr(), &mut lowest, &mut size);
        libc::pthread_attr_destroy(attributes.as_mut_ptr());
    }
    Some((lowest.addr() + ROOM.min(size), lowest.addr() + size))
}

pub(super) fn with_room(body: &mut dyn FnMut()) {
    if roomy_stack().contains(&(&raw const body).addr()) {
        return body();
    }
    // A thread that is ending has lost its spare, and gets one for each call.
    let Some(mut spare) = SPARE.try_with(Cell::take).ok().flatten().or_else(|| DefaultStack::new(SPARE_SIZE).ok())
    else {
        return body();
    };
    corosensei::on_stack(&mut spare, body);
    let _ = SPARE.try_with(|place| place.set(Some(spare)));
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
