//! Messages about a shader or a program, and where in the source they point.

use std::cell::RefCell;
use std::fmt;

use crate::Rules;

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
}

/// Collects a compilation's warnings, and decides what becomes of a fault that vendors' compilers let pass.
///
/// Such a fault is only ever met where the specification calls for an error, so no valid shader changes its meaning.
pub(super) struct Log {
    rules: Rules,
    text: RefCell<String>,
}

impl Log {
    pub fn new(rules: Rules) -> Log {
        Log { rules, text: RefCell::default() }
    }

    pub fn is_strict(&self) -> bool {
        self.rules == Rules::Strict
    }

    #[cold]
    pub fn warn(&self, at: impl Into<Option<Location>>, message: fmt::Arguments) {
        let mut text = self.text.borrow_mut();
        if text.len() < MAX_WARNING_BYTES {
            let line = line(at.into(), "warning", message);
            if !text.ends_with(&line) {
                *text += &line;
            }
        }
    }

    /// An error under strict rules, and otherwise a warning.
    #[cold]
    pub fn tolerate(&self, at: impl Into<Option<Location>>, fault: fmt::Arguments) -> Result<()> {
        if self.is_strict() {
            return Err(Error::new(at, fault));
        }
        self.warn(at, format_args!("{fault} (tolerated)"));
        Ok(())
    }

    pub fn finish(self) -> InfoLog {
        InfoLog(self.text.into_inner())
    }

    pub fn fail(self, error: Error) -> InfoLog {
        let (at, message) = *error.0;
        InfoLog(self.text.into_inner() + &line(at, "error", message))
    }
}

fn line(at: Option<Location>, severity: &str, message: impl fmt::Display) -> String {
    match at {
        Some(at) => format!("{at}: {severity}: {message}\n"),
        None => format!("{severity}: {message}\n"),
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

/// Returns an error under strict rules. Otherwise it warns, and the code after it gives the shader a meaning.
macro_rules! tolerate {
    ($log:expr, $at:expr, $($message:tt)+) => {
        $log.tolerate($at, format_args!($($message)+))?
    };
}
pub(super) use tolerate;
