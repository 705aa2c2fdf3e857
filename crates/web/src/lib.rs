//! The runtime of every page, from `relicgl web` or from Emscripten: one WebAssembly module, built once, that a
//! program's own module shares its memory and its functions with.
//!
//! It exports OpenGL, GLU, and the parts of GLUT that draw. Windows, events and menus are the page's, in `page/`.

#![allow(non_snake_case)]

mod calls;
mod device;
mod glu;
mod glut;
mod heap;
mod host;
mod linking;
mod window;
