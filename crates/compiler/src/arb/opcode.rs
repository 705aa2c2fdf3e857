//! The instruction set: each opcode's name, operands and the targets that have it.

use crate::ShaderKind;

/// What follows an opcode's destination.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Operands {
    Vectors(usize),
    Scalars(usize),
    /// A register and an extended swizzle.
    Swizzle,
    /// A vector, a texture image unit and a texture target.
    Sample,
}

macro_rules! opcodes {
    ($($variant:ident $name:literal $targets:pat => $operands:expr,)*) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub(super) enum Opcode {
            $($variant,)*
        }

        impl Opcode {
            fn named(name: &str, target: ShaderKind) -> Option<Self> {
                use ShaderKind::{Fragment, Vertex};
                match (name, target) {
                    $(($name, $targets) => Some(Self::$variant),)*
                    _ => None,
                }
            }

            pub fn operands(self) -> Operands {
                use Operands::{Sample, Scalars, Swizzle, Vectors};
                match self {
                    $(Self::$variant => $operands,)*
                }
            }
        }
    };
}

opcodes! {
    Abs "ABS" _ => Vectors(1),
    Add "ADD" _ => Vectors(2),
    Arl "ARL" Vertex => Scalars(1),
    Cmp "CMP" Fragment => Vectors(3),
    Cos "COS" Fragment => Scalars(1),
    Dp3 "DP3" _ => Vectors(2),
    Dp4 "DP4" _ => Vectors(2),
    Dph "DPH" _ => Vectors(2),
    Dst "DST" _ => Vectors(2),
    Ex2 "EX2" _ => Scalars(1),
    Exp "EXP" Vertex => Scalars(1),
    Flr "FLR" _ => Vectors(1),
    Frc "FRC" _ => Vectors(1),
    Kil "KIL" Fragment => Vectors(1),
    Lg2 "LG2" _ => Scalars(1),
    Lit "LIT" _ => Vectors(1),
    Log "LOG" Vertex => Scalars(1),
    Lrp "LRP" Fragment => Vectors(3),
    Mad "MAD" _ => Vectors(3),
    Max "MAX" _ => Vectors(2),
    Min "MIN" _ => Vectors(2),
    Mov "MOV" _ => Vectors(1),
    Mul "MUL" _ => Vectors(2),
    Pow "POW" _ => Scalars(2),
    Rcp "RCP" _ => Scalars(1),
    Rsq "RSQ" _ => Scalars(1),
    Scs "SCS" Fragment => Scalars(1),
    Sge "SGE" _ => Vectors(2),
    Sin "SIN" Fragment => Scalars(1),
    Slt "SLT" _ => Vectors(2),
    Sub "SUB" _ => Vectors(2),
    Swz "SWZ" _ => Swizzle,
    Tex "TEX" Fragment => Sample,
    Txb "TXB" Fragment => Sample,
    Txp "TXP" Fragment => Sample,
    Xpd "XPD" _ => Vectors(2),
}

impl Opcode {
    /// The opcode that `word` names in `target`, and whether it has the `_SAT` suffix.
    pub fn parse(word: &str, target: ShaderKind) -> Option<(Self, bool)> {
        match word.strip_suffix("_SAT") {
            Some(name) if target == ShaderKind::Fragment => {
                Self::named(name, target).filter(|&opcode| opcode != Self::Kil).map(|opcode| (opcode, true))
            }
            _ => Self::named(word, target).map(|opcode| (opcode, false)),
        }
    }

    /// Whether the limits count this as a texture instruction and not an ALU instruction.
    pub fn is_texture(self) -> bool {
        self == Self::Kil || self.operands() == Operands::Sample
    }
}
