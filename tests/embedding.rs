//! Passing textures between OpenGL and a program that uses wgpu itself.

mod common;
#[path = "../examples/embedding/frame.rs"]
mod frame;

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, AtomicU32, Ordering};
use std::time::Duration;

use common::*;
use relicgl::ColorBuffer::{
    Attachment0, Attachment1, Aux0, Aux1, Aux2, Aux3, Back, BackLeft, BackRight, Front, FrontAndBack, FrontLeft,
    FrontRight, Left,
};
use relicgl::*;
use wgpu::{TextureFormat as Format, TextureUsages as Usages};

/// A device with wgpu's defaults, on which any validation error panics.
fn host() -> Gpu {
    host_with(|_| {})
}

fn host_with(prepare: impl FnOnce(&wgpu::Device)) -> Gpu {
    let instance = wgpu::Instance::new(wgpu::InstanceDescriptor::new_without_display_handle_from_env());
    let adapter = pollster::block_on(instance.request_adapter(&Default::default())).unwrap();
    let (device, queue) = pollster::block_on(adapter.request_device(&Default::default())).unwrap();
    prepare(&device);
    Gpu::sharing_device(instance, adapter, device, queue)
}

fn descriptor(format: Format, width: u32, height: u32) -> wgpu::TextureDescriptor<'static> {
    wgpu::TextureDescriptor {
        label: None,
        size: wgpu::Extent3d { width, height, depth_or_array_layers: 1 },
        mip_level_count: 1,
        sample_count: 1,
        dimension: wgpu::TextureDimension::D2,
        format,
        usage: Usages::RENDER_ATTACHMENT | Usages::TEXTURE_BINDING | Usages::COPY_SRC | Usages::COPY_DST,
        view_formats: &[],
        texture_binding_view_dimension: None,
    }
}

/// The first texels of one layer of a view, as a shader of the host's finds them, row after row.
fn texels(view: &wgpu::TextureView, layer: Option<u32>, [width, height]: [u32; 2]) -> Vec<[u8; 4]> {
    let (device, bytes) = (gpu().device(), u64::from(4 * width * height));
    let (kind, index) = layer.map_or(("", String::new()), |layer| ("_array", format!("{layer}, ")));
    let source = format!(
        "@group(0) @binding(0) var image: texture_2d{kind}<f32>;
         @group(0) @binding(1) var<storage, read_write> texels: array<u32>;
         @compute @workgroup_size(1) fn main(@builtin(global_invocation_id) at: vec3u) {{
             texels[at.y * {width} + at.x] = pack4x8unorm(textureLoad(image, at.xy, {index}0));
         }}"
    );
    let source = wgpu::ShaderSource::Wgsl(source.into());
    let pipeline = device.create_compute_pipeline(&wgpu::ComputePipelineDescriptor {
        label: None,
        layout: None,
        module: &device.create_shader_module(wgpu::ShaderModuleDescriptor { label: None, source }),
        entry_point: None,
        compilation_options: Default::default(),
        cache: None,
    });
    use wgpu::BufferUsages as Uses;
    let [found, mapped] = [Uses::STORAGE | Uses::COPY_SRC, Uses::MAP_READ | Uses::COPY_DST].map(|usage| {
        device.create_buffer(&wgpu::BufferDescriptor { label: None, size: bytes, usage, mapped_at_creation: false })
    });
    let resources = [(0, wgpu::BindingResource::TextureView(view)), (1, found.as_entire_binding())];
    let group = device.create_bind_group(&wgpu::BindGroupDescriptor {
        label: None,
        layout: &pipeline.get_bind_group_layout(0),
        entries: &resources.map(|(binding, resource)| wgpu::BindGroupEntry { binding, resource }),
    });
    let mut encoder = device.create_command_encoder(&Default::default());
    let mut pass = encoder.begin_compute_pass(&Default::default());
    pass.set_pipeline(&pipeline);
    pass.set_bind_group(0, &group, &[]);
    pass.dispatch_workgroups(width, height, 1);
    drop(pass);
    encoder.copy_buffer_to_buffer(&found, 0, &mapped, 0, bytes);
    gpu().queue().submit([encoder.finish()]);
    let (sender, done) = std::sync::mpsc::channel();
    mapped.map_async(wgpu::MapMode::Read, .., move |outcome| sender.send(outcome).unwrap());
    gpu().wait_idle(Duration::from_secs(60));
    done.recv().unwrap().unwrap();
    mapped.get_mapped_range(..).unwrap().as_chunks().0.to_vec()
}

fn clear_with_wgpu(view: &wgpu::TextureView, color: wgpu::Color) {
    let mut encoder = gpu().device().create_command_encoder(&Default::default());
    let ops = wgpu::Operations { load: wgpu::LoadOp::Clear(color), store: wgpu::StoreOp::Store };
    let color = wgpu::RenderPassColorAttachment { view, depth_slice: None, resolve_target: None, ops };
    encoder.begin_render_pass(&wgpu::RenderPassDescriptor { color_attachments: &[Some(color)], ..Default::default() });
    gpu().queue().submit([encoder.finish()]);
}

/// One column, with `color` in the bottom pixel and black above it.
fn mark(scene: &mut Scene, color: [u8; 4]) {
    scene.fill(BLACK);
    scene.set_color(color);
    scene.quad(Rect::new(0, 0, 1, 1), 0.0);
}

fn attach(scene: &mut Scene, name: u32, attachment: Attachment, texture: &wgpu::Texture, layer: u32) {
    scene.bind_renderbuffer(name).unwrap();
    scene.renderbuffer_storage_wgpu(texture, layer).unwrap();
    scene.bind_framebuffer(FramebufferTarget::Both, 1).unwrap();
    scene.framebuffer_renderbuffer(FramebufferTarget::Both, attachment, name).unwrap();
}

#[test]
fn the_example_mixes_both_in_one_frame_with_no_read_back() {
    let mut renderer = frame::Renderer::new(&host(), (200, 200)).unwrap();
    let (sky, post, red) = ([102, 153, 204, 255], [102, 51, 0, 255], [204, 0, 0, 255]);
    // Right of the middle, the arrowhead covers the lower point when it points up, and the upper one when it points down.
    for (degrees, upper, lower) in [(0.0, WHITE, red), (180.0, red, WHITE), (0.0, WHITE, red)] {
        renderer.draw(degrees).unwrap();
        let picture = renderer.drawable.snapshot().unwrap();
        let at = |x: usize, y: usize| picture.rgba.as_chunks::<4>().0[200 * y + x];
        assert_eq!([at(120, 65), at(120, 125)], [upper, lower]);
        assert_eq!([at(100, 15), at(100, 22), at(52, 100), at(60, 100)], [sky, WHITE, WHITE, post]);
        assert_eq!([at(140, 165), at(140, 175)], [[102, 102, 102, 255], [41, 61, 82, 255]]);
    }
    assert_eq!(renderer.gl.statistics().reads, 0);
}

#[test]
fn the_host_keeps_its_error_handler() {
    let heard = Arc::new(AtomicU32::new(0));
    let count = Arc::clone(&heard);
    let gpu = host_with(|it| it.on_uncaptured_error(Arc::new(move |_| _ = count.fetch_add(1, Ordering::Relaxed))));
    frame::Renderer::new(&gpu, (8, 8)).unwrap().draw(0.0).unwrap();
    _ = gpu.device().create_texture(&descriptor(Format::Rgba8Unorm, 0, 0));
    assert_eq!(heard.load(Ordering::Relaxed), 1);
}

#[test]
fn a_read_that_wgpu_refuses_fails_and_leaves_the_context_usable() {
    let refused = Arc::new(AtomicBool::new(false));
    let note = Arc::clone(&refused);
    let gpu = host_with(|it| it.on_uncaptured_error(Arc::new(move |_| note.store(true, Ordering::Relaxed))));
    let texture = gpu.device().create_texture(&descriptor(Format::Rgba8Unorm, 1, 1));
    let mut gl = Context::new(&gpu, Config::default());
    gl.bind_renderbuffer(1).unwrap();
    gl.renderbuffer_storage_wgpu(&texture, 0).unwrap();
    gl.bind_framebuffer(FramebufferTarget::Both, 1).unwrap();
    gl.framebuffer_renderbuffer(FramebufferTarget::Both, Attachment::Color(ColorBuffer::Attachment0), 1).unwrap();
    texture.destroy();
    let mut pixel = [7; 4];
    let read = gl.read_pixels(Rect::new(0, 0, 1, 1), PixelFormat::Rgba, PixelType::UnsignedByte, &mut pixel);
    assert_eq!((refusal(read), pixel), (ErrorCode::OutOfMemory, [7; 4]));
    assert!(refused.load(Ordering::Relaxed));

    gl.renderbuffer_storage(InternalFormat::Rgba8, 1, 1).unwrap();
    gl.clear_color(floats(GREEN)).unwrap();
    gl.clear(BufferMask::COLOR).unwrap();
    gl.read_pixels(Rect::new(0, 0, 1, 1), PixelFormat::Rgba, PixelType::UnsignedByte, &mut pixel).unwrap();
    assert_eq!(pixel, GREEN);
}

#[test]
fn a_step_that_wgpu_refuses_loses_only_itself() {
    let gpu = host_with(|it| it.on_uncaptured_error(Arc::new(|_| {})));
    let textures = [(); 3].map(|()| gpu.device().create_texture(&descriptor(Format::Rgba8Unorm, 1, 1)));
    let mut gl = Context::new(&gpu, Config::default());
    for (name, texture) in (1..).zip(&textures) {
        gl.bind_renderbuffer(name).unwrap();
        gl.renderbuffer_storage_wgpu(texture, 0).unwrap();
        gl.bind_framebuffer(FramebufferTarget::Both, name).unwrap();
        let attachment = Attachment::Color(ColorBuffer::Attachment0);
        gl.framebuffer_renderbuffer(FramebufferTarget::Both, attachment, name).unwrap();
        gl.clear_color(floats(GREEN)).unwrap();
        gl.clear(BufferMask::COLOR).unwrap();
    }
    textures[1].destroy();
    for name in [1, 3] {
        let mut pixel = [0; 4];
        gl.bind_framebuffer(FramebufferTarget::Both, name).unwrap();
        gl.read_pixels(Rect::new(0, 0, 1, 1), PixelFormat::Rgba, PixelType::UnsignedByte, &mut pixel).unwrap();
        assert_eq!(pixel, GREEN);
    }
}

#[test]
fn the_device_is_gone_when_its_last_handle_is_dropped() {
    // Were another thread left to destroy it, that would race with the end of the process.
    for _ in 0..5 {
        let witness = Arc::new(());
        let held = Arc::clone(&witness);
        drop(host_with(|device| device.on_uncaptured_error(Arc::new(move |_| drop(Arc::clone(&held))))));
        assert_eq!(Arc::strong_count(&witness), 1);
    }
}

#[test]
fn each_plane_and_each_pair_of_eyes_is_a_texture_with_the_bottom_row_first() {
    let planes = [FrontLeft, FrontRight, BackLeft, BackRight, Aux0, Aux1, Aux2, Aux3];
    let color = |index: usize| [30 * index as u8, 200, 7, 255];
    for multisample in [false, true] {
        let mut scene = Scene::in_pixels(Config { multisample, ..EVERYTHING }, 1, 2);
        for (index, plane) in planes.into_iter().enumerate() {
            scene.draw_buffer(plane).unwrap();
            mark(&mut scene, color(index));
        }
        for holds in [[0, 1, 2, 3, 4, 5, 6, 7], [2, 3, 2, 3, 4, 5, 6, 7]] {
            for (side, eye, index) in [(Back, 0, 2), (Back, 1, 3), (Front, 0, 0), (Front, 1, 1)] {
                let eyes = scene.eyes_texture(side).unwrap();
                assert_eq!(texels(&eyes.view, Some(eye), [1, 2]), [color(holds[index]), BLACK], "{side} {eye}");
            }
            for (plane, index) in planes.into_iter().zip(holds) {
                let PlaneTexture { view, texture, layer, .. } = scene.plane_texture(plane).unwrap();
                assert_eq!(texels(&view, None, [1, 2]), [color(index), BLACK], "{plane}");
                assert_eq!(texels(&texture.create_view(&Default::default()), Some(layer), [1, 1]), [color(index)]);
            }
            scene.swap_buffers().unwrap();
        }
    }
}

#[test]
fn a_swap_moves_a_handle_to_the_other_side_and_a_resize_leaves_it_behind() {
    let mut scene = Scene::in_pixels(EVERYTHING, 1, 2);
    mark(&mut scene, RED);
    let old = scene.plane_texture(BackLeft).unwrap();
    scene.swap_buffers().unwrap();
    assert_eq!(scene.plane_texture(FrontLeft).unwrap().layer, old.layer);

    scene.drawable.resize(3, 3).unwrap();
    scene.draw_buffer(FrontAndBack).unwrap();
    scene.fill(BLUE);
    scene.swap_buffers().unwrap();
    assert_eq!(scene.plane_texture(BackLeft).unwrap().texture.width(), 3);
    drop(scene);
    assert_eq!(texels(&old.view, None, [1, 2]), [RED, BLACK]);
}

#[test]
fn what_the_host_draws_to_a_plane_is_that_planes_alone() {
    for multisample in [false, true] {
        for (drawn, other) in [(BackLeft, FrontLeft), (FrontLeft, BackLeft)] {
            let mut scene = Scene::in_pixels(Config { multisample, ..EVERYTHING }, 1, 2);
            scene.fill(RED);
            scene.swap_buffers().unwrap();
            let frames = scene.drawable.presented_frames();
            let target = scene.plane_attachment(Attachment::Color(drawn)).unwrap();
            assert_eq!(target.texture.sample_count(), if multisample { 4 } else { 1 });
            clear_with_wgpu(&target.view, wgpu::Color::GREEN);
            scene.flush().unwrap();
            assert_eq!(scene.drawable.presented_frames() - frames, u64::from(drawn == FrontLeft));
            for (plane, color) in [(drawn, GREEN), (other, RED)] {
                scene.read_buffer(plane).unwrap();
                assert_eq!(scene.pixel(0, 0), color, "{plane}");
            }
        }
    }
}

#[test]
fn a_framebuffer_object_draws_to_and_reads_a_layer_of_the_hosts_texture() {
    for format in [Format::Rgba8Unorm, Format::Rgba8UnormSrgb, Format::Rgba16Float] {
        let (mut scene, plain) = (Scene::in_pixels(PLAIN, 1, 2), format.remove_srgb_suffix());
        let size = wgpu::Extent3d { width: 1, height: 2, depth_or_array_layers: 2 };
        let wanted = wgpu::TextureDescriptor { size, view_formats: &[plain], ..descriptor(format, 1, 2) };
        let texture = gpu().device().create_texture(&wanted);
        let depth = gpu().device().create_texture(&descriptor(Format::Depth24PlusStencil8, 1, 2));
        attach(&mut scene, 1, Attachment::Color(Attachment0), &texture, 1);
        attach(&mut scene, 2, Attachment::DepthStencil, &depth, 0);
        scene.clear(BufferMask::DEPTH).unwrap();
        scene.enable(Capability::DepthTest).unwrap();
        mark(&mut scene, [128, 64, 0, 255]);
        assert_eq!(scene.pixels(), [[128, 64, 0, 255], BLACK]);
        assert!((scene.depth_at(0, 0) - 0.5).abs() < 1e-4);
        drop(scene);

        let view = texture.create_view(&wgpu::TextureViewDescriptor { format: Some(plain), ..Default::default() });
        assert_eq!(texels(&view, Some(1), [1, 2]), [[128, 64, 0, 255], BLACK], "{format:?}");
        assert_eq!(texels(&view, Some(0), [1, 2]), [[0; 4]; 2]);
    }
}

#[test]
fn a_texture_that_is_attached_twice_is_drawn_to_in_order() {
    let mut scene = Scene::in_pixels(PLAIN, 1, 2);
    let texture = gpu().device().create_texture(&descriptor(Format::Rgba8Unorm, 1, 2));
    attach(&mut scene, 1, Attachment::Color(Attachment0), &texture, 0);
    attach(&mut scene, 2, Attachment::Color(Attachment1), &texture, 0);
    for (buffer, color) in [(Attachment0, RED), (Attachment1, GREEN), (Attachment0, BLUE)] {
        scene.draw_buffer(buffer).unwrap();
        scene.set_color(color);
        scene.quad(Rect::new(0, 0, 1, 2), 0.0);
    }
    assert_eq!(scene.pixel(0, 0), BLUE);
}

#[test]
fn presenting_to_a_texture_flips_stretches_and_keeps_the_look() {
    let mut scene = Scene::in_pixels(EVERYTHING, 1, 2);
    for (eye, color) in [(BackLeft, [128, 0, 0, 0]), (BackRight, BLUE)] {
        scene.draw_buffer(eye).unwrap();
        mark(&mut scene, color);
    }
    scene.swap_buffers().unwrap();
    // 128 in sRGB is 55 in linear light, which is what a shader reads from the last two.
    for (format, red) in [(Format::Bgra8Unorm, 128), (Format::Bgra8UnormSrgb, 55), (Format::Rgba16Float, 55)] {
        let texture = gpu().device().create_texture(&descriptor(format, 2, 2));
        scene.drawable.present_to(&texture, StereoMode::Columns).unwrap();
        let shown = texels(&texture.create_view(&Default::default()), None, [2, 2]);
        assert_eq!(shown, [BLACK, BLACK, [red, 0, 0, 255], BLUE], "{format:?}");
    }
}

#[test]
fn what_cannot_be_shared_is_refused_with_the_cause() {
    let mut scene = Scene::new(Config::default(), 2, 2);
    let plain = descriptor(Format::Rgba8Unorm, 2, 2);
    let make = |descriptor| gpu().device().create_texture(&descriptor);
    let (fit, destroyed) = (make(plain.clone()), make(plain.clone()));
    destroyed.destroy();
    let says =
        |outcome: Result, cause: &str| assert!(outcome.clone().unwrap_err().to_string().contains(cause), "{outcome:?}");
    says(scene.renderbuffer_storage_wgpu(&fit, 0), "no renderbuffer is bound");
    scene.bind_renderbuffer(1).unwrap();
    says(scene.renderbuffer_storage_wgpu(&fit, 1), "no layer 1");
    says(scene.renderbuffer_storage_wgpu(&make(descriptor(Format::Rgba8UnormSrgb, 2, 2)), 0), "view_formats");
    for (texture, cause) in [
        (destroyed, "destroyed"),
        (host().device().create_texture(&plain), "another device"),
        (make(descriptor(Format::R8Uint, 2, 2)), "is R8Uint, and must be one of Rgba8Unorm"),
        (make(wgpu::TextureDescriptor { usage: Usages::COPY_SRC, ..plain }), "RENDER_ATTACHMENT"),
        (make(wgpu::TextureDescriptor { dimension: wgpu::TextureDimension::D3, ..plain }), "two-dimensional"),
    ] {
        says(scene.renderbuffer_storage_wgpu(&texture, 0), cause);
        says(scene.drawable.present_to(&texture, StereoMode::Left), cause);
    }
    assert_eq!(scene.get_renderbuffer_parameters().unwrap().width, 0);

    let own = scene.plane_texture(FrontLeft).unwrap();
    says(scene.drawable.present_to(&own.texture, StereoMode::Left), "the drawable's own");
    says(scene.plane_texture(Front).map(drop), "does not name one plane");
    says(scene.plane_texture(Aux0).map(drop), "has no auxiliary buffers");
    says(scene.eyes_texture(Front).map(drop), "is not stereo");
    says(scene.eyes_texture(Left).map(drop), "GL_FRONT and in GL_BACK");
    says(scene.plane_attachment(Attachment::Depth).map(drop), "neither depth nor stencil");
}

#[test]
fn other_threads_keep_off_the_queue_while_it_is_held() {
    let (gpu, flushed) = (host(), AtomicBool::new(false));
    let mut renderer = frame::Renderer::new(&gpu, (8, 8)).unwrap();
    renderer.draw(0.0).unwrap();
    std::thread::scope(|scope| {
        gpu.with_queue_held(|| {
            scope.spawn(|| flushed.store(renderer.draw(0.0).is_ok(), Ordering::Relaxed));
            std::thread::sleep(Duration::from_millis(300));
            assert!(!flushed.load(Ordering::Relaxed));
        });
    });
    assert!(flushed.load(Ordering::Relaxed));
}
