//! What a refused command returns.

use std::fmt;

/// The result of a command. With two arguments it is the standard type, so `use relicgl::*` hides nothing.
///
/// ```
/// use relicgl::*;
///
/// fn command() -> Result { Ok(()) }
/// fn query() -> Result<u32> { command().map(|()| 1) }
/// fn own() -> Result<u32, String> { query().map_err(|error| error.to_string()) }
/// assert_eq!(own(), Ok(1));
/// ```
pub type Result<T = (), E = Error> = std::result::Result<T, E>;

gl_enum! {
    /// What `glGetError` would return.
    pub enum ErrorCode: "an error code" {
        InvalidEnum = GL_INVALID_ENUM,
        InvalidValue = GL_INVALID_VALUE,
        InvalidOperation = GL_INVALID_OPERATION,
        StackOverflow = GL_STACK_OVERFLOW,
        StackUnderflow = GL_STACK_UNDERFLOW,
        OutOfMemory = GL_OUT_OF_MEMORY,
        InvalidFramebufferOperation = GL_INVALID_FRAMEBUFFER_OPERATION,
        TableTooLarge = GL_TABLE_TOO_LARGE if "period",
    }
}

/// Why a command was refused. A refused command has changed nothing.
///
/// It displays as what was asked and why that failed: `GL_BACK_RIGHT: this drawable is not stereo`.
// Boxed, so that the result of a command that succeeds is a null in a register.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error(Box<(ErrorCode, String)>);

impl Error {
    /// An error with this code and explanation.
    #[doc(hidden)]
    #[cold]
    #[inline(never)]
    pub fn new(code: ErrorCode, message: impl fmt::Display) -> Self {
        Self(Box::new((code, message.to_string())))
    }

    /// The error that the specification names for this case.
    pub fn code(&self) -> ErrorCode {
        self.0.0
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0.1)
    }
}

impl std::error::Error for Error {}
