// What every vertex stage shares, whether it is fixed function, a program or a pixel rectangle.

const IN_POSITION = 0;
const IN_NORMAL = 1;
const IN_COLOR = 2;
const IN_SECONDARY_COLOR = 3;
const IN_FOG_COORD = 4;
const IN_INDEX = 5;
const IN_IMAGE_COORD = 7;

const IN_IDS = 16;

// Within one draw call. They are added to the first of each, which `attributes[IN_IDS]` has.
var<private> vertex_number: u32;
var<private> instance_number: u32;
var<private> primitive_number: u32;

fn take_ids() {
    let first = bitcast<vec4u>(attributes[IN_IDS]);
    vertex_id = i32(first.x + vertex_number);
    instance_id = i32(first.y + instance_number);
}

// Where the device numbers the primitives, the fragment stage adds that number, shifted right by y.
fn give_primitive_id() {
    let first = bitcast<vec4u>(attributes[IN_IDS]);
    varyings[PRIMITIVE_ID] = bitcast<vec4f>(vec4u(first.z + primitive_number, first.w, 0, 0));
}

fn object_matrix(at: u32) -> mat4x4f {
    return mat4x4f(object_value(at), object_value(at + 1), object_value(at + 2), object_value(at + 3));
}

// The one place where positions are transformed, so that the same vertex always gets the same depth.
fn fixed_position() -> vec4f {
    return object_matrix(0) * attributes[IN_POSITION];
}

fn eye_position() -> vec4f {
    return object_matrix(4) * attributes[IN_POSITION];
}

// Rectangles of pixels and clears come in window coordinates, with their values ready.
fn window_vertex() {
    let window = attributes[IN_POSITION];
    let xy = (window.xy - environment.viewport_center) / environment.viewport_half_size;
    varyings[POSITION] = vec4f(xy, window.z, 1);
    varyings[COLOR] = attributes[IN_COLOR];
    varyings[SECONDARY_COLOR] = attributes[IN_SECONDARY_COLOR];
    varyings[FOG_COORD] = attributes[IN_FOG_COORD];
    place = attributes[IN_IMAGE_COORD];
}

fn clamp_colors() {
    varyings[COLOR] = saturate(varyings[COLOR]);
    varyings[SECONDARY_COLOR] = saturate(varyings[SECONDARY_COLOR]);
    varyings[BACK_COLOR] = saturate(varyings[BACK_COLOR]);
    varyings[BACK_SECONDARY_COLOR] = saturate(varyings[BACK_SECONDARY_COLOR]);
}

fn clip_distance(plane: u32) -> f32 {
    if plane >= CLIP_PLANES {
        return 0;
    }
    let equation = environment.clip_planes[min(plane, CLIP_PLANES)];
    if GIVES_CLIP_DISTANCES {
        // In place of the equation stands the plane's number.
        let number = u32(equation.x);
        return select(varyings[CLIP_DISTANCES], varyings[CLIP_DISTANCES + 1], number >= 4)[number % 4];
    }
    return dot(equation, varyings[CLIP_VERTEX]);
}

fn measure_clip_distances() {
    clip_near = vec4f(clip_distance(0), clip_distance(1), clip_distance(2), clip_distance(3));
    clip_far = vec4f(clip_distance(4), clip_distance(5), clip_distance(6), clip_distance(7));
}

// Far below the rasteriser's precision; settles positions that lie on a pixel's edge but for rounding.
const NUDGE = 1.0 / 512;
// A position that is clipped away.
const NOWHERE = vec4f(2, 2, 2, 1);

fn window_position(clip: vec4f) -> vec2f {
    return environment.viewport_center + clip.xy / clip.w * environment.viewport_half_size;
}

// A point is clipped by its centre alone.
fn is_outside(clip: vec4f) -> bool {
    return any(abs(select(clip.xyy, clip.xyz, CLIPS_DEPTH)) > vec3f(clip.w));
}

// A point of size 1, moved to the centre of its pixel, where every device draws it alike.
fn single_pixel(clip: vec4f) -> vec4f {
    let window = window_position(clip);
    let snap = (floor(window + NUDGE) + 0.5 - window) / environment.viewport_half_size;
    return select(clip + vec4f(snap * clip.w, 0, 0), NOWHERE, is_outside(clip));
}

// From OpenGL's clip space to wgpu's, which has z from 0 to w and puts +y at row 0.
fn device_position(clip: vec4f) -> vec4f {
    if IN_WINDOW_SPACE {
        return vec4f(clip.x, -clip.y, clip.zw);
    }
    var z = 0.5 * (clip.w + environment.depth_direction * clip.z);
    if CLAMPS_DEPTH {
        z = clamp(z, min(clip.w, 0), max(clip.w, 0));
    }
    var xy = clip.xy;
    if LARGER_VIEWPORT {
        xy *= environment.viewport_half_size / (environment.viewport_half_size + environment.overhang);
    }
    return vec4f(xy.x, -xy.y, select(offset_in_float(z, clip.w), z, POINTS || LINES), clip.w);
}

// In a float depth buffer the device's unit of polygon offset shrinks towards depth 0. This makes up the rest, and
// pushes no vertex through the near plane.
fn offset_in_float(z: f32, w: f32) -> f32 {
    return max(z + environment.offset_units * (w - z), min(z, 0));
}
