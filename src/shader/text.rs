//! The files of `shaders/` without their comments and indentation, which a page would download and each pipeline scan.

/// The text of a file in `shaders/`. Its lines keep their numbers.
macro_rules! wgsl {
    ($name:literal) => {{
        use crate::shader::text::stripped;
        const FILE: &[u8] = include_bytes!(concat!(env!("CARGO_MANIFEST_DIR"), "/shaders/", $name));
        const BYTES: [u8; stripped::<0>(FILE).1] = stripped(FILE).0;
        const TEXT: &str = match str::from_utf8(&BYTES) {
            Ok(text) => text,
            Err(_) => panic!("a shader is not UTF-8"),
        };
        TEXT
    }};
}
pub(crate) use wgsl;

/// The first `N` bytes that stay, and how many stay in all.
pub(crate) const fn stripped<const N: usize>(file: &[u8]) -> ([u8; N], usize) {
    let (mut kept, mut length, mut at) = ([0; N], 0, 0);
    let (mut in_margin, mut in_comment) = (true, false);
    while at < file.len() {
        let byte = file[at];
        at += 1;
        in_comment = byte != b'\n' && (in_comment || byte == b'/' && at < file.len() && file[at] == b'/');
        if !(in_comment || in_margin && byte == b' ') {
            if length < N {
                kept[length] = byte;
            }
            (length, in_margin) = (length + 1, byte == b'\n');
        }
    }
    (kept, length)
}

#[test]
fn code_and_line_breaks_stay() {
    assert_eq!(stripped(b"// a\n  b / c // d\n e/"), (*b"\nb / c \ne/", 10));
}
