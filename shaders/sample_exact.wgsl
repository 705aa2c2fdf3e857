// Sampling texel by texel, as OpenGL 2.1 section 3.8.8 has it, for what wgpu's samplers lack: GL_CLAMP, border
// colours, and depth textures with filters and levels. There is a copy for each texture, with its number for the suffix N.

// WRAP_N holds one of these for each axis.
const REPEAT_N = vec3u(0);
const MIRROR_N = vec3u(1);
const EDGE_N = vec3u(2);
const CLAMP_N = vec3u(4);
const USED_N = vec3u(0, 1, 2) < vec3u(AXES_N);

fn texel_N(unwrapped: vec3f, size: vec3f, level: i32, reference: f32) -> vec4f {
    let repeated = unwrapped - size * floor((unwrapped + 0.5) / size);
    let period = unwrapped - 2 * size * floor((unwrapped + 0.5) / (2 * size));
    let mirrored = min(period, 2 * size - 1 - period);
    let wrapped = select(select(unwrapped, mirrored, WRAP_N == MIRROR_N), repeated, WRAP_N == REPEAT_N);
    let inside = clamp(wrapped, vec3f(), size - 1);
    let on_border = any((wrapped != inside) & (WRAP_N > EDGE_N) & USED_N);
    let stored = textureLoad(texture_N, whole_axes_N(vec3i(inside)), level);
    let texel = select(stored, environment.samplings[INDEX_N].border, on_border);
    if COMPARES_N {
        return vec4f(f32(passes(COMPARE_N, saturate(reference), texel.r)));
    }
    return select(texel, texel.rrrr, DEPTH_N);
}

fn row_N(first: vec3f, weight: vec3f, size: vec3f, level: i32, reference: f32) -> vec4f {
    return mix(texel_N(first, size, level, reference), texel_N(first + vec3f(1, 0, 0), size, level, reference), weight.x);
}

fn slice_N(first: vec3f, weight: vec3f, size: vec3f, level: i32, reference: f32) -> vec4f {
    let below = row_N(first, weight, size, level, reference);
    if AXES_N < 2 {
        return below;
    }
    return mix(below, row_N(first + vec3f(0, 1, 0), weight, size, level, reference), weight.y);
}

fn level_N(coord: vec4f, level: i32, filtered: bool) -> vec4f {
    let size = size_N(level);
    let free = select(coord.xyz * size, coord.xyz, RECTANGLE_N);
    // Without filtering, GL_CLAMP never reaches the border.
    let clamped = clamp(free, vec3f(), size - select(0.5, 0.0, filtered));
    let at = select(free, clamped, WRAP_N == CLAMP_N) - select(0.0, 0.5, filtered);
    let first = floor(at);
    if !(MIN_LINEAR_N || MAG_LINEAR_N) {
        return texel_N(first, size, level, coord.w);
    }
    let weight = select(vec3f(), at - first, filtered);
    let near = slice_N(first, weight, size, level, coord.w);
    if AXES_N < 3 {
        return near;
    }
    return mix(near, slice_N(first + vec3f(0, 0, 1), weight, size, level, coord.w), weight.z);
}

fn sample_level_N(coord: vec4f, unbiased: f32) -> vec4f {
    let sampling = environment.samplings[INDEX_N];
    let lod = max(min(unbiased + sampling.bias, sampling.max_lod), sampling.min_lod);
    let filtered = select(MAG_LINEAR_N, MIN_LINEAR_N, lod > 0);
    if !MIPMAPPED_N {
        return swizzle_N(level_N(coord, 0, filtered));
    }
    let level = clamp(lod, 0, f32(textureNumLevels(texture_N) - 1));
    if !MIP_LINEAR_N {
        return swizzle_N(level_N(coord, i32(ceil(level + 0.5)) - 1, filtered));
    }
    let finer = level_N(coord, i32(floor(level)), filtered);
    return swizzle_N(mix(finer, level_N(coord, i32(ceil(level)), filtered), fract(level)));
}

fn sample_grad_N(coord: vec4f, dx: vec3f, dy: vec3f) -> vec4f {
    let scale = select(vec3f(), select(size_N(0), vec3f(1), RECTANGLE_N), USED_N);
    return sample_level_N(coord, log2(max(max(length(dx * scale), length(dy * scale)), 1e-20)));
}

fn sample_N(coord: vec4f, bias: f32) -> vec4f {
    return sample_grad_N(coord, dpdx(coord.xyz) * exp2(bias), dpdy(coord.xyz) * exp2(bias));
}
