//! Framebuffer objects and their names.
//!
//! One that `glBindFramebufferEXT` made is shared between contexts, and one that `glBindFramebuffer` made is not, as
//! their extensions have it. Names for both come from the share group, since which it will be is not yet known.

use std::sync::Arc;

use parking_lot::{Mutex, MutexGuard};

use super::FramebufferTarget;
use super::attachment::Attachments;
use super::draw_buffer::{ColorBuffer, Selection};
use crate::gl::{Context, Dirty, Result};

pub(super) struct Contents {
    pub attachments: Attachments,
    pub selection: Selection,
}

/// A handle to a framebuffer object.
#[derive(Clone)]
pub(in crate::gl) struct FramebufferObject {
    pub(super) name: u32,
    contents: Arc<Mutex<Contents>>,
}

impl FramebufferObject {
    fn new(name: u32) -> Self {
        let contents =
            Contents { attachments: Attachments::default(), selection: Selection::of(ColorBuffer::Attachment0) };
        Self { name, contents: Arc::new(Mutex::new(contents)) }
    }

    pub(super) fn lock(&self) -> MutexGuard<'_, Contents> {
        self.contents.lock()
    }
}

impl Context {
    /// A bound object keeps its name here even if another context has deleted it.
    pub(super) fn framebuffer_named(&self, name: u32) -> Option<FramebufferObject> {
        let bound = self.framebuffers.bindings.iter().flatten().find(|object| object.name == name);
        bound.cloned().or_else(|| self.listed_framebuffer(name))
    }

    fn listed_framebuffer(&self, name: u32) -> Option<FramebufferObject> {
        self.framebuffers.objects.get(name).cloned().or_else(|| self.shared.framebuffers.lock().get(name).cloned())
    }

    pub(in crate::gl) fn with_framebuffer_label<T>(
        &mut self,
        name: u32,
        visit: impl FnOnce(&mut String) -> T,
    ) -> Option<T> {
        match self.framebuffers.objects.label(name) {
            Some(label) => Some(visit(label)),
            None => self.shared.framebuffers.lock().label(name).map(visit),
        }
    }

    /// `glGenFramebuffers`, for one name.
    pub fn gen_framebuffer(&mut self) -> Result<u32> {
        self.outside_begin_end()?;
        let mut names = self.shared.framebuffers.lock();
        loop {
            let name = names.reserve();
            if !self.framebuffers.objects.is_used(name) {
                return Ok(name);
            }
        }
    }

    /// `glIsFramebuffer`
    pub fn is_framebuffer(&self, name: u32) -> Result<bool> {
        self.outside_begin_end()?;
        Ok(self.listed_framebuffer(name).is_some())
    }

    /// `glBindFramebuffer`. 0 is the drawable; any other name becomes an object of this context if it is not one yet.
    pub fn bind_framebuffer(&mut self, target: FramebufferTarget, name: u32) -> Result {
        if self.is_core() && self.listed_framebuffer(name).is_none() {
            self.check_generated(&self.shared.framebuffers.lock(), name)?;
        }
        self.bind_framebuffer_or(target, name, |gl| {
            gl.framebuffers.objects.get_or_create(name, || FramebufferObject::new(name)).clone()
        })
    }

    /// `glBindFramebufferEXT`: as [`Context::bind_framebuffer`], but a new object belongs to the share group.
    pub fn bind_framebuffer_ext(&mut self, target: FramebufferTarget, name: u32) -> Result {
        self.bind_framebuffer_or(target, name, |gl| {
            gl.shared.framebuffers.lock().get_or_create(name, || FramebufferObject::new(name)).clone()
        })
    }

    fn bind_framebuffer_or(
        &mut self,
        target: FramebufferTarget,
        name: u32,
        create: impl FnOnce(&mut Self) -> FramebufferObject,
    ) -> Result {
        self.outside_begin_end()?;
        let object = (name != 0).then(|| self.listed_framebuffer(name).unwrap_or_else(|| create(self)));
        // Programs bind the drawable again and again.
        let is_same = object.is_none() && self.framebuffers.bindings[0].is_none();
        if target != FramebufferTarget::Read && !is_same {
            self.touch(Dirty::ATTACHMENTS);
        }
        match target {
            FramebufferTarget::Both => self.framebuffers.bindings = [object.clone(), object],
            _ => self.framebuffers.bindings[target.index()] = object,
        }
        Ok(())
    }

    /// `glDeleteFramebuffers`. Other contexts keep using a shared object for as long as they have it bound.
    pub fn delete_framebuffers(&mut self, names: &[u32]) -> Result {
        self.outside_begin_end()?;
        let mut shared = self.shared.framebuffers.lock();
        for &name in names {
            // A context's own object hides a shared one of the same name.
            if self.framebuffers.objects.remove(name).is_none() || shared.get(name).is_none() {
                shared.remove(name);
            }
            self.framebuffers.bindings.iter_mut().for_each(|bound| drop(bound.take_if(|object| object.name == name)));
        }
        drop(shared);
        self.touch(Dirty::ATTACHMENTS);
        Ok(())
    }
}
