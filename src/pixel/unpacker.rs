//! From a row in a program's memory to a row of texels, by the shortest way that gives the right values.

use super::element::{self, Index, to_byte};
use super::{Clamp, Content, Layout, PixelFormat, PixelType, Transfer, integer, packed, swizzle, texel};
use crate::types::Format;

/// Converts one row.
pub(super) type Unpacker<'a> = Box<dyn FnMut(&[u8], &mut [u8]) + 'a>;

/// The layout's format must supply `content`.
pub(super) fn unpacker(layout: Layout, content: Content, transfer: &Transfer) -> Unpacker<'_> {
    match content {
        Content::Color { storage, clamp, .. } => {
            if is_stored_as_given(&layout, storage, clamp) && !transfer.changes_colors() {
                return Box::new(|row, texels| texels.copy_from_slice(row));
            }
            let is_bytes = texel::element_type(storage) == PixelType::UnsignedByte;
            match is_bytes.then(|| to_bytes(layout, transfer)).flatten() {
                Some(convert) if storage.texel_bytes() == 4 => convert,
                Some(convert) => chained(&layout, convert, move |wide, texels| swizzle::narrow(storage, wide, texels)),
                None => through_floats(layout, storage, clamp, transfer),
            }
        }
        Content::Integer { storage, .. } => integer::unpacker(layout, storage),
        Content::Depth => {
            let mut depths = vec![0.0; layout.width()];
            Box::new(move |row, texels| {
                element::read_components(&layout, row, &mut depths);
                transfer.apply_to_depths(&mut depths);
                texels.copy_from_slice(bytemuck::cast_slice(&depths));
            })
        }
        Content::Index => indices(layout, |row| transfer.apply_to_indices(row), |index| [index, 0, 0, 255]),
        Content::Stencil => indices(layout, |row| transfer.apply_to_stencils(row), |it| f32::from(it).to_ne_bytes()),
    }
}

fn is_stored_as_given(layout: &Layout, storage: Format, clamp: Clamp) -> bool {
    let (format, ty) = (layout.encoding.format(), texel::element_type(storage));
    let same_type = match ty {
        PixelType::UnsignedByte => layout.is_plain_bytes(),
        PixelType::HalfFloat | PixelType::Float if clamp != Clamp::None => false,
        _ => layout.encoding.ty() == ty && !layout.swap_bytes,
    };
    same_type && format.is_color() && format.places() == texel::places(storage)
}

/// One conversion after another, with four bytes a pixel between them.
fn chained<'a>(layout: &Layout, mut first: Unpacker<'a>, second: impl Fn(&[u8], &mut [u8]) + 'a) -> Unpacker<'a> {
    let mut between = vec![0; 4 * layout.width()];
    Box::new(move |row, texels| {
        first(row, &mut between);
        second(&between, texels);
    })
}

/// A way to `Rgba8` that needs no float for each pixel, if there is one.
fn to_bytes(layout: Layout, transfer: &Transfer) -> Option<Unpacker<'_>> {
    let format = layout.encoding.format();
    if format == PixelFormat::ColorIndex || transfer.changes_colors() {
        return through_table(layout, transfer);
    }
    let expand = move |row: &[u8], texels: &mut [u8]| swizzle::expand(format, row, texels);
    if layout.is_plain_bytes() {
        Some(Box::new(expand))
    } else if layout.is_reversed_bytes() {
        Some(chained(&layout, Box::new(swizzle::reverse_words), expand))
    } else if packed::has_shortcut(&layout) {
        Some(Box::new(move |row, texels| packed::expand(&layout, row, texels)))
    } else {
        None
    }
}

/// A byte has 256 values, so the transfer operations of a larger image are worked out once for each.
fn through_table(layout: Layout, transfer: &Transfer) -> Option<Unpacker<'_>> {
    if !layout.is_plain_bytes() || layout.width().saturating_mul(layout.size()[1] as usize) < 256 {
        return None;
    }
    let format = layout.encoding.format();
    let mut colors: [[f32; 4]; 256] = std::array::from_fn(|value| [value as f32 / 255.0; 4]);
    if format == PixelFormat::ColorIndex {
        transfer.look_up_colors(&Vec::from_iter((0..=u8::MAX).map(Index::from_whole)), &mut colors);
        let table = colors.map(|color| color.map(to_byte));
        return Some(Box::new(move |row, texels| swizzle::each(row, texels, |[index]| table[usize::from(index)])));
    }
    transfer.apply_to_colors(&mut colors);
    let table = colors.map(|color| color.map(to_byte));
    Some(Box::new(move |row, texels| {
        swizzle::expand(format, row, texels);
        for texel in texels.as_chunks_mut::<4>().0 {
            *texel = std::array::from_fn(|channel| table[usize::from(texel[channel])][channel]);
        }
    }))
}

fn through_floats(layout: Layout, storage: Format, clamp: Clamp, transfer: &Transfer) -> Unpacker<'_> {
    let format = layout.encoding.format();
    let indexed = format == PixelFormat::ColorIndex;
    let mut colors = vec![[0.0; 4]; layout.width()];
    let mut indices = vec![Index::default(); if indexed { layout.width() } else { 0 }];
    let mut components = vec![0.0; layout.width() * format.places().len()];
    let read = if clamp == Clamp::Signed { element::read_snorm_components } else { element::read_components };
    Box::new(move |row, texels| {
        if indexed {
            element::read_indices(&layout, row, &mut indices);
            transfer.look_up_colors(&indices, &mut colors);
        } else {
            read(&layout, row, &mut components);
            spread(format, &components, &mut colors);
            transfer.apply_to_colors(&mut colors);
        }
        if storage.is_float() {
            clamp.apply_to(&mut colors);
        }
        texel::encode(storage, &colors, texels);
    })
}

fn indices<'a>(layout: Layout, transfer: impl Fn(&mut [Index]) + 'a, texel: fn(u8) -> [u8; 4]) -> Unpacker<'a> {
    let mut indices = vec![Index::default(); layout.width()];
    Box::new(move |row, texels| {
        element::read_indices(&layout, row, &mut indices);
        transfer(&mut indices);
        for (out, index) in texels.as_chunks_mut().0.iter_mut().zip(&indices) {
            *out = texel(index.whole() as u8);
        }
    })
}

/// Makes a colour of each pixel's components.
fn spread(format: PixelFormat, components: &[f32], colors: &mut [[f32; 4]]) {
    fn each<const N: usize>(components: &[f32], colors: &mut [[f32; 4]], spread: impl Fn([f32; N]) -> [f32; 4]) {
        colors.iter_mut().zip(components.as_chunks().0).for_each(|(color, &pixel)| *color = spread(pixel));
    }
    match format {
        PixelFormat::Rgba => colors.as_flattened_mut().copy_from_slice(components),
        PixelFormat::Rgb => each(components, colors, |[r, g, b]| [r, g, b, 1.0]),
        PixelFormat::Luminance => each(components, colors, |[l]| [l, l, l, 1.0]),
        PixelFormat::LuminanceAlpha => each(components, colors, |[l, a]| [l, l, l, a]),
        _ => {
            let places = format.places();
            for (color, pixel) in colors.iter_mut().zip(components.chunks_exact(places.len())) {
                *color = [0.0, 0.0, 0.0, 1.0];
                places.iter().zip(pixel).for_each(|(&place, &component)| color[place] = component);
            }
        }
    }
}
