//! Assembly program objects and their parameters.

use relicgl::ErrorCode::{InvalidEnum, InvalidOperation, InvalidValue};
use relicgl::ProgramTarget::{Fragment, Vertex};
use relicgl::{AssemblyQuery, Attribute, Capability, ListMode, Result};

use crate::common::refusal;
use crate::setup::{context, drawn, fifths, fill, use_assembly};

#[test]
fn refused_text_leaves_the_program_as_it_was_and_says_where() -> Result {
    let gl = &mut context();
    gl.enable(Capability::FragmentProgram)?;
    assert_eq!(refusal(fill(gl)), InvalidOperation, "there is no text yet");
    use_assembly(gl, Fragment, "MOV result.color, 0.2;")?;
    assert_eq!(refusal(use_assembly(gl, Fragment, "MOV result.color, tint;")), InvalidOperation);
    assert_eq!(gl.program_error_position_arb(), 29);
    assert_eq!(gl.program_error_string_arb(), "line 2, column 19: `tint` is not declared");
    assert_eq!(gl.get_program_string_arb(Fragment)?, b"!!ARBfp1.0\nMOV result.color, 0.2;\nEND");
    assert_eq!(drawn(gl)?, [51; 4]);
    use_assembly(gl, Vertex, "")?;
    assert_eq!((gl.program_error_position_arb(), gl.program_error_string_arb()), (-1, String::new()));
    Ok(())
}

#[test]
fn a_name_keeps_the_target_that_it_was_first_bound_to() -> Result {
    let gl = &mut context();
    let name = gl.gen_program_arb()?;
    assert!(!gl.is_program_arb(name)?);
    gl.bind_program_arb(Vertex, name)?;
    assert!(gl.is_program_arb(name)? && !gl.is_program(name)?);
    assert_eq!(refusal(gl.bind_program_arb(Fragment, name)), InvalidOperation);
    assert_eq!(gl.get_program_arb(Vertex, AssemblyQuery::Binding)?, name);
    gl.delete_programs_arb(&[0, name, 77])?;
    assert_eq!(gl.get_program_arb(Vertex, AssemblyQuery::Binding)?, 0);
    Ok(())
}

#[test]
fn locals_belong_to_the_program_and_the_environment_to_the_target() -> Result {
    let gl = &mut context();
    gl.program_env_parameters_arb(Vertex, 7, &[[1.0; 4]])?;
    gl.program_env_parameters_arb(Fragment, 6, &[[1.0; 4], [0.2, 0.0, 0.0, 0.0]])?;
    for (name, green) in [(1, 0.4), (2, 0.8)] {
        gl.bind_program_arb(Fragment, name)?;
        gl.program_local_parameters_arb(Fragment, 3, &[[0.0, green, 0.0, 0.0]])?;
        use_assembly(gl, Fragment, "ADD result.color, program.env[7], program.local[3];")?;
    }
    assert_eq!(drawn(gl)?, fifths([1, 4, 0, 0]));
    gl.bind_program_arb(Fragment, 1)?;
    assert_eq!(drawn(gl)?, fifths([1, 2, 0, 0]));
    Ok(())
}

#[test]
fn a_run_of_parameters_must_fit_whole() -> Result {
    let gl = &mut context();
    let last = gl.get_program_arb(Vertex, AssemblyQuery::MaxEnvParameters)? - 1;
    assert_eq!(refusal(gl.program_env_parameters_arb(Vertex, last, &[[1.0; 4]; 2])), InvalidValue);
    assert_eq!(gl.get_program_env_parameter_arb(Vertex, last)?, [0.0; 4]);
    assert_eq!(refusal(gl.get_program_env_parameter_arb(Vertex, last + 1)), InvalidValue);
    assert_eq!(refusal(gl.program_local_parameters_arb(Vertex, u32::MAX, &[[1.0; 4]])), InvalidValue);
    Ok(())
}

#[test]
fn resources_are_reported_for_the_targets_that_have_them() -> Result {
    let gl = &mut context();
    use_assembly(gl, Fragment, "TEMP t; TEX t, fragment.texcoord, texture, 2D; TEX result.color, t, texture, 2D;")?;
    assert_eq!(gl.get_program_arb(Fragment, AssemblyQuery::TexIndirections)?, 2);
    assert_eq!(gl.get_program_arb(Fragment, AssemblyQuery::AluInstructions)?, 0);
    assert_eq!(refusal(gl.get_program_arb(Vertex, AssemblyQuery::TexIndirections)), InvalidEnum);
    Ok(())
}

#[test]
fn an_address_register_indexes_parameters_on_the_gpu() -> Result {
    let gl = &mut context();
    gl.program_local_parameters_arb(Vertex, 0, &[[0.2; 4], [0.4; 4], [0.6; 4]])?;
    for elements in ["program.local[0..2]", "0.2, program.local[1], 0.6", "0.2, 0.4, 0.6"] {
        let body = format!(
            "OPTION ARB_position_invariant; ADDRESS a; PARAM p[] = {{{elements}}};
             ARL a.x, vertex.attrib[1].x; MOV result.color, p[a.x + 1];"
        );
        use_assembly(gl, Vertex, &body)?;
        for (address, expected) in [(-0.5, 51), (0.9, 102), (1.0, 153)] {
            gl.attribute(Attribute::generic(1)?, [address; 4]);
            assert_eq!(drawn(gl)?, [expected; 4], "{elements} at {address}");
        }
    }
    Ok(())
}

#[test]
fn lists_record_text_bindings_and_parameters() -> Result {
    let gl = &mut context();
    gl.new_list(1, ListMode::Compile)?;
    gl.bind_program_arb(Fragment, 5)?;
    use_assembly(gl, Fragment, "MOV result.color, program.local[0];")?;
    gl.program_local_parameters_arb(Fragment, 0, &[[0.4; 4]])?;
    gl.end_list()?;
    assert!(!gl.is_program_arb(5)?);
    gl.call_list(1)?;
    assert_eq!(drawn(gl)?, [102; 4]);
    Ok(())
}
