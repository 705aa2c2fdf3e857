// The texels of a buffer texture, which are taken apart here since wgpu has no views of buffers.

// The bits of a float or an integer.
fn component_N(index: u32) -> u32 {
    let word = words_N[index / (32 / BITS_N)];
    if WHOLE_N {
        return word;
    }
    let first = (index * BITS_N) & 31;
    if SIGNED_N {
        return bitcast<u32>(extractBits(bitcast<i32>(word), first, BITS_N));
    }
    let field = extractBits(word, first, BITS_N);
    if FRACTION_N {
        return bitcast<u32>(f32(field) / f32((1u << BITS_N) - 1));
    }
    if HALF_N {
        return bitcast<u32>(unpack2x16float(field).x);
    }
    return field;
}

fn texture_size_N(level: i32) -> vec3i {
    return bitcast<vec3i>(environment.samplings[INDEX_N].size);
}

// Components that the format lacks repeat its last, and the swizzle leaves them out.
fn fetch_N(texel: vec3i, level: i32) -> vec4f {
    let at = u32(texel.x) * COMPONENTS_N + min(vec4u(0, 1, 2, 3), vec4u(COMPONENTS_N - 1));
    let bits = vec4u(component_N(at.x), component_N(at.y), component_N(at.z), component_N(at.w));
    return swizzle_N(bitcast<vec4f>(select(vec4u(), bits, u32(texel.x) < u32(texture_size_N(0).x))));
}
