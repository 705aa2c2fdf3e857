//! Images of signed colours, normals and offsets, which take their own way to and from the device.

use std::sync::atomic::Ordering;

use crate::gl::pixels::memory::PixelsMut;
use crate::gl::texture::TextureTarget;
use crate::gl::texture::image::{KnownTexels, Region};
use crate::gl::texture::storage::TextureImage;
use crate::gl::{Context, Result};
use crate::gpu::Dimension;
use crate::pixel::{ClientImage, Content, InternalFormat, Layout, TexelKind};

impl Context {
    /// Of the base level of a bound texture.
    pub(in crate::gl) fn texel_kind(&self, unit: usize, dimension: Dimension) -> TexelKind {
        let texture = self.textures.units[unit][TextureTarget::of(dimension) as usize].lock();
        let base = texture.images.get(0, texture.parameters.base_level);
        base.map_or(TexelKind::Unsigned, |image| image.form.format.texel_kind())
    }

    /// Until some image is signed, no draw need ask.
    pub(in crate::gl::texture) fn note_format(&self, format: InternalFormat) {
        if format.texel_kind() != TexelKind::Unsigned {
            self.shared.period.has_signed_textures.store(true, Ordering::Relaxed);
        }
    }

    pub(in crate::gl::texture) fn upload_signed(
        &mut self,
        image: &mut TextureImage,
        region: Region,
        pixels: ClientImage<'_>,
    ) -> Result<KnownTexels> {
        let ((area, first), [width, height, depth]) = (region.place_in(image), region.size);
        let (format, storage) = (image.form.format, image.storage);
        for z in (0..depth).filter(|_| !area.is_empty()) {
            let slice = pixels.crop([0, 0, z], [width, height, 1]);
            let texels = slice.unpack_signed(format.texel_kind(), storage, &self.pixels.transfer)?;
            image.write(&mut self.recorder, Content::of_texture(format, storage), first + z, area, &texels)?;
        }
        Ok(None)
    }

    pub(in crate::gl::texture) fn read_signed(
        &mut self,
        image: &TextureImage,
        layout: Layout,
        pixels: PixelsMut<'_>,
    ) -> Result {
        self.with_destination(layout, pixels, |gl, mut out| {
            let texels = image.read(&mut gl.recorder, Content::of_texture(image.form.format, image.storage))?;
            out.pack_signed(image.form.format, image.storage, &texels);
            Ok(())
        })
    }
}
