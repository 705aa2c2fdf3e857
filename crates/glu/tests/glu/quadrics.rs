use std::f64::consts::PI;

use relicgl::{ErrorCode, FeedbackType, Gathered, RenderMode, Result};
use relicgl_glu::{DrawStyle, Mesh, Normals, Quadric};

use crate::{area, assert_close, context};

/// By the divergence theorem: negative if the faces are clockwise, and wrong if some are missing.
fn volume(mesh: &Mesh) -> f64 {
    let quads = mesh.iter().flat_map(|(_, vertices)| vertices.chunks(4));
    let triangles = quads.flat_map(|quad| [[0, 1, 2], [0, 2, 3]].map(|corners| corners.map(|at| quad[at].position)));
    triangles.map(|corners| area(corners) * corners.iter().map(|at| at[2]).sum::<f64>() / 3.0).sum()
}

#[test]
fn solids_are_closed_and_face_as_asked() -> Result {
    let (outside, mut sphere, mut cone) =
        (Quadric { normals: Normals::Flat, ..Quadric::default() }, Mesh::new(), Mesh::new());
    outside.sphere(&mut sphere, 1.0, 64, 32)?;
    Quadric { inside: true, ..outside }.cylinder(&mut cone, [1.0, 0.0], 3.0, 64, 2)?;
    assert!((volume(&sphere) / (4.0 * PI / 3.0) - 1.0).abs() < 0.01);
    assert!((volume(&cone) / -PI - 1.0).abs() < 0.01);
    Ok(())
}

#[test]
fn a_sphere_has_outward_normals_and_its_texture_climbs() -> Result {
    let mut mesh = Mesh::new();
    Quadric { textured: true, ..Quadric::default() }.sphere(&mut mesh, 2.0, 5, 4)?;
    assert_eq!(mesh.len(), 4);
    for vertex in mesh.iter().flat_map(|(_, vertices)| vertices) {
        assert_close(vertex.normal.unwrap(), vertex.position.map(|coordinate| coordinate / 2.0));
        assert_close([vertex.position[2]], [-2.0 * (PI * vertex.tex_coord.unwrap()[1]).cos()]);
    }
    Ok(())
}

#[test]
fn a_silhouette_leaves_out_the_edges_within_a_disk() -> Result {
    for (style, strips) in [(DrawStyle::Line, 4 + 5), (DrawStyle::Silhouette, 2 + 2)] {
        let mut mesh = Mesh::new();
        Quadric { style, ..Quadric::default() }.partial_disk(&mut mesh, [1.0, 2.0], 4, 3, 0.0, 90.0)?;
        assert_eq!(mesh.len(), strips);
    }
    Ok(())
}

#[test]
fn a_context_draws_what_a_mesh_keeps() -> Result {
    let gl = &mut context();
    gl.feedback_buffer(64, FeedbackType::Position2D)?;
    gl.render_mode(RenderMode::Feedback)?;
    Quadric { style: DrawStyle::Point, ..Quadric::default() }.disk(gl, [0.25, 0.5], 2, 1)?;
    let Gathered::Feedback { values, .. } = gl.render_mode(RenderMode::Render)? else { panic!("no feedback") };
    assert_eq!(values.chunks(3).map(|point| point[2]).collect::<Vec<_>>(), [48.0, 16.0, 40.0, 24.0]);
    Ok(())
}

#[test]
fn shapes_without_extent_are_refused() {
    let (quadric, mesh) = (Quadric::default(), &mut Mesh::new());
    for refused in [
        quadric.sphere(mesh, 1.0, 1, 1),
        quadric.sphere(mesh, f64::NAN, 4, 4),
        quadric.cylinder(mesh, [1.0; 2], 0.0, 4, 4),
        quadric.disk(mesh, [2.0, 1.0], 4, 4),
    ] {
        assert_eq!(refused.unwrap_err().code(), ErrorCode::InvalidValue);
    }
    assert!(mesh.is_empty());
}
