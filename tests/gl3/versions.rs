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

#[cfg(feature = "period")]
#[test]
fn the_string_of_extensions_fits_an_old_buffer_and_the_indexed_list_is_whole() {
    let gl = scene(Profile::Compatibility, 1, 1);
    let string = gl.get_string(StringName::Extensions).unwrap();
    assert!(string.len() <= 4096 - 64);
    let count = gl.get(StateName::NumExtensions).unwrap().integers()[0] as u32;
    let all: Vec<_> = (0..count).map(|index| gl.get_string_indexed(StringName::Extensions, index).unwrap()).collect();
    assert_eq!(refusal(gl.get_string_indexed(StringName::Extensions, count)), ErrorCode::InvalidValue);
    for name in include_str!("../../xtask/gl3.txt").lines().filter(|line| line.starts_with("GL_")) {
        assert!(all.iter().any(|it| it == name), "{name}");
    }
    for name in EXTENSIONS.iter().chain(&["GL_ARB_depth_clamp", "GL_EXT_gpu_shader4", "GL_ARB_sampler_objects"]) {
        assert!(string.contains(&format!("{name} ")), "{name}");
    }
}

#[cfg(feature = "period")]
#[test]
fn a_year_lowers_the_version_that_is_told() {
    let mut gl = scene(Profile::Compatibility, 1, 1);
    for (year, version, language) in
        [(2007, "2.1 ", "1.20"), (2008, "3.0 ", "1.30"), (2009, "3.2 ", "1.50"), (2030, "3.3 ", "3.30")]
    {
        let mut era = Era::default();
        era.year = Some(year);
        gl.set_era(era);
        assert!(gl.get_string(StringName::Version).unwrap().starts_with(version));
        assert_eq!(gl.get_string(StringName::ShadingLanguageVersion).unwrap(), language);
        assert_eq!(gl.get_string(StringName::Extensions).unwrap().contains("GL_ARB_copy_buffer"), year >= 2009);
    }
}
