//! Saving a presented frame and ending the program, when the user asked for that.

use std::error::Error;
use std::fs::File;
use std::io::BufWriter;
use std::num::NonZeroU64;
use std::path::{Path, PathBuf};
use std::sync::LazyLock;

use parking_lot::Mutex;
use relicgl::Drawable;

use crate::environment::{self, Milestone};
use crate::process;

struct Request {
    file: PathBuf,
    frame: u64,
    /// Held until the process ends, so that two threads never write the file together.
    saving: Mutex<()>,
}

static REQUEST: LazyLock<Option<Request>> = LazyLock::new(|| {
    let file = std::env::var_os(environment::SCREENSHOT).filter(|file| !file.is_empty())?.into();
    let frame = process::setting(environment::FRAME).and_then(|text| {
        let parsed = text.parse::<NonZeroU64>();
        parsed.inspect_err(|error| log::error!("{}={text}: {error}", environment::FRAME)).ok()
    });
    Some(Request { file, frame: frame.map_or(1, NonZeroU64::get), saving: Mutex::new(()) })
});

/// Saves `drawable` and ends the process, if it has reached the frame that was asked for.
pub(crate) fn take_if_due(drawable: &Drawable) {
    let Some(request) = REQUEST.as_ref().filter(|request| drawable.presented_frames() >= request.frame) else { return };
    let _saving = request.saving.lock();
    let status = match save(drawable, &request.file) {
        Ok(()) => {
            process::report(Milestone::Screenshot);
            0
        }
        Err(error) => {
            log::error!("cannot write {}: {error}", request.file.display());
            1
        }
    };
    // The program's exit handlers are skipped: they don't expect to run in the middle of its own swap.
    // SAFETY: a null stream flushes them all, and `_exit` has no preconditions.
    unsafe {
        libc::fflush(std::ptr::null_mut());
        libc::_exit(status)
    }
}

fn save(drawable: &Drawable, file: &Path) -> Result<(), Box<dyn Error>> {
    let picture = drawable.snapshot()?;
    let mut encoder = png::Encoder::new(BufWriter::new(File::create(file)?), picture.width, picture.height);
    // Windows are opaque, so alpha is no part of what the user saw.
    encoder.set_color(png::ColorType::Rgb);
    let rgb: Vec<u8> = picture.rgba.chunks_exact(4).flat_map(|pixel| &pixel[..3]).copied().collect();
    let mut writer = encoder.write_header()?;
    writer.write_image_data(&rgb)?;
    Ok(writer.finish()?)
}
