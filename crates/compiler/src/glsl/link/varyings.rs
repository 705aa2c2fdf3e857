//! Matches the varyings of two stages, and packs those that pass between them.

use rustc_hash::FxHashMap;

use super::uniforms::same_type;
use super::{Draft, Shared, blocks};
use crate::glsl::dialect::Version;
use crate::glsl::log::{Log, Result, bail, tolerate};
use crate::glsl::syntax::{Interpolation, Storage};
use crate::ir::{Scalar, Step, Type, VariableId};
use crate::slot::varying;
use crate::{Limits, ShaderKind};

/// How many slots there are for a program's own varyings.
const ROOM: usize = varying::CLIP_DISTANCES - varying::USER;

/// The varyings that pass, one scalar after another.
#[derive(Default)]
pub struct Packing {
    /// From [`varying::USER`] on.
    pub slots: Vec<Slot>,
    /// How many scalars the later stage reads.
    pub floats: u32,
}

/// A slot is interpolated in one way.
pub struct Slot {
    pub interpolation: Interpolation,
    pub centroid: bool,
    pub wires: Vec<Wire>,
}

/// One scalar of a varying.
#[derive(Clone, Copy)]
pub struct Wire {
    pub written: VariableId,
    /// Absent if only transform feedback wants it.
    pub read: Option<VariableId>,
    /// Among the varying's own scalars.
    pub index: u32,
    /// What the register holds.
    pub scalar: Scalar,
}

impl Packing {
    /// Returns the slot and the component that it gets.
    pub fn add(&mut self, wire: Wire, (interpolation, centroid): (Interpolation, bool)) -> Result<(usize, usize)> {
        let fits =
            |slot: &Slot| (slot.interpolation, slot.centroid) == (interpolation, centroid) && slot.wires.len() < 4;
        if !self.slots.last().is_some_and(fits) {
            self.slots.push(Slot { interpolation, centroid, wires: Vec::new() });
        }
        let last = self.slots.len() - 1;
        if last >= ROOM {
            bail!(None, "the varyings take more than {} floats", 4 * ROOM);
        }
        self.slots[last].wires.push(wire);
        Ok((varying::USER + last, self.slots[last].wires.len() - 1))
    }
}

/// The way to the `index`th scalar of a type, if it has so many, and the kind of that scalar.
pub fn scalar_at(ty: &Type, mut index: u32) -> Option<(Vec<Step>, Scalar)> {
    let (mut ty, mut path) = (ty.clone(), Vec::new());
    while ty.parts() > 0 {
        let part = match &ty {
            Type::Struct(_) => (0..ty.parts()).find(|&part| ty.part_range(part).contains(&(index as usize)))?,
            _ => Some(index / ty.part(0).components()).filter(|&part| part < ty.parts())?,
        };
        index -= ty.part_range(part).start as u32;
        path.push(Step::Constant(part));
        ty = ty.part(part);
    }
    Some((path, ty.scalar().filter(|_| index == 0)?))
}

impl Wire {
    /// `ty` is that of the varying, and with `keeps_bits` its integers do not become floats.
    pub fn new(written: VariableId, read: Option<VariableId>, index: u32, ty: &Type, keeps_bits: bool) -> Wire {
        let own = scalar_at(ty, index).map(|(_, scalar)| scalar);
        Wire { written, read, index, scalar: own.filter(|it| keeps_bits && it.is_integer()).unwrap_or(Scalar::Float) }
    }
}

pub fn pack(writer: Option<&Draft>, reader: Option<&Draft>, limits: &Limits, log: &Log) -> Result<Packing> {
    let mut packing = Packing::default();
    // Behind the fixed-function stage, a shader's own varyings are undefined.
    let (Some(writer), Some(reader)) = (writer, reader) else { return Ok(packing) };
    if cfg!(feature = "gl3") {
        blocks::check_between(writer, reader, log)?;
        check_colors(writer, reader, log)?;
        if limits.es {
            check_invariance(writer, reader, log)?;
        }
    }
    let outputs: FxHashMap<_, _> =
        writer.declared(Storage::Output).map(|shared| (shared.global.link_name(), shared)).collect();
    let (from, to, mut passed) = (writer.kind, reader.kind, Vec::new());
    for input in reader.declared(Storage::Input) {
        let name = &input.global.name;
        let Some(output) = outputs.get(&input.global.link_name()) else {
            if input.global.used {
                tolerate!(log, None, "the {to} stage reads `{name}`, which the {from} stage lacks");
            }
            continue;
        };
        check_pair(writer, output, reader, input, log)?;
        if input.active {
            if !output.global.written && writer.version.max(reader.version) < Version::V130 && !limits.es {
                tolerate!(log, None, "the {to} stage reads `{name}`, which the {from} stage does not write");
            }
            let [own, other] = [input, output].map(|shared| shared.global.qualifiers);
            let manner = match own.interpolation.or(other.interpolation).unwrap_or_default() {
                _ if to == ShaderKind::Geometry => Default::default(),
                Interpolation::Flat => (Interpolation::Flat, false),
                interpolation => (interpolation, own.centroid || other.centroid),
            };
            passed.push((manner, output, input));
        }
    }
    passed.sort_by_key(|&(manner, ..)| manner);
    for (manner, output, input) in passed {
        let ty = reader.input_type(input);
        for index in 0..ty.components() {
            packing
                .add(Wire::new(output.variable, Some(input.variable), index, &ty, input.global.keeps_bits), manner)?;
            packing.floats += 1;
        }
    }
    Ok(packing)
}

fn check_pair(writer: &Draft, output: &Shared, reader: &Draft, input: &Shared, log: &Log) -> Result<()> {
    let (name, ty) = (&input.global.name, reader.input_type(input));
    let is_exact = reader.kind == ShaderKind::Geometry || input.global.block.is_some();
    let [own, other] = [input, output].map(|shared| shared.global.qualifiers);
    if if is_exact { output.ty != ty } else { !same_type(output, input) } {
        let fault =
            format!("`{name}` is `{}` in the {} stage and `{ty}` in the {} stage", output.ty, writer.kind, reader.kind);
        let is_vector = |ty: &Type| matches!(ty, Type::Scalar(_) | Type::Vector(..));
        if input.active && !(is_vector(&output.ty) && is_vector(&ty)) {
            bail!(None, "{fault}");
        }
        tolerate!(log, None, "{fault}");
    } else if own.invariant != other.invariant && !writer.all_invariant {
        tolerate!(log, None, "`{name}` is invariant in only one of the stages");
    } else if own.interpolation.unwrap_or_default() != other.interpolation.unwrap_or_default() {
        tolerate!(log, None, "`{name}` has another interpolation in each of the stages");
    }
    Ok(())
}

/// In GLSL ES a built-in input can be invariant only if the output that it comes from is.
fn check_invariance(writer: &Draft, reader: &Draft, log: &Log) -> Result<()> {
    let is_invariant = |draft: &Draft, name| draft.named(name).is_some_and(|it| it.global.qualifiers.invariant);
    for (output, input) in [("gl_Position", "gl_FragCoord"), ("gl_PointSize", "gl_PointCoord")] {
        if is_invariant(reader, input) && !is_invariant(writer, output) && !writer.all_invariant {
            tolerate!(log, None, "`{input}` is invariant, and `{output}` is not");
        }
    }
    Ok(())
}

/// The built-in colours must agree even in whether they have a qualifier, since the shade model rules those without.
fn check_colors(writer: &Draft, reader: &Draft, log: &Log) -> Result<()> {
    for color in ["Color", "SecondaryColor"] {
        let Some(input) = reader.named(&format!("gl_{color}")).filter(|input| input.global.used) else { continue };
        for output in ["Front", "Back"].into_iter().filter_map(|side| writer.named(&format!("gl_{side}{color}"))) {
            if output.global.written && output.global.qualifiers.interpolation != input.global.qualifiers.interpolation
            {
                tolerate!(log, None, "`{}` and `gl_{color}` have different interpolations", output.global.name);
            }
        }
    }
    Ok(())
}
