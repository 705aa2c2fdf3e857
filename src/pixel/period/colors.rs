//! Images of floats, between a program's memory and the imaging operations.

use crate::pixel::element::{self, largest};
use crate::pixel::{
    BaseFormat, Clamp, ClientImage, ClientImageMut, Content, Encoding, InternalFormat, Layout, Luminance, PixelFormat,
    PixelType, StoreModes, Texels, Transfer, texel,
};
use crate::types::{Channels, Format, Result, Swizzle};

const fn floats(clamped: bool) -> Content {
    Content::Color {
        storage: Format::Rgba32Float,
        channels: Channels::Rgba,
        clamp: if clamped { Clamp::Unit } else { Clamp::None },
    }
}

/// Red, green, blue and alpha, in rows from the bottom up. They are not clamped.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Colors {
    pub size: [u32; 3],
    pub pixels: Vec<[f32; 4]>,
}

impl Colors {
    pub fn zeroed(size: [u32; 3]) -> Result<Self> {
        let count = size.iter().try_fold(1usize, |count, &length| count.checked_mul(length as usize));
        let pixels = count.and_then(|count| bytemuck::try_zeroed_vec(count).ok());
        Ok(Self {
            size,
            pixels: pixels.ok_or_else(|| gl_error!(OutOfMemory, "there is no memory for {size:?} colours"))?,
        })
    }

    /// The image must hold colours or colour indices.
    pub fn unpack(image: ClientImage<'_>, transfer: &Transfer) -> Result<Self> {
        let size @ [width, height, _] = image.layout().size();
        let mut colors = Self::zeroed(size)?;
        let slices = colors.pixels.chunks_exact_mut((width as usize * height as usize).max(1));
        for (z, slice) in (0..).zip(slices) {
            let flat = image.crop([0, 0, z], [width, height, 1]);
            let mut convert = flat.rows(floats(false), transfer);
            for (y, row) in slice.chunks_exact_mut(width as usize).enumerate() {
                convert(y, bytemuck::cast_slice_mut(row));
            }
        }
        Ok(colors)
    }

    /// As if a program had given them.
    pub fn view(&self) -> ClientImage<'_> {
        let encoding = Encoding::new(PixelFormat::Rgba, PixelType::Float);
        let layout = encoding.and_then(|encoding| Layout::new(encoding, self.size, StoreModes::TIGHT)).ok();
        let image = layout.and_then(|layout| ClientImage::new(layout, bytemuck::cast_slice(&self.pixels)));
        image.expect("the pixels are all in memory")
    }

    /// Fills the part of `image` at `offset`. There must be some colours, and room for them.
    pub fn pack(&self, image: &mut ClientImageMut<'_>, offset: [u32; 3], clamped: bool, luminance: Luminance) {
        let [width, height, _] = self.size;
        for (z, slice) in (offset[2]..).zip(self.pixels.chunks_exact(width as usize * height as usize)) {
            let stride = size_of::<[f32; 4]>() * width as usize;
            let texels = Texels { content: floats(clamped), bytes: bytemuck::cast_slice(slice), stride };
            image.crop([offset[0], offset[1], z], [width, height, 1]).pack(texels, &Transfer::default(), luminance);
        }
    }

    /// Repeats luminance and intensity in each component that they stand for.
    pub fn spread(&mut self, format: InternalFormat) {
        let swizzle = Swizzle::sampled(format.channels(), Format::Rgba8);
        self.pixels.iter_mut().for_each(|color| *color = swizzle.apply(*color));
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct ScaleBias {
    pub scale: [f32; 4],
    pub bias: [f32; 4],
}

impl Default for ScaleBias {
    fn default() -> Self {
        Self { scale: [1.0; 4], bias: [0.0; 4] }
    }
}

impl ScaleBias {
    pub fn apply(self, colors: &mut [[f32; 4]]) {
        colors.iter_mut().for_each(|color| *color = std::array::from_fn(|i| color[i] * self.scale[i] + self.bias[i]));
    }
}

impl InternalFormat {
    /// Whether it is one of OpenGL 1.1's named formats of colours, which are those that tables and filters can have.
    pub(crate) fn suits_tables(self) -> bool {
        let is_later = self.is_gl3()
            || self == Self::Rgb565
            || self.is_float()
            || self.is_srgb()
            || matches!(self.base(), BaseFormat::Red | BaseFormat::Rg);
        self.is_color_renderable() && !is_later && !self.is_component_count()
    }

    /// The components of a colour that a table or filter of this format changes (tables 3.13 and 3.14).
    pub(crate) fn changed_components(self) -> [bool; 4] {
        let base = self.base();
        let color = base != BaseFormat::Alpha;
        [color, color, color, !matches!(base, BaseFormat::Luminance | BaseFormat::Rgb)]
    }

    /// The components in which a query returns those of this format (table 6.1).
    pub(super) fn returned_components(self) -> [bool; 4] {
        texel::present(self.channels())
    }
}

/// How the numbers of a query become integers.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Numbers {
    /// The type's range stands for 0 to 1, or for -1 to 1 if it has a sign.
    Fractions,
    /// They stay as they are, as far as the type goes.
    Counts,
}

impl ClientImageMut<'_> {
    /// Fills a flat image, which is not empty, with the entries of a table or filter. Components that its `format`
    /// lacks are zero.
    pub fn set_entries<T: Copy + Into<f64>>(&mut self, entries: &[[T; 4]], format: InternalFormat, numbers: Numbers) {
        let (layout, present) = (self.layout, format.returned_components());
        let (places, ty) = (layout.encoding.format().places(), layout.encoding.ty());
        let bits = 8 * ty.unit_bytes() as u32;
        for (y, entries) in (0..).zip(entries.chunks_exact(layout.width())) {
            let component = |entry: &[T; 4], place: usize| if present[place] { entry[place].into() } else { 0.0 };
            let values = entries.iter().flat_map(|entry| places.iter().map(move |&place| component(entry, place)));
            let row = &mut self.bytes[layout.row(y, 0)];
            let limited = |count: f64, bits| (count as u32).min(largest(bits));
            match (ty, numbers) {
                (PixelType::Byte | PixelType::Short | PixelType::Int, Numbers::Fractions) => {
                    let half = f64::from(largest(bits)) / 2.0;
                    element::store(&layout, row, values.map(|it| (it.clamp(-1.0, 1.0) * half).floor() as i32 as u32));
                }
                (PixelType::Byte | PixelType::Short | PixelType::Int, Numbers::Counts) => {
                    element::store(&layout, row, values.map(|count| limited(count, bits - 1)));
                }
                (PixelType::UnsignedByte | PixelType::UnsignedShort | PixelType::UnsignedInt, Numbers::Counts) => {
                    element::store(&layout, row, values.map(|count| limited(count, bits)));
                }
                (_, Numbers::Counts) if ty.fields().len() == places.len() => {
                    let fields = ty.fields().iter().cycle();
                    let fractions = values.zip(fields).map(|(count, &(_, bits))| count as f32 / largest(bits) as f32);
                    element::write_components(&layout, row, &fractions.collect::<Vec<_>>());
                }
                _ => element::write_components(&layout, row, &values.map(|it| it as f32).collect::<Vec<_>>()),
            }
        }
    }
}
