//! A parsed program: names are resolved, and every rule but the resource limits has been checked.

use super::opcode::Opcode;
use crate::ShaderKind;
use crate::{Parameter, Sampler};

pub(super) struct Syntax {
    pub target: ShaderKind,
    pub options: Options,
    pub instructions: Vec<Instruction>,
    pub temporaries: usize,
    pub address_registers: usize,
    pub arrays: Vec<Array>,
    /// Every binding outside an array, whether or not an instruction reads it.
    pub bindings: Vec<Binding>,
    /// The input slots that are bound, whether or not an instruction reads them.
    pub attributes: crate::slot::Mask,
    /// What each texture image unit is sampled as.
    pub textures: Vec<Sampler>,
}

#[derive(Default)]
pub(super) struct Options {
    pub position_invariant: bool,
    pub fog: Option<Fog>,
    pub precision: Option<Precision>,
    pub draw_buffers: bool,
    pub shadow: bool,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Fog {
    Linear,
    Exp,
    Exp2,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Precision {
    Fastest,
    Nicest,
}

/// What a program parameter stands for.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Binding {
    /// The bits of four floats.
    Constant([u32; 4]),
    Variable(Parameter),
}

impl Binding {
    pub fn constant(value: [f32; 4]) -> Self {
        Self::Constant(value.map(f32::to_bits))
    }
}

pub(super) struct Array {
    pub elements: Vec<Binding>,
    /// Whether an instruction reads it through an address register.
    pub relative: bool,
}

pub(super) struct Instruction {
    pub opcode: Opcode,
    pub saturate: bool,
    /// Absent for `KIL`.
    pub destination: Option<Destination>,
    pub sources: Vec<Source>,
    /// An index into [`Syntax::textures`].
    pub texture: Option<usize>,
}

#[derive(Clone, Copy)]
pub(super) struct Destination {
    pub register: Writable,
    pub mask: [bool; 4],
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Writable {
    Temporary(usize),
    Address(usize),
    /// An output slot.
    Result(usize),
}

#[derive(Clone, Copy)]
pub(super) struct Source {
    pub register: Readable,
    pub swizzle: [Selector; 4],
    pub negate: [bool; 4],
}

#[derive(Clone, Copy)]
pub(super) enum Readable {
    Temporary(usize),
    /// An input slot.
    Attribute(usize),
    Parameter(Binding),
    Relative {
        array: usize,
        address: usize,
        offset: i32,
    },
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Selector {
    Component(u8),
    Zero,
    One,
}
