//! Objects: the matrices, materials and program parameters of a draw, laid out as [`crate::shader`] reads them.

use glam::{Mat4, Vec4};

use crate::gl::program::ActiveStages;
use crate::gl::state::enable::Capability;
use crate::gl::state::lighting::Material;
use crate::gl::{Context, Dirty};

/// The materials of the vertices up to one, where `glMaterial` was called between `glBegin` and `glEnd`.
#[derive(Clone, Copy)]
pub(in crate::gl) struct MaterialSpan {
    /// The first vertex that does not have them.
    pub end: u32,
    pub materials: [Material; 2],
}

impl MaterialSpan {
    /// The materials of a vertex, unless it comes after all the spans.
    pub fn find(spans: &[Self], vertex: u32) -> Option<&[Material; 2]> {
        spans.get(spans.partition_point(|span| span.end <= vertex)).map(|span| &span.materials)
    }
}

/// The object that was made last.
#[derive(Default)]
pub(super) struct Object {
    values: Vec<[u32; 4]>,
    /// Room for the next one.
    spare: Vec<[u32; 4]>,
    /// See [`crate::shader::ShaderKey::fixed_object_size`].
    fixed_size: usize,
    /// Its place in the recorder's table, and the epoch of that.
    place: Option<(u32, u64)>,
}

impl Object {
    /// The modelview-projection matrix, unless the object is a rectangle's.
    #[inline]
    pub fn transform(&self) -> Mat4 {
        Mat4::from_cols_slice(bytemuck::cast_slice(&self.values[..4]))
    }
}

impl Context {
    /// The place of the object for the present state.
    #[inline]
    pub(super) fn current_object(&mut self, fixed_size: usize) -> u32 {
        match self.cache.object.place {
            Some((place, epoch))
                if !self.dirty.contains(Dirty::OBJECT)
                    && epoch == self.recorder.epoch()
                    && fixed_size == self.cache.object.fixed_size =>
            {
                place
            }
            _ => {
                self.dirty.set(Dirty::OBJECT, self.parameters_follow_color(&self.cache.stages));
                self.make_object(fixed_size)
            }
        }
    }

    /// The place of an object for the present state, but for these materials.
    pub(super) fn object_with(&mut self, fixed_size: usize, materials: &[Material; 2]) -> u32 {
        self.touch(Dirty::OBJECT);
        let current = std::mem::replace(&mut self.state.lighting.materials, *materials);
        let place = self.make_object(fixed_size);
        self.state.lighting.materials = current;
        place
    }

    /// The place of an object for a stage that runs as a job.
    pub(super) fn object_for(&mut self, stages: &ActiveStages, fixed_size: usize) -> u32 {
        let mut values = std::mem::take(&mut self.cache.object.spare);
        values.clear();
        self.append_fixed(&mut values, fixed_size, &self.state.lighting.materials);
        self.append_parameters(stages, &mut values);
        let place = self.recorder.add_object(&values);
        self.cache.object.spare = values;
        place
    }

    fn make_object(&mut self, fixed_size: usize) -> u32 {
        let mut values = std::mem::take(&mut self.cache.object.spare);
        values.clear();
        self.append_fixed(&mut values, fixed_size, &self.state.lighting.materials);
        match &self.cache.stages {
            ActiveStages { vertex: None, fragment: None, .. } => {}
            // Rectangles skip the vertex stage.
            stages if fixed_size == 0 => {
                self.append_parameters(&ActiveStages { vertex: None, ..stages.clone() }, &mut values)
            }
            stages => self.append_parameters(stages, &mut values),
        }

        let (object, epoch) = (&mut self.cache.object, self.recorder.epoch());
        let unchanged = object.place.filter(|&(_, added)| added == epoch && values == object.values);
        let place = unchanged.map_or_else(|| self.recorder.add_object(&values), |(place, _)| place);
        object.spare = std::mem::replace(&mut object.values, values);
        object.fixed_size = fixed_size;
        object.place = Some((place, epoch));
        place
    }

    fn append_fixed(&self, values: &mut Vec<[u32; 4]>, size: usize, materials: &[Material; 2]) {
        let matrices = &self.state.matrices;
        let mut append = |vectors: &[Vec4]| values.extend_from_slice(bytemuck::cast_slice(vectors));
        let columns = |matrix: Mat4| [matrix.x_axis, matrix.y_axis, matrix.z_axis, matrix.w_axis];
        if size >= 4 {
            append(&columns(matrices.projection.top * matrices.modelview.top));
        }
        if size >= 8 {
            append(&columns(matrices.modelview.top));
        }
        if size >= 11 {
            let scale = if self.state.enables.has(Capability::RescaleNormal) { matrices.rescale_factor() } else { 1.0 };
            append(&columns(Mat4::from_mat3(matrices.normal_matrix() * scale))[..3]);
        }
        for material in materials.iter().take(size.saturating_sub(11) / 5) {
            let [ambient, diffuse, specular] = material.color_indexes;
            let scalars = Vec4::new(material.shininess, ambient, diffuse, specular);
            append(&[material.ambient, material.diffuse, material.specular, material.emission, scalars]);
        }
        #[cfg(feature = "period")]
        if size > 25 {
            append(&columns(matrices.projection.top));
            for (matrix, normals) in (0..(size - 25) / 7).map(|unit| self.state.vertex_unit(unit)) {
                append(&columns(matrix));
                append(&columns(Mat4::from_mat3(normals))[..3]);
            }
        }
    }
}
