//! Text as editors save it. TOML is UTF-8, but Notepad also writes byte order marks and UTF-16.

const MARK: char = '\u{feff}';

/// How a file was stored.
#[derive(Clone, Copy)]
pub(super) struct Encoding {
    /// `None` if some bytes made no sense, as in an "ANSI" code page. They are read as U+FFFD.
    form: Option<Form>,
    has_mark: bool,
    line_end: &'static str,
}

#[derive(Clone, Copy)]
enum Form {
    Utf8,
    Utf16Little,
    Utf16Big,
}

impl Default for Encoding {
    fn default() -> Self {
        Self { form: Some(Form::Utf8), has_mark: false, line_end: if cfg!(windows) { "\r\n" } else { "\n" } }
    }
}

impl Encoding {
    /// The text, with no mark and with `\n` after each line.
    pub(super) fn decode(bytes: &[u8]) -> (String, Self) {
        let wide = |unit: fn([u8; 2]) -> u16| {
            String::from_utf16_lossy(&bytes.chunks_exact(2).map(|pair| unit([pair[0], pair[1]])).collect::<Vec<_>>())
        };
        // TOML starts with an ASCII character, so UTF-16 shows without a mark too.
        let (text, form) = match bytes {
            [0xff, 0xfe, ..] | [1..=0x7f, 0, ..] => (wide(u16::from_le_bytes), Form::Utf16Little),
            [0xfe, 0xff, ..] | [0, 1..=0x7f, ..] => (wide(u16::from_be_bytes), Form::Utf16Big),
            _ => (String::from_utf8_lossy(bytes).into_owned(), Form::Utf8),
        };
        let encoding = Self {
            form: Some(form).filter(|_| !text.contains(char::REPLACEMENT_CHARACTER)),
            has_mark: text.starts_with(MARK),
            line_end: ["\r\n", "\n", "\r"]
                .into_iter()
                .find(|end| text.contains(end))
                .unwrap_or(Self::default().line_end),
        };
        (text.trim_start_matches(MARK).replace("\r\n", "\n").replace('\r', "\n"), encoding)
    }

    /// `None` if that would damage what was not understood.
    pub(super) fn encode(self, text: &str) -> Option<Vec<u8>> {
        let text = String::from_iter(self.has_mark.then_some(MARK)) + &text.replace('\n', self.line_end);
        Some(match self.form? {
            Form::Utf8 => text.into_bytes(),
            Form::Utf16Little => text.encode_utf16().flat_map(u16::to_le_bytes).collect(),
            Form::Utf16Big => text.encode_utf16().flat_map(u16::to_be_bytes).collect(),
        })
    }
}
