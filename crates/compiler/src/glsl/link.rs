//! Links shaders into a program. Each stage is merged, pruned, and then bound to its registers and uniforms.

mod aliases;
mod attributes;
mod globals;
mod merge;
mod parameters;
mod prune;
mod registers;
mod tables;
mod uniforms;
mod usage;
mod varyings;

use std::sync::Arc;

use super::log::{Log, Result, bail, tolerate};
use super::syntax::Storage;
use super::unit::Global;
use super::{Program, Shader, bounds};
use crate::ir::{self, Builder, Expression, Statement, Type, VariableId};
use crate::slot::{attribute, varying};
use crate::{Interface, Limits, ShaderKind, Stage};

/// A global variable of a stage, as all the shaders that declare it have it together.
struct Shared {
    global: Global,
    variable: VariableId,
    ty: Type,
    /// It is an array whose length comes from the indices that this stage uses.
    implicitly_sized: bool,
    /// Its value can affect what the stage produces.
    active: bool,
}

/// A stage on its way through the linker.
struct Draft {
    kind: ShaderKind,
    /// Its functions are complete. Its current block is the entry point, which is not.
    ir: Builder,
    globals: Vec<Shared>,
    interface: Interface,
    all_invariant: bool,
    uses_ftransform: bool,
}

impl Draft {
    /// The variables of one storage class that shaders declare themselves.
    fn declared(&self, storage: Storage) -> impl Iterator<Item = &Shared> {
        self.globals
            .iter()
            .filter(move |shared| shared.global.qualifiers.storage == storage && shared.global.builtin.is_none())
    }

    /// A variable, if the stage writes it.
    fn written(&self, name: &str) -> Option<VariableId> {
        let found = self.globals.iter().find(|shared| shared.global.written && shared.global.name == name);
        found.map(|shared| shared.variable)
    }

    fn walk(&self, mut visit: impl FnMut(&Statement)) {
        self.ir.module.functions.iter().for_each(|function| ir::walk(function, &mut visit));
    }
}

pub fn link(shaders: &[&Shader], bindings: &[(&str, u32)], limits: &Limits, log: &Log) -> Result<Program> {
    let mut vertex = draft(shaders, ShaderKind::Vertex, log)?;
    let mut fragment = draft(shaders, ShaderKind::Fragment, log)?;
    let mut program = Program::default();
    let storage = uniforms::lay_out(&vertex.iter().chain(&fragment).collect::<Vec<_>>(), limits, &mut program, log)?;
    let packing = varyings::pack(vertex.as_ref(), fragment.as_ref(), log)?;
    if let Some(vertex) = &mut vertex {
        let locations = attributes::locate(vertex, bindings, limits, &mut program)?;
        registers::bind(vertex, &locations, &packing);
    }
    if let Some(fragment) = &mut fragment {
        registers::bind(fragment, &[], &packing);
        let coordinates = (fragment.interface.inputs >> varying::TEX_COORD) as u8;
        let floats = packing.floats + 4 * coordinates.count_ones();
        if floats > limits.varying_floats {
            bail!(None, "the varyings take {floats} floats, and there are {}", limits.varying_floats);
        }
    }
    let finish = |mut draft: Draft| {
        parameters::bind(&mut draft, &storage, limits)?;
        check_size(&draft)?;
        Ok(Arc::new(Stage::new(draft.kind, draft.ir.finish(), draft.interface)))
    };
    program.vertex = vertex.map(finish).transpose()?;
    program.fragment = fragment.map(finish).transpose()?;
    let stages = program.vertex.iter().chain(&program.fragment);
    let samplers: usize = stages.map(|stage| stage.interface.samplers.len()).sum();
    if samplers > limits.image_units as usize {
        bail!(None, "the stages use {samplers} samplers, and there are {} texture image units", limits.image_units);
    }
    Ok(program)
}

fn draft(shaders: &[&Shader], kind: ShaderKind, log: &Log) -> Result<Option<Draft>> {
    let units: Vec<_> = shaders.iter().filter(|shader| shader.kind == kind).map(|shader| &shader.unit).collect();
    if units.is_empty() {
        return Ok(None);
    }
    let mut draft = merge::merge(kind, &units)?;
    if kind == ShaderKind::Vertex && draft.written("gl_Position").is_none() {
        tolerate!(log, None, "the vertex stage does not write `gl_Position`");
    }
    let (color, data) = (draft.written("gl_FragColor"), draft.written("gl_FragData"));
    if color.or(data).is_some()
        && draft
            .globals
            .iter()
            .any(|shared| shared.global.written && shared.global.qualifiers.storage == Storage::Color)
    {
        bail!(None, "the fragment stage writes both a built-in colour and one of its own");
    }
    match (color, data) {
        (Some(color), Some(data)) => {
            tolerate!(log, None, "the fragment stage writes both `gl_FragColor` and `gl_FragData`");
            aliases::make_first_element(&mut draft, color, data);
        }
        _ => draft.interface.broadcasts = color.is_some(),
    }
    aliases::copy_written_uniforms(&mut draft);
    prune::prune(&mut draft);
    let (mut discards, mut uses_ftransform) = (false, false);
    draft.walk(|statement| {
        discards |= matches!(statement, Statement::Discard);
        uses_ftransform |= matches!(statement, Statement::Let(_, Expression::FixedPosition));
    });
    draft.interface.discards = discards;
    draft.interface.inputs = u64::from(uses_ftransform) << attribute::POSITION;
    Ok(Some(Draft { uses_ftransform, ..draft }))
}

/// Refuses what a driver could not compile: drivers inline every call, and give each invocation its own variables.
fn check_size(draft: &Draft) -> Result<()> {
    let (kind, module) = (draft.kind, &draft.ir.module);
    // The size and the depth of each function so far, with its calls inlined.
    let mut extents: Vec<(u64, usize)> = Vec::new();
    for function in module.functions.iter().chain([&draft.ir.block]) {
        let (size, depth) = inlined(function, &extents);
        if size > bounds::INLINED_STATEMENTS {
            bail!(
                None,
                "the {kind} stage has more than {} operations once calls are inlined",
                bounds::INLINED_STATEMENTS
            );
        } else if depth > bounds::CALL_NESTING {
            bail!(None, "calls and statements nest more than {} deep in the {kind} stage", bounds::CALL_NESTING);
        }
        extents.push((size, depth));
    }
    if module.variables.iter().map(|variable| u64::from(variable.ty.components())).sum::<u64>()
        > bounds::STAGE_COMPONENTS
    {
        bail!(None, "the variables of the {kind} stage hold more than {} scalars", bounds::STAGE_COMPONENTS);
    }
    Ok(())
}

fn inlined(block: &ir::Block, functions: &[(u64, usize)]) -> (u64, usize) {
    let (mut size, mut deepest) = (block.len() as u64, 0);
    for statement in block {
        let mut add = |(inner, depth): (u64, usize)| (size, deepest) = (size + inner, deepest.max(depth + 1));
        if let Statement::Call(callee) = statement {
            add(functions[callee.0 as usize]);
        }
        for inner in statement.blocks().into_iter().flatten() {
            add(inlined(inner, functions));
        }
    }
    (size, deepest)
}
