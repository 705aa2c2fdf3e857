//! Which extensions a program may look for in `GL_EXTENSIONS`: to search for a name, its file must hold it.

use std::collections::BTreeSet;
use std::fs::File;
use std::io::{BufRead, BufReader, Read};

use parking_lot::Mutex;

use crate::guest::PerProcess;

/// Past this, a file is mostly data or symbols for debugging, and reading it would delay the program's start.
const MOST_BYTES: u64 = 32 << 20;
const LONGEST_NAME: usize = 64;

/// The file is read once, and only if some name has to be left out.
pub(crate) fn program_has(extension: &str) -> bool {
    static NAMES: PerProcess<Mutex<Option<BTreeSet<Vec<u8>>>>> = PerProcess::new();
    let read = || std::env::current_exe().and_then(File::open).map(|file| names_in(file.take(MOST_BYTES)));
    NAMES.lock().get_or_insert_with(|| read().unwrap_or_default()).contains(extension.as_bytes())
}

/// The words that begin with `GL_`, up to the end or an error.
fn names_in(source: impl Read) -> BTreeSet<Vec<u8>> {
    let (mut source, mut names) = (BufReader::with_capacity(1 << 16, source), BTreeSet::new());
    let mut word = Vec::new();
    while source.skip_until(b'G').is_ok_and(|skipped| skipped > 0) {
        word.clear();
        word.push(b'G');
        while let Ok(&[letter, ..]) = source.fill_buf() {
            let belongs =
                b"GL_".get(word.len()).map_or(letter.is_ascii_alphanumeric() || letter == b'_', |&it| it == letter);
            if !belongs || word.len() == LONGEST_NAME {
                break;
            }
            word.push(letter);
            source.consume(1);
        }
        if word.len() > "GL_".len() {
            names.insert(word.clone());
        }
    }
    names
}

#[test]
fn names_are_found_whole_wherever_they_lie() {
    let bytes = [&[0; (1 << 16) - 5][..], b"GL_ARB_sync\0GLX_SGI_x GGL_EXT_abgr GL_\xffGL_NV_fence"].concat();
    let expected = ["GL_ARB_sync", "GL_EXT_abgr", "GL_NV_fence"].map(Vec::from);
    assert_eq!(names_in(&bytes[..]), expected.into());
}
