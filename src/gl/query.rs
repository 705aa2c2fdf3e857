//! Queries of samples, primitives and time, and the rendering that depends on one.

use super::names::Names;
use super::state::enable::Capability;
use super::{Context, Dirty, Result};
use crate::gpu::{Buffer, Count, Reading};

gl_enum! {
    /// What a query measures.
    pub enum QueryTarget: "a query target" {
        SamplesPassed = GL_SAMPLES_PASSED,
        AnySamplesPassed = GL_ANY_SAMPLES_PASSED,
        PrimitivesGenerated = GL_PRIMITIVES_GENERATED,
        PrimitivesWritten = GL_TRANSFORM_FEEDBACK_PRIMITIVES_WRITTEN,
        TimeElapsed = GL_TIME_ELAPSED,
        Timestamp = GL_TIMESTAMP,
    }
}

gl_enum! {
    /// What conditional rendering does while its query has no result yet: wait, or render.
    pub enum ConditionMode: "a mode of conditional rendering" {
        Wait = GL_QUERY_WAIT,
        NoWait = GL_QUERY_NO_WAIT,
        ByRegionWait = GL_QUERY_BY_REGION_WAIT,
        ByRegionNoWait = GL_QUERY_BY_REGION_NO_WAIT,
    }
}

/// The places of the active queries. Both kinds of occlusion query take the same.
const SAMPLES: usize = 0;
const GENERATED: usize = 1;
const WRITTEN: usize = 2;
const TIME: usize = 3;

impl QueryTarget {
    fn place(self) -> Result<usize> {
        match self {
            Self::SamplesPassed | Self::AnySamplesPassed => Ok(SAMPLES),
            Self::PrimitivesGenerated => Ok(GENERATED),
            Self::PrimitivesWritten => Ok(WRITTEN),
            Self::TimeElapsed => Ok(TIME),
            Self::Timestamp => Err(invalid_enum!("{self} has no beginning and no end")),
        }
    }
}

enum Outcome {
    Samples(Count),
    /// What the CPU knows of it, and what the device adds.
    Measured(u64, Option<Reading>),
}

pub(super) struct Query {
    target: QueryTarget,
    outcome: Outcome,
    /// How many queries had ended when this one had.
    turn: u64,
}

struct Active {
    name: u32,
    target: QueryTarget,
    /// The primitives of draws without a geometry stage.
    counted: u64,
    meter: Option<Buffer>,
}

#[derive(Default)]
pub(super) struct Queries {
    pub objects: Names<Query>,
    active: [Option<Active>; 4],
    ended: u64,
    /// The latest turn whose result the program has seen.
    seen: u64,
    /// During conditional rendering, whether it renders.
    condition: Option<bool>,
    /// That of the query that ended last, until the result of HP's test is taken or another query begins.
    #[cfg(feature = "period")]
    pub last_count: Option<Count>,
}

impl Queries {
    pub fn counts_generated(&self) -> bool {
        self.active[GENERATED].is_some()
    }

    pub fn add_generated(&mut self, primitives: u64) {
        self.active[GENERATED].iter_mut().for_each(|active| active.counted += primitives);
    }

    pub fn add_written(&mut self, primitives: u64) {
        self.active[WRITTEN].iter_mut().for_each(|active| active.counted += primitives);
    }

    fn place_of(&self, name: u32) -> Option<usize> {
        self.active.iter().position(|active| active.as_ref().is_some_and(|active| active.name == name))
    }

    fn check_inactive(&self, name: u32) -> Result {
        self.place_of(name).map_or(Ok(()), |_| Err(invalid_operation!("query {name} is still active")))
    }

    fn store(&mut self, name: u32, target: QueryTarget, outcome: Outcome) {
        self.ended += 1;
        self.objects.insert(name, Query { target, outcome, turn: self.ended });
    }
}

impl Context {
    /// Whether draws count their fragments.
    pub(super) fn is_counting(&self) -> bool {
        #[cfg(feature = "period")]
        if self.state.enables.has(Capability::OcclusionTest) {
            return true;
        }
        self.queries.active[SAMPLES].is_some()
    }

    /// Where the device adds up the primitives of geometry stages: those generated, and those written.
    pub(super) fn primitive_meters(&mut self) -> Result<[Option<Buffer>; 2]> {
        for active in self.queries.active[GENERATED..=WRITTEN].iter_mut().flatten().filter(|it| it.meter.is_none()) {
            active.meter = Some(self.shared.gpu.allocate_meter()?);
        }
        Ok([GENERATED, WRITTEN].map(|place| self.queries.active[place].as_ref()?.meter.clone()))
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

    /// `glDeleteQueries`. Deleting an active query ends it.
    pub fn delete_queries(&mut self, names: &[u32]) -> Result {
        self.outside_begin_end()?;
        for &name in names {
            // Nothing can ask for its result.
            _ = self.queries.place_of(name).map(|place| self.close_query(place));
            self.queries.objects.remove(name);
        }
        Ok(())
    }

    /// `glBeginQuery` with `GL_SAMPLES_PASSED`: starts counting the samples that pass the depth and stencil tests.
    pub fn begin_query(&mut self, name: u32) -> Result {
        self.begin_query_of(QueryTarget::SamplesPassed, name)
    }

    /// `glEndQuery` with `GL_SAMPLES_PASSED`
    pub fn end_query(&mut self) -> Result {
        self.end_query_of(QueryTarget::SamplesPassed)
    }

    /// `GL_CURRENT_QUERY` of `GL_SAMPLES_PASSED`: the name of the active query, or 0.
    pub fn current_query(&self) -> Result<u32> {
        self.current_query_of(QueryTarget::SamplesPassed)
    }

    fn check_query_target(&self, target: QueryTarget) -> Result {
        self.outside_begin_end()?;
        if target == QueryTarget::SamplesPassed { Ok(()) } else { self.gl3_name(target) }
    }

    /// Whether a name can be given a new measurement.
    fn check_query_name(&self, target: QueryTarget, name: u32) -> Result {
        self.queries.check_inactive(name)?;
        match self.queries.objects.get(name) {
            _ if name == 0 => Err(invalid_operation!("0 is not the name of a query")),
            Some(query) if query.target != target => Err(invalid_operation!("query {name} is one of {}", query.target)),
            _ => self.check_generated(&self.queries.objects, name),
        }
    }

    /// `glBeginQuery`
    pub fn begin_query_of(&mut self, target: QueryTarget, name: u32) -> Result {
        command!(self.begin_query_of(target, name));
        self.check_query_target(target)?;
        let place = target.place()?;
        self.check_query_name(target, name)?;
        if let Some(active) = &self.queries.active[place] {
            return Err(invalid_operation!("query {} is still active", active.name));
        }
        let meter = (place == TIME && self.is_gl3()).then(|| self.meter_with_time()).transpose()?;
        self.queries.active[place] = Some(Active { name, target, counted: 0, meter });
        #[cfg(feature = "period")]
        if place == SAMPLES {
            // What was counted for HP's test is no part of this query.
            self.recorder.take_open_count();
            self.queries.last_count = None;
        }
        self.queries.objects.insert(name, Query { target, outcome: Outcome::Measured(0, None), turn: 0 });
        self.touch(if place <= GENERATED { Dirty::PIPELINE } else { Dirty::empty() });
        Ok(())
    }

    fn meter_with_time(&mut self) -> Result<Buffer> {
        if self.gpu().tick().is_none() {
            warn_once!("this device has no clock, so timer queries give 0");
        }
        let meter = self.gpu().allocate_meter()?;
        self.recorder.note_time(&meter, 0);
        Ok(meter)
    }

    /// `glEndQuery`
    pub fn end_query_of(&mut self, target: QueryTarget) -> Result {
        command!(self.end_query_of(target));
        match (self.current_query_of(target)?, target.place()?) {
            (0, _) => Err(invalid_operation!("no query of {target} is active")),
            (_, place) => self.close_query(place),
        }
    }

    fn close_query(&mut self, place: usize) -> Result {
        let Some(Active { name, target, counted, meter }) = self.queries.active[place].take() else { return Ok(()) };
        self.touch(if place <= GENERATED { Dirty::PIPELINE } else { Dirty::empty() });
        let outcome = if place == SAMPLES || !self.is_gl3() {
            let count = self.recorder.take_count();
            #[cfg(feature = "period")]
            self.queries.last_count.replace(count.clone());
            Outcome::Samples(count)
        } else {
            meter.iter().filter(|_| place == TIME).for_each(|meter| self.recorder.note_time(meter, 1));
            Outcome::Measured(counted, meter.map(|meter| self.recorder.read_meter(&meter)).transpose()?)
        };
        self.queries.store(name, target, outcome);
        Ok(())
    }

    /// `glQueryCounter`: notes the time at which all earlier commands are done.
    pub fn query_counter(&mut self, name: u32, target: QueryTarget) -> Result {
        command!(self.query_counter(name, target));
        self.gl3_command()?;
        if target != QueryTarget::Timestamp {
            return Err(invalid_enum!("{target} is not a counter"));
        }
        self.check_query_name(target, name)?;
        if !self.queries.objects.is_used(name) {
            return Err(invalid_operation!("{name} is not a name from glGenQueries"));
        }
        let meter = self.meter_with_time()?;
        let reading = self.recorder.read_meter(&meter)?;
        self.queries.store(name, target, Outcome::Measured(0, Some(reading)));
        Ok(())
    }

    /// `GL_TIMESTAMP`, in nanoseconds. It waits for what has been handed to the device.
    pub(super) fn timestamp(&self) -> Result<f64> {
        self.gpu().tick().map_or(Ok(0.0), |tick| Ok((self.gpu().ticks_now()? as f64 * tick).round()))
    }

    /// `GL_CURRENT_QUERY`: the name of the active query, or 0.
    pub fn current_query_of(&self, target: QueryTarget) -> Result<u32> {
        self.check_query_target(target)?;
        Ok(self.queries.active.iter().flatten().find(|active| active.target == target).map_or(0, |active| active.name))
    }

    /// `GL_QUERY_COUNTER_BITS`. Timers have none on a device without a clock.
    pub fn query_counter_bits(&self, target: QueryTarget) -> Result<u32> {
        self.check_query_target(target)?;
        Ok(match target {
            QueryTarget::AnySamplesPassed => 1,
            QueryTarget::TimeElapsed | QueryTarget::Timestamp => self.gpu().tick().map_or(0, |_| u64::BITS),
            _ => u32::BITS,
        })
    }

    /// `GL_QUERY_RESULT_AVAILABLE`. Asking is enough for it to become true.
    pub fn query_result_available(&mut self, name: u32) -> Result<bool> {
        Ok(self.poll_query(name, false)?.is_some())
    }

    /// `GL_QUERY_RESULT`: waits for the result, and cuts it to 32 bits.
    pub fn query_result(&mut self, name: u32) -> Result<u32> {
        Ok(self.query_result_64(name)?.try_into().unwrap_or(u32::MAX))
    }

    /// `GL_QUERY_RESULT`: waits for the result. Times are in nanoseconds.
    pub fn query_result_64(&mut self, name: u32) -> Result<u64> {
        Ok(self.poll_query(name, true)?.unwrap_or_default())
    }

    fn poll_query(&mut self, name: u32, wait: bool) -> Result<Option<u64>> {
        self.outside_begin_end()?;
        self.queries.check_inactive(name)?;
        let Queries { objects, seen, .. } = &mut self.queries;
        let query = objects.get(name).ok_or_else(|| invalid_operation!("{name} is not the name of a query"))?;
        // Results become available in order (section 6.1.12), though an empty query's is known at once.
        let wait = wait || query.turn < *seen;
        let (result, tick) = (&query.outcome, || self.shared.gpu.tick().unwrap_or(0.0));
        let result = match result {
            Outcome::Samples(count) => self.recorder.poll_count(count, wait).map(|count| match query.target {
                QueryTarget::AnySamplesPassed => count.min(1).into(),
                _ => count.into(),
            }),
            Outcome::Measured(known, Some(reading)) if cfg!(feature = "gl3") => {
                self.recorder.poll_reading(reading, wait).map(|[first, second]| match query.target {
                    QueryTarget::TimeElapsed => (second.saturating_sub(first) as f64 * tick()) as u64,
                    QueryTarget::Timestamp => (first as f64 * tick()) as u64,
                    _ => known + first,
                })
            }
            Outcome::Measured(known, _) => Some(*known),
        };
        Ok(result.inspect(|_| *seen = query.turn.max(*seen)))
    }

    /// `glBeginConditionalRender`. It is here that the waiting modes wait.
    pub fn begin_conditional_render(&mut self, name: u32, mode: ConditionMode) -> Result {
        command!(self.begin_conditional_render(name, mode));
        self.gl3_command()?;
        if self.queries.condition.is_some() {
            return Err(invalid_operation!("conditional rendering is already active"));
        }
        let query =
            self.queries.objects.get(name).ok_or_else(|| invalid_value!("{name} is not the name of a query"))?;
        self.queries.check_inactive(name)?;
        let Outcome::Samples(count) = &query.outcome else {
            return Err(invalid_operation!("query {name} is one of {}, not of samples", query.target));
        };
        let samples = match mode {
            ConditionMode::Wait | ConditionMode::ByRegionWait => self.recorder.poll_count(count, true),
            ConditionMode::NoWait | ConditionMode::ByRegionNoWait => self.recorder.peek_count(count),
        };
        self.queries.condition = Some(samples != Some(0));
        self.touch(if self.fails_condition() { Dirty::PIPELINE } else { Dirty::empty() });
        Ok(())
    }

    /// `glEndConditionalRender`
    pub fn end_conditional_render(&mut self) -> Result {
        command!(self.end_conditional_render());
        self.touch(if self.fails_condition() { Dirty::PIPELINE } else { Dirty::empty() });
        self.queries.condition.take().map(drop).ok_or_else(|| invalid_operation!("conditional rendering is not active"))
    }

    #[inline]
    pub(super) fn fails_condition(&self) -> bool {
        cfg!(feature = "gl3") && self.queries.condition == Some(false)
    }

    /// Whether clears and rectangles of pixels are left out.
    #[inline]
    pub(super) fn skips_rendering(&self) -> bool {
        self.fails_condition() || cfg!(feature = "gl3") && self.state.enables.has(Capability::RasterizerDiscard)
    }
}
