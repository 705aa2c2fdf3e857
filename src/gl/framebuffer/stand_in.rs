//! Attachments that wgpu cannot draw to as they are: depth and stencil in two images, and multisampled images of
//! different sizes.
//!
//! Draws go to a *stand-in*, which starts as a copy. It is copied back only when something else needs an attachment, so
//! two renderbuffers that are always used together cost their memory and nothing more.

use arrayvec::ArrayVec;

use crate::Rect;
use crate::gl::{Context, Dirty, Result};
use crate::gpu::{Aspect, Blit, Format, Image, ImageDescription, Recorder, Subimage};

/// More than one framebuffer can need.
const MOST_KEPT: usize = 16;

struct Part {
    attached: Subimage,
    aspect: Aspect,
    /// The stand-in may have been drawn to since the two were last the same.
    is_behind: bool,
}

struct StandIn {
    image: Subimage,
    parts: ArrayVec<Part, 2>,
    /// Draws can reach it without asking again.
    is_current: bool,
}

impl StandIn {
    fn copy_back(&mut self, recorder: &mut Recorder, is_wanted: impl Fn(&Part) -> bool) -> Result {
        let area = self.image.bounds();
        for part in self.parts.iter_mut().filter(|part| part.is_behind && is_wanted(part)) {
            recorder.blit(&Blit::exact(&self.image, area, &part.attached, area, part.aspect))?;
            part.is_behind = self.is_current;
        }
        Ok(())
    }
}

/// A context's stand-ins, the oldest first.
#[derive(Default)]
pub(in crate::gl) struct StandIns(Vec<StandIn>);

impl StandIns {
    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// To be called before the images of a framebuffer are looked up for drawing.
    pub(super) fn leave(&mut self) {
        self.0.iter_mut().for_each(|stand_in| stand_in.is_current = false);
    }

    /// Brings the attachments for which `is_read` holds up to date: all aspects, or only one.
    pub fn settle(
        &mut self,
        recorder: &mut Recorder,
        is_read: impl Fn(&Subimage) -> bool,
        only: Option<Aspect>,
    ) -> Result {
        let is_wanted = |part: &Part| only.is_none_or(|aspect| aspect == part.aspect) && is_read(&part.attached);
        self.0.iter_mut().try_for_each(|stand_in| stand_in.copy_back(recorder, is_wanted))
    }

    /// Gives up the stand-ins of the attachments for which `is_written` holds. Returns whether one was current.
    pub(super) fn reclaim(&mut self, recorder: &mut Recorder, is_written: impl Fn(&Subimage) -> bool) -> Result<bool> {
        let mut was_current = false;
        while let Some(index) = self.0.iter().position(|it| it.parts.iter().any(|part| is_written(&part.attached))) {
            let mut stand_in = self.0.remove(index);
            was_current |= stand_in.is_current;
            stand_in.copy_back(recorder, |_| true)?;
        }
        Ok(was_current)
    }
}

impl Context {
    /// The image that draws within `bounds` go to, for a colour attachment or for those of depth and stencil.
    pub(super) fn image_to_draw(&mut self, parts: &[(&Subimage, Aspect)], bounds: Rect) -> Result<Subimage> {
        let (stand_ins, recorder, first) = (&mut self.framebuffers.stand_ins, &mut self.recorder, parts[0].0);
        let is_part = |attached: &Subimage| parts.iter().any(|(part, _)| *part == attached);
        if parts.iter().all(|(part, _)| *part == first) && (first.samples() == 1 || first.bounds() == bounds) {
            stand_ins.reclaim(recorder, is_part)?;
            return Ok(first.clone());
        }
        let serves = |it: &StandIn| {
            it.image.bounds() == bounds
                && it.parts.iter().map(|part| (&part.attached, part.aspect)).eq(parts.iter().copied())
        };
        let mut stand_in = if let Some(index) = stand_ins.0.iter().position(serves) {
            stand_ins.0.remove(index)
        } else {
            let oldest =
                stand_ins.0.first().filter(|_| stand_ins.0.len() >= MOST_KEPT).map(|it| it.parts[0].attached.clone());
            stand_ins.reclaim(recorder, |attached| is_part(attached) || oldest.as_ref() == Some(attached))?;
            let format = match first.format() {
                Format::Depth16 if parts.len() > 1 => Format::DepthStencil,
                Format::Depth32 if parts.len() > 1 => {
                    self.shared.gpu.storage_for(Format::Depth32Stencil, first.samples())
                }
                same => same,
            };
            let flat = ImageDescription::flat(format, bounds.width as u32, bounds.height as u32);
            let image =
                self.shared.gpu.create_image(ImageDescription { samples: first.samples(), ..flat })?.subimage(0, 0);
            for &(attached, aspect) in parts {
                recorder.blit(&Blit::exact(attached, bounds, &image, bounds, aspect))?;
            }
            let parts =
                parts.iter().map(|&(attached, aspect)| Part { attached: attached.clone(), aspect, is_behind: true });
            StandIn { image, parts: parts.collect(), is_current: true }
        };
        stand_in.is_current = true;
        stand_in.parts.iter_mut().for_each(|part| part.is_behind = true);
        let image = stand_in.image.clone();
        stand_ins.0.push(stand_in);
        Ok(image)
    }

    /// See [`StandIns::settle`].
    pub(in crate::gl) fn settle(&mut self, is_read: impl Fn(&Subimage) -> bool, only: Option<Aspect>) -> Result {
        self.framebuffers.stand_ins.settle(&mut self.recorder, is_read, only)
    }

    /// Brings images up to date that are about to be changed by something other than a draw, or let go of.
    pub(in crate::gl) fn reclaim(&mut self, is_written: impl Fn(&Image) -> bool) -> Result {
        if self.framebuffers.stand_ins.reclaim(&mut self.recorder, |attached| is_written(&attached.image))? {
            self.touch(Dirty::ATTACHMENTS);
        }
        Ok(())
    }

    /// Brings the images up to date that another context or the host program can see. For flushes.
    pub(in crate::gl) fn reclaim_shared(&mut self) -> Result {
        let is_sharing = self.is_sharing();
        self.reclaim(|image| is_sharing || image.is_shared())
    }
}
