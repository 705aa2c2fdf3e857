//! Where the images of a texture live on the device.
//!
//! A sampler needs all levels and faces in one [`Image`], whose shape is only known once they are all there. So each
//! new image joins a [`Chain`] that has a place of its size, or starts one, and [`Images::gather`] mends wrong guesses.

use std::collections::BTreeMap;

use super::TextureTarget;
use crate::gl::Result;
use crate::gpu::{Format, Gpu, Image, ImageDescription, Recorder, Shape, Subimage};
use crate::pixel::InternalFormat;

/// The size of the level that lies `steps` below one of this size.
pub(super) fn level_size(size: [u32; 3], steps: u32) -> [u32; 3] {
    size.map(|length| length.unbounded_shr(steps).max(1))
}

/// The number of levels from this size down to a single texel.
pub(super) fn full_levels(size: [u32; 3]) -> u32 {
    (size[0] | size[1] | size[2] | 1).ilog2() + 1
}

/// A device image that holds some of a texture's levels.
#[derive(Clone, PartialEq)]
pub(super) struct Chain {
    pub image: Image,
    /// The texture's level that the image's level 0 stands for.
    pub first_level: u32,
}

impl Chain {
    fn has_place(&self, level: u32, storage: Format, size: [u32; 3]) -> bool {
        let ImageDescription { format, shape, width, height, layers, levels, .. } = *self.image.description();
        let whole = [width, height, if shape == Shape::Volume { layers } else { 1 }];
        let steps = level.wrapping_sub(self.first_level);
        format == storage && steps < levels && level_size(whole, steps) == size
    }
}

/// One level of one face.
pub(super) struct TextureImage {
    pub format: InternalFormat,
    pub storage: Format,
    /// Without the border, whose texels are not kept.
    pub size: [u32; 3],
    pub border: u32,
    /// The S3TC blocks that the texels were decoded from, unless they have been changed since.
    pub blocks: Option<Vec<u8>>,
    face: u32,
    level: u32,
    /// `None` if the image has no texels.
    chain: Option<Chain>,
}

impl TextureImage {
    pub fn is_empty(&self) -> bool {
        self.chain.is_none()
    }

    pub fn slice(&self, z: u32) -> Option<Subimage> {
        let chain = self.chain.as_ref().filter(|_| z < self.size[2])?;
        Some(chain.image.subimage(self.level - chain.first_level, self.face + z))
    }

    /// One for a flat image, and none for an empty one.
    pub fn slices(&self) -> Vec<Subimage> {
        (0..).map_while(|z| self.slice(z)).collect()
    }
}

/// The images of one texture.
pub(super) struct Images {
    pub target: TextureTarget,
    by_level_and_face: BTreeMap<(u32, u32), TextureImage>,
}

impl Images {
    pub fn new(target: TextureTarget) -> Self {
        Self { target, by_level_and_face: BTreeMap::new() }
    }

    pub fn get(&self, face: u32, level: u32) -> Option<&TextureImage> {
        self.by_level_and_face.get(&(level, face))
    }

    pub fn get_mut(&mut self, face: u32, level: u32) -> Option<&mut TextureImage> {
        self.by_level_and_face.get_mut(&(level, face))
    }

    /// Replaces an image by one with any texels. `mipmapped` says whether to leave room for the levels below it.
    pub fn define(
        &mut self,
        gpu: &Gpu,
        (face, level): (u32, u32),
        format: InternalFormat,
        size: [u32; 3],
        border: u32,
        mipmapped: bool,
    ) -> Result<&mut TextureImage> {
        let storage = gpu.storage_for(format.wanted_storage(), 1);
        let mut chains = self.by_level_and_face.values().filter_map(|image| image.chain.as_ref());
        let chain = match chains.find(|chain| chain.has_place(level, storage, size)) {
            _ if size.contains(&0) => None,
            Some(chain) => Some(chain.clone()),
            None => Some(self.new_chain(gpu, storage, size, level, if mipmapped { full_levels(size) } else { 1 })?),
        };
        let image = TextureImage { format, storage, size, border, blocks: None, face, level, chain };
        self.by_level_and_face.remove(&(level, face));
        Ok(self.by_level_and_face.entry((level, face)).or_insert(image))
    }

    /// Gives the image at `face` and `base` a chain with room for `levels`, and moves there every image of those levels
    /// that fits. `None` if that image is undefined or empty.
    pub fn gather(
        &mut self,
        gpu: &Gpu,
        recorder: &mut Recorder,
        (face, base): (u32, u32),
        levels: u32,
    ) -> Result<Option<Chain>> {
        let Some(TextureImage { chain: Some(chain), storage, size, .. }) = self.get(face, base) else {
            return Ok(None);
        };
        let chain = match base + levels <= chain.first_level + chain.image.description().levels {
            true => chain.clone(),
            false => self.new_chain(gpu, *storage, *size, base, full_levels(*size))?,
        };
        for (_, image) in self.by_level_and_face.range_mut((base, 0)..(base + levels, 0)) {
            if image.chain.as_ref() != Some(&chain) && chain.has_place(image.level, image.storage, image.size) {
                let old = image.slices();
                image.chain = Some(chain.clone());
                old.iter().zip(image.slices()).for_each(|(old, new)| recorder.copy(old, &new));
            }
        }
        Ok(Some(chain))
    }

    fn new_chain(&self, gpu: &Gpu, format: Format, size: [u32; 3], first_level: u32, levels: u32) -> Result<Chain> {
        let [width, height, depth] = size;
        let (shape, layers) = match self.target {
            TextureTarget::Texture3D => (Shape::Volume, depth),
            TextureTarget::CubeMap => (Shape::Cube, 6),
            _ => (Shape::Flat, 1),
        };
        let image = gpu.create_image(ImageDescription { format, shape, width, height, layers, levels, samples: 1 })?;
        Ok(Chain { image, first_level })
    }
}
