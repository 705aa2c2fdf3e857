//! The byte-order marks that editors put before a source text.

/// The text after any mark of UTF-8, or why it cannot be read.
pub(crate) fn without_mark(source: &[u8]) -> Result<&[u8], &'static str> {
    match source {
        [0xEF, 0xBB, 0xBF, text @ ..] => Ok(text),
        [0xFF, 0xFE, ..] | [0xFE, 0xFF, ..] => Err("the text is UTF-16: save it as UTF-8 or ASCII"),
        _ => Ok(source),
    }
}
