//! `glColorTable` and its kin: the three tables of pixel transfers, those of the texture units, and the palettes.

use std::sync::{Arc, OnceLock};

use rustc_hash::FxHashMap;

use super::{check_format, entry_layout, given_entries};
use crate::Rect;
use crate::gl::pixels::memory::{Pixels, PixelsMut};
use crate::gl::state::TEXTURE_UNITS;
use crate::gl::texture::TextureTarget;
use crate::gl::{Context, Dirty, Result};
use crate::gpu::{Format, Gpu, Image, ImageDescription, Recorder};
use crate::pixel::period::{Colors, Numbers, ScaleBias, Table};
use crate::pixel::{Bits, ClientImage, InternalFormat, Luminance, PixelFormat, PixelType, Transfer};
use crate::types::Swizzle;

/// Enough for the widest index.
const MOST_ENTRIES: u32 = 1 << 16;

gl_enum! {
    /// A colour table. Those named for a kind of texture are the palette of the texture that is bound.
    pub enum ColorTableTarget: "a colour table" {
        Color = GL_COLOR_TABLE,
        PostConvolution = GL_POST_CONVOLUTION_COLOR_TABLE,
        PostColorMatrix = GL_POST_COLOR_MATRIX_COLOR_TABLE,
        TextureUnit = GL_TEXTURE_COLOR_TABLE_SGI,
        SharedPalette = GL_SHARED_TEXTURE_PALETTE_EXT,
        Texture1D = GL_TEXTURE_1D,
        Texture2D = GL_TEXTURE_2D,
        Texture3D = GL_TEXTURE_3D,
        CubeMap = GL_TEXTURE_CUBE_MAP,
    }
}

impl ColorTableTarget {
    fn is_palette(self) -> bool {
        self as usize >= Self::SharedPalette as usize
    }

    fn texture(self) -> Option<TextureTarget> {
        TextureTarget::try_from(u32::from(self)).ok()
    }

    /// The checks of a definition that hold for a proxy too.
    fn check(self, format: InternalFormat, width: u32) -> Result {
        if !(self.is_palette() && format.is_component_count()) {
            check_format(format)?;
        }
        match width.is_power_of_two() || width == 0 && !self.is_palette() {
            true => Ok(()),
            false => Err(invalid_value!("the width of {self} must be a power of two, not {width}")),
        }
    }
}

fn check_room(width: u32) -> Result {
    match width {
        ..=MOST_ENTRIES => Ok(()),
        _ => Err(gl_error!(TableTooLarge, "a colour table has up to {MOST_ENTRIES} entries, not {width}")),
    }
}

/// How entries are converted when a table is defined. Palettes have no such parameters.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum ColorTableParameter {
    /// `GL_COLOR_TABLE_SCALE`
    Scale([f32; 4]),
    /// `GL_COLOR_TABLE_BIAS`
    Bias([f32; 4]),
}

/// What `glGetColorTableParameter` tells. The default is that of a proxy whose table would not fit.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct ColorTableParameters {
    /// The format that was asked for.
    pub internal_format: Option<InternalFormat>,
    /// The number of entries.
    pub width: u32,
    /// The resolution of each component.
    pub bits: Bits,
    /// `None` for a palette or a proxy.
    pub scale: Option<[f32; 4]>,
    /// `None` for a palette or a proxy.
    pub bias: Option<[f32; 4]>,
}

impl ColorTableParameters {
    fn new(gpu: &Gpu, format: InternalFormat, width: u32) -> Self {
        let bits = if width == 0 { Bits::default() } else { format.bits(storage(gpu, format)) };
        Self { internal_format: Some(format), width, bits, scale: None, bias: None }
    }
}

/// How the device holds a table.
fn storage(gpu: &Gpu, format: InternalFormat) -> Format {
    gpu.storage_for(format.wanted_storage().widened(), 1)
}

/// A table, and its copy on the device once a draw has needed one. Neither changes: a new table takes their place, so
/// draws that are already recorded keep the old one. The default has no entries.
#[derive(Clone, Debug, Default)]
pub(in crate::gl) struct ColorTable(Option<(Arc<Table>, Arc<OnceLock<Image>>)>);

impl ColorTable {
    fn new(table: Table) -> Self {
        Self(Some((Arc::new(table), Arc::default())))
    }

    pub(super) fn table(&self) -> Option<Arc<Table>> {
        self.0.as_ref().map(|(table, _)| table.clone())
    }

    pub fn format(&self) -> InternalFormat {
        self.0.as_ref().map_or(InternalFormat::Rgba, |(table, _)| table.format)
    }

    pub fn entries(&self) -> &[[f32; 4]] {
        self.0.as_ref().map_or(&[], |(table, _)| &table.entries)
    }

    /// There must be entries.
    pub fn image(&self, recorder: &mut Recorder) -> Result<Image> {
        const ROW: u32 = 256;
        let (table, kept) = self.0.as_ref().expect("a table with entries has been defined");
        if let Some(image) = kept.get() {
            return Ok(image.clone());
        }
        let (storage, count) = (storage(recorder.gpu(), table.format), table.entries.len() as u32);
        let description = ImageDescription::flat(storage, count.min(ROW), count.div_ceil(ROW));
        let image = recorder.constant_image(description, &table.encode(storage))?;
        Ok(kept.get_or_init(|| image).clone())
    }
}

/// The table of each texture unit. `GL_TEXTURE_BIT` holds them, so they are cheap to copy and to compare.
#[derive(Clone, Debug, Default)]
pub(crate) struct UnitTables(Option<Arc<[ColorTable; TEXTURE_UNITS]>>);

impl UnitTables {
    pub(in crate::gl) fn get(&self, unit: usize) -> ColorTable {
        self.0.as_ref().map(|tables| tables[unit].clone()).unwrap_or_default()
    }
}

impl PartialEq for UnitTables {
    fn eq(&self, other: &Self) -> bool {
        self.0.as_ref().map(Arc::as_ptr) == other.0.as_ref().map(Arc::as_ptr)
    }
}

/// The tables that are a context's own, and that no attribute group holds.
#[derive(Default)]
pub(in crate::gl) struct Tables {
    pub(super) transfer: [ColorTable; 3],
    pub shared_palette: ColorTable,
    white: OnceLock<ColorTable>,
    /// By target and texture unit.
    proxies: FxHashMap<(ColorTableTarget, usize), ColorTableParameters>,
}

impl Tables {
    /// What stands for a palette that has not been defined.
    pub fn white(&self) -> ColorTable {
        self.white.get_or_init(|| ColorTable::new(Table { entries: vec![[1.0; 4]], ..Table::default() })).clone()
    }
}

impl Context {
    /// `glColorTable`
    pub fn color_table<'a>(
        &mut self,
        target: ColorTableTarget,
        internal_format: InternalFormat,
        width: u32,
        format: PixelFormat,
        ty: PixelType,
        entries: impl Into<Pixels<'a>>,
    ) -> Result {
        let layout = target.check(internal_format, width).and_then(|()| check_room(width));
        let layout = layout.and_then(|()| entry_layout(self.pixels.unpack, &[width], format, ty));
        self.image_command(layout, entries.into(), move |gl, entries| {
            let entries = gl.table_entries(target, entries, width)?;
            gl.set_table(target, Table::new(internal_format, entries, gl.table_conversion(target)))
        })
    }

    /// `glCopyColorTable`, from the row of pixels that starts at (`x`, `y`).
    pub fn copy_color_table(
        &mut self,
        target: ColorTableTarget,
        internal_format: InternalFormat,
        x: i32,
        y: i32,
        width: u32,
    ) -> Result {
        command!(self.copy_color_table(target, internal_format, x, y, width));
        target.check(internal_format, width)?;
        check_room(width)?;
        let entries = self.copied_entries(Rect::new(x, y, width as i32, 1))?;
        self.set_table(target, Table::new(internal_format, entries, self.table_conversion(target)))
    }

    /// `glColorSubTable`. Entries past the end of a palette are left out; past that of another table they are an error.
    pub fn color_sub_table<'a>(
        &mut self,
        target: ColorTableTarget,
        start: u32,
        count: u32,
        format: PixelFormat,
        ty: PixelType,
        entries: impl Into<Pixels<'a>>,
    ) -> Result {
        let layout = entry_layout(self.pixels.unpack, &[count], format, ty);
        self.image_command(layout, entries.into(), move |gl, entries| {
            let count = gl.fitting_entries(target, start, count)?;
            let Some(entries) = entries.filter(|_| count > 0) else { return Ok(()) };
            let entries = gl.table_entries(target, Some(entries.crop([0; 3], [count, 1, 1])), count)?;
            gl.replace_entries(target, start, entries)
        })
    }

    /// `glCopyColorSubTable`, from the row of pixels that starts at (`x`, `y`).
    pub fn copy_color_sub_table(&mut self, target: ColorTableTarget, start: u32, x: i32, y: i32, count: u32) -> Result {
        command!(self.copy_color_sub_table(target, start, x, y, count));
        let count = self.fitting_entries(target, start, count)?;
        let entries = self.copied_entries(Rect::new(x, y, count as i32, 1))?;
        if count == 0 { Ok(()) } else { self.replace_entries(target, start, entries) }
    }

    /// `glColorTable` with a proxy target. [`Context::get_proxy_color_table_parameters`] gives the answer.
    pub fn proxy_color_table(
        &mut self,
        target: ColorTableTarget,
        internal_format: InternalFormat,
        width: u32,
        format: PixelFormat,
        ty: PixelType,
    ) -> Result {
        let key = self.proxy_key(target)?;
        target.check(internal_format, width)?;
        entry_layout(self.pixels.unpack, &[0], format, ty)?;
        let answer = check_room(width).map(|()| ColorTableParameters::new(self.gpu(), internal_format, width));
        self.period.tables.proxies.insert(key, answer.unwrap_or_default());
        Ok(())
    }

    /// `glColorTableParameter`
    pub fn color_table_parameter(&mut self, target: ColorTableTarget, parameter: ColorTableParameter) -> Result {
        command!(self.color_table_parameter(target, parameter));
        let conversion = self.state.period.imaging.tables.get_mut(target as usize);
        let conversion = conversion.ok_or_else(|| invalid_enum!("{target}: a palette has no scale or bias"))?;
        match parameter {
            ColorTableParameter::Scale(scale) => conversion.scale = scale,
            ColorTableParameter::Bias(bias) => conversion.bias = bias,
        }
        Ok(())
    }

    /// `glGetColorTable`. Components that the table lacks are 0, but for a palette's alpha, which is 1.
    pub fn get_color_table<'a>(
        &mut self,
        target: ColorTableTarget,
        format: PixelFormat,
        ty: PixelType,
        entries: impl Into<PixelsMut<'a>>,
    ) -> Result {
        self.outside_begin_end()?;
        let table = self.table(target)?;
        let layout = entry_layout(self.pixels.pack, &[table.entries().len() as u32], format, ty)?;
        self.with_destination(layout, entries.into(), |_, mut out| {
            if target.is_palette() {
                let swizzle = Swizzle::read(table.format().channels());
                let pixels = table.entries().iter().map(|&entry| swizzle.apply(entry)).collect();
                Colors { size: layout.size(), pixels }.pack(&mut out, [0; 3], true, Luminance::Red);
            } else {
                out.set_entries(table.entries(), table.format(), Numbers::Fractions);
            }
            Ok(())
        })
    }

    /// `glGetColorTableParameter`
    pub fn get_color_table_parameters(&self, target: ColorTableTarget) -> Result<ColorTableParameters> {
        self.outside_begin_end()?;
        let (table, conversion) = (self.table(target)?, self.state.period.imaging.tables.get(target as usize));
        let parameters = ColorTableParameters::new(self.gpu(), table.format(), table.entries().len() as u32);
        Ok(ColorTableParameters {
            scale: conversion.map(|it| it.scale),
            bias: conversion.map(|it| it.bias),
            ..parameters
        })
    }

    /// `glGetColorTableParameter` of a proxy target.
    pub fn get_proxy_color_table_parameters(&self, target: ColorTableTarget) -> Result<ColorTableParameters> {
        let answer = self.period.tables.proxies.get(&self.proxy_key(target)?).copied();
        Ok(answer.unwrap_or_else(|| ColorTableParameters::new(self.gpu(), InternalFormat::Rgba, 0)))
    }

    fn proxy_key(&self, target: ColorTableTarget) -> Result<(ColorTableTarget, usize)> {
        self.outside_begin_end()?;
        match target {
            ColorTableTarget::SharedPalette => Err(invalid_enum!("{target} has no proxy")),
            ColorTableTarget::TextureUnit => Ok((target, self.state.coordinate_unit()?)),
            _ => Ok((target, 0)),
        }
    }

    fn table_conversion(&self, target: ColorTableTarget) -> ScaleBias {
        self.state.period.imaging.tables.get(target as usize).copied().unwrap_or_default()
    }

    /// A palette's entries are scaled, biased and mapped as the pixels of a texture are.
    fn table_entries(&self, target: ColorTableTarget, image: Option<ClientImage<'_>>, count: u32) -> Result<Colors> {
        let none = Transfer::default();
        given_entries(image, [count, 1], if target.is_palette() { &self.pixels.transfer } else { &none })
    }

    fn table(&self, target: ColorTableTarget) -> Result<ColorTable> {
        Ok(match (target, target.texture()) {
            (_, Some(texture)) => self.current_texture(texture).palette(),
            (ColorTableTarget::SharedPalette, _) => self.period.tables.shared_palette.clone(),
            (ColorTableTarget::TextureUnit, _) => self.state.period.texture_tables.get(self.state.coordinate_unit()?),
            _ => self.period.tables.transfer[target as usize].clone(),
        })
    }

    fn set_table(&mut self, target: ColorTableTarget, table: Table) -> Result {
        // Programs give the same palette before each draw.
        if self.table(target)?.table().is_some_and(|old| *old == table) {
            self.touch_shared(false, Dirty::BINDINGS);
            return Ok(());
        }
        let table = ColorTable::new(table);
        match (target, target.texture()) {
            (_, Some(texture)) => self.current_texture(texture).set_palette(table),
            (ColorTableTarget::SharedPalette, _) => self.period.tables.shared_palette = table,
            (ColorTableTarget::TextureUnit, _) => {
                let unit = self.state.active_texture;
                Arc::make_mut(self.state.period.texture_tables.0.get_or_insert_default())[unit] = table;
            }
            _ => self.period.tables.transfer[target as usize] = table,
        }
        self.touch(Dirty::BINDINGS);
        Ok(())
    }

    /// How many of `count` entries from `start` on are to be replaced.
    fn fitting_entries(&self, target: ColorTableTarget, start: u32, count: u32) -> Result<u32> {
        let width = self.table(target)?.entries().len() as u32;
        if target.is_palette() || start.checked_add(count).is_some_and(|end| end <= width) {
            Ok(count.min(width.saturating_sub(start)))
        } else {
            Err(invalid_value!("{count} entries from {start} on do not fit in {target}, which has {width}"))
        }
    }

    fn replace_entries(&mut self, target: ColorTableTarget, start: u32, entries: Colors) -> Result {
        let mut table = Arc::unwrap_or_clone(self.table(target)?.table().unwrap_or_default());
        let part = Table::new(table.format, entries, self.table_conversion(target));
        table.entries.iter_mut().skip(start as usize).zip(part.entries).for_each(|(old, new)| *old = new);
        self.set_table(target, table)
    }
}
