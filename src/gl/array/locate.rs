//! Finds the elements of arrays on the device, in the formats that the program gave them.

use std::ops::Range;
use std::sync::Arc;

use arrayvec::ArrayVec;

use super::fetch::Array;
use crate::gl::buffer::SharedBuffer;
use crate::gpu::{LONGEST_STRIDE, Recorder, StoredVertices};
use crate::shader::{MAX_ATTRIBUTES, MAX_STREAMS, StoredAttribute};

/// Arrays that are interleaved in one buffer.
struct Stream<'a> {
    buffer: &'a SharedBuffer,
    stride: usize,
    /// What the device fetches of element 0.
    fetched: Range<usize>,
    /// Where the last element that is drawn ends.
    end: usize,
}

/// The elements of `span`, which is not empty. `None` if some array is not in a buffer, is too short, or has a format or
/// an alignment that wgpu lacks; or if a buffer had better be read on the CPU this time.
pub(super) fn locate<'a>(
    feeds: impl Iterator<Item = (usize, &'a Array)>,
    span: Range<usize>,
    recorder: &mut Recorder,
) -> Option<StoredVertices> {
    let mut streams = ArrayVec::<Stream, MAX_STREAMS>::new();
    let mut starts = ArrayVec::<usize, MAX_ATTRIBUTES>::new();
    let mut vertices = StoredVertices::default();
    for (slot, array) in feeds {
        let (buffer, format) = (array.pointer.source.buffer()?, array.format.stored()?);
        let (start, size, stride) = (array.pointer.offset, format.fetched_bytes(), array.pitch());
        let (fetched, end) = (start & !3..start.checked_add(size)?, array.extent(span.clone()).end);
        if stride % 4 != 0 || stride > LONGEST_STRIDE || start % size.min(4) != 0 || fetched.len() > stride {
            return None;
        }
        let with = |stream: &Stream| stream.fetched.start.min(fetched.start)..stream.fetched.end.max(fetched.end);
        let takes = |it: &Stream| Arc::ptr_eq(it.buffer, buffer) && it.stride == stride && with(it).len() <= stride;
        let index = streams.iter().position(takes).unwrap_or(streams.len());
        match streams.get_mut(index) {
            Some(stream) => (stream.fetched, stream.end) = (with(stream), stream.end.max(end)),
            None => streams.try_push(Stream { buffer, stride, fetched, end }).ok()?,
        }
        starts.try_push(start).ok()?;
        vertices.layout.attributes.push(StoredAttribute { slot: slot as u8, stream: index as u8, offset: 0, format });
        vertices.layout.mask |= 1 << slot;
    }
    for (attribute, start) in vertices.layout.attributes.iter_mut().zip(starts) {
        attribute.offset = (start - streams[usize::from(attribute.stream)].fetched.start) as u16;
    }
    for Stream { buffer, stride, fetched, end } in streams {
        let mut buffer = buffer.lock();
        let bytes = (end <= buffer.size()).then(|| fetched.start + span.start * stride..end)?;
        vertices.streams.push((buffer.on_device(recorder, bytes.clone())?, bytes));
        vertices.layout.strides.push(stride as u16);
    }
    Some(vertices)
}
