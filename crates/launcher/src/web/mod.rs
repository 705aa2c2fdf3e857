//! `relicgl web`: compiles a C program to a module of its own, and puts it in a page beside the prebuilt runtime.

mod kit;
mod module;
mod serve;
mod site;
mod tools;

use std::process::ExitCode;

use anyhow::{Result, ensure};

use self::kit::Kit;
use self::module::Needs;
use self::tools::Tools;
use crate::cli::Web;

pub fn run(options: &Web) -> Result<ExitCode> {
    for source in &options.sources {
        ensure!(source.is_file(), "there is no file {}", source.display());
    }
    site::check_destination(&options.output)?;
    let (kit, files) = (Kit::find()?, site::data_files(&options.files)?);
    let program = Tools::find()?.compile(&kit, options)?;
    let needs = Needs::of(&program)?;
    if let Some(missing) = module::explain_missing(&needs.functions, &kit.functions()?) {
        ensure!(
            options.allow_missing,
            "{missing}\nIf the program can run without calling them, --allow-missing builds it as it is."
        );
        eprintln!("relicgl: {missing}");
    }
    site::write(options, &kit, &program, &needs, &files)?;
    if options.serve {
        serve::serve(&options.output, options.port)?;
    }
    println!("Wrote {}. It needs a web server: --serve is one.", options.output.join("index.html").display());
    Ok(ExitCode::SUCCESS)
}
