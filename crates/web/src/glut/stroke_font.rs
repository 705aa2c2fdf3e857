//! Stroke text, with the metrics of GLUT's Roman fonts and letters of its own.

use std::ffi::c_char;

use relicgl::raw::GL_LINE_STRIP;

use crate::calls::{glTranslated, glVertex3d, primitive};

/// The printable ASCII characters, a line each. Spaces part the strokes, and a point is a column and a row in base 36.
/// Rows count from the lowest descender: the baseline is 4, small letters reach `c` and capitals `g`.
const GLYPHS: &str = include_str!("stroke_font.txt");
const BASELINE: f64 = 4.0;
/// Capitals are 100 high.
const UNIT: f64 = 100.0 / 12.0;
const MONO_WIDTH: f64 = 104.762;
const LINE_HEIGHT: f64 = 152.381;

#[derive(Clone, Copy, PartialEq)]
enum Font {
    Roman,
    MonoRoman,
}

impl Font {
    /// From a handle of `include/GL/glut.h`.
    fn new(handle: usize) -> Option<Self> {
        let font = [Self::Roman, Self::MonoRoman].get(handle).copied();
        if font.is_none() {
            log::warn!("{handle:#x} is not one of GLUT's stroke fonts");
        }
        font
    }

    /// A character's strokes, the space before them, and its whole width.
    fn glyph(self, character: i32) -> Option<(&'static str, f64, f64)> {
        let Some(index) = usize::try_from(character).ok()?.checked_sub(usize::from(b'!')) else {
            return (character == i32::from(b' ')).then_some(("", 0.0, MONO_WIDTH));
        };
        let strokes = GLYPHS.lines().nth(index)?.get(2..)?;
        let inked = strokes.split(' ').flat_map(points).map(|[x, _]| x).fold(0.0, f64::max);
        let width = if self == Self::MonoRoman { MONO_WIDTH } else { inked + 2.0 * UNIT };
        Some((strokes, (width - inked) / 2.0, width))
    }

    fn width(self, line: &[u8]) -> f64 {
        line.iter().filter_map(|&code| self.glyph(code.into())).map(|(.., width)| width).sum()
    }

    fn draw(self, character: i32) {
        let Some((strokes, left, width)) = self.glyph(character) else { return };
        for stroke in strokes.split_whitespace() {
            primitive(GL_LINE_STRIP, || points(stroke).for_each(|[x, y]| glVertex3d(left + x, y, 0.0)));
        }
        glTranslated(width, 0.0, 0.0);
    }
}

fn points(stroke: &str) -> impl Iterator<Item = [f64; 2]> {
    let digit = |byte: u8| f64::from(char::from(byte).to_digit(36).unwrap_or(0));
    stroke.as_bytes().chunks_exact(2).map(move |point| [UNIT * digit(point[0]), UNIT * (digit(point[1]) - BASELINE)])
}

#[unsafe(no_mangle)]
extern "C" fn glutStrokeCharacter(handle: usize, character: i32) {
    Font::new(handle).inspect(|font| font.draw(character));
}

#[unsafe(no_mangle)]
unsafe extern "C" fn glutStrokeString(handle: usize, text: *const c_char) {
    let (Some(font), mut above) = (Font::new(handle), None) else { return };
    // SAFETY: the program gave a string.
    for line in unsafe { super::lines(text) } {
        if let Some(above) = above.replace(line) {
            glTranslated(-font.width(above), -LINE_HEIGHT, 0.0);
        }
        line.iter().for_each(|&code| font.draw(code.into()));
    }
}

#[unsafe(no_mangle)]
extern "C" fn glutStrokeWidthf(handle: usize, character: i32) -> f32 {
    Font::new(handle).and_then(|font| font.glyph(character)).map_or(0.0, |(.., width)| width as f32)
}

#[unsafe(no_mangle)]
extern "C" fn glutStrokeWidth(handle: usize, character: i32) -> i32 {
    glutStrokeWidthf(handle, character).round() as i32
}

#[unsafe(no_mangle)]
unsafe extern "C" fn glutStrokeLengthf(handle: usize, text: *const c_char) -> f32 {
    // SAFETY: the program gave a string.
    let lines = unsafe { super::lines(text) };
    Font::new(handle).map_or(0.0, |font| lines.map(|line| font.width(line)).fold(0.0, f64::max) as f32)
}

#[unsafe(no_mangle)]
unsafe extern "C" fn glutStrokeLength(handle: usize, text: *const c_char) -> i32 {
    // SAFETY: the program gave a string.
    unsafe { glutStrokeLengthf(handle, text) }.round() as i32
}

#[unsafe(no_mangle)]
extern "C" fn glutStrokeHeight(handle: usize) -> f32 {
    Font::new(handle).map_or(0.0, |_| LINE_HEIGHT as f32)
}
