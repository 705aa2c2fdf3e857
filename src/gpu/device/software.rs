//! All that is done only because a device runs on the CPU. No other file asks whether it does.

use crate::gpu::Gpu;
use crate::gpu::execute::layout::{Call, Vertices};

/// To be called when such a device has been opened.
pub(super) fn prepare_process() {
    if cfg!(target_env = "gnu") {
        // lavapipe frees megabytes after each pass, and glibc would return them to the system only to fault them in
        // again. It keeps up to twice the largest block that it has seen freed. This one is never touched.
        drop(std::hint::black_box(Vec::<u8>::with_capacity(8 << 20)));
    }
}

impl Gpu {
    /// A software device's pipeline takes about 1.5 MB, and a GPU's a small part of that.
    pub(in crate::gpu) fn pipelines_kept(&self) -> usize {
        if self.info().is_software { 512 } else { 4096 }
    }

    /// Whether a lookup that is given its gradients is still anisotropic. On lavapipe 25.0 it is not.
    pub(in crate::gpu) fn keeps_anisotropy_with_gradients(&self) -> bool {
        !self.info().is_software
    }

    /// Cuts the calls of a pass into several passes, if that is faster. A software device bins all primitives of a pass
    /// before it draws any, and is much faster while those bins stay in its caches. Stored meshes, which are mostly
    /// half culled, lose by it.
    pub(in crate::gpu) fn cut_pass<'a>(&self, calls: &[Call<'a>]) -> Option<Vec<Vec<Call<'a>>>> {
        const PRIMITIVES: usize = 8192;
        /// The state of a call takes as much room as this many primitives.
        const CALL: usize = 128;
        if !self.info().is_software {
            return None;
        }
        let (mut slices, mut slice, mut room) = (Vec::new(), Vec::new(), PRIMITIVES);
        for call in calls {
            room = room.saturating_sub(CALL);
            let size = call.state.pipeline.shader.raster.element_size();
            let mut rest = call.elements.clone();
            while !rest.is_empty() {
                if room == 0 {
                    slices.push(std::mem::take(&mut slice));
                    room = PRIMITIVES;
                }
                let (taken, cost) = match call.vertices {
                    Vertices::Stored(_) => (rest.len() / size, 0),
                    Vertices::Streamed { .. } => (room.min(rest.len() / size), room.min(rest.len() / size)),
                };
                slice.push(Call { elements: rest.start..rest.start + taken * size, ..call.clone() });
                (rest.start, room) = (rest.start + taken * size, room - cost);
            }
        }
        slices.push(slice);
        Some(slices)
    }
}
