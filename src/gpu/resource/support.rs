//! What a device can do with images, beyond what every device can.

use wgpu::{Features, TextureFormatFeatureFlags as Flags};

use crate::gpu::Gpu;
use crate::types::Format;

/// The optional features that images and samplers use.
pub(in crate::gpu) const IMAGE_FEATURES: Features = Features::TEXTURE_FORMAT_16BIT_NORM
    .union(Features::FLOAT32_FILTERABLE)
    .union(Features::FLOAT32_BLENDABLE)
    .union(Features::ADDRESS_MODE_CLAMP_TO_BORDER)
    .union(Features::TEXTURE_COMPONENT_SWIZZLE)
    .union(Features::TEXTURE_COMPRESSION_BC)
    .union(Features::RG11B10UFLOAT_RENDERABLE)
    .union(Features::DEPTH32FLOAT_STENCIL8)
    .union(Features::TEXTURE_ADAPTER_SPECIFIC_FORMAT_FEATURES);

/// Formats that a device may lack, each with the nearest that more devices have.
const OPTIONAL: [(Format, Format); 10] = [
    (Format::R16, Format::R8),
    (Format::R32Float, Format::R16Float),
    (Format::Rgba16, Format::Rgba8),
    (Format::Rgba32Float, Format::Rgba16Float),
    (Format::Depth32Stencil, Format::DepthStencil),
    (Format::Rgba8Snorm, Format::Rgba16Float),
    (Format::Rgba16Snorm, Format::Rgba32Float),
    (Format::Rg11B10Float, Format::Rgba16Float),
    (Format::Rgba32Uint, Format::Rgba16Uint),
    (Format::Rgba32Sint, Format::Rgba16Sint),
];

pub(in crate::gpu) struct ImageSupport {
    /// The optional formats that work in full, each with its flags.
    formats: Vec<(Format, Flags)>,
    /// Above 1, in ascending order.
    pub sample_counts: Vec<u32>,
    /// The largest of them up to which integer formats have each.
    integer_samples: u32,
    /// Samplers can have a black or white border.
    pub has_borders: bool,
    has_blocks: bool,
    /// Views can rearrange channels.
    pub swizzles: bool,
    has_fixed_24_bits: bool,
}

impl ImageSupport {
    pub fn of(adapter: &wgpu::Adapter, device: &wgpu::Device) -> Self {
        let features = device.features();
        let support = |format: Format| match features.contains(Features::TEXTURE_ADAPTER_SPECIFIC_FORMAT_FEATURES) {
            true => adapter.get_texture_format_features(format.to_wgpu()),
            false => format.to_wgpu().guaranteed_format_features(features),
        };
        let works = |&format: &Format| {
            features.contains(format.to_wgpu().required_features())
                && (format.widened() != Format::Rgba32Float || features.contains(Features::FLOAT32_FILTERABLE))
                && support(format).allowed_usages.contains(wgpu::TextureUsages::RENDER_ATTACHMENT)
                && (format.is_depth()
                    || format.is_integer()
                    || support(format).flags.contains(Flags::FILTERABLE | Flags::BLENDABLE))
        };
        // Attachments must agree, so a count is offered only if all of these have it.
        let attachable = {
            use Format::*;
            [Rgba8, Srgba8, Rgb10A2, Rgba16Float, R16Float, Depth16, DepthStencil, Depth32]
        };
        let is_common = |&count: &u32| attachable.iter().all(|&it| support(it).flags.sample_count_supported(count));
        let sample_counts: Vec<_> = [2, 4, 8, 16].into_iter().filter(is_common).collect();
        let suits_integers = |&count: &u32| {
            use Format::*;
            let integers = [Rgba8Uint, Rgba8Sint, Rgba16Uint, Rgba16Sint, Rgb10A2Uint];
            integers.iter().all(|&it| support(it).flags.sample_count_supported(count))
        };
        Self {
            integer_samples: sample_counts.iter().copied().take_while(suits_integers).last().unwrap_or(0),
            formats: OPTIONAL.iter().map(|it| it.0).filter(works).map(|it| (it, support(it).flags)).collect(),
            sample_counts,
            has_borders: features.contains(Features::ADDRESS_MODE_CLAMP_TO_BORDER),
            has_blocks: features.contains(Features::TEXTURE_COMPRESSION_BC),
            swizzles: features.contains(Features::TEXTURE_COMPONENT_SWIZZLE),
            has_fixed_24_bits: has_fixed_24_bits(&adapter.get_info()),
        }
    }
}

/// wgpu does not tell what it chose for 24 bits of depth. Where that is not known, they count as a float.
fn has_fixed_24_bits(adapter: &wgpu::AdapterInfo) -> bool {
    const NVIDIA: u32 = 0x10de;
    const INTEL: u32 = 0x8086;
    const MESA: u32 = 0x10005;
    match adapter.backend {
        wgpu::Backend::Dx12 => true,
        wgpu::Backend::Vulkan => matches!(adapter.vendor, NVIDIA | INTEL | MESA),
        _ => false,
    }
}

impl Gpu {
    /// `wanted`, if this device can filter and blend it with so many samples; otherwise the nearest that it can.
    pub(crate) fn storage_for(&self, wanted: Format, samples: u32) -> Format {
        if wanted.is_compressed() && !self.0.images.has_blocks {
            return wanted.widened();
        }
        let Some(&(_, fallback)) = OPTIONAL.iter().find(|it| it.0 == wanted) else { return wanted };
        let works = |&(format, flags): &(Format, Flags)| {
            let resolves = format.is_depth() || format.is_integer() || flags.contains(Flags::MULTISAMPLE_RESOLVE);
            format == wanted && (samples <= 1 || resolves && flags.sample_count_supported(samples))
        };
        if self.0.images.formats.iter().any(works) { wanted } else { self.storage_for(fallback, samples) }
    }

    /// The numbers of samples that a multisampled image can have, in ascending order. 4 is always among them.
    pub(crate) fn sample_counts(&self) -> &[u32] {
        &self.0.images.sample_counts
    }

    /// The most samples of an image of integers.
    pub(crate) fn integer_samples(&self) -> u32 {
        self.0.images.integer_samples
    }

    /// Whether the depths of this format may be floats, whose steps shrink towards 0.
    pub(crate) fn has_float_depths(&self, format: Format) -> bool {
        format.depth_bits() == 32 || format == Format::DepthStencil && !self.0.images.has_fixed_24_bits
    }
}
