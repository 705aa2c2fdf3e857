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
    }
}

impl TextureTarget {
    pub(super) const ALL: [Self; 5] =
        [Self::Texture1D, Self::Texture2D, Self::Texture3D, Self::CubeMap, Self::Rectangle];

    /// How many of width, height and depth its images have.
    pub fn axes(self) -> usize {
        match self {
            Self::Texture1D => 1,
            Self::Texture3D => 3,
            _ => 2,
        }
    }

    pub(crate) fn dimension(self) -> Dimension {
        match self {
            Self::Texture1D => Dimension::D1,
            Self::Texture2D => Dimension::D2,
            Self::Texture3D => Dimension::D3,
            Self::CubeMap => Dimension::Cube,
            Self::Rectangle => Dimension::Rectangle,
        }
    }

    pub(crate) fn of(dimension: Dimension) -> Self {
        match dimension {
            Dimension::D1 => Self::Texture1D,
            Dimension::D3 => Self::Texture3D,
            Dimension::Cube => Self::CubeMap,
            Dimension::Rectangle => Self::Rectangle,
            _ => Self::Texture2D,
        }
    }

    pub(super) fn faces(self) -> u32 {
        if self == Self::CubeMap { 6 } else { 1 }
    }

    /// The largest width, height or depth of level 0.
    pub(crate) fn max_size(self, limits: &Limits) -> u32 {
        if self == Self::Texture3D { limits.texture_3d_size } else { limits.texture_size }
    }

    /// The last level that an image can be given for.
    pub(crate) fn max_level(self, limits: &Limits) -> u32 {
        if self == Self::Rectangle { 0 } else { self.max_size(limits).ilog2() }
    }

    /// The thickness along each axis of a border.
    pub(super) fn borders(self, border: u32) -> [u32; 3] {
        std::array::from_fn(|axis| if axis < self.axes() { border } else { 0 })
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
            _ => TextureTarget::CubeMap,
        }
    }

    pub(crate) fn dimension(self) -> Dimension {
        self.texture().dimension()
    }

    /// From 0 to 5 for a cube map, otherwise 0.
    pub(crate) fn face(self) -> u32 {
        Self::CUBE_FACES.iter().position(|&face| face == self).unwrap_or(0) as u32
    }
}
