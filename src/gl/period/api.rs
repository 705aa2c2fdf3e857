//! The public types of the period's extensions.

pub use super::get::PeriodState;

// Fragment and vertex hardware
pub use super::fragment_hardware::ati_shader::{
    AtiArgument, AtiCoordinates, AtiOp, AtiReplication, AtiResultModifiers, AtiSource, AtiSourceModifiers, AtiSwizzle,
};
pub use super::fragment_hardware::bump::BumpQuery;
pub use super::fragment_hardware::combiners::{
    CombinerBias, CombinerInput, CombinerMapping, CombinerOutput, CombinerParameter, CombinerPortion, CombinerRegister,
    CombinerScale, CombinerUsage, CombinerVariable,
};
pub use super::fragment_hardware::texture_shader::{
    CullMode, ShaderOperation, TextureShaderParameter, TextureShaderQuery,
};
pub use super::vertex_hardware::nv_program::NvProgramTarget;
pub use super::vertex_hardware::tracking::{MatrixTransform, TrackedMatrix};
pub use crate::gl::state::fog::FogDistanceMode;
pub use crate::pixel::period::signed::SignedComponent;

// Textures, imaging, arrays and fragment operations
pub use super::arrays::ObjectBufferUsage;
pub use super::era::Era;
pub use super::fence::FencedObject;
pub use super::fragment::SpriteRMode;
pub use super::imaging::{
    BorderMode, ColorComponent, ColorTableParameter, ColorTableParameters, ColorTableTarget, ConvolutionParameter,
    ConvolutionParameters, ConvolutionTarget, HistogramParameters, MinmaxParameters, Reset,
};
pub use super::workstation::RegionBuffer;
pub use crate::gl::texture::period::{ShadowOperator, ShadowParameter, ShadowParameters};
