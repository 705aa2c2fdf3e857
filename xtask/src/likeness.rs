//! How far a picture is from the right one.

use relicgl_harness::Picture;

/// How much a sample may differ, in 255.
const TOLERANCE: u8 = 16;

/// The share of drawn pixels that are like none of the nine around their place in the other picture.
pub fn share_wrong(ours: &Picture, right: &Picture) -> f64 {
    let like_one = |pixel: [u8; 3], around: &[[u8; 3]]| {
        around.iter().any(|other| pixel.iter().zip(other).all(|(a, b)| a.abs_diff(*b) <= TOLERANCE))
    };
    pixels_off(ours, right, like_one).map_or(1.0, |off| off as f64 / right.drawn() as f64)
}

/// The share of all pixels that are outside the range of the nine around their place in the other picture. So an edge
/// may be smooth in one picture and hard in the other.
pub fn share_of_all_wrong(ours: &Picture, right: &Picture) -> f64 {
    let in_range = |pixel: [u8; 3], around: &[[u8; 3]]| {
        (0..3).all(|channel| {
            around.iter().any(|other| other[channel] <= pixel[channel].saturating_add(TOLERANCE))
                && around.iter().any(|other| other[channel] >= pixel[channel].saturating_sub(TOLERANCE))
        })
    };
    pixels_off(ours, right, in_range).map_or(1.0, |off| off as f64 / right.pixels.len() as f64)
}

/// At how many places a pixel of one picture does not fit those of the other. `None` if the sizes differ.
fn pixels_off(ours: &Picture, right: &Picture, fits: impl Fn([u8; 3], &[[u8; 3]]) -> bool) -> Option<usize> {
    if (ours.width, ours.height) != (right.width, right.height) {
        return None;
    }
    let near = |one: &Picture, other: &Picture, at: usize| {
        let width = other.width as isize;
        let steps = [-width, 0, width].map(|row| [row - 1, row, row + 1]);
        let pixel = |step| *other.pixels.get(at.wrapping_add_signed(step)).unwrap_or(&other.pixels[at]);
        fits(one.pixels[at], steps.map(|row| row.map(pixel)).as_flattened())
    };
    let off = |&at: &usize| ours.pixels[at] != right.pixels[at] && !(near(ours, right, at) && near(right, ours, at));
    Some((0..right.pixels.len()).filter(off).count())
}

#[test]
fn a_smoothed_edge_is_within_range_and_a_wrong_colour_is_not() {
    let rows = |levels: [u8; 4]| Picture { width: 1, height: 4, pixels: levels.map(|level| [level; 3]).to_vec() };
    assert_eq!(share_of_all_wrong(&rows([0, 0, 100, 200]), &rows([0, 0, 200, 200])), 0.0);
    assert_eq!(share_of_all_wrong(&rows([0, 0, 200, 250]), &rows([0, 0, 200, 200])), 0.25);
}

#[test]
fn a_shift_of_one_pixel_is_right_and_a_missing_dot_is_not() {
    let dots = |places: &[usize]| {
        let pixels = (0..100).map(|at| [if places.contains(&at) { 255 } else { 0 }; 3]).collect();
        Picture { width: 10, height: 10, pixels }
    };
    assert_eq!(share_wrong(&dots(&[23, 77]), &dots(&[22, 66])), 0.0);
    assert_eq!(share_wrong(&dots(&[22]), &dots(&[22, 66])), 0.5);
}
