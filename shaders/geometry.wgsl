// The host of a geometry stage. An invocation takes one primitive, and has room of its own for all that it may emit, so
// the order of primitives is that of the room. It lists each primitive that it completes: the vertices, in the order
// that transform feedback records, then the layer plus one. A segment has the start of its strip in the third place.
// The rest of its list is zero.

var<private> first_input: u32;
var<private> next_output: u32;
var<private> next_listed: u32;
var<private> emitted: u32;
var<private> in_strip: u32;

fn vertex_input(vertex: u32, slot: u32) -> vec4f {
    let lower = (1u << (slot & 31)) - 1;
    let is_high = slot >= 32;
    let before = countOneBits(LOW_INPUTS & select(lower, ~0u, is_high)) + countOneBits(HIGH_INPUTS & select(0u, lower, is_high));
    let bits = scratch[first_input + vertex * INPUT_STRIDE + min(before, INPUT_STRIDE - 1)];
    return bitcast<vec4f>(select(vec4u(), bits, has_bit(select(LOW_INPUTS, HIGH_INPUTS, is_high), slot & 31)));
}

// The primitive that ends with this vertex. Every other triangle of a strip is turned, round its provoking vertex.
fn corners_ending_with(last: u32) -> vec3u {
    let vertices = last - OUTPUT_STRIDE * (CORNERS - 1 - min(vec3u(0, 1, 2), vec3u(CORNERS - 1)));
    if CORNERS == 2 {
        return vec3u(vertices.xy, last - OUTPUT_STRIDE * (in_strip - 1));
    }
    let turned = select(vertices.yxz, vertices.xzy, job.first_provokes != 0);
    return select(vertices, turned, (CORNERS == 3) & !has_bit(in_strip, 0));
}

fn emit_vertex() {
    if emitted < MAX_VERTICES {
        store_outputs(next_output);
        emitted++;
        in_strip++;
        if in_strip >= CORNERS {
            let layer = min(bitcast<u32>(varyings[LAYER].x), 0xffff);
            scratch[next_listed] = vec4u(corners_ending_with(next_output), layer + 1);
            next_listed++;
        }
        next_output += OUTPUT_STRIDE;
    }
}

fn end_primitive() {
    in_strip = 0;
}

@compute @workgroup_size(64)
fn main(@builtin(global_invocation_id) id: vec3u) {
    if id.x < job.invocations {
        primitive_id = i32(job.first_primitive + id.x % job.per_instance);
        first_input = job.input + id.x * INPUT_CORNERS * INPUT_STRIDE;
        next_output = job.output + id.x * MAX_VERTICES * OUTPUT_STRIDE;
        next_listed = job.list + id.x * MAX_PRIMITIVES;
        let end = next_listed + MAX_PRIMITIVES;
        program_main();
        for (var at = next_listed; at < end; at++) {
            scratch[at] = vec4u();
        }
    }
}
