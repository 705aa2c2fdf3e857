//! Lights, the light model, materials and the shade model.
//!
//! `glColor` does no work for `GL_COLOR_MATERIAL`. The stored value of a property that tracks the colour is stale:
//! read it through [`Context::effective_material`]. It is brought up to date just before it stops tracking.

use glam::{Vec3, Vec4};

use super::enable::Capability;
use super::{Face, LIGHTS, not_negative};
use crate::gl::immediate::Attribute;
use crate::gl::{Context, Dirty, Result};

/// The greatest shininess, and the greatest spot exponent.
pub(crate) const MAX_EXPONENT: f32 = if cfg!(feature = "period") { 1024.0 } else { 128.0 };

gl_enum! {
    /// How colours vary across a primitive.
    pub enum ShadeModel: "a shade model" {
        Flat = GL_FLAT,
        Smooth = GL_SMOOTH,
    }
}

gl_enum! {
    /// Which vertex of a primitive gives it its flat colours and varyings.
    pub enum ProvokingVertex: "a provoking vertex" {
        First = GL_FIRST_VERTEX_CONVENTION,
        Last = GL_LAST_VERTEX_CONVENTION,
    }
}

gl_enum! {
    /// Whether specular light is added before or after texturing.
    pub enum ColorControl: "a colour control" {
        SingleColor = GL_SINGLE_COLOR,
        SeparateSpecularColor = GL_SEPARATE_SPECULAR_COLOR,
    }
}

gl_enum! {
    /// The properties of a material that follow the current colour.
    pub enum ColorMaterialMode: "a material colour" {
        Emission = GL_EMISSION,
        Ambient = GL_AMBIENT,
        Diffuse = GL_DIFFUSE,
        Specular = GL_SPECULAR,
        AmbientAndDiffuse = GL_AMBIENT_AND_DIFFUSE,
    }
}

/// A property of a light, with its value.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum LightParameter {
    /// `GL_AMBIENT`
    Ambient([f32; 4]),
    /// `GL_DIFFUSE`
    Diffuse([f32; 4]),
    /// `GL_SPECULAR`
    Specular([f32; 4]),
    /// `GL_POSITION`, in object space.
    Position([f32; 4]),
    /// `GL_SPOT_DIRECTION`, in object space.
    SpotDirection([f32; 3]),
    /// `GL_SPOT_EXPONENT`, from 0 to 128, or to 1,024 with the feature `period`.
    SpotExponent(f32),
    /// `GL_SPOT_CUTOFF`: from 0 to 90 degrees, or 180.
    SpotCutoff(f32),
    /// `GL_CONSTANT_ATTENUATION`
    ConstantAttenuation(f32),
    /// `GL_LINEAR_ATTENUATION`
    LinearAttenuation(f32),
    /// `GL_QUADRATIC_ATTENUATION`
    QuadraticAttenuation(f32),
}

/// A property of the light model, with its value.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum LightModelParameter {
    /// `GL_LIGHT_MODEL_AMBIENT`
    Ambient([f32; 4]),
    /// `GL_LIGHT_MODEL_LOCAL_VIEWER`
    LocalViewer(bool),
    /// `GL_LIGHT_MODEL_TWO_SIDE`
    TwoSide(bool),
    /// `GL_LIGHT_MODEL_COLOR_CONTROL`
    ColorControl(ColorControl),
}

/// A property of a material, with its value.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum MaterialParameter {
    /// `GL_AMBIENT`
    Ambient([f32; 4]),
    /// `GL_DIFFUSE`
    Diffuse([f32; 4]),
    /// `GL_AMBIENT_AND_DIFFUSE`
    AmbientAndDiffuse([f32; 4]),
    /// `GL_SPECULAR`
    Specular([f32; 4]),
    /// `GL_EMISSION`
    Emission([f32; 4]),
    /// `GL_SHININESS`, from 0 to 128, or to 1,024 with the feature `period`.
    Shininess(f32),
    /// `GL_COLOR_INDEXES`: ambient, diffuse and specular.
    ColorIndexes([f32; 3]),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Light {
    pub ambient: Vec4,
    pub diffuse: Vec4,
    pub specular: Vec4,
    /// In eye space.
    pub position: Vec4,
    /// In eye space; not normalised.
    pub spot_direction: Vec3,
    pub spot_exponent: f32,
    /// In degrees; 180 for a light that is no spot.
    pub spot_cutoff: f32,
    /// Constant, linear and quadratic.
    pub attenuation: Vec3,
}

impl Light {
    /// Whether it is positional, and whether it is a spotlight. Each kind has code of its own.
    pub fn kind(&self) -> (bool, bool) {
        (self.place().w != 0.0, self.spot_cutoff != 180.0)
    }

    /// Where the light is in eye space, with a w of 1, or the unit vector towards it, with a w of 0.
    ///
    /// Programs pass three numbers for the position, so that w is whatever follows them: often next to nothing. Where
    /// the square of the distance overflows, OpenGL leaves the result open. Drivers that compute in single precision,
    /// which those programs were written on, find no direction then, so only the light's ambient part is seen.
    pub fn place(&self) -> Vec4 {
        const FARTHEST: f64 = 1e15;
        let (toward, w) = (self.position.truncate().as_dvec3(), f64::from(self.position.w));
        if w == 0.0 {
            toward.normalize_or_zero().as_vec3().extend(0.0)
        } else if (toward / w).length_squared() > f32::MAX.into() {
            Vec4::ZERO
        } else {
            (toward / w).clamp_length_max(FARTHEST).as_vec3().extend(1.0)
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct LightModel {
    pub ambient: Vec4,
    pub local_viewer: bool,
    pub two_side: bool,
    pub color_control: ColorControl,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Material {
    pub ambient: Vec4,
    pub diffuse: Vec4,
    pub specular: Vec4,
    pub emission: Vec4,
    pub shininess: f32,
    /// Ambient, diffuse and specular.
    pub color_indexes: [f32; 3],
}

impl Material {
    #[inline]
    fn apply(&mut self, parameter: MaterialParameter) {
        match parameter {
            MaterialParameter::Ambient(color) => self.ambient = color.into(),
            MaterialParameter::Diffuse(color) => self.diffuse = color.into(),
            MaterialParameter::AmbientAndDiffuse(color) => (self.ambient, self.diffuse) = (color.into(), color.into()),
            MaterialParameter::Specular(color) => self.specular = color.into(),
            MaterialParameter::Emission(color) => self.emission = color.into(),
            MaterialParameter::Shininess(exponent) => self.shininess = exponent,
            MaterialParameter::ColorIndexes(indexes) => self.color_indexes = indexes,
        }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Lighting {
    pub lights: [Light; LIGHTS],
    pub model: LightModel,
    /// Front and back. Properties that track the current colour are stale here.
    pub materials: [Material; 2],
    pub color_material_face: Face,
    pub color_material_mode: ColorMaterialMode,
    pub shade_model: ShadeModel,
    pub provoking_vertex: ProvokingVertex,
}

impl Default for Lighting {
    fn default() -> Self {
        let grey = |level| Vec3::splat(level).extend(1.0);
        let light = |index| Light {
            ambient: Vec4::W,
            diffuse: if index == 0 { Vec4::ONE } else { Vec4::W },
            specular: if index == 0 { Vec4::ONE } else { Vec4::W },
            position: Vec4::Z,
            spot_direction: Vec3::NEG_Z,
            spot_exponent: 0.0,
            spot_cutoff: 180.0,
            attenuation: Vec3::X,
        };
        let material = Material {
            ambient: grey(0.2),
            diffuse: grey(0.8),
            specular: Vec4::W,
            emission: Vec4::W,
            shininess: 0.0,
            color_indexes: [0.0, 1.0, 1.0],
        };
        Self {
            lights: std::array::from_fn(light),
            model: LightModel {
                ambient: grey(0.2),
                local_viewer: false,
                two_side: false,
                color_control: ColorControl::SingleColor,
            },
            materials: [material; 2],
            color_material_face: Face::FrontAndBack,
            color_material_mode: ColorMaterialMode::AmbientAndDiffuse,
            shade_model: ShadeModel::Smooth,
            provoking_vertex: ProvokingVertex::Last,
        }
    }
}

impl super::State {
    /// The material of a side (0 is the front, 1 the back) for a vertex with these materials and this colour.
    pub fn material_for(&self, side: usize, materials: &[Material; 2], color: [f32; 4]) -> Material {
        let lighting = &self.lighting;
        let mut material = materials[side];
        if self.enables.has(Capability::ColorMaterial) && lighting.color_material_face.sides().contains(&side) {
            material.apply(match lighting.color_material_mode {
                ColorMaterialMode::Emission => MaterialParameter::Emission(color),
                ColorMaterialMode::Ambient => MaterialParameter::Ambient(color),
                ColorMaterialMode::Diffuse => MaterialParameter::Diffuse(color),
                ColorMaterialMode::Specular => MaterialParameter::Specular(color),
                ColorMaterialMode::AmbientAndDiffuse => MaterialParameter::AmbientAndDiffuse(color),
            });
        }
        material
    }
}

pub(in crate::gl) fn light_index(light: u32) -> Result<usize> {
    match light as usize {
        index @ 0..LIGHTS => Ok(index),
        _ => Err(invalid_enum!("there are lights 0 to {}, not {light}", LIGHTS - 1)),
    }
}

fn check_exponent(what: &str, exponent: f32) -> Result<f32> {
    if (0.0..=MAX_EXPONENT).contains(&exponent) {
        Ok(exponent)
    } else {
        Err(invalid_value!("{what} must be from 0 to {MAX_EXPONENT}, and is {exponent}"))
    }
}

impl Context {
    /// The material of a side (0 is the front, 1 the back), with the current colour where it is tracked.
    pub(in crate::gl) fn effective_material(&self, side: usize) -> Material {
        self.state.material_for(side, &self.state.lighting.materials, self.immediate.current[Attribute::COLOR.slot()])
    }

    /// Stores the current colour in the properties that track it.
    pub(in crate::gl) fn settle_color_material(&mut self) {
        let materials = [0, 1].map(|side| self.effective_material(side));
        if materials != self.state.lighting.materials {
            self.state.lighting.materials = materials;
            self.touch(Dirty::OBJECT);
        }
    }

    /// `glLight`, with a light from 0 to 7.
    pub fn light(&mut self, light: u32, parameter: LightParameter) -> Result {
        command!(self.light(light, parameter));
        let index = light_index(light)?;
        let mut light = self.state.lighting.lights[index];
        let modelview = &self.state.matrices.modelview.top;
        match parameter {
            LightParameter::Ambient(color) => light.ambient = color.into(),
            LightParameter::Diffuse(color) => light.diffuse = color.into(),
            LightParameter::Specular(color) => light.specular = color.into(),
            LightParameter::Position(position) => light.position = *modelview * Vec4::from(position),
            LightParameter::SpotDirection([x, y, z]) => {
                light.spot_direction = (*modelview * Vec4::new(x, y, z, 0.0)).truncate();
            }
            LightParameter::SpotExponent(exponent) => {
                light.spot_exponent = check_exponent("a spot exponent", exponent)?
            }
            LightParameter::SpotCutoff(angle) if angle == 180.0 || (0.0..=90.0).contains(&angle) => {
                light.spot_cutoff = angle;
            }
            LightParameter::SpotCutoff(angle) => {
                return Err(invalid_value!("a spot cutoff must be from 0 to 90, or 180, and is {angle}"));
            }
            LightParameter::ConstantAttenuation(factor) => light.attenuation.x = not_negative("attenuation", factor)?,
            LightParameter::LinearAttenuation(factor) => light.attenuation.y = not_negative("attenuation", factor)?,
            LightParameter::QuadraticAttenuation(factor) => light.attenuation.z = not_negative("attenuation", factor)?,
        }
        let changes_code = light.kind() != self.state.lighting.lights[index].kind();
        let group = if changes_code { Dirty::PIPELINE } else { Dirty::VALUES };
        self.set_in(group, |state| &mut state.lighting.lights[index], light)
    }

    /// `glLightModel`
    pub fn light_model(&mut self, parameter: LightModelParameter) -> Result {
        command!(self.light_model(parameter));
        let mut model = self.state.lighting.model;
        match parameter {
            LightModelParameter::Ambient(color) => model.ambient = color.into(),
            LightModelParameter::LocalViewer(on) => model.local_viewer = on,
            LightModelParameter::TwoSide(on) => model.two_side = on,
            LightModelParameter::ColorControl(control) => model.color_control = control,
        }
        let group = if let LightModelParameter::Ambient(_) = parameter { Dirty::VALUES } else { Dirty::PIPELINE };
        self.set_in(group, |state| &mut state.lighting.model, model)
    }

    /// `glMaterial`, which is allowed between `glBegin` and `glEnd`.
    pub fn material(&mut self, face: Face, parameter: MaterialParameter) -> Result {
        command!(anywhere self.material(face, parameter));
        if self.is_es() && face != Face::FrontAndBack {
            return Err(self.lacks_name(&format_args!("a material for {face} alone")));
        }
        self.keep_materials_of_vertices();
        if let MaterialParameter::Shininess(exponent) = parameter {
            check_exponent("shininess", exponent)?;
        }
        for side in face.sides() {
            let material = &mut self.state.lighting.materials[side];
            let before = *material;
            material.apply(parameter);
            if *material != before {
                self.touch(Dirty::OBJECT);
            }
        }
        Ok(())
    }

    /// `glColorMaterial`
    pub fn color_material(&mut self, face: Face, mode: ColorMaterialMode) -> Result {
        command!(self.color_material(face, mode));
        self.settle_color_material();
        self.set(|state| &mut state.lighting.color_material_face, face)?;
        self.set(|state| &mut state.lighting.color_material_mode, mode)
    }

    /// `glShadeModel`
    pub fn shade_model(&mut self, model: ShadeModel) -> Result {
        command!(self.shade_model(model));
        self.set(|state| &mut state.lighting.shade_model, model)
    }

    /// The core profile kept this question until OpenGL 3.3.
    pub(in crate::gl) fn quads_follow_provoking_vertex(&self) -> Result<bool> {
        if self.options.version.minor >= 3 {
            self.compatibility_name("GL_QUADS_FOLLOW_PROVOKING_VERTEX_CONVENTION")?;
        }
        Ok(true)
    }

    #[inline]
    pub(in crate::gl) fn first_provokes(&self) -> bool {
        cfg!(feature = "gl3") && self.state.lighting.provoking_vertex == ProvokingVertex::First
    }
}
