//! The labels that `GL_KHR_debug` lets a program give its objects.

use super::{Context, Result};

/// The greatest length of a label, counting a terminator.
pub(super) const MAX_LENGTH: usize = 256;

gl_enum! {
    /// A kind of object that has names.
    pub enum ObjectKind: "a kind of object" {
        Buffer = GL_BUFFER,
        Shader = GL_SHADER,
        Program = GL_PROGRAM,
        VertexArray = GL_VERTEX_ARRAY,
        Texture = GL_TEXTURE,
        Query = GL_QUERY,
        Renderbuffer = GL_RENDERBUFFER,
        Framebuffer = GL_FRAMEBUFFER,
        DisplayList = GL_DISPLAY_LIST,
        Sampler = GL_SAMPLER,
    }
}

fn check_label(label: &str) -> Result {
    match label.len() {
        0..MAX_LENGTH => Ok(()),
        length => Err(invalid_value!("a label must be shorter than {MAX_LENGTH} bytes, and has {length}")),
    }
}

impl Context {
    fn with_label<T>(&mut self, kind: ObjectKind, name: u32, visit: impl FnOnce(&mut String) -> T) -> Result<T> {
        self.outside_begin_end()?;
        let shared = &self.shared;
        let visited = match kind {
            ObjectKind::Buffer => shared.buffers.lock().label(name).map(visit),
            ObjectKind::Shader | ObjectKind::Program => shared.programs.with_label(kind, name, visit),
            ObjectKind::VertexArray => self.arrays.objects.label(name).map(visit),
            ObjectKind::Texture => shared.textures.lock().label(name).map(visit),
            ObjectKind::Sampler => self.gl3_name(kind).map(|()| shared.samplers.lock().label(name).map(visit))?,
            ObjectKind::Query => self.queries.objects.label(name).map(visit),
            ObjectKind::Renderbuffer => shared.renderbuffers.lock().label(name).map(visit),
            ObjectKind::Framebuffer => self.with_framebuffer_label(name, visit),
            ObjectKind::DisplayList => shared.lists.lock().label(name).map(visit),
        };
        visited.ok_or_else(|| invalid_value!("no {kind} has the name {name}"))
    }

    fn with_sync_label<T>(&self, name: u32, visit: impl FnOnce(&mut String) -> T) -> Result<T> {
        self.outside_begin_end()?;
        self.shared.syncs.lock().label(name).map(visit).ok_or_else(|| invalid_value!("{name} is not a sync object"))
    }

    /// `glObjectPtrLabel`, for a sync object.
    pub fn sync_label(&mut self, name: u32, label: &str) -> Result {
        check_label(label)?;
        self.with_sync_label(name, |stored| label.clone_into(stored))
    }

    /// `glGetObjectPtrLabel`, for a sync object.
    pub fn get_sync_label(&self, name: u32) -> Result<String> {
        self.with_sync_label(name, |stored| stored.clone())
    }

    /// `glObjectLabel`. An empty label is the same as none.
    pub fn object_label(&mut self, kind: ObjectKind, name: u32, label: &str) -> Result {
        check_label(label)?;
        self.with_label(kind, name, |stored| label.clone_into(stored))
    }

    /// `glGetObjectLabel`
    pub fn get_object_label(&mut self, kind: ObjectKind, name: u32) -> Result<String> {
        self.with_label(kind, name, |stored| stored.clone())
    }
}
