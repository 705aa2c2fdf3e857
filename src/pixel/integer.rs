//! Colours that are whole numbers. No transfer operation applies; a value is only clamped to what its destination holds.

use super::element::{largest, load, store};
use super::unpacker::Unpacker;
use super::{Encoding, Layout, Luminance, PixelType, StoreModes, texel};
use crate::types::{Channels, Format};

/// What absent components are.
const DEFAULT: [i64; 4] = [0, 0, 0, 1];

fn is_signed(ty: PixelType) -> bool {
    matches!(ty, PixelType::Byte | PixelType::Short | PixelType::Int)
}

/// Reads a row into the `places` of each colour.
fn read(layout: &Layout, places: &[usize], row: &[u8], colors: &mut [[i64; 4]]) {
    let ty = layout.encoding.ty();
    if !ty.fields().is_empty() {
        return load(layout, row, colors.iter_mut(), |unit, color| {
            for (&place, &(shift, bits)) in places.iter().zip(ty.fields()) {
                color[place] = (unit >> shift & largest(bits)).into();
            }
        });
    }
    let spare = 32 - 8 * ty.unit_bytes() as u32;
    for (color, pixel) in colors.iter_mut().zip(row.chunks_exact(places.len() * ty.unit_bytes())) {
        let mut units = [0; 4];
        load(layout, pixel, units.iter_mut(), |unit, out| *out = unit);
        for (&place, unit) in places.iter().zip(units) {
            color[place] = if is_signed(ty) { ((unit << spare) as i32 >> spare).into() } else { unit.into() };
        }
    }
}

/// The reverse of [`read`].
fn write(layout: &Layout, places: &[usize], colors: &[[i64; 4]], row: &mut [u8]) {
    let ty = layout.encoding.ty();
    if !ty.fields().is_empty() {
        let pack = |color: &[i64; 4]| {
            let fields = places.iter().zip(ty.fields());
            fields.map(|(&place, &(shift, bits))| (color[place].clamp(0, largest(bits).into()) as u32) << shift).sum()
        };
        return store(layout, row, colors.iter().map(pack));
    }
    let most = i64::from(largest(8 * ty.unit_bytes() as u32 - u32::from(is_signed(ty))));
    let least = if is_signed(ty) { -most - 1 } else { 0 };
    let elements = colors.iter().flat_map(|color| places.iter().map(|&place| color[place]));
    store(layout, row, elements.map(|value| value.clamp(least, most) as u32));
}

/// Texels are read and written as pixels of the same type are.
fn texel_layout(storage: Format) -> Layout {
    let encoding = Encoding::new(super::PixelFormat::RgbaInteger, texel::element_type(storage));
    encoding.and_then(|it| Layout::new(it, [1; 3], StoreModes::TIGHT)).expect("every integer storage has such a type")
}

fn is_as_stored(layout: &Layout, storage: Format) -> bool {
    layout.encoding.ty() == texel::element_type(storage)
        && layout.encoding.format().places() == texel::places(storage)
        && !layout.swap_bytes
}

pub(super) fn unpacker(layout: Layout, storage: Format) -> Unpacker<'static> {
    if is_as_stored(&layout, storage) {
        return Box::new(|row, texels| texels.copy_from_slice(row));
    }
    let (format, stored, mut colors) = (layout.encoding.format(), texel_layout(storage), vec![DEFAULT; layout.width()]);
    Box::new(move |row, texels| {
        read(&layout, format.places(), row, &mut colors);
        if format.is_luminance() {
            colors.iter_mut().for_each(|color| *color = [color[0], color[0], color[0], color[3]]);
        }
        write(&stored, texel::places(storage), &colors, texels);
    })
}

/// From a row of texels to a row of pixels.
pub(super) fn packer(
    layout: Layout,
    storage: Format,
    channels: Channels,
    luminance: Luminance,
) -> impl FnMut(&[u8], &mut [u8]) {
    let (format, stored, present) = (layout.encoding.format(), texel_layout(storage), texel::present(channels));
    let sums = format.is_luminance() && luminance == Luminance::Sum;
    let is_copy = is_as_stored(&layout, storage) && format.places().iter().all(|&place| present[place]);
    let mut colors = vec![DEFAULT; layout.width()];
    move |texels, row| {
        if is_copy {
            return row.copy_from_slice(texels);
        }
        read(&stored, texel::places(storage), texels, &mut colors);
        for color in &mut colors {
            *color = std::array::from_fn(|i| if present[i] { color[i] } else { DEFAULT[i] });
            color[0] += if sums { color[1] + color[2] } else { 0 };
        }
        write(&layout, format.places(), &colors, row);
    }
}
