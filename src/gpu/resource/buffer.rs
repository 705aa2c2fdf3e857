//! Buffers for programs' data. Small ones are parts of shared blocks, since programs make them by the thousand
//! and wgpu's own cost microseconds each to make, to track and to free.

use std::ops::Range;
use std::sync::{Arc, Weak};

use offset_allocator::{Allocation, Allocator};
use parking_lot::Mutex;
use wgpu::BufferUsages as Usages;

use crate::gpu::device::next_id;
use crate::gpu::resource::table::Table;
use crate::gpu::{DeviceError, Gpu};

/// Of a buffer in its block. It is what WebGPU asks of the offset of a binding.
pub(crate) const RANGE_ALIGNMENT: usize = 256;
/// What WebGPU promises. Each block has this much to spare at its end: some back ends fetch only whole strides, and
/// an attribute of three small components is fetched as four.
pub(crate) const LONGEST_STRIDE: usize = 2048;
const LARGEST_SHARED: usize = 1 << 20;
/// Each shared block is twice the last, up to the largest.
const BLOCK_SIZES: Range<usize> = 256 << 10..8 << 20;
const MOST_IN_BLOCK: u32 = 4096;

/// One of wgpu's buffers.
#[derive(Clone)]
pub(in crate::gpu) struct Block {
    pub id: u64,
    pub buffer: wgpu::Buffer,
}

impl Block {
    /// The bytes that are bound for a shader to read those from `start` on. That is all of them, but for huge blocks.
    pub fn window(&self, gpu: &Gpu, start: usize) -> Range<usize> {
        let (size, most) = (self.buffer.size() as usize, gpu.0.limits.max_storage_buffer_binding_size.min(1 << 30));
        let half = 1 << (most.ilog2() - 1);
        if size <= most as usize { 0..size } else { start / half * half..size.min((start / half + 2) * half) }
    }
}

struct SharedBlock {
    block: Block,
    /// In units of [`RANGE_ALIGNMENT`].
    allocator: Mutex<Allocator>,
}

/// The shared blocks of a device. One is freed with its last buffer, unless it is the newest.
#[derive(Default)]
pub(in crate::gpu) struct Blocks {
    older: Vec<Weak<SharedBlock>>,
    newest: Option<Arc<SharedBlock>>,
}

/// A handle to some bytes on the device, which start as anything.
#[derive(Clone)]
pub(crate) struct Buffer(Arc<Storage>);

impl PartialEq for Buffer {
    fn eq(&self, other: &Self) -> bool {
        self.id() == other.id()
    }
}

impl Eq for Buffer {}

impl std::hash::Hash for Buffer {
    fn hash<H: std::hash::Hasher>(&self, state: &mut H) {
        self.id().hash(state);
    }
}

impl std::fmt::Debug for Buffer {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "buffer {}", self.id())
    }
}

/// Some bytes of a buffer, for shaders to read.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct BufferRange {
    pub buffer: Buffer,
    pub bytes: Range<usize>,
}

struct Storage {
    id: u64,
    place: Place,
}

enum Place {
    Own(Block),
    Shared(Arc<SharedBlock>, Allocation),
}

impl Drop for Storage {
    fn drop(&mut self) {
        match &self.place {
            // Cached bind groups may still name it, and must not keep its memory.
            Place::Own(block) => block.buffer.destroy(),
            Place::Shared(shared, allocation) => shared.allocator.lock().free(*allocation),
        }
    }
}

impl Drop for SharedBlock {
    fn drop(&mut self) {
        self.block.buffer.destroy();
    }
}

impl Buffer {
    /// A number that no other buffer ever has.
    pub(in crate::gpu) fn id(&self) -> u64 {
        self.0.id
    }

    /// Whether no other handle, and so no recorded command, refers to it.
    pub fn is_unique(&self) -> bool {
        Arc::strong_count(&self.0) == 1
    }

    pub(in crate::gpu) fn block(&self) -> &Block {
        match &self.0.place {
            Place::Own(block) => block,
            Place::Shared(shared, _) => &shared.block,
        }
    }

    /// Where some of its bytes lie in its block.
    pub(in crate::gpu) fn in_block(&self, bytes: Range<usize>) -> Range<usize> {
        let start =
            if let Place::Shared(_, place) = &self.0.place { place.offset as usize * RANGE_ALIGNMENT } else { 0 };
        start + bytes.start..start + bytes.end
    }
}

impl Gpu {
    /// Fails if it is too large for the device, or memory is short.
    pub(crate) fn allocate_buffer(&self, size: usize) -> Result<Buffer, DeviceError> {
        self.check_geometry_size(size.saturating_add(2 * LONGEST_STRIDE))?;
        let size = size.max(1).next_multiple_of(RANGE_ALIGNMENT);
        let place = if size > LARGEST_SHARED { Place::Own(self.block(size)?) } else { self.shared_place(size)? };
        Ok(Buffer(Arc::new(Storage { id: next_id(), place })))
    }

    /// See [`crate::gpu::record::meter`]. It shares no block, since one job writes to several.
    pub(crate) fn allocate_meter(&self) -> Result<Buffer, DeviceError> {
        let usage = Usages::STORAGE | Usages::QUERY_RESOLVE | Usages::COPY_SRC;
        let block = Block { id: next_id(), buffer: self.create_buffer(crate::gpu::record::meter::METER_BYTES, usage)? };
        Ok(Buffer(Arc::new(Storage { id: next_id(), place: Place::Own(block) })))
    }

    fn block(&self, size: usize) -> Result<Block, DeviceError> {
        let reads = Usages::VERTEX | Usages::INDEX | Usages::UNIFORM | Usages::COPY_SRC;
        let usage = reads | Usages::STORAGE | Usages::COPY_DST;
        Ok(Block { id: next_id(), buffer: self.create_buffer(size + LONGEST_STRIDE, usage)? })
    }

    fn shared_place(&self, size: usize) -> Result<Place, DeviceError> {
        let place_in = |shared: Arc<SharedBlock>| {
            let allocation = shared.allocator.lock().allocate((size / RANGE_ALIGNMENT) as u32)?;
            Some(Place::Shared(shared, allocation))
        };
        let Blocks { older, newest } = &mut *self.0.blocks.lock();
        if let Some(place) = newest.iter().cloned().chain(older.iter().filter_map(Weak::upgrade)).find_map(place_in) {
            return Ok(place);
        }
        let last = newest.as_ref().map_or(0, |shared| shared.block.buffer.size() as usize - LONGEST_STRIDE);
        let bytes = (2 * last.max(size).next_power_of_two()).clamp(BLOCK_SIZES.start, BLOCK_SIZES.end);
        let allocator = Mutex::new(Allocator::with_max_allocs((bytes / RANGE_ALIGNMENT) as u32, MOST_IN_BLOCK));
        let shared = Arc::new(SharedBlock { block: self.block(bytes)?, allocator });
        older.retain(|shared| shared.strong_count() > 0);
        older.extend(newest.replace(Arc::clone(&shared)).as_ref().map(Arc::downgrade));
        place_in(shared).ok_or_else(|| DeviceError::no_memory(size))
    }

    pub(in crate::gpu) fn create_buffer(&self, bytes: usize, usage: Usages) -> Result<wgpu::Buffer, DeviceError> {
        let descriptor = wgpu::BufferDescriptor { label: None, size: bytes as u64, usage, mapped_at_creation: false };
        self.attempt(|device| device.create_buffer(&descriptor))
    }

    /// The most bytes of a buffer or a table.
    pub(in crate::gpu) fn geometry_limit(&self) -> usize {
        (self.0.limits.max_buffer_size.min(1 << 30) as usize).min(Table::limit(self)) & !255
    }

    pub(in crate::gpu) fn check_geometry_size(&self, bytes: usize) -> Result<(), DeviceError> {
        match self.geometry_limit() {
            limit if bytes > limit => Err(DeviceError(format!("{bytes} bytes of vertices; the device takes {limit}"))),
            _ => Ok(()),
        }
    }
}
