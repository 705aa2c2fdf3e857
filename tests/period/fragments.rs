//! Early forms of fragment operations and of occlusion queries.

use relicgl::*;

use crate::common::*;

#[test]
fn the_occlusion_test_tells_whether_anything_passed_since_it_was_asked() -> Result {
    for multisample in [false, true] {
        let mut gl = Scene::in_pixels(Config { multisample, ..PLAIN }, 4, 4);
        gl.clear(BufferMask::DEPTH)?;
        gl.enable(Capability::DepthTest)?;
        gl.quad(gl.bounds(), 0.0);
        assert!(!gl.take_occlusion_test_result()?);
        gl.push_attrib(AttribMask::ENABLE)?;
        gl.enable(Capability::OcclusionTest)?;
        gl.quad(gl.bounds(), -0.5);
        assert!(!gl.take_occlusion_test_result()?);
        gl.quad(Rect::new(0, 0, 1, 1), 0.2);
        gl.pop_attrib()?;
        assert!(gl.take_occlusion_test_result()?);
        gl.quad(Rect::new(0, 0, 1, 1), 0.3);
        assert!(!gl.take_occlusion_test_result()?);

        // A query starts from nothing, and feeds the result too.
        gl.enable(Capability::OcclusionTest)?;
        gl.quad(gl.bounds(), 0.4);
        gl.disable(Capability::OcclusionTest)?;
        let query = gl.gen_occlusion_query()?;
        gl.begin_query(query)?;
        assert_eq!(refusal(gl.gen_occlusion_query()), ErrorCode::InvalidOperation);
        assert_eq!(refusal(gl.delete_occlusion_queries(&[9])), ErrorCode::InvalidOperation);
        assert_eq!(gl.get(PeriodState::CurrentOcclusionQuery)?.integers(), [query as i32]);
        gl.quad(Rect::new(0, 0, 3, 2), 0.5);
        gl.end_query()?;
        assert!(gl.take_occlusion_test_result()? && !gl.take_occlusion_test_result()?);
        assert_eq!(gl.query_result(query)?, if multisample { 24 } else { 6 });
    }
    Ok(())
}

#[test]
fn a_sprites_r_is_zero_or_one_of_the_points_own_coordinates() -> Result {
    let mut gl = Scene::in_pixels(PLAIN, 4, 4);
    let definition = ImageDefinition { size: [1, 1, 4], ..ImageDefinition::new(InternalFormat::Rgba8, 1, 1) };
    let slices = [RED, GREEN, BLUE, WHITE];
    gl.tex_image(
        ImageTarget::Texture3D,
        definition,
        PixelFormat::Rgba,
        PixelType::UnsignedByte,
        slices.as_flattened(),
    )?;
    gl.tex_parameter(TextureTarget::Texture3D, TextureParameter::MinFilter(TextureFilter::Nearest))?;
    gl.tex_parameter(TextureTarget::Texture3D, TextureParameter::MagFilter(TextureFilter::Nearest))?;
    gl.enable(Capability::Texture3D)?;
    gl.enable(Capability::PointSprite)?;
    gl.tex_env(TexEnvParameter::CoordReplace(true))?;
    gl.point_size(4.0)?;
    gl.attribute(Attribute::tex_coord(0)?, [0.75, 0.0, 1.25, 2.0]);
    gl.push_attrib(AttribMask::POINT)?;
    for (mode, expected) in [(Some(SpriteRMode::S), GREEN), (Some(SpriteRMode::R), BLUE), (None, RED)] {
        match mode {
            Some(mode) => gl.point_parameter(PointParameter::SpriteRMode(mode))?,
            None => gl.pop_attrib()?,
        }
        gl.primitive(Primitive::Points, &[[2.0, 2.0]]);
        assert_eq!(gl.pixels(), [expected; 16]);
    }
    Ok(())
}

#[test]
fn each_side_has_its_own_stencil_function() -> Result {
    let mut gl = Scene::in_pixels(PLAIN, 2, 1);
    gl.fill(BLACK);
    gl.clear(BufferMask::STENCIL)?;
    gl.enable(Capability::StencilTest)?;
    gl.stencil_func_separate_ati(CompareFunction::Less, CompareFunction::Greater, 1, 255)?;
    gl.rect(0.0, 0.0, 1.0, 1.0)?;
    gl.rect(2.0, 0.0, 1.0, 1.0)?;
    assert_eq!(gl.pixels(), [BLACK, WHITE]);
    Ok(())
}

#[test]
fn the_logic_op_is_a_blend_equation() -> Result {
    let mut gl = Scene::in_pixels(PLAIN, 1, 1);
    gl.blend_equation(BlendEquation::LogicOp)?;
    gl.set_color([0x0f, 0x33, 0xff, 0x80]);
    for (op, blends, expected) in [
        (LogicOp::Xor, true, [0x33, 0x0f, 0xc3, 0xbc]),
        (LogicOp::And, true, [0x0c, 0x30, 0x3c, 0]),
        (LogicOp::And, false, [0x0f, 0x33, 0xff, 0x80]),
    ] {
        gl.fill([0x3c; 4]);
        gl.logic_op(op)?;
        gl.set_enabled(Capability::Blend, blends)?;
        gl.quad(gl.bounds(), 0.0);
        assert_eq!(gl.pixel(0, 0), expected);
    }
    assert_eq!(refusal(gl.blend_equation_separate(BlendEquation::Add, BlendEquation::LogicOp)), ErrorCode::InvalidEnum);
    assert_eq!(refusal(gl.blend_equation_indexed(0, BlendEquation::LogicOp)), ErrorCode::InvalidEnum);
    Ok(())
}

#[test]
fn a_bias_is_a_part_of_the_range_of_depths() -> Result {
    for depth_bits in [16, 24, 32] {
        let config = Config { stencil: false, ..PLAIN };
        let mut gl = Scene::in_pixels(config, 1, 1);
        let mut precision = Precision::default();
        precision.depth_bits = depth_bits;
        gl.drawable.clone().with_precision(precision).unwrap();
        gl.enable(Capability::DepthTest)?;
        gl.depth_func(CompareFunction::Always)?;
        gl.enable(Capability::PolygonOffsetFill)?;
        for (z, bias) in [(0.0, 0.125), (0.5, -0.0625), (-0.5, 0.001)] {
            gl.polygon_offset_ext(0.0, bias)?;
            gl.quad(gl.bounds(), z);
            let moved = gl.depth_at(0, 0) - (1.0 - z) / 2.0;
            assert!((moved - bias).abs() < 1e-4, "{depth_bits} bits, at {z}: {moved}, not {bias}");
            assert_eq!(gl.get(PeriodState::PolygonOffsetBias)?.floats(), [bias]);
        }
        // The depth runs from 0.25 to 0.75 across the pixel.
        gl.polygon_offset_ext(0.25, 0.0625)?;
        gl.begin(Primitive::Triangles)?;
        [[0.0, -1.0, 0.5], [1.0, 0.5, -0.5], [0.0, 2.0, 0.5]].into_iter().for_each(|[x, y, z]| gl.vertex(x, y, z));
        gl.end()?;
        assert!((gl.depth_at(0, 0) - (0.5 + 0.25 * 0.5 + 0.0625)).abs() < 1e-3, "{depth_bits} bits");
    }
    Ok(())
}

#[test]
fn an_unclipped_raster_position_may_lie_beside_the_view_but_not_behind_it() -> Result {
    let mut gl = Scene::in_pixels(PLAIN, 1, 1);
    gl.push_attrib(AttribMask::TRANSFORM)?;
    gl.enable(Capability::RasterPositionUnclipped)?;
    gl.raster_pos([-1.0, 0.0, 0.0, 1.0])?;
    gl.draw_pixels(2, 1, PixelFormat::Rgba, PixelType::UnsignedByte, [RED, GREEN].as_flattened())?;
    assert_eq!(gl.pixel(0, 0), GREEN);
    gl.raster_pos([-1.0, 0.0, 2.0, 1.0])?;
    assert_eq!(gl.get(StateName::CurrentRasterPositionValid)?.booleans(), [false]);
    gl.pop_attrib()?;
    gl.raster_pos([-1.0, 0.0, 0.0, 1.0])?;
    assert_eq!(gl.get(StateName::CurrentRasterPositionValid)?.booleans(), [false]);
    Ok(())
}
