//! Turns a module into one function with no calls, and with only the variables that control flow needs.
//!
//! Stages are written for people: small functions that talk through arrays of registers. Undoing that takes a driver's
//! compiler most of its time, and a frame may be waiting. Here it is one walk, which inlines each call, splits arrays and
//! structures into variables of their own, hands stored values on to loads, and follows branches that are known.
//! It computes nothing in floating point, so every result stays the device's.

mod constant;
mod expression;
mod statement;
mod sweep;
mod variable;

use std::rc::Rc;

use naga::valid::{Capabilities, ValidationFlags, Validator};
use naga::{Block, Expression, Function, Handle, LocalVariable, Module, Scalar, Span, Statement, Type, TypeInner};

/// Inlining can grow a program exponentially, and each early return nests what follows it.
const MOST_EXPRESSIONS: usize = 1 << 16;
const MOST_VARIABLES: usize = 1 << 12;
const DEEPEST: u32 = 48;

const SCALARS: [Scalar; 4] = [Scalar::BOOL, Scalar::F32, Scalar::I32, Scalar::U32];

type Computed = Handle<Expression>;

/// What an expression of the original stands for.
#[derive(Clone)]
enum Value {
    One(Computed),
    /// A pointer to an array or structure that has been split.
    Parts(Handle<Type>, Rc<[Value]>),
}

/// Each method gives `None` for what it cannot flatten.
struct Flattener<'a> {
    module: &'a Module,
    /// The types of [`SCALARS`].
    scalars: [Handle<Type>; 4],
    function: Function,
    block: Block,
    depth: u32,
    globals: Vec<Value>,
    /// What each variable is known to hold here. Stores are written all the same, and swept away if nothing loads them.
    known: Vec<Option<Computed>>,
    /// The variable of each store so far.
    stored: Vec<Handle<LocalVariable>>,
}

/// The flat form of a module with one entry point, or `None` if it had better stay as it is.
pub(crate) fn flatten(module: &mut Module) -> Option<Module> {
    let scalars =
        SCALARS.map(|it| module.types.insert(Type { name: None, inner: TypeInner::Scalar(it) }, Span::UNDEFINED));
    let entry = &module.entry_points.first().filter(|_| module.entry_points.len() == 1)?.function;
    let function = Function {
        name: entry.name.clone(),
        arguments: entry.arguments.clone(),
        result: entry.result.clone(),
        diagnostic_filter_leaf: entry.diagnostic_filter_leaf,
        ..Function::default()
    };
    let (block, globals, known, stored) = Default::default();
    let mut flattener = Flattener { module, scalars, function, block, depth: 0, globals, known, stored };
    flattener.declare_globals()?;
    flattener.enter(entry)?;

    let mut flat = module.clone();
    flat.functions.clear();
    flat.entry_points[0].function = Function { body: flattener.block, ..flattener.function };
    sweep::sweep(&mut flat);
    // A value that has become constant may be one that naga refuses, such as a divisor of zero.
    Validator::new(ValidationFlags::all(), Capabilities::all()).validate(&flat).is_ok().then_some(flat)
}

impl Flattener<'_> {
    fn push(&mut self, statement: Statement) {
        self.block.push(statement, Span::UNDEFINED);
    }

    fn add(&mut self, mut expression: Expression) -> Computed {
        self.leave_to_device(&mut expression);
        let is_emitted = !expression.needs_pre_emit() && !matches!(expression, Expression::AtomicResult { .. });
        let handle = self.function.expressions.append(expression, Span::UNDEFINED);
        if is_emitted {
            self.push(Statement::Emit(naga::Range::new_from_bounds(handle, handle)));
        }
        handle
    }

    fn has_room(&self) -> bool {
        self.function.expressions.len() < MOST_EXPRESSIONS && self.known.len() < MOST_VARIABLES && self.depth < DEEPEST
    }
}
