//! The cases of `tests/programs/hardware.c`, on a layer that makes lavapipe behave as the drivers of real GPUs do.

use std::process::Command;

use relicgl_harness::{Hardware, Scratch, Xvfb};

use crate::programs::{build, launch, succeed};
use crate::runtime::Runtime;

fn run_case(case: &str, hardware: &Hardware, command: &mut Command) {
    let (folder, server) = (Scratch::new().unwrap(), Xvfb::start("320x240x24").unwrap());
    let [header, layer] = hardware.flags();
    let program = build("crates/launcher/tests/programs/hardware.c", &folder, &[&header, &layer, "-lGL", "-lX11"]);
    assert_eq!(succeed(hardware.serve(server.serve(command)).arg(program).arg(case)), "passed\n");
}

/// Of the swapchain.
const FROM_THE_FIRST_FRAME: &str = "RELICGL_SWAPCHAIN";

macro_rules! cases {
    ($($case:ident,)+) => {$(
        #[test]
        fn $case() {
            run_case(stringify!($case), &Hardware::build().unwrap(), launch(&[]).env(FROM_THE_FIRST_FRAME, "1"));
        }
    )+};
}

cases! {
    a_window_without_a_swapchain_gets_copies,
    a_swapchain_has_the_size_of_its_window,
    an_interval_of_one_never_tears,
    gl_comes_before_x_though_frames_are_late,
    a_hidden_window_is_not_waited_for_again_and_again,
    a_flush_of_the_front_keeps_the_swapchain,
    the_program_goes_on_while_a_frame_waits_for_the_display,
    a_covered_window_is_paced,
}

#[test]
fn the_headset_goes_on_while_a_frame_waits_for_the_display() {
    let (runtime, hardware, mut command) = (Runtime::build(), Hardware::build().unwrap(), launch(&["--stereo", "xr"]));
    command.env(FROM_THE_FIRST_FRAME, "1");
    run_case("the_headset_goes_on_while_a_frame_waits_for_the_display", &hardware, runtime.serve(&mut command, "v"));
}

#[test]
fn a_swapchain_is_made_once_a_size_has_held() {
    run_case("a_swapchain_is_made_once_a_size_has_held", &Hardware::build().unwrap(), &mut launch(&[]));
}

#[test]
fn gl_comes_before_x_once_frames_are_known_to_arrive() {
    run_case("gl_comes_before_x_once_frames_are_known_to_arrive", &Hardware::build().unwrap(), &mut launch(&[]));
}

#[test]
fn the_discrete_gpu_is_chosen() {
    let hardware = Hardware::build().and_then(Hardware::with_second_gpu).unwrap();
    run_case("the_discrete_gpu_is_chosen", &hardware, &mut launch(&[]));
}
