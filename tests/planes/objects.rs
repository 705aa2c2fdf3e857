//! Framebuffer objects: their own draw and read state, completeness, and blits.

use relicgl::ErrorCode::*;
use relicgl::FramebufferTarget::{Both, Draw, Read};
use relicgl::{ColorBuffer as Buffer, *};

use crate::common::*;
use crate::reference::*;
use crate::selection::{padded, slots};

impl Scene {
    /// Attaches a new renderbuffer to the draw framebuffer.
    pub fn attach(&mut self, attachment: Attachment, format: InternalFormat, size: u32, samples: u32) {
        let name = self.gen_renderbuffer().unwrap();
        self.bind_renderbuffer(name).unwrap();
        self.renderbuffer_storage_multisample(samples, format, size, size).unwrap();
        self.framebuffer_renderbuffer(Draw, attachment, name).unwrap();
    }

    /// Binds a new framebuffer whose attachments hold their marks.
    pub fn marked_object(&mut self, attachments: &[Buffer]) -> u32 {
        let name = self.gen_framebuffer().unwrap();
        self.bind_framebuffer(Both, name).unwrap();
        for &buffer in attachments {
            self.attach(Attachment::Color(buffer), InternalFormat::Rgba8, 8, 0);
            self.draw_buffer(buffer).unwrap();
            self.fill(mark(buffer));
        }
        name
    }
}

#[test]
fn each_framebuffer_has_its_own_draw_and_read_buffers() {
    let mut scene = Scene::marked(EVERYTHING);
    scene.bind_framebuffer(Both, 7).unwrap();
    assert_eq!(
        (slots(&scene), scene.integer(StateName::ReadBuffer)),
        (padded(&[Buffer::Attachment0]), raw::GL_COLOR_ATTACHMENT0)
    );
    scene.bind_framebuffer(Both, 9).unwrap();
    scene.named_framebuffer_draw_buffers(7, &[Buffer::Attachment7, Buffer::None, Buffer::Attachment2]).unwrap();
    scene.named_framebuffer_read_buffer(7, Buffer::Attachment5).unwrap();
    scene.named_framebuffer_draw_buffer(0, Buffer::Aux0).unwrap();
    assert_eq!(slots(&scene), padded(&[Buffer::Attachment0]));

    scene.bind_framebuffer(Draw, 0).unwrap();
    scene.bind_framebuffer(Read, 7).unwrap();
    assert_eq!(
        (slots(&scene), scene.integer(StateName::ReadBuffer)),
        (padded(&[Buffer::Aux0]), raw::GL_COLOR_ATTACHMENT5)
    );
    scene.bind_framebuffer(Draw, 7).unwrap();
    assert_eq!(slots(&scene), padded(&[Buffer::Attachment7, Buffer::None, Buffer::Attachment2]));
}

#[test]
fn an_object_refuses_planes_and_attachments_past_the_eighth() {
    let mut scene = Scene::marked(EVERYTHING);
    scene.bind_framebuffer(Both, 1).unwrap();
    for buffer in PLANES.into_iter().chain(GROUPS).chain([Buffer::Attachment8, Buffer::Attachment15]) {
        let or_enum = |is_enum| if is_enum { InvalidEnum } else { InvalidOperation };
        assert_eq!(refusal(scene.draw_buffer(buffer)), InvalidOperation);
        assert_eq!(refusal(scene.draw_buffers(&[buffer])), or_enum(GROUPS.contains(&buffer)));
        assert_eq!(refusal(scene.read_buffer(buffer)), or_enum(buffer == Buffer::FrontAndBack));
    }
    let reserved = scene.gen_framebuffer().unwrap();
    assert_eq!(refusal(scene.named_framebuffer_draw_buffer(reserved, Buffer::None)), InvalidOperation);
    assert_eq!(refusal(scene.named_framebuffer_read_buffer(99, Buffer::None)), InvalidOperation);
}

#[test]
fn listed_attachments_are_written_and_the_others_are_not() {
    let mut scene = Scene::marked(PLAIN);
    let attachments = &ATTACHMENTS[8 - draw_buffers_limit()..];
    scene.marked_object(attachments);
    scene.draw_buffers(attachments).unwrap();
    scene.paint(Rect::new(0, 0, 1, 8), WHITE);
    scene.draw_buffers(&[Buffer::Attachment6, Buffer::None, Buffer::Attachment4]).unwrap();
    scene.paint(Rect::new(1, 0, 1, 8), RED);
    for &buffer in attachments {
        let second = if matches!(buffer, Buffer::Attachment4 | Buffer::Attachment6) { RED } else { mark(buffer) };
        assert_eq!(scene.pixels_of(buffer)[..3], [WHITE, second, mark(buffer)]);
    }
    scene.bind_framebuffer(Both, 0).unwrap();
    assert_eq!(scene.pixel(0, 0), mark(Buffer::FrontLeft));
}

#[test]
fn attachments_of_different_sizes_are_drawn_where_they_all_have_pixels() {
    for depth_size in [2, 4, 16] {
        let mut scene = Scene::marked(PLAIN);
        let name = scene.marked_object(&[Buffer::Attachment0]);
        scene.attach(Attachment::Color(Buffer::Attachment1), InternalFormat::Rgba8, 4, 0);
        scene.attach(Attachment::Depth, InternalFormat::DepthComponent24, depth_size, 0);
        scene.draw_buffers(&ATTACHMENTS[..2]).unwrap();
        scene.clear_color(floats(RED)).unwrap();
        scene.clear(BufferMask::COLOR | BufferMask::DEPTH).unwrap();
        scene.enable(Capability::DepthTest).unwrap();
        scene.paint(Rect::new(1, 1, 8, 8), GREEN);
        assert_eq!(scene.pixel_of(Buffer::Attachment1, 1, 1), GREEN);
        let shared = depth_size.min(4) as i32;
        let inside = |x, y| if x > 0 && y > 0 { GREEN } else { RED };
        let expected =
            image(8, 8, |x, y| if x < shared && y < shared { inside(x, y) } else { mark(Buffer::Attachment0) });
        assert_eq!(scene.pixels_of(Buffer::Attachment0), expected, "framebuffer {name} with depth of {depth_size}");
    }
}

#[test]
fn an_incomplete_framebuffer_says_why_and_refuses_work() {
    let mut scene = Scene::marked(PLAIN);
    let status = |scene: &Scene| scene.check_framebuffer_status(Both).unwrap();
    scene.bind_framebuffer(Both, 1).unwrap();
    assert_eq!(status(&scene), FramebufferStatus::MissingAttachment);
    assert_eq!(refusal(scene.clear(BufferMask::COLOR)), InvalidFramebufferOperation);
    assert_eq!(refusal(scene.begin(Primitive::Points)), InvalidFramebufferOperation);
    scene.attach(Attachment::Depth, InternalFormat::Rgba8, 8, 0);
    assert_eq!(status(&scene), FramebufferStatus::IncompleteAttachment);
    scene.attach(Attachment::DepthStencil, InternalFormat::Depth24Stencil8, 8, 0);
    assert_eq!(status(&scene), FramebufferStatus::Complete);
    scene.attach(Attachment::Stencil, InternalFormat::StencilIndex8, 8, 0);
    assert_eq!(status(&scene), FramebufferStatus::Complete);
    scene.attach(Attachment::Color(Buffer::Attachment0), InternalFormat::Rgba8, 8, 4);
    assert_eq!(status(&scene), FramebufferStatus::IncompleteMultisample);
    scene.make_current(None, None).unwrap();
    scene.delete_framebuffers(&[1]).unwrap();
    assert_eq!(status(&scene), FramebufferStatus::Undefined);
}

#[test]
fn a_blit_resolves_mirrors_and_reaches_every_draw_buffer() {
    let mut scene = Scene::marked(EVERYTHING);
    scene.bind_framebuffer(Both, 1).unwrap();
    scene.attach(Attachment::Color(Buffer::Attachment0), InternalFormat::Rgba8, 8, 4);
    scene.attach(Attachment::DepthStencil, InternalFormat::Depth24Stencil8, 8, 4);
    scene.clear_color([0.0; 4]).unwrap();
    scene.clear_stencil(0xa5).unwrap();
    scene.clear_depth(0.75).unwrap();
    scene.clear(BufferMask::all()).unwrap();
    scene.set_color(WHITE);
    scene.rect(0.0, 0.0, 1.5, 8.0).unwrap();

    scene.bind_framebuffer(Draw, 0).unwrap();
    scene.draw_buffer(Buffer::Back).unwrap();
    let everything = BufferMask::COLOR | BufferMask::DEPTH | BufferMask::STENCIL;
    scene.blit_framebuffer([0, 0, 8, 8], [8, 0, 0, 8], everything, TextureFilter::Nearest).unwrap();
    scene.bind_framebuffer(Read, 0).unwrap();
    for plane in [Buffer::BackLeft, Buffer::BackRight] {
        let row = scene.pixels_of(plane);
        assert_eq!((row[5], row[7]), ([0; 4], WHITE));
        assert_near(row[6], [128; 4]);
    }
    assert_eq!(scene.stencil_at(3, 3), 0xa5);
    assert!((scene.depth_at(3, 3) - 0.75).abs() < 1e-6);
}

#[test]
fn a_texture_can_be_sampled_while_it_is_drawn_to() {
    let mut scene = Scene::in_pixels(PLAIN, 2, 1);
    scene.bind_texture(TextureTarget::Texture2D, 1).unwrap();
    scene.tex_parameter(TextureTarget::Texture2D, TextureParameter::MinFilter(TextureFilter::Nearest)).unwrap();
    scene.tex_parameter(TextureTarget::Texture2D, TextureParameter::MagFilter(TextureFilter::Nearest)).unwrap();
    let definition = ImageDefinition::new(InternalFormat::Rgba8, 2, 1);
    scene
        .tex_image(
            ImageTarget::Texture2D,
            definition,
            PixelFormat::Rgba,
            PixelType::UnsignedByte,
            [RED, GREEN].as_flattened(),
        )
        .unwrap();
    scene.bind_framebuffer(Both, 1).unwrap();
    scene.framebuffer_texture(Both, Attachment::Color(Buffer::Attachment0), ImageTarget::Texture2D, 1, 0, 0).unwrap();
    scene.enable(Capability::Texture2D).unwrap();
    scene.quad(Rect::new(2, 0, -2, 1), 0.0);
    assert_eq!(scene.pixels(), [GREEN, RED]);
}
