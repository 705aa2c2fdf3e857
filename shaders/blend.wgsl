// ARB_vertex_blend and EXT_vertex_weighting: `blend` takes the place of `transform`.

const IN_WEIGHTS = 7;
// In an object, the projection comes after the materials. Then each unit has a modelview matrix and a normal matrix.
const PROJECTION = 21u;
const FIRST_UNIT = 25u;

fn blend_unit(index: u32, weight: f32) {
    let at = FIRST_UNIT + 7 * index;
    // A pair takes w from its first matrix alone.
    let weights = vec4f(vec3f(weight), select(weight, f32(index == 0), BLENDS_PAIR));
    eye += weights * (object_matrix(at) * attributes[IN_POSITION]);
    if NEEDS_NORMAL {
        normal += weight * (normal_matrix(at + 4) * attributes[IN_NORMAL].xyz);
    }
}

fn blend() {
    let given = attributes[IN_WEIGHTS];
    let weights = select(given, vec4f(given.x, 1 - given.x, 0, 0), BLENDS_PAIR);
    eye = vec4f();
    normal = vec3f();
    for (var index = 0u; index < VERTEX_UNITS; index++) {
        blend_unit(index, weights[index]);
    }
    varyings[POSITION] = object_matrix(PROJECTION) * eye;
    varyings[CLIP_VERTEX] = eye;
}
