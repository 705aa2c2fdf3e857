//! The names that the period's extensions add to `glGet`, and where each value is.

use crate::gl::get::{StateName, Value};
use crate::gl::{Context, Result};

macro_rules! period_state {
    (|$gl:ident| $($variant:ident = $raw:ident => $value:expr,)+) => {
        gl_enum! {
            /// A piece of state that [`Context::get`] can read, and that an extension of the period adds.
            pub enum PeriodState: "the name of any state" {
                $($variant = $raw,)+
            }
        }

        impl PeriodState {
            pub(in crate::gl) fn read(self, $gl: &Context) -> Result<Value> {
                Ok(match self {
                    $(Self::$variant => $value.into(),)+
                })
            }
        }
    };
}

impl From<PeriodState> for StateName {
    fn from(name: PeriodState) -> Self {
        Self::Period(name)
    }
}

period_state! {
    |gl|

    // Fragment and vertex hardware

    // Fragment operations
    PolygonOffsetBias = GL_POLYGON_OFFSET_BIAS_EXT => gl.polygon_offset_bias(),
    PointSpriteRMode = GL_POINT_SPRITE_R_MODE_NV => Value::name(gl.state.period.sprite_r),
    PixelCounterBits = GL_PIXEL_COUNTER_BITS_NV => u32::BITS,
    CurrentOcclusionQuery = GL_CURRENT_OCCLUSION_QUERY_ID_NV => gl.current_query()?,

    // Textures and arrays
    UnpackClientStorage = GL_UNPACK_CLIENT_STORAGE_APPLE => gl.pixels.unpack.client_storage,
    SelectedTexture = GL_SELECTED_TEXTURE_SGIS => crate::raw::GL_TEXTURE0_SGIS + gl.state.active_texture as u32,
    MaxTextures = GL_MAX_TEXTURES_SGIS => crate::gl::state::TEXTURE_UNITS,
    VertexArrayRange = GL_VERTEX_ARRAY_RANGE_NV => gl.period.array_range.is_enabled,
    VertexArrayRangeLength = GL_VERTEX_ARRAY_RANGE_LENGTH_NV => gl.period.array_range.length,
    VertexArrayRangeValid = GL_VERTEX_ARRAY_RANGE_VALID_NV => gl.is_array_range_valid(),
    MaxVertexArrayRangeElement = GL_MAX_VERTEX_ARRAY_RANGE_ELEMENT_NV => i32::MAX,

    // Imaging
    ColorMatrix = GL_COLOR_MATRIX => gl.state.matrices.color.top,
    TransposeColorMatrix = GL_TRANSPOSE_COLOR_MATRIX => gl.state.matrices.color.top.transpose(),
    ColorMatrixStackDepth = GL_COLOR_MATRIX_STACK_DEPTH => gl.state.matrices.color.depth(),
    MaxColorMatrixStackDepth = GL_MAX_COLOR_MATRIX_STACK_DEPTH => crate::gl::state::matrix::STACK_DEPTH,
    PostConvolutionRedScale = GL_POST_CONVOLUTION_RED_SCALE => gl.state.period.imaging.post_convolution.scale[0],
    PostConvolutionGreenScale = GL_POST_CONVOLUTION_GREEN_SCALE => gl.state.period.imaging.post_convolution.scale[1],
    PostConvolutionBlueScale = GL_POST_CONVOLUTION_BLUE_SCALE => gl.state.period.imaging.post_convolution.scale[2],
    PostConvolutionAlphaScale = GL_POST_CONVOLUTION_ALPHA_SCALE => gl.state.period.imaging.post_convolution.scale[3],
    PostConvolutionRedBias = GL_POST_CONVOLUTION_RED_BIAS => gl.state.period.imaging.post_convolution.bias[0],
    PostConvolutionGreenBias = GL_POST_CONVOLUTION_GREEN_BIAS => gl.state.period.imaging.post_convolution.bias[1],
    PostConvolutionBlueBias = GL_POST_CONVOLUTION_BLUE_BIAS => gl.state.period.imaging.post_convolution.bias[2],
    PostConvolutionAlphaBias = GL_POST_CONVOLUTION_ALPHA_BIAS => gl.state.period.imaging.post_convolution.bias[3],
    PostColorMatrixRedScale = GL_POST_COLOR_MATRIX_RED_SCALE => gl.state.period.imaging.post_matrix.scale[0],
    PostColorMatrixGreenScale = GL_POST_COLOR_MATRIX_GREEN_SCALE => gl.state.period.imaging.post_matrix.scale[1],
    PostColorMatrixBlueScale = GL_POST_COLOR_MATRIX_BLUE_SCALE => gl.state.period.imaging.post_matrix.scale[2],
    PostColorMatrixAlphaScale = GL_POST_COLOR_MATRIX_ALPHA_SCALE => gl.state.period.imaging.post_matrix.scale[3],
    PostColorMatrixRedBias = GL_POST_COLOR_MATRIX_RED_BIAS => gl.state.period.imaging.post_matrix.bias[0],
    PostColorMatrixGreenBias = GL_POST_COLOR_MATRIX_GREEN_BIAS => gl.state.period.imaging.post_matrix.bias[1],
    PostColorMatrixBlueBias = GL_POST_COLOR_MATRIX_BLUE_BIAS => gl.state.period.imaging.post_matrix.bias[2],
    PostColorMatrixAlphaBias = GL_POST_COLOR_MATRIX_ALPHA_BIAS => gl.state.period.imaging.post_matrix.bias[3],
}
