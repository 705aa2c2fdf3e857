//! The Rust API and the room example, through Khronos's loader, against the runtime in `runtime/`.

#![cfg(target_os = "linux")]

#[allow(dead_code)]
#[path = "../examples/room/main.rs"]
mod room;
mod runtime;

use std::process::{Command, Stdio};
use std::time::{Duration, Instant};

use glam::{Quat, Vec3};
use relicgl::*;
use relicgl_harness::{Daemon, Hardware, Xvfb, limited, run};
use relicgl_xr::{Hand, Headset, Next, Screen, Side};
use room::scene::{POSTER, POSTER_COLOR};
use runtime::{Runtime, Sight};
use winit::event_loop::EventLoop;
use winit::platform::x11::EventLoopBuilderExtX11;

/// The loader reads the environment and allows one instance, so each program needs a process. This returns a command
/// that runs the calling test again; there, it runs `program` and does not return.
fn process(program: impl FnOnce()) -> Command {
    const INSIDE: &str = "RELICGL_TEST_PROGRAM";
    if std::env::var_os(INSIDE).is_some() {
        env_logger::init();
        program();
        std::process::exit(0);
    }
    let mut command = limited(120, std::env::current_exe().unwrap());
    command.args(["--exact", std::thread::current().name().unwrap(), "--nocapture"]).env(INSIDE, "1");
    command.env("RUST_LOG", "relicgl=warn").env_remove("RELICGL_STEREO");
    command
}

/// Runs the program to its end, and returns the runtime and the program's output.
fn play(command: &mut Command, script: &str) -> (Runtime, String) {
    let runtime = Runtime::build();
    let outcome = run(runtime.serve(command, script)).unwrap();
    let log = runtime.log();
    let output = outcome.success().unwrap_or_else(|error| panic!("{error:#}\n{log}"));
    assert!(log.ends_with("instance destroyed\n") && !output.contains("wgpu refused"), "{log}\n{output}");
    (runtime, output)
}

fn the_room() {
    if let Err(error) = room::run(EventLoop::builder().with_any_thread(true), usize::MAX) {
        println!("the room ended: {error}");
    }
}

/// Casts a ray through each pixel, from the pose and field of view that the runtime has, and looks for the poster.
fn check_poster(sight: &Sight) {
    let (picture, [left, right, up, down]) = (&sight.picture, sight.shape.map(f32::tan));
    let hits = |x: usize, y: usize| {
        let (u, v) = (x as f32 / picture.width as f32, y as f32 / picture.height as f32);
        let ray =
            Quat::from_array(sight.orientation) * Vec3::new(left + u * (right - left), up + v * (down - up), -1.0);
        let hit = Vec3::from(sight.position) + ray * (POSTER[0][2] - sight.position[2]) / ray.z;
        (0..2).all(|axis| (POSTER[0][axis]..POSTER[1][axis]).contains(&hit[axis]))
    };
    let mut inside = 0;
    for (x, y) in (0..picture.height).flat_map(|y| (0..picture.width).map(move |x| (x, y))) {
        match [hits(x, y), hits(x + 1, y), hits(x, y + 1), hits(x + 1, y + 1)] {
            [true, true, true, true] => {
                assert_eq!(picture.at(x, y), POSTER_COLOR, "at {x}, {y}");
                inside += 1;
            }
            [false, false, false, false] => assert_ne!(picture.at(x, y), POSTER_COLOR, "at {x}, {y}"),
            _ => {}
        }
    }
    assert!(inside > 400, "the poster covers {inside} pixels");
}

#[test]
fn each_eye_sees_the_room_from_its_pose_through_hiding_and_restarting() {
    let (runtime, output) = play(&mut process(the_room), "vvhhvuvsvx");
    let story = "begun projection projection empty empty projection empty projection ended begun projection ended";
    assert_eq!(runtime.story(), format!("{story} destroyed"));
    assert!(!output.contains("the room ended"), "{output}");
    for eyes in runtime.sights() {
        assert_eq!((eyes[0].picture.width, eyes[0].picture.height), (161, 143));
        eyes.iter().for_each(check_poster);
    }
}

#[test]
fn a_hand_picks_up_a_block_in_the_room() {
    play(&mut process(the_room), "vvvvvx").0.check_block_was_lifted();
}

#[test]
fn each_eye_has_its_own_depths_if_the_runtime_takes_them() {
    let mut command = process(the_room);
    let (runtime, _) = play(&mut command, "vvx");
    assert!(runtime.log().contains("depth 0.05 20"));
    for sight in runtime.sights().iter().flatten() {
        // On the poster, and just inside the face of a block, where the other eye has the table.
        for point in [[-0.5, 0.5, POSTER[0][2]], [0.55, -0.39, -0.44], [0.65, -0.39, -0.44]] {
            let ((x, y), distance) = sight.project(point);
            let depth = sight.depths.as_ref().unwrap()[y * sight.picture.width + x];
            let found = 0.05 * 20.0 / (20.0 - depth * 19.95);
            assert!((found / distance - 1.0).abs() < 0.02, "{point:?} is {distance} m away, not {found}");
        }
    }
    let (runtime, _) = play(command.env("TEST_RUNTIME_NO_DEPTH", "1"), "vx");
    assert!(runtime.sights()[0].iter().all(|sight| sight.depths.is_none()));
}

#[test]
fn every_control_is_read_until_the_focus_is_lost() {
    let mut command = process(|| {
        let mut headset = Headset::connect("hands").unwrap();
        headset.use_controllers().unwrap();
        let mut focus = Vec::new();
        loop {
            let mut frame = match headset.next_frame().unwrap() {
                Next::Draw(frame) => frame,
                Next::Skip => continue,
                Next::Exit => break,
            };
            let [left, right] = frame.hands();
            focus.push(frame.has_focus());
            if !frame.has_focus() {
                assert_eq!([left, right], [Hand::default(); 2]);
                continue;
            }
            let buttons = |hand: Hand| [hand.stick_pressed, hand.primary, hand.secondary, hand.menu];
            assert_eq!([buttons(left), buttons(right)], [[false, true, false, true], [true, false, true, false]]);
            assert_eq!((left.grip, left.trigger, left.stick, right.trigger), (None, 0.25, [0.5, -1.0], 0.0));
            assert_eq!([right.grip, right.aim].map(|pose| pose.unwrap()[14]), [-0.5, -0.6]);
            frame.vibrate(Side::Left, f32::NAN, Duration::MAX).unwrap();
            let mut gl = Context::new(&Gpu::new(&GpuOptions::default()).unwrap(), STEREO);
            for (near, cause) in [(0.0, "near plane"), (1.0, "another device")] {
                assert!(frame.keep_depth(&mut gl, Side::Left, near, 2.0).unwrap_err().to_string().contains(cause));
            }
        }
        assert_eq!(focus, [true, false, true]);
    });
    let (_, output) = play(&mut command, "rfrx");
    assert!(output.contains("has lost the headset's focus") && output.contains("focus again"), "{output}");
}

#[test]
fn the_room_goes_on_in_a_window_when_its_session_is_lost() {
    let (mut command, runtime) = (process(the_room), Runtime::build());
    let server = Xvfb::start("800x600x24").unwrap();
    let _room = Daemon::start(server.serve(runtime.serve(&mut command, "vl")).stdout(Stdio::null())).unwrap();
    eventually("the poster", || server.screen().unwrap().pixels.contains(&POSTER_COLOR).then_some(()));
    assert_eq!(runtime.story(), "begun projection destroyed");
}

#[test]
fn a_screen_is_moved_to_where_the_head_looks() {
    let mut command = process(|| {
        let screen = Screen::new(Headset::connect("centre").unwrap()).unwrap();
        let log = std::path::Path::new(&std::env::var("TEST_RUNTIME_FOLDER").unwrap()).join("log");
        for line in ["frame 0 ", "frame 1 ", "session destroyed"] {
            if line == "session destroyed" {
                screen.recenter();
            }
            screen.show(&greys(screen.gpu(), (30, 10), [50, 200])).unwrap();
            eventually(line, || std::fs::read_to_string(&log).unwrap().contains(line).then_some(()));
        }
    });
    let sight = &play(&mut command, "vvvx").0.sights()[2][0];
    // By then the head is at (0.3, -0.1, 0.4), turned left by 0.1 radians, and nodding.
    let turn = Quat::from_rotation_y(0.1);
    assert!(Quat::from_array(sight.orientation).abs_diff_eq(turn, 1e-4));
    assert!(Vec3::from(sight.position).abs_diff_eq(Vec3::new(0.3, -0.1, 0.4) + turn * Vec3::new(0.0, 0.0, -2.0), 1e-4));
}

#[test]
fn colors_are_right_in_each_format_of_swapchain() {
    use ash::vk::Format;
    let mut command = process(the_room);
    for format in [Format::B8G8R8A8_SRGB, Format::R16G16B16A16_SFLOAT] {
        let (runtime, _) = play(command.env("TEST_RUNTIME_FORMAT", format.as_raw().to_string()), "vx");
        runtime.sights()[0].iter().for_each(check_poster);
    }
}

const STEREO: Config = Config { depth: false, multisample: false, ..room::scene::CONFIG };

/// A drawable whose eyes are cleared to these greys.
fn greys(gpu: &Gpu, (width, height): (u32, u32), eyes: [u8; 2]) -> Drawable {
    let drawable = Drawable::headless(gpu, STEREO, width, height).unwrap();
    let mut gl = Context::new(gpu, STEREO);
    gl.make_current(Some(&drawable), None).unwrap();
    for (buffer, grey) in [ColorBuffer::BackLeft, ColorBuffer::BackRight].into_iter().zip(eyes) {
        gl.draw_buffer(buffer).unwrap();
        gl.clear_color([f32::from(grey) / 255.0; 4]).unwrap();
        gl.clear(BufferMask::COLOR).unwrap();
    }
    gl.swap_buffers().unwrap();
    drawable
}

/// The size and the one grey of each eye in each frame.
fn seen(runtime: &Runtime) -> Vec<[(usize, usize, u8); 2]> {
    let plain = |Sight { picture, .. }: Sight| {
        assert_eq!(picture.drawn(), 0);
        (picture.width, picture.height, picture.pixels[0][1])
    };
    runtime.sights().into_iter().map(|eyes| eyes.map(plain)).collect()
}

#[test]
fn a_lost_runtime_is_an_error_from_then_on_and_the_device_lives() {
    let mut command = process(|| {
        let mut headset = Headset::connect("").unwrap();
        let drawable = greys(headset.gpu(), (4, 4), [10, 20]);
        let mut step = || match headset.next_frame()? {
            Next::Draw(frame) => frame.submit(&drawable),
            Next::Skip => Ok(()),
            Next::Exit => panic!("nobody left"),
        };
        let errors: Vec<_> = std::iter::repeat_with(&mut step).filter_map(|it| it.err()).take(3).collect();
        assert!(errors.iter().all(|error| matches!(error, relicgl_xr::Error::Lost)), "{errors:?}");
        drop(headset);
        drawable.set_stereo_mode(StereoMode::Right);
        assert_eq!(drawable.snapshot().unwrap().rgba[0], 20);
    });
    for script in ["vl", "vL", "vi", "vS"] {
        assert_eq!(play(&mut command, script).0.story(), "begun projection destroyed", "{script}");
    }
}

#[test]
fn frames_survive_dropping_resizing_and_a_drawable_of_another_device() {
    let mut command = process(|| {
        let mut headset = Headset::connect(&"ü".repeat(100)).unwrap();
        let (gpu, other) = (headset.gpu().clone(), Gpu::new(&GpuOptions::default()).unwrap());
        let mut step = 0;
        loop {
            let frame = match headset.next_frame().unwrap() {
                Next::Draw(frame) => frame,
                Next::Skip => continue,
                Next::Exit => break,
            };
            match step {
                0 => frame.submit(&greys(&gpu, (7, 5), [1, 128])).unwrap(),
                1 => drop(frame),
                2 => {
                    let refusal = frame.submit(&greys(&other, (7, 5), [0, 0])).unwrap_err().to_string();
                    assert!(refusal.contains("another device"), "{refusal}");
                }
                _ => frame.submit(&greys(&gpu, (600, 9), [64, 254])).unwrap(),
            }
            step += 1;
        }
        assert!(matches!(headset.next_frame(), Ok(Next::Exit)));
    });
    let (runtime, _) = play(&mut command, "rrrrx");
    assert_eq!(runtime.story(), "begun projection empty empty projection ended destroyed");
    assert_eq!(seen(&runtime), [[(7, 5, 1), (7, 5, 128)], [(512, 9, 64), (512, 9, 254)]]);
}

fn eventually<T>(what: &str, mut attempt: impl FnMut() -> Option<T>) -> T {
    let start = Instant::now();
    loop {
        if let Some(found) = attempt() {
            return found;
        }
        assert!(start.elapsed() < Duration::from_secs(100), "gave up waiting for {what}");
        std::thread::sleep(Duration::from_millis(20));
    }
}

#[test]
fn a_screen_keeps_showing_a_program_that_does_not_draw() {
    let mut command = process(|| {
        let log = std::path::Path::new(&std::env::var("TEST_RUNTIME_FOLDER").unwrap()).join("log");
        let wait_for = |line| eventually(line, || std::fs::read_to_string(&log).unwrap().contains(line).then_some(()));
        let screen = Screen::new(Headset::connect("still").unwrap()).unwrap();
        screen.show(&greys(screen.gpu(), (30, 10), [50, 200])).unwrap();
        wait_for("frame 3 ");
        screen.hide();
        wait_for("frame 4 ");
        let tall = greys(screen.gpu(), (10, 20), [70, 90]);
        tall.set_eyes_swapped(true);
        screen.show(&tall).unwrap();
        wait_for("session destroyed");
        screen.show(&tall).unwrap();
    });
    let (runtime, output) = play(&mut command, "vrhsrevx");
    assert_eq!(runtime.story(), "begun quad quad empty ended begun quad empty quad ended destroyed");
    let (wide, tall) = ([(30, 10, 50), (30, 10, 200)], [(10, 20, 90), (10, 20, 70)]);
    assert_eq!(seen(&runtime), [wide, wide, wide, tall]);
    let sizes = [[2.4, 0.8], [2.4, 0.8], [2.4, 0.8], [0.8, 1.6]];
    for (sight, size) in runtime.sights().iter().zip(sizes).flat_map(|(eyes, size)| eyes.iter().zip([size; 2])) {
        assert_eq!((sight.position, sight.orientation), ([0.0, 0.0, -2.0], [0.0, 0.0, 0.0, 1.0]));
        assert_eq!(sight.shape[..2], size);
    }
    assert!(output.contains("the runtime has ended the session"), "{output}");
}

#[test]
fn what_is_missing_is_named() {
    let mut command = process(|| println!("{}", Headset::connect("test").err().unwrap()));
    let runtime = Runtime::build();
    let mut says = |change: fn(&mut Command) -> &mut Command, words| {
        let output = run(change(runtime.serve(&mut command, "v"))).unwrap().success().unwrap();
        assert!(output.contains("no headset can be used") && output.contains(words), "{output}");
    };
    says(|command| command.env("XR_RUNTIME_JSON", "/none.json"), "no OpenXR runtime is active");
    says(|command| command.env_remove("TEST_RUNTIME_SCRIPT"), "has no headset");
    says(|command| command.env("TEST_RUNTIME_FORMAT", "37"), "neither sRGB nor half-float");
    assert_eq!(runtime.story(), "destroyed");
}

#[test]
fn the_runtime_catches_calls_out_of_order() {
    let mut command = process(|| {
        // SAFETY: a library of the loader's name is the loader.
        let entry = unsafe { openxr::Entry::load(&()) }.unwrap();
        let mut extensions = openxr::ExtensionSet::default();
        extensions.khr_vulkan_enable2 = true;
        let name = openxr::ApplicationInfo { application_name: "careless", ..Default::default() };
        let instance = entry.create_instance(&name, &extensions, &[], &()).unwrap();
        let system = instance.system(openxr::FormFactor::HEAD_MOUNTED_DISPLAY).unwrap();
        let none = std::ptr::null();
        let info = openxr::vulkan::SessionCreateInfo {
            instance: none,
            physical_device: none,
            device: none,
            queue_family_index: 0,
            queue_index: 0,
        };
        // SAFETY: the runtime refuses the call before it looks at the handles.
        let refusal = unsafe { instance.create_session::<openxr::Vulkan>(system, &info) }.err();
        assert_eq!(refusal, Some(openxr::sys::Result::ERROR_GRAPHICS_REQUIREMENTS_CALL_MISSING));
    });
    let runtime = Runtime::build();
    run(runtime.serve(&mut command, "v")).unwrap().success().unwrap();
    assert!(std::panic::catch_unwind(|| runtime.log()).is_err());
}

#[test]
fn without_a_runtime_the_room_is_in_a_window_and_the_mouse_turns_the_head() {
    turn_the_head_in_a_window(process(the_room));
}

#[test]
fn the_room_has_its_window_on_a_gpu_that_cannot_present_to_the_server() {
    let (mut command, hardware) = (process(the_room), Hardware::build().unwrap());
    hardware.serve(&mut command).env("HARDWARE_NEEDS_DRI3", "1");
    turn_the_head_in_a_window(command);
}

fn turn_the_head_in_a_window(mut command: Command) {
    let server = Xvfb::start("800x600x24").unwrap();
    server.serve(&mut command).env("XR_RUNTIME_JSON", "/none.json").stdout(Stdio::null()).stderr(Stdio::null());
    let _room = Daemon::start(&mut command).unwrap();
    let poster = || {
        let screen = server.screen().unwrap();
        screen.pixels.iter().position(|&pixel| pixel == POSTER_COLOR).map(|at| (at % 800, at / 800))
    };
    let (x, y) = eventually("the poster", poster);
    run(server.serve(&mut Command::new("xdotool")).args(["mousemove", "430", "250"])).unwrap().success().unwrap();
    eventually("the poster to move left and down", || poster().filter(|now| now.0 + 60 < x && now.1 > y + 60));
}
