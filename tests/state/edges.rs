//! Edges: smoothed, made by clipping, multisampled or not, and past the viewport.

use relicgl::*;

use crate::common::{BLACK, PLAIN, RED, WHITE, assert_near};
use crate::scene::*;

const MULTISAMPLED: Config = Config { multisample: true, ..PLAIN };
const SLANTED: [[f32; 2]; 3] = [[1.3, 2.1], [14.2, 5.4], [5.7, 14.3]];

fn on_black(config: Config) -> Scene {
    let mut scene = window_space_with(config);
    scene.fill(BLACK);
    scene
}

/// The columns of a row that are lit.
fn lit_in_row(gl: &mut Scene, y: i32) -> Vec<usize> {
    let row = gl.pixels_in(Rect::new(0, y, 16, 1));
    (0..16).filter(|&x| row[x][..3] != [0; 3]).collect()
}

#[test]
fn with_multisampling_off_a_multisampled_buffer_gets_what_a_plain_one_does() -> Result {
    let picture = |config| -> Result<_> {
        let gl = &mut on_black(config);
        gl.disable(Capability::Multisample)?;
        gl.enable(Capability::DepthTest)?;
        gl.clear(BufferMask::DEPTH)?;
        gl.begin_query(1)?;
        gl.begin(Primitive::Triangles)?;
        for (corner, [x, y]) in SLANTED.into_iter().enumerate() {
            gl.color(corner as f32 / 2.0, 1.0 - corner as f32 / 2.0, 1.0, 1.0);
            gl.vertex(x, y, corner as f32 / 2.0);
        }
        gl.end()?;
        gl.end_query()?;
        gl.set_color(RED);
        gl.translate(0.0, 0.0, 0.43)?;
        draw(gl, Primitive::Triangles, &[[0.2, 0.3], [15.6, 9.1], [2.1, 12.4]])?;
        draw(gl, Primitive::Lines, &[[0.7, 15.3], [15.1, 11.6]])?;
        draw(gl, Primitive::Points, &[[13.9, 1.1]])?;
        Ok((gl.pixels(), gl.query_result(1)?))
    };
    let ((expected, pixels), (got, samples)) = (picture(PLAIN)?, picture(MULTISAMPLED)?);
    got.into_iter().zip(expected).for_each(|(got, expected)| assert_near(got, expected));
    assert!(pixels > 50 && samples == 4 * pixels);
    Ok(())
}

#[test]
fn a_clip_plane_divides_the_samples_of_a_pixel() -> Result {
    let gl = &mut on_black(MULTISAMPLED);
    gl.clip_plane(0, [-1.0, 0.0, 0.0, 5.5])?;
    gl.enable(Capability::ClipPlane0)?;
    gl.rect(0.0, 0.0, 16.0, 16.0)?;
    assert_eq!([gl.pixel(4, 8), gl.pixel(6, 8)], [WHITE, BLACK]);
    assert_near(gl.pixel(5, 8), [128, 128, 128, 255]);
    Ok(())
}

#[test]
fn a_smooth_polygon_has_its_coverage_in_alpha_and_no_seam() -> Result {
    let gl = &mut on_black(PLAIN);
    gl.enable(Capability::PolygonSmooth)?;
    gl.enable(Capability::Blend)?;
    gl.blend_func(BlendFactor::SrcAlpha, BlendFactor::One)?;
    gl.rect(2.75, 3.0, 12.25, 13.0)?;
    let reds = |gl: &mut Scene, area| gl.pixels_in(area).iter().map(|pixel| pixel[0]).collect::<Vec<_>>();
    assert_eq!(reds(gl, Rect::new(1, 8, 3, 1)), [0, 64, 255]);
    assert_eq!(reds(gl, Rect::new(11, 8, 3, 1)), [255, 64, 0]);
    assert_eq!(reds(gl, Rect::new(3, 3, 9, 10)), [255; 90]);
    assert_eq!(reds(gl, Rect::new(3, 13, 9, 1)), [0; 9]);

    // Whichever way it winds, the coverages add up to the area.
    for corners in [SLANTED, [SLANTED[0], SLANTED[2], SLANTED[1]]] {
        gl.fill(BLACK);
        draw(gl, Primitive::Triangles, &corners)?;
        let area = gl.pixels().iter().map(|pixel| f32::from(pixel[0]) / 255.0).sum::<f32>();
        assert!((area - (12.9 * 12.2 - 3.3 * 4.4) / 2.0).abs() < 1.0, "{area}");
    }
    Ok(())
}

#[test]
fn a_smooth_index_has_its_coverage_in_the_low_four_bits() -> Result {
    let gl = &mut window_space_with(Config { color_index: true, ..Config::default() });
    gl.enable(Capability::LineSmooth)?;
    gl.attribute(Attribute::INDEX, [35.0, 0.0, 0.0, 1.0]);
    draw(gl, Primitive::Lines, &[[0.0, 4.7], [16.0, 4.7]])?;
    let mut indices = [0; 3];
    gl.pixel_store(PixelDirection::Pack, PixelStoreParameter::Alignment(1))?;
    gl.read_pixels(Rect::new(8, 3, 1, 3), PixelFormat::ColorIndex, PixelType::UnsignedByte, &mut indices)?;
    assert_eq!(indices, [0, 32 + 12, 32 + 3]);
    Ok(())
}

#[test]
fn an_outline_gets_an_edge_where_a_plane_cuts_it() -> Result {
    let gl = &mut on_black(PLAIN);
    gl.polygon_mode(Face::FrontAndBack, PolygonMode::Line)?;
    gl.new_list(1, ListMode::Compile)?;
    gl.begin(Primitive::Quads)?;
    // Enough to stay on the device. The near plane is at x = 4.5, and the far one at 12.5.
    for [x, y] in [[1.5, 1.5], [14.5, 1.5], [14.5, 14.5], [1.5, 14.5]].repeat(40) {
        gl.color(1.0, x / 16.0, 0.0, 1.0);
        gl.vertex(x, y, (x - 4.5) / 8.0);
    }
    gl.end()?;
    gl.end_list()?;
    gl.call_list(1)?;
    (2..14).for_each(|y| assert_eq!(lit_in_row(gl, y), [4, 12], "row {y}"));
    assert_near(gl.pixel(12, 7), [255, 199, 0, 255]);

    gl.fill(BLACK);
    gl.clip_plane(3, [-1.0, 0.0, 0.0, 9.5])?;
    gl.enable(Capability::ClipPlane3)?;
    gl.scale(1.0, 1.0, 0.0)?;
    gl.call_list(1)?;
    (2..14).for_each(|y| assert_eq!(lit_in_row(gl, y), [1, 9], "row {y}"));
    Ok(())
}

#[test]
fn wide_points_and_lines_reach_past_the_viewport_but_are_clipped_to_it() -> Result {
    let gl = &mut on_black(PLAIN);
    gl.viewport(Rect::new(0, 0, 8, 16))?;
    draw(gl, Primitive::Points, &[[15.0, 0.5]])?;
    gl.point_size(3.0)?;
    draw(gl, Primitive::Points, &[[15.0, 2.5], [17.0, 5.5]])?;
    gl.line_width(3.0)?;
    draw(gl, Primitive::Lines, &[[15.0, 7.0], [15.0, 10.0], [8.0, 13.5], [30.0, 13.5]])?;
    let rows = [0, 2, 5, 8, 13].map(|y| lit_in_row(gl, y));
    assert_eq!(rows, [vec![7], vec![6, 7, 8], vec![], vec![6, 7, 8], vec![4, 5, 6, 7]]);
    Ok(())
}
