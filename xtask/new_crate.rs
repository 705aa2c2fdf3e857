//! A user's first program, which `cargo xtask install-check` builds as a crate of its own.

use relicgl::{BufferMask, Config, Context, ColorBuffer, Drawable, Gpu, GpuOptions, PixelFormat, PixelType, Rect};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let gpu = Gpu::new(&GpuOptions::default())?;
    let config = Config { aux_buffers: 1, ..Config::default() };
    let drawable = Drawable::headless(&gpu, config, 8, 8)?;
    let mut gl = Context::new(&gpu, config);
    gl.make_current(Some(&drawable), Some(&drawable))?;

    gl.draw_buffer(ColorBuffer::Aux0)?;
    gl.clear_color([0.2, 0.4, 0.6, 1.0])?;
    gl.clear(BufferMask::COLOR)?;
    let mut pixel = [0; 3];
    gl.read_buffer(ColorBuffer::Aux0)?;
    gl.read_pixels(Rect::new(0, 0, 1, 1), PixelFormat::Rgb, PixelType::UnsignedByte, &mut pixel)?;
    assert_eq!(pixel, [51, 102, 153]);
    Ok(())
}
