//! Links shaders into a program. Each stage is merged, pruned, and then bound to its registers and uniforms.

mod aliases;
mod attributes;
mod blocks;
mod capture;
mod colors;
mod globals;
mod indexed;
mod merge;
mod parameters;
mod prune;
mod registers;
mod std140;
mod tables;
mod uniforms;
mod usage;
mod varyings;

use std::sync::Arc;

use super::dialect::Version;
use super::log::{Log, Result, bail, tolerate};
use super::syntax::Storage;
use super::unit::{Global, InterfaceBlock};
use super::{Bindings, Program, Shader, bounds};
use crate::ir::{self, Builder, Expression, Statement, Type, VariableId};
use crate::slot::{attribute, varying};
use crate::{Interface, Limits, ShaderKind, Stage};
use varyings::Packing;

/// A global variable of a stage, as all the shaders that declare it have it together.
struct Shared {
    global: Global,
    variable: VariableId,
    ty: Type,
    /// It is an array whose length comes from the indices that this stage uses.
    implicitly_sized: bool,
    /// Its value can affect what the stage produces.
    active: bool,
    /// Transform feedback records it.
    captured: bool,
}

/// A stage on its way through the linker.
struct Draft {
    kind: ShaderKind,
    /// Its functions are complete. Its current block is the entry point, which is not.
    ir: Builder,
    /// In the order of their variables.
    globals: Vec<Shared>,
    blocks: Vec<InterfaceBlock>,
    /// The highest of its shaders'.
    version: Version,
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

    fn named(&self, name: &str) -> Option<&Shared> {
        self.globals.iter().find(|shared| shared.global.name == name)
    }

    fn member(&self, variable: VariableId) -> &Shared {
        &self.globals[self.globals.partition_point(|shared| shared.variable < variable)]
    }

    /// The type that an input has for one vertex.
    fn input_type(&self, input: &Shared) -> Type {
        if self.interface.geometry.is_some() { input.ty.part(0) } else { input.ty.clone() }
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

pub fn link(shaders: &[&Shader], bindings: &Bindings, limits: &Limits, log: &Log) -> Result<Program> {
    let mut program = Program::default();
    let mut draft = |kind| draft(shaders, kind, bindings, limits, &mut program, log);
    let mut vertex = draft(ShaderKind::Vertex)?;
    let mut geometry = if cfg!(feature = "gl3") { draft(ShaderKind::Geometry)? } else { None };
    let mut fragment = draft(ShaderKind::Fragment)?;
    if geometry.is_some() && vertex.is_none() {
        bail!(None, "a geometry shader needs a vertex shader");
    } else if limits.es && (vertex.is_none() || fragment.is_none()) {
        bail!(None, "a program of OpenGL ES needs both a vertex shader and a fragment shader");
    }
    let stages: Vec<_> = [&vertex, &geometry, &fragment].into_iter().flatten().collect();
    let storage = uniforms::lay_out(&stages, limits, &mut program, log)?;
    let members = if cfg!(feature = "gl3") { blocks::lay_out(&stages, &mut program)? } else { Default::default() };

    let to_geometry = varyings::pack(vertex.as_ref(), geometry.as_ref(), limits, log)?;
    let mut to_fragment = varyings::pack(geometry.as_ref().or(vertex.as_ref()), fragment.as_ref(), limits, log)?;
    if cfg!(feature = "gl3") && !bindings.captured.is_empty() {
        let Some(last) = geometry.as_mut().or(vertex.as_mut()) else {
            bail!(None, "transform feedback needs a vertex shader");
        };
        program.captured = capture::resolve(last, bindings, &mut to_fragment)?;
    }
    let (none, has_geometry) = (Packing::default(), geometry.is_some());
    if let Some(vertex) = &mut vertex {
        let locations = attributes::locate(vertex, bindings.attributes, limits, &mut program)?;
        registers::bind(vertex, &locations, &none, if has_geometry { &to_geometry } else { &to_fragment });
    }
    if let Some(geometry) = &mut geometry {
        registers::bind(geometry, &[], &to_geometry, &to_fragment);
    }
    if let Some(fragment) = &mut fragment {
        registers::bind(fragment, &[], &to_fragment, &none);
        check_inputs(
            fragment,
            &to_fragment,
            if has_geometry || fragment.version >= Version::V150 {
                limits.geometry_floats
            } else {
                limits.varying_floats
            },
        )?;
    }
    let finish = |mut draft: Draft| {
        parameters::bind(&mut draft, &storage, &members, limits)?;
        check_size(&draft)?;
        Ok(Arc::new(Stage::new(draft.kind, draft.ir.finish(), draft.interface)))
    };
    program.vertex = vertex.map(finish).transpose()?;
    program.geometry = geometry.map(finish).transpose()?;
    program.fragment = fragment.map(finish).transpose()?;
    let samplers: usize = program.stages().map(|stage| stage.interface.samplers.len()).sum();
    let units = limits.combined_image_units();
    if samplers > units as usize {
        bail!(None, "the stages use {samplers} samplers, and there are {units} texture image units");
    }
    Ok(program)
}

fn check_inputs(draft: &Draft, packing: &Packing, room: u32) -> Result<()> {
    let coordinates = (draft.interface.inputs >> varying::TEX_COORD) as u8;
    let floats = packing.floats + 4 * coordinates.count_ones();
    if floats > room {
        bail!(None, "the varyings take {floats} floats, and there are {room}");
    }
    Ok(())
}

fn draft(
    shaders: &[&Shader],
    kind: ShaderKind,
    bindings: &Bindings,
    limits: &Limits,
    program: &mut Program,
    log: &Log,
) -> Result<Option<Draft>> {
    let units: Vec<_> = shaders.iter().filter(|shader| shader.kind == kind).map(|shader| &shader.unit).collect();
    if units.is_empty() {
        return Ok(None);
    }
    let mut draft = merge::merge(kind, &units, log)?;
    let needs_position = !limits.es && shaders.iter().all(|shader| shader.unit.version < Version::V140);
    if kind == ShaderKind::Vertex && needs_position && draft.written("gl_Position").is_none() {
        tolerate!(log, None, "the vertex stage does not write `gl_Position`");
    }
    if draft.written("gl_ClipDistance").is_some() && draft.written("gl_ClipVertex").is_some() {
        tolerate!(log, None, "the {kind} stage writes both `gl_ClipDistance` and `gl_ClipVertex`");
    }
    if kind == ShaderKind::Fragment {
        program.outputs = colors::locate(&mut draft, bindings.outputs, limits)?;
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
    draft.interface.clips_position = kind != ShaderKind::Fragment && draft.version >= Version::V130;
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
