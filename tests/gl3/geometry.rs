//! Geometry shaders.

use relicgl::Primitive::*;
use relicgl::*;

use crate::common::{BLACK, BLUE, GREEN, PLAIN, RED, Scene, WHITE, gpu, refusal};
use crate::drawing::*;

const IDS: &str = "out int given; void main() { given = gl_VertexID; }";
const PLACES: &str = "layout(location = 0) in vec2 at; void main() { gl_Position = vec4(at, 0, 1); }";

/// Makes a rectangle round each point, of this half size.
fn squares(half: &str, most: u32, declarations: &str, color: &str) -> String {
    format!(
        "layout(points) in; layout(triangle_strip, max_vertices = {most}) out; out vec4 color; {declarations}
        void main() {{
            for (int i = 0; i < 4; i++) {{
                gl_Position = gl_in[0].gl_Position + vec4(vec2(i % 2 * 2 - 1, i / 2 * 2 - 1) * {half}, 0, 0);
                color = {color};
                EmitVertex();
            }}
        }}"
    )
}

#[test]
fn it_takes_the_vertices_that_the_specification_lists() {
    let cases: [(Primitive, u32, &str, &[i32]); 5] = [
        (LineStripAdjacency, 5, "lines_adjacency", &[0, 1, 2, 3, 1, 2, 3, 4]),
        (TriangleFan, 4, "triangles", &[0, 1, 2, 0, 2, 3]),
        (TrianglesAdjacency, 7, "triangles_adjacency", &[0, 1, 2, 3, 4, 5]),
        (TriangleStripAdjacency, 6, "triangles_adjacency", &[0, 1, 2, 5, 4, 3]),
        (TriangleStripAdjacency, 10, "triangles_adjacency", &[0, 1, 2, 6, 4, 3, 4, 0, 2, 5, 6, 8, 4, 2, 6, 9, 8, 7]),
    ];
    let gl = &mut context(1, 1);
    for (primitive, count, layout, ids) in cases {
        let geometry = format!(
            "layout({layout}) in; layout(points, max_vertices = 6) out; in int given[]; out int id;
            void main() {{ for (int i = 0; i < given.length(); i++) {{ id = given[i]; EmitVertex(); }} }}"
        );
        use_capturing(gl, [IDS, &geometry, ""], &["id"], CaptureMode::Interleaved);
        assert_eq!(
            captured::<i32>(gl, Points, ids.len(), |gl| gl.draw_arrays(primitive, 0, count)),
            ids,
            "{primitive}"
        );
        assert_eq!(refusal(gl.draw_arrays(Points, 0, 1)), ErrorCode::InvalidOperation);
    }
}

#[test]
fn strips_end_where_they_are_cut_and_at_the_most_vertices() -> Result {
    let gl = &mut context(1, 1);
    let geometry = "layout(points) in; layout(triangle_strip, max_vertices = 9) out; out int id;
        void main() { for (int i = 0; i < 12; i++) { id = i; EmitVertex(); if (i == 1 || i == 5) EndPrimitive(); } }";
    use_capturing(gl, [IDS, geometry, ""], &["id"], CaptureMode::Interleaved);
    let queries = [(QueryTarget::PrimitivesGenerated, 1), (QueryTarget::PrimitivesWritten, 2)];
    queries.iter().try_for_each(|&(target, name)| gl.begin_query_of(target, name))?;
    let ids = captured::<i32>(gl, Triangles, 14, |gl| (0..3).try_for_each(|_| gl.draw_arrays(Points, 0, 1)));
    queries.iter().try_for_each(|&(target, _)| gl.end_query_of(target))?;
    assert_eq!(ids, [2, 3, 4, 4, 3, 5, 6, 7, 8, 2, 3, 4, -1, -1]);
    assert_eq!([gl.query_result(1)?, gl.query_result(2)?], [9, 4]);
    Ok(())
}

#[test]
fn a_draw_that_outgrows_the_scratch_memory_keeps_its_order() {
    let gl = &mut context(1, 1);
    let geometry = "layout(points) in; layout(points, max_vertices = 200) out; out int id;
        void main() { for (int i = 0; i < gl_PrimitiveIDIn % 3; i++) { id = gl_PrimitiveIDIn; EmitVertex(); } }";
    use_capturing(gl, [IDS, geometry, ""], &["id"], CaptureMode::Interleaved);
    let expected: Vec<i32> = (0..5000).flat_map(|id| vec![id; id as usize % 3]).collect::<Vec<_>>().repeat(2);
    let before = gl.statistics().submits;
    assert!(captured::<i32>(gl, Points, expected.len(), |gl| gl.draw_arrays_instanced(Points, 0, 5000, 2)) == expected);
    assert!(gl.statistics().submits > before + 2);
}

#[test]
fn its_draws_keep_their_order_and_share_a_pass() -> Result {
    // The list of the second has its gaps closed.
    for (most, reorders) in [(4, true), (40, true), (4, false)] {
        let gl = &mut context(4, 1);
        gl.set_scheduling(reorders);
        let geometry =
            squares("vec2(0.5, 1)", most, "uniform float first;", "vec4((first + float(gl_PrimitiveIDIn)) / 255.0)");
        let program = use_stages(gl, [PLACES, &geometry, PAINT]);
        let first = gl.get_uniform_location(program, "first")?;
        feed(gl, 0, &[[-0.5, 0.0], [0.0, 0.0], [0.5, 0.0]]);
        for (value, start) in [(10.0, 0), (20.0, 2)] {
            gl.uniform(first, value as f32)?;
            gl.draw_arrays(Points, start, 3 - start)?;
        }
        assert_eq!(reds(gl), [10, 11, 20, 20]);
        assert_eq!(gl.statistics().passes == 1, reorders);
    }
    Ok(())
}

#[test]
fn what_it_passes_on_is_rasterized_as_if_it_were_not_there() -> Result {
    let vertex = "layout(location = 0) in vec2 at;
        void main() { gl_Position = vec4(at, 0, 1); gl_FrontColor = vec4(at, gl_VertexID % 2, 1); gl_ClipDistance[0] = 0.55 - at.x; }";
    let passing = |input: &str, output: &str| {
        format!(
            "layout({input}) in; layout({output}, max_vertices = 3) out; out float gl_ClipDistance[1];
            void main() {{
                for (int i = 0; i < gl_in.length(); i++) {{
                    gl_Position = gl_in[i].gl_Position;
                    gl_FrontColor = gl_in[i].gl_FrontColor;
                    gl_ClipDistance[0] = gl_in[i].gl_ClipDistance[0];
                    EmitVertex();
                }}
            }}"
        )
    };
    type Setting = fn(&mut Context) -> Result;
    let settings: [Setting; 7] = [
        |_| Ok(()),
        |gl| gl.line_width(3.0).and(gl.point_size(3.0)).and(gl.shade_model(ShadeModel::Flat)),
        |gl| gl.provoking_vertex(ProvokingVertex::First).and(gl.shade_model(ShadeModel::Flat)),
        |gl| gl.polygon_mode(Face::FrontAndBack, PolygonMode::Line).and(gl.enable(Capability::ClipPlane0)),
        |gl| gl.polygon_mode(Face::FrontAndBack, PolygonMode::Point),
        |gl| gl.enable(Capability::CullFace).and(gl.enable(Capability::ClipPlane0)),
        |gl| gl.enable(Capability::PolygonSmooth).and(gl.enable(Capability::LineSmooth)),
    ];
    let kinds = [
        (Points, "points", "points"),
        (LineStrip, "lines", "line_strip"),
        (TriangleStrip, "triangles", "triangle_strip"),
    ];
    for (primitive, input, output) in kinds {
        let gl = &mut context(16, 16);
        let programs = [use_stages(gl, [vertex, "", ""]), use_stages(gl, [vertex, &passing(input, output), ""])];
        feed(gl, 0, &[[-0.8, -0.7], [0.3, -0.8], [-0.6, 0.2], [0.9, 0.8], [0.7, -0.4]]);
        for (index, setting) in settings.iter().enumerate().take(if primitive == TriangleStrip { 7 } else { 3 }) {
            gl.push_attrib(AttribMask::all())?;
            setting(gl)?;
            let [plain, passed] = programs.map(|program| {
                gl.fill(BLACK);
                gl.use_program(program).and(gl.draw_arrays(primitive, 0, 5)).unwrap();
                gl.pixels()
            });
            assert!(plain.iter().any(|&pixel| pixel != BLACK) && plain == passed, "{primitive}, setting {index}");
            gl.pop_attrib()?;
        }
    }
    Ok(())
}

#[test]
fn it_chooses_layers_and_samples_what_was_drawn_before_it() -> Result {
    let gl = &mut context(1, 1);
    let [texture, framebuffer] = [gl.gen_texture()?, gl.gen_framebuffer()?];
    gl.bind_texture(TextureTarget::Texture2DArray, texture)?;
    let definition = ImageDefinition { level: 0, internal_format: InternalFormat::Rgba8, size: [1, 1, 3], border: 0 };
    gl.tex_image(ImageTarget::Texture2DArray, definition, PixelFormat::Rgba, PixelType::UnsignedByte, &[0u8; 12][..])?;
    gl.generate_mipmap(TextureTarget::Texture2DArray)?;
    gl.bind_framebuffer(FramebufferTarget::Both, framebuffer)?;
    gl.framebuffer_texture_layered(FramebufferTarget::Both, Attachment::Color(ColorBuffer::Attachment0), texture, 0)?;
    feed(gl, 0, &[[0.0; 2]; 3]);
    let layered = squares(
        "1.0",
        4,
        "",
        "vec4(equal(ivec4(0, 1, 2, gl_PrimitiveIDIn), ivec4(gl_PrimitiveIDIn))); gl_Layer = 2 - gl_PrimitiveIDIn",
    );
    use_stages(gl, [PLACES, &layered, PAINT]);
    gl.draw_arrays(Points, 0, 3)?;

    let mut window = Vec::new();
    gl.bind_framebuffer(FramebufferTarget::Both, 0)?;
    let sampling = squares("1.0", 4, "uniform sampler2DArray s;", "texelFetch(s, ivec3(0, 0, gl_PrimitiveIDIn), 0)");
    use_stages(gl, [PLACES, &sampling, PAINT]);
    for count in 1..=3 {
        gl.draw_arrays(Points, 0, count)?;
        window.push(gl.pixel(0, 0));
    }
    assert_eq!(window, [BLUE, GREEN, RED]);
    Ok(())
}

#[test]
fn each_eye_sees_what_it_emits_in_its_own_place() -> Result {
    gpu();
    let own = Gpu::new(&GpuOptions::default()).unwrap();
    let mut settings = Stereoize::default();
    (settings.separation, settings.convergence) = (Amount::Fixed(25.0), Amount::Fixed(1.0));
    own.set_stereoize(Some(settings));
    let config = Config { double_buffered: true, ..PLAIN };
    let drawable = Drawable::headless(&own, config, 64, 4).unwrap();
    drawable.set_stereo_mode(StereoMode::SideBySide);
    let mut gl = Context::with_options(&own, config, ContextOptions::new(Version::new(3, 3), Profile::Compatibility))?;
    gl.make_current(Some(&drawable), Some(&drawable))?;
    let gl = &mut Scene { gl, drawable };
    use_stages(
        gl,
        ["void main() { gl_Position = vec4(0, 0, 0, 4); }", &squares("vec2(0.5, 4)", 4, "", "vec4(1)"), PAINT],
    );
    gl.enable(Capability::DepthTest)?;
    // The program's own picture has gone to sleep by the last frame, and the read wakes it.
    for frame in 0..8 {
        gl.clear(BufferMask::COLOR | BufferMask::DEPTH)?;
        gl.draw_arrays(Points, 0, 1)?;
        if frame == 7 {
            gl.flush()?;
            assert_eq!(reds(gl).iter().position(|&red| red == 255), Some(28));
        }
        gl.swap_buffers()?;
    }
    let row = gl.drawable.snapshot()?.rgba[..256].to_vec();
    let [left, right] = [&row[..128], &row[128..]].map(|eye| eye.iter().step_by(4).position(|&red| red > 128).unwrap());
    assert!(left < 14 && right > 14, "{left} {right}");
    Ok(())
}

#[test]
fn primitive_ids_start_again_with_each_draw_of_a_list_and_not_within_one() -> Result {
    let gl = &mut context(1, 1);
    let geometry = "layout(lines) in; layout(points, max_vertices = 1) out; out int id;
        void main() { id = gl_PrimitiveIDIn; EmitVertex(); }";
    use_capturing(gl, [PLACES, geometry, ""], &["id"], CaptureMode::Interleaved);
    feed(gl, 0, &vec![[0.0; 2]; 25_000]);
    // Lists merge the first, keep the second on the device, and cut the third.
    for segments in [3, 100, 12_500] {
        let draws = [(Lines, 4), (Lines, 2 * segments), (LineStrip, 3), (Lines, 3), (LineLoop, 3)];
        let expected: Vec<i32> = [2, segments, 2, 1, 3].into_iter().flat_map(|count| 0..count as i32).collect();
        let by_vertices = |gl: &mut Context| {
            draws.iter().try_for_each(|&(primitive, count)| {
                gl.begin(primitive)?;
                (0..count).for_each(|_| gl.vertex(0.0, 0.0, 0.0));
                gl.end()
            })
        };
        assert!(captured::<i32>(gl, Points, expected.len(), by_vertices) == expected, "{segments}");
        gl.new_list(1, ListMode::Compile).and(by_vertices(gl)).and(gl.end_list())?;
        gl.new_list(2, ListMode::Compile)?;
        draws.iter().try_for_each(|&(primitive, count)| gl.draw_arrays(primitive, 0, count))?;
        gl.end_list()?;
        for list in [1, 2] {
            let ids = captured::<i32>(gl, Points, expected.len(), |gl| gl.call_list(list));
            assert!(ids == expected, "{segments}, list {list}");
        }
    }
    Ok(())
}

#[test]
fn selection_and_feedback_get_what_it_emits() -> Result {
    let gl = &mut context(8, 8);
    let geometry = "layout(points) in; layout(line_strip, max_vertices = 20) out;
        void main() {
            for (int i = 0; i < 2; i++) {
                gl_Position = gl_in[0].gl_Position - vec4(2 * i, 0, 1, 0);
                gl_FrontColor = vec4(i, 2, 0, 1);
                EmitVertex();
            }
        }";
    use_stages(gl, [PLACES, geometry, ""]);
    // Each point is outside. The first's line reaches in, and the second's does not.
    feed(gl, 0, &[[1.5, 0.5], [4.0, 0.0]]);
    gl.select_buffer(16).and(gl.render_mode(RenderMode::Select))?;
    for first in 0..2 {
        gl.push_name(7 + first).and(gl.draw_arrays(Points, first, 1)).and(gl.pop_name())?;
    }
    gl.feedback_buffer(64, FeedbackType::Color3D)?;
    let hits = Gathered::Hits { records: vec![1, 0, 0, 7], count: 1, overflowed: false };
    assert_eq!(gl.render_mode(RenderMode::Feedback)?, hits);

    gl.begin_query_of(QueryTarget::PrimitivesGenerated, 1)?;
    gl.draw_arrays(Points, 0, 2)?;
    gl.end_query_of(QueryTarget::PrimitivesGenerated)?;
    let ends = [[8.0, 6.0, 0.0, 0.25, 1.0, 0.0, 1.0], [2.0, 6.0, 0.0, 1.0, 1.0, 0.0, 1.0]];
    let values = [&[raw::GL_LINE_RESET_TOKEN as f32], ends.as_flattened()].concat();
    assert_eq!(gl.render_mode(RenderMode::Render)?, Gathered::Feedback { values, overflowed: false });
    assert_eq!(gl.query_result(1)?, 2);
    assert!(gl.pixels().iter().all(|&pixel| pixel == BLACK));
    Ok(())
}

#[test]
fn the_stipple_goes_on_along_each_of_its_strips() -> Result {
    let gl = &mut context(12, 1);
    let geometry = "layout(points) in; layout(line_strip, max_vertices = 5) out; out vec4 color;
        void to(float x) { gl_Position = vec4((x + 0.5) / 6.0 - 1.0, 0, 0, 1); color = vec4(1); EmitVertex(); }
        void main() { to(0); to(3); to(7); EndPrimitive(); to(7); to(11); }";
    use_stages(gl, [IDS, geometry, PAINT]);
    gl.line_stipple(1, 0b10_0011).and(gl.enable(Capability::LineStipple))?;
    gl.draw_arrays(Points, 0, 1)?;
    assert_eq!(reds(gl), [255, 255, 0, 0, 0, 255, 0, 255, 255, 0, 0, 0]);
    Ok(())
}

#[test]
fn a_logic_op_sees_its_earlier_primitives() -> Result {
    let gl = &mut context(4, 1);
    use_stages(gl, [PLACES, &squares("vec2(0.5, 1)", 4, "", "vec4(1)"), PAINT]);
    feed(gl, 0, &[[-0.5, 0.0], [0.0, 0.0]]);
    gl.logic_op(LogicOp::Nand).and(gl.enable(Capability::ColorLogicOp))?;
    gl.draw_arrays(Points, 0, 2)?;
    assert_eq!(reds(gl), [255, 0, 255, 0]);
    Ok(())
}

#[test]
fn it_draws_both_eyes_of_a_core_context_with_either_provoking_vertex() -> Result {
    let options = ContextOptions::new(Version::new(3, 3), Profile::Core);
    let gl = &mut crate::scene_with(options, Config { stereo: true, ..PLAIN }, 1, 1);
    let arrays = gl.gen_vertex_array()?;
    gl.bind_vertex_array(arrays)?;
    let geometry = "layout(points) in; layout(triangle_strip, max_vertices = 3) out; flat out vec4 color;
        void to(float x, float y, vec4 own) { gl_Position = vec4(x, y, 0, 1); color = own; EmitVertex(); }
        void main() { to(-1, -1, vec4(1)); to(3, -1, vec4(0)); to(-1, 3, vec4(0, 0, 1, 1)); }";
    use_stages(gl, [IDS, geometry, &format!("flat {PAINT}")]);
    gl.draw_buffer(ColorBuffer::Front).and(gl.draw_arrays(Points, 0, 1))?;
    gl.provoking_vertex(ProvokingVertex::First)?;
    gl.draw_buffer(ColorBuffer::FrontRight).and(gl.draw_arrays(Points, 0, 1))?;
    for (eye, color) in [(ColorBuffer::FrontLeft, BLUE), (ColorBuffer::FrontRight, WHITE)] {
        gl.read_buffer(eye)?;
        assert_eq!(gl.pixel(0, 0), color);
    }
    Ok(())
}

#[test]
fn it_indexes_as_many_inputs_as_it_can_have() {
    let gl = &mut context(1, 1);
    let members = "Given { float first; ivec3 list[41]; mat2 last; }";
    let vertex = format!(
        "out {members};
        void main() {{
            first = 0.5;
            for (int i = 0; i < 41; i++) list[i] = ivec3(gl_VertexID, i, -i);
            last = mat2(1, 2, 3, 10 + gl_VertexID);
        }}"
    );
    let geometry = format!(
        "layout(triangles) in; layout(points, max_vertices = 3) out; in {members} given[]; out ivec4 found;
        void main() {{
            for (int i = 0; i < 3; i++) {{
                ivec3 whole[41] = given[2 - i].list;
                found = ivec4(given[i].list[20 * i].xy, given[1].list[7][i], whole[3].x + int(given[i].last[1][1] * given[i].first * 2.0) * 10);
                EmitVertex();
            }}
        }}"
    );
    use_capturing(gl, [&vertex, &geometry, ""], &["found"], CaptureMode::Interleaved);
    let found = captured::<i32>(gl, Points, 12, |gl| gl.draw_arrays(Triangles, 0, 3));
    assert_eq!(found, [0, 0, 1, 102, 1, 20, 7, 111, 2, 40, -7, 120]);
}
