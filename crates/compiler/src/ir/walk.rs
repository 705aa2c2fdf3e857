//! Visits the statements of a block, and what each of them refers to.

use super::{Block, Expression, Level, Place, Statement, Step, Temp};

/// Visits every statement, each before those within it.
pub(crate) fn walk<'a>(block: &'a Block, visit: &mut impl FnMut(&'a Statement)) {
    for statement in block {
        visit(statement);
        for inner in statement.blocks().into_iter().flatten() {
            walk(inner, visit);
        }
    }
}

/// Visits every block, each after those within it.
pub(crate) fn rewrite(block: &mut Block, visit: &mut impl FnMut(&mut Block)) {
    for statement in block.iter_mut() {
        if let Statement::If { accept: first, reject: second, .. }
        | Statement::Loop { body: first, continuing: second, .. } = statement
        {
            rewrite(first, visit);
            rewrite(second, visit);
        }
    }
    visit(block);
}

impl Statement {
    pub fn blocks(&self) -> Option<[&Block; 2]> {
        match self {
            Statement::If { accept, reject, .. } => Some([accept, reject]),
            Statement::Loop { body, continuing, .. } => Some([body, continuing]),
            _ => None,
        }
    }

    /// How many blocks lie around its innermost statement.
    pub fn depth(&self) -> usize {
        let Some(blocks) = self.blocks() else { return 0 };
        let mut deepest = 0;
        for statement in blocks.into_iter().flatten() {
            deepest = deepest.max(statement.depth());
        }
        deepest + 1
    }

    /// Nothing that follows it in its block can run.
    pub fn is_jump(&self) -> bool {
        matches!(self, Statement::Break | Statement::Continue | Statement::Return | Statement::Discard)
    }

    /// What it loads or stores.
    pub fn place_mut(&mut self) -> Option<&mut Place> {
        match self {
            Statement::Let(_, Expression::Load(place)) | Statement::Store(place, _) => Some(place),
            _ => None,
        }
    }

    /// The temporaries that it reads itself, leaving out the statements within it.
    pub fn operands_mut(&mut self) -> Vec<&mut Temp> {
        match self {
            Statement::Let(_, expression) => expression.operands_mut(),
            Statement::Store(place, value) => place.indices_mut().chain([value]).collect(),
            Statement::Output(_, value) | Statement::If { condition: value, .. } => vec![value],
            Statement::Loop { break_if, .. } => break_if.iter_mut().collect(),
            Statement::Break | Statement::Continue | Statement::Call(_) | Statement::Return => Vec::new(),
            Statement::Discard | Statement::EmitVertex | Statement::EndPrimitive => Vec::new(),
        }
    }
}

impl Expression {
    fn operands_mut(&mut self) -> Vec<&mut Temp> {
        match self {
            Expression::Load(place) => place.indices_mut().collect(),
            Expression::Input(_) | Expression::FixedPosition => Vec::new(),
            Expression::Counter(_) => Vec::new(),
            Expression::VertexInput { vertex, slot } => vec![vertex, slot],
            Expression::Block(_, index) => vec![index],
            Expression::Parameter(only) | Expression::Extract(only, _) | Expression::Swizzle(only, _) => vec![only],
            Expression::Operation(_, operands) | Expression::Compose(operands) | Expression::Texture(_, operands) => {
                operands.iter_mut().collect()
            }
            Expression::Sample { sampler, coordinate, level } => match level {
                Level::Bias(detail) | Level::Exact(detail) => vec![sampler, coordinate, detail],
                Level::Gradient(x, y) => vec![sampler, coordinate, x, y],
            },
        }
    }
}

impl Place {
    fn indices_mut(&mut self) -> impl Iterator<Item = &mut Temp> {
        self.path.iter_mut().filter_map(|step| match step {
            Step::Dynamic(index) => Some(index),
            Step::Constant(_) => None,
        })
    }
}
