//! The imaging subset's edges: sinks, queries, copies, proxies and errors.

use relicgl::ErrorCode::*;
use relicgl::PixelFormat::{Luminance, Rgb, Rgba};
use relicgl::PixelType::{Float, UnsignedByte};
use relicgl::*;

use crate::common::*;

const SWAPPED: [f32; 16] = [0., 0., 1., 0., 0., 1., 0., 0., 1., 0., 0., 0., 0., 0., 0., 1.];

fn as_bytes(values: &[f32]) -> Vec<u8> {
    values.iter().flat_map(|value| value.to_ne_bytes()).collect()
}

fn counts(gl: &mut Context, reset: Reset, format: PixelFormat) -> Vec<u8> {
    let mut counts = vec![0; gl.pack_span(&[2], format, UnsignedByte).unwrap()];
    gl.get_histogram(reset, format, UnsignedByte, &mut counts).unwrap();
    counts
}

#[test]
fn a_sink_takes_the_pixels_of_every_path() -> Result {
    let mut gl = Scene::new(PLAIN, 2, 1);
    gl.fill(BLUE);
    gl.tex_image(
        ImageTarget::Texture2D,
        ImageDefinition::new(InternalFormat::Rgba8, 1, 1),
        Rgba,
        UnsignedByte,
        &GREEN,
    )?;
    gl.histogram(2, InternalFormat::Rgb, true)?;
    gl.enable(Capability::Histogram)?;
    gl.enable(Capability::Minmax)?;
    gl.draw_pixels(1, 1, Rgba, UnsignedByte, &RED)?;
    gl.tex_sub_image(ImageTarget::Texture2D, 0, Rect::new(0, 0, 1, 1).into(), Rgba, UnsignedByte, &RED)?;
    assert_eq!(gl.pixel(0, 0), [0; 4]);
    gl.read_pixels(Rect::new(0, 0, 2, 1), Rgba, UnsignedByte, PixelsMut::None)?;
    gl.disable(Capability::Histogram)?;
    let (mut texel, mut extremes) = ([0; 4], [7; 8]);
    gl.get_tex_image(ImageTarget::Texture2D, 0, Rgba, UnsignedByte, &mut texel)?;
    gl.get_minmax(Reset::Nothing, Rgba, UnsignedByte, &mut extremes)?;
    assert_eq!((texel, gl.pixel(0, 0)), (GREEN, BLUE));
    assert_eq!(extremes, [255, 255, 255, 255, 0, 0, 0, 0], "minmax comes after the sink");
    assert_eq!(counts(&mut gl, Reset::Nothing, Rgba), [3, 5, 2, 0, 2, 0, 3, 0]);
    Ok(())
}

#[test]
fn counts_are_limited_by_the_type_and_reset_as_asked() -> Result {
    let mut gl = Scene::new(PLAIN, 20, 20);
    gl.fill(RED);
    gl.histogram(2, InternalFormat::Rgba, false)?;
    gl.enable(Capability::Histogram)?;
    gl.pixels();
    let mut wide = [0; 8];
    gl.get_histogram(Reset::Nothing, PixelFormat::Red, Float, &mut wide)?;
    assert_eq!(wide[..], as_bytes(&[0.0, 400.0]));
    gl.get_histogram(Reset::Nothing, Rgba, PixelType::Byte, &mut wide)?;
    assert_eq!(wide, [0, 127, 127, 0, 127, 0, 0, 127]);
    gl.get_histogram(Reset::Nothing, Rgb, PixelType::UnsignedShort565, &mut wide)?;
    assert_eq!(wide[..4], [0x07ff_u16.to_ne_bytes(), 0xf800_u16.to_ne_bytes()].concat());
    assert_eq!(counts(&mut gl, Reset::Returned, Luminance), [0, 255]);
    assert_eq!(counts(&mut gl, Reset::All, PixelFormat::Green), [255, 0]);
    assert_eq!(counts(&mut gl, Reset::Nothing, Rgba), [0; 8]);
    Ok(())
}

#[test]
fn indices_go_through_imaging_once_they_are_colours_and_depths_never_do() -> Result {
    let mut gl = Scene::new(PLAIN, 1, 1);
    gl.pixel_map(PixelMap::IndexToRed, &[0.0, 1.0])?;
    gl.pixel_map(PixelMap::IndexToAlpha, &[1.0])?;
    gl.matrix_mode(MatrixMode::Color)?;
    gl.load_matrix(SWAPPED)?;
    gl.convolution_filter(
        ConvolutionTarget::Convolution2D,
        InternalFormat::Luminance,
        [1, 1],
        Luminance,
        UnsignedByte,
        &[51],
    )?;
    gl.enable(Capability::Convolution2D)?;
    gl.draw_pixels(1, 1, PixelFormat::ColorIndex, UnsignedByte, &[1])?;
    gl.clear(BufferMask::DEPTH)?;
    assert_eq!(gl.depth_at(0, 0), 1.0);
    gl.disable(Capability::Convolution2D)?;
    gl.load_identity()?;
    assert_eq!(gl.pixel(0, 0), [0, 0, 51, 255]);

    let mut gl = Scene::new(Config { color_index: true, alpha: false, ..PLAIN }, 1, 1);
    gl.pixel_map(PixelMap::IndexToRed, &[0.0, 1.0])?;
    gl.matrix_mode(MatrixMode::Color)?;
    gl.load_matrix(SWAPPED)?;
    gl.draw_pixels(1, 1, PixelFormat::ColorIndex, UnsignedByte, &[1])?;
    assert_eq!(gl.pixel(0, 0), [0, 0, 255, 0]);
    Ok(())
}

#[test]
fn a_list_convolves_with_the_filter_of_its_call() -> Result {
    let mut gl = Scene::new(PLAIN, 1, 1);
    let size = |gl: &Context| gl.get_tex_level_parameters(ImageTarget::Texture2D, 0).unwrap().size;
    gl.new_list(1, ListMode::Compile)?;
    gl.tex_image(
        ImageTarget::Texture2D,
        ImageDefinition::new(InternalFormat::Rgba8, 4, 4),
        Rgba,
        UnsignedByte,
        Pixels::None,
    )?;
    gl.end_list()?;
    gl.enable(Capability::Separable2D)?;
    for (filter, expected) in [([3, 2], [2, 3, 1]), ([0, 0], [4, 4, 1]), ([5, 1], [0, 4, 1])] {
        gl.separable_filter(InternalFormat::Rgba, filter, Luminance, UnsignedByte, &[9; 5], &[9; 5])?;
        gl.call_list(1)?;
        assert_eq!(size(&gl), expected);
    }
    Ok(())
}

#[test]
fn tables_and_filters_are_copied_changed_and_read_back() -> Result {
    let mut gl = Scene::new(PLAIN, 2, 2);
    gl.draw_pixels(2, 2, Rgba, UnsignedByte, [RED, GREEN, BLUE, WHITE].as_flattened())?;
    gl.pixel_transfer(PixelTransferParameter::RedScale(0.0))?;
    let (table, mut entries) = (ColorTableTarget::PostColorMatrix, [9; 16]);
    gl.copy_color_table(table, InternalFormat::Rgb8, -1, 0, 4)?;
    gl.copy_color_sub_table(table, 3, 0, 1, 1)?;
    gl.color_table_parameter(table, ColorTableParameter::Scale([0.5; 4]))?;
    gl.color_sub_table(table, 0, 1, Luminance, UnsignedByte, &[200])?;
    gl.get_color_table(table, Rgba, UnsignedByte, &mut entries)?;
    assert_eq!(entries, [100, 100, 100, 0, 255, 0, 0, 0, 0, 255, 0, 0, 0, 0, 255, 0]);
    let parameters = gl.get_color_table_parameters(table)?;
    assert_eq!((parameters.width, parameters.bits.blue, parameters.bits.alpha), (4, 8, 0));

    let filter = ConvolutionTarget::Convolution2D;
    gl.convolution_parameter(filter, ConvolutionParameter::FilterBias([-2.0; 4]))?;
    gl.copy_convolution_filter(filter, InternalFormat::Luminance, Rect::new(0, 0, 2, 2))?;
    gl.get_convolution_filter(filter, Luminance, Float, &mut entries)?;
    assert_eq!(entries[..], as_bytes(&[-1.0, -2.0, -2.0, -1.0]));
    gl.get_convolution_filter(filter, Rgba, PixelType::Byte, &mut entries)?;
    assert_eq!(entries[..4], [128, 0, 0, 0]);

    let (mut row, mut column) = ([0; 2], [0; 1]);
    gl.separable_filter(InternalFormat::Intensity, [2, 1], Luminance, UnsignedByte, &[1, 2], &[3])?;
    gl.get_separable_filter(Luminance, UnsignedByte, &mut row, &mut column)?;
    assert_eq!((row, column), ([1, 2], [3]));
    Ok(())
}

#[test]
fn what_is_too_large_is_an_error_or_a_proxy_of_zeros() -> Result {
    let mut gl = Scene::new(PLAIN, 1, 1);
    let (table, format) = (ColorTableTarget::Color, InternalFormat::Luminance8);
    gl.proxy_color_table(table, format, 256, Rgba, Float)?;
    gl.proxy_histogram(256, format)?;
    assert_eq!(gl.get_proxy_color_table_parameters(table)?.bits.luminance, 8);
    assert_eq!(gl.get_proxy_histogram_parameters()?.bits.luminance, 32);
    gl.proxy_color_table(table, format, 1 << 20, Rgba, Float)?;
    gl.proxy_histogram(1 << 20, format)?;
    assert_eq!(gl.get_proxy_color_table_parameters(table)?, ColorTableParameters::default());
    assert_eq!(gl.get_proxy_histogram_parameters()?, HistogramParameters::default());

    let filter = ConvolutionTarget::Convolution2D;
    for (outcome, code) in [
        (gl.color_table(table, format, 1 << 20, Rgba, Float, Pixels::None), TableTooLarge),
        (gl.histogram(1 << 20, format, false), TableTooLarge),
        (gl.color_table(table, format, 3, Rgba, Float, Pixels::None), InvalidValue),
        (gl.histogram(3, format, false), InvalidValue),
        (gl.color_sub_table(table, 0, 1, Rgba, UnsignedByte, &RED), InvalidValue),
        (gl.convolution_filter(filter, format, [33, 1], Rgba, Float, Pixels::None), InvalidValue),
        (gl.color_table(table, InternalFormat::FourComponents, 2, Rgba, Float, Pixels::None), InvalidEnum),
        (gl.color_table(table, InternalFormat::DepthComponent, 2, Rgba, Float, Pixels::None), InvalidEnum),
        (gl.color_table(table, format, 2, PixelFormat::ColorIndex, Float, Pixels::None), InvalidEnum),
        (gl.minmax(InternalFormat::Intensity8, false), InvalidEnum),
        (gl.get_convolution_filter(ConvolutionTarget::Separable2D, Rgba, Float, PixelsMut::None), InvalidEnum),
        (gl.color_table(table, format, 2, Rgba, PixelType::UnsignedShort565, Pixels::None), InvalidOperation),
        (gl.color_table(table, format, 2, Rgba, UnsignedByte, &RED), InvalidOperation),
    ] {
        assert_eq!(refusal(outcome), code);
    }
    assert_eq!((gl.get_color_table_parameters(table)?.width, gl.get_histogram_parameters()?.width), (0, 0));
    Ok(())
}
