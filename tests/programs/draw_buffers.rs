//! Which planes each output of a fragment stage reaches.

use relicgl::ColorBuffer::{self, Aux0, Aux1, Aux2, Aux3, Back, BackLeft, BackRight, FrontLeft, FrontRight};
use relicgl::{ProgramTarget, Result};

use crate::common::{EVERYTHING, Scene};
use crate::setup::{fill, use_assembly, use_glsl};

const PLANES: [ColorBuffer; 8] = [FrontLeft, FrontRight, BackLeft, BackRight, Aux0, Aux1, Aux2, Aux3];

/// Output `i` has `10 * (i + 1)` in red, so a plane that nothing reached shows as 0.
const EIGHT_OUTPUTS: &str = "void main() {
    for (int i = 0; i < 8; i++) gl_FragData[i] = vec4(float(10 * (i + 1)) / 255.0, 0, 0, 1);
}";

fn eight_planes() -> Result<Scene> {
    let mut gl = Scene::new(EVERYTHING, 8, 8);
    gl.draw_buffers(&PLANES)?;
    gl.fill([0; 4]);
    Ok(gl)
}

/// Fills the drawable, and gives the red of each of [`PLANES`].
fn reds(gl: &mut Scene) -> Result<Vec<u8>> {
    fill(gl)?;
    PLANES.iter().map(|&plane| gl.read_buffer(plane).map(|()| gl.pixel(1, 1)[0])).collect()
}

#[test]
fn one_draw_writes_eight_values_to_the_stereo_and_aux_planes() -> Result {
    let gl = &mut eight_planes()?;
    use_glsl(gl, "", EIGHT_OUTPUTS)?;
    assert_eq!(reds(gl)?, [10, 20, 30, 40, 50, 60, 70, 80]);
    gl.draw_buffers(&[Aux3, BackRight, Aux0, FrontLeft, Aux2, BackLeft, FrontRight, Aux1])?;
    assert_eq!(reds(gl)?, [40, 70, 60, 20, 30, 80, 50, 10]);
    Ok(())
}

#[test]
fn the_first_output_reaches_both_eyes_of_the_back_buffer() -> Result {
    let gl = &mut eight_planes()?;
    use_glsl(gl, "", EIGHT_OUTPUTS)?;
    gl.draw_buffer(Back)?;
    assert_eq!(reds(gl)?, [0, 0, 10, 10, 0, 0, 0, 0]);
    Ok(())
}

#[test]
fn frag_color_goes_to_every_listed_buffer() -> Result {
    let gl = &mut eight_planes()?;
    use_glsl(gl, "", "void main() { gl_FragColor = vec4(0.2); }")?;
    gl.draw_buffers(&[Aux2, ColorBuffer::None, FrontRight, BackLeft])?;
    assert_eq!(reds(gl)?, [0, 51, 51, 0, 0, 0, 51, 0]);
    Ok(())
}

#[test]
fn outputs_past_the_list_or_at_a_hole_are_dropped() -> Result {
    let gl = &mut eight_planes()?;
    use_glsl(gl, "", EIGHT_OUTPUTS)?;
    gl.draw_buffers(&[Aux1, ColorBuffer::None, BackRight])?;
    assert_eq!(reds(gl)?, [0, 0, 0, 30, 0, 10, 0, 0]);
    Ok(())
}

#[test]
fn an_assembly_program_broadcasts_unless_it_asks_for_draw_buffers() -> Result {
    let gl = &mut eight_planes()?;
    use_assembly(gl, ProgramTarget::Fragment, "MOV result.color, 0.2;")?;
    assert_eq!(reds(gl)?, [51; 8]);
    let moves: String = (0..8).map(|i| format!("MOV result.color[{i}], {};", (i + 1) as f32 / 255.0)).collect();
    use_assembly(gl, ProgramTarget::Fragment, &format!("OPTION ARB_draw_buffers; {moves}"))?;
    assert_eq!(reds(gl)?, [1, 2, 3, 4, 5, 6, 7, 8]);
    Ok(())
}
