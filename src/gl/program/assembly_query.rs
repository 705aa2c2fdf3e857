//! What can be asked of an assembly program.

use relicgl_compiler::arb::{self, Resources};

use super::assembly::ProgramTarget;
use crate::gl::{Context, Result};
use crate::raw;

gl_enum! {
    /// What can be asked of the assembly program bound to a target. Native counts and limits equal the others.
    pub enum AssemblyQuery: "a parameter of an assembly program" {
        Binding = GL_PROGRAM_BINDING_ARB,
        Length = GL_PROGRAM_LENGTH_ARB,
        Format = GL_PROGRAM_FORMAT_ARB,
        UnderNativeLimits = GL_PROGRAM_UNDER_NATIVE_LIMITS_ARB,
        Instructions = GL_PROGRAM_INSTRUCTIONS_ARB | GL_PROGRAM_NATIVE_INSTRUCTIONS_ARB,
        AluInstructions = GL_PROGRAM_ALU_INSTRUCTIONS_ARB | GL_PROGRAM_NATIVE_ALU_INSTRUCTIONS_ARB,
        TexInstructions = GL_PROGRAM_TEX_INSTRUCTIONS_ARB | GL_PROGRAM_NATIVE_TEX_INSTRUCTIONS_ARB,
        TexIndirections = GL_PROGRAM_TEX_INDIRECTIONS_ARB | GL_PROGRAM_NATIVE_TEX_INDIRECTIONS_ARB,
        Temporaries = GL_PROGRAM_TEMPORARIES_ARB | GL_PROGRAM_NATIVE_TEMPORARIES_ARB,
        Parameters = GL_PROGRAM_PARAMETERS_ARB | GL_PROGRAM_NATIVE_PARAMETERS_ARB,
        Attribs = GL_PROGRAM_ATTRIBS_ARB | GL_PROGRAM_NATIVE_ATTRIBS_ARB,
        AddressRegisters = GL_PROGRAM_ADDRESS_REGISTERS_ARB | GL_PROGRAM_NATIVE_ADDRESS_REGISTERS_ARB,
        MaxInstructions = GL_MAX_PROGRAM_INSTRUCTIONS_ARB | GL_MAX_PROGRAM_NATIVE_INSTRUCTIONS_ARB,
        MaxAluInstructions = GL_MAX_PROGRAM_ALU_INSTRUCTIONS_ARB | GL_MAX_PROGRAM_NATIVE_ALU_INSTRUCTIONS_ARB,
        MaxTexInstructions = GL_MAX_PROGRAM_TEX_INSTRUCTIONS_ARB | GL_MAX_PROGRAM_NATIVE_TEX_INSTRUCTIONS_ARB,
        MaxTexIndirections = GL_MAX_PROGRAM_TEX_INDIRECTIONS_ARB | GL_MAX_PROGRAM_NATIVE_TEX_INDIRECTIONS_ARB,
        MaxTemporaries = GL_MAX_PROGRAM_TEMPORARIES_ARB | GL_MAX_PROGRAM_NATIVE_TEMPORARIES_ARB,
        MaxParameters = GL_MAX_PROGRAM_PARAMETERS_ARB | GL_MAX_PROGRAM_NATIVE_PARAMETERS_ARB,
        MaxAttribs = GL_MAX_PROGRAM_ATTRIBS_ARB | GL_MAX_PROGRAM_NATIVE_ATTRIBS_ARB,
        MaxAddressRegisters = GL_MAX_PROGRAM_ADDRESS_REGISTERS_ARB | GL_MAX_PROGRAM_NATIVE_ADDRESS_REGISTERS_ARB,
        MaxEnvParameters = GL_MAX_PROGRAM_ENV_PARAMETERS_ARB,
        MaxLocalParameters = GL_MAX_PROGRAM_LOCAL_PARAMETERS_ARB,
        MaxExecutedInstructions = GL_MAX_PROGRAM_EXEC_INSTRUCTIONS_NV if "period",
        MaxCallDepth = GL_MAX_PROGRAM_CALL_DEPTH_NV if "period",
    }
}

impl Context {
    /// `glGetProgramivARB`
    pub fn get_program_arb(&self, target: ProgramTarget, query: AssemblyQuery) -> Result<u32> {
        use AssemblyQuery::*;
        self.outside_begin_end()?;
        let program = self.bound_assembly(target);
        let code = program.code.lock();
        let (used, limits) = (code.resources, Resources::limits(target.kind()));
        let value = match query {
            AluInstructions | TexInstructions | TexIndirections | MaxAluInstructions | MaxTexInstructions
            | MaxTexIndirections
                if target == ProgramTarget::Vertex =>
            {
                return Err(invalid_enum!("{query} is only for fragment programs"));
            }
            Binding => return Ok(program.name),
            Format => return Ok(raw::GL_PROGRAM_FORMAT_ASCII_ARB),
            Length => code.text.len(),
            // A program that is over a limit is refused.
            UnderNativeLimits => 1,
            Instructions => used.instructions,
            AluInstructions => used.alu_instructions,
            TexInstructions => used.texture_instructions,
            TexIndirections => used.texture_indirections,
            Temporaries => used.temporaries,
            Parameters => used.parameters,
            Attribs => used.attributes,
            AddressRegisters => used.address_registers,
            MaxInstructions => limits.instructions,
            MaxAluInstructions => limits.alu_instructions,
            MaxTexInstructions => limits.texture_instructions,
            MaxTexIndirections => limits.texture_indirections,
            MaxTemporaries => limits.temporaries,
            MaxParameters => limits.parameters,
            MaxAttribs => limits.attributes,
            MaxAddressRegisters => limits.address_registers,
            MaxEnvParameters => arb::ENV_PARAMETERS,
            MaxLocalParameters => arb::LOCAL_PARAMETERS,
            #[cfg(feature = "period")]
            MaxExecutedInstructions => arb::EXECUTED_INSTRUCTIONS,
            #[cfg(feature = "period")]
            MaxCallDepth => arb::CALL_DEPTH,
        };
        Ok(value as u32)
    }

    /// `glGetProgramStringARB`
    pub fn get_program_string_arb(&self, target: ProgramTarget) -> Result<Vec<u8>> {
        self.outside_begin_end()?;
        Ok(self.bound_assembly(target).code.lock().text.clone())
    }
}
