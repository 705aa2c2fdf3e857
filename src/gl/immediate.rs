//! Immediate mode: current attribute values, and the vertices between `glBegin` and `glEnd`.

use relicgl_compiler::slot::attribute as slot;

use super::{Context, Result};

gl_enum! {
    /// How vertices are joined.
    pub enum Primitive: "a primitive" {
        Points = GL_POINTS,
        Lines = GL_LINES,
        LineLoop = GL_LINE_LOOP,
        LineStrip = GL_LINE_STRIP,
        Triangles = GL_TRIANGLES,
        TriangleStrip = GL_TRIANGLE_STRIP,
        TriangleFan = GL_TRIANGLE_FAN,
        Quads = GL_QUADS,
        QuadStrip = GL_QUAD_STRIP,
        Polygon = GL_POLYGON,
    }
}

/// One of the values that a vertex carries.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Attribute(u8);

impl Attribute {
    /// The position. Setting it makes a vertex.
    pub const POSITION: Self = Self(slot::POSITION as u8);
    /// The normal.
    pub const NORMAL: Self = Self(slot::NORMAL as u8);
    /// The primary colour.
    pub const COLOR: Self = Self(slot::COLOR as u8);
    /// The secondary colour.
    pub const SECONDARY_COLOR: Self = Self(slot::SECONDARY_COLOR as u8);
    /// The fog coordinate.
    pub const FOG_COORD: Self = Self(slot::FOG_COORD as u8);
    /// The colour index.
    pub const INDEX: Self = Self(slot::INDEX as u8);
    /// The edge flag: 0 for false.
    pub const EDGE_FLAG: Self = Self(slot::EDGE_FLAG as u8);

    /// The texture coordinates of a unit, from 0 to 7.
    #[inline]
    pub fn tex_coord(unit: u32) -> Result<Self> {
        match unit {
            0..8 => Ok(Self(slot::TEX_COORD as u8 + unit as u8)),
            _ => Err(invalid_enum!("there are texture coordinates for units 0 to 7, not for unit {unit}")),
        }
    }

    /// A generic attribute of a vertex program, from 0 to 15. Attribute 0 is the position.
    #[inline]
    pub fn generic(index: u32) -> Result<Self> {
        match index {
            0..16 => Ok(Self(slot::generic(index as usize) as u8)),
            _ => Err(invalid_value!("there are generic attributes 0 to 15, not {index}")),
        }
    }

    pub(super) fn from_slot(slot: usize) -> Self {
        Self(slot as u8)
    }

    #[inline]
    pub(super) fn slot(self) -> usize {
        usize::from(self.0) % slot::COUNT
    }
}

/// A value for every attribute, by slot.
pub(super) type Attributes = [[f32; 4]; slot::COUNT];

pub(super) struct Immediate {
    /// The current values. Changing one needs no [`super::Dirty`] flag.
    pub current: Attributes,
    open: Option<Primitive>,
}

impl Default for Immediate {
    fn default() -> Self {
        let mut current = [[0.0, 0.0, 0.0, 1.0]; slot::COUNT];
        current[slot::NORMAL] = [0.0, 0.0, 1.0, 1.0];
        current[slot::COLOR] = [1.0; 4];
        current[slot::INDEX][0] = 1.0;
        current[slot::EDGE_FLAG][0] = 1.0;
        Self { current, open: None }
    }
}

impl Immediate {
    #[inline]
    pub fn is_open(&self) -> bool {
        self.open.is_some()
    }
}

impl Context {
    /// `glBegin`
    pub fn begin(&mut self, primitive: Primitive) -> Result {
        todo!()
    }

    /// `glEnd`
    pub fn end(&mut self) -> Result {
        todo!()
    }

    /// Sets a current value; [`Attribute::POSITION`] makes a vertex. Every `glVertex*`, `glColor*`, `glNormal*`,
    /// `glTexCoord*` and `glVertexAttrib*` comes to this.
    #[inline]
    pub fn attribute(&mut self, attribute: Attribute, value: [f32; 4]) {
        todo!()
    }
}
