//! The vertex stage's entry point: fetch a vertex, shade it, and hand on its varyings.

use relicgl_compiler::slot::{attribute, varying};

use super::interface::{BACK_COLORS, TEX_COORDS, bit};
use super::source::{Link, emit};
use super::{Clipping, DepthClamp, Feed, Figure, Program, ShaderKey, Source, VertexLayout, VertexStage, Yield, slots};
use crate::shader::text::wgsl;

impl Source {
    /// The vertex stage of `key`.
    pub fn vertex(key: &ShaderKey, feed: &Feed) -> Self {
        match feed {
            Feed::Job(layout) if cfg!(feature = "gl3") => return Self::vertex_job(key, feed, layout),
            Feed::Primitives(inputs) if cfg!(feature = "gl3") => return Self::geometry_job(key, feed, *inputs),
            _ => {}
        }
        let (mut source, raster) = (Self::before_rasterization(key, feed), &key.raster);
        source.declare_eye(key);
        source.shade_vertex(key);
        let device_planes = if raster.clipping == Clipping::Device { raster.clip_planes } else { 0 };
        let mut distances = String::new();
        if device_planes > 0 {
            source.enable("clip_distances");
            distances = format!("@builtin(clip_distances) distances: array<f32, {device_planes}>,");
        }
        let links = source.declare_links(key, feed, &distances);

        if raster.is_expanded() {
            source.expansion(key, feed, &links);
        }
        match feed {
            Feed::Emitted if cfg!(feature = "gl3") => source.begin_emitted(key),
            _ => source.begin_vertex(key, feed),
        }
        emit!(source, "return Between(device_position(clip),");
        links.iter().for_each(|link| emit!(source, "{},", link.given()));
        if device_planes > 0 {
            emit!(
                source,
                "array({})",
                (0..device_planes).map(|plane| format!("clip_distance({plane}),")).collect::<String>()
            );
        }
        emit!(source, ");\n}}");
        source
    }

    /// Starts a stage with `vertex.wgsl`, and with all that its program calls.
    pub(super) fn before_rasterization(key: &ShaderKey, feed: &Feed) -> Self {
        let program = if let VertexStage::Program(program) = &key.vertex { Some(program) } else { None };
        let program = program.filter(|_| *feed != Feed::Emitted);
        let mut source = Self::new(key, feed, program, key.fixed_object_size());
        let raster = &key.raster;
        source.flags(&[
            ("IN_WINDOW_SPACE", key.vertex == VertexStage::Window),
            ("LARGER_VIEWPORT", raster.aliased || raster.overhangs),
            ("CLIPS_DEPTH", raster.depth_clamp.is_none()),
            ("CLAMPS_DEPTH", raster.depth_clamp == Some(DepthClamp::Vertices)),
            ("GIVES_CLIP_DISTANCES", key.vertex_program().is_some_and(|stage| stage.clip_distances)),
        ]);
        source.include(wgsl!("vertex.wgsl"));
        source.samplers(key, 0..key.vertex_samplers());
        source.uniform_blocks(0);
        source
    }

    /// Writes the entry point as far as `clip`, the position that it gives.
    fn begin_vertex(&mut self, key: &ShaderKey, feed: &Feed) {
        let (inputs, expanded) = (key.inputs(), key.raster.is_expanded());
        let fetched = if expanded { feed.held(key) & inputs } else { 0 };
        let located = slots(inputs).enumerate().filter(|&(_, slot)| fetched & bit(slot) == 0);
        let format = |slot| feed.stored(slot).map(|stored| stored.format);
        // The last location, and the variable that it goes to.
        let last = match feed {
            Feed::Stream { many_objects: true } if !expanded => Some(("u32", "object")),
            Feed::Stored(_) if expanded => Some(("vec4u", "stream_starts")),
            _ => None,
        };
        let numbers_vertices = key.reads_ids() && feed.held(key) & bit(attribute::IDS) == 0;
        let numbers_instances = matches!(feed, Feed::Stored(it) if key.reads_ids() || expanded && it.instanced != 0);

        emit!(self, "@vertex fn main(");
        for (location, slot) in located.clone() {
            emit!(self, "@location({location}) slot{slot}: {},", format(slot).map_or("vec4f", |it| it.input_type()));
        }
        if let Some((ty, _)) = last {
            emit!(self, "@location({}) last: {ty},", inputs.count_ones());
        }
        self.include(if expanded || numbers_vertices { "@builtin(vertex_index) index: u32,\n" } else { "" });
        self.include(if numbers_instances { "@builtin(instance_index) instance: u32,\n" } else { "" });
        emit!(self, ") -> Between {{");
        for (_, slot) in located {
            let input = format!("slot{slot}");
            emit!(
                self,
                "attributes[{slot}] = {};",
                format(slot).map_or(input.clone(), |it| it.converted_input(&input))
            );
        }
        if let Some((_, variable)) = last {
            emit!(self, "{variable} = last;");
        }
        self.include(if numbers_vertices && !expanded { "vertex_number = index;\n" } else { "" });
        self.include(if numbers_instances { "instance_number = instance;\n" } else { "" });
        self.include(if expanded { "" } else { "shade();\n" });
        emit!(self, "let clip = {};", clip_position(key));
    }

    /// As [`Source::begin_vertex`], for what a geometry stage has left.
    fn begin_emitted(&mut self, key: &ShaderKey) {
        let raster = &key.raster;
        if !raster.is_expanded() {
            self.flags(&[("FIRST_PROVOKES", raster.first_provokes)]);
        }
        self.flags(&[("OUTLINE", raster.outline), ("STIPPLED", raster.line_stipple)]);
        let stride = key.vertex_program().map_or(1, |stage| Yield::of(stage).stride);
        self.numbers(&[("DRAWN", raster.vertices_per_emitted() as usize), ("OUTPUT_STRIDE", stride as usize)]);
        self.include(wgsl!("emitted.wgsl"));
        emit!(self, "@vertex fn main(@location(0) draw: vec4u, @builtin(vertex_index) drawn: u32) -> Between {{");
        emit!(self, "var clip = NOWHERE;\nif take_primitive(draw, drawn) {{");
        self.include(match raster.is_expanded() {
            true => "let index = quad_index(drawn);\n",
            false => "fetch(nth_corner(drawn));\nshade();\n",
        });
        emit!(self, "clip = {};\n}}", clip_position(key));
    }

    /// Writes `shade`, which turns attributes into varyings.
    fn shade_vertex(&mut self, key: &ShaderKey) {
        match &key.vertex {
            VertexStage::Fixed(fixed) => self.fixed_vertex(key, fixed),
            VertexStage::Program(program) => self.program_vertex(key, program),
            VertexStage::Window => {
                emit!(self, "fn shade() {{\nwindow_vertex();");
                slots(key.varyings() & TEX_COORDS)
                    .for_each(|slot| emit!(self, "varyings[{slot}] = attributes[{slot}];"));
                self.move_to_eye(key);
                return emit!(self, "}}");
            }
        }
        emit!(self, "fn shade() {{\n{}run_stage();", if key.reads_ids() { "take_ids();\n" } else { "" });
        self.guess_overlay(key);

        if key.raster.numbering.is_some() {
            emit!(self, "give_primitive_id();");
        }
        if !key.color_index && !key.unclamped_colors {
            emit!(self, "clamp_colors();");
        }
        if key.raster.clip_planes > 0 {
            emit!(self, "measure_clip_distances();");
        }
        self.move_to_eye(key);
        emit!(self, "}}");
    }

    fn program_vertex(&mut self, key: &ShaderKey, program: &Program) {
        let unwritten = !program.interface().outputs;
        emit!(self, "fn run_stage() {{");
        slots(key.varyings() & unwritten).for_each(|slot| emit!(self, "varyings[{slot}] = vec4f(0, 0, 0, 1);"));
        match key.geometry() {
            Some(_) => self.load_outputs(program),
            None => emit!(self, "program_main();"),
        }
        // What the specification leaves undefined here gets the value that other drivers give it.
        for slot in slots(key.varyings() & unwritten & BACK_COLORS) {
            emit!(self, "varyings[{slot}] = varyings[{}];", slot - (varying::BACK_COLOR - varying::COLOR));
        }
        if key.raster.clip_planes > 0 && unwritten & bit(varying::CLIP_VERTEX) != 0 {
            emit!(self, "varyings[CLIP_VERTEX] = varyings[POSITION];");
        }
        emit!(self, "}}");
    }

    /// Writes what `expand.wgsl` needs: `record_entry`, and `fetch`, which reads a vertex.
    fn expansion(&mut self, key: &ShaderKey, feed: &Feed, links: &[Link]) {
        let raster = &key.raster;
        // The others are the same for all vertices of a primitive.
        let differs = |link: &&Link| link.register.starts_with("varyings") && link.is_flat();
        let own = format!("varyings[{}]", varying::PRIMITIVE_ID);
        let flat = links.iter().filter(differs).filter(|link| raster.numbering.is_none() || link.register != own);
        let flat: Vec<_> = flat.map(|link| &link.register).enumerate().collect();
        emit!(self, "var<private> kept_flat: array<vec4f, {}>;\nfn keep_flat() {{", flat.len() + 1);
        flat.iter().for_each(|(index, register)| emit!(self, "kept_flat[{index}] = {register};"));
        emit!(self, "}}\nfn restore_flat() {{");
        flat.iter().for_each(|(index, register)| emit!(self, "{register} = kept_flat[{index}];"));
        emit!(self, "}}");
        self.flags(&[
            ("FACED", raster.faced),
            ("CUTS", raster.cuts),
            ("FLAT", !flat.is_empty() && (raster.figure != Figure::Points || raster.outline)),
            ("FIRST_PROVOKES", raster.first_provokes),
            ("NUMBERED", raster.numbering.is_some()),
            ("EMITTED", *feed == Feed::Emitted),
            ("SPRITE", raster.sprite.is_some()),
            ("SIZE_FROM_VERTEX", raster.size_from_vertex),
        ]);
        self.include(wgsl!("expand.wgsl"));
        self.mixing(key);
        match feed {
            Feed::Stream { many_objects } => self.fetch_streamed(key, *many_objects),
            Feed::Stored(layout) => {
                emit!(self, "var<private> stream_starts: vec4u;");
                emit!(self, "@group(2) @binding(1) var<storage> records: array<vec4u>;");
                emit!(self, "fn record_entry(index: u32) -> vec4u {{ return records[index]; }}");
                self.fetch_stored(key, layout, 2, |stream| format!("stream_starts[{stream}]"));
            }
            Feed::Job(_) | Feed::Primitives(_) | Feed::Emitted => {}
        }
    }

    /// Writes `remember`, and `mix_remembered`, which makes a vertex between the one that was remembered and this one.
    fn mixing(&mut self, key: &ShaderKey) {
        let varyings = slots(key.varyings() | bit(varying::POSITION)).map(|slot| format!("varyings[{slot}]"));
        let registers = varyings.chain(["clip_near", "clip_far"].map(str::to_owned));
        let registers: Vec<_> = registers.filter(|_| key.raster.cuts).enumerate().collect();
        emit!(self, "var<private> remembered: array<vec4f, {}>;\nfn remember() {{", registers.len() + 1);
        registers.iter().for_each(|(index, register)| emit!(self, "remembered[{index}] = {register};"));
        emit!(self, "}}\nfn mix_remembered(share: f32) {{");
        registers.iter().for_each(|(index, it)| emit!(self, "{it} = mix(remembered[{index}], {it}, share);"));
        emit!(self, "}}");
    }

    fn fetch_streamed(&mut self, key: &ShaderKey, many_objects: bool) {
        let entries = Feed::streamed_stride(key) / 4;
        emit!(self, "fn record_entry(index: u32) -> vec4u {{ return entry(index); }}");
        emit!(self, "fn fetch(vertex: u32) {{\nlet at = vertex * {entries};");
        for (index, slot) in slots(key.inputs()).enumerate() {
            emit!(self, "attributes[{slot}] = bitcast<vec4f>(entry(at + {index}));");
        }
        if many_objects {
            emit!(self, "object = entry(at + {}).w;", entries - 1);
        }
        emit!(self, "}}");
    }

    /// The streams are bound from `binding` on, and `start` names the first word of each.
    pub(super) fn fetch_stored(
        &mut self,
        key: &ShaderKey,
        layout: &VertexLayout,
        binding: usize,
        start: fn(usize) -> String,
    ) {
        for stream in 0..layout.strides.len() {
            emit!(self, "@group(2) @binding({}) var<storage> stream{stream}: array<u32>;", binding + stream);
        }
        emit!(self, "fn fetch(vertex: u32) {{");
        if key.reads_ids() && layout.mask & bit(attribute::IDS) == 0 {
            emit!(self, "vertex_number = vertex;");
        }
        for (stream, stride) in layout.strides.iter().enumerate() {
            let element = if layout.instanced >> stream & 1 == 0 { "vertex" } else { "instance_number" };
            emit!(self, "let at{stream} = {} + {element} * {};", start(stream), stride / 4);
        }
        for stored in layout.attributes.iter().filter(|stored| key.inputs() & bit(stored.slot.into()) != 0) {
            let (words, at) =
                (format!("stream{}", stored.stream), format!("at{} + {}", stored.stream, stored.offset / 4));
            emit!(self, "attributes[{}] = {};", stored.slot, stored.format.pulled(&words, &at));
        }
        emit!(self, "}}");
    }
}

/// After `shade`, unless quads are made.
fn clip_position(key: &ShaderKey) -> &'static str {
    match (key.raster.figure, key.raster.is_expanded()) {
        (Figure::Triangles, true) if key.raster.smooth => "expand_triangle(index)",
        (Figure::Triangles, true) => "expand_whole_triangle(index)",
        (Figure::Triangles, false) => "varyings[POSITION]",
        (Figure::Lines, _) => "expand_line(index)",
        (Figure::Points, true) => "expand_point(index)",
        (Figure::Points, false) => "single_pixel(varyings[POSITION])",
    }
}
