//! `glPixelStore`, `glPixelTransfer`, `glPixelMap` and `glPixelZoom`.

use super::memory::{Pixels, PixelsMut, layout};
#[cfg(feature = "period")]
use crate::gl::period::api::ColorComponent;
use crate::gl::{Context, Result};
use crate::pixel::{Layout, PixelFormat, PixelMap, PixelType, StoreModes};

/// `GL_MAX_PIXEL_MAP_TABLE`
pub(in crate::gl) const MAX_PIXEL_MAP_TABLE: usize = 65536;

/// Which transfers a storage mode is for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum PixelDirection {
    /// Into a program's memory: `GL_PACK_*`.
    Pack,
    /// Out of a program's memory: `GL_UNPACK_*`.
    Unpack,
}

/// A mode that says how images lie in a program's memory, with its value.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum PixelStoreParameter {
    /// Whether the bytes of each element are reversed.
    SwapBytes(bool),
    /// Whether a bitmap's bytes are read from the lowest bit up.
    LsbFirst(bool),
    /// The pixels from one row to the next; 0 for the image's width.
    RowLength(u32),
    /// The rows from one slice of a volume to the next; 0 for the image's height.
    ImageHeight(u32),
    /// The pixels to pass over in each row.
    SkipPixels(u32),
    /// The rows to pass over in each slice.
    SkipRows(u32),
    /// The slices of a volume to pass over.
    SkipImages(u32),
    /// Rows are a multiple of this many bytes apart: 1, 2, 4 or 8.
    Alignment(u32),
    /// `GL_UNPACK_CLIENT_STORAGE_APPLE`: the program will keep the memory of its textures. They are copied all the same.
    #[cfg(feature = "period")]
    ClientStorage(bool),
}

/// An operation on the pixels of a transfer, with its value.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum PixelTransferParameter {
    /// `GL_MAP_COLOR`
    MapColor(bool),
    /// `GL_MAP_STENCIL`
    MapStencil(bool),
    /// `GL_INDEX_SHIFT`
    IndexShift(i32),
    /// `GL_INDEX_OFFSET`
    IndexOffset(i32),
    /// `GL_RED_SCALE`
    RedScale(f32),
    /// `GL_GREEN_SCALE`
    GreenScale(f32),
    /// `GL_BLUE_SCALE`
    BlueScale(f32),
    /// `GL_ALPHA_SCALE`
    AlphaScale(f32),
    /// `GL_DEPTH_SCALE`
    DepthScale(f32),
    /// `GL_RED_BIAS`
    RedBias(f32),
    /// `GL_GREEN_BIAS`
    GreenBias(f32),
    /// `GL_BLUE_BIAS`
    BlueBias(f32),
    /// `GL_ALPHA_BIAS`
    AlphaBias(f32),
    /// `GL_DEPTH_BIAS`
    DepthBias(f32),
    /// `GL_POST_CONVOLUTION_RED_SCALE` and its kin
    #[cfg(feature = "period")]
    PostConvolutionScale(ColorComponent, f32),
    /// `GL_POST_CONVOLUTION_RED_BIAS` and its kin
    #[cfg(feature = "period")]
    PostConvolutionBias(ColorComponent, f32),
    /// `GL_POST_COLOR_MATRIX_RED_SCALE` and its kin
    #[cfg(feature = "period")]
    PostColorMatrixScale(ColorComponent, f32),
    /// `GL_POST_COLOR_MATRIX_RED_BIAS` and its kin
    #[cfg(feature = "period")]
    PostColorMatrixBias(ColorComponent, f32),
    /// `GL_HI_SCALE_NV` and its kin
    #[cfg(feature = "period")]
    SignedScale(crate::SignedComponent, f32),
    /// `GL_HI_BIAS_NV` and its kin
    #[cfg(feature = "period")]
    SignedBias(crate::SignedComponent, f32),
}

impl Context {
    /// `glPixelStore`
    pub fn pixel_store(&mut self, direction: PixelDirection, parameter: PixelStoreParameter) -> Result {
        self.outside_begin_end()?;
        let modes = match direction {
            PixelDirection::Pack => &mut self.pixels.pack,
            PixelDirection::Unpack => &mut self.pixels.unpack,
        };
        match parameter {
            PixelStoreParameter::SwapBytes(swap) => modes.swap_bytes = swap,
            PixelStoreParameter::LsbFirst(lsb_first) => modes.lsb_first = lsb_first,
            PixelStoreParameter::RowLength(pixels) => modes.row_length = pixels,
            PixelStoreParameter::ImageHeight(rows) => modes.image_height = rows,
            PixelStoreParameter::SkipPixels(pixels) => modes.skip_pixels = pixels,
            PixelStoreParameter::SkipRows(rows) => modes.skip_rows = rows,
            PixelStoreParameter::SkipImages(images) => modes.skip_images = images,
            PixelStoreParameter::Alignment(bytes @ (1 | 2 | 4 | 8)) => modes.alignment = bytes,
            PixelStoreParameter::Alignment(bytes) => {
                return Err(invalid_value!("an alignment is 1, 2, 4 or 8, not {bytes}"));
            }
            #[cfg(feature = "period")]
            PixelStoreParameter::ClientStorage(kept) => match direction {
                PixelDirection::Unpack => modes.client_storage = kept,
                PixelDirection::Pack => return Err(invalid_enum!("client storage is a mode of unpacking")),
            },
        }
        Ok(())
    }

    /// `glPixelTransfer`
    pub fn pixel_transfer(&mut self, parameter: PixelTransferParameter) -> Result {
        command!(self.pixel_transfer(parameter));
        let modes = &mut self.pixels.transfer.modes;
        match parameter {
            PixelTransferParameter::MapColor(map) => modes.map_color = map,
            PixelTransferParameter::MapStencil(map) => modes.map_stencil = map,
            PixelTransferParameter::IndexShift(shift) => modes.index_shift = shift,
            PixelTransferParameter::IndexOffset(offset) => modes.index_offset = offset,
            PixelTransferParameter::RedScale(scale) => modes.scale[0] = scale,
            PixelTransferParameter::GreenScale(scale) => modes.scale[1] = scale,
            PixelTransferParameter::BlueScale(scale) => modes.scale[2] = scale,
            PixelTransferParameter::AlphaScale(scale) => modes.scale[3] = scale,
            PixelTransferParameter::DepthScale(scale) => modes.depth_scale = scale,
            PixelTransferParameter::RedBias(bias) => modes.bias[0] = bias,
            PixelTransferParameter::GreenBias(bias) => modes.bias[1] = bias,
            PixelTransferParameter::BlueBias(bias) => modes.bias[2] = bias,
            PixelTransferParameter::AlphaBias(bias) => modes.bias[3] = bias,
            PixelTransferParameter::DepthBias(bias) => modes.depth_bias = bias,
            #[cfg(feature = "period")]
            PixelTransferParameter::SignedScale(component, scale) => modes.signed.scale[component as usize] = scale,
            #[cfg(feature = "period")]
            PixelTransferParameter::SignedBias(component, bias) => modes.signed.bias[component as usize] = bias,
            #[cfg(feature = "period")]
            PixelTransferParameter::PostConvolutionScale(component, value) => {
                self.state.period.imaging.post_convolution.scale[component as usize] = value
            }
            #[cfg(feature = "period")]
            PixelTransferParameter::PostConvolutionBias(component, value) => {
                self.state.period.imaging.post_convolution.bias[component as usize] = value
            }
            #[cfg(feature = "period")]
            PixelTransferParameter::PostColorMatrixScale(component, value) => {
                self.state.period.imaging.post_matrix.scale[component as usize] = value
            }
            #[cfg(feature = "period")]
            PixelTransferParameter::PostColorMatrixBias(component, value) => {
                self.state.period.imaging.post_matrix.bias[component as usize] = value
            }
        }
        Ok(())
    }

    /// `glPixelZoom`
    pub fn pixel_zoom(&mut self, x: f32, y: f32) -> Result {
        command!(self.pixel_zoom(x, y));
        self.pixels.zoom = [x, y];
        Ok(())
    }

    /// `glPixelMap`
    pub fn pixel_map(&mut self, map: PixelMap, entries: &[f32]) -> Result {
        self.pixel_map_from(map, entries.len(), PixelType::Float, bytemuck::cast_slice::<_, u8>(entries))
    }

    /// `glPixelMap` with `count` entries of any type, which may be in a pixel buffer.
    pub fn pixel_map_from<'a>(
        &mut self,
        map: PixelMap,
        count: usize,
        ty: PixelType,
        entries: impl Into<Pixels<'a>>,
    ) -> Result {
        self.image_command(map_layout(map, count, ty), entries.into(), move |gl, entries| {
            let entries = entries.ok_or_else(|| invalid_value!("{map}: there are no entries"))?;
            gl.pixels.transfer.set_map(map, &entries.values());
            Ok(())
        })
    }

    /// `glGetPixelMap`
    pub fn get_pixel_map(&self, map: PixelMap) -> Result<&[f32]> {
        self.outside_begin_end()?;
        Ok(self.pixels.transfer.map(map))
    }

    /// `glGetPixelMap` with entries of any type, which may go to a pixel buffer.
    pub fn get_pixel_map_into<'a>(&mut self, map: PixelMap, ty: PixelType, out: impl Into<PixelsMut<'a>>) -> Result {
        let layout = map_layout(map, self.get_pixel_map(map)?.len(), ty)?;
        self.with_destination(layout, out.into(), |gl, mut out| {
            out.set_values(gl.pixels.transfer.map(map));
            Ok(())
        })
    }
}

/// A map's entries convert as one row of pixels does, with no storage modes.
fn map_layout(map: PixelMap, count: usize, ty: PixelType) -> Result<Layout> {
    if !(1..=MAX_PIXEL_MAP_TABLE).contains(&count) {
        return Err(invalid_value!("a pixel map has 1 to {MAX_PIXEL_MAP_TABLE} entries, not {count}"));
    } else if map.takes_indices() && !count.is_power_of_two() {
        return Err(invalid_value!("the size of {map} must be a power of two, not {count}"));
    }
    let format = if map.gives_indices() { PixelFormat::ColorIndex } else { PixelFormat::Red };
    layout(StoreModes::TIGHT, &[count as u32], format, ty)
}
