//! Counts of what reaches wgpu.

use std::fmt;

/// Whether a switch in the environment is on.
pub(crate) fn is_set(variable: &str) -> bool {
    crate::types::setting(variable).is_some_and(|value| value != "0")
}

/// Why a pass could take no more draws.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum PassEnd {
    DrawBuffersChanged,
    Clear,
    LogicOpOverlap,
    Transfer,
    Query,
    Read,
    Flush,
    Swap,
    Full,
}

const REASONS: [&str; 9] = [
    "draw buffers changed",
    "clear",
    "logic ops overlapped",
    "copy or upload",
    "occlusion query",
    "read",
    "flush",
    "swap",
    "size",
];

/// Counts of what a context has handed to wgpu, apart from presenting. It displays them all, with why passes ended.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Statistics {
    /// Command buffers submitted.
    pub submits: u64,
    /// Render passes.
    pub passes: u64,
    /// The colour attachments of all those passes together.
    pub color_attachments: u64,
    /// Draw calls.
    pub draws: u64,
    /// Render pipelines that a frame had to wait for, as they were not built yet.
    pub pipelines_built: u64,
    /// Copies from a texture to a buffer.
    pub reads: u64,
    /// How often a pipeline's key had to be worked out from the state.
    pub pipeline_keys: u64,
    /// Bytes of textures, buffer objects and display lists that went to the device to stay there.
    pub uploaded_bytes: u64,
    pass_ends: [u64; REASONS.len()],
}

impl Statistics {
    pub(in crate::gpu) fn count_pass(&mut self, color_attachments: usize, end: PassEnd) {
        self.passes += 1;
        self.color_attachments += color_attachments as u64;
        self.pass_ends[end as usize] += 1;
    }
}

impl fmt::Display for Statistics {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { submits, passes, draws, pipelines_built, reads, .. } = self;
        write!(
            f,
            "{draws} draws, {passes} passes, {submits} submits, {reads} reads, {pipelines_built} pipeline builds"
        )?;
        let ends = REASONS.iter().zip(self.pass_ends).filter(|&(_, count)| count > 0);
        for (index, (reason, count)) in ends.enumerate() {
            write!(f, "{} {reason} {count}", if index == 0 { "; passes ended by:" } else { "," })?;
        }
        Ok(())
    }
}

/// Prints what the user has asked for. Inside a C program only the driver's log knows whether standard error is safe.
pub(crate) fn print(line: std::fmt::Arguments<'_>) {
    const TARGET: &str = "relicgl::statistics";
    if log::log_enabled!(target: TARGET, log::Level::Info) {
        log::info!(target: TARGET, "{line}");
    } else {
        let _ = std::io::Write::write_fmt(&mut std::io::stderr(), format_args!("relicgl: {line}\n"));
    }
}
