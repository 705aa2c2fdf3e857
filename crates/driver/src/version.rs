//! Which requests for an OpenGL version can be met. GLX and EGL share the rules and differ in their errors.

/// Why a context of some version cannot be made.
#[derive(Debug, thiserror::Error)]
pub(crate) enum Refusal {
    #[error("there is no OpenGL {0}.{1} with those flags")]
    Undefined(i32, i32),
    #[error("the program asked for OpenGL {0}.{1}, and relicgl goes up to 2.1")]
    TooNew(i32, i32),
}

pub(crate) fn check(major: i32, minor: i32, forward_compatible: bool) -> Result<(), Refusal> {
    match (major, minor) {
        (1, 0..=5) | (2, 0..=1) if !forward_compatible => Ok(()),
        (3, 0..=3) | (4.., 0..) => Err(Refusal::TooNew(major, minor)),
        _ => Err(Refusal::Undefined(major, minor)),
    }
}
