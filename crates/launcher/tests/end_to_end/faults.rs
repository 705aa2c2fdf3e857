//! The cases of `tests/programs/faults.c`, which runs on a Vulkan loader that fails when it is told to.

use relicgl_harness::{Outcome, Scratch, Xvfb, compile_c, run};

use crate::programs::{build, in_checkout, launch};

/// Runs a case as a software device presents, and as others do.
fn run_both_ways(case: &str) -> [Outcome; 2] {
    [false, true].map(|swapchain| run_case(case, swapchain))
}

fn run_case(case: &str, swapchain: bool) -> Outcome {
    let (scratch, server) = (Scratch::new().unwrap(), Xvfb::start("320x240x24").unwrap());
    let (loader, include) = (scratch.join("libvulkan.so.1"), in_checkout("crates/driver/include"));
    compile_c(
        &in_checkout("crates/launcher/tests/programs/faulty_vulkan.c"),
        &loader,
        &["-shared", "-fPIC", "-Wl,-soname,libvulkan.so.1"],
    )
    .unwrap();
    let flags =
        ["-I", include.to_str().unwrap(), loader.to_str().unwrap(), "-Wl,-rpath,$ORIGIN", "-lGL", "-lX11", "-pthread"];
    let program = build("crates/launcher/tests/programs/faults.c", &scratch, &flags);
    let mut command = launch(&[]);
    server.serve(&mut command).env("RELICGL_SWAPCHAIN", if swapchain { "1" } else { "0" });
    // A GPU may have no swapchain for this server.
    command.env("RELICGL_ADAPTER", "llvmpipe");
    // Shaders from a cache would leave the driver's compiler idle at exit.
    let outcome = run(command.env("MESA_SHADER_CACHE_DISABLE", "true").arg(program).arg(case)).unwrap();
    assert!(outcome.status.success() && outcome.output.contains("passed"), "{}:\n{}", outcome.status, outcome.output);
    outcome
}

macro_rules! without_a_word {
    ($($case:ident,)+) => {$(
        #[test]
        fn $case() {
            assert_eq!(run_both_ways(stringify!($case)).map(|outcome| outcome.output), ["passed\n"; 2]);
        }
    )+};
}

without_a_word! {
    a_window_is_resized_in_a_storm,
    a_window_is_minimised_and_comes_back,
    millions_of_draws_without_a_flush_take_bounded_memory,
    a_thousand_contexts_leave_nothing_behind,
    the_program_exits_while_other_threads_draw,
    the_library_is_unloaded_with_work_pending,
}

#[test]
fn an_image_that_cannot_be_had_is_out_of_memory() {
    run_case("an_image_that_cannot_be_had_is_out_of_memory", true).success().unwrap();
}

#[test]
fn an_outdated_or_lost_surface_costs_no_frame() {
    for case in ["an_outdated_surface_is_configured_again", "a_lost_surface_is_made_again"] {
        assert_eq!(run_case(case, true).output, "passed\n");
    }
}

#[test]
fn a_lost_device_is_reported_once() {
    for Outcome { output, .. } in
        ["the_device_is_lost", "the_device_is_lost_during_a_wait"].map(run_both_ways).into_iter().flatten()
    {
        let errors: Vec<_> = output.lines().filter(|line| line.starts_with("relicgl: error")).collect();
        assert!(matches!(errors[..], [only] if only.contains("the graphics device is lost")), "{output}");
    }
}
