//! Tells new warnings from those that have been given. Old programs make the same harmless mistake in every frame.

use std::collections::BTreeSet;

/// After so many kinds, all further ones are only counted.
const MOST_KINDS: usize = 500;

/// The kinds of warning that a log has shown, and how many it has left out.
#[derive(Default)]
pub struct Repeats {
    kinds: BTreeSet<String>,
    left_out: u64,
}

impl Repeats {
    /// An empty record.
    pub const fn new() -> Self {
        Self { kinds: BTreeSet::new(), left_out: 0 }
    }

    /// Whether `message` is the first of its kind. A message is `what: why`, and its kind is `what` without the
    /// numbers in it. So that of a GL error is its code and its command.
    pub fn is_first(&mut self, message: &str) -> bool {
        let what = message.split_once(": ").map_or(message, |(what, _)| what);
        let kind = what.split(' ').filter(|word| !word.starts_with(|it: char| it.is_ascii_digit())).collect();
        let first = self.kinds.len() < MOST_KINDS && self.kinds.insert(kind);
        self.left_out += u64::from(!first);
        first
    }

    /// How many messages were not the first of their kind since this was last asked.
    pub fn take_count(&mut self) -> u64 {
        std::mem::take(&mut self.left_out)
    }
}

#[test]
fn causes_and_numbers_make_no_new_kind() {
    let mut repeats = Repeats::new();
    let firsts = [
        "GL_INVALID_ENUM in glTexImage2D: 0x1234 is not a target",
        "GL_INVALID_ENUM in glTexImage2D: 0x5678 is not a format",
        "GL_INVALID_ENUM in glTexImage3D: 0x1234 is not a target",
        "GL_INVALID_VALUE in glTexImage2D: -1 is negative",
        "window 0x4a is gone",
        "window 0x4b is gone",
    ]
    .map(|message| repeats.is_first(message));
    assert_eq!(firsts, [true, false, true, true, true, false]);
    assert_eq!([repeats.take_count(), repeats.take_count()], [2, 0]);
}
