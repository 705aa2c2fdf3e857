// The part of the picture that has been ported to wgpu.

@group(0) @binding(0) var emblem: texture_2d<f32>;

struct Between {
    @builtin(position) clip: vec4f,
    @location(0) at: vec2f,
}

@vertex
fn corner(@builtin(vertex_index) index: u32) -> Between {
    let at = vec2f(f32(index & 1), f32(index >> 1));
    let position = mix(vec2f(-0.5, -0.7), vec2f(0.5, 0.8), at);
    // Row 0 of a plane is its bottom row, so y is negated. The emblem's rows are in that order too.
    return Between(vec4f(position.x, -position.y, 0.5, 1), at);
}

@fragment
fn main(input: Between) -> @location(0) vec4f {
    let size = textureDimensions(emblem);
    return textureLoad(emblem, min(vec2u(input.at * vec2f(size)), size - 1), 0);
}
