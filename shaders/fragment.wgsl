// What every fragment goes through, before and after the fixed-function or programmable stage.

// The viewport was moved by the sample's offset, and so were the values across it.
fn at_own_sample(value: vec4f) -> vec4f {
    return value + dpdx(value) * environment.sample_offset.x + dpdy(value) * environment.sample_offset.y;
}

fn begin_fragment(window: vec4f, front_facing: bool) {
    varyings[POSITION] = window;
    if TWO_SIDED && !front_facing {
        varyings[COLOR] = varyings[BACK_COLOR];
        varyings[SECONDARY_COLOR] = varyings[BACK_SECONDARY_COLOR];
    }
    varyings[FRONT_FACING] = vec4f(f32(front_facing));
    if POINTS {
        let offset = 0.5 * place.xy / place.z;
        varyings[POINT_COORD] = vec4f(0.5 + offset.x, 0.5 + select(-offset.y, offset.y, SPRITE_ORIGIN_BELOW), 0, 1);
    }
}

// Clip distances a hair to the right of and above the pixel's centre. A centre on a plane then goes to one side of
// it only, and to the same side as it would on a polygon's edge.
fn nudged(distances: vec4f) -> vec4f {
    return distances + dpdx(distances) / 512 + dpdy(distances) / 1536;
}

fn is_clipped_or_stippled() -> bool {
    var gone = false;
    if CLIPS_BY_DISCARD {
        gone = any(min(nudged(clip_near), nudged(clip_far)) < vec4f());
    }
    if CLIPS_TO_VIEWPORT {
        gone |= any(abs(line_center.xy) > vec2f(line_center.w));
    }
    if LINE_STIPPLE {
        let bit = u32(max(place.w, 0) / environment.stipple_factor) % 16;
        gone |= !has_bit(environment.stipple_pattern, bit);
    }
    if POLYGON_STIPPLE {
        let pixel = vec2u(varyings[POSITION].xy) % 32;
        gone |= !has_bit(environment.polygon_stipple[pixel.y / 4][pixel.y % 4], 31 - pixel.x);
    }
    return gone;
}

// How much of the pixel a smooth point, line or triangle covers.
fn coverage() -> f32 {
    if !SMOOTH {
        return 1;
    }
    if POINTS {
        return saturate(place.z + 0.5 - length(place.xy)) * min(2 * place.z, 1);
    }
    if !LINES {
        let inside = saturate(0.5 + place.xyz / place.w);
        return inside.x * inside.y * inside.z;
    }
    let half_width = 0.5 * environment.line_width;
    let across = min(place.x + 0.5, half_width) - max(place.x - 0.5, -half_width);
    let along = min(place.y + 0.5, place.z) - max(place.y - 0.5, 0);
    return saturate(across) * saturate(along);
}

fn final_color(shaded: vec4f) -> vec4f {
    if COLOR_INDEX {
        let index = i32(floor(shaded.r * 255 + 0.5)) & 255;
        // Coverage takes the place of the low four bits (section 3.12).
        return vec4f(f32(select(index, (index & 240) | i32(15 * coverage() + 0.5), SMOOTH)) / 255);
    }
    let color = select(shaded, saturate(shaded), FIXED_POINT);
    return vec4f(color.rgb, color.a * coverage() * select(1.0, place.w, POINTS && MULTISAMPLED));
}

// Discards come last, so that neighbours keep their derivatives.
fn end_fragment() {
    var gone = is_clipped_or_stippled();
    if SMOOTH {
        gone |= coverage() <= 0;
    }
    if ALPHA_FUNCTION != 7 {
        // Both sides are compared as the colour buffer would hold them.
        let alpha = vec2f(final_color(results[0]).a, environment.alpha_reference);
        let stored = select(alpha, floor(alpha * 255 + 0.5), EIGHT_BITS);
        gone |= !passes(ALPHA_FUNCTION, stored.x, stored.y);
    }
    if gone {
        discard;
    }
}

// As many of the samples as `alpha` stands for, within those that the environment lets through.
fn sample_mask(alpha: f32, samples: f32) -> u32 {
    return ((1u << u32(samples * saturate(alpha) + 0.5)) - 1) & environment.sample_mask;
}

// LOGIC_OP is the low four bits of OpenGL's number, which are the operation's truth table.
fn combine_bits(s: vec4u, d: vec4u) -> vec4u {
    let none = vec4u();
    return select(none, s & d, has_bit(LOGIC_OP, 0)) | select(none, s & ~d, has_bit(LOGIC_OP, 1))
        | select(none, ~s & d, has_bit(LOGIC_OP, 2)) | select(none, ~s & ~d, has_bit(LOGIC_OP, 3));
}

fn logic_op(color: vec4f, destination: vec4f, largest: vec4u) -> vec4f {
    let d = vec4u(destination * vec4f(largest) + 0.5);
    let result = combine_bits(vec4u(color * vec4f(largest) + 0.5), d);
    let written = vec4u(environment.written_bits);
    return vec4f(((result & written) | (d & ~written)) & largest) / vec4f(largest);
}

fn accumulate(color: vec4f, old: vec4f) -> vec4f {
    return color * environment.source_factor + old * environment.accumulation.x + environment.accumulation.y;
}
