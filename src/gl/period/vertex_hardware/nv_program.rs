//! The program objects of `GL_NV_vertex_program` and `GL_NV_fragment_program`.
//!
//! They share their names, bindings and enables with ARB's, so those commands serve for both.

use std::sync::Arc;
use std::sync::atomic::Ordering;

use relicgl_compiler::arb;
use relicgl_compiler::arb::nv::{self, NamedParameter, PARAMETERS, StateProgram};

use crate::gl::program::assembly::{AssemblyProgram, Code, ProgramTarget};
use crate::gl::{Context, Dirty, Result};

gl_enum! {
    /// A kind of program in NVIDIA's languages.
    pub enum NvProgramTarget: "a target of NVIDIA's programs" {
        Vertex = GL_VERTEX_PROGRAM_NV,
        VertexState = GL_VERTEX_STATE_PROGRAM_NV,
        Fragment = GL_FRAGMENT_PROGRAM_NV,
    }
}

/// What a program in NVIDIA's languages has beyond its stage.
#[derive(Default)]
pub(in crate::gl) struct NvCode {
    state_program: Option<Arc<StateProgram>>,
    named: Vec<NamedParameter>,
}

impl AssemblyProgram {
    fn nv_target(&self) -> NvProgramTarget {
        match self.target {
            _ if self.is_state_program => NvProgramTarget::VertexState,
            ProgramTarget::Vertex => NvProgramTarget::Vertex,
            ProgramTarget::Fragment => NvProgramTarget::Fragment,
        }
    }

    /// For NVIDIA's commands, a name that has only been bound is no program.
    fn is_loaded(&self) -> bool {
        !self.code.lock().text.is_empty()
    }

    fn named_parameter(&self, name: &[u8]) -> Result<usize> {
        if self.target != ProgramTarget::Fragment {
            return Err(invalid_operation!("program {} is not a fragment program", self.name));
        }
        let local = self.code.lock().nv.named.iter().find(|it| it.name.as_bytes() == name).map(|it| it.local as usize);
        local.ok_or_else(|| invalid_value!("program {} declares no `{}`", self.name, name.escape_ascii()))
    }

    fn set_local(&self, index: usize, value: [f32; 4]) {
        let mut locals = self.locals.lock();
        let length = locals.len().max(index + 1);
        locals.resize(length, [0; 4]);
        locals[index] = value.map(f32::to_bits);
    }
}

fn compile(target: NvProgramTarget, text: &[u8]) -> std::result::Result<Code, arb::Error> {
    let (program, nv) = match target {
        NvProgramTarget::Vertex => (nv::compile_vertex(text)?, NvCode::default()),
        NvProgramTarget::Fragment => {
            nv::compile_fragment(text).map(|(program, named)| (program, NvCode { state_program: None, named }))?
        }
        NvProgramTarget::VertexState => {
            let nv = NvCode { state_program: Some(Arc::new(nv::compile_state(text)?)), named: Vec::new() };
            return Ok(Code { text: text.to_vec(), nv, ..Code::default() });
        }
    };
    Ok(Code { nv, ..Code::new(text, program) })
}

impl Context {
    fn loaded_program(&self, name: u32) -> Option<Arc<AssemblyProgram>> {
        let program = self.shared.programs.assembly.lock().get(name).cloned();
        program.filter(|program| program.is_loaded())
    }

    fn existing_program(&self, name: u32) -> Result<Arc<AssemblyProgram>> {
        self.outside_begin_end()?;
        self.loaded_program(name).ok_or_else(|| invalid_operation!("program {name} has not been loaded"))
    }

    /// `glLoadProgramNV`. [`Context::bind_program_arb`] binds it, and [`Context::program_error_position_arb`] tells
    /// where a text was refused.
    ///
    /// ```
    /// # use relicgl::*;
    /// # let mut gl = Context::new(&Gpu::new(&GpuOptions::default())?, Config::default());
    /// let text = b"!!VP1.0
    ///     DP4 o[HPOS].x, c[0], v[OPOS]; DP4 o[HPOS].y, c[1], v[OPOS];
    ///     DP4 o[HPOS].z, c[2], v[OPOS]; DP4 o[HPOS].w, c[3], v[OPOS];
    ///     MUL o[COL0], v[COL0], c[4];
    ///     END";
    /// gl.load_program_nv(NvProgramTarget::Vertex, 1, text)?;
    /// gl.track_matrix_nv(0, TrackedMatrix::ModelViewProjection, MatrixTransform::Identity)?;
    /// gl.program_parameters_nv(4, &[[1.0, 0.5, 0.5, 1.0]])?;
    /// gl.bind_program_arb(ProgramTarget::Vertex, 1)?;
    /// gl.enable(Capability::VertexProgram)?;
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn load_program_nv(&mut self, target: NvProgramTarget, name: u32, text: &[u8]) -> Result {
        command!(self.load_program_nv(target, name, &text));
        if name == 0 {
            return Err(invalid_value!("program 0 cannot be loaded"));
        } else if let Some(other) = self.loaded_program(name).map(|it| it.nv_target()).filter(|&it| it != target) {
            return Err(invalid_operation!("program {name} is for {other}, not for {target}"));
        }
        let compiled = compile(target, text);
        self.programs.error = compiled.as_ref().err().cloned();
        self.programs.warnings.clear();
        let code = compiled.map_err(|error| invalid_operation!("{error}"))?;

        let mut names = self.shared.programs.assembly.lock();
        let program = names.get(name).filter(|program| program.nv_target() == target).cloned().unwrap_or_else(|| {
            let stage =
                if target == NvProgramTarget::Fragment { ProgramTarget::Fragment } else { ProgramTarget::Vertex };
            Arc::new(AssemblyProgram {
                is_state_program: target == NvProgramTarget::VertexState,
                ..AssemblyProgram::new(name, stage)
            })
        });
        names.insert(name, Arc::clone(&program));
        drop(names);
        code.nv.named.iter().for_each(|named| program.set_local(named.local as usize, named.initial));
        *program.code.lock() = code;
        self.shared.period.reroutes_arrays.store(true, Ordering::Relaxed);
        self.touch(Dirty::PROGRAMS);
        Ok(())
    }

    /// `glIsProgramNV`: whether the name has been given a text.
    pub fn is_program_nv(&self, name: u32) -> Result<bool> {
        self.outside_begin_end()?;
        Ok(self.loaded_program(name).is_some())
    }

    /// `glAreProgramsResidentNV`. All that exist are.
    pub fn are_programs_resident_nv(&self, names: &[u32]) -> Result<bool> {
        self.outside_begin_end()?;
        match names.iter().find(|&&name| self.loaded_program(name).is_none()) {
            Some(name) => Err(invalid_value!("program {name} has not been loaded")),
            None => Ok(true),
        }
    }

    /// `glRequestResidentProgramsNV`. There is nothing to do, as every program is resident.
    pub fn request_resident_programs_nv(&mut self, names: &[u32]) -> Result {
        command!(self.request_resident_programs_nv(&names));
        Ok(())
    }

    /// `glGetProgramivNV` with `GL_PROGRAM_TARGET_NV`.
    pub fn get_program_target_nv(&self, name: u32) -> Result<NvProgramTarget> {
        Ok(self.existing_program(name)?.nv_target())
    }

    /// `glGetProgramStringNV`
    pub fn get_program_string_nv(&self, name: u32) -> Result<Vec<u8>> {
        Ok(self.existing_program(name)?.code.lock().text.clone())
    }

    /// `glExecuteProgramNV`: runs a vertex state program, with `attribute` in `v[0]`.
    pub fn execute_program_nv(&mut self, name: u32, attribute: [f32; 4]) -> Result {
        command!(self.execute_program_nv(name, attribute));
        let program = self.existing_program(name)?.code.lock().nv.state_program.clone();
        let program = program.ok_or_else(|| invalid_operation!("program {name} is not a vertex state program"))?;
        program.written().iter().try_for_each(|&index| self.check_untracked(index as u32, 1))?;
        let mut parameters: [_; PARAMETERS] = std::array::from_fn(|index| self.vertex_parameter(index as u32));
        program.run(attribute, &mut parameters);
        program.written().iter().try_for_each(|&index| self.program_parameters_nv(index as u32, &[parameters[index]]))
    }

    /// `glProgramNamedParameter4*NV`
    pub fn program_named_parameter_nv(&mut self, program: u32, name: &[u8], value: [f32; 4]) -> Result {
        command!(self.program_named_parameter_nv(program, &name, value));
        let program = self.existing_program(program)?;
        program.set_local(program.named_parameter(name)?, value);
        self.touch(Dirty::OBJECT);
        Ok(())
    }

    /// `glGetProgramNamedParameter*NV`
    pub fn get_program_named_parameter_nv(&self, program: u32, name: &[u8]) -> Result<[f32; 4]> {
        let program = self.existing_program(program)?;
        let index = program.named_parameter(name)?;
        Ok(program.locals.lock()[index].map(f32::from_bits))
    }

    /// Whether the vertex program that is bound is in NVIDIA's language.
    pub(in crate::gl) fn has_nv_vertex_program(&self) -> bool {
        let code = self.bound_assembly(ProgramTarget::Vertex).code.lock();
        code.stage.as_ref().is_some_and(|stage| stage.interface().nv_conventions)
    }
}
