//! The cases of the C programs in `tests/programs`, one test each.

use relicgl_harness::{Scratch, Xvfb};

use crate::programs::{build, build_with_library, launch, succeed};

fn run_case(program: &str, screen: Option<&str>, case: &str) {
    let (scratch, server) = (Scratch::new().unwrap(), screen.map(|screen| Xvfb::start(screen).unwrap()));
    let source = format!("crates/launcher/tests/programs/{program}.c");
    let mut command = if program == "library" {
        build_with_library(&source, &scratch)
    } else {
        let mut command = launch(&["--stereo", "rows", "--swap-eyes"]);
        command.arg(build(&source, &scratch, &["-lGL", "-lEGL", "-lX11", "-pthread"]));
        command
    };
    if let Some(server) = &server {
        server.serve(&mut command);
    }
    assert!(succeed(command.arg(case)).contains("passed"));
    if server.is_some() {
        // This is how every device but a software one presents.
        assert!(succeed(command.env("RELICGL_SWAPCHAIN", "1")).contains("passed"));
    }
}

macro_rules! cases {
    ($module:ident, $program:literal, $screen:expr => $($case:ident,)+) => {
        mod $module {
            $(
                #[test]
                fn $case() {
                    super::run_case($program, $screen, stringify!($case));
                }
            )+
        }
    };
}

cases! {
    planes, "planes", Some("320x240x24") =>
    every_layout,
}

cases! {
    glx, "glx", Some("320x240x24") =>
    grey_reaches_the_screen_exactly_and_upright,
    the_front_buffer_shows_without_a_swap,
    rows_stay_with_their_eye_when_the_window_moves,
    configs_sort_as_specified,
    a_visual_alone_finds_its_buffers,
    a_window_is_followed_through_resizing_and_destruction,
    one_context_draws_to_one_window_and_reads_another,
    gl_and_x_both_draw_in_a_pixmap,
    contexts_share_lists_and_copy_state,
    threads_have_a_context_each,
    x_fonts_draw_as_x_draws_them,
    newer_versions_fail_cleanly,
    mistakes_get_the_specified_x_errors,
    the_swap_interval_is_kept_with_the_window,
    the_sgix_calls_make_working_pbuffers,
    displays_close_and_programs_exit_with_a_context_current,
}

cases! {
    glx_8_bits, "glx", Some("320x240x8") =>
    indices_reach_a_color_mapped_window,
    a_visual_alone_finds_its_buffers,
}

cases! {
    glx_16_bits, "glx", Some("320x240x16") =>
    colors_reach_a_window_of_16_bits,
}

cases! {
    egl_headless, "egl", None =>
    pbuffers_need_no_display,
    a_surfaceless_context_draws_to_framebuffer_objects,
    a_desktop_program_may_ask_for_the_default_api,
    extension_functions_are_found_and_report_errors,
    only_a_debug_context_starts_with_debug_output,
    mistakes_get_the_specified_errors,
}

cases! {
    egl_x11, "egl", Some("320x240x24") =>
    x_windows_and_pixmaps_show_what_was_drawn,
}

cases! {
    library, "library", Some("320x240x24") =>
    a_native_window_shows_both_eyes_and_resizes,
    every_stereo_mode_reaches_the_screen,
    the_planes_can_be_shown_and_hidden,
    indices_show_through_the_palette,
    each_profile_has_two_eyes,
    failures_say_why,
    a_new_thread_has_no_context,
}
