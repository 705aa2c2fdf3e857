//! Where the bytes of an array are: in a buffer object, or in the program's own memory.

use std::ops::Range;
use std::sync::Arc;

use bytemuck::NoUninit;

use crate::gl::Result;
use crate::gl::buffer::SharedBuffer;

/// Memory of the program's that vertex arrays read at each draw, without a copy.
pub trait ClientMemory: Send + Sync {
    /// The bytes in `range`, cut short where the memory ends.
    fn bytes(&self, range: Range<usize>) -> &[u8];
}

impl<T: NoUninit + Send + Sync> ClientMemory for Arc<[T]> {
    fn bytes(&self, range: Range<usize>) -> &[u8] {
        within(bytemuck::cast_slice(self), range)
    }
}

/// The part of `range` that `bytes` has.
pub(super) fn within(bytes: &[u8], range: Range<usize>) -> &[u8] {
    bytes.get(range.start..range.end.min(bytes.len())).unwrap_or_default()
}

/// Where an array starts: the last argument of `glVertexPointer` and its kin.
///
/// An `Arc<[T]>` converts to a pointer that shares it, and a slice to one that keeps a copy.
#[derive(Clone, Default)]
pub struct Pointer {
    pub(super) source: Source,
    pub(super) offset: usize,
}

#[derive(Clone, Default)]
pub(super) enum Source {
    /// An array with no source is left out of draws.
    #[default]
    None,
    Buffer(SharedBuffer),
    Shared(Arc<dyn ClientMemory>),
    Static(&'static dyn ClientMemory),
}

impl std::fmt::Debug for Pointer {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_struct("Pointer").field("offset", &self.offset).finish_non_exhaustive()
    }
}

impl Pointer {
    /// An offset into the buffer that is bound to `GL_ARRAY_BUFFER` when the pointer is set.
    pub fn in_buffer(offset: usize) -> Self {
        Self { source: Source::None, offset }
    }

    /// The start of some memory of the program's.
    pub fn shared(memory: Arc<dyn ClientMemory>) -> Self {
        Self { source: Source::Shared(memory), offset: 0 }
    }

    /// The start of some memory that outlives every context. Making such a pointer allocates nothing.
    pub fn from_static(memory: &'static dyn ClientMemory) -> Self {
        Self { source: Source::Static(memory), offset: 0 }
    }

    /// The pointer that is this many bytes further on.
    #[must_use]
    pub fn advanced(self, bytes: usize) -> Self {
        Self { offset: self.offset.saturating_add(bytes), ..self }
    }
}

impl<T: NoUninit + Send + Sync> From<Arc<[T]>> for Pointer {
    fn from(values: Arc<[T]>) -> Self {
        Self::shared(Arc::new(values))
    }
}

impl<T: NoUninit + Send + Sync> From<&[T]> for Pointer {
    fn from(values: &[T]) -> Self {
        Arc::<[T]>::from(values).into()
    }
}

/// The bytes behind a [`Source`], for the length of a read.
#[derive(Clone, Copy)]
pub(super) enum Bytes<'a> {
    Store(&'a [u8]),
    Client(&'a dyn ClientMemory),
}

impl<'a> Bytes<'a> {
    #[inline]
    pub fn get(self, range: Range<usize>) -> &'a [u8] {
        match self {
            Self::Store(bytes) => within(bytes, range),
            Self::Client(memory) => memory.bytes(range),
        }
    }
}

impl Source {
    pub fn is(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Buffer(one), Self::Buffer(other)) => Arc::ptr_eq(one, other),
            (Self::Shared(one), Self::Shared(other)) => Arc::ptr_eq(one, other),
            // Values without a size can share an address, so their types must match too.
            (Self::Static(one), Self::Static(other)) => std::ptr::eq(*one, *other),
            _ => false,
        }
    }

    pub fn buffer(&self) -> Option<&SharedBuffer> {
        if let Self::Buffer(buffer) = self { Some(buffer) } else { None }
    }

    /// Lends the bytes, unless they are in a mapped buffer. A buffer is locked meanwhile, so reads must not nest.
    #[inline]
    pub fn read<T>(&self, read: impl FnOnce(Bytes) -> T) -> Result<T> {
        let mut guard;
        Ok(read(match self {
            Self::None => Bytes::Store(&[]),
            Self::Buffer(buffer) => {
                guard = buffer.lock();
                Bytes::Store(guard.bytes()?)
            }
            Self::Shared(memory) => Bytes::Client(&**memory),
            Self::Static(memory) => Bytes::Client(*memory),
        }))
    }
}
