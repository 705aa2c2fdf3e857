//! Builds a texture's levels from one image.

use std::ops::RangeInclusive;

use relicgl::{Context, ImageDefinition, ImageTarget, InternalFormat, PixelType, Result, StateName, TextureTarget};

use crate::image::{Floats, Image, Size, with_tight_rows};

/// `gluBuild2DMipmaps` and its relatives: loads every level of the bound texture. The image is first scaled to the
/// nearest powers of two that the device takes.
pub fn build_mipmaps(
    gl: &mut Context,
    target: ImageTarget,
    internal_format: InternalFormat,
    image: Image<'_>,
) -> Result {
    let limit = match target.texture() {
        TextureTarget::Texture3D => StateName::Max3DTextureSize,
        TextureTarget::CubeMap => StateName::MaxCubeMapTextureSize,
        _ => StateName::MaxTextureSize,
    };
    let largest = (gl.get(limit)?.doubles()[0] as usize).max(1);
    let mut size = image.checked_size(target.texture().axes())?.map(|side| 1 << side.saturating_add(side / 3).ilog2());
    while size.iter().any(|&side| side > largest) {
        size = halved(size);
    }
    Chain { target, internal_format, size, first: 0 }.load(gl, image, 0..=last_level(size))
}

/// `gluBuild2DMipmapLevels` and its relatives: loads the `wanted` levels, given the image of `level`.
pub fn build_mipmap_levels(
    gl: &mut Context,
    target: ImageTarget,
    internal_format: InternalFormat,
    image: Image<'_>,
    level: u32,
    wanted: RangeInclusive<u32>,
) -> Result {
    let size = image.checked_size(target.texture().axes())?;
    let exist = level..=level.saturating_add(last_level(size));
    let are_given = !wanted.is_empty() && exist.contains(wanted.start()) && exist.contains(wanted.end());
    require!(are_given, "the image gives levels {exist:?}, not {wanted:?}");
    Chain { target, internal_format, size, first: level }.load(gl, image, wanted)
}

/// A texture's levels from `first` on, which has `size`.
struct Chain {
    target: ImageTarget,
    internal_format: InternalFormat,
    size: Size,
    first: u32,
}

impl Chain {
    fn load(self, gl: &mut Context, image: Image<'_>, wanted: RangeInclusive<u32>) -> Result {
        let Self { target, internal_format, mut size, first } = self;
        let mut floats = Floats::read(gl, &image, target.texture().axes())?;
        with_tight_rows(gl, |gl| {
            for level in first..=*wanted.end() {
                floats = floats.scaled(size)?;
                if wanted.contains(&level) {
                    let definition =
                        ImageDefinition { level, internal_format, size: size.map(|side| side as u32), border: 0 };
                    gl.tex_image(
                        target,
                        definition,
                        image.format,
                        PixelType::Float,
                        bytemuck::cast_slice::<_, u8>(&floats.values),
                    )?;
                }
                size = halved(size);
            }
            Ok(())
        })
    }
}

fn halved(size: Size) -> Size {
    size.map(|side| (side / 2).max(1))
}

fn last_level(size: Size) -> u32 {
    size.into_iter().max().unwrap_or(1).ilog2()
}
