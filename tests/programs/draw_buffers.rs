//! Which planes each output of a fragment stage reaches.

use relicgl::ColorBuffer::{self, Aux0, Aux1, Aux2, Aux3, Back, BackLeft, BackRight, FrontLeft, FrontRight};
use relicgl::{ProgramTarget, Result};

use crate::common::{EVERYTHING, Scene, assert_near, gpu};
use crate::setup::{fill, use_assembly, use_glsl};

const PLANES: [ColorBuffer; 8] = [FrontLeft, FrontRight, BackLeft, BackRight, Aux0, Aux1, Aux2, Aux3];

/// Output `i` has `10 * (i + 1)` in red, so a plane that nothing reached shows as 0.
const EIGHT_OUTPUTS: &str = "void main() {
    for (int i = 0; i < gl_MaxDrawBuffers; i++) gl_FragData[i] = vec4(float(10 * (i + 1)) / 255.0, 0, 0, 1);
}";

fn eight_planes() -> Result<Scene> {
    let mut gl = Scene::new(EVERYTHING, 8, 8);
    for planes in PLANES.chunks(limit()).rev() {
        gl.draw_buffers(planes)?;
        gl.fill([0; 4]);
    }
    Ok(gl)
}

/// 8, or 4 on a device that has only WebGPU's default limits.
fn limit() -> usize {
    gpu().info().limits.draw_buffers as usize
}

/// The reds that the planes have when as many as the limit allows get theirs.
fn within_limit(reds: [u8; 8]) -> [u8; 8] {
    std::array::from_fn(|plane| if plane < limit() { reds[plane] } else { 0 })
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
    assert_eq!(reds(gl)?, within_limit([10, 20, 30, 40, 50, 60, 70, 80]));
    gl.draw_buffers(&[Aux3, BackRight, Aux0, FrontLeft, Aux2, BackLeft, FrontRight, Aux1][..limit()])?;
    assert_eq!(reds(gl)?, if limit() == 8 { [40, 70, 60, 20, 30, 80, 50, 10] } else { [40, 20, 30, 20, 30, 0, 0, 10] });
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
    assert_eq!(reds(gl)?, within_limit([51; 8]));
    let moves: String = (0..limit()).map(|i| format!("MOV result.color[{i}], {};", (i + 1) as f32 / 255.0)).collect();
    use_assembly(gl, ProgramTarget::Fragment, &format!("OPTION ARB_draw_buffers; {moves}"))?;
    assert_eq!(reds(gl)?, within_limit([1, 2, 3, 4, 5, 6, 7, 8]));
    Ok(())
}

#[test]
fn coverage_comes_from_output_zero_even_where_that_goes_nowhere() -> Result {
    let mut gl = Scene::new(relicgl::Config { multisample: true, ..EVERYTHING }, 8, 8);
    use_glsl(&mut gl, "", "void main() { gl_FragData[0] = vec4(0.25); gl_FragData[1] = vec4(1, 0, 0, 0.75); }")?;
    gl.enable(relicgl::Capability::SampleAlphaToCoverage)?;
    gl.read_buffer(Aux0)?;
    for (first, to_one, alpha) in [(BackLeft, false, 48), (ColorBuffer::None, false, 48), (BackLeft, true, 64)] {
        gl.set_enabled(relicgl::Capability::SampleAlphaToOne, to_one)?;
        gl.draw_buffers(&[first, Aux0])?;
        gl.fill([0; 4]);
        fill(&mut gl)?;
        assert_near(gl.pixel(1, 1), [64, 0, 0, alpha]);
    }
    Ok(())
}
