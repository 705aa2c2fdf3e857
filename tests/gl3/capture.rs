//! Transform feedback.

use relicgl::BufferTarget::TransformFeedback;
use relicgl::Primitive::*;
use relicgl::*;

use crate::common::refusal;
use crate::drawing::*;

const IDS: &str = "out int id; void main() { id = gl_VertexID + 100 * gl_InstanceID; }";

#[test]
fn primitives_are_recorded_whole_with_their_provoking_vertex_in_its_place() -> Result {
    use ProvokingVertex::{First, Last};
    let gl = &mut context(1, 1);
    use_capturing(gl, [IDS, "", ""], &["id"], CaptureMode::Interleaved);
    let cases: [(Primitive, u32, _, &[i32]); 7] = [
        (LineLoop, 3, Last, &[0, 1, 1, 2, 2, 0]),
        (LinesAdjacency, 9, Last, &[1, 2, 5, 6, -1, -1]),
        (TriangleStrip, 4, Last, &[0, 1, 2, 2, 1, 3]),
        (TriangleStrip, 4, First, &[0, 1, 2, 1, 3, 2]),
        (TriangleFan, 4, First, &[1, 2, 0, 2, 3, 0]),
        (Quads, 5, Last, &[0, 1, 3, 1, 2, 3]),
        (Triangles, 9, Last, &[0, 1, 2, 3, 4, 5, -1, -1]),
    ];
    for (primitive, count, convention, ids) in cases {
        gl.provoking_vertex(convention)?;
        let class = if matches!(primitive, LineLoop | LinesAdjacency) { Lines } else { Triangles };
        assert_eq!(captured::<i32>(gl, class, ids.len(), |gl| gl.draw_arrays(primitive, 0, count)), ids, "{primitive}");
    }
    Ok(())
}

#[test]
fn draws_and_instances_follow_each_other() {
    let gl = &mut context(1, 1);
    use_capturing(gl, [IDS, "", ""], &["id"], CaptureMode::Interleaved);
    let draws = |gl: &mut Context| gl.draw_arrays_instanced(Points, 3, 2, 2).and(gl.draw_arrays(Points, 7, 1));
    assert_eq!(captured::<i32>(gl, Points, 6, draws), [3, 4, 103, 104, 7, -1]);
}

#[test]
fn the_fullest_of_separate_buffers_stops_them_all() -> Result {
    let gl = &mut context(1, 1);
    let vertex = "out int id; out ivec2 pair; void main() { id = gl_VertexID; pair = ivec2(id, -id); }";
    use_capturing(gl, [vertex, "", ""], &["id", "pair"], CaptureMode::Separate);
    let names = [0, 1].map(|_| buffer(gl, TransformFeedback, &[9; 6]));
    gl.bind_buffer_base(TransformFeedback, 0, names[0])?;
    gl.bind_buffer_range(TransformFeedback, 1, names[1], 4, 20)?;
    let queries = [(QueryTarget::PrimitivesGenerated, 1), (QueryTarget::PrimitivesWritten, 2)];
    queries.iter().try_for_each(|&(target, name)| gl.begin_query_of(target, name))?;
    gl.begin_transform_feedback(Points)?;
    gl.draw_arrays(Points, 1, 5)?;
    gl.end_transform_feedback()?;
    queries.iter().try_for_each(|&(target, _)| gl.end_query_of(target))?;
    assert_eq!(names.map(|name| contents::<i32>(gl, name, 6)), [[1, 2, 9, 9, 9, 9], [9, 1, -1, 2, -2, 9]]);
    assert_eq!([gl.query_result(1)?, gl.query_result(2)?], [5, 2]);
    Ok(())
}

#[test]
fn two_buffers_feed_each_other_without_a_read() -> Result {
    let gl = &mut context(1, 1);
    let vertex = "layout(location = 0) in float x; out float next; void main() { next = 2.0 * x + 1.0; }";
    use_capturing(gl, [vertex, "", ""], &["next"], CaptureMode::Interleaved);
    let names = [0, 1].map(|_| feed(gl, 0, &[[0.0], [1.0]]));
    gl.enable(Capability::RasterizerDiscard)?;
    let mut uploaded = Vec::new();
    for turn in 0..6 {
        gl.bind_buffer(BufferTarget::Array, names[turn % 2])?;
        gl.vertex_attrib_pointer(0, 1, DataType::Float, false, 0, Pointer::in_buffer(0))?;
        gl.bind_buffer_base(TransformFeedback, 0, names[1 - turn % 2])?;
        gl.begin_transform_feedback(Points)?;
        gl.draw_arrays(Points, 0, 2)?;
        gl.end_transform_feedback()?;
        uploaded.push(gl.statistics().uploaded_bytes);
    }
    assert_eq!(uploaded[0], uploaded[5]);
    assert_eq!(contents::<f32>(gl, names[0], 2), [63.0, 127.0]);
    Ok(())
}

#[test]
fn what_would_change_the_recording_is_refused_while_it_lasts() -> Result {
    let gl = &mut context(1, 1);
    assert_eq!(refusal(gl.begin_transform_feedback(Points)), ErrorCode::InvalidOperation);
    let program = use_capturing(gl, [IDS, "", ""], &["id"], CaptureMode::Interleaved);
    assert_eq!(gl.get_transform_feedback_varying(program, 0)?.name, "id");
    assert_eq!(refusal(gl.begin_transform_feedback(Points)), ErrorCode::InvalidOperation);
    assert_eq!(refusal(gl.begin_transform_feedback(LineStrip)), ErrorCode::InvalidEnum);
    let nothing = captured::<i32>(gl, Lines, 2, |gl| {
        let refused = [
            gl.draw_arrays(Points, 0, 2),
            gl.begin(Triangles),
            gl.use_program(0),
            gl.link_program(program).map(drop),
            gl.bind_buffer_base(TransformFeedback, 1, 0),
            gl.begin_transform_feedback(Lines),
        ];
        assert_eq!(refused.map(refusal), [ErrorCode::InvalidOperation; 6]);
        Ok(())
    });
    assert_eq!(nothing, [-1; 2]);
    assert_eq!(refusal(gl.end_transform_feedback()), ErrorCode::InvalidOperation);
    Ok(())
}

#[test]
fn a_buffer_is_filled_past_what_a_shader_can_have_bound() -> Result {
    // WebGPU binds 128 MiB, and the driver moves the bound part in steps of half that.
    const START: usize = (64 << 20) - 8;
    const VERTICES: usize = 270_000;
    let gl = &mut context(1, 1);
    let geometry = "layout(points) in; layout(points, max_vertices = 1) out; out ivec4 ids[16];
        void main() { for (int i = 0; i < 16; i++) ids[i] = ivec4(gl_PrimitiveIDIn); EmitVertex(); }";
    use_capturing(gl, ["void main() {}", geometry, ""], &["ids"], CaptureMode::Interleaved);
    let name = gl.gen_buffer()?;
    gl.bind_buffer_range(TransformFeedback, 0, name, START, 256 * VERTICES)?;
    gl.allocate_buffer(TransformFeedback, START + 256 * VERTICES, BufferUsage::StreamRead)?;
    gl.enable(Capability::RasterizerDiscard).and(gl.begin_transform_feedback(Points))?;
    gl.draw_arrays(Points, 0, VERTICES as u32).and(gl.end_transform_feedback())?;
    for vertex in [1, 262_143, 262_144, 262_145, VERTICES - 1] {
        let mut ids = [0; 64];
        gl.get_buffer_sub_data(TransformFeedback, START + 256 * vertex, bytemuck::cast_slice_mut(&mut ids))?;
        assert_eq!(ids, [vertex as i32; 64]);
    }
    Ok(())
}
