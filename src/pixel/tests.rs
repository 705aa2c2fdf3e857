//! Conversions against values worked out by hand from the specification's tables.

use super::PixelFormat::*;
use super::PixelType::*;
use super::*;
use crate::ErrorCode;
use crate::types::{Channels, Format};

const BYTES: Content = Content::Color { storage: Format::Rgba8, channels: Channels::Rgba, clamp: Clamp::Unit };
const FLOATS: Content = Content::Color { storage: Format::Rgba32Float, channels: Channels::Rgba, clamp: Clamp::None };
const COLOR_FORMATS: [PixelFormat; 12] =
    [Red, Green, Blue, Alpha, Rg, Rgb, Bgr, Rgba, Bgra, Abgr, PixelFormat::Luminance, LuminanceAlpha];

fn layout(format: PixelFormat, ty: PixelType, size: [u32; 3], modes: StoreModes) -> Layout {
    Layout::new(Encoding::new(format, ty).unwrap(), size, modes).unwrap()
}

fn row(format: PixelFormat, ty: PixelType, width: u32) -> Layout {
    layout(format, ty, [width, 1, 1], StoreModes::TIGHT)
}

fn unpack(layout: Layout, bytes: &[u8], content: Content, transfer: &Transfer) -> Vec<u8> {
    ClientImage::new(layout, bytes).unwrap().unpack(content, transfer).unwrap()
}

fn color_of(format: PixelFormat, ty: PixelType, bytes: &[u8]) -> [f32; 4] {
    bytemuck::pod_read_unaligned(&unpack(row(format, ty, 1), bytes, FLOATS, &Transfer::default()))
}

fn pack_over(mut out: Vec<u8>, layout: Layout, bytes: &[u8], content: Content) -> Vec<u8> {
    let texels = Texels { content, bytes, stride: bytes.len() / layout.size()[1] as usize };
    ClientImageMut::new(layout, &mut out).unwrap().pack(texels, &Transfer::default(), super::Luminance::Sum);
    out
}

fn pack(layout: Layout, bytes: &[u8], content: Content) -> Vec<u8> {
    pack_over(vec![0; layout.span()], layout, bytes, content)
}

#[test]
fn formats_and_types_that_do_not_pair_get_the_error_of_their_kind() {
    let code = |format, ty| Encoding::new(format, ty).unwrap_err().code();
    assert_eq!(code(Rgba, Bitmap), ErrorCode::InvalidEnum);
    assert_eq!(code(DepthStencil, UnsignedInt), ErrorCode::InvalidEnum);
    assert_eq!(code(DepthComponent, UnsignedInt248), ErrorCode::InvalidOperation);
    assert_eq!(code(Bgr, UnsignedShort565), ErrorCode::InvalidOperation);
    assert_eq!(code(Rgb, UnsignedShort4444), ErrorCode::InvalidOperation);
}

#[test]
fn a_span_ends_with_the_last_pixel_and_not_with_its_row() {
    assert_eq!(layout(Rgb, UnsignedByte, [3, 2, 1], StoreModes::default()).span(), 12 + 9);
    let modes = StoreModes {
        row_length: 5,
        image_height: 4,
        skip_pixels: 1,
        skip_rows: 2,
        skip_images: 1,
        ..Default::default()
    };
    // Rows of 30 bytes padded to 32, and slices of 128.
    assert_eq!(layout(Rgb, Short, [2, 2, 2], modes).span(), 2 * 128 + 3 * 32 + 3 * 6);
    assert_eq!(layout(Rgb, Short, [2, 0, 2], modes).span(), 0);
    let modes = StoreModes { skip_pixels: 7, ..Default::default() };
    assert_eq!(layout(ColorIndex, Bitmap, [10, 2, 1], modes).span(), 4 + 3);
}

#[test]
fn an_image_beyond_the_address_space_is_refused() {
    let encoding = Encoding::new(Rgba, Float).unwrap();
    assert!(Layout::new(encoding, [u32::MAX; 3], StoreModes::default()).is_err());
    let modes = StoreModes { row_length: u32::MAX, skip_rows: u32::MAX, ..Default::default() };
    assert!(Layout::new(encoding, [1; 3], modes).is_err());
}

#[test]
fn packed_types_put_the_first_element_in_the_highest_bits_unless_reversed() {
    let short = |value: u16| value.to_ne_bytes().to_vec();
    let int = |value: u32| value.to_ne_bytes().to_vec();
    let third = 1.0 / 3.0;
    for (format, ty, bytes, color) in [
        (Rgb, UnsignedByte332, vec![0xe1], [1.0, 0.0, third, 1.0]),
        (Rgb, UnsignedByte233Rev, vec![0x47], [1.0, 0.0, third, 1.0]),
        (Rgb, UnsignedShort565, short(0xfaa0), [1.0, third, 0.0, 1.0]),
        (Rgb, UnsignedShort565Rev, short(0xfaa0), [0.0, third, 1.0, 1.0]),
        (Rgba, UnsignedShort4444, short(0xf503), [1.0, third, 0.0, 0.2]),
        (Bgra, UnsignedShort4444Rev, short(0xf503), [third, 0.0, 0.2, 1.0]),
        (Rgba, UnsignedShort5551, short(0xf801), [1.0, 0.0, 0.0, 1.0]),
        (Bgra, UnsignedShort1555Rev, short(0x7c00), [1.0, 0.0, 0.0, 0.0]),
        (Abgr, UnsignedInt8888, int(0xff55_0033), [0.2, 0.0, third, 1.0]),
        (Rgba, UnsignedInt8888Rev, int(0xff55_0033), [0.2, 0.0, third, 1.0]),
        (Rgba, UnsignedInt1010102, int(0xffc0_0001), [1.0, 0.0, 0.0, third]),
        (Rgba, UnsignedInt2101010Rev, int(0x400f_fc00), [0.0, 1.0, 0.0, third]),
    ] {
        assert_eq!(color_of(format, ty, &bytes), color, "{ty}");
        assert_eq!(pack(row(format, ty, 1), bytemuck::cast_slice(&color), FLOATS), bytes, "{ty}");
    }
}

#[test]
fn signed_types_cover_minus_one_to_one() {
    assert_eq!(color_of(Rgb, Byte, &[0x80, 0, 0x7f]), [-1.0, 1.0 / 255.0, 1.0, 1.0]);
    assert_eq!(color_of(Rg, Int, bytemuck::cast_slice(&[i32::MIN, i32::MAX])), [-1.0, 1.0, 0.0, 1.0]);
    let color = [0.0_f32, 0.5, 1.0, 2.0];
    assert_eq!(pack(row(Rgba, Byte, 1), bytemuck::cast_slice(&color), FLOATS), [0, 63, 127, 127]);
}

#[test]
fn half_floats_and_swapped_bytes() {
    assert_eq!(color_of(Rg, HalfFloat, bytemuck::cast_slice(&[0xc000_u16, 0x3400])), [-2.0, 0.25, 0.0, 1.0]);
    let swapped = layout(Alpha, UnsignedShort, [1; 3], StoreModes { swap_bytes: true, ..StoreModes::TIGHT });
    assert_eq!(unpack(swapped, &0x00ff_u16.to_ne_bytes(), BYTES, &Transfer::default()), [0, 0, 0, 254]);
}

#[test]
fn the_shortcut_for_bytes_agrees_with_the_way_through_floats() {
    let bytes: Vec<u8> = (0..64).map(|i| (i * 37 % 256) as u8).collect();
    let floats: Vec<f32> = bytes.iter().map(|&byte| f32::from(byte) / 255.0).collect();
    for format in COLOR_FORMATS {
        let (short, long) = (row(format, UnsignedByte, 16), row(format, Float, 16));
        let none = Transfer::default();
        assert_eq!(unpack(short, &bytes, BYTES, &none), unpack(long, bytemuck::cast_slice(&floats), BYTES, &none));
        for channels in [Channels::Rgba, Channels::Rgb, Channels::Alpha, Channels::LuminanceAlpha, Channels::Intensity]
        {
            let content = |storage| Content::Color { storage, channels, clamp: Clamp::Unit };
            let long = pack(short, bytemuck::cast_slice(&floats), content(Format::Rgba32Float));
            assert_eq!(pack(short, &bytes, content(Format::Rgba8)), long, "{format} from {channels:?}");
        }
    }
}

#[test]
fn packing_leaves_padding_and_neighbouring_bits_alone() {
    let padded = layout(Red, UnsignedByte, [1, 2, 1], StoreModes { skip_pixels: 1, ..Default::default() });
    assert_eq!(pack_over(vec![9; 8], padded, &[1, 0, 0, 0, 2, 0, 0, 0], BYTES), [9, 1, 9, 9, 9, 2, 9, 9]);

    let stencil = [2.0_f32, 3.0, 4.0];
    for (lsb_first, expected) in [(false, [0b1111_1101, 0b0111_1111]), (true, [0b1011_1111, 0b1111_1110])] {
        let bits =
            layout(StencilIndex, Bitmap, [3, 1, 1], StoreModes { skip_pixels: 6, lsb_first, ..StoreModes::TIGHT });
        assert_eq!(pack_over(vec![255; 2], bits, bytemuck::cast_slice(&stencil), Content::Stencil), expected);
    }
}

#[test]
fn every_24_bit_depth_survives_the_way_through_a_float() {
    let words: Vec<u32> = (0..1 << 24).step_by(4099).chain([0xff_fffe, 0xff_ffff]).map(|z| z << 8 | z & 255).collect();
    let (layout, bytes) = (row(DepthStencil, UnsignedInt248, words.len() as u32), bytemuck::cast_slice(&words));
    let [depths, stencil] =
        [Content::Depth, Content::Stencil].map(|of| unpack(layout, bytes, of, &Transfer::default()));
    assert_eq!(pack_over(pack(layout, &depths, Content::Depth), layout, &stencil, Content::Stencil), bytes);
}

#[test]
fn colours_are_scaled_and_biased_before_they_are_mapped() {
    let mut transfer = Transfer::default();
    (transfer.modes.scale[0], transfer.modes.bias[0], transfer.modes.map_color) = (0.5, 0.25, true);
    transfer.set_map(PixelMap::RedToRed, &[0.0, 0.2, 0.4, 0.6, 0.8]);
    // 1 becomes 0.75, which selects entry 3. The other maps still hold one zero.
    assert_eq!(unpack(row(Rgba, UnsignedByte, 1), &[255; 4], BYTES, &transfer), [153, 0, 0, 0]);
}

#[test]
fn indices_are_shifted_offset_and_wrapped_to_the_size_of_the_map() {
    let mut transfer = Transfer::default();
    (transfer.modes.index_shift, transfer.modes.index_offset, transfer.modes.scale) = (1, 2, [0.0; 4]);
    transfer.set_map(PixelMap::IndexToGreen, &[0.0, 0.2, 0.4, 0.6]);
    // 1.5 becomes 5, which selects entry 1. Scale and bias are not for indices.
    assert_eq!(unpack(row(ColorIndex, Float, 1), &1.5_f32.to_ne_bytes(), BYTES, &transfer), [0, 51, 0, 0]);
    for (shift, expected) in [(-2, 5), (i32::MAX, 2), (i32::MIN, 2)] {
        transfer.modes.index_shift = shift;
        assert_eq!(unpack(row(ColorIndex, UnsignedByte, 1), &[13], Content::Index, &transfer)[0], expected);
    }
}

#[test]
fn a_kept_image_has_the_same_pixels() {
    let modes = StoreModes { row_length: 20, skip_pixels: 3, skip_rows: 1, ..Default::default() };
    let bytes = [0, 0, 0, 0, 0b0001_0000, 0b1000_0000, 0, 0, 0b1110_1000, 0b0111_1111];
    let kept = ClientImage::new(layout(ColorIndex, Bitmap, [6, 2, 1], modes), &bytes).unwrap().keep().unwrap();
    assert_eq!(kept.view().coverage().unwrap(), [255, 0, 0, 0, 0, 255, 0, 255, 0, 0, 0, 0]);
}

#[test]
fn a_volume_reduces_to_the_means_of_its_boxes() {
    let texels: Vec<u8> = (0..16).flat_map(|i| [i * 8; 4]).collect();
    // Of 4x2x2 texels, the left box holds 0, 1, 4, 5, 8, 9, 12 and 13.
    assert_eq!(reduce(BYTES, Reduction::Mean, &texels, [4, 2, 2], [0; 3], false).unwrap(), [[52; 4], [68; 4]].concat());
    // Half of the light is 188 in sRGB; alpha is linear.
    let srgb = Content::of_texture(InternalFormat::Srgb8Alpha8, Format::Srgba8);
    assert_eq!(
        reduce(srgb, Reduction::Mean, &[[0; 4], [255; 4]].concat(), [1, 1, 2], [0; 3], false).unwrap(),
        [188, 188, 188, 128]
    );
}

/// Every type that has a shortcut, with each format that it goes with.
fn shortcut_encodings() -> impl Iterator<Item = Encoding> {
    let shorts = [UnsignedShort565, UnsignedShort565Rev, UnsignedShort4444, UnsignedShort4444Rev, UnsignedShort5551];
    let types = shorts.into_iter().chain([UnsignedShort1555Rev, UnsignedByte, UnsignedInt8888, UnsignedInt8888Rev]);
    types.flat_map(|ty| COLOR_FORMATS.into_iter().filter_map(move |format| Encoding::new(format, ty).ok()))
}

#[test]
fn every_shortcut_into_and_out_of_every_storage_agrees_with_the_way_through_floats() {
    const WIDTH: usize = 1003;
    let bytes: Vec<u8> = std::iter::repeat_with({
        let mut rng = fastrand::Rng::with_seed(1);
        move || rng.u8(..)
    })
    .take(4 * WIDTH)
    .collect();
    let mut scaled = Transfer::default();
    (scaled.modes.scale, scaled.modes.bias) = ([0.7, 1.3, -1.0, 0.2], [0.1, 0.0, 1.0, 0.3]);
    let storages = [
        (Format::Rgba8, Channels::Rgba),
        (Format::Rgba8, Channels::Rgb),
        (Format::R8, Channels::Intensity),
        (Format::A8, Channels::Alpha),
        (Format::La8, Channels::LuminanceAlpha),
        (Format::Rg8, Channels::Rg),
    ];
    for (encoding, (storage, channels)) in shortcut_encodings().flat_map(|it| storages.map(|storage| (it, storage))) {
        let layout = Layout::new(encoding, [WIDTH as u32, 1, 1], StoreModes::TIGHT).unwrap();
        let content = Content::Color { storage, channels, clamp: Clamp::Unit };
        let (mut colors, mut texels) = (vec![[0.0; 4]; WIDTH], vec![0; WIDTH * storage.texel_bytes()]);
        for transfer in [&scaled, &Transfer::default()] {
            bytemuck::cast_slice_mut(&mut colors).copy_from_slice(&unpack(layout, &bytes, FLOATS, transfer));
            texel::encode(storage, &colors, &mut texels);
            assert!(unpack(layout, &bytes, content, transfer) == texels, "{encoding:?} to {storage:?}");
        }
        texel::decode(storage, &bytes[..texels.len()], &mut colors);
        let floats = Content::Color { storage: Format::Rgba32Float, channels, clamp: Clamp::Unit };
        let long = pack(layout, bytemuck::cast_slice(&colors), floats);
        assert!(pack(layout, &bytes[..texels.len()], content) == long, "{encoding:?} from {storage:?}");
    }
}

#[test]
fn a_large_image_of_indices_takes_the_colours_of_the_maps() {
    let mut transfer = Transfer::default();
    transfer.set_map(PixelMap::IndexToBlue, &[0.0, 0.2, 0.4, 0.6]);
    let indices: Vec<u8> = (0..=255).collect();
    let expected: Vec<u8> = indices.iter().flat_map(|index| [0, 0, index % 4 * 51, 0]).collect();
    assert_eq!(unpack(row(ColorIndex, UnsignedByte, 256), &indices, BYTES, &transfer), expected);
}

#[test]
fn encoded_blocks_stay_near_their_texels() {
    // Ramps of which one falls as the others rise, beside a plain part; in a size that fills no block.
    let texel = |i: u32| {
        if i % 22 < 16 { [i % 22 * 12, 250 - i % 22 * 9, 60 + i / 22, i % 22 * 16] } else { [77, 130, 201, 255] }
    };
    let texels: Vec<u8> = (0..22 * 7).flat_map(texel).map(|it| it as u8).collect();
    for (format, alpha_error) in
        [(InternalFormat::RgbDxt1, 255), (InternalFormat::RgbaDxt3, 8), (InternalFormat::RgbaDxt5, 4)]
    {
        let decoded = blocks::decode(format, &blocks::encode(format, &texels, 22, 7).unwrap(), 22, 7).unwrap();
        for (i, (got, given)) in decoded.iter().zip(&texels).enumerate() {
            let allowed = if i % 4 == 3 { alpha_error } else { 6 };
            assert!(got.abs_diff(*given) <= allowed, "{format}: byte {i} is {got}, not {given}");
        }
    }
}
