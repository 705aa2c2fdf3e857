//! The driver's manners in someone else's process. Each case must pass without a word from it.

use relicgl_harness::{Scratch, Xvfb};

use crate::programs::{build, launch, succeed};

fn run_case(program: &str, case: &str) {
    let (scratch, server) = (Scratch::new().unwrap(), Xvfb::start("320x240x24").unwrap());
    let flags = ["-Wl,--as-needed", "-lGL", "-lEGL", "-lX11", "-lm", "-pthread"];
    let mut command = launch(&[]);
    command.arg(build(&format!("crates/launcher/tests/programs/{program}.c"), &scratch, &flags)).arg(case);
    // Shaders from a cache would leave the Vulkan driver's compiler idle.
    server.serve(&mut command).env("RELICGL_STEREO", "rows").env("MESA_SHADER_CACHE_DISABLE", "true");
    for swapchain in ["0", "1"] {
        assert_eq!(succeed(command.env("RELICGL_SWAPCHAIN", swapchain)), "passed\n");
    }
}

macro_rules! cases {
    ($($program:ident: $($case:ident),+;)+) => {$(
        mod $program {
            $(
                #[test]
                fn $case() {
                    super::run_case(stringify!($program), stringify!($case));
                }
            )+
        }
    )+};
}

cases! {
    forks:
        children_exit_exec_and_draw,
        a_child_tidies_up_without_harm_to_its_parent,
        a_daemon_keeps_its_display_and_its_grandchild_draws_too,
        a_thread_forks_while_others_open_the_device_and_draw,
        a_child_goes_on_with_its_parents_egl_display;
    reloads:
        glx_comes_back,
        egl_comes_back;
    signals:
        every_other_thread_blocks_every_signal,
        a_handler_shuts_down_inside_a_call,
        a_handler_shuts_down_at_any_moment,
        calls_from_a_callback_do_nothing;
    threads:
        traps_are_enabled_from_the_start,
        traps_are_enabled_between_frames,
        attributes_come_first_under_traps,
        a_thread_has_a_small_stack,
        a_coroutine_has_a_small_stack;
    descriptors:
        stderr_is_a_broken_pipe,
        stderr_is_a_full_pipe,
        the_x_connection_takes_the_place_of_stderr,
        closed_descriptors_stay_closed;
}
