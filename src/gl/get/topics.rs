//! The queries of lights, materials, clip planes, coordinate generation and texture environments.

use super::Value;
use crate::gl::state::Face;
use crate::gl::state::lighting::light_index;
use crate::gl::state::tex_gen::Coordinate;
use crate::gl::{Context, Result};

gl_enum! {
    /// A property of a light.
    pub enum LightQuery: "a property of a light" {
        Ambient = GL_AMBIENT,
        Diffuse = GL_DIFFUSE,
        Specular = GL_SPECULAR,
        Position = GL_POSITION,
        SpotDirection = GL_SPOT_DIRECTION,
        SpotExponent = GL_SPOT_EXPONENT,
        SpotCutoff = GL_SPOT_CUTOFF,
        ConstantAttenuation = GL_CONSTANT_ATTENUATION,
        LinearAttenuation = GL_LINEAR_ATTENUATION,
        QuadraticAttenuation = GL_QUADRATIC_ATTENUATION,
    }
}

gl_enum! {
    /// A property of a material.
    pub enum MaterialQuery: "a property of a material" {
        Ambient = GL_AMBIENT,
        Diffuse = GL_DIFFUSE,
        Specular = GL_SPECULAR,
        Emission = GL_EMISSION,
        Shininess = GL_SHININESS,
        ColorIndexes = GL_COLOR_INDEXES,
    }
}

gl_enum! {
    /// A property of coordinate generation.
    pub enum TexGenQuery: "a property of coordinate generation" {
        Mode = GL_TEXTURE_GEN_MODE,
        ObjectPlane = GL_OBJECT_PLANE,
        EyePlane = GL_EYE_PLANE,
    }
}

gl_enum! {
    /// The group that a property of a texture unit is in.
    pub enum TexEnvTarget: "a texture environment target" {
        TextureEnv = GL_TEXTURE_ENV,
        FilterControl = GL_TEXTURE_FILTER_CONTROL,
        PointSprite = GL_POINT_SPRITE,
    }
}

gl_enum! {
    /// A property of a texture unit.
    pub enum TexEnvQuery: "a property of a texture environment" {
        Mode = GL_TEXTURE_ENV_MODE,
        Color = GL_TEXTURE_ENV_COLOR,
        CombineRgb = GL_COMBINE_RGB,
        CombineAlpha = GL_COMBINE_ALPHA,
        Source0Rgb = GL_SRC0_RGB,
        Source1Rgb = GL_SRC1_RGB,
        Source2Rgb = GL_SRC2_RGB,
        Source0Alpha = GL_SRC0_ALPHA,
        Source1Alpha = GL_SRC1_ALPHA,
        Source2Alpha = GL_SRC2_ALPHA,
        Operand0Rgb = GL_OPERAND0_RGB,
        Operand1Rgb = GL_OPERAND1_RGB,
        Operand2Rgb = GL_OPERAND2_RGB,
        Operand0Alpha = GL_OPERAND0_ALPHA,
        Operand1Alpha = GL_OPERAND1_ALPHA,
        Operand2Alpha = GL_OPERAND2_ALPHA,
        RgbScale = GL_RGB_SCALE,
        AlphaScale = GL_ALPHA_SCALE,
        LodBias = GL_TEXTURE_LOD_BIAS,
        CoordReplace = GL_COORD_REPLACE,
        Source3Rgb = GL_SOURCE3_RGB_NV if "period",
        Source3Alpha = GL_SOURCE3_ALPHA_NV if "period",
        Operand3Rgb = GL_OPERAND3_RGB_NV if "period",
        Operand3Alpha = GL_OPERAND3_ALPHA_NV if "period",
        BumpTarget = GL_BUMP_TARGET_ATI if "period",
    }
}

impl TexEnvQuery {
    /// Refuses a target that does not have this property.
    #[doc(hidden)]
    pub fn check_target(self, target: TexEnvTarget) -> Result {
        let own = match self {
            Self::LodBias => TexEnvTarget::FilterControl,
            Self::CoordReplace => TexEnvTarget::PointSprite,
            _ => TexEnvTarget::TextureEnv,
        };
        if target == own { Ok(()) } else { Err(invalid_enum!("{self} is a property of {own}, not of {target}")) }
    }
}

impl Context {
    /// `glGetLight`. Positions and directions are in eye space.
    pub fn get_light(&self, light: u32, query: LightQuery) -> Result<Value> {
        self.outside_begin_end()?;
        let light = &self.state.lighting.lights[light_index(light)?];
        Ok(match query {
            LightQuery::Ambient => Value::normalized(light.ambient),
            LightQuery::Diffuse => Value::normalized(light.diffuse),
            LightQuery::Specular => Value::normalized(light.specular),
            LightQuery::Position => light.position.into(),
            LightQuery::SpotDirection => light.spot_direction.into(),
            LightQuery::SpotExponent => light.spot_exponent.into(),
            LightQuery::SpotCutoff => light.spot_cutoff.into(),
            LightQuery::ConstantAttenuation => light.attenuation.x.into(),
            LightQuery::LinearAttenuation => light.attenuation.y.into(),
            LightQuery::QuadraticAttenuation => light.attenuation.z.into(),
        })
    }

    /// `glGetMaterial`
    pub fn get_material(&self, face: Face, query: MaterialQuery) -> Result<Value> {
        self.outside_begin_end()?;
        let material = self.effective_material(face.side()?);
        Ok(match query {
            MaterialQuery::Ambient => Value::normalized(material.ambient),
            MaterialQuery::Diffuse => Value::normalized(material.diffuse),
            MaterialQuery::Specular => Value::normalized(material.specular),
            MaterialQuery::Emission => Value::normalized(material.emission),
            MaterialQuery::Shininess => material.shininess.into(),
            MaterialQuery::ColorIndexes => material.color_indexes.into(),
        })
    }

    /// `glGetClipPlane`, in eye space.
    pub fn get_clip_plane(&self, plane: u32) -> Result<[f64; 4]> {
        self.outside_begin_end()?;
        Ok(self.state.clip_planes[self.clip_plane_index(plane)?].as_dvec4().to_array())
    }

    /// `glGetTexGen`
    pub fn get_tex_gen(&self, coordinate: Coordinate, query: TexGenQuery) -> Result<Value> {
        self.outside_begin_end()?;
        let (unit, index) = (&self.state.tex_gen[self.state.coordinate_unit()?], coordinate as usize);
        Ok(match query {
            TexGenQuery::Mode => Value::name(unit.modes[index]),
            TexGenQuery::ObjectPlane => unit.object_planes[index].into(),
            TexGenQuery::EyePlane => unit.eye_planes[index].into(),
        })
    }

    /// `glGetTexEnv`
    pub fn get_tex_env(&self, query: TexEnvQuery) -> Result<Value> {
        use TexEnvQuery as Q;

        self.outside_begin_end()?;
        let env = &self.state.tex_env[self.state.active_texture];
        let after = |first: Q| query as usize - first as usize;
        Ok(match query {
            Q::Mode => Value::name(env.mode),
            Q::Color => self.queried_color(env.given_color),
            Q::CombineRgb => Value::name(env.rgb.function),
            Q::CombineAlpha => Value::name(env.alpha.function),
            Q::Source0Rgb | Q::Source1Rgb | Q::Source2Rgb => Value::name(env.rgb.sources[after(Q::Source0Rgb)]),
            Q::Source0Alpha | Q::Source1Alpha | Q::Source2Alpha => {
                Value::name(env.alpha.sources[after(Q::Source0Alpha)])
            }
            Q::Operand0Rgb | Q::Operand1Rgb | Q::Operand2Rgb => Value::name(env.rgb.operands[after(Q::Operand0Rgb)]),
            Q::Operand0Alpha | Q::Operand1Alpha | Q::Operand2Alpha => {
                Value::name(env.alpha.operands[after(Q::Operand0Alpha)])
            }
            Q::RgbScale => env.rgb.scale.into(),
            Q::AlphaScale => env.alpha.scale.into(),
            Q::LodBias => env.lod_bias.into(),
            Q::CoordReplace => self.state.point.coord_replace[self.state.coordinate_unit()?].into(),
            #[cfg(feature = "period")]
            Q::Source3Rgb => Value::name(env.rgb.sources[3]),
            #[cfg(feature = "period")]
            Q::Source3Alpha => Value::name(env.alpha.sources[3]),
            #[cfg(feature = "period")]
            Q::Operand3Rgb => Value::name(env.rgb.operands[3]),
            #[cfg(feature = "period")]
            Q::Operand3Alpha => Value::name(env.alpha.operands[3]),
            #[cfg(feature = "period")]
            Q::BumpTarget => self.get_bump_target()?,
        })
    }
}
