//! How far a picture is from the right one.

use relicgl_harness::Picture;

/// The share of drawn pixels that are off.
pub fn share_wrong(ours: &Picture, right: &Picture) -> f64 {
    pixels_off(ours, right).map_or(1.0, |off| off as f64 / right.drawn() as f64)
}

/// The share of all pixels that are off.
pub fn share_of_all_wrong(ours: &Picture, right: &Picture) -> f64 {
    pixels_off(ours, right).map_or(1.0, |off| off as f64 / right.pixels.len() as f64)
}

/// How many pixels are off by more than 16 in 255, a shift of one pixel allowed. `None` if the sizes differ.
fn pixels_off(ours: &Picture, right: &Picture) -> Option<usize> {
    if (ours.width, ours.height) != (right.width, right.height) {
        return None;
    }
    let near = |pixel: [u8; 3], picture: &Picture, at: usize| {
        let width = picture.width as isize;
        let around = [0, -width, width].into_iter().flat_map(|row| [row, row - 1, row + 1]);
        let mut neighbours = around.filter_map(|step| picture.pixels.get(at.checked_add_signed(step)?));
        neighbours.any(|other| pixel.iter().zip(other).all(|(a, b)| a.abs_diff(*b) <= 16))
    };
    let off = |&at: &usize| !(near(ours.pixels[at], right, at) && near(right.pixels[at], ours, at));
    Some((0..right.pixels.len()).filter(|&at| ours.pixels[at] != right.pixels[at]).filter(off).count())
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
