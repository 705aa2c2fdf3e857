//! The file in which a program's blueprints wait for its next run.
//!
//! It is replaced whole, by renaming, so several processes may share it: the last to write wins. One that is damaged, or
//! in another format, counts as empty. One from another build does no harm, as no draw asks for what it describes.

use std::io::Read;
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::{fs, io};

use rustc_hash::FxHashMap;

use super::blueprint::{Name, digest};
use super::plain::{Plain, put_bytes, take_bytes};
use crate::gpu::device::next_id;

pub(super) const HEADER: &[u8] = b"relicgl pipelines 3\n";
/// Of all parts together.
const MOST_BYTES: usize = 8 << 20;
/// A blueprint is forgotten when this many runs in a row have not used it.
const RUNS_KEPT: u8 = 4;

/// The parts of a blueprint, each with its digest.
pub(super) type Record = [(Name, Arc<[u8]>); 3];

/// Cloning shares the bytes, so that they can be written without a lock held.
#[derive(Clone)]
pub(super) struct Journal {
    file: PathBuf,
    most: usize,
    /// In the order of first use.
    used: Vec<Record>,
    /// Each with the number of runs since its last use.
    earlier: Vec<(u8, Record)>,
    parts: FxHashMap<Name, Arc<[u8]>>,
    bytes: usize,
}

fn names(record: &Record) -> [Name; 3] {
    record.each_ref().map(|(name, _)| *name)
}

impl Journal {
    /// It holds at most `most` blueprints.
    pub fn open(file: &Path, most: usize) -> Self {
        let mut bytes = Vec::new();
        // Anything but a plain file might never end, or never open.
        if file.is_file() {
            _ = fs::File::open(file).and_then(|open| open.take(2 * MOST_BYTES as u64).read_to_end(&mut bytes));
        }
        let mut earlier = parse(&bytes).unwrap_or_default();
        earlier.truncate(most);
        Self { file: file.to_owned(), most, used: Vec::new(), earlier, parts: FxHashMap::default(), bytes: 0 }
    }

    /// What earlier runs used, the likeliest first.
    pub fn earlier(&self) -> impl Iterator<Item = Record> {
        self.earlier.iter().map(|(_, record)| record.clone())
    }

    /// Notes a use, and returns whether the file is to change.
    pub fn note(&mut self, parts: [Vec<u8>; 3]) -> bool {
        let own = parts.each_ref().map(|part| digest(part));
        let is_full =
            self.used.len() >= self.most || self.bytes + parts.iter().map(Vec::len).sum::<usize>() > MOST_BYTES;
        if is_full || self.used.iter().any(|record| names(record) == own) {
            return false;
        }
        self.earlier.retain(|(_, record)| names(record) != own);
        let mut own = own.into_iter();
        self.used.push(parts.map(|part| {
            let name = own.next().unwrap_or_default();
            let shared = self.parts.entry(name).or_insert_with(|| {
                self.bytes += part.len();
                part.into()
            });
            (name, Arc::clone(shared))
        }));
        true
    }

    pub fn save(&self) -> io::Result<()> {
        let temporary = self.file.with_extension(format!("{}-{}.new", std::process::id(), next_id()));
        self.file.parent().map_or(Ok(()), fs::create_dir_all)?;
        let saved = fs::write(&temporary, self.to_bytes()).and_then(|()| fs::rename(&temporary, &self.file));
        saved.inspect_err(|_| _ = fs::remove_file(&temporary))
    }

    /// A part stands in full where it first occurs, and is empty after that.
    fn to_bytes(&self) -> Vec<u8> {
        let earlier =
            self.earlier.iter().filter(|(runs, _)| *runs < RUNS_KEPT - 1).map(|(runs, record)| (runs + 1, record));
        let (mut bytes, mut written) = (HEADER.to_vec(), rustc_hash::FxHashSet::default());
        for (runs, record) in self.used.iter().map(|record| (0, record)).chain(earlier).take(self.most) {
            let start = bytes.len();
            bytes.push(runs);
            for (name, part) in record {
                bytes.extend(name.to_le_bytes());
                put_bytes(if written.insert(name) { part } else { &[] }, &mut bytes);
            }
            if bytes.len() > MOST_BYTES {
                bytes.truncate(start);
                break;
            }
        }
        bytes.extend(digest(&bytes).to_le_bytes());
        bytes
    }
}

fn parse(bytes: &[u8]) -> Option<Vec<(u8, Record)>> {
    let (content, _) = bytes.split_last_chunk().filter(|(content, sum)| digest(content).to_le_bytes() == **sum)?;
    let (mut rest, mut parts, mut records) = (content.strip_prefix(HEADER)?, FxHashMap::default(), Vec::new());
    while let Some(runs) = u8::take(&mut rest) {
        let mut part = || {
            let (name, bytes) = (Name::take(&mut rest)?, take_bytes(&mut rest)?);
            Some((name, Arc::clone(parts.entry(name).or_insert_with(|| bytes.into()))))
        };
        records.push((runs, [part()?, part()?, part()?]));
    }
    Some(records)
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Runs with these blueprints after what `bytes` holds. Returns the new file, and the blueprints in it.
    fn run(bytes: &[u8], used: &[u8]) -> (Vec<u8>, Vec<u8>) {
        let mut journal = Journal { earlier: parse(bytes).unwrap_or_default(), ..Journal::open(Path::new(""), 3) };
        used.iter().for_each(|&number| _ = journal.note([vec![number], vec![9], vec![9, number]]));
        let bytes = journal.to_bytes();
        let kept = parse(&bytes).unwrap().iter().map(|(_, record)| record[2].1[1]).collect();
        (bytes, kept)
    }

    #[test]
    fn it_keeps_the_order_of_use_within_its_bound_and_forgets_what_is_not_used() {
        let (mut bytes, kept) = run(&[], &[1, 2, 1, 3, 4]);
        assert_eq!(kept, [1, 2, 3]);
        for expected in [&[3, 1, 2][..], &[3, 1, 2], &[3, 1, 2], &[3]] {
            let kept;
            (bytes, kept) = run(&bytes, &[3]);
            assert_eq!(kept, expected);
        }
    }

    #[test]
    fn any_damage_makes_it_empty() {
        let (bytes, _) = run(&[], &[1, 2]);
        for at in 0..bytes.len() {
            let mut flipped = bytes.clone();
            flipped[at] ^= 1;
            assert!(parse(&flipped).is_none() && parse(&bytes[..at]).is_none());
        }
    }
}
