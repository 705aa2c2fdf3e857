//! All that a draw needs beside its vertices and objects. Draws with the same setup can share a batch.

use std::hash::{Hash, Hasher};

use arrayvec::ArrayVec;

use crate::Rect;
use crate::gpu::resource::image::ViewKey;
use crate::gpu::{Aspect, BoundTexture, ColorState, Dimension, Filter, Format, Image, PipelineKey, Subimage, Wrap};
use crate::shader::{Environment, MAX_OUTPUTS, Output, SamplerKey, ShaderKey, Treatment};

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
}

impl Target {
    /// The target that has only this attachment.
    pub fn of(subimage: &Subimage) -> Self {
        match subimage.format() {
            Format::DepthStencil => Self { colors: ArrayVec::new(), depth_stencil: Some(subimage.clone()) },
            _ => Self { colors: [subimage.clone()].into_iter().collect(), depth_stencil: None },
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

/// A part of an image that a shader reads, and its sampler if it has one.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Sampled {
    pub image: Image,
    pub(in crate::gpu) view: ViewKey,
    pub(in crate::gpu) sampler: Option<SamplerState>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(in crate::gpu) struct SamplerState {
    pub wrap: [Wrap; 3],
    /// Magnifying, minifying, and between levels.
    pub filters: [Filter; 3],
    pub lod_range: [Exact; 2],
    pub anisotropy: u16,
}

impl Sampled {
    /// A texture, as the shader that `key` describes reads it.
    pub fn texture(texture: &BoundTexture, key: SamplerKey) -> Self {
        let format = texture.image.description().format;
        let view = ViewKey {
            dimension: match key.dimension {
                Dimension::D3 => wgpu::TextureViewDimension::D3,
                Dimension::Cube => wgpu::TextureViewDimension::Cube,
                _ => wgpu::TextureViewDimension::D2,
            },
            format,
            aspect: if format == Format::DepthStencil { Aspect::Depth } else { Aspect::Color },
            first_level: texture.first_level,
            levels: texture.levels,
            layer: 0,
        };
        let sampler = key.exact.is_none().then(|| {
            let filters = [texture.mag_filter, texture.min_filter, texture.mip_filter.unwrap_or(Filter::Nearest)];
            // Comparisons that are false for NaN leave it out.
            let lod = |lod: f32| if lod > 0.0 { lod.min(32.0) } else { 0.0 };
            let lod_range = [lod(texture.min_lod), lod(texture.max_lod.max(texture.min_lod))].map(Exact);
            // wgpu has anisotropy only with linear filtering throughout.
            let anisotropy = if filters == [Filter::Linear; 3] { texture.max_anisotropy as u16 } else { 1 };
            SamplerState { wrap: texture.wrap, filters, lod_range, anisotropy: anisotropy.clamp(1, 16) }
        });
        Self { image: texture.image.clone(), view, sampler }
    }

    /// One aspect of a flat subimage, texel by texel and with no sRGB conversion.
    pub fn texels(subimage: &Subimage, aspect: Aspect) -> Self {
        let aspect = if subimage.format() == Format::DepthStencil { aspect } else { Aspect::Color };
        let view = subimage.view_key(aspect, subimage.format().linear());
        Self { image: subimage.image.clone(), view, sampler: None }
    }

    pub fn includes(&self, subimage: &Subimage) -> bool {
        let ViewKey { dimension, first_level, levels, layer, .. } = self.view;
        self.image == subimage.image
            && (first_level..first_level + levels).contains(&subimage.level)
            && (dimension != wgpu::TextureViewDimension::D2 || layer == subimage.layer)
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
            has_depth_stencil: target.depth_stencil.is_some(),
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
        if image.format() != Format::DepthStencil {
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
