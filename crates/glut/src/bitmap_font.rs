//! Bitmap text, in the X Window System's fonts as the `u8g2-fonts` crate has them.

use std::convert::Infallible;
use std::sync::OnceLock;

use embedded_graphics_core::pixelcolor::BinaryColor;
use embedded_graphics_core::prelude::{Dimensions, DrawTarget, Pixel, Point, Size};
use embedded_graphics_core::primitives::Rectangle;
use relicgl::{Context, Result};
use relicgl_glu::with_tight_rows;
use u8g2_fonts::types::{FontColor, VerticalPosition};
use u8g2_fonts::{FontRenderer, fonts};

/// A font of bitmaps, with the characters of Latin-1. Others are left out.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum BitmapFont {
    /// `GLUT_BITMAP_9_BY_15`
    Fixed9x15,
    /// `GLUT_BITMAP_8_BY_13`
    Fixed8x13,
    /// `GLUT_BITMAP_TIMES_ROMAN_10`
    TimesRoman10,
    /// `GLUT_BITMAP_TIMES_ROMAN_24`
    TimesRoman24,
    /// `GLUT_BITMAP_HELVETICA_10`
    Helvetica10,
    /// `GLUT_BITMAP_HELVETICA_12`. It has the letters of size 10.
    Helvetica12,
    /// `GLUT_BITMAP_HELVETICA_18`
    Helvetica18,
}

/// In the order of [`BitmapFont`], each with the distance between lines. The crate's sizes are points at 100 dots an
/// inch, and GLUT's are pixels. Nothing there lies between its two smallest Helveticas, and the smaller one at least
/// fits where text is meant to.
static FONTS: [(FontRenderer, i32); 7] = [
    (FontRenderer::new::<fonts::u8g2_font_9x15_tf>(), 16),
    (FontRenderer::new::<fonts::u8g2_font_8x13_tf>(), 14),
    (FontRenderer::new::<fonts::u8g2_font_timR08_tf>(), 14),
    (FontRenderer::new::<fonts::u8g2_font_timR18_tf>(), 29),
    (FontRenderer::new::<fonts::u8g2_font_helvR08_tf>(), 14),
    (FontRenderer::new::<fonts::u8g2_font_helvR08_tf>(), 16),
    (FontRenderer::new::<fonts::u8g2_font_helvR14_tf>(), 23),
];

/// The arguments of `glBitmap`.
#[derive(Default)]
struct Glyph {
    size: [i32; 2],
    origin: [i32; 2],
    advance: i32,
    rows: Vec<u8>,
}

/// The pixels that a character covers, with y up from the baseline.
struct Ink(Vec<[i32; 2]>);

impl Dimensions for Ink {
    fn bounding_box(&self) -> Rectangle {
        Rectangle::with_center(Point::zero(), Size::new_equal(256))
    }
}

impl DrawTarget for Ink {
    type Color = BinaryColor;
    type Error = Infallible;

    fn draw_iter<I: IntoIterator<Item = Pixel<BinaryColor>>>(&mut self, pixels: I) -> Result<(), Infallible> {
        self.0.extend(pixels.into_iter().map(|Pixel(at, _)| [at.x, -1 - at.y]));
        Ok(())
    }
}

impl Glyph {
    /// A character that the font lacks is empty, and moves nothing.
    fn new(font: &FontRenderer, character: char) -> Self {
        let (mut ink, color) = (Ink(Vec::new()), FontColor::Transparent(BinaryColor::On));
        let rendered = font.render(character, Point::zero(), VerticalPosition::Baseline, color, &mut ink);
        let advance = rendered.map_or(0, |rendered| rendered.advance.x);
        let along = |axis: usize| ink.0.iter().map(move |pixel| pixel[axis]);
        let least = [0, 1].map(|axis| along(axis).min().unwrap_or(0));
        let size = [0, 1].map(|axis| along(axis).max().map_or(0, |most| most + 1 - least[axis]));
        let stride = (size[0] as usize).div_ceil(8);
        let mut rows = vec![0; stride * size[1] as usize];
        for [x, y] in ink.0.iter().map(|pixel| [0, 1].map(|axis| (pixel[axis] - least[axis]) as usize)) {
            rows[y * stride + x / 8] |= 0x80 >> (x % 8);
        }
        Self { size, origin: least.map(|least| -least), advance, rows }
    }

    /// The unpack modes must be tight.
    fn draw(&self, gl: &mut Context, advance: [i32; 2]) -> Result {
        let [origin, advance] = [self.origin, advance].map(|pair| pair.map(|it| it as f32));
        gl.bitmap(self.size[0] as u32, self.size[1] as u32, origin, advance, &self.rows)
    }
}

impl BitmapFont {
    fn glyphs(self, line: &str) -> impl Iterator<Item = &'static Glyph> {
        static GLYPHS: [OnceLock<Vec<Glyph>>; FONTS.len()] = [const { OnceLock::new() }; FONTS.len()];
        let all = || (0..=u8::MAX).map(|code| Glyph::new(&FONTS[self as usize].0, code.into())).collect();
        let glyphs = GLYPHS[self as usize].get_or_init(all);
        line.chars().filter_map(|character| glyphs.get(character as usize))
    }

    /// `glutBitmapString`: draws from the raster position, and moves it on. `\n` starts a line below the first.
    pub fn draw(self, gl: &mut Context, text: &str) -> Result {
        with_tight_rows(gl, |gl| {
            let mut above = None;
            for line in text.split('\n') {
                if let Some(above) = above.replace(line) {
                    Glyph::default().draw(gl, [-self.width(above), -self.line_height()])?;
                }
                self.glyphs(line).try_for_each(|glyph| glyph.draw(gl, [glyph.advance, 0]))?;
            }
            Ok(())
        })
    }

    /// `glutBitmapLength`: the width of the longest line, in pixels.
    pub fn width(self, text: &str) -> i32 {
        text.split('\n')
            .map(|line| self.glyphs(line).fold(0, |sum, glyph| glyph.advance.saturating_add(sum)))
            .fold(0, i32::max)
    }

    /// `glutBitmapHeight`: the pixels from one line to the next.
    pub fn line_height(self) -> i32 {
        FONTS[self as usize].1
    }
}
