//! The typical workloads of `c/bench`, built for both systems and timed in turn on one Vulkan driver.

use std::fs;
use std::path::Path;

use anyhow::{Result, ensure};
use relicgl_harness::{Scratch, run};

use super::Tally;
use super::mingw::Width;
use super::wine::{Route, Wine};
use crate::bench::workloads;
use crate::drivers::{Driver, Name};
use crate::figures::{median, number_after};
use crate::trixie::Trixie;

/// How many times its Linux time a workload may take.
const MOST: f64 = 1.2;
const ROUNDS: usize = 3;

pub fn compare(package: &Path, filter: &str, tally: &mut Tally) -> Result<()> {
    let (folder, launcher) = (Scratch::new()?, Driver::prepare(Name::Relicgl)?.prefix);
    let (native, foreign) = (workloads::build()?, folder.join("glbench.exe"));
    let (sources, ours) = (workloads::sources(), package.join("x86_64"));
    Width::X86_64.compile(|gcc| {
        gcc.args(["-O2", "-o"]).arg(&foreign).args(&sources).arg("-I").arg(package.join("include/relicgl"));
        gcc.arg("-L").arg(ours.join("lib")).args(["-lrelicgl", "-lgdi32"])
    })?;
    fs::copy(ours.join("opengl32.dll"), folder.join("opengl32.dll"))?;
    fs::copy(&launcher[0], folder.join("relicgl"))?;
    Trixie::with(&["libgl1", "libx11-xcb1"])?;
    let (wine, listing) = (Wine::start()?, run(&mut std::process::Command::new(&native))?.success()?);
    for name in listing.lines().filter_map(|line| line.strip_prefix("typical ")).filter(|name| name.contains(filter)) {
        let (mut linux, mut windows) =
            (wine.system.command(folder.join("relicgl")), wine.command(Route::VulkanCopies, 300, &foreign)?);
        wine.server
            .serve(&mut linux)
            .args(&launcher[1..])
            .arg(&native)
            .args([name, "1", "linux"])
            .current_dir(&*folder);
        windows.args([name, "1", "windows"]);
        let mut compare = || {
            let mut times = [Vec::new(), Vec::new()];
            for _ in 0..ROUNDS {
                for (command, times) in [&mut linux, &mut windows].into_iter().zip(&mut times) {
                    times.push(number_after("ms ", &wine.run(command)?.success()?)?);
                }
            }
            let [linux, windows] = times.map(median);
            let remark = format!("{windows:.2} ms, {:.2} times Linux's {linux:.2}", windows / linux);
            let is_same =
                workloads::same_pictures(&fs::read(folder.join("windows"))?, &fs::read(folder.join("linux"))?);
            ensure!(is_same, "wrong picture");
            ensure!(windows <= MOST * linux, "{remark}");
            Ok(remark)
        };
        tally.add(name, compare());
    }
    Ok(())
}
