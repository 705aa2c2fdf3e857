//! What each key is for, and when one that is down counts as pressed.

use std::time::{Duration, Instant};

/// How long a key is held before it repeats, and then between repeats.
const REPEAT: [Duration; 2] = [Duration::from_millis(400), Duration::from_millis(120)];

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Key {
    Stereoize,
    NextMode,
    /// The amounts are multiplied by these.
    Separation(f32),
    Convergence(f32),
    Save,
    SwapEyes,
    Planes,
    Screenshot,
    Recenter,
    Reset,
}

const STEP: f32 = 1.1;

/// From F1 on.
const KEYS: [Key; 12] = {
    use Key::*;
    [
        Stereoize,
        NextMode,
        Separation(1.0 / STEP),
        Separation(STEP),
        Convergence(1.0 / STEP),
        Convergence(STEP),
        Save,
        SwapEyes,
        Planes,
        Screenshot,
        Recenter,
        Reset,
    ]
};

/// When each key that is down next repeats.
#[derive(Default)]
pub(super) struct Presses([Option<Instant>; KEYS.len()]);

impl Presses {
    /// The keys that count now. `down` has a bit for each.
    pub fn among(&mut self, down: u16, now: Instant) -> Vec<Key> {
        let mut pressed = Vec::new();
        for (index, (key, next)) in KEYS.into_iter().zip(&mut self.0).enumerate() {
            let repeats = matches!(key, Key::Separation(_) | Key::Convergence(_));
            if down >> index & 1 == 0 {
                *next = None;
            } else if next.is_none_or(|next| repeats && next <= now) {
                *next = Some(now + REPEAT[usize::from(next.is_some())]);
                pressed.push(key);
            }
        }
        pressed
    }
}

#[test]
fn a_held_key_counts_once_unless_it_adjusts_an_amount() {
    let (mut presses, start) = (Presses::default(), Instant::now());
    let mut at = |down, milliseconds| presses.among(down, start + Duration::from_millis(milliseconds));
    assert_eq!(at(0b1010, 0), [Key::NextMode, Key::Separation(STEP)]);
    assert_eq!(
        [at(0b1010, 300).len(), at(0b1010, 410).len(), at(0b1010, 500).len(), at(0b1010, 540).len()],
        [0, 1, 0, 1]
    );
    assert_eq!([at(0, 560), at(0b10, 580)], [vec![], vec![Key::NextMode]]);
}
