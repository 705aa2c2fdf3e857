//! Finds clang, its linker and wasi-libc, and compiles a program with them.

use std::env;
use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::{Command, Output};

use anyhow::{Context, Result, anyhow, ensure};

use super::kit::Kit;
use super::module::{MEMORY_BASE, TABLE_BASE};
use crate::cli::Web;

const TARGET: &str = "--target=wasm32-wasip1";
/// The first whose linker can place a program's functions in a shared table.
const OLDEST_CLANG: u32 = 18;

/// Old programs rely on what compilers of their day let pass.
pub const DIALECT: &str = "-O2 -fno-strict-aliasing -fwrapv -Wno-error=implicit-function-declaration \
    -Wno-error=implicit-int -Wno-error=int-conversion -Wno-error=incompatible-pointer-types \
    -Wno-error=incompatible-function-pointer-types -Wno-error=return-type -Wno-deprecated-non-prototype";
const EMULATIONS: [(&str, &str); 4] =
    [("SIGNAL", "signal"), ("PROCESS_CLOCKS", "process-clocks"), ("GETPID", "getpid"), ("MMAN", "mman")];
const LINKING: &str = "-Wl,--import-memory,--import-table,--import-undefined,--strip-debug,-zstack-size=8388608,\
    --no-entry,--export=_initialize,--export=exit,--export-if-defined=relicgl_main";

struct Clang {
    program: PathBuf,
    version: u32,
    builtins: PathBuf,
    /// Its linker would put the stack at address 0, where the runtime is.
    stacks_first: bool,
}

pub struct Tools {
    clang: Clang,
    headers: PathBuf,
    libraries: PathBuf,
}

fn answer(command: &mut Command) -> Option<String> {
    let output = command.output().ok().filter(|output| output.status.success())?;
    Some(String::from_utf8_lossy(&output.stdout).trim().to_owned())
}

impl Clang {
    /// `None` if there is no such program.
    fn examine(program: &Path) -> Option<Result<Self>> {
        let ask = |question| answer(Command::new(program).args([TARGET, question]));
        let version: u32 = ask("-dumpversion")?.split('.').next()?.parse().ok()?;
        let name = program.display();
        let complete = || {
            ensure!(version >= OLDEST_CLANG, "{name} is version {version}. {}", how_to_install());
            let help = ask("-print-prog-name=wasm-ld").and_then(|linker| answer(Command::new(linker).arg("--help")));
            let help = help.filter(|help| help.contains("--table-base")).with_context(|| {
                format!("{name} has no wasm-ld to link with. On Debian and Ubuntu: apt-get install lld-{version}")
            })?;
            let builtins = ask("-print-libgcc-file-name").map(PathBuf::from).filter(|path| path.is_file());
            let builtins = builtins.with_context(|| {
                format!(
                    "{name} lacks its runtime library for WebAssembly. \
                     On Debian and Ubuntu: apt-get install libclang-rt-{version}-dev-wasm32"
                )
            })?;
            Ok(Self { program: program.to_owned(), version, builtins, stacks_first: help.contains("--no-stack-first") })
        };
        Some(complete())
    }

    fn find() -> Result<Self> {
        if let Some(chosen) = env::var_os("RELICGL_CLANG").map(PathBuf::from) {
            return Self::examine(&chosen)
                .with_context(|| format!("cannot run RELICGL_CLANG, {}", chosen.display()))?;
        }
        let names = (OLDEST_CLANG..40).rev().map(|version| format!("clang-{version}")).chain(["clang".to_owned()]);
        let mut first_fault = None;
        for found in names.filter_map(|name| Self::examine(Path::new(&name))) {
            match found {
                Ok(clang) => return Ok(clang),
                Err(fault) => first_fault = first_fault.or(Some(fault)),
            }
        }
        Err(first_fault.unwrap_or_else(|| anyhow!("clang was not found. {}", how_to_install())))
    }
}

fn how_to_install() -> String {
    format!(
        "Install clang {OLDEST_CLANG} or later, or name one in RELICGL_CLANG. \
         On Debian: apt-get install clang-22 lld-22 libclang-rt-22-dev-wasm32 wasi-libc"
    )
}

/// Runs a compiler.
///
/// Natively a call to an undeclared entry point often works, and here it cannot, so the headers first declare all.
/// That fails for a program that has its own pointers of those names, which gets the headers as Linux has them.
pub fn attempt(command: impl Fn() -> Command) -> Result<Output> {
    let output = command().arg("-DRELICGL_DECLARE_ALL").output()?;
    Ok(if output.status.success() { output } else { command().output()? })
}

/// Passes a compiler's messages on, and gives its standard output.
pub fn product(output: Output) -> Result<Vec<u8>> {
    std::io::stderr().write_all(&output.stderr)?;
    ensure!(output.status.success(), "the program did not compile");
    Ok(output.stdout)
}

/// Gives a compiler the program's files, and its folders and macros.
pub fn add_program(command: &mut Command, options: &Web) {
    for folder in &options.includes {
        command.arg("-I").arg(folder);
    }
    command.args(options.defines.iter().map(|define| format!("-D{define}")));
    // Spelled so that no file's name can be taken for an option.
    command.args(options.sources.iter().map(|source| match source.as_os_str().as_encoded_bytes() {
        [b'-' | b'@', ..] => Path::new(".").join(source),
        _ => source.clone(),
    }));
}

impl Tools {
    pub fn find() -> Result<Self> {
        let clang = Clang::find()?;
        let roots = match env::var_os("WASI_SYSROOT") {
            Some(chosen) => vec![PathBuf::from(chosen)],
            None => ["/usr", "/usr/share/wasi-sysroot", "/opt/wasi-sdk/share/wasi-sysroot"].map(PathBuf::from).into(),
        };
        let folders = |root: &PathBuf| {
            ["wasm32-wasip1", "wasm32-wasi"].map(|target| ["include", "lib"].map(|kind| root.join(kind).join(target)))
        };
        let is_libc = |[headers, libraries]: &[PathBuf; 2]| {
            headers.join("stdio.h").is_file() && libraries.join("libc.a").is_file()
        };
        let [headers, libraries] = roots.iter().flat_map(folders).find(is_libc).context(
            "wasi-libc was not found. On Debian and Ubuntu: apt-get install wasi-libc. \
             Elsewhere, set WASI_SYSROOT to the folder that holds its include and lib",
        )?;
        Ok(Self { clang, headers, libraries })
    }

    /// What clang made of the program, whose module is on its standard output.
    pub fn compile(&self, kit: &Kit, options: &Web) -> Result<Output> {
        attempt(|| self.command(kit, options))
    }

    /// Writes the module to its standard output.
    fn command(&self, kit: &Kit, options: &Web) -> Command {
        let mut command = Command::new(&self.clang.program);
        command.args([TARGET, "-nostdlibinc", "-nostdlib", "-std=gnu17"]).args(DIALECT.split_whitespace());
        for folder in [&kit.0.join("include"), &kit.0.join("libc"), &self.headers] {
            command.arg("-isystem").arg(folder);
        }
        command.arg("-include").arg(kit.0.join("libc/entry.h"));
        add_program(&mut command, options);
        command.args(["heap.c", "dlopen.c"].map(|name| kit.0.join("libc").join(name)));
        command.arg(self.libraries.join("crt1-reactor.o")).arg("-L").arg(&self.libraries);
        for (name, library) in EMULATIONS {
            command.arg(format!("-D_WASI_EMULATED_{name}")).arg(format!("-lwasi-emulated-{library}"));
        }
        command.arg("-lc").arg(&self.clang.builtins).arg(LINKING);
        command.arg(format!("-Wl,--global-base={MEMORY_BASE},--table-base={TABLE_BASE}"));
        command.args(self.clang.stacks_first.then_some("-Wl,--no-stack-first"));
        // clang would run a wasm-opt that it finds, on a file named "-".
        command.args((self.clang.version > OLDEST_CLANG).then_some("--no-wasm-opt"));
        command.args(&options.flags).args(["-o", "-"]);
        command
    }
}
