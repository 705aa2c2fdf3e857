// Moves a vertex to where one eye sees it. `environment.eye` mirrors `EyeValues` in src/shader/eye.rs.

// Where the program put the vertex, and whether that is on the screen and not in the scene.
var<private> own_position: vec4f;
var<private> is_overlay: bool;

fn move_to_eye() {
    let eye = environment.eye;
    let clip = varyings[POSITION];
    own_position = clip;

    // `gl_Position = position.xyww` is how shaders draw the sky.
    let is_sky = clip.z == clip.w;
    var in_scene = mat4x4f(eye[0], eye[1], eye[2], eye[3]) * clip + select(eye[4], vec4f(), is_sky);
    in_scene.z = select(in_scene.z, in_scene.w, is_sky);

    var on_screen = mat4x4f(eye[5], eye[6], eye[7], eye[8]) * clip;
    on_screen.z = select(clip.z * on_screen.w / clip.w, clip.z, on_screen.w == clip.w);

    let seen = select(in_scene, on_screen, is_overlay | (clip.w < eye[9].y));
    varyings[POSITION] = select(clip, seen, eye[9].x != 0);
}

// Mirrors, water and haze look a picture of the scene up at their own place on the screen. Coordinates that share the
// position's w are that place, as it is or scaled to a texture, and must move with it.
fn following(coordinates: vec4f) -> vec4f {
    let own = own_position;
    let moved = varyings[POSITION] - own;
    let near = abs(coordinates - own) <= vec4f(1e-4 * abs(own.w));
    let from_corner = own.xy + own.w;
    let scale = select(coordinates.xy / from_corner, vec2f(0.5), abs(from_corner) <= vec2f(1e-3 * abs(own.w)));
    let step = select(scale * (moved.xy + moved.w), moved.xy, all(near.xy));
    return select(coordinates, coordinates + vec4f(step, 0, moved.w), near.w & (environment.eye[9].z != 0));
}
