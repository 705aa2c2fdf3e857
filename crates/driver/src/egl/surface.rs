//! EGL surfaces: windows, pixmaps and pbuffers.

use std::ffi::{c_int, c_void};
use std::sync::Arc;
use std::sync::atomic::{AtomicI32, Ordering::Relaxed};

use relicgl::Config;
use x11_dl::xlib::XID;

use super::display::{self, Display, Platform};
use super::names::*;
use super::{
    Boolean, Handle, Result, Word, attempt, attributes_of, bad_attribute, call, config, error, new_handle, store,
    wayland,
};
use crate::attributes::Pairs;
use crate::configs::MAX_SIDE;
use crate::surface::{Role, Surface};
use crate::{current, x11};

pub(super) struct EglSurface {
    surface: Arc<Surface>,
    config: Handle,
    /// The window or pixmap, or zero.
    native: usize,
    options: Options,
    /// What the program has asked for. The back buffer is preserved either way.
    swap_behavior: AtomicI32,
}

/// What an attribute list says about a new surface.
#[derive(Default)]
struct Options {
    single_buffered: bool,
    largest: bool,
    size: [c_int; 2],
}

impl Options {
    fn parse(role: Role, attributes: impl Pairs) -> Result<Self> {
        let mut options = Self::default();
        for (name, value) in attributes {
            match (role, name, value) {
                (Role::Window, RENDER_BUFFER, BACK_BUFFER | SINGLE_BUFFER) => {
                    options.single_buffered = value == SINGLE_BUFFER
                }
                (Role::Pbuffer, WIDTH | HEIGHT, ..0) => return Err(error(BAD_PARAMETER, "the size is negative")),
                (Role::Pbuffer, WIDTH, _) => options.size[0] = value,
                (Role::Pbuffer, HEIGHT, _) => options.size[1] = value,
                (Role::Pbuffer, LARGEST_PBUFFER, _) => options.largest = value != 0,
                (Role::Pbuffer, TEXTURE_FORMAT | TEXTURE_TARGET, NO_TEXTURE)
                | (Role::Pbuffer, MIPMAP_TEXTURE, 0)
                | (_, GL_COLORSPACE, GL_COLORSPACE_LINEAR)
                | (_, VG_COLORSPACE, VG_COLORSPACE_SRGB)
                | (_, VG_ALPHA_FORMAT, VG_ALPHA_FORMAT_NONPRE) => {}
                _ => return Err(bad_attribute(name)),
            }
        }
        if options.largest {
            options.size = options.size.map(|side| side.min(MAX_SIDE));
        }
        Ok(options)
    }
}

pub(super) fn render_buffer(surface: &Surface) -> c_int {
    if surface.drawable.config().double_buffered { BACK_BUFFER } else { SINGLE_BUFFER }
}

fn no_native(role: Role) -> super::Error {
    error(if role == Role::Window { BAD_NATIVE_WINDOW } else { BAD_NATIVE_PIXMAP }, "this display has no such object")
}

impl Display {
    fn surface(&self, handle: Handle) -> Result<Arc<EglSurface>> {
        self.surfaces
            .lock()
            .get(&handle)
            .cloned()
            .ok_or_else(|| error(BAD_SURFACE, format!("{handle:#x} is not a surface")))
    }

    /// A surface whose native window is still there.
    pub(super) fn live_surface(&self, handle: Handle) -> Result<Arc<Surface>> {
        let surface = self.surface(handle)?.surface.clone();
        surface.native_size().map(|_| surface).ok_or_else(|| error(BAD_NATIVE_WINDOW, "the window has been destroyed"))
    }

    /// # Safety
    /// On Wayland, `native` is null or a `wl_egl_window`.
    unsafe fn open(&self, role: Role, config: Config, native: usize, options: &Options) -> Result<Surface> {
        let made = match (role, &self.platform) {
            (Role::Pbuffer, _) if options.size.iter().any(|&side| side > MAX_SIDE) => {
                Err(format!("a pbuffer's side is at most {MAX_SIDE}"))
            }
            (Role::Pbuffer, _) => Surface::headless(config, role, options.size.map(|side| side as u32).into(), None),
            (Role::Window, Platform::X11 { server, .. }) => {
                let visual =
                    server.window_visual(native as XID).ok_or_else(|| error(BAD_NATIVE_WINDOW, "no such window"))?;
                if !visual.is_rgb() {
                    return Err(error(BAD_MATCH, "the window is colour-mapped"));
                }
                x11::window_surface(server, native as XID, visual, config)
            }
            (Role::Pixmap, Platform::X11 { server, visual }) => {
                let geometry =
                    server.geometry(native as XID).ok_or_else(|| error(BAD_NATIVE_PIXMAP, "no such pixmap"))?;
                if geometry.depth != visual.depth {
                    return Err(error(BAD_MATCH, format!("the pixmap's depth is not {}", visual.depth)));
                }
                x11::pixmap_surface(server, native as XID, *visual, config)
            }
            // SAFETY: the caller's promise.
            (Role::Window, &Platform::Wayland(display)) if native != 0 => unsafe {
                wayland::surface(display, native, config)
            },
            _ => return Err(no_native(role)),
        };
        made.map_err(|cause| error(BAD_ALLOC, cause))
    }
}

unsafe fn create<T: Word>(display: Handle, config: Handle, role: Role, native: usize, list: *const T) -> Handle {
    call("CreateSurface", || {
        let display = display::find(display)?;
        if role != Role::Pbuffer && matches!(display.platform, Platform::Surfaceless) {
            return Err(no_native(role));
        }
        let mut buffers = config::find(config)?;
        // SAFETY: EGL's contract.
        let options = Options::parse(role, unsafe { attributes_of(list) })?;
        if native != 0 && display.surfaces.lock().values().any(|known| known.native == native) {
            return Err(error(BAD_ALLOC, "that window or pixmap already has a surface"));
        }
        buffers.double_buffered = !options.single_buffered && role != Role::Pixmap;
        // SAFETY: EGL's contract.
        let surface = Arc::new(unsafe { display.open(role, buffers, native, &options) }?);
        let (handle, swap_behavior) = (new_handle(), AtomicI32::new(BUFFER_PRESERVED));
        display
            .surfaces
            .lock()
            .insert(handle, Arc::new(EglSurface { surface, config, native, options, swap_behavior }));
        Ok(handle)
    })
}

/// The platform functions take a pointer to an X11 ID, where the older ones take the ID.
unsafe fn platform_native(display: Handle, native: *mut c_void) -> usize {
    if display::find(display).is_ok_and(|display| matches!(display.platform, Platform::X11 { .. })) {
        // SAFETY: EGL's contract.
        unsafe { native.cast::<XID>().as_ref() }.map_or(0, |&id| id as usize)
    } else {
        native.expose_provenance()
    }
}

pub(super) unsafe extern "C" fn create_window_surface(
    display: Handle,
    config: Handle,
    window: usize,
    list: *const c_int,
) -> Handle {
    // SAFETY: EGL's contract.
    unsafe { create(display, config, Role::Window, window, list) }
}

pub(super) unsafe extern "C" fn create_platform_window_surface<T: Word>(
    display: Handle,
    config: Handle,
    window: *mut c_void,
    list: *const T,
) -> Handle {
    // SAFETY: EGL's contract.
    unsafe { create(display, config, Role::Window, platform_native(display, window), list) }
}

pub(super) unsafe extern "C" fn create_pixmap_surface(
    display: Handle,
    config: Handle,
    pixmap: usize,
    list: *const c_int,
) -> Handle {
    // SAFETY: EGL's contract.
    unsafe { create(display, config, Role::Pixmap, pixmap, list) }
}

pub(super) unsafe extern "C" fn create_platform_pixmap_surface<T: Word>(
    display: Handle,
    config: Handle,
    pixmap: *mut c_void,
    list: *const T,
) -> Handle {
    // SAFETY: EGL's contract.
    unsafe { create(display, config, Role::Pixmap, platform_native(display, pixmap), list) }
}

pub(super) unsafe extern "C" fn create_pbuffer_surface(display: Handle, config: Handle, list: *const c_int) -> Handle {
    // SAFETY: EGL's contract.
    unsafe { create(display, config, Role::Pbuffer, 0, list) }
}

pub(super) extern "C" fn create_pbuffer_from_client_buffer(display: Handle) -> Handle {
    call("CreatePbufferFromClientBuffer", || {
        display::find(display).and(Err(error(BAD_PARAMETER, "there is no OpenVG")))
    })
}

pub(super) extern "C" fn destroy_surface(display: Handle, handle: Handle) -> Boolean {
    attempt("DestroySurface", || {
        let display = display::find(display)?;
        let _outlives_the_lock = display.surface(handle)?;
        display.surfaces.lock().remove(&handle);
        Ok(())
    })
}

pub(super) unsafe extern "C" fn query_surface(
    display: Handle,
    handle: Handle,
    name: c_int,
    value: *mut c_int,
) -> Boolean {
    attempt("QuerySurface", || {
        let it = display::find(display)?.surface(handle)?;
        let is_pbuffer = it.surface.role == Role::Pbuffer;
        let answer = match name {
            WIDTH | HEIGHT => {
                let size = || it.surface.native_size().unwrap_or_else(|| it.surface.drawable.size());
                let [width, height] =
                    if is_pbuffer { it.options.size } else { <[u32; 2]>::from(size()).map(|side| side as c_int) };
                if name == WIDTH { width } else { height }
            }
            CONFIG_ID => it.config as c_int,
            RENDER_BUFFER => render_buffer(&it.surface),
            SWAP_BEHAVIOR => it.swap_behavior.load(Relaxed),
            MULTISAMPLE_RESOLVE => MULTISAMPLE_RESOLVE_DEFAULT,
            GL_COLORSPACE => GL_COLORSPACE_LINEAR,
            VG_COLORSPACE => VG_COLORSPACE_SRGB,
            VG_ALPHA_FORMAT => VG_ALPHA_FORMAT_NONPRE,
            // `EGL_UNKNOWN`
            HORIZONTAL_RESOLUTION | VERTICAL_RESOLUTION | PIXEL_ASPECT_RATIO => -1,
            LARGEST_PBUFFER | TEXTURE_FORMAT | TEXTURE_TARGET | MIPMAP_TEXTURE | MIPMAP_LEVEL if !is_pbuffer => {
                return Ok(());
            }
            LARGEST_PBUFFER => it.options.largest.into(),
            TEXTURE_FORMAT | TEXTURE_TARGET => NO_TEXTURE,
            MIPMAP_TEXTURE | MIPMAP_LEVEL => 0,
            _ => return Err(bad_attribute(name)),
        };
        // SAFETY: EGL's contract.
        unsafe { store(value, answer) }
    })
}

pub(super) extern "C" fn surface_attrib(display: Handle, handle: Handle, name: c_int, value: c_int) -> Boolean {
    attempt("SurfaceAttrib", || {
        let surface = display::find(display)?.surface(handle)?;
        match (name, value) {
            (SWAP_BEHAVIOR, BUFFER_PRESERVED | BUFFER_DESTROYED) => surface.swap_behavior.store(value, Relaxed),
            (MULTISAMPLE_RESOLVE, MULTISAMPLE_RESOLVE_DEFAULT) => {}
            (MULTISAMPLE_RESOLVE, _) => return Err(error(BAD_MATCH, "the configuration has no other filter")),
            (SWAP_BEHAVIOR | MIPMAP_LEVEL, _) => {
                return Err(error(BAD_PARAMETER, "the surface cannot take that value"));
            }
            _ => return Err(bad_attribute(name)),
        }
        Ok(())
    })
}

pub(super) extern "C" fn swap_buffers(display: Handle, handle: Handle) -> Boolean {
    attempt("SwapBuffers", || {
        let surface = &display::find(display)?.surface(handle)?.surface;
        if !current::draws_to(surface) {
            return Err(error(BAD_SURFACE, "the surface is not current in this thread"));
        }
        if surface.role == Role::Window && !surface.swap_buffers() {
            return Err(error(BAD_NATIVE_WINDOW, "the window has been destroyed"));
        }
        Ok(())
    })
}

pub(super) extern "C" fn swap_interval(display: Handle, interval: c_int) -> Boolean {
    attempt("SwapInterval", || {
        display::find(display)?;
        let binding = current::binding().ok_or_else(|| error(BAD_CONTEXT, "no context is current"))?;
        binding
            .draw
            .ok_or_else(|| error(BAD_SURFACE, "no surface is current"))?
            .set_swap_interval(interval.max(0) as u32);
        Ok(())
    })
}

pub(super) extern "C" fn bind_tex_image(display: Handle, handle: Handle, _buffer: c_int) -> Boolean {
    attempt("BindTexImage", || {
        display::find(display)?
            .surface(handle)
            .and(Err(error(BAD_SURFACE, "only OpenGL ES binds surfaces to textures")))
    })
}

pub(super) extern "C" fn copy_buffers(display: Handle, handle: Handle, _pixmap: usize) -> Boolean {
    attempt("CopyBuffers", || {
        display::find(display)?.surface(handle)?;
        log::warn!("eglCopyBuffers is not supported: draw to a pixmap surface instead");
        Err(error(BAD_NATIVE_PIXMAP, "not supported"))
    })
}
