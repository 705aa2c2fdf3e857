//! The values of the state that programs read: GLSL's built-in uniforms, and `state.*` in assembly programs.

use glam::{Mat4, Vec3, Vec4};
use relicgl_compiler::state::{Face, LightColor, LightProperty, MaterialProperty, Matrix, MatrixForm, StateVar};

use super::assembly::ProgramTarget;
use super::stored;
use crate::gl::Context;
use crate::gl::state::lighting::{Light, Material};
use crate::gl::state::matrix::invert;

/// Works values out from a context's present state.
pub(in crate::gl) struct BuiltIns<'a> {
    gl: &'a Context,
    /// The rows of a matrix are asked for one after another, and inverting it four times would be slow.
    last_matrix: Option<(Matrix, MatrixForm, Mat4)>,
}

impl<'a> BuiltIns<'a> {
    pub fn new(gl: &'a Context) -> Self {
        Self { gl, last_matrix: None }
    }

    /// An environment parameter, which may be tracking a matrix.
    #[inline]
    pub fn environment(&mut self, target: ProgramTarget, index: u32) -> [u32; 4] {
        #[cfg(feature = "period")]
        if self.gl.period.tracking.mask != 0
            && target == ProgramTarget::Vertex
            && let Some(row) = self.gl.period.tracking.row(index)
        {
            return self.value(row).to_array().map(f32::to_bits);
        }
        stored(&self.gl.programs.targets[target as usize].environment, index)
    }

    pub fn value(&mut self, name: StateVar) -> Vec4 {
        let state = &self.gl.state;
        let (lighting, point, fog) = (&state.lighting, &state.point, &state.fog);
        match name {
            StateVar::MatrixRow { matrix, form, row } => self.rows(matrix, form).col(row.into()),
            StateVar::NormalMatrixColumn(column) => state.matrices.normal_matrix().col(column.into()).extend(0.0),
            StateVar::NormalScale => Vec4::splat(state.matrices.rescale_factor()),
            StateVar::DepthRange => {
                let [near, far] = state.viewport.depth_range;
                Vec4::new(near, far, far - near, 1.0)
            }
            StateVar::DepthLimits => {
                let [near, far] = if state.clamps_depth() { [f32::MIN, f32::MAX] } else { state.viewport.depth_range };
                Vec4::new(near.min(far), near.max(far), 0.0, 1.0)
            }
            StateVar::ClipPlane(plane) => state.clip_planes[usize::from(plane)],
            StateVar::PointSize => Vec4::new(point.size, point.size_min, point.size_max, point.fade_threshold),
            StateVar::PointAttenuation => Vec3::from(point.attenuation).extend(1.0),
            StateVar::Material(face, property) => {
                let material = self.material(face);
                match property {
                    MaterialProperty::Color(color) => reflectance(&material, color),
                    MaterialProperty::Emission => material.emission,
                    MaterialProperty::Shininess => Vec4::new(material.shininess, 0.0, 0.0, 1.0),
                }
            }
            StateVar::Light(light, property) => light_property(&lighting.lights[usize::from(light)], property),
            StateVar::LightModelAmbient => lighting.model.ambient,
            StateVar::SceneColor(face) => {
                let material = self.material(face);
                (material.emission + material.ambient * lighting.model.ambient).with_w(material.diffuse.w)
            }
            StateVar::LightProduct(light, face, color) => {
                let light = light_property(&lighting.lights[usize::from(light)], LightProperty::Color(color));
                light.with_w(1.0) * reflectance(&self.material(face), color)
            }
            StateVar::TextureEnvColor(unit) => state.tex_env[usize::from(unit)].color.into(),
            StateVar::EyePlane(unit, axis) => state.tex_gen[usize::from(unit)].eye_planes[usize::from(axis)],
            StateVar::ObjectPlane(unit, axis) => state.tex_gen[usize::from(unit)].object_planes[usize::from(axis)],
            StateVar::FogColor => fog.color.into(),
            StateVar::FogParameters => {
                // With no distance between start and end, the fog sets in at once. Infinity would bring NaN there.
                let scale = if fog.end == fog.start { 1e30 } else { (fog.end - fog.start).recip() };
                Vec4::new(fog.density, fog.start, fog.end, scale)
            }
        }
    }

    fn material(&self, face: Face) -> Material {
        self.gl.effective_material(usize::from(face == Face::Back))
    }

    /// A matrix whose columns are the rows asked for.
    fn rows(&mut self, matrix: Matrix, form: MatrixForm) -> Mat4 {
        if let Some((last, last_form, rows)) = self.last_matrix
            && (last, last_form) == (matrix, form)
        {
            return rows;
        }
        let matrices = &self.gl.state.matrices;
        let plain = match matrix {
            Matrix::ModelView => matrices.modelview.top,
            Matrix::Projection => matrices.projection.top,
            Matrix::ModelViewProjection => matrices.projection.top * matrices.modelview.top,
            Matrix::Texture(unit) => matrices.texture[usize::from(unit)].top,
            Matrix::Program(index) => matrices.program[usize::from(index)].top,
            #[cfg(feature = "period")]
            Matrix::Blend(unit) => matrices.vertex_unit(unit.into()).top,
            #[cfg(feature = "period")]
            Matrix::Color => matrices.color.top,
            #[cfg(not(feature = "period"))]
            Matrix::Blend(_) | Matrix::Color => Mat4::IDENTITY,
        };
        let rows = match form {
            MatrixForm::Plain => plain.transpose(),
            MatrixForm::Transpose => plain,
            MatrixForm::Inverse => invert(plain).transpose(),
            MatrixForm::InverseTranspose => invert(plain),
        };
        self.last_matrix = Some((matrix, form, rows));
        rows
    }
}

fn reflectance(material: &Material, color: LightColor) -> Vec4 {
    match color {
        LightColor::Ambient => material.ambient,
        LightColor::Diffuse => material.diffuse,
        LightColor::Specular => material.specular,
    }
}

fn light_property(light: &Light, property: LightProperty) -> Vec4 {
    match property {
        LightProperty::Color(LightColor::Ambient) => light.ambient,
        LightProperty::Color(LightColor::Diffuse) => light.diffuse,
        LightProperty::Color(LightColor::Specular) => light.specular,
        LightProperty::Position => light.position,
        LightProperty::HalfVector => {
            (light.position.truncate().normalize_or_zero() + Vec3::Z).normalize_or_zero().extend(1.0)
        }
        LightProperty::SpotDirection => light.spot_direction.extend(light.spot_cutoff.to_radians().cos()),
        LightProperty::SpotCutoff => Vec4::splat(light.spot_cutoff),
        LightProperty::Attenuation => light.attenuation.extend(light.spot_exponent),
    }
}
