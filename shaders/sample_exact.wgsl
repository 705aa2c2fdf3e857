// Filtering texel by texel, as OpenGL 2.1 section 3.8.8 has it, for what no wgpu sampler can do: border texels, most
// border colours and offsets with mipmaps, integers, and filtered depths other than those of a plain shadow map.
// `load_N` is written from the key.

// WRAP_N holds one of these for each axis.
const REPEAT_N = vec3u(0);
const MIRROR_N = vec3u(1);
const EDGE_N = vec3u(2);
const CLAMP_N = vec3u(4);

// `at` gives the face and the depth to compare with.
fn texel_N(unwrapped: vec3f, size: vec3f, level: i32, at: vec4f) -> vec4f {
    let repeated = unwrapped - size * floor((unwrapped + 0.5) / size);
    let period = unwrapped - 2 * size * floor((unwrapped + 0.5) / (2 * size));
    let mirrored = min(period, 2 * size - 1 - period);
    let wrapped = select(select(unwrapped, mirrored, WRAP_N == MIRROR_N), repeated, WRAP_N == REPEAT_N);
    let reaches_border = (WRAP_N > EDGE_N) & USED_N;
    if FRAMED_N {
        // The levels lie one above the other, each with its border, as src/gl/texture/border.rs puts them.
        let reach = vec3f(reaches_border);
        let framed = vec3i(clamp(wrapped, -reach, size - 1 + reach) + vec3f(USED_N));
        let span = 2 * i32(size_N(0).y);
        return compared_N(load_N(framed + vec3i(0, span - (span >> u32(level)) + 3 * level, 0), i32(at.z), 0), at.w);
    }
    let inside = clamp(wrapped, vec3f(), size - 1);
    let stored = load_N(vec3i(inside), i32(at.z), level);
    let on_border = any((wrapped != inside) & reaches_border);
    return compared_N(select(stored, environment.samplings[INDEX_N].border, on_border), at.w);
}

fn row_N(first: vec3f, weight: vec3f, size: vec3f, level: i32, at: vec4f) -> vec4f {
    return mix(texel_N(first, size, level, at), texel_N(first + vec3f(1, 0, 0), size, level, at), weight.x);
}

fn slice_N(first: vec3f, weight: vec3f, size: vec3f, level: i32, at: vec4f) -> vec4f {
    let below = row_N(first, weight, size, level, at);
    if AXES_N < 2 {
        return below;
    }
    return mix(below, row_N(first + vec3f(0, 1, 0), weight, size, level, at), weight.y);
}

// Where a coordinate lies among the texels of a level of this size.
fn in_level_N(at: vec3f, size: vec3f) -> vec3f {
    if SHIFTS_N {
        return at * size + shift_N;
    }
    return select(at * size, at, IN_TEXELS_N);
}

fn level_N(at: vec4f, level: i32, filtered: bool) -> vec4f {
    let size = size_N(level);
    let free = in_level_N(at.xyz, size);
    // Without filtering, GL_CLAMP never reaches the border.
    let clamped = clamp(free, vec3f(), size - select(0.5, 0.0, filtered));
    let centre = select(free, clamped, WRAP_N == CLAMP_N) - select(0.0, 0.5, filtered);
    let first = floor(centre);
    if !(MIN_LINEAR_N || MAG_LINEAR_N) {
        return texel_N(first, size, level, at);
    }
    let weight = select(vec3f(), centre - first, filtered);
    let near = slice_N(first, weight, size, level, at);
    if AXES_N < 3 {
        return near;
    }
    return mix(near, slice_N(first + vec3f(0, 0, 1), weight, size, level, at), weight.z);
}

fn filter_level_N(at: vec4f, unclamped: f32) -> vec4f {
    let sampling = environment.samplings[INDEX_N];
    let lod = max(min(unclamped, sampling.max_lod), sampling.min_lod);
    let filtered = select(MAG_LINEAR_N, MIN_LINEAR_N, lod > 0);
    if !MIPMAPPED_N {
        return level_N(at, 0, filtered);
    }
    let level = clamp(lod, 0, sampling.last_level);
    if !MIP_LINEAR_N {
        return level_N(at, i32(ceil(level + 0.5)) - 1, filtered);
    }
    return mix(level_N(at, i32(floor(level)), filtered), level_N(at, i32(ceil(level)), filtered), fract(level));
}

fn filter_grad_N(at: vec4f, dx: vec3f, dy: vec3f) -> vec4f {
    return filter_level_N(at, log2(max(max(texels_crossed_N(dx), texels_crossed_N(dy)), 1e-20)));
}

fn filter_N(at: vec4f, bias: f32) -> vec4f {
    let stretch = vec3f(USED_N) * exp2(bias);
    return filter_grad_N(at, dpdx(at.xyz) * stretch, dpdy(at.xyz) * stretch);
}
