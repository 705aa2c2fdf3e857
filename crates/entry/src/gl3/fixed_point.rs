//! The commands of OpenGL ES 1.1 that take numbers with 16 bits after the point.

use relicgl::raw::*;
use relicgl::{Attribute, Value};

use super::es::draw_texture;
use crate::attribute::tex_coord;
use crate::get::{state, tex_env};
use crate::lighting::{fog, light_model, light_number, light_parameter, material};
use crate::prelude::*;
use crate::rasterization::point;
use crate::texture_object::{get_parameter, set_parameter};
use crate::texture_unit::set_tex_env;

const ONE: f64 = 65536.0;

/// Names and whole numbers are given in it unscaled.
#[derive(Clone, Copy, Default)]
#[repr(transparent)]
struct Fixed(GLfixed);

impl Number for Fixed {
    fn float(self) -> f32 {
        double(self.0) as f32
    }

    fn normalized(self) -> f32 {
        self.float()
    }

    fn integer(self) -> i32 {
        self.0
    }

    fn enumerant(self) -> u32 {
        self.0 as u32
    }
}

fn double(value: GLfixed) -> f64 {
    f64::from(value) / ONE
}

fn float(value: GLfixed) -> f32 {
    Fixed(value).float()
}

fn fixed(value: f64) -> GLfixed {
    (value * ONE).round() as GLfixed
}

fn one(value: GLfixed) -> Values<Fixed> {
    scalar(Fixed(value))
}

/// # Safety
/// As for [`vector`].
unsafe fn several(values: *const GLfixed) -> Values<Fixed> {
    // SAFETY: the caller's promise, and the types are laid out alike.
    unsafe { vector(values.cast()) }
}

commands! {
    gl;
    anywhere glColor4x(r: GLfixed, g: GLfixed, b: GLfixed, a: GLfixed) => set(gl, Attribute::COLOR, [r, g, b, a]);
    anywhere glNormal3x(x: GLfixed, y: GLfixed, z: GLfixed) => set(gl, Attribute::NORMAL, [x, y, z, 1 << 16]);
    anywhere glMultiTexCoord4x(unit: GLenum, s: GLfixed, t: GLfixed, r: GLfixed, q: GLfixed) =>
        set(gl, tex_coord(unit)?, [s, t, r, q]);

    listed glLoadMatrixx(matrix: *const GLfixed) => gl.load_matrix(read(matrix)?.map(float));
    listed glMultMatrixx(matrix: *const GLfixed) => gl.mult_matrix(read(matrix)?.map(float));
    listed glTranslatex(x: GLfixed, y: GLfixed, z: GLfixed) => gl.translate(float(x), float(y), float(z));
    listed glScalex(x: GLfixed, y: GLfixed, z: GLfixed) => gl.scale(float(x), float(y), float(z));
    listed glRotatex(angle: GLfixed, x: GLfixed, y: GLfixed, z: GLfixed) =>
        gl.rotate(float(angle), float(x), float(y), float(z));
    listed glOrthox(left: GLfixed, right: GLfixed, bottom: GLfixed, top: GLfixed, near: GLfixed, far: GLfixed) =>
        gl.ortho(double(left), double(right), double(bottom), double(top), double(near), double(far));
    listed glFrustumx(left: GLfixed, right: GLfixed, bottom: GLfixed, top: GLfixed, near: GLfixed, far: GLfixed) =>
        gl.frustum(double(left), double(right), double(bottom), double(top), double(near), double(far));
    listed glDepthRangex(near: GLfixed, far: GLfixed) => gl.depth_range(double(near), double(far));
    listed glClipPlanex(plane: GLenum, equation: *const GLfixed) =>
        gl.clip_plane(plane.wrapping_sub(GL_CLIP_PLANE0), read(equation)?.map(double));

    listed glLightx(light: GLenum, name: GLenum, value: GLfixed) =>
        gl.light(light_number(light), light_parameter(name, one(value))?);
    listed glLightxv(light: GLenum, name: GLenum, values: *const GLfixed) =>
        gl.light(light_number(light), light_parameter(name, several(values))?);
    listed glLightModelx(name: GLenum, value: GLfixed) => gl.light_model(light_model(name, one(value))?);
    listed glLightModelxv(name: GLenum, values: *const GLfixed) => gl.light_model(light_model(name, several(values))?);
    anywhere glMaterialx(face: GLenum, name: GLenum, value: GLfixed) =>
        gl.material(face.try_into()?, material(name, one(value))?);
    anywhere glMaterialxv(face: GLenum, name: GLenum, values: *const GLfixed) =>
        gl.material(face.try_into()?, material(name, several(values))?);
    listed glFogx(name: GLenum, value: GLfixed) => gl.fog(fog(name, one(value))?);
    listed glFogxv(name: GLenum, values: *const GLfixed) => gl.fog(fog(name, several(values))?);

    listed glPointSizex(size: GLfixed) => gl.point_size(float(size));
    listed glPointParameterx(name: GLenum, value: GLfixed) => gl.point_parameter(point(name, one(value))?);
    listed glPointParameterxv(name: GLenum, values: *const GLfixed) => gl.point_parameter(point(name, several(values))?);
    listed glLineWidthx(width: GLfixed) => gl.line_width(float(width));
    listed glPolygonOffsetx(factor: GLfixed, units: GLfixed) => gl.polygon_offset(float(factor), float(units));
    listed glSampleCoveragex(value: GLclampx, invert: GLboolean) => gl.sample_coverage(float(value), invert != 0);
    listed glAlphaFuncx(function: GLenum, reference: GLfixed) => gl.alpha_func(function.try_into()?, float(reference));
    listed glClearColorx(r: GLfixed, g: GLfixed, b: GLfixed, a: GLfixed) => gl.clear_color([r, g, b, a].map(float));
    listed glClearDepthx(depth: GLfixed) => gl.clear_depth(double(depth));

    listed glTexEnvx(target: GLenum, name: GLenum, value: GLfixed) =>
        match name {
            GL_COORD_REPLACE => set_tex_env(gl, target, name, scalar(value))?,
            _ => set_tex_env(gl, target, name, one(value))?,
        };
    listed glTexEnvxv(target: GLenum, name: GLenum, values: *const GLfixed) =>
        match name {
            GL_COORD_REPLACE => set_tex_env(gl, target, name, vector(values))?,
            _ => set_tex_env(gl, target, name, several(values))?,
        };
    listed glTexParameterx(target: GLenum, name: GLenum, value: GLfixed) =>
        set_parameter(gl, target.try_into()?, name, one(value))?;
    listed glTexParameterxv(target: GLenum, name: GLenum, values: *const GLfixed) =>
        set_parameter(gl, target.try_into()?, name, several(values))?;
    direct glDrawTexxOES(x: GLfixed, y: GLfixed, z: GLfixed, width: GLfixed, height: GLfixed) =>
        draw_texture(gl, [x, y, z, width, height].map(Fixed));
    direct glDrawTexxvOES(values: *const GLfixed) => draw_texture(gl, read(values)?.map(Fixed));

    direct glGetFixedv(name: GLenum, out: *mut GLfixed) => state(gl, name)?.map(|it| write_all(out, scaled(&it)));
    direct glGetClipPlanex(plane: GLenum, out: *mut GLfixed) =>
        gl.get_clip_plane(plane.wrapping_sub(GL_CLIP_PLANE0)).map(|it| write_all(out, it.map(fixed)));
    direct glGetLightxv(light: GLenum, name: GLenum, out: *mut GLfixed) =>
        gl.get_light(light_number(light), name.try_into()?).map(|it| write_all(out, scaled(&it)));
    direct glGetMaterialxv(face: GLenum, name: GLenum, out: *mut GLfixed) =>
        gl.get_material(face.try_into()?, name.try_into()?).map(|it| write_all(out, scaled(&it)));
    direct glGetTexEnvxv(target: GLenum, name: GLenum, out: *mut GLfixed) =>
        tex_env(gl, target, name)?.map(|it| write_all(out, texture_value(name, &it)));
    direct glGetTexParameterxv(target: GLenum, name: GLenum, out: *mut GLfixed) =>
        get_parameter(gl, target, name).map(|it| write_all(out, texture_value(name, &it)));
}

fn set(gl: &mut Context, attribute: Attribute, value: [GLfixed; 4]) -> Result {
    gl.attribute(attribute, value.map(float));
    Ok(())
}

fn scaled(value: &Value) -> Vec<GLfixed> {
    value.doubles().into_iter().map(fixed).collect()
}

/// Most of the parameters of textures and their environments are names.
fn texture_value(name: GLenum, value: &Value) -> Vec<GLfixed> {
    match name {
        GL_TEXTURE_ENV_COLOR | GL_RGB_SCALE | GL_ALPHA_SCALE | GL_TEXTURE_LOD_BIAS | GL_TEXTURE_MAX_ANISOTROPY_EXT => {
            scaled(value)
        }
        _ => value.integers(),
    }
}
