//! A scene in which object coordinates are window coordinates, and ways to see what becomes of its vertices.

use relicgl::*;

use crate::common::PLAIN;
pub use crate::common::{Scene, refusal};

/// 16 pixels square, with z the window depth.
pub fn window_space_with(config: Config) -> Scene {
    let mut scene = Scene::new(config, 16, 16);
    scene.matrix_mode(MatrixMode::Projection).unwrap();
    scene.ortho(0.0, 16.0, 0.0, 16.0, 0.0, -1.0).unwrap();
    scene.matrix_mode(MatrixMode::ModelView).unwrap();
    scene
}

pub fn window_space() -> Scene {
    window_space_with(PLAIN)
}

pub fn draw(gl: &mut Context, primitive: Primitive, vertices: &[[f32; 2]]) -> Result {
    gl.begin(primitive)?;
    vertices.iter().for_each(|&[x, y]| gl.vertex(x, y, 0.0));
    gl.end()
}

/// What feedback tells of a drawing.
pub fn feedback(gl: &mut Context, layout: FeedbackType, draw: impl FnOnce(&mut Context) -> Result) -> Result<Vec<f32>> {
    gl.feedback_buffer(256, layout)?;
    gl.render_mode(RenderMode::Feedback)?;
    draw(gl)?;
    match gl.render_mode(RenderMode::Render)? {
        Gathered::Feedback { values, overflowed: false } => Ok(values),
        other => panic!("feedback gave {other:?}"),
    }
}

/// Generates the first `count` texture coordinates.
pub fn generate(gl: &mut Context, mode: TexGenMode, count: usize) -> Result {
    use Capability::{TextureGenR, TextureGenS, TextureGenT};
    let coordinates = [(Coordinate::S, TextureGenS), (Coordinate::T, TextureGenT), (Coordinate::R, TextureGenR)];
    coordinates[..count].iter().try_for_each(|&(coordinate, capability)| {
        gl.tex_gen(coordinate, TexGenParameter::Mode(mode))?;
        gl.enable(capability)
    })
}

#[track_caller]
pub fn assert_close(got: &[f32], expected: &[f32]) {
    let close = got.len() == expected.len() && got.iter().zip(expected).all(|(a, b)| (a - b).abs() < 1e-4);
    assert!(close, "got {got:?}, expected {expected:?}");
}
