//! Checks a parsed shader against the rules of the language, and builds its IR in the same walk.
//!
//! This file owns the checker's state and the symbol table.

mod access;
mod block;
mod call;
mod constructor;
mod conversion;
mod declaration;
mod expression;
mod function;
mod initializer;
mod layout;
mod operand;
mod operator;
mod overload;
mod redeclaration;
mod statement;
mod types;

use std::rc::Rc;

use rustc_hash::{FxHashMap, FxHashSet};

use super::bounds;
use super::builtin::variables;
use super::dialect::{Behavior, Dialect, Extension, Version};
use super::log::{Location, Log, Result, bail, tolerate};
use super::syntax::{Item, Layout, Name, Precision};
use super::unit::Unit;
use crate::ir::{self, Block, Builder, FunctionId, Temp, Temporary, Type, VariableId};
use crate::{Limits, ShaderKind};
pub use layout::agree;
use operand::Lock;
use statement::Enclosure;

#[derive(Clone)]
enum Symbol {
    /// With the reason why it cannot be written, if there is one.
    Variable(VariableId, Option<Lock>),
    Constant(Temp),
    Type(Type),
    Function,
    /// The instance of one of the unit's blocks.
    Block(usize),
}

/// What a scope gives floats, and what it gives ints.
type DefaultPrecisions = [Option<Precision>; 2];

#[derive(Default)]
struct Scope {
    names: Vec<Rc<str>>,
    /// It is the body of a function or a loop, which by the specification shares the scope of its header.
    shares_outer: bool,
    precisions: DefaultPrecisions,
}

struct Checker<'a> {
    kind: ShaderKind,
    dialect: Dialect,
    limits: &'a Limits,
    log: &'a Log,
    /// The source that is being checked.
    at: Location,
    ir: Builder,
    unit: Unit,
    /// The meanings of each name with the depth of their scopes, innermost last.
    symbols: FxHashMap<Rc<str>, Vec<(usize, Symbol)>>,
    /// Each open scope but the global one.
    scopes: Vec<Scope>,
    overloads: FxHashMap<Rc<str>, Vec<FunctionId>>,
    /// Variables that hold constants, so that they can be indexed dynamically.
    tables: FxHashMap<Temp, VariableId>,
    function: Option<FunctionId>,
    returns: bool,
    /// What `break` would leave, innermost last.
    enclosures: Vec<Enclosure>,
    /// What `layout(...) uniform;` has set.
    block_defaults: Layout,
    /// The length of a geometry shader's inputs, once any has one.
    input_length: Option<u32>,
    /// Those of the global scope.
    precisions: DefaultPrecisions,
    /// In GLSL ES, the functions that have had a prototype.
    prototypes: FxHashSet<FunctionId>,
    /// How many temporaries have been charged for, and what they cost.
    charged: usize,
    work: u64,
}

pub fn check(items: &[Item], kind: ShaderKind, dialect: Dialect, limits: &Limits, log: &Log) -> Result<Unit> {
    let mut checker = Checker {
        kind,
        dialect,
        limits,
        log,
        at: Location::default(),
        ir: Builder::default(),
        unit: Unit::default(),
        symbols: FxHashMap::default(),
        scopes: Vec::new(),
        overloads: FxHashMap::default(),
        tables: FxHashMap::default(),
        function: None,
        returns: false,
        enclosures: Vec::new(),
        block_defaults: Layout::default(),
        input_length: None,
        precisions: match kind {
            ShaderKind::Fragment => [None, Some(Precision::Medium)],
            _ => [Some(Precision::High); 2],
        },
        prototypes: FxHashSet::default(),
        charged: 0,
        work: 0,
    };
    for item in items {
        checker.dialect.behaviors = item.behaviors;
        checker.declaration(&item.declaration)?;
        checker.unit.setup.append(&mut checker.ir.block);
    }
    Ok(Unit { module: checker.ir.module, version: dialect.version, ..checker.unit })
}

impl Checker<'_> {
    fn is_global(&self) -> bool {
        self.scopes.is_empty()
    }

    fn open_scope(&mut self) {
        self.scopes.push(Scope::default());
    }

    fn close_scope(&mut self) {
        for name in self.scopes.pop().unwrap_or_default().names {
            self.symbols.entry(name).or_default().pop();
        }
    }

    /// What a name may mean here, innermost first.
    fn meanings(&self, name: &str) -> impl Iterator<Item = &(usize, Symbol)> {
        self.symbols.get(name).into_iter().flatten().rev()
    }

    /// What a name means where it is not called. GLSL 1.10 keeps functions apart from variables.
    fn lookup(&self, name: &str) -> Option<&(usize, Symbol)> {
        self.meanings(name)
            .find(|(_, symbol)| self.dialect.version >= Version::V120 || !matches!(symbol, Symbol::Function))
    }

    fn check_name(&self, name: &Name) -> Result<()> {
        let is_built_in = |kind| variables::variable(&name.text, kind, &self.dialect, self.limits).is_some();
        if [ShaderKind::Vertex, ShaderKind::Fragment, self.kind].into_iter().any(is_built_in) {
            bail!(name.at, "cannot declare `{}`: the name is reserved for a built-in variable", name.text);
        } else if name.text.starts_with("gl_") {
            tolerate!(self.log, name.at, "cannot declare `{}`: names that start with `gl_` are reserved", name.text);
        }
        Ok(())
    }

    fn declare(&mut self, name: &Name, symbol: Symbol) -> Result<()> {
        self.check_name(name)?;
        let depth = self.scopes.len();
        if depth == 0 && self.unit.blocks.iter().any(|block| *block.name == *name.text) {
            tolerate!(self.log, name.at, "`{}` is already the name of a block", name.text);
        }
        let outermost = depth - usize::from(self.scopes.last().is_some_and(|scope| scope.shares_outer));
        for &(own, ref other) in self.meanings(&name.text).take_while(|(own, _)| *own >= outermost) {
            match (other, &symbol) {
                (Symbol::Function, Symbol::Function) => return Ok(()),
                (Symbol::Function, Symbol::Variable(..) | Symbol::Constant(_))
                | (Symbol::Variable(..) | Symbol::Constant(_), Symbol::Function)
                    if self.dialect.version == Version::V110 => {}
                _ if own < depth => tolerate!(self.log, name.at, "`{}` is already declared in this scope", name.text),
                _ => bail!(name.at, "`{}` is already declared in this scope", name.text),
            }
        }
        self.symbols.entry(name.text.clone()).or_default().push((depth, symbol));
        if let Some(scope) = self.scopes.last_mut() {
            scope.names.push(name.text.clone());
        }
        Ok(())
    }

    fn require_120(&self, what: &str) -> Result<()> {
        self.dialect.require_120(self.log, self.at, what)
    }

    fn require_extension(&mut self, extension: Extension, what: &str) -> Result<()> {
        match self.dialect.behaviors[extension as usize] {
            Behavior::Disable => {
                tolerate!(self.log, self.at, "`{what}` needs `#extension {} : enable`", extension.name())
            }
            Behavior::Warn => self.log.warn(self.at, format_args!("`{what}` uses {}", extension.name())),
            Behavior::Enable => {}
        }
        Ok(())
    }

    /// Counts the temporaries made since the last call against the limit on a shader's size.
    fn charge(&mut self) -> Result<()> {
        let temporaries = &self.ir.module.temporaries;
        for temporary in &temporaries[self.charged..] {
            let (Temporary::Constant(ir::Value { ty, .. }) | Temporary::Computed(ty)) = temporary;
            self.work += u64::from(ty.components().max(4));
        }
        self.charged = temporaries.len();
        if self.work > bounds::WORK {
            bail!(self.at, "the shader is too large: it computes more than {} scalars", bounds::WORK);
        }
        Ok(())
    }

    /// Makes `block` the one that statements go to, and returns the one before.
    fn switch_to(&mut self, block: Block) -> Block {
        std::mem::replace(&mut self.ir.block, block)
    }

    /// Adds an `if`, or only the branch that is taken when that is known.
    fn branch(&mut self, condition: Temp, accept: Block, reject: Block) -> Result<()> {
        match self.ir.module.constant(condition) {
            Some(value) => self.ir.block.extend(if value.words[0] != 0 { accept } else { reject }),
            None => self.nest(ir::Statement::If { condition, accept, reject })?,
        }
        Ok(())
    }

    fn nest(&mut self, statement: ir::Statement) -> Result<()> {
        if let ir::Statement::Loop { continuing, .. } = &statement {
            let mut discards = false;
            ir::walk(continuing, &mut |inner| discards |= matches!(inner, ir::Statement::Discard));
            if discards {
                bail!(self.at, "`clip` cannot be in the step of a `for` or the test of a `do`");
            }
        }
        if statement.depth() > bounds::NESTING {
            bail!(self.at, "conditions and loops nest more than {} deep", bounds::NESTING);
        }
        self.ir.push(statement);
        Ok(())
    }
}
