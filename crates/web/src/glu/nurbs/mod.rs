//! The NURBS interface: its properties, and the gathering of a curve or surface between its begin and its end.

mod render;

use std::ffi::{CStr, c_void};

use glam::{DMat4, DVec2, DVec4};
use relicgl::raw::*;

use super::projection::to_window;
use super::spline::{Knots, Spline};
use super::{Callback, ERROR, INVALID_ENUM, INVALID_VALUE, report};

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

/// What a spline gives.
#[derive(Clone, Copy, PartialEq)]
enum Role {
    Position,
    Normal,
    Color,
    Texture,
    Index,
}

/// A curve or surface that has been begun.
#[derive(Default)]
struct Figure {
    is_surface: bool,
    splines: Vec<(Role, Spline)>,
    trims: Vec<Vec<DVec2>>,
    is_trimming: bool,
}

struct Nurbs {
    properties: [f32; PROPERTIES.len()],
    /// To window coordinates, while matrices are not loaded from GL.
    loaded: DMat4,
    callbacks: [Callback; 12],
    on_error: Callback,
    data: *mut c_void,
    figure: Option<Figure>,
}

/// The knots, stride and order of one direction, as a program gives them.
type Direction = (i32, *const f32, i32, i32);

/// Reads control points of `size` numbers each. A missing fourth is 1.
///
/// # Safety
/// The pointers are good for what the counts, orders and strides say.
unsafe fn read_spline(directions: &[Direction], points: *const f32, size: usize) -> Result<Spline, Fault> {
    let (mut knots, mut strides) = ([Knots::bezier(1), Knots::bezier(1)], [0; 2]);
    for (axis, &(count, values, stride, order)) in directions.iter().enumerate() {
        let count = usize::try_from(count).ok().filter(|_| !values.is_null()).ok_or(Fault::Knots)?;
        // SAFETY: the caller's promise.
        let values = unsafe { std::slice::from_raw_parts(values, count) }.iter().map(|&knot| knot.into()).collect();
        knots[axis] = Knots::new(values, order.max(0) as usize).ok_or(Fault::Knots)?;
        strides[axis] = usize::try_from(stride).ok().filter(|_| !points.is_null()).ok_or(Fault::Points)?;
    }
    let [rows, columns] = knots.each_ref().map(Knots::points);
    let point = |index: usize| {
        let (mut point, start) = (DVec4::W, index / columns * strides[0] + index % columns * strides[1]);
        // SAFETY: the caller's promise.
        (0..size).for_each(|part| point[part] = unsafe { points.add(start + part).read() }.into());
        point
    };
    Ok(Spline { points: (0..rows * columns).map(point).collect(), knots })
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
            nurbs.render(&figure.ok_or(Fault::Nesting)?)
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
        use Role::*;
        /// In the order of the evaluators' constants.
        const TYPES: [(Role, usize); 9] = [
            (Color, 4),
            (Index, 1),
            (Normal, 3),
            (Texture, 1),
            (Texture, 2),
            (Texture, 3),
            (Texture, 4),
            (Position, 3),
            (Position, 4),
        ];
        let is_surface = directions.len() == 2;
        let first = if is_surface { GL_MAP2_COLOR_4 } else { GL_MAP1_COLOR_4 };
        let &(role, size) = TYPES.get(ty.wrapping_sub(first) as usize).ok_or(Fault::Type)?;
        // SAFETY: the caller's promise.
        let spline = (role, unsafe { read_spline(directions, points, size) }?);
        match &mut self.figure {
            Some(figure) if figure.is_surface != is_surface || figure.is_trimming => return Err(Fault::Nesting),
            Some(figure) => figure.splines.push(spline),
            None => self.render(&Figure { is_surface, splines: vec![spline], ..Figure::default() })?,
        }
        Ok(())
    }

    /// Adds to the open trimming loop, in `steps` steps for each span.
    ///
    /// # Safety
    /// As for [`read_spline`].
    unsafe fn trim(&mut self, direction: Direction, points: *const f32, ty: u32, steps: usize) -> Result<(), Fault> {
        let is_rational = [MAP1_TRIM_2, MAP1_TRIM_3].iter().position(|&it| it == ty).ok_or(Fault::Type)? == 1;
        // SAFETY: the caller's promise.
        let curve = unsafe { read_spline(&[direction], points, 2 + usize::from(is_rational)) }?;
        let points = self.surface(true)?.trims.last_mut().ok_or(Fault::Nesting)?;
        for at in curve.knots[0].samples(|_| steps) {
            let [value, ..] = curve.at([at, 0.0]);
            let point = DVec2::new(value.x, value.y) / if is_rational { value.z } else { 1.0 };
            // Ends that are meant to meet may be a rounding error apart, which would leave slivers.
            let ends = [points.first(), points.last()];
            if !ends.into_iter().flatten().any(|end| end.abs_diff_eq(point, 1e-6)) {
                points.push(point);
            }
        }
        Ok(())
    }
}

#[unsafe(no_mangle)]
extern "C" fn gluNewNurbsRenderer() -> Box<Nurbs> {
    Box::new(Nurbs {
        properties: PROPERTIES.map(|(_, first, _)| first),
        loaded: DMat4::IDENTITY,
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
    nurbs.loaded = to_window(&model.map(f64::from), &projection.map(f64::from), view.map(f64::from), [0.0, 1.0]);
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
        surface.trims.push(Vec::new());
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
    const TRIM_STEPS: usize = 24;
    let direction = (count, knots, stride, order);
    // SAFETY: the program gave a curve that is as its arguments say.
    nurbs.attempt(|nurbs| unsafe {
        match ty {
            MAP1_TRIM_2 | MAP1_TRIM_3 => nurbs.trim(direction, points, ty, TRIM_STEPS),
            _ => nurbs.add(&[direction], points, ty),
        }
    });
}

#[unsafe(no_mangle)]
unsafe extern "C" fn gluPwlCurve(nurbs: &mut Nurbs, count: i32, points: *const f32, stride: i32, ty: u32) {
    // It is the spline of order 2 with even knots.
    let knots: Vec<f32> = (-1..=count).map(|knot| knot as f32).collect();
    // SAFETY: the program gave `count` points, which is what those knots take.
    nurbs.attempt(|nurbs| unsafe { nurbs.trim((knots.len() as i32, knots.as_ptr(), stride, 2), points, ty, 1) });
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
