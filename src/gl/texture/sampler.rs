//! Sampler objects: filtering and wrapping that take the place of a texture's own (OpenGL 3.3, section 3.9.2).

use std::sync::Arc;

use parking_lot::Mutex;

use super::TextureTarget;
use super::parameters::{TextureParameter, TextureParameters};
use crate::gl::{Context, Dirty, Result};

/// A handle to a sampler object. It has only those parameters that [`TextureParameter::is_for_samplers`].
#[derive(Clone)]
pub(in crate::gl) struct SamplerRef {
    name: u32,
    parameters: Arc<Mutex<TextureParameters>>,
}

impl SamplerRef {
    /// The parameters with which a texture that has its `own` is sampled.
    pub(super) fn applied_to(&self, own: &TextureParameters) -> TextureParameters {
        let TextureParameters { base_level, max_level, depth_mode, swizzle, .. } = *own;
        TextureParameters {
            base_level,
            max_level,
            depth_mode,
            swizzle,
            #[cfg(feature = "period")]
            shadow: own.shadow,
            ..*self.parameters.lock()
        }
    }
}

impl Context {
    /// `glGenSamplers`, for one name. Unlike other objects, the sampler exists at once.
    pub fn gen_sampler(&mut self) -> Result<u32> {
        self.outside_begin_end()?;
        self.gl3_command()?;
        let mut samplers = self.shared.samplers.lock();
        let (name, initial) = (samplers.reserve(), TextureParameters::initial(TextureTarget::Texture2D));
        samplers.insert(name, SamplerRef { name, parameters: Arc::new(Mutex::new(initial)) });
        Ok(name)
    }

    /// `glDeleteSamplers`. Other contexts keep using what they have bound.
    pub fn delete_samplers(&mut self, names: &[u32]) -> Result {
        self.outside_begin_end()?;
        self.gl3_command()?;
        for &name in names {
            let Some(deleted) = self.shared.samplers.lock().remove(name) else { continue };
            for unit in &mut self.textures.samplers {
                unit.take_if(|bound| Arc::ptr_eq(&bound.parameters, &deleted.parameters));
            }
            self.touch(Dirty::BINDINGS);
        }
        Ok(())
    }

    /// `glIsSampler`
    pub fn is_sampler(&self, name: u32) -> Result<bool> {
        self.outside_begin_end()?;
        self.gl3_command()?;
        Ok(self.shared.samplers.lock().get(name).is_some())
    }

    /// `glBindSampler`. Name 0 leaves the unit's textures to their own parameters.
    pub fn bind_sampler(&mut self, unit: u32, name: u32) -> Result {
        command!(self.bind_sampler(unit, name));
        self.gl3_command()?;
        let (unit, count) = (unit as usize, self.combined_units());
        if unit >= count {
            return Err(invalid_value!("there are texture units 0 to {}, not {unit}", count - 1));
        }
        let sampler = (name != 0).then(|| self.sampler_named(name)).transpose()?;
        self.textures.samplers.resize(count, None);
        let old = std::mem::replace(&mut self.textures.samplers[unit], sampler);
        self.touch_shared(old.map_or(0, |old| old.name) != name, Dirty::BINDINGS);
        Ok(())
    }

    /// `glSamplerParameter`: wrap modes, filters, the border colour, levels of detail, anisotropy and comparison.
    pub fn sampler_parameter(&mut self, name: u32, parameter: TextureParameter) -> Result {
        command!(self.sampler_parameter(name, parameter));
        let sampler = self.sampler_named(name)?;
        if !parameter.is_for_samplers() {
            return Err(invalid_enum!("{} is a parameter of textures alone", parameter.name()));
        }
        let parameter = self.checked_parameter(TextureTarget::Texture2D, parameter)?;
        self.change_sampler(&sampler, |parameters| *parameters = parameters.with(parameter));
        Ok(())
    }

    /// As [`Context::tex_border_integers`], for a sampler.
    pub fn sampler_border_integers(&mut self, name: u32, border: [u32; 4]) -> Result {
        command!(self.sampler_border_integers(name, border));
        self.change_sampler(&self.sampler_named(name)?, |parameters| parameters.border_integers = border);
        Ok(())
    }

    /// `glGetSamplerParameter`. Those that samplers do not have keep their initial values.
    pub fn get_sampler_parameters(&self, name: u32) -> Result<TextureParameters> {
        self.outside_begin_end()?;
        Ok(*self.sampler_named(name)?.parameters.lock())
    }

    /// `GL_SAMPLER_BINDING`
    pub(in crate::gl) fn sampler_binding(&self) -> u32 {
        self.textures.sampler(self.state.active_texture).map_or(0, |sampler| sampler.name)
    }

    fn sampler_named(&self, name: u32) -> Result<SamplerRef> {
        self.gl3_command()?;
        let sampler = self.shared.samplers.lock().get(name).cloned();
        sampler.ok_or_else(|| invalid_operation!("{name} is not the name of a sampler"))
    }

    fn change_sampler(&mut self, sampler: &SamplerRef, change: impl FnOnce(&mut TextureParameters)) {
        let mut parameters = sampler.parameters.lock();
        let old = *parameters;
        change(&mut parameters);
        self.touch_shared(*parameters != old, Dirty::BINDINGS);
    }
}
