//! `glRenderMode`, and the way from primitives to hits and feedback: flat shading, clipping, culling, polygon modes.

use glam::{DVec2, Vec4};
use relicgl_compiler::Stage;
use relicgl_compiler::slot::{Mask, attribute, varying};

use super::clip::{ClipVolume, Corner};
use super::vertex::Vertex;
use crate::gl::draw::assemble::{Class, Segment};
use crate::gl::draw::{MaterialSpan, Mesh, Sequence, Topology};
use crate::gl::immediate::Primitive;
use crate::gl::state::enable::Capability;
use crate::gl::state::lighting::ShadeModel;
use crate::gl::state::rasterization::{PolygonMode, Winding};
use crate::gl::{Context, Dirty, Result};
use crate::raw;
use crate::shader::slots;

gl_enum! {
    /// What becomes of primitives.
    pub enum RenderMode: "a render mode" {
        Render = GL_RENDER,
        Select = GL_SELECT,
        Feedback = GL_FEEDBACK,
    }
}

/// What a render mode gathered while it lasted. Records that did not fit are cut off.
#[derive(Clone, Debug, PartialEq)]
pub enum Gathered {
    /// The mode was [`RenderMode::Render`].
    Nothing,
    /// The mode was [`RenderMode::Select`].
    Hits {
        /// For each hit: the number of names, the least and the greatest depth, and the names.
        records: Vec<u32>,
        /// The number of hits.
        count: usize,
        /// Whether the buffer was too small.
        overflowed: bool,
    },
    /// The mode was [`RenderMode::Feedback`].
    Feedback {
        /// Tokens, each followed by its vertices.
        values: Vec<f32>,
        /// Whether the buffer was too small.
        overflowed: bool,
    },
}

/// A buffer that notes when it is overfilled.
pub(crate) struct Records<T> {
    pub capacity: usize,
    values: Vec<T>,
    overflowed: bool,
}

impl<T> Records<T> {
    pub(super) fn new(capacity: usize) -> Self {
        Self { capacity, values: Vec::new(), overflowed: false }
    }

    pub(super) fn write(&mut self, values: impl IntoIterator<Item = T>) {
        let mut values = values.into_iter();
        self.values.extend(values.by_ref().take(self.capacity - self.values.len()));
        self.overflowed |= values.next().is_some();
    }

    fn take(&mut self) -> (Vec<T>, bool) {
        (std::mem::take(&mut self.values), std::mem::take(&mut self.overflowed))
    }
}

impl Context {
    /// `glRenderMode`: changes the mode, and returns what the last one gathered.
    pub fn render_mode(&mut self, mode: RenderMode) -> Result<Gathered> {
        self.outside_begin_end()?;
        match mode {
            RenderMode::Select if self.selection.buffer.is_none() => {
                return Err(invalid_operation!("{mode} needs a buffer from glSelectBuffer"));
            }
            RenderMode::Feedback if self.feedback.buffer.is_none() => {
                return Err(invalid_operation!("{mode} needs a buffer from glFeedbackBuffer"));
            }
            _ => self.touch(Dirty::STATE),
        }
        Ok(match std::mem::replace(&mut self.render_mode, mode) {
            RenderMode::Render => Gathered::Nothing,
            RenderMode::Select => {
                let count = self.selection.finish();
                let (records, overflowed) = self.selection.buffer.as_mut().map(Records::take).unwrap_or_default();
                Gathered::Hits { records, count, overflowed }
            }
            RenderMode::Feedback => {
                let (values, overflowed) = self.feedback.buffer.as_mut().map(Records::take).unwrap_or_default();
                Gathered::Feedback { values, overflowed }
            }
        })
    }

    /// Takes the place of drawing while the mode is not [`RenderMode::Render`].
    pub(in crate::gl) fn report_mesh(&mut self, mesh: &Mesh, materials: &[MaterialSpan]) {
        for sequence in mesh.topology.sequences() {
            let stage = self.vertex_stage();
            let process = |number| {
                let attributes = mesh.attributes(number, &self.immediate.current);
                let materials = MaterialSpan::find(materials, number).unwrap_or(&self.state.lighting.materials);
                let vertex = match self.render_mode {
                    RenderMode::Feedback => stage.process(&attributes, materials),
                    _ => stage.position(&attributes),
                };
                (vertex, attributes[attribute::EDGE_FLAG][0] != 0.0)
            };
            let (vertices, edge_flags): (Vec<_>, Vec<_>) =
                (0..sequence.count).map(|nth| process(sequence.vertex(nth))).unzip();
            self.report_primitives(sequence, &vertices, &edge_flags);
        }
    }

    /// As [`Context::report_mesh`], for separate primitives of a geometry stage. Each vertex has the `held` outputs.
    pub(in crate::gl) fn report_emitted(&mut self, stage: &Stage, class: Class, held: Mask, values: &[[f32; 4]]) {
        let (finisher, mut outputs) = (self.vertex_stage(), [[0.0; 4]; varying::COUNT]);
        let finish = |values: &[[f32; 4]]| {
            slots(held).zip(values).for_each(|(slot, &value)| outputs[slot] = value);
            finisher.finish(stage, &outputs, &self.immediate.current, Vec4::W)
        };
        let vertices: Vec<_> = values.chunks_exact(held.count_ones() as usize).map(finish).collect();
        let (mut topology, edge_flags) = (Topology::default(), vec![true; vertices.len()]);
        let primitive = [Primitive::Points, Primitive::Lines, Primitive::Triangles][class as usize];
        topology.add_run(primitive, 0..vertices.len() as u32);
        topology.sequences().for_each(|sequence| self.report_primitives(sequence, &vertices, &edge_flags));
    }

    fn report_primitives(&mut self, sequence: Sequence<'_>, vertices: &[Vertex], edge_flags: &[bool]) {
        let primitive = sequence.primitive;
        let volume = ClipVolume::new(&self.state);
        let flat = self.state.lighting.shade_model == ShadeModel::Flat;
        let shaded = |index: u32, provoking: u32| Vertex {
            colors: vertices[if flat { provoking } else { index } as usize].colors,
            ..vertices[index as usize]
        };
        if primitive == Primitive::Points {
            vertices.iter().filter(|vertex| volume.contains(vertex)).for_each(|vertex| self.report_point(vertex, 0));
        }
        for Segment { start, end, restarts } in sequence.segments() {
            let provoking = if self.first_provokes() { start } else { end };
            if let Some(ends) = volume.clip_line([shaded(start, provoking), shaded(end, provoking)]) {
                self.report_line(ends.each_ref(), 0, restarts);
            }
        }
        let boundary = |i: u32| !primitive.has_edge_flags() || edge_flags[i as usize];
        let mut corners = Vec::new();
        for polygon in primitive.polygons(vertices.len() as u32, self.first_provokes()) {
            let provoking = polygon.corner(polygon.provoking);
            corners.clear();
            corners.extend(polygon.vertices().map(|index| (shaded(index, provoking), boundary(index))));
            volume.clip_polygon(&mut corners);
            self.report_polygon(&corners);
        }
    }

    pub(super) fn window(&self, &Vertex { clip, .. }: &Vertex) -> Vec4 {
        let z = if self.state.clamps_depth() { clip.z.max(-clip.w).min(clip.w) } else { clip.z };
        self.state.viewport.window_position(clip.with_z(z))
    }

    /// Reports clipped vertices with the colours of one side. `header` is what feedback writes before them.
    fn report_vertices<'a>(&mut self, header: &[u32], vertices: impl IntoIterator<Item = &'a Vertex>, side: usize) {
        if self.render_mode == RenderMode::Select {
            return vertices.into_iter().for_each(|vertex| self.selection.hit(self.window(vertex).z));
        }
        header.iter().for_each(|&token| self.feedback.token(token));
        for vertex in vertices {
            self.feedback.vertex(self.window(vertex), vertex.colors[side].primary, vertex.tex_coords[0]);
        }
    }

    fn report_point(&mut self, vertex: &Vertex, side: usize) {
        self.report_vertices(&[raw::GL_POINT_TOKEN], [vertex], side);
    }

    /// `reset` is whether the line stipple starts afresh.
    fn report_line(&mut self, ends: [&Vertex; 2], side: usize, reset: bool) {
        self.report_vertices(&[if reset { raw::GL_LINE_RESET_TOKEN } else { raw::GL_LINE_TOKEN }], ends, side);
    }

    fn report_polygon(&mut self, corners: &[Corner]) {
        let edges = || corners.iter().zip(corners.iter().cycle().skip(1));
        let flat = |vertex| DVec2::new(self.window(vertex).x.into(), self.window(vertex).y.into());
        let area: f64 = edges().map(|((from, _), (to, _))| flat(from).perp_dot(flat(to))).sum();
        let polygon = self.state.polygon;
        let side = usize::from(if polygon.front_face == Winding::CounterClockwise { area <= 0.0 } else { area >= 0.0 });
        let culled = self.state.enables.has(Capability::CullFace) && polygon.cull_face.sides().contains(&side);
        if corners.is_empty() || culled {
            return;
        }
        let boundaries = edges().filter(|((_, boundary), _)| *boundary).map(|((from, _), (to, _))| [from, to]);
        // Selection takes the polygon itself, whatever its mode.
        match if self.render_mode == RenderMode::Select { PolygonMode::Fill } else { polygon.modes[side] } {
            PolygonMode::Point => boundaries.for_each(|[from, _]| self.report_point(from, side)),
            PolygonMode::Line => boundaries.enumerate().for_each(|(i, ends)| self.report_line(ends, side, i == 0)),
            PolygonMode::Fill => {
                let header = [raw::GL_POLYGON_TOKEN, corners.len() as u32];
                self.report_vertices(&header, corners.iter().map(|(vertex, _)| vertex), side);
            }
        }
    }
}
