//! How points, lines and polygons become fragments.

use super::lighting::ProvokingVertex;
use super::{Face, TEXTURE_UNITS, not_negative, saturate};
use crate::gl::{Context, Dirty, Result};

/// The greatest size of a point and width of a line. Greater values are stored, and drawn as this.
pub(crate) const MAX_WIDTH: f32 = 255.0;

gl_enum! {
    /// The corner of a point sprite at which its coordinates are (0, 0).
    pub enum SpriteOrigin: "an origin of sprite coordinates" {
        UpperLeft = GL_UPPER_LEFT,
        LowerLeft = GL_LOWER_LEFT,
    }
}

gl_enum! {
    /// What is drawn of a polygon.
    pub enum PolygonMode: "a polygon mode" {
        Point = GL_POINT,
        Line = GL_LINE,
        Fill = GL_FILL,
    }
}

gl_enum! {
    /// The order in which a polygon's vertices appear in the window.
    pub enum Winding: "a winding" {
        Clockwise = GL_CW,
        CounterClockwise = GL_CCW,
    }
}

/// A property of points, with its value.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum PointParameter {
    /// `GL_POINT_SIZE_MIN`
    SizeMin(f32),
    /// `GL_POINT_SIZE_MAX`
    SizeMax(f32),
    /// `GL_POINT_FADE_THRESHOLD_SIZE`
    FadeThresholdSize(f32),
    /// `GL_POINT_DISTANCE_ATTENUATION`: constant, linear and quadratic.
    DistanceAttenuation([f32; 3]),
    /// `GL_POINT_SPRITE_COORD_ORIGIN`
    SpriteCoordOrigin(SpriteOrigin),
    /// `GL_POINT_SPRITE_R_MODE_NV`
    #[cfg(feature = "period")]
    SpriteRMode(crate::gl::period::api::SpriteRMode),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Point {
    pub size: f32,
    pub size_min: f32,
    pub size_max: f32,
    pub fade_threshold: f32,
    pub attenuation: [f32; 3],
    pub sprite_origin: SpriteOrigin,
    pub coord_replace: [bool; TEXTURE_UNITS],
}

impl Default for Point {
    fn default() -> Self {
        Self {
            size: 1.0,
            size_min: 0.0,
            size_max: MAX_WIDTH,
            fade_threshold: 1.0,
            attenuation: [1.0, 0.0, 0.0],
            sprite_origin: SpriteOrigin::UpperLeft,
            coord_replace: [false; TEXTURE_UNITS],
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Line {
    pub width: f32,
    /// From 1 to 256.
    pub stipple_factor: u32,
    pub stipple_pattern: u16,
}

impl Default for Line {
    fn default() -> Self {
        Self { width: 1.0, stipple_factor: 1, stipple_pattern: !0 }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Polygon {
    /// Front and back.
    pub modes: [PolygonMode; 2],
    pub cull_face: Face,
    pub front_face: Winding,
    pub offset_factor: f32,
    pub offset_units: f32,
    /// What `glPolygonOffsetEXT` gave for the units, if it was called last.
    pub offset_bias: Option<f32>,
}

impl Default for Polygon {
    fn default() -> Self {
        Self {
            modes: [PolygonMode::Fill; 2],
            cull_face: Face::Back,
            front_face: Winding::CounterClockwise,
            offset_factor: 0.0,
            offset_units: 0.0,
            offset_bias: None,
        }
    }
}

/// The rows from the bottom up. Bit 31 is the leftmost pixel.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct PolygonStipple(pub [u32; 32]);

impl Default for PolygonStipple {
    fn default() -> Self {
        Self([!0; 32])
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Coverage {
    pub value: f32,
    pub invert: bool,
    /// `GL_SAMPLE_MASK_VALUE`
    pub mask: u32,
}

impl Default for Coverage {
    fn default() -> Self {
        Self { value: 1.0, invert: false, mask: u32::MAX }
    }
}

fn positive(what: &str, value: f32) -> Result<f32> {
    if value > 0.0 { Ok(value) } else { Err(invalid_value!("{what} must be positive, and is {value}")) }
}

impl Context {
    /// `glProvokingVertex`
    pub fn provoking_vertex(&mut self, vertex: ProvokingVertex) -> Result {
        command!(self.provoking_vertex(vertex));
        self.gl3_command()?;
        self.set(|state| &mut state.lighting.provoking_vertex, vertex)
    }

    /// `glPointSize`
    pub fn point_size(&mut self, size: f32) -> Result {
        command!(self.point_size(size));
        let size = positive("the size of points", size)?;
        if self.is_es1() {
            // It is the current value of the array of sizes.
            self.immediate.current[relicgl_compiler::slot::attribute::INDEX][0] = size;
        }
        self.set_in(Dirty::VALUES, |state| &mut state.point.size, size)
    }

    /// `glPointParameter`
    pub fn point_parameter(&mut self, parameter: PointParameter) -> Result {
        command!(self.point_parameter(parameter));
        if !matches!(parameter, PointParameter::FadeThresholdSize(_) | PointParameter::SpriteCoordOrigin(_)) {
            self.compatibility_name("this parameter of points")?;
        }
        let mut point = self.state.point;
        match parameter {
            PointParameter::SizeMin(size) => point.size_min = not_negative("the least size of points", size)?,
            PointParameter::SizeMax(size) => point.size_max = not_negative("the greatest size of points", size)?,
            PointParameter::FadeThresholdSize(size) => point.fade_threshold = not_negative("the fade threshold", size)?,
            PointParameter::DistanceAttenuation(factors) => point.attenuation = factors,
            PointParameter::SpriteCoordOrigin(origin) => point.sprite_origin = origin,
            #[cfg(feature = "period")]
            PointParameter::SpriteRMode(mode) => return self.set(|state| &mut state.period.sprite_r, mode),
        }
        self.set(|state| &mut state.point, point)
    }

    /// `glLineWidth`
    pub fn line_width(&mut self, width: f32) -> Result {
        command!(self.line_width(width));
        if self.options.forward_compatible && width > 1.0 {
            return Err(invalid_value!("a forward-compatible context has no lines of width {width}"));
        }
        self.set_in(Dirty::VALUES, |state| &mut state.line.width, positive("the width of lines", width)?)
    }

    /// `glLineStipple`
    pub fn line_stipple(&mut self, factor: i32, pattern: u16) -> Result {
        command!(self.line_stipple(factor, pattern));
        let line = Line { stipple_factor: factor.clamp(1, 256) as u32, stipple_pattern: pattern, ..self.state.line };
        self.set(|state| &mut state.line, line)
    }

    /// `glPolygonMode`
    pub fn polygon_mode(&mut self, face: Face, mode: PolygonMode) -> Result {
        command!(self.polygon_mode(face, mode));
        if face != Face::FrontAndBack {
            self.compatibility_name(format_args!("a polygon mode for {face} alone"))?;
        }
        self.edit(|state| &mut state.polygon.modes, |modes| modes[face.sides()].fill(mode))
    }

    /// `glCullFace`
    pub fn cull_face(&mut self, face: Face) -> Result {
        command!(self.cull_face(face));
        self.set(|state| &mut state.polygon.cull_face, face)
    }

    /// `glFrontFace`
    pub fn front_face(&mut self, winding: Winding) -> Result {
        command!(self.front_face(winding));
        self.set(|state| &mut state.polygon.front_face, winding)
    }

    /// `glPolygonOffset`
    pub fn polygon_offset(&mut self, factor: f32, units: f32) -> Result {
        command!(self.polygon_offset(factor, units));
        let polygon = Polygon { offset_factor: factor, offset_units: units, offset_bias: None, ..self.state.polygon };
        self.set(|state| &mut state.polygon, polygon)
    }

    /// `glPolygonStipple` with a pattern that is already unpacked: rows from the bottom up, bit 31 on the left.
    pub fn polygon_stipple_rows(&mut self, rows: [u32; 32]) -> Result {
        command!(self.polygon_stipple_rows(rows));
        self.set_in(Dirty::VALUES, |state| &mut state.polygon_stipple, PolygonStipple(rows))
    }

    /// `glSampleCoverage`
    pub fn sample_coverage(&mut self, value: f32, invert: bool) -> Result {
        command!(self.sample_coverage(value, invert));
        self.set(|state| &mut state.coverage, Coverage { value: saturate(value), invert, ..self.state.coverage })
    }
}
