//! Which requests for an OpenGL version can be met. GLX and EGL share the rules and differ in their errors.

/// Why a context of some version cannot be made.
#[derive(Debug, PartialEq, Eq)]
pub(crate) enum Refusal {
    /// OpenGL has no such version, or the version has no such flag.
    Undefined,
    /// It exists and is newer than 2.1.
    TooNew,
}

pub(crate) fn check(major: i32, minor: i32, forward_compatible: bool) -> Result<(), Refusal> {
    match (major, minor) {
        (1, 0..=5) | (2, 0..=1) if !forward_compatible => Ok(()),
        (3, 0..=3) | (4.., 0..) => Err(Refusal::TooNew),
        _ => Err(Refusal::Undefined),
    }
}
