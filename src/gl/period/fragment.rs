//! Early forms of fragment operations: ATI's stencil sides, `EXT_polygon_offset`, and the third coordinate of NVIDIA's
//! point sprites.

use crate::gl::state::Face;
use crate::gl::state::depth_stencil::CompareFunction;
use crate::gl::{Context, Result};

gl_enum! {
    /// Where the r of a point sprite's replaced coordinates comes from.
    #[derive(Default)]
    pub enum SpriteRMode: "a source of a sprite's r" {
        #[default]
        Zero = GL_ZERO,
        S = GL_S,
        R = GL_R,
    }
}

impl SpriteRMode {
    /// The place of that coordinate among the point's own.
    pub(in crate::gl) fn place(self) -> Option<u8> {
        match self {
            Self::Zero => None,
            Self::S => Some(0),
            Self::R => Some(2),
        }
    }
}

impl Context {
    /// `glStencilFuncSeparateATI`
    pub fn stencil_func_separate_ati(
        &mut self,
        front: CompareFunction,
        back: CompareFunction,
        reference: i32,
        mask: u32,
    ) -> Result {
        command!(self.stencil_func_separate_ati(front, back, reference, mask));
        self.stencil_func_separate(Face::Front, front, reference, mask)?;
        self.stencil_func_separate(Face::Back, back, reference, mask)
    }

    /// `glPolygonOffsetEXT`, whose `bias` is a part of the whole range of depths.
    pub fn polygon_offset_ext(&mut self, factor: f32, bias: f32) -> Result {
        command!(self.polygon_offset_ext(factor, bias));
        self.polygon_offset(factor, bias * self.units_in_depth_range())?;
        self.set(|state| &mut state.polygon.offset_bias, Some(bias))
    }

    /// `GL_POLYGON_OFFSET_BIAS_EXT`
    pub(super) fn polygon_offset_bias(&self) -> f32 {
        let polygon = &self.state.polygon;
        polygon.offset_bias.unwrap_or(polygon.offset_units / self.units_in_depth_range())
    }

    fn units_in_depth_range(&self) -> f32 {
        if self.draw_visual().depth_bits == 16 { 65536.0 } else { 16_777_216.0 }
    }
}
