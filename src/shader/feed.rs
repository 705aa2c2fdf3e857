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

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Feed {
    /// Each vertex holds the attributes that are read as four floats, and in its last word the place of its object.
    Stream { many_objects: bool },
    /// The vertices are in buffers. The other attributes that are read are the draw's one instance.
    Stored(VertexLayout),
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
            Self::Stored(layout) => layout.mask,
        }
    }

    pub fn many_objects(&self) -> bool {
        *self == Self::Stream { many_objects: true }
    }

    /// Where an attribute is, unless it is streamed or constant.
    pub fn stored(&self, slot: usize) -> Option<&StoredAttribute> {
        let Self::Stored(layout) = self else { return None };
        layout.attributes.iter().find(|attribute| usize::from(attribute.slot) == slot)
    }
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct VertexLayout {
    /// The slots of the attributes.
    pub mask: Mask,
    pub attributes: ArrayVec<StoredAttribute, MAX_ATTRIBUTES>,
    /// The distance between vertices in each stream, in bytes: a multiple of 4.
    pub strides: ArrayVec<u16, MAX_STREAMS>,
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
}

impl Scalar {
    pub fn bytes(self) -> usize {
        match self {
            Self::I8 | Self::U8 => 1,
            Self::I16 | Self::U16 => 2,
            Self::I32 | Self::U32 | Self::F32 => 4,
        }
    }

    fn is_signed(self) -> bool {
        matches!(self, Self::I8 | Self::I16 | Self::I32)
    }
}

impl VertexFormat {
    /// How many components the device fetches. It has no formats with three small ones.
    pub fn fetched_size(self) -> usize {
        if self.size == 3 && self.scalar.bytes() < 4 { 4 } else { self.size.into() }
    }

    pub fn fetched_bytes(self) -> usize {
        self.fetched_size() * self.scalar.bytes()
    }

    /// Whether the device hands the stage floats. Its signed normalised formats are not OpenGL 2.1's (table 2.9).
    pub fn arrives_as_float(self) -> bool {
        self.scalar == Scalar::F32 || self.normalized && matches!(self.scalar, Scalar::U8 | Scalar::U16)
    }

    /// The type of the stage's input.
    pub(super) fn input_type(self) -> &'static str {
        match self.scalar {
            _ if self.arrives_as_float() => "vec4f",
            scalar if scalar.is_signed() => "vec4i",
            _ => "vec4u",
        }
    }

    /// The register's value, from the stage's input of this name.
    pub(super) fn converted_input(self, input: &str) -> String {
        match self.arrives_as_float() {
            true if self.fetched_size() == self.size.into() => input.to_owned(),
            true => self.completed(input),
            false => self.completed(&self.scaled(&format!("vec4f({input})"))),
        }
    }

    /// The register's value, from the words of an array of this name, starting at the index `at`.
    pub(super) fn pulled(self, words: &str, at: &str) -> String {
        let bits = 8 * self.scalar.bytes();
        let component = |index: usize| {
            let (word, shift) = (format!("{words}[{at} + {}]", index * bits / 32), index * bits % 32);
            match self.scalar {
                _ if index >= self.size.into() => "0".to_owned(),
                Scalar::F32 => format!("bitcast<f32>({word})"),
                signed if signed.is_signed() => format!("f32(i32({word} << {}) >> {})", 32 - bits - shift, 32 - bits),
                _ => format!("f32(({word} << {}) >> {})", 32 - bits - shift, 32 - bits),
            }
        };
        self.completed(&self.scaled(&format!("vec4f({})", [0, 1, 2, 3].map(component).join(", "))))
    }

    fn scaled(self, vector: &str) -> String {
        let largest = (1u64 << (8 * self.scalar.bytes())) - 1;
        match (self.normalized, self.scalar.is_signed()) {
            (false, _) => vector.to_owned(),
            (true, false) => format!("({vector} / {largest}.0)"),
            (true, true) => format!("((2 * {vector} + 1) / {largest}.0)"),
        }
    }

    /// Absent components are those of (0, 0, 0, 1).
    fn completed(self, vector: &str) -> String {
        match self.size {
            1 => format!("vec4f({vector}.x, 0, 0, 1)"),
            2 => format!("vec4f({vector}.xy, 0, 1)"),
            3 => format!("vec4f({vector}.xyz, 1)"),
            _ => vector.to_owned(),
        }
    }
}
