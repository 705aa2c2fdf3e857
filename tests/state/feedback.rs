//! Feedback, selection and the raster position, against values worked out by hand.

use relicgl::raw::*;
use relicgl::*;

use crate::scene::*;

const POINT: f32 = GL_POINT_TOKEN as f32;
const LINE: f32 = GL_LINE_TOKEN as f32;
const RESET: f32 = GL_LINE_RESET_TOKEN as f32;
const POLYGON: f32 = GL_POLYGON_TOKEN as f32;

fn hits(gl: &mut Context, draw: impl FnOnce(&mut Context) -> Result) -> Result<(usize, Vec<u32>)> {
    gl.select_buffer(64)?;
    gl.render_mode(RenderMode::Select)?;
    draw(gl)?;
    match gl.render_mode(RenderMode::Render)? {
        Gathered::Hits { records, count, overflowed: false } => Ok((count, records)),
        other => panic!("selection gave {other:?}"),
    }
}

#[test]
fn each_feedback_type_tells_its_values() -> Result {
    let gl = &mut window_space();
    gl.attribute(Attribute::COLOR, [0.25, 0.5, 2.0, 1.0]);
    gl.attribute(Attribute::tex_coord(0)?, [1.0, 2.0, 3.0, 4.0]);
    let (color, tex) = (&[0.25, 0.5, 1.0, 1.0][..], &[1.0, 2.0, 3.0, 4.0][..]);
    for (layout, expected) in [
        (FeedbackType::Position2D, vec![POINT, 3.0, 5.0]),
        (FeedbackType::Position3D, vec![POINT, 3.0, 5.0, 0.25]),
        (FeedbackType::Color3D, [&[POINT, 3.0, 5.0, 0.25], color].concat()),
        (FeedbackType::ColorTexture3D, [&[POINT, 3.0, 5.0, 0.25], color, tex].concat()),
        (FeedbackType::ColorTexture4D, [&[POINT, 3.0, 5.0, 0.25, 2.0], color, tex].concat()),
    ] {
        let values = feedback(gl, layout, |gl| {
            gl.begin(Primitive::Points)?;
            gl.attribute(Attribute::POSITION, [6.0, 10.0, 0.5, 2.0]);
            gl.end()
        })?;
        assert_close(&values, &expected);
    }
    Ok(())
}

#[test]
fn only_the_first_segment_of_a_loop_resets_the_stipple() -> Result {
    let corners = [[1.0, 1.0], [5.0, 1.0], [5.0, 4.0]];
    let values = feedback(&mut window_space(), FeedbackType::Position2D, |gl| draw(gl, Primitive::LineLoop, &corners))?;
    assert_close(&values, &[RESET, 1., 1., 5., 1., LINE, 5., 1., 5., 4., LINE, 5., 4., 1., 1.]);
    Ok(())
}

#[test]
fn clipping_interpolates_smooth_colours_and_keeps_flat_ones() -> Result {
    let gl = &mut window_space();
    for (model, red) in [(ShadeModel::Smooth, 0.25), (ShadeModel::Flat, 1.0)] {
        gl.shade_model(model)?;
        let values = feedback(gl, FeedbackType::Color3D, |gl| {
            gl.begin(Primitive::Lines)?;
            for (x, red) in [(-2.0, 0.0), (6.0, 1.0)] {
                gl.attribute(Attribute::COLOR, [red, 0.0, 0.0, 1.0]);
                gl.attribute(Attribute::POSITION, [x, 2.0, 0.0, 1.0]);
            }
            gl.end()
        })?;
        assert_close(&values, &[RESET, 0., 2., 0., red, 0., 0., 1., 6., 2., 0., 1., 0., 0., 1.]);
    }
    Ok(())
}

#[test]
fn each_vertex_is_lit_with_its_own_material() -> Result {
    let gl = &mut window_space();
    gl.enable(Capability::Lighting)?;
    gl.light_model(LightModelParameter::Ambient([0.0; 4]))?;
    let values = feedback(gl, FeedbackType::Color3D, |gl| {
        gl.begin(Primitive::Lines)?;
        for (x, red) in [(1.0, 0.25), (6.0, 0.75)] {
            gl.material(Face::Front, MaterialParameter::Emission([red, 0.0, 0.0, 1.0]))?;
            gl.vertex(x, 2.0, 0.0);
        }
        gl.end()
    })?;
    assert_close(&values, &[RESET, 1., 2., 0., 0.25, 0., 0., 1., 6., 2., 0., 0.75, 0., 0., 1.]);
    Ok(())
}

#[test]
fn a_user_plane_cuts_a_triangle_into_a_quadrilateral() -> Result {
    let gl = &mut window_space();
    gl.clip_plane(2, [-1.0, 0.0, 0.0, 4.0])?;
    gl.enable(Capability::ClipPlane2)?;
    let corners = [[0.0, 0.0], [8.0, 0.0], [0.0, 8.0]];
    let values = feedback(gl, FeedbackType::Position2D, |gl| draw(gl, Primitive::Triangles, &corners))?;
    assert_close(&values, &[POLYGON, 4., 0., 0., 4., 0., 4., 4., 0., 8.]);
    Ok(())
}

#[test]
fn culling_polygon_modes_and_edge_flags_apply_to_feedback() -> Result {
    let gl = &mut window_space();
    let clockwise = |gl: &mut Context| {
        gl.begin(Primitive::Triangles)?;
        for (x, y, flag) in [(1.0, 1.0, 1.0), (1.0, 5.0, 0.0), (5.0, 1.0, 1.0)] {
            gl.attribute(Attribute::EDGE_FLAG, [flag, 0.0, 0.0, 1.0]);
            gl.attribute(Attribute::POSITION, [x, y, 0.0, 1.0]);
        }
        gl.end()
    };
    gl.polygon_mode(Face::Back, PolygonMode::Line)?;
    assert_close(&feedback(gl, FeedbackType::Position2D, clockwise)?, &[RESET, 1., 1., 1., 5., LINE, 5., 1., 1., 1.]);
    gl.polygon_mode(Face::Back, PolygonMode::Point)?;
    assert_close(&feedback(gl, FeedbackType::Position2D, clockwise)?, &[POINT, 1., 1., POINT, 5., 1.]);
    gl.enable(Capability::CullFace)?;
    assert_close(&feedback(gl, FeedbackType::Position2D, clockwise)?, &[]);
    gl.front_face(Winding::Clockwise)?;
    assert_close(&feedback(gl, FeedbackType::Position2D, clockwise)?, &[POLYGON, 3., 1., 1., 1., 5., 5., 1.]);
    Ok(())
}

#[test]
fn markers_stay_in_order_and_nothing_is_drawn() -> Result {
    let gl = &mut window_space();
    let values = feedback(gl, FeedbackType::Position2D, |gl| {
        gl.pass_through(7.0)?;
        gl.rect(0.0, 0.0, 4.0, 4.0)?;
        gl.pass_through(8.0)
    })?;
    let marker = GL_PASS_THROUGH_TOKEN as f32;
    assert_close(&values, &[marker, 7., POLYGON, 4., 0., 0., 4., 0., 4., 4., 0., 4., marker, 8.]);
    assert_eq!(gl.pixel(1, 1)[..3], [0; 3]);
    Ok(())
}

#[test]
fn a_full_buffer_keeps_what_fits() -> Result {
    let gl = &mut window_space();
    gl.feedback_buffer(2, FeedbackType::Position2D)?;
    gl.render_mode(RenderMode::Feedback)?;
    draw(gl, Primitive::Points, &[[2.0, 4.0]])?;
    assert_eq!(gl.render_mode(RenderMode::Render)?, Gathered::Feedback { values: vec![POINT, 2.0], overflowed: true });
    Ok(())
}

#[test]
fn a_mode_needs_its_buffer_and_keeps_it() -> Result {
    let gl = &mut window_space();
    assert_eq!(refusal(gl.render_mode(RenderMode::Select)), ErrorCode::InvalidOperation);
    assert_eq!(refusal(gl.render_mode(RenderMode::Feedback)), ErrorCode::InvalidOperation);
    gl.select_buffer(4)?;
    gl.render_mode(RenderMode::Select)?;
    assert_eq!(refusal(gl.select_buffer(8)), ErrorCode::InvalidOperation);
    Ok(())
}

#[test]
fn a_hit_has_the_names_and_the_depths_of_what_was_inside() -> Result {
    let (count, records) = hits(&mut window_space(), |gl| {
        gl.push_name(10)?;
        gl.rect(1.0, 1.0, 2.0, 2.0)?;
        gl.load_name(11)?;
        gl.rect(100.0, 1.0, 102.0, 2.0)?;
        gl.push_name(12)?;
        // From depth 0.5 to far beyond the far plane.
        gl.begin(Primitive::Lines)?;
        gl.attribute(Attribute::POSITION, [1.0, 1.0, 0.5, 1.0]);
        gl.attribute(Attribute::POSITION, [1.0, 1.0, 2.5, 1.0]);
        gl.end()
    })?;
    assert_eq!((count, records), (2, vec![1, 0, 0, 10, 2, 1 << 31, u32::MAX, 11, 12]));
    Ok(())
}

#[test]
fn a_polygon_around_the_view_hits_in_any_mode_unless_culled() -> Result {
    let gl = &mut window_space();
    gl.polygon_mode(Face::FrontAndBack, PolygonMode::Line)?;
    assert_eq!(hits(gl, |gl| gl.rect(99.0, -99.0, -99.0, 99.0))?.0, 1);
    gl.enable(Capability::CullFace)?;
    assert_eq!(hits(gl, |gl| gl.rect(99.0, -99.0, -99.0, 99.0))?.0, 0);
    Ok(())
}

#[test]
fn a_valid_raster_position_hits() -> Result {
    let gl = &mut window_space();
    assert_eq!(hits(gl, |gl| gl.raster_pos([1.0, 1.0, 0.0, 1.0]))?.0, 1);
    assert_eq!(hits(gl, |gl| gl.raster_pos([-1.0, 1.0, 0.0, 1.0]))?.0, 0);
    assert_eq!(gl.get(StateName::CurrentRasterPositionValid)?.booleans(), [false]);
    Ok(())
}

#[test]
fn the_name_stack_is_checked_only_while_selecting() -> Result {
    let gl = &mut window_space();
    gl.pop_name()?;
    gl.push_name(1)?;
    hits(gl, |gl| {
        assert_eq!(refusal(gl.pop_name()), ErrorCode::StackUnderflow);
        assert_eq!(refusal(gl.load_name(1)), ErrorCode::InvalidOperation);
        (0..gl.get(StateName::MaxNameStackDepth)?.integers()[0]).try_for_each(|_| gl.push_name(1))?;
        assert_eq!(refusal(gl.push_name(1)), ErrorCode::StackOverflow);
        Ok(())
    })?;
    assert_eq!(gl.get(StateName::NameStackDepth)?.integers(), [0]);
    Ok(())
}

#[test]
fn a_window_position_skips_the_matrices_but_not_the_depth_range() -> Result {
    let gl = &mut window_space();
    gl.translate(500.0, 0.0, 0.0)?;
    gl.depth_range(1.0, 0.5)?;
    gl.window_pos(-3.0, 2.0, 0.5)?;
    assert_close(&gl.get(StateName::CurrentRasterPosition)?.floats(), &[-3.0, 2.0, 0.75, 1.0]);
    assert_eq!(gl.get(StateName::CurrentRasterPositionValid)?.booleans(), [true]);
    Ok(())
}

#[test]
fn positions_that_are_not_finite_are_clipped_away() -> Result {
    let corners = [[f32::NAN, 1.0], [f32::INFINITY, 1.0], [1.0, f32::NEG_INFINITY]];
    for primitive in [Primitive::Points, Primitive::LineLoop, Primitive::Triangles] {
        assert_eq!(hits(&mut window_space(), |gl| draw(gl, primitive, &corners))?.0, 0);
    }
    Ok(())
}
