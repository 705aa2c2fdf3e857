//! The names that the period's extensions add to `glGet`, and where each value is.

use relicgl_compiler::arb;
use relicgl_compiler::slot::attribute::WEIGHT;

use super::fragment_hardware::{ati_shader, combiners};
use super::vertex_hardware::blend;
use crate::gl::array::{ClientArray, VertexAttribQuery};
use crate::gl::get::{StateName, Value};
use crate::gl::program::assembly::ProgramTarget;
use crate::gl::state::lighting::MAX_EXPONENT;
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
    ConstantColor0 = GL_CONSTANT_COLOR0_NV => Value::normalized(gl.combiner_parameters().0[0]),
    ConstantColor1 = GL_CONSTANT_COLOR1_NV => Value::normalized(gl.combiner_parameters().0[1]),
    NumGeneralCombiners = GL_NUM_GENERAL_COMBINERS_NV => u32::from(gl.combiner_parameters().1),
    ColorSumClamp = GL_COLOR_SUM_CLAMP_NV => gl.combiner_parameters().2,
    MaxGeneralCombiners = GL_MAX_GENERAL_COMBINERS_NV => combiners::STAGES,
    NumFragmentRegisters = GL_NUM_FRAGMENT_REGISTERS_ATI => ati_shader::REGISTERS,
    NumFragmentConstants = GL_NUM_FRAGMENT_CONSTANTS_ATI => ati_shader::CONSTANTS,
    NumPasses = GL_NUM_PASSES_ATI => ati_shader::PASSES,
    NumInstructionsPerPass = GL_NUM_INSTRUCTIONS_PER_PASS_ATI => ati_shader::PAIRS,
    NumInstructionsTotal = GL_NUM_INSTRUCTIONS_TOTAL_ATI => ati_shader::PASSES * ati_shader::PAIRS,
    NumInputInterpolatorComponents = GL_NUM_INPUT_INTERPOLATOR_COMPONENTS_ATI => 3,
    NumLoopbackComponents = GL_NUM_LOOPBACK_COMPONENTS_ATI => 3,
    ColorAlphaPairing = GL_COLOR_ALPHA_PAIRING_ATI => true,
    HiScale = GL_HI_SCALE_NV => gl.pixels.transfer.modes.signed.scale[0],
    LoScale = GL_LO_SCALE_NV => gl.pixels.transfer.modes.signed.scale[1],
    DsScale = GL_DS_SCALE_NV => gl.pixels.transfer.modes.signed.scale[2],
    DtScale = GL_DT_SCALE_NV => gl.pixels.transfer.modes.signed.scale[3],
    MagnitudeScale = GL_MAGNITUDE_SCALE_NV => gl.pixels.transfer.modes.signed.scale[4],
    VibranceScale = GL_VIBRANCE_SCALE_NV => gl.pixels.transfer.modes.signed.scale[5],
    HiBias = GL_HI_BIAS_NV => gl.pixels.transfer.modes.signed.bias[0],
    LoBias = GL_LO_BIAS_NV => gl.pixels.transfer.modes.signed.bias[1],
    DsBias = GL_DS_BIAS_NV => gl.pixels.transfer.modes.signed.bias[2],
    DtBias = GL_DT_BIAS_NV => gl.pixels.transfer.modes.signed.bias[3],
    MagnitudeBias = GL_MAGNITUDE_BIAS_NV => gl.pixels.transfer.modes.signed.bias[4],
    VibranceBias = GL_VIBRANCE_BIAS_NV => gl.pixels.transfer.modes.signed.bias[5],
    VertexProgramBinding = GL_VERTEX_PROGRAM_BINDING_NV => gl.bound_assembly(ProgramTarget::Vertex).name,
    FragmentProgramBinding = GL_FRAGMENT_PROGRAM_BINDING_NV => gl.bound_assembly(ProgramTarget::Fragment).name,
    MaxFragmentProgramLocalParameters = GL_MAX_FRAGMENT_PROGRAM_LOCAL_PARAMETERS_NV => arb::LOCAL_PARAMETERS,
    FogDistanceMode = GL_FOG_DISTANCE_MODE_NV => Value::name(gl.state.fog.distance_mode),
    MaxShininess = GL_MAX_SHININESS_NV => MAX_EXPONENT,
    MaxSpotExponent = GL_MAX_SPOT_EXPONENT_NV => MAX_EXPONENT,
    MaxVertexUnits = GL_MAX_VERTEX_UNITS_ARB => blend::UNITS,
    ActiveVertexUnits = GL_ACTIVE_VERTEX_UNITS_ARB => u32::from(gl.state.period.active_units.0),
    CurrentWeight = GL_CURRENT_WEIGHT_ARB => gl.immediate.current[WEIGHT],
    CurrentVertexWeight = GL_CURRENT_VERTEX_WEIGHT_EXT => gl.immediate.current[WEIGHT][0],
    ModelView0 = GL_MODELVIEW0_ARB => gl.state.matrices.modelview.top,
    ModelView1 = GL_MODELVIEW1_ARB => gl.state.matrices.vertex_unit(1).top,
    ModelView2 = GL_MODELVIEW2_ARB => gl.state.matrices.vertex_unit(2).top,
    ModelView3 = GL_MODELVIEW3_ARB => gl.state.matrices.vertex_unit(3).top,
    ModelView1Matrix = GL_MODELVIEW1_MATRIX_EXT => gl.state.matrices.vertex_unit(1).top,
    ModelView1StackDepth = GL_MODELVIEW1_STACK_DEPTH_EXT => gl.state.matrices.vertex_unit(1).depth(),
    WeightArraySize = GL_WEIGHT_ARRAY_SIZE_ARB => u32::from(gl.arrays.bound.weight_count()),
    WeightArrayType = GL_WEIGHT_ARRAY_TYPE_ARB =>
        gl.client_array_parameter(ClientArray::Weight, VertexAttribQuery::Type),
    WeightArrayStride = GL_WEIGHT_ARRAY_STRIDE_ARB =>
        gl.client_array_parameter(ClientArray::Weight, VertexAttribQuery::Stride),
    WeightArrayBufferBinding = GL_WEIGHT_ARRAY_BUFFER_BINDING_ARB =>
        gl.client_array_parameter(ClientArray::Weight, VertexAttribQuery::BufferBinding),
    VertexWeightArraySize = GL_VERTEX_WEIGHT_ARRAY_SIZE_EXT =>
        gl.client_array_parameter(ClientArray::Weight, VertexAttribQuery::Size),
    VertexWeightArrayType = GL_VERTEX_WEIGHT_ARRAY_TYPE_EXT =>
        gl.client_array_parameter(ClientArray::Weight, VertexAttribQuery::Type),
    VertexWeightArrayStride = GL_VERTEX_WEIGHT_ARRAY_STRIDE_EXT =>
        gl.client_array_parameter(ClientArray::Weight, VertexAttribQuery::Stride),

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
