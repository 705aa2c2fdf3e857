//! The registers through which a stage talks to the pipeline around it. Each is one `vec4` of floats, or of
//! the bits of integers.

/// A set of slots, one bit each.
pub type Mask = u64;

/// Inputs of the vertex stage.
pub mod attribute {
    /// The position; also generic attribute 0.
    pub const POSITION: usize = 0;
    /// The normal, in `xyz`.
    pub const NORMAL: usize = 1;
    /// The primary colour.
    pub const COLOR: usize = 2;
    /// The secondary colour.
    pub const SECONDARY_COLOR: usize = 3;
    /// The fog coordinate, in `x`.
    pub const FOG_COORD: usize = 4;
    /// The colour index, in `x`. No program reads it.
    pub const INDEX: usize = 5;
    /// The edge flag, in `x`. No program reads it.
    pub const EDGE_FLAG: usize = 6;
    /// Where a pixel rectangle's corner lies in its image. No program reads it.
    pub const IMAGE_COORD: usize = 7;
    /// The weights of vertex blending. Rectangles have none, so they can use the slot.
    pub const WEIGHT: usize = IMAGE_COORD;
    /// The first of eight texture coordinates.
    pub const TEX_COORD: usize = 8;
    /// The numbers that the host makes the IDs of a vertex, its instance and its primitive from. No program reads it.
    pub const IDS: usize = 16;
    /// How many slots there are.
    pub const COUNT: usize = 32;

    /// The slot of attribute `index` in NVIDIA's vertex programs, where most are other names for conventional ones.
    pub const fn aliased(index: usize) -> usize {
        match index {
            0..6 => [POSITION, WEIGHT, NORMAL, COLOR, SECONDARY_COLOR, FOG_COORD][index],
            6 | 7 => generic(index),
            _ => TEX_COORD + index - 8,
        }
    }

    /// The slot of generic attribute `index`, which is below 16.
    pub const fn generic(index: usize) -> usize {
        if index == 0 { POSITION } else { 16 + index }
    }
}

/// What passes from one stage to the next.
pub mod varying {
    /// The clip position. The fragment stage finds its window position here (`gl_FragCoord`).
    pub const POSITION: usize = 0;
    /// The front primary colour. The fragment stage finds the primary colour of the visible face here.
    pub const COLOR: usize = 1;
    /// The front secondary colour. The fragment stage finds the secondary colour of the visible face here.
    pub const SECONDARY_COLOR: usize = 2;
    /// The back primary colour; vertex stage only.
    pub const BACK_COLOR: usize = 3;
    /// The back secondary colour; vertex stage only.
    pub const BACK_SECONDARY_COLOR: usize = 4;
    /// The fog coordinate, in `x`.
    pub const FOG_COORD: usize = 5;
    /// The point size, in `x`; vertex stage only.
    pub const POINT_SIZE: usize = 6;
    /// The position that user clip planes test; vertex stage only.
    pub const CLIP_VERTEX: usize = 7;
    /// `gl_PointCoord`, in `xy`; fragment stage only.
    pub const POINT_COORD: usize = 6;
    /// 1 in `x` for a front face and 0 for a back face; fragment stage only.
    pub const FRONT_FACING: usize = 7;
    /// The first of eight texture coordinates.
    pub const TEX_COORD: usize = 8;
    /// The first of the slots into which a program's own varyings are packed.
    pub const USER: usize = 16;
    /// Two slots for eight clip distances. They end the program's own varyings.
    pub const CLIP_DISTANCES: usize = 48;
    /// `gl_PrimitiveID`, as an int in `x`.
    pub const PRIMITIVE_ID: usize = 50;
    /// `gl_Layer`, as an int in `x`; geometry stage only.
    pub const LAYER: usize = 51;
    /// How many slots there are.
    pub const COUNT: usize = 52;
}

/// Outputs of the fragment stage.
pub mod result {
    /// The first of eight colours.
    pub const COLOR: usize = 0;
    /// The depth, in `x`.
    pub const DEPTH: usize = 8;
    /// The colour of index 1, which blending reads beside the first.
    pub const SECOND_COLOR: usize = 9;
    /// How many slots there are.
    pub const COUNT: usize = 10;
}
