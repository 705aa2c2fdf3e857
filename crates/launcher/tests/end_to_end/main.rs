//! Programs as users bring them, run through the launcher on private X and Wayland servers.

#![cfg(target_os = "linux")]

mod cases;
mod launcher;
mod programs;
mod screens;
mod toolkits;
