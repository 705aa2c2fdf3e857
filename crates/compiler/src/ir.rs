//! The typed form that both front ends produce, and that lowering and the interpreter consume.
//!
//! Statements are structured and expressions are flat: each names its operands by [`Temp`], so nothing recurses on
//! an expression. Neither language has recursion, so functions take no arguments and return no value; they talk
//! through variables. The IR knows nothing of either language's syntax, nor of naga.

mod builder;
mod compact;
mod op;
mod value;
mod walk;

pub(crate) use builder::Builder;
pub(crate) use op::Op;
pub(crate) use value::{Field, SamplerKind, Scalar, Struct, Type, Value};
pub(crate) use walk::{rewrite, walk};

/// A whole stage.
#[derive(Clone, Debug, Default)]
pub(crate) struct Module {
    /// Indexed by [`Temp`].
    pub temporaries: Vec<Temporary>,
    /// Indexed by [`VariableId`]. Each is zero when a run starts.
    pub variables: Vec<Variable>,
    /// Indexed by [`FunctionId`]. In a stage, callees precede their callers and the last is the entry point.
    pub functions: Vec<Block>,
}

impl Module {
    pub fn type_of(&self, temp: Temp) -> &Type {
        match &self.temporaries[temp.0 as usize] {
            Temporary::Constant(value) => &value.ty,
            Temporary::Computed(ty) => ty,
        }
    }

    pub fn constant(&self, temp: Temp) -> Option<&Value> {
        match &self.temporaries[temp.0 as usize] {
            Temporary::Constant(value) => Some(value),
            Temporary::Computed(_) => None,
        }
    }

    pub fn place_type(&self, place: &Place) -> Type {
        let root = self.variables[place.variable.0 as usize].ty.clone();
        place.path.iter().fold(root, |ty, step| match *step {
            Step::Constant(index) => ty.part(index),
            Step::Dynamic(_) => ty.part(0),
        })
    }
}

/// Names a value that never changes once it is computed.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Temp(pub u32);

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) struct VariableId(pub u32);

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct FunctionId(pub u32);

#[derive(Clone, Debug)]
pub(crate) enum Temporary {
    /// Visible everywhere.
    Constant(Value),
    /// Set by one [`Statement::Let`], and visible in the rest of that block.
    Computed(Type),
}

#[derive(Clone, Debug)]
pub(crate) struct Variable {
    pub ty: Type,
    /// Only one function uses it, and it need not keep its value from one call to the next.
    pub local: bool,
}

/// A variable or a part of one.
#[derive(Clone, Debug)]
pub(crate) struct Place {
    pub variable: VariableId,
    pub path: Vec<Step>,
}

impl Place {
    /// The part of this place that `step` selects.
    pub fn then(&self, step: Step) -> Place {
        Place { variable: self.variable, path: self.path.iter().copied().chain([step]).collect() }
    }
}

impl From<VariableId> for Place {
    fn from(variable: VariableId) -> Self {
        Place { variable, path: Vec::new() }
    }
}

/// Selects a field, an element, a column or a component.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Step {
    /// Always in range.
    Constant(u32),
    /// An `int`, clamped to the range. Never applied to a struct.
    Dynamic(Temp),
}

pub(crate) type Block = Vec<Statement>;

#[derive(Clone, Debug)]
pub(crate) enum Statement {
    Let(Temp, Expression),
    Store(Place, Temp),
    /// Writes a `vec4` to a result slot (fragment stage) or a varying slot.
    Output(usize, Temp),
    If {
        condition: Temp,
        accept: Block,
        reject: Block,
    },
    /// Runs `body`, then `continuing`, until a break. `Continue` jumps to `continuing`, which holds no jump itself
    /// and uses no temporary of `body`. The loop also ends if `break_if` is true after `continuing`.
    Loop {
        body: Block,
        continuing: Block,
        break_if: Option<Temp>,
    },
    Break,
    Continue,
    Call(FunctionId),
    Return,
    Discard,
    /// Hands the output slots on as a vertex. Geometry stage only.
    EmitVertex,
    EndPrimitive,
}

/// Has no side effect. Its type is that of the temporary it sets.
#[derive(Clone, Debug)]
pub(crate) enum Expression {
    Load(Place),
    /// The `vec4` in an attribute slot (vertex stage) or a varying slot (fragment stage).
    Input(usize),
    /// The leading components of the interface's parameter with this `int` index, as a scalar or a vector. The front
    /// end keeps the index in range.
    Parameter(Temp),
    /// The clip position that the fixed-function stage would compute.
    FixedPosition,
    Operation(Op, Vec<Temp>),
    /// A vector from scalars and vectors, a matrix from columns, an array from elements or a struct from fields.
    Compose(Vec<Temp>),
    /// One field, element, column or component. Always in range.
    Extract(Temp, u32),
    /// Components of a vector: as many as the resulting vector has.
    Swizzle(Temp, [u8; 4]),
    /// A `vec4` from a texture. `sampler` is of a sampler type and holds an index into the interface's samplers.
    /// `coordinate` is a `vec4`: s, t and r after any projection, then the shadow reference.
    Sample {
        sampler: Temp,
        coordinate: Temp,
        level: Level,
    },
    /// The other uses of a texture. The first operand is the sampler, and the rest are as the host's function has them.
    Texture(Access, Vec<Temp>),
    /// An `int`.
    Counter(Counter),
    /// The `vec4` in a varying slot of one of a geometry stage's vertices. Both numbers are `int`s in range.
    VertexInput {
        vertex: Temp,
        slot: Temp,
    },
    /// The `uvec4` with this `int` index in one of the interface's blocks. The front end keeps the index in range.
    Block(u32, Temp),
}

/// What [`Expression::Texture`] does. All but `Size`, which gives an `ivec3`, give a `vec4`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Access {
    BiasOffset,
    LevelOffset,
    GradientOffset,
    Fetch,
    Size,
}

/// What the pipeline numbers as it draws.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Counter {
    Vertex,
    Instance,
    Primitive,
}

/// How a lookup chooses its level of detail.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Level {
    /// From implicit derivatives, plus this `float`. Fragment stage only.
    Bias(Temp),
    /// This `float`.
    Exact(Temp),
    /// From these two `vec3` derivatives.
    Gradient(Temp, Temp),
}
