//! The texture lookup functions. Their names spell out what they do, so they are read rather than listed.

use crate::glsl::dialect::Extension;
use crate::ir::{Builder, Expression, Level, Op, SamplerKind, Scalar, Temp, Type};
use crate::{Dimension, ShaderKind};

#[derive(Clone, Copy, PartialEq, Eq)]
enum Detail {
    Implicit,
    Lod,
    Gradient,
}

#[derive(Clone, Copy)]
pub struct Lookup {
    sampler: SamplerKind,
    projective: bool,
    detail: Detail,
    /// The level or the bias is the coordinate's `w`.
    packed: bool,
    /// How many components of the texel it gives.
    components: usize,
    /// It comes from Cg, from GLSL ES or from a later GLSL.
    pub foreign: bool,
}

/// What follows the first of `prefixes` that `text` starts with, and what that prefix stands for.
fn after<'a, T: Copy>(text: &'a str, prefixes: &[(&str, T)]) -> Option<(T, &'a str)> {
    prefixes.iter().find_map(|&(prefix, meaning)| Some((meaning, text.strip_prefix(prefix)?)))
}

const DIMENSIONS: [(&str, Dimension); 8] = [
    ("1D", Dimension::D1),
    ("2DRect", Dimension::Rectangle),
    ("2D", Dimension::D2),
    ("3D", Dimension::D3),
    ("Cube", Dimension::Cube),
    // The rest are foreign.
    ("Rect", Dimension::Rectangle),
    ("RECT", Dimension::Rectangle),
    ("CUBE", Dimension::Cube),
];

impl Lookup {
    fn new(sampler: SamplerKind, projective: bool, detail: Detail) -> Option<Lookup> {
        let exists = match sampler.dimension {
            Dimension::D1 | Dimension::D2 => true,
            Dimension::D3 => !sampler.shadow,
            Dimension::Cube => !sampler.shadow && !projective,
            Dimension::Rectangle => detail != Detail::Lod,
            _ => false,
        };
        exists.then_some(Lookup { sampler, projective, detail, packed: false, components: 4, foreign: false })
    }

    /// One whose name gives its sampler, as `texture2DProjLod` does.
    pub fn named(name: &str) -> Option<Lookup> {
        let (shadow, rest) = after(name, &[("texture", false), ("shadow", true)])?;
        let has_standard_target = after(rest, &DIMENSIONS[..5]).is_some();
        let (dimension, rest) = after(rest, &DIMENSIONS)?;
        let (projective, rest) = after(rest, &[("Proj", true), ("", false)])?;
        let (detail, is_standard) = match rest {
            "" => (Detail::Implicit, true),
            "Lod" => (Detail::Lod, true),
            "GradARB" => (Detail::Gradient, true),
            "EXT" if shadow => (Detail::Implicit, false),
            "LodEXT" | "LodARB" => (Detail::Lod, false),
            "Grad" | "GradEXT" => (Detail::Gradient, false),
            _ => return None,
        };
        let foreign = !is_standard || !has_standard_target;
        let components = if rest == "EXT" { 1 } else { 4 };
        Some(Lookup {
            foreign,
            components,
            ..Lookup::new(SamplerKind { dimension, shadow, numeric: crate::Numeric::Float }, projective, detail)?
        })
    }

    /// One that goes by the sampler and the number of its arguments: GLSL 1.30's `textureLod`, or Cg's `h4tex2Dproj`.
    pub fn foreign(name: &str, sampler: SamplerKind, arguments: usize) -> Option<Lookup> {
        if let Some(rest) = name.strip_prefix("texture") {
            let (projective, rest) = after(rest, &[("Proj", true), ("", false)])?;
            let details = [("Lod", Detail::Lod), ("Grad", Detail::Gradient), ("", Detail::Implicit)];
            let (detail, "") = after(rest, &details)? else { return None };
            let components = if sampler.shadow { 1 } else { 4 };
            return Some(Lookup { foreign: true, components, ..Lookup::new(sampler, projective, detail)? });
        }
        let (components, rest) = match *name.as_bytes() {
            [b'f' | b'h' | b'x', size @ b'1'..=b'4', ..] => (usize::from(size - b'0'), &name[2..]),
            _ => (4, name),
        };
        let (_, rest) =
            after(rest.strip_prefix("tex")?, &DIMENSIONS).filter(|(named, _)| *named == sampler.dimension)?;
        let detail = match rest {
            "lod" => Detail::Lod,
            "" | "proj" if arguments == 4 => Detail::Gradient,
            "" | "proj" | "bias" => Detail::Implicit,
            _ => return None,
        };
        let packed = matches!(rest, "lod" | "bias");
        Some(Lookup { foreign: true, components, packed, ..Lookup::new(sampler, rest == "proj", detail)? })
    }

    pub fn extensions(&self, kind: ShaderKind) -> impl Iterator<Item = Extension> {
        let explicit = self.detail == Detail::Gradient || (self.detail == Detail::Lod && kind == ShaderKind::Fragment);
        let rectangle = self.sampler.dimension == Dimension::Rectangle;
        [explicit.then_some(Extension::ShaderTextureLod), rectangle.then_some(Extension::TextureRectangle)]
            .into_iter()
            .flatten()
    }

    fn axes(&self) -> u32 {
        match self.sampler.dimension {
            Dimension::D1 => 1,
            Dimension::D2 | Dimension::Rectangle => 2,
            _ => 3,
        }
    }

    pub fn signatures(&self, kind: ShaderKind) -> Vec<Vec<Type>> {
        if self.packed {
            return vec![vec![Type::Sampler(self.sampler), Type::VEC4]];
        }
        let floats = |size| Type::vector(Scalar::Float, size);
        let needed = if self.sampler.shadow { 3 } else { self.axes() };
        let sizes = if self.projective { vec![needed + 1, 4] } else { vec![needed] };
        let takes_bias = kind == ShaderKind::Fragment && self.sampler.dimension != Dimension::Rectangle;
        let tails = match self.detail {
            Detail::Implicit if takes_bias => vec![vec![], vec![Type::FLOAT]],
            Detail::Implicit => vec![vec![]],
            Detail::Lod => vec![vec![Type::FLOAT]],
            Detail::Gradient => vec![vec![floats(self.axes()); 2]],
        };
        let signature = |size, tail: &[Type]| [&[Type::Sampler(self.sampler), floats(size)], tail].concat();
        sizes.iter().flat_map(|&size| tails.iter().map(move |tail| signature(size, tail))).collect()
    }

    /// The arguments match one of the signatures.
    pub fn build(&self, ir: &mut Builder, kind: ShaderKind, arguments: &[Temp]) -> Temp {
        let zero = ir.float(0.0);
        let mut point = arguments[1];
        if self.projective {
            let size = ir.module.type_of(point).components() as usize;
            let q = ir.swizzle(point, &vec![size as u8 - 1; size]);
            point = ir.op(Op::Divide, &[point, q]);
        }
        let packed = self.packed.then(|| ir.extract(point, 3));
        let mut axes = |value| [0, 1, 2].map(|axis| if axis < self.axes() { ir.extract(value, axis) } else { zero });
        let [s, t, r] = axes(point);
        let level = match (self.detail, if self.packed { packed.as_slice() } else { &arguments[2..] }) {
            (Detail::Gradient, &[x, y]) => {
                let [x, y] = [axes(x), axes(y)].map(|parts| ir.compose(Type::VEC3, &parts));
                Level::Gradient(x, y)
            }
            (Detail::Lod, &[lod]) => Level::Exact(lod),
            (_, &[bias]) if kind == ShaderKind::Vertex => Level::Exact(bias),
            (_, &[bias]) => Level::Bias(bias),
            _ if kind == ShaderKind::Vertex => Level::Exact(zero),
            _ => Level::Bias(zero),
        };
        let reference = if self.sampler.shadow { ir.extract(point, 2) } else { zero };
        let coordinate = ir.compose(Type::VEC4, &[s, t, r, reference]);
        let texel = ir.compute(Type::VEC4, Expression::Sample { sampler: arguments[0], coordinate, level });
        if self.components == 4 { texel } else { ir.swizzle(texel, &[0, 1, 2][..self.components]) }
    }
}
