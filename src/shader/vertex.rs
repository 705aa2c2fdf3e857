//! The vertex stage's entry point: fetch a vertex, shade it, and hand on its varyings.

use relicgl_compiler::slot::varying;

use super::interface::{BACK_COLORS, TEX_COORDS, bit};
use super::source::emit;
use super::{Clipping, DepthClamp, Feed, Figure, Program, ShaderKey, Source, VertexLayout, VertexStage, slots};

impl Source {
    /// The vertex stage of `key`.
    pub fn vertex(key: &ShaderKey, feed: &Feed) -> Self {
        let program = if let VertexStage::Program(program) = &key.vertex { Some(program) } else { None };
        let mut source = Self::new(key, feed, program, key.fixed_object_size());
        let raster = &key.raster;
        source.flags(&[
            ("IN_WINDOW_SPACE", key.vertex == VertexStage::Window),
            ("LARGER_VIEWPORT", raster.aliased || raster.overhangs),
            ("CLIPS_DEPTH", raster.depth_clamp.is_none()),
            ("CLAMPS_DEPTH", raster.depth_clamp == Some(DepthClamp::Vertices)),
            ("GIVES_CLIP_DISTANCES", key.vertex_program().is_some_and(|stage| stage.clip_distances)),
        ]);
        source.include(include_str!("../../shaders/vertex.wgsl"));
        source.samplers(key, 0..key.vertex_samplers());
        source.declare_eye(key);
        source.shade_vertex(key);
        let device_planes = if raster.clipping == Clipping::Device { raster.clip_planes } else { 0 };
        let mut distances = String::new();
        if device_planes > 0 {
            source.enable("clip_distances");
            distances = format!("@builtin(clip_distances) distances: array<f32, {device_planes}>,");
        }
        let links = source.declare_links(key, feed, &distances);

        let inputs = key.inputs();
        let expanded = key.raster.is_expanded();
        let fetched = if expanded { feed.held(key) & inputs } else { 0 };
        if expanded {
            source.expansion(key, feed);
        }
        let located = slots(inputs).enumerate().filter(|&(_, slot)| fetched & bit(slot) == 0);
        let format = |slot| feed.stored(slot).map(|stored| stored.format);
        // The last location, and the variable that it goes to.
        let last = match feed {
            Feed::Stream { many_objects: true } if !expanded => Some(("u32", "object")),
            Feed::Stored(_) if expanded => Some(("vec4u", "stream_starts")),
            _ => None,
        };

        emit!(source, "@vertex fn main(");
        for (location, slot) in located.clone() {
            emit!(source, "@location({location}) slot{slot}: {},", format(slot).map_or("vec4f", |it| it.input_type()));
        }
        if let Some((ty, _)) = last {
            emit!(source, "@location({}) last: {ty},", inputs.count_ones());
        }
        if expanded {
            emit!(source, "@builtin(vertex_index) index: u32,");
        }
        emit!(source, ") -> Between {{");
        for (_, slot) in located {
            let input = format!("slot{slot}");
            emit!(
                source,
                "attributes[{slot}] = {};",
                format(slot).map_or(input.clone(), |it| it.converted_input(&input))
            );
        }
        if let Some((_, variable)) = last {
            emit!(source, "{variable} = last;");
        }
        source.include(match key.raster.figure {
            Figure::Triangles if expanded => "let clip = expand_triangle(index);\n",
            Figure::Points if !expanded => "shade();\nlet clip = single_pixel(varyings[POSITION]);\n",
            Figure::Triangles => "shade();\nlet clip = varyings[POSITION];\n",
            Figure::Lines => "let clip = expand_line(index);\n",
            Figure::Points => "let clip = expand_point(index);\n",
        });
        emit!(source, "return Between(device_position(clip),");
        links.iter().for_each(|link| emit!(source, "{},", link.register));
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
        emit!(self, "fn shade() {{\nrun_stage();");
        self.guess_overlay(key);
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
        emit!(self, "program_main();");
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
    fn expansion(&mut self, key: &ShaderKey, feed: &Feed) {
        let raster = &key.raster;
        self.flags(&[
            ("FACED", raster.faced),
            ("CUTS", raster.cuts),
            ("FLAT", raster.flat),
            ("SPRITE", raster.sprite.is_some()),
            ("SIZE_FROM_VERTEX", raster.size_from_vertex),
        ]);
        self.include(include_str!("../../shaders/expand.wgsl"));
        self.mixing(key);
        match feed {
            Feed::Stream { many_objects } => self.fetch_streamed(key, *many_objects),
            Feed::Stored(layout) => self.fetch_stored(key, layout),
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

    fn fetch_stored(&mut self, key: &ShaderKey, layout: &VertexLayout) {
        emit!(self, "var<private> stream_starts: vec4u;");
        emit!(self, "@group(2) @binding(1) var<storage> records: array<vec4u>;");
        emit!(self, "fn record_entry(index: u32) -> vec4u {{ return records[index]; }}");
        for stream in 0..layout.strides.len() {
            emit!(self, "@group(2) @binding({}) var<storage> stream{stream}: array<u32>;", 2 + stream);
        }
        emit!(self, "fn fetch(vertex: u32) {{");
        for (stream, stride) in layout.strides.iter().enumerate() {
            emit!(self, "let at{stream} = stream_starts[{stream}] + vertex * {};", stride / 4);
        }
        for stored in layout.attributes.iter().filter(|stored| key.inputs() & bit(stored.slot.into()) != 0) {
            let (words, at) =
                (format!("stream{}", stored.stream), format!("at{} + {}", stored.stream, stored.offset / 4));
            emit!(self, "attributes[{}] = {};", stored.slot, stored.format.pulled(&words, &at));
        }
        emit!(self, "}}");
    }
}
