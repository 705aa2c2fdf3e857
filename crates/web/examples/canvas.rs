//! The library from Rust in a browser: it draws a triangle on a canvas, and reads a pixel back without blocking.

use std::error::Error;

use raw_window_handle::{DisplayHandle, HandleError, HasDisplayHandle, HasWindowHandle, WebWindowHandle, WindowHandle};
use relicgl::{
    Attribute, BufferMask, Config, Context, Drawable, Gpu, GpuOptions, PixelFormat, PixelType, Primitive, Rect,
};
use wasm_bindgen::prelude::*;

const SIDE: u32 = 256;

/// The element with `data-raw-handle="1"`. A winit window would do as well.
struct Canvas;

impl HasWindowHandle for Canvas {
    fn window_handle(&self) -> Result<WindowHandle<'_>, HandleError> {
        // SAFETY: the handle is a number, and the page keeps its canvas.
        Ok(unsafe { WindowHandle::borrow_raw(WebWindowHandle::new(1).into()) })
    }
}

impl HasDisplayHandle for Canvas {
    fn display_handle(&self) -> Result<DisplayHandle<'_>, HandleError> {
        Ok(DisplayHandle::web())
    }
}

async fn draw_and_read() -> Result<Vec<u8>, Box<dyn Error>> {
    let gpu = Gpu::new_async(&GpuOptions::default()).await?;
    let config = Config { double_buffered: true, ..Config::default() };
    let drawable = Drawable::for_window(&gpu, config, Canvas, SIDE, SIDE)?;
    let mut gl = Context::new(&gpu, config);
    gl.make_current(Some(&drawable), Some(&drawable))?;

    gl.clear(BufferMask::COLOR)?;
    gl.attribute(Attribute::COLOR, [1.0, 0.6, 0.2, 1.0]);
    gl.begin(Primitive::Triangles)?;
    for [x, y] in [[-0.8, -0.8], [0.8, -0.8], [0.0, 0.8]] {
        gl.attribute(Attribute::POSITION, [x, y, 0.0, 1.0]);
    }
    gl.end()?;

    let middle = Rect::new(SIDE as i32 / 2, SIDE as i32 / 2, 1, 1);
    let pixel = gl.read_pixels_async(middle, PixelFormat::Rgb, PixelType::UnsignedByte)?;
    gl.swap_buffers()?;
    Ok(pixel.await?)
}

/// Draws, and gives the colour in the middle.
#[wasm_bindgen]
pub async fn draw() -> Result<Vec<u8>, JsError> {
    draw_and_read().await.map_err(|error| JsError::new(&error.to_string()))
}
