//! Occlusion queries. `GL_SAMPLES_PASSED` is the only kind, so no command takes a target.

use super::names::Names;
use super::{Context, Dirty, Result};
use crate::gpu::Count;

pub(super) struct Query {
    count: Count,
    /// How many queries had ended when this one had.
    turn: u64,
}

#[derive(Default)]
pub(super) struct Queries {
    pub objects: Names<Query>,
    active: Option<u32>,
    ended: u64,
    /// The latest turn whose result the program has seen.
    seen: u64,
    /// That of the query that ended last, until the result of HP's test is taken or another query begins.
    #[cfg(feature = "period")]
    pub last_count: Option<Count>,
}

impl Context {
    /// Whether draws count their fragments.
    pub(super) fn is_counting(&self) -> bool {
        #[cfg(feature = "period")]
        if self.state.enables.has(super::state::enable::Capability::OcclusionTest) {
            return true;
        }
        self.queries.active.is_some()
    }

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
                self.close_query(name);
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
        #[cfg(feature = "period")]
        {
            // What was counted for HP's test is no part of this query.
            self.recorder.take_open_count();
            self.queries.last_count = None;
        }
        self.queries.objects.insert(name, Query { count: Count::default(), turn: 0 });
        self.touch(Dirty::PIPELINE);
        Ok(())
    }

    /// `glEndQuery`
    pub fn end_query(&mut self) -> Result {
        command!(self.end_query());
        self.close_query(self.queries.active.ok_or_else(|| invalid_operation!("no query is active"))?);
        Ok(())
    }

    fn close_query(&mut self, name: u32) {
        self.queries.active = None;
        self.touch(Dirty::PIPELINE);
        self.queries.ended += 1;
        let count = self.recorder.take_count();
        #[cfg(feature = "period")]
        self.queries.last_count.replace(count.clone());
        self.queries.objects.insert(name, Query { count, turn: self.queries.ended });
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
        let Queries { objects, seen, .. } = &mut self.queries;
        let query = objects.get(name).ok_or_else(|| invalid_operation!("{name} is not the name of a query"))?;
        // Results become available in order (section 6.1.12), though an empty query's is known at once.
        let result = self.recorder.poll_count(&query.count, wait || query.turn < *seen);
        Ok(result.inspect(|_| *seen = query.turn.max(*seen)))
    }
}
