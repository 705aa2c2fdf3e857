//! Buffer textures: the bytes of a buffer object, fetched as texels (OpenGL 3.3, section 3.9.7).

use super::TextureTarget;
use super::query::LevelParameters;
use crate::gl::buffer::SharedBuffer;
use crate::gl::{Context, Dirty, Result};
use crate::gpu::{BufferRange, Channels, Format};
use crate::pixel::InternalFormat;
use crate::shader::{SamplerKey, Sampling};
use crate::types::{Numeric, Swizzle};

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
    /// What a stage that takes this kind of number fetches from a unit's buffer texture. `None` if it has no such texels.
    pub(in crate::gl) fn bound_texel_buffer(
        &mut self,
        unit: usize,
        numeric: Numeric,
    ) -> Result<Option<(BufferRange, SamplerKey, Sampling)>> {
        let bound = self.textures.units[unit][TextureTarget::Buffer as usize].lock().buffer.clone();
        let format = bound.format(self);
        let (Some((buffer, _)), Some(texel)) = (&bound.store, format.buffer_texel()) else { return Ok(None) };
        let mut buffer = buffer.lock();
        let count = bound.texel_count(self, buffer.size());
        // Asking even for no bytes has the buffer tell of its next change.
        let bytes = buffer.for_shaders(&mut self.recorder, 0..count as usize * texel.bytes())?;
        let packed_like = match format.channels() {
            Channels::Alpha => Format::A8,
            Channels::LuminanceAlpha => Format::La8,
            _ => Format::Rgba8,
        };
        let key = SamplerKey::of_buffer(texel, Swizzle::sampled(format.channels(), packed_like));
        let values = Sampling { size: [f32::from_bits(count); 3], ..Sampling::default() };
        Ok((count > 0 && texel.numeric.reads_as(numeric)).then_some((bytes, key, values)))
    }

    /// `glTexBuffer`, for the texture that is bound to [`TextureTarget::Buffer`]. Buffer 0 detaches.
    pub fn tex_buffer(&mut self, format: InternalFormat, buffer: u32) -> Result {
        self.outside_begin_end()?;
        self.gl3_command()?;
        self.check_internal_format(format)?;
        if format.buffer_texel().is_none() {
            return Err(invalid_enum!("{format} is not a format of buffer textures"));
        }
        let found = || self.named_buffer(buffer).map(|found| (found, buffer));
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
