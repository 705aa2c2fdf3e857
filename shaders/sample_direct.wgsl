// Sampling that a wgpu sampler can do. There is a copy for each texture, with its number for the suffix N.

fn scale_N() -> vec3f {
    if RECTANGLE_N {
        return vec3f(1 / vec2f(textureDimensions(texture_N).xy), 1);
    }
    return vec3f(1, f32(AXES_N > 1), 1);
}

fn sample_N(coord: vec4f, bias: f32) -> vec4f {
    let at = axes_N(coord.xyz * scale_N());
    if UNBIASED_N {
        return swizzle_N(textureSample(texture_N, sampler_N, at));
    }
    return swizzle_N(textureSampleBias(texture_N, sampler_N, at, bias + environment.samplings[INDEX_N].bias));
}

fn sample_level_N(coord: vec4f, lod: f32) -> vec4f {
    let level = lod + environment.samplings[INDEX_N].bias;
    return swizzle_N(textureSampleLevel(texture_N, sampler_N, axes_N(coord.xyz * scale_N()), level));
}

fn sample_grad_N(coord: vec4f, dx: vec3f, dy: vec3f) -> vec4f {
    let scale = scale_N() * exp2(environment.samplings[INDEX_N].bias);
    let at = axes_N(coord.xyz * scale_N());
    return swizzle_N(textureSampleGrad(texture_N, sampler_N, at, axes_N(dx * scale), axes_N(dy * scale)));
}
