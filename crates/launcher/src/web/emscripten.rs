//! Builds a program with Emscripten, and the kit's library for it.

use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

use anyhow::{Context, Result, ensure};

use super::kit::Kit;
use super::survey::Survey;
use super::{site, tools};
use crate::cli::Web;

const OLDEST: u32 = 4;
const HOW_TO_INSTALL: &str = "To install it:
  git clone https://github.com/emscripten-core/emsdk
  emsdk/emsdk install 4.0.9 && emsdk/emsdk activate 4.0.9
  . emsdk/emsdk_env.sh
Or name an emcc in RELICGL_EMCC";

/// What makes a page most like a desktop. With Asyncify, a loop may block in any browser.
const LINKING: &str = "-sASYNCIFY -sASYNCIFY_STACK_SIZE=262144 -sSTACK_SIZE=8388608 -sALLOW_MEMORY_GROWTH \
    -sEXIT_RUNTIME -sENVIRONMENT=web";

fn find() -> Result<PathBuf> {
    let emcc = PathBuf::from(
        env::var_os("RELICGL_EMCC").unwrap_or_else(|| if cfg!(windows) { "emcc.bat" } else { "emcc" }.into()),
    );
    let (name, answer) = (emcc.display(), Command::new(&emcc).arg("-dumpversion").output());
    let answer = answer.ok().with_context(|| {
        format!("C++, SDL, GLFW and EGL need Emscripten {OLDEST} or later, and {name} was not found. {HOW_TO_INSTALL}")
    })?;
    ensure!(answer.status.success(), "{name} does not work: {}", String::from_utf8_lossy(&answer.stderr));
    let version = String::from_utf8_lossy(&answer.stdout);
    let is_recent = version.split('.').next().and_then(|major| major.parse().ok()).is_some_and(|it: u32| it >= OLDEST);
    ensure!(is_recent, "{name} is Emscripten {}, and {OLDEST} or later is needed. {HOW_TO_INSTALL}", version.trim());
    Ok(emcc)
}

pub fn build(folder: &Path, options: &Web, kit: &Kit, survey: &Survey, files: &[PathBuf]) -> Result<()> {
    let (emcc, mut port) = (find()?, kit.emcc_flag()?);
    port.push(":glut=relicgl");
    // A build that fails must leave the site as it was.
    let built = env::temp_dir().join(format!("relicgl-web-{}", std::process::id()));
    fs::create_dir(&built).with_context(|| format!("cannot make {}", built.display()))?;
    let command = || {
        let mut command = Command::new(&emcc);
        command.arg(&port).args(survey.emcc_flags()).args(LINKING.split_whitespace());
        command.args(tools::DIALECT.split_whitespace());
        // Later standards have dropped `register` and lists of exceptions, and C23 has dropped old definitions.
        command.args(if survey.has_cpp {
            &["-Wno-register", "-Wno-dynamic-exception-spec", "-Wno-narrowing"][..]
        } else {
            &["-std=gnu17"]
        });
        command.args(options.allow_missing.then_some("-sERROR_ON_UNDEFINED_SYMBOLS=0"));
        for file in files {
            let [from, to] = [file.to_string_lossy().into_owned(), site::path_in_page(file)];
            command.arg(format!("--preload-file={}@/{}", from.replace('@', "@@"), to.replace('@', "@@")));
        }
        tools::add_program(&mut command, options);
        command.args(&options.flags).arg("-o").arg(built.join("program.js"));
        command
    };
    let outcome = tools::attempt(command).and_then(tools::product);
    let outcome = outcome.and_then(|_| site::write_for_emscripten(folder, options, kit, &built));
    _ = fs::remove_dir_all(&built);
    outcome
}
