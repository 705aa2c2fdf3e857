//! The lives of shader and program objects, and what they report.

use relicgl::ErrorCode::{InvalidOperation, InvalidValue};
use relicgl::{ActiveVariable, Attribute, Context, ProgramQuery, Result, ShaderQuery, ShaderType, VariableType};

use crate::common::refusal;
use crate::setup::{context, drawn, fifths, shader, use_glsl};

const RED: &str = "void main() { gl_FragColor = vec4(1, 0, 0, 1); }";
const GREEN: &str = "void main() { gl_FragColor = vec4(0, 1, 0, 1); }";

#[test]
fn a_wrong_shader_has_a_log_with_its_line_and_cannot_be_linked() -> Result {
    let gl = &mut context();
    let (shader, program) = (gl.create_shader(ShaderType::Fragment)?, gl.create_program()?);
    gl.shader_source(shader, &["void main() {\n gl_FragColor = tint;\n}"])?;
    assert!(!gl.compile_shader(shader)?);
    let log = gl.get_shader_info_log(shader)?;
    assert!(log.starts_with("0:2") && log.contains("tint"), "{log}");
    assert_eq!(gl.get_shader(shader, ShaderQuery::InfoLogLength)? as usize, log.len() + 1);

    gl.attach_shader(program, shader)?;
    assert!(!gl.link_program(program)? && !gl.validate_program(program)?);
    assert!(gl.get_program_info_log(program)?.contains("not been compiled"));
    assert_eq!(refusal(gl.use_program(program)), InvalidOperation);
    assert_eq!(refusal(gl.get_uniform_location(program, "tint")), InvalidOperation);
    assert_eq!(refusal(gl.get_active_uniform(program, 0)), InvalidValue);
    Ok(())
}

#[test]
fn source_comes_back_byte_for_byte() -> Result {
    let gl = &mut context();
    let shader = gl.create_shader(ShaderType::Vertex)?;
    assert_eq!(gl.get_shader(shader, ShaderQuery::SourceLength)?, 0);
    gl.shader_source(shader, &[&b"// caf\xe9\r\n"[..], b"void main() {}"])?;
    assert_eq!(gl.get_shader_source(shader)?, b"// caf\xe9\r\nvoid main() {}");
    assert_eq!(gl.get_shader(shader, ShaderQuery::SourceLength)?, 24);
    Ok(())
}

#[test]
fn a_name_of_the_other_kind_is_an_invalid_operation_and_an_unknown_one_an_invalid_value() -> Result {
    let gl = &mut context();
    let (shader, program) = (gl.create_shader(ShaderType::Vertex)?, gl.create_program()?);
    assert_eq!(refusal(gl.compile_shader(program)), InvalidOperation);
    assert_eq!(refusal(gl.delete_program(shader)), InvalidOperation);
    assert_eq!(refusal(gl.attach_shader(program, 99)), InvalidValue);
    assert_eq!(refusal(gl.detach_shader(program, shader)), InvalidOperation);
    gl.attach_shader(program, shader)?;
    assert_eq!(refusal(gl.attach_shader(program, shader)), InvalidOperation);
    assert_eq!(gl.get_attached_shaders(program)?, [shader]);
    gl.delete_shader(0).and(gl.delete_program(0))
}

#[test]
fn deleted_objects_last_while_they_are_needed() -> Result {
    let gl = &mut context();
    let program = use_glsl(gl, "", RED)?;
    let shader = gl.get_attached_shaders(program)?[0];
    gl.delete_shader(shader)?;
    gl.delete_program(program)?;
    assert_eq!(gl.get_shader(shader, ShaderQuery::DeleteStatus)?, 1);
    assert_eq!(gl.get_program(program, ProgramQuery::DeleteStatus)?, 1);
    gl.use_program(program)?;
    assert_eq!(drawn(gl)?, [255, 0, 0, 255]);
    gl.use_program(0)?;
    assert!(!gl.is_program(program)? && !gl.is_shader(shader)?);
    Ok(())
}

#[test]
fn a_deleted_program_goes_with_the_last_context_that_uses_it() -> Result {
    let gl = &mut context();
    let mut other = Context::sharing(gl, gl.config());
    let program = use_glsl(gl, "", RED)?;
    other.use_program(program)?;
    gl.use_program(0)?;
    gl.delete_program(program)?;
    assert!(gl.is_program(program)?);
    drop(other);
    assert!(!gl.is_program(program)?);
    Ok(())
}

#[test]
fn only_a_successful_link_changes_the_program_in_use() -> Result {
    let gl = &mut context();
    let program = use_glsl(gl, "", RED)?;
    let (red, green) = (gl.get_attached_shaders(program)?[0], shader(gl, ShaderType::Fragment, GREEN)?);
    gl.attach_shader(program, green)?;
    assert!(!gl.link_program(program)?, "there are two definitions of main");
    assert_eq!(drawn(gl)?, [255, 0, 0, 255]);
    gl.detach_shader(program, red)?;
    assert!(gl.link_program(program)?);
    assert_eq!(drawn(gl)?, [0, 255, 0, 255]);
    Ok(())
}

#[test]
fn attribute_bindings_take_effect_at_the_next_link() -> Result {
    let gl = &mut context();
    let vertex = "attribute vec4 tint; void main() { gl_Position = gl_Vertex; gl_FrontColor = tint; }";
    let program = use_glsl(gl, vertex, "")?;
    let before = gl.get_attrib_location(program, "tint")?;
    gl.bind_attrib_location(program, 13, "tint")?;
    assert_eq!(gl.get_attrib_location(program, "tint")?, before);
    gl.link_program(program)?;
    assert_eq!(gl.get_attrib_location(program, "tint")?, Some(13));
    assert_eq!(gl.get_attrib_location(program, "gl_Vertex")?, None);
    gl.attribute(Attribute::generic(13)?, [0.2, 0.4, 0.6, 0.8]);
    assert_eq!(drawn(gl)?, fifths([1, 2, 3, 4]));

    assert_eq!(refusal(gl.bind_attrib_location(program, 16, "tint")), InvalidValue);
    assert_eq!(refusal(gl.bind_attrib_location(program, 1, "gl_Color")), InvalidOperation);
    Ok(())
}

#[test]
fn reflection_lists_the_leaves_of_what_is_used() -> Result {
    let gl = &mut context();
    let fragment = "struct Lamp { mat2x4 shades[3]; }; uniform Lamp lamp; uniform float unused;
        void main() { gl_FragColor = lamp.shades[2][1]; }";
    let program = use_glsl(gl, "", fragment)?;
    assert_eq!(gl.get_program(program, ProgramQuery::ActiveUniforms)?, 1);
    let ActiveVariable { name, ty, size, .. } = gl.get_active_uniform(program, 0)?;
    assert_eq!((&*name, ty, size), ("lamp.shades[0]", VariableType::Mat2x4, 3));
    assert_eq!(gl.get_program(program, ProgramQuery::ActiveUniformMaxLength)?, 15);
    assert_eq!(gl.get_program(program, ProgramQuery::ActiveAttributeMaxLength)?, 0);
    Ok(())
}
