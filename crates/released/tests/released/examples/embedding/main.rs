//! A wgpu program that keeps some old OpenGL. It draws one frame and writes it to a PNG file.

mod frame;

use std::error::Error;
use std::fs::File;

use relicgl::Gpu;

const SIZE: (u32, u32) = (640, 400);

pub fn main() -> Result<(), Box<dyn Error>> {
    env_logger::init();
    let instance = wgpu::Instance::new(wgpu::InstanceDescriptor::new_without_display_handle_from_env());
    let adapter = pollster::block_on(instance.request_adapter(&Default::default()))?;
    let (device, queue) = pollster::block_on(adapter.request_device(&Gpu::device_descriptor(&adapter)))?;
    let gpu = Gpu::sharing_device(instance, adapter, device, queue);

    let mut renderer = frame::Renderer::new(&gpu, SIZE)?;
    renderer.draw(20.0)?;

    // Only saving the result brings pixels to the CPU.
    let path =
        std::env::args_os().nth(1).map_or_else(|| std::env::temp_dir().join("relicgl-embedding.png"), Into::into);
    let mut encoder = png::Encoder::new(File::create(&path)?, SIZE.0, SIZE.1);
    encoder.set_color(png::ColorType::Rgba);
    encoder.write_header()?.write_image_data(&renderer.drawable.snapshot()?.rgba)?;
    println!("wrote {}", path.display());
    Ok(())
}
