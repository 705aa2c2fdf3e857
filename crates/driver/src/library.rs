//! The C library. `include/relicgl.h` documents each function and what it demands of its pointers.

pub(crate) mod headset;

use std::cell::RefCell;
use std::ffi::{CStr, CString, c_char, c_int, c_void};
use std::mem::ManuallyDrop;
use std::num::{NonZeroIsize, NonZeroU32};
use std::ptr::{self, NonNull};
use std::sync::Arc;

use raw_window_handle as handle;
use relicgl::{Config, Profile, StereoMode};

use crate::current::{self, BindError, Binding, SharedContext};
use crate::guest::Birthplace;
use crate::surface::{ForeignWindow, Role, Surface};
use crate::version::{Grant, Wish};
use crate::{configs, gl, process, report};

thread_local! {
    static LAST_ERROR: RefCell<CString> = RefCell::default();
}

/// Runs the body of a function. After an error the function returns zero.
fn call<T: Default>(body: impl FnOnce() -> Result<T, String>) -> T {
    if process::is_interrupting() {
        return T::default();
    }
    process::guard(Err("an internal error".into()), body).unwrap_or_else(|cause| {
        let _ = LAST_ERROR.try_with(|last| last.replace(CString::new(cause).unwrap_or_default()));
        T::default()
    })
}

/// An object that C holds.
struct Handle<T> {
    object: Arc<T>,
    birthplace: Birthplace,
}

impl<T> Handle<T> {
    fn give(object: Arc<T>) -> Option<Box<Self>> {
        Some(Box::new(Self { object, birthplace: Birthplace::here() }))
    }

    fn open(handle: Option<&Self>) -> Result<Option<Arc<T>>, String> {
        match handle {
            Some(handle) if handle.birthplace != Birthplace::here() => {
                Err("what was made before a fork cannot be used after it".into())
            }
            _ => Ok(handle.map(|handle| handle.object.clone())),
        }
    }

    /// What is inherited, or destroyed by a signal handler, is only forgotten.
    fn destroy(handle: Option<Box<Self>>) {
        let handle = ManuallyDrop::new(handle);
        if handle.as_ref().is_some_and(|handle| handle.birthplace == Birthplace::here()) {
            process::guard((), || drop(ManuallyDrop::into_inner(handle)));
        }
    }
}

/// [`call`], for a function on a drawable that returns whether it succeeded.
fn on_drawable(surface: Option<&Handle<Surface>>, body: impl FnOnce(&Surface) -> Result<(), String>) -> bool {
    call(|| body(&*Handle::open(surface)?.ok_or("the drawable is null")?).map(|()| true))
}

fn config_of(flags: u32) -> Result<Config, String> {
    let config = configs::from_bits(flags as u8, u8::try_from(flags >> 8).unwrap_or(u8::MAX));
    if configs::is_possible(config) { Ok(config) } else { Err(format!("{flags:#x} is not a possible configuration")) }
}

fn handles(
    platform: c_int,
    display: *mut c_void,
    window: usize,
) -> Option<(handle::RawDisplayHandle, handle::RawWindowHandle)> {
    let (display, pointer) = (NonNull::new(display), NonNull::new(ptr::with_exposed_provenance_mut(window)));
    let id = u32::try_from(window).ok().and_then(NonZeroU32::new);
    Some(match platform {
        1 => (
            handle::XlibDisplayHandle::new(Some(display?), 0).into(),
            handle::XlibWindowHandle::new(id?.get().into()).into(),
        ),
        2 => (handle::XcbDisplayHandle::new(Some(display?), 0).into(), handle::XcbWindowHandle::new(id?).into()),
        3 => (handle::WaylandDisplayHandle::new(display?).into(), handle::WaylandWindowHandle::new(pointer?).into()),
        4 => {
            let mut window = handle::Win32WindowHandle::new(NonZeroIsize::new(window as isize)?);
            window.hinstance = display.and_then(|instance| NonZeroIsize::new(instance.as_ptr() as isize));
            (handle::WindowsDisplayHandle::new().into(), window.into())
        }
        5 => (handle::AppKitDisplayHandle::new().into(), handle::AppKitWindowHandle::new(pointer?).into()),
        _ => return None,
    })
}

#[unsafe(no_mangle)]
extern "C" fn relicgl_last_error() -> *const c_char {
    LAST_ERROR.try_with(|last| last.borrow().as_ptr()).unwrap_or(c"".as_ptr())
}

#[unsafe(no_mangle)]
extern "C" fn relicgl_create_headless_drawable(config: u32, width: u32, height: u32) -> Option<Box<Handle<Surface>>> {
    call(|| {
        let surface = Surface::headless(config_of(config)?.into(), Role::Window, (width, height))?;
        Ok(Handle::give(Arc::new(surface)))
    })
}

#[unsafe(no_mangle)]
unsafe extern "C" fn relicgl_create_window_drawable(
    config: u32,
    platform: c_int,
    display: *mut c_void,
    window: usize,
    width: u32,
    height: u32,
) -> Option<Box<Handle<Surface>>> {
    call(|| {
        let (display, window) =
            handles(platform, display, window).ok_or("the platform is unknown, or a handle is null")?;
        let (mode, size) = (config_of(config)?.into(), (width, height));
        #[cfg(target_os = "linux")]
        // SAFETY: the header demands that both outlive the drawable.
        if let Some(surface) = unsafe { crate::x11::foreign_window_surface(display, window, mode, size) } {
            return Ok(Handle::give(Arc::new(surface?)));
        }
        #[cfg(windows)]
        if let handle::RawWindowHandle::Win32(window) = window {
            let window = crate::win32::Handle::new(ptr::with_exposed_provenance_mut(window.hwnd.get() as usize));
            return Ok(Handle::give(Arc::new(crate::win32::window::surface(window, mode, Some(size))?)));
        }
        // SAFETY: the header demands that both outlive the drawable.
        let window = unsafe { ForeignWindow::new(display, window) };
        Ok(Handle::give(Arc::new(Surface::on_window(mode, window, size, None)?)))
    })
}

#[unsafe(no_mangle)]
extern "C" fn relicgl_destroy_drawable(surface: Option<Box<Handle<Surface>>>) {
    Handle::destroy(surface);
}

#[unsafe(no_mangle)]
extern "C" fn relicgl_resize(surface: Option<&Handle<Surface>>, width: u32, height: u32) -> bool {
    on_drawable(surface, |surface| surface.drawable.resize(width, height).map_err(|error| error.to_string()))
}

#[unsafe(no_mangle)]
unsafe extern "C" fn relicgl_set_palette(
    surface: Option<&Handle<Surface>>,
    colors: *const [u8; 3],
    count: usize,
) -> bool {
    on_drawable(surface, |surface| {
        if colors.is_null() || count > 256 {
            return Err("a palette is from 0 to 256 colours, and not null".into());
        }
        // SAFETY: the header's contract.
        surface.drawable.set_palette(unsafe { std::slice::from_raw_parts(colors, count) });
        Ok(())
    })
}

#[unsafe(no_mangle)]
unsafe extern "C" fn relicgl_set_stereo_mode(surface: Option<&Handle<Surface>>, mode: *const c_char) -> bool {
    on_drawable(surface, |surface| {
        // SAFETY: the header's contract.
        let name = if mode.is_null() { c"" } else { unsafe { CStr::from_ptr(mode) } };
        let mode = name.to_string_lossy().parse::<StereoMode>().map_err(|error| error.to_string())?;
        surface.set_stereo_mode(mode);
        Ok(())
    })
}

#[unsafe(no_mangle)]
extern "C" fn relicgl_set_eyes_swapped(surface: Option<&Handle<Surface>>, swapped: bool) -> bool {
    on_drawable(surface, |surface| {
        surface.drawable.set_eyes_swapped(swapped);
        Ok(())
    })
}

#[unsafe(no_mangle)]
extern "C" fn relicgl_set_planes_shown(surface: Option<&Handle<Surface>>, shown: bool) -> bool {
    on_drawable(surface, |surface| {
        surface.drawable.set_planes_shown(shown);
        Ok(())
    })
}

#[unsafe(no_mangle)]
extern "C" fn relicgl_set_screen_position(surface: Option<&Handle<Surface>>, x: i32, y: i32) -> bool {
    on_drawable(surface, |surface| {
        surface.drawable.set_screen_position(x, y);
        Ok(())
    })
}

#[unsafe(no_mangle)]
extern "C" fn relicgl_set_swap_interval(surface: Option<&Handle<Surface>>, interval: u32) -> bool {
    on_drawable(surface, |surface| {
        surface.set_swap_interval(interval);
        Ok(())
    })
}

#[unsafe(no_mangle)]
extern "C" fn relicgl_swap_buffers(surface: Option<&Handle<Surface>>) -> bool {
    on_drawable(surface, |surface| surface.swap_buffers().then_some(()).ok_or("the window is gone".into()))
}

#[unsafe(no_mangle)]
unsafe extern "C" fn relicgl_snapshot(surface: Option<&Handle<Surface>>, rgba: *mut u8, room: usize) -> bool {
    on_drawable(surface, |surface| {
        if current::draws_to(surface) {
            current::flush();
        }
        let bytes = surface.drawable.snapshot().map_err(|error| error.to_string())?.rgba;
        if rgba.is_null() || room < bytes.len() {
            return Err(format!("the picture needs {} bytes", bytes.len()));
        }
        // SAFETY: the header's contract, and there is room.
        unsafe { rgba.copy_from_nonoverlapping(bytes.as_ptr(), bytes.len()) };
        Ok(())
    })
}

#[unsafe(no_mangle)]
extern "C" fn relicgl_create_context(
    config: u32,
    share: Option<&Handle<SharedContext>>,
) -> Option<Box<Handle<SharedContext>>> {
    call(|| SharedContext::new(config_of(config)?, Handle::open(share)?.as_deref(), Grant::default()).map(Handle::give))
}

#[unsafe(no_mangle)]
extern "C" fn relicgl_create_versioned_context(
    config: u32,
    share: Option<&Handle<SharedContext>>,
    major: c_int,
    minor: c_int,
    flags: u32,
) -> Option<Box<Handle<SharedContext>>> {
    const CORE: u32 = 1;
    const ES: u32 = 2;
    const FORWARD_COMPATIBLE: u32 = 4;
    const DEBUG: u32 = 8;
    call(|| {
        let profile = match flags & !(FORWARD_COMPATIBLE | DEBUG) {
            0 => Profile::Compatibility,
            CORE if (major, minor) >= (3, 2) => Profile::Core,
            CORE => return Err("the core profile begins with OpenGL 3.2".into()),
            ES => Profile::Es,
            _ => return Err(format!("{flags:#x} is not a possible union of flags")),
        };
        let (forward_compatible, debug) = (flags & FORWARD_COMPATIBLE != 0, flags & DEBUG != 0);
        let grant = Wish { major, minor, profile, forward_compatible, debug }.grant().map_err(|it| it.to_string())?;
        SharedContext::new(config_of(config)?, Handle::open(share)?.as_deref(), grant).map(Handle::give)
    })
}

#[unsafe(no_mangle)]
extern "C" fn relicgl_destroy_context(context: Option<Box<Handle<SharedContext>>>) {
    Handle::destroy(context);
}

#[unsafe(no_mangle)]
extern "C" fn relicgl_make_current(
    context: Option<&Handle<SharedContext>>,
    draw: Option<&Handle<Surface>>,
    read: Option<&Handle<Surface>>,
) -> bool {
    if context.is_none() {
        process::guard((), current::release);
        return true;
    }
    call(|| {
        #[cfg(unix)]
        crate::rivals::check_link_order();
        let (draw, read) = (Handle::open(draw)?, Handle::open(read)?);
        let context = Handle::open(context)?.ok_or("the context is null")?;
        current::bind(Binding { context, draw, read }).map(|()| true).map_err(|error| match error {
            BindError::Busy => "the context is current in another thread".into(),
            BindError::Mismatch(cause) => cause,
        })
    })
}

#[unsafe(no_mangle)]
unsafe extern "C" fn relicgl_get_proc_address(name: *const c_char) -> *mut c_void {
    // SAFETY: the header's contract.
    let name = if name.is_null() { return ptr::null_mut() } else { unsafe { CStr::from_ptr(name) } };
    process::guard_loading(ptr::null_mut(), || {
        let address = gl::proc_address(name);
        if address.is_null() {
            report::missing(&name.to_string_lossy(), "looked up");
        }
        address
    })
}
