//! Turns a list's immediate-mode commands into meshes as they come, with neighbouring primitives merged.

use relicgl_compiler::slot::{Mask, attribute};

use super::Node;
use crate::gl::array::KeptMesh;
use crate::gl::draw::{Mesh, PIECE};
use crate::gl::immediate::{Attribute, Attributes, Primitive};
use crate::gl::{Error, Result};
use crate::gpu::Recorder;
use crate::shader::slots;

/// Where the list stands, as far as it tells by itself.
#[derive(Clone, Copy, Default, PartialEq)]
enum Place {
    #[default]
    Outside,
    /// In a primitive that has had only attributes, the same for each vertex.
    Merging(Primitive),
    /// After a `glBegin` that was kept as it is. Another is an error, and the next `glEnd` belongs to the first.
    Verbatim,
}

#[derive(Default)]
pub(super) struct Builder {
    nodes: Vec<Node>,
    place: Place,
    /// The primitive that is being merged, and the finished ones before it.
    open: Mesh,
    merged: Mesh,
    /// The attributes that the list has set since its last other command, which might have changed them.
    known: Mask,
    values: Attributes,
    /// Why some command could not be kept.
    failure: Option<Error>,
}

impl Builder {
    pub fn is_in_primitive(&self) -> bool {
        self.place != Place::Outside
    }

    #[inline]
    pub fn add(&mut self, node: Node, recorder: &mut Recorder) {
        if self.failure.is_none() {
            self.failure = self.try_add(node, recorder).err();
        }
    }

    pub fn finish(mut self: Box<Self>, recorder: &mut Recorder) -> Result<Vec<Node>> {
        self.failure.take().map_or_else(|| self.settle(recorder), Err)?;
        Ok(self.nodes)
    }

    #[inline]
    fn try_add(&mut self, node: Node, recorder: &mut Recorder) -> Result {
        let mask = self.known | 1 << attribute::POSITION;
        match (node, self.place) {
            (Node::Attribute(attribute, value), _) if attribute != Attribute::POSITION => {
                self.values[attribute.slot()] = value;
                self.known |= 1 << attribute.slot();
                Ok(())
            }
            (Node::Attribute(_, position), Place::Merging(primitive))
                if self.open.vertices.is_empty() || self.open.mask() == mask =>
            {
                self.add_vertex(primitive, mask, position, recorder)
            }
            (Node::Begin(primitive), Place::Outside) => {
                self.open.clear(mask);
                self.place = Place::Merging(primitive);
                Ok(())
            }
            (Node::End, Place::Merging(primitive)) => {
                self.place = Place::Outside;
                self.open.add_last_piece(primitive);
                self.merge_open(recorder)
            }
            (node, _) => {
                self.settle(recorder)?;
                self.place = match node {
                    Node::Begin(_) => Place::Verbatim,
                    Node::End => Place::Outside,
                    _ => self.place,
                };
                match node {
                    Node::Mesh(mesh) => self.push_mesh(&mesh, recorder),
                    node => self.push(node),
                }
            }
        }
    }

    fn add_vertex(&mut self, primitive: Primitive, mask: Mask, position: [f32; 4], recorder: &mut Recorder) -> Result {
        if self.open.vertices.is_empty() {
            self.open.clear(mask);
        }
        // A loop is left whole, since another list may have its end.
        if self.open.vertices.len() >= PIECE as usize * self.open.stride()
            && primitive != Primitive::LineLoop
            && let Some(cut) = self.open.add_piece(primitive)
        {
            self.merge_open(recorder)?;
            self.open.keep_after(cut);
        }
        self.open.reserve(self.open.stride())?;
        self.values[attribute::POSITION] = position;
        self.open.vertices.extend(slots(mask).map(|slot| self.values[slot]));
        Ok(())
    }

    /// Adds the open mesh's one run to the merged mesh.
    fn merge_open(&mut self, recorder: &mut Recorder) -> Result {
        let Some((primitive, count)) = self.open.topology.as_one_run() else { return Ok(()) };
        let (open, merged) = (&self.open, &self.merged);
        let joins = merged.mask() == open.mask()
            && merged.topology.class() == Some(primitive.class())
            && merged.vertex_count() + count <= PIECE
            && !open.topology.resumes;
        if !joins {
            self.close_mesh(recorder)?;
            self.merged.clear(self.open.mask());
            self.merged.topology.resumes = self.open.topology.resumes;
            self.merged.topology.earlier = self.open.topology.earlier;
        } else if cfg!(feature = "gl3") {
            self.merged.topology.seams.push(self.merged.vertex_count());
        }
        let (first, values) = (self.merged.vertex_count(), &self.open.vertices[..count as usize * self.open.stride()]);
        self.merged.reserve(values.len())?;
        self.merged.vertices.extend_from_slice(values);
        self.merged.topology.add_run(primitive, first..first + count);
        Ok(())
    }

    /// Later meshes hold all that is known by then, so current values need not be set between them.
    fn close_mesh(&mut self, recorder: &mut Recorder) -> Result {
        if self.merged.topology.class().is_some() {
            let mut merged = std::mem::take(&mut self.merged);
            self.push_mesh(&merged, recorder)?;
            merged.clear(0);
            self.merged = merged;
        }
        Ok(())
    }

    fn push_mesh(&mut self, mesh: &Mesh, recorder: &mut Recorder) -> Result {
        self.push(match mesh.topology.class().filter(|_| mesh.vertex_count() >= KeptMesh::FEWEST_VERTICES) {
            Some(class) => Node::Kept(Box::new(KeptMesh::new(mesh, class, recorder)?)),
            None => Node::Mesh(Box::new(mesh.clone())),
        })
    }

    /// Makes nodes of all that has none yet, and leaves the current values as the original commands would have.
    fn settle(&mut self, recorder: &mut Recorder) -> Result {
        self.close_mesh(recorder)?;
        if let Place::Merging(primitive) = self.place {
            self.place = Place::Verbatim;
            self.push(Node::Begin(primitive))?;
            let open = std::mem::take(&mut self.open);
            for vertex in open.vertices.chunks_exact(open.stride()) {
                // The position is the lowest slot, and must come last to make the vertex.
                let mut values = slots(open.mask()).zip(vertex);
                let position = values.next();
                for (slot, &value) in values.chain(position) {
                    self.push(Node::Attribute(Attribute::from_slot(slot), value))?;
                }
            }
        }
        let mut known = slots(std::mem::take(&mut self.known));
        known.try_for_each(|slot| self.push(Node::Attribute(Attribute::from_slot(slot), self.values[slot])))
    }

    fn push(&mut self, node: Node) -> Result {
        let no_room = |count| gl_error!(OutOfMemory, "there is no room for more than {count} commands");
        self.nodes.try_reserve(1).map_err(|_| no_room(self.nodes.len()))?;
        self.nodes.push(node);
        Ok(())
    }
}
