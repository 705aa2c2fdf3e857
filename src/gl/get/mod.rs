//! Queries of state that belongs to no object: `glGet` and its kin.

mod extensions;
mod strings;
mod table;
mod topics;
mod value;

pub use self::extensions::EXTENSIONS;
#[cfg(feature = "period")]
pub(super) use self::extensions::Extension;
pub use self::strings::StringName;
pub use self::table::StateName;
pub use self::topics::{LightQuery, MaterialQuery, TexEnvQuery, TexEnvTarget, TexGenQuery};
pub use self::value::Value;
use super::state::enable::Capability;
use super::{Context, Result};

impl Context {
    /// `glGetBooleanv`, `glGetIntegerv`, `glGetFloatv` and `glGetDoublev`.
    pub fn get(&self, name: impl Into<StateName>) -> Result<Value> {
        self.outside_begin_end()?;
        let name = name.into();
        self.profile_name(name)?;
        name.read(self)
    }

    /// `glGetBooleani_v`, `glGetIntegeri_v` and `glGetInteger64i_v`: the blend state and colour mask of a draw-buffer
    /// slot, a word of the sample mask, or a numbered binding point of buffers.
    pub fn get_indexed(&self, name: impl Into<StateName>, slot: u32) -> Result<Value> {
        self.outside_begin_end()?;
        let color = &self.state.color;
        let blend = || self.draw_slot(slot).map(|slot| color.blend[slot]);
        Ok(match name.into() {
            StateName::Enabled(Capability::Blend) => self.is_enabled_indexed(Capability::Blend, slot)?.into(),
            StateName::ColorWritemask => color.masks[self.draw_slot(slot)?].into(),
            StateName::BlendSrc | StateName::BlendSrcRgb => Value::name(blend()?.rgb.source),
            StateName::BlendDst | StateName::BlendDstRgb => Value::name(blend()?.rgb.destination),
            StateName::BlendSrcAlpha => Value::name(blend()?.alpha.source),
            StateName::BlendDstAlpha => Value::name(blend()?.alpha.destination),
            StateName::BlendEquationRgb => Value::name(blend()?.rgb.equation),
            StateName::BlendEquationAlpha => Value::name(blend()?.alpha.equation),
            StateName::SampleMaskValue if self.is_gl3() => self.sample_mask_word(slot)?.into(),
            name => match self.indexed_buffer_state(name.into(), slot) {
                Some(value) => Value::numbers([value? as f64]),
                None => return Err(invalid_enum!("{name} has no index")),
            },
        })
    }
}
