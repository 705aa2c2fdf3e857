//! `wglUseFontBitmaps` and `wglUseFontOutlines`: a device context's font as display lists.

use std::ffi::c_int;

use relicgl::{Context, ListMode, Primitive};
use relicgl_glu::{Tessellation, WindingRule};
use windows_sys::Win32::Foundation::{ERROR_INVALID_DATA, ERROR_INVALID_HANDLE, ERROR_INVALID_OPERATION};
use windows_sys::Win32::Graphics::Gdi::HDC;
use windows_sys::core::BOOL;

use super::{Result, attempt, error, store};
use crate::win32::glyph::{Characters, Font, Outline};
use crate::{current, font};

const WGL_FONT_LINES: c_int = 0;
const WGL_FONT_POLYGONS: c_int = 1;
/// GDI has no character beyond 16 bits, so there is no use in more lists than that.
const MOST_LISTS: usize = 1 << 16;
/// Sides that meet at less than about 40 degrees share their normal, as parts of one curve.
const SMOOTH_COSINE: f64 = 0.75;

fn font_of(dc: HDC, characters: Characters) -> Result<Font> {
    Font::of(dc, characters).ok_or_else(|| error(ERROR_INVALID_HANDLE, "that is no device context with a font"))
}

fn compile(lists: impl FnOnce(&mut Context) -> relicgl::Result) -> Result<()> {
    let made = current::with_context(lists).ok_or_else(|| error(ERROR_INVALID_HANDLE, "no context is current"))?;
    made.map_err(|cause| error(ERROR_INVALID_OPERATION, cause))
}

fn use_bitmaps(dc: HDC, characters: Characters, [first, count, base]: [u32; 3]) -> BOOL {
    attempt("UseFontBitmaps", || {
        let font = font_of(dc, characters)?;
        let glyphs: Vec<_> =
            (first..=u32::MAX).take(MOST_LISTS.min(count as usize)).map(|it| font.bitmap(it)).collect();
        compile(|gl| font::compile(gl, base, &glyphs))
    })
}

#[unsafe(no_mangle)]
extern "system" fn wglUseFontBitmapsA(dc: HDC, first: u32, count: u32, base: u32) -> BOOL {
    use_bitmaps(dc, Characters::Ansi, [first, count, base])
}

#[unsafe(no_mangle)]
extern "system" fn wglUseFontBitmapsW(dc: HDC, first: u32, count: u32, base: u32) -> BOOL {
    use_bitmaps(dc, Characters::Unicode, [first, count, base])
}

macro_rules! use_outlines {
    ($($name:ident: $characters:expr),*) => {$(
        #[unsafe(no_mangle)]
        unsafe extern "system" fn $name(
            dc: HDC,
            first: u32,
            count: u32,
            base: u32,
            deviation: f32,
            extrusion: f32,
            format: c_int,
            metrics: *mut [f32; 6],
        ) -> BOOL {
            attempt("UseFontOutlines", || {
                let font = font_of(dc, $characters)?;
                let outlines = use_outlines(&font, [first, count, base], deviation, extrusion, format)?;
                let mut places = outlines.iter().enumerate().filter(|_| !metrics.is_null());
                // SAFETY: the array has an entry for each character.
                places.try_for_each(|(index, outline)| unsafe { store(metrics.add(index), outline.metrics) })
            })
        }
    )*};
}

use_outlines!(wglUseFontOutlinesA: Characters::Ansi, wglUseFontOutlinesW: Characters::Unicode);

fn use_outlines(
    font: &Font,
    [first, count, base]: [u32; 3],
    deviation: f32,
    extrusion: f32,
    format: c_int,
) -> Result<Vec<Outline>> {
    if !(deviation >= 0.0 && extrusion >= 0.0 && matches!(format, WGL_FONT_LINES | WGL_FONT_POLYGONS)) {
        return Err(error(ERROR_INVALID_DATA, "the deviation or the extrusion is negative, or the format unknown"));
    }
    let outlines = font.outlines((first..=u32::MAX).take(MOST_LISTS.min(count as usize)), deviation.into());
    let outlines = outlines.ok_or_else(|| error(ERROR_INVALID_DATA, "the font has no outlines"))?;
    compile(|gl| {
        (base..=u32::MAX).zip(&outlines).filter(|&(name, _)| name != 0).try_for_each(|(name, outline)| {
            gl.new_list(name, ListMode::Compile)?;
            let drawn = match format {
                WGL_FONT_LINES => draw_lines(gl, outline),
                _ => draw_solid(gl, outline, extrusion),
            };
            let moved = gl.translate(outline.metrics[4], outline.metrics[5], 0.0);
            gl.end_list().and(drawn).and(moved)
        })
    })?;
    Ok(outlines)
}

fn vertex(gl: &mut Context, [x, y, _]: [f64; 3], z: f32) {
    gl.vertex(x as f32, y as f32, z);
}

fn draw_lines(gl: &mut Context, outline: &Outline) -> relicgl::Result {
    outline.contours.iter().try_for_each(|contour| {
        gl.begin(Primitive::LineLoop)?;
        contour.iter().for_each(|&point| vertex(gl, point, 0.0));
        gl.end()
    })
}

/// The front is at z = 0 and the back behind it. Every face is counter-clockwise from outside.
fn draw_solid(gl: &mut Context, outline: &Outline, extrusion: f32) -> relicgl::Result {
    let shape = Tessellation::new(&outline.contours, WindingRule::NonZero, Some([0.0, 0.0, 1.0]))?;
    let at = |corner: usize| shape.corners()[corner].position;
    let faces = [(0.0, 1.0, [0, 1, 2]), (-extrusion, -1.0, [2, 1, 0])];
    for &(z, facing, order) in &faces[..if extrusion > 0.0 { 2 } else { 1 }] {
        gl.begin(Primitive::Triangles)?;
        gl.normal(0.0, 0.0, facing);
        let corners = shape.triangles().iter().flat_map(|triangle| order.map(|nth| triangle.corners[nth]));
        corners.for_each(|corner| vertex(gl, at(corner), z));
        gl.end()?;
    }
    for boundary in shape.boundaries().iter().filter(|_| extrusion > 0.0) {
        let point = |index: usize| at(boundary[index % boundary.len()]);
        let unit = |[x, y]: [f64; 2]| [x, y].map(|part| part / x.hypot(y));
        // The inside is on the left of the side that starts at this point.
        let outward = |index| unit([point(index + 1)[1] - point(index)[1], point(index)[0] - point(index + 1)[0]]);
        gl.begin(Primitive::Quads)?;
        for side in 1..=boundary.len() {
            let own = outward(side);
            for (end, neighbour, depths) in
                [(side, side - 1, [0.0, -extrusion]), (side + 1, side + 1, [-extrusion, 0.0])]
            {
                let other = outward(neighbour);
                let is_smooth = own[0] * other[0] + own[1] * other[1] > SMOOTH_COSINE;
                let [x, y] = if is_smooth { unit([own[0] + other[0], own[1] + other[1]]) } else { own };
                gl.normal(x as f32, y as f32, 0.0);
                depths.into_iter().for_each(|z| vertex(gl, point(end), z));
            }
        }
        gl.end()?;
    }
    Ok(())
}
