// Shows the front planes: flips them to the window's row order and combines the eyes. MODE, INDEXED and
// TARGET_TAKES_LIGHT are declared ahead of this text.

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
    // Of the target.
    size: vec2i,
    // No colour is below this, which is how a picture is made opaque.
    least: vec4f,
    palette: array<vec4f, 256>,
}

@group(0) @binding(0) var<uniform> view: View;
@group(0) @binding(1) var left_plane: texture_2d<f32>;
@group(0) @binding(2) var right_plane: texture_2d<f32>;
// A nearest sample costs a software device half of what `textureLoad` does.
@group(0) @binding(3) var nearest: sampler;

fn color_at(plane: texture_2d<f32>, at: vec2f) -> vec4f {
    let texel = textureSample(plane, nearest, at);
    if INDEXED {
        return view.palette[u32(texel.r * 255 + 0.5)];
    }
    return texel;
}

fn eye_at(right: bool, at: vec2f) -> vec4f {
    return select(color_at(left_plane, at), color_at(right_plane, at), right);
}

// Where a plane has the window's pixel.
fn center_of(pixel: vec2i) -> vec2f {
    return (vec2f(vec2i(pixel.x, view.size.y - 1 - pixel.y)) + 0.5) / vec2f(view.size);
}

// Eric Dubois's least-squares projection for red and cyan glasses. Each triple makes one output channel.
fn anaglyph(at: vec2f) -> vec4f {
    let from_left = mat3x3f(0.437, 0.449, 0.164, -0.062, -0.062, -0.024, -0.048, -0.050, -0.017);
    let from_right = mat3x3f(-0.011, -0.032, -0.007, 0.377, 0.761, 0.009, -0.026, -0.093, 1.234);
    let left = color_at(left_plane, at);
    let right = color_at(right_plane, at);
    let light = to_linear(left.rgb) * from_left + to_linear(right.rgb) * from_right;
    return vec4f(to_srgb(saturate(light)), max(left.a, right.a));
}

// Each eye is squeezed into its half along `axis`, two pixels into one. The left eye gets the odd pixel.
fn halves(pixel: vec2i, axis: vec2i) -> vec4f {
    let extent = dot(view.size, axis);
    let half = (extent + 1) / 2;
    let right = dot(pixel, axis) >= half;
    let first = 2 * (dot(pixel, axis) - select(0, half, right));
    let start = pixel * (1 - axis) + axis * first;
    return 0.5 * (eye_at(right, center_of(start)) + eye_at(right, center_of(start + axis)));
}

fn shown(pixel: vec2i, at: vec2f) -> vec4f {
    let odd = ((pixel + view.origin) & vec2i(1)) == vec2i(1);
    switch MODE {
        case RIGHT: { return color_at(right_plane, at); }
        case ANAGLYPH: { return anaglyph(at); }
        case SIDE_BY_SIDE: { return halves(pixel, vec2i(1, 0)); }
        case TOP_BOTTOM: { return halves(pixel, vec2i(0, 1)); }
        case ROWS: { return eye_at(odd.y, at); }
        case COLUMNS: { return eye_at(odd.x, at); }
        case CHECKER: { return eye_at(odd.x != odd.y, at); }
        default: { return color_at(left_plane, at); }
    }
}

struct Between {
    @builtin(position) window: vec4f,
    @location(0) at: vec2f,
}

// One triangle that covers the target.
@vertex
fn cover(@builtin(vertex_index) index: u32) -> Between {
    let at = 2 * vec2f(f32(index & 1), f32(index >> 1));
    return Between(vec4f(2 * at - 1, 0, 1), at);
}

@fragment
fn main(input: Between) -> @location(0) vec4f {
    let color = max(shown(vec2i(input.window.xy), input.at), view.least);
    return vec4f(select(color.rgb, to_linear(color.rgb), TARGET_TAKES_LIGHT), color.a);
}
