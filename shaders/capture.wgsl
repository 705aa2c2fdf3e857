// Transform feedback: copies some components of vertices from scratch memory to one buffer. An invocation is a vertex.

// It mirrors src/gpu/record/job.rs.
struct Job {
    // The vertices are those of a list that gather.wgsl has left, and its summary replaces `primitives`.
    is_listed: u32,
    list: u32,
    summary: u32,
    // Otherwise they follow each other.
    vertices: u32,
    stride: u32,
    corners: u32,
    // How many the buffer has already, and how many to add.
    primitives: vec2u,
    // The range's first word, modulo 2^32: it can lie before the part of the buffer that is bound.
    start: u32,
    components: u32,
    // For each: the component in the low two bits, the entry of the vertex above them, and in bit 8 whether to clamp.
    sources: array<vec4u, 16>,
}

@group(0) @binding(0) var<uniform> job: Job;
@group(0) @binding(1) var<storage> scratch: array<vec4u>;
@group(0) @binding(2) var<storage, read_write> words: array<u32>;

@compute @workgroup_size(64)
fn main(@builtin(global_invocation_id) id: vec3u) {
    let primitive = id.x / job.corners;
    let primitives = select(job.primitives, scratch[job.summary].xy, job.is_listed != 0);
    let start = job.start + (primitives.x * job.corners + id.x) * job.components;
    if primitive >= primitives.y || start > arrayLength(&words) - job.components {
        return;
    }
    var vertex = job.vertices + id.x * job.stride;
    if job.is_listed != 0 {
        vertex = scratch[job.list + primitive][id.x % job.corners];
    }
    for (var component = 0u; component < job.components; component++) {
        let source = job.sources[component / 4][component % 4];
        let bits = scratch[vertex + ((source >> 2) & 63)][source & 3];
        words[start + component] = select(bits, bitcast<u32>(saturate(bitcast<f32>(bits))), source >= 256);
    }
}
