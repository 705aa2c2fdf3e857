//! How vertices reach the vertex stage, and the code that turns their stored formats into registers.

use arrayvec::ArrayVec;
use relicgl_compiler::slot::Mask;

use super::ShaderKey;

/// WebGPU promises eight vertex buffers.
pub(crate) const STREAMS: usize = 8;
/// One of them holds the values that are the same for all vertices.
pub(crate) const MAX_STREAMS: usize = STREAMS - 1;
/// Where a stage fetches vertices itself, one `vec4u` tells it where their streams start.
pub(crate) const MAX_PULLED_STREAMS: usize = 4;
/// WebGPU promises 16, and that `vec4u` takes one.
pub(crate) const MAX_ATTRIBUTES: usize = 15;
/// Devices with more serve a program that reads 16 and some IDs, and so do compute stages.
pub(crate) const MAX_STORED: usize = 20;

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Feed {
    /// Each vertex holds the attributes that are read as four floats, and in its last word the place of its object.
    Stream { many_objects: bool },
    /// The vertices are in buffers. The other attributes that are read are the same for the whole draw.
    Stored(VertexLayout),
    /// The same, for a vertex stage that runs as a compute job.
    Job(VertexLayout),
    /// A geometry stage runs as a compute job, on what a vertex stage with these outputs has left.
    Primitives(Mask),
    /// What a geometry stage has left is drawn.
    Emitted,
}

impl Feed {
    /// The size of a streamed vertex, in words.
    pub fn streamed_stride(key: &ShaderKey) -> usize {
        4 * key.inputs().count_ones() as usize + if key.raster.is_expanded() { 4 } else { 1 }
    }

    /// The attributes that each vertex holds.
    pub fn held(&self, key: &ShaderKey) -> Mask {
        match self {
            Self::Stream { .. } => key.inputs(),
            Self::Stored(layout) | Self::Job(layout) => layout.mask,
            Self::Primitives(_) | Self::Emitted => 0,
        }
    }

    pub fn many_objects(&self) -> bool {
        *self == Self::Stream { many_objects: true }
    }

    /// Where an attribute is, unless it is streamed or constant.
    pub fn stored(&self, slot: usize) -> Option<&StoredAttribute> {
        let (Self::Stored(layout) | Self::Job(layout)) = self else { return None };
        layout.attributes.iter().find(|attribute| usize::from(attribute.slot) == slot)
    }
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct VertexLayout {
    /// The slots of the attributes.
    pub mask: Mask,
    pub attributes: ArrayVec<StoredAttribute, MAX_STORED>,
    /// The distance between vertices in each stream, in bytes: a multiple of 4.
    pub strides: ArrayVec<u16, MAX_STREAMS>,
    /// A bit for each stream that has an element for each instance.
    pub instanced: u8,
}

impl VertexLayout {
    pub fn is_in_words(&self) -> bool {
        self.attributes.iter().all(|attribute| attribute.offset % 4 == 0)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct StoredAttribute {
    pub slot: u8,
    pub stream: u8,
    /// In a vertex, in bytes.
    pub offset: u16,
    pub format: VertexFormat,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct VertexFormat {
    pub scalar: Scalar,
    /// From 1 to 4.
    pub size: u8,
    /// Never for floats.
    pub normalized: bool,
    /// The register gets the bits of the integers.
    pub integer: bool,
    /// The first and the third component change places.
    pub bgra: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Scalar {
    I8,
    U8,
    I16,
    U16,
    I32,
    U32,
    F32,
    F16,
    /// Three of ten bits and one of two, in one word.
    I10,
    U10,
}

impl Scalar {
    pub fn bytes(self) -> usize {
        match self {
            Self::I8 | Self::U8 | Self::I10 | Self::U10 => 1,
            Self::I16 | Self::U16 | Self::F16 => 2,
            Self::I32 | Self::U32 | Self::F32 => 4,
        }
    }

    fn is_signed(self) -> bool {
        matches!(self, Self::I8 | Self::I16 | Self::I32 | Self::I10)
    }

    fn is_packed(self) -> bool {
        matches!(self, Self::I10 | Self::U10)
    }
}

impl VertexFormat {
    /// Registers as they are.
    pub const REGISTER: Self = Self { scalar: Scalar::F32, size: 4, normalized: false, integer: false, bgra: false };

    /// How many components the device fetches. It has no formats with three small ones.
    pub fn fetched_size(self) -> usize {
        if self.size == 3 && self.scalar.bytes() < 4 { 4 } else { self.size.into() }
    }

    pub fn fetched_bytes(self) -> usize {
        self.fetched_size() * self.scalar.bytes()
    }

    /// Whether the device hands the stage floats. Its signed normalised formats are not OpenGL 2.1's (table 2.9).
    pub fn arrives_as_float(self) -> bool {
        matches!(self.scalar, Scalar::F32 | Scalar::F16)
            || self.normalized && matches!(self.scalar, Scalar::U8 | Scalar::U16)
    }

    /// The type of the stage's input.
    pub(super) fn input_type(self) -> &'static str {
        match self.scalar {
            _ if self.arrives_as_float() => "vec4f",
            scalar if scalar.is_packed() => "u32",
            scalar if scalar.is_signed() => "vec4i",
            _ => "vec4u",
        }
    }

    /// The register's value, from the stage's input of this name.
    pub(super) fn converted_input(self, input: &str) -> String {
        match self.arrives_as_float() {
            true if self.fetched_size() == self.size.into() && !self.bgra => input.to_owned(),
            true => self.completed("vec4f", input),
            false if self.scalar.is_packed() => self.decoded(|_| input.to_owned()),
            false => self.of_integers(input),
        }
    }

    /// The register's value, from the words of an array of this name, starting at the index `at`.
    pub(super) fn pulled(self, words: &str, at: &str) -> String {
        self.decoded(|word| format!("{words}[{at} + {word}]"))
    }

    fn decoded(self, word: impl Fn(usize) -> String) -> String {
        let step = if self.scalar.is_packed() { 10 } else { 8 * self.scalar.bytes() };
        let component = |index: usize| {
            let (word, shift) = (word(index * step / 32), index * step % 32);
            let bits = step.min(32 - shift);
            match self.scalar {
                _ if index >= self.size.into() => "0".to_owned(),
                Scalar::F32 => format!("bitcast<f32>({word})"),
                Scalar::F16 => format!("unpack2x16float({word})[{}]", shift / 16),
                signed if signed.is_signed() => format!("i32({word} << {}) >> {}", 32 - bits - shift, 32 - bits),
                _ => format!("({word} << {}) >> {}", 32 - bits - shift, 32 - bits),
            }
        };
        let vector = format!("vec4({})", [0, 1, 2, 3].map(component).join(", "));
        match self.scalar {
            Scalar::F32 | Scalar::F16 => self.completed("vec4f", &vector),
            _ => self.of_integers(&vector),
        }
    }

    fn of_integers(self, vector: &str) -> String {
        if self.integer {
            return format!("bitcast<vec4f>({})", self.completed("vec4u", &format!("vec4u({vector})")));
        }
        let largest = match self.scalar.is_packed() {
            true => "vec4f(1023, 1023, 1023, 3)".to_owned(),
            false => format!("{}.0", (1u64 << (8 * self.scalar.bytes())) - 1),
        };
        let scaled = match (self.normalized, self.scalar.is_signed()) {
            (false, _) => format!("vec4f({vector})"),
            (true, false) => format!("(vec4f({vector}) / {largest})"),
            (true, true) => format!("((2 * vec4f({vector}) + 1) / {largest})"),
        };
        self.completed("vec4f", &scaled)
    }

    /// Absent components are those of (0, 0, 0, 1).
    fn completed(self, ty: &str, vector: &str) -> String {
        match self.size {
            1 => format!("{ty}({vector}.x, 0, 0, 1)"),
            2 => format!("{ty}({vector}.xy, 0, 1)"),
            3 => format!("{ty}({vector}.xyz, 1)"),
            _ if self.bgra => format!("{vector}.zyxw"),
            _ => vector.to_owned(),
        }
    }
}
