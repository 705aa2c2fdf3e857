// Points, lines and smooth triangles as quads, since wgpu has no sizes, widths, stipple, smoothing or portable polygon modes.
//
// Four invocations make one quad. They read its record and its vertices from a table, or from buffers:
//   a point   vertex
//   a line    start, end, stipple counter, nothing
//   a cut     the corners of a triangle, and the plane: near, far, then the user's
//   any of those, where it depends on a polygon
//             the same in four words, then four corners of the polygon (the provoking one first)
//   a part of a smooth triangle
//             its corners (the provoking one first), then a bit for each edge that is the polygon's, and above those
//             0 for the triangle itself or 1 to 3 for the fringe outside an edge
//   a whole triangle
//             its corners (the provoking one first), and nothing
// Where primitives are NUMBERED, a point has four words too, and the fourth word of each record has the number from bit 5.
// The quad winds as its polygon does, so culling, two-sided colour and two-sided stencil need no special case.
// Offsets are added in clip space, scaled by w, so the device's clipper handles ends behind the eye.

struct Record {
    // The start, the end and the stipple counter.
    line: vec4u,
    corners: vec4u,
}

fn record_of(quad: u32) -> Record {
    var record: Record;
    if EMITTED {
        record = Record(listed_record(quad), listed_corners().xyzx);
    }
    if !EMITTED {
        record = stored_record(quad);
    }
    if NUMBERED {
        primitive_number = record.line.w >> 5;
        record.line.w &= 31;
    }
    return record;
}

fn stored_record(quad: u32) -> Record {
    if FACED {
        return Record(record_entry(2 * quad), record_entry(2 * quad + 1));
    }
    if !POINTS || NUMBERED {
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

// As `shade_vertex`, but flat varyings are those of another vertex.
fn shade_with_colors_of(vertex: u32, provoking: u32) -> vec4f {
    if !FLAT {
        return shade_vertex(vertex);
    }
    shade_vertex(provoking);
    keep_flat();
    let position = shade_vertex(vertex);
    restore_flat();
    return position;
}

struct Face {
    // 1 for anticlockwise, -1 for clockwise.
    winding: f32,
    // The polygon offset, in normalised device coordinates.
    depth_offset: f32,
}

fn face_of(record: Record) -> Face {
    if !FACED {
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
    let clip = shade_with_colors_of(record.line.x, select(record.line.x, record.corners.x, FACED));
    if is_outside(clip) {
        return NOWHERE;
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

fn distance_from(plane: u32, vertex: u32) -> f32 {
    let clip = shade_vertex(vertex);
    var distances = array(clip.w + clip.z, clip.w - clip.z, clip_near.x, clip_near.y, clip_near.z, clip_near.w, clip_far.x, clip_far.y, clip_far.z, clip_far.w);
    return distances[plane];
}

// One end of the edge that a plane cuts across a triangle. If it does not cut it, both ends are the same.
fn shade_cut(record: Record, at_end: bool) -> vec4f {
    let plane = record.line.w;
    var corners = record.line.xyz;
    var distances = vec3f(distance_from(plane, corners.x), distance_from(plane, corners.y), distance_from(plane, corners.z));
    let inside = distances >= vec3f();
    // The corner that is alone on its side comes first.
    if inside.x == inside.y {
        corners = corners.zxy;
        distances = distances.zxy;
    } else if inside.x == inside.z {
        corners = corners.yzx;
        distances = distances.yzx;
    }
    // The cuts of a polygon's triangles all run one way, so they meet as a strip's segments do.
    let takes_last = at_end == (distances.x >= 0);
    shade_with_colors_of(corners.x, record.corners.x);
    remember();
    shade_with_colors_of(select(corners.y, corners.z, takes_last), record.corners.x);
    mix_remembered(distances.x / (distances.x - select(distances.y, distances.z, takes_last)));

    // Its own plane must not clip it.
    clip_near = select(clip_near, vec4f(1), vec4u(2, 3, 4, 5) == vec4u(plane));
    clip_far = select(clip_far, vec4f(1), vec4u(6, 7, 8, 9) == vec4u(plane));
    var clip = varyings[POSITION];
    clip.z = select(clip.z, (2 * f32(plane) - 1) * (1 - 1e-6) * clip.w, plane < 2);
    return select(clip, NOWHERE, all(inside) || !any(inside));
}

fn shade_end(record: Record, at_end: bool) -> vec4f {
    if CUTS {
        return shade_cut(record, at_end);
    }
    let provoking = select(select(record.line.y, record.line.x, FIRST_PROVOKES), record.corners.x, FACED);
    return shade_with_colors_of(select(record.line.x, record.line.y, at_end), provoking);
}

fn expand_line(index: u32) -> vec4f {
    let record = record_of(index >> 2);
    let face = face_of(record);
    let at_end = has_bit(index, 1);
    let other = shade_end(record, !at_end);
    let own = shade_end(record, at_end);
    line_center = own;
    let start = select(own, other, at_end);
    let end = select(other, own, at_end);

    let heading = (end.xy * start.w - start.xy * end.w) * environment.viewport_half_size;
    if all(heading == vec2f()) {
        return NOWHERE;
    }
    let span = heading / max(abs(start.w * end.w), 1e-30);
    let side = select(1.0, -1.0, has_bit(index, 0)) * face.winding;
    let counter = select(bitcast<f32>(record.line.z), 0.0, CUTS);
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

// Its quad's second triangle has no area.
fn expand_whole_triangle(index: u32) -> vec4f {
    return shade_vertex(record_of(index >> 2).line[min(index & 3, 2)]);
}

// Homogeneous, from the viewport's centre.
fn in_pixels(clip: vec4f) -> vec3f {
    return vec3f(clip.xy * environment.viewport_half_size, clip.w);
}

// Its product with a point is that point's distance to the left of the line, times w.
fn line_through(start: vec3f, end: vec3f) -> vec3f {
    let line = cross(start, end);
    return line / max(length(line.xy), 1e-30);
}

// The device draws the pixels whose centres are inside. A fringe adds those that an edge only reaches into.
fn expand_triangle(index: u32) -> vec4f {
    let record = record_of(index >> 2).line;
    let a = in_pixels(shade_vertex(record.x));
    let b = in_pixels(shade_vertex(record.y));
    let c = in_pixels(shade_vertex(record.z));
    let winding = sign(dot(a, cross(b, c)));
    var edges = mat3x3f(line_through(a, b), line_through(b, c), line_through(c, a)) * winding;

    let part = record.w >> 3;
    let edge = max(part, 1) - 1;
    let corner = select((edge + 1 - (index & 1)) % 3, min(index & 3, 2), part == 0);
    let outward = select(vec2f(), -0.49 * edges[edge].xy, part > 0 && has_bit(index, 1));
    let clip = moved(shade_with_colors_of(record[corner], record.x), outward, Face(1, 0));
    let is_boundary = (vec3u(record.w) & vec3u(1, 2, 4)) != vec3u();
    place = vec4f(select(vec3f(clip.w), in_pixels(clip) * edges, is_boundary), clip.w);
    return select(clip, NOWHERE, winding == 0);
}
