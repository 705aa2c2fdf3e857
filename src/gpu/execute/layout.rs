//! Lays out a submit's data for the device, and turns each batch into draw calls.

use std::ops::Range;

use rustc_hash::FxHashMap;

use crate::gpu::record::schedule::{Batch, Content, Stream};
use crate::gpu::{Geometry, Setup};
use crate::shader::{Feed, ShaderKey};

/// The alignment of uniform offsets and of staged rows, in words. No device asks for more.
pub(in crate::gpu) const ALIGNMENT: usize = 64;

/// So many objects are drawn with a call each, whatever their size.
pub(in crate::gpu) const FEW_OBJECTS: usize = 16;

/// The words that go to the device with a submit. Recording fills the start of each list; laying out appends.
#[derive(Default)]
pub(in crate::gpu) struct FrameData {
    /// The vertices of triangles; then their indices.
    pub geometry: Vec<u32>,
    /// Objects, and the vertices of points and lines, in whole entries; then the records of those.
    pub table: Vec<u32>,
    /// Some call reads the table, and not only a uniform block that was copied from it.
    pub reads_table: bool,
    pub uniforms: Vec<u32>,
    /// Texels for uploads.
    pub staged: Vec<u8>,
}

impl FrameData {
    #[inline]
    pub fn bytes(&self) -> usize {
        4 * (self.geometry.len() + self.table.len()) + self.staged.len()
    }

    /// Where a draw's vertices and elements go.
    #[inline]
    pub fn elements_of(&mut self, shader: &ShaderKey) -> &mut Vec<u32> {
        if shader.raster.is_expanded() { &mut self.table } else { &mut self.geometry }
    }

    /// Keeps at most `bytes` of memory in each list.
    pub fn clear(&mut self, bytes: usize) {
        fn clear<T>(list: &mut Vec<T>, bytes: usize) {
            list.clear();
            list.shrink_to(bytes / size_of::<T>());
        }
        clear(&mut self.geometry, bytes);
        clear(&mut self.table, bytes);
        clear(&mut self.uniforms, bytes);
        self.reads_table = false;
        clear(&mut self.staged, bytes);
    }
}

#[derive(Clone)]
pub(in crate::gpu) struct Call<'a> {
    pub setup: &'a Setup,
    pub feed: Feed,
    /// Resident geometry, and where its constant attributes stand in the frame's.
    pub resident: Option<(&'a Geometry, usize)>,
    /// In words, in the buffer or table that holds the vertices.
    pub elements: Range<usize>,
    /// Where the environment and the only object stand, in bytes.
    pub uniforms: [u32; 2],
}

pub(in crate::gpu) struct Layout<'a, 'data> {
    data: &'data mut FrameData,
    merges_objects: bool,
    environments: FxHashMap<&'a [u32], u32>,
    /// The object that was last copied to a uniform block, its size, and the block.
    last_object: Option<(u32, usize, u32)>,
}

impl<'a, 'data> Layout<'a, 'data> {
    pub fn new(data: &'data mut FrameData, merges_objects: bool) -> Self {
        Self { data, merges_objects, environments: FxHashMap::default(), last_object: None }
    }

    pub fn calls(&mut self, batches: &'a [Batch]) -> Vec<Call<'a>> {
        let mut calls: Vec<Call<'a>> = Vec::with_capacity(batches.len());
        for Batch { setup, content } in batches {
            let shader = &setup.pipeline.shader;
            let environment = match calls.last() {
                Some(last) if std::ptr::eq(last.setup, &**setup) => last.uniforms[0],
                _ => self.environment(&setup.environment),
            };
            let mut call = |feed, resident, elements: Range<usize>, object| {
                if !elements.is_empty() {
                    calls.push(Call { setup, feed, resident, elements, uniforms: [environment, object] });
                }
            };
            let size = shader.object_size();
            match content {
                Content::Resident { geometry, constants, object } => {
                    let (feed, elements) = (Feed::Resident(geometry.0.mask), geometry.0.elements.clone());
                    call(feed, Some((geometry, *constants)), elements, self.only_object(*object, size));
                }
                Content::Stream(stream) => {
                    let merges = stream.mixed || self.merges_objects && gains_from_one_call(stream, shader);
                    self.data.reads_table |= merges || shader.raster.is_expanded();
                    let words = self.data.elements_of(shader);
                    let first = words.len().next_multiple_of(shader.raster.record_size().unwrap_or(1));
                    words.resize(first, 0);
                    words.extend_from_slice(&stream.elements);
                    if merges {
                        call(Feed::Stream { many_objects: true }, None, first..words.len(), 0);
                        continue;
                    }
                    for (index, &(object, start)) in stream.objects.iter().enumerate() {
                        let end = stream.objects.get(index + 1).map_or(stream.elements.len(), |next| next.1);
                        let feed = Feed::Stream { many_objects: false };
                        call(feed, None, first + start..first + end, self.only_object(object, size));
                    }
                }
            }
        }
        calls
    }

    fn environment(&mut self, words: &'a [u32]) -> u32 {
        *self.environments.entry(words).or_insert_with(|| {
            let block = start_block(&mut self.data.uniforms);
            self.data.uniforms.extend_from_slice(words);
            block
        })
    }

    fn only_object(&mut self, object: u32, size: usize) -> u32 {
        match self.last_object {
            _ if size == 0 => 0,
            Some((last, last_size, block)) if (last, last_size) == (object, size) => block,
            _ => {
                let block = start_block(&mut self.data.uniforms);
                self.data.uniforms.extend_from_slice(&self.data.table[4 * object as usize..][..4 * size]);
                self.last_object = Some((object, size, block));
                block
            }
        }
    }
}

/// Cuts the calls of a pass into several passes, for a software device. It bins all primitives of a pass before it draws
/// any, and is much faster while those bins stay in its caches. Resident meshes, which are mostly half culled, lose by it.
pub(in crate::gpu) fn slices(calls: Vec<Call<'_>>) -> Vec<Vec<Call<'_>>> {
    const PRIMITIVES: usize = 8192;
    /// The state of a call takes as much room as this many primitives.
    const CALL: usize = 128;
    let (mut slices, mut slice, mut room) = (Vec::new(), Vec::new(), PRIMITIVES);
    for call in calls {
        room = room.saturating_sub(CALL);
        if call.resident.is_some() {
            if room == 0 {
                slices.push(std::mem::take(&mut slice));
                room = PRIMITIVES;
            }
            slice.push(call);
            continue;
        }
        let size = call.setup.pipeline.shader.raster.record_size().unwrap_or(3);
        let mut rest = call.elements.clone();
        while !rest.is_empty() {
            if room == 0 {
                slices.push(std::mem::take(&mut slice));
                room = PRIMITIVES;
            }
            let taken = room.min(rest.len() / size);
            slice.push(Call { elements: rest.start..rest.start + taken * size, ..call.clone() });
            (rest.start, room) = (rest.start + taken * size, room - taken);
        }
    }
    slices.push(slice);
    slices
}

fn start_block(words: &mut Vec<u32>) -> u32 {
    words.resize(words.len().next_multiple_of(ALIGNMENT), 0);
    4 * words.len() as u32
}

/// Whether one call that looks up each vertex's object beats a call for each object. The look-up slows every vertex,
/// and every fragment that reads parameters, and it needs a pipeline of its own.
fn gains_from_one_call(stream: &Stream, shader: &ShaderKey) -> bool {
    const ELEMENTS_WORTH_A_CALL: usize = 256;
    const PIXELS_WORTH_A_CALL: u64 = 4096;
    /// WebGPU promises 16 attributes, and the object's place takes one.
    const MOST_ATTRIBUTES: u32 = 15;
    /// It promises 16 textures too, for the table, an image, copies of destinations and the samplers.
    const MOST_SAMPLERS: usize = 6;
    let objects = stream.objects.len();
    objects > FEW_OBJECTS
        && stream.elements.len() < objects * ELEMENTS_WORTH_A_CALL
        && (!shader.fragments_read_object() || stream.draw_area < PIXELS_WORTH_A_CALL)
        && shader.inputs().count_ones() <= MOST_ATTRIBUTES
        && (!shader.fragments_read_object() || shader.samplers.len() <= MOST_SAMPLERS)
}
