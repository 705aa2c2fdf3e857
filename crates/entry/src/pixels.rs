//! Pixel rectangles, bitmaps and the modes of pixel transfers.

use relicgl::raw::*;
use relicgl::{
    BufferTarget, PixelDirection, PixelFormat, PixelStoreParameter, PixelTransferParameter, PixelType, Pixels,
    PixelsMut,
};

use super::prelude::*;

const STIPPLE: [u32; 2] = [32, 32];

commands! {
    gl;
    direct glPixelStorei(name: GLenum, value: GLint) => {
        let (direction, parameter) = store_parameter(name, scalar(value))?;
        gl.pixel_store(direction, parameter)
    };
    direct glPixelStoref(name: GLenum, value: GLfloat) => {
        let (direction, parameter) = store_parameter(name, scalar(value))?;
        gl.pixel_store(direction, parameter)
    };
    listed glPixelTransferi(name: GLenum, value: GLint) => gl.pixel_transfer(transfer_parameter(name, scalar(value))?);
    listed glPixelTransferf(name: GLenum, value: GLfloat) => gl.pixel_transfer(transfer_parameter(name, scalar(value))?);
    listed glPixelZoom(x: GLfloat, y: GLfloat) => gl.pixel_zoom(x, y);

    listed glPixelMapfv(map: GLenum, count: GLsizei, entries: *const GLfloat) =>
        pixel_map(gl, map, count, PixelType::Float, entries)?;
    listed glPixelMapuiv(map: GLenum, count: GLsizei, entries: *const GLuint) =>
        pixel_map(gl, map, count, PixelType::UnsignedInt, entries)?;
    listed glPixelMapusv(map: GLenum, count: GLsizei, entries: *const GLushort) =>
        pixel_map(gl, map, count, PixelType::UnsignedShort, entries)?;
    direct glGetPixelMapfv(map: GLenum, out: *mut GLfloat) => get_pixel_map(gl, map, PixelType::Float, out);
    direct glGetPixelMapuiv(map: GLenum, out: *mut GLuint) => get_pixel_map(gl, map, PixelType::UnsignedInt, out);
    direct glGetPixelMapusv(map: GLenum, out: *mut GLushort) => get_pixel_map(gl, map, PixelType::UnsignedShort, out);

    direct glReadPixels(
        x: GLint, y: GLint, width: GLsizei, height: GLsizei, format: GLenum, ty: GLenum, out: *mut GLvoid
    ) => {
        let (format, ty) = (format.try_into()?, ty.try_into()?);
        let area = Rect::new(x, y, width, height);
        let out = destination(gl, out, gl.pack_span(&gl.read_size(area, format)?, format, ty)?)?;
        gl.read_pixels(area, format, ty, out)
    };
    listed glDrawPixels(width: GLsizei, height: GLsizei, format: GLenum, ty: GLenum, pixels: *const GLvoid) => {
        let (width, height, format, ty) = (unsigned(width)?, unsigned(height)?, format.try_into()?, ty.try_into()?);
        // The command has its own order of errors, and finds this one again.
        let pixels = source(gl, pixels, gl.unpack_span(&[width, height], format, ty).unwrap_or(0))?;
        gl.draw_pixels(width, height, format, ty, pixels)
    };
    listed glCopyPixels(x: GLint, y: GLint, width: GLsizei, height: GLsizei, kind: GLenum) =>
        gl.copy_pixels(Rect::new(x, y, width, height), kind.try_into()?);

    listed glBitmap(
        width: GLsizei, height: GLsizei, x: GLfloat, y: GLfloat, right: GLfloat, up: GLfloat, bits: *const GLubyte
    ) => {
        let (width, height) = (unsigned(width)?, unsigned(height)?);
        let bits = source(gl, bits, gl.unpack_span(&[width, height], PixelFormat::ColorIndex, PixelType::Bitmap)?)?;
        gl.bitmap(width, height, [x, y], [right, up], bits)
    };
    listed glPolygonStipple(bits: *const GLubyte) => {
        let bits = source(gl, bits, gl.unpack_span(&STIPPLE, PixelFormat::ColorIndex, PixelType::Bitmap)?)?;
        gl.polygon_stipple(bits)
    };
    direct glGetPolygonStipple(out: *mut GLubyte) => {
        let out = destination(gl, out, gl.pack_span(&STIPPLE, PixelFormat::ColorIndex, PixelType::Bitmap)?)?;
        gl.get_polygon_stipple(out)
    };
}

/// What the pointer to an image of `span` bytes means to a command that reads it.
///
/// # Safety
/// Unless a pixel buffer is bound, `pointer` must be null or good for `span` bytes while the result is used.
pub(super) unsafe fn source<'a, T>(gl: &Context, pointer: *const T, span: usize) -> Result<Pixels<'a>> {
    if gl.has_bound_buffer(BufferTarget::PixelUnpack) {
        Ok(Pixels::Buffer(pointer.addr()))
    } else if pointer.is_null() {
        Ok(Pixels::None)
    } else {
        // SAFETY: the caller's promise.
        unsafe { bytes(pointer, span) }.map(Pixels::Bytes)
    }
}

/// As [`source`], for a command that writes the image.
///
/// # Safety
/// As for [`source`].
pub(super) unsafe fn destination<'a, T>(gl: &Context, pointer: *mut T, span: usize) -> Result<PixelsMut<'a>> {
    if gl.has_bound_buffer(BufferTarget::PixelPack) {
        Ok(PixelsMut::Buffer(pointer.addr()))
    } else if pointer.is_null() {
        Ok(PixelsMut::None)
    } else {
        // SAFETY: the caller's promise.
        unsafe { bytes_mut(pointer, span) }.map(PixelsMut::Bytes)
    }
}

/// The outer error is for arguments that cannot be converted.
///
/// # Safety
/// As for [`source`], with `count` entries.
unsafe fn pixel_map<T>(gl: &mut Context, map: GLenum, count: GLsizei, ty: PixelType, at: *const T) -> Result<Result> {
    let (map, count): (_, usize) = (map.try_into()?, unsigned(count)?);
    // SAFETY: the caller's promise.
    let entries = unsafe { source(gl, at, count.saturating_mul(size_of::<T>())) }?;
    Ok(gl.pixel_map_from(map, count, ty, entries))
}

/// # Safety
/// As for [`destination`], with all entries of the map.
unsafe fn get_pixel_map<T>(gl: &mut Context, map: GLenum, ty: PixelType, out: *mut T) -> Result {
    let map = map.try_into()?;
    // SAFETY: the caller's promise.
    let out = unsafe { destination(gl, out, gl.get_pixel_map(map)?.len() * size_of::<T>()) }?;
    gl.get_pixel_map_into(map, ty, out)
}

fn store_parameter(name: GLenum, value: Values<impl Number>) -> Result<(PixelDirection, PixelStoreParameter)> {
    use PixelDirection::{Pack, Unpack};
    use PixelStoreParameter::*;
    let count = || unsigned(value.integer()?);
    Ok(match name {
        GL_PACK_SWAP_BYTES => (Pack, SwapBytes(value.boolean()?)),
        GL_PACK_LSB_FIRST => (Pack, LsbFirst(value.boolean()?)),
        GL_PACK_ROW_LENGTH => (Pack, RowLength(count()?)),
        GL_PACK_IMAGE_HEIGHT => (Pack, ImageHeight(count()?)),
        GL_PACK_SKIP_PIXELS => (Pack, SkipPixels(count()?)),
        GL_PACK_SKIP_ROWS => (Pack, SkipRows(count()?)),
        GL_PACK_SKIP_IMAGES => (Pack, SkipImages(count()?)),
        GL_PACK_ALIGNMENT => (Pack, Alignment(count()?)),
        GL_UNPACK_SWAP_BYTES => (Unpack, SwapBytes(value.boolean()?)),
        GL_UNPACK_LSB_FIRST => (Unpack, LsbFirst(value.boolean()?)),
        GL_UNPACK_ROW_LENGTH => (Unpack, RowLength(count()?)),
        GL_UNPACK_IMAGE_HEIGHT => (Unpack, ImageHeight(count()?)),
        GL_UNPACK_SKIP_PIXELS => (Unpack, SkipPixels(count()?)),
        GL_UNPACK_SKIP_ROWS => (Unpack, SkipRows(count()?)),
        GL_UNPACK_SKIP_IMAGES => (Unpack, SkipImages(count()?)),
        GL_UNPACK_ALIGNMENT => (Unpack, Alignment(count()?)),
        #[cfg(feature = "period")]
        GL_UNPACK_CLIENT_STORAGE_APPLE => (Unpack, ClientStorage(value.boolean()?)),
        _ => return Err(unknown(name, "a pixel storage mode")),
    })
}

fn transfer_parameter(name: GLenum, value: Values<impl Number>) -> Result<PixelTransferParameter> {
    use PixelTransferParameter::*;
    // The names of the four components follow each other.
    #[cfg(feature = "period")]
    let component = |red: GLenum| {
        use relicgl::ColorComponent::{Alpha, Blue, Green, Red};
        [Red, Green, Blue, Alpha][(name - red) as usize]
    };
    #[cfg(feature = "period")]
    let signed = |hi: GLenum| {
        use relicgl::SignedComponent::{Ds, Dt, Hi, Lo, Magnitude, Vibrance};
        [Hi, Lo, Ds, Dt, Magnitude, Vibrance][(name - hi) as usize]
    };
    Ok(match name {
        GL_MAP_COLOR => MapColor(value.boolean()?),
        GL_MAP_STENCIL => MapStencil(value.boolean()?),
        GL_INDEX_SHIFT => IndexShift(value.integer()?),
        GL_INDEX_OFFSET => IndexOffset(value.integer()?),
        GL_RED_SCALE => RedScale(value.float()?),
        GL_GREEN_SCALE => GreenScale(value.float()?),
        GL_BLUE_SCALE => BlueScale(value.float()?),
        GL_ALPHA_SCALE => AlphaScale(value.float()?),
        GL_DEPTH_SCALE => DepthScale(value.float()?),
        GL_RED_BIAS => RedBias(value.float()?),
        GL_GREEN_BIAS => GreenBias(value.float()?),
        GL_BLUE_BIAS => BlueBias(value.float()?),
        GL_ALPHA_BIAS => AlphaBias(value.float()?),
        GL_DEPTH_BIAS => DepthBias(value.float()?),
        #[cfg(feature = "period")]
        GL_POST_CONVOLUTION_RED_SCALE..=GL_POST_CONVOLUTION_ALPHA_SCALE => {
            PostConvolutionScale(component(GL_POST_CONVOLUTION_RED_SCALE), value.float()?)
        }
        #[cfg(feature = "period")]
        GL_POST_CONVOLUTION_RED_BIAS..=GL_POST_CONVOLUTION_ALPHA_BIAS => {
            PostConvolutionBias(component(GL_POST_CONVOLUTION_RED_BIAS), value.float()?)
        }
        #[cfg(feature = "period")]
        GL_POST_COLOR_MATRIX_RED_SCALE..=GL_POST_COLOR_MATRIX_ALPHA_SCALE => {
            PostColorMatrixScale(component(GL_POST_COLOR_MATRIX_RED_SCALE), value.float()?)
        }
        #[cfg(feature = "period")]
        GL_POST_COLOR_MATRIX_RED_BIAS..=GL_POST_COLOR_MATRIX_ALPHA_BIAS => {
            PostColorMatrixBias(component(GL_POST_COLOR_MATRIX_RED_BIAS), value.float()?)
        }
        #[cfg(feature = "period")]
        GL_HI_SCALE_NV..=GL_VIBRANCE_SCALE_NV => SignedScale(signed(GL_HI_SCALE_NV), value.float()?),
        #[cfg(feature = "period")]
        GL_HI_BIAS_NV..=GL_VIBRANCE_BIAS_NV => SignedBias(signed(GL_HI_BIAS_NV), value.float()?),
        _ => return Err(unknown(name, "a pixel transfer parameter")),
    })
}
