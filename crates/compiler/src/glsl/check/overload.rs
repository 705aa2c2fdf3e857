//! Chooses among the functions that have one name.

use super::Checker;
use super::conversion::cost;
use super::operand::Operand;
use crate::ShaderKind;
use crate::glsl::builtin::Routine;
use crate::glsl::log::{Result, bail, tolerate};
use crate::glsl::syntax::Direction;
use crate::glsl::unit::Parameter;
use crate::ir::{FunctionId, Type};

pub enum Choice {
    Declared(FunctionId),
    /// With the types of its parameters.
    BuiltIn(Routine, Vec<Type>),
}

impl Checker<'_> {
    /// By the specification a function that the shader has `declared` hides the built-in `routine`, and only ints are
    /// converted. Where that finds none, the cheapest of them all is taken.
    pub(super) fn overload(
        &mut self,
        name: &str,
        declared: bool,
        routine: Option<Routine>,
        arguments: &[Operand],
    ) -> Result<Choice> {
        let mut problem = "no function matches";
        if declared {
            self.work += (self.overloads[name].len() * arguments.len() / 16) as u64;
            match self.matching_functions(name, arguments)[..] {
                [function] => return Ok(Choice::Declared(function)),
                [] => {}
                _ => problem = "more than one function matches",
            }
        }
        // GLSL ES lets a shader add overloads to the built-in ones.
        if let Some(routine) = routine.filter(|_| !declared || self.dialect.es)
            && let Some(signature) = self.matching_signature(&routine, arguments)
        {
            return Ok(Choice::BuiltIn(routine, signature));
        }

        let types: Vec<_> = arguments.iter().map(|argument| argument.ty.to_string()).collect();
        let fault = format!("{problem} `{name}({})`", types.join(", "));
        let own = declared.then(|| self.cheapest_function(name, arguments)).flatten();
        let built_in = routine.and_then(|routine| cheapest_signature(routine, arguments));
        let Some((_, choice)) = own.into_iter().chain(built_in).min_by_key(|(cost, _)| *cost) else {
            bail!(self.at, "{fault}");
        };
        tolerate!(self.log, self.at, "{fault}");
        Ok(choice)
    }

    /// Those that take so many arguments.
    fn candidates(&self, name: &str, count: usize) -> impl Iterator<Item = (FunctionId, &[Parameter])> {
        let all = self.overloads[name].iter().map(|&id| (id, &self.unit.functions[id.0 as usize].parameters[..]));
        all.filter(move |(_, parameters)| parameters.len() == count)
    }

    /// The one that matches exactly, or else all that match after conversion.
    fn matching_functions(&self, name: &str, arguments: &[Operand]) -> Vec<FunctionId> {
        let fits = |(parameter, argument): (&Parameter, &Operand)| match parameter.direction {
            Direction::In => self.converts(&argument.ty, &parameter.ty),
            Direction::Out => self.converts(&parameter.ty, &argument.ty),
            Direction::InOut => parameter.ty == argument.ty,
        };
        let mut inexact = Vec::new();
        for (function, parameters) in self.candidates(name, arguments.len()) {
            if parameters.iter().zip(arguments).all(|(parameter, argument)| parameter.ty == argument.ty) {
                return vec![function];
            } else if parameters.iter().zip(arguments).all(fits) {
                inexact.push(function);
            }
        }
        inexact
    }

    /// The first that matches exactly, or failing that after conversion.
    fn matching_signature(&self, routine: &Routine, arguments: &[Operand]) -> Option<Vec<Type>> {
        let given = || arguments.iter().map(|argument| &argument.ty);
        let converts = |signature: &Vec<Type>| {
            signature.len() == arguments.len() && given().zip(signature).all(|(from, to)| self.converts(from, to))
        };
        let mut signatures = routine.signatures(self.kind);
        let exact = signatures.iter().position(|signature| signature.iter().eq(given()));
        exact.or_else(|| signatures.iter().position(converts)).map(|index| signatures.swap_remove(index))
    }

    /// There is none if two cost the same.
    fn cheapest_function(&self, name: &str, arguments: &[Operand]) -> Option<(u64, Choice)> {
        let passing = |(parameter, argument): (&Parameter, &Operand)| match parameter.direction {
            Direction::In => cost(&argument.ty, &parameter.ty),
            Direction::Out => cost(&parameter.ty, &argument.ty),
            Direction::InOut => Some(cost(&argument.ty, &parameter.ty)? + cost(&parameter.ty, &argument.ty)?),
        };
        let mut costs: Vec<(u64, FunctionId)> = (self.candidates(name, arguments.len()))
            .filter_map(|(id, parameters)| {
                Some((parameters.iter().zip(arguments).map(passing).sum::<Option<_>>()?, id))
            })
            .collect();
        costs.sort_by_key(|&(cost, _)| cost);
        match costs[..] {
            [(least, _), (next, _), ..] if least == next => None,
            _ => costs.first().map(|&(cost, id)| (cost, Choice::Declared(id))),
        }
    }
}

/// The first of those that cost least. A vertex shader may give a bias too, which is added to level 0.
fn cheapest_signature(routine: Routine, arguments: &[Operand]) -> Option<(u64, Choice)> {
    let signatures = routine.signatures(ShaderKind::Fragment).into_iter();
    let costs = signatures.filter(|signature| signature.len() == arguments.len()).filter_map(|signature| {
        let total =
            arguments.iter().zip(&signature).map(|(argument, ty)| cost(&argument.ty, ty)).sum::<Option<u64>>()?;
        Some((total, signature))
    });
    costs.min_by_key(|(cost, _)| *cost).map(|(cost, signature)| (cost, Choice::BuiltIn(routine, signature)))
}
