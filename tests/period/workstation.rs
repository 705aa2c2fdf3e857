//! Buffer regions and swap hints.

use relicgl::*;

use crate::common::*;

const WHOLE: Rect = Rect::new(0, 0, 4, 1);

fn plane(gl: &mut Scene, buffer: ColorBuffer) -> Vec<[u8; 4]> {
    gl.read_buffer(buffer).unwrap();
    gl.pixels()
}

#[test]
fn a_region_puts_back_what_it_saved_past_all_tests() -> Result {
    for multisample in [false, true] {
        let mut gl = Scene::in_pixels(Config { multisample, ..EVERYTHING }, 4, 1);
        gl.fill(RED);
        gl.draw_buffer(ColorBuffer::BackRight)?;
        gl.fill(BLUE);
        gl.draw_buffer(ColorBuffer::Back)?;
        gl.clear_stencil(0xa5)?;
        gl.clear(BufferMask::DEPTH | BufferMask::STENCIL)?;
        gl.enable(Capability::DepthTest)?;
        gl.set_color(GREEN);
        gl.quad(Rect::new(1, 0, 1, 1), 0.3);
        let depth = gl.depth_at(1, 0);
        let regions = [RegionBuffer::Back, RegionBuffer::Depth, RegionBuffer::Stencil]
            .map(|it| gl.new_buffer_region(it).unwrap());
        for region in regions {
            gl.read_buffer_region(region, Rect::new(-5, 0, 7, 1))?;
        }
        gl.swap_buffers()?;
        gl.clear_depth(0.0)?;
        gl.clear_stencil(0x0f)?;
        gl.clear(BufferMask::DEPTH | BufferMask::STENCIL)?;
        gl.fill(BLACK);
        gl.color_mask([false; 4])?;
        gl.enable(Capability::ScissorTest)?;
        gl.scissor(Rect::new(0, 0, 0, 0))?;
        for region in regions {
            gl.draw_buffer_region(region, WHOLE, 1, 0)?;
        }
        assert_eq!(plane(&mut gl, ColorBuffer::BackLeft), [BLACK, RED, GREEN, BLACK]);
        assert_eq!(plane(&mut gl, ColorBuffer::BackRight), [BLACK, BLUE, GREEN, BLACK]);
        assert_eq!(plane(&mut gl, ColorBuffer::FrontLeft), [RED, GREEN, RED, RED]);
        assert_eq!([0, 1, 2, 3].map(|x| gl.depth_at(x, 0)), [0.0, 1.0, depth, 0.0]);
        assert_eq!([0, 1, 2, 3].map(|x| gl.stencil_at(x, 0)), [0x0f, 0xa5, 0xa5, 0x0f]);
        gl.delete_buffer_region(regions[0])?;
        assert_eq!(refusal(gl.draw_buffer_region(regions[0], WHOLE, 0, 0)), ErrorCode::InvalidValue);
    }
    assert_eq!(refusal(Scene::new(PLAIN, 1, 1).new_buffer_region(RegionBuffer::Back)), ErrorCode::InvalidOperation);
    Ok(())
}

#[test]
fn a_hinted_swap_brings_only_the_hinted_areas_to_the_front() -> Result {
    for multisample in [false, true] {
        let mut gl = Scene::in_pixels(Config { multisample, ..EVERYTHING }, 4, 1);
        gl.fill(RED);
        gl.swap_buffers()?;
        gl.set_color(GREEN);
        gl.quad(Rect::new(0, 0, 3, 1), 0.0);
        gl.add_swap_hint_rect(Rect::new(-3, 0, 4, 9))?;
        gl.add_swap_hint_rect(Rect::new(2, 0, 2, 1))?;
        gl.swap_buffers()?;
        gl.drawable.set_stereo_mode(StereoMode::Left);
        assert_eq!(gl.drawable.snapshot()?.rgba, [GREEN, RED, GREEN, RED].concat());
        assert_eq!(plane(&mut gl, ColorBuffer::FrontRight), [GREEN, RED, GREEN, RED]);
        gl.set_color(BLUE);
        gl.quad(Rect::new(0, 0, 1, 1), 0.0);
        gl.swap_buffers()?;
        assert_eq!(plane(&mut gl, ColorBuffer::FrontLeft), [BLUE, GREEN, GREEN, RED]);
    }
    Ok(())
}
