//! A private X server whose screen can be read.

use std::fs;
use std::io::{BufRead, BufReader};
use std::process::{Command, Stdio};

use anyhow::{Context, Result, ensure};

use crate::{Daemon, Picture, Scratch};

/// An Xvfb that runs until this is dropped.
pub struct Xvfb {
    _server: Daemon,
    display: String,
    folder: Scratch,
}

impl Xvfb {
    /// Starts a server with a screen such as `640x480x24`.
    pub fn start(screen: &str) -> Result<Self> {
        let folder = Scratch::new()?;
        let mut command = Command::new("Xvfb");
        command.args([
            "-displayfd",
            "1",
            "-noreset",
            "-nocursor",
            "-nolisten",
            "tcp",
            "-screen",
            "0",
            screen,
            "-fbdir",
        ]);
        let mut server = Daemon::start(command.arg(&*folder).stdout(Stdio::piped()).stderr(Stdio::null()))?;
        let mut number = String::new();
        BufReader::new(server.0.stdout.as_mut().context("Xvfb has no output")?).read_line(&mut number)?;
        ensure!(!number.trim().is_empty(), "Xvfb did not start");
        Ok(Self { _server: server, display: format!(":{}", number.trim()), folder })
    }

    /// Points `command` at this server and no other.
    pub fn serve<'a>(&self, command: &'a mut Command) -> &'a mut Command {
        // Each run is a first run, and leaves nothing in the user's cache.
        command.env("RELICGL_NO_CACHE", "1");
        command.env("DISPLAY", &self.display).env("XDG_RUNTIME_DIR", &*self.folder).env_remove("WAYLAND_DISPLAY")
    }

    /// What a screen of depth 24 shows now. The server keeps it in a file, in the format of `xwd`.
    pub fn screen(&self) -> Result<Picture> {
        let file = fs::read(self.folder.join("Xvfb_screen0"))?;
        let field = |index: usize| file[4 * index..][..4].iter().fold(0, |value, &byte| value << 8 | usize::from(byte));
        let (header, width, height, bits, stride, colors) =
            (field(0), field(4), field(5), field(11), field(12), field(19));
        ensure!(bits == 32, "the screen has {bits} bits a pixel");
        let rows = file[header + 12 * colors..].chunks(stride).take(height);
        let pixels = rows.flat_map(|row| row.chunks_exact(4).take(width)).map(|bgr| [bgr[2], bgr[1], bgr[0]]).collect();
        Ok(Picture { width, height, pixels })
    }
}
