//! The command line. The manual page and the shell completions are generated from this file.

use std::ffi::OsString;
use std::num::NonZeroU64;
use std::path::PathBuf;

use clap::builder::PossibleValuesParser;
use clap::{Arg, ArgAction, ArgMatches, Args, FromArgMatches, Parser, Subcommand, ValueHint, value_parser};

use super::options::{self, Kind, Row};

/// Runs OpenGL 1.0 to 3.3 programs on wgpu, with real stereo and auxiliary colour buffers
#[derive(Parser)]
#[command(name = "relicgl", version)]
pub struct Cli {
    #[command(subcommand)]
    pub command: Command,
}

#[derive(Subcommand)]
pub enum Command {
    /// Run a GLX or EGL program on relicgl, and end as it ends
    Run(Run),
    /// Compile a program's C or C++ source to a page that runs on WebGPU
    Web(Web),
    /// Print the adapter, the back end and the limits
    Info(Device),
}

#[derive(Args)]
pub struct Device {
    /// The wgpu back end, such as vulkan
    #[arg(long, value_name = "NAME", env = "RELICGL_BACKEND")]
    pub backend: Option<String>,
    /// Use the adapter whose name holds this text
    #[arg(long, value_name = "TEXT", env = "RELICGL_ADAPTER")]
    pub adapter: Option<String>,
}

#[derive(Args)]
pub struct Run {
    #[command(flatten)]
    pub flags: Flags,
    /// The program and its arguments
    #[arg(value_name = "PROGRAM", required = true, trailing_var_arg = true, value_hint = ValueHint::CommandWithArguments)]
    pub program: Vec<OsString>,
}

/// The options that were given as flags, each with the value that its variable is to have.
pub struct Flags(pub Vec<(&'static Row, OsString)>);

impl Flags {
    pub fn get(&self, variable: &str) -> Option<&OsString> {
        self.0.iter().find(|(option, _)| option.variable == variable).map(|(_, value)| value)
    }
}

impl Args for Flags {
    fn augment_args(command: clap::Command) -> clap::Command {
        command.args(options::ALL.iter().map(|option| {
            let name: &str = option.name().leak();
            let flag = Arg::new(option.variable).long(name).help(format!("{} [env: {}]", option.help, option.variable));
            let is_for_screenshots = [options::FRAME, options::DELAY].contains(&option.variable);
            let flag = if is_for_screenshots { flag.requires(options::SCREENSHOT) } else { flag };
            match option.kind {
                Kind::Switch => flag.action(ArgAction::SetTrue),
                Kind::Choice(value, words) => flag.value_name(value).value_parser(PossibleValuesParser::new(words)),
                Kind::Count(value) => flag.value_name(value).value_parser(value_parser!(NonZeroU64)),
                Kind::File => {
                    flag.value_name("FILE").value_parser(value_parser!(PathBuf)).value_hint(ValueHint::FilePath)
                }
                Kind::Text(value) => flag.value_name(value),
            }
        }))
    }

    fn augment_args_for_update(command: clap::Command) -> clap::Command {
        Self::augment_args(command)
    }
}

impl FromArgMatches for Flags {
    fn from_arg_matches(matches: &ArgMatches) -> Result<Self, clap::Error> {
        let value = |option: &Row| match option.kind {
            Kind::Switch => matches.get_flag(option.variable).then(|| "1".into()),
            _ => matches.get_raw(option.variable)?.next().map(OsString::from),
        };
        Ok(Self(options::ALL.iter().filter_map(|option| Some((option, value(option)?))).collect()))
    }

    fn update_from_arg_matches(&mut self, matches: &ArgMatches) -> Result<(), clap::Error> {
        Self::from_arg_matches(matches).map(|flags| *self = flags)
    }
}

#[derive(Args)]
pub struct Web {
    /// The program's C and C++ files
    #[arg(value_name = "FILE", required_unless_present = "emcc_flag", value_hint = ValueHint::FilePath)]
    pub sources: Vec<PathBuf>,
    /// The folder to write the site to
    #[arg(short, long, value_name = "DIR", required_unless_present = "emcc_flag", value_hint = ValueHint::DirPath)]
    pub output: Option<PathBuf>,
    /// Build with Emscripten even if the program is C with GLUT
    #[arg(long)]
    pub emscripten: bool,
    /// Only print the flag that makes a build with emcc draw through relicgl
    #[arg(long, exclusive = true)]
    pub emcc_flag: bool,
    /// Also look for headers here
    #[arg(short = 'I', value_name = "DIR", value_hint = ValueHint::DirPath)]
    pub includes: Vec<PathBuf>,
    /// Define a macro
    #[arg(short = 'D', value_name = "NAME[=VALUE]")]
    pub defines: Vec<String>,
    /// Pass another option to the compiler
    #[arg(long = "cflag", value_name = "OPTION", allow_hyphen_values = true)]
    pub flags: Vec<OsString>,
    /// Publish a file or folder with the page, for the program to read by this path
    #[arg(long = "file", value_name = "PATH", value_hint = ValueHint::AnyPath)]
    pub files: Vec<PathBuf>,
    /// Build despite functions that a page lacks; the program stops if it calls one
    #[arg(long)]
    pub allow_missing: bool,
    /// Then serve the site on localhost, until interrupted
    #[arg(long)]
    pub serve: bool,
    /// The port to serve on; 0 takes any free one
    #[arg(long, value_name = "N", default_value = "8000", requires = "serve")]
    pub port: u16,
    /// The program's arguments
    #[arg(value_name = "ARGUMENT", last = true)]
    pub arguments: Vec<String>,
}
