//! The key of fixed-function fragment processing, and its code. Every texture environment mode is a combiner here.

use arrayvec::ArrayVec;
use relicgl_compiler::Dimension;
use relicgl_compiler::slot::{Mask, varying};

use super::interface::bit;
use super::source::emit;
use super::{ShaderKey, Source};
use crate::shader::text::wgsl;

#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct FixedFragment {
    /// The unit of each sampler.
    pub units: ArrayVec<u8, 8>,
    /// Their constant colours are in the environment, in this order.
    pub combiners: ArrayVec<Combiner, 8>,
    pub color_sum: bool,
    pub fog: Option<Fog>,
    /// Its distance keeps its sign.
    pub signed_fog: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Fog {
    Linear,
    Exp,
    Exp2,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Combiner {
    pub color: Combine,
    pub alpha: Combine,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Combine {
    pub function: Function,
    pub scale: u8,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Function {
    Replace(Operand),
    Modulate(Operand, Operand),
    Add(Operand, Operand),
    AddSigned(Operand, Operand),
    Subtract(Operand, Operand),
    /// The first where the third is 1, the second where it is 0.
    Interpolate(Operand, Operand, Operand),
    /// Gives the product in all four channels.
    Dot3(Operand, Operand),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Operand {
    pub argument: Argument,
    /// Alpha is taken for every channel.
    pub alpha: bool,
    pub one_minus: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Argument {
    /// The texel of this unit, which has a sampler.
    Texture(u8),
    Constant,
    Primary,
    Previous,
}

impl FixedFragment {
    pub(super) fn inputs(&self) -> Mask {
        let coords = self.units.iter().fold(0, |mask, &unit| mask | bit(varying::TEX_COORD + usize::from(unit)));
        let secondary = if self.color_sum { bit(varying::SECONDARY_COLOR) } else { 0 };
        let fog = if self.fog.is_some() { bit(varying::FOG_COORD) } else { 0 };
        bit(varying::COLOR) | coords | secondary | fog
    }
}

impl Combine {
    /// A `vec4f` expression, of which the caller takes the colour or the alpha.
    fn expression(&self, combiner: usize) -> String {
        let value = |operand: Operand| {
            let argument = match operand.argument {
                Argument::Texture(unit) => format!("texel{unit}"),
                Argument::Constant => format!("environment.combiner_colors[{combiner}]"),
                Argument::Primary => "varyings[COLOR]".to_owned(),
                Argument::Previous => "color".to_owned(),
            };
            let channels = if operand.alpha { ".aaaa" } else { "" };
            format!("({}{argument}{channels})", if operand.one_minus { "1 - " } else { "" })
        };
        let result = match self.function {
            Function::Replace(a) => value(a),
            Function::Modulate(a, b) => format!("{} * {}", value(a), value(b)),
            Function::Add(a, b) => format!("{} + {}", value(a), value(b)),
            Function::AddSigned(a, b) => format!("{} + {} - 0.5", value(a), value(b)),
            Function::Subtract(a, b) => format!("{} - {}", value(a), value(b)),
            Function::Interpolate(a, b, weight) => format!("mix({}, {}, {})", value(b), value(a), value(weight)),
            Function::Dot3(a, b) => format!("vec4f(4 * dot({}.rgb - 0.5, {}.rgb - 0.5))", value(a), value(b)),
        };
        format!("({} * ({result}))", self.scale)
    }
}

impl Source {
    /// Writes `run_stage` for fixed function.
    pub(super) fn fixed_fragment(&mut self, key: &ShaderKey, fixed: &FixedFragment) {
        self.flags(&[("SIGNED_FOG", fixed.signed_fog)]);
        self.include(wgsl!("fixed_fragment.wgsl"));
        emit!(self, "fn run_stage() {{\nvar color = varyings[COLOR];");
        let samplers = &key.samplers[key.vertex_samplers()..];
        for (index, (&unit, sampler)) in fixed.units.iter().zip(samplers).enumerate() {
            let is_cube = sampler.is_some_and(|sampler| sampler.dimension == Dimension::Cube);
            let (projection, slot) = (if is_cube { "" } else { "projected" }, varying::TEX_COORD + usize::from(unit));
            emit!(self, "let texel{unit} = sample_{index}({projection}(varyings[{slot}]), 0);");
        }
        for (index, combiner) in fixed.combiners.iter().enumerate() {
            let (color, alpha) = (combiner.color.expression(index), combiner.alpha.expression(index));
            emit!(self, "color = limit(vec4f({color}.rgb, {alpha}.a));");
        }
        if fixed.color_sum {
            emit!(self, "color = sum_colors(color);");
        }
        match fixed.fog {
            Some(Fog::Linear) => emit!(self, "color = fogged(color, linear_fog());"),
            Some(Fog::Exp) => emit!(self, "color = fogged(color, exp_fog());"),
            Some(Fog::Exp2) => emit!(self, "color = fogged(color, exp2_fog());"),
            None => {}
        }
        emit!(self, "results[0] = color;\n}}");
    }
}
