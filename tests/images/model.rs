//! Seeded random sequences of texture and pixel commands, held against a model of what each image contains.

use std::collections::BTreeMap;

use fastrand::Rng;
use relicgl::*;

use crate::common::*;

const SIDE: i32 = 8;
const TARGETS: [ImageTarget; 6] = [
    ImageTarget::Texture1D,
    ImageTarget::Texture2D,
    ImageTarget::Texture3D,
    ImageTarget::Rectangle,
    ImageTarget::PositiveX,
    ImageTarget::NegativeZ,
];

/// The size and texels of each image, by its place in [`TARGETS`] and its level.
type Model = BTreeMap<(usize, u32), ([u32; 3], Vec<[u8; 4]>)>;

fn pick<T: Copy>(rng: &mut Rng, choices: &[T]) -> T {
    choices[rng.usize(..choices.len())]
}

fn noise(rng: &mut Rng, size: [u32; 3]) -> Vec<[u8; 4]> {
    (0..size.iter().product()).map(|_: u32| rng.u32(..).to_le_bytes()).collect()
}

fn replace((size, texels): &mut ([u32; 3], Vec<[u8; 4]>), region: Region, mut texel: impl FnMut([u32; 3]) -> [u8; 4]) {
    let ([width, height, depth], [left, bottom, front]) = (region.size, region.offset.map(|offset| offset as u32));
    for (z, y, x) in (0..depth).flat_map(|z| (0..height).flat_map(move |y| (0..width).map(move |x| (z, y, x)))) {
        texels[(((front + z) * size[1] + bottom + y) * size[0] + left + x) as usize] = texel([x, y, z]);
    }
}

/// Makes every kind of texture be sampled, which moves images between device images, and draws nothing.
fn sample_all(gl: &mut Scene) -> Result {
    use Capability::*;
    gl.color_mask([false; 4])?;
    for capability in [Texture1D, Texture2D, Texture3D, TextureRectangle] {
        gl.enable(capability)?;
        gl.rect(-1.0, -1.0, 1.0, 1.0)?;
        gl.disable(capability)?;
    }
    gl.color_mask([true; 4])
}

fn step(gl: &mut Scene, rng: &mut Rng, model: &mut Model, screen: &[[u8; 4]]) -> Result {
    let index = rng.usize(..TARGETS.len());
    let (target, texture) = (TARGETS[index], TARGETS[index].texture());
    let level = if target == ImageTarget::Rectangle { 0 } else { rng.u32(..3) };
    match (rng.u32(..6), model.get_mut(&(index, level))) {
        (0, _) | (_, None) => {
            // Mostly of the size and format that complete a mipmap.
            let side = pick(rng, &[4 >> level, 4 >> level, 4 >> level, 4 >> level, 2, 3]);
            let size = std::array::from_fn(|axis| if axis < texture.axes() { side } else { 1 });
            let internal_format = if rng.u32(..8) == 0 { InternalFormat::Rgba16 } else { InternalFormat::Rgba8 };
            let (definition, texels) = (ImageDefinition { level, internal_format, size, border: 0 }, noise(rng, size));
            gl.tex_image(target, definition, PixelFormat::Rgba, PixelType::UnsignedByte, texels.as_flattened())?;
            model.insert((index, level), (size, texels));
        }
        (action @ (1 | 2), Some(image)) => {
            let offset = image.0.map(|length| rng.u32(..length));
            let size = std::array::from_fn(|axis| rng.u32(1..=image.0[axis] - offset[axis]));
            let region = Region { offset: offset.map(|offset| offset as i32), size };
            if action == 1 {
                let texels = noise(rng, size);
                let bytes = texels.as_flattened();
                gl.tex_sub_image(target, level, region, PixelFormat::Rgba, PixelType::UnsignedByte, bytes)?;
                replace(image, region, |[x, y, z]| texels[((z * size[1] + y) * size[0] + x) as usize]);
            } else {
                let area = Rect::new(rng.i32(0..4), rng.i32(0..4), size[0] as i32, size[1] as i32);
                gl.copy_tex_sub_image(target, level, region.offset, area)?;
                let pixel = |[x, y, _]: [u32; 3]| screen[((area.y + y as i32) * SIDE + area.x + x as i32) as usize];
                replace(image, Region { size: [size[0], size[1], 1], ..region }, pixel);
            }
        }
        (3, _) if target != ImageTarget::Rectangle => {
            let filter = pick(rng, &[TextureFilter::Nearest, TextureFilter::NearestMipmapNearest]);
            gl.tex_parameter(texture, TextureParameter::MinFilter(filter))?;
            gl.tex_parameter(texture, TextureParameter::BaseLevel(rng.u32(..2)))?;
        }
        _ => sample_all(gl)?,
    }
    Ok(())
}

#[test]
fn images_keep_their_texels_wherever_they_are_moved() -> Result {
    for seed in 0..12 {
        let (mut rng, mut model) = (Rng::with_seed(seed), Model::new());
        let mut gl = Scene::new(PLAIN, SIDE as u32, SIDE as u32);
        let screen = noise(&mut rng, [SIDE as u32, SIDE as u32, 1]);
        gl.draw_pixels(SIDE as u32, SIDE as u32, PixelFormat::Rgba, PixelType::UnsignedByte, screen.as_flattened())?;
        (0..200).try_for_each(|_| step(&mut gl, &mut rng, &mut model, &screen))?;
        for ((index, level), (_, texels)) in model {
            let (target, mut out) = (TARGETS[index], vec![[0; 4]; texels.len()]);
            gl.get_tex_image(target, level, PixelFormat::Rgba, PixelType::UnsignedByte, out.as_flattened_mut())?;
            assert_eq!(out, texels, "seed {seed}, level {level} of {target}");
        }
    }
    Ok(())
}

/// Every enumerant of one kind.
fn all<T: TryFrom<u32>>() -> Vec<T> {
    (0..0x9000).filter_map(|raw| T::try_from(raw).ok()).collect()
}

#[test]
fn no_arguments_make_a_command_panic_or_reach_wgpu_as_a_fault() {
    let (internal_formats, formats, types) = (all::<InternalFormat>(), all::<PixelFormat>(), all::<PixelType>());
    let counts = [0, 1, 1, 1, 2, 3, 4, 4, 4, 5, 8, i32::MAX as u32, u32::MAX];
    let places = [0, 0, 0, 0, 1, 4, -1, -2, i32::MAX, i32::MIN];
    let numbers = [0.0, 1.0, 1.0, -1.5, 1e30, f32::NAN, f32::INFINITY];
    let (rng, gl) = (&mut Rng::with_seed(1), &mut Scene::new(PLAIN, 8, 8));
    let mut memory: Vec<u8> = (0..1 << 14).map(|_| rng.u8(..)).collect();
    let mut accepted = [0; 14];
    for _ in 0..12_000 {
        let (target, level) = (pick(rng, &TARGETS), pick(rng, &[0, 0, 0, 0, 1, 2, 13, u32::MAX]));
        let (format, ty, internal_format) = (pick(rng, &formats), pick(rng, &types[..9]), pick(rng, &internal_formats));
        let ty = if rng.u32(..4) == 0 { pick(rng, &types) } else { ty };
        let axes = target.texture().axes();
        let size = std::array::from_fn(|axis| if axis < axes { pick(rng, &counts) } else { 1 });
        let offset = std::array::from_fn(|axis| if axis < axes { pick(rng, &places) } else { 0 });
        let definition = ImageDefinition { level, internal_format, size, border: pick(rng, &[0, 0, 1]) };
        let area = Rect::new(pick(rng, &places), pick(rng, &places), size[0] as i32, size[1] as i32);
        let (count, [x, y]) = (pick(rng, &counts), [pick(rng, &numbers), pick(rng, &numbers)]);
        let command = rng.usize(..accepted.len());
        let outcome = match command {
            0 => gl.tex_image(target, definition, format, ty, &memory),
            1 => gl.tex_sub_image(target, level, Region { offset, size }, format, ty, &memory),
            2 => gl.copy_tex_image(target, definition, area.x, area.y),
            3 => gl.copy_tex_sub_image(target, level, offset, area),
            4 => gl.get_tex_image(target, level, format, ty, &mut memory),
            5 => {
                let definition = ImageDefinition { internal_format: InternalFormat::RgbaDxt5, ..definition };
                gl.compressed_tex_image(target, definition, pick(rng, &[0, 16, 32]), &memory)
            }
            6 => gl.get_compressed_tex_image(target, level, &mut memory),
            7 => gl.generate_mipmap(target.texture()),
            8 => gl.read_pixels(area, format, ty, &mut memory),
            9 => gl.draw_pixels(size[0], size[1], format, ty, &memory),
            10 => gl.copy_pixels(area, pick(rng, &[CopyKind::Color, CopyKind::Depth, CopyKind::DepthStencil])),
            11 => gl.bitmap(size[0], size[1], [x, y], [y, x], &memory),
            12 => {
                use PixelStoreParameter::*;
                let modes = [RowLength, ImageHeight, SkipPixels, SkipRows, SkipImages, Alignment];
                let count = if rng.bool() { 0 } else { count };
                gl.pixel_store(pick(rng, &[PixelDirection::Pack, PixelDirection::Unpack]), pick(rng, &modes)(count))
            }
            _ => {
                use PixelTransferParameter::*;
                let parameter = [RedScale(x), DepthBias(y), IndexShift(area.x), MapColor(rng.bool())];
                gl.pixel_transfer(pick(rng, &parameter)).and(gl.pixel_zoom(x, y)).and(gl.window_pos(1.0, 1.0, 0.0))
            }
        };
        accepted[command] += u32::from(outcome.is_ok());
    }
    assert!(!accepted.contains(&0), "some command was never accepted: {accepted:?}");
}
