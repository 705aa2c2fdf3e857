//! Mipmaps and scaling.

use std::ffi::c_void;

use relicgl::{Context, Error, ErrorCode, ImageTarget, Result};
use relicgl_glu::{Image, build_mipmap_levels, build_mipmaps, scale_image};

use crate::calls::with_context;

/// What these commands return: 0, or one of GLU's errors.
fn status(work: impl FnOnce(&mut Context) -> Result) -> u32 {
    with_context(work).and_then(Result::err).map_or(0, super::code)
}

fn unsigned(value: i32) -> Result<u32> {
    value.try_into().map_err(|cause| Error::new(ErrorCode::InvalidValue, cause))
}

fn check_pointer(data: *const c_void) -> Result {
    if data.is_null() { Err(Error::new(ErrorCode::InvalidValue, "the image is null")) } else { Ok(()) }
}

/// # Safety
/// `data` holds such an image under the unpack modes, and outlives the result.
unsafe fn image<'a>(gl: &Context, sides: &[i32], format: u32, ty: u32, data: *const c_void) -> Result<Image<'a>> {
    let (format, ty, mut size) = (format.try_into()?, ty.try_into()?, [1; 3]);
    for (side, &given) in size.iter_mut().zip(sides) {
        *side = unsigned(given)?;
    }
    let bytes = match gl.unpack_span(&size[..sides.len()], format, ty)? {
        0 => &[],
        // SAFETY: the caller's promise.
        span => check_pointer(data).map(|()| unsafe { std::slice::from_raw_parts(data.cast(), span) })?,
    };
    Ok(Image { size, format, ty, bytes })
}

fn image_target(target: u32, axes: usize) -> Result<ImageTarget> {
    let target = ImageTarget::try_from(target)?;
    if target.texture().axes() == axes { Ok(target) } else { Err(Error::new(ErrorCode::InvalidEnum, target)) }
}

#[unsafe(no_mangle)]
unsafe extern "C" fn gluScaleImage(
    format: u32,
    width: i32,
    height: i32,
    ty: u32,
    data: *const c_void,
    new_width: i32,
    new_height: i32,
    new_type: u32,
    out: *mut c_void,
) -> u32 {
    status(|gl| {
        // SAFETY: the program gave an image of this size.
        let given = unsafe { image(gl, &[width, height], format, ty, data) }?;
        // Programs scale in place.
        let copy = given.bytes.to_vec();
        let image = Image { bytes: &copy, ..given };
        let (size, ty) = ([unsigned(new_width)?, unsigned(new_height)?], new_type.try_into()?);
        let out = match gl.pack_span(&size, image.format, ty)? {
            0 => &mut [],
            // SAFETY: the program gave room for the new image.
            span => check_pointer(out).map(|()| unsafe { std::slice::from_raw_parts_mut(out.cast(), span) })?,
        };
        scale_image(gl, image, size, ty, out)
    })
}

macro_rules! mipmap_commands {
    ($($all:ident $some:ident ($($side:ident),*);)*) => {$(
        #[unsafe(no_mangle)]
        unsafe extern "C" fn $all(
            target: u32, stored: u32, $($side: i32,)* format: u32, ty: u32, data: *const c_void,
        ) -> u32 {
            status(|gl| {
                let sides = [$($side),*];
                // SAFETY: the program gave an image of this size.
                let image = unsafe { image(gl, &sides, format, ty, data) }?;
                build_mipmaps(gl, image_target(target, sides.len())?, stored.try_into()?, image)
            })
        }

        #[unsafe(no_mangle)]
        unsafe extern "C" fn $some(
            target: u32, stored: u32, $($side: i32,)* format: u32, ty: u32, level: i32, base: i32, last: i32,
            data: *const c_void,
        ) -> u32 {
            status(|gl| {
                let (sides, level, wanted) = ([$($side),*], unsigned(level)?, unsigned(base)?..=unsigned(last)?);
                // SAFETY: the program gave an image of this size.
                let image = unsafe { image(gl, &sides, format, ty, data) }?;
                build_mipmap_levels(gl, image_target(target, sides.len())?, stored.try_into()?, image, level, wanted)
            })
        }
    )*};
}

mipmap_commands! {
    gluBuild1DMipmaps gluBuild1DMipmapLevels (width);
    gluBuild2DMipmaps gluBuild2DMipmapLevels (width, height);
    gluBuild3DMipmaps gluBuild3DMipmapLevels (width, height, depth);
}
