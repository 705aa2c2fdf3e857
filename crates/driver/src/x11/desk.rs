//! The keys and the pointer at an X window, and a second window beside it, all over the driver's own connection.

use std::sync::Arc;
use std::time::{Duration, Instant};

use relicgl::{Frame, Outlet, Showing};
use x11rb::connection::Connection as _;
use x11rb::protocol::xfixes::ConnectionExt as _;
use x11rb::protocol::xproto::{self, AtomEnum, ConnectionExt as _, EventMask, PropMode};
use x11rb::wrapper::ConnectionExt as _;

use super::outlet::WindowOutlet;
use super::{Id, Link, Server, Visual};
use crate::controls::Desk;

/// Keysyms.
const F1: u32 = 0xffbe;
const SHIFT: [u32; 2] = [0xffe1, 0xffe2];
const CONTROL: [u32; 2] = [0xffe3, 0xffe4];
/// The focus that follows the pointer.
const POINTER_ROOT: Id = 1;
/// How long it is taken for known whether the program shows a pointer.
const CURSOR_TIME: Duration = Duration::from_millis(200);

pub(super) struct WindowDesk {
    server: Arc<Server>,
    window: Id,
    root: Id,
    visual: Visual,
    has_swapchain: bool,
    /// The first keysym of each keycode.
    keysyms: Vec<u32>,
    cursor: Option<(bool, Instant)>,
    /// The middle of the screen, where a server's pointer starts, until it is seen elsewhere. There may be no mouse.
    pointer_start: Option<(i16, i16)>,
    hides_pointer: bool,
    second: Option<Id>,
}

impl WindowDesk {
    /// `None` if the driver has no connection of its own.
    pub(super) fn new(
        server: &Arc<Server>,
        [window, root]: [Id; 2],
        visual: Visual,
        has_swapchain: bool,
    ) -> Option<Self> {
        let xcb = &server.own()?.xcb;
        let (first, last) = (xcb.setup().min_keycode, xcb.setup().max_keycode);
        let map = xcb.get_keyboard_mapping(first, last - first + 1).ok()?.reply().ok()?;
        let keysyms = map.keysyms.into_iter().step_by(usize::from(map.keysyms_per_keycode).max(1));
        let keysyms = std::iter::repeat_n(0, first.into()).chain(keysyms).collect();
        _ = xcb.xfixes_query_version(4, 0).map(|request| request.reply());
        let (server, cursor, hides_pointer, second) = (Arc::clone(server), None, false, None);
        let screen = xcb.setup().roots.iter().find(|screen| screen.root == root);
        let pointer_start = screen.map(|it| ((it.width_in_pixels / 2) as i16, (it.height_in_pixels / 2) as i16));
        Some(Self {
            pointer_start,
            server,
            window,
            root,
            visual,
            has_swapchain,
            keysyms,
            cursor,
            hides_pointer,
            second,
        })
    }

    fn keys_down(&self, link: &Link) -> Option<u16> {
        let bits = link.xcb.query_keymap().ok()?.reply().ok()?.keys;
        let down = self.keysyms.iter().enumerate().filter(|(code, _)| bits[code / 8] >> (code % 8) & 1 != 0);
        let down: Vec<u32> = down.map(|(_, &keysym)| keysym).collect();
        [SHIFT, CONTROL].iter().all(|pair| pair.iter().any(|it| down.contains(it))).then_some(())?;
        let keys = (0..12).filter(|key| down.contains(&(F1 + key))).map(|key| 1 << key).sum();
        (keys != 0).then_some(())?;
        let focus = match link.xcb.get_input_focus().ok()?.reply().ok()?.focus {
            focus if focus == POINTER_ROOT || focus == self.root => link.pointer(self.root)?.child,
            focus => focus,
        };
        (link.top_level(focus)? == link.top_level(self.window)?).then_some(keys)
    }

    fn pointer_over(&mut self, link: &Link) -> Option<(i32, i32)> {
        self.pointer_start.take_if(|start| link.pointer(self.root).is_some_and(|it| (it.root_x, it.root_y) != *start));
        let mut under = self.pointer_start.is_none().then_some(self.root)?;
        while under != self.window {
            under = link.pointer(under).map(|pointer| pointer.child).filter(|&child| child != x11rb::NONE)?;
        }
        let look = || {
            let image = link.xcb.xfixes_get_cursor_image().ok().and_then(|request| request.reply().ok());
            (image.is_none_or(|image| image.cursor_image.iter().any(|pixel| pixel >> 24 != 0)), Instant::now())
        };
        let known = self.cursor.filter(|(_, when)| when.elapsed() < CURSOR_TIME);
        let (is_visible, _) = *self.cursor.insert(known.unwrap_or_else(look));
        link.pointer(self.window).filter(|_| is_visible).map(|it| (it.win_x.into(), it.win_y.into()))
    }

    /// To the right of the window, which for one that fills a monitor is on the next.
    fn make_second(&self, link: &Link, (width, height): (u32, u32)) -> Option<Id> {
        /// Of `WM_NORMAL_HINTS`: the user's position.
        const POSITION: u32 = 1;
        let (xcb, (x, y)) = (&link.xcb, link.position(self.window, self.root)?);
        let (id, colormap) =
            (xcb.generate_id().ok()?, xcb.get_window_attributes(self.window).ok()?.reply().ok()?.colormap);
        let attributes = xproto::CreateWindowAux::new().colormap(colormap).border_pixel(0);
        let ([x, y], [width, height]) =
            ([x + width as i32, y].map(|it| it as i16), [width, height].map(|it| it as u16));
        let (Visual { depth, id: visual, .. }, class) = (self.visual, xproto::WindowClass::INPUT_OUTPUT);
        xcb.create_window(depth, id, self.root, x, y, width, height, 0, class, visual, &attributes)
            .ok()?
            .check()
            .ok()?;

        let atom = |name: &[u8]| Some(xcb.intern_atom(false, name).ok()?.reply().ok()?.atom);
        let set =
            |name: u32, kind: AtomEnum, words: &[u32]| xcb.change_property32(PropMode::REPLACE, id, name, kind, words);
        // Without this, closing the window would close the connection.
        set(atom(b"WM_PROTOCOLS")?, AtomEnum::ATOM, &[atom(b"WM_DELETE_WINDOW")?]).ok()?;
        let mut hints = [0; 18];
        hints[0] = POSITION;
        set(AtomEnum::WM_NORMAL_HINTS.into(), AtomEnum::WM_SIZE_HINTS, &hints).ok()?;
        // It takes no focus from the program.
        set(AtomEnum::WM_HINTS.into(), AtomEnum::WM_HINTS, &[1, 0, 0, 0, 0, 0, 0, 0, 0]).ok()?;
        xcb.change_property8(PropMode::REPLACE, id, AtomEnum::WM_NAME, AtomEnum::STRING, b"Right eye").ok()?;
        xcb.map_window(id).ok()?.check().ok().map(|()| id)
    }
}

impl Link {
    fn pointer(&self, window: Id) -> Option<xproto::QueryPointerReply> {
        self.xcb.query_pointer(window).ok()?.reply().ok()
    }

    /// The child of the root that a window is in.
    fn top_level(&self, mut window: Id) -> Option<Id> {
        loop {
            let tree = self.xcb.query_tree(window).ok()?.reply().ok()?;
            if tree.parent == tree.root {
                return Some(window);
            }
            window = tree.parent;
        }
    }
}

impl Desk for WindowDesk {
    fn keys(&mut self) -> u16 {
        self.server.own().and_then(|link| self.keys_down(link)).unwrap_or(0)
    }

    fn pointer(&mut self) -> Option<(i32, i32)> {
        self.pointer_over(Arc::clone(&self.server).own()?)
    }

    fn hide_pointer(&mut self, is_hidden: bool) {
        let Some(Link { xcb, .. }) = self.server.own().filter(|_| self.hides_pointer != is_hidden) else { return };
        let request = if is_hidden { xcb.xfixes_hide_cursor(self.root) } else { xcb.xfixes_show_cursor(self.root) };
        _ = request.map(|request| request.check());
        self.hides_pointer = is_hidden;
    }

    fn ask_for_frame(&mut self) {
        let Some((link, geometry)) = self.server.own().and_then(|it| Some((it, it.geometry(self.window)?))) else {
            return;
        };
        let (response_type, window, (width, height)) = (xproto::EXPOSE_EVENT, self.window, geometry.size);
        let all = xproto::ExposeEvent {
            response_type,
            window,
            width: width as u16,
            height: height as u16,
            ..Default::default()
        };
        _ = link.xcb.send_event(false, window, EventMask::EXPOSURE, all).map(|request| request.check());
    }

    fn open_second_window(&mut self, size: (u32, u32)) -> Option<Showing> {
        let id = self.make_second(self.server.own()?, size)?;
        let outlet = Arc::new(WindowOutlet::new(&self.server, id, self.root, self.visual, false)?);
        let mut showing = Showing { is_deep: self.visual.depth == 30, ..Showing::default() };
        showing.window = self.has_swapchain.then(|| Arc::clone(&outlet) as _);
        showing.outlet = Some(Arc::new(SecondWindow { outlet, server: Arc::clone(&self.server), id }));
        self.second = Some(id);
        Some(showing)
    }

    fn resize_second_window(&mut self, (width, height): (u32, u32)) {
        if let Some((link, id)) = self.server.own().zip(self.second) {
            let size = xproto::ConfigureWindowAux::new().width(width).height(height);
            _ = link.xcb.configure_window(id, &size).map(|request| request.check());
        }
    }
}

impl Drop for WindowDesk {
    fn drop(&mut self) {
        self.hide_pointer(false);
    }
}

/// An outlet that owns its window.
struct SecondWindow {
    outlet: Arc<WindowOutlet>,
    server: Arc<Server>,
    id: Id,
}

impl Outlet for SecondWindow {
    fn show(&self, frame: &Frame<'_>) {
        self.outlet.show(frame);
    }

    fn size(&self) -> Option<(u32, u32)> {
        self.outlet.size()
    }
}

impl Drop for SecondWindow {
    fn drop(&mut self) {
        self.server.own().and_then(|link| link.free_name(self.id));
    }
}
