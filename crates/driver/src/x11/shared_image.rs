//! Shows frames in an X window through memory that is shared with the server (MIT-SHM).

use std::ptr::{self, NonNull};
use std::sync::{Arc, LazyLock};

use relicgl::Frame;
use x11_dl::xlib::{self, XID, XImage};
use x11_dl::xshm::{XShmSegmentInfo, Xext};

use super::{Server, Visual};

static XEXT: LazyLock<Option<Xext>> = LazyLock::new(|| Xext::open().ok());

/// An image of 24 bits, in memory that the server has attached.
struct SharedImage {
    server: Arc<Server>,
    xext: &'static Xext,
    image: NonNull<XImage>,
    /// The image points to it.
    segment: Box<XShmSegmentInfo>,
}

impl SharedImage {
    fn new(server: &Arc<Server>, width: u32, height: u32) -> Option<Self> {
        let (xext, display) = (XEXT.as_ref()?, server.own()?);
        // SAFETY: the connection is open, zeroes are a valid segment, and each result is checked before it is used.
        unsafe {
            let mut segment: Box<XShmSegmentInfo> = Box::new(std::mem::zeroed());
            let (visual, data) = (ptr::null_mut(), ptr::null_mut());
            let image = (xext.XShmCreateImage)(display, visual, 24, xlib::ZPixmap, data, &mut *segment, width, height);
            let mut made = Self { server: Arc::clone(server), xext, image: NonNull::new(image)?, segment };
            if (*image).bits_per_pixel != 32 || (*image).byte_order != xlib::LSBFirst {
                return None;
            }
            let id = libc::shmget(libc::IPC_PRIVATE, 4 * width as usize * height as usize, libc::IPC_CREAT | 0o600);
            let address = libc::shmat(id, ptr::null(), 0);
            // Linux lets the server attach it still, and frees it however this process ends.
            libc::shmctl(id, libc::IPC_RMID, ptr::null_mut());
            if address as isize == -1 {
                return None;
            }
            (made.segment.shmid, made.segment.shmaddr, (*image).data) = (id, address.cast(), address.cast());
            made.segment.readOnly = xlib::True;
            (xext.XShmAttach)(display, &mut *made.segment);
            (server.xlib.XSync)(display, xlib::False);
            // A server on another machine, or in another container, answers with an error and leaves the count at 1.
            let mut status: libc::shmid_ds = std::mem::zeroed();
            (libc::shmctl(id, libc::IPC_STAT, &mut status) == 0 && status.shm_nattch > 1).then_some(made)
        }
    }

    fn size(&self) -> (u32, u32) {
        // SAFETY: the image is ours until this is dropped.
        let image = unsafe { self.image.as_ref() };
        (image.width as u32, image.height as u32)
    }

    /// `frame` has the image's size.
    fn put(&mut self, window: XID, frame: &Frame<'_>) -> Option<()> {
        let (xlib, display, (width, height)) = (self.server.xlib, self.server.own()?, self.size());
        // SAFETY: the segment has these bytes, and the server reads them only between the put and the end of the sync.
        unsafe {
            let bytes = 4 * width as usize * height as usize;
            frame.copy_as_bgra(std::slice::from_raw_parts_mut(self.segment.shmaddr.cast(), bytes));
            let gc = (xlib.XCreateGC)(display, window, 0, ptr::null_mut());
            (self.xext.XShmPutImage)(display, window, gc, self.image.as_ptr(), 0, 0, 0, 0, width, height, xlib::False);
            (xlib.XFreeGC)(display, gc);
            (xlib.XSync)(display, xlib::False);
        }
        Some(())
    }
}

impl Drop for SharedImage {
    fn drop(&mut self) {
        // SAFETY: the connection is open while the server is held, and destroying such an image leaves its data alone.
        unsafe {
            if let Some(display) = self.server.own().filter(|_| !self.segment.shmaddr.is_null()) {
                (self.xext.XShmDetach)(display, &mut *self.segment);
                (self.server.xlib.XFlush)(display);
                libc::shmdt(self.segment.shmaddr.cast());
            }
            (self.server.xlib.XDestroyImage)(self.image.as_ptr());
        }
    }
}

// SAFETY: the driver's own connection is locked by Xlib, and nothing else points to the image or its segment.
unsafe impl Send for SharedImage {}

/// What shows frames in a window, or `None` if this server or visual cannot have them that way.
pub(super) fn shower(
    server: &Arc<Server>,
    window: XID,
    visual: Visual,
) -> Option<impl FnMut(&Frame<'_>) + Send + use<>> {
    // SAFETY: the connection is open.
    let has_extension = unsafe { (XEXT.as_ref()?.XShmQueryExtension)(server.own()?) } != 0;
    if !has_extension || visual.depth != 24 || visual.masks != [0xff_0000, 0xff00, 0xff] {
        return None;
    }
    let mut image = SharedImage::new(server, 1, 1)?;
    Some(move |frame: &Frame<'_>| {
        if image.size() != (frame.width, frame.height) {
            match SharedImage::new(&image.server, frame.width, frame.height) {
                Some(resized) => image = resized,
                None => return log::warn!("a frame could not be shown: there is no shared memory for it"),
            }
        }
        image.put(window, frame);
    })
}
