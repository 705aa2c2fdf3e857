//! Images for a moment's use, which are handed out again once nothing refers to them.

use rustc_hash::FxHashMap;

use crate::gpu::{DeviceError, Format, Gpu, Image, ImageDescription, Recorder, Subimage};

#[derive(Default)]
pub(in crate::gpu) struct Scratch {
    /// Each image with the number of submits since it was last handed out.
    images: FxHashMap<ImageDescription, Vec<(Image, u32)>>,
}

impl Scratch {
    pub fn take(&mut self, gpu: &Gpu, description: ImageDescription) -> Result<Image, DeviceError> {
        let images = self.images.entry(description).or_default();
        if let Some((image, idle)) = images.iter_mut().find(|(image, _)| image.is_unique()) {
            *idle = 0;
            return Ok(image.clone());
        }
        let image = gpu.create_image(description)?;
        images.push((image.clone(), 0));
        Ok(image)
    }

    /// Frees what has not been needed for a while.
    pub fn age(&mut self) {
        const SUBMITS_KEPT: u32 = 16;
        self.images.retain(|_, images| {
            images.retain_mut(|(_, idle)| {
                *idle += 1;
                *idle <= SUBMITS_KEPT
            });
            !images.is_empty()
        });
    }
}

impl Recorder {
    /// A flat image of at least this size, with any contents, that no command recorded so far will need again.
    pub fn scratch(&mut self, format: Format, width: u32, height: u32) -> Result<Subimage, DeviceError> {
        // Few distinct sizes make for more reuse.
        let limit = self.gpu.info().limits.texture_size;
        let [width, height] =
            [width, height].map(|size| if size < limit { size.max(1).next_multiple_of(64) } else { size });
        Ok(self.scratch_like(ImageDescription::flat(format, width, height))?.subimage(0, 0))
    }

    /// An image that holds `texels` for good. Being new, it is filled ahead of the frame and ends no pass.
    #[cfg(feature = "period")]
    pub fn constant_image(&mut self, description: ImageDescription, texels: &[u8]) -> Result<Image, DeviceError> {
        let target = self.scratch_like(description)?.subimage(0, 0);
        self.upload(&target, crate::gpu::Aspect::Color, target.bounds(), texels)?;
        Ok(target.image)
    }

    pub(in crate::gpu) fn scratch_like(&mut self, description: ImageDescription) -> Result<Image, DeviceError> {
        /// Devices hand out memory in pages about this large.
        const SMALLEST: usize = 64 << 10;
        self.make_room();
        self.pending_bytes += description.bytes().max(SMALLEST);
        self.scratch.take(&self.gpu, description)
    }
}
