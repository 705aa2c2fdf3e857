//! What the end-to-end tests and `cargo xtask` share: private X servers, child processes and pictures.

#![forbid(unsafe_code)]

mod glvnd;
mod hardware;
mod picture;
mod process;
mod scratch;
mod xvfb;

pub use glvnd::add_glvnd_files;
pub use hardware::Hardware;
pub use picture::Picture;
pub use process::{Daemon, Outcome, compile_c, limited, run};
pub use scratch::Scratch;
pub use xvfb::Xvfb;
