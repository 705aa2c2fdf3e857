//! Finds the varyings that transform feedback records, and gives registers to those that have none.

use std::ops::Range;

use super::Draft;
use super::varyings::{Packing, Wire};
use crate::Limits;
use crate::glsl::log::{Result, bail};
use crate::glsl::syntax::{Interpolation, Storage};
use crate::glsl::unit::{Builtin, element};
use crate::glsl::{Bindings, Captured, DataType};
use crate::ir::Type;
use crate::slot::varying;

pub fn resolve(stage: &mut Draft, bindings: &Bindings, packing: &mut Packing) -> Result<Vec<Captured>> {
    if bindings.separate && bindings.captured.len() > Limits::SEPARATE_ATTRIBS as usize {
        bail!(None, "transform feedback has only {} buffers", Limits::SEPARATE_ATTRIBS);
    }
    let (mut captured, mut taken) = (Vec::new(), Vec::<(usize, Range<usize>)>::new());
    for &name in bindings.captured {
        let Some((index, ty, scalars)) = find(stage, name) else {
            bail!(None, "transform feedback asks for `{name}`, which is no output of the {} stage", stage.kind);
        };
        let Some(data) = DataType::of(element(&ty)) else {
            bail!(None, "transform feedback cannot record `{name}`, which is `{ty}`: name its parts");
        };
        if taken.iter().any(|(other, range)| *other == index && range.start < scalars.end && scalars.start < range.end)
        {
            bail!(None, "transform feedback asks for `{name}` more than once");
        }
        taken.push((index, scalars.clone()));
        let (count, room) = match bindings.separate {
            true => (scalars.len(), Limits::SEPARATE_COMPONENTS),
            false => (taken.iter().map(|(_, range)| range.len()).sum(), Limits::INTERLEAVED_COMPONENTS),
        };
        if count > room as usize {
            bail!(None, "with `{name}`, a buffer of transform feedback takes {count} components, and there are {room}");
        }

        let shared = &mut stage.globals[index];
        shared.captured = true;
        let register = |scalar: usize| match shared.global.builtin {
            // The clip distances lie four to a slot, as the components of vectors do.
            Some(Builtin::Output(slot, _)) => Ok((slot + scalar / 4, scalar % 4)),
            _ => {
                let is_it = |wire: &Wire| (wire.written, wire.index as usize) == (shared.variable, scalar);
                let mut slots = (varying::USER..).zip(&packing.slots);
                match slots.find_map(|(slot, held)| Some((slot, held.wires.iter().position(is_it)?))) {
                    Some(passed) => Ok(passed),
                    None => {
                        let wire = Wire::new(shared.variable, None, scalar as u32, &shared.ty, true);
                        packing.add(wire, (Interpolation::Flat, false))
                    }
                }
            }
        };
        let components = scalars.map(register).map(|place| place.map(|(slot, at)| (slot as u8, at as u8)));
        let size = if let Type::Array(_, length) = ty { length } else { 1 };
        captured.push(Captured { name: name.into(), ty: data, size, components: components.collect::<Result<_>>()? });
    }
    Ok(captured)
}

/// Takes `[3]` from the start of `text`.
fn subscript(text: &mut &str) -> Option<u32> {
    let (digits, rest) = text.strip_prefix('[')?.split_once(']')?;
    let index = digits.parse().ok().filter(|index: &u32| index.to_string() == digits)?;
    *text = rest;
    Some(index)
}

fn identifier<'a>(text: &mut &'a str) -> &'a str {
    let word;
    (word, *text) = text.split_at(text.find(['.', '[']).unwrap_or(text.len()));
    word
}

/// Which global a name such as `Block[1].member.field[2]` is in, the type of that part, and which scalars it has.
fn find(stage: &Draft, mut rest: &str) -> Option<(usize, Type, Range<usize>)> {
    let mut name = identifier(&mut rest).to_owned();
    let mut instances =
        stage.blocks.iter().filter(|block| block.storage == Storage::Output && block.instance.is_some());
    let mut instance = None;
    if let Some(block) = instances.find(|block| block.name == name) {
        instance = if block.length.is_some() { Some(subscript(&mut rest)?) } else { None };
        rest = rest.strip_prefix('.')?;
        name = format!("{name}.{}", identifier(&mut rest));
    }
    let is_it =
        |shared: &super::Shared| shared.global.qualifiers.storage == Storage::Output && shared.global.name == name;
    let index = stage.globals.iter().position(is_it)?;
    let (mut ty, mut start) = (stage.globals[index].ty.clone(), 0);
    if ty.components() > crate::glsl::bounds::TYPE_COMPONENTS {
        return None;
    }
    while instance.is_some() || !rest.is_empty() {
        let part = match &ty {
            Type::Array(_, length) => {
                instance.take().or_else(|| subscript(&mut rest)).filter(|index| index < length)?
            }
            Type::Struct(record) => {
                rest = rest.strip_prefix('.')?;
                let name = identifier(&mut rest);
                record.fields.iter().position(|field| field.name == name)? as u32
            }
            _ => return None,
        };
        (start, ty) = (start + ty.part_range(part).start, ty.part(part));
    }
    let scalars = start..start + ty.components() as usize;
    Some((index, ty, scalars))
}
