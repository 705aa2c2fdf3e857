//! Tests of the entry points, through their addresses alone.

pub(super) mod command;
mod coverage;
