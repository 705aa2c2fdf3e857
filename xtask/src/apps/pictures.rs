//! Three frames of a game's recording, compared with llvmpipe's. At most 2% of a frame's pixels may be off.

use anyhow::{Context, Result, ensure};

use super::list::Program;
use super::{Stage, recording};
use crate::likeness::share_of_all_wrong;

pub fn compare(stage: &Stage, program: &Program) -> Result<String> {
    let trace = recording::find_or_make(stage, program)?;
    let step = (recording::count_frames(&trace)?.saturating_sub(1) / 3).max(1);
    let replay = |driver| recording::frames(&trace, step, driver, &stage.desktop.server);
    let (theirs, ours) = (replay(&stage.reference)?, replay(&stage.driver)?);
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
