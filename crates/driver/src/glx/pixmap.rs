//! GLX pixmaps, and binding them to textures (`GLX_EXT_texture_from_pixmap`). Binding copies the pixels.

use std::ffi::c_int;
use std::sync::Arc;

use relicgl::{ColorBuffer, Context, ImageDefinition, ImageTarget, InternalFormat, PixelFormat, PixelType};
use x11_dl::xlib::{Display, XID, XVisualInfo};

use super::Handle;
use super::config::FbConfig;
use super::context::current_connection;
use super::display::{GlxDisplay, call};
use super::drawable::{GlxDrawable, Kind};
use super::error::{Code, Request, Result};
use super::names::*;
use crate::attributes::{self, Pairs};
use crate::configs::Sizes;
use crate::x11::{self, Id, Layout};
use crate::{current, process};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct GlxPixmap {
    /// Of the X pixmap.
    pub(super) id: Id,
    pub(super) size: (u32, u32),
    pub(super) layout: Layout,
    pub(super) format: c_int,
    pub(super) target: c_int,
    pub(super) has_mipmaps: bool,
}

impl GlxDisplay {
    pub(super) fn create_pixmap(&self, config: FbConfig, id: XID, attributes: impl Pairs) -> Result<XID> {
        let id = x11::id(id);
        let geometry = self.connection.ask(|link| link.pixmap_geometry(id));
        let (size, depth) =
            geometry.map(|it| (it.size, it.depth)).ok_or_else(|| Code::Pixmap.on(id, "there is no such pixmap"))?;
        let layout = config.visual.and_then(|visual| self.connection.server.visuals.pixmap_layout(visual, depth));
        let layout =
            layout.ok_or_else(|| Code::Match.on(id, format!("the configuration has no visual of depth {depth}")))?;

        let (format, target) = (GLX_TEXTURE_FORMAT_NONE_EXT, GLX_TEXTURE_2D_EXT);
        let mut pixmap = GlxPixmap { id, size, layout, format, target, has_mipmaps: false };
        for (name, value) in attributes {
            match (name, value) {
                (GLX_TEXTURE_FORMAT_EXT, GLX_TEXTURE_FORMAT_NONE_EXT..=GLX_TEXTURE_FORMAT_RGBA_EXT) => {
                    pixmap.format = value
                }
                (GLX_TEXTURE_TARGET_EXT, GLX_TEXTURE_1D_EXT..=GLX_TEXTURE_RECTANGLE_EXT) => pixmap.target = value,
                (GLX_TEXTURE_FORMAT_EXT | GLX_TEXTURE_TARGET_EXT, _) => {
                    return Err(Code::Value.on(id, format!("the attribute {name:#x} cannot be {value:#x}")));
                }
                (GLX_MIPMAP_TEXTURE_EXT, _) => pixmap.has_mipmaps = value != 0,
                _ => log::info!("a GLX pixmap has no attribute {name:#x}"),
            }
        }
        if pixmap.format != GLX_TEXTURE_FORMAT_NONE_EXT {
            if config.config().color_index {
                return Err(Code::GlxFbConfig.on(id, "colour indices cannot be bound to a texture"));
            } else if pixmap.target == GLX_TEXTURE_1D_EXT && size.1 != 1 {
                return Err(Code::Value.on(id, "a one-dimensional texture needs a pixmap of one row"));
            }
        }
        self.register(GlxDrawable::new(Kind::Pixmap(pixmap), config, None))
    }

    /// The drawable, if that buffer of it can be bound to a texture.
    fn texture_source(&self, id: XID, buffer: c_int) -> Result<(Arc<GlxDrawable>, GlxPixmap, ColorBuffer)> {
        let drawable = self.drawable(x11::id(id));
        let Some((Kind::Pixmap(pixmap), drawable)) = drawable.map(|known| (known.kind, known)) else {
            return Err(Code::GlxPixmap.on(id, format!("{id:#x} is not a GLX pixmap")));
        };
        if pixmap.format == GLX_TEXTURE_FORMAT_NONE_EXT {
            return Err(Code::Match.on(id, "the pixmap was made without GLX_TEXTURE_FORMAT_EXT"));
        }
        let config = drawable.config.config();
        let aux = [ColorBuffer::Aux0, ColorBuffer::Aux1, ColorBuffer::Aux2, ColorBuffer::Aux3];
        let buffer = match buffer {
            GLX_FRONT_LEFT_EXT => Some(ColorBuffer::FrontLeft),
            GLX_FRONT_RIGHT_EXT => config.stereo.then_some(ColorBuffer::FrontRight),
            GLX_BACK_LEFT_EXT => config.double_buffered.then_some(ColorBuffer::BackLeft),
            GLX_BACK_RIGHT_EXT => (config.double_buffered && config.stereo).then_some(ColorBuffer::BackRight),
            GLX_AUX0_EXT.. => aux[..config.aux_buffers.into()].get((buffer - GLX_AUX0_EXT) as usize).copied(),
            _ => None,
        };
        Ok((drawable, pixmap, buffer.ok_or_else(|| Code::Value.on(id, "the pixmap has no such buffer"))?))
    }

    fn bind_tex_image(&self, id: XID, buffer: c_int) -> Result<()> {
        let (drawable, pixmap, buffer) = self.texture_source(id, buffer)?;
        if current_connection().is_none() {
            return Ok(());
        }
        if drawable.surface().is_some_and(|surface| current::draws_to(surface)) {
            current::flush();
        }
        let is_deep = Sizes::of(drawable.config.mode()).color > 8;
        let define = |format, ty, texels: &[u8]| {
            let defined = current::with_context(|gl| pixmap.define_texture(gl, is_deep, format, ty, texels));
            defined.unwrap_or(Ok(())).map_err(|error| Code::Alloc.on(id, error.to_string()))
        };
        let shorts = |colors: &mut dyn Iterator<Item = [u16; 4]>| colors.flatten().flat_map(u16::to_ne_bytes).collect();
        let texels: Vec<u8> = if buffer == ColorBuffer::FrontLeft {
            let Some(contents) = self.connection.ask(|link| link.contents(pixmap.id, pixmap.size, pixmap.layout))
            else {
                // A compositor may lose a window's pixmap at any time, and other drivers let that pass.
                log::info!("the X pixmap {:#x} is gone, and its texture stays as it is", pixmap.id);
                return Ok(());
            };
            let alpha_is_right = pixmap.layout.has_alpha() || pixmap.format == GLX_TEXTURE_FORMAT_RGB_EXT;
            if let Some(bytes) = contents.as_bgra().filter(|_| alpha_is_right) {
                return define(PixelFormat::Bgra, PixelType::UnsignedByte, bytes);
            }
            shorts(&mut (0..pixmap.size.1).flat_map(|y| contents.row(y)))
        } else {
            let surface = self.surface_for(x11::id(id), drawable.config)?;
            let read = surface.drawable.read_frame(Some(buffer), true, |frame| shorts(&mut frame.colors()));
            process::log_failure("reading a pixmap's buffer", read).unwrap_or_default()
        };
        define(PixelFormat::Rgba, PixelType::UnsignedShort, &texels)
    }
}

impl GlxPixmap {
    /// The top row comes first, which is what `GLX_Y_INVERTED_EXT` tells.
    fn define_texture(
        self,
        gl: &mut Context,
        is_deep: bool,
        format: PixelFormat,
        ty: PixelType,
        texels: &[u8],
    ) -> relicgl::Result {
        let target = match self.target {
            GLX_TEXTURE_1D_EXT => ImageTarget::Texture1D,
            GLX_TEXTURE_RECTANGLE_EXT => ImageTarget::Rectangle,
            _ => ImageTarget::Texture2D,
        };
        let internal_format = match (self.format == GLX_TEXTURE_FORMAT_RGBA_EXT, is_deep) {
            (true, true) => InternalFormat::Rgb10A2,
            (false, true) => InternalFormat::Rgb10,
            (true, false) => InternalFormat::Rgba8,
            (false, false) => InternalFormat::Rgb8,
        };
        let definition = ImageDefinition::new(internal_format, self.size.0, self.size.1);
        gl.tex_image_as_given(target, definition, format, ty, texels)
    }
}

pub(super) unsafe extern "C" fn create_pixmap(
    display: *mut Display,
    config: Handle,
    pixmap: XID,
    list: *const c_int,
) -> XID {
    // SAFETY: GLX's contract.
    unsafe {
        call(display, Request::CreatePixmap, |it| {
            it.create_pixmap(FbConfig::from_handle(it, config)?, pixmap, attributes::pairs(list, 0))
        })
    }
}

pub(super) unsafe extern "C" fn create_glx_pixmap(
    display: *mut Display,
    visual: Option<&XVisualInfo>,
    pixmap: XID,
) -> XID {
    // SAFETY: GLX's contract.
    unsafe { call(display, Request::CreateGlxPixmap, |it| it.create_pixmap(it.config_of_info(visual)?, pixmap, [])) }
}

pub(super) unsafe extern "C" fn destroy_pixmap(display: *mut Display, id: XID) {
    let is_pixmap = |kind| matches!(kind, Kind::Pixmap(_));
    // SAFETY: GLX's contract.
    unsafe { call(display, Request::DestroyPixmap, |it| it.unregister(id, is_pixmap, Code::GlxPixmap).map(drop)) }
}

pub(super) unsafe extern "C" fn bind_tex_image(display: *mut Display, id: XID, buffer: c_int, _: *const c_int) {
    // SAFETY: GLX's contract.
    unsafe { call(display, Request::VendorPrivate, |display| display.bind_tex_image(id, buffer)) }
}

/// The texture keeps its copy. Compositors release a pixmap before they draw with it, as Mesa lets them.
pub(super) unsafe extern "C" fn release_tex_image(display: *mut Display, id: XID, buffer: c_int) {
    // SAFETY: GLX's contract.
    unsafe { call(display, Request::VendorPrivate, |display| display.texture_source(id, buffer).map(drop)) }
}
