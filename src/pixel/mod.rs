//! Pixel formats, and packing and unpacking between them. Knows nothing of contexts or of wgpu.
