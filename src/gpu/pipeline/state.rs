//! The state that is baked into a pipeline, as plain data, and its translation for wgpu.

use arrayvec::ArrayVec;

use crate::gpu::{Compare, Exact, Format, Subimage, Target};
use crate::shader::{MAX_OUTPUTS, Output, ShaderKey, Treatment};

/// Declares an enumeration whose variants wgpu has under the same names.
macro_rules! mirrored {
    ($(#[$meta:meta])* $name:ident => $theirs:ident { $($variant:ident),+ }) => {
        $(#[$meta])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        pub(crate) enum $name { $($variant),+ }

        impl From<$name> for wgpu::$theirs {
            fn from(value: $name) -> Self {
                match value { $($name::$variant => Self::$variant),+ }
            }
        }
    };
}

impl From<Compare> for wgpu::CompareFunction {
    fn from(compare: Compare) -> Self {
        use wgpu::CompareFunction::*;
        [Never, Less, Equal, LessEqual, Greater, NotEqual, GreaterEqual, Always][compare as usize]
    }
}

mirrored! {
    Factor => BlendFactor {
        Zero, One, Src, OneMinusSrc, SrcAlpha, OneMinusSrcAlpha, Dst, OneMinusDst, DstAlpha, OneMinusDstAlpha,
        SrcAlphaSaturated, Constant, OneMinusConstant, Src1, OneMinusSrc1, Src1Alpha, OneMinusSrc1Alpha
    }
}

mirrored! { Equation => BlendOperation { Add, Subtract, ReverseSubtract, Min, Max } }

mirrored! {
    StencilAction => StencilOperation {
        Keep, Zero, Replace, Invert, IncrementClamp, DecrementClamp, IncrementWrap, DecrementWrap
    }
}

mirrored! { Side => Face { Front, Back } }

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Blending {
    pub source: Factor,
    pub destination: Factor,
    pub equation: Equation,
}

impl Blending {
    pub const REPLACE: Self = Self::sum(Factor::One, Factor::Zero);
    /// With a source of ones.
    pub const INVERT: Self = Self::sum(Factor::OneMinusDst, Factor::Zero);

    pub const fn sum(source: Factor, destination: Factor) -> Self {
        Self { source, destination, equation: Equation::Add }
    }

    fn to_wgpu(self) -> wgpu::BlendComponent {
        let (src_factor, dst_factor) = (self.source.into(), self.destination.into());
        wgpu::BlendComponent { src_factor, dst_factor, operation: self.equation.into() }
    }
}

/// How one colour attachment is written.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct ColorState {
    pub format: Format,
    /// Of the colour, and of alpha.
    pub blending: [Blending; 2],
    /// From bit 0: red, green, blue and alpha.
    pub mask: u8,
}

impl ColorState {
    pub fn replacing(format: Format, mask: u8) -> Self {
        Self { format, blending: [Blending::REPLACE; 2], mask }
    }

    pub(in crate::gpu) fn to_wgpu(self) -> wgpu::ColorTargetState {
        let [color, alpha] = self.blending.map(Blending::to_wgpu);
        wgpu::ColorTargetState {
            format: self.format.to_wgpu(),
            blend: (self.mask != 0 && self.blending != [Blending::REPLACE; 2])
                .then_some(wgpu::BlendState { color, alpha }),
            write_mask: wgpu::ColorWrites::from_bits_truncate(self.mask.into()),
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct StencilSide {
    pub compare: Compare,
    pub on_fail: StencilAction,
    pub on_depth_fail: StencilAction,
    pub on_pass: StencilAction,
}

/// The reference value is dynamic state.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Stencil {
    /// Front and back.
    pub sides: [StencilSide; 2],
    pub read_mask: u8,
    pub write_mask: u8,
}

impl Stencil {
    /// Writes the reference value's bits under `write_mask`, with no test.
    pub fn replacing(write_mask: u8) -> Self {
        use StencilAction::{Keep, Replace};
        let side = StencilSide { compare: Compare::Always, on_fail: Keep, on_depth_fail: Keep, on_pass: Replace };
        Self { sides: [side; 2], read_mask: 0, write_mask }
    }

    fn to_wgpu(self) -> wgpu::StencilState {
        let [front, back] = self.sides.map(|side| wgpu::StencilFaceState {
            compare: side.compare.into(),
            fail_op: side.on_fail.into(),
            depth_fail_op: side.on_depth_fail.into(),
            pass_op: side.on_pass.into(),
        });
        if [front, back] == [wgpu::StencilFaceState::IGNORE; 2] {
            return wgpu::StencilState::default();
        }
        wgpu::StencilState { front, back, read_mask: self.read_mask.into(), write_mask: self.write_mask.into() }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Depth {
    pub compare: Compare,
    pub write: bool,
    pub offset_units: i32,
    pub offset_factor: Exact,
}

impl Depth {
    /// Writes every depth, with no test.
    pub const REPLACE: Self =
        Self { compare: Compare::Always, write: true, offset_units: 0, offset_factor: Exact(0.0) };
}

/// Everything that selects a pipeline, but for how its vertices are fed.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct PipelineKey {
    pub shader: ShaderKey,
    /// One for each colour attachment of the pass.
    pub colors: ArrayVec<ColorState, MAX_OUTPUTS>,
    pub samples: u32,
    /// Of the pass's depth and stencil attachment.
    pub depth_format: Option<Format>,
    pub depth: Option<Depth>,
    pub stencil: Option<Stencil>,
    /// In OpenGL's terms.
    pub front_is_clockwise: bool,
    pub cull: Option<Side>,
    pub alpha_to_coverage: bool,
}

impl PipelineKey {
    /// In window space, with no test, and with the colours still to be given.
    pub fn blank(target: &Target, samples: u32) -> Self {
        Self {
            shader: ShaderKey::default(),
            colors: ArrayVec::new(),
            samples,
            depth_format: target.depth_stencil.as_ref().map(Subimage::format),
            depth: None,
            stencil: None,
            front_is_clockwise: false,
            cull: None,
            alpha_to_coverage: false,
        }
    }

    /// Whether all that it does to colours is `GL_INVERT`.
    pub fn inverts(&self) -> bool {
        let is_logic = |output: &Output| matches!(output, Output::Color { treatment: Treatment::Logic { .. }, .. });
        self.shader.epilogue.outputs.iter().all(is_logic)
            && self.colors.iter().all(|color| color.blending == [Blending::INVERT; 2])
    }

    pub fn uses_depth_stencil(&self) -> bool {
        self.depth.is_some() || self.stencil.is_some()
    }

    pub(in crate::gpu) fn depth_stencil(&self) -> Option<wgpu::DepthStencilState> {
        let depth = self.depth.unwrap_or(Depth { write: false, ..Depth::REPLACE });
        self.depth_format.map(|format| wgpu::DepthStencilState {
            format: format.to_wgpu(),
            depth_write_enabled: Some(depth.write),
            depth_compare: Some(depth.compare.into()),
            stencil: self.stencil.map(Stencil::to_wgpu).unwrap_or_default(),
            bias: wgpu::DepthBiasState { constant: depth.offset_units, slope_scale: depth.offset_factor.0, clamp: 0.0 },
        })
    }

    pub(in crate::gpu) fn primitive(&self) -> wgpu::PrimitiveState {
        use wgpu::PrimitiveTopology::{PointList, TriangleList};
        // Vertex stages negate y, which reverses the winding.
        let front_face = if self.front_is_clockwise { wgpu::FrontFace::Ccw } else { wgpu::FrontFace::Cw };
        let topology = if self.shader.raster.native { PointList } else { TriangleList };
        let unclipped_depth = self.shader.raster.depth_clamp == Some(crate::shader::DepthClamp::Device);
        wgpu::PrimitiveState {
            topology,
            front_face,
            cull_mode: self.cull.map(Into::into),
            unclipped_depth,
            ..Default::default()
        }
    }
}
