//! Which context each request gets, with the programs of `tests/programs/versions.c`.

use crate::programs::{launcher, succeed};
use crate::troubles::{Troubles, assert_has};

fn programs() -> Troubles {
    Troubles::of("crates/launcher/tests/programs/versions.c")
}

#[test]
fn glx_and_egl_grant_each_profile() {
    let programs = programs();
    for case in ["asks_glx", "asks_egl", "draws_with_es_1"] {
        // They make mistakes on purpose.
        assert_eq!(programs.output(&["--log", "off"], case), "passed\n", "{case}");
    }
}

#[test]
fn a_program_that_names_no_version_gets_the_highest_that_the_user_allows() {
    let programs = programs();
    let told = |options: &[&str]| programs.output(options, "prints_its_strings");
    assert_has(&told(&[]), &["3.3 (Compatibility Profile) relicgl", "|3.30|", "GL_EXT_gpu_shader4 "], &[]);
    assert_has(&told(&["--gl-version", "3.1"]), &["3.1 relicgl", "|1.40|"], &[]);
    let released: String = relicgl::EXTENSIONS.iter().flat_map(|name| [name, " "]).collect();
    assert_has(&told(&["--gl-version", "2.1"]), &["2.1 relicgl", &format!("|1.20|{released}|")], &[]);
    assert_has(&programs.output(&["--gl-version", "2.1"], "asks_glx"), &["--gl-version holds"], &["passed"]);
}

#[test]
fn the_extensions_that_a_program_mentions_stay_in_a_string_that_is_cut() {
    let programs = programs();
    assert_eq!(programs.output(&[], "looks_for_a_late_extension"), "passed\n");
    assert_has(&programs.output(&[], "prints_its_strings"), &[], &["GL_EXT_vertex_array_bgra"]);
}

#[test]
fn an_adapter_with_plain_limits_holds_a_lower_version_and_info_says_why() {
    let info = succeed(launcher(&["info"]).env("RELICGL_BASELINE", "1"));
    assert_has(&info, &["2.1\n", "no 3.0", "draw buffers, and OpenGL 3.0 needs 8"], &[]);
    assert_has(&succeed(&mut launcher(&["info"])), &["3.3\n"], &["no 3."]);
}
