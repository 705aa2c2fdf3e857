//! Stroke text, with the metrics of GLUT's Roman fonts and letters of its own.

use relicgl::{Context, Primitive, Result};

use crate::{Sink, Vertex};

/// The printable ASCII characters, a line each. Spaces part the strokes, and a point is a column and a row in base 36.
/// Rows count from the lowest descender: the baseline is 4, small letters reach `c` and capitals `g`.
const GLYPHS: &str = include_str!("stroke_font.txt");
const BASELINE: f64 = 4.0;
/// Capitals are 100 high.
const UNIT: f64 = 100.0 / 12.0;
const MONO_WIDTH: f64 = 104.762;
const LINE_HEIGHT: f64 = 152.381;

/// A font of lines, with the printable characters of ASCII. Others are left out. Capitals are 100 units high.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum StrokeFont {
    /// `GLUT_STROKE_ROMAN`
    Roman,
    /// `GLUT_STROKE_MONO_ROMAN`
    MonoRoman,
}

impl StrokeFont {
    /// A character's strokes, the space before them, and its whole width.
    fn glyph(self, character: char) -> Option<(&'static str, f64, f64)> {
        let Some(index) = (character as usize).checked_sub(usize::from(b'!')) else {
            return (character == ' ').then_some(("", 0.0, MONO_WIDTH));
        };
        let strokes = GLYPHS.lines().nth(index)?.get(2..)?;
        let inked = strokes.split(' ').flat_map(points).map(|[x, _]| x).fold(0.0, f64::max);
        let width = if self == Self::MonoRoman { MONO_WIDTH } else { inked + 2.0 * UNIT };
        Some((strokes, (width - inked) / 2.0, width))
    }

    /// `glutStrokeString`: draws from the origin, and translates the current matrix on. `\n` starts a line below the first.
    pub fn draw(self, gl: &mut Context, text: &str) -> Result {
        let mut above = None;
        for line in text.split('\n') {
            if let Some(above) = above.replace(line) {
                gl.translate(-self.width(above) as f32, -LINE_HEIGHT as f32, 0.0)?;
            }
            for (strokes, left, width) in line.chars().filter_map(|character| self.glyph(character)) {
                for stroke in strokes.split_whitespace() {
                    gl.primitive(Primitive::LineStrip, points(stroke).map(|[x, y]| Vertex::at([left + x, y, 0.0])))?;
                }
                gl.translate(width as f32, 0.0, 0.0)?;
            }
        }
        Ok(())
    }

    /// `glutStrokeLength`: the width of the longest line.
    pub fn width(self, text: &str) -> f64 {
        let width =
            |line: &str| line.chars().filter_map(|character| self.glyph(character)).map(|(.., width)| width).sum();
        text.split('\n').map(width).fold(0.0, f64::max)
    }

    /// `glutStrokeHeight`: the distance from one line to the next.
    pub fn line_height(self) -> f64 {
        LINE_HEIGHT
    }
}

fn points(stroke: &str) -> impl Iterator<Item = [f64; 2]> {
    let digit = |byte: u8| f64::from(char::from(byte).to_digit(36).unwrap_or(0));
    stroke.as_bytes().chunks_exact(2).map(move |point| [UNIT * digit(point[0]), UNIT * (digit(point[1]) - BASELINE)])
}
