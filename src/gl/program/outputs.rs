//! Which draw buffer each output of a fragment shader goes to (OpenGL 3.3, section 3.9.2).

use super::executable::element_named;
use crate::gl::{Context, Result};

impl Context {
    /// `glBindFragDataLocationIndexed`, and with `index` 0 `glBindFragDataLocation`. It takes effect at the next link.
    pub fn bind_frag_data_location(&mut self, program: u32, color: u32, index: u32, name: &str) -> Result {
        let mut objects = self.shader_objects()?;
        self.gl3_command()?;
        let program = objects.program(program)?;
        let count = match index {
            0 => self.gpu().info().limits.draw_buffers,
            1 => self.gpu().has_dual_source_blending().into(),
            _ => return Err(invalid_value!("an output has index 0 or 1, not {index}")),
        };
        if color >= count {
            return Err(invalid_value!("there are {count} colours of index {index}, and so none numbered {color}"));
        } else if name.starts_with("gl_") {
            return Err(invalid_operation!("{name}: built-in outputs cannot be bound"));
        }
        // Both spellings of an array are one binding.
        program.output_bindings.remove(name.strip_suffix("[0]").unwrap_or(&format!("{name}[0]")));
        program.output_bindings.insert(name.to_owned(), (color, index));
        Ok(())
    }

    /// `glGetFragDataLocation` and `glGetFragDataIndex`: the colour number and the index. Built-in outputs have none.
    pub fn get_frag_data_location(&self, program: u32, name: &str) -> Result<Option<(u32, u32)>> {
        self.gl3_command()?;
        let executable = self.shader_objects()?.executable(program)?;
        Ok(executable.program.outputs.iter().find_map(|output| {
            Some((output.location + element_named(name, &output.name, output.array_size)?, output.index))
        }))
    }
}
