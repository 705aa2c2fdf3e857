//! Gives the active attributes their locations.

use std::cmp::Reverse;

use super::Draft;
use crate::Limits;
use crate::glsl::log::{Result, bail};
use crate::glsl::syntax::Storage;
use crate::glsl::unit::{Builtin, element, slots};
use crate::glsl::{Attribute, DataType, Program};
use crate::ir::{Type, VariableId};

/// Lists the attributes in `program`, and returns the location of each generic one.
pub fn locate(
    vertex: &Draft,
    bindings: &[(&str, u32)],
    limits: &Limits,
    program: &mut Program,
) -> Result<Vec<(VariableId, u32)>> {
    let (mut generic, attributes, mut conventional) = (Vec::new(), &mut program.attributes, 0);
    for shared in &vertex.globals {
        if let Some(ty) = DataType::of(element(&shared.ty))
            .filter(|_| shared.active && shared.global.qualifiers.storage == Storage::Attribute)
        {
            let name = &shared.global.name;
            if shared.global.builtin.is_none() {
                let bound = bindings.iter().rfind(|(bound, _)| bound == name).map(|&(_, location)| location);
                let bound = shared.global.qualifiers.layout.location.or(bound);
                generic.push((
                    bound,
                    slots(&shared.ty).min(limits.vertex_attribs + 1),
                    attributes.len(),
                    shared.variable,
                ));
            }
            conventional += u32::from(matches!(shared.global.builtin, Some(Builtin::Input(1.., _))));
            let array_size = if let Type::Array(_, length) = shared.ty { Some(length) } else { None };
            attributes.push(Attribute { name: name.clone(), ty, array_size, location: None });
        }
    }
    let has_position = |attributes: &[Attribute]| attributes.iter().any(|attribute| attribute.name == "gl_Vertex");
    if vertex.uses_ftransform && !has_position(attributes) {
        attributes.push(Attribute {
            name: "gl_Vertex".into(),
            ty: DataType::Float(4),
            array_size: None,
            location: None,
        });
    }
    // `gl_Vertex` is generic attribute 0 under another name.
    let position = u64::from(has_position(attributes));

    // Bound attributes go first, and then the widest, which are the hardest to fit.
    generic.sort_by_key(|&(bound, columns, ..)| (bound.is_none(), Reverse(columns)));
    let (mut taken, mut locations) = (position, Vec::new());
    for (bound, columns, index, variable) in generic {
        let span = |location: u32| ((1_u64 << columns) - 1) << location;
        let location = bound.or_else(|| (0..limits.vertex_attribs).find(|&location| taken & span(location) == 0));
        let attribute = &mut attributes[index];
        let Some(location) = location.filter(|location| location.saturating_add(columns) <= limits.vertex_attribs)
        else {
            bail!(None, "`{}` does not fit in the {} vertex attributes", attribute.name, limits.vertex_attribs);
        };
        taken |= span(location);
        attribute.location = Some(location);
        locations.push((variable, location));
    }
    let count = taken.count_ones() + conventional;
    if count > limits.vertex_attribs {
        bail!(None, "the vertex stage uses {count} attributes, and there are {}", limits.vertex_attribs);
    }
    Ok(locations)
}
