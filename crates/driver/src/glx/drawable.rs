//! GLX drawables: windows, pixmaps, pbuffers, and the plain X windows that GLX 1.2 draws in.

use std::ffi::{c_int, c_uint, c_ulong};
use std::sync::Arc;

use parking_lot::Mutex;
use x11_dl::glx::ext::{GLX_MAX_SWAP_INTERVAL_EXT, GLX_SWAP_INTERVAL_EXT};
use x11_dl::glx::*;
use x11_dl::xlib::{Display, XID, XVisualInfo};

use super::config::FbConfig;
use super::display::{GlxDisplay, call};
use super::error::{Code, Error, Request, Result};
use super::{GLVND, Handle, store};
use crate::attributes;
use crate::configs::{MAX_SIDE, MAX_SWAP_INTERVAL};
use crate::surface::{Role, Surface};
use crate::x11;

pub(super) struct GlxDrawable {
    kind: Kind,
    config: FbConfig,
    pub(super) surface: Arc<Surface>,
    /// Kept for queries. Pbuffers are never clobbered, so no event is ever sent.
    event_mask: Mutex<c_ulong>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Kind {
    /// An X window that was made current as it is.
    PlainWindow,
    /// A `GLXWindow`, with its X window.
    Window(XID),
    Pixmap,
    Pbuffer {
        size: (u32, u32),
        largest: bool,
    },
}

impl GlxDrawable {
    fn new(kind: Kind, config: FbConfig, surface: Arc<Surface>) -> Arc<Self> {
        Arc::new(Self { kind, config, surface, event_mask: Mutex::new(0) })
    }
}

fn no_drawable(id: XID) -> Error {
    Code::GlxDrawable.on(id, format!("{id:#x} is neither a window nor a GLX drawable"))
}

impl GlxDisplay {
    /// The drawable that `id` names. An X window stands for its `GLXWindow`: programs mix the two up.
    pub(super) fn drawable(&self, id: XID) -> Option<Arc<GlxDrawable>> {
        let drawables = self.drawables.lock();
        drawables.get(&id).or_else(|| drawables.values().find(|known| known.kind == Kind::Window(id))).cloned()
    }

    /// The drawable that `id` names. A window that has none yet gets the buffers of `config`, or else of its visual.
    pub(super) fn drawable_or_window(&self, id: XID, config: Option<FbConfig>) -> Result<Arc<GlxDrawable>> {
        if let Some(known) = self.drawable(id) {
            return Ok(known);
        }
        let visual = self.server.window_visual(id).ok_or_else(|| no_drawable(id))?;
        let config = config.or_else(|| self.config_of_visual(visual)).ok_or_else(|| no_drawable(id))?;
        let drawable = GlxDrawable::new(Kind::PlainWindow, config, self.window_surface(id, visual, config)?);
        self.announce(id);
        Ok(self.drawables.lock().entry(id).or_insert(drawable).clone())
    }

    /// The surface that a context of `config` gets when it is made current on `id`.
    pub(super) fn surface_for(&self, id: XID, config: FbConfig) -> Result<Arc<Surface>> {
        let drawable = self.drawable_or_window(id, Some(config))?;
        if drawable.surface.native_size().is_none() {
            let code = if drawable.kind == Kind::PlainWindow { Code::GlxDrawable } else { Code::GlxWindow };
            return Err(code.on(id, "the X window has been destroyed"));
        }
        if drawable.config.screen != config.screen
            || drawable.config.config().color_index != config.config().color_index
        {
            return Err(Code::Match.on(id, "the context and the drawable differ in screen or render type"));
        }
        Ok(drawable.surface.clone())
    }

    fn window_surface(&self, window: XID, visual: x11::Visual, config: FbConfig) -> Result<Arc<Surface>> {
        if visual.screen != config.screen || visual.is_rgb() == config.config().color_index {
            return Err(Code::Match.on(window, "the window's visual does not fit the configuration"));
        }
        self.forget_destroyed_windows();
        let surface = x11::window_surface(&self.server, window, visual, config.config());
        surface.map(Arc::new).map_err(|cause| Code::Alloc.on(window, cause))
    }

    /// Nothing tells GLX that a plain window is gone, so each new window looks for such.
    fn forget_destroyed_windows(&self) {
        let plain: Vec<_> = self
            .drawables
            .lock()
            .iter()
            .filter(|(_, known)| known.kind == Kind::PlainWindow)
            .map(|(&id, _)| id)
            .collect();
        for id in plain.into_iter().filter(|&id| self.server.geometry(id).is_none()) {
            let _forgotten = self.drawables.lock().remove(&id);
            self.retract(id);
        }
    }

    /// Tells GLVND that a drawable which it did not see being made is ours.
    pub(super) fn announce(&self, id: XID) {
        if let Some((glvnd, vendor)) = GLVND.get() {
            // SAFETY: the display is open.
            self.server.with_program(|display| unsafe { (glvnd.add_drawable)(display, id, *vendor) });
        }
    }

    pub(super) fn retract(&self, id: XID) {
        if let Some((glvnd, _)) = GLVND.get() {
            // SAFETY: the display is open.
            self.server.with_program(|display| unsafe { (glvnd.remove_drawable)(display, id) });
        }
    }

    /// Gives a drawable an ID that nothing else can have: that of a small pixmap, made for the purpose.
    fn register(&self, drawable: Arc<GlxDrawable>) -> XID {
        let xlib = self.server.xlib;
        // SAFETY: the display is open, and the configuration's screen is one of its own.
        let id = self.server.with_program(|display| unsafe {
            (xlib.XCreatePixmap)(display, (xlib.XRootWindow)(display, drawable.config.screen), 1, 1, 1)
        });
        id.inspect(|&id| drop(self.drawables.lock().insert(id, drawable))).unwrap_or(0)
    }

    /// Takes the ID away, if it names a drawable that `fits`. A current drawable lives on until it is released.
    fn unregister(&self, id: XID, fits: fn(Kind) -> bool, otherwise: Code) -> Result<Arc<GlxDrawable>> {
        let drawable = self.drawables.lock().get(&id).filter(|known| fits(known.kind)).cloned();
        let drawable =
            drawable.ok_or_else(|| otherwise.on(id, format!("{id:#x} is not a GLX drawable of that kind")))?;
        self.drawables.lock().remove(&id);
        // SAFETY: the display is open, and the pixmap is the one that `register` made.
        self.server.with_program(|display| unsafe { (self.server.xlib.XFreePixmap)(display, id) });
        Ok(drawable)
    }

    fn create_window(&self, config: FbConfig, window: XID) -> Result<XID> {
        let visual =
            self.server.window_visual(window).ok_or_else(|| Code::Window.on(window, "there is no such window"))?;
        if self.drawable(window).is_some_and(|known| known.kind != Kind::PlainWindow) {
            return Err(Code::Alloc.on(window, "the window already has a GLXWindow"));
        }
        let plain = self.drawables.lock().remove(&window).filter(|plain| plain.config.index == config.index);
        let surface = match plain {
            Some(plain) => plain.surface.clone(),
            None => self.window_surface(window, visual, config)?,
        };
        Ok(self.register(GlxDrawable::new(Kind::Window(window), config, surface)))
    }

    pub(super) fn create_pixmap(&self, config: FbConfig, pixmap: XID) -> Result<XID> {
        let geometry = self.server.geometry(pixmap).filter(|_| self.server.window_visual(pixmap).is_none());
        let depth = geometry.ok_or_else(|| Code::Pixmap.on(pixmap, "there is no such pixmap"))?.depth;
        let visual = config.visual.filter(|visual| visual.depth == depth);
        let visual = visual
            .ok_or_else(|| Code::Match.on(pixmap, format!("the configuration has no visual of depth {depth}")))?;
        let surface = x11::pixmap_surface(&self.server, pixmap, visual, config.config());
        let surface = surface.map_err(|cause| Code::Alloc.on(pixmap, cause))?;
        Ok(self.register(GlxDrawable::new(Kind::Pixmap, config, Arc::new(surface))))
    }

    pub(super) fn create_pbuffer(&self, config: FbConfig, attributes: &[(c_int, c_int)]) -> Result<XID> {
        let value = |name| attributes.iter().rfind(|pair| pair.0 == name).map_or(0, |pair| pair.1);
        let largest = value(GLX_LARGEST_PBUFFER) != 0;
        let side = |name| match value(name) {
            side @ 0..=MAX_SIDE => Ok(side as u32),
            side @ ..0 => Err(Code::Value.because(format!("a pbuffer cannot have a side of {side}"))),
            _ if largest => Ok(MAX_SIDE as u32),
            side => Err(Code::Alloc.because(format!("a pbuffer's side is at most {MAX_SIDE}, not {side}"))),
        };
        let size = (side(GLX_PBUFFER_WIDTH)?, side(GLX_PBUFFER_HEIGHT)?);
        let surface = Surface::headless(config.config(), Role::Pbuffer, size, None);
        let surface = surface.map_err(|cause| Code::Alloc.because(cause))?;
        Ok(self.register(GlxDrawable::new(Kind::Pbuffer { size, largest }, config, Arc::new(surface))))
    }

    pub(super) fn destroy_pbuffer(&self, id: XID) -> Result<()> {
        self.unregister(id, |kind| matches!(kind, Kind::Pbuffer { .. }), Code::GlxPbuffer).map(drop)
    }

    fn query(&self, id: XID, name: c_int) -> Result<Option<c_uint>> {
        let drawable = self.drawable(id);
        // A query must not fix the buffers of a plain window: the first context to draw there knows better.
        let (config, size) = match &drawable {
            Some(known) => match known.kind {
                Kind::Pbuffer { size, .. } => (Some(known.config), Some(size)),
                _ => (Some(known.config), known.surface.native_size()),
            },
            None => (
                self.server.window_visual(id).and_then(|visual| self.config_of_visual(visual)),
                self.server.geometry(id).map(|geometry| geometry.size),
            ),
        };
        let (config, size) = config.zip(size).ok_or_else(|| no_drawable(id))?;
        Ok(Some(match name {
            GLX_WIDTH => size.0,
            GLX_HEIGHT => size.1,
            GLX_FBCONFIG_ID => config.id() as c_uint,
            GLX_SCREEN => config.screen as c_uint,
            GLX_PRESERVED_CONTENTS => 1,
            GLX_LARGEST_PBUFFER => {
                drawable.is_some_and(|it| matches!(it.kind, Kind::Pbuffer { largest: true, .. })).into()
            }
            GLX_SWAP_INTERVAL_EXT => drawable.map_or(1, |drawable| drawable.surface.swap_interval()),
            GLX_MAX_SWAP_INTERVAL_EXT => MAX_SWAP_INTERVAL,
            _ => return Ok(None),
        }))
    }
}

pub(super) unsafe extern "C" fn create_window(
    display: *mut Display,
    config: Handle,
    window: XID,
    _: *const c_int,
) -> XID {
    // SAFETY: GLX's contract.
    unsafe { call(display, Request::CreateWindow, |it| it.create_window(FbConfig::from_handle(it, config)?, window)) }
}

pub(super) unsafe extern "C" fn destroy_window(display: *mut Display, id: XID) {
    let body = |display: &Arc<GlxDisplay>| {
        let drawable = display.unregister(id, |kind| matches!(kind, Kind::Window(_)), Code::GlxWindow)?;
        drawable
            .surface
            .native_size()
            .map(drop)
            .ok_or_else(|| Code::GlxWindow.on(id, "its X window was destroyed first"))
    };
    // SAFETY: GLX's contract.
    unsafe { call(display, Request::DestroyWindow, body) }
}

pub(super) unsafe extern "C" fn create_pixmap(
    display: *mut Display,
    config: Handle,
    pixmap: XID,
    _: *const c_int,
) -> XID {
    // SAFETY: GLX's contract.
    unsafe { call(display, Request::CreatePixmap, |it| it.create_pixmap(FbConfig::from_handle(it, config)?, pixmap)) }
}

pub(super) unsafe extern "C" fn create_glx_pixmap(
    display: *mut Display,
    visual: Option<&XVisualInfo>,
    pixmap: XID,
) -> XID {
    // SAFETY: GLX's contract.
    unsafe { call(display, Request::CreateGlxPixmap, |it| it.create_pixmap(it.config_of_info(visual)?, pixmap)) }
}

pub(super) unsafe extern "C" fn destroy_pixmap(display: *mut Display, id: XID) {
    // SAFETY: GLX's contract.
    unsafe {
        call(display, Request::DestroyPixmap, |it| {
            it.unregister(id, |kind| kind == Kind::Pixmap, Code::GlxPixmap).map(drop)
        })
    }
}

pub(super) unsafe extern "C" fn create_pbuffer(display: *mut Display, config: Handle, list: *const c_int) -> XID {
    // SAFETY: GLX's contract.
    unsafe {
        call(display, Request::CreatePbuffer, |display| {
            display.create_pbuffer(
                FbConfig::from_handle(display, config)?,
                &attributes::pairs(list, 0).collect::<Vec<_>>(),
            )
        })
    }
}

pub(super) unsafe extern "C" fn destroy_pbuffer(display: *mut Display, id: XID) {
    // SAFETY: GLX's contract.
    unsafe { call(display, Request::DestroyPbuffer, |display| display.destroy_pbuffer(id)) }
}

pub(super) unsafe extern "C" fn query_drawable(display: *mut Display, id: XID, name: c_int, value: *mut c_uint) {
    // SAFETY: GLX's contract.
    unsafe {
        if let Some(answer) = call(display, Request::GetDrawableAttributes, |display| display.query(id, name)) {
            store(value, answer);
        }
    }
}

pub(super) unsafe extern "C" fn select_event(display: *mut Display, id: XID, mask: c_ulong) {
    let body = |display: &Arc<GlxDisplay>| {
        *display.drawable_or_window(id, None)?.event_mask.lock() = mask;
        Ok(())
    };
    // SAFETY: GLX's contract.
    unsafe { call(display, Request::ChangeDrawableAttributes, body) }
}

pub(super) unsafe extern "C" fn get_selected_event(display: *mut Display, id: XID, mask: *mut c_ulong) {
    // SAFETY: GLX's contract.
    unsafe {
        call(display, Request::GetDrawableAttributes, |display| {
            store(mask, *display.drawable_or_window(id, None)?.event_mask.lock());
            Ok(())
        })
    }
}
