//! Saving a presented frame and ending the program, when the user asked for that.

use std::error::Error;
use std::fs::File;
use std::io::{BufWriter, Write};
use std::num::NonZeroU64;
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicBool, Ordering::SeqCst};
use std::sync::{LazyLock, mpsc};
use std::time::Duration;

use parking_lot::Mutex;
use relicgl::{Drawable, Picture};

use crate::environment::{self, Milestone, PictureFormat};
use crate::guest::PerProcess;
use crate::{diagnosis, process};

struct Request {
    file: PathBuf,
    format: PictureFormat,
    frame: u64,
    delay: Option<Duration>,
}

static REQUEST: LazyLock<Option<Request>> = LazyLock::new(|| {
    fn parsed<T>(name: &str, parse: impl Fn(&str) -> Result<T, String>) -> Option<T> {
        let text = process::setting(name)?;
        parse(&text).inspect_err(|error| log::error!("{name}={text}: {error}")).ok()
    }
    let file = crate::settings::file(environment::SCREENSHOT)?;
    let format = PictureFormat::of(&file).inspect_err(|error| log::error!("{error}")).ok()?;
    let frame = parsed(environment::FRAME, |text| text.parse::<NonZeroU64>().map_err(|error| error.to_string()));
    let delay = parsed(environment::DELAY, environment::parse_delay);
    Some(Request { file, format, frame: frame.map_or(1, NonZeroU64::get), delay })
});

/// A delayed screenshot shows the window that presented last. This is held while one is saved, until the process ends.
static LATEST: PerProcess<Mutex<Option<Drawable>>> = PerProcess::new();
static TIMING: PerProcess<AtomicBool> = PerProcess::new();
static OVERDUE: PerProcess<AtomicBool> = PerProcess::new();

/// Follows each frame of a window. Saves `drawable` and ends the process, if it is time.
pub(crate) fn take_if_due(drawable: &Drawable) {
    let Some(request) = REQUEST.as_ref().filter(|request| drawable.presented_frames() >= request.frame) else { return };
    let mut latest = LATEST.lock();
    let Some(delay) = request.delay.filter(|_| !OVERDUE.load(SeqCst)) else { request.take(drawable) };
    *latest = Some(drawable.clone());
    // A program that draws on demand may never present again, so a thread keeps the time.
    let wait = move || {
        std::thread::sleep(delay);
        OVERDUE.store(true, SeqCst);
        process::guard((), || {
            if let Some(drawable) = &*LATEST.lock() {
                request.take(drawable)
            }
        });
    };
    if !TIMING.swap(true, SeqCst) {
        process::log_failure("timing the screenshot", process::spawn("relicgl delay", wait));
    }
}

/// Lets go of a window's drawable.
pub(crate) fn closed(drawable: &Drawable) {
    if TIMING.load(SeqCst) {
        LATEST.lock().take_if(|latest| latest == drawable);
    }
}

impl Request {
    fn take(&self, drawable: &Drawable) -> ! {
        let saved = drawable.snapshot().map_err(Box::from).and_then(|picture| save(&picture, self.format, &self.file));
        match &saved {
            Ok(()) => diagnosis::tell(Milestone::Screenshot, ""),
            Err(error) => log::error!("cannot write {}: {error}", self.file.display()),
        }
        process::sum_up();
        // The program's exit handlers are skipped: they don't expect to run in the middle of its own swap.
        flush_streams();
        crate::guest::end_at_once(saved.is_err().into())
    }
}

/// A thread that is reading a stream keeps `fflush` waiting, so that is given only a moment. It comes to `stdin` last.
fn flush_streams() {
    let (done, waiter) = mpsc::channel();
    // SAFETY: a null stream stands for all.
    if process::spawn("relicgl flush", move || done.send(unsafe { libc::fflush(std::ptr::null_mut()) })).is_ok() {
        let _ = waiter.recv_timeout(Duration::from_secs(1));
    }
}

pub(crate) fn save(picture: &Picture, format: PictureFormat, file: &Path) -> Result<(), Box<dyn Error>> {
    let (width, height) = (picture.width, picture.height);
    // Alpha is no part of what the user saw.
    let rgb: Vec<u8> = picture.rgba.chunks_exact(4).flat_map(|pixel| &pixel[..3]).copied().collect();
    let mut out = BufWriter::new(File::create(file)?);
    match format {
        PictureFormat::Png => {
            let mut encoder = png::Encoder::new(&mut out, width, height);
            encoder.set_color(png::ColorType::Rgb);
            let mut writer = encoder.write_header()?;
            writer.write_image_data(&rgb)?;
            writer.finish()?;
        }
        PictureFormat::Ppm => {
            write!(out, "P6\n{width} {height}\n255\n")?;
            out.write_all(&rgb)?;
        }
    }
    Ok(out.flush()?)
}
