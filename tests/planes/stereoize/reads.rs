//! The program cannot tell.

use super::scenes::everything;
use super::*;

/// What `look` finds after some frames, with and without the eyes. The scene moves, so an old frame's answer is wrong.
fn assert_same_as_mono<T: PartialEq>(look: impl Fn(&mut Program) -> Result<T>) {
    let mut programs = [Program::plain(CONFIG, 0.0), Program::stereoized(CONFIG, Stereoize::default())];
    for frames in [0, 12, 1, 30] {
        let [mono, seen] = programs.each_mut().map(|program| {
            for frame in 0..frames {
                program.begin_scene().unwrap();
                program.card(Rect::new(frame, 10, 30, 40), 2.0, RED).unwrap();
                program.gl.swap_buffers().unwrap();
            }
            look(program).unwrap()
        });
        assert!(mono == seen, "after {frames} more frames");
    }
}

fn all_buffers(gl: &mut Scene) -> Result<Vec<u8>> {
    let mut bytes = vec![0; 4 * (SIZE.0 * SIZE.1) as usize];
    let bounds = gl.bounds();
    gl.read_pixels(bounds, PixelFormat::DepthStencil, PixelType::UnsignedInt248, &mut bytes)?;
    Ok([&bytes, gl.pixels().as_flattened()].concat())
}

#[test]
fn colours_depths_and_stencil_values_are_read_as_in_mono() {
    assert_same_as_mono(|program| everything(program).and_then(|()| all_buffers(&mut program.gl)));
}

#[test]
fn so_are_they_if_the_drawing_was_finished_or_swapped_before() {
    assert_same_as_mono(|program| {
        everything(program)?;
        program.gl.finish()?;
        all_buffers(&mut program.gl)
    });
    assert_same_as_mono(|program| {
        everything(program)?;
        program.gl.swap_buffers()?;
        program.gl.read_buffer(ColorBuffer::Front)?;
        all_buffers(&mut program.gl)
    });
}

#[test]
fn a_query_counts_the_programs_own_fragments_once() {
    assert_same_as_mono(|program| {
        program.begin_scene()?;
        program.cards()?;
        program.gl.flush()?;
        program.gl.begin_query(1)?;
        program.card(Rect::new(40, 20, 30, 40), 6.0, WHITE)?;
        program.gl.end_query()?;
        program.gl.query_result(1).inspect(|&count| assert_eq!(count, 200))
    });
}

#[test]
fn the_programs_own_picture_is_not_drawn_while_nothing_reads_it() -> Result {
    let mut program = Program::stereoized(CONFIG, Stereoize::default());
    let mut passes_of_last = |frames: u32, reads: bool| {
        let mut before = 0;
        for _ in 0..frames {
            before = program.gl.statistics().passes;
            program.begin_scene()?;
            program.cards()?;
            assert!(!reads || program.gl.pixel(31, 11) == RED);
            program.gl.swap_buffers()?;
        }
        Ok::<_, Error>(program.gl.statistics().passes - before)
    };
    assert_eq!([passes_of_last(8, false)?, passes_of_last(2, true)?, passes_of_last(8, false)?], [2, 3, 2]);
    Ok(())
}
