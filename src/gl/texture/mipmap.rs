//! Mipmap generation, asked for or automatic.

use super::storage::{TextureImage, level_size};
use super::{Texture, TextureTarget};
use crate::gl::{Context, Dirty, Result};
use crate::gpu::{Aspect, Blit, Filter, Format, Subimage};
use crate::pixel::{PixelFormat, reduce_volume};

impl Context {
    /// `glGenerateMipmap`
    pub fn generate_mipmap(&mut self, target: TextureTarget) -> Result {
        self.outside_begin_end()?;
        if target == TextureTarget::Rectangle {
            return Err(invalid_enum!("{target} has no mipmaps"));
        }
        let object = self.current_texture(target).clone();
        let mut texture = object.lock();
        let base = texture.images.get(0, texture.parameters.base_level);
        if target == TextureTarget::CubeMap && !base.is_some_and(|base| texture.is_consistent(base, 1)) {
            return Err(invalid_operation!("the six faces of the cube map's base level are not all alike"));
        }
        self.touch(Dirty::STATE);
        (0..target.faces()).try_for_each(|face| self.generate_face(&mut texture, face))
    }

    /// Replaces the levels below the base level of one face, each by a reduction of the one above.
    pub(super) fn generate_face(&mut self, texture: &mut Texture, face: u32) -> Result {
        let (gpu, target, first) = (self.gpu().clone(), texture.images.target, texture.parameters.base_level);
        let Some(base) = texture.images.get(face, first).filter(|base| !base.is_empty()) else { return Ok(()) };
        let TextureImage { format, storage, size, border, .. } = *base;
        let levels = texture.mipmap_levels(size);
        if levels < 2 {
            return Ok(());
        }
        let mut volume = if target == TextureTarget::Texture3D { Some(self.read_texels(base)?) } else { None };
        texture.sampled = None;
        texture.images.gather(&gpu, &mut self.recorder, (face, first), levels)?;
        for step in 1..levels {
            let above = texture.images.get(face, first + step - 1).and_then(|image| image.slice(0));
            let image =
                texture.images.define(&gpu, (face, first + step), format, level_size(size, step), border, true)?;
            if let Some(texels) = &mut volume {
                *texels = reduce_volume(storage, texels, level_size(size, step - 1))?;
                for (slice, texels) in image.slices().iter().zip(texels.chunks(texels.len() / image.size[2] as usize)) {
                    self.recorder.upload(slice, Aspect::Color, slice.bounds(), texels)?;
                }
            } else if let (Some(source), Some(target)) = (above, image.slice(0)) {
                for aspect in image.contents(PixelFormat::DepthStencil).into_iter().map(|content| content.aspect()) {
                    self.reduce_flat(&source, &target, aspect)?;
                }
            }
        }
        Ok(())
    }

    /// Averages colours and depths. Stencil values have no mean, so one of each four is taken.
    fn reduce_flat(&mut self, source: &Subimage, target: &Subimage, aspect: Aspect) -> Result {
        let area = target.bounds();
        let blit = Blit::exact(source, source.bounds(), target, area, aspect);
        match aspect {
            Aspect::Color => {
                let linear_light = source.format() == Format::Srgba8;
                self.recorder.blit(&Blit { filter: Filter::Linear, linear_light, ..blit })?;
            }
            Aspect::Depth => {
                // Only a blit into a colour image can filter.
                let means = self.recorder.scratch(Format::R32Float, area.width as u32, area.height as u32)?;
                self.recorder.blit(&Blit { target: means.clone(), filter: Filter::Linear, ..blit })?;
                self.recorder.blit(&Blit::exact(&means, area, target, area, aspect))?;
            }
            Aspect::Stencil => self.recorder.blit(&blit)?,
        }
        Ok(())
    }
}
