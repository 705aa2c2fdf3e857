//! `NV_fence` and `APPLE_fence`. They have one set of names, which contexts do not share.

use std::time::Duration;

use crate::gl::{Context, Result};
use crate::gpu::Fence;

gl_enum! {
    /// What `APPLE_fence` can wait for.
    pub enum FencedObject: "something to wait for" {
        Fence = GL_FENCE_APPLE,
        Texture = GL_TEXTURE,
        VertexArray = GL_VERTEX_ARRAY,
        DrawPixels = GL_DRAW_PIXELS_APPLE,
    }
}

impl Context {
    /// `glGenFencesNV` and `glGenFencesAPPLE`, for one name.
    pub fn gen_fence(&mut self) -> Result<u32> {
        self.outside_begin_end()?;
        Ok(self.period.fences.reserve())
    }

    /// `glDeleteFencesNV` and `glDeleteFencesAPPLE`
    pub fn delete_fences(&mut self, names: &[u32]) -> Result {
        self.outside_begin_end()?;
        names.iter().for_each(|&name| drop(self.period.fences.remove(name)));
        Ok(())
    }

    /// `glIsFenceNV` and `glIsFenceAPPLE`: whether it has been set.
    pub fn is_fence(&self, name: u32) -> Result<bool> {
        self.outside_begin_end()?;
        Ok(self.period.fences.get(name).is_some())
    }

    /// `glSetFenceNV` and `glSetFenceAPPLE`: the fence is passed once all commands so far are done.
    pub fn set_fence(&mut self, name: u32) -> Result {
        command!(self.set_fence(name));
        if name == 0 {
            return Err(invalid_operation!("0 is not the name of a fence"));
        }
        self.period.fences.insert(name, self.recorder.fence());
        Ok(())
    }

    /// `glTestFenceNV`
    pub fn test_fence(&self, name: u32) -> Result<bool> {
        Ok(self.set_fence_named(name)?.wait(Some(Duration::ZERO)))
    }

    /// `glFinishFenceNV`
    pub fn finish_fence(&self, name: u32) -> Result {
        self.set_fence_named(name)?.wait(None);
        Ok(())
    }

    /// `glTestObjectAPPLE` and `glTestFenceAPPLE`. A fence that was never set counts as passed.
    ///
    /// The other objects are there so that a program knows when it may reuse their memory. Commands copy all that they
    /// need from it, so those are always done with.
    pub fn test_object(&self, object: FencedObject, name: u32) -> Result<bool> {
        Ok(self.pending_fence(object, name)?.is_none_or(|fence| fence.wait(Some(Duration::ZERO))))
    }

    /// `glFinishObjectAPPLE` and `glFinishFenceAPPLE`
    pub fn finish_object(&mut self, object: FencedObject, name: u32) -> Result {
        command!(self.finish_object(object, name));
        if let Some(fence) = self.pending_fence(object, name)? {
            fence.wait(None);
        }
        Ok(())
    }

    fn set_fence_named(&self, name: u32) -> Result<&Fence> {
        self.outside_begin_end()?;
        self.period.fences.get(name).ok_or_else(|| invalid_operation!("{name} is not a fence that has been set"))
    }

    fn pending_fence(&self, object: FencedObject, name: u32) -> Result<Option<&Fence>> {
        self.outside_begin_end()?;
        let exists = match object {
            FencedObject::Fence => self.period.fences.is_used(name),
            FencedObject::Texture => name == 0 || self.is_texture(name)?,
            FencedObject::VertexArray => name == 0 || self.is_vertex_array(name)?,
            FencedObject::DrawPixels => true,
        };
        match exists {
            true => Ok(self.period.fences.get(name).filter(|_| object == FencedObject::Fence)),
            false => Err(invalid_operation!("{name} is not the name of a {object}")),
        }
    }
}
