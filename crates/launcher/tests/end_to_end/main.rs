//! Programs as users bring them, run through the launcher on private X and Wayland servers.

#![cfg(target_os = "linux")]

mod carried;
mod cases;
mod displays;
mod eras;
mod faults;
mod guests;
mod hardware;
mod headsets;
mod launcher;
mod programs;
mod released;
#[path = "../../../xr/tests/runtime/mod.rs"]
mod runtime;
mod screens;
mod stereoize;
mod toolkits;
mod troubles;
mod versions;
mod windows;
