//! The convolution filters and their parameters.

use std::sync::Arc;

use super::{check_format, entry_layout, given_entries};
use crate::Rect;
use crate::gl::pixels::memory::{Pixels, PixelsMut};
use crate::gl::pixels::read::rect_size;
use crate::gl::state::enable::Capability;
use crate::gl::{Context, Result};
use crate::pixel::period::{Border, Colors, Convolution, Filter, Numbers, ScaleBias};
use crate::pixel::{InternalFormat, PixelFormat, PixelType, Transfer};

/// `GL_MAX_CONVOLUTION_WIDTH` and `GL_MAX_CONVOLUTION_HEIGHT`
const LARGEST: u32 = 32;

gl_enum! {
    /// One of the convolution filters.
    pub enum ConvolutionTarget: "a convolution filter" {
        Convolution1D = GL_CONVOLUTION_1D,
        Convolution2D = GL_CONVOLUTION_2D,
        Separable2D = GL_SEPARABLE_2D,
    }
}

impl ConvolutionTarget {
    /// Checks the definition of a filter that is one image.
    fn check_whole(self, format: InternalFormat, size: [u32; 2]) -> Result {
        match self {
            Self::Separable2D => Err(invalid_enum!("{self} is a row and a column, not one image")),
            Self::Convolution1D if size[1] != 1 => Err(invalid_value!("{self} has one row, not {}", size[1])),
            _ => check_definition(format, size),
        }
    }
}

fn check_definition(format: InternalFormat, [width, height]: [u32; 2]) -> Result {
    check_format(format)?;
    match width.max(height) {
        ..=LARGEST => Ok(()),
        _ => Err(invalid_value!("a filter is at most {LARGEST}x{LARGEST}, not {width}x{height}")),
    }
}

gl_enum! {
    /// What a filter meets past the edge of an image.
    #[derive(Default)]
    pub enum BorderMode: "a border mode of convolution" {
        #[default]
        Reduce = GL_REDUCE,
        Constant = GL_CONSTANT_BORDER,
        Replicate = GL_REPLICATE_BORDER,
    }
}

/// A parameter of a convolution filter, with its value.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum ConvolutionParameter {
    /// `GL_CONVOLUTION_BORDER_MODE`
    BorderMode(BorderMode),
    /// `GL_CONVOLUTION_BORDER_COLOR`
    BorderColor([f32; 4]),
    /// `GL_CONVOLUTION_FILTER_SCALE`, which applies when a filter is defined.
    FilterScale([f32; 4]),
    /// `GL_CONVOLUTION_FILTER_BIAS`, which applies when a filter is defined.
    FilterBias([f32; 4]),
}

/// What `glGetConvolutionParameter` tells.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct ConvolutionParameters {
    /// `GL_CONVOLUTION_BORDER_MODE`
    pub border_mode: BorderMode,
    /// `GL_CONVOLUTION_BORDER_COLOR`
    pub border_color: [f32; 4],
    /// `GL_CONVOLUTION_FILTER_SCALE`
    pub filter_scale: [f32; 4],
    /// `GL_CONVOLUTION_FILTER_BIAS`
    pub filter_bias: [f32; 4],
    /// `GL_CONVOLUTION_FORMAT`
    pub internal_format: InternalFormat,
    /// Width and height.
    pub size: [u32; 2],
    /// The greatest width and height.
    pub max_size: [u32; 2],
}

#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Modes {
    border_mode: BorderMode,
    border_color: [f32; 4],
    conversion: ScaleBias,
}

impl Context {
    /// `glConvolutionFilter1D`, whose height is 1, and `glConvolutionFilter2D`.
    pub fn convolution_filter<'a>(
        &mut self,
        target: ConvolutionTarget,
        internal_format: InternalFormat,
        size: [u32; 2],
        format: PixelFormat,
        ty: PixelType,
        weights: impl Into<Pixels<'a>>,
    ) -> Result {
        let checked = target.check_whole(internal_format, size);
        let layout = checked.and_then(|()| entry_layout(self.pixels.unpack, &size, format, ty));
        self.image_command(layout, weights.into(), move |gl, weights| {
            gl.set_filter(target, internal_format, size, vec![given_entries(weights, size, &Transfer::default())?])
        })
    }

    /// `glCopyConvolutionFilter1D`, whose height is 1, and `glCopyConvolutionFilter2D`.
    pub fn copy_convolution_filter(
        &mut self,
        target: ConvolutionTarget,
        internal_format: InternalFormat,
        area: Rect,
    ) -> Result {
        command!(self.copy_convolution_filter(target, internal_format, area));
        let size = rect_size(area)?;
        target.check_whole(internal_format, size)?;
        let weights = self.copied_entries(area)?;
        self.set_filter(target, internal_format, size, vec![weights])
    }

    /// `glSeparableFilter2D`. `size` gives the lengths of the row and of the column.
    pub fn separable_filter<'a>(
        &mut self,
        internal_format: InternalFormat,
        size: [u32; 2],
        format: PixelFormat,
        ty: PixelType,
        row: impl Into<Pixels<'a>>,
        column: impl Into<Pixels<'a>>,
    ) -> Result {
        if !self.is_compiling() {
            self.outside_begin_end()?;
        }
        let mut unpack = |length: u32, pixels| {
            let layout = entry_layout(self.pixels.unpack, &[length], format, ty)?;
            self.with_source(layout, pixels, |_, image| given_entries(image, [length, 1], &Transfer::default()))
        };
        let parts = check_definition(internal_format, size).and_then(|()| {
            let (row, column) = (unpack(size[0], row.into())?, unpack(size[1], column.into())?);
            Ok([row, Colors { size: [1, size[1], 1], ..column }])
        });
        match parts {
            Ok(parts) => self.set_separable_filter(internal_format, size, &parts),
            Err(error) => self.refuse(error),
        }
    }

    fn set_separable_filter(&mut self, format: InternalFormat, size: [u32; 2], parts: &[Colors]) -> Result {
        command!(self.set_separable_filter(format, size, &parts));
        self.set_filter(ConvolutionTarget::Separable2D, format, size, parts.to_vec())
    }

    fn set_filter(
        &mut self,
        target: ConvolutionTarget,
        format: InternalFormat,
        size: [u32; 2],
        mut parts: Vec<Colors>,
    ) -> Result {
        for part in &mut parts {
            self.state.period.imaging.filters[target as usize].conversion.apply(&mut part.pixels);
            part.spread(format);
        }
        self.period.operators.filters[target as usize] = Arc::new(Filter { format, parts, size });
        Ok(())
    }

    /// `glConvolutionParameter`
    pub fn convolution_parameter(&mut self, target: ConvolutionTarget, parameter: ConvolutionParameter) -> Result {
        command!(self.convolution_parameter(target, parameter));
        let modes = &mut self.state.period.imaging.filters[target as usize];
        match parameter {
            ConvolutionParameter::BorderMode(mode) => modes.border_mode = mode,
            ConvolutionParameter::BorderColor(color) => modes.border_color = color,
            ConvolutionParameter::FilterScale(scale) => modes.conversion.scale = scale,
            ConvolutionParameter::FilterBias(bias) => modes.conversion.bias = bias,
        }
        Ok(())
    }

    /// `glGetConvolutionParameter`
    pub fn get_convolution_parameters(&self, target: ConvolutionTarget) -> Result<ConvolutionParameters> {
        self.outside_begin_end()?;
        let Modes { border_mode, border_color, conversion } = self.state.period.imaging.filters[target as usize];
        let filter = &self.period.operators.filters[target as usize];
        Ok(ConvolutionParameters {
            border_mode,
            border_color,
            filter_scale: conversion.scale,
            filter_bias: conversion.bias,
            internal_format: filter.format,
            size: filter.size,
            max_size: [LARGEST, if target == ConvolutionTarget::Convolution1D { 1 } else { LARGEST }],
        })
    }

    /// `glGetConvolutionFilter`. Components that the filter lacks are 0.
    pub fn get_convolution_filter<'a>(
        &mut self,
        target: ConvolutionTarget,
        format: PixelFormat,
        ty: PixelType,
        weights: impl Into<PixelsMut<'a>>,
    ) -> Result {
        let size = self.get_convolution_parameters(target)?.size;
        target.check_whole(InternalFormat::Rgba, [0, 1])?;
        self.get_filter_part((target, 0), &size, format, ty, weights.into())
    }

    /// `glGetSeparableFilter`
    pub fn get_separable_filter<'a>(
        &mut self,
        format: PixelFormat,
        ty: PixelType,
        row: impl Into<PixelsMut<'a>>,
        column: impl Into<PixelsMut<'a>>,
    ) -> Result {
        let target = ConvolutionTarget::Separable2D;
        let [width, height] = self.get_convolution_parameters(target)?.size;
        self.get_filter_part((target, 0), &[width], format, ty, row.into())?;
        self.get_filter_part((target, 1), &[height], format, ty, column.into())
    }

    fn get_filter_part(
        &mut self,
        (target, part): (ConvolutionTarget, usize),
        size: &[u32],
        format: PixelFormat,
        ty: PixelType,
        weights: PixelsMut<'_>,
    ) -> Result {
        self.with_destination(entry_layout(self.pixels.pack, size, format, ty)?, weights, |gl, mut out| {
            let filter = &gl.period.operators.filters[target as usize];
            out.set_entries(&filter.parts[part].pixels, filter.format, Numbers::Fractions);
            Ok(())
        })
    }

    /// The convolution of an image with so many axes.
    pub(super) fn convolution(&self, axes: usize) -> Option<Convolution> {
        let enables = &self.state.enables;
        let target = match axes {
            1 if enables.has(Capability::Convolution1D) => ConvolutionTarget::Convolution1D,
            2 if enables.has(Capability::Convolution2D) => ConvolutionTarget::Convolution2D,
            2 if enables.has(Capability::Separable2D) => ConvolutionTarget::Separable2D,
            _ => return None,
        };
        let modes = &self.state.period.imaging.filters[target as usize];
        let border = match modes.border_mode {
            BorderMode::Reduce => Border::Reduce,
            BorderMode::Constant => Border::Constant(modes.border_color),
            BorderMode::Replicate => Border::Replicate,
        };
        Some(Convolution { filter: self.period.operators.filters[target as usize].clone(), border })
    }
}
