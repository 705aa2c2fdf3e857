//! The options that choose what contexts tell a program of themselves.

use std::sync::LazyLock;

use relicgl::Era;

use crate::environment::{EXTENSION_BYTES, RENDERER, VENDOR, YEAR};
use crate::process::{log_failure, setting};

pub(crate) fn parse_year(value: &str) -> Result<u16, String> {
    let year = value.trim().parse().ok().filter(|year| (1992..=9999).contains(year));
    year.ok_or_else(|| "a year has four digits, and OpenGL's first was 1992".to_owned())
}

/// `None` for no limit.
pub(crate) fn parse_bytes(value: &str) -> Result<Option<usize>, String> {
    match value.trim() {
        "all" => Ok(None),
        number => number.parse().map(Some).map_err(|_| "it is a number of bytes, such as 1024, or `all`".to_owned()),
    }
}

/// A program that `is_recent` has room for every extension's name, unless the user says otherwise.
pub(crate) fn chosen(is_recent: bool) -> Era {
    static ERA: LazyLock<Era> = LazyLock::new(|| {
        let mut era = Era::default();
        era.year = setting(YEAR).and_then(|year| log_failure("choosing the year", parse_year(&year)));
        (era.vendor, era.renderer) = (setting(VENDOR), setting(RENDERER));
        era
    });
    static BYTES: LazyLock<Option<Option<usize>>> =
        LazyLock::new(|| log_failure("limiting the extensions", parse_bytes(&setting(EXTENSION_BYTES)?)));
    let mut era = ERA.clone();
    era.extension_bytes = BYTES.unwrap_or(era.extension_bytes.filter(|_| !is_recent));
    era
}
