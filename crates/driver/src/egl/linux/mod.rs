//! EGL's platforms on Linux: their displays, windows and pixmaps.

mod dispatch;
mod vendor;
mod wayland;

use std::ffi::{c_int, c_void};
use std::ptr::{self, NonNull};
use std::sync::Arc;

use relicgl::{ColorBuffer, Drawable, Gpu};
pub(super) use vendor::{claim_call, claim_device, is_opengl_bound};
use x11_dl::xlib::XID;

use super::display::{self, Key};
use super::names::*;
use super::surface::absent;
use super::{Handle, Result, bad_attribute, device, error};
use crate::attributes::Pairs;
use crate::configs::Mode;
use crate::process;
use crate::surface::{Role, Surface};
use crate::x11::{self, Connection, Id, Layout, Sizing, Visual};

pub(super) enum Platform {
    X11 {
        connection: Arc<Connection>,
        screen: c_int,
        /// The platform functions then take pointers to 32 bits, and not to Xlib's longs.
        is_xcb: bool,
    },
    /// With the address of the `wl_display`.
    Wayland(usize),
    Surfaceless,
}

/// A program that asks for OpenGL ES gets it.
pub(super) fn es_leads_to_opengl() -> bool {
    false
}

/// A connection, with its default screen.
pub(super) type Opened = (Arc<Connection>, c_int);

/// Checks what a program names when it asks for a display.
pub(super) fn key(platform: c_int, native: usize, attributes: impl Pairs) -> Result<Key> {
    let mut key = Key { platform, native, screen: None };
    match (platform, native) {
        (PLATFORM_X11_KHR | PLATFORM_XCB_EXT | PLATFORM_WAYLAND_KHR, _) | (NONE | PLATFORM_SURFACELESS_MESA, 0) => {}
        (PLATFORM_DEVICE_EXT, _) if native == device::handle() => {}
        _ => return Err(error(BAD_PARAMETER, format!("no such display on the platform {platform:#x}"))),
    }
    for (name, value) in attributes {
        match (platform, name, value) {
            (PLATFORM_X11_KHR, PLATFORM_X11_SCREEN_KHR, 0..) | (PLATFORM_XCB_EXT, PLATFORM_XCB_SCREEN_EXT, 0..) => {
                key.screen = Some(value);
            }
            _ => return Err(bad_attribute(name)),
        }
    }
    if key.screen.is_some() && native != 0 && Platform::connect(key, &mut None).is_err() {
        return Err(error(BAD_ATTRIBUTE, "the X display has no such screen"));
    }
    Ok(key)
}

/// The platform functions take a pointer to an X11 ID, where the older ones take the ID.
///
/// # Safety
/// `native` is null or what the display's platform says.
pub(super) unsafe fn of_platform(display: Handle, native: *mut c_void) -> usize {
    let display = display::find(display).ok();
    // SAFETY: the caller's promise.
    unsafe {
        match display.as_ref().map(|display| &display.platform) {
            Some(Platform::X11 { is_xcb: true, .. }) => native.cast::<Id>().as_ref().map_or(0, |&id| id as usize),
            Some(Platform::X11 { .. }) => native.cast::<XID>().as_ref().map_or(0, |&id| id as usize),
            _ => native.expose_provenance(),
        }
    }
}

impl Platform {
    pub(super) fn connect(key: Key, opened: &mut Option<Opened>) -> Result<Self> {
        match key.platform {
            PLATFORM_X11_KHR | PLATFORM_XCB_EXT => Self::connect_x11(key, opened)
                .ok_or_else(|| error(NOT_INITIALIZED, "cannot use that X display and screen")),
            NONE => Ok(Self::connect_x11(key, opened).unwrap_or(Self::Surfaceless)),
            // Without the program's own `wl_display` there can be no window to draw in.
            PLATFORM_WAYLAND_KHR if key.native != 0 => Ok(Self::Wayland(key.native)),
            _ => Ok(Self::Surfaceless),
        }
    }

    fn connect_x11(key: Key, opened: &mut Option<Opened>) -> Option<Self> {
        let is_xcb = key.platform == PLATFORM_XCB_EXT;
        // SAFETY: a native display stays open while its EGL display is initialised.
        let (connection, default_screen) = unsafe {
            match NonNull::new(ptr::with_exposed_provenance_mut::<c_void>(key.native)) {
                Some(xcb) if is_xcb => (Connection::of_xcb(xcb)?, 0),
                Some(display) => {
                    let display = display.as_ptr().cast();
                    (Connection::of_display(display)?, (x11::xlib()?.XDefaultScreen)(display))
                }
                None => {
                    *opened = opened.take().or_else(Connection::open);
                    opened.clone()?
                }
            }
        };
        let screen = key.screen.unwrap_or(default_screen);
        (0..connection.server.visuals.screens()).contains(&screen).then_some(Self::X11 { connection, screen, is_xcb })
    }

    pub(super) fn gpu(&self) -> std::result::Result<&'static Gpu, String> {
        match self {
            Self::X11 { connection, .. } => connection.gpu(),
            _ => process::gpu(),
        }
    }

    /// Stops using the program's display. A surface that is still current outlives this, and XCB gives no notice when
    /// the program disconnects.
    pub(super) fn let_go(&self) {
        if let Self::X11 { connection, is_xcb: true, .. } = self {
            connection.close();
        }
    }

    pub(super) fn has_windows(&self) -> bool {
        !matches!(self, Self::Surfaceless)
    }

    pub(super) fn has_visuals(&self) -> bool {
        matches!(self, Self::X11 { .. })
    }

    fn visual(&self, mode: Mode) -> Option<Visual> {
        let Self::X11 { connection, screen, .. } = self else { return None };
        connection.server.visuals.suiting(*screen, mode).first().copied()
    }

    /// A configuration's visual, and the kinds of surface that it has beside pbuffers.
    pub(super) fn offer(&self, mode: Mode) -> (Option<(c_int, c_int)>, c_int) {
        match (self, self.visual(mode)) {
            (_, Some(visual)) => (Some((visual.id as c_int, visual.class)), WINDOW_BIT | PIXMAP_BIT),
            (Self::Wayland(_), _) if mode.precision.color_bits == 8 => (None, WINDOW_BIT),
            _ => (None, 0),
        }
    }

    /// # Safety
    /// On Wayland, `native` is null or a `wl_egl_window`.
    pub(super) unsafe fn window(&self, mode: Mode, native: usize, opaque: bool) -> Result<Surface> {
        let made = match self {
            Self::X11 { connection, .. } => {
                let visual = connection.window_visual(x11::id(native)).ok_or_else(|| absent(Role::Window))?;
                if !visual.is_rgb() {
                    return Err(error(BAD_MATCH, "the window is colour-mapped"));
                }
                x11::window_surface(
                    connection,
                    x11::id(native),
                    visual,
                    Mode { translucent: !opaque, ..mode },
                    Sizing::Driver,
                )
            }
            // SAFETY: the caller's promise.
            &Self::Wayland(display) if native != 0 => unsafe {
                wayland::surface(display, native, Mode { translucent: !opaque, ..mode })
            },
            _ => return Err(absent(Role::Window)),
        };
        made.map_err(|cause| error(BAD_ALLOC, cause))
    }

    /// How a pixmap holds the colours of a configuration.
    fn pixmap_layout(&self, config: Mode, pixmap: usize) -> Result<(&Arc<Connection>, Layout)> {
        let no_pixmap = || error(BAD_NATIVE_PIXMAP, format!("{pixmap:#x} is not a pixmap of this display"));
        let Self::X11 { connection, .. } = self else { return Err(no_pixmap()) };
        let depth = connection.ask(|link| link.pixmap_geometry(x11::id(pixmap))).ok_or_else(no_pixmap)?.depth;
        let layout = self.visual(config).and_then(|visual| connection.server.visuals.pixmap_layout(visual, depth));
        let misfit = || error(BAD_MATCH, format!("the configuration does not fit a pixmap of depth {depth}"));
        Ok((connection, layout.ok_or_else(misfit)?))
    }

    pub(super) fn check_pixmap(&self, config: Mode, pixmap: usize) -> Result<()> {
        self.pixmap_layout(config, pixmap).map(drop)
    }

    pub(super) fn pixmap(&self, config: Mode, mode: Mode, pixmap: usize) -> Result<Surface> {
        let (connection, layout) = self.pixmap_layout(config, pixmap)?;
        x11::pixmap_surface(connection, x11::id(pixmap), layout, mode).map_err(|cause| error(BAD_ALLOC, cause))
    }

    pub(super) fn copy_to_pixmap(
        &self,
        config: Mode,
        pixmap: usize,
        from: &Drawable,
        buffer: ColorBuffer,
    ) -> Result<()> {
        let (connection, layout) = self.pixmap_layout(config, pixmap)?;
        let put = from.read_frame(Some(buffer), layout.has_alpha(), |frame| {
            connection.ask(|link| link.put_in_pixmap(x11::id(pixmap), layout, frame))
        });
        put.map_err(|cause| error(BAD_ALLOC, cause.to_string()))?.ok_or_else(|| absent(Role::Pixmap))
    }
}
