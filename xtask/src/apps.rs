//! `cargo xtask apps`: real programs' pictures, compared with llvmpipe's.
//!
//! Each program is recorded once with apitrace, on llvmpipe. The recording is replayed on both drivers, and the last
//! frames are compared. A picture is right when at most 3% of the pixels that differ from the background are off by
//! more than 16 in 255, a shift of one pixel allowed.

use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Result, ensure};
use relicgl_harness::{Picture, Scratch, Xvfb};

use crate::drivers::{self, Driver, Name};
use crate::{debian, workspace};

const PACKAGES: debian::Packages = &["xscreensaver-gl", "xscreensaver-gl-extra", "apitrace", "apitrace-tracers"];
const PROGRAMS: &str = "/usr/libexec/xscreensaver";

#[derive(clap::Args)]
pub struct Options {
    /// A file that names programs of xscreensaver [default: xtask/conformance/apps.txt]
    #[arg(long, value_name = "FILE")]
    list: Option<PathBuf>,
    /// The driver to judge
    #[arg(long, value_enum, default_value = "relicgl")]
    driver: Name,
    /// Only programs whose name holds this text
    #[arg(long = "match", value_name = "TEXT", default_value = "")]
    text: String,
    /// Only every Nth program
    #[arg(long, value_name = "N", default_value = "1")]
    every: std::num::NonZeroUsize,
    /// Fail if a smaller share is right
    #[arg(long, value_name = "PERCENT", default_value = "0")]
    need: f64,
    /// Save both pictures of each miss here
    #[arg(long, value_name = "FOLDER")]
    keep: Option<PathBuf>,
}

pub fn run(options: &Options) -> Result<()> {
    debian::require(&[debian::RUNTIME, debian::GLX, drivers::MESA, PACKAGES])?;
    let (reference, driver) = (Driver::prepare(Name::Llvmpipe)?, Driver::prepare(options.driver)?);
    let server = drivers::x_server()?;
    reference.verify(&server).and(driver.verify(&server))?;
    let list = options.list.clone().unwrap_or_else(|| workspace::root().join("xtask/conformance/apps.txt"));
    let (mut right, mut judged) = (0, 0);
    for name in
        workspace::listed(&list)?.iter().filter(|name| name.contains(&options.text)).step_by(options.every.get())
    {
        let (scratch, trace) = (Scratch::new()?, drivers::cache()?.join(format!("{name}.trace")));
        let Some(theirs) = reference_frame(name, &trace, &reference, &server, &scratch)? else {
            println!("{name}: not judged, the reference drew nothing");
            continue;
        };
        judged += 1;
        let Some(ours) = last_frame(&trace, &driver, &server, &scratch.join("driver"))? else {
            println!("{name}: the replay of {} failed", trace.display());
            continue;
        };
        let wrong = share_wrong(&Picture::load(&ours)?, &Picture::load(&theirs)?);
        if wrong <= 0.03 {
            right += 1;
            continue;
        }
        println!("{name}: {:.1}% off", 100.0 * wrong);
        if let Some(folder) = &options.keep {
            fs::create_dir_all(folder)?;
            fs::copy(ours, folder.join(format!("{name}.{}.png", driver.name.text())))?;
            fs::copy(theirs, folder.join(format!("{name}.reference.png")))?;
        }
    }
    ensure!(judged > 0, "no program was judged");
    let percent = 100.0 * f64::from(right) / f64::from(judged);
    println!("{}: {right} of {judged} programs draw the right picture ({percent:.1}%)", driver.name.text());
    ensure!(percent >= options.need, "that is below {}%", options.need);
    Ok(())
}

/// The programs are random, so one is recorded again while its last frame shows next to nothing.
fn reference_frame(
    name: &str,
    trace: &Path,
    reference: &Driver,
    server: &Xvfb,
    scratch: &Path,
) -> Result<Option<PathBuf>> {
    for seconds in ["2", "4", "8"] {
        if !trace.exists() {
            let whole = scratch.join(format!("whole{seconds}.trace"));
            let program = ["timeout", "-k", "2", seconds, &format!("{PROGRAMS}/{name}"), "-geometry", "400x300"];
            let mut record = reference.command(server, 30);
            relicgl_harness::run(record.args(["apitrace", "trace", "--api", "egl", "-o"]).arg(&whole).args(program))?;
            let mut trim = reference.command(server, 60);
            relicgl_harness::run(trim.args(["apitrace", "trim", "--frames=0-39", "-o"]).arg(trace).arg(&whole))?;
        }
        let frame = last_frame(trace, reference, server, &scratch.join(seconds))?;
        if frame.as_deref().map(Picture::load).transpose()?.is_some_and(|picture| picture.drawn() >= 500) {
            return Ok(frame);
        }
        let _ = fs::remove_file(trace);
    }
    Ok(None)
}

/// Replays into a new folder. `None` if the replay did not end well.
fn last_frame(trace: &Path, driver: &Driver, server: &Xvfb, folder: &Path) -> Result<Option<PathBuf>> {
    fs::create_dir(folder)?;
    let outcome =
        relicgl_harness::run(driver.command(server, 120).args(["glretrace", "-s"]).arg(folder.join("")).arg(trace))?;
    Ok(fs::read_dir(folder)?.flatten().map(|entry| entry.path()).max().filter(|_| outcome.status.success()))
}

/// The share of drawn pixels that are off.
pub fn share_wrong(ours: &Picture, right: &Picture) -> f64 {
    if (ours.width, ours.height) != (right.width, right.height) {
        return 1.0;
    }
    let near = |pixel: [u8; 3], picture: &Picture, at: usize| {
        let width = picture.width as isize;
        let around = [0, -width, width].into_iter().flat_map(|row| [row, row - 1, row + 1]);
        let mut neighbours = around.filter_map(|step| picture.pixels.get(at.checked_add_signed(step)?));
        neighbours.any(|other| pixel.iter().zip(other).all(|(a, b)| a.abs_diff(*b) <= 16))
    };
    let off = |&at: &usize| !(near(ours.pixels[at], right, at) && near(right.pixels[at], ours, at));
    (0..right.pixels.len()).filter(|&at| ours.pixels[at] != right.pixels[at]).filter(off).count() as f64
        / right.drawn() as f64
}

#[test]
fn a_shift_of_one_pixel_is_right_and_a_missing_dot_is_not() {
    let dots = |places: &[usize]| {
        let pixels = (0..100).map(|at| [if places.contains(&at) { 255 } else { 0 }; 3]).collect();
        Picture { width: 10, height: 10, pixels }
    };
    assert_eq!(share_wrong(&dots(&[23, 77]), &dots(&[22, 66])), 0.0);
    assert_eq!(share_wrong(&dots(&[22]), &dots(&[22, 66])), 0.5);
}
