//! Program objects: attaching, linking, validating and using them.

use std::sync::Arc;

use relicgl_compiler::glsl;

use super::executable::Executable;
use super::objects::{Object, ProgramInUse, no_such_object};
use crate::gl::immediate::Attribute;
use crate::gl::{Context, Dirty, Result};

gl_enum! {
    /// What a name in the name space of shaders and programs stands for.
    pub enum ShaderObjectType: "a type of shader object" {
        Shader = GL_SHADER_OBJECT_ARB,
        Program = GL_PROGRAM_OBJECT_ARB,
    }
}

impl Context {
    /// `glCreateProgram`
    pub fn create_program(&mut self) -> Result<u32> {
        Ok(self.shader_objects()?.create_program())
    }

    /// `glDeleteProgram`. The program lasts until no context uses it.
    pub fn delete_program(&mut self, program: u32) -> Result {
        let mut objects = self.shader_objects()?;
        if program != 0 {
            objects.program(program)?.deleted = true;
            objects.collect(program);
        }
        Ok(())
    }

    /// `glIsProgram`
    pub fn is_program(&self, name: u32) -> Result<bool> {
        Ok(matches!(self.shader_objects()?.find(name), Some(Object::Program(_))))
    }

    /// `GL_OBJECT_TYPE_ARB`, for the commands of `GL_ARB_shader_objects` that take either kind of object.
    pub fn get_shader_object_type(&self, name: u32) -> Result<ShaderObjectType> {
        match self.shader_objects()?.find(name).ok_or_else(|| no_such_object(name))? {
            Object::Shader(_) => Ok(ShaderObjectType::Shader),
            Object::Program(_) => Ok(ShaderObjectType::Program),
        }
    }

    /// `glAttachShader`
    pub fn attach_shader(&mut self, program: u32, shader: u32) -> Result {
        let mut objects = self.shader_objects()?;
        if self.is_es() {
            let (attached, ty) = (objects.program(program)?.attached.clone(), objects.shader(shader)?.ty);
            if attached.into_iter().any(|other| objects.shader(other).is_ok_and(|other| other.ty == ty)) {
                return Err(invalid_operation!("program {program} has a {ty} already, and OpenGL ES allows one"));
            }
        }
        objects.attach(program, shader)
    }

    /// `glDetachShader`
    pub fn detach_shader(&mut self, program: u32, shader: u32) -> Result {
        self.shader_objects()?.detach(program, shader)
    }

    /// `glBindAttribLocation`. It takes effect at the next link.
    pub fn bind_attrib_location(&mut self, program: u32, index: u32, name: &str) -> Result {
        let mut objects = self.shader_objects()?;
        let program = objects.program(program)?;
        Attribute::generic(index)?;
        if name.starts_with("gl_") {
            return Err(invalid_operation!("{name}: built-in attributes cannot be bound"));
        }
        program.attribute_bindings.insert(name.to_owned(), index);
        Ok(())
    }

    /// `glLinkProgram`. A failed link is no error of the command: it returns `GL_LINK_STATUS`, and
    /// [`Context::get_program_info_log`] says why that is false.
    pub fn link_program(&mut self, program: u32) -> Result<bool> {
        if program == self.current_program() {
            self.check_not_capturing()?;
        }
        let (executable, log) = match self.link(program)? {
            Ok(linked) => {
                let log = linked.program.warnings.to_string();
                (Some(Arc::new(linked)), log)
            }
            Err(log) => {
                log::info!("program {program} does not link: {}", log.trim_end());
                (None, log)
            }
        };
        self.shader_objects()?.program(program).map(|program| {
            (program.executable, program.log, program.validated) = (executable.clone(), log, false);
        })?;
        let Some(executable) = executable else { return Ok(false) };
        if let Some(in_use) = self.programs.in_use.as_mut().filter(|in_use| in_use.name == program) {
            in_use.executable = executable;
            self.touch(Dirty::PROGRAMS);
        }
        Ok(true)
    }

    /// The linked program, or its info log.
    fn link(&self, program: u32) -> Result<std::result::Result<Executable, String>> {
        let mut objects = self.shader_objects()?;
        let program = objects.program(program)?;
        let (attached, attributes) = (program.attached.clone(), program.attribute_bindings.clone());
        let (outputs, captured, separate) =
            (program.output_bindings.clone(), program.captured.clone(), program.separate);
        if attached.is_empty() && self.is_core() {
            return Ok(Err("error: the core profile has no fixed function, and no shader is attached\n".to_owned()));
        }
        let mut shaders = Vec::new();
        for name in attached {
            match &objects.shader(name)?.compiled {
                Some(compiled) => shaders.push(Arc::clone(compiled)),
                None => return Ok(Err(format!("error: shader {name} has not been compiled successfully\n"))),
            }
        }
        drop(objects);
        let shaders: Vec<&glsl::Shader> = shaders.iter().map(Arc::as_ref).collect();
        let bindings = glsl::Bindings {
            attributes: &Vec::from_iter(attributes.iter().map(|(name, &index)| (name.as_str(), index))),
            outputs: &Vec::from_iter(outputs.iter().map(|(name, &(color, index))| (name.as_str(), color, index))),
            captured: &Vec::from_iter(captured.iter().map(String::as_str)),
            separate,
        };
        let linked = glsl::link_with(&shaders, &bindings, &self.shader_limits());
        Ok(linked.map(|linked| Executable::new(linked, separate)).map_err(|log| log.to_string()))
    }

    /// `glValidateProgram`. It returns `GL_VALIDATE_STATUS`, and the info log says why that is false.
    pub fn validate_program(&mut self, program: u32) -> Result<bool> {
        let mut objects = self.shader_objects()?;
        let outcome = objects.executable(program).and_then(|executable| executable.stages());
        let program = objects.program(program)?;
        program.validated = outcome.is_ok();
        // Programs often validate before they read the log, which must still say why the link failed.
        if program.executable.is_some() || program.log.is_empty() {
            program.log = outcome.err().map(|error| format!("error: {error}\n")).unwrap_or_default();
        }
        Ok(program.validated)
    }

    /// `glUseProgram`. Program 0 brings back the fixed function.
    pub fn use_program(&mut self, program: u32) -> Result {
        command!(self.use_program(program));
        self.check_not_capturing()?;
        if program != 0 {
            self.programs.in_use = Some(ProgramInUse::new(&self.shared.programs.objects, program)?);
        } else if self.programs.in_use.take().is_none() {
            return Ok(());
        }
        // Even for the program that was in use: this is when what other contexts did to it has to show.
        self.touch(Dirty::PROGRAMS);
        Ok(())
    }

    /// `GL_CURRENT_PROGRAM`
    pub fn current_program(&self) -> u32 {
        self.programs.in_use.as_ref().map_or(0, |program| program.name)
    }
}
