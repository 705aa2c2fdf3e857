//! From the bound framebuffers and their draw and read buffers to images.

use arrayvec::ArrayVec;

use super::ColorRange;
use super::FramebufferTarget::{self, Draw, Read};
use super::attachment::{DEPTH, STENCIL};
use super::completeness::{Complete, Incomplete};
use super::draw_buffer::Selection;
use crate::Rect;
use crate::gl::drawable::{Config, Planes, Precision};
use crate::gl::state::SLOTS;
use crate::gl::state::enable::Capability;
use crate::gl::{Context, Dirty, Result};
use crate::gpu::{Aspect, Channels, Format, Subimage, Target};

/// An image that can be drawn to and read from: a plane, a renderbuffer, or one image of a texture.
#[derive(Clone, Debug)]
pub(in crate::gl) struct Surface {
    pub subimage: Subimage,
    /// Which of the stored channels exist for OpenGL. Unused for depth and stencil.
    pub channels: Channels,
}

/// What drawing reaches.
#[derive(Clone)]
pub(in crate::gl) struct DrawSurfaces {
    /// Each resolved buffer once, with the slot that feeds it. One slot can feed up to four.
    pub colors: ArrayVec<(usize, Surface), SLOTS>,
    /// By slot.
    pub ranges: [ColorRange; SLOTS],
    pub depth_stencil: Option<Subimage>,
    pub has_depth: bool,
    pub has_stencil: bool,
    pub bounds: Rect,
    pub samples: u32,
    /// `GL_FRAMEBUFFER_SRGB` is enabled, and some colour buffer heeds it.
    pub srgb: bool,
    /// How many layers every attachment has, and how many the deepest has. Both are 1 unless they are layered.
    pub layers: u32,
    pub most_layers: u32,
}

impl DrawSurfaces {
    pub fn target(&self) -> Target {
        let colors = self.colors.iter().map(|(_, surface)| surface.subimage.clone()).collect();
        Target { colors, depth_stencil: self.depth_stencil.clone(), srgb: self.srgb }
    }

    pub fn color_ranges(&self) -> impl Iterator<Item = ColorRange> {
        self.colors.iter().map(|&(slot, _)| self.ranges[slot])
    }

    /// The format that drawing sees one of the colour buffers in.
    pub fn drawn_format(&self, surface: &Surface) -> Format {
        if self.srgb { surface.subimage.format() } else { surface.subimage.format().linear() }
    }
}

/// What `glGet` tells of a framebuffer.
#[derive(Clone, Copy, Debug, Default)]
pub(in crate::gl) struct Visual {
    pub color_bits: [u8; 4],
    pub index_bits: u8,
    pub depth_bits: u8,
    pub stencil_bits: u8,
    pub accum_bits: u8,
    /// 0 without multisampling.
    pub samples: u8,
    pub aux_buffers: u8,
    pub double_buffered: bool,
    pub stereo: bool,
    pub srgb_capable: bool,
    /// Of the first draw buffer, and which of its channels have a sign.
    pub range: ColorRange,
    pub signed: [bool; 4],
    /// Some draw buffer holds floats or integers.
    pub has_unfixed_colors: bool,
    pub has_integers: bool,
}

impl Visual {
    fn of_drawable(config: Config, precision: Precision) -> Self {
        let bits = |present: bool, bits| if present { bits } else { 0 };
        let color = bits(!config.color_index, precision.color_bits);
        Self {
            color_bits: [color, color, color, bits(config.alpha, if color == 10 { 2 } else { 8 })],
            index_bits: bits(config.color_index, 8),
            depth_bits: bits(config.depth, precision.depth_bits),
            stencil_bits: bits(config.stencil, 8),
            accum_bits: bits(config.accum, 16),
            samples: bits(config.multisample, precision.samples),
            aux_buffers: config.aux_buffers,
            double_buffered: config.double_buffered,
            stereo: config.stereo,
            srgb_capable: precision.srgb,
            ..Self::default()
        }
    }

    fn of_object(Complete { images, samples, .. }: Complete, selection: Selection) -> Self {
        let drawn = selection.draw.map(|buffer| images[..SLOTS].get(buffer.attachment()?)?.as_ref());
        let range = drawn[0].map(|&(_, format)| ColorRange::of(format)).unwrap_or_default();
        let first = drawn[0].map(|(surface, format)| format.bits(surface.subimage.format())).unwrap_or_default();
        let grey = first.luminance.max(first.intensity);
        let signed =
            [first.red.max(grey), first.green.max(grey), first.blue.max(grey), first.alpha.max(first.intensity)]
                .map(|bits| bits > 0 && range.has_sign());
        let has_unfixed_colors = drawn.iter().flatten().any(|&&(_, format)| !ColorRange::of(format).is_fixed_point());
        let has_integers = drawn.iter().flatten().any(|(_, format)| format.is_integer());
        let srgb_capable = images.iter().flatten().any(|(_, format)| format.is_srgb());
        let bits = images.map(|image| image.map(|(surface, format)| format.bits(surface.subimage.format())));
        let color = bits[..SLOTS].iter().flatten().next().copied().unwrap_or_default();
        Self {
            color_bits: [color.red.max(color.luminance).max(color.intensity), color.green, color.blue, color.alpha],
            depth_bits: bits[DEPTH].map_or(0, |bits| bits.depth),
            stencil_bits: bits[STENCIL].map_or(0, |bits| bits.stencil),
            samples: if samples > 1 { samples as u8 } else { 0 },
            srgb_capable,
            range,
            signed,
            has_unfixed_colors,
            has_integers,
            ..Self::default()
        }
    }
}

fn channels(config: Config) -> Channels {
    if config.alpha { Channels::Rgba } else { Channels::Rgb }
}

impl Context {
    pub(super) fn visual(&self, target: FramebufferTarget) -> Visual {
        let visual = match self.framebuffers.object(target) {
            Some(object) => {
                let object = object.lock();
                let complete = Complete::check(self, &object.attachments);
                complete.map(|it| Visual::of_object(it, object.selection)).unwrap_or_default()
            }
            None => match self.framebuffers.drawable(target) {
                Some(drawable) => Visual::of_drawable(drawable.config(), drawable.precision()),
                None => Visual::of_drawable(self.config, Precision::default()),
            },
        };
        if self.profile_bit() == 0 { visual } else { Visual { aux_buffers: 0, accum_bits: 0, ..visual } }
    }

    /// The buffers of the framebuffer that is bound for drawing.
    pub(in crate::gl) fn draw_visual(&self) -> Visual {
        self.visual(Draw)
    }

    /// Of the read buffer.
    pub(in crate::gl) fn read_range(&self) -> ColorRange {
        let format = self.framebuffers.object(Read).and_then(|object| {
            let object = object.lock();
            Some(object.attachments[..SLOTS].get(object.selection.read.attachment()?)?.as_ref()?.image()?.1)
        });
        format.map(ColorRange::of).unwrap_or_default()
    }

    /// Readies the draw buffers for drawing. `overwrites` says, given their bounds, whether all their colours are replaced.
    pub(in crate::gl) fn draw_surfaces(&mut self, overwrites: impl FnOnce(Rect) -> bool) -> Result<DrawSurfaces> {
        self.surfaces_of_layer(0, overwrites)
    }

    /// As [`Context::draw_surfaces`], for a layer of a layered framebuffer. Attachments that lack it are left out.
    pub(in crate::gl) fn draw_surfaces_at(&mut self, layer: u32) -> Result<DrawSurfaces> {
        let surfaces = self.surfaces_of_layer(layer, |_| false);
        if !self.framebuffers.stand_ins.is_empty() {
            // The stand-ins of layer 0 no longer count as being drawn to.
            self.touch(Dirty::ATTACHMENTS);
        }
        surfaces
    }

    fn surfaces_of_layer(&mut self, layer: u32, overwrites: impl FnOnce(Rect) -> bool) -> Result<DrawSurfaces> {
        let slots = self.framebuffers.selection(Draw).draw.into_iter().enumerate();
        let srgb = self.state.enables.has(Capability::FramebufferSrgb);
        let mut ranges = [ColorRange::Unit; SLOTS];
        self.framebuffers.stand_ins.leave();
        if let Some(object) = self.framebuffers.object(Draw) {
            let object = object.lock();
            let Complete { mut images, bounds, samples, layers: [layers, most_layers] } =
                Complete::check(self, &object.attachments)?;
            if cfg!(feature = "gl3") && layer > 0 {
                images = object.attachments.each_ref().map(|attached| attached.as_ref()?.layer(layer));
            }
            drop(object);
            let mut colors = ArrayVec::<(usize, Surface), SLOTS>::new();
            for (slot, (surface, format)) in
                slots.filter_map(|(slot, buffer)| Some((slot, images[buffer.attachment()?].as_ref()?)))
            {
                ranges[slot] = ColorRange::of(*format);
                // An image that is attached twice gets the colour of its last slot.
                colors.retain(|(_, earlier)| earlier.subimage != surface.subimage);
                colors.push((slot, surface.clone()));
            }
            for (_, surface) in &mut colors {
                surface.subimage = self.image_to_draw(&[(&surface.subimage, Aspect::Color)], bounds)?;
            }
            let parts = [(DEPTH, Aspect::Depth), (STENCIL, Aspect::Stencil)].into_iter();
            let parts: ArrayVec<_, 2> =
                parts.filter_map(|(at, aspect)| Some((&images[at].as_ref()?.0.subimage, aspect))).collect();
            let depth_stencil = (!parts.is_empty()).then(|| self.image_to_draw(&parts, bounds)).transpose()?;
            let (has_depth, has_stencil) = (images[DEPTH].is_some(), images[STENCIL].is_some());
            let srgb = srgb && colors.iter().any(|(_, surface)| surface.subimage.format() == Format::Srgba8);
            return Ok(DrawSurfaces {
                colors,
                ranges,
                depth_stencil,
                has_depth,
                has_stencil,
                bounds,
                samples,
                srgb,
                layers,
                most_layers,
            });
        }

        let drawable = self.framebuffers.drawable(Draw).ok_or(Incomplete::NO_DRAWABLE)?;
        let (config, precision) = (drawable.config(), drawable.precision());
        let slots = slots.map(|(slot, buffer)| (slot, buffer.planes() & config.planes()));
        drawable.with_buffers(&mut self.recorder, |buffers, recorder| {
            let all = slots.clone().fold(Planes::empty(), |all, (_, planes)| all | planes);
            buffers.draw_to(recorder, all, overwrites(buffers.bounds()));
            buffers.eyes_differ |=
                slots.clone().any(|(_, it)| it.intersects(Planes::LEFT) != it.intersects(Planes::RIGHT));
            let surface = |plane| Surface { subimage: buffers.attachment(plane), channels: channels(config) };
            DrawSurfaces {
                colors: slots
                    .flat_map(|(slot, planes)| planes.into_iter().map(move |plane| (slot, surface(plane))))
                    .collect(),
                depth_stencil: buffers.depth_stencil(),
                has_depth: config.depth,
                has_stencil: config.stencil,
                bounds: buffers.bounds(),
                samples: precision.sample_count(config),
                srgb: srgb && precision.srgb && !all.is_empty(),
                ranges,
                layers: 1,
                most_layers: 1,
            }
        })
    }

    /// The image that holds an aspect of the read framebuffer, if there is one. A drawable's colours come resolved,
    /// unless its `samples` are asked for.
    pub(super) fn source_surface(&mut self, aspect: Aspect, samples: bool) -> Result<Option<Surface>> {
        self.expire_snapshots();
        let buffer = self.framebuffers.selection(Read).read;
        if let Some(object) = self.framebuffers.object(Read) {
            let mut images = Complete::check(self, &object.lock().attachments)?.images;
            let place = match aspect {
                Aspect::Color => buffer.attachment(),
                Aspect::Depth => Some(DEPTH),
                Aspect::Stencil => Some(STENCIL),
            };
            let Some((surface, _)) = place.and_then(|place| images[place].take()) else { return Ok(None) };
            self.settle(|attached| *attached == surface.subimage, Some(aspect))?;
            return Ok(Some(surface));
        }

        let drawable = self.framebuffers.drawable(Read).ok_or(Incomplete::NO_DRAWABLE)?;
        let (config, plane) = (drawable.config(), buffer.read_plane());
        let subimage = drawable.with_buffers(&mut self.recorder, |buffers, recorder| match aspect {
            Aspect::Color if !config.planes().intersects(plane) => Ok(None),
            Aspect::Color if samples => Ok(Some(buffers.samples_of(plane))),
            Aspect::Color => buffers.read_from(recorder, plane).map(Some),
            Aspect::Depth => Ok(buffers.depth_stencil().filter(|_| config.depth)),
            Aspect::Stencil => Ok(buffers.depth_stencil().filter(|_| config.stencil)),
        })??;
        Ok(subimage.map(|subimage| Surface { subimage, channels: channels(config) }))
    }

    /// The image that reads and copies take this aspect from: for colour, the read buffer.
    ///
    /// Fails as `glReadPixels` must: incomplete or multisampled framebuffer object, no such buffer.
    pub(in crate::gl) fn read_surface(&mut self, aspect: Aspect) -> Result<Surface> {
        let surface = self.source_surface(aspect, false)?.ok_or_else(|| match aspect {
            Aspect::Color => {
                invalid_operation!("the read buffer is {}, which has no image", self.framebuffers.selection(Read).read)
            }
            Aspect::Depth => invalid_operation!("the read framebuffer has no depth buffer"),
            Aspect::Stencil => invalid_operation!("the read framebuffer has no stencil buffer"),
        })?;
        if self.framebuffers.binding(Read) != 0 && surface.subimage.samples() > 1 {
            return Err(invalid_operation!("the read framebuffer is multisampled; resolve it with glBlitFramebuffer"));
        }
        Ok(surface)
    }
}
