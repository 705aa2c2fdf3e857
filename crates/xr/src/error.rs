//! What can go wrong.

use openxr::sys::Result as Code;

pub(crate) type Result<T = ()> = std::result::Result<T, Error>;

/// Why a headset could not be used.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// There is no loader, no runtime or no headset, or the runtime lacks something that is needed.
    #[error("no headset can be used: {0}")]
    Unavailable(String),
    /// The runtime or the headset has gone away. The session is over; [connecting](crate::Headset::connect) again may
    /// work later, and gives a new device.
    #[error("the headset or its runtime is lost")]
    Lost,
    /// The runtime refused a call.
    #[error("{call} failed: {cause}")]
    Refused {
        /// The OpenXR function.
        call: &'static str,
        /// What its result means.
        cause: String,
    },
    /// An argument is out of range, or a call comes at the wrong time.
    #[error("{0}")]
    Misuse(&'static str),
    /// The drawable could not be copied, for instance because it is on another device.
    #[error("the drawable cannot be shown in the headset: {0}")]
    Drawable(#[from] relicgl::Error),
}

/// For `map_err` after the OpenXR function `call`.
pub(crate) fn of(call: &'static str) -> impl Fn(Code) -> Error {
    move |code| match code {
        Code::ERROR_SESSION_LOST | Code::ERROR_INSTANCE_LOST => Error::Lost,
        _ => Error::Refused { call, cause: code.to_string() },
    }
}

/// For `map_err` where a failure means that this system cannot show anything in a headset.
pub(crate) fn unavailable<E: std::fmt::Display>(what: &'static str) -> impl Fn(E) -> Error {
    move |cause| Error::Unavailable(format!("{what} ({cause})"))
}
