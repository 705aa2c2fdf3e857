//! Every internal format, in every kind of texture and through seeded random commands.

use fastrand::Rng;
use relicgl::ImageTarget::*;
use relicgl::*;

use crate::common::Scene;
use crate::texturing::{assert_lookup, context, definition, fill, texels};

/// Those that OpenGL 3 brought, and a few that were there.
fn formats() -> Vec<InternalFormat> {
    let all = (0x8000..0xa000).filter_map(|raw| InternalFormat::try_from(raw).ok());
    let new = all.filter(|&it| {
        (InternalFormat::DepthComponent32F as u16..=InternalFormat::Rgb10A2Ui as u16).contains(&(it as u16))
    });
    let old = [InternalFormat::Rgba8, InternalFormat::Srgb8, InternalFormat::R32F, InternalFormat::DepthComponent24];
    new.chain(old).chain([InternalFormat::RgbaDxt5, InternalFormat::Luminance8Alpha8]).collect()
}

fn encoding(format: InternalFormat) -> (PixelFormat, PixelType) {
    match format.component_type() {
        ComponentType::Int | ComponentType::UnsignedInt => (PixelFormat::RgbaInteger, PixelType::Int),
        _ if format.to_string().contains("DEPTH") => (PixelFormat::DepthComponent, PixelType::Float),
        _ => (PixelFormat::Rgba, PixelType::Float),
    }
}

fn prefix(format: InternalFormat) -> &'static str {
    match format.component_type() {
        ComponentType::Int => "i",
        ComponentType::UnsignedInt => "u",
        _ => "",
    }
}

/// The bits of the number 1.
fn one(format: InternalFormat) -> u32 {
    if prefix(format).is_empty() { 1f32.to_bits() } else { 1 }
}

fn attach(gl: &mut Scene, target: ImageTarget, format: InternalFormat, name: u32) -> Result {
    let is_depth = encoding(format).0 == PixelFormat::DepthComponent;
    let place = if is_depth { raw::GL_DEPTH_ATTACHMENT } else { raw::GL_COLOR_ATTACHMENT0 };
    gl.bind_framebuffer(FramebufferTarget::Both, name)?;
    gl.framebuffer_texture(FramebufferTarget::Both, place.try_into()?, target, name, 0, 0)
}

#[test]
fn each_format_keeps_its_texels_when_it_is_attached() -> Result {
    let gl = &mut context(Profile::Compatibility);
    for (name, format) in (1..).zip(formats()) {
        gl.bind_texture(TextureTarget::Texture2DArray, name)?;
        let per_texel = if encoding(format).0 == PixelFormat::DepthComponent { 1 } else { 4 };
        let given = [vec![one(format); per_texel], vec![0; per_texel]].concat();
        fill(gl, Texture2DArray, definition(0, format, [1, 1, 2]), encoding(format), &given)?;
        let before: [u32; 8] = texels(gl, Texture2DArray, 0, encoding(format))?;
        let first = if format.to_string().starts_with("GL_ALPHA") { 3 } else { 0 };
        assert_eq!([before[first], before[per_texel + first]], [one(format), 0], "{format}");
        attach(gl, Texture2DArray, format, name)?;
        assert_eq!(texels::<u32, 8>(gl, Texture2DArray, 0, encoding(format))?, before, "{format}");
    }
    Ok(())
}

/// Each target, with the name of its sampler, its size, and the coordinates of a lookup and an offset.
const TARGETS: [(ImageTarget, &str, [u32; 3], &str, &str); 6] = [
    (Texture1D, "1D", [4, 1, 1], "0.5", "1"),
    (Texture2D, "2D", [4, 4, 1], "vec2(0.5)", "ivec2(1)"),
    (Texture3D, "3D", [4, 4, 2], "vec3(0.5)", "ivec3(0)"),
    (Rectangle, "2DRect", [4, 4, 1], "vec2(1.5)", "ivec2(1)"),
    (Texture1DArray, "1DArray", [4, 3, 1], "vec2(0.5)", "1"),
    (Texture2DArray, "2DArray", [4, 4, 3], "vec3(0.5)", "ivec2(1)"),
];

/// A texture of ones gives ones, however it has been stored, moved, reduced and filtered.
#[test]
fn random_textures_of_one_colour_give_that_colour() -> Result {
    let (gl, formats) = (&mut context(Profile::Compatibility), formats());
    for seed in 1..=60 {
        let rng = &mut Rng::with_seed(seed.into());
        let (format, (target, sampler, mut size, at, offset)) =
            (formats[rng.usize(..formats.len())], TARGETS[rng.usize(..6)]);
        let (kind, border) = (target.texture(), u32::from(rng.u8(..4) == 0));
        let filtered = kind.axes() - usize::from(sampler.ends_with("Array"));
        size[..filtered].iter_mut().for_each(|length| *length += 2 * border);
        gl.bind_texture(kind, seed)?;
        let image = ImageDefinition { border, ..definition(0, format, size) };
        // Blocks, depths and borders are not for every target.
        if fill(gl, target, image, encoding(format), &[one(format); 4 * 6 * 6 * 4]).is_err() {
            continue;
        }
        eprintln!("seed {seed}: {image:?}");
        if rng.bool() && gl.generate_mipmap(kind).is_ok() {
            gl.tex_parameter(kind, TextureParameter::MinFilter(TextureFilter::NearestMipmapNearest))?;
        }
        if rng.bool() && prefix(format).is_empty() {
            gl.tex_parameter(kind, TextureParameter::MagFilter(TextureFilter::Linear))?;
        }
        if rng.bool() {
            attach(gl, target, format, seed)?;
            gl.bind_framebuffer(FramebufferTarget::Both, 0)?;
        }
        let wrap = [WrapMode::Clamp, WrapMode::ClampToBorder, WrapMode::ClampToEdge][rng.usize(..3)];
        gl.tex_parameter(kind, TextureParameter::WrapS(wrap))?;
        gl.tex_parameter(kind, TextureParameter::BorderColor([1.0; 4]))?;
        let present =
            if format.to_string().starts_with("GL_ALPHA") { TextureSwizzle::Alpha } else { TextureSwizzle::Red };
        gl.tex_swizzle(kind, [None, Some(present), None, None])?;
        let (texel, level) =
            (at.replace("vec", "ivec").replace("0.5", "0"), if target == Rectangle { "" } else { ", 0" });
        let lookup =
            format!("texture(s, {at}).g + textureOffset(s, {at}, {offset}).g + texelFetch(s, {texel}{level}).g");
        let expected =
            format!("3{}", [".0", "", "u"][["", "i", "u"].iter().position(|it| *it == prefix(format)).unwrap()]);
        assert_lookup(gl, &format!("{}sampler{sampler}", prefix(format)), &lookup, &expected);
    }
    Ok(())
}
