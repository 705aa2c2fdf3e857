//! Builds pipelines when they are first needed, and keeps them.

pub(super) mod state;
mod vertex;

use std::borrow::Cow;
use std::sync::Arc;

use rustc_hash::FxHashMap;

use self::vertex::{VertexBuffer, vertex_buffers};
use crate::gpu::device::{IN_BROWSER, next_id};
use crate::gpu::resource::cache::Cache;
use crate::gpu::{DeviceError, Gpu, PipelineKey, StereoMode};
use crate::shader::{Feed, ShaderKey, Source, binding};

pub(in crate::gpu) struct Pipeline {
    pub pipeline: wgpu::RenderPipeline,
    pub textures: Option<Arc<TextureLayout>>,
}

pub(in crate::gpu) struct TextureLayout {
    pub id: u64,
    pub layout: wgpu::BindGroupLayout,
}

#[derive(Default)]
pub(in crate::gpu) struct Pipelines {
    /// `None` for one that could not be built, so that it is reported once.
    draws: Cache<(PipelineKey, Feed), Option<Arc<Pipeline>>>,
    parts: Parts,
    /// By the number of samples.
    pub summing: FxHashMap<u32, wgpu::ComputePipeline>,
    /// By mode, whether the planes hold indices, and the window's format.
    pub presenting: FxHashMap<(StereoMode, bool, wgpu::TextureFormat), wgpu::RenderPipeline>,
}

#[derive(Default)]
struct Parts {
    modules: Cache<Source, Result<wgpu::ShaderModule, DeviceError>>,
    layouts: Cache<Vec<wgpu::BindGroupLayoutEntry>, Arc<TextureLayout>>,
}

impl Gpu {
    pub(in crate::gpu) fn wgsl(&self, text: String) -> wgpu::ShaderModule {
        let source = wgpu::ShaderSource::Wgsl(text.into());
        self.0.device.create_shader_module(wgpu::ShaderModuleDescriptor { label: None, source })
    }

    /// The pipeline for a draw. `built` counts those that were not there yet.
    pub(in crate::gpu) fn pipeline(&self, key: &PipelineKey, feed: &Feed, built: &mut u64) -> Option<Arc<Pipeline>> {
        let Pipelines { draws, parts, .. } = &mut *self.0.pipelines.lock();
        draws.get_or_make(&(key.clone(), feed.clone()), self.pipelines_kept(), || {
            *built += 1;
            let report = |error: &DeviceError| log::error!("draws are left out, as their pipeline failed: {error}");
            with_deep_stack(|| parts.build(self, key, feed)).inspect_err(report).ok().map(Arc::new)
        })
    }
}

/// naga and the drivers' compilers recurse on a shader's nesting, and the program's own thread may have little stack.
fn with_deep_stack<T: Send>(work: impl FnOnce() -> Result<T, DeviceError> + Send) -> Result<T, DeviceError> {
    const STACK: usize = 64 << 20;
    if IN_BROWSER {
        return work();
    }
    std::thread::scope(|scope| {
        let thread = std::thread::Builder::new().name("relicgl pipeline".to_owned()).stack_size(STACK);
        let running = thread.spawn_scoped(scope, work).map_err(|error| DeviceError(error.to_string()))?;
        running.join().unwrap_or_else(|_| Err(DeviceError("the shader compiler panicked".to_owned())))
    })
}

/// A browser takes text. wgpu would write it without the directive that lets GLSL sample inside a branch.
fn browser_text(module: &naga::Module) -> Result<String, DeviceError> {
    use naga::valid::{Capabilities, ValidationFlags, Validator};
    let info = Validator::new(ValidationFlags::empty(), Capabilities::all()).validate(module);
    let info = info.map_err(|error| DeviceError(error.to_string()))?;
    let text = naga::back::wgsl::write_string(module, &info, naga::back::wgsl::WriterFlags::empty());
    // The shortest decimal for the largest float lies just above it, which browsers refuse.
    let text =
        text.map_err(|error| DeviceError(error.to_string()))?.replace(&format!("{}f", f32::MAX), "0x1.fffffep127f");
    Ok(format!("diagnostic(off, derivative_uniformity);\n{text}"))
}

impl Parts {
    fn module(&mut self, gpu: &Gpu, source: &Source) -> Result<wgpu::ShaderModule, DeviceError> {
        self.modules.get_or_make(source, gpu.pipelines_kept(), || {
            let module = source.to_module().map_err(DeviceError)?;
            let source = match IN_BROWSER {
                true => wgpu::ShaderSource::Wgsl(browser_text(&module)?.into()),
                false => wgpu::ShaderSource::Naga(Cow::Owned(module)),
            };
            gpu.attempt(|device| device.create_shader_module(wgpu::ShaderModuleDescriptor { label: None, source }))
        })
    }

    fn build(&mut self, gpu: &Gpu, key: &PipelineKey, feed: &Feed) -> Result<Pipeline, DeviceError> {
        let vertex = self.module(gpu, &Source::vertex(&key.shader, feed))?;
        let fragment = self.module(gpu, &Source::fragment(&key.shader, feed))?;
        let buffers = vertex_buffers(&key.shader, feed);
        let buffers: Vec<_> = buffers.iter().map(VertexBuffer::to_wgpu).collect();
        let targets: Vec<_> = key.colors.iter().map(|color| Some(color.to_wgpu())).collect();
        let entries = texture_entries(&key.shader);

        gpu.attempt(|device| {
            let textures = (!entries.is_empty()).then(|| {
                self.layouts.get_or_make(&entries, gpu.pipelines_kept(), || {
                    let descriptor = wgpu::BindGroupLayoutDescriptor { label: None, entries: &entries };
                    Arc::new(TextureLayout { id: next_id(), layout: device.create_bind_group_layout(&descriptor) })
                })
            });
            let common = &gpu.0.common;
            let table = match feed {
                Feed::Stream { many_objects } => {
                    key.shader.table_use(*many_objects).map(|for_fragments| &common.table[usize::from(for_fragments)])
                }
                Feed::Stored(layout) => {
                    key.shader.raster.is_expanded().then(|| gpu.pulled_layout(layout.strides.len()))
                }
            };
            let counts = key.shader.epilogue.atomics.map(|_| gpu.atomics_layout());
            let groups = [Some(&common.uniforms), textures.as_ref().map(|it| &it.layout), table, counts];
            let used = groups.iter().rposition(Option::is_some).map_or(0, |last| last + 1);
            let layout = wgpu::PipelineLayoutDescriptor { bind_group_layouts: &groups[..used], ..Default::default() };
            let pipeline = device.create_render_pipeline(&wgpu::RenderPipelineDescriptor {
                label: None,
                layout: Some(&device.create_pipeline_layout(&layout)),
                vertex: wgpu::VertexState {
                    module: &vertex,
                    entry_point: None,
                    compilation_options: Default::default(),
                    buffers: &buffers,
                },
                primitive: key.primitive(),
                depth_stencil: key.depth_stencil(),
                multisample: wgpu::MultisampleState {
                    count: key.samples,
                    mask: !0,
                    alpha_to_coverage_enabled: key.alpha_to_coverage,
                },
                fragment: Some(wgpu::FragmentState {
                    module: &fragment,
                    entry_point: None,
                    compilation_options: Default::default(),
                    targets: &targets,
                }),
                multiview_mask: None,
                cache: None,
            });
            Pipeline { pipeline, textures }
        })
    }
}

/// The texture group, in the order of [`binding`].
fn texture_entries(shader: &ShaderKey) -> Vec<wgpu::BindGroupLayoutEntry> {
    use wgpu::{ShaderStages as Stages, TextureSampleType as Type, TextureViewDimension as View};
    const LOADED: Type = Type::Float { filterable: false };
    let mut entries = Vec::new();
    let mut add =
        |binding, visibility, ty| entries.push(wgpu::BindGroupLayoutEntry { binding, visibility, ty, count: None });
    let texture = |sample_type, view_dimension, multisampled| wgpu::BindingType::Texture {
        sample_type,
        view_dimension,
        multisampled,
    };

    if let Some(image) = shader.image {
        let sample_type = if image.integer { Type::Uint } else { LOADED };
        add(binding::IMAGE, Stages::FRAGMENT, texture(sample_type, View::D2, image.multisampled));
    }
    for index in shader.epilogue.destinations() {
        add(
            binding::DESTINATIONS + index as u32,
            Stages::FRAGMENT,
            texture(LOADED, View::D2, shader.epilogue.per_sample),
        );
    }
    for (index, sampler) in shader.samplers.iter().enumerate() {
        let Some(sampler) = sampler else { continue };
        let stage = if index < shader.vertex_samplers() { Stages::VERTEX } else { Stages::FRAGMENT };
        for (binding, ty) in (binding::SAMPLERS + 2 * index as u32..).zip(sampler.binding_types()) {
            add(binding, stage, ty);
        }
    }
    entries
}
