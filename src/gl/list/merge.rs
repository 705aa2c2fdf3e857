//! Turns a finished list's immediate-mode commands into meshes, with neighbouring primitives merged.

use std::sync::Arc;

use relicgl_compiler::slot::{Mask, attribute};

use super::Node;
use crate::gl::draw::Mesh;
use crate::gl::immediate::{Attribute, Attributes, Primitive};
use crate::shader::slots;

#[derive(Default)]
struct Merger {
    merged: Vec<Node>,
    mesh: Option<Mesh>,
    /// The attributes that the list has set since its last other command, which might have changed them.
    known: Mask,
    values: Attributes,
    /// A `glBegin` was kept as it is. Another is an error, and the next `glEnd` belongs to the first.
    in_primitive: bool,
}

pub(super) fn into_meshes(nodes: Vec<Node>) -> Vec<Node> {
    let mut merger = Merger::default();
    let mut nodes = nodes.into_iter();
    while let Some(node) = nodes.next() {
        match node {
            Node::Attribute(attribute, value) if attribute != Attribute::POSITION => merger.set(attribute, value),
            Node::Begin(primitive) if !merger.in_primitive => match merger.whole_primitive(nodes.as_slice()) {
                Some((length, mask)) => merger.add(primitive, mask, nodes.by_ref().take(length + 1)),
                None => merger.keep(node),
            },
            _ => merger.keep(node),
        }
    }
    merger.settle();
    merger.merged
}

impl Merger {
    fn set(&mut self, attribute: Attribute, value: [f32; 4]) {
        self.values[attribute.slot()] = value;
        self.known |= 1 << attribute.slot();
    }

    /// If `nodes` go on to an end with nothing but attributes, and all their vertices have the same ones, the number of
    /// nodes before the end, and those attributes.
    fn whole_primitive(&self, nodes: &[Node]) -> Option<(usize, Mask)> {
        let (mut known, mut of_vertices) = (self.known | 1 << attribute::POSITION, None);
        for (index, node) in nodes.iter().enumerate() {
            match node {
                Node::Attribute(Attribute::POSITION, _) if *of_vertices.get_or_insert(known) != known => return None,
                Node::Attribute(attribute, _) => known |= 1 << attribute.slot(),
                Node::End => return Some((index, of_vertices.unwrap_or(known))),
                _ => return None,
            }
        }
        None
    }

    fn add(&mut self, primitive: Primitive, mask: Mask, nodes: impl Iterator<Item = Node>) {
        let mut mesh = match self.mesh.take_if(|mesh| mesh.mask() == mask && mesh.class() == Some(primitive.class())) {
            Some(mesh) => mesh,
            None => {
                self.close_mesh();
                Mesh::new(mask)
            }
        };
        let first = mesh.vertex_count();
        for node in nodes {
            match node {
                Node::Attribute(Attribute::POSITION, position) => {
                    self.values[attribute::POSITION] = position;
                    mesh.vertices.extend(slots(mask).map(|slot| self.values[slot]));
                }
                Node::Attribute(attribute, value) => self.set(attribute, value),
                _ => {}
            }
        }
        mesh.add_run(primitive, first, mesh.vertex_count() - first);
        self.mesh = Some(mesh);
    }

    /// Later meshes hold all that is known by then, so current values need not be set between them.
    fn close_mesh(&mut self) {
        self.merged.extend(self.mesh.take().map(|mut mesh| {
            mesh.vertices.shrink_to_fit();
            Node::Mesh(Arc::new(mesh))
        }));
    }

    /// Leaves the current values as the original commands would have.
    fn settle(&mut self) {
        self.close_mesh();
        let known = slots(std::mem::take(&mut self.known));
        self.merged.extend(known.map(|slot| Node::Attribute(Attribute::from_slot(slot), self.values[slot])));
    }

    fn keep(&mut self, node: Node) {
        self.settle();
        self.in_primitive = node.leaves_open(self.in_primitive);
        self.merged.push(node);
    }
}
