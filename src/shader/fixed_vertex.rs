//! The key of fixed-function vertex processing, and the calls into `fixed_vertex.wgsl` that it stands for.

use arrayvec::ArrayVec;
use relicgl_compiler::slot::{Mask, attribute, varying};

use super::interface::{TEX_COORDS, bit};
use super::source::emit;
use super::{ShaderKey, Source, slots};
use crate::shader::text::wgsl;

#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct FixedVertex {
    pub lighting: Option<Lighting>,
    pub normalize: bool,
    pub fog_distance: FogDistance,
    pub blending: Option<Blending>,
    pub attenuated_points: bool,
    /// A point has its size where other vertices have a colour index.
    pub sized_points: bool,
    /// The texture coordinates that are generated or transformed. Others are passed on as they come.
    pub coordinates: ArrayVec<TexCoord, 8>,
}

/// What a vertex's fog coordinate is. All but the last are taken from its eye position.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(not(feature = "period"), allow(dead_code))]
pub(crate) enum FogDistance {
    #[default]
    Absolute,
    Signed,
    Radial,
    Coordinate,
}

/// How the modelview matrices of several vertex units are weighted.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(not(feature = "period"), allow(dead_code))]
pub(crate) enum Blending {
    /// So many, each with a weight.
    Units(u8),
    /// Two, with one weight.
    Pair,
}

impl Blending {
    pub fn units(self) -> usize {
        match self {
            Self::Units(count) => count.into(),
            Self::Pair => 2,
        }
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct Lighting {
    /// Enabled lights are numbered from 0, here and in the environment.
    pub count: u8,
    pub positional: u8,
    pub spot: u8,
    pub local_viewer: bool,
    pub separate_specular: bool,
    /// For the front and the back, the parts that follow the vertex's colour: from bit 0, ambient, diffuse, specular
    /// and emission.
    pub tracked: [u8; 2],
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct TexCoord {
    pub unit: u8,
    pub generation: [Option<Generation>; 4],
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Generation {
    ObjectLinear,
    EyeLinear,
    SphereMap,
    ReflectionMap,
    NormalMap,
}

impl Generation {
    fn function(self) -> &'static str {
        match self {
            Self::ObjectLinear => "object_linear",
            Self::EyeLinear => "eye_linear",
            Self::SphereMap => "sphere_map",
            Self::ReflectionMap => "reflection_map",
            Self::NormalMap => "normal_map",
        }
    }
}

impl FixedVertex {
    fn generates(&self, modes: &[Generation]) -> bool {
        self.coordinates.iter().flat_map(|coord| coord.generation).flatten().any(|mode| modes.contains(&mode))
    }

    pub fn needs_normal(&self) -> bool {
        self.lighting.is_some()
            || self.generates(&[Generation::SphereMap, Generation::ReflectionMap, Generation::NormalMap])
    }

    pub(super) fn needs_eye(&self, varyings: Mask) -> bool {
        self.lighting.is_some_and(|lighting| lighting.positional != 0 || lighting.local_viewer)
            || self.attenuated_points
            || (varyings & bit(varying::FOG_COORD) != 0 && self.fog_distance != FogDistance::Coordinate)
            || self.generates(&[Generation::EyeLinear, Generation::SphereMap, Generation::ReflectionMap])
    }

    /// The attributes, beside the position, that it takes to make these varyings.
    pub(super) fn inputs(&self, varyings: Mask, color_index: bool) -> Mask {
        let wants = |slot| varyings & bit(slot) != 0;
        let unlit = self.lighting.is_none();
        let tracks_color = self.lighting.is_some_and(|lighting| lighting.tracked != [0; 2]);
        let reads = [
            (attribute::NORMAL, self.needs_normal()),
            (attribute::COLOR, !color_index && (tracks_color || unlit && wants(varying::COLOR))),
            (attribute::INDEX, color_index && unlit || self.sized_points),
            (attribute::SECONDARY_COLOR, unlit && wants(varying::SECONDARY_COLOR)),
            (attribute::FOG_COORD, self.fog_distance == FogDistance::Coordinate && wants(varying::FOG_COORD)),
            (attribute::WEIGHT, self.blending.is_some()),
        ];
        reads.into_iter().filter(|&(_, read)| read).fold(varyings & TEX_COORDS, |mask, (slot, _)| mask | bit(slot))
    }
}

impl Source {
    /// Writes `run_stage` for fixed function.
    pub(super) fn fixed_vertex(&mut self, key: &ShaderKey, fixed: &FixedVertex) {
        let lighting = fixed.lighting.unwrap_or_default();
        self.flags(&[
            ("NEEDS_EYE", key.needs_eye()),
            ("NEEDS_NORMAL", fixed.needs_normal()),
            ("NORMALIZE", fixed.normalize),
            ("ATTENUATED_POINTS", fixed.attenuated_points),
            ("SIZED_POINTS", fixed.sized_points),
            ("LOCAL_VIEWER", lighting.local_viewer),
            ("SEPARATE_SPECULAR", lighting.separate_specular),
        ]);
        self.numbers(&[("FRONT_TRACKED", lighting.tracked[0].into()), ("BACK_TRACKED", lighting.tracked[1].into())]);
        self.include(wgsl!("fixed_vertex.wgsl"));

        if let Some(blending) = fixed.blending {
            self.flags(&[("BLENDS_PAIR", blending == Blending::Pair)]);
            self.numbers(&[("VERTEX_UNITS", blending.units())]);
            self.include(wgsl!("blend.wgsl"));
        }

        let transform = if fixed.blending.is_some() { "blend" } else { "transform" };
        // Taken at each vertex, as on Mesa: floors that reach behind the eye then have the haze that programs expect.
        let fog_distance = match fixed.fog_distance {
            FogDistance::Absolute => "abs(eye.z)",
            FogDistance::Signed => "eye.z",
            FogDistance::Radial => "length(eye.xyz)",
            FogDistance::Coordinate => "attributes[IN_FOG_COORD].x",
        };
        emit!(self, "fn run_stage() {{\n{transform}();\npass_on({fog_distance});");
        if fixed.lighting.is_some() {
            emit!(self, "begin_lighting();");
            for light in 0..lighting.count {
                let [positional, spot] = [lighting.positional, lighting.spot].map(|lights| lights >> light & 1 != 0);
                emit!(self, "add_light(environment.lights[{light}], {positional}, {spot});");
            }
            emit!(self, "end_lighting();");
        }
        slots(key.varyings() & TEX_COORDS).for_each(|slot| emit!(self, "varyings[{slot}] = attributes[{slot}];"));
        for (index, coord) in fixed.coordinates.iter().enumerate() {
            let register = format!("varyings[{}]", varying::TEX_COORD + usize::from(coord.unit));
            let values = format!("environment.coordinates[{index}]");
            for (axis, mode) in coord.generation.iter().enumerate() {
                if let Some(mode) = mode {
                    emit!(self, "{register}[{axis}] = {}({values}.planes)[{axis}];", mode.function());
                }
            }
            emit!(self, "{register} = {values}.matrix * {register};");
        }
        emit!(self, "}}");
    }
}
