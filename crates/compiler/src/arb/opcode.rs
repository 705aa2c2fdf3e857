//! The instruction set: each opcode's name, operands, suffixes and the languages that have it.

use crate::ShaderKind;

/// One of the assembly languages.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Language {
    /// `!!ARBvp1.0`
    ArbVertex,
    /// That, with `OPTION NV_vertex_program2`.
    VertexOption,
    /// `!!VP1.0` and `!!VSP1.0`
    NvVertex10,
    /// `!!VP1.1`
    NvVertex11,
    /// `!!ARBfp1.0`
    ArbFragment,
    /// That, with `OPTION NV_fragment_program`.
    FragmentOption,
    /// `!!FP1.0`
    NvFragment,
}

impl Language {
    pub fn kind(self) -> ShaderKind {
        if self.is_in(VERTEX) { ShaderKind::Vertex } else { ShaderKind::Fragment }
    }

    /// Whether it names its registers as NVIDIA's hardware does, and declares none.
    pub fn is_nv(self) -> bool {
        self.is_in(VP10 | FP)
    }

    /// Whether it has condition codes and `|absolute|` operands.
    pub fn has_conditions(self) -> bool {
        self.is_in(VP2 | NV_FRAGMENT)
    }

    fn is_in(self, languages: u8) -> bool {
        languages >> self as u8 & 1 != 0
    }
}

// Sets of languages. Each has the languages that grew out of the one that it is named for.
const VP2: u8 = 1 << Language::VertexOption as u8;
const ARB_VP: u8 = 1 << Language::ArbVertex as u8 | VP2;
const VP11: u8 = 1 << Language::NvVertex11 as u8;
const VP10: u8 = 1 << Language::NvVertex10 as u8 | VP11;
const ARB_FP: u8 = 1 << Language::ArbFragment as u8 | 1 << Language::FragmentOption as u8;
const FP: u8 = 1 << Language::NvFragment as u8;
const NV_FRAGMENT: u8 = FP | 1 << Language::FragmentOption as u8;
const ARB: u8 = ARB_VP | ARB_FP;
const VERTEX: u8 = ARB_VP | VP10;
const FRAGMENT: u8 = ARB_FP | FP;
const ALL: u8 = VERTEX | FRAGMENT;

/// What follows an opcode's destination.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Operands {
    Vectors(usize),
    Scalars(usize),
    /// A register and an extended swizzle.
    Swizzle,
    /// So many vectors, a texture image unit and a texture target.
    Sample(usize),
    /// An address register.
    Address,
    /// There is no destination: only a label, unless it returns, and a condition.
    Flow,
}

/// What an opcode's suffixes ask for. All arithmetic has 32 bits, so `R` and `H` change nothing.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Suffixes {
    /// `X`: values stay within the range of 12-bit fixed point.
    pub fixed_point: bool,
    /// `C`
    pub sets_condition: bool,
    /// `_SAT`
    pub saturate: bool,
}

/// Each row has the suffixes that NVIDIA's fragment languages allow, with `S` for `_SAT`.
macro_rules! opcodes {
    ($($variant:ident $name:literal $suffixes:literal $languages:expr => $operands:expr,)*) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub(super) enum Opcode {
            $($variant,)*
        }

        impl Opcode {
            fn named(name: &str, language: Language) -> Option<(Self, &'static str)> {
                match name {
                    $($name if language.is_in($languages) => Some((Self::$variant, $suffixes)),)*
                    _ => None,
                }
            }

            pub fn operands(self, language: Language) -> Operands {
                use Operands::{Address, Flow, Sample, Scalars, Swizzle, Vectors};
                match self {
                    Self::Arl if language == Language::VertexOption => Vectors(1),
                    $(Self::$variant => $operands,)*
                }
            }
        }
    };
}

opcodes! {
    Abs "ABS" "RHXCS" ARB | VP11 => Vectors(1),
    Add "ADD" "RHXCS" ALL => Vectors(2),
    Ara "ARA" "" VP2 => Address,
    Arl "ARL" "" VERTEX => Scalars(1),
    Arr "ARR" "" VP2 => Vectors(1),
    Bra "BRA" "" VP2 => Flow,
    Cal "CAL" "" VP2 => Flow,
    Cmp "CMP" "S" ARB_FP => Vectors(3),
    Cos "COS" "RHCS" FRAGMENT | VP2 => Scalars(1),
    Ddx "DDX" "RHCS" NV_FRAGMENT => Vectors(1),
    Ddy "DDY" "RHCS" NV_FRAGMENT => Vectors(1),
    Dp3 "DP3" "RHXCS" ALL => Vectors(2),
    Dp4 "DP4" "RHXCS" ALL => Vectors(2),
    Dph "DPH" "RHXCS" ARB | VP11 => Vectors(2),
    Dst "DST" "RHCS" ALL => Vectors(2),
    Ex2 "EX2" "RHCS" ARB | FP => Scalars(1),
    Exp "EXP" "" VERTEX => Scalars(1),
    Flr "FLR" "RHXCS" ARB | FP => Vectors(1),
    Frc "FRC" "RHXCS" ARB | FP => Vectors(1),
    Kil "KIL" "" FRAGMENT => Vectors(1),
    Lg2 "LG2" "RHCS" ARB | FP => Scalars(1),
    Lit "LIT" "RHCS" ALL => Vectors(1),
    Log "LOG" "" VERTEX => Scalars(1),
    Lrp "LRP" "RHXCS" FRAGMENT => Vectors(3),
    Mad "MAD" "RHXCS" ALL => Vectors(3),
    Max "MAX" "RHXCS" ALL => Vectors(2),
    Min "MIN" "RHXCS" ALL => Vectors(2),
    Mov "MOV" "RHXCS" ALL => Vectors(1),
    Mul "MUL" "RHXCS" ALL => Vectors(2),
    Pk2h "PK2H" "" NV_FRAGMENT => Vectors(1),
    Pk2us "PK2US" "" NV_FRAGMENT => Vectors(1),
    Pk4b "PK4B" "" NV_FRAGMENT => Vectors(1),
    Pk4ub "PK4UB" "" NV_FRAGMENT => Vectors(1),
    Pow "POW" "RHCS" ARB | FP => Scalars(2),
    Rcc "RCC" "" VP11 | VP2 => Scalars(1),
    Rcp "RCP" "RHCS" ALL => Scalars(1),
    Ret "RET" "" VP2 => Flow,
    Rfl "RFL" "RHCS" NV_FRAGMENT => Vectors(2),
    Rsq "RSQ" "RHCS" ALL => Scalars(1),
    Scs "SCS" "S" ARB_FP => Scalars(1),
    Seq "SEQ" "RHXCS" NV_FRAGMENT | VP2 => Vectors(2),
    Sfl "SFL" "RHXCS" NV_FRAGMENT | VP2 => Vectors(2),
    Sge "SGE" "RHXCS" ALL => Vectors(2),
    Sgt "SGT" "RHXCS" NV_FRAGMENT | VP2 => Vectors(2),
    Sin "SIN" "RHCS" FRAGMENT | VP2 => Scalars(1),
    Sle "SLE" "RHXCS" NV_FRAGMENT | VP2 => Vectors(2),
    Slt "SLT" "RHXCS" ALL => Vectors(2),
    Sne "SNE" "RHXCS" NV_FRAGMENT | VP2 => Vectors(2),
    Ssg "SSG" "" VP2 => Vectors(1),
    Str "STR" "RHXCS" NV_FRAGMENT | VP2 => Vectors(2),
    Sub "SUB" "RHXCS" ARB | FP | VP11 => Vectors(2),
    Swz "SWZ" "S" ARB => Swizzle,
    Tex "TEX" "CS" FRAGMENT => Sample(1),
    Txb "TXB" "CS" ARB_FP => Sample(1),
    Txd "TXD" "CS" NV_FRAGMENT => Sample(3),
    Txp "TXP" "CS" FRAGMENT => Sample(1),
    Up2h "UP2H" "CS" NV_FRAGMENT => Scalars(1),
    Up2us "UP2US" "CS" NV_FRAGMENT => Scalars(1),
    Up4b "UP4B" "CS" NV_FRAGMENT => Scalars(1),
    Up4ub "UP4UB" "CS" NV_FRAGMENT => Scalars(1),
    X2d "X2D" "RHCS" NV_FRAGMENT => Vectors(3),
    Xpd "XPD" "S" ARB => Vectors(2),
}

impl Opcode {
    /// The opcode that `word` names in `language`, and its suffixes.
    pub fn parse(word: &str, language: Language) -> Option<(Self, Suffixes)> {
        let (word, saturate) = word.strip_suffix("_SAT").map_or((word, false), |rest| (rest, true));
        let ((opcode, listed), letters) =
            (3..=5).find_map(|end| Some((Self::named(word.get(..end)?, language)?, &word[end..])))?;
        let allowed = match language {
            Language::FragmentOption | Language::NvFragment => listed,
            Language::ArbFragment if opcode != Self::Kil => "S",
            Language::VertexOption if opcode.operands(language) != Operands::Flow => "C",
            _ => "",
        };
        let precision = letters.strip_suffix('C').unwrap_or(letters);
        let is_valid = matches!(precision, "" | "R" | "H" | "X")
            && letters.chars().chain(saturate.then_some('S')).all(|letter| allowed.contains(letter));
        let suffixes = Suffixes { fixed_point: precision == "X", sets_condition: letters.ends_with('C'), saturate };
        is_valid.then_some((opcode, suffixes))
    }

    /// Whether the limits count this as a texture instruction and not an ALU instruction.
    pub fn is_texture(self) -> bool {
        matches!(self, Self::Kil | Self::Tex | Self::Txb | Self::Txd | Self::Txp)
    }

    pub fn loads_address(self) -> bool {
        matches!(self, Self::Ara | Self::Arl | Self::Arr)
    }

    /// Whether its result needs all the bits of a 32-bit register.
    pub fn packs(self) -> bool {
        matches!(self, Self::Pk2h | Self::Pk2us | Self::Pk4b | Self::Pk4ub)
    }

    /// Whether its operand does.
    pub fn unpacks(self) -> bool {
        matches!(self, Self::Up2h | Self::Up2us | Self::Up4b | Self::Up4ub)
    }
}
