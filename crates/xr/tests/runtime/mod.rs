//! Builds the OpenXR runtime in this folder, points the loader at it, and reads what it saw. `runtime.h` describes it.

// The launcher's tests use another part of this than the crate's own.
#![allow(dead_code)]

use std::fs;
use std::path::Path;
use std::process::Command;

use relicgl_harness::{Picture, Scratch, compile_c};

pub struct Runtime {
    folder: Scratch,
}

/// What one eye was shown.
pub struct Sight {
    pub picture: Picture,
    /// From 0 to 1, if there is a depth layer.
    pub depths: Option<Vec<f32>>,
    pub position: [f32; 3],
    /// x, y, z and w.
    pub orientation: [f32; 4],
    /// A projection's angles to the left, right, up and down; or a quad's width and height.
    pub shape: [f32; 4],
}

impl Sight {
    /// The pixel at which a projection shows a point of the world, and how far ahead of the eye that is.
    pub fn project(&self, point: [f32; 3]) -> ((usize, usize), f32) {
        let cross = |a: [f32; 3], b: [f32; 3]| [1, 2, 0].map(|it| a[it] * b[(it + 1) % 3] - a[(it + 1) % 3] * b[it]);
        let ([x, y, z, w], from_eye) = (self.orientation, [0, 1, 2].map(|axis| point[axis] - self.position[axis]));
        let once = cross([-x, -y, -z], from_eye);
        let twice = cross([-x, -y, -z], once);
        let [x, y, z] = [0, 1, 2].map(|axis| from_eye[axis] + 2.0 * (w * once[axis] + twice[axis]));
        let [left, right, up, down] = self.shape.map(f32::tan);
        let (across, below) = ((x / -z - left) / (right - left), (y / -z - up) / (down - up));
        (((across * self.picture.width as f32) as usize, (below * self.picture.height as f32) as usize), -z)
    }

    /// The colour that it shows there.
    pub fn color_of(&self, point: [f32; 3]) -> [u8; 3] {
        let ((x, y), _) = self.project(point);
        self.picture.at(x, y)
    }
}

impl Runtime {
    /// Checks that an example's green block has stayed, been lifted with a vibration, and been left in the air.
    #[track_caller]
    pub fn check_block_was_lifted(&self) {
        let is_block = |sight: &Sight, height: f32| {
            let [red, green, blue] = sight.color_of([0.35, height, -0.5]).map(u32::from);
            green > 2 * red && green > 2 * blue
        };
        let places = |eyes: &[Sight; 2]| [-0.44, -0.24].map(|height| eyes.iter().all(|eye| is_block(eye, height)));
        let (on_table, lifted) = ([true, false], [false, true]);
        assert_eq!(self.sights().iter().map(places).collect::<Vec<_>>(), [on_table, on_table, lifted, lifted, lifted]);
        let log = self.log();
        let vibrations: Vec<_> = log.lines().filter(|line| line.starts_with("vibration")).collect();
        assert_eq!(vibrations, ["vibration of /user/hand/right in 1: 0.5 for 0.03 s"]);
    }

    pub fn build() -> Self {
        let (folder, sources) =
            (Scratch::new().unwrap(), Path::new(env!("CARGO_MANIFEST_DIR")).join("../xr/tests/runtime"));
        let [first, others @ ..] = ["instance.c", "session.c", "swapchain.c", "input.c"].map(|name| sources.join(name));
        let [second, third, fourth] = others.each_ref().map(|path| path.to_str().unwrap());
        let flags = [second, third, fourth, "-O0", "-shared", "-fPIC", "-fvisibility=hidden", "-lvulkan", "-lm"];
        compile_c(&first, &folder.join("runtime.so"), &flags).unwrap_or_else(|error| panic!("{error:#}"));
        let manifest = r#"{"file_format_version": "1.0.0", "runtime": {"library_path": "./runtime.so"}}"#;
        fs::write(folder.join("runtime.json"), manifest).unwrap();
        Self { folder }
    }

    /// Makes this the runtime of `command`, with Vulkan's validation layer watching the images and the queue.
    pub fn serve<'a>(&self, command: &'a mut Command, script: &str) -> &'a mut Command {
        let settings = format!("khronos_validation.log_filename = {}", self.folder.join("vulkan").display());
        fs::write(self.folder.join("vk_layer_settings.txt"), settings + "\nkhronos_validation.report_flags = error\n")
            .unwrap();
        command.env("VK_INSTANCE_LAYERS", "VK_LAYER_KHRONOS_validation").env("VK_LAYER_SETTINGS_PATH", &*self.folder);
        // Mesa complains on standard error if there is no such folder.
        command.env("XR_RUNTIME_JSON", self.folder.join("runtime.json")).env("XDG_RUNTIME_DIR", &*self.folder);
        command.env("TEST_RUNTIME_FOLDER", &*self.folder).env("TEST_RUNTIME_SCRIPT", script)
    }

    /// The log so far. Fails if the program has broken a rule of OpenXR or of Vulkan.
    #[track_caller]
    pub fn log(&self) -> String {
        let log = fs::read_to_string(self.folder.join("log")).unwrap_or_default();
        assert!(!log.contains("violation"), "{log}");
        if log.contains("session") {
            assert_eq!(fs::read_to_string(self.folder.join("vulkan")).expect("the validation layer is installed"), "");
        }
        log
    }

    /// The log in short: `begun`, `ended`, `destroyed`, and the kind of each frame of the script.
    #[track_caller]
    pub fn story(&self) -> String {
        let log = self.log();
        let words = log.lines().filter_map(|line| match line.split(' ').collect::<Vec<_>>()[..] {
            ["session", what] | ["frame", _, what] | ["frame", _, what, "1", ..] => Some(what),
            _ => None,
        });
        words.collect::<Vec<_>>().join(" ")
    }

    /// What the left and right eyes saw in each frame of the script that had layers.
    pub fn sights(&self) -> Vec<[Sight; 2]> {
        let log = self.log();
        let lines = log.lines().map(|line| line.split_whitespace().collect::<Vec<_>>());
        let mut sights = lines.filter(|words| words.len() == 17).map(|words| {
            let bytes = fs::read(self.folder.join(format!("{}-{}.rgb", words[1], words[3]))).unwrap();
            let [width, height] = [4, 5].map(|at| words[at].parse().unwrap());
            let number = |at: usize| words[at].parse().unwrap();
            let depths =
                fs::read(self.folder.join(format!("{}-{}.rgb", words[1], if words[3] == "0" { 2 } else { 3 })));
            let depth = |bytes: &[u8]| f32::from(u16::from_be_bytes([bytes[0], bytes[1]])) / 65535.0;
            Sight {
                depths: depths.ok().map(|bytes| bytes.chunks(3).map(depth).collect()),
                picture: Picture { width, height, pixels: bytes.as_chunks().0.to_vec() },
                position: [6, 7, 8].map(number),
                orientation: [9, 10, 11, 12].map(number),
                shape: [13, 14, 15, 16].map(number),
            }
        });
        std::iter::from_fn(|| Some([sights.next()?, sights.next()?])).collect()
    }
}
