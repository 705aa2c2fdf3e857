// Texture lookups. There is a copy of this and the other sample_* files for each texture, with its number for the suffix N.
//
// `locate_N` and `slope_N` take a coordinate and its derivatives onto an image. The `filter_*` functions read there.

fn lod_bias_N() -> f32 {
    if BIASED_N {
        return environment.samplings[INDEX_N].bias;
    }
    return 0;
}

// How many texels of the base level a step in located coordinates crosses.
fn texels_crossed_N(step: vec3f) -> f32 {
    return length(step * select(size_N(0), vec3f(1), IN_TEXELS_N));
}

// The scheme that EXT_texture_filter_anisotropic suggests: lookups in a row along the footprint's long axis.
fn filter_taps_N(at: vec4f, dx: vec3f, dy: vec3f) -> vec4f {
    let across = vec2f(texels_crossed_N(dx), texels_crossed_N(dy));
    let long = max(max(across.x, across.y), 1e-20);
    let ratio = long / max(min(across.x, across.y), 1);
    let taps = max(min(ceil(ratio - 0.01), environment.samplings[INDEX_N].anisotropy), 1);
    let axis = vec4f(select(dy, dx, across.x > across.y), 0);
    var sum = vec4f();
    for (var tap = 0.5; tap < taps; tap += 1) {
        sum += filter_level_N(at + axis * (tap / taps - 0.5), log2(long / taps));
    }
    return sum / taps;
}

fn sample_level_N(coord: vec4f, lod: f32) -> vec4f {
    return swizzle_N(filter_level_N(locate_N(coord), lod + lod_bias_N()));
}

fn sample_grad_N(coord: vec4f, dx: vec3f, dy: vec3f) -> vec4f {
    if IGNORES_FOOTPRINT_N {
        return sample_level_N(coord, 0);
    }
    let across = slope_N(coord.xyz, dx) * exp2(lod_bias_N());
    let up = slope_N(coord.xyz, dy) * exp2(lod_bias_N());
    if TAPS_N {
        return swizzle_N(filter_taps_N(locate_N(coord), across, up));
    }
    return swizzle_N(filter_grad_N(locate_N(coord), across, up));
}

fn sample_N(coord: vec4f, bias: f32) -> vec4f {
    if IMPLICIT_N {
        return swizzle_N(filter_N(locate_N(coord), bias + lod_bias_N()));
    }
    return sample_grad_N(coord, dpdx(coord.xyz) * exp2(bias), dpdy(coord.xyz) * exp2(bias));
}
