//! The command line. The manual page and the shell completions are generated from this file.

use std::ffi::OsString;
use std::num::NonZeroU64;
use std::path::PathBuf;

use clap::{Args, Parser, Subcommand, ValueHint};

/// Runs OpenGL 1.x and 2.1 programs on wgpu, with real stereo and auxiliary colour buffers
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
    /// Compile a GLUT program's C source to a page that runs on WebGPU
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
    /// How stereo windows are shown: anaglyph (the default), side-by-side, top-bottom, rows, columns, checker,
    /// left, right, or xr for a headset
    #[arg(long, value_name = "MODE", env = "RELICGL_STEREO")]
    pub stereo: Option<String>,
    /// Show each eye the other's picture
    #[arg(long)]
    pub swap_eyes: bool,
    /// Show every colour plane, with depth and stencil, in a labelled grid
    #[arg(long, value_name = "WHAT", value_parser = ["planes"])]
    pub show: Option<String>,
    /// Hold shaders to the specification, and refuse what only some old compilers accepted
    #[arg(long)]
    pub strict: bool,
    /// Do not build ahead the pipelines that earlier runs used, nor note down those of this one
    #[arg(long)]
    pub no_cache: bool,
    /// Write what the program asked for and what went wrong to this file
    #[arg(long, value_name = "FILE", value_hint = ValueHint::FilePath)]
    pub report: Option<PathBuf>,
    /// Save a presented frame as a .png or .ppm file, and end the program
    #[arg(long, value_name = "FILE", value_hint = ValueHint::FilePath)]
    pub screenshot: Option<PathBuf>,
    /// The frame to save, counting from 1 [default: 1]
    #[arg(long, value_name = "N", requires = "screenshot")]
    pub frame: Option<NonZeroU64>,
    /// Save what is shown this long after that frame
    #[arg(long, value_name = "SECONDS", requires = "screenshot")]
    pub delay: Option<String>,
    #[command(flatten)]
    pub device: Device,
    /// The program and its arguments
    #[arg(value_name = "PROGRAM", required = true, trailing_var_arg = true, value_hint = ValueHint::CommandWithArguments)]
    pub program: Vec<OsString>,
}

#[derive(Args)]
pub struct Web {
    /// The program's C files
    #[arg(value_name = "FILE.c", required = true, value_hint = ValueHint::FilePath)]
    pub sources: Vec<PathBuf>,
    /// The folder to write the site to
    #[arg(short, long, value_name = "DIR", value_hint = ValueHint::DirPath)]
    pub output: PathBuf,
    /// Also look for headers here
    #[arg(short = 'I', value_name = "DIR", value_hint = ValueHint::DirPath)]
    pub includes: Vec<PathBuf>,
    /// Define a macro
    #[arg(short = 'D', value_name = "NAME[=VALUE]")]
    pub defines: Vec<String>,
    /// Pass another option to clang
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
