//! The Rust library's tests, built for Windows and run on DX12.

use std::path::Path;
use std::process::Stdio;

use anyhow::{Result, anyhow, ensure};

use super::Tally;
use super::mingw::Width;
use super::wine::{Route, Wine};
use crate::workspace;

pub fn run(filter: &str, tally: &mut Tally) -> Result<()> {
    let mut build = Width::X86_64.cargo("test --no-run --message-format=json-render-diagnostics")?;
    let built = build
        .args(crate::check::OF_THE_LIBRARY)
        .args(["--test=embedding", "--test=gl3"])
        .stderr(Stdio::inherit())
        .output()?;
    ensure!(built.status.success(), "the tests do not build");
    let known = workspace::listed(&workspace::root().join("xtask/conformance/wine-misses.txt"))?;
    let (built, wine) = (String::from_utf8(built.stdout)?, Wine::start()?);
    for program in built.split(r#""executable":""#).skip(1).filter_map(|rest| rest.split('"').next()).map(Path::new) {
        let stem = program.file_name().unwrap_or_default().to_string_lossy();
        let name = stem.split('-').next().unwrap_or_default();
        let misses = known.iter().filter_map(|line| line.split(' ').next()?.strip_prefix(name)?.strip_prefix("::"));
        let mut command = wine.command(Route::Dx12, 3600, program)?;
        // The filter is a program's name, or a part of its tests' names.
        command.args((name != filter).then_some(filter)).args(misses.flat_map(|miss| ["--skip", miss]));
        let outcome = wine.run(command.env("RUST_BACKTRACE", "0"))?;
        let summary = outcome.output.lines().find_map(|line| line.strip_prefix("test result: ok. ")).map(str::to_owned);
        let failures = outcome.output.split_once("\nfailures:\n").map_or(&*outcome.output, |(_, rest)| rest);
        tally.add(
            name,
            summary.filter(|_| outcome.status.success()).ok_or_else(|| anyhow!("{}\n{failures}", outcome.status)),
        );
    }
    Ok(())
}
