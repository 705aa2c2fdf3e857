//! Builds a texture's levels from one image.

use std::ffi::c_void;
use std::ops::RangeInclusive;

use relicgl::raw::*;

use super::INVALID_VALUE;
use super::image::{Encoding, Image, Size, checked_size};
use crate::calls::{glTexImage1D, glTexImage2D, glTexImage3D, state, with_tight_rows};

/// The arguments that all six commands have.
struct Source {
    target: u32,
    stored: i32,
    axes: usize,
    sides: [i32; 3],
    format: u32,
    ty: u32,
    data: *const c_void,
}

impl Source {
    /// Loads all levels, from the nearest powers of two that the device takes.
    fn build_all(&self) -> Result<(), u32> {
        let limit = match self.target {
            GL_TEXTURE_3D | GL_PROXY_TEXTURE_3D => GL_MAX_3D_TEXTURE_SIZE,
            GL_TEXTURE_CUBE_MAP_POSITIVE_X..=GL_PROXY_TEXTURE_CUBE_MAP => GL_MAX_CUBE_MAP_TEXTURE_SIZE,
            _ => GL_MAX_TEXTURE_SIZE,
        };
        let largest = (state(limit)[0] as usize).max(1);
        let mut size = checked_size(self.sides)?.map(|side| 1 << (side + side / 3).ilog2());
        while size.iter().any(|&side| side > largest) {
            size = halved(size);
        }
        self.build(size, 0, 0..=last_level(size))
    }

    /// Loads the `wanted` levels, where the image is `level`.
    fn build_some(&self, level: i32, wanted: RangeInclusive<i32>) -> Result<(), u32> {
        let size = checked_size(self.sides)?;
        let exist = level..=level.saturating_add(last_level(size));
        if level < 0 || wanted.is_empty() || !exist.contains(wanted.start()) || !exist.contains(wanted.end()) {
            return Err(INVALID_VALUE);
        }
        self.build(size, level, wanted)
    }

    fn build(&self, mut size: Size, first: i32, wanted: RangeInclusive<i32>) -> Result<(), u32> {
        let encoding = Encoding::new(self.format, self.ty)?;
        // SAFETY: a `Source` is only made from the arguments of a command, whose caller promises the image.
        let mut image = unsafe { Image::read(checked_size(self.sides)?, encoding, self.axes == 3, self.data) }?;
        for level in first..=*wanted.end() {
            image = image.scaled(size)?;
            if wanted.contains(&level) {
                with_tight_rows(|| self.load(level, &image));
            }
            size = halved(size);
        }
        Ok(())
    }

    fn load(&self, level: i32, image: &Image) {
        let ([width, height, depth], values) = (image.size.map(|side| side as i32), image.values.as_ptr().cast());
        let &Self { target, stored, format, .. } = self;
        // SAFETY: the image has that size and format, and its rows are tight.
        unsafe {
            match self.axes {
                1 => glTexImage1D(target, level, stored, width, 0, format, GL_FLOAT, values),
                2 => glTexImage2D(target, level, stored, width, height, 0, format, GL_FLOAT, values),
                _ => glTexImage3D(target, level, stored, width, height, depth, 0, format, GL_FLOAT, values),
            }
        }
    }
}

fn halved(size: Size) -> Size {
    size.map(|side| (side / 2).max(1))
}

fn last_level(size: Size) -> i32 {
    size.into_iter().max().unwrap_or(1).ilog2() as i32
}

macro_rules! mipmap_commands {
    ($($all:ident $some:ident $axes:literal ($($side:ident),*) $sides:expr;)*) => {$(
        #[unsafe(no_mangle)]
        unsafe extern "C" fn $all(
            target: u32, stored: i32, $($side: i32,)* format: u32, ty: u32, data: *const c_void,
        ) -> u32 {
            Source { target, stored, axes: $axes, sides: $sides, format, ty, data }.build_all().err().unwrap_or(0)
        }

        #[unsafe(no_mangle)]
        unsafe extern "C" fn $some(
            target: u32, stored: i32, $($side: i32,)* format: u32, ty: u32, level: i32, base: i32, last: i32,
            data: *const c_void,
        ) -> u32 {
            let source = Source { target, stored, axes: $axes, sides: $sides, format, ty, data };
            source.build_some(level, base..=last).err().unwrap_or(0)
        }
    )*};
}

mipmap_commands! {
    gluBuild1DMipmaps gluBuild1DMipmapLevels 1 (width) [width, 1, 1];
    gluBuild2DMipmaps gluBuild2DMipmapLevels 2 (width, height) [width, height, 1];
    gluBuild3DMipmaps gluBuild3DMipmapLevels 3 (width, height, depth) [width, height, depth];
}
