//! A buffer's bytes: on the device for large draws, on the CPU for all else, or in both places.
//!
//! The device's copy is brought up to date when a draw needs it, and only where it does. The CPU's copy lets small draws
//! share a batch and spares every read a wait, so it is kept while all such copies together are small. Past that,
//! vertices that are not expected to change move to the device, and come back only if the CPU turns out to need them.
//!
//! Bytes that shaders read are *lent*: recorded draws may refer to them at any time, so a change never overwrites them
//! ahead of the frame. Later draws get another copy, or the write takes its turn among the draws.

use std::ops::Range;
use std::sync::atomic::{AtomicUsize, Ordering};

use rangemap::RangeSet;

use crate::gl::Result;
use crate::gpu::{Buffer, BufferRange, Gpu, LARGEST_UPLOAD, Recorder};

/// Programs store vectors through mapped pointers with aligned instructions.
const ALIGNMENT: usize = 64;
/// Stores move once the process has more than this on the CPU, unless they are smaller than their bookkeeping.
const KEPT_ON_CPU: usize = 8 << 20;
const SMALLEST_MOVED: usize = 1 << 10;

static BYTES_ON_CPU: AtomicUsize = AtomicUsize::new(0);

/// Zeroed bytes that start at a multiple of [`ALIGNMENT`].
#[derive(Default)]
struct Memory {
    allocation: Vec<u8>,
    used: Range<usize>,
}

impl Memory {
    fn new(size: usize) -> Result<Self> {
        let allocation = size.checked_add(ALIGNMENT).and_then(|size| bytemuck::try_zeroed_vec::<u8>(size).ok());
        let allocation = allocation.ok_or_else(|| gl_error!(OutOfMemory, "no memory for a buffer of {size} bytes"))?;
        let start = allocation.as_ptr().addr().wrapping_neg() % ALIGNMENT;
        BYTES_ON_CPU.fetch_add(size, Ordering::Relaxed);
        Ok(Self { allocation, used: start..start + size })
    }

    fn bytes(&self) -> &[u8] {
        &self.allocation[self.used.clone()]
    }

    fn bytes_mut(&mut self) -> &mut [u8] {
        &mut self.allocation[self.used.clone()]
    }

    /// Gives the rest back to the system. What is left may lose its alignment.
    fn truncate(&mut self, size: usize) {
        BYTES_ON_CPU.fetch_sub(self.used.len() - size, Ordering::Relaxed);
        self.used.end = self.used.start + size;
        self.allocation.truncate(self.used.end);
        self.allocation.shrink_to_fit();
    }
}

impl Drop for Memory {
    fn drop(&mut self) {
        BYTES_ON_CPU.fetch_sub(self.used.len(), Ordering::Relaxed);
    }
}

/// The device's copy of what is on the CPU.
struct Mirror {
    buffer: Buffer,
    /// Where it is behind, in whole words.
    stale: RangeSet<usize>,
    lent: RangeSet<usize>,
    /// Copies of small ranges that changed while they were lent. The next change forgets them.
    snapshots: Vec<(Range<usize>, Buffer)>,
}

impl Mirror {
    fn new(buffer: Buffer, stale: Range<usize>, lent: Range<usize>) -> Self {
        let set = |range: Range<usize>| Some(whole_words(range)).into_iter().filter(|it| !it.is_empty()).collect();
        Self { buffer, stale: set(stale), lent: set(lent), snapshots: Vec::new() }
    }

    /// The one in `place`, or a new one that is all behind.
    fn in_place<'a>(place: &'a mut Option<Self>, gpu: &Gpu, size: usize) -> Result<&'a mut Self> {
        Ok(match place {
            Some(mirror) => mirror,
            None => place.insert(Self::new(gpu.allocate_buffer(size)?, 0..size, 0..0)),
        })
    }

    fn stale_parts(&self, needed: &Range<usize>) -> Vec<Range<usize>> {
        self.stale.overlapping(needed).map(|part| part.start.max(needed.start)..part.end.min(needed.end)).collect()
    }

    fn is_lent(&self, parts: &[Range<usize>]) -> bool {
        !self.lent.is_empty() && !self.buffer.is_unique() && parts.iter().any(|part| self.lent.overlaps(part))
    }

    fn update(&mut self, recorder: &mut Recorder, memory: &[u8], parts: Vec<Range<usize>>, in_order: bool) -> Result {
        for part in parts {
            let write = if in_order { Recorder::write_in_order } else { Recorder::write };
            write(recorder, &self.buffer, part.start, &memory[part.start..part.end.min(memory.len())])?;
            self.stale.remove(part);
        }
        Ok(())
    }

    fn snapshot(&mut self, recorder: &mut Recorder, memory: &[u8], bytes: Range<usize>) -> Result<BufferRange> {
        const KEPT: usize = 8;
        let known = self.snapshots.iter().find(|(range, _)| *range == bytes).map(|(_, buffer)| buffer.clone());
        let buffer = match known {
            Some(buffer) => buffer,
            None => {
                let buffer = recorder.gpu().allocate_buffer(bytes.len())?;
                recorder.write(&buffer, 0, &memory[bytes.clone()])?;
                self.snapshots.truncate(KEPT - 1);
                self.snapshots.insert(0, (bytes.clone(), buffer.clone()));
                buffer
            }
        };
        Ok(BufferRange { buffer, bytes: 0..bytes.len() })
    }
}

/// An update under recorded draws ends the pass or the frame. That is worth it only to spare copying this much more.
const WORTH_A_BREAK: usize = 256 << 10;

enum Place {
    Cpu { memory: Memory, mirror: Option<Mirror>, may_move: bool },
    Device { gpu: Gpu, buffer: Buffer, size: usize, is_lent: bool },
}

pub(super) struct Store(Place);

impl Default for Store {
    fn default() -> Self {
        Self(Place::Cpu { memory: Memory::default(), mirror: None, may_move: false })
    }
}

fn whole_words(bytes: Range<usize>) -> Range<usize> {
    bytes.start & !3..bytes.end.next_multiple_of(4)
}

/// Whether a store of this size should be on the device alone, when `more` bytes would be added on the CPU.
fn should_move(gpu: &Gpu, size: usize, more: usize) -> bool {
    size >= SMALLEST_MOVED && BYTES_ON_CPU.load(Ordering::Relaxed) + more > KEPT_ON_CPU && gpu.can_wait()
}

impl Store {
    /// `may_move` says that it holds vertices which are not expected to change.
    pub fn new(size: usize, may_move: bool) -> Result<Self> {
        Ok(Self(Place::Cpu { memory: Memory::new(size)?, mirror: None, may_move }))
    }

    pub fn holding(recorder: &mut Recorder, data: &[u8], may_move: bool) -> Result<Self> {
        let (gpu, size) = (recorder.gpu(), data.len());
        let buffer = (may_move && should_move(gpu, size, size)).then(|| gpu.allocate_buffer(size).ok()).flatten();
        let mut store = match buffer {
            Some(buffer) => Self(Place::Device { gpu: gpu.clone(), buffer, size, is_lent: false }),
            None => Self::new(size, may_move)?,
        };
        store.write(recorder, 0, data)?;
        Ok(store)
    }

    pub fn len(&self) -> usize {
        match &self.0 {
            Place::Cpu { memory, .. } => memory.used.len(),
            Place::Device { size, .. } => *size,
        }
    }

    pub fn is_only_on_device(&self) -> bool {
        matches!(self.0, Place::Device { .. })
    }

    /// Brings the bytes to the CPU for good, if they are not there.
    fn on_cpu(&mut self) -> Result<(&mut Memory, &mut Option<Mirror>)> {
        if let Place::Device { gpu, buffer, size, is_lent } = &self.0 {
            let mut memory = Memory::new(*size)?;
            gpu.read_buffer(buffer, 0, memory.bytes_mut())?;
            let mirror = Some(Mirror::new(buffer.clone(), 0..0, 0..if *is_lent { *size } else { 0 }));
            self.0 = Place::Cpu { memory, mirror, may_move: false };
        }
        match &mut self.0 {
            Place::Cpu { memory, mirror, .. } => Ok((memory, mirror)),
            Place::Device { .. } => unreachable!("it was just brought back"),
        }
    }

    #[inline]
    pub fn bytes(&mut self) -> Result<&[u8]> {
        Ok(self.on_cpu()?.0.bytes())
    }

    /// Some bytes to change. `range` lies inside the store.
    pub fn bytes_mut(&mut self, range: Range<usize>) -> Result<&mut [u8]> {
        let (memory, mirror) = self.on_cpu()?;
        if let Some(mirror) = mirror.as_mut().filter(|_| !range.is_empty()) {
            mirror.stale.insert(whole_words(range.clone()));
            mirror.snapshots.clear();
        }
        Ok(&mut memory.bytes_mut()[range])
    }

    /// The start of the bytes on the CPU. No reference to them is made, so pointers from earlier calls stay valid.
    pub fn as_mut_ptr(&mut self) -> *mut u8 {
        match &mut self.0 {
            Place::Cpu { memory, .. } => memory.allocation.as_mut_ptr().wrapping_add(memory.used.start),
            Place::Device { .. } => std::ptr::null_mut(),
        }
    }

    pub fn read(&self, offset: usize, out: &mut [u8]) -> Result {
        match &self.0 {
            Place::Cpu { memory, .. } => out.copy_from_slice(&memory.bytes()[offset..][..out.len()]),
            Place::Device { gpu, buffer, .. } => gpu.read_buffer(buffer, offset, out)?,
        }
        Ok(())
    }

    pub fn write(&mut self, recorder: &mut Recorder, offset: usize, data: &[u8]) -> Result {
        let end = offset + data.len();
        match &self.0 {
            _ if data.is_empty() => {}
            // The device copies whole words.
            Place::Device { buffer, size, is_lent, .. }
                if offset.is_multiple_of(4) && (end.is_multiple_of(4) || end == *size) =>
            {
                let write = if *is_lent { Recorder::write_in_order } else { Recorder::write };
                write(recorder, buffer, offset, data)?;
            }
            _ => self.bytes_mut(offset..end)?.copy_from_slice(data),
        }
        Ok(())
    }

    /// Makes the contents undefined. Recorded draws keep the device's copy, and later ones get another.
    pub fn orphan(&mut self, recorder: &Recorder) {
        if let Place::Cpu { mirror, may_move, .. } = &mut self.0 {
            mirror.take_if(|mirror| !mirror.lent.is_empty() || recorder.reads(&mirror.buffer, &(0..usize::MAX)));
            *may_move = false;
        }
    }

    /// Moves it to the device, if it should be there alone. That goes from the end, so that it is never held twice.
    pub fn settle(&mut self, recorder: &mut Recorder) {
        let (gpu, size) = (recorder.gpu(), self.len());
        let Place::Cpu { memory, mirror: None, may_move } = &mut self.0 else { return };
        if !(*may_move && should_move(gpu, size, 0)) {
            return;
        }
        let (gpu, Ok(buffer)) = (gpu.clone(), gpu.allocate_buffer(size)) else { return *may_move = false };
        for start in (0..size).step_by(LARGEST_UPLOAD).rev() {
            if let Err(error) = recorder.write(&buffer, start, &memory.bytes()[start..]) {
                log::error!("a part of a buffer object is lost: {error}");
            }
            memory.truncate(start);
        }
        self.0 = Place::Device { gpu, buffer, size, is_lent: false };
    }

    /// The device's copy, up to date in `bytes`. `None` if copying from the CPU suits this draw better, or the device
    /// has no room.
    pub fn on_device(&mut self, recorder: &mut Recorder, bytes: Range<usize>) -> Option<Buffer> {
        self.settle(recorder);
        let (memory, place) = match &mut self.0 {
            Place::Device { buffer, .. } => return Some(buffer.clone()),
            Place::Cpu { memory, mirror, .. } => (memory.bytes(), mirror),
        };
        let (mirror, needed) = (Mirror::in_place(place, recorder.gpu(), memory.len()).ok()?, whole_words(bytes));
        if mirror.stale.overlaps(&needed) {
            let parts = mirror.stale_parts(&needed);
            let changed: usize = parts.iter().map(Range::len).sum();
            let is_lent = mirror.is_lent(&parts);
            if needed.len() - changed < WORTH_A_BREAK && parts.iter().any(|part| recorder.reads(&mirror.buffer, part)) {
                return None;
            }
            mirror.update(recorder, memory, parts, is_lent).ok()?;
        }
        Some(mirror.buffer.clone())
    }

    /// Lends `bytes`, which lie inside the store, as they are now. It never waits.
    pub fn for_shaders(&mut self, recorder: &mut Recorder, bytes: Range<usize>) -> Result<BufferRange> {
        let (memory, place) = match &mut self.0 {
            Place::Device { buffer, is_lent, .. } => {
                *is_lent = true;
                return Ok(BufferRange { buffer: buffer.clone(), bytes });
            }
            Place::Cpu { memory, mirror, .. } => (memory.bytes(), mirror),
        };
        let (mut mirror, needed) = (Mirror::in_place(place, recorder.gpu(), memory.len())?, whole_words(bytes.clone()));
        if needed.is_empty() {
            return Ok(BufferRange { buffer: mirror.buffer.clone(), bytes });
        }
        if mirror.stale.overlaps(&needed) {
            let mut parts = mirror.stale_parts(&needed);
            let mut in_order = mirror.is_lent(&parts) || parts.iter().any(|part| recorder.reads(&mirror.buffer, part));
            if in_order && needed.len() - parts.iter().map(Range::len).sum::<usize>() < WORTH_A_BREAK {
                let behind: usize = mirror.stale.iter().map(Range::len).sum();
                if 4 * needed.len() < memory.len() && 2 * behind < memory.len() {
                    return mirror.snapshot(recorder, memory, bytes);
                }
                *place = None;
                mirror = Mirror::in_place(place, recorder.gpu(), memory.len())?;
                (parts, in_order) = (vec![needed.clone()], false);
            }
            mirror.update(recorder, memory, parts, in_order)?;
        }
        mirror.lent.insert(needed);
        Ok(BufferRange { buffer: mirror.buffer.clone(), bytes })
    }

    /// Leaves the bytes on the device alone, for it to change them.
    pub fn for_writing(&mut self, recorder: &mut Recorder) -> Result<Buffer> {
        let (memory, place) = match &mut self.0 {
            Place::Device { buffer, .. } => return Ok(buffer.clone()),
            Place::Cpu { memory, mirror, .. } => (memory.bytes(), mirror),
        };
        let (mirror, size) = (Mirror::in_place(place, recorder.gpu(), memory.len())?, memory.len());
        let parts: Vec<_> = mirror.stale.iter().cloned().collect();
        let in_order = mirror.is_lent(&parts) || parts.iter().any(|part| recorder.reads(&mirror.buffer, part));
        mirror.update(recorder, memory, parts, in_order)?;
        let (buffer, is_lent) = (mirror.buffer.clone(), !mirror.lent.is_empty());
        self.0 = Place::Device { gpu: recorder.gpu().clone(), buffer: buffer.clone(), size, is_lent };
        Ok(buffer)
    }
}
