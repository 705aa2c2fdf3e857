//! Three floats without a sign in one word (OpenGL 3.3, sections 2.1.3, 2.1.4 and 3.9.3).

use half::f16;

/// The lowest bit of each of red, green and blue in `GL_R11F_G11F_B10F`, and the bits of its mantissa.
const FIELDS: [(u32, u32); 3] = [(0, 6), (11, 6), (22, 5)];

fn exponent_of(value: f32) -> i32 {
    (value.to_bits() >> 23 & 255) as i32 - 127
}

fn power_of_two(exponent: i32) -> f32 {
    f32::from_bits(((exponent + 127) as u32) << 23)
}

/// Each is a half float that has lost its sign and its last bits.
pub(super) fn from_separate(word: u32) -> [f32; 3] {
    FIELDS.map(|(shift, bits)| f16::from_bits(((word >> shift) << (10 - bits)) as u16 & 0x7fff).to_f32())
}

/// Negative numbers become 0, and those that are too large the largest.
pub(super) fn to_separate(color: [f32; 3]) -> u32 {
    let field = |value: f32, bits: u32| {
        let (infinity, exponent) = (31 << bits, exponent_of(value).clamp(-14, 16));
        match value {
            _ if value.is_nan() => infinity | 1,
            f32::INFINITY => infinity,
            ..=0.0 => 0,
            // The leading 1 of a normal number, and a carry from rounding, go into the exponent.
            _ => {
                let steps = (value / power_of_two(exponent - bits as i32)).round() as u32;
                steps.saturating_add(((exponent + 14) as u32) << bits).min(infinity - 1)
            }
        }
    };
    color.into_iter().zip(FIELDS).map(|(value, (shift, bits))| field(value, bits) << shift).sum()
}

/// `GL_RGB9_E5`
pub(super) fn from_shared(word: u32) -> [f32; 3] {
    [0, 9, 18].map(|shift| (word >> shift & 511) as f32 * power_of_two((word >> 27) as i32 - 24))
}

pub(super) fn to_shared(color: [f32; 3]) -> u32 {
    const LARGEST: f32 = 511.0 * 128.0;
    let color = color.map(|value| if value > 0.0 { value.min(LARGEST) } else { 0.0 });
    let steps = |value: f32, exponent: i32| (value / power_of_two(exponent - 24)).round() as u32;
    let brightest = color[0].max(color[1]).max(color[2]);
    let least = exponent_of(brightest).max(-16) + 16;
    let exponent = least + i32::from(steps(brightest, least) == 512);
    let [red, green, blue] = color.map(|value| steps(value, exponent));
    red | green << 9 | blue << 18 | (exponent as u32) << 27
}
