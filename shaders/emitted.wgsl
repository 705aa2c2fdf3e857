// The vertex stage that draws what a geometry stage has left in scratch memory; see geometry.wgsl. It is drawn without
// indices, with DRAWN vertices for each entry of the list.

@group(2) @binding(1) var<storage> scratch: array<vec4u>;

var<private> listed: vec4u;
var<private> fetched: u32;

fn fetch(vertex: u32) {
    fetched = vertex;
}

// `draw` has the start of the list, and the one layer to draw plus one, or 0. Returns whether there is a primitive.
fn take_primitive(draw: vec4u, drawn: u32) -> bool {
    listed = scratch[draw.x + drawn / DRAWN];
    return (listed.w != 0) & ((draw.y == 0) | (draw.y == listed.w));
}

// With the provoking one first.
fn listed_corners() -> vec3u {
    return select(listed.zxy, listed.xyz, FIRST_PROVOKES);
}

fn nth_corner(nth: u32) -> u32 {
    let corners = listed_corners();
    return select(select(corners.x, corners.y, nth % 3 == 1), corners.z, nth % 3 == 2);
}

// The index that expand.wgsl would have, with the quads counted from the primitive's first.
fn quad_index(drawn: u32) -> u32 {
    let within = drawn % DRAWN;
    return 4 * (within / 6) + ((0x312210u >> (4 * (within % 6))) & 3);
}

fn stipple_steps(start: u32, end: u32) -> f32 {
    let first = shade_vertex(start);
    let second = shade_vertex(end);
    let span = abs(window_position(second) - window_position(first));
    return select(0.0, select(max(span.x, span.y), length(span), SMOOTH || MULTISAMPLED), min(first.w, second.w) > 0);
}

// The bits of the stipple counter, after the earlier edges of the triangle or segments of the strip.
fn stipple_counter(quad: u32) -> u32 {
    var counter = 0.0;
    if STIPPLED && OUTLINE {
        for (var edge = 0u; edge < quad; edge++) {
            counter += stipple_steps(nth_corner(edge), nth_corner(edge + 1));
        }
    }
    if STIPPLED && !OUTLINE {
        for (var vertex = listed.z; vertex < listed.x; vertex += OUTPUT_STRIDE) {
            counter += stipple_steps(vertex, vertex + OUTPUT_STRIDE);
        }
    }
    return bitcast<u32>(counter);
}

// The first half of such a quad's record. A polygon's corners are the second.
fn listed_record(quad: u32) -> vec4u {
    if CUTS {
        return vec4u(listed_corners(), 2 + quad);
    }
    if OUTLINE {
        return vec4u(nth_corner(quad), nth_corner(quad + 1), stipple_counter(quad), 0);
    }
    if POINTS || LINES {
        return vec4u(listed.xy, stipple_counter(quad), 0);
    }
    return vec4u(listed_corners(), 7 | (quad << 3));
}
