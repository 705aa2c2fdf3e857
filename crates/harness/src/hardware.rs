//! A Vulkan layer that makes lavapipe behave as the drivers of real GPUs do. `c/hardware_layer.c` says how.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result};

use crate::{Scratch, compile_c};

const SOURCES: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/c");
const MANIFEST: &str = r#"{"file_format_version": "1.1.0", "layer": {
    "name": "VK_LAYER_hardware", "type": "GLOBAL", "library_path": "./layer.so", "api_version": "1.3.0",
    "implementation_version": "1", "description": "A stand-in for a GPU",
    "functions": {"vkGetInstanceProcAddr": "hardware_of_instance", "vkGetDeviceProcAddr": "hardware_of_device"}}}"#;

/// The layer, built, and the manifests of the drivers under it.
pub struct Hardware {
    folder: Scratch,
    drivers: Vec<PathBuf>,
}

impl Hardware {
    /// A machine with one GPU.
    pub fn build() -> Result<Self> {
        let (folder, source) = (Scratch::new()?, Path::new(SOURCES).join("hardware_layer.c"));
        compile_c(&source, &folder.join("layer.so"), &["-shared", "-fPIC", "-pthread"])?;
        fs::write(folder.join("layer.json"), MANIFEST)?;
        let names = ["lvp_icd.json".to_owned(), format!("lvp_icd.{}.json", std::env::consts::ARCH)];
        let mut manifests = names.iter().map(|name| Path::new("/usr/share/vulkan/icd.d").join(name));
        let lavapipe = manifests.find(|path| path.exists()).context("install mesa-vulkan-drivers")?;
        Ok(Self { folder, drivers: vec![lavapipe] })
    }

    /// Adds a discrete GPU, which is a copy of the driver.
    pub fn with_second_gpu(mut self) -> Result<Self> {
        let manifest = fs::read_to_string(&self.drivers[0])?;
        let named =
            manifest.split('"').find(|word| word.ends_with("libvulkan_lvp.so")).context("it names no library")?;
        let (libraries, copy) = (format!("/usr/lib/{}-linux-gnu", std::env::consts::ARCH), self.folder.join("second"));
        fs::create_dir(&copy)?;
        fs::copy(Path::new(&libraries).join(named), copy.join("driver.so"))?;
        fs::write(copy.join("driver.json"), manifest.replace(named, "./driver.so"))?;
        self.drivers.push(copy.join("driver.json"));
        Ok(self)
    }

    /// What a C program is built with to include `hardware_layer.h`, and steer the layer.
    pub fn flags(&self) -> [String; 2] {
        [format!("-I{SOURCES}"), self.folder.join("layer.so").display().to_string()]
    }

    /// Makes these the only devices of `command`.
    pub fn serve<'a>(&self, command: &'a mut Command) -> &'a mut Command {
        command.env("VK_ADD_LAYER_PATH", &*self.folder).env("VK_INSTANCE_LAYERS", "VK_LAYER_hardware");
        command.env("VK_DRIVER_FILES", std::env::join_paths(&self.drivers).unwrap_or_default());
        command.env_remove("RELICGL_ADAPTER").env_remove("WGPU_ADAPTER_NAME")
    }
}
