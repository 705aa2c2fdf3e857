//! Tessellator objects: they gather a polygon, and hand its triangles or outlines to callbacks.

use std::ffi::{CStr, c_void};
use std::ptr::null_mut;

use relicgl::raw::{GL_LINE_LOOP, GL_TRIANGLES};
use relicgl_glu::{Corner, Origin, Tessellation, WindingRule};

use super::{Callback, ERROR, INVALID_ENUM, INVALID_VALUE, call_back};

const BEGIN: u32 = 100100;
const VERTEX: u32 = 100101;
const END: u32 = 100102;
const EDGE_FLAG: u32 = 100104;
const COMBINE: u32 = 100105;
/// How far after each of those comes the callback that also takes the polygon's data.
const WITH_DATA: usize = 6;

const WINDING_RULE: u32 = 100140;
const BOUNDARY_ONLY: u32 = 100141;
const TOLERANCE: u32 = 100142;
const WINDING_ODD: u32 = 100130;
/// In the order of their constants.
const RULES: [WindingRule; 5] =
    [WindingRule::Odd, WindingRule::NonZero, WindingRule::Positive, WindingRule::Negative, WindingRule::AbsGeqTwo];

const MISSING_BEGIN_POLYGON: u32 = 100151;
const MISSING_BEGIN_CONTOUR: u32 = 100152;
const MISSING_END_POLYGON: u32 = 100153;
const MISSING_END_CONTOUR: u32 = 100154;
const COORD_TOO_LARGE: u32 = 100155;
const NEED_COMBINE_CALLBACK: u32 = 100156;

pub fn describe(error: u32) -> Option<&'static CStr> {
    Some(match error {
        MISSING_BEGIN_POLYGON => c"gluTessBeginPolygon is missing",
        MISSING_BEGIN_CONTOUR => c"gluTessBeginContour is missing",
        MISSING_END_POLYGON => c"gluTessEndPolygon is missing",
        MISSING_END_CONTOUR => c"gluTessEndContour is missing",
        COORD_TOO_LARGE => c"a coordinate is too large to tessellate",
        NEED_COMBINE_CALLBACK => c"edges cross, and there is no combine callback",
        _ => return None,
    })
}

type Data = *mut c_void;

#[derive(Clone, Copy, Default, PartialEq, PartialOrd)]
enum Within {
    #[default]
    Nothing,
    Polygon,
    Contour,
}

/// All but the vertices. Callbacks run on a copy, since they may use the tessellator.
#[derive(Clone, Copy, Default)]
struct Settings {
    callbacks: [Callback; 2 * WITH_DATA],
    rule: usize,
    boundary_only: bool,
    /// Kept for the program to read. It is a hint, and features are never merged.
    tolerance: f64,
    normal: [f64; 3],
    data: Data,
}

#[derive(Default)]
struct Tessellator {
    settings: Settings,
    within: Within,
    contours: Vec<Vec<([f64; 3], Data)>>,
}

/// Calls the callback that takes the polygon's data, or else the plain one.
macro_rules! notify {
    ($settings:expr, $which:expr $(, $argument:expr => $ty:ty)*) => {{
        let (Settings { callbacks, data, .. }, index) = ($settings, ($which - BEGIN) as usize);
        // SAFETY: each use gives the types that the specification has for its callback.
        _ = unsafe {
            call_back!(callbacks[index + WITH_DATA], $($argument => $ty,)* *data => Data)
                || call_back!(callbacks[index], $($argument => $ty),*)
        };
    }};
}

impl Settings {
    fn report(&self, error: u32) {
        notify!(self, ERROR, error => u32);
    }

    fn tessellate(&self, contours: &[Vec<([f64; 3], Data)>]) -> Result<(), u32> {
        let positions: Vec<Vec<_>> =
            contours.iter().map(|contour| contour.iter().map(|(at, _)| *at).collect()).collect();
        let polygon = Tessellation::new(&positions, RULES[self.rule], Some(self.normal)).or(Err(COORD_TOO_LARGE))?;
        let given = contours.concat();
        let data_of = |corner: &Corner| match corner.origin {
            Origin::Given(index) => Ok(given[index].1),
            Origin::Crossing(ends) => {
                self.combine(corner.position, ends.map(|(index, weight)| (given[index].1, weight)))
            }
        };
        let data: Vec<Data> = polygon.corners().iter().map(data_of).collect::<Result<_, _>>()?;

        if self.boundary_only {
            for nodes in polygon.boundaries() {
                notify!(self, BEGIN, GL_LINE_LOOP => u32);
                nodes.into_iter().for_each(|node| notify!(self, VERTEX, data[node] => Data));
                notify!(self, END);
            }
        } else if !polygon.triangles().is_empty() {
            notify!(self, BEGIN, GL_TRIANGLES => u32);
            let mut flag = None;
            for (node, on_boundary) in
                polygon.triangles().iter().flat_map(|it| it.corners.into_iter().zip(it.on_boundary))
            {
                if flag.replace(on_boundary) != Some(on_boundary) {
                    notify!(self, EDGE_FLAG, on_boundary.into() => u8);
                }
                notify!(self, VERTEX, data[node] => Data);
            }
            notify!(self, END);
        }
        Ok(())
    }

    /// Has the program make a vertex from four weighted ones.
    fn combine(&self, mut position: [f64; 3], parts: [(Data, f64); 4]) -> Result<Data, u32> {
        let (mut data, mut weights) = (parts.map(|(data, _)| data), parts.map(|(_, weight)| weight as f32));
        let mut made: Data = null_mut();
        let (position, data, weights) = (position.as_mut_ptr(), data.as_mut_ptr(), weights.as_mut_ptr());
        notify!(self, COMBINE, position => *mut f64, data => *mut Data, weights => *mut f32, &raw mut made => *mut Data);
        if made.is_null() { Err(NEED_COMBINE_CALLBACK) } else { Ok(made) }
    }
}

impl Tessellator {
    /// Reports the calls that are missing before one that belongs `within`, and goes on as if they had been made.
    fn require(&mut self, within: Within) {
        while self.within != within {
            let (error, next) = match (self.within, self.within < within) {
                (Within::Nothing, _) => (MISSING_BEGIN_POLYGON, Within::Polygon),
                (Within::Polygon, true) => (MISSING_BEGIN_CONTOUR, Within::Contour),
                (Within::Polygon, false) => (MISSING_END_POLYGON, Within::Nothing),
                (Within::Contour, _) => (MISSING_END_CONTOUR, Within::Polygon),
            };
            self.settings.report(error);
            self.enter(next);
        }
    }

    fn enter(&mut self, within: Within) {
        match within {
            Within::Nothing => self.contours.clear(),
            Within::Polygon => {}
            Within::Contour => self.contours.push(Vec::new()),
        }
        self.within = within;
    }
}

#[unsafe(no_mangle)]
extern "C" fn gluNewTess() -> Box<Tessellator> {
    Box::default()
}

#[unsafe(no_mangle)]
unsafe extern "C" fn gluDeleteTess(tessellator: *mut Tessellator) {
    // SAFETY: the program has it from `gluNewTess`.
    unsafe { super::delete(tessellator) }
}

#[unsafe(no_mangle)]
extern "C" fn gluTessCallback(tessellator: &mut Tessellator, which: u32, callback: Callback) {
    match tessellator.settings.callbacks.get_mut(which.wrapping_sub(BEGIN) as usize) {
        Some(slot) => *slot = callback,
        None => tessellator.settings.report(INVALID_ENUM),
    }
}

#[unsafe(no_mangle)]
extern "C" fn gluTessProperty(tessellator: &mut Tessellator, which: u32, value: f64) {
    let (settings, rule) = (&mut tessellator.settings, (value as u32).wrapping_sub(WINDING_ODD) as usize);
    match which {
        WINDING_RULE if rule < RULES.len() => settings.rule = rule,
        TOLERANCE if (0.0..=1.0).contains(&value) => settings.tolerance = value,
        BOUNDARY_ONLY => settings.boundary_only = value != 0.0,
        WINDING_RULE | TOLERANCE => settings.report(INVALID_VALUE),
        _ => settings.report(INVALID_ENUM),
    }
}

#[unsafe(no_mangle)]
extern "C" fn gluGetTessProperty(tessellator: &Tessellator, which: u32, value: &mut f64) {
    let settings = &tessellator.settings;
    match which {
        WINDING_RULE => *value = f64::from(WINDING_ODD + settings.rule as u32),
        TOLERANCE => *value = settings.tolerance,
        BOUNDARY_ONLY => *value = u8::from(settings.boundary_only).into(),
        _ => settings.report(INVALID_ENUM),
    }
}

#[unsafe(no_mangle)]
extern "C" fn gluTessNormal(tessellator: &mut Tessellator, x: f64, y: f64, z: f64) {
    tessellator.settings.normal = [x, y, z];
}

#[unsafe(no_mangle)]
extern "C" fn gluTessBeginPolygon(tessellator: &mut Tessellator, data: Data) {
    tessellator.require(Within::Nothing);
    tessellator.enter(Within::Polygon);
    tessellator.settings.data = data;
}

#[unsafe(no_mangle)]
extern "C" fn gluTessBeginContour(tessellator: &mut Tessellator) {
    tessellator.require(Within::Polygon);
    tessellator.enter(Within::Contour);
}

#[unsafe(no_mangle)]
extern "C" fn gluTessVertex(tessellator: &mut Tessellator, position: &[f64; 3], data: Data) {
    tessellator.require(Within::Contour);
    if let Some(contour) = tessellator.contours.last_mut() {
        contour.push((*position, data));
    }
}

#[unsafe(no_mangle)]
extern "C" fn gluTessEndContour(tessellator: &mut Tessellator) {
    tessellator.require(Within::Contour);
    tessellator.enter(Within::Polygon);
}

#[unsafe(no_mangle)]
extern "C" fn gluTessEndPolygon(tessellator: &mut Tessellator) {
    tessellator.require(Within::Polygon);
    let (settings, contours) = (tessellator.settings, std::mem::take(&mut tessellator.contours));
    tessellator.enter(Within::Nothing);
    if let Err(error) = settings.tessellate(&contours) {
        settings.report(error);
    }
}

#[unsafe(no_mangle)]
extern "C" fn gluBeginPolygon(tessellator: &mut Tessellator) {
    gluTessBeginPolygon(tessellator, null_mut());
    gluTessBeginContour(tessellator);
}

/// The kind of contour is a hint that the winding rule has made needless.
#[unsafe(no_mangle)]
extern "C" fn gluNextContour(tessellator: &mut Tessellator, _kind: u32) {
    gluTessEndContour(tessellator);
    gluTessBeginContour(tessellator);
}

#[unsafe(no_mangle)]
extern "C" fn gluEndPolygon(tessellator: &mut Tessellator) {
    gluTessEndContour(tessellator);
    gluTessEndPolygon(tessellator);
}
