//! Geometry stages and transform feedback, as compute jobs ahead of the draw.
//!
//! One job runs the vertex stage for each corner of each primitive, and another runs the geometry stage on that.
//! Transform feedback copies from what the last of them left. Without a geometry stage the draw itself is made as usual.

use std::ops::Range;
use std::sync::Arc;

use relicgl_compiler::slot::{Mask, varying};

use super::assemble::Class;
use super::detour::{Part, class_of};
use super::plan::{Draft, Plan};
use super::stored::{Form, is_idle};
use super::texturing::Texturing;
use crate::gl::geometry::render_mode::RenderMode;
use crate::gl::program::ActiveStages;
use crate::gl::{Context, Result};
use crate::gpu::{Buffer, DrawState, Made, SCRATCH_BUDGET, StoredStream};
use crate::shader::{Yield, slots};

/// A geometry stage that can make more primitives than this mostly makes far fewer, so the gaps are closed.
const MOST_WITH_GAPS: u32 = 8;

/// Where order calls for it, this many primitives of a geometry stage are drawn one by one. Each can take a pass.
const MOST_DRAWN_ALONE: u32 = 256;

/// The outputs that selection and feedback look at.
const REPORTED: Mask = 1 << varying::COLOR
    | 1 << varying::BACK_COLOR
    | 1 << varying::CLIP_VERTEX
    | 1 << varying::TEX_COORD
    | 3 << varying::CLIP_DISTANCES;

/// The corners of one instance.
enum Corners {
    Kept(Buffer),
    Listed(Vec<u32>),
}

impl Context {
    pub(super) fn form_for_jobs(&self) -> Form<'static> {
        Form::Corners { adjacent: self.geometry().is_some(), first_provokes: self.first_provokes() }
    }

    /// Each stage has the state of a draw that has only that stage.
    fn plan_jobs(&mut self) -> Result {
        let (attachments, mut jobs) = (self.attachments()?, Vec::new());
        for active in [self.cache.feeding.clone(), self.cache.stages.vertex.clone()].into_iter().flatten() {
            let alone = ActiveStages { vertex: Some(active), ..ActiveStages::default() };
            let all = std::mem::replace(&mut self.cache.stages, alone);
            let (mut texturing, mut plan) = (Texturing::default(), Plan::default());
            let found = self.find_textures(&mut texturing, &attachments.target, true).map(|()| {
                let mut draft = Draft::new(&attachments.surfaces, &attachments.target);
                self.add_fragment_stage(&mut draft, &texturing);
                self.add_vertex_stage(&mut draft);
                self.add_eyes(&mut draft.pipeline.shader);
                self.add_pass(&mut plan, &attachments.target, &texturing, &draft);
            });
            let alone = std::mem::replace(&mut self.cache.stages, all);
            found?;
            jobs.push((alone, Arc::clone(&plan.passes[0].state)));
        }
        self.cache.jobs = jobs;
        Ok(())
    }

    /// Runs a part in chunks that each fit in the scratch memory.
    pub(super) fn run_jobs(&mut self, part: &Part<'_>) -> Result {
        if self.cache.jobs.is_empty() {
            self.plan_jobs()?;
        }
        let corners = self.geometry().map_or(part.primitive.class().corners(), |geometry| geometry.input.vertices());
        let yields =
            self.cache.jobs.iter().filter_map(|(_, state)| state.pipeline.shader.vertex_program().map(Yield::of));
        let (input, output) = match yields.collect::<Vec<_>>()[..] {
            [vertex] => (vertex, Yield::default()),
            [vertex, geometry] if geometry.primitives > 0 => (vertex, geometry),
            _ => return Ok(()),
        };
        let entries = corners * input.stride + output.vertices * output.stride + 2 * output.primitives;
        let (most, count) = ((SCRATCH_BUDGET as u32 / 16 / entries).max(1), part.tally.assembled);

        let (form, patterns) = (self.form_for_jobs(), &mut self.cache.patterns);
        let elements = match patterns.find(&mut self.recorder, part.topology, part.kept, form) {
            Some((buffer, _)) => Corners::Kept(buffer),
            None => Corners::Listed(patterns.assemble(part.topology, form).to_vec()),
        };
        let together = (most / count).max(1);
        for instance in part.instances.clone().step_by(together as usize) {
            let instances = instance..part.instances.end.min(instance + together);
            for first in (0..count).step_by(most as usize) {
                self.run_chunk(part, (&elements, corners), first..count.min(first + most), instances.clone())?;
            }
        }
        Ok(())
    }

    fn job(&mut self, index: usize) -> (Arc<DrawState>, u32) {
        let jobs = std::mem::take(&mut self.cache.jobs);
        let (stages, state) = &jobs[index];
        let job = (Arc::clone(state), self.object_for(stages, state.pipeline.fixed_object_size));
        self.cache.jobs = jobs;
        job
    }

    fn run_chunk(
        &mut self,
        part: &Part<'_>,
        (elements, corners): (&Corners, u32),
        primitives: Range<u32>,
        instances: Range<u32>,
    ) -> Result {
        // These can end the frame. Nothing after them does.
        self.recorder.make_scratch_room();
        let targets = self.capture_targets()?;
        let inputs = self.cache.jobs[0].1.pipeline.inputs;
        let vertices = self.supply(part, inputs, instances, Some(self.gpu().job_streams()))?;

        let words = (primitives.start * corners) as usize..(primitives.end * corners) as usize;
        let stream = match elements {
            Corners::Kept(buffer) => StoredStream::Buffer(buffer.clone(), 4 * words.start..4 * words.end),
            Corners::Listed(all) => self.recorder.add_long_stream(bytemuck::cast_slice(&all[words.clone()]))?,
        };
        let (state, object) = self.job(0);
        let constants = slots(inputs & !vertices.layout.mask).map(|slot| self.immediate.current[slot]);
        let made = self.recorder.shade_vertices(
            (&state, object),
            &vertices,
            (&stream, words.len() as u32),
            corners,
            constants,
        );
        if self.geometry().is_none() {
            self.capture(&made, &targets);
            return Ok(());
        }

        let ((state, object), first_provokes) = (self.job(1), self.first_provokes());
        let ids = part.first_primitive + primitives.start..part.first_primitive + primitives.end;
        let emitted = self.recorder.shade_primitives((&state, object), made, ids, first_provokes);
        let (class, mut gathered) = (part.primitive.class(), emitted);
        let renders = self.render_mode == RenderMode::Render;
        if self.capturing.is_some()
            || self.queries.counts_generated()
            || renders && emitted.primitives > MOST_WITH_GAPS * made.primitives
        {
            let rasters = self.cache.plan(class).rasters();
            let mut sizes: Vec<u32> =
                rasters.map(|raster| raster.vertices_per_emitted()).filter(|&size| size > 0).collect();
            sizes.sort_unstable();
            sizes.dedup();
            let sizes = std::array::from_fn(|index| sizes.get(index).copied().unwrap_or(0));
            let [generated, written] = self.primitive_meters()?;
            let meters = [self.capturing.as_ref().and_then(|it| it.meter.clone()), generated, written];
            self.recorder.gather(&mut gathered, sizes, targets.capacity, meters);
            self.capture(&gathered, &targets);
        }
        if !renders {
            return self.report_made(emitted);
        } else if self.cache.plan(class).one_by_one {
            if emitted.primitives <= MOST_DRAWN_ALONE {
                return emitted.each().try_for_each(|single| self.draw_emitted(class, &single));
            }
            warn_once!(
                "a geometry shader's many primitives are drawn together, though a logic op or their two sides need each drawn alone"
            );
        }
        self.draw_emitted(class, &gathered)
    }

    /// Selection and feedback wait for what a geometry stage has made.
    fn report_made(&mut self, made: Made) -> Result {
        let Some(stage) = self.cache.stages.vertex.as_ref().map(|active| Arc::clone(&active.stage)) else {
            return Ok(());
        };
        let wanted = stage.interface().outputs & REPORTED | 1 << varying::POSITION;
        let vertices = self.recorder.read_made(made, wanted)?;
        let class = self.geometry().map_or(Class::Points, |geometry| class_of(geometry.output));
        self.report_emitted(&stage, class, wanted, &vertices);
        Ok(())
    }

    fn draw_emitted(&mut self, class: Class, made: &Made) -> Result {
        for index in 0..self.cache.plan(class).passes.len() {
            let pass = &self.cache.plan(class).passes[index];
            let (state, layer) = (Arc::clone(&pass.state), pass.layer);
            if !is_idle(&state.pipeline.shader.raster) && !state.scissor().is_empty() {
                let object = self.current_object(state.pipeline.fixed_object_size);
                self.recorder.draw_made(&state, object, made, layer)?;
            }
        }
        Ok(())
    }
}
