//! Lighting, coordinate generation and fog: by hand for the raster position, and drawn pixels against that.

use relicgl::*;

use crate::scene::*;

fn raster(gl: &mut Context, position: [f32; 4], name: StateName) -> Result<Vec<f32>> {
    gl.raster_pos(position)?;
    assert_eq!(gl.get(StateName::CurrentRasterPositionValid)?.booleans(), [true]);
    Ok(gl.get(name)?.floats())
}

/// Draws a point, and returns the colour of its pixel, which is found through the raster position.
fn drawn(gl: &mut Scene, position: [f32; 4]) -> Result<[u8; 4]> {
    let window = raster(gl, position, StateName::CurrentRasterPosition)?;
    gl.point_size(3.0)?;
    gl.begin(Primitive::Points)?;
    gl.attribute(Attribute::POSITION, position);
    gl.end()?;
    Ok(gl.pixel(window[0] as i32, window[1] as i32))
}

/// Textures with red equal to s and green equal to t.
fn bind_coordinate_ramp(gl: &mut Context) -> Result {
    let texels: Vec<u8> = (0..=255).flat_map(|t| (0..=255).flat_map(move |s| [s, t, 0, 255])).collect();
    let definition =
        ImageDefinition { level: 0, internal_format: InternalFormat::Rgba8, size: [256, 256, 1], border: 0 };
    gl.tex_image(ImageTarget::Texture2D, definition, PixelFormat::Rgba, PixelType::UnsignedByte, &texels[..])?;
    gl.tex_parameter(TextureTarget::Texture2D, TextureParameter::MinFilter(TextureFilter::Linear))?;
    gl.tex_parameter(TextureTarget::Texture2D, TextureParameter::WrapS(WrapMode::ClampToEdge))?;
    gl.enable(Capability::Texture2D)
}

#[track_caller]
fn assert_pixel(pixel: [u8; 4], color: &[f32], case: u64) {
    let close = pixel.iter().zip(color).all(|(&byte, value)| (f32::from(byte) - value.min(1.0) * 255.0).abs() < 2.0);
    assert!(close, "case {case}: {pixel:?} is not {color:?}");
}

#[test]
fn a_spot_light_is_attenuated_by_distance_and_angle() -> Result {
    let gl = &mut window_space();
    gl.enable(Capability::Lighting)?;
    gl.enable(Capability::Light0)?;
    // Five away from the vertex, at a cosine of 0.8 to both the normal and the spot's axis.
    gl.light(0, LightParameter::Position([5.0, 2.0, 4.0, 1.0]))?;
    gl.light(0, LightParameter::LinearAttenuation(0.2))?;
    gl.light(0, LightParameter::SpotExponent(2.0))?;
    for (cutoff, spot) in [(180.0, 1.0), (40.0, 0.64), (30.0, 0.0)] {
        gl.light(0, LightParameter::SpotCutoff(cutoff))?;
        let level = 0.2 * 0.2 + 0.5 * spot * 0.8 * 0.8;
        assert_close(&raster(gl, [2.0, 2.0, 0.0, 1.0], StateName::CurrentRasterColor)?, &[level, level, level, 1.0]);
    }
    Ok(())
}

#[test]
fn a_light_shines_from_as_far_as_floats_reach_and_spoils_nothing_beyond() -> Result {
    let gl = &mut window_space();
    gl.enable(Capability::Lighting)?;
    gl.enable(Capability::Light0)?;
    let (vertex, unlit, lit) = ([2.0, 2.0, 0.0, 1.0], 0.2 * 0.2, 0.2 * 0.2 + 0.8 * 0.8);
    let near = [[1.0, 1e-18, lit], [1e18, 1.0, lit], [1e30, 0.0, lit], [1e-30, 0.0, lit]];
    let far = [[1.0, 1e-30, unlit], [1e9, 2e-38, unlit], [1e30, 1.0, unlit]];
    for (case, [size, w, level]) in (0..).zip(near.into_iter().chain(far)) {
        gl.light(0, LightParameter::Position([3.0 * size, 0.0, 4.0 * size, w]))?;
        assert_close(&raster(gl, vertex, StateName::CurrentRasterColor)?, &[level, level, level, 1.0]);
        assert_pixel(drawn(gl, vertex)?, &[level, level, level, 1.0], case);
    }
    Ok(())
}

#[test]
fn an_index_is_lit_between_its_ambient_and_diffuse_indices() -> Result {
    let gl = &mut window_space_with(Config { color_index: true, ..Config::default() });
    gl.enable(Capability::Lighting)?;
    gl.enable(Capability::Light1)?;
    gl.light(1, LightParameter::Diffuse([1.0, 0.0, 0.0, 1.0]))?;
    gl.material(Face::Front, MaterialParameter::ColorIndexes([10.0, 110.0, 200.0]))?;
    assert_close(&raster(gl, [2.0, 2.0, 0.0, 1.0], StateName::CurrentRasterIndex)?, &[10.0 + 0.3 * 100.0]);
    Ok(())
}

#[test]
fn a_material_keeps_the_colour_that_it_last_tracked() -> Result {
    let gl = &mut window_space();
    let (red, green, blue) = ([1.0, 0.0, 0.0, 1.0], [0.0, 1.0, 0.0, 1.0], [0.0, 0.0, 1.0, 1.0]);
    gl.enable(Capability::ColorMaterial)?;
    gl.attribute(Attribute::COLOR, red);
    gl.material(Face::Front, MaterialParameter::Diffuse(blue))?;
    gl.color_material(Face::Back, ColorMaterialMode::Emission)?;
    gl.attribute(Attribute::COLOR, green);
    gl.disable(Capability::ColorMaterial)?;
    gl.attribute(Attribute::COLOR, blue);
    assert_eq!(gl.get_material(Face::Front, MaterialQuery::Diffuse)?.floats(), red);
    assert_eq!(gl.get_material(Face::Back, MaterialQuery::Emission)?.floats(), green);
    assert_eq!(gl.get_material(Face::Front, MaterialQuery::Emission)?.floats(), [0.0, 0.0, 0.0, 1.0]);
    Ok(())
}

#[test]
fn drawn_lighting_agrees_with_the_raster_position() -> Result {
    for case in 0..24 {
        let gl = &mut window_space();
        let random = &mut fastrand::Rng::with_seed(case);
        let mut vector = |from: f32, to: f32| [0; 4].map(|_| from + random.f32() * (to - from));
        let switch = |bit: u32| (case * 11) >> bit & 1 != 0;
        gl.enable(Capability::Lighting)?;
        gl.enable(if switch(0) { Capability::Normalize } else { Capability::RescaleNormal })?;
        gl.set_enabled(Capability::ColorMaterial, switch(1))?;
        gl.light_model(LightModelParameter::LocalViewer(switch(2)))?;
        if switch(3) {
            gl.light_model(LightModelParameter::ColorControl(ColorControl::SeparateSpecularColor))?;
        }
        for (light, capability) in [(0, Capability::Light0), (5, Capability::Light5)] {
            let [x, y, z, w] = vector(1.0, 12.0);
            gl.enable(capability)?;
            gl.light(light, LightParameter::Position([x, y, z, if light == 0 { 0.0 } else { w / 6.0 }]))?;
            gl.light(light, LightParameter::Ambient(vector(0.0, 0.2)))?;
            gl.light(light, LightParameter::Diffuse(vector(0.0, 0.5)))?;
            gl.light(light, LightParameter::Specular(vector(0.0, 0.5)))?;
            gl.light(light, LightParameter::QuadraticAttenuation(0.01))?;
            gl.light(light, LightParameter::SpotCutoff(if switch(4) { 80.0 } else { 180.0 }))?;
            gl.light(light, LightParameter::SpotDirection([0.0, 0.5, -3.0]))?;
            gl.light(light, LightParameter::SpotExponent(1.5))?;
        }
        gl.material(Face::Front, MaterialParameter::Specular(vector(0.0, 1.0)))?;
        gl.material(Face::Front, MaterialParameter::Emission(vector(0.0, 0.2)))?;
        gl.material(Face::Front, MaterialParameter::Shininess(vector(0.0, 5.0)[0]))?;
        gl.attribute(Attribute::COLOR, vector(0.0, 1.0));
        gl.attribute(Attribute::NORMAL, vector(-0.3, 0.9));
        gl.translate(6.0, 7.0, 0.5)?;
        gl.rotate(25.0, 1.0, 2.0, 3.0)?;
        gl.scale(0.5, 0.7, 0.3)?;

        let position = [0.5, 0.25, 0.0, 1.0];
        let mut color = raster(gl, position, StateName::CurrentRasterColor)?;
        let secondary = gl.get(StateName::CurrentRasterSecondaryColor)?.floats();
        (0..3).for_each(|channel| color[channel] += secondary[channel]);
        assert_pixel(drawn(gl, position)?, &color, case);
    }
    Ok(())
}

#[test]
fn generated_coordinates_follow_the_specification_on_both_paths() -> Result {
    let position = [2.0, 4.0, 0.0, 1.0];
    // The eye position is (3, 4, 0) and the normal (0, 0.6, 0.8), so the reflection is (0.6, 0.224, -0.768).
    let sphere = 2.0 * (0.36_f32 + 0.224 * 0.224 + 0.232 * 0.232).sqrt();
    for (mode, expected) in [
        (TexGenMode::ObjectLinear, [0.25, 0.5]),
        (TexGenMode::EyeLinear, [0.375, 0.5]),
        (TexGenMode::NormalMap, [0.0, 0.6]),
        (TexGenMode::ReflectionMap, [0.6, 0.224]),
        (TexGenMode::SphereMap, [0.6 / sphere + 0.5, 0.224 / sphere + 0.5]),
    ] {
        let gl = &mut window_space();
        bind_coordinate_ramp(gl)?;
        generate(gl, mode, 2)?;
        for (coordinate, plane) in [(Coordinate::S, [0.125, 0.0, 0.0, 0.0]), (Coordinate::T, [0.0, 0.125, 0.0, 0.0])] {
            gl.tex_gen(coordinate, TexGenParameter::ObjectPlane(plane))?;
            gl.tex_gen(coordinate, TexGenParameter::EyePlane(plane))?;
        }
        gl.translate(1.0, 0.0, 0.0)?;
        gl.attribute(Attribute::NORMAL, [0.0, 0.6, 0.8, 1.0]);
        assert_close(&raster(gl, position, StateName::CurrentRasterTextureCoords)?[..2], &expected);
        assert_pixel(drawn(gl, position)?, &expected, mode as u64);
    }
    Ok(())
}

#[test]
fn fog_thickens_with_the_fog_coordinate() -> Result {
    for (mode, factor) in
        [(FogMode::Linear, 0.75), (FogMode::Exp, (-0.8_f32).exp()), (FogMode::Exp2, (-0.64_f32).exp())]
    {
        let gl = &mut window_space();
        gl.enable(Capability::Fog)?;
        let source = FogParameter::Source(FogSource::FogCoord);
        let parameters = [source, FogParameter::Mode(mode), FogParameter::Density(0.4), FogParameter::End(8.0)];
        parameters.into_iter().try_for_each(|parameter| gl.fog(parameter))?;
        gl.attribute(Attribute::FOG_COORD, [2.0, 0.0, 0.0, 1.0]);
        assert_pixel(drawn(gl, [4.0, 4.0, 0.0, 1.0])?, &[factor, factor, factor, 1.0], mode as u64);
        assert_eq!(gl.get(StateName::CurrentRasterDistance)?.floats(), [2.0]);
    }
    Ok(())
}
