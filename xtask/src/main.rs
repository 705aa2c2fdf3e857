//! The chores of the project.

mod apps;
mod bench;
mod check;
mod conformance;
mod cross;
mod debian;
mod dist;
mod drivers;
mod figures;
mod generate;
mod install_check;
mod likeness;
mod package_check;
mod piglit;
mod sources;
mod trixie;
mod web;
mod windows;
mod workspace;
mod xr;

use clap::Parser;

/// The chores of the relicgl project. Each installs the Debian packages that it needs.
#[derive(Parser)]
#[command(bin_name = "cargo xtask")]
enum Task {
    /// Run the stereo demo
    Demo {
        /// Arguments for the demo
        #[arg(trailing_var_arg = true, allow_hyphen_values = true)]
        arguments: Vec<String>,
    },
    /// Run the linters, every test, and a share of the conformance lists
    Test,
    /// Run the linters alone
    Lint,
    /// Run piglit's tests against the list of known misses
    Conformance(conformance::Options),
    /// Try real programs: compare their pictures with llvmpipe's, play them, or time them beside Zink
    Apps(apps::Options),
    /// Time typical workloads beside Zink and llvmpipe
    Bench(bench::Options),
    /// Run a game and the headset examples on Monado, under OpenXR's validation layer
    XrTest,
    /// Build the prebuilt parts of `relicgl web` in target/web/kit
    WebKit {
        /// Also copy them to where a launcher from `cargo install` looks
        #[arg(long)]
        install: bool,
    },
    /// Build the browser's gallery in target/web/gallery
    WebGallery {
        /// Then serve it on localhost
        #[arg(long)]
        serve: bool,
    },
    /// Check pages from `relicgl web` in headless Chromium
    WebTest(web::Options),
    /// Check programs that Emscripten builds, with SDL, GLFW, GLUT and EGL, in headless Chromium
    EmscriptenTest(web::Options),
    /// Build three of Debian's games with Emscripten, play them in Chromium, and compare them with the desktop's
    WebGames(web::games::Options),
    /// Time the typical workloads in Chromium, beside Emscripten's emulation of old OpenGL
    WebBench,
    /// Compare GLUT programs' pages with their native pictures on llvmpipe
    WebCompare(web::compare::Options),
    /// Check that the library and the C library compile for Windows and macOS
    CrossCheck,
    /// Run the Windows package, or the library on DX12, under Wine
    WindowsTest(windows::Options),
    /// Make the packages in target/dist: a Windows zip, and this system's tarball and .deb
    Dist(dist::Options),
    /// Make the packages, unpack each away from the checkout, and build and run a port with it
    PackageCheck(dist::Options),
    /// Install the last commit in each way that users do, and use it away from the checkout
    InstallCheck(install_check::Options),
    /// Write the files that derive from the Khronos registry
    Generate {
        /// Write nothing, and fail if a file is stale
        #[arg(long)]
        check: bool,
    },
}

fn main() -> anyhow::Result<()> {
    match Task::parse() {
        Task::Demo { arguments } => {
            debian::require(&[debian::RUNTIME, debian::WINDOW])?;
            workspace::execute(workspace::cargo("run --release --example stereo --").args(arguments))
        }
        Task::Test => check::test(),
        Task::Lint => check::lint(),
        Task::Conformance(options) => conformance::run(&options),
        Task::Apps(options) => apps::run(&options),
        Task::Bench(options) => bench::run(&options),
        Task::XrTest => xr::run_all(),
        Task::WebKit { install } => web::kit::run(install),
        Task::WebGallery { serve } => web::gallery::run(serve),
        Task::WebTest(options) => web::run_with(&options),
        Task::EmscriptenTest(options) => web::emscripten::test(&options),
        Task::WebGames(options) => web::games::run(&options),
        Task::WebBench => web::bench::run(),
        Task::WebCompare(options) => web::compare::run(&options),
        Task::CrossCheck => cross::check(),
        Task::WindowsTest(options) => windows::run_suite(&options),
        Task::Dist(options) => dist::run(&options),
        Task::PackageCheck(options) => package_check::run(&options),
        Task::InstallCheck(options) => install_check::run(&options),
        Task::Generate { check } => debian::require(&[&["khronos-api"]]).and_then(|()| generate::run(check)),
    }
}
