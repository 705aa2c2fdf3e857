//! B-spline curves and surfaces: their values, their slopes, and where to sample them.

use glam::DVec4;

/// The knots of one direction, which do not fall and enclose some interval.
#[derive(Clone)]
pub struct Knots {
    values: Vec<f64>,
    order: usize,
}

/// The weights of the control points from `first` on, and their derivatives.
pub struct Basis {
    pub first: usize,
    pub weights: Vec<(f64, f64)>,
}

impl Knots {
    /// `None` unless they are as the type promises.
    pub fn new(values: Vec<f64>, order: usize) -> Option<Self> {
        let fit = order >= 1 && values.len() >= 2 * order && values.is_sorted();
        Some(Self { values, order }).filter(|knots| fit && knots.domain()[0] < knots.domain()[1])
    }

    /// Those of one Bézier segment from 0 to 1.
    pub fn bezier(order: usize) -> Self {
        Self { values: [0.0, 1.0].iter().flat_map(|&end| std::iter::repeat_n(end, order)).collect(), order }
    }

    /// The number of control points.
    pub fn points(&self) -> usize {
        self.values.len() - self.order
    }

    pub fn domain(&self) -> [f64; 2] {
        [self.values[self.order - 1], self.values[self.points()]]
    }

    /// The ends of each polynomial piece.
    pub fn spans(&self) -> impl Iterator<Item = [f64; 2]> {
        self.values[self.order - 1..=self.points()].windows(2).map(|ends| [ends[0], ends[1]]).filter(|[a, b]| a < b)
    }

    /// Parameters from end to end, with each span in as many steps as `steps` gives it.
    pub fn samples(&self, steps: impl Fn([f64; 2]) -> usize) -> Vec<f64> {
        let divide = |[from, to]: [f64; 2]| {
            let count = steps([from, to]).max(1);
            (0..count).map(move |step| from + (to - from) * step as f64 / count as f64)
        };
        self.spans().flat_map(divide).chain([self.domain()[1]]).collect()
    }

    /// By the recurrence of Cox and de Boor.
    pub fn basis(&self, at: f64) -> Basis {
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

/// A surface, or a curve whose second direction has one point.
#[derive(Clone)]
pub struct Spline {
    pub knots: [Knots; 2],
    /// The second direction changes fastest.
    pub points: Vec<DVec4>,
}

impl Spline {
    /// The value, and its derivatives in the two directions.
    pub fn at(&self, [u, v]: [f64; 2]) -> [DVec4; 3] {
        let (along, across) = (self.knots[0].basis(u), self.knots[1].basis(v));
        let mut sums = [DVec4::ZERO; 3];
        for (row, (u_weight, u_slope)) in (along.first..).zip(along.weights) {
            let points = &self.points[row * self.knots[1].points() + across.first..];
            for (point, (v_weight, v_slope)) in points.iter().zip(&across.weights) {
                let factors = [u_weight * v_weight, u_slope * v_weight, u_weight * v_slope];
                sums.iter_mut().zip(factors).for_each(|(sum, factor)| *sum += point * factor);
            }
        }
        sums
    }
}
