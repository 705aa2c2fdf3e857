//! Writes the stereo example's scene in each stereo mode, and as a grid of planes, to the folder that is given.

#[path = "stereo/scene.rs"]
mod scene;

use std::error::Error;
use std::path::{Path, PathBuf};

use relicgl::{Context, Drawable, Gpu, GpuOptions, Rect};

const MODES: [&str; 12] = [
    "anaglyph",
    "green-magenta",
    "amber-blue",
    "side-by-side",
    "top-bottom",
    "parallel",
    "cross-eyed",
    "rows",
    "columns",
    "checker",
    "left",
    "right",
];

/// A drawable on which the scene has been drawn twice, so that front and back differ.
fn drawn(gpu: &Gpu, width: u32, height: u32, as_grid: bool) -> Result<Drawable, Box<dyn Error>> {
    let (drawable, area) =
        (Drawable::headless(gpu, scene::CONFIG, width, height)?, Rect::new(0, 0, width as i32, height as i32));
    drawable.set_planes_shown(as_grid);
    let mut gl = Context::new(gpu, scene::CONFIG);
    gl.make_current(Some(&drawable), Some(&drawable))?;
    scene::set_up(&mut gl)?;
    scene::cache_sky(&mut gl, area)?;
    scene::draw(&mut gl, area, -1.5)?;
    scene::draw(&mut gl, area, 0.0)?;
    Ok(drawable)
}

fn save(drawable: &Drawable, folder: &Path, name: &str) -> Result<(), Box<dyn Error>> {
    let picture = drawable.snapshot()?;
    let file = std::fs::File::create(folder.join(format!("{name}.png")))?;
    let mut encoder = png::Encoder::new(file, picture.width, picture.height);
    encoder.set_color(png::ColorType::Rgb);
    encoder.set_compression(png::Compression::High);
    let rgb: Vec<u8> = picture.rgba.chunks_exact(4).flat_map(|pixel| &pixel[..3]).copied().collect();
    Ok(encoder.write_header()?.write_image_data(&rgb)?)
}

fn main() -> Result<(), Box<dyn Error>> {
    env_logger::init();
    let folder = PathBuf::from(std::env::args_os().nth(1).ok_or("give the folder to write the pictures to")?);
    std::fs::create_dir_all(&folder)?;
    let gpu = Gpu::new(&GpuOptions::default())?;
    let small = drawn(&gpu, 200, 140, false)?;
    for mode in MODES {
        small.set_stereo_mode(mode.parse()?);
        save(&small, &folder, mode)?;
    }
    save(&drawn(&gpu, 520, 480, true)?, &folder, "planes")
}
