// Points and lines as quads, since wgpu has no sizes, widths, stipple or portable polygon modes.
//
// Four invocations make one quad. They read its record and its vertices from a table, or from buffers:
//   a point   vertex
//   a line    start, end, stipple counter, nothing
//   either, as part of a polygon's outline
//             the same, then four corners of the polygon (the provoking one first)
// The quad winds as its polygon does, so culling, two-sided colour and two-sided stencil need no special case.
// Offsets are added in clip space, scaled by w, so the device's clipper handles ends behind the eye.

// Far below the rasteriser's precision; settles positions that lie on a pixel's edge but for rounding.
const NUDGE = 1.0 / 512;

struct Record {
    // The start, the end and the stipple counter.
    line: vec4u,
    corners: vec4u,
}

fn record_of(quad: u32) -> Record {
    if OUTLINE {
        return Record(record_entry(2 * quad), record_entry(2 * quad + 1));
    }
    if LINES {
        return Record(record_entry(quad), vec4u());
    }
    let four = record_entry(quad >> 2);
    let two = select(four.xy, four.zw, has_bit(quad, 1));
    return Record(vec4u(select(two.x, two.y, has_bit(quad, 0))), vec4u());
}

fn shade_vertex(vertex: u32) -> vec4f {
    fetch(vertex);
    shade();
    return varyings[POSITION];
}

// As `shade_vertex`, but under flat shading the colours are those of another vertex.
fn shade_with_colors_of(vertex: u32, provoking: u32) -> vec4f {
    if !FLAT {
        return shade_vertex(vertex);
    }
    shade_vertex(provoking);
    let colors = array(varyings[COLOR], varyings[SECONDARY_COLOR], varyings[BACK_COLOR], varyings[BACK_SECONDARY_COLOR]);
    let position = shade_vertex(vertex);
    varyings[COLOR] = colors[0];
    varyings[SECONDARY_COLOR] = colors[1];
    varyings[BACK_COLOR] = colors[2];
    varyings[BACK_SECONDARY_COLOR] = colors[3];
    return position;
}

fn window_position(clip: vec4f) -> vec2f {
    return environment.viewport_center + clip.xy / clip.w * environment.viewport_half_size;
}

struct Face {
    // 1 for anticlockwise, -1 for clockwise.
    winding: f32,
    // The polygon offset, in normalised device coordinates.
    depth_offset: f32,
}

fn face_of(record: Record) -> Face {
    if !OUTLINE {
        return Face(1, 0);
    }
    let a = shade_vertex(record.corners.x);
    let b = shade_vertex(record.corners.y);
    let c = shade_vertex(record.corners.z);
    let d = shade_vertex(record.corners.w);
    // The plane z = dot(plane, (x, y, w)) / area, from both halves of the quadrilateral.
    let area = dot(a.xyw, cross(b.xyw, c.xyw)) + dot(a.xyw, cross(c.xyw, d.xyw));
    let plane = a.z * cross(b.xyw - d.xyw, c.xyw) + (b.z - d.z) * cross(c.xyw, a.xyw) + c.z * cross(a.xyw, b.xyw - d.xyw);
    let slope = select(abs(plane.xy / area / environment.viewport_half_size), vec2f(), area == 0);
    let offset = environment.offset_factor * max(slope.x, slope.y) + environment.offset_units;
    return Face(select(1.0, -1.0, area < 0), offset * environment.depth_direction);
}

fn moved(clip: vec4f, pixels: vec2f, face: Face) -> vec4f {
    return clip + vec4f(pixels / environment.viewport_half_size, face.depth_offset, 0) * clip.w;
}

fn expand_point(index: u32) -> vec4f {
    let record = record_of(index >> 2);
    let face = face_of(record);
    let clip = shade_with_colors_of(record.line.x, select(record.line.x, record.corners.x, OUTLINE));
    // A point is clipped by its centre alone.
    if any(abs(clip.xyz) > vec3f(clip.w)) {
        return vec4f(2, 2, 2, 1);
    }

    var size = clamp(select(environment.point_size, varyings[POINT_SIZE].x, SIZE_FROM_VERTEX), environment.point_min, environment.point_max);
    var fade = 1.0;
    var snap = vec2f();
    if MULTISAMPLED {
        let ratio = size / environment.point_fade;
        fade = select(1.0, ratio * ratio, size < environment.point_fade);
        size = max(size, environment.point_fade);
    } else if SPRITE {
        size = max(size, 1);
    } else if !SMOOTH {
        size = max(floor(size + 0.5), 1);
        let window = window_position(clip);
        let odd = 0.5 * (size % 2);
        snap = floor(window + 0.5 - odd + NUDGE) + odd - window;
    }
    let reach = 0.5 * size + select(0.0, 0.5, SMOOTH);
    let corner = reach * vec2f(select(-1.0, 1.0, has_bit(index, 1)), select(1.0, -1.0, has_bit(index, 0)) * face.winding);
    place = vec4f(corner, 0.5 * size, fade);
    return moved(clip, snap + corner, face);
}

// The diamond-exit rule (section 3.4.1): an end inside a pixel's diamond counts as lying where the line enters
// that pixel's column or row. Returns how far along the major axis it moves.
fn diamond_shift(clip: vec4f, major: vec2f) -> f32 {
    let from_center = fract(window_position(clip)) - 0.5;
    let inside = (clip.w > 0) & (abs(from_center.x) + abs(from_center.y) < 0.5 - NUDGE);
    return select(0.0, -0.5 - dot(from_center, major), inside);
}

fn expand_line(index: u32) -> vec4f {
    let record = record_of(index >> 2);
    let face = face_of(record);
    let at_end = has_bit(index, 1);
    let ends = select(record.line.xy, record.line.yx, at_end);
    let other = shade_vertex(ends.y);
    let own = shade_with_colors_of(ends.x, select(record.line.y, record.corners.x, OUTLINE));
    let start = select(own, other, at_end);
    let end = select(other, own, at_end);

    let heading = (end.xy * start.w - start.xy * end.w) * environment.viewport_half_size;
    if all(heading == vec2f()) {
        return vec4f(2, 2, 2, 1);
    }
    let span = heading / max(abs(start.w * end.w), 1e-30);
    let side = select(1.0, -1.0, has_bit(index, 0)) * face.winding;
    let counter = bitcast<f32>(record.line.z);
    if SMOOTH || MULTISAMPLED {
        // A rectangle, with room for the soft edge.
        let margin = select(0.0, 0.5, SMOOTH);
        let along = normalize(heading);
        let across = side * (0.5 * environment.line_width + margin);
        let distance = select(-margin, length(span) + margin, at_end);
        place = vec4f(across, distance, length(span), counter + distance);
        return moved(own, along * select(-margin, margin, at_end) + vec2f(-along.y, along.x) * across, face);
    }
    // A parallelogram, which has the same number of fragments in each column, or each row.
    let major = select(vec2f(0, sign(heading.y)), vec2f(sign(heading.x), 0), abs(heading.x) >= abs(heading.y));
    let shift = diamond_shift(own, major);
    let steps = dot(span, major) + shift - diamond_shift(other, major);
    place = vec4f(0, 0, 0, counter + select(0.0, steps, at_end));
    let across = side * 0.5 * environment.line_width;
    return moved(own, heading / dot(heading, major) * shift + vec2f(-major.y, major.x) * across, face);
}
