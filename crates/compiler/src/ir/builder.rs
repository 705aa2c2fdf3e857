//! Appends statements to a block, working out types and folding constants on the way.

use super::{
    Block, Expression, Module, Op, Place, Statement, Step, Temp, Temporary, Type, Value, Variable, VariableId,
};

#[derive(Debug, Default)]
pub(crate) struct Builder {
    pub module: Module,
    /// Where statements go. Swap it for another to build a nested block.
    pub block: Block,
}

impl Builder {
    /// Makes the current block the entry point.
    pub fn finish(mut self) -> Module {
        self.module.functions.push(self.block);
        self.module
    }

    pub fn push(&mut self, statement: Statement) {
        self.block.push(statement);
    }

    pub fn type_of(&self, temp: Temp) -> Type {
        self.module.type_of(temp).clone()
    }

    pub fn variable(&mut self, ty: Type, local: bool) -> VariableId {
        self.module.variables.push(Variable { ty, local });
        VariableId(self.module.variables.len() as u32 - 1)
    }

    fn temporary(&mut self, temporary: Temporary) -> Temp {
        self.module.temporaries.push(temporary);
        Temp(self.module.temporaries.len() as u32 - 1)
    }

    pub fn constant(&mut self, value: Value) -> Temp {
        self.temporary(Temporary::Constant(value))
    }

    pub fn float(&mut self, value: f32) -> Temp {
        self.constant(Value::floats(&[value]))
    }

    pub fn int(&mut self, value: i32) -> Temp {
        self.constant(Value::int(value))
    }

    /// Computes an expression as it stands.
    pub fn compute(&mut self, ty: Type, expression: Expression) -> Temp {
        let temp = self.temporary(Temporary::Computed(ty));
        self.push(Statement::Let(temp, expression));
        temp
    }

    fn constants(&self, temps: &[Temp]) -> Option<Vec<&Value>> {
        temps.iter().map(|&temp| self.module.constant(temp)).collect()
    }

    pub fn op(&mut self, op: Op, operands: &[Temp]) -> Temp {
        if let Some(values) = self.constants(operands) {
            return self.constant(crate::eval::ops::apply(op, &values));
        }
        let types: Vec<_> = operands.iter().map(|&temp| self.module.type_of(temp)).collect();
        self.compute(op.result(&types), Expression::Operation(op, operands.to_vec()))
    }

    /// Composing a scalar or a vector from just one part gives that part.
    pub fn compose(&mut self, ty: Type, parts: &[Temp]) -> Temp {
        if let [only] = *parts
            && *self.module.type_of(only) == ty
        {
            return only;
        }
        match self.constants(parts) {
            Some(values) => {
                let words = values.iter().flat_map(|value| &value.words).copied().collect();
                self.constant(Value { ty, words })
            }
            None => self.compute(ty, Expression::Compose(parts.to_vec())),
        }
    }

    /// A scalar counts as its own first component.
    pub fn extract(&mut self, base: Temp, index: u32) -> Temp {
        let ty = self.type_of(base);
        match self.module.constant(base) {
            _ if ty.parts() == 0 => base,
            Some(value) => self.constant(value.part(index)),
            None => self.compute(ty.part(index), Expression::Extract(base, index)),
        }
    }

    /// One to four components of a scalar or a vector.
    pub fn swizzle(&mut self, base: Temp, components: &[u8]) -> Temp {
        let size = components.len();
        let Type::Vector(scalar, _) = *self.module.type_of(base) else { return self.splat(base, size as u32) };
        let ty = Type::vector(scalar, size as u32);
        if let Some(value) = self.module.constant(base) {
            let words = components.iter().map(|&component| value.words[usize::from(component)]).collect();
            return self.constant(Value { ty, words });
        }
        if size == 1 {
            return self.extract(base, components[0].into());
        }
        let mut pattern = [0; 4];
        pattern[..size].copy_from_slice(components);
        self.compute(ty, Expression::Swizzle(base, pattern))
    }

    /// Repeats a scalar `size` times. Anything else stays as it is.
    pub fn splat(&mut self, value: Temp, size: u32) -> Temp {
        match *self.module.type_of(value) {
            Type::Scalar(scalar) => self.compose(Type::vector(scalar, size), &vec![value; size as usize]),
            _ => value,
        }
    }

    pub fn load(&mut self, place: impl Into<Place>) -> Temp {
        let place = place.into();
        self.compute(self.module.place_type(&place), Expression::Load(place))
    }

    pub fn store(&mut self, place: impl Into<Place>, value: Temp) {
        self.push(Statement::Store(place.into(), value));
    }

    /// Stores the components of `value`, in order, to the given components of a vector.
    pub fn store_components(&mut self, place: &Place, components: &[u8], value: Temp) {
        for (from, &to) in (0..).zip(components) {
            let component = self.extract(value, from);
            self.store(place.then(Step::Constant(to.into())), component);
        }
    }
}
