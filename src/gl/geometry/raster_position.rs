//! `glRasterPos` and `glWindowPos`.

use glam::Vec4;
use relicgl_compiler::slot::attribute;

use super::clip::ClipVolume;
use super::render_mode::RenderMode;
use crate::gl::state::fog::FogSource;
use crate::gl::state::saturate;
use crate::gl::{Context, Result};

impl Context {
    /// `glRasterPos`
    pub fn raster_pos(&mut self, position: [f32; 4]) -> Result {
        command!(self.raster_pos(position));
        self.active_stages()?;
        let mut attributes = self.immediate.current;
        attributes[attribute::POSITION] = position;
        let stage = self.vertex_stage();
        #[cfg(feature = "period")]
        let stage = stage.without_weighting();
        let vertex = stage.process(&attributes, &self.state.lighting.materials);
        let volume = ClipVolume::new(&self.state);
        #[cfg(feature = "period")]
        let volume = match self.state.enables.has(crate::Capability::RasterPositionUnclipped) {
            true => volume.without_sides(),
            false => volume,
        };
        if !volume.contains(&vertex) {
            self.state.raster.valid = false;
            return Ok(());
        }
        let [colors, _] = vertex.colors;
        let raster = &mut self.state.raster;
        if self.config.color_index {
            raster.index = colors.primary.x;
        } else {
            (raster.color, raster.secondary_color) = (colors.primary.into(), colors.secondary.into());
        }
        raster.tex_coords = vertex.tex_coords.map(Vec4::into);
        raster.distance = vertex.fog;
        self.place_raster(self.window(&vertex).into());
        Ok(())
    }

    /// `glWindowPos`. The depth, from 0 to 1, goes through the depth range.
    pub fn window_pos(&mut self, x: f32, y: f32, z: f32) -> Result {
        command!(self.window_pos(x, y, z));
        let clamps = self.clamps_vertices();
        let limit = |color: [f32; 4]| if clamps { color.map(saturate) } else { color };
        let (current, raster) = (&self.immediate.current, &mut self.state.raster);
        if self.config.color_index {
            raster.index = current[attribute::INDEX][0];
        } else {
            raster.color = limit(current[attribute::COLOR]);
            raster.secondary_color = limit(current[attribute::SECONDARY_COLOR]);
        }
        raster.tex_coords = std::array::from_fn(|unit| current[attribute::TEX_COORD + unit]);
        raster.distance = match self.state.fog.source {
            FogSource::FogCoord => current[attribute::FOG_COORD][0],
            FogSource::FragmentDepth => 0.0,
        };
        let [near, far] = self.state.viewport.depth_range;
        self.place_raster([x, y, near + saturate(z) * (far - near), 1.0]);
        Ok(())
    }

    fn place_raster(&mut self, window: [f32; 4]) {
        self.state.raster.valid = true;
        (self.state.raster.window, self.state.raster.start) = (window, [window[0], window[1]]);
        if self.render_mode == RenderMode::Select {
            self.selection.hit(window[2]);
        }
    }
}
