//! Three frames of a game's recording, compared with llvmpipe's. At most 2% of a frame's pixels may be off.

use std::fs;
use std::path::Path;

use anyhow::{Context, Result, ensure};
use relicgl_harness::Picture;

use super::list::Program;
use super::{Stage, recording};
use crate::drivers;
use crate::likeness::share_of_all_wrong;

pub fn compare(stage: &Stage, program: &Program) -> Result<String> {
    let trace = recording::find_or_make(stage, program)?;
    let (step, theirs) = reference_frames(stage, &program.name, &trace)?;
    let ours = recording::frames(&trace, step, &stage.driver, &stage.desktop.server)?;
    ensure!(ours.len() == theirs.len(), "{} frames were replayed, and {} on llvmpipe", ours.len(), theirs.len());

    // The first frame races with the replayer's sizing of its window.
    let pairs = ours.iter().zip(&theirs).skip(1);
    let shows_something = pairs.clone().any(|(_, right)| right.drawn() > 0);
    let worst = pairs.map(|(a, b)| (share_of_all_wrong(a, b), a, b)).max_by(|a, b| a.0.total_cmp(&b.0));
    let (wrong, ours, theirs) = worst
        .filter(|_| shows_something)
        .with_context(|| format!("{} is blank on llvmpipe: delete it to record again", trace.display()))?;
    stage.keep_picture(&program.name, &stage.driver, ours)?;
    stage.keep_picture(&program.name, &stage.reference, theirs)?;
    ensure!(wrong <= 0.02, "{:.1}% off", 100.0 * wrong);
    Ok(format!("{:.1}% off", 100.0 * wrong))
}

/// llvmpipe's frames, and how many lie from each to the next. They are kept for as long as the recording is the same.
fn reference_frames(stage: &Stage, name: &str, trace: &Path) -> Result<(usize, Vec<Picture>)> {
    let folder = drivers::cache()?.join(format!("frames/{name}-{}", trace.metadata()?.len()));
    let file = |index: usize| folder.join(format!("{index}.png"));
    let kept = || -> Result<_> {
        let step = fs::read_to_string(folder.join("step"))?.parse()?;
        let files = (0..).map(file).take_while(|path| path.exists());
        Ok((step, files.map(|path| Picture::load(&path)).collect::<Result<_>>()?))
    };
    kept().or_else(|_| {
        let step = (recording::count_frames(trace)?.saturating_sub(1) / 3).max(1);
        let frames = recording::frames(trace, step, &stage.reference, &stage.desktop.server)?;
        fs::create_dir_all(&folder)?;
        frames.iter().enumerate().try_for_each(|(index, frame)| frame.save(&file(index)))?;
        fs::write(folder.join("step"), step.to_string())?;
        Ok((step, frames))
    })
}
