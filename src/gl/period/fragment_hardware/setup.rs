//! All the state that decides the code of the fragment hardware, and none that does not.

use std::sync::Arc;
use std::sync::atomic::Ordering;

use arrayvec::ArrayVec;
use relicgl_compiler::graph::{Graph, UNBOUNDED, UNIT, Vector};
use relicgl_compiler::slot::varying;
use relicgl_compiler::{Dimension, Parameter, Stage, StateVar};

use super::ati_shader::Definition;
use super::combiners::Wiring;
use super::environment::{self, Function};
use super::texel_code::{self, Lookups};
use super::texture_shader::Operation;
use crate::gl::Context;
use crate::gl::state::TEXTURE_UNITS;
use crate::gl::state::enable::Capability;
use crate::gpu::Channels;
use crate::pixel::TexelKind;
use crate::shader::Fog;

/// What the code must know of a complete texture.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct Texture {
    pub dimension: Dimension,
    pub channels: Channels,
    pub kind: TexelKind,
    pub is_float: bool,
    pub is_depth: bool,
    pub compares: bool,
}

pub(super) type Textures = [Option<Texture>; TEXTURE_UNITS];

/// How coordinates become texels.
#[derive(Clone, PartialEq, Eq, Hash)]
pub(super) enum Fetching {
    /// With the unit whose coordinates each bump map moves.
    Conventional([Option<u8>; TEXTURE_UNITS]),
    /// Those that are inconsistent do nothing.
    Shaders([Operation; TEXTURE_UNITS]),
}

/// How texels become a colour.
#[derive(Clone, PartialEq, Eq, Hash)]
enum Coloring {
    Environment { fetching: Fetching, functions: ArrayVec<Function, TEXTURE_UNITS>, sums_colors: bool },
    Combiners { fetching: Fetching, wiring: Wiring, has_stage_constants: bool },
    AtiShader(Arc<Definition>),
}

#[derive(Clone, PartialEq, Eq, Hash)]
pub(super) struct Setup {
    textures: Textures,
    coloring: Coloring,
    /// And whether its distance keeps its sign.
    fog: Option<(Fog, bool)>,
}

impl Context {
    pub(super) fn hardware_texture(&mut self, unit: usize, dimension: Option<Dimension>) -> Option<Texture> {
        let dimension = dimension?;
        let bound = self.bound_texture(unit, dimension)?;
        let may_be_signed = self.shared.period.has_signed_textures.load(Ordering::Relaxed);
        let kind = if may_be_signed { self.texel_kind(unit, dimension) } else { TexelKind::Unsigned };
        let (format, compares) = (bound.image.description().format, bound.compare.is_some());
        let is_float = format.is_float() && kind == TexelKind::Unsigned;
        Some(Texture { dimension, channels: bound.channels, kind, is_float, is_depth: format.is_depth(), compares })
    }

    /// The texture that each unit has enabled.
    fn enabled_textures(&mut self) -> Textures {
        std::array::from_fn(|unit| self.hardware_texture(unit, self.state.enables.texture(unit)))
    }

    /// `None` where the ordinary fixed function gives the same. ATI's shader comes before NVIDIA's hardware.
    pub(super) fn fragment_setup(&mut self) -> Option<Setup> {
        let enables = self.state.enables;
        let fog = self.fog_function().map(|fog| (fog, self.has_signed_fog()));
        if let Some(shader) = enables.has(Capability::FragmentShaderAti).then(|| self.ati_shader()).flatten() {
            return Some(Setup { textures: self.enabled_textures(), coloring: Coloring::AtiShader(shader), fog });
        }
        let (textures, fetching) = if enables.has(Capability::TextureShader) {
            let (textures, operations) = self.consistent_shaders();
            (textures, Fetching::Shaders(operations))
        } else {
            let textures = self.enabled_textures();
            (textures, Fetching::Conventional(std::array::from_fn(|unit| textures[unit].and(self.bump_target(unit)))))
        };
        if enables.has(Capability::RegisterCombiners) {
            let (wiring, has_stage_constants) =
                (self.hardware().combiners.wiring.in_use(), enables.has(Capability::PerStageConstants));
            return Some(Setup {
                textures,
                coloring: Coloring::Combiners { fetching, wiring, has_stage_constants },
                fog,
            });
        }
        let environments = &self.state.tex_env[..TEXTURE_UNITS];
        let is_ordinary = |(texture, environment): (&Option<Texture>, &crate::gl::state::tex_env::TexEnv)| {
            texture.is_none_or(|texture| texture.kind == TexelKind::Unsigned && !environment.is_of_period)
        };
        if matches!(fetching, Fetching::Conventional(_)) && textures.iter().zip(environments).all(is_ordinary) {
            return None;
        }
        let functions = environments.iter().map(Function::of).collect();
        let coloring = Coloring::Environment { fetching, functions, sums_colors: self.sums_colors() };
        Some(Setup { textures, coloring, fog })
    }
}

impl Setup {
    pub fn compile(&self) -> Stage {
        let graph = &Graph::default();
        let fog = graph.parameter(Parameter::State(StateVar::FogColor), UNIT).with_alpha(self.fog_factor(graph));
        let (color, depth) = match &self.coloring {
            Coloring::Combiners { fetching, wiring, has_stage_constants } => {
                let Lookups { texels, depth } = texel_code::look_up(graph, fetching, &self.textures);
                let registers = texels.map(|texel| texel.map_or(graph.splat(0.0), |texel| texel.register));
                return graph.finish(wiring.color(graph, registers, fog, *has_stage_constants), depth);
            }
            Coloring::Environment { fetching, functions, sums_colors } => {
                let Lookups { texels, depth } = texel_code::look_up(graph, fetching, &self.textures);
                let color = environment::color(graph, functions, &texels, matches!(fetching, Fetching::Shaders(_)));
                let secondary = if *sums_colors { graph.varying(varying::SECONDARY_COLOR) } else { graph.splat(0.0) };
                ((color + secondary).with_alpha(color), depth)
            }
            Coloring::AtiShader(shader) => (shader.color(graph, &self.textures), None),
        };
        let color = color.clamp(0.0, 1.0);
        graph.finish(fog.component(3).blends(color, fog).with_alpha(color), depth)
    }

    fn fog_factor<'g>(&self, graph: &'g Graph) -> Vector<'g> {
        let Some((function, is_signed)) = self.fog else { return graph.splat(1.0) };
        let parameters = graph.parameter(Parameter::State(StateVar::FogParameters), UNBOUNDED);
        let [density, end, scale] = [0, 2, 3].map(|index| parameters.component(index));
        let distance = graph.varying(varying::FOG_COORD).component(0);
        let distance = if is_signed { distance } else { distance.abs() };
        let thickness = density * distance;
        match function {
            Fog::Linear => (end - distance) * scale,
            Fog::Exp => (-thickness).exp(),
            Fog::Exp2 => (-thickness * thickness).exp(),
        }
        .clamp(0.0, 1.0)
    }
}
