//! GLX drawables: their names, windows, pbuffers, and the plain X windows that GLX 1.2 draws in.

use std::ffi::{c_int, c_uint, c_ulong};
use std::sync::{Arc, OnceLock};

use parking_lot::Mutex;
use x11_dl::xlib::{Display, XID};

use super::config::FbConfig;
use super::display::{GlxDisplay, call};
use super::error::{Code, Error, Request, Result};
use super::names::*;
use super::pixmap::GlxPixmap;
use super::sync_control::Swaps;
use super::{GLVND, Handle, store};
use crate::attributes;
use crate::configs::{MAX_SIDE, MAX_SWAP_INTERVAL, Mode};
use crate::surface::{Role, Surface};
use crate::x11::{self, Id, Sizing};

pub(super) struct GlxDrawable {
    pub(super) kind: Kind,
    pub(super) config: FbConfig,
    /// A pixmap has none until it is made current: most are only ever bound to textures.
    surface: OnceLock<Arc<Surface>>,
    /// Kept for queries. Pbuffers are never clobbered, so no event is ever sent.
    event_mask: Mutex<c_ulong>,
    pub(super) swaps: Swaps,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Kind {
    /// An X window that was made current as it is.
    PlainWindow,
    /// A `GLXWindow`, with its X window.
    Window(Id),
    Pixmap(GlxPixmap),
    Pbuffer {
        size: (u32, u32),
        largest: bool,
    },
}

impl GlxDrawable {
    pub(super) fn new(kind: Kind, config: FbConfig, surface: Option<Arc<Surface>>) -> Arc<Self> {
        let surface = surface.map_or_else(OnceLock::new, OnceLock::from);
        Arc::new(Self { kind, config, surface, event_mask: Mutex::new(0), swaps: Swaps::default() })
    }

    pub(super) fn surface(&self) -> Option<&Arc<Surface>> {
        self.surface.get()
    }

    pub(super) fn is_window(&self) -> bool {
        matches!(self.kind, Kind::PlainWindow | Kind::Window(_))
    }

    /// `None` if its window is gone.
    fn size(&self) -> Option<(u32, u32)> {
        match self.kind {
            Kind::Pixmap(GlxPixmap { size, .. }) | Kind::Pbuffer { size, .. } => Some(size),
            Kind::PlainWindow | Kind::Window(_) => self.surface()?.native_size(),
        }
    }
}

fn no_drawable(id: Id) -> Error {
    Code::GlxDrawable.on(id, format!("{id:#x} is neither a window nor a GLX drawable"))
}

impl GlxDisplay {
    /// The drawable that `id` names. An X window stands for its `GLXWindow`: programs mix the two up.
    pub(super) fn drawable(&self, id: Id) -> Option<Arc<GlxDrawable>> {
        let drawables = self.drawables().lock();
        drawables.get(&id).or_else(|| drawables.values().find(|known| known.kind == Kind::Window(id))).cloned()
    }

    /// The drawable that `id` names. A window that has none yet gets the buffers of `config`, or else of its visual.
    pub(super) fn drawable_or_window(&self, id: Id, config: Option<FbConfig>) -> Result<Arc<GlxDrawable>> {
        if let Some(known) = self.drawable(id) {
            return Ok(known);
        }
        let visual = self.connection.window_visual(id).ok_or_else(|| no_drawable(id))?;
        let config = config.or_else(|| self.config_of_visual(visual)).ok_or_else(|| no_drawable(id))?;
        let drawable = GlxDrawable::new(Kind::PlainWindow, config, Some(self.window_surface(id, visual, config)?));
        self.announce(id.into());
        Ok(self.drawables().lock().entry(id).or_insert_with(|| drawable.clone()).clone())
    }

    /// The surface that a context of `config` gets when it is made current on `id`.
    pub(super) fn surface_for(&self, id: Id, config: FbConfig) -> Result<Arc<Surface>> {
        let drawable = self.drawable_or_window(id, Some(config))?;
        if drawable.size().is_none() {
            let code = if drawable.kind == Kind::PlainWindow { Code::GlxDrawable } else { Code::GlxWindow };
            return Err(code.on(id, "the X window has been destroyed"));
        }
        if drawable.config.screen != config.screen
            || drawable.config.config().color_index != config.config().color_index
        {
            return Err(Code::Match.on(id, "the context and the drawable differ in screen or render type"));
        }
        if let (Kind::Pixmap(pixmap), None) = (drawable.kind, drawable.surface()) {
            let surface = x11::pixmap_surface(&self.connection, pixmap.id, pixmap.layout, drawable.config.mode());
            _ = drawable.surface.set(Arc::new(surface.map_err(|cause| Code::Alloc.on(id, cause))?));
        }
        drawable.surface().cloned().ok_or_else(|| no_drawable(id))
    }

    fn window_surface(&self, window: Id, visual: x11::Visual, config: FbConfig) -> Result<Arc<Surface>> {
        if visual.screen != config.screen || visual.is_rgb() == config.config().color_index {
            return Err(Code::Match.on(window, "the window's visual does not fit the configuration"));
        }
        self.forget_destroyed_windows();
        // A program may bring a visual of 32 bits to any configuration.
        let mode = Mode { translucent: true, ..config.mode() };
        let surface = x11::window_surface(&self.connection, window, visual, mode, Sizing::Driver);
        surface.map(Arc::new).map_err(|cause| Code::Alloc.on(window, cause))
    }

    /// Nothing tells GLX that a plain window is gone, so each new window looks for such.
    fn forget_destroyed_windows(&self) {
        let is_plain = |(&id, known): (&Id, &Arc<GlxDrawable>)| (known.kind == Kind::PlainWindow).then_some(id);
        let plain: Vec<_> = self.drawables().lock().iter().filter_map(is_plain).collect();
        for id in plain.into_iter().filter(|&id| self.connection.ask(|link| link.geometry(id)).is_none()) {
            let _forgotten = self.drawables().lock().remove(&id);
            self.retract(id.into());
        }
    }

    /// Tells GLVND that a drawable which it did not see being made is ours.
    pub(super) fn announce(&self, id: XID) {
        if let Some((glvnd, vendor)) = GLVND.get() {
            // SAFETY: the display is open.
            self.connection.with_display(|display| unsafe { (glvnd.add_drawable)(display, id, *vendor) });
        }
    }

    pub(super) fn retract(&self, id: XID) {
        if let Some((glvnd, _)) = GLVND.get() {
            // SAFETY: the display is open.
            self.connection.with_display(|display| unsafe { (glvnd.remove_drawable)(display, id) });
        }
    }

    /// Gives a drawable an ID that nothing else can have.
    pub(super) fn register(&self, drawable: Arc<GlxDrawable>) -> Result<XID> {
        let id = self.connection.ask(|link| link.reserve_name(drawable.config.screen as usize));
        let id = id.ok_or_else(|| Code::Alloc.because("the X server has no name left for a drawable"))?;
        self.drawables().lock().insert(id, drawable);
        Ok(id.into())
    }

    /// Takes the ID away, if it names a drawable that `fits`. A current drawable lives on until it is released.
    pub(super) fn unregister(&self, id: XID, fits: fn(Kind) -> bool, otherwise: Code) -> Result<Arc<GlxDrawable>> {
        let id = x11::id(id);
        let drawable = self.drawables().lock().get(&id).filter(|known| fits(known.kind)).cloned();
        let drawable =
            drawable.ok_or_else(|| otherwise.on(id, format!("{id:#x} is not a GLX drawable of that kind")))?;
        self.drawables().lock().remove(&id);
        self.connection.ask(|link| link.free_name(id));
        Ok(drawable)
    }

    fn create_window(&self, config: FbConfig, window: XID) -> Result<XID> {
        let window = x11::id(window);
        let visual =
            self.connection.window_visual(window).ok_or_else(|| Code::Window.on(window, "there is no such window"))?;
        if self.drawable(window).is_some_and(|known| known.kind != Kind::PlainWindow) {
            return Err(Code::Alloc.on(window, "the window already has a GLXWindow"));
        }
        let plain = self.drawables().lock().remove(&window);
        let surface = match plain.filter(|plain| plain.config.index == config.index) {
            Some(plain) => plain.surface().cloned(),
            None => Some(self.window_surface(window, visual, config)?),
        };
        self.register(GlxDrawable::new(Kind::Window(window), config, surface))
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
        let surface = self.connection.gpu().and_then(|_| Surface::headless(config.mode(), Role::Pbuffer, size));
        let surface = surface.map_err(|cause| Code::Alloc.because(cause))?;
        self.register(GlxDrawable::new(Kind::Pbuffer { size, largest }, config, Some(Arc::new(surface))))
    }

    pub(super) fn destroy_pbuffer(&self, id: XID) -> Result<()> {
        self.unregister(id, |kind| matches!(kind, Kind::Pbuffer { .. }), Code::GlxPbuffer).map(drop)
    }

    fn query(&self, id: XID, name: c_int) -> Result<Option<c_uint>> {
        let id = x11::id(id);
        let drawable = self.drawable(id);
        // A query must not fix the buffers of a plain window: the first context to draw there knows better.
        let (config, size) = match &drawable {
            Some(known) => (Some(known.config), known.size()),
            None => (
                self.connection.window_visual(id).and_then(|visual| self.config_of_visual(visual)),
                self.connection.ask(|link| link.geometry(id)).map(|geometry| geometry.size),
            ),
        };
        let (config, size) = config.zip(size).ok_or_else(|| no_drawable(id))?;
        let surface = drawable.as_ref().and_then(|known| known.surface());
        Ok(Some(match (name, drawable.as_ref().map(|known| known.kind)) {
            (GLX_WIDTH, _) => size.0,
            (GLX_HEIGHT, _) => size.1,
            (GLX_FBCONFIG_ID, _) => config.id() as c_uint,
            (GLX_SCREEN, _) => config.screen as c_uint,
            (GLX_PRESERVED_CONTENTS | GLX_Y_INVERTED_EXT, _) => 1,
            (GLX_LARGEST_PBUFFER, kind) => matches!(kind, Some(Kind::Pbuffer { largest: true, .. })).into(),
            (GLX_SWAP_INTERVAL_EXT, _) => surface.map_or(1, |surface| surface.swap_interval()),
            (GLX_MAX_SWAP_INTERVAL_EXT, _) => MAX_SWAP_INTERVAL,
            (GLX_TEXTURE_FORMAT_EXT, Some(Kind::Pixmap(pixmap))) => pixmap.format as c_uint,
            (GLX_TEXTURE_TARGET_EXT, Some(Kind::Pixmap(pixmap))) => pixmap.target as c_uint,
            (GLX_MIPMAP_TEXTURE_EXT, Some(Kind::Pixmap(pixmap))) => pixmap.has_mipmaps.into(),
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
        drawable.size().map(drop).ok_or_else(|| Code::GlxWindow.on(id, "its X window was destroyed first"))
    };
    // SAFETY: GLX's contract.
    unsafe { call(display, Request::DestroyWindow, body) }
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
        *display.drawable_or_window(x11::id(id), None)?.event_mask.lock() = mask;
        Ok(())
    };
    // SAFETY: GLX's contract.
    unsafe { call(display, Request::ChangeDrawableAttributes, body) }
}

pub(super) unsafe extern "C" fn get_selected_event(display: *mut Display, id: XID, mask: *mut c_ulong) {
    // SAFETY: GLX's contract.
    unsafe {
        call(display, Request::GetDrawableAttributes, |display| {
            store(mask, *display.drawable_or_window(x11::id(id), None)?.event_mask.lock());
            Ok(())
        })
    }
}
