// The image of a pixel rectangle, bitmap or blit. `load_image` is written from the key.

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
