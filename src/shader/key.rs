//! Everything that decides a draw's shader code. Values that can change without new code are in the environment.

use std::hash::{Hash, Hasher};
use std::sync::Arc;

use arrayvec::ArrayVec;
use relicgl_compiler::{Interface, Stage};

use super::{Eyes, FixedFragment, FixedVertex, SamplerKey};
use crate::types::{Compare, Filter, Format, Numeric, Swizzle};

/// The most colour attachments of a pass.
pub(crate) const MAX_OUTPUTS: usize = 8;

/// Bindings of the texture group. Sampler `n` has its texture at `SAMPLERS + 2n`, and its sampler after it.
pub(crate) mod binding {
    pub const IMAGE: u32 = 0;
    /// The first of the copies of the colour attachments that logic ops read.
    pub const DESTINATIONS: u32 = 1;
    pub const SAMPLERS: u32 = DESTINATIONS + super::MAX_OUTPUTS as u32;
    /// From a sampler's texture to its palette. Its colour table is next.
    pub const TO_TABLES: u32 = 128;
    /// The first of the vertex stage's uniform blocks, which the fragment stage's follow.
    pub const BLOCKS: u32 = 256;
    /// WebGPU promises a stage 12 uniform buffers, and group 0 has two. Its further blocks are storage buffers.
    pub const UNIFORM_BLOCKS: usize = 10;
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct ShaderKey {
    pub vertex: VertexStage,
    pub eyes: Eyes,
    pub raster: Raster,
    pub image: Option<ImageKey>,
    pub fragment: FragmentStage,
    /// The vertex stage's samplers, then the fragment stage's. `None` is an incomplete texture.
    pub samplers: Vec<Option<SamplerKey>>,
    pub epilogue: Epilogue,
    pub color_index: bool,
    /// The vertex stage hands on its colours as they are.
    pub unclamped_colors: bool,
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) enum VertexStage {
    /// Window coordinates and finished values: clears, blits, bitmaps and pixel rectangles.
    #[default]
    Window,
    Fixed(FixedVertex),
    Program(Program),
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[expect(clippy::large_enum_variant, reason = "a key is made at each change of state, which should not allocate")]
pub(crate) enum FragmentStage {
    Fixed(FixedFragment),
    Program(Program),
}

impl Default for FragmentStage {
    fn default() -> Self {
        Self::Fixed(FixedFragment::default())
    }
}

/// A compiled stage, compared by content.
#[derive(Clone, Debug)]
pub(crate) struct Program(pub Arc<Stage>);

impl Program {
    pub fn interface(&self) -> &Interface {
        self.0.interface()
    }
}

impl PartialEq for Program {
    fn eq(&self, other: &Self) -> bool {
        self.0.digest() == other.0.digest()
    }
}

impl Eq for Program {}

impl Hash for Program {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.0.digest().hash(state);
    }
}

/// What is rasterised. Lines, wide points and smooth triangles become quads in `expand.wgsl`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) enum Figure {
    #[default]
    Triangles,
    Lines,
    Points,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct Raster {
    pub figure: Figure,
    /// The points or lines are the corners or edges of polygons.
    pub outline: bool,
    /// Such an outline depends on its polygon's side, slope or colour, so its records name the polygon's corners.
    pub faced: bool,
    /// It draws only the edges that clipping gives to such an outline.
    pub cuts: bool,
    /// The points are single pixels, which the device draws by itself.
    pub native: bool,
    /// Wide points and lines may reach past the viewport's edge, so the device is given a larger one.
    pub overhangs: bool,
    /// It draws one sample of a multisampled buffer, with the viewport moved so that the sample gets what the pixel's centre would.
    pub aliased: bool,
    pub clipping: Clipping,
    pub depth_clamp: Option<DepthClamp>,
    pub flat: bool,
    pub two_sided: bool,
    pub clip_planes: u8,
    pub smooth: bool,
    /// Points and lines follow the multisample rules.
    pub multisampled: bool,
    pub line_stipple: bool,
    pub polygon_stipple: bool,
    /// The vertex stage gives the point size.
    pub size_from_vertex: bool,
    pub sprite: Option<Sprite>,
    /// Flat varyings are those of a primitive's first vertex.
    pub first_provokes: bool,
    /// Fragments read `gl_PrimitiveID`, and no geometry stage gives it.
    pub numbering: Option<Numbering>,
}

/// What tells which primitive of a draw a fragment belongs to.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Numbering {
    /// The records of quads. Even triangles and single pixels are made from those.
    Records,
    /// The device, for what it draws by itself.
    Device,
}

/// How the user's planes clip.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) enum Clipping {
    /// The fragment stage discards pixels, or samples.
    #[default]
    Pixels,
    Samples,
    Device,
}

/// What keeps depths within the range where the near and far planes do not clip.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum DepthClamp {
    Device,
    /// Where the device cannot. Depths are then wrong within a primitive that crosses a plane.
    Vertices,
}

impl Raster {
    /// Whether the vertex stage makes quads from the entries of a table.
    #[inline]
    pub fn is_expanded(&self) -> bool {
        self.record_size().is_some()
    }

    /// How many words of elements make one primitive.
    pub fn element_size(&self) -> usize {
        self.record_size().unwrap_or(if self.native { 1 } else { 3 })
    }

    /// How many words describe one quad of `expand.wgsl`; `None` where the device draws by itself.
    #[inline]
    pub fn record_size(&self) -> Option<usize> {
        match self.figure {
            Figure::Triangles => (self.smooth || self.numbering == Some(Numbering::Records)).then_some(4),
            _ if self.native => None,
            _ if self.faced => Some(8),
            Figure::Lines => Some(4),
            Figure::Points => Some(if self.numbering.is_some() { 4 } else { 1 }),
        }
    }

    pub fn is_numbered_by_device(&self) -> bool {
        self.numbering.is_some() && !self.is_expanded()
    }

    /// How many vertices the device draws for each primitive of a geometry stage.
    pub fn vertices_per_emitted(&self) -> u32 {
        let quads = match self.figure {
            Figure::Points if self.native && !self.outline => return 1,
            _ if !self.is_expanded() => return 3,
            _ if self.cuts => self.clip_planes.into(),
            _ if self.outline => 3,
            Figure::Triangles => 4,
            _ => 1,
        };
        6 * quads
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Sprite {
    /// The units whose coordinates are replaced.
    pub replaced: u8,
    pub origin_below: bool,
    /// Which of the point's own coordinates becomes their r. Otherwise it is 0.
    pub r: Option<u8>,
}

/// The image that a rectangle in window space takes its pixels from.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct ImageKey {
    pub role: ImageRole,
    /// What the texels are. A stencil aspect holds unsigned integers.
    pub numeric: Numeric,
    /// The first sample is read, or with [`Epilogue::per_sample`] the fragment's own.
    pub multisampled: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum ImageRole {
    /// It replaces the primary colour.
    Color(Swizzle, Filter),
    /// The primary colour is the mean of what the fragment covers, as a texel of the image's next mipmap level.
    Mean,
    /// It replaces the depth.
    Depth,
    /// Fragments exist where it is not zero.
    Bitmap,
    /// Fragments exist where it has the environment's stencil bit.
    StencilBit,
}

/// What happens to a fragment after its stage.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct Epilogue {
    /// One for each colour attachment of the pass.
    pub outputs: ArrayVec<Output, MAX_OUTPUTS>,
    pub alpha_test: Option<Compare>,
    /// Colours are not clamped.
    pub float: bool,
    /// They are then, on their way to these draw-buffer slots.
    pub limits: SlotLimits,
    /// The only output has the second colour of the fragment program too, for blending.
    pub dual_source: bool,
    /// The alpha test compares eight-bit values.
    pub eight_bits: bool,
    /// The truth table of a logic op.
    pub logic_op: Option<u8>,
    /// The stage runs for each sample, and reads that sample of a multisampled destination or image.
    pub per_sample: bool,
    pub sample_mask: bool,
    /// The sample mask is also cut down by the alpha of output 0, to its share of this many samples.
    pub mask_from_alpha: Option<u8>,
    pub alpha_to_one: bool,
    /// There is no depth test, so a depth that the stage writes goes nowhere.
    pub ignores_depth: bool,
    /// The environment's bias is added to the depth, unless the stage writes its own.
    pub adds_bias: bool,
    pub atomics: Option<Atomics>,
    /// Colours are linear light, and are stored as sRGB.
    pub encodes_srgb: bool,
}

/// Each has a bit for each draw-buffer slot.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct SlotLimits {
    pub from_zero: u8,
    pub within_one: u8,
}

/// What a fragment that passes all tests does to a word of the buffer in group 3.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Atomics {
    pub op: AtomicOp,
    /// There is a depth or stencil test, which is made to come before the stage.
    pub early_tests: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum AtomicOp {
    /// Adds one to its query's count.
    Count,
    /// Flips the bits of its pixel's word that its colour has.
    Flip,
    /// Takes its pixel's word for its colour, and leaves zero.
    TakeFlips,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Output {
    /// The colour of a draw-buffer slot.
    Color { slot: u8, treatment: Treatment },
    /// One, to count the fragment.
    Count,
    /// The reciprocal of its clip w.
    Nearness,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Treatment {
    Plain,
    /// Multiplied by the environment's source factor, which blending could not express.
    Premultiplied,
    /// The same, by one minus that factor's colour.
    PremultipliedByComplement,
    /// Put through the logic op as if the destination were zero: for ops that do not depend on it.
    Logic {
        bits: u8,
    },
    /// Put through the logic op with a copy of the destination.
    LogicWithDestination {
        bits: u8,
    },
    /// Premultiplied and added to a copy of the destination, since not every device blends 32-bit floats.
    Accumulated,
    /// Its bits are integers, which are held to the range of this format. With `logic`, they are then put through the
    /// logic op with a copy of the destination.
    Integer {
        format: Format,
        logic: bool,
    },
}

impl Treatment {
    /// For a colour that is only stored.
    pub fn plain_for(format: Format) -> Self {
        if format.is_integer() { Self::Integer { format, logic: false } } else { Self::Plain }
    }
}

impl Output {
    pub fn numeric(self) -> Numeric {
        match self {
            Self::Color { treatment: Treatment::Integer { format, .. }, .. } => format.numeric(),
            _ => Numeric::Float,
        }
    }
}

impl Epilogue {
    /// The attachments whose copies the shader reads.
    pub fn destinations(&self) -> impl Iterator<Item = usize> {
        let reads = |output: &Output| {
            matches!(
                output,
                Output::Color {
                    treatment: Treatment::LogicWithDestination { .. }
                        | Treatment::Accumulated
                        | Treatment::Integer { logic: true, .. },
                    ..
                }
            )
        };
        self.outputs.iter().enumerate().filter(move |(_, output)| reads(output)).map(|(index, _)| index)
    }
}
