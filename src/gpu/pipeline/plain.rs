//! wgpu's descriptions as bytes. A change here needs a new [`super::journal::HEADER`].

use wgpu::{BindingType, TextureSampleType};

/// What can be written out and read back.
pub(super) trait Plain: Sized {
    /// `None` for a value that the tables here lack.
    fn put(&self, out: &mut Vec<u8>) -> Option<()>;
    fn take(input: &mut &[u8]) -> Option<Self>;
}

macro_rules! numbers {
    ($($ty:ty),+) => {$(
        impl Plain for $ty {
            fn put(&self, out: &mut Vec<u8>) -> Option<()> {
                out.extend(self.to_le_bytes());
                Some(())
            }

            fn take(input: &mut &[u8]) -> Option<Self> {
                let (bytes, rest) = input.split_first_chunk()?;
                *input = rest;
                Some(Self::from_le_bytes(*bytes))
            }
        }
    )+};
}

/// Each value is its place in a list.
macro_rules! listed {
    ($($ty:ty: $values:expr;)+) => {$(
        impl Plain for $ty {
            fn put(&self, out: &mut Vec<u8>) -> Option<()> {
                ($values.iter().position(|value| value == self)? as u8).put(out)
            }

            fn take(input: &mut &[u8]) -> Option<Self> {
                $values.get(usize::from(u8::take(input)?)).copied()
            }
        }
    )+};
}

macro_rules! variants {
    ($($ty:ident { $($variant:ident),+ $(,)? })+) => { listed! { $(wgpu::$ty: [$(wgpu::$ty::$variant),+];)+ } };
}

macro_rules! fields {
    ($($ty:ty { $($field:ident),+ $(,)? })+) => {$(
        impl Plain for $ty {
            fn put(&self, out: &mut Vec<u8>) -> Option<()> {
                $(self.$field.put(out)?;)+
                Some(())
            }

            fn take(input: &mut &[u8]) -> Option<Self> {
                Some(Self { $($field: Plain::take(input)?),+ })
            }
        }
    )+};
}
pub(super) use fields;

numbers!(u8, u32, i32, u64, u128, f32);

listed! {
    bool: [false, true];
    wgpu::ShaderStages: [wgpu::ShaderStages::VERTEX, wgpu::ShaderStages::FRAGMENT, wgpu::ShaderStages::COMPUTE];
    wgpu::ColorWrites: std::array::from_fn::<_, 16, _>(|bits| wgpu::ColorWrites::from_bits_truncate(bits as u32));
    wgpu::BufferBindingType: [
        wgpu::BufferBindingType::Uniform,
        wgpu::BufferBindingType::Storage { read_only: true },
        wgpu::BufferBindingType::Storage { read_only: false },
    ];
    TextureSampleType: [
        TextureSampleType::Float { filterable: false },
        TextureSampleType::Float { filterable: true },
        TextureSampleType::Depth,
        TextureSampleType::Uint,
        TextureSampleType::Sint,
    ];
}

variants! {
    BlendFactor {
        Zero, One, Src, OneMinusSrc, SrcAlpha, OneMinusSrcAlpha, Dst, OneMinusDst, DstAlpha, OneMinusDstAlpha,
        SrcAlphaSaturated, Constant, OneMinusConstant, Src1, OneMinusSrc1, Src1Alpha, OneMinusSrc1Alpha,
    }
    BlendOperation { Add, Subtract, ReverseSubtract, Min, Max }
    CompareFunction { Never, Less, Equal, LessEqual, Greater, NotEqual, GreaterEqual, Always }
    Face { Front, Back }
    FrontFace { Ccw, Cw }
    IndexFormat { Uint16, Uint32 }
    PolygonMode { Fill, Line, Point }
    PrimitiveTopology { PointList, LineList, LineStrip, TriangleList, TriangleStrip }
    SamplerBindingType { Filtering, NonFiltering, Comparison }
    StencilOperation { Keep, Zero, Replace, Invert, IncrementClamp, DecrementClamp, IncrementWrap, DecrementWrap }
    TextureFormat {
        Depth16Unorm, Depth24PlusStencil8, Depth32Float, Depth32FloatStencil8, R16Float, R16Unorm, R32Float, R8Unorm,
        Rg8Unorm, Rgb10a2Unorm, Rgba16Float, Rgba16Unorm, Rgba32Float, Rgba8Unorm, Rgba8UnormSrgb,
        Rgba8Snorm, Rgba16Snorm, Rg11b10Ufloat, R8Uint, R8Sint, R16Uint, R16Sint, R32Uint, R32Sint, Rgba8Uint, Rgba8Sint,
        Rgba16Uint, Rgba16Sint, Rgba32Uint, Rgba32Sint, Rgb10a2Uint,
    }
    TextureViewDimension { D1, D2, D2Array, Cube, CubeArray, D3 }
    VertexFormat {
        Float32, Float32x2, Float32x3, Float32x4, Sint16, Sint16x2, Sint16x4, Sint32, Sint32x2, Sint32x3, Sint32x4,
        Sint8, Sint8x2, Sint8x4, Uint16, Uint16x2, Uint16x4, Uint32, Uint32x2, Uint32x3, Uint32x4, Uint8, Uint8x2,
        Uint8x4, Unorm16, Unorm16x2, Unorm16x4, Unorm8, Unorm8x2, Unorm8x4, Float16, Float16x2, Float16x4,
    }
    VertexStepMode { Vertex, Instance }
}

fields! {
    wgpu::BlendComponent { src_factor, dst_factor, operation }
    wgpu::BlendState { color, alpha }
    wgpu::ColorTargetState { format, blend, write_mask }
    wgpu::DepthBiasState { constant, slope_scale, clamp }
    wgpu::DepthStencilState { format, depth_write_enabled, depth_compare, stencil, bias }
    wgpu::MultisampleState { count, mask, alpha_to_coverage_enabled }
    wgpu::PrimitiveState {
        topology, strip_index_format, front_face, cull_mode, unclipped_depth, polygon_mode, conservative,
    }
    wgpu::StencilFaceState { compare, fail_op, depth_fail_op, pass_op }
    wgpu::StencilState { front, back, read_mask, write_mask }
    wgpu::VertexAttribute { format, offset, shader_location }
}

impl Plain for wgpu::BindGroupLayoutEntry {
    fn put(&self, out: &mut Vec<u8>) -> Option<()> {
        (self.binding, self.visibility).put(out)?;
        match self.ty {
            _ if self.count.is_some() => None,
            BindingType::Sampler(ty) => (0u8, ty).put(out),
            BindingType::Texture { sample_type, view_dimension, multisampled } => {
                (1u8, (sample_type, (view_dimension, multisampled))).put(out)
            }
            BindingType::Buffer { ty, has_dynamic_offset, min_binding_size: None } => {
                (2u8, (ty, has_dynamic_offset)).put(out)
            }
            _ => None,
        }
    }

    fn take(input: &mut &[u8]) -> Option<Self> {
        let ((binding, visibility), kind): (_, u8) = Plain::take(input)?;
        let ty = match kind {
            0 => BindingType::Sampler(Plain::take(input)?),
            1 => {
                let (sample_type, (view_dimension, multisampled)) = Plain::take(input)?;
                BindingType::Texture { sample_type, view_dimension, multisampled }
            }
            _ => {
                let (ty, has_dynamic_offset) = Plain::take(input)?;
                BindingType::Buffer { ty, has_dynamic_offset, min_binding_size: None }
            }
        };
        Some(Self { binding, visibility, ty, count: None })
    }
}

impl<A: Plain, B: Plain> Plain for (A, B) {
    fn put(&self, out: &mut Vec<u8>) -> Option<()> {
        self.0.put(out).and_then(|()| self.1.put(out))
    }

    fn take(input: &mut &[u8]) -> Option<Self> {
        Some((A::take(input)?, B::take(input)?))
    }
}

impl<T: Plain> Plain for Option<T> {
    fn put(&self, out: &mut Vec<u8>) -> Option<()> {
        self.is_some().put(out)?;
        self.iter().try_for_each(|value| value.put(out))
    }

    fn take(input: &mut &[u8]) -> Option<Self> {
        if bool::take(input)? { T::take(input).map(Some) } else { Some(None) }
    }
}

impl<T: Plain> Plain for Vec<T> {
    fn put(&self, out: &mut Vec<u8>) -> Option<()> {
        (self.len() as u32).put(out)?;
        self.iter().try_for_each(|item| item.put(out))
    }

    fn take(input: &mut &[u8]) -> Option<Self> {
        (0..u32::take(input)?).map(|_| T::take(input)).collect()
    }
}

/// As a `Vec<u8>` is written, but at once.
pub(super) fn put_bytes(bytes: &[u8], out: &mut Vec<u8>) {
    out.extend((bytes.len() as u32).to_le_bytes());
    out.extend_from_slice(bytes);
}

pub(super) fn take_bytes<'a>(input: &mut &'a [u8]) -> Option<&'a [u8]> {
    let length = u32::take(input)? as usize;
    input.split_off(..length)
}
