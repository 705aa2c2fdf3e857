//! One frame in which OpenGL and wgpu take turns, as they do halfway through a port.
//!
//! 1. OpenGL draws an emblem into a texture that belongs to the wgpu side.
//! 2. OpenGL draws a sky and a post into the back buffer.
//! 3. A wgpu pass hangs the emblem there as a banner, which shares OpenGL's depth buffer and so passes behind the post.
//! 4. OpenGL shades the bottom of the picture, banner and all.

use relicgl::*;

const EMBLEM_SIZE: u32 = 256;

pub struct Renderer {
    pub gl: Context,
    pub drawable: Drawable,
    framebuffer: u32,
    pipeline: wgpu::RenderPipeline,
    emblem: wgpu::BindGroup,
}

impl Renderer {
    pub fn new(gpu: &Gpu, (width, height): (u32, u32)) -> std::result::Result<Self, Box<dyn std::error::Error>> {
        let config = Config { double_buffered: true, depth: true, ..Config::default() };
        let drawable = Drawable::headless(gpu, config, width, height)?;
        let mut gl = Context::new(gpu, config);
        gl.make_current(Some(&drawable), Some(&drawable))?;

        use wgpu::TextureUsages as Usages;
        let texture = gpu.device().create_texture(&wgpu::TextureDescriptor {
            label: Some("emblem"),
            size: wgpu::Extent3d { width: EMBLEM_SIZE, height: EMBLEM_SIZE, depth_or_array_layers: 1 },
            mip_level_count: 1,
            sample_count: 1,
            dimension: wgpu::TextureDimension::D2,
            format: wgpu::TextureFormat::Rgba8Unorm,
            usage: Usages::RENDER_ATTACHMENT | Usages::TEXTURE_BINDING | Usages::COPY_SRC | Usages::COPY_DST,
            view_formats: &[],
            texture_binding_view_dimension: None,
        });
        let (framebuffer, renderbuffer) = (gl.gen_framebuffer()?, gl.gen_renderbuffer()?);
        gl.bind_renderbuffer(renderbuffer)?;
        gl.renderbuffer_storage_wgpu(&texture, 0)?;
        gl.bind_framebuffer(FramebufferTarget::Both, framebuffer)?;
        let attachment = Attachment::Color(ColorBuffer::Attachment0);
        gl.framebuffer_renderbuffer(FramebufferTarget::Both, attachment, renderbuffer)?;

        let pipeline = banner_pipeline(gpu.device());
        let resource = wgpu::BindingResource::TextureView(&texture.create_view(&Default::default()));
        let emblem = gpu.device().create_bind_group(&wgpu::BindGroupDescriptor {
            label: None,
            layout: &pipeline.get_bind_group_layout(0),
            entries: &[wgpu::BindGroupEntry { binding: 0, resource }],
        });
        Ok(Self { gl, drawable, framebuffer, pipeline, emblem })
    }

    /// Draws and swaps, with the emblem turned anticlockwise by `degrees`.
    pub fn draw(&mut self, degrees: f32) -> Result {
        self.gl.bind_framebuffer(FramebufferTarget::Both, self.framebuffer)?;
        self.gl.viewport(Rect::new(0, 0, EMBLEM_SIZE as i32, EMBLEM_SIZE as i32))?;
        emblem(&mut self.gl, degrees)?;

        let (width, height) = self.drawable.size();
        self.gl.bind_framebuffer(FramebufferTarget::Both, 0)?;
        self.gl.viewport(Rect::new(0, 0, width as i32, height as i32))?;
        landscape(&mut self.gl)?;
        self.banner()?;
        shade(&mut self.gl)?;
        self.gl.swap_buffers()
    }

    fn banner(&mut self) -> Result {
        // Asking submits OpenGL's commands. A swap exchanges the planes, so ask in every frame.
        let color = self.gl.plane_attachment(Attachment::Color(ColorBuffer::BackLeft))?;
        let depth = self.gl.plane_attachment(Attachment::Depth)?;
        let gpu = self.gl.gpu();
        let mut encoder = gpu.device().create_command_encoder(&Default::default());
        let mut pass = encoder.begin_render_pass(&wgpu::RenderPassDescriptor {
            color_attachments: &[Some(wgpu::RenderPassColorAttachment {
                view: &color.view,
                depth_slice: None,
                resolve_target: None,
                ops: wgpu::Operations { load: wgpu::LoadOp::Load, store: wgpu::StoreOp::Store },
            })],
            depth_stencil_attachment: Some(wgpu::RenderPassDepthStencilAttachment {
                view: &depth.view,
                depth_ops: Some(wgpu::Operations { load: wgpu::LoadOp::Load, store: wgpu::StoreOp::Store }),
                stencil_ops: None,
            }),
            ..Default::default()
        });
        pass.set_pipeline(&self.pipeline);
        pass.set_bind_group(0, &self.emblem, &[]);
        pass.draw(0..4, 0..1);
        drop(pass);
        gpu.queue().submit([encoder.finish()]);
        Ok(())
    }
}

fn banner_pipeline(device: &wgpu::Device) -> wgpu::RenderPipeline {
    let module = &device.create_shader_module(wgpu::include_wgsl!("banner.wgsl"));
    device.create_render_pipeline(&wgpu::RenderPipelineDescriptor {
        label: Some("banner"),
        layout: None,
        vertex: wgpu::VertexState { module, entry_point: None, compilation_options: Default::default(), buffers: &[] },
        primitive: wgpu::PrimitiveState { topology: wgpu::PrimitiveTopology::TriangleStrip, ..Default::default() },
        depth_stencil: Some(wgpu::DepthStencilState {
            format: wgpu::TextureFormat::Depth24PlusStencil8,
            depth_write_enabled: Some(true),
            depth_compare: Some(wgpu::CompareFunction::Less),
            stencil: Default::default(),
            bias: Default::default(),
        }),
        multisample: Default::default(),
        fragment: Some(wgpu::FragmentState {
            module,
            entry_point: None,
            compilation_options: Default::default(),
            targets: &[Some(wgpu::TextureFormat::Rgba8Unorm.into())],
        }),
        multiview_mask: None,
        cache: None,
    })
}

/// A red arrowhead on white, which points up before it is turned.
fn emblem(gl: &mut Context, degrees: f32) -> Result {
    gl.clear_color([1.0; 4])?;
    gl.clear(BufferMask::COLOR)?;
    gl.rotate(degrees, 0.0, 0.0, 1.0)?;
    gl.color(0.8, 0.0, 0.0, 1.0);
    polygon(gl, &[[-0.7, -0.6], [0.7, -0.6], [0.0, 0.9]], 0.0)?;
    gl.load_identity()
}

fn landscape(gl: &mut Context) -> Result {
    gl.clear_color([0.4, 0.6, 0.8, 1.0])?;
    gl.clear(BufferMask::COLOR | BufferMask::DEPTH)?;
    gl.enable(Capability::DepthTest)?;
    gl.color(0.4, 0.2, 0.0, 1.0);
    polygon(gl, &[[-0.45, -1.0], [-0.35, -1.0], [-0.35, 0.9], [-0.45, 0.9]], -0.5)?;
    gl.disable(Capability::DepthTest)
}

fn shade(gl: &mut Context) -> Result {
    gl.enable(Capability::Blend)?;
    gl.blend_func(BlendFactor::Zero, BlendFactor::SrcColor)?;
    gl.color(0.4, 0.4, 0.4, 1.0);
    polygon(gl, &[[-1.0, -1.0], [1.0, -1.0], [1.0, -0.5], [-1.0, -0.5]], 0.0)?;
    gl.disable(Capability::Blend)
}

fn polygon(gl: &mut Context, corners: &[[f32; 2]], z: f32) -> Result {
    gl.begin(Primitive::Polygon)?;
    corners.iter().for_each(|&[x, y]| gl.vertex(x, y, z));
    gl.end()
}
