//! Copies that stretch, mirror, convert or move depth and stencil. They are draws like any other.

use crate::Rect;
use crate::gpu::{
    Aspect, Depth, DeviceError, Filter, Format, Recorder, Rectangle, Sampled, Setup, Stencil, Subimage, Target,
};
use crate::shader::{Environment, ImageKey, ImageRole};
use crate::types::{Numeric, Swizzle};

/// A stretching copy that converts formats, and passes no test but `clip`. Integers go only to integers.
#[derive(Clone)]
pub(crate) struct Blit {
    pub source: Subimage,
    /// From the source's channels to the target's.
    pub swizzle: Swizzle,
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
            swizzle: Swizzle::IDENTITY,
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
        let is_stencil = aspect == Aspect::Stencil && source.format().is_depth();
        let numeric = if is_stencil { Numeric::Uint } else { source.format().numeric() };
        Self { role, numeric, multisampled: source.samples() > 1 }
    }
}

impl Recorder {
    /// Source and target may be the same. A multisampled source gives each sample to a target that has as many, and
    /// otherwise its first.
    pub fn blit(&mut self, blit: &Blit) -> Result<(), DeviceError> {
        self.blit_masked(blit, u8::MAX)
    }

    /// As [`Recorder::blit`], changing only these bits of stencil values.
    pub fn blit_masked(&mut self, blit: &Blit, stencil_mask: u8) -> Result<(), DeviceError> {
        self.draw_blit(blit, ImageRole::Color(blit.swizzle, blit.filter), stencil_mask)
    }

    /// Makes `target` the next mipmap level of `source`, by a box filter. sRGB colours are averaged as light. Stencil
    /// values have no mean, so one of each box is taken.
    pub fn reduce(&mut self, source: &Subimage, target: &Subimage, aspect: Aspect) -> Result<(), DeviceError> {
        let (whole, area) = (source.bounds(), target.bounds());
        let is_odd = [whole.width, whole.height].iter().any(|&length| length > 1 && length % 2 == 1);
        let mean = if is_odd { ImageRole::Mean } else { ImageRole::Color(Swizzle::IDENTITY, Filter::Linear) };
        let blit = Blit::exact(source, whole, target, area, aspect);
        match aspect {
            Aspect::Color => self.draw_blit(&Blit { linear_light: true, ..blit }, mean, 0),
            Aspect::Depth => {
                // Only a blit into a colour image can filter.
                let means = self.scratch(Format::R32Float, area.width as u32, area.height as u32)?;
                self.draw_blit(&Blit { target: means.clone(), ..blit }, mean, 0)?;
                self.blit(&Blit::exact(&means, area, target, area, aspect))
            }
            Aspect::Stencil => self.blit(&blit),
        }
    }

    /// `color` says how a colour target gets its colours.
    fn draw_blit(&mut self, blit: &Blit, color: ImageRole, stencil_mask: u8) -> Result<(), DeviceError> {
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
            setup.pipeline.shader.epilogue.per_sample =
                source.samples() > 1 && source.samples() == blit.target.samples();
            setup.image = Some(Sampled::image(&source, blit.aspect));
            setup
        };

        if !blit.target.format().is_depth() {
            let mut setup = setup(color, 0);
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
