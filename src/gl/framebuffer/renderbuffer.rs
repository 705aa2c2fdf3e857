//! Renderbuffers: images that exist only to be attached.

use std::sync::Arc;

use parking_lot::Mutex;

use super::Surface;
use crate::gl::{Context, Dirty, Result};
use crate::gpu::{ImageDescription, Subimage};
use crate::pixel::{Bits, InternalFormat};
use crate::raw;

/// What `glGetRenderbufferParameteriv` tells.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct RenderbufferParameters {
    /// In pixels.
    pub width: u32,
    /// In pixels.
    pub height: u32,
    /// As it was asked for.
    pub format: InternalFormat,
    /// 0 without multisampling.
    pub samples: u32,
    /// What is really stored.
    pub bits: Bits,
}

/// A handle to a renderbuffer.
#[derive(Clone)]
pub(in crate::gl) struct Renderbuffer {
    pub name: u32,
    storage: Arc<Mutex<(RenderbufferParameters, Option<Subimage>)>>,
}

impl Renderbuffer {
    fn new(name: u32) -> Self {
        let parameters = RenderbufferParameters {
            width: 0,
            height: 0,
            format: InternalFormat::Rgba,
            samples: 0,
            bits: Bits::default(),
        };
        Self { name, storage: Arc::new(Mutex::new((parameters, None))) }
    }

    /// `None` while it has no pixels.
    pub(super) fn attachment(&self) -> Option<(Surface, InternalFormat)> {
        let (RenderbufferParameters { format, .. }, image) = &*self.storage.lock();
        Some((Surface { subimage: image.clone()?, channels: format.channels() }, *format))
    }
}

impl PartialEq for Renderbuffer {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.storage, &other.storage)
    }
}

impl Context {
    /// `glGenRenderbuffers`, for one name.
    pub fn gen_renderbuffer(&mut self) -> Result<u32> {
        self.outside_begin_end()?;
        Ok(self.shared.renderbuffers.lock().reserve())
    }

    /// `glIsRenderbuffer`
    pub fn is_renderbuffer(&self, name: u32) -> Result<bool> {
        self.outside_begin_end()?;
        Ok(self.shared.renderbuffers.lock().get(name).is_some())
    }

    /// `glBindRenderbuffer`
    pub fn bind_renderbuffer(&mut self, name: u32) -> Result {
        self.outside_begin_end()?;
        let mut names = self.shared.renderbuffers.lock();
        self.check_generated(&names, name)?;
        self.framebuffers.renderbuffer =
            (name != 0).then(|| names.get_or_create(name, || Renderbuffer::new(name)).clone());
        Ok(())
    }

    /// `glDeleteRenderbuffers`. Framebuffers that are not bound keep using what they have.
    pub fn delete_renderbuffers(&mut self, names: &[u32]) -> Result {
        self.outside_begin_end()?;
        for &name in names {
            let Some(deleted) = self.shared.renderbuffers.lock().remove(name) else { continue };
            self.framebuffers.renderbuffer.take_if(|bound| *bound == deleted);
            self.detach_renderbuffer(&deleted);
            self.release_storage(&deleted)?;
        }
        Ok(())
    }

    /// Lets go of what stands in for its image.
    fn release_storage(&mut self, renderbuffer: &Renderbuffer) -> Result {
        let Some((surface, _)) = renderbuffer.attachment() else { return Ok(()) };
        self.reclaim(|image| *image == surface.subimage.image)
    }

    fn bound_renderbuffer(&self) -> Result<&Renderbuffer> {
        self.framebuffers.renderbuffer.as_ref().ok_or_else(|| invalid_operation!("no renderbuffer is bound"))
    }

    /// `glRenderbufferStorage`
    pub fn renderbuffer_storage(&mut self, format: InternalFormat, width: u32, height: u32) -> Result {
        self.renderbuffer_storage_multisample(0, format, width, height)
    }

    /// `glRenderbufferStorageMultisample`. The number of samples is rounded up to one that the device has.
    pub fn renderbuffer_storage_multisample(
        &mut self,
        samples: u32,
        format: InternalFormat,
        width: u32,
        height: u32,
    ) -> Result {
        self.outside_begin_end()?;
        let is_for_textures = format.compression().is_some() || format.index_bits().is_some() || !format.is_ordinary();
        self.check_internal_format(format)?;
        if self.is_es() && (format.is_deprecated() || (raw::GL_STENCIL_INDEX..=raw::GL_RGBA).contains(&format.into())) {
            return Err(invalid_enum!("{format}: in OpenGL ES the format of a renderbuffer names its bits"));
        }
        if is_for_textures || format.is_component_count() {
            return Err(invalid_enum!("{format}: a renderbuffer cannot have this format"));
        }
        let limits = self.gpu().info().limits;
        if width.max(height) > limits.texture_size {
            return Err(invalid_value!("{width}×{height}: GL_MAX_RENDERBUFFER_SIZE is {}", limits.texture_size));
        }
        if samples > limits.samples {
            return Err(invalid_value!("{samples} samples: GL_MAX_SAMPLES is {}", limits.samples));
        }
        if format.is_integer() && samples > self.gpu().integer_samples() {
            let most = self.gpu().integer_samples();
            return Err(invalid_operation!("{samples} samples of {format}: GL_MAX_INTEGER_SAMPLES is {most}"));
        }
        let renderbuffer = self.bound_renderbuffer()?.clone();
        let enough = self.gpu().sample_counts().iter().find(|&&count| samples > 0 && count >= samples);
        let samples = enough.copied().unwrap_or(0);
        let stored = self.gpu().storage_for(format.wanted_storage().widened(), samples);
        let description = ImageDescription { samples: samples.max(1), ..ImageDescription::flat(stored, width, height) };
        let image = (width > 0 && height > 0).then(|| self.gpu().create_image(description)).transpose()?;
        self.release_storage(&renderbuffer)?;
        *renderbuffer.storage.lock() = (
            RenderbufferParameters { width, height, format, samples, bits: format.bits(stored) },
            image.map(|it| it.subimage(0, 0)),
        );
        self.touch(Dirty::ATTACHMENTS);
        Ok(())
    }

    /// Makes an image that exists already the storage of the bound renderbuffer.
    pub(crate) fn renderbuffer_storage_from(&mut self, image: Subimage) -> Result {
        self.outside_begin_end()?;
        let format = InternalFormat::stored_as(image.format(), true);
        let (size, samples) = (image.bounds(), if image.samples() > 1 { image.samples() } else { 0 });
        let (width, height, bits) = (size.width as u32, size.height as u32, format.bits(image.format()));
        *self.bound_renderbuffer()?.storage.lock() =
            (RenderbufferParameters { width, height, format, samples, bits }, Some(image));
        self.touch(Dirty::ATTACHMENTS);
        Ok(())
    }

    /// `glGetRenderbufferParameteriv`, for all names at once.
    pub fn get_renderbuffer_parameters(&self) -> Result<RenderbufferParameters> {
        self.outside_begin_end()?;
        Ok(self.bound_renderbuffer()?.storage.lock().0)
    }
}
