//! Selection: the name stack, and the hit records that primitives leave.

use super::render_mode::{Records, RenderMode};
use crate::gl::state::saturate;
use crate::gl::{Context, Result};

pub(crate) const MAX_NAME_STACK_DEPTH: usize = 128;

#[derive(Default)]
pub(crate) struct Selection {
    /// `None` until `glSelectBuffer`.
    pub buffer: Option<Records<u32>>,
    pub names: Vec<u32>,
    /// The least and greatest window depth since the name stack last changed.
    depths: Option<[f32; 2]>,
    hits: usize,
}

impl Selection {
    pub(super) fn hit(&mut self, depth: f32) {
        let depth = saturate(depth);
        let [least, greatest] = self.depths.unwrap_or([depth; 2]);
        self.depths = Some([least.min(depth), greatest.max(depth)]);
    }

    fn write_hit(&mut self) {
        if let (Some(depths), Some(buffer)) = (self.depths.take(), &mut self.buffer) {
            buffer.write([self.names.len() as u32]);
            buffer.write(depths.map(|depth| (f64::from(depth) * f64::from(u32::MAX)).round() as u32));
            buffer.write(self.names.iter().copied());
            self.hits += 1;
        }
    }

    /// Ends selection, and returns the number of hits.
    pub(super) fn finish(&mut self) -> usize {
        self.write_hit();
        self.names.clear();
        std::mem::take(&mut self.hits)
    }
}

impl Context {
    /// `glSelectBuffer`: how many words of hit records [`Context::render_mode`] may return.
    pub fn select_buffer(&mut self, capacity: usize) -> Result {
        self.outside_begin_end()?;
        if self.render_mode == RenderMode::Select {
            return Err(invalid_operation!("the selection buffer is in use"));
        }
        self.selection.buffer = Some(Records::new(capacity));
        Ok(())
    }

    /// Outside selection, the name stack's commands do nothing and cannot fail.
    fn edit_names(&mut self, check: impl FnOnce(usize) -> Result, edit: impl FnOnce(&mut Vec<u32>)) -> Result {
        if self.render_mode == RenderMode::Select {
            check(self.selection.names.len())?;
            self.selection.write_hit();
            edit(&mut self.selection.names);
        }
        Ok(())
    }

    /// `glInitNames`
    pub fn init_names(&mut self) -> Result {
        command!(self.init_names());
        self.edit_names(|_| Ok(()), Vec::clear)
    }

    /// `glPushName`
    pub fn push_name(&mut self, name: u32) -> Result {
        command!(self.push_name(name));
        let check = |depth| match depth {
            MAX_NAME_STACK_DEPTH => Err(gl_error!(StackOverflow, "the name stack already holds {depth} names")),
            _ => Ok(()),
        };
        self.edit_names(check, |names| names.push(name))
    }

    /// `glPopName`
    pub fn pop_name(&mut self) -> Result {
        command!(self.pop_name());
        let check = |depth| if depth == 0 { Err(gl_error!(StackUnderflow, "the name stack is empty")) } else { Ok(()) };
        self.edit_names(check, |names| names.truncate(names.len() - 1))
    }

    /// `glLoadName`
    pub fn load_name(&mut self, name: u32) -> Result {
        command!(self.load_name(name));
        let check = |depth| if depth == 0 { Err(invalid_operation!("the name stack is empty")) } else { Ok(()) };
        self.edit_names(check, |names| {
            names.pop();
            names.push(name);
        })
    }
}
