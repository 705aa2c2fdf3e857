//! The public types of the period's extensions.

pub use super::get::PeriodState;

// Fragment and vertex hardware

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
