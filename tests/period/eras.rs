//! What a context tells of itself in each era.

use relicgl::*;

use crate::common::*;

fn string(name: StringName, choose: impl FnOnce(&mut Era)) -> Result<String> {
    let (mut gl, mut era) = (Context::new(gpu(), PLAIN), Era::default());
    choose(&mut era);
    gl.set_era(era);
    gl.get_string(name)
}

#[test]
fn each_year_adds_names_at_the_end() -> Result {
    let of_year = |year| string(StringName::Extensions, |era| era.year = Some(year));
    for year in 1995..2020 {
        assert!(of_year(year)?.starts_with(&of_year(year - 1)?), "{year}");
    }
    for (name, year) in
        [("GL_EXT_paletted_texture ", 1996), ("GL_ARB_multitexture ", 1998), ("GL_ARB_vertex_buffer_object ", 2003)]
    {
        assert!(of_year(year)?.contains(name) && !of_year(year - 1)?.contains(name), "{name}");
    }
    Ok(())
}

#[test]
fn a_year_has_its_versions() -> Result {
    for (year, version, language) in
        [(1997, "1.1 ", None), (2002, "1.4 ", None), (2005, "2.0 ", Some("1.10")), (2030, "2.1 ", Some("1.20"))]
    {
        assert!(string(StringName::Version, |era| era.year = Some(year))?.starts_with(version));
        assert_eq!(string(StringName::ShadingLanguageVersion, |era| era.year = Some(year)).ok().as_deref(), language);
    }
    assert_eq!(string(StringName::Vendor, |era| era.vendor = Some("3Dfx".into()))?, "3Dfx");
    Ok(())
}

#[test]
fn the_newest_names_give_way_to_a_buffer() -> Result {
    let all = string(StringName::Extensions, |era| era.extension_bytes = None)?;
    assert!(all.split_whitespace().eq(EXTENSIONS.iter().copied()));
    let usual = Context::new(gpu(), PLAIN).get_string(StringName::Extensions)?;
    assert!(usual.len() + 64 <= 4096);
    assert!(
        usual.starts_with(&string(StringName::Extensions, |era| (era.year, era.extension_bytes) = (Some(2005), None))?)
    );
    let short = string(StringName::Extensions, |era| era.extension_bytes = Some(1024))?;
    assert!(all.starts_with(&short) && short.ends_with(' ') && (920..=960).contains(&short.len()), "{short}");
    Ok(())
}
