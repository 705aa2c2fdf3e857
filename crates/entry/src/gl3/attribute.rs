//! Integer and packed attributes.

use relicgl::Attribute;

use crate::attribute::tex_coord;
use crate::prelude::*;

commands! {
    gl;
    anywhere glVertexAttribI1i(index: GLuint, x: GLint) => integers(gl, index, [x]);
    anywhere glVertexAttribI1iv(index: GLuint, at: *const GLint) => integers(gl, index, read::<_, 1>(at)?);
    anywhere glVertexAttribI1ui(index: GLuint, x: GLuint) => integers(gl, index, [x]);
    anywhere glVertexAttribI1uiv(index: GLuint, at: *const GLuint) => integers(gl, index, read::<_, 1>(at)?);
    anywhere glVertexAttribI2i(index: GLuint, x: GLint, y: GLint) => integers(gl, index, [x, y]);
    anywhere glVertexAttribI2iv(index: GLuint, at: *const GLint) => integers(gl, index, read::<_, 2>(at)?);
    anywhere glVertexAttribI2ui(index: GLuint, x: GLuint, y: GLuint) => integers(gl, index, [x, y]);
    anywhere glVertexAttribI2uiv(index: GLuint, at: *const GLuint) => integers(gl, index, read::<_, 2>(at)?);
    anywhere glVertexAttribI3i(index: GLuint, x: GLint, y: GLint, z: GLint) =>
        integers(gl, index, [x, y, z]);
    anywhere glVertexAttribI3iv(index: GLuint, at: *const GLint) => integers(gl, index, read::<_, 3>(at)?);
    anywhere glVertexAttribI3ui(index: GLuint, x: GLuint, y: GLuint, z: GLuint) =>
        integers(gl, index, [x, y, z]);
    anywhere glVertexAttribI3uiv(index: GLuint, at: *const GLuint) => integers(gl, index, read::<_, 3>(at)?);
    anywhere glVertexAttribI4i(index: GLuint, x: GLint, y: GLint, z: GLint, w: GLint) =>
        integers(gl, index, [x, y, z, w]);
    anywhere glVertexAttribI4iv(index: GLuint, at: *const GLint) => integers(gl, index, read::<_, 4>(at)?);
    anywhere glVertexAttribI4ui(index: GLuint, x: GLuint, y: GLuint, z: GLuint, w: GLuint) =>
        integers(gl, index, [x, y, z, w]);
    anywhere glVertexAttribI4uiv(index: GLuint, at: *const GLuint) => integers(gl, index, read::<_, 4>(at)?);
    anywhere glVertexAttribI4bv(index: GLuint, at: *const GLbyte) => integers(gl, index, read::<_, 4>(at)?);
    anywhere glVertexAttribI4sv(index: GLuint, at: *const GLshort) => integers(gl, index, read::<_, 4>(at)?);
    anywhere glVertexAttribI4ubv(index: GLuint, at: *const GLubyte) => integers(gl, index, read::<_, 4>(at)?);
    anywhere glVertexAttribI4usv(index: GLuint, at: *const GLushort) => integers(gl, index, read::<_, 4>(at)?);
    anywhere glVertexP2ui(ty: GLenum, word: GLuint) =>
        gl.packed_attribute(Attribute::POSITION, 2, ty.try_into()?, false, word);
    anywhere glVertexP2uiv(ty: GLenum, at: *const GLuint) =>
        gl.packed_attribute(Attribute::POSITION, 2, ty.try_into()?, false, read::<_, 1>(at)?[0]);
    anywhere glVertexP3ui(ty: GLenum, word: GLuint) =>
        gl.packed_attribute(Attribute::POSITION, 3, ty.try_into()?, false, word);
    anywhere glVertexP3uiv(ty: GLenum, at: *const GLuint) =>
        gl.packed_attribute(Attribute::POSITION, 3, ty.try_into()?, false, read::<_, 1>(at)?[0]);
    anywhere glVertexP4ui(ty: GLenum, word: GLuint) =>
        gl.packed_attribute(Attribute::POSITION, 4, ty.try_into()?, false, word);
    anywhere glVertexP4uiv(ty: GLenum, at: *const GLuint) =>
        gl.packed_attribute(Attribute::POSITION, 4, ty.try_into()?, false, read::<_, 1>(at)?[0]);
    anywhere glNormalP3ui(ty: GLenum, word: GLuint) =>
        gl.packed_attribute(Attribute::NORMAL, 3, ty.try_into()?, true, word);
    anywhere glNormalP3uiv(ty: GLenum, at: *const GLuint) =>
        gl.packed_attribute(Attribute::NORMAL, 3, ty.try_into()?, true, read::<_, 1>(at)?[0]);
    anywhere glColorP3ui(ty: GLenum, word: GLuint) =>
        gl.packed_attribute(Attribute::COLOR, 3, ty.try_into()?, true, word);
    anywhere glColorP3uiv(ty: GLenum, at: *const GLuint) =>
        gl.packed_attribute(Attribute::COLOR, 3, ty.try_into()?, true, read::<_, 1>(at)?[0]);
    anywhere glColorP4ui(ty: GLenum, word: GLuint) =>
        gl.packed_attribute(Attribute::COLOR, 4, ty.try_into()?, true, word);
    anywhere glColorP4uiv(ty: GLenum, at: *const GLuint) =>
        gl.packed_attribute(Attribute::COLOR, 4, ty.try_into()?, true, read::<_, 1>(at)?[0]);
    anywhere glSecondaryColorP3ui(ty: GLenum, word: GLuint) =>
        gl.packed_attribute(Attribute::SECONDARY_COLOR, 3, ty.try_into()?, true, word);
    anywhere glSecondaryColorP3uiv(ty: GLenum, at: *const GLuint) =>
        gl.packed_attribute(Attribute::SECONDARY_COLOR, 3, ty.try_into()?, true, read::<_, 1>(at)?[0]);
    anywhere glTexCoordP1ui(ty: GLenum, word: GLuint) =>
        gl.packed_attribute(Attribute::tex_coord(0)?, 1, ty.try_into()?, false, word);
    anywhere glTexCoordP1uiv(ty: GLenum, at: *const GLuint) =>
        gl.packed_attribute(Attribute::tex_coord(0)?, 1, ty.try_into()?, false, read::<_, 1>(at)?[0]);
    anywhere glTexCoordP2ui(ty: GLenum, word: GLuint) =>
        gl.packed_attribute(Attribute::tex_coord(0)?, 2, ty.try_into()?, false, word);
    anywhere glTexCoordP2uiv(ty: GLenum, at: *const GLuint) =>
        gl.packed_attribute(Attribute::tex_coord(0)?, 2, ty.try_into()?, false, read::<_, 1>(at)?[0]);
    anywhere glTexCoordP3ui(ty: GLenum, word: GLuint) =>
        gl.packed_attribute(Attribute::tex_coord(0)?, 3, ty.try_into()?, false, word);
    anywhere glTexCoordP3uiv(ty: GLenum, at: *const GLuint) =>
        gl.packed_attribute(Attribute::tex_coord(0)?, 3, ty.try_into()?, false, read::<_, 1>(at)?[0]);
    anywhere glTexCoordP4ui(ty: GLenum, word: GLuint) =>
        gl.packed_attribute(Attribute::tex_coord(0)?, 4, ty.try_into()?, false, word);
    anywhere glTexCoordP4uiv(ty: GLenum, at: *const GLuint) =>
        gl.packed_attribute(Attribute::tex_coord(0)?, 4, ty.try_into()?, false, read::<_, 1>(at)?[0]);
    anywhere glMultiTexCoordP1ui(unit: GLenum, ty: GLenum, word: GLuint) =>
        gl.packed_attribute(tex_coord(unit)?, 1, ty.try_into()?, false, word);
    anywhere glMultiTexCoordP1uiv(unit: GLenum, ty: GLenum, at: *const GLuint) =>
        gl.packed_attribute(tex_coord(unit)?, 1, ty.try_into()?, false, read::<_, 1>(at)?[0]);
    anywhere glMultiTexCoordP2ui(unit: GLenum, ty: GLenum, word: GLuint) =>
        gl.packed_attribute(tex_coord(unit)?, 2, ty.try_into()?, false, word);
    anywhere glMultiTexCoordP2uiv(unit: GLenum, ty: GLenum, at: *const GLuint) =>
        gl.packed_attribute(tex_coord(unit)?, 2, ty.try_into()?, false, read::<_, 1>(at)?[0]);
    anywhere glMultiTexCoordP3ui(unit: GLenum, ty: GLenum, word: GLuint) =>
        gl.packed_attribute(tex_coord(unit)?, 3, ty.try_into()?, false, word);
    anywhere glMultiTexCoordP3uiv(unit: GLenum, ty: GLenum, at: *const GLuint) =>
        gl.packed_attribute(tex_coord(unit)?, 3, ty.try_into()?, false, read::<_, 1>(at)?[0]);
    anywhere glMultiTexCoordP4ui(unit: GLenum, ty: GLenum, word: GLuint) =>
        gl.packed_attribute(tex_coord(unit)?, 4, ty.try_into()?, false, word);
    anywhere glMultiTexCoordP4uiv(unit: GLenum, ty: GLenum, at: *const GLuint) =>
        gl.packed_attribute(tex_coord(unit)?, 4, ty.try_into()?, false, read::<_, 1>(at)?[0]);
    anywhere glVertexAttribP1ui(index: GLuint, ty: GLenum, scales: GLboolean, word: GLuint) =>
        gl.packed_attribute(Attribute::generic(index)?, 1, ty.try_into()?, scales != 0, word);
    anywhere glVertexAttribP1uiv(index: GLuint, ty: GLenum, scales: GLboolean, at: *const GLuint) =>
        gl.packed_attribute(Attribute::generic(index)?, 1, ty.try_into()?, scales != 0, read::<_, 1>(at)?[0]);
    anywhere glVertexAttribP2ui(index: GLuint, ty: GLenum, scales: GLboolean, word: GLuint) =>
        gl.packed_attribute(Attribute::generic(index)?, 2, ty.try_into()?, scales != 0, word);
    anywhere glVertexAttribP2uiv(index: GLuint, ty: GLenum, scales: GLboolean, at: *const GLuint) =>
        gl.packed_attribute(Attribute::generic(index)?, 2, ty.try_into()?, scales != 0, read::<_, 1>(at)?[0]);
    anywhere glVertexAttribP3ui(index: GLuint, ty: GLenum, scales: GLboolean, word: GLuint) =>
        gl.packed_attribute(Attribute::generic(index)?, 3, ty.try_into()?, scales != 0, word);
    anywhere glVertexAttribP3uiv(index: GLuint, ty: GLenum, scales: GLboolean, at: *const GLuint) =>
        gl.packed_attribute(Attribute::generic(index)?, 3, ty.try_into()?, scales != 0, read::<_, 1>(at)?[0]);
    anywhere glVertexAttribP4ui(index: GLuint, ty: GLenum, scales: GLboolean, word: GLuint) =>
        gl.packed_attribute(Attribute::generic(index)?, 4, ty.try_into()?, scales != 0, word);
    anywhere glVertexAttribP4uiv(index: GLuint, ty: GLenum, scales: GLboolean, at: *const GLuint) =>
        gl.packed_attribute(Attribute::generic(index)?, 4, ty.try_into()?, scales != 0, read::<_, 1>(at)?[0]);
}

/// The values are completed from (0, 0, 0, 1).
fn integers<T: Copy + Into<i64>, const N: usize>(gl: &mut Context, index: GLuint, values: [T; N]) -> Result {
    let bits = std::array::from_fn(|at| values.get(at).map_or((at == 3).into(), |&value| value.into() as u32));
    match gl.gl3_command().and_then(|()| Attribute::generic(index)) {
        Ok(attribute) => gl.integer_attribute(attribute, bits),
        Err(error) => gl.refuse(error)?,
    }
    Ok(())
}
