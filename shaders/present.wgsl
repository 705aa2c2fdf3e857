// Shows the front planes: flips them to the window's row order and combines the eyes. MODE, INDEXED and
// TARGET_ENCODES are declared ahead of this text.

const LEFT = 0;
const RIGHT = 1;
const ANAGLYPH = 2;
const SIDE_BY_SIDE = 3;
const TOP_BOTTOM = 4;
const ROWS = 5;
const COLUMNS = 6;
const CHECKER = 7;

struct View {
    // Of the window's top left pixel on the screen, so that interleaving follows the screen.
    origin: vec2i,
    size: vec2i,
    palette: array<vec4f, 256>,
}

@group(0) @binding(0) var<uniform> view: View;
@group(0) @binding(1) var left_plane: texture_2d<f32>;
@group(0) @binding(2) var right_plane: texture_2d<f32>;

fn color_at(plane: texture_2d<f32>, pixel: vec2i) -> vec3f {
    let texel = textureLoad(plane, vec2i(pixel.x, view.size.y - 1 - pixel.y), 0);
    if INDEXED {
        return view.palette[u32(texel.r * 255 + 0.5)].rgb;
    }
    return texel.rgb;
}

fn eye_at(right: bool, pixel: vec2i) -> vec3f {
    return select(color_at(left_plane, pixel), color_at(right_plane, pixel), right);
}

// Eric Dubois's least-squares projection for red and cyan glasses. Each triple makes one output channel.
fn anaglyph(pixel: vec2i) -> vec3f {
    let from_left = mat3x3f(0.437, 0.449, 0.164, -0.062, -0.062, -0.024, -0.048, -0.050, -0.017);
    let from_right = mat3x3f(-0.011, -0.032, -0.007, 0.377, 0.761, 0.009, -0.026, -0.093, 1.234);
    let left = to_linear(color_at(left_plane, pixel)) * from_left;
    let right = to_linear(color_at(right_plane, pixel)) * from_right;
    return to_srgb(saturate(left + right));
}

// Each eye is squeezed into its half along `axis`, two pixels into one. The left eye gets the odd pixel.
fn halves(pixel: vec2i, axis: vec2i) -> vec3f {
    let extent = dot(view.size, axis);
    let half = (extent + 1) / 2;
    let right = dot(pixel, axis) >= half;
    let first = 2 * (dot(pixel, axis) - select(0, half, right));
    let across = pixel * (1 - axis);
    return 0.5 * (eye_at(right, across + axis * first) + eye_at(right, across + axis * min(first + 1, extent - 1)));
}

fn shown(pixel: vec2i) -> vec3f {
    let odd = ((pixel + view.origin) & vec2i(1)) == vec2i(1);
    switch MODE {
        case RIGHT: { return color_at(right_plane, pixel); }
        case ANAGLYPH: { return anaglyph(pixel); }
        case SIDE_BY_SIDE: { return halves(pixel, vec2i(1, 0)); }
        case TOP_BOTTOM: { return halves(pixel, vec2i(0, 1)); }
        case ROWS: { return eye_at(odd.y, pixel); }
        case COLUMNS: { return eye_at(odd.x, pixel); }
        case CHECKER: { return eye_at(odd.x != odd.y, pixel); }
        default: { return color_at(left_plane, pixel); }
    }
}

// One triangle that covers the target.
@vertex
fn cover(@builtin(vertex_index) index: u32) -> @builtin(position) vec4f {
    return vec4f(f32(index & 1) * 4 - 1, f32(index >> 1) * 4 - 1, 0, 1);
}

@fragment
fn main(@builtin(position) window: vec4f) -> @location(0) vec4f {
    let color = shown(vec2i(window.xy));
    return vec4f(select(color, to_linear(color), TARGET_ENCODES), 1);
}
