//! `cargo xtask apps`: real programs, as listed in `xtask/apps`.

pub mod desktop;
pub mod list;
mod live;
mod pictures;
mod processes;
mod recording;
mod screensavers;
mod timing;

use std::fs;
use std::num::NonZeroUsize;
use std::path::PathBuf;

use anyhow::{Result, ensure};
use relicgl_harness::Picture;

use crate::drivers::{self, Device, Driver, Name, Version};
use crate::{debian, workspace};
use desktop::Desktop;

#[derive(Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
enum Group {
    /// Games and tools, which are also timed
    Games,
    /// Programs that need OpenGL 3, which are also timed
    Gl3,
    /// Programs of many toolkits
    Toolkits,
    /// xscreensaver's programs, which are only compared
    Screensavers,
}

#[derive(clap::Args)]
pub struct Options {
    /// The lists to try [default: games and gl3, with toolkits if --live, and with screensavers for pictures]
    groups: Vec<Group>,
    /// Run the programs themselves, and not recordings
    #[arg(long)]
    live: bool,
    /// With --live, play on for this long, and watch the memory
    #[arg(long, value_name = "SECONDS", requires = "live", default_value = "0")]
    play: u32,
    /// Time the recordings beside Zink
    #[arg(long, conflicts_with_all = ["live", "driver"])]
    time: bool,
    /// With --time, replays for each driver; the best counts
    #[arg(long, default_value = "2")]
    rounds: NonZeroUsize,
    #[command(flatten)]
    device: Device,
    /// A file to use in place of the group's own list
    #[arg(long, value_name = "FILE", requires = "groups")]
    list: Option<PathBuf>,
    /// Where recordings are found, and new ones kept [default: target/measurements]
    #[arg(long, value_name = "FOLDER")]
    recordings: Option<PathBuf>,
    /// The driver to judge
    #[arg(long, value_enum, default_value = "relicgl")]
    driver: Name,
    /// Hold every driver to this OpenGL. Each version has its own recordings
    #[arg(long, value_enum, default_value = "3.3")]
    gl_version: Version,
    /// Only programs whose name holds one of these texts
    #[arg(long = "match", value_name = "TEXT,...", value_delimiter = ',', default_value = "")]
    texts: Vec<String>,
    /// Only every Nth program
    #[arg(long, value_name = "N", default_value = "1")]
    every: NonZeroUsize,
    /// Fail if a smaller percentage passes, or with --time if the mean is lower
    #[arg(long, value_name = "NUMBER", default_value = "0")]
    need: f64,
    /// Save the pictures and the programs' output here [default: target/measurements/pictures]
    #[arg(long, value_name = "FOLDER")]
    keep: Option<PathBuf>,
}

/// What every trial of a program works with.
struct Stage {
    desktop: Desktop,
    /// The one that is judged.
    driver: Driver,
    /// llvmpipe, which records, and whose pictures are right.
    reference: Driver,
    version: Version,
    recordings: PathBuf,
    keep: PathBuf,
}

impl Stage {
    fn keep_picture(&self, name: &str, driver: &Driver, picture: &Picture) -> Result<()> {
        picture.save(&self.keep.join(format!("{name}.{}.png", driver.name.text())))
    }
}

pub fn run(options: &Options) -> Result<()> {
    ensure!(options.time || !options.device.idle, "an idle device draws nothing, so --idle needs --time");
    let suitable: &[_] = match (options.live, options.time) {
        (true, _) => &[Group::Games, Group::Gl3, Group::Toolkits],
        (_, true) => &[Group::Games, Group::Gl3],
        _ => &[Group::Games, Group::Gl3, Group::Screensavers],
    };
    let groups = if options.groups.is_empty() { suitable } else { &options.groups };
    ensure!(
        groups.iter().all(|&group| group != Group::Screensavers || suitable.contains(&group)),
        "the screensavers are only compared by their pictures"
    );
    let stage = prepare(options)?;
    let (mut verdict, mut tried) = (Ok(()), false);
    for &group in groups.iter().filter(|&&group| group != Group::Gl3 || options.gl_version == Version::Three) {
        let (title, lines) = selected(options, group)?;
        if !lines.is_empty() {
            tried = true;
            verdict = verdict.and(try_group(options, &stage, group, title, &lines));
        }
    }
    ensure!(tried, "no program matches");
    verdict
}

fn prepare(options: &Options) -> Result<Stage> {
    debian::require(&[debian::RUNTIME, debian::GLX, drivers::MESA, desktop::PACKAGES, recording::PACKAGES])?;
    let folder = |given: &Option<PathBuf>, default: PathBuf| {
        let path = given.clone().unwrap_or(default);
        fs::create_dir_all(&path).and_then(|()| fs::canonicalize(path))
    };
    let stage = Stage {
        desktop: Desktop::start()?,
        driver: Driver::held_to(options.driver, options.gl_version)?.on(options.device)?,
        reference: Driver::held_to(Name::Llvmpipe, options.gl_version)?,
        version: options.gl_version,
        recordings: folder(&options.recordings, drivers::cache()?)?,
        keep: folder(&options.keep, drivers::cache()?.join("pictures"))?,
    };
    stage.reference.verify(&stage.desktop.server).and(stage.driver.verify(&stage.desktop.server))?;
    Ok(stage)
}

/// The group's name, and those lines of its list that were asked for.
fn selected(options: &Options, group: Group) -> Result<(&'static str, Vec<String>)> {
    let title = match group {
        Group::Games => "games",
        Group::Gl3 => "gl3",
        Group::Toolkits => "toolkits",
        Group::Screensavers => "screensavers",
    };
    let path = options.list.clone().unwrap_or_else(|| workspace::root().join(format!("xtask/apps/{title}.txt")));
    let matches = |line: &String| options.texts.iter().any(|text| list::name(line).contains(text));
    Ok((title, workspace::listed(&path)?.into_iter().filter(matches).step_by(options.every.get()).collect()))
}

fn try_group(options: &Options, stage: &Stage, group: Group, title: &str, lines: &[String]) -> Result<()> {
    if group == Group::Screensavers {
        debian::require(&[screensavers::PACKAGES])?;
        // A window manager would race with the replayer's sizing of its window.
        let server = drivers::x_server()?;
        return tally(options, title, lines, |index| screensavers::compare(stage, &server, &lines[index]));
    }
    let programs = lines.iter().map(|line| line.parse()).collect::<Result<Vec<list::Program>>>()?;
    let packages: Vec<_> = programs.iter().flat_map(|program| &program.packages).map(String::as_str).collect();
    debian::require(&[&packages])?;
    if options.time {
        timing::report(options, stage, &programs, title)
    } else {
        // A still picture is compared on the screen, which needs no recording and checks presenting too.
        tally(options, title, lines, |index| match &programs[index] {
            program if options.live || program.still => live::play(stage, program, options.play),
            program => pictures::compare(stage, program),
        })
    }
}

/// Tries each line's program. A trial gives a remark if the program passes, and its fault otherwise.
fn tally(options: &Options, title: &str, lines: &[String], trial: impl Fn(usize) -> Result<String>) -> Result<()> {
    let mut passed = 0;
    for (index, line) in lines.iter().enumerate() {
        let outcome = trial(index);
        passed += usize::from(outcome.is_ok());
        println!("{:20}{}", list::name(line), outcome.unwrap_or_else(|fault| format!("FAILS: {fault:#}")));
    }
    println!("{}: {passed} of {} {title} pass", options.driver.text(), lines.len());
    ensure!(100.0 * passed as f64 >= options.need * lines.len() as f64, "that is below {}%", options.need);
    Ok(())
}
