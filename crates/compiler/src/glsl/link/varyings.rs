//! Matches the varyings of the two stages, and packs those that pass between them.

use rustc_hash::FxHashMap;

use super::{Draft, Shared};
use crate::glsl::log::{Log, Result, bail, tolerate};
use crate::glsl::syntax::Storage;
use crate::ir::{Type, VariableId};
use crate::slot::{Mask, varying};

/// The varyings that pass, one float after another. A slot is interpolated in one way, so those that are `centroid`
/// come last, and start a new one.
#[derive(Default)]
pub struct Packing {
    pub varyings: Vec<Packed>,
    pub floats: u32,
}

pub struct Packed {
    pub written: VariableId,
    pub read: VariableId,
    pub floats: u32,
    pub centroid: bool,
}

impl Packing {
    /// The floats of each slot from [`varying::USER`] on: a varying, and an index among its own floats.
    pub fn slots(&self) -> Vec<Vec<(&Packed, u32)>> {
        let mut slots = Vec::new();
        for centroid in [false, true] {
            let varyings = self.varyings.iter().filter(|varying| varying.centroid == centroid);
            let floats: Vec<_> = varyings.flat_map(|one| (0..one.floats).map(move |index| (one, index))).collect();
            slots.extend(floats.chunks(4).map(<[_]>::to_vec));
        }
        slots
    }

    pub fn centroid_slots(&self) -> Mask {
        (varying::USER..).zip(self.slots()).map(|(slot, floats)| Mask::from(floats[0].0.centroid) << slot).sum()
    }
}

pub fn pack(vertex: Option<&Draft>, fragment: Option<&Draft>, log: &Log) -> Result<Packing> {
    let mut packing = Packing::default();
    // Behind the fixed-function stage, a shader's own varyings are undefined.
    let (Some(vertex), Some(fragment)) = (vertex, fragment) else { return Ok(packing) };
    let outputs: FxHashMap<_, _> =
        vertex.declared(Storage::Varying).map(|shared| (&shared.global.name, shared)).collect();
    for input in fragment.declared(Storage::Varying) {
        let (name, output) = (&input.global.name, outputs.get(&input.global.name));
        if let Some(output) = output {
            if !same_type(output, input) {
                let fault =
                    format!("`{name}` is `{}` in the vertex stage and `{}` in the fragment stage", output.ty, input.ty);
                let is_vector = |ty: &Type| matches!(ty, Type::Scalar(_) | Type::Vector(..));
                if input.active && !(is_vector(&output.ty) && is_vector(&input.ty)) {
                    bail!(None, "{fault}");
                }
                tolerate!(log, None, "{fault}");
            } else if output.global.qualifiers.invariant != input.global.qualifiers.invariant && !vertex.all_invariant {
                tolerate!(log, None, "`{name}` is invariant in only one of the stages");
            }
        }
        match output {
            None if input.global.used => {
                tolerate!(log, None, "the fragment stage reads `{name}`, which the vertex stage lacks")
            }
            Some(output) if input.active => {
                if !output.global.written {
                    tolerate!(log, None, "the fragment stage reads `{name}`, which the vertex stage does not write");
                }
                packing.varyings.push(Packed {
                    written: output.variable,
                    read: input.variable,
                    floats: input.ty.components(),
                    centroid: input.global.qualifiers.centroid || output.global.qualifiers.centroid,
                });
                packing.floats += input.ty.components();
            }
            _ => {}
        }
        let room = 4 * (varying::CLIP_DISTANCES - varying::USER - 1) as u32;
        if packing.floats > room {
            bail!(None, "the varyings take more than {room} floats");
        }
    }
    Ok(packing)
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
