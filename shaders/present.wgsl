// Shows the front planes: flips them to the window's row order and combines the eyes. MODE, INDEXED, MARKED and
// TARGET_TAKES_LIGHT are declared ahead of this text.

const LEFT = 0;
const RIGHT = 1;
const ANAGLYPH = 2;
const SIDE_BY_SIDE = 3;
const TOP_BOTTOM = 4;
const ROWS = 5;
const COLUMNS = 6;
const CHECKER = 7;
const GREEN_MAGENTA = 8;
const AMBER_BLUE = 9;
const PARALLEL = 10;
const CROSS_EYED = 11;

struct View {
    // Of the window's top left pixel on the screen, so that interleaving follows the screen.
    origin: vec2i,
    // Of the target.
    size: vec2i,
    // No colour is below this, which is how a picture is made opaque.
    least: vec4f,
    // For the left and the right eye, in pixels of the planes from the top left: the pointer's tip, and the caption's corner.
    marks: array<vec4i, 2>,
    // The caption's number of columns, and the size of a mark's pixels.
    sizes: vec4i,
    // A byte for each column, with the top pixel in bit 0.
    caption: array<vec4u, 16>,
    palette: array<vec4f, 256>,
}

@group(0) @binding(0) var<uniform> view: View;
@group(0) @binding(1) var left_plane: texture_2d<f32>;
@group(0) @binding(2) var right_plane: texture_2d<f32>;
// A nearest sample costs a software device half of what `textureLoad` does.
@group(0) @binding(3) var nearest: sampler;

// `color` with the caption and the pointer over it.
fn marked(color: vec4f, pixel: vec2i, marks: vec4i) -> vec4f {
    var over = color;
    let text = vec2i(floor(vec2f(pixel - marks.zw) / f32(view.sizes.y))) - 2;
    if view.sizes.x > 0 && all(text >= vec2i(-2)) && all(text < vec2i(view.sizes.x + 1, 9)) {
        let column = u32(clamp(text.x, 0, 255));
        let bits = view.caption[column / 16][column / 4 % 4] >> (column % 4 * 8);
        let is_set = all(text >= vec2i()) && text.y < 7 && ((bits >> u32(text.y)) & 1) != 0;
        over = vec4f(vec3f(f32(is_set)), 1);
    }
    // A white arrowhead with a black edge.
    let tip = vec2i(floor(vec2f(pixel - marks.xy) / f32(view.sizes.y)));
    let inside = min(min(tip.x, tip.y - tip.x), (30 - tip.x - 2 * tip.y) / 2);
    return select(over, vec4f(vec3f(f32(inside > 0)), 1), inside >= 0);
}

fn color_at(plane: texture_2d<f32>, eye: u32, at: vec2f) -> vec4f {
    var color = textureSample(plane, nearest, at);
    if INDEXED {
        color = view.palette[u32(color.r * 255 + 0.5)];
    }
    if MARKED {
        return marked(color, vec2i(vec2f(at.x, 1 - at.y) * vec2f(textureDimensions(plane))), view.marks[eye]);
    }
    return color;
}

fn left_at(at: vec2f) -> vec4f {
    return color_at(left_plane, 0, at);
}

fn right_at(at: vec2f) -> vec4f {
    return color_at(right_plane, 1, at);
}

fn eye_at(right: bool, at: vec2f) -> vec4f {
    return select(left_at(at), right_at(at), right);
}

// Where a plane has the window's pixel.
fn center_of(pixel: vec2i) -> vec2f {
    return (vec2f(vec2i(pixel.x, view.size.y - 1 - pixel.y)) + 0.5) / vec2f(view.size);
}

// Eric Dubois's least-squares projections, from the left eye and from the right. Each triple makes one output channel.
const RED_CYAN = array(
    mat3x3f(0.437, 0.449, 0.164, -0.062, -0.062, -0.024, -0.048, -0.050, -0.017),
    mat3x3f(-0.011, -0.032, -0.007, 0.377, 0.761, 0.009, -0.026, -0.093, 1.234),
);
const GREEN_AND_MAGENTA = array(
    mat3x3f(-0.062, -0.158, -0.039, 0.284, 0.668, 0.143, -0.015, -0.027, 0.021),
    mat3x3f(0.529, 0.705, 0.024, -0.016, -0.015, -0.065, 0.009, 0.075, 0.937),
);
const AMBER_AND_BLUE = array(
    mat3x3f(1.062, -0.205, 0.299, -0.026, 0.908, 0.068, -0.038, -0.173, 0.022),
    mat3x3f(-0.016, -0.123, -0.017, 0.006, 0.062, -0.017, 0.094, 0.185, 0.911),
);

fn anaglyph(at: vec2f, from_left: mat3x3f, from_right: mat3x3f) -> vec4f {
    let left = left_at(at);
    let right = right_at(at);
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

// Each eye is shrunk into its half, four pixels into one, between black bands.
fn pair(pixel: vec2i, crossed: bool) -> vec4f {
    let half = (view.size + 1) / 2;
    let second = pixel.x >= half.x;
    let start = 2 * (pixel - vec2i(select(0, half.x, second), (view.size.y - half.y) / 2));
    let right = second != crossed;
    let sum = eye_at(right, center_of(start)) + eye_at(right, center_of(start + vec2i(1, 0)))
        + eye_at(right, center_of(start + vec2i(0, 1))) + eye_at(right, center_of(start + 1));
    return select(vec4f(0, 0, 0, 1), 0.25 * sum, start.y >= 0 && start.y < view.size.y);
}

fn shown(pixel: vec2i, at: vec2f) -> vec4f {
    let odd = ((pixel + view.origin) & vec2i(1)) == vec2i(1);
    if MODE == RIGHT { return right_at(at); }
    if MODE == ANAGLYPH { return anaglyph(at, RED_CYAN[0], RED_CYAN[1]); }
    if MODE == GREEN_MAGENTA { return anaglyph(at, GREEN_AND_MAGENTA[0], GREEN_AND_MAGENTA[1]); }
    if MODE == AMBER_BLUE { return anaglyph(at, AMBER_AND_BLUE[0], AMBER_AND_BLUE[1]); }
    if MODE == PARALLEL || MODE == CROSS_EYED { return pair(pixel, MODE == CROSS_EYED); }
    if MODE == SIDE_BY_SIDE { return halves(pixel, vec2i(1, 0)); }
    if MODE == TOP_BOTTOM { return halves(pixel, vec2i(0, 1)); }
    if MODE == ROWS { return eye_at(odd.y, at); }
    if MODE == COLUMNS { return eye_at(odd.x, at); }
    if MODE == CHECKER { return eye_at(odd.x != odd.y, at); }
    return left_at(at);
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
