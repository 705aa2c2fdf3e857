//! Pixels as an X server holds them, and their way there and back through the socket.

use relicgl::Frame;
use x11rb::connection::Connection as _;
use x11rb::image::{BitsPerPixel, Image, ImageOrder};

use super::{Id, Link};

/// The masks of blue, green, red and alpha bytes in that order.
const BGRA: [u32; 4] = [0xff_0000, 0xff00, 0xff, 0xff00_0000];

/// What the bits of a window's or a pixmap's pixels mean.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) struct Layout {
    pub(super) depth: u8,
    /// Red, green, blue and alpha. A pixel without them is an index.
    masks: Option<[u32; 4]>,
}

impl Layout {
    /// At a depth of 32, the bits that are left over are alpha.
    pub(super) fn colors(depth: u8, [red, green, blue]: [u32; 3]) -> Self {
        Self { depth, masks: Some([red, green, blue, if depth == 32 { !(red | green | blue) } else { 0 }]) }
    }

    pub(super) fn indices(depth: u8) -> Self {
        Self { depth, masks: None }
    }

    pub(crate) fn has_alpha(self) -> bool {
        self.masks.is_some_and(|masks| masks[3] != 0)
    }

    pub(super) fn is_indexed(self) -> bool {
        self.masks.is_none()
    }

    fn is_bgra(self) -> bool {
        self.masks.is_some_and(|masks| masks[..3] == BGRA[..3])
    }

    /// An index is in red, as a byte would be.
    fn pixel(self, rgba: [u16; 4]) -> u32 {
        let Some(masks) = self.masks else { return (rgba[0] >> 8).into() };
        let place = |(mask, value): (u32, u16)| {
            let shift = mask.trailing_zeros() % 32;
            (((u64::from(value) * u64::from(mask >> shift) + 0x7fff) / 0xffff) as u32) << shift
        };
        masks.into_iter().zip(rgba).map(place).sum()
    }

    /// A component that the pixel lacks is 1.
    fn color(self, pixel: u32) -> [u16; 4] {
        let Some(masks) = self.masks else { return [pixel as u16; 4] };
        let widen = |mask: u32| (u64::from(pixel & mask) * 0xffff + u64::from(mask / 2)).checked_div(mask.into());
        masks.map(|mask| widen(mask).map_or(0xffff, |value| value as u16))
    }

    /// Writes a frame as words of 32 bits, the low byte first.
    pub(super) fn write_words(self, frame: &Frame<'_>, bytes: &mut [u8]) {
        if self.is_bgra() {
            return frame.copy_as_bgra(bytes);
        }
        for (word, rgba) in bytes.chunks_exact_mut(4).zip(frame.colors()) {
            word.copy_from_slice(&self.pixel(rgba).to_le_bytes());
        }
    }
}

fn holds_words(image: &Image<'_>) -> bool {
    image.bits_per_pixel() == BitsPerPixel::B32 && image.byte_order() == ImageOrder::LsbFirst
}

/// The contents of a pixmap.
pub(crate) struct Contents {
    image: Image<'static>,
    layout: Layout,
}

impl Contents {
    pub(crate) fn size(&self) -> (u32, u32) {
        (self.image.width().into(), self.image.height().into())
    }

    /// The server's own bytes from the top row down, if they are blue, green, red, and alpha or anything.
    pub(crate) fn as_bgra(&self) -> Option<&[u8]> {
        (self.layout.is_bgra() && holds_words(&self.image)).then(|| self.image.data())
    }

    /// The colours of a row, counted from the top. An index stands in each component.
    pub(crate) fn row(&self, y: u32) -> impl Iterator<Item = [u16; 4]> {
        (0..self.image.width()).map(move |x| self.layout.color(self.image.get_pixel(x, y as u16)))
    }
}

impl Link {
    /// Whether the server takes pixels of this depth as [`Layout::write_words`] writes them.
    pub(super) fn takes_words(&self, depth: u8) -> bool {
        Image::allocate_native(1, 1, depth, self.xcb.setup()).is_ok_and(|image| holds_words(&image))
    }

    /// Puts a frame in the top left corner of a window or pixmap, and waits until it is there.
    pub(super) fn put(&self, drawable: Id, root: Id, layout: Layout, frame: &Frame<'_>) -> Option<()> {
        let (width, height) = (frame.width.try_into().ok()?, frame.height.try_into().ok()?);
        let mut image = Image::allocate_native(width, height, layout.depth, self.xcb.setup()).ok()?;
        if holds_words(&image) {
            layout.write_words(frame, image.data_mut());
        } else {
            let places = (0..height).flat_map(|y| (0..width).map(move |x| (x, y)));
            places.zip(frame.colors()).for_each(|((x, y), rgba)| image.put_pixel(x, y, layout.pixel(rgba)));
        }
        let parts = image.put(&self.xcb, drawable, self.graphics_context(drawable, root, layout.depth)?, 0, 0).ok()?;
        // Each is checked, or XCB would keep its error.
        let failures = parts.into_iter().filter_map(|part| part.check().err()).count();
        (failures == 0).then_some(())
    }

    /// Puts a frame in a pixmap.
    pub(crate) fn put_in_pixmap(&self, pixmap: Id, layout: Layout, frame: &Frame<'_>) -> Option<()> {
        self.put(pixmap, self.geometry(pixmap)?.root, layout, frame)
    }

    pub(crate) fn contents(&self, pixmap: Id, (width, height): (u32, u32), layout: Layout) -> Option<Contents> {
        let (image, _) = Image::get(&self.xcb, pixmap, 0, 0, width as u16, height as u16).ok()?;
        Some(Contents { image, layout })
    }
}

#[test]
fn every_value_of_a_component_survives_the_way_to_a_pixel_and_back() {
    let layouts =
        [(16, [0xf800, 0x7e0, 0x1f]), (30, [0x3ff << 20, 0x3ff << 10, 0x3ff]), (32, [0xff, 0xff00, 0xff << 16])];
    for (depth, masks) in layouts {
        let layout = Layout::colors(depth, masks);
        for pixel in (0..1024).map(|n: u32| n.wrapping_mul(0x0101_0405) >> (32 - depth)) {
            assert_eq!(layout.pixel(layout.color(pixel)), pixel);
        }
        assert_eq!(layout.color(masks[1]), [0, 0xffff, 0, if depth == 32 { 0 } else { 0xffff }]);
    }
}
