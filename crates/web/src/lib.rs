//! The runtime of a page that `relicgl web` writes: one WebAssembly module, built once, that a C program's own module
//! shares its memory and its function table with.
//!
//! It exports OpenGL, GLU, and the parts of GLUT that draw. Windows, events and menus are the page's, in `page/`.

#![allow(non_snake_case)]

mod calls;
mod glu;
mod glut;
mod host;
mod linking;
mod window;
