//! A Rust program's X window, as an outlet. Mesa's hardware drivers cannot present to a server without DRI3, such as
//! Xvfb or one behind `ssh -X`, and others only at the window's present size.
//!
//! A window's handles do not name its server, and only unsafe code could use their connection. So this makes its own,
//! to `DISPLAY`, which is the one that windowing crates open.

use std::sync::{Arc, OnceLock};

use raw_window_handle::RawWindowHandle;
use x11rb::connection::Connection;
use x11rb::image::{ColorComponent, Image, PixelLayout};
use x11rb::protocol::xproto::{ConnectionExt, GcontextWrapper};
use x11rb::rust_connection::RustConnection;

use super::{Frame, Outlet};

struct XWindow {
    id: u32,
    connection: OnceLock<Option<RustConnection>>,
}

/// `None` if the window is not X's.
pub(super) fn outlet(window: RawWindowHandle) -> Option<Arc<dyn Outlet>> {
    let id = match window {
        RawWindowHandle::Xlib(window) => window.window.try_into().ok()?,
        RawWindowHandle::Xcb(window) => window.window.get(),
        _ => return None,
    };
    Some(Arc::new(XWindow { id, connection: OnceLock::new() }))
}

impl XWindow {
    fn connection(&self) -> Option<&RustConnection> {
        self.connection.get_or_init(|| RustConnection::connect(None).ok().map(|it| it.0)).as_ref()
    }

    fn put(&self, frame: &Frame<'_>) -> Option<()> {
        let x = self.connection()?;
        let id = x.get_window_attributes(self.id).ok()?.reply().ok()?.visual;
        let mut depths = x.setup().roots.iter().flat_map(|screen| &screen.allowed_depths);
        let (depth, visual) =
            depths.find_map(|it| Some((it.depth, *it.visuals.iter().find(|it| it.visual_id == id)?)))?;
        let masks = [visual.red_mask, visual.green_mask, visual.blue_mask];
        let [red, green, blue] = masks.map(|mask| ColorComponent::from_mask(mask).ok());
        let (layout, opaque) = (PixelLayout::new(red?, green?, blue?), !masks.iter().sum::<u32>());

        let (width, height) = (frame.width.try_into().ok()?, frame.height.try_into().ok()?);
        let mut image = Image::allocate_native(width, height, depth, x.setup()).ok()?;
        let places = (0..height).flat_map(|y| (0..width).map(move |x| (x, y)));
        for ((x, y), [red, green, blue, _]) in places.zip(frame.colors()) {
            image.put_pixel(x, y, layout.encode((red, green, blue)) | opaque);
        }
        let context = GcontextWrapper::create_gc(x, self.id, &Default::default()).ok()?;
        image.put(x, self.id, context.gcontext(), 0, 0).ok()?.into_iter().try_for_each(|part| part.check().ok())
    }
}

impl Outlet for XWindow {
    fn show(&self, frame: &Frame<'_>) {
        self.put(frame);
    }

    fn size(&self) -> Option<(u32, u32)> {
        let geometry = self.connection()?.get_geometry(self.id).ok()?.reply().ok()?;
        Some((geometry.width.into(), geometry.height.into()))
    }
}
