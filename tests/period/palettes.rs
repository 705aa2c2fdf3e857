//! Paletted textures, and the colour tables of texture units.

use fastrand::Rng;
use relicgl::PixelFormat::{ColorIndex, Rgba};
use relicgl::PixelType::{UnsignedByte, UnsignedShort};
use relicgl::TextureFilter::*;
use relicgl::*;

use crate::common::*;

const FLAT: ImageTarget = ImageTarget::Texture2D;

fn palette(gl: &mut Context, target: ColorTableTarget, entries: &[[u8; 4]]) -> Result {
    gl.color_table(target, InternalFormat::Rgba8, entries.len() as u32, Rgba, UnsignedByte, entries.as_flattened())
}

/// Two pixels across, and a texture of the indices 0 and 1.
fn two_indices() -> Result<Scene> {
    let mut gl = Scene::in_pixels(PLAIN, 2, 2);
    gl.tex_image(FLAT, ImageDefinition::new(InternalFormat::ColorIndex8, 2, 1), ColorIndex, UnsignedByte, &[0, 1])?;
    gl.tex_parameter(TextureTarget::Texture2D, TextureParameter::MinFilter(Nearest))?;
    gl.tex_parameter(TextureTarget::Texture2D, TextureParameter::MagFilter(Nearest))?;
    gl.enable(Capability::Texture2D)?;
    Ok(gl)
}

fn drawn(gl: &mut Scene) -> Vec<[u8; 4]> {
    gl.quad(Rect::new(0, 0, 2, 1), 0.0);
    gl.pixels_in(Rect::new(0, 0, 2, 1))
}

/// The extension's rule: a paletted texture looks like the texture of the colours that it stands for.
#[test]
fn texels_are_filtered_after_the_lookup() -> Result {
    use InternalFormat::*;
    let targets =
        [TextureTarget::Texture1D, TextureTarget::Texture2D, TextureTarget::Texture3D, TextureTarget::CubeMap];
    let indexed = [
        (ColorIndex1, 1),
        (ColorIndex2, 2),
        (ColorIndex4, 4),
        (ColorIndex8, 8),
        (ColorIndex12, 12),
        (ColorIndex16, 16),
    ];
    for seed in 0..12 {
        let rng = &mut Rng::with_seed(seed as u64);
        let mut gl = Scene::in_pixels(PLAIN, 8, 8);
        let (target, (format, bits), border) = (targets[seed % 4], indexed[seed % 6], u32::from(seed % 5 == 4));
        let colors = [Rgba8, Rgb8, Luminance8Alpha8, Alpha8, Intensity8][seed % 5];
        let entries: Vec<[u8; 4]> =
            (0..1 << [bits, bits + 1, bits - 1][seed % 3].min(16)).map(|_| rng.u32(..).to_ne_bytes()).collect();
        let faces = match target {
            TextureTarget::CubeMap => ImageTarget::CUBE_FACES.to_vec(),
            _ => vec![u32::from(target).try_into()?],
        };
        for (face, level) in faces.iter().flat_map(|&face| (0..3).map(move |level| (face, level))) {
            let size = [0, 1, 2].map(|axis| if axis < target.axes() { (4 >> level) + 2 * border } else { 1 });
            let indices: Vec<u16> = (0..size.iter().product()).map(|_| rng.u16(..)).collect();
            let texels: Vec<_> =
                indices.iter().map(|&it| entries[usize::from(it) % (1 << bits) % entries.len()]).collect();
            let indices: Vec<_> = indices.iter().flat_map(|index| index.to_ne_bytes()).collect();
            gl.pixel_store(PixelDirection::Unpack, PixelStoreParameter::Alignment(1))?;
            gl.bind_texture(target, 1)?;
            let definition = ImageDefinition { level, internal_format: format, size, border };
            gl.tex_image(face, definition, PixelFormat::ColorIndex, UnsignedShort, &indices)?;
            gl.bind_texture(target, 2)?;
            let definition = ImageDefinition { internal_format: colors, ..definition };
            gl.tex_image(face, definition, PixelFormat::Rgba, UnsignedByte, texels.as_flattened())?;
        }
        let (wrap, filter) =
            ([WrapMode::Repeat, WrapMode::Clamp][seed / 6], [Linear, LinearMipmapLinear][seed / 2 % 2]);
        let mut pictures = Vec::new();
        for name in [1, 2] {
            use TextureParameter::*;
            gl.bind_texture(target, name)?;
            let (table, count) = (u32::from(target).try_into()?, entries.len() as u32);
            gl.color_table(table, colors, count, PixelFormat::Rgba, UnsignedByte, entries.as_flattened())?;
            for parameter in
                [MinFilter(filter), MinLod(0.5), MaxLod(0.5), WrapS(wrap), BorderColor([0.2, 0.4, 0.6, 0.8])]
            {
                gl.tex_parameter(target, parameter)?;
            }
            gl.enable(u32::from(target).try_into()?)?;
            gl.set_color([250, 200, 150, 220]);
            gl.quad(gl.bounds(), 0.0);
            pictures.push(gl.pixels());
        }
        assert!(pictures[1].iter().any(|pixel| *pixel != pictures[1][0]), "seed {seed} shows nothing");
        for (got, expected) in pictures[0].iter().zip(&pictures[1]) {
            assert!(is_near(*got, *expected, 3), "seed {seed}: {got:?}, not {expected:?}");
        }
    }
    Ok(())
}

#[test]
fn a_new_palette_uploads_no_texels_and_ends_no_pass() -> Result {
    let mut gl = Scene::in_pixels(PLAIN, 16, 1);
    gl.tex_image(
        FLAT,
        ImageDefinition::new(InternalFormat::ColorIndex8, 256, 256),
        ColorIndex,
        UnsignedByte,
        &[7; 1 << 16],
    )?;
    gl.tex_parameter(TextureTarget::Texture2D, TextureParameter::MinFilter(Linear))?;
    gl.enable(Capability::Texture2D)?;
    gl.enable(Capability::SharedTexturePalette)?;
    gl.finish()?;
    let before = gl.statistics();
    for x in 0..16 {
        for _twice in 0..2 {
            palette(&mut gl, ColorTableTarget::SharedPalette, &[[10 * x, 0, 0, 255]; 256])?;
            gl.quad(Rect::new(x.into(), 0, 1, 1), 0.0);
        }
    }
    assert_eq!(gl.pixels(), Vec::from_iter((0..16).map(|x| [10 * x, 0, 0, 255])));
    let after = gl.statistics();
    assert_eq!((after.uploaded_bytes - before.uploaded_bytes, after.passes - before.passes), (16 * 1024, 1));
    Ok(())
}

#[test]
fn the_shared_palette_overrides_while_it_is_enabled() -> Result {
    let mut gl = two_indices()?;
    assert_eq!(drawn(&mut gl), [WHITE; 2]);
    palette(&mut gl, ColorTableTarget::Texture2D, &[RED, GREEN])?;
    palette(&mut gl, ColorTableTarget::SharedPalette, &[BLUE, BLACK])?;
    gl.push_attrib(AttribMask::TEXTURE)?;
    gl.enable(Capability::SharedTexturePalette)?;
    assert_eq!(drawn(&mut gl), [BLUE, BLACK]);
    gl.pop_attrib()?;
    assert_eq!(drawn(&mut gl), [RED, GREEN]);
    // The entry past the end is left out.
    gl.color_sub_table(ColorTableTarget::Texture2D, 1, 2, Rgba, UnsignedByte, [WHITE, BLUE].as_flattened())?;
    gl.pixel_transfer(PixelTransferParameter::IndexOffset(1))?;
    gl.tex_sub_image(FLAT, 0, Rect::new(0, 0, 2, 1).into(), ColorIndex, UnsignedByte, &[0, 1])?;
    assert_eq!(drawn(&mut gl), [WHITE, RED]);

    let (mut indices, mut colors) = ([0; 2], [0; 8]);
    gl.get_tex_image(FLAT, 0, ColorIndex, UnsignedByte, &mut indices)?;
    gl.get_tex_image(FLAT, 0, Rgba, UnsignedByte, &mut colors)?;
    assert_eq!((indices, &colors[..]), ([1, 2], [WHITE, RED].as_flattened()));
    Ok(())
}

#[test]
fn a_generated_mipmap_holds_indices_that_the_texture_has() -> Result {
    let mut gl = Scene::new(PLAIN, 1, 1);
    gl.tex_parameter(TextureTarget::Texture2D, TextureParameter::GenerateMipmap(true))?;
    gl.tex_image(
        FLAT,
        ImageDefinition::new(InternalFormat::ColorIndex8, 4, 1),
        ColorIndex,
        UnsignedByte,
        &[9, 1, 200, 4],
    )?;
    let mut indices = [0; 2];
    gl.get_tex_image(FLAT, 1, ColorIndex, UnsignedByte, &mut indices)?;
    assert_eq!(indices, [9, 200]);
    Ok(())
}

#[test]
fn indices_come_only_from_indices() -> Result {
    use ErrorCode::*;
    let mut gl = two_indices()?;
    let (generic, paletted) = (
        ImageDefinition::new(InternalFormat::ColorIndex, 1, 1),
        ImageDefinition::new(InternalFormat::ColorIndex4, 1, 1),
    );
    let texel = Rect::new(0, 0, 1, 1);
    for (outcome, code) in [
        (gl.tex_image(FLAT, paletted, Rgba, UnsignedByte, &RED), InvalidOperation),
        (gl.tex_sub_image(FLAT, 0, texel.into(), Rgba, UnsignedByte, &RED), InvalidOperation),
        (gl.copy_tex_sub_image(FLAT, 0, [0; 3], texel), InvalidOperation),
        (gl.copy_tex_image(FLAT, paletted, 0, 0), InvalidEnum),
        (gl.tex_image(FLAT, paletted, ColorIndex, PixelType::Float, &RED), InvalidEnum),
        (gl.tex_image(ImageTarget::Rectangle, paletted, ColorIndex, UnsignedByte, &RED), InvalidEnum),
        (palette(&mut gl, ColorTableTarget::Texture2D, &[]), InvalidValue),
        (gl.color_table_parameter(ColorTableTarget::Texture2D, ColorTableParameter::Bias([0.0; 4])), InvalidEnum),
        (gl.get_tex_image(ImageTarget::Texture1D, 0, ColorIndex, UnsignedByte, PixelsMut::None), InvalidEnum),
    ] {
        assert_eq!(refusal(outcome), code);
    }
    gl.bind_renderbuffer(1)?;
    for format in [InternalFormat::ColorIndex8, InternalFormat::Dudv, InternalFormat::Hilo, InternalFormat::SignedRgb] {
        assert_eq!(refusal(gl.renderbuffer_storage(format, 1, 1)), InvalidEnum);
    }
    gl.tex_image(FLAT, generic, ColorIndex, UnsignedByte, &[0])?;
    assert_eq!(gl.get_tex_level_parameters(FLAT, 0)?.internal_format, Some(InternalFormat::ColorIndex8));
    gl.proxy_tex_image(TextureTarget::Texture2D, generic, ColorIndex, UnsignedShort)?;
    let suggested = gl.get_proxy_level_parameters(TextureTarget::Texture2D, 0)?;
    assert_eq!(
        (suggested.internal_format, suggested.bits.index, suggested.bits.red),
        (Some(InternalFormat::ColorIndex16), 16, 0)
    );
    Ok(())
}

#[test]
fn a_units_table_takes_the_filtered_colour() -> Result {
    let mut gl = two_indices()?;
    palette(&mut gl, ColorTableTarget::Texture2D, &[[0, 255, 0, 100], [255, 0, 0, 100]])?;
    gl.tex_parameter(TextureTarget::Texture2D, TextureParameter::MagFilter(Linear))?;
    gl.tex_parameter(TextureTarget::Texture2D, TextureParameter::WrapS(WrapMode::ClampToEdge))?;
    let table = |gl: &mut Context, entries: &[u8; 4]| {
        gl.color_table(
            ColorTableTarget::TextureUnit,
            InternalFormat::Luminance,
            4,
            PixelFormat::Luminance,
            UnsignedByte,
            entries,
        )
    };
    // A quarter of the way from one texel to the next, red is 0.25 and green 0.75: entries 1 and 2.
    let shown = |gl: &mut Scene| {
        gl.tex_coord(0.375, 0.5);
        gl.rect(0.0, 0.0, 2.0, 2.0).map(|()| gl.pixel(0, 0))
    };
    gl.enable(Capability::TextureColorTable)?;
    assert_near(shown(&mut gl)?, [64, 191, 0, 100]);
    table(&mut gl, &[10, 200, 30, 40])?;
    gl.push_attrib(AttribMask::TEXTURE)?;
    table(&mut gl, &[1, 2, 3, 4])?;
    assert_eq!(shown(&mut gl)?, [2, 3, 1, 100]);
    gl.disable(Capability::TextureColorTable)?;
    gl.pop_attrib()?;
    assert_eq!(shown(&mut gl)?, [200, 30, 10, 100]);
    gl.active_texture(1)?;
    assert!(!gl.is_enabled(Capability::TextureColorTable)?);
    assert_eq!(gl.get_color_table_parameters(ColorTableTarget::TextureUnit)?.width, 0);
    Ok(())
}

#[test]
fn all_units_can_be_paletted_at_once() -> Result {
    let mut gl = two_indices()?;
    palette(&mut gl, ColorTableTarget::Texture2D, &[[255, 230, 0, 255]])?;
    for unit in 1..8 {
        gl.active_texture(unit)?;
        gl.enable(Capability::Texture2D)?;
    }
    assert_near(drawn(&mut gl)[0], [255, (255.0 * (230.0_f32 / 255.0).powi(8)) as u8, 0, 255]);
    Ok(())
}
