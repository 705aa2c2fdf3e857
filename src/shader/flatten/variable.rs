//! Variables: splitting them, and knowing what they hold.

use naga::{
    AddressSpace, Arena, ArraySize, Expression, Function, Handle, LocalVariable, Span, Statement, Type, TypeInner,
};

use super::{Computed, Flattener, Value};

/// A longer array stays one variable.
const MOST_PARTS: u32 = 64;

/// The variable that a pointer leads into.
pub(super) fn root(expressions: &Arena<Expression>, mut pointer: Computed) -> &Expression {
    while let Expression::Access { base, .. } | Expression::AccessIndex { base, .. } = expressions[pointer] {
        pointer = base;
    }
    &expressions[pointer]
}

/// The variables that a function indexes by a computed number, which cannot be split.
fn indexed(function: &Function) -> impl Iterator<Item = &Expression> {
    let accesses = function.expressions.iter().filter(|(_, it)| matches!(it, Expression::Access { .. }));
    accesses.map(|(access, _)| root(&function.expressions, access))
}

impl Flattener<'_> {
    pub fn declare_globals(&mut self) -> Option<()> {
        let module = self.module;
        let entries = module.entry_points.iter().map(|entry| &entry.function);
        let whole: Vec<_> = module.functions.iter().map(|(_, it)| it).chain(entries).flat_map(indexed).collect();
        for (handle, global) in module.global_variables.iter() {
            let pointer = Expression::GlobalVariable(handle);
            let value = match global.space {
                AddressSpace::Private => self.declare(global.ty, !whole.contains(&&pointer)),
                _ => Value::One(self.add(pointer)),
            };
            if let Some(init) = global.init {
                let init = self.constant(&module.global_expressions, init)?;
                self.store(&value, init);
            }
            self.globals.push(value);
        }
        Some(())
    }

    /// The variables of one call. It may be in a loop, so each is set.
    pub fn declare_locals(&mut self, function: &Function) -> Option<Vec<Value>> {
        let whole: Vec<_> = indexed(function).collect();
        let declare = |(handle, local): (_, &LocalVariable)| {
            let pointer = self.declare(local.ty, !whole.contains(&&Expression::LocalVariable(handle)));
            let init = match local.init {
                Some(init) => self.constant(&function.expressions, init)?,
                None => self.add(Expression::ZeroValue(local.ty)),
            };
            self.store(&pointer, init);
            Some(pointer)
        };
        function.local_variables.iter().map(declare).collect()
    }

    /// A pointer to a new variable, which is zero when the stage starts.
    pub fn declare(&mut self, ty: Handle<Type>, splits: bool) -> Value {
        let parts = match self.module.types[ty].inner {
            _ if !splits || !self.has_room() => Vec::new(),
            TypeInner::Array { base, size: ArraySize::Constant(size), .. } if size.get() <= MOST_PARTS => {
                vec![base; size.get() as usize]
            }
            TypeInner::Struct { ref members, .. } => members.iter().map(|member| member.ty).collect(),
            _ => Vec::new(),
        };
        if !parts.is_empty() {
            return Value::Parts(ty, parts.into_iter().map(|part| self.declare(part, true)).collect());
        }
        let local = self.function.local_variables.append(LocalVariable { name: None, ty, init: None }, Span::UNDEFINED);
        let zero = self.add(Expression::ZeroValue(ty));
        self.known.push(Some(zero));
        Value::One(self.add(Expression::LocalVariable(local)))
    }

    pub fn load(&mut self, pointer: &Value) -> Computed {
        match *pointer {
            Value::Parts(ty, ref parts) => {
                let components = parts.iter().map(|part| self.load(part)).collect();
                self.add(Expression::Compose { ty, components })
            }
            Value::One(pointer) => self.known_at(pointer).unwrap_or_else(|| {
                let loaded = self.add(Expression::Load { pointer });
                if let Expression::LocalVariable(local) = self.function.expressions[pointer] {
                    self.known[local.index()] = Some(loaded);
                }
                loaded
            }),
        }
    }

    fn known_at(&mut self, pointer: Computed) -> Option<Computed> {
        match self.function.expressions[pointer] {
            Expression::LocalVariable(local) => self.known[local.index()],
            Expression::AccessIndex { base, index } => self.known_at(base).map(|whole| self.part(whole, index)),
            _ => None,
        }
    }

    pub fn store(&mut self, pointer: &Value, value: Computed) {
        match *pointer {
            Value::Parts(_, ref parts) => {
                for (index, part) in (0..).zip(parts.iter()) {
                    let value = self.part(value, index);
                    self.store(part, value);
                }
            }
            Value::One(pointer) => {
                if let Expression::LocalVariable(local) = *root(&self.function.expressions, pointer) {
                    let is_whole = matches!(self.function.expressions[pointer], Expression::LocalVariable(_));
                    self.known[local.index()] = is_whole.then_some(value);
                    self.stored.push(local);
                }
                self.push(Statement::Store { pointer, value });
            }
        }
    }

    /// Goes back to what was `known` before some block, since the block's values end with it.
    pub fn recall(&mut self, known: &[Option<Computed>]) {
        self.known.fill(None);
        self.known[..known.len()].copy_from_slice(known);
    }

    /// Forgets the variables of all stores from number `first` on.
    pub fn forget_stored(&mut self, first: usize) {
        self.stored[first..].iter().for_each(|local| self.known[local.index()] = None);
    }
}
