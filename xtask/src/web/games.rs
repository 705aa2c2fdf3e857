//! `cargo xtask web-games`: Debian's games, built with Emscripten by their own build files, beside Debian's binaries.
//!
//! `xtask/apps/web` lists them, and has the commands that build each. Both builds go through the same steps, the
//! desktop's on llvmpipe, and their pictures are judged by the rule of `cargo xtask apps`.

use std::path::Path;
use std::process::Command;
use std::thread;

use anyhow::{Context, Result, bail, ensure};
use relicgl_harness::{Picture, Xvfb};

use super::emscripten::Emscripten;
use super::{compare, kit};
use crate::apps::desktop::{self, Desktop};
use crate::apps::list::{Program, Step};
use crate::drivers::{self, Driver, Name};
use crate::likeness::share_wrong;
use crate::workspace::{self, command, execute};
use crate::{debian, sources};

#[derive(clap::Args)]
pub struct Options {
    /// Only games whose name holds this text
    #[arg(long = "match", value_name = "TEXT", default_value = "")]
    text: String,
    /// Play the sites of the last run, without building them again
    #[arg(long)]
    as_built: bool,
}

struct Tools<'a> {
    launcher: &'a Path,
    emscripten: Emscripten,
}

pub fn run(options: &Options) -> Result<()> {
    debian::require(&[debian::GLX, drivers::MESA, desktop::PACKAGES, &["cmake", "make", "x11-utils"]])?;
    let launcher = super::launcher()?;
    let tools = Tools { launcher: &launcher, emscripten: Emscripten::prepare()? };
    let (results, mut faults) = (workspace::target()?.join("web/games"), 0);
    for line in workspace::listed(&workspace::root().join("xtask/apps/web/games.txt"))? {
        let game: Program = line.parse()?;
        if game.name.contains(&options.text) {
            let folder = results.join(&game.name);
            if !options.as_built {
                build(&game, &folder, &tools)?;
            }
            play_in_browser(&game, &folder, &tools)?;
            faults += judge(game, &folder)?;
        }
    }
    println!("The sites and the pictures are in {}", results.display());
    ensure!(faults == 0, "{faults} pictures are wrong");
    Ok(())
}

fn build(game: &Program, folder: &Path, Tools { launcher, emscripten }: &Tools) -> Result<()> {
    let (of_sources, binaries): (Vec<_>, Vec<_>) =
        game.packages.iter().map(String::as_str).partition(|it| it.contains('/'));
    debian::require(&[&binaries])?;
    let fetched =
        of_sources.iter().map(|package| sources::fetch(&emscripten.cache, package)).collect::<Result<Vec<_>>>()?;
    let own = fetched.first().context("a game's own source comes first")?;
    kit::empty(folder)?;
    kit::empty(&folder.join("site"))?;
    kit::copy(&own.join("."), &folder.join("source"))?;
    let flag = String::from_utf8(Command::new(launcher).args(["web", "--emcc-flag"]).output()?.stdout)?;
    let mut script = emscripten.lend_to(command("bash", "-eu"));
    script.arg(workspace::root().join(format!("xtask/apps/web/{}.sh", game.name))).current_dir(folder.join("source"));
    script.env("FLAG", flag.trim()).env("SITE", folder.join("site")).env("SOURCES", emscripten.cache.join("sources"));
    execute(script.env("JOBS", thread::available_parallelism()?.to_string()))
}

fn play_in_browser(game: &Program, folder: &Path, tools: &Tools) -> Result<()> {
    let mut node = super::node(tools.launcher)?;
    node.arg(super::web_crate().join("tests/play.js")).arg(folder.join("site"));
    execute(node.args(game.steps.iter().map(|step| match step {
        Step::Wait { seconds } => seconds.to_string(),
        Step::Click { x, y } => format!("{x},{y}"),
        Step::Key(word) => word.clone(),
    })))
}

fn active_window(server: &Xvfb) -> Result<Picture> {
    let mut ask = command("sh", "-c");
    let facts = relicgl_harness::run(server.serve(ask.arg("xwininfo -id $(xdotool getactivewindow)")))?.success()?;
    let fact = |name| facts.split_once(name)?.1.split_whitespace().next()?.parse().ok();
    match ["Absolute upper-left X:", "Absolute upper-left Y:", "Width:", "Height:"].map(fact) {
        [Some(x), Some(y), Some(width), Some(height)] => Ok(server.screen()?.crop(x, y, width, height)),
        _ => bail!("the game's window is not on the screen:\n{facts}"),
    }
}

/// Plays on the desktop, and says how many of the page's pictures are wrong.
fn judge(mut game: Program, folder: &Path) -> Result<usize> {
    let (steps, desktop) = (std::mem::take(&mut game.steps), Desktop::start()?);
    let _running = desktop.play(&game, &Driver::prepare(Name::Llvmpipe)?, &[])?;
    let (mut faults, mut last) = (0, None);
    for step in &steps {
        let Step::Key(word) = step else {
            desktop.take(step);
            continue;
        };
        let Some(name) = word.strip_prefix(['=', '+']) else {
            desktop.take(step);
            continue;
        };
        let ours = Picture::load(&folder.join(format!("{name}.png")))?;
        let theirs = active_window(&desktop.server)?;
        compare::save(&theirs, &folder.join(format!("{name}.native.ppm")))?;
        let (against, other) =
            if word.starts_with('=') { ("desktop's", Some(&theirs)) } else { ("one before", last.as_ref()) };
        let off = other.map_or(1.0, |other| share_wrong(&ours, other));
        let is_right = ours.drawn() > 0 && if word.starts_with('=') { off <= 0.03 } else { off > 0.0 };
        let verdict = if is_right { "right" } else { "WRONG" };
        println!("{} {name}: {verdict}, {:.2}% off the {against}", game.name, 100.0 * off);
        (faults, last) = (faults + usize::from(!is_right), Some(ours));
    }
    Ok(faults)
}
