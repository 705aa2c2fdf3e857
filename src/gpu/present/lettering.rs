//! Boxes and words on a picture in memory, for the labels of the plane grid.

use crate::Rect;

/// The room that a letter takes at zoom 1, with the gap after it.
pub(in crate::gpu) const ADVANCE: i32 = 6;
pub(in crate::gpu) const HEIGHT: i32 = 7;

/// Five columns from the left, each with its top pixel in bit 0. Only what the labels need.
fn columns(letter: char) -> [u8; 5] {
    match letter {
        '0' => [0x3e, 0x51, 0x49, 0x45, 0x3e],
        '1' => [0x00, 0x42, 0x7f, 0x40, 0x00],
        '2' => [0x62, 0x51, 0x49, 0x49, 0x46],
        '3' => [0x22, 0x41, 0x49, 0x49, 0x36],
        'A' => [0x7e, 0x09, 0x09, 0x09, 0x7e],
        'B' => [0x7f, 0x49, 0x49, 0x49, 0x36],
        'C' => [0x3e, 0x41, 0x41, 0x41, 0x22],
        'D' => [0x7f, 0x41, 0x41, 0x41, 0x3e],
        'E' => [0x7f, 0x49, 0x49, 0x49, 0x41],
        'F' => [0x7f, 0x09, 0x09, 0x09, 0x01],
        'G' => [0x3e, 0x41, 0x49, 0x49, 0x3a],
        'H' => [0x7f, 0x08, 0x08, 0x08, 0x7f],
        'I' => [0x00, 0x41, 0x7f, 0x41, 0x00],
        'K' => [0x7f, 0x08, 0x14, 0x22, 0x41],
        'L' => [0x7f, 0x40, 0x40, 0x40, 0x40],
        'N' => [0x7f, 0x04, 0x08, 0x10, 0x7f],
        'O' => [0x3e, 0x41, 0x41, 0x41, 0x3e],
        'P' => [0x7f, 0x09, 0x09, 0x09, 0x06],
        'R' => [0x7f, 0x09, 0x19, 0x29, 0x46],
        'S' => [0x26, 0x49, 0x49, 0x49, 0x32],
        'T' => [0x01, 0x01, 0x7f, 0x01, 0x01],
        'U' => [0x3f, 0x40, 0x40, 0x40, 0x3f],
        'W' => [0x3f, 0x40, 0x38, 0x40, 0x3f],
        'X' => [0x63, 0x14, 0x08, 0x14, 0x63],
        _ => [0; 5],
    }
}

/// The bottom row comes first. What lies outside is left out.
pub(in crate::gpu) struct Canvas {
    bounds: Rect,
    pub pixels: Vec<[u8; 4]>,
}

impl Canvas {
    pub fn new(bounds: Rect, color: [u8; 4]) -> Self {
        Self { bounds, pixels: vec![color; bounds.area() as usize] }
    }

    pub fn fill(&mut self, area: Rect, color: [u8; 4]) {
        let area = area.intersection(self.bounds);
        for y in (area.y..area.top()).filter(|_| !area.is_empty()) {
            self.pixels[(y * self.bounds.width + area.x) as usize..][..area.width as usize].fill(color);
        }
    }

    /// Writes from the lower left corner of `area`, and not outside it.
    pub fn write(&mut self, text: &str, area: Rect, zoom: i32, color: [u8; 4]) {
        for (start, letter) in (0..).step_by(ADVANCE as usize).zip(text.chars()) {
            for (x, bits) in (start..).zip(columns(letter)) {
                for y in (0..HEIGHT).filter(|y| bits >> (HEIGHT - 1 - y) & 1 == 1) {
                    self.fill(Rect::new(area.x + x * zoom, area.y + y * zoom, zoom, zoom).intersection(area), color);
                }
            }
        }
    }
}
