//! What the launcher passes on, and what it says.

use std::io::{BufRead, BufReader};
use std::os::unix::process::ExitStatusExt;
use std::process::Stdio;

use relicgl_harness::{Daemon, Outcome, Scratch, Xvfb, run};

use crate::programs::{launch, launcher, succeed};

fn shell(options: &[&str], script: &str) -> Outcome {
    run(launcher(&["run"]).args(options).args(["--", "sh", "-c", script])).unwrap()
}

#[test]
fn arguments_arrive_untouched() {
    let output = succeed(launch(&[]).args(["printf", "[%s]", "--stereo", "two words", "", "--"]));
    assert!(output.starts_with("[--stereo][two words][][--]"), "{output}");
}

#[test]
fn the_launcher_ends_as_the_program_does() {
    assert_eq!(shell(&[], "exit 42").status.code(), Some(42));
    assert_eq!(shell(&[], "kill -s USR1 $$").status.signal(), Some(libc::SIGUSR1));
    assert_eq!(run(&mut launcher(&["run", "no-such-program"])).unwrap().status.code(), Some(127));
}

#[test]
fn a_signal_reaches_the_program() {
    let script = "trap 'exit 7' TERM; echo ready; while :; do sleep 0.05; done";
    let mut running =
        Daemon::start(launcher(&["run", "sh", "-c", script]).stdout(Stdio::piped()).stderr(Stdio::null())).unwrap();
    BufReader::new(running.0.stdout.as_mut().unwrap()).read_line(&mut String::new()).unwrap();
    running.signal("TERM").unwrap();
    assert_eq!(running.0.wait().unwrap().code(), Some(7));
}

#[test]
fn it_says_so_when_no_context_was_made() {
    const NOTICE: &str = "never made an OpenGL context";
    assert!(shell(&[], "true").output.contains(NOTICE));
    let server = Xvfb::start("320x240x24").unwrap();
    let output = succeed(server.serve(&mut launch(&[])).args(["sh", "-c", "glxinfo -B; true"]));
    assert!(output.contains("OpenGL renderer string: relicgl") && !output.contains(NOTICE), "{output}");
}

#[test]
fn mistaken_options_stop_it_before_the_program_starts() {
    for (options, hint) in
        [(["--stereo", "cyclops"], "left, right, xr"), (["--screenshot", "/no/such/a.png"], "folder")]
    {
        let Outcome { status, output } = shell(&options, "echo started");
        assert!(status.code() == Some(125) && output.contains(hint) && !output.contains("started"), "{output}");
    }
}

#[test]
fn a_screenshot_that_was_never_taken_is_a_failure() {
    let scratch = Scratch::new().unwrap();
    let outcome = shell(&["--screenshot", scratch.join("a.png").to_str().unwrap()], "true");
    assert!(!outcome.status.success() && outcome.output.contains("ended before"), "{}", outcome.output);
}

#[test]
fn info_names_the_device_or_says_what_to_install() {
    assert!(succeed(&mut launcher(&["info", "--backend", "vulkan"])).to_lowercase().contains("vulkan"));
    let none = run(launcher(&["info"]).env("VK_ICD_FILENAMES", "/none").env("VK_DRIVER_FILES", "/none")).unwrap();
    assert!(!none.status.success() && none.output.contains("mesa-vulkan-drivers"), "{}", none.output);
}

#[test]
fn the_choice_of_adapter_reaches_the_driver() {
    let server = Xvfb::start("320x240x24").unwrap();
    let outcome = run(server.serve(&mut launch(&["--adapter", "abacus"])).arg("glxinfo")).unwrap();
    assert!(!outcome.status.success() && outcome.output.contains("abacus"), "{}", outcome.output);
}

#[test]
fn it_runs_without_a_home() {
    let scratch = Scratch::new().unwrap();
    let mut command = launch(&[]);
    command.env_remove("HOME").env_remove("XDG_CACHE_HOME").env("TMPDIR", &*scratch);
    let output = succeed(command.args(["sh", "-c", r#"ls "$TMPDIR"/*/*"#]));
    assert!(output.contains("libGLX_relicgl.so.0"), "{output}");
}
