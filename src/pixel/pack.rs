//! From texels to a program's memory. Bytes and bits that hold no pixel are left alone.

use super::element::{self, Index};
use super::{Clamp, Content, Layout, PixelFormat, PixelType, Transfer, integer, packed, swizzle, texel};
use crate::types::Channels;

/// How a colour becomes a luminance.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Luminance {
    /// Red, green and blue added, as in `glReadPixels`.
    Sum,
    /// Red alone, as in `glGetTexImage`.
    Red,
}

/// Rows of texels that the device gave.
#[derive(Clone, Copy)]
pub(crate) struct Texels<'a> {
    pub content: Content,
    pub bytes: &'a [u8],
    /// The distance between rows.
    pub stride: usize,
}

/// Room for an image in a program's memory or in a pixel buffer.
pub(crate) struct ClientImageMut<'a> {
    pub(super) layout: Layout,
    pub(super) bytes: &'a mut [u8],
}

impl<'a> ClientImageMut<'a> {
    /// `None` if `bytes` ends before the image does.
    pub fn new(layout: Layout, bytes: &'a mut [u8]) -> Option<Self> {
        Some(Self { layout, bytes: bytes.get_mut(..layout.span())? })
    }

    /// Every byte that the image spans.
    pub fn bytes(&mut self) -> &mut [u8] {
        self.bytes
    }

    /// The part of this size at `offset`, which must lie inside.
    pub fn crop(&mut self, offset: [u32; 3], size: [u32; 3]) -> ClientImageMut<'_> {
        ClientImageMut { layout: self.layout.crop(offset, size), bytes: self.bytes }
    }

    /// Fills the first row of an image with one element a pixel: the reverse of [`super::ClientImage::values`].
    pub fn set_values(&mut self, values: &[f32]) {
        let row = &mut self.bytes[self.layout.row(0, 0)];
        if self.layout.encoding.format() == PixelFormat::ColorIndex {
            let indices: Vec<_> = values.iter().map(|&value| Index::from_float(value)).collect();
            element::write_indices(&self.layout, row, &indices);
        } else {
            element::write_components(&self.layout, row, values);
        }
    }

    /// Fills the first slice from texels of the same size. The image must not be empty, and its format must take
    /// their content. Packed depth and stencil are filled by one call each.
    pub fn pack(&mut self, texels: Texels<'_>, transfer: &Transfer, luminance: Luminance) {
        let layout = self.layout;
        let format = layout.encoding.format();
        let width = layout.width();
        match texels.content {
            Content::Color { storage, channels, .. }
                if texel::element_type(storage) == PixelType::UnsignedByte
                    && (layout.is_plain_bytes() || layout.is_reversed_bytes() || packed::has_shortcut(&layout))
                    && !transfer.changes_colors() =>
            {
                self.pack_bytes(texels, channels, luminance);
            }
            Content::Color { storage, channels, clamp } => {
                let present = texel::present(channels);
                self.pack_colors(texels, luminance, clamp, |from, colors| {
                    texel::decode(storage, from, colors);
                    for color in colors.iter_mut() {
                        *color = std::array::from_fn(|i| if present[i] { color[i] } else { [0.0, 0.0, 0.0, 1.0][i] });
                    }
                    transfer.apply_to_colors(colors);
                });
            }
            Content::Integer { storage, channels } => {
                self.each_row(texels, integer::packer(layout, storage, channels, luminance));
            }
            Content::Index if format != PixelFormat::ColorIndex => {
                let mut indices = vec![Index::default(); width];
                self.pack_colors(texels, luminance, Clamp::Unit, |from, colors| {
                    decode_indices(Content::Index, from, &mut indices);
                    transfer.look_up_colors(&indices, colors);
                });
            }
            Content::Index | Content::Stencil => {
                let mut indices = vec![Index::default(); width];
                self.each_row(texels, |from, row| {
                    decode_indices(texels.content, from, &mut indices);
                    match texels.content {
                        Content::Index => transfer.apply_to_indices(&mut indices),
                        _ => transfer.apply_to_stencils(&mut indices),
                    }
                    element::write_indices(&layout, row, &indices);
                });
            }
            Content::Depth => {
                let mut depths = vec![0.0; width];
                self.each_row(texels, |from, row| {
                    bytemuck::cast_slice_mut(&mut depths).copy_from_slice(from);
                    transfer.apply_to_depths(&mut depths);
                    element::write_components(&layout, row, &depths);
                });
            }
        }
    }

    /// The shortcut from texels of one byte a channel.
    fn pack_bytes(&mut self, texels: Texels<'_>, channels: Channels, luminance: Luminance) {
        let (layout, storage) = (self.layout, texels.content.storage());
        let (format, is_narrow) = (layout.encoding.format(), storage.texel_bytes() < 4);
        let room = |needed: bool| vec![0; if needed { 4 * layout.width() } else { 0 }];
        let (mut wide, mut between) = (room(is_narrow), room(!layout.is_plain_bytes()));
        self.each_row(texels, |from, row| {
            if is_narrow {
                swizzle::widen(storage, from, &mut wide);
            }
            let from = if is_narrow { &wide } else { from };
            if layout.is_plain_bytes() {
                swizzle::contract(format, channels, luminance, from, row);
            } else if layout.is_reversed_bytes() {
                swizzle::contract(format, channels, luminance, from, &mut between);
                swizzle::reverse_words(&between, row);
            } else {
                swizzle::contract(PixelFormat::Rgba, channels, luminance, from, &mut between);
                packed::contract(&layout, &between, row);
            }
        });
    }

    fn pack_colors(
        &mut self,
        texels: Texels<'_>,
        luminance: Luminance,
        clamp: Clamp,
        mut decode: impl FnMut(&[u8], &mut [[f32; 4]]),
    ) {
        let layout = self.layout;
        let format = layout.encoding.format();
        let places = format.places();
        let mut colors = vec![[0.0; 4]; layout.width()];
        let mut components = vec![0.0; layout.width() * places.len()];
        let write = if clamp == Clamp::Signed { element::write_snorm_components } else { element::write_components };
        self.each_row(texels, |from, row| {
            decode(from, &mut colors);
            if format.is_luminance() && luminance == Luminance::Sum {
                colors.iter_mut().for_each(|color| color[0] += color[1] + color[2]);
            }
            clamp.apply_to(&mut colors);
            if format == PixelFormat::Rgba {
                return write(&layout, row, colors.as_flattened());
            }
            for (pixel, color) in components.chunks_exact_mut(places.len()).zip(&colors) {
                pixel.iter_mut().zip(places).for_each(|(component, &place)| *component = color[place]);
            }
            write(&layout, row, &components);
        });
    }

    fn each_row(&mut self, texels: Texels<'_>, mut convert: impl FnMut(&[u8], &mut [u8])) {
        let row_bytes = self.layout.width() * texels.content.storage().texel_bytes();
        for y in 0..self.layout.size()[1] {
            convert(&texels.bytes[y as usize * texels.stride..][..row_bytes], &mut self.bytes[self.layout.row(y, 0)]);
        }
    }
}

fn decode_indices(content: Content, texels: &[u8], indices: &mut [Index]) {
    for (index, &texel) in indices.iter_mut().zip(texels.as_chunks::<4>().0) {
        *index = Index::from_whole(if content == Content::Index { texel[0] } else { f32::from_ne_bytes(texel) as u8 });
    }
}
