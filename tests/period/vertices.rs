//! What the period added to fixed function's vertices: blending, fog distances, exponents and depth clamping.

use fastrand::Rng;
use glam::{Mat3, Mat4, Vec3, Vec4};
use relicgl::*;

use crate::common::*;
use crate::rig::*;

const UNITS: [MatrixMode; 4] =
    [MatrixMode::ModelView, MatrixMode::ModelView1, MatrixMode::ModelView2, MatrixMode::ModelView3];

/// Gives the weights of a point in one of the ways that there are, and draws it.
fn draw_weighted(gl: &mut Scene, rng: &mut Rng, position: Vec3, weights: &[f32], is_ext: bool) -> Result {
    let count = pick(rng, &[0, 0, 1, 600]);
    if count == 0 {
        gl.new_list(1, pick(rng, &[ListMode::Compile, ListMode::CompileAndExecute]))?;
        gl.begin(Primitive::Points)?;
        if is_ext {
            gl.vertex_weight_ext(weights[0])
        } else {
            gl.weights_arb(weights)?
        };
        gl.vertex(position.x, position.y, position.z);
        gl.end()?;
        gl.end_list()?;
        return gl.call_list(1);
    }
    gl.vertex_pointer(3, DataType::Float, 0, position.to_array().repeat(count)[..].into())?;
    let pointer = if is_ext { Context::vertex_weight_pointer_ext } else { Context::weight_pointer_arb };
    pointer(gl, weights.len() as u32, DataType::Float, 0, weights.repeat(count)[..].into())?;
    gl.enable_client_state(ClientArray::Vertex)?;
    gl.enable_client_state(ClientArray::Weight)?;
    gl.draw_arrays(Primitive::Points, 0, count as u32)
}

#[test]
fn random_weights_blend_positions_and_normals() -> Result {
    let mut gl = Scene::new(PLAIN, 32, 32);
    gl.enable(Capability::DepthTest)?;
    gl.enable(Capability::Lighting)?;
    gl.light_model(LightModelParameter::Ambient([0.0; 4]))?;
    gl.material(Face::Front, MaterialParameter::Diffuse([1.0; 4]))?;
    // Each channel shows one component of the normal.
    for (light, capability) in (0..).zip([Capability::Light0, Capability::Light1, Capability::Light2]) {
        gl.enable(capability)?;
        gl.light(light, LightParameter::Position(Vec4::AXES[light as usize].into()))?;
        gl.light(light, LightParameter::Diffuse(Vec4::AXES[light as usize].into()))?;
    }
    let projection = Mat4::from_scale(Vec3::new(0.5, -0.6, 0.4));
    gl.matrix_mode(MatrixMode::Projection)?;
    gl.load_matrix(projection.to_cols_array())?;
    for seed in 0..60 {
        let rng = &mut Rng::with_seed(seed);
        let matrices = UNITS.map(|_| {
            Mat4::from_translation(0.6 * any_signed(rng).truncate())
                * Mat4::from_mat3(Mat3::from_cols_array_2d(
                    &Vec3::AXES.map(|axis| (axis + 0.2 * any_signed(rng).truncate()).into()),
                ))
        });
        for (mode, matrix) in UNITS.into_iter().zip(matrices) {
            gl.matrix_mode(mode)?;
            gl.load_matrix(matrix.to_cols_array())?;
        }
        let (is_ext, normalizes) = (rng.u8(..4) == 0, rng.bool());
        let (units, sums_to_one) = if is_ext { (2, true) } else { (rng.usize(2..=4), rng.bool()) };
        let mut weights = Vec::from_iter((usize::from(sums_to_one)..units).map(|_| (0.5 + rng.f32()) / units as f32));
        let (position, normal) = (0.5 * any_signed(rng).truncate(), 0.3 + 0.3 * any_color(rng).truncate());
        gl.push_attrib(AttribMask::TRANSFORM)?;
        gl.enable(if is_ext { Capability::VertexWeighting } else { Capability::VertexBlend })?;
        gl.set_enabled(Capability::WeightSumUnity, sums_to_one && !is_ext)?;
        gl.set_enabled(Capability::Normalize, normalizes)?;
        gl.vertex_blend_arb(units as u32)?;
        gl.attribute(Attribute::NORMAL, normal.extend(1.0).into());
        gl.clear(BufferMask::COLOR | BufferMask::DEPTH)?;
        draw_weighted(&mut gl, rng, position, &weights, is_ext)?;
        gl.feedback_buffer(8, FeedbackType::try_from(raw::GL_3D_COLOR)?)?;
        gl.render_mode(RenderMode::Feedback)?;
        draw_weighted(&mut gl, rng, position, &weights, is_ext)?;
        let Gathered::Feedback { values, .. } = gl.render_mode(RenderMode::Render)? else { unreachable!() };
        gl.pop_attrib()?;
        assert_eq!(gl.get(PeriodState::ActiveVertexUnits)?.integers(), [1]);

        weights.extend(sums_to_one.then(|| 1.0 - weights.iter().sum::<f32>()));
        let terms = || weights.iter().zip(matrices);
        let eye: Vec4 = terms().map(|(&weight, matrix)| weight * (matrix * position.extend(1.0))).sum();
        let normal: Vec3 =
            terms().map(|(&weight, it)| weight * (Mat3::from_mat4(it).inverse().transpose() * normal)).sum();
        let color = bytes(if normalizes { normal.normalize() } else { normal }.extend(1.0));
        let window = ((projection * eye).truncate() / eye.w + 1.0) * Vec3::new(16.0, 16.0, 0.5);
        assert!(Vec3::from_slice(&values[1..]).abs_diff_eq(window, 1e-3), "seed {seed}: {values:?}, not {window}");
        assert_near(bytes(Vec4::from_slice(&values[4..])), color);
        if (window.truncate().fract() - 0.5).abs().max_element() < 0.48 {
            let (x, y) = (window.x as i32, window.y as i32);
            assert!(is_near(gl.pixel(x, y), color, 2) && (gl.depth_at(x, y) - window.z).abs() < 1e-4, "seed {seed}");
        }
    }
    Ok(())
}

#[test]
fn blending_has_limits() -> Result {
    let mut gl = Scene::new(PLAIN, 1, 1);
    assert_eq!(gl.get(PeriodState::CurrentWeight)?.floats(), [1.0, 0.0, 0.0, 0.0]);
    assert_eq!(refusal(gl.vertex_blend_arb(5)), ErrorCode::InvalidValue);
    gl.enable(Capability::WeightSumUnity)?;
    assert_eq!(refusal(gl.weights_arb(&[0.25; 4])), ErrorCode::InvalidValue);
    assert_eq!(
        refusal(gl.vertex_weight_pointer_ext(1, DataType::Short, 0, Pointer::default())),
        ErrorCode::InvalidEnum
    );
    gl.matrix_mode(MatrixMode::ModelView1)?;
    gl.push_matrix()?;
    assert_eq!(gl.get(PeriodState::ModelView1StackDepth)?.integers(), [2]);
    Ok(())
}

#[test]
fn fog_is_as_far_as_its_mode_measures() -> Result {
    let (mut gl, rng) = (Scene::new(PLAIN, 1, 1), &mut Rng::with_seed(5));
    gl.enable(Capability::Fog)?;
    [FogParameter::Mode(FogMode::Linear), FogParameter::Start(-2.0), FogParameter::End(2.0)]
        .into_iter()
        .try_for_each(|it| gl.fog(it))?;
    for _ in 0..12 {
        let eye = 0.9 * any_signed(rng).truncate();
        gl.set_enabled(Capability::RegisterCombiners, rng.bool())?;
        for (mode, distance) in [
            (FogDistanceMode::EyeRadial, eye.length()),
            (FogDistanceMode::EyePlane, eye.z),
            (FogDistanceMode::EyePlaneAbsolute, eye.z.abs()),
        ] {
            gl.fog(FogParameter::DistanceMode(mode))?;
            gl.begin(Primitive::Points)?;
            gl.vertex(eye.x, eye.y, eye.z);
            gl.end()?;
            assert_near(gl.pixel(0, 0), bytes(Vec3::splat((2.0 - distance) / 4.0).extend(1.0)));
        }
    }
    Ok(())
}

#[test]
fn exponents_reach_the_limit_that_is_reported() -> Result {
    let mut gl = Scene::new(PLAIN, 1, 1);
    let most = gl.get(PeriodState::MaxShininess)?.floats()[0];
    assert!(most > 128.0);
    assert_eq!(refusal(gl.material(Face::Front, MaterialParameter::Shininess(most + 1.0))), ErrorCode::InvalidValue);
    let spot = gl.get(PeriodState::MaxSpotExponent)?.floats()[0];
    gl.light(0, LightParameter::SpotExponent(spot))?;
    gl.material(Face::Front, MaterialParameter::Shininess(most))?;
    gl.material(Face::Front, MaterialParameter::AmbientAndDiffuse([0.0; 4]))?;
    gl.material(Face::Front, MaterialParameter::Specular([1.0; 4]))?;
    gl.enable(Capability::Lighting)?;
    gl.enable(Capability::Light0)?;
    gl.attribute(Attribute::NORMAL, [0.0, 0.0, 0.999, 1.0]);
    assert_near(shade(&mut gl), bytes(Vec3::splat(0.999_f32.powf(most)).extend(0.0)));
    Ok(())
}

#[test]
fn clamped_depths_are_not_clipped() -> Result {
    let mut gl = Scene::new(PLAIN, 4, 1);
    gl.enable(Capability::DepthTest)?;
    gl.depth_func(CompareFunction::Always)?;
    gl.depth_range(0.25, 0.75)?;
    let draw = |gl: &mut Scene, primitive, vertices: &[[f32; 3]]| {
        gl.fill(BLACK);
        gl.begin(primitive).unwrap();
        vertices.iter().for_each(|&[x, y, z]| gl.vertex(x, y, z));
        gl.end().unwrap();
        gl.pixels()
    };
    let ramp = [[-1.0, -1.0, -2.0], [1.0, -1.0, 2.0], [1.0, 1.0, 2.0], [-1.0, 1.0, -2.0]];
    let line = [[-1.0, 0.0, -2.0], [1.0, 0.0, 2.0]];
    gl.push_attrib(AttribMask::TRANSFORM)?;
    gl.enable(Capability::DepthClamp)?;
    assert_eq!(draw(&mut gl, Primitive::Lines, &line), [WHITE; 4]);
    assert_eq!(draw(&mut gl, Primitive::Points, &[[-0.75, 0.0, 9.0]]), [WHITE, BLACK, BLACK, BLACK]);
    assert!((gl.depth_at(0, 0) - 0.75).abs() < 1e-5);
    gl.raster_pos([0.0, 0.0, -3.0, 1.0])?;
    assert_eq!(gl.get(StateName::CurrentRasterPosition)?.floats()[2], 0.25);
    assert_eq!(draw(&mut gl, Primitive::Quads, &ramp), [WHITE; 4]);
    let depths = Vec4::from_array([0, 1, 2, 3].map(|x| gl.depth_at(x, 0)));
    // Where the device cannot clamp fragments, the corners are clamped.
    let expected = match gl.gpu().shortfalls().iter().any(|(_, lack)| lack.contains("clamp depth")) {
        true => Vec4::new(0.3125, 0.4375, 0.5625, 0.6875),
        false => Vec4::new(0.25, 0.375, 0.625, 0.75),
    };
    assert!(depths.abs_diff_eq(expected, 1e-4), "{depths}");
    gl.pop_attrib()?;
    assert_eq!(draw(&mut gl, Primitive::Quads, &ramp), [BLACK, WHITE, WHITE, BLACK]);
    Ok(())
}
