//! Small stacks. A thread or coroutine that has too little left borrows one of ours for the length of a call.

use std::cell::Cell;
use std::ops::Range;

use corosensei::stack::DefaultStack;

/// What a call may need: twice what the shader compiler is held to.
const ROOM: usize = 512 << 10;
pub(super) const SPARE_SIZE: usize = 2 << 20;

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
    super::system::own_stack().map(|stack| (stack.start + ROOM.min(stack.len()), stack.end))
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
