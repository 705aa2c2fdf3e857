//! `cargo xtask windows-test`: the Windows package and the library, run under Wine.

mod bench;
mod library;
pub mod mingw;
pub mod toolkits;
pub mod wine;

use std::fs;
use std::path::Path;

use anyhow::{Context, Result, ensure};
use relicgl_harness::{Scratch, run};

use self::mingw::Width;
use self::wine::{Route, Wine};
use crate::{dist, workspace};

#[derive(Clone, Copy, Default, clap::ValueEnum)]
enum Suite {
    /// The project's WGL programs, on Vulkan in both widths and on DX12 in 64 bits
    #[default]
    Wgl,
    /// The Rust library's tests, on DX12
    Library,
    /// Programs from Debian's source packages, beside their Linux builds
    Toolkits,
    /// The typical workloads, timed beside their Linux builds on the same Vulkan driver
    Bench,
}

#[derive(clap::Args)]
pub struct Options {
    #[arg(value_enum, default_value_t)]
    suite: Suite,
    /// Only what has this text in its name
    #[arg(long = "match", value_name = "TEXT", default_value = "")]
    filter: String,
    /// Only this width, for the WGL programs
    #[arg(long, value_enum)]
    width: Option<Width>,
}

pub fn run_suite(options: &Options) -> Result<()> {
    let package = |widths: &[Width]| dist::windows::tree(&dist::Options::default(), widths).map(|tree| tree.0);
    let mut tally = Tally::default();
    match options.suite {
        Suite::Wgl => {
            let widths = options.width.map_or(Width::BOTH.into(), |width| vec![width]);
            let (package, wine) = (package(&widths)?, Wine::start()?);
            widths.iter().try_for_each(|&width| wgl(&wine, &package, width, &options.filter, &mut tally))?;
        }
        Suite::Library => library::run(&options.filter, &mut tally)?,
        Suite::Toolkits => {
            toolkits::compare(&toolkits::prefix()?, &package(&[Width::X86_64])?, &options.filter, &mut tally)?
        }
        Suite::Bench => bench::compare(&package(&[Width::X86_64])?, &options.filter, &mut tally)?,
    }
    println!("{} of {} passed", tally.all - tally.failed, tally.all);
    ensure!(tally.all > 0 && tally.failed == 0, "some failed, or none ran");
    Ok(())
}

#[derive(Default)]
pub struct Tally {
    all: usize,
    failed: usize,
}

impl Tally {
    /// A success has a remark.
    fn add(&mut self, name: &str, outcome: Result<String>) {
        (self.all, self.failed) = (self.all + 1, self.failed + usize::from(outcome.is_err()));
        println!(
            "{name:63} {}",
            outcome.map_or_else(|error| format!("FAILED: {error:#}"), |remark| format!("ok {remark}"))
        );
    }
}

/// Runs each case of the programs in `crates/driver/tests/windows`, with the DLL beside them.
fn wgl(wine: &Wine, package: &Path, width: Width, filter: &str, tally: &mut Tally) -> Result<()> {
    let (folder, sources, ours) =
        (Scratch::new()?, workspace::root().join("crates/driver/tests/windows"), package.join(width.to_string()));
    for file in ["opengl32.dll", "egl/libEGL.dll"].map(|file| ours.join(file)) {
        fs::copy(&file, folder.join(file.file_name().context("a file has a name")?))?;
    }
    // As Notepad saves "Unicode".
    let settings = "\u{feff}[windows.exe]\r\nstereo = \"side-by-side\"\r\n".encode_utf16().flat_map(u16::to_le_bytes);
    fs::write(folder.join("relicgl.toml"), settings.collect::<Vec<_>>())?;
    let compile = |name: &str, output: &str, flags: &[String]| {
        width.compile(|gcc| {
            gcc.args("-O1 -Wall -Wextra -Werror -Wno-missing-field-initializers -o".split(' '))
                .arg(folder.join(output));
            gcc.arg(sources.join(format!("{name}.c"))).args(flags).arg("-lgdi32")
        })
    };
    compile("tidy", "tidy.dll", &["-shared".into(), "-lopengl32".into()])?;
    tally.add(&format!("{width}: exports"), check_exports(width, &ours.join("opengl32.dll")));

    // Only one of them knows of relicgl. The others have the compiler's own headers, and link with Microsoft's names.
    let include = |path| format!("-I{}", package.join(path).display());
    let with_ours =
        vec![include("include"), include("include/relicgl"), format!("-L{}/lib", ours.display()), "-lrelicgl".into()];
    let plain = || vec!["-lopengl32".to_owned()];
    for (name, flags) in [("windows", plain()), ("contexts", plain()), ("reloads", Vec::new()), ("guests", with_ours)] {
        let program = folder.join(format!("{name}.exe"));
        compile(name, &format!("{name}.exe"), &flags)?;
        let cases = wine.run(&mut wine.command(Route::Vulkan, 60, &program)?)?.success()?;
        let routes = [Route::VulkanCopies, Route::Vulkan, Route::Dx12];
        for (case, route) in cases.lines().flat_map(|case| routes.map(|route| (case, route))) {
            let title = format!("{width}, {}: {case}", route.text());
            let differs = route != Route::VulkanCopies || name == "windows";
            if differs && (width, route) != (Width::I686, Route::Dx12) && title.contains(filter) {
                let report = folder.join("report.txt");
                fs::write(&report, "")?;
                let outcome =
                    wine.run(wine.command(route, 120, &program)?.arg(case).env("RELICGL_REPORT", "report.txt"))?;
                tally.add(
                    &title,
                    outcome.success().and_then(|output| judge(&output, &fs::read_to_string(report)?, route)),
                );
            }
        }
    }
    Ok(())
}

fn judge(output: &str, report: &str, route: Route) -> Result<String> {
    let is_clean = !output.contains("could not be shown") && !output.contains("wgpu refused");
    ensure!(output.lines().any(|line| line == "passed") && is_clean, "{output}");
    ensure!(
        report.contains(if route == Route::Dx12 { "(Dx12;" } else { "(Vulkan;" }),
        "on another back end:\n{report}"
    );
    Ok(String::new())
}

/// It has every name of Microsoft's, as MinGW's import library lists them.
fn check_exports(width: Width, dll: &Path) -> Result<String> {
    let theirs = run(width.tool("gcc").arg("-print-file-name=libopengl32.a"))?.success()?;
    let theirs = run(width.tool("nm").arg(theirs.trim()))?.success()?;
    let theirs = theirs.lines().filter_map(|line| line.split_once(" T ")?.1.trim_start_matches('_').split('@').next());
    let (theirs, ours) = (theirs.collect::<Vec<_>>(), run(width.tool("objdump").arg("-p").arg(dll))?.success()?);
    let missing: Vec<_> = theirs.iter().filter(|name| !ours.contains(&format!(" {name}\n"))).collect();
    ensure!(missing.is_empty() && theirs.len() > 360, "{missing:?} are missing, of {}", theirs.len());
    Ok(format!("{} names", theirs.len()))
}
