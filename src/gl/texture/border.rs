//! Sampling a texture that has border texels.
//!
//! Levels with borders do not halve, so no device image can hold them as its levels. They are copied into one *sheet*,
//! one above the other, where `shaders/sample_exact.wgsl` finds them. A cube map has a layer for each face.

use super::storage::Images;
use super::{Texture, TextureTarget};
use crate::Rect;
use crate::gl::Result;
use crate::gpu::{Aspect, Blit, Gpu, Image, ImageDescription, Recorder};

/// The first row of the level that lies `step` below a base level of this height.
fn first_row(height: u32, step: u32) -> u32 {
    2 * height - ((2 * height) >> step) + 3 * step
}

impl Texture {
    /// The image to sample, given that `levels` levels are complete. `None` if they have no texels.
    pub(super) fn sheet(&mut self, gpu: &Gpu, recorder: &mut Recorder, levels: u32) -> Result<Option<Image>> {
        let (images, first): (&Images, _) = (&self.images, self.parameters.base_level);
        let (Some(base), Some(last)) = (images.get(0, first), images.get(0, first + levels - 1)) else {
            return Ok(None);
        };
        let Some(own) = base.slice(0).map(|slice| slice.image) else { return Ok(None) };
        let is_cube = images.target == TextureTarget::CubeMap;
        if levels == 1 && !is_cube {
            return Ok(Some(own));
        }
        let height = first_row(base.form.size[1], levels - 1) + last.outer_size()[1];
        let layers = if is_cube { 6 } else { own.description().layers };
        let description = ImageDescription { height, layers, ..*own.description() };
        let kept = self.sheet.take().filter(|sheet| *sheet.description() == description);
        let sheet = kept.map_or_else(|| gpu.create_image(description), Ok)?;
        let aspect = if description.format.is_depth() { Aspect::Depth } else { Aspect::Color };
        for (face, step) in (0..images.target.faces()).flat_map(|face| (0..levels).map(move |step| (face, step))) {
            let slices = images.get(face, first + step).map(|image| image.slices()).unwrap_or_default();
            for (layer, slice) in (face..).zip(slices) {
                let place = Rect { y: first_row(base.form.size[1], step) as i32, ..slice.bounds() };
                recorder.blit(&Blit::exact(&slice, slice.bounds(), &sheet.subimage(0, layer), place, aspect))?;
            }
        }
        Ok(Some(self.sheet.insert(sheet).clone()))
    }
}
