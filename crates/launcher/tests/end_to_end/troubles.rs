//! What the user is told when a program of `tests/programs/troubles.c` goes wrong, and that it is nothing otherwise.

use std::fs;
use std::io::{BufRead, BufReader};
use std::path::PathBuf;
use std::process::{Command, Stdio};

use relicgl_harness::{Daemon, Outcome, Picture, Scratch, Xvfb, run};

use crate::programs::{build, launch, succeed};

pub struct Troubles {
    pub scratch: Scratch,
    server: Xvfb,
    program: PathBuf,
}

impl Troubles {
    fn new() -> Self {
        Self::of("crates/launcher/tests/programs/troubles.c")
    }

    pub fn of(source: &str) -> Self {
        let (scratch, server) = (Scratch::new().unwrap(), Xvfb::start("320x240x24").unwrap());
        let program = build(source, &scratch, &["-lGL", "-lEGL", "-lX11"]);
        Self { scratch, server, program }
    }

    fn command(&self, options: &[&str], case: &str) -> Command {
        let mut command = launch(options);
        self.server.serve(&mut command).current_dir(&*self.scratch).arg(&self.program).arg(case);
        command
    }

    pub fn output(&self, options: &[&str], case: &str) -> String {
        run(&mut self.command(options, case)).unwrap().output
    }
}

#[track_caller]
pub fn assert_has(text: &str, wanted: &[&str], unwanted: &[&str]) {
    let right = wanted.iter().all(|it| text.contains(it)) && !unwanted.iter().any(|it| text.contains(it));
    assert!(right, "{wanted:?} without {unwanted:?} in:\n{text}");
}

#[test]
fn a_run_that_works_prints_nothing() {
    let troubles = Troubles::new();
    for case in ["works", "falls_back", "only_looks"] {
        assert_eq!(troubles.output(&[], case), "passed\n", "{case}");
    }
}

#[test]
fn each_kind_of_error_is_said_once_and_the_rest_are_counted() {
    let troubles = Troubles::new();
    let output = troubles.output(&["--report", "report"], "repeats_mistakes");
    assert_eq!(output.lines().filter(|line| line.starts_with("relicgl")).count(), 3, "{output}");
    assert_has(&output, &["GL_INVALID_ENUM in glEnable", "GL_INVALID_VALUE in glLineWidth", "1998 more"], &[]);
    let report = fs::read_to_string(troubles.scratch.join("report")).unwrap();
    assert_has(&report, &["glLineWidth(-1.5)", "GL_INVALID_ENUM in glEnable, 1000 times"], &["0x1235"]);
    let all = succeed(troubles.command(&[], "repeats_mistakes").env("RELICGL_LOG", "relicgl=debug"));
    assert_eq!(all.matches("in glEnable").count(), 1000);
}

#[test]
fn a_refusal_is_explained_while_the_program_still_runs() {
    let troubles = Troubles::new();
    let mut running = Daemon::start(troubles.command(&[], "shows_a_dialogue").stderr(Stdio::piped())).unwrap();
    let line = BufReader::new(running.0.stderr.take().unwrap()).lines().next().unwrap().unwrap();
    assert_has(&line, &["relicgl: error", "OpenGL 4.1", "goes up to"], &[]);
}

#[test]
fn the_causes_of_having_no_context_are_told_apart() {
    let troubles = Troubles::new();
    let causes =
        ["OpenGL 4.1", "OpenGL ES", "GLX_DEPTH_SIZE 99", "crashed with SIGABRT", "no usable adapter", "failed before"];
    let no_adapter =
        run(troubles.command(&[], "works").env("VK_ICD_FILENAMES", "/none").env("VK_DRIVER_FILES", "/none"));
    for (output, cause) in [
        (troubles.output(&[], "gives_up"), 0),
        (troubles.output(&[], "probes_and_gives_up_abruptly"), 0),
        (troubles.output(&[], "wants_opengl_es"), 1),
        (troubles.output(&[], "wants_too_much"), 2),
        (troubles.output(&[], "crashes_early"), 3),
        (no_adapter.unwrap().output, 4),
        (troubles.output(&[], "no_such_case"), 5),
    ] {
        assert_eq!(
            causes.map(|it| output.matches(it).count()),
            std::array::from_fn(|it| (it == cause).into()),
            "{output}"
        );
    }
}

#[test]
fn stereo_without_a_stereo_window_says_so() {
    let troubles = Troubles::new();
    assert_has(&troubles.output(&["--stereo", "rows"], "works"), &["no stereo window"], &[]);
    let mut gears = launch(&["--stereo", "rows", "--screenshot", "a.png"]);
    troubles.server.serve(&mut gears).current_dir(&*troubles.scratch).args(["glxgears", "-stereo"]);
    assert_has(&succeed(&mut gears), &[], &["relicgl"]);
}

#[test]
fn a_report_holds_all_that_went_wrong_before_a_crash() {
    let troubles = Troubles::new();
    fs::write(troubles.scratch.join("report"), "stale").unwrap();
    let output = troubles.output(&["--report", "report"], "errs_in_every_way_and_crashes");
    assert_has(&output, &["calls glDispatchCompute", "crashed with SIGSEGV"], &[]);
    let wanted = [
        "adapter: ",
        "GLX_DEPTH_SIZE 16",
        "gave RGB",
        "glUnheardOfEXT, looked up",
        "glXUnheardOfEXT, looked up",
        "glDispatchCompute, called",
        "GL_INVALID_ENUM in glEnable(0x1234)",
        "GL_INVALID_VALUE in glTexImage2D(0xde1, 0, 6408, -3, 4, 0, 0x1908, 0x1401, 0x0)",
        "shader: shader 1 failed",
        "2 |  gl_FragColor = undeclared; }",
        "shader: program 2 failed",
        "SIGSEGV",
    ];
    let report = fs::read_to_string(troubles.scratch.join("report")).unwrap();
    assert_has(&report, &wanted, &["stale"]);
    assert!(report.matches("undeclared").count() >= 2 && report.matches("missing entry").count() == 3, "{report}");
}

#[test]
fn a_delayed_screenshot_shows_a_program_that_has_stopped_drawing() {
    let troubles = Troubles::new();
    let output =
        succeed(&mut troubles.command(&["--screenshot", "a.png", "--frame", "2", "--delay", "0.3"], "draws_on_demand"));
    assert_eq!(output, "unflushed");
    assert_eq!(Picture::load(&troubles.scratch.join("a.png")).unwrap().at(9, 9), [0, 255, 0]);
}

#[test]
fn a_screenshot_has_the_format_of_its_name_or_is_refused() {
    let troubles = Troubles::new();
    succeed(&mut troubles.command(&["--screenshot", "a.PPM"], "draws_on_demand"));
    let expected = [&b"P6\n64 64\n255\n"[..], &[255, 0, 0].repeat(64 * 64)].concat();
    assert!(fs::read(troubles.scratch.join("a.PPM")).unwrap() == expected);
    for options in [&["--screenshot", "a.jpg"][..], &["--screenshot", "a.png", "--delay=-1"], &["--report", "."]] {
        let Outcome { status, output } = run(&mut troubles.command(options, "works")).unwrap();
        assert!(status.code() == Some(125) && !output.contains("passed"), "{output}");
    }
}
