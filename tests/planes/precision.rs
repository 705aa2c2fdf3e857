//! Drawables of other precisions than the default.

use relicgl::*;

use crate::common::*;

const NO_STENCIL: Config = Config { stencil: false, ..PLAIN };

fn scene(config: Config, choose: impl FnOnce(&mut Precision)) -> Scene {
    let mut precision = Precision::default();
    choose(&mut precision);
    let gl = Scene::in_pixels(config, 4, 4);
    gl.drawable.clone().with_precision(precision).unwrap();
    gl
}

fn integer(gl: &Context, name: StateName) -> u8 {
    gl.get(name).unwrap().integers()[0] as u8
}

#[test]
fn every_listed_precision_is_reported_drawn_to_and_shown() -> Result {
    for config in [NO_STENCIL, Config { multisample: true, double_buffered: true, ..PLAIN }] {
        let precisions = gpu().precisions(config);
        assert_eq!(precisions[0], Precision::default());
        for precision in precisions {
            let mut gl = scene(config, |it| *it = precision);
            let reported = [StateName::RedBits, StateName::DepthBits, StateName::Samples].map(|it| integer(&gl, it));
            let samples = if config.multisample { precision.samples } else { 0 };
            assert_eq!(reported, [precision.color_bits, precision.depth_bits, samples]);
            assert_eq!(integer(&gl, StateName::FramebufferSrgbCapable), u8::from(precision.srgb));
            gl.clear(BufferMask::DEPTH | BufferMask::STENCIL)?;
            gl.enable(Capability::DepthTest)?;
            for (color, z) in [([51, 102, 153, 255], 0.5), (RED, 0.0)] {
                gl.set_color(color);
                gl.quad(Rect::new(0, 0, 4, 4), z);
            }
            assert!((gl.depth_at(1, 1) - 0.25).abs() < 1e-4, "{precision:?}");
            gl.swap_buffers()?;
            assert_eq!(gl.drawable.snapshot()?.rgba[..4], [51, 102, 153, 255], "{precision:?}");
        }
    }
    Ok(())
}

#[test]
fn an_impossible_precision_is_refused() {
    let changes: [fn(&mut Precision); 4] = [
        |it| it.depth_bits = 16,
        |it| it.samples = 3,
        |it| it.color_bits = 5,
        |it| (it.color_bits, it.srgb) = (10, true),
    ];
    for change in changes {
        let mut precision = Precision::default();
        change(&mut precision);
        let drawable = Drawable::headless(gpu(), Config { multisample: true, ..PLAIN }, 1, 1).unwrap();
        assert!(drawable.with_precision(precision).is_err(), "{precision:?}");
    }
}

#[test]
fn depths_are_as_fine_as_was_asked() -> Result {
    for (bits, kept) in [(16, [false, false]), (24, [true, false]), (32, [true, true])] {
        let mut gl = scene(NO_STENCIL, |it| it.depth_bits = bits);
        for (depth, kept) in [1e-6, 1e-9].into_iter().zip(kept) {
            gl.clear_depth(depth)?;
            gl.clear(BufferMask::DEPTH)?;
            // Some devices keep 24 bits as a float.
            assert!((gl.depth_at(0, 0) > 0.0) == kept || bits == 24 && !kept, "{depth} in {bits} bits");
        }
    }
    Ok(())
}

#[test]
fn a_unit_of_polygon_offset_is_one_or_two_steps_at_any_depth() -> Result {
    for (bits, step) in [(16, 1.0 / 65536.0), (24, 1.0 / 16_777_216.0), (32, 1.0 / 16_777_216.0)] {
        let mut gl = scene(NO_STENCIL, |it| it.depth_bits = bits);
        gl.enable(Capability::DepthTest)?;
        gl.depth_func(CompareFunction::Always)?;
        gl.enable(Capability::PolygonOffsetFill)?;
        gl.enable(Capability::PolygonOffsetLine)?;
        gl.line_width(8.0)?;
        for (mode, z) in
            [PolygonMode::Fill, PolygonMode::Line].into_iter().flat_map(|it| [0.999, 0.3, -0.9].map(|z| (it, z)))
        {
            gl.polygon_mode(Face::FrontAndBack, mode)?;
            let [plain, offset] = [0.0, 100.0].map(|units| {
                gl.polygon_offset(0.0, units).unwrap();
                gl.quad(Rect::new(1, 1, 2, 2), z);
                gl.depth_at(1, 1)
            });
            let steps = (offset - plain) / step / 100.0;
            assert!((0.95..2.05).contains(&steps), "{steps} steps in {bits} bits, for {mode} at {z}");
        }
    }
    Ok(())
}

#[test]
fn ten_bits_are_kept_and_logic_ops_use_them_all() -> Result {
    let mut gl = scene(PLAIN, |it| it.color_bits = 10);
    gl.clear_color([513.0 / 1023.0, 1.0 / 1023.0, 0.0, 1.0 / 3.0])?;
    gl.clear(BufferMask::COLOR)?;
    gl.enable(Capability::ColorLogicOp)?;
    gl.logic_op(LogicOp::Xor)?;
    gl.color(3.0 / 1023.0, 1.0, 0.0, 1.0);
    gl.quad(Rect::new(0, 0, 4, 4), 0.0);
    let mut bytes = [0; 4];
    gl.read_pixels(Rect::new(0, 0, 1, 1), PixelFormat::Rgba, PixelType::UnsignedInt2101010Rev, &mut bytes)?;
    assert_eq!(u32::from_ne_bytes(bytes), 514 | 1022 << 10 | 2 << 30);
    Ok(())
}

#[test]
fn only_a_capable_drawable_encodes_and_blends_as_light() -> Result {
    // Half of white is 188 in sRGB, and a quarter is 137.
    for (srgb, enabled, expected) in [(true, true, [188, 137]), (true, false, [128, 64]), (false, true, [128, 64])] {
        let mut gl = scene(PLAIN, |it| it.srgb = srgb);
        gl.set_enabled(Capability::FramebufferSrgb, enabled)?;
        gl.fill([128; 4]);
        gl.enable(Capability::Blend)?;
        gl.blend_func(BlendFactor::SrcAlpha, BlendFactor::OneMinusSrcAlpha)?;
        gl.set_color([0, 0, 0, 128]);
        gl.quad(Rect::new(1, 0, 1, 1), 0.0);
        for (x, grey) in (0..).zip(expected) {
            assert_near(gl.pixel(x, 0), [grey, grey, grey, 128]);
        }
    }
    Ok(())
}
