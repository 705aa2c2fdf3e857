//! An X server, whichever connections lead to it, and the driver's own connection to it.
//!
//! A server that the program has grabbed serves no other connection, and a presenting thread that waited for it would
//! hold up the program for ever. So the driver's connection is used only if XTEST has exempted it from grabs.

use std::collections::HashMap;
use std::ffi::CString;
use std::os::fd::AsRawFd;
use std::sync::{Arc, OnceLock, Weak};
use std::time::{Duration, Instant};

use parking_lot::{Mutex, MutexGuard};
use relicgl::Gpu;
use x11rb::connection::Connection as _;
use x11rb::protocol::Event;
use x11rb::protocol::xtest::ConnectionExt as _;
use x11rb::xcb_ffi::XCBConnection;

use super::arrivals::Arrivals;
use super::refresh::Completions;
use super::{Connection, Id, Link, Visuals};
use crate::process::{self, PerProcess};

/// A server is taken to be grabbed if it leaves a new connection waiting this long while it answers the program.
const GRABBED_AFTER: Duration = Duration::from_millis(500);
const LOOKS: u32 = 100;

pub(crate) struct Server {
    pub(crate) visuals: Visuals,
    address: Address,
    name: Option<CString>,
    /// Set once the attempt to connect has ended.
    own: Arc<OnceLock<Option<Link>>>,
    /// The device that presents to it.
    gpu: OnceLock<Result<&'static Gpu, String>>,
    reports: Mutex<Reports>,
}

/// What the server has told over the driver's own connection.
#[derive(Default)]
pub(super) struct Reports {
    /// By damage object.
    pub(super) arrivals: HashMap<Id, Arrivals>,
    /// For each selection of Present's events.
    pub(super) completions: HashMap<Id, Completions>,
    /// How often a watched window has been configured or destroyed.
    pub(super) changes: u64,
}

/// The other end of a socket. It is the same for `:0`, `:0.1` and `unix:0`.
#[derive(PartialEq, Eq)]
enum Address {
    Local(Vec<u8>),
    Remote(Vec<u8>),
}

impl Address {
    fn of(xcb: &XCBConnection) -> Self {
        let mut bytes = [0_u8; size_of::<libc::sockaddr_storage>()];
        let mut length = bytes.len() as libc::socklen_t;
        // SAFETY: the kernel writes at most `length` bytes, and needs no alignment.
        unsafe { libc::getpeername(xcb.as_raw_fd(), bytes.as_mut_ptr().cast(), &mut length) };
        match i32::from(u16::from_ne_bytes([bytes[0], bytes[1]])) {
            // An abstract name is the path with a zero before it.
            libc::AF_UNIX => Self::Local(bytes[2..].iter().copied().filter(|&byte| byte != 0).collect()),
            _ => Self::Remote(bytes.to_vec()),
        }
    }
}

impl Server {
    /// The server of a connection. Without a `name`, it can be reached again only if `DISPLAY` names it.
    pub(super) fn behind(xcb: &XCBConnection, name: Option<CString>) -> Arc<Self> {
        static SERVERS: PerProcess<Mutex<Vec<Weak<Server>>>> = PerProcess::new();
        let address = Address::of(xcb);
        let mut servers = SERVERS.lock();
        servers.retain(|server| server.strong_count() > 0);
        let mut known = servers.iter().filter_map(Weak::upgrade);
        known.find(|server| server.address == address).unwrap_or_else(|| {
            let visuals = Visuals::of(xcb.setup());
            let (own, gpu, reports) = Default::default();
            let server = Arc::new(Self { visuals, address, name, own, gpu, reports });
            servers.push(Arc::downgrade(&server));
            server
        })
    }

    /// Whether file descriptors can be sent to it.
    pub(super) fn is_local(&self) -> bool {
        matches!(self.address, Address::Local(_))
    }

    /// Waits until the driver's own connection has no request on its way; see [`super::grab`].
    pub(super) fn fall_idle(&self) {
        if let Some((Ok(gpu), own)) = self.gpu.get().zip(self.own()) {
            gpu.wait_for_windows();
            own.sync();
        }
    }

    /// Takes in the events that have come, without waiting for any.
    pub(super) fn reports(&self, own: &Link) -> MutexGuard<'_, Reports> {
        const MORE_FOLLOW: u8 = 0x80;
        let mut reports = self.reports.lock();
        while let Ok(Some(event)) = own.xcb.poll_for_event() {
            match event {
                Event::DestroyNotify(_) => reports.changes += 1,
                Event::ConfigureNotify(event) => {
                    reports.changes += 1;
                    // The server may paint the background.
                    let own = reports.arrivals.values_mut().filter(|arrivals| arrivals.window == event.window);
                    own.for_each(Arrivals::expect_other_damage);
                }
                Event::DamageNotify(damage) if u8::from(damage.level) & MORE_FOLLOW == 0 => {
                    reports.arrivals.get_mut(&damage.damage).into_iter().for_each(Arrivals::note_damage);
                }
                Event::PresentCompleteNotify(event) => {
                    reports.completions.get_mut(&event.event).into_iter().for_each(|it| it.note(&event));
                }
                _ => {}
            }
        }
        reports
    }

    /// The driver's own connection, which any thread may use, if it has one.
    pub(super) fn own(&self) -> Option<&Link> {
        self.own.get()?.as_ref().filter(|own| own.xcb.has_error().is_none())
    }
}

impl Connection {
    /// Opens the driver's own connection. That is left to a thread, since it lasts as long as a grab.
    fn connect_again(&self) {
        let server = &self.server;
        let (own, name, caller) = (Arc::clone(&server.own), server.name.clone(), std::thread::current());
        let expected = self.ask(|link| Some(Address::of(&link.xcb)));
        let connect = move || {
            own.get_or_init(|| exempt_connection(name, expected?));
            caller.unpark();
        };
        if process::log_failure("connecting to the X server", process::spawn("relicgl connect", connect)).is_none() {
            return;
        }
        for _ in 0..LOOKS {
            let end = Instant::now() + GRABBED_AFTER / LOOKS;
            while server.own.get().is_none() && Instant::now() < end {
                std::thread::park_timeout(GRABBED_AFTER / LOOKS);
            }
            // A server that is only slow or far away makes this wait too.
            if server.own.get().is_some() || self.ask(Link::sync).is_none() {
                return;
            }
        }
        log::info!("the X server is grabbed, so windows that are made meanwhile get copies of their frames");
    }

    /// The process's device, opened in a way that does not hang if the program has grabbed this server.
    pub(crate) fn gpu(&self) -> Result<&'static Gpu, String> {
        /// Turns off the Vulkan layer with which Mesa puts the X server's own GPU first. It opens a connection to ask.
        const NO_QUESTION: &str = "NODEVICE_SELECT";
        let open = || {
            self.connect_again();
            if process::has_gpu() || self.server.own.get().is_some() || std::env::var_os(NO_QUESTION).is_some() {
                return process::gpu();
            }
            // SAFETY: this races with a thread that reads the environment, but the other choice is a certain hang.
            unsafe {
                std::env::set_var(NO_QUESTION, "1");
                let gpu = process::gpu();
                std::env::remove_var(NO_QUESTION);
                gpu
            }
        };
        self.server.gpu.get_or_init(open).clone()
    }
}

fn exempt_connection(name: Option<CString>, expected: Address) -> Option<Link> {
    let attempt = || -> Result<_, Box<dyn std::error::Error>> {
        let (xcb, _) = XCBConnection::connect(name.as_deref())?;
        if Address::of(&xcb) != expected {
            return Err("DISPLAY names another server".into());
        }
        xcb.xtest_grab_control(true).map_err(|_| "the server has no XTEST")?.check()?;
        Ok(Link::new(xcb))
    };
    attempt().inspect_err(|why| log::info!("frames are copied over the program's own X connection: {why}")).ok()
}
