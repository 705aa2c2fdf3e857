//! Making commands take effect: flushing, finishing, swapping, and sync objects.

use std::time::Duration;

use super::{Context, Result};
use crate::gpu::{Fence, PassEnd};

gl_enum! {
    /// How a wait for a sync object ended.
    pub enum WaitOutcome: "the outcome of a wait" {
        AlreadySignaled = GL_ALREADY_SIGNALED,
        ConditionSatisfied = GL_CONDITION_SATISFIED,
        TimeoutExpired = GL_TIMEOUT_EXPIRED,
    }
}

impl Context {
    /// `glFlush`: hands all commands to the device, and shows the front buffers if they were drawn to.
    pub fn flush(&mut self) -> Result {
        self.outside_begin_end()?;
        self.flush_commands()
    }

    pub(super) fn flush_commands(&mut self) -> Result {
        self.expire_snapshots();
        self.reclaim_shared()?;
        match self.framebuffers.drawable_to_show() {
            Some(drawable) => drawable.flush(&mut self.recorder)?,
            None => self.recorder.submit(PassEnd::Flush),
        }
        Ok(())
    }

    /// `glFinish`: flushes, and waits for the device.
    pub fn finish(&mut self) -> Result {
        self.recorder.set_awaited(true);
        let flushed = self.flush();
        self.recorder.set_awaited(false);
        flushed?;
        self.recorder.fence().wait(None);
        self.gpu().wait_for_windows();
        Ok(())
    }

    /// Flushes, brings the back buffers of both eyes to the front, and shows them. The back buffers keep their contents,
    /// and auxiliary buffers are left alone. On a single-buffered drawable this only flushes.
    pub fn swap_buffers(&mut self) -> Result {
        let drawable = self.framebuffers.drawable_to_show();
        drawable.ok_or_else(|| invalid_operation!("the context has no drawable"))?.swap(&mut self.recorder)?;
        self.recorder.end_frame();
        Ok(())
    }

    /// `glFenceSync`: the name of a new sync object, which is signalled once all commands so far are done.
    pub fn fence_sync(&mut self) -> Result<u32> {
        self.outside_begin_end()?;
        let mut syncs = self.shared.syncs.lock();
        let name = syncs.reserve();
        syncs.insert(name, self.recorder.fence());
        Ok(name)
    }

    /// `glIsSync`
    pub fn is_sync(&self, name: u32) -> Result<bool> {
        self.outside_begin_end()?;
        Ok(self.shared.syncs.lock().get(name).is_some())
    }

    fn fence(&self, name: u32) -> Result<Fence> {
        self.outside_begin_end()?;
        self.shared.syncs.lock().get(name).cloned().ok_or_else(|| invalid_value!("{name} is not a sync object"))
    }

    /// `glDeleteSync`. Name 0 is passed over.
    pub fn delete_sync(&mut self, name: u32) -> Result {
        if name == 0 {
            return self.outside_begin_end();
        }
        self.fence(name)?;
        self.shared.syncs.lock().remove(name);
        Ok(())
    }

    /// `glClientWaitSync`. With no time to wait, it tells `GL_SYNC_STATUS`.
    pub fn client_wait_sync(&mut self, name: u32, timeout: Duration) -> Result<WaitOutcome> {
        /// Programs pass the largest number to mean no limit, which some back ends cannot add to the clock.
        const ENDLESS: Duration = Duration::from_secs(1 << 20);
        let fence = self.fence(name)?;
        Ok(if fence.wait(Some(Duration::ZERO)) {
            WaitOutcome::AlreadySignaled
        } else if !timeout.is_zero() && fence.wait(Some(timeout).filter(|&timeout| timeout < ENDLESS)) {
            WaitOutcome::ConditionSatisfied
        } else {
            WaitOutcome::TimeoutExpired
        })
    }

    /// `glWaitSync`. A fence is submitted when it is made and the device has one queue, so later commands follow it anyway.
    pub fn wait_sync(&mut self, name: u32) -> Result {
        self.fence(name).map(drop)
    }
}
