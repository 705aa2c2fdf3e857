//! EGL surfaces: windows, pixmaps and pbuffers.

use std::ffi::{c_int, c_void};
use std::sync::Arc;
use std::sync::atomic::{AtomicI32, Ordering::Relaxed};

use parking_lot::Mutex;
use relicgl::ColorBuffer;

use super::config::EglConfig;
use super::display::{self, Display};
use super::names::*;
use super::{
    Boolean, Handle, Result, Word, attempt, attributes_of, bad_attribute, call, error, new_handle, platform, store,
};
use crate::attributes::Pairs;
use crate::configs::MAX_SIDE;
use crate::current;
use crate::surface::{Role, Surface};

pub(super) struct EglSurface {
    pub(super) surface: Arc<Surface>,
    config: EglConfig,
    /// The window or pixmap, or zero.
    native: usize,
    options: Options,
    /// What the program has asked for. The back buffer is preserved either way.
    swap_behavior: AtomicI32,
    /// The thread where it is current, and how many claims that holds.
    user: Arc<Mutex<(usize, usize)>>,
}

/// Keeps other threads from making a surface current, until it is dropped.
pub(super) struct Claim(Arc<Mutex<(usize, usize)>>);

impl Drop for Claim {
    fn drop(&mut self) {
        self.0.lock().1 -= 1;
    }
}

impl EglSurface {
    pub(super) fn claim(&self) -> Result<Claim> {
        let thread = super::ERROR.with(|place| std::ptr::from_ref(place).addr());
        let (user, claims) = &mut *self.user.lock();
        if *claims > 0 && *user != thread {
            return Err(error(BAD_ACCESS, "the surface is current in another thread"));
        }
        (*user, *claims) = (thread, *claims + 1);
        Ok(Claim(Arc::clone(&self.user)))
    }
}

/// What an attribute list says about a new surface.
#[derive(Default)]
struct Options {
    single_buffered: bool,
    largest: bool,
    size: [c_int; 2],
    srgb: bool,
    opaque: bool,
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
                (Role::Window, PRESENT_OPAQUE_EXT, TRUE | FALSE) => options.opaque = value == TRUE,
                (_, GL_COLORSPACE, GL_COLORSPACE_SRGB | GL_COLORSPACE_LINEAR) => {
                    options.srgb = value == GL_COLORSPACE_SRGB
                }
                (Role::Pbuffer, TEXTURE_FORMAT | TEXTURE_TARGET, NO_TEXTURE)
                | (Role::Pbuffer, MIPMAP_TEXTURE, 0)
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

pub(super) fn absent(role: Role) -> super::Error {
    error(if role == Role::Window { BAD_NATIVE_WINDOW } else { BAD_NATIVE_PIXMAP }, "this display has no such object")
}

pub(super) fn render_buffer(surface: &Surface) -> c_int {
    if surface.drawable.config().double_buffered { BACK_BUFFER } else { SINGLE_BUFFER }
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
    pub(super) fn live_surface(&self, handle: Handle) -> Result<Arc<EglSurface>> {
        let it = self.surface(handle)?;
        it.surface.native_size().map(|_| it).ok_or_else(|| error(BAD_NATIVE_WINDOW, "the window has been destroyed"))
    }

    /// A surface that this thread draws to.
    fn current_surface(&self, handle: Handle) -> Result<Arc<EglSurface>> {
        let it = Some(self.surface(handle)?).filter(|it| current::draws_to(&it.surface));
        it.ok_or_else(|| error(BAD_SURFACE, "the surface is not current in this thread"))
    }
}

unsafe fn create<T: Word>(display: Handle, config: Handle, role: Role, native: usize, list: *const T) -> Handle {
    call("CreateSurface", || {
        let display = display::find(display)?;
        if role != Role::Pbuffer && !display.platform.has_windows() {
            return Err(absent(role));
        }
        let config = display.config(config)?;
        // SAFETY: EGL's contract.
        let options = Options::parse(role, unsafe { attributes_of(list) })?;
        if native != 0 && display.surfaces.lock().values().any(|known| known.native == native) {
            return Err(error(BAD_ALLOC, "that window or pixmap already has a surface"));
        }
        let mut mode = config.mode;
        if options.srgb && mode.precision.color_bits != 8 {
            return Err(error(BAD_MATCH, "only colours of 8 bits can be sRGB"));
        }
        mode.precision.srgb = options.srgb;
        mode.config.double_buffered = !options.single_buffered && role != Role::Pixmap;
        let surface = match role {
            Role::Window if config.native_surfaces & WINDOW_BIT == 0 => {
                return Err(error(BAD_MATCH, "the configuration has no windows"));
            }
            // SAFETY: EGL's contract.
            Role::Window => unsafe { display.platform.window(mode, native, options.opaque) },
            Role::Pixmap => display.platform.pixmap(config.mode, mode, native),
            Role::Pbuffer if options.size.iter().any(|&side| side > MAX_SIDE) => {
                Err(error(BAD_ALLOC, format!("a pbuffer's side is at most {MAX_SIDE}")))
            }
            Role::Pbuffer => Surface::headless(mode, role, options.size.map(|side| side as u32).into())
                .map_err(|cause| error(BAD_ALLOC, cause)),
        };
        let (surface, handle, swap_behavior) = (Arc::new(surface?), new_handle(), AtomicI32::new(BUFFER_PRESERVED));
        let made = EglSurface { surface, config, native, options, swap_behavior, user: Arc::default() };
        display.surfaces.lock().insert(handle, Arc::new(made));
        Ok(handle)
    })
}

pub(super) unsafe extern "system" fn create_window_surface(
    display: Handle,
    config: Handle,
    window: usize,
    list: *const c_int,
) -> Handle {
    // SAFETY: EGL's contract.
    unsafe { create(display, config, Role::Window, window, list) }
}

pub(super) unsafe extern "system" fn create_platform_window_surface<T: Word>(
    display: Handle,
    config: Handle,
    window: *mut c_void,
    list: *const T,
) -> Handle {
    // SAFETY: EGL's contract.
    unsafe { create(display, config, Role::Window, platform::of_platform(display, window), list) }
}

pub(super) unsafe extern "system" fn create_pixmap_surface(
    display: Handle,
    config: Handle,
    pixmap: usize,
    list: *const c_int,
) -> Handle {
    // SAFETY: EGL's contract.
    unsafe { create(display, config, Role::Pixmap, pixmap, list) }
}

pub(super) unsafe extern "system" fn create_platform_pixmap_surface<T: Word>(
    display: Handle,
    config: Handle,
    pixmap: *mut c_void,
    list: *const T,
) -> Handle {
    // SAFETY: EGL's contract.
    unsafe { create(display, config, Role::Pixmap, platform::of_platform(display, pixmap), list) }
}

pub(super) unsafe extern "system" fn create_pbuffer_surface(
    display: Handle,
    config: Handle,
    list: *const c_int,
) -> Handle {
    // SAFETY: EGL's contract.
    unsafe { create(display, config, Role::Pbuffer, 0, list) }
}

pub(super) extern "system" fn create_pbuffer_from_client_buffer(
    display: Handle,
    _kind: c_int,
    _buffer: usize,
    _config: Handle,
    _list: *const c_int,
) -> Handle {
    call("CreatePbufferFromClientBuffer", || {
        display::find(display).and(Err(error(BAD_PARAMETER, "there is no OpenVG")))
    })
}

pub(super) extern "system" fn destroy_surface(display: Handle, handle: Handle) -> Boolean {
    attempt("DestroySurface", || {
        let display = display::find(display)?;
        let _outlives_the_lock = display.surface(handle)?;
        display.surfaces.lock().remove(&handle);
        Ok(())
    })
}

pub(super) unsafe extern "system" fn query_surface(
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
            CONFIG_ID => it.config.handle as c_int,
            RENDER_BUFFER => render_buffer(&it.surface),
            SWAP_BEHAVIOR => it.swap_behavior.load(Relaxed),
            MULTISAMPLE_RESOLVE => MULTISAMPLE_RESOLVE_DEFAULT,
            GL_COLORSPACE if it.options.srgb => GL_COLORSPACE_SRGB,
            GL_COLORSPACE => GL_COLORSPACE_LINEAR,
            PRESENT_OPAQUE_EXT => it.options.opaque.into(),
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

pub(super) extern "system" fn surface_attrib(display: Handle, handle: Handle, name: c_int, value: c_int) -> Boolean {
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

pub(super) extern "system" fn swap_buffers(display: Handle, handle: Handle) -> Boolean {
    attempt("SwapBuffers", || {
        let surface = &display::find(display)?.current_surface(handle)?.surface;
        if surface.role == Role::Window && !surface.swap_buffers() {
            return Err(error(BAD_NATIVE_WINDOW, "the window has been destroyed"));
        }
        Ok(())
    })
}

pub(super) extern "system" fn swap_interval(display: Handle, interval: c_int) -> Boolean {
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

pub(super) extern "system" fn bind_tex_image(display: Handle, handle: Handle, _buffer: c_int) -> Boolean {
    attempt("BindTexImage", || {
        display::find(display)?
            .surface(handle)
            .and(Err(error(BAD_SURFACE, "only OpenGL ES binds surfaces to textures")))
    })
}

pub(super) extern "system" fn copy_buffers(display: Handle, handle: Handle, pixmap: usize) -> Boolean {
    attempt("CopyBuffers", || {
        let display = display::find(display)?;
        let it = display.current_surface(handle)?;
        current::flush();
        let has_back = render_buffer(&it.surface) == BACK_BUFFER;
        let buffer = if has_back { ColorBuffer::BackLeft } else { ColorBuffer::FrontLeft };
        display.platform.copy_to_pixmap(it.config.mode, pixmap, &it.surface.drawable, buffer)
    })
}
