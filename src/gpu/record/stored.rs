//! Draws whose vertices keep the program's own formats: those of buffer objects and of large display lists, which stay on
//! the device, and those of large client arrays.

use std::ops::Range;
use std::sync::Arc;

use arrayvec::ArrayVec;
use rustc_hash::FxHashMap;

use super::frame::BUDGET;
use super::state::DrawState;
use super::step::Content;
use crate::Rect;
use crate::gpu::resource::buffer::Block;
use crate::gpu::{Buffer, DeviceError, Recorder};
use crate::shader::{Feed, MAX_PULLED_STREAMS, MAX_STREAMS, VertexLayout};

/// Of elements in the frame: the size of the largest record.
const ALIGNMENT: usize = 32;

/// Vertices in the formats that the program gave them.
#[derive(Default)]
pub(crate) struct StoredVertices {
    pub layout: VertexLayout,
    pub streams: ArrayVec<StoredStream, MAX_STREAMS>,
    /// How many instances follow the first.
    pub repeats: u32,
}

pub(crate) enum StoredStream {
    /// The bytes from vertex 0 to the last that is drawn.
    Buffer(Buffer, Range<usize>),
    /// From [`Recorder::add_stream`]. It holds for one epoch.
    Frame(u32),
}

/// Indices of triangles, or records of quads.
#[derive(Clone, Copy)]
pub(crate) enum StoredElements<'a> {
    /// The first so many words of a buffer.
    Kept(&'a Buffer, usize),
    Streamed(&'a [u32]),
}

/// One of the frame's blocks, from a byte on.
#[derive(Clone, Copy, PartialEq)]
pub(in crate::gpu) struct Slice {
    /// `None` for the frame's geometry.
    pub block: Option<u32>,
    pub start: u32,
}

/// The numbers are places in the frame's [`StoredDraws`].
#[derive(Clone)]
pub(in crate::gpu) struct StoredDraw {
    pub feed: u32,
    pub streams: Range<u32>,
    /// The block that holds the elements.
    pub element_block: Option<u32>,
    /// In words.
    pub elements: Range<u32>,
    /// Where the values that are the same for all vertices stand in the frame's geometry, in words.
    pub constants: u32,
    pub object: u32,
    pub instances: u32,
    /// The entry of scratch memory that has the draw's arguments, if the device works those out.
    pub arguments: Option<u32>,
}

/// What a frame's stored draws refer to.
#[derive(Clone, Default)]
pub(in crate::gpu) struct StoredDraws {
    pub feeds: Vec<Feed>,
    pub slices: Vec<Slice>,
    pub blocks: Vec<Block>,
    feed_places: FxHashMap<VertexLayout, u32>,
    block_places: FxHashMap<u64, u32>,
    /// Their parts of the blocks must not be given to others yet.
    buffers: Vec<Buffer>,
}

impl StoredDraws {
    pub(super) fn clear(&mut self) {
        self.feeds.clear();
        self.slices.clear();
        self.blocks.clear();
        self.feed_places.clear();
        self.block_places.clear();
        self.buffers.clear();
    }

    /// For the feeds of jobs, of which a frame has few.
    pub(super) fn rare_feed(&mut self, feed: Feed) -> u32 {
        let known = self.feeds.iter().rposition(|known| *known == feed);
        known.unwrap_or_else(|| {
            self.feeds.push(feed);
            self.feeds.len() - 1
        }) as u32
    }

    fn feed(&mut self, layout: &VertexLayout) -> u32 {
        if let Some(&place) = self.feed_places.get(layout) {
            return place;
        }
        self.feed_places.insert(layout.clone(), self.feeds.len() as u32);
        self.feeds.push(Feed::Stored(layout.clone()));
        self.feeds.len() as u32 - 1
    }
}

impl StoredVertices {
    /// Whether the vertex stage can fetch them itself, as it must to make quads of points and lines.
    pub fn can_be_pulled(&self, gpu: &crate::Gpu) -> bool {
        self.streams.len() <= gpu.pulled_streams() && self.can_be_fetched(gpu)
    }

    /// Whether a shader can read each stream as words.
    pub fn can_be_fetched(&self, gpu: &crate::Gpu) -> bool {
        let fits = |stream: &StoredStream| {
            let StoredStream::Buffer(buffer, bytes) = stream else { return true };
            let bytes = buffer.in_block(bytes.clone());
            bytes.end <= buffer.block().window(gpu, bytes.start).end
        };
        self.layout.is_in_words() && self.streams.iter().all(fits)
    }
}

impl crate::Gpu {
    /// How many streams a vertex stage can fetch from.
    pub(crate) fn pulled_streams(&self) -> usize {
        (self.0.limits.max_storage_buffers_in_vertex_stage as usize).saturating_sub(1).min(MAX_PULLED_STREAMS)
    }

    /// Whether it has the compute passes that jobs take, and vertex stages that can read what those leave.
    pub(crate) fn can_run_jobs(&self) -> bool {
        let limits = &self.0.limits;
        limits.max_compute_invocations_per_workgroup >= 128
            && limits.max_storage_buffers_per_shader_stage >= 4
            && limits.max_storage_buffers_in_vertex_stage >= 1
    }

    /// How many streams a vertex stage can fetch from, where it runs as a job.
    pub(crate) fn job_streams(&self) -> usize {
        (self.0.limits.max_storage_buffers_per_shader_stage as usize).saturating_sub(2).min(MAX_STREAMS)
    }
}

impl Recorder {
    pub(in crate::gpu) fn slice(&mut self, buffer: &Buffer, bytes: Range<usize>) -> Slice {
        let stored = &mut self.data.stored;
        if self.schedule.note_read(buffer, bytes.clone()) {
            stored.buffers.push(buffer.clone());
        }
        let block = *stored.block_places.entry(buffer.block().id).or_insert_with(|| {
            stored.blocks.push(buffer.block().clone());
            stored.blocks.len() as u32 - 1
        });
        Slice { block: Some(block), start: buffer.in_block(bytes).start as u32 }
    }

    /// Copies some vertices into the frame as they are. `None` if they are too many.
    pub fn add_stream(&mut self, bytes: &[u8]) -> Option<StoredStream> {
        (bytes.len() <= 2 * BUDGET).then(|| self.add_long_stream(bytes).ok())?
    }

    /// As [`Recorder::add_stream`], for vertices that have no other way to the device.
    #[inline]
    pub fn add_long_stream(&mut self, bytes: &[u8]) -> Result<StoredStream, DeviceError> {
        let start = self.data.geometry.len();
        if bytes.len() > 2 * BUDGET {
            self.gpu.check_geometry_size(bytes.len().saturating_add(4 * start))?;
        }
        let room = self.data.geometry.place(start, bytes.len().div_ceil(4));
        bytemuck::cast_slice_mut(room.ok_or_else(|| DeviceError::no_memory(bytes.len()))?)[..bytes.len()]
            .copy_from_slice(bytes);
        Ok(StoredStream::Frame(4 * start as u32))
    }

    /// Notes a stream among the frame's slices. Returns its first word, in what a shader that `pulls` it has bound.
    #[inline]
    pub(super) fn add_slice(&mut self, stream: &StoredStream, pulls: bool) -> u32 {
        let (slice, window) = match stream {
            StoredStream::Frame(start) => (Slice { block: None, start: *start }, 0),
            StoredStream::Buffer(buffer, bytes) => {
                let slice = self.slice(buffer, bytes.clone());
                (slice, if pulls { buffer.block().window(&self.gpu, slice.start as usize).start } else { 0 })
            }
        };
        self.data.stored.slices.push(slice);
        (slice.start - window as u32) / 4
    }

    /// As [`Recorder::draw`]. `constants` are the attributes that are read and that the vertices lack.
    pub fn draw_stored(
        &mut self,
        state: &Arc<DrawState>,
        bounds: Rect,
        object: u32,
        vertices: &StoredVertices,
        elements: StoredElements<'_>,
        constants: impl Iterator<Item = [f32; 4]>,
    ) -> Result<(), DeviceError> {
        let (element_block, elements) = match elements {
            StoredElements::Kept(_, 0) | StoredElements::Streamed([]) => return Ok(()),
            StoredElements::Kept(buffer, words) => {
                let Slice { block, start } = self.slice(buffer, 0..4 * words);
                (block, start / 4..start / 4 + words as u32)
            }
            StoredElements::Streamed(words) => {
                let start = self.data.geometry.len().next_multiple_of(ALIGNMENT / 4);
                self.gpu.check_geometry_size(4 * (start + words.len()))?;
                let room = self.data.geometry.place(start, words.len());
                room.ok_or_else(|| DeviceError::no_memory(4 * words.len()))?.copy_from_slice(words);
                (None, start as u32..(start + words.len()) as u32)
            }
        };

        let first = self.data.stored.slices.len();
        let mut starts = [0; MAX_PULLED_STREAMS];
        let pulls = state.pipeline.shader.raster.is_expanded();
        for (index, stream) in vertices.streams.iter().enumerate() {
            let start = self.add_slice(stream, pulls);
            if pulls {
                starts[index] = start;
            }
        }
        let draw = StoredDraw {
            feed: self.data.stored.feed(&vertices.layout),
            streams: first as u32..self.data.stored.slices.len() as u32,
            element_block,
            elements,
            constants: self.data.geometry.len() as u32,
            object,
            instances: vertices.repeats + 1,
            arguments: None,
        };
        constants.for_each(|value| _ = self.data.geometry.append(1, &value.map(f32::to_bits)));
        if pulls {
            self.data.geometry.append(1, &starts);
        }
        self.add_stored(state, bounds, draw);
        Ok(())
    }

    #[inline]
    pub(super) fn add_stored(&mut self, state: &Arc<DrawState>, bounds: Rect, draw: StoredDraw) {
        self.note_flips(state, bounds);
        self.note_counted(state, bounds);
        self.pending_bytes += super::CALL_COST;
        self.schedule.add(state, bounds, Content::Stored(draw));
    }
}
