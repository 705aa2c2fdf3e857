//! Draws whose vertices are copied into the frame, where they can share a batch with others.

use glam::Vec4;
use relicgl_compiler::slot::{Mask, attribute};

use super::assemble::Class;
use super::bounds::{crosses_depth_range, depth_code};
use super::elements::{Elements, Stipple};
use super::plan::Pass;
use super::{DrawCache, MaterialSpan, Mesh};
use crate::Rect;
use crate::gl::geometry::render_mode::RenderMode;
use crate::gl::immediate::{Attributes, Primitive};
use crate::gl::{Context, Result};
use crate::gpu::{Recipe, Recorder};
use crate::shader::{Figure, slots};

/// Bounds are worked out for draws of up to this many vertices. Larger ones gain little from being merged.
const MOST_BOUNDED: u32 = 192;
/// From this many vertices on, transforming the box around them costs less than transforming them.
const FEWEST_BOXED: u32 = 12;

impl Context {
    /// Readies a draw for [`stream_plainly`], and returns its object. `None` if it needs more than that does.
    #[inline]
    pub(in crate::gl) fn prepare_plain(&mut self, class: Class) -> Result<Option<u32>> {
        if self.render_mode != RenderMode::Render {
            return Ok(None);
        }
        let Some(pass) = self.prepare(class)?.plain_pass() else { return Ok(None) };
        let size = pass.state.pipeline.fixed_object_size;
        self.recorder.make_room();
        Ok(Some(self.current_object(size)))
    }

    /// Draws a prepared mesh through each pass in turn.
    pub(super) fn stream(&mut self, mesh: &Mesh, class: Class, materials: &[MaterialSpan]) -> Result {
        let counter = self.cache.stipple_counter;
        for index in 0..self.cache.plan(class).passes.len() {
            self.recorder.make_room();
            let size = self.cache.plan(class).passes[index].state.pipeline.fixed_object_size;
            let mut earlier = Vec::new();
            for span in materials {
                earlier.push((span.end, self.object_with(size, &span.materials)));
            }
            let object = self.current_object(size);

            let plan = self.cache.plan(class);
            let pass = &plan.passes[index];
            let raster = &pass.state.pipeline.shader.raster;
            let is_cut_by_depth = raster.cuts && self.is_cut_by_depth(pass, mesh.extent());
            if raster.cuts && raster.clip_planes == 0 && !is_cut_by_depth {
                continue;
            }
            let bounds = self.mesh_bounds(pass, mesh, plan.one_by_one);
            let mut stipple = (raster.line_stipple && !raster.cuts).then(|| self.stipple(pass, mesh, counter));
            if bounds.is_empty() && stipple.is_none() {
                continue;
            }

            let stride = pass.state.pipeline.stride;
            let (first, words) = self.recorder.add_vertices(&pass.state, mesh.vertex_count() as usize)?;
            copy_vertices(mesh, &pass.state.pipeline, &self.immediate.current, object, words);
            let mut start = 0;
            for &(end, object) in &earlier {
                (start..end as usize).for_each(|vertex| words[(vertex + 1) * stride - 1] = object);
                start = end as usize;
            }

            let edge_flag = |vertex| mesh.attribute(vertex, attribute::EDGE_FLAG, &self.immediate.current)[0] != 0.0;
            let object_code = |vertex| depth_code(self.cache.object.transform() * Vec4::from(mesh.vertex(vertex)[0]));
            let depth_code: &dyn Fn(u32) -> u8 = if is_cut_by_depth { &object_code } else { &|_| 0 };
            let mut elements =
                Elements { topology: &mesh.topology, edge_flag: &edge_flag, depth_code, stipple: stipple.as_mut() };
            let object = Some(object).filter(|_| earlier.is_empty());
            if bounds.is_empty() || plan.one_by_one && raster.outline {
                // The edges of one polygon can overlap each other too.
                let mut records = Vec::new();
                elements.append(raster, first, &mut records);
                for record in records.chunks(raster.element_size()).filter(|_| !bounds.is_empty()) {
                    self.recorder.draw(&pass.state, bounds, object, |words| words.extend_from_slice(record));
                }
            } else {
                self.recorder.draw(&pass.state, bounds, object, |words| elements.append(raster, first, words));
            }
            if let Some(stipple) = stipple {
                self.cache.stipple_counter = stipple.counter;
            }
        }
        Ok(())
    }

    /// Whether the near or the far plane is known to cut this box, after [`Context::current_object`].
    pub(super) fn is_cut_by_depth(&self, pass: &Pass, extent: [Vec4; 2]) -> bool {
        let shader = &pass.state.pipeline.shader;
        shader.has_fixed_positions()
            && shader.raster.depth_clamp.is_none()
            && crosses_depth_range(extent, self.cache.object.transform())
    }

    /// The clip position of a vertex, after [`Context::current_object`].
    #[inline]
    fn position(&self, pass: &Pass, mesh: &Mesh, vertex: u32) -> Vec4 {
        match pass.state.pipeline.shader.has_fixed_positions() {
            false => self.clip_position(&mesh.attributes(vertex, &self.immediate.current)),
            true => self.cache.object.transform() * Vec4::from(mesh.vertex(vertex)[0]),
        }
    }

    /// Running a vertex program on the CPU is worth it only where each primitive would otherwise need its own pass.
    #[inline]
    fn mesh_bounds(&self, pass: &Pass, mesh: &Mesh, one_by_one: bool) -> Rect {
        let shader = &pass.state.pipeline.shader;
        if one_by_one && !shader.has_fixed_positions() && shader.vertex_samplers() == 0 {
            pass.bounds((0..mesh.vertex_count()).map(|vertex| self.position(pass, mesh, vertex)))
        } else {
            fixed_bounds(&self.recorder, &self.cache, pass, mesh, one_by_one)
        }
    }

    fn stipple(&self, pass: &Pass, mesh: &Mesh, counter: f32) -> Stipple {
        let raster = &pass.state.pipeline.shader.raster;
        Stipple {
            positions: (0..mesh.vertex_count())
                .map(|vertex| pass.window_position(self.position(pass, mesh, vertex)))
                .collect(),
            period: 16.0 * self.state.line.stipple_factor as f32,
            counter,
            euclidean: raster.smooth || raster.multisampled,
        }
    }

    /// Draws each point, segment or polygon as a mesh of its own. The scheduler merges those that do not overlap.
    pub(super) fn stream_one_by_one(&mut self, mesh: &Mesh, class: Class, materials: &[MaterialSpan]) -> Result {
        let outlines = self
            .cache
            .plan(class)
            .passes
            .iter()
            .any(|pass| pass.state.pipeline.shader.raster.figure != Figure::Triangles);
        let (mut single, mut drawn, first_provokes) = (Mesh::default(), 0, self.first_provokes());
        for sequence in mesh.topology.sequences() {
            let (primitive, count) = (sequence.primitive, sequence.count);
            // A polygon on its own would heed the edge flags that strips and fans ignore.
            let all_edges = outlines && class == Class::Polygons && !primitive.has_edge_flags();
            let mut draw = |kind, corners: &mut dyn Iterator<Item = u32>, resumes| {
                single.clear(mesh.mask() | Mask::from(all_edges) << attribute::EDGE_FLAG);
                let mut spans = Vec::new();
                for (end, vertex) in (1..).zip(corners.map(|nth| sequence.vertex(nth))) {
                    let value = |slot| match mesh.place_of(slot) {
                        Some(place) if !(all_edges && slot == attribute::EDGE_FLAG) => mesh.vertex(vertex)[place],
                        _ => [1.0; 4],
                    };
                    let values = slots(single.mask()).map(value);
                    single.vertices.extend(values);
                    if !materials.is_empty() {
                        let materials =
                            *MaterialSpan::find(materials, vertex).unwrap_or(&self.state.lighting.materials);
                        spans.push(MaterialSpan { end, materials });
                    }
                }
                if let Some(place) = single.place_of(attribute::IDS) {
                    let stride = single.stride();
                    let ids = single.vertices[place..].iter_mut().step_by(stride);
                    ids.for_each(|[_, _, primitive, _]| *primitive = f32::from_bits(primitive.to_bits() + drawn));
                    drawn += 1;
                }
                single.topology.add_run(kind, 0..single.vertex_count());
                single.topology.resumes = resumes;
                self.stream(&single, class, &spans)
            };
            match class {
                Class::Points => (0..count).try_for_each(|point| draw(Primitive::Points, &mut (point..=point), false)),
                Class::Lines => sequence.segments().try_for_each(|segment| {
                    draw(Primitive::Lines, &mut [segment.start, segment.end].into_iter(), !segment.restarts)
                }),
                Class::Polygons => primitive.polygons(count, first_provokes).try_for_each(|polygon| {
                    let mut corners = (0..polygon.len()).map(|step| polygon.corner(polygon.provoking + step));
                    draw(Primitive::Polygon, &mut corners, false)
                }),
            }?;
        }
        Ok(())
    }
}

/// The scissor box, unless fixed function makes tighter bounds cheap and they can be of use.
#[inline]
fn fixed_bounds(recorder: &Recorder, cache: &DrawCache, pass: &Pass, mesh: &Mesh, one_by_one: bool) -> Rect {
    if !pass.state.pipeline.shader.has_fixed_positions() || !recorder.wants_bounds(&pass.state) {
        return pass.state.scissor();
    }
    let transform = cache.object.transform();
    match mesh.vertex_count() {
        ..FEWEST_BOXED => pass.bounds(mesh.positions().map(|position| transform * position)),
        count if one_by_one || count <= MOST_BOUNDED => pass.bounds_of_box(mesh.extent(), transform),
        _ => pass.state.scissor(),
    }
}

/// What [`Context::stream`] comes to for most draws. It borrows so little of the context that the mesh can be a part of it.
#[inline]
pub(in crate::gl) fn stream_plainly(
    recorder: &mut Recorder,
    cache: &DrawCache,
    (class, object): (Class, u32),
    mesh: &Mesh,
    current: &Attributes,
) -> Result {
    let pass = &cache.plan(class).passes[0];
    let (state, bounds) = (&pass.state, fixed_bounds(recorder, cache, pass, mesh, false));
    if bounds.is_empty() {
        return Ok(());
    }
    let (first, words) = recorder.add_vertices(state, mesh.vertex_count() as usize)?;
    copy_vertices(mesh, &state.pipeline, current, object, words);
    let raster = &state.pipeline.shader.raster;
    recorder.draw(state, bounds, Some(object), |words| match mesh.topology.as_one_run() {
        // By far the commonest small draw.
        Some((Primitive::Quads, 4)) if !raster.smooth && !raster.first_provokes => {
            words.extend_from_slice(&[3, 0, 1, 3, 1, 2].map(|it| first + it))
        }
        _ => Elements::plain(&mesh.topology).append(raster, first, words),
    });
    Ok(())
}

/// Writes the attributes that the pass reads, then the object, for each vertex.
#[inline]
fn copy_vertices(mesh: &Mesh, recipe: &Recipe, current: &Attributes, object: u32, words: &mut [u32]) {
    let (held, &Recipe { inputs, stride, .. }) = (mesh.stride(), recipe);
    if mesh.mask() == inputs {
        // The usual sizes get loops of their own, in which a vertex is a few moves.
        return match stride {
            5 => copy_whole(1, 5, mesh, object, words),
            9 => copy_whole(2, 9, mesh, object, words),
            12 => copy_whole(2, 12, mesh, object, words),
            13 => copy_whole(3, 13, mesh, object, words),
            17 => copy_whole(4, 17, mesh, object, words),
            _ => copy_whole(held, stride, mesh, object, words),
        };
    }
    for (index, slot) in slots(inputs).enumerate() {
        let targets = words.chunks_exact_mut(stride).map(|vertex| &mut vertex[4 * index..][..4]);
        match mesh.place_of(slot) {
            Some(place) => {
                let sources = mesh.vertices.chunks_exact(held).map(|vertex| &vertex[place]);
                targets.zip(sources).for_each(|(target, source)| target.copy_from_slice(bytemuck::cast_slice(source)));
            }
            None => targets.for_each(|target| target.copy_from_slice(bytemuck::cast_slice(&current[slot]))),
        }
    }
    words.chunks_exact_mut(stride).for_each(|vertex| vertex[stride - 1] = object);
}

#[inline(always)]
fn copy_whole(held: usize, stride: usize, mesh: &Mesh, object: u32, words: &mut [u32]) {
    for (target, source) in words.chunks_exact_mut(stride).zip(mesh.vertices.chunks_exact(held)) {
        target[..4 * held].copy_from_slice(bytemuck::cast_slice(source));
        target[stride - 1] = object;
    }
}
