use relicgl::Result;
use relicgl_glu::{Knots, Mesh, Nurbs, NurbsStyle, Quantity, Sampling, Spline, TrimLoop, View};

use crate::{area, assert_close, context};

/// From -1 to 1 in x and y.
fn square() -> Result<Spline> {
    Spline::surface([2; 2].map(Knots::bezier), &[[-1.0, -1.0], [-1.0, 1.0], [1.0, -1.0], [1.0, 1.0]])
}

fn mesh(nurbs: &Nurbs, sampling: Sampling) -> Result<Mesh> {
    let mut mesh = Mesh::new();
    nurbs.draw(&mut mesh, sampling).map(|()| mesh)
}

#[test]
fn a_clockwise_loop_cuts_a_hole() -> Result {
    let mut nurbs = Nurbs::new(square()?);
    for corners in [[[0., 0.], [1., 0.], [1., 1.], [0., 1.]], [[0.25, 0.25], [0.25, 0.75], [0.75, 0.75], [0.75, 0.25]]]
    {
        nurbs.trims.push(TrimLoop::default().add(&Spline::polyline(&corners)?).clone());
    }
    let sampling = Sampling::DomainDistance([3.0; 2]);
    let filled = mesh(&nurbs, sampling)?;
    assert_close([filled[0].1.chunks(3).map(|corners| area([0, 1, 2].map(|at| corners[at].position))).sum()], [3.0]);
    nurbs.style = NurbsStyle::OutlinePatch;
    assert_eq!(mesh(&nurbs, sampling)?.len(), 2);
    Ok(())
}

#[test]
fn attributes_follow_the_parameters() -> Result {
    let mut nurbs = Nurbs::new(square()?);
    nurbs.attributes.push((Quantity::TexCoord, square()?));
    let mesh = mesh(&nurbs, Sampling::DomainDistance([2.0, 3.0]))?;
    assert_eq!(mesh.iter().map(|(_, strip)| strip.len()).collect::<Vec<_>>(), [8, 8]);
    for vertex in mesh.iter().flat_map(|(_, strip)| strip) {
        assert_close(vertex.tex_coord.unwrap(), [vertex.position[0], vertex.position[1], 0.0, 1.0]);
        assert_close(vertex.normal.unwrap(), [0.0, 0.0, 1.0]);
    }
    Ok(())
}

#[test]
fn samples_keep_to_the_tolerance() -> Result {
    let parabola = Nurbs::new(Spline::curve(Knots::bezier(3), &[[-1.0, 1.0], [0.0, -1.0], [1.0, 1.0]])?);
    let chords = |sampling| -> Result<Vec<[f64; 2]>> {
        let line = &mesh(&parabola, sampling)?[0].1;
        Ok(line.windows(2).map(|ends| [0, 1].map(|axis| ends[1].position[axis] - ends[0].position[axis])).collect())
    };
    // A unit is 32 pixels, and a chord of y = x² strays by a quarter of its width squared.
    let view = Some(View::current(&context())?);
    let longest = chords(Sampling::PathLength(8.0, view))?.iter().map(|[x, y]| 32.0 * x.hypot(*y)).fold(0.0, f64::max);
    let furthest = chords(Sampling::ParametricError(0.01, None))?.iter().map(|[x, _]| x * x / 4.0).fold(0.0, f64::max);
    assert!((2.0..=8.0).contains(&longest) && (0.0025..=0.01).contains(&furthest), "{longest}, {furthest}");
    Ok(())
}

#[test]
fn splines_that_cannot_be_evaluated_are_refused() -> Result {
    for (knots, order) in [
        (&[0.0, 1.0, 2.0][..], 2),
        (&[0.0, 2.0, 1.0, 3.0], 2),
        (&[1.0; 4], 2),
        (&[0.0, 1.0], 0),
        (&[0.0, f64::INFINITY], 1),
    ] {
        assert!(Knots::new(knots, order).is_err(), "{knots:?}");
    }
    assert!(Spline::curve(Knots::bezier(3), &[[0.0; 3]; 2]).is_err());
    assert!(mesh(&Nurbs::new(square()?), Sampling::PathLength(0.0, None)).is_err());
    Ok(())
}
