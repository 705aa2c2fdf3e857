//! Immediate mode: current attribute values, and the vertices between `glBegin` and `glEnd`.

use arrayvec::ArrayVec;
use relicgl_compiler::slot::attribute as slot;

use super::draw::{MaterialSpan, Mesh, PIECE, stream_plainly};
use super::list::Node;
use super::{Context, Error, Result};
use crate::shader::slots;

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
        LinesAdjacency = GL_LINES_ADJACENCY,
        LineStripAdjacency = GL_LINE_STRIP_ADJACENCY,
        TrianglesAdjacency = GL_TRIANGLES_ADJACENCY,
        TriangleStripAdjacency = GL_TRIANGLE_STRIP_ADJACENCY,
    }
}

/// One of the values that a vertex carries.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[repr(transparent)]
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
    /// The vertices so far, with only the attributes that will be read.
    mesh: Mesh,
    /// Those attributes, without the position.
    copied: ArrayVec<Attribute, { slot::COUNT }>,
    /// The same, while a primitive is open that has few.
    few: Few,
    materials: Vec<MaterialSpan>,
    /// Why some of the open primitive was not drawn.
    failure: Option<Error>,
}

/// The attributes beside the position, in the forms that make a vertex in a few moves and with no loop.
#[derive(Clone, Copy)]
enum Few {
    No,
    One(Attribute),
    /// So many of these. All three are copied, and the rest dropped again.
    UpToThree([Attribute; 3], u8),
}

impl Default for Immediate {
    fn default() -> Self {
        let mut current = [[0.0, 0.0, 0.0, 1.0]; slot::COUNT];
        current[slot::NORMAL] = [0.0, 0.0, 1.0, 1.0];
        current[slot::COLOR] = [1.0; 4];
        current[slot::INDEX][0] = 1.0;
        current[slot::EDGE_FLAG][0] = 1.0;
        current[slot::WEIGHT] = [1.0, 0.0, 0.0, 0.0];
        let (mesh, copied) = (Mesh::new(0), ArrayVec::new());
        Self { current, open: None, mesh, copied, few: Few::No, materials: Vec::new(), failure: None }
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
    ///
    /// ```
    /// # use relicgl::*;
    /// # let gpu = Gpu::new(&GpuOptions::default())?;
    /// # let drawable = Drawable::headless(&gpu, Config::default(), 8, 8)?;
    /// # let mut gl = Context::new(&gpu, drawable.config());
    /// # gl.make_current(Some(&drawable), Some(&drawable))?;
    /// gl.begin(Primitive::Triangles)?;
    /// gl.color(1.0, 0.5, 0.0, 1.0);
    /// gl.vertex(-1.0, -1.0, 0.0);
    /// gl.vertex(1.0, -1.0, 0.0);
    /// gl.vertex(0.0, 1.0, 0.0);
    /// gl.end()?;
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn begin(&mut self, primitive: Primitive) -> Result {
        if let Err(error) = self.check_primitive_exists(primitive) {
            self.compatibility_command()?;
            return self.refuse(error);
        }
        if !self.lists.runs_unchecked() {
            self.compatibility_command()?;
            return self.compile_node(Node::Begin(primitive));
        }
        self.outside_begin_end()?;
        let read = self.prepare_draw(primitive)?.unwrap_or_default();
        let Immediate { open, mesh, copied, few, .. } = &mut self.immediate;
        let before = mesh.mask();
        mesh.clear(read);
        if mesh.mask() != before {
            *copied = slots(mesh.mask()).skip(1).map(Attribute::from_slot).collect();
        }
        *few = match copied[..] {
            [] => Few::UpToThree([Attribute::POSITION; 3], 0),
            [only] => Few::One(only),
            [first, second] => Few::UpToThree([first, second, second], 2),
            [first, second, third] => Few::UpToThree([first, second, third], 3),
            _ => Few::No,
        };
        *open = Some(primitive);
        Ok(())
    }

    /// `glEnd`. The primitives join a batch; they are not yet handed to the device.
    pub fn end(&mut self) -> Result {
        if self.is_compiling() {
            return self.compile_node(Node::End);
        }
        let primitive = self.immediate.open.take().ok_or_else(|| invalid_operation!("there was no glBegin"))?;
        self.immediate.few = Few::No;
        if let Some(failure) = self.immediate.failure.take() {
            self.immediate.materials.clear();
            // `begin` compares masks to tell whether `copied` still holds.
            self.immediate.mesh = Mesh::new(self.immediate.mesh.mask());
            return Err(failure);
        }
        self.immediate.mesh.add_last_piece(primitive);
        let class = primitive.class();
        match if self.immediate.materials.is_empty() { self.prepare_plain(class)? } else { None } {
            Some(object) => {
                let Immediate { mesh, current, .. } = &self.immediate;
                stream_plainly(&mut self.recorder, &self.cache, (class, object), mesh, current)
            }
            None => self.draw_given_vertices(),
        }
    }

    /// `glPrimitiveRestartNV`: ends the open primitive, and begins another of its kind.
    pub fn primitive_restart(&mut self) -> Result {
        command!(anywhere self.primitive_restart());
        self.gl3_command()?;
        let primitive = self.immediate.open.ok_or_else(|| invalid_operation!("there was no glBegin"))?;
        let ended = self.end();
        self.begin(primitive).and(ended)
    }

    /// `glVertexAttribI4i` and `glVertexAttribI4ui`, with the bits of the integers. The others come to this.
    #[inline]
    pub fn integer_attribute(&mut self, attribute: Attribute, value: [u32; 4]) {
        self.attribute(attribute, value.map(f32::from_bits));
    }

    fn draw_given_vertices(&mut self) -> Result {
        let mesh = std::mem::take(&mut self.immediate.mesh);
        let materials = std::mem::take(&mut self.immediate.materials);
        let outcome = self.draw_with_materials(&mesh, &materials);
        self.immediate.mesh = mesh;
        outcome
    }

    /// Draws what there is of a long primitive, so that its vertices never take much memory.
    fn draw_piece(&mut self) -> Result {
        let Immediate { open: Some(primitive), mesh, materials, .. } = &mut self.immediate else { return Ok(()) };
        let primitive = *primitive;
        if mesh.vertex_count() < PIECE || !materials.is_empty() {
            return Ok(());
        }
        let Some(cut) = mesh.add_piece(primitive) else { return Ok(()) };
        let outcome = self.draw_given_vertices();
        self.immediate.mesh.keep_after(cut);
        outcome
    }

    /// To be called before a material changes, so that the vertices given so far keep theirs.
    pub(super) fn keep_materials_of_vertices(&mut self) {
        let Immediate { open: Some(_), mesh, materials, .. } = &mut self.immediate else { return };
        let end = mesh.vertex_count();
        if end > materials.last().map_or(0, |span| span.end) {
            materials.push(MaterialSpan { end, materials: self.state.lighting.materials });
        }
    }

    /// Sets a current value; [`Attribute::POSITION`] makes a vertex. Every `glVertex*`, `glColor*`, `glNormal*`,
    /// `glTexCoord*` and `glVertexAttrib*` comes to this.
    #[inline(always)]
    pub fn attribute(&mut self, attribute: Attribute, value: [f32; 4]) {
        if !self.try_attribute(attribute, value) {
            self.keep_attribute_or_grow(attribute, value);
        }
    }

    #[inline(never)]
    fn keep_attribute_or_grow(&mut self, attribute: Attribute, value: [f32; 4]) {
        if self.is_compiling() {
            // Setting an attribute cannot fail.
            _ = self.compile_node(Node::Attribute(attribute, value));
        } else if self.profile_bit() != 0 && !self.immediate.is_open() {
            self.immediate.current[attribute.slot()] = value;
        } else if self.immediate.failure.is_none() {
            self.immediate.failure =
                self.draw_piece().and_then(|()| self.immediate.mesh.reserve(slot::COUNT + 1)).err();
            self.try_attribute(attribute, value);
        }
    }

    /// Does what [`Context::attribute`] does if that takes no call and cannot panic, and says whether it did.
    /// A C entry point that has only this inline needs no stack frame.
    #[doc(hidden)]
    #[inline(always)]
    pub fn try_attribute(&mut self, attribute: Attribute, value: [f32; 4]) -> bool {
        if !self.lists.runs_unchecked() {
            return false;
        }
        let Immediate { current, mesh, copied, few, open, .. } = &mut self.immediate;
        let (vertices, of) = (&mut mesh.vertices, |other: Attribute| current[other.slot()]);
        match (attribute, *few) {
            (Attribute::POSITION, Few::One(other)) => {
                let has_room = vertices.capacity() - vertices.len() >= 2;
                if has_room {
                    vertices.extend_from_slice(&[value, of(other)]);
                }
                return has_room;
            }
            (Attribute::POSITION, Few::UpToThree([first, second, third], count)) => {
                let (start, has_room) = (vertices.len(), vertices.capacity() - vertices.len() >= 4);
                if has_room {
                    vertices.extend_from_slice(&[value, of(first), of(second), of(third)]);
                    vertices.truncate(start + 1 + usize::from(count));
                }
                return has_room;
            }
            _ => {}
        }
        if attribute != Attribute::POSITION || open.is_none() {
            // A position that makes no vertex is what shaders read from attribute 0 while no array feeds it.
            // It is stored in one piece, or the next vertex would stall as it loads it in one.
            glam::Vec4::from(value).write_to_slice(&mut current[attribute.slot()]);
            return true;
        }
        if vertices.capacity() - vertices.len() <= slot::COUNT {
            return false;
        }
        // There is room, but only a test that the compiler can see removes the call that would make more.
        let mut push = |value| {
            if vertices.len() != vertices.capacity() {
                vertices.push(value);
            }
        };
        push(value);
        copied.iter().for_each(|attribute| push(current[attribute.slot()]));
        true
    }

    /// `glVertex3f`
    #[inline]
    pub fn vertex(&mut self, x: f32, y: f32, z: f32) {
        self.attribute(Attribute::POSITION, [x, y, z, 1.0]);
    }

    /// `glColor4f`
    #[inline]
    pub fn color(&mut self, red: f32, green: f32, blue: f32, alpha: f32) {
        self.attribute(Attribute::COLOR, [red, green, blue, alpha]);
    }

    /// `glNormal3f`
    #[inline]
    pub fn normal(&mut self, x: f32, y: f32, z: f32) {
        self.attribute(Attribute::NORMAL, [x, y, z, 1.0]);
    }

    /// `glTexCoord2f`
    #[inline]
    pub fn tex_coord(&mut self, s: f32, t: f32) {
        self.attribute(Attribute::from_slot(slot::TEX_COORD), [s, t, 0.0, 1.0]);
    }
}
