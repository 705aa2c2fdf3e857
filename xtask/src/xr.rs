//! `cargo xtask xr-test`: an unmodified game and the examples on Monado's simulated headset, under OpenXR's validation
//! layer.

use std::fs::{self, File};
use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::{Duration, Instant};

use anyhow::{Context, Result, ensure};
use relicgl_harness::{Daemon, Picture, Scratch, Xvfb, compile_c, run};

use crate::debian;
use crate::trixie::Trixie;
use crate::workspace::{self, cargo, execute};

const PACKAGES: &str = "monado-service libopenxr1-monado libopenxr-loader1 openxr-layer-corevalidation \
    mesa-vulkan-drivers libgl1 libx11-xcb1 libxcursor1 libxi6 libxkbcommon-x11-0 neverputt";
/// It ends a hang, and measures nothing.
const PATIENCE: Duration = Duration::from_secs(180);
/// The squares of `mono.c`, and its overlay on the panel: each colour, and its place in metres at a world scale of 2.
const SQUARES: [([u8; 3], [f32; 3]); 4] = [
    ([255, 0, 0], [-0.32, 0.0, -1.0]),
    ([0, 255, 0], [0.0, 0.48, -2.0]),
    ([0, 0, 255], [3.2, 0.0, -10.0]),
    ([250; 3], [0.0, -0.4, -2.0]),
];

pub fn run_all() -> Result<()> {
    debian::require(&[debian::RUNTIME, debian::GLX, &["xvfb"]])?;
    // Together they have the features of the tests' build, and share it.
    execute(&mut cargo("build --release --bins --example room"))?;
    let launcher = workspace::target()?.join("release/relicgl");
    let monado = Monado::start(Trixie::with(&PACKAGES.split_whitespace().collect::<Vec<_>>())?, launcher)?;
    let examples = [workspace::target()?.join("release/examples/room"), monado.build_blocks()?];

    monado.check_head().context("a still scene")?;
    monado.check_game().context("Neverputt")?;
    for example in &examples {
        monado.check_example(example).with_context(|| example.display().to_string())?;
    }
    monado.check_loss(&examples)?;
    println!("all passed; the compositor's pictures are in {}", pictures()?.display());
    Ok(())
}

fn pictures() -> Result<PathBuf> {
    let folder = workspace::target()?.join("xr-test");
    fs::create_dir_all(&folder).map(|()| folder).map_err(Into::into)
}

fn eventually<T>(what: &str, mut attempt: impl FnMut() -> Result<Option<T>>) -> Result<T> {
    let start = Instant::now();
    loop {
        if let Some(found) = attempt()? {
            return Ok(found);
        }
        ensure!(start.elapsed() < PATIENCE, "gave up waiting for {what}");
        std::thread::sleep(Duration::from_millis(100));
    }
}

/// A process, and the file that has all that it prints.
struct Logged {
    process: Daemon,
    file: PathBuf,
}

impl Logged {
    fn start(command: &mut Command, file: PathBuf) -> Result<Self> {
        let log = File::create(&file)?;
        Ok(Self { process: Daemon::start(command.stdout(log.try_clone()?).stderr(log))?, file })
    }

    fn output(&self) -> String {
        fs::read_to_string(&self.file).unwrap_or_default()
    }

    /// Without the lines of each frame.
    fn summary(&self) -> String {
        let output = self.output();
        output.lines().filter(|line| !line.to_lowercase().contains("trace")).collect::<Vec<_>>().join("\n")
    }

    fn wait_for(&self, words: &str) -> Result<()> {
        eventually(words, || Ok(self.output().contains(words).then_some(()))).with_context(|| self.summary())
    }

    /// Waits for its end. It must succeed, with no complaint from the layer, the runtime or relicgl.
    fn finish(&mut self) -> Result<String> {
        let status = eventually("its end", || Ok(self.process.0.try_wait()?))?;
        let output = self.output();
        let (greetings, rest): (Vec<_>, Vec<_>) = output.lines().partition(|it| it.contains("VUID-CoreValidation-"));
        let is_complaint = |line: &&str| ["VALID_", "XR_ERROR", "ERROR", "error: "].iter().any(|it| line.contains(it));
        ensure!(status.success() && !rest.iter().any(is_complaint), "{status}:\n{}", self.summary());
        ensure!(!greetings.is_empty(), "the validation layer was not loaded:\n{}", self.summary());
        Ok(output)
    }
}

struct Monado {
    service: Logged,
    /// The compositor's window has a screen to itself.
    headset: Xvfb,
    desktop: Xvfb,
    folder: Scratch,
    root: Trixie,
    launcher: PathBuf,
}

impl Monado {
    fn start(root: Trixie, launcher: PathBuf) -> Result<Self> {
        let (headset, desktop, folder) = (Xvfb::start("640x360x24")?, Xvfb::start("800x600x24")?, Scratch::new()?);
        // It must not take real-time priority on a machine that it shares with its clients.
        let mut command = root.command("setpriv");
        headset.serve(&mut command).args(["--bounding-set", "-sys_nice", "monado-service"]).current_dir(&*folder);
        command.env("XDG_RUNTIME_DIR", &*folder).env("HOME", &*folder).envs([
            ("SIMULATED_ENABLE", "1"),
            ("SIMULATED_LEFT", "wmr"),
            ("SIMULATED_RIGHT", "simple"),
            ("XRT_COMPOSITOR_FORCE_XCB", "1"),
            ("XRT_COMPOSITOR_SCALE_PERCENTAGE", "50"),
            ("XRT_NO_STDIN", "1"),
        ]);
        let service = Logged::start(&mut command, folder.join("monado.log"))?;
        service.wait_for("The Monado service has started")?;
        Ok(Self { service, headset, desktop, folder, root, launcher })
    }

    fn client(&self, program: &Path, words: &str) -> Command {
        let mut command = self.root.command(program);
        self.desktop.serve(&mut command).args(words.split_whitespace()).current_dir(&*self.folder);
        command.env("XDG_RUNTIME_DIR", &*self.folder).env("HOME", &*self.folder).env("LD_LIBRARY_PATH", &*self.folder);
        command.envs([
            ("XR_RUNTIME_JSON", "/usr/share/openxr/1/openxr_monado.json"),
            ("XR_ENABLE_API_LAYERS", "XR_APILAYER_LUNARG_core_validation"),
            ("XR_CORE_VALIDATION_EXPORT_TYPE", "text"),
            ("RELICGL_LOG", "warn,relicgl_xr=trace"),
            ("RUST_LOG", "warn,relicgl_xr=trace"),
            ("SDL_AUDIODRIVER", "dummy"),
        ]);
        command
    }

    fn launch(&self, program: &Path, words: &str) -> Result<Logged> {
        static COUNT: std::sync::atomic::AtomicU32 = std::sync::atomic::AtomicU32::new(0);
        let number = COUNT.fetch_add(1, std::sync::atomic::Ordering::Relaxed);
        Logged::start(&mut self.client(program, words), self.folder.join(format!("{number}.log")))
    }

    /// Builds the C example on the library that the launcher carries.
    fn build_blocks(&self) -> Result<PathBuf> {
        let copy = r#"cp "${LD_LIBRARY_PATH%%:*}/libGLX_relicgl.so.0" librelicgl.so.0"#;
        run(Command::new(&self.launcher).args(["run", "--", "sh", "-c", copy]).current_dir(&*self.folder))?
            .success()?;
        let (include, library) = (workspace::root().join("crates/driver/include"), self.folder.join("librelicgl.so.0"));
        let flags = ["-I", &include.to_string_lossy(), &library.to_string_lossy(), "-lX11", "-lm"];
        compile_c(&workspace::root().join("examples/c/blocks.c"), &self.folder.join("blocks"), &flags)?;
        Ok(self.folder.join("blocks"))
    }

    /// Waits until the compositor shows something else to each eye, and keeps that picture.
    fn wait_for_eyes(&self, name: &str) -> Result<()> {
        let picture = eventually("a picture in the headset", || {
            let picture = self.headset.screen()?;
            let [left, right] = picture.halves();
            Ok((left.drawn().min(right.drawn()) > 2000 && left.differences(&right) > 500).then_some(picture))
        })?;
        picture.save(&pictures()?.join(format!("{name}.png")))
    }

    fn wait_for_nothing(&self) -> Result<()> {
        eventually("the headset to go blank", || Ok((self.headset.screen()?.drawn() == 0).then_some(())))
    }

    /// Each square must be where the pose that the runtime gave puts it, in two frames whose poses differ.
    fn check_head(&self) -> Result<()> {
        let source = workspace::root().join("crates/launcher/tests/programs/mono.c");
        compile_c(&source, &self.folder.join("mono"), &["-lGL", "-lX11"])?;
        let mut first = None;
        let moved = eventually("the head to move", || {
            let words = "run --stereo xr --world-scale 2 --frame 60 --screenshot eye.png -- ./mono 1000";
            let output = self.launch(&self.launcher, words)?.finish()?;
            let Some([view, projection]) = head_of(&output, 60) else { return Ok(None) };
            let picture = Picture::load(&self.folder.join("eye.png"))?;
            let mut places = Vec::new();
            for (color, [x, y, z]) in SQUARES {
                let [x, y, _, w] = times(&projection, times(&view, [x, y, z, 1.0]));
                let expected =
                    [(1.0 + x / w) * picture.width as f32 / 2.0, (1.0 - y / w) * picture.height as f32 / 2.0];
                let [x, y] = picture.center_of(color).context("a square is missing")?;
                ensure!((x - expected[0]).hypot(y - expected[1]) < 1.5, "{color:?} is at {x}, {y}, not {expected:?}");
                places.push([x, y]);
            }
            let ([x, y], [old_x, old_y]) = (places[0], *first.get_or_insert(places[0]));
            Ok(Some((x - old_x).hypot(y - old_y)).filter(|&pixels| pixels > 4.0))
        })?;
        println!("a still scene follows the head: its near square moved by {moved:.0} pixels, as the poses say");
        Ok(())
    }

    fn check_game(&self) -> Result<()> {
        self.wait_for_nothing()?;
        let mut game = self.launch(&self.launcher, "run --stereo xr -- /usr/games/neverputt")?;
        eventually("tracked frames", || Ok((game.output().matches("drawn for Some").count() > 10).then_some(())))?;
        self.wait_for_eyes("neverputt")?;
        // SDL takes this for a request to quit.
        game.process.signal("TERM")?;
        ensure!(game.finish()?.contains("the headset's session is over"), "the session was left open");
        println!("Neverputt is drawn for the head, and ends its session");
        Ok(())
    }

    fn check_example(&self, example: &Path) -> Result<()> {
        let name = example.file_name().unwrap_or_default().to_string_lossy();
        self.wait_for_nothing()?;
        let mut running = self.launch(example, "100")?;
        self.wait_for_eyes(&name).with_context(|| running.summary())?;
        let output = running.finish()?;
        for words in ["has a depth layer", "tracks the Left hand", "tracks the Right hand", "session is over"] {
            ensure!(output.contains(words), "it does not say `{words}`:\n{}", running.summary());
        }
        println!("{name} has two hands and a depth layer, and ends its session");
        Ok(())
    }

    /// Stops the service under the examples, which must go on in their windows.
    fn check_loss(mut self, examples: &[PathBuf]) -> Result<()> {
        let running = examples.iter().map(|example| self.launch(example, "")).collect::<Result<Vec<_>>>()?;
        running.iter().try_for_each(|example| example.wait_for("has a depth layer"))?;
        let log = self.service.output();
        ensure!(!log.contains("ERROR ["), "Monado complains:\n{log}");
        self.service.process.signal("KILL")?;
        self.service.process.0.wait()?;
        for mut example in running {
            example.wait_for("is lost")?;
            eventually("a window", || Ok((self.desktop.screen()?.drawn() > 10_000).then_some(())))?;
            ensure!(example.process.0.try_wait()?.is_none(), "an example has ended:\n{}", example.summary());
        }
        println!("both go on in a window when the runtime is lost");
        Ok(())
    }
}

/// The left eye's view and projection, from the log of a frame that was drawn for the head.
fn head_of(output: &str, frame: u32) -> Option<[[f32; 16]; 2]> {
    let (_, rest) = output.split_once(&format!("frame {frame} is drawn for Some("))?;
    let numbers: Vec<f32> = rest.split([' ', ',', '[', ']']).filter_map(|word| word.parse().ok()).take(32).collect();
    numbers.as_chunks().0.try_into().ok()
}

fn times(matrix: &[f32; 16], vector: [f32; 4]) -> [f32; 4] {
    std::array::from_fn(|row| (0..4).map(|column| matrix[4 * column + row] * vector[column]).sum())
}
