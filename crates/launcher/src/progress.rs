//! How far the program came, as the driver tells it, and what that means for the user.

use std::hash::{BuildHasher, RandomState};
use std::io::ErrorKind;
use std::net::Shutdown;
use std::os::linux::net::SocketAddrExt;
use std::os::unix::net::{SocketAddr, UnixDatagram};
use std::os::unix::process::ExitStatusExt;
use std::process::{Command, ExitStatus};
use std::thread::{self, JoinHandle};
use std::time::{Duration, Instant};

use anyhow::{Context, Result};
use relicgl_driver::environment::{self, Milestone};

/// How long after its first frame a program may still open its stereo window.
const SPLASH: Duration = Duration::from_secs(5);

/// How long after it has read the extensions a program's crash is put down to them.
const SOON: Duration = Duration::from_secs(15);
/// The smallest buffer that programs are known to copy the extensions into.
const SMALLEST_BUFFER: usize = 1024;

const CRASHES: [(i32, &str); 7] = [
    (libc::SIGSEGV, "SIGSEGV"),
    (libc::SIGBUS, "SIGBUS"),
    (libc::SIGABRT, "SIGABRT"),
    (libc::SIGFPE, "SIGFPE"),
    (libc::SIGILL, "SIGILL"),
    (libc::SIGTRAP, "SIGTRAP"),
    (libc::SIGSYS, "SIGSYS"),
];

/// What the user has asked for.
#[derive(Default)]
pub struct Expectations {
    pub name: String,
    pub stereo: bool,
    pub reports: bool,
    /// The program is setuid or setgid.
    pub privileged: bool,
}

#[derive(Default)]
pub struct Progress {
    expected: Expectations,
    loaded: bool,
    no_adapter: bool,
    no_config: Option<String>,
    /// The latest refusal of a context.
    refusal: Option<String>,
    /// The user has heard of that refusal, or need not.
    settled: bool,
    made_context: bool,
    showed_mono: bool,
    /// The length of `GL_EXTENSIONS`, and when the program first read it.
    extensions: Option<(usize, Instant)>,
    pub saved_screenshot: bool,
}

pub struct Listener {
    socket: UnixDatagram,
    thread: JoinHandle<Progress>,
}

impl Listener {
    /// Opens the socket that the driver reports to. Unlike a pipe, it survives programs that close their descriptors.
    pub fn start(command: &mut Command, expected: Expectations) -> Result<Self> {
        let name = format!("relicgl-{:016x}", RandomState::new().hash_one(std::process::id()));
        let socket =
            UnixDatagram::bind_addr(&SocketAddr::from_abstract_name(&name)?).context("cannot open a socket")?;
        command.env(environment::LAUNCHER, name);
        let ear = socket.try_clone()?;
        let thread = thread::Builder::new().spawn(move || Progress { expected, ..Progress::default() }.listen(&ear))?;
        Ok(Self { socket, thread })
    }

    /// Takes in what has been sent so far.
    pub fn finish(self) -> Progress {
        let _ = self.socket.shutdown(Shutdown::Read);
        self.thread.join().unwrap_or_default()
    }
}

impl Progress {
    fn listen(mut self, socket: &UnixDatagram) -> Self {
        let mut message = [0; 4096];
        loop {
            let _ = socket.set_read_timeout(Some(SPLASH).filter(|_| self.expected.stereo && self.showed_mono));
            match socket.recv(&mut message).map_err(|error| error.kind()) {
                Ok(length @ 1..) => self.hear(message[0], String::from_utf8_lossy(&message[1..length]).into_owned()),
                Err(ErrorKind::Interrupted) => {}
                Err(ErrorKind::WouldBlock) => {
                    self.expected.stereo = false;
                    crate::say(self.no_stereo());
                }
                _ => return self,
            }
        }
    }

    fn hear(&mut self, byte: u8, detail: String) {
        use Milestone::*;
        let all = [Loaded, NoAdapter, NoConfig, Refused, Settled, Context, Mono, Stereo, Screenshot, Extensions];
        match all.into_iter().find(|&milestone| milestone as u8 == byte) {
            Some(Loaded) => self.loaded = true,
            Some(NoAdapter) => self.no_adapter = true,
            Some(NoConfig) => self.no_config = Some(detail),
            Some(Refused) => (self.refusal, self.settled) = (Some(detail), false),
            Some(Settled) => self.settled = true,
            Some(Context) => self.made_context = true,
            Some(Mono) => self.showed_mono = true,
            Some(Stereo) => self.expected.stereo = false,
            Some(Screenshot) => self.saved_screenshot = true,
            Some(Extensions) => self.extensions = detail.parse().ok().map(|bytes| (bytes, Instant::now())),
            None => {}
        }
    }

    fn no_stereo(&self) -> String {
        format!(
            "--stereo has nothing to show: {} has opened no stereo window. Look for a stereo or quad-buffer option of \
             its own, or add --stereoize.",
            self.expected.name
        )
    }

    /// What to try after a crash at this time, if a long string of extensions may be its cause.
    fn overflow_hint(&self, crash: Instant) -> Option<String> {
        let (bytes, _) = self.extensions.filter(|&(bytes, read)| bytes >= SMALLEST_BUFFER && crash - read < SOON)?;
        Some(format!(
            " It had just read {bytes} bytes of extensions, and old programs keep too little room for them. Try \
             --year with the year it came out, or --extension-bytes {SMALLEST_BUFFER}."
        ))
    }

    /// What the user should know of a program that has ended so. One that worked needs no word.
    pub fn diagnosis(&self, status: ExitStatus) -> Option<String> {
        let name = &self.expected.name;
        // A start script passes its program's death on as a status.
        let signal = status.signal().or(status.code().map(|code| code - 128));
        let crash = CRASHES.iter().find(|(number, _)| Some(*number) == signal).map(|(_, crash)| crash);
        let ended = crash.map_or(String::new(), |crash| format!(" It then crashed with {crash}."));
        let more = if self.expected.reports { "" } else { " --report FILE tells more." };
        let refusal = self.refusal.as_ref().filter(|_| !self.made_context || !self.settled);
        Some(match (refusal, crash) {
            _ if self.no_adapter && !self.made_context => {
                format!("{name} got no OpenGL context, as there is no usable adapter.{ended} `relicgl info` tries one.")
            }
            (Some(_), _) if self.settled => {
                format!(
                    "{name} did not fall back to a context that it can have.{ended} Look for a legacy option of its own."
                )
            }
            (Some(cause), _) => format!("{name} was refused its OpenGL context: {cause}.{ended}"),
            (None, Some(crash)) if self.made_context => {
                format!("{name} crashed with {crash}.{}{more}", self.overflow_hint(Instant::now()).unwrap_or_default())
            }
            _ if self.made_context => return self.expected.stereo.then(|| self.no_stereo()),
            _ if !status.success() && self.no_config.is_some() => {
                format!("{name} got no OpenGL context, as no configuration fits {}.{ended}", self.no_config.as_ref()?)
            }
            (None, Some(crash)) => format!("{name} crashed with {crash} before it asked for an OpenGL context."),
            _ if status.signal().is_some() || self.loaded && status.success() => return None,
            _ if self.loaded => format!("{name} failed before it asked for an OpenGL context.{more}"),
            _ if self.expected.privileged => return None,
            _ => format!(
                "{name} never made an OpenGL context on relicgl, nor loaded it. If it draws with OpenGL, it may be built \
                 for another architecture, or bring its own libGL."
            ),
        })
    }
}

#[test]
fn only_a_long_string_that_was_read_just_before_explains_a_crash() {
    let read = Instant::now();
    let explains = |bytes, later| {
        Progress { extensions: Some((bytes, read)), ..Progress::default() }.overflow_hint(read + later).is_some()
    };
    assert!(explains(3000, Duration::ZERO) && !explains(900, Duration::ZERO) && !explains(3000, 2 * SOON));
}
