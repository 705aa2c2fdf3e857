//! The attribute stacks: each group restores its own state and nothing else.

use relicgl::*;

use crate::scene::*;

/// A piece of state, the group that the specification's tables put it in, and a way to change it.
type Member = (StateName, AttribMask, fn(&mut Context) -> Result);

#[rustfmt::skip]
const MEMBERS: &[Member] = {
    use {AttribMask as G, StateName::*};
    &[
        (CurrentNormal, G::CURRENT, |gl| { gl.attribute(Attribute::NORMAL, [1.0; 4]); Ok(()) }),
        (CurrentRasterPosition, G::CURRENT, |gl| gl.window_pos(1.0, 2.0, 0.0)),
        (PointSize, G::POINT, |gl| gl.point_size(2.0)),
        (LineStipplePattern, G::LINE, |gl| gl.line_stipple(2, 5)),
        (FrontFace, G::POLYGON, |gl| gl.front_face(Winding::Clockwise)),
        (ZoomY, G::PIXEL_MODE, |gl| gl.pixel_zoom(1.0, 2.0)),
        (RedBias, G::PIXEL_MODE, |gl| gl.pixel_transfer(PixelTransferParameter::RedBias(1.0))),
        (ShadeModel, G::LIGHTING, |gl| gl.shade_model(relicgl::ShadeModel::Flat)),
        (FogEnd, G::FOG, |gl| gl.fog(FogParameter::End(5.0))),
        (DepthClearValue, G::DEPTH_BUFFER, |gl| gl.clear_depth(0.5)),
        (AccumClearValue, G::ACCUM_BUFFER, |gl| gl.clear_accum([0.5; 4])),
        (StencilBackWritemask, G::STENCIL_BUFFER, |gl| gl.stencil_mask(3)),
        (DepthRange, G::VIEWPORT, |gl| gl.depth_range(0.5, 0.0)),
        (MatrixMode, G::TRANSFORM, |gl| gl.matrix_mode(relicgl::MatrixMode::Texture)),
        (ColorWritemask, G::COLOR_BUFFER, |gl| gl.color_mask([false; 4])),
        (FogHint, G::HINT, |gl| gl.hint(HintTarget::Fog, HintMode::Nicest)),
        (Map1GridSegments, G::EVAL, |gl| gl.map_grid1(GridAxis { segments: 3, domain: [0.0, 1.0] })),
        (ListBase, G::LIST, |gl| gl.list_base(4)),
        (TextureBinding2D, G::TEXTURE, |gl| gl.bind_texture(TextureTarget::Texture2D, 7)),
        (ScissorBox, G::SCISSOR, |gl| gl.scissor(Rect::new(1, 2, 3, 4))),
        (SampleCoverageValue, G::MULTISAMPLE, |gl| gl.sample_coverage(0.5, true)),
    ]
};

/// The group of a capability besides `GL_ENABLE_BIT`, from how its name starts.
fn group_of(capability: Capability) -> AttribMask {
    use AttribMask as G;
    // It is the context's, and no texture unit's.
    if capability == Capability::TextureCubeMapSeamless {
        return G::empty();
    }
    let groups: [(G, &[&str]); 14] = [
        (G::POINT, &["POINT"]),
        (G::LINE, &["LINE"]),
        (G::POLYGON, &["POLYGON", "CULL"]),
        (G::PIXEL_MODE, &["COLOR_TABLE", "CONVOLUTION", "SEPARABLE", "POST", "HISTOGRAM", "MINMAX"]),
        (G::LIGHTING, &["LIGHT", "COLOR_MATERIAL"]),
        (G::FOG, &["FOG", "COLOR_SUM"]),
        (G::DEPTH_BUFFER, &["DEPTH_TEST"]),
        (G::STENCIL_BUFFER, &["STENCIL"]),
        (
            G::TRANSFORM,
            &[
                "CLIP",
                "NORMALIZE",
                "RESCALE",
                "RASTER_POSITION",
                "DEPTH_CLAMP",
                "VERTEX_BLEND",
                "VERTEX_WEIGHTING",
                "WEIGHT",
            ],
        ),
        (G::COLOR_BUFFER, &["ALPHA", "BLEND", "DITHER", "COLOR_LOGIC", "INDEX_LOGIC", "FRAMEBUFFER_SRGB"]),
        (G::EVAL, &["MAP", "AUTO"]),
        (G::TEXTURE, &["TEXTURE", "SHARED_TEXTURE", "REGISTER_COMBINERS", "PER_STAGE"]),
        (G::SCISSOR, &["SCISSOR"]),
        (G::MULTISAMPLE, &["MULTISAMPLE", "SAMPLE"]),
    ];
    let name = &capability.to_string()["GL_".len()..];
    groups.iter().filter(|(_, starts)| starts.iter().any(|start| name.starts_with(start))).map(|row| row.0).collect()
}

#[test]
fn a_group_restores_its_own_state_and_no_other() -> Result {
    let mut capabilities: Vec<_> =
        (0..0x10000).filter_map(|raw| Capability::try_from(raw).ok().filter(|&it| raw == u32::from(it))).collect();
    let old = window_space();
    capabilities.retain(|&it| old.is_enabled(it).is_ok());
    for group in AttribMask::all() {
        let gl = &mut window_space();
        let values: Vec<_> = MEMBERS.iter().map(|member| gl.get(member.0)).collect();
        let enabled: Vec<_> = capabilities.iter().map(|&capability| gl.is_enabled(capability)).collect();
        gl.push_attrib(group)?;
        MEMBERS.iter().try_for_each(|member| member.2(gl))?;
        for &capability in &capabilities {
            let on = gl.is_enabled(capability)?;
            gl.set_enabled(capability, !on)?;
        }
        gl.pop_attrib()?;
        for (&(name, own, _), before) in MEMBERS.iter().zip(values) {
            assert_eq!(gl.get(name) == before, own == group, "{name} after {group:?}");
        }
        for (&capability, before) in capabilities.iter().zip(enabled) {
            let debug = capability.to_string().starts_with("GL_DEBUG");
            let member = !debug && (group_of(capability) | AttribMask::ENABLE).contains(group);
            assert_eq!(gl.is_enabled(capability) == before, member, "{capability} after {group:?}");
        }
    }
    Ok(())
}

#[test]
fn lights_and_planes_come_back_without_being_transformed_again() -> Result {
    let gl = &mut window_space();
    gl.translate(1.0, 0.0, 0.0)?;
    gl.light(2, LightParameter::Position([1.0, 2.0, 3.0, 1.0]))?;
    gl.clip_plane(0, [1.0, 0.0, 0.0, 0.0])?;
    gl.push_attrib(AttribMask::all())?;
    gl.scale(5.0, 5.0, 5.0)?;
    gl.light(2, LightParameter::Position([0.0; 4]))?;
    gl.clip_plane(0, [0.0; 4])?;
    gl.pop_attrib()?;
    assert_eq!(gl.get_light(2, LightQuery::Position)?.floats(), [2.0, 2.0, 3.0, 1.0]);
    assert_eq!(gl.get_clip_plane(0)?, [1.0, 0.0, 0.0, -1.0]);
    Ok(())
}

#[test]
fn a_pop_that_ends_colour_tracking_leaves_the_last_colour() -> Result {
    let gl = &mut window_space();
    gl.push_attrib(AttribMask::ENABLE | AttribMask::CURRENT)?;
    gl.enable(Capability::ColorMaterial)?;
    gl.attribute(Attribute::COLOR, [0.5; 4]);
    gl.pop_attrib()?;
    assert_eq!(gl.get_material(Face::Front, MaterialQuery::Diffuse)?.floats(), [0.5; 4]);
    Ok(())
}

#[test]
fn draws_after_a_pop_use_the_restored_state() -> Result {
    let gl = &mut window_space();
    gl.push_attrib(AttribMask::COLOR_BUFFER | AttribMask::CURRENT)?;
    gl.color_mask([true, false, false, true])?;
    gl.attribute(Attribute::COLOR, [0.2; 4]);
    gl.rect(0.0, 0.0, 4.0, 4.0)?;
    gl.pop_attrib()?;
    gl.rect(4.0, 0.0, 8.0, 4.0)?;
    assert_eq!([gl.pixel(1, 1), gl.pixel(5, 1)], [[51, 0, 0, 51], [255; 4]]);
    Ok(())
}

#[test]
fn the_client_groups_are_separate() -> Result {
    for (group, expected) in [(ClientAttribMask::PIXEL_STORE, [4, 1]), (ClientAttribMask::VERTEX_ARRAY, [1, 0])] {
        let gl = &mut window_space();
        gl.push_client_attrib(group)?;
        gl.pixel_store(PixelDirection::Unpack, PixelStoreParameter::Alignment(1))?;
        gl.enable_client_state(ClientArray::Normal)?;
        gl.pop_client_attrib()?;
        let values = [gl.get(StateName::UnpackAlignment)?, gl.get(ClientArray::Normal)?];
        assert_eq!(values.map(|value| value.integers()[0]), expected);
    }
    Ok(())
}

#[test]
fn every_stack_holds_as_much_as_it_says() -> Result {
    type Command = fn(&mut Context) -> Result;
    let stacks: [(StateName, i32, Command, Command); 3] = [
        (StateName::MaxAttribStackDepth, 0, |gl| gl.push_attrib(AttribMask::empty()), Context::pop_attrib),
        (
            StateName::MaxClientAttribStackDepth,
            0,
            |gl| gl.push_client_attrib(ClientAttribMask::all()),
            Context::pop_client_attrib,
        ),
        (StateName::MaxModelviewStackDepth, 1, Context::push_matrix, Context::pop_matrix),
    ];
    let gl = &mut window_space();
    for (limit, initial, push, pop) in stacks {
        let room = initial..gl.get(limit)?.integers()[0];
        room.clone().try_for_each(|_| push(gl))?;
        assert_eq!(refusal(push(gl)), ErrorCode::StackOverflow);
        room.clone().try_for_each(|_| pop(gl))?;
        assert_eq!(refusal(pop(gl)), ErrorCode::StackUnderflow);
    }
    Ok(())
}
