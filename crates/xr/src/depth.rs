//! Each eye's depths, for a runtime that corrects a late frame by them (`XR_KHR_composition_layer_depth`).

use relicgl::{Gpu, wgpu};

use crate::error::Result;
use crate::swapchain::{Format, Swapchain};

pub(crate) struct Depths {
    format: Format,
    /// For depth buffers with one sample, and with more.
    pipelines: [Option<wgpu::RenderPipeline>; 2],
    swapchains: [Option<Swapchain>; 2],
    /// The near and far planes of each eye whose depths this frame has.
    pub ranges: [Option<[f32; 2]>; 2],
}

impl Depths {
    pub fn new(format: Format) -> Self {
        let (pipelines, swapchains, ranges) = Default::default();
        Self { format, pipelines, swapchains, ranges }
    }

    /// Gives an eye's next image the first sample of each of `source`'s depths.
    pub fn keep(
        &mut self,
        (gpu, session): (&Gpu, &openxr::Session<openxr::Vulkan>),
        eye: usize,
        source: &wgpu::Texture,
        range: [f32; 2],
    ) -> Result {
        let (size, is_multisampled) = ((source.width(), source.height()), source.sample_count() > 1);
        let pipeline = self.pipelines[usize::from(is_multisampled)]
            .get_or_insert_with(|| pipeline(gpu.device(), self.format, is_multisampled));
        let kept = self.swapchains[eye].take().filter(|swapchain| swapchain.size == size);
        self.ranges[eye] = None;
        let mut swapchain = kept.map_or_else(|| Swapchain::new(gpu, session, self.format, size), Ok)?;
        swapchain.update(|image| {
            draw(gpu, pipeline, source, image);
            Ok(())
        })?;
        (self.swapchains[eye], self.ranges[eye]) = (Some(swapchain), Some(range));
        Ok(())
    }

    /// What a projection layer says of both eyes, if this frame has both.
    pub fn infos(&self) -> Option<[openxr::sys::CompositionLayerDepthInfoKHR; 2]> {
        let info = |eye: usize| {
            let (swapchain, [near_z, far_z]) = self.swapchains[eye].as_ref().zip(self.ranges[eye])?;
            Some(openxr::sys::CompositionLayerDepthInfoKHR {
                ty: openxr::sys::CompositionLayerDepthInfoKHR::TYPE,
                next: std::ptr::null(),
                sub_image: swapchain.latest().into_raw(),
                min_depth: 0.0,
                max_depth: 1.0,
                near_z,
                far_z,
            })
        };
        Some([info(0)?, info(1)?])
    }
}

fn pipeline(device: &wgpu::Device, format: Format, is_multisampled: bool) -> wgpu::RenderPipeline {
    let kind = if is_multisampled { "texture_depth_multisampled_2d" } else { "texture_depth_2d" };
    let text = format!("@group(0) @binding(0) var depths: {kind};\n{}", include_str!("depth.wgsl"));
    let source = wgpu::ShaderSource::Wgsl(text.into());
    let module = &device.create_shader_module(wgpu::ShaderModuleDescriptor { label: None, source });
    let (entry_point, compilation_options) = (None, wgpu::PipelineCompilationOptions::default());
    device.create_render_pipeline(&wgpu::RenderPipelineDescriptor {
        label: Some("headset depth"),
        layout: None,
        vertex: wgpu::VertexState { module, entry_point, compilation_options: Default::default(), buffers: &[] },
        primitive: Default::default(),
        depth_stencil: Some(wgpu::DepthStencilState {
            format: format.to_wgpu(),
            depth_write_enabled: Some(true),
            depth_compare: Some(wgpu::CompareFunction::Always),
            stencil: Default::default(),
            bias: Default::default(),
        }),
        multisample: Default::default(),
        fragment: Some(wgpu::FragmentState { module, entry_point, compilation_options, targets: &[] }),
        multiview_mask: None,
        cache: None,
    })
}

fn draw(gpu: &Gpu, pipeline: &wgpu::RenderPipeline, source: &wgpu::Texture, image: &wgpu::Texture) {
    let aspect = wgpu::TextureAspect::DepthOnly;
    let source = source.create_view(&wgpu::TextureViewDescriptor { aspect, ..Default::default() });
    let group = gpu.device().create_bind_group(&wgpu::BindGroupDescriptor {
        label: None,
        layout: &pipeline.get_bind_group_layout(0),
        entries: &[wgpu::BindGroupEntry { binding: 0, resource: wgpu::BindingResource::TextureView(&source) }],
    });
    let (view, mut encoder) =
        (&image.create_view(&Default::default()), gpu.device().create_command_encoder(&Default::default()));
    let depth_ops = Some(wgpu::Operations { load: wgpu::LoadOp::Clear(1.0), store: wgpu::StoreOp::Store });
    let depth_stencil_attachment = Some(wgpu::RenderPassDepthStencilAttachment { view, depth_ops, stencil_ops: None });
    let mut pass =
        encoder.begin_render_pass(&wgpu::RenderPassDescriptor { depth_stencil_attachment, ..Default::default() });
    pass.set_pipeline(pipeline);
    pass.set_bind_group(0, &group, &[]);
    pass.draw(0..3, 0..1);
    drop(pass);
    gpu.queue().submit([encoder.finish()]);
}
