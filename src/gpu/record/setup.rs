//! All that a draw needs beside its vertices and objects. Draws with the same setup can share a batch.

use std::hash::{Hash, Hasher};

use arrayvec::ArrayVec;

use crate::Rect;
use crate::gpu::{ColorState, PipelineKey, Sampled, Subimage};
use crate::shader::{Environment, MAX_OUTPUTS, Output, ShaderKey, Treatment};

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

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Setup {
    pub target: Target,
    pub pipeline: PipelineKey,
    /// One for each of the key's samplers. None of them may include an attachment.
    pub textures: Vec<Option<Sampled>>,
    pub image: Option<Sampled>,
    pub environment: Vec<u32>,
    pub viewport: Rect,
    /// In ascending order.
    pub depth_range: [Exact; 2],
    /// Not empty, and inside both the target and the viewport.
    pub scissor: Rect,
    pub stencil_reference: u8,
    pub blend_constant: [Exact; 4],
}

impl Setup {
    /// In window space, with no test, and with the colours and the environment still to be given. `bounds` and
    /// `samples` are those of the framebuffer, of which the target may hold nothing.
    pub fn blank(target: Target, bounds: Rect, samples: u32) -> Self {
        let pipeline = PipelineKey {
            shader: ShaderKey::default(),
            colors: ArrayVec::new(),
            samples,
            depth_format: target.depth_stencil.as_ref().map(Subimage::format),
            depth: None,
            stencil: None,
            front_is_clockwise: false,
            cull: None,
            alpha_to_coverage: false,
        };
        Self {
            target,
            pipeline,
            textures: Vec::new(),
            image: None,
            environment: Vec::new(),
            viewport: bounds,
            depth_range: [Exact(0.0), Exact(1.0)],
            scissor: bounds,
            stencil_reference: 0,
            blend_constant: Default::default(),
        }
    }

    /// For rectangles in window space that replace the colours of one image, and leave depth and stencil alone.
    pub fn window(image: &Subimage, scissor: Rect, mut environment: Environment) -> Self {
        let mut setup = Self::blank(Target::of(image), image.bounds(), image.samples());
        environment.values.set_viewport(setup.viewport);
        setup.environment = environment.to_words();
        setup.scissor = scissor.intersection(image.bounds());
        setup.pipeline.shader.epilogue.float = true;
        if !image.format().is_depth() {
            setup.pipeline.colors.push(ColorState::replacing(image.format().linear(), 0xf));
            setup.pipeline.shader.epilogue.outputs.push(Output::Color { slot: 0, treatment: Treatment::Plain });
        }
        setup
    }

    /// Whether the shader reads copies of the colour attachments, taken before the pass.
    pub fn reads_destination(&self) -> bool {
        self.pipeline.shader.epilogue.destinations().next().is_some()
    }

    /// The attachments that a draw reads or writes.
    pub(in crate::gpu) fn touched(&self) -> impl Iterator<Item = &Subimage> {
        let depth_stencil = self.target.depth_stencil.as_ref().filter(|_| self.pipeline.uses_depth_stencil());
        self.target.colors.iter().chain(depth_stencil)
    }

    pub(in crate::gpu) fn sampled(&self) -> impl Iterator<Item = &Sampled> {
        self.textures.iter().flatten().chain(&self.image)
    }
}
