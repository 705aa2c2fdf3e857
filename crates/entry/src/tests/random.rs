//! Seeded random calls, valid and not. None may panic, crash, exhaust memory or reach wgpu as an invalid command.
//!
//! `RELICGL_RANDOM_CALLS` sets how many calls are made, `RELICGL_RANDOM_SEED` the first episode, and
//! `RELICGL_RANDOM_TRACE=1` prints each call before it is made.

use std::collections::BTreeMap;

use parking_lot::Mutex;
use relicgl::Config;
use relicgl::raw::*;

use super::arguments::Arguments;
use super::command::Command;
use super::session::{Session, find};
use crate::generated::catalogue::COMMANDS;

const CALLS_AN_EPISODE: u64 = 1000;
const MEMORY_CAP: u64 = 4 << 30;

/// Commands that much else depends on, drawn more often than their share.
const FAVOURED: &[&str] = &[
    "glEnable",
    "glEnable",
    "glEnable",
    "glDisable",
    "glEnableClientState",
    "glVertexPointer",
    "glBindBuffer",
    "glBufferData",
    "glBindTexture",
    "glTexImage2D",
    "glTexParameteri",
    "glTexEnvi",
    "glPolygonMode",
    "glCallList",
    "glDrawArrays",
    "glDrawElements",
];

/// What was logged at error level: caught panics, and wgpu's validation errors.
struct Faults(Mutex<Vec<String>>);

static FAULTS: Faults = Faults(Mutex::new(Vec::new()));

impl log::Log for Faults {
    fn enabled(&self, metadata: &log::Metadata) -> bool {
        metadata.level() == log::Level::Error
    }

    fn log(&self, record: &log::Record) {
        self.0.lock().push(record.args().to_string());
    }

    fn flush(&self) {}
}

fn setting(name: &str) -> Option<u64> {
    std::env::var(format!("RELICGL_RANDOM_{name}")).ok().map(|value| value.parse().expect("a number"))
}

#[test]
fn random_calls_are_harmless() {
    // The logger and the memory cap are a whole process's, so the calls are made in one of their own.
    if setting("CHILD").is_none() {
        let status = std::process::Command::new(std::env::current_exe().unwrap())
            .args(["--nocapture", "random_calls_are_harmless"])
            .env("RELICGL_RANDOM_CHILD", "1")
            .status()
            .unwrap();
        return assert!(status.success(), "{status}");
    }
    #[cfg(unix)]
    {
        let cap = libc::rlimit { rlim_cur: MEMORY_CAP, rlim_max: MEMORY_CAP };
        // SAFETY: the argument is a valid `rlimit`.
        assert_eq!(unsafe { libc::setrlimit(libc::RLIMIT_DATA, &cap) }, 0);
    }
    log::set_logger(&FAULTS).unwrap();
    log::set_max_level(log::LevelFilter::Error);

    let mut caller = Caller { arguments: Arguments::new(), trace: setting("TRACE").is_some() };
    let mut first_seeds = BTreeMap::new();
    let mut draws = 0;
    let episodes = setting("CALLS").unwrap_or(40_000).div_ceil(CALLS_AN_EPISODE);
    for seed in (setting("SEED").unwrap_or(0)..).take(episodes as usize) {
        draws += caller.episode(seed);
        for fault in FAULTS.0.lock().drain(..) {
            first_seeds.entry(fault).or_insert(seed);
        }
    }
    assert!(first_seeds.is_empty(), "faults, each with the first seed that shows it: {first_seeds:#?}");
    eprintln!("{draws} draws reached the device");
    assert!(draws > 0, "the calls never got as far as wgpu");
}

pub(super) struct Caller {
    pub arguments: Arguments,
    trace: bool,
}

impl Caller {
    /// The life of one context. Returns how many draws it handed to wgpu.
    fn episode(&mut self, seed: u64) -> u64 {
        // A crash leaves no other sign of where it was.
        eprintln!("seed {seed}");
        self.arguments.restart(seed);
        let options = relicgl::ContextOptions::default();
        #[cfg(feature = "gl3")]
        let options = if seed % 2 == 1 { self.any_options() } else { options };
        let mut half = || self.arguments.rng.bool();
        let color_index = half() && half() && half() && options == Default::default();
        let config = Config {
            double_buffered: half(),
            stereo: half(),
            aux_buffers: u8::from(half()) * 4,
            alpha: half() && !color_index,
            depth: half() || half(),
            stencil: half() || half(),
            accum: half() && !color_index,
            multisample: half() && half() && !color_index,
            color_index,
        };
        let session = &Session::with_options(config, options);
        for _ in 0..CALLS_AN_EPISODE {
            match self.arguments.rng.u32(..200) {
                0..2 => self.primitive(session),
                2 => self.scene(session),
                #[cfg(feature = "period")]
                56..58 => self.period_scene(session),
                #[cfg(feature = "gl3")]
                58..70 if session.context().is_gl3() => self.gl3_scene(session),
                3..30 => {
                    let name = self.arguments.pick(FAVOURED);
                    self.call(session, name, &[]);
                }
                // Left to chance, most calls would be refused inside glBegin or would only be compiled.
                30..50 if session.context().outside_begin_end().is_err() => drop(self.call(session, "glEnd", &[])),
                50..56 => drop(self.call(session, "glEndList", &[])),
                _ => {
                    let command = self.any_command();
                    self.call(session, command.name, &[]);
                }
            }
        }
        for name in ["glEnd", "glEndList", "glFinish"] {
            self.call(session, name, &[]);
        }
        session.context().statistics().draws
    }

    /// A third of all commands are type variants of a few, and are mostly passed over.
    fn any_command(&mut self) -> &'static Command {
        loop {
            let command = &COMMANDS[self.arguments.rng.usize(..COMMANDS.len())];
            let is_variant = crate::generated::attributes::ENTRY_POINTS.iter().any(|it| it.0 == command.name);
            if (!is_variant || self.arguments.chance(4)) && !super::command::address(command.name).is_null() {
                return command;
            }
        }
    }

    fn primitive(&mut self, session: &Session) {
        self.call(session, "glBegin", &[]);
        for _ in 0..12 {
            let name = self.arguments.pick(&["glVertex2f", "glVertex3f", "glVertex4f", "glColor4f", "glTexCoord4f"]);
            self.call(session, name, &[]);
        }
        self.call(session, "glEnd", &[]);
    }

    /// Reaches a state that takes several calls that agree, which chance alone would seldom make.
    fn scene(&mut self, session: &Session) {
        let name = self.arguments.rng.u32(1..5);
        let attachment = self.arguments.pick(&[
            GL_COLOR_ATTACHMENT0,
            GL_COLOR_ATTACHMENT0,
            GL_COLOR_ATTACHMENT1,
            GL_DEPTH_ATTACHMENT,
        ]);
        let kind = self.arguments.rng.u32(..5);
        let mut call = |name, first: &[u32]| self.call(session, name, first) as u32;
        match kind {
            0 | 1 => {
                call("glBindTexture", &[GL_TEXTURE_2D, name]);
                call("glTexParameteri", &[GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR]);
                call("glTexImage2D", &[GL_TEXTURE_2D, 0]);
                call("glEnable", &[GL_TEXTURE_2D]);
                if kind == 1 {
                    call("glBindFramebufferEXT", &[GL_FRAMEBUFFER, name]);
                    call("glFramebufferTexture2D", &[GL_FRAMEBUFFER, attachment, GL_TEXTURE_2D, name, 0]);
                }
            }
            2 => {
                call("glBindRenderbufferEXT", &[GL_RENDERBUFFER, name]);
                call("glRenderbufferStorageMultisample", &[GL_RENDERBUFFER]);
                call("glBindFramebufferEXT", &[GL_FRAMEBUFFER, name]);
                call("glFramebufferRenderbuffer", &[GL_FRAMEBUFFER, attachment, GL_RENDERBUFFER, name]);
            }
            3 => drop(call("glBindFramebuffer", &[GL_FRAMEBUFFER, 0])),
            _ => {
                let program = call("glCreateProgram", &[]);
                let shader = call(
                    "glCreateShader",
                    &[if name.is_multiple_of(2) { GL_VERTEX_SHADER } else { GL_FRAGMENT_SHADER }],
                );
                call("glShaderSource", &[shader, 1]);
                call("glCompileShader", &[shader]);
                call("glAttachShader", &[program, shader]);
                call("glLinkProgram", &[program]);
                call("glUseProgram", &[program]);
            }
        }
    }

    /// As [`Caller::scene`], for palettes, imaging and buffer regions.
    #[cfg(feature = "period")]
    fn period_scene(&mut self, session: &Session) {
        let format = self.arguments.pick(&[GL_RGBA, GL_RGB10, GL_LUMINANCE16, GL_INTENSITY, GL_ALPHA]);
        let indices = self.arguments.pick(&[GL_COLOR_INDEX1_EXT, GL_COLOR_INDEX8_EXT, GL_COLOR_INDEX16_EXT]);
        let table = self.arguments.pick(&[GL_COLOR_TABLE, GL_TEXTURE_COLOR_TABLE_SGI, GL_SHARED_TEXTURE_PALETTE_EXT]);
        let border = self.arguments.pick(&[GL_REDUCE, GL_CONSTANT_BORDER, GL_REPLICATE_BORDER]);
        let [kind, width, height] = [5, 5, 4].map(|count| self.arguments.rng.u32(..count));
        let mut call = |name, first: &[u32]| self.call(session, name, first) as u32;
        match kind {
            0 => {
                call("glTexParameteri", &[GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR]);
                call("glTexImage2D", &[GL_TEXTURE_2D, 0, indices, width, height, 0, GL_COLOR_INDEX, GL_SHORT]);
                call("glColorTable", &[GL_TEXTURE_2D, format, 1 << width, GL_RGBA, GL_UNSIGNED_BYTE]);
                call("glEnable", &[GL_TEXTURE_2D]);
            }
            1 => {
                call("glColorTable", &[table, format, 1 << width, GL_RGBA, GL_FLOAT]);
                call("glEnable", &[table]);
            }
            2 => {
                let (name, target) = match width % 2 {
                    0 => ("glConvolutionFilter2D", GL_CONVOLUTION_2D),
                    _ => ("glSeparableFilter2D", GL_SEPARABLE_2D),
                };
                call(name, &[target, format, width, height, GL_RGBA, GL_FLOAT]);
                call("glConvolutionParameteri", &[target, GL_CONVOLUTION_BORDER_MODE, border]);
                call("glEnable", &[target]);
            }
            3 => {
                call("glHistogram", &[GL_HISTOGRAM, 1 << width, format]);
                call("glEnable", &[GL_HISTOGRAM]);
            }
            _ => {
                let region = call("glNewBufferRegion", &[height]);
                call("glReadBufferRegion", &[region]);
                call("glDrawBufferRegion", &[region]);
            }
        }
        for name in ["glDrawPixels", "glCopyPixels", "glReadPixels", "glTexSubImage2D", "glCopyTexSubImage2D"] {
            call(name, &[]);
        }
    }

    /// Calls a command with `first` as its first arguments, none of which may measure memory, and random ones after.
    pub fn call(&mut self, session: &Session, name: &str, first: &[u32]) -> u64 {
        let command = find(name);
        let mut arguments = self.arguments.choose(command, session.context());
        for (argument, &value) in arguments.iter_mut().zip(first) {
            *argument = value.into();
        }
        if self.trace {
            let show = |(&(_, ty, _), &bits)| match ty {
                "GLfloat" | "GLdouble" => format!("{:?}", f64::from_bits(bits)),
                "GLint" | "GLsizei" => (bits as i32).to_string(),
                _ => format!("{bits:#x}"),
            };
            eprintln!("{name}({})", command.parameters.iter().zip(&arguments).map(show).collect::<Vec<_>>().join(", "));
        }
        // SAFETY: `Arguments` puts enough memory behind every pointer.
        let result = unsafe { command.call(&arguments) };
        if name == "glFenceSync" {
            self.arguments.syncs.rotate_left(1);
            self.arguments.syncs[0] = result;
        }
        result
    }
}
