//! `EGLImage`s: section 3.9 of EGL 1.5.
//!
//! EGL only names an image. Using that name takes an extension of a client API, such as `GL_OES_EGL_image`, and relicgl
//! has none. So an image holds no pixels here, only which one it is.

use std::ffi::c_int;

use relicgl::{Context, ImageTarget, LevelParameters};

use super::names::*;
use super::{Boolean, Error, Handle, Result, attempt, attributes_of, call, display, error, new_handle};
use crate::attributes::Pairs;

/// What an image was made from.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct Source {
    context: Handle,
    /// `None` for a renderbuffer.
    target: Option<ImageTarget>,
    name: u32,
    level: u32,
    slice: u32,
}

fn unfit(cause: impl ToString) -> Error {
    error(BAD_PARAMETER, cause.to_string())
}

impl Source {
    fn parse(context: Handle, target: c_int, buffer: usize, attributes: impl Pairs) -> Result<Self> {
        let target = match target {
            GL_RENDERBUFFER => None,
            GL_TEXTURE_2D => Some(ImageTarget::Texture2D),
            GL_TEXTURE_3D => Some(ImageTarget::Texture3D),
            GL_TEXTURE_CUBE_MAP_POSITIVE_X..=GL_TEXTURE_CUBE_MAP_NEGATIVE_Z => {
                Some(ImageTarget::CUBE_FACES[(target - GL_TEXTURE_CUBE_MAP_POSITIVE_X) as usize])
            }
            _ => return Err(unfit(format!("{target:#x} is not a source of images"))),
        };
        let mut source = Self { context, target, name: buffer.try_into().unwrap_or(0), level: 0, slice: 0 };
        for (name, value) in attributes {
            match (name, target) {
                (IMAGE_PRESERVED, _) => {}
                (GL_TEXTURE_LEVEL, Some(_)) => source.level = value as u32,
                (GL_TEXTURE_ZOFFSET, Some(ImageTarget::Texture3D)) => source.slice = value as u32,
                (GL_TEXTURE_LEVEL | GL_TEXTURE_ZOFFSET, _) => {
                    return Err(error(BAD_MATCH, format!("the attribute {name:#x} is not one of that target")));
                }
                _ => return Err(unfit(format!("images have no attribute {name:#x}"))),
            }
        }
        Ok(source)
    }

    /// `gl` is a spare context that shares the objects.
    fn check(self, gl: &mut Context) -> Result<()> {
        let Some(target) = self.target else {
            let exists = gl.is_renderbuffer(self.name).map_err(unfit)?;
            let bound = exists.then(|| gl.bind_renderbuffer(self.name).and_then(|()| gl.get_renderbuffer_parameters()));
            let fits = bound.transpose().map_err(unfit)?.is_some_and(|it| it.width > 0 && it.samples == 0);
            return fits.then_some(()).ok_or_else(|| unfit("that is not a renderbuffer with pixels of one sample"));
        };
        if !gl.is_texture(self.name).map_err(unfit)? {
            return Err(unfit(format!("{} is not a texture", self.name)));
        }
        gl.bind_texture(target.texture(), self.name).map_err(unfit)?;
        let size = |target, level| {
            let parameters = gl.get_tex_level_parameters(target, level).ok();
            parameters.map(|LevelParameters { size, .. }| size).filter(|size| !size.contains(&0))
        };
        let faces = if ImageTarget::CUBE_FACES.contains(&target) { &ImageTarget::CUBE_FACES[..] } else { &[target] };
        match size(target, self.level) {
            None if self.level > 0 => Err(error(BAD_MATCH, format!("the texture has no level {}", self.level))),
            Some([.., depth]) if self.slice >= depth => Err(unfit(format!("the level has only {depth} slices"))),
            first if first.is_some() && faces.iter().all(|&face| size(face, self.level) == first) => Ok(()),
            _ => Err(unfit("the texture is incomplete")),
        }
    }
}

pub(super) unsafe extern "system" fn create_image(
    display: Handle,
    context: Handle,
    target: c_int,
    buffer: usize,
    list: *const isize,
) -> Handle {
    call("CreateImage", || {
        let display = display::find(display)?;
        // SAFETY: EGL's contract.
        let source = Source::parse(context, target, buffer, unsafe { attributes_of(list) })?;
        source.check(&mut display.context(context)?.shared.spare())?;
        let (mut images, handle) = (display.images.lock(), new_handle());
        if images.values().any(|&known| known == source) {
            return Err(error(BAD_ACCESS, "there is an image of that already"));
        }
        images.insert(handle, source);
        Ok(handle)
    })
}

pub(super) extern "system" fn destroy_image(display: Handle, handle: Handle) -> Boolean {
    attempt("DestroyImage", || {
        let removed = display::find(display)?.images.lock().remove(&handle);
        removed.map(drop).ok_or_else(|| unfit(format!("{handle:#x} is not an image")))
    })
}
