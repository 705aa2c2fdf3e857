//! glmark2's scenes beside Zink, a second each.

use std::collections::BTreeMap;

use anyhow::Result;
use relicgl_harness::{Xvfb, run};

use super::Options;
use crate::debian;
use crate::drivers::Driver;
use crate::figures::{Ratios, median, number_after};

pub fn report(options: &Options, pair: &[Driver], server: &Xvfb) -> Result<()> {
    debian::require(&[&["glmark2-x11"]])?;
    let mut scenes = BTreeMap::<String, [Vec<f64>; 2]>::new();
    for _ in 0..options.rounds.get() {
        for (side, driver) in pair.iter().enumerate() {
            let output = run(driver.command(server, 600).args(["glmark2", "--benchmark", ":duration=1"]))?.success()?;
            for (name, figures) in output.lines().filter_map(|line| line.split_once(": FPS")) {
                scenes.entry(name.to_owned()).or_default()[side].push(number_after("FrameTime: ", figures)?);
            }
        }
    }
    let mut ratios = Ratios::default();
    println!("ms a frame\n   relicgl      zink   times zink's speed");
    for (name, times) in scenes {
        let ratio = (times[0].len() == times[1].len()).then(|| {
            let [ours, zink] = times.map(median);
            println!("{ours:10.2}{zink:10.2}{:8.2}   {name}", zink / ours);
            zink / ours
        });
        ratios.add(&name, ratio);
    }
    ratios.judge("glmark2 scenes", options.need, options.floor)
}
