// A cube map as six flat images (OpenGL 2.1, table 3.19). wgpu's own cube maps always filter across the edges.

// `vector` along s, t and the outward axis of the face that `direction` points at; then that face's number.
fn on_face_N(direction: vec3f, vector: vec3f) -> vec4f {
    let size = abs(direction);
    let back = vec3f(direction < vec3f());
    let side = 1 - 2 * back;
    let x = vec4f(-side.x * vector.z, -vector.y, side.x * vector.x, back.x);
    let y = vec4f(vector.x, side.y * vector.z, side.y * vector.y, 2 + back.y);
    let z = vec4f(side.z * vector.x, -vector.y, side.z * vector.z, 4 + back.z);
    return select(select(y, x, size.x >= size.y), z, size.z >= max(size.x, size.y));
}

fn locate_N(coord: vec4f) -> vec4f {
    let at = on_face_N(coord.xyz, coord.xyz);
    return vec4f(0.5 * at.xy / max(at.z, 1e-30) + 0.5, at.w, coord.w);
}

fn slope_N(coord: vec3f, step: vec3f) -> vec3f {
    let at = on_face_N(coord, coord);
    let change = on_face_N(coord, step);
    let inverse = 1 / max(at.z, 1e-30);
    return vec3f(0.5 * inverse * (change.xy - at.xy * inverse * change.z), 0);
}
