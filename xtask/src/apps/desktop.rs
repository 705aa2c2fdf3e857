//! A private desktop, and a program that runs on it while its keys are pressed.

use std::collections::HashSet;
use std::ffi::OsStr;
use std::fs::{self, File};
use std::os::unix::process::CommandExt;
use std::process::{Child, Command, ExitStatus, Stdio};
use std::time::{Duration, Instant};
use std::{env, thread};

use anyhow::{Result, ensure};
use relicgl_harness::{Daemon, Picture, Scratch, Xvfb, limited, run};

use super::list::{Program, Step};
use super::processes::{self, Process};
use crate::debian::Packages;
use crate::drivers::Driver;
use crate::workspace;

pub const PACKAGES: Packages = &["openbox", "xdotool", "x11-xserver-utils"];

/// How long a program may take to answer, on a busy machine.
const PATIENCE: Duration = Duration::from_secs(30);

pub struct Desktop {
    _window_manager: Daemon,
    pub server: Xvfb,
}

impl Desktop {
    pub fn start() -> Result<Self> {
        let (server, mut openbox) = (Xvfb::start("1024x768x24")?, Command::new("openbox"));
        openbox.arg("--config-file").arg(workspace::root().join("xtask/apps/openbox.xml")).stderr(Stdio::null());
        let desktop = Self { _window_manager: Daemon::start(server.serve(&mut openbox))?, server };
        ensure!(soon(|| desktop.tool("xdotool", "get_num_desktops").is_ok()), "openbox did not start");
        Ok(desktop)
    }

    fn tool(&self, program: &str, words: &str) -> Result<String> {
        run(self.server.serve(&mut limited(30, program)).args(words.split_whitespace()))?.success()
    }

    pub fn take(&self, step: &Step) {
        let words = match step {
            Step::Wait { seconds } => return thread::sleep(Duration::from_secs((*seconds).into())),
            Step::Click { x, y } => format!("getactivewindow mousemove --window %1 {x} {y} sleep 0.3 click 1"),
            Step::Key(key) => format!("keydown {key} sleep 0.2 keyup {key}"),
        };
        // With no window this fails, and what has become of the program says more.
        let _ = self.tool("xdotool", &format!("{words} sleep 0.8"));
    }

    /// Waits until the screen shows more than a few windows' backgrounds.
    pub fn shows_a_picture(&self) -> bool {
        let colors = |screen: Picture| screen.pixels.into_iter().step_by(3).collect::<HashSet<_>>().len();
        soon(|| self.server.screen().is_ok_and(|screen| colors(screen) > 4))
    }

    /// Makes every window lose its contents.
    pub fn wipe(&self) -> Result<()> {
        self.tool("xrefresh", "-black").map(drop)
    }

    /// Starts a program in an empty home with no sound, and goes through its steps. `wrapper` comes before it.
    pub fn play(&self, program: &Program, driver: &Driver, wrapper: &[&OsStr]) -> Result<Running> {
        self.tool("xdotool", "mousemove 1023 767")?;
        let folder = Scratch::new()?;
        let (home, log) = (folder.join("home"), File::create(folder.join("log"))?);
        fs::create_dir(&home)?;
        let mut command = driver.command(&self.server, 3600);
        command.args(wrapper).args(["sh", "-c", &program.command]).current_dir(&home).env("HOME", &home);
        for name in ["XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_STATE_HOME", "DBUS_SESSION_BUS_ADDRESS"] {
            command.env_remove(name);
        }
        command.envs([("SDL_AUDIODRIVER", "dummy"), ("ALSOFT_DRIVERS", "null"), ("NO_AT_BRIDGE", "1")]);
        command.env("PATH", format!("{}:/usr/games", env::var("PATH")?));
        command.env("APPS", workspace::root().join("xtask/apps"));
        command.stdin(Stdio::null()).stdout(log.try_clone()?).stderr(log).process_group(0);
        let mut running = Running { guard: command.spawn()?, folder };
        // The steps count from the first window, however long the program takes to load.
        soon(|| running.status().is_some() || self.tool("xdotool", "getactivewindow").is_ok());
        program.steps.iter().for_each(|step| self.take(step));
        Ok(running)
    }
}

fn soon(mut holds: impl FnMut() -> bool) -> bool {
    let start = Instant::now();
    while !holds() {
        if start.elapsed() > PATIENCE {
            return false;
        }
        thread::sleep(Duration::from_millis(300));
    }
    true
}

/// A program and all that it starts, which are killed when this is dropped.
pub struct Running {
    /// The `timeout` around the program, which leads its process group.
    guard: Child,
    folder: Scratch,
}

impl Running {
    /// How the program ended, if it has.
    pub fn status(&mut self) -> Option<ExitStatus> {
        self.guard.try_wait().ok().flatten()
    }

    pub fn output(&self) -> Result<String> {
        Ok(String::from_utf8_lossy(&fs::read(self.folder.join("log"))?).into_owned())
    }

    pub fn resident_mebibytes(&self) -> f64 {
        self.processes().iter().map(Process::resident_mebibytes).sum()
    }

    /// Sends each process one SIGTERM, and says whether all then ended. A launcher would pass on a second, which many
    /// programs take for an order to end without cleaning up.
    pub fn terminate(&self) -> bool {
        let (all, guard) = (self.processes(), self.guard.id());
        let launches =
            |it: &Process| it.id == guard || it.parent == guard && all.iter().any(|child| child.parent == it.id);
        all.iter().filter(|it| !launches(it)).for_each(|it| it.signal("TERM"));
        soon(|| self.processes().is_empty())
    }

    fn processes(&self) -> Vec<Process> {
        processes::in_group(self.guard.id())
    }
}

impl Drop for Running {
    fn drop(&mut self) {
        self.processes().iter().for_each(|process| process.signal("KILL"));
        let _ = self.guard.wait();
    }
}
