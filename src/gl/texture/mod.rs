//! Texture objects and the units that they are bound to.
//!
//! OpenGL defines a texture one image at a time, in any order and of any sizes. [`storage`] finds each a place on the
//! device, and [`sampling`] brings those of a complete texture together.

mod border;
mod buffer;
mod compressed;
mod copy;
mod crop;
mod es;
mod feedback;
pub(super) mod image;
mod mipmap;
pub(super) mod multisample;
pub(super) mod parameters;
#[cfg(feature = "period")]
pub(super) mod period;
pub(super) mod query;
mod sampler;
mod sampling;
mod storage;
pub(super) mod target;
mod texels;

use std::sync::Arc;

use parking_lot::{Mutex, MutexGuard};

use self::parameters::TextureParameters;
pub(super) use self::sampler::SamplerRef;
use self::storage::Images;
pub(super) use self::target::{ImageTarget, TextureTarget};
use super::framebuffer::Surface;
use super::state::{COMBINED_UNITS, IMAGE_UNITS, saturate};
use super::{Context, Dirty, Result};
use crate::gpu::{BoundTexture, Gpu, Image, Recorder};
use crate::pixel::InternalFormat;

/// A texture object.
struct Texture {
    parameters: TextureParameters,
    images: Images,
    /// What a draw samples, or `Some(None)` if the texture is incomplete. Any change but to texels forgets it.
    sampled: Option<Option<BoundTexture>>,
    /// The parameters that `sampled` was made with, if they were a sampler object's.
    sampled_with: Option<Box<TextureParameters>>,
    /// The copy that is sampled in place of images with borders, or of layers with samples. A change to texels then
    /// forgets `sampled` too.
    sheet: Option<Image>,
    buffer: buffer::TexelBuffer,
    #[cfg(feature = "period")]
    palette: super::period::ColorTable,
}

impl Texture {
    /// What draws must look up again when its images may have moved.
    fn uses(&self) -> Dirty {
        if self.images.is_drawn_to { Dirty::BINDINGS | Dirty::ATTACHMENTS } else { Dirty::BINDINGS }
    }
}

/// A handle to a texture object. Handles are equal if the object is the same.
#[derive(Clone)]
pub(super) struct TextureRef(Arc<Object>);

struct Object {
    name: u32,
    target: TextureTarget,
    texture: Mutex<Texture>,
}

impl TextureRef {
    fn new(name: u32, target: TextureTarget) -> Self {
        let texture = Texture {
            parameters: TextureParameters::initial(target),
            images: Images::new(target),
            sampled: None,
            sampled_with: None,
            sheet: None,
            buffer: Default::default(),
            #[cfg(feature = "period")]
            palette: Default::default(),
        };
        Self(Arc::new(Object { name, target, texture: Mutex::new(texture) }))
    }

    pub fn name(&self) -> u32 {
        self.0.name
    }

    pub fn target(&self) -> TextureTarget {
        self.0.target
    }

    /// How many slices or layers an image has. 0 if it is undefined.
    pub fn layer_count(&self, level: u32) -> u32 {
        self.lock().images.get(0, level).map_or(0, |image| image.outer_size()[2])
    }

    /// True but for a multisample texture that was defined without.
    pub fn has_fixed_sample_locations(&self) -> bool {
        self.lock().images.get(0, 0).and_then(|image| image.samples.as_ref()).is_none_or(|it| it.has_fixed_locations)
    }

    /// One image, or one slice of it, to draw to or read from. `None` if it is undefined or empty, or lacks the slice.
    ///
    /// Images move when a texture is completed or redefined, so ask again after [`Dirty::ATTACHMENTS`].
    pub fn attachment(&self, face: u32, level: u32, slice: u32) -> Option<(Surface, InternalFormat)> {
        let texture = self.lock();
        let image = texture.images.get(face, level)?;
        Some((
            Surface { subimage: image.slice(slice)?, channels: image.form.format.channels() },
            image.form.format.reported(),
        ))
    }

    /// Readies its images to be attached to a framebuffer.
    pub fn allow_drawing(&self, gpu: &Gpu, recorder: &mut Recorder) -> Result {
        let mut texture = self.lock();
        if texture.images.is_drawn_to {
            return Ok(());
        }
        texture.sampled = None;
        texture.images.allow_drawing(gpu, recorder)
    }

    fn lock(&self) -> MutexGuard<'_, Texture> {
        self.0.texture.lock()
    }
}

impl PartialEq for TextureRef {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0)
    }
}

impl std::fmt::Debug for TextureRef {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "texture {} ({})", self.0.name, self.0.target)
    }
}

/// Something for each [`TextureTarget`].
type ByTarget<T> = [T; TextureTarget::COUNT];

/// A context's own part of texturing.
pub(super) struct Textures {
    /// The objects named 0.
    defaults: ByTarget<TextureRef>,
    units: [ByTarget<TextureRef>; COMBINED_UNITS],
    /// Units from this one on have only ever had the defaults.
    units_used: usize,
    /// The same for targets, whose defaults have then not been changed either.
    targets_used: usize,
    /// Empty until one is bound.
    samplers: Vec<Option<SamplerRef>>,
    proxies: query::Proxies,
    /// Draws sample a copy of some texture, because they also draw to it.
    has_snapshot: bool,
}

impl Default for Textures {
    fn default() -> Self {
        let defaults = TextureTarget::all().map(|target| TextureRef::new(0, target));
        Self {
            units: std::array::from_fn(|_| defaults.clone()),
            units_used: 0,
            targets_used: TextureTarget::OLD,
            samplers: Vec::new(),
            defaults,
            proxies: query::Proxies::default(),
            has_snapshot: false,
        }
    }
}

impl Textures {
    #[inline]
    fn note_use(&mut self, target: TextureTarget) {
        self.targets_used = self.targets_used.max(target as usize + 1);
    }

    #[inline]
    fn sampler(&self, unit: usize) -> Option<&SamplerRef> {
        self.samplers.get(unit)?.as_ref()
    }
}

/// What `GL_TEXTURE_BIT` saves of texture objects: each unit's bindings, and the parameters of what is bound.
#[derive(Default)]
pub(super) struct SavedTextures {
    /// Unit by unit, so many `targets` of each.
    bindings: Vec<(TextureRef, TextureParameters)>,
    targets: usize,
}

impl Context {
    /// `GL_MAX_COMBINED_TEXTURE_IMAGE_UNITS`
    #[inline]
    pub(in crate::gl) fn combined_units(&self) -> usize {
        if self.is_gl3() { COMBINED_UNITS } else { IMAGE_UNITS }
    }

    /// `glGenTextures`, for one name.
    pub fn gen_texture(&mut self) -> Result<u32> {
        self.outside_begin_end()?;
        Ok(self.shared.textures.lock().reserve())
    }

    /// `glDeleteTextures`. Other contexts, and framebuffers that are not bound, keep using what they have.
    pub fn delete_textures(&mut self, names: &[u32]) -> Result {
        self.outside_begin_end()?;
        for &name in names {
            let Some(texture) = self.shared.textures.lock().remove(name) else { continue };
            let target = texture.0.target as usize;
            let used = &mut self.textures.units[..self.textures.units_used];
            for unit in used.iter_mut().filter(|unit| unit[target] == texture) {
                unit[target] = self.textures.defaults[target].clone();
            }
            self.reclaim(|image| texture.lock().images.use_image(image))?;
            self.detach_texture(&texture);
            self.touch(Dirty::BINDINGS);
        }
        Ok(())
    }

    /// `glIsTexture`
    pub fn is_texture(&self, name: u32) -> Result<bool> {
        self.outside_begin_end()?;
        Ok(self.texture_named(name).is_some())
    }

    /// `glBindTexture`
    pub fn bind_texture(&mut self, target: TextureTarget, name: u32) -> Result {
        command!(self.bind_texture(target, name));
        self.check_target(target)?;
        self.textures.note_use(target);
        let texture = match name {
            0 => self.textures.defaults[target as usize].clone(),
            _ => {
                let mut names = self.shared.textures.lock();
                self.check_generated(&names, name)?;
                names.get_or_create(name, || TextureRef::new(name, target)).clone()
            }
        };
        if texture.0.target != target {
            return Err(invalid_operation!("texture {name} is a {}, not a {target}", texture.0.target));
        }
        let binding = &mut self.textures.units[self.state.active_texture][target as usize];
        // Binding a texture again is how a context asks to see what another has done to it.
        let changed = *binding != texture;
        *binding = texture;
        self.textures.units_used = self.textures.units_used.max(self.state.active_texture + 1);
        self.touch_shared(changed, Dirty::BINDINGS);
        Ok(())
    }

    /// `glPrioritizeTextures`, with a priority for each name. Unknown names are passed over, as OpenGL asks.
    pub fn prioritize_textures(&mut self, priorities: &[(u32, f32)]) -> Result {
        command!(self.prioritize_textures(&priorities));
        for &(name, priority) in priorities {
            if let Some(texture) = self.texture_named(name) {
                texture.lock().parameters.priority = saturate(priority);
            }
        }
        Ok(())
    }

    /// `glAreTexturesResident`. Textures live on the device from their definition on, so all that exist are.
    pub fn are_textures_resident(&self, names: &[u32]) -> Result<bool> {
        self.outside_begin_end()?;
        match names.iter().find(|&&name| self.texture_named(name).is_none()) {
            Some(name) => Err(invalid_value!("{name} is not the name of a texture")),
            None => Ok(true),
        }
    }

    pub(super) fn texture_named(&self, name: u32) -> Option<TextureRef> {
        self.shared.textures.lock().get(name).cloned()
    }

    /// The texture that is bound to `target` of the active unit.
    pub(super) fn current_texture(&self, target: TextureTarget) -> &TextureRef {
        &self.textures.units[self.state.active_texture][target as usize]
    }

    pub(super) fn save_textures(&self, saved: &mut SavedTextures) {
        let save = |texture: &TextureRef| (texture.clone(), texture.lock().parameters);
        // One unit that was never used stands for them all.
        let units = self.textures.units.iter().take(self.textures.units_used + 1);
        saved.targets = self.textures.targets_used;
        saved.bindings.clear();
        units.for_each(|unit| saved.bindings.extend(unit[..saved.targets].iter().map(save)));
    }

    /// A texture that has been deleted since gives way to the default one.
    pub(super) fn restore_textures(&mut self, saved: &mut SavedTextures) {
        let (mut changed, targets) = (false, saved.targets.max(1));
        let count = saved.bindings.len() / targets;
        let places = (0..count).flat_map(|unit| (0..targets).map(move |target| (unit, target)));
        for ((unit, target), (texture, parameters)) in places.zip(saved.bindings.drain(..)) {
            changed |= texture.lock().set_parameters(parameters);
            if self.textures.units[unit][target] != texture {
                let exists = texture.name() == 0 || self.texture_named(texture.name()).as_ref() == Some(&texture);
                self.textures.units[unit][target] =
                    if exists { texture } else { self.textures.defaults[target].clone() };
                self.textures.units_used = self.textures.units_used.max(unit + 1);
                changed = true;
            }
        }
        // What has first been used since then had the defaults.
        let Textures { units, units_used, targets_used, defaults, .. } = &mut self.textures;
        for (index, unit) in units.iter_mut().enumerate().take(*units_used) {
            let unsaved = if index < count { targets } else { 0 }..*targets_used;
            changed |= !unsaved.is_empty();
            unit[unsaved.clone()].clone_from_slice(&defaults[unsaved]);
        }
        self.touch_shared(changed, Dirty::BINDINGS);
    }
}
