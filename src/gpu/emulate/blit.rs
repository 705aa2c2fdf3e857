//! Copies that stretch, mirror, convert or move depth and stencil. They are draws like any other.

use crate::Rect;
use crate::gpu::{
    Aspect, Channels, Depth, DeviceError, Filter, Format, Recorder, Rectangle, Sampled, Setup, Stencil, Subimage,
    Target,
};
use crate::shader::{Environment, ImageKey, ImageRole};

/// A stretching copy that converts formats, and passes no test but `clip`.
#[derive(Clone)]
pub(crate) struct Blit {
    pub source: Subimage,
    /// What the source's channels mean. It is read as `glReadPixels` would: luminance stays in red, absent alpha is 1.
    pub channels: Channels,
    /// Left, bottom, right, top; mirrored if the wrong way round. What lies outside the source is not written.
    pub from: [f32; 4],
    pub target: Subimage,
    pub to: [f32; 4],
    pub clip: Rect,
    pub aspect: Aspect,
    pub filter: Filter,
    /// Whether `Srgba8` is decoded before filtering and encoded after it, as for mipmaps.
    pub linear_light: bool,
}

impl Blit {
    /// Texel for texel.
    pub fn exact(source: &Subimage, from: Rect, target: &Subimage, to: Rect, aspect: Aspect) -> Self {
        Self {
            source: source.clone(),
            channels: Channels::Rgba,
            from: from.edges(),
            target: target.clone(),
            to: to.edges(),
            clip: to,
            aspect,
            filter: Filter::Nearest,
            linear_light: false,
        }
    }

    /// The rectangle to draw: the part of `to` whose pixels come from inside the source.
    fn rectangle(&self) -> Rectangle {
        let limits = self.source.bounds().edges();
        let mut rectangle = Rectangle { window: self.to, image: self.from, depth: 0.0 };
        for edge in 0..4 {
            let axis = edge % 2;
            let scale = f64::from(self.to[axis + 2] - self.to[axis]) / f64::from(self.from[axis + 2] - self.from[axis]);
            let inside = self.from[edge].clamp(limits[axis], limits[axis + 2]);
            rectangle.image[edge] = inside;
            rectangle.window[edge] =
                (f64::from(self.to[edge]) + (f64::from(inside) - f64::from(self.from[edge])) * scale) as f32;
        }
        rectangle
    }
}

impl ImageKey {
    pub(crate) fn new(role: ImageRole, source: &Subimage, aspect: Aspect) -> Self {
        let integer = aspect == Aspect::Stencil && source.format().is_depth();
        Self { role, integer, multisampled: source.samples() > 1 }
    }
}

impl Recorder {
    /// Source and target may be the same. Of a multisampled source, the first sample is taken.
    pub fn blit(&mut self, blit: &Blit) -> Result<(), DeviceError> {
        self.blit_masked(blit, u8::MAX)
    }

    /// As [`Recorder::blit`], changing only these bits of stencil values.
    pub fn blit_masked(&mut self, blit: &Blit, stencil_mask: u8) -> Result<(), DeviceError> {
        let rectangle = blit.rectangle();
        if rectangle.pixels().intersection(blit.clip).intersection(blit.target.bounds()).is_empty() {
            return Ok(());
        }
        let source =
            self.readable_while_drawing(&blit.source, blit.aspect, blit.source.bounds(), &Target::of(&blit.target))?;
        let setup = |role, stencil_bit| {
            let mut environment = Environment::default();
            environment.values.set_image_limits(blit.source.bounds());
            environment.values.stencil_bit = stencil_bit;
            let mut setup = Setup::window(&blit.target, blit.clip, environment);
            setup.pipeline.shader.image = Some(ImageKey::new(role, &source, blit.aspect));
            setup.image = Some(Sampled::texels(&source, blit.aspect));
            setup
        };

        if !blit.target.format().is_depth() {
            let mut setup = setup(ImageRole::Color(blit.channels, blit.filter), 0);
            setup.pipeline.shader.epilogue.encodes_srgb = blit.linear_light && blit.target.format() == Format::Srgba8;
            if let Some(image) = setup.image.as_mut().filter(|_| blit.linear_light) {
                image.view.format = source.format();
            }
            return self.fill(setup, &rectangle, [0.0; 4]);
        }
        if blit.aspect == Aspect::Depth {
            let mut setup = setup(ImageRole::Depth, 0);
            setup.pipeline.depth = Some(Depth::REPLACE);
            return self.fill(setup, &rectangle, [0.0; 4]);
        }
        let mut zeroing = Setup::window(&blit.target, blit.clip, Environment::default());
        zeroing.pipeline.stencil = Some(Stencil::replacing(stencil_mask));
        self.fill(zeroing, &rectangle, [0.0; 4])?;
        for bit in (0..8).map(|index| 1 << index).filter(|bit| stencil_mask & bit != 0) {
            let mut setup = setup(ImageRole::StencilBit, bit.into());
            setup.pipeline.stencil = Some(Stencil::replacing(bit));
            setup.dynamic.stencil_reference = u8::MAX;
            self.fill(setup, &rectangle, [0.0; 4])?;
        }
        Ok(())
    }

    /// `source`, or else a flat copy that has `area` in the same place, for a shader to read while it draws to `target`.
    pub fn readable_while_drawing(
        &mut self,
        source: &Subimage,
        aspect: Aspect,
        area: Rect,
        target: &Target,
    ) -> Result<Subimage, DeviceError> {
        if !source.is_slice() && target.attachments().all(|attached| attached != source) {
            return Ok(source.clone());
        }
        let area = area.intersection(source.bounds());
        let [width, height] = [area.right(), area.top()].map(|size| size as u32);
        if source.format().is_depth() || source.samples() > 1 {
            let format = if aspect == Aspect::Color { source.format() } else { Format::R32Float };
            let copy = self.scratch(format, width, height)?;
            self.blit(&Blit::exact(source, area, &copy, area, aspect))?;
            return Ok(copy);
        }
        let copy = self.scratch(source.format(), width, height)?;
        self.copy_area(source, &copy, area);
        Ok(copy)
    }
}
