//! Converts the elements of one array to floats, with a loop that is chosen when the array is specified.

use std::ops::Range;

use super::component::{Component, Fixed, Half};
use super::memory::Pointer;
use super::packed::unpack;
use crate::gl::Result;
use crate::shader::{Scalar, VertexFormat};

gl_enum! {
    /// The type of the components of an array.
    pub enum DataType: "a type of array data" {
        Byte = GL_BYTE,
        UnsignedByte = GL_UNSIGNED_BYTE,
        Short = GL_SHORT,
        UnsignedShort = GL_UNSIGNED_SHORT,
        Int = GL_INT,
        UnsignedInt = GL_UNSIGNED_INT,
        Float = GL_FLOAT,
        Double = GL_DOUBLE,
        HalfFloat = GL_HALF_FLOAT,
        Int2101010Rev = GL_INT_2_10_10_10_REV,
        UnsignedInt2101010Rev = GL_UNSIGNED_INT_2_10_10_10_REV,
        /// Only in OpenGL ES.
        Fixed = GL_FIXED,
    }
}

/// What absent components are, and what an element past the end of its memory reads as.
pub(super) const ABSENT: [f32; 4] = [0.0, 0.0, 0.0, 1.0];

/// Converts elements that lie `stride` bytes apart into every `step`th place of `out`, until either ends.
type Convert = fn(bytes: &[u8], stride: usize, out: &mut [[f32; 4]], step: usize);

fn convert<T: Component, const SIZE: usize, const NORMALIZED: bool>(
    bytes: &[u8],
    stride: usize,
    out: &mut [[f32; 4]],
    step: usize,
) {
    let (mut from, mut to) = (0, 0);
    while let (Some(element), Some(out)) = (bytes.get(from..from + SIZE * size_of::<T>()), out.get_mut(to)) {
        let components: [T; SIZE] = bytemuck::pod_read_unaligned(element);
        let mut value = ABSENT;
        for (value, component) in value.iter_mut().zip(components) {
            *value = if NORMALIZED { component.normalized() } else { component.plain() };
        }
        *out = value;
        from += stride;
        to += step;
    }
}

/// As [`convert`], for any conversion of an element of so many bytes.
fn convert_each(
    length: usize,
    bytes: &[u8],
    stride: usize,
    out: &mut [[f32; 4]],
    step: usize,
    value: impl Fn(&[u8]) -> [f32; 4],
) {
    let elements = (0..).map_while(|index: usize| bytes.get(index * stride..index * stride + length));
    out.iter_mut().step_by(step).zip(elements).for_each(|(out, element)| *out = value(element));
}

fn convert_packed<const SIGNED: bool, const NORMALIZED: bool>(
    bytes: &[u8],
    stride: usize,
    out: &mut [[f32; 4]],
    step: usize,
) {
    convert_each(4, bytes, stride, out, step, |word| unpack(bytemuck::pod_read_unaligned(word), SIGNED, NORMALIZED));
}

/// Registers hold the bits of integers.
fn convert_integers<T: Component + Into<i64>, const SIZE: usize>(
    bytes: &[u8],
    stride: usize,
    out: &mut [[f32; 4]],
    step: usize,
) {
    convert_each(SIZE * size_of::<T>(), bytes, stride, out, step, |element| {
        let components: [T; SIZE] = bytemuck::pod_read_unaligned(element);
        std::array::from_fn(|at| f32::from_bits(components.get(at).map_or((at == 3).into(), |&it| it.into() as u32)))
    });
}

/// How the components of an element are stored.
#[derive(Clone, Copy)]
pub(super) struct Format {
    /// From 1 to 4.
    pub size: u8,
    pub ty: DataType,
    pub normalized: bool,
    /// It was given by `glVertexAttribIPointer`.
    pub integer: bool,
    pub bgra: bool,
    /// For the weights of `GL_ARB_vertex_blend`: whether the first absent one makes their sum 1. Others are 0.
    #[cfg(feature = "period")]
    pub completion: Option<bool>,
    bytes: u8,
    convert: Convert,
}

impl Format {
    pub fn new(size: u8, ty: DataType, normalized: bool) -> Self {
        fn choose<T: Component>(size: u8, normalized: bool) -> (u8, Convert) {
            let convert = match (size, normalized) {
                (1, false) => convert::<T, 1, false>,
                (2, false) => convert::<T, 2, false>,
                (3, false) => convert::<T, 3, false>,
                (_, false) => convert::<T, 4, false>,
                (1, true) => convert::<T, 1, true>,
                (2, true) => convert::<T, 2, true>,
                (3, true) => convert::<T, 3, true>,
                (_, true) => convert::<T, 4, true>,
            };
            (size * size_of::<T>() as u8, convert)
        }
        let (bytes, convert) = match ty {
            DataType::Byte => choose::<i8>(size, normalized),
            DataType::UnsignedByte => choose::<u8>(size, normalized),
            DataType::Short => choose::<i16>(size, normalized),
            DataType::UnsignedShort => choose::<u16>(size, normalized),
            DataType::Int => choose::<i32>(size, normalized),
            DataType::UnsignedInt => choose::<u32>(size, normalized),
            DataType::Float => choose::<f32>(size, normalized),
            DataType::Double => choose::<f64>(size, normalized),
            DataType::HalfFloat if cfg!(feature = "gl3") => choose::<Half>(size, false),
            DataType::Fixed if cfg!(feature = "gl3") => choose::<Fixed>(size, false),
            DataType::Int2101010Rev if normalized => (4, convert_packed::<true, true> as Convert),
            DataType::Int2101010Rev => (4, convert_packed::<true, false> as Convert),
            _ if normalized => (4, convert_packed::<false, true> as Convert),
            _ => (4, convert_packed::<false, false> as Convert),
        };
        Self {
            size,
            ty,
            normalized,
            integer: false,
            bgra: false,
            #[cfg(feature = "period")]
            completion: None,
            bytes,
            convert,
        }
    }

    /// `None` unless the type is one of integers.
    pub fn of_integers(size: u8, ty: DataType) -> Option<Self> {
        fn choose<T: Component + Into<i64>>(size: u8) -> Convert {
            let by_size: [Convert; 4] = [
                convert_integers::<T, 1>,
                convert_integers::<T, 2>,
                convert_integers::<T, 3>,
                convert_integers::<T, 4>,
            ];
            by_size[usize::from(size) - 1]
        }
        let convert = match ty {
            DataType::Byte => choose::<i8>(size),
            DataType::UnsignedByte => choose::<u8>(size),
            DataType::Short => choose::<i16>(size),
            DataType::UnsignedShort => choose::<u16>(size),
            DataType::Int => choose::<i32>(size),
            DataType::UnsignedInt => choose::<u32>(size),
            _ => return None,
        };
        Some(Self { integer: true, convert, ..Self::new(size, ty, false) })
    }

    #[inline]
    fn convert(&self, bytes: &[u8], stride: usize, out: &mut [[f32; 4]], step: usize) {
        (self.convert)(bytes, stride, out, step);
        if self.bgra {
            out.iter_mut().step_by(step).for_each(|color| color.swap(0, 2));
        }
        #[cfg(feature = "period")]
        if let Some(sums_to_one) = self.completion {
            for weights in out.iter_mut().step_by(step) {
                *weights = crate::gl::period::completed_weights(&weights[..self.size.into()], sums_to_one);
            }
        }
    }

    /// The same format for the device, if it can fetch it.
    pub fn stored(&self) -> Option<VertexFormat> {
        #[cfg(feature = "period")]
        if self.completion.is_some() && self.size < 4 {
            return None;
        }
        let scalar = match self.ty {
            DataType::Byte => Scalar::I8,
            DataType::UnsignedByte => Scalar::U8,
            DataType::Short => Scalar::I16,
            DataType::UnsignedShort => Scalar::U16,
            DataType::Int => Scalar::I32,
            DataType::UnsignedInt => Scalar::U32,
            DataType::Float => Scalar::F32,
            DataType::Double | DataType::Fixed => return None,
            DataType::HalfFloat => Scalar::F16,
            DataType::Int2101010Rev => Scalar::I10,
            DataType::UnsignedInt2101010Rev => Scalar::U10,
        };
        let normalized = self.normalized && !matches!(scalar, Scalar::F32 | Scalar::F16);
        Some(VertexFormat { scalar, size: self.size, normalized, integer: self.integer, bgra: self.bgra })
    }
}

/// One vertex array.
#[derive(Clone)]
pub(super) struct Array {
    pub format: Format,
    /// As it was given: 0 means tightly packed.
    pub stride: u32,
    pub pointer: Pointer,
}

impl Array {
    pub fn pitch(&self) -> usize {
        if self.stride == 0 { self.format.bytes.into() } else { self.stride as usize }
    }

    /// The bytes that hold these elements.
    pub fn extent(&self, elements: Range<usize>) -> Range<usize> {
        let start_of = |element: usize| element.saturating_mul(self.pitch()).saturating_add(self.pointer.offset);
        start_of(elements.start)..start_of(elements.end.saturating_sub(1)).saturating_add(self.format.bytes.into())
    }

    /// How many of these elements its memory holds.
    pub fn available(&self, elements: Range<usize>) -> Result<usize> {
        let extent = self.extent(elements.clone());
        let length = match self.pointer.source.buffer() {
            Some(buffer) => extent.end.min(buffer.lock().size()).saturating_sub(extent.start),
            None => self.pointer.source.read(|bytes| bytes.get(extent).len())?,
        };
        let after_first = length.checked_sub(self.format.bytes.into());
        Ok(after_first.map_or(0, |bytes| bytes / self.pitch() + 1).min(elements.len()))
    }

    /// Whether these elements are in a buffer object, in a form that the device can read.
    pub fn is_stored(&self, elements: Range<usize>) -> bool {
        let holds = |buffer: &crate::gl::buffer::SharedBuffer| self.extent(elements).end <= buffer.lock().size();
        let is_aligned = (self.pitch() | self.pointer.offset).is_multiple_of(4);
        is_aligned && self.format.stored().is_some() && self.pointer.source.buffer().is_some_and(holds)
    }

    /// Converts a run of elements into every `step`th place of `out`. Places for elements that do not exist are skipped.
    pub fn fetch(&self, elements: Range<usize>, out: &mut [[f32; 4]], step: usize) -> Result {
        let extent = self.extent(elements);
        self.pointer.source.read(|bytes| self.format.convert(bytes.get(extent), self.pitch(), out, step))
    }

    /// As [`Array::fetch`], for scattered elements.
    pub fn gather(&self, elements: &[u32], out: &mut [[f32; 4]], step: usize) -> Result {
        self.pointer.source.read(|bytes| {
            for (&element, out) in elements.iter().zip(out.chunks_mut(step)) {
                let element = element as usize;
                let extent = self.extent(element..element.saturating_add(1));
                self.format.convert(bytes.get(extent), self.pitch(), out, step);
            }
        })
    }
}
