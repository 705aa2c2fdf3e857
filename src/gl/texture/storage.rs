//! Where the images of a texture live on the device.
//!
//! A sampler needs all levels and faces in one [`Image`], whose shape is only known once they are all there. So each
//! new image joins a [`Chain`] that has a place of its size, or starts one, and [`Images::gather`] mends wrong guesses.
//! An image with a border fits no mipmap, and has a chain to itself. Each layer of a multisample texture is an [`Image`]
//! of its own, since WebGPU has no arrays of those.

use std::collections::BTreeMap;

use super::TextureTarget;
use super::multisample::Samples;
use crate::gl::Result;
use crate::gpu::{Aspect, Blit, Format, Gpu, Image, ImageDescription, Recorder, Shape, Subimage};
use crate::pixel::{EsCompressedFormat, InternalFormat, blocks, zeroed};
use crate::types::Swizzle;

/// A device image that holds some of a texture's levels.
#[derive(Clone, PartialEq)]
pub(super) struct Chain {
    pub image: Image,
    /// The texture's level that the image's level 0 stands for.
    pub first_level: u32,
}

impl Chain {
    fn format(&self) -> Format {
        self.image.description().format
    }

    /// Whether `level` would have this size if the chain went on for long enough.
    fn leads_to(&self, target: TextureTarget, level: u32, size: [u32; 3]) -> bool {
        let ImageDescription { shape, width, height, layers, .. } = *self.image.description();
        let whole = [width, height, if shape == Shape::Cube { 1 } else { layers }];
        let steps = level.wrapping_sub(self.first_level);
        steps < target.full_levels(whole) && target.level_size(whole, steps) == size
    }

    fn has_place(&self, target: TextureTarget, level: u32, size: [u32; 3]) -> bool {
        self.leads_to(target, level, size) && level - self.first_level < self.image.description().levels
    }
}

/// What a program defines an image as.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct Form {
    pub format: InternalFormat,
    /// Without the border, along [the stored axes](TextureTarget::turned).
    pub size: [u32; 3],
    pub border: u32,
}

/// One level of one face.
pub(super) struct TextureImage {
    pub target: TextureTarget,
    pub form: Form,
    pub storage: Format,
    /// A generic compressed format was asked for, so the program need not know of blocks.
    pub is_generic: bool,
    pub decoded_from: Option<EsCompressedFormat>,
    /// OpenGL ES counts that order of components as a format of its own.
    pub is_bgra: bool,
    /// The blocks of a compressed image, if the device holds them decoded.
    pub blocks: Option<Vec<u8>>,
    /// The thickness of the border along each axis.
    pub borders: [u32; 3],
    face: u32,
    level: u32,
    /// `None` if the image has no texels, or has samples.
    chain: Option<Chain>,
    pub samples: Option<Box<Samples>>,
}

impl TextureImage {
    pub fn is_empty(&self) -> bool {
        self.form.size.contains(&0)
    }

    /// With the border. Slices and their texels are numbered from its first.
    pub fn outer_size(&self) -> [u32; 3] {
        std::array::from_fn(|axis| self.form.size[axis] + 2 * self.borders[axis])
    }

    pub fn slice(&self, z: u32) -> Option<Subimage> {
        if let Some(samples) = &self.samples {
            return samples.layers.get(z as usize).map(|layer| layer.subimage(0, 0));
        }
        let chain = self.chain.as_ref().filter(|_| z < self.outer_size()[2])?;
        Some(chain.image.subimage(self.level - chain.first_level, if self.form.border > 0 { z } else { self.face + z }))
    }

    /// One for a flat image, and none for an empty one.
    pub fn slices(&self) -> Vec<Subimage> {
        (0..).map_while(|z| self.slice(z)).collect()
    }

    /// Gives it a place, with any texels.
    fn place_in(&mut self, chain: Chain) -> Result {
        let Form { format, size: [width, height, layers], .. } = self.form;
        let is_decoded = format.has_blocks() && !chain.format().is_compressed();
        self.blocks = is_decoded.then(|| zeroed(blocks::size(format, width, height), layers as usize)).transpose()?;
        (self.storage, self.chain) = (chain.format(), Some(chain));
        Ok(())
    }

    /// Takes it, with its texels, to its place in another chain.
    fn move_to(&mut self, recorder: &mut Recorder, chain: Chain) -> Result {
        let (old, storage) = (self.slices(), self.storage);
        if storage == chain.format() {
            self.chain = Some(chain);
            old.iter().zip(self.slices()).for_each(|(old, new)| recorder.copy(old, &new));
        } else if self.form.format.has_blocks() {
            let blocks = self.read_blocks(recorder)?;
            self.place_in(chain)?;
            self.write_blocks(recorder, self.area(), 0, &blocks)?;
        } else {
            self.place_in(chain)?;
            let swizzle = Swizzle::sampled(self.form.format.channels(), storage);
            for (old, new) in old.iter().zip(self.slices()) {
                recorder
                    .blit(&Blit { swizzle, ..Blit::exact(old, old.bounds(), &new, old.bounds(), Aspect::Color) })?;
            }
        }
        Ok(())
    }
}

/// The images of one texture.
pub(super) struct Images {
    pub target: TextureTarget,
    /// The texture has been attached to a framebuffer.
    pub is_drawn_to: bool,
    by_level_and_face: BTreeMap<(u32, u32), TextureImage>,
}

impl Images {
    pub fn new(target: TextureTarget) -> Self {
        Self { target, is_drawn_to: false, by_level_and_face: BTreeMap::new() }
    }

    pub fn get(&self, face: u32, level: u32) -> Option<&TextureImage> {
        self.by_level_and_face.get(&(level, face))
    }

    pub fn get_mut(&mut self, face: u32, level: u32) -> Option<&mut TextureImage> {
        self.by_level_and_face.get_mut(&(level, face))
    }

    /// Whether some of them live in `image`.
    pub fn use_image(&self, image: &Image) -> bool {
        self.by_level_and_face.values().any(|it| {
            it.chain.as_ref().is_some_and(|chain| chain.image == *image)
                || it.samples.as_ref().is_some_and(|samples| samples.layers.contains(image))
        })
    }

    /// Whether completing the texture could move some of them.
    pub fn is_scattered(&self) -> bool {
        let mut chains = self.by_level_and_face.values().filter_map(|image| image.chain.as_ref());
        chains.next().is_some_and(|first| chains.any(|other| other != first))
    }

    fn storage_for(&self, gpu: &Gpu, format: InternalFormat) -> Format {
        let wanted = format.wanted_storage();
        gpu.storage_for(if self.is_drawn_to && !wanted.is_compressed() { wanted.widened() } else { wanted }, 1)
    }

    /// A chain that an image of this form could join, for which `is_fit` holds.
    fn find_chain(&self, gpu: &Gpu, form: Form, is_fit: impl Fn(&Chain) -> bool) -> Option<(Chain, u32)> {
        let storage = self.storage_for(gpu, form.format);
        // Blocks may have had to be decoded: see `new_chain`.
        let holds =
            |chain: &Chain| chain.format() == storage || storage.is_compressed() && chain.format() == storage.widened();
        let plain = self.by_level_and_face.values().filter(|image| image.form.border == 0 && form.border == 0);
        let mut chains = plain.filter_map(|image| Some((image.chain.as_ref()?, image.face)));
        chains.find(|(chain, _)| holds(chain) && is_fit(chain)).map(|(chain, face)| (chain.clone(), face))
    }

    /// Replaces an image by one with any texels. `mipmapped` says whether to leave room for the levels below it.
    pub fn define(
        &mut self,
        (gpu, recorder): (&Gpu, &mut Recorder),
        (face, level): (u32, u32),
        form: Form,
        mipmapped: bool,
    ) -> Result<&mut TextureImage> {
        let (target, size) = (self.target, form.size);
        let mut image = self.unplaced((face, level), form, self.storage_for(gpu, form.format));
        if !size.contains(&0) {
            let mut chain =
                self.find_chain(gpu, form, |chain| chain.has_place(target, level, size)).map(|(chain, _)| chain);
            if chain.is_none()
                && let Some((short, face)) = self.find_chain(gpu, form, |chain| chain.leads_to(target, level, size))
            {
                // A mipmap was not expected. Making room now moves the first level only.
                chain = self.gather(gpu, recorder, (face, short.first_level), level - short.first_level + 1)?;
                chain.take_if(|it| it.format() != short.format() || !it.has_place(target, level, size));
            }
            let levels = if mipmapped { target.full_levels(size) } else { 1 };
            image.place_in(chain.map_or_else(|| self.new_chain(gpu, &image, levels), Ok)?)?;
        }
        self.by_level_and_face.remove(&(level, face));
        Ok(self.by_level_and_face.entry((level, face)).or_insert(image))
    }

    /// Replaces the only image of a multisample texture.
    pub fn define_samples(&mut self, form: Form, storage: Format, samples: Samples) {
        let image = TextureImage { samples: Some(Box::new(samples)), ..self.unplaced((0, 0), form, storage) };
        self.by_level_and_face.insert((0, 0), image);
    }

    fn unplaced(&self, (face, level): (u32, u32), form: Form, storage: Format) -> TextureImage {
        let (target, borders) = (self.target, self.target.borders(form.border));
        TextureImage {
            target,
            form,
            storage,
            is_generic: false,
            decoded_from: None,
            is_bgra: false,
            blocks: None,
            borders,
            face,
            level,
            chain: None,
            samples: None,
        }
    }

    /// Gives the image at `face` and `base` a chain with room for `levels`, and moves there every image of those levels
    /// that fits. `None` if that image is undefined, empty or has a border.
    pub fn gather(
        &mut self,
        gpu: &Gpu,
        recorder: &mut Recorder,
        (face, base): (u32, u32),
        levels: u32,
    ) -> Result<Option<Chain>> {
        let Some(first @ TextureImage { chain: Some(chain), form: Form { border: 0, .. }, .. }) = self.get(face, base)
        else {
            return Ok(None);
        };
        let storage = self.storage_for(gpu, first.form.format);
        let chain = match base + levels <= chain.first_level + chain.image.description().levels {
            true => chain.clone(),
            false => self.new_chain(gpu, first, self.target.full_levels(first.form.size))?,
        };
        let wanted = first.form.format.wanted_storage();
        for (_, image) in self.by_level_and_face.range_mut((base, 0)..(base + levels, 0)) {
            let Form { format, size, border } = image.form;
            let is_alike =
                if format.has_blocks() { format.wanted_storage() == wanted } else { image.storage == storage };
            if is_alike
                && border == 0
                && chain.has_place(image.target, image.level, size)
                && image.chain.as_ref() != Some(&chain)
            {
                image.move_to(recorder, chain.clone())?;
            }
        }
        Ok(Some(chain))
    }

    /// Gives all images, now and from now on, storage that can be drawn to.
    pub fn allow_drawing(&mut self, gpu: &Gpu, recorder: &mut Recorder) -> Result {
        self.is_drawn_to = true;
        let is_narrow = |it: &TextureImage| !it.form.format.has_blocks() && it.storage != it.storage.widened();
        let mut replaced: Vec<(Image, Image)> = Vec::new();
        for image in self.by_level_and_face.values_mut().filter(|image| is_narrow(image)) {
            let Some(Chain { image: narrow, first_level }) = image.chain.clone() else { continue };
            let format = gpu.storage_for(image.form.format.wanted_storage().widened(), 1);
            let known = replaced.iter().find(|(old, wide)| *old == narrow && wide.description().format == format);
            let create = || gpu.create_image(ImageDescription { format, ..*narrow.description() });
            let wide = known.map_or_else(create, |(_, wide)| Ok(wide.clone()))?;
            replaced.push((narrow, wide.clone()));
            image.move_to(recorder, Chain { image: wide, first_level })?;
        }
        Ok(())
    }

    /// A chain that starts with `first`.
    fn new_chain(&self, gpu: &Gpu, first: &TextureImage, levels: u32) -> Result<Chain> {
        let ([width, height, depth], is_framed) = (first.outer_size(), first.form.border > 0);
        let (shape, layers) = match self.target {
            TextureTarget::Texture3D => (Shape::Volume, depth),
            TextureTarget::CubeMap if !is_framed => (Shape::Cube, 6),
            _ => (Shape::Flat, depth),
        };
        // wgpu takes blocks only if they fill the first level.
        let storage = self.storage_for(gpu, first.form.format);
        let format = if (width | height) % storage.block_side() == 0 { storage } else { storage.widened() };
        let levels = if is_framed { 1 } else { levels };
        let image = gpu.create_image(ImageDescription { format, shape, width, height, layers, levels, samples: 1 })?;
        Ok(Chain { image, first_level: first.level })
    }
}
