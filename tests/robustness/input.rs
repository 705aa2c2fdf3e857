//! Rough input gives the specified error or a harmless result, keeps the picture, and leaves the context usable.

use relicgl::ErrorCode::*;
use relicgl::PixelFormat::Rgba;
use relicgl::PixelType::UnsignedByte;
use relicgl::*;

use crate::common::*;

const SIDE: i32 = 16;
const NOT_FINITE: [f32; 3] = [f32::NAN, f32::INFINITY, f32::NEG_INFINITY];
const OUTSIDE: [Rect; 5] = [
    Rect { x: SIDE, y: 0, width: 2, height: 2 },
    Rect { x: -2, y: -2, width: 2, height: 2 },
    Rect { x: i32::MAX, y: i32::MAX, width: 2, height: 2 },
    Rect { x: i32::MAX - 1, y: 0, width: 2, height: 2 },
    Rect { x: i32::MIN, y: i32::MIN, width: 2, height: 2 },
];

/// Runs `rough` while a draw of the whole picture is pending. That picture must stay, and drawing must go on.
#[track_caller]
fn keeps_the_picture(rough: impl FnOnce(&mut Scene) -> Result) -> Result {
    let mut gl = Scene::in_pixels(PLAIN, SIDE as u32, SIDE as u32);
    gl.set_color(GREEN);
    gl.quad(Rect::new(0, 0, SIDE, SIDE), 0.0);
    gl.set_color(RED);
    gl.push_attrib(AttribMask::all())?;
    gl.push_matrix()?;
    rough(&mut gl)?;
    gl.pop_attrib()?;
    gl.pop_matrix()?;
    assert!(gl.pixels().iter().all(|&pixel| pixel == GREEN));
    gl.quad(Rect::new(0, 0, 1, 1), 0.0);
    assert_eq!(gl.pixel(0, 0), RED);
    Ok(())
}

#[test]
fn vertices_and_matrices_that_are_not_numbers_draw_nothing() -> Result {
    keeps_the_picture(|gl| {
        for primitive in [Primitive::Points, Primitive::LineLoop, Primitive::Triangles] {
            NOT_FINITE.iter().for_each(|&bad| gl.primitive(primitive, &[[bad; 2]; 3]));
        }
        gl.load_matrix([f32::NAN; 16])?;
        gl.rect(0.0, 0.0, 9.0, 9.0)?;
        gl.raster_pos([1.0, 1.0, 0.0, 1.0])?;
        gl.draw_pixels(1, 1, Rgba, UnsignedByte, &RED)
    })
}

#[test]
fn state_that_is_not_finite_reaches_the_device_harmlessly() -> Result {
    for bad in NOT_FINITE {
        keeps_the_picture(|gl| {
            // What such draws look like is undefined, so they are let through to everything but the colours.
            gl.color_mask([false; 4])?;
            [Capability::DepthTest, Capability::Blend, Capability::PolygonOffsetFill, Capability::Fog]
                .into_iter()
                .try_for_each(|capability| gl.enable(capability))?;
            gl.blend_func(BlendFactor::ConstantColor, BlendFactor::One)?;
            gl.blend_color([bad; 4])?;
            gl.depth_range(bad.into(), 0.5)?;
            gl.polygon_offset(bad, bad)?;
            gl.clear_depth(bad.into())?;
            gl.pixel_zoom(bad, bad)?;
            for outcome in [gl.line_width(bad), gl.point_size(bad), gl.fog(FogParameter::Density(bad))] {
                assert!(outcome.map_or_else(|error| error.code() == InvalidValue, |()| bad != f32::NEG_INFINITY));
            }
            gl.clear(BufferMask::DEPTH)?;
            for primitive in [Primitive::Points, Primitive::LineLoop, Primitive::Triangles] {
                gl.primitive(primitive, &[[1.0, 1.0], [9.0, 1.0], [1.0, 9.0]]);
            }
            gl.window_pos(1.0, 1.0, bad)?;
            gl.draw_pixels(1, 1, Rgba, UnsignedByte, &RED)?;
            gl.bitmap(1, 1, [bad; 2], [bad; 2], &[0xff; 4])
        })?;
    }
    Ok(())
}

#[test]
fn rectangles_outside_the_drawable_touch_nothing() -> Result {
    for area in OUTSIDE {
        keeps_the_picture(|gl| {
            let mut read = [7; 16];
            gl.read_pixels(area, Rgba, UnsignedByte, &mut read)?;
            assert_eq!(read, [7; 16]);
            gl.window_pos(0.0, 0.0, 0.0)?;
            gl.copy_pixels(area, CopyKind::Color)?;
            gl.window_pos(area.x as f32, area.y as f32, 0.0)?;
            gl.draw_pixels(2, 2, Rgba, UnsignedByte, [RED; 4].as_flattened())?;
            gl.bitmap(2, 2, [0.0; 2], [0.0; 2], &[0xff; 8])?;
            let corners = [area.x, area.y, area.x.saturating_add(2), area.y.saturating_add(2)];
            gl.blit_framebuffer(corners, [0, 0, 2, 2], BufferMask::COLOR, TextureFilter::Nearest)?;
            gl.viewport(area)?;
            gl.rect(0.0, 0.0, 16.0, 16.0)?;
            gl.enable(Capability::ScissorTest)?;
            gl.scissor(area)?;
            gl.fill(RED);
            Ok(())
        })?;
    }
    Ok(())
}

#[test]
fn sizes_that_are_negative_or_overflow_are_refused() -> Result {
    keeps_the_picture(|gl| {
        let (negative, huge) = (Rect::new(0, 0, -1, 1), Rect::new(0, 0, i32::MAX, i32::MAX));
        assert_eq!(refusal(gl.viewport(negative)), InvalidValue);
        assert_eq!(refusal(gl.scissor(negative)), InvalidValue);
        assert_eq!(refusal(gl.copy_pixels(negative, CopyKind::Color)), InvalidValue);
        assert_eq!(refusal(gl.read_pixels(negative, Rgba, UnsignedByte, &mut [0; 4])), InvalidValue);
        assert!(gl.read_pixels(huge, Rgba, PixelType::Float, &mut [0; 4]).is_err());
        assert!(gl.draw_pixels(u32::MAX, u32::MAX, Rgba, PixelType::Float, &RED).is_err());
        let image = ImageDefinition { level: 0, internal_format: InternalFormat::Rgba8, size: [1 << 30; 3], border: 0 };
        assert_eq!(refusal(gl.tex_image(ImageTarget::Texture3D, image, Rgba, UnsignedByte, &RED)), InvalidValue);
        gl.bind_renderbuffer(1)?;
        assert_eq!(refusal(gl.renderbuffer_storage(InternalFormat::Rgba8, u32::MAX, 1)), InvalidValue);
        gl.bind_buffer(BufferTarget::Array, 1)?;
        assert_eq!(
            refusal(gl.allocate_buffer(BufferTarget::Array, usize::MAX / 2, BufferUsage::StaticDraw)),
            OutOfMemory
        );
        assert_eq!(refusal(gl.buffer_sub_data(BufferTarget::Array, usize::MAX, &RED)), InvalidValue);
        assert_eq!(refusal(gl.gen_lists(u32::MAX)), OutOfMemory);
        Ok(())
    })
}

#[test]
fn the_largest_names_work_and_others_can_still_be_made() -> Result {
    keeps_the_picture(|gl| {
        gl.bind_texture(TextureTarget::Texture2D, u32::MAX)?;
        gl.bind_buffer(BufferTarget::Array, u32::MAX)?;
        gl.new_list(u32::MAX, ListMode::Compile)?;
        gl.end_list()?;
        assert!(gl.is_texture(u32::MAX)? && gl.is_buffer(u32::MAX)? && gl.is_list(u32::MAX)?);
        assert_eq!([gl.gen_texture()?, gl.gen_buffer()?, gl.gen_lists(3)?], [1; 3]);
        gl.delete_lists(2, u32::MAX)?;
        assert!(gl.is_list(1)? && !gl.is_list(u32::MAX)?);
        Ok(())
    })
}

#[test]
fn a_list_that_calls_itself_stops_at_the_nesting_limit() -> Result {
    keeps_the_picture(|gl| {
        gl.new_list(1, ListMode::Compile)?;
        gl.translate(1.0, 0.0, 0.0)?;
        gl.call_list(1)?;
        gl.end_list()?;
        gl.call_list(1)?;
        assert_eq!(gl.get(StateName::try_from(raw::GL_MODELVIEW_MATRIX)?)?.floats()[12], 64.0);
        // Followed to the limit, this one would make 3 to the 64th calls.
        gl.new_list(2, ListMode::Compile)?;
        gl.call_lists(&[2; 3])?;
        gl.end_list()?;
        gl.call_list(2)
    })
}

#[test]
fn a_primitive_without_end_is_cut_off_with_an_error() -> Result {
    keeps_the_picture(|gl| {
        gl.begin(Primitive::Polygon)?;
        // Only a polygon cannot be drawn in pieces. With its colour, a vertex takes 32 bytes: these would take more than a gibibyte.
        (0..(1 << 25) + 1).for_each(|_| gl.vertex(1.0, 1.0, 0.0));
        assert_eq!(refusal(gl.end()), OutOfMemory);
        Ok(())
    })
}

#[test]
fn every_vertex_may_have_a_material_of_its_own() -> Result {
    const VERTICES: i32 = 100_000;
    let mut gl = Scene::in_pixels(PLAIN, 256, 1);
    gl.enable(Capability::Lighting)?;
    gl.light_model(LightModelParameter::Ambient([0.0; 4]))?;
    gl.begin(Primitive::Points)?;
    for x in (0..VERTICES).map(|index| index as u8) {
        gl.material(Face::Front, MaterialParameter::Emission(floats([x, 0, 0, 255])))?;
        gl.vertex(f32::from(x) + 0.5, 0.5, 0.0);
    }
    gl.end()?;
    assert_eq!(gl.pixels(), (0..=255).map(|x| [x, 0, 0, 255]).collect::<Vec<_>>());
    Ok(())
}

#[test]
fn endless_new_state_does_not_keep_every_pipeline() -> Result {
    let mut gl = Scene::in_pixels(PLAIN, 1, 1);
    gl.enable(Capability::DepthTest)?;
    gl.enable(Capability::PolygonOffsetFill)?;
    let kept = if gpu().info().is_software { 512 } else { 4096 };
    let most = kept + kept / 8;
    for units in (1..=most + 1).chain([1]) {
        gl.polygon_offset(0.0, units as f32)?;
        gl.quad(Rect::new(0, 0, 1, 1), 0.0);
        gl.flush()?;
    }
    assert_eq!(gl.statistics().pipelines_built, most + 2);
    Ok(())
}
