//! The cases of `tests/programs/windows.c`, `glx_configs.c` and `egl_objects.c`.

use relicgl_harness::{Hardware, Scratch, Xvfb};

use crate::programs::{build, launch, succeed};

#[derive(Clone, Copy, PartialEq)]
enum Ways {
    /// As the machine's device presents.
    One,
    /// Also through a GPU's swapchain, and on a GPU that cannot present to the server.
    All,
}

fn run_case(program: &str, depth: u8, ways: Ways, case: &str) {
    let (scratch, server) = (Scratch::new().unwrap(), Xvfb::start(&format!("320x240x{depth}")).unwrap());
    let source = format!("crates/launcher/tests/programs/{program}.c");
    let mut command = launch(&[]);
    command.arg(build(&source, &scratch, &["-lGL", "-lEGL", "-lX11", "-lxcb", "-lm", "-pthread"])).arg(case);
    assert!(succeed(server.serve(&mut command)).contains("passed"));
    if ways == Ways::All {
        let hardware = Hardware::build().unwrap();
        assert!(succeed(hardware.serve(&mut command)).contains("passed"));
        assert!(succeed(command.env("HARDWARE_NEEDS_DRI3", "1")).contains("passed"));
    }
}

macro_rules! cases {
    ($program:literal, $depth:literal, $ways:ident => $($case:ident,)+) => {$(
        #[test]
        fn $case() {
            run_case($program, $depth, Ways::$ways, stringify!($case));
        }
    )+};
}

cases! {
    "windows", 24, All =>
    a_clear_may_come_before_the_viewport,
    a_resize_in_mid_frame_keeps_colours_and_depths,
    the_size_is_not_asked_for_while_it_holds,
    drawables_belong_to_the_server,
    a_thread_keeps_to_its_own_connection,
    a_locked_display_is_drawn_on,
    a_grab_holds_up_no_frame,
    a_program_starts_under_a_grab,
    a_window_of_32_bits_is_translucent_if_it_has_alpha,
    a_stereo_window_keeps_its_colours_until_the_eyes_differ,
}

cases! {
    "windows", 30, All =>
    ten_bits_reach_a_window_and_a_pixmap,
}

cases! {
    "glx_configs", 24, One =>
    every_config_has_the_buffers_that_it_names,
    ten_bits_and_srgb_are_stored,
    whole_lists_follow_the_rules_of_precedence,
    pixmaps_become_textures_top_row_first,
    what_gl_draws_in_a_pixmap_can_be_bound,
}

cases! {
    "egl_objects", 24, One =>
    a_fence_is_waited_for_from_any_thread,
    images_are_made_only_of_what_exists,
    a_surface_is_current_in_one_thread_at_a_time,
    surfaces_have_the_depth_and_the_colours_that_were_asked_for,
    buffers_are_copied_to_pixmaps_and_alpha_reaches_windows,
}

cases! {
    "egl_objects", 24, All =>
    xcb_windows_and_pixmaps_show_what_was_drawn,
}
