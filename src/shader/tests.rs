//! Every key makes modules that validate, and that translate for each back end.

use std::sync::Arc;

use fastrand::Rng;
use naga::valid::{Capabilities, ValidationFlags, Validator};
use relicgl_compiler::Dimension;

use super::*;
use crate::types::{Channels, Compare, Filter, Format, Swizzle, Wrap};

fn pick<T: Copy>(rng: &mut Rng, choices: &[T]) -> T {
    choices[rng.usize(..choices.len())]
}

fn sampler(rng: &mut Rng, dimension: Dimension) -> SamplerKey {
    let wraps = [Wrap::Repeat, Wrap::MirroredRepeat, Wrap::ClampToEdge, Wrap::ClampToBorder, Wrap::Clamp];
    let filters = [Filter::Nearest, Filter::Linear];
    let by_faces = dimension == Dimension::Cube && rng.bool();
    let filtering = if rng.bool() && (by_faces || dimension != Dimension::Cube) {
        Filtering::Exact {
            wrap: std::array::from_fn(|_| pick(rng, &wraps)),
            mag_filter: pick(rng, &filters),
            min_filter: pick(rng, &filters),
            mip_filter: rng.bool().then(|| pick(rng, &filters)),
            framed: rng.bool(),
        }
    } else {
        Filtering::Device { clamped: [(); 3].map(|()| rng.bool()), faded: [(); 3].map(|()| rng.bool()) }
    };
    SamplerKey {
        dimension,
        texel: Texel::Color,
        shifts: false,
        by_faces,
        swizzle: Swizzle::sampled(channels(rng), Format::Rgba8),
        biased: rng.bool(),
        compare: (rng.bool() && !matches!(dimension, Dimension::D3 | Dimension::Cube)).then_some(Compare::LessEqual),
        footprint: pick(rng, &[Footprint::Implicit, Footprint::Gradients, Footprint::Taps, Footprint::Ignored]),
        steps: Steps {
            mirrored: [(); 3].map(|()| rng.u8(..8) == 0),
            paletted: matches!(filtering, Filtering::Exact { .. }) && rng.bool(),
            ambient: rng.u8(..4) == 0,
            color_table: (rng.u8(..4) == 0).then(|| [(); 4].map(|()| rng.bool())),
        },
        filtering,
    }
}

fn channels(rng: &mut Rng) -> Channels {
    use Channels::*;
    pick(rng, &[Rgba, Rgb, Rg, Red, Alpha, Luminance, LuminanceAlpha, Intensity])
}

fn combine(rng: &mut Rng, unit: u8) -> Combine {
    let arguments = [Argument::Texture(unit), Argument::Constant, Argument::Primary, Argument::Previous];
    let [a, b, c] =
        [(); 3].map(|()| Operand { argument: pick(rng, &arguments), alpha: rng.bool(), one_minus: rng.bool() });
    use Function::*;
    let functions =
        [Replace(a), Modulate(a, b), Add(a, b), AddSigned(a, b), Subtract(a, b), Interpolate(a, b, c), Dot3(a, b)];
    Combine { function: pick(rng, &functions), scale: pick(rng, &[1, 2, 4]) }
}

fn program(kind: relicgl_compiler::ShaderKind, source: &str) -> Program {
    use relicgl_compiler::glsl;
    let limits = relicgl_compiler::Limits::default();
    let shader = glsl::compile(kind, &[source.as_bytes()], &limits).unwrap();
    let linked = glsl::link(&[&shader], &[], &limits).unwrap();
    Program(Arc::clone(linked.vertex.as_ref().or(linked.fragment.as_ref()).unwrap()))
}

fn fragment_stage(rng: &mut Rng, samplers: &mut Vec<Option<SamplerKey>>) -> FragmentStage {
    if rng.u8(..4) == 0 {
        samplers.push(rng.bool().then(|| sampler(rng, Dimension::D2)));
        let source = "uniform sampler2D t; uniform vec4 tint; void main() { if (gl_FrontFacing) \
                      gl_FragData[1] = texture2D(t, gl_PointCoord + gl_TexCoord[1].xy) * tint * gl_Color; gl_FragDepth = tint.x; }";
        return FragmentStage::Program(program(relicgl_compiler::ShaderKind::Fragment, source));
    }
    let fog = pick(rng, &[None, Some(Fog::Linear), Some(Fog::Exp), Some(Fog::Exp2)]);
    let mut fixed = FixedFragment { color_sum: rng.bool(), fog, signed_fog: rng.bool(), ..FixedFragment::default() };
    for unit in 0..rng.u8(..3) {
        let dimension =
            pick(rng, &[Dimension::D1, Dimension::D2, Dimension::D3, Dimension::Cube, Dimension::Rectangle]);
        samplers.push(Some(sampler(rng, dimension)));
        fixed.units.push(unit);
        fixed.combiners.push(Combiner { color: combine(rng, unit), alpha: combine(rng, unit) });
    }
    FragmentStage::Fixed(fixed)
}

fn vertex_stage(rng: &mut Rng, samplers: &mut Vec<Option<SamplerKey>>) -> VertexStage {
    use Generation::*;
    match rng.u8(..5) {
        0 => VertexStage::Window,
        1 => {
            samplers.push(rng.bool().then(|| sampler(rng, Dimension::D2)));
            let source = "uniform sampler2D t; void main() { gl_Position = ftransform(); gl_PointSize = gl_Point.size; \
                          gl_FrontColor = texture2DLod(t, gl_Normal.xy, 1.0); }";
            VertexStage::Program(program(relicgl_compiler::ShaderKind::Vertex, source))
        }
        _ => VertexStage::Fixed(FixedVertex {
            lighting: rng.bool().then(|| Lighting {
                count: rng.u8(..3),
                positional: rng.u8(..),
                spot: rng.u8(..),
                local_viewer: rng.bool(),
                separate_specular: rng.bool(),
                tracked: [rng.u8(..16), rng.u8(..16)],
            }),
            normalize: rng.bool(),
            fog_distance: pick(
                rng,
                &[FogDistance::Absolute, FogDistance::Signed, FogDistance::Radial, FogDistance::Coordinate],
            ),
            blending: pick(rng, &[None, None, Some(Blending::Pair), Some(Blending::Units(4))]),
            attenuated_points: rng.bool(),
            sized_points: rng.bool(),
            coordinates: (0..rng.u8(..3))
                .map(|unit| {
                    let modes = [ObjectLinear, EyeLinear, SphereMap, ReflectionMap, NormalMap];
                    TexCoord { unit, generation: [(); 4].map(|()| rng.bool().then(|| pick(rng, &modes))) }
                })
                .collect(),
        }),
    }
}

fn key(rng: &mut Rng) -> ShaderKey {
    let mut samplers = Vec::new();
    let (vertex, fragment) = (vertex_stage(rng, &mut samplers), fragment_stage(rng, &mut samplers));
    let mut key = ShaderKey { vertex, fragment, samplers, color_index: rng.u8(..8) == 0, ..ShaderKey::default() };
    key.eyes = [Eyes::One, Eyes::One, Eyes::Two, Eyes::Guessing][rng.usize(..4)];
    if key.vertex == VertexStage::Window {
        let color = ImageRole::Color(Swizzle::read(channels(rng)), pick(rng, &[Filter::Nearest, Filter::Linear]));
        let role = pick(rng, &[color, ImageRole::Mean, ImageRole::Depth, ImageRole::Bitmap, ImageRole::StencilBit]);
        key.image = rng.bool().then(|| ImageKey {
            role,
            numeric: if rng.bool() { crate::types::Numeric::Uint } else { crate::types::Numeric::Float },
            multisampled: rng.bool(),
        });
    } else {
        let figure = pick(rng, &[Figure::Triangles, Figure::Lines, Figure::Points]);
        let outline = figure != Figure::Triangles && rng.bool();
        key.raster = Raster {
            figure,
            outline,
            faced: outline && rng.bool(),
            cuts: outline && figure == Figure::Lines && rng.bool(),
            native: figure == Figure::Points && rng.u8(..4) == 0,
            overhangs: figure != Figure::Triangles && rng.bool(),
            aliased: rng.bool(),
            clipping: pick(rng, &[Clipping::Pixels, Clipping::Samples, Clipping::Device]),
            depth_clamp: pick(rng, &[None, Some(DepthClamp::Device), Some(DepthClamp::Vertices)]),
            flat: rng.bool(),
            two_sided: rng.bool(),
            clip_planes: rng.u8(..9),
            smooth: rng.bool(),
            multisampled: figure != Figure::Triangles && rng.bool(),
            line_stipple: figure == Figure::Lines && rng.bool(),
            polygon_stipple: figure == Figure::Triangles && rng.bool(),
            size_from_vertex: rng.bool(),
            sprite: (figure == Figure::Points && rng.bool()).then(|| Sprite {
                replaced: rng.u8(..),
                origin_below: rng.bool(),
                r: rng.bool().then_some(2),
            }),
            ..Raster::default()
        };
    }
    use Treatment::*;
    let treatments = [
        Plain,
        Premultiplied,
        PremultipliedByComplement,
        Logic { bits: 8 },
        LogicWithDestination { bits: 16 },
        Accumulated,
    ];
    key.epilogue = Epilogue {
        outputs: (0..rng.u8(..4)).map(|slot| Output::Color { slot, treatment: pick(rng, &treatments) }).collect(),
        alpha_test: rng.bool().then_some(Compare::Greater),
        float: rng.bool(),
        eight_bits: rng.bool(),
        logic_op: Some(rng.u8(..16)),
        per_sample: rng.bool(),
        sample_mask: rng.bool(),
        mask_from_alpha: rng.bool().then(|| 2 << rng.u8(..4)),
        alpha_to_one: rng.bool(),
        ignores_depth: rng.bool(),
        adds_bias: rng.u8(..8) == 0,
        atomics: rng.bool().then(|| Atomics {
            op: pick(rng, &[AtomicOp::Count, AtomicOp::Flip, AtomicOp::TakeFlips]),
            early_tests: false,
        }),
        encodes_srgb: rng.bool(),
        ..Epilogue::default()
    };
    key.epilogue.outputs.extend(rng.bool().then_some(Output::Count));
    key
}

fn translate(module: &naga::Module) -> Result<(), Box<dyn std::error::Error>> {
    use naga::back::{hlsl, msl, wgsl};
    let info = Validator::new(
        ValidationFlags::all(),
        Capabilities::default() | Capabilities::LINEAR_INTERPOLATION | Capabilities::CLIP_DISTANCES,
    )
    .validate(module)
    .map_err(|error| format!("{error:?}"))?;
    let text = wgsl::write_string(module, &info, wgsl::WriterFlags::empty())?;
    naga::front::wgsl::parse_str(&text).map_err(|error| error.emit_to_string(&text))?;

    let options = msl::Options { lang_version: (2, 1), ..Default::default() };
    let (_, written) = msl::write_string(module, &info, &options, &Default::default())?;
    written.entry_point_names.into_iter().collect::<Result<Vec<_>, _>>()?;
    let written =
        hlsl::Writer::new(&mut String::new(), &Default::default(), &Default::default()).write(module, &info, None)?;
    written.entry_point_names.into_iter().collect::<Result<Vec<_>, _>>()?;
    Ok(())
}

/// naga writes invalid SPIR-V for a constant that is put together from any others.
fn assert_constants_are_plain(expressions: &naga::Arena<naga::Expression>) {
    use naga::Expression::{Compose, Literal, Splat, ZeroValue};
    let kinds = naga::proc::ExpressionKindTracker::from_arena(expressions);
    for (_, constant) in expressions.iter().filter(|&(handle, _)| kinds.is_const(handle)) {
        assert!(matches!(constant, Literal(_) | ZeroValue(_) | Compose { .. } | Splat { .. }), "{constant:?}");
    }
}

#[test]
fn every_key_translates_to_wgsl_msl_and_hlsl() {
    let mut rng = Rng::with_seed(1992);
    for _ in 0..150 {
        let key = key(&mut rng);
        let resident = Feed::Stored(any_layout(&mut rng));
        let feed = if rng.u8(..3) == 0 { resident } else { Feed::Stream { many_objects: rng.bool() } };
        for source in [Source::vertex(&key, &feed), Source::fragment(&key, &feed)] {
            let outcome = source.to_module().and_then(|mut module| {
                let flat = flatten(&mut module).ok_or("it was not flattened")?;
                assert_constants_are_plain(&flat.entry_points[0].function.expressions);
                [module, flat].iter().try_for_each(translate).map_err(|error| error.to_string())
            });
            outcome.unwrap_or_else(|error| panic!("{error}\nfor {feed:?} and {key:?}"));
        }
    }
}

fn any_layout(rng: &mut Rng) -> VertexLayout {
    use Scalar::*;
    let mut layout = VertexLayout { mask: rng.u64(..1 << MAX_ATTRIBUTES) | 1, ..VertexLayout::default() };
    layout.strides.extend((0..rng.usize(1..=MAX_PULLED_STREAMS)).map(|_| 64));
    for slot in slots(layout.mask) {
        let scalar = pick(rng, &[I8, U8, I16, U16, I32, U32, F32]);
        let format = VertexFormat {
            scalar,
            size: rng.u8(1..=4),
            normalized: scalar != F32 && rng.bool(),
            integer: false,
            bgra: false,
        };
        let (stream, offset) = (rng.u8(..layout.strides.len() as u8), 4 * rng.u16(..12));
        layout.attributes.push(StoredAttribute { slot: slot as u8, stream, offset, format });
    }
    layout
}
