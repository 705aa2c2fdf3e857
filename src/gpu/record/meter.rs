//! Meters: numbers that the device keeps, such as counts of primitives and times, and their way to the CPU.

use std::sync::Arc;

use parking_lot::Mutex;
use wgpu::BufferUsages as Usages;

use super::read::{Readback, Source};
use super::step::Step;
use super::write::Write;
use crate::gpu::device::{IN_BROWSER, Signal};
use crate::gpu::{Buffer, DeviceError, Fence, Gpu, PassEnd, Recorder};

/// A meter has two numbers, which start as zero. wgpu writes times only this far apart.
const SECOND: usize = wgpu::QUERY_RESOLVE_BUFFER_ALIGNMENT as usize;
pub(in crate::gpu) const METER_BYTES: usize = SECOND + 8;

/// A meter's numbers, which the device may still be working on.
pub(crate) struct Reading {
    buffer: wgpu::Buffer,
    mapped: Signal,
    /// Set when its frame is handed over.
    fence: Arc<Mutex<Option<Fence>>>,
}

impl Gpu {
    /// How many nanoseconds a tick of its clock lasts, if it has one.
    pub(crate) fn tick(&self) -> Option<f64> {
        self.0.features.contains(wgpu::Features::TIMESTAMP_QUERY).then(|| self.0.queue.get_timestamp_period().into())
    }

    /// Waits for its clock, after all that has been handed over.
    pub(crate) fn ticks_now(&self) -> Result<u64, DeviceError> {
        let (mut recorder, meter) = (Recorder::new(self), self.allocate_meter()?);
        recorder.note_time(&meter, 0);
        let reading = recorder.read_meter(&meter)?;
        Ok(recorder.poll_reading(&reading, true).map_or(0, |[ticks, _]| ticks))
    }
}

impl Recorder {
    /// Sets one number of a meter to the time at which all earlier commands are done, if the device has a clock.
    pub fn note_time(&mut self, meter: &Buffer, number: usize) {
        if self.gpu.tick().is_some() {
            self.make_room();
            self.push(Step::Write(Write::Time { target: meter.clone(), offset: number * SECOND }), PassEnd::Query);
        }
    }

    /// The numbers as they are after all that has been recorded. It does not end the frame.
    pub fn read_meter(&mut self, meter: &Buffer) -> Result<Reading, DeviceError> {
        self.make_room();
        let buffer = self.gpu.create_buffer(METER_BYTES, Usages::MAP_READ | Usages::COPY_DST)?;
        let (mapped, source) = (Signal::default(), Source::Buffer { buffer: meter.clone(), offset: 0 });
        self.push(Step::Read(Readback::new(source, buffer.clone(), mapped.clone())), PassEnd::Query);
        Ok(Reading { buffer, mapped, fence: Arc::clone(self.next_fence.get_or_insert_default()) })
    }

    /// The numbers, if they have come or `wait` is set. A lost device gives zeros.
    pub fn poll_reading(&mut self, reading: &Reading, wait: bool) -> Option<[u64; 2]> {
        if reading.fence.lock().is_none() {
            self.submit(PassEnd::Query);
        }
        self.gpu.run_callbacks();
        if reading.mapped.outcome().is_none() && !self.gpu.is_lost() {
            let fence = reading.fence.lock().clone().filter(|_| wait)?;
            if IN_BROWSER {
                reading.mapped.suspend_for(None).ok()?;
            } else if fence.wait(None) && !self.gpu.is_lost() {
                // Another thread's poll may be the one that runs the callback.
                pollster::block_on(reading.mapped.clone());
            }
        }
        let bytes =
            (reading.mapped.outcome() == Some(true)).then(|| reading.buffer.get_mapped_range(..).ok()).flatten();
        Some(bytes.map_or([0; 2], |bytes| [0, SECOND].map(|at| bytemuck::pod_read_unaligned(&bytes[at..at + 8]))))
    }
}
