//! The processes of a group, as `/proc` shows them.

use std::fs;
use std::process::Command;

pub struct Process {
    pub id: u32,
    pub parent: u32,
}

/// Those that have not ended.
pub fn in_group(group: u32) -> Vec<Process> {
    let member = |entry: fs::DirEntry| {
        let id = entry.file_name().to_str()?.parse().ok()?;
        let status = fs::read_to_string(entry.path().join("stat")).ok()?;
        // The name, in brackets, can hold anything. The state, the parent and the group follow it.
        let fields: Vec<_> = status.rsplit_once(')')?.1.split_whitespace().take(3).collect();
        (fields[0] != "Z" && fields[2].parse() == Ok(group)).then_some(Process { id, parent: fields[1].parse().ok()? })
    };
    fs::read_dir("/proc").into_iter().flatten().flatten().filter_map(member).collect()
}

impl Process {
    pub fn resident_mebibytes(&self) -> f64 {
        let status = fs::read_to_string(format!("/proc/{}/status", self.id)).unwrap_or_default();
        crate::figures::number_after("VmRSS:", &status).unwrap_or(0.0) / 1024.0
    }

    /// Sends a signal, such as `TERM`. The process may have ended meanwhile.
    pub fn signal(&self, name: &str) {
        let _ =
            relicgl_harness::run(Command::new("sh").args(["-c", r#"kill -s "$0" "$1""#, name, &self.id.to_string()]));
    }
}
