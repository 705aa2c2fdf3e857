//! The fixed-function state as plain data, and the commands that set it, one topic a file.
//!
//! The fields of [`State`] follow the attribute groups of `glPushAttrib`. Nothing here knows how state is drawn.

pub(super) mod blend;
pub(super) mod clamp;
pub(super) mod depth_stencil;
pub(super) mod enable;
pub(super) mod fog;
pub(super) mod hint;
pub(super) mod lighting;
pub(super) mod matrix;
pub(super) mod rasterization;
pub(super) mod tex_env;
pub(super) mod tex_gen;
pub(super) mod viewport;

use glam::Vec4;

use super::{Context, Dirty, Result};
use crate::Rect;

/// The units that have texture coordinates, a matrix and fixed-function texturing.
pub(crate) const TEXTURE_UNITS: usize = 8;
/// The units that a texture can be bound to.
pub(crate) const IMAGE_UNITS: usize = 16;
/// In OpenGL 3, each of three stages can have units of its own.
pub(crate) const COMBINED_UNITS: usize = 3 * IMAGE_UNITS;
pub(crate) const LIGHTS: usize = 8;
/// In OpenGL 3. Earlier contexts have six.
pub(crate) const CLIP_PLANES: usize = 8;
/// The draw-buffer slots that have blend state and a colour mask of their own.
pub(crate) const SLOTS: usize = 8;

gl_enum! {
    /// One or both sides of a polygon.
    pub enum Face: "a face" {
        Front = GL_FRONT,
        Back = GL_BACK,
        FrontAndBack = GL_FRONT_AND_BACK,
    }
}

impl Face {
    /// Indices into state that is kept as `[front, back]`.
    pub(crate) fn sides(self) -> std::ops::Range<usize> {
        match self {
            Self::Front => 0..1,
            Self::Back => 1..2,
            Self::FrontAndBack => 0..2,
        }
    }

    /// The index of a single side, for the commands that refuse both at once.
    pub(crate) fn side(self) -> Result<usize> {
        match self {
            Self::FrontAndBack => Err(invalid_enum!("{self}: this command takes one face")),
            _ => Ok(self.sides().start),
        }
    }
}

#[derive(Clone, Debug, Default)]
pub(crate) struct State {
    pub enables: enable::Enables,
    /// Below [`COMBINED_UNITS`].
    pub active_texture: usize,
    pub matrices: matrix::Matrices,
    /// In eye space.
    pub clip_planes: [Vec4; CLIP_PLANES],
    pub viewport: viewport::Viewport,
    pub scissor: Rect,
    pub lighting: lighting::Lighting,
    pub tex_gen: [tex_gen::TexGen; TEXTURE_UNITS],
    pub tex_env: tex_env::TexEnvs,
    pub fog: fog::Fog,
    pub point: rasterization::Point,
    pub line: rasterization::Line,
    pub polygon: rasterization::Polygon,
    pub polygon_stipple: rasterization::PolygonStipple,
    pub coverage: rasterization::Coverage,
    pub color: blend::ColorBuffer,
    pub clamps: clamp::Clamps,
    pub depth: depth_stencil::Depth,
    pub stencil: depth_stencil::Stencil,
    pub clear_accum: [f32; 4],
    pub hints: hint::Hints,
    pub raster: RasterPosition,
    #[cfg(feature = "period")]
    pub period: super::period::State,
}

/// Where bitmaps and pixel rectangles go, and the values that their fragments take.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct RasterPosition {
    pub valid: bool,
    /// Window x, y and z, and clip w.
    pub window: [f32; 4],
    /// Window x and y before bitmaps moved them.
    pub start: [f32; 2],
    /// The fog coordinate.
    pub distance: f32,
    pub color: [f32; 4],
    pub secondary_color: [f32; 4],
    pub index: f32,
    pub tex_coords: [[f32; 4]; TEXTURE_UNITS],
}

impl Default for RasterPosition {
    fn default() -> Self {
        let origin = [0.0, 0.0, 0.0, 1.0];
        Self {
            valid: true,
            window: origin,
            start: [0.0; 2],
            distance: 0.0,
            color: [1.0; 4],
            secondary_color: origin,
            index: 1.0,
            tex_coords: [origin; TEXTURE_UNITS],
        }
    }
}

/// Clamps to 0..=1; NaN becomes 0.
pub(crate) fn saturate(value: f32) -> f32 {
    if value > 0.0 { value.min(1.0) } else { 0.0 }
}

/// Refuses a negative value, or NaN.
fn not_negative(what: &str, value: f32) -> Result<f32> {
    if value >= 0.0 { Ok(value) } else { Err(invalid_value!("{what} must not be negative, and is {value}")) }
}

impl Context {
    /// Stores a value that the pipeline may depend on.
    #[inline]
    pub(super) fn set<T: PartialEq>(&mut self, field: impl FnOnce(&mut State) -> &mut T, value: T) -> Result {
        self.set_in(Dirty::PIPELINE, field, value)
    }

    /// Stores a value of these groups. Programs repeat themselves a lot, so only a real change is noted.
    #[inline]
    pub(super) fn set_in<T: PartialEq>(
        &mut self,
        groups: Dirty,
        field: impl FnOnce(&mut State) -> &mut T,
        value: T,
    ) -> Result {
        let field = field(&mut self.state);
        if *field != value {
            *field = value;
            self.touch(groups);
        }
        Ok(())
    }

    /// As [`Context::set`], for a change to several parts of a value.
    #[inline]
    pub(super) fn edit<T: Clone + PartialEq>(
        &mut self,
        field: impl Fn(&mut State) -> &mut T,
        edit: impl FnOnce(&mut T),
    ) -> Result {
        let mut value = field(&mut self.state).clone();
        edit(&mut value);
        self.set(field, value)
    }

    /// `glActiveTexture`, with a unit from 0 to 15, or in OpenGL 3 to 47.
    pub fn active_texture(&mut self, unit: u32) -> Result {
        command!(self.active_texture(unit));
        if unit as usize >= self.combined_units() {
            return Err(invalid_enum!("there are texture units 0 to {}, not {unit}", self.combined_units() - 1));
        }
        self.state.tex_env.reach(unit as usize);
        self.state.active_texture = unit as usize;
        Ok(())
    }
}

impl State {
    /// Whether depths are clamped to the range, and the near and far planes do not clip.
    #[inline]
    pub fn clamps_depth(&self) -> bool {
        cfg!(any(feature = "period", feature = "gl3")) && self.enables.has(enable::Capability::DepthClamp)
    }

    #[cfg(not(feature = "period"))]
    pub fn blending(&self) -> Option<crate::shader::Blending> {
        None
    }

    /// The active texture unit, for the state that only units with texture coordinates have.
    pub fn coordinate_unit(&self) -> Result<usize> {
        match self.active_texture {
            unit @ 0..TEXTURE_UNITS => Ok(unit),
            unit => Err(invalid_operation!("texture unit {unit} is active, and only shaders can use units past 7")),
        }
    }
}
