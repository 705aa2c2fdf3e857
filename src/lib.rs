//! OpenGL 1.x and 2.1 on wgpu.
