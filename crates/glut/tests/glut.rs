//! GLUT's shapes and fonts, against values that are worked out by hand.

use std::f64::consts::PI;

use glam::DVec3;
use relicgl::*;
use relicgl_glut::Style::{Solid, Wire};
use relicgl_glut::{self as glut, BitmapFont, Mesh, StrokeFont, Vertex};

fn mesh(shape: impl FnOnce(&mut Mesh) -> Result) -> Mesh {
    let mut mesh = Mesh::new();
    shape(&mut mesh).unwrap();
    mesh
}

fn triangles(mesh: &Mesh) -> impl Iterator<Item = [Vertex; 3]> {
    mesh.iter().flat_map(|(primitive, vertices)| {
        let is_strip = *primitive == Primitive::TriangleStrip;
        let threes = vertices.windows(3).step_by(if is_strip { 1 } else { 3 }).enumerate();
        threes.map(move |(index, v)| if is_strip && index % 2 == 1 { [v[1], v[0], v[2]] } else { [v[0], v[1], v[2]] })
    })
}

/// Whether each triangle is counter-clockwise from the side that its first normal is on. Slivers are left out.
fn windings(mesh: &Mesh) -> impl Iterator<Item = bool> {
    triangles(mesh).filter_map(|corners| {
        let [a, b, c] = corners.map(|vertex| DVec3::from(vertex.position));
        let facing = (b - a).cross(c - a).dot(corners.iter().map(|vertex| DVec3::from(vertex.normal.unwrap())).sum());
        (facing.abs() > 1e-9).then_some(facing > 0.0)
    })
}

#[test]
fn solids_are_closed_and_their_normals_point_out() {
    let (root, golden) = (5f64.sqrt(), (1.0 + 5f64.sqrt()) / 2.0);
    for (mesh, expected) in [
        (mesh(|m| glut::cube(m, Solid, 2.0)), 8.0),
        (mesh(|m| glut::sphere(m, Solid, 1.0, 64, 32)), 4.0 * PI / 3.0),
        (mesh(|m| glut::cone(m, Solid, 1.0, 3.0, 64, 2)), PI),
        (mesh(|m| glut::cylinder(m, Solid, 1.0, 2.0, 64, 2)), 2.0 * PI),
        (mesh(|m| glut::torus(m, Solid, 0.5, 2.0, 48, 64)), PI * PI),
        (mesh(|m| glut::tetrahedron(m, Solid)), 8.0 / (9.0 * 3f64.sqrt())),
        (mesh(|m| glut::octahedron(m, Solid)), 4.0 / 3.0),
        (mesh(|m| glut::icosahedron(m, Solid)), 2.0 * (10.0 + 2.0 * root).sqrt() / 3.0),
        (mesh(|m| glut::dodecahedron(m, Solid)), (15.0 + 7.0 * root) / 4.0 * (2.0 / golden).powi(3)),
        (mesh(|m| glut::rhombic_dodecahedron(m, Solid)), 2.0),
    ] {
        let corners = triangles(&mesh).map(|corners| corners.map(|vertex| DVec3::from(vertex.position)));
        let volume: f64 = corners.map(|[a, b, c]| a.dot(b.cross(c)) / 6.0).sum();
        assert!((volume / expected - 1.0).abs() < 0.01, "{volume} is not {expected}");
        assert!(windings(&mesh).all(|counter_clockwise| counter_clockwise), "{expected}");
    }
}

#[test]
fn the_teapot_stands_upright_and_is_wound_as_in_glut() {
    let teapot = mesh(|m| glut::teapot(m, Solid, 2.0));
    let heights = || teapot.iter().flat_map(|(_, vertices)| vertices).map(|vertex| vertex.position[1]);
    assert!(
        (heights().fold(0.0, f64::max) - 1.575).abs() < 1e-9 && (heights().fold(0.0, f64::min) + 1.575).abs() < 1e-9
    );
    assert!(windings(&teapot).all(|counter_clockwise| !counter_clockwise));
}

#[test]
fn wires_outline_the_faces_and_no_slices_give_nothing() {
    assert_eq!(mesh(|m| glut::cube(m, Wire, 1.0)).iter().map(|(_, edge)| edge.len()).collect::<Vec<_>>(), [4; 6]);
    assert_eq!(mesh(|m| glut::sphere(m, Wire, 1.0, 5, 4)).len(), 3 + 5);
    assert!(mesh(|m| glut::torus(m, Solid, 1.0, 2.0, 0, 8).and(glut::cone(m, Solid, 1.0, 1.0, 0, 8))).is_empty());
}

#[test]
fn text_is_drawn_from_the_current_place_and_moves_it_on() -> Result<(), Box<dyn std::error::Error>> {
    let (gpu, config) = (Gpu::new(&GpuOptions::default())?, Config::default());
    let (drawable, gl) = (Drawable::headless(&gpu, config, 64, 64)?, &mut Context::new(&gpu, config));
    gl.make_current(Some(&drawable), Some(&drawable))?;
    gl.clear(BufferMask::COLOR)?;
    gl.pixel_store(PixelDirection::Unpack, PixelStoreParameter::RowLength(99))?;
    gl.window_pos(0.0, 20.0, 0.0)?;
    BitmapFont::Fixed8x13.draw(gl, "L\né€b")?;
    assert_eq!(gl.get(StateName::CurrentRasterPosition)?.floats()[..2], [16.0, 6.0]);
    assert_eq!(gl.get(StateName::UnpackRowLength)?.integers(), [99]);
    gl.flush()?;
    // The foot of the L is on the baseline. A picture's rows go down.
    let picture = drawable.snapshot()?;
    assert_eq!([19, 20, 21].map(|y| picture.rgba[4 * (64 * (63 - y) + 4)]), [0, 255, 0]);

    let font = StrokeFont::MonoRoman;
    font.draw(gl, "one\nab")?;
    let moved = gl.get(StateName::ModelviewMatrix)?.doubles();
    assert!((moved[12] - 2.0 * 104.762).abs() < 0.01 && (moved[13] + font.line_height()).abs() < 0.01);
    assert!((font.width("one\nab") - 3.0 * 104.762).abs() < 1e-9);
    assert!(StrokeFont::Roman.width("i") < StrokeFont::Roman.width("W"));
    Ok(())
}
