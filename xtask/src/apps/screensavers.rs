//! The last of 40 frames of an xscreensaver program, compared with llvmpipe's. At most 3% of the pixels that differ
//! from the background may be off.

use std::fs;
use std::path::Path;

use anyhow::{Context, Result, bail, ensure};
use relicgl_harness::{Picture, Scratch, Xvfb, run};

use super::{Stage, recording};
use crate::debian::Packages;
use crate::drivers::Driver;
use crate::likeness::share_wrong;

pub const PACKAGES: Packages = &["xscreensaver-gl", "xscreensaver-gl-extra"];
const PROGRAMS: &str = "/usr/libexec/xscreensaver";

pub fn compare(stage: &Stage, server: &Xvfb, name: &str) -> Result<String> {
    let trace = stage.recordings.join(format!("{name}.trace"));
    let theirs = reference_frame(name, &trace, &stage.reference, server)?;
    let ours = recording::frames(&trace, 1, &stage.driver, server)?.pop().context("no frame was replayed")?;
    stage.keep_picture(name, &stage.driver, &ours)?;
    stage.keep_picture(name, &stage.reference, &theirs)?;
    let wrong = share_wrong(&ours, &theirs);
    ensure!(wrong <= 0.03, "{:.1}% off", 100.0 * wrong);
    Ok(format!("{:.1}% off", 100.0 * wrong))
}

/// The programs are random, so one is recorded again while its last frame shows next to nothing. So is one that got no
/// further than its first frame, which races with the replayer's sizing of its window.
fn reference_frame(name: &str, trace: &Path, reference: &Driver, server: &Xvfb) -> Result<Picture> {
    for seconds in ["2", "4", "8"] {
        if !trace.exists() {
            let scratch = Scratch::new()?;
            let whole = scratch.join("whole.trace");
            let program = ["timeout", "-k", "2", seconds, &format!("{PROGRAMS}/{name}"), "-geometry", "400x300"];
            run(reference
                .command(server, 30)
                .args(["apitrace", "trace", "--api", "egl", "-o"])
                .arg(&whole)
                .args(program))?;
            run(reference
                .command(server, 60)
                .args(["apitrace", "trim", "--frames=0-39", "-o"])
                .arg(trace)
                .arg(&whole))?;
        }
        let last = recording::frames(trace, 1, reference, server).unwrap_or_default().into_iter().skip(1).next_back();
        if let Some(frame) = last.filter(|frame| frame.drawn() >= 500) {
            return Ok(frame);
        }
        let _ = fs::remove_file(trace);
    }
    bail!("it draws nothing on llvmpipe")
}
