//! The imaging subset (`ARB_imaging`): its state, and its place in the pixel paths.
//!
//! While none of its operations is on, each path costs one question. Otherwise an image is made floats, goes through
//! [`Imaging`] on the CPU, and then takes its usual way with no further operation.

mod convolution;
mod statistics;
mod table;

use std::sync::Arc;

use glam::Mat4;
use parking_lot::Mutex;

pub use self::convolution::{BorderMode, ConvolutionParameter, ConvolutionParameters, ConvolutionTarget};
pub use self::statistics::{HistogramParameters, MinmaxParameters, Reset};
pub(in crate::gl) use self::table::{ColorTable, Tables, UnitTables};
pub use self::table::{ColorTableParameter, ColorTableParameters, ColorTableTarget};
use crate::Rect;
use crate::gl::pixels::memory::{PixelsMut, layout};
use crate::gl::pixels::read::{ReadSource, clip, rect_size};
use crate::gl::state::enable::Capability;
use crate::gl::{Context, Result};
use crate::pixel::period::{Colors, Filter, Histogram, Imaging, Minmax, ScaleBias};
use crate::pixel::{ClientImage, InternalFormat, Layout, PixelFormat, PixelType, StoreModes, Transfer};

/// One of the components of a colour.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[allow(missing_docs)]
pub enum ColorComponent {
    Red,
    Green,
    Blue,
    Alpha,
}

/// What `GL_PIXEL_MODE_BIT` holds.
#[derive(Clone, Debug, Default)]
pub(crate) struct Modes {
    pub post_convolution: ScaleBias,
    pub post_matrix: ScaleBias,
    /// For the entries of the tables that are not palettes, in the order of their targets.
    tables: [ScaleBias; 4],
    filters: [convolution::Modes; 3],
}

/// What no attribute group holds, beside the tables.
#[derive(Default)]
pub(in crate::gl) struct Operators {
    filters: [Arc<Filter>; 3],
    histogram: Arc<Mutex<Histogram>>,
    proxy_histogram: Option<HistogramParameters>,
    minmax: Arc<Mutex<Minmax>>,
}

fn check_format(format: InternalFormat) -> Result {
    if format.suits_tables() { Ok(()) } else { Err(invalid_enum!("{format} is not a format of tables and filters")) }
}

/// The layout of the entries of a table or filter.
fn entry_layout(modes: StoreModes, size: &[u32], format: PixelFormat, ty: PixelType) -> Result<Layout> {
    match format.is_color() {
        true => layout(modes, size, format, ty),
        false => Err(invalid_enum!("tables and filters hold colours, not {format}")),
    }
}

/// The entries that a program gives, or zeros for a null pointer.
fn given_entries(image: Option<ClientImage<'_>>, [width, height]: [u32; 2], transfer: &Transfer) -> Result<Colors> {
    image.map_or_else(|| Colors::zeroed([width, height, 1]), |image| Colors::unpack(image, transfer))
}

impl Context {
    fn has_color_matrix(&self) -> bool {
        self.state.matrices.color.top != Mat4::IDENTITY || self.state.period.imaging.post_matrix != ScaleBias::default()
    }

    pub(in crate::gl) fn has_imaging(&self) -> bool {
        const SWITCHES: usize = Capability::Minmax as usize - Capability::ColorTable as usize + 1;
        self.pixels.transfer.leads_to_imaging
            && (self.state.enables.run(Capability::ColorTable, SWITCHES) != 0 || self.has_color_matrix())
    }

    /// The operations that an image with so many axes goes through.
    pub(in crate::gl) fn imaging(&self, axes: usize) -> Imaging {
        let (enables, modes, operators) = (&self.state.enables, &self.state.period.imaging, &self.period.operators);
        let table =
            |capability, place: usize| self.period.tables.transfer[place].table().filter(|_| enables.has(capability));
        Imaging {
            table: table(Capability::ColorTable, 0),
            convolution: self.convolution(axes).map(|convolution| (convolution, modes.post_convolution)),
            post_convolution_table: table(Capability::PostConvolutionColorTable, 1),
            matrix: self.has_color_matrix().then_some((self.state.matrices.color.top, modes.post_matrix)),
            post_matrix_table: table(Capability::PostColorMatrixColorTable, 2),
            histogram: enables.has(Capability::Histogram).then(|| operators.histogram.clone()),
            minmax: enables.has(Capability::Minmax).then(|| operators.minmax.clone()),
        }
    }

    /// The size that an image of colours with so many axes comes out with.
    pub(in crate::gl) fn imaged_size(&self, size @ [width, height, depth]: [u32; 3], axes: usize) -> [u32; 3] {
        let Some(convolution) = self.convolution(axes).filter(|_| self.has_imaging()) else { return size };
        let [width, height] = convolution.size([width, height]);
        [width, height, depth]
    }

    /// Hands `take` an image that is to give colours, and leaves it the operations that are still to do. If no pixel
    /// comes through, it is not called.
    pub(in crate::gl) fn with_imaging<T: Default>(
        &mut self,
        image: ClientImage<'_>,
        axes: usize,
        take: impl FnOnce(&mut Self, ClientImage<'_>) -> Result<T>,
    ) -> Result<T> {
        if !self.has_imaging() {
            return take(self, image);
        }
        let Some(colors) = self.imaging(axes).apply(Colors::unpack(image, &self.pixels.transfer)?)? else {
            return Ok(T::default());
        };
        let transfer = std::mem::take(&mut self.pixels.transfer);
        let outcome = take(self, colors.view());
        self.pixels.transfer = transfer;
        outcome
    }

    /// The rest of `glReadPixels`. It waits even for a pixel buffer, since the histogram must be up to date.
    pub(in crate::gl) fn read_with_imaging(
        &mut self,
        source: &ReadSource,
        inside: Option<(Rect, [u32; 2])>,
        layout: Layout,
        pixels: PixelsMut<'_>,
    ) -> Result {
        let read = |gl: &mut Self, area| gl.read_unchanged(source, area);
        match (inside, pixels) {
            // A program that only wants a histogram need give no memory.
            (Some((area, _)), PixelsMut::None) => {
                let pixels = read(self, area)?;
                self.imaging(2).apply(Colors::unpack(pixels.view(), &self.pixels.transfer)?).map(drop)
            }
            (_, pixels) => self.with_destination(layout, pixels, |gl, mut out| {
                let Some((area, [x, y])) = inside else { return Ok(()) };
                let pixels = read(gl, area)?;
                gl.imaging(2).read(pixels.view(), source.content, &gl.pixels.transfer, &mut out, [x, y, 0])
            }),
        }
    }

    /// The colours in `area` of the read buffer, as the entries of a table or filter. Those outside it are zeros.
    fn copied_entries(&mut self, area: Rect) -> Result<Colors> {
        let ([width, height], sources) = (rect_size(area)?, self.read_sources(PixelFormat::Rgba)?);
        let mut entries = Colors::zeroed([width, height, 1])?;
        if let Some((inside, [x, y])) = clip(area, &sources) {
            let pixels = self.read_unchanged(&sources[0], inside)?;
            // Indices need the maps to become colours; colours pass through no operation.
            let is_color = pixels.view().layout().encoding().format().is_color();
            let none = Transfer::default();
            let found = Colors::unpack(pixels.view(), if is_color { &none } else { &self.pixels.transfer })?;
            let rows = entries.pixels.chunks_exact_mut(width as usize).skip(y as usize);
            for (row, found) in rows.zip(found.pixels.chunks_exact(inside.width as usize)) {
                row[x as usize..][..found.len()].copy_from_slice(found);
            }
        }
        Ok(entries)
    }
}
