// What both stages of every draw share: the registers and the uniform data.
//
// Names in capitals that no file declares are constants of the pipeline's key, written by src/shader.

// The registers of the shader compilers; see `relicgl_compiler::slot`. Only constants index them.
var<private> attributes: array<vec4f, 32>;
var<private> varyings: array<vec4f, 52>;
var<private> results: array<vec4f, 10>;
var<private> vertex_id: i32;
var<private> instance_id: i32;
var<private> primitive_id: i32;

const POSITION = 0;
const COLOR = 1;
const SECONDARY_COLOR = 2;
const BACK_COLOR = 3;
const BACK_SECONDARY_COLOR = 4;
const FOG_COORD = 5;
const POINT_SIZE = 6;
const CLIP_VERTEX = 7;
const POINT_COORD = 6;
const FRONT_FACING = 7;
const CLIP_DISTANCES = 48;
const PRIMITIVE_ID = 50;
const LAYER = 51;

// Distances from the user clip planes.
var<private> clip_near: vec4f;
var<private> clip_far: vec4f;
// Where a fragment lies, in pixels. Points: from the centre in x and y, the radius, the fade.
// Lines: across, along, the length, the stipple counter. Images: the texel in x and y.
// Smooth triangles: the distance inside each edge, and 1, all times w.
var<private> place: vec4f;
// The clip position on a wide line's axis.
var<private> line_center: vec4f;

// The structures below mirror src/shader/environment.rs.
struct Light {
    ambient: vec4f,
    diffuse: vec4f,
    specular: vec4f,
    position: vec4f,
    spot_direction: vec3f,
    spot_cosine: f32,
    attenuation: vec3f,
    spot_exponent: f32,
}

struct Coordinates {
    matrix: mat4x4f,
    planes: mat4x4f,
}

struct Sampling {
    border: vec4f,
    bias: f32,
    min_lod: f32,
    max_lod: f32,
    anisotropy: f32,
    size: vec3f,
    last_level: f32,
}

struct Environment {
    viewport_center: vec2f,
    viewport_half_size: vec2f,
    depth_direction: f32,
    offset_factor: f32,
    offset_units: f32,
    alpha_reference: f32,
    point_size: f32,
    point_min: f32,
    point_max: f32,
    point_fade: f32,
    point_attenuation: vec3f,
    line_width: f32,
    stipple_factor: f32,
    stipple_pattern: u32,
    written_bits: u32,
    sample_mask: u32,
    fog_density: f32,
    fog_end: f32,
    fog_scale: f32,
    stencil_bit: u32,
    fog_color: vec4f,
    scene_ambient: vec4f,
    source_factor: vec4f,
    accumulation: vec3f,
    framebuffer_height: f32,
    image_limits: vec4i,
    sample_offset: vec2f,
    overhang: f32,
    atomic_index: u32,
    // An array cannot be empty, so each has one spare element.
    eye: array<vec4f, EYE_VALUES + 1>,
    clip_planes: array<vec4f, CLIP_PLANES + 1>,
    lights: array<Light, LIGHTS + 1>,
    coordinates: array<Coordinates, COORDINATES + 1>,
    combiner_colors: array<vec4f, COMBINERS + 1>,
    samplings: array<Sampling, SAMPLERS + 1>,
    polygon_stipple: array<vec4u, u32(POLYGON_STIPPLE) * 8 + 1>,
}

@group(0) @binding(0) var<uniform> environment: Environment;

// An object is the values that may change within a batch: matrices, materials and program parameters. A draw has
// either one object, or the place of each vertex's own in a table.
@group(0) @binding(1) var<uniform> only_object: array<vec4u, OBJECT_SIZE + 1>;
@group(2) @binding(0) var table: texture_2d<u32>;
var<private> object: u32;

fn entry(index: u32) -> vec4u {
    return textureLoad(table, vec2u(index & 4095, index >> 12), 0);
}

fn object_bits(index: u32) -> vec4u {
    if MANY_OBJECTS {
        return entry(object + index);
    }
    return only_object[index];
}

fn object_value(index: u32) -> vec4f {
    return bitcast<vec4f>(object_bits(index));
}

fn parameter(index: u32) -> vec4u {
    return object_bits(FIRST_PARAMETER + index);
}

// The compilers put a program's code here.
fn program_main() {}

// OpenGL's comparison functions, by the low three bits of their numbers: less, equal, greater.
fn passes(function: u32, value: f32, reference: f32) -> bool {
    return (((function & 1) != 0) & (value < reference))
        | (((function & 2) != 0) & (value == reference))
        | (((function & 4) != 0) & (value > reference));
}

fn has_bit(bits: u32, index: u32) -> bool {
    return ((bits >> index) & 1) != 0;
}
