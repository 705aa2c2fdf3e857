//! Paletted textures. The device holds their indices, and the shader looks each texel up before it filters. So a new
//! palette costs the upload of the palette alone.

use crate::gl::period::ColorTable;
use crate::gl::pixels::memory::PixelsMut;
use crate::gl::state::enable::Capability;
use crate::gl::texture::image::{ImageDefinition, Region};
use crate::gl::texture::storage::TextureImage;
use crate::gl::texture::{Texture, TextureRef};
use crate::gl::{Context, Result};
use crate::gpu::{Aspect, BoundTexture};
use crate::pixel::period::Colors;
use crate::pixel::{ClientImage, Content, InternalFormat, Layout, Luminance, PixelFormat, PixelType};
use crate::types::Swizzle;

/// `GL_COLOR_INDEX` stands for the format that holds all of the indices. The text has it for proxies alone, but Mesa
/// took it for any image, and programs give it.
pub(in crate::gl::texture) fn with_suggested_format(definition: ImageDefinition, ty: PixelType) -> ImageDefinition {
    let internal_format = match definition.internal_format {
        InternalFormat::ColorIndex if ty.unit_bytes() == 1 => InternalFormat::ColorIndex8,
        InternalFormat::ColorIndex => InternalFormat::ColorIndex16,
        other => other,
    };
    ImageDefinition { internal_format, ..definition }
}

impl TextureRef {
    pub(in crate::gl) fn palette(&self) -> ColorTable {
        self.lock().palette.clone()
    }

    pub(in crate::gl) fn set_palette(&self, palette: ColorTable) {
        self.lock().palette = palette;
    }
}

impl Context {
    pub(in crate::gl::texture) fn upload_indices(
        &mut self,
        image: &TextureImage,
        offset: [i32; 3],
        pixels: ClientImage<'_>,
        bits: u8,
    ) -> Result {
        let size @ [width, height, depth] = pixels.layout().size();
        let (area, first) = Region { offset, size }.place_in(image);
        for (z, slice) in (0..depth).filter_map(|z| Some((z, image.slice(first + z).filter(|_| !area.is_empty())?))) {
            let pixels = pixels.crop([0, 0, z], [width, height, 1]);
            let mut rows = pixels.index_rows(bits, image.storage, &self.pixels.transfer);
            self.recorder.upload_rows(&slice, Aspect::Color, area, &mut rows)?;
        }
        Ok(())
    }

    /// The palette that is in force for a texture that has `own`.
    fn palette_for(&self, own: ColorTable) -> ColorTable {
        let is_shared = self.state.enables.has(Capability::SharedTexturePalette);
        let palette = if is_shared { self.period.tables.shared_palette.clone() } else { own };
        if palette.entries().is_empty() { self.period.tables.white() } else { palette }
    }

    /// `glGetTexImage` gives the indices, or the colours that they stand for.
    pub(in crate::gl::texture) fn get_paletted_image(
        &mut self,
        texture: &Texture,
        image: &TextureImage,
        layout: Layout,
        pixels: PixelsMut<'_>,
    ) -> Result {
        let format = layout.encoding().format();
        if format.has_depth() {
            return Err(invalid_operation!("an image in {} has no {format}", image.form.format));
        }
        self.with_destination(layout, pixels, |gl, mut out| {
            let texels = image.read(&mut gl.recorder, Content::of_texture(image.form.format, image.storage))?;
            let index = |texel: &[u8]| u16::from_le_bytes([texel[0], texel.get(1).copied().unwrap_or(0)]);
            let indices: Vec<u16> = texels.chunks_exact(image.storage.texel_bytes()).map(index).collect();
            if format == PixelFormat::ColorIndex {
                out.set_indices(&indices);
                return Ok(());
            }
            let (palette, mut colors) = (gl.palette_for(texture.palette.clone()), Colors::zeroed(layout.size())?);
            let (entries, swizzle) = (palette.entries(), Swizzle::read(palette.format().channels()));
            for (color, &index) in colors.pixels.iter_mut().zip(&indices) {
                *color = swizzle.apply(entries[usize::from(index) % entries.len()]);
            }
            colors.pack(&mut out, [0; 3], true, Luminance::Red);
            Ok(())
        })
    }

    /// Adds the palette and the unit's colour table to what a draw samples. `None` if it cannot have them.
    pub(in crate::gl::texture) fn with_tables(
        &mut self,
        mut bound: BoundTexture,
        unit: usize,
        own: ColorTable,
    ) -> Option<BoundTexture> {
        let palette = bound.extras.is_paletted.then(|| self.palette_for(own));
        let table = self.state.enables.has_color_table(unit).then(|| self.state.period.texture_tables.get(unit));
        let table = table.filter(|table| !table.entries().is_empty());
        // Each of the draw's textures may come with as many tables.
        let each = 1 + usize::from(palette.is_some()) + usize::from(table.is_some());
        if each * self.sampler_count() > self.gpu().textures_per_stage() {
            warn_once!(
                "this device cannot read so many textures with their palettes or colour tables; they are left out"
            );
            return None;
        }
        let mut on_device = |table: &ColorTable| {
            table
                .image(&mut self.recorder)
                .inspect_err(|error| log::error!("a colour table cannot be read: {error}"))
                .ok()
        };
        if let Some(palette) = palette {
            bound.channels = palette.format().channels();
            bound.extras.palette = Some(on_device(&palette)?);
        }
        if let Some(table) = table {
            bound.extras.color_table = Some((on_device(&table)?, table.format().changed_components()));
        }
        Some(bound)
    }
}
