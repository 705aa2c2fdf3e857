//! EGL as a library of its own, on Windows and macOS. Its one platform takes the windows that ANGLE's does: an `HWND`,
//! or the `CALayer` of a view.

mod exports;
#[cfg(target_os = "macos")]
mod layer;

use std::ffi::{c_int, c_void};

pub(super) use exports::is_opengl_bound;
use relicgl::{ColorBuffer, Drawable, Gpu};

use super::display::Key;
use super::names::*;
use super::surface::absent;
use super::{Handle, Result, bad_attribute, device, error};
use crate::attributes::Pairs;
use crate::configs::Mode;
use crate::process;
use crate::surface::{Role, Surface};

/// `EGL_PLATFORM_ANGLE_ANGLE`
const PLATFORM_ANGLE: c_int = 0x3202;

/// On macOS, SDL uses EGL only for a program that asks for OpenGL ES. So a request for ES 1 or 2 gets desktop OpenGL,
/// unless the user says otherwise.
pub(super) fn es_leads_to_opengl() -> bool {
    !crate::environment::is_on(crate::environment::EGL_ES)
}

pub(super) struct Platform {
    has_windows: bool,
}

/// There is no connection to open.
pub(super) type Opened = ();

/// Checks what a program names when it asks for a display. One display serves all device contexts.
pub(super) fn key(platform: c_int, native: usize, attributes: impl Pairs) -> Result<Key> {
    let key = |platform| Key { platform, native: 0, screen: None };
    match (platform, attributes.into_iter().next()) {
        (PLATFORM_ANGLE, Some(_)) => {
            log::info!("eglGetPlatformDisplay: ANGLE's attributes have no effect; the option `backend` chooses one");
            Ok(key(NONE))
        }
        (_, Some((name, _))) => Err(bad_attribute(name)),
        (NONE | PLATFORM_ANGLE, None) => Ok(key(NONE)),
        (PLATFORM_SURFACELESS_MESA, None) if native == 0 => Ok(key(platform)),
        (PLATFORM_DEVICE_EXT, None) if native == device::handle() => Ok(key(platform)),
        _ => Err(error(BAD_PARAMETER, format!("no such display on the platform {platform:#x}"))),
    }
}

/// The platform functions take the same windows as the older ones.
pub(super) unsafe fn of_platform(_display: Handle, native: *mut c_void) -> usize {
    native.expose_provenance()
}

/// There is no other vendor to tell apart from.
pub(super) fn claim_call() {}

pub(super) fn claim_device(_: Handle) {}

impl Platform {
    pub(super) fn connect(key: Key, _: &mut Option<Opened>) -> Result<Self> {
        Ok(Self { has_windows: key.platform == NONE })
    }

    pub(super) fn gpu(&self) -> std::result::Result<&'static Gpu, String> {
        process::gpu()
    }

    pub(super) fn let_go(&self) {}

    pub(super) fn has_windows(&self) -> bool {
        self.has_windows
    }

    pub(super) fn has_visuals(&self) -> bool {
        false
    }

    /// A configuration's visual, and the kinds of surface that it has beside pbuffers.
    pub(super) fn offer(&self, mode: Mode) -> (Option<(c_int, c_int)>, c_int) {
        (None, if self.has_windows && mode.precision.color_bits == 8 { WINDOW_BIT } else { 0 })
    }

    /// # Safety
    /// On macOS, `native` is null or a layer.
    pub(super) unsafe fn window(&self, mode: Mode, native: usize, _opaque: bool) -> Result<Surface> {
        let native = std::ptr::with_exposed_provenance_mut::<c_void>(native);
        #[cfg(windows)]
        let made = Some(crate::win32::Handle::new(native))
            .filter(|&window| crate::win32::window::exists(window))
            .map(|window| crate::win32::window::surface(window, mode, None));
        #[cfg(target_os = "macos")]
        // SAFETY: the caller's promise.
        let made = unsafe { layer::surface(native, mode) };
        #[cfg(not(any(windows, target_os = "macos")))]
        let made = None::<std::result::Result<_, String>>;
        made.ok_or_else(|| absent(Role::Window))?.map_err(|cause| error(BAD_ALLOC, cause))
    }

    pub(super) fn check_pixmap(&self, _config: Mode, _pixmap: usize) -> Result<()> {
        Err(absent(Role::Pixmap))
    }

    pub(super) fn pixmap(&self, _config: Mode, _: Mode, _pixmap: usize) -> Result<Surface> {
        Err(absent(Role::Pixmap))
    }

    pub(super) fn copy_to_pixmap(&self, _config: Mode, _pixmap: usize, _: &Drawable, _: ColorBuffer) -> Result<()> {
        Err(absent(Role::Pixmap))
    }
}
