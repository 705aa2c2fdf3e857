//! What the register combiners compute (`GL_NV_register_combiners`, section 3.8.12).

use relicgl_compiler::graph::{Graph, UNIT, Vector};
use relicgl_compiler::slot::varying;

use super::Constant;
use super::combiners::CombinerRegister::{self, *};
use super::combiners::{
    CombinerBias, CombinerInput, CombinerMapping, CombinerScale, CombinerUsage, Portion, STAGES, Wiring,
};
use crate::gl::state::TEXTURE_UNITS;

struct Registers<'g> {
    graph: &'g Graph,
    values: [Vector<'g>; CombinerRegister::COUNT],
}

impl<'g> Registers<'g> {
    fn get(&self, register: CombinerRegister) -> Vector<'g> {
        self.values[register as usize]
    }

    fn set(&mut self, register: CombinerRegister, value: Vector<'g>) {
        self.values[register as usize] = value;
    }

    fn take_constants(&mut self, stage: usize) {
        self.set(ConstantColor0, Constant::Combiner.read(self.graph, 2 * stage, UNIT));
        self.set(ConstantColor1, Constant::Combiner.read(self.graph, 2 * stage + 1, UNIT));
    }

    fn variable(&self, CombinerInput { register, mapping, usage }: CombinerInput) -> Vector<'g> {
        let value = match usage {
            CombinerUsage::Rgb => self.get(register).swizzle([0, 1, 2, 2]),
            CombinerUsage::Blue => self.get(register).component(2),
            CombinerUsage::Alpha => self.get(register).component(3),
        };
        match mapping {
            CombinerMapping::UnsignedIdentity => value.at_least(0.0),
            CombinerMapping::UnsignedInvert => 1.0 - value.clamp(0.0, 1.0),
            CombinerMapping::ExpandNormal => value.at_least(0.0) * 2.0 - 1.0,
            CombinerMapping::ExpandNegate => 1.0 - value.at_least(0.0) * 2.0,
            CombinerMapping::HalfBiasNormal => value.at_least(0.0) - 0.5,
            CombinerMapping::HalfBiasNegate => 0.5 - value.at_least(0.0),
            CombinerMapping::SignedIdentity => value,
            CombinerMapping::SignedNegate => -value,
        }
    }

    /// The three results of one portion, each with its register.
    fn results(&self, Portion { inputs, output }: Portion) -> [(CombinerRegister, Vector<'g>); 3] {
        let [a, b, c, d] = inputs.map(|input| self.variable(input));
        let (ab, cd) = (a * b, c * d);
        let chosen = self.get(Spare0).component(3).if_less(self.graph.splat(0.5), ab, cd);
        let bias = if output.bias == CombinerBias::None { 0.0 } else { -0.5 };
        let scale = match output.scale {
            CombinerScale::One => 1.0,
            CombinerScale::Two => 2.0,
            CombinerScale::Four => 4.0,
            CombinerScale::OneHalf => 0.5,
        };
        [
            (output.ab, if output.ab_dot_product { a.dot(b, 3) } else { ab }),
            (output.cd, if output.cd_dot_product { c.dot(d, 3) } else { cd }),
            (output.sum, if output.mux_sum { chosen } else { ab + cd }),
        ]
        .map(|(register, value)| (register, ((value + bias) * scale).clamp(-1.0, 1.0)))
    }
}

impl Wiring {
    /// `fog` has the fog's colour and its factor. What is undefined is zero.
    pub fn color<'g>(
        &self,
        graph: &'g Graph,
        textures: [Vector<'g>; TEXTURE_UNITS],
        fog: Vector<'g>,
        has_stage_constants: bool,
    ) -> Vector<'g> {
        let mut registers = Registers { graph, values: [graph.splat(0.0); CombinerRegister::COUNT] };
        registers.values[..TEXTURE_UNITS].copy_from_slice(&textures);
        registers.set(PrimaryColor, graph.varying(varying::COLOR));
        registers.set(SecondaryColor, graph.varying(varying::SECONDARY_COLOR));
        registers.set(Spare0, graph.splat(0.0).with_alpha(textures[0]));
        registers.set(Fog, fog);
        for (stage, portions) in self.stages[..self.count.into()].iter().enumerate() {
            registers.take_constants(if has_stage_constants { stage } else { STAGES });
            // Both portions read before either writes.
            let [colors, alphas] = portions.map(|portion| registers.results(portion));
            colors.into_iter().for_each(|(to, color)| registers.set(to, color.with_alpha(registers.get(to))));
            alphas.into_iter().for_each(|(to, alpha)| registers.set(to, registers.get(to).with_alpha(alpha)));
        }

        registers.take_constants(STAGES);
        let [e, f, g] = [4, 5, 6].map(|variable| registers.variable(self.final_inputs[variable]));
        let sum = registers.get(Spare0).at_least(0.0) + registers.get(SecondaryColor).at_least(0.0);
        registers.set(Spare0PlusSecondaryColor, if self.clamps_sum { sum.clamp(0.0, 1.0) } else { sum });
        registers.set(ETimesF, e * f);
        let [a, b, c, d] = [0, 1, 2, 3].map(|variable| registers.variable(self.final_inputs[variable]));
        (a.blends(b, c) + d).clamp(0.0, 1.0).with_alpha(g)
    }
}
