//! `cargo xtask web-compare`: GLUT programs in Chromium, beside the same source on llvmpipe with freeglut.
//!
//! A page is right when its picture is, by the rule of `cargo xtask apps`. A program that natively draws nothing must
//! print the same instead.

use std::fs::{self, File};
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::thread::sleep;
use std::time::Duration;

use anyhow::{Context, Result, ensure};
use relicgl_harness::{Daemon, Picture, Xvfb};

use crate::debian;
use crate::drivers::{self, Driver, Name};
use crate::likeness::share_wrong;
use crate::workspace::{self, execute};

const PACKAGES: debian::Packages = &["libglut-dev", "libglu1-mesa-dev", "x11-utils"];

#[derive(clap::Args)]
pub struct Options {
    /// A folder in which each C file is a program
    folder: PathBuf,
    /// Also look for headers here
    #[arg(short = 'I', value_name = "DIR")]
    includes: Vec<PathBuf>,
    /// A C file to add to the programs that do not link alone
    #[arg(long = "with", value_name = "FILE")]
    shared: Vec<PathBuf>,
    /// Only programs whose name holds one of these texts
    #[arg(long = "match", value_name = "TEXT", value_delimiter = ',', default_value = "")]
    texts: Vec<String>,
    /// Compare with relicgl on the desktop, which leaves only the differences that come from the browser
    #[arg(long)]
    own: bool,
    /// Fail if fewer programs are right
    #[arg(long, value_name = "N", default_value = "0")]
    need: usize,
}

/// What a program showed and printed.
struct Shown {
    picture: Option<Picture>,
    text: String,
}

pub fn run(options: &Options) -> Result<()> {
    debian::require(&[debian::GLX, drivers::MESA, PACKAGES])?;
    let (launcher, results) = (super::launcher()?, workspace::target()?.join("web/compare"));
    let name = if options.own { Name::Relicgl } else { Name::Llvmpipe };
    let (reference, server) = (Driver::prepare(name)?, Xvfb::start("1280x1024x24")?);
    reference.verify(&server)?;
    super::kit::empty(&results)?;

    let entries = fs::read_dir(&options.folder).with_context(|| format!("cannot read {}", options.folder.display()))?;
    let mut sources: Vec<_> = entries.flatten().map(|entry| entry.path()).collect();
    sources.retain(|source| source.extension().is_some_and(|extension| extension == "c"));
    sources.sort();
    let (mut natives, mut jobs) = (Vec::new(), String::new());
    for source in &sources {
        let name = source.file_stem().unwrap_or_default().to_string_lossy().into_owned();
        if !options.texts.iter().any(|text| name.contains(text)) {
            continue;
        }
        let stem = results.join(&name);
        let arguments = build_natively(source, options, &stem)?;
        let native = arguments.is_some().then(|| run_natively(&stem, &reference, &server)).transpose()?;
        jobs.extend(arguments.map(|arguments| format!("{}\t{}\n", stem.display(), arguments.join("\t"))));
        natives.push((name, native));
    }
    fs::write(results.join("jobs.txt"), jobs)?;
    execute(super::node(&launcher)?.arg(super::web_crate().join("tests/shoot.js")).arg(results.join("jobs.txt")))?;

    let mut right = 0;
    for (name, native) in &natives {
        match native.as_ref().map_or(Ok(Some("does not build natively".into())), |it| fault(it, &results.join(name)))? {
            Some(fault) => println!("{name}: {fault}"),
            None => right += 1,
        }
    }
    println!(
        "{right} of {} programs show what they do natively. The pictures are in {}",
        natives.len(),
        results.display()
    );
    ensure!(right >= options.need, "that is fewer than {}", options.need);
    Ok(())
}

/// Gives the sources and options with which the program builds, if it does.
fn build_natively(source: &Path, options: &Options, program: &Path) -> Result<Option<Vec<String>>> {
    let absolute = |path: &Path| std::path::absolute(path).map(|path| path.display().to_string());
    let mut arguments = vec![absolute(source)?];
    for folder in &options.includes {
        arguments.push(format!("-I{}", absolute(folder)?));
    }
    for more in [&[][..], &options.shared] {
        arguments.extend(more.iter().map(|path| absolute(path)).collect::<Result<Vec<_>, _>>()?);
        let mut compile = Command::new("cc");
        compile.arg(workspace::root().join("xtask/c/window_at_origin.c"));
        compile.args(&arguments).args(["-w", "-lglut", "-lGLU", "-lGL", "-lm", "-o"]).arg(program);
        if relicgl_harness::run(&mut compile)?.status.success() {
            return Ok(Some(arguments));
        }
    }
    Ok(None)
}

/// Waits until the window shows something that stays, or for four seconds.
fn run_natively(program: &Path, reference: &Driver, server: &Xvfb) -> Result<Shown> {
    let log = program.with_extension("native.txt");
    let mut command = reference.command(server, 30);
    command.args(["stdbuf", "-o0"]).arg(program).stdout(File::create(&log)?).stderr(Stdio::null());
    let (mut running, mut picture) = (Daemon::start(&mut command)?, None);
    for _ in 0..8 {
        sleep(Duration::from_millis(500));
        let last = std::mem::replace(&mut picture, window(server)?);
        if running.0.try_wait()?.is_some() || last == picture && last.is_some_and(|last| last.drawn() > 0) {
            break;
        }
    }
    picture.iter().try_for_each(|picture| save(picture, &program.with_extension("native.ppm")))?;
    Ok(Shown { picture, text: String::from_utf8_lossy(&fs::read(log)?).into_owned() })
}

pub(super) fn save(Picture { width, height, pixels }: &Picture, path: &Path) -> Result<()> {
    Ok(fs::write(path, [format!("P6 {width} {height} 255\n").as_bytes(), pixels.as_flattened()].concat())?)
}

/// What the server's first window shows.
fn window(server: &Xvfb) -> Result<Option<Picture>> {
    let listing = relicgl_harness::run(server.serve(&mut Command::new("xwininfo")).args(["-root", "-children"]))?;
    let geometry = |word: &str| -> Option<[usize; 4]> {
        word.split(['x', '+']).map(|part| part.parse().ok()).collect::<Option<Vec<_>>>()?.try_into().ok()
    };
    let screen = server.screen()?;
    let found = listing.output.split_whitespace().rev().find_map(geometry);
    let fits = |&[width, height, x, y]: &[usize; 4]| x + width <= screen.width && y + height <= screen.height;
    Ok(found.filter(fits).map(|[width, height, x, y]| screen.crop(x, y, width, height)))
}

/// What is wrong with a page, from the files that `shoot.js` has left.
fn fault(native: &Shown, stem: &Path) -> Result<Option<String>> {
    if let Ok(failure) = fs::read_to_string(stem.with_extension("failure.txt")) {
        return Ok(Some(failure));
    }
    let (ours, text) =
        (Picture::load(&stem.with_extension("png")).ok(), fs::read_to_string(stem.with_extension("txt"))?);
    Ok(match (native.picture.as_ref().filter(|theirs| theirs.drawn() > 0), ours) {
        (Some(theirs), Some(ours)) => {
            Some(share_wrong(&ours, theirs)).filter(|&wrong| wrong > 0.03).map(|it| format!("{:.1}% off", 100.0 * it))
        }
        (Some(_), None) => Some("the page shows no picture".into()),
        (None, _) if native.text.trim().is_empty() => Some("has no native picture or text to compare with".into()),
        (None, _) => (text.trim() != native.text.trim()).then(|| "prints something else".into()),
    })
}
