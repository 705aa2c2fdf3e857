//! The program objects of `GL_ARB_vertex_program` and `GL_ARB_fragment_program`, and their parameters.
//!
//! They have a name space of their own. Their commands end in `_arb`, as in C, to tell them from those for GLSL.

use std::sync::Arc;

use parking_lot::Mutex;
use relicgl_compiler::arb::{self, Resources};
use relicgl_compiler::{ShaderKind, Stage};

use super::{ActiveStage, BuiltIns, Storage, stored};
use crate::gl::state::enable::Capability;
use crate::gl::{Context, Dirty, Result};

gl_enum! {
    /// The stage that an assembly program is for.
    pub enum ProgramTarget: "a program target" {
        Vertex = GL_VERTEX_PROGRAM_ARB,
        Fragment = GL_FRAGMENT_PROGRAM_ARB | GL_FRAGMENT_PROGRAM_NV,
    }
}

impl ProgramTarget {
    pub(super) fn kind(self) -> ShaderKind {
        if self == Self::Vertex { ShaderKind::Vertex } else { ShaderKind::Fragment }
    }
}

/// What the last text that was accepted became.
#[derive(Default)]
pub(in crate::gl) struct Code {
    pub text: Vec<u8>,
    pub resources: Resources,
    pub stage: Option<Arc<Stage>>,
    #[cfg(feature = "period")]
    pub nv: crate::gl::period::NvCode,
}

impl Code {
    pub fn new(text: &[u8], arb::Program { stage, resources, .. }: arb::Program) -> Self {
        Self {
            text: text.to_vec(),
            resources,
            stage: Some(Arc::new(stage)),
            #[cfg(feature = "period")]
            nv: Default::default(),
        }
    }
}

pub(in crate::gl) struct AssemblyProgram {
    pub name: u32,
    pub code: Mutex<Code>,
    pub target: ProgramTarget,
    pub locals: Storage,
    /// One of NVIDIA's, which is executed by a command and cannot be bound.
    pub is_state_program: bool,
}

impl AssemblyProgram {
    pub fn new(name: u32, target: ProgramTarget) -> Self {
        Self { name, code: Mutex::default(), target, locals: Storage::default(), is_state_program: false }
    }
}

/// A context's state for one target.
pub(super) struct AssemblyTarget {
    /// The parameters past the end are zero.
    pub environment: Vec<[u32; 4]>,
    bound: Arc<AssemblyProgram>,
    /// Program 0.
    default: Arc<AssemblyProgram>,
}

impl AssemblyTarget {
    pub fn new(target: ProgramTarget) -> Self {
        let default = Arc::new(AssemblyProgram::new(0, target));
        Self { environment: Vec::new(), bound: Arc::clone(&default), default }
    }
}

/// The end of a run of `count` parameters, if all of them exist.
fn parameter_run(first: u32, count: usize, limit: usize) -> Result<usize> {
    match (first as usize).checked_add(count) {
        Some(end) if end <= limit => Ok(end),
        _ => Err(invalid_value!("there are {limit} parameters, which is too few for {count} from number {first} on")),
    }
}

/// Stores a run of parameters, and says whether that changed any.
fn store(parameters: &mut Vec<[u32; 4]>, limit: usize, first: u32, values: &[[f32; 4]]) -> Result<bool> {
    let end = parameter_run(first, values.len(), limit)?;
    parameters.resize(parameters.len().max(end), [0; 4]);
    let (stored, values) = (&mut parameters[first as usize..end], bytemuck::cast_slice::<_, [u32; 4]>(values));
    let changed = stored != values;
    stored.copy_from_slice(values);
    Ok(changed)
}

impl Context {
    pub(in crate::gl) fn bound_assembly(&self, target: ProgramTarget) -> &AssemblyProgram {
        &self.programs.targets[target as usize].bound
    }

    /// The stage that the target contributes to a draw, if it is enabled.
    pub(super) fn assembly_stage(&self, target: ProgramTarget) -> Result<Option<ActiveStage>> {
        let switch =
            if target == ProgramTarget::Vertex { Capability::VertexProgram } else { Capability::FragmentProgram };
        if !self.state.enables.has(switch) {
            return Ok(None);
        }
        let program = self.bound_assembly(target);
        match &program.code.lock().stage {
            Some(stage) => Ok(Some(ActiveStage::new(stage, &program.locals))),
            None => Err(invalid_operation!("{target} is enabled, but program {} has no valid text", program.name)),
        }
    }

    /// `glGenProgramsARB`, for one name.
    pub fn gen_program_arb(&mut self) -> Result<u32> {
        self.outside_begin_end()?;
        Ok(self.shared.programs.assembly.lock().reserve())
    }

    /// `glDeleteProgramsARB`. Other contexts keep using what they have bound.
    pub fn delete_programs_arb(&mut self, names: &[u32]) -> Result {
        self.outside_begin_end()?;
        for &name in names {
            let Some(program) = self.shared.programs.assembly.lock().remove(name) else { continue };
            let target = &mut self.programs.targets[program.target as usize];
            if Arc::ptr_eq(&target.bound, &program) {
                target.bound = Arc::clone(&target.default);
                self.touch(Dirty::PROGRAMS);
            }
        }
        Ok(())
    }

    /// `glIsProgramARB`
    pub fn is_program_arb(&self, name: u32) -> Result<bool> {
        self.outside_begin_end()?;
        Ok(self.shared.programs.assembly.lock().get(name).is_some())
    }

    /// `glBindProgramARB`
    pub fn bind_program_arb(&mut self, target: ProgramTarget, name: u32) -> Result {
        command!(self.bind_program_arb(target, name));
        let state = &mut self.programs.targets[target as usize];
        let program = match name {
            0 => Arc::clone(&state.default),
            _ => self
                .shared
                .programs
                .assembly
                .lock()
                .get_or_create(name, || AssemblyProgram::new(name, target).into())
                .clone(),
        };
        if program.target != target {
            return Err(invalid_operation!("program {name} is for {}, not for {target}", program.target));
        } else if program.is_state_program {
            return Err(invalid_operation!("program {name} is a vertex state program, which cannot be bound"));
        }
        state.bound = program;
        // Even for the program that was bound: this is when what other contexts did to it has to show.
        self.touch(Dirty::PROGRAMS);
        Ok(())
    }

    /// `glProgramStringARB`. If the text is refused, the bound program stays as it was.
    pub fn program_string_arb(&mut self, target: ProgramTarget, text: &[u8]) -> Result {
        command!(self.program_string_arb(target, &text));
        let compiled = arb::compile_within(self.programs.rules, target.kind(), text, &self.shader_limits());
        self.programs.error = compiled.as_ref().err().cloned();
        self.programs.warnings = compiled.as_ref().map(|program| program.warnings.clone()).unwrap_or_default();
        let program = compiled.map_err(|error| invalid_operation!("{error}"))?;
        *self.bound_assembly(target).code.lock() = Code::new(text, program);
        self.touch(Dirty::PROGRAMS);
        Ok(())
    }

    /// `GL_PROGRAM_ERROR_POSITION_ARB`: where the last text was refused, or -1 if it was accepted.
    pub fn program_error_position_arb(&self) -> i32 {
        self.programs.error.as_ref().map_or(-1, |error| error.position as i32)
    }

    /// `GL_PROGRAM_ERROR_STRING_ARB`: why the last text was refused, or else a line for each fault that was
    /// tolerated in it.
    pub fn program_error_string_arb(&self) -> String {
        let warnings = || self.programs.warnings.iter().map(|warning| format!("warning: {warning}\n")).collect();
        self.programs.error.as_ref().map_or_else(warnings, ToString::to_string)
    }

    /// `glProgramEnvParameter4*ARB` and `glProgramEnvParameters4fvEXT`
    pub fn program_env_parameters_arb(&mut self, target: ProgramTarget, first: u32, values: &[[f32; 4]]) -> Result {
        command!(self.program_env_parameters_arb(target, first, &values));
        #[cfg(feature = "period")]
        if target == ProgramTarget::Vertex {
            self.check_untracked(first, values.len())?;
        }
        if store(&mut self.programs.targets[target as usize].environment, arb::ENV_PARAMETERS, first, values)? {
            self.touch(Dirty::OBJECT);
        }
        Ok(())
    }

    /// `glProgramLocalParameter4*ARB` and `glProgramLocalParameters4fvEXT`
    pub fn program_local_parameters_arb(&mut self, target: ProgramTarget, first: u32, values: &[[f32; 4]]) -> Result {
        command!(self.program_local_parameters_arb(target, first, &values));
        let changed = store(&mut self.bound_assembly(target).locals.lock(), arb::LOCAL_PARAMETERS, first, values)?;
        self.touch_shared(changed, Dirty::OBJECT);
        Ok(())
    }

    /// `glGetProgramEnvParameter*ARB`
    pub fn get_program_env_parameter_arb(&self, target: ProgramTarget, index: u32) -> Result<[f32; 4]> {
        self.outside_begin_end()?;
        parameter_run(index, 1, arb::ENV_PARAMETERS)?;
        Ok(BuiltIns::new(self).environment(target, index).map(f32::from_bits))
    }

    /// `glGetProgramLocalParameter*ARB`
    pub fn get_program_local_parameter_arb(&self, target: ProgramTarget, index: u32) -> Result<[f32; 4]> {
        self.outside_begin_end()?;
        parameter_run(index, 1, arb::LOCAL_PARAMETERS)?;
        Ok(stored(&self.bound_assembly(target).locals.lock(), index).map(f32::from_bits))
    }
}
