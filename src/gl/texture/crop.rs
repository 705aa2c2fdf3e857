//! The part of a texture that `OES_draw_texture` draws.

use super::TextureTarget;
use crate::gl::{Context, Result};
use crate::gpu::Dimension;

impl Context {
    /// `glTexParameteriv` with `GL_TEXTURE_CROP_RECT_OES`: x, y, width and height in the 2D texture. A negative size
    /// mirrors it.
    pub fn tex_crop_rect(&mut self, crop: [i32; 4]) -> Result {
        self.es1_command()?;
        self.current_texture(TextureTarget::Texture2D).lock().parameters.crop = crop;
        Ok(())
    }

    /// The coordinates of the left, bottom, right and top of that part, if the unit has a 2D texture enabled.
    pub(in crate::gl) fn cropped_edges(&mut self, unit: usize) -> Option<[f32; 4]> {
        self.state.enables.texture(unit).filter(|&dimension| dimension == Dimension::D2)?;
        let active = std::mem::replace(&mut self.state.active_texture, unit);
        let object = self.current_texture(TextureTarget::Texture2D).clone();
        self.state.active_texture = active;
        let texture = object.lock();
        let [across, up, _] = texture.images.get(0, 0)?.form.size.map(|length| length as f32);
        let [x, y, width, height] = texture.parameters.crop.map(|it| it as f32);
        Some([x / across, y / up, (x + width) / across, (y + height) / up])
    }
}
