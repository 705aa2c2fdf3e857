//! What follows from a key: which attributes are read, which varyings pass between the stages, and what an object holds.

use relicgl_compiler::Interface;
use relicgl_compiler::slot::{Mask, attribute, result, varying};

use super::{Clipping, Figure, FixedVertex, FragmentStage, ImageKey, ImageRole, ShaderKey, VertexStage};

pub(super) const fn bit(slot: usize) -> Mask {
    1 << slot
}

pub(super) const TEX_COORDS: Mask = 0xff << varying::TEX_COORD;
pub(super) const COLORS: Mask = bit(varying::COLOR) | bit(varying::SECONDARY_COLOR);
pub(super) const BACK_COLORS: Mask = bit(varying::BACK_COLOR) | bit(varying::BACK_SECONDARY_COLOR);

impl ShaderKey {
    pub fn vertex_program(&self) -> Option<&Interface> {
        if let VertexStage::Program(program) = &self.vertex { Some(program.interface()) } else { None }
    }

    pub fn fragment_program(&self) -> Option<&Interface> {
        if let FragmentStage::Program(program) = &self.fragment { Some(program.interface()) } else { None }
    }

    /// The varying slots that the vertex stage hands on.
    pub fn varyings(&self) -> Mask {
        let mut read = match &self.fragment {
            FragmentStage::Fixed(fixed) => fixed.inputs(),
            FragmentStage::Program(program) => program.interface().inputs,
        };
        read &= !(bit(varying::POSITION) | bit(varying::POINT_COORD) | bit(varying::FRONT_FACING));
        if self.raster.sprite.is_some_and(|sprite| sprite.r.is_none()) {
            read &= !self.replaced_by_sprite();
        }
        if matches!(self.image, Some(ImageKey { role: ImageRole::Color(..), .. })) {
            read &= !bit(varying::COLOR);
        }
        if self.raster.two_sided {
            read |= (read & COLORS) << (varying::BACK_COLOR - varying::COLOR);
        }
        read
    }

    /// Those that have the provoking vertex's value, by their qualifiers or by the shade model.
    pub fn flat_varyings(&self) -> Mask {
        let (flat, interpolated) = self.fragment_program().map_or((0, 0), |it| (it.flat, it.smooth | it.noperspective));
        let flat = flat | if self.raster.flat { COLORS & !interpolated } else { 0 };
        flat | (flat & COLORS) << (varying::BACK_COLOR - varying::COLOR)
    }

    pub(super) fn replaced_by_sprite(&self) -> Mask {
        self.raster.sprite.map_or(0, |sprite| Mask::from(sprite.replaced) << varying::TEX_COORD)
    }

    /// Whether fragments need to know where they lie in their point, line or image.
    pub(super) fn has_place(&self) -> bool {
        let raster = &self.raster;
        self.image.is_some()
            || raster.figure == Figure::Points && !raster.native
            || raster.smooth
            || raster.line_stipple
    }

    /// A geometry stage takes the vertex stage's place in the key of its own job, and of the draws of what it emits.
    #[inline]
    pub fn geometry(&self) -> Option<relicgl_compiler::Geometry> {
        self.vertex_program().filter(|_| cfg!(feature = "gl3"))?.geometry
    }

    pub(super) fn reads_ids(&self) -> bool {
        self.raster.numbering.is_some() || self.vertex_program().is_some_and(|it| it.vertex_id || it.instance_id)
    }

    /// The attribute slots that the vertex stage reads.
    pub fn inputs(&self) -> Mask {
        let varyings = self.varyings();
        let passed_on = |from: usize, to: usize| if varyings & bit(to) == 0 { 0 } else { bit(from) };
        bit(attribute::POSITION)
            | (Mask::from(self.reads_ids()) << attribute::IDS)
            | match &self.vertex {
                VertexStage::Program(_) if self.geometry().is_some() => 0,
                VertexStage::Program(program) => program.interface().inputs,
                VertexStage::Fixed(fixed) => fixed.inputs(varyings, self.color_index),
                VertexStage::Window => {
                    varyings & TEX_COORDS
                        | passed_on(attribute::COLOR, varying::COLOR)
                        | passed_on(attribute::SECONDARY_COLOR, varying::SECONDARY_COLOR)
                        | passed_on(attribute::FOG_COORD, varying::FOG_COORD)
                        | if self.image.is_some() { bit(attribute::IMAGE_COORD) } else { 0 }
                }
            }
    }

    /// Whether a vertex's clip position is its own times the first matrix of its object.
    #[inline]
    pub fn has_fixed_positions(&self) -> bool {
        matches!(self.vertex, VertexStage::Fixed(FixedVertex { blending: None, .. }))
    }

    pub(super) fn needs_eye(&self) -> bool {
        self.raster.clip_planes > 0
            || matches!(&self.vertex, VertexStage::Fixed(fixed) if fixed.needs_eye(self.varyings()))
    }

    /// How much an object holds of these `vec4`s, which come ahead of the programs' parameters: the
    /// modelview-projection matrix (4), the modelview matrix (4), the normal matrix (3), the front and the back
    /// material (5 each). Where vertices are blended there follow the projection matrix (4), and a modelview and a
    /// normal matrix for each unit (7).
    pub fn fixed_object_size(&self) -> usize {
        match &self.vertex {
            VertexStage::Window => 0,
            VertexStage::Fixed(FixedVertex { blending: Some(blending), .. }) => 25 + 7 * blending.units(),
            VertexStage::Fixed(fixed) if fixed.lighting.is_some() => 16 + 5 * usize::from(self.raster.two_sided),
            VertexStage::Fixed(fixed) if fixed.needs_normal() => 11,
            _ if self.needs_eye() => 8,
            _ => 4,
        }
    }

    pub(super) fn first_fragment_parameter(&self) -> usize {
        self.fixed_object_size() + self.vertex_program().map_or(0, |stage| stage.parameters.len())
    }

    /// The size of an object in `vec4`s.
    pub fn object_size(&self) -> usize {
        self.first_fragment_parameter() + self.fragment_program().map_or(0, |stage| stage.parameters.len())
    }

    pub fn fragments_read_object(&self) -> bool {
        self.fragment_program().is_some_and(|stage| !stage.parameters.is_empty())
    }

    /// Whether the fragment stage reads the table too, if a streamed draw's vertex stage does.
    pub fn table_use(&self, many_objects: bool) -> Option<bool> {
        (many_objects || self.raster.is_expanded()).then(|| many_objects && self.fragments_read_object())
    }

    /// Whether what comes before and after the fragment stage can discard a fragment.
    pub(super) fn epilogue_discards(&self) -> bool {
        let raster = &self.raster;
        let clips = raster.clip_planes > 0 && raster.clipping != Clipping::Device || self.clips_to_viewport();
        clips || raster.line_stipple || raster.polygon_stipple || raster.smooth || self.epilogue.alpha_test.is_some()
    }

    pub(super) fn clips_to_viewport(&self) -> bool {
        self.raster.overhangs && self.raster.figure == Figure::Lines
    }

    pub fn discards(&self) -> bool {
        self.epilogue_discards()
            || self.image.is_some_and(|image| matches!(image.role, ImageRole::Bitmap | ImageRole::StencilBit))
            || self.fragment_program().is_some_and(|stage| stage.discards)
    }

    pub fn writes_depth(&self) -> bool {
        (self.replaces_depth() || self.epilogue.adds_bias) && !self.epilogue.ignores_depth
    }

    pub(super) fn replaces_depth(&self) -> bool {
        let draws_depths = self.image.is_some_and(|image| image.role == ImageRole::Depth);
        let computes_depth = self.fragment_program().is_some_and(|stage| stage.outputs & bit(result::DEPTH) != 0);
        draws_depths || computes_depth
    }

    pub fn vertex_samplers(&self) -> usize {
        self.vertex_program().map_or(0, |stage| stage.samplers.len())
    }
}
