//! Mipmap generation, asked for or automatic.

use super::storage::{Form, TextureImage};
use super::{Texture, TextureTarget};
use crate::gl::{Context, Result};
use crate::gpu::Format;
use crate::pixel::{Content, InternalFormat, PixelFormat, Reduction, reduce};

impl TextureImage {
    /// Whether reducing its texels on the CPU costs less than a pass for each level does.
    pub(super) fn is_quickly_reduced(&self) -> bool {
        let [width, height, depth] = self.outer_size();
        let is_small = depth == 1 && width * height <= 256 * 256;
        is_small && self.storage == Format::Rgba8 && width.is_power_of_two() && height.is_power_of_two()
    }
}

impl Context {
    /// `glGenerateMipmap`
    pub fn generate_mipmap(&mut self, target: TextureTarget) -> Result {
        self.outside_begin_end()?;
        self.check_target(target)?;
        if target == TextureTarget::Rectangle || target.is_only_fetched() {
            return Err(invalid_enum!("{target} has no mipmaps"));
        }
        let object = self.current_texture(target).clone();
        let mut texture = object.lock();
        let base = texture.images.get(0, texture.parameters.base_level);
        if target == TextureTarget::CubeMap && !base.is_some_and(|base| texture.is_consistent(base, 1)) {
            return Err(invalid_operation!("the six faces of the cube map's base level are not all alike"));
        }
        base.map_or(Ok(()), TextureImage::check_not_decoded)?;
        let has_no_means =
            |format: &InternalFormat| format.is_integer() || self.is_gl3() && format.base().has_stencil();
        if let Some(format) = base.map(|base| base.form.format).filter(has_no_means) {
            return Err(invalid_operation!("the texels of {format} cannot be averaged"));
        }
        self.touch(texture.uses());
        self.reclaim(|image| texture.images.use_image(image))?;
        (0..target.faces()).try_for_each(|face| self.generate_face(&mut texture, face, None))
    }

    /// Replaces the levels below the base level of one face, each by a reduction of the one above. `known` are all of the
    /// base level's colours, if they are at hand.
    pub(super) fn generate_face(&mut self, texture: &mut Texture, face: u32, mut known: Option<Vec<u8>>) -> Result {
        let (gpu, recorder, first) = (&self.shared.gpu, &mut self.recorder, texture.parameters.base_level);
        let Some(base) = texture.images.get(face, first).filter(|base| !base.is_empty()) else { return Ok(()) };
        let (form, borders, is_generic) = (base.form, base.borders, base.is_generic);
        let (target, levels) = (base.target, texture.mipmap_levels(form.size));
        if levels < 2 || form.format.is_integer() {
            return Ok(());
        }
        if known.is_none() && form.border == 0 && !form.format.has_blocks() && base.is_quickly_reduced() {
            known = base.slice(0).and_then(|slice| recorder.texels_at_hand(&slice));
        }
        // The device reduces by drawing from one flat level to the next. The others are reduced here.
        let is_drawn = target != TextureTarget::Texture3D && form.border == 0 && !form.format.has_blocks();
        let is_paletted = form.format.index_bits().is_some();
        let is_drawn = is_drawn && known.is_none() && !is_paletted;
        let mut parts = Vec::new();
        for content in base.contents(PixelFormat::DepthStencil) {
            let texels = (!is_drawn).then(|| known.take().map_or_else(|| base.read(recorder, content), Ok));
            parts.push((content, texels.transpose()?));
        }
        texture.sampled = None;
        texture.images.gather(gpu, recorder, (face, first), levels)?;
        for step in 1..levels {
            let above = texture.images.get(face, first + step - 1).map(TextureImage::slices).unwrap_or_default();
            let reduced = Form { size: target.level_size(form.size, step), ..form };
            let image = texture.images.define((gpu, recorder), (face, first + step), reduced, true)?;
            image.is_generic = is_generic;
            for (content, texels) in &mut parts {
                if let Some(texels) = texels {
                    let by =
                        if is_paletted || *content == Content::Stencil { Reduction::First } else { Reduction::Mean };
                    let size = target.level_size(form.size, step - 1);
                    *texels = reduce(*content, by, texels, size, borders, target.is_array())?;
                    for (z, slice) in (0..).zip(texels.chunks(texels.len() / image.outer_size()[2] as usize)) {
                        image.write(recorder, *content, z, image.area(), slice)?;
                    }
                } else {
                    for (source, reduced) in above.iter().zip(image.slices()) {
                        recorder.reduce(source, &reduced, content.aspect())?;
                    }
                }
            }
        }
        Ok(())
    }
}
