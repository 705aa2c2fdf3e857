//! Bitmap text, in the X Window System's fonts as the `u8g2-fonts` crate has them.

use std::convert::Infallible;
use std::ffi::c_char;
use std::sync::OnceLock;

use embedded_graphics_core::pixelcolor::BinaryColor;
use embedded_graphics_core::prelude::{Dimensions, DrawTarget, Pixel, Point, Size};
use embedded_graphics_core::primitives::Rectangle;
use u8g2_fonts::types::{FontColor, VerticalPosition};
use u8g2_fonts::{FontRenderer, fonts};

use crate::calls::{glBitmap, with_tight_rows};

/// The handle of the first font in `include/GL/glut.h`.
const FIRST_HANDLE: usize = 2;
/// Each with the distance between lines. The crate's sizes are points at 100 dots an inch, and GLUT's are pixels.
/// Nothing there lies between its two smallest Helveticas, and the smaller one at least fits where text is meant to.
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
    fn draw(&self, [across, up]: [i32; 2]) {
        let ([width, height], [x, y]) = (self.size, self.origin.map(|it| it as f32));
        // SAFETY: `rows` holds a tight bitmap of that size.
        unsafe { glBitmap(width, height, x, y, across as f32, up as f32, self.rows.as_ptr()) }
    }
}

/// The 256 glyphs of a font, and the distance between its lines.
fn font(handle: usize) -> Option<(&'static [Glyph], i32)> {
    static GLYPHS: [OnceLock<Vec<Glyph>>; FONTS.len()] = [const { OnceLock::new() }; FONTS.len()];
    let index = handle.wrapping_sub(FIRST_HANDLE);
    let Some((font, height)) = FONTS.get(index) else {
        log::warn!("{handle:#x} is not one of GLUT's bitmap fonts");
        return None;
    };
    Some((GLYPHS[index].get_or_init(|| (0..=u8::MAX).map(|code| Glyph::new(font, code.into())).collect()), *height))
}

fn glyph(handle: usize, character: i32) -> Option<&'static Glyph> {
    // Where `char` is signed, the upper half of Latin-1 comes as negative numbers.
    font(handle)?.0.get(usize::from(character as u8)).filter(|_| (-128..256).contains(&character))
}

fn width(glyphs: &[Glyph], line: &[u8]) -> i32 {
    line.iter().map(|&code| glyphs[usize::from(code)].advance).sum()
}

#[unsafe(no_mangle)]
extern "C" fn glutBitmapCharacter(handle: usize, character: i32) {
    if let Some(glyph) = glyph(handle, character) {
        with_tight_rows(|| glyph.draw([glyph.advance, 0]));
    }
}

#[unsafe(no_mangle)]
unsafe extern "C" fn glutBitmapString(handle: usize, text: *const c_char) {
    let Some((glyphs, height)) = font(handle) else { return };
    with_tight_rows(|| {
        let mut above = None;
        // SAFETY: the program gave a string.
        for line in unsafe { super::lines(text) } {
            if let Some(above) = above.replace(line) {
                Glyph::default().draw([-width(glyphs, above), -height]);
            }
            line.iter().map(|&code| &glyphs[usize::from(code)]).for_each(|glyph| glyph.draw([glyph.advance, 0]));
        }
    });
}

#[unsafe(no_mangle)]
extern "C" fn glutBitmapWidth(handle: usize, character: i32) -> i32 {
    glyph(handle, character).map_or(0, |glyph| glyph.advance)
}

#[unsafe(no_mangle)]
unsafe extern "C" fn glutBitmapLength(handle: usize, text: *const c_char) -> i32 {
    // SAFETY: the program gave a string.
    font(handle)
        .and_then(|(glyphs, _)| unsafe { super::lines(text) }.map(|line| width(glyphs, line)).max())
        .unwrap_or(0)
}

#[unsafe(no_mangle)]
extern "C" fn glutBitmapHeight(handle: usize) -> i32 {
    font(handle).map_or(0, |(_, height)| height)
}
