//! Images in a program's memory, as numbers that can be scaled.

use relicgl::raw::*;
use relicgl::{
    ClientAttribMask, Context, Error, ErrorCode, PixelDirection, PixelFormat, PixelStoreParameter, PixelType, Result,
    StateName,
};

pub(crate) type Size = [usize; 3];

/// An image in memory. It is read under the context's unpack modes.
#[derive(Clone, Copy, Debug)]
pub struct Image<'a> {
    /// Width, height and depth. Those that it does not have are 1.
    pub size: [u32; 3],
    /// Any but depth with stencil.
    pub format: PixelFormat,
    /// Any but bitmaps, half floats and packed depth.
    pub ty: PixelType,
    /// At least as many as the image spans.
    pub bytes: &'a [u8],
}

/// Components in the order of their format, with nothing between pixels or rows.
pub(crate) struct Floats {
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
struct Encoding {
    components: usize,
    element_bytes: usize,
    kind: Kind,
    /// Indices are whole numbers, where other values are fractions of their type's range.
    is_index: bool,
}

impl Encoding {
    fn new(format: PixelFormat, ty: PixelType) -> Result<Self> {
        let refused = |code| Err(Error::new(code, format_args!("GLU cannot scale images of {format} and {ty}")));
        let (format, ty) = (u32::from(format), u32::from(ty));
        let is_index = matches!(format, GL_COLOR_INDEX | GL_STENCIL_INDEX);
        let components = match format {
            GL_RED | GL_GREEN | GL_BLUE | GL_ALPHA | GL_LUMINANCE | GL_DEPTH_COMPONENT => 1,
            _ if is_index => 1,
            GL_LUMINANCE_ALPHA | GL_RG => 2,
            GL_RGB | GL_BGR => 3,
            GL_RGBA | GL_BGRA | GL_ABGR_EXT => 4,
            _ => return refused(ErrorCode::InvalidEnum),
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
            _ => return refused(ErrorCode::InvalidEnum),
        };
        match kind {
            Kind::Packed(widths, _) if widths.len() != components => refused(ErrorCode::InvalidOperation),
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
    fn elements(self, size: Size, modes: [usize; 7], is_volume: bool) -> (impl Iterator<Item = usize>, bool) {
        let [swap, alignment, row_length, skip_pixels, skip_rows, image_height, skip_images] = modes;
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

fn modes(gl: &Context, names: [u32; 7]) -> Result<[usize; 7]> {
    let mut values = [0; 7];
    for (value, name) in values.iter_mut().zip(names) {
        *value = gl.get(StateName::try_from(name)?)?.doubles()[0] as usize;
    }
    Ok(values)
}

fn check_length(span: usize, length: usize) -> Result {
    let too_short = || format!("the image spans {span} bytes, and there are only {length}");
    if length < span { Err(Error::new(ErrorCode::InvalidOperation, too_short())) } else { Ok(()) }
}

impl Floats {
    /// An image with room for its values, and none yet.
    fn reserve(size: Size, components: usize) -> Result<Self> {
        let mut values = Vec::new();
        values
            .try_reserve_exact(size.into_iter().fold(components, usize::saturating_mul))
            .map_err(|cause| Error::new(ErrorCode::OutOfMemory, cause))?;
        Ok(Self { size, components, values })
    }

    /// The modes for volumes only count with three `axes`.
    pub fn read(gl: &Context, source: &Image<'_>, axes: usize) -> Result<Self> {
        let (size, encoding) = (source.checked_size(axes)?, Encoding::new(source.format, source.ty)?);
        check_length(gl.unpack_span(&source.size[..axes], source.format, source.ty)?, source.bytes.len())?;
        let mut image = Self::reserve(size, encoding.components)?;
        let (places, swapped) = encoding.elements(size, modes(gl, UNPACK)?, axes == 3);
        for place in places {
            let bytes = &source.bytes[place..][..encoding.element_bytes];
            let push = |element, &byte| element << 8 | u32::from(byte);
            let element = if swapped { bytes.iter().fold(0, push) } else { bytes.iter().rfold(0, push) };
            image.values.extend(encoding.decode(element));
        }
        Ok(image)
    }

    fn write(&self, encoding: Encoding, modes: [usize; 7], out: &mut [u8]) {
        let (places, swapped) = encoding.elements(self.size, modes, false);
        for (place, values) in places.zip(self.values.chunks(encoding.values_per_element())) {
            let bytes = &mut encoding.encode(values).to_le_bytes()[..encoding.element_bytes];
            if swapped {
                bytes.reverse();
            }
            out[place..][..bytes.len()].copy_from_slice(bytes);
        }
    }

    pub fn scaled(self, size: Size) -> Result<Self> {
        (0..3).try_fold(self, |image, axis| image.scaled_along(axis, size[axis]))
    }

    /// Averages over a box as wide as a new pixel, or as an old one if that is wider, which interpolates linearly.
    fn scaled_along(self, axis: usize, length: usize) -> Result<Self> {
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

impl Image<'_> {
    pub(crate) fn checked_size(&self, axes: usize) -> Result<Size> {
        let fits = !self.size.contains(&0) && self.size[axes..].iter().all(|&side| side == 1);
        require!(fits, "{:?} is not the size of an image with {axes} axes", self.size);
        Ok(self.size.map(|side| side as usize))
    }
}

/// `gluScaleImage`: writes a flat image in another size and type, under the pack modes. Shrinking averages, and
/// enlarging interpolates.
pub fn scale_image(gl: &Context, image: Image<'_>, size: [u32; 2], ty: PixelType, out: &mut [u8]) -> Result {
    let encoding = Encoding::new(image.format, image.ty).and(Encoding::new(image.format, ty))?;
    if image.size.contains(&0) || size.contains(&0) {
        return Ok(());
    }
    check_length(gl.pack_span(&size, image.format, ty)?, out.len())?;
    let scaled = Floats::read(gl, &image, 2)?.scaled([size[0] as usize, size[1] as usize, 1])?;
    scaled.write(encoding, modes(gl, PACK)?, out);
    Ok(())
}

/// Runs `upload` with the unpack modes of tightly packed memory.
pub fn with_tight_rows(gl: &mut Context, upload: impl FnOnce(&mut Context) -> Result) -> Result {
    use PixelStoreParameter::*;
    const TIGHT: [PixelStoreParameter; 8] = [
        Alignment(1),
        SwapBytes(false),
        LsbFirst(false),
        RowLength(0),
        ImageHeight(0),
        SkipPixels(0),
        SkipRows(0),
        SkipImages(0),
    ];
    gl.push_client_attrib(ClientAttribMask::PIXEL_STORE)?;
    let uploaded =
        TIGHT.into_iter().try_for_each(|mode| gl.pixel_store(PixelDirection::Unpack, mode)).and_then(|()| upload(gl));
    gl.pop_client_attrib().and(uploaded)
}
