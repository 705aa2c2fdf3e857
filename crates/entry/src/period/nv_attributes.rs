//! The numbered attributes of `GL_NV_vertex_program`, and their arrays.

use relicgl::raw::*;
use relicgl::{Value, VertexAttribQuery};

use super::nv_program::only;
use crate::array::pointer;
use crate::attribute::{normalized, plain};
use crate::get::store;
use crate::prelude::*;

/// Each line has the three forms of one size and type: by value, by pointer, and for several attributes.
macro_rules! with_variants {
    ($gl:ident; [$($one:ident $pointed:ident $many:ident: $size:literal $ty:ident [$($part:ident)+] $convert:ident;)+] $($rest:tt)+) => {
        commands! {
            $gl;
            $(
                anywhere $one(index: GLuint, $($part: $ty),+) => $gl.vertex_attrib_nv(index, $convert([$($part),+]));
                anywhere $pointed(index: GLuint, value: *const $ty) =>
                    $gl.vertex_attrib_nv(index, $convert(read::<_, $size>(value)?));
                anywhere $many(first: GLuint, count: GLsizei, values: *const $ty) =>
                    several($gl, first, &slice(values.cast::<[$ty; $size]>(), count)?, $convert);
            )+
            $($rest)+
        }
    };
}

with_variants! {
    gl;
    [
        glVertexAttrib1sNV glVertexAttrib1svNV glVertexAttribs1svNV: 1 GLshort [x] plain;
        glVertexAttrib2sNV glVertexAttrib2svNV glVertexAttribs2svNV: 2 GLshort [x y] plain;
        glVertexAttrib3sNV glVertexAttrib3svNV glVertexAttribs3svNV: 3 GLshort [x y z] plain;
        glVertexAttrib4sNV glVertexAttrib4svNV glVertexAttribs4svNV: 4 GLshort [x y z w] plain;
        glVertexAttrib1fNV glVertexAttrib1fvNV glVertexAttribs1fvNV: 1 GLfloat [x] plain;
        glVertexAttrib2fNV glVertexAttrib2fvNV glVertexAttribs2fvNV: 2 GLfloat [x y] plain;
        glVertexAttrib3fNV glVertexAttrib3fvNV glVertexAttribs3fvNV: 3 GLfloat [x y z] plain;
        glVertexAttrib4fNV glVertexAttrib4fvNV glVertexAttribs4fvNV: 4 GLfloat [x y z w] plain;
        glVertexAttrib1dNV glVertexAttrib1dvNV glVertexAttribs1dvNV: 1 GLdouble [x] plain;
        glVertexAttrib2dNV glVertexAttrib2dvNV glVertexAttribs2dvNV: 2 GLdouble [x y] plain;
        glVertexAttrib3dNV glVertexAttrib3dvNV glVertexAttribs3dvNV: 3 GLdouble [x y z] plain;
        glVertexAttrib4dNV glVertexAttrib4dvNV glVertexAttribs4dvNV: 4 GLdouble [x y z w] plain;
        glVertexAttrib4ubNV glVertexAttrib4ubvNV glVertexAttribs4ubvNV: 4 GLubyte [x y z w] normalized;
    ]
    direct glVertexAttribPointerNV(index: GLuint, size: GLint, ty: GLenum, stride: GLsizei, at: *const GLvoid) =>
        gl.vertex_attrib_pointer_nv(index, unsigned(size)?, ty.try_into()?, unsigned(stride)?, pointer(gl, at));
    direct glGetVertexAttribdvNV(index: GLuint, name: GLenum, out: *mut GLdouble) => store(query(gl, index, name), out);
    direct glGetVertexAttribfvNV(index: GLuint, name: GLenum, out: *mut GLfloat) => store(query(gl, index, name), out);
    direct glGetVertexAttribivNV(index: GLuint, name: GLenum, out: *mut GLint) => store(query(gl, index, name), out);
    direct glGetVertexAttribPointervNV(index: GLuint, name: GLenum, out: *mut *mut GLvoid) =>
        gl.get_vertex_attrib_pointer(only(name, GL_ATTRIB_ARRAY_POINTER_NV, index)?).map(|at| write(out.cast(), at));
}

/// Seventeen attributes are too many, as any more would be.
fn several<T: Copy>(gl: &mut Context, first: GLuint, given: &[T], convert: fn(T) -> [f32; 4]) -> Result {
    let values: [_; 17] = std::array::from_fn(|index| given.get(index).map_or([0.0; 4], |&value| convert(value)));
    gl.vertex_attribs_nv(first, &values[..given.len().min(values.len())])
}

fn query(gl: &Context, index: GLuint, name: GLenum) -> Result<Value> {
    match name {
        GL_CURRENT_ATTRIB_NV => gl.get_current_vertex_attrib_nv(index).map(Value::from),
        GL_ATTRIB_ARRAY_SIZE_NV | GL_ATTRIB_ARRAY_STRIDE_NV | GL_ATTRIB_ARRAY_TYPE_NV => {
            gl.get_vertex_attrib(index, VertexAttribQuery::try_from(name)?).map(Value::from)
        }
        _ => gl.outside_begin_end().and(Err(unknown(name, "a property of a vertex attribute"))),
    }
}
