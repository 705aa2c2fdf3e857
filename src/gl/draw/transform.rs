//! The vertex stage of a draft: clip planes, and fixed function's lights and texture coordinates.

use glam::{Mat4, Vec4};
use relicgl_compiler::slot::varying;

use super::plan::Draft;
use crate::gl::Context;
use crate::gl::state::enable::Capability;
use crate::gl::state::fog::FogSource;
use crate::gl::state::lighting::{ColorControl, ColorMaterialMode};
use crate::gl::state::matrix::invert;
use crate::gl::state::tex_gen::TexGenMode;
use crate::shader::{
    Coordinates, Environment, Figure, FixedVertex, Generation, Light, Lighting, Program, TexCoord, VertexStage, slots,
};

impl Context {
    /// Comes after the fragment stage, since only what that reads is worked out.
    pub(super) fn add_vertex_stage(&self, Draft { setup, environment, .. }: &mut Draft) {
        let (state, shader) = (&self.state, &mut setup.pipeline.shader);
        let planes = slots(state.enables.clip_planes().into()).map(|plane| state.clip_planes[plane]);
        shader.raster.clip_planes = planes.clone().count() as u8;

        if let Some(active) = &self.cache.stages.vertex {
            // Without a clip vertex, the planes go to where the position is. That is right for `ftransform()`.
            let in_eye_space = active.stage.interface().outputs >> varying::CLIP_VERTEX & 1 != 0;
            let moved =
                |plane| if in_eye_space { plane } else { invert(state.matrices.projection.top).transpose() * plane };
            environment.clip_planes.extend(planes.map(|plane: Vec4| moved(plane).to_array()));
            shader.vertex = VertexStage::Program(Program(active.stage.clone()));
            return;
        }

        environment.clip_planes.extend(planes.map(|plane| plane.to_array()));
        let read = shader.varyings();
        let wants = |slot: usize| read >> slot & 1 != 0;
        let is_lit =
            state.enables.has(Capability::Lighting) && (wants(varying::COLOR) || wants(varying::SECONDARY_COLOR));
        let units = slots(read >> varying::TEX_COORD & 0xff);
        let mut fixed = FixedVertex {
            lighting: is_lit.then(|| self.lights(environment, shader.raster.two_sided)),
            normalize: false,
            fog_from_coordinate: wants(varying::FOG_COORD) && state.fog.source == FogSource::FogCoord,
            attenuated_points: shader.raster.figure == Figure::Points && shader.raster.size_from_vertex,
            coordinates: units.filter_map(|unit| self.coordinates(environment, unit)).collect(),
        };
        fixed.normalize = fixed.needs_normal() && state.enables.has(Capability::Normalize);
        shader.vertex = VertexStage::Fixed(fixed);
    }

    fn lights(&self, environment: &mut Environment, two_sided: bool) -> Lighting {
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

        environment.values.scene_ambient = lighting.model.ambient.to_array();
        for light in slots(self.state.enables.lights().into()).map(|index| &lighting.lights[index]) {
            let is_positional = light.position.w != 0.0;
            key.positional |= u8::from(is_positional) << key.count;
            key.spot |= u8::from(light.spot_cutoff != 180.0) << key.count;
            key.count += 1;
            environment.lights.push(Light {
                ambient: light.ambient.to_array(),
                diffuse: light.diffuse.to_array(),
                specular: light.specular.to_array(),
                position: light.place().to_array(),
                spot_direction: light.spot_direction.normalize_or_zero().to_array(),
                spot_cosine: light.spot_cutoff.to_radians().cos().max(0.0),
                attenuation: light.attenuation.to_array(),
                spot_exponent: light.spot_exponent,
            });
        }
        key
    }

    /// `None` if the unit's coordinates pass unchanged.
    fn coordinates(&self, environment: &mut Environment, unit: usize) -> Option<TexCoord> {
        let (generated, matrix) = (self.state.enables.tex_gen[unit], self.state.matrices.texture[unit].top);
        if generated == 0 && matrix == Mat4::IDENTITY {
            return None;
        }
        let tex_gen = &self.state.tex_gen[unit];
        let planes = std::array::from_fn(|axis| match tex_gen.modes[axis] {
            TexGenMode::ObjectLinear => tex_gen.object_planes[axis].to_array(),
            _ => tex_gen.eye_planes[axis].to_array(),
        });
        environment.coordinates.push(Coordinates { matrix: matrix.to_cols_array_2d(), planes });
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
}
