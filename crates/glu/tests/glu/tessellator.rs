use relicgl::Result;
use relicgl_glu::WindingRule::*;
use relicgl_glu::{Mesh, Origin, Tessellation};

use crate::{area, assert_close};

/// They share a unit square.
const SQUARES: [[[f64; 3]; 4]; 2] = [
    [[0., 0., 0.], [2., 0., 0.], [2., 2., 0.], [0., 2., 0.]],
    [[1., 1., 0.], [3., 1., 0.], [3., 3., 0.], [1., 3., 0.]],
];

#[test]
fn each_winding_rule_covers_its_area() -> Result {
    let behind = Some([0.0, 0.0, -1.0]);
    for (rule, normal, expected) in [
        (Odd, None, 6.),
        (NonZero, None, 7.),
        (Positive, None, 7.),
        (Negative, None, 0.),
        (AbsGeqTwo, None, 1.),
        (Negative, behind, -7.),
    ] {
        let mut mesh = Mesh::new();
        Tessellation::new(&SQUARES, rule, normal)?.draw(&mut mesh)?;
        assert_close(
            [mesh[0].1.chunks(3).map(|corners| area([0, 1, 2].map(|at| corners[at].position))).sum()],
            [expected],
        );
    }
    Ok(())
}

#[test]
fn a_crossing_is_a_mix_of_the_ends_of_its_edges() -> Result {
    let union = Tessellation::new(&SQUARES, NonZero, None)?;
    let crossing = union.corners().iter().find(|corner| corner.position == [2.0, 1.0, 0.0]).unwrap();
    let Origin::Crossing(mut ends) = crossing.origin else { panic!("{crossing:?}") };
    ends.sort_by_key(|&(index, _)| index);
    assert_eq!(ends, [1, 2, 4, 5].map(|index| (index, 0.25)));
    assert_eq!(union.boundaries().iter().map(Vec::len).collect::<Vec<_>>(), [8]);
    Ok(())
}

#[test]
fn contours_without_area_give_nothing_and_those_without_numbers_fail() -> Result {
    let none: [Vec<[f64; 3]>; 3] = [vec![], vec![[1.0; 3]], vec![[0.0; 3], [1.0; 3], [2.0; 3]]];
    assert!(Tessellation::new(&none, Odd, None)?.triangles().is_empty());
    assert!(Tessellation::new(&[[[0.0; 3], [1.0, 0.0, 0.0], [f64::NAN; 3]]], Odd, None).is_err());
    Ok(())
}
