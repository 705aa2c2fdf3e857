// Closes the gaps in the list that a geometry stage has left, keeping its order, and counts the primitives. It is one
// workgroup, in which each invocation takes a stretch of the list.

// It mirrors src/gpu/record/job.rs.
struct Job {
    list: u32,
    entries: u32,
    gathered: u32,
    // Gets the place and the number of the primitives to capture. Then come the arguments of a draw for each size.
    summary: u32,
    // How many vertices are drawn for a primitive.
    sizes: vec4u,
    // How many primitives the buffers of transform feedback hold.
    capacity: u32,
}

@group(0) @binding(0) var<uniform> job: Job;
@group(0) @binding(1) var<storage, read_write> scratch: array<vec4u>;
// Since transform feedback began, and in each of the open queries.
@group(0) @binding(2) var<storage, read_write> captured: u32;
@group(0) @binding(3) var<storage, read_write> generated: u32;
@group(0) @binding(4) var<storage, read_write> written: u32;

const INVOCATIONS = 128u;
var<workgroup> counts: array<u32, INVOCATIONS>;

@compute @workgroup_size(INVOCATIONS)
fn main(@builtin(local_invocation_index) id: u32) {
    let stretch = (job.entries + INVOCATIONS - 1) / INVOCATIONS;
    let start = job.list + min(id * stretch, job.entries);
    let end = job.list + min((id + 1) * stretch, job.entries);
    var count = 0u;
    for (var at = start; at < end; at++) {
        count += u32(scratch[at].w != 0);
    }
    counts[id] = count;
    workgroupBarrier();

    var total = 0u;
    for (var other = 0u; other < id; other++) {
        total += counts[other];
    }
    for (var at = start; at < end; at++) {
        let primitive = scratch[at];
        if primitive.w != 0 {
            scratch[job.gathered + total] = primitive;
            total++;
        }
    }
    if id == INVOCATIONS - 1 {
        let fitting = min(total, job.capacity - min(captured, job.capacity));
        scratch[job.summary] = vec4u(captured, fitting, 0, 0);
        for (var size = 0u; size < 4; size++) {
            scratch[job.summary + 1 + size] = vec4u(total * job.sizes[size], 1, 0, 0);
        }
        captured += fitting;
        generated += total;
        written += fitting;
    }
}
