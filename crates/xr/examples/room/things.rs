//! Blocks on the table, and hands that pick them up.

use glam::{Mat4, Vec3};
use relicgl_xr::Hand;

/// Half the side of a block, and how near its middle a hand must come, in metres.
pub const SIZE: f32 = 0.06;
const REACH: f32 = 0.15;

pub struct Block {
    /// From the block to the world.
    pub place: Mat4,
    pub color: [f32; 3],
}

pub struct Things {
    pub blocks: [Block; 3],
    /// Where each hand is, if it is tracked.
    pub hands: [Option<Mat4>; 2],
    /// The block that each hand holds, and from that block to the hand.
    held: [Option<(usize, Mat4)>; 2],
}

impl Default for Things {
    fn default() -> Self {
        let blocks = [(0.1, [0.9, 0.8, 0.2]), (0.35, [0.2, 0.8, 0.3]), (0.6, [0.7, 0.3, 0.8])];
        let block = |(x, color)| Block { place: Mat4::from_translation(Vec3::new(x, -0.5 + SIZE, -0.5)), color };
        Self { blocks: blocks.map(block), hands: [None; 2], held: [None; 2] }
    }
}

impl Things {
    /// Lets a hand take, move or let go of a block, which stays where it is left. Returns whether it has just taken one.
    pub fn follow(&mut self, side: usize, hand: &Hand) -> bool {
        self.hands[side] = hand.grip.as_ref().map(Mat4::from_cols_array);
        let Some(grip) = self.hands[side].filter(|_| hand.squeeze.max(hand.trigger) > 0.5) else {
            self.held[side] = None;
            return false;
        };
        if let Some((block, in_hand)) = self.held[side] {
            self.blocks[block].place = grip * in_hand;
            return false;
        }
        let is_free = |index: &usize| self.held[1 - side].is_none_or(|(held, _)| held != *index);
        let is_near = |index: &usize| self.blocks[*index].place.w_axis.distance(grip.w_axis) < REACH;
        let found = (0..self.blocks.len()).filter(is_free).find(is_near);
        self.held[side] = found.map(|index| (index, grip.inverse() * self.blocks[index].place));
        found.is_some()
    }
}
