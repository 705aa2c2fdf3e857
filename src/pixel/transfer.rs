//! Pixel transfer operations: scale and bias, index arithmetic and the maps (OpenGL 2.1, section 3.6.5).

use super::Content;
use super::element::{Index, saturate};

gl_enum! {
    /// One of the look-up tables of pixel transfers.
    pub enum PixelMap: "a pixel map" {
        IndexToIndex = GL_PIXEL_MAP_I_TO_I,
        StencilToStencil = GL_PIXEL_MAP_S_TO_S,
        IndexToRed = GL_PIXEL_MAP_I_TO_R,
        IndexToGreen = GL_PIXEL_MAP_I_TO_G,
        IndexToBlue = GL_PIXEL_MAP_I_TO_B,
        IndexToAlpha = GL_PIXEL_MAP_I_TO_A,
        RedToRed = GL_PIXEL_MAP_R_TO_R,
        GreenToGreen = GL_PIXEL_MAP_G_TO_G,
        BlueToBlue = GL_PIXEL_MAP_B_TO_B,
        AlphaToAlpha = GL_PIXEL_MAP_A_TO_A,
    }
}

impl PixelMap {
    const FROM_INDEX: [Self; 4] = [Self::IndexToRed, Self::IndexToGreen, Self::IndexToBlue, Self::IndexToAlpha];
    const FROM_COLOR: [Self; 4] = [Self::RedToRed, Self::GreenToGreen, Self::BlueToBlue, Self::AlphaToAlpha];

    /// Whether an index selects the entry, so that the size must be a power of two.
    pub(crate) fn takes_indices(self) -> bool {
        !Self::FROM_COLOR.contains(&self)
    }

    /// Whether the entries are indices and not components.
    pub(crate) fn gives_indices(self) -> bool {
        matches!(self, Self::IndexToIndex | Self::StencilToStencil)
    }
}

/// What `glPixelTransfer` sets.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct TransferModes {
    pub map_color: bool,
    pub map_stencil: bool,
    pub index_shift: i32,
    pub index_offset: i32,
    pub scale: [f32; 4],
    pub bias: [f32; 4],
    pub depth_scale: f32,
    pub depth_bias: f32,
    #[cfg(feature = "period")]
    pub signed: super::period::signed::SignedTransfer,
}

/// The operations that pixels pass through. The default changes no colour, depth or index.
#[derive(Clone, Debug)]
pub(crate) struct Transfer {
    pub modes: TransferModes,
    /// The operations of the imaging subset follow these. Only a context's own have that.
    #[cfg(feature = "period")]
    pub leads_to_imaging: bool,
    /// Empty until set, which stands for the initial single 0.
    maps: [Vec<f32>; 10],
}

impl Default for Transfer {
    fn default() -> Self {
        let modes = TransferModes {
            map_color: false,
            map_stencil: false,
            index_shift: 0,
            index_offset: 0,
            scale: [1.0; 4],
            bias: [0.0; 4],
            depth_scale: 1.0,
            depth_bias: 0.0,
            #[cfg(feature = "period")]
            signed: Default::default(),
        };
        Self {
            modes,
            #[cfg(feature = "period")]
            leads_to_imaging: false,
            maps: Default::default(),
        }
    }
}

impl Transfer {
    /// The entries of a map: at least one.
    pub fn map(&self, map: PixelMap) -> &[f32] {
        match self.maps[map as usize].as_slice() {
            [] => &[0.0],
            entries => entries,
        }
    }

    pub fn set_map(&mut self, map: PixelMap, entries: &[f32]) {
        let entry = |&entry: &f32| match map {
            PixelMap::IndexToIndex => entry,
            PixelMap::StencilToStencil => entry.round(),
            _ => saturate(entry),
        };
        self.maps[map as usize] = entries.iter().map(entry).collect();
    }

    pub fn changes_colors(&self) -> bool {
        self.modes.map_color || self.modes.scale != [1.0; 4] || self.modes.bias != [0.0; 4]
    }

    /// Whether values of this kind come out other than they went in.
    pub fn changes(&self, content: Content) -> bool {
        let modes = &self.modes;
        let shifts = modes.index_shift != 0 || modes.index_offset != 0;
        match content {
            Content::Color { .. } => self.changes_colors(),
            Content::Integer { .. } => false,
            Content::Index => shifts || modes.map_color,
            Content::Stencil => shifts || modes.map_stencil,
            Content::Depth => modes.depth_scale != 1.0 || modes.depth_bias != 0.0,
        }
    }

    pub(super) fn apply_to_colors(&self, colors: &mut [[f32; 4]]) {
        if !self.changes_colors() {
            return;
        }
        let TransferModes { scale, bias, map_color, .. } = self.modes;
        let maps = PixelMap::FROM_COLOR.map(|map| self.map(map));
        for color in colors {
            *color = std::array::from_fn(|i| color[i] * scale[i] + bias[i]);
            if map_color {
                *color =
                    std::array::from_fn(|i| maps[i][(saturate(color[i]) * (maps[i].len() - 1) as f32 + 0.5) as usize]);
            }
        }
    }

    /// Also clamps, as every destination of a depth does.
    pub(super) fn apply_to_depths(&self, depths: &mut [f32]) {
        for depth in depths {
            *depth = saturate(*depth * self.modes.depth_scale + self.modes.depth_bias);
        }
    }

    pub(super) fn apply_to_indices(&self, indices: &mut [Index]) {
        self.shift_and_map(indices, self.modes.map_color.then_some(PixelMap::IndexToIndex));
    }

    pub(super) fn apply_to_stencils(&self, indices: &mut [Index]) {
        self.shift_and_map(indices, self.modes.map_stencil.then_some(PixelMap::StencilToStencil));
    }

    /// Turns indices into colours, to which the operations on colours then do not apply.
    pub(super) fn look_up_colors(&self, indices: &[Index], colors: &mut [[f32; 4]]) {
        for (&index, color) in indices.iter().zip(colors) {
            let index = self.shift(index);
            *color = PixelMap::FROM_INDEX.map(|map| self.entry(map, index));
        }
    }

    fn shift_and_map(&self, indices: &mut [Index], map: Option<PixelMap>) {
        for index in indices {
            let shifted = self.shift(*index);
            *index = map.map_or(shifted, |map| Index::from_float(self.entry(map, shifted)));
        }
    }

    fn shift(&self, index: Index) -> Index {
        index.shift_and_offset(self.modes.index_shift, self.modes.index_offset)
    }

    fn entry(&self, map: PixelMap, index: Index) -> f32 {
        let entries = self.map(map);
        entries[index.whole() as usize & (entries.len() - 1)]
    }
}
