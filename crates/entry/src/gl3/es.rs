//! The commands of OpenGL ES that take no fixed-point numbers.

use relicgl::raw::*;
use relicgl::{Attachment, ColorBuffer, StateName};

use crate::array::pointer;
use crate::prelude::*;

commands! {
    gl;
    listed glClearDepthf(depth: GLfloat) => gl.clear_depth(depth.into());
    listed glDepthRangef(near: GLfloat, far: GLfloat) => gl.depth_range(near.into(), far.into());
    listed glOrthof(left: GLfloat, right: GLfloat, bottom: GLfloat, top: GLfloat, near: GLfloat, far: GLfloat) =>
        gl.ortho(left.into(), right.into(), bottom.into(), top.into(), near.into(), far.into());
    listed glFrustumf(left: GLfloat, right: GLfloat, bottom: GLfloat, top: GLfloat, near: GLfloat, far: GLfloat) =>
        gl.frustum(left.into(), right.into(), bottom.into(), top.into(), near.into(), far.into());
    listed glClipPlanef(plane: GLenum, equation: *const GLfloat) =>
        gl.clip_plane(plane.wrapping_sub(GL_CLIP_PLANE0), read(equation)?.map(f64::from));
    direct glGetClipPlanef(plane: GLenum, out: *mut GLfloat) =>
        gl.get_clip_plane(plane.wrapping_sub(GL_CLIP_PLANE0)).map(|it| write_all(out, it.map(|it| it as f32)));

    direct glPointSizePointerOES(ty: GLenum, stride: GLsizei, at: *const GLvoid) =>
        gl.point_size_pointer(ty.try_into()?, unsigned(stride)?, pointer(gl, at));

    direct glDrawTexfOES(x: GLfloat, y: GLfloat, z: GLfloat, width: GLfloat, height: GLfloat) =>
        draw_texture(gl, [x, y, z, width, height]);
    direct glDrawTexiOES(x: GLint, y: GLint, z: GLint, width: GLint, height: GLint) =>
        draw_texture(gl, [x, y, z, width, height]);
    direct glDrawTexsOES(x: GLshort, y: GLshort, z: GLshort, width: GLshort, height: GLshort) =>
        draw_texture(gl, [x, y, z, width, height]);
    direct glDrawTexfvOES(values: *const GLfloat) => draw_texture(gl, read(values)?);
    direct glDrawTexivOES(values: *const GLint) => draw_texture(gl, read(values)?);
    direct glDrawTexsvOES(values: *const GLshort) => draw_texture(gl, read(values)?);

    direct glDiscardFramebufferEXT(target: GLenum, count: GLsizei, names: *const GLenum) =>
        match target {
            GL_FRAMEBUFFER => gl.discard_framebuffer(&attachments(gl, &slice(names, count)?)?),
            _ => Err(unknown(target, "GL_FRAMEBUFFER"))?,
        };

    // The compiler holds nothing between its calls.
    direct glReleaseShaderCompiler() => gl.outside_begin_end();
    direct glShaderBinary(
        count: GLsizei, _shaders: *const GLuint, format: GLenum, _binary: *const GLvoid, length: GLsizei
    ) => unsigned::<u32, _>(count.min(length)).and(Err::<(), _>(unknown(format, "a format of shaders: there is none")));
    direct glGetShaderPrecisionFormat(stage: GLenum, kind: GLenum, range: *mut GLint, precision: *mut GLint) => {
        // Every precision is that of 32 bits.
        let (exponents, bits) = match (stage, kind) {
            (GL_VERTEX_SHADER | GL_FRAGMENT_SHADER, GL_LOW_FLOAT..=GL_HIGH_FLOAT) => ([127, 127], 23),
            (GL_VERTEX_SHADER | GL_FRAGMENT_SHADER, GL_LOW_INT..=GL_HIGH_INT) => ([31, 30], 0),
            (GL_VERTEX_SHADER | GL_FRAGMENT_SHADER, _) => Err(unknown(kind, "a precision"))?,
            _ => Err(unknown(stage, "a type of shader"))?,
        };
        gl.outside_begin_end().map(|()| {
            write_all(range, exponents);
            write(precision, bits);
        })
    };
}

pub(super) fn draw_texture(gl: &mut Context, values: [impl Number; 5]) -> Result {
    let [x, y, z, width, height] = values.map(Number::float);
    gl.draw_texture([x, y, z], [width, height])
}

/// A drawable and a framebuffer object have different names for their buffers.
fn attachments(gl: &Context, names: &[GLenum]) -> Result<Vec<Attachment>> {
    let is_drawable = gl.get(StateName::try_from(GL_FRAMEBUFFER_BINDING)?)?.integers() == [0];
    let convert = |&name: &GLenum| match name {
        _ if matches!(name, GL_COLOR | GL_DEPTH | GL_STENCIL) != is_drawable => {
            Err(unknown(name, "a buffer of this kind of framebuffer"))
        }
        GL_COLOR => Ok(Attachment::Color(ColorBuffer::Back)),
        _ => name.try_into(),
    };
    names.iter().map(convert).collect()
}
