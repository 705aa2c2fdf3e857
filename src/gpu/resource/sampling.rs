//! How a draw samples a texture: what is left to a view and a sampler, and what the shader must do itself.

use std::sync::Arc;

use crate::gpu::resource::image::ViewKey;
use crate::gpu::{Exact, Gpu, Image, Subimage};
use crate::shader::{Filtering, Footprint, SamplerKey, Sampling, Steps, Texel};
use crate::types::{Aspect, Channels, Compare, Dimension, Filter, Numeric, Swizzle, Wrap};

/// A complete texture with its parameters.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct BoundTexture {
    pub image: Image,
    /// The level of `image` that holds the texture's base level.
    pub first_level: u32,
    /// How many levels can be sampled: 1 without a mipmap filter.
    pub levels: u32,
    /// With border texels, the size of the base level without them. All levels then lie in the image's first.
    /// With samples, the size of the texture, whose layers all lie in the image's only one.
    pub framed: Option<[u32; 3]>,
    /// For a depth texture, what `GL_DEPTH_TEXTURE_MODE` says.
    pub channels: Channels,
    /// The program's own, which follows what `channels` asks for.
    pub swizzle: Swizzle,
    /// Neither its depths nor what they are compared with are held to 0 to 1.
    pub has_float_depths: bool,
    /// Some lookups add a number of texels to their coordinates.
    pub has_offsets: bool,
    /// `ClampToEdge` along the axes that its images lack.
    pub wrap: [Wrap; 3],
    /// A cube map is filtered across the edges of its faces.
    pub seamless: bool,
    pub mag_filter: Filter,
    pub min_filter: Filter,
    pub mip_filter: Option<Filter>,
    /// Only for a depth texture.
    pub compare: Option<Compare>,
    pub max_anisotropy: f32,
    pub min_lod: f32,
    pub max_lod: f32,
    /// The texture's and the unit's together.
    pub lod_bias: f32,
    /// With luminance, intensity or depth in red. Clamped as the format is. Integers are their bits.
    pub border: [f32; 4],
    pub extras: Extras,
}

/// What the period's extensions add to a lookup.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Extras {
    /// The axes along which a coordinate's sign is dropped before it is wrapped.
    pub mirrored: [bool; 3],
    /// What a comparison gives where it fails.
    pub fail_value: f32,
    /// The texels are indices into `palette`, whose channels are the texture's.
    pub is_paletted: bool,
    /// This and the next hold their entries row by row, and never change.
    pub palette: Option<Image>,
    /// What the filtered colour is looked up in, and the components that are.
    pub color_table: Option<(Image, [bool; 4])>,
}

/// A part of an image that a shader reads, and its sampler if it has one.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Sampled {
    pub image: Image,
    pub(in crate::gpu) view: ViewKey,
    pub(in crate::gpu) sampler: Option<SamplerState>,
    /// Its palette and its colour table, if it has either.
    pub(in crate::gpu) tables: Option<Arc<[Option<Sampled>; 2]>>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(in crate::gpu) struct SamplerState {
    address: [wgpu::AddressMode; 3],
    border: Option<wgpu::SamplerBorderColor>,
    /// Magnifying, minifying, and between levels.
    filters: [Filter; 3],
    lod_range: [Exact; 2],
    compare: Option<Compare>,
    anisotropy: u16,
}

/// How the lookups that reach past an image's edge get the border colour.
#[derive(Clone, Copy, PartialEq)]
enum Border {
    Unreached,
    Sampler(wgpu::SamplerBorderColor),
    Faded,
    /// Only filtering texel by texel can.
    Unsupported,
}

impl BoundTexture {
    fn is_filtered(&self) -> bool {
        self.mag_filter == Filter::Linear || self.min_filter == Filter::Linear
    }

    fn is_linear(&self) -> bool {
        self.mag_filter == Filter::Linear && self.min_filter == Filter::Linear
    }

    /// Whether lookups give the same at every level of detail.
    fn ignores_lod(&self) -> bool {
        self.levels == 1 && self.mag_filter == self.min_filter
    }

    fn texel(&self) -> Texel {
        let format = self.image.description().format;
        match format.numeric() {
            Numeric::Int => Texel::Int,
            Numeric::Uint => Texel::Uint,
            Numeric::Float if self.has_float_depths && self.compare.is_some() => Texel::FloatDepth,
            Numeric::Float if format.is_depth() => Texel::Depth,
            Numeric::Float => Texel::Color,
        }
    }

    /// Whether no sampler will do, whatever the border.
    fn must_be_loaded(&self, anisotropy: u16) -> bool {
        let is_nearest = !self.is_filtered() && self.mip_filter != Some(Filter::Linear) && anisotropy == 1;
        match self.texel() {
            // A sampler takes only offsets that are constants in its own function. With one level, coordinates can move.
            _ if self.framed.is_some() || self.extras.is_paletted || self.has_offsets && self.levels > 1 => true,
            Texel::Color | Texel::InBuffer(_) => false,
            Texel::Int | Texel::Uint => true,
            // wgpu filters depths only while it compares them, and then takes no level of detail in every stage.
            Texel::Depth | Texel::FloatDepth => !if self.compare.is_some() { self.ignores_lod() } else { is_nearest },
        }
    }

    /// The border colour as a stored texel.
    fn stored_border(&self) -> [f32; 4] {
        let mut stored = self.border;
        stored[self.image.description().format.alpha_channel() as usize] = self.border[3];
        stored
    }

    /// The sampler's border colour that looks like this texture's through `swizzle`, if there is one.
    fn sampler_border(&self, swizzle: Swizzle, is_view_swizzled: bool) -> Option<wgpu::SamplerBorderColor> {
        use wgpu::SamplerBorderColor::{OpaqueBlack, OpaqueWhite, TransparentBlack};
        let colors = [(TransparentBlack, [0.0; 4]), (OpaqueWhite, [1.0; 4]), (OpaqueBlack, [0.0, 0.0, 0.0, 1.0])];
        let wanted = swizzle.apply(self.stored_border());
        let (color, _) = colors.into_iter().find(|&(_, stored)| swizzle.apply(stored) == wanted)?;
        // Vulkan leaves that one undefined through a swizzled view.
        (color != OpaqueBlack || !is_view_swizzled).then_some(color)
    }

    fn sampler(&self, wrap: [Wrap; 3], border: Border, anisotropy: u16) -> SamplerState {
        let border = if let Border::Sampler(color) = border { Some(color) } else { None };
        let address = wrap.map(|mode| match mode {
            Wrap::Repeat => wgpu::AddressMode::Repeat,
            Wrap::MirroredRepeat => wgpu::AddressMode::MirrorRepeat,
            Wrap::ClampToBorder | Wrap::Clamp if border.is_some() => wgpu::AddressMode::ClampToBorder,
            _ => wgpu::AddressMode::ClampToEdge,
        });
        // wgpu has anisotropy only with a linear filter between levels, and the extension leaves that choice to us.
        let between = if anisotropy > 1 { Filter::Linear } else { self.mip_filter.unwrap_or(Filter::Nearest) };
        // Comparisons that are false for NaN leave it out.
        let lod = |lod: f32| if lod > 0.0 { lod.min(32.0) } else { 0.0 };
        SamplerState {
            address,
            border,
            filters: [self.mag_filter, self.min_filter, between],
            lod_range: [lod(self.min_lod), lod(self.max_lod.max(self.min_lod))].map(Exact),
            compare: self.compare,
            anisotropy,
        }
    }
}

impl Gpu {
    /// The cheapest way to sample `texture` as OpenGL asks: what to bind, the shader's key, and its uniform values.
    pub(crate) fn sample(&self, dimension: Dimension, texture: &BoundTexture) -> (Sampled, SamplerKey, Sampling) {
        let (support, format) = (&self.0.images, texture.image.description().format);
        let &BoundTexture { mag_filter, min_filter, mip_filter, compare, framed, .. } = texture;
        let anisotropy = (texture.max_anisotropy.ceil() as u16).clamp(1, 16);
        let stays_in_face = !texture.is_filtered() && anisotropy == 1;
        let must_load = texture.must_be_loaded(anisotropy);
        let by_faces = dimension == Dimension::Cube && (must_load || !texture.seamless && !stays_in_face);
        let wrap = texture.wrap.map(|mode| match mode {
            _ if dimension == Dimension::Cube && (!by_faces || texture.seamless && framed.is_none()) => {
                Wrap::ClampToEdge
            }
            Wrap::Clamp if !texture.is_filtered() => Wrap::ClampToEdge,
            mode => mode,
        });
        // A view's swizzle lets textures of different formats share their shaders.
        let swizzle = Swizzle::sampled(texture.channels, format).then(texture.swizzle);
        let (extras, texel) = (&texture.extras, texture.texel());
        let (in_view, in_shader) = match support.swizzles && texel == Texel::Color && !extras.is_paletted {
            true => (swizzle, Swizzle::IDENTITY),
            false => (Swizzle::IDENTITY, swizzle),
        };

        let clamped = wrap.map(|mode| mode == Wrap::Clamp);
        let reaching = wrap.map(|mode| matches!(mode, Wrap::Clamp | Wrap::ClampToBorder));
        let (clamps, can_fade) = (clamped.contains(&true), texture.levels == 1 && texture.is_linear());
        let color = || texture.sampler_border(swizzle, in_view != Swizzle::IDENTITY).filter(|_| support.has_borders);
        let border = match reaching.contains(&true).then(color) {
            None => Border::Unreached,
            Some(Some(color)) if !(clamps && can_fade) => Border::Sampler(color),
            Some(_) if can_fade => Border::Faded,
            Some(_) => Border::Unsupported,
        };
        let is_exact = must_load || border == Border::Unsupported;
        let filtering = match is_exact {
            true => Filtering::Exact { wrap, mag_filter, min_filter, mip_filter, framed: framed.is_some() },
            false => Filtering::Device { clamped, faded: if border == Border::Faded { reaching } else { [false; 3] } },
        };

        let mirrored = if dimension == Dimension::Cube { [false; 3] } else { extras.mirrored };
        let moves_coordinates = by_faces || clamps && border != Border::Faded || mirrored.contains(&true);
        let loses_anisotropy = moves_coordinates && !self.keeps_anisotropy_with_gradients();
        let footprint = if anisotropy > 1 && (is_exact || compare.is_some() || !texture.is_linear() || loses_anisotropy)
        {
            Footprint::Taps
        } else if texture.ignores_lod() && anisotropy == 1 && (is_exact || moves_coordinates) {
            Footprint::Ignored
        } else if moves_coordinates {
            Footprint::Gradients
        } else {
            Footprint::Implicit
        };
        let biased = texture.lod_bias != 0.0;
        let steps = Steps {
            mirrored,
            paletted: extras.is_paletted,
            ambient: compare.is_some() && extras.fail_value != 0.0,
            color_table: extras.color_table.as_ref().map(|&(_, components)| components),
        };
        let shifts = texture.has_offsets && texture.levels > 1;
        let key = SamplerKey {
            dimension,
            texel,
            shifts,
            by_faces,
            swizzle: in_shader,
            biased,
            compare,
            footprint,
            filtering,
            steps,
        };

        // Values that the shader does not read stay zero, so that they do not tell draws apart.
        let mut values = Sampling { bias: texture.lod_bias, ..Sampling::default() };
        if is_exact || border == Border::Faded {
            values.border = in_view.apply(texture.stored_border());
        }
        if is_exact {
            (values.min_lod, values.max_lod) = (texture.min_lod, texture.max_lod);
            values.size = framed.unwrap_or_default().map(|length| length as f32);
            values.last_level = (texture.levels - 1) as f32;
        }
        if steps.ambient {
            values.border[1] = extras.fail_value;
        }
        let has_taps = footprint == Footprint::Taps;
        values.anisotropy = if has_taps { anisotropy.into() } else { 0.0 };

        let view = ViewKey {
            dimension: key.view_dimension(),
            is_one_layer: key.view_dimension() == wgpu::TextureViewDimension::D2,
            format,
            aspect: if format.is_depth() { Aspect::Depth } else { Aspect::Color },
            swizzle: in_view,
            first_level: texture.first_level,
            levels: if framed.is_some() { 1 } else { texture.levels },
            layer: 0,
        };
        let sampler = (!is_exact).then(|| texture.sampler(wrap, border, if has_taps { 1 } else { anisotropy }));
        let tables = (steps.table_count() > 0).then(|| {
            let images = [extras.palette.as_ref(), extras.color_table.as_ref().map(|(image, _)| image)];
            Arc::new(images.map(|image| Some(Sampled::texels(&image?.subimage(0, 0), Aspect::Color))))
        });
        (Sampled { image: texture.image.clone(), view, sampler, tables }, key, values)
    }

    /// How many textures a shader stage can read.
    #[cfg(feature = "period")]
    pub(crate) fn textures_per_stage(&self) -> usize {
        self.0.limits.max_sampled_textures_per_shader_stage as usize
    }
}

impl Sampled {
    /// One aspect of a flat subimage, texel by texel and with no sRGB conversion.
    pub fn texels(subimage: &Subimage, aspect: Aspect) -> Self {
        let aspect = if subimage.format().is_depth() { aspect } else { Aspect::Color };
        let view = subimage.view_key(aspect, subimage.format().linear());
        Self { image: subimage.image.clone(), view, sampler: None, tables: None }
    }

    /// As [`Sampled::texels`], for the image of a pixel rectangle or a blit, which may be any layer.
    pub fn image(subimage: &Subimage, aspect: Aspect) -> Self {
        let texels = Self::texels(subimage, aspect);
        Self { view: subimage.loading_key(texels.view.aspect), ..texels }
    }

    pub fn includes(&self, subimage: &Subimage) -> bool {
        let ViewKey { is_one_layer, first_level, levels, layer, .. } = self.view;
        self.image == subimage.image
            && (first_level..first_level + levels).contains(&subimage.level)
            && (!is_one_layer || layer == subimage.layer)
    }
}

pub(in crate::gpu) fn create_sampler(device: &wgpu::Device, state: SamplerState) -> wgpu::Sampler {
    let [address_mode_u, address_mode_v, address_mode_w] = state.address;
    let [mag, min, mip] = state.filters.map(|filter| filter == Filter::Linear);
    let filter = |linear| if linear { wgpu::FilterMode::Linear } else { wgpu::FilterMode::Nearest };
    device.create_sampler(&wgpu::SamplerDescriptor {
        label: None,
        address_mode_u,
        address_mode_v,
        address_mode_w,
        mag_filter: filter(mag),
        min_filter: filter(min),
        mipmap_filter: if mip { wgpu::MipmapFilterMode::Linear } else { wgpu::MipmapFilterMode::Nearest },
        lod_min_clamp: state.lod_range[0].0,
        lod_max_clamp: state.lod_range[1].0,
        compare: state.compare.map(Into::into),
        anisotropy_clamp: state.anisotropy,
        border_color: state.border,
    })
}

impl SamplerKey {
    fn view_dimension(&self) -> wgpu::TextureViewDimension {
        match self.dimension {
            _ if self.by_faces => wgpu::TextureViewDimension::D2Array,
            Dimension::D1Array | Dimension::D2Array => wgpu::TextureViewDimension::D2Array,
            Dimension::D3 => wgpu::TextureViewDimension::D3,
            Dimension::Cube => wgpu::TextureViewDimension::Cube,
            _ => wgpu::TextureViewDimension::D2,
        }
    }

    /// What the shader binds: the texture, and then its sampler if it has one.
    pub(in crate::gpu) fn binding_types(&self) -> impl Iterator<Item = wgpu::BindingType> {
        use wgpu::{BindingType, SamplerBindingType, TextureSampleType};
        let (sample_type, sampler) = match self.texel {
            _ if self.has_comparing_sampler() => (TextureSampleType::Depth, SamplerBindingType::Comparison),
            Texel::Color if self.has_sampler() => {
                (TextureSampleType::Float { filterable: true }, SamplerBindingType::Filtering)
            }
            Texel::Int => (TextureSampleType::Sint, SamplerBindingType::NonFiltering),
            Texel::Uint => (TextureSampleType::Uint, SamplerBindingType::NonFiltering),
            _ => (TextureSampleType::Float { filterable: false }, SamplerBindingType::NonFiltering),
        };
        let texture = BindingType::Texture {
            sample_type,
            view_dimension: self.view_dimension(),
            multisampled: self.has_samples(),
        };
        let ty = wgpu::BufferBindingType::Storage { read_only: true };
        let buffer = BindingType::Buffer { ty, has_dynamic_offset: false, min_binding_size: None };
        [if self.dimension == Dimension::Buffer { buffer } else { texture }]
            .into_iter()
            .chain(self.has_sampler().then_some(BindingType::Sampler(sampler)))
    }
}
