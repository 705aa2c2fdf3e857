//! The scene, in OpenGL as it was written in 1995.
//!
//! The sky is at infinity, so both eyes see the same one. It is drawn once, into an auxiliary buffer, and each frame
//! starts by copying it to both back buffers with one call.

use std::f32::consts::TAU;

use glam::Vec3;
use relicgl::*;

pub const CONFIG: Config = Config {
    double_buffered: true,
    stereo: true,
    aux_buffers: 1,
    depth: true,
    alpha: false,
    stencil: false,
    accum: false,
    multisample: true,
    color_index: false,
};

const KNOT: u32 = 1;
const FLOOR: u32 = 2;
/// From the viewer to the knot, and between the eyes.
const DISTANCE: f64 = 9.0;
const SEPARATION: f64 = 0.12;

/// Sets the state that never changes, and compiles the lists.
pub fn set_up(gl: &mut Context) -> Result {
    gl.light(0, LightParameter::Position([-0.4, 0.8, 0.6, 0.0]))?;
    gl.light(1, LightParameter::Position([0.8, -0.3, 0.3, 0.0]))?;
    gl.light(1, LightParameter::Diffuse([0.35, 0.3, 0.45, 1.0]))?;
    gl.material(Face::Front, MaterialParameter::AmbientAndDiffuse([0.85, 0.8, 0.7, 1.0]))?;
    gl.material(Face::Front, MaterialParameter::Specular([0.7, 0.7, 0.7, 1.0]))?;
    gl.material(Face::Front, MaterialParameter::Shininess(60.0))?;
    gl.enable(Capability::Light0)?;
    gl.enable(Capability::Light1)?;
    gl.fog(FogParameter::Density(0.09))?;
    gl.fog(FogParameter::Color([0.16, 0.14, 0.22, 1.0]))?;

    gl.new_list(KNOT, ListMode::Compile)?;
    knot(gl)?;
    gl.end_list()?;
    gl.new_list(FLOOR, ListMode::Compile)?;
    floor(gl)?;
    gl.end_list()
}

/// A tube along a trefoil knot.
fn knot(gl: &mut Context) -> Result {
    const RINGS: u32 = 240;
    const SIDES: u32 = 24;
    let centre = |t: f32| {
        Vec3::new(t.sin() + 2.0 * (2.0 * t).sin(), t.cos() - 2.0 * (2.0 * t).cos(), -1.4 * (3.0 * t).sin()) * 0.68
    };
    for ring in 0..RINGS {
        gl.begin(Primitive::QuadStrip)?;
        for side in 0..=SIDES {
            for t in [ring + 1, ring].map(|ring| (ring % RINGS) as f32 * TAU / RINGS as f32) {
                let along = (centre(t + 0.01) - centre(t - 0.01)).normalize();
                let across = along.cross(Vec3::Z).normalize();
                let (sine, cosine) = ((side % SIDES) as f32 * TAU / SIDES as f32).sin_cos();
                let normal = across * cosine + along.cross(across) * sine;
                let position = centre(t) + 0.36 * normal;
                gl.normal(normal.x, normal.y, normal.z);
                gl.vertex(position.x, position.y, position.z);
            }
        }
        gl.end()?;
    }
    Ok(())
}

fn floor(gl: &mut Context) -> Result {
    gl.begin(Primitive::Quads)?;
    for (column, row) in (-30..30).flat_map(|column| (-30..4).map(move |row| (column, row))) {
        let shade = if (column + row) % 2 == 0 { 0.62 } else { 0.16 };
        gl.color(shade, shade, shade * 1.1, 1.0);
        for (x, z) in [(0, 1), (1, 1), (1, 0), (0, 0)] {
            gl.vertex(2.0 * (column + x) as f32, -3.0, 2.0 * (row + z) as f32);
        }
    }
    gl.end()
}

/// Draws the sky into the auxiliary buffer. Needed again only when the size changes.
pub fn cache_sky(gl: &mut Context, area: Rect) -> Result {
    gl.viewport(area)?;
    gl.draw_buffer(ColorBuffer::Aux0)?;
    for mode in [MatrixMode::Projection, MatrixMode::ModelView] {
        gl.matrix_mode(mode)?;
        gl.load_identity()?;
    }
    gl.begin(Primitive::QuadStrip)?;
    for (y, [red, green, blue]) in [(-1.0, [0.16, 0.14, 0.22]), (0.0, [0.16, 0.14, 0.22]), (1.0, [0.01, 0.01, 0.05])] {
        gl.color(red, green, blue, 1.0);
        gl.vertex(-1.0, y, 0.0);
        gl.vertex(1.0, y, 0.0);
    }
    gl.end()?;

    let mut random = fastrand::Rng::with_seed(1992);
    gl.point_size(1.6)?;
    gl.begin(Primitive::Points)?;
    for _ in 0..350 {
        let (height, brightness) = (random.f32(), random.f32().powi(3));
        let shade = 0.25 + 0.75 * brightness * height.sqrt();
        gl.color(shade, shade, shade, 1.0);
        gl.vertex(2.0 * random.f32() - 1.0, height, 0.0);
    }
    gl.end()
}

/// Draws both eyes and swaps.
pub fn draw(gl: &mut Context, area: Rect, seconds: f32) -> Result {
    gl.read_buffer(ColorBuffer::Aux0)?;
    gl.draw_buffer(ColorBuffer::Back)?;
    gl.window_pos(0.0, 0.0, 0.0)?;
    gl.copy_pixels(area, CopyKind::Color)?;

    gl.push_attrib(AttribMask::ENABLE)?;
    gl.enable(Capability::DepthTest)?;
    for (buffer, eye) in [(ColorBuffer::BackLeft, -SEPARATION / 2.0), (ColorBuffer::BackRight, SEPARATION / 2.0)] {
        gl.draw_buffer(buffer)?;
        gl.clear(BufferMask::DEPTH)?;
        // The eyes look straight ahead, so that what is at infinity lies in the same place for both.
        let half_height = 0.36;
        let half_width = half_height * f64::from(area.width) / f64::from(area.height);
        gl.matrix_mode(MatrixMode::Projection)?;
        gl.load_identity()?;
        gl.frustum(-half_width, half_width, -half_height, half_height, 1.0, 100.0)?;
        gl.matrix_mode(MatrixMode::ModelView)?;
        gl.load_identity()?;
        gl.translate(-eye as f32, 0.0, -DISTANCE as f32)?;

        gl.enable(Capability::Fog)?;
        gl.call_list(FLOOR)?;
        gl.disable(Capability::Fog)?;
        gl.rotate(20.0 + 25.0 * seconds, 0.3, 1.0, 0.1)?;
        gl.enable(Capability::Lighting)?;
        gl.call_list(KNOT)?;
        gl.disable(Capability::Lighting)?;
    }
    gl.pop_attrib()?;
    gl.swap_buffers()
}
