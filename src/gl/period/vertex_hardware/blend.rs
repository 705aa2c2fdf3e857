//! `GL_ARB_vertex_blend` and `GL_EXT_vertex_weighting`, which share their matrices, their weights and their array.

use std::sync::atomic::Ordering;

use glam::{Mat3, Mat4, Vec4};
use relicgl_compiler::slot::attribute as slot;
use relicgl_compiler::state::VERTEX_UNITS;

use crate::gl::array::{ClientArray, DataType, Pointer};
use crate::gl::immediate::Attribute;
use crate::gl::state::enable::Capability;
use crate::gl::state::matrix::{normal_matrix, rescale_factor};
use crate::gl::{Context, Result, state};
use crate::shader::Blending;

pub(in crate::gl) const UNITS: usize = VERTEX_UNITS as usize;

/// `GL_ACTIVE_VERTEX_UNITS_ARB`
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct ActiveUnits(pub u8);

impl Default for ActiveUnits {
    fn default() -> Self {
        Self(1)
    }
}

/// All weights, from the first few. The next makes the sum 1 if it is to be, and the rest are 0.
pub(in crate::gl) fn completed(given: &[f32], sums_to_one: bool) -> [f32; UNITS] {
    let next = if sums_to_one { 1.0 - given.iter().sum::<f32>() } else { 0.0 };
    std::array::from_fn(|unit| given.get(unit).copied().unwrap_or(if unit == given.len() { next } else { 0.0 }))
}

impl state::State {
    /// How fixed function blends vertices, if it does. ARB's way comes before EXT's.
    #[inline]
    pub fn blending(&self) -> Option<Blending> {
        match self.enables.has(Capability::VertexBlend) {
            true => Some(Blending::Units(self.period.active_units.0)),
            false => self.enables.has(Capability::VertexWeighting).then_some(Blending::Pair),
        }
    }

    /// A vertex unit's modelview matrix, and what that does to normals.
    pub fn vertex_unit(&self, unit: usize) -> (Mat4, Mat3) {
        let matrix = self.matrices.vertex_unit(unit).top;
        let normals = normal_matrix(&matrix);
        (matrix, if self.enables.has(Capability::RescaleNormal) { normals * rescale_factor(&normals) } else { normals })
    }

    /// The matrices that a vertex with this weight attribute is transformed by.
    pub fn blended(&self, blending: Blending, weights: [f32; 4]) -> (Mat4, Mat3) {
        let is_pair = blending == Blending::Pair;
        let weights = if is_pair { completed(&weights[..1], true) } else { weights };
        let units = (0..blending.units()).map(|unit| (self.vertex_unit(unit), weights[unit]));
        units.enumerate().fold((Mat4::ZERO, Mat3::ZERO), |sum, (unit, ((matrix, normals), weight))| {
            // A pair takes w from its first matrix alone.
            let of_w = if is_pair { f32::from(unit == 0) } else { weight };
            (sum.0 + Mat4::from_diagonal(Vec4::splat(weight).with_w(of_w)) * matrix, sum.1 + normals * weight)
        })
    }
}

impl Context {
    /// `glVertexBlendARB`: how many modelview matrices are blended, from 1 to 4.
    pub fn vertex_blend_arb(&mut self, count: u32) -> Result {
        command!(self.vertex_blend_arb(count));
        if !(1..=UNITS).contains(&(count as usize)) {
            return Err(invalid_value!("1 to {UNITS} vertex units can be active, not {count}"));
        }
        self.set(|state| &mut state.period.active_units, ActiveUnits(count as u8))
    }

    fn check_weight_count(&self, count: usize) -> Result {
        match UNITS - usize::from(self.state.enables.has(Capability::WeightSumUnity)) {
            most if count > most => Err(invalid_value!("{most} weights can be given, not {count}")),
            _ => Ok(()),
        }
    }

    /// `glWeight*vARB`
    pub fn weights_arb(&mut self, weights: &[f32]) -> Result {
        command!(anywhere self.weights_arb(&weights));
        self.check_weight_count(weights.len())?;
        let weights = completed(weights, self.state.enables.has(Capability::WeightSumUnity));
        self.attribute(Attribute::from_slot(slot::WEIGHT), weights);
        Ok(())
    }

    /// `glVertexWeightfEXT`: the share of the first modelview matrix. The second has the rest.
    pub fn vertex_weight_ext(&mut self, weight: f32) {
        self.attribute(Attribute::from_slot(slot::WEIGHT), [weight, 0.0, 0.0, 1.0]);
    }

    /// `glWeightPointerARB`
    pub fn weight_pointer_arb(&mut self, size: u32, ty: DataType, stride: u32, pointer: Pointer) -> Result {
        self.outside_begin_end()?;
        self.check_weight_count(size as usize)?;
        self.conventional_pointer(ClientArray::Weight, size, ty, stride, pointer)?;
        *self.arrays.bound.weight_completion() = Some(false);
        self.shared.period.reroutes_arrays.store(true, Ordering::Relaxed);
        Ok(())
    }

    /// `glVertexWeightPointerEXT`, for one float a vertex.
    pub fn vertex_weight_pointer_ext(&mut self, size: u32, ty: DataType, stride: u32, pointer: Pointer) -> Result {
        self.outside_begin_end()?;
        match (size, ty) {
            (1, DataType::Float) => self.conventional_pointer(ClientArray::Weight, size, ty, stride, pointer),
            (1, _) => Err(invalid_enum!("a vertex weight cannot be of type {ty}")),
            _ => Err(invalid_value!("a vertex has one weight, not {size}")),
        }
    }
}
