// The coordinates of any texture but a cube map whose faces are filtered alone.

fn scale_N() -> vec3f {
    if NORMALISES_N {
        return vec3f(1 / size_N(0).xy, 0);
    }
    return vec3f(USED_N);
}

// `vector`, reflected as `coord` is where the texture is mirrored once.
fn mirrored_N(coord: vec3f, vector: vec3f) -> vec3f {
    if MIRRORS_N {
        return select(vector, -vector, MIRRORED_N & (coord < vec3f()));
    }
    return vector;
}

fn locate_N(coord: vec4f) -> vec4f {
    if ARRAYED_N {
        let layer = clamp(floor(coord.z + 0.5), 0, f32(textureNumLayers(texture_N) - 1));
        return vec4f((mirrored_N(coord.xyz, coord.xyz) * scale_N()).xy, layer, coord.w);
    }
    return vec4f(select(vec3f(), mirrored_N(coord.xyz, coord.xyz) * scale_N(), USED_N), coord.w);
}

fn slope_N(coord: vec3f, step: vec3f) -> vec3f {
    return select(vec3f(), mirrored_N(coord, step) * scale_N(), USED_N);
}
