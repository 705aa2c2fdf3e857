//! The text of one stage, and the parts of it that both stages share.

use std::fmt::{self, Write};

use relicgl_compiler::Interface;
use relicgl_compiler::slot::{Mask, varying};

use super::interface::{COLORS, bit};
use super::trim::trim;
use super::{Clipping, Feed, Figure, FragmentStage, Program, ShaderKey, VertexStage, slots};
use crate::shader::text::wgsl;

/// Appends a line to a [`Source`].
macro_rules! emit {
    ($source:expr, $($line:tt)+) => { $source.line(format_args!($($line)+)) };
}
pub(super) use emit;

/// One stage before it is parsed. Keys that differ only in the other stage often give equal sources.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Source {
    text: String,
    program: Option<Program>,
}

/// A value that passes from the vertex stage to the fragment stage.
pub(super) struct Link {
    pub field: String,
    /// The variable that it comes from and goes to.
    pub register: String,
    pub interpolation: &'static str,
    pub value_type: &'static str,
}

const FLAT: &str = "@interpolate(flat)";
const BITS: &str = "vec4u";

impl Link {
    /// What the vertex stage hands on.
    pub fn given(&self) -> String {
        if self.value_type == BITS { format!("bitcast<vec4u>({})", self.register) } else { self.register.clone() }
    }

    /// What the fragment stage makes of its `input`.
    pub fn taken(&self) -> String {
        format!("{}(input.{})", if self.value_type == BITS { "bitcast<vec4f>" } else { "" }, self.field)
    }

    pub fn is_flat(&self) -> bool {
        self.interpolation == FLAT
    }
}

impl Source {
    /// Starts a stage with what `common.wgsl` needs, and the constants that both stages have.
    pub(super) fn new(key: &ShaderKey, feed: &Feed, program: Option<&Program>, first_parameter: usize) -> Self {
        // Browsers would otherwise refuse to sample inside a branch, which GLSL allows.
        let text = "diagnostic(off, derivative_uniformity);\n".to_owned();
        let mut source = Self { text, program: program.cloned() };
        let (lights, coordinates) = match &key.vertex {
            VertexStage::Fixed(fixed) => (fixed.lighting.map_or(0, |lit| lit.count), fixed.coordinates.len()),
            _ => (0, 0),
        };
        let combiners = if let FragmentStage::Fixed(fixed) = &key.fragment { fixed.combiners.len() } else { 0 };
        let raster = &key.raster;
        source.numbers(&[
            ("CLIP_PLANES", raster.clip_planes.into()),
            ("EYE_VALUES", usize::from(key.eyes != super::Eyes::One) * size_of::<super::EyeValues>() / 16),
            ("LIGHTS", lights.into()),
            ("COORDINATES", coordinates),
            ("COMBINERS", combiners),
            ("SAMPLERS", key.samplers.len()),
            ("OBJECT_SIZE", key.object_size()),
            ("FIRST_PARAMETER", first_parameter),
        ]);
        source.flags(&[
            ("MANY_OBJECTS", feed.many_objects()),
            ("COLOR_INDEX", key.color_index),
            ("POINTS", raster.figure == Figure::Points && !raster.native),
            ("LINES", raster.figure == Figure::Lines),
            ("TWO_SIDED", raster.two_sided),
            ("SMOOTH", raster.smooth),
            ("MULTISAMPLED", raster.multisampled),
            ("POLYGON_STIPPLE", raster.polygon_stipple),
        ]);
        source.include(wgsl!("common.wgsl"));
        source
    }

    pub(super) fn line(&mut self, line: fmt::Arguments<'_>) {
        writeln!(self.text, "{line}").expect("a string takes any text");
    }

    pub(super) fn enable(&mut self, extension: &str) {
        self.text.insert_str(0, &format!("enable {extension};\n"));
    }

    pub(super) fn include(&mut self, text: &str) {
        self.text.push_str(text);
    }

    pub(super) fn flags(&mut self, flags: &[(&str, bool)]) {
        for (name, value) in flags {
            emit!(self, "const {name} = {value};");
        }
    }

    pub(super) fn numbers(&mut self, numbers: &[(&str, usize)]) {
        for (name, value) in numbers {
            emit!(self, "const {name} = {value}u;");
        }
    }

    /// Declares `Between`, the vertex stage's output and the fragment stage's input, and returns its fields.
    /// `last` is any more that only this stage has.
    pub(super) fn declare_links(&mut self, key: &ShaderKey, feed: &Feed, last: &str) -> Vec<Link> {
        // In window space all but the place is the same at each corner, and must stay exact.
        let declared = |mask: fn(&Interface) -> Mask| {
            let own = key.fragment_program().map_or(0, mask);
            own | (own & COLORS) << (varying::BACK_COLOR - varying::COLOR)
        };
        let flat = if key.vertex == VertexStage::Window { Mask::MAX } else { key.flat_varyings() };
        let (bits, linear, centroid) =
            (declared(|it| it.flat), declared(|it| it.noperspective), declared(|it| it.centroid));
        let vector =
            |field: String, register, interpolation| Link { field, register, interpolation, value_type: "vec4f" };
        let global = |name: &str, interpolation| vector(name.to_owned(), name.to_owned(), interpolation);
        let varying = |slot| {
            let interpolation = match [flat, linear, centroid].map(|mask| mask & bit(slot) != 0) {
                [true, ..] => FLAT,
                [_, true, true] => "@interpolate(linear, centroid)",
                [_, true, false] => "@interpolate(linear)",
                [_, false, true] => "@interpolate(perspective, centroid)",
                [_, false, false] => "",
            };
            let link = vector(format!("slot{slot}"), format!("varyings[{slot}]"), interpolation);
            // A device may flush or tidy the bits of an integer that passes as a float.
            Link { value_type: if bits & bit(slot) == 0 { "vec4f" } else { BITS }, ..link }
        };
        let mut links: Vec<Link> = slots(key.varyings()).map(varying).collect();
        let raster = &key.raster;
        let (planes, clipped) = match raster.clipping {
            Clipping::Pixels => (raster.clip_planes, ""),
            Clipping::Samples => (raster.clip_planes, "@interpolate(perspective, sample)"),
            Clipping::Device => (0, ""),
        };
        links.extend((planes > 0).then(|| global("clip_near", clipped)));
        links.extend((planes > 4).then(|| global("clip_far", clipped)));
        links.extend(key.clips_to_viewport().then(|| global("line_center", "")));
        let is_homogeneous = raster.smooth && raster.figure == Figure::Triangles;
        links
            .extend(key.has_place().then(|| global("place", if is_homogeneous { "" } else { "@interpolate(linear)" })));
        let passes_object = feed.many_objects() && key.fragments_read_object();
        links.extend(passes_object.then(|| Link { value_type: "u32", ..global("object", FLAT) }));

        emit!(self, "struct Between {{\n@builtin(position) @invariant position: vec4f,");
        for (location, Link { field, interpolation, value_type, .. }) in links.iter().enumerate() {
            emit!(self, "@location({location}) {interpolation} {field}: {value_type},");
        }
        emit!(self, "{last}}}");
        links
    }

    pub fn parts(&self) -> (&str, Option<&Program>) {
        (&self.text, self.program.as_ref())
    }

    pub fn from_parts(text: String, program: Option<Program>) -> Self {
        Self { text, program }
    }

    /// Parses the text, and adds the program's code to it.
    pub fn to_module(&self) -> Result<naga::Module, String> {
        // Few programs use more of the text than this. Those that do get all of it.
        let is_usual = |name: &str| {
            let is_numbered = |stem| name.strip_prefix(stem).is_some_and(|number: &str| number.parse::<u8>().is_ok());
            ["program_main", "attributes", "varyings", "results", "parameter", "fixed_position"].contains(&name)
                || ["vertex_id", "instance_id", "primitive_id", "vertex_input", "emit_vertex", "end_primitive"]
                    .contains(&name)
                || ["sample_", "block_"].into_iter().any(is_numbered)
                || ["fetch_", "texture_size_", "sample_offset_", "sample_level_offset_"].into_iter().any(is_numbered)
        };
        let trimmed = self.parse(|name| self.program.is_some() && is_usual(name));
        trimmed.or_else(|error| if self.program.is_some() { self.parse(|_| true) } else { Err(error) })
    }

    fn parse(&self, wanted: impl Fn(&str) -> bool) -> Result<naga::Module, String> {
        let text = trim(&self.text, wanted);
        // A page would have to download the code that quotes the faulty lines.
        let mut module = naga::front::wgsl::parse_str(&text).map_err(|error| match cfg!(target_family = "wasm") {
            true => error.message().to_owned(),
            false => error.emit_to_string(&text),
        })?;
        if let Some(program) = &self.program {
            program.0.lower(&mut module).map_err(|error| error.to_string())?;
        }
        super::specialize::specialize(&mut module);
        Ok(module)
    }
}
