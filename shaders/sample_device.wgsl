// Filtering by one lookup through a wgpu sampler. The `device_*` functions are written from the key.

// GL_CLAMP is a clamped coordinate and a sampler that has a border. It stops short of 1, where a nearest filter would
// take the border.
fn clamped_N(at: vec4f) -> vec4f {
    if CLAMPS_N {
        return vec4f(select(at.xyz, clamp(at.xyz, vec3f(), vec3f(0.9999998)), CLAMPED_N), at.w);
    }
    return at;
}

// With one level and a linear filter, the border's share follows from the coordinate. So the sampler need only clamp to
// the edge, and the border can have any colour.
fn faded_N(texel: vec4f, at: vec4f) -> vec4f {
    if FADES_N {
        let inside = select(at.xyz, saturate(at.xyz), CLAMPED_N);
        let share = select(vec3f(1), saturate(min(inside, 1 - inside) * size_N(0) + 0.5), FADED_N);
        let border = compared_N(environment.samplings[INDEX_N].border, at.w);
        return mix(border, texel, share.x * share.y * share.z);
    }
    return texel;
}

fn filter_N(at: vec4f, bias: f32) -> vec4f {
    return faded_N(device_N(at, bias), at);
}

fn filter_level_N(at: vec4f, lod: f32) -> vec4f {
    return faded_N(device_level_N(clamped_N(at), lod), at);
}

fn filter_grad_N(at: vec4f, dx: vec3f, dy: vec3f) -> vec4f {
    return faded_N(device_grad_N(clamped_N(at), dx, dy), at);
}
