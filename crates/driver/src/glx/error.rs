//! X errors, and their way to the program's error handler.

use std::ffi::c_int;

use x11_dl::xlib::{self, Display, XErrorEvent, XID};

use crate::{diagnosis, guest, process};

/// The errors of the core protocol, and those of GLX.
#[derive(Clone, Copy, Debug)]
pub(super) enum Code {
    Value,
    Window,
    Pixmap,
    Font,
    Match,
    Access,
    Alloc,
    GlxContext,
    GlxContextState,
    GlxDrawable,
    GlxPixmap,
    GlxFbConfig,
    GlxPbuffer,
    GlxWindow,
    GlxProfile,
}

/// The GLX requests that can fail, by minor opcode. Error handlers print it.
#[derive(Clone, Copy, Debug)]
pub(super) enum Request {
    CreateContext = 3,
    DestroyContext = 4,
    MakeCurrent = 5,
    IsDirect = 6,
    WaitGl = 8,
    CopyContext = 10,
    SwapBuffers = 11,
    UseXFont = 12,
    CreateGlxPixmap = 13,
    GetVisualConfigs = 14,
    VendorPrivate = 16,
    GetFbConfigs = 21,
    CreatePixmap = 22,
    DestroyPixmap = 23,
    CreateNewContext = 24,
    QueryContext = 25,
    MakeContextCurrent = 26,
    CreatePbuffer = 27,
    DestroyPbuffer = 28,
    GetDrawableAttributes = 29,
    ChangeDrawableAttributes = 30,
    CreateWindow = 31,
    DestroyWindow = 32,
    CreateContextAttribs = 34,
}

/// An X error with its cause.
pub(super) struct Error {
    code: Code,
    resource: XID,
    cause: String,
}

pub(super) type Result<T> = std::result::Result<T, Error>;

impl Code {
    pub(super) fn because(self, cause: impl Into<String>) -> Error {
        self.on(0_u32, cause)
    }

    pub(super) fn on(self, resource: impl Into<XID>, cause: impl Into<String>) -> Error {
        Error { code: self, resource: resource.into(), cause: cause.into() }
    }

    fn number(self, first_glx_error: u8) -> u8 {
        match self {
            Self::Value => xlib::BadValue,
            Self::Window => xlib::BadWindow,
            Self::Pixmap => xlib::BadPixmap,
            Self::Font => xlib::BadFont,
            Self::Match => xlib::BadMatch,
            Self::Access => xlib::BadAccess,
            Self::Alloc => xlib::BadAlloc,
            Self::GlxContext => first_glx_error,
            Self::GlxContextState => first_glx_error + 1,
            Self::GlxDrawable => first_glx_error + 2,
            Self::GlxPixmap => first_glx_error + 3,
            Self::GlxFbConfig => first_glx_error + 9,
            Self::GlxPbuffer => first_glx_error + 10,
            Self::GlxWindow => first_glx_error + 12,
            Self::GlxProfile => first_glx_error + 13,
        }
    }
}

impl Error {
    /// Calls the program's error handler, which may call GLX or exit: hold no lock.
    ///
    /// # Safety
    /// `display` is open.
    pub(super) unsafe fn raise(self, display: *mut Display, request: Request) {
        // A forked child that tidies up names its parent's objects, and shares its connection to the server.
        let inherited = guest::is_forked() && matches!(self.code, Code::GlxContext | Code::GlxDrawable);
        process::guard((), || match request {
            Request::CreateContext | Request::CreateNewContext | Request::CreateContextAttribs => {
                diagnosis::refused(&self.cause);
            }
            Request::DestroyContext if inherited => {}
            _ if inherited => log::warn!("GLX {request:?}: {}; what was made before a fork is lost", self.cause),
            _ => log::warn!("GLX {request:?}: {}", self.cause),
        });
        if inherited {
            return;
        }
        let Some(xlib) = crate::x11::xlib() else { return };
        let (mut opcode, mut first_event, mut first_error) = (0, 0, 0);
        // SAFETY: the display is open, and the handler gets what Xlib would give it.
        unsafe {
            // Handlers that trap errors go by serial number, so the error takes that of a real request: this one.
            let serial = (xlib.XNextRequest)(display);
            (xlib.XQueryExtension)(display, c"GLX".as_ptr(), &mut opcode, &mut first_event, &mut first_error);
            let mut event = XErrorEvent {
                type_: 0,
                display,
                resourceid: self.resource,
                serial,
                error_code: self.code.number(first_error as u8),
                request_code: opcode as u8,
                minor_code: request as u8,
            };
            // Replacing the handler is the only way to learn it.
            let handler = (xlib.XSetErrorHandler)(Some(ignore));
            (xlib.XSetErrorHandler)(handler);
            if let Some(handler) = handler {
                handler(display, &mut event);
            }
        }
    }
}

unsafe extern "C" fn ignore(_: *mut Display, _: *mut XErrorEvent) -> c_int {
    0
}
