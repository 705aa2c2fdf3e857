//! `glBlitFramebuffer`.

use super::FramebufferTarget;
use crate::gl::clear::BufferMask;
use crate::gl::state::enable::Capability;
use crate::gl::texture::parameters::TextureFilter;
use crate::gl::{Context, Result};
use crate::gpu::{Aspect, Blit, Filter, Subimage};
use crate::types::{Numeric, Swizzle};

impl Context {
    /// `glBlitFramebuffer`: from the read buffer to every draw buffer, through the scissor test alone.
    ///
    /// The rectangles are `[x0, y0, x1, y1]`; reversed edges mirror the picture.
    pub fn blit_framebuffer(
        &mut self,
        from: [i32; 4],
        to: [i32; 4],
        mask: BufferMask,
        filter: TextureFilter,
    ) -> Result {
        command!(self.blit_framebuffer(from, to, mask, filter));
        self.completeness(FramebufferTarget::Read)?;
        self.check_draw_framebuffer()?;
        let filter = match filter {
            TextureFilter::Nearest => Filter::Nearest,
            TextureFilter::Linear => Filter::Linear,
            _ => return Err(invalid_enum!("{filter}: a blit has no mipmaps")),
        };
        let extent = |[x0, y0, x1, y1]: [i32; 4]| [x0.abs_diff(x1), y0.abs_diff(y1)];
        let samples = [FramebufferTarget::Read, FramebufferTarget::Draw].map(|it| self.visual(it).samples);
        let (multisampled, keeps_samples) = (samples != [0; 2], !samples.contains(&0));
        if !(BufferMask::COLOR | BufferMask::DEPTH | BufferMask::STENCIL).contains(mask) {
            return Err(invalid_value!("{:#x}: only colour, depth and stencil can be blitted", mask.bits()));
        } else if filter == Filter::Linear && mask.intersects(BufferMask::DEPTH | BufferMask::STENCIL) {
            return Err(invalid_operation!("GL_LINEAR: depth and stencil values cannot be filtered"));
        } else if multisampled && extent(from) != extent(to) {
            return Err(invalid_operation!("the rectangles differ in size, and a multisampled blit cannot stretch"));
        } else if keeps_samples && samples[0] != samples[1] {
            return Err(invalid_operation!("the framebuffers have {} and {} samples", samples[0], samples[1]));
        }

        if self.fails_condition() {
            return Ok(());
        }
        for (bit, aspect) in [
            (BufferMask::COLOR, Aspect::Color),
            (BufferMask::DEPTH, Aspect::Depth),
            (BufferMask::STENCIL, Aspect::Stencil),
        ] {
            // A buffer that either framebuffer lacks is passed over.
            let Some(source) =
                mask.contains(bit).then(|| self.source_surface(aspect, keeps_samples)).transpose()?.flatten()
            else {
                continue;
            };
            let surfaces = self.draw_surfaces(|_| false)?;
            let mut targets: Vec<Subimage> = match aspect {
                Aspect::Color => surfaces.target().colors.into_iter().collect(),
                Aspect::Depth => surfaces.depth_stencil.into_iter().filter(|_| surfaces.has_depth).collect(),
                Aspect::Stencil => surfaces.depth_stencil.into_iter().filter(|_| surfaces.has_stencil).collect(),
            };
            let numeric = source.subimage.format().numeric();
            if targets.iter().any(|target| target.format().numeric() != numeric) {
                return Err(invalid_operation!("integers can be blitted only to integers that agree in having a sign"));
            } else if filter == Filter::Linear && numeric != Numeric::Float && !targets.is_empty() {
                return Err(invalid_operation!("GL_LINEAR: integers cannot be filtered"));
            }
            // Where the read buffer is a draw buffer too, the others must get what it held before.
            targets.sort_by_key(|target| *target == source.subimage);
            let (clip, swizzle) = (self.scissored(surfaces.bounds), Swizzle::read(source.channels));
            let has_mean = aspect == Aspect::Color && numeric == Numeric::Float;
            let linear_light = self.state.enables.has(Capability::FramebufferSrgb);
            let source = if has_mean && source.subimage.samples() > 1 && !keeps_samples {
                self.recorder.resolved(&source.subimage)?
            } else {
                source.subimage
            };
            let filter = if extent(from) == extent(to) { Filter::Nearest } else { filter };
            let [from, to] = [from, to].map(|edges| edges.map(|edge| edge as f32));
            for target in targets {
                self.recorder.blit(&Blit {
                    source: source.clone(),
                    swizzle,
                    from,
                    target,
                    to,
                    clip,
                    aspect,
                    filter,
                    linear_light,
                })?;
            }
        }
        Ok(())
    }
}
