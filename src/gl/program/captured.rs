//! The varyings of a program that transform feedback records.

use super::reflection::{ActiveVariable, VariableType};
use crate::gl::buffer::FEEDBACK_BINDINGS;
use crate::gl::{Context, Result};

gl_enum! {
    /// How transform feedback shares varyings out among buffers.
    pub enum CaptureMode: "a mode of transform feedback" {
        Interleaved = GL_INTERLEAVED_ATTRIBS,
        Separate = GL_SEPARATE_ATTRIBS,
    }
}

/// For each buffer, the varying slot and the component of each word of a vertex.
type Components = Vec<Vec<(u8, u8)>>;

impl Context {
    /// `glTransformFeedbackVaryings`. It takes effect at the next link.
    pub fn transform_feedback_varyings(&mut self, program: u32, varyings: &[&str], mode: CaptureMode) -> Result {
        let mut objects = self.shader_objects()?;
        self.gl3_command()?;
        let (program, separate) = (objects.program(program)?, mode == CaptureMode::Separate);
        if separate && varyings.len() > FEEDBACK_BINDINGS {
            return Err(invalid_value!("{} varyings: at most {FEEDBACK_BINDINGS} can be separate", varyings.len()));
        }
        (program.captured, program.separate) = (varyings.iter().map(|&name| name.to_owned()).collect(), separate);
        Ok(())
    }

    /// `glGetTransformFeedbackVarying`
    pub fn get_transform_feedback_varying(&self, program: u32, index: u32) -> Result<ActiveVariable> {
        let executable = self.shader_objects()?.program(program)?.executable.clone();
        self.gl3_command()?;
        let varying = executable.as_ref().and_then(|executable| executable.program.captured.get(index as usize));
        let varying = varying.ok_or_else(|| invalid_value!("program {program} records no varying {index}"))?;
        Ok(ActiveVariable { name: varying.name.clone(), ty: VariableType::of(varying.ty), size: varying.size })
    }

    /// Of the program in use, and whether that has a geometry stage.
    pub(in crate::gl) fn captured_components(&self) -> Result<(Components, bool)> {
        let executable =
            &self.programs.in_use.as_ref().ok_or_else(|| invalid_operation!("no program is in use"))?.executable;
        let each: Components = executable.program.captured.iter().map(|varying| varying.components.clone()).collect();
        if each.is_empty() {
            return Err(invalid_operation!("the program in use records no varyings"));
        }
        Ok((if executable.separate { each } else { vec![each.concat()] }, executable.program.geometry.is_some()))
    }
}
