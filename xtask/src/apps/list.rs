//! The lines of `games.txt`, `gl3.txt` and `toolkits.txt`: `name | Debian packages | steps | shell command`.

use std::str::FromStr;

use anyhow::{Error, Result, bail};

#[derive(Clone, Debug, PartialEq)]
pub enum Step {
    Wait {
        seconds: u32,
    },
    /// From the top left corner of the active window.
    Click {
        x: u32,
        y: u32,
    },
    /// By its name in X.
    Key(String),
}

pub struct Program {
    pub name: String,
    pub packages: Vec<String>,
    pub steps: Vec<Step>,
    /// Whether the steps end with the word `still`: they lead to the same picture each time.
    pub still: bool,
    pub command: String,
}

pub fn name(line: &str) -> &str {
    line.split_once('|').map_or(line, |parts| parts.0).trim()
}

impl FromStr for Program {
    type Err = Error;

    fn from_str(line: &str) -> Result<Self> {
        let [name, packages, steps, command] = line.splitn(4, '|').map(str::trim).collect::<Vec<_>>()[..] else {
            bail!("this is not `name | packages | steps | command`: {line}");
        };
        let step = |word: &str| match (word.parse(), word.split_once(',')) {
            (Ok(seconds), _) => Ok(Step::Wait { seconds }),
            (_, Some((x, y))) => Ok(Step::Click { x: x.parse()?, y: y.parse()? }),
            _ => Ok(Step::Key(word.into())),
        };
        let before_still = steps.strip_suffix(" still");
        Ok(Self {
            name: name.into(),
            packages: packages.split_whitespace().map(Into::into).collect(),
            steps: before_still.unwrap_or(steps).split_whitespace().map(step).collect::<Result<_>>()?,
            still: before_still.is_some(),
            command: command.into(),
        })
    }
}

#[test]
fn a_line_has_waits_clicks_and_keys_and_its_command_may_hold_a_pipe() -> Result<()> {
    let program: Program = "a | b c | 3 10,20 Return still | d | e".parse()?;
    assert_eq!(program.steps, [Step::Wait { seconds: 3 }, Step::Click { x: 10, y: 20 }, Step::Key("Return".into())]);
    assert_eq!((program.packages.len(), program.still, &*program.command), (2, true, "d | e"));
    assert!("a | b | 1,x | c".parse::<Program>().is_err() && "a | b".parse::<Program>().is_err());
    Ok(())
}
