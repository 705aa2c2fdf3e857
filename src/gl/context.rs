//! The context: all of OpenGL's state, and what contexts share. The commands are in the topic files.

use std::any::Any;
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};

use parking_lot::Mutex;

use super::Result;
use super::array::Arrays;
use super::attrib::AttribStacks;
use super::buffer::{BufferBindings, SharedBuffer};
use super::debug::DebugOutput;
use super::draw::DrawCache;
use super::drawable::Config;
use super::evaluator::Evaluators;
use super::framebuffer::renderbuffer::Renderbuffer;
use super::framebuffer::{FramebufferObject, Framebuffers};
use super::geometry::feedback::Feedback;
use super::geometry::render_mode::RenderMode;
use super::geometry::selection::Selection;
use super::immediate::Immediate;
use super::list::{ListCompiler, SharedLists};
use super::names::Names;
use super::pixels::PixelState;
use super::program::{Programs, SharedPrograms};
use super::query::Queries;
use super::state::State;
use super::state::enable::Capability;
use super::texture::{SamplerRef, TextureRef, Textures};
use super::version::ContextOptions;
use crate::gpu::{Fence, Gpu, Recorder, Statistics};

bitflags::bitflags! {
    /// What has changed since the last draw. Each group has only its own part of a draw's state worked out again.
    #[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
    pub(crate) struct Dirty: u8 {
        /// The modelview and projection matrices, materials, uniforms and program parameters. A batch survives these.
        const OBJECT = 1;
        /// Numbers that no key depends on: the viewport, the scissor box, and the environment's.
        const VALUES = 2;
        /// Which textures are sampled, and how. The pipeline follows only if that takes other code.
        const BINDINGS = 4;
        /// What a pipeline's key is made from.
        const PIPELINE = 8;
        /// The programs in use, and the units of their samplers.
        const PROGRAMS = 16;
        /// The images that are drawn to.
        const ATTACHMENTS = 32;
        /// All but the object.
        const STATE = 62;
    }
}

/// The objects that several contexts have in common: lists, textures, buffers, renderbuffers and programs.
#[derive(Clone)]
pub struct ShareGroup(pub(super) Arc<Shared>);

impl std::fmt::Debug for ShareGroup {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_struct("ShareGroup").field("gpu", &self.0.gpu).finish_non_exhaustive()
    }
}

pub(super) struct Shared {
    pub gpu: Gpu,
    pub buffers: Mutex<Names<SharedBuffer>>,
    pub textures: Mutex<Names<TextureRef>>,
    pub samplers: Mutex<Names<SamplerRef>>,
    pub renderbuffers: Mutex<Names<Renderbuffer>>,
    pub framebuffers: Mutex<Names<FramebufferObject>>,
    pub syncs: Mutex<Names<Fence>>,
    pub lists: SharedLists,
    pub programs: SharedPrograms,
    #[cfg(feature = "period")]
    pub period: super::period::Shared,
    /// Those that are gone count too, since what they did remains.
    contexts_made: AtomicUsize,
}

/// An OpenGL context. Each command is a method, named as in C without the `gl`.
///
/// No context is current in a thread, as it is in C: commands go to the one that they are called on, and it can be sent
/// to another thread. Another context sees its work once it has been [flushed](Context::flush).
///
/// ```
/// # use relicgl::*;
/// # let gpu = Gpu::new(&GpuOptions::default())?;
/// let mut gl = Context::new(&gpu, Config::default());
/// let list = gl.gen_lists(1)?;
/// let loader = Context::sharing(&gl, Config::default());
/// assert!(std::thread::spawn(move || loader.is_list(list)).join().unwrap()?);
///
/// assert_eq!(gl.pop_matrix().unwrap_err().code(), ErrorCode::StackUnderflow);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub struct Context {
    pub(super) config: Config,
    pub(super) options: ContextOptions,
    pub(super) profile_bit: u8,
    pub(super) shared: Arc<Shared>,
    pub(super) dirty: Dirty,
    pub(super) recorder: Recorder,
    pub(super) cache: DrawCache,
    pub(super) state: State,
    pub(super) attrib_stacks: AttribStacks,
    pub(super) evaluators: Evaluators,
    pub(super) render_mode: RenderMode,
    pub(super) selection: Selection,
    pub(super) feedback: Feedback,
    pub(super) debug: DebugOutput,
    pub(super) immediate: Immediate,
    pub(super) arrays: Arrays,
    pub(super) buffers: BufferBindings,
    binding_data: Vec<Box<dyn Any + Send>>,
    pub(super) lists: ListCompiler,
    pub(super) framebuffers: Framebuffers,
    pub(super) textures: Textures,
    pub(super) pixels: PixelState,
    pub(super) programs: Programs,
    pub(super) queries: Queries,
    pub(super) capturing: Option<Box<super::capture::Capturing>>,
    #[cfg(feature = "period")]
    pub(super) period: Box<super::period::Own>,
}

impl Context {
    /// A context of OpenGL 2.1 for drawables of this configuration. It draws nowhere until [`Context::make_current`].
    pub fn new(gpu: &Gpu, config: Config) -> Self {
        let shared = Shared {
            gpu: gpu.clone(),
            buffers: Default::default(),
            lists: Default::default(),
            samplers: Default::default(),
            renderbuffers: Default::default(),
            framebuffers: Default::default(),
            syncs: Default::default(),
            programs: Default::default(),
            textures: Default::default(),
            #[cfg(feature = "period")]
            period: Default::default(),
            contexts_made: Default::default(),
        };
        Self::in_group(&ShareGroup(Arc::new(shared)), config)
    }

    /// A context that shares objects with `other`.
    pub fn sharing(other: &Self, config: Config) -> Self {
        Self::in_group(&other.share_group(), config)
    }

    /// A context that shares the objects of `group`.
    pub fn in_group(group: &ShareGroup, config: Config) -> Self {
        let shared = Arc::clone(&group.0);
        shared.contexts_made.fetch_add(1, Ordering::Relaxed);
        Self {
            config,
            options: ContextOptions::default(),
            profile_bit: 0,
            dirty: Dirty::all(),
            recorder: Recorder::new(&shared.gpu),
            cache: DrawCache::default(),
            state: State::default(),
            attrib_stacks: AttribStacks::default(),
            evaluators: Evaluators::default(),
            render_mode: RenderMode::Render,
            selection: Selection::default(),
            feedback: Feedback::default(),
            debug: DebugOutput::default(),
            immediate: Immediate::default(),
            arrays: Arrays::default(),
            buffers: BufferBindings::default(),
            binding_data: Vec::new(),
            lists: ListCompiler::default(),
            framebuffers: Framebuffers::new(config),
            textures: Textures::default(),
            pixels: PixelState::default(),
            programs: Programs::default(),
            queries: Queries::default(),
            capturing: None,
            #[cfg(feature = "period")]
            period: Default::default(),
            shared,
        }
    }

    /// As [`Context::new`], for any version and profile. It is refused if the device [cannot hold](Gpu::shortfalls) them.
    pub fn with_options(gpu: &Gpu, config: Config, options: ContextOptions) -> Result<Self> {
        options.check(gpu)?;
        Self::new(gpu, config).become_of(options)
    }

    /// As [`Context::in_group`], for any version and profile.
    pub fn in_group_with_options(group: &ShareGroup, config: Config, options: ContextOptions) -> Result<Self> {
        options.check(&group.0.gpu)?;
        Self::in_group(group, config).become_of(options)
    }

    /// Gives a new context the initial state of its kind.
    fn become_of(mut self, options: ContextOptions) -> Result<Self> {
        self.set_enabled(Capability::DebugOutput, options.debug)?;
        self.enter_profile(options)?;
        Ok(self)
    }

    /// The objects that this context shares, for making more contexts on other threads.
    pub fn share_group(&self) -> ShareGroup {
        ShareGroup(Arc::clone(&self.shared))
    }

    /// The configuration that the context was made for.
    pub fn config(&self) -> Config {
        self.config
    }

    /// The device that the context draws with.
    pub fn gpu(&self) -> &Gpu {
        &self.shared.gpu
    }

    /// Counts of what this context has handed to wgpu so far.
    pub fn statistics(&self) -> Statistics {
        self.recorder.statistics()
    }

    /// Lets draws be merged and reordered, or keeps each where it was made. The picture is the same either way, so this
    /// is for telling whether a wrong one is the scheduler's fault. `RELICGL_IN_ORDER=1` turns it off for any program.
    pub fn set_scheduling(&mut self, on: bool) {
        self.recorder.set_reordering(on);
    }

    /// The context's one value of type `T`, in which a binding to another language keeps what only it knows of.
    #[doc(hidden)]
    pub fn binding_data<T: Any + Send + Default>(&mut self) -> &mut T {
        if !self.binding_data.iter().any(|data| data.is::<T>()) {
            self.binding_data.push(Box::new(T::default()));
        }
        self.binding_data.iter_mut().find_map(|data| data.downcast_mut()).expect("it was just added")
    }

    /// Notes a change that the next draw must see. Draws already recorded keep the state they were made with.
    #[inline]
    pub(super) fn touch(&mut self, what: Dirty) {
        self.dirty |= what;
    }

    /// As [`Context::touch`], after binding or setting a shared object. That it `changed` nothing proves nothing where
    /// another context may have made the change first.
    #[inline]
    pub(super) fn touch_shared(&mut self, changed: bool, what: Dirty) {
        if changed || self.is_sharing() {
            self.touch(what);
        }
    }

    /// Whether another context has had the same objects.
    #[inline]
    pub(super) fn is_sharing(&self) -> bool {
        self.shared.contexts_made.load(Ordering::Relaxed) > 1
    }

    /// Refuses a command between `glBegin` and `glEnd`.
    #[inline]
    #[doc(hidden)]
    pub fn outside_begin_end(&self) -> Result {
        if self.immediate.is_open() { Err(invalid_operation!("not allowed between glBegin and glEnd")) } else { Ok(()) }
    }
}

impl std::fmt::Debug for Context {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_struct("Context").field("gpu", &self.shared.gpu).field("config", &self.config).finish_non_exhaustive()
    }
}

impl Drop for Context {
    fn drop(&mut self) {
        // Other contexts may share what the last commands draw to.
        _ = self.reclaim_shared();
        self.recorder.submit(crate::gpu::PassEnd::Flush);
        self.recorder.wait_for_queue();
        self.recorder.print_statistics();
    }
}
