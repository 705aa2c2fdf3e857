//! A tracked head in place of the program's projection.

use super::*;

/// The headset's tangents to the left, right, bottom and top.
const FIELD: [f32; 4] = [-1.0, 1.2, -0.9, 0.8];
const METRE: f32 = 2.0;

/// Eyes 6 cm apart, `ahead` metres in front of their start and turned left by `turn` radians.
fn head(turn: f32, ahead: f32) -> [HeadView; 2] {
    let ([left, right, bottom, top], (sine, cosine)) = (FIELD, turn.sin_cos());
    let (width, height) = (right - left, top - bottom);
    [-0.03, 0.03].map(|side| HeadView {
        view: *[
            [cosine, 0.0, sine, 0.0],
            [0.0, 1.0, 0.0, 0.0],
            [-sine, 0.0, cosine, 0.0],
            [-sine * ahead - side, 0.0, cosine * ahead, 1.0],
        ]
        .as_flattened()
        .first_chunk()
        .unwrap(),
        projection: *[
            [2.0 / width, 0.0, 0.0, 0.0],
            [0.0, 2.0 / height, 0.0, 0.0],
            [(right + left) / width, (top + bottom) / height, -1.0, -1.0],
            [0.0, 0.0, -0.1, 0.0],
        ]
        .as_flattened()
        .first_chunk()
        .unwrap(),
    })
}

/// Where an eye of [`head`] sees a point that is given in metres, by its bearing.
fn pixel_of([x, y, z]: [f32; 3], side: f32, turn: f32, ahead: f32) -> [f32; 2] {
    let (bearing, range) = (x.atan2(-z - ahead) + turn, x.hypot(-z - ahead));
    let (across, depth) = (range * bearing.sin() - 0.03 * side, range * bearing.cos());
    let [left, right, bottom, top] = FIELD;
    [(across / depth - left) / (right - left) * SIZE.0 as f32, (y / depth - bottom) / (top - bottom) * SIZE.1 as f32]
}

#[test]
fn the_scene_the_sky_and_the_panel_stay_where_they_are_as_the_head_moves() -> Result {
    let mut settings = Stereoize::default();
    settings.world_scale = Amount::Fixed(METRE);
    let mut program = Program::stereoized(CONFIG, settings);
    for (turn, ahead) in [(0.0, 0.0), (0.3, 0.0), (-0.2, 0.4)] {
        program.gl.gpu().set_head(Some(head(turn, ahead)));
        program.gl.swap_buffers()?;
        // As games do that fill the window: a turned head must not see old frames.
        program.gl.clear(BufferMask::DEPTH)?;
        program.camera(true)?;
        program.card(Rect::new(70, 70, 12, 12), 2.0, BLUE)?;
        program.gl.enable(Capability::DepthTest)?;
        program.card(Rect::new(40, 40, 12, 12), 3.0, RED)?;
        program.begin_overlays()?;
        program.gl.set_color(GREEN);
        program.gl.quad(Rect::new(80, 10, 12, 12), 0.0);
        program.gl.swap_buffers()?;
        assert!(program.gl.gpu().can_follow_head());

        // The panel is 1.6 m high and 2 m ahead.
        let points = [
            (RED, place(46, 46, 3.0 / METRE)),
            (BLUE, place(76, 76, 1e6)),
            (GREEN, [(86.0 - 64.0) / 60.0, (16.0 - 48.0) / 60.0, -2.0]),
        ];
        for (pixels, side) in program.eyes().iter().zip([-1.0, 1.0]) {
            for (color, point) in points {
                let (got, expected) = (center(pixels, color), pixel_of(point, side, turn, ahead));
                let is_near = (0..2).all(|axis| (got[axis] - expected[axis]).abs() < 0.75);
                assert!(is_near, "{color:?} is at {got:?}, not {expected:?}, turned by {turn}");
            }
        }
    }
    assert_eq!(program.gl.pixel(41, 41), RED, "the program's own picture has not moved");
    Ok(())
}

#[test]
fn a_frame_without_a_known_projection_cannot_follow_the_head() -> Result {
    let mut program = Program::stereoized(CONFIG, fixed());
    for is_scene in [false, true, false] {
        if is_scene { program.begin_scene() } else { program.begin_overlays() }?;
        program.cards()?;
        program.gl.swap_buffers()?;
        assert_eq!(program.gl.gpu().can_follow_head(), is_scene);
    }
    Ok(())
}
