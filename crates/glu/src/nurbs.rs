//! Samples curves and trimmed surfaces.

use glam::{DVec2, DVec3, DVec4};
use relicgl::{Primitive, Result};

use crate::region::{Region, boundaries};
use crate::{Sink, Spline, Vertex, View};

/// No span is cut finer, however large it is on the screen.
const MOST_STEPS: f64 = 256.0;

/// How finely a [`Nurbs`] is cut. Lengths are in the pixels of a view if one is given, and otherwise in object space.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum Sampling {
    /// No edge is longer than this. GLU's default is 50 pixels.
    PathLength(f64, Option<View>),
    /// No edge strays further than this from the true shape.
    ParametricError(f64, Option<View>),
    /// So many steps for each unit of u and of v.
    DomainDistance([f64; 2]),
}

/// Which primitives a surface is made of.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum NurbsStyle {
    /// Polygons.
    #[default]
    Fill,
    /// The edges of its triangles.
    OutlinePolygon,
    /// Its boundary and trimming loops.
    OutlinePatch,
}

/// An attribute that a further spline gives.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Quantity {
    /// [`Vertex::normal`]
    Normal,
    /// [`Vertex::color`]
    Color,
    /// [`Vertex::tex_coord`]
    TexCoord,
    /// [`Vertex::index`]
    Index,
}

/// A closed path among a surface's parameters. What lies on its left is kept, so a clockwise one is a hole.
#[derive(Clone, Debug, Default)]
pub struct TrimLoop(Vec<DVec2>);

impl TrimLoop {
    /// Goes on along a curve whose x and y are u and v.
    pub fn add(&mut self, curve: &Spline) -> &mut Self {
        const STEPS: usize = 24;
        for at in curve.knots[0].samples(|_| if curve.knots[0].is_linear() { 1 } else { STEPS }) {
            let point = position(curve, DVec2::new(at, 0.0)).truncate();
            // Ends that are meant to meet may be a rounding error apart, which would leave slivers.
            let ends = [self.0.first(), self.0.last()];
            if !ends.into_iter().flatten().any(|end| end.abs_diff_eq(point, 1e-6)) {
                self.0.push(point);
            }
        }
        self
    }
}

/// A curve or a surface, with what is drawn along it.
///
/// ```
/// use relicgl_glu::{Knots, Mesh, Nurbs, Sampling, Spline};
///
/// let w = 0.5f64.sqrt();
/// let quarter = Spline::curve(Knots::bezier(3), &[[1.0, 0.0, 0.0, 1.0], [w, w, 0.0, w], [0.0, 1.0, 0.0, 1.0]])?;
/// let mut mesh = Mesh::new();
/// Nurbs::new(quarter).draw(&mut mesh, Sampling::DomainDistance([10.0; 2]))?;
/// assert!(mesh[0].1.iter().all(|vertex| (vertex.position[0].hypot(vertex.position[1]) - 1.0).abs() < 1e-9));
/// # Ok::<(), relicgl::Error>(())
/// ```
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Nurbs {
    /// Gives the positions.
    pub shape: Spline,
    /// Give other attributes, at the same parameters.
    pub attributes: Vec<(Quantity, Spline)>,
    /// With none, a surface is whole.
    pub trims: Vec<TrimLoop>,
    /// A surface's normals come from its shape, whatever the attributes give. It is on at first.
    pub auto_normal: bool,
    /// For a surface.
    pub style: NurbsStyle,
}

/// A primitive, by the parameters of its vertices.
type Part = (Primitive, Vec<DVec2>);

impl Nurbs {
    /// The whole shape.
    pub fn new(shape: Spline) -> Self {
        Self { shape, attributes: Vec::new(), trims: Vec::new(), auto_normal: true, style: NurbsStyle::Fill }
    }

    /// Gives a line strip for a curve. A surface is counter-clockwise where u goes right and v goes up.
    pub fn draw(&self, sink: &mut impl Sink, sampling: Sampling) -> Result {
        let least = match sampling {
            Sampling::PathLength(length, _) | Sampling::ParametricError(length, _) => length,
            Sampling::DomainDistance([u, v]) => u.min(v),
        };
        require!(least > 0.0, "a tolerance or a number of steps cannot be {least}");
        let parts = match self.shape.is_surface {
            true => self.faces(sampling)?,
            false => vec![(
                Primitive::LineStrip,
                self.samples(sampling, 0).into_iter().map(|u| DVec2::new(u, 0.0)).collect(),
            )],
        };
        parts
            .into_iter()
            .try_for_each(|(primitive, all)| sink.primitive(primitive, all.into_iter().map(|at| self.vertex(at))))
    }

    fn vertex(&self, at: DVec2) -> Vertex {
        let mut vertex = Vertex::at(position(&self.shape, at));
        for (quantity, spline) in &self.attributes {
            let [value @ [x, y, z, _], ..] = spline.at(at.into());
            match quantity {
                Quantity::Normal => vertex.normal = Some([x, y, z]),
                Quantity::Color => vertex.color = Some(value),
                Quantity::TexCoord => vertex.tex_coord = Some(value),
                Quantity::Index => vertex.index = Some(x),
            }
        }
        if self.auto_normal && self.shape.is_surface {
            vertex.normal = Some(normal(&self.shape, at).into());
        }
        vertex
    }

    fn faces(&self, sampling: Sampling) -> Result<Vec<Part>> {
        let ([us, vs], trims) = ([0, 1].map(|axis| self.samples(sampling, axis)), &self.trims);
        if trims.is_empty() && self.style == NurbsStyle::Fill {
            let strip = |us: &[f64]| vs.iter().flat_map(|&v| [DVec2::new(us[0], v), DVec2::new(us[1], v)]).collect();
            return Ok(us.windows(2).map(|us| (Primitive::QuadStrip, strip(us))).collect());
        }
        let grid: Vec<DVec2> = us.iter().flat_map(|&u| vs.iter().map(move |&v| DVec2::new(u, v))).collect();
        let cell = DVec2::new(largest_gap(&us), largest_gap(&vs));
        let loops: Vec<_> = trims.iter().map(|points| subdivided(&points.0, cell)).collect();
        let region = Region::new(&loops, &grid, |winding| trims.is_empty() || winding > 0)?;
        let at = |node: usize| region.nodes[node].at;
        let corners = region.triangles.iter().map(|triangle| triangle.corners.map(at));
        let outline = |nodes: Vec<usize>| (Primitive::LineLoop, nodes.into_iter().map(at).collect());
        Ok(match self.style {
            NurbsStyle::Fill => vec![(Primitive::Triangles, corners.flatten().collect())],
            NurbsStyle::OutlinePolygon => {
                vec![(Primitive::Lines, corners.flat_map(|[a, b, c]| [a, b, b, c, c, a]).collect())]
            }
            NurbsStyle::OutlinePatch => boundaries(&region.triangles).into_iter().map(outline).collect(),
        })
    }

    /// The parameters at which one direction is sampled.
    fn samples(&self, sampling: Sampling, axis: usize) -> Vec<f64> {
        /// A span is measured in this many steps, along as many lines in each span of the other direction.
        const PROBES: usize = 8;
        let shape = &self.shape;
        let window = match sampling {
            Sampling::PathLength(_, view) | Sampling::ParametricError(_, view) => view.map(|view| view.window_matrix()),
            Sampling::DomainDistance(_) => None,
        };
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
            match sampling {
                Sampling::DomainDistance(steps) => (to - from) * steps[axis],
                // The longest edges are the diagonals.
                Sampling::PathLength(tolerance, _) => 2.0 * PROBES as f64 * longest / tolerance,
                // A chord strays by an eighth of the second difference, and each direction may use half the tolerance.
                Sampling::ParametricError(tolerance, _) => PROBES as f64 * (bend / (4.0 * tolerance)).sqrt(),
            }
        };
        let steps = |span| lines.iter().map(|&line| needed(span, line)).fold(1.0, f64::max).min(MOST_STEPS).ceil();
        shape.knots[axis].samples(|span| steps(span) as usize)
    }
}

fn position(shape: &Spline, at: DVec2) -> DVec3 {
    let [value, ..] = shape.at(at.into()).map(DVec4::from);
    value.truncate() / value.w
}

fn normal(shape: &Spline, at: DVec2) -> DVec3 {
    let exactly = |at: DVec2| {
        let [value, slopes @ ..] = shape.at(at.into()).map(DVec4::from);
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
