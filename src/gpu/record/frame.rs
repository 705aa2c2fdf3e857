//! What recording yields: commands that own all they need, so that any thread can execute them at any later time.

use std::sync::{Arc, OnceLock};

use parking_lot::Mutex;

use super::arena::Arena;
use super::step::Step;
use super::stored::StoredDraws;
use super::upload::Uploads;
use crate::gpu::eyes::Views;
use crate::gpu::{PassEnd, Statistics};
use crate::shader::ShaderKey;

/// Recorded work is handed over once it takes this much memory. That bounds a program that never flushes, and lets
/// executing start while a long frame is still being recorded.
pub(in crate::gpu) const BUDGET: usize = 4 << 20;

/// All that was recorded between two submits. It is a picture's worth of commands or less.
pub(in crate::gpu) struct Frame {
    /// They come before the steps.
    pub uploads: Uploads,
    pub steps: Vec<Step>,
    pub data: FrameData,
    pub merges_objects: bool,
    pub end: PassEnd,
    /// The memory that it is reckoned to hold until the device has run it.
    pub bytes: usize,
    /// Set by executing it, unless nothing reached the queue.
    pub submission: Arc<OnceLock<wgpu::SubmissionIndex>>,
    pub ledger: Arc<Ledger>,
    pub views: Option<Box<Views>>,
}

impl Frame {
    /// A frame that no recorder waits for or counts.
    pub fn aside(steps: Vec<Step>, data: FrameData, end: PassEnd) -> Self {
        let ((uploads, submission, ledger, views), bytes) = (Default::default(), data.bytes());
        Self { uploads, steps, data, merges_objects: true, end, bytes, submission, ledger, views }
    }

    /// What it counts for against the limits on work that waits. A swap counts as a full frame, which bounds latency.
    pub fn weight(&self) -> usize {
        const SMALLEST: usize = BUDGET / 16;
        if self.end == PassEnd::Swap { self.bytes.max(BUDGET) } else { self.bytes.max(SMALLEST) }
    }
}

/// The values that go to the device with a frame. Recording fills the start of each list; laying out appends.
#[derive(Clone, Default)]
pub(in crate::gpu) struct FrameData {
    /// The vertices of triangles, and the constants and elements of stored draws; then the indices of batches.
    pub geometry: Arena<u32>,
    /// Objects, and the vertices of points and lines, in whole entries; then the records of those.
    pub table: Arena<u32>,
    /// Texels for the uploads that are steps.
    pub staged: Arena<u8>,
    pub stored: StoredDraws,
    /// How many `vec4`s the steps need for what they hand each other on the device.
    pub scratch: u32,
    /// Empty lists that earlier batches grew, the next to be used last.
    pub spare_elements: Vec<Vec<u32>>,
}

impl FrameData {
    #[inline]
    pub fn bytes(&self) -> usize {
        4 * (self.geometry.len() + self.table.len()) + self.staged.len()
    }

    /// Where a streamed draw's vertices and elements go.
    #[inline]
    pub fn words_for(&mut self, shader: &ShaderKey) -> &mut Arena<u32> {
        if shader.raster.is_expanded() { &mut self.table } else { &mut self.geometry }
    }
}

/// What executing hands back to a recorder.
#[derive(Default)]
pub(in crate::gpu) struct Ledger {
    pub statistics: Mutex<Statistics>,
    spare: Mutex<Vec<FrameData>>,
}

impl Ledger {
    pub(super) fn spare_data(&self) -> FrameData {
        self.spare.lock().pop().unwrap_or_default()
    }

    /// Drops steps that have been submitted, and keeps their memory for a later frame.
    pub fn recycle(&self, steps: Vec<Step>, mut data: FrameData) {
        const MOST_LISTS: usize = 2048;
        const MOST_FRAMES: usize = 3;
        data.geometry.clear(2 * BUDGET);
        data.table.clear(2 * BUDGET);
        data.staged.clear(2 * BUDGET);
        data.stored.clear();
        data.scratch = 0;
        data.spare_elements.clear();
        for mut elements in steps.into_iter().flat_map(Step::into_element_lists).take(MOST_LISTS) {
            let used = elements.len();
            elements.clear();
            elements.shrink_to(4 * used + 64);
            data.spare_elements.push(elements);
        }
        data.spare_elements.reverse();
        let mut spare = self.spare.lock();
        if spare.len() < MOST_FRAMES {
            spare.push(data);
        }
    }
}
