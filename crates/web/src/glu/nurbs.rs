//! The NURBS interface: its properties, and the gathering of a curve or surface between its begin and its end.

use std::ffi::{CStr, c_void};

use relicgl::raw::*;
use relicgl::{AttribMask, Capability, Primitive};
use relicgl_glu::{Knots, NurbsStyle, Quantity, Sampling, Sink, Spline, TrimLoop, Vertex, View};

use super::{Callback, ERROR, INVALID_ENUM, INVALID_VALUE, call_back, report};
use crate::calls::{Current, command};

const AUTO_LOAD_MATRIX: u32 = 100200;
const CULLING: u32 = 100201;
const PARAMETRIC_TOLERANCE: u32 = 100202;
const SAMPLING_TOLERANCE: u32 = 100203;
const DISPLAY_MODE: u32 = 100204;
const SAMPLING_METHOD: u32 = 100205;
const U_STEP: u32 = 100206;
const V_STEP: u32 = 100207;
const MODE: u32 = 100160;

const TESSELLATOR: u32 = 100161;
const RENDERER: u32 = 100162;
const FILL: u32 = 100012;
const OUTLINE_POLYGON: u32 = 100240;
const OUTLINE_PATCH: u32 = 100241;
const OBJECT_PARAMETRIC_ERROR: u32 = 100208;
const OBJECT_PATH_LENGTH: u32 = 100209;
const PATH_LENGTH: u32 = 100215;
const PARAMETRIC_ERROR: u32 = 100216;
const DOMAIN_DISTANCE: u32 = 100217;
const MAP1_TRIM_2: u32 = 100210;
const MAP1_TRIM_3: u32 = 100211;
/// The first of twelve callbacks: begin, vertex, normal, colour, texture coordinate and end, then each with data.
const BEGIN: u32 = 100164;

/// Each property with its first value and, unless it takes any positive number, its choices.
const PROPERTIES: [(u32, f32, &[u32]); 9] = [
    (AUTO_LOAD_MATRIX, 1.0, &[0, 1]),
    // It only saves work, which clipping does here.
    (CULLING, 0.0, &[0, 1]),
    (PARAMETRIC_TOLERANCE, 0.5, &[]),
    (SAMPLING_TOLERANCE, 50.0, &[]),
    (DISPLAY_MODE, FILL as f32, &[FILL, OUTLINE_POLYGON, OUTLINE_PATCH]),
    (
        SAMPLING_METHOD,
        PATH_LENGTH as f32,
        &[PATH_LENGTH, PARAMETRIC_ERROR, DOMAIN_DISTANCE, OBJECT_PATH_LENGTH, OBJECT_PARAMETRIC_ERROR],
    ),
    (U_STEP, 100.0, &[]),
    (V_STEP, 100.0, &[]),
    (MODE, RENDERER as f32, &[RENDERER, TESSELLATOR]),
];

/// The errors that are told apart, with their numbers among the `GLU_NURBS_ERROR`s.
#[derive(Clone, Copy)]
pub enum Fault {
    Knots = 3,
    Nesting = 6,
    Type = 11,
    Trim = 31,
    Points = 36,
}

impl Fault {
    fn code(self) -> u32 {
        100250 + self as u32
    }

    pub fn describe(error: u32) -> Option<&'static CStr> {
        let texts = [
            (Self::Knots, c"the knots fall, or are too few for the order"),
            (Self::Nesting, c"a NURBS call is outside its begin and end"),
            (Self::Type, c"the type does not fit this curve or surface"),
            (Self::Trim, c"the trimming curves cannot be used"),
            (Self::Points, c"the control points or their strides cannot be used"),
        ];
        texts.into_iter().find(|(fault, _)| fault.code() == error).map(|(_, text)| text)
    }
}

/// A curve or surface that has been begun.
#[derive(Default)]
struct Figure {
    is_surface: bool,
    shape: Option<Spline>,
    attributes: Vec<(Quantity, Spline)>,
    trims: Vec<TrimLoop>,
    is_trimming: bool,
}

struct Nurbs {
    properties: [f32; PROPERTIES.len()],
    /// For while matrices are not loaded from GL.
    loaded: Option<View>,
    callbacks: [Callback; 12],
    on_error: Callback,
    data: *mut c_void,
    figure: Option<Figure>,
}

/// The knots, stride and order of one direction, as a program gives them.
type Direction = (i32, *const f32, i32, i32);

/// Reads control points whose numbers go to these `places` of (0, 0, 0, 1).
///
/// # Safety
/// The pointers are good for what the counts, orders and strides say.
unsafe fn read_spline(directions: &[Direction], points: *const f32, places: &[usize]) -> Result<Spline, Fault> {
    let (mut knots, mut strides) = ([Knots::bezier(1), Knots::bezier(1)], [0; 2]);
    for (axis, &(count, values, stride, order)) in directions.iter().enumerate() {
        let count = usize::try_from(count).ok().filter(|_| !values.is_null()).ok_or(Fault::Knots)?;
        // SAFETY: the caller's promise.
        let values = unsafe { std::slice::from_raw_parts(values, count) }.iter().map(|&knot| f64::from(knot));
        knots[axis] = Knots::new(values.collect::<Vec<_>>(), order.max(0) as usize).or(Err(Fault::Knots))?;
        strides[axis] = usize::try_from(stride).ok().filter(|_| !points.is_null()).ok_or(Fault::Points)?;
    }
    let [rows, columns] = knots.each_ref().map(Knots::points);
    let point = |index: usize| {
        let (mut point, start) = ([0.0, 0.0, 0.0, 1.0], index / columns * strides[0] + index % columns * strides[1]);
        for (part, &place) in places.iter().enumerate() {
            // SAFETY: the caller's promise.
            point[place] = unsafe { points.add(start + part).read() }.into();
        }
        point
    };
    let (points, [u, v]) = ((0..rows * columns).map(point).collect::<Vec<_>>(), knots);
    if directions.len() == 2 { Spline::surface([u, v], &points) } else { Spline::curve(u, &points) }
        .or(Err(Fault::Points))
}

impl Nurbs {
    fn property(&self, name: u32) -> Option<f32> {
        PROPERTIES.iter().zip(self.properties).find(|(property, _)| property.0 == name).map(|(_, value)| value)
    }

    fn attempt(&mut self, work: impl FnOnce(&mut Self) -> Result<(), Fault>) {
        if let Err(fault) = work(self) {
            report(self.on_error, fault.code());
        }
    }

    fn begin(&mut self, is_surface: bool) {
        let figure = Figure { is_surface, ..Figure::default() };
        self.attempt(|nurbs| nurbs.figure.replace(figure).map_or(Ok(()), |_| Err(Fault::Nesting)));
    }

    fn end(&mut self, is_surface: bool) {
        self.attempt(|nurbs| {
            let figure = nurbs.figure.take().filter(|figure| figure.is_surface == is_surface && !figure.is_trimming);
            nurbs.render(figure.ok_or(Fault::Nesting)?)
        });
    }

    /// The surface, if it is inside or outside a trimming loop as asked.
    fn surface(&mut self, is_trimming: bool) -> Result<&mut Figure, Fault> {
        self.figure.as_mut().filter(|it| it.is_surface && it.is_trimming == is_trimming).ok_or(Fault::Nesting)
    }

    /// Adds a spline of an evaluator's type. Outside a begin and an end, it is a figure of its own.
    ///
    /// # Safety
    /// As for [`read_spline`].
    unsafe fn add(&mut self, directions: &[Direction], points: *const f32, ty: u32) -> Result<(), Fault> {
        use Quantity::*;
        /// In the order of the evaluators' constants. The last two give the shape.
        const TYPES: [(Option<Quantity>, usize); 9] = [
            (Some(Color), 4),
            (Some(Index), 1),
            (Some(Normal), 3),
            (Some(TexCoord), 1),
            (Some(TexCoord), 2),
            (Some(TexCoord), 3),
            (Some(TexCoord), 4),
            (None, 3),
            (None, 4),
        ];
        let is_surface = directions.len() == 2;
        let first = if is_surface { GL_MAP2_COLOR_4 } else { GL_MAP1_COLOR_4 };
        let &(quantity, size) = TYPES.get(ty.wrapping_sub(first) as usize).ok_or(Fault::Type)?;
        // SAFETY: the caller's promise.
        let spline = unsafe { read_spline(directions, points, &[0, 1, 2, 3][..size]) }?;
        match (&mut self.figure, quantity) {
            (Some(figure), _) if figure.is_surface != is_surface || figure.is_trimming => return Err(Fault::Nesting),
            (Some(figure), Some(quantity)) => figure.attributes.push((quantity, spline)),
            (Some(figure), None) => _ = figure.shape.get_or_insert(spline),
            (None, None) => self.render(Figure { is_surface, shape: Some(spline), ..Figure::default() })?,
            (None, Some(_)) => {}
        }
        Ok(())
    }

    /// Adds to the open trimming loop.
    ///
    /// # Safety
    /// As for [`read_spline`].
    unsafe fn trim(&mut self, direction: Direction, points: *const f32, ty: u32) -> Result<(), Fault> {
        let places: &[usize] = match ty {
            MAP1_TRIM_2 => &[0, 1],
            MAP1_TRIM_3 => &[0, 1, 3],
            _ => return Err(Fault::Type),
        };
        // SAFETY: the caller's promise.
        let curve = unsafe { read_spline(&[direction], points, places) }?;
        self.surface(true)?.trims.last_mut().ok_or(Fault::Nesting)?.add(&curve);
        Ok(())
    }

    fn choice(&self, name: u32) -> u32 {
        self.property(name).unwrap_or_default() as u32
    }

    fn sampling(&self) -> Sampling {
        let amount = |name| f64::from(self.property(name).unwrap_or_default());
        let view =
            || if self.choice(AUTO_LOAD_MATRIX) == 0 { self.loaded } else { command("GLU", |gl| View::current(gl)) };
        match self.choice(SAMPLING_METHOD) {
            PATH_LENGTH => Sampling::PathLength(amount(SAMPLING_TOLERANCE), view()),
            OBJECT_PATH_LENGTH => Sampling::PathLength(amount(SAMPLING_TOLERANCE), None),
            PARAMETRIC_ERROR => Sampling::ParametricError(amount(PARAMETRIC_TOLERANCE), view()),
            OBJECT_PARAMETRIC_ERROR => Sampling::ParametricError(amount(PARAMETRIC_TOLERANCE), None),
            _ => Sampling::DomainDistance([U_STEP, V_STEP].map(amount)),
        }
    }

    /// Draws a finished figure, or hands it to the program's callbacks.
    fn render(&self, figure: Figure) -> Result<(), Fault> {
        let Some(mut nurbs) = figure.shape.map(relicgl_glu::Nurbs::new) else { return Ok(()) };
        (nurbs.attributes, nurbs.trims) = (figure.attributes, figure.trims);
        if self.choice(MODE) == TESSELLATOR {
            nurbs.auto_normal = nurbs.attributes.iter().all(|(quantity, _)| *quantity != Quantity::Normal);
            return nurbs.draw(&mut Callbacks(self.callbacks, self.data), self.sampling()).or(Err(Fault::Trim));
        }
        nurbs.auto_normal = command("GLU", |gl| gl.is_enabled(Capability::AutoNormal)) == Some(true);
        nurbs.style = match self.choice(DISPLAY_MODE) {
            OUTLINE_POLYGON => NurbsStyle::OutlinePolygon,
            OUTLINE_PATCH => NurbsStyle::OutlinePatch,
            _ => NurbsStyle::Fill,
        };
        // Like evaluators, this leaves the current values as they were.
        command("GLU", |gl| gl.push_attrib(AttribMask::CURRENT));
        let drawn = nurbs.draw(&mut Current, self.sampling());
        command("GLU", |gl| gl.pop_attrib());
        drawn.or(Err(Fault::Trim))
    }
}

/// The twelve callbacks, and the data that half of them take.
struct Callbacks([Callback; 12], *mut c_void);

impl Sink for Callbacks {
    fn primitive(&mut self, primitive: Primitive, vertices: impl IntoIterator<Item = Vertex>) -> relicgl::Result {
        let (Self(callbacks, data), mode) = (Self(self.0, self.1), u32::from(primitive));
        let widened = |[x, y, z]: [f64; 3]| [x, y, z, 1.0];
        let values = vertices.into_iter().flat_map(|it| {
            [(2, it.normal.map(widened)), (3, it.color), (4, it.tex_coord), (1, Some(widened(it.position)))]
        });
        // SAFETY: these are the types that the specification has, and each array is as long as any callback reads.
        unsafe {
            _ = call_back!(callbacks[6], mode => u32, data => *mut c_void) || call_back!(callbacks[0], mode => u32);
            for (index, value) in values {
                let Some(mut value) = value.map(|value| value.map(|part| part as f32)) else { continue };
                _ = call_back!(callbacks[6 + index], value.as_mut_ptr() => *mut f32, data => *mut c_void)
                    || call_back!(callbacks[index], value.as_mut_ptr() => *mut f32);
            }
            _ = call_back!(callbacks[11], data => *mut c_void) || call_back!(callbacks[5],);
        }
        Ok(())
    }
}

#[unsafe(no_mangle)]
extern "C" fn gluNewNurbsRenderer() -> Box<Nurbs> {
    Box::new(Nurbs {
        properties: PROPERTIES.map(|(_, first, _)| first),
        loaded: None,
        callbacks: [None; 12],
        on_error: None,
        data: std::ptr::null_mut(),
        figure: None,
    })
}

#[unsafe(no_mangle)]
unsafe extern "C" fn gluDeleteNurbsRenderer(nurbs: *mut Nurbs) {
    // SAFETY: the program has it from `gluNewNurbsRenderer`.
    unsafe { super::delete(nurbs) }
}

#[unsafe(no_mangle)]
extern "C" fn gluNurbsProperty(nurbs: &mut Nurbs, name: u32, value: f32) {
    let Some(index) = PROPERTIES.iter().position(|property| property.0 == name) else {
        return report(nurbs.on_error, INVALID_ENUM);
    };
    match PROPERTIES[index].2 {
        [] if value > 0.0 => nurbs.properties[index] = value,
        choices if choices.contains(&(value as u32)) => nurbs.properties[index] = value,
        _ => report(nurbs.on_error, INVALID_VALUE),
    }
}

#[unsafe(no_mangle)]
extern "C" fn gluGetNurbsProperty(nurbs: &Nurbs, name: u32, value: &mut f32) {
    nurbs.property(name).map_or_else(|| report(nurbs.on_error, INVALID_ENUM), |found| *value = found);
}

#[unsafe(no_mangle)]
extern "C" fn gluLoadSamplingMatrices(nurbs: &mut Nurbs, model: &[f32; 16], projection: &[f32; 16], view: &[i32; 4]) {
    nurbs.loaded =
        Some(View { modelview: model.map(f64::from), projection: projection.map(f64::from), viewport: *view });
}

#[unsafe(no_mangle)]
extern "C" fn gluNurbsCallback(nurbs: &mut Nurbs, which: u32, callback: Callback) {
    match nurbs.callbacks.get_mut(which.wrapping_sub(BEGIN) as usize) {
        Some(slot) => *slot = callback,
        None if which == ERROR => nurbs.on_error = callback,
        None => report(nurbs.on_error, INVALID_ENUM),
    }
}

#[unsafe(no_mangle)]
extern "C" fn gluNurbsCallbackData(nurbs: &mut Nurbs, data: *mut c_void) {
    nurbs.data = data;
}

#[unsafe(no_mangle)]
extern "C" fn gluBeginCurve(nurbs: &mut Nurbs) {
    nurbs.begin(false);
}

#[unsafe(no_mangle)]
extern "C" fn gluEndCurve(nurbs: &mut Nurbs) {
    nurbs.end(false);
}

#[unsafe(no_mangle)]
extern "C" fn gluBeginSurface(nurbs: &mut Nurbs) {
    nurbs.begin(true);
}

#[unsafe(no_mangle)]
extern "C" fn gluEndSurface(nurbs: &mut Nurbs) {
    nurbs.end(true);
}

#[unsafe(no_mangle)]
extern "C" fn gluBeginTrim(nurbs: &mut Nurbs) {
    nurbs.attempt(|nurbs| {
        let surface = nurbs.surface(false)?;
        surface.is_trimming = true;
        surface.trims.push(TrimLoop::default());
        Ok(())
    });
}

#[unsafe(no_mangle)]
extern "C" fn gluEndTrim(nurbs: &mut Nurbs) {
    nurbs.attempt(|nurbs| nurbs.surface(true).map(|surface| surface.is_trimming = false));
}

#[unsafe(no_mangle)]
unsafe extern "C" fn gluNurbsCurve(
    nurbs: &mut Nurbs,
    count: i32,
    knots: *const f32,
    stride: i32,
    points: *const f32,
    order: i32,
    ty: u32,
) {
    let direction = (count, knots, stride, order);
    // SAFETY: the program gave a curve that is as its arguments say.
    nurbs.attempt(|nurbs| unsafe {
        match ty {
            MAP1_TRIM_2 | MAP1_TRIM_3 => nurbs.trim(direction, points, ty),
            _ => nurbs.add(&[direction], points, ty),
        }
    });
}

#[unsafe(no_mangle)]
unsafe extern "C" fn gluPwlCurve(nurbs: &mut Nurbs, count: i32, points: *const f32, stride: i32, ty: u32) {
    // It is the spline of order 2 with even knots.
    let knots: Vec<f32> = (-1..=count).map(|knot| knot as f32).collect();
    // SAFETY: the program gave `count` points, which is what those knots take.
    nurbs.attempt(|nurbs| unsafe { nurbs.trim((knots.len() as i32, knots.as_ptr(), stride, 2), points, ty) });
}

#[unsafe(no_mangle)]
unsafe extern "C" fn gluNurbsSurface(
    nurbs: &mut Nurbs,
    u_count: i32,
    u_knots: *const f32,
    v_count: i32,
    v_knots: *const f32,
    u_stride: i32,
    v_stride: i32,
    points: *const f32,
    u_order: i32,
    v_order: i32,
    ty: u32,
) {
    let directions = [(u_count, u_knots, u_stride, u_order), (v_count, v_knots, v_stride, v_order)];
    // SAFETY: the program gave a surface that is as its arguments say.
    nurbs.attempt(|nurbs| unsafe { nurbs.add(&directions, points, ty) });
}
