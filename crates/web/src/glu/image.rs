//! Images in a program's memory, as numbers that can be scaled, and `gluScaleImage`.

use std::ffi::c_void;

use relicgl::raw::*;

use super::{INVALID_ENUM, INVALID_OPERATION, INVALID_VALUE, OUT_OF_MEMORY};
use crate::calls::state;

pub type Size = [usize; 3];

/// Components in the order of their format, with nothing between pixels or rows.
pub struct Image {
    pub size: Size,
    components: usize,
    pub values: Vec<f32>,
}

#[derive(Clone, Copy)]
enum Kind {
    Unsigned,
    Signed,
    Float,
    /// One element holds a pixel: the widths of its components, and whether the first is in the lowest bits.
    Packed(&'static [u32], bool),
}

/// A format and a type.
#[derive(Clone, Copy)]
pub struct Encoding {
    components: usize,
    element_bytes: usize,
    kind: Kind,
    /// Indices are whole numbers, where other values are fractions of their type's range.
    is_index: bool,
}

impl Encoding {
    pub fn new(format: u32, ty: u32) -> Result<Self, u32> {
        let is_index = matches!(format, GL_COLOR_INDEX | GL_STENCIL_INDEX);
        let components = match format {
            GL_RED | GL_GREEN | GL_BLUE | GL_ALPHA | GL_LUMINANCE | GL_DEPTH_COMPONENT => 1,
            _ if is_index => 1,
            GL_LUMINANCE_ALPHA | GL_RG => 2,
            GL_RGB | GL_BGR => 3,
            GL_RGBA | GL_BGRA | GL_ABGR_EXT => 4,
            _ => return Err(INVALID_ENUM),
        };
        let (element_bytes, kind) = match ty {
            GL_UNSIGNED_BYTE => (1, Kind::Unsigned),
            GL_UNSIGNED_SHORT => (2, Kind::Unsigned),
            GL_UNSIGNED_INT => (4, Kind::Unsigned),
            GL_BYTE => (1, Kind::Signed),
            GL_SHORT => (2, Kind::Signed),
            GL_INT => (4, Kind::Signed),
            GL_FLOAT => (4, Kind::Float),
            GL_UNSIGNED_BYTE_3_3_2 => (1, Kind::Packed(&[3, 3, 2], false)),
            GL_UNSIGNED_BYTE_2_3_3_REV => (1, Kind::Packed(&[3, 3, 2], true)),
            GL_UNSIGNED_SHORT_5_6_5 => (2, Kind::Packed(&[5, 6, 5], false)),
            GL_UNSIGNED_SHORT_5_6_5_REV => (2, Kind::Packed(&[5, 6, 5], true)),
            GL_UNSIGNED_SHORT_4_4_4_4 => (2, Kind::Packed(&[4; 4], false)),
            GL_UNSIGNED_SHORT_4_4_4_4_REV => (2, Kind::Packed(&[4; 4], true)),
            GL_UNSIGNED_SHORT_5_5_5_1 => (2, Kind::Packed(&[5, 5, 5, 1], false)),
            GL_UNSIGNED_SHORT_1_5_5_5_REV => (2, Kind::Packed(&[5, 5, 5, 1], true)),
            GL_UNSIGNED_INT_8_8_8_8 => (4, Kind::Packed(&[8; 4], false)),
            GL_UNSIGNED_INT_8_8_8_8_REV => (4, Kind::Packed(&[8; 4], true)),
            GL_UNSIGNED_INT_10_10_10_2 => (4, Kind::Packed(&[10, 10, 10, 2], false)),
            GL_UNSIGNED_INT_2_10_10_10_REV => (4, Kind::Packed(&[10, 10, 10, 2], true)),
            _ => return Err(INVALID_ENUM),
        };
        match kind {
            Kind::Packed(widths, _) if widths.len() != components => Err(INVALID_OPERATION),
            _ => Ok(Self { components, element_bytes, kind, is_index }),
        }
    }

    fn values_per_element(self) -> usize {
        if matches!(self.kind, Kind::Packed(..)) { self.components } else { 1 }
    }

    /// The shift and the mask of each value in an element.
    fn fields(self) -> impl Iterator<Item = (u32, u32)> {
        let bits = 8 * self.element_bytes as u32;
        (0..self.values_per_element()).map(move |index| match self.kind {
            Kind::Packed(widths, reversed) => {
                let (before, width) = (widths[..index].iter().sum::<u32>(), widths[index]);
                (if reversed { before } else { bits - before - width }, (1 << width) - 1)
            }
            _ => (0, u32::MAX >> (32 - bits)),
        })
    }

    /// What stands for 1 in a field.
    fn unit(self, mask: u32) -> f64 {
        match self.kind {
            _ if self.is_index => 1.0,
            Kind::Signed => (mask / 2).into(),
            _ => mask.into(),
        }
    }

    fn decode(self, element: u32) -> impl Iterator<Item = f32> {
        self.fields().map(move |(shift, mask)| match self.kind {
            Kind::Float => f32::from_bits(element),
            Kind::Signed if element > mask / 2 => (f64::from((element | !mask) as i32) / self.unit(mask)) as f32,
            _ => (f64::from(element >> shift & mask) / self.unit(mask)) as f32,
        })
    }

    fn encode(self, values: &[f32]) -> u32 {
        let field = |((shift, mask), &value): ((u32, u32), &f32)| {
            let (whole, most) = ((f64::from(value) * self.unit(mask)).round(), f64::from(mask));
            match self.kind {
                Kind::Float => value.to_bits(),
                Kind::Signed => whole.clamp(-most / 2.0 - 0.5, most / 2.0 - 0.5) as i32 as u32 & mask,
                _ => (whole.min(most) as u32) << shift,
            }
        };
        self.fields().zip(values).map(field).sum()
    }

    /// Where each element of an image starts under the store `modes`, and whether its bytes are swapped.
    fn elements(self, size: Size, modes: [u32; 7], is_volume: bool) -> (impl Iterator<Item = usize>, bool) {
        let [swap, alignment, row_length, skip_pixels, skip_rows, image_height, skip_images] =
            modes.map(|name| state(name)[0] as usize);
        let or = |mode, size| if mode > 0 { mode } else { size };
        let per_pixel = self.components / self.values_per_element();
        let pixel = per_pixel * self.element_bytes;
        let row = (or(row_length, size[0]) * pixel).next_multiple_of(alignment.max(1));
        let image = if is_volume { or(image_height, size[1]) * row } else { 0 };
        let first = skip_images * image + skip_rows * row + skip_pixels * pixel;
        let rows = (0..size[2]).flat_map(move |z| (0..size[1]).map(move |y| first + z * image + y * row));
        let along = move |start| (0..size[0] * per_pixel).map(move |index| start + index * self.element_bytes);
        (rows.flat_map(along), swap != 0)
    }
}

#[rustfmt::skip]
const UNPACK: [u32; 7] = [
    GL_UNPACK_SWAP_BYTES, GL_UNPACK_ALIGNMENT, GL_UNPACK_ROW_LENGTH, GL_UNPACK_SKIP_PIXELS, GL_UNPACK_SKIP_ROWS,
    GL_UNPACK_IMAGE_HEIGHT, GL_UNPACK_SKIP_IMAGES,
];
#[rustfmt::skip]
const PACK: [u32; 7] = [
    GL_PACK_SWAP_BYTES, GL_PACK_ALIGNMENT, GL_PACK_ROW_LENGTH, GL_PACK_SKIP_PIXELS, GL_PACK_SKIP_ROWS,
    GL_PACK_IMAGE_HEIGHT, GL_PACK_SKIP_IMAGES,
];

impl Image {
    /// An image with room for its values, and none yet.
    fn reserve(size: Size, components: usize) -> Result<Self, u32> {
        let mut values = Vec::new();
        values.try_reserve_exact(size.into_iter().fold(components, usize::saturating_mul)).or(Err(OUT_OF_MEMORY))?;
        Ok(Self { size, components, values })
    }

    /// # Safety
    /// `data` holds such an image under the unpack modes.
    pub unsafe fn read(size: Size, encoding: Encoding, is_volume: bool, data: *const c_void) -> Result<Self, u32> {
        let mut image = Self::reserve(size, encoding.components)?;
        let (places, swapped) = encoding.elements(size, UNPACK, is_volume);
        for place in places {
            // SAFETY: the caller's promise.
            let bytes = unsafe { std::slice::from_raw_parts(data.cast::<u8>().add(place), encoding.element_bytes) };
            let push = |element, &byte| element << 8 | u32::from(byte);
            let element = if swapped { bytes.iter().fold(0, push) } else { bytes.iter().rfold(0, push) };
            image.values.extend(encoding.decode(element));
        }
        Ok(image)
    }

    /// # Safety
    /// `data` has room for this image under the pack modes.
    unsafe fn write(&self, encoding: Encoding, data: *mut c_void) {
        let (places, swapped) = encoding.elements(self.size, PACK, false);
        for (place, values) in places.zip(self.values.chunks(encoding.values_per_element())) {
            let bytes = &mut encoding.encode(values).to_le_bytes()[..encoding.element_bytes];
            if swapped {
                bytes.reverse();
            }
            // SAFETY: the caller's promise.
            unsafe { data.cast::<u8>().add(place).copy_from(bytes.as_ptr(), bytes.len()) };
        }
    }

    pub fn scaled(self, size: Size) -> Result<Self, u32> {
        (0..3).try_fold(self, |image, axis| image.scaled_along(axis, size[axis]))
    }

    /// Averages over a box as wide as a new pixel, or as an old one if that is wider, which interpolates linearly.
    fn scaled_along(self, axis: usize, length: usize) -> Result<Self, u32> {
        let old = self.size[axis];
        if old == length {
            return Ok(self);
        }
        let mut size = self.size;
        size[axis] = length;
        let mut scaled = Self::reserve(size, self.components)?;
        let (step, ratio) = (self.components * size[..axis].iter().product::<usize>(), old as f64 / length as f64);
        for line in self.values.chunks(step * old) {
            for index in 0..length {
                let (centre, reach) = ((index as f64 + 0.5) * ratio, ratio.max(1.0) / 2.0);
                let (from, to) = ((centre - reach).max(0.0), (centre + reach).min(old as f64));
                let start = scaled.values.len();
                scaled.values.resize(start + step, 0.0);
                for source in from as usize..to.ceil() as usize {
                    let weight = ((to.min(source as f64 + 1.0) - from.max(source as f64)) / (to - from)) as f32;
                    let pairs = scaled.values[start..].iter_mut().zip(&line[source * step..]);
                    pairs.for_each(|(sum, value)| *sum += weight * value);
                }
            }
        }
        Ok(scaled)
    }
}

pub fn checked_size(sides: [i32; 3]) -> Result<Size, u32> {
    if sides.iter().all(|&side| side > 0) { Ok(sides.map(|side| side as usize)) } else { Err(INVALID_VALUE) }
}

#[unsafe(no_mangle)]
unsafe extern "C" fn gluScaleImage(
    format: u32,
    width: i32,
    height: i32,
    ty: u32,
    data: *const c_void,
    new_width: i32,
    new_height: i32,
    new_type: u32,
    out: *mut c_void,
) -> u32 {
    let scale = || {
        let (from, to) = (Encoding::new(format, ty)?, Encoding::new(format, new_type)?);
        if [width, height, new_width, new_height].contains(&0) {
            return Ok(());
        }
        let (size, new_size) = (checked_size([width, height, 1])?, checked_size([new_width, new_height, 1])?);
        // SAFETY: the program gave images of these sizes.
        unsafe { Image::read(size, from, false, data)?.scaled(new_size)?.write(to, out) };
        Ok(())
    };
    scale().err().unwrap_or(0)
}
