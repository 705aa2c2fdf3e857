//! What the launcher passes on, and what it says.

use std::io::{BufRead, BufReader};
use std::os::unix::process::{CommandExt, ExitStatusExt};
use std::process::{Command, Stdio};

use relicgl_harness::{Daemon, Outcome, Scratch, Xvfb, run};

use crate::programs::{LAUNCHER, build, eventually, launch, launcher, succeed};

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

/// Real-time signals queue, so one that is passed on twice cannot merge with itself. Lower numbers arrive first.
#[test]
fn each_signal_reaches_the_program_once_however_it_is_sent() {
    let scratch = Scratch::new().unwrap();
    let program = build("crates/launcher/tests/programs/counts_signals.c", &scratch, &[]);
    for arguments in [&[][..], &["in a group of its own"]] {
        let mut command = launcher(&["run"]);
        command.arg(&program).args(arguments).process_group(0).stdout(Stdio::piped()).stderr(Stdio::null());
        let mut running = Daemon::start(&mut command).unwrap();
        let id = running.0.id() as i32;
        let mut lines = BufReader::new(running.0.stdout.take().unwrap()).lines();
        let mut next = || lines.next().unwrap().unwrap().parse::<i32>().unwrap();
        assert_eq!(next(), 0);
        let (queued, last) = (libc::SIGRTMIN(), libc::SIGRTMAX());
        // SAFETY: the launcher has not been reaped, so the process and the group are this test's.
        let send = |target, signal| assert_eq!(unsafe { libc::kill(target, signal) }, 0);
        for signal in [libc::SIGINT, libc::SIGHUP, libc::SIGPIPE, libc::SIGURG, libc::SIGCONT, queued] {
            for target in [id, -id, id] {
                send(target, signal);
                assert_eq!(next(), signal);
                send(id, last);
                assert_eq!(next(), last, "after signal {signal} to {target}");
            }
        }
    }
}

#[test]
fn stopping_the_launcher_stops_the_program() {
    let mut command = launcher(&["run", "sh", "-c", "echo $$; exec sleep 120"]);
    let mut running = Daemon::start(command.process_group(0).stdout(Stdio::piped())).unwrap();
    let program = BufReader::new(running.0.stdout.take().unwrap()).lines().next().unwrap().unwrap();
    let is_stopped = |id: &String| std::fs::read_to_string(format!("/proc/{id}/stat")).unwrap().contains(") T ");
    let both = [program, running.0.id().to_string()];
    for (signal, stopped) in [("TSTP", true), ("CONT", false)] {
        running.signal(signal).unwrap();
        eventually(signal, || both.iter().all(|id| is_stopped(id) == stopped).then_some(()));
    }
}

#[test]
fn ignored_signals_stay_ignored_and_no_others_are() {
    for ignored in ["PIPE HUP INT CHLD", "USR1"] {
        let masks = |prefix: &[&str]| {
            let mut command = Command::new("env");
            command.args(ignored.split(' ').map(|name| format!("--ignore-signal={name}"))).arg("--block-signal=USR2");
            command.env("XDG_CACHE_HOME", env!("CARGO_TARGET_TMPDIR")).args(prefix);
            let output = command.args(["grep", "^Sig[BI]", "/proc/self/status"]).output().unwrap();
            // The C library keeps signals 32 and 33 for itself.
            let mask = |line: &str| u64::from_str_radix(&line[8..], 16).unwrap() & !(3 << 31);
            String::from_utf8(output.stdout).unwrap().lines().map(mask).collect::<Vec<_>>()
        };
        let direct = masks(&[]);
        assert!(direct.len() == 2 && !direct.contains(&0));
        assert_eq!(direct, masks(&[LAUNCHER, "run"]));
    }
}

#[test]
fn a_broken_stderr_does_not_change_the_status() {
    let (_, broken) = std::io::pipe().unwrap();
    assert_eq!(launcher(&["run", "sh", "-c", "exit 3"]).stderr(broken).status().unwrap().code(), Some(3));
}

/// `chage` is setgid `shadow` on Debian, where these tests run.
#[test]
fn a_setgid_program_is_named_as_one() {
    let output = run(&mut launcher(&["run", "chage", "--help"])).unwrap().output;
    assert!(output.starts_with("relicgl: chage is setuid or setgid") && !output.contains("own libGL"), "{output}");
}

#[test]
fn strictness_reaches_the_program() {
    assert!(shell(&["--strict"], "echo [$RELICGL_STRICT]").output.starts_with("[1]"));
}

#[test]
fn the_system_s_egl_vendors_follow_ours() {
    let scratch = Scratch::new().unwrap();
    let program = build("crates/launcher/tests/programs/egl_vendors.c", &scratch, &["-lEGL"]);
    let output = succeed(launch(&[]).args([LAUNCHER, "run"]).arg(&program));
    assert!(
        output.starts_with("relicgl\n") && output.contains("\nMesa") && !output.contains("\nrelicgl\n"),
        "{output}"
    );
    assert_eq!(succeed(launch(&[]).arg(&program).env("__EGL_VENDOR_LIBRARY_DIRS", &*scratch)), "relicgl\n");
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
