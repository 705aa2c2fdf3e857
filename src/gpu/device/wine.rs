//! All that is done only for Wine's DirectX 12, which is vkd3d. No other file asks whether a device is that.

use crate::gpu::Gpu;
use crate::types::Format;

/// It denies multisampling with depth, which it has and which every real device reports. So what WebGPU guarantees is
/// a better guide to its formats than its own word.
pub(super) fn is_vkd3d(adapter: &wgpu::Adapter) -> bool {
    cfg!(windows)
        && !adapter.get_texture_format_features(Format::DepthStencil.to_wgpu()).flags.sample_count_supported(4)
}

impl Gpu {
    /// How many layers a drawable leaves unused ahead of its planes. A clear of layer 0 clears them all there.
    pub(crate) fn unused_layers(&self) -> u32 {
        is_vkd3d(&self.0.adapter).into()
    }
}
