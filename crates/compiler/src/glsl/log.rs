//! Messages about a shader or a program, and where in the source they point.

use std::fmt;

/// The text for `glGetShaderInfoLog` or `glGetProgramInfoLog`: one message a line, such as
/// ``0:12: error: `colour` is not declared``. The numbers are the source string and the line within it.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct InfoLog(String);

/// Keeps a shader that warns on every line from growing a log larger than itself.
const MAX_WARNING_BYTES: usize = 1 << 14;

impl InfoLog {
    /// The whole text.
    pub fn as_str(&self) -> &str {
        &self.0
    }

    pub(super) fn warn(&mut self, at: Location, message: impl fmt::Display) {
        if self.0.len() < MAX_WARNING_BYTES {
            self.0 += &format!("{at}: warning: {message}\n");
        }
    }

    pub(super) fn with_error(mut self, error: Error) -> InfoLog {
        self.0 += &match *error.0 {
            (Some(at), message) => format!("{at}: error: {message}\n"),
            (None, message) => format!("error: {message}\n"),
        };
        self
    }
}

impl fmt::Display for InfoLog {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

impl std::error::Error for InfoLog {}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) struct Location {
    pub string: u32,
    pub line: u32,
}

impl fmt::Display for Location {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}:{}", self.string, self.line)
    }
}

/// Boxed, so that results stay small in the frames of recursive functions.
#[derive(Debug)]
pub(super) struct Error(Box<(Option<Location>, String)>);

pub(super) type Result<T> = std::result::Result<T, Error>;

impl Error {
    #[cold]
    pub fn new(at: impl Into<Option<Location>>, message: fmt::Arguments) -> Error {
        Error(Box::new((at.into(), message.to_string())))
    }
}

/// Returns an error at a location, or at `None` for one that concerns the whole program.
macro_rules! bail {
    ($at:expr, $($message:tt)+) => {
        return Err($crate::glsl::log::Error::new($at, format_args!($($message)+)))
    };
}
pub(super) use bail;
