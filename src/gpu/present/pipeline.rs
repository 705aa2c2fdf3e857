//! The pipelines of `shaders/present.wgsl`.

use std::sync::OnceLock;

use parking_lot::Mutex;
use rustc_hash::FxHashMap;

use crate::gpu::pipeline::compile;
use crate::gpu::{DeviceError, Gpu, StereoMode};
use crate::shader::Source;
use crate::shader::text::wgsl;

/// The mode, whether there are a palette and marks, and the target's format.
type Key = (StereoMode, [bool; 2], wgpu::TextureFormat);

#[derive(Default)]
pub(in crate::gpu) struct Presenting {
    layout: OnceLock<wgpu::BindGroupLayout>,
    pipelines: Mutex<FxHashMap<Key, wgpu::RenderPipeline>>,
}

impl Gpu {
    /// The uniform block, the left and the right plane, and a sampler.
    pub(super) fn presenting_layout(&self) -> &wgpu::BindGroupLayout {
        use wgpu::BindingType as Type;
        self.0.pipelines.presenting.layout.get_or_init(|| {
            let ty = wgpu::BufferBindingType::Uniform;
            let block = Type::Buffer { ty, has_dynamic_offset: false, min_binding_size: None };
            let sample_type = wgpu::TextureSampleType::Float { filterable: false };
            let plane =
                Type::Texture { sample_type, view_dimension: wgpu::TextureViewDimension::D2, multisampled: false };
            let visibility = wgpu::ShaderStages::FRAGMENT;
            let entries: Vec<_> = (0..)
                .zip([block, plane, plane, Type::Sampler(wgpu::SamplerBindingType::NonFiltering)])
                .map(|(binding, ty)| wgpu::BindGroupLayoutEntry { binding, visibility, ty, count: None })
                .collect();
            self.0.device.create_bind_group_layout(&wgpu::BindGroupLayoutDescriptor { label: None, entries: &entries })
        })
    }

    pub(super) fn presenting_pipeline(
        &self,
        mode: StereoMode,
        [indexed, marked]: [bool; 2],
        format: wgpu::TextureFormat,
    ) -> Result<wgpu::RenderPipeline, DeviceError> {
        let (key, mut pipelines) = ((mode, [indexed, marked], format), self.0.pipelines.presenting.pipelines.lock());
        if let Some(known) = pipelines.get(&key) {
            return Ok(known.clone());
        }
        let text = format!(
            "const MODE = {};\nconst INDEXED = {indexed};\nconst MARKED = {marked};\n\
             const TARGET_TAKES_LIGHT = {};\n{}{}",
            mode as u32,
            format.has_srgb_suffix() || format == wgpu::TextureFormat::Rgba16Float,
            wgsl!("srgb.wgsl"),
            wgsl!("present.wgsl"),
        );
        let module = compile(self, &Source::from_parts(text, None))?;
        let bind_group_layouts = &[Some(self.presenting_layout())];
        let layout = wgpu::PipelineLayoutDescriptor { bind_group_layouts, ..Default::default() };
        let pipeline = self.covering_pipeline(&module, Some(&self.0.device.create_pipeline_layout(&layout)), format);
        Ok(pipelines.entry(key).or_insert(pipeline).clone())
    }

    /// A pipeline with no vertex buffers, for a module that has one entry point of each stage.
    pub(super) fn covering_pipeline(
        &self,
        module: &wgpu::ShaderModule,
        layout: Option<&wgpu::PipelineLayout>,
        format: wgpu::TextureFormat,
    ) -> wgpu::RenderPipeline {
        let (entry_point, compilation_options) = (None, wgpu::PipelineCompilationOptions::default());
        self.0.device.create_render_pipeline(&wgpu::RenderPipelineDescriptor {
            label: None,
            layout,
            vertex: wgpu::VertexState { module, entry_point, compilation_options: Default::default(), buffers: &[] },
            primitive: Default::default(),
            depth_stencil: None,
            multisample: Default::default(),
            fragment: Some(wgpu::FragmentState {
                module,
                entry_point,
                compilation_options,
                targets: &[Some(format.into())],
            }),
            multiview_mask: None,
            cache: None,
        })
    }
}
