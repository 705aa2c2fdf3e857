//! The vertex stage of a draft: clip planes, and fixed function's lights and texture coordinates.

use glam::{Mat4, Vec4};
use relicgl_compiler::slot::varying;

use super::plan::Draft;
use crate::gl::Context;
use crate::gl::state::enable::Capability;
use crate::gl::state::lighting::{ColorControl, ColorMaterialMode};
use crate::gl::state::matrix::invert;
use crate::gl::state::tex_gen::TexGenMode;
use crate::shader::{
    Coordinates, Environment, Figure, FixedVertex, FogDistance, Generation, Light, Lighting, Program, ShaderKey,
    TexCoord, VertexStage, slots,
};

impl Context {
    /// Comes after the fragment stage, since only what that reads is worked out.
    pub(super) fn add_vertex_stage(&self, Draft { pipeline, .. }: &mut Draft) {
        let (state, shader) = (&self.state, &mut pipeline.shader);
        if let Some(active) = &self.cache.stages.vertex {
            shader.vertex = VertexStage::Program(Program(active.stage.clone()));
            return;
        }

        let read = shader.varyings();
        let wants = |slot: usize| read >> slot & 1 != 0;
        let is_lit =
            state.enables.has(Capability::Lighting) && (wants(varying::COLOR) || wants(varying::SECONDARY_COLOR));
        let units = slots(read >> varying::TEX_COORD & 0xff);
        let has_sizes = shader.raster.figure == Figure::Points && shader.raster.size_from_vertex;
        let mut fixed = FixedVertex {
            lighting: is_lit.then(|| self.lights(shader.raster.two_sided)),
            normalize: false,
            fog_distance: if wants(varying::FOG_COORD) { state.fog.distance() } else { FogDistance::default() },
            blending: state.blending(),
            attenuated_points: has_sizes,
            sized_points: has_sizes && self.is_es1(),
            coordinates: units.filter_map(|unit| self.coordinates(unit)).collect(),
        };
        fixed.normalize = fixed.needs_normal() && state.enables.has(Capability::Normalize);
        shader.vertex = VertexStage::Fixed(fixed);
    }

    fn lights(&self, two_sided: bool) -> Lighting {
        let lighting = &self.state.lighting;
        let mut key = Lighting {
            local_viewer: lighting.model.local_viewer,
            separate_specular: lighting.model.color_control == ColorControl::SeparateSpecularColor,
            ..Lighting::default()
        };
        if self.state.enables.has(Capability::ColorMaterial) && !self.config.color_index {
            key.tracked[lighting.color_material_face.sides()].fill(match lighting.color_material_mode {
                ColorMaterialMode::Ambient => 0b0001,
                ColorMaterialMode::Diffuse => 0b0010,
                ColorMaterialMode::AmbientAndDiffuse => 0b0011,
                ColorMaterialMode::Specular => 0b0100,
                ColorMaterialMode::Emission => 0b1000,
            });
            key.tracked[1] *= u8::from(two_sided);
        }

        for light in slots(self.state.enables.lights().into()).map(|index| &lighting.lights[index]) {
            let (is_positional, is_spot) = light.kind();
            key.positional |= u8::from(is_positional) << key.count;
            key.spot |= u8::from(is_spot) << key.count;
            key.count += 1;
        }
        key
    }

    /// `None` if the unit's coordinates pass unchanged.
    fn coordinates(&self, unit: usize) -> Option<TexCoord> {
        let (generated, tex_gen) = (self.state.enables.tex_gen[unit], &self.state.tex_gen[unit]);
        if generated == 0 && self.state.matrices.texture[unit].top == Mat4::IDENTITY {
            return None;
        }
        let generation = std::array::from_fn(|axis| {
            (generated >> axis & 1 != 0).then_some(match tex_gen.modes[axis] {
                TexGenMode::ObjectLinear => Generation::ObjectLinear,
                TexGenMode::EyeLinear => Generation::EyeLinear,
                TexGenMode::SphereMap => Generation::SphereMap,
                TexGenMode::NormalMap => Generation::NormalMap,
                TexGenMode::ReflectionMap => Generation::ReflectionMap,
            })
        });
        Some(TexCoord { unit: unit as u8, generation })
    }

    pub(super) fn vertex_values(&self, shader: &ShaderKey, environment: &mut Environment) {
        let state = &self.state;
        let planes = slots(state.enables.clip_planes().into()).map(|plane| state.clip_planes[plane]);
        match &shader.vertex {
            VertexStage::Window => {}
            VertexStage::Program(program) if program.interface().clip_distances => {
                environment
                    .clip_planes
                    .extend(slots(state.enables.clip_planes().into()).map(|plane| [plane as f32; 4]));
            }
            VertexStage::Program(program) => {
                // Where it is undefined what they test, the planes go to where the position is, as `ftransform()` needs.
                let stage = program.interface();
                let in_eye_space = stage.clips_position || stage.outputs >> varying::CLIP_VERTEX & 1 != 0;
                let moved = |plane| {
                    if in_eye_space { plane } else { invert(state.matrices.projection.top).transpose() * plane }
                };
                environment.clip_planes.extend(planes.map(|plane: Vec4| moved(plane).to_array()));
            }
            VertexStage::Fixed(fixed) => {
                environment.clip_planes.extend(planes.map(|plane| plane.to_array()));
                if fixed.lighting.is_some() {
                    self.light_values(environment);
                }
                let coordinates = fixed.coordinates.iter().map(|coord| self.coordinate_values(coord.unit.into()));
                environment.coordinates.extend(coordinates);
            }
        }
    }

    fn light_values(&self, environment: &mut Environment) {
        let lighting = &self.state.lighting;
        environment.values.scene_ambient = lighting.model.ambient.to_array();
        for light in slots(self.state.enables.lights().into()).map(|index| &lighting.lights[index]) {
            let (_, is_spot) = light.kind();
            environment.lights.push(Light {
                ambient: light.ambient.to_array(),
                diffuse: light.diffuse.to_array(),
                specular: light.specular.to_array(),
                position: light.place().to_array(),
                spot_direction: if is_spot { light.spot_direction.normalize_or_zero().to_array() } else { [0.0; 3] },
                spot_cosine: if is_spot { light.spot_cutoff.to_radians().cos().max(0.0) } else { 0.0 },
                attenuation: light.attenuation.to_array(),
                spot_exponent: light.spot_exponent,
            });
        }
    }

    fn coordinate_values(&self, unit: usize) -> Coordinates {
        let tex_gen = &self.state.tex_gen[unit];
        let planes = std::array::from_fn(|axis| match tex_gen.modes[axis] {
            TexGenMode::ObjectLinear => tex_gen.object_planes[axis].to_array(),
            _ => tex_gen.eye_planes[axis].to_array(),
        });
        Coordinates { matrix: self.state.matrices.texture[unit].top.to_cols_array_2d(), planes }
    }
}
