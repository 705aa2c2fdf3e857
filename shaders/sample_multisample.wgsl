// The samples of a multisample texture. The layers of an array lie in one image, as src/gl/texture/multisample.rs
// puts them.

fn texture_size_N(level: i32) -> vec3i {
    return vec3i(environment.samplings[INDEX_N].size);
}

fn fetch_N(texel: vec3i, sample: i32) -> vec4f {
    if ARRAYED_N {
        let size = texture_size_N(0).xy;
        let rows = i32(textureDimensions(texture_N).y) / size.y;
        let at = texel.xy + size * vec2i(texel.z / rows, texel.z % rows);
        return swizzle_N(bitcast<vec4f>(textureLoad(texture_N, at, sample)));
    }
    return swizzle_N(bitcast<vec4f>(textureLoad(texture_N, texel.xy, sample)));
}
