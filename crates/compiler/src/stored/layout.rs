//! How each part of a stage is laid out in Borsh: fields in the order given here, and a variant after its number.
//!
//! The compiler checks that no field or variant is left out. A change here needs a new [`super::FORMAT`].

use std::io::{ErrorKind, Read, Result, Write};

use borsh::{BorshDeserialize, BorshSerialize};

use super::types::Entry;
use crate::ir::{
    Access, Counter, Expression, FunctionId, Level, Op, Place, SamplerKind, Scalar, Statement, Step, Temp, VariableId,
};
use crate::state::{Face, LightColor, LightProperty, MaterialProperty, Matrix, MatrixForm};
use crate::{
    Block, Dimension, Geometry, InputPrimitive, Interface, Numeric, OutputPrimitive, Parameter, Sampler, SamplerSource,
    ShaderKind, StateVar, Uses,
};

macro_rules! structs {
    ($($name:ident { $($field:tt),+ })+) => {$(
        impl BorshSerialize for $name {
            fn serialize<W: Write>(&self, writer: &mut W) -> Result<()> {
                $(self.$field.serialize(writer)?;)+
                Ok(())
            }
        }

        impl BorshDeserialize for $name {
            fn deserialize_reader<R: Read>(reader: &mut R) -> Result<Self> {
                Ok(Self { $($field: BorshDeserialize::deserialize_reader(reader)?),+ })
            }
        }
    )+};
}

macro_rules! enums {
    ($($name:ident { $($variant:ident $(($($item:ident),+))? $({ $($field:ident),+ })?),+ $(,)? })+) => {$(
        const _: () = {
            enum Tag { $($variant),+ }

            impl BorshSerialize for $name {
                fn serialize<W: Write>(&self, writer: &mut W) -> Result<()> {
                    match self {$(
                        Self::$variant $(($($item),+))? $({ $($field),+ })? => {
                            (Tag::$variant as u8, $($($item,)+)? $($($field,)+)?).serialize(writer)
                        }
                    )+}
                }
            }

            impl BorshDeserialize for $name {
                fn deserialize_reader<R: Read>(reader: &mut R) -> Result<Self> {
                    match [$(Tag::$variant),+].get(usize::from(u8::deserialize_reader(reader)?)) {
                        $(Some(Tag::$variant) => {
                            $($(let $item = BorshDeserialize::deserialize_reader(reader)?;)+)?
                            $($(let $field = BorshDeserialize::deserialize_reader(reader)?;)+)?
                            Ok(Self::$variant $(($($item),+))? $({ $($field),+ })?)
                        })+
                        None => Err(ErrorKind::InvalidData.into()),
                    }
                }
            }
        };
    )+};
}

structs! {
    Interface {
        inputs, outputs, centroid, flat, noperspective, smooth, signed, unsigned, vertex_id, instance_id, primitive_id,
        origin_upper_left, pixel_center_integer, broadcasts, discards, clip_distances, clips_position, nv_conventions,
        parameters, samplers, blocks, geometry
    }
    Block { index, size }
    Geometry { input, output, max_vertices }
    Sampler { source, dimension, shadow, numeric, uses }
    Uses { filters, offsets, fetches, measures, scalar_shadow }
    SamplerKind { dimension, shadow, numeric }
    Place { variable, path }
    Temp { 0 }
    VariableId { 0 }
    FunctionId { 0 }
}

enums! {
    ShaderKind { Vertex, Fragment, Geometry }
    Parameter { Uniform(slot), State(name), Env(index), Local(index), Constant(bits), Own(number) }
    SamplerSource { Uniform(slot), Unit(unit) }
    Dimension { D1, D2, D3, Cube, Rectangle, D1Array, D2Array, Buffer, D2Multisample, D2MultisampleArray }
    Numeric { Float, Int, Uint }
    InputPrimitive { Points, Lines, LinesAdjacency, Triangles, TrianglesAdjacency }
    OutputPrimitive { Points, LineStrip, TriangleStrip }

    StateVar {
        MatrixRow { matrix, form, row }, NormalMatrixColumn(column), NormalScale, DepthRange, ClipPlane(plane),
        PointSize, PointAttenuation, Material(face, property), Light(light, property), LightModelAmbient,
        SceneColor(face), LightProduct(light, face, color), TextureEnvColor(unit), EyePlane(unit, coordinate),
        ObjectPlane(unit, coordinate), FogColor, FogParameters, DepthLimits,
    }
    Matrix { ModelView, Projection, ModelViewProjection, Texture(unit), Program(index), Blend(unit), Color }
    MatrixForm { Plain, Inverse, Transpose, InverseTranspose }
    Face { Front, Back }
    LightColor { Ambient, Diffuse, Specular }
    MaterialProperty { Color(color), Emission, Shininess }
    LightProperty { Color(color), Position, HalfVector, SpotDirection, SpotCutoff, Attenuation }

    Entry { Void, Vector(scalar, size), Matrix(columns, rows), Sampler(kind), Array(element, length), Struct(fields) }
    Scalar { Bool, Int, Uint, Float }
    Statement {
        Let(temp, expression), Store(place, value), Output(slot, value), If { condition, accept, reject },
        Loop { body, continuing, break_if }, Break, Continue, Call(callee), Return, Discard, EmitVertex, EndPrimitive,
    }
    Expression {
        Load(place), Input(slot), Parameter(index), FixedPosition, Operation(op, operands), Compose(parts),
        Extract(base, index), Swizzle(vector, components), Sample { sampler, coordinate, level },
        Texture(access, operands), Counter(counter), VertexInput { vertex, slot }, Block(block, index),
    }
    Access { BiasOffset, LevelOffset, GradientOffset, Fetch, Size }
    Counter { Vertex, Instance, Primitive }
    Step { Constant(index), Dynamic(index) }
    Level { Bias(bias), Exact(level), Gradient(x, y) }
    Op {
        Negate, Add, Subtract, Multiply, Divide, Min, Max, Less, LessEqual, Greater, GreaterEqual, Equal, NotEqual,
        Not, And, Or, Any, All, Select, Convert(scalar), Abs, Sign, Floor, Ceil, Fract, Sqrt, InverseSqrt, Exp, Log,
        Exp2, Log2, Pow, Sin, Cos, Tan, Asin, Acos, Atan, Atan2, Mix, DerivativeX, DerivativeY, Dot, Length,
        Normalize, Cross, MatrixProduct, Transpose, ShiftLeft, ShiftRight, Reinterpret(scalar), Xor, Trunc, Round,
        Sinh, Cosh, Tanh, Asinh, Acosh, Atanh,
    }
}
