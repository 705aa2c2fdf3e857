//! Fog.

use super::{not_negative, saturate};
use crate::gl::{Context, Dirty, Result};
use crate::shader::FogDistance;

gl_enum! {
    /// How fog thickens with distance.
    pub enum FogMode: "a fog mode" {
        Linear = GL_LINEAR,
        Exp = GL_EXP,
        Exp2 = GL_EXP2,
    }
}

gl_enum! {
    /// What the distance of fog is.
    pub enum FogSource: "a source of fog coordinates" {
        FragmentDepth = GL_FRAGMENT_DEPTH,
        FogCoord = GL_FOG_COORD,
    }
}

#[cfg(feature = "period")]
gl_enum! {
    /// How the distance of fog is measured from a vertex's eye position.
    #[derive(Default)]
    pub enum FogDistanceMode: "a fog distance mode" {
        #[default]
        EyePlaneAbsolute = GL_EYE_PLANE_ABSOLUTE_NV,
        EyePlane = GL_EYE_PLANE,
        EyeRadial = GL_EYE_RADIAL_NV,
    }
}

/// A property of fog, with its value.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum FogParameter {
    /// `GL_FOG_MODE`
    Mode(FogMode),
    /// `GL_FOG_DENSITY`
    Density(f32),
    /// `GL_FOG_START`
    Start(f32),
    /// `GL_FOG_END`
    End(f32),
    /// `GL_FOG_INDEX`
    Index(f32),
    /// `GL_FOG_COLOR`
    Color([f32; 4]),
    /// `GL_FOG_COORD_SRC`
    Source(FogSource),
    /// `GL_FOG_DISTANCE_MODE_NV`
    #[cfg(feature = "period")]
    DistanceMode(FogDistanceMode),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Fog {
    pub mode: FogMode,
    pub density: f32,
    pub start: f32,
    pub end: f32,
    pub index: f32,
    pub color: [f32; 4],
    /// The same before it was clamped.
    pub given_color: [f32; 4],
    pub source: FogSource,
    #[cfg(feature = "period")]
    pub distance_mode: FogDistanceMode,
}

impl Default for Fog {
    fn default() -> Self {
        let (mode, source) = (FogMode::Exp, FogSource::FragmentDepth);
        Self {
            mode,
            density: 1.0,
            start: 0.0,
            end: 1.0,
            index: 0.0,
            color: [0.0; 4],
            given_color: [0.0; 4],
            source,
            #[cfg(feature = "period")]
            distance_mode: FogDistanceMode::default(),
        }
    }
}

impl Fog {
    /// What fixed function takes for a vertex's fog coordinate.
    pub fn distance(&self) -> FogDistance {
        match self.source {
            FogSource::FogCoord => FogDistance::Coordinate,
            #[cfg(feature = "period")]
            _ if self.distance_mode == FogDistanceMode::EyePlane => FogDistance::Signed,
            #[cfg(feature = "period")]
            _ if self.distance_mode == FogDistanceMode::EyeRadial => FogDistance::Radial,
            FogSource::FragmentDepth => FogDistance::Absolute,
        }
    }
}

impl Context {
    /// `glFog`
    pub fn fog(&mut self, parameter: FogParameter) -> Result {
        command!(self.fog(parameter));
        let mut fog = self.state.fog;
        match parameter {
            FogParameter::Mode(mode) => fog.mode = mode,
            FogParameter::Density(density) => fog.density = not_negative("the density of fog", density)?,
            FogParameter::Start(start) => fog.start = start,
            FogParameter::End(end) => fog.end = end,
            FogParameter::Index(index) => fog.index = index,
            FogParameter::Color(color) => {
                (fog.color, fog.given_color) = (color.map(saturate), color.map(|it| self.stored_component(it)))
            }
            FogParameter::Source(source) => fog.source = source,
            #[cfg(feature = "period")]
            FogParameter::DistanceMode(mode) => fog.distance_mode = mode,
        }
        let changes_code = (fog.mode, fog.distance()) != (self.state.fog.mode, self.state.fog.distance());
        self.set_in(if changes_code { Dirty::PIPELINE } else { Dirty::VALUES }, |state| &mut state.fog, fog)
    }
}
