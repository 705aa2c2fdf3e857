//! Clipping against the view volume and the user's planes (OpenGL 2.1, section 2.12).

use arrayvec::ArrayVec;
use glam::Vec4;

use super::vertex::{Colors, Vertex};
use crate::gl::state::{CLIP_PLANES, State};

/// A corner of a polygon, and whether the edge that starts there is a boundary.
pub(super) type Corner = (Vertex, bool);

#[derive(Clone, Copy)]
enum Plane {
    Clip(Vec4),
    /// One of the user's, with its number.
    Eye(usize, Vec4),
}

impl Plane {
    /// Not negative inside. It is NaN for a position that is not finite, and that counts as outside.
    fn distance(self, vertex: &Vertex) -> f32 {
        match self {
            Self::Clip(plane) => plane.dot(vertex.clip),
            Self::Eye(number, plane) => vertex.clip_distances.map_or(plane.dot(vertex.eye), |given| given[number]),
        }
    }

    fn keeps(self, vertex: &Vertex) -> bool {
        self.distance(vertex) >= 0.0
    }

    /// Where an edge leaves. Always starting from the inside gives polygons that share the edge the same point.
    fn crossing(self, inside: &Vertex, outside: &Vertex) -> Vertex {
        let t = self.distance(inside) / (self.distance(inside) - self.distance(outside));
        if t.is_nan() {
            return *inside;
        }
        let mix = |a: Vec4, b: Vec4| a + (b - a) * t;
        let mix_colors = |a: Colors, b: Colors| Colors {
            primary: mix(a.primary, b.primary),
            secondary: mix(a.secondary, b.secondary),
        };
        Vertex {
            clip: mix(inside.clip, outside.clip),
            eye: mix(inside.eye, outside.eye),
            clip_distances: inside
                .clip_distances
                .zip(outside.clip_distances)
                .map(|(a, b)| std::array::from_fn(|i| a[i] + (b[i] - a[i]) * t)),
            colors: [0, 1].map(|side| mix_colors(inside.colors[side], outside.colors[side])),
            tex_coords: std::array::from_fn(|unit| mix(inside.tex_coords[unit], outside.tex_coords[unit])),
            fog: inside.fog + (outside.fog - inside.fog) * t,
        }
    }
}

pub(super) struct ClipVolume(ArrayVec<Plane, { 6 + CLIP_PLANES }>);

impl ClipVolume {
    pub fn new(state: &State) -> Self {
        let view = Vec4::AXES[..3 - usize::from(state.clamps_depth())]
            .iter()
            .flat_map(|axis| [Vec4::W + axis, Vec4::W - axis]);
        let user = (0..CLIP_PLANES).filter(|i| state.enables.clip_planes() >> i & 1 != 0);
        Self(view.map(Plane::Clip).chain(user.map(|i| Plane::Eye(i, state.clip_planes[i]))).collect())
    }

    /// Without the four planes at the sides of the view.
    #[cfg(feature = "period")]
    pub fn without_sides(mut self) -> Self {
        self.0.drain(..4);
        self
    }

    pub fn contains(&self, vertex: &Vertex) -> bool {
        self.0.iter().all(|plane| plane.keeps(vertex))
    }

    pub fn clip_line(&self, line: [Vertex; 2]) -> Option<[Vertex; 2]> {
        self.0.iter().try_fold(line, |[a, b], plane| match (plane.keeps(&a), plane.keeps(&b)) {
            (true, true) => Some([a, b]),
            (true, false) => Some([a, plane.crossing(&a, &b)]),
            (false, true) => Some([plane.crossing(&b, &a), b]),
            (false, false) => None,
        })
    }

    /// Leaves no corners if the polygon is wholly outside. Edges that clipping makes are boundaries.
    pub fn clip_polygon(&self, corners: &mut Vec<Corner>) {
        for plane in &self.0 {
            if corners.iter().all(|(vertex, _)| plane.keeps(vertex)) {
                continue;
            }
            let whole = std::mem::take(corners);
            for ((from, boundary), (to, _)) in whole.iter().zip(whole.iter().cycle().skip(1)) {
                match (plane.keeps(from), plane.keeps(to)) {
                    (true, true) => corners.push((*from, *boundary)),
                    (true, false) => corners.extend([(*from, *boundary), (plane.crossing(from, to), true)]),
                    (false, true) => corners.push((plane.crossing(to, from), *boundary)),
                    (false, false) => {}
                }
            }
        }
    }
}
