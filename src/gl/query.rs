//! Occlusion queries. `GL_SAMPLES_PASSED` is the only kind, so no command takes a target.

use super::names::Names;
use super::{Context, Dirty, Result};
use crate::gpu::Count;

#[derive(Default)]
pub(super) struct Queries {
    pub objects: Names<Count>,
    active: Option<u32>,
}

impl Queries {
    pub fn is_counting(&self) -> bool {
        self.active.is_some()
    }
}

impl Context {
    /// `glGenQueries`, for one name.
    pub fn gen_query(&mut self) -> Result<u32> {
        self.outside_begin_end()?;
        Ok(self.queries.objects.reserve())
    }

    /// `glIsQuery`
    pub fn is_query(&self, name: u32) -> Result<bool> {
        self.outside_begin_end()?;
        Ok(self.queries.objects.get(name).is_some())
    }

    /// `glDeleteQueries`. Deleting the active query ends it.
    pub fn delete_queries(&mut self, names: &[u32]) -> Result {
        self.outside_begin_end()?;
        for &name in names {
            if self.queries.active == Some(name) {
                self.close_query(name)?;
            }
            self.queries.objects.remove(name);
        }
        Ok(())
    }

    /// `glBeginQuery`: starts counting the samples that pass the depth and stencil tests.
    pub fn begin_query(&mut self, name: u32) -> Result {
        command!(self.begin_query(name));
        match (name, self.queries.active) {
            (0, _) => return Err(invalid_operation!("0 is not the name of a query")),
            (_, Some(active)) => return Err(invalid_operation!("query {active} is still active")),
            _ => self.queries.active = Some(name),
        }
        self.queries.objects.insert(name, Count::Known(0));
        self.touch(Dirty::STATE);
        Ok(())
    }

    /// `glEndQuery`
    pub fn end_query(&mut self) -> Result {
        command!(self.end_query());
        self.close_query(self.queries.active.ok_or_else(|| invalid_operation!("no query is active"))?)
    }

    fn close_query(&mut self, name: u32) -> Result {
        self.queries.active = None;
        self.touch(Dirty::STATE);
        self.queries.objects.insert(name, self.recorder.take_count()?);
        Ok(())
    }

    /// `GL_CURRENT_QUERY`: the name of the active query, or 0.
    pub fn current_query(&self) -> Result<u32> {
        self.outside_begin_end()?;
        Ok(self.queries.active.unwrap_or_default())
    }

    /// `GL_QUERY_RESULT_AVAILABLE`. Asking is enough for it to become true.
    pub fn query_result_available(&mut self, name: u32) -> Result<bool> {
        Ok(self.poll_query(name, false)?.is_some())
    }

    /// `GL_QUERY_RESULT`: waits for the count.
    pub fn query_result(&mut self, name: u32) -> Result<u32> {
        Ok(self.poll_query(name, true)?.unwrap_or_default())
    }

    fn poll_query(&mut self, name: u32, wait: bool) -> Result<Option<u32>> {
        self.outside_begin_end()?;
        if self.queries.active == Some(name) {
            return Err(invalid_operation!("query {name} is still active"));
        }
        let count = self
            .queries
            .objects
            .get_mut(name)
            .ok_or_else(|| invalid_operation!("{name} is not the name of a query"))?;
        Ok(self.recorder.poll_count(count, wait))
    }
}
