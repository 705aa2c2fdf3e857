//! Programs beside fixed-function stages and each other, and the fixed operations that still apply to them.

use relicgl::ProgramTarget::{Fragment, Vertex};
use relicgl::{
    Attribute, Capability, CompareFunction, DataType, FeedbackType, Gathered, Primitive, RenderMode, Result, StateName,
    Winding,
};

use crate::setup::{context, drawn, fifths, fill, use_assembly, use_glsl};

#[test]
fn a_shader_overrides_only_its_own_stage() -> Result {
    let gl = &mut context();
    use_assembly(gl, Vertex, "MOV result.position, vertex.position; MOV result.color, {0.2, 0.4, 0.6, 0.8};")?;
    use_assembly(gl, Fragment, "MOV result.color, fragment.color.x;")?;
    assert_eq!(drawn(gl)?, fifths([1; 4]));
    use_glsl(gl, "", "void main() { gl_FragColor = gl_Color.wzyx; }")?;
    assert_eq!(drawn(gl)?, fifths([4, 3, 2, 1]));
    gl.disable(Capability::VertexProgram)?;
    gl.attribute(Attribute::COLOR, [1.0, 0.0, 0.0, 0.2]);
    assert_eq!(drawn(gl)?, fifths([1, 0, 0, 5]));
    Ok(())
}

#[test]
fn the_alpha_test_follows_a_fragment_shader() -> Result {
    let gl = &mut context();
    gl.enable(Capability::AlphaTest)?;
    gl.alpha_func(CompareFunction::Greater, 0.5)?;
    use_glsl(gl, "", "void main() { gl_FragColor = vec4(1, 1, 1, step(4.0, gl_FragCoord.x)); }")?;
    fill(gl)?;
    assert_eq!([gl.pixel(3, 1), gl.pixel(4, 1)], [[0; 4], [255; 4]]);
    Ok(())
}

#[test]
fn clip_planes_test_the_clip_vertex_or_the_invariant_eye_position() -> Result {
    let gl = &mut context();
    gl.clip_plane(0, [1.0, 0.0, 0.0, 0.0])?;
    gl.enable(Capability::ClipPlane0)?;
    use_assembly(gl, Vertex, "OPTION ARB_position_invariant; MOV result.color, 0.2;")?;
    fill(gl)?;
    assert_eq!([gl.pixel(3, 1), gl.pixel(4, 1)], [[0; 4], [51; 4]]);
    let mirrored = "void main() { gl_Position = gl_Vertex; gl_ClipVertex = -gl_Vertex; gl_FrontColor = vec4(0.4); }";
    use_glsl(gl, mirrored, "")?;
    fill(gl)?;
    assert_eq!([gl.pixel(3, 1), gl.pixel(4, 1)], [[102; 4], [51; 4]]);
    Ok(())
}

#[test]
fn the_back_colour_shows_only_in_two_sided_mode() -> Result {
    let gl = &mut context();
    gl.front_face(Winding::Clockwise)?;
    use_assembly(gl, Vertex, "OPTION ARB_position_invariant; MOV result.color, 0.2; MOV result.color.back, 0.4;")?;
    assert_eq!(drawn(gl)?, [51; 4]);
    gl.enable(Capability::VertexProgramTwoSide)?;
    assert_eq!(drawn(gl)?, [102; 4]);
    Ok(())
}

#[test]
fn the_raster_position_and_feedback_run_the_vertex_shader() -> Result {
    let gl = &mut context();
    let vertex = "uniform int halvings = 2;
        vec2 shrunk(vec2 p) {
            for (int i = 0; ; i++) { if (i < 1) continue; if (i > halvings) break; p *= 0.5; }
            return p;
        }
        void main() { gl_Position = vec4(shrunk(gl_Vertex.xy), 0, 1); }";
    use_glsl(gl, vertex, "")?;
    gl.raster_pos([1.0, -2.0, 0.0, 1.0])?;
    assert_eq!(gl.get(StateName::CurrentRasterPosition)?.floats(), [5.0, 2.0, 0.5, 1.0]);

    gl.feedback_buffer(8, FeedbackType::Position2D)?;
    gl.render_mode(RenderMode::Feedback)?;
    gl.begin(relicgl::Primitive::Points)?;
    gl.attribute(Attribute::POSITION, [3.0, 2.0, 0.0, 1.0]);
    gl.end()?;
    let Gathered::Feedback { values, .. } = gl.render_mode(RenderMode::Render)? else { panic!("no feedback") };
    assert_eq!(values[1..], [7.0, 6.0]);
    Ok(())
}

#[test]
fn attribute_zero_without_an_array_has_its_current_value() -> Result {
    let gl = &mut context();
    let body = "MOV result.position, vertex.attrib[1]; MOV result.color, vertex.attrib[0];";
    use_assembly(gl, Vertex, body)?;
    let triangle = [-1.0_f32, -1.0, 3.0, -1.0, -1.0, 3.0];
    gl.vertex_attrib_pointer(1, 2, DataType::Float, false, 0, triangle[..].into())?;
    gl.enable_vertex_attrib_array(1)?;
    for (green, expected) in [(0.2, 51), (0.4, 102), (1.0, 255)] {
        gl.attribute(Attribute::generic(0)?, [0.0, green, 0.0, 1.0]);
        gl.draw_arrays(Primitive::Triangles, 0, 3)?;
        assert_eq!(gl.pixel(0, 0), [0, expected, 0, 255]);
    }
    Ok(())
}
