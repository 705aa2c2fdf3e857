//! A context sees what another has done to a shared object once it binds or sets that object again.

use relicgl::*;

use crate::common::*;

const FLAT: TextureTarget = TextureTarget::Texture2D;

fn drawn(gl: &mut Scene) -> [u8; 4] {
    gl.quad(gl.bounds(), 0.0);
    gl.pixel(0, 0)
}

/// Runs `work` in a context that is gone afterwards, as a loading thread's is.
fn elsewhere(gl: &Scene, work: impl FnOnce(&mut Context) -> Result) -> Result {
    work(&mut Context::sharing(gl, gl.config()))
}

fn load(gl: &mut Context, size: u32, color: [u8; 4]) -> Result {
    let (definition, texels) = (ImageDefinition::new(InternalFormat::Rgba8, size, size), [color; 4]);
    gl.bind_texture(FLAT, 1)?;
    gl.tex_image(ImageTarget::Texture2D, definition, PixelFormat::Rgba, PixelType::UnsignedByte, texels.as_flattened())
}

#[test]
fn binding_again_shows_an_image_from_a_context_that_is_gone() -> Result {
    let gl = &mut Scene::in_pixels(PLAIN, 1, 1);
    gl.enable(Capability::Texture2D)?;
    load(gl, 1, RED)?;
    gl.tex_parameter(FLAT, TextureParameter::MinFilter(TextureFilter::Nearest))?;
    assert_eq!(drawn(gl), RED);
    elsewhere(gl, |other| load(other, 2, GREEN))?;
    gl.bind_texture(FLAT, 1)?;
    assert_eq!(drawn(gl), GREEN);
    Ok(())
}

#[test]
fn a_texture_parameter_counts_though_another_context_set_it_first() -> Result {
    let gl = &mut Scene::in_pixels(PLAIN, 1, 1);
    let completing = TextureParameter::MinFilter(TextureFilter::Nearest);
    gl.enable(Capability::Texture2D)?;
    load(gl, 2, GREEN)?;
    assert_eq!(drawn(gl), WHITE);
    elsewhere(gl, |other| other.bind_texture(FLAT, 1).and_then(|()| other.tex_parameter(FLAT, completing)))?;
    gl.tex_parameter(FLAT, completing)?;
    assert_eq!(drawn(gl), GREEN);
    Ok(())
}

#[test]
fn a_uniform_counts_though_another_context_set_it_first() -> Result {
    let gl = &mut Scene::in_pixels(PLAIN, 1, 1);
    let (shader, program) = (gl.create_shader(ShaderType::Fragment)?, gl.create_program()?);
    gl.shader_source(shader, &["uniform vec4 tint; void main() { gl_FragColor = tint; }"])?;
    gl.attach_shader(program, shader)?;
    assert!(gl.compile_shader(shader)? && gl.link_program(program)?);
    gl.use_program(program)?;
    let tint = gl.get_uniform_location(program, "tint")?;
    gl.quad(gl.bounds(), 0.0);
    elsewhere(gl, |other| other.use_program(program).and_then(|()| other.uniform(tint, floats(GREEN))))?;
    gl.uniform(tint, floats(GREEN))?;
    assert_eq!(drawn(gl), GREEN);
    Ok(())
}
