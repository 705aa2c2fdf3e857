//! Separation and convergence that are found from the scene.

use super::*;

/// Disparities are a hundredth of the width, so this one is wide.
const WIDTH: f32 = 2000.0;

fn wide(settings: Stereoize) -> Program {
    let mut program = Program::stereoized(CONFIG, settings);
    program.gl.drawable.resize(WIDTH as u32, SIZE.1).unwrap();
    program.gl.viewport(Rect::new(0, 0, WIDTH as i32, SIZE.1 as i32)).unwrap();
    program
}

/// Swaps, and gives the disparity of each colour's left edge in percent of the width.
fn percents<const N: usize>(program: &mut Program, colors: [[u8; 4]; N]) -> [f32; N] {
    program.gl.swap_buffers().unwrap();
    let eyes = [StereoMode::Left, StereoMode::Right].map(|mode| {
        program.gl.drawable.set_stereo_mode(mode);
        program.gl.drawable.snapshot().unwrap().rgba
    });
    let edge = |eye: usize, color| eyes[eye].chunks(4).position(|pixel| pixel == color).expect("it is drawn") as f32;
    colors.map(|color| 100.0 * (edge(1, color) - edge(0, color)) / WIDTH)
}

/// Solids at these distances, each in rows of its own.
fn rows(program: &mut Program, distances: [f32; 3]) -> Result {
    let cards = [RED, GREEN, BLUE].into_iter().zip(distances).zip([5, 35, 65]);
    cards.into_iter().try_for_each(|((color, distance), y)| program.card(Rect::new(20, y, 80, 20), distance, color))
}

#[track_caller]
fn assert_about<const N: usize>(got: [f32; N], expected: [f32; N]) {
    assert!(
        got.iter().zip(expected).all(|(got, expected)| (got - expected).abs() <= 0.11),
        "{got:?}, not {expected:?}"
    );
}

#[test]
fn the_first_frame_spans_the_same_disparities_at_any_scale() -> Result {
    for scale in [1e-3, 1.0, 1e4] {
        let mut program = wide(Stereoize::default());
        program.begin_scene()?;
        program.gl.matrix_mode(MatrixMode::Projection)?;
        program.gl.load_identity()?;
        program.gl.frustum(-0.8 * scale, 0.8 * scale, -0.6 * scale, 0.6 * scale, scale, 100.0 * scale)?;
        rows(&mut program, [2.0, 4.0, 20.0].map(|it| it * scale as f32))?;
        // Disparity is linear in the reciprocal of the distance.
        assert_about(percents(&mut program, [RED, GREEN, BLUE]), [-0.5, -0.5 + 2.5 * 0.25 / 0.45, 2.0]);
    }
    Ok(())
}

#[test]
fn the_users_amounts_scale_or_replace_what_is_found() -> Result {
    let (mut doubled, mut given) = (Stereoize::default(), Stereoize::default());
    doubled.separation = "2x".parse().unwrap();
    given.convergence = "4".parse().unwrap();
    // Found, the screen is at 1 / 0.41, and infinity at 2.28%.
    for (settings, expected) in [(doubled, [-1.0, 1.78, 4.0]), (given, [-2.28, 0.0, 1.82])] {
        let mut program = wide(settings);
        program.begin_scene()?;
        rows(&mut program, [2.0, 4.0, 20.0])?;
        assert_about(percents(&mut program, [RED, GREEN, BLUE]), expected);
    }
    Ok(())
}

#[test]
fn a_weapon_glare_and_a_near_panel_do_not_flatten_the_scene() -> Result {
    let (yellow, cyan) = ([255, 255, 0, 255], [0, 255, 255, 255]);
    let mut program = wide(Stereoize::default());
    program.begin_scene()?;
    rows(&mut program, [8.0, 16.0, 80.0])?;
    program.gl.depth_range(0.0, 0.3)?;
    program.card(Rect::new(104, 5, 20, 20), 1.1, yellow)?;
    program.gl.depth_range(0.0, 1.0)?;
    program.gl.depth_mask(false)?;
    program.card(Rect::new(104, 35, 20, 20), 5.0, cyan)?;
    program.gl.disable(Capability::DepthTest)?;
    program.card(Rect::new(104, 65, 20, 20), 1.1, WHITE)?;
    assert_about(percents(&mut program, [RED, BLUE, yellow, cyan, WHITE]), [-0.5, 2.0, -0.25, -2.17, 0.0]);
    Ok(())
}

#[test]
fn a_program_that_draws_on_demand_is_measured_for_each_frame() -> Result {
    let mut program = wide(Stereoize::default());
    for scale in [1.0, 3.0] {
        program.begin_scene()?;
        rows(&mut program, [2.0, 4.0, 20.0].map(|it| it * scale))?;
        assert_about(percents(&mut program, [RED, BLUE]), [-0.5, 2.0]);
        std::thread::sleep(std::time::Duration::from_millis(350));
    }
    Ok(())
}

#[test]
fn an_animation_follows_its_scene() -> Result {
    let mut program = wide(Stereoize::default());
    let mut near = Vec::new();
    for scale in [1.0].into_iter().chain([3.0; 2000]) {
        program.begin_scene()?;
        rows(&mut program, [2.0, 4.0, 20.0].map(|it| it * scale))?;
        near.extend(percents(&mut program, [RED]));
        if scale > 1.0 && near[near.len() - 1] <= -0.4 {
            return Ok(());
        }
    }
    panic!("the nearest solid stayed at {:?}", near.last());
}

#[test]
fn amounts_are_written_as_they_are_read() {
    for text in ["auto", "1.25x", "2.5", "1200", "0.004"] {
        assert_eq!(text.parse::<Amount>().unwrap().to_string(), text);
    }
    for text in ["", "0", "-1", "x", "inf", "nanx", "wide"] {
        assert!(text.parse::<Amount>().is_err(), "{text}");
    }
}

#[test]
fn ground_that_is_drawn_first_without_depth_is_no_sky_if_the_camera_is_in_the_projection() -> Result {
    let mut program = wide(Stereoize::default());
    program.begin_scene()?;
    program.gl.matrix_mode(MatrixMode::Projection)?;
    program.gl.translate(0.0, 0.0, -1.0)?;
    program.gl.depth_mask(false)?;
    program.card(Rect::new(20, 5, 80, 20), 1.0, RED)?;
    program.gl.depth_mask(true)?;
    program.card(Rect::new(20, 65, 80, 20), 19.0, BLUE)?;
    assert_about(percents(&mut program, [RED, BLUE]), [-0.5, 2.0]);
    Ok(())
}
