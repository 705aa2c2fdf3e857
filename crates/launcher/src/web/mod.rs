//! `relicgl web`: compiles a program to a module of its own, and puts it in a page with the prebuilt runtime.
//!
//! C with GLUT needs only clang and wasi-libc. All else goes through Emscripten.

mod emscripten;
mod kit;
mod module;
mod serve;
mod site;
mod survey;
mod tools;

use std::path::{Path, PathBuf};
use std::process::ExitCode;

use anyhow::{Context, Result, ensure};

use self::kit::Kit;
use self::module::Needs;
use self::survey::Survey;
use self::tools::Tools;
use crate::cli::Web;

pub fn run(options: &Web) -> Result<ExitCode> {
    if options.emcc_flag {
        println!("{}", Kit::find()?.emcc_flag()?.display());
        return Ok(ExitCode::SUCCESS);
    }
    let folder = options.output.as_deref().context("--output is needed")?;
    for source in &options.sources {
        ensure!(source.is_file(), "there is no file {}", source.display());
    }
    site::check_destination(folder)?;
    let (kit, files) = (Kit::find()?, site::data_files(&options.files)?);
    let survey = Survey::of(&options.sources, &options.includes);
    let compiled = (!options.emscripten && !survey.has_cpp).then(|| Tools::find()?.compile(&kit, options));
    match compiled {
        // A program may name another toolkit's header and never include it.
        Some(outcome) if !survey.names_toolkit() || outcome.as_ref().is_ok_and(|it| it.status.success()) => {
            write_for_wasi(folder, options, &kit, &tools::product(outcome?)?, &files)?;
        }
        _ => emscripten::build(folder, options, &kit, &survey, &files)?,
    }
    if options.serve {
        serve::serve(folder, options.port)?;
    }
    println!("Wrote {}. It needs a web server: --serve is one.", folder.join("index.html").display());
    Ok(ExitCode::SUCCESS)
}

fn write_for_wasi(folder: &Path, options: &Web, kit: &Kit, program: &[u8], files: &[PathBuf]) -> Result<()> {
    let needs = Needs::of(program)?;
    if let Some(missing) = module::explain_missing(&needs.functions, &kit.functions()?) {
        ensure!(
            options.allow_missing,
            "{missing}\nIf the program can run without calling them, --allow-missing builds it as it is."
        );
        eprintln!("relicgl: {missing}");
    }
    site::write(folder, options, kit, program, &needs, files)
}
