//! Shaders that break the specification, with and without strict mode.

use relicgl::{ProgramTarget, Result, ShaderType};

use crate::setup::{context, drawn, fifths, use_assembly, use_glsl};

#[test]
fn an_old_shader_draws_with_a_warning_unless_the_context_is_strict() -> Result {
    let gl = &mut context();
    let old = "uniform int n; void main() { half3 c = saturate(float3(n % 4, n >> 2, n & 6) / 5); gl_FragColor = vec4(c, 1); }";
    let program = use_glsl(gl, "", old)?;
    let location = gl.get_uniform_location(program, "n")?;
    gl.uniform(location, 13)?;
    assert_eq!(drawn(gl)?, fifths([1, 3, 4, 5]));
    assert!(gl.get_shader_info_log(gl.get_attached_shaders(program)?[0])?.starts_with("1:1: warning: "));

    gl.set_strict_shaders(true);
    let shader = gl.create_shader(ShaderType::Fragment)?;
    gl.shader_source(shader, &[old])?;
    assert!(!gl.compile_shader(shader)?);
    assert!(gl.get_shader_info_log(shader)?.starts_with("0:1: error: "));
    Ok(())
}

#[test]
fn the_program_log_has_the_warnings_of_the_link() -> Result {
    let gl = &mut context();
    let fragment = "in vec4 unset; in int count; out vec3 colour; void main() { colour = unset + count / 5.0; }";
    let program = use_glsl(gl, "out int count; void main() { count = 3; gl_Position = gl_Vertex; }", fragment)?;
    assert_eq!(drawn(gl)?, fifths([3, 3, 3, 5]));
    assert!(gl.get_program_info_log(program)?.starts_with("warning: the fragment stage reads `unset`"));
    Ok(())
}

#[test]
fn an_assembly_program_is_warned_of_in_the_error_string() -> Result {
    let gl = &mut context();
    let old = "RCP result.color, {5, 1, 1, 1};";
    use_assembly(gl, ProgramTarget::Fragment, old)?;
    assert_eq!((drawn(gl)?, gl.program_error_position_arb()), (fifths([1; 4]), -1));
    assert!(gl.program_error_string_arb().starts_with("warning: line 2"));
    gl.set_strict_shaders(true);
    assert!(use_assembly(gl, ProgramTarget::Fragment, old).is_err());
    Ok(())
}
