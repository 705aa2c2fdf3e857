//! Brings the elements of arrays to the device, in the formats that the program gave them.

use std::ops::Range;

use arrayvec::ArrayVec;
use relicgl_compiler::slot::Mask;

use super::fetch::Array;
use super::memory::{Bytes, Source};
use crate::gpu::{LONGEST_STRIDE, Recorder, StoredStream, StoredVertices};
use crate::shader::{MAX_STORED, MAX_STREAMS, StoredAttribute};

/// Arrays that are interleaved in one piece of memory.
struct Stream<'a> {
    source: &'a Source,
    stride: usize,
    /// What the device fetches of element 0.
    fetched: Range<usize>,
    /// Where the last element that is drawn ends.
    end: usize,
    is_instanced: bool,
}

impl Stream<'_> {
    fn bytes(&self, spans: &[Range<usize>; 2]) -> Range<usize> {
        let span = &spans[usize::from(self.is_instanced)];
        self.fetched.start.saturating_add(span.start.saturating_mul(self.stride))..self.end
    }
}

/// The elements of `span`, which is not empty. `None` if some array is too short, or has a format or an alignment that
/// wgpu lacks; or if a buffer had better be read on the CPU this time.
pub(super) fn locate<'a>(
    feeds: impl Iterator<Item = (usize, &'a Array)>,
    span: Range<usize>,
    recorder: &mut Recorder,
) -> Option<StoredVertices> {
    locate_instanced(feeds, [span, 0..0], 0, recorder)
}

/// As [`locate`], where the `instanced` slots take the elements of the second span, one for each instance.
#[inline]
pub(super) fn locate_instanced<'a>(
    feeds: impl Iterator<Item = (usize, &'a Array)>,
    spans: [Range<usize>; 2],
    instanced: Mask,
    recorder: &mut Recorder,
) -> Option<StoredVertices> {
    let mut streams = ArrayVec::<Stream, MAX_STREAMS>::new();
    let mut starts = ArrayVec::<usize, MAX_STORED>::new();
    let mut vertices = StoredVertices::default();
    for (slot, array) in feeds {
        let (source, format) = (&array.pointer.source, array.format.stored()?);
        let (start, size, stride) = (array.pointer.offset, format.fetched_bytes(), array.pitch());
        let is_instanced = instanced >> slot & 1 != 0;
        let (fetched, end) =
            (start & !3..start.checked_add(size)?, array.extent(spans[usize::from(is_instanced)].clone()).end);
        if stride % 4 != 0 || stride > LONGEST_STRIDE || start % size.min(4) != 0 || fetched.len() > stride {
            return None;
        }
        // Not a byte before a client's array may be read.
        (source.buffer().is_some() || start % 4 == 0).then_some(())?;
        let with = |stream: &Stream| stream.fetched.start.min(fetched.start)..stream.fetched.end.max(fetched.end);
        let takes = |it: &Stream| {
            it.source.is(source) && (it.stride, it.is_instanced) == (stride, is_instanced) && with(it).len() <= stride
        };
        let index = streams.iter().position(takes).unwrap_or(streams.len());
        match streams.get_mut(index) {
            Some(stream) => (stream.fetched, stream.end) = (with(stream), stream.end.max(end)),
            None => streams.try_push(Stream { source, stride, fetched, end, is_instanced }).ok()?,
        }
        starts.try_push(start).ok()?;
        vertices.layout.attributes.push(StoredAttribute { slot: slot as u8, stream: index as u8, offset: 0, format });
        vertices.layout.mask |= 1 << slot;
        vertices.layout.instanced |= u8::from(is_instanced) << index;
    }
    for (attribute, start) in vertices.layout.attributes.iter_mut().zip(starts) {
        attribute.offset = (start - streams[usize::from(attribute.stream)].fetched.start) as u16;
    }

    // An update of a buffer can end the frame, so nothing is copied into that before all are done.
    recorder.make_room();
    for stream in &streams {
        vertices.layout.strides.push(stream.stride as u16);
        let Some(buffer) = stream.source.buffer() else {
            vertices.streams.push(StoredStream::Frame(0));
            continue;
        };
        let (mut buffer, bytes) = (buffer.lock(), stream.bytes(&spans));
        let on_device = (bytes.end <= buffer.size()).then(|| buffer.on_device(recorder, bytes.clone()))??;
        vertices.streams.push(StoredStream::Buffer(on_device, bytes));
    }
    for (stream, stored) in streams.iter().zip(&mut vertices.streams).filter(|(it, _)| it.source.buffer().is_none()) {
        let bytes = stream.bytes(&spans);
        let copy = |all: Bytes| {
            Some(all.get(bytes.clone())).filter(|it| it.len() == bytes.len()).map(|it| recorder.add_stream(it))
        };
        *stored = stream.source.read(copy).ok()???;
    }
    Some(vertices)
}
