//! Both languages read the same fixed-function state.

use relicgl::{
    Attribute, Capability, Face, FogParameter, LightModelParameter, LightParameter, MaterialParameter, MatrixMode,
    ProgramTarget, Result,
};

use crate::common::Scene;
use crate::setup::{context, drawn, fifths, fill, use_assembly, use_glsl};

/// Checks that an assembly binding and a GLSL expression both give `expected`, in fifths.
fn check(gl: &mut Scene, binding: &str, expression: &str, expected: [u8; 4]) -> Result {
    gl.use_program(0)?;
    let body = format!("MOV result.position, vertex.position; MOV result.color, state.{binding};");
    use_assembly(gl, ProgramTarget::Vertex, &body)?;
    assert_eq!(drawn(gl)?, fifths(expected), "{binding}");
    use_glsl(gl, &format!("void main() {{ gl_Position = gl_Vertex; gl_FrontColor = {expression}; }}"), "")?;
    assert_eq!(drawn(gl)?, fifths(expected), "{expression}");
    Ok(())
}

#[test]
fn assembly_reads_rows_of_matrices_and_glsl_columns() -> Result {
    let gl = &mut context();
    gl.translate(0.2, 0.4, 0.6)?;
    check(gl, "matrix.modelview.row[1]", "gl_ModelViewMatrixTranspose[1]", [0, 5, 0, 2])?;
    check(gl, "matrix.modelview.transpose.row[3]", "gl_ModelViewMatrix[3]", [1, 2, 3, 5])?;
    gl.matrix_mode(MatrixMode::Projection)?;
    gl.scale(2.0, 1.0, 1.0)?;
    check(gl, "matrix.mvp.transpose.row[3]", "gl_ModelViewProjectionMatrix[3]", [2, 2, 3, 5])?;
    gl.active_texture(2)?;
    gl.matrix_mode(MatrixMode::Texture)?;
    gl.translate(-0.8, -0.2, 0.0)?;
    check(gl, "matrix.texture[2].inverse.row[0]", "gl_TextureMatrixInverseTranspose[2][0]", [5, 0, 0, 4])?;
    check(gl, "matrix.texture[2].invtrans.row[3]", "gl_TextureMatrixInverse[2][3]", [4, 1, 0, 5])
}

#[test]
fn derived_lighting_state_is_worked_out() -> Result {
    let gl = &mut context();
    gl.light(3, LightParameter::Diffuse([0.5, 1.0, 0.25, 0.0]))?;
    gl.light(3, LightParameter::Position([24.0, 0.0, 7.0, 0.0]))?;
    gl.light_model(LightModelParameter::Ambient([0.5; 4]))?;
    gl.material(Face::Back, MaterialParameter::AmbientAndDiffuse([0.4, 0.8, 0.8, 0.6]))?;
    gl.material(Face::Back, MaterialParameter::Emission([0.0, 0.0, 0.2, 0.0]))?;
    check(gl, "lightprod[3].back.diffuse", "gl_BackLightProduct[3].diffuse", [1, 4, 1, 3])?;
    check(gl, "lightmodel.back.scenecolor", "gl_BackLightModelProduct.sceneColor", [1, 2, 3, 3])?;
    check(gl, "light[3].half", "gl_LightSource[3].halfVector", [3, 0, 4, 5])?;
    gl.light(3, LightParameter::SpotCutoff(0.6f32.acos().to_degrees()))?;
    check(gl, "light[3].spot.direction.w", "vec4(gl_LightSource[3].spotCosCutoff)", [3; 4])
}

#[test]
fn fog_and_clip_planes_are_read() -> Result {
    let gl = &mut context();
    for parameter in [FogParameter::Density(0.2), FogParameter::Start(0.4), FogParameter::End(1.65)] {
        gl.fog(parameter)?;
    }
    check(gl, "fog.params", "vec4(gl_Fog.density, gl_Fog.start, gl_Fog.end, gl_Fog.scale)", [1, 2, 5, 4])?;
    gl.fog(FogParameter::End(0.4))?;
    let sudden = "vec4(step(1e6, gl_Fog.scale), 0.2 + 0.0 * gl_Fog.scale, 0.0, 0.0)";
    use_glsl(gl, "", &format!("void main() {{ gl_FragColor = {sudden}; }}"))?;
    fill(gl)?;
    assert_eq!(gl.pixel(1, 1), [255, 51, 0, 0], "fog without a length is a step, and no NaN");
    gl.clip_plane(5, [0.8, 0.6, 0.4, 0.2])?;
    check(gl, "clip[5].plane", "gl_ClipPlane[5]", [4, 3, 2, 1])
}

#[test]
fn a_material_that_tracks_the_colour_follows_it_from_draw_to_draw() -> Result {
    let gl = &mut context();
    gl.enable(Capability::ColorMaterial)?;
    use_glsl(gl, "", "void main() { gl_FragColor = gl_FrontMaterial.diffuse; }")?;
    gl.attribute(Attribute::COLOR, [0.2; 4]);
    fill(gl)?;
    gl.attribute(Attribute::COLOR, [0.4; 4]);
    gl.rect(0.0, -1.0, 1.0, 1.0)?;
    assert_eq!([gl.pixel(1, 1), gl.pixel(6, 1)], [[51; 4], [102; 4]]);
    Ok(())
}
