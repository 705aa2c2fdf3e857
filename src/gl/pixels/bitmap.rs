//! Images of one bit a pixel: `glBitmap` and the polygon stipple.

use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::memory::{Pixels, PixelsMut, layout};
use crate::gl::geometry::feedback::PixelCommand;
use crate::gl::{Context, Result};
use crate::gpu::Glyph;
use crate::pixel::{Content, Layout, Luminance, PixelFormat, PixelType, StoreModes, Texels, Transfer};

/// A raster position that a transformation should have made whole may fall short by this much.
const RASTER_SLACK: f32 = 1.0 / 1024.0;

/// The glyphs of recent small bitmaps by width and coverage, so that text drawn without lists fills the atlas once.
#[derive(Default)]
pub(super) struct GlyphCache(FxHashMap<(u32, Vec<u8>), Arc<Glyph>>);

impl GlyphCache {
    const ENTRIES: usize = 2048;
    const LARGEST_AREA: usize = 64 * 64;

    fn glyph(&mut self, width: u32, height: u32, coverage: Vec<u8>) -> Arc<Glyph> {
        if coverage.len() > Self::LARGEST_AREA {
            return Arc::new(Glyph::new(width, height, coverage));
        }
        if self.0.len() == Self::ENTRIES {
            self.0.clear();
        }
        let entry = self.0.entry((width, coverage));
        entry.or_insert_with_key(|(_, coverage)| Arc::new(Glyph::new(width, height, coverage.clone()))).clone()
    }
}

fn bit_layout(modes: StoreModes, width: u32, height: u32) -> Result<Layout> {
    layout(modes, &[width, height], PixelFormat::ColorIndex, PixelType::Bitmap)
}

impl Context {
    /// `glBitmap`. The point `origin` of the bitmap goes to the raster position, which then moves by `advance`.
    pub fn bitmap<'a>(
        &mut self,
        width: u32,
        height: u32,
        origin: [f32; 2],
        advance: [f32; 2],
        bits: impl Into<Pixels<'a>>,
    ) -> Result {
        match self.unpack_glyph(width, height, bits.into()) {
            Ok(glyph) if self.is_compiling() => self.compile(move |gl| gl.put_glyph(glyph.as_deref(), origin, advance)),
            Ok(glyph) => self.put_glyph(glyph.as_deref(), origin, advance),
            Err(error) => self.refuse(error),
        }
    }

    /// `None` if no bit is set.
    fn unpack_glyph(&mut self, width: u32, height: u32, bits: Pixels<'_>) -> Result<Option<Arc<Glyph>>> {
        self.with_source(bit_layout(self.pixels.unpack, width, height)?, bits, |gl, image| {
            let coverage = image.map(|image| image.coverage()).transpose()?.filter(|coverage| coverage.contains(&255));
            Ok(coverage.map(|coverage| gl.pixels.glyphs.glyph(width, height, coverage)))
        })
    }

    fn put_glyph(&mut self, glyph: Option<&Glyph>, origin: [f32; 2], advance: [f32; 2]) -> Result {
        self.outside_begin_end()?;
        self.check_draw_framebuffer()?;
        if self.rasterizes(PixelCommand::Bitmap)
            && let Some(glyph) = glyph
        {
            let [x, y] = [0, 1].map(|axis| (self.raster_origin()[axis] - origin[axis] + RASTER_SLACK).floor() as i32);
            self.draw_glyph(glyph, x, y)?;
        }
        let raster = &mut self.state.raster;
        if raster.valid {
            raster.window[0] += advance[0];
            raster.window[1] += advance[1];
        }
        Ok(())
    }

    /// `glPolygonStipple`: a bitmap of 32 by 32 pixels.
    pub fn polygon_stipple<'a>(&mut self, bits: impl Into<Pixels<'a>>) -> Result {
        self.image_command(bit_layout(self.pixels.unpack, 32, 32), bits.into(), |gl, image| {
            let coverage = image.ok_or_else(|| invalid_value!("there is no stipple pattern"))?.coverage()?;
            let row = |y: usize| coverage[y * 32..][..32].iter().fold(0, |row, &set| row << 1 | u32::from(set & 1));
            gl.polygon_stipple_rows(std::array::from_fn(row))
        })
    }

    /// `glGetPolygonStipple`
    pub fn get_polygon_stipple<'a>(&mut self, bits: impl Into<PixelsMut<'a>>) -> Result {
        self.outside_begin_end()?;
        self.with_destination(bit_layout(self.pixels.pack, 32, 32)?, bits.into(), |gl, mut image| {
            let indices =
                gl.state.polygon_stipple.0.map(|row| std::array::from_fn(|x| [(row >> (31 - x)) as u8 & 1; 4]));
            let bytes = bytemuck::cast_slice::<[[u8; 4]; 32], u8>(&indices);
            image.pack(Texels { content: Content::Index, bytes, stride: 32 * 4 }, &Transfer::default(), Luminance::Red);
            Ok(())
        })
    }
}
