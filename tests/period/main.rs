//! The extensions of 1997 to 2005, against arithmetic that is written from their texts.

#![cfg(feature = "period")]

#[path = "../common/mod.rs"]
mod common;

// Fragment and vertex hardware
mod ati_shaders;
mod combiners;
mod environments;
mod nv_instructions;
mod nv_programs;
mod rig;
mod signed_textures;
mod texture_shaders;
mod vertices;

// Textures, imaging, arrays and fragment operations
mod arrays;
mod eras;
mod fragments;
mod imaging;
mod imaging_model;
mod palettes;
mod textures;
mod workstation;
