//! X windows and pixmaps as surfaces.
//!
//! wgpu presents to windows of 24 bits and more, unless a software device can share memory with the server. Pixmaps,
//! colour-mapped windows and shallow ones get a copy.

use std::ffi::{c_int, c_ulong};
use std::ptr::{self, NonNull};
use std::sync::Arc;

use raw_window_handle::{
    DisplayHandle, HandleError, HasDisplayHandle, HasWindowHandle, WindowHandle, XlibDisplayHandle, XlibWindowHandle,
};
use relicgl::{Config, Drawable, Picture, StereoMode};
use x11_dl::xlib::{self, XID};

use super::{Server, Visual, shared_image};
use crate::surface::{Native, Role, Surface};
use crate::{environment, process};

#[derive(Clone)]
struct Target {
    server: Arc<Server>,
    id: XID,
    visual: Visual,
    copied: bool,
    /// Each frame is waited for as it is shown.
    shares_memory: bool,
}

pub(crate) fn window_surface(server: &Arc<Server>, id: XID, visual: Visual, config: Config) -> Result<Surface, String> {
    if config.color_index == visual.is_rgb() {
        return Err("RGBA needs a TrueColor or DirectColor window, and colour index needs one of another class".into());
    }
    let copied = config.color_index || visual.depth < 24;
    let target = Target { server: server.clone(), id, visual, copied, shares_memory: false };
    let size = target.size().ok_or("the window is gone")?;
    if target.copied {
        return target.copied_surface(config, Role::Window, size);
    }
    let gpu = process::gpu()?;
    let shares_memory = gpu.info().is_software && !environment::is_on(environment::SWAPCHAIN);
    match shares_memory.then(|| shared_image::shower(server, id, visual)).flatten() {
        Some(show) => {
            let drawable =
                Drawable::for_frames(gpu, config, show, size.0, size.1).map_err(|error| error.to_string())?;
            Ok(Surface::new(drawable, Role::Window, Some(Box::new(Target { shares_memory: true, ..target }))))
        }
        None => Surface::on_window(config, target.clone(), size, Some(Box::new(target))),
    }
}

pub(crate) fn pixmap_surface(server: &Arc<Server>, id: XID, visual: Visual, config: Config) -> Result<Surface, String> {
    let target = Target { server: server.clone(), id, visual, copied: true, shares_memory: false };
    let size = target.size().ok_or("the pixmap is gone")?;
    target.copied_surface(config, Role::Pixmap, size).inspect(Surface::take_in_native)
}

impl Target {
    fn copied_surface(self, config: Config, role: Role, size: (u32, u32)) -> Result<Surface, String> {
        let surface = Surface::headless(config, role, size, Some(Box::new(self)))?;
        if config.color_index {
            // The server looks the colours up, so the indices themselves have to come through.
            surface.drawable.set_palette(&std::array::from_fn::<_, 256, _>(|index| [index as u8; 3]));
        }
        if role == Role::Pixmap {
            surface.drawable.set_stereo_mode(StereoMode::Left);
        } else if config.color_index {
            let mode = environment::stereo_mode();
            if config.stereo && !mode.is_interleaved() && !matches!(mode, StereoMode::Left | StereoMode::Right) {
                log::warn!("{mode} mixes pixels, which a colour-mapped window cannot show; it shows the left eye");
                surface.drawable.set_stereo_mode(StereoMode::Left);
            }
            if environment::shows_planes() {
                log::warn!("a colour-mapped window shows the grid of planes in false colours; a screenshot is right");
            }
        }
        Ok(surface)
    }

    fn pixel(&self, rgba: &[u8]) -> c_ulong {
        if !self.visual.is_rgb() {
            return rgba[0].into();
        }
        let scale = |(mask, &value): (c_ulong, &u8)| {
            let shift = mask.trailing_zeros();
            ((c_ulong::from(value) * (mask >> shift) + 127) / 255) << shift
        };
        self.visual.masks.into_iter().zip(rgba).map(scale).sum()
    }

    fn color(&self, pixel: c_ulong) -> [u8; 4] {
        if !self.visual.is_rgb() {
            return [pixel as u8; 4];
        }
        let [red, green, blue] = self.visual.masks.map(|mask| (((pixel & mask) * 255 + mask / 2) / mask.max(1)) as u8);
        [red, green, blue, 255]
    }

    fn put(&self, picture: &Picture) -> Option<()> {
        let (xlib, display) = (self.server.xlib, self.server.own()?);
        let (width, height, depth) = (picture.width, picture.height, self.visual.depth as u32);
        // SAFETY: the image's data is `bytes`, which has its size, outlives it, and is taken back before it is freed.
        unsafe {
            let image = (xlib.XCreateImage)(
                display,
                ptr::null_mut(),
                depth,
                xlib::ZPixmap,
                0,
                ptr::null_mut(),
                width,
                height,
                32,
                0,
            );
            let mut bytes = vec![0_u8; image.as_ref()?.bytes_per_line as usize * height as usize];
            (*image).data = bytes.as_mut_ptr().cast();
            for (y, row) in picture.rgba.chunks_exact(4 * width as usize).enumerate() {
                for (x, rgba) in row.chunks_exact(4).enumerate() {
                    (xlib.XPutPixel)(image, x as c_int, y as c_int, self.pixel(rgba));
                }
            }
            let gc = (xlib.XCreateGC)(display, self.id, 0, ptr::null_mut());
            (xlib.XPutImage)(display, self.id, gc, image, 0, 0, 0, 0, width, height);
            (xlib.XFreeGC)(display, gc);
            (xlib.XFlush)(display);
            (*image).data = ptr::null_mut();
            (xlib.XDestroyImage)(image);
        }
        Some(())
    }
}

impl Native for Target {
    fn size(&self) -> Option<(u32, u32)> {
        Some(self.server.geometry(self.id)?.size)
    }

    fn position(&self) -> Option<(i32, i32)> {
        let (xlib, display) = (self.server.xlib, self.server.own()?);
        let (mut x, mut y, mut child) = (0, 0, 0);
        // SAFETY: the connection is open, the screen is one of its own, and each pointer is to a local.
        let found = unsafe {
            let root = (xlib.XRootWindow)(display, self.visual.screen);
            (xlib.XTranslateCoordinates)(display, self.id, root, 0, 0, &mut x, &mut y, &mut child)
        };
        (found != 0).then_some((x, y))
    }

    fn presented(&self, drawable: &Drawable) {
        if self.copied
            && let Some(picture) = process::log_failure("copying a frame to X", drawable.snapshot())
        {
            self.server.catch_up();
            self.put(&picture);
        }
    }

    fn contents(&self) -> Option<Vec<u8>> {
        let (xlib, (width, height)) = (self.server.xlib, self.size()?);
        // SAFETY: the connection is open, and the image is read within its size before it is freed.
        unsafe {
            let image =
                NonNull::new((xlib.XGetImage)(self.server.own()?, self.id, 0, 0, width, height, !0, xlib::ZPixmap))?;
            let places = (0..height as c_int).rev().flat_map(|y| (0..width as c_int).map(move |x| (x, y)));
            let rgba = places.flat_map(|(x, y)| self.color((xlib.XGetPixel)(image.as_ptr(), x, y))).collect();
            (xlib.XDestroyImage)(image.as_ptr());
            Some(rgba)
        }
    }

    fn settle(&self) {
        if let Some(display) = self.server.own().filter(|_| !self.shares_memory) {
            // SAFETY: the connection is open as long as the server is held.
            unsafe { (self.server.xlib.XSync)(display, xlib::True) };
        }
    }
}

impl HasDisplayHandle for Target {
    fn display_handle(&self) -> Result<DisplayHandle<'_>, HandleError> {
        let display = self.server.own().ok_or(HandleError::Unavailable)?;
        let handle = XlibDisplayHandle::new(NonNull::new(display.cast()), self.visual.screen);
        // SAFETY: the connection is open as long as `self` holds the server.
        Ok(unsafe { DisplayHandle::borrow_raw(handle.into()) })
    }
}

impl HasWindowHandle for Target {
    fn window_handle(&self) -> Result<WindowHandle<'_>, HandleError> {
        // SAFETY: the handle is a number. If the window is destroyed, the server refuses it.
        Ok(unsafe { WindowHandle::borrow_raw(XlibWindowHandle::new(self.id).into()) })
    }
}
