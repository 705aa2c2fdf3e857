//! A recorded draw keeps what it was made with, whatever becomes of the objects before it is submitted.

use relicgl::*;

use crate::common::*;

const FLAT: TextureTarget = TextureTarget::Texture2D;
const PIXEL: Rect = Rect { x: 0, y: 0, width: 1, height: 1 };

/// Draws with `draw`, which then destroys what it drew with, and gives the pixel. Nothing may be submitted in between.
fn drawn(draw: impl FnOnce(&mut Scene) -> Result) -> Result<[u8; 4]> {
    let mut gl = Scene::in_pixels(PLAIN, 1, 1);
    draw(&mut gl)?;
    assert_eq!(gl.statistics().submits, 0);
    Ok(gl.pixel(0, 0))
}

fn define(gl: &mut Scene, name: u32, side: u32, color: [u8; 4]) -> Result {
    gl.bind_texture(FLAT, name)?;
    gl.tex_parameter(FLAT, TextureParameter::MinFilter(TextureFilter::Nearest))?;
    let image = ImageDefinition { level: 0, internal_format: InternalFormat::Rgba8, size: [side, side, 1], border: 0 };
    let texels = vec![color; (side * side) as usize];
    gl.tex_image(ImageTarget::Texture2D, image, PixelFormat::Rgba, PixelType::UnsignedByte, texels.as_flattened())
}

#[test]
fn a_texture_may_be_redefined_and_deleted() -> Result {
    let pixel = drawn(|gl| {
        gl.enable(Capability::Texture2D)?;
        define(gl, 1, 1, GREEN)?;
        gl.quad(PIXEL, 0.0);
        define(gl, 1, 1, RED)?;
        define(gl, 1, 4, BLUE)?;
        gl.delete_textures(&[1])
    })?;
    assert_eq!(pixel, GREEN);
    Ok(())
}

#[test]
fn a_list_with_a_resident_mesh_may_be_deleted() -> Result {
    let pixel = drawn(|gl| {
        gl.new_list(1, ListMode::Compile)?;
        gl.set_color(GREEN);
        (0..200).for_each(|_| gl.quad(PIXEL, 0.0));
        gl.end_list()?;
        gl.call_list(1)?;
        gl.delete_lists(1, 1)
    })?;
    assert_eq!(pixel, GREEN);
    Ok(())
}

#[test]
fn a_buffer_may_be_overwritten_and_deleted() -> Result {
    let pixel = drawn(|gl| {
        gl.bind_buffer(BufferTarget::Array, 1)?;
        gl.buffer_data(BufferTarget::Array, bytemuck::cast_slice(&[0.5_f32; 1000]), BufferUsage::StaticDraw)?;
        gl.vertex_pointer(2, DataType::Float, 0, Pointer::in_buffer(0))?;
        gl.enable_client_state(ClientArray::Vertex)?;
        for color in [RED, BLUE, GREEN] {
            gl.set_color(color);
            gl.draw_arrays(Primitive::Points, 0, 500)?;
        }
        gl.buffer_sub_data(BufferTarget::Array, 0, &[0xff; 4000])?;
        gl.delete_buffers(&[1])
    })?;
    assert_eq!(pixel, GREEN);
    Ok(())
}

#[test]
fn a_program_may_be_relinked_and_deleted() -> Result {
    let pixel = drawn(|gl| {
        let (program, shader) = (gl.create_program()?, gl.create_shader(ShaderType::Fragment)?);
        gl.attach_shader(program, shader)?;
        for color in ["0, 1, 0", "1, 0, 0"] {
            gl.shader_source(shader, &[format!("void main() {{ gl_FragColor = vec4({color}, 1); }}")])?;
            assert!(gl.compile_shader(shader)? && gl.link_program(program)?);
            if gl.current_program() == 0 {
                gl.use_program(program)?;
                gl.quad(PIXEL, 0.0);
            }
        }
        gl.use_program(0)?;
        gl.delete_shader(shader)?;
        gl.delete_program(program)
    })?;
    assert_eq!(pixel, GREEN);
    Ok(())
}

#[test]
fn a_framebuffer_and_its_attachment_may_be_deleted() -> Result {
    let pixel = drawn(|gl| {
        define(gl, 1, 1, RED)?;
        gl.bind_framebuffer(FramebufferTarget::Draw, 1)?;
        let attachment = Attachment::try_from(raw::GL_COLOR_ATTACHMENT0)?;
        gl.framebuffer_texture(FramebufferTarget::Draw, attachment, ImageTarget::Texture2D, 1, 0, 0)?;
        gl.fill(GREEN);
        gl.delete_framebuffers(&[1])?;
        gl.enable(Capability::Texture2D)?;
        gl.quad(PIXEL, 0.0);
        gl.delete_textures(&[1])
    })?;
    assert_eq!(pixel, GREEN);
    Ok(())
}
