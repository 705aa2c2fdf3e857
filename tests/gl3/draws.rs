//! Instances, base vertices, restarts, IDs, the provoking vertex, and the new formats of attributes.

use relicgl::Primitive::*;
use relicgl::*;

use crate::common::{BLACK, GREEN, RED, refusal};
use crate::drawing::*;

/// Puts a point in the pixel `x` of a row of eight, with the red `red`.
fn dot(declarations: &str, x: &str, red: &str) -> String {
    format!("{declarations} out vec4 color;
        void main() {{ gl_Position = vec4((float({x}) + 0.5) / 4.0 - 1.0, 0, 0, 1); color = vec4(float({red}) / 255.0); }}")
}

#[test]
fn divisors_step_alike_on_the_device_and_on_the_cpu() -> Result {
    // Single pixels, quads, and one primitive at a time.
    for (size, logic_op) in [(1.0, false), (1.6, false), (1.0, true)] {
        let gl = &mut context(8, 1);
        let inputs = "layout(location = 1) in float each; layout(location = 2) in float third;";
        use_stages(gl, [&dot(inputs, "2 * gl_InstanceID", "each + third"), "", PAINT]);
        feed(gl, 1, &[[1.0], [2.0], [3.0], [4.0]]);
        feed(gl, 2, &[[10.0], [20.0]]);
        gl.vertex_attrib_divisor(1, 1)?;
        gl.vertex_attrib_divisor(2, 3)?;
        gl.point_size(size)?;
        if logic_op {
            gl.enable(Capability::ColorLogicOp)?;
            gl.logic_op(LogicOp::Or)?;
        }
        gl.draw_arrays_instanced(Points, 0, 1, 4)?;
        assert_eq!(reds(gl).into_iter().step_by(2).collect::<Vec<_>>(), [11, 12, 13, 24], "{size} {logic_op}");
    }
    Ok(())
}

#[test]
fn all_of_a_long_instance_comes_before_the_next() -> Result {
    let gl = &mut context(8, 1);
    // The end of instance 0 and the start of instance 1 share a pixel.
    let x = "(gl_InstanceID == 0 ? gl_VertexID == 29999 : gl_VertexID == 0) ? 0 : 20";
    use_stages(gl, [&dot("", x, "gl_InstanceID + 1"), "", PAINT]);
    for size in [1.0, 2.0] {
        gl.fill(BLACK);
        gl.point_size(size)?;
        gl.draw_arrays_instanced(Points, 0, 30_000, 2)?;
        assert_eq!(reds(gl)[0], 2);
    }
    Ok(())
}

#[test]
fn the_base_vertex_moves_elements_and_ids_but_not_restarts() -> Result {
    let gl = &mut context(8, 1);
    use_stages(gl, [&dot("layout(location = 0) in float x;", "x", "gl_VertexID"), "", PAINT]);
    feed(gl, 0, &(0..8).map(|x| [7.0 - x as f32]).collect::<Vec<_>>());
    buffer(gl, BufferTarget::ElementArray, &[10u8, 3, 11, 13]);
    gl.enable(Capability::PrimitiveRestart)?;
    gl.primitive_restart_index(3)?;
    let indices = Indices::Buffer { ty: IndexType::UnsignedByte, offset: 0, count: 4 };
    // The elements are listed, then kept, then found.
    for _ in 0..3 {
        gl.fill(BLACK);
        gl.draw_elements_base_vertex(Points, indices, -9)?;
        assert_eq!(reds(gl), [0, 0, 0, 4, 0, 2, 1, 0]);
    }
    Ok(())
}

#[test]
fn elements_that_lie_far_apart_keep_their_ids() -> Result {
    let gl = &mut context(8, 1);
    use_stages(gl, [&dot("layout(location = 0) in float x;", "x", "gl_VertexID / 1000"), "", PAINT]);
    gl.bind_vertex_array(0)?;
    let places: Vec<f32> = (0..9001).map(|vertex| (vertex / 3000) as f32).collect();
    gl.vertex_attrib_pointer(0, 1, DataType::Float, false, 0, places[..].into())?;
    gl.enable_vertex_attrib_array(0)?;
    gl.draw_elements_instanced(Points, [9000u16, 3000][..].into(), 2)?;
    assert_eq!(reds(gl), [0, 3, 0, 9, 0, 0, 0, 0]);
    Ok(())
}

#[test]
fn a_list_keeps_restarts_and_base_vertices_and_refuses_instances() -> Result {
    let mut gl = context(8, 1).with_pixel_space();
    feed(&mut gl, 0, &[-9.0, 0.0, 2.0, 5.0, 7.0].map(|x| [x, 0.5]));
    gl.enable(Capability::PrimitiveRestart)?;
    gl.primitive_restart_index(9)?;
    gl.new_list(1, ListMode::Compile)?;
    gl.draw_elements_base_vertex(LineStrip, [0u8, 1, 9, 2, 3][..].into(), 1)?;
    assert_eq!(refusal(gl.draw_arrays_instanced(Points, 0, 1, 1)), ErrorCode::InvalidOperation);
    gl.end_list()?;
    gl.disable(Capability::PrimitiveRestart)?;
    gl.call_list(1)?;
    assert_eq!(reds(&mut gl), [255, 255, 0, 0, 0, 255, 255, 0]);
    Ok(())
}

#[test]
fn fragments_know_their_primitive_however_it_is_drawn() -> Result {
    let gl = &mut context(8, 4).with_pixel_space();
    use_stages(gl, ["", "", "out vec4 result; void main() { result = vec4(float(gl_PrimitiveID + 1) / 255.0); }"]);
    let square = |x: f32| [[x, 0.0], [x + 2.0, 0.0], [x + 2.0, 3.0], [x, 3.0]].map(|[x, y]| [x + 0.4, y + 0.4]);
    let squares = [square(0.0), square(4.0)].concat();
    let points = [[1.5, 0.5], [5.5, 0.5]];
    let cases: [(_, &[[f32; 2]], _, [u8; 2]); 6] = [
        (Quads, &squares, PolygonMode::Fill, [1, 2]),
        (Quads, &squares, PolygonMode::Line, [1, 2]),
        (Polygon, &[[0.0, 0.0], [3.0, 0.0], [8.0, 0.0], [8.0, 4.0], [0.0, 4.0]], PolygonMode::Fill, [1, 1]),
        (Lines, &squares, PolygonMode::Fill, [1, 3]),
        (LineStrip, &[[0.0, 0.5], [3.0, 0.5], [4.0, 0.5], [8.0, 0.5]], PolygonMode::Fill, [1, 3]),
        (Points, &points, PolygonMode::Fill, [1, 2]),
    ];
    for (primitive, vertices, mode, ids) in cases {
        gl.polygon_mode(Face::FrontAndBack, mode)?;
        feed(gl, 0, vertices);
        for is_immediate in [false, true] {
            gl.fill(BLACK);
            // The second draw starts again.
            for _ in 0..2 {
                match is_immediate {
                    true => gl.primitive(primitive, vertices),
                    false => gl.draw_arrays(primitive, 0, vertices.len() as u32)?,
                }
            }
            assert_eq!([1, 5].map(|x| gl.pixel(x, 0)[0]), ids, "{primitive} {mode} {is_immediate}");
        }
    }
    Ok(())
}

#[test]
fn flat_varyings_come_from_the_provoking_vertex() -> Result {
    let gl = &mut context(4, 4);
    let vertex = "layout(location = 0) in vec2 at; flat out int id; void main() { gl_Position = vec4(at, 0, 1); id = gl_VertexID; }";
    use_stages(
        gl,
        [vertex, "", "flat in int id; out vec4 result; void main() { result = vec4(float(id + 1) / 255.0); }"],
    );
    feed(gl, 0, &[[-1.0, -1.0], [1.0, -1.0], [-1.0, 1.0], [1.0, 1.0]]);
    gl.line_width(4.0)?;
    // The primitive, its vertices, a pixel, and the vertex of each convention.
    let cases = [(TriangleStrip, 4, [3, 3], [1, 3]), (TriangleFan, 3, [0, 0], [1, 2]), (Lines, 2, [1, 0], [0, 1])];
    for (primitive, count, [x, y], provoking) in cases {
        for (convention, vertex) in [ProvokingVertex::First, ProvokingVertex::Last].into_iter().zip(provoking) {
            gl.provoking_vertex(convention)?;
            gl.draw_arrays(primitive, 0, count)?;
            assert_eq!(gl.pixel(x, y)[0], vertex + 1, "{primitive} {convention}");
        }
    }
    Ok(())
}

#[test]
fn adjacent_vertices_are_passed_over_without_a_geometry_shader() {
    let gl = &mut context(8, 1).with_pixel_space();
    gl.primitive(LineStripAdjacency, &[0.0, 2.0, 4.0, 6.0, 8.0].map(|x| [x, 0.5]));
    assert_eq!(reds(gl), [0, 0, 255, 255, 255, 255, 0, 0]);
    assert_eq!(
        refusal(crate::common::Scene::new(crate::common::PLAIN, 1, 1).begin(LinesAdjacency)),
        ErrorCode::InvalidEnum
    );
    assert_eq!(refusal(crate::scene(Profile::Core, 1, 1).draw_arrays(Quads, 0, 4)), ErrorCode::InvalidEnum);
    assert_eq!(refusal(crate::scene(Profile::Core, 1, 1).draw_arrays(Points, 0, 4)), ErrorCode::InvalidOperation);
}

#[test]
fn each_format_reads_alike_when_it_is_converted_fetched_or_pulled() -> Result {
    use DataType::*;
    let packed = 3u32 << 30 | 0x3ff << 20 | 5 << 10 | 0x200;
    // The size, the type, whether it is normalised or else an integer, the bytes, and what the shader must see.
    let cases: [(u32, _, _, [u32; 2], _); 8] = [
        (3, HalfFloat, Some(false), [0xc000_3c00, 0x3800], "vec4(1, -2, 0.5, 1)"),
        (BGRA, UnsignedByte, Some(true), [0x3300_66ff, 0], "vec4(0, 0.4, 1, 0.2)"),
        (4, Int2101010Rev, Some(false), [packed, 0], "vec4(-512, 5, -1, -1)"),
        (4, Int2101010Rev, Some(true), [packed, 0], "vec4(-1023, 11, -1, -341) / 1023.0"),
        (BGRA, UnsignedInt2101010Rev, Some(true), [packed, 0], "vec4(1023, 5, 512, 1023) / 1023.0"),
        (2, Short, None, [0x0007_ffff, 0], "ivec4(-1, 7, 0, 1)"),
        (3, UnsignedByte, None, [0x0903_02ff, 0], "ivec4(255, 2, 3, 1)"),
        (2, Int, None, [0x7f80_0001, 0x8000_0000], "ivec4(0x7f800001, 0x80000000, 0, 1)"),
    ];
    for (size, ty, normalized, words, expected) in cases {
        let gl = &mut context(1, 1);
        let (kind, test) = if normalized.is_some() { ("vec4", "distance(a, b) < 1e-4") } else { ("ivec4", "a == b") };
        let vertex = format!("layout(location = 1) in {kind} a; out vec4 color;
            void main() {{ {kind} b = {expected}; gl_Position = vec4(0, 0, 0, 1); color = {test} ? vec4(0, 1, 0, 1) : vec4(1); }}");
        use_stages(gl, [&vertex, "", PAINT]);
        // The device cannot read the second, which is at an odd address.
        let bytes: [u8; 8] = bytemuck::cast(words);
        buffer(gl, BufferTarget::Array, &[&bytes[..], &[0], &bytes, &[0; 7]].concat());
        gl.enable_vertex_attrib_array(1)?;
        for (offset, point_size) in [(0, 1.0), (0, 3.0), (9, 1.0)] {
            match normalized {
                Some(normalized) => gl.vertex_attrib_pointer(1, size, ty, normalized, 8, Pointer::in_buffer(offset))?,
                None => gl.vertex_attrib_i_pointer(1, size, ty, 8, Pointer::in_buffer(offset))?,
            }
            gl.point_size(point_size)?;
            gl.fill(RED);
            gl.draw_arrays(Points, 0, 1)?;
            assert_eq!(gl.pixel(0, 0), GREEN, "{expected} at {offset}, size {point_size}");
        }
    }
    Ok(())
}

#[test]
fn the_cpu_gives_a_shader_the_ids_that_the_device_does() -> Result {
    let gl = &mut context(4, 1);
    let vertex = "out vec4 color;
        void main() { gl_Position = vec4(0.5 * float(gl_VertexID + 2 * gl_InstanceID) - 1.25, 0, 0, 1); color = vec4(1); }";
    use_stages(gl, [vertex, "", PAINT]);
    // This logic op has the CPU work out where each primitive lies.
    gl.logic_op(LogicOp::Nand).and(gl.enable(Capability::ColorLogicOp))?;
    gl.draw_arrays_instanced(Points, 1, 1, 2)?;
    assert_eq!(reds(gl), [255, 0, 255, 0]);

    gl.feedback_buffer(16, FeedbackType::Position2D).and(gl.render_mode(RenderMode::Feedback))?;
    gl.draw_arrays(Points, 2, 1).and(gl.draw_arrays_instanced(Points, 1, 1, 2))?;
    let values = [1.5, 0.5, 2.5].into_iter().flat_map(|x| [raw::GL_POINT_TOKEN as f32, x, 0.5]).collect();
    assert_eq!(gl.render_mode(RenderMode::Render)?, Gathered::Feedback { values, overflowed: false });
    Ok(())
}

#[test]
fn opengl_es_2_draws_instances() -> Result {
    let gl = &mut crate::scene_with(ContextOptions::new(Version::new(2, 0), Profile::Es), crate::common::PLAIN, 4, 1);
    let vertex = "#extension GL_EXT_draw_instanced : require
        attribute float x;
        void main() { gl_Position = vec4(x + float(gl_InstanceIDEXT), 0.0, 0.0, 1.0); gl_PointSize = 1.0; }";
    let program = gl.create_program()?;
    for (ty, source) in
        [(ShaderType::Vertex, vertex), (ShaderType::Fragment, "void main() { gl_FragColor = vec4(1); }")]
    {
        let shader = gl.create_shader(ty)?;
        gl.shader_source(shader, &[source])?;
        assert!(gl.compile_shader(shader)?, "{}", gl.get_shader_info_log(shader)?);
        gl.attach_shader(program, shader)?;
    }
    gl.link_program(program).and(gl.use_program(program))?;
    gl.fill(crate::common::BLACK);
    feed(gl, 0, &[[-0.25]]);
    gl.draw_arrays_instanced(Points, 0, 1, 2)?;
    assert_eq!(reds(gl), [0, 255, 0, 255]);
    Ok(())
}
