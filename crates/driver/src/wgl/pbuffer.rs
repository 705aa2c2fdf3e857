//! Pbuffers, and using them as textures. Binding one copies it on the device, and the texture keeps that copy.

use std::collections::{BTreeMap, HashMap};
use std::ffi::c_int;
use std::sync::Arc;

use parking_lot::Mutex;
use relicgl::{ColorBuffer, ImageDefinition, ImageTarget, InternalFormat, raw};
use windows_sys::Win32::Foundation::{
    ERROR_INVALID_DATA, ERROR_INVALID_HANDLE, ERROR_INVALID_OPERATION, ERROR_NO_SYSTEM_RESOURCES,
};
use windows_sys::Win32::Graphics::Gdi::HDC;
use windows_sys::core::BOOL;

use super::device::{self, Target};
use super::format::Format;
use super::names::*;
use super::{Error, Handle, Result, attempt, call, context, error, new_handle, store};
use crate::attributes::{self, Pairs};
use crate::configs::{MAX_SIDE, Mode};
use crate::current;
use crate::process::PerProcess;
use crate::surface::{Role, Surface};
use crate::win32::MemoryDc;

const FIRST_FACE: c_int = TEXTURE_CUBE_MAP_POSITIVE_X_ARB;
const LAST_FACE: c_int = TEXTURE_CUBE_MAP_NEGATIVE_Z_ARB;

pub(super) struct Pbuffer {
    pub(super) dc: MemoryDc,
    mode: Mode,
    size: [u32; 2],
    texture: Texture,
    /// The level and the face that are drawn to.
    chosen: Mutex<(u32, c_int)>,
    /// Each level and face that has been chosen has buffers of its own.
    images: Mutex<BTreeMap<(u32, c_int), Arc<Surface>>>,
}

struct Texture {
    format: c_int,
    target: c_int,
    has_mipmaps: bool,
}

static PBUFFERS: PerProcess<Mutex<HashMap<Handle, Arc<Target>>>> = PerProcess::new();

fn bad_attribute(name: c_int) -> Error {
    error(ERROR_INVALID_DATA, format!("the attribute {name:#x} or its value does not apply here"))
}

fn with_pbuffer<T>(handle: Handle, action: impl FnOnce(&Pbuffer) -> Result<T>) -> Result<T> {
    let target = PBUFFERS.lock().get(&handle).cloned();
    let pbuffer = target.as_ref().and_then(|target| target.pbuffer.as_ref());
    action(pbuffer.ok_or_else(|| error(ERROR_INVALID_HANDLE, format!("{handle:#x} is not a pbuffer")))?)
}

impl Pbuffer {
    fn new(format: Format, size: [c_int; 2], attributes: impl Pairs) -> Result<Self> {
        let (mut texture, mut largest) =
            (Texture { format: NO_TEXTURE_ARB, target: NO_TEXTURE_ARB, has_mipmaps: false }, false);
        let config = format.mode.config;
        for (name, value) in attributes {
            match (name, value) {
                (PBUFFER_LARGEST_ARB, _) => largest = value != 0,
                (MIPMAP_TEXTURE_ARB, _) => texture.has_mipmaps = value != 0,
                (TEXTURE_FORMAT_ARB, NO_TEXTURE_ARB) => texture.format = value,
                (TEXTURE_FORMAT_ARB, TEXTURE_RGB_ARB | TEXTURE_RGBA_ARB) if !config.color_index => {
                    texture.format = value
                }
                (TEXTURE_TARGET_ARB, NO_TEXTURE_ARB | TEXTURE_1D_ARB | TEXTURE_2D_ARB | TEXTURE_CUBE_MAP_ARB) => {
                    texture.target = value;
                }
                _ => return Err(bad_attribute(name)),
            }
        }
        let [width, height] = size.map(|side| if largest { side.min(MAX_SIDE) } else { side });
        let fits = match texture.target {
            TEXTURE_1D_ARB => height == 1,
            TEXTURE_CUBE_MAP_ARB => width == height,
            _ => true,
        };
        if width.min(height) <= 0 || !fits || (texture.format == NO_TEXTURE_ARB) != (texture.target == NO_TEXTURE_ARB) {
            return Err(error(ERROR_INVALID_DATA, "the size, the texture's format and its target do not go together"));
        } else if width.max(height) > MAX_SIDE {
            return Err(error(ERROR_NO_SYSTEM_RESOURCES, format!("a pbuffer's side is at most {MAX_SIDE}")));
        }
        let dc = MemoryDc::new().ok_or_else(|| error(ERROR_NO_SYSTEM_RESOURCES, "GDI has no more device contexts"))?;
        let (size, chosen) = ([width as u32, height as u32], Mutex::new((0, FIRST_FACE)));
        let pbuffer = Self { dc, mode: format.mode, size, texture, chosen, images: Mutex::default() };
        // A cube map is incomplete unless it has all of its faces.
        let last = if pbuffer.texture.target == TEXTURE_CUBE_MAP_ARB { LAST_FACE } else { FIRST_FACE };
        (FIRST_FACE..=last).try_for_each(|face| pbuffer.image((0, face)).map(drop))?;
        Ok(pbuffer)
    }

    fn image(&self, (level, face): (u32, c_int)) -> Result<Arc<Surface>> {
        let mut images = self.images.lock();
        if let Some(surface) = images.get(&(level, face)) {
            return Ok(Arc::clone(surface));
        }
        let made = Surface::headless(self.mode, Role::Pbuffer, self.size.map(|side| (side >> level).max(1)).into());
        let surface = Arc::new(made.map_err(|cause| error(ERROR_NO_SYSTEM_RESOURCES, cause))?);
        images.insert((level, face), Arc::clone(&surface));
        Ok(surface)
    }

    pub(super) fn surface(&self) -> Result<Arc<Surface>> {
        self.image(*self.chosen.lock())
    }

    fn choose(&self, attributes: impl Pairs) -> Result<()> {
        let (mut level, mut face) = *self.chosen.lock();
        let levels = if self.texture.has_mipmaps { self.size[0].max(self.size[1]).ilog2() + 1 } else { 1 };
        for (name, value) in attributes {
            match (name, value) {
                (MIPMAP_LEVEL_ARB, 0..) if (value as u32) < levels => level = value as u32,
                (CUBE_MAP_FACE_ARB, FIRST_FACE..=LAST_FACE) if self.texture.target == TEXTURE_CUBE_MAP_ARB => {
                    face = value
                }
                (CUBE_MAP_FACE_ARB, FIRST_FACE..=LAST_FACE) => {}
                _ => return Err(bad_attribute(name)),
            }
        }
        *self.chosen.lock() = (level, face);
        context::rebind(self.dc.raw())
    }

    /// The colour buffer of that name, if it can be a texture.
    fn source(&self, name: c_int) -> Result<ColorBuffer> {
        use ColorBuffer::*;
        let config = self.mode.config;
        let buffers = [(FrontLeft, true), (FrontRight, config.stereo), (BackLeft, config.double_buffered)];
        let buffers = buffers.into_iter().chain([(BackRight, config.stereo && config.double_buffered)]);
        let mut buffers =
            buffers.chain([Aux0, Aux1, Aux2, Aux3].into_iter().zip((0..).map(|n| n < config.aux_buffers)));
        match usize::try_from(name.wrapping_sub(FRONT_LEFT_ARB)).ok().and_then(|index| buffers.nth(index)) {
            _ if self.texture.format == NO_TEXTURE_ARB => {
                Err(error(ERROR_INVALID_OPERATION, "it has no texture format"))
            }
            Some((buffer, true)) => Ok(buffer),
            _ => Err(error(ERROR_INVALID_DATA, format!("the pbuffer has no buffer {name:#x}"))),
        }
    }

    fn bind(&self, buffer: ColorBuffer) -> relicgl::Result {
        let format = match (self.texture.format == TEXTURE_RGBA_ARB, self.mode.precision.color_bits == 10) {
            (true, true) => InternalFormat::Rgb10A2,
            (false, true) => InternalFormat::Rgb10,
            (true, false) => InternalFormat::Rgba8,
            (false, false) => InternalFormat::Rgb8,
        };
        let images = self.images.lock().clone();
        images.iter().try_for_each(|(&(level, face), surface)| {
            let target = match self.texture.target {
                TEXTURE_1D_ARB => ImageTarget::Texture1D,
                TEXTURE_2D_ARB => ImageTarget::Texture2D,
                _ => (raw::GL_TEXTURE_CUBE_MAP_POSITIVE_X + (face - FIRST_FACE) as u32).try_into()?,
            };
            let (width, height) = surface.drawable.size();
            let mut definition = ImageDefinition::new(format, width, height);
            definition.level = level;
            // Without a context the extension has the call ignored.
            current::with_context(|gl| gl.copy_drawable(&surface.drawable, buffer, target, definition))
                .unwrap_or(Ok(()))
        })
    }
}

pub(super) unsafe extern "system" fn create(
    _: HDC,
    number: c_int,
    width: c_int,
    height: c_int,
    list: *const c_int,
) -> Handle {
    call("CreatePbufferARB", || {
        let (format, handle) = (Format::numbered(number)?, new_handle());
        // SAFETY: WGL's contract.
        let pbuffer = Pbuffer::new(format, [width, height], unsafe { attributes::pairs(list, 0) })?;
        let target = device::register_pbuffer(format, pbuffer);
        PBUFFERS.lock().insert(handle, target);
        Ok(handle)
    })
}

pub(super) extern "system" fn destroy(handle: Handle) -> BOOL {
    attempt("DestroyPbufferARB", || {
        with_pbuffer(handle, |_| Ok(()))?;
        let target = PBUFFERS.lock().remove(&handle);
        target.iter().for_each(|target| target.unregister());
        Ok(())
    })
}

pub(super) extern "system" fn get_dc(handle: Handle) -> HDC {
    call("GetPbufferDCARB", || with_pbuffer(handle, |pbuffer| Ok(pbuffer.dc.raw())))
}

/// The device context lasts as long as its pbuffer.
pub(super) extern "system" fn release_dc(handle: Handle, dc: HDC) -> BOOL {
    attempt("ReleasePbufferDCARB", || {
        let is_its = with_pbuffer(handle, |pbuffer| Ok(pbuffer.dc.raw() == dc))?;
        is_its.then_some(()).ok_or_else(|| error(ERROR_INVALID_HANDLE, "that is not the pbuffer's device context"))
    })
}

pub(super) unsafe extern "system" fn query(handle: Handle, name: c_int, value: *mut c_int) -> BOOL {
    attempt("QueryPbufferARB", || {
        let answer = with_pbuffer(handle, |it| match name {
            PBUFFER_WIDTH_ARB => Ok(it.size[0] as c_int),
            PBUFFER_HEIGHT_ARB => Ok(it.size[1] as c_int),
            PBUFFER_LOST_ARB => Ok(0),
            TEXTURE_FORMAT_ARB => Ok(it.texture.format),
            TEXTURE_TARGET_ARB => Ok(it.texture.target),
            MIPMAP_TEXTURE_ARB => Ok(it.texture.has_mipmaps.into()),
            MIPMAP_LEVEL_ARB => Ok(it.chosen.lock().0 as c_int),
            CUBE_MAP_FACE_ARB => Ok(it.chosen.lock().1),
            _ => Err(bad_attribute(name)),
        })?;
        // SAFETY: WGL's contract.
        unsafe { store(value, answer) }
    })
}

pub(super) unsafe extern "system" fn set_attributes(handle: Handle, list: *const c_int) -> BOOL {
    // SAFETY: WGL's contract.
    attempt("SetPbufferAttribARB", || with_pbuffer(handle, |it| it.choose(unsafe { attributes::pairs(list, 0) })))
}

pub(super) extern "system" fn bind_tex_image(handle: Handle, buffer: c_int) -> BOOL {
    attempt("BindTexImageARB", || {
        with_pbuffer(handle, |it| it.bind(it.source(buffer)?).map_err(|cause| error(ERROR_INVALID_OPERATION, cause)))
    })
}

pub(super) extern "system" fn release_tex_image(handle: Handle, buffer: c_int) -> BOOL {
    attempt("ReleaseTexImageARB", || with_pbuffer(handle, |it| it.source(buffer).map(drop)))
}
