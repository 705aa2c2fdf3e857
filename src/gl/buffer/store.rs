//! A buffer's bytes: on the device for large draws, on the CPU for all else, or in both places.
//!
//! The device's copy is brought up to date when a draw needs it, and only where it does. The CPU's copy lets small draws
//! share a batch and spares every read a wait, so it is kept while all such copies together are small. Past that,
//! vertices that are not expected to change move to the device, and come back only if the CPU turns out to need them.

use std::ops::Range;
use std::sync::atomic::{AtomicUsize, Ordering};

use rangemap::RangeSet;

use crate::gl::Result;
use crate::gpu::{Buffer, Gpu, LARGEST_UPLOAD, Recorder};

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
}

enum Place {
    Cpu { memory: Memory, mirror: Option<Mirror>, may_move: bool },
    Device { gpu: Gpu, buffer: Buffer, size: usize },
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
            Some(buffer) => Self(Place::Device { gpu: gpu.clone(), buffer, size }),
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
        if let Place::Device { gpu, buffer, size } = &self.0 {
            let mut memory = Memory::new(*size)?;
            gpu.read_buffer(buffer, 0, memory.bytes_mut())?;
            let mirror = Some(Mirror { buffer: buffer.clone(), stale: RangeSet::new() });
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
            Place::Device { buffer, size, .. }
                if offset.is_multiple_of(4) && (end.is_multiple_of(4) || end == *size) =>
            {
                recorder.write(buffer, offset, data)?;
            }
            _ => self.bytes_mut(offset..end)?.copy_from_slice(data),
        }
        Ok(())
    }

    /// Makes the contents undefined. Recorded draws keep the device's copy, and later ones get another.
    pub fn orphan(&mut self, recorder: &Recorder) {
        if let Place::Cpu { mirror, may_move, .. } = &mut self.0 {
            mirror.take_if(|mirror| recorder.reads(&mirror.buffer, &(0..usize::MAX)));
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
        self.0 = Place::Device { gpu, buffer, size };
    }

    /// The device's copy, up to date in `bytes`. `None` if copying from the CPU suits this draw better, or the device
    /// has no room.
    pub fn on_device(&mut self, recorder: &mut Recorder, bytes: Range<usize>) -> Option<Buffer> {
        /// An update under recorded draws ends the frame. That is worth it only to spare copying this much more.
        const WORTH_A_SUBMIT: usize = 256 << 10;
        self.settle(recorder);
        let (memory, mirror) = match &mut self.0 {
            Place::Device { buffer, .. } => return Some(buffer.clone()),
            Place::Cpu { memory, mirror, .. } => (memory.bytes(), mirror),
        };
        if mirror.is_none() {
            let buffer = recorder.gpu().allocate_buffer(memory.len()).ok()?;
            *mirror = Some(Mirror { buffer, stale: RangeSet::from([whole_words(0..memory.len())]) });
        }
        let (Mirror { buffer, stale }, needed) = (mirror.as_mut()?, whole_words(bytes));
        if stale.overlaps(&needed) {
            let parts = stale.overlapping(&needed).map(|part| part.start.max(needed.start)..part.end.min(needed.end));
            let parts: Vec<_> = parts.collect();
            let changed: usize = parts.iter().map(Range::len).sum();
            if needed.len() - changed < WORTH_A_SUBMIT && parts.iter().any(|part| recorder.reads(buffer, part)) {
                return None;
            }
            for part in parts {
                recorder.write(buffer, part.start, &memory[part.start..part.end.min(memory.len())]).ok()?;
            }
            stale.remove(needed);
        }
        Some(buffer.clone())
    }
}
