//! The mistakes of old programs, and the edges of what the device can do.

#[path = "../common/mod.rs"]
mod common;

mod input;
mod pending;
mod sharing;
