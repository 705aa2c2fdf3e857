//! Counts a swapchain's frames as they reach a window.
//!
//! A Vulkan driver may hand a presented frame to a thread of its own, and wgpu cannot say when the server has it. But
//! however a frame gets into a window, the server reports the damage. A hidden window reports none, so frames are waited
//! for only where they are known to arrive.

use super::Id;

/// No swapchain holds more frames than this, so any that seem to be missing beyond it were dropped.
const MOST_QUEUED: u32 = 4;

pub(super) struct Arrivals {
    pub(super) window: Id,
    under_way: u32,
    /// One has arrived since any was last given up.
    are_expected: bool,
}

impl Arrivals {
    pub(super) fn new(window: Id, are_expected: bool) -> Self {
        Self { window, under_way: 0, are_expected }
    }

    pub(super) fn queue(&mut self) {
        self.under_way = (self.under_way + 1).min(MOST_QUEUED);
    }

    /// X's own drawing is reported too.
    pub(super) fn note_damage(&mut self) {
        self.are_expected |= self.under_way > 0;
        self.under_way = self.under_way.saturating_sub(1);
    }

    /// The next damage will not be a frame's, and must not be taken for proof that they arrive.
    pub(super) fn expect_other_damage(&mut self) {
        self.under_way = self.awaited();
    }

    pub(super) fn awaited(&self) -> u32 {
        if self.are_expected { self.under_way } else { 0 }
    }

    pub(super) fn give_up(&mut self) {
        (self.under_way, self.are_expected) = (0, false);
    }
}

#[test]
fn frames_are_awaited_from_the_first_that_arrives_until_one_is_given_up() {
    let mut arrivals = Arrivals::new(1, false);
    arrivals.queue();
    arrivals.expect_other_damage();
    arrivals.note_damage();
    (0..3).for_each(|_| arrivals.queue());
    assert_eq!(arrivals.awaited(), 0);
    arrivals.note_damage();
    assert_eq!(arrivals.awaited(), 2);
    arrivals.give_up();
    arrivals.queue();
    assert_eq!(arrivals.awaited(), 0);
}
