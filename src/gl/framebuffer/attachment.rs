//! What is attached to a framebuffer object.

use std::fmt;
use std::ops::Range;

use super::draw_buffer::ColorBuffer;
use super::renderbuffer::Renderbuffer;
use super::{FramebufferTarget, Surface};
use crate::gl::state::SLOTS;
use crate::gl::texture::{ImageTarget, TextureRef, TextureTarget};
use crate::gl::{Context, Dirty, Error, Result};
use crate::gpu::Format;
use crate::pixel::{Bits, ComponentType, InternalFormat};
use crate::raw;

pub(super) const DEPTH: usize = SLOTS;
pub(super) const STENCIL: usize = SLOTS + 1;

/// The colour attachments, then depth, then stencil.
pub(super) type Attachments = [Option<Attached>; SLOTS + 2];

/// A place in a framebuffer.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Attachment {
    /// A colour attachment; or, to query a drawable, one of its planes.
    Color(ColorBuffer),
    /// `GL_DEPTH_ATTACHMENT`, or `GL_DEPTH` of a drawable.
    Depth,
    /// `GL_STENCIL_ATTACHMENT`, or `GL_STENCIL` of a drawable.
    Stencil,
    /// `GL_DEPTH_STENCIL_ATTACHMENT`
    DepthStencil,
}

impl TryFrom<u32> for Attachment {
    type Error = Error;

    fn try_from(name: u32) -> Result<Self> {
        match name {
            raw::GL_DEPTH_ATTACHMENT | raw::GL_DEPTH => Ok(Self::Depth),
            raw::GL_STENCIL_ATTACHMENT | raw::GL_STENCIL => Ok(Self::Stencil),
            raw::GL_DEPTH_STENCIL_ATTACHMENT => Ok(Self::DepthStencil),
            _ => name.try_into().map(Self::Color).map_err(|_| invalid_enum!("{name:#06x} is not an attachment")),
        }
    }
}

impl fmt::Display for Attachment {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Color(buffer) => buffer.fmt(f),
            Self::Depth => f.write_str("GL_DEPTH_ATTACHMENT"),
            Self::Stencil => f.write_str("GL_STENCIL_ATTACHMENT"),
            Self::DepthStencil => f.write_str("GL_DEPTH_STENCIL_ATTACHMENT"),
        }
    }
}

impl Attachment {
    /// Its places in [`Attachments`].
    fn places(self) -> Result<Range<usize>> {
        match self {
            Self::Color(buffer) => match buffer.attachment() {
                Some(index @ 0..SLOTS) => Ok(index..index + 1),
                Some(_) => Err(invalid_operation!("{self}: GL_MAX_COLOR_ATTACHMENTS is {SLOTS}")),
                None => Err(invalid_enum!("{self} is not an attachment of a framebuffer object")),
            },
            Self::Depth => Ok(DEPTH..STENCIL),
            Self::Stencil => Ok(STENCIL..STENCIL + 1),
            Self::DepthStencil => Ok(DEPTH..STENCIL + 1),
        }
    }
}

#[derive(Clone, PartialEq)]
pub(super) enum Attached {
    Renderbuffer(Renderbuffer),
    /// A `layered` one has all slices, layers or faces, and names the first.
    Texture {
        texture: TextureRef,
        target: ImageTarget,
        level: u32,
        slice: u32,
        layered: bool,
    },
}

impl Attached {
    /// `None` if there are no pixels there.
    pub fn image(&self) -> Option<(Surface, InternalFormat)> {
        match self {
            Self::Renderbuffer(renderbuffer) => renderbuffer.attachment(),
            Self::Texture { texture, target, level, slice, .. } => texture.attachment(target.face(), *level, *slice),
        }
    }

    /// The kind of its texture, if it is layered.
    pub fn layered_target(&self) -> Option<TextureTarget> {
        if let Self::Texture { target, layered: true, .. } = self { Some(target.texture()) } else { None }
    }

    pub fn layer_count(&self) -> u32 {
        match self {
            _ if self.layered_target() == Some(TextureTarget::CubeMap) => 6,
            Self::Texture { texture, level, layered: true, .. } => texture.layer_count(*level),
            _ => 1,
        }
    }

    /// As [`Attached::image`], for any layer of a layered attachment.
    pub fn layer(&self, layer: u32) -> Option<(Surface, InternalFormat)> {
        match self {
            Self::Texture { texture, level, layered: true, .. } if layer < self.layer_count() => {
                let is_face = self.layered_target() == Some(TextureTarget::CubeMap);
                if is_face { texture.attachment(layer, *level, 0) } else { texture.attachment(0, *level, layer) }
            }
            _ => None,
        }
    }

    /// Only the faces of a cube map can differ.
    pub fn has_alike_layers(&self) -> bool {
        let form = |face| self.layer(face).map(|(surface, format)| (surface.subimage.bounds(), format));
        self.layered_target() != Some(TextureTarget::CubeMap) || (1..6).all(|face| form(face) == form(0))
    }

    pub fn has_fixed_samples(&self) -> bool {
        if let Self::Texture { texture, .. } = self { texture.has_fixed_sample_locations() } else { true }
    }
}

/// What is at an attachment.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum AttachedObject {
    /// One of a drawable's own buffers.
    Drawable,
    /// The renderbuffer of this name.
    Renderbuffer(u32),
    /// One image of a texture.
    Texture {
        /// The texture's name.
        name: u32,
        /// Its kind, or the face of a cube map.
        target: ImageTarget,
        /// The mipmap level.
        level: u32,
        /// The slice of a 3D texture, or the layer of an array.
        slice: u32,
    },
}

/// What `glGetFramebufferAttachmentParameteriv` tells.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct AttachmentParameters {
    /// What is attached.
    pub object: AttachedObject,
    /// The format of its image, if it has one.
    pub format: Option<InternalFormat>,
    /// What is really stored. Luminance and intensity count as red.
    pub bits: Bits,
    /// Components are floats.
    pub float: bool,
    /// Colours are sRGB.
    pub srgb: bool,
    /// What kind of number the components are.
    pub component_type: ComponentType,
    /// All slices, layers or faces of the texture are attached.
    pub layered: bool,
}

impl AttachmentParameters {
    fn new(object: AttachedObject, image: Option<(InternalFormat, Format)>) -> Self {
        let format = image.map(|(format, _)| format);
        let mut bits = image.map(|(format, stored)| format.bits(stored)).unwrap_or_default();
        bits.red = bits.red.max(bits.luminance).max(bits.intensity);
        let (float, srgb) = (format.is_some_and(InternalFormat::is_float), format.is_some_and(InternalFormat::is_srgb));
        let component_type = format.map_or(ComponentType::UnsignedNormalized, InternalFormat::component_type);
        Self { object, format, bits, float, srgb, component_type, layered: false }
    }
}

fn has_slices(image: ImageTarget) -> bool {
    image == ImageTarget::Texture3D || image.texture().is_array()
}

impl Context {
    fn attach(&mut self, target: FramebufferTarget, attachment: Attachment, what: Result<Option<Attached>>) -> Result {
        self.outside_begin_end()?;
        let object = self.framebuffers.object(target);
        let object = object.ok_or_else(|| invalid_operation!("{target}: no framebuffer object is bound"))?;
        let (object, places, what) = (object.clone(), attachment.places()?, what?);
        self.touch(Dirty::ATTACHMENTS);
        if let Some(Attached::Texture { texture, .. }) = &what {
            texture.allow_drawing(&self.shared.gpu, &mut self.recorder)?;
        }
        object.lock().attachments[places].fill(what);
        Ok(())
    }

    /// `glFramebufferRenderbuffer`. Name 0 detaches.
    pub fn framebuffer_renderbuffer(&mut self, target: FramebufferTarget, attachment: Attachment, name: u32) -> Result {
        let found = self.shared.renderbuffers.lock().get(name).cloned().map(Attached::Renderbuffer);
        let unknown = || invalid_operation!("{name} is not the name of a renderbuffer");
        self.attach(target, attachment, (name != 0).then(|| found.ok_or_else(unknown)).transpose())
    }

    /// `glFramebufferTexture1D`, `2D` and `3D`. `slice` counts only for a 3D texture or an array. Name 0 detaches.
    pub fn framebuffer_texture(
        &mut self,
        target: FramebufferTarget,
        attachment: Attachment,
        image: ImageTarget,
        name: u32,
        level: u32,
        slice: u32,
    ) -> Result {
        self.attach(target, attachment, (name != 0).then(|| self.texture_image(image, name, level, slice)).transpose())
    }

    /// `glFramebufferTextureLayer`: one slice of a 3D texture, or one layer of an array. Name 0 detaches.
    pub fn framebuffer_texture_layer(
        &mut self,
        target: FramebufferTarget,
        attachment: Attachment,
        name: u32,
        level: u32,
        layer: u32,
    ) -> Result {
        let find = || match self.first_image_of(name)? {
            image if has_slices(image) => self.texture_image(image, name, level, layer),
            _ => Err(invalid_operation!("texture {name} has no layers")),
        };
        self.attach(target, attachment, (name != 0).then(find).transpose())
    }

    /// `glFramebufferTexture`: a whole level. If it has slices, layers or faces, a geometry shader chooses among them.
    /// Name 0 detaches.
    pub fn framebuffer_texture_layered(
        &mut self,
        target: FramebufferTarget,
        attachment: Attachment,
        name: u32,
        level: u32,
    ) -> Result {
        self.gl3_command()?;
        let find = || {
            let image = self.first_image_of(name).map_err(|error| invalid_value!("{error}"))?;
            let mut attached = self.texture_image(image, name, level, 0)?;
            if let Attached::Texture { layered, .. } = &mut attached {
                *layered = has_slices(image) || image.texture() == TextureTarget::CubeMap;
            }
            Ok(attached)
        };
        self.attach(target, attachment, (name != 0).then(find).transpose())
    }

    fn texture_to_attach(&self, name: u32) -> Result<TextureRef> {
        self.texture_named(name).ok_or_else(|| invalid_operation!("{name} is not the name of a texture"))
    }

    fn first_image_of(&self, name: u32) -> Result<ImageTarget> {
        match self.texture_to_attach(name)?.target() {
            TextureTarget::CubeMap => raw::GL_TEXTURE_CUBE_MAP_POSITIVE_X.try_into(),
            other => u32::from(other).try_into(),
        }
    }

    fn texture_image(&self, target: ImageTarget, name: u32, level: u32, slice: u32) -> Result<Attached> {
        let (texture, kind, limits) = (self.texture_to_attach(name)?, target.texture(), &self.gpu().info().limits);
        let slice = if has_slices(target) { slice } else { 0 };
        let most = if kind.is_array() { kind.max_layers(limits) } else { limits.texture_3d_size };
        if texture.target() != kind {
            Err(invalid_operation!("{target}: texture {name} is of another kind"))
        } else if kind == TextureTarget::Buffer {
            Err(invalid_operation!("texture {name} is a buffer texture, which cannot be drawn to"))
        } else if level > kind.max_level(limits) {
            Err(invalid_value!("{target} has no level {level}"))
        } else if slice >= most {
            Err(invalid_value!("{target} has at most {most} layers, and so no layer {slice}"))
        } else {
            Ok(Attached::Texture { texture, target, level, slice, layered: false })
        }
    }

    fn detach(&mut self, is_gone: impl Fn(&Attached) -> bool) {
        for object in self.framebuffers.bindings.iter().flatten() {
            for attached in &mut object.lock().attachments {
                if attached.take_if(|attached| is_gone(attached)).is_some() {
                    self.dirty |= Dirty::ATTACHMENTS;
                }
            }
        }
    }

    /// Detaches a texture that is being deleted from the bound framebuffers.
    pub(in crate::gl) fn detach_texture(&mut self, deleted: &TextureRef) {
        self.detach(|attached| matches!(attached, Attached::Texture { texture, .. } if texture == deleted));
    }

    pub(super) fn detach_renderbuffer(&mut self, deleted: &Renderbuffer) {
        self.detach(|attached| matches!(attached, Attached::Renderbuffer(renderbuffer) if renderbuffer == deleted));
    }

    /// `glGetFramebufferAttachmentParameteriv`, for all names at once. `None` if nothing is there.
    pub fn get_framebuffer_attachment(
        &self,
        target: FramebufferTarget,
        attachment: Attachment,
    ) -> Result<Option<AttachmentParameters>> {
        self.outside_begin_end()?;
        let Some(object) = self.framebuffers.object(target) else {
            return self.get_drawable_buffer(target, attachment);
        };
        let attached = &object.lock().attachments[attachment.places()?];
        if attached.first() != attached.last() {
            return Err(invalid_operation!("{attachment}: the depth and stencil attachments differ"));
        }
        Ok(attached[0].as_ref().map(|attached| {
            let object = match *attached {
                Attached::Renderbuffer(ref renderbuffer) => AttachedObject::Renderbuffer(renderbuffer.name),
                Attached::Texture { ref texture, target, level, slice, .. } => {
                    AttachedObject::Texture { name: texture.name(), target, level, slice }
                }
            };
            let image = attached.image().map(|(surface, format)| (format, surface.subimage.format()));
            AttachmentParameters {
                layered: attached.layered_target().is_some(),
                ..AttachmentParameters::new(object, image)
            }
        }))
    }

    fn get_drawable_buffer(
        &self,
        target: FramebufferTarget,
        attachment: Attachment,
    ) -> Result<Option<AttachmentParameters>> {
        let Some(drawable) = self.framebuffers.drawable(target) else { return Ok(None) };
        let (config, precision) = (drawable.config(), drawable.precision());
        let (color, depth) = (precision.color_format(), precision.depth_format(config));
        // OpenGL 4.5 lets these two stand for the left eye, and programs for OpenGL 3 count on it.
        let attachment = match attachment {
            Attachment::Color(ColorBuffer::Front) if self.is_gl3() => Attachment::Color(ColorBuffer::FrontLeft),
            Attachment::Color(ColorBuffer::Back) if self.is_gl3() => Attachment::Color(ColorBuffer::BackLeft),
            other => other,
        };
        let image = match attachment {
            Attachment::Color(buffer) if buffer.planes().iter().count() == 1 => config
                .planes()
                .contains(buffer.planes())
                .then_some((InternalFormat::stored_as(color, config.alpha), color)),
            Attachment::Depth => depth.filter(|_| config.depth).map(|it| (InternalFormat::stored_as(it, false), it)),
            Attachment::Stencil => depth.filter(|_| config.stencil).map(|it| (InternalFormat::StencilIndex8, it)),
            _ => return Err(invalid_enum!("{attachment} does not name one buffer of a drawable")),
        };
        Ok(image.map(|image| AttachmentParameters::new(AttachedObject::Drawable, Some(image))))
    }
}
