//! The parsed form of a shader. Statements form a tree; expressions are flat, so nothing recurses on them.

use std::rc::Rc;

use super::dialect::Behaviors;
use super::log::Location;
use crate::{InputPrimitive, OutputPrimitive};

#[derive(Clone, Debug)]
pub struct Name {
    pub text: Rc<str>,
    pub at: Location,
}

/// A declaration or a definition outside any function, with the extensions in force there.
pub struct Item {
    pub declaration: Declaration,
    pub behaviors: Behaviors,
}

pub enum Declaration {
    Variables(Variables),
    Function(Function),
    /// `invariant a, b;`
    Invariant(Vec<Name>),
    /// `precision highp float;`
    Precision(TypeName),
    /// `layout(points) in;`
    Defaults(Location, Qualifiers),
    Block(Box<Block>),
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum Storage {
    #[default]
    Plain,
    Const,
    Attribute,
    Uniform,
    /// A varying that the stage before gives.
    Input,
    /// A varying for the next stage.
    Output,
    /// A fragment shader's `out`.
    Color,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Qualifiers {
    pub storage: Storage,
    pub invariant: bool,
    pub centroid: bool,
    pub interpolation: Option<Interpolation>,
    pub layout: Layout,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Interpolation {
    #[default]
    Smooth,
    NoPerspective,
    Flat,
}

/// What `layout(...)` says.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Layout {
    pub location: Option<u32>,
    pub index: Option<u32>,
    pub origin_upper_left: bool,
    pub pixel_center_integer: bool,
    pub packing: Option<Packing>,
    pub row_major: Option<bool>,
    /// `points` sets both this and `output`.
    pub input: Option<InputPrimitive>,
    pub output: Option<OutputPrimitive>,
    pub max_vertices: Option<u32>,
}

/// All are laid out as `std140` is.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Packing {
    #[default]
    Shared,
    Packed,
    Std140,
}

/// An interface block.
pub struct Block {
    pub qualifiers: Qualifiers,
    pub name: Name,
    pub members: Vec<Variables>,
    pub instance: Option<Name>,
    pub array: Option<ArraySize>,
}

pub struct Variables {
    pub qualifiers: Qualifiers,
    pub ty: TypeName,
    pub declarators: Vec<Declarator>,
}

pub struct Declarator {
    pub name: Name,
    pub array: Option<ArraySize>,
    pub initializer: Option<Initial>,
}

pub enum Initial {
    Value(Expression),
    /// Between braces, as in C.
    List(Vec<Initial>),
}

pub struct TypeName {
    /// Empty for a struct without a name.
    pub name: Name,
    /// Present where a struct is defined.
    pub fields: Option<Vec<Variables>>,
    /// The one that it follows.
    pub precision: Option<Precision>,
    pub array: Option<ArraySize>,
}

/// All are computed with 32 bits, so they only decide whether a shader of GLSL ES is valid.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Precision {
    Low,
    Medium,
    High,
}

impl Precision {
    pub fn named(word: &str) -> Option<Precision> {
        match word {
            "lowp" => Some(Self::Low),
            "mediump" => Some(Self::Medium),
            "highp" => Some(Self::High),
            _ => None,
        }
    }
}

pub enum ArraySize {
    Unsized,
    Sized(Expression),
}

pub struct Function {
    pub result: TypeName,
    pub name: Name,
    pub parameters: Vec<Parameter>,
    pub body: Option<Vec<Statement>>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Direction {
    In,
    Out,
    InOut,
}

pub struct Parameter {
    pub constant: bool,
    pub direction: Direction,
    pub ty: TypeName,
    pub name: Option<Name>,
    pub array: Option<ArraySize>,
}

pub enum Statement {
    Declaration(Box<Declaration>),
    Expression(Expression),
    Block(Vec<Statement>),
    /// `if`, then each `else if`, then `else`.
    If(Vec<(Expression, Vec<Statement>)>, Vec<Statement>),
    /// `for` or `while`.
    Loop(Box<Loop>),
    DoWhile(Vec<Statement>, Expression),
    Switch(Expression, Vec<Case>),
    Break(Location),
    Continue(Location),
    Discard(Location),
    Return(Location, Option<Expression>),
}

pub struct Case {
    /// Absent for `default`.
    pub label: Option<Expression>,
    pub body: Vec<Statement>,
}

#[derive(Default)]
pub struct Loop {
    pub setup: Vec<Statement>,
    /// The variable that the condition declares, as in `while (bool more = next())`.
    pub variable: Option<Variables>,
    pub condition: Option<Expression>,
    pub step: Option<Expression>,
    pub body: Vec<Statement>,
}

/// In postfix order: each node takes its operands from a stack, and leaves its result there.
pub struct Expression {
    pub at: Location,
    pub nodes: Vec<(Location, Node)>,
}

pub enum Node {
    Bool(bool),
    Int(i32),
    Uint(u32),
    Float(f32),
    Name(Rc<str>),
    /// A field or a swizzle.
    Select(Rc<str>),
    Length,
    Index,
    Plus,
    Negate,
    Not,
    /// `~`
    Complement,
    /// `++` (which adds) or `--` (which subtracts).
    Increment {
        operator: Binary,
        prefix: bool,
    },
    /// The operand is complete and must be read now, before what follows can change it.
    Read,
    Binary(Binary),
    Assign(Option<Binary>),
    Comma,
    /// Follows the condition of `?:`, `&&` or `||`, and the middle operand of `?:`. What comes next may not run.
    Branch,
    Conditional,
    And,
    Or,
    Call {
        name: Rc<str>,
        brackets: Brackets,
        arguments: usize,
    },
}

/// What stands between the name of a call and its arguments.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Brackets {
    None,
    Empty,
    /// The size is on the stack, under the arguments.
    Sized,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Binary {
    Add,
    Subtract,
    Multiply,
    Divide,
    Less,
    LessEqual,
    Greater,
    GreaterEqual,
    Equal,
    NotEqual,
    Xor,
    Remainder,
    BitAnd,
    BitOr,
    BitXor,
    ShiftLeft,
    ShiftRight,
}

impl Binary {
    pub fn is_bitwise(self) -> bool {
        matches!(self, Binary::BitAnd | Binary::BitOr | Binary::BitXor | Binary::ShiftLeft | Binary::ShiftRight)
    }

    pub fn symbol(self) -> &'static str {
        match self {
            Binary::Add => "+",
            Binary::Subtract => "-",
            Binary::Multiply => "*",
            Binary::Divide => "/",
            Binary::Less => "<",
            Binary::LessEqual => "<=",
            Binary::Greater => ">",
            Binary::GreaterEqual => ">=",
            Binary::Equal => "==",
            Binary::NotEqual => "!=",
            Binary::Xor => "^^",
            Binary::Remainder => "%",
            Binary::BitAnd => "&",
            Binary::BitOr => "|",
            Binary::BitXor => "^",
            Binary::ShiftLeft => "<<",
            Binary::ShiftRight => ">>",
        }
    }
}
