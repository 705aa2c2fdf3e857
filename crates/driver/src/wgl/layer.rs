//! The rest of what `opengl32.dll` exports: layer planes, of which there is only the main one, and metafiles.

use std::ffi::{c_char, c_int, c_void};

use windows_sys::Win32::Foundation::{ERROR_INVALID_PARAMETER, ERROR_NOT_SUPPORTED};
use windows_sys::Win32::Graphics::Gdi::HDC;
use windows_sys::core::BOOL;

use super::device::wglSwapBuffers;
use super::{Handle, call, context, error};

const WGL_SWAP_MAIN_PLANE: u32 = 1;
const WGL_SWAPMULTIPLE_MAX: u32 = 16;

fn no_layers<T: Default>(name: &str) -> T {
    call(name, || Err(error(ERROR_INVALID_PARAMETER, "relicgl has no overlays or underlays")))
}

#[unsafe(no_mangle)]
extern "system" fn wglCreateLayerContext(dc: HDC, layer: c_int) -> Handle {
    if layer == 0 { context::create(dc, 0, []) } else { no_layers("CreateLayerContext") }
}

#[unsafe(no_mangle)]
extern "system" fn wglDescribeLayerPlane(_: HDC, _format: c_int, _layer: c_int, _room: u32, _: *mut c_void) -> BOOL {
    no_layers("DescribeLayerPlane")
}

#[unsafe(no_mangle)]
extern "system" fn wglGetLayerPaletteEntries(_: HDC, _layer: c_int, _first: c_int, _: c_int, _: *mut u32) -> c_int {
    no_layers("GetLayerPaletteEntries")
}

#[unsafe(no_mangle)]
extern "system" fn wglSetLayerPaletteEntries(_: HDC, _layer: c_int, _first: c_int, _: c_int, _: *const u32) -> c_int {
    no_layers("SetLayerPaletteEntries")
}

#[unsafe(no_mangle)]
extern "system" fn wglRealizeLayerPalette(_: HDC, _layer: c_int, _realize: BOOL) -> BOOL {
    no_layers("RealizeLayerPalette")
}

#[unsafe(no_mangle)]
extern "system" fn wglSwapLayerBuffers(dc: HDC, planes: u32) -> BOOL {
    if planes & WGL_SWAP_MAIN_PLANE != 0 { wglSwapBuffers(dc) } else { no_layers("SwapLayerBuffers") }
}

/// `WGLSWAP`
#[repr(C)]
struct Swap(HDC, u32);

/// Returns a bit for each swap that succeeded.
#[unsafe(no_mangle)]
unsafe extern "system" fn wglSwapMultipleBuffers(count: u32, swaps: *const Swap) -> u32 {
    let count = if count > WGL_SWAPMULTIPLE_MAX || swaps.is_null() { 0 } else { count as usize };
    // SAFETY: the list has `count` entries.
    (0..count).map(|index| (wglSwapBuffers(unsafe { swaps.add(index).read_unaligned() }.0) as u32) << index).sum()
}

/// Microsoft's own drivers have no use for this either.
#[unsafe(no_mangle)]
extern "system" fn wglGetDefaultProcAddress(_name: *const c_char) -> *mut c_void {
    std::ptr::null_mut()
}

/// Exports undocumented functions, with as many arguments as a 32-bit caller expects them to pop.
macro_rules! unsupported {
    ($($name:ident($($argument:ident)*))*) => {$(
        #[unsafe(no_mangle)]
        extern "system" fn $name($($argument: usize),*) -> BOOL {
            let cause = concat!("the program calls ", stringify!($name), ", which relicgl does not offer");
            call("", || Err(error(ERROR_NOT_SUPPORTED, cause)))
        }
    )*};
}

unsupported! {
    GlmfBeginGlsBlock(_a)
    GlmfCloseMetaFile(_a)
    GlmfEndGlsBlock(_a)
    GlmfEndPlayback(_a)
    GlmfInitPlayback(_a _b _c)
    GlmfPlayGlsRecord(_a _b _c _d)
    glDebugEntry(_a _b)
}
