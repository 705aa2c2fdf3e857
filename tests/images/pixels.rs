//! Reading, drawing and copying pixel rectangles and bitmaps.

use relicgl::PixelDirection::{Pack, Unpack};
use relicgl::PixelFormat::*;
use relicgl::PixelStoreParameter::*;
use relicgl::PixelTransferParameter::*;
use relicgl::PixelType::*;
use relicgl::*;

use crate::common::*;

const BLANK: [u8; 4] = [0; 4];

fn context(width: u32, height: u32) -> Scene {
    let mut gl = Scene::new(PLAIN, width, height);
    gl.pixel_store(Pack, Alignment(1)).unwrap();
    gl.pixel_store(Unpack, Alignment(1)).unwrap();
    gl
}

fn read<T: bytemuck::Pod>(gl: &mut Context, area: Rect, format: PixelFormat, ty: PixelType) -> Vec<T> {
    let mut pixels = vec![T::zeroed(); (area.width * area.height) as usize];
    gl.read_pixels(area, format, ty, bytemuck::cast_slice_mut::<T, u8>(&mut pixels)).unwrap();
    pixels
}

fn draw(gl: &mut Context, width: u32, pixels: &[[u8; 4]]) -> Result {
    gl.draw_pixels(width, pixels.len() as u32 / width, Rgba, UnsignedByte, pixels.as_flattened())
}

#[test]
fn a_read_past_the_edges_leaves_those_bytes_alone() -> Result {
    let mut gl = context(2, 1);
    draw(&mut gl, 2, &[RED, GREEN])?;
    let mut pixels = [[7; 4]; 8];
    gl.read_pixels(Rect::new(-1, -1, 4, 2), Bgra, UnsignedByte, pixels.as_flattened_mut())?;
    assert_eq!(pixels, [[7; 4], [7; 4], [7; 4], [7; 4], [7; 4], BLUE, GREEN, [7; 4]]);
    gl.read_pixels(Rect::new(i32::MAX, i32::MIN, 4, 2), Rgba, UnsignedByte, pixels.as_flattened_mut())?;
    assert_eq!(pixels[5], BLUE);
    Ok(())
}

#[test]
fn luminance_reads_as_the_clamped_sum_of_the_colours() -> Result {
    let mut gl = context(2, 1);
    draw(&mut gl, 2, &[[10, 20, 30, 40], [200, 100, 0, 50]])?;
    assert_eq!(read::<[u8; 2]>(&mut gl, Rect::new(0, 0, 2, 1), LuminanceAlpha, UnsignedByte), [[60, 40], [255, 50]]);
    assert_eq!(read::<u16>(&mut gl, Rect::new(0, 0, 2, 1), Luminance, UnsignedShort), [60 * 257, 65535]);
    Ok(())
}

#[test]
fn zoom_stretches_and_mirrors_about_the_raster_position() -> Result {
    let mut gl = context(5, 2);
    gl.window_pos(1.0, 2.0, 0.0)?;
    gl.pixel_zoom(2.0, -1.0)?;
    draw(&mut gl, 2, &[RED, GREEN, BLUE, WHITE])?;
    assert_eq!(gl.pixels(), [BLANK, BLUE, BLUE, WHITE, WHITE, BLANK, RED, RED, GREEN, GREEN]);
    Ok(())
}

#[test]
fn an_image_wider_than_any_texture_is_drawn() -> Result {
    let mut gl = context(4, 1);
    let row: Vec<[u8; 4]> = (0..40_000_u32).map(|x| [x as u8, (x >> 8) as u8, 0, 255]).collect();
    gl.window_pos(-32_766.0, 0.0, 0.0)?;
    draw(&mut gl, 40_000, &row)?;
    assert_eq!(gl.pixels(), row[32_766..32_770]);
    Ok(())
}

#[test]
fn a_copy_onto_itself_takes_the_pixels_as_they_were() -> Result {
    let mut gl = context(4, 1);
    draw(&mut gl, 4, &[RED, GREEN, BLUE, WHITE])?;
    gl.copy_pixels(Rect::new(-1, 0, 4, 1), CopyKind::Color)?;
    assert_eq!(gl.pixels(), [RED, RED, GREEN, BLUE]);
    Ok(())
}

#[test]
fn transfer_operations_apply_once_to_a_copy() -> Result {
    let mut gl = context(2, 1);
    draw(&mut gl, 1, &[[200, 0, 0, 255]])?;
    gl.draw_pixels(1, 1, StencilIndex, UnsignedByte, &[3])?;
    gl.push_attrib(AttribMask::PIXEL_MODE)?;
    for parameter in [RedScale(0.5), GreenBias(0.2), IndexShift(2), IndexOffset(1)] {
        gl.pixel_transfer(parameter)?;
    }
    gl.window_pos(1.0, 0.0, 0.0)?;
    gl.copy_pixels(Rect::new(0, 0, 1, 1), CopyKind::Color)?;
    gl.copy_pixels(Rect::new(0, 0, 1, 1), CopyKind::Stencil)?;
    gl.pop_attrib()?;
    assert_eq!(gl.pixels()[1], [100, 51, 0, 255]);
    assert_eq!(read::<u8>(&mut gl, Rect::new(0, 0, 2, 1), StencilIndex, UnsignedByte), [3, 13]);
    Ok(())
}

#[test]
fn depth_and_stencil_together_pass_no_depth_test() -> Result {
    let mut gl = context(3, 1);
    let words = [0x1234_5678_u32, 0xffff_fe01, 0x0000_01ff];
    gl.enable(Capability::DepthTest)?;
    gl.depth_func(CompareFunction::Never)?;
    gl.draw_pixels(3, 1, DepthStencil, UnsignedInt248, bytemuck::bytes_of(&words))?;
    for (got, word) in read::<u32>(&mut gl, Rect::new(0, 0, 3, 1), DepthStencil, UnsignedInt248).into_iter().zip(words)
    {
        // The device converts depths through a float, and may round the last of 24 bits either way.
        assert!(got as u8 == word as u8 && (got >> 8).abs_diff(word >> 8) <= 1, "{got:#x} for {word:#x}");
    }
    assert_eq!(gl.pixels(), [BLANK; 3]);
    Ok(())
}

#[test]
fn indices_become_colours_through_the_maps() -> Result {
    let mut gl = context(3, 1);
    gl.pixel_map(PixelMap::IndexToRed, &[1.0, 0.0])?;
    gl.pixel_map(PixelMap::IndexToBlue, &[0.0, 1.0])?;
    gl.pixel_map_from(PixelMap::IndexToAlpha, 1, UnsignedShort, &[255, 255])?;
    gl.draw_pixels(3, 1, ColorIndex, Bitmap, &[0b0110_0000])?;
    assert_eq!(gl.pixels(), [RED, BLUE, BLUE]);
    assert_eq!(refusal(gl.pixel_map(PixelMap::IndexToRed, &[0.0; 3])), ErrorCode::InvalidValue);
    assert_eq!(gl.get_pixel_map(PixelMap::IndexToRed)?, [1.0, 0.0]);
    Ok(())
}

#[test]
fn a_colour_index_drawable_takes_indices_only_and_gives_either() -> Result {
    let mut gl = Scene::new(Config { color_index: true, ..Config::default() }, 2, 1);
    gl.draw_pixels(2, 1, ColorIndex, UnsignedShort, bytemuck::bytes_of(&[0x0105_u16, 200]))?;
    assert_eq!(read::<u8>(&mut gl, Rect::new(0, 0, 2, 1), ColorIndex, UnsignedByte), [5, 200]);
    gl.pixel_map(PixelMap::IndexToGreen, &[0.2, 1.0])?;
    assert_eq!(read::<u8>(&mut gl, Rect::new(0, 0, 2, 1), Green, UnsignedByte), [255, 51]);
    assert_eq!(refusal(draw(&mut gl, 1, &[RED])), ErrorCode::InvalidOperation);
    Ok(())
}

#[test]
fn a_bitmap_is_placed_by_its_origin_and_moves_the_raster_position() -> Result {
    let mut gl = context(5, 1);
    gl.window_pos(1.0, 0.0, 0.0)?;
    gl.bitmap(3, 1, [1.0, 0.0], [3.0, 0.0], &[0b1010_0000])?;
    gl.pixel_store(Unpack, LsbFirst(true))?;
    gl.bitmap(1, 1, [0.0, 0.0], [0.5, 2.0], &[1])?;
    assert_eq!(gl.pixels(), [WHITE, BLANK, WHITE, BLANK, WHITE]);
    assert_eq!(gl.get(StateName::CurrentRasterPosition)?.floats()[..2], [4.5, 2.0]);
    Ok(())
}

#[test]
fn nothing_is_drawn_or_moved_from_an_invalid_raster_position() -> Result {
    let mut gl = context(1, 1);
    gl.raster_pos([9.0, 0.0, 0.0, 1.0])?;
    let before = gl.get(StateName::CurrentRasterPosition)?;
    draw(&mut gl, 1, &[RED])?;
    gl.bitmap(1, 1, [0.0; 2], [1.0; 2], &[255])?;
    assert_eq!(gl.pixels(), [BLANK]);
    assert_eq!(gl.get(StateName::CurrentRasterPosition)?, before);
    Ok(())
}

#[test]
fn a_list_unpacks_when_it_is_made_and_transfers_when_it_runs() -> Result {
    let mut gl = context(1, 1);
    gl.bind_buffer(BufferTarget::PixelUnpack, 1)?;
    gl.buffer_data(BufferTarget::PixelUnpack, [BLANK, RED, WHITE].as_flattened(), BufferUsage::StaticDraw)?;
    gl.pixel_store(Unpack, SkipPixels(1))?;
    gl.new_list(1, ListMode::Compile)?;
    gl.draw_pixels(1, 1, Rgba, UnsignedByte, Pixels::Buffer(4))?;
    gl.end_list()?;
    gl.delete_buffers(&[1])?;
    gl.pixel_store(Unpack, SkipPixels(0))?;
    gl.pixel_transfer(BlueScale(0.0))?;
    gl.call_list(1)?;
    gl.pixel_transfer(BlueScale(1.0))?;
    assert_eq!(gl.pixels(), [[255, 255, 0, 255]]);
    Ok(())
}

#[test]
fn a_transfer_must_fit_its_slice_or_an_unmapped_buffer() -> Result {
    let mut gl = context(1, 1);
    let (area, target) = (Rect::new(0, 0, 1, 1), BufferTarget::PixelPack);
    draw(&mut gl, 1, &[GREEN])?;
    assert_eq!(refusal(gl.draw_pixels(1, 1, Rgba, UnsignedByte, &[0; 3])), ErrorCode::InvalidOperation);
    assert_eq!(refusal(gl.read_pixels(area, Rgba, UnsignedByte, PixelsMut::Buffer(0))), ErrorCode::InvalidOperation);
    gl.bind_buffer(target, 1)?;
    gl.buffer_data(target, &[9; 6], BufferUsage::StreamRead)?;
    for (ty, offset) in [(UnsignedByte, 3), (UnsignedByte, usize::MAX), (UnsignedInt8888, 2)] {
        assert_eq!(refusal(gl.read_pixels(area, Rgba, ty, PixelsMut::Buffer(offset))), ErrorCode::InvalidOperation);
    }
    gl.read_pixels(area, Rgba, UnsignedByte, PixelsMut::Buffer(2))?;
    gl.map_buffer(target, BufferAccess::ReadOnly)?;
    assert_eq!(refusal(gl.read_pixels(area, Rgba, UnsignedByte, PixelsMut::Buffer(0))), ErrorCode::InvalidOperation);
    assert_eq!(gl.with_mapped_buffer(target, |bytes| bytes.to_vec())?, [9, 9, 0, 255, 0, 255]);
    Ok(())
}

#[test]
fn the_stipple_follows_the_storage_modes_both_ways() -> Result {
    let mut gl = context(1, 1);
    let pattern: [u8; 128] = std::array::from_fn(|i| (i * 3) as u8);
    gl.polygon_stipple(&pattern)?;
    gl.push_client_attrib(ClientAttribMask::PIXEL_STORE)?;
    gl.pixel_store(Pack, LsbFirst(true))?;
    let mut out = [0; 128];
    gl.get_polygon_stipple(&mut out)?;
    assert_eq!(out, pattern.map(u8::reverse_bits));
    gl.pop_client_attrib()?;
    gl.get_polygon_stipple(&mut out)?;
    assert_eq!(out, pattern);
    Ok(())
}

#[test]
fn absent_buffers_are_refused() {
    let mut gl = Scene::new(Config::default(), 1, 1);
    let area = Rect::new(0, 0, 1, 1);
    for format in [DepthComponent, StencilIndex, ColorIndex] {
        assert_eq!(
            refusal(gl.read_pixels(area, format, UnsignedByte, &mut [0])),
            ErrorCode::InvalidOperation,
            "{format}"
        );
    }
    assert_eq!(refusal(gl.draw_pixels(1, 1, StencilIndex, UnsignedByte, &[0])), ErrorCode::InvalidOperation);
    for kind in [CopyKind::Depth, CopyKind::Stencil, CopyKind::DepthStencil] {
        assert_eq!(refusal(gl.copy_pixels(area, kind)), ErrorCode::InvalidOperation, "{kind}");
    }
}

#[test]
fn every_plane_of_a_multisampled_drawable_reads_resolved() -> Result {
    let mut gl = Scene::new(Config { double_buffered: true, multisample: true, ..PLAIN }, 1, 1);
    for color in [RED, GREEN] {
        draw(&mut gl, 1, &[color])?;
        assert_eq!(gl.pixels(), [color]);
        gl.swap_buffers()?;
    }
    Ok(())
}

#[test]
fn an_async_read_gives_the_pixels_of_its_call_and_zero_outside() -> Result {
    let mut gl = Scene::new(PLAIN, 1, 1);
    draw(&mut gl, 1, &[RED])?;
    let read = gl.read_pixels_async(Rect::new(0, -1, 1, 2), Rgb, UnsignedByte)?;
    draw(&mut gl, 1, &[GREEN])?;
    assert_eq!(gl.pixels(), [GREEN]);
    assert_eq!(pollster::block_on(read)?, [0, 0, 0, 255, 0, 0]);
    Ok(())
}

#[test]
fn reads_into_a_pixel_buffer_land_in_their_order_before_anything_uses_it() -> Result {
    let (mut gl, pack) = (Scene::new(PLAIN, 2, 1), BufferTarget::PixelPack);
    let (format, ty) = (PixelFormat::Rgba, PixelType::UnsignedByte);
    gl.bind_buffer(pack, 1)?;
    gl.bind_buffer(BufferTarget::PixelUnpack, 1)?;
    let read = |gl: &mut Scene, color, x, offset| {
        gl.fill(color);
        gl.read_pixels(Rect::new(x, 0, 2, 1), format, ty, PixelsMut::Buffer(offset))
    };
    let contents = |gl: &mut Scene| {
        let mut pixels = [[0; 4]; 4];
        gl.get_buffer_sub_data(pack, 0, pixels.as_flattened_mut()).map(|()| pixels)
    };
    gl.buffer_data(pack, &[7; 16], BufferUsage::StreamRead)?;
    read(&mut gl, RED, 0, 0)?;
    read(&mut gl, GREEN, 0, 4)?;
    // Its second pixel is outside the framebuffer.
    read(&mut gl, BLUE, 1, 8)?;
    assert_eq!(refusal(read(&mut gl, WHITE, 0, 12)), ErrorCode::InvalidOperation);
    assert_eq!(contents(&mut gl)?, [RED, GREEN, BLUE, [7; 4]]);

    read(&mut gl, WHITE, 0, 0)?;
    gl.buffer_sub_data(pack, 4, &BLACK)?;
    read(&mut gl, RED, 0, 8)?;
    gl.map_buffer(pack, BufferAccess::ReadOnly)?;
    assert_eq!(gl.with_mapped_buffer(pack, |bytes| bytes.to_vec())?, [WHITE, BLACK, RED, RED].concat());
    assert_eq!(refusal(read(&mut gl, BLUE, 0, 0)), ErrorCode::InvalidOperation);
    gl.unmap_buffer(pack)?;

    read(&mut gl, GREEN, 0, 0)?;
    gl.fill(BLACK);
    gl.draw_pixels(1, 1, format, ty, Pixels::Buffer(4))?;
    assert_eq!(gl.pixels(), [GREEN, BLACK]);
    read(&mut gl, BLUE, 0, 0)?;
    gl.buffer_data(pack, &[9; 16], BufferUsage::StreamRead)?;
    assert_eq!(contents(&mut gl)?, [[9; 4]; 4]);
    Ok(())
}
