//! The layer of an AppKit view as a surface. wgpu puts a Metal layer of its own inside it.

use std::ffi::c_void;
use std::ptr::NonNull;
use std::sync::Arc;

use objc2::rc::Retained;
use objc2::runtime::{AnyClass, AnyObject};
use objc2::{MainThreadMarker, msg_send};
use objc2_quartz_core::CALayer;
use raw_window_handle::{AppKitDisplayHandle, AppKitWindowHandle};

use crate::configs::Mode;
use crate::surface::{ForeignWindow, Native, Surface};

struct Layer(Retained<CALayer>);

// SAFETY: Core Animation lets any thread read a layer's properties, and release it.
unsafe impl Send for Layer {}
// SAFETY: as above.
unsafe impl Sync for Layer {}

impl Native for Layer {
    fn size(&self) -> Option<(u32, u32)> {
        let (size, scale) = (self.0.bounds().size, self.0.contentsScale());
        Some([size.width, size.height].map(|points| ((points * scale).round() as u32).max(1)).into())
    }

    fn news(&self) -> Option<u64> {
        self.size().map(|(width, height)| u64::from(width) << 32 | u64::from(height))
    }
}

/// `None` unless `native` is the layer of a view, as toolkits give it.
///
/// # Safety
/// `native` is null or an Objective-C object, whose view outlives the surface.
pub(super) unsafe fn surface(native: *mut c_void, mode: Mode) -> Option<Result<Surface, String>> {
    // SAFETY: the caller's promise.
    let layer = unsafe { Retained::retain(native.cast::<AnyObject>()) }?.downcast::<CALayer>().ok()?;
    if MainThreadMarker::new().is_none() {
        return Some(Err("on macOS, only the main thread can make a window's surface".to_owned()));
    }
    // SAFETY: both are methods of these objects, with these types.
    let view = unsafe {
        let view = NonNull::<AnyObject>::new(msg_send![&*layer, delegate])?;
        let is_view: bool = msg_send![view.as_ref(), isKindOfClass: AnyClass::get(c"NSView")?];
        is_view.then_some(view)?
    };
    // SAFETY: the caller's promise.
    let window =
        unsafe { ForeignWindow::new(AppKitDisplayHandle::new().into(), AppKitWindowHandle::new(view.cast()).into()) };
    let layer = Arc::new(Layer(layer));
    Some(Surface::on_window(mode, window, layer.size()?, Some(layer)))
}
