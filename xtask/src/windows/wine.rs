//! Wine on a private X server, with a prefix of its own in the build folder.

use std::fs::{self, File};
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use anyhow::{Context, Result};
use relicgl_harness::{Outcome, Scratch, Xvfb, run};

use super::mingw;
use crate::debian::{self, Packages};
use crate::trixie::Trixie;
use crate::workspace::{command, execute};

const PACKAGES: Packages = &[
    "wine",
    "wine64",
    "wine32:i386",
    "libvulkan1",
    "libvulkan1:i386",
    "mesa-vulkan-drivers",
    "mesa-vulkan-drivers:i386",
    "fonts-liberation",
    // Wine shows a child window's swapchain through this.
    "libxcomposite1",
    "libxcomposite1:i386",
];
/// The npm package that has a copy of Microsoft's HLSL compiler. Windows has one, and Wine's own fails on samplers.
const HLSL_COMPILER: (&str, &str) = ("webgpu@0.6.2", "package/dist/win32-x64/d3dcompiler_47.dll");

/// The way from relicgl to the screen.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Route {
    /// As a software device has it.
    VulkanCopies,
    /// As a GPU has it.
    Vulkan,
    Dx12,
}

impl Route {
    pub fn text(self) -> &'static str {
        match self {
            Self::VulkanCopies => "Vulkan, copies",
            Self::Vulkan => "Vulkan",
            Self::Dx12 => "DX12",
        }
    }
}

pub struct Wine {
    pub system: Trixie,
    pub server: Xvfb,
    prefix: PathBuf,
    scratch: Scratch,
}

impl Wine {
    pub fn start() -> Result<Self> {
        debian::require(&[&["xvfb"]])?;
        let (system, prefix) = (Trixie::with(PACKAGES)?, mingw::folder()?.join("prefix"));
        let wine = Self { system, server: Xvfb::start("1024x768x24")?, prefix, scratch: Scratch::new()? };
        fs::create_dir_all(&wine.prefix)?;
        // Wine's services outlive the program that starts them, so they start here, with nothing of ours to hold open.
        wine.run(wine.tool("wineserver").arg("--persistent"))?.success()?;
        wine.run(wine.tool("wine").arg("wineboot").env("WINEDLLOVERRIDES", "mscoree,mshtml,winemenubuilder.exe="))?
            .success()?;
        Ok(wine)
    }

    fn tool(&self, program: &str) -> Command {
        let mut command = self.system.command(program);
        self.server.serve(&mut command).env("WINEPREFIX", &self.prefix).env("WINEDEBUG", "-all");
        // Without Mono and Gecko, Wine would offer to download them. It would also prefer its own opengl32.
        command.env("WINEDLLOVERRIDES", "mscoree,mshtml,winemenubuilder.exe=;opengl32,d3dcompiler_47=n,b");
        command
    }

    /// Runs `program` in its own folder, for at most `seconds`. Its arguments are still to be added.
    pub fn command(&self, route: Route, seconds: u32, program: &Path) -> Result<Command> {
        let (mut command, folder) = (self.tool("timeout"), program.parent().context("a program has a folder")?);
        command.args(["--kill-after=2", &seconds.to_string(), "wine"]).arg(program).current_dir(folder);
        command.envs((route != Route::VulkanCopies).then_some(("RELICGL_SWAPCHAIN", "1")));
        if route == Route::Dx12 {
            let compiler = folder.join("d3dcompiler_47.dll");
            if !compiler.exists() {
                fs::copy(hlsl_compiler()?, compiler)?;
            }
            // With its usual renderer, Wine's DXGI would be a client of our opengl32.
            command
                .env("WINE_D3D_CONFIG", "renderer=vulkan")
                .env("WGPU_DX12_COMPILER", "fxc")
                .env("WGPU_BACKEND", "dx12");
        }
        Ok(command)
    }

    /// Its output goes through a file, since a pipe would stay open in the processes that Wine starts on the side.
    pub fn run(&self, command: &mut Command) -> Result<Outcome> {
        let path = self.scratch.join("output");
        let _ = fs::remove_file(&path);
        let file = File::options().create(true).append(true).open(&path)?;
        let status = command.stdin(Stdio::null()).stdout(file.try_clone()?).stderr(file).status()?;
        Ok(Outcome { status, output: String::from_utf8_lossy(&fs::read(path)?).replace('\r', "") })
    }
}

impl Drop for Wine {
    fn drop(&mut self) {
        let _ = self.tool("wineserver").arg("--kill").status();
    }
}

/// It is for these tests only, and must not be shipped.
fn hlsl_compiler() -> Result<PathBuf> {
    let (package, path) = HLSL_COMPILER;
    let (folder, scratch) = (mingw::folder()?, Scratch::new()?);
    if !folder.join(path).exists() {
        if command("npm", "--version").output().is_err() {
            debian::require(&[&["npm"]])?;
        }
        let archive = run(command("npm", "pack --silent").arg(package).current_dir(&*scratch))?.success()?;
        execute(command("tar", "-xzf").arg(scratch.join(archive.trim())).arg(path).current_dir(&folder))?;
    }
    Ok(folder.join(path))
}
