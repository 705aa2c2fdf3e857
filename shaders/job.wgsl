// A stage that runs in a compute pass, ahead of rasterisation. It leaves its vertices in scratch memory: for each, the
// stage's outputs in the order of their slots. A vertex goes by the number of its first entry there.

// It mirrors src/gpu/record/job.rs.
struct Job {
    invocations: u32,
    per_instance: u32,
    // The first of the elements, or of the vertices that a geometry stage takes.
    input: u32,
    output: u32,
    list: u32,
    first_primitive: u32,
    first_provokes: u32,
    // Of each stream, in words.
    starts: array<vec4u, 2>,
    // The attributes that no stream holds.
    constants: array<vec4u, 20>,
}

@group(2) @binding(1) var<uniform> job: Job;
@group(2) @binding(2) var<storage, read_write> scratch: array<vec4u>;
