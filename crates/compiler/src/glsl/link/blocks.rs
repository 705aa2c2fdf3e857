//! Matches interface blocks among shaders and stages, and lays out and lists the uniform blocks.

use rustc_hash::FxHashMap;

use super::{Draft, std140};
use crate::glsl::builtin::variables::PER_VERTEX_NAMES;
use crate::glsl::log::{Log, Result, bail, tolerate};
use crate::glsl::syntax::{Packing, Storage};
use crate::glsl::unit::{InterfaceBlock, PER_VERTEX, Unit, element, holds};
use crate::glsl::{DataType, Member, Program, Uniform, UniformBlock, bounds};
use crate::ir::{Builder, Place, Step, Temp, Type, VariableId};
use crate::{Block, Interface, Limits};

fn same_members(a: &InterfaceBlock, b: &InterfaceBlock) -> bool {
    a.members.iter().map(|(name, _)| name).eq(b.members.iter().map(|(name, _)| name))
}

/// The blocks of a stage. `renamed` says what each unit's variables have become, and their types already agree.
pub fn unify(units: &[&Unit], renamed: &[Vec<VariableId>], log: &Log) -> Result<Vec<InterfaceBlock>> {
    let mut blocks: Vec<InterfaceBlock> = Vec::new();
    for (unit, renamed) in units.iter().zip(renamed) {
        for block in &unit.blocks {
            let (name, storage) = (&block.name, block.storage);
            let Some(earlier) = blocks.iter().find(|other| (&other.name, other.storage) == (name, storage)) else {
                let members = block.members.iter().map(|(name, id)| (name.clone(), renamed[id.0 as usize])).collect();
                blocks.push(InterfaceBlock { members, ..block.clone() });
                continue;
            };
            let form = |it: &InterfaceBlock| (it.packing, it.instance.is_some(), it.length.is_some(), it.implicit);
            let is_alike = same_members(earlier, block) && form(earlier) == form(block);
            if !is_alike && name != PER_VERTEX {
                bail!(None, "the block `{name}` is declared differently in two shaders");
            } else if !is_alike || storage != Storage::Uniform && earlier.instance != block.instance {
                tolerate!(log, None, "the block `{name}` is declared differently in two shaders");
            }
        }
    }
    let declares = |blocks: &[InterfaceBlock]| per_vertex(blocks, Storage::Output).is_some();
    let mentions = |unit: &Unit| unit.globals.values().any(|global| PER_VERTEX_NAMES.contains(&&*global.name));
    if declares(&blocks) && units.iter().any(|unit| mentions(unit) && !declares(&unit.blocks)) {
        tolerate!(log, None, "a shader uses the outputs of `{PER_VERTEX}` without declaring it, as another does");
    }
    Ok(blocks)
}

fn per_vertex(blocks: &[InterfaceBlock], storage: Storage) -> Option<&InterfaceBlock> {
    blocks.iter().find(|block| block.name == PER_VERTEX && block.storage == storage)
}

/// The members of the blocks that pass between two stages have the same names, in the same order.
pub fn check_between(writer: &Draft, reader: &Draft, log: &Log) -> Result<()> {
    for input in reader.blocks.iter().filter(|block| block.storage == Storage::Input) {
        let output = writer.blocks.iter().find(|block| block.storage == Storage::Output && block.name == input.name);
        if output.is_some_and(|output| !same_members(output, input)) {
            let (name, from, to) = (&input.name, writer.kind, reader.kind);
            tolerate!(log, None, "the block `{name}` has other members in the {from} stage than in the {to} stage");
        }
    }
    Ok(())
}

/// Where a member of a uniform block lies.
#[derive(Clone, Copy)]
pub struct Placed {
    /// The block, or the first element of an array of them.
    block: Block,
    is_array: bool,
    offset: u32,
    row_major: bool,
}

/// By the names of their globals.
pub type Members = FxHashMap<String, Placed>;

/// All that must be alike where two stages declare a uniform block.
#[derive(PartialEq)]
struct Shape<'a> {
    packing: Packing,
    length: Option<u32>,
    /// The name, the type, and whether it has matrices that are stored row by row.
    members: Vec<(&'a str, Type, bool)>,
}

impl<'a> Shape<'a> {
    fn of(stage: &'a Draft, block: &InterfaceBlock) -> Self {
        let members = block.members.iter().map(|&(_, variable)| {
            let shared = stage.member(variable);
            let ty = if block.length.is_some() { shared.ty.part(0) } else { shared.ty.clone() };
            let has_matrix = holds(&ty, |leaf| matches!(leaf, Type::Matrix { .. }));
            (&*shared.global.name, ty, has_matrix && shared.global.qualifiers.layout.row_major == Some(true))
        });
        Shape { packing: block.packing, length: block.length, members: members.collect() }
    }
}

/// Lists the blocks and their members in `program`. All that are declared are active, as a shared layout demands.
pub fn lay_out(stages: &[&Draft], program: &mut Program) -> Result<Members> {
    let (mut known, mut members) = (FxHashMap::<&str, (Shape, usize)>::default(), Members::default());
    for stage in stages {
        let blocks = || stage.blocks.iter().filter(|block| block.storage == Storage::Uniform);
        if blocks().map(|block| block.length.unwrap_or(1)).sum::<u32>() > Limits::UNIFORM_BLOCKS {
            bail!(None, "the {} stage has more than {} uniform blocks", stage.kind, Limits::UNIFORM_BLOCKS);
        }
        for block in blocks() {
            let shape = Shape::of(stage, block);
            let first = match known.get(&*block.name) {
                Some((earlier, first)) if *earlier == shape => *first,
                Some(_) => bail!(None, "the block `{}` is declared differently in two stages", block.name),
                None => list(&block.name, &shape, program, &mut members)?,
            };
            let elements = &mut program.blocks[first..][..block.length.unwrap_or(1) as usize];
            elements.iter_mut().for_each(|element| element.stages.push(stage.kind));
            known.insert(&block.name, (shape, first));
        }
    }
    Ok(members)
}

/// Returns the index of the block's first element.
fn list(name: &str, shape: &Shape, program: &mut Program, members: &mut Members) -> Result<usize> {
    let (offsets, size) = std140::offsets(shape.members.iter().map(|(_, ty, row_major)| (ty, *row_major)));
    if size > Limits::UNIFORM_BLOCK_SIZE {
        bail!(None, "the block `{name}` takes {size} bytes, and a block has at most {}", Limits::UNIFORM_BLOCK_SIZE);
    }
    let (block, first) = (Block { index: program.blocks.len() as u32, size }, program.uniforms.len());
    let mut name_bytes = program.uniforms.iter().map(|uniform| uniform.name.len()).sum();
    for (&(name, ref ty, row_major), offset) in shape.members.iter().zip(offsets) {
        let placed = Placed { block, is_array: shape.length.is_some(), offset, row_major };
        members.insert(name.into(), placed);
        list_member(name.into(), ty, placed, &mut program.uniforms, &mut name_bytes)?;
    }
    let uniforms = first as u32..program.uniforms.len() as u32;
    program.blocks.extend((0..shape.length.unwrap_or(1)).map(|index| UniformBlock {
        name: shape.length.map_or_else(|| name.into(), |_| format!("{name}[{index}]")),
        size,
        uniforms: uniforms.clone(),
        stages: Vec::new(),
    }));
    Ok(block.index as usize)
}

/// Adds a member, or each leaf of one that holds structs.
fn list_member(name: String, ty: &Type, at: Placed, uniforms: &mut Vec<Uniform>, name_bytes: &mut usize) -> Result<()> {
    *name_bytes += name.len();
    if *name_bytes > bounds::UNIFORM_NAME_BYTES {
        bail!(None, "the names of the uniforms take more than {} bytes", bounds::UNIFORM_NAME_BYTES);
    }
    let Some(data) = DataType::of(element(ty)) else {
        for (index, offset) in (0..).zip(std140::part_offsets(ty, at.row_major)) {
            let part_name = match ty {
                Type::Struct(record) => format!("{name}.{}", record.fields[index as usize].name),
                _ => format!("{name}[{index}]"),
            };
            list_member(part_name, &ty.part(index), Placed { offset: at.offset + offset, ..at }, uniforms, name_bytes)?;
        }
        return Ok(());
    };
    let array_size = if let Type::Array(_, length) = *ty { Some(length) } else { None };
    let is_matrix = matches!(data, DataType::Matrix { .. });
    let member = Some(Member {
        block: at.block.index,
        offset: at.offset,
        array_stride: array_size.map_or(0, |_| std140::stride(element(ty), at.row_major)),
        matrix_stride: if is_matrix { std140::MATRIX_STRIDE } else { 0 },
        row_major: is_matrix && at.row_major,
    });
    let name = if array_size.is_some() { name + "[0]" } else { name };
    uniforms.push(Uniform { name, ty: data, array_size, active_size: array_size.unwrap_or(1), slot: None, member });
    Ok(())
}

impl Placed {
    /// Reads a part of the member, and lists its block in the interface.
    pub fn load(mut self, ir: &mut Builder, interface: &mut Interface, place: &Place) -> Temp {
        let (mut ty, mut path) = (ir.module.variables[place.variable.0 as usize].ty.clone(), &place.path[..]);
        if let (true, [Step::Constant(element), rest @ ..]) = (self.is_array, path) {
            self.block.index += element;
            (ty, path) = (ty.part(0), rest);
        }
        let block = interface.blocks.iter().position(|listed| *listed == self.block).unwrap_or_else(|| {
            interface.blocks.push(self.block);
            interface.blocks.len() - 1
        });
        std140::Address { block: block as u32, offset: self.offset, moved: None, row_major: self.row_major }
            .load(ir, ty, path)
    }
}
