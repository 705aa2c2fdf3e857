//! Executing: a frame is laid out, copied through the ring, encoded and submitted. Nothing here knows a recorder.

mod bindings;
mod calls;
pub(super) mod encode;
pub(super) mod jobs;
pub(super) mod layout;
pub(super) mod worker;

use std::collections::VecDeque;

use self::bindings::Bindings;
use self::encode::{Encoding, Part, Staged};
use self::layout::Layout;
use crate::gpu::device::IN_BROWSER;
use crate::gpu::eyes::Repeater;
use crate::gpu::record::arena::Arena;
use crate::gpu::record::frame::{BUDGET, Frame};
use crate::gpu::record::step::Step;
use crate::gpu::resource::ring::Ring;
use crate::gpu::resource::scratch::Scratch;
use crate::gpu::{DeviceError, Gpu, Statistics};

/// The weight of the submissions that may be unfinished before the next one waits.
const IN_FLIGHT: usize = 5 * BUDGET / 2;

/// What a device keeps from frame to frame. One frame is executed at a time.
#[derive(Default)]
pub(in crate::gpu) struct Executor {
    ring: Ring,
    bindings: Bindings,
    scratch: Scratch,
    uniforms: Arena<u32>,
    repeater: Repeater,
    /// Each with its weight.
    in_flight: VecDeque<(wgpu::SubmissionIndex, usize)>,
}

impl Executor {
    fn execute(&mut self, gpu: &Gpu, mut frame: Frame) {
        if let Some(views) = frame.views.take() {
            self.repeater.repeat(&mut frame, &views).into_iter().for_each(|owed| self.execute(gpu, owed));
        }
        let weight = frame.weight();
        while self.in_flight.iter().map(|(_, weight)| weight).sum::<usize>() + weight > IN_FLIGHT
            && let Some((oldest, _)) = self.in_flight.pop_front()
        {
            gpu.wait(&oldest, None);
        }

        let mut statistics = *frame.ledger.statistics.lock();
        match self.submit(gpu, &mut frame, &mut statistics) {
            Ok(Some(submission)) => {
                self.in_flight.push_back((submission.clone(), weight));
                frame.submission.get_or_init(|| submission);
            }
            Ok(None) => {}
            Err(error) => report(gpu, "some drawing", &error),
        }
        *frame.ledger.statistics.lock() = statistics;

        self.scratch.age();
        self.uniforms.clear(2 * BUDGET);
        let Frame { mut uploads, steps, data, ledger, .. } = frame;
        if !uploads.list.is_empty() {
            uploads.list.clear();
            uploads.staged.clear(2 * BUDGET);
            let mut spare = gpu.0.spare_uploads.lock();
            spare.truncate(1);
            spare.push(uploads);
        }
        if !steps.is_empty() {
            ledger.recycle(steps, self.repeater.exchange(data));
        }
    }

    /// Returns the last submission, if wgpu tells it.
    fn submit(
        &mut self,
        gpu: &Gpu,
        frame: &mut Frame,
        statistics: &mut Statistics,
    ) -> Result<Option<wgpu::SubmissionIndex>, DeviceError> {
        let layout = Layout::new(&frame.steps, &mut frame.data, &mut self.uniforms, frame.merges_objects);
        let uniform_bytes = 4 * self.uniforms.len();
        let buffers = self.bindings.buffers_for(gpu, &frame.data, uniform_bytes, layout.reads_table)?;
        let table: &[u32] = if layout.reads_table { &frame.data.table } else { &[] };
        let [geometry, uniforms, table] = [&*frame.data.geometry, &*self.uniforms, table].map(bytemuck::cast_slice);
        let lists = [geometry, uniforms, table, &frame.data.staged, &frame.uploads.staged];
        let (buffer, [geometry, uniforms, table, steps, uploads]) = self.ring.fill(gpu, lists)?;
        let staged = Staged { buffer, geometry, uniforms, table, steps, uploads };
        let mut encoding = Encoding {
            gpu,
            frame,
            layout: &layout,
            staged: &staged,
            buffers,
            uniform_bytes,
            bindings: &mut self.bindings,
            scratch: &mut self.scratch,
            caller: Default::default(),
        };

        encoding.request_pipelines(statistics);
        let uploads = (0..frame.uploads.list.len()).map(Part::Upload);
        let parts: Vec<_> =
            [Part::Data].into_iter().chain(uploads).chain((0..frame.steps.len()).map(Part::Step)).collect();
        let mut failed = Vec::new();
        let submission =
            submit_parts(&mut encoding, &parts, !gpu.0.host.has_handlers, statistics).unwrap_or_else(|_| {
                // One refused command makes wgpu drop all of its buffer, so each part gets one of its own.
                let mut last = None;
                for &part in parts.iter().take_while(|_| !gpu.is_lost()) {
                    match submit_parts(&mut encoding, &[part], true, statistics) {
                        Ok(submission) => last = submission,
                        Err(error) => {
                            report(gpu, part.name(frame), &error);
                            failed.push(part);
                        }
                    }
                }
                last
            });

        self.ring.give_back(staged.buffer);
        for (index, step) in frame.steps.iter_mut().enumerate() {
            if let Step::Read(read) = step
                && (IN_BROWSER || submission.is_some())
                && !failed.contains(&Part::Step(index))
            {
                read.map();
            }
        }
        Ok(submission)
    }
}

/// `catches` keeps wgpu's errors from the device's handler.
fn submit_parts(
    encoding: &mut Encoding<'_>,
    parts: &[Part],
    catches: bool,
    statistics: &mut Statistics,
) -> Result<Option<wgpu::SubmissionIndex>, DeviceError> {
    let (gpu, mut counted) = (encoding.gpu, *statistics);
    let mut submit = |device: &wgpu::Device| {
        let mut encoder = device.create_command_encoder(&Default::default());
        parts.iter().try_for_each(|&part| encoding.encode(&mut encoder, part, &mut counted))?;
        match gpu.submit_now(encoder.finish()) {
            None if !IN_BROWSER => Err(DeviceError::refused()),
            submission => Ok(submission),
        }
    };
    let outcome = if catches { gpu.attempt(submit).and_then(|outcome| outcome) } else { submit(&gpu.0.device) };
    statistics.pipelines_built = counted.pipelines_built;
    if outcome.is_ok() {
        *statistics = counted;
        statistics.submits += 1;
    }
    outcome
}

fn report(gpu: &Gpu, what: &str, error: &DeviceError) {
    // A lost device has been reported once for all.
    if !gpu.is_lost() {
        log::error!("wgpu refused {what}, which is left out of the picture: {error}");
    }
}
