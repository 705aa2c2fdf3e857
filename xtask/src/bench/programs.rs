//! Real programs beside Zink: the recordings that `cargo xtask apps` makes, and glmark2's scenes.

use anyhow::{Result, ensure};
use relicgl_harness::{Xvfb, run};

use super::{geometric_mean, median, number_after};
use crate::debian;
use crate::drivers::{self, Driver};

pub fn report(pair: [&Driver; 2], server: &Xvfb, rounds: usize) -> Result<()> {
    debian::require(&[&["apitrace", "glmark2-x11"]])?;
    let mut traces: Vec<_> = drivers::cache()?.read_dir()?.flatten().map(|entry| entry.path()).collect();
    traces.retain(|path| path.extension().is_some_and(|extension| extension == "trace"));
    traces.sort();
    ensure!(!traces.is_empty(), "there are no recordings: run `cargo xtask apps` first");

    compare("recordings", pair, rounds, |driver| {
        let replay = |trace: &std::path::PathBuf| {
            let output = run(driver.command(server, 120).args(["glretrace", "-b"]).arg(trace))?.success()?;
            Ok((trace.file_stem().unwrap_or_default().display().to_string(), number_after("average of ", &output)?))
        };
        traces.iter().map(replay).collect()
    })?;
    compare("glmark2 scenes", pair, rounds, |driver| {
        let output = run(driver.command(server, 600).args(["glmark2", "--benchmark", ":duration=1"]))?.success()?;
        let scenes = output.lines().filter_map(|line| Some((line.split_once(": FPS")?.0, line)));
        scenes.map(|(name, line)| Ok((name.to_owned(), 1e3 / number_after("FrameTime: ", line)?))).collect()
    })
}

/// `rates` runs everything once, and gives the frames a second of each part.
fn compare(
    title: &str,
    pair: [&Driver; 2],
    rounds: usize,
    rates: impl Fn(&Driver) -> Result<Vec<(String, f64)>>,
) -> Result<()> {
    let rounds = (0..rounds).map(|_| Ok([rates(pair[0])?, rates(pair[1])?])).collect::<Result<Vec<_>>>()?;
    let mut ratios = Vec::new();
    println!("frames a second\n   relicgl      zink   ratio");
    for (name, _) in &rounds[0][0] {
        let rate = |side: usize| {
            rounds.iter().flat_map(|round| &round[side]).filter(|it| it.0 == *name).map(|it| it.1).collect()
        };
        let [ours, zink]: [Vec<f64>; 2] = [rate(0), rate(1)];
        ensure!(ours.len() == zink.len(), "{name} did not run on both");
        let (ours, zink) = (median(ours), median(zink));
        println!("{ours:10.1}{zink:10.1}{:8.2}   {name}", ours / zink);
        ratios.push(ours / zink);
    }
    println!("{:.2} times zink's speed on {} {title}", geometric_mean(ratios.iter().copied()), ratios.len());
    Ok(())
}
