//! The matrix stacks. Programs call these commands for every object, so they do no more than the arithmetic.

use glam::{DMat4, Mat3, Mat4, Vec3, Vec4};

use super::TEXTURE_UNITS;
use crate::gl::{Context, Dirty, Result};

pub(crate) const PROGRAM_MATRICES: usize = 8;
/// How many matrices each stack holds, the top included.
pub(crate) const STACK_DEPTH: usize = 32;

gl_enum! {
    /// The stack that matrix commands work on.
    #[derive(Default)]
    pub enum MatrixMode: "a matrix mode" {
        #[default]
        ModelView = GL_MODELVIEW,
        Projection = GL_PROJECTION,
        Texture = GL_TEXTURE,
        Program0 = GL_MATRIX0_ARB | GL_MATRIX0_NV,
        Program1 = GL_MATRIX1_ARB | GL_MATRIX1_NV,
        Program2 = GL_MATRIX2_ARB | GL_MATRIX2_NV,
        Program3 = GL_MATRIX3_ARB | GL_MATRIX3_NV,
        Program4 = GL_MATRIX4_ARB | GL_MATRIX4_NV,
        Program5 = GL_MATRIX5_ARB | GL_MATRIX5_NV,
        Program6 = GL_MATRIX6_ARB | GL_MATRIX6_NV,
        Program7 = GL_MATRIX7_ARB | GL_MATRIX7_NV,
        Color = GL_COLOR if "period",
        ModelView1 = GL_MODELVIEW1_ARB if "period",
        ModelView2 = GL_MODELVIEW2_ARB if "period",
        ModelView3 = GL_MODELVIEW3_ARB if "period",
    }
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Stack {
    pub top: Mat4,
    below: Vec<Mat4>,
}

impl Stack {
    pub fn depth(&self) -> usize {
        self.below.len() + 1
    }
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Matrices {
    pub mode: MatrixMode,
    pub modelview: Stack,
    pub projection: Stack,
    pub texture: [Stack; TEXTURE_UNITS],
    pub program: [Stack; PROGRAM_MATRICES],
    #[cfg(feature = "period")]
    pub color: Stack,
    /// The modelview matrices of the vertex units after the first.
    #[cfg(feature = "period")]
    pub blended: [Stack; relicgl_compiler::state::VERTEX_UNITS as usize - 1],
}

/// The inverse, or the identity for a singular matrix, whose inverse OpenGL leaves undefined.
pub(crate) fn invert(matrix: Mat4) -> Mat4 {
    // The determinant of a matrix of tiny or huge scale leaves the range of `f32`.
    let matrix = matrix.as_dmat4();
    if matrix.determinant().is_normal() { matrix.inverse().as_mat4() } else { Mat4::IDENTITY }
}

/// The inverse transpose of a modelview matrix's upper left 3×3.
#[inline]
pub(crate) fn normal_matrix(modelview: &Mat4) -> Mat3 {
    let [x, y, z] = [modelview.x_axis, modelview.y_axis, modelview.z_axis].map(Vec4::truncate);
    let cofactors = Mat3::from_cols(y.cross(z), z.cross(x), x.cross(y));
    let determinant = x.dot(cofactors.x_axis);
    if determinant.is_normal() {
        cofactors * determinant.recip()
    } else {
        Mat3::from_mat4(invert(Mat4::from_mat3(Mat3::from_cols(x, y, z)))).transpose()
    }
}

/// The factor of `GL_RESCALE_NORMAL`.
pub(crate) fn rescale_factor(normal_matrix: &Mat3) -> f32 {
    let length = normal_matrix.z_axis.length();
    if length.is_normal() { length.recip() } else { 1.0 }
}

impl Matrices {
    #[inline]
    pub fn normal_matrix(&self) -> Mat3 {
        normal_matrix(&self.modelview.top)
    }

    pub fn rescale_factor(&self) -> f32 {
        rescale_factor(&self.normal_matrix())
    }

    #[cfg(feature = "period")]
    pub fn vertex_unit(&self, unit: usize) -> &Stack {
        unit.checked_sub(1).map_or(&self.modelview, |index| &self.blended[index])
    }
}

impl MatrixMode {
    fn program_index(self) -> usize {
        self as usize - Self::Program0 as usize
    }

    #[cfg(feature = "period")]
    fn blended_index(self) -> usize {
        self as usize - Self::ModelView1 as usize
    }
}

impl Context {
    /// The stack that the matrix mode selects.
    pub(in crate::gl) fn current_stack(&self) -> Result<&Stack> {
        let matrices = &self.state.matrices;
        Ok(match matrices.mode {
            MatrixMode::ModelView => &matrices.modelview,
            MatrixMode::Projection => &matrices.projection,
            MatrixMode::Texture => &matrices.texture[self.state.coordinate_unit()?],
            #[cfg(feature = "period")]
            MatrixMode::Color => &matrices.color,
            #[cfg(feature = "period")]
            mode @ (MatrixMode::ModelView1 | MatrixMode::ModelView2 | MatrixMode::ModelView3) => {
                &matrices.blended[mode.blended_index()]
            }
            mode => &matrices.program[mode.program_index()],
        })
    }

    /// The selected stack, and what a change to its top means for draws.
    #[inline]
    fn stack_mut(&mut self) -> Result<(&mut Stack, Dirty)> {
        Ok(match self.state.matrices.mode {
            MatrixMode::ModelView => (&mut self.state.matrices.modelview, Dirty::OBJECT),
            MatrixMode::Projection => (&mut self.state.matrices.projection, Dirty::OBJECT),
            MatrixMode::Texture => {
                let unit = self.state.coordinate_unit()?;
                (&mut self.state.matrices.texture[unit], Dirty::VALUES)
            }
            #[cfg(feature = "period")]
            MatrixMode::Color => (&mut self.state.matrices.color, Dirty::OBJECT),
            #[cfg(feature = "period")]
            mode @ (MatrixMode::ModelView1 | MatrixMode::ModelView2 | MatrixMode::ModelView3) => {
                (&mut self.state.matrices.blended[mode.blended_index()], Dirty::OBJECT)
            }
            mode => (&mut self.state.matrices.program[mode.program_index()], Dirty::OBJECT),
        })
    }

    #[inline]
    fn change_matrix(&mut self, change: impl FnOnce(&Mat4) -> Mat4) -> Result {
        let (stack, dirty) = self.stack_mut()?;
        let matrix = change(&stack.top);
        if matrix != stack.top {
            // Texture coordinates that pass unchanged have no code for a matrix.
            let changes_code = dirty == Dirty::VALUES && (matrix == Mat4::IDENTITY || stack.top == Mat4::IDENTITY);
            stack.top = matrix;
            self.touch(if changes_code { Dirty::PIPELINE } else { dirty });
        }
        Ok(())
    }

    /// `glMatrixMode`
    pub fn matrix_mode(&mut self, mode: MatrixMode) -> Result {
        command!(self.matrix_mode(mode));
        self.state.matrices.mode = mode;
        Ok(())
    }

    /// `glPushMatrix`
    #[inline]
    pub fn push_matrix(&mut self) -> Result {
        command!(self.push_matrix());
        let mode = self.state.matrices.mode;
        let (stack, _) = self.stack_mut()?;
        if stack.depth() == STACK_DEPTH {
            return Err(gl_error!(StackOverflow, "the {mode} stack already holds {STACK_DEPTH} matrices"));
        }
        stack.below.push(stack.top);
        Ok(())
    }

    /// `glPopMatrix`
    #[inline]
    pub fn pop_matrix(&mut self) -> Result {
        command!(self.pop_matrix());
        match self.stack_mut()?.0.below.pop() {
            Some(matrix) => self.change_matrix(|_| matrix),
            None => Err(gl_error!(StackUnderflow, "the {} stack holds only one matrix", self.state.matrices.mode)),
        }
    }

    /// `glLoadIdentity`
    pub fn load_identity(&mut self) -> Result {
        command!(self.load_identity());
        self.change_matrix(|_| Mat4::IDENTITY)
    }

    /// `glLoadMatrix`, column by column.
    pub fn load_matrix(&mut self, matrix: [f32; 16]) -> Result {
        command!(self.load_matrix(matrix));
        self.change_matrix(|_| Mat4::from_cols_array(&matrix))
    }

    /// `glMultMatrix`, column by column.
    pub fn mult_matrix(&mut self, matrix: [f32; 16]) -> Result {
        command!(self.mult_matrix(matrix));
        self.change_matrix(|top| *top * Mat4::from_cols_array(&matrix))
    }

    /// `glLoadTransposeMatrix`, row by row.
    pub fn load_transpose_matrix(&mut self, matrix: [f32; 16]) -> Result {
        self.load_matrix(Mat4::from_cols_array(&matrix).transpose().to_cols_array())
    }

    /// `glMultTransposeMatrix`, row by row.
    pub fn mult_transpose_matrix(&mut self, matrix: [f32; 16]) -> Result {
        self.mult_matrix(Mat4::from_cols_array(&matrix).transpose().to_cols_array())
    }

    /// `glTranslate`
    #[inline]
    pub fn translate(&mut self, x: f32, y: f32, z: f32) -> Result {
        command!(self.translate(x, y, z));
        self.change_matrix(|m| Mat4::from_cols(m.x_axis, m.y_axis, m.z_axis, *m * Vec4::new(x, y, z, 1.0)))
    }

    /// `glScale`
    #[inline]
    pub fn scale(&mut self, x: f32, y: f32, z: f32) -> Result {
        command!(self.scale(x, y, z));
        self.change_matrix(|m| Mat4::from_cols(m.x_axis * x, m.y_axis * y, m.z_axis * z, m.w_axis))
    }

    /// `glRotate`, by an angle in degrees. An axis of no length rotates nothing.
    #[inline]
    pub fn rotate(&mut self, angle: f32, x: f32, y: f32, z: f32) -> Result {
        command!(self.rotate(angle, x, y, z));
        self.change_matrix(|m| {
            let Some(axis) = Vec3::new(x, y, z).try_normalize() else { return *m };
            // Animations let their angles grow without bound; whole turns would cost precision in radians.
            let angle = if angle.abs() > 360.0 { angle % 360.0 } else { angle };
            let rotation = Mat3::from_axis_angle(axis, angle.to_radians());
            let column = |c: Vec3| m.x_axis * c.x + m.y_axis * c.y + m.z_axis * c.z;
            Mat4::from_cols(column(rotation.x_axis), column(rotation.y_axis), column(rotation.z_axis), m.w_axis)
        })
    }

    /// `glOrtho`
    pub fn ortho(&mut self, left: f64, right: f64, bottom: f64, top: f64, near: f64, far: f64) -> Result {
        command!(self.ortho(left, right, bottom, top, near, far));
        let [width, height, depth] = extent([left, bottom, near], [right, top, far])?;
        self.multiply_precisely([
            [2.0 / width, 0.0, 0.0, 0.0],
            [0.0, 2.0 / height, 0.0, 0.0],
            [0.0, 0.0, -2.0 / depth, 0.0],
            [-(right + left) / width, -(top + bottom) / height, -(far + near) / depth, 1.0],
        ])
    }

    /// `glFrustum`
    pub fn frustum(&mut self, left: f64, right: f64, bottom: f64, top: f64, near: f64, far: f64) -> Result {
        command!(self.frustum(left, right, bottom, top, near, far));
        if near <= 0.0 || far <= 0.0 {
            return Err(invalid_value!("the near and far distances must be positive, and are {near} and {far}"));
        }
        let [width, height, depth] = extent([left, bottom, near], [right, top, far])?;
        self.multiply_precisely([
            [2.0 * near / width, 0.0, 0.0, 0.0],
            [0.0, 2.0 * near / height, 0.0, 0.0],
            [(right + left) / width, (top + bottom) / height, -(far + near) / depth, -1.0],
            [0.0, 0.0, -2.0 * far * near / depth, 0.0],
        ])
    }

    fn multiply_precisely(&mut self, columns: [[f64; 4]; 4]) -> Result {
        self.change_matrix(|top| (top.as_dmat4() * DMat4::from_cols_array_2d(&columns)).as_mat4())
    }
}

/// The size of a view volume, which must not be flat.
fn extent(from: [f64; 3], to: [f64; 3]) -> Result<[f64; 3]> {
    match (0..3).find(|&axis| from[axis] == to[axis]) {
        Some(axis) => {
            let planes = ["left and right", "bottom and top", "near and far"][axis];
            Err(invalid_value!("the {planes} planes are both at {}", from[axis]))
        }
        None => Ok([0, 1, 2].map(|axis| to[axis] - from[axis])),
    }
}
