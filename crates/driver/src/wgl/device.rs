//! What a device context stands for: a window, a bitmap or a pbuffer, with its pixel format and its buffers.
//!
//! A window's belong to the window, so any device context of it will do, even a new one for each frame.

use std::collections::HashMap;
use std::ffi::{c_int, c_void};
use std::sync::Arc;

use parking_lot::Mutex;
use relicgl::Drawable;
use windows_sys::Win32::Foundation::*;
use windows_sys::Win32::Graphics::Gdi::*;
use windows_sys::Win32::UI::WindowsAndMessaging::GetDesktopWindow;
use windows_sys::core::BOOL;

use super::format::Format;
use super::pbuffer::Pbuffer;
use super::{Result, attempt, call, context, error};
use crate::current;
use crate::process::PerProcess;
use crate::surface::{Role, Surface};
use crate::win32::bitmap::Bitmap;
use crate::win32::{Handle, window};

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Owner {
    Window(Handle),
    /// A memory device context.
    Memory(Handle),
    /// Programs take its device context to have a context without a window. Nothing is shown there.
    Screen,
}

pub(super) struct Target {
    pub(super) format: Format,
    owner: Owner,
    pub(super) pbuffer: Option<Pbuffer>,
    made: Mutex<Made>,
}

/// What is made when a context first needs it.
#[derive(Default)]
struct Made {
    surface: Option<Arc<Surface>>,
    bitmap: Option<Arc<Bitmap>>,
    palette: Vec<[u8; 3]>,
}

static TARGETS: PerProcess<Mutex<HashMap<Owner, Arc<Target>>>> = PerProcess::new();

impl Owner {
    fn of(dc: HDC) -> Result<Self> {
        // SAFETY: the system checks the handle.
        unsafe {
            match (WindowFromDC(dc), GetObjectType(dc) as i32) {
                (window, _) if !window.is_null() && window != GetDesktopWindow() => {
                    Ok(Self::Window(Handle::new(window)))
                }
                (_, OBJ_MEMDC) => Ok(Self::Memory(Handle::new(dc))),
                (_, OBJ_DC) if GetDeviceCaps(dc, TECHNOLOGY as i32) == DT_RASDISPLAY as i32 => Ok(Self::Screen),
                _ => Err(error(ERROR_INVALID_HANDLE, "that is no device context of a window or a bitmap")),
            }
        }
    }

    fn exists(self) -> bool {
        match self {
            Self::Window(handle) => window::exists(handle),
            // SAFETY: the system checks the handle.
            Self::Memory(dc) => unsafe { GetObjectType(dc.raw()) == OBJ_MEMDC as u32 },
            Self::Screen => true,
        }
    }
}

/// Frees the buffers of the windows and device contexts that have been destroyed, of which a driver is not told.
pub(super) fn sweep() {
    let _outlive_the_lock: Vec<_> = TARGETS.lock().extract_if(|owner, _| !owner.exists()).collect();
}

fn registered(dc: HDC) -> Result<Option<Arc<Target>>> {
    let owner = Owner::of(dc)?;
    Ok(TARGETS.lock().get(&owner).cloned())
}

pub(super) fn find(dc: HDC) -> Result<Arc<Target>> {
    registered(dc)?.ok_or_else(|| error(ERROR_INVALID_PIXEL_FORMAT, "call SetPixelFormat first"))
}

pub(super) fn register_pbuffer(format: Format, pbuffer: Pbuffer) -> Arc<Target> {
    let owner = Owner::Memory(Handle::new(pbuffer.dc.raw()));
    let target = Arc::new(Target { format, owner, pbuffer: Some(pbuffer), made: Mutex::default() });
    let _outlives_the_lock = TARGETS.lock().insert(owner, Arc::clone(&target));
    target
}

impl Target {
    pub(super) fn unregister(&self) {
        TARGETS.lock().remove(&self.owner);
    }

    pub(super) fn surface(&self) -> Result<Arc<Surface>> {
        if let Some(pbuffer) = &self.pbuffer {
            return pbuffer.surface();
        }
        let (mut made, mode) = (self.made.lock(), self.format.mode);
        let failed = |cause| error(ERROR_NO_SYSTEM_RESOURCES, cause);
        let surface = match (self.owner, made.surface.clone()) {
            (Owner::Memory(dc), surface) => {
                // SAFETY: the system checks the handle.
                let selected = Handle::new(unsafe { GetCurrentObject(dc.raw(), OBJ_BITMAP as u32) });
                if let Some(surface) = surface.filter(|_| made.bitmap.as_ref().is_some_and(|it| it.handle == selected))
                {
                    return Ok(surface);
                }
                let (bitmap, surface) = Bitmap::surface(selected, mode).map_err(failed)?;
                made.bitmap = Some(bitmap);
                surface
            }
            (_, Some(surface)) => surface,
            (Owner::Window(handle), None) => Arc::new(window::surface(handle, mode, None).map_err(failed)?),
            (Owner::Screen, None) => Arc::new(Surface::headless(mode, Role::Pbuffer, (1, 1)).map_err(failed)?),
        };
        Ok(Arc::clone(made.surface.insert(surface)))
    }

    /// Follows its being made current through `dc`.
    pub(super) fn bound(&self, dc: HDC) {
        self.made.lock().bitmap.iter().for_each(|bitmap| bitmap.hand_over());
        self.take_palette(dc);
    }

    /// Returns whether a colour-index window's colours have changed.
    fn take_palette(&self, dc: HDC) -> bool {
        if !(self.format.mode.config.color_index && matches!(self.owner, Owner::Window(_))) {
            return false;
        }
        let (palette, made) = (window::palette(dc), &mut *self.made.lock());
        let changed = made.surface.as_ref().filter(|_| !palette.is_empty() && palette != made.palette);
        changed.map(|surface| surface.drawable.set_palette(&palette)).map(|()| made.palette = palette).is_some()
    }
}

/// Follows a frame of a colour-index window, which may come from a flush.
pub(crate) fn follow_palette(drawable: &Drawable) {
    let dc = context::current_dcs()[0];
    if registered(dc).is_ok_and(|target| target.is_some_and(|target| target.take_palette(dc))) {
        drawable.redisplay();
    }
}

#[unsafe(no_mangle)]
extern "system" fn wglSetPixelFormat(dc: HDC, number: c_int, _descriptor: *const c_void) -> BOOL {
    attempt("SetPixelFormat", || {
        sweep();
        let (owner, format) = (Owner::of(dc)?, Format::numbered(number)?);
        let refused = |cause: &str| Err(error(ERROR_INVALID_PIXEL_FORMAT, format!("format {number}: {cause}")));
        let is_window = matches!(owner, Owner::Window(_));
        match registered(dc)? {
            Some(old) if old.format.number == number => return Ok(()),
            Some(old) if is_window || old.pbuffer.is_some() => return refused("another has been set, for good"),
            _ if is_window && !format.has_windows() => return refused("it is for pbuffers only"),
            _ if matches!(owner, Owner::Memory(_)) && !format.has_bitmaps() => {
                return refused("it lacks PFD_DRAW_TO_BITMAP");
            }
            _ => {}
        }
        let target = Arc::new(Target { format, owner, pbuffer: None, made: Mutex::default() });
        let _outlives_the_lock = TARGETS.lock().insert(owner, target);
        Ok(())
    })
}

#[unsafe(no_mangle)]
extern "system" fn wglGetPixelFormat(dc: HDC) -> c_int {
    call("GetPixelFormat", || Ok(registered(dc)?.map_or(0, |target| target.format.number)))
}

#[unsafe(no_mangle)]
pub(super) extern "system" fn wglSwapBuffers(dc: HDC) -> BOOL {
    attempt("SwapBuffers", || {
        let target = find(dc)?;
        let surface = target.surface()?;
        target.take_palette(dc);
        surface.swap_buffers().then_some(()).ok_or_else(|| error(ERROR_INVALID_HANDLE, "the window has been destroyed"))
    })
}

pub(super) extern "system" fn swap_interval(interval: c_int) -> BOOL {
    attempt("SwapIntervalEXT", || {
        let interval = u32::try_from(interval).map_err(|_| error(ERROR_INVALID_DATA, "the interval is negative"))?;
        let surface = current::draw_surface().ok_or_else(|| error(ERROR_DC_NOT_FOUND, "no context is current"))?;
        surface.set_swap_interval(interval);
        Ok(())
    })
}

pub(super) extern "system" fn get_swap_interval() -> c_int {
    call("GetSwapIntervalEXT", || Ok(current::draw_surface().map_or(0, |surface| surface.swap_interval() as c_int)))
}
