//! From coordinates to each unit's texel: by conventional texturing with bump maps, or by texture shaders.

use relicgl_compiler::graph::{Graph, UNBOUNDED, UNIT, Vector};
use relicgl_compiler::slot::varying;
use relicgl_compiler::{Dimension, Parameter, Sampler, SamplerSource, StateVar};

use super::Constant;
use super::combiners::CombinerMapping;
use super::consistency::result_kind;
use super::setup::{Fetching, Texture, Textures};
use super::texture_shader::{CullMode, Operation, ShaderOperation};
use crate::gl::state::TEXTURE_UNITS;
use crate::gpu::Channels;
use crate::pixel::TexelKind;

const Y: [bool; 4] = [false, true, false, false];
const Z: [bool; 4] = [false, false, true, false];

/// What a unit gives to the colouring of a fragment.
#[derive(Clone, Copy)]
pub(super) struct Texel<'g> {
    /// As the texture environment sees it.
    pub color: Vector<'g>,
    /// The base format that chooses the texture function. Without one, the unit leaves the colour as it is.
    pub channels: Option<Channels>,
    /// As the register combiners see it.
    pub register: Vector<'g>,
}

pub(super) struct Lookups<'g> {
    /// Of the units that are on.
    pub texels: [Option<Texel<'g>>; TEXTURE_UNITS],
    pub depth: Option<Vector<'g>>,
}

impl Texture {
    /// Its stored components, at s, t and r.
    pub fn sample<'g>(self, graph: &'g Graph, unit: usize, at: Vector<'g>) -> Vector<'g> {
        let sampler = Sampler::filtered(SamplerSource::Unit(unit as u8), self.dimension, self.compares);
        let range = match self.kind {
            _ if self.is_float => UNBOUNDED,
            TexelKind::Unsigned | TexelKind::Hilo => UNIT,
            _ => [-1.0, 1.0],
        };
        graph.sample(sampler, at, range)
    }

    fn texel<'g>(self, graph: &'g Graph, sampled: Vector<'g>) -> Texel<'g> {
        let zero = graph.splat(0.0);
        let (color, channels) = match self.kind {
            TexelKind::Unsigned | TexelKind::Signed | TexelKind::SignedColor => (sampled, Some(self.channels)),
            TexelKind::OffsetIntensity => (sampled.component(3), Some(Channels::Intensity)),
            TexelKind::Bump => (graph.constant([0.0, 0.0, 0.0, 1.0]), Some(Channels::Rgb)),
            TexelKind::Hilo | TexelKind::SignedHilo | TexelKind::Offset | TexelKind::OffsetMagnitude => (zero, None),
        };
        // The combiners ignore the depth texture mode.
        let depth = sampled.component(if self.channels == Channels::Alpha { 3 } else { 0 });
        let register = match self.kind {
            _ if self.compares => depth,
            _ if self.is_depth => zero.with_alpha(depth),
            TexelKind::OffsetIntensity => zero.with_alpha(color),
            _ => color.clamp(-1.0, 1.0),
        };
        Texel { color, channels, register }
    }

    /// A cube map's coordinates are not divided by q.
    fn projected(self, coordinates: Vector<'_>) -> Vector<'_> {
        if self.dimension == Dimension::Cube { coordinates } else { coordinates / coordinates.component(3) }
    }
}

pub(super) fn look_up<'g>(graph: &'g Graph, fetching: &Fetching, textures: &Textures) -> Lookups<'g> {
    match fetching {
        Fetching::Conventional(targets) => Lookups { texels: conventional(graph, targets, textures), depth: None },
        Fetching::Shaders(operations) => {
            let zero = graph.splat(0.0);
            let mut stages = Stages { graph, operations, textures, results: [zero; TEXTURE_UNITS], depth: None };
            let texels = std::array::from_fn(|unit| stages.run(unit));
            Lookups { texels, depth: stages.depth }
        }
    }
}

fn conventional<'g>(
    graph: &'g Graph,
    bump_targets: &[Option<u8>; TEXTURE_UNITS],
    textures: &Textures,
) -> [Option<Texel<'g>>; TEXTURE_UNITS] {
    let (mut texels, mut offsets) = ([None; TEXTURE_UNITS], [graph.splat(0.0); TEXTURE_UNITS]);
    // A bump map may come after the unit that it moves.
    let (bumps, others): (Vec<_>, Vec<_>) = (0..TEXTURE_UNITS).partition(|&unit| bump_targets[unit].is_some());
    for unit in bumps.into_iter().chain(others) {
        let Some(texture) = textures[unit] else { continue };
        let at = texture.projected(graph.varying(varying::TEX_COORD + unit)) + offsets[unit];
        let sampled = texture.sample(graph, unit, at);
        if let Some(offset) = bump_targets[unit].and_then(|target| offsets.get_mut(usize::from(target))) {
            let by_columns = Constant::BumpMatrix.read(graph, unit, UNBOUNDED).swizzle([0, 2, 1, 3]);
            *offset = *offset + transformed(graph, by_columns, sampled);
        }
        texels[unit] = Some(texture.texel(graph, sampled));
    }
    texels
}

/// A 2×2 matrix times x and y of `vector`. The other two components are zero.
fn transformed<'g>(graph: &'g Graph, by_columns: Vector<'g>, vector: Vector<'g>) -> Vector<'g> {
    let terms = by_columns * vector.swizzle([0, 0, 1, 1]);
    graph.splat(0.0).with([true, true, false, false], terms + terms.swizzle([2, 3, 2, 3]))
}

/// Texture shaders that are all consistent, as far as they have run.
struct Stages<'g, 's> {
    graph: &'g Graph,
    operations: &'s [Operation; TEXTURE_UNITS],
    textures: &'s Textures,
    /// What each hands on to later ones, unless that is a dot product.
    results: [Vector<'g>; TEXTURE_UNITS],
    depth: Option<Vector<'g>>,
}

impl<'g> Stages<'g, '_> {
    fn coordinates(&self, unit: usize) -> Vector<'g> {
        self.graph.varying(varying::TEX_COORD + unit)
    }

    fn input(&self, unit: usize) -> Vector<'g> {
        self.results[usize::from(self.operations[unit].previous)]
    }

    fn dot_product(&self, unit: usize) -> Vector<'g> {
        let (Operation { previous, mapping, .. }, input) = (self.operations[unit], self.input(unit));
        let normal = match result_kind(self.operations, self.textures, previous.into()) {
            Some(TexelKind::SignedHilo) => input.with(Z, (1.0 - input.dot(input, 2)).at_least(0.0).sqrt()),
            Some(TexelKind::Unsigned) if mapping == CombinerMapping::ExpandNormal => input * 2.0 - 1.0,
            _ => input,
        };
        self.coordinates(unit).dot(normal, 3)
    }

    /// One value from each of three stages that end with `last`.
    fn gathered(last: usize, value: impl Fn(usize) -> Vector<'g>) -> Vector<'g> {
        value(last - 2).with(Y, value(last - 1)).with(Z, value(last))
    }

    fn place(&self, unit: usize, texture: Texture) -> Vector<'g> {
        use ShaderOperation::*;

        let (graph, normal) = (self.graph, |last| Self::gathered(last, |unit| self.dot_product(unit)));
        let reflected = |eye: Vector<'g>| {
            let normal = normal(unit);
            normal * (normal.dot(eye, 3) * 2.0 / normal.dot(normal, 3)) - eye
        };
        match self.operations[unit].kind {
            OffsetTexture2D | OffsetTexture2DScale | OffsetTextureRectangle | OffsetTextureRectangleScale => {
                let matrix = Constant::OffsetMatrix.read(graph, unit, UNBOUNDED);
                self.coordinates(unit) + transformed(graph, matrix, self.input(unit))
            }
            DependentArTexture2D => self.input(unit).swizzle([3, 0, 0, 0]),
            DependentGbTexture2D => self.input(unit).swizzle([1, 2, 2, 2]),
            DotProductTexture2D | DotProductTextureRectangle => {
                self.dot_product(unit - 1).with(Y, self.dot_product(unit))
            }
            DotProductTexture3D | DotProductTextureCubeMap => normal(unit),
            DotProductDiffuseCubeMap => normal(unit + 1),
            DotProductReflectCubeMap => reflected(Self::gathered(unit, |unit| self.coordinates(unit).component(3))),
            DotProductConstEyeReflectCubeMap => reflected(Constant::Eye.read(graph, unit, UNBOUNDED)),
            _ => texture.projected(self.coordinates(unit)),
        }
    }

    fn run(&mut self, unit: usize) -> Option<Texel<'g>> {
        use ShaderOperation::{OffsetTexture2DScale, OffsetTextureRectangleScale};

        let Some(texture) = self.textures[unit] else { return self.run_without_texture(unit) };
        let graph = self.graph;
        let mut sampled = texture.sample(graph, unit, self.place(unit, texture));
        if texture.channels == Channels::Alpha {
            sampled = graph.splat(1.0).with_alpha(sampled);
        }
        self.results[unit] = sampled;
        if matches!(self.operations[unit].kind, OffsetTexture2DScale | OffsetTextureRectangleScale) {
            let terms = Constant::OffsetScale.read(graph, unit, UNBOUNDED);
            let scale = terms.component(0) * self.input(unit).component(2) + terms.component(1);
            sampled = (sampled * scale.clamp(0.0, 1.0)).with_alpha(sampled);
        }
        Some(texture.texel(graph, sampled))
    }

    fn run_without_texture(&mut self, unit: usize) -> Option<Texel<'g>> {
        let (graph, Operation { kind, cull_modes, .. }) = (self.graph, self.operations[unit]);
        let [zero, one] = [0.0, 1.0].map(|value| graph.splat(value));
        match kind {
            ShaderOperation::PassThrough => {
                let color = self.coordinates(unit).clamp(0.0, 1.0);
                self.results[unit] = color;
                return Some(Texel { color, channels: Some(Channels::Rgba), register: color });
            }
            ShaderOperation::CullFragment => {
                let wants_negative = graph.constant(cull_modes.map(|mode| f32::from(mode == CullMode::Less)));
                graph.discard_if(self.coordinates(unit).if_less(zero, 1.0 - wants_negative, wants_negative));
            }
            ShaderOperation::DotProductDepthReplace => {
                let depth = self.dot_product(unit - 1) / self.dot_product(unit);
                let limits = graph.parameter(Parameter::State(StateVar::DepthLimits), UNBOUNDED);
                graph.discard_if(depth.if_less(
                    limits.component(0),
                    one,
                    limits.component(1).if_less(depth, one, zero),
                ));
                self.depth = Some(depth);
            }
            _ => {}
        }
        None
    }
}
