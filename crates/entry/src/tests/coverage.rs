//! Which entry points exist, against the registry.

use std::collections::BTreeSet;

use super::command::address;
use crate::generated::catalogue::{COMMANDS, FEATURES};

#[test]
fn every_command_of_opengl_3_3_and_of_each_extension_exists() {
    let names = FEATURES.iter().flat_map(|(_, commands)| commands.iter().copied());
    let missing: Vec<&str> = names.filter(|name| address(name).is_null()).collect();
    assert_eq!(missing, [""; 0]);
}

#[test]
fn each_advertised_extension_has_its_commands_generated() {
    let unknown: Vec<_> = relicgl::EXTENSIONS.iter().filter(|name| !FEATURES.iter().any(|it| it.0 == **name)).collect();
    assert!(unknown.is_empty(), "{unknown:?} are in neither xtask/extensions.txt nor xtask/period.txt");
}

#[test]
fn no_command_is_bound_twice() {
    let mut seen = BTreeSet::new();
    let twice: Vec<&str> = crate::entry_points().map(|it| it.0).filter(|name| !seen.insert(*name)).collect();
    assert_eq!(twice, [""; 0]);
}

#[test]
fn commands_that_are_not_offered_have_no_address() {
    for name in ["glPathStringNV", "glDispatchCompute", "glVertex", ""] {
        assert!(address(name).is_null(), "{name}");
    }
}

#[test]
fn every_command_fails_harmlessly_without_a_context() {
    let memory = [0.0f64; 4];
    let argument = memory.as_ptr().expose_provenance() as u64;
    for command in COMMANDS.iter().filter(|it| !address(it.name).is_null()) {
        // SAFETY: with no context, at most the four values of an attribute are read.
        let result = unsafe { command.call(&vec![argument; command.parameters.len()]) };
        let failure = match command.name {
            "glGetUniformLocation" | "glGetAttribLocation" | "glGetFragDataLocation" | "glGetFragDataIndex" => u64::MAX,
            "glGetUniformBlockIndex" => relicgl::raw::GL_INVALID_INDEX.into(),
            "glClientWaitSync" => relicgl::raw::GL_WAIT_FAILED.into(),
            "glTestFenceNV" | "glTestFenceAPPLE" | "glTestObjectAPPLE" => 1,
            _ => 0,
        };
        assert_eq!(result, failure, "{}", command.name);
    }
}
