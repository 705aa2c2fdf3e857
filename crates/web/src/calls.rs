//! The GL commands that GLU and GLUT draw with. They go through the entry points, as a C library's would, so that
//! display lists record them and errors are latched.

use std::ffi::{c_char, c_void};

use glam::DVec3;

// SAFETY: these are the signatures of the entry points in `relicgl-entry`. Those marked safe take values, or references
// to as much as they read.
unsafe extern "system" {
    safe fn glBegin(mode: u32);
    safe fn glEnd();
    pub safe fn glVertex3d(x: f64, y: f64, z: f64);
    pub safe fn glNormal3d(x: f64, y: f64, z: f64);
    pub safe fn glTexCoord4d(s: f64, t: f64, r: f64, q: f64);
    pub safe fn glColor4d(red: f64, green: f64, blue: f64, alpha: f64);
    pub safe fn glIndexd(index: f64);
    pub safe fn glTranslated(x: f64, y: f64, z: f64);
    pub safe fn glMultMatrixd(matrix: &[f64; 16]);
    pub safe fn glOrtho(left: f64, right: f64, bottom: f64, top: f64, near: f64, far: f64);
    pub safe fn glPushAttrib(mask: u32);
    pub safe fn glPopAttrib();
    safe fn glPushClientAttrib(mask: u32);
    safe fn glPopClientAttrib();
    safe fn glPixelStorei(name: u32, value: i32);
    safe fn glBindBuffer(target: u32, buffer: u32);
    pub safe fn glIsEnabled(capability: u32) -> u8;
    pub safe fn glGetString(name: u32) -> *const c_char;
    fn glGetDoublev(name: u32, values: *mut f64);
    pub fn glBitmap(width: i32, height: i32, x: f32, y: f32, move_x: f32, move_y: f32, rows: *const u8);
    pub fn glTexImage1D(
        target: u32,
        level: i32,
        stored: i32,
        width: i32,
        border: i32,
        format: u32,
        ty: u32,
        at: Texels,
    );
    pub fn glTexImage2D(
        target: u32,
        level: i32,
        stored: i32,
        width: i32,
        height: i32,
        border: i32,
        format: u32,
        ty: u32,
        at: Texels,
    );
    pub fn glTexImage3D(
        target: u32,
        level: i32,
        stored: i32,
        width: i32,
        height: i32,
        depth: i32,
        border: i32,
        format: u32,
        ty: u32,
        at: Texels,
    );
}

type Texels = *const c_void;

/// The values of some state that has at most sixteen.
pub fn state(name: u32) -> [f64; 16] {
    let mut values = [0.0; 16];
    // SAFETY: the names that this crate asks for have no more values than a matrix.
    unsafe { glGetDoublev(name, values.as_mut_ptr()) };
    values
}

/// Runs `upload` with the unpack modes of tightly packed client memory.
pub fn with_tight_rows(upload: impl FnOnce()) {
    use relicgl::raw::*;
    glPushClientAttrib(GL_CLIENT_PIXEL_STORE_BIT);
    glPixelStorei(GL_UNPACK_ALIGNMENT, 1);
    let flags = [GL_UNPACK_SWAP_BYTES, GL_UNPACK_LSB_FIRST];
    let sizes = [GL_UNPACK_ROW_LENGTH, GL_UNPACK_IMAGE_HEIGHT];
    let skips = [GL_UNPACK_SKIP_PIXELS, GL_UNPACK_SKIP_ROWS, GL_UNPACK_SKIP_IMAGES];
    flags.into_iter().chain(sizes).chain(skips).for_each(|name| glPixelStorei(name, 0));
    let buffer = state(GL_PIXEL_UNPACK_BUFFER_BINDING)[0] as u32;
    glBindBuffer(GL_PIXEL_UNPACK_BUFFER, 0);
    upload();
    glBindBuffer(GL_PIXEL_UNPACK_BUFFER, buffer);
    glPopClientAttrib();
}

/// Runs `vertices` between `glBegin` and `glEnd`.
pub fn primitive(mode: u32, vertices: impl FnOnce()) {
    glBegin(mode);
    vertices();
    glEnd();
}

/// A vertex of a shape, with the attributes that the shape sets.
#[derive(Clone, Copy)]
pub struct Vertex {
    pub position: DVec3,
    pub normal: Option<DVec3>,
    pub texture: Option<[f64; 2]>,
}

impl Vertex {
    pub fn lit(position: DVec3, normal: DVec3) -> Self {
        Self { position, normal: Some(normal), texture: None }
    }
}

pub fn draw(mode: u32, vertices: impl IntoIterator<Item = Vertex>) {
    primitive(mode, || {
        for Vertex { position, normal, texture } in vertices {
            if let Some(normal) = normal {
                glNormal3d(normal.x, normal.y, normal.z);
            }
            if let Some([s, t]) = texture {
                glTexCoord4d(s, t, 0.0, 1.0);
            }
            glVertex3d(position.x, position.y, position.z);
        }
    });
}
