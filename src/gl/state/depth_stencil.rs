//! The depth and stencil tests, with their write masks and clear values.

use super::enable::Capability;
use super::{Face, State, saturate};
use crate::gl::{Context, Result};
use crate::gpu::Compare;

gl_enum! {
    /// A comparison of an incoming value with a stored one.
    pub enum CompareFunction: "a comparison" {
        Never = GL_NEVER,
        Less = GL_LESS,
        Equal = GL_EQUAL,
        LessEqual = GL_LEQUAL,
        Greater = GL_GREATER,
        NotEqual = GL_NOTEQUAL,
        GreaterEqual = GL_GEQUAL,
        Always = GL_ALWAYS,
    }
}

impl From<CompareFunction> for Compare {
    fn from(function: CompareFunction) -> Self {
        match function {
            CompareFunction::Never => Self::Never,
            CompareFunction::Less => Self::Less,
            CompareFunction::Equal => Self::Equal,
            CompareFunction::LessEqual => Self::LessEqual,
            CompareFunction::Greater => Self::Greater,
            CompareFunction::NotEqual => Self::NotEqual,
            CompareFunction::GreaterEqual => Self::GreaterEqual,
            CompareFunction::Always => Self::Always,
        }
    }
}

gl_enum! {
    /// What happens to a stencil value.
    pub enum StencilOp: "a stencil operation" {
        Keep = GL_KEEP,
        Zero = GL_ZERO,
        Replace = GL_REPLACE,
        Increment = GL_INCR,
        Decrement = GL_DECR,
        Invert = GL_INVERT,
        IncrementWrap = GL_INCR_WRAP,
        DecrementWrap = GL_DECR_WRAP,
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Depth {
    pub function: CompareFunction,
    pub write: bool,
    pub clear: f32,
}

impl Default for Depth {
    fn default() -> Self {
        Self { function: CompareFunction::Less, write: true, clear: 1.0 }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct StencilFace {
    pub function: CompareFunction,
    /// As given. It is clamped to the stencil buffer's range where it is used.
    pub reference: i32,
    pub value_mask: u32,
    pub write_mask: u32,
    pub fail: StencilOp,
    pub depth_fail: StencilOp,
    pub pass: StencilOp,
}

impl Default for StencilFace {
    fn default() -> Self {
        let (function, keep) = (CompareFunction::Always, StencilOp::Keep);
        Self { function, reference: 0, value_mask: !0, write_mask: !0, fail: keep, depth_fail: keep, pass: keep }
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Stencil {
    /// The front, the back of OpenGL 2.0, and the back of `EXT_stencil_two_side`, which is separate state.
    pub faces: [StencilFace; 3],
    /// Whether `glActiveStencilFaceEXT` chose the back.
    pub back_active: bool,
    pub clear: i32,
}

impl Stencil {
    /// The face that `glGet` reports.
    pub fn active(&self) -> &StencilFace {
        &self.faces[if self.back_active { 2 } else { 0 }]
    }
}

impl State {
    /// The stencil state that front and back faces are drawn with.
    pub fn stencil_faces(&self) -> [StencilFace; 2] {
        let back = if self.enables.has(Capability::StencilTestTwoSide) { 2 } else { 1 };
        [self.stencil.faces[0], self.stencil.faces[back]]
    }
}

impl Context {
    /// `glDepthFunc`
    pub fn depth_func(&mut self, function: CompareFunction) -> Result {
        command!(self.depth_func(function));
        self.set(|state| &mut state.depth.function, function)
    }

    /// `glDepthMask`
    pub fn depth_mask(&mut self, write: bool) -> Result {
        command!(self.depth_mask(write));
        self.set(|state| &mut state.depth.write, write)
    }

    /// `glClearDepth`
    pub fn clear_depth(&mut self, depth: f64) -> Result {
        command!(self.clear_depth(depth));
        self.state.depth.clear = saturate(depth as f32);
        Ok(())
    }

    /// `glClearStencil`
    pub fn clear_stencil(&mut self, value: i32) -> Result {
        command!(self.clear_stencil(value));
        self.state.stencil.clear = value;
        Ok(())
    }

    /// Changes the faces that a command names, or without one, those that `glActiveStencilFaceEXT` selects.
    fn edit_stencil(&mut self, face: Option<Face>, edit: impl Fn(&mut StencilFace)) -> Result {
        let active = if self.state.stencil.back_active { 2..3 } else { 0..2 };
        let chosen = face.map_or(active, Face::sides);
        self.edit(|state| &mut state.stencil.faces, |faces| faces[chosen].iter_mut().for_each(edit))
    }

    /// `glStencilFunc`
    pub fn stencil_func(&mut self, function: CompareFunction, reference: i32, mask: u32) -> Result {
        command!(self.stencil_func(function, reference, mask));
        self.edit_stencil(None, |s| (s.function, s.reference, s.value_mask) = (function, reference, mask))
    }

    /// `glStencilFuncSeparate`
    pub fn stencil_func_separate(
        &mut self,
        face: Face,
        function: CompareFunction,
        reference: i32,
        mask: u32,
    ) -> Result {
        command!(self.stencil_func_separate(face, function, reference, mask));
        self.edit_stencil(Some(face), |s| (s.function, s.reference, s.value_mask) = (function, reference, mask))
    }

    /// `glStencilOp`
    pub fn stencil_op(&mut self, fail: StencilOp, depth_fail: StencilOp, pass: StencilOp) -> Result {
        command!(self.stencil_op(fail, depth_fail, pass));
        self.edit_stencil(None, |s| (s.fail, s.depth_fail, s.pass) = (fail, depth_fail, pass))
    }

    /// `glStencilOpSeparate`
    pub fn stencil_op_separate(
        &mut self,
        face: Face,
        fail: StencilOp,
        depth_fail: StencilOp,
        pass: StencilOp,
    ) -> Result {
        command!(self.stencil_op_separate(face, fail, depth_fail, pass));
        self.edit_stencil(Some(face), |s| (s.fail, s.depth_fail, s.pass) = (fail, depth_fail, pass))
    }

    /// `glStencilMask`
    pub fn stencil_mask(&mut self, mask: u32) -> Result {
        command!(self.stencil_mask(mask));
        self.edit_stencil(None, |s| s.write_mask = mask)
    }

    /// `glStencilMaskSeparate`
    pub fn stencil_mask_separate(&mut self, face: Face, mask: u32) -> Result {
        command!(self.stencil_mask_separate(face, mask));
        self.edit_stencil(Some(face), |s| s.write_mask = mask)
    }

    /// `glActiveStencilFaceEXT`
    pub fn active_stencil_face(&mut self, face: Face) -> Result {
        command!(self.active_stencil_face(face));
        self.state.stencil.back_active = face.side()? == 1;
        Ok(())
    }
}
