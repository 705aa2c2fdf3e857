// The image of a pixel rectangle, bitmap or blit. `load_image` is written from the key.

var<private> image_sample: i32;

fn image_texel(texel: vec2i) -> vec4f {
    return load_image(clamp(texel, environment.image_limits.xy, environment.image_limits.zw));
}

fn nearest_texel() -> vec4f {
    return image_texel(vec2i(floor(place.xy)));
}

fn filtered_texel() -> vec4f {
    let first = vec2i(floor(place.xy - 0.5));
    let weight = fract(place.xy - 0.5);
    let below = mix(image_texel(first), image_texel(first + vec2i(1, 0)), weight.x);
    let above = mix(image_texel(first + vec2i(0, 1)), image_texel(first + 1), weight.x);
    return mix(below, above, weight.y);
}

// Along an axis of odd length, a texel of the next level covers parts of three.
fn shares(at: f32, length: i32) -> vec3f {
    let halved = f32(length / 2);
    return select(vec3f(0.5, 0.5, 0), vec3f(halved - at, halved, at + 1) / f32(length), length % 2 == 1);
}

fn mean_texel() -> vec4f {
    let at = floor(varyings[POSITION].xy);
    let across = shares(at.x, environment.image_limits.z + 1);
    let up = shares(at.y, environment.image_limits.w + 1);
    var sum = vec4f();
    var least = image_texel(2 * vec2i(at));
    var most = least;
    for (var y = 0; y < 3; y++) {
        let first = 2 * vec2i(at) + vec2i(0, y);
        let row = mat3x4f(image_texel(first), image_texel(first + vec2i(1, 0)), image_texel(first + vec2i(2, 0)));
        sum += row * across * up[y];
        least = min(min(least, row[0]), min(row[1], row[2]));
        most = max(max(most, row[0]), max(row[1], row[2]));
    }
    // The shares need not add up to exactly 1, and a device may round small floats down: a plain area would darken.
    return clamp(sum, least, most);
}

fn keep_set_bits() {
    if nearest_texel().r == 0 {
        discard;
    }
}

// Shaders cannot write stencil values, so each bit is set by a draw that keeps only the fragments that have it.
fn keep_stencil_bit() {
    if (u32(nearest_texel().r + 0.5) & environment.stencil_bit) == 0 {
        discard;
    }
}
