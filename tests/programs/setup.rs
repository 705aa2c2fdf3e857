//! Builds programs, draws with them and reads the result.

use relicgl::{ProgramTarget, Result, ShaderType};

use crate::common::{PLAIN, Scene};

/// Eight pixels square, and transparent black.
pub fn context() -> Scene {
    let mut scene = Scene::new(PLAIN, 8, 8);
    scene.fill([0; 4]);
    scene
}

pub fn shader(gl: &mut Scene, ty: ShaderType, source: &str) -> Result<u32> {
    let shader = gl.create_shader(ty)?;
    gl.shader_source(shader, &["#version 120\n", source])?;
    assert!(gl.compile_shader(shader)?, "{}", gl.get_shader_info_log(shader)?);
    Ok(shader)
}

/// Links and uses a program. An empty source leaves that stage to the fixed function.
pub fn use_glsl(gl: &mut Scene, vertex: &str, fragment: &str) -> Result<u32> {
    let program = gl.create_program()?;
    for (ty, source) in [(ShaderType::Vertex, vertex), (ShaderType::Fragment, fragment)] {
        if !source.is_empty() {
            let shader = shader(gl, ty, source)?;
            gl.attach_shader(program, shader)?;
        }
    }
    assert!(gl.link_program(program)?, "{}", gl.get_program_info_log(program)?);
    gl.use_program(program)?;
    Ok(program)
}

/// Loads the bound program of a target, and enables it.
pub fn use_assembly(gl: &mut Scene, target: ProgramTarget, body: &str) -> Result {
    let header = if target == ProgramTarget::Vertex { "!!ARBvp1.0" } else { "!!ARBfp1.0" };
    gl.program_string_arb(target, format!("{header}\n{body}\nEND").as_bytes())?;
    gl.enable(u32::from(target).try_into()?)
}

pub fn fill(gl: &mut Scene) -> Result {
    gl.rect(-1.0, -1.0, 1.0, 1.0)
}

/// The colour that filling the drawable gives.
pub fn drawn(gl: &mut Scene) -> Result<[u8; 4]> {
    fill(gl)?;
    Ok(gl.pixel(1, 1))
}

/// A colour of fifths, which eight bits hold exactly.
pub fn fifths(color: [u8; 4]) -> [u8; 4] {
    color.map(|component| component * 51)
}
