//! Pixel formats, and the two ways to describe them: descriptors and attributes.

use std::ffi::c_int;
use std::sync::OnceLock;

use windows_sys::Win32::Foundation::{ERROR_INVALID_PARAMETER, ERROR_INVALID_PIXEL_FORMAT, ERROR_NO_SYSTEM_RESOURCES};
use windows_sys::Win32::Graphics::Gdi::HDC;
use windows_sys::core::BOOL;

use super::names::*;
use super::{Result, attempt, call, error, store};
use crate::configs::{self, MAX_SIDE, Mode, Sizes};
use crate::process;

pub(super) const PFD_DOUBLEBUFFER: u32 = 0x1;
pub(super) const PFD_STEREO: u32 = 0x2;
const PFD_DRAW_TO_WINDOW: u32 = 0x4;
pub(super) const PFD_DRAW_TO_BITMAP: u32 = 0x8;
const PFD_SUPPORT_GDI: u32 = 0x10;
const PFD_SUPPORT_OPENGL: u32 = 0x20;
const PFD_SWAP_COPY: u32 = 0x400;
const PFD_SUPPORT_COMPOSITION: u32 = 0x8000;
pub(super) const PFD_DEPTH_DONTCARE: u32 = 0x2000_0000;
pub(super) const PFD_DOUBLEBUFFER_DONTCARE: u32 = 0x4000_0000;
pub(super) const PFD_STEREO_DONTCARE: u32 = 0x8000_0000;

/// `PIXELFORMATDESCRIPTOR`. The module of `windows-sys` that has it also imports the functions that we export.
#[derive(Clone, Copy, Default)]
#[repr(C)]
pub(super) struct Descriptor {
    size: u16,
    version: u16,
    pub(super) flags: u32,
    pub(super) is_indexed: u8,
    color_bits: u8,
    /// The bits and the shift of red, green, blue and alpha.
    pub(super) components: [[u8; 2]; 4],
    /// All together, and then each component.
    pub(super) accum_bits: [u8; 5],
    pub(super) depth_bits: u8,
    pub(super) stencil_bits: u8,
    pub(super) aux_buffers: u8,
    layers: [u8; 2],
    masks: [u32; 3],
}

#[derive(Clone, Copy)]
pub(super) struct Format {
    /// From 1.
    pub(super) number: c_int,
    pub(super) mode: Mode,
}

/// Those that a descriptor tells apart come first, since programs that read descriptors often stop after 256.
pub(super) fn all() -> Result<&'static [Format]> {
    static FORMATS: OnceLock<Vec<Format>> = OnceLock::new();
    let gpu = process::gpu().map_err(|cause| error(ERROR_NO_SYSTEM_RESOURCES, cause))?;
    Ok(FORMATS.get_or_init(|| {
        let offered = configs::ALL.iter().filter(|mode| !mode.translucent && mode.is_offered(|| Ok(gpu)));
        let mut modes: Vec<Mode> = offered.copied().collect();
        modes.sort_by_key(|&mode| mode.config.multisample || mode != mode.config.into());
        (1..).zip(modes).map(|(number, mode)| Format { number, mode: mode.srgb_capable() }).collect()
    }))
}

impl Format {
    pub(super) fn numbered(number: c_int) -> Result<Self> {
        let formats = all()?;
        let found = (number as usize).checked_sub(1).and_then(|index| formats.get(index));
        found.copied().ok_or_else(|| error(ERROR_INVALID_PIXEL_FORMAT, format!("there is no pixel format {number}")))
    }

    /// No window shows 10 bits.
    pub(super) fn has_windows(self) -> bool {
        self.mode.precision.color_bits == 8
    }

    pub(super) fn has_bitmaps(self) -> bool {
        self.has_windows() && !self.mode.config.double_buffered
    }

    fn descriptor(self) -> Descriptor {
        let (config, sizes) = (self.mode.config, Sizes::of(self.mode));
        let flags = [
            (true, PFD_SUPPORT_OPENGL),
            (config.double_buffered, PFD_DOUBLEBUFFER | PFD_SWAP_COPY | PFD_SUPPORT_COMPOSITION),
            (config.stereo, PFD_STEREO),
            (self.has_windows(), PFD_DRAW_TO_WINDOW),
            (self.has_bitmaps(), PFD_DRAW_TO_BITMAP | PFD_SUPPORT_GDI),
        ];
        let (color, alpha, accum) = (sizes.color as u8, sizes.alpha as u8, sizes.accum as u8);
        Descriptor {
            size: size_of::<Descriptor>() as u16,
            version: 1,
            flags: flags.iter().filter(|(has, _)| *has).map(|(_, flags)| flags).sum(),
            is_indexed: config.color_index.into(),
            // Drivers count a pixel's unused byte too, and programs ask for 32 where they mean 24.
            color_bits: if config.color_index { 8 } else { 32 },
            components: [
                [color, 2 * color],
                [color, color],
                [color, 0],
                [alpha, if config.alpha { 3 * color } else { 0 }],
            ],
            accum_bits: [4 * accum, accum, accum, accum, accum],
            depth_bits: sizes.depth as u8,
            stencil_bits: sizes.stencil as u8,
            aux_buffers: config.aux_buffers,
            ..Descriptor::default()
        }
    }

    pub(super) fn attribute(self, name: c_int) -> Result<c_int> {
        let (config, it) = (self.mode.config, self.descriptor());
        Ok(match name {
            DRAW_TO_WINDOW_ARB => self.has_windows().into(),
            DRAW_TO_BITMAP_ARB | SUPPORT_GDI_ARB => self.has_bitmaps().into(),
            ACCELERATION_ARB => FULL_ACCELERATION_ARB,
            SWAP_METHOD_ARB if config.double_buffered => SWAP_COPY_ARB,
            SWAP_METHOD_ARB => SWAP_UNDEFINED_ARB,
            SUPPORT_OPENGL_ARB | DRAW_TO_PBUFFER_ARB | SHARE_DEPTH_ARB | SHARE_STENCIL_ARB | SHARE_ACCUM_ARB => 1,
            DOUBLE_BUFFER_ARB => config.double_buffered.into(),
            STEREO_ARB => config.stereo.into(),
            PIXEL_TYPE_ARB if config.color_index => TYPE_COLORINDEX_ARB,
            PIXEL_TYPE_ARB => TYPE_RGBA_ARB,
            COLOR_BITS_ARB => it.color_bits.into(),
            RED_BITS_ARB..=ALPHA_SHIFT_ARB => it.components.as_flattened()[(name - RED_BITS_ARB) as usize].into(),
            ACCUM_BITS_ARB..=ACCUM_ALPHA_BITS_ARB => it.accum_bits[(name - ACCUM_BITS_ARB) as usize].into(),
            DEPTH_BITS_ARB => it.depth_bits.into(),
            STENCIL_BITS_ARB => it.stencil_bits.into(),
            AUX_BUFFERS_ARB => it.aux_buffers.into(),
            SAMPLE_BUFFERS_ARB => config.multisample.into(),
            SAMPLES_ARB => Sizes::of(self.mode).samples,
            FRAMEBUFFER_SRGB_CAPABLE_ARB => self.mode.precision.srgb.into(),
            BIND_TO_TEXTURE_RGB_ARB => (!config.color_index).into(),
            BIND_TO_TEXTURE_RGBA_ARB => config.alpha.into(),
            MAX_PBUFFER_WIDTH_ARB | MAX_PBUFFER_HEIGHT_ARB => MAX_SIDE,
            MAX_PBUFFER_PIXELS_ARB => MAX_SIDE * MAX_SIDE,
            NEED_PALETTE_ARB | NEED_SYSTEM_PALETTE_ARB | SWAP_LAYER_BUFFERS_ARB | TRANSPARENT_ARB => 0,
            NUMBER_OVERLAYS_ARB | NUMBER_UNDERLAYS_ARB | TRANSPARENT_RED_VALUE_ARB..=TRANSPARENT_INDEX_VALUE_ARB => 0,
            _ => return Err(error(ERROR_INVALID_PARAMETER, format!("there is no attribute {name:#x}"))),
        })
    }
}

#[unsafe(no_mangle)]
unsafe extern "system" fn wglDescribePixelFormat(_: HDC, number: c_int, room: u32, place: *mut Descriptor) -> c_int {
    call("DescribePixelFormat", || {
        if !place.is_null() && room > 0 {
            let (descriptor, length) =
                (Format::numbered(number)?.descriptor(), size_of::<Descriptor>().min(room as usize));
            // SAFETY: the place has the room that the program says.
            unsafe { place.cast::<u8>().copy_from_nonoverlapping((&raw const descriptor).cast(), length) };
        }
        Ok(all()?.len() as c_int)
    })
}

/// What an attribute can be asked for as.
pub(super) trait Answer {
    fn of(value: c_int) -> Self;
}

impl Answer for i32 {
    fn of(value: c_int) -> Self {
        value
    }
}

impl Answer for f32 {
    fn of(value: c_int) -> Self {
        value as Self
    }
}

pub(super) unsafe extern "system" fn get_attributes<T: Answer>(
    _: HDC,
    number: c_int,
    layer: c_int,
    count: u32,
    names: *const c_int,
    values: *mut T,
) -> BOOL {
    attempt("GetPixelFormatAttribARB", || {
        (0..count as usize).try_for_each(|index| {
            if names.is_null() || values.is_null() {
                return Err(error(ERROR_INVALID_PARAMETER, "a list is null"));
            }
            // SAFETY: both lists have `count` entries.
            let value = match unsafe { names.add(index).read_unaligned() } {
                NUMBER_PIXEL_FORMATS_ARB => all()?.len() as c_int,
                _ if layer != 0 => return Err(error(ERROR_INVALID_PARAMETER, "there is only the main plane")),
                name => Format::numbered(number)?.attribute(name)?,
            };
            // SAFETY: as above.
            unsafe { store(values.add(index), T::of(value)) }
        })
    })
}
