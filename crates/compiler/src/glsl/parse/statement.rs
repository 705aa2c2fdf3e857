//! The grammar of statements.

use super::Parser;
use crate::glsl::dialect::Feature;
use crate::glsl::log::{Result, tolerate};
use crate::glsl::syntax::{Case, Declarator, Expression, Initial, Loop, Node, Statement, Variables};

impl Parser<'_> {
    /// One statement, or those between braces.
    pub(super) fn body(&mut self) -> Result<Vec<Statement>> {
        self.descend()?;
        let mut statements = Vec::new();
        if self.take("{") {
            while !self.take("}") {
                statements.push(self.statement()?);
            }
        } else {
            statements.push(self.statement()?);
        }
        self.depth -= 1;
        Ok(statements)
    }

    fn statement(&mut self) -> Result<Statement> {
        match self.peek(0) {
            "{" => self.body().map(Statement::Block),
            "if" => self.selection(),
            "do" => self.do_while(),
            "switch" if self.peek(1) == "(" => self.switch(),
            "for" | "while" => {
                let mut header = self.loop_header()?;
                header.body = self.body()?;
                Ok(Statement::Loop(header))
            }
            "break" | "continue" | "discard" | "return" => self.jump(),
            _ => self.simple_statement(),
        }
    }

    fn simple_statement(&mut self) -> Result<Statement> {
        if self.take(";") {
            return Ok(Statement::Block(Vec::new()));
        } else if self.starts_declaration() {
            return Ok(Statement::Declaration(Box::new(self.declaration(false)?)));
        }
        let expression = self.expression()?;
        self.expect(";")?;
        Ok(Statement::Expression(expression))
    }

    fn jump(&mut self) -> Result<Statement> {
        let (at, keyword) = (self.at(), self.peek(0));
        self.advance();
        let statement = match keyword {
            "break" => Statement::Break(at),
            "continue" => Statement::Continue(at),
            "discard" => Statement::Discard(at),
            _ if self.peek(0) == ";" => Statement::Return(at, None),
            _ => Statement::Return(at, Some(self.expression()?)),
        };
        self.expect(";")?;
        Ok(statement)
    }

    fn parenthesized(&mut self) -> Result<Expression> {
        self.expect("(")?;
        let expression = self.expression()?;
        self.expect(")")?;
        Ok(expression)
    }

    fn selection(&mut self) -> Result<Statement> {
        let mut arms = Vec::new();
        while self.take("if") {
            arms.push((self.parenthesized()?, self.body()?));
            if !self.take("else") {
                return Ok(Statement::If(arms, Vec::new()));
            }
        }
        Ok(Statement::If(arms, self.body()?))
    }

    fn do_while(&mut self) -> Result<Statement> {
        self.advance();
        let body = self.body()?;
        self.expect("while")?;
        let condition = self.parenthesized()?;
        self.expect(";")?;
        Ok(Statement::DoWhile(body, condition))
    }

    fn switch(&mut self) -> Result<Statement> {
        if !self.dialect.has(Feature::Glsl130) {
            tolerate!(self.log, self.at(), "`switch` is reserved before GLSL 1.30");
        }
        self.advance();
        let selector = self.parenthesized()?;
        self.descend()?;
        self.expect("{")?;
        let mut cases = Vec::new();
        while !self.take("}") {
            let mut case = self.label()?;
            while !matches!(self.peek(0), "case" | "default" | "}") {
                case.body.push(self.statement()?);
            }
            cases.push(case);
        }
        if cases.last().is_some_and(|last| last.body.is_empty()) {
            tolerate!(self.log, self.at(), "the last label of a `switch` needs a statement");
        }
        self.depth -= 1;
        Ok(Statement::Switch(selector, cases))
    }

    fn label(&mut self) -> Result<Case> {
        let label =
            if self.take("default") { None } else { Some(self.expect("case").and_then(|()| self.assignment())?) };
        self.expect(":")?;
        Ok(Case { label, body: Vec::new() })
    }

    fn loop_header(&mut self) -> Result<Box<Loop>> {
        let mut header = Box::<Loop>::default();
        let is_for = self.peek(0) == "for";
        self.advance();
        self.expect("(")?;
        if is_for {
            header.setup.push(self.simple_statement()?);
        }
        if self.starts_declaration() {
            let (qualifiers, ty, name) = (self.qualifiers()?, self.type_name(0)?, self.new_name()?);
            self.expect("=")?;
            header.condition = Some(Expression { at: name.at, nodes: vec![(name.at, Node::Name(name.text.clone()))] });
            let declarators =
                vec![Declarator { name, array: None, initializer: Some(Initial::Value(self.assignment()?)) }];
            header.variable = Some(Variables { qualifiers, ty, declarators });
        } else if !is_for || self.peek(0) != ";" {
            header.condition = Some(self.expression()?);
        }
        if is_for {
            self.expect(";")?;
            if self.peek(0) != ")" {
                header.step = Some(self.expression()?);
            }
        }
        self.expect(")")?;
        Ok(header)
    }
}
