//! The conversions of the period's extensions: the imaging subset (OpenGL 2.1, section 3.6.5), palette indices and
//! Y'CbCr. Imaging works on whole images of floats, since a convolution needs several rows at once.

mod colors;
mod convolution;
mod indices;
pub(crate) mod signed;
mod statistics;
mod table;
pub(super) mod ycbcr;

use std::sync::Arc;

use glam::{Mat4, Vec4};
use parking_lot::Mutex;

pub(crate) use self::colors::{Colors, Numbers, ScaleBias};
pub(crate) use self::convolution::{Border, Convolution, Filter};
pub(crate) use self::statistics::{Histogram, Minmax};
pub(crate) use self::table::Table;
use super::{Clamp, ClientImage, ClientImageMut, Content, Luminance, Transfer};
use crate::types::Result;

/// The operations that are enabled for one transfer, in their order. It owns them, so a read can finish later.
pub(crate) struct Imaging {
    pub table: Option<Arc<Table>>,
    pub convolution: Option<(Convolution, ScaleBias)>,
    pub post_convolution_table: Option<Arc<Table>>,
    pub matrix: Option<(Mat4, ScaleBias)>,
    pub post_matrix_table: Option<Arc<Table>>,
    pub histogram: Option<Arc<Mutex<Histogram>>>,
    pub minmax: Option<Arc<Mutex<Minmax>>>,
}

impl Imaging {
    /// `None` if a sink takes the colours, or the convolution leaves none.
    pub fn apply(&self, mut colors: Colors) -> Result<Option<Colors>> {
        self.table.iter().for_each(|table| table.apply(&mut colors.pixels));
        if let Some((convolution, after)) = &self.convolution {
            colors = convolution.apply(colors)?;
            after.apply(&mut colors.pixels);
        }
        self.post_convolution_table.iter().for_each(|table| table.apply(&mut colors.pixels));
        if let Some((matrix, after)) = self.matrix {
            colors.pixels.iter_mut().for_each(|color| *color = (matrix * Vec4::from(*color)).into());
            after.apply(&mut colors.pixels);
        }
        self.post_matrix_table.iter().for_each(|table| table.apply(&mut colors.pixels));
        let is_sunk = self.histogram.as_ref().is_some_and(|histogram| histogram.lock().count(&colors.pixels))
            || self.minmax.as_ref().is_some_and(|minmax| minmax.lock().compare(&colors.pixels));
        Ok((!is_sunk && !colors.pixels.is_empty()).then_some(colors))
    }

    /// Takes the pixels that a read found as `content` through all operations, and on to `offset` in `out`.
    pub fn read(
        &self,
        pixels: ClientImage<'_>,
        content: Content,
        transfer: &Transfer,
        out: &mut ClientImageMut<'_>,
        offset: [u32; 3],
    ) -> Result {
        if let Some(colors) = self.apply(Colors::unpack(pixels, transfer)?)? {
            colors.pack(out, offset, !matches!(content, Content::Color { clamp: Clamp::None, .. }), Luminance::Sum);
        }
        Ok(())
    }
}
