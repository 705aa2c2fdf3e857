//! One use of each documented item of `relicgl` 0.1.0, derived from its rustdoc JSON. It is compiled, and never run.

#![allow(unused, non_local_definitions, irrefutable_let_patterns)]

use std::fmt::{Binary, Debug, Display, LowerHex, Octal, UpperHex};
use std::hash::Hash;
use std::ops::{BitAnd, BitAndAssign, BitOr, BitOrAssign, BitXor, BitXorAssign, Deref, Not, Sub, SubAssign};
use std::panic::{RefUnwindSafe, UnwindSafe};

use relicgl::{AccumOp, ActiveVariable, ArrayPointer, AssemblyQuery, AttachedObject, Attachment, AttachmentParameters,
    AttribMask, Attribute, Bits, BlendEquation, BlendFactor, BufferAccess, BufferMask, BufferQuery, BufferTarget,
    BufferUsage, Capability, ClientArray, ClientAttribMask, ClientMemory, ColorBuffer, ColorControl,
    ColorMaterialMode, CombineFunction, CombineOperand, CombineSource, CompareFunction, CompareMode, Config, Context,
    Coordinate, CopyKind, DataType, DebugCallback, DebugMessage, DebugSeverity, DebugSource, DebugType,
    DepthTextureMode, Drawable, EXTENSIONS, Error, ErrorCode, Face, FeedbackType, FogMode, FogParameter, FogSource,
    FramebufferStatus, FramebufferTarget, Gathered, Gpu, GpuInfo, GpuOptions, GridAxis, HintMode, HintTarget,
    ImageDefinition, ImageTarget, IndexType, Indices, InterleavedFormat, InternalFormat, LevelParameters,
    LightModelParameter, LightParameter, LightQuery, Limits, ListMode, LogicOp, MapAccess, MapAxis, MapQuery,
    MapTarget, MaterialParameter, MaterialQuery, MatrixMode, ObjectKind, Picture, PixelDirection, PixelFormat,
    PixelMap, PixelStoreParameter, PixelTransferParameter, PixelType, Pixels, PixelsMut, PlaneTexture,
    PointParameter, Pointer, PolygonMode, Primitive, ProgramQuery, ProgramTarget, Rect, Region, RenderMode,
    RenderbufferParameters, Result, SetupError, ShadeModel, ShaderObjectType, ShaderQuery, ShaderType, ShareGroup,
    SpriteOrigin, StateName, Statistics, StencilOp, StereoMode, StringName, TexEnvMode, TexEnvParameter, TexEnvQuery,
    TexEnvTarget, TexGenMode, TexGenParameter, TexGenQuery, TextureFilter, TextureParameter, TextureParameters,
    TextureTarget, UniformValue, UnknownStereoMode, Value, VariableType, VertexAttribQuery, WaitOutcome, Winding,
    WrapMode};

fn any<T>() -> T { loop {} }

macro_rules! is {
    ($ty:ty: $($bounds:tt)+) => {{
        fn check<T: $($bounds)+>() {}
        check::<$ty>();
    }};
}

fn accum_op() {
    is!(AccumOp: Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + Clone + Copy + Debug + PartialEq + Eq + Hash +
        TryFrom<u32, Error = Error> + Display);
    {
        use relicgl::AccumOp::*;
        let _ = [Accum, Load, Add, Mult, Return];
    }
    is!(u32: From<AccumOp>);
}

fn active_variable() {
    is!(ActiveVariable: Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + Clone + Debug + PartialEq + Eq);
    let _: String = any::<ActiveVariable>().name;
    let _: VariableType = any::<ActiveVariable>().ty;
    let _: u32 = any::<ActiveVariable>().size;
}

fn array_pointer() {
    is!(ArrayPointer: Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + Clone + Copy + Debug + PartialEq + Eq +
        Hash + TryFrom<u32, Error = Error> + Display);
    {
        use relicgl::ArrayPointer::*;
        let _ = [Vertex, Normal, Color, SecondaryColor, FogCoord, Index, EdgeFlag, TextureCoord];
    }
    is!(u32: From<ArrayPointer>);
}

fn assembly_query() {
    is!(AssemblyQuery: Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + Clone + Copy + Debug + PartialEq + Eq +
        Hash + TryFrom<u32, Error = Error> + Display);
    {
        use relicgl::AssemblyQuery::*;
        let _ = [Binding, Length, Format, UnderNativeLimits, Instructions, AluInstructions, TexInstructions,
            TexIndirections, Temporaries, Parameters, Attribs, AddressRegisters, MaxInstructions, MaxAluInstructions,
            MaxTexInstructions, MaxTexIndirections, MaxTemporaries, MaxParameters, MaxAttribs, MaxAddressRegisters,
            MaxEnvParameters, MaxLocalParameters];
    }
    is!(u32: From<AssemblyQuery>);
}

fn attached_object() {
    is!(AttachedObject: Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + Clone + Copy + Debug + PartialEq + Eq);
    {
        use relicgl::AttachedObject::*;
        let _ = [Drawable, Renderbuffer(any::<u32>()),
            Texture { name: any::<u32>(), target: any::<ImageTarget>(), level: any::<u32>(), slice: any::<u32>() }];
    }
}

fn attachment() {
    is!(Attachment: Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + Clone + Copy + Debug + PartialEq + Eq +
        TryFrom<u32, Error = Error> + Display);
    {
        use relicgl::Attachment::*;
        let _ = [Color(any::<ColorBuffer>()), Depth, Stencil, DepthStencil];
        let (Color { .. } | Depth { .. } | Stencil { .. } | DepthStencil { .. }) = any::<relicgl::Attachment>();
    }
}

fn attachment_parameters() {
    is!(AttachmentParameters: Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + Clone + Copy + Debug + PartialEq +
        Eq);
    let _: AttachedObject = any::<AttachmentParameters>().object;
    let _: Option<InternalFormat> = any::<AttachmentParameters>().format;
    let _: Bits = any::<AttachmentParameters>().bits;
    let _: bool = any::<AttachmentParameters>().float;
    let _: bool = any::<AttachmentParameters>().srgb;
}

fn attrib_mask() {
    is!(AttribMask: Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + Clone + Copy + Debug + PartialEq + Eq + Hash +
        Binary + Octal + LowerHex + UpperHex + BitOr + BitOrAssign + BitXor + BitXorAssign + BitAnd + BitAndAssign +
        Sub + SubAssign + Not + Extend<AttribMask> + FromIterator<AttribMask> + IntoIterator);
    const _: AttribMask = AttribMask::CURRENT;
    const _: AttribMask = AttribMask::POINT;
    const _: AttribMask = AttribMask::LINE;
    const _: AttribMask = AttribMask::POLYGON;
    const _: AttribMask = AttribMask::POLYGON_STIPPLE;
    const _: AttribMask = AttribMask::PIXEL_MODE;
    const _: AttribMask = AttribMask::LIGHTING;
    const _: AttribMask = AttribMask::FOG;
    const _: AttribMask = AttribMask::DEPTH_BUFFER;
    const _: AttribMask = AttribMask::ACCUM_BUFFER;
    const _: AttribMask = AttribMask::STENCIL_BUFFER;
    const _: AttribMask = AttribMask::VIEWPORT;
    const _: AttribMask = AttribMask::TRANSFORM;
    const _: AttribMask = AttribMask::ENABLE;
    const _: AttribMask = AttribMask::COLOR_BUFFER;
    const _: AttribMask = AttribMask::HINT;
    const _: AttribMask = AttribMask::EVAL;
    const _: AttribMask = AttribMask::LIST;
    const _: AttribMask = AttribMask::TEXTURE;
    const _: AttribMask = AttribMask::SCISSOR;
    const _: AttribMask = AttribMask::MULTISAMPLE;
    const fn empty() -> AttribMask { AttribMask::empty() }
    const fn all() -> AttribMask { AttribMask::all() }
    const fn bits(it: &AttribMask) -> u32 { AttribMask::bits(it) }
    const fn from_bits(bits: u32) -> Option<AttribMask> { AttribMask::from_bits(bits) }
    const fn from_bits_truncate(bits: u32) -> AttribMask { AttribMask::from_bits_truncate(bits) }
    const fn from_bits_retain(bits: u32) -> AttribMask { AttribMask::from_bits_retain(bits) }
    fn from_name(name: &str) -> Option<AttribMask> { AttribMask::from_name(name) }
    const fn is_empty(it: &AttribMask) -> bool { AttribMask::is_empty(it) }
    const fn is_all(it: &AttribMask) -> bool { AttribMask::is_all(it) }
    const fn intersects(it: &AttribMask, other: AttribMask) -> bool { AttribMask::intersects(it, other) }
    const fn contains(it: &AttribMask, other: AttribMask) -> bool { AttribMask::contains(it, other) }
    fn insert(it: &mut AttribMask, other: AttribMask) { AttribMask::insert(it, other) }
    fn remove(it: &mut AttribMask, other: AttribMask) { AttribMask::remove(it, other) }
    fn toggle(it: &mut AttribMask, other: AttribMask) { AttribMask::toggle(it, other) }
    fn set(it: &mut AttribMask, other: AttribMask, value: bool) { AttribMask::set(it, other, value) }
    const fn intersection(it: AttribMask, other: AttribMask) -> AttribMask { AttribMask::intersection(it, other) }
    const fn union(it: AttribMask, other: AttribMask) -> AttribMask { AttribMask::union(it, other) }
    const fn difference(it: AttribMask, other: AttribMask) -> AttribMask { AttribMask::difference(it, other) }
    const fn symmetric_difference(it: AttribMask, other: AttribMask) -> AttribMask { AttribMask::symmetric_difference(it, other) }
    const fn complement(it: AttribMask) -> AttribMask { AttribMask::complement(it) }
    const fn iter(it: &AttribMask) -> bitflags::iter::Iter<AttribMask> { AttribMask::iter(it) }
    const fn iter_names(it: &AttribMask) -> bitflags::iter::IterNames<AttribMask> { AttribMask::iter_names(it) }
}

fn attribute() {
    is!(Attribute: Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + Clone + Copy + Debug + PartialEq + Eq + Hash);
    const _: Attribute = Attribute::POSITION;
    const _: Attribute = Attribute::NORMAL;
    const _: Attribute = Attribute::COLOR;
    const _: Attribute = Attribute::SECONDARY_COLOR;
    const _: Attribute = Attribute::FOG_COORD;
    const _: Attribute = Attribute::INDEX;
    const _: Attribute = Attribute::EDGE_FLAG;
    fn tex_coord(unit: u32) -> Result<Attribute> { Attribute::tex_coord(unit) }
    fn generic(index: u32) -> Result<Attribute> { Attribute::generic(index) }
}

fn bits() {
    is!(Bits: Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + Clone + Copy + Debug + Default + PartialEq + Eq);
    let _: u8 = any::<Bits>().red;
    let _: u8 = any::<Bits>().green;
    let _: u8 = any::<Bits>().blue;
    let _: u8 = any::<Bits>().alpha;
    let _: u8 = any::<Bits>().luminance;
    let _: u8 = any::<Bits>().intensity;
    let _: u8 = any::<Bits>().depth;
    let _: u8 = any::<Bits>().stencil;
}

fn blend_equation() {
    is!(BlendEquation: Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + Clone + Copy + Debug + PartialEq + Eq +
        Hash + TryFrom<u32, Error = Error> + Display);
    {
        use relicgl::BlendEquation::*;
        let _ = [Add, Subtract, ReverseSubtract, Min, Max];
    }
    is!(u32: From<BlendEquation>);
}

fn blend_factor() {
    is!(BlendFactor: Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + Clone + Copy + Debug + PartialEq + Eq +
        Hash + TryFrom<u32, Error = Error> + Display);
    {
        use relicgl::BlendFactor::*;
        let _ = [Zero, One, SrcColor, OneMinusSrcColor, DstColor, OneMinusDstColor, SrcAlpha, OneMinusSrcAlpha,
            DstAlpha, OneMinusDstAlpha, ConstantColor, OneMinusConstantColor, ConstantAlpha, OneMinusConstantAlpha,
            SrcAlphaSaturate];
    }
    is!(u32: From<BlendFactor>);
}

fn buffer_access() {
    is!(BufferAccess: Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + Clone + Copy + Debug + PartialEq + Eq +
        Hash + TryFrom<u32, Error = Error> + Display);
    {
        use relicgl::BufferAccess::*;
        let _ = [ReadOnly, WriteOnly, ReadWrite];
    }
    is!(u32: From<BufferAccess>);
}

fn buffer_mask() {
    is!(BufferMask: Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + Clone + Copy + Debug + PartialEq + Eq +
        Binary + Octal + LowerHex + UpperHex + BitOr + BitOrAssign + BitXor + BitXorAssign + BitAnd + BitAndAssign +
        Sub + SubAssign + Not + Extend<BufferMask> + FromIterator<BufferMask> + IntoIterator);
    const _: BufferMask = BufferMask::COLOR;
    const _: BufferMask = BufferMask::DEPTH;
    const _: BufferMask = BufferMask::STENCIL;
    const _: BufferMask = BufferMask::ACCUM;
    const fn empty() -> BufferMask { BufferMask::empty() }
    const fn all() -> BufferMask { BufferMask::all() }
    const fn bits(it: &BufferMask) -> u32 { BufferMask::bits(it) }
    const fn from_bits(bits: u32) -> Option<BufferMask> { BufferMask::from_bits(bits) }
    const fn from_bits_truncate(bits: u32) -> BufferMask { BufferMask::from_bits_truncate(bits) }
    const fn from_bits_retain(bits: u32) -> BufferMask { BufferMask::from_bits_retain(bits) }
    fn from_name(name: &str) -> Option<BufferMask> { BufferMask::from_name(name) }
    const fn is_empty(it: &BufferMask) -> bool { BufferMask::is_empty(it) }
    const fn is_all(it: &BufferMask) -> bool { BufferMask::is_all(it) }
    const fn intersects(it: &BufferMask, other: BufferMask) -> bool { BufferMask::intersects(it, other) }
    const fn contains(it: &BufferMask, other: BufferMask) -> bool { BufferMask::contains(it, other) }
    fn insert(it: &mut BufferMask, other: BufferMask) { BufferMask::insert(it, other) }
    fn remove(it: &mut BufferMask, other: BufferMask) { BufferMask::remove(it, other) }
    fn toggle(it: &mut BufferMask, other: BufferMask) { BufferMask::toggle(it, other) }
    fn set(it: &mut BufferMask, other: BufferMask, value: bool) { BufferMask::set(it, other, value) }
    const fn intersection(it: BufferMask, other: BufferMask) -> BufferMask { BufferMask::intersection(it, other) }
    const fn union(it: BufferMask, other: BufferMask) -> BufferMask { BufferMask::union(it, other) }
    const fn difference(it: BufferMask, other: BufferMask) -> BufferMask { BufferMask::difference(it, other) }
    const fn symmetric_difference(it: BufferMask, other: BufferMask) -> BufferMask { BufferMask::symmetric_difference(it, other) }
    const fn complement(it: BufferMask) -> BufferMask { BufferMask::complement(it) }
    const fn iter(it: &BufferMask) -> bitflags::iter::Iter<BufferMask> { BufferMask::iter(it) }
    const fn iter_names(it: &BufferMask) -> bitflags::iter::IterNames<BufferMask> { BufferMask::iter_names(it) }
}

fn buffer_query() {
    is!(BufferQuery: Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + Clone + Copy + Debug + PartialEq + Eq +
        Hash + TryFrom<u32, Error = Error> + Display);
    {
        use relicgl::BufferQuery::*;
        let _ = [Size, Usage, Access, Mapped, AccessFlags, MapOffset, MapLength];
    }
    is!(u32: From<BufferQuery>);
}

fn buffer_target() {
    is!(BufferTarget: Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + Clone + Copy + Debug + PartialEq + Eq +
        Hash + TryFrom<u32, Error = Error> + Display);
    {
        use relicgl::BufferTarget::*;
        let _ = [Array, ElementArray, PixelPack, PixelUnpack];
    }
    is!(u32: From<BufferTarget>);
}

fn buffer_usage() {
    is!(BufferUsage: Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + Clone + Copy + Debug + PartialEq + Eq +
        Hash + TryFrom<u32, Error = Error> + Display);
    {
        use relicgl::BufferUsage::*;
        let _ = [StreamDraw, StreamRead, StreamCopy, StaticDraw, StaticRead, StaticCopy, DynamicDraw, DynamicRead,
            DynamicCopy];
    }
    is!(u32: From<BufferUsage>);
}

fn capability() {
    is!(Capability: Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + Clone + Copy + Debug + PartialEq + Eq + Hash +
        TryFrom<u32, Error = Error> + Display);
    {
        use relicgl::Capability::*;
        let _ = [AlphaTest, AutoNormal, Blend, ClipPlane0, ClipPlane1, ClipPlane2, ClipPlane3, ClipPlane4,
            ClipPlane5, ColorLogicOp, ColorMaterial, ColorSum, CullFace, DebugOutput, DebugOutputSynchronous,
            DepthTest, Dither, Fog, FragmentProgram, IndexLogicOp, Light0, Light1, Light2, Light3, Light4, Light5,
            Light6, Light7, Lighting, LineSmooth, LineStipple, Map1Color4, Map1Index, Map1Normal, Map1TextureCoord1,
            Map1TextureCoord2, Map1TextureCoord3, Map1TextureCoord4, Map1Vertex3, Map1Vertex4, Map2Color4, Map2Index,
            Map2Normal, Map2TextureCoord1, Map2TextureCoord2, Map2TextureCoord3, Map2TextureCoord4, Map2Vertex3,
            Map2Vertex4, Multisample, Normalize, PointSmooth, PointSprite, PolygonOffsetFill, PolygonOffsetLine,
            PolygonOffsetPoint, PolygonSmooth, PolygonStipple, RescaleNormal, SampleAlphaToCoverage,
            SampleAlphaToOne, SampleCoverage, ScissorTest, StencilTest, StencilTestTwoSide, Texture1D, Texture2D,
            Texture3D, TextureRectangle, TextureCubeMap, TextureGenS, TextureGenT, TextureGenR, TextureGenQ,
            VertexProgram, VertexProgramPointSize, VertexProgramTwoSide];
    }
    is!(StateName: From<Capability>);
    is!(u32: From<Capability>);
}

fn client_array() {
    is!(ClientArray: Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + Clone + Copy + Debug + PartialEq + Eq +
        Hash + TryFrom<u32, Error = Error> + Display);
    {
        use relicgl::ClientArray::*;
        let _ = [Vertex, Normal, Color, SecondaryColor, FogCoord, Index, EdgeFlag, TextureCoord];
    }
    is!(u32: From<ClientArray>);
    is!(StateName: From<ClientArray>);
}

fn client_attrib_mask() {
    is!(ClientAttribMask: Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + Clone + Copy + Debug + PartialEq + Eq +
        Hash + Binary + Octal + LowerHex + UpperHex + BitOr + BitOrAssign + BitXor + BitXorAssign + BitAnd +
        BitAndAssign + Sub + SubAssign + Not + Extend<ClientAttribMask> + FromIterator<ClientAttribMask> +
        IntoIterator);
    const _: ClientAttribMask = ClientAttribMask::PIXEL_STORE;
    const _: ClientAttribMask = ClientAttribMask::VERTEX_ARRAY;
    const fn empty() -> ClientAttribMask { ClientAttribMask::empty() }
    const fn all() -> ClientAttribMask { ClientAttribMask::all() }
    const fn bits(it: &ClientAttribMask) -> u32 { ClientAttribMask::bits(it) }
    const fn from_bits(bits: u32) -> Option<ClientAttribMask> { ClientAttribMask::from_bits(bits) }
    const fn from_bits_truncate(bits: u32) -> ClientAttribMask { ClientAttribMask::from_bits_truncate(bits) }
    const fn from_bits_retain(bits: u32) -> ClientAttribMask { ClientAttribMask::from_bits_retain(bits) }
    fn from_name(name: &str) -> Option<ClientAttribMask> { ClientAttribMask::from_name(name) }
    const fn is_empty(it: &ClientAttribMask) -> bool { ClientAttribMask::is_empty(it) }
    const fn is_all(it: &ClientAttribMask) -> bool { ClientAttribMask::is_all(it) }
    const fn intersects(it: &ClientAttribMask, other: ClientAttribMask) -> bool { ClientAttribMask::intersects(it, other) }
    const fn contains(it: &ClientAttribMask, other: ClientAttribMask) -> bool { ClientAttribMask::contains(it, other) }
    fn insert(it: &mut ClientAttribMask, other: ClientAttribMask) { ClientAttribMask::insert(it, other) }
    fn remove(it: &mut ClientAttribMask, other: ClientAttribMask) { ClientAttribMask::remove(it, other) }
    fn toggle(it: &mut ClientAttribMask, other: ClientAttribMask) { ClientAttribMask::toggle(it, other) }
    fn set(it: &mut ClientAttribMask, other: ClientAttribMask, value: bool) { ClientAttribMask::set(it, other, value) }
    const fn intersection(it: ClientAttribMask, other: ClientAttribMask) -> ClientAttribMask { ClientAttribMask::intersection(it, other) }
    const fn union(it: ClientAttribMask, other: ClientAttribMask) -> ClientAttribMask { ClientAttribMask::union(it, other) }
    const fn difference(it: ClientAttribMask, other: ClientAttribMask) -> ClientAttribMask { ClientAttribMask::difference(it, other) }
    const fn symmetric_difference(it: ClientAttribMask, other: ClientAttribMask) -> ClientAttribMask { ClientAttribMask::symmetric_difference(it, other) }
    const fn complement(it: ClientAttribMask) -> ClientAttribMask { ClientAttribMask::complement(it) }
    const fn iter(it: &ClientAttribMask) -> bitflags::iter::Iter<ClientAttribMask> { ClientAttribMask::iter(it) }
    const fn iter_names(it: &ClientAttribMask) -> bitflags::iter::IterNames<ClientAttribMask> { ClientAttribMask::iter_names(it) }
}

fn client_memory() {
    struct Ours;
    impl ClientMemory for Ours {
        fn bytes(self: &Self, range: std::ops::Range<usize>) -> &[u8] { loop {} }
    }
}

fn color_buffer() {
    is!(ColorBuffer: Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + Clone + Copy + Debug + PartialEq + Eq +
        Hash + TryFrom<u32, Error = Error> + Display);
    {
        use relicgl::ColorBuffer::*;
        let _ = [None, FrontLeft, FrontRight, BackLeft, BackRight, Front, Back, Left, Right, FrontAndBack, Aux0,
            Aux1, Aux2, Aux3, Attachment0, Attachment1, Attachment2, Attachment3, Attachment4, Attachment5,
            Attachment6, Attachment7, Attachment8, Attachment9, Attachment10, Attachment11, Attachment12,
            Attachment13, Attachment14, Attachment15];
    }
    is!(u32: From<ColorBuffer>);
}

fn color_control() {
    is!(ColorControl: Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + Clone + Copy + Debug + PartialEq + Eq +
        Hash + TryFrom<u32, Error = Error> + Display);
    {
        use relicgl::ColorControl::*;
        let _ = [SingleColor, SeparateSpecularColor];
    }
    is!(u32: From<ColorControl>);
}

fn color_material_mode() {
    is!(ColorMaterialMode: Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + Clone + Copy + Debug + PartialEq + Eq +
        Hash + TryFrom<u32, Error = Error> + Display);
    {
        use relicgl::ColorMaterialMode::*;
        let _ = [Emission, Ambient, Diffuse, Specular, AmbientAndDiffuse];
    }
    is!(u32: From<ColorMaterialMode>);
}

fn combine_function() {
    is!(CombineFunction: Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + Clone + Copy + Debug + PartialEq + Eq +
        Hash + TryFrom<u32, Error = Error> + Display);
    {
        use relicgl::CombineFunction::*;
        let _ = [Replace, Modulate, Add, AddSigned, Interpolate, Subtract, Dot3Rgb, Dot3Rgba, Dot3RgbExt,
            Dot3RgbaExt];
    }
    is!(u32: From<CombineFunction>);
}

fn combine_operand() {
    is!(CombineOperand: Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + Clone + Copy + Debug + PartialEq + Eq +
        Hash + TryFrom<u32, Error = Error> + Display);
    {
        use relicgl::CombineOperand::*;
        let _ = [SrcColor, OneMinusSrcColor, SrcAlpha, OneMinusSrcAlpha];
    }
    is!(u32: From<CombineOperand>);
}

fn combine_source() {
    is!(CombineSource: Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + Clone + Copy + Debug + PartialEq + Eq +
        Hash + TryFrom<u32, Error = Error> + Display);
    {
        use relicgl::CombineSource::*;
        let _ = [Texture0, Texture1, Texture2, Texture3, Texture4, Texture5, Texture6, Texture7, Texture, Constant,
            PrimaryColor, Previous];
    }
    is!(u32: From<CombineSource>);
}

fn compare_function() {
    is!(CompareFunction: Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + Clone + Copy + Debug + PartialEq + Eq +
        Hash + TryFrom<u32, Error = Error> + Display);
    {
        use relicgl::CompareFunction::*;
        let _ = [Never, Less, Equal, LessEqual, Greater, NotEqual, GreaterEqual, Always];
    }
    is!(u32: From<CompareFunction>);
}

fn compare_mode() {
    is!(CompareMode: Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + Clone + Copy + Debug + PartialEq + Eq +
        Hash + TryFrom<u32, Error = Error> + Display);
    {
        use relicgl::CompareMode::*;
        let _ = [None, CompareRToTexture];
    }
    is!(u32: From<CompareMode>);
}

fn config() {
    is!(Config: Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + Clone + Copy + Debug + Default + PartialEq + Eq +
        Hash);
    let _ = Config { double_buffered: any::<bool>(), stereo: any::<bool>(), aux_buffers: any::<u8>(),
        alpha: any::<bool>(), depth: any::<bool>(), stencil: any::<bool>(), accum: any::<bool>(),
        multisample: any::<bool>(), color_index: any::<bool>() };
}

fn context() {
    is!(Context: Send + Unpin + Debug);
    fn accum(it: &mut Context, op: AccumOp, value: f32) -> Result { Context::accum(it, op, value) }
    fn draw_arrays(it: &mut Context, primitive: Primitive, first: u32, count: u32) -> Result { Context::draw_arrays(it, primitive, first, count) }
    fn multi_draw_arrays(it: &mut Context, primitive: Primitive, runs: &[(u32, u32)]) -> Result { Context::multi_draw_arrays(it, primitive, runs) }
    fn draw_elements(it: &mut Context, primitive: Primitive, indices: Indices<'_>) -> Result { Context::draw_elements(it, primitive, indices) }
    fn draw_range_elements(it: &mut Context, primitive: Primitive, start: u32, end: u32, indices: Indices<'_>) -> Result { Context::draw_range_elements(it, primitive, start, end, indices) }
    fn multi_draw_elements(it: &mut Context, primitive: Primitive, runs: &[Indices<'_>]) -> Result { Context::multi_draw_elements(it, primitive, runs) }
    fn array_element(it: &mut Context, index: u32) -> Result { Context::array_element(it, index) }
    fn interleaved_arrays(it: &mut Context, format: InterleavedFormat, stride: u32, pointer: Pointer) -> Result { Context::interleaved_arrays(it, format, stride, pointer) }
    fn gen_vertex_array(it: &mut Context) -> Result<u32> { Context::gen_vertex_array(it) }
    fn delete_vertex_arrays(it: &mut Context, names: &[u32]) -> Result { Context::delete_vertex_arrays(it, names) }
    fn is_vertex_array(it: &Context, name: u32) -> Result<bool> { Context::is_vertex_array(it, name) }
    fn bind_vertex_array(it: &mut Context, name: u32) -> Result { Context::bind_vertex_array(it, name) }
    fn vertex_pointer(it: &mut Context, size: u32, ty: DataType, stride: u32, pointer: Pointer) -> Result { Context::vertex_pointer(it, size, ty, stride, pointer) }
    fn normal_pointer(it: &mut Context, ty: DataType, stride: u32, pointer: Pointer) -> Result { Context::normal_pointer(it, ty, stride, pointer) }
    fn color_pointer(it: &mut Context, size: u32, ty: DataType, stride: u32, pointer: Pointer) -> Result { Context::color_pointer(it, size, ty, stride, pointer) }
    fn secondary_color_pointer(it: &mut Context, size: u32, ty: DataType, stride: u32, pointer: Pointer) -> Result { Context::secondary_color_pointer(it, size, ty, stride, pointer) }
    fn fog_coord_pointer(it: &mut Context, ty: DataType, stride: u32, pointer: Pointer) -> Result { Context::fog_coord_pointer(it, ty, stride, pointer) }
    fn index_pointer(it: &mut Context, ty: DataType, stride: u32, pointer: Pointer) -> Result { Context::index_pointer(it, ty, stride, pointer) }
    fn edge_flag_pointer(it: &mut Context, stride: u32, pointer: Pointer) -> Result { Context::edge_flag_pointer(it, stride, pointer) }
    fn tex_coord_pointer(it: &mut Context, size: u32, ty: DataType, stride: u32, pointer: Pointer) -> Result { Context::tex_coord_pointer(it, size, ty, stride, pointer) }
    fn vertex_attrib_pointer(it: &mut Context, index: u32, size: u32, ty: DataType, normalized: bool, stride: u32, pointer: Pointer) -> Result { Context::vertex_attrib_pointer(it, index, size, ty, normalized, stride, pointer) }
    fn enable_client_state(it: &mut Context, array: ClientArray) -> Result { Context::enable_client_state(it, array) }
    fn disable_client_state(it: &mut Context, array: ClientArray) -> Result { Context::disable_client_state(it, array) }
    fn enable_vertex_attrib_array(it: &mut Context, index: u32) -> Result { Context::enable_vertex_attrib_array(it, index) }
    fn disable_vertex_attrib_array(it: &mut Context, index: u32) -> Result { Context::disable_vertex_attrib_array(it, index) }
    fn client_active_texture(it: &mut Context, unit: u32) -> Result { Context::client_active_texture(it, unit) }
    fn lock_arrays(it: &mut Context, first: u32, count: u32) -> Result { Context::lock_arrays(it, first, count) }
    fn unlock_arrays(it: &mut Context) -> Result { Context::unlock_arrays(it) }
    fn get_vertex_attrib(it: &Context, index: u32, query: VertexAttribQuery) -> Result<u32> { Context::get_vertex_attrib(it, index, query) }
    fn get_current_vertex_attrib(it: &Context, index: u32) -> Result<[f32; 4]> { Context::get_current_vertex_attrib(it, index) }
    fn get_vertex_attrib_pointer(it: &Context, index: u32) -> Result<usize> { Context::get_vertex_attrib_pointer(it, index) }
    fn get_array_pointer(it: &Context, pointer: ArrayPointer) -> Result<usize> { Context::get_array_pointer(it, pointer) }
    fn is_client_state_enabled(it: &Context, array: ClientArray) -> Result<bool> { Context::is_client_state_enabled(it, array) }
    fn copy_state_from(it: &mut Context, source: &mut Context, mask: AttribMask) { Context::copy_state_from(it, source, mask) }
    fn push_attrib(it: &mut Context, mask: AttribMask) -> Result { Context::push_attrib(it, mask) }
    fn pop_attrib(it: &mut Context) -> Result { Context::pop_attrib(it) }
    fn push_client_attrib(it: &mut Context, mask: ClientAttribMask) -> Result { Context::push_client_attrib(it, mask) }
    fn pop_client_attrib(it: &mut Context) -> Result { Context::pop_client_attrib(it) }
    fn gen_buffer(it: &mut Context) -> Result<u32> { Context::gen_buffer(it) }
    fn delete_buffers(it: &mut Context, names: &[u32]) -> Result { Context::delete_buffers(it, names) }
    fn is_buffer(it: &Context, name: u32) -> Result<bool> { Context::is_buffer(it, name) }
    fn bind_buffer(it: &mut Context, target: BufferTarget, name: u32) -> Result { Context::bind_buffer(it, target, name) }
    fn buffer_data(it: &mut Context, target: BufferTarget, data: &[u8], usage: BufferUsage) -> Result { Context::buffer_data(it, target, data, usage) }
    fn allocate_buffer(it: &mut Context, target: BufferTarget, size: usize, usage: BufferUsage) -> Result { Context::allocate_buffer(it, target, size, usage) }
    fn buffer_sub_data(it: &mut Context, target: BufferTarget, offset: usize, data: &[u8]) -> Result { Context::buffer_sub_data(it, target, offset, data) }
    fn get_buffer_sub_data(it: &Context, target: BufferTarget, offset: usize, data: &mut [u8]) -> Result { Context::get_buffer_sub_data(it, target, offset, data) }
    fn map_buffer(it: &mut Context, target: BufferTarget, access: BufferAccess) -> Result { Context::map_buffer(it, target, access) }
    fn map_buffer_range(it: &mut Context, target: BufferTarget, offset: usize, length: usize, access: MapAccess) -> Result { Context::map_buffer_range(it, target, offset, length, access) }
    fn with_mapped_buffer<T>(it: &mut Context, target: BufferTarget, visit: impl FnOnce(&mut [u8]) -> T) -> Result<T> { Context::with_mapped_buffer::<T>(it, target, visit) }
    fn get_buffer_pointer(it: &Context, target: BufferTarget) -> Result<*mut u8> { Context::get_buffer_pointer(it, target) }
    fn flush_mapped_buffer_range(it: &mut Context, target: BufferTarget, offset: usize, length: usize) -> Result { Context::flush_mapped_buffer_range(it, target, offset, length) }
    fn unmap_buffer(it: &mut Context, target: BufferTarget) -> Result { Context::unmap_buffer(it, target) }
    fn get_buffer_parameter(it: &Context, target: BufferTarget, query: BufferQuery) -> Result<i64> { Context::get_buffer_parameter(it, target, query) }
    fn clear(it: &mut Context, mask: BufferMask) -> Result { Context::clear(it, mask) }
    fn new(gpu: &Gpu, config: Config) -> Context { Context::new(gpu, config) }
    fn sharing(other: &Context, config: Config) -> Context { Context::sharing(other, config) }
    fn in_group(group: &ShareGroup, config: Config) -> Context { Context::in_group(group, config) }
    fn share_group(it: &Context) -> ShareGroup { Context::share_group(it) }
    fn config(it: &Context) -> Config { Context::config(it) }
    fn gpu<'s>(it: &'s Context) -> &'s Gpu { Context::gpu(it) }
    fn statistics(it: &Context) -> Statistics { Context::statistics(it) }
    fn set_scheduling(it: &mut Context, on: bool) { Context::set_scheduling(it, on) }
    fn get_error(it: &mut Context) -> Result<Option<ErrorCode>> { Context::get_error(it) }
    fn debug_message_callback(it: &mut Context, callback: Option<Box<dyn DebugCallback>>) -> Result { Context::debug_message_callback(it, callback) }
    fn debug_message_control(it: &mut Context, source: Option<DebugSource>, kind: Option<DebugType>, severity: Option<DebugSeverity>, ids: &[u32], enabled: bool) -> Result { Context::debug_message_control(it, source, kind, severity, ids, enabled) }
    fn debug_message_insert(it: &mut Context, message: DebugMessage) -> Result { Context::debug_message_insert(it, message) }
    fn take_debug_message(it: &mut Context, room: usize) -> Result<Option<DebugMessage>> { Context::take_debug_message(it, room) }
    fn push_debug_group(it: &mut Context, source: DebugSource, id: u32, text: &str) -> Result { Context::push_debug_group(it, source, id, text) }
    fn pop_debug_group(it: &mut Context) -> Result { Context::pop_debug_group(it) }
    fn map1<T: Copy + Into<f64>>(it: &mut Context, target: MapTarget, u: MapAxis, points: &[T]) -> Result { Context::map1::<T>(it, target, u, points) }
    fn map2<T: Copy + Into<f64>>(it: &mut Context, target: MapTarget, u: MapAxis, v: MapAxis, points: &[T]) -> Result { Context::map2::<T>(it, target, u, v, points) }
    fn get_map(it: &Context, target: MapTarget, query: MapQuery) -> Result<Value> { Context::get_map(it, target, query) }
    fn map_grid1(it: &mut Context, u: GridAxis) -> Result { Context::map_grid1(it, u) }
    fn map_grid2(it: &mut Context, u: GridAxis, v: GridAxis) -> Result { Context::map_grid2(it, u, v) }
    fn eval_coord1(it: &mut Context, u: f32) -> Result { Context::eval_coord1(it, u) }
    fn eval_coord2(it: &mut Context, u: f32, v: f32) -> Result { Context::eval_coord2(it, u, v) }
    fn eval_point1(it: &mut Context, i: i32) -> Result { Context::eval_point1(it, i) }
    fn eval_point2(it: &mut Context, i: i32, j: i32) -> Result { Context::eval_point2(it, i, j) }
    fn eval_mesh1(it: &mut Context, mode: PolygonMode, steps: [i32; 2]) -> Result { Context::eval_mesh1(it, mode, steps) }
    fn eval_mesh2(it: &mut Context, mode: PolygonMode, u_steps: [i32; 2], v_steps: [i32; 2]) -> Result { Context::eval_mesh2(it, mode, u_steps, v_steps) }
    fn rect(it: &mut Context, x1: f32, y1: f32, x2: f32, y2: f32) -> Result { Context::rect(it, x1, y1, x2, y2) }
    fn framebuffer_renderbuffer(it: &mut Context, target: FramebufferTarget, attachment: Attachment, name: u32) -> Result { Context::framebuffer_renderbuffer(it, target, attachment, name) }
    fn framebuffer_texture(it: &mut Context, target: FramebufferTarget, attachment: Attachment, image: ImageTarget, name: u32, level: u32, slice: u32) -> Result { Context::framebuffer_texture(it, target, attachment, image, name, level, slice) }
    fn get_framebuffer_attachment(it: &Context, target: FramebufferTarget, attachment: Attachment) -> Result<Option<AttachmentParameters>> { Context::get_framebuffer_attachment(it, target, attachment) }
    fn blit_framebuffer(it: &mut Context, from: [i32; 4], to: [i32; 4], mask: BufferMask, filter: TextureFilter) -> Result { Context::blit_framebuffer(it, from, to, mask, filter) }
    fn check_framebuffer_status(it: &Context, target: FramebufferTarget) -> Result<FramebufferStatus> { Context::check_framebuffer_status(it, target) }
    fn draw_buffer(it: &mut Context, buffer: ColorBuffer) -> Result { Context::draw_buffer(it, buffer) }
    fn draw_buffers(it: &mut Context, buffers: &[ColorBuffer]) -> Result { Context::draw_buffers(it, buffers) }
    fn read_buffer(it: &mut Context, buffer: ColorBuffer) -> Result { Context::read_buffer(it, buffer) }
    fn named_framebuffer_draw_buffer(it: &mut Context, framebuffer: u32, buffer: ColorBuffer) -> Result { Context::named_framebuffer_draw_buffer(it, framebuffer, buffer) }
    fn named_framebuffer_draw_buffers(it: &mut Context, framebuffer: u32, buffers: &[ColorBuffer]) -> Result { Context::named_framebuffer_draw_buffers(it, framebuffer, buffers) }
    fn named_framebuffer_read_buffer(it: &mut Context, framebuffer: u32, buffer: ColorBuffer) -> Result { Context::named_framebuffer_read_buffer(it, framebuffer, buffer) }
    fn gen_renderbuffer(it: &mut Context) -> Result<u32> { Context::gen_renderbuffer(it) }
    fn is_renderbuffer(it: &Context, name: u32) -> Result<bool> { Context::is_renderbuffer(it, name) }
    fn bind_renderbuffer(it: &mut Context, name: u32) -> Result { Context::bind_renderbuffer(it, name) }
    fn delete_renderbuffers(it: &mut Context, names: &[u32]) -> Result { Context::delete_renderbuffers(it, names) }
    fn renderbuffer_storage(it: &mut Context, format: InternalFormat, width: u32, height: u32) -> Result { Context::renderbuffer_storage(it, format, width, height) }
    fn renderbuffer_storage_multisample(it: &mut Context, samples: u32, format: InternalFormat, width: u32, height: u32) -> Result { Context::renderbuffer_storage_multisample(it, samples, format, width, height) }
    fn get_renderbuffer_parameters(it: &Context) -> Result<RenderbufferParameters> { Context::get_renderbuffer_parameters(it) }
    fn make_current(it: &mut Context, draw: Option<&Drawable>, read: Option<&Drawable>) -> Result { Context::make_current(it, draw, read) }
    fn gen_framebuffer(it: &mut Context) -> Result<u32> { Context::gen_framebuffer(it) }
    fn is_framebuffer(it: &Context, name: u32) -> Result<bool> { Context::is_framebuffer(it, name) }
    fn bind_framebuffer(it: &mut Context, target: FramebufferTarget, name: u32) -> Result { Context::bind_framebuffer(it, target, name) }
    fn delete_framebuffers(it: &mut Context, names: &[u32]) -> Result { Context::delete_framebuffers(it, names) }
    fn feedback_buffer(it: &mut Context, capacity: usize, layout: FeedbackType) -> Result { Context::feedback_buffer(it, capacity, layout) }
    fn pass_through(it: &mut Context, value: f32) -> Result { Context::pass_through(it, value) }
    fn raster_pos(it: &mut Context, position: [f32; 4]) -> Result { Context::raster_pos(it, position) }
    fn window_pos(it: &mut Context, x: f32, y: f32, z: f32) -> Result { Context::window_pos(it, x, y, z) }
    fn render_mode(it: &mut Context, mode: RenderMode) -> Result<Gathered> { Context::render_mode(it, mode) }
    fn select_buffer(it: &mut Context, capacity: usize) -> Result { Context::select_buffer(it, capacity) }
    fn init_names(it: &mut Context) -> Result { Context::init_names(it) }
    fn push_name(it: &mut Context, name: u32) -> Result { Context::push_name(it, name) }
    fn pop_name(it: &mut Context) -> Result { Context::pop_name(it) }
    fn load_name(it: &mut Context, name: u32) -> Result { Context::load_name(it, name) }
    fn get_string(it: &Context, name: StringName) -> Result<String> { Context::get_string(it, name) }
    fn get_light(it: &Context, light: u32, query: LightQuery) -> Result<Value> { Context::get_light(it, light, query) }
    fn get_material(it: &Context, face: Face, query: MaterialQuery) -> Result<Value> { Context::get_material(it, face, query) }
    fn get_clip_plane(it: &Context, plane: u32) -> Result<[f64; 4]> { Context::get_clip_plane(it, plane) }
    fn get_tex_gen(it: &Context, coordinate: Coordinate, query: TexGenQuery) -> Result<Value> { Context::get_tex_gen(it, coordinate, query) }
    fn get_tex_env(it: &Context, query: TexEnvQuery) -> Result<Value> { Context::get_tex_env(it, query) }
    fn get(it: &Context, name: impl Into<StateName>) -> Result<Value> { Context::get(it, name) }
    fn get_indexed(it: &Context, name: impl Into<StateName>, slot: u32) -> Result<Value> { Context::get_indexed(it, name, slot) }
    fn begin(it: &mut Context, primitive: Primitive) -> Result { Context::begin(it, primitive) }
    fn end(it: &mut Context) -> Result { Context::end(it) }
    fn attribute(it: &mut Context, attribute: Attribute, value: [f32; 4]) { Context::attribute(it, attribute, value) }
    fn vertex(it: &mut Context, x: f32, y: f32, z: f32) { Context::vertex(it, x, y, z) }
    fn color(it: &mut Context, red: f32, green: f32, blue: f32, alpha: f32) { Context::color(it, red, green, blue, alpha) }
    fn normal(it: &mut Context, x: f32, y: f32, z: f32) { Context::normal(it, x, y, z) }
    fn tex_coord(it: &mut Context, s: f32, t: f32) { Context::tex_coord(it, s, t) }
    fn sync_label(it: &mut Context, name: u32, label: &str) -> Result { Context::sync_label(it, name, label) }
    fn get_sync_label(it: &Context, name: u32) -> Result<String> { Context::get_sync_label(it, name) }
    fn object_label(it: &mut Context, kind: ObjectKind, name: u32, label: &str) -> Result { Context::object_label(it, kind, name, label) }
    fn get_object_label(it: &mut Context, kind: ObjectKind, name: u32) -> Result<String> { Context::get_object_label(it, kind, name) }
    fn new_list(it: &mut Context, name: u32, mode: ListMode) -> Result { Context::new_list(it, name, mode) }
    fn end_list(it: &mut Context) -> Result { Context::end_list(it) }
    fn call_list(it: &mut Context, name: u32) -> Result { Context::call_list(it, name) }
    fn call_lists(it: &mut Context, names: &[u32]) -> Result { Context::call_lists(it, names) }
    fn list_base(it: &mut Context, base: u32) -> Result { Context::list_base(it, base) }
    fn gen_lists(it: &mut Context, count: u32) -> Result<u32> { Context::gen_lists(it, count) }
    fn delete_lists(it: &mut Context, first: u32, count: u32) -> Result { Context::delete_lists(it, first, count) }
    fn is_list(it: &Context, name: u32) -> Result<bool> { Context::is_list(it, name) }
    fn bitmap<'a>(it: &mut Context, width: u32, height: u32, origin: [f32; 2], advance: [f32; 2], bits: impl Into<Pixels<'a>>) -> Result { Context::bitmap(it, width, height, origin, advance, bits) }
    fn polygon_stipple<'a>(it: &mut Context, bits: impl Into<Pixels<'a>>) -> Result { Context::polygon_stipple(it, bits) }
    fn get_polygon_stipple<'a>(it: &mut Context, bits: impl Into<PixelsMut<'a>>) -> Result { Context::get_polygon_stipple(it, bits) }
    fn draw_pixels<'a>(it: &mut Context, width: u32, height: u32, format: PixelFormat, ty: PixelType, pixels: impl Into<Pixels<'a>>) -> Result { Context::draw_pixels(it, width, height, format, ty, pixels) }
    fn copy_pixels(it: &mut Context, area: Rect, kind: CopyKind) -> Result { Context::copy_pixels(it, area, kind) }
    fn unpack_span(it: &Context, size: &[u32], format: PixelFormat, ty: PixelType) -> Result<usize> { Context::unpack_span(it, size, format, ty) }
    fn pack_span(it: &Context, size: &[u32], format: PixelFormat, ty: PixelType) -> Result<usize> { Context::pack_span(it, size, format, ty) }
    fn pixel_store(it: &mut Context, direction: PixelDirection, parameter: PixelStoreParameter) -> Result { Context::pixel_store(it, direction, parameter) }
    fn pixel_transfer(it: &mut Context, parameter: PixelTransferParameter) -> Result { Context::pixel_transfer(it, parameter) }
    fn pixel_zoom(it: &mut Context, x: f32, y: f32) -> Result { Context::pixel_zoom(it, x, y) }
    fn pixel_map(it: &mut Context, map: PixelMap, entries: &[f32]) -> Result { Context::pixel_map(it, map, entries) }
    fn pixel_map_from<'a>(it: &mut Context, map: PixelMap, count: usize, ty: PixelType, entries: impl Into<Pixels<'a>>) -> Result { Context::pixel_map_from(it, map, count, ty, entries) }
    fn get_pixel_map<'s>(it: &'s Context, map: PixelMap) -> Result<&'s [f32]> { Context::get_pixel_map(it, map) }
    fn get_pixel_map_into<'a>(it: &mut Context, map: PixelMap, ty: PixelType, out: impl Into<PixelsMut<'a>>) -> Result { Context::get_pixel_map_into(it, map, ty, out) }
    fn read_pixels<'a>(it: &mut Context, area: Rect, format: PixelFormat, ty: PixelType, pixels: impl Into<PixelsMut<'a>>) -> Result { Context::read_pixels(it, area, format, ty, pixels) }
    fn read_pixels_async(it: &mut Context, area: Rect, format: PixelFormat, ty: PixelType) -> Result<impl std::future::Future<Output = Result<Vec<u8>>>> { Context::read_pixels_async(it, area, format, ty) }
    fn gen_program_arb(it: &mut Context) -> Result<u32> { Context::gen_program_arb(it) }
    fn delete_programs_arb(it: &mut Context, names: &[u32]) -> Result { Context::delete_programs_arb(it, names) }
    fn is_program_arb(it: &Context, name: u32) -> Result<bool> { Context::is_program_arb(it, name) }
    fn bind_program_arb(it: &mut Context, target: ProgramTarget, name: u32) -> Result { Context::bind_program_arb(it, target, name) }
    fn program_string_arb(it: &mut Context, target: ProgramTarget, text: &[u8]) -> Result { Context::program_string_arb(it, target, text) }
    fn program_error_position_arb(it: &Context) -> i32 { Context::program_error_position_arb(it) }
    fn program_error_string_arb(it: &Context) -> String { Context::program_error_string_arb(it) }
    fn program_env_parameters_arb(it: &mut Context, target: ProgramTarget, first: u32, values: &[[f32; 4]]) -> Result { Context::program_env_parameters_arb(it, target, first, values) }
    fn program_local_parameters_arb(it: &mut Context, target: ProgramTarget, first: u32, values: &[[f32; 4]]) -> Result { Context::program_local_parameters_arb(it, target, first, values) }
    fn get_program_env_parameter_arb(it: &Context, target: ProgramTarget, index: u32) -> Result<[f32; 4]> { Context::get_program_env_parameter_arb(it, target, index) }
    fn get_program_local_parameter_arb(it: &Context, target: ProgramTarget, index: u32) -> Result<[f32; 4]> { Context::get_program_local_parameter_arb(it, target, index) }
    fn get_program_arb(it: &Context, target: ProgramTarget, query: AssemblyQuery) -> Result<u32> { Context::get_program_arb(it, target, query) }
    fn get_program_string_arb(it: &Context, target: ProgramTarget) -> Result<Vec<u8>> { Context::get_program_string_arb(it, target) }
    fn create_program(it: &mut Context) -> Result<u32> { Context::create_program(it) }
    fn delete_program(it: &mut Context, program: u32) -> Result { Context::delete_program(it, program) }
    fn is_program(it: &Context, name: u32) -> Result<bool> { Context::is_program(it, name) }
    fn get_shader_object_type(it: &Context, name: u32) -> Result<ShaderObjectType> { Context::get_shader_object_type(it, name) }
    fn attach_shader(it: &mut Context, program: u32, shader: u32) -> Result { Context::attach_shader(it, program, shader) }
    fn detach_shader(it: &mut Context, program: u32, shader: u32) -> Result { Context::detach_shader(it, program, shader) }
    fn bind_attrib_location(it: &mut Context, program: u32, index: u32, name: &str) -> Result { Context::bind_attrib_location(it, program, index, name) }
    fn link_program(it: &mut Context, program: u32) -> Result<bool> { Context::link_program(it, program) }
    fn validate_program(it: &mut Context, program: u32) -> Result<bool> { Context::validate_program(it, program) }
    fn use_program(it: &mut Context, program: u32) -> Result { Context::use_program(it, program) }
    fn current_program(it: &Context) -> u32 { Context::current_program(it) }
    fn get_program(it: &Context, program: u32, query: ProgramQuery) -> Result<u32> { Context::get_program(it, program, query) }
    fn get_program_info_log(it: &Context, program: u32) -> Result<String> { Context::get_program_info_log(it, program) }
    fn get_attached_shaders(it: &Context, program: u32) -> Result<Vec<u32>> { Context::get_attached_shaders(it, program) }
    fn get_active_attrib(it: &Context, program: u32, index: u32) -> Result<ActiveVariable> { Context::get_active_attrib(it, program, index) }
    fn get_active_uniform(it: &Context, program: u32, index: u32) -> Result<ActiveVariable> { Context::get_active_uniform(it, program, index) }
    fn get_attrib_location(it: &Context, program: u32, name: &str) -> Result<Option<u32>> { Context::get_attrib_location(it, program, name) }
    fn get_uniform_location(it: &Context, program: u32, name: &str) -> Result<i32> { Context::get_uniform_location(it, program, name) }
    fn create_shader(it: &mut Context, ty: ShaderType) -> Result<u32> { Context::create_shader(it, ty) }
    fn delete_shader(it: &mut Context, shader: u32) -> Result { Context::delete_shader(it, shader) }
    fn is_shader(it: &Context, name: u32) -> Result<bool> { Context::is_shader(it, name) }
    fn shader_source(it: &mut Context, shader: u32, strings: &[impl AsRef<[u8]>]) -> Result { Context::shader_source(it, shader, strings) }
    fn compile_shader(it: &mut Context, shader: u32) -> Result<bool> { Context::compile_shader(it, shader) }
    fn get_shader(it: &Context, shader: u32, query: ShaderQuery) -> Result<u32> { Context::get_shader(it, shader, query) }
    fn get_shader_info_log(it: &Context, shader: u32) -> Result<String> { Context::get_shader_info_log(it, shader) }
    fn get_shader_source(it: &Context, shader: u32) -> Result<Vec<u8>> { Context::get_shader_source(it, shader) }
    fn uniform<T: UniformValue>(it: &mut Context, location: i32, value: T) -> Result { Context::uniform::<T>(it, location, value) }
    fn uniform_array<T: UniformValue>(it: &mut Context, location: i32, values: &[T]) -> Result { Context::uniform_array::<T>(it, location, values) }
    fn get_uniform(it: &Context, program: u32, location: i32) -> Result<Vec<f64>> { Context::get_uniform(it, program, location) }
    fn gen_query(it: &mut Context) -> Result<u32> { Context::gen_query(it) }
    fn is_query(it: &Context, name: u32) -> Result<bool> { Context::is_query(it, name) }
    fn delete_queries(it: &mut Context, names: &[u32]) -> Result { Context::delete_queries(it, names) }
    fn begin_query(it: &mut Context, name: u32) -> Result { Context::begin_query(it, name) }
    fn end_query(it: &mut Context) -> Result { Context::end_query(it) }
    fn current_query(it: &Context) -> Result<u32> { Context::current_query(it) }
    fn query_result_available(it: &mut Context, name: u32) -> Result<bool> { Context::query_result_available(it, name) }
    fn query_result(it: &mut Context, name: u32) -> Result<u32> { Context::query_result(it, name) }
    fn alpha_func(it: &mut Context, function: CompareFunction, reference: f32) -> Result { Context::alpha_func(it, function, reference) }
    fn blend_func(it: &mut Context, source: BlendFactor, destination: BlendFactor) -> Result { Context::blend_func(it, source, destination) }
    fn blend_func_separate(it: &mut Context, source_rgb: BlendFactor, destination_rgb: BlendFactor, source_alpha: BlendFactor, destination_alpha: BlendFactor) -> Result { Context::blend_func_separate(it, source_rgb, destination_rgb, source_alpha, destination_alpha) }
    fn blend_func_indexed(it: &mut Context, slot: u32, source: BlendFactor, destination: BlendFactor) -> Result { Context::blend_func_indexed(it, slot, source, destination) }
    fn blend_func_separate_indexed(it: &mut Context, slot: u32, source_rgb: BlendFactor, destination_rgb: BlendFactor, source_alpha: BlendFactor, destination_alpha: BlendFactor) -> Result { Context::blend_func_separate_indexed(it, slot, source_rgb, destination_rgb, source_alpha, destination_alpha) }
    fn blend_equation(it: &mut Context, equation: BlendEquation) -> Result { Context::blend_equation(it, equation) }
    fn blend_equation_separate(it: &mut Context, rgb: BlendEquation, alpha: BlendEquation) -> Result { Context::blend_equation_separate(it, rgb, alpha) }
    fn blend_equation_indexed(it: &mut Context, slot: u32, equation: BlendEquation) -> Result { Context::blend_equation_indexed(it, slot, equation) }
    fn blend_equation_separate_indexed(it: &mut Context, slot: u32, rgb: BlendEquation, alpha: BlendEquation) -> Result { Context::blend_equation_separate_indexed(it, slot, rgb, alpha) }
    fn blend_color(it: &mut Context, color: [f32; 4]) -> Result { Context::blend_color(it, color) }
    fn logic_op(it: &mut Context, op: LogicOp) -> Result { Context::logic_op(it, op) }
    fn color_mask(it: &mut Context, mask: [bool; 4]) -> Result { Context::color_mask(it, mask) }
    fn color_mask_indexed(it: &mut Context, slot: u32, mask: [bool; 4]) -> Result { Context::color_mask_indexed(it, slot, mask) }
    fn index_mask(it: &mut Context, mask: u32) -> Result { Context::index_mask(it, mask) }
    fn clear_color(it: &mut Context, color: [f32; 4]) -> Result { Context::clear_color(it, color) }
    fn clear_index(it: &mut Context, index: f32) -> Result { Context::clear_index(it, index) }
    fn clear_accum(it: &mut Context, color: [f32; 4]) -> Result { Context::clear_accum(it, color) }
    fn depth_func(it: &mut Context, function: CompareFunction) -> Result { Context::depth_func(it, function) }
    fn depth_mask(it: &mut Context, write: bool) -> Result { Context::depth_mask(it, write) }
    fn clear_depth(it: &mut Context, depth: f64) -> Result { Context::clear_depth(it, depth) }
    fn clear_stencil(it: &mut Context, value: i32) -> Result { Context::clear_stencil(it, value) }
    fn stencil_func(it: &mut Context, function: CompareFunction, reference: i32, mask: u32) -> Result { Context::stencil_func(it, function, reference, mask) }
    fn stencil_func_separate(it: &mut Context, face: Face, function: CompareFunction, reference: i32, mask: u32) -> Result { Context::stencil_func_separate(it, face, function, reference, mask) }
    fn stencil_op(it: &mut Context, fail: StencilOp, depth_fail: StencilOp, pass: StencilOp) -> Result { Context::stencil_op(it, fail, depth_fail, pass) }
    fn stencil_op_separate(it: &mut Context, face: Face, fail: StencilOp, depth_fail: StencilOp, pass: StencilOp) -> Result { Context::stencil_op_separate(it, face, fail, depth_fail, pass) }
    fn stencil_mask(it: &mut Context, mask: u32) -> Result { Context::stencil_mask(it, mask) }
    fn stencil_mask_separate(it: &mut Context, face: Face, mask: u32) -> Result { Context::stencil_mask_separate(it, face, mask) }
    fn active_stencil_face(it: &mut Context, face: Face) -> Result { Context::active_stencil_face(it, face) }
    fn enable(it: &mut Context, capability: Capability) -> Result { Context::enable(it, capability) }
    fn disable(it: &mut Context, capability: Capability) -> Result { Context::disable(it, capability) }
    fn set_enabled(it: &mut Context, capability: Capability, on: bool) -> Result { Context::set_enabled(it, capability, on) }
    fn is_enabled(it: &Context, capability: Capability) -> Result<bool> { Context::is_enabled(it, capability) }
    fn set_enabled_indexed(it: &mut Context, capability: Capability, index: u32, on: bool) -> Result { Context::set_enabled_indexed(it, capability, index, on) }
    fn is_enabled_indexed(it: &Context, capability: Capability, index: u32) -> Result<bool> { Context::is_enabled_indexed(it, capability, index) }
    fn fog(it: &mut Context, parameter: FogParameter) -> Result { Context::fog(it, parameter) }
    fn hint(it: &mut Context, target: HintTarget, mode: HintMode) -> Result { Context::hint(it, target, mode) }
    fn light(it: &mut Context, light: u32, parameter: LightParameter) -> Result { Context::light(it, light, parameter) }
    fn light_model(it: &mut Context, parameter: LightModelParameter) -> Result { Context::light_model(it, parameter) }
    fn material(it: &mut Context, face: Face, parameter: MaterialParameter) -> Result { Context::material(it, face, parameter) }
    fn color_material(it: &mut Context, face: Face, mode: ColorMaterialMode) -> Result { Context::color_material(it, face, mode) }
    fn shade_model(it: &mut Context, model: ShadeModel) -> Result { Context::shade_model(it, model) }
    fn matrix_mode(it: &mut Context, mode: MatrixMode) -> Result { Context::matrix_mode(it, mode) }
    fn push_matrix(it: &mut Context) -> Result { Context::push_matrix(it) }
    fn pop_matrix(it: &mut Context) -> Result { Context::pop_matrix(it) }
    fn load_identity(it: &mut Context) -> Result { Context::load_identity(it) }
    fn load_matrix(it: &mut Context, matrix: [f32; 16]) -> Result { Context::load_matrix(it, matrix) }
    fn mult_matrix(it: &mut Context, matrix: [f32; 16]) -> Result { Context::mult_matrix(it, matrix) }
    fn load_transpose_matrix(it: &mut Context, matrix: [f32; 16]) -> Result { Context::load_transpose_matrix(it, matrix) }
    fn mult_transpose_matrix(it: &mut Context, matrix: [f32; 16]) -> Result { Context::mult_transpose_matrix(it, matrix) }
    fn translate(it: &mut Context, x: f32, y: f32, z: f32) -> Result { Context::translate(it, x, y, z) }
    fn scale(it: &mut Context, x: f32, y: f32, z: f32) -> Result { Context::scale(it, x, y, z) }
    fn rotate(it: &mut Context, angle: f32, x: f32, y: f32, z: f32) -> Result { Context::rotate(it, angle, x, y, z) }
    fn ortho(it: &mut Context, left: f64, right: f64, bottom: f64, top: f64, near: f64, far: f64) -> Result { Context::ortho(it, left, right, bottom, top, near, far) }
    fn frustum(it: &mut Context, left: f64, right: f64, bottom: f64, top: f64, near: f64, far: f64) -> Result { Context::frustum(it, left, right, bottom, top, near, far) }
    fn point_size(it: &mut Context, size: f32) -> Result { Context::point_size(it, size) }
    fn point_parameter(it: &mut Context, parameter: PointParameter) -> Result { Context::point_parameter(it, parameter) }
    fn line_width(it: &mut Context, width: f32) -> Result { Context::line_width(it, width) }
    fn line_stipple(it: &mut Context, factor: i32, pattern: u16) -> Result { Context::line_stipple(it, factor, pattern) }
    fn polygon_mode(it: &mut Context, face: Face, mode: PolygonMode) -> Result { Context::polygon_mode(it, face, mode) }
    fn cull_face(it: &mut Context, face: Face) -> Result { Context::cull_face(it, face) }
    fn front_face(it: &mut Context, winding: Winding) -> Result { Context::front_face(it, winding) }
    fn polygon_offset(it: &mut Context, factor: f32, units: f32) -> Result { Context::polygon_offset(it, factor, units) }
    fn polygon_stipple_rows(it: &mut Context, rows: [u32; 32]) -> Result { Context::polygon_stipple_rows(it, rows) }
    fn sample_coverage(it: &mut Context, value: f32, invert: bool) -> Result { Context::sample_coverage(it, value, invert) }
    fn tex_env(it: &mut Context, parameter: TexEnvParameter) -> Result { Context::tex_env(it, parameter) }
    fn tex_gen(it: &mut Context, coordinate: Coordinate, parameter: TexGenParameter) -> Result { Context::tex_gen(it, coordinate, parameter) }
    fn viewport(it: &mut Context, rect: Rect) -> Result { Context::viewport(it, rect) }
    fn depth_range(it: &mut Context, near: f64, far: f64) -> Result { Context::depth_range(it, near, far) }
    fn scissor(it: &mut Context, rect: Rect) -> Result { Context::scissor(it, rect) }
    fn clip_plane(it: &mut Context, plane: u32, equation: [f64; 4]) -> Result { Context::clip_plane(it, plane, equation) }
    fn active_texture(it: &mut Context, unit: u32) -> Result { Context::active_texture(it, unit) }
    fn flush(it: &mut Context) -> Result { Context::flush(it) }
    fn finish(it: &mut Context) -> Result { Context::finish(it) }
    fn swap_buffers(it: &mut Context) -> Result { Context::swap_buffers(it) }
    fn fence_sync(it: &mut Context) -> Result<u32> { Context::fence_sync(it) }
    fn is_sync(it: &Context, name: u32) -> Result<bool> { Context::is_sync(it, name) }
    fn delete_sync(it: &mut Context, name: u32) -> Result { Context::delete_sync(it, name) }
    fn client_wait_sync(it: &mut Context, name: u32, timeout: std::time::Duration) -> Result<WaitOutcome> { Context::client_wait_sync(it, name, timeout) }
    fn wait_sync(it: &mut Context, name: u32) -> Result { Context::wait_sync(it, name) }
    fn compressed_tex_image<'a>(it: &mut Context, target: ImageTarget, definition: ImageDefinition, length: usize, blocks: impl Into<Pixels<'a>>) -> Result { Context::compressed_tex_image(it, target, definition, length, blocks) }
    fn compressed_tex_sub_image<'a>(it: &mut Context, target: ImageTarget, level: u32, region: Region, format: InternalFormat, length: usize, blocks: impl Into<Pixels<'a>>) -> Result { Context::compressed_tex_sub_image(it, target, level, region, format, length, blocks) }
    fn get_compressed_tex_image<'a>(it: &mut Context, target: ImageTarget, level: u32, blocks: impl Into<PixelsMut<'a>>) -> Result { Context::get_compressed_tex_image(it, target, level, blocks) }
    fn copy_tex_image(it: &mut Context, target: ImageTarget, definition: ImageDefinition, x: i32, y: i32) -> Result { Context::copy_tex_image(it, target, definition, x, y) }
    fn copy_tex_sub_image(it: &mut Context, target: ImageTarget, level: u32, offset: [i32; 3], area: Rect) -> Result { Context::copy_tex_sub_image(it, target, level, offset, area) }
    fn tex_image<'a>(it: &mut Context, target: ImageTarget, definition: ImageDefinition, format: PixelFormat, ty: PixelType, pixels: impl Into<Pixels<'a>>) -> Result { Context::tex_image(it, target, definition, format, ty, pixels) }
    fn tex_sub_image<'a>(it: &mut Context, target: ImageTarget, level: u32, region: Region, format: PixelFormat, ty: PixelType, pixels: impl Into<Pixels<'a>>) -> Result { Context::tex_sub_image(it, target, level, region, format, ty, pixels) }
    fn generate_mipmap(it: &mut Context, target: TextureTarget) -> Result { Context::generate_mipmap(it, target) }
    fn tex_parameter(it: &mut Context, target: TextureTarget, parameter: TextureParameter) -> Result { Context::tex_parameter(it, target, parameter) }
    fn get_tex_parameters(it: &Context, target: TextureTarget) -> Result<TextureParameters> { Context::get_tex_parameters(it, target) }
    fn get_tex_level_parameters(it: &Context, target: ImageTarget, level: u32) -> Result<LevelParameters> { Context::get_tex_level_parameters(it, target, level) }
    fn get_proxy_level_parameters(it: &Context, target: TextureTarget, level: u32) -> Result<LevelParameters> { Context::get_proxy_level_parameters(it, target, level) }
    fn proxy_tex_image(it: &mut Context, target: TextureTarget, definition: ImageDefinition, format: PixelFormat, ty: PixelType) -> Result { Context::proxy_tex_image(it, target, definition, format, ty) }
    fn proxy_compressed_tex_image(it: &mut Context, target: TextureTarget, definition: ImageDefinition) -> Result { Context::proxy_compressed_tex_image(it, target, definition) }
    fn get_tex_image<'a>(it: &mut Context, target: ImageTarget, level: u32, format: PixelFormat, ty: PixelType, pixels: impl Into<PixelsMut<'a>>) -> Result { Context::get_tex_image(it, target, level, format, ty, pixels) }
    fn gen_texture(it: &mut Context) -> Result<u32> { Context::gen_texture(it) }
    fn delete_textures(it: &mut Context, names: &[u32]) -> Result { Context::delete_textures(it, names) }
    fn is_texture(it: &Context, name: u32) -> Result<bool> { Context::is_texture(it, name) }
    fn bind_texture(it: &mut Context, target: TextureTarget, name: u32) -> Result { Context::bind_texture(it, target, name) }
    fn prioritize_textures(it: &mut Context, priorities: &[(u32, f32)]) -> Result { Context::prioritize_textures(it, priorities) }
    fn are_textures_resident(it: &Context, names: &[u32]) -> Result<bool> { Context::are_textures_resident(it, names) }
    fn plane_texture(it: &mut Context, plane: ColorBuffer) -> Result<PlaneTexture> { Context::plane_texture(it, plane) }
    fn eyes_texture(it: &mut Context, side: ColorBuffer) -> Result<PlaneTexture> { Context::eyes_texture(it, side) }
    fn plane_attachment(it: &mut Context, buffer: Attachment) -> Result<PlaneTexture> { Context::plane_attachment(it, buffer) }
    fn renderbuffer_storage_wgpu(it: &mut Context, texture: &relicgl::wgpu::Texture, layer: u32) -> Result { Context::renderbuffer_storage_wgpu(it, texture, layer) }
}

fn coordinate() {
    is!(Coordinate: Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + Clone + Copy + Debug + PartialEq + Eq + Hash +
        TryFrom<u32, Error = Error> + Display);
    {
        use relicgl::Coordinate::*;
        let _ = [S, T, R, Q];
    }
    is!(u32: From<Coordinate>);
}

fn copy_kind() {
    is!(CopyKind: Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + Clone + Copy + Debug + PartialEq + Eq + Hash +
        TryFrom<u32, Error = Error> + Display);
    {
        use relicgl::CopyKind::*;
        let _ = [Color, Depth, Stencil, DepthStencil];
    }
    is!(u32: From<CopyKind>);
}

fn data_type() {
    is!(DataType: Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + Clone + Copy + Debug + PartialEq + Eq + Hash +
        TryFrom<u32, Error = Error> + Display);
    {
        use relicgl::DataType::*;
        let _ = [Byte, UnsignedByte, Short, UnsignedShort, Int, UnsignedInt, Float, Double];
    }
    is!(u32: From<DataType>);
}

fn debug_callback() {
    struct Ours;
    impl DebugCallback for Ours {
        fn call(self: &mut Self, message: &DebugMessage) { loop {} }
    }
}

fn debug_message() {
    is!(DebugMessage: Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + Clone + Debug + PartialEq + Eq);
    let _ = DebugMessage { source: any::<DebugSource>(), kind: any::<DebugType>(), id: any::<u32>(),
        severity: any::<DebugSeverity>(), text: any::<String>() };
}

fn debug_severity() {
    is!(DebugSeverity: Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + Clone + Copy + Debug + PartialEq + Eq +
        Hash + TryFrom<u32, Error = Error> + Display);
    {
        use relicgl::DebugSeverity::*;
        let _ = [High, Medium, Low, Notification];
    }
    is!(u32: From<DebugSeverity>);
}

fn debug_source() {
    is!(DebugSource: Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + Clone + Copy + Debug + PartialEq + Eq +
        Hash + TryFrom<u32, Error = Error> + Display);
    {
        use relicgl::DebugSource::*;
        let _ = [Api, WindowSystem, ShaderCompiler, ThirdParty, Application, Other];
    }
    is!(u32: From<DebugSource>);
}

fn debug_type() {
    is!(DebugType: Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + Clone + Copy + Debug + PartialEq + Eq + Hash +
        TryFrom<u32, Error = Error> + Display);
    {
        use relicgl::DebugType::*;
        let _ = [Error, DeprecatedBehavior, UndefinedBehavior, Portability, Performance, Marker, PushGroup, PopGroup,
            Other];
    }
    is!(u32: From<DebugType>);
}

fn depth_texture_mode() {
    is!(DepthTextureMode: Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + Clone + Copy + Debug + PartialEq + Eq +
        Hash + TryFrom<u32, Error = Error> + Display);
    {
        use relicgl::DepthTextureMode::*;
        let _ = [Luminance, Intensity, Alpha, Red];
    }
    is!(u32: From<DepthTextureMode>);
}

fn drawable() {
    is!(Drawable: Send + Sync + Unpin + Clone + Debug + PartialEq + Eq);
    fn set_stereo_mode(it: &Drawable, mode: StereoMode) { Drawable::set_stereo_mode(it, mode) }
    fn set_eyes_swapped(it: &Drawable, swapped: bool) { Drawable::set_eyes_swapped(it, swapped) }
    fn set_screen_position(it: &Drawable, x: i32, y: i32) { Drawable::set_screen_position(it, x, y) }
    fn set_swap_interval(it: &Drawable, interval: u32) { Drawable::set_swap_interval(it, interval) }
    fn set_palette(it: &Drawable, colors: &[[u8; 3]]) { Drawable::set_palette(it, colors) }
    fn presented_frames(it: &Drawable) -> u64 { Drawable::presented_frames(it) }
    fn set_planes_shown(it: &Drawable, shown: bool) { Drawable::set_planes_shown(it, shown) }
    fn swap_buffers(it: &Drawable) -> Result { Drawable::swap_buffers(it) }
    fn redisplay(it: &Drawable) { Drawable::redisplay(it) }
    fn snapshot(it: &Drawable) -> Result<Picture> { Drawable::snapshot(it) }
    fn headless(gpu: &Gpu, config: Config, width: u32, height: u32) -> std::result::Result<Drawable, SetupError> { Drawable::headless(gpu, config, width, height) }
    fn for_window(gpu: &Gpu, config: Config, window: impl raw_window_handle::HasWindowHandle + raw_window_handle::HasDisplayHandle + Send + Sync + 'static, width: u32, height: u32) -> std::result::Result<Drawable, SetupError> { Drawable::for_window(gpu, config, window, width, height) }
    fn config(it: &Drawable) -> Config { Drawable::config(it) }
    fn size(it: &Drawable) -> (u32, u32) { Drawable::size(it) }
    fn resize(it: &Drawable, width: u32, height: u32) -> std::result::Result<(), SetupError> { Drawable::resize(it, width, height) }
    fn present_to(it: &Drawable, target: &relicgl::wgpu::Texture, mode: StereoMode) -> Result { Drawable::present_to(it, target, mode) }
}

const _: &[&str] = EXTENSIONS;

fn error() {
    is!(Error: Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + Clone + Debug + PartialEq + Eq + Display +
        std::error::Error);
    fn code(it: &Error) -> ErrorCode { Error::code(it) }
}

fn error_code() {
    is!(ErrorCode: Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + Clone + Copy + Debug + PartialEq + Eq + Hash +
        TryFrom<u32, Error = Error> + Display);
    {
        use relicgl::ErrorCode::*;
        let _ = [InvalidEnum, InvalidValue, InvalidOperation, StackOverflow, StackUnderflow, OutOfMemory,
            InvalidFramebufferOperation];
    }
    is!(u32: From<ErrorCode>);
}

fn face() {
    is!(Face: Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + Clone + Copy + Debug + PartialEq + Eq + Hash +
        TryFrom<u32, Error = Error> + Display);
    {
        use relicgl::Face::*;
        let _ = [Front, Back, FrontAndBack];
    }
    is!(u32: From<Face>);
}

fn feedback_type() {
    is!(FeedbackType: Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + Clone + Copy + Debug + PartialEq + Eq +
        Hash + Default + TryFrom<u32, Error = Error> + Display);
    {
        use relicgl::FeedbackType::*;
        let _ = [Position2D, Position3D, Color3D, ColorTexture3D, ColorTexture4D];
    }
    is!(u32: From<FeedbackType>);
}

fn fog_mode() {
    is!(FogMode: Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + Clone + Copy + Debug + PartialEq + Eq + Hash +
        TryFrom<u32, Error = Error> + Display);
    {
        use relicgl::FogMode::*;
        let _ = [Linear, Exp, Exp2];
    }
    is!(u32: From<FogMode>);
}

fn fog_parameter() {
    is!(FogParameter: Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + Clone + Copy + Debug + PartialEq);
    {
        use relicgl::FogParameter::*;
        let _ = [Mode(any::<FogMode>()), Density(any::<f32>()), Start(any::<f32>()), End(any::<f32>()),
            Index(any::<f32>()), Color(any::<[f32; 4]>()), Source(any::<FogSource>())];
    }
}

fn fog_source() {
    is!(FogSource: Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + Clone + Copy + Debug + PartialEq + Eq + Hash +
        TryFrom<u32, Error = Error> + Display);
    {
        use relicgl::FogSource::*;
        let _ = [FragmentDepth, FogCoord];
    }
    is!(u32: From<FogSource>);
}

fn framebuffer_status() {
    is!(FramebufferStatus: Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + Clone + Copy + Debug + PartialEq + Eq +
        Hash + TryFrom<u32, Error = Error> + Display);
    {
        use relicgl::FramebufferStatus::*;
        let _ = [Complete, Undefined, IncompleteAttachment, MissingAttachment, IncompleteMultisample, Unsupported];
    }
    is!(u32: From<FramebufferStatus>);
}

fn framebuffer_target() {
    is!(FramebufferTarget: Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + Clone + Copy + Debug + PartialEq + Eq +
        Hash + TryFrom<u32, Error = Error> + Display);
    {
        use relicgl::FramebufferTarget::*;
        let _ = [Both, Draw, Read];
    }
    is!(u32: From<FramebufferTarget>);
}

fn gathered() {
    is!(Gathered: Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + Clone + Debug + PartialEq);
    {
        use relicgl::Gathered::*;
        let _ = [Nothing, Hits { records: any::<Vec<u32>>(), count: any::<usize>(), overflowed: any::<bool>() },
            Feedback { values: any::<Vec<f32>>(), overflowed: any::<bool>() }];
        let (Nothing { .. } | Hits { .. } | Feedback { .. }) = any::<relicgl::Gathered>();
    }
}

fn gpu() {
    is!(Gpu: Send + Sync + Unpin + Clone + Debug);
    fn new(options: &GpuOptions) -> std::result::Result<Gpu, SetupError> { Gpu::new(options) }
    async fn new_async(options: &GpuOptions) -> std::result::Result<Gpu, SetupError> { Gpu::new_async(options).await }
    fn device_descriptor(adapter: &relicgl::wgpu::Adapter) -> relicgl::wgpu::DeviceDescriptor<'static> { Gpu::device_descriptor(adapter) }
    fn info<'s>(it: &'s Gpu) -> &'s GpuInfo { Gpu::info(it) }
    fn wait_idle(it: &Gpu, timeout: std::time::Duration) -> bool { Gpu::wait_idle(it, timeout) }
    fn sharing_device(instance: relicgl::wgpu::Instance, adapter: relicgl::wgpu::Adapter, device: relicgl::wgpu::Device, queue: relicgl::wgpu::Queue) -> Gpu { Gpu::sharing_device(instance, adapter, device, queue) }
    fn owning_device(instance: relicgl::wgpu::Instance, adapter: relicgl::wgpu::Adapter, device: relicgl::wgpu::Device, queue: relicgl::wgpu::Queue) -> Gpu { Gpu::owning_device(instance, adapter, device, queue) }
    fn device<'s>(it: &'s Gpu) -> &'s relicgl::wgpu::Device { Gpu::device(it) }
    fn queue<'s>(it: &'s Gpu) -> &'s relicgl::wgpu::Queue { Gpu::queue(it) }
    fn with_queue_held<T>(it: &Gpu, work: impl FnOnce() -> T) -> T { Gpu::with_queue_held::<T>(it, work) }
}

fn gpu_info() {
    is!(GpuInfo: Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + Clone + Debug);
    let _: String = any::<GpuInfo>().name;
    let _: String = any::<GpuInfo>().backend;
    let _: String = any::<GpuInfo>().driver;
    let _: bool = any::<GpuInfo>().is_software;
    let _: Limits = any::<GpuInfo>().limits;
}

fn gpu_options() {
    is!(GpuOptions: Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + Clone + Debug + Default);
    let _: Option<String> = any::<GpuOptions>().backend;
    let _: Option<String> = any::<GpuOptions>().adapter;
}

fn grid_axis() {
    is!(GridAxis: Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + Clone + Copy + Debug + PartialEq + Default);
    let _ = GridAxis { segments: any::<i32>(), domain: any::<[f32; 2]>() };
}

fn hint_mode() {
    is!(HintMode: Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + Clone + Copy + Debug + PartialEq + Eq + Hash +
        Default + TryFrom<u32, Error = Error> + Display);
    {
        use relicgl::HintMode::*;
        let _ = [DontCare, Fastest, Nicest];
    }
    is!(u32: From<HintMode>);
}

fn hint_target() {
    is!(HintTarget: Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + Clone + Copy + Debug + PartialEq + Eq + Hash +
        TryFrom<u32, Error = Error> + Display);
    {
        use relicgl::HintTarget::*;
        let _ = [PerspectiveCorrection, PointSmooth, LineSmooth, PolygonSmooth, Fog, GenerateMipmap,
            TextureCompression, FragmentShaderDerivative];
    }
    is!(u32: From<HintTarget>);
}

fn image_definition() {
    is!(ImageDefinition: Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + Clone + Copy + Debug + PartialEq + Eq);
    let _ = ImageDefinition { level: any::<u32>(), internal_format: any::<InternalFormat>(), size: any::<[u32; 3]>(),
        border: any::<u32>() };
    const fn new(internal_format: InternalFormat, width: u32, height: u32) -> ImageDefinition { ImageDefinition::new(internal_format, width, height) }
}

fn image_target() {
    is!(ImageTarget: Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + Clone + Copy + Debug + PartialEq + Eq +
        Hash + TryFrom<u32, Error = Error> + Display);
    {
        use relicgl::ImageTarget::*;
        let _ = [Texture1D, Texture2D, Texture3D, Rectangle, PositiveX, NegativeX, PositiveY, NegativeY, PositiveZ,
            NegativeZ];
    }
    const _: [ImageTarget; 6] = ImageTarget::CUBE_FACES;
    fn texture(it: ImageTarget) -> TextureTarget { ImageTarget::texture(it) }
    is!(u32: From<ImageTarget>);
}

fn index_type() {
    is!(IndexType: Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + Clone + Copy + Debug + PartialEq + Eq + Hash +
        TryFrom<u32, Error = Error> + Display);
    {
        use relicgl::IndexType::*;
        let _ = [UnsignedByte, UnsignedShort, UnsignedInt];
    }
    fn size(it: IndexType) -> usize { IndexType::size(it) }
    is!(u32: From<IndexType>);
}

fn indices() {
    is!(Indices<'static>: Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + Clone + Copy + Debug +
        From<&'static [u8]> + From<&'static [u16]> + From<&'static [u32]>);
    {
        use relicgl::Indices::*;
        let _ = [Client(any::<IndexType>(), any::<&'static [u8]>()),
            Buffer { ty: any::<IndexType>(), offset: any::<usize>(), count: any::<u32>() }];
        let (Client { .. } | Buffer { .. }) = any::<relicgl::Indices<'static>>();
    }
}

fn interleaved_format() {
    is!(InterleavedFormat: Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + Clone + Copy + Debug + PartialEq + Eq +
        Hash + TryFrom<u32, Error = Error> + Display);
    {
        use relicgl::InterleavedFormat::*;
        let _ = [V2f, V3f, C4ubV2f, C4ubV3f, C3fV3f, N3fV3f, C4fN3fV3f, T2fV3f, T4fV4f, T2fC4ubV3f, T2fC3fV3f,
            T2fN3fV3f, T2fC4fN3fV3f, T4fC4fN3fV4f];
    }
    is!(u32: From<InterleavedFormat>);
}

fn internal_format() {
    is!(InternalFormat: Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + Clone + Copy + Debug + PartialEq + Eq +
        Hash + TryFrom<u32, Error = Error> + Display);
    {
        use relicgl::InternalFormat::*;
        let _ = [OneComponent, TwoComponents, ThreeComponents, FourComponents, Alpha, Alpha4, Alpha8, Alpha12,
            Alpha16, Luminance, Luminance4, Luminance8, Luminance12, Luminance16, LuminanceAlpha, Luminance4Alpha4,
            Luminance6Alpha2, Luminance8Alpha8, Luminance12Alpha4, Luminance12Alpha12, Luminance16Alpha16, Intensity,
            Intensity4, Intensity8, Intensity12, Intensity16, Red, R8, R16, Rg, Rg8, Rg16, Rgb, R3G3B2, Rgb4, Rgb5,
            Rgb8, Rgb10, Rgb12, Rgb16, Rgba, Rgba2, Rgba4, Rgb5A1, Rgba8, Rgb10A2, Rgba12, Rgba16, Sluminance,
            Sluminance8, SluminanceAlpha, Sluminance8Alpha8, Srgb, Srgb8, SrgbAlpha, Srgb8Alpha8, Alpha16F, Alpha32F,
            Luminance16F, Luminance32F, LuminanceAlpha16F, LuminanceAlpha32F, Intensity16F, Intensity32F, R16F, R32F,
            Rg16F, Rg32F, Rgb16F, Rgb32F, Rgba16F, Rgba32F, DepthComponent, DepthComponent16, DepthComponent24,
            DepthComponent32, DepthStencil, Depth24Stencil8, StencilIndex, StencilIndex1, StencilIndex4,
            StencilIndex8, StencilIndex16, CompressedAlpha, CompressedLuminance, CompressedLuminanceAlpha,
            CompressedIntensity, CompressedRed, CompressedRg, CompressedRgb, CompressedRgba, CompressedSluminance,
            CompressedSluminanceAlpha, CompressedSrgb, CompressedSrgbAlpha, RgbDxt1, RgbaDxt1, RgbaDxt3, RgbaDxt5,
            SrgbDxt1, SrgbAlphaDxt1, SrgbAlphaDxt3, SrgbAlphaDxt5];
    }
    is!(u32: From<InternalFormat>);
}

fn level_parameters() {
    is!(LevelParameters: Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + Clone + Copy + Debug + Default +
        PartialEq + Eq);
    let _: [u32; 3] = any::<LevelParameters>().size;
    let _: u32 = any::<LevelParameters>().border;
    let _: Option<InternalFormat> = any::<LevelParameters>().internal_format;
    let _: Bits = any::<LevelParameters>().bits;
    let _: bool = any::<LevelParameters>().float;
    let _: Option<usize> = any::<LevelParameters>().compressed_size;
}

fn light_model_parameter() {
    is!(LightModelParameter: Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + Clone + Copy + Debug + PartialEq);
    {
        use relicgl::LightModelParameter::*;
        let _ = [Ambient(any::<[f32; 4]>()), LocalViewer(any::<bool>()), TwoSide(any::<bool>()),
            ColorControl(any::<relicgl::ColorControl>())];
    }
}

fn light_parameter() {
    is!(LightParameter: Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + Clone + Copy + Debug + PartialEq);
    {
        use relicgl::LightParameter::*;
        let _ = [Ambient(any::<[f32; 4]>()), Diffuse(any::<[f32; 4]>()), Specular(any::<[f32; 4]>()),
            Position(any::<[f32; 4]>()), SpotDirection(any::<[f32; 3]>()), SpotExponent(any::<f32>()),
            SpotCutoff(any::<f32>()), ConstantAttenuation(any::<f32>()), LinearAttenuation(any::<f32>()),
            QuadraticAttenuation(any::<f32>())];
    }
}

fn light_query() {
    is!(LightQuery: Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + Clone + Copy + Debug + PartialEq + Eq + Hash +
        TryFrom<u32, Error = Error> + Display);
    {
        use relicgl::LightQuery::*;
        let _ = [Ambient, Diffuse, Specular, Position, SpotDirection, SpotExponent, SpotCutoff, ConstantAttenuation,
            LinearAttenuation, QuadraticAttenuation];
    }
    is!(u32: From<LightQuery>);
}

fn limits() {
    is!(Limits: Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + Clone + Copy + Debug);
    let _: u32 = any::<Limits>().draw_buffers;
    let _: u32 = any::<Limits>().texture_size;
    let _: u32 = any::<Limits>().texture_3d_size;
    let _: u32 = any::<Limits>().varying_floats;
    let _: u32 = any::<Limits>().samples;
}

fn list_mode() {
    is!(ListMode: Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + Clone + Copy + Debug + PartialEq + Eq + Hash +
        TryFrom<u32, Error = Error> + Display);
    {
        use relicgl::ListMode::*;
        let _ = [Compile, CompileAndExecute];
    }
    is!(u32: From<ListMode>);
}

fn logic_op() {
    is!(LogicOp: Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + Clone + Copy + Debug + PartialEq + Eq + Hash +
        TryFrom<u32, Error = Error> + Display);
    {
        use relicgl::LogicOp::*;
        let _ = [Clear, And, AndReverse, Copy, AndInverted, Noop, Xor, Or, Nor, Equiv, Invert, OrReverse,
            CopyInverted, OrInverted, Nand, Set];
    }
    is!(u32: From<LogicOp>);
}

fn map_access() {
    is!(MapAccess: Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + Clone + Copy + Debug + Default + PartialEq +
        Eq + Binary + Octal + LowerHex + UpperHex + BitOr + BitOrAssign + BitXor + BitXorAssign + BitAnd +
        BitAndAssign + Sub + SubAssign + Not + Extend<MapAccess> + FromIterator<MapAccess> + IntoIterator);
    const _: MapAccess = MapAccess::READ;
    const _: MapAccess = MapAccess::WRITE;
    const _: MapAccess = MapAccess::INVALIDATE_RANGE;
    const _: MapAccess = MapAccess::INVALIDATE_BUFFER;
    const _: MapAccess = MapAccess::FLUSH_EXPLICIT;
    const _: MapAccess = MapAccess::UNSYNCHRONIZED;
    const fn empty() -> MapAccess { MapAccess::empty() }
    const fn all() -> MapAccess { MapAccess::all() }
    const fn bits(it: &MapAccess) -> u32 { MapAccess::bits(it) }
    const fn from_bits(bits: u32) -> Option<MapAccess> { MapAccess::from_bits(bits) }
    const fn from_bits_truncate(bits: u32) -> MapAccess { MapAccess::from_bits_truncate(bits) }
    const fn from_bits_retain(bits: u32) -> MapAccess { MapAccess::from_bits_retain(bits) }
    fn from_name(name: &str) -> Option<MapAccess> { MapAccess::from_name(name) }
    const fn is_empty(it: &MapAccess) -> bool { MapAccess::is_empty(it) }
    const fn is_all(it: &MapAccess) -> bool { MapAccess::is_all(it) }
    const fn intersects(it: &MapAccess, other: MapAccess) -> bool { MapAccess::intersects(it, other) }
    const fn contains(it: &MapAccess, other: MapAccess) -> bool { MapAccess::contains(it, other) }
    fn insert(it: &mut MapAccess, other: MapAccess) { MapAccess::insert(it, other) }
    fn remove(it: &mut MapAccess, other: MapAccess) { MapAccess::remove(it, other) }
    fn toggle(it: &mut MapAccess, other: MapAccess) { MapAccess::toggle(it, other) }
    fn set(it: &mut MapAccess, other: MapAccess, value: bool) { MapAccess::set(it, other, value) }
    const fn intersection(it: MapAccess, other: MapAccess) -> MapAccess { MapAccess::intersection(it, other) }
    const fn union(it: MapAccess, other: MapAccess) -> MapAccess { MapAccess::union(it, other) }
    const fn difference(it: MapAccess, other: MapAccess) -> MapAccess { MapAccess::difference(it, other) }
    const fn symmetric_difference(it: MapAccess, other: MapAccess) -> MapAccess { MapAccess::symmetric_difference(it, other) }
    const fn complement(it: MapAccess) -> MapAccess { MapAccess::complement(it) }
    const fn iter(it: &MapAccess) -> bitflags::iter::Iter<MapAccess> { MapAccess::iter(it) }
    const fn iter_names(it: &MapAccess) -> bitflags::iter::IterNames<MapAccess> { MapAccess::iter_names(it) }
}

fn map_axis() {
    is!(MapAxis: Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + Clone + Copy + Debug + PartialEq);
    let _ = MapAxis { domain: any::<[f32; 2]>(), stride: any::<i32>(), order: any::<i32>() };
}

fn map_query() {
    is!(MapQuery: Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + Clone + Copy + Debug + PartialEq + Eq + Hash +
        TryFrom<u32, Error = Error> + Display);
    {
        use relicgl::MapQuery::*;
        let _ = [Coefficients, Order, Domain];
    }
    is!(u32: From<MapQuery>);
}

fn map_target() {
    is!(MapTarget: Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + Clone + Copy + Debug + PartialEq + Eq + Hash +
        TryFrom<u32, Error = Error> + Display);
    {
        use relicgl::MapTarget::*;
        let _ = [Map1Color4, Map1Index, Map1Normal, Map1TextureCoord1, Map1TextureCoord2, Map1TextureCoord3,
            Map1TextureCoord4, Map1Vertex3, Map1Vertex4, Map2Color4, Map2Index, Map2Normal, Map2TextureCoord1,
            Map2TextureCoord2, Map2TextureCoord3, Map2TextureCoord4, Map2Vertex3, Map2Vertex4];
    }
    fn extent(it: MapTarget, axes: &[MapAxis]) -> Result<usize> { MapTarget::extent(it, axes) }
    is!(u32: From<MapTarget>);
}

fn material_parameter() {
    is!(MaterialParameter: Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + Clone + Copy + Debug + PartialEq);
    {
        use relicgl::MaterialParameter::*;
        let _ = [Ambient(any::<[f32; 4]>()), Diffuse(any::<[f32; 4]>()), AmbientAndDiffuse(any::<[f32; 4]>()),
            Specular(any::<[f32; 4]>()), Emission(any::<[f32; 4]>()), Shininess(any::<f32>()),
            ColorIndexes(any::<[f32; 3]>())];
    }
}

fn material_query() {
    is!(MaterialQuery: Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + Clone + Copy + Debug + PartialEq + Eq +
        Hash + TryFrom<u32, Error = Error> + Display);
    {
        use relicgl::MaterialQuery::*;
        let _ = [Ambient, Diffuse, Specular, Emission, Shininess, ColorIndexes];
    }
    is!(u32: From<MaterialQuery>);
}

fn matrix_mode() {
    is!(MatrixMode: Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + Clone + Copy + Debug + PartialEq + Eq + Hash +
        Default + TryFrom<u32, Error = Error> + Display);
    {
        use relicgl::MatrixMode::*;
        let _ = [ModelView, Projection, Texture, Program0, Program1, Program2, Program3, Program4, Program5,
            Program6, Program7];
    }
    is!(u32: From<MatrixMode>);
}

fn object_kind() {
    is!(ObjectKind: Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + Clone + Copy + Debug + PartialEq + Eq + Hash +
        TryFrom<u32, Error = Error> + Display);
    {
        use relicgl::ObjectKind::*;
        let _ = [Buffer, Shader, Program, VertexArray, Texture, Query, Renderbuffer, Framebuffer, DisplayList];
    }
    is!(u32: From<ObjectKind>);
}

fn picture() {
    is!(Picture: Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + Clone + Debug + PartialEq + Eq);
    let _: u32 = any::<Picture>().width;
    let _: u32 = any::<Picture>().height;
    let _: Vec<u8> = any::<Picture>().rgba;
}

fn pixel_direction() {
    is!(PixelDirection: Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + Clone + Copy + Debug + PartialEq + Eq);
    {
        use relicgl::PixelDirection::*;
        let _ = [Pack, Unpack];
        let (Pack { .. } | Unpack { .. }) = any::<relicgl::PixelDirection>();
    }
}

fn pixel_format() {
    is!(PixelFormat: Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + Clone + Copy + Debug + PartialEq + Eq +
        Hash + TryFrom<u32, Error = Error> + Display);
    {
        use relicgl::PixelFormat::*;
        let _ = [ColorIndex, StencilIndex, DepthComponent, DepthStencil, Red, Green, Blue, Alpha, Rg, Rgb, Bgr, Rgba,
            Bgra, Abgr, Luminance, LuminanceAlpha];
    }
    is!(u32: From<PixelFormat>);
}

fn pixel_map() {
    is!(PixelMap: Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + Clone + Copy + Debug + PartialEq + Eq + Hash +
        TryFrom<u32, Error = Error> + Display);
    {
        use relicgl::PixelMap::*;
        let _ = [IndexToIndex, StencilToStencil, IndexToRed, IndexToGreen, IndexToBlue, IndexToAlpha, RedToRed,
            GreenToGreen, BlueToBlue, AlphaToAlpha];
    }
    is!(u32: From<PixelMap>);
}

fn pixel_store_parameter() {
    is!(PixelStoreParameter: Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + Clone + Copy + Debug + PartialEq +
        Eq);
    {
        use relicgl::PixelStoreParameter::*;
        let _ = [SwapBytes(any::<bool>()), LsbFirst(any::<bool>()), RowLength(any::<u32>()),
            ImageHeight(any::<u32>()), SkipPixels(any::<u32>()), SkipRows(any::<u32>()), SkipImages(any::<u32>()),
            Alignment(any::<u32>())];
    }
}

fn pixel_transfer_parameter() {
    is!(PixelTransferParameter: Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + Clone + Copy + Debug + PartialEq);
    {
        use relicgl::PixelTransferParameter::*;
        let _ = [MapColor(any::<bool>()), MapStencil(any::<bool>()), IndexShift(any::<i32>()),
            IndexOffset(any::<i32>()), RedScale(any::<f32>()), GreenScale(any::<f32>()), BlueScale(any::<f32>()),
            AlphaScale(any::<f32>()), DepthScale(any::<f32>()), RedBias(any::<f32>()), GreenBias(any::<f32>()),
            BlueBias(any::<f32>()), AlphaBias(any::<f32>()), DepthBias(any::<f32>())];
    }
}

fn pixel_type() {
    is!(PixelType: Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + Clone + Copy + Debug + PartialEq + Eq + Hash +
        TryFrom<u32, Error = Error> + Display);
    {
        use relicgl::PixelType::*;
        let _ = [Bitmap, UnsignedByte, Byte, UnsignedShort, Short, UnsignedInt, Int, HalfFloat, Float,
            UnsignedByte332, UnsignedByte233Rev, UnsignedShort565, UnsignedShort565Rev, UnsignedShort4444,
            UnsignedShort4444Rev, UnsignedShort5551, UnsignedShort1555Rev, UnsignedInt8888, UnsignedInt8888Rev,
            UnsignedInt1010102, UnsignedInt2101010Rev, UnsignedInt248];
    }
    is!(u32: From<PixelType>);
}

fn pixels() {
    is!(Pixels<'static>: Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + Clone + Copy + Debug);
    {
        use relicgl::Pixels::*;
        let _ = [None, Bytes(any::<&'static [u8]>()), Buffer(any::<usize>())];
        let (None { .. } | Bytes { .. } | Buffer { .. }) = any::<relicgl::Pixels<'static>>();
    }
}

fn pixels_mut() {
    is!(PixelsMut<'static>: Send + Sync + Unpin + RefUnwindSafe + Debug);
    {
        use relicgl::PixelsMut::*;
        let _ = [None, Bytes(any::<&'static mut [u8]>()), Buffer(any::<usize>())];
        let (None { .. } | Bytes { .. } | Buffer { .. }) = any::<relicgl::PixelsMut<'static>>();
    }
}

fn plane_texture() {
    is!(PlaneTexture: Send + Sync + Unpin + Clone + Debug);
    let _: relicgl::wgpu::Texture = any::<PlaneTexture>().texture;
    let _: u32 = any::<PlaneTexture>().layer;
    let _: relicgl::wgpu::TextureView = any::<PlaneTexture>().view;
}

fn point_parameter() {
    is!(PointParameter: Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + Clone + Copy + Debug + PartialEq);
    {
        use relicgl::PointParameter::*;
        let _ = [SizeMin(any::<f32>()), SizeMax(any::<f32>()), FadeThresholdSize(any::<f32>()),
            DistanceAttenuation(any::<[f32; 3]>()), SpriteCoordOrigin(any::<SpriteOrigin>())];
    }
}

fn pointer() {
    is!(Pointer: Send + Sync + Unpin + Clone + Default + Debug);
    fn in_buffer(offset: usize) -> Pointer { Pointer::in_buffer(offset) }
    fn shared(memory: std::sync::Arc<dyn ClientMemory>) -> Pointer { Pointer::shared(memory) }
    fn from_static(memory: &'static dyn ClientMemory) -> Pointer { Pointer::from_static(memory) }
    fn advanced(it: Pointer, bytes: usize) -> Pointer { Pointer::advanced(it, bytes) }
}

fn polygon_mode() {
    is!(PolygonMode: Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + Clone + Copy + Debug + PartialEq + Eq +
        Hash + TryFrom<u32, Error = Error> + Display);
    {
        use relicgl::PolygonMode::*;
        let _ = [Point, Line, Fill];
    }
    is!(u32: From<PolygonMode>);
}

fn primitive() {
    is!(Primitive: Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + Clone + Copy + Debug + PartialEq + Eq + Hash +
        TryFrom<u32, Error = Error> + Display);
    {
        use relicgl::Primitive::*;
        let _ = [Points, Lines, LineLoop, LineStrip, Triangles, TriangleStrip, TriangleFan, Quads, QuadStrip,
            Polygon];
    }
    is!(u32: From<Primitive>);
}

fn program_query() {
    is!(ProgramQuery: Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + Clone + Copy + Debug + PartialEq + Eq +
        Hash + TryFrom<u32, Error = Error> + Display);
    {
        use relicgl::ProgramQuery::*;
        let _ = [DeleteStatus, LinkStatus, ValidateStatus, InfoLogLength, AttachedShaders, ActiveAttributes,
            ActiveAttributeMaxLength, ActiveUniforms, ActiveUniformMaxLength];
    }
    is!(u32: From<ProgramQuery>);
}

fn program_target() {
    is!(ProgramTarget: Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + Clone + Copy + Debug + PartialEq + Eq +
        Hash + TryFrom<u32, Error = Error> + Display);
    {
        use relicgl::ProgramTarget::*;
        let _ = [Vertex, Fragment];
    }
    is!(u32: From<ProgramTarget>);
}

fn rect() {
    is!(Rect: Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + Clone + Copy + Debug + Default + PartialEq + Eq +
        Hash);
    let _ = Rect { x: any::<i32>(), y: any::<i32>(), width: any::<i32>(), height: any::<i32>() };
    const fn new(x: i32, y: i32, width: i32, height: i32) -> Rect { Rect::new(x, y, width, height) }
    is!(Value: From<Rect>);
    is!(Region: From<Rect>);
}

fn region() {
    is!(Region: Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + Clone + Copy + Debug + PartialEq + Eq +
        From<Rect>);
    let _ = Region { offset: any::<[i32; 3]>(), size: any::<[u32; 3]>() };
}

fn render_mode() {
    is!(RenderMode: Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + Clone + Copy + Debug + PartialEq + Eq + Hash +
        TryFrom<u32, Error = Error> + Display);
    {
        use relicgl::RenderMode::*;
        let _ = [Render, Select, Feedback];
    }
    is!(u32: From<RenderMode>);
}

fn renderbuffer_parameters() {
    is!(RenderbufferParameters: Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + Clone + Copy + Debug + PartialEq +
        Eq);
    let _: u32 = any::<RenderbufferParameters>().width;
    let _: u32 = any::<RenderbufferParameters>().height;
    let _: InternalFormat = any::<RenderbufferParameters>().format;
    let _: u32 = any::<RenderbufferParameters>().samples;
    let _: Bits = any::<RenderbufferParameters>().bits;
}

fn result(of: Result, with: Result<u8>) -> (std::result::Result<(), Error>, std::result::Result<u8, Error>) { (of, with) }

fn setup_error() {
    is!(SetupError: Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + Debug + std::error::Error + Display);
    {
        use relicgl::SetupError::*;
        let _ = [UnknownBackend(any::<String>()), NoAdapter,
            NoSuchAdapter { asked: any::<String>(), found: any::<Vec<String>>() }, Device(any::<String>()),
            Window(any::<String>()), Drawable(any::<String>())];
    }
}

fn shade_model() {
    is!(ShadeModel: Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + Clone + Copy + Debug + PartialEq + Eq + Hash +
        TryFrom<u32, Error = Error> + Display);
    {
        use relicgl::ShadeModel::*;
        let _ = [Flat, Smooth];
    }
    is!(u32: From<ShadeModel>);
}

fn shader_object_type() {
    is!(ShaderObjectType: Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + Clone + Copy + Debug + PartialEq + Eq +
        Hash + TryFrom<u32, Error = Error> + Display);
    {
        use relicgl::ShaderObjectType::*;
        let _ = [Shader, Program];
    }
    is!(u32: From<ShaderObjectType>);
}

fn shader_query() {
    is!(ShaderQuery: Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + Clone + Copy + Debug + PartialEq + Eq +
        Hash + TryFrom<u32, Error = Error> + Display);
    {
        use relicgl::ShaderQuery::*;
        let _ = [Type, DeleteStatus, CompileStatus, InfoLogLength, SourceLength];
    }
    is!(u32: From<ShaderQuery>);
}

fn shader_type() {
    is!(ShaderType: Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + Clone + Copy + Debug + PartialEq + Eq + Hash +
        TryFrom<u32, Error = Error> + Display);
    {
        use relicgl::ShaderType::*;
        let _ = [Vertex, Fragment];
    }
    is!(u32: From<ShaderType>);
}

fn share_group() {
    is!(ShareGroup: Send + Sync + Unpin + Clone + Debug);
}

fn sprite_origin() {
    is!(SpriteOrigin: Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + Clone + Copy + Debug + PartialEq + Eq +
        Hash + TryFrom<u32, Error = Error> + Display);
    {
        use relicgl::SpriteOrigin::*;
        let _ = [UpperLeft, LowerLeft];
    }
    is!(u32: From<SpriteOrigin>);
}

fn state_name() {
    is!(StateName: Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + Clone + Copy + Debug + PartialEq + Eq + Hash +
        From<Capability> + From<ClientArray> + TryFrom<u32, Error = Error> + Display);
    {
        use relicgl::StateName::*;
        let _ = [Enabled(any::<Capability>()), ArrayEnabled(any::<ClientArray>()), CurrentColor,
            CurrentSecondaryColor, CurrentIndex, CurrentNormal, CurrentFogCoord, CurrentTextureCoords, EdgeFlag,
            CurrentRasterPosition, CurrentRasterPositionValid, CurrentRasterDistance, CurrentRasterColor,
            CurrentRasterSecondaryColor, CurrentRasterIndex, CurrentRasterTextureCoords, MatrixMode, ModelviewMatrix,
            ProjectionMatrix, TextureMatrix, CurrentMatrix, TransposeModelviewMatrix, TransposeProjectionMatrix,
            TransposeTextureMatrix, TransposeCurrentMatrix, ModelviewStackDepth, ProjectionStackDepth,
            TextureStackDepth, CurrentMatrixStackDepth, Viewport, DepthRange, FogMode, FogColor, FogIndex,
            FogDensity, FogStart, FogEnd, FogCoordSrc, ShadeModel, ColorMaterialFace, ColorMaterialParameter,
            LightModelAmbient, LightModelLocalViewer, LightModelTwoSide, LightModelColorControl, PointSize,
            PointSizeMin, PointSizeMax, PointFadeThresholdSize, PointDistanceAttenuation, PointSpriteCoordOrigin,
            LineWidth, LineStipplePattern, LineStippleRepeat, CullFaceMode, FrontFace, PolygonMode,
            PolygonOffsetFactor, PolygonOffsetUnits, SampleCoverageValue, SampleCoverageInvert, ActiveTexture,
            TextureBinding1D, TextureBinding2D, TextureBinding3D, TextureBindingCubeMap, TextureBindingRectangle,
            NumCompressedTextureFormats, CompressedTextureFormats, PackSwapBytes, PackLsbFirst, PackRowLength,
            PackImageHeight, PackSkipPixels, PackSkipRows, PackSkipImages, PackAlignment, UnpackSwapBytes,
            UnpackLsbFirst, UnpackRowLength, UnpackImageHeight, UnpackSkipPixels, UnpackSkipRows, UnpackSkipImages,
            UnpackAlignment, MapColor, MapStencil, IndexShift, IndexOffset, DepthScale, DepthBias, RedScale,
            GreenScale, BlueScale, AlphaScale, RedBias, GreenBias, BlueBias, AlphaBias, ZoomX, ZoomY,
            PixelMapIToISize, PixelMapSToSSize, PixelMapIToRSize, PixelMapIToGSize, PixelMapIToBSize,
            PixelMapIToASize, PixelMapRToRSize, PixelMapGToGSize, PixelMapBToBSize, PixelMapAToASize, CurrentProgram,
            ProgramErrorPosition, ScissorBox, AlphaTestFunc, AlphaTestRef, ActiveStencilFace, StencilFunc,
            StencilRef, StencilValueMask, StencilWritemask, StencilFail, StencilPassDepthFail, StencilPassDepthPass,
            StencilBackFunc, StencilBackRef, StencilBackValueMask, StencilBackWritemask, StencilBackFail,
            StencilBackPassDepthFail, StencilBackPassDepthPass, DepthFunc, DepthWritemask, BlendSrc, BlendSrcRgb,
            BlendDst, BlendDstRgb, BlendSrcAlpha, BlendDstAlpha, BlendEquationRgb, BlendEquationAlpha, BlendColor,
            LogicOpMode, ColorWritemask, IndexWritemask, ColorClearValue, IndexClearValue, DepthClearValue,
            StencilClearValue, AccumClearValue, DrawBuffer, DrawBuffer0, DrawBuffer1, DrawBuffer2, DrawBuffer3,
            DrawBuffer4, DrawBuffer5, DrawBuffer6, DrawBuffer7, ReadBuffer, DrawFramebufferBinding,
            ReadFramebufferBinding, RenderbufferBinding, RgbaMode, IndexMode, Doublebuffer, Stereo, AuxBuffers,
            RedBits, GreenBits, BlueBits, AlphaBits, IndexBits, DepthBits, StencilBits, AccumRedBits, AccumGreenBits,
            AccumBlueBits, AccumAlphaBits, SampleBuffers, Samples, VertexArraySize, VertexArrayType,
            VertexArrayStride, VertexArrayBufferBinding, NormalArrayType, NormalArrayStride,
            NormalArrayBufferBinding, ColorArraySize, ColorArrayType, ColorArrayStride, ColorArrayBufferBinding,
            SecondaryColorArraySize, SecondaryColorArrayType, SecondaryColorArrayStride,
            SecondaryColorArrayBufferBinding, FogCoordArrayType, FogCoordArrayStride, FogCoordArrayBufferBinding,
            IndexArrayType, IndexArrayStride, IndexArrayBufferBinding, EdgeFlagArrayStride,
            EdgeFlagArrayBufferBinding, TextureCoordArraySize, TextureCoordArrayType, TextureCoordArrayStride,
            TextureCoordArrayBufferBinding, VertexArrayBinding, ClientActiveTexture, ArrayElementLockFirst,
            ArrayElementLockCount, VertexArrayCount, NormalArrayCount, ColorArrayCount, IndexArrayCount,
            TextureCoordArrayCount, EdgeFlagArrayCount, ArrayBufferBinding, ElementArrayBufferBinding,
            PixelPackBufferBinding, PixelUnpackBufferBinding, Map1GridDomain, Map1GridSegments, Map2GridDomain,
            Map2GridSegments, PerspectiveCorrectionHint, PointSmoothHint, LineSmoothHint, PolygonSmoothHint, FogHint,
            GenerateMipmapHint, TextureCompressionHint, FragmentShaderDerivativeHint, ListBase, ListIndex, ListMode,
            AttribStackDepth, ClientAttribStackDepth, RenderMode, NameStackDepth, SelectionBufferSize,
            FeedbackBufferSize, FeedbackBufferType, DebugLoggedMessages, DebugNextLoggedMessageLength,
            DebugGroupStackDepth, MaxLights, MaxClipPlanes, MaxModelviewStackDepth, MaxProjectionStackDepth,
            MaxTextureStackDepth, MaxProgramMatrixStackDepth, MaxProgramMatrices, MaxAttribStackDepth,
            MaxClientAttribStackDepth, MaxNameStackDepth, MaxListNesting, MaxEvalOrder, MaxViewportDims,
            SubpixelBits, AliasedPointSizeRange, SmoothPointSizeRange, AliasedLineWidthRange, SmoothLineWidthRange,
            SmoothPointSizeGranularity, SmoothLineWidthGranularity, MaxTextureSize, MaxCubeMapTextureSize,
            MaxRectangleTextureSize, MaxRenderbufferSize, Max3DTextureSize, MaxTextureLodBias,
            MaxTextureMaxAnisotropy, MaxPixelMapTable, MaxTextureUnits, MaxTextureCoords, MaxTextureImageUnits,
            MaxVertexTextureImageUnits, MaxCombinedTextureImageUnits, MaxElementsVertices, MaxElementsIndices,
            MaxVertexAttribs, MaxVertexUniformComponents, MaxFragmentUniformComponents, MaxVaryingFloats,
            MaxDrawBuffers, MaxColorAttachments, MaxSamples, MaxServerWaitTimeout, MaxDebugMessageLength,
            MaxDebugLoggedMessages, MaxLabelLength, MaxDebugGroupStackDepth];
    }
}

fn statistics() {
    is!(Statistics: Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + Clone + Copy + Debug + Default + PartialEq +
        Eq + Display);
    let _: u64 = any::<Statistics>().submits;
    let _: u64 = any::<Statistics>().passes;
    let _: u64 = any::<Statistics>().color_attachments;
    let _: u64 = any::<Statistics>().draws;
    let _: u64 = any::<Statistics>().pipelines_built;
    let _: u64 = any::<Statistics>().reads;
}

fn stencil_op() {
    is!(StencilOp: Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + Clone + Copy + Debug + PartialEq + Eq + Hash +
        TryFrom<u32, Error = Error> + Display);
    {
        use relicgl::StencilOp::*;
        let _ = [Keep, Zero, Replace, Increment, Decrement, Invert, IncrementWrap, DecrementWrap];
    }
    is!(u32: From<StencilOp>);
}

fn stereo_mode() {
    is!(StereoMode: Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + Clone + Copy + Debug + Default + PartialEq +
        Eq + Hash + std::str::FromStr<Err = UnknownStereoMode> + Display);
    {
        use relicgl::StereoMode::*;
        let _ = [Left, Right, Anaglyph, SideBySide, TopBottom, Rows, Columns, Checker];
    }
    fn is_interleaved(it: StereoMode) -> bool { StereoMode::is_interleaved(it) }
}

fn string_name() {
    is!(StringName: Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + Clone + Copy + Debug + PartialEq + Eq + Hash +
        TryFrom<u32, Error = Error> + Display);
    {
        use relicgl::StringName::*;
        let _ = [Vendor, Renderer, Version, ShadingLanguageVersion, Extensions, ProgramErrorString];
    }
    is!(u32: From<StringName>);
}

fn tex_env_mode() {
    is!(TexEnvMode: Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + Clone + Copy + Debug + PartialEq + Eq + Hash +
        TryFrom<u32, Error = Error> + Display);
    {
        use relicgl::TexEnvMode::*;
        let _ = [Replace, Modulate, Decal, Blend, Add, Combine];
    }
    is!(u32: From<TexEnvMode>);
}

fn tex_env_parameter() {
    is!(TexEnvParameter: Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + Clone + Copy + Debug + PartialEq);
    {
        use relicgl::TexEnvParameter::*;
        let _ = [Mode(any::<TexEnvMode>()), Color(any::<[f32; 4]>()), CombineRgb(any::<CombineFunction>()),
            CombineAlpha(any::<CombineFunction>()), SourceRgb(any::<u32>(), any::<CombineSource>()),
            SourceAlpha(any::<u32>(), any::<CombineSource>()), OperandRgb(any::<u32>(), any::<CombineOperand>()),
            OperandAlpha(any::<u32>(), any::<CombineOperand>()), RgbScale(any::<f32>()), AlphaScale(any::<f32>()),
            LodBias(any::<f32>()), CoordReplace(any::<bool>())];
    }
}

fn tex_env_query() {
    is!(TexEnvQuery: Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + Clone + Copy + Debug + PartialEq + Eq +
        Hash + TryFrom<u32, Error = Error> + Display);
    {
        use relicgl::TexEnvQuery::*;
        let _ = [Mode, Color, CombineRgb, CombineAlpha, Source0Rgb, Source1Rgb, Source2Rgb, Source0Alpha,
            Source1Alpha, Source2Alpha, Operand0Rgb, Operand1Rgb, Operand2Rgb, Operand0Alpha, Operand1Alpha,
            Operand2Alpha, RgbScale, AlphaScale, LodBias, CoordReplace];
    }
    is!(u32: From<TexEnvQuery>);
}

fn tex_env_target() {
    is!(TexEnvTarget: Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + Clone + Copy + Debug + PartialEq + Eq +
        Hash + TryFrom<u32, Error = Error> + Display);
    {
        use relicgl::TexEnvTarget::*;
        let _ = [TextureEnv, FilterControl, PointSprite];
    }
    is!(u32: From<TexEnvTarget>);
}

fn tex_gen_mode() {
    is!(TexGenMode: Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + Clone + Copy + Debug + PartialEq + Eq + Hash +
        TryFrom<u32, Error = Error> + Display);
    {
        use relicgl::TexGenMode::*;
        let _ = [ObjectLinear, EyeLinear, SphereMap, NormalMap, ReflectionMap];
    }
    is!(u32: From<TexGenMode>);
}

fn tex_gen_parameter() {
    is!(TexGenParameter: Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + Clone + Copy + Debug + PartialEq);
    {
        use relicgl::TexGenParameter::*;
        let _ = [Mode(any::<TexGenMode>()), ObjectPlane(any::<[f32; 4]>()), EyePlane(any::<[f32; 4]>())];
    }
}

fn tex_gen_query() {
    is!(TexGenQuery: Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + Clone + Copy + Debug + PartialEq + Eq +
        Hash + TryFrom<u32, Error = Error> + Display);
    {
        use relicgl::TexGenQuery::*;
        let _ = [Mode, ObjectPlane, EyePlane];
    }
    is!(u32: From<TexGenQuery>);
}

fn texture_filter() {
    is!(TextureFilter: Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + Clone + Copy + Debug + PartialEq + Eq +
        Hash + TryFrom<u32, Error = Error> + Display);
    {
        use relicgl::TextureFilter::*;
        let _ = [Nearest, Linear, NearestMipmapNearest, LinearMipmapNearest, NearestMipmapLinear, LinearMipmapLinear];
    }
    is!(u32: From<TextureFilter>);
}

fn texture_parameter() {
    is!(TextureParameter: Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + Clone + Copy + Debug + PartialEq);
    {
        use relicgl::TextureParameter::*;
        let _ = [WrapS(any::<WrapMode>()), WrapT(any::<WrapMode>()), WrapR(any::<WrapMode>()),
            MinFilter(any::<TextureFilter>()), MagFilter(any::<TextureFilter>()), BorderColor(any::<[f32; 4]>()),
            Priority(any::<f32>()), MinLod(any::<f32>()), MaxLod(any::<f32>()), LodBias(any::<f32>()),
            BaseLevel(any::<u32>()), MaxLevel(any::<u32>()), MaxAnisotropy(any::<f32>()),
            DepthMode(any::<DepthTextureMode>()), CompareMode(any::<relicgl::CompareMode>()),
            CompareFunction(any::<relicgl::CompareFunction>()), GenerateMipmap(any::<bool>())];
        let (WrapS { .. } | WrapT { .. } | WrapR { .. } | MinFilter { .. } | MagFilter { .. } | BorderColor { .. } |
            Priority { .. } | MinLod { .. } | MaxLod { .. } | LodBias { .. } | BaseLevel { .. } | MaxLevel { .. } |
            MaxAnisotropy { .. } | DepthMode { .. } | CompareMode { .. } | CompareFunction { .. } |
            GenerateMipmap { .. }) = any::<relicgl::TextureParameter>();
    }
}

fn texture_parameters() {
    is!(TextureParameters: Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + Clone + Copy + Debug + PartialEq);
    let _: WrapMode = any::<TextureParameters>().wrap_s;
    let _: WrapMode = any::<TextureParameters>().wrap_t;
    let _: WrapMode = any::<TextureParameters>().wrap_r;
    let _: TextureFilter = any::<TextureParameters>().min_filter;
    let _: TextureFilter = any::<TextureParameters>().mag_filter;
    let _: [f32; 4] = any::<TextureParameters>().border_color;
    let _: f32 = any::<TextureParameters>().priority;
    let _: f32 = any::<TextureParameters>().min_lod;
    let _: f32 = any::<TextureParameters>().max_lod;
    let _: f32 = any::<TextureParameters>().lod_bias;
    let _: u32 = any::<TextureParameters>().base_level;
    let _: u32 = any::<TextureParameters>().max_level;
    let _: f32 = any::<TextureParameters>().max_anisotropy;
    let _: DepthTextureMode = any::<TextureParameters>().depth_mode;
    let _: CompareMode = any::<TextureParameters>().compare_mode;
    let _: CompareFunction = any::<TextureParameters>().compare_function;
    let _: bool = any::<TextureParameters>().generate_mipmap;
}

fn texture_target() {
    is!(TextureTarget: Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + Clone + Copy + Debug + PartialEq + Eq +
        Hash + TryFrom<u32, Error = Error> + Display);
    {
        use relicgl::TextureTarget::*;
        let _ = [Texture1D, Texture2D, Texture3D, CubeMap, Rectangle];
    }
    fn axes(it: TextureTarget) -> usize { TextureTarget::axes(it) }
    is!(u32: From<TextureTarget>);
}

fn uniform_value(_: impl UniformValue) {}

fn unknown_stereo_mode() {
    is!(UnknownStereoMode: Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + Clone + Debug + PartialEq + Eq +
        std::error::Error + Display);
}

fn value() {
    is!(Value: Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + Clone + Debug + PartialEq + From<bool> + From<u8> +
        From<u16> + From<i32> + From<f32> + From<usize> + From<u32> + From<Rect> + From<glam::Vec3> +
        From<glam::Vec4> + From<glam::Mat4>);
    fn normalized(components: impl Into<Value>) -> Value { Value::normalized(components) }
    fn name(name: impl Into<u32>) -> Value { Value::name(name) }
    fn booleans(it: &Value) -> Vec<bool> { Value::booleans(it) }
    fn integers(it: &Value) -> Vec<i32> { Value::integers(it) }
    fn integers64(it: &Value) -> Vec<i64> { Value::integers64(it) }
    fn floats(it: &Value) -> Vec<f32> { Value::floats(it) }
    fn doubles(it: &Value) -> Vec<f64> { Value::doubles(it) }
}

fn variable_type() {
    is!(VariableType: Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + Clone + Copy + Debug + PartialEq + Eq +
        Hash + TryFrom<u32, Error = Error> + Display);
    {
        use relicgl::VariableType::*;
        let _ = [Float, Vec2, Vec3, Vec4, Int, IVec2, IVec3, IVec4, Bool, BVec2, BVec3, BVec4, Mat2, Mat2x3, Mat2x4,
            Mat3x2, Mat3, Mat3x4, Mat4x2, Mat4x3, Mat4, Sampler1D, Sampler2D, Sampler3D, SamplerCube, Sampler2DRect,
            Sampler1DShadow, Sampler2DShadow, Sampler2DRectShadow];
    }
    is!(u32: From<VariableType>);
}

fn vertex_attrib_query() {
    is!(VertexAttribQuery: Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + Clone + Copy + Debug + PartialEq + Eq +
        Hash + TryFrom<u32, Error = Error> + Display);
    {
        use relicgl::VertexAttribQuery::*;
        let _ = [Enabled, Size, Stride, Type, Normalized, BufferBinding];
    }
    is!(u32: From<VertexAttribQuery>);
}

fn wait_outcome() {
    is!(WaitOutcome: Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + Clone + Copy + Debug + PartialEq + Eq +
        Hash + TryFrom<u32, Error = Error> + Display);
    {
        use relicgl::WaitOutcome::*;
        let _ = [AlreadySignaled, ConditionSatisfied, TimeoutExpired];
    }
    is!(u32: From<WaitOutcome>);
}

fn winding() {
    is!(Winding: Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + Clone + Copy + Debug + PartialEq + Eq + Hash +
        TryFrom<u32, Error = Error> + Display);
    {
        use relicgl::Winding::*;
        let _ = [Clockwise, CounterClockwise];
    }
    is!(u32: From<Winding>);
}

fn wrap_mode() {
    is!(WrapMode: Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + Clone + Copy + Debug + PartialEq + Eq + Hash +
        TryFrom<u32, Error = Error> + Display);
    {
        use relicgl::WrapMode::*;
        let _ = [Repeat, MirroredRepeat, Clamp, ClampToEdge, ClampToBorder];
    }
    is!(u32: From<WrapMode>);
}

fn generic_conversions() {
    is!(Pixels<'static>: From<&'static [u8]> + From<&'static [u8; 4]> + From<&'static Vec<u8>>);
    is!(PixelsMut<'static>: From<&'static mut [u8]> + From<&'static mut [u8; 4]> + From<&'static mut Vec<u8>>);
    is!(Pointer: From<std::sync::Arc<[f32]>> + From<&'static [[u8; 4]]>);
    is!(Value: From<[f32; 4]> + From<[i32; 2]>);
}
