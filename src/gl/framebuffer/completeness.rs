//! Whether a framebuffer object can be used.
//!
//! A draw or read buffer that names an empty attachment does not make it incomplete. OpenGL 4.1 dropped that rule, and
//! programs that run today rely on its absence.

use super::attachment::{Attached, Attachments, DEPTH, STENCIL};
use super::{FramebufferTarget, Surface};
use crate::Rect;
use crate::gl::state::SLOTS;
use crate::gl::{Context, Error, Result};
use crate::pixel::InternalFormat;

gl_enum! {
    /// Whether a framebuffer can be drawn to and read, and if not, why.
    pub enum FramebufferStatus: "a framebuffer status" {
        Complete = GL_FRAMEBUFFER_COMPLETE,
        Undefined = GL_FRAMEBUFFER_UNDEFINED,
        IncompleteAttachment = GL_FRAMEBUFFER_INCOMPLETE_ATTACHMENT,
        MissingAttachment = GL_FRAMEBUFFER_INCOMPLETE_MISSING_ATTACHMENT,
        IncompleteMultisample = GL_FRAMEBUFFER_INCOMPLETE_MULTISAMPLE,
        Unsupported = GL_FRAMEBUFFER_UNSUPPORTED,
        IncompleteLayerTargets = GL_FRAMEBUFFER_INCOMPLETE_LAYER_TARGETS,
        /// Only OpenGL ES demands attachments of one size.
        IncompleteDimensions = GL_FRAMEBUFFER_INCOMPLETE_DIMENSIONS_EXT,
    }
}

pub(super) struct Incomplete(pub FramebufferStatus, pub &'static str);

impl Incomplete {
    pub const NO_DRAWABLE: Self = Self(FramebufferStatus::Undefined, "the context has no drawable");
}

impl From<Incomplete> for Error {
    fn from(Incomplete(status, why): Incomplete) -> Self {
        gl_error!(InvalidFramebufferOperation, "{status}: {why}")
    }
}

/// The images of a complete framebuffer object.
pub(super) struct Complete {
    pub images: [Option<(Surface, InternalFormat)>; SLOTS + 2],
    /// The pixels that all of them have.
    pub bounds: Rect,
    pub samples: u32,
    /// The fewest and the most that an attachment has.
    pub layers: [u32; 2],
}

impl Complete {
    pub fn check(gl: &Context, attachments: &Attachments) -> std::result::Result<Self, Incomplete> {
        use FramebufferStatus::*;
        let mut images: [Option<(Surface, InternalFormat)>; SLOTS + 2] = Default::default();
        for (place, attached) in attachments.iter().enumerate() {
            let Some(attached) = attached else { continue };
            let (surface, format) =
                attached.image().ok_or(Incomplete(IncompleteAttachment, "an attached image has no pixels"))?;
            let fits = match place {
                DEPTH => format.base().has_depth(),
                STENCIL => format.base().has_stencil(),
                _ => format.is_color_renderable() && !(gl.is_es() && format.is_deprecated()),
            };
            if !fits {
                return Err(Incomplete(IncompleteAttachment, "an image's format does not suit its attachment"));
            }
            images[place] = Some((surface, format));
        }

        let subimages = || images.iter().flatten().map(|(surface, _)| &surface.subimage);
        let first = subimages().next().ok_or(Incomplete(MissingAttachment, "nothing is attached"))?;
        let (samples, size) = (first.samples(), first.bounds());
        let colors = || images[..SLOTS].iter().flatten().map(|(surface, _)| surface.subimage.format());
        let (most_colors, budget) = gl.gpu().attachment_budget();
        let layers = if cfg!(feature = "gl3") { check_layers(attachments)? } else { [1; 2] };
        if cfg!(feature = "gl3")
            && samples > 1
            && !all_equal(attachments.iter().flatten().map(Attached::has_fixed_samples))
        {
            Err(Incomplete(IncompleteMultisample, "only some of the attachments have fixed sample locations"))
        } else if subimages().any(|subimage| subimage.samples() != samples) {
            Err(Incomplete(IncompleteMultisample, "the attachments differ in their numbers of samples"))
        } else if gl.is_es() && subimages().any(|subimage| subimage.bounds() != size) {
            Err(Incomplete(IncompleteDimensions, "the attachments differ in size"))
        } else if colors().count() > most_colors
            || colors().map(|format| format.attachment_cost()).sum::<u32>() > budget
        {
            Err(Incomplete(Unsupported, "the colour attachments take more bytes a pixel than this device allows"))
        } else {
            let bounds = subimages().fold(size, |bounds, subimage| bounds.intersection(subimage.bounds()));
            Ok(Self { images, bounds, samples, layers })
        }
    }
}

fn all_equal<T: PartialEq>(mut values: impl Iterator<Item = T>) -> bool {
    values.next().is_none_or(|first| values.all(|other| other == first))
}

/// The fewest and the most layers that an attachment has.
fn check_layers(attachments: &Attachments) -> std::result::Result<[u32; 2], Incomplete> {
    use FramebufferStatus::{IncompleteAttachment, IncompleteLayerTargets};
    let attached = || attachments.iter().flatten();
    if attached().all(|it| it.layered_target().is_none()) {
        Ok([1; 2])
    } else if attached().any(|it| it.layered_target().is_none()) {
        Err(Incomplete(IncompleteLayerTargets, "only some of the attachments are layered"))
    } else if !all_equal(attachments[..SLOTS].iter().flatten().map(Attached::layered_target)) {
        Err(Incomplete(IncompleteLayerTargets, "the layered colour attachments are textures of different kinds"))
    } else if !attached().all(Attached::has_alike_layers) {
        Err(Incomplete(IncompleteAttachment, "the faces of a layered cube map differ"))
    } else {
        let counts = attached().map(Attached::layer_count);
        Ok(counts.fold([u32::MAX, 1], |[fewest, most], count| [fewest.min(count), most.max(count)]))
    }
}

impl Context {
    pub(super) fn completeness(&self, target: FramebufferTarget) -> std::result::Result<(), Incomplete> {
        match self.framebuffers.object(target) {
            Some(object) => Complete::check(self, &object.lock().attachments).map(drop),
            None => self.framebuffers.drawable(target).map(drop).ok_or(Incomplete::NO_DRAWABLE),
        }
    }

    /// `glCheckFramebufferStatus`. The log has the reason for a status other than complete.
    pub fn check_framebuffer_status(&self, target: FramebufferTarget) -> Result<FramebufferStatus> {
        self.outside_begin_end()?;
        let Err(Incomplete(status, why)) = self.completeness(target) else { return Ok(FramebufferStatus::Complete) };
        log::info!("{status}: {why}");
        Ok(status)
    }

    /// Fails as drawing must if the draw framebuffer is incomplete.
    pub(in crate::gl) fn check_draw_framebuffer(&self) -> Result {
        Ok(self.completeness(FramebufferTarget::Draw)?)
    }
}
