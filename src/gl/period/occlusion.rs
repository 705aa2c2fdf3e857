//! `HP_occlusion_test` and `NV_occlusion_query`. They share their counter and their objects with OpenGL 1.5's queries.

use crate::gl::{Context, Dirty, Result};

impl Context {
    /// `GL_OCCLUSION_TEST_RESULT_HP`: whether a fragment has passed under the test or a query, since this was last
    /// asked or a query began. It waits for the device.
    pub fn take_occlusion_test_result(&mut self) -> Result<bool> {
        self.outside_begin_end()?;
        let counts = [self.queries.last_count.take(), self.recorder.take_open_count()];
        self.touch(Dirty::PIPELINE);
        Ok(counts.iter().flatten().any(|count| self.recorder.poll_count(count, true) != Some(0)))
    }

    /// `glGenOcclusionQueriesNV`, for one name. The commands that begin, end and read a query are OpenGL 1.5's.
    pub fn gen_occlusion_query(&mut self) -> Result<u32> {
        self.check_no_query()?;
        self.gen_query()
    }

    /// `glDeleteOcclusionQueriesNV`
    pub fn delete_occlusion_queries(&mut self, names: &[u32]) -> Result {
        self.check_no_query()?;
        self.delete_queries(names)
    }

    fn check_no_query(&self) -> Result {
        match self.current_query()? {
            0 => Ok(()),
            active => Err(invalid_operation!("query {active} is still active")),
        }
    }
}
