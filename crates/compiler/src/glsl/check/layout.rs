//! Where each layout qualifier may stand, and the length that a geometry shader's primitive gives its inputs.

use super::Checker;
use crate::glsl::log::{Location, Result, bail, tolerate};
use crate::glsl::syntax::{Layout, Qualifiers, Storage};
use crate::ir::Type;
use crate::{Limits, ShaderKind};

/// Sets a part of a layout that may be given several times, but always alike.
pub fn agree<T: Copy + PartialEq>(kept: &mut Option<T>, given: Option<T>) -> bool {
    given.is_none_or(|given| *kept.get_or_insert(given) == given)
}

impl Checker<'_> {
    /// `allowed` has the parts of `layout` that may stand here.
    pub(super) fn only(&self, layout: Layout, allowed: Layout, what: &str) -> Result<()> {
        if layout != allowed {
            bail!(self.at, "{what} cannot have this layout");
        }
        Ok(())
    }

    /// For a variable outside a block.
    pub(super) fn check_layout(&self, name: &str, &Qualifiers { storage, layout, .. }: &Qualifiers) -> Result<()> {
        let Layout { location, index, origin_upper_left, pixel_center_integer, .. } = layout;
        let allowed = match storage {
            Storage::Attribute => Layout { location, ..Layout::default() },
            Storage::Color if index.is_some_and(|index| index > 1 || location.is_none()) => {
                bail!(self.at, "`index` must be 0 or 1, and needs a `location`")
            }
            Storage::Color => Layout { location, index, ..Layout::default() },
            Storage::Input if name == "gl_FragCoord" => {
                Layout { origin_upper_left, pixel_center_integer, ..Layout::default() }
            }
            // Programs number their varyings as later versions may. Their names still match them.
            Storage::Input | Storage::Output if location.is_some() => {
                tolerate!(self.log, self.at, "a varying cannot have a location, and is matched by its name");
                Layout { location, ..Layout::default() }
            }
            _ => Layout::default(),
        };
        self.only(layout, allowed, "this variable")
    }

    /// `layout(...) in;` and the like.
    pub(super) fn defaults(&mut self, at: Location, qualifiers: &Qualifiers) -> Result<()> {
        self.at = at;
        let Qualifiers { storage, layout, .. } = *qualifiers;
        let Layout { packing, row_major, input, output, max_vertices, .. } = layout;
        let is_geometry = self.kind == ShaderKind::Geometry;
        let kept = &mut self.unit.layout;
        let (allowed, agrees) = match storage {
            _ if !self.scopes.is_empty() => bail!(at, "a layout must be declared outside functions"),
            Storage::Uniform => {
                let defaults = &mut self.block_defaults;
                (defaults.packing, defaults.row_major) =
                    (packing.or(defaults.packing), row_major.or(defaults.row_major));
                (Layout { packing, row_major, ..Layout::default() }, true)
            }
            Storage::Input if is_geometry => {
                (Layout { input, output: input.and(output), ..Layout::default() }, agree(&mut kept.input, input))
            }
            Storage::Output if is_geometry => {
                let agrees = agree(&mut kept.output, output) && agree(&mut kept.max_vertices, max_vertices);
                (Layout { input: output.and(input), output, max_vertices, ..Layout::default() }, agrees)
            }
            _ => (Layout::default(), true),
        };
        self.only(layout, allowed, "this declaration")?;
        if !agrees {
            bail!(at, "this layout differs from an earlier one");
        } else if max_vertices.is_some_and(|count| count > Limits::GEOMETRY_OUTPUT_VERTICES) {
            bail!(at, "`max_vertices` is at most {}", Limits::GEOMETRY_OUTPUT_VERTICES);
        }
        input.filter(|_| storage == Storage::Input).map_or(Ok(()), |input| self.size_inputs(input.vertices()))
    }

    /// The length of an input of a geometry shader, from the one that it is declared with. Either may be 0, for none yet.
    pub(super) fn input_length(&mut self, name: &str, declared: Option<u32>) -> Result<u32> {
        match declared {
            None => bail!(self.at, "`{name}` must be an array, as it is an input of a geometry shader"),
            Some(0) => Ok(self.unit.layout.input.map_or(0, |input| input.vertices())),
            Some(length) if agree(&mut self.input_length, declared) => Ok(length),
            Some(length) => {
                bail!(self.at, "`{name}` has {length} elements, and the inputs have {}", self.input_length.unwrap_or(0))
            }
        }
    }

    fn size_inputs(&mut self, vertices: u32) -> Result<()> {
        if !agree(&mut self.input_length, Some(vertices)) {
            bail!(self.at, "the primitive has {vertices} vertices, and an input is declared with another number");
        }
        for (variable, global) in &self.unit.globals {
            if global.qualifiers.storage == Storage::Input
                && let Type::Array(_, length) = &mut self.ir.module.variables[variable.0 as usize].ty
            {
                if self.unit.reach.get(variable).is_some_and(|reach| reach[0] > vertices) {
                    bail!(self.at, "`{}` is already indexed past the primitive's {vertices} vertices", global.name);
                }
                *length = vertices;
            }
        }
        let inputs = self.unit.blocks.iter_mut().filter(|block| block.storage == Storage::Input);
        inputs.for_each(|block| block.length = Some(vertices));
        Ok(())
    }
}
