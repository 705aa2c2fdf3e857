//! Each kind of draw, and each way to use a picture again.

use super::*;

const YELLOW: [u8; 4] = [255, 255, 0, 255];
const WHOLE: Rect = Rect::new(0, 0, SIZE.0 as i32, SIZE.1 as i32);

fn use_glsl(gl: &mut Scene, vertex: &str, fragment: &str) -> Result<u32> {
    let program = gl.create_program()?;
    for (ty, source) in [(ShaderType::Vertex, vertex), (ShaderType::Fragment, fragment)] {
        let shader = gl.create_shader(ty)?;
        gl.shader_source(shader, &["#version 120\n", source])?;
        assert!(gl.compile_shader(shader)?, "{}", gl.get_shader_info_log(shader)?);
        gl.attach_shader(program, shader)?;
    }
    assert!(gl.link_program(program)?, "{}", gl.get_program_info_log(program)?);
    gl.use_program(program).map(|()| program)
}

/// Binds a texture. It is defined at the first call, as a program's would be.
fn bind_texture(gl: &mut Scene, name: u32, internal_format: InternalFormat, (width, height): (u32, u32)) -> Result {
    let is_new = !gl.is_texture(name)?;
    gl.bind_texture(TextureTarget::Texture2D, name)?;
    if is_new {
        let is_depth = internal_format == InternalFormat::DepthComponent;
        let format = if is_depth { PixelFormat::DepthComponent } else { PixelFormat::Rgba };
        let definition = ImageDefinition { level: 0, internal_format, size: [width, height, 1], border: 0 };
        let zeros = vec![0; 4 * (width * height) as usize];
        gl.tex_image(ImageTarget::Texture2D, definition, format, PixelType::UnsignedByte, &zeros)?;
        gl.tex_parameter(TextureTarget::Texture2D, TextureParameter::MinFilter(TextureFilter::Nearest))?;
        gl.tex_parameter(TextureTarget::Texture2D, TextureParameter::MagFilter(TextureFilter::Nearest))?;
    }
    Ok(())
}

/// Draws to texture 1 of this size, with depth in texture 2; without `colors`, to that alone.
fn draw_offscreen(gl: &mut Scene, size: (u32, u32), colors: bool) -> Result {
    let (both, flat) = (FramebufferTarget::Both, ImageTarget::Texture2D);
    gl.bind_framebuffer_ext(both, 1)?;
    bind_texture(gl, 2, InternalFormat::DepthComponent, size)?;
    gl.framebuffer_texture(both, Attachment::Depth, flat, 2, 0, 0)?;
    if colors {
        bind_texture(gl, 1, InternalFormat::Rgba8, size)?;
        gl.framebuffer_texture(both, Attachment::Color(ColorBuffer::Attachment0), flat, 1, 0, 0)?;
    } else {
        gl.draw_buffer(ColorBuffer::None)?;
        gl.read_buffer(ColorBuffer::None)?;
    }
    gl.viewport(Rect::new(0, 0, size.0 as i32, size.1 as i32))
}

impl Program {
    /// Returns to the window, and shows the bound texture in `area` of it.
    fn show_texture(&mut self, area: Rect) -> Result {
        self.gl.bind_framebuffer(FramebufferTarget::Both, 0)?;
        self.gl.viewport(WHOLE)?;
        self.begin_overlays()?;
        self.gl.enable(Capability::Texture2D)?;
        self.gl.set_color(WHITE);
        self.gl.quad(area, 0.0);
        self.gl.disable(Capability::Texture2D)
    }

    /// Draws as mono does, whatever the side.
    fn for_no_eye(&mut self, work: impl FnOnce(&mut Self) -> Result) -> Result {
        let side = std::mem::replace(&mut self.side, 0.0);
        work(self).map(|()| self.side = side)
    }

    fn sky(&mut self) -> Result {
        self.camera(false)?;
        self.gl.rotate(10.0, 0.0, 1.0, 0.0)?;
        self.card(Rect::new(60, 70, 40, 20), 2.0, YELLOW)?;
        self.camera(true)
    }
}

/// A sky, solids, a slanted floor, lines, points, a planar shadow under a stencil test, a label and overlays.
pub(super) fn everything(program: &mut Program) -> Result {
    program.begin_scene()?;
    program.gl.depth_mask(false)?;
    program.sky()?;
    program.gl.depth_mask(true)?;
    program.cards()?;

    let gl = &mut program.gl;
    gl.enable(Capability::StencilTest)?;
    gl.stencil_func(CompareFunction::Always, 1, 1)?;
    gl.stencil_op(StencilOp::Keep, StencilOp::Keep, StencilOp::Replace)?;
    gl.set_color([90, 90, 90, 255]);
    gl.begin(Primitive::Quads)?;
    [[-3.1, 1.0], [3.3, 1.0], [3.3, -9.1], [-3.1, -9.1]].into_iter().for_each(|[x, z]| gl.vertex(x, -1.53, z));
    gl.end()?;
    // Onto the floor, from a light at (0, 3, -5).
    gl.stencil_func(CompareFunction::Equal, 1, 1)?;
    gl.disable(Capability::DepthTest)?;
    gl.mult_matrix([4.53, 0., 0., 0., 0., 1.53, 5., -1., 0., 0., 4.53, 0., 0., -4.59, 7.65, 3.])?;
    program.card(Rect::new(80, 35, 20, 9), 4.0, [30, 30, 30, 255])?;
    program.camera(true)?;

    let gl = &mut program.gl;
    gl.disable(Capability::StencilTest)?;
    gl.enable(Capability::DepthTest)?;
    gl.set_color(WHITE);
    gl.line_width(3.0)?;
    gl.point_size(4.0)?;
    for primitive in [Primitive::Lines, Primitive::Points] {
        gl.begin(primitive)?;
        gl.vertex(-1.07, 0.71, -2.1);
        gl.vertex(-2.93, 4.33, -9.3);
        gl.end()?;
    }
    let [x, y, z] = place(104, 60, 8.0);
    gl.raster_pos([x + 0.02, y + 0.02, z, 1.0])?;
    gl.bitmap(8, 2, [0.0; 2], [8.0, 0.0], &[0xf3, 0, 0, 0, 0xcf, 0, 0, 0])?;

    program.begin_overlays()?;
    program.gl.set_color([255, 0, 255, 255]);
    program.gl.quad(Rect::new(4, 4, 50, 8), 0.0);
    program.gl.raster_pos([60.0, 4.0, 0.0, 1.0])?;
    program.gl.bitmap(8, 1, [0.0; 2], [0.0; 2], &[0xff])
}

#[test]
fn both_eyes_are_those_of_a_program_that_draws_them() {
    assert_draws_both_eyes(CONFIG, everything);
}

#[test]
fn so_are_they_with_multisampling_and_on_a_stereo_drawable() {
    assert_draws_both_eyes(Config { multisample: true, ..CONFIG }, |it| it.begin_scene().and_then(|()| it.cards()));
    assert_draws_both_eyes(Config { stereo: true, ..CONFIG }, everything);
}

#[test]
fn assembly_and_glsl_are_shifted_as_fixed_function_is() {
    const COLOR: &str = "void main() { gl_FragColor = gl_Color; }";
    assert_draws_both_eyes(CONFIG, |program| {
        program.begin_scene()?;
        let text = "!!ARBvp1.0 PARAM m[4] = { state.matrix.mvp }; MOV result.color, vertex.color;
            DP4 result.position.x, m[0], vertex.position; DP4 result.position.y, m[1], vertex.position;
            DP4 result.position.z, m[2], vertex.position; DP4 result.position.w, m[3], vertex.position; END";
        program.gl.program_string_arb(ProgramTarget::Vertex, text.as_bytes())?;
        program.gl.enable(Capability::VertexProgram)?;
        program.card(Rect::new(30, 10, 30, 20), 2.0, RED)?;
        program.gl.disable(Capability::VertexProgram)?;
        use_glsl(&mut program.gl, "void main() { gl_Position = ftransform(); gl_FrontColor = gl_Color; }", COLOR)?;
        program.card(Rect::new(30, 40, 30, 20), 8.0, GREEN)?;
        program.gl.use_program(0)
    });
}

#[test]
fn a_shader_with_its_own_matrix_tells_overlays_from_a_scene_whose_w_is_1() {
    assert_draws_both_eyes(CONFIG, |program| {
        let vertex = "uniform mat4 m; void main() { gl_Position = m * gl_Vertex; gl_FrontColor = gl_Color; }";
        let name = use_glsl(&mut program.gl, vertex, "void main() { gl_FragColor = gl_Color; }")?;
        let take_projection = |gl: &mut Scene| {
            let mut matrix: [f32; 16] = gl.get(StateName::ProjectionMatrix)?.floats()[..].try_into().unwrap();
            // Room for what is as near as the near plane.
            [2, 6, 10, 14].into_iter().for_each(|at| matrix[at] *= 0.5);
            let location = gl.get_uniform_location(name, "m")?;
            gl.uniform(location, <[[f32; 4]; 4]>::try_from(matrix.as_chunks().0).unwrap())?;
            gl.matrix_mode(MatrixMode::Projection)?;
            gl.load_identity()
        };
        program.begin_scene()?;
        take_projection(&mut program.gl)?;
        program.cards()?;
        program.card(Rect::new(50, 80, 20, 10), 1.0, YELLOW)?;
        program.begin_overlays()?;
        take_projection(&mut program.gl)?;
        program.gl.quad(Rect::new(4, 4, 50, 8), 0.0);
        program.gl.use_program(0)
    });
}

#[test]
fn a_sky_that_is_drawn_last_at_the_far_plane_is_at_infinity() {
    assert_draws_both_eyes(CONFIG, |program| {
        program.begin_scene()?;
        program.cards()?;
        program.gl.depth_func(CompareFunction::LessEqual)?;
        program.gl.depth_range(1.0, 1.0)?;
        program.sky()?;
        program.gl.depth_range(0.0, 1.0)
    });
}

#[test]
fn each_eye_has_its_own_copies_of_the_screen() {
    assert_draws_both_eyes(CONFIG, |program| {
        program.begin_scene()?;
        program.cards()?;
        bind_texture(&mut program.gl, 1, InternalFormat::Rgba8, SIZE)?;
        program.gl.copy_tex_sub_image(ImageTarget::Texture2D, 0, [0; 3], WHOLE)?;
        program.gl.accum(AccumOp::Load, 0.5)?;
        program.gl.accum(AccumOp::Return, 1.0)?;
        program.show_texture(Rect::new(0, 48, 64, 48))?;
        program.gl.window_pos(90.0, 0.0, 0.0)?;
        program.gl.copy_pixels(Rect::new(20, 10, 30, 20), CopyKind::Color)
    });
}

#[test]
fn each_eye_has_its_own_render_target_that_holds_the_scene() {
    assert_draws_both_eyes(CONFIG, |program| {
        draw_offscreen(&mut program.gl, SIZE, true)?;
        program.begin_scene()?;
        program.cards()?;
        program.show_texture(WHOLE)
    });
}

#[test]
fn coordinates_that_are_places_on_the_screen_follow_the_eye() {
    assert_draws_both_eyes(CONFIG, |program| {
        program.begin_scene()?;
        program.cards()?;
        bind_texture(&mut program.gl, 1, InternalFormat::Rgba8, SIZE)?;
        program.gl.copy_tex_sub_image(ImageTarget::Texture2D, 0, [0; 3], WHOLE)?;
        let vertex = "varying vec4 at; void main() { gl_Position = at = ftransform(); at.xy = 0.5 * (at.xy + at.w); }";
        let glass = "varying vec4 at; uniform sampler2D s; void main() { gl_FragColor = texture2DProj(s, at).gbra; }";
        use_glsl(&mut program.gl, vertex, glass)?;
        program.card(Rect::new(30, 20, 70, 40), 1.6, WHITE)?;
        program.gl.use_program(0)
    });
}

#[test]
fn shadow_maps_and_square_textures_are_drawn_once() {
    for (size, colors) in [((64, 64), true), (SIZE, false)] {
        let frame = |program: &mut Program| {
            draw_offscreen(&mut program.gl, size, colors)?;
            program.for_no_eye(|program| {
                program.begin_scene()?;
                program.gl.matrix_mode(MatrixMode::Projection)?;
                program.gl.scale(if colors { 4.0 / 3.0 } else { 1.0 }, 1.0, 1.0)?;
                program.cards()
            })?;
            program.show_texture(WHOLE)?;
            program.camera(true)?;
            program.card(Rect::new(10, 80, 20, 10), 8.0, YELLOW)
        };
        assert_draws_both_eyes(CONFIG, frame);

        let mut program = Program::stereoized(CONFIG, fixed());
        let mut passes = [0; 8];
        for count in &mut passes {
            frame(&mut program).and_then(|()| program.gl.swap_buffers()).unwrap();
            *count = program.gl.statistics().passes;
        }
        assert_eq!(passes[7] - passes[6], 3, "one for the texture, and one for each eye");
    }
}

#[test]
fn a_shadow_map_that_is_copied_from_the_window_is_not_shifted() {
    assert_draws_both_eyes(CONFIG, |program| {
        program.gl.color_mask([false; 4])?;
        program.for_no_eye(|program| program.begin_scene().and_then(|()| program.cards()))?;
        bind_texture(&mut program.gl, 1, InternalFormat::DepthComponent, SIZE)?;
        program.gl.copy_tex_sub_image(ImageTarget::Texture2D, 0, [0; 3], WHOLE)?;
        program.gl.color_mask([true; 4])?;
        program.begin_scene()?;
        program.cards()?;
        program.show_texture(Rect::new(0, 48, 64, 48))
    });
}

#[test]
fn logic_ops_see_each_eyes_own_destination() {
    for op in [LogicOp::Xor, LogicOp::Or] {
        assert_draws_both_eyes(CONFIG, |program| {
            program.begin_scene()?;
            program.cards()?;
            program.gl.disable(Capability::DepthTest)?;
            program.gl.enable(Capability::ColorLogicOp)?;
            program.gl.logic_op(op)?;
            // These meet only in the left eye.
            program.card(Rect::new(60, 20, 10, 40), 2.0, [255, 0, 255, 0])?;
            program.card(Rect::new(73, 20, 10, 40), 8.0, [255, 255, 0, 0])?;
            program.gl.disable(Capability::ColorLogicOp)
        });
    }
}

#[test]
fn draws_that_meet_only_in_an_eye_keep_their_order() {
    assert_draws_both_eyes(CONFIG, |program| {
        program.begin_scene()?;
        program.gl.disable(Capability::DepthTest)?;
        program.gl.translate(0.0, 0.0, -0.5)?;
        program.card(Rect::new(4, 4, 6, 6), 3.5, BLUE)?;
        program.gl.enable(Capability::Blend)?;
        program.card(Rect::new(55, 40, 6, 6), 1.5, RED)?;
        program.gl.disable(Capability::Blend)?;
        program.card(Rect::new(68, 40, 6, 6), 7.5, GREEN)
    });
}

#[test]
fn a_program_without_perspective_is_drawn_once() -> Result {
    let mut program = Program::stereoized(CONFIG, Stereoize::default());
    program.begin_overlays()?;
    program.gl.quad(Rect::new(4, 4, 50, 8), 0.0);
    program.gl.swap_buffers()?;
    assert_eq!(program.gl.statistics().passes, 1);
    assert_eq!(disparity(&program.eyes(), WHITE), 0.0);
    Ok(())
}

#[test]
fn a_program_that_draws_both_eyes_is_left_alone() -> Result {
    let mut program = Program::stereoized(Config { stereo: true, ..CONFIG }, fixed());
    for buffer in [ColorBuffer::BackLeft, ColorBuffer::BackRight] {
        program.gl.draw_buffer(buffer)?;
        program.begin_scene()?;
        program.cards()?;
    }
    program.gl.swap_buffers()?;
    assert_eq!(disparity(&program.eyes(), RED), 0.0);

    let mut offscreen = Program { gl: Scene::on(program.gl.gpu(), CONFIG, SIZE.0, SIZE.1), side: 0.0 };
    offscreen.begin_scene()?;
    offscreen.cards()?;
    offscreen.gl.swap_buffers()?;
    assert_eq!(disparity(&offscreen.eyes(), RED), 0.0, "nor are its other contexts shifted");
    Ok(())
}

fn letters(program: &mut Program, count: usize) -> Result {
    program.begin_scene()?;
    program.cards()?;
    program.gl.set_color(YELLOW);
    let [x, y, z] = place(20, 80, 8.0);
    program.gl.raster_pos([x + 0.02, y + 0.02, z, 1.0])?;
    (0..count).try_for_each(|_| program.gl.bitmap(8, 1, [0.0; 2], [8.0, 0.0], &[0xd8]))
}

#[test]
fn a_line_of_letters_moves_as_one_and_takes_no_more_draws_than_one_letter() {
    assert_draws_both_eyes(CONFIG, |program| letters(program, 12));
    let draws = [1, 12].map(|count| {
        let mut program = Program::stereoized(CONFIG, fixed());
        letters(&mut program, count).and_then(|()| program.gl.finish()).unwrap();
        program.gl.statistics().draws
    });
    assert_eq!(draws[0], draws[1]);
}
