//! Every name that `glGet` knows, and where its value is.

use std::fmt;

use glam::{Mat4, Vec4};
use relicgl_compiler::Limits as Shading;

use super::Value;
use crate::gl::array::{ClientArray, VertexAttribQuery as Array};
use crate::gl::buffer::{BufferTarget, FEEDBACK_BINDINGS, UNIFORM_BINDINGS, buffer_name};
use crate::gl::framebuffer::FramebufferTarget;
use crate::gl::geometry::selection;
use crate::gl::immediate::Attribute;
#[cfg(feature = "period")]
use crate::gl::period::PeriodState;
use crate::gl::pixels::modes::MAX_PIXEL_MAP_TABLE;
use crate::gl::state::enable::Capability;
use crate::gl::state::hint::HintTarget;
use crate::gl::state::rasterization::MAX_WIDTH;
use crate::gl::state::{Face, IMAGE_UNITS, LIGHTS, SLOTS, TEXTURE_UNITS, matrix};
use crate::gl::texture::TextureTarget;
use crate::gl::texture::parameters::{MAX_ANISOTROPY, MAX_LOD_BIAS};
use crate::gl::{Context, Error, Result, attrib, debug, evaluator, label, list};
use crate::pixel::PixelMap;
use crate::{Limits, raw};

/// Declares [`StateName`]. A family takes its names from another enumeration; any other row is one name.
macro_rules! state_names {
    (
        |$gl:ident, $state:ident|
        families { $($(#[$doc:meta])* $family:ident($member:ident: $type:ty) => $family_value:expr,)+ }
        always { $($variant:ident = $raw:ident => $value:expr,)+ }
        gl3 { $($new:ident = $new_raw:ident => $new_value:expr,)+ }
        es { $($es:ident = $es_raw:ident => $es_value:expr,)+ }
    ) => {
        /// A piece of state that [`Context::get`] can read.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        #[non_exhaustive]
        pub enum StateName {
            $($(#[$doc])* $family($type),)+
            $(#[doc = concat!("`", stringify!($raw), "`")] $variant,)+
            /// State that an extension of the period adds.
            #[cfg(feature = "period")]
            Period(PeriodState),
            $(#[doc = concat!("`", stringify!($new_raw), "`, from OpenGL 3.0")] $new,)+
            $(#[doc = concat!("`", stringify!($es_raw), "`, in OpenGL ES")] $es,)+
        }

        impl StateName {
            pub(super) fn read(self, $gl: &Context) -> Result<Value> {
                let $state = &$gl.state;
                Ok(match self {
                    $(Self::$family($member) => $family_value.into(),)+
                    $(Self::$variant => $value.into(),)+
                    #[cfg(feature = "period")]
                    Self::Period(name) => name.read($gl)?,
                    $(Self::$new if $gl.is_gl3() => $new_value.into(),)+
                    $(Self::$es if $gl.is_es() => $es_value.into(),)+
                    _ => return Err($gl.lacks_name(&self)),
                })
            }
        }

        $(impl From<$type> for StateName {
            fn from(member: $type) -> Self {
                Self::$family(member)
            }
        })+

        impl From<StateName> for u32 {
            fn from(name: StateName) -> Self {
                match name {
                    $(StateName::$family(member) => member.into(),)+
                    $(StateName::$variant => raw::$raw,)+
                    #[cfg(feature = "period")]
                    StateName::Period(name) => name.into(),
                    $(StateName::$new => raw::$new_raw,)+
                    $(StateName::$es => raw::$es_raw,)+
                }
            }
        }

        impl TryFrom<u32> for StateName {
            type Error = Error;

            fn try_from(name: u32) -> Result<Self> {
                match name {
                    $(raw::$raw => Ok(Self::$variant),)+
                    $(raw::$new_raw if cfg!(feature = "gl3") => Ok(Self::$new),)+
                    $(raw::$es_raw if cfg!(feature = "gl3") => Ok(Self::$es),)+
                    _ => {
                        let member = None$(.or_else(|| <$type>::try_from(name).ok().map(Self::$family)))+;
                        #[cfg(feature = "period")]
                        let member = member.or_else(|| name.try_into().ok().map(Self::Period));
                        member.ok_or_else(|| invalid_enum!("{name:#06x} is not the name of any state"))
                    }
                }
            }
        }

        impl fmt::Display for StateName {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                match self {
                    $(Self::$family(member) => member.fmt(f),)+
                    $(Self::$variant => f.write_str(stringify!($raw)),)+
                    #[cfg(feature = "period")]
                    Self::Period(name) => name.fmt(f),
                    $(Self::$new if cfg!(feature = "gl3") => f.write_str(stringify!($new_raw)),)+
                    $(Self::$es if cfg!(feature = "gl3") => f.write_str(stringify!($es_raw)),)+
                    _ => f.write_str("a name that this build lacks"),
                }
            }
        }
    };
}

fn current(gl: &Context, attribute: Attribute) -> Vec4 {
    gl.immediate.current[attribute.slot()].into()
}

fn stencil_reference(gl: &Context, reference: i32) -> i32 {
    reference.clamp(0, (1 << gl.draw_visual().stencil_bits) - 1)
}

fn draw_buffer(gl: &Context, slot: usize) -> Value {
    Value::name(gl.framebuffers.selection(FramebufferTarget::Draw).draw[slot])
}

fn hint(gl: &Context, target: HintTarget) -> Value {
    Value::name(gl.state.hints[target as usize])
}

fn bits(matrix: Mat4) -> [i32; 16] {
    bytemuck::cast(matrix.to_cols_array())
}

fn needs_index() -> Result<Value> {
    Err(invalid_enum!("this state is asked for with an index"))
}

fn limits(gl: &Context) -> &Limits {
    &gl.gpu().info().limits
}

state_names! {
    |gl, state|

    families {
        /// Whether a capability is enabled.
        Enabled(capability: Capability) => gl.is_enabled(capability)?,
        /// Whether a vertex array is enabled.
        ArrayEnabled(array: ClientArray) => gl.is_client_state_enabled(array)?,
    }

    always {
    // Current values
    CurrentColor = GL_CURRENT_COLOR => Value::normalized(current(gl, Attribute::COLOR)),
    CurrentSecondaryColor = GL_CURRENT_SECONDARY_COLOR => Value::normalized(current(gl, Attribute::SECONDARY_COLOR)),
    CurrentIndex = GL_CURRENT_INDEX => current(gl, Attribute::INDEX).x,
    CurrentNormal = GL_CURRENT_NORMAL => Value::normalized(current(gl, Attribute::NORMAL).truncate()),
    CurrentFogCoord = GL_CURRENT_FOG_COORD => current(gl, Attribute::FOG_COORD).x,
    CurrentTextureCoords = GL_CURRENT_TEXTURE_COORDS => current(gl, Attribute::tex_coord(state.coordinate_unit()? as u32)?),
    EdgeFlag = GL_EDGE_FLAG => current(gl, Attribute::EDGE_FLAG).x != 0.0,
    CurrentRasterPosition = GL_CURRENT_RASTER_POSITION => state.raster.window,
    CurrentRasterPositionValid = GL_CURRENT_RASTER_POSITION_VALID => state.raster.valid,
    CurrentRasterDistance = GL_CURRENT_RASTER_DISTANCE => state.raster.distance,
    CurrentRasterColor = GL_CURRENT_RASTER_COLOR => Value::normalized(state.raster.color),
    CurrentRasterSecondaryColor = GL_CURRENT_RASTER_SECONDARY_COLOR => Value::normalized(state.raster.secondary_color),
    CurrentRasterIndex = GL_CURRENT_RASTER_INDEX => state.raster.index,
    CurrentRasterTextureCoords = GL_CURRENT_RASTER_TEXTURE_COORDS => state.raster.tex_coords[state.coordinate_unit()?],

    // Transformation
    MatrixMode = GL_MATRIX_MODE => Value::name(state.matrices.mode),
    ModelviewMatrix = GL_MODELVIEW_MATRIX => state.matrices.modelview.top,
    ProjectionMatrix = GL_PROJECTION_MATRIX => state.matrices.projection.top,
    TextureMatrix = GL_TEXTURE_MATRIX => state.matrices.texture[state.coordinate_unit()?].top,
    CurrentMatrix = GL_CURRENT_MATRIX_ARB => gl.current_stack()?.top,
    TransposeModelviewMatrix = GL_TRANSPOSE_MODELVIEW_MATRIX => state.matrices.modelview.top.transpose(),
    TransposeProjectionMatrix = GL_TRANSPOSE_PROJECTION_MATRIX => state.matrices.projection.top.transpose(),
    TransposeTextureMatrix = GL_TRANSPOSE_TEXTURE_MATRIX => state.matrices.texture[state.coordinate_unit()?].top.transpose(),
    TransposeCurrentMatrix = GL_TRANSPOSE_CURRENT_MATRIX_ARB => gl.current_stack()?.top.transpose(),
    ModelviewStackDepth = GL_MODELVIEW_STACK_DEPTH => state.matrices.modelview.depth(),
    ProjectionStackDepth = GL_PROJECTION_STACK_DEPTH => state.matrices.projection.depth(),
    TextureStackDepth = GL_TEXTURE_STACK_DEPTH => state.matrices.texture[state.coordinate_unit()?].depth(),
    CurrentMatrixStackDepth = GL_CURRENT_MATRIX_STACK_DEPTH_ARB => gl.current_stack()?.depth(),
    Viewport = GL_VIEWPORT => state.viewport.rect,
    DepthRange = GL_DEPTH_RANGE => Value::normalized(state.viewport.depth_range),

    // Fog and lighting
    FogMode = GL_FOG_MODE => Value::name(state.fog.mode),
    FogColor = GL_FOG_COLOR => gl.queried_color(state.fog.given_color),
    FogIndex = GL_FOG_INDEX => state.fog.index,
    FogDensity = GL_FOG_DENSITY => state.fog.density,
    FogStart = GL_FOG_START => state.fog.start,
    FogEnd = GL_FOG_END => state.fog.end,
    FogCoordSrc = GL_FOG_COORD_SRC => Value::name(state.fog.source),
    ShadeModel = GL_SHADE_MODEL => Value::name(state.lighting.shade_model),
    ColorMaterialFace = GL_COLOR_MATERIAL_FACE => Value::name(state.lighting.color_material_face),
    ColorMaterialParameter = GL_COLOR_MATERIAL_PARAMETER => Value::name(state.lighting.color_material_mode),
    LightModelAmbient = GL_LIGHT_MODEL_AMBIENT => Value::normalized(state.lighting.model.ambient),
    LightModelLocalViewer = GL_LIGHT_MODEL_LOCAL_VIEWER => state.lighting.model.local_viewer,
    LightModelTwoSide = GL_LIGHT_MODEL_TWO_SIDE => state.lighting.model.two_side,
    LightModelColorControl = GL_LIGHT_MODEL_COLOR_CONTROL => Value::name(state.lighting.model.color_control),

    // Rasterization
    PointSize = GL_POINT_SIZE => state.point.size,
    PointSizeMin = GL_POINT_SIZE_MIN => state.point.size_min,
    PointSizeMax = GL_POINT_SIZE_MAX => state.point.size_max,
    PointFadeThresholdSize = GL_POINT_FADE_THRESHOLD_SIZE => state.point.fade_threshold,
    PointDistanceAttenuation = GL_POINT_DISTANCE_ATTENUATION => state.point.attenuation,
    PointSpriteCoordOrigin = GL_POINT_SPRITE_COORD_ORIGIN => Value::name(state.point.sprite_origin),
    LineWidth = GL_LINE_WIDTH => state.line.width,
    LineStipplePattern = GL_LINE_STIPPLE_PATTERN => state.line.stipple_pattern,
    LineStippleRepeat = GL_LINE_STIPPLE_REPEAT => state.line.stipple_factor,
    CullFaceMode = GL_CULL_FACE_MODE => Value::name(state.polygon.cull_face),
    FrontFace = GL_FRONT_FACE => Value::name(state.polygon.front_face),
    PolygonMode = GL_POLYGON_MODE => state.polygon.modes.map(u32::from),
    PolygonOffsetFactor = GL_POLYGON_OFFSET_FACTOR => state.polygon.offset_factor,
    PolygonOffsetUnits = GL_POLYGON_OFFSET_UNITS => state.polygon.offset_units,
    SampleCoverageValue = GL_SAMPLE_COVERAGE_VALUE => state.coverage.value,
    SampleCoverageInvert = GL_SAMPLE_COVERAGE_INVERT => state.coverage.invert,

    // Textures
    ActiveTexture = GL_ACTIVE_TEXTURE => raw::GL_TEXTURE0 + state.active_texture as u32,
    TextureBinding1D = GL_TEXTURE_BINDING_1D => gl.current_texture(TextureTarget::Texture1D).name(),
    TextureBinding2D = GL_TEXTURE_BINDING_2D => gl.current_texture(TextureTarget::Texture2D).name(),
    TextureBinding3D = GL_TEXTURE_BINDING_3D => gl.current_texture(TextureTarget::Texture3D).name(),
    TextureBindingCubeMap = GL_TEXTURE_BINDING_CUBE_MAP => gl.current_texture(TextureTarget::CubeMap).name(),
    TextureBindingRectangle = GL_TEXTURE_BINDING_RECTANGLE_ARB => gl.current_texture(TextureTarget::Rectangle).name(),
    NumCompressedTextureFormats = GL_NUM_COMPRESSED_TEXTURE_FORMATS => gl.compressed_formats().len(),
    CompressedTextureFormats = GL_COMPRESSED_TEXTURE_FORMATS => Value::numbers(gl.compressed_formats()),

    // Pixels
    PackSwapBytes = GL_PACK_SWAP_BYTES => gl.pixels.pack.swap_bytes,
    PackLsbFirst = GL_PACK_LSB_FIRST => gl.pixels.pack.lsb_first,
    PackRowLength = GL_PACK_ROW_LENGTH => gl.pixels.pack.row_length,
    PackImageHeight = GL_PACK_IMAGE_HEIGHT => gl.pixels.pack.image_height,
    PackSkipPixels = GL_PACK_SKIP_PIXELS => gl.pixels.pack.skip_pixels,
    PackSkipRows = GL_PACK_SKIP_ROWS => gl.pixels.pack.skip_rows,
    PackSkipImages = GL_PACK_SKIP_IMAGES => gl.pixels.pack.skip_images,
    PackAlignment = GL_PACK_ALIGNMENT => gl.pixels.pack.alignment,
    UnpackSwapBytes = GL_UNPACK_SWAP_BYTES => gl.pixels.unpack.swap_bytes,
    UnpackLsbFirst = GL_UNPACK_LSB_FIRST => gl.pixels.unpack.lsb_first,
    UnpackRowLength = GL_UNPACK_ROW_LENGTH => gl.pixels.unpack.row_length,
    UnpackImageHeight = GL_UNPACK_IMAGE_HEIGHT => gl.pixels.unpack.image_height,
    UnpackSkipPixels = GL_UNPACK_SKIP_PIXELS => gl.pixels.unpack.skip_pixels,
    UnpackSkipRows = GL_UNPACK_SKIP_ROWS => gl.pixels.unpack.skip_rows,
    UnpackSkipImages = GL_UNPACK_SKIP_IMAGES => gl.pixels.unpack.skip_images,
    UnpackAlignment = GL_UNPACK_ALIGNMENT => gl.pixels.unpack.alignment,
    MapColor = GL_MAP_COLOR => gl.pixels.transfer.modes.map_color,
    MapStencil = GL_MAP_STENCIL => gl.pixels.transfer.modes.map_stencil,
    IndexShift = GL_INDEX_SHIFT => gl.pixels.transfer.modes.index_shift,
    IndexOffset = GL_INDEX_OFFSET => gl.pixels.transfer.modes.index_offset,
    DepthScale = GL_DEPTH_SCALE => gl.pixels.transfer.modes.depth_scale,
    DepthBias = GL_DEPTH_BIAS => gl.pixels.transfer.modes.depth_bias,
    RedScale = GL_RED_SCALE => gl.pixels.transfer.modes.scale[0],
    GreenScale = GL_GREEN_SCALE => gl.pixels.transfer.modes.scale[1],
    BlueScale = GL_BLUE_SCALE => gl.pixels.transfer.modes.scale[2],
    AlphaScale = GL_ALPHA_SCALE => gl.pixels.transfer.modes.scale[3],
    RedBias = GL_RED_BIAS => gl.pixels.transfer.modes.bias[0],
    GreenBias = GL_GREEN_BIAS => gl.pixels.transfer.modes.bias[1],
    BlueBias = GL_BLUE_BIAS => gl.pixels.transfer.modes.bias[2],
    AlphaBias = GL_ALPHA_BIAS => gl.pixels.transfer.modes.bias[3],
    ZoomX = GL_ZOOM_X => gl.pixels.zoom[0],
    ZoomY = GL_ZOOM_Y => gl.pixels.zoom[1],
    PixelMapIToISize = GL_PIXEL_MAP_I_TO_I_SIZE => gl.pixels.transfer.map(PixelMap::IndexToIndex).len(),
    PixelMapSToSSize = GL_PIXEL_MAP_S_TO_S_SIZE => gl.pixels.transfer.map(PixelMap::StencilToStencil).len(),
    PixelMapIToRSize = GL_PIXEL_MAP_I_TO_R_SIZE => gl.pixels.transfer.map(PixelMap::IndexToRed).len(),
    PixelMapIToGSize = GL_PIXEL_MAP_I_TO_G_SIZE => gl.pixels.transfer.map(PixelMap::IndexToGreen).len(),
    PixelMapIToBSize = GL_PIXEL_MAP_I_TO_B_SIZE => gl.pixels.transfer.map(PixelMap::IndexToBlue).len(),
    PixelMapIToASize = GL_PIXEL_MAP_I_TO_A_SIZE => gl.pixels.transfer.map(PixelMap::IndexToAlpha).len(),
    PixelMapRToRSize = GL_PIXEL_MAP_R_TO_R_SIZE => gl.pixels.transfer.map(PixelMap::RedToRed).len(),
    PixelMapGToGSize = GL_PIXEL_MAP_G_TO_G_SIZE => gl.pixels.transfer.map(PixelMap::GreenToGreen).len(),
    PixelMapBToBSize = GL_PIXEL_MAP_B_TO_B_SIZE => gl.pixels.transfer.map(PixelMap::BlueToBlue).len(),
    PixelMapAToASize = GL_PIXEL_MAP_A_TO_A_SIZE => gl.pixels.transfer.map(PixelMap::AlphaToAlpha).len(),

    // Programs
    CurrentProgram = GL_CURRENT_PROGRAM => gl.current_program(),
    ProgramErrorPosition = GL_PROGRAM_ERROR_POSITION_ARB => gl.program_error_position_arb(),

    // Fragment operations
    ScissorBox = GL_SCISSOR_BOX => state.scissor,
    AlphaTestFunc = GL_ALPHA_TEST_FUNC => Value::name(state.color.alpha_function),
    AlphaTestRef = GL_ALPHA_TEST_REF => gl.queried_color([state.color.alpha_reference]),
    ActiveStencilFace = GL_ACTIVE_STENCIL_FACE_EXT => Value::name(if state.stencil.back_active { Face::Back } else { Face::Front }),
    StencilFunc = GL_STENCIL_FUNC => Value::name(state.stencil.active().function),
    StencilRef = GL_STENCIL_REF => stencil_reference(gl, state.stencil.active().reference),
    StencilValueMask = GL_STENCIL_VALUE_MASK => state.stencil.active().value_mask,
    StencilWritemask = GL_STENCIL_WRITEMASK => state.stencil.active().write_mask,
    StencilFail = GL_STENCIL_FAIL => Value::name(state.stencil.active().fail),
    StencilPassDepthFail = GL_STENCIL_PASS_DEPTH_FAIL => Value::name(state.stencil.active().depth_fail),
    StencilPassDepthPass = GL_STENCIL_PASS_DEPTH_PASS => Value::name(state.stencil.active().pass),
    StencilBackFunc = GL_STENCIL_BACK_FUNC => Value::name(state.stencil.faces[1].function),
    StencilBackRef = GL_STENCIL_BACK_REF => stencil_reference(gl, state.stencil.faces[1].reference),
    StencilBackValueMask = GL_STENCIL_BACK_VALUE_MASK => state.stencil.faces[1].value_mask,
    StencilBackWritemask = GL_STENCIL_BACK_WRITEMASK => state.stencil.faces[1].write_mask,
    StencilBackFail = GL_STENCIL_BACK_FAIL => Value::name(state.stencil.faces[1].fail),
    StencilBackPassDepthFail = GL_STENCIL_BACK_PASS_DEPTH_FAIL => Value::name(state.stencil.faces[1].depth_fail),
    StencilBackPassDepthPass = GL_STENCIL_BACK_PASS_DEPTH_PASS => Value::name(state.stencil.faces[1].pass),
    DepthFunc = GL_DEPTH_FUNC => Value::name(state.depth.function),
    DepthWritemask = GL_DEPTH_WRITEMASK => state.depth.write,
    BlendSrc = GL_BLEND_SRC => Value::name(state.color.blend[0].rgb.source),
    BlendSrcRgb = GL_BLEND_SRC_RGB => Value::name(state.color.blend[0].rgb.source),
    BlendDst = GL_BLEND_DST => Value::name(state.color.blend[0].rgb.destination),
    BlendDstRgb = GL_BLEND_DST_RGB => Value::name(state.color.blend[0].rgb.destination),
    BlendSrcAlpha = GL_BLEND_SRC_ALPHA => Value::name(state.color.blend[0].alpha.source),
    BlendDstAlpha = GL_BLEND_DST_ALPHA => Value::name(state.color.blend[0].alpha.destination),
    BlendEquationRgb = GL_BLEND_EQUATION_RGB => Value::name(state.color.blend[0].rgb.equation),
    BlendEquationAlpha = GL_BLEND_EQUATION_ALPHA => Value::name(state.color.blend[0].alpha.equation),
    BlendColor = GL_BLEND_COLOR => gl.queried_color(state.color.blend_color),
    LogicOpMode = GL_LOGIC_OP_MODE => Value::name(state.color.logic_op),
    ColorWritemask = GL_COLOR_WRITEMASK => state.color.masks[0],
    IndexWritemask = GL_INDEX_WRITEMASK => state.color.index_mask,
    ColorClearValue = GL_COLOR_CLEAR_VALUE => gl.queried_color(state.color.clear),
    IndexClearValue = GL_INDEX_CLEAR_VALUE => state.color.clear_index,
    DepthClearValue = GL_DEPTH_CLEAR_VALUE => Value::normalized(state.depth.clear),
    StencilClearValue = GL_STENCIL_CLEAR_VALUE => state.stencil.clear,
    AccumClearValue = GL_ACCUM_CLEAR_VALUE => Value::normalized(state.clear_accum),

    // The framebuffer
    DrawBuffer = GL_DRAW_BUFFER => draw_buffer(gl, 0),
    DrawBuffer0 = GL_DRAW_BUFFER0 => draw_buffer(gl, 0),
    DrawBuffer1 = GL_DRAW_BUFFER1 => draw_buffer(gl, 1),
    DrawBuffer2 = GL_DRAW_BUFFER2 => draw_buffer(gl, 2),
    DrawBuffer3 = GL_DRAW_BUFFER3 => draw_buffer(gl, 3),
    DrawBuffer4 = GL_DRAW_BUFFER4 => draw_buffer(gl, 4),
    DrawBuffer5 = GL_DRAW_BUFFER5 => draw_buffer(gl, 5),
    DrawBuffer6 = GL_DRAW_BUFFER6 => draw_buffer(gl, 6),
    DrawBuffer7 = GL_DRAW_BUFFER7 => draw_buffer(gl, 7),
    ReadBuffer = GL_READ_BUFFER => Value::name(gl.framebuffers.selection(FramebufferTarget::Read).read),
    DrawFramebufferBinding = GL_DRAW_FRAMEBUFFER_BINDING => gl.framebuffers.binding(FramebufferTarget::Draw),
    ReadFramebufferBinding = GL_READ_FRAMEBUFFER_BINDING => gl.framebuffers.binding(FramebufferTarget::Read),
    RenderbufferBinding = GL_RENDERBUFFER_BINDING => gl.framebuffers.renderbuffer.as_ref().map_or(0, |renderbuffer| renderbuffer.name),
    RgbaMode = GL_RGBA_MODE => gl.draw_visual().index_bits == 0,
    IndexMode = GL_INDEX_MODE => gl.draw_visual().index_bits != 0,
    Doublebuffer = GL_DOUBLEBUFFER => gl.draw_visual().double_buffered,
    Stereo = GL_STEREO => gl.draw_visual().stereo,
    AuxBuffers = GL_AUX_BUFFERS => gl.draw_visual().aux_buffers,
    RedBits = GL_RED_BITS => gl.draw_visual().color_bits[0],
    GreenBits = GL_GREEN_BITS => gl.draw_visual().color_bits[1],
    BlueBits = GL_BLUE_BITS => gl.draw_visual().color_bits[2],
    AlphaBits = GL_ALPHA_BITS => gl.draw_visual().color_bits[3],
    IndexBits = GL_INDEX_BITS => gl.draw_visual().index_bits,
    DepthBits = GL_DEPTH_BITS => gl.draw_visual().depth_bits,
    StencilBits = GL_STENCIL_BITS => gl.draw_visual().stencil_bits,
    AccumRedBits = GL_ACCUM_RED_BITS => gl.draw_visual().accum_bits,
    AccumGreenBits = GL_ACCUM_GREEN_BITS => gl.draw_visual().accum_bits,
    AccumBlueBits = GL_ACCUM_BLUE_BITS => gl.draw_visual().accum_bits,
    AccumAlphaBits = GL_ACCUM_ALPHA_BITS => gl.draw_visual().accum_bits,
    SampleBuffers = GL_SAMPLE_BUFFERS => gl.draw_visual().samples != 0,
    Samples = GL_SAMPLES => gl.draw_visual().samples,

    // Vertex arrays
    VertexArraySize = GL_VERTEX_ARRAY_SIZE => gl.client_array_parameter(ClientArray::Vertex, Array::Size),
    VertexArrayType = GL_VERTEX_ARRAY_TYPE => gl.client_array_parameter(ClientArray::Vertex, Array::Type),
    VertexArrayStride = GL_VERTEX_ARRAY_STRIDE => gl.client_array_parameter(ClientArray::Vertex, Array::Stride),
    VertexArrayBufferBinding = GL_VERTEX_ARRAY_BUFFER_BINDING => gl.client_array_parameter(ClientArray::Vertex, Array::BufferBinding),
    NormalArrayType = GL_NORMAL_ARRAY_TYPE => gl.client_array_parameter(ClientArray::Normal, Array::Type),
    NormalArrayStride = GL_NORMAL_ARRAY_STRIDE => gl.client_array_parameter(ClientArray::Normal, Array::Stride),
    NormalArrayBufferBinding = GL_NORMAL_ARRAY_BUFFER_BINDING => gl.client_array_parameter(ClientArray::Normal, Array::BufferBinding),
    ColorArraySize = GL_COLOR_ARRAY_SIZE => gl.client_array_parameter(ClientArray::Color, Array::Size),
    ColorArrayType = GL_COLOR_ARRAY_TYPE => gl.client_array_parameter(ClientArray::Color, Array::Type),
    ColorArrayStride = GL_COLOR_ARRAY_STRIDE => gl.client_array_parameter(ClientArray::Color, Array::Stride),
    ColorArrayBufferBinding = GL_COLOR_ARRAY_BUFFER_BINDING => gl.client_array_parameter(ClientArray::Color, Array::BufferBinding),
    SecondaryColorArraySize = GL_SECONDARY_COLOR_ARRAY_SIZE => gl.client_array_parameter(ClientArray::SecondaryColor, Array::Size),
    SecondaryColorArrayType = GL_SECONDARY_COLOR_ARRAY_TYPE => gl.client_array_parameter(ClientArray::SecondaryColor, Array::Type),
    SecondaryColorArrayStride = GL_SECONDARY_COLOR_ARRAY_STRIDE => gl.client_array_parameter(ClientArray::SecondaryColor, Array::Stride),
    SecondaryColorArrayBufferBinding = GL_SECONDARY_COLOR_ARRAY_BUFFER_BINDING => gl.client_array_parameter(ClientArray::SecondaryColor, Array::BufferBinding),
    FogCoordArrayType = GL_FOG_COORD_ARRAY_TYPE => gl.client_array_parameter(ClientArray::FogCoord, Array::Type),
    FogCoordArrayStride = GL_FOG_COORD_ARRAY_STRIDE => gl.client_array_parameter(ClientArray::FogCoord, Array::Stride),
    FogCoordArrayBufferBinding = GL_FOG_COORD_ARRAY_BUFFER_BINDING => gl.client_array_parameter(ClientArray::FogCoord, Array::BufferBinding),
    IndexArrayType = GL_INDEX_ARRAY_TYPE => gl.client_array_parameter(ClientArray::Index, Array::Type),
    IndexArrayStride = GL_INDEX_ARRAY_STRIDE => gl.client_array_parameter(ClientArray::Index, Array::Stride),
    IndexArrayBufferBinding = GL_INDEX_ARRAY_BUFFER_BINDING => gl.client_array_parameter(ClientArray::Index, Array::BufferBinding),
    EdgeFlagArrayStride = GL_EDGE_FLAG_ARRAY_STRIDE => gl.client_array_parameter(ClientArray::EdgeFlag, Array::Stride),
    EdgeFlagArrayBufferBinding = GL_EDGE_FLAG_ARRAY_BUFFER_BINDING => gl.client_array_parameter(ClientArray::EdgeFlag, Array::BufferBinding),
    TextureCoordArraySize = GL_TEXTURE_COORD_ARRAY_SIZE => gl.client_array_parameter(ClientArray::TextureCoord, Array::Size),
    TextureCoordArrayType = GL_TEXTURE_COORD_ARRAY_TYPE => gl.client_array_parameter(ClientArray::TextureCoord, Array::Type),
    TextureCoordArrayStride = GL_TEXTURE_COORD_ARRAY_STRIDE => gl.client_array_parameter(ClientArray::TextureCoord, Array::Stride),
    TextureCoordArrayBufferBinding = GL_TEXTURE_COORD_ARRAY_BUFFER_BINDING => gl.client_array_parameter(ClientArray::TextureCoord, Array::BufferBinding),
    VertexArrayBinding = GL_VERTEX_ARRAY_BINDING => gl.arrays.bound.name,
    ClientActiveTexture = GL_CLIENT_ACTIVE_TEXTURE => raw::GL_TEXTURE0 + gl.arrays.client_unit as u32,
    ArrayElementLockFirst = GL_ARRAY_ELEMENT_LOCK_FIRST_EXT => gl.arrays.locked.as_ref().map_or(0, |range| range.start),
    ArrayElementLockCount = GL_ARRAY_ELEMENT_LOCK_COUNT_EXT => gl.arrays.locked.as_ref().map_or(0, |range| range.len()),
    // The counts of EXT_vertex_array are hints that may be dropped, and 0 says that they were.
    VertexArrayCount = GL_VERTEX_ARRAY_COUNT_EXT => 0,
    NormalArrayCount = GL_NORMAL_ARRAY_COUNT_EXT => 0,
    ColorArrayCount = GL_COLOR_ARRAY_COUNT_EXT => 0,
    IndexArrayCount = GL_INDEX_ARRAY_COUNT_EXT => 0,
    TextureCoordArrayCount = GL_TEXTURE_COORD_ARRAY_COUNT_EXT => 0,
    EdgeFlagArrayCount = GL_EDGE_FLAG_ARRAY_COUNT_EXT => 0,

    // Buffers
    ArrayBufferBinding = GL_ARRAY_BUFFER_BINDING => buffer_name(gl.bound_buffer(BufferTarget::Array)),
    ElementArrayBufferBinding = GL_ELEMENT_ARRAY_BUFFER_BINDING => buffer_name(gl.bound_buffer(BufferTarget::ElementArray)),
    PixelPackBufferBinding = GL_PIXEL_PACK_BUFFER_BINDING => buffer_name(gl.bound_buffer(BufferTarget::PixelPack)),
    PixelUnpackBufferBinding = GL_PIXEL_UNPACK_BUFFER_BINDING => buffer_name(gl.bound_buffer(BufferTarget::PixelUnpack)),

    // Evaluators
    Map1GridDomain = GL_MAP1_GRID_DOMAIN => gl.evaluators.grids.curve.domain,
    Map1GridSegments = GL_MAP1_GRID_SEGMENTS => gl.evaluators.grids.curve.segments,
    Map2GridDomain = GL_MAP2_GRID_DOMAIN => Value::numbers(gl.evaluators.grids.patch.iter().flat_map(|axis| axis.domain)),
    Map2GridSegments = GL_MAP2_GRID_SEGMENTS => gl.evaluators.grids.patch.map(|axis| axis.segments),

    // Hints
    PerspectiveCorrectionHint = GL_PERSPECTIVE_CORRECTION_HINT => hint(gl, HintTarget::PerspectiveCorrection),
    PointSmoothHint = GL_POINT_SMOOTH_HINT => hint(gl, HintTarget::PointSmooth),
    LineSmoothHint = GL_LINE_SMOOTH_HINT => hint(gl, HintTarget::LineSmooth),
    PolygonSmoothHint = GL_POLYGON_SMOOTH_HINT => hint(gl, HintTarget::PolygonSmooth),
    FogHint = GL_FOG_HINT => hint(gl, HintTarget::Fog),
    GenerateMipmapHint = GL_GENERATE_MIPMAP_HINT => hint(gl, HintTarget::GenerateMipmap),
    TextureCompressionHint = GL_TEXTURE_COMPRESSION_HINT => hint(gl, HintTarget::TextureCompression),
    FragmentShaderDerivativeHint = GL_FRAGMENT_SHADER_DERIVATIVE_HINT => hint(gl, HintTarget::FragmentShaderDerivative),

    // Lists, stacks, selection and feedback
    ListBase = GL_LIST_BASE => gl.lists.base,
    ListIndex = GL_LIST_INDEX => gl.lists.open_name_and_mode().0,
    ListMode = GL_LIST_MODE => gl.lists.open_name_and_mode().1,
    AttribStackDepth = GL_ATTRIB_STACK_DEPTH => gl.attrib_stacks.server.len(),
    ClientAttribStackDepth = GL_CLIENT_ATTRIB_STACK_DEPTH => gl.attrib_stacks.client.len(),
    RenderMode = GL_RENDER_MODE => Value::name(gl.render_mode),
    NameStackDepth = GL_NAME_STACK_DEPTH => gl.selection.names.len(),
    SelectionBufferSize = GL_SELECTION_BUFFER_SIZE => gl.selection.buffer.as_ref().map_or(0, |buffer| buffer.capacity),
    FeedbackBufferSize = GL_FEEDBACK_BUFFER_SIZE => gl.feedback.buffer.as_ref().map_or(0, |buffer| buffer.capacity),
    FeedbackBufferType = GL_FEEDBACK_BUFFER_TYPE => Value::name(gl.feedback.layout),

    // Debug output
    DebugLoggedMessages = GL_DEBUG_LOGGED_MESSAGES => gl.debug.log.len(),
    DebugNextLoggedMessageLength = GL_DEBUG_NEXT_LOGGED_MESSAGE_LENGTH => gl.debug.log.front().map_or(0, |message| message.text.len() + 1),
    DebugGroupStackDepth = GL_DEBUG_GROUP_STACK_DEPTH => gl.debug.group_depth(),

    // Limits
    MaxLights = GL_MAX_LIGHTS => LIGHTS,
    MaxClipPlanes = GL_MAX_CLIP_PLANES => gl.clip_plane_count(),
    MaxModelviewStackDepth = GL_MAX_MODELVIEW_STACK_DEPTH => matrix::STACK_DEPTH,
    MaxProjectionStackDepth = GL_MAX_PROJECTION_STACK_DEPTH => matrix::STACK_DEPTH,
    MaxTextureStackDepth = GL_MAX_TEXTURE_STACK_DEPTH => matrix::STACK_DEPTH,
    MaxProgramMatrixStackDepth = GL_MAX_PROGRAM_MATRIX_STACK_DEPTH_ARB => matrix::STACK_DEPTH,
    MaxProgramMatrices = GL_MAX_PROGRAM_MATRICES_ARB => matrix::PROGRAM_MATRICES,
    MaxAttribStackDepth = GL_MAX_ATTRIB_STACK_DEPTH => attrib::STACK_DEPTH,
    MaxClientAttribStackDepth = GL_MAX_CLIENT_ATTRIB_STACK_DEPTH => attrib::STACK_DEPTH,
    MaxNameStackDepth = GL_MAX_NAME_STACK_DEPTH => selection::MAX_NAME_STACK_DEPTH,
    MaxListNesting = GL_MAX_LIST_NESTING => list::MAX_NESTING,
    MaxEvalOrder = GL_MAX_EVAL_ORDER => evaluator::MAX_ORDER,
    MaxViewportDims = GL_MAX_VIEWPORT_DIMS => [limits(gl).texture_size; 2],
    SubpixelBits = GL_SUBPIXEL_BITS => 4,
    AliasedPointSizeRange = GL_ALIASED_POINT_SIZE_RANGE => [1.0, MAX_WIDTH],
    SmoothPointSizeRange = GL_SMOOTH_POINT_SIZE_RANGE => [1.0, MAX_WIDTH],
    AliasedLineWidthRange = GL_ALIASED_LINE_WIDTH_RANGE => [1.0, MAX_WIDTH],
    SmoothLineWidthRange = GL_SMOOTH_LINE_WIDTH_RANGE => [1.0, MAX_WIDTH],
    SmoothPointSizeGranularity = GL_SMOOTH_POINT_SIZE_GRANULARITY => 0.125_f32,
    SmoothLineWidthGranularity = GL_SMOOTH_LINE_WIDTH_GRANULARITY => 0.125_f32,
    MaxTextureSize = GL_MAX_TEXTURE_SIZE => limits(gl).texture_size,
    MaxCubeMapTextureSize = GL_MAX_CUBE_MAP_TEXTURE_SIZE => limits(gl).texture_size,
    MaxRectangleTextureSize = GL_MAX_RECTANGLE_TEXTURE_SIZE_ARB => limits(gl).texture_size,
    MaxRenderbufferSize = GL_MAX_RENDERBUFFER_SIZE => limits(gl).texture_size,
    Max3DTextureSize = GL_MAX_3D_TEXTURE_SIZE => limits(gl).texture_3d_size,
    MaxTextureLodBias = GL_MAX_TEXTURE_LOD_BIAS => MAX_LOD_BIAS,
    MaxTextureMaxAnisotropy = GL_MAX_TEXTURE_MAX_ANISOTROPY_EXT => MAX_ANISOTROPY,
    MaxPixelMapTable = GL_MAX_PIXEL_MAP_TABLE => MAX_PIXEL_MAP_TABLE,
    MaxTextureUnits = GL_MAX_TEXTURE_UNITS => TEXTURE_UNITS,
    MaxTextureCoords = GL_MAX_TEXTURE_COORDS => TEXTURE_UNITS,
    MaxTextureImageUnits = GL_MAX_TEXTURE_IMAGE_UNITS => IMAGE_UNITS,
    MaxVertexTextureImageUnits = GL_MAX_VERTEX_TEXTURE_IMAGE_UNITS => IMAGE_UNITS,
    MaxCombinedTextureImageUnits = GL_MAX_COMBINED_TEXTURE_IMAGE_UNITS => gl.combined_units(),
    MaxElementsVertices = GL_MAX_ELEMENTS_VERTICES => 1 << 20,
    MaxElementsIndices = GL_MAX_ELEMENTS_INDICES => 1 << 20,
    MaxVertexAttribs = GL_MAX_VERTEX_ATTRIBS => gl.shader_limits().vertex_attribs,
    MaxVertexUniformComponents = GL_MAX_VERTEX_UNIFORM_COMPONENTS => gl.shader_limits().uniform_components,
    MaxFragmentUniformComponents = GL_MAX_FRAGMENT_UNIFORM_COMPONENTS => gl.shader_limits().uniform_components,
    MaxVaryingFloats = GL_MAX_VARYING_FLOATS => limits(gl).varying_floats,
    MaxDrawBuffers = GL_MAX_DRAW_BUFFERS => limits(gl).draw_buffers,
    MaxColorAttachments = GL_MAX_COLOR_ATTACHMENTS => SLOTS,
    MaxSamples = GL_MAX_SAMPLES => limits(gl).samples,
    MaxServerWaitTimeout = GL_MAX_SERVER_WAIT_TIMEOUT => if gl.is_gl3() { i32::MAX } else { 0 },
    MaxDebugMessageLength = GL_MAX_DEBUG_MESSAGE_LENGTH => debug::MAX_MESSAGE_LENGTH,
    MaxDebugLoggedMessages = GL_MAX_DEBUG_LOGGED_MESSAGES => debug::MAX_LOGGED_MESSAGES,
    MaxLabelLength = GL_MAX_LABEL_LENGTH => label::MAX_LENGTH,
    MaxDebugGroupStackDepth = GL_MAX_DEBUG_GROUP_STACK_DEPTH => debug::MAX_GROUP_DEPTH,

    // Last, since a variant's place is its number.
    FramebufferSrgbCapable = GL_FRAMEBUFFER_SRGB_CAPABLE_EXT => gl.draw_visual().srgb_capable,
    }

    gl3 {
    // Contexts and framebuffers
    MajorVersion = GL_MAJOR_VERSION => gl.named_version().major,
    MinorVersion = GL_MINOR_VERSION => gl.named_version().minor,
    NumExtensions = GL_NUM_EXTENSIONS => gl.named_extensions().count(),
    ContextFlags = GL_CONTEXT_FLAGS => gl.context_flags(),
    ContextProfileMask = GL_CONTEXT_PROFILE_MASK => gl.profile_mask(),
    ClampVertexColor = GL_CLAMP_VERTEX_COLOR => Value::name(state.clamps.vertex),
    ClampFragmentColor = GL_CLAMP_FRAGMENT_COLOR => Value::name(state.clamps.fragment),
    ClampReadColor = GL_CLAMP_READ_COLOR => Value::name(state.clamps.read),
    RgbaFloatMode = GL_RGBA_FLOAT_MODE_ARB => gl.draw_visual().range.is_float(),
    RgbaIntegerMode = GL_RGBA_INTEGER_MODE_EXT => gl.draw_visual().has_integers,
    RgbaSignedComponents = GL_RGBA_SIGNED_COMPONENTS_EXT => gl.draw_visual().signed,
    MaxDualSourceDrawBuffers = GL_MAX_DUAL_SOURCE_DRAW_BUFFERS => gl.gpu().has_dual_source_blending(),
    MaxSampleMaskWords = GL_MAX_SAMPLE_MASK_WORDS => 1,
    SampleMaskValue = GL_SAMPLE_MASK_VALUE => needs_index()?,
    UniformBufferStart = GL_UNIFORM_BUFFER_START => needs_index()?,
    UniformBufferSize = GL_UNIFORM_BUFFER_SIZE => needs_index()?,
    TransformFeedbackBufferStart = GL_TRANSFORM_FEEDBACK_BUFFER_START => needs_index()?,
    TransformFeedbackBufferSize = GL_TRANSFORM_FEEDBACK_BUFFER_SIZE => needs_index()?,

    // Programs and uniforms
    MaxVertexUniformBlocks = GL_MAX_VERTEX_UNIFORM_BLOCKS => Shading::UNIFORM_BLOCKS,
    MaxGeometryUniformBlocks = GL_MAX_GEOMETRY_UNIFORM_BLOCKS => Shading::UNIFORM_BLOCKS,
    MaxFragmentUniformBlocks = GL_MAX_FRAGMENT_UNIFORM_BLOCKS => Shading::UNIFORM_BLOCKS,
    MaxCombinedUniformBlocks = GL_MAX_COMBINED_UNIFORM_BLOCKS => 3 * Shading::UNIFORM_BLOCKS,
    MaxUniformBlockSize = GL_MAX_UNIFORM_BLOCK_SIZE => Shading::UNIFORM_BLOCK_SIZE,
    MaxCombinedVertexUniformComponents = GL_MAX_COMBINED_VERTEX_UNIFORM_COMPONENTS => gl.shader_limits().combined_uniform_components(),
    MaxCombinedGeometryUniformComponents = GL_MAX_COMBINED_GEOMETRY_UNIFORM_COMPONENTS => gl.shader_limits().combined_uniform_components(),
    MaxCombinedFragmentUniformComponents = GL_MAX_COMBINED_FRAGMENT_UNIFORM_COMPONENTS => gl.shader_limits().combined_uniform_components(),
    MaxGeometryUniformComponents = GL_MAX_GEOMETRY_UNIFORM_COMPONENTS => gl.shader_limits().uniform_components,
    MaxGeometryTextureImageUnits = GL_MAX_GEOMETRY_TEXTURE_IMAGE_UNITS => IMAGE_UNITS,
    MaxGeometryOutputVertices = GL_MAX_GEOMETRY_OUTPUT_VERTICES => Shading::GEOMETRY_OUTPUT_VERTICES,
    MaxGeometryTotalOutputComponents = GL_MAX_GEOMETRY_TOTAL_OUTPUT_COMPONENTS => Shading::GEOMETRY_TOTAL_OUTPUT_COMPONENTS,
    MaxVertexOutputComponents = GL_MAX_VERTEX_OUTPUT_COMPONENTS => Shading::VERTEX_OUTPUT_COMPONENTS,
    MaxGeometryInputComponents = GL_MAX_GEOMETRY_INPUT_COMPONENTS => Shading::VERTEX_OUTPUT_COMPONENTS,
    MaxGeometryOutputComponents = GL_MAX_GEOMETRY_OUTPUT_COMPONENTS => gl.shader_limits().geometry_components(),
    MaxFragmentInputComponents = GL_MAX_FRAGMENT_INPUT_COMPONENTS => gl.shader_limits().geometry_components(),
    MinProgramTexelOffset = GL_MIN_PROGRAM_TEXEL_OFFSET => *Shading::TEXEL_OFFSETS.start(),
    MaxProgramTexelOffset = GL_MAX_PROGRAM_TEXEL_OFFSET => *Shading::TEXEL_OFFSETS.end(),

    // Textures and samplers
    TextureBinding1DArray = GL_TEXTURE_BINDING_1D_ARRAY => gl.current_texture(TextureTarget::Texture1DArray).name(),
    TextureBinding2DArray = GL_TEXTURE_BINDING_2D_ARRAY => gl.current_texture(TextureTarget::Texture2DArray).name(),
    TextureBindingBuffer = GL_TEXTURE_BINDING_BUFFER => gl.current_texture(TextureTarget::Buffer).name(),
    TextureBinding2DMultisample = GL_TEXTURE_BINDING_2D_MULTISAMPLE => gl.current_texture(TextureTarget::Texture2DMultisample).name(),
    TextureBinding2DMultisampleArray = GL_TEXTURE_BINDING_2D_MULTISAMPLE_ARRAY => gl.current_texture(TextureTarget::Texture2DMultisampleArray).name(),
    TextureBufferFormat = GL_TEXTURE_BUFFER_FORMAT_ARB => Value::name(gl.get_tex_buffer()?.0),
    TextureBufferDataStoreBinding = GL_TEXTURE_BUFFER_DATA_STORE_BINDING => gl.get_tex_buffer()?.1,
    SamplerBinding = GL_SAMPLER_BINDING => gl.sampler_binding(),
    MaxArrayTextureLayers = GL_MAX_ARRAY_TEXTURE_LAYERS => limits(gl).array_layers,
    MaxTextureBufferSize = GL_MAX_TEXTURE_BUFFER_SIZE => limits(gl).buffer_texels,
    MaxColorTextureSamples = GL_MAX_COLOR_TEXTURE_SAMPLES => limits(gl).samples,
    MaxDepthTextureSamples = GL_MAX_DEPTH_TEXTURE_SAMPLES => limits(gl).samples,
    MaxIntegerSamples = GL_MAX_INTEGER_SAMPLES => gl.gpu().integer_samples(),

    // Draws, buffers and queries
    CopyReadBufferBinding = GL_COPY_READ_BUFFER => buffer_name(gl.bound_buffer(BufferTarget::CopyRead)),
    CopyWriteBufferBinding = GL_COPY_WRITE_BUFFER => buffer_name(gl.bound_buffer(BufferTarget::CopyWrite)),
    TextureBufferBinding = GL_TEXTURE_BUFFER => buffer_name(gl.bound_buffer(BufferTarget::Texture)),
    UniformBufferBinding = GL_UNIFORM_BUFFER_BINDING => buffer_name(gl.bound_buffer(BufferTarget::Uniform)),
    TransformFeedbackBufferBinding = GL_TRANSFORM_FEEDBACK_BUFFER_BINDING =>
        buffer_name(gl.bound_buffer(BufferTarget::TransformFeedback)),
    MaxUniformBufferBindings = GL_MAX_UNIFORM_BUFFER_BINDINGS => UNIFORM_BINDINGS,
    UniformBufferOffsetAlignment = GL_UNIFORM_BUFFER_OFFSET_ALIGNMENT => crate::gpu::RANGE_ALIGNMENT,
    MaxTransformFeedbackSeparateAttribs = GL_MAX_TRANSFORM_FEEDBACK_SEPARATE_ATTRIBS => FEEDBACK_BINDINGS,
    MaxTransformFeedbackSeparateComponents = GL_MAX_TRANSFORM_FEEDBACK_SEPARATE_COMPONENTS => 4,
    MaxTransformFeedbackInterleavedComponents = GL_MAX_TRANSFORM_FEEDBACK_INTERLEAVED_COMPONENTS => 64,
    PrimitiveRestartIndex = GL_PRIMITIVE_RESTART_INDEX => gl.arrays.restart_index,
    PrimitiveRestartIndexNv = GL_PRIMITIVE_RESTART_INDEX_NV => gl.arrays.restart_index,
    ProvokingVertex = GL_PROVOKING_VERTEX => Value::name(state.lighting.provoking_vertex),
    QuadsFollowProvokingVertexConvention = GL_QUADS_FOLLOW_PROVOKING_VERTEX_CONVENTION =>
        gl.quads_follow_provoking_vertex()?,
    Timestamp = GL_TIMESTAMP => Value::numbers([gl.timestamp()?]),
    }

    es {
    MaxVertexUniformVectors = GL_MAX_VERTEX_UNIFORM_VECTORS => gl.shader_limits().uniform_components / 4,
    MaxFragmentUniformVectors = GL_MAX_FRAGMENT_UNIFORM_VECTORS => gl.shader_limits().uniform_components / 4,
    MaxVaryingVectors = GL_MAX_VARYING_VECTORS => limits(gl).varying_floats / 4,
    ShaderCompiler = GL_SHADER_COMPILER => true,
    NumShaderBinaryFormats = GL_NUM_SHADER_BINARY_FORMATS => 0,
    ShaderBinaryFormats = GL_SHADER_BINARY_FORMATS => [0_u32; 0],
    PointSizeArrayType = GL_POINT_SIZE_ARRAY_TYPE_OES => gl.client_array_parameter(ClientArray::PointSize, Array::Type),
    PointSizeArrayStride = GL_POINT_SIZE_ARRAY_STRIDE_OES => gl.client_array_parameter(ClientArray::PointSize, Array::Stride),
    PointSizeArrayBufferBinding = GL_POINT_SIZE_ARRAY_BUFFER_BINDING_OES => gl.client_array_parameter(ClientArray::PointSize, Array::BufferBinding),
    ModelviewMatrixBits = GL_MODELVIEW_MATRIX_FLOAT_AS_INT_BITS_OES => bits(state.matrices.modelview.top),
    ProjectionMatrixBits = GL_PROJECTION_MATRIX_FLOAT_AS_INT_BITS_OES => bits(state.matrices.projection.top),
    TextureMatrixBits = GL_TEXTURE_MATRIX_FLOAT_AS_INT_BITS_OES => bits(state.matrices.texture[state.coordinate_unit()?].top),

    ImplementationColorReadFormat = GL_IMPLEMENTATION_COLOR_READ_FORMAT => raw::GL_RGB,
    ImplementationColorReadType = GL_IMPLEMENTATION_COLOR_READ_TYPE => raw::GL_UNSIGNED_SHORT_5_6_5,
    }
}
