//! A draw's state in the four parts that change apart from each other. Equal parts are shared, so that a change of one
//! leaves the others alone, and states are compared by address.

use std::borrow::Borrow;
use std::hash::{Hash, Hasher};
use std::ops::Deref;
use std::sync::Arc;

use relicgl_compiler::slot::Mask;
use rustc_hash::{FxHashMap, FxHashSet};

use crate::Rect;
use crate::gpu::{BufferRange, Exact, PipelineKey, Recorder, Sampled, Setup, Sight, Subimage, Target};
use crate::shader::{AtomicOp, Feed, Output};

/// All that a draw needs beside its vertices and objects. Draws with the same state can share a batch.
#[derive(Clone)]
pub(crate) struct DrawState {
    pub target: Arc<Target>,
    pub pipeline: Arc<Recipe>,
    pub textures: Arc<Textures>,
    pub values: Arc<Values>,
}

impl DrawState {
    /// The attachments that a draw reads or writes.
    pub(super) fn touched(&self) -> impl Iterator<Item = &Subimage> {
        let depth_stencil = self.target.depth_stencil.as_ref().filter(|_| self.pipeline.uses_depth_stencil());
        self.target.colors.iter().chain(depth_stencil)
    }

    /// It lies inside both the target and the viewport, and may be empty.
    #[inline]
    pub fn scissor(&self) -> Rect {
        self.values.dynamic.scissor
    }
}

/// A pipeline's key, with what every draw asks about it worked out once.
pub(crate) struct Recipe {
    key: PipelineKey,
    pub inputs: Mask,
    /// Of a streamed vertex, in words.
    pub stride: usize,
    pub fixed_object_size: usize,
    pub object_size: usize,
    /// The shader reads copies of the colour attachments, taken before the pass.
    pub reads_destination: bool,
    /// Its fragments are counted for a query.
    pub counts: bool,
    pub atomic_op: Option<AtomicOp>,
    /// It draws what a geometry stage has left.
    pub is_emitted: bool,
}

impl Recipe {
    pub(in crate::gpu) fn new(key: PipelineKey) -> Self {
        let shader = &key.shader;
        let atomic_op = shader.epilogue.atomics.map(|atomics| atomics.op);
        let reads_destination = shader.epilogue.destinations().next().is_some();
        Self {
            inputs: shader.inputs(),
            stride: Feed::streamed_stride(shader),
            fixed_object_size: shader.fixed_object_size(),
            object_size: shader.object_size(),
            reads_destination,
            counts: shader.epilogue.outputs.last() == Some(&Output::Count) || atomic_op == Some(AtomicOp::Count),
            is_emitted: shader.geometry().is_some(),
            atomic_op,
            key,
        }
    }
}

impl Deref for Recipe {
    type Target = PipelineKey;

    #[inline]
    fn deref(&self) -> &PipelineKey {
        &self.key
    }
}

/// What a draw's shaders read. None of it may include an attachment.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct Textures {
    /// One for each of the key's samplers.
    pub samplers: Vec<Option<Sampled>>,
    /// The bytes of each buffer texture, after its place among the samplers.
    pub texel_buffers: Vec<(u32, BufferRange)>,
    /// The vertex stage's, then the fragment stage's. Each has just the size of its block.
    pub uniform_blocks: Vec<BufferRange>,
    pub image: Option<Sampled>,
}

impl Textures {
    pub(in crate::gpu) fn sampled(&self) -> impl Iterator<Item = &Sampled> {
        self.samplers.iter().flatten().chain(&self.image)
    }

    pub(in crate::gpu) fn sampled_mut(&mut self) -> impl Iterator<Item = &mut Sampled> {
        self.samplers.iter_mut().flatten().chain(&mut self.image)
    }
}

/// What can change with no new pipeline and no new bind group.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct Values {
    pub dynamic: Dynamic,
    pub environment: Vec<u32>,
    pub sight: Option<Arc<Sight>>,
}

/// What a pass is told by commands.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct Dynamic {
    pub viewport: Rect,
    /// Less than a pixel.
    pub viewport_shift: [Exact; 2],
    /// In ascending order.
    pub depth_range: [Exact; 2],
    pub scissor: Rect,
    pub stencil_reference: u8,
    pub blend_constant: [Exact; 4],
}

impl Dynamic {
    /// For drawing anywhere in these bounds, in window space.
    pub fn covering(bounds: Rect) -> Self {
        Self { viewport: bounds, depth_range: [Exact(0.0), Exact(1.0)], scissor: bounds, ..Self::default() }
    }
}

/// A recipe that a set finds by its key.
struct ByKey(Arc<Recipe>);

impl Borrow<PipelineKey> for ByKey {
    fn borrow(&self) -> &PipelineKey {
        &self.0.key
    }
}

impl PartialEq for ByKey {
    fn eq(&self, other: &Self) -> bool {
        self.0.key == other.0.key
    }
}

impl Eq for ByKey {}

impl Hash for ByKey {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.0.key.hash(state);
    }
}

/// The parts and states of the frame that is being recorded.
#[derive(Default)]
pub(super) struct Shared {
    targets: FxHashSet<Arc<Target>>,
    pipelines: FxHashSet<ByKey>,
    textures: FxHashSet<Arc<Textures>>,
    values: FxHashSet<Arc<Values>>,
    /// By the addresses of their parts, which they keep alive.
    states: FxHashMap<[usize; 4], Arc<DrawState>>,
}

impl Shared {
    pub fn clear(&mut self) {
        self.targets.clear();
        self.pipelines.clear();
        self.textures.clear();
        self.values.clear();
        self.states.clear();
    }
}

fn share<T: Clone + Eq + Hash>(known: &mut FxHashSet<Arc<T>>, part: &T, bytes: &mut usize, size: usize) -> Arc<T> {
    known.get(part).cloned().unwrap_or_else(|| {
        *bytes += size_of::<T>() + size;
        let part = Arc::new(part.clone());
        known.insert(Arc::clone(&part));
        part
    })
}

impl Recorder {
    pub fn share_target(&mut self, target: &Target) -> Arc<Target> {
        share(&mut self.shared.targets, target, &mut self.pending_bytes, 0)
    }

    pub fn share_textures(&mut self, textures: &Textures) -> Arc<Textures> {
        share(&mut self.shared.textures, textures, &mut self.pending_bytes, size_of_val(&*textures.samplers))
    }

    pub fn share_values(&mut self, values: &Values) -> Arc<Values> {
        share(&mut self.shared.values, values, &mut self.pending_bytes, size_of_val(&*values.environment))
    }

    pub fn share_pipeline(&mut self, key: &PipelineKey) -> Arc<Recipe> {
        self.keys_derived += 1;
        if let Some(known) = self.shared.pipelines.get(key) {
            return Arc::clone(&known.0);
        }
        self.pending_bytes += size_of::<Recipe>();
        let recipe = Arc::new(Recipe::new(key.clone()));
        self.shared.pipelines.insert(ByKey(Arc::clone(&recipe)));
        recipe
    }

    /// The state that is made of these parts.
    #[inline]
    pub fn share_state(
        &mut self,
        target: &Arc<Target>,
        pipeline: &Arc<Recipe>,
        textures: &Arc<Textures>,
        values: &Arc<Values>,
    ) -> Arc<DrawState> {
        let addresses = [address(target), address(pipeline), address(textures), address(values)];
        let join = || {
            self.pending_bytes += 2 * size_of::<DrawState>();
            let (target, pipeline) = (Arc::clone(target), Arc::clone(pipeline));
            Arc::new(DrawState { target, pipeline, textures: Arc::clone(textures), values: Arc::clone(values) })
        };
        Arc::clone(self.shared.states.entry(addresses).or_insert_with(join))
    }

    /// The state of a setup that was made in one piece.
    pub fn share(&mut self, setup: Setup) -> Arc<DrawState> {
        let (target, pipeline) = (self.share_target(&setup.target), self.share_pipeline(&setup.pipeline));
        let textures = self.share_textures(&Textures { image: setup.image, ..Textures::default() });
        let values =
            self.share_values(&Values { dynamic: setup.dynamic, environment: setup.environment, sight: setup.sight });
        self.share_state(&target, &pipeline, &textures, &values)
    }
}

/// Tells a shared part from every other that is alive.
#[inline]
pub(in crate::gpu) fn address<T>(part: &Arc<T>) -> usize {
    Arc::as_ptr(part).addr()
}
