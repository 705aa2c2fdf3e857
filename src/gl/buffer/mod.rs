//! Buffer objects: their names, bindings and mappings.

mod arrivals;
mod copy;
mod indexed;
mod store;

use std::ops::Range;
use std::sync::Arc;

use parking_lot::Mutex;

use self::arrivals::Arrivals;

pub(super) use self::indexed::{BoundRange, FEEDBACK_BINDINGS, UNIFORM_BINDINGS};
use self::store::Store;
use super::array::IndexSpans;
use super::{Context, Dirty, Result};
use crate::gpu::{self, Recorder};
use crate::raw;

gl_enum! {
    /// What a buffer object is bound for.
    pub enum BufferTarget: "a buffer target" {
        Array = GL_ARRAY_BUFFER,
        ElementArray = GL_ELEMENT_ARRAY_BUFFER,
        PixelPack = GL_PIXEL_PACK_BUFFER,
        PixelUnpack = GL_PIXEL_UNPACK_BUFFER,
CopyRead = GL_COPY_READ_BUFFER,
CopyWrite = GL_COPY_WRITE_BUFFER,
Texture = GL_TEXTURE_BUFFER,
TransformFeedback = GL_TRANSFORM_FEEDBACK_BUFFER,
Uniform = GL_UNIFORM_BUFFER,
    }
}

gl_enum! {
    /// How a program expects to use a buffer.
    pub enum BufferUsage: "a buffer usage" {
        StreamDraw = GL_STREAM_DRAW,
        StreamRead = GL_STREAM_READ,
        StreamCopy = GL_STREAM_COPY,
        StaticDraw = GL_STATIC_DRAW,
        StaticRead = GL_STATIC_READ,
        StaticCopy = GL_STATIC_COPY,
        DynamicDraw = GL_DYNAMIC_DRAW,
        DynamicRead = GL_DYNAMIC_READ,
        DynamicCopy = GL_DYNAMIC_COPY,
    }
}

gl_enum! {
    /// What a program will do with a buffer that it maps whole.
    pub enum BufferAccess: "a buffer access mode" {
        ReadOnly = GL_READ_ONLY,
        WriteOnly = GL_WRITE_ONLY,
        ReadWrite = GL_READ_WRITE,
    }
}

gl_enum! {
    /// What can be asked of a buffer object.
    pub enum BufferQuery: "a buffer parameter" {
        Size = GL_BUFFER_SIZE,
        Usage = GL_BUFFER_USAGE,
        Access = GL_BUFFER_ACCESS,
        Mapped = GL_BUFFER_MAPPED,
        AccessFlags = GL_BUFFER_ACCESS_FLAGS,
        MapOffset = GL_BUFFER_MAP_OFFSET,
        MapLength = GL_BUFFER_MAP_LENGTH,
    }
}

bitflags::bitflags! {
    /// What a program will do with a range that it maps.
    #[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
    pub struct MapAccess: u32 {
        /// `GL_MAP_READ_BIT`
        const READ = raw::GL_MAP_READ_BIT;
        /// `GL_MAP_WRITE_BIT`
        const WRITE = raw::GL_MAP_WRITE_BIT;
        /// `GL_MAP_INVALIDATE_RANGE_BIT`
        const INVALIDATE_RANGE = raw::GL_MAP_INVALIDATE_RANGE_BIT;
        /// `GL_MAP_INVALIDATE_BUFFER_BIT`
        const INVALIDATE_BUFFER = raw::GL_MAP_INVALIDATE_BUFFER_BIT;
        /// `GL_MAP_FLUSH_EXPLICIT_BIT`
        const FLUSH_EXPLICIT = raw::GL_MAP_FLUSH_EXPLICIT_BIT;
        /// `GL_MAP_UNSYNCHRONIZED_BIT`
        const UNSYNCHRONIZED = raw::GL_MAP_UNSYNCHRONIZED_BIT;
    }
}

#[derive(Debug)]
struct Mapping {
    range: Range<usize>,
    access: MapAccess,
}

/// A buffer object.
///
/// C programs write a mapped store through a raw pointer, so nothing here borrows or moves the store while it is mapped.
pub(super) struct Buffer {
    name: u32,
    usage: BufferUsage,
    store: Store,
    mapping: Option<Mapping>,
    arrivals: Arrivals,
    /// What draws have learnt of it as indices.
    pub spans: IndexSpans,

    /// The bindings of draws may depend on its contents.
    is_watched: bool,
}

pub(super) type SharedBuffer = Arc<Mutex<Buffer>>;

impl Buffer {
    fn new(name: u32, store: Store) -> SharedBuffer {
        let (usage, spans) = (BufferUsage::StaticDraw, IndexSpans::default());
        Arc::new(Mutex::new(Self {
            name,
            usage,
            store,
            mapping: None,
            arrivals: Arrivals::new(),
            spans,

            is_watched: false,
        }))
    }

    /// An empty buffer that `glBindBuffer` cannot reach.
    #[cfg(feature = "period")]
    pub fn nameless() -> SharedBuffer {
        Self::new(0, Store::default())
    }

    /// A buffer with no name, for a display list's vertices.
    pub fn of_vertices(recorder: &mut Recorder, bytes: &[u8]) -> Result<SharedBuffer> {
        Ok(Self::new(0, Store::holding(recorder, bytes, true)?))
    }

    pub fn size(&self) -> usize {
        self.store.len()
    }

    /// Whether reading it on the CPU would have to wait for the device.
    pub fn is_only_on_device(&self) -> bool {
        self.store.is_only_on_device()
    }

    /// The contents, unless the buffer is mapped.
    pub fn bytes(&mut self) -> Result<&[u8]> {
        self.check_unmapped()?;
        self.receive()?;
        self.store.bytes()
    }

    /// The contents for writing, unless the buffer is mapped.
    pub fn bytes_mut(&mut self) -> Result<&mut [u8]> {
        self.check_unmapped()?;
        self.receive()?;
        self.spans.forget(0..self.size());
        self.store.bytes_mut(0..self.size())
    }

    /// See [`Store::on_device`].
    pub fn on_device(&mut self, recorder: &mut Recorder, bytes: Range<usize>) -> Option<gpu::Buffer> {
        self.receive().ok()?;
        self.store.on_device(recorder, bytes)
    }

    /// Some bytes as they are now, cut to its size. After its next change, [`Dirty::BINDINGS`] says to ask again.
    pub fn for_shaders(&mut self, recorder: &mut Recorder, bytes: Range<usize>) -> Result<gpu::BufferRange> {
        self.is_watched = true;
        self.check_unmapped()?;
        self.receive()?;
        let end = bytes.end.min(self.size());
        self.store.for_shaders(recorder, if bytes.start < end { bytes.start..end } else { 0..0 })
    }

    /// Its memory on the device, for a recorded command that changes `bytes`. The CPU sees that once it is submitted.
    pub fn for_writing(&mut self, recorder: &mut Recorder, bytes: Range<usize>) -> Result<gpu::Buffer> {
        self.check_unmapped()?;
        self.receive()?;
        self.spans.forget(bytes);
        self.store.for_writing(recorder)
    }

    /// What a change of its contents makes untrue.
    pub fn dependents(&self) -> Dirty {
        if self.is_watched { Dirty::BINDINGS } else { Dirty::empty() }
    }

    pub fn check_unmapped(&self) -> Result {
        if self.mapping.is_some() { Err(invalid_operation!("buffer {} is mapped", self.name)) } else { Ok(()) }
    }

    fn mapping(&self) -> Result<&Mapping> {
        self.mapping.as_ref().ok_or_else(|| invalid_operation!("buffer {} is not mapped", self.name))
    }

    fn range(&self, offset: usize, length: usize) -> Result<Range<usize>> {
        let (name, size) = (self.name, self.size());
        match offset.checked_add(length) {
            Some(end) if end <= size => Ok(offset..end),
            _ => Err(invalid_value!("{length} bytes at {offset} do not fit in buffer {name}, which has {size}")),
        }
    }

    fn map(&mut self, range: Range<usize>, access: MapAccess) -> Result {
        self.check_unmapped()?;
        self.receive()?;
        if access.contains(MapAccess::INVALIDATE_BUFFER) && self.is_only_on_device() {
            self.store = Store::new(self.size(), false)?;
        }
        if access.contains(MapAccess::WRITE) {
            self.spans.forget(range.clone());
            self.store.bytes_mut(range.clone())?;
        }
        self.store.bytes()?;
        self.mapping = Some(Mapping { range, access });
        Ok(())
    }
}

/// The name of a bound buffer, or 0.
pub(super) fn buffer_name(binding: &Option<SharedBuffer>) -> u32 {
    binding.as_ref().map_or(0, |buffer| buffer.lock().name)
}

/// The bindings of a context. The element array binding belongs to the vertex array object.
#[derive(Clone, Default)]
pub(super) struct BufferBindings {
    pub array: Option<SharedBuffer>,
    pub pixel_pack: Option<SharedBuffer>,
    pub pixel_unpack: Option<SharedBuffer>,
    /// Those of OpenGL 3's targets, in the order of their declaration.
    later: [Option<SharedBuffer>; 5],
    pub indexed: indexed::IndexedBindings,
}

impl BufferTarget {
    /// Its place among the targets of OpenGL 3.
    fn later(self) -> usize {
        self as usize - Self::CopyRead as usize
    }
}

impl Context {
    /// `glGenBuffers`, for one name.
    pub fn gen_buffer(&mut self) -> Result<u32> {
        self.outside_begin_end()?;
        Ok(self.shared.buffers.lock().reserve())
    }

    /// `glDeleteBuffers`. Other contexts, and vertex array objects that are not bound, keep using what they have.
    pub fn delete_buffers(&mut self, names: &[u32]) -> Result {
        self.outside_begin_end()?;
        for &name in names {
            let Some(buffer) = self.shared.buffers.lock().remove(name) else { continue };
            buffer.lock().mapping = None;
            self.touch(buffer.lock().dependents());
            let BufferBindings { array, pixel_pack, pixel_unpack, later, indexed } = &mut self.buffers;
            indexed.detach(&buffer);
            for binding in [array, pixel_pack, pixel_unpack].into_iter().chain(later) {
                binding.take_if(|bound| Arc::ptr_eq(bound, &buffer));
            }
            self.arrays.detach_buffer(&buffer);
        }
        Ok(())
    }

    /// `glIsBuffer`
    pub fn is_buffer(&self, name: u32) -> Result<bool> {
        self.outside_begin_end()?;
        Ok(self.shared.buffers.lock().get(name).is_some())
    }

    /// `glBindBuffer`
    pub fn bind_buffer(&mut self, target: BufferTarget, name: u32) -> Result {
        self.outside_begin_end()?;
        self.check_buffer_target(target)?;
        let buffer = self.buffer_to_bind(name)?;
        *match target {
            BufferTarget::Array => &mut self.buffers.array,
            BufferTarget::ElementArray => &mut self.arrays.bound.elements,
            BufferTarget::PixelPack => &mut self.buffers.pixel_pack,
            BufferTarget::PixelUnpack => &mut self.buffers.pixel_unpack,
            _ => &mut self.buffers.later[target.later()],
        } = buffer;
        Ok(())
    }

    /// The first binding of a name makes its object.
    #[inline]
    fn buffer_to_bind(&self, name: u32) -> Result<Option<SharedBuffer>> {
        if name == 0 {
            return Ok(None);
        }
        let mut buffers = self.shared.buffers.lock();
        self.check_generated(&buffers, name)?;
        Ok(Some(buffers.get_or_create(name, || Buffer::new(name, Store::default())).clone()))
    }

    pub(super) fn named_buffer(&self, name: u32) -> Option<SharedBuffer> {
        self.shared.buffers.lock().get(name).cloned()
    }

    #[inline]
    fn check_buffer_target(&self, target: BufferTarget) -> Result {
        if target as u8 >= BufferTarget::CopyRead as u8 { self.gl3_name(target) } else { Ok(()) }
    }

    /// `glBufferData`
    pub fn buffer_data(&mut self, target: BufferTarget, data: &[u8], usage: BufferUsage) -> Result {
        self.define_buffer(target, data.len(), Some(data), usage)
    }

    /// `glBufferData` with a null pointer.
    pub fn allocate_buffer(&mut self, target: BufferTarget, size: usize, usage: BufferUsage) -> Result {
        self.define_buffer(target, size, None, usage)
    }

    fn define_buffer(&mut self, target: BufferTarget, size: usize, data: Option<&[u8]>, usage: BufferUsage) -> Result {
        /// A program that says it will rewrite a buffer is believed, unless the copy on the CPU would be this large.
        const HUGE: usize = 16 << 20;
        let (buffer, recorder) = self.target_and_recorder(target)?;
        let buffer = &mut *buffer.lock();
        let may_move = target == BufferTarget::Array && (usage == BufferUsage::StaticDraw || size >= HUGE);
        if size == buffer.size() && !buffer.is_only_on_device() && !may_move {
            buffer.store.orphan(recorder);
            buffer.store.write(recorder, 0, data.unwrap_or_default())?;
        } else {
            buffer.store =
                data.map_or_else(|| Store::new(size, may_move), |it| Store::holding(recorder, it, may_move))?;
        }
        buffer.spans.forget(0..usize::MAX);
        self.touch(buffer.dependents());
        buffer.arrivals.clear();
        buffer.usage = usage;
        buffer.mapping = None;
        Ok(())
    }

    /// `glBufferSubData`
    pub fn buffer_sub_data(&mut self, target: BufferTarget, offset: usize, data: &[u8]) -> Result {
        let (buffer, recorder) = self.target_and_recorder(target)?;
        let buffer = &mut *buffer.lock();
        let range = buffer.range(offset, data.len())?;
        buffer.check_unmapped()?;
        buffer.receive()?;
        buffer.spans.forget(range);
        let outcome = buffer.store.write(recorder, offset, data);
        self.touch(buffer.dependents());
        outcome
    }

    /// `glGetBufferSubData`
    pub fn get_buffer_sub_data(&self, target: BufferTarget, offset: usize, data: &mut [u8]) -> Result {
        let mut buffer = self.target_buffer(target)?.lock();
        buffer.range(offset, data.len())?;
        buffer.check_unmapped()?;
        buffer.receive()?;
        buffer.store.read(offset, data)
    }

    /// `glMapBuffer`. Reach the bytes with [`Context::with_mapped_buffer`].
    pub fn map_buffer(&mut self, target: BufferTarget, access: BufferAccess) -> Result {
        let mut buffer = self.target_buffer(target)?.lock();
        let access = match access {
            BufferAccess::ReadOnly => MapAccess::READ,
            BufferAccess::WriteOnly => MapAccess::WRITE,
            BufferAccess::ReadWrite => MapAccess::READ | MapAccess::WRITE,
        };
        let size = buffer.size();
        buffer.map(0..size, access)
    }

    /// `glMapBufferRange`. Reach the bytes with [`Context::with_mapped_buffer`].
    pub fn map_buffer_range(
        &mut self,
        target: BufferTarget,
        offset: usize,
        length: usize,
        access: MapAccess,
    ) -> Result {
        let mut buffer = self.target_buffer(target)?.lock();
        let discarding = MapAccess::INVALIDATE_RANGE | MapAccess::INVALIDATE_BUFFER | MapAccess::UNSYNCHRONIZED;
        if length == 0 {
            return Err(invalid_operation!("an empty range cannot be mapped"));
        } else if !MapAccess::all().contains(access) {
            return Err(invalid_value!("{:#x} has bits that are not access flags", access.bits()));
        } else if !access.intersects(MapAccess::READ | MapAccess::WRITE) {
            return Err(invalid_operation!("a mapping must be for reading or for writing"));
        } else if access.contains(MapAccess::READ) && access.intersects(discarding) {
            return Err(invalid_operation!("a mapping for reading cannot be invalidating or unsynchronized"));
        } else if access.contains(MapAccess::FLUSH_EXPLICIT) && !access.contains(MapAccess::WRITE) {
            return Err(invalid_operation!("GL_MAP_FLUSH_EXPLICIT_BIT needs GL_MAP_WRITE_BIT"));
        }
        let range = buffer.range(offset, length)?;
        buffer.map(range, access)
    }

    /// Runs `visit` on the mapped range of a buffer: the safe form of the pointer that `glMapBuffer` returns.
    pub fn with_mapped_buffer<T>(&mut self, target: BufferTarget, visit: impl FnOnce(&mut [u8]) -> T) -> Result<T> {
        let buffer = &mut *self.target_buffer(target)?.lock();
        let range = buffer.mapping()?.range.clone();
        buffer.spans.forget(range.clone());
        Ok(visit(buffer.store.bytes_mut(range)?))
    }

    /// `glGetBufferPointerv`: the start of the mapped range, or null. It is good until the buffer is unmapped, given
    /// new data, deleted or visited by [`Context::with_mapped_buffer`].
    pub fn get_buffer_pointer(&self, target: BufferTarget) -> Result<*mut u8> {
        let Buffer { store, mapping, .. } = &mut *self.target_buffer(target)?.lock();
        Ok(mapping
            .as_ref()
            .map_or(std::ptr::null_mut(), |mapping| store.as_mut_ptr().wrapping_add(mapping.range.start)))
    }

    /// `glFlushMappedBufferRange`. All of a mapped range counts as written, so there is nothing to do.
    pub fn flush_mapped_buffer_range(&mut self, target: BufferTarget, offset: usize, length: usize) -> Result {
        let buffer = self.target_buffer(target)?.lock();
        let Mapping { range, access } = buffer.mapping()?;
        if !access.contains(MapAccess::FLUSH_EXPLICIT) {
            return Err(invalid_operation!("buffer {} was mapped without GL_MAP_FLUSH_EXPLICIT_BIT", buffer.name));
        } else if offset.saturating_add(length) > range.len() {
            return Err(invalid_value!("{length} bytes at {offset} do not fit in a mapping of {}", range.len()));
        }
        Ok(())
    }

    /// `glUnmapBuffer`. The contents are never lost.
    pub fn unmap_buffer(&mut self, target: BufferTarget) -> Result {
        let (buffer, recorder) = self.target_and_recorder(target)?;
        let mut buffer = buffer.lock();
        let filled = buffer.mapping()?.range.len() == buffer.size();
        buffer.mapping = None;
        if filled {
            buffer.store.settle(recorder);
        }
        self.touch(buffer.dependents());
        Ok(())
    }

    /// `glGetBufferParameteriv`
    pub fn get_buffer_parameter(&self, target: BufferTarget, query: BufferQuery) -> Result<i64> {
        let buffer = self.target_buffer(target)?.lock();
        let (range, access) = buffer.mapping.as_ref().map(|it| (it.range.clone(), it.access)).unwrap_or_default();
        Ok(match query {
            BufferQuery::Size => buffer.size() as i64,
            BufferQuery::Usage => u32::from(buffer.usage).into(),
            BufferQuery::Access => match (access.contains(MapAccess::READ), access.contains(MapAccess::WRITE)) {
                (true, false) => raw::GL_READ_ONLY.into(),
                (false, true) => raw::GL_WRITE_ONLY.into(),
                _ => raw::GL_READ_WRITE.into(),
            },
            BufferQuery::Mapped => buffer.mapping.is_some().into(),
            BufferQuery::AccessFlags => access.bits().into(),
            BufferQuery::MapOffset => range.start as i64,
            BufferQuery::MapLength => range.len() as i64,
        })
    }

    /// Whether a buffer is bound to `target`, which makes the pointers of C calls into offsets.
    #[inline]
    #[doc(hidden)]
    pub fn has_bound_buffer(&self, target: BufferTarget) -> bool {
        self.bound_buffer(target).is_some()
    }

    #[inline]
    pub(super) fn bound_buffer(&self, target: BufferTarget) -> &Option<SharedBuffer> {
        match target {
            BufferTarget::Array => &self.buffers.array,
            BufferTarget::ElementArray => &self.arrays.bound.elements,
            BufferTarget::PixelPack => &self.buffers.pixel_pack,
            BufferTarget::PixelUnpack => &self.buffers.pixel_unpack,
            _ => &self.buffers.later[target.later()],
        }
    }

    /// A binding that `glPushClientAttrib` saved, unless its buffer has been deleted since.
    pub(super) fn unless_deleted(&self, saved: Option<SharedBuffer>) -> Option<SharedBuffer> {
        let name = buffer_name(&saved);
        saved.filter(|saved| self.shared.buffers.lock().get(name).is_some_and(|named| Arc::ptr_eq(named, saved)))
    }

    fn target_and_recorder(&mut self, target: BufferTarget) -> Result<(SharedBuffer, &mut Recorder)> {
        Ok((Arc::clone(self.target_buffer(target)?), &mut self.recorder))
    }

    /// The buffer that a command on `target` works on.
    fn target_buffer(&self, target: BufferTarget) -> Result<&SharedBuffer> {
        self.outside_begin_end()?;
        self.check_buffer_target(target)?;
        self.bound_buffer(target).as_ref().ok_or_else(|| invalid_operation!("no buffer is bound to {target}"))
    }
}
