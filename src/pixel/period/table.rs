//! Colour tables: those of pixel transfers, the palettes of textures, and the tables of texture units.

use super::{Colors, ScaleBias};
use crate::pixel::element::saturate;
use crate::pixel::{InternalFormat, texel};
use crate::types::Format;

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Table {
    pub format: InternalFormat,
    /// From 0 to 1, with luminance and intensity in each component that they stand for. Their number is 0 or a power
    /// of two.
    pub entries: Vec<[f32; 4]>,
}

impl Default for Table {
    fn default() -> Self {
        Self { format: InternalFormat::Rgba, entries: Vec::new() }
    }
}

impl Table {
    pub fn new(format: InternalFormat, mut colors: Colors, conversion: ScaleBias) -> Self {
        conversion.apply(&mut colors.pixels);
        colors.spread(format);
        colors.pixels.as_flattened_mut().iter_mut().for_each(|value| *value = saturate(*value));
        Self { format, entries: colors.pixels }
    }

    /// The place of the entry that a component selects among `count`.
    #[inline]
    pub(super) fn place(component: f32, count: usize) -> usize {
        (saturate(component) * (count - 1) as f32 + 0.5) as usize
    }

    pub(super) fn apply(&self, colors: &mut [[f32; 4]]) {
        let (changed, count) = (self.format.changed_components(), self.entries.len());
        for color in colors.iter_mut().filter(|_| count > 0) {
            for i in (0..4).filter(|&i| changed[i]) {
                color[i] = self.entries[Self::place(color[i], count)][i];
            }
        }
    }

    /// The entries as texels.
    pub fn encode(&self, storage: Format) -> Vec<u8> {
        let mut texels = vec![0; self.entries.len() * storage.texel_bytes()];
        texel::encode(storage, &self.entries, &mut texels);
        texels
    }
}
