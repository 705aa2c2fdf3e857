//! Samples a finished curve or surface, and draws it or hands it to the program's callbacks.

use std::ffi::c_void;

use glam::{DMat4, DVec2, DVec3, DVec4};
use relicgl::raw::*;

use super::*;
use crate::calls::*;
use crate::glu::call_back;
use crate::glu::region::Region;

/// No span is cut finer, however large it is on the screen.
const MOST_STEPS: f64 = 256.0;

/// A mode and the parameters of its vertices.
type Primitive = (u32, Vec<DVec2>);

impl Nurbs {
    fn choice(&self, name: u32) -> u32 {
        self.property(name).unwrap_or_default() as u32
    }

    fn amount(&self, name: u32) -> f64 {
        self.property(name).unwrap_or_default().into()
    }

    pub(super) fn render(&self, figure: &Figure) -> Result<(), Fault> {
        let Some((_, shape)) = figure.splines.iter().find(|(role, _)| *role == Role::Position) else { return Ok(()) };
        let primitives = match figure.is_surface {
            true => self.faces(shape, &figure.trims)?,
            false => vec![(GL_LINE_STRIP, self.samples(shape, 0).into_iter().map(|u| DVec2::new(u, 0.0)).collect())],
        };
        let calls_back = self.choice(MODE) == TESSELLATOR;
        let has_normals = figure.splines.iter().any(|(role, _)| *role == Role::Normal);
        let makes_normals =
            figure.is_surface && if calls_back { !has_normals } else { glIsEnabled(GL_AUTO_NORMAL) != 0 };
        let values = |at: DVec2| {
            let others = figure.splines.iter().filter(|(role, _)| *role != Role::Position);
            let others = others.map(move |(role, spline)| (*role, spline.at(at.into())[0]));
            let normal = makes_normals.then(|| (Role::Normal, normal(shape, at).extend(0.0)));
            others.chain(normal).chain([(Role::Position, position(shape, at).extend(1.0))])
        };
        if calls_back {
            primitives.iter().for_each(|(mode, all)| self.hand_over(*mode, all.iter().copied().flat_map(values)));
            return Ok(());
        }
        // Like evaluators, this leaves the current values as they were.
        glPushAttrib(GL_CURRENT_BIT);
        for (mode, all) in primitives {
            primitive(mode, || all.into_iter().flat_map(values).for_each(send));
        }
        glPopAttrib();
        Ok(())
    }

    fn hand_over(&self, mode: u32, values: impl Iterator<Item = (Role, DVec4)>) {
        let (callbacks, data) = (self.callbacks, self.data);
        // SAFETY: these are the types that the specification has, and each array is as long as any callback reads.
        unsafe {
            _ = call_back!(callbacks[6], mode => u32, data => *mut c_void) || call_back!(callbacks[0], mode => u32);
            for (role, value) in values.filter(|(role, _)| *role != Role::Index) {
                let (index, mut value) = (1 + role as usize, value.as_vec4().to_array());
                _ = call_back!(callbacks[6 + index], value.as_mut_ptr() => *mut f32, data => *mut c_void)
                    || call_back!(callbacks[index], value.as_mut_ptr() => *mut f32);
            }
            _ = call_back!(callbacks[11], data => *mut c_void) || call_back!(callbacks[5],);
        }
    }

    fn faces(&self, shape: &Spline, trims: &[Vec<DVec2>]) -> Result<Vec<Primitive>, Fault> {
        let [us, vs] = [0, 1].map(|axis| self.samples(shape, axis));
        let style = if self.choice(MODE) == TESSELLATOR { FILL } else { self.choice(DISPLAY_MODE) };
        if trims.is_empty() && style == FILL {
            let strip = |us: &[f64]| vs.iter().flat_map(|&v| [DVec2::new(us[0], v), DVec2::new(us[1], v)]).collect();
            return Ok(us.windows(2).map(|us| (GL_QUAD_STRIP, strip(us))).collect());
        }
        let grid: Vec<DVec2> = us.iter().flat_map(|&u| vs.iter().map(move |&v| DVec2::new(u, v))).collect();
        let cell = DVec2::new(largest_gap(&us), largest_gap(&vs));
        let loops: Vec<_> = trims.iter().map(|points| subdivided(points, cell)).collect();
        let region = Region::new(&loops, &grid, |winding| trims.is_empty() || winding > 0).ok_or(Fault::Trim)?;
        let at = |node: usize| region.nodes[node].at;
        let corners = region.triangles.iter().map(|triangle| triangle.map(|(node, _)| at(node)));
        let outline = |nodes: Vec<usize>| (GL_LINE_LOOP, nodes.into_iter().map(at).collect());
        Ok(match style {
            FILL => vec![(GL_TRIANGLES, corners.flatten().collect())],
            OUTLINE_POLYGON => vec![(GL_LINES, corners.flat_map(|[a, b, c]| [a, b, b, c, c, a]).collect())],
            _ => region.boundaries().into_iter().map(outline).collect(),
        })
    }

    /// The parameters at which one direction is sampled.
    fn samples(&self, shape: &Spline, axis: usize) -> Vec<f64> {
        /// A span is measured in this many steps, along as many lines in each span of the other direction.
        const PROBES: usize = 8;
        let method = self.choice(SAMPLING_METHOD);
        let window = matches!(method, PATH_LENGTH | PARAMETRIC_ERROR).then(|| self.sampling_matrix());
        let lines = shape.knots[1 - axis].samples(|_| PROBES);
        let needed = |[from, to]: [f64; 2], line: f64| {
            let probes: [DVec3; PROBES + 1] = std::array::from_fn(|step| {
                let mut at = DVec2::splat(line);
                at[axis] = from + (to - from) * step as f64 / PROBES as f64;
                let point = position(shape, at);
                window.map_or(point, |window| window.project_point3(point).with_z(0.0))
            });
            let longest = probes.windows(2).map(|pair| pair[0].distance(pair[1])).fold(0.0, f64::max);
            let bend =
                probes.windows(3).map(|three| (three[0] + three[2] - 2.0 * three[1]).length()).fold(0.0, f64::max);
            match method {
                DOMAIN_DISTANCE => (to - from) * self.amount([U_STEP, V_STEP][axis]),
                // The longest edges are the diagonals.
                PATH_LENGTH | OBJECT_PATH_LENGTH => 2.0 * PROBES as f64 * longest / self.amount(SAMPLING_TOLERANCE),
                // A chord strays by an eighth of the second difference, and each direction may use half the tolerance.
                _ => PROBES as f64 * (bend / (4.0 * self.amount(PARAMETRIC_TOLERANCE))).sqrt(),
            }
        };
        let steps = |span| lines.iter().map(|&line| needed(span, line)).fold(1.0, f64::max).min(MOST_STEPS).ceil();
        shape.knots[axis].samples(|span| steps(span) as usize)
    }

    fn sampling_matrix(&self) -> DMat4 {
        if self.choice(AUTO_LOAD_MATRIX) == 0 {
            return self.loaded;
        }
        let [x, y, width, height, ..] = state(GL_VIEWPORT);
        to_window(&state(GL_MODELVIEW_MATRIX), &state(GL_PROJECTION_MATRIX), [x, y, width, height], [0.0, 1.0])
    }
}

fn send((role, value): (Role, DVec4)) {
    let [x, y, z, w] = value.to_array();
    match role {
        Role::Position => glVertex3d(x, y, z),
        Role::Normal => glNormal3d(x, y, z),
        Role::Color => glColor4d(x, y, z, w),
        Role::Texture => glTexCoord4d(x, y, z, w),
        Role::Index => glIndexd(x),
    }
}

fn position(shape: &Spline, at: DVec2) -> DVec3 {
    let [value, ..] = shape.at(at.into());
    value.truncate() / value.w
}

fn normal(shape: &Spline, at: DVec2) -> DVec3 {
    let exactly = |at: DVec2| {
        let [value, slopes @ ..] = shape.at(at.into());
        let [along, across] = slopes.map(|slope| slope.truncate() * value.w - value.truncate() * slope.w);
        let is_point = along.length().min(across.length()) < 1e-9 * along.length().max(across.length());
        along.cross(across).try_normalize().filter(|_| !is_point)
    };
    // Where an edge shrinks to a point, as at a pole, the normal is that of the surface just beside it.
    let centre = DVec2::from_array(shape.knots.each_ref().map(|knots| knots.domain().iter().sum::<f64>() / 2.0));
    exactly(at).or_else(|| exactly(at.lerp(centre, 1e-4))).unwrap_or(DVec3::Z)
}

fn largest_gap(samples: &[f64]) -> f64 {
    samples.windows(2).map(|pair| pair[1] - pair[0]).fold(0.0, f64::max)
}

/// A loop with no edge longer than a cell of the grid, so that it follows the surface as closely as the grid does.
fn subdivided(points: &[DVec2], cell: DVec2) -> Vec<DVec2> {
    let divide = |(&from, &to): (&DVec2, &DVec2)| {
        let steps = ((to - from).abs() / cell).max_element().ceil().clamp(1.0, 4.0 * MOST_STEPS);
        (0..steps as usize).map(move |step| from + (to - from) * (step as f64 / steps))
    };
    points.iter().zip(points.iter().cycle().skip(1)).flat_map(divide).collect()
}
