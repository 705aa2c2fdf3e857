//! Reading figures from programs' output, and summing them up.

use anyhow::{Context, Result, ensure};

/// The first number that follows `label` in a program's output.
pub fn number_after(label: &str, output: &str) -> Result<f64> {
    let number = output.split(label).skip(1).find_map(|rest| rest.split_whitespace().next()?.parse().ok());
    number.with_context(|| format!("no number follows `{label}` in:\n{output}"))
}

pub fn median(mut values: Vec<f64>) -> f64 {
    values.sort_by(f64::total_cmp);
    values[values.len() / 2].midpoint(values[(values.len() - 1) / 2])
}

/// How many times Zink's speed relicgl has on each of a group's members. One that failed has no ratio.
#[derive(Default)]
pub struct Ratios(Vec<(String, Option<f64>)>);

impl Ratios {
    pub fn add(&mut self, name: &str, ratio: Option<f64>) {
        self.0.push((name.to_owned(), ratio));
    }

    /// Prints the geometric mean and the worst. Fails if a member did, or if these are below `need` and `floor`.
    pub fn judge(&self, title: &str, need: f64, floor: f64) -> Result<()> {
        let scored: Vec<_> = self.0.iter().filter_map(|(name, ratio)| Some((name, (*ratio)?))).collect();
        let worst = scored.iter().min_by(|a, b| a.1.total_cmp(&b.1));
        let &(worst, lowest) = worst.with_context(|| format!("none of the {title} has a score"))?;
        let mean = (scored.iter().map(|(_, ratio)| ratio.ln()).sum::<f64>() / scored.len() as f64).exp();
        let (count, all) = (scored.len(), self.0.len());
        println!("{mean:.2} times zink's speed on {count} of {all} {title}; worst {worst} {lowest:.2}");
        ensure!(count == all, "some {title} have no score");
        ensure!(mean >= need && lowest >= floor, "the {title} are too slow");
        Ok(())
    }
}

#[test]
fn a_group_is_judged_by_its_geometric_mean_its_worst_and_its_failures() {
    let mut ratios = Ratios::default();
    ratios.add("slow", Some(0.5));
    ratios.add("fast", Some(8.0));
    assert!(ratios.judge("workloads", 1.99, 0.5).is_ok());
    assert!(ratios.judge("workloads", 2.01, 0.5).is_err());
    assert!(ratios.judge("workloads", 1.99, 0.6).is_err());
    ratios.add("broken", None);
    assert!(ratios.judge("workloads", 0.0, 0.0).is_err());
}
