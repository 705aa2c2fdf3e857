//! B-spline curves and surfaces: their values, their slopes, and where to sample them.

use glam::DVec4;
use relicgl::Result;

/// The knots of one direction of a [`Spline`].
#[derive(Clone, Debug)]
pub struct Knots {
    values: Vec<f64>,
    order: usize,
}

/// The weights of the control points from `first` on, and their derivatives.
struct Basis {
    first: usize,
    weights: Vec<(f64, f64)>,
}

impl Knots {
    /// They must not fall, and there must be at least twice the `order`, which is the degree plus one.
    pub fn new(values: impl Into<Vec<f64>>, order: usize) -> Result<Self> {
        let knots = Self { values: values.into(), order };
        let count = knots.values.len();
        require!(order >= 1 && count / 2 >= order, "{count} knots do not make a spline of order {order}");
        require!(
            knots.values.is_sorted() && knots.values.iter().all(|knot| knot.is_finite()),
            "the knots fall, or are not finite"
        );
        require!(knots.domain()[0] < knots.domain()[1], "the knots enclose no interval");
        Ok(knots)
    }

    /// Those of one Bézier segment from 0 to 1, of at least order 1.
    pub fn bezier(order: usize) -> Self {
        let order = order.max(1);
        Self { values: [0.0, 1.0].iter().flat_map(|&end| std::iter::repeat_n(end, order)).collect(), order }
    }

    /// The number of control points that they need.
    pub fn points(&self) -> usize {
        self.values.len() - self.order
    }

    /// The first and the last parameter.
    pub fn domain(&self) -> [f64; 2] {
        [self.values[self.order - 1], self.values[self.points()]]
    }

    pub(crate) fn is_linear(&self) -> bool {
        self.order <= 2
    }

    /// The ends of each polynomial piece.
    fn spans(&self) -> impl Iterator<Item = [f64; 2]> {
        self.values[self.order - 1..=self.points()].windows(2).map(|ends| [ends[0], ends[1]]).filter(|[a, b]| a < b)
    }

    /// Parameters from end to end, with each span in as many steps as `steps` gives it.
    pub(crate) fn samples(&self, steps: impl Fn([f64; 2]) -> usize) -> Vec<f64> {
        let divide = |[from, to]: [f64; 2]| {
            let count = steps([from, to]).max(1);
            (0..count).map(move |step| from + (to - from) * step as f64 / count as f64)
        };
        self.spans().flat_map(divide).chain([self.domain()[1]]).collect()
    }

    /// By the recurrence of Cox and de Boor.
    fn basis(&self, at: f64) -> Basis {
        let ([start, end], knots) = (self.domain(), &self.values);
        let at = at.max(start).min(end);
        let span = knots.partition_point(|&knot| knot <= at && knot < end) - 1;
        let mut weights = vec![(1.0, 0.0)];
        for degree in 1..self.order {
            let mut raised = vec![(0.0, 0.0); degree + 1];
            for (index, &(weight, _)) in weights.iter().enumerate() {
                let (low, high) = (knots[span + index + 1 - degree], knots[span + index + 1]);
                let share = weight / (high - low);
                raised[index].0 += (high - at) * share;
                raised[index].1 -= degree as f64 * share;
                raised[index + 1] = ((at - low) * share, degree as f64 * share);
            }
            weights = raised;
        }
        Basis { first: span + 1 - self.order, weights }
    }
}

/// A B-spline curve or surface. A control point has up to four numbers, and those that it lacks are of (0, 0, 0, 1).
/// Where it gives a position, the fourth is the weight, by which the others are already multiplied.
#[derive(Clone, Debug)]
pub struct Spline {
    /// A curve's second direction has one point.
    pub(crate) knots: [Knots; 2],
    points: Vec<DVec4>,
    pub(crate) is_surface: bool,
}

impl Spline {
    /// A curve.
    pub fn curve<const N: usize>(knots: Knots, points: &[[f64; N]]) -> Result<Self> {
        Ok(Self { is_surface: false, ..Self::surface([knots, Knots::bezier(1)], points)? })
    }

    /// Straight lines through at least two points, which it passes at 0, 1, 2 and so on.
    pub fn polyline<const N: usize>(points: &[[f64; N]]) -> Result<Self> {
        Self::curve(Knots::new((0..points.len() + 2).map(|index| index as f64 - 1.0).collect::<Vec<_>>(), 2)?, points)
    }

    /// A surface with the knots of u and of v. Among the points, v changes fastest.
    pub fn surface<const N: usize>(knots: [Knots; 2], points: &[[f64; N]]) -> Result<Self> {
        const { assert!(N <= 4, "a control point has at most four numbers") };
        let needed = knots[0].points().saturating_mul(knots[1].points());
        require!(points.len() == needed, "the knots need {needed} control points, not {}", points.len());
        let padded = |point: &[f64; N]| {
            DVec4::from_array(std::array::from_fn(|at| point.get(at).copied().unwrap_or(DVec4::W[at])))
        };
        Ok(Self { knots, points: points.iter().map(padded).collect(), is_surface: true })
    }

    /// The value, and its derivatives by u and by v, before any division by the weight. A curve ignores v.
    pub fn at(&self, [u, v]: [f64; 2]) -> [[f64; 4]; 3] {
        let (along, across) = (self.knots[0].basis(u), self.knots[1].basis(v));
        let mut sums = [DVec4::ZERO; 3];
        for (row, (u_weight, u_slope)) in (along.first..).zip(along.weights) {
            let points = &self.points[row * self.knots[1].points() + across.first..];
            for (point, (v_weight, v_slope)) in points.iter().zip(&across.weights) {
                let factors = [u_weight * v_weight, u_slope * v_weight, u_weight * v_slope];
                sums.iter_mut().zip(factors).for_each(|(sum, factor)| *sum += point * factor);
            }
        }
        sums.map(Into::into)
    }
}
