//! Attributes whose four components are packed in one word.

use super::component::share;
use super::fetch::{ABSENT, DataType};
use crate::gl::immediate::Attribute;
use crate::gl::{Context, Result};

impl DataType {
    pub(super) fn is_packed(self) -> bool {
        matches!(self, Self::Int2101010Rev | Self::UnsignedInt2101010Rev)
    }
}

/// Signed components are normalised as all others are (OpenGL 3.3, equation 2.2).
pub(super) fn unpack(word: u32, signed: bool, normalized: bool) -> [f32; 4] {
    [(0, 10), (10, 10), (20, 10), (30, 2)].map(|(shift, bits): (u32, u32)| {
        let (raised, most) = (word << (32 - bits - shift), (1 << bits) - 1);
        let count = if signed { f64::from(raised as i32 >> (32 - bits)) } else { f64::from(raised >> (32 - bits)) };
        match (normalized, signed) {
            (false, _) => count as f32,
            (true, false) => share(count, most),
            (true, true) => share(2.0 * count + 1.0, most),
        }
    })
}

impl Context {
    /// `glVertexAttribP*`, `glVertexP*`, `glColorP*` and their kin: sets an attribute to the first `size` components
    /// of a word.
    pub fn packed_attribute(
        &mut self,
        attribute: Attribute,
        size: usize,
        ty: DataType,
        normalized: bool,
        word: u32,
    ) -> Result {
        if let Err(error) = self.gl3_command() {
            return self.refuse(error);
        } else if !ty.is_packed() {
            return self.refuse(invalid_enum!("{ty} is not a packed type"));
        }
        let all = unpack(word, ty == DataType::Int2101010Rev, normalized);
        self.attribute(attribute, std::array::from_fn(|index| if index < size { all[index] } else { ABSENT[index] }));
        Ok(())
    }
}
