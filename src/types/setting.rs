//! The user's settings that the library follows. They are variables, unless the driver offers its own.

use std::sync::OnceLock;

type Source = fn(&str) -> Option<String>;

static SOURCE: OnceLock<Source> = OnceLock::new();

/// Makes the library ask `source` in place of the environment. Only the first call counts.
#[doc(hidden)]
pub fn read_settings_from(source: Source) {
    let _ = SOURCE.set(source);
}

/// The value of a variable such as `RELICGL_STRICT`, unless it is unset or empty.
pub(crate) fn setting(variable: &str) -> Option<String> {
    SOURCE.get().map_or_else(|| std::env::var(variable).ok(), |source| source(variable)).filter(|it| !it.is_empty())
}
