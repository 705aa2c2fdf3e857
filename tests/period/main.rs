//! The extensions of 1997 to 2005, against arithmetic that is written from their texts.

#![cfg(feature = "period")]

#[path = "../common/mod.rs"]
mod common;

// Fragment and vertex hardware

// Textures, imaging, arrays and fragment operations
mod arrays;
mod eras;
mod fragments;
mod imaging;
mod imaging_model;
mod palettes;
mod textures;
mod workstation;
