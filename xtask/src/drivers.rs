//! Runs a GLX program on a chosen OpenGL driver, on a private X server.

use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

use anyhow::{Context, Result, ensure};
use relicgl_harness::{Xvfb, compile_c, limited, run};

use crate::debian::{self, Packages};
use crate::workspace;

/// Mesa's drivers, and the header that holds them to relicgl's extensions.
pub const MESA: Packages = &["libgl1-mesa-dri", "libglx-mesa0", "libegl-mesa0", "libglvnd-core-dev"];

#[derive(Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
pub enum Name {
    /// This project, through its launcher
    Relicgl,
    /// Mesa's software OpenGL: the reference for right pictures
    Llvmpipe,
    /// Mesa's OpenGL on the same Vulkan driver as relicgl: the peer for speed
    Zink,
}

impl Name {
    pub fn text(self) -> &'static str {
        match self {
            Self::Relicgl => "relicgl",
            Self::Llvmpipe => "llvmpipe",
            Self::Zink => "zink",
        }
    }
}

/// The OpenGL that a driver is held to.
#[derive(Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
pub enum Version {
    #[value(name = "2.1")]
    Two,
    #[value(name = "3.3")]
    Three,
}

impl Version {
    pub fn text(self) -> &'static str {
        if self == Self::Two { "2.1" } else { "3.3" }
    }
}

/// What the Vulkan device pretends to be, through the layer in `c/stand_in_gpu.c`.
#[derive(Clone, Copy, clap::Args)]
pub struct Device {
    /// Tell relicgl that the device is a GPU, so that it takes the paths that real users get
    #[arg(long)]
    pub gpu: bool,
    /// As --gpu, and the device draws nothing: what is left is each driver's cost on the CPU
    #[arg(long)]
    pub idle: bool,
}

pub struct Driver {
    pub name: Name,
    /// What comes before a program on its command line.
    pub prefix: Vec<OsString>,
    environment: Vec<(&'static str, OsString)>,
}

/// A screen that no test's window outgrows.
pub fn x_server() -> Result<Xvfb> {
    Xvfb::start("1920x1200x24")
}

/// Where recordings and compiled C programs are kept.
pub fn cache() -> Result<PathBuf> {
    let folder = workspace::target()?.join("measurements");
    fs::create_dir_all(&folder)?;
    Ok(folder)
}

impl Driver {
    /// Builds what the driver needs. The variable `RELICGL` can name another launcher than this checkout's.
    pub fn prepare(name: Name) -> Result<Self> {
        Self::held_to(name, Version::Three)
    }

    pub fn held_to(name: Name, version: Version) -> Result<Self> {
        let launcher = match (name, env::var_os("RELICGL")) {
            (Name::Relicgl, Some(path)) => {
                fs::canonicalize(&path).with_context(|| format!("RELICGL is {}", path.display()))?
            }
            (Name::Relicgl, None) => workspace::build_launcher()?,
            _ => return Self::mesa(name, version),
        };
        let mut driver = Self::relicgl(&launcher);
        driver.environment.extend((version == Version::Two).then(|| ("RELICGL_GL_VERSION", version.text().into())));
        Ok(driver)
    }

    /// The same driver on a stand-in for a GPU. Only relicgl is told that it has one: Zink is asked for a software device.
    pub fn on(mut self, device: Device) -> Result<Self> {
        let discrete = (device.gpu || device.idle) && self.name == Name::Relicgl;
        if self.name == Name::Llvmpipe || !(discrete || device.idle) {
            return Ok(self);
        }
        debian::require(&[&["libvulkan-dev"]])?;
        let (source, folder) = (workspace::root().join("xtask/c"), cache()?.join("layer"));
        fs::create_dir_all(&folder)?;
        compile_c(&source.join("stand_in_gpu.c"), &folder.join("libstand_in_gpu.so"), &["-shared", "-fPIC"])?;
        fs::copy(source.join("stand_in_gpu.json"), folder.join("stand_in_gpu.json"))?;
        self.environment.push(("VK_LAYER_PATH", folder.into()));
        self.environment.push(("VK_INSTANCE_LAYERS", "VK_LAYER_stand_in_gpu".into()));
        self.environment.extend(discrete.then(|| ("STAND_IN_DISCRETE", "1".into())));
        self.environment.extend(device.idle.then(|| ("STAND_IN_IDLE", "1".into())));
        Ok(self)
    }

    pub fn relicgl(launcher: &Path) -> Self {
        // With no Mesa driver to fall back on, a result can only be relicgl's own.
        let environment = vec![("LIBGL_DRIVERS_PATH", "/nonexistent".into())];
        Self { name: Name::Relicgl, prefix: vec![launcher.into(), "run".into(), "--".into()], environment }
    }

    /// Mesa, held to relicgl's extensions, so that programs take the same paths on both.
    fn mesa(name: Name, version: Version) -> Result<Self> {
        debian::require(&[MESA])?;
        let xtask = workspace::root().join("xtask");
        compile_c(&xtask.join("c/limited_mesa.c"), &cache()?.join("libGLX_limited.so.0"), &["-shared", "-fPIC"])?;
        let mut extensions = workspace::listed(&xtask.join("extensions.txt"))?;
        if version == Version::Three {
            extensions.extend(workspace::listed(&xtask.join("gl3.txt"))?);
        }
        let mut environment = vec![
            ("LIBGL_ALWAYS_SOFTWARE", "1".into()),
            ("GALLIUM_DRIVER", name.text().into()),
            ("MESA_GL_VERSION_OVERRIDE", version.text().into()),
            ("MESA_GLSL_VERSION_OVERRIDE", if version == Version::Two { "120" } else { "330" }.into()),
            ("LD_LIBRARY_PATH", cache()?.into()),
            ("__GLX_VENDOR_LIBRARY_NAME", "limited".into()),
            ("LIMITED_EXTENSIONS", extensions.join(" ").into()),
        ];
        environment.extend((name == Name::Zink).then(|| ("MESA_LOADER_DRIVER_OVERRIDE", "zink".into())));
        Ok(Self { name, prefix: vec!["env".into()], environment })
    }

    /// A command to which the program and its arguments are still to be added.
    pub fn command(&self, server: &Xvfb, seconds: u32) -> Command {
        let mut command = limited(seconds, &self.prefix[0]);
        server.serve(&mut command).args(&self.prefix[1..]).envs(self.environment.iter().cloned());
        command
    }

    /// Checks that this driver is the one that answers: GLVND falls back to another without a word.
    pub fn verify(&self, server: &Xvfb) -> Result<()> {
        let report = run(self.command(server, 60).args(["glxinfo", "-B"]))?.output;
        let answers = report.to_lowercase().contains(&format!("opengl renderer string: {}", self.name.text()));
        ensure!(answers, "GL_RENDERER does not start with {}; glxinfo said:\n{report}", self.name.text());
        Ok(())
    }
}
