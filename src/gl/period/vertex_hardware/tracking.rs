//! The program parameters of `GL_NV_vertex_program`, which are ARB's environment parameters, and the matrices that they
//! can track. A tracked row is never stored: it is worked out when it is read.

use relicgl_compiler::StateVar;
use relicgl_compiler::arb::nv::PARAMETERS;
use relicgl_compiler::state::{Matrix, MatrixForm};

use crate::gl::program::BuiltIns;
use crate::gl::program::assembly::ProgramTarget;
use crate::gl::{Context, Dirty, Result};

gl_enum! {
    /// A matrix that four program parameters can follow.
    pub enum TrackedMatrix: "a matrix that can be tracked" {
        Texture0 = GL_TEXTURE0,
        Texture1 = GL_TEXTURE1,
        Texture2 = GL_TEXTURE2,
        Texture3 = GL_TEXTURE3,
        Texture4 = GL_TEXTURE4,
        Texture5 = GL_TEXTURE5,
        Texture6 = GL_TEXTURE6,
        Texture7 = GL_TEXTURE7,
        Program0 = GL_MATRIX0_NV,
        Program1 = GL_MATRIX1_NV,
        Program2 = GL_MATRIX2_NV,
        Program3 = GL_MATRIX3_NV,
        Program4 = GL_MATRIX4_NV,
        Program5 = GL_MATRIX5_NV,
        Program6 = GL_MATRIX6_NV,
        Program7 = GL_MATRIX7_NV,
        None = GL_NONE,
        ModelView = GL_MODELVIEW,
        ModelView1 = GL_MODELVIEW1_ARB,
        Projection = GL_PROJECTION,
        ModelViewProjection = GL_MODELVIEW_PROJECTION_NV,
        Color = GL_COLOR,
        Texture = GL_TEXTURE,
    }
}

gl_enum! {
    /// What is done to a tracked matrix.
    pub enum MatrixTransform: "a transform of a tracked matrix" {
        Identity = GL_IDENTITY_NV,
        Inverse = GL_INVERSE_NV,
        Transpose = GL_TRANSPOSE_NV,
        InverseTranspose = GL_INVERSE_TRANSPOSE_NV,
    }
}

pub(in crate::gl) struct Tracking {
    /// For each four parameters.
    settings: [(TrackedMatrix, MatrixTransform); PARAMETERS / 4],
    /// A bit for each of those that tracks anything.
    pub mask: u64,
}

impl Default for Tracking {
    fn default() -> Self {
        Self { settings: [(TrackedMatrix::None, MatrixTransform::Identity); PARAMETERS / 4], mask: 0 }
    }
}

impl Tracking {
    /// What a parameter follows, if anything.
    pub fn row(&self, index: u32) -> Option<StateVar> {
        let &(tracked, transform) = self.settings.get(index as usize / 4)?;
        let matrix = match (tracked, tracked as u8) {
            (_, unit @ 0..8) => Matrix::Texture(unit),
            (_, number @ 8..16) => Matrix::Program(number - 8),
            (TrackedMatrix::ModelView, _) => Matrix::ModelView,
            (TrackedMatrix::ModelView1, _) => Matrix::Blend(1),
            (TrackedMatrix::Projection, _) => Matrix::Projection,
            (TrackedMatrix::ModelViewProjection, _) => Matrix::ModelViewProjection,
            (TrackedMatrix::Color, _) => Matrix::Color,
            _ => return None,
        };
        let forms = [MatrixForm::Plain, MatrixForm::Inverse, MatrixForm::Transpose, MatrixForm::InverseTranspose];
        Some(StateVar::MatrixRow { matrix, form: forms[transform as usize], row: index as u8 % 4 })
    }
}

fn check_run(first: u32, count: usize) -> Result {
    match (first as usize).checked_add(count) {
        Some(..=PARAMETERS) => Ok(()),
        _ => Err(invalid_value!(
            "there are {PARAMETERS} parameters, which is too few for {count} from number {first} on"
        )),
    }
}

fn matrix_place(address: u32) -> Result<usize> {
    check_run(address, 4)?;
    if address.is_multiple_of(4) {
        Ok(address as usize / 4)
    } else {
        Err(invalid_value!("{address} is not a multiple of 4"))
    }
}

impl Context {
    /// The value of an environment parameter of vertex programs.
    pub(in crate::gl) fn vertex_parameter(&self, index: u32) -> [f32; 4] {
        BuiltIns::new(self).environment(ProgramTarget::Vertex, index).map(f32::from_bits)
    }

    /// Refuses a change to a run of parameters if any is tracking a matrix.
    #[inline]
    pub(in crate::gl) fn check_untracked(&self, first: u32, count: usize) -> Result {
        let tracking = &self.period.tracking;
        let run = || (first..PARAMETERS as u32).take(count);
        match (tracking.mask != 0).then(|| run().find(|&index| tracking.mask >> (index / 4) & 1 != 0)).flatten() {
            Some(index) => Err(invalid_operation!("parameter {index} is tracking a matrix")),
            None => Ok(()),
        }
    }

    /// `glProgramParameter4*NV` and `glProgramParameters4*NV`, for parameters below 96.
    pub fn program_parameters_nv(&mut self, first: u32, values: &[[f32; 4]]) -> Result {
        command!(self.program_parameters_nv(first, &values));
        check_run(first, values.len())?;
        self.program_env_parameters_arb(ProgramTarget::Vertex, first, values)
    }

    /// `glGetProgramParameter*NV`
    pub fn get_program_parameter_nv(&self, index: u32) -> Result<[f32; 4]> {
        self.outside_begin_end()?;
        check_run(index, 1).map(|()| self.vertex_parameter(index))
    }

    /// `glTrackMatrixNV`: the four parameters from `address`, a multiple of 4, become the rows of a matrix.
    pub fn track_matrix_nv(&mut self, address: u32, matrix: TrackedMatrix, transform: MatrixTransform) -> Result {
        command!(self.track_matrix_nv(address, matrix, transform));
        let place = matrix_place(address)?;
        let matrix = match matrix {
            TrackedMatrix::Texture => (crate::raw::GL_TEXTURE0 + self.state.coordinate_unit()? as u32).try_into()?,
            other => other,
        };
        let last_rows =
            (matrix == TrackedMatrix::None).then(|| [0, 1, 2, 3].map(|row| self.vertex_parameter(address + row)));
        let tracking = &mut self.period.tracking;
        tracking.settings[place] = (matrix, transform);
        tracking.mask = tracking.mask & !(1 << place) | u64::from(last_rows.is_none()) << place;
        self.touch(Dirty::OBJECT);
        last_rows.map_or(Ok(()), |rows| self.program_parameters_nv(address, &rows))
    }

    /// `glGetTrackMatrixivNV`
    pub fn get_track_matrix_nv(&self, address: u32) -> Result<(TrackedMatrix, MatrixTransform)> {
        self.outside_begin_end()?;
        Ok(self.period.tracking.settings[matrix_place(address)?])
    }
}
