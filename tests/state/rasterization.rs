//! Which pixels points, lines and polygons cover, and whose colour they take.

use relicgl::*;

use crate::common::{BLUE, GREEN, RED, WHITE};
use crate::scene::*;

/// The pixels that have any colour, as (x, y), row by row. The picture is cleared afterwards.
fn lit(gl: &mut Scene) -> Vec<(usize, usize)> {
    let pixels = gl.pixels();
    gl.fill([0; 4]);
    (0..pixels.len()).filter(|&at| pixels[at][..3] != [0; 3]).map(|at| (at % 16, at / 16)).collect()
}

fn block(xs: impl Iterator<Item = usize> + Clone, ys: impl Iterator<Item = usize>) -> Vec<(usize, usize)> {
    ys.flat_map(|y| xs.clone().map(move |x| (x, y))).collect()
}

#[test]
fn a_plane_and_its_negation_share_no_pixel_and_miss_none() -> Result {
    let gl = &mut window_space();
    gl.enable(Capability::ClipPlane0)?;
    for plane in [[1.0, 0.0, 0.0, -5.5], [0.0, 1.0, 0.0, -5.5], [1.0, -1.0, 0.0, 0.0]] {
        let mut pixels = Vec::new();
        for sign in [1.0, -1.0] {
            gl.clip_plane(0, plane.map(|coefficient| sign * coefficient))?;
            gl.rect(0.0, 0.0, 16.0, 16.0)?;
            pixels.extend(lit(gl));
        }
        pixels.sort_by_key(|&(x, y)| (y, x));
        assert_eq!(pixels, block(0..16, 0..16), "{plane:?}");
    }
    Ok(())
}

#[test]
fn points_are_squares_that_shrink_with_depth() -> Result {
    let gl = &mut window_space();
    gl.point_size(4.0)?;
    draw(gl, Primitive::Points, &[[8.2, 7.6]])?;
    assert_eq!(lit(gl), block(6..10, 6..10));
    gl.point_parameter(PointParameter::DistanceAttenuation([0.0, 0.0, 16.0]))?;
    gl.translate(0.0, 0.0, 0.5)?;
    draw(gl, Primitive::Points, &[[8.2, 7.6]])?;
    assert_eq!(lit(gl), block(7..9, 7..9));
    Ok(())
}

#[test]
fn a_wide_line_repeats_its_pixels_and_leaves_out_its_last() -> Result {
    let gl = &mut window_space();
    gl.line_width(3.0)?;
    draw(gl, Primitive::Lines, &[[2.5, 5.5], [9.5, 5.5]])?;
    assert_eq!(lit(gl), block(2..9, 4..7));
    draw(gl, Primitive::Lines, &[[5.5, 9.5], [5.5, 2.5]])?;
    assert_eq!(lit(gl), block(4..7, 3..10));
    Ok(())
}

#[test]
fn the_stipple_runs_on_along_a_strip_and_restarts_for_each_line() -> Result {
    let gl = &mut window_space();
    gl.enable(Capability::LineStipple)?;
    gl.line_stipple(2, 0b1001)?;
    draw(gl, Primitive::LineStrip, &[[0.5, 1.5], [3.5, 1.5], [12.5, 1.5]])?;
    assert_eq!(lit(gl), block([0, 1, 6, 7].into_iter(), 1..2));
    draw(gl, Primitive::Lines, &[[0.5, 1.5], [3.5, 1.5], [3.5, 1.5], [12.5, 1.5]])?;
    assert_eq!(lit(gl), block([0, 1, 3, 4, 9, 10].into_iter(), 1..2));
    Ok(())
}

#[test]
fn the_polygon_stipple_is_fixed_to_the_window() -> Result {
    let gl = &mut window_space();
    gl.enable(Capability::PolygonStipple)?;
    gl.polygon_stipple_rows(std::array::from_fn(|row| if row == 3 { 0xa400_0000 } else { 0 }))?;
    gl.rect(1.0, 1.0, 16.0, 16.0)?;
    assert_eq!(lit(gl), [(2, 3), (5, 3)]);
    Ok(())
}

#[test]
fn an_outlined_quad_has_no_diagonal() -> Result {
    let gl = &mut window_space();
    gl.polygon_mode(Face::Front, PolygonMode::Line)?;
    gl.rect(2.5, 2.5, 9.5, 9.5)?;
    let mut frame = block(2..10, 2..10);
    frame.retain(|&(x, y)| [x, y].iter().any(|at| [2, 9].contains(at)));
    assert_eq!(lit(gl), frame);
    gl.polygon_mode(Face::Front, PolygonMode::Point)?;
    gl.rect(2.5, 2.5, 9.5, 9.5)?;
    assert_eq!(lit(gl), [(2, 2), (9, 2), (2, 9), (9, 9)]);
    Ok(())
}

#[test]
fn flat_shading_takes_the_provoking_vertex() -> Result {
    let around = [[0.0, 0.0], [16.0, 0.0], [16.0, 16.0], [0.0, 16.0]];
    let zigzag = [around[0], around[1], around[3], around[2]];
    // The colours near the bottom edge and near the top edge.
    for (primitive, corners, expected) in [
        (Primitive::Quads, around, [WHITE, WHITE]),
        (Primitive::Polygon, around, [RED, RED]),
        (Primitive::TriangleFan, around, [BLUE, WHITE]),
        (Primitive::TriangleStrip, zigzag, [BLUE, WHITE]),
        (Primitive::QuadStrip, zigzag, [WHITE, WHITE]),
    ] {
        let gl = &mut window_space();
        gl.shade_model(ShadeModel::Flat)?;
        gl.begin(primitive)?;
        for (color, [x, y]) in [RED, GREEN, BLUE, WHITE].into_iter().zip(corners) {
            gl.set_color(color);
            gl.vertex(x, y, 0.0);
        }
        gl.end()?;
        assert_eq!([gl.pixel(8, 1), gl.pixel(8, 14)], expected, "{primitive}");
    }
    Ok(())
}
