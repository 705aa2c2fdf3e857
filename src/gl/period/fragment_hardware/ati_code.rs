//! What an ATI fragment shader computes (`GL_ATI_fragment_shader`, section 3.8.11).

use relicgl_compiler::graph::{Graph, UNBOUNDED, Vector};
use relicgl_compiler::slot::varying;

use super::Constant;
use super::ati_shader::{
    AtiArgument, AtiCoordinates, AtiOp, AtiReplication, AtiResultModifiers, AtiSource, AtiSourceModifiers, AtiSwizzle,
    Definition, Instruction, Pair, REGISTERS, Routing,
};
use super::setup::{Texture, Textures};

struct Machine<'g, 'd> {
    graph: &'g Graph,
    shader: &'d Definition,
    /// They start at zero, and keep their values into the second pass.
    registers: [Vector<'g>; REGISTERS],
}

impl Definition {
    pub fn color<'g>(&self, graph: &'g Graph, textures: &Textures) -> Vector<'g> {
        let mut machine = Machine { graph, shader: self, registers: [graph.splat(0.0); REGISTERS] };
        for pass in &self.passes {
            machine.registers = std::array::from_fn(|index| match pass.routings[index] {
                Some(routing) => machine.route(routing, index, textures[index]),
                None => machine.registers[index],
            });
            pass.pairs.iter().for_each(|pair| machine.run(pair));
        }
        machine.registers[0]
    }
}

impl<'g> Machine<'g, '_> {
    fn route(&self, routing: Routing, unit: usize, texture: Option<Texture>) -> Vector<'g> {
        let (graph, last) = (self.graph, if routing.swizzle.takes_q() { 3 } else { 2 });
        let mut at = match routing.coordinates {
            AtiCoordinates::Texture(set) => graph.varying(varying::TEX_COORD + set as usize),
            AtiCoordinates::Register(number) => self.registers[number as usize],
        }
        .swizzle([0, 1, last, last]);
        if matches!(routing.swizzle, AtiSwizzle::StrDr | AtiSwizzle::StqDq) {
            at = at.with([false, false, true, true], graph.splat(1.0)) / at.component(2);
        }
        match texture {
            _ if !routing.samples => at,
            Some(texture) => Texture { compares: false, ..texture }.sample(graph, unit, at),
            None => graph.constant([0.0, 0.0, 0.0, 1.0]),
        }
    }

    fn run(&mut self, Pair { color, alpha }: &Pair) {
        let of_color = color.as_ref().map(|color| self.result(color));
        // A dot product for alpha is that of its pair.
        let of_alpha = alpha.as_ref().map(|it| of_color.filter(|_| it.op.is_dot_product()).unwrap_or(self.result(it)));
        for (instruction, result) in [color.as_ref().zip(of_color), alpha.as_ref().zip(of_alpha)].into_iter().flatten()
        {
            let Instruction { register, mask, modifiers, .. } = *instruction;
            let factors = [2.0, 4.0, 8.0, 0.5, 0.25, 0.125];
            let scaled = result * factors.get(modifiers.bits().trailing_zeros() as usize).copied().unwrap_or(1.0);
            let value = if modifiers.contains(AtiResultModifiers::SATURATE) { scaled.clamp(0.0, 1.0) } else { scaled };
            self.registers[register] = self.registers[register].with(mask, value);
        }
    }

    fn result(&self, Instruction { op, arguments, .. }: &Instruction) -> Vector<'g> {
        let [a, b, c] = [0, 1, 2].map(|index| self.argument(arguments[index.min(arguments.len() - 1)]));
        match op {
            AtiOp::Mov => a,
            AtiOp::Add => a + b,
            AtiOp::Sub => a - b,
            AtiOp::Mul => a * b,
            AtiOp::Mad => a * b + c,
            AtiOp::Lerp => a.blends(b, c),
            AtiOp::Cnd => self.graph.splat(0.5).if_less(c, a, b),
            AtiOp::Cnd0 => c.if_less(self.graph.splat(0.0), b, a),
            AtiOp::Dot2Add => a.dot(b, 2) + c.component(2),
            AtiOp::Dot3 => a.dot(b, 3),
            AtiOp::Dot4 => a.dot(b, 4),
        }
    }

    fn argument(&self, AtiArgument { source, replication, modifiers }: AtiArgument) -> Vector<'g> {
        let graph = self.graph;
        let value = match source {
            AtiSource::Register(number) => self.registers[number as usize],
            AtiSource::Constant(number) => match self.shader.constants[number as usize] {
                Some(bits) => graph.constant(bits.map(f32::from_bits)),
                None => Constant::AtiShader.read(graph, number as usize, UNBOUNDED),
            },
            AtiSource::Zero => graph.splat(0.0),
            AtiSource::One => graph.splat(1.0),
            AtiSource::PrimaryColor => graph.varying(varying::COLOR),
            AtiSource::SecondaryInterpolator => graph.varying(varying::SECONDARY_COLOR),
        };
        let value = if replication == AtiReplication::None { value } else { value.component(replication as u8) };
        let value = if modifiers.contains(AtiSourceModifiers::COMPLEMENT) { 1.0 - value } else { value };
        let value = if modifiers.contains(AtiSourceModifiers::BIAS) { value - 0.5 } else { value };
        let value = if modifiers.contains(AtiSourceModifiers::TIMES_2) { value * 2.0 } else { value };
        if modifiers.contains(AtiSourceModifiers::NEGATE) { -value } else { value }
    }
}
