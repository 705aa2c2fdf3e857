//! The room, in metres from the viewer's head.

use std::time::Duration;

use relicgl::*;

use super::things::{SIZE, Things};

/// Both eyes, with smooth edges.
pub const CONFIG: Config = Config {
    double_buffered: true,
    stereo: true,
    aux_buffers: 0,
    depth: true,
    alpha: false,
    stencil: false,
    accum: false,
    multisample: true,
    color_index: false,
};
pub const NEAR: f32 = 0.05;
pub const FAR: f32 = 20.0;

/// Opposite corners of the room, and of the poster on its front wall.
const ROOM: [[f32; 3]; 2] = [[-3.0, -1.6, -3.0], [3.0, 1.4, 3.0]];
pub const POSTER: [[f32; 3]; 2] = [[-1.2, 0.0, -2.99], [0.2, 1.0, -2.99]];
pub const POSTER_COLOR: [u8; 3] = [200, 72, 40];

/// One eye's matrices.
pub struct Camera {
    pub view: [f32; 16],
    pub projection: [f32; 16],
}

/// Draws the left eye (0) or the right (1).
pub fn draw(gl: &mut Context, eye: usize, camera: &Camera, things: &Things, time: Duration) -> Result {
    gl.enable(Capability::DepthTest)?;
    gl.draw_buffer([ColorBuffer::BackLeft, ColorBuffer::BackRight][eye])?;
    gl.clear(BufferMask::COLOR | BufferMask::DEPTH)?;
    gl.matrix_mode(MatrixMode::Projection)?;
    gl.load_matrix(camera.projection)?;
    gl.matrix_mode(MatrixMode::ModelView)?;
    gl.load_matrix(camera.view)?;
    room(gl)?;

    let hands = things.hands.iter().flatten().map(|&place| (place, 0.02, [0.9; 3]));
    for (place, size, color) in things.blocks.iter().map(|it| (it.place, SIZE, it.color)).chain(hands) {
        gl.push_matrix()?;
        gl.mult_matrix(place.to_cols_array())?;
        block(gl, [[-size; 3], [size; 3]], color)?;
        gl.pop_matrix()?;
    }
    gl.translate(0.5, -0.5, -1.5)?;
    gl.rotate((30.0 * time.as_secs_f64() % 360.0) as f32, 0.2, 1.0, 0.0)?;
    block(gl, [[-0.12; 3], [0.12; 3]], [0.3, 0.6, 0.9])
}

fn room(gl: &mut Context) -> Result {
    block(gl, ROOM, [0.72, 0.74, 0.68])?;
    gl.begin(Primitive::Quads)?;
    for (column, row) in (-6..6).flat_map(|column| (-6..6).map(move |row| (column, row))) {
        let shade = if (column + row) % 2 == 0 { 0.6 } else { 0.25 };
        gl.color(shade, shade, shade, 1.0);
        for (x, z) in [(0, 1), (1, 1), (1, 0), (0, 0)] {
            gl.vertex(0.5 * (column + x) as f32, ROOM[0][1] + 0.01, 0.5 * (row + z) as f32);
        }
    }
    let [red, green, blue] = POSTER_COLOR.map(|channel| f32::from(channel) / 255.0);
    gl.color(red, green, blue, 1.0);
    for (x, y) in [(0, 0), (1, 0), (1, 1), (0, 1)] {
        gl.vertex(POSTER[x][0], POSTER[y][1], POSTER[0][2]);
    }
    gl.end()?;

    let wood = [0.55, 0.42, 0.25];
    block(gl, [[-0.1, -0.55, -1.1], [1.1, -0.5, -0.3]], wood)?;
    for (x, z) in [(-0.05, -1.05), (1.0, -1.05), (-0.05, -0.4), (1.0, -0.4)] {
        block(gl, [[x, ROOM[0][1], z], [x + 0.05, -0.55, z + 0.05]], wood)?;
    }
    Ok(())
}

/// A box between two corners, with a shade for each axis in place of lighting.
fn block(gl: &mut Context, corners: [[f32; 3]; 2], [red, green, blue]: [f32; 3]) -> Result {
    gl.begin(Primitive::Quads)?;
    for (axis, shade) in [0.7, 1.0, 0.85].into_iter().enumerate() {
        gl.color(shade * red, shade * green, shade * blue, 1.0);
        for side in 0..2 {
            for (u, v) in [(0, 0), (1, 0), (1, 1), (0, 1)] {
                let mut which = [side, u, v];
                which.rotate_right(axis);
                gl.vertex(corners[which[0]][0], corners[which[1]][1], corners[which[2]][2]);
            }
        }
    }
    gl.end()
}
