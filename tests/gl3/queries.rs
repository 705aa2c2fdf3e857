//! The new targets of queries, conditional rendering, and discarding.

use relicgl::QueryTarget::*;
use relicgl::*;

use crate::common::{BLACK, GREEN, PLAIN, RED, Scene, WHITE, refusal};
use crate::drawing::context;

fn measure(gl: &mut Scene, target: QueryTarget, name: u32, work: impl FnOnce(&mut Scene) -> Result) -> Result<u64> {
    gl.begin_query_of(target, name)?;
    work(gl)?;
    gl.end_query_of(target)?;
    gl.query_result_64(name)
}

fn cover(gl: &mut Scene) -> Result {
    gl.rect(-1.0, -1.0, 1.0, 1.0)
}

#[test]
fn a_query_keeps_its_target_and_shares_no_place() -> Result {
    let gl = &mut context(4, 4);
    assert_eq!(measure(gl, AnySamplesPassed, 1, cover)?, 1);
    assert_eq!(measure(gl, PrimitivesGenerated, 2, cover)?, 2);
    assert_eq!(refusal(gl.begin_query(1)), ErrorCode::InvalidOperation);
    gl.begin_query(3)?;
    assert_eq!(refusal(gl.begin_query_of(AnySamplesPassed, 1)), ErrorCode::InvalidOperation);
    assert_eq!(refusal(gl.begin_query_of(TimeElapsed, 3)), ErrorCode::InvalidOperation);
    assert_eq!(refusal(gl.end_query_of(AnySamplesPassed)), ErrorCode::InvalidOperation);
    assert_eq!(refusal(gl.begin_query_of(Timestamp, 4)), ErrorCode::InvalidEnum);
    assert_eq!(refusal(Scene::new(PLAIN, 1, 1).begin_query_of(TimeElapsed, 1)), ErrorCode::InvalidEnum);
    Ok(())
}

#[test]
fn an_elapsed_time_lies_between_the_stamps_round_it() -> Result {
    let gl = &mut context(4, 4);
    let [before, elapsed, after] = [gl.gen_query()?, gl.gen_query()?, gl.gen_query()?];
    gl.query_counter(before, Timestamp)?;
    let elapsed = measure(gl, TimeElapsed, elapsed, |gl| cover(gl).and(gl.finish()))?;
    gl.query_counter(after, Timestamp)?;
    let between = gl.query_result_64(after)? - gl.query_result_64(before)?;
    assert!(elapsed <= between);
    assert_eq!(elapsed > 0, gl.query_counter_bits(TimeElapsed)? > 0);
    Ok(())
}

#[test]
fn a_failed_condition_leaves_out_draws_and_clears() -> Result {
    let gl = &mut context(4, 4);
    measure(gl, SamplesPassed, 1, |_| Ok(()))?;
    measure(gl, SamplesPassed, 2, cover)?;
    for (query, mode, cleared, drawn) in [
        (1, ConditionMode::Wait, BLACK, BLACK),
        (1, ConditionMode::NoWait, BLACK, BLACK),
        (2, ConditionMode::Wait, RED, WHITE),
    ] {
        gl.fill(BLACK);
        gl.begin_conditional_render(query, mode)?;
        gl.fill(RED);
        gl.rect(0.0, 0.0, 1.0, 1.0)?;
        gl.end_conditional_render()?;
        assert_eq!([gl.pixel(0, 0), gl.pixel(3, 3)], [cleared, drawn]);
    }
    assert_eq!(refusal(gl.begin_conditional_render(7, ConditionMode::Wait)), ErrorCode::InvalidValue);
    assert_eq!(refusal(gl.end_conditional_render()), ErrorCode::InvalidOperation);
    Ok(())
}

#[test]
fn discarding_leaves_the_picture_alone_and_still_counts_primitives() -> Result {
    let gl = &mut context(1, 1);
    gl.fill(GREEN);
    gl.enable(Capability::RasterizerDiscard)?;
    gl.fill(RED);
    gl.window_pos(0.0, 0.0, 0.0)?;
    gl.draw_pixels(1, 1, PixelFormat::Rgba, PixelType::UnsignedByte, &RED[..])?;
    assert_eq!(measure(gl, PrimitivesGenerated, 1, cover)?, 2);
    assert_eq!(gl.pixel(0, 0), GREEN);
    Ok(())
}
