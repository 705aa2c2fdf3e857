//! Evaluator maps: Bézier curves and patches, their definition and their values.

use glam::Vec4;

use crate::gl::Result;

/// The most control points along one direction.
pub(crate) const MAX_ORDER: usize = 30;
/// How many maps there are of each dimension.
pub(super) const KINDS: usize = 9;
/// And how many more for numbered attributes, which come after all those.
pub(super) const ATTRIBUTES: usize = if cfg!(feature = "period") { 16 } else { 0 };

gl_enum! {
    /// What a map generates, and from how many coordinates.
    // In the order of the capabilities that enable them.
    pub enum MapTarget: "an evaluator map" {
        Map1Color4 = GL_MAP1_COLOR_4,
        Map1Index = GL_MAP1_INDEX,
        Map1Normal = GL_MAP1_NORMAL,
        Map1TextureCoord1 = GL_MAP1_TEXTURE_COORD_1,
        Map1TextureCoord2 = GL_MAP1_TEXTURE_COORD_2,
        Map1TextureCoord3 = GL_MAP1_TEXTURE_COORD_3,
        Map1TextureCoord4 = GL_MAP1_TEXTURE_COORD_4,
        Map1Vertex3 = GL_MAP1_VERTEX_3,
        Map1Vertex4 = GL_MAP1_VERTEX_4,
        Map2Color4 = GL_MAP2_COLOR_4,
        Map2Index = GL_MAP2_INDEX,
        Map2Normal = GL_MAP2_NORMAL,
        Map2TextureCoord1 = GL_MAP2_TEXTURE_COORD_1,
        Map2TextureCoord2 = GL_MAP2_TEXTURE_COORD_2,
        Map2TextureCoord3 = GL_MAP2_TEXTURE_COORD_3,
        Map2TextureCoord4 = GL_MAP2_TEXTURE_COORD_4,
        Map2Vertex3 = GL_MAP2_VERTEX_3,
        Map2Vertex4 = GL_MAP2_VERTEX_4,
        Map1VertexAttrib0 = GL_MAP1_VERTEX_ATTRIB0_4_NV if "period",
        Map1VertexAttrib1 = GL_MAP1_VERTEX_ATTRIB1_4_NV if "period",
        Map1VertexAttrib2 = GL_MAP1_VERTEX_ATTRIB2_4_NV if "period",
        Map1VertexAttrib3 = GL_MAP1_VERTEX_ATTRIB3_4_NV if "period",
        Map1VertexAttrib4 = GL_MAP1_VERTEX_ATTRIB4_4_NV if "period",
        Map1VertexAttrib5 = GL_MAP1_VERTEX_ATTRIB5_4_NV if "period",
        Map1VertexAttrib6 = GL_MAP1_VERTEX_ATTRIB6_4_NV if "period",
        Map1VertexAttrib7 = GL_MAP1_VERTEX_ATTRIB7_4_NV if "period",
        Map1VertexAttrib8 = GL_MAP1_VERTEX_ATTRIB8_4_NV if "period",
        Map1VertexAttrib9 = GL_MAP1_VERTEX_ATTRIB9_4_NV if "period",
        Map1VertexAttrib10 = GL_MAP1_VERTEX_ATTRIB10_4_NV if "period",
        Map1VertexAttrib11 = GL_MAP1_VERTEX_ATTRIB11_4_NV if "period",
        Map1VertexAttrib12 = GL_MAP1_VERTEX_ATTRIB12_4_NV if "period",
        Map1VertexAttrib13 = GL_MAP1_VERTEX_ATTRIB13_4_NV if "period",
        Map1VertexAttrib14 = GL_MAP1_VERTEX_ATTRIB14_4_NV if "period",
        Map1VertexAttrib15 = GL_MAP1_VERTEX_ATTRIB15_4_NV if "period",
        Map2VertexAttrib0 = GL_MAP2_VERTEX_ATTRIB0_4_NV if "period",
        Map2VertexAttrib1 = GL_MAP2_VERTEX_ATTRIB1_4_NV if "period",
        Map2VertexAttrib2 = GL_MAP2_VERTEX_ATTRIB2_4_NV if "period",
        Map2VertexAttrib3 = GL_MAP2_VERTEX_ATTRIB3_4_NV if "period",
        Map2VertexAttrib4 = GL_MAP2_VERTEX_ATTRIB4_4_NV if "period",
        Map2VertexAttrib5 = GL_MAP2_VERTEX_ATTRIB5_4_NV if "period",
        Map2VertexAttrib6 = GL_MAP2_VERTEX_ATTRIB6_4_NV if "period",
        Map2VertexAttrib7 = GL_MAP2_VERTEX_ATTRIB7_4_NV if "period",
        Map2VertexAttrib8 = GL_MAP2_VERTEX_ATTRIB8_4_NV if "period",
        Map2VertexAttrib9 = GL_MAP2_VERTEX_ATTRIB9_4_NV if "period",
        Map2VertexAttrib10 = GL_MAP2_VERTEX_ATTRIB10_4_NV if "period",
        Map2VertexAttrib11 = GL_MAP2_VERTEX_ATTRIB11_4_NV if "period",
        Map2VertexAttrib12 = GL_MAP2_VERTEX_ATTRIB12_4_NV if "period",
        Map2VertexAttrib13 = GL_MAP2_VERTEX_ATTRIB13_4_NV if "period",
        Map2VertexAttrib14 = GL_MAP2_VERTEX_ATTRIB14_4_NV if "period",
        Map2VertexAttrib15 = GL_MAP2_VERTEX_ATTRIB15_4_NV if "period",
    }
}

/// One direction of a map.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct MapAxis {
    /// The coordinates of the first and the last control point.
    pub domain: [f32; 2],
    /// How many values lie between the start of one control point and the start of the next.
    pub stride: i32,
    /// The number of control points, from 1 to 30.
    pub order: i32,
}

impl MapTarget {
    pub(super) fn dimensions(self) -> usize {
        let index = self as usize;
        1 + usize::from((KINDS..2 * KINDS).contains(&index) || index >= 2 * KINDS + ATTRIBUTES)
    }

    pub(super) fn components(self) -> usize {
        if self as usize >= 2 * KINDS { 4 } else { [4, 1, 3, 1, 2, 3, 4, 3, 4][self as usize % KINDS] }
    }

    /// How many values a definition with these axes spans, or why it is refused.
    pub fn extent(self, axes: &[MapAxis]) -> Result<usize> {
        if axes.len() != self.dimensions() {
            return Err(invalid_enum!("{self} is not a map of {} coordinates", axes.len()));
        }
        axes.iter().try_fold(self.components(), |extent, &MapAxis { domain, stride, order }| {
            if domain[0] == domain[1] {
                Err(invalid_value!("the domain starts and ends at {}", domain[0]))
            } else if !(1..=MAX_ORDER as i32).contains(&order) {
                Err(invalid_value!("the order must be from 1 to {MAX_ORDER}, and is {order}"))
            } else if stride < self.components() as i32 {
                Err(invalid_value!("a point of {self} has {} values, and the stride is {stride}", self.components()))
            } else {
                Ok(extent.saturating_add((stride as usize).saturating_mul(order as usize - 1)))
            }
        })
    }
}

/// A patch. A curve is one of order 1 in v.
#[derive(Clone, Debug)]
pub(super) struct Map {
    pub domains: [[f32; 2]; 2],
    pub orders: [usize; 2],
    /// With v varying fastest. Components that the target lacks are 0.
    pub points: Vec<Vec4>,
}

impl Map {
    /// The constant that the map of this index is at first.
    pub fn initial(index: usize) -> Self {
        let point = match index % KINDS {
            _ if index >= 2 * KINDS => Vec4::W,
            0 => Vec4::ONE,
            1 => Vec4::X,
            2 => Vec4::Z,
            6 | 8 => Vec4::W,
            _ => Vec4::ZERO,
        };
        Self { domains: [[0.0, 1.0]; 2], orders: [1, 1], points: vec![point] }
    }

    pub fn new<T: Copy + Into<f64>>(target: MapTarget, axes: &[MapAxis], values: &[T]) -> Result<Self> {
        let extent = target.extent(axes)?;
        if values.len() < extent {
            return Err(invalid_value!("the control points span {extent} values, and there are {}", values.len()));
        }
        let u = axes[0];
        let v = axes.get(1).copied().unwrap_or(MapAxis { domain: [0.0, 1.0], stride: 0, order: 1 });
        let offsets = |axis: MapAxis| (0..axis.order as usize).map(move |i| i * axis.stride as usize);
        let point = |start: usize| {
            let given = &values[start..start + target.components()];
            Vec4::from_array(std::array::from_fn(|i| given.get(i).map_or(0.0, |&value| value.into() as f32)))
        };
        let points = offsets(u).flat_map(|row| offsets(v).map(move |column| row + column)).map(point).collect();
        Ok(Self { domains: [u.domain, v.domain], orders: [u.order as usize, v.order as usize], points })
    }

    /// The value at (u, v), and its derivatives by u and by v.
    pub fn evaluate(&self, at: [f32; 2]) -> [Vec4; 3] {
        let widths = self.domains.map(|[from, to]| to - from);
        let [u, v] = [0, 1].map(|axis| (at[axis] - self.domains[axis][0]) / widths[axis]);
        let (along_u, along_v) = (Basis::new(self.orders[0], u), Basis::new(self.orders[1], v));
        let [mut value, mut by_u, mut by_v] = [Vec4::ZERO; 3];
        for (i, row) in self.points.chunks_exact(self.orders[1]).enumerate() {
            let sum = |weights: &[f32]| row.iter().zip(weights).map(|(&point, &weight)| point * weight).sum::<Vec4>();
            let on_row = sum(&along_v.weights);
            value += on_row * along_u.weights[i];
            by_u += on_row * along_u.slopes[i];
            by_v += sum(&along_v.slopes) * along_u.weights[i];
        }
        [value, by_u / widths[0], by_v / widths[1]]
    }
}

/// The Bernstein polynomials of one order at one place, and their derivatives.
struct Basis {
    weights: [f32; MAX_ORDER],
    slopes: [f32; MAX_ORDER],
}

impl Basis {
    fn new(order: usize, t: f32) -> Self {
        let mut basis = Self { weights: [0.0; MAX_ORDER], slopes: [0.0; MAX_ORDER] };
        basis.weights[0] = 1.0;
        for degree in 1..order {
            let mut left = 0.0;
            for i in 0..=degree {
                let right = basis.weights[i];
                basis.weights[i] = left * t + right * (1.0 - t);
                basis.slopes[i] = (left - right) * degree as f32;
                left = right;
            }
        }
        basis
    }
}
