//! The kinds of texture, the images that they consist of, and the sizes that each allows.

use crate::gpu::{Dimension, Limits};

gl_enum! {
    /// A kind of texture.
    pub enum TextureTarget: "a texture target" {
        Texture1D = GL_TEXTURE_1D,
        Texture2D = GL_TEXTURE_2D,
        Texture3D = GL_TEXTURE_3D,
        CubeMap = GL_TEXTURE_CUBE_MAP,
        Rectangle = GL_TEXTURE_RECTANGLE_ARB,
        Texture1DArray = GL_TEXTURE_1D_ARRAY,
        Texture2DArray = GL_TEXTURE_2D_ARRAY,
        Buffer = GL_TEXTURE_BUFFER,
        Texture2DMultisample = GL_TEXTURE_2D_MULTISAMPLE,
        Texture2DMultisampleArray = GL_TEXTURE_2D_MULTISAMPLE_ARRAY,
    }
}

gl_enum! {
    /// A kind of texture, or one face of a cube map: with a level, it names one image.
    pub enum ImageTarget: "the target of a texture image" {
        Texture1D = GL_TEXTURE_1D,
        Texture2D = GL_TEXTURE_2D,
        Texture3D = GL_TEXTURE_3D,
        Rectangle = GL_TEXTURE_RECTANGLE_ARB,
        PositiveX = GL_TEXTURE_CUBE_MAP_POSITIVE_X,
        NegativeX = GL_TEXTURE_CUBE_MAP_NEGATIVE_X,
        PositiveY = GL_TEXTURE_CUBE_MAP_POSITIVE_Y,
        NegativeY = GL_TEXTURE_CUBE_MAP_NEGATIVE_Y,
        PositiveZ = GL_TEXTURE_CUBE_MAP_POSITIVE_Z,
        NegativeZ = GL_TEXTURE_CUBE_MAP_NEGATIVE_Z,
        Texture1DArray = GL_TEXTURE_1D_ARRAY,
        Texture2DArray = GL_TEXTURE_2D_ARRAY,
        Buffer = GL_TEXTURE_BUFFER,
        Texture2DMultisample = GL_TEXTURE_2D_MULTISAMPLE,
        Texture2DMultisampleArray = GL_TEXTURE_2D_MULTISAMPLE_ARRAY,
    }
}

/// Each target with its dimension, in the order of their variants.
const TARGETS: [(TextureTarget, Dimension); 10] = [
    (TextureTarget::Texture1D, Dimension::D1),
    (TextureTarget::Texture2D, Dimension::D2),
    (TextureTarget::Texture3D, Dimension::D3),
    (TextureTarget::CubeMap, Dimension::Cube),
    (TextureTarget::Rectangle, Dimension::Rectangle),
    (TextureTarget::Texture1DArray, Dimension::D1Array),
    (TextureTarget::Texture2DArray, Dimension::D2Array),
    (TextureTarget::Buffer, Dimension::Buffer),
    (TextureTarget::Texture2DMultisample, Dimension::D2Multisample),
    (TextureTarget::Texture2DMultisampleArray, Dimension::D2MultisampleArray),
];

impl TextureTarget {
    pub(super) const COUNT: usize = TARGETS.len();
    /// So many of them, which come first, are OpenGL 2.1's.
    pub(super) const OLD: usize = Self::Texture1DArray as usize;

    pub(super) fn all() -> [Self; Self::COUNT] {
        TARGETS.map(|(target, _)| target)
    }

    /// How many of width, height and depth its images have. The last of an array's counts its layers.
    pub fn axes(self) -> usize {
        match self {
            Self::Texture1D | Self::Buffer => 1,
            Self::Texture3D | Self::Texture2DArray | Self::Texture2DMultisampleArray => 3,
            _ => 2,
        }
    }

    /// Those axes along which texels are filtered, have borders, and halve with each level.
    pub(super) fn filtered_axes(self) -> usize {
        self.axes() - usize::from(self.is_array())
    }

    pub(crate) fn is_gl3(self) -> bool {
        self as usize >= Self::OLD
    }

    pub(crate) fn is_array(self) -> bool {
        cfg!(feature = "gl3")
            && matches!(self, Self::Texture1DArray | Self::Texture2DArray | Self::Texture2DMultisampleArray)
    }

    pub(crate) fn is_multisample(self) -> bool {
        cfg!(feature = "gl3") && matches!(self, Self::Texture2DMultisample | Self::Texture2DMultisampleArray)
    }

    /// Whether its texels can only be fetched: they have no levels, and pixels are neither given nor taken.
    pub(super) fn is_only_fetched(self) -> bool {
        self.is_multisample() || self == Self::Buffer
    }

    pub(crate) fn of(dimension: Dimension) -> Self {
        TARGETS.iter().find(|it| it.1 == dimension).map_or(Self::Texture2D, |it| it.0)
    }

    pub(super) fn faces(self) -> u32 {
        if self == Self::CubeMap { 6 } else { 1 }
    }

    /// The largest width, height or depth of level 0.
    pub(crate) fn max_size(self, limits: &Limits) -> u32 {
        if self == Self::Texture3D { limits.texture_3d_size } else { limits.texture_size }
    }

    /// The most layers or slices that an image can have.
    pub(crate) fn max_layers(self, limits: &Limits) -> u32 {
        match self {
            Self::Texture3D => limits.texture_3d_size,
            _ if self.is_array() => limits.array_layers,
            _ => 1,
        }
    }

    /// The last level that an image can be given for.
    pub(crate) fn max_level(self, limits: &Limits) -> u32 {
        if self == Self::Rectangle || self.is_only_fetched() { 0 } else { self.max_size(limits).ilog2() }
    }

    /// The thickness along each axis of a border.
    pub(super) fn borders(self, border: u32) -> [u32; 3] {
        std::array::from_fn(|axis| if axis < self.filtered_axes() { border } else { 0 })
    }

    /// From OpenGL's axes to the stored ones, and back. The rows of a 1D array are stored as layers, one texel high.
    pub(super) fn turned<T>(self, [x, y, z]: [T; 3]) -> [T; 3] {
        if self == Self::Texture1DArray { [x, z, y] } else { [x, y, z] }
    }

    /// The stored size of the level that lies `steps` below one of this size.
    pub(super) fn level_size(self, size: [u32; 3], steps: u32) -> [u32; 3] {
        let [width, height, depth] = size.map(|length| length.unbounded_shr(steps).max(1));
        [width, height, if self.is_array() { size[2] } else { depth }]
    }

    /// The number of levels from this stored size down to a single texel.
    pub(super) fn full_levels(self, [width, height, depth]: [u32; 3]) -> u32 {
        (width | height | if self.is_array() { 1 } else { depth | 1 }).ilog2() + 1
    }
}

impl ImageTarget {
    /// The faces of a cube map, in OpenGL's order.
    pub const CUBE_FACES: [Self; 6] =
        [Self::PositiveX, Self::NegativeX, Self::PositiveY, Self::NegativeY, Self::PositiveZ, Self::NegativeZ];

    /// The kind of texture that has such images.
    pub fn texture(self) -> TextureTarget {
        match self {
            Self::Texture1D => TextureTarget::Texture1D,
            Self::Texture2D => TextureTarget::Texture2D,
            Self::Texture3D => TextureTarget::Texture3D,
            Self::Rectangle => TextureTarget::Rectangle,
            Self::Texture1DArray => TextureTarget::Texture1DArray,
            Self::Texture2DArray => TextureTarget::Texture2DArray,
            Self::Buffer => TextureTarget::Buffer,
            Self::Texture2DMultisample => TextureTarget::Texture2DMultisample,
            Self::Texture2DMultisampleArray => TextureTarget::Texture2DMultisampleArray,
            _ => TextureTarget::CubeMap,
        }
    }

    /// From 0 to 5 for a cube map, otherwise 0.
    pub(crate) fn face(self) -> u32 {
        Self::CUBE_FACES.iter().position(|&face| face == self).unwrap_or(0) as u32
    }
}
