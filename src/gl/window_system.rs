//! What GLX, EGL and WGL need of a context beyond OpenGL's own commands. It is all hidden from the documentation.

use std::sync::Arc;
use std::time::Duration;

use super::api::{Context, ImageDefinition, ImageTarget};
use crate::gpu::Fence;
use crate::{ColorBuffer, Drawable, PixelFormat, PixelType, Rect, Result, ShareGroup};

/// A point in a context's commands, which any thread may wait for.
#[derive(Clone)]
pub struct SyncPoint(Fence);

impl SyncPoint {
    /// Whether the device has passed it, waiting at most for `timeout`.
    pub fn wait(&self, timeout: Duration) -> bool {
        /// Programs pass the largest number to mean no limit, which some back ends cannot add to the clock.
        const ENDLESS: Duration = Duration::from_secs(1 << 20);
        self.0.wait(Some(timeout).filter(|&timeout| timeout < ENDLESS))
    }
}

impl std::fmt::Debug for SyncPoint {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_struct("SyncPoint").finish_non_exhaustive()
    }
}

impl Context {
    /// Submits all commands, and marks that point.
    #[doc(hidden)]
    pub fn sync_point(&mut self) -> Result<SyncPoint> {
        self.outside_begin_end()?;
        Ok(SyncPoint(self.recorder.fence()))
    }

    #[doc(hidden)]
    pub fn viewport_rect(&self) -> Rect {
        self.state.viewport.rect
    }

    /// As [`Context::tex_image`], but at once if a list is open, and with the initial storage and transfer modes.
    #[doc(hidden)]
    pub fn tex_image_as_given(
        &mut self,
        target: ImageTarget,
        definition: ImageDefinition,
        format: PixelFormat,
        ty: PixelType,
        texels: &[u8],
    ) -> Result {
        let pixels = &mut self.pixels;
        let modes = (std::mem::take(&mut pixels.unpack), std::mem::take(&mut pixels.transfer));
        let outcome = self.outside_list(|gl| gl.tex_image(target, definition, format, ty, texels));
        (self.pixels.unpack, self.pixels.transfer) = modes;
        outcome
    }

    /// As [`Context::copy_tex_image`] of a buffer of any drawable, but at once and with the initial transfer modes.
    #[doc(hidden)]
    pub fn copy_drawable(
        &mut self,
        drawable: &Drawable,
        buffer: ColorBuffer,
        target: ImageTarget,
        definition: ImageDefinition,
    ) -> Result {
        self.outside_begin_end()?;
        let transfer = std::mem::take(&mut self.pixels.transfer);
        let outcome =
            self.reading(drawable, buffer, |gl| gl.outside_list(|gl| gl.copy_tex_image(target, definition, 0, 0)));
        self.pixels.transfer = transfer;
        outcome
    }

    /// Starts to share the objects of `group`, unless this context has objects or partners of its own. Says whether it
    /// shares them now.
    #[doc(hidden)]
    pub fn join_group(&mut self, group: &ShareGroup) -> bool {
        let own = &self.shared;
        let is_empty = own.buffers.lock().is_empty()
            && own.textures.lock().is_empty()
            && own.renderbuffers.lock().is_empty()
            && own.framebuffers.lock().is_empty()
            && own.lists.lock().is_empty()
            && own.programs.is_empty();
        if is_empty && !self.is_sharing() {
            // A new context tells the group that it has another member.
            self.shared = Arc::clone(&Self::in_group(group, self.config).shared);
            self.touch(super::context::Dirty::all());
        }
        Arc::ptr_eq(&self.shared, &group.0)
    }
}
