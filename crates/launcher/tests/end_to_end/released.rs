//! What the release promised to C programs and to command lines. `crates/released` has the programs.

use std::process::Command;

use relicgl_harness::{Picture, Scratch, Xvfb, run};

use crate::programs::{build_with_header, launch, launcher, succeed};

#[test]
fn its_c_example_runs_with_its_header() {
    let scratch = Scratch::new().unwrap();
    let output = succeed(&mut build_with_header("crates/released/c/headless.c", "crates/released/c", &scratch));
    assert!(output.contains("left eye: 32 64 96, square at 130\nright eye: 32 64 96, square at 110\n"), "{output}");
}

#[test]
fn its_tests_of_the_c_library_pass_with_its_header() {
    let (scratch, server) = (Scratch::new().unwrap(), Xvfb::start("320x240x24").unwrap());
    let built = build_with_header("crates/released/c/library.c", "crates/released/c", &scratch);
    let source = include_str!("../../../released/c/library.c");
    let cases: Vec<_> = source.split("CASE(").skip(1).filter_map(|rest| Some(rest.split_once(')')?.0)).collect();
    assert_eq!(cases.len(), 6);
    for case in cases {
        let mut command = Command::new(built.get_program());
        command.args(built.get_args()).arg(case).env("LD_LIBRARY_PATH", &*scratch);
        assert!(succeed(server.serve(&mut command)).contains("passed"), "{case}");
    }
}

#[test]
fn each_function_of_its_header_is_exported() {
    let header = include_str!("../../../released/c/relicgl.h");
    let before_brackets = header.split('(').filter_map(|before| before.rsplit([' ', '*']).next());
    let functions: Vec<_> = before_brackets.filter(|word| word.starts_with("relicgl_")).collect();
    let script = r#"nm -D --defined-only "${LD_LIBRARY_PATH%%:*}/libGLX_relicgl.so.0""#;
    let exported = succeed(launch(&[]).args(["sh", "-c", script]));
    assert_eq!(functions.len(), 17);
    for name in
        functions.into_iter().chain(["glBegin", "glVertex3f", "glUniformMatrix4x3fv", "__glx_Main", "__egl_Main"])
    {
        assert!(exported.contains(&format!(" T {name}\n")), "{name}");
    }
}

/// Frame `n` of this program is `n` bright: in red for the left eye, and in blue for the right.
fn picture(options: &[&str], variables: &[(&str, &str)], place: &(Scratch, Xvfb)) -> Picture {
    let (scratch, server) = place;
    let mut command = launch(options);
    server.serve(&mut command).envs(variables.iter().copied()).current_dir(&**scratch).arg("./program");
    succeed(&mut command);
    let picture = Picture::load(&scratch.join("a.png")).unwrap();
    std::fs::remove_file(scratch.join("a.png")).unwrap();
    picture
}

#[test]
fn each_option_and_its_variable_have_their_effect() {
    let place = (Scratch::new().unwrap(), Xvfb::start("320x240x24").unwrap());
    crate::programs::build("crates/released/c/frames.c", &place.0, &["-lGL", "-lX11"]);
    let both_ways = |options: &[&str], variables: &[(&str, &str)]| {
        let by_option = picture(&[&["--screenshot", "a.png"], options].concat(), &[], &place);
        let by_variable = picture(&[], &[&[("RELICGL_SCREENSHOT", "a.png")], variables].concat(), &place);
        assert!(by_option == by_variable, "{options:?}");
        by_option
    };
    let (left, right) = ([3, 0, 0], [0, 0, 3]);
    for (mode, [first, below, beside, last]) in [
        ("left", [left; 4]),
        ("right", [right; 4]),
        ("side-by-side", [left, left, left, right]),
        ("top-bottom", [left, left, left, right]),
        ("rows", [left, right, left, right]),
        ("columns", [left, left, right, right]),
        ("checker", [left, right, right, left]),
    ] {
        let shown = both_ways(&["--frame", "3", "--stereo", mode], &[("RELICGL_FRAME", "3"), ("RELICGL_STEREO", mode)]);
        assert_eq!(
            [(0, 0), (0, 1), (1, 0), (127, 127)].map(|(x, y)| shown.at(x, y)),
            [first, below, beside, last],
            "{mode}"
        );
    }
    let swapped =
        both_ways(&["--stereo", "left", "--swap-eyes"], &[("RELICGL_STEREO", "left"), ("RELICGL_SWAP_EYES", "1")]);
    assert_eq!(swapped.at(0, 0), [0, 0, 1]);
    let plain = both_ways(
        &["--stereo", "anaglyph", "--backend", "vulkan"],
        &[("RELICGL_BACKEND", "vulkan"), ("RELICGL_SWAPCHAIN", "1")],
    );
    assert!(plain.drawn() == 0 && both_ways(&["--show", "planes"], &[("RELICGL_SHOW", "planes")]).drawn() > 0);

    let failure = |options: &[&str], variables: &[(&str, &str)]| {
        let mut command = launch(options);
        place.1.serve(&mut command).envs(variables.iter().copied()).arg(place.0.join("program"));
        let outcome = run(&mut command).unwrap();
        assert!(!outcome.status.success(), "{}", outcome.output);
        outcome.output
    };
    for (option, variable) in [("--adapter", "RELICGL_ADAPTER"), ("--backend", "RELICGL_BACKEND")] {
        assert!(
            failure(&[option, "abacus"], &[]).contains("abacus")
                && failure(&[], &[(variable, "abacus")]).contains("abacus")
        );
        for command in [&mut launcher(&["info", option, "abacus"]), launcher(&["info"]).env(variable, "abacus")] {
            assert_eq!(run(command).unwrap().status.code(), Some(125));
        }
    }
    assert!(!failure(&["--adapter", "abacus"], &[("RELICGL_LOG", "off")]).contains("relicgl: error"));
}

/// The browser's tests build pages. Here the options only have to be understood, as far as looking for the kit.
#[test]
fn the_options_of_web_are_understood() {
    let scratch = Scratch::new().unwrap();
    std::fs::write(scratch.join("a.c"), "int main(void) {}").unwrap();
    for output in ["-o", "--output"] {
        let mut command = launcher(&["web", "a.c", output, "site"]);
        command.args("-I . -D A=1 --cflag -O1 --file a.c --allow-missing --serve --port 0 -- word".split(' '));
        let outcome = run(command.current_dir(&*scratch).env("RELICGL_WEB_KIT", scratch.join("no kit"))).unwrap();
        assert!(outcome.status.code() == Some(125) && outcome.output.contains("no kit"), "{}", outcome.output);
    }
    assert!(succeed(&mut launcher(&["--version"])).starts_with("relicgl "));
}
