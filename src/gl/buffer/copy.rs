//! `glCopyBufferSubData`.

use std::sync::Arc;

use super::BufferTarget;
use crate::gl::{Context, Result};
use crate::gpu::{LARGEST_UPLOAD, PassEnd};

impl Context {
    /// `glCopyBufferSubData`
    pub fn copy_buffer_sub_data(
        &mut self,
        from: BufferTarget,
        to: BufferTarget,
        read_offset: usize,
        write_offset: usize,
        size: usize,
    ) -> Result {
        self.gl3_command()?;
        let [source, target] = [self.target_buffer(from)?, self.target_buffer(to)?].map(Arc::clone);
        // They may be one buffer, so they are never locked together.
        [&source, &target].into_iter().try_for_each(|buffer| buffer.lock().check_unmapped())?;
        let read = source.lock().range(read_offset, size)?;
        let written = target.lock().range(write_offset, size)?;
        if Arc::ptr_eq(&source, &target) && read.start < written.end && written.start < read.end {
            return Err(invalid_value!("bytes {read:?} and {written:?} of one buffer overlap"));
        }
        source.lock().receive()?;
        let is_in_words = (read_offset | write_offset | size).is_multiple_of(4);
        if size > 0 && is_in_words && source.lock().is_only_on_device() {
            let source = source.lock().store.for_writing(&mut self.recorder)?;
            let on_device = target.lock().for_writing(&mut self.recorder, written)?;
            self.recorder.copy_buffer(&source, read, &on_device, write_offset);
            // A read of the target waits only for what has been handed over.
            self.recorder.submit(PassEnd::Transfer);
            self.touch(target.lock().dependents());
            return Ok(());
        }
        let mut bytes = vec![0; size.min(LARGEST_UPLOAD)];
        for done in (0..size).step_by(LARGEST_UPLOAD) {
            let piece = &mut bytes[..(size - done).min(LARGEST_UPLOAD)];
            self.get_buffer_sub_data(from, read_offset + done, piece)?;
            self.buffer_sub_data(to, write_offset + done, piece)?;
        }
        Ok(())
    }
}
