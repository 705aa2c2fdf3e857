//! Uniform blocks: where their members lie, and which binding point feeds each (OpenGL 3.3, section 2.11.4).

use relicgl_compiler::glsl;

use super::reflection::VariableType;
use super::shader::{ShaderType, reported_length};
use crate::gl::buffer::UNIFORM_BINDINGS;
use crate::gl::{Context, Dirty, Error, Result};

gl_enum! {
    /// What can be asked of an active uniform.
    pub enum UniformQuery: "a property of a uniform" {
        Type = GL_UNIFORM_TYPE,
        Size = GL_UNIFORM_SIZE,
        NameLength = GL_UNIFORM_NAME_LENGTH,
        BlockIndex = GL_UNIFORM_BLOCK_INDEX,
        Offset = GL_UNIFORM_OFFSET,
        ArrayStride = GL_UNIFORM_ARRAY_STRIDE,
        MatrixStride = GL_UNIFORM_MATRIX_STRIDE,
        IsRowMajor = GL_UNIFORM_IS_ROW_MAJOR,
    }
}

/// A uniform block of a program, or one element of an array of blocks.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct ActiveUniformBlock {
    /// `Lights`, or `Lights[1]`.
    pub name: String,
    /// The binding point of [`BufferTarget::Uniform`](crate::BufferTarget::Uniform) that it reads.
    pub binding: u32,
    /// In bytes.
    pub size: u32,
    /// The indices of its members among the active uniforms.
    pub uniforms: Vec<u32>,
    /// The stages that declare it.
    pub stages: Vec<ShaderType>,
}

fn no_such_block(program: u32, index: u32) -> Error {
    invalid_value!("program {program} has no active uniform block {index}")
}

/// An array goes by its own name as well as by that of its first element.
fn index_of<'a>(mut names: impl Iterator<Item = &'a String>, wanted: &str) -> Option<u32> {
    names.position(|name| name == wanted || name.strip_suffix("[0]") == Some(wanted)).map(|index| index as u32)
}

impl Context {
    /// `glGetUniformBlockIndex`
    pub fn get_uniform_block_index(&self, program: u32, name: &str) -> Result<Option<u32>> {
        self.gl3_command()?;
        let executable = self.executable_if_linked(program)?;
        Ok(executable.and_then(|it| index_of(it.program.blocks.iter().map(|block| &block.name), name)))
    }

    /// `glGetActiveUniformBlockiv` and `glGetActiveUniformBlockName`
    pub fn get_active_uniform_block(&self, program: u32, index: u32) -> Result<ActiveUniformBlock> {
        self.gl3_command()?;
        let executable = self.executable_if_linked(program)?.ok_or_else(|| no_such_block(program, index))?;
        let block = executable.program.blocks.get(index as usize).ok_or_else(|| no_such_block(program, index))?;
        let binding = executable.block_bindings.lock()[index as usize].into();
        Ok(ActiveUniformBlock {
            name: block.name.clone(),
            binding,
            size: block.size,
            uniforms: block.uniforms.clone().collect(),
            stages: block.stages.iter().map(|&kind| ShaderType::of(kind)).collect(),
        })
    }

    /// `glUniformBlockBinding`. Linking sets each block's back to 0.
    pub fn uniform_block_binding(&mut self, program: u32, index: u32, binding: u32) -> Result {
        command!(self.uniform_block_binding(program, index, binding));
        self.gl3_command()?;
        let executable = self.executable_if_linked(program)?.ok_or_else(|| no_such_block(program, index))?;
        let mut bindings = executable.block_bindings.lock();
        let stored = bindings.get_mut(index as usize).ok_or_else(|| no_such_block(program, index))?;
        if binding as usize >= UNIFORM_BINDINGS {
            return Err(invalid_value!("there are {UNIFORM_BINDINGS} binding points, and so none numbered {binding}"));
        }
        let changed = std::mem::replace(stored, binding as u8) != binding as u8;
        self.touch_shared(changed, Dirty::PROGRAMS);
        Ok(())
    }

    /// `glGetUniformIndices`, for one name.
    pub fn get_uniform_index(&self, program: u32, name: &str) -> Result<Option<u32>> {
        self.gl3_command()?;
        let executable = self.executable_if_linked(program)?;
        Ok(executable.and_then(|it| index_of(it.program.uniforms.iter().map(|uniform| &uniform.name), name)))
    }

    /// `glGetActiveUniformsiv`. Outside a block, the block's index, the offset and the strides are -1.
    pub fn get_active_uniforms(&self, program: u32, indices: &[u32], query: UniformQuery) -> Result<Vec<i32>> {
        self.gl3_command()?;
        let executable = self.executable_if_linked(program)?;
        let uniforms = executable.as_ref().map_or(&[][..], |executable| &executable.program.uniforms);
        let answer = |&index: &u32| {
            let unknown = || invalid_value!("program {program} has no active uniform {index}");
            let uniform = uniforms.get(index as usize).ok_or_else(unknown)?;
            let in_block = |part: fn(glsl::Member) -> u32| uniform.member.map_or(-1, |member| part(member) as i32);
            Ok(match query {
                UniformQuery::Type => u32::from(VariableType::of(uniform.ty)) as i32,
                UniformQuery::Size => uniform.active_size as i32,
                UniformQuery::NameLength => reported_length(uniform.name.len()) as i32,
                UniformQuery::BlockIndex => in_block(|member| member.block),
                UniformQuery::Offset => in_block(|member| member.offset),
                UniformQuery::ArrayStride => in_block(|member| member.array_stride),
                UniformQuery::MatrixStride => in_block(|member| member.matrix_stride),
                UniformQuery::IsRowMajor => uniform.member.is_some_and(|member| member.row_major).into(),
            })
        };
        indices.iter().map(answer).collect()
    }
}
