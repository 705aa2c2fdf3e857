//! The histogram and minmax.

use super::{check_format, entry_layout};
use crate::gl::pixels::memory::PixelsMut;
use crate::gl::{Context, Result};
use crate::gpu::Format;
use crate::pixel::period::{Histogram, Minmax, Numbers};
use crate::pixel::{BaseFormat, Bits, InternalFormat, PixelFormat, PixelType};

/// One for each value of 16 bits.
const MOST_ENTRIES: u32 = 1 << 16;

/// What a query of the histogram or of minmax starts anew.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Reset {
    /// Nothing.
    Nothing,
    /// Every component, as `ARB_imaging` has it.
    All,
    /// The components that the query returns, as `EXT_histogram` has it.
    Returned,
}

impl Reset {
    fn includes(self, component: usize, format: PixelFormat) -> bool {
        self == Self::All || self == Self::Returned && format.places().contains(&component)
    }
}

/// What `glGetHistogramParameter` tells. The default is that of a proxy whose table would not fit.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct HistogramParameters {
    /// The format that was asked for.
    pub internal_format: Option<InternalFormat>,
    /// The number of entries.
    pub width: u32,
    /// The size of each component's counters.
    pub bits: Bits,
    /// Whether pixels end at the histogram.
    pub sink: bool,
}

impl HistogramParameters {
    fn new(format: InternalFormat, width: u32, sink: bool) -> Self {
        let Bits { red, green, blue, alpha, luminance, .. } = format.bits(Format::Rgba8);
        let [red, green, blue, alpha, luminance] =
            [red, green, blue, alpha, luminance].map(|bits| if bits > 0 && width > 0 { u32::BITS as u8 } else { 0 });
        let bits = Bits { red, green, blue, alpha, luminance, ..Bits::default() };
        Self { internal_format: Some(format), width, bits, sink }
    }
}

/// What `glGetMinmaxParameter` tells.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct MinmaxParameters {
    /// The format that was asked for.
    pub internal_format: InternalFormat,
    /// Whether pixels end at minmax.
    pub sink: bool,
}

fn check_counted(format: InternalFormat) -> Result {
    match format.base() {
        BaseFormat::Intensity => Err(invalid_enum!("{format}: intensities are neither counted nor compared")),
        _ => check_format(format),
    }
}

fn check_histogram(format: InternalFormat, width: u32) -> Result {
    match width == 0 || width.is_power_of_two() {
        true => check_counted(format),
        false => Err(invalid_value!("the width of a histogram must be a power of two, not {width}")),
    }
}

impl Context {
    /// `glHistogram`. With `sink`, pixels go no further.
    pub fn histogram(&mut self, width: u32, internal_format: InternalFormat, sink: bool) -> Result {
        command!(self.histogram(width, internal_format, sink));
        check_histogram(internal_format, width)?;
        if width > MOST_ENTRIES {
            return Err(gl_error!(TableTooLarge, "a histogram has up to {MOST_ENTRIES} entries, not {width}"));
        }
        let counts = vec![[0; 4]; width as usize];
        *self.period.operators.histogram.lock() = Histogram { format: internal_format, is_sink: sink, counts };
        Ok(())
    }

    /// `glHistogram` with `GL_PROXY_HISTOGRAM`. [`Context::get_proxy_histogram_parameters`] gives the answer.
    pub fn proxy_histogram(&mut self, width: u32, internal_format: InternalFormat) -> Result {
        self.outside_begin_end()?;
        check_histogram(internal_format, width)?;
        let answer = (width <= MOST_ENTRIES).then(|| HistogramParameters::new(internal_format, width, false));
        self.period.operators.proxy_histogram = Some(answer.unwrap_or_default());
        Ok(())
    }

    /// `glResetHistogram`
    pub fn reset_histogram(&mut self) -> Result {
        command!(self.reset_histogram());
        self.period.operators.histogram.lock().counts.fill([0; 4]);
        Ok(())
    }

    /// `glGetHistogram`. A count that the type cannot hold comes as its largest value.
    pub fn get_histogram<'a>(
        &mut self,
        reset: Reset,
        format: PixelFormat,
        ty: PixelType,
        counts: impl Into<PixelsMut<'a>>,
    ) -> Result {
        let layout = entry_layout(self.pixels.pack, &[self.get_histogram_parameters()?.width], format, ty)?;
        self.with_destination(layout, counts.into(), |gl, mut out| {
            let histogram = gl.period.operators.histogram.lock();
            out.set_entries(&histogram.counts, histogram.format, Numbers::Counts);
            Ok(())
        })?;
        for component in (0..4).filter(|&component| reset.includes(component, format)) {
            self.period.operators.histogram.lock().counts.iter_mut().for_each(|counts| counts[component] = 0);
        }
        Ok(())
    }

    /// `glGetHistogramParameter`
    pub fn get_histogram_parameters(&self) -> Result<HistogramParameters> {
        self.outside_begin_end()?;
        let histogram = self.period.operators.histogram.lock();
        Ok(HistogramParameters::new(histogram.format, histogram.counts.len() as u32, histogram.is_sink))
    }

    /// `glGetHistogramParameter` with `GL_PROXY_HISTOGRAM`.
    pub fn get_proxy_histogram_parameters(&self) -> Result<HistogramParameters> {
        self.outside_begin_end()?;
        Ok(self.period.operators.proxy_histogram.unwrap_or(HistogramParameters::new(InternalFormat::Rgba, 0, false)))
    }

    /// `glMinmax`. With `sink`, pixels go no further.
    pub fn minmax(&mut self, internal_format: InternalFormat, sink: bool) -> Result {
        command!(self.minmax(internal_format, sink));
        check_counted(internal_format)?;
        *self.period.operators.minmax.lock() =
            Minmax { format: internal_format, is_sink: sink, extremes: Minmax::UNSEEN };
        Ok(())
    }

    /// `glResetMinmax`
    pub fn reset_minmax(&mut self) -> Result {
        command!(self.reset_minmax());
        self.period.operators.minmax.lock().extremes = Minmax::UNSEEN;
        Ok(())
    }

    /// `glGetMinmax`: two pixels, the least components and then the greatest.
    pub fn get_minmax<'a>(
        &mut self,
        reset: Reset,
        format: PixelFormat,
        ty: PixelType,
        extremes: impl Into<PixelsMut<'a>>,
    ) -> Result {
        self.outside_begin_end()?;
        self.with_destination(entry_layout(self.pixels.pack, &[2], format, ty)?, extremes.into(), |gl, mut out| {
            let minmax = gl.period.operators.minmax.lock();
            out.set_entries(&minmax.extremes, minmax.format, Numbers::Fractions);
            Ok(())
        })?;
        let [least, greatest] = &mut self.period.operators.minmax.lock().extremes;
        for component in (0..4).filter(|&component| reset.includes(component, format)) {
            [least[component], greatest[component]] = Minmax::UNSEEN.map(|unseen| unseen[component]);
        }
        Ok(())
    }

    /// `glGetMinmaxParameter`
    pub fn get_minmax_parameters(&self) -> Result<MinmaxParameters> {
        self.outside_begin_end()?;
        let minmax = self.period.operators.minmax.lock();
        Ok(MinmaxParameters { internal_format: minmax.format, sink: minmax.is_sink })
    }
}
