//! The state and the commands of `GL_NV_texture_shader` and `GL_NV_texture_shader2`.

use relicgl_compiler::Dimension;

use super::combiners::CombinerMapping;
use crate::gl::get::Value;
use crate::gl::state::TEXTURE_UNITS;
use crate::gl::{Context, Dirty, Result};

gl_enum! {
    /// What a texture unit does with its coordinates while texture shaders are enabled.
    pub enum ShaderOperation: "a texture shader operation" {
        None = GL_NONE,
        Texture1D = GL_TEXTURE_1D,
        Texture2D = GL_TEXTURE_2D,
        Texture3D = GL_TEXTURE_3D,
        TextureRectangle = GL_TEXTURE_RECTANGLE_ARB,
        TextureCubeMap = GL_TEXTURE_CUBE_MAP,
        PassThrough = GL_PASS_THROUGH_NV,
        CullFragment = GL_CULL_FRAGMENT_NV,
        OffsetTexture2D = GL_OFFSET_TEXTURE_2D_NV,
        OffsetTexture2DScale = GL_OFFSET_TEXTURE_2D_SCALE_NV,
        OffsetTextureRectangle = GL_OFFSET_TEXTURE_RECTANGLE_NV,
        OffsetTextureRectangleScale = GL_OFFSET_TEXTURE_RECTANGLE_SCALE_NV,
        DependentArTexture2D = GL_DEPENDENT_AR_TEXTURE_2D_NV,
        DependentGbTexture2D = GL_DEPENDENT_GB_TEXTURE_2D_NV,
        DotProduct = GL_DOT_PRODUCT_NV,
        DotProductDepthReplace = GL_DOT_PRODUCT_DEPTH_REPLACE_NV,
        DotProductTexture2D = GL_DOT_PRODUCT_TEXTURE_2D_NV,
        DotProductTextureRectangle = GL_DOT_PRODUCT_TEXTURE_RECTANGLE_NV,
        DotProductDiffuseCubeMap = GL_DOT_PRODUCT_DIFFUSE_CUBE_MAP_NV,
        DotProductTexture3D = GL_DOT_PRODUCT_TEXTURE_3D_NV,
        DotProductTextureCubeMap = GL_DOT_PRODUCT_TEXTURE_CUBE_MAP_NV,
        DotProductReflectCubeMap = GL_DOT_PRODUCT_REFLECT_CUBE_MAP_NV,
        DotProductConstEyeReflectCubeMap = GL_DOT_PRODUCT_CONST_EYE_REFLECT_CUBE_MAP_NV,
    }
}

impl ShaderOperation {
    /// The target that it samples.
    pub(super) fn dimension(self) -> Option<Dimension> {
        use ShaderOperation::*;
        Some(match self {
            None | PassThrough | CullFragment | DotProduct | DotProductDepthReplace => return Option::None,
            Texture1D => Dimension::D1,
            Texture2D | OffsetTexture2D | OffsetTexture2DScale | DotProductTexture2D => Dimension::D2,
            DependentArTexture2D | DependentGbTexture2D => Dimension::D2,
            Texture3D | DotProductTexture3D => Dimension::D3,
            TextureRectangle | OffsetTextureRectangle | OffsetTextureRectangleScale => Dimension::Rectangle,
            DotProductTextureRectangle => Dimension::Rectangle,
            TextureCubeMap | DotProductTextureCubeMap | DotProductDiffuseCubeMap => Dimension::Cube,
            DotProductReflectCubeMap | DotProductConstEyeReflectCubeMap => Dimension::Cube,
        })
    }

    /// How many stages must come before it. The operations are declared in this order.
    pub(super) fn earlier_stages(self) -> usize {
        let firsts = [Self::OffsetTexture2D, Self::DotProductDepthReplace, Self::DotProductTexture3D];
        firsts.into_iter().filter(|&first| self as u8 >= first as u8).count()
    }

    pub(super) fn takes_dot_product(self) -> bool {
        self as u8 >= Self::DotProduct as u8
    }

    pub(super) fn reflects(self) -> bool {
        matches!(self, Self::DotProductReflectCubeMap | Self::DotProductConstEyeReflectCubeMap)
    }
}

gl_enum! {
    /// How a coordinate must compare with zero for its fragment to be kept.
    pub enum CullMode: "a cull mode" {
        Less = GL_LESS,
        GreaterOrEqual = GL_GEQUAL,
    }
}

/// A property of the active unit's texture shader, with its value.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum TextureShaderParameter {
    /// `GL_SHADER_OPERATION_NV`
    Operation(ShaderOperation),
    /// `GL_CULL_MODES_NV`
    CullModes([CullMode; 4]),
    /// `GL_RGBA_UNSIGNED_DOT_PRODUCT_MAPPING_NV`: unsigned identity, or expand normal.
    DotProductMapping(CombinerMapping),
    /// `GL_PREVIOUS_TEXTURE_INPUT_NV`: an earlier unit, from 0.
    PreviousTextureInput(u32),
    /// `GL_OFFSET_TEXTURE_MATRIX_NV`, column by column.
    OffsetMatrix([f32; 4]),
    /// `GL_OFFSET_TEXTURE_SCALE_NV`
    OffsetScale(f32),
    /// `GL_OFFSET_TEXTURE_BIAS_NV`
    OffsetBias(f32),
    /// `GL_CONST_EYE_NV`
    ConstEye([f32; 3]),
}

gl_enum! {
    /// A property of a texture shader.
    pub enum TextureShaderQuery: "a property of a texture shader" {
        Operation = GL_SHADER_OPERATION_NV,
        CullModes = GL_CULL_MODES_NV,
        DotProductMapping = GL_RGBA_UNSIGNED_DOT_PRODUCT_MAPPING_NV,
        PreviousTextureInput = GL_PREVIOUS_TEXTURE_INPUT_NV,
        OffsetMatrix = GL_OFFSET_TEXTURE_MATRIX_NV,
        OffsetScale = GL_OFFSET_TEXTURE_SCALE_NV,
        OffsetBias = GL_OFFSET_TEXTURE_BIAS_NV,
        ConstEye = GL_CONST_EYE_NV,
        Consistent = GL_SHADER_CONSISTENT_NV,
    }
}

/// The part of a stage's state that decides its code.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct Operation {
    pub kind: ShaderOperation,
    pub previous: u8,
    pub mapping: CombinerMapping,
    pub cull_modes: [CullMode; 4],
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Shader {
    pub operation: Operation,
    pub offset_matrix: [f32; 4],
    pub offset_scale: f32,
    pub offset_bias: f32,
    pub eye: [f32; 3],
}

impl Shader {
    pub const INITIAL: Self = Self {
        operation: Operation {
            kind: ShaderOperation::None,
            previous: 0,
            mapping: CombinerMapping::UnsignedIdentity,
            cull_modes: [CullMode::GreaterOrEqual; 4],
        },
        offset_matrix: [1.0, 0.0, 0.0, 1.0],
        offset_scale: 1.0,
        offset_bias: 0.0,
        eye: [0.0, 0.0, -1.0],
    };
}

impl Context {
    /// `glTexEnv` with the target `GL_TEXTURE_SHADER_NV`.
    pub fn texture_shader_nv(&mut self, parameter: TextureShaderParameter) -> Result {
        use ShaderOperation::{DotProduct, DotProductDiffuseCubeMap};
        use TextureShaderParameter as P;

        command!(self.texture_shader_nv(parameter));
        let unit = self.state.coordinate_unit()?;
        let old = self.hardware().shaders[unit];
        let mut shader = old;
        match parameter {
            P::Operation(kind) if unit < kind.earlier_stages() => {
                return Err(invalid_operation!("{kind} needs {} units before its own", kind.earlier_stages()));
            }
            P::Operation(kind @ (DotProduct | DotProductDiffuseCubeMap)) if unit == TEXTURE_UNITS - 1 => {
                return Err(invalid_operation!("{kind} needs a unit after its own"));
            }
            P::Operation(kind) => shader.operation.kind = kind,
            P::CullModes(modes) => shader.operation.cull_modes = modes,
            P::DotProductMapping(mapping @ (CombinerMapping::UnsignedIdentity | CombinerMapping::ExpandNormal)) => {
                shader.operation.mapping = mapping;
            }
            P::DotProductMapping(mapping) => return Err(invalid_enum!("a dot product does not have {mapping}")),
            P::PreviousTextureInput(input) if input as usize >= TEXTURE_UNITS => {
                return Err(invalid_enum!("there are texture shaders for units 0 to 7, not for unit {input}"));
            }
            P::PreviousTextureInput(input) if input as usize >= unit => {
                return Err(invalid_operation!("unit {input} does not come before unit {unit}"));
            }
            P::PreviousTextureInput(input) => shader.operation.previous = input as u8,
            P::OffsetMatrix(matrix) => shader.offset_matrix = matrix,
            P::OffsetScale(scale) => shader.offset_scale = scale,
            P::OffsetBias(bias) => shader.offset_bias = bias,
            P::ConstEye(eye) => shader.eye = eye,
        }
        let dirty = if shader.operation == old.operation { Dirty::OBJECT } else { Dirty::PIPELINE };
        self.set_hardware(dirty, |state| &mut state.shaders[unit], shader)
    }

    /// `glGetTexEnv` with the target `GL_TEXTURE_SHADER_NV`.
    pub fn get_texture_shader_nv(&mut self, query: TextureShaderQuery) -> Result<Value> {
        use TextureShaderQuery as Q;

        self.outside_begin_end()?;
        let unit = self.state.coordinate_unit()?;
        let shader @ Shader { operation, .. } = self.hardware().shaders[unit];
        Ok(match query {
            Q::Operation => Value::name(operation.kind),
            Q::CullModes => operation.cull_modes.map(u32::from).into(),
            Q::DotProductMapping => Value::name(operation.mapping),
            Q::PreviousTextureInput => (crate::raw::GL_TEXTURE0 + u32::from(operation.previous)).into(),
            Q::OffsetMatrix => shader.offset_matrix.into(),
            Q::OffsetScale => shader.offset_scale.into(),
            Q::OffsetBias => shader.offset_bias.into(),
            Q::ConstEye => shader.eye.into(),
            Q::Consistent => (self.consistent_shaders().1[unit].kind == operation.kind).into(),
        })
    }
}
