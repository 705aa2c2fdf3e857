//! What a successful link makes: the stages, the locations of the uniforms, and their values.

use std::collections::HashMap;
use std::sync::Arc;

use parking_lot::Mutex;
use relicgl_compiler::Stage;
use relicgl_compiler::glsl::{self, DataType};

use super::{ActiveStage, ActiveStages, Storage};
use crate::gl::Result;
use crate::gl::state::COMBINED_UNITS;

pub(super) struct Executable {
    pub program: glsl::Program,
    /// Each captured varying has a buffer of its own.
    pub separate: bool,
    pub storage: Storage,
    /// The binding point of each uniform block.
    pub block_bindings: Mutex<Vec<u8>>,
    /// Indexed by location. An array's elements have consecutive locations, which programs take for granted. Those
    /// past the last active one are left vacant, so that counting on to them cannot reach another uniform.
    elements: Vec<Option<Element>>,
    /// The first location of each uniform, by its name without any final `[0]`.
    locations: HashMap<String, usize>,
}

/// A uniform, or one element of it.
#[derive(Clone, Copy)]
pub(super) struct Element {
    /// An index into the program's uniforms.
    pub uniform: usize,
    pub ty: DataType,
    pub slot: usize,
    /// For an array, how many active elements there are from this one on.
    pub remaining: Option<usize>,
}

/// `array` and 3, for `array[3]`.
fn subscripted(name: &str) -> Option<(&str, u32)> {
    let (array, digits) = name.strip_suffix(']')?.rsplit_once('[')?;
    Some((array, digits.parse::<u32>().ok().filter(|index| index.to_string() == digits)?))
}

/// Which element of a variable `name` stands for. The variable's own name stands for the first.
pub(super) fn element_named(name: &str, variable: &str, array_size: Option<u32>) -> Option<u32> {
    match subscripted(name) {
        Some((array, index)) => (array == variable && index < array_size?).then_some(index),
        None => (name == variable).then_some(0),
    }
}

impl Executable {
    fn active(&self, stage: &Arc<Stage>) -> ActiveStage {
        let blocks = stage.interface().blocks.iter().filter(|_| cfg!(feature = "gl3"));
        let block_bindings = blocks.map(|block| self.block_bindings.lock()[block.index as usize]).collect();
        ActiveStage { block_bindings, ..ActiveStage::new(stage, &self.storage) }
    }

    pub fn new(mut program: glsl::Program, separate: bool) -> Self {
        let (mut elements, mut locations) = (Vec::new(), HashMap::new());
        for (uniform, glsl::Uniform { name, ty, array_size, active_size, slot, .. }) in
            program.uniforms.iter().enumerate()
        {
            let Some(first) = slot else { continue };
            locations.insert(name.strip_suffix("[0]").unwrap_or(name).to_owned(), elements.len());
            elements.extend((0..array_size.unwrap_or(1)).map(|index| {
                (index < *active_size).then(|| Element {
                    uniform,
                    ty: *ty,
                    slot: (first + index * ty.slots()) as usize,
                    remaining: array_size.map(|_| (active_size - index) as usize),
                })
            }));
        }
        let storage = Arc::new(Mutex::new(std::mem::take(&mut program.storage)));
        let block_bindings = Mutex::new(vec![0; program.blocks.len()]);
        Self { program, separate, storage, block_bindings, elements, locations }
    }

    /// The location of `name`, `array` or `array[3]`.
    pub fn location(&self, name: &str) -> Option<usize> {
        let Some((array, index)) = subscripted(name) else { return self.locations.get(name).copied() };
        let (first, index) = (*self.locations.get(array)?, index as usize);
        (index < self.elements[first]?.remaining?).then(|| first + index)
    }

    #[inline]
    pub fn element(&self, location: i32) -> Result<Element> {
        let element = usize::try_from(location).ok().and_then(|location| self.elements.get(location));
        element
            .copied()
            .flatten()
            .ok_or_else(|| invalid_operation!("the program has no uniform at location {location}"))
    }

    pub fn name_of(&self, element: Element) -> &str {
        &self.program.uniforms[element.uniform].name
    }

    /// The stages, unless the present values of the samplers forbid running them.
    pub fn stages(&self) -> Result<ActiveStages> {
        let [vertex, geometry, fragment] = [&self.program.vertex, &self.program.geometry, &self.program.fragment]
            .map(|stage| stage.as_ref().map(|stage| self.active(stage)));
        let mut types = [None; COMBINED_UNITS];
        for active in [&vertex, &geometry, &fragment].into_iter().flatten() {
            for (sampler, &unit) in active.stage.interface().samplers.iter().zip(&active.units) {
                let ty = (sampler.dimension, sampler.shadow, sampler.numeric);
                if *types[usize::from(unit)].get_or_insert(ty) != ty {
                    return Err(invalid_operation!("samplers of different types use texture unit {unit}"));
                }
            }
        }
        Ok(ActiveStages { vertex, geometry, fragment })
    }
}
