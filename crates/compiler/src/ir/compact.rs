//! Numbers a module's temporaries, variables and functions afresh, so that equal code is equal data.

use super::{Block, FunctionId, Module, Statement, Temp, VariableId, rewrite};

/// Moves the items of a list to a new one, in the order in which they are first asked for.
struct Renumbering<T> {
    old: Vec<Result<u32, T>>,
    new: Vec<T>,
}

impl<T> Renumbering<T> {
    fn new(items: Vec<T>) -> Self {
        Renumbering { old: items.into_iter().map(Err).collect(), new: Vec::new() }
    }

    fn number(&mut self, old: u32) -> u32 {
        let entry = &mut self.old[old as usize];
        let number = *entry.as_ref().unwrap_or(&(self.new.len() as u32));
        self.new.extend(std::mem::replace(entry, Ok(number)).err());
        number
    }
}

impl Module {
    /// The same code without what it does not refer to, and without the calls of functions that do nothing.
    pub fn compacted(self) -> Module {
        let (mut temporaries, mut variables) = (Renumbering::new(self.temporaries), Renumbering::new(self.variables));
        let (mut functions, mut renamed) = (Vec::<Block>::new(), Vec::<Option<FunctionId>>::new());
        let count = self.functions.len();
        for mut function in self.functions {
            function.pop_if(|last| matches!(last, Statement::Return));
            rewrite(&mut function, &mut |block| {
                block.retain_mut(|statement| {
                    statement.operands_mut().into_iter().for_each(|temp| *temp = Temp(temporaries.number(temp.0)));
                    if let Some(place) = statement.place_mut() {
                        place.variable = VariableId(variables.number(place.variable.0));
                    }
                    match statement {
                        Statement::Let(temp, _) => *temp = Temp(temporaries.number(temp.0)),
                        Statement::Call(callee) => match renamed[callee.0 as usize] {
                            Some(new) => *callee = new,
                            None => return false,
                        },
                        _ => {}
                    }
                    true
                });
                block.shrink_to_fit();
            });
            let is_kept = !function.is_empty() || renamed.len() + 1 == count;
            renamed.push(is_kept.then_some(FunctionId(functions.len() as u32)));
            functions.extend(is_kept.then_some(function));
        }
        Module { temporaries: temporaries.new, variables: variables.new, functions }
    }
}
