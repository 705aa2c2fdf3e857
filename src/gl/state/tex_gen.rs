//! How texture coordinates are generated.

use glam::Vec4;

use crate::gl::{Context, Dirty, Result};

gl_enum! {
    /// One of the four texture coordinates.
    pub enum Coordinate: "a texture coordinate" {
        S = GL_S,
        T = GL_T,
        R = GL_R,
        Q = GL_Q,
    }
}

gl_enum! {
    /// What a texture coordinate is generated from.
    pub enum TexGenMode: "a coordinate generation mode" {
        ObjectLinear = GL_OBJECT_LINEAR,
        EyeLinear = GL_EYE_LINEAR,
        SphereMap = GL_SPHERE_MAP,
        NormalMap = GL_NORMAL_MAP,
        ReflectionMap = GL_REFLECTION_MAP,
    }
}

/// A property of coordinate generation, with its value.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum TexGenParameter {
    /// `GL_TEXTURE_GEN_MODE`
    Mode(TexGenMode),
    /// `GL_OBJECT_PLANE`
    ObjectPlane([f32; 4]),
    /// `GL_EYE_PLANE`, in object space.
    EyePlane([f32; 4]),
}

/// One unit's state for s, t, r and q.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct TexGen {
    pub modes: [TexGenMode; 4],
    pub object_planes: [Vec4; 4],
    /// In eye space.
    pub eye_planes: [Vec4; 4],
}

impl Default for TexGen {
    fn default() -> Self {
        let planes = [Vec4::X, Vec4::Y, Vec4::ZERO, Vec4::ZERO];
        Self { modes: [TexGenMode::EyeLinear; 4], object_planes: planes, eye_planes: planes }
    }
}

impl Context {
    /// `glTexGen`
    pub fn tex_gen(&mut self, coordinate: Coordinate, parameter: TexGenParameter) -> Result {
        command!(self.tex_gen(coordinate, parameter));
        let (unit, index) = (self.state.coordinate_unit()?, coordinate as usize);
        match parameter {
            TexGenParameter::Mode(mode) => {
                let coordinates = match mode {
                    TexGenMode::ObjectLinear | TexGenMode::EyeLinear => 4,
                    TexGenMode::NormalMap | TexGenMode::ReflectionMap => 3,
                    TexGenMode::SphereMap => 2,
                };
                if index >= coordinates {
                    return Err(invalid_enum!("{mode} does not generate {coordinate}"));
                }
                self.set(|state| &mut state.tex_gen[unit].modes[index], mode)
            }
            TexGenParameter::ObjectPlane(plane) => {
                self.set_in(Dirty::VALUES, |state| &mut state.tex_gen[unit].object_planes[index], plane.into())
            }
            TexGenParameter::EyePlane(plane) => {
                let plane = self.eye_plane(plane);
                self.set_in(Dirty::VALUES, |state| &mut state.tex_gen[unit].eye_planes[index], plane)
            }
        }
    }
}
