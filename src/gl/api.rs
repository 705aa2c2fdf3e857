//! Every public type of the OpenGL layer, in one list.

pub use super::accum::AccumOp;
#[doc(hidden)]
pub use super::array::component::Component;
pub use super::array::{
    ArrayPointer, BGRA, ClientArray, ClientMemory, DataType, IndexType, Indices, InterleavedFormat, Pointer,
    VertexAttribQuery,
};
pub use super::attrib::{AttribMask, ClientAttribMask};
pub use super::buffer::{BufferAccess, BufferQuery, BufferTarget, BufferUsage, MapAccess};
pub use super::clear::{BufferMask, ClearColor};
pub use super::context::{Context, ShareGroup};
pub use super::debug::{DebugCallback, DebugMessage, DebugSeverity, DebugSource, DebugType};
pub use super::drawable::{Config, Drawable, Precision};
pub use super::evaluator::{GridAxis, MapAxis, MapQuery, MapTarget};
pub use super::framebuffer::FramebufferTarget;
pub use super::framebuffer::attachment::{AttachedObject, Attachment, AttachmentParameters};
pub use super::framebuffer::completeness::FramebufferStatus;
pub use super::framebuffer::draw_buffer::ColorBuffer;
pub use super::framebuffer::renderbuffer::RenderbufferParameters;
pub use super::geometry::feedback::FeedbackType;
pub use super::geometry::render_mode::{Gathered, RenderMode};
pub use super::get::{
    EXTENSIONS, LightQuery, MaterialQuery, StateName, StringName, TexEnvQuery, TexEnvTarget, TexGenQuery, Value,
};
pub use super::immediate::{Attribute, Primitive};
pub use super::label::ObjectKind;
pub use super::list::ListMode;
#[cfg(feature = "period")]
pub use super::period::api::*;
pub use super::pixels::CopyKind;
pub use super::pixels::memory::{Pixels, PixelsMut};
pub use super::pixels::modes::{PixelDirection, PixelStoreParameter, PixelTransferParameter};
#[doc(hidden)]
pub use super::profile::begins_with_any;
pub use super::program::assembly::ProgramTarget;
pub use super::program::assembly_query::AssemblyQuery;
pub use super::program::blocks::{ActiveUniformBlock, UniformQuery};
pub use super::program::captured::CaptureMode;
pub use super::program::linking::ShaderObjectType;
pub use super::program::reflection::{ActiveVariable, ProgramQuery, VariableType};
pub use super::program::shader::{ShaderQuery, ShaderType};
pub use super::program::uniform::UniformValue;
pub use super::query::{ConditionMode, QueryTarget};
pub use super::state::Face;
pub use super::state::blend::{BlendEquation, BlendFactor, LogicOp};
pub use super::state::clamp::{ClampMode, ClampTarget};
pub use super::state::depth_stencil::{CompareFunction, StencilOp};
pub use super::state::enable::Capability;
pub use super::state::fog::{FogMode, FogParameter, FogSource};
pub use super::state::hint::{HintMode, HintTarget};
pub use super::state::lighting::{
    ColorControl, ColorMaterialMode, LightModelParameter, LightParameter, MaterialParameter, ProvokingVertex,
    ShadeModel,
};
pub use super::state::matrix::MatrixMode;
pub use super::state::rasterization::{PointParameter, PolygonMode, SpriteOrigin, Winding};
pub use super::state::tex_env::{CombineFunction, CombineOperand, CombineSource, TexEnvMode, TexEnvParameter};
pub use super::state::tex_gen::{Coordinate, TexGenMode, TexGenParameter};
pub use super::sync::WaitOutcome;
pub use super::texture::image::{ImageDefinition, Region};
pub use super::texture::multisample::MultisampleDefinition;
pub use super::texture::parameters::{
    CompareMode, DepthTextureMode, TextureFilter, TextureParameter, TextureParameters, TextureSwizzle, WrapMode,
};
pub use super::texture::query::LevelParameters;
pub use super::texture::target::{ImageTarget, TextureTarget};
pub use super::version::{ContextOptions, Profile, Version};
#[doc(hidden)]
pub use super::window_system::SyncPoint;
