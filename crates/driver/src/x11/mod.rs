//! The X Window System, as GLX, EGL and the C library need it. Xlib and XCB are loaded at run time.
//!
//! The program's threads ask their questions over the program's [`Connection`], so the answers follow its own requests
//! and come during its grabs. Other threads must keep off that connection: they would race an Xlib without locks, and
//! take events from under a program that sleeps on the socket. So frames go over a connection of the driver's own.
//! Every request is made through XCB, whose errors never reach the program's handler.

mod arrivals;
mod connection;
mod desk;
pub(crate) mod font;
mod grab;
mod image;
mod link;
mod outlet;
mod refresh;
mod server;
mod shared_memory;
mod target;
mod traffic;
mod visual;

pub(crate) use connection::{Connection, xlib};
pub(crate) use image::Layout;
pub(crate) use link::Link;
pub(crate) use refresh::{Refresh, Refreshes};
pub(crate) use server::Server;
pub(crate) use target::{Sizing, foreign_window_surface, pixmap_surface, window_surface};
pub(crate) use visual::{Visual, Visuals};

/// The name of a window, a pixmap or another resource.
pub(crate) type Id = u32;

/// A name as Xlib has it. One that is too wide becomes one that nothing has.
pub(crate) fn id(wide: impl TryInto<Id>) -> Id {
    wide.try_into().unwrap_or(Id::MAX)
}
