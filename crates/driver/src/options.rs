//! Every option, once. A row gives a variable, the launcher's flag and the key in `relicgl.toml`.
//!
//! This file imports nothing, since the manual page is made from it too.

/// One thing that a user can set.
pub struct Row {
    /// Such as `RELICGL_SWAP_EYES`.
    pub variable: &'static str,
    /// What it takes.
    pub kind: Kind,
    /// For `--help`.
    pub help: &'static str,
}

/// What an option takes. A string stands for the value in `--help`.
#[derive(Clone, Copy)]
pub enum Kind {
    /// On or off. A variable is on unless it is empty or `0`.
    Switch,
    /// One of these words.
    Choice(&'static str, &'static [&'static str]),
    /// A whole number from 1.
    Count(&'static str),
    /// A file to write. In a settings file, its name starts from that file's folder.
    File,
    /// Any text that `environment::check` accepts.
    Text(&'static str),
}

impl Row {
    /// The flag without its dashes, which is also the key: `swap-eyes`.
    pub fn name(&self) -> String {
        self.variable.trim_start_matches("RELICGL_").to_ascii_lowercase().replace('_', "-")
    }
}

macro_rules! options {
    ($($name:ident: $kind:expr, $help:literal;)*) => {
        $(#[doc = $help] pub const $name: &str = concat!("RELICGL_", stringify!($name));)*

        /// All options, in the order of `--help`.
        pub const ALL: &[Row] = {
            use Kind::*;
            &[$(Row { variable: $name, kind: $kind, help: $help }),*]
        };
    };
}

options! {
    STEREO: Text("MODE"), "How stereo windows are shown: anaglyph (the default), green-magenta, amber-blue, \
        side-by-side, top-bottom, parallel, cross-eyed, rows, columns, checker, frame-sequential, two-windows, left, \
        right, or xr for a headset";
    STEREOIZE: Switch, "Give a program that draws one eye two";
    SEPARATION: Text("PERCENT"), "How far apart those eyes see the sky, in percent of the width; auto (the default); or \
        a multiple of that, such as 1.5x";
    CONVERGENCE: Text("DISTANCE"), "The distance that they see in the plane of the screen, in the program's units; auto; \
        or a multiple";
    WORLD_SCALE: Text("UNITS"), "How many of the program's units make a metre in a headset; auto; or a multiple";
    XR_SCREEN: Switch, "In a headset, show a stereo screen even where the head could be tracked";
    KEYS: Switch, "Take Ctrl+Shift+F1 to F12 for adjusting stereo, as --stereo, --stereoize and --show do";
    SWAP_EYES: Switch, "Show each eye the other's picture";
    SHOW: Choice("WHAT", &["planes"]), "Show every colour plane, with depth and stencil, in a labelled grid";

    STRICT: Switch, "Hold shaders to the specification, and refuse what only some old compilers accepted";
    GL_VERSION: Choice("VERSION", &["2.1", "3.0", "3.1", "3.2", "3.3"]), "Offer no OpenGL newer than this";
    YEAR: Count("YEAR"), "Name only the OpenGL version and the extensions that drivers had in this year";
    VENDOR: Text("TEXT"), "What the program is told for GL_VENDOR";
    RENDERER: Text("TEXT"), "What the program is told for GL_RENDERER";
    EXTENSION_BYTES: Text("N"), "Leave out extensions until their string fits in a buffer of N bytes. `all` leaves out \
        none. The default is 4096, or `all` for a program that asks for OpenGL 3";

    EGL_PLANES: Switch, "Give EGL's surfaces what EGL cannot ask for: stereo, four auxiliary buffers and accumulation";
    EGL_ES: Switch, "On Windows and macOS, answer a request for OpenGL ES with that, and not with desktop OpenGL";

    NO_CACHE: Switch, "Do not build ahead the pipelines that earlier runs used, nor note down those of this one";
    INLINE: Switch, "Execute frames on the program's thread, with no worker";
    SWAPCHAIN: Switch, "Present through a swapchain on a software device too, as on any other";
    STATS: Switch, "Log how many passes, draws and pipelines the frames take";

    LOG: Text("FILTER"), "What to log, as an env_logger filter such as relicgl=debug";
    LOG_FILE: File, "Append the log to this file, in place of standard error";
    REPORT: File, "Write what the program asked for and what went wrong to this file";
    SCREENSHOT: File, "Save a presented frame as a .png or .ppm file, and end the program";
    FRAME: Count("N"), "The frame to save, counting from 1, which is the default";
    DELAY: Text("SECONDS"), "Save what is shown this long after that frame";

    BACKEND: Text("NAME"), "The wgpu back end, such as vulkan";
    ADAPTER: Text("TEXT"), "Use the adapter whose name holds this text";
}
