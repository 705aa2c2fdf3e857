//! What can be asked of a program object.

use std::sync::Arc;

use relicgl_compiler::glsl::DataType;
use relicgl_compiler::{Dimension, InputPrimitive, OutputPrimitive};

use super::captured::CaptureMode;
use super::executable::{Executable, element_named};
use super::shader::reported_length;
use crate::gl::immediate::Primitive;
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
        ActiveUniformBlocks = GL_ACTIVE_UNIFORM_BLOCKS,
        ActiveUniformBlockMaxNameLength = GL_ACTIVE_UNIFORM_BLOCK_MAX_NAME_LENGTH,
        TransformFeedbackBufferMode = GL_TRANSFORM_FEEDBACK_BUFFER_MODE,
        TransformFeedbackVaryings = GL_TRANSFORM_FEEDBACK_VARYINGS,
        TransformFeedbackVaryingMaxLength = GL_TRANSFORM_FEEDBACK_VARYING_MAX_LENGTH,
        GeometryVerticesOut = GL_GEOMETRY_VERTICES_OUT,
        GeometryInputType = GL_GEOMETRY_INPUT_TYPE,
        GeometryOutputType = GL_GEOMETRY_OUTPUT_TYPE,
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
        Uint = GL_UNSIGNED_INT,
        UVec2 = GL_UNSIGNED_INT_VEC2,
        UVec3 = GL_UNSIGNED_INT_VEC3,
        UVec4 = GL_UNSIGNED_INT_VEC4,
        Sampler1DArray = GL_SAMPLER_1D_ARRAY,
        Sampler2DArray = GL_SAMPLER_2D_ARRAY,
        SamplerBuffer = GL_SAMPLER_BUFFER,
        Sampler2DMultisample = GL_SAMPLER_2D_MULTISAMPLE,
        Sampler2DMultisampleArray = GL_SAMPLER_2D_MULTISAMPLE_ARRAY,
        SamplerCubeShadow = GL_SAMPLER_CUBE_SHADOW,
        Sampler1DArrayShadow = GL_SAMPLER_1D_ARRAY_SHADOW,
        Sampler2DArrayShadow = GL_SAMPLER_2D_ARRAY_SHADOW,
        IntSampler1D = GL_INT_SAMPLER_1D,
        IntSampler2D = GL_INT_SAMPLER_2D,
        IntSampler3D = GL_INT_SAMPLER_3D,
        IntSamplerCube = GL_INT_SAMPLER_CUBE,
        IntSampler2DRect = GL_INT_SAMPLER_2D_RECT,
        IntSampler1DArray = GL_INT_SAMPLER_1D_ARRAY,
        IntSampler2DArray = GL_INT_SAMPLER_2D_ARRAY,
        IntSamplerBuffer = GL_INT_SAMPLER_BUFFER,
        IntSampler2DMultisample = GL_INT_SAMPLER_2D_MULTISAMPLE,
        IntSampler2DMultisampleArray = GL_INT_SAMPLER_2D_MULTISAMPLE_ARRAY,
        UintSampler1D = GL_UNSIGNED_INT_SAMPLER_1D,
        UintSampler2D = GL_UNSIGNED_INT_SAMPLER_2D,
        UintSampler3D = GL_UNSIGNED_INT_SAMPLER_3D,
        UintSamplerCube = GL_UNSIGNED_INT_SAMPLER_CUBE,
        UintSampler2DRect = GL_UNSIGNED_INT_SAMPLER_2D_RECT,
        UintSampler1DArray = GL_UNSIGNED_INT_SAMPLER_1D_ARRAY,
        UintSampler2DArray = GL_UNSIGNED_INT_SAMPLER_2D_ARRAY,
        UintSamplerBuffer = GL_UNSIGNED_INT_SAMPLER_BUFFER,
        UintSampler2DMultisample = GL_UNSIGNED_INT_SAMPLER_2D_MULTISAMPLE,
        UintSampler2DMultisampleArray = GL_UNSIGNED_INT_SAMPLER_2D_MULTISAMPLE_ARRAY,
    }
}

impl VariableType {
    pub(super) fn of(ty: DataType) -> Self {
        use VariableType::*;
        match ty {
            DataType::Float(size) => [Float, Vec2, Vec3, Vec4][size as usize - 1],
            DataType::Uint(size) => [Uint, UVec2, UVec3, UVec4][size as usize - 1],
            DataType::Int(size) => [Int, IVec2, IVec3, IVec4][size as usize - 1],
            DataType::Bool(size) => [Bool, BVec2, BVec3, BVec4][size as usize - 1],
            DataType::Matrix { columns, rows } => {
                let by_columns = [[Mat2, Mat2x3, Mat2x4], [Mat3x2, Mat3, Mat3x4], [Mat4x2, Mat4x3, Mat4]];
                by_columns[columns as usize - 2][rows as usize - 2]
            }
            DataType::Sampler { dimension, shadow: true, .. } => match dimension {
                Dimension::D1 => Sampler1DShadow,
                Dimension::Cube => SamplerCubeShadow,
                Dimension::Rectangle => Sampler2DRectShadow,
                Dimension::D1Array => Sampler1DArrayShadow,
                Dimension::D2Array => Sampler2DArrayShadow,
                _ => Sampler2DShadow,
            },
            DataType::Sampler { dimension, numeric, .. } => {
                let by_numeric = match dimension {
                    Dimension::D1 => [Sampler1D, IntSampler1D, UintSampler1D],
                    Dimension::D2 => [Sampler2D, IntSampler2D, UintSampler2D],
                    Dimension::D3 => [Sampler3D, IntSampler3D, UintSampler3D],
                    Dimension::Cube => [SamplerCube, IntSamplerCube, UintSamplerCube],
                    Dimension::Rectangle => [Sampler2DRect, IntSampler2DRect, UintSampler2DRect],
                    Dimension::D1Array => [Sampler1DArray, IntSampler1DArray, UintSampler1DArray],
                    Dimension::D2Array => [Sampler2DArray, IntSampler2DArray, UintSampler2DArray],
                    Dimension::Buffer => [SamplerBuffer, IntSamplerBuffer, UintSamplerBuffer],
                    Dimension::D2Multisample => {
                        [Sampler2DMultisample, IntSampler2DMultisample, UintSampler2DMultisample]
                    }
                    Dimension::D2MultisampleArray => {
                        [Sampler2DMultisampleArray, IntSampler2DMultisampleArray, UintSampler2DMultisampleArray]
                    }
                };
                by_numeric[numeric as usize]
            }
        }
    }
}

/// An attribute or a uniform that a program uses.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct ActiveVariable {
    /// Its name. That of an array of uniforms ends in `[0]`.
    pub name: String,
    /// Its type, or that of its elements.
    pub ty: VariableType,
    /// How many elements it has, up to the last that is used; 1 if it is no array.
    pub size: u32,
}

fn longest(names: impl Iterator<Item = impl AsRef<str>>) -> u32 {
    reported_length(names.map(|name| name.as_ref().len()).max().unwrap_or(0))
}

fn input_type(input: InputPrimitive) -> Primitive {
    match input {
        InputPrimitive::Points => Primitive::Points,
        InputPrimitive::Lines => Primitive::Lines,
        InputPrimitive::LinesAdjacency => Primitive::LinesAdjacency,
        InputPrimitive::Triangles => Primitive::Triangles,
        InputPrimitive::TrianglesAdjacency => Primitive::TrianglesAdjacency,
    }
}

fn output_type(output: OutputPrimitive) -> Primitive {
    match output {
        OutputPrimitive::Points => Primitive::Points,
        OutputPrimitive::LineStrip => Primitive::LineStrip,
        OutputPrimitive::TriangleStrip => Primitive::TriangleStrip,
    }
}

impl Context {
    /// `glGetProgramiv`
    pub fn get_program(&self, program: u32, query: ProgramQuery) -> Result<u32> {
        let mut objects = self.shader_objects()?;
        let program = objects.program(program)?;
        let linked = program.executable.as_ref().map(|executable| &executable.program);
        let attributes = linked.map_or(&[][..], |linked| &linked.attributes);
        let uniforms = linked.map_or(&[][..], |linked| &linked.uniforms);
        let blocks = linked.map_or(&[][..], |linked| &linked.blocks);
        let captured = linked.map_or(&[][..], |linked| &linked.captured);
        let geometry = || {
            if self.options().language_version() < 150 {
                return Err(self.lacks_name(&query));
            }
            let layout = linked.and_then(|linked| linked.geometry.as_ref()?.interface().geometry);
            layout.ok_or_else(|| invalid_operation!("the program has not been linked with a geometry shader"))
        };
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
            _ if !self.is_gl3() => return Err(self.lacks_name(&query)),
            ProgramQuery::ActiveUniformBlocks => blocks.len() as u32,
            ProgramQuery::ActiveUniformBlockMaxNameLength => longest(blocks.iter().map(|block| &block.name)),
            ProgramQuery::TransformFeedbackBufferMode => {
                if program.separate { CaptureMode::Separate } else { CaptureMode::Interleaved }.into()
            }
            ProgramQuery::TransformFeedbackVaryings => captured.len() as u32,
            ProgramQuery::TransformFeedbackVaryingMaxLength => longest(captured.iter().map(|varying| &varying.name)),
            ProgramQuery::GeometryVerticesOut => geometry()?.max_vertices,
            ProgramQuery::GeometryInputType => input_type(geometry()?.input).into(),
            ProgramQuery::GeometryOutputType => output_type(geometry()?.output).into(),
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
    pub(super) fn executable_if_linked(&self, program: u32) -> Result<Option<Arc<Executable>>> {
        Ok(self.shader_objects()?.program(program)?.executable.clone())
    }

    /// `glGetActiveAttrib`
    pub fn get_active_attrib(&self, program: u32, index: u32) -> Result<ActiveVariable> {
        let executable = self.executable_if_linked(program)?;
        let attribute = executable.as_ref().and_then(|executable| executable.program.attributes.get(index as usize));
        let attribute = attribute.ok_or_else(|| invalid_value!("program {program} has no active attribute {index}"))?;
        let size = attribute.array_size.unwrap_or(1);
        Ok(ActiveVariable { name: attribute.name.clone(), ty: VariableType::of(attribute.ty), size })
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
        Ok(executable.program.attributes.iter().find_map(|each| {
            Some(each.location? + element_named(name, &each.name, each.array_size)? * each.ty.slots())
        }))
    }

    /// `glGetUniformLocation`. For a built-in or unused uniform it is -1, where [`Context::uniform`] does nothing.
    pub fn get_uniform_location(&self, program: u32, name: &str) -> Result<i32> {
        Ok(self.shader_objects()?.executable(program)?.location(name).map_or(-1, |location| location as i32))
    }
}
