//! Vertex arrays: their state, and the commands that draw from them.

use std::sync::Arc;

use super::buffer::SharedBuffer;

#[derive(Default)]
pub(super) struct VertexArray {
    pub elements: Option<SharedBuffer>,
}

#[derive(Default)]
pub(super) struct Arrays {
    pub bound: VertexArray,
}

impl Arrays {
    pub fn detach_buffer(&mut self, buffer: &SharedBuffer) {
        self.bound.elements.take_if(|bound| Arc::ptr_eq(bound, buffer));
    }
}
