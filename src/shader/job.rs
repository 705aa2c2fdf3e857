//! The stages that run as compute jobs: a geometry stage, and a vertex stage that feeds one or is captured from.

use relicgl_compiler::slot::Mask;
use relicgl_compiler::{Geometry, Interface, OutputPrimitive};

use super::source::emit;
use super::{Feed, Program, ShaderKey, Source, VertexLayout, slots};
use crate::shader::text::wgsl;

/// What one invocation of a job leaves in scratch memory.
#[derive(Clone, Copy, Default)]
pub(crate) struct Yield {
    pub outputs: Mask,
    /// The entries of a vertex.
    pub stride: u32,
    pub vertices: u32,
    /// The entries of the list, for a geometry stage.
    pub primitives: u32,
}

impl Yield {
    pub fn of(stage: &Interface) -> Self {
        let most = |it: Geometry| (it.max_vertices, it.max_vertices.saturating_sub(corners_of(it.output) - 1));
        let (vertices, primitives) = stage.geometry.map_or((1, 0), most);
        Self { outputs: stage.outputs, stride: stride_of(stage.outputs), vertices, primitives }
    }

    /// The entry of a vertex that holds an output.
    pub fn place_of(&self, slot: usize) -> u32 {
        (self.outputs & ((1 << slot) - 1)).count_ones()
    }
}

fn stride_of(outputs: Mask) -> u32 {
    outputs.count_ones().max(1)
}

pub(crate) fn corners_of(primitive: OutputPrimitive) -> u32 {
    match primitive {
        OutputPrimitive::Points => 1,
        OutputPrimitive::LineStrip => 2,
        OutputPrimitive::TriangleStrip => 3,
    }
}

impl Source {
    fn job(key: &ShaderKey, feed: &Feed) -> (Self, Yield) {
        let mut source = Self::before_rasterization(key, feed);
        let made = key.vertex_program().map(Yield::of).unwrap_or_default();
        source.numbers(&[("OUTPUT_STRIDE", made.stride as usize)]);
        source.include(wgsl!("job.wgsl"));
        emit!(source, "fn store_outputs(at: u32) {{");
        for (place, slot) in slots(made.outputs).enumerate() {
            emit!(source, "scratch[at + {place}] = bitcast<vec4u>(varyings[{slot}]);");
        }
        emit!(source, "}}");
        (source, made)
    }

    /// An invocation shades one element of one instance, so the corners of each primitive come to lie together.
    pub(super) fn vertex_job(key: &ShaderKey, feed: &Feed, layout: &VertexLayout) -> Self {
        let (mut source, _) = Self::job(key, feed);
        emit!(source, "@group(2) @binding(3) var<storage> elements: array<u32>;");
        source.fetch_stored(key, layout, 4, |stream| format!("job.starts[{}][{}]", stream / 4, stream % 4));
        emit!(source, "@compute @workgroup_size(64) fn main(@builtin(global_invocation_id) id: vec3u) {{");
        emit!(source, "if id.x < job.invocations {{");
        for (index, slot) in slots(key.inputs() & !layout.mask).enumerate() {
            emit!(source, "attributes[{slot}] = bitcast<vec4f>(job.constants[{index}]);");
        }
        emit!(source, "instance_number = id.x / job.per_instance;");
        emit!(source, "fetch(elements[job.input + id.x % job.per_instance]);");
        emit!(source, "take_ids();\nprogram_main();\nstore_outputs(job.output + id.x * OUTPUT_STRIDE);\n}}\n}}");
        source
    }

    /// `inputs` are the outputs of the vertex stage.
    pub(super) fn geometry_job(key: &ShaderKey, feed: &Feed, inputs: Mask) -> Self {
        let (mut source, made) = Self::job(key, feed);
        let [input, output] = key.geometry().map_or([1; 2], |it| [it.input.vertices(), corners_of(it.output)]);
        let numbers = [
            ("LOW_INPUTS", inputs as u32),
            ("HIGH_INPUTS", (inputs >> 32) as u32),
            ("INPUT_STRIDE", stride_of(inputs)),
            ("INPUT_CORNERS", input),
            ("CORNERS", output),
            ("MAX_VERTICES", made.vertices),
            ("MAX_PRIMITIVES", made.primitives),
        ];
        source.numbers(&numbers.map(|(name, value)| (name, value as usize)));
        source.include(wgsl!("geometry.wgsl"));
        source
    }

    /// Writes what stands for running a geometry stage, where its vertices are drawn.
    pub(super) fn load_outputs(&mut self, program: &Program) {
        for (place, slot) in slots(program.interface().outputs).enumerate() {
            emit!(self, "varyings[{slot}] = bitcast<vec4f>(scratch[fetched + {place}]);");
        }
    }
}
