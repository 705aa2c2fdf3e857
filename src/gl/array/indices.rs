//! The indices of draws, and what is remembered of those in buffer objects.

use std::ops::Range;
use std::sync::Arc;

use rustc_hash::FxHashMap;

use crate::gl::draw::{KeptElements, Tally};
use crate::gl::immediate::Primitive;

gl_enum! {
    /// The type of the indices of a draw.
    pub enum IndexType: "a type of index" {
        UnsignedByte = GL_UNSIGNED_BYTE,
        UnsignedShort = GL_UNSIGNED_SHORT,
        UnsignedInt = GL_UNSIGNED_INT,
    }
}

impl IndexType {
    /// The size of one index, in bytes.
    pub fn size(self) -> usize {
        match self {
            Self::UnsignedByte => 1,
            Self::UnsignedShort => 2,
            Self::UnsignedInt => 4,
        }
    }
}

/// The indices of a draw. Slices of `u8`, `u16` and `u32` convert to it.
#[derive(Clone, Copy, Debug)]
pub enum Indices<'a> {
    /// The program's own memory, in native byte order and with any alignment.
    Client(IndexType, &'a [u8]),
    /// In the buffer that is bound to `GL_ELEMENT_ARRAY_BUFFER`. Those past its end are left out.
    Buffer {
        /// Their type.
        ty: IndexType,
        /// Where the first one is, in bytes.
        offset: usize,
        /// How many there are.
        count: u32,
    },
}

macro_rules! indices_from_slices {
    ($($element:ty => $ty:ident),*) => {$(
        impl<'a> From<&'a [$element]> for Indices<'a> {
            fn from(indices: &'a [$element]) -> Self {
                Self::Client(IndexType::$ty, bytemuck::cast_slice(indices))
            }
        }
    )*};
}

indices_from_slices!(u8 => UnsignedByte, u16 => UnsignedShort, u32 => UnsignedInt);

impl IndexType {
    /// Appends the indices in `bytes`, and returns the least and the greatest.
    pub(super) fn widen(self, bytes: &[u8], indices: &mut Vec<u32>) -> [u32; 2] {
        // Narrow numbers are compared more at a time.
        fn widen<T: Copy + Ord + Into<u32>>(
            all: impl Iterator<Item = T> + Clone,
            ends: [T; 2],
            out: &mut Vec<u32>,
        ) -> [u32; 2] {
            out.extend(all.clone().map(T::into));
            all.fold(ends, |[least, most], index| [least.min(index), most.max(index)]).map(T::into)
        }
        match self {
            Self::UnsignedByte => widen(bytes.iter().copied(), [u8::MAX, 0], indices),
            Self::UnsignedShort => {
                widen(bytes.as_chunks().0.iter().copied().map(u16::from_ne_bytes), [u16::MAX, 0], indices)
            }
            Self::UnsignedInt => {
                widen(bytes.as_chunks().0.iter().copied().map(u32::from_ne_bytes), [u32::MAX, 0], indices)
            }
        }
    }
}

/// Some indices of a buffer, and what they are drawn as.
#[derive(Clone, PartialEq, Eq, Hash)]
pub(super) struct SpanKey {
    pub bytes: Range<usize>,
    pub ty: IndexType,
    pub primitive: Primitive,
    pub restart: Option<u32>,
}

type Span = (Range<usize>, Tally, Option<Arc<KeptElements>>);

/// For the ranges of one buffer that have been drawn from the device: the elements that each reaches, and from its
/// second draw on, its elements there.
#[derive(Default)]
pub(in crate::gl) struct IndexSpans {
    known: FxHashMap<SpanKey, Span>,
    /// The bytes of all the keys.
    bytes: usize,
}

impl IndexSpans {
    /// `None` if these indices have not been drawn since they were written.
    pub(super) fn get(&mut self, key: &SpanKey) -> Option<(Range<usize>, Tally, Arc<KeptElements>)> {
        let (span, tally, kept) = self.known.get_mut(key)?;
        Some((span.clone(), *tally, Arc::clone(kept.get_or_insert_default())))
    }

    /// `size` is the buffer's. Ranges that overlap in ever new ways are forgotten when they come to a few times that.
    pub(super) fn insert(&mut self, key: SpanKey, span: Range<usize>, tally: Tally, size: usize) {
        if self.bytes > size.saturating_mul(4) {
            *self = Self::default();
        }
        self.bytes += key.bytes.len();
        self.known.insert(key, (span, tally, None));
    }

    /// To be called when these bytes change.
    pub fn forget(&mut self, bytes: Range<usize>) {
        /// With more than this, looking through them at each write would cost more than it saves.
        const SEARCHED: usize = 256;
        if self.known.len() > SEARCHED {
            *self = Self::default();
        } else if !self.known.is_empty() {
            self.known.retain(|key, _| key.bytes.end <= bytes.start || bytes.end <= key.bytes.start);
            self.bytes = self.known.keys().map(|key| key.bytes.len()).sum();
        }
    }
}
