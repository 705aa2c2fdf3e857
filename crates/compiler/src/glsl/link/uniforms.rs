//! Lays out the program's uniform storage, and lists the active uniforms.

use rustc_hash::FxHashMap;

use super::globals::common_initializer;
use super::usage::Usage;
use super::{Draft, Shared};
use crate::glsl::log::{Log, Result, bail, tolerate};
use crate::glsl::syntax::Storage;
use crate::glsl::unit::{Initializer, element, slots};
use crate::glsl::{DataType, Program, Uniform, bounds};
use crate::ir::Type;
use crate::{Limits, ShaderKind};

/// The first slot of each active uniform that the shaders declare.
pub type Layout = FxHashMap<String, u32>;

/// A uniform as the stages have it together.
struct Merged<'a> {
    shared: &'a Shared,
    /// The stage that `shared` is from.
    kind: ShaderKind,
    initializer: Option<&'a Initializer>,
    active: bool,
}

pub fn lay_out(stages: &[&Draft], limits: &Limits, program: &mut Program, log: &Log) -> Result<Layout> {
    for stage in stages {
        let active = stage.declared(Storage::Uniform).filter(|shared| shared.active && shared.global.block.is_none());
        let components: u64 = active.map(|shared| u64::from(numbers(&shared.ty))).sum();
        if components > limits.uniform_components.into() {
            let (kind, limit) = (stage.kind, limits.uniform_components);
            bail!(None, "the {kind} stage uses {components} uniform components, and there are {limit}");
        }
    }
    let usage = Usage::of(stages);
    let mut layout = Layout::default();
    let mut list = List { uniforms: Vec::new(), name_bytes: 0 };
    // Programs expect to find a uniform that has an initializer, as other drivers keep it though nothing reads it.
    let is_kept =
        |merged: &Merged| merged.shared.global.block.is_none() && (merged.active || merged.initializer.is_some());
    for Merged { shared, initializer, .. } in merge(stages, log)?.into_iter().filter(is_kept) {
        let Shared { global, ty, .. } = shared;
        let first = global.builtin.is_none().then_some(program.storage.len() as u32);
        if let Some(first) = first {
            if first + slots(ty) > 4 * limits.uniform_components {
                bail!(None, "`{}` does not fit in the program's uniform storage", global.name);
            }
            layout.insert(global.name.clone(), first);
            match initializer {
                Some(Initializer::Constant(value)) => spread(ty, &value.words, &mut program.storage),
                _ => program.storage.resize((first + slots(ty)) as usize, [0; 4]),
            }
        }
        let active = if initializer.is_some() { vec![true; slots(ty) as usize] } else { usage.slots(&global.name, ty) };
        list.add(global.name.clone(), ty, first, &active)?;
    }
    let name = "gl_ModelViewProjectionMatrix";
    if stages.iter().any(|stage| stage.uses_ftransform) && list.uniforms.iter().all(|uniform| uniform.name != name) {
        list.add(name.into(), &Type::Matrix { columns: 4, rows: 4 }, None, &[true; 4])?;
    }
    program.uniforms = list.uniforms;
    Ok(layout)
}

fn merge<'a>(stages: &[&'a Draft], log: &Log) -> Result<Vec<Merged<'a>>> {
    let (mut merged, mut by_name) = (Vec::<Merged>::new(), FxHashMap::default());
    let globals = stages.iter().flat_map(|stage| stage.globals.iter().map(|shared| (stage.kind, shared)));
    for (kind, shared) in globals.filter(|(_, shared)| shared.global.qualifiers.storage == Storage::Uniform) {
        let name = &shared.global.name;
        let index = *by_name.entry(name).or_insert(merged.len());
        let Some(earlier) = merged.get_mut(index) else {
            merged.push(Merged {
                shared,
                kind,
                initializer: shared.global.initializer.as_ref(),
                active: shared.active,
            });
            continue;
        };
        if earlier.shared.global.block != shared.global.block {
            bail!(None, "the uniform `{name}` is not in the same block in all stages");
        } else if !same_type(earlier.shared, shared) {
            let (first, own) = (&earlier.shared.ty, &shared.ty);
            let fault = format!("`{name}` is `{first}` in the {} stage and `{own}` in the {kind} stage", earlier.kind);
            if earlier.active && shared.active {
                bail!(None, "{fault}");
            }
            tolerate!(log, None, "{fault}");
            if shared.active {
                *earlier = Merged { shared, kind, initializer: shared.global.initializer.as_ref(), active: true };
            }
            continue;
        }
        let (first, own) = (&earlier.shared.global, &shared.global);
        if first.used && own.used && first.precision != own.precision {
            tolerate!(log, None, "`{name}` has another precision in each of the stages");
        }
        earlier.initializer = common_initializer(&earlier.shared.global, &shared.global)?;
        earlier.active |= shared.active;
        if shared.ty.parts() > earlier.shared.ty.parts() {
            earlier.shared = shared;
        }
    }
    Ok(merged)
}

/// An array that one stage gives no size may be shorter there than in the other.
pub fn same_type(a: &Shared, b: &Shared) -> bool {
    match (&a.ty, &b.ty) {
        (Type::Array(first, m), Type::Array(second, n)) => {
            first == second && (m == n || if m < n { a.implicitly_sized } else { b.implicitly_sized })
        }
        (first, second) => first == second,
    }
}

/// How many components count against the limit. Samplers have a limit of their own.
fn numbers(ty: &Type) -> u32 {
    match ty {
        Type::Sampler(_) => 0,
        Type::Array(element, length) => numbers(element) * length,
        Type::Struct(record) => record.fields.iter().map(|field| numbers(&field.ty)).sum(),
        _ => ty.components(),
    }
}

/// Appends the words of a value, a slot for each scalar, vector and column.
pub fn spread(ty: &Type, words: &[u32], storage: &mut Vec<[u32; 4]>) {
    match ty {
        Type::Scalar(_) | Type::Vector(..) => {
            storage.push(std::array::from_fn(|at| words.get(at).copied().unwrap_or(0)))
        }
        _ => (0..ty.parts()).for_each(|index| spread(&ty.part(index), &words[ty.part_range(index)], storage)),
    }
}

struct List {
    uniforms: Vec<Uniform>,
    name_bytes: usize,
}

impl List {
    /// Adds a uniform, or each leaf of one that holds structs, if any of its slots is `active`.
    fn add(&mut self, name: String, ty: &Type, mut slot: Option<u32>, mut active: &[bool]) -> Result<()> {
        let Some(last) = active.iter().rposition(|&active| active) else { return Ok(()) };
        self.name_bytes += name.len();
        if self.name_bytes > bounds::UNIFORM_NAME_BYTES {
            bail!(None, "the names of the uniforms take more than {} bytes", bounds::UNIFORM_NAME_BYTES);
        }
        if let Some(data) = DataType::of(element(ty)) {
            let active_size = last as u32 / data.slots() + 1;
            self.uniforms.push(match *ty {
                Type::Array(_, length) => {
                    Uniform { name: name + "[0]", ty: data, array_size: Some(length), active_size, slot, member: None }
                }
                _ => Uniform { name, ty: data, array_size: None, active_size, slot, member: None },
            });
            return Ok(());
        }
        for index in 0..ty.parts() {
            let part_name = match ty {
                Type::Struct(record) => format!("{name}.{}", record.fields[index as usize].name),
                _ => format!("{name}[{index}]"),
            };
            let part = ty.part(index);
            let (own, rest) = active.split_at(slots(&part) as usize);
            self.add(part_name, &part, slot, own)?;
            active = rest;
            slot = slot.map(|slot| slot + slots(&part));
        }
        Ok(())
    }
}
