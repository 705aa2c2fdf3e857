//! Where shapes go.

use relicgl::{Attribute, Context, Primitive, Result};

/// A vertex, with the attributes that its shape sets.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Vertex {
    /// In object space.
    pub position: [f64; 3],
    /// For lighting.
    pub normal: Option<[f64; 3]>,
    /// For the first texture unit.
    pub tex_coord: Option<[f64; 4]>,
    /// Red, green, blue and alpha.
    pub color: Option<[f64; 4]>,
    /// For colour-index mode.
    pub index: Option<f64>,
}

impl Vertex {
    /// One with no other attribute.
    pub fn at(position: impl Into<[f64; 3]>) -> Self {
        Self { position: position.into(), ..Self::default() }
    }

    /// One with a normal.
    pub fn lit(position: impl Into<[f64; 3]>, normal: impl Into<[f64; 3]>) -> Self {
        Self { normal: Some(normal.into()), ..Self::at(position) }
    }
}

/// Takes the primitives of shapes.
pub trait Sink {
    /// Takes what would come between one `glBegin` and its `glEnd`.
    fn primitive(&mut self, primitive: Primitive, vertices: impl IntoIterator<Item = Vertex>) -> Result;
}

/// Draws in immediate mode, so display lists record it, and the last vertex leaves its attributes current.
impl Sink for Context {
    fn primitive(&mut self, primitive: Primitive, vertices: impl IntoIterator<Item = Vertex>) -> Result {
        let first_unit = Attribute::tex_coord(0)?;
        self.begin(primitive)?;
        for Vertex { position: [x, y, z], normal, tex_coord, color, index } in vertices {
            let attributes = [
                (Attribute::NORMAL, normal.map(|[x, y, z]| [x, y, z, 1.0])),
                (first_unit, tex_coord),
                (Attribute::COLOR, color),
                (Attribute::INDEX, index.map(|index| [index, 0.0, 0.0, 1.0])),
                (Attribute::POSITION, Some([x, y, z, 1.0])),
            ];
            for (attribute, value) in attributes {
                if let Some(value) = value {
                    self.attribute(attribute, value.map(|component| component as f32));
                }
            }
        }
        self.end()
    }
}

/// Keeps shapes as data: to fill a buffer object, say.
pub type Mesh = Vec<(Primitive, Vec<Vertex>)>;

impl Sink for Mesh {
    fn primitive(&mut self, primitive: Primitive, vertices: impl IntoIterator<Item = Vertex>) -> Result {
        self.push((primitive, vertices.into_iter().collect()));
        Ok(())
    }
}
