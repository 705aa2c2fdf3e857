//! What passes into and out of programs: uniforms, attributes, varyings, clip distances and colours.

use relicgl::*;

use crate::common::{BLACK, GREEN, PLAIN, Scene, refusal};
use crate::drawing::*;

const PASS: &str = "void main() { gl_Position = gl_Vertex; }";

#[test]
fn unsigned_uniforms_keep_all_their_bits() -> Result {
    let gl = &mut context(1, 1);
    let fragment = "uniform uvec2 u; uniform bool b; uniform usampler2DArray s;
        void main() {
            gl_FragColor = vec4(u.x >> 24, floatBitsToUint(uintBitsToFloat(u.y) * 2.0) >> 23, b, 255) / 255.0;
            gl_FragColor.a *= float(texelFetch(s, ivec3(0), 0).a);
        }";
    let program = use_stages(gl, [PASS, "", fragment]);
    let [u, b, s] = ["u", "b", "s"].map(|name| gl.get_uniform_location(program, name).unwrap());
    gl.uniform(u, [0xfe00_0001, 1f32.to_bits()])?;
    gl.uniform(b, 5u32)?;
    gl.uniform(s, 47)?;
    assert_eq!(refusal(gl.uniform(s, 48)), ErrorCode::InvalidValue);
    assert_eq!(refusal(gl.uniform(s, 0u32)), ErrorCode::InvalidOperation);
    assert_eq!(refusal(gl.uniform(u, [1, 2])), ErrorCode::InvalidOperation);
    assert_eq!(gl.get_uniform(program, u)?[0], 4_261_412_865.0);
    let index = gl.get_uniform_index(program, "s")?.unwrap();
    assert_eq!(gl.get_active_uniform(program, index)?.ty, VariableType::UintSampler2DArray);
    gl.rect(-1.0, -1.0, 1.0, 1.0)?;
    assert_eq!(gl.pixel(0, 0), [254, 128, 1, 255]);
    Ok(())
}

#[test]
fn a_layout_comes_before_a_binding_and_a_binding_waits_for_the_link() -> Result {
    let gl = &mut context(1, 1);
    let vertex = "layout(location = 3) in mat2 m[2]; void main() { gl_Position = vec4(m[0][0], m[1][1]); }";
    let fragment = "layout(location = 1) out vec4 laid; out vec4 pair[2];
        void main() { laid = vec4(0); pair[0] = vec4(0); pair[1] = vec4(1); }";
    let program = use_stages(gl, [vertex, "", fragment]);
    gl.bind_attrib_location(program, 9, "m")?;
    gl.bind_frag_data_location(program, 0, 0, "laid")?;
    gl.bind_frag_data_location(program, 4, 0, "pair[0]")?;
    gl.bind_frag_data_location(program, 6, 0, "pair")?;
    assert_eq!(gl.get_frag_data_location(program, "pair")?, Some((2, 0)));
    assert!(gl.link_program(program)?);
    let found = ["laid", "pair[1]", "pair[2]", "laid[0]"].map(|name| gl.get_frag_data_location(program, name).unwrap());
    assert_eq!(found, [Some((1, 0)), Some((7, 0)), None, None]);
    assert_eq!(["m", "m[1]"].map(|name| gl.get_attrib_location(program, name).unwrap()), [Some(3), Some(5)]);

    assert_eq!(refusal(gl.bind_frag_data_location(program, 8, 0, "pair")), ErrorCode::InvalidValue);
    assert_eq!(refusal(gl.bind_frag_data_location(program, 1, 1, "pair")), ErrorCode::InvalidValue);
    assert_eq!(refusal(gl.bind_frag_data_location(program, 0, 0, "gl_Own")), ErrorCode::InvalidOperation);
    gl.bind_frag_data_location(program, 0, 0, "pair")?;
    assert!(!gl.link_program(program)?);
    Ok(())
}

#[test]
fn each_qualifier_interpolates_in_its_own_way() {
    let gl = &mut context(1, 1);
    let vertex = "smooth out float s; noperspective out float n; flat out float f;
        void main() { float right = float(gl_Vertex.x > 0.0); gl_Position = gl_Vertex * (1.0 + 2.0 * right); s = n = f = right; }";
    let fragment = "smooth in float s; noperspective in float n; flat in float f;
        void main() { gl_FragColor = vec4(s, n, f, 1) * 0.8; }";
    use_stages(gl, [vertex, "", fragment]);
    gl.primitive(Primitive::Triangles, &[[-1.0, 2.0], [-1.0, -2.0], [1.0, 0.0]]);
    // Halfway to a corner whose w is 3, that corner weighs a quarter.
    assert_eq!(gl.pixel(0, 0), [51, 102, 204, 204]);
}

#[test]
fn any_of_eight_distances_clips_while_it_is_enabled() -> Result {
    let gl = &mut context(9, 1);
    let vertex = "out float gl_ClipDistance[8];
        void main() {
            gl_Position = gl_Vertex;
            for (int i = 0; i < 8; i++) gl_ClipDistance[i] = 4.5 * (gl_Vertex.x + 1.0) - float(i + 1);
        }";
    use_stages(gl, [vertex, "", "void main() { gl_FragColor = vec4(1); }"]);
    for plane in 0..8 {
        gl.enable((raw::GL_CLIP_DISTANCE0 + plane).try_into()?)?;
        for is_line in [false, true] {
            gl.fill(BLACK);
            match is_line {
                true => gl.primitive(Primitive::Lines, &[[-1.0, 0.0], [1.0, 0.0]]),
                false => gl.rect(-1.0, -1.0, 1.0, 1.0)?,
            }
            assert_eq!(reds(gl), Vec::from_iter((0..9).map(|x| if x > plane { 255 } else { 0 })), "{plane}");
        }
    }
    Ok(())
}

#[test]
fn fixed_function_has_eight_planes_only_in_opengl_3() -> Result {
    let gl = &mut context(2, 1);
    gl.clip_plane(7, [1.0, 0.0, 0.0, 0.0])?;
    gl.enable(Capability::ClipDistance7)?;
    gl.rect(-1.0, -1.0, 1.0, 1.0)?;
    assert_eq!(reds(gl), [0, 255]);
    let old = &mut Scene::new(PLAIN, 1, 1);
    assert_eq!(refusal(old.clip_plane(6, [0.0; 4])), ErrorCode::InvalidEnum);
    assert_eq!([gl, old].map(|gl| gl.get(StateName::MaxClipPlanes).unwrap().integers()[0]), [8, 6]);
    Ok(())
}

#[test]
fn planes_test_the_position_of_a_shader_that_gives_no_clip_vertex() -> Result {
    let gl = &mut context(4, 1);
    gl.matrix_mode(MatrixMode::Projection)?;
    gl.ortho(0.0, 4.0, 0.0, 1.0, -1.0, 1.0)?;
    gl.clip_plane(0, [1.0, 0.0, 0.0, -0.5])?;
    gl.enable(Capability::ClipPlane0)?;
    use_stages(gl, [PASS, "", "void main() { gl_FragColor = vec4(1); }"]);
    gl.rect(-1.0, -1.0, 1.0, 1.0)?;
    assert_eq!(reds(gl), [0, 0, 0, 255]);
    gl.raster_pos([0.25, 0.0, 0.0, 1.0])?;
    assert_eq!(gl.get(StateName::CurrentRasterPositionValid)?.integers()[0], 0);
    Ok(())
}

#[test]
fn window_positions_follow_their_conventions_whatever_the_viewport() -> Result {
    let gl = &mut context(4, 8);
    gl.viewport(Rect::new(0, 1, 4, 2))?;
    for (upper_left, integer, [x, y]) in [(true, false, [3, 11]), (false, true, [2, 4]), (true, true, [2, 10])] {
        let words = [("origin_upper_left", upper_left), ("pixel_center_integer", integer)];
        let words = Vec::from_iter(words.iter().filter(|it| it.1).map(|it| it.0));
        let options =
            words.iter().map(|word| format!("OPTION ARB_fragment_coord_{word};")).collect::<Vec<_>>().concat();
        let text = format!("!!ARBfp1.0 {options} MUL result.color, fragment.position, {}; END", 2.0 / 255.0);
        gl.program_string_arb(ProgramTarget::Fragment, text.as_bytes())?;
        gl.enable(Capability::FragmentProgram)?;
        let fragment = format!(
            "layout({}) in vec4 gl_FragCoord; void main() {{ gl_FragColor = gl_FragCoord * 2.0 / 255.0; }}",
            words.join(", ")
        );
        for program in [use_stages(gl, ["", "", &fragment]), 0] {
            gl.use_program(program)?;
            gl.fill(BLACK);
            gl.rect(-1.0, -1.0, 1.0, 1.0)?;
            assert_eq!(gl.pixel(1, 2)[..2], [x, y], "{words:?}");
        }
    }
    Ok(())
}

#[test]
fn a_program_tells_of_its_geometry_stage_and_its_captured_varyings() -> Result {
    use ProgramQuery::*;
    let gl = &mut context(1, 1);
    let geometry = "layout(lines_adjacency) in; layout(line_strip, max_vertices = 5) out; out int id;
        void main() { id = 1; gl_Position = vec4(0); EmitVertex(); }";
    let program = use_capturing(gl, [PASS, geometry, ""], &["id", "gl_Position"], CaptureMode::Separate);
    let ask = |query| gl.get_program(program, query).unwrap();
    assert_eq!(
        [GeometryVerticesOut, GeometryInputType, GeometryOutputType].map(ask),
        [5, raw::GL_LINES_ADJACENCY, raw::GL_LINE_STRIP]
    );
    assert_eq!(
        [TransformFeedbackVaryings, TransformFeedbackVaryingMaxLength, TransformFeedbackBufferMode].map(ask),
        [2, 12, raw::GL_SEPARATE_ATTRIBS]
    );
    let plain = use_stages(gl, [PASS, "", ""]);
    assert_eq!(refusal(gl.get_program(plain, GeometryVerticesOut)), ErrorCode::InvalidOperation);
    let old = &mut Scene::new(PLAIN, 1, 1);
    let program = old.create_program()?;
    assert_eq!(refusal(old.get_program(program, ActiveUniformBlocks)), ErrorCode::InvalidEnum);
    Ok(())
}

#[test]
fn a_program_of_opengl_es_has_one_shader_of_each_type() -> Result {
    let gl = &mut crate::scene_with(ContextOptions::new(Version::new(2, 0), Profile::Es), PLAIN, 1, 1);
    let program = gl.create_program()?;
    let sources = [
        (ShaderType::Vertex, "void main() { gl_Position = vec4(0, 0, 0, 1); gl_PointSize = 1.0; }"),
        (ShaderType::Fragment, "precision lowp float; void main() { gl_FragColor = vec4(0, GL_ES, 0, 1); }"),
    ];
    for (ty, source) in sources {
        assert!(!gl.link_program(program)?);
        let [shader, second] = [gl.create_shader(ty)?, gl.create_shader(ty)?];
        gl.shader_source(shader, &[source])?;
        assert!(gl.compile_shader(shader)?);
        gl.attach_shader(program, shader)?;
        assert_eq!(refusal(gl.attach_shader(program, second)), ErrorCode::InvalidOperation);
    }
    assert!(gl.link_program(program)?);
    gl.use_program(program)?;
    gl.draw_arrays(Primitive::Points, 0, 1)?;
    assert_eq!(gl.pixel(0, 0), GREEN);
    Ok(())
}

#[test]
fn a_geometry_stage_can_give_as_many_components_as_it_is_promised() -> Result {
    let gl = &mut context(1, 1);
    let count = gl.get(StateName::MaxGeometryOutputComponents)?.integers()[0] / 4 - 1;
    let geometry = format!(
        "layout(triangles) in; layout(triangle_strip, max_vertices = 3) out; out vec4 v[{count}];
        void main() {{
            for (int i = 0; i < 3; i++) {{
                for (int j = 0; j < {count}; j++) v[j] = vec4(j);
                gl_Position = gl_in[i].gl_Position;
                EmitVertex();
            }}
        }}"
    );
    let fragment = format!(
        "in vec4 v[{count}];
        void main() {{ gl_FragColor = vec4(0, 1, 0, 1); for (int j = 0; j < {count}; j++) gl_FragColor += v[j] - float(j); }}"
    );
    use_stages(gl, [PASS, &geometry, &fragment]);
    gl.primitive(Primitive::Triangles, &[[-1.0, -1.0], [3.0, -1.0], [-1.0, 3.0]]);
    assert_eq!(gl.pixel(0, 0), GREEN);
    Ok(())
}
