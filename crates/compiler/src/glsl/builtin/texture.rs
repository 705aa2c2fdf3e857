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

pub struct Lookup {
    sampler: SamplerKind,
    projective: bool,
    detail: Detail,
}

impl Lookup {
    pub fn named(name: &str) -> Option<Lookup> {
        let (shadow, rest) = match name.strip_prefix("texture") {
            Some(rest) => (false, rest),
            None => (true, name.strip_prefix("shadow")?),
        };
        let dimensions = [
            ("1D", Dimension::D1),
            ("2DRect", Dimension::Rectangle),
            ("2D", Dimension::D2),
            ("3D", Dimension::D3),
            ("Cube", Dimension::Cube),
        ];
        let (dimension, rest) = dimensions.iter().find_map(|(text, kind)| Some((*kind, rest.strip_prefix(text)?)))?;
        let (projective, rest) = rest.strip_prefix("Proj").map_or((false, rest), |rest| (true, rest));
        let detail = match rest {
            "" => Detail::Implicit,
            "Lod" => Detail::Lod,
            "GradARB" => Detail::Gradient,
            _ => return None,
        };
        let exists = match dimension {
            Dimension::D1 | Dimension::D2 => true,
            Dimension::D3 => !shadow,
            Dimension::Cube => !shadow && !projective,
            Dimension::Rectangle => detail != Detail::Lod,
        };
        exists.then_some(Lookup { sampler: SamplerKind { dimension, shadow }, projective, detail })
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
            Dimension::D3 | Dimension::Cube => 3,
        }
    }

    pub fn signatures(&self, kind: ShaderKind) -> Vec<Vec<Type>> {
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
        let mut axes = |value| [0, 1, 2].map(|axis| if axis < self.axes() { ir.extract(value, axis) } else { zero });
        let [s, t, r] = axes(point);
        let level = match (self.detail, &arguments[2..]) {
            (Detail::Gradient, &[x, y]) => {
                let [x, y] = [axes(x), axes(y)].map(|parts| ir.compose(Type::VEC3, &parts));
                Level::Gradient(x, y)
            }
            (Detail::Lod, &[lod]) => Level::Exact(lod),
            (_, &[bias]) => Level::Bias(bias),
            _ if kind == ShaderKind::Vertex => Level::Exact(zero),
            _ => Level::Bias(zero),
        };
        let reference = if self.sampler.shadow { ir.extract(point, 2) } else { zero };
        let coordinate = ir.compose(Type::VEC4, &[s, t, r, reference]);
        ir.compute(Type::VEC4, Expression::Sample { sampler: arguments[0], coordinate, level })
    }
}
