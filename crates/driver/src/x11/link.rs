//! An open XCB connection, whoever owns it, and the questions that the driver puts over it.

use parking_lot::Mutex;
use x11rb::connection::Connection as _;
use x11rb::protocol::xproto::{self, ConnectionExt as _, WindowClass};
use x11rb::xcb_ffi::XCBConnection;

use super::Id;

pub(crate) struct Link {
    pub(super) xcb: XCBConnection,
    /// A graphics context serves every drawable of one root and depth.
    contexts: Mutex<Vec<((Id, u8), Id)>>,
}

/// What windows and pixmaps both have.
#[derive(Clone, Copy)]
pub(crate) struct Geometry {
    pub(crate) size: (u32, u32),
    pub(crate) depth: u8,
    pub(super) root: Id,
}

impl Link {
    pub(super) fn new(xcb: XCBConnection) -> Self {
        Self { xcb, contexts: Mutex::default() }
    }

    /// Waits until the server has carried out every request so far.
    pub(crate) fn sync(&self) -> Option<()> {
        self.xcb.get_input_focus().ok()?.reply().ok().map(drop)
    }

    /// `None` if `id` is neither a window nor a pixmap.
    pub(crate) fn geometry(&self, id: Id) -> Option<Geometry> {
        let reply = self.xcb.get_geometry(id).ok()?.reply().ok()?;
        Some(Geometry { size: (reply.width.into(), reply.height.into()), depth: reply.depth, root: reply.root })
    }

    /// `None` if `id` is not a pixmap.
    pub(crate) fn pixmap_geometry(&self, id: Id) -> Option<Geometry> {
        self.geometry(id).filter(|_| self.attributes(id).is_none())
    }

    fn attributes(&self, id: Id) -> Option<xproto::GetWindowAttributesReply> {
        self.xcb.get_window_attributes(id).ok()?.reply().ok()
    }

    /// `None` if `id` is not a window that can be drawn in.
    pub(super) fn window_visual(&self, id: Id) -> Option<Id> {
        self.attributes(id).filter(|it| it.class == WindowClass::INPUT_OUTPUT).map(|it| it.visual)
    }

    /// Has the server tell this connection when the window is configured or destroyed.
    pub(super) fn watch_structure(&self, window: Id) -> Option<()> {
        let events = xproto::ChangeWindowAttributesAux::new().event_mask(xproto::EventMask::STRUCTURE_NOTIFY);
        self.xcb.change_window_attributes(window, &events).ok()?.check().ok()
    }

    pub(super) fn position(&self, window: Id, root: Id) -> Option<(i32, i32)> {
        let reply = self.xcb.translate_coordinates(window, root, 0, 0).ok()?.reply().ok()?;
        Some((reply.dst_x.into(), reply.dst_y.into()))
    }

    /// Takes a name by making a window that is never seen. The server tells any connection which screen that is on,
    /// which is how GLVND finds the vendor of a drawable that it has not seen being made.
    pub(crate) fn reserve_name(&self, screen: usize) -> Option<Id> {
        let (id, root) = (self.xcb.generate_id().ok()?, self.xcb.setup().roots.get(screen)?.root);
        let unmanaged = xproto::CreateWindowAux::new().override_redirect(1);
        let made = self.xcb.create_window(0, id, root, 0, 0, 1, 1, 0, WindowClass::INPUT_ONLY, 0, &unmanaged);
        made.ok()?.check().ok().map(|()| id)
    }

    pub(crate) fn free_name(&self, id: Id) -> Option<()> {
        self.xcb.destroy_window(id).ok()?.check().ok()
    }

    /// Whether the resource was made over this connection, and so ends with it.
    pub(crate) fn owns(&self, id: Id) -> bool {
        id & !self.xcb.setup().resource_id_mask == self.xcb.setup().resource_id_base
    }

    /// A graphics context with the default values, for `drawable`.
    pub(super) fn graphics_context(&self, drawable: Id, root: Id, depth: u8) -> Option<Id> {
        let mut contexts = self.contexts.lock();
        if let Some(&(_, known)) = contexts.iter().find(|(kind, _)| *kind == (root, depth)) {
            return Some(known);
        }
        let id = self.xcb.generate_id().ok()?;
        self.xcb.create_gc(id, drawable, &Default::default()).ok()?.check().ok()?;
        contexts.push(((root, depth), id));
        Some(id)
    }
}
