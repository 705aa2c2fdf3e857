//! Recordings by apitrace. They are made on llvmpipe, once, and hold the programs' art, so they are never committed.

use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};
use relicgl_harness::{Picture, Scratch, Xvfb, limited, run};

use super::Stage;
use super::list::Program;
use crate::debian::Packages;
use crate::drivers::{Driver, Version};

pub const PACKAGES: Packages = &["apitrace", "apitrace-tracers"];

/// The program's recording. A new one gets a picture of its end beside it, as keys can miss on a busy machine.
pub fn find_or_make(stage: &Stage, program: &Program) -> Result<PathBuf> {
    let mark = if stage.version == Version::Two { "" } else { "-gl3" };
    let trace = stage.recordings.join(format!("{}{mark}.trace", program.name));
    if !trace.exists() {
        let unfinished = trace.with_extension("unfinished");
        let wrapper = ["apitrace".as_ref(), "trace".as_ref(), "-o".as_ref(), unfinished.as_os_str()];
        let running = stage.desktop.play(program, &stage.reference, &wrapper)?;
        stage.desktop.server.screen()?.save(&trace.with_extension("png"))?;
        running.terminate();
        let output = running.output()?;
        fs::rename(unfinished, &trace).with_context(|| format!("nothing was recorded:\n{output}"))?;
    }
    Ok(trace)
}

pub fn count_frames(trace: &Path) -> Result<usize> {
    let swaps =
        run(limited(300, "apitrace").args(["dump", "--color=never", "--grep=^(glX|egl)SwapBuffers$"]).arg(trace))?;
    Ok(swaps.output.matches("SwapBuffers").count())
}

/// The first frame of a replay, and then every `step`th.
pub fn frames(trace: &Path, step: usize, driver: &Driver, server: &Xvfb) -> Result<Vec<Picture>> {
    let (folder, mut replay) = (Scratch::new()?, driver.command(server, 600));
    replay.args(["glretrace", "-b", &format!("--snapshot-interval={step}"), "-s"]).arg(folder.join("")).arg(trace);
    let status = run(&mut replay)?.status;
    ensure!(status.success(), "replaying {} on {} ended with {status}", trace.display(), driver.name.text());
    let mut files: Vec<_> = fs::read_dir(&*folder)?.flatten().map(|entry| entry.path()).collect();
    files.sort();
    files.iter().map(|file| Picture::load(file)).collect()
}
