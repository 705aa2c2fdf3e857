//! The image arguments of commands: a program's own memory, or a place in a pixel buffer object.

use crate::Rect;
use crate::gl::buffer::{BufferTarget, SharedBuffer};
use crate::gl::{Context, Error, Result};
use crate::gpu::Subimage;
use crate::pixel::{
    ClientImage, ClientImageMut, Content, Encoding, KeptImage, Layout, Luminance, PixelFormat, PixelType, StoreModes,
    Texels, Transfer,
};
use crate::raw::GL_HALF_FLOAT_OES;

/// Where a command takes an image from. A reference to bytes converts to this.
#[derive(Clone, Copy, Debug)]
pub enum Pixels<'a> {
    /// Nowhere: a null pointer. A texture image is then defined but not filled, and nothing is drawn.
    None,
    /// These bytes, whether or not a pixel buffer is bound.
    Bytes(&'a [u8]),
    /// This offset into the buffer that is bound to [`BufferTarget::PixelUnpack`].
    Buffer(usize),
}

/// Where a command puts an image. A mutable reference to bytes converts to this.
#[derive(Debug)]
pub enum PixelsMut<'a> {
    /// Nowhere: a null pointer. The command is only checked.
    None,
    /// These bytes, whether or not a pixel buffer is bound.
    Bytes(&'a mut [u8]),
    /// This offset into the buffer that is bound to [`BufferTarget::PixelPack`].
    Buffer(usize),
}

impl<'a, T: AsRef<[u8]> + ?Sized> From<&'a T> for Pixels<'a> {
    fn from(bytes: &'a T) -> Self {
        Self::Bytes(bytes.as_ref())
    }
}

impl<'a, T: AsMut<[u8]> + ?Sized> From<&'a mut T> for PixelsMut<'a> {
    fn from(bytes: &'a mut T) -> Self {
        Self::Bytes(bytes.as_mut())
    }
}

/// An area of a device image, which is not empty, and where it goes in the image that a read fills.
pub(in crate::gl) struct Part {
    pub source: Subimage,
    pub content: Content,
    pub area: Rect,
    pub offset: [u32; 3],
}

impl Part {
    fn size(&self) -> [u32; 3] {
        [self.area.width as u32, self.area.height as u32, 1]
    }
}

/// The layout of an image with one, two or three sizes. Only with three do the modes for volumes count.
pub(in crate::gl) fn layout(modes: StoreModes, size: &[u32], format: PixelFormat, ty: PixelType) -> Result<Layout> {
    #[cfg(feature = "period")]
    if format.is_for_textures_only() {
        return Err(invalid_enum!("{format} is a format of texture images alone"));
    }
    texture_layout(modes, size, format, ty)
}

/// The same for the image of a texture, which can have more formats.
pub(in crate::gl) fn texture_layout(
    modes: StoreModes,
    size: &[u32],
    format: PixelFormat,
    ty: PixelType,
) -> Result<Layout> {
    let modes = if size.len() < 3 { modes.flat() } else { modes };
    Layout::new(Encoding::new(format, ty)?, std::array::from_fn(|axis| *size.get(axis).unwrap_or(&1)), modes)
}

/// The layout of `count` bytes that are not pixels, such as compressed blocks.
pub(in crate::gl) fn opaque_layout(count: usize) -> Result<Layout> {
    let count = count.try_into().map_err(|_| invalid_value!("{count} bytes are too many for one image"))?;
    layout(StoreModes::TIGHT, &[count], PixelFormat::Red, PixelType::UnsignedByte)
}

fn too_short(layout: &Layout, available: usize) -> Error {
    invalid_operation!("the image spans {} bytes, and there are only {available}", layout.span())
}

fn check_offset(layout: &Layout, offset: usize) -> Result {
    let ty = layout.encoding().ty();
    match offset % ty.unit_bytes() {
        0 => Ok(()),
        _ => Err(invalid_operation!("the offset {offset} is not a multiple of the size of {ty}")),
    }
}

impl Context {
    /// How many bytes a command reads for an image of these one, two or three sizes, under the unpack modes.
    pub fn unpack_span(&self, size: &[u32], format: PixelFormat, ty: PixelType) -> Result<usize> {
        self.check_encoding(format, ty)?;
        Ok(texture_layout(self.pixels.unpack, size, format, ty)?.span())
    }

    /// How many bytes a command needs for an image of these one, two or three sizes, under the pack modes.
    pub fn pack_span(&self, size: &[u32], format: PixelFormat, ty: PixelType) -> Result<usize> {
        self.check_encoding(format, ty)?;
        Ok(texture_layout(self.pixels.pack, size, format, ty)?.span())
    }

    /// Refuses a format or a type that this context lacks.
    pub(in crate::gl) fn check_encoding(&self, format: PixelFormat, ty: PixelType) -> Result {
        if self.is_es() {
            self.profile_name(format)?;
            // OpenGL ES 2.0 has half floats under a number of its own.
            return if ty == PixelType::HalfFloat && self.profile_has(GL_HALF_FLOAT_OES) {
                Ok(())
            } else {
                self.profile_name(ty)
            };
        } else if format.is_integer() {
            self.gl3_name(format)?;
        } else if format == PixelFormat::ColorIndex {
            self.compatibility_name(format)?;
        }
        if ty.is_gl3() { self.gl3_name(ty) } else { Ok(()) }
    }

    /// Hands `take` the image at `pixels`, or `None` for [`Pixels::None`].
    pub(in crate::gl) fn with_source<T>(
        &mut self,
        layout: Layout,
        pixels: Pixels<'_>,
        take: impl FnOnce(&mut Self, Option<ClientImage<'_>>) -> Result<T>,
    ) -> Result<T> {
        let image = |bytes| ClientImage::new(layout, bytes).ok_or_else(|| too_short(&layout, bytes.len()));
        match pixels {
            Pixels::None => take(self, None),
            Pixels::Bytes(bytes) => take(self, Some(image(bytes)?)),
            Pixels::Buffer(offset) => {
                let buffer = self.pixel_buffer(BufferTarget::PixelUnpack)?;
                check_offset(&layout, offset)?;
                let mut buffer = buffer.lock();
                let bytes = buffer.bytes()?.get(offset..).unwrap_or_default();
                take(self, Some(ClientImage::new(layout, bytes).ok_or_else(|| too_short(&layout, bytes.len()))?))
            }
        }
    }

    /// Hands `fill` the room for an image at `pixels`.
    pub(in crate::gl) fn with_destination(
        &mut self,
        layout: Layout,
        pixels: PixelsMut<'_>,
        fill: impl FnOnce(&mut Self, ClientImageMut<'_>) -> Result,
    ) -> Result {
        let fill = |gl: &mut Self, bytes: &mut [u8]| {
            let available = bytes.len();
            let image = ClientImageMut::new(layout, bytes).ok_or_else(|| too_short(&layout, available))?;
            if layout.is_empty() { Ok(()) } else { fill(gl, image) }
        };
        match pixels {
            PixelsMut::None => Ok(()),
            PixelsMut::Bytes(bytes) => fill(self, bytes),
            PixelsMut::Buffer(offset) => {
                let buffer = self.pixel_buffer(BufferTarget::PixelPack)?;
                self.touch(buffer.lock().dependents());
                check_offset(&layout, offset)?;
                fill(self, buffer.lock().bytes_mut()?.get_mut(offset..).unwrap_or_default())
            }
        }
    }

    /// Fills the image at `pixels` from the device. Into a pixel buffer, that does not wait.
    pub(in crate::gl) fn read_parts(
        &mut self,
        layout: Layout,
        pixels: PixelsMut<'_>,
        parts: impl IntoIterator<Item = Part>,
        (transfer, luminance): (Transfer, Luminance),
    ) -> Result {
        let PixelsMut::Buffer(offset) = pixels else {
            return self.with_destination(layout, pixels, |gl, mut image| {
                parts.into_iter().try_for_each(|part| {
                    let (mut image, content) = (image.crop(part.offset, part.size()), part.content);
                    let pack =
                        |bytes: &[u8], stride| image.pack(Texels { content, bytes, stride }, &transfer, luminance);
                    Ok(gl.recorder.read(&part.source, part.content.aspect(), part.area, pack)?)
                })
            });
        };
        let buffer = self.pixel_buffer(BufferTarget::PixelPack)?;
        self.touch(buffer.lock().dependents());
        check_offset(&layout, offset)?;
        let mut buffer = buffer.lock();
        buffer.check_unmapped()?;
        let available = buffer.size().saturating_sub(offset);
        if available < layout.span() {
            return Err(too_short(&layout, available));
        }
        for part in parts {
            let read = self.recorder.start_read(&part.source, part.content.aspect(), part.area)?;
            let (transfer, content, layout) = (transfer.clone(), part.content, layout.crop(part.offset, part.size()));
            let pack = move |texels: &[u8], stride, bytes: &mut [u8]| {
                if let Some(mut image) = ClientImageMut::new(layout, bytes) {
                    image.pack(Texels { content, bytes: texels, stride }, &transfer, luminance);
                }
            };
            buffer.expect(read, offset..offset + layout.span(), Box::new(pack))?;
        }
        Ok(())
    }

    /// What `command!` is to other commands, for one that takes an image.
    ///
    /// A display list keeps the pixels as the unpack modes and the pixel buffer give them now. Everything else,
    /// transfer operations included, happens when `run` does.
    pub(in crate::gl) fn image_command(
        &mut self,
        layout: Result<Layout>,
        pixels: Pixels<'_>,
        run: impl Fn(&mut Self, Option<ClientImage<'_>>) -> Result + Send + Sync + 'static,
    ) -> Result {
        if !self.is_compiling() {
            self.outside_begin_end()?;
            return self.with_source(layout?, pixels, run);
        }
        let keep = |layout| self.with_source(layout, pixels, |_, image| image.map(|image| image.keep()).transpose());
        match layout.and_then(keep) {
            Ok(kept) => self.compile(move |gl| {
                gl.outside_begin_end()?;
                run(gl, kept.as_ref().map(KeptImage::view))
            }),
            Err(error) => self.refuse(error),
        }
    }

    fn pixel_buffer(&self, target: BufferTarget) -> Result<SharedBuffer> {
        self.bound_buffer(target).clone().ok_or_else(|| invalid_operation!("no buffer is bound to {target}"))
    }
}
