//! Writes the IR's expressions and operations as naga's, and calls the host for parameters and textures.

use naga::{
    BinaryOperator, Expression, Literal, MathFunction, RelationalFunction, Statement, SwizzleComponent, UnaryOperator,
};

use super::function::{Computed, FunctionWriter};
use super::{Result, scalar, vector_size};
use crate::ShaderKind;
use crate::ir::{self, Access, Counter, Level, Op, Scalar, Temp, Type, Value};

impl FunctionWriter<'_, '_> {
    pub fn expression(&mut self, ty: &Type, expression: &ir::Expression) -> Result<Computed> {
        let expression = match *expression {
            ir::Expression::Load(ref place) => Expression::Load { pointer: self.pointer(place) },
            ir::Expression::Input(slot) => {
                let array = if self.lowering.stage.kind == ShaderKind::Vertex { "attributes" } else { "varyings" };
                Expression::Load { pointer: self.register(array, slot)? }
            }
            ir::Expression::Parameter(index) => self.parameter(ty, index)?,
            ir::Expression::FixedPosition => return self.call_host("fixed_position", Vec::new()),
            ir::Expression::Operation(op, ref operands) => self.operation(op, operands),
            ir::Expression::Compose(ref parts) => Expression::Compose {
                ty: self.lowering.ty(ty),
                components: parts.iter().map(|&part| self.temp(part)).collect(),
            },
            ir::Expression::Extract(base, index) => Expression::AccessIndex { base: self.temp(base), index },
            ir::Expression::Swizzle(vector, components) => Expression::Swizzle {
                size: vector_size(ty.components()),
                vector: self.temp(vector),
                pattern: components.map(|component| SwizzleComponent::XYZW[usize::from(component)]),
            },
            ir::Expression::Sample { sampler, coordinate, level } => {
                return match level {
                    Level::Bias(bias) => self.texture(ty, "sample", &[sampler, coordinate, bias]),
                    Level::Exact(lod) => self.texture(ty, "sample_level", &[sampler, coordinate, lod]),
                    Level::Gradient(x, y) => self.texture(ty, "sample_grad", &[sampler, coordinate, x, y]),
                };
            }
            ir::Expression::Texture(access, ref operands) => {
                let name = match access {
                    Access::BiasOffset => "sample_offset",
                    Access::LevelOffset => "sample_level_offset",
                    Access::GradientOffset => "sample_grad_offset",
                    Access::Fetch => "fetch",
                    Access::Size => "texture_size",
                };
                return self.texture(ty, name, operands);
            }
            ir::Expression::Counter(counter) => {
                let global = self.lowering.host_global(match counter {
                    Counter::Vertex => "vertex_id",
                    Counter::Instance => "instance_id",
                    Counter::Primitive => "primitive_id",
                })?;
                Expression::Load { pointer: self.add(Expression::GlobalVariable(global)) }
            }
            ir::Expression::VertexInput { vertex, slot } => {
                let arguments = [vertex, slot].map(|number| self.unsigned(number));
                return self.call_host("vertex_input", arguments.to_vec());
            }
            ir::Expression::Block(block, index) => {
                let index = self.unsigned(index);
                return self.call_host(&format!("block_{block}"), vec![index]);
            }
        };
        Ok(self.add(expression))
    }

    fn call_host(&mut self, name: &str, arguments: Vec<Computed>) -> Result<Computed> {
        let function = self.lowering.host_function(name)?;
        let result = self.add(Expression::CallResult(function));
        self.push(Statement::Call { function, arguments, result: Some(result) });
        Ok(result)
    }

    fn unsigned(&mut self, index: Temp) -> Computed {
        let index = match self.module().constant(index) {
            Some(index) => Expression::Literal(Literal::U32(index.words[0])),
            None => Expression::As { expr: self.temp(index), target: naga::Scalar::U32 },
        };
        self.add(index)
    }

    fn parameter(&mut self, ty: &Type, index: Temp) -> Result<Expression> {
        let index = self.unsigned(index);
        let bits = self.call_host("parameter", vec![index])?;
        let expr = match ty.components() {
            1 => self.add(Expression::AccessIndex { base: bits, index: 0 }),
            4 => bits,
            size => {
                self.add(Expression::Swizzle { size: vector_size(size), vector: bits, pattern: SwizzleComponent::XYZW })
            }
        };
        Ok(match ty.scalar() {
            Some(Scalar::Bool) => Expression::As { expr, target: naga::Scalar::BOOL },
            _ => Expression::Bitcast { expr, ty: self.lowering.ty(ty) },
        })
    }

    /// Calls one of the functions of the sampler that is the first operand.
    fn texture(&mut self, ty: &Type, prefix: &str, operands: &[Temp]) -> Result<Computed> {
        let sampler = operands[0];
        let arguments: Vec<_> = operands[1..].iter().map(|&operand| self.temp(operand)).collect();
        if let Some(index) = self.module().constant(sampler) {
            return self.call_host(&format!("{prefix}_{}", index.words[0]), arguments);
        }
        // Any sampler of this type may be meant. Once the driver has inlined calls, it usually knows which.
        let ty = self.lowering.ty(ty);
        let pointer = self.local(ty, None);
        let stage = self.lowering.stage;
        for (index, &listed) in (0..).zip(&stage.interface.samplers) {
            if *stage.module.type_of(sampler) == Type::Sampler(listed.into()) {
                let (left, right) = (self.temp(sampler), self.int(index));
                let condition = self.add(Expression::Binary { op: BinaryOperator::Equal, left, right });
                let accept = self.nested(|writer| {
                    let value = writer.call_host(&format!("{prefix}_{index}"), arguments.clone())?;
                    writer.push(Statement::Store { pointer, value });
                    Ok(())
                })?;
                self.push(Statement::If { condition, accept, reject: naga::Block::new() });
            }
        }
        Ok(self.add(Expression::Load { pointer }))
    }

    fn operation(&mut self, op: Op, operands: &[Temp]) -> Expression {
        let mut values: Vec<_> = operands.iter().map(|&operand| self.temp(operand)).collect();
        // naga refuses a constant zero as a divisor. Dividing by one gives what it does with any other zero.
        if op == Op::Divide
            && let Some(Value { ty, words }) = self.module().constant(operands[1])
            && ty.scalar().is_some_and(Scalar::is_integer)
            && words.contains(&0)
        {
            values[1] =
                self.constant(&Value { ty: ty.clone(), words: words.iter().map(|&word| word.max(1)).collect() });
        }
        let ty = self.module().type_of(operands[0]);
        if let Op::ShiftLeft | Op::ShiftRight = op {
            // naga refuses a constant distance above 31, and wants it unsigned.
            let ty = self.module().type_of(operands[1]);
            let mask = self.constant(&Value { ty: ty.clone(), words: vec![31; ty.components() as usize] });
            let expr = self.add(Expression::Binary { op: BinaryOperator::And, left: values[1], right: mask });
            values[1] = self.add(Expression::As { expr, target: naga::Scalar::U32 });
        }
        if op == Op::Negate && ty.scalar() == Some(Scalar::Uint) {
            let left = self.constant(&Value::zero(ty.clone()));
            return Expression::Binary { op: BinaryOperator::Subtract, left, right: values[0] };
        }
        let is_bool = *ty == Type::BOOL;
        let (arg, arg1, arg2) = (values[0], values.get(1).copied(), values.get(2).copied());
        let binary = |op| Expression::Binary { op, left: arg, right: values[1] };
        let math = |fun| Expression::Math { fun, arg, arg1, arg2, arg3: None };
        let derivative = |axis| Expression::Derivative { axis, ctrl: naga::DerivativeControl::None, expr: arg };
        match op {
            Op::Negate => Expression::Unary { op: UnaryOperator::Negate, expr: arg },
            Op::Not => Expression::Unary { op: UnaryOperator::LogicalNot, expr: arg },
            Op::Add => binary(BinaryOperator::Add),
            Op::Subtract => binary(BinaryOperator::Subtract),
            Op::Multiply | Op::MatrixProduct => binary(BinaryOperator::Multiply),
            Op::Divide => binary(BinaryOperator::Divide),
            Op::Less => binary(BinaryOperator::Less),
            Op::LessEqual => binary(BinaryOperator::LessEqual),
            Op::Greater => binary(BinaryOperator::Greater),
            Op::GreaterEqual => binary(BinaryOperator::GreaterEqual),
            Op::Equal => binary(BinaryOperator::Equal),
            Op::NotEqual => binary(BinaryOperator::NotEqual),
            Op::And => binary(if is_bool { BinaryOperator::LogicalAnd } else { BinaryOperator::And }),
            Op::Or => binary(if is_bool { BinaryOperator::LogicalOr } else { BinaryOperator::InclusiveOr }),
            Op::Xor => binary(BinaryOperator::ExclusiveOr),
            Op::ShiftLeft => binary(BinaryOperator::ShiftLeft),
            Op::ShiftRight => binary(BinaryOperator::ShiftRight),
            Op::Any => Expression::Relational { fun: RelationalFunction::Any, argument: arg },
            Op::All => Expression::Relational { fun: RelationalFunction::All, argument: arg },
            Op::Select => Expression::Select { condition: arg, accept: values[1], reject: values[2] },
            Op::Convert(target) => Expression::As { expr: arg, target: scalar(target) },
            Op::Reinterpret(target) => {
                Expression::Bitcast { expr: arg, ty: self.lowering.ty(&Type::vector(target, ty.components())) }
            }
            Op::DerivativeX => derivative(naga::DerivativeAxis::X),
            Op::DerivativeY => derivative(naga::DerivativeAxis::Y),
            Op::Min => math(MathFunction::Min),
            Op::Max => math(MathFunction::Max),
            Op::Abs => math(MathFunction::Abs),
            Op::Sign => math(MathFunction::Sign),
            Op::Trunc => math(MathFunction::Trunc),
            Op::Round => math(MathFunction::Round),
            Op::Sinh => math(MathFunction::Sinh),
            Op::Cosh => math(MathFunction::Cosh),
            Op::Tanh => math(MathFunction::Tanh),
            Op::Asinh => math(MathFunction::Asinh),
            Op::Acosh => math(MathFunction::Acosh),
            Op::Atanh => math(MathFunction::Atanh),
            Op::Floor => math(MathFunction::Floor),
            Op::Ceil => math(MathFunction::Ceil),
            Op::Fract => math(MathFunction::Fract),
            Op::Sqrt => math(MathFunction::Sqrt),
            Op::InverseSqrt => math(MathFunction::InverseSqrt),
            Op::Exp => math(MathFunction::Exp),
            Op::Log => math(MathFunction::Log),
            Op::Exp2 => math(MathFunction::Exp2),
            Op::Log2 => math(MathFunction::Log2),
            Op::Pow => math(MathFunction::Pow),
            Op::Sin => math(MathFunction::Sin),
            Op::Cos => math(MathFunction::Cos),
            Op::Tan => math(MathFunction::Tan),
            Op::Asin => math(MathFunction::Asin),
            Op::Acos => math(MathFunction::Acos),
            Op::Atan => math(MathFunction::Atan),
            Op::Atan2 => math(MathFunction::Atan2),
            Op::Mix => math(MathFunction::Mix),
            Op::Dot => math(MathFunction::Dot),
            Op::Length => math(MathFunction::Length),
            Op::Normalize => math(MathFunction::Normalize),
            Op::Cross => math(MathFunction::Cross),
            Op::Transpose => math(MathFunction::Transpose),
        }
    }
}
