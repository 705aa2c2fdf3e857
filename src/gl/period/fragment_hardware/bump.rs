//! The state and the commands of `GL_ATI_envmap_bumpmap`.

use crate::gl::get::Value;
use crate::gl::state::TEXTURE_UNITS;
use crate::gl::state::tex_env::{CombineFunction, TexEnvMode};
use crate::gl::{Context, Dirty, Result};
use crate::raw::GL_TEXTURE0;

/// The extension names so many units as targets. Those that fixed function lacks are moved to no effect.
const NAMED_UNITS: u32 = 32;

gl_enum! {
    /// A property of bump mapping.
    pub enum BumpQuery: "a property of bump mapping" {
        RotationMatrix = GL_BUMP_ROT_MATRIX_ATI,
        RotationMatrixSize = GL_BUMP_ROT_MATRIX_SIZE_ATI,
        TextureUnitCount = GL_BUMP_NUM_TEX_UNITS_ATI,
        TextureUnits = GL_BUMP_TEX_UNITS_ATI,
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Bump {
    /// Row by row.
    pub matrix: [f32; 4],
    target: u8,
}

impl Bump {
    pub const INITIAL: Self = Self { matrix: [1.0, 0.0, 0.0, 1.0], target: 0 };
}

impl Context {
    /// `glTexBumpParameterATI` with `GL_BUMP_ROT_MATRIX_ATI`, row by row.
    pub fn tex_bump_matrix_ati(&mut self, matrix: [f32; 4]) -> Result {
        command!(self.tex_bump_matrix_ati(matrix));
        let unit = self.state.coordinate_unit()?;
        self.set_hardware(Dirty::OBJECT, |state| &mut state.bumps[unit].matrix, matrix)
    }

    /// `glGetTexBumpParameterATI`
    pub fn get_tex_bump_parameter_ati(&self, query: BumpQuery) -> Result<Value> {
        self.outside_begin_end()?;
        Ok(match query {
            BumpQuery::RotationMatrix => Value::normalized(self.hardware().bumps[self.state.coordinate_unit()?].matrix),
            BumpQuery::RotationMatrixSize => 4.into(),
            BumpQuery::TextureUnitCount => TEXTURE_UNITS.into(),
            BumpQuery::TextureUnits => Value::numbers((GL_TEXTURE0..).take(TEXTURE_UNITS)),
        })
    }

    pub(in crate::gl) fn set_bump_target(&mut self, target: u32) -> Result {
        if target >= NAMED_UNITS {
            return Err(invalid_enum!("{target} is not the number of a texture unit"));
        }
        let unit = self.state.coordinate_unit()?;
        self.set_hardware(Dirty::PIPELINE, |state| &mut state.bumps[unit].target, target as u8)
    }

    pub(in crate::gl) fn get_bump_target(&self) -> Result<Value> {
        Ok((GL_TEXTURE0 + u32::from(self.hardware().bumps[self.state.coordinate_unit()?].target)).into())
    }

    /// The unit that `unit` moves, if it is set to.
    pub(super) fn bump_target(&self, unit: usize) -> Option<u8> {
        let environment = &self.state.tex_env[unit];
        let bumps = (environment.mode, environment.rgb.function) == (TexEnvMode::Combine, CombineFunction::BumpEnvmap);
        bumps.then(|| self.hardware().bumps[unit].target)
    }
}
