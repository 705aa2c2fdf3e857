//! What a program uses, as `glGetProgramivARB` counts it, and how much it may use.

use std::collections::HashSet;

use super::syntax::{Binding, Readable, Syntax, Writable};
use crate::ShaderKind;

/// Amounts of each resource of a program. A resource that the target lacks is 0.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Resources {
    /// Instructions of every kind.
    pub instructions: usize,
    /// Instructions that neither sample nor kill, in a fragment program.
    pub alu_instructions: usize,
    /// Instructions that sample or kill.
    pub texture_instructions: usize,
    /// The length of the chain of samples that depend on earlier results, in a fragment program.
    pub texture_indirections: usize,
    /// Temporaries.
    pub temporaries: usize,
    /// Distinct bindings of program parameters.
    pub parameters: usize,
    /// Distinct attributes.
    pub attributes: usize,
    /// Address registers.
    pub address_registers: usize,
}

/// How many `program.env` parameters each target has.
pub const ENV_PARAMETERS: usize = 256;
/// How many `program.local` parameters each program has.
pub const LOCAL_PARAMETERS: usize = 1024;

const MAX_INSTRUCTIONS: usize = 16384;

impl Resources {
    /// The most that a program may use. The native limits are the same.
    pub const fn limits(kind: ShaderKind) -> Self {
        let (fragment_instructions, attributes, address_registers) = match kind {
            ShaderKind::Vertex => (0, 16, 2),
            ShaderKind::Fragment => (MAX_INSTRUCTIONS, 12, 0),
            ShaderKind::Geometry => (0, 0, 0),
        };
        Self {
            instructions: MAX_INSTRUCTIONS,
            alu_instructions: fragment_instructions,
            texture_instructions: fragment_instructions,
            texture_indirections: fragment_instructions,
            temporaries: 1024,
            parameters: 1024,
            attributes,
            address_registers,
        }
    }

    pub(super) fn count(syntax: &Syntax) -> Self {
        let mut used = Self {
            instructions: syntax.instructions.len(),
            temporaries: syntax.temporaries,
            parameters: parameters(syntax),
            attributes: syntax.attributes.count_ones() as usize,
            address_registers: syntax.address_registers,
            ..Self::default()
        };
        if syntax.language.kind() == ShaderKind::Fragment {
            used.texture_instructions = syntax.instructions.iter().filter(|each| each.opcode.is_texture()).count();
            used.alu_instructions = used.instructions - used.texture_instructions;
            used.texture_indirections = indirections(syntax);
        }
        used
    }

    /// Says which of `limits` is exceeded, if any.
    pub(super) fn excess(&self, limits: &Self) -> Option<String> {
        [
            ("instructions", self.instructions, limits.instructions),
            ("texture indirections", self.texture_indirections, limits.texture_indirections),
            ("temporaries", self.temporaries, limits.temporaries),
            ("parameters", self.parameters, limits.parameters),
            ("attributes", self.attributes, limits.attributes),
            ("address registers", self.address_registers, limits.address_registers),
        ]
        .into_iter()
        .find(|(_, used, limit)| used > limit)
        .map(|(what, used, limit)| format!("the program has {used} {what}, and the limit is {limit}"))
    }
}

/// Equal bindings count once, except in arrays that a register indexes, which have to be laid out whole.
fn parameters(syntax: &Syntax) -> usize {
    let elements = |relative| {
        syntax.arrays.iter().filter(move |array| array.relative == relative).flat_map(|array| &array.elements)
    };
    let laid_out: HashSet<&Binding> = elements(true).collect();
    let others: HashSet<&Binding> = elements(false).chain(&syntax.bindings).collect();
    elements(true).count() + others.difference(&laid_out).count()
}

/// Follows `ARB_fragment_program`, issue 24: a sample starts a new phase if its coordinate was written in this phase,
/// or if arithmetic in this phase has touched its destination.
fn indirections(syntax: &Syntax) -> usize {
    let (mut written, mut in_arithmetic) = (HashSet::new(), HashSet::new());
    let mut phases = 1;
    for instruction in &syntax.instructions {
        let mut sources = instruction.sources.iter().filter_map(|source| match source.register {
            Readable::Register(Writable::Temporary(index)) => Some(index),
            _ => None,
        });
        let destination = instruction.destination.and_then(|destination| match destination.register {
            Writable::Temporary(index) => Some(index),
            _ => None,
        });
        if !instruction.opcode.is_texture() {
            in_arithmetic.extend(sources.chain(destination));
        } else if sources.any(|source| written.contains(&source))
            || destination.is_some_and(|destination| in_arithmetic.contains(&destination))
        {
            phases += 1;
            written.clear();
            in_arithmetic.clear();
        }
        written.extend(destination);
    }
    phases
}
