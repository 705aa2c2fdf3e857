//! Recordings timed beside Zink, by `glretrace -b`. Drivers take turns, and each figure is the best of its rounds.
//!
//! The replayer's own time is in both drivers' figures. It is measured on a driver that does nothing, and Zink's time
//! over it is the limit: the most that any driver could score.

use std::path::Path;

use anyhow::{Result, ensure};
use relicgl_harness::{Scratch, Xvfb, compile_c, run};

use super::list::Program;
use super::{Options, Stage, recording};
use crate::drivers::{self, Driver, Name};
use crate::figures::{Ratios, number_after};
use crate::workspace;

/// Puts `c/stopwatch.c`, from the folder `$0`, around whichever vendor has been chosen.
const WITH_STOPWATCH: &str = r#"STOPWATCH_VENDOR=$__GLX_VENDOR_LIBRARY_NAME __GLX_VENDOR_LIBRARY_NAME=stopwatch \
    LD_LIBRARY_PATH=$LD_LIBRARY_PATH:$0 exec "$@""#;

#[derive(Clone, Copy)]
struct Figures {
    /// Milliseconds a frame, with the loading before the first.
    mean: f64,
    /// Milliseconds for the slowest frame in a hundred.
    slow: f64,
    mebibytes: f64,
}

impl Figures {
    const WORST: Self = Self { mean: f64::INFINITY, slow: f64::INFINITY, mebibytes: f64::INFINITY };

    fn read(output: &str) -> Result<Self> {
        let mut frames: Vec<f64> =
            output.lines().filter_map(|line| line.strip_prefix("frame ms ")?.parse().ok()).collect();
        ensure!(!frames.is_empty(), "fewer than two frames were replayed");
        frames.sort_by(|a, b| b.total_cmp(a));
        Ok(Self {
            mean: 1e3 * number_after("frames in ", output)? / (frames.len() + 1) as f64,
            slow: frames[frames.len() / 100],
            mebibytes: number_after("peak KiB ", output)? / 1024.0,
        })
    }

    fn best(self, other: Self) -> Self {
        Self {
            mean: self.mean.min(other.mean),
            slow: self.slow.min(other.slow),
            mebibytes: self.mebibytes.min(other.mebibytes),
        }
    }
}

pub fn report(options: &Options, stage: &Stage, programs: &[Program], title: &str) -> Result<()> {
    let (zink, server) = (Driver::held_to(Name::Zink, stage.version)?.on(options.device)?, &stage.desktop.server);
    zink.verify(server)?;
    let stopwatch = drivers::cache()?.join("libGLX_stopwatch.so.0");
    compile_c(&workspace::root().join("xtask/c/stopwatch.c"), &stopwatch, &["-shared", "-fPIC"])?;

    println!("{:20}{:^30}{:^16}{:^18}{:^16}", "", "ms a frame", "times zink's", "slowest in 100", "peak MiB");
    println!("{:20}   relicgl      zink  replayer   speed   limit  relicgl     zink relicgl    zink", "");
    let (mut ratios, mut limits) = (Ratios::default(), Ratios::default());
    for program @ Program { name, .. } in programs {
        let measured = recording::find_or_make(stage, program).and_then(|trace| {
            let (mut best, caches) = ([Figures::WORST; 3], Scratch::new()?);
            for _ in 0..options.rounds.get() {
                let field = [(&stage.driver, false), (&zink, false), (&stage.reference, true)];
                for (best, (driver, alone)) in best.iter_mut().zip(field) {
                    *best = best.best(replay(&trace, driver, alone, server, &caches)?);
                }
            }
            Ok(best)
        });
        match measured {
            Ok([ours, zink, replayer]) => {
                let (ratio, limit) = (zink.mean / ours.mean, zink.mean / replayer.mean);
                print!("{name:20}{:10.2}{:10.2}{:10.2}{ratio:8.2}{limit:8.2}", ours.mean, zink.mean, replayer.mean);
                println!("{:9.1}{:9.1}{:8.0}{:8.0}", ours.slow, zink.slow, ours.mebibytes, zink.mebibytes);
                ratios.add(name, Some(ratio));
                limits.add(name, Some(limit));
            }
            Err(error) => {
                println!("{name:20}FAILS: {error:#}");
                ratios.add(name, None);
            }
        }
    }
    print!("the limit is ");
    limits.judge(title, 0.0, 0.0)?;
    ratios.judge(title, options.need, 0.0)
}

fn replay(trace: &Path, driver: &Driver, alone: bool, server: &Xvfb, caches: &Path) -> Result<Figures> {
    let mut command = driver.command(server, 600);
    // Both drivers keep what they have compiled, as they do for users, so only the first round is a first run.
    command.env_remove("RELICGL_NO_CACHE").env("XDG_CACHE_HOME", caches);
    command.args(["sh", "-c", WITH_STOPWATCH]).arg(drivers::cache()?).args(["glretrace", "-b"]).arg(trace);
    Figures::read(&run(command.envs(alone.then_some(("STOPWATCH_ALONE", "1"))))?.success()?)
}

#[test]
fn the_slowest_frame_in_a_hundred_leaves_out_rarer_ones() -> Result<()> {
    let frames: String = (1..250).map(|time| format!("frame ms {time}\n")).collect();
    let figures = Figures::read(&format!("Rendered 250 frames in 5 secs\npeak KiB 2048\n{frames}"))?;
    assert_eq!([figures.mean, figures.slow, figures.mebibytes], [20.0, 247.0, 2.0]);
    Ok(())
}
