// Fixed-function transformation, lighting and texture coordinates (OpenGL 2.1, sections 2.11 to 2.14).

var<private> eye: vec4f;
var<private> normal: vec3f;

// What the lights add up to on one face, before the material is applied.
struct Illumination {
    diffuse: vec3f,
    specular: vec3f,
}

var<private> ambient_light: vec3f;
var<private> front_light: Illumination;
var<private> back_light: Illumination;

// Where the materials stand in an object, and the parts of each.
const FRONT_MATERIAL = 11u;
const BACK_MATERIAL = 16u;
const AMBIENT = 0u;
const DIFFUSE = 1u;
const SPECULAR = 2u;
const EMISSION = 3u;
const SHININESS_AND_INDEXES = 4u;

// A zero vector stays zero.
fn unit(vector: vec3f) -> vec3f {
    return vector * inverseSqrt(max(dot(vector, vector), 1e-37));
}

// As `pow`, where 0 to the power of 0 is 1.
fn power(base: f32, exponent: f32) -> f32 {
    return select(pow(max(base, 1e-30), exponent), 1.0, exponent == 0);
}

fn normal_matrix(at: u32) -> mat3x3f {
    return mat3x3f(object_value(at).xyz, object_value(at + 1).xyz, object_value(at + 2).xyz);
}

fn transform() {
    varyings[POSITION] = fixed_position();
    if NEEDS_EYE {
        eye = eye_position();
        varyings[CLIP_VERTEX] = eye;
    }
    if NEEDS_NORMAL {
        normal = normal_matrix(8) * attributes[IN_NORMAL].xyz;
    }
}

fn pass_on(fog_distance: f32) {
    if NORMALIZE {
        normal = unit(normal);
    }
    let color = select(attributes[IN_COLOR], vec4f(attributes[IN_INDEX].x / 255), COLOR_INDEX);
    varyings[COLOR] = color;
    varyings[SECONDARY_COLOR] = vec4f(attributes[IN_SECONDARY_COLOR].rgb, 1);
    varyings[FOG_COORD] = vec4f(fog_distance, 0, 0, 1);
    varyings[POINT_SIZE].x = select(environment.point_size, attributes[IN_INDEX].x, SIZED_POINTS);
    if ATTENUATED_POINTS {
        // Depth stands in for distance, as it does for fog, and as programs written on Mesa expect.
        let d = abs(eye.z / eye.w);
        varyings[POINT_SIZE].x *= inverseSqrt(dot(environment.point_attenuation, vec3f(1, d, d * d)));
    }
}

fn shine(light: Light, strength: f32, facing: f32, highlight: f32, material: u32, sum: Illumination) -> Illumination {
    let shininess = object_value(material + SHININESS_AND_INDEXES).x;
    let specular = select(0.0, power(highlight, shininess), facing > 0);
    return Illumination(
        sum.diffuse + strength * max(facing, 0) * light.diffuse.rgb,
        sum.specular + strength * specular * light.specular.rgb,
    );
}

fn add_light(light: Light, positional: bool, spot: bool) {
    var to_light = light.position.xyz;
    var strength = 1.0;
    if positional {
        let offset = light.position.xyz - eye.xyz / eye.w;
        let d = length(offset);
        to_light = unit(offset);
        strength = 1 / dot(light.attenuation, vec3f(1, d, d * d));
    }
    if spot {
        let cosine = dot(-to_light, light.spot_direction);
        strength *= select(0.0, power(cosine, light.spot_exponent), cosine >= light.spot_cosine);
    }
    let to_viewer = select(vec3f(0, 0, 1), -unit(eye.xyz), LOCAL_VIEWER);
    let facing = dot(normal, to_light);
    let highlight = dot(normal, unit(to_light + to_viewer));
    ambient_light += strength * light.ambient.rgb;
    front_light = shine(light, strength, facing, highlight, FRONT_MATERIAL, front_light);
    if TWO_SIDED {
        back_light = shine(light, strength, -facing, -highlight, BACK_MATERIAL, back_light);
    }
}

// `tracked` has a bit for each part that follows the vertex's colour.
fn material_color(material: u32, part: u32, tracked: u32) -> vec4f {
    if has_bit(tracked, part) {
        return attributes[IN_COLOR];
    }
    return object_value(material + part);
}

// The primary and the secondary colour.
fn lit_colors(material: u32, tracked: u32, light: Illumination) -> array<vec4f, 2> {
    if COLOR_INDEX {
        let indexes = object_value(material + SHININESS_AND_INDEXES).yzw;
        let weights = vec3f(0.30, 0.59, 0.11);
        let specular = min(dot(light.specular, weights), 1);
        let diffuse = dot(light.diffuse, weights) * (1 - specular);
        let index = indexes.x + diffuse * (indexes.y - indexes.x) + specular * (indexes.z - indexes.x);
        return array(vec4f(min(index, indexes.z) / 255), vec4f());
    }
    let diffuse = material_color(material, DIFFUSE, tracked);
    let primary = material_color(material, EMISSION, tracked).rgb
        + material_color(material, AMBIENT, tracked).rgb * (environment.scene_ambient.rgb + ambient_light)
        + diffuse.rgb * light.diffuse;
    let specular = material_color(material, SPECULAR, tracked).rgb * light.specular;
    if SEPARATE_SPECULAR {
        return array(vec4f(primary, diffuse.a), vec4f(specular, 1));
    }
    return array(vec4f(primary + specular, diffuse.a), vec4f(0, 0, 0, 1));
}

fn begin_lighting() {
    ambient_light = vec3f();
    front_light = Illumination();
    back_light = Illumination();
}

fn end_lighting() {
    let front = lit_colors(FRONT_MATERIAL, FRONT_TRACKED, front_light);
    varyings[COLOR] = front[0];
    varyings[SECONDARY_COLOR] = front[1];
    if TWO_SIDED {
        let back = lit_colors(BACK_MATERIAL, BACK_TRACKED, back_light);
        varyings[BACK_COLOR] = back[0];
        varyings[BACK_SECONDARY_COLOR] = back[1];
    }
}

// The generation modes. Each gives all four coordinates, and the key says which are taken from which.

fn object_linear(planes: mat4x4f) -> vec4f {
    return attributes[IN_POSITION] * planes;
}

fn eye_linear(planes: mat4x4f) -> vec4f {
    return eye * planes;
}

fn reflection_map(planes: mat4x4f) -> vec4f {
    return vec4f(reflect(unit(eye.xyz), normal), 1);
}

fn sphere_map(planes: mat4x4f) -> vec4f {
    return vec4f(0.5 * unit(reflection_map(planes).xyz + vec3f(0, 0, 1)).xy + 0.5, 0, 1);
}

fn normal_map(planes: mat4x4f) -> vec4f {
    return vec4f(normal, 1);
}
