//! Waiting for the device. A browser answers only through its event loop, which a page cannot block.

use std::pin::{Pin, pin};
use std::sync::Arc;
use std::task::{Context, Poll, Waker};
use std::time::{Duration, Instant};

use parking_lot::Mutex;

use super::{DeviceError, Gpu};
use crate::gpu::execute::worker::Receipt;

/// Code for browsers is chosen by this and not by `cfg`, so that native builds check it too.
pub(in crate::gpu) const IN_BROWSER: bool = cfg!(target_family = "wasm");

/// Waits until the future is ready or the time is up. A host that waits without the event loop sees to it that buffers
/// are mapped, but cannot wake fences, so it gives true if the device has done all that was submitted.
type Suspend = fn(Pin<&mut dyn Future<Output = ()>>, Option<Duration>) -> bool;

/// The one way that this page has to wait, if it has any.
static SUSPEND: std::sync::OnceLock<Suspend> = std::sync::OnceLock::new();

/// Whether some work of the device has ended, and whether it went well.
#[derive(Clone, Default)]
pub(in crate::gpu) struct Signal(Arc<Mutex<(Option<bool>, Option<Waker>)>>);

impl Signal {
    pub fn raise(&self, succeeded: bool) {
        let (_, waker) = std::mem::replace(&mut *self.0.lock(), (Some(succeeded), None));
        waker.into_iter().for_each(Waker::wake);
    }

    pub fn outcome(&self) -> Option<bool> {
        self.0.lock().0
    }

    /// Waits in a browser, at most for `timeout` if there is one.
    pub fn suspend_for(&self, timeout: Option<Duration>) -> Result<(), DeviceError> {
        if self.outcome().is_none() {
            let cannot = || DeviceError("a browser cannot wait for the device: use read_pixels_async".to_owned());
            let is_idle = SUSPEND.get().ok_or_else(cannot)?(pin!(async { _ = self.clone().await }), timeout);
            if is_idle && self.outcome().is_none() {
                self.raise(true);
            }
        }
        Ok(())
    }
}

impl Future for Signal {
    type Output = bool;

    fn poll(self: Pin<&mut Self>, context: &mut Context<'_>) -> Poll<bool> {
        let (outcome, waker) = &mut *self.0.lock();
        *waker = Some(context.waker().clone());
        outcome.map_or(Poll::Pending, Poll::Ready)
    }
}

impl Gpu {
    /// Lets blocking commands work in a browser, for a host that can suspend WebAssembly. The first call counts.
    #[doc(hidden)]
    pub fn wait_in_browser_with(suspend: Suspend) {
        SUSPEND.get_or_init(|| suspend);
    }

    /// Runs the callbacks of work that has ended.
    pub(in crate::gpu) fn run_callbacks(&self) {
        match SUSPEND.get() {
            Some(suspend) if IN_BROWSER => _ = suspend(pin!(std::future::pending()), Some(Duration::ZERO)),
            _ => _ = self.poll(wgpu::PollType::Poll),
        }
    }
}

/// A point in a recorder's work.
#[derive(Clone)]
pub(crate) struct Fence {
    gpu: Gpu,
    receipt: Option<Receipt>,
    /// In a browser, whose submissions have no index.
    passed: Option<Signal>,
}

impl Fence {
    /// The point after the frame of `receipt`, which is a recorder's latest.
    pub(in crate::gpu) fn after(gpu: &Gpu, receipt: Option<Receipt>) -> Self {
        let passed = IN_BROWSER.then(Signal::default);
        if let Some(passed) = passed.clone() {
            gpu.0.queue.on_submitted_work_done(move || passed.raise(true));
        }
        Self { gpu: gpu.clone(), receipt, passed }
    }

    /// Whether the device has passed the point, waiting at most for `timeout` if there is one.
    pub fn wait(&self, timeout: Option<Duration>) -> bool {
        let Some(passed) = &self.passed else {
            let Some(receipt) = &self.receipt else { return true };
            let start = Instant::now();
            let left = || timeout.map(|timeout| timeout.saturating_sub(start.elapsed()));
            return self.gpu.0.worker.wait_for(receipt, timeout)
                && receipt.submission.get().is_none_or(|submission| self.gpu.wait(submission, left()));
        };
        if let Err(error) = passed.suspend_for(timeout)
            && timeout != Some(Duration::ZERO)
        {
            log::warn!("{error}");
        }
        passed.outcome().is_some()
    }
}
