//! A compiled shader before linking: IR in which uniforms, attributes and varyings are still ordinary variables.

use std::collections::BTreeMap;

use rustc_hash::FxHashMap;

use super::dialect::Version;
use super::syntax::{Direction, Layout, Packing, Precision, Qualifiers, Storage};
use crate::StateVar;
use crate::ir::{Block, Counter, FunctionId, Module, Type, Value, VariableId};

#[derive(Debug, Default)]
pub struct Unit {
    /// A function that is only declared has an empty block.
    pub module: Module,
    /// Indexed by [`FunctionId`].
    pub functions: Vec<Function>,
    pub globals: BTreeMap<VariableId, Global>,
    /// Runs the initializers that are not constant, before `main`.
    pub setup: Block,
    /// The functions that initializers call.
    pub setup_calls: Vec<FunctionId>,
    /// How long each array without a size must be for the indices used on it, and how long its elements.
    pub reach: FxHashMap<VariableId, [u32; 2]>,
    pub all_invariant: bool,
    pub version: Version,
    pub blocks: Vec<InterfaceBlock>,
    /// The primitives and the `max_vertices` that a geometry shader has declared.
    pub layout: Layout,
}

/// Each member of a block is a global of its own. In an array of blocks it is an array, with an element for each.
#[derive(Clone, Debug)]
pub struct InterfaceBlock {
    pub name: String,
    pub storage: Storage,
    pub packing: Packing,
    pub instance: Option<String>,
    /// How many elements it has, if it is an array; 0 while that is not known.
    pub length: Option<u32>,
    pub members: Vec<(String, VariableId)>,
    /// It is `gl_in`, and the shader has not declared that again.
    pub implicit: bool,
}

/// The block of the built-in varyings.
pub const PER_VERTEX: &str = "gl_PerVertex";

#[derive(Debug)]
pub struct Function {
    pub name: String,
    pub parameters: Vec<Parameter>,
    pub result: Type,
    /// In GLSL ES, those of the result and of each parameter.
    pub precisions: Vec<Option<Precision>>,
    /// Where it leaves its result, if it has one.
    pub result_variable: Option<VariableId>,
    pub defined: bool,
    /// Every function that its text calls, whether or not the call can be reached.
    pub calls: Vec<FunctionId>,
}

#[derive(Clone, Debug)]
pub struct Parameter {
    pub ty: Type,
    pub direction: Direction,
    pub constant: bool,
    pub variable: VariableId,
}

impl Function {
    /// What tells it from other functions.
    pub fn signature(&self) -> (&str, Vec<&Type>) {
        (&self.name, self.parameters.iter().map(|parameter| &parameter.ty).collect())
    }

    /// Whether a declaration with the same signature is alike in the rest too.
    pub fn agrees_with(&self, other: &Function) -> bool {
        let same = |(a, b): (&Parameter, &Parameter)| (a.direction, a.constant) == (b.direction, b.constant);
        self.result == other.result && self.parameters.iter().zip(&other.parameters).all(same)
    }
}

/// A variable that shaders share by name.
#[derive(Clone, Debug)]
pub struct Global {
    /// As OpenGL's commands know it: `Block.member` in a block that has an instance name.
    pub name: String,
    /// The name of its block.
    pub block: Option<String>,
    pub qualifiers: Qualifiers,
    /// Only in GLSL ES.
    pub precision: Option<Precision>,
    pub builtin: Option<Builtin>,
    pub initializer: Option<Initializer>,
    /// The text names it in an expression.
    pub used: bool,
    /// The text assigns to it.
    pub written: bool,
    /// It is built in, and the text declares it again.
    pub redeclared: bool,
    /// Its integers pass through registers as they are. Before GLSL 1.30 they become floats.
    pub keeps_bits: bool,
}

impl Global {
    /// One that the text has not used yet.
    pub fn new(name: &str, qualifiers: Qualifiers, builtin: Option<Builtin>, keeps_bits: bool) -> Global {
        let (name, block, initializer) = (name.to_owned(), None, None);
        Global {
            name,
            block,
            qualifiers,
            precision: None,
            builtin,
            initializer,
            used: false,
            written: false,
            redeclared: false,
            keeps_bits,
        }
    }

    /// What the stages know it by, whatever they call the instances of their blocks.
    pub fn link_name(&self) -> (Option<&str>, &str) {
        (self.block.as_deref(), self.name.rsplit('.').next().unwrap_or_default())
    }
}

#[derive(Clone, Debug)]
pub enum Initializer {
    Constant(Value),
    Computed,
}

#[derive(Clone, Debug)]
pub enum Builtin {
    /// Its first slot, and how many elements it may have.
    Input(usize, u32),
    /// Its first slot, and how many elements it may have.
    Output(usize, u32),
    Counter(Counter),
    /// For each scalar, vector and column in it: the state that holds it, and the component at which it starts there.
    State(Vec<(StateVar, u8)>),
}

/// How many `vec4` slots a uniform of this type takes.
pub fn slots(ty: &Type) -> u32 {
    match ty {
        Type::Matrix { columns, .. } => *columns,
        Type::Array(element, length) => slots(element) * length,
        Type::Struct(record) => record.fields.iter().map(|field| slots(&field.ty)).sum(),
        _ => 1,
    }
}

/// Whether any of the types that are neither arrays nor structs in `ty` passes the test.
pub fn holds(ty: &Type, test: fn(&Type) -> bool) -> bool {
    match ty {
        Type::Array(element, _) => holds(element, test),
        Type::Struct(record) => record.fields.iter().any(|field| holds(&field.ty, test)),
        _ => test(ty),
    }
}

pub fn holds_sampler(ty: &Type) -> bool {
    holds(ty, |leaf| matches!(leaf, Type::Sampler(_)))
}

/// `ty`, or if it is an array the type of its elements.
pub fn element(ty: &Type) -> &Type {
    match ty {
        Type::Array(element, _) => element,
        _ => ty,
    }
}
