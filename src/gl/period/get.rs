//! The names that the period's extensions add to `glGet`, and where each value is.

use crate::gl::get::{StateName, Value};
use crate::gl::{Context, Result};

macro_rules! period_state {
    (|$gl:ident| $($variant:ident = $raw:ident => $value:expr,)+) => {
        gl_enum! {
            /// A piece of state that [`Context::get`] can read, and that an extension of the period adds.
            pub enum PeriodState: "the name of any state" {
                $($variant = $raw,)+
            }
        }

        impl PeriodState {
            pub(in crate::gl) fn read(self, $gl: &Context) -> Result<Value> {
                Ok(match self {
                    $(Self::$variant => $value.into(),)+
                })
            }
        }
    };
}

impl From<PeriodState> for StateName {
    fn from(name: PeriodState) -> Self {
        Self::Period(name)
    }
}

period_state! {
    |gl|

    // Fragment and vertex hardware

    // Fragment operations
    PolygonOffsetBias = GL_POLYGON_OFFSET_BIAS_EXT => gl.state.polygon.offset_units,
}
