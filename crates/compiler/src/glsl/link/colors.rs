//! Gives a fragment stage's own outputs their draw buffers.

use super::Draft;
use crate::Limits;
use crate::glsl::Output;
use crate::glsl::log::{Result, bail};
use crate::glsl::syntax::Storage;
use crate::glsl::unit::Builtin;
use crate::ir::Type;
use crate::slot::result;

/// A layout comes before a binding. Outputs with neither take the free buffers in the order of their declarations.
pub fn locate(fragment: &mut Draft, bindings: &[(&str, u32, u32)], limits: &Limits) -> Result<Vec<Output>> {
    let mut colors = Vec::new();
    for shared in fragment.globals.iter_mut().filter(|shared| shared.global.qualifiers.storage == Storage::Color) {
        let (name, layout) = (&shared.global.name, shared.global.qualifiers.layout);
        let array_size = if let Type::Array(_, length) = shared.ty { Some(length) } else { None };
        let is_it = |bound: &str| bound == name || array_size.is_some() && bound.strip_suffix("[0]") == Some(name);
        let bound = bindings.iter().rfind(|(bound, ..)| is_it(bound)).map(|&(_, location, index)| (location, index));
        colors.push((
            layout.location.map(|location| (location, layout.index.unwrap_or(0))).or(bound),
            array_size,
            shared,
        ));
    }
    colors.sort_by_key(|(place, ..)| place.is_none());

    let (mut taken, mut outputs) = ([0_u64; 2], Vec::new());
    for (place, array_size, shared) in colors {
        let (name, count) = (&shared.global.name, array_size.unwrap_or(1));
        let room = |index| if index == 0 { limits.draw_buffers } else { 1 };
        let fits = |&(location, index): &(u32, u32)| index < 2 && location.saturating_add(count) <= room(index);
        let span = |location: u32| ((1 << count) - 1) << location;
        let free = || (0..room(0)).map(|location| (location, 0)).take_while(fits).find(|it| taken[0] & span(it.0) == 0);
        let Some((location, index)) = place.or_else(free).filter(fits) else {
            match place {
                Some((_, 1..)) => bail!(None, "`{name}` has index 1, which only the first draw buffer has"),
                _ => bail!(None, "`{name}` does not fit: the stage has no more than {} colours", limits.draw_buffers),
            }
        };
        if taken[index as usize] & span(location) != 0 {
            bail!(None, "`{name}` has the location of another output");
        }
        taken[index as usize] |= span(location);
        outputs.push(Output { name: name.clone(), array_size, location, index });
        let slot = if index == 0 { result::COLOR + location as usize } else { result::SECOND_COLOR };
        shared.global.builtin = Some(Builtin::Output(slot, count));
    }
    if taken[1] != 0 && taken[0] > 1 {
        bail!(None, "a stage with an output of index 1 has only the first draw buffer");
    }
    Ok(outputs)
}
