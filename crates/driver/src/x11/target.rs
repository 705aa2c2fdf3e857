//! X windows and pixmaps as surfaces, and which way their frames take.

use std::sync::Arc;

use raw_window_handle::{RawDisplayHandle, RawWindowHandle};
use relicgl::{ColorBuffer, Drawable, Showing, StereoMode};
use x11rb::connection::Connection as _;

use super::desk::WindowDesk;
use super::link::Geometry;
use super::outlet::WindowOutlet;
use super::{Connection, Id, Layout, Link, Visual};
use crate::configs::Mode;
use crate::controls::Desk;
use crate::surface::{Native, Role, Surface};
use crate::{environment, process};

struct Target {
    /// The connection that the surface was made over.
    home: Arc<Connection>,
    id: Id,
    geometry: Geometry,
    layout: Layout,
    has_alpha: bool,
    role: Role,
    /// The program's thread copies each frame itself, over the program's connection.
    is_copied: bool,
    /// The driver's own connection hears of each change of its size.
    is_watched: bool,
    /// A window's, and whether a swapchain can present to it.
    visual: Option<(Visual, bool)>,
}

/// Who sets a window's drawable to its size.
#[derive(Clone, Copy)]
pub(crate) enum Sizing {
    Driver,
    /// The program, starting with this one.
    Program((u32, u32)),
}

/// The window gets alpha if `mode` is translucent, and both it and the visual have any.
pub(crate) fn window_surface(
    connection: &Arc<Connection>,
    id: Id,
    visual: Visual,
    mode: Mode,
    sizing: Sizing,
) -> Result<Surface, String> {
    let gpu = connection.gpu()?;
    let geometry = connection.ask(|link| link.geometry(id)).ok_or("the window is gone")?;
    let layout = visual.layout();
    let has_alpha = layout.has_alpha() && mode.translucent;
    let drawable = mode.drawable(if let Sizing::Program(size) = sizing { size } else { geometry.size })?;
    let insists = environment::is_on(environment::SWAPCHAIN);
    let outlet = WindowOutlet::new(&connection.server, id, geometry.root, visual, insists).map(Arc::new);
    // A software device's frames are in memory already. lavapipe's swapchain shows nothing at other depths than 24.
    let deepest = if gpu.info().driver.starts_with("llvmpipe") { 24 } else { 32 };
    let has_swapchain =
        (24..=deepest).contains(&visual.depth) && visual.is_rgb() && (!gpu.info().is_software || insists);
    if let Some(outlet) = &outlet {
        let window = has_swapchain.then(|| Arc::clone(outlet) as _);
        let showing = Showing {
            window,
            outlet: Some(Arc::clone(outlet) as _),
            has_alpha,
            is_deep: visual.depth == 30,
            is_synchronous: !connection.announces_grabs(),
            copies_at_first: !insists,
        };
        drawable.show_in(showing).map_err(|error| error.to_string())?;
    }
    let target = Target {
        home: Arc::clone(connection),
        id,
        geometry,
        layout,
        has_alpha,
        role: Role::Window,
        is_copied: outlet.is_none(),
        is_watched: connection.server.own().and_then(|own| own.watch_structure(id)).is_some(),
        visual: Some((visual, has_swapchain)),
    };
    let surface = match sizing {
        Sizing::Driver => Surface::following(drawable, Arc::new(target)),
        Sizing::Program(_) => Surface::new(drawable, Role::Window, Some(Arc::new(target))),
    };
    if layout.is_indexed() {
        show_indices(&surface.drawable);
    }
    Ok(surface)
}

/// A surface whose size the program reports, or `None` if the window is not X's.
///
/// # Safety
/// The display outlives the surface.
pub(crate) unsafe fn foreign_window_surface(
    display: RawDisplayHandle,
    window: RawWindowHandle,
    mode: Mode,
    size: (u32, u32),
) -> Option<Result<Surface, String>> {
    // SAFETY: the caller's promise.
    let (connection, id) = unsafe {
        match (display, window) {
            (RawDisplayHandle::Xlib(display), RawWindowHandle::Xlib(window)) => {
                (Connection::of_display(display.display?.as_ptr().cast())?, super::id(window.window))
            }
            (RawDisplayHandle::Xcb(display), RawWindowHandle::Xcb(window)) => {
                (Connection::of_xcb(display.connection?)?, window.window.get())
            }
            _ => return None,
        }
    };
    Some(match connection.window_visual(id) {
        None => Err(format!("{id:#x} is not a window")),
        Some(visual) if !visual.is_rgb() => Err("the window is colour-mapped".to_owned()),
        Some(visual) => window_surface(&connection, id, visual, mode, Sizing::Program(size)),
    })
}

/// The server looks the colours up. The drawable's first palette, of greys, lets the indices themselves through.
fn show_indices(drawable: &Drawable) {
    use StereoMode::{FrameSequential, Left, Right, TwoWindows};
    let mode = environment::stereo_mode();
    let is_one_eye = matches!(mode, Left | Right | FrameSequential | TwoWindows);
    if (drawable.config().stereo || crate::controls::stereoizes()) && !mode.is_interleaved() && !is_one_eye {
        log::warn!("{mode} mixes pixels, which a colour-mapped window cannot show; it shows the left eye");
        drawable.set_stereo_mode(Left);
    }
    if environment::shows_planes() {
        log::warn!("a colour-mapped window shows the grid of planes in false colours; a screenshot is right");
    }
}

pub(crate) fn pixmap_surface(
    connection: &Arc<Connection>,
    id: Id,
    layout: Layout,
    mode: Mode,
) -> Result<Surface, String> {
    connection.gpu()?;
    let geometry = connection.ask(|link| link.geometry(id)).ok_or("the pixmap is gone")?;
    let target = Target {
        home: Arc::clone(connection),
        id,
        geometry,
        layout,
        has_alpha: layout.has_alpha(),
        role: Role::Pixmap,
        is_copied: true,
        is_watched: false,
        visual: None,
    };
    let surface = Surface::new(mode.drawable(geometry.size)?, Role::Pixmap, Some(Arc::new(target)));
    surface.take_in_native();
    Ok(surface)
}

impl Target {
    /// A drawable belongs to the server, and each of the program's threads may have a connection of its own.
    fn connection(&self) -> Arc<Connection> {
        let fits = |connection: &Arc<Connection>| Arc::ptr_eq(&connection.server, &self.home.server);
        Connection::of_this_thread().filter(fits).unwrap_or_else(|| Arc::clone(&self.home))
    }

    fn ask<T>(&self, questions: impl FnOnce(&Link) -> Option<T>) -> Option<T> {
        let connection = self.connection();
        if connection.is_open() { connection.ask(questions) } else { questions(connection.server.own()?) }
    }
}

impl Native for Target {
    fn size(&self) -> Option<(u32, u32)> {
        Some(self.ask(|link| link.geometry(self.id))?.size)
    }

    fn news(&self) -> Option<u64> {
        self.connection().news()
    }

    fn changes(&self) -> Option<u64> {
        let server = &self.home.server;
        let own = server.own().filter(|_| self.is_watched)?;
        // Programs rely on a frame to send the requests that they have made through XCB.
        self.ask(|link| link.xcb.flush().ok().map(|()| server.reports(own).changes))
    }

    fn position(&self) -> Option<(i32, i32)> {
        self.home.server.own()?.position(self.id, self.geometry.root)
    }

    fn desk(&self) -> Option<Box<dyn Desk>> {
        let (visual, has_swapchain) = self.visual?;
        Some(Box::new(WindowDesk::new(&self.home.server, [self.id, self.geometry.root], visual, has_swapchain)?))
    }

    fn presented(&self, drawable: &Drawable) {
        if self.is_copied {
            let plane = (self.role == Role::Pixmap).then_some(ColorBuffer::FrontLeft);
            let put = drawable.read_frame(plane, self.has_alpha, |frame| {
                self.ask(|link| link.put(self.id, self.geometry.root, self.layout, frame))
            });
            process::log_failure("copying a frame to X", put);
        }
    }

    fn contents(&self) -> Option<(Vec<[u16; 4]>, bool)> {
        let contents = self.ask(|link| link.contents(self.id, self.geometry.size, self.layout))?;
        Some(((0..contents.size().1).rev().flat_map(|y| contents.row(y)).collect(), self.layout.has_alpha()))
    }
}
