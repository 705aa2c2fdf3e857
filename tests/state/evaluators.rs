//! Evaluators and rectangles, observed through feedback and held against polynomials worked out by hand.

use relicgl::raw::*;
use relicgl::*;

use crate::scene::*;

fn axis(stride: i32, order: i32) -> MapAxis {
    MapAxis { domain: [0.0, 1.0], stride, order }
}

/// The patch (8u, 4v, uv).
fn saddle() -> Result<Scene> {
    let mut gl = window_space();
    gl.map2(MapTarget::Map2Vertex3, axis(3, 2), axis(6, 2), &[0, 0, 0, 8, 0, 0, 0, 4, 0, 8, 4, 1])?;
    gl.enable(Capability::Map2Vertex3)?;
    Ok(gl)
}

/// The window position, colour and texture coordinates of the one point that `evaluate` makes.
fn point(gl: &mut Context, evaluate: impl FnOnce(&mut Context) -> Result) -> Result<Vec<f32>> {
    let values = feedback(gl, FeedbackType::ColorTexture3D, |gl| {
        gl.begin(Primitive::Points)?;
        evaluate(gl)?;
        gl.end()
    })?;
    Ok(values.into_iter().skip(1).collect())
}

#[test]
fn a_cubic_follows_the_bernstein_polynomials_over_its_domain() -> Result {
    let gl = &mut window_space();
    let points = [0, 0, 0, 99, 0, 8, 0, 99, 8, 8, 0, 99, 8, 0, 0];
    gl.map1(MapTarget::Map1Vertex3, MapAxis { domain: [2.0, 6.0], stride: 4, order: 4 }, &points)?;
    assert_eq!(point(gl, |gl| gl.eval_coord1(3.0))?, []);
    gl.enable(Capability::Map1Vertex3)?;
    // At a quarter, the weights are 27, 27, 9 and 1 in 64.
    assert_close(&point(gl, |gl| gl.eval_coord1(3.0))?[..3], &[1.25, 4.5, 0.0]);
    Ok(())
}

#[test]
fn evaluated_values_reach_the_vertex_and_not_the_current_state() -> Result {
    let gl = &mut saddle()?;
    gl.map2(MapTarget::Map2Color4, axis(4, 2), axis(4, 1), &[0, 0, 0, 1, 1, 0, 0, 1])?;
    gl.map2(MapTarget::Map2TextureCoord1, axis(1, 1), axis(1, 1), &[9])?;
    gl.map2(MapTarget::Map2TextureCoord2, axis(2, 1), axis(2, 2), &[0, 0, 2, 4])?;
    for map in [Capability::Map2Color4, Capability::Map2TextureCoord1, Capability::Map2TextureCoord2] {
        gl.enable(map)?;
    }
    let values = point(gl, |gl| gl.eval_coord2(0.25, 0.5))?;
    assert_close(&values, &[2.0, 2.0, 0.125, 0.25, 0.0, 0.0, 1.0, 1.0, 2.0, 0.0, 1.0]);
    assert_eq!(gl.get(StateName::CurrentColor)?.floats(), [1.0; 4]);
    assert_eq!(gl.get(StateName::CurrentTextureCoords)?.floats(), [0.0, 0.0, 0.0, 1.0]);
    Ok(())
}

#[test]
fn automatic_normals_are_the_cross_product_of_the_tangents() -> Result {
    let gl = &mut saddle()?;
    gl.enable(Capability::AutoNormal)?;
    generate(gl, TexGenMode::NormalMap, 3)?;
    // (8, 0, v) × (0, 4, u) = (-4v, -8u, 32).
    let normal = [-2.0, -2.0, 32.0].map(|component: f32| component / 1032.0_f32.sqrt());
    assert_close(&point(gl, |gl| gl.eval_coord2(0.25, 0.5))?[7..10], &normal);

    // The plane z = x / 8 with unequal weights is still that plane.
    gl.map2(MapTarget::Map2Vertex4, axis(4, 2), axis(8, 2), &[0, 0, 0, 1, 16, 0, 2, 2, 0, 12, 0, 3, 8, 4, 1, 1])?;
    gl.enable(Capability::Map2Vertex4)?;
    let normal = [-1.0, 0.0, 8.0].map(|component: f32| component / 65.0_f32.sqrt());
    assert_close(&point(gl, |gl| gl.eval_coord2(0.25, 0.5))?[7..10], &normal);
    Ok(())
}

#[test]
fn meshes_walk_the_grid() -> Result {
    let gl = &mut saddle()?;
    gl.map_grid2(GridAxis { segments: 4, domain: [0.0, 1.0] }, GridAxis { segments: 2, domain: [1.0, 0.0] })?;
    let mut mesh = |mode| feedback(gl, FeedbackType::Position2D, |gl| gl.eval_mesh2(mode, [1, 2], [0, 1]));
    let [p, l, f] = [GL_POINT_TOKEN, GL_LINE_RESET_TOKEN, GL_POLYGON_TOKEN].map(|token| token as f32);
    assert_close(&mesh(PolygonMode::Point)?, &[p, 2., 4., p, 4., 4., p, 2., 2., p, 4., 2.]);
    let lines = [l, 2., 4., 4., 4., l, 2., 2., 4., 2., l, 2., 4., 2., 2., l, 4., 4., 4., 2.];
    assert_close(&mesh(PolygonMode::Line)?, &lines);
    assert_close(&mesh(PolygonMode::Fill)?, &[f, 4., 2., 4., 2., 2., 4., 2., 4., 4.]);
    Ok(())
}

#[test]
fn a_listed_mesh_uses_the_map_of_the_time_it_is_called() -> Result {
    let gl = &mut window_space();
    gl.new_list(1, ListMode::Compile)?;
    gl.eval_mesh2(PolygonMode::Fill, [0, 1], [0, 1])?;
    gl.end_list()?;
    gl.map2(MapTarget::Map2Vertex3, axis(3, 2), axis(6, 2), &[0, 0, 0, 8, 0, 0, 0, 4, 0, 8, 4, 0])?;
    gl.enable(Capability::Map2Vertex3)?;
    gl.call_list(1)?;
    assert_eq!([gl.pixel(7, 3)[0], gl.pixel(8, 3)[0], gl.pixel(7, 4)[0]], [255, 0, 0]);
    Ok(())
}

#[test]
fn a_map_reads_back_packed_with_v_fastest() -> Result {
    let gl = saddle()?;
    let get = |target, query| gl.get_map(target, query).map(|value| value.integers());
    assert_eq!(get(MapTarget::Map2Vertex3, MapQuery::Coefficients)?, [0, 0, 0, 0, 4, 0, 8, 0, 0, 8, 4, 1]);
    assert_eq!(get(MapTarget::Map2Vertex3, MapQuery::Order)?, [2, 2]);
    assert_eq!(get(MapTarget::Map1Normal, MapQuery::Coefficients)?, [0, 0, 1]);
    assert_eq!(get(MapTarget::Map1Normal, MapQuery::Domain)?, [0, 1]);
    Ok(())
}

#[test]
fn bad_maps_and_grids_are_refused() -> Result {
    let gl = &mut window_space();
    let flat = MapAxis { domain: [1.0; 2], ..axis(3, 2) };
    for bad in [flat, axis(2, 2), axis(3, 0), axis(3, 31), axis(3, 3), axis(i32::MAX, 30)] {
        assert_eq!(refusal(gl.map1(MapTarget::Map1Vertex3, bad, &[0; 6])), ErrorCode::InvalidValue, "{bad:?}");
    }
    assert_eq!(refusal(gl.map1(MapTarget::Map2Vertex3, axis(3, 2), &[0; 6])), ErrorCode::InvalidEnum);
    assert_eq!(refusal(gl.map_grid1(GridAxis { segments: 0, domain: [0.0, 1.0] })), ErrorCode::InvalidValue);
    assert_eq!(refusal(gl.eval_mesh1(PolygonMode::Fill, [0, 1])), ErrorCode::InvalidEnum);
    gl.active_texture(1)?;
    assert_eq!(refusal(gl.map1(MapTarget::Map1Vertex3, axis(3, 2), &[0; 6])), ErrorCode::InvalidOperation);
    assert_eq!(gl.get_map(MapTarget::Map1Vertex3, MapQuery::Order)?.integers(), [1]);
    Ok(())
}

#[test]
fn a_listed_rectangle_or_begin_inside_a_primitive_is_refused_and_leaves_it_whole() -> Result {
    type Command = fn(&mut Context) -> Result;
    let intruders: [Command; 3] = [
        |gl| gl.rect(0.0, 0.0, 4.0, 4.0),
        |gl| gl.begin(Primitive::Lines),
        |gl| gl.draw_arrays(Primitive::Points, 0, 1),
    ];
    for intruder in intruders {
        let gl = &mut window_space();
        gl.new_list(1, ListMode::Compile)?;
        gl.begin(Primitive::Points)?;
        intruder(gl)?;
        gl.vertex(2.0, 4.0, 0.0);
        gl.end()?;
        gl.end_list()?;
        let values = feedback(gl, FeedbackType::Position2D, |gl| {
            assert_eq!(refusal(gl.call_list(1)), ErrorCode::InvalidOperation);
            Ok(())
        })?;
        assert_close(&values, &[GL_POINT_TOKEN as f32, 2.0, 4.0]);
    }
    Ok(())
}
