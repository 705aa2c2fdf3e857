//! Fragment stages that are given as arithmetic, not as text: what register combiners and their like come to.
//!
//! Such hardware clamps and scales at every step, mostly to no effect. So each value knows the range of its components,
//! and a step that cannot change anything is left out. So is all that no result depends on.

use std::cell::RefCell;
use std::ops::{Add, Div, Mul, Neg, Sub};

use crate::ir::{Builder, Expression, Level, Op, SamplerKind, Scalar, Statement, Temp, Type, Value};
use crate::slot::{result, varying};
use crate::{Interface, Parameter, Sampler, ShaderKind, Stage};

/// The least and the greatest that a component can be.
pub type Range = [f32; 2];

/// The range of a colour.
pub const UNIT: Range = [0.0, 1.0];
/// The range of any number.
pub const UNBOUNDED: Range = [f32::NEG_INFINITY, f32::INFINITY];

/// Operands are earlier nodes.
#[derive(Clone, Copy)]
enum Node {
    /// Its ranges say which.
    Constant,
    Varying(usize),
    Parameter(Parameter),
    Sample(Sampler, usize),
    Swizzle(usize, [u8; 4]),
    /// The first's components where the mask is set, otherwise the second's.
    Merge([bool; 4], usize, usize),
    Unary(Op, usize),
    Binary(Op, usize, usize),
    /// Of so many leading components.
    Dot(usize, usize, usize),
    /// The third where the first is less than the second, otherwise the fourth.
    IfLess([usize; 4]),
}

/// A fragment stage in the making.
///
/// ```
/// use relicgl_compiler::graph::Graph;
/// use relicgl_compiler::slot::varying::{COLOR, SECONDARY_COLOR};
///
/// let graph = Graph::default();
/// let color = graph.varying(COLOR) * 0.5 + graph.varying(SECONDARY_COLOR) * 0.0;
/// assert_eq!(graph.finish(color.clamp(0.0, 1.0), None).interface().inputs, 1 << COLOR);
/// ```
#[derive(Default)]
pub struct Graph {
    nodes: RefCell<Vec<(Node, [Range; 4])>>,
    /// The fragment is discarded if any component of one of these is above zero.
    discards: RefCell<Vec<usize>>,
}

/// Four floats that each fragment computes.
#[derive(Clone, Copy)]
pub struct Vector<'g> {
    graph: &'g Graph,
    node: usize,
}

impl Graph {
    fn add(&self, node: Node, ranges: [Range; 4]) -> Vector<'_> {
        let ranges = ranges.map(|range| if range[0] <= range[1] { range } else { UNBOUNDED });
        let is_constant = ranges.iter().all(|[least, most]| least == most);
        let mut nodes = self.nodes.borrow_mut();
        nodes.push((if is_constant { Node::Constant } else { node }, ranges));
        Vector { graph: self, node: nodes.len() - 1 }
    }

    /// These four numbers. NaN counts as 0.
    pub fn constant(&self, value: [f32; 4]) -> Vector<'_> {
        self.add(Node::Constant, value.map(|component| [if component.is_nan() { 0.0 } else { component }; 2]))
    }

    /// One number, four times.
    pub fn splat(&self, value: f32) -> Vector<'_> {
        self.constant([value; 4])
    }

    /// The input in a slot of [`varying`].
    pub fn varying(&self, slot: usize) -> Vector<'_> {
        let is_color = matches!(slot, varying::COLOR | varying::SECONDARY_COLOR);
        self.add(Node::Varying(slot), [if is_color { UNIT } else { UNBOUNDED }; 4])
    }

    /// A value that is the same for a whole draw, and always within `range`.
    pub fn parameter(&self, parameter: Parameter, range: Range) -> Vector<'_> {
        self.add(Node::Parameter(parameter), [range; 4])
    }

    /// A lookup in a texture whose values are within `range`. `coordinate` is s, t and r, which is also the reference.
    pub fn sample(&self, sampler: Sampler, coordinate: Vector<'_>, range: Range) -> Vector<'_> {
        self.add(Node::Sample(sampler, coordinate.swizzle([0, 1, 2, 2]).node), [range; 4])
    }

    /// Discards the fragment if any component of `flags` is above zero.
    pub fn discard_if(&self, flags: Vector<'_>) {
        self.discards.borrow_mut().push(flags.node);
    }

    /// The stage that gives `color` to every draw buffer, and perhaps the first component of `depth` as the depth.
    pub fn finish(&self, color: Vector<'_>, depth: Option<Vector<'_>>) -> Stage {
        let nodes = self.nodes.borrow();
        let interface = Interface { broadcasts: true, ..Interface::default() };
        let mut writer =
            Writer { nodes: &nodes, temps: vec![None; nodes.len()], builder: Builder::default(), interface };
        let outputs = [(result::COLOR, Some(color)), (result::DEPTH, depth)];
        for (slot, value) in outputs.into_iter().filter_map(|(slot, value)| Some((slot, value?))) {
            let value = writer.temp(value.node);
            writer.builder.push(Statement::Output(slot, value));
            writer.interface.outputs |= 1 << slot;
        }
        // All lookups come before any discard, so that they keep their derivatives.
        for flags in Vec::from_iter(self.discards.borrow().iter().map(|&node| writer.temp(node))) {
            let b = &mut writer.builder;
            let zero = b.constant(Value::zero(Type::VEC4));
            let are_set = b.op(Op::Greater, &[flags, zero]);
            let condition = b.op(Op::Any, &[are_set]);
            b.push(Statement::If { condition, accept: vec![Statement::Discard], reject: Vec::new() });
            writer.interface.discards = true;
        }
        Stage::new(ShaderKind::Fragment, writer.builder.finish(), writer.interface)
    }
}

fn hull([a, b]: Range, [c, d]: Range) -> Range {
    [a.min(c), b.max(d)]
}

fn sum([a, b]: Range, [c, d]: Range) -> Range {
    [a + c, b + d]
}

/// An infinite bound stands for large numbers, which zero times is zero.
fn product([a, b]: Range, [c, d]: Range) -> Range {
    let corners = [a * c, a * d, b * c, b * d].map(|corner| [if corner.is_nan() { 0.0 } else { corner }; 2]);
    corners.into_iter().fold(corners[0], hull)
}

impl Vector<'_> {
    fn ranges(self) -> [Range; 4] {
        self.graph.nodes.borrow()[self.node].1
    }

    fn is(self, value: f32) -> bool {
        self.ranges() == [[value; 2]; 4]
    }

    fn never_exceeds(self, other: Self) -> bool {
        self.ranges().iter().zip(other.ranges()).all(|(own, other)| own[1] <= other[0])
    }

    fn unary(self, op: Op, range: impl Fn(Range) -> Range) -> Self {
        self.graph.add(Node::Unary(op, self.node), self.ranges().map(range))
    }

    fn binary(self, op: Op, other: Self, range: impl Fn(Range, Range) -> Range) -> Self {
        let (own, others) = (self.ranges(), other.ranges());
        self.graph.add(Node::Binary(op, self.node, other.node), [0, 1, 2, 3].map(|at| range(own[at], others[at])))
    }

    /// These components, in this order.
    pub fn swizzle(self, components: [u8; 4]) -> Self {
        self.graph.add(Node::Swizzle(self.node, components), components.map(|at| self.ranges()[usize::from(at)]))
    }

    /// One component, four times.
    pub fn component(self, index: u8) -> Self {
        self.swizzle([index; 4])
    }

    /// This, with the components of `other` where `mask` is set.
    pub fn with(self, mask: [bool; 4], other: Self) -> Self {
        if self.node == other.node {
            return self;
        }
        let ranges = [0, 1, 2, 3].map(|at| if mask[at] { other } else { self }.ranges()[at]);
        self.graph.add(Node::Merge(mask, other.node, self.node), ranges)
    }

    /// This, with the last component of `other`.
    pub fn with_alpha(self, other: Self) -> Self {
        self.with([false, false, false, true], other)
    }

    /// Each component, or `bound` if that is greater.
    pub fn at_least(self, bound: f32) -> Self {
        let bound = self.graph.splat(bound);
        if bound.never_exceeds(self) { self } else { self.binary(Op::Max, bound, |a, b| a.map(|it| it.max(b[0]))) }
    }

    /// Each component, held between two bounds.
    pub fn clamp(self, least: f32, most: f32) -> Self {
        let (raised, most) = (self.at_least(least), self.graph.splat(most));
        if raised.never_exceeds(most) { raised } else { raised.binary(Op::Min, most, |a, b| a.map(|it| it.min(b[0]))) }
    }

    /// The absolute values.
    pub fn abs(self) -> Self {
        self.unary(Op::Abs, |[least, most]| [least.max(-most).max(0.0), most.max(-least)])
    }

    /// The square roots of components that are not negative.
    pub fn sqrt(self) -> Self {
        self.unary(Op::Sqrt, |range| range.map(f32::sqrt))
    }

    /// e to the power of each component.
    pub fn exp(self) -> Self {
        self.unary(Op::Exp, |range| range.map(f32::exp))
    }

    /// The dot product of the first `count` components, from 2 to 4, in every component.
    pub fn dot(self, other: Self, count: usize) -> Self {
        let terms = self.ranges().into_iter().zip(other.ranges()).take(count).map(|(a, b)| product(a, b));
        self.graph.add(Node::Dot(count, self.node, other.node), [terms.fold([0.0; 2], sum); 4])
    }

    /// `one` where this is 1, and `zero` where it is 0.
    pub fn blends(self, one: Self, zero: Self) -> Self {
        let blend = self * one + (1.0 - self) * zero;
        if self.ranges().iter().all(|&weight| hull(weight, UNIT) == UNIT) && !self.is(0.0) && !self.is(1.0) {
            let ranges = [0, 1, 2, 3].map(|at| hull(one.ranges()[at], zero.ranges()[at]));
            return self.graph.add(Node::Swizzle(blend.node, [0, 1, 2, 3]), ranges);
        }
        blend
    }

    /// For each component: that of `less` if this is less than `other`, and else that of `otherwise`.
    pub fn if_less(self, other: Self, less: Self, otherwise: Self) -> Self {
        let ranges = [0, 1, 2, 3].map(|at| hull(less.ranges()[at], otherwise.ranges()[at]));
        self.graph.add(Node::IfLess([self, other, less, otherwise].map(|it| it.node)), ranges)
    }
}

impl Add for Vector<'_> {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        match () {
            () if self.is(0.0) => other,
            () if other.is(0.0) => self,
            () => self.binary(Op::Add, other, sum),
        }
    }
}

impl Sub for Vector<'_> {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        if other.is(0.0) { self } else { self.binary(Op::Subtract, other, |own, [a, b]| sum(own, [-b, -a])) }
    }
}

impl Mul for Vector<'_> {
    type Output = Self;

    fn mul(self, other: Self) -> Self {
        match () {
            () if self.is(1.0) => other,
            () if other.is(1.0) => self,
            () => self.binary(Op::Multiply, other, product),
        }
    }
}

impl Div for Vector<'_> {
    type Output = Self;

    fn div(self, other: Self) -> Self {
        self.binary(Op::Divide, other, |_, _| UNBOUNDED)
    }
}

impl Neg for Vector<'_> {
    type Output = Self;

    fn neg(self) -> Self {
        self.unary(Op::Negate, |[least, most]| [-most, -least])
    }
}

macro_rules! with_numbers {
    ($($trait:ident $method:ident),+) => {$(
        impl $trait<f32> for Vector<'_> {
            type Output = Self;

            fn $method(self, number: f32) -> Self {
                self.$method(self.graph.splat(number))
            }
        }

        impl<'g> $trait<Vector<'g>> for f32 {
            type Output = Vector<'g>;

            fn $method(self, vector: Vector<'g>) -> Vector<'g> {
                vector.graph.splat(self).$method(vector)
            }
        }
    )+};
}

with_numbers!(Add add, Sub sub, Mul mul);

/// Turns nodes into IR.
struct Writer<'n> {
    nodes: &'n [(Node, [Range; 4])],
    temps: Vec<Option<Temp>>,
    builder: Builder,
    interface: Interface,
}

/// The place of `item` in `list`, which gets it if it lacks it.
fn place_in<T: PartialEq>(list: &mut Vec<T>, item: T) -> usize {
    list.iter().position(|other| *other == item).unwrap_or_else(|| {
        list.push(item);
        list.len() - 1
    })
}

impl Writer<'_> {
    /// Writes a node and all that it needs, with a stack of its own: this runs on a program's thread.
    fn temp(&mut self, root: usize) -> Temp {
        let mut pending = vec![root];
        loop {
            let node = pending[pending.len() - 1];
            match self.temps[node].map_or_else(|| self.write(node), Ok) {
                Ok(temp) => {
                    self.temps[node] = Some(temp);
                    pending.pop();
                    if pending.is_empty() {
                        return temp;
                    }
                }
                Err(operand) => pending.push(operand),
            }
        }
    }

    /// Fails with an operand that has yet to be written.
    fn write(&mut self, index: usize) -> Result<Temp, usize> {
        let (b, (node, ranges)) = (&mut self.builder, self.nodes[index]);
        let temp = |node: usize| self.temps[node].ok_or(node);
        Ok(match node {
            Node::Constant => b.constant(Value::floats(&ranges.map(|[value, _]| value))),
            Node::Varying(slot) => {
                self.interface.inputs |= 1 << slot;
                b.compute(Type::VEC4, Expression::Input(slot))
            }
            Node::Parameter(parameter) => {
                let index = b.int(place_in(&mut self.interface.parameters, parameter) as i32);
                b.compute(Type::VEC4, Expression::Parameter(index))
            }
            Node::Sample(sampler, coordinate) => {
                let (coordinate, level) = (temp(coordinate)?, Level::Bias(b.float(0.0)));
                let ty = Type::Sampler(SamplerKind::from(sampler));
                let words = vec![place_in(&mut self.interface.samplers, sampler) as u32];
                let sampler = b.constant(Value { ty, words });
                b.compute(Type::VEC4, Expression::Sample { sampler, coordinate, level })
            }
            Node::Swizzle(vector, [0, 1, 2, 3]) => temp(vector)?,
            Node::Swizzle(vector, components) => b.swizzle(temp(vector)?, &components),
            Node::Merge(mask, set, clear) => {
                let (set, clear) = (temp(set)?, temp(clear)?);
                let mask = b.constant(Value { ty: Type::Vector(Scalar::Bool, 4), words: mask.map(u32::from).into() });
                b.op(Op::Select, &[mask, set, clear])
            }
            Node::Unary(op, operand) => b.op(op, &[temp(operand)?]),
            Node::Binary(op, left, right) => b.op(op, &[temp(left)?, temp(right)?]),
            Node::Dot(count, left, right) => {
                let operands = [temp(left)?, temp(right)?].map(|vector| b.swizzle(vector, &[0, 1, 2, 3][..count]));
                let dot = b.op(Op::Dot, &operands);
                b.splat(dot, 4)
            }
            Node::IfLess([left, right, less, otherwise]) => {
                let (operands, less, otherwise) = ([temp(left)?, temp(right)?], temp(less)?, temp(otherwise)?);
                let is_less = b.op(Op::Less, &operands);
                b.op(Op::Select, &[is_less, less, otherwise])
            }
        })
    }
}
