//! Turns a blueprint into a pipeline. Several threads may do so at once.

use std::borrow::Cow;
use std::sync::{Arc, OnceLock, Weak};

use parking_lot::Mutex;
use rustc_hash::FxHashMap;

use super::blueprint::{Blueprint, Name, name_of};
use super::vertex::VertexBuffer;
use crate::gpu::device::{IN_BROWSER, next_id};
use crate::gpu::{DeviceError, Gpu};
use crate::shader::{Source, flatten};

pub(in crate::gpu) struct Pipeline {
    pub pipeline: Built,
    pub textures: Option<Arc<TextureLayout>>,
    /// Kept for other pipelines that have one of them.
    _modules: [Arc<Module>; 2],
}

pub(in crate::gpu) enum Built {
    Render(wgpu::RenderPipeline),
    Compute(wgpu::ComputePipeline),
}

pub(in crate::gpu) struct TextureLayout {
    pub id: u64,
    pub layout: wgpu::BindGroupLayout,
}

type Module = OnceLock<Result<wgpu::ShaderModule, DeviceError>>;

/// What pipelines share. Each part lives as long as one of them does.
#[derive(Default)]
pub(super) struct Parts {
    modules: Shared<Module>,
    layouts: Shared<TextureLayout>,
}

struct Shared<T>(Mutex<FxHashMap<Name, Weak<T>>>);

impl<T> Default for Shared<T> {
    fn default() -> Self {
        Self(Mutex::default())
    }
}

impl<T> Shared<T> {
    fn get_or_make(&self, name: Name, make: impl FnOnce() -> T) -> Arc<T> {
        let mut known = self.0.lock();
        known.get(&name).and_then(Weak::upgrade).unwrap_or_else(|| {
            let made = Arc::new(make());
            known.retain(|_, part| part.strong_count() > 0);
            known.insert(name, Arc::downgrade(&made));
            made
        })
    }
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

pub(in crate::gpu) fn compile(gpu: &Gpu, source: &Source) -> Result<wgpu::ShaderModule, DeviceError> {
    let mut module = source.to_module().map_err(DeviceError)?;
    let source = match IN_BROWSER {
        // A browser would refuse more of what flattening makes constant, such as a division by zero.
        true => wgpu::ShaderSource::Wgsl(browser_text(&module)?.into()),
        false => {
            let module = flatten(&mut module).unwrap_or(module);
            super::portability::check(&module);
            wgpu::ShaderSource::Naga(Cow::Owned(module))
        }
    };
    gpu.attempt(|device| device.create_shader_module(wgpu::ShaderModuleDescriptor { label: None, source }))
}

impl Parts {
    pub fn build(&self, gpu: &Gpu, Blueprint { sources, state }: &Blueprint) -> Result<Pipeline, DeviceError> {
        let modules = sources.each_ref().map(|source| self.modules.get_or_make(name_of(source), OnceLock::new));
        let [vertex, fragment] = [0, usize::from(state.job.is_none())]
            .map(|stage| modules[stage].get_or_init(|| compile(gpu, &sources[stage])).clone());
        let (vertex, fragment) = (vertex?, fragment?);
        let buffers: Vec<_> = state.buffers.iter().map(VertexBuffer::to_wgpu).collect();

        gpu.attempt(|device| {
            let textures = (!state.textures.is_empty()).then(|| {
                self.layouts.get_or_make(name_of(&state.textures), || {
                    let descriptor = wgpu::BindGroupLayoutDescriptor { label: None, entries: &state.textures };
                    TextureLayout { id: next_id(), layout: device.create_bind_group_layout(&descriptor) }
                })
            });
            let common = &gpu.0.common;
            let table = state.table.map(|for_fragments| &common.table[usize::from(for_fragments)]);
            let table = table.or(state.pulled.map(|streams| gpu.pulled_layout(streams as usize)));
            let table = table.or(state.job.map(|buffers| gpu.job_layout(buffers as usize)));
            let atomics = state.atomics.then(|| gpu.atomics_layout());
            let groups = [Some(&common.uniforms), textures.as_ref().map(|it| &it.layout), table, atomics];
            let used = groups.iter().rposition(Option::is_some).map_or(0, |last| last + 1);
            let layout = wgpu::PipelineLayoutDescriptor { bind_group_layouts: &groups[..used], ..Default::default() };
            if state.job.is_some() {
                let pipeline = device.create_compute_pipeline(&wgpu::ComputePipelineDescriptor {
                    label: None,
                    layout: Some(&device.create_pipeline_layout(&layout)),
                    module: &vertex,
                    entry_point: None,
                    compilation_options: Default::default(),
                    cache: None,
                });
                return Pipeline { pipeline: Built::Compute(pipeline), textures, _modules: modules };
            }
            let pipeline = device.create_render_pipeline(&wgpu::RenderPipelineDescriptor {
                label: None,
                layout: Some(&device.create_pipeline_layout(&layout)),
                vertex: wgpu::VertexState {
                    module: &vertex,
                    entry_point: None,
                    compilation_options: Default::default(),
                    buffers: &buffers,
                },
                primitive: state.primitive,
                depth_stencil: state.depth_stencil.clone(),
                multisample: state.multisample,
                fragment: Some(wgpu::FragmentState {
                    module: &fragment,
                    entry_point: None,
                    compilation_options: Default::default(),
                    targets: &state.targets,
                }),
                multiview_mask: None,
                cache: None,
            });
            Pipeline { pipeline: Built::Render(pipeline), textures, _modules: modules }
        })
    }
}
