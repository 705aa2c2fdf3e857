//! The vertex stage's entry point: fetch a vertex, shade it, and hand on its varyings.

use relicgl_compiler::slot::{Mask, varying};

use super::interface::{BACK_COLORS, TEX_COORDS, bit};
use super::source::emit;
use super::{Feed, Figure, Program, ShaderKey, Source, VertexStage, slots};

impl Source {
    /// The vertex stage of `key`.
    ///
    /// Its locations are the attributes that are read, in ascending order, and then the object's place.
    pub fn vertex(key: &ShaderKey, feed: Feed) -> Self {
        let program = if let VertexStage::Program(program) = &key.vertex { Some(program) } else { None };
        let mut source = Self::new(key, feed, program, key.fixed_object_size());
        source.flags(&[("IN_WINDOW_SPACE", key.vertex == VertexStage::Window)]);
        source.include(include_str!("../../shaders/vertex.wgsl"));
        source.samplers(key, 0..key.vertex_samplers());
        source.shade_vertex(key);
        let links = source.declare_links(key, feed);

        let inputs = key.inputs();
        let (held, stride) = feed.layout(key);
        let expanded = key.raster.is_expanded();
        let fetched = if expanded { held & inputs } else { 0 };
        if expanded {
            source.expansion(key, feed, held, stride);
        }
        let located = slots(inputs).enumerate().filter(|&(_, slot)| fetched & bit(slot) == 0);
        let has_object = feed.many_objects() && !expanded;

        emit!(source, "@vertex fn main(");
        located.clone().for_each(|(location, slot)| emit!(source, "@location({location}) slot{slot}: vec4f,"));
        if has_object {
            emit!(source, "@location({}) own_object: u32,", inputs.count_ones());
        }
        if expanded {
            emit!(source, "@builtin(vertex_index) index: u32,");
        }
        emit!(source, ") -> Between {{");
        located.for_each(|(_, slot)| emit!(source, "attributes[{slot}] = slot{slot};"));
        if has_object {
            emit!(source, "object = own_object;");
        }
        source.include(match key.raster.figure {
            Figure::Triangles => "shade();\nlet clip = varyings[POSITION];\n",
            Figure::Lines => "let clip = expand_line(index);\n",
            Figure::Points => "let clip = expand_point(index);\n",
        });
        emit!(source, "return Between(device_position(clip),");
        links.iter().for_each(|link| emit!(source, "{},", link.register));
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
                return emit!(self, "}}");
            }
        }
        emit!(self, "fn shade() {{\nrun_stage();");
        if !key.color_index {
            emit!(self, "clamp_colors();");
        }
        if key.raster.clip_planes > 0 {
            emit!(self, "measure_clip_distances();");
        }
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

    /// Writes what `expand.wgsl` needs: `fetch`, which reads a vertex from the table.
    fn expansion(&mut self, key: &ShaderKey, feed: Feed, held: Mask, stride: usize) {
        let raster = &key.raster;
        self.flags(&[
            ("OUTLINE", raster.outline),
            ("FLAT", raster.flat),
            ("SPRITE", raster.sprite.is_some()),
            ("SIZE_FROM_VERTEX", raster.size_from_vertex),
        ]);
        self.include(include_str!("../../shaders/expand.wgsl"));
        emit!(self, "fn fetch(vertex: u32) {{\nlet at = vertex * {};", stride / 4);
        let inputs = key.inputs();
        for (index, slot) in slots(held).enumerate().filter(|&(_, slot)| inputs & bit(slot) != 0) {
            emit!(self, "attributes[{slot}] = bitcast<vec4f>(entry(at + {index}));");
        }
        if feed.many_objects() {
            emit!(self, "object = entry(at + {}).w;", stride / 4 - 1);
        }
        emit!(self, "}}");
    }
}
