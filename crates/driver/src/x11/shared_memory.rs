//! Memory that the X server reads frames from (MIT-SHM).

use std::fs::File;
use std::os::fd::{AsRawFd, FromRawFd};
use std::ptr::{self, NonNull};

use x11rb::connection::Connection as _;
use x11rb::protocol::shm::ConnectionExt as _;

use super::{Id, Link};

/// A mapping that the server has too. It must be [detached](Segment::detach), or the server keeps it.
pub(super) struct Segment {
    pub(super) id: Id,
    bytes: NonNull<[u8]>,
}

// SAFETY: in this process nothing else points to the mapping.
unsafe impl Send for Segment {}

impl Segment {
    /// `None` if the server cannot have it. The socket must be one that carries file descriptors.
    pub(super) fn new(link: &Link, length: usize) -> Option<Self> {
        let id = link.xcb.generate_id().ok()?;
        // SAFETY: the name is a C string, the descriptor is new, and the file has the bytes that are mapped.
        let (segment, file) = unsafe {
            let descriptor = libc::memfd_create(c"relicgl frame".as_ptr(), libc::MFD_CLOEXEC);
            let file = (descriptor >= 0).then(|| File::from_raw_fd(descriptor))?;
            file.set_len(length as u64).ok()?;
            let access = libc::PROT_READ | libc::PROT_WRITE;
            let address = libc::mmap(ptr::null_mut(), length, access, libc::MAP_SHARED, file.as_raw_fd(), 0);
            let address = NonNull::new(address.cast::<u8>()).filter(|_| address != libc::MAP_FAILED)?;
            (Self { id, bytes: NonNull::slice_from_raw_parts(address, length) }, file)
        };
        link.xcb.shm_attach_fd(id, file, true).ok()?.check().ok().map(|()| segment)
    }

    pub(super) fn len(&self) -> usize {
        self.bytes.len()
    }

    pub(super) fn bytes(&mut self) -> &mut [u8] {
        // SAFETY: it is mapped until it is dropped, and the server only reads it.
        unsafe { self.bytes.as_mut() }
    }

    pub(super) fn detach(self, link: &Link) {
        if let Ok(request) = link.xcb.shm_detach(self.id) {
            request.ignore_error();
        }
        _ = link.xcb.flush();
    }
}

impl Drop for Segment {
    fn drop(&mut self) {
        // SAFETY: this is the mapping that `new` made.
        unsafe { libc::munmap(self.bytes.as_ptr().cast(), self.bytes.len()) };
    }
}
