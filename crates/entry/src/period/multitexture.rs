//! `SGIS_multitexture`, whose units have numbers of their own.

use relicgl::Attribute;

use crate::attribute::{plain, set, set_slowly};
use crate::prelude::*;

pub(super) fn unit(target: GLenum) -> u32 {
    target.wrapping_sub(raw::GL_TEXTURE0_SGIS)
}

#[inline]
fn tex_coord(target: GLenum) -> Result<Attribute> {
    Attribute::tex_coord(unit(target))
}

attribute_commands! {
    glMultiTexCoord1sSGIS(target: GLenum, s: GLshort) => tex_coord(target)?, plain([s]);
    glMultiTexCoord1svSGIS(target: GLenum, v: *const GLshort) => tex_coord(target)?, plain(read::<_, 1>(v)?);
    glMultiTexCoord1iSGIS(target: GLenum, s: GLint) => tex_coord(target)?, plain([s]);
    glMultiTexCoord1ivSGIS(target: GLenum, v: *const GLint) => tex_coord(target)?, plain(read::<_, 1>(v)?);
    glMultiTexCoord1fSGIS(target: GLenum, s: GLfloat) => tex_coord(target)?, plain([s]);
    glMultiTexCoord1fvSGIS(target: GLenum, v: *const GLfloat) => tex_coord(target)?, plain(read::<_, 1>(v)?);
    glMultiTexCoord1dSGIS(target: GLenum, s: GLdouble) => tex_coord(target)?, plain([s]);
    glMultiTexCoord1dvSGIS(target: GLenum, v: *const GLdouble) => tex_coord(target)?, plain(read::<_, 1>(v)?);
    glMultiTexCoord2sSGIS(target: GLenum, s: GLshort, t: GLshort) => tex_coord(target)?, plain([s, t]);
    glMultiTexCoord2svSGIS(target: GLenum, v: *const GLshort) => tex_coord(target)?, plain(read::<_, 2>(v)?);
    glMultiTexCoord2iSGIS(target: GLenum, s: GLint, t: GLint) => tex_coord(target)?, plain([s, t]);
    glMultiTexCoord2ivSGIS(target: GLenum, v: *const GLint) => tex_coord(target)?, plain(read::<_, 2>(v)?);
    glMultiTexCoord2fSGIS(target: GLenum, s: GLfloat, t: GLfloat) => tex_coord(target)?, plain([s, t]);
    glMultiTexCoord2fvSGIS(target: GLenum, v: *const GLfloat) => tex_coord(target)?, plain(read::<_, 2>(v)?);
    glMultiTexCoord2dSGIS(target: GLenum, s: GLdouble, t: GLdouble) => tex_coord(target)?, plain([s, t]);
    glMultiTexCoord2dvSGIS(target: GLenum, v: *const GLdouble) => tex_coord(target)?, plain(read::<_, 2>(v)?);
    glMultiTexCoord3sSGIS(target: GLenum, s: GLshort, t: GLshort, r: GLshort) => tex_coord(target)?, plain([s, t, r]);
    glMultiTexCoord3svSGIS(target: GLenum, v: *const GLshort) => tex_coord(target)?, plain(read::<_, 3>(v)?);
    glMultiTexCoord3iSGIS(target: GLenum, s: GLint, t: GLint, r: GLint) => tex_coord(target)?, plain([s, t, r]);
    glMultiTexCoord3ivSGIS(target: GLenum, v: *const GLint) => tex_coord(target)?, plain(read::<_, 3>(v)?);
    glMultiTexCoord3fSGIS(target: GLenum, s: GLfloat, t: GLfloat, r: GLfloat) => tex_coord(target)?, plain([s, t, r]);
    glMultiTexCoord3fvSGIS(target: GLenum, v: *const GLfloat) => tex_coord(target)?, plain(read::<_, 3>(v)?);
    glMultiTexCoord3dSGIS(target: GLenum, s: GLdouble, t: GLdouble, r: GLdouble) => tex_coord(target)?, plain([s, t, r]);
    glMultiTexCoord3dvSGIS(target: GLenum, v: *const GLdouble) => tex_coord(target)?, plain(read::<_, 3>(v)?);
    glMultiTexCoord4sSGIS(target: GLenum, s: GLshort, t: GLshort, r: GLshort, q: GLshort) => tex_coord(target)?, plain([s, t, r, q]);
    glMultiTexCoord4svSGIS(target: GLenum, v: *const GLshort) => tex_coord(target)?, plain(read::<_, 4>(v)?);
    glMultiTexCoord4iSGIS(target: GLenum, s: GLint, t: GLint, r: GLint, q: GLint) => tex_coord(target)?, plain([s, t, r, q]);
    glMultiTexCoord4ivSGIS(target: GLenum, v: *const GLint) => tex_coord(target)?, plain(read::<_, 4>(v)?);
    glMultiTexCoord4fSGIS(target: GLenum, s: GLfloat, t: GLfloat, r: GLfloat, q: GLfloat) => tex_coord(target)?, plain([s, t, r, q]);
    glMultiTexCoord4fvSGIS(target: GLenum, v: *const GLfloat) => tex_coord(target)?, plain(read::<_, 4>(v)?);
    glMultiTexCoord4dSGIS(target: GLenum, s: GLdouble, t: GLdouble, r: GLdouble, q: GLdouble) => tex_coord(target)?, plain([s, t, r, q]);
    glMultiTexCoord4dvSGIS(target: GLenum, v: *const GLdouble) => tex_coord(target)?, plain(read::<_, 4>(v)?);
}
