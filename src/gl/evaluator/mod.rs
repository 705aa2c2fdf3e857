//! Evaluators and `glRect`: the commands that make vertices and hand them to immediate mode.

#[cfg(feature = "period")]
mod attributes;
mod map;

use std::sync::Arc;

use arrayvec::ArrayVec;
use glam::{Vec3, Vec4};

pub(super) use self::map::MAX_ORDER;
use self::map::{ATTRIBUTES, KINDS, Map};
pub use self::map::{MapAxis, MapTarget};
use super::get::Value;
use super::immediate::{Attribute, Primitive};
use super::state::enable::Capability;
use super::state::rasterization::PolygonMode;
use super::{Context, Result};

gl_enum! {
    /// A property of a map.
    pub enum MapQuery: "a property of a map" {
        Coefficients = GL_COEFF,
        Order = GL_ORDER,
        Domain = GL_DOMAIN,
    }
}

/// One direction of a grid: a stretch of coordinates in equal steps.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct GridAxis {
    /// The number of steps.
    pub segments: i32,
    /// The coordinates of step 0 and of the last step.
    pub domain: [f32; 2],
}

impl Default for GridAxis {
    fn default() -> Self {
        Self { segments: 1, domain: [0.0, 1.0] }
    }
}

impl GridAxis {
    fn checked(self) -> Result<Self> {
        match self.segments {
            1.. => Ok(self),
            segments => Err(invalid_value!("a grid needs at least one segment, and has {segments}")),
        }
    }

    /// The last step is exactly the end of the domain, so that neighbouring patches meet.
    fn at(self, step: i32) -> f32 {
        let [from, to] = self.domain;
        if step == self.segments { to } else { from + step as f32 * ((to - from) / self.segments as f32) }
    }
}

#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Grids {
    pub curve: GridAxis,
    pub patch: [GridAxis; 2],
}

pub(super) struct Evaluators {
    maps: [Arc<Map>; 2 * (KINDS + ATTRIBUTES)],
    pub grids: Grids,
}

impl Default for Evaluators {
    fn default() -> Self {
        Self { maps: std::array::from_fn(|index| Arc::new(Map::initial(index))), grids: Grids::default() }
    }
}

/// The normal of a patch in homogeneous coordinates, from a value and its derivatives. Its length is arbitrary.
fn surface_normal([point, by_u, by_v]: [Vec4; 3]) -> Vec3 {
    // The quotient rule, without its denominator, which changes only the length.
    let tangent = |slope: Vec4| slope.truncate() * point.w - point.truncate() * slope.w;
    tangent(by_u).cross(tangent(by_v))
}

/// Refuses a mesh that would take minutes to evaluate and gigabytes to hold.
fn check_mesh_size(steps: &[[i32; 2]]) -> Result {
    const MOST_POINTS: i64 = 1 << 22;
    let lengths = steps.iter().map(|&[first, last]| (i64::from(last) - i64::from(first) + 1).max(1));
    match lengths.fold(1, i64::saturating_mul) {
        ..=MOST_POINTS => Ok(()),
        points => Err(gl_error!(OutOfMemory, "a mesh of {points} points: at most {MOST_POINTS} can be evaluated")),
    }
}

impl Context {
    /// `glMap1`
    pub fn map1<T: Copy + Into<f64>>(&mut self, target: MapTarget, u: MapAxis, points: &[T]) -> Result {
        self.define_map(target, Map::new(target, &[u], points))
    }

    /// `glMap2`
    pub fn map2<T: Copy + Into<f64>>(&mut self, target: MapTarget, u: MapAxis, v: MapAxis, points: &[T]) -> Result {
        self.define_map(target, Map::new(target, &[u, v], points))
    }

    fn define_map(&mut self, target: MapTarget, map: Result<Map>) -> Result {
        match map {
            Ok(map) => self.store_map(target, &Arc::new(map)),
            Err(error) => self.refuse(error),
        }
    }

    fn store_map(&mut self, target: MapTarget, map: &Arc<Map>) -> Result {
        command!(self.store_map(target, &map));
        if self.state.active_texture != 0 {
            return Err(invalid_operation!("maps can be defined only while texture unit 0 is active"));
        }
        self.evaluators.maps[target as usize] = Arc::clone(map);
        Ok(())
    }

    /// `glGetMap`
    pub fn get_map(&self, target: MapTarget, query: MapQuery) -> Result<Value> {
        self.outside_begin_end()?;
        let (map, dimensions) = (&self.evaluators.maps[target as usize], target.dimensions());
        Ok(match query {
            MapQuery::Coefficients => Value::numbers(
                map.points.iter().flat_map(|point| point.to_array().into_iter().take(target.components())),
            ),
            MapQuery::Order => Value::numbers(map.orders[..dimensions].iter().map(|&order| order as f64)),
            MapQuery::Domain => Value::numbers(map.domains[..dimensions].iter().flatten().copied()),
        })
    }

    /// `glMapGrid1`
    pub fn map_grid1(&mut self, u: GridAxis) -> Result {
        command!(self.map_grid1(u));
        self.evaluators.grids.curve = u.checked()?;
        Ok(())
    }

    /// `glMapGrid2`
    pub fn map_grid2(&mut self, u: GridAxis, v: GridAxis) -> Result {
        command!(self.map_grid2(u, v));
        self.evaluators.grids.patch = [u.checked()?, v.checked()?];
        Ok(())
    }

    /// Makes a vertex from the enabled maps of 1 or 2 dimensions, and leaves the current values as they were.
    fn evaluate(&mut self, dimensions: usize, at: [f32; 2]) -> Result {
        use MapTarget as T;

        let first = (dimensions - 1) * KINDS;
        let enabled = self.state.enables.run(Capability::Map1Color4, 2 * KINDS) >> first;
        // Of several maps for one attribute, the one with the most components counts.
        let sample = |targets: &[T]| {
            let &target = targets.iter().rfind(|&&target| enabled >> target as u32 & 1 != 0)?;
            let [value, by_u, by_v] = self.evaluators.maps[first + target as usize].evaluate(at);
            Some([if target.components() < 4 { value.with_w(1.0) } else { value }, by_u, by_v])
        };
        let position = sample(&[T::Map1Vertex3, T::Map1Vertex4]);
        #[cfg(feature = "period")]
        let position = self.attribute_map(dimensions, 0, at).or(position);
        let Some(position) = position else { return Ok(()) };
        let value = |targets: &[T]| sample(targets).map(|[value, ..]| value);
        let normal = if dimensions == 2 && self.state.enables.has(Capability::AutoNormal) {
            Some(surface_normal(position).normalize_or_zero().extend(1.0))
        } else {
            value(&[T::Map1Normal])
        };
        let tex_coords = [T::Map1TextureCoord1, T::Map1TextureCoord2, T::Map1TextureCoord3, T::Map1TextureCoord4];
        let generated = [
            (Attribute::COLOR, value(&[T::Map1Color4])),
            (Attribute::INDEX, value(&[T::Map1Index])),
            (Attribute::NORMAL, normal),
            (Attribute::tex_coord(0)?, value(&tex_coords)),
        ];

        let mut saved = ArrayVec::<_, 4>::new();
        for (attribute, value) in generated {
            if let Some(value) = value {
                saved.push((attribute, self.immediate.current[attribute.slot()]));
                self.attribute(attribute, value.into());
            }
        }
        match self.state.enables.has(Capability::VertexProgram) {
            #[cfg(feature = "period")]
            true => self.program_vertex(dimensions, at, position)?,
            _ => self.attribute(Attribute::POSITION, position[0].into()),
        }
        for (attribute, value) in saved {
            self.attribute(attribute, value);
        }
        Ok(())
    }

    /// `glEvalCoord1`
    pub fn eval_coord1(&mut self, u: f32) -> Result {
        command!(anywhere self.eval_coord1(u));
        self.evaluate(1, [u, 0.0])
    }

    /// `glEvalCoord2`
    pub fn eval_coord2(&mut self, u: f32, v: f32) -> Result {
        command!(anywhere self.eval_coord2(u, v));
        self.evaluate(2, [u, v])
    }

    /// `glEvalPoint1`
    pub fn eval_point1(&mut self, i: i32) -> Result {
        command!(anywhere self.eval_point1(i));
        self.evaluate(1, [self.evaluators.grids.curve.at(i), 0.0])
    }

    /// `glEvalPoint2`
    pub fn eval_point2(&mut self, i: i32, j: i32) -> Result {
        command!(anywhere self.eval_point2(i, j));
        let [u, v] = self.evaluators.grids.patch;
        self.evaluate(2, [u.at(i), v.at(j)])
    }

    /// `glEvalMesh1`, from the first to the last of `steps`. A curve cannot be filled.
    pub fn eval_mesh1(&mut self, mode: PolygonMode, steps: [i32; 2]) -> Result {
        command!(self.eval_mesh1(mode, steps));
        check_mesh_size(&[steps])?;
        self.begin(match mode {
            PolygonMode::Point => Primitive::Points,
            PolygonMode::Line => Primitive::LineStrip,
            PolygonMode::Fill => return Err(invalid_enum!("{mode} is not a mode of a one-dimensional mesh")),
        })?;
        (steps[0]..=steps[1]).try_for_each(|i| self.eval_point1(i))?;
        self.end()
    }

    /// `glEvalMesh2`, from the first to the last step in each direction.
    pub fn eval_mesh2(&mut self, mode: PolygonMode, u_steps: [i32; 2], v_steps: [i32; 2]) -> Result {
        command!(self.eval_mesh2(mode, u_steps, v_steps));
        check_mesh_size(&[u_steps, v_steps])?;
        let ([i1, i2], [j1, j2]) = (u_steps, v_steps);
        let row = |j| (i1..=i2).map(move |i| (i, j));
        match mode {
            PolygonMode::Point => self.grid_primitive(Primitive::Points, (j1..=j2).flat_map(row)),
            PolygonMode::Line => {
                (j1..=j2).try_for_each(|j| self.grid_primitive(Primitive::LineStrip, row(j)))?;
                (i1..=i2).try_for_each(|i| self.grid_primitive(Primitive::LineStrip, (j1..=j2).map(|j| (i, j))))
            }
            PolygonMode::Fill => (j1..j2).try_for_each(|j| {
                self.grid_primitive(Primitive::QuadStrip, (i1..=i2).flat_map(|i| [(i, j), (i, j + 1)]))
            }),
        }
    }

    fn grid_primitive(&mut self, primitive: Primitive, mut points: impl Iterator<Item = (i32, i32)>) -> Result {
        self.begin(primitive)?;
        points.try_for_each(|(i, j)| self.eval_point2(i, j))?;
        self.end()
    }

    /// `glRect`
    pub fn rect(&mut self, x1: f32, y1: f32, x2: f32, y2: f32) -> Result {
        // A list takes the corners as vertices, which it can merge with their neighbours, unless they would join
        // another primitive.
        if self.lists.is_in_primitive() || self.immediate.is_open() {
            command!(self.rect(x1, y1, x2, y2));
        }
        self.begin(Primitive::Polygon)?;
        for [x, y] in [[x1, y1], [x2, y1], [x2, y2], [x1, y2]] {
            self.attribute(Attribute::POSITION, [x, y, 0.0, 1.0]);
        }
        self.end()
    }
}
