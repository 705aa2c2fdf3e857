//! How a draft's points, lines and polygons become fragments (OpenGL 2.1, sections 3.3 to 3.5).

use relicgl_compiler::slot::varying;

use super::assemble::Class;
use super::plan::Draft;
use crate::Rect;
use crate::gl::Context;
use crate::gl::program::ActiveStage;
use crate::gl::state::enable::Capability;
use crate::gl::state::lighting::ShadeModel;
use crate::gl::state::rasterization::{MAX_WIDTH, SpriteOrigin, Winding};
use crate::gpu::{Exact, Side};
use crate::shader::{Clipping, DepthClamp, Environment, Figure, Numbering, Raster, Sprite};

/// How far the widest point or line can reach past the viewport, in pixels.
pub(super) const OVERHANG: i32 = MAX_WIDTH as i32 / 2 + 1;

/// From a pixel's centre to each sample. These are the standard places, which Vulkan, Direct3D, Metal and WebGPU share.
pub(super) fn sample_offsets(samples: u32) -> impl Iterator<Item = [f32; 2]> {
    #[rustfmt::skip]
    let sixteenths: &[[i8; 2]] = match samples {
        2 => &[[4, 4], [-4, -4]],
        4 => &[[-2, -6], [6, -2], [-6, 2], [2, 6]],
        8 => &[[1, -3], [-1, 3], [5, 1], [-3, -5], [-5, 5], [-7, -1], [3, 7], [7, -7]],
        _ => &[
            [1, 1], [-1, -3], [-3, 2], [4, -1], [-5, -2], [2, 5], [5, 3], [3, -5],
            [-2, 6], [0, -7], [-4, -6], [-6, 4], [-8, 0], [7, -4], [6, 7], [-7, -8],
        ],
    };
    sixteenths.iter().map(|offset| offset.map(|it| f32::from(it) / 16.0))
}

impl Context {
    /// Tells the sides of polygons apart, and keeps `only` one if asked.
    pub(super) fn add_faces(&self, Draft { pipeline, .. }: &mut Draft, only: Option<Side>) {
        let enables = &self.state.enables;
        pipeline.front_is_clockwise = self.state.polygon.front_face == Winding::Clockwise;
        pipeline.cull = only.map(|side| if side == Side::Front { Side::Back } else { Side::Front });
        if let Some(stencil) = pipeline.stencil.as_mut().filter(|_| only.is_none()) {
            stencil.sides[Side::Back as usize] = self.stencil_side(Side::Back);
        }
        pipeline.shader.raster.two_sided = only != Some(Side::Front)
            && match self.cache.stages.vertex {
                Some(_) => enables.has(Capability::VertexProgramTwoSide),
                None => enables.has(Capability::Lighting) && self.state.lighting.model.two_side,
            };
    }

    pub(super) fn add_rasterization(&self, draft: &mut Draft, figure: Figure, class: Class) {
        let (enables, samples) = (&self.state.enables, draft.pipeline.samples);
        let raster = &mut draft.pipeline.shader.raster;
        raster.figure = figure;
        raster.outline = class == Class::Polygons && figure != Figure::Triangles;
        raster.flat = self.state.lighting.shade_model == ShadeModel::Flat;
        raster.first_provokes = self.first_provokes();
        let fragment = self.cache.stages.fragment.as_ref().map(|active| active.stage.interface());
        if fragment.is_some_and(|it| it.inputs >> varying::PRIMITIVE_ID & 1 != 0) && self.geometry().is_none() {
            raster.numbering =
                Some(if self.gpu().numbers_primitives() { Numbering::Device } else { Numbering::Records });
        }
        raster.aliased = samples > 1 && !enables.has(Capability::Multisample);
        let is_multisampled = samples > 1 && !raster.aliased;
        raster.multisampled = figure != Figure::Triangles && is_multisampled;
        let offset = match figure {
            Figure::Points => {
                self.add_points(raster);
                Capability::PolygonOffsetPoint
            }
            Figure::Lines => {
                self.add_lines(raster);
                Capability::PolygonOffsetLine
            }
            Figure::Triangles => {
                self.add_filling(raster, is_multisampled);
                Capability::PolygonOffsetFill
            }
        };
        let is_offset = class == Class::Polygons && enables.has(offset);
        if is_offset {
            self.add_offset(draft, figure);
        }

        let pipeline = &mut draft.pipeline;
        let raster = &mut pipeline.shader.raster;
        raster.faced = raster.outline && {
            let tells_sides_apart = pipeline.cull.is_some()
                || raster.two_sided
                || pipeline.stencil.is_some_and(|stencil| stencil.sides[0] != stencil.sides[1])
                || fragment.is_some_and(|stage| stage.inputs >> varying::FRONT_FACING & 1 != 0);
            tells_sides_apart
                || is_offset
                || raster.flat
                || fragment.is_some_and(|stage| stage.flat != 0)
                || raster.numbering.is_some()
        };
        raster.clip_planes = enables.clip_planes().count_ones() as u8;
        raster.clipping = match figure {
            _ if raster.clip_planes == 0 => Clipping::Pixels,
            Figure::Triangles if self.gpu().has_clip_distances() => Clipping::Device,
            Figure::Triangles | Figure::Lines if is_multisampled => Clipping::Samples,
            _ => Clipping::Pixels,
        };
        raster.depth_clamp = self.state.clamps_depth().then(|| {
            if self.gpu().can_clamp_depth() {
                return DepthClamp::Device;
            }
            warn_once!(
                "this device cannot clamp depth, so a primitive that crosses the near or far plane has wrong depths"
            );
            DepthClamp::Vertices
        });
        self.add_size(raster, draft.dynamic.scissor);
    }

    /// The parts of a key that follow from [`Dirty::VALUES`](crate::gl::Dirty::VALUES). `bounds` are the framebuffer's.
    fn add_size(&self, raster: &mut Raster, bounds: Rect) {
        let (point, viewport) = (&self.state.point, self.state.viewport.rect);
        let is_thin = match raster.figure {
            Figure::Points if raster.size_from_vertex => false,
            Figure::Points => point.size.max(point.size_min).min(point.size_max) < 1.5,
            Figure::Lines => self.state.line.width < 1.5,
            Figure::Triangles => return,
        };
        // Where all points are sprites, most programs take no notice of it.
        let reads_place = |active: &ActiveStage| active.stage.interface().inputs >> varying::POINT_COORD & 1 != 0;
        let is_sprite =
            raster.sprite.is_some() && (!self.is_core() || self.cache.stages.fragment.iter().any(reads_place));
        let is_plain = !(raster.smooth || raster.multisampled || raster.faced || is_sprite);
        raster.native =
            raster.figure == Figure::Points && is_thin && is_plain && raster.numbering != Some(Numbering::Records);
        let (reachable, most) = (self.scissored(bounds), self.gpu().info().limits.texture_size as i32 - 2 * OVERHANG);
        let shown = reachable.intersection(viewport);
        raster.overhangs =
            !is_thin && !shown.is_empty() && shown != reachable && viewport.width.max(viewport.height) <= most;
    }

    /// Whether a new size, viewport or scissor box has changed the keys of a plan.
    pub(super) fn sizes_change_code(&self, class: Class) -> bool {
        self.cache.plan(class).passes.iter().any(|pass| {
            let mut raster = pass.state.pipeline.shader.raster;
            self.add_size(&mut raster, pass.drafted.0.scissor);
            raster != pass.state.pipeline.shader.raster
        })
    }

    fn add_points(&self, raster: &mut Raster) {
        let (point, enables) = (&self.state.point, &self.state.enables);
        raster.sprite = enables.has(Capability::PointSprite).then(|| Sprite {
            replaced: point.coord_replace.iter().rev().fold(0, |units, &replaced| units << 1 | u8::from(replaced)),
            origin_below: point.sprite_origin == SpriteOrigin::LowerLeft,
            #[cfg(feature = "period")]
            r: self.state.period.sprite_r.place(),
            #[cfg(not(feature = "period"))]
            r: None,
        });
        raster.smooth = raster.sprite.is_none() && enables.has(Capability::PointSmooth) && !raster.multisampled;
        raster.size_from_vertex = match &self.cache.stages.vertex {
            Some(active) => {
                let writes_size = active.stage.interface().outputs >> varying::POINT_SIZE & 1 != 0;
                writes_size && enables.has(Capability::VertexProgramPointSize)
            }
            None => point.attenuation != [1.0, 0.0, 0.0] || self.is_es1(),
        };
    }

    fn add_lines(&self, raster: &mut Raster) {
        raster.smooth = self.state.enables.has(Capability::LineSmooth) && !raster.multisampled;
        raster.line_stipple =
            self.state.enables.has(Capability::LineStipple) && self.state.line.stipple_pattern != u16::MAX;
    }

    fn add_filling(&self, raster: &mut Raster, is_multisampled: bool) {
        raster.polygon_stipple = self.state.enables.has(Capability::PolygonStipple);
        raster.smooth = self.state.enables.has(Capability::PolygonSmooth) && !is_multisampled;
    }

    /// Returns how far fragments can lie from their vertices, in pixels.
    pub(super) fn raster_values(&self, raster: &Raster, environment: &mut Environment) -> f32 {
        let (point, line, values) = (&self.state.point, &self.state.line, &mut environment.values);
        match raster.figure {
            Figure::Points => {
                values.point_size = point.size;
                values.point_max = point.size_max.min(MAX_WIDTH);
                values.point_min = point.size_min.min(values.point_max);
                values.point_fade = point.fade_threshold.min(MAX_WIDTH);
                values.point_attenuation = point.attenuation;
                let own = point.size.min(MAX_WIDTH).max(values.point_min);
                let largest = if raster.size_from_vertex { values.point_max } else { own };
                largest.max(values.point_fade) / 2.0 + 1.0
            }
            Figure::Lines => {
                let width = line.width.min(MAX_WIDTH);
                values.line_width = if raster.smooth || raster.multisampled { width } else { width.round().max(1.0) };
                if raster.line_stipple {
                    values.stipple_factor = line.stipple_factor as f32;
                    values.stipple_pattern = line.stipple_pattern.into();
                }
                values.line_width / 2.0 + 1.0
            }
            Figure::Triangles => {
                if raster.polygon_stipple {
                    environment.polygon_stipple.extend(self.state.polygon_stipple.0.as_chunks().0.iter().copied());
                }
                f32::from(raster.smooth)
            }
        }
    }

    /// wgpu offsets filled polygons only; outlines are offset in the vertex stage.
    fn add_offset(&self, Draft { pipeline, dynamic, values }: &mut Draft, figure: Figure) {
        let (Some(depth), Some(format)) = (&mut pipeline.depth, pipeline.depth_format) else { return };
        let [near, far] = dynamic.depth_range.map(|depth| depth.0);
        // The buffer's step, in a depth range of 0 to 1. Near 1 a float has 24 bits.
        let step = 0.5_f32.powi(format.depth_bits().min(24).into());
        let step = step / (far - near).max(2.0 * step);
        let polygon = &self.state.polygon;
        let [factor, units] =
            [polygon.offset_factor, polygon.offset_units].map(|it| if it.is_finite() { it } else { 0.0 });
        if figure == Figure::Triangles {
            depth.offset_factor = Exact(factor);
            // A unit is one to two steps, so only the fragment stage can add a bias exactly. It has one depth for all samples.
            if let Some(bias) = polygon.offset_bias.filter(|bias| bias.is_normal() && pipeline.samples == 1) {
                (pipeline.shader.epilogue.adds_bias, values.offset_factor) = (true, bias);
                return;
            }
            depth.offset_units = units.abs().ceil().copysign(units) as i32;
            if self.gpu().has_float_depths(format) {
                values.offset_units = (units * step).clamp(-0.5, 0.5);
            }
        } else {
            // Two steps, since positions are rounded on their way to the buffer.
            values.offset_factor = factor;
            values.offset_units = 2.0 * units * 2.0 * step;
        }
    }
}
