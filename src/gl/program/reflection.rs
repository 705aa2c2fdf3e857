//! What can be asked of a program object.

use std::sync::Arc;

use relicgl_compiler::Dimension;
use relicgl_compiler::glsl::DataType;

use super::executable::Executable;
use super::shader::reported_length;
use crate::gl::{Context, Result};

gl_enum! {
    /// What can be asked of a program object.
    pub enum ProgramQuery: "a program parameter" {
        DeleteStatus = GL_DELETE_STATUS,
        LinkStatus = GL_LINK_STATUS,
        ValidateStatus = GL_VALIDATE_STATUS,
        InfoLogLength = GL_INFO_LOG_LENGTH,
        AttachedShaders = GL_ATTACHED_SHADERS,
        ActiveAttributes = GL_ACTIVE_ATTRIBUTES,
        ActiveAttributeMaxLength = GL_ACTIVE_ATTRIBUTE_MAX_LENGTH,
        ActiveUniforms = GL_ACTIVE_UNIFORMS,
        ActiveUniformMaxLength = GL_ACTIVE_UNIFORM_MAX_LENGTH,
    }
}

gl_enum! {
    /// The type of an attribute or a uniform.
    pub enum VariableType: "a type of shader variable" {
        Float = GL_FLOAT,
        Vec2 = GL_FLOAT_VEC2,
        Vec3 = GL_FLOAT_VEC3,
        Vec4 = GL_FLOAT_VEC4,
        Int = GL_INT,
        IVec2 = GL_INT_VEC2,
        IVec3 = GL_INT_VEC3,
        IVec4 = GL_INT_VEC4,
        Bool = GL_BOOL,
        BVec2 = GL_BOOL_VEC2,
        BVec3 = GL_BOOL_VEC3,
        BVec4 = GL_BOOL_VEC4,
        Mat2 = GL_FLOAT_MAT2,
        Mat2x3 = GL_FLOAT_MAT2x3,
        Mat2x4 = GL_FLOAT_MAT2x4,
        Mat3x2 = GL_FLOAT_MAT3x2,
        Mat3 = GL_FLOAT_MAT3,
        Mat3x4 = GL_FLOAT_MAT3x4,
        Mat4x2 = GL_FLOAT_MAT4x2,
        Mat4x3 = GL_FLOAT_MAT4x3,
        Mat4 = GL_FLOAT_MAT4,
        Sampler1D = GL_SAMPLER_1D,
        Sampler2D = GL_SAMPLER_2D,
        Sampler3D = GL_SAMPLER_3D,
        SamplerCube = GL_SAMPLER_CUBE,
        Sampler2DRect = GL_SAMPLER_2D_RECT_ARB,
        Sampler1DShadow = GL_SAMPLER_1D_SHADOW,
        Sampler2DShadow = GL_SAMPLER_2D_SHADOW,
        Sampler2DRectShadow = GL_SAMPLER_2D_RECT_SHADOW_ARB,
    }
}

impl VariableType {
    pub(super) fn of(ty: DataType) -> Self {
        use VariableType::*;
        match ty {
            DataType::Float(size) => [Float, Vec2, Vec3, Vec4][size as usize - 1],
            DataType::Int(size) | DataType::Uint(size) => [Int, IVec2, IVec3, IVec4][size as usize - 1],
            DataType::Bool(size) => [Bool, BVec2, BVec3, BVec4][size as usize - 1],
            DataType::Matrix { columns, rows } => {
                let by_columns = [[Mat2, Mat2x3, Mat2x4], [Mat3x2, Mat3, Mat3x4], [Mat4x2, Mat4x3, Mat4]];
                by_columns[columns as usize - 2][rows as usize - 2]
            }
            DataType::Sampler { dimension, shadow, .. } => match (dimension, shadow) {
                (Dimension::D1, false) => Sampler1D,
                (Dimension::D1, true) => Sampler1DShadow,
                (Dimension::D2, false) => Sampler2D,
                (Dimension::D2, true) => Sampler2DShadow,
                (Dimension::Rectangle, false) => Sampler2DRect,
                (Dimension::Rectangle, true) => Sampler2DRectShadow,
                (Dimension::D3, _) => Sampler3D,
                _ => SamplerCube,
            },
        }
    }
}

/// An attribute or a uniform that a program uses.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct ActiveVariable {
    /// Its name. That of an array ends in `[0]`.
    pub name: String,
    /// Its type, or that of its elements.
    pub ty: VariableType,
    /// How many elements it has, up to the last that is used; 1 if it is no array.
    pub size: u32,
}

fn longest<'a>(names: impl Iterator<Item = &'a String>) -> u32 {
    reported_length(names.map(String::len).max().unwrap_or(0))
}

impl Context {
    /// `glGetProgramiv`
    pub fn get_program(&self, program: u32, query: ProgramQuery) -> Result<u32> {
        let mut objects = self.shader_objects()?;
        let program = objects.program(program)?;
        let linked = program.executable.as_ref().map(|executable| &executable.program);
        let attributes = linked.map_or(&[][..], |linked| &linked.attributes);
        let uniforms = linked.map_or(&[][..], |linked| &linked.uniforms);
        Ok(match query {
            ProgramQuery::DeleteStatus => program.deleted.into(),
            ProgramQuery::LinkStatus => linked.is_some().into(),
            ProgramQuery::ValidateStatus => program.validated.into(),
            ProgramQuery::InfoLogLength => reported_length(program.log.len()),
            ProgramQuery::AttachedShaders => program.attached.len() as u32,
            ProgramQuery::ActiveAttributes => attributes.len() as u32,
            ProgramQuery::ActiveAttributeMaxLength => longest(attributes.iter().map(|attribute| &attribute.name)),
            ProgramQuery::ActiveUniforms => uniforms.len() as u32,
            ProgramQuery::ActiveUniformMaxLength => longest(uniforms.iter().map(|uniform| &uniform.name)),
        })
    }

    /// `glGetProgramInfoLog`
    pub fn get_program_info_log(&self, program: u32) -> Result<String> {
        Ok(self.shader_objects()?.program(program)?.log.clone())
    }

    /// `glGetAttachedShaders`
    pub fn get_attached_shaders(&self, program: u32) -> Result<Vec<u32>> {
        Ok(self.shader_objects()?.program(program)?.attached.clone())
    }

    /// A program that is not linked has no active variables, and asking about them is no error in itself.
    fn executable_if_linked(&self, program: u32) -> Result<Option<Arc<Executable>>> {
        Ok(self.shader_objects()?.program(program)?.executable.clone())
    }

    /// `glGetActiveAttrib`
    pub fn get_active_attrib(&self, program: u32, index: u32) -> Result<ActiveVariable> {
        let executable = self.executable_if_linked(program)?;
        let attribute = executable.as_ref().and_then(|executable| executable.program.attributes.get(index as usize));
        let attribute = attribute.ok_or_else(|| invalid_value!("program {program} has no active attribute {index}"))?;
        Ok(ActiveVariable { name: attribute.name.clone(), ty: VariableType::of(attribute.ty), size: 1 })
    }

    /// `glGetActiveUniform`
    pub fn get_active_uniform(&self, program: u32, index: u32) -> Result<ActiveVariable> {
        let executable = self.executable_if_linked(program)?;
        let uniform = executable.as_ref().and_then(|executable| executable.program.uniforms.get(index as usize));
        let uniform = uniform.ok_or_else(|| invalid_value!("program {program} has no active uniform {index}"))?;
        Ok(ActiveVariable { name: uniform.name.clone(), ty: VariableType::of(uniform.ty), size: uniform.active_size })
    }

    /// `glGetAttribLocation`. Built-in and unused attributes have none.
    pub fn get_attrib_location(&self, program: u32, name: &str) -> Result<Option<u32>> {
        let executable = self.shader_objects()?.executable(program)?;
        Ok(executable.program.attributes.iter().find(|each| each.name == name).and_then(|each| each.location))
    }

    /// `glGetUniformLocation`. For a built-in or unused uniform it is -1, where [`Context::uniform`] does nothing.
    pub fn get_uniform_location(&self, program: u32, name: &str) -> Result<i32> {
        Ok(self.shader_objects()?.executable(program)?.location(name).map_or(-1, |location| location as i32))
    }
}
