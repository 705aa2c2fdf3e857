//! The one name space of shader and program objects, and how long they live.
//!
//! A deleted shader lasts while a program holds it, and a deleted program while a context uses it. Until then its name
//! works as before.

use std::collections::BTreeMap;
use std::sync::Arc;

use parking_lot::Mutex;
use relicgl_compiler::glsl;

use super::executable::Executable;
use super::shader::ShaderType;
use crate::gl::names::Names;
use crate::gl::{Error, Result};

pub(super) struct Shader {
    pub ty: ShaderType,
    pub source: Arc<[Vec<u8>]>,
    /// What the last compilation made, if it succeeded.
    pub compiled: Option<Arc<glsl::Shader>>,
    pub log: String,
    pub deleted: bool,
    /// How many programs it is attached to.
    holders: usize,
}

#[derive(Default)]
pub(super) struct Program {
    pub attached: Vec<u32>,
    /// These four take effect at the next link.
    pub attribute_bindings: BTreeMap<String, u32>,
    /// The colour number and the index of each.
    pub output_bindings: BTreeMap<String, (u32, u32)>,
    /// The varyings of transform feedback, and whether each has a buffer of its own.
    pub captured: Vec<String>,
    pub separate: bool,
    /// What the last link made, if it succeeded.
    pub executable: Option<Arc<Executable>>,
    pub log: String,
    pub validated: bool,
    pub deleted: bool,
    /// How many contexts use it.
    users: usize,
}

pub(super) enum Object {
    Shader(Shader),
    Program(Program),
}

#[derive(Default)]
pub(super) struct Objects(pub Names<Object>);

impl Objects {
    pub fn create_shader(&mut self, ty: ShaderType) -> u32 {
        let (source, log) = (Arc::default(), String::new());
        self.create(Object::Shader(Shader { ty, source, compiled: None, log, deleted: false, holders: 0 }))
    }

    pub fn create_program(&mut self) -> u32 {
        self.create(Object::Program(Program::default()))
    }

    fn create(&mut self, object: Object) -> u32 {
        let name = self.0.reserve();
        self.0.insert(name, object);
        name
    }

    pub fn find(&self, name: u32) -> Option<&Object> {
        self.0.get(name)
    }

    pub fn shader(&mut self, name: u32) -> Result<&mut Shader> {
        match self.0.get_mut(name).ok_or_else(|| no_such_object(name))? {
            Object::Shader(shader) => Ok(shader),
            Object::Program(_) => Err(invalid_operation!("{name} is a program, not a shader")),
        }
    }

    pub fn program(&mut self, name: u32) -> Result<&mut Program> {
        match self.0.get_mut(name).ok_or_else(|| no_such_object(name))? {
            Object::Program(program) => Ok(program),
            Object::Shader(_) => Err(invalid_operation!("{name} is a shader, not a program")),
        }
    }

    /// The executable of a program, for the commands that need it to be linked.
    pub fn executable(&mut self, name: u32) -> Result<Arc<Executable>> {
        let executable = self.program(name)?.executable.clone();
        executable.ok_or_else(|| invalid_operation!("program {name} has not been linked successfully"))
    }

    pub fn attach(&mut self, program: u32, shader: u32) -> Result {
        if self.program(program)?.attached.contains(&shader) {
            return Err(invalid_operation!("shader {shader} is already attached to program {program}"));
        }
        self.shader(shader)?.holders += 1;
        self.program(program)?.attached.push(shader);
        Ok(())
    }

    pub fn detach(&mut self, program: u32, shader: u32) -> Result {
        self.program(program)?;
        self.shader(shader)?;
        let attached = &mut self.program(program)?.attached;
        let position = attached.iter().position(|&name| name == shader);
        attached.remove(position.ok_or_else(|| invalid_operation!("shader {shader} is not attached to {program}"))?);
        self.release(shader);
        Ok(())
    }

    /// Ends one hold on a shader, or one use of a program.
    fn release(&mut self, name: u32) {
        if let Some(Object::Shader(Shader { holders: count, .. }) | Object::Program(Program { users: count, .. })) =
            self.0.get_mut(name)
        {
            *count -= 1;
        }
        self.collect(name);
    }

    /// Frees the object if it is deleted and nothing needs it.
    pub fn collect(&mut self, name: u32) {
        let is_garbage = matches!(
            self.0.get(name),
            Some(Object::Shader(Shader { deleted: true, holders: 0, .. }))
                | Some(Object::Program(Program { deleted: true, users: 0, .. }))
        );
        if is_garbage && let Some(Object::Program(program)) = self.0.remove(name) {
            program.attached.into_iter().for_each(|shader| self.release(shader));
        }
    }
}

pub(super) fn no_such_object(name: u32) -> Error {
    invalid_value!("there is no shader or program {name}")
}

/// A context's use of a program. Dropping it locks the objects.
pub(super) struct ProgramInUse {
    pub name: u32,
    /// It stays in use when linking the program again fails.
    pub executable: Arc<Executable>,
    objects: Arc<Mutex<Objects>>,
}

impl ProgramInUse {
    pub fn new(objects: &Arc<Mutex<Objects>>, name: u32) -> Result<Self> {
        let mut locked = objects.lock();
        let executable = locked.executable(name)?;
        locked.program(name)?.users += 1;
        Ok(Self { name, executable, objects: Arc::clone(objects) })
    }
}

impl Drop for ProgramInUse {
    fn drop(&mut self) {
        self.objects.lock().release(self.name);
    }
}
