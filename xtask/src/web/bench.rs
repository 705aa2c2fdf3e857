//! `cargo xtask web-bench`: the typical workloads of `cargo xtask bench`, on relicgl and on Emscripten's emulation.

use anyhow::Result;

use super::emscripten::Emscripten;
use crate::workspace::execute;

pub fn run() -> Result<()> {
    let (launcher, emscripten) = (super::launcher()?, Emscripten::prepare()?);
    execute(emscripten.lend_to(super::node(&launcher)?).arg(super::web_crate().join("tests/bench.js")))
}
