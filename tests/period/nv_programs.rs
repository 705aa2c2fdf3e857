//! NVIDIA's programs as objects, and the state that they read.

use glam::{Mat4, Vec4};
use relicgl::ErrorCode::{InvalidOperation, InvalidValue};
use relicgl::NvProgramTarget::{Fragment, Vertex, VertexState};
use relicgl::*;

use crate::common::*;
use crate::rig::*;

fn use_vertex(gl: &mut Scene, text: &str) -> Result {
    match text.starts_with("!!VP") {
        true => {
            gl.load_program_nv(Vertex, 1, text.as_bytes()).and_then(|()| gl.bind_program_arb(ProgramTarget::Vertex, 1))
        }
        false => gl.program_string_arb(
            ProgramTarget::Vertex,
            format!("!!ARBvp1.0 OPTION NV_vertex_program2; {text}").as_bytes(),
        ),
    }?;
    gl.enable(Capability::VertexProgram)
}

fn use_fragment(gl: &mut Scene, body: &str) -> Result {
    gl.load_program_nv(Fragment, 2, format!("!!FP1.0 {body} END").as_bytes())?;
    gl.bind_program_arb(ProgramTarget::Fragment, 2)?;
    gl.enable(Capability::FragmentProgram)
}

fn showing(source: &str) -> String {
    format!("!!VP1.0 MOV o[HPOS], v[OPOS]; MOV o[COL0], {source}; END")
}

#[test]
fn a_refused_text_tells_where_and_changes_nothing() -> Result {
    let mut gl = Scene::new(PLAIN, 1, 1);
    let text = showing("v[COL0].zyxw");
    use_vertex(&mut gl, &text)?;
    assert_eq!(refusal(gl.load_program_nv(Vertex, 1, b"!!VP1.0 MOV o[HPOS], R12; END")), InvalidOperation);
    assert_eq!(gl.program_error_position_arb(), 21);
    assert_eq!(refusal(gl.load_program_nv(Fragment, 1, b"!!FP1.0 MOV o[COLR], 1; END")), InvalidOperation);
    assert_eq!(refusal(gl.load_program_nv(Vertex, 0, text.as_bytes())), InvalidValue);
    gl.set_color(RED);
    assert_eq!((shade(&mut gl), gl.get_program_string_nv(1)?), (BLUE, text.into()));
    assert_eq!(
        (gl.get_program_target_nv(1)?, gl.get(PeriodState::VertexProgramBinding)?.integers()),
        (Vertex, vec![1])
    );

    gl.bind_program_arb(ProgramTarget::Vertex, 5)?;
    assert_eq!([gl.is_program_nv(1)?, gl.is_program_nv(5)?], [true, false]);
    assert_eq!(refusal(gl.rect(0.0, 0.0, 1.0, 1.0)), InvalidOperation);
    assert_eq!(refusal(gl.are_programs_resident_nv(&[1, 6])), InvalidValue);
    Ok(())
}

#[test]
fn parameters_follow_a_tracked_matrix_until_it_is_let_go() -> Result {
    let mut gl = Scene::new(PLAIN, 1, 1);
    let matrix =
        Mat4::from_cols_array(&[0.2, 0.1, 0.0, 0.0, 0.4, 1.0, 0.3, 0.0, 0.6, 0.0, 1.0, 0.0, 1.0, 0.5, 0.0, 1.0]);
    use_vertex(&mut gl, &showing("c[8]"))?;
    for (mode, tracked) in [
        (MatrixMode::ModelView1, TrackedMatrix::ModelView1),
        (MatrixMode::Texture, TrackedMatrix::Texture),
        (MatrixMode::Program7, TrackedMatrix::Program7),
        (MatrixMode::Projection, TrackedMatrix::ModelViewProjection),
    ] {
        gl.track_matrix_nv(8, tracked, MatrixTransform::Identity)?;
        assert_eq!(shade(&mut gl), [255, 0, 0, 0]);
        gl.matrix_mode(mode)?;
        gl.load_matrix(matrix.to_cols_array())?;
        assert_eq!(shade(&mut gl), [51, 102, 153, 255], "{tracked}");
    }
    gl.track_matrix_nv(0, TrackedMatrix::Color, MatrixTransform::Transpose)?;
    gl.matrix_mode(MatrixMode::Color)?;
    gl.load_matrix(matrix.to_cols_array())?;
    assert_eq!(gl.get_program_parameter_nv(1)?, matrix.y_axis.to_array());
    gl.load_identity()?;
    gl.matrix_mode(MatrixMode::Projection)?;
    gl.track_matrix_nv(92, TrackedMatrix::Projection, MatrixTransform::InverseTranspose)?;
    assert!(Vec4::from(gl.get_program_parameter_nv(95)?).abs_diff_eq(matrix.inverse().w_axis, 1e-4));
    assert_eq!(refusal(gl.program_parameters_nv(7, &[[0.0; 4]; 2])), InvalidOperation);
    assert_eq!(refusal(gl.track_matrix_nv(2, TrackedMatrix::None, MatrixTransform::Identity)), InvalidValue);
    gl.track_matrix_nv(8, TrackedMatrix::None, MatrixTransform::Identity)?;
    gl.load_identity()?;
    assert_eq!(shade(&mut gl), [51, 102, 153, 255]);
    Ok(())
}

#[test]
fn a_state_program_changes_parameters_each_time_that_its_list_runs() -> Result {
    let mut gl = Scene::new(PLAIN, 1, 1);
    use_vertex(&mut gl, "!!VP1.0 MOV o[HPOS], v[0]; ARL A0.x, v[6].x; MOV o[COL0], c[A0.x - 2]; END")?;
    gl.new_list(1, ListMode::Compile)?;
    gl.load_program_nv(VertexState, 3, b"!!VSP1.0 ADD c[5], c[5], v[0]; END")?;
    gl.execute_program_nv(3, [0.2, 0.0, 0.4, 0.5])?;
    gl.vertex_attrib_nv(6, [7.5, 0.0, 0.0, 1.0])?;
    gl.end_list()?;
    assert!(!gl.is_program_nv(3)?);
    gl.call_list(1)?;
    gl.call_list(1)?;
    assert_eq!(shade(&mut gl), [102, 0, 204, 255]);
    gl.vertex_attrib_nv(6, [200.0, 0.0, 0.0, 1.0])?;
    assert_eq!(shade(&mut gl), [0; 4]);
    assert_eq!(refusal(gl.bind_program_arb(ProgramTarget::Vertex, 3)), InvalidOperation);
    assert_eq!(refusal(gl.execute_program_nv(1, [0.0; 4])), InvalidOperation);
    Ok(())
}

#[test]
fn numbered_attributes_are_the_conventional_ones() -> Result {
    let mut gl = Scene::new(PLAIN, 1, 1);
    gl.vertex_attrib_nv(3, floats(GREEN))?;
    assert_eq!(shade(&mut gl), GREEN);
    use_vertex(&mut gl, &showing("v[9]"))?;
    gl.attribute(Attribute::tex_coord(1)?, floats(BLUE));
    assert_eq!((shade(&mut gl), gl.get_current_vertex_attrib_nv(9)?), (BLUE, floats(BLUE)));

    // Enough vertices for each way that arrays take to the device.
    for count in [3, 600] {
        let positions = [-1.0_f32, -1.0, 3.0, -1.0, -1.0, 3.0].repeat(count / 3);
        let drawn = |gl: &mut Scene| gl.draw_arrays(Primitive::Triangles, 0, count as u32).map(|()| gl.pixel(0, 0));
        use_vertex(&mut gl, &showing("v[COL0]"))?;
        gl.push_client_attrib(ClientAttribMask::VERTEX_ARRAY)?;
        gl.vertex_pointer(2, DataType::Float, 0, positions[..].into())?;
        gl.color_pointer(4, DataType::UnsignedByte, 0, RED.repeat(count)[..].into())?;
        gl.enable_client_state(ClientArray::Vertex)?;
        gl.enable_client_state(ClientArray::Color)?;
        gl.vertex_attrib_pointer_nv(3, 4, DataType::UnsignedByte, 0, WHITE.repeat(count)[..].into())?;
        assert_eq!(drawn(&mut gl)?, RED);
        gl.set_vertex_attrib_array_enabled_nv(3, true)?;
        assert_eq!(drawn(&mut gl)?, WHITE);

        gl.vertex_attrib_pointer_nv(0, 2, DataType::Float, 0, vec![0.0_f32; 2 * count][..].into())?;
        gl.set_vertex_attrib_array_enabled_nv(0, true)?;
        gl.fill(BLACK);
        assert_eq!(drawn(&mut gl)?, BLACK);
        gl.disable(Capability::VertexProgram)?;
        assert_eq!(drawn(&mut gl)?, RED);
        gl.pop_client_attrib()?;
        assert!(!gl.is_vertex_attrib_array_enabled_nv(3)?);
    }
    Ok(())
}

#[test]
fn attribute_maps_are_evaluated_for_programs_alone() -> Result {
    let mut gl = Scene::new(PLAIN, 1, 1);
    let (u, v) =
        (MapAxis { domain: [0.0, 1.0], stride: 4, order: 2 }, MapAxis { domain: [0.0, 1.0], stride: 8, order: 2 });
    let patch = |size: f32| [[-size, -size], [size, -size], [-size, size], [size, size]].map(|[x, y]| [x, y, 0.0, 5.0]);
    gl.map2(MapTarget::Map2VertexAttrib0, u, v, patch(2.0).as_flattened())?;
    gl.map2(MapTarget::Map2Vertex4, u, v, patch(5.0).as_flattened())?;
    gl.map2(MapTarget::Map2VertexAttrib3, u, v, [floats(BLUE); 4].as_flattened())?;
    gl.push_attrib(AttribMask::EVAL)?;
    [Capability::Map2VertexAttrib0, Capability::Map2Vertex4, Capability::Map2VertexAttrib3]
        .into_iter()
        .try_for_each(|it| gl.enable(it))?;
    let drawn = |gl: &mut Scene| gl.eval_mesh2(PolygonMode::Fill, [0, 1], [0, 1]).map(|()| gl.pixel(0, 0));
    assert_eq!(drawn(&mut gl)?, WHITE);
    use_vertex(&mut gl, &showing("v[COL0]"))?;
    assert_eq!((drawn(&mut gl)?, gl.get_current_vertex_attrib_nv(3)?), (BLUE, [1.0; 4]));
    // The patch is 0.8 by 0.8, and its normal is as long as its area.
    gl.enable(Capability::AutoNormal)?;
    use_vertex(&mut gl, &showing("v[NRML]"))?;
    assert_eq!(drawn(&mut gl)?, [0, 0, 163, 255]);
    gl.pop_attrib()?;
    assert!(!gl.is_enabled(Capability::Map2VertexAttrib3)?);
    Ok(())
}

#[test]
fn fog_needs_a_program_to_write_its_coordinate() -> Result {
    let mut gl = Scene::new(PLAIN, 1, 1);
    gl.enable(Capability::Fog)?;
    gl.fog(FogParameter::Mode(FogMode::Linear))?;
    gl.fog(FogParameter::Start(-1.0))?;
    use_vertex(&mut gl, &showing("v[COL0]"))?;
    assert_eq!(shade(&mut gl), WHITE);
    gl.program_parameters_nv(0, &[[0.6; 4]])?;
    use_vertex(&mut gl, "!!VP1.1 OPTION NV_position_invariant; MOV o[COL0], v[3]; MOV o[FOGC], c[0]; END")?;
    assert_eq!(shade(&mut gl), [51, 51, 51, 255]);
    Ok(())
}

#[test]
fn a_vertex_program_loops_and_calls() -> Result {
    let mut gl = Scene::new(PLAIN, 1, 1);
    use_vertex(
        &mut gl,
        "OPTION ARB_position_invariant; TEMP sum, left; ADDRESS a; PARAM steps[] = { program.env[0..3] };
        MOV sum, 0; MOV left, program.local[0];
        again: SUBC left, left, 1; BRA done (LT.x); CAL add; BRA again;
        add: ARR a, left; ADD sum, sum, steps[a.y + 1]; RET;
        done: MOV result.color, sum; END",
    )?;
    gl.program_parameters_nv(1, &[floats(RED), [0.0, 0.2, 0.0, 0.0], floats(BLUE)])?;
    for (count, expected) in [(0.0, [0; 4]), (2.0, [255, 51, 0, 255]), (3.0, [255, 51, 255, 255])] {
        gl.program_local_parameters_arb(ProgramTarget::Vertex, 0, &[[count; 4]])?;
        assert_eq!(shade(&mut gl), expected);
    }
    // One that would never end is stopped.
    use_vertex(&mut gl, "OPTION ARB_position_invariant; again: MOV result.color, {0, 1, 0, 1}; BRA again; END")?;
    assert_eq!(shade(&mut gl), GREEN);
    Ok(())
}

#[test]
fn clip_distances_take_the_place_of_planes() -> Result {
    let mut gl = Scene::new(PLAIN, 4, 1);
    let text = "MOV result.position, vertex.position; MOV result.color, 1; MOV result.clip[0], -1;
        ADD result.clip[1], vertex.position.x, 0.5; SUB result.clip[5], 0.5, vertex.position.x; END";
    use_vertex(&mut gl, text)?;
    gl.enable(Capability::ClipPlane1)?;
    gl.enable(Capability::ClipPlane5)?;
    gl.fill(BLACK);
    shade(&mut gl);
    assert_eq!(gl.pixels(), [BLACK, WHITE, WHITE, BLACK]);
    for (x, is_valid) in [(0.4, true), (0.6, false)] {
        gl.raster_pos([x, 0.0, 0.0, 1.0])?;
        assert_eq!(gl.get(StateName::CurrentRasterPositionValid)?.booleans(), [is_valid]);
    }
    Ok(())
}

#[test]
fn a_fragment_program_has_named_parameters() -> Result {
    let mut gl = Scene::new(PLAIN, 1, 1);
    use_fragment(&mut gl, "DEFINE half = 0.5; DECLARE tint = {1, 0, 0, 1}; MOV R1, tint; ADD o[COLH], R1, p[0];")?;
    assert_eq!(shade(&mut gl), RED);
    gl.new_list(1, ListMode::Compile)?;
    gl.program_named_parameter_nv(2, b"tint", floats(GREEN))?;
    gl.end_list()?;
    assert_eq!(gl.get_program_named_parameter_nv(2, b"tint")?, floats(RED));
    gl.call_list(1)?;
    assert_eq!(shade(&mut gl), GREEN);
    assert_eq!(refusal(gl.program_named_parameter_nv(2, b"half", [0.0; 4])), InvalidValue);
    Ok(())
}

#[test]
fn a_fragment_program_samples_differentiates_packs_and_kills() -> Result {
    let mut gl = Scene::in_pixels(PLAIN, 4, 2);
    plain_texture(&mut gl, 0, InternalFormat::Rgba8, floats(BLUE).into())?;
    let mut drawn = |body| {
        use_fragment(&mut gl, body).unwrap();
        gl.fill(BLACK);
        gl.clear(BufferMask::DEPTH).unwrap();
        gl.enable(Capability::DepthTest).unwrap();
        gl.quad(Rect::new(0, 0, 4, 2), 0.0);
        (gl.pixel(0, 0), gl.pixel(3, 0), gl.depth_at(3, 0))
    };
    assert_eq!(drawn("TXD o[COLR], f[TEX0], R1, R2, TEX0, 2D;").0, BLUE);
    assert_eq!(drawn("TEX o[COLR], f[TEX0], TEX1, CUBE;").0, [0; 4]);
    assert_near(drawn("DDX R1.xz, f[TEX0].x; DDY R1.yw, f[TEX0].y; MOV o[COLR], R1;").0, [64, 128, 64, 128]);
    assert_eq!(drawn("PK4UB R1.x, {0.2, 0.4, 2, 1}; UP4UB o[COLR], R1.x;").0, [51, 102, 255, 255]);
    assert_eq!(drawn("PK2H R1.x, {0.2, 0.6}; UP2H o[COLR], R1.x;").0, [51, 153, 51, 153]);
    let (killed, kept, depth) = drawn("SUBC RC, f[WPOS], 2; KIL LT.x; MOV o[COLR], 1; MOV o[DEPR], 0.25;");
    assert!((killed, kept) == (BLACK, WHITE) && (depth - 0.25).abs() < 1e-5, "{killed:?} {kept:?} {depth}");
    Ok(())
}
