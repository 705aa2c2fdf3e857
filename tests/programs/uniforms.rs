//! Locations, types and values of uniforms.

use relicgl::ErrorCode::{InvalidOperation, InvalidValue};
use relicgl::{ImageDefinition, ImageTarget, InternalFormat, ListMode, PixelFormat, PixelType, Result, TextureTarget};

use crate::common::refusal;
use crate::setup::{context, drawn, fifths, fill, use_glsl};

const TINTED: &str = "uniform vec4 tint = vec4(0.2); void main() { gl_FragColor = tint; }";

#[test]
fn each_draw_sees_the_values_that_were_set_before_it() -> Result {
    let gl = &mut context();
    let program = use_glsl(gl, "", TINTED)?;
    let tint = gl.get_uniform_location(program, "tint")?;
    fill(gl)?;
    gl.uniform(tint, [0.4f32; 4])?;
    gl.rect(0.0, -1.0, 1.0, 1.0)?;
    gl.uniform(tint, [0.6f32; 4])?;
    assert_eq!([gl.pixel(1, 1), gl.pixel(6, 1)], [[51; 4], [102; 4]]);
    gl.link_program(program)?;
    assert_eq!(drawn(gl)?, [51; 4], "linking brings the initial value back");
    Ok(())
}

#[test]
fn array_elements_have_consecutive_locations_and_extra_values_are_ignored() -> Result {
    let gl = &mut context();
    let fragment = "uniform mat2x3 m[3]; uniform float z; void main() { gl_FragColor = vec4(m[2][1], z); }";
    let program = use_glsl(gl, "", fragment)?;
    let first = gl.get_uniform_location(program, "m")?;
    for (name, expected) in
        [("m[0]", first), ("m[2]", first + 2), ("m[3]", -1), ("m[01]", -1), ("m[]", -1), ("z[0]", -1)]
    {
        assert_eq!(gl.get_uniform_location(program, name)?, expected, "{name}");
    }
    gl.uniform_array(first + 2, &[[[1.0f32, 2.0, 3.0], [0.2, 0.4, 0.6]], [[9.0; 3]; 2]])?;
    assert_eq!(drawn(gl)?, fifths([1, 2, 3, 0]));
    assert_eq!(gl.get_uniform(program, first + 2)?[..4], [1.0, 2.0, 3.0, 0.2f32.into()]);
    assert_eq!(gl.get_uniform(program, first + 1)?, [0.0; 6]);
    Ok(())
}

#[test]
fn bools_take_floats_and_ints() -> Result {
    let gl = &mut context();
    let program = use_glsl(gl, "", "uniform bvec4 b; void main() { gl_FragColor = vec4(b); }")?;
    let b = gl.get_uniform_location(program, "b")?;
    gl.uniform(b, [0.0f32, -0.0, 0.25, -3.0])?;
    assert_eq!(drawn(gl)?, [0, 0, 255, 255]);
    gl.uniform(b, [-7, 0, 2, 0])?;
    assert_eq!(gl.get_uniform(program, b)?, [1.0, 0.0, 1.0, 0.0]);
    Ok(())
}

#[test]
fn a_value_that_does_not_fit_is_refused_and_changes_nothing() -> Result {
    let gl = &mut context();
    assert_eq!(refusal(gl.uniform(-1, 0)), InvalidOperation, "no program is in use");
    let program = use_glsl(gl, "", TINTED)?;
    let tint = gl.get_uniform_location(program, "tint")?;
    gl.uniform(-1, 0)?;
    for result in [
        gl.uniform(tint, [1; 4]),
        gl.uniform(tint, [1.0f32; 3]),
        gl.uniform(tint, [[1.0f32; 2]; 2]),
        gl.uniform_array(tint, &[[1.0f32; 4]; 2]),
        gl.uniform(tint + 1, [1.0f32; 4]),
        gl.uniform(-2, [1.0f32; 4]),
    ] {
        assert_eq!(refusal(result), InvalidOperation);
    }
    assert_eq!(drawn(gl)?, [51; 4]);
    Ok(())
}

#[test]
fn samplers_choose_units_and_two_types_may_not_share_one() -> Result {
    let gl = &mut context();
    for (unit, texel) in [(3, [51, 0, 0, 0]), (15, [102, 0, 0, 0])] {
        gl.active_texture(unit)?;
        gl.bind_texture(TextureTarget::Texture2D, unit)?;
        let definition = ImageDefinition::new(InternalFormat::Rgba8, 1, 1);
        gl.tex_image(ImageTarget::Texture2D, definition, PixelFormat::Rgba, PixelType::UnsignedByte, &texel)?;
    }
    let fragment = "uniform sampler2D picture; uniform samplerCube sky;
        void main() { gl_FragColor = texture2D(picture, vec2(0.5)) + textureCube(sky, vec3(1)); }";
    let program = use_glsl(gl, "", fragment)?;
    let picture = gl.get_uniform_location(program, "picture")?;
    assert_eq!(refusal(fill(gl)), InvalidOperation);
    assert!(!gl.validate_program(program)? && gl.get_program_info_log(program)?.contains("unit 0"));

    gl.uniform(picture, 3)?;
    assert!(gl.validate_program(program)?);
    assert_eq!(drawn(gl)?, [51, 0, 0, 255], "the incomplete cube map is opaque black");
    gl.uniform(picture, 15)?;
    assert_eq!(refusal(gl.uniform(picture, 16)), InvalidValue);
    assert_eq!(refusal(gl.uniform(picture, -1)), InvalidValue);
    assert_eq!(refusal(gl.uniform(picture, 3.0f32)), InvalidOperation);
    assert_eq!(drawn(gl)?, [102, 0, 0, 255]);
    Ok(())
}

#[test]
fn lists_record_the_use_of_a_program_and_its_uniforms() -> Result {
    let gl = &mut context();
    let program = use_glsl(gl, "", TINTED)?;
    let tint = gl.get_uniform_location(program, "tint")?;
    gl.use_program(0)?;
    gl.new_list(1, ListMode::Compile)?;
    gl.use_program(program)?;
    gl.uniform(tint, [0.8f32; 4])?;
    gl.end_list()?;
    assert_eq!((gl.current_program(), gl.get_uniform(program, tint)?[0] as f32), (0, 0.2));
    gl.call_list(1)?;
    assert_eq!(drawn(gl)?, [204; 4]);
    Ok(())
}

#[test]
fn elements_past_the_last_that_is_used_are_inactive() -> Result {
    let gl = &mut context();
    let program = use_glsl(gl, "", "uniform float a[4], b; void main() { gl_FragColor = vec4(a[1], b, 0, 1); }")?;
    assert_eq!((gl.get_active_uniform(program, 0)?.size, gl.get_uniform_location(program, "a[2]")?), (2, -1));
    let first = gl.get_uniform_location(program, "a")?;
    gl.uniform_array(first, &[0.0, 0.2, 1.0, 1.0])?;
    assert!(gl.uniform(first + 2, 1.0).is_err());
    assert_eq!(drawn(gl)?, fifths([1, 0, 0, 5]));
    Ok(())
}
