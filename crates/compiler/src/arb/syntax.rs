//! A parsed program: names are resolved, and every rule but the resource limits has been checked.

use super::opcode::{Language, Opcode, Suffixes};
use crate::{Parameter, Sampler, SamplerSource};

pub(super) struct Syntax {
    pub language: Language,
    pub options: Options,
    pub instructions: Vec<Instruction>,
    /// The instruction that is executed first.
    pub entry: usize,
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

impl Syntax {
    pub fn new(language: Language) -> Self {
        Self {
            language,
            options: Options::default(),
            instructions: Vec::new(),
            entry: 0,
            temporaries: 0,
            address_registers: 0,
            arrays: Vec::new(),
            bindings: Vec::new(),
            attributes: 0,
            textures: Vec::new(),
        }
    }

    pub fn writes(&self, register: Writable) -> bool {
        self.instructions.iter().filter_map(|it| it.destination).any(|destination| destination.register == register)
    }

    /// The index of a texture, or why it cannot be sampled so.
    pub fn add_texture(&mut self, texture: Sampler) -> Result<usize, String> {
        match (self.textures.iter().position(|other| other.source == texture.source), texture.source) {
            (Some(index), SamplerSource::Unit(unit)) if self.textures[index] != texture => {
                Err(format!("unit {unit} is already sampled with another target"))
            }
            (Some(index), _) => Ok(index),
            (None, _) => {
                self.textures.push(texture);
                Ok(self.textures.len() - 1)
            }
        }
    }
}

#[derive(Default)]
pub(super) struct Options {
    pub position_invariant: bool,
    pub fog: Option<Fog>,
    pub precision: Option<Precision>,
    pub draw_buffers: bool,
    pub shadow: bool,
    pub origin_upper_left: bool,
    pub pixel_center_integer: bool,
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
    pub suffixes: Suffixes,
    /// Absent for `KIL` and for jumps.
    pub destination: Option<Destination>,
    /// Which components are written, or whether the fragment is killed or the jump taken.
    pub condition: Option<Condition>,
    pub sources: Vec<Source>,
    /// An index into [`Syntax::textures`].
    pub texture: Option<usize>,
    /// The instruction that a branch or a call goes to.
    pub label: Option<usize>,
}

impl Instruction {
    pub fn new(opcode: Opcode, suffixes: Suffixes) -> Self {
        Self { opcode, suffixes, destination: None, condition: None, sources: Vec::new(), texture: None, label: None }
    }

    pub fn jumps(&self) -> bool {
        matches!(self.opcode, Opcode::Bra | Opcode::Cal | Opcode::Ret)
    }
}

/// A test of each of these components of the condition register.
#[derive(Clone, Copy)]
pub(super) struct Condition {
    pub test: Test,
    pub swizzle: [u8; 4],
}

/// How two values must compare.
#[derive(Clone, Copy)]
pub(super) enum Test {
    Less,
    LessEqual,
    Equal,
    NotEqual,
    GreaterEqual,
    Greater,
    Always,
    Never,
}

impl Test {
    pub fn named(name: &str) -> Option<Self> {
        Some(match name {
            "LT" => Self::Less,
            "LE" => Self::LessEqual,
            "EQ" => Self::Equal,
            "NE" => Self::NotEqual,
            "GE" => Self::GreaterEqual,
            "GT" => Self::Greater,
            "TR" => Self::Always,
            "FL" => Self::Never,
            _ => return None,
        })
    }
}

#[derive(Clone, Copy)]
pub(super) struct Destination {
    pub register: Writable,
    pub mask: [bool; 4],
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) enum Writable {
    Temporary(usize),
    Address(usize),
    /// An output slot.
    Result(usize),
    /// The distance from a user clip plane, in `x`.
    ClipDistance(usize),
    /// A program parameter of NVIDIA's vertex languages, which only a state program writes.
    Parameter(usize),
    /// The values that last set the condition codes. Tests compare them with zero.
    Condition,
    /// `RC` and `HC`, which are written for the sake of the condition codes.
    Nothing,
}

#[derive(Clone, Copy)]
pub(super) struct Source {
    pub register: Readable,
    pub swizzle: [Selector; 4],
    /// The absolute value is taken, before any negation.
    pub absolute: bool,
    pub negate: [bool; 4],
}

impl Source {
    pub fn whole(register: Readable) -> Self {
        Self { register, swizzle: [0, 1, 2, 3].map(Selector::Component), absolute: false, negate: [false; 4] }
    }
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Readable {
    Register(Writable),
    /// An input slot.
    Attribute(usize),
    Parameter(Binding),
    Relative {
        array: usize,
        address: usize,
        component: u8,
        offset: i32,
    },
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Selector {
    Component(u8),
    Zero,
    One,
}
