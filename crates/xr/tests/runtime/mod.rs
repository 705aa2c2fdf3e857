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
    pub position: [f32; 3],
    /// x, y, z and w.
    pub orientation: [f32; 4],
    /// A projection's angles to the left, right, up and down; or a quad's width and height.
    pub shape: [f32; 4],
}

impl Runtime {
    pub fn build() -> Self {
        let (folder, sources) =
            (Scratch::new().unwrap(), Path::new(env!("CARGO_MANIFEST_DIR")).join("../xr/tests/runtime"));
        let [first, second, third] = ["instance.c", "session.c", "swapchain.c"].map(|name| sources.join(name));
        let [second, third] = [&second, &third].map(|path| path.to_str().unwrap());
        let flags = [second, third, "-O0", "-shared", "-fPIC", "-fvisibility=hidden", "-lvulkan", "-lm"];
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
        command.env("XR_RUNTIME_JSON", self.folder.join("runtime.json"));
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
            Sight {
                picture: Picture { width, height, pixels: bytes.as_chunks().0.to_vec() },
                position: [6, 7, 8].map(number),
                orientation: [9, 10, 11, 12].map(number),
                shape: [13, 14, 15, 16].map(number),
            }
        });
        std::iter::from_fn(|| Some([sights.next()?, sights.next()?])).collect()
    }
}
