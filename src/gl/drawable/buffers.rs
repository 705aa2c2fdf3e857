//! The images behind a drawable, and what is owed to them.
//!
//! A swap exchanges layers and copies nothing. The back buffers are then *stale*: they should hold what the front ones
//! do, and get that copy only if they, or the front ones, are used before being wholly overwritten.

use super::{Config, Planes, Precision};
use crate::Rect;
use crate::gpu::{Aspect, Blit, Clear, DeviceError, Format, Gpu, Image, ImageDescription, Recorder, Subimage, Target};

pub(in crate::gl) struct Buffers {
    existing: Planes,
    pub(super) precision: Precision,
    /// One layer for each plane.
    layers: Image,
    first_layer: u32,
    /// With multisampling, what is drawn to in place of each layer. Arrays of such images are not portable.
    companions: Vec<Image>,
    depth_stencil: Option<Image>,
    accumulation: Option<Image>,
    exchanged: bool,
    stale: Planes,
    /// The planes whose companions are ahead of their layers.
    unresolved: Planes,
    /// The front has been drawn to since it was last shown.
    pub front_changed: bool,
    /// Any buffer has been drawn to since this was last cleared.
    pub(super) any_changed: bool,
    /// Something has been drawn for one eye alone.
    pub eyes_differ: bool,
    /// Set when what [`Buffers::draw_to`] last gave must be asked for again.
    pub(super) moved: bool,
}

impl Buffers {
    pub(super) fn new(
        gpu: &Gpu,
        config: Config,
        precision: Precision,
        (width, height): (u32, u32),
    ) -> Result<Self, DeviceError> {
        let existing = config.planes();
        let (count, samples) = (existing.bits().count_ones(), precision.sample_count(config));
        let flat = |format| ImageDescription::flat(format, width, height);
        let drawn = |format| gpu.create_image(ImageDescription { samples, ..flat(format) });
        let companions = if config.multisample { count } else { 0 };
        let first_layer = gpu.unused_layers();
        let layers = ImageDescription { layers: first_layer + count, ..flat(precision.color_format()) };
        Ok(Self {
            existing,
            precision,
            layers: gpu.create_image(layers)?,
            first_layer,
            companions: (0..companions).map(|_| drawn(precision.color_format())).collect::<Result<_, _>>()?,
            depth_stencil: precision.depth_format(config).map(drawn).transpose()?,
            accumulation: None,
            exchanged: false,
            stale: Planes::empty(),
            unresolved: Planes::empty(),
            front_changed: false,
            any_changed: false,
            eyes_differ: false,
            moved: true,
        })
    }

    pub fn bounds(&self) -> Rect {
        Rect::sized(self.layers.description().width, self.layers.description().height)
    }

    fn layer(&self, plane: Planes) -> Subimage {
        let plane = if self.exchanged { plane.exchanged() } else { plane };
        self.layers.subimage(0, self.first_layer + (self.existing.bits() & (plane.bits() - 1)).count_ones())
    }

    /// The image that one plane is drawn to. Call [`Buffers::draw_to`] first.
    pub fn attachment(&self, plane: Planes) -> Subimage {
        let layer = self.layer(plane);
        self.companions
            .get((layer.layer - self.first_layer) as usize)
            .map_or(layer, |companion| companion.subimage(0, 0))
    }

    /// Makes the copies owed to those of `planes` that are stale.
    fn restore(&mut self, recorder: &mut Recorder, planes: Planes) {
        for back in planes & self.stale {
            recorder.copy(&self.attachment(back.exchanged()), &self.attachment(back));
            self.unresolved |= back;
        }
        self.stale -= planes;
    }

    /// Readies planes for drawing. `overwrites` promises that nothing of their old contents will show.
    pub fn draw_to(&mut self, recorder: &mut Recorder, planes: Planes, overwrites: bool) {
        if overwrites {
            self.stale -= planes;
        }
        self.restore(recorder, planes | planes.exchanged());
        self.unresolved |= planes;
        self.front_changed |= planes.intersects(Planes::FRONT);
        self.any_changed = true;
    }

    /// The single-sampled image of one plane, up to date.
    pub fn read_from(&mut self, recorder: &mut Recorder, plane: Planes) -> Result<Subimage, DeviceError> {
        let plane = if self.stale.contains(plane) { plane.exchanged() } else { plane };
        if self.unresolved.contains(plane) && !self.companions.is_empty() {
            let resolved = recorder.resolved(&self.attachment(plane))?;
            recorder.copy(&resolved, &self.layer(plane));
            self.unresolved -= plane;
            self.moved = true;
        }
        Ok(self.layer(plane))
    }

    /// As [`Buffers::read_from`], with all its samples.
    pub fn samples_of(&self, plane: Planes) -> Subimage {
        self.attachment(if self.stale.contains(plane) { plane.exchanged() } else { plane })
    }

    /// As [`Buffers::read_from`], in the plane's own layer even if it is stale.
    pub fn read_in_place(&mut self, recorder: &mut Recorder, plane: Planes) -> Result<Subimage, DeviceError> {
        self.restore(recorder, plane);
        self.read_from(recorder, plane)
    }

    pub fn depth_stencil(&self) -> Option<Subimage> {
        self.depth_stencil.as_ref().map(|image| image.subimage(0, 0))
    }

    /// Made on first use, since many programs get a configuration with one and never touch it.
    pub fn accumulation(&mut self, gpu: &Gpu) -> Result<Subimage, DeviceError> {
        let description = ImageDescription { format: Format::Rgba32Float, layers: 1, ..*self.layers.description() };
        let image = self.accumulation.take().map_or_else(|| gpu.create_image(description), Ok)?;
        Ok(self.accumulation.insert(image).subimage(0, 0))
    }

    /// Brings the back buffers to the front.
    pub(super) fn swap(&mut self, recorder: &mut Recorder) {
        self.restore(recorder, Planes::BACK);
        self.exchanged = !self.exchanged;
        self.unresolved = self.unresolved.exchanged();
        self.stale = self.existing & Planes::BACK;
        self.moved = true;
    }

    /// Takes over the contents of the buffers that these replace, from the lower left corner.
    pub(super) fn inherit(
        &mut self,
        recorder: &mut Recorder,
        config: Config,
        old: &mut Self,
    ) -> Result<(), DeviceError> {
        let shared = self.bounds().intersection(old.bounds());
        self.draw_to(recorder, self.existing, true);
        for plane in self.existing {
            let (source, target) = (old.read_from(recorder, plane)?, self.attachment(plane));
            if self.companions.is_empty() {
                recorder.copy_area(&source, &target, shared);
            } else {
                recorder.blit(&Blit::exact(&source, shared, &target, shared, Aspect::Color))?;
            }
        }
        if let Some((source, target)) = old.depth_stencil().zip(self.depth_stencil()) {
            recorder.clear(&Target::of(&target), Clear { color: None, depth: Some(1.0), stencil: Some(0) });
            // Between frames these copies would be wasted.
            let is_mid_frame = old.any_changed && old.stale != old.existing & Planes::BACK || !config.double_buffered;
            for (exists, aspect) in [(config.depth, Aspect::Depth), (config.stencil, Aspect::Stencil)] {
                if exists && is_mid_frame {
                    recorder.blit(&Blit::exact(&source, shared, &target, shared, aspect))?;
                }
            }
        }
        self.front_changed = old.front_changed;
        self.any_changed = old.any_changed;
        self.eyes_differ = old.eyes_differ;
        Ok(())
    }
}
