// What a program reads from an incomplete texture. There is a copy for each, with its number for the suffix N.

fn sample_N(coord: vec4f, bias: f32) -> vec4f {
    return black_N();
}

fn sample_level_N(coord: vec4f, lod: f32) -> vec4f {
    return black_N();
}

fn sample_grad_N(coord: vec4f, dx: vec3f, dy: vec3f) -> vec4f {
    return black_N();
}
