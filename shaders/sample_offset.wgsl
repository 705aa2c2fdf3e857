// Lookups that add some texels to their coordinates. `offset_N` is written from the key: it moves the coordinate where
// there is one level, and otherwise leaves the offset in `shift_N`, for each level to add.

var<private> shift_N: vec3f;

fn sample_offset_N(coord: vec4f, bias: f32, offset: vec3i) -> vec4f {
    let color = sample_N(offset_N(coord, vec3f(offset)), bias);
    shift_N = vec3f();
    return color;
}

fn sample_level_offset_N(coord: vec4f, lod: f32, offset: vec3i) -> vec4f {
    let color = sample_level_N(offset_N(coord, vec3f(offset)), lod);
    shift_N = vec3f();
    return color;
}

fn sample_grad_offset_N(coord: vec4f, dx: vec3f, dy: vec3f, offset: vec3i) -> vec4f {
    let color = sample_grad_N(offset_N(coord, vec3f(offset)), dx, dy);
    shift_N = vec3f();
    return color;
}
