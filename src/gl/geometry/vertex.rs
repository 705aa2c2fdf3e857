//! From a vertex's attributes to its clip position, colours and coordinates.

use glam::{Mat3, Mat4, Vec3, Vec4};
use relicgl_compiler::Stage;
use relicgl_compiler::eval::Host;
use relicgl_compiler::slot::{attribute, varying};

use super::lighting::{self, Surface};
use crate::gl::Context;
use crate::gl::immediate::Attributes;
use crate::gl::program::ActiveStages;
use crate::gl::state::enable::Capability;
use crate::gl::state::fog::FogSource;
use crate::gl::state::lighting::Material;
use crate::gl::state::matrix::invert;
use crate::gl::state::tex_gen::TexGenMode;
use crate::gl::state::{CLIP_PLANES, State, TEXTURE_UNITS};
#[cfg(feature = "period")]
use crate::shader::Blending;

/// The colours of one side of a vertex. In a colour-index drawable, the index is in `primary.x`.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Colors {
    pub primary: Vec4,
    pub secondary: Vec4,
}

impl Colors {
    pub fn clamped(self) -> Self {
        let clamp = |color: Vec4| color.clamp(Vec4::ZERO, Vec4::ONE);
        Self { primary: clamp(self.primary), secondary: clamp(self.secondary) }
    }
}

/// A vertex in clip space.
#[derive(Clone, Copy, Debug)]
pub(super) struct Vertex {
    pub clip: Vec4,
    /// The position that user clip planes test.
    pub eye: Vec4,
    /// From those planes, where a program gives them instead.
    pub clip_distances: Option<[f32; CLIP_PLANES]>,
    /// Front and back.
    pub colors: [Colors; 2],
    pub tex_coords: [Vec4; TEXTURE_UNITS],
    pub fog: f32,
}

/// The vertex stage as the state now has it.
pub(super) struct VertexStage<'a> {
    state: &'a State,
    /// In a colour-index drawable, the bits that an index has.
    index_bits: Option<u8>,
    normal_matrix: Mat3,
    #[cfg(feature = "period")]
    blending: Option<Blending>,
    program: Option<(std::sync::Arc<Stage>, Vec<[u32; 4]>)>,
    /// The contents of that program's uniform blocks.
    blocks: Vec<Vec<[u32; 4]>>,
}

impl Context {
    pub(super) fn vertex_stage(&self) -> VertexStage<'_> {
        let active = self.active_stages().ok().and_then(|stages| stages.vertex);
        let blocks = active.iter().filter(|_| self.is_gl3()).flat_map(|active| active.blocks());
        let blocks = blocks.map(|(point, size)| self.block_words(point, size)).collect();
        let program = active.map(|active| {
            let (stage, mut parameters) = (active.stage.clone(), Vec::new());
            self.append_parameters(&ActiveStages { vertex: Some(active), ..ActiveStages::default() }, &mut parameters);
            (stage, parameters)
        });
        let State { matrices, enables, .. } = &self.state;
        let scale = if enables.has(Capability::RescaleNormal) { matrices.rescale_factor() } else { 1.0 };
        VertexStage {
            state: &self.state,
            index_bits: self.config.color_index.then(|| self.draw_visual().index_bits),
            normal_matrix: matrices.normal_matrix() * scale,
            #[cfg(feature = "period")]
            blending: self.state.blending().filter(|_| program.is_none()),
            program,
            blocks,
        }
    }

    /// The clip position of a vertex.
    pub(in crate::gl) fn clip_position(&self, attributes: &Attributes) -> Vec4 {
        self.vertex_stage().position(attributes).clip
    }
}

struct ProgramInputs<'a> {
    parameters: &'a [[u32; 4]],
    blocks: &'a [Vec<[u32; 4]>],
    fixed_position: Vec4,
    ids: [f32; 4],
}

impl Host for ProgramInputs<'_> {
    fn parameter(&self, index: usize) -> [u32; 4] {
        self.parameters.get(index).copied().unwrap_or_default()
    }

    fn block(&self, block: usize, index: usize) -> [u32; 4] {
        self.blocks.get(block).and_then(|words| words.get(index)).copied().unwrap_or_default()
    }

    fn fixed_position(&self) -> [f32; 4] {
        self.fixed_position.into()
    }

    fn numbers(&self) -> [i32; 2] {
        [self.ids[0], self.ids[1]].map(|id| id.to_bits() as i32)
    }

    fn sample(&self, _: usize, _: [f32; 4], _: f32) -> [f32; 4] {
        warn_once!("a vertex shader's texture lookups give black for the raster position, selection and feedback");
        [0.0, 0.0, 0.0, 1.0]
    }

    fn fetch(&self, sampler: usize, _: [i32; 3], _: i32) -> [u32; 4] {
        self.sample(sampler, [0.0; 4], 0.0).map(f32::to_bits)
    }
}

impl VertexStage<'_> {
    /// `GL_EXT_vertex_weighting` does not apply to the raster position.
    #[cfg(feature = "period")]
    pub fn without_weighting(self) -> Self {
        Self { blending: self.blending.filter(|&blending| blending != Blending::Pair), ..self }
    }

    /// The modelview and the normal matrix of a vertex.
    #[cfg_attr(not(feature = "period"), allow(unused_variables))]
    fn matrices(&self, attributes: &Attributes) -> (Mat4, Mat3) {
        #[cfg(feature = "period")]
        if let Some(blending) = self.blending {
            return self.state.blended(blending, attributes[attribute::WEIGHT]);
        }
        (self.state.matrices.modelview.top, self.normal_matrix)
    }

    /// A vertex of which only the positions are sure to be worked out.
    pub fn position(&self, attributes: &Attributes) -> Vertex {
        let eye = self.matrices(attributes).0 * Vec4::from(attributes[attribute::POSITION]);
        let clip = self.state.matrices.projection.top * eye;
        let vertex = Vertex {
            clip,
            eye,
            clip_distances: None,
            colors: Default::default(),
            tex_coords: Default::default(),
            fog: 0.0,
        };
        match &self.program {
            Some((stage, parameters)) => self.run_program(stage, parameters, attributes, &vertex),
            None => vertex,
        }
    }

    pub fn process(&self, attributes: &Attributes, materials: &[Material; 2]) -> Vertex {
        let mut vertex = self.position(attributes);
        if self.program.is_some() {
            return vertex;
        }
        let state = self.state;
        let normal = self.matrices(attributes).1 * Vec4::from(attributes[attribute::NORMAL]).truncate();
        let normal = if state.enables.has(Capability::Normalize) { normal.normalize_or_zero() } else { normal };
        vertex.colors = [0, 1].map(|side| self.colors(side, attributes, materials, vertex.eye, normal));
        vertex.tex_coords = std::array::from_fn(|unit| self.tex_coord(unit, attributes, vertex.eye, normal));
        vertex.fog = match state.fog.source {
            FogSource::FogCoord => attributes[attribute::FOG_COORD][0],
            FogSource::FragmentDepth => vertex.eye.truncate().length(),
        };
        vertex
    }

    fn colors(
        &self,
        side: usize,
        attributes: &Attributes,
        materials: &[Material; 2],
        eye: Vec4,
        normal: Vec3,
    ) -> Colors {
        let state = self.state;
        let surface = state.enables.has(Capability::Lighting).then(|| {
            let back = side == 1 && state.lighting.model.two_side;
            let material = state.material_for(usize::from(back), materials, attributes[attribute::COLOR]);
            Surface { eye, normal: if back { -normal } else { normal }, material }
        });
        match (self.index_bits, surface) {
            (Some(bits), surface) => {
                let index = surface.map_or(attributes[attribute::INDEX][0], |lit| lighting::index(state, &lit));
                Colors { primary: Vec4::X * index.rem_euclid(f32::from(bits).exp2()), secondary: Vec4::ZERO }
            }
            (None, Some(surface)) => lighting::colors(state, &surface).clamped(),
            (None, None) => {
                let [primary, secondary] =
                    [attribute::COLOR, attribute::SECONDARY_COLOR].map(|at| attributes[at].into());
                Colors { primary, secondary }.clamped()
            }
        }
    }

    fn tex_coord(&self, unit: usize, attributes: &Attributes, eye: Vec4, normal: Vec3) -> Vec4 {
        let (tex_gen, enabled) = (&self.state.tex_gen[unit], self.state.enables.tex_gen[unit]);
        let reflection = || {
            let incident = eye.truncate().normalize_or_zero();
            incident - 2.0 * normal.dot(incident) * normal
        };
        let mut coord = Vec4::from(attributes[attribute::TEX_COORD + unit]);
        for i in (0..4).filter(|i| enabled >> i & 1 != 0) {
            coord[i] = match tex_gen.modes[i] {
                TexGenMode::ObjectLinear => tex_gen.object_planes[i].dot(attributes[attribute::POSITION].into()),
                TexGenMode::EyeLinear => tex_gen.eye_planes[i].dot(eye),
                TexGenMode::SphereMap => (reflection() + Vec3::Z).normalize_or_zero()[i] * 0.5 + 0.5,
                TexGenMode::NormalMap => normal[i],
                TexGenMode::ReflectionMap => reflection()[i],
            };
        }
        self.state.matrices.texture[unit].top * coord
    }

    fn run_program(&self, stage: &Stage, parameters: &[[u32; 4]], attributes: &Attributes, fixed: &Vertex) -> Vertex {
        let outputs = stage.evaluate(
            attributes,
            &ProgramInputs {
                parameters,
                blocks: &self.blocks,
                fixed_position: fixed.clip,
                ids: attributes[attribute::IDS],
            },
        );
        self.finish(stage, &outputs, attributes, fixed.eye)
    }

    /// The vertex that has these outputs of a stage.
    pub fn finish(&self, stage: &Stage, outputs: &[[f32; 4]], attributes: &Attributes, eye: Vec4) -> Vertex {
        let written = |slot: usize| (stage.interface().outputs >> slot & 1 != 0).then(|| Vec4::from(outputs[slot]));
        // What a program does not write is undefined; the vertex's own attribute is the least surprising value.
        let written_or = |slot, own: usize| written(slot).unwrap_or(attributes[own].into());
        let front = Colors {
            primary: written_or(varying::COLOR, attribute::COLOR),
            secondary: written_or(varying::SECONDARY_COLOR, attribute::SECONDARY_COLOR),
        };
        let back = Colors {
            primary: written(varying::BACK_COLOR).unwrap_or(front.primary),
            secondary: written(varying::BACK_SECONDARY_COLOR).unwrap_or(front.secondary),
        };
        let two_sided = self.state.enables.has(Capability::VertexProgramTwoSide);
        let clip = Vec4::from(outputs[varying::POSITION]);
        let unprojected = || match self.state.enables.clip_planes() {
            0 => eye,
            _ if stage.interface().clips_position => clip,
            _ => invert(self.state.matrices.projection.top) * clip,
        };
        Vertex {
            clip,
            eye: written(varying::CLIP_VERTEX).unwrap_or_else(unprojected),
            clip_distances: stage
                .interface()
                .clip_distances
                .then(|| std::array::from_fn(|plane| outputs[varying::CLIP_DISTANCES + plane / 4][plane % 4])),
            colors: [front, if two_sided { back } else { front }].map(Colors::clamped),
            tex_coords: std::array::from_fn(|unit| written_or(varying::TEX_COORD + unit, attribute::TEX_COORD + unit)),
            fog: written_or(varying::FOG_COORD, attribute::FOG_COORD).x,
        }
    }
}
