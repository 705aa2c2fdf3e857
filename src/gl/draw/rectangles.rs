//! Fragments from bitmaps and pixel rectangles. They take the same path as a primitive's, from the fragment stage on.

use relicgl_compiler::slot::attribute;

use super::plan::Plan;
use super::texturing::Texturing;
use crate::Rect;
use crate::gl::framebuffer::Surface;
use crate::gl::{Context, Result};
use crate::gpu::{Aspect, Blit, Filter, Glyph, Rectangle, Sampled, Side, Subimage};
use crate::shader::{ImageKey, ImageRole};
use crate::types::Swizzle;

impl Context {
    fn plan_rectangle(&mut self, image: &Subimage, aspect: Aspect, role: ImageRole, limits: Rect) -> Result<Plan> {
        let (mut plan, mut texturing, attachments) = (Plan::default(), Texturing::default(), self.attachments()?);
        self.check_outputs(&attachments.surfaces)?;
        if let Some(mut draft) = self.draft(&attachments, Side::Front) {
            self.find_textures(&mut texturing, &attachments.target, false)?;
            texturing.textures.image = Some(Sampled::image(image, aspect));
            draft.pipeline.shader.image = Some(ImageKey::new(role, image, aspect));
            draft.values.set_image_limits(limits);
            self.add_fragment_stage(&mut draft, &texturing);
            self.add_eyes(&mut draft.pipeline.shader);
            self.add_to_plan(&mut plan, &attachments, &texturing, &mut draft)?;
        }
        Ok(plan)
    }

    /// Draws with the raster position's values.
    fn draw_rectangle(&mut self, plan: &Plan, window: [f32; 4], image: Rect) -> Result {
        for pass in &plan.passes {
            self.recorder.make_room();
            let object = self.current_object(0);
            let raster = &self.state.raster;
            let rectangle = Rectangle { window, image: image.edges(), depth: raster.window[2].clamp(0.0, 1.0) };
            self.recorder.draw_rectangle(&pass.state, object, &rectangle, |slot| match slot {
                attribute::COLOR if self.config.color_index => [raster.index / 255.0; 4],
                attribute::COLOR => raster.color,
                attribute::SECONDARY_COLOR => raster.secondary_color,
                attribute::FOG_COORD => [raster.distance, 0.0, 0.0, 1.0],
                _ => raster.tex_coords[slot - attribute::TEX_COORD],
            })?;
        }
        Ok(())
    }

    fn zoomed_edges(&self, area: Rect, [x, y]: [f32; 2]) -> [f32; 4] {
        let [across, up] = self.pixels.zoom;
        [x, y, x + across * area.width as f32, y + up * area.height as f32]
    }

    /// Makes fragments of the pixels in `area` of an image, with the raster position's other values and the pixel zoom.
    /// The lower left corner goes to the window position `origin`. The image may be one that is being drawn to.
    ///
    /// Colours (in a colour-index drawable: index / 255 in red) and depths go through all fragment operations.
    /// Stencil values go through the scissor test and the stencil write mask. A depth or stencil aspect of an
    /// `R32Float` image takes its values as they are.
    pub(in crate::gl) fn draw_image(
        &mut self,
        image: &Surface,
        aspect: Aspect,
        area: Rect,
        origin: [f32; 2],
    ) -> Result {
        let role = match aspect {
            Aspect::Color => ImageRole::Color(Swizzle::read(image.channels), Filter::Nearest),
            Aspect::Depth => ImageRole::Depth,
            Aspect::Stencil => return self.write_image(image, aspect, area, origin),
        };
        self.refresh_cache()?;
        let attachments = self.attachments()?;
        if area.is_empty() {
            return Ok(());
        }
        let source = self.recorder.readable_while_drawing(&image.subimage, aspect, area, &attachments.target)?;
        self.update_raster_sight();
        let plan = self.plan_rectangle(&source, aspect, role, area)?;
        self.draw_rectangle(&plan, self.zoomed_edges(area, origin), area)
    }

    /// Writes depths past all tests but the scissor's, under the depth mask: the depth half of `GL_DEPTH_STENCIL`.
    pub(in crate::gl) fn write_depth_image(&mut self, image: &Surface, area: Rect, origin: [f32; 2]) -> Result {
        if self.state.depth.write { self.write_image(image, Aspect::Depth, area, origin) } else { Ok(()) }
    }

    fn write_image(&mut self, image: &Surface, aspect: Aspect, area: Rect, origin: [f32; 2]) -> Result {
        let surfaces = self.draw_surfaces(|_| false)?;
        let Some(target) = &surfaces.depth_stencil else { return Ok(()) };
        let exact = Blit::exact(&image.subimage, area, target, self.scissored(surfaces.bounds), aspect);
        let blit = Blit { to: self.zoomed_edges(area, origin), ..exact };
        Ok(self.recorder.blit_masked(&blit, self.state.stencil_faces()[0].write_mask as u8)?)
    }

    /// Makes fragments of the set bits of a bitmap, whose lower left pixel goes to (`x`, `y`).
    pub(in crate::gl) fn draw_glyph(&mut self, glyph: &Glyph, x: i32, y: i32) -> Result {
        self.refresh_cache()?;
        // No framebuffer reaches past this, so neither does a texture for a huge bitmap.
        let most = self.gpu().info().limits.texture_size as i32;
        let visible = glyph.bounds().intersection(Rect::new(x.saturating_neg(), y.saturating_neg(), most, most));
        if visible.is_empty() {
            return Ok(());
        }
        let (image, place) = self.recorder.place_glyph(glyph, visible)?;
        self.update_raster_sight();
        let plan = match self.cache.bitmap_plan.take() {
            Some((planned, plan)) if planned == image => plan,
            _ => self.plan_rectangle(&image, Aspect::Color, ImageRole::Bitmap, image.bounds())?,
        };
        let outcome = self.draw_rectangle(&plan, Rect { x, y, ..place }.edges(), place);
        self.cache.bitmap_plan = Some((image, plan));
        outcome
    }
}
