// Turns a depth buffer over, into a runtime's image. `depths` is declared ahead of this text.

// One triangle that covers the target.
@vertex
fn cover(@builtin(vertex_index) index: u32) -> @builtin(position) vec4f {
    return vec4f(4 * vec2f(f32(index & 1), f32(index >> 1)) - 1, 0, 1);
}

@fragment
fn main(@builtin(position) window: vec4f) -> @builtin(frag_depth) f32 {
    return textureLoad(depths, vec2u(u32(window.x), textureDimensions(depths).y - 1 - u32(window.y)), 0);
}
