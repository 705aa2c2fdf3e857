//! The options that name an era, with the programs of `tests/programs/eras.c`.

use std::fs;

use crate::troubles::{Troubles, assert_has};

fn programs() -> Troubles {
    Troubles::of("crates/launcher/tests/programs/eras.c")
}

#[test]
fn flags_and_the_settings_file_choose_what_a_program_is_told() {
    let programs = programs();
    let flags = ["--year", "2002", "--vendor", "NVIDIA Corporation", "--renderer", "GeForce4 Ti"];
    let told = programs.output(&flags, "prints_its_strings");
    assert_has(&told, &["NVIDIA Corporation|GeForce4 Ti|1.4 ", "GL_ARB_imaging "], &["GL_ARB_shader_objects"]);
    let settings = "[program]\nyear = 2002\nvendor = 'NVIDIA Corporation'\nrenderer = 'GeForce4 Ti'\n";
    fs::write(programs.scratch.join("relicgl.toml"), settings).unwrap();
    assert_eq!(programs.output(&[], "prints_its_strings"), told);
    assert_has(&programs.output(&["--year", "98"], "prints_its_strings"), &["--year 98", "four digits"], &["passed"]);
}

#[test]
fn the_option_that_a_crash_suggests_mends_it() {
    let programs = programs();
    assert_eq!(programs.output(&[], "has_room_for_4096_bytes"), "passed\n");
    let crash = programs.output(&["--extension-bytes", "all"], "has_room_for_1024_bytes");
    assert_has(&crash, &["SIGABRT", "--year", "--extension-bytes 1024"], &[]);
    for options in [["--extension-bytes", "1024"], ["--year", "1997"]] {
        assert_eq!(programs.output(&options, "has_room_for_1024_bytes"), "passed\n");
    }
}

#[test]
fn glx_allocates_an_array_range() {
    assert_eq!(programs().output(&[], "draws_from_an_array_range"), "passed\n");
}
