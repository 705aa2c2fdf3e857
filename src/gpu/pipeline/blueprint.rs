//! All that a pipeline is built from. Keys that come to the same blueprint share a pipeline, and one that an earlier run
//! stored can be built without its key.

use std::hash::{Hash, Hasher};
use std::sync::Arc;

use relicgl_compiler::Stage;

use super::plain::{Plain, fields, put_bytes, take_bytes};
use super::vertex::{VertexBuffer, vertex_buffers};
use crate::gpu::PipelineKey;
use crate::shader::{Feed, Program, ShaderKey, Source, binding, block_count};

/// A digest, which stands for what it was taken of.
pub(super) type Name = u128;

pub(super) fn digest(bytes: &[u8]) -> Name {
    twox_hash::XxHash3_128::oneshot(bytes)
}

/// It may differ from one build to the next, so it is never stored.
pub(super) fn name_of(value: &impl Hash) -> Name {
    struct Bytes(Vec<u8>);

    impl Hasher for Bytes {
        fn write(&mut self, bytes: &[u8]) {
            self.0.extend_from_slice(bytes);
        }

        fn finish(&self) -> u64 {
            digest(&self.0) as u64
        }
    }

    let mut bytes = Bytes(Vec::with_capacity(1024));
    value.hash(&mut bytes);
    digest(&bytes.0)
}

pub(super) struct Blueprint {
    /// The vertex stage and the fragment stage. A compute job has only the first.
    pub sources: [Source; 2],
    pub state: State,
}

#[derive(Default)]
pub(super) struct State {
    pub buffers: Vec<VertexBuffer>,
    pub textures: Vec<wgpu::BindGroupLayoutEntry>,
    /// The stages read the table; with `true`, fragments do too.
    pub table: Option<bool>,
    /// The vertex stage fetches from so many streams itself.
    pub pulled: Option<u32>,
    /// It is a compute job, which reads so many buffers of elements and vertices.
    pub job: Option<u32>,
    pub atomics: bool,
    pub primitive: wgpu::PrimitiveState,
    pub depth_stencil: Option<wgpu::DepthStencilState>,
    pub multisample: wgpu::MultisampleState,
    pub targets: Vec<Option<wgpu::ColorTargetState>>,
}

fields! { State { buffers, textures, table, pulled, job, atomics, primitive, depth_stencil, multisample, targets } }

impl Blueprint {
    pub fn new(key: &PipelineKey, feed: &Feed) -> Self {
        let shader = &key.shader;
        let (table, pulled) = match feed {
            Feed::Stream { many_objects } => (shader.table_use(*many_objects), None),
            Feed::Stored(layout) => (None, shader.raster.is_expanded().then_some(layout.strides.len() as u32)),
            Feed::Emitted => (None, Some(0)),
            Feed::Job(layout) => return Self::job(shader, feed, 1 + layout.strides.len() as u32),
            Feed::Primitives(_) => return Self::job(shader, feed, 0),
        };
        let state = State {
            buffers: vertex_buffers(shader, feed),
            textures: texture_entries(shader),
            table,
            pulled,
            job: None,
            atomics: shader.epilogue.atomics.is_some(),
            primitive: key.primitive(),
            depth_stencil: key.depth_stencil(),
            multisample: wgpu::MultisampleState {
                count: key.samples,
                mask: !0,
                alpha_to_coverage_enabled: key.alpha_to_coverage,
            },
            targets: key.colors.iter().map(|color| Some(color.to_wgpu())).collect(),
        };
        Self { sources: [Source::vertex(shader, feed), Source::fragment(shader, feed)], state }
    }

    fn job(shader: &ShaderKey, feed: &Feed, buffers: u32) -> Self {
        let mut textures = texture_entries(shader);
        textures.iter_mut().for_each(|entry| entry.visibility = wgpu::ShaderStages::COMPUTE);
        let state = State { textures, job: Some(buffers), ..State::default() };
        Self { sources: [Source::vertex(shader, feed), Source::from_parts(String::new(), None)], state }
    }

    /// `None` if the state holds a value that cannot be stored.
    pub fn name(&self) -> Option<Name> {
        Some(name_of(&(&self.sources, self.state.to_bytes()?)))
    }

    /// The two sources and the state, each of which many pipelines have in common.
    pub fn to_parts(&self) -> Option<[Vec<u8>; 3]> {
        let [vertex, fragment] = self.sources.each_ref().map(|source| {
            let ((text, program), mut bytes) = (source.parts(), Vec::new());
            put_bytes(text.as_bytes(), &mut bytes);
            bytes.extend(program.map(|program| program.0.to_bytes()).unwrap_or_default());
            bytes
        });
        Some([vertex, fragment, self.state.to_bytes()?])
    }

    pub fn from_parts([vertex, fragment, mut state]: [&[u8]; 3]) -> Option<Self> {
        let source = |mut bytes: &[u8]| {
            let text = str::from_utf8(take_bytes(&mut bytes)?).ok()?;
            let stage = (!bytes.is_empty()).then(|| Stage::from_bytes(bytes)).transpose().ok()?;
            Some(Source::from_parts(text.to_owned(), stage.map(|stage| Program(Arc::new(stage)))))
        };
        Some(Self { sources: [source(vertex)?, source(fragment)?], state: State::take(&mut state)? })
    }
}

impl State {
    fn to_bytes(&self) -> Option<Vec<u8>> {
        let mut bytes = Vec::new();
        self.put(&mut bytes).map(|()| bytes)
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

    let loaded = |numeric| match numeric {
        crate::types::Numeric::Float => LOADED,
        crate::types::Numeric::Int => Type::Sint,
        crate::types::Numeric::Uint => Type::Uint,
    };

    if let Some(image) = shader.image {
        let view = if image.multisampled { View::D2 } else { View::D2Array };
        add(binding::IMAGE, Stages::FRAGMENT, texture(loaded(image.numeric), view, image.multisampled));
    }
    for index in shader.epilogue.destinations() {
        add(
            binding::DESTINATIONS + index as u32,
            Stages::FRAGMENT,
            texture(loaded(shader.epilogue.outputs[index].numeric()), View::D2, shader.epilogue.per_sample),
        );
    }
    for (index, sampler) in shader.samplers.iter().enumerate() {
        let Some(sampler) = sampler else { continue };
        let stage = if index < shader.vertex_samplers() { Stages::VERTEX } else { Stages::FRAGMENT };
        for (binding, ty) in (binding::SAMPLERS + 2 * index as u32..).zip(sampler.binding_types()) {
            add(binding, stage, ty);
        }
        for binding in sampler.steps.table_bindings(index).into_iter().flatten() {
            add(binding, stage, texture(LOADED, View::D2, false));
        }
    }
    let [vertex, fragment] = [shader.vertex_program(), shader.fragment_program()].map(block_count);
    let blocks = (0..vertex).map(|n| (Stages::VERTEX, n)).chain((0..fragment).map(|n| (Stages::FRAGMENT, n)));
    for (binding, (stage, n)) in (binding::BLOCKS..).zip(blocks) {
        use wgpu::BufferBindingType::{Storage, Uniform};
        let ty = if n < binding::UNIFORM_BLOCKS { Uniform } else { Storage { read_only: true } };
        add(binding, stage, wgpu::BindingType::Buffer { ty, has_dynamic_offset: false, min_binding_size: None });
    }
    entries
}
