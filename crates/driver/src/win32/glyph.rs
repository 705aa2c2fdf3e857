//! The glyphs of a device context's font, as bitmaps and as outlines.

use std::ptr;

use windows_sys::Win32::Foundation::SIZE;
use windows_sys::Win32::Graphics::Gdi::*;

use super::{Handle, MemoryDc};
use crate::font::Glyph;

/// How characters are numbered.
#[derive(Clone, Copy)]
pub(crate) enum Characters {
    /// As the font's code page has them.
    Ansi,
    Unicode,
}

/// A GDI object of our own. It must be selected nowhere when it is dropped.
struct Object(Handle);

impl Object {
    fn new(raw: HGDIOBJ) -> Option<Self> {
        (!raw.is_null()).then(|| Self(Handle::new(raw)))
    }

    /// Runs `body` while this is selected into `dc`.
    fn selected<T>(&self, dc: &MemoryDc, body: impl FnOnce() -> T) -> T {
        // SAFETY: the system checks the handles.
        let other = unsafe { SelectObject(dc.raw(), self.0.raw()) };
        let result = body();
        // SAFETY: as above.
        unsafe { SelectObject(dc.raw(), other) };
        result
    }
}

impl Drop for Object {
    fn drop(&mut self) {
        // SAFETY: it is ours.
        unsafe { DeleteObject(self.0.raw()) };
    }
}

/// A glyph's shape, in units of the font's em square.
#[derive(Default)]
pub(crate) struct Outline {
    pub(crate) contours: Vec<Vec<[f64; 3]>>,
    /// A `GLYPHMETRICSFLOAT`: the box's size, its upper left corner, and the step to the next glyph.
    pub(crate) metrics: [f32; 6],
}

/// A font in a device context of our own, where the program's colours, alignment and mapping do not reach.
pub(crate) struct Font {
    dc: MemoryDc,
    characters: Characters,
}

impl Font {
    pub(crate) fn of(theirs: HDC, characters: Characters) -> Option<Self> {
        let dc = MemoryDc::new()?;
        // SAFETY: the system checks the handles.
        let replaced = unsafe { SelectObject(dc.raw(), GetCurrentObject(theirs, OBJ_FONT as u32)) };
        (!replaced.is_null()).then_some(Self { dc, characters })
    }

    /// The glyph is drawn and read back, since GDI gives no bitmaps of raster fonts, such as the system's.
    pub(crate) fn bitmap(&self, character: u32) -> Option<Glyph> {
        let (dc, wide) = (self.dc.raw(), u16::try_from(character).ok()?);
        let narrow = &wide.to_be_bytes()[usize::from(wide < 256)..];
        let (mut metrics, mut cell) = (TEXTMETRICW::default(), SIZE::default());
        // SAFETY: the system checks the handle, and the text has that length.
        unsafe {
            GetTextMetricsW(dc, &mut metrics);
            match self.characters {
                Characters::Ansi => GetTextExtentPoint32A(dc, narrow.as_ptr(), narrow.len() as i32, &mut cell),
                Characters::Unicode => GetTextExtentPoint32W(dc, &wide, 1, &mut cell),
            };
        }
        // Glyphs overhang their cells.
        let margin = metrics.tmHeight / 2 + 1;
        let (width, height) = ((cell.cx + 2 * margin + 15) & !15, metrics.tmHeight + 2 * margin);
        let mut rows = vec![0_u8; usize::try_from(width.checked_mul(height)? / 8).ok()?];
        // SAFETY: the system checks the handles, and the text and the rows have those lengths.
        unsafe {
            let canvas = Object::new(CreateBitmap(width, height, 1, 1, rows.as_ptr().cast()))?;
            SetTextColor(dc, 0xff_ffff);
            SetBkMode(dc, TRANSPARENT as i32);
            canvas.selected(&self.dc, || match self.characters {
                Characters::Ansi => TextOutA(dc, margin, margin, narrow.as_ptr(), narrow.len() as i32),
                Characters::Unicode => TextOutW(dc, margin, margin, &wide, 1),
            });
            GetBitmapBits(canvas.0.raw(), rows.len() as i32, rows.as_mut_ptr().cast());
        }
        let is_set = |x: i32, y: i32| rows[(y * width + x) as usize / 8] & 0x80 >> (x % 8) != 0;
        let columns = || (0..width).filter(|&x| (0..height).any(|y| is_set(x, y)));
        let lines = || (0..height).filter(|&y| (0..width).any(|x| is_set(x, y)));
        let [left, top] = [columns().next(), lines().next()].map(|first| first.unwrap_or(0));
        let [right, bottom] = [columns().next_back(), lines().next_back()].map(|last| last.map_or(0, |it| it + 1));
        let byte =
            |x: i32, y| (0..8.min(right - x)).fold(0, |byte, bit| byte | u8::from(is_set(x + bit, y)) << (7 - bit));
        Some(Glyph {
            width: right - left,
            height: bottom - top,
            origin: [margin - left, bottom - margin - metrics.tmAscent].map(|it| it as f32),
            advance: (cell.cx - metrics.tmOverhang) as f32,
            bits: (top..bottom).rev().flat_map(|y| (left..right).step_by(8).map(move |x| byte(x, y))).collect(),
        })
    }

    /// Curves become lines that stray by at most `deviation`, or by one unit of the design. `None` for a raster font.
    pub(crate) fn outlines(&self, characters: impl Iterator<Item = u32>, deviation: f64) -> Option<Vec<Outline>> {
        let (dc, mut metrics, mut font) = (self.dc.raw(), OUTLINETEXTMETRICW::default(), LOGFONTW::default());
        // SAFETY: the system checks the handles, and fills no more than those sizes.
        let as_designed = unsafe {
            (GetOutlineTextMetricsW(dc, size_of_val(&metrics) as u32, &mut metrics) != 0).then_some(())?;
            GetObjectW(GetCurrentObject(dc, OBJ_FONT as u32), size_of_val(&font) as i32, (&raw mut font).cast());
            let size = -(metrics.otmEMSquare as i32);
            Object::new(CreateFontIndirectW(&LOGFONTW {
                lfHeight: size,
                lfWidth: 0,
                lfEscapement: 0,
                lfOrientation: 0,
                ..font
            }))?
        };
        let em = f64::from(metrics.otmEMSquare);
        let outline = |character| self.outline(character, em, deviation.max(1.0 / em)).unwrap_or_default();
        Some(as_designed.selected(&self.dc, || characters.map(outline).collect()))
    }

    fn outline(&self, character: u32, em: f64, deviation: f64) -> Option<Outline> {
        let one = FIXED { fract: 0, value: 1 };
        let (identity, mut about) = (MAT2 { eM11: one, eM22: one, ..Default::default() }, GLYPHMETRICS::default());
        // SAFETY: the system checks the handle, and `buffer` has `room`.
        let mut fetch = |room: u32, buffer: *mut u32| unsafe {
            let (dc, format) = (self.dc.raw(), GGO_NATIVE | GGO_UNHINTED);
            match self.characters {
                Characters::Ansi => GetGlyphOutlineA(dc, character, format, &mut about, room, buffer.cast(), &identity),
                Characters::Unicode => {
                    GetGlyphOutlineW(dc, character, format, &mut about, room, buffer.cast(), &identity)
                }
            }
        };
        let size = Some(fetch(0, ptr::null_mut())).filter(|&size| size != GDI_ERROR as u32)?;
        let mut words = vec![0; size.div_ceil(4) as usize];
        fetch(size, words.as_mut_ptr());
        let (corner, step) = (about.gmptGlyphOrigin, [about.gmCellIncX, about.gmCellIncY].map(i32::from));
        let metrics = [about.gmBlackBoxX as i32, about.gmBlackBoxY as i32, corner.x, corner.y, step[0], step[1]];
        Some(Outline {
            contours: contours(&words, em, deviation)?,
            metrics: metrics.map(|it| (f64::from(it) / em) as f32),
        })
    }
}

/// Reads `TTPOLYGONHEADER`s, each with its `TTPOLYCURVE`s.
fn contours(mut words: &[u32], em: f64, deviation: f64) -> Option<Vec<Vec<[f64; 3]>>> {
    let point = |&[x, y]: &[u32; 2]| [x, y, 0].map(|fixed| f64::from(fixed as i32) / 65536.0 / em);
    let mix = |a: [f64; 3], b: [f64; 3], t: f64| std::array::from_fn(|axis| a[axis] + t * (b[axis] - a[axis]));
    let mut contours = Vec::new();
    while let Some(&[bytes, _, x, y]) = words.first_chunk() {
        let (mut contour, mut curves) = (vec![point(&[x, y])], words.get(4..bytes as usize / 4)?);
        words = &words[bytes as usize / 4..];
        while let Some((&head, rest)) = curves.split_first() {
            let (given, rest) = rest.split_at_checked(2 * (head >> 16) as usize)?;
            let points: Vec<_> = given.as_chunks().0.iter().map(point).collect();
            curves = rest;
            if head & 0xffff == TT_PRIM_LINE {
                contour.extend(points);
                continue;
            }
            // A quadratic spline passes midway between its control points, and ends at the last point.
            for (index, pair) in points.windows(2).enumerate() {
                let (from, control) = (*contour.last()?, pair[0]);
                let to = if index + 2 == points.len() { pair[1] } else { mix(control, pair[1], 0.5) };
                let [dx, dy] = [0, 1].map(|axis| from[axis] - 2.0 * control[axis] + to[axis]);
                let pieces = (dx.hypot(dy) / (4.0 * deviation)).sqrt().ceil().max(1.0);
                let steps = (1..pieces as u32).map(|step| f64::from(step) / pieces);
                contour.extend(steps.map(|t| mix(mix(from, control, t), mix(control, to, t), t)).chain([to]));
            }
        }
        contour.dedup();
        if contour.len() > 1 && contour.first() == contour.last() {
            contour.pop();
        }
        contours.push(contour);
    }
    Some(contours)
}
