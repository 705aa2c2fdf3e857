//! What the tests of textures share: short ways to fill one, to take its texels, and to look it up.

use bytemuck::Pod;
use relicgl::*;

use crate::common::Scene;

/// A scene of one pixel, whose pixel rows have no padding.
pub fn context(profile: Profile) -> Scene {
    let mut gl = crate::scene(profile, 1, 1);
    for direction in [PixelDirection::Pack, PixelDirection::Unpack] {
        gl.pixel_store(direction, PixelStoreParameter::Alignment(1)).unwrap();
    }
    gl
}

pub fn definition(level: u32, internal_format: InternalFormat, size: [u32; 3]) -> ImageDefinition {
    ImageDefinition { level, internal_format, size, border: 0 }
}

/// Gives a level its image, and the texture filters that need no more.
pub fn fill<T: Pod>(
    gl: &mut Scene,
    target: ImageTarget,
    definition: ImageDefinition,
    (format, ty): (PixelFormat, PixelType),
    pixels: &[T],
) -> Result {
    gl.tex_parameter(target.texture(), TextureParameter::MinFilter(TextureFilter::Nearest))?;
    gl.tex_parameter(target.texture(), TextureParameter::MagFilter(TextureFilter::Nearest))?;
    gl.tex_image(target, definition, format, ty, bytemuck::cast_slice::<T, u8>(pixels))
}

pub fn texels<T: Pod, const N: usize>(
    gl: &mut Scene,
    target: ImageTarget,
    level: u32,
    (format, ty): (PixelFormat, PixelType),
) -> Result<[T; N]> {
    let mut texels = [T::zeroed(); N];
    gl.get_tex_image(target, level, format, ty, bytemuck::cast_slice_mut::<T, u8>(&mut texels))?;
    Ok(texels)
}

#[track_caller]
pub fn assert_texels<T: Pod + PartialEq + std::fmt::Debug, const N: usize>(
    gl: &mut Scene,
    target: ImageTarget,
    level: u32,
    encoding: (PixelFormat, PixelType),
    expected: [T; N],
) {
    assert_eq!(texels::<T, N>(gl, target, level, encoding).unwrap(), expected, "{target} as {encoding:?}");
}

/// Asserts, in a vertex and in a fragment shader, that a lookup in the sampler `s` of unit 0 gives `expected`.
#[track_caller]
pub fn assert_lookup(gl: &mut Scene, sampler: &str, lookup: &str, expected: &str) {
    let test = match sampler.starts_with(['i', 'u']) || lookup.starts_with("textureSize") {
        true => format!("{lookup} == {expected}"),
        false => format!("distance({lookup}, {expected}) < 0.01"),
    };
    let start = format!("#version 330 compatibility\nuniform {sampler} s;\nfloat test() {{ return float({test}); }}\n");
    let sources = [
        (ShaderType::Vertex, "out float v; void main() { gl_Position = gl_Vertex; v = test(); }"),
        (ShaderType::Fragment, "in float v; void main() { gl_FragColor = vec4(v, test(), 0, 1); }"),
    ];
    let program = gl.create_program().unwrap();
    for (ty, source) in sources {
        let shader = gl.create_shader(ty).unwrap();
        gl.shader_source(shader, &[&start, source]).unwrap();
        assert!(gl.compile_shader(shader).unwrap(), "{}", gl.get_shader_info_log(shader).unwrap());
        gl.attach_shader(program, shader).unwrap();
    }
    assert!(gl.link_program(program).unwrap(), "{}", gl.get_program_info_log(program).unwrap());
    gl.use_program(program).unwrap();
    gl.fill([0; 4]);
    gl.rect(-1.0, -1.0, 1.0, 1.0).unwrap();
    assert_eq!(gl.pixel(0, 0), [255, 255, 0, 255], "red is the vertex stage's, green the fragment stage's: {test}");
    gl.use_program(0).unwrap();
}
