//! Layers of textures as attachments.

use relicgl::FramebufferTarget::Both;
use relicgl::*;

use crate::common::{BLUE, RED, Scene, refusal};
use crate::scene;

const FIRST: Attachment = Attachment::Color(ColorBuffer::Attachment0);
const SECOND: Attachment = Attachment::Color(ColorBuffer::Attachment1);

fn with_framebuffer() -> Scene {
    let mut gl = scene(Profile::Core, 1, 1);
    let name = gl.gen_framebuffer().unwrap();
    gl.bind_framebuffer(Both, name).unwrap();
    gl
}

fn texture(gl: &mut Context, target: ImageTarget, layers: u32) -> u32 {
    let name = gl.gen_texture().unwrap();
    gl.bind_texture(target.texture(), name).unwrap();
    let definition =
        ImageDefinition { level: 0, internal_format: InternalFormat::Rgba8, size: [2, 2, layers], border: 0 };
    let texels = vec![0; 16 * layers as usize];
    gl.tex_image(target, definition, PixelFormat::Rgba, PixelType::UnsignedByte, &texels[..]).unwrap();
    name
}

#[test]
fn a_clear_reaches_every_layer_of_each_layered_attachment_and_one_of_any_other() {
    for target in [ImageTarget::Texture2DArray, ImageTarget::Texture3D] {
        let mut gl = with_framebuffer();
        let [shallow, deep] = [2, 3].map(|layers| texture(&mut gl, target, layers));
        gl.framebuffer_texture_layered(Both, FIRST, shallow, 0).unwrap();
        gl.framebuffer_texture_layered(Both, SECOND, deep, 0).unwrap();
        assert!(gl.get_framebuffer_attachment(Both, FIRST).unwrap().unwrap().layered);
        gl.draw_buffers(&[ColorBuffer::Attachment0, ColorBuffer::Attachment1]).unwrap();
        gl.fill(RED);

        gl.framebuffer_texture_layered(Both, SECOND, 0, 0).unwrap();
        gl.framebuffer_texture_layer(Both, FIRST, deep, 0, 1).unwrap();
        gl.fill(BLUE);
        for (name, layer, color) in [(shallow, 0, RED), (shallow, 1, RED), (deep, 1, BLUE), (deep, 2, RED)] {
            gl.framebuffer_texture_layer(Both, FIRST, name, 0, layer).unwrap();
            assert_eq!(gl.pixel(1, 1), color, "{target}, layer {layer}");
        }
    }
}

#[test]
fn layered_attachments_must_all_be_layered_and_of_one_kind() {
    let mut gl = with_framebuffer();
    let [array, volume] = [ImageTarget::Texture2DArray, ImageTarget::Texture3D].map(|it| texture(&mut gl, it, 2));
    let flat = texture(&mut gl, ImageTarget::Texture2D, 1);
    gl.framebuffer_texture_layered(Both, FIRST, array, 0).unwrap();
    for other in [volume, flat] {
        gl.framebuffer_texture_layered(Both, SECOND, other, 0).unwrap();
        assert_eq!(gl.check_framebuffer_status(Both), Ok(FramebufferStatus::IncompleteLayerTargets));
    }
    gl.framebuffer_texture_layer(Both, FIRST, array, 0, 1).unwrap();
    assert_eq!(gl.check_framebuffer_status(Both), Ok(FramebufferStatus::Complete));
    gl.framebuffer_texture_layer(Both, FIRST, array, 0, 2).unwrap();
    assert_eq!(gl.check_framebuffer_status(Both), Ok(FramebufferStatus::IncompleteAttachment));
    assert_eq!(refusal(gl.framebuffer_texture_layer(Both, FIRST, flat, 0, 0)), ErrorCode::InvalidOperation);
    assert_eq!(refusal(gl.framebuffer_texture_layer(Both, FIRST, array, 0, 1 << 20)), ErrorCode::InvalidValue);
}
