//! A compiled shader before linking: IR in which uniforms, attributes and varyings are still ordinary variables.

use std::collections::BTreeMap;

use rustc_hash::FxHashMap;

use super::syntax::{Direction, Qualifiers};
use crate::StateVar;
use crate::ir::{Block, FunctionId, Module, Type, Value, VariableId};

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
    /// How long each array without a size must be for the indices used on it.
    pub reach: FxHashMap<VariableId, u32>,
    pub all_invariant: bool,
}

#[derive(Debug)]
pub struct Function {
    pub name: String,
    pub parameters: Vec<Parameter>,
    pub result: Type,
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
    pub name: String,
    pub qualifiers: Qualifiers,
    pub builtin: Option<Builtin>,
    pub initializer: Option<Initializer>,
    /// The text names it in an expression.
    pub used: bool,
    /// The text assigns to it.
    pub written: bool,
}

#[derive(Clone, Debug)]
pub enum Initializer {
    Constant(Value),
    Computed,
}

#[derive(Clone, Debug)]
pub enum Builtin {
    /// Its first slot, and how many it may have.
    Input(usize, u32),
    /// Its first slot, and how many it may have.
    Output(usize, u32),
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

pub fn holds_sampler(ty: &Type) -> bool {
    match ty {
        Type::Sampler(_) => true,
        Type::Array(element, _) => holds_sampler(element),
        Type::Struct(record) => record.fields.iter().any(|field| holds_sampler(&field.ty)),
        _ => false,
    }
}

/// `ty`, or if it is an array the type of its elements.
pub fn element(ty: &Type) -> &Type {
    match ty {
        Type::Array(element, _) => element,
        _ => ty,
    }
}
