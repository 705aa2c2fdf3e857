//! `glEnable` and `glDisable`.

use super::{LIGHTS, SLOTS, TEXTURE_UNITS};
use crate::gl::{Context, Dirty, Result};
use crate::gpu::Dimension;

gl_enum! {
    /// Something that can be switched on and off. Texture targets and coordinate generation belong to the active unit.
    pub enum Capability: "a capability" {
        AlphaTest = GL_ALPHA_TEST,
        AutoNormal = GL_AUTO_NORMAL,
        Blend = GL_BLEND,
        ClipPlane0 = GL_CLIP_PLANE0,
        ClipPlane1 = GL_CLIP_PLANE1,
        ClipPlane2 = GL_CLIP_PLANE2,
        ClipPlane3 = GL_CLIP_PLANE3,
        ClipPlane4 = GL_CLIP_PLANE4,
        ClipPlane5 = GL_CLIP_PLANE5,
        ColorLogicOp = GL_COLOR_LOGIC_OP,
        ColorMaterial = GL_COLOR_MATERIAL,
        ColorSum = GL_COLOR_SUM,
        CullFace = GL_CULL_FACE,
        DebugOutput = GL_DEBUG_OUTPUT,
        DebugOutputSynchronous = GL_DEBUG_OUTPUT_SYNCHRONOUS,
        DepthTest = GL_DEPTH_TEST,
        Dither = GL_DITHER,
        Fog = GL_FOG,
        FragmentProgram = GL_FRAGMENT_PROGRAM_ARB | GL_FRAGMENT_PROGRAM_NV,
        IndexLogicOp = GL_INDEX_LOGIC_OP,
        Light0 = GL_LIGHT0,
        Light1 = GL_LIGHT1,
        Light2 = GL_LIGHT2,
        Light3 = GL_LIGHT3,
        Light4 = GL_LIGHT4,
        Light5 = GL_LIGHT5,
        Light6 = GL_LIGHT6,
        Light7 = GL_LIGHT7,
        Lighting = GL_LIGHTING,
        LineSmooth = GL_LINE_SMOOTH,
        LineStipple = GL_LINE_STIPPLE,
        Map1Color4 = GL_MAP1_COLOR_4,
        Map1Index = GL_MAP1_INDEX,
        Map1Normal = GL_MAP1_NORMAL,
        Map1TextureCoord1 = GL_MAP1_TEXTURE_COORD_1,
        Map1TextureCoord2 = GL_MAP1_TEXTURE_COORD_2,
        Map1TextureCoord3 = GL_MAP1_TEXTURE_COORD_3,
        Map1TextureCoord4 = GL_MAP1_TEXTURE_COORD_4,
        Map1Vertex3 = GL_MAP1_VERTEX_3,
        Map1Vertex4 = GL_MAP1_VERTEX_4,
        Map2Color4 = GL_MAP2_COLOR_4,
        Map2Index = GL_MAP2_INDEX,
        Map2Normal = GL_MAP2_NORMAL,
        Map2TextureCoord1 = GL_MAP2_TEXTURE_COORD_1,
        Map2TextureCoord2 = GL_MAP2_TEXTURE_COORD_2,
        Map2TextureCoord3 = GL_MAP2_TEXTURE_COORD_3,
        Map2TextureCoord4 = GL_MAP2_TEXTURE_COORD_4,
        Map2Vertex3 = GL_MAP2_VERTEX_3,
        Map2Vertex4 = GL_MAP2_VERTEX_4,
        Multisample = GL_MULTISAMPLE,
        Normalize = GL_NORMALIZE,
        PointSmooth = GL_POINT_SMOOTH,
        PointSprite = GL_POINT_SPRITE,
        PolygonOffsetFill = GL_POLYGON_OFFSET_FILL,
        PolygonOffsetLine = GL_POLYGON_OFFSET_LINE,
        PolygonOffsetPoint = GL_POLYGON_OFFSET_POINT,
        PolygonSmooth = GL_POLYGON_SMOOTH,
        PolygonStipple = GL_POLYGON_STIPPLE,
        RescaleNormal = GL_RESCALE_NORMAL,
        SampleAlphaToCoverage = GL_SAMPLE_ALPHA_TO_COVERAGE,
        SampleAlphaToOne = GL_SAMPLE_ALPHA_TO_ONE,
        SampleCoverage = GL_SAMPLE_COVERAGE,
        ScissorTest = GL_SCISSOR_TEST,
        StencilTest = GL_STENCIL_TEST,
        StencilTestTwoSide = GL_STENCIL_TEST_TWO_SIDE_EXT,
        Texture1D = GL_TEXTURE_1D,
        Texture2D = GL_TEXTURE_2D,
        Texture3D = GL_TEXTURE_3D,
        TextureRectangle = GL_TEXTURE_RECTANGLE_ARB,
        TextureCubeMap = GL_TEXTURE_CUBE_MAP,
        TextureGenS = GL_TEXTURE_GEN_S,
        TextureGenT = GL_TEXTURE_GEN_T,
        TextureGenR = GL_TEXTURE_GEN_R,
        TextureGenQ = GL_TEXTURE_GEN_Q,
        VertexProgram = GL_VERTEX_PROGRAM_ARB,
        VertexProgramPointSize = GL_VERTEX_PROGRAM_POINT_SIZE,
        VertexProgramTwoSide = GL_VERTEX_PROGRAM_TWO_SIDE,
        FramebufferSrgb = GL_FRAMEBUFFER_SRGB,
        TextureCubeMapSeamless = GL_TEXTURE_CUBE_MAP_SEAMLESS,

        // The fragment and vertex hardware of the period. The first three stay together.
        RegisterCombiners = GL_REGISTER_COMBINERS_NV if "period",
        TextureShader = GL_TEXTURE_SHADER_NV if "period",
        FragmentShaderAti = GL_FRAGMENT_SHADER_ATI if "period",
        PerStageConstants = GL_PER_STAGE_CONSTANTS_NV if "period",
        VertexBlend = GL_VERTEX_BLEND_ARB if "period",
        WeightSumUnity = GL_WEIGHT_SUM_UNITY_ARB if "period",
        VertexWeighting = GL_VERTEX_WEIGHTING_EXT if "period",
        DepthClamp = GL_DEPTH_CLAMP,

        // The period's other extensions
        RasterPositionUnclipped = GL_RASTER_POSITION_UNCLIPPED_IBM if "period",
        OcclusionTest = GL_OCCLUSION_TEST_HP if "period",
        SharedTexturePalette = GL_SHARED_TEXTURE_PALETTE_EXT if "period",
        TextureColorTable = GL_TEXTURE_COLOR_TABLE_SGI if "period",
        // Those of the imaging subset stay together, from this one to `Minmax`.
        ColorTable = GL_COLOR_TABLE if "period",
        Convolution1D = GL_CONVOLUTION_1D if "period",
        Convolution2D = GL_CONVOLUTION_2D if "period",
        Separable2D = GL_SEPARABLE_2D if "period",
        PostConvolutionColorTable = GL_POST_CONVOLUTION_COLOR_TABLE if "period",
        PostColorMatrixColorTable = GL_POST_COLOR_MATRIX_COLOR_TABLE if "period",
        Histogram = GL_HISTOGRAM if "period",
        Minmax = GL_MINMAX if "period",

        // These have no room among `Capabilities`, and so come last.
        Map1VertexAttrib0 = GL_MAP1_VERTEX_ATTRIB0_4_NV if "period",
        Map1VertexAttrib1 = GL_MAP1_VERTEX_ATTRIB1_4_NV if "period",
        Map1VertexAttrib2 = GL_MAP1_VERTEX_ATTRIB2_4_NV if "period",
        Map1VertexAttrib3 = GL_MAP1_VERTEX_ATTRIB3_4_NV if "period",
        Map1VertexAttrib4 = GL_MAP1_VERTEX_ATTRIB4_4_NV if "period",
        Map1VertexAttrib5 = GL_MAP1_VERTEX_ATTRIB5_4_NV if "period",
        Map1VertexAttrib6 = GL_MAP1_VERTEX_ATTRIB6_4_NV if "period",
        Map1VertexAttrib7 = GL_MAP1_VERTEX_ATTRIB7_4_NV if "period",
        Map1VertexAttrib8 = GL_MAP1_VERTEX_ATTRIB8_4_NV if "period",
        Map1VertexAttrib9 = GL_MAP1_VERTEX_ATTRIB9_4_NV if "period",
        Map1VertexAttrib10 = GL_MAP1_VERTEX_ATTRIB10_4_NV if "period",
        Map1VertexAttrib11 = GL_MAP1_VERTEX_ATTRIB11_4_NV if "period",
        Map1VertexAttrib12 = GL_MAP1_VERTEX_ATTRIB12_4_NV if "period",
        Map1VertexAttrib13 = GL_MAP1_VERTEX_ATTRIB13_4_NV if "period",
        Map1VertexAttrib14 = GL_MAP1_VERTEX_ATTRIB14_4_NV if "period",
        Map1VertexAttrib15 = GL_MAP1_VERTEX_ATTRIB15_4_NV if "period",
        Map2VertexAttrib0 = GL_MAP2_VERTEX_ATTRIB0_4_NV if "period",
        Map2VertexAttrib1 = GL_MAP2_VERTEX_ATTRIB1_4_NV if "period",
        Map2VertexAttrib2 = GL_MAP2_VERTEX_ATTRIB2_4_NV if "period",
        Map2VertexAttrib3 = GL_MAP2_VERTEX_ATTRIB3_4_NV if "period",
        Map2VertexAttrib4 = GL_MAP2_VERTEX_ATTRIB4_4_NV if "period",
        Map2VertexAttrib5 = GL_MAP2_VERTEX_ATTRIB5_4_NV if "period",
        Map2VertexAttrib6 = GL_MAP2_VERTEX_ATTRIB6_4_NV if "period",
        Map2VertexAttrib7 = GL_MAP2_VERTEX_ATTRIB7_4_NV if "period",
        Map2VertexAttrib8 = GL_MAP2_VERTEX_ATTRIB8_4_NV if "period",
        Map2VertexAttrib9 = GL_MAP2_VERTEX_ATTRIB9_4_NV if "period",
        Map2VertexAttrib10 = GL_MAP2_VERTEX_ATTRIB10_4_NV if "period",
        Map2VertexAttrib11 = GL_MAP2_VERTEX_ATTRIB11_4_NV if "period",
        Map2VertexAttrib12 = GL_MAP2_VERTEX_ATTRIB12_4_NV if "period",
        Map2VertexAttrib13 = GL_MAP2_VERTEX_ATTRIB13_4_NV if "period",
        Map2VertexAttrib14 = GL_MAP2_VERTEX_ATTRIB14_4_NV if "period",
        Map2VertexAttrib15 = GL_MAP2_VERTEX_ATTRIB15_4_NV if "period",

        // Those of OpenGL 3, from this one on.
        ClipDistance6 = GL_CLIP_DISTANCE6,
        ClipDistance7 = GL_CLIP_DISTANCE7,
        PrimitiveRestart = GL_PRIMITIVE_RESTART | GL_PRIMITIVE_RESTART_NV,
        RasterizerDiscard = GL_RASTERIZER_DISCARD,
        SampleMask = GL_SAMPLE_MASK,
    }
}

/// A set of capabilities, one bit each in the order of their declaration.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Capabilities(u128);

impl Capabilities {
    pub const ALL: Self = Self(!0);
    #[cfg(feature = "period")]
    const PERIOD: Self = Self(!1 << Capability::TextureCubeMapSeamless as u32);

    pub const fn of(members: &[Capability]) -> Self {
        match members {
            [] => Self(0),
            [first, rest @ ..] => Self(1 << *first as u32 | Self::of(rest).0),
        }
    }

    /// These, and those from `first` to `last` inclusive.
    pub const fn and_range(self, first: Capability, last: Capability) -> Self {
        Self(self.0 | ((2 << last as u32) - (1 << first as u32)))
    }

    pub const fn and(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }

    pub const fn without(self, other: Self) -> Self {
        Self(self.0 & !other.0)
    }

    #[inline]
    pub const fn contains(self, capability: Capability) -> bool {
        self.0 >> capability as u32 & 1 != 0
    }
}

/// What is enabled.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Enables {
    /// All that is neither per slot nor per unit.
    global: Capabilities,
    /// A bit for each capability of OpenGL 3.
    gl3: u8,
    /// A bit for each draw-buffer slot.
    pub blend: u8,
    /// For each unit, a bit for each target, in the order of their declaration.
    targets: [u8; TEXTURE_UNITS],
    /// For each unit, a bit for each of s, t, r and q.
    pub tex_gen: [u8; TEXTURE_UNITS],
    /// A bit for each evaluator map of a numbered attribute.
    #[cfg(feature = "period")]
    pub attribute_maps: u32,
}

impl Default for Enables {
    fn default() -> Self {
        let global = Capabilities::of(&[Capability::Dither, Capability::Multisample]);
        Self {
            global,
            gl3: 0,
            blend: 0,
            targets: [0; TEXTURE_UNITS],
            tex_gen: [0; TEXTURE_UNITS],
            #[cfg(feature = "period")]
            attribute_maps: 0,
        }
    }
}

/// A unit's colour table is switched as its targets are, by the bit after theirs.
#[cfg(feature = "period")]
const COLOR_TABLE_BIT: u8 = 1 << 5;

/// Where a capability is kept.
enum Place {
    Global,
    Gl3(u8),
    Blend,
    Target(u8),
    TexGen(u8),
    #[cfg(feature = "period")]
    AttributeMap(u32),
}

impl Capability {
    /// What a draw must work out again when it is switched.
    #[inline]
    fn group(self) -> Dirty {
        match self {
            Self::ScissorTest => Dirty::VALUES,
            Self::TextureCubeMapSeamless => Dirty::BINDINGS,
            Self::VertexProgram | Self::FragmentProgram => Dirty::PROGRAMS,
            Self::FramebufferSrgb => Dirty::ATTACHMENTS,
            _ if matches!(self.place(), Place::Gl3(_)) => Dirty::PIPELINE,
            _ if matches!(self.place(), Place::Target(_)) => Dirty::BINDINGS,
            #[cfg(feature = "period")]
            _ if matches!(self.place(), Place::AttributeMap(_)) => Dirty::empty(),
            #[cfg(feature = "period")]
            _ if Capabilities::PERIOD.contains(self) => crate::gl::period::switched(Capabilities::of(&[self])),
            _ => Dirty::PIPELINE,
        }
    }

    #[inline]
    fn place(self) -> Place {
        let bit = |first: Self| 1 << (self as u8 - first as u8);
        match self {
            Self::Blend => Place::Blend,
            Self::Texture1D | Self::Texture2D | Self::Texture3D | Self::TextureRectangle | Self::TextureCubeMap => {
                Place::Target(bit(Self::Texture1D))
            }
            Self::TextureGenS | Self::TextureGenT | Self::TextureGenR | Self::TextureGenQ => {
                Place::TexGen(bit(Self::TextureGenS))
            }
            _ if self as u8 >= Self::ClipDistance6 as u8 => Place::Gl3(bit(Self::ClipDistance6)),
            #[cfg(feature = "period")]
            Self::TextureColorTable => Place::Target(COLOR_TABLE_BIT),
            #[cfg(feature = "period")]
            _ if self as u8 >= Self::Map1VertexAttrib0 as u8 => {
                Place::AttributeMap(1 << (self as u8 - Self::Map1VertexAttrib0 as u8))
            }
            _ => Place::Global,
        }
    }
}

fn with_bits(mask: u8, bits: u8, on: bool) -> u8 {
    if on { mask | bits } else { mask & !bits }
}

impl Enables {
    /// Whether a capability that is neither per slot nor per unit is enabled.
    #[inline]
    pub fn has(&self, capability: Capability) -> bool {
        if let Place::Gl3(bit) = capability.place() {
            return cfg!(feature = "gl3") && self.gl3 & bit != 0;
        }
        debug_assert!(matches!(capability.place(), Place::Global));
        self.global.contains(capability)
    }

    /// A bit for each of `count` capabilities in a row.
    #[inline]
    pub fn run(&self, first: Capability, count: usize) -> u32 {
        (self.global.0 >> first as u32) as u32 & ((1 << count) - 1)
    }

    /// A bit for each light.
    pub fn lights(&self) -> u8 {
        self.run(Capability::Light0, LIGHTS) as u8
    }

    /// A bit for each user clip plane.
    pub fn clip_planes(&self) -> u8 {
        self.run(Capability::ClipPlane0, 6) as u8 | (self.gl3 & 3) << 6
    }

    /// The enabled target of highest priority, which is the one that fixed function samples.
    pub fn texture(&self, unit: usize) -> Option<Dimension> {
        use Dimension::{Cube, D1, D2, D3, Rectangle};
        let targets = self.targets[unit];
        // Cube maps come first, then 3D; rectangles only beat 2D and 1D.
        [(4, Cube), (2, D3), (3, Rectangle), (1, D2), (0, D1)]
            .into_iter()
            .find_map(|(bit, dimension)| (targets >> bit & 1 != 0).then_some(dimension))
    }

    #[cfg(feature = "period")]
    #[inline]
    pub fn has_color_table(&self, unit: usize) -> bool {
        self.targets.get(unit).is_some_and(|targets| targets & COLOR_TABLE_BIT != 0)
    }

    /// Takes the capabilities in `which` from `saved`, for all slots and units. Returns what that has changed.
    pub fn restore(&mut self, saved: &Self, which: Capabilities) -> Dirty {
        use Capability::*;
        let old = *self;
        self.global.0 = self.global.0 & !which.0 | saved.global.0 & which.0;
        if which.contains(Capability::Blend) {
            self.blend = saved.blend;
        }
        if which.contains(ClipPlane0) {
            self.gl3 = self.gl3 & !3 | saved.gl3 & 3;
        }
        if which.contains(Capability::Texture2D) {
            (self.targets, self.tex_gen) = (saved.targets, saved.tex_gen);
        }
        #[cfg(feature = "period")]
        if which.contains(Map1Color4) {
            self.attribute_maps = saved.attribute_maps;
        }
        if *self == old {
            return Dirty::empty();
        }
        let switched = Capabilities(self.global.0 ^ old.global.0);
        let beyond_pipeline = [ScissorTest, TextureCubeMapSeamless, VertexProgram, FragmentProgram, FramebufferSrgb];
        let groups = beyond_pipeline.into_iter().filter(|&it| switched.contains(it)).map(Capability::group);
        let bindings = if self.targets == old.targets { Dirty::empty() } else { Dirty::BINDINGS };
        #[cfg(feature = "period")]
        let groups =
            groups.chain((switched.0 & Capabilities::PERIOD.0 != 0).then(|| crate::gl::period::switched(switched)));
        groups.fold(Dirty::PIPELINE | bindings, Dirty::union)
    }
}

impl Context {
    /// `glEnable`
    pub fn enable(&mut self, capability: Capability) -> Result {
        self.set_enabled(capability, true)
    }

    /// `glDisable`
    pub fn disable(&mut self, capability: Capability) -> Result {
        self.set_enabled(capability, false)
    }

    /// `glEnable` or `glDisable`.
    pub fn set_enabled(&mut self, capability: Capability, on: bool) -> Result {
        command!(self.set_enabled(capability, on));
        self.check_capability(capability)?;
        let mut enables = self.state.enables;
        match capability.place() {
            Place::Global => {
                if capability == Capability::ColorMaterial {
                    self.settle_color_material();
                }
                let bit = 1 << capability as u32;
                enables.global.0 = if on { enables.global.0 | bit } else { enables.global.0 & !bit };
            }
            Place::Gl3(bit) => {
                self.gl3_name(capability)?;
                enables.gl3 = with_bits(enables.gl3, bit, on);
            }
            Place::Blend => enables.blend = with_bits(0, !0, on),
            Place::Target(bit) => {
                let targets = &mut enables.targets[self.state.coordinate_unit()?];
                *targets = with_bits(*targets, bit, on);
            }
            Place::TexGen(bit) => {
                let coordinates = &mut enables.tex_gen[self.state.coordinate_unit()?];
                *coordinates = with_bits(*coordinates, bit, on);
            }
            #[cfg(feature = "period")]
            Place::AttributeMap(bit) => {
                enables.attribute_maps = enables.attribute_maps & !bit | if on { bit } else { 0 }
            }
        }
        self.set_in(capability.group(), |state| &mut state.enables, enables)
    }

    /// `glIsEnabled`
    pub fn is_enabled(&self, capability: Capability) -> Result<bool> {
        self.outside_begin_end()?;
        self.check_capability(capability)?;
        let enables = &self.state.enables;
        Ok(match capability.place() {
            Place::Global => enables.has(capability),
            Place::Gl3(_) => self.gl3_name(capability).map(|()| enables.has(capability))?,
            Place::Blend => enables.blend & 1 != 0,
            Place::Target(bit) => enables.targets.get(self.state.active_texture).is_some_and(|mask| mask & bit != 0),
            Place::TexGen(bit) => enables.tex_gen[self.state.coordinate_unit()?] & bit != 0,
            #[cfg(feature = "period")]
            Place::AttributeMap(bit) => enables.attribute_maps & bit != 0,
        })
    }

    /// `glEnableIndexedEXT` or `glDisableIndexedEXT`. Only blending has an index: the draw-buffer slot.
    pub fn set_enabled_indexed(&mut self, capability: Capability, index: u32, on: bool) -> Result {
        command!(self.set_enabled_indexed(capability, index, on));
        let blend = with_bits(self.state.enables.blend, self.blend_bit(capability, index)?, on);
        self.set(|state| &mut state.enables.blend, blend)
    }

    /// `glIsEnabledIndexedEXT`
    pub fn is_enabled_indexed(&self, capability: Capability, index: u32) -> Result<bool> {
        self.outside_begin_end()?;
        Ok(self.state.enables.blend & self.blend_bit(capability, index)? != 0)
    }

    #[inline]
    fn check_capability(&self, capability: Capability) -> Result {
        if capability == Capability::DepthClamp && !cfg!(feature = "period") {
            self.gl3_name(capability)?;
        }
        // Elsewhere these name targets, and no switch.
        if self.profile_bit() != 0
            && matches!(capability.place(), Place::Target(_))
            && self.fixed_function_command().is_err()
        {
            return Err(self.lacks_name(&format_args!("switching {capability}")));
        }
        self.profile_name(capability)
    }

    fn blend_bit(&self, capability: Capability, index: u32) -> Result<u8> {
        const { assert!(SLOTS == u8::BITS as usize) };
        match capability {
            Capability::Blend => Ok(1 << self.draw_slot(index)?),
            _ => Err(invalid_enum!("{capability} has no index")),
        }
    }
}
