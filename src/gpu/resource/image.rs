//! Images on the device, and the parts of them that commands name.

use std::hash::{Hash, Hasher};
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, OnceLock, Weak};

use parking_lot::Mutex;
use rustc_hash::FxHashMap;

use crate::gpu::device::next_id;
use crate::gpu::eyes::Twins;
use crate::gpu::{DeviceError, Gpu};
use crate::types::{Aspect, Component, Format, Rect, Swizzle};

impl Format {
    /// What it takes of [`Gpu::attachment_budget`] as a colour attachment.
    pub fn attachment_cost(self) -> u32 {
        self.to_wgpu().target_pixel_byte_cost().unwrap_or(0)
    }

    pub(in crate::gpu) fn to_wgpu(self) -> wgpu::TextureFormat {
        use wgpu::TextureFormat as Wgpu;
        match self {
            Self::Rgba8 => Wgpu::Rgba8Unorm,
            Self::Srgba8 => Wgpu::Rgba8UnormSrgb,
            Self::Rgb10A2 => Wgpu::Rgb10a2Unorm,
            Self::Rgba16 => Wgpu::Rgba16Unorm,
            Self::Rgba16Float => Wgpu::Rgba16Float,
            Self::Rgba32Float => Wgpu::Rgba32Float,
            Self::R8 | Self::A8 => Wgpu::R8Unorm,
            Self::Rg8 | Self::La8 => Wgpu::Rg8Unorm,
            Self::R16 => Wgpu::R16Unorm,
            Self::Bc1 => Wgpu::Bc1RgbaUnorm,
            Self::Bc2 => Wgpu::Bc2RgbaUnorm,
            Self::Bc3 => Wgpu::Bc3RgbaUnorm,
            Self::Bc1Srgb => Wgpu::Bc1RgbaUnormSrgb,
            Self::Bc2Srgb => Wgpu::Bc2RgbaUnormSrgb,
            Self::Bc3Srgb => Wgpu::Bc3RgbaUnormSrgb,
            Self::R16Float => Wgpu::R16Float,
            Self::R32Float => Wgpu::R32Float,
            Self::Rgba8Snorm => Wgpu::Rgba8Snorm,
            Self::Rgba16Snorm => Wgpu::Rgba16Snorm,
            Self::R8Uint => Wgpu::R8Uint,
            Self::R8Sint => Wgpu::R8Sint,
            Self::R16Uint => Wgpu::R16Uint,
            Self::R16Sint => Wgpu::R16Sint,
            Self::R32Uint => Wgpu::R32Uint,
            Self::R32Sint => Wgpu::R32Sint,
            Self::Rgba8Uint => Wgpu::Rgba8Uint,
            Self::Rgba8Sint => Wgpu::Rgba8Sint,
            Self::Rgba16Uint => Wgpu::Rgba16Uint,
            Self::Rgba16Sint => Wgpu::Rgba16Sint,
            Self::Rgba32Uint => Wgpu::Rgba32Uint,
            Self::Rgba32Sint => Wgpu::Rgba32Sint,
            Self::Rgb10A2Uint => Wgpu::Rgb10a2Uint,
            Self::Rg11B10Float => Wgpu::Rg11b10Ufloat,
            Self::Bc4 => Wgpu::Bc4RUnorm,
            Self::Bc4Snorm => Wgpu::Bc4RSnorm,
            Self::Bc5 => Wgpu::Bc5RgUnorm,
            Self::Bc5Snorm => Wgpu::Bc5RgSnorm,
            Self::Depth16 => Wgpu::Depth16Unorm,
            Self::DepthStencil => Wgpu::Depth24PlusStencil8,
            Self::Depth32 => Wgpu::Depth32Float,
            Self::Depth32Stencil => Wgpu::Depth32FloatStencil8,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Shape {
    /// Layers of two dimensions. A 1D texture is one row high.
    Flat,
    /// Six square layers.
    Cube,
    /// Slices, whose number halves with each level. Never depth.
    Volume,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct ImageDescription {
    pub format: Format,
    pub shape: Shape,
    pub width: u32,
    pub height: u32,
    /// Layers or slices.
    pub layers: u32,
    pub levels: u32,
    /// 1, or one of [`Gpu::sample_counts`].
    pub samples: u32,
}

impl ImageDescription {
    /// One layer, one level and one sample.
    pub fn flat(format: Format, width: u32, height: u32) -> Self {
        Self { format, shape: Shape::Flat, width, height, layers: 1, levels: 1, samples: 1 }
    }

    /// The memory that the first level takes.
    pub(in crate::gpu) fn bytes(&self) -> usize {
        self.format.row_bytes(self.width) * self.format.rows(self.height) * (self.layers * self.samples) as usize
    }
}

/// A handle to an image, which starts as zeros. Row 0 is OpenGL's row 0. Handles are equal if the image is the same.
#[derive(Clone)]
pub(crate) struct Image(Arc<Storage>);

struct Storage {
    id: u64,
    description: ImageDescription,
    texture: wgpu::Texture,
    views: Mutex<FxHashMap<ViewKey, wgpu::TextureView>>,
    /// The host program has handles to the texture too.
    is_shared: AtomicBool,
    twins: OnceLock<Twins>,
}

/// The images that the host program has handles to. The schedule tells images apart by identity, so a texture that is
/// handed over twice must be the same image both times.
#[derive(Default)]
pub(in crate::gpu) struct SharedImages(Mutex<Vec<Weak<Storage>>>);

impl SharedImages {
    /// The image of one of the host's textures.
    pub fn adopt(&self, texture: &wgpu::Texture, description: ImageDescription) -> Image {
        let known = self.0.lock().iter().filter_map(Weak::upgrade).find(|storage| storage.texture == *texture);
        let image = known.map_or_else(|| Image::new(texture.clone(), description), Image);
        self.add(&image);
        image
    }

    pub fn add(&self, image: &Image) {
        if !image.0.is_shared.swap(true, Ordering::Relaxed) {
            let mut images = self.0.lock();
            images.retain(|storage| storage.strong_count() > 0);
            images.push(Arc::downgrade(&image.0));
        }
    }
}

impl Drop for Storage {
    // Cached bind groups may still name the texture, and must not keep its memory.
    fn drop(&mut self) {
        if !*self.is_shared.get_mut() {
            self.texture.destroy();
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(in crate::gpu) struct ViewKey {
    pub dimension: wgpu::TextureViewDimension,
    pub format: Format,
    /// `Color` stands for all aspects.
    pub aspect: Aspect,
    pub swizzle: Swizzle,
    pub first_level: u32,
    pub levels: u32,
    pub layer: u32,
    pub is_one_layer: bool,
}

impl Gpu {
    /// Makes an image. Fails if it is empty, too large for the device, or memory is short.
    pub(crate) fn create_image(&self, description: ImageDescription) -> Result<Image, DeviceError> {
        use wgpu::TextureUsages as Usages;
        let ImageDescription { format, shape, width, height, layers, levels, samples } = description;
        // Signed blocks are decoded to a format that every device samples, and not every one draws to.
        let is_drawable = !format.is_compressed() && (!format.is_snorm() || self.storage_for(format, 1) == format);
        let drawing = if is_drawable { Usages::RENDER_ATTACHMENT } else { Usages::empty() };
        let srgb = [wgpu::TextureFormat::Rgba8UnormSrgb];
        let texture = self.attempt(|device| {
            device.create_texture(&wgpu::TextureDescriptor {
                label: None,
                size: wgpu::Extent3d { width, height, depth_or_array_layers: layers },
                mip_level_count: levels,
                sample_count: samples,
                dimension: if shape == Shape::Volume { wgpu::TextureDimension::D3 } else { wgpu::TextureDimension::D2 },
                format: format.linear().to_wgpu(),
                usage: Usages::COPY_SRC | Usages::COPY_DST | Usages::TEXTURE_BINDING | drawing,
                view_formats: if format == Format::Srgba8 { &srgb } else { &[] },
                texture_binding_view_dimension: None,
            })
        })?;
        Ok(Image::new(texture, description))
    }
}

impl Image {
    fn new(texture: wgpu::Texture, description: ImageDescription) -> Self {
        let (views, is_shared, twins) = Default::default();
        Self(Arc::new(Storage { id: next_id(), description, texture, views, is_shared, twins }))
    }

    pub fn description(&self) -> &ImageDescription {
        &self.0.description
    }

    pub fn subimage(&self, level: u32, layer: u32) -> Subimage {
        Subimage { image: self.clone(), level, layer }
    }

    /// Whether no other handle exists, in a recorded command or anywhere else.
    pub(in crate::gpu) fn is_unique(&self) -> bool {
        Arc::strong_count(&self.0) == 1
    }

    /// Whether the host program has handles to it.
    pub fn is_shared(&self) -> bool {
        self.0.is_shared.load(Ordering::Relaxed)
    }

    pub(in crate::gpu) fn twins(&self) -> &OnceLock<Twins> {
        &self.0.twins
    }

    /// A number that no other image ever has.
    pub(in crate::gpu) fn id(&self) -> u64 {
        self.0.id
    }

    pub fn is_texture(&self, texture: &wgpu::Texture) -> bool {
        self.0.texture == *texture
    }

    pub(in crate::gpu) fn texture(&self) -> &wgpu::Texture {
        &self.0.texture
    }

    pub(in crate::gpu) fn view(&self, key: ViewKey) -> wgpu::TextureView {
        let create = || {
            let [r, g, b, a] = key.swizzle.0.map(|component| match component {
                Component::Red => wgpu::ComponentSwizzle::R,
                Component::Green => wgpu::ComponentSwizzle::G,
                Component::Blue => wgpu::ComponentSwizzle::B,
                Component::Alpha => wgpu::ComponentSwizzle::A,
                Component::Zero => wgpu::ComponentSwizzle::Zero,
                Component::One => wgpu::ComponentSwizzle::One,
            });
            self.0.texture.create_view(&wgpu::TextureViewDescriptor {
                format: (key.aspect == Aspect::Color).then(|| key.format.to_wgpu()),
                dimension: Some(key.dimension),
                aspect: match key.aspect {
                    Aspect::Color => wgpu::TextureAspect::All,
                    Aspect::Depth => wgpu::TextureAspect::DepthOnly,
                    Aspect::Stencil => wgpu::TextureAspect::StencilOnly,
                },
                swizzle: wgpu::TextureComponentSwizzle { r, g, b, a },
                base_mip_level: key.first_level,
                mip_level_count: Some(key.levels),
                base_array_layer: key.layer,
                array_layer_count: key.is_one_layer.then_some(1),
                ..Default::default()
            })
        };
        self.0.views.lock().entry(key).or_insert_with(create).clone()
    }
}

impl PartialEq for Image {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0)
    }
}

impl Eq for Image {}

impl Hash for Image {
    fn hash<H: Hasher>(&self, state: &mut H) {
        Arc::as_ptr(&self.0).hash(state);
    }
}

impl std::fmt::Debug for Image {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        self.0.description.fmt(f)
    }
}

/// One layer, face or slice of one level of an image.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Subimage {
    pub image: Image,
    pub level: u32,
    pub layer: u32,
}

impl Subimage {
    /// All of its pixels.
    pub fn bounds(&self) -> Rect {
        let description = self.image.description();
        Rect::sized((description.width >> self.level).max(1), (description.height >> self.level).max(1))
    }

    /// Its pixels, and those that fill up its last blocks.
    pub fn padded_bounds(&self) -> Rect {
        let (Rect { width, height, .. }, side) = (self.bounds(), self.format().block_side());
        Rect::sized((width as u32).next_multiple_of(side), (height as u32).next_multiple_of(side))
    }

    pub fn format(&self) -> Format {
        self.image.description().format
    }

    pub fn samples(&self) -> u32 {
        self.image.description().samples
    }

    pub(in crate::gpu) fn is_slice(&self) -> bool {
        self.image.description().shape == Shape::Volume
    }

    /// The view to draw to.
    pub(in crate::gpu) fn attachment(&self) -> wgpu::TextureView {
        self.image.view(self.view_key(Aspect::Color, self.format().linear()))
    }

    /// The view to draw to, which converts to and from sRGB if `srgb` is set and the image holds such colours.
    pub(in crate::gpu) fn attachment_for(&self, srgb: bool) -> wgpu::TextureView {
        if srgb { self.image.view(self.view_key(Aspect::Color, self.format())) } else { self.attachment() }
    }

    /// For a slice, the view holds the whole level.
    pub(in crate::gpu) fn view_key(&self, aspect: Aspect, format: Format) -> ViewKey {
        let (dimension, layer) = match self.is_slice() {
            true => (wgpu::TextureViewDimension::D3, 0),
            false => (wgpu::TextureViewDimension::D2, self.layer),
        };
        let (swizzle, is_one_layer) = (Swizzle::IDENTITY, !self.is_slice());
        ViewKey { dimension, format, aspect, swizzle, first_level: self.level, levels: 1, layer, is_one_layer }
    }

    /// For `textureLoad`, as an array of one layer unless it is multisampled. DirectX 12 has no flat view of a later
    /// layer, and not every driver lets an array's view stand in for one.
    pub(in crate::gpu) fn loading_key(&self, aspect: Aspect) -> ViewKey {
        let key = self.view_key(aspect, self.format().linear());
        if self.samples() > 1 { key } else { ViewKey { dimension: wgpu::TextureViewDimension::D2Array, ..key } }
    }

    pub(in crate::gpu) fn texel_at(&self, x: i32, y: i32) -> wgpu::TexelCopyTextureInfo<'_> {
        wgpu::TexelCopyTextureInfo {
            texture: self.image.texture(),
            mip_level: self.level,
            origin: wgpu::Origin3d { x: x as u32, y: y as u32, z: self.layer },
            aspect: wgpu::TextureAspect::All,
        }
    }
}
