//! Merges the shaders of a stage into one module: resolves calls, refuses recursion, and keeps what `main` reaches.

use rustc_hash::FxHashMap;

use super::{Draft, blocks, globals, prune};
use crate::glsl::check::agree;
use crate::glsl::log::{Log, Result, bail};
use crate::glsl::syntax::{Layout, Storage};
use crate::glsl::unit::{Function, Initializer, Unit};
use crate::ir::{self, Block, Builder, FunctionId, Statement, Type, VariableId};
use crate::{Geometry, Interface, ShaderKind};

/// A function, by its unit and its place there.
type Key = (usize, FunctionId);

struct Functions<'a> {
    units: &'a [&'a Unit],
    definitions: FxHashMap<(&'a str, Vec<&'a Type>), Key>,
}

impl<'a> Functions<'a> {
    fn new(units: &'a [&'a Unit]) -> Result<Self> {
        let mut functions = Functions { units, definitions: FxHashMap::default() };
        for key in functions.all() {
            let function = functions.get(key);
            if function.defined && functions.definitions.insert(function.signature(), key).is_some() {
                bail!(None, "`{}` is defined in two shaders", function.name);
            }
        }
        Ok(functions)
    }

    fn all(&self) -> impl Iterator<Item = Key> + use<'a> {
        let units = self.units.iter().enumerate();
        units.flat_map(|(index, unit)| (0..unit.functions.len() as u32).map(move |id| (index, FunctionId(id))))
    }

    fn get(&self, (unit, id): Key) -> &'a Function {
        &self.units[unit].functions[id.0 as usize]
    }

    fn definition(&self, key: Key) -> Option<Key> {
        self.definitions.get(&self.get(key).signature()).copied()
    }

    /// A function that has no definition stands for itself.
    fn resolve(&self, key: Key) -> Key {
        self.definition(key).unwrap_or(key)
    }

    /// The functions that `roots` reach, callees first.
    fn order(&self, roots: impl IntoIterator<Item = Key>) -> Result<Vec<Key>> {
        let mut finished = FxHashMap::default();
        let mut order = Vec::new();
        let mut work: Vec<_> = roots.into_iter().map(|key| (key, false)).collect();
        while let Some((key, leaving)) = work.pop() {
            let key = self.resolve(key);
            match finished.get(&key) {
                Some(true) => {}
                Some(false) if leaving => {
                    finished.insert(key, true);
                    order.push(key);
                }
                Some(false) => bail!(None, "`{}` calls itself, and GLSL has no recursion", self.get(key).name),
                None => {
                    finished.insert(key, false);
                    work.push((key, true));
                    work.extend(self.get(key).calls.iter().map(|&callee| ((key.0, callee), false)));
                }
            }
        }
        Ok(order)
    }

    /// Makes each prototype pass its arguments and its result through the variables of the definition.
    fn share_variables(&self, variables: &mut [Vec<VariableId>]) -> Result<()> {
        let own = |function: &'a Function| {
            function.parameters.iter().map(|parameter| parameter.variable).chain(function.result_variable)
        };
        for key in self.all() {
            let Some(definition) = self.definition(key) else { continue };
            let (declared, defined) = (self.get(key), self.get(definition));
            if !declared.agrees_with(defined) {
                bail!(None, "`{}` has another result type or other qualifiers in another shader", declared.name);
            }
            for (from, to) in own(declared).zip(own(defined)) {
                variables[key.0][from.0 as usize] = variables[definition.0][to.0 as usize];
            }
        }
        Ok(())
    }
}

/// The layout that the shaders of a geometry stage declare among them.
fn geometry(units: &[&Unit]) -> Result<Geometry> {
    let mut all = Layout::default();
    for Unit { layout, .. } in units {
        if !(agree(&mut all.input, layout.input)
            && agree(&mut all.output, layout.output)
            && agree(&mut all.max_vertices, layout.max_vertices))
        {
            bail!(None, "two geometry shaders declare different layouts");
        }
    }
    match (all.input, all.output, all.max_vertices) {
        (Some(input), Some(output), Some(max_vertices)) => Ok(Geometry { input, output, max_vertices }),
        (None, ..) => bail!(None, "the geometry stage does not declare its input primitive"),
        (_, None, _) => bail!(None, "the geometry stage does not declare its output primitive"),
        _ => bail!(None, "the geometry stage does not declare `max_vertices`"),
    }
}

/// The last function of the result sets the globals and calls `main`.
pub fn merge(kind: ShaderKind, units: &[&Unit], log: &Log) -> Result<Draft> {
    let mut ir = Builder::default();
    let geometry = (cfg!(feature = "gl3") && kind == ShaderKind::Geometry).then(|| geometry(units)).transpose()?;
    let (globals, mut variables) = globals::unify(&mut ir, units, geometry.map(|layout| layout.input.vertices()))?;
    let blocks = if cfg!(feature = "gl3") { blocks::unify(units, &variables, log)? } else { Vec::new() };
    let functions = Functions::new(units)?;
    functions.share_variables(&mut variables)?;
    // Recursion is an error even where nothing calls it.
    functions.order(functions.all())?;
    let Some(&main) = functions.definitions.get(&("main", Vec::new())) else {
        bail!(None, "the {kind} stage has no `main`");
    };
    let setup_calls =
        units.iter().enumerate().flat_map(|(index, unit)| unit.setup_calls.iter().map(move |&id| (index, id)));
    let order = functions.order(setup_calls.chain([main]))?;
    let ids: FxHashMap<Key, FunctionId> = order.iter().copied().zip((0..).map(FunctionId)).collect();

    let mut first_temps = Vec::new();
    for unit in units {
        first_temps.push(ir.module.temporaries.len() as u32);
        ir.module.temporaries.extend_from_slice(&unit.module.temporaries);
    }
    let import = |unit: usize, block: &Block| {
        let mut block = block.clone();
        ir::rewrite(&mut block, &mut |block| {
            for statement in block {
                statement.operands_mut().into_iter().for_each(|temp| temp.0 += first_temps[unit]);
                if let Some(place) = statement.place_mut() {
                    place.variable = variables[unit][place.variable.0 as usize];
                }
                match statement {
                    Statement::Let(temp, _) => temp.0 += first_temps[unit],
                    Statement::Call(id) => *id = ids[&functions.resolve((unit, *id))],
                    _ => {}
                }
            }
        });
        block
    };
    ir.module.functions =
        order.iter().map(|&(unit, id)| import(unit, &units[unit].module.functions[id.0 as usize])).collect();
    // Constant initializers come first, so that the others find them set whichever shader has them.
    for shared in globals.iter().filter(|shared| shared.global.qualifiers.storage == Storage::Plain) {
        if let Some(Initializer::Constant(value)) = &shared.global.initializer {
            let value = ir.constant(value.clone());
            ir.store(shared.variable, value);
        }
    }
    let mut start = std::mem::take(&mut ir.block);
    start.extend(units.iter().enumerate().flat_map(|(index, unit)| import(index, &unit.setup)));
    start.push(Statement::Call(ids[&main]));
    ir.module.functions.push(start);
    let reached = prune::drop_unreachable(&mut ir.module);
    let mut called = order.iter().zip(reached).filter(|(_, reached)| *reached).map(|(&key, _)| functions.get(key));
    if let Some(missing) = called.find(|function| !function.defined) {
        bail!(None, "`{}` is called in the {kind} stage, but never defined", missing.name);
    }
    let all_invariant = units.iter().any(|unit| unit.all_invariant);
    let version = units.iter().map(|unit| unit.version).max().unwrap_or_default();
    let interface = Interface { geometry, ..Interface::default() };
    Ok(Draft { kind, ir, globals, blocks, version, interface, all_invariant, uses_ftransform: false })
}
