//! Setting state and reading it back: initial values, conversions, and refusals that change nothing.

use relicgl::raw::*;
use relicgl::*;

use crate::scene::*;

fn everything(gl: &Context) -> Vec<(StateName, Result<Value>)> {
    (0..0x10000).filter_map(|raw| StateName::try_from(raw).ok()).map(|name| (name, gl.get(name))).collect()
}

#[test]
fn initial_values_are_those_of_the_specification() -> Result {
    let gl = window_space();
    let one = |name: u32| [f64::from(name)];
    let expected: &[(u32, &[f64])] = &[
        (GL_CURRENT_SECONDARY_COLOR, &[0.0, 0.0, 0.0, 1.0]),
        (GL_CURRENT_NORMAL, &[0.0, 0.0, 1.0]),
        (GL_CURRENT_RASTER_POSITION, &[0.0, 0.0, 0.0, 1.0]),
        (GL_CURRENT_RASTER_INDEX, &[1.0]),
        (GL_VIEWPORT, &[0.0, 0.0, 16.0, 16.0]),
        (GL_SCISSOR_BOX, &[0.0, 0.0, 16.0, 16.0]),
        (GL_FOG_MODE, &one(GL_EXP)),
        (GL_COLOR_MATERIAL_PARAMETER, &one(GL_AMBIENT_AND_DIFFUSE)),
        (GL_POINT_DISTANCE_ATTENUATION, &[1.0, 0.0, 0.0]),
        (GL_LINE_STIPPLE_PATTERN, &[65535.0]),
        (GL_POLYGON_MODE, &[GL_FILL.into(), GL_FILL.into()]),
        (GL_ACTIVE_TEXTURE, &one(GL_TEXTURE0)),
        (GL_DEPTH_FUNC, &one(GL_LESS)),
        (GL_BLEND_EQUATION, &one(GL_FUNC_ADD)),
        (GL_LOGIC_OP_MODE, &one(GL_COPY)),
        (GL_DRAW_BUFFER, &one(GL_FRONT)),
        (GL_READ_BUFFER, &one(GL_FRONT)),
        (GL_PACK_ALIGNMENT, &[4.0]),
        (GL_PIXEL_MAP_I_TO_A_SIZE, &[1.0]),
        (GL_MAP2_GRID_DOMAIN, &[0.0, 1.0, 0.0, 1.0]),
        (GL_VERTEX_ARRAY_SIZE, &[4.0]),
        (GL_SECONDARY_COLOR_ARRAY_SIZE, &[3.0]),
        (GL_FEEDBACK_BUFFER_TYPE, &one(GL_2D)),
        (GL_PROGRAM_ERROR_POSITION_ARB, &[-1.0]),
    ];
    for &(raw, value) in expected {
        let name = StateName::try_from(raw)?;
        assert_eq!(gl.get(name)?.doubles(), value, "{name}");
    }
    let newer =
        [(3, 3, Profile::Compatibility), (1, 1, Profile::Es), (2, 0, Profile::Es)].map(|(major, minor, profile)| {
            Context::with_options(gl.gpu(), Config::default(), ContextOptions::new(Version::new(major, minor), profile))
                .ok()
        });
    let needs_index =
        |name: StateName| ["_START", "_BUFFER_SIZE", "_MASK_VALUE"].iter().any(|end| name.to_string().ends_with(end));
    for (name, value) in everything(&gl) {
        let Ok(value) = value else {
            // Only what a later version or OpenGL ES brought may be refused.
            assert!(
                newer.iter().any(|gl| gl.as_ref().is_none_or(|gl| gl.get(name).is_ok())) || needs_index(name),
                "{name}"
            );
            continue;
        };
        if let StateName::Enabled(capability) = name {
            assert_eq!(
                value.booleans(),
                [matches!(capability, Capability::Dither | Capability::Multisample)],
                "{name}"
            );
        }
    }
    Ok(())
}

#[test]
fn a_refused_command_changes_nothing() {
    use ErrorCode::*;
    let gl = &mut window_space();
    let before = everything(gl);
    let refusals = [
        (gl.point_size(f32::NAN), InvalidValue),
        (gl.viewport(Rect::new(1, 1, -1, 4)), InvalidValue),
        (gl.frustum(-1.0, 1.0, -1.0, 1.0, 0.0, 1.0), InvalidValue),
        (gl.ortho(1.0, 1.0, 0.0, 1.0, 0.0, 1.0), InvalidValue),
        (gl.fog(FogParameter::Density(-1.0)), InvalidValue),
        (gl.light(8, LightParameter::SpotCutoff(45.0)), InvalidEnum),
        (gl.light(0, LightParameter::SpotCutoff(91.0)), InvalidValue),
        (gl.material(Face::Front, MaterialParameter::Shininess(1025.0)), InvalidValue),
        (gl.tex_gen(Coordinate::R, TexGenParameter::Mode(TexGenMode::SphereMap)), InvalidEnum),
        (gl.tex_env(TexEnvParameter::RgbScale(3.0)), InvalidValue),
        (gl.tex_env(TexEnvParameter::CombineAlpha(CombineFunction::Dot3Rgb)), InvalidEnum),
        (gl.blend_func(BlendFactor::SrcAlpha, BlendFactor::SrcAlphaSaturate), InvalidEnum),
        (gl.color_mask_indexed(8, [false; 4]), InvalidValue),
        (gl.active_texture(16), InvalidEnum),
        (gl.active_stencil_face(Face::FrontAndBack), InvalidEnum),
    ];
    for (index, (result, expected)) in refusals.into_iter().enumerate() {
        assert_eq!(refusal(result), expected, "command {index}");
    }
    assert_eq!(everything(gl), before);
}

#[test]
fn only_materials_can_be_set_between_begin_and_end() -> Result {
    let gl = &mut window_space();
    gl.begin(Primitive::Points)?;
    gl.material(Face::Back, MaterialParameter::Shininess(3.0))?;
    for result in [gl.enable(Capability::Fog), gl.rect(0.0, 0.0, 1.0, 1.0), gl.get(StateName::Viewport).map(drop)] {
        assert_eq!(refusal(result), ErrorCode::InvalidOperation);
    }
    gl.end()?;
    assert_eq!(gl.get_material(Face::Back, MaterialQuery::Shininess)?.integers(), [3]);
    Ok(())
}

#[test]
fn matrices_multiply_on_the_right() -> Result {
    let gl = &mut window_space();
    gl.translate(1.0, 2.0, 3.0)?;
    gl.rotate(90.0 + 3600.0, 0.0, 0.0, 5.0)?;
    gl.scale(2.0, 3.0, 4.0)?;
    let rows = [0., -3., 0., 1., 2., 0., 0., 2., 0., 0., 4., 3., 0., 0., 0., 1.];
    assert_close(&gl.get(StateName::TransposeModelviewMatrix)?.floats(), &rows);
    gl.load_identity()?;
    gl.frustum(0.0, 2.0, -1.0, 3.0, 1.0, 5.0)?;
    let columns = [1., 0., 0., 0., 0., 0.5, 0., 0., 1., 0.5, -1.5, -1., 0., 0., -2.5, 0.];
    assert_close(&gl.get(StateName::ModelviewMatrix)?.floats(), &columns);
    Ok(())
}

#[test]
fn units_past_the_eighth_have_no_coordinates() -> Result {
    let gl = &mut window_space();
    gl.active_texture(3)?;
    gl.enable(Capability::Texture2D)?;
    gl.active_texture(8)?;
    gl.matrix_mode(MatrixMode::Texture)?;
    gl.tex_env(TexEnvParameter::LodBias(2.0))?;
    for result in [gl.load_identity(), gl.enable(Capability::Texture2D), gl.get(StateName::TextureMatrix).map(drop)] {
        assert_eq!(refusal(result), ErrorCode::InvalidOperation);
    }
    for (unit, enabled) in [(0, false), (3, true), (8, false)] {
        gl.active_texture(unit)?;
        assert_eq!(gl.is_enabled(Capability::Texture2D)?, enabled);
    }
    Ok(())
}

#[test]
fn the_two_back_stencil_faces_are_separate_and_references_clamp() -> Result {
    let gl = &mut window_space_with(Config { stencil: true, ..Config::default() });
    gl.stencil_func(CompareFunction::Less, 300, 1)?;
    gl.active_stencil_face(Face::Back)?;
    assert_eq!(gl.get(StateName::StencilRef)?.integers(), [0]);
    gl.stencil_func(CompareFunction::Less, 7, 1)?;
    assert_eq!(gl.get(StateName::StencilRef)?.integers(), [7]);
    assert_eq!(gl.get(StateName::StencilBackRef)?.integers(), [255]);
    Ok(())
}

#[test]
fn a_slot_has_its_own_blending_until_all_are_set() -> Result {
    let gl = &mut window_space();
    let source = |gl: &Context, slot| gl.get_indexed(StateName::BlendSrcAlpha, slot).map(|it| it.integers()[0] as u32);
    gl.blend_func_indexed(1, BlendFactor::DstColor, BlendFactor::One)?;
    assert_eq!([source(gl, 0)?, source(gl, 1)?], [GL_ONE, GL_DST_COLOR]);
    gl.blend_func(BlendFactor::SrcAlpha, BlendFactor::One)?;
    assert_eq!(source(gl, 1)?, GL_SRC_ALPHA);
    assert_eq!(refusal(gl.get_indexed(StateName::DepthFunc, 0)), ErrorCode::InvalidEnum);
    Ok(())
}
