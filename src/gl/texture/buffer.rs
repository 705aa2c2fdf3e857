//! Buffer textures: the bytes of a buffer object, fetched as texels (OpenGL 3.3, section 3.9.7).

use super::TextureTarget;
use super::query::LevelParameters;
use crate::gl::buffer::SharedBuffer;
use crate::gl::{Context, Dirty, Result};
use crate::pixel::InternalFormat;

/// What `glTexBuffer` sets.
#[derive(Clone, Default)]
pub(super) struct TexelBuffer {
    /// With its name.
    store: Option<(SharedBuffer, u32)>,
    /// `None` is the initial one, which depends on the profile.
    format: Option<InternalFormat>,
}

impl TexelBuffer {
    fn format(&self, gl: &Context) -> InternalFormat {
        self.format.unwrap_or(if gl.is_core() { InternalFormat::R8 } else { InternalFormat::Luminance8 })
    }

    fn texel_count(&self, gl: &Context, bytes: usize) -> u32 {
        let texel_bytes = self.format(gl).buffer_texel().map_or(1, |texel| texel.bytes());
        (bytes / texel_bytes).min(gl.gpu().info().limits.buffer_texels as usize) as u32
    }

    pub fn parameters(&self, gl: &Context) -> LevelParameters {
        let format = self.format(gl);
        let Some((buffer, _)) = &self.store else {
            return LevelParameters { internal_format: Some(format), ..LevelParameters::default() };
        };
        LevelParameters::new(format, format.wanted_storage(), [self.texel_count(gl, buffer.lock().size()), 1, 1], 0)
    }
}

impl Context {
    /// `glTexBuffer`, for the texture that is bound to [`TextureTarget::Buffer`]. Buffer 0 detaches.
    pub fn tex_buffer(&mut self, format: InternalFormat, buffer: u32) -> Result {
        self.outside_begin_end()?;
        self.gl3_command()?;
        self.check_internal_format(format)?;
        if format.buffer_texel().is_none() {
            return Err(invalid_enum!("{format} is not a format of buffer textures"));
        }
        let found = || self.shared.buffers.lock().get(buffer).map(|found| (found.clone(), buffer));
        let unknown = || invalid_operation!("{buffer} is not the name of a buffer object");
        let store = (buffer != 0).then(|| found().ok_or_else(unknown)).transpose()?;
        self.current_texture(TextureTarget::Buffer).lock().buffer = TexelBuffer { store, format: Some(format) };
        self.touch(Dirty::BINDINGS);
        Ok(())
    }

    /// The format and the buffer's name that `glTexBuffer` last gave the active unit's buffer texture.
    pub fn get_tex_buffer(&self) -> Result<(InternalFormat, u32)> {
        self.outside_begin_end()?;
        self.check_target(TextureTarget::Buffer)?;
        let buffer = &self.current_texture(TextureTarget::Buffer).lock().buffer;
        Ok((buffer.format(self), buffer.store.as_ref().map_or(0, |&(_, name)| name)))
    }
}
