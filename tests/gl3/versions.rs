//! Versions, profiles and what a context tells of them.

use relicgl::*;

use crate::common::{PLAIN, Scene, refusal};
use crate::scene;

#[test]
fn a_context_made_without_options_is_opengl_2_1() {
    let gl = Scene::new(PLAIN, 1, 1);
    assert!(gl.get_string(StringName::Version).unwrap().starts_with("2.1 "));
    assert_eq!(refusal(gl.get(StateName::MajorVersion)), ErrorCode::InvalidEnum);
    assert_eq!(refusal(gl.is_enabled(Capability::RasterizerDiscard)), ErrorCode::InvalidEnum);
    assert_eq!(refusal(gl.get_string_indexed(StringName::Extensions, 0)), ErrorCode::InvalidOperation);
}

#[test]
fn each_profile_tells_its_name() {
    for (profile, name, bit) in [(Profile::Core, "Core", 1), (Profile::Compatibility, "Compatibility", 2)] {
        let gl = scene(profile, 1, 1);
        assert!(gl.get_string(StringName::Version).unwrap().starts_with(&format!("3.3 ({name} Profile) relicgl")));
        assert_eq!(gl.get_string(StringName::ShadingLanguageVersion).unwrap(), "3.30");
        assert_eq!(gl.get(StateName::ContextProfileMask).unwrap().integers(), [bit]);
    }
}
