//! The texture functions. Their names spell out what they do, so they are read rather than listed.

use crate::glsl::dialect::{DIMENSIONS, Dialect, Extension, Feature, Version, after};
use crate::ir::{Access, Builder, Expression, Level, Op, SamplerKind, Scalar, Temp, Type, Value};
use crate::{Dimension, Numeric, ShaderKind};

#[derive(Clone, Copy, PartialEq, Eq)]
enum Method {
    Implicit,
    Lod,
    Gradient,
    Fetch,
    Size,
}

#[derive(Clone, Copy)]
pub struct Lookup {
    sampler: SamplerKind,
    method: Method,
    projective: bool,
    offset: bool,
    /// The level or the bias is the coordinate's `w`.
    packed: bool,
    /// How many components of the texel it gives.
    components: usize,
    /// It comes from Cg, or from another version of GLSL.
    pub foreign: bool,
}

const FOREIGN_DIMENSIONS: [(&str, Dimension); 3] =
    [("Rect", Dimension::Rectangle), ("RECT", Dimension::Rectangle), ("CUBE", Dimension::Cube)];

const STEMS: [(&str, Method); 4] = [
    ("texelFetch", Method::Fetch),
    ("textureSize", Method::Size),
    ("texture", Method::Implicit),
    ("shadow", Method::Implicit),
];

impl Lookup {
    /// `sampler` is the type of the first of `count` arguments, if it is one.
    pub fn named(name: &str, sampler: Option<SamplerKind>, count: usize, dialect: &Dialect) -> Option<Lookup> {
        let lookup = match after(name, &STEMS) {
            Some((method, rest)) => match after(rest, &DIMENSIONS).or_else(|| after(rest, &FOREIGN_DIMENSIONS)) {
                Some(target) => Self::with_target(name, method, target, sampler, dialect)?,
                None if name.starts_with("shadow") => return None,
                None => {
                    let (lookup, "") = Self::spelled(sampler?, method, rest) else { return None };
                    let components = if lookup.sampler.shadow { 1 } else { 4 };
                    Lookup { components, foreign: !dialect.has(Feature::Glsl130), ..lookup }
                }
            },
            None => Self::of_cg(name, sampler?, count)?,
        };
        (lookup.exists() && (dialect.has(Feature::Integers) || !lookup.is_modern())).then_some(lookup)
    }

    /// Reads as much of `Proj`, `Lod` or `Grad`, and `Offset` as `rest` starts with.
    fn spelled(sampler: SamplerKind, method: Method, rest: &str) -> (Lookup, &str) {
        let (projective, rest) = after(rest, &[("Proj", true)]).unwrap_or((false, rest));
        let detail = after(rest, &[("Lod", Method::Lod), ("Grad", Method::Gradient)]);
        let (method, rest) = detail.filter(|_| method == Method::Implicit).unwrap_or((method, rest));
        let (offset, rest) = after(rest, &[("Offset", true)]).unwrap_or((false, rest));
        (Lookup { sampler, method, projective, offset, packed: false, components: 4, foreign: false }, rest)
    }

    /// One whose name gives its sampler, as `texture2DProjLod` does.
    fn with_target(
        name: &str,
        method: Method,
        (dimension, rest): (Dimension, &str),
        given: Option<SamplerKind>,
        dialect: &Dialect,
    ) -> Option<Lookup> {
        let shadow = name.starts_with("shadow") || method == Method::Size && given.is_some_and(|it| it.shadow);
        let numeric = given.filter(|_| !shadow).map_or(Numeric::Float, |given| given.numeric);
        let (lookup, suffix) = Self::spelled(SamplerKind { dimension, shadow, numeric }, method, rest);
        let is_standard = match (suffix, lookup.method) {
            ("", Method::Gradient) => dialect.enables(Extension::GpuShader4),
            ("", _) => !lookup.is_modern() || dialect.enables(Extension::GpuShader4),
            ("ARB", Method::Gradient) => true,
            ("EXT", Method::Lod | Method::Gradient) => dialect.es,
            ("ARB", Method::Lod) => false,
            ("EXT", Method::Implicit) if shadow => false,
            _ => return None,
        };
        let has_foreign_target =
            FOREIGN_DIMENSIONS.iter().any(|(target, _)| name.contains(target)) && !name.contains("2DRect");
        let components = if (suffix, lookup.method) == ("EXT", Method::Implicit) { 1 } else { 4 };
        Some(Lookup { foreign: !is_standard || has_foreign_target, components, ..lookup })
    }

    /// One that goes by the sampler and the number of its arguments, as `h4tex2Dproj` does.
    fn of_cg(name: &str, sampler: SamplerKind, arguments: usize) -> Option<Lookup> {
        let (components, rest) = match *name.as_bytes() {
            [b'f' | b'h' | b'x', size @ b'1'..=b'4', ..] => (usize::from(size - b'0'), &name[2..]),
            _ => (4, name),
        };
        let rest = rest.strip_prefix("tex")?;
        let target = after(rest, &DIMENSIONS).or_else(|| after(rest, &FOREIGN_DIMENSIONS));
        let (_, rest) = target.filter(|(named, _)| *named == sampler.dimension)?;
        let method = match rest {
            "lod" => Method::Lod,
            "" | "proj" if arguments == 4 => Method::Gradient,
            "" | "proj" | "bias" => Method::Implicit,
            _ => return None,
        };
        let (projective, packed) = (rest == "proj", matches!(rest, "lod" | "bias"));
        Some(Lookup { sampler, method, projective, offset: false, packed, components, foreign: true })
    }

    /// It came with `GL_EXT_gpu_shader4`.
    fn is_modern(&self) -> bool {
        let SamplerKind { dimension, shadow, numeric } = self.sampler;
        self.offset || !self.filters() || numeric != Numeric::Float || (dimension, shadow) == (Dimension::Cube, true)
    }

    fn exists(&self) -> bool {
        use Dimension::*;
        let SamplerKind { dimension, shadow, .. } = self.sampler;
        let is_filtered = !matches!(dimension, Buffer | D2Multisample | D2MultisampleArray);
        let has_method = match self.method {
            Method::Size => !self.offset,
            Method::Fetch => !shadow && dimension != Cube,
            Method::Lod => self.has_levels() && !(shadow && matches!(dimension, Cube | D2Array)),
            Method::Implicit | Method::Gradient => is_filtered,
        };
        has_method
            && !(shadow && dimension == D3)
            && (!self.projective || self.filters() && matches!(dimension, D1 | D2 | D3 | Rectangle))
            && (!self.offset || is_filtered && dimension != Cube)
    }

    fn filters(&self) -> bool {
        !matches!(self.method, Method::Fetch | Method::Size)
    }

    fn has_levels(&self) -> bool {
        use Dimension::*;
        matches!(self.sampler.dimension, D1 | D2 | D3 | Cube | D1Array | D2Array)
    }

    fn is_layered(&self) -> bool {
        matches!(self.sampler.dimension, Dimension::D1Array | Dimension::D2Array | Dimension::D2MultisampleArray)
    }

    /// Those that a call by this name needs.
    pub fn extensions(
        &self,
        name: &str,
        kind: ShaderKind,
        dialect: &Dialect,
    ) -> impl Iterator<Item = Extension> + use<> {
        let is_explicit =
            self.method == Method::Gradient || (self.method == Method::Lod && kind == ShaderKind::Fragment);
        let is_extended = is_explicit && (name.ends_with("ARB") || !dialect.has(Feature::Integers));
        let lod = if dialect.es { Extension::EsTextureLod } else { Extension::ShaderTextureLod };
        let rectangle = self.sampler.dimension == Dimension::Rectangle && dialect.version < Version::V140;
        [is_extended.then_some(lod), rectangle.then_some(Extension::TextureRectangle)].into_iter().flatten()
    }

    fn axes(&self) -> u32 {
        match self.sampler.dimension {
            Dimension::D1 | Dimension::D1Array | Dimension::Buffer => 1,
            Dimension::D3 | Dimension::Cube => 3,
            _ => 2,
        }
    }

    /// How many components a coordinate has that is not projected. The shadow reference is the last.
    fn coordinates(&self) -> u32 {
        let place = self.axes() + u32::from(self.is_layered());
        if self.sampler.shadow { place.max(2) + 1 } else { place }
    }

    /// The parameters between the coordinate and any offset.
    fn details(&self) -> Vec<Type> {
        match self.method {
            Method::Implicit => vec![],
            Method::Lod => vec![Type::FLOAT],
            Method::Gradient => vec![Type::vector(Scalar::Float, self.axes()); 2],
            Method::Fetch if matches!(self.sampler.dimension, Dimension::Rectangle | Dimension::Buffer) => vec![],
            Method::Size if !self.has_levels() => vec![],
            Method::Fetch | Method::Size => vec![Type::INT],
        }
    }

    /// Which argument is the offset.
    pub fn offset_index(&self) -> Option<usize> {
        self.offset.then(|| 2 + self.details().len())
    }

    pub fn signatures(&self, kind: ShaderKind) -> Vec<Vec<Type>> {
        let SamplerKind { dimension, shadow, .. } = self.sampler;
        let (sampler, needed) = (Type::Sampler(self.sampler), self.coordinates());
        let coordinates = match self.method {
            _ if self.packed => return vec![vec![sampler, Type::VEC4]],
            Method::Size => return vec![[vec![sampler], self.details()].concat()],
            Method::Fetch => vec![Type::vector(Scalar::Int, needed)],
            _ if self.projective => vec![Type::vector(Scalar::Float, needed + 1), Type::VEC4],
            _ => vec![Type::vector(Scalar::Float, needed)],
        };
        let takes_bias = (self.method, kind) == (Method::Implicit, ShaderKind::Fragment)
            && self.has_levels()
            && (dimension, shadow) != (Dimension::D2Array, true);
        let mut signatures = Vec::new();
        for coordinate in coordinates {
            let mut signature = [vec![sampler.clone(), coordinate], self.details()].concat();
            signature.extend(self.offset.then(|| Type::vector(Scalar::Int, self.axes())));
            let biased = takes_bias.then(|| [&signature[..], &[Type::FLOAT]].concat());
            signatures.extend([signature].into_iter().chain(biased));
        }
        signatures
    }

    /// The arguments match one of the signatures.
    pub fn build(&self, ir: &mut Builder, kind: ShaderKind, arguments: &[Temp]) -> Temp {
        let mut arguments = arguments.to_vec();
        let offset = self.offset_index().filter(|_| cfg!(feature = "gl3")).map(|index| {
            let parts = self.spread(ir, arguments.remove(index), false);
            ir.compose(Type::Vector(Scalar::Int, 3), &parts)
        });
        let mut texel = match self.method {
            Method::Size if cfg!(feature = "gl3") => return self.size(ir, &arguments),
            Method::Fetch if cfg!(feature = "gl3") => self.fetch(ir, &arguments, offset),
            _ => self.filter(ir, kind, &arguments, offset),
        };
        if self.sampler.numeric != Numeric::Float {
            texel = ir.op(Op::Reinterpret(self.sampler.numeric.into()), &[texel]);
        }
        if self.components == 4 { texel } else { ir.swizzle(texel, &[0, 1, 2][..self.components]) }
    }

    /// The three components that the host takes: one for each axis, zeros, and with `layer` that in the last.
    fn spread(&self, ir: &mut Builder, value: Temp, layer: bool) -> [Temp; 3] {
        let zero = ir.constant(Value::zero(ir.module.type_of(value).part(0)));
        [0, 1, 2].map(|axis| match axis {
            _ if axis < self.axes() => ir.extract(value, axis),
            2 if layer => ir.extract(value, self.axes()),
            _ => zero,
        })
    }

    fn size(&self, ir: &mut Builder, arguments: &[Temp]) -> Temp {
        let level = arguments.get(1).copied().unwrap_or_else(|| ir.int(0));
        let size = Expression::Texture(Access::Size, vec![arguments[0], level]);
        let size = ir.compute(Type::Vector(Scalar::Int, 3), size);
        let axes = if self.sampler.dimension == Dimension::Cube { 2 } else { self.axes() as u8 };
        ir.swizzle(size, &Vec::from_iter((0..axes).chain(self.is_layered().then_some(2))))
    }

    fn fetch(&self, ir: &mut Builder, arguments: &[Temp], offset: Option<Temp>) -> Temp {
        let parts = self.spread(ir, arguments[1], self.is_layered());
        let texel = ir.compose(Type::Vector(Scalar::Int, 3), &parts);
        let texel = offset.map_or(texel, |offset| ir.op(Op::Add, &[texel, offset]));
        let level = arguments.get(2).copied().unwrap_or_else(|| ir.int(0));
        ir.compute(Type::VEC4, Expression::Texture(Access::Fetch, vec![arguments[0], texel, level]))
    }

    fn filter(&self, ir: &mut Builder, kind: ShaderKind, arguments: &[Temp], offset: Option<Temp>) -> Temp {
        let (sampler, mut point, zero) = (arguments[0], arguments[1], ir.float(0.0));
        if self.projective {
            let size = ir.module.type_of(point).components() as usize;
            let q = ir.swizzle(point, &vec![size as u8 - 1; size]);
            point = ir.op(Op::Divide, &[point, q]);
        }
        let packed = self.packed.then(|| ir.extract(point, 3));
        let [s, t, r] = self.spread(ir, point, self.is_layered());
        let level = match (self.method, if self.packed { packed.as_slice() } else { &arguments[2..] }) {
            (Method::Gradient, &[x, y]) => {
                let [x, y] = [x, y].map(|slope| {
                    let parts = self.spread(ir, slope, false);
                    ir.compose(Type::VEC3, &parts)
                });
                Level::Gradient(x, y)
            }
            (Method::Lod, &[lod]) => Level::Exact(lod),
            (_, bias) if kind == ShaderKind::Fragment => Level::Bias(bias.first().copied().unwrap_or(zero)),
            (_, bias) => Level::Exact(bias.first().copied().unwrap_or(zero)),
        };
        let reference = if self.sampler.shadow { ir.extract(point, self.coordinates() - 1) } else { zero };
        let coordinate = ir.compose(Type::VEC4, &[s, t, r, reference]);
        let Some(offset) = offset else {
            return ir.compute(Type::VEC4, Expression::Sample { sampler, coordinate, level });
        };
        let (access, details) = match level {
            Level::Bias(bias) => (Access::BiasOffset, vec![bias]),
            Level::Exact(lod) => (Access::LevelOffset, vec![lod]),
            Level::Gradient(x, y) => (Access::GradientOffset, vec![x, y]),
        };
        ir.compute(Type::VEC4, Expression::Texture(access, [&[sampler, coordinate], &details[..], &[offset]].concat()))
    }
}
