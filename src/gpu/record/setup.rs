//! Attachments, what shaders read, and a draw's state while it is being put together.

use std::hash::{Hash, Hasher};
use std::sync::Arc;

use arrayvec::ArrayVec;

use super::state::Dynamic;
use crate::Rect;
use crate::gpu::{ColorState, PipelineKey, Sampled, Sight, Subimage};
use crate::shader::{Environment, MAX_OUTPUTS, Output, Treatment};

/// A float that is compared by its bits, so that it can be part of a key.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Exact(pub f32);

impl PartialEq for Exact {
    fn eq(&self, other: &Self) -> bool {
        self.0.to_bits() == other.0.to_bits()
    }
}

impl Eq for Exact {}

impl Hash for Exact {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.0.to_bits().hash(state);
    }
}

/// The attachments of a pass: at least one, all different, and with the same number of samples.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct Target {
    pub colors: ArrayVec<Subimage, MAX_OUTPUTS>,
    pub depth_stencil: Option<Subimage>,
    /// Colours are linear light, which the attachments that hold sRGB blend and then encode.
    pub srgb: bool,
}

impl Target {
    /// The target that has only this attachment.
    pub fn of(subimage: &Subimage) -> Self {
        match subimage.format().is_depth() {
            true => Self { depth_stencil: Some(subimage.clone()), ..Self::default() },
            false => Self { colors: [subimage.clone()].into_iter().collect(), ..Self::default() },
        }
    }

    pub fn attachments(&self) -> impl Iterator<Item = &Subimage> {
        self.colors.iter().chain(&self.depth_stencil)
    }

    /// The pixels that every attachment has.
    pub fn bounds(&self) -> Rect {
        self.attachments().map(Subimage::bounds).reduce(Rect::intersection).unwrap_or_default()
    }

    /// The size of the pass. wgpu wants attachments of one size, so colour attachments of another get a stand-in.
    /// Depth cannot, since it is only ever copied whole.
    pub fn extent(&self) -> Rect {
        self.depth_stencil.as_ref().map_or_else(|| self.bounds(), Subimage::bounds)
    }
}

/// The state of a draw that samples no texture, in one piece. See [`crate::gpu::Recorder::share`].
#[derive(Clone, Debug)]
pub(crate) struct Setup {
    pub target: Target,
    pub pipeline: PipelineKey,
    /// It may not be an attachment.
    pub image: Option<Sampled>,
    pub environment: Vec<u32>,
    pub dynamic: Dynamic,
    pub sight: Option<Arc<Sight>>,
}

impl Setup {
    /// In window space, with no test, and with the colours and the environment still to be given. `bounds` and
    /// `samples` are those of the framebuffer, of which the target may hold nothing.
    pub fn blank(target: Target, bounds: Rect, samples: u32) -> Self {
        let pipeline = PipelineKey::blank(&target, samples);
        Self { target, pipeline, image: None, environment: Vec::new(), dynamic: Dynamic::covering(bounds), sight: None }
    }

    /// For rectangles in window space that replace the colours of one image, and leave depth and stencil alone.
    pub fn window(image: &Subimage, scissor: Rect, mut environment: Environment) -> Self {
        let mut setup = Self::blank(Target::of(image), image.bounds(), image.samples());
        environment.values.set_viewport(setup.dynamic.viewport);
        setup.environment = environment.to_words();
        setup.dynamic.scissor = scissor.intersection(image.bounds());
        setup.pipeline.shader.epilogue.float = true;
        if !image.format().is_depth() {
            setup.pipeline.colors.push(ColorState::replacing(image.format().linear(), 0xf));
            setup
                .pipeline
                .shader
                .epilogue
                .outputs
                .push(Output::Color { slot: 0, treatment: Treatment::plain_for(image.format()) });
        }
        setup
    }
}
