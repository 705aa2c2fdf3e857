//! Reads into a pixel buffer that the device may still be working on.
//!
//! The command only starts the copy. Its pixels are waited for and packed when something next needs the buffer's bytes.

use std::collections::VecDeque;
use std::ops::Range;

use super::Buffer;
use crate::gl::Result;
use crate::gpu::Read;

/// Past these, the oldest read is finished at once. It has most likely arrived.
const MOST_READS: usize = 256;
const MOST_BYTES: usize = 64 << 20;

/// Packs rows of texels, which lie so far apart, into the bytes of an image.
type Pack = Box<dyn FnOnce(&[u8], usize, &mut [u8]) + Send>;

pub(super) type Arrivals = VecDeque<(Read, Range<usize>, Pack)>;

impl Buffer {
    /// Promises these bytes, which lie inside it, to a read.
    pub fn expect(&mut self, read: Read, bytes: Range<usize>, pack: Pack) -> Result {
        let held = |arrivals: &Arrivals| arrivals.iter().map(|(read, ..)| read.bytes()).sum::<usize>();
        while self.arrivals.len() >= MOST_READS
            || !self.arrivals.is_empty() && held(&self.arrivals) + read.bytes() > MOST_BYTES
        {
            self.receive_oldest()?;
        }
        self.spans.forget(bytes.clone());
        self.arrivals.push_back((read, bytes, pack));
        Ok(())
    }

    /// Finishes all reads, in their order.
    #[inline]
    pub(super) fn receive(&mut self) -> Result {
        while !self.arrivals.is_empty() {
            self.receive_oldest()?;
        }
        Ok(())
    }

    fn receive_oldest(&mut self) -> Result {
        let Some((read, bytes, pack)) = self.arrivals.pop_front() else { return Ok(()) };
        let bytes = self.store.bytes_mut(bytes)?;
        Ok(read.finish(|texels, stride| pack(texels, stride, bytes))?)
    }
}
