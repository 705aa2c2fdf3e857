// Lookups in a palette or colour table. There is a copy of this for each, with its name for TABLE_N.
//
// The entries lie row by row, and their number is a power of two.

fn last_of_TABLE_N() -> u32 {
    let size = textureDimensions(TABLE_N);
    return size.x * size.y - 1;
}

fn entry_of_TABLE_N(index: u32) -> vec4f {
    let width = textureDimensions(TABLE_N).x;
    return textureLoad(TABLE_N, vec2u(index & (width - 1), index >> firstTrailingBit(width)), 0);
}

// An index has its low byte in red and its high byte in green.
fn index_in_TABLE_N(texel: vec4f) -> vec4f {
    let bytes = vec2u(texel.rg * 255 + 0.5);
    return entry_of_TABLE_N((bytes.x | (bytes.y << 8)) & last_of_TABLE_N());
}

fn components_in_TABLE_N(color: vec4f) -> vec4f {
    let at = vec4u(saturate(color) * f32(last_of_TABLE_N()) + 0.5);
    return vec4f(entry_of_TABLE_N(at.r).r, entry_of_TABLE_N(at.g).g, entry_of_TABLE_N(at.b).b, entry_of_TABLE_N(at.a).a);
}
