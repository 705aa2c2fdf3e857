//! Draws whose vertices stay on the device, and the elements that they are drawn with.
//!
//! A program's own indices never serve as they are: wgpu has no quads, fans or loops, and takes flat colours from the
//! first corner of a triangle.

use glam::Vec4;
use parking_lot::Mutex;
use relicgl_compiler::slot::{Mask, attribute};
use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use super::assemble::Class;
use super::elements::Elements;
use super::{PIECE, Topology};
use crate::gl::geometry::render_mode::RenderMode;
use crate::gl::immediate::Primitive;
use crate::gl::{Context, Result};
use crate::gpu::{Buffer, Recorder, StoredElements, StoredVertices};
use crate::shader::{Figure, MAX_ATTRIBUTES, Raster, slots};

/// What elements are for.
#[derive(Clone, Copy)]
pub(super) enum Form<'a> {
    Drawn(&'a Raster),
    /// For a job; see [`Primitive::for_each_corner`].
    Corners {
        adjacent: bool,
        first_provokes: bool,
    },
}

/// All that elements depend on beside the topology.
type Kind = (Figure, usize, u8, [bool; 4]);

impl Form<'_> {
    #[inline]
    fn kind(self) -> Kind {
        match self {
            Self::Drawn(raster) => {
                let flags = [raster.outline, raster.first_provokes, raster.smooth, raster.numbering.is_some()];
                (raster.figure, raster.element_size(), if raster.cuts { raster.clip_planes } else { 0 }, flags)
            }
            Self::Corners { adjacent, first_provokes } => {
                (Figure::Points, 0, 0, [adjacent, first_provokes, false, false])
            }
        }
    }
}

/// Only the user's planes are known to cut what the CPU does not see.
pub(super) fn is_idle(raster: &Raster) -> bool {
    raster.cuts && raster.clip_planes == 0
}

/// The elements of one topology that is drawn again and again, each kind with its number of words.
#[derive(Default)]
pub(in crate::gl) struct KeptElements(Mutex<SmallVec<[(Kind, Buffer, usize); 1]>>);

impl KeptElements {
    pub(super) fn get(&self, form: Form<'_>) -> Option<(Buffer, usize)> {
        let kind = form.kind();
        self.0.lock().iter().find(|kept| kept.0 == kind).map(|(_, buffer, words)| (buffer.clone(), *words))
    }
}

/// Elements that are not one topology's own.
#[derive(Default)]
pub(super) struct Patterns {
    /// For consecutive vertices: those of fewer are the start of those of more. Each has its number of vertices, and
    /// the words of one primitive.
    consecutive: FxHashMap<(Primitive, Kind), (Buffer, u32, usize)>,
    /// The last that were assembled.
    words: Vec<u32>,
}

impl Patterns {
    /// The elements on the device, with their number of words, unless they are not worth keeping.
    #[inline]
    pub fn find(
        &mut self,
        recorder: &mut Recorder,
        topology: &Topology,
        kept: Option<&KeptElements>,
        form: Form<'_>,
    ) -> Option<(Buffer, usize)> {
        self.consecutive(recorder, topology, form).or_else(|| {
            kept?.get(form).or_else(|| {
                let (buffer, words) = self.upload(recorder, topology, form)?;
                kept?.0.lock().push((form.kind(), buffer.clone(), words));
                Some((buffer, words))
            })
        })
    }

    pub fn assemble(&mut self, topology: &Topology, form: Form<'_>) -> &[u32] {
        self.words.clear();
        match form {
            Form::Drawn(raster) => Elements::plain(topology).append(raster, 0, &mut self.words),
            Form::Corners { adjacent, first_provokes } => {
                for run in topology.sequences().filter(|_| cfg!(feature = "gl3")) {
                    run.primitive
                        .for_each_corner(run.count, adjacent, first_provokes, |nth| self.words.push(run.vertex(nth)));
                }
            }
        }
        &self.words
    }

    /// `None` if the device has no room.
    fn upload(&mut self, recorder: &mut Recorder, topology: &Topology, form: Form<'_>) -> Option<(Buffer, usize)> {
        let words = self.assemble(topology, form);
        let buffer = recorder.gpu().allocate_buffer(size_of_val(words)).ok()?;
        recorder.write(&buffer, 0, bytemuck::cast_slice(words)).ok()?;
        Some((buffer, words.len()))
    }

    fn consecutive(&mut self, recorder: &mut Recorder, topology: &Topology, form: Form<'_>) -> Option<(Buffer, usize)> {
        let (primitive, count) = topology.as_one_run()?;
        if count > PIECE + 1
            || matches!(primitive, Primitive::LineLoop | Primitive::Polygon | Primitive::TriangleStripAdjacency)
        {
            return None;
        }
        let key = (primitive, form.kind());
        if self.consecutive.get(&key).is_none_or(|&(_, most, _)| most < count) {
            let (mut longer, most) = (Topology::default(), (4 * count).clamp(1024, PIECE + 1));
            longer.add_run(primitive, 0..most);
            let (buffer, words) = self.upload(recorder, &longer, form)?;
            self.consecutive.insert(key, (buffer, most, words / primitive.how_many(most) as usize));
        }
        let (buffer, _, words) = &self.consecutive[&key];
        Some((buffer.clone(), words * primitive.how_many(count) as usize))
    }
}

impl Context {
    /// The attributes that a prepared draw reads, if it can take vertices with those of `held` from the device.
    /// Stipples, edge flags and the bounds of single primitives are worked out on the CPU.
    #[inline]
    pub(in crate::gl) fn stored_inputs(&self, class: Class, held: Mask) -> Option<Mask> {
        let plan = (self.render_mode == RenderMode::Render).then(|| self.cache.plan(class))?;
        let fits = plan.inputs.count_ones() as usize <= MAX_ATTRIBUTES;
        (fits && !plan.detours && self.needs_no_vertices(class, held)).then_some(plan.inputs & held)
    }

    /// Whether the CPU can do without the vertices of a prepared draw.
    #[inline]
    pub(super) fn needs_no_vertices(&self, class: Class, held: Mask) -> bool {
        let has_all_edges =
            || held >> attribute::EDGE_FLAG & 1 == 0 && self.immediate.current[attribute::EDGE_FLAG][0] != 0.0;
        let suits = |raster: &Raster| !raster.line_stipple && (!raster.outline || has_all_edges());
        !self.cache.plan(class).one_by_one && self.cache.plan(class).rasters().all(suits)
    }

    /// Whether a prepared draw would find all the elements that it needs.
    pub(in crate::gl) fn has_elements(&self, class: Class, kept: &KeptElements) -> bool {
        self.cache.plan(class).rasters().all(|raster| is_idle(raster) || kept.get(Form::Drawn(raster)).is_some())
    }

    /// Draws what [`Context::stored_inputs`] allows. Returns false, and draws nothing, if the vertices do not suit.
    /// There must have been no submit since they were located, and there is none here. `extent` is the least and the greatest of each coordinate, where they are known.
    pub(in crate::gl) fn draw_stored(
        &mut self,
        class: Class,
        vertices: &StoredVertices,
        topology: &Topology,
        kept: Option<&KeptElements>,
        extent: Option<[Vec4; 2]>,
    ) -> Result<bool> {
        if self.cache.plan(class).rasters().any(Raster::is_expanded) && !vertices.can_be_pulled(self.gpu()) {
            return Ok(false);
        }
        let cuts = self.cache.plan(class).rasters().position(|raster| raster.cuts);
        if let Some((cuts, extent)) = cuts.zip(extent) {
            self.current_object(self.cache.plan(class).passes[cuts].state.pipeline.fixed_object_size);
            if self.is_cut_by_depth(&self.cache.plan(class).passes[cuts], extent) {
                return Ok(false);
            }
        }
        for index in 0..self.cache.plan(class).passes.len() {
            if is_idle(&self.cache.plan(class).passes[index].state.pipeline.shader.raster) {
                continue;
            }
            let object = self.current_object(self.cache.plan(class).passes[index].state.pipeline.fixed_object_size);
            let (pass, patterns) = (&self.cache.plans[class as usize].passes[index], &mut self.cache.patterns);
            let (recorder, shader) = (&mut self.recorder, &pass.state.pipeline.shader);
            let bounds = match extent {
                Some(extent) if shader.has_fixed_positions() => {
                    pass.bounds_of_box(extent, self.cache.object.transform())
                }
                _ => pass.state.scissor(),
            };
            if bounds.is_empty() {
                continue;
            }

            let form = Form::Drawn(&shader.raster);
            let stored = patterns.find(recorder, topology, kept, form);
            let elements = match &stored {
                Some((buffer, words)) => StoredElements::Kept(buffer, *words),
                None => StoredElements::Streamed(patterns.assemble(topology, form)),
            };
            let constants = slots(pass.state.pipeline.inputs & !vertices.layout.mask);
            let constants = constants.map(|slot| self.immediate.current[slot]);
            recorder.draw_stored(&pass.state, bounds, object, vertices, elements, constants)?;
        }
        Ok(true)
    }
}
