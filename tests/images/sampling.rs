//! Texture lookups, against the equations of OpenGL 2.1, section 3.8.8.

use fastrand::Rng;
use relicgl::TextureFilter::*;
use relicgl::TextureParameter::*;
use relicgl::*;

use crate::common::*;

type Color = [f32; 4];

const WRAPS: [WrapMode; 5] =
    [WrapMode::Clamp, WrapMode::ClampToBorder, WrapMode::ClampToEdge, WrapMode::Repeat, WrapMode::MirroredRepeat];
const FILTERS: [TextureFilter; 6] =
    [Nearest, Linear, NearestMipmapNearest, LinearMipmapNearest, NearestMipmapLinear, LinearMipmapLinear];

fn pick<T: Copy>(rng: &mut Rng, choices: &[T]) -> T {
    choices[rng.usize(..choices.len())]
}

fn mix(a: Color, b: Color, share: f32) -> Color {
    std::array::from_fn(|i| a[i] + (b[i] - a[i]) * share)
}

fn enable(gl: &mut Scene, target: TextureTarget) -> Result {
    gl.enable(Capability::try_from(u32::from(target))?)?;
    gl.tex_env(TexEnvParameter::Mode(TexEnvMode::Replace))
}

#[derive(Debug)]
struct Texture {
    target: TextureTarget,
    format: InternalFormat,
    size: [u32; 3],
    border: u32,
    wrap: [WrapMode; 3],
    filters: [TextureFilter; 2],
    border_color: Color,
    compares: bool,
    lod: f32,
}

impl Texture {
    fn random(rng: &mut Rng, target: TextureTarget) -> Self {
        use InternalFormat::*;
        let is_rectangle = target == TextureTarget::Rectangle;
        let formats =
            [Rgba8, Rgb8, Alpha8, Luminance8Alpha8, Intensity8, DepthComponent16, DepthComponent24, DepthComponent32];
        let has_depths = !matches!(target, TextureTarget::Texture3D | TextureTarget::CubeMap);
        let size = if target == TextureTarget::CubeMap { [4, 4, 1] } else { pick(rng, &[[4, 4, 4], [8, 2, 4]]) };
        Self {
            target,
            format: pick(rng, &formats[..if has_depths { 8 } else { 5 }]),
            size: std::array::from_fn(|axis| if axis < target.axes() { size[axis] } else { 1 }),
            border: u32::from(!is_rectangle && rng.u8(..3) == 0),
            wrap: [(); 3].map(|()| pick(rng, &WRAPS[..if is_rectangle { 3 } else { 5 }])),
            filters: match rng.u8(..3) {
                0 => [Linear; 2],
                _ => [pick(rng, &FILTERS[..2]), pick(rng, &FILTERS[..if is_rectangle { 2 } else { 6 }])],
            },
            border_color: pick(rng, &[[0.0; 4], [1.0; 4], [0.0, 0.0, 0.0, 1.0], [0.8, 0.2, 0.6, 0.4]]),
            compares: rng.bool(),
            lod: pick(rng, &[0.0, 0.75, 1.25]),
        }
    }

    fn is_depth(&self) -> bool {
        self.format.to_string().contains("DEPTH")
    }

    fn level_size(&self, level: u32) -> [i32; 3] {
        self.size.map(|length| (length >> level).max(1) as i32)
    }

    /// Any value will do that differs from its neighbours'. A border starts at -1.
    fn given(face: usize, level: u32, at: [i32; 3]) -> [u8; 4] {
        let seed = at.iter().fold(face as u64 * 8 + u64::from(level), |seed, &it| seed * 16 + (it + 1) as u64);
        Rng::with_seed(seed).u32(..).to_le_bytes()
    }

    fn define(&self, gl: &mut Scene) -> Result {
        let own = || vec![ImageTarget::try_from(u32::from(self.target)).unwrap()];
        let faces = if self.target == TextureTarget::CubeMap { ImageTarget::CUBE_FACES.to_vec() } else { own() };
        let borders = [0, 1, 2].map(|axis| if axis < self.target.axes() { self.border as i32 } else { 0 });
        let last = if self.target == TextureTarget::Rectangle { 0 } else { self.size[0].ilog2() };
        gl.pixel_store(PixelDirection::Unpack, PixelStoreParameter::Alignment(1))?;
        for ((face, image), level) in
            faces.into_iter().enumerate().flat_map(|it| (0..=last).map(move |level| (it, level)))
        {
            let range = |axis: usize| -borders[axis]..self.level_size(level)[axis] + borders[axis];
            let places = range(2).flat_map(|z| range(1).flat_map(move |y| range(0).map(move |x| [x, y, z])));
            let (format, kept) =
                if self.is_depth() { (PixelFormat::DepthComponent, 1) } else { (PixelFormat::Rgba, 4) };
            let bytes: Vec<u8> = places.flat_map(|at| Self::given(face, level, at).into_iter().take(kept)).collect();
            let size = [0, 1, 2].map(|axis| range(axis).len() as u32);
            let definition = ImageDefinition { level, internal_format: self.format, size, border: self.border };
            gl.tex_image(image, definition, format, PixelType::UnsignedByte, &bytes)?;
        }
        let mode = if self.compares { relicgl::CompareMode::CompareRToTexture } else { relicgl::CompareMode::None };
        let ([s, t, r], [mag, min]) = (self.wrap, self.filters);
        let filtering = [MagFilter(mag), MinFilter(min), MinLod(self.lod), MaxLod(self.lod)];
        let others =
            [WrapS(s), WrapT(t), WrapR(r), BorderColor(self.border_color), TextureParameter::CompareMode(mode)];
        filtering.into_iter().chain(others).try_for_each(|parameter| gl.tex_parameter(self.target, parameter))
    }

    /// The texels that count along an axis, with the share of the second.
    fn along(&self, axis: usize, coordinate: f32, length: i32, is_linear: bool) -> ([i32; 2], f32) {
        let size = length as f32;
        let s = if self.target == TextureTarget::Rectangle { coordinate / size } else { coordinate };
        let u = match self.wrap[axis] {
            WrapMode::Repeat => s * size,
            WrapMode::Clamp => (s * size).clamp(0.0, if is_linear { size } else { size - 0.5 }),
            WrapMode::ClampToEdge => (s * size).clamp(0.5, size - 0.5),
            WrapMode::ClampToBorder => (s * size).clamp(-0.5, size + 0.5),
            _ => ((1.0 - (s.rem_euclid(2.0) - 1.0).abs()) * size).clamp(0.5, size - 0.5),
        };
        let u = if is_linear { u - 0.5 } else { u.floor() };
        let repeats = self.wrap[axis] == WrapMode::Repeat;
        let texels = [0, 1].map(|next| u.floor() as i32 + next).map(|i| if repeats { i.rem_euclid(length) } else { i });
        (texels, u - u.floor())
    }

    fn in_level(&self, face: usize, level: u32, at: [f32; 3], is_linear: bool) -> Color {
        let (size, border) = (self.level_size(level), self.border as i32);
        let [xs, ys, zs] = [0, 1, 2].map(|axis| match axis < self.target.axes() {
            true => self.along(axis, at[axis], size[axis], is_linear),
            false => ([0; 2], 0.0),
        });
        let texel = |place: [i32; 3]| {
            let exists = (0..3).all(|axis| (-border..size[axis] + border).contains(&place[axis]));
            let color = if exists { floats(Self::given(face, level, place)) } else { self.border_color };
            if self.is_depth() && self.compares { [f32::from(at[2].clamp(0.0, 1.0) <= color[0]); 4] } else { color }
        };
        let between = |([a, b], share): ([i32; 2], f32), color: &dyn Fn(i32) -> Color| mix(color(a), color(b), share);
        between(zs, &|z| between(ys, &|y| between(xs, &|x| texel([x, y, z]))))
    }

    /// What `GL_REPLACE` makes of a white fragment.
    fn expected(&self, face: usize, at: [f32; 3]) -> Color {
        let filter = self.filters[usize::from(self.lod > 0.0)];
        let is_linear = matches!(filter, Linear | LinearMipmapNearest | LinearMipmapLinear);
        let level = |level: f32| self.in_level(face, level as u32, at, is_linear);
        let [r, g, b, a] = match filter {
            Nearest | Linear => level(0.0),
            NearestMipmapNearest | LinearMipmapNearest => level(self.lod.round()),
            _ => mix(level(self.lod.floor()), level(self.lod.ceil()), self.lod.fract()),
        };
        match self.format {
            InternalFormat::Rgba8 => [r, g, b, a],
            InternalFormat::Rgb8 => [r, g, b, 1.0],
            InternalFormat::Alpha8 => [1.0, 1.0, 1.0, a],
            InternalFormat::Luminance8Alpha8 => [r, r, r, a],
            InternalFormat::Intensity8 => [r; 4],
            _ => [r, r, r, 1.0],
        }
    }
}

/// Table 3.19, the other way round.
fn direction(face: usize, s: f32, t: f32) -> [f32; 3] {
    let (s, t) = (2.0 * s - 1.0, 2.0 * t - 1.0);
    [[1.0, -t, -s], [-1.0, -t, s], [s, 1.0, t], [s, -1.0, -t], [s, -t, 1.0], [-s, -t, -1.0]][face]
}

fn follows_the_equations(target: TextureTarget, textures: u64) -> Result {
    const LOOKUPS: i32 = 48;
    for seed in 0..textures {
        let (rng, gl) = (&mut Rng::with_seed(seed), &mut Scene::in_pixels(PLAIN, LOOKUPS as u32, 1));
        let texture = Texture::random(rng, target);
        texture.define(gl)?;
        enable(gl, target)?;
        let mut lookups = Vec::new();
        for x in 0..LOOKUPS {
            // Never on the line between two texels.
            let sixteenths = if target == TextureTarget::CubeMap { 0..16 } else { -8..24 };
            let mut at = [(); 3].map(|()| (rng.i32(sixteenths.clone()) as f32 + 0.37) / 16.0);
            if target == TextureTarget::Rectangle {
                at = [at[0] * texture.size[0] as f32, at[1] * texture.size[1] as f32, at[2]];
            }
            let face = if target == TextureTarget::CubeMap { rng.usize(..6) } else { 0 };
            let [s, t, r] = if target == TextureTarget::CubeMap { direction(face, at[0], at[1]) } else { at };
            gl.attribute(Attribute::tex_coord(0)?, [s, t, r, 1.0]);
            gl.rect(x as f32, 0.0, x as f32 + 1.0, 1.0)?;
            lookups.push((face, at));
        }
        for (got, (face, at)) in gl.pixels().into_iter().zip(lookups) {
            let expected = texture.expected(face, at).map(|it| (it * 255.0).round() as u8);
            assert!(is_near(got, expected, 4), "{got:?}, not {expected:?}, at {at:?} of face {face} of {texture:?}");
        }
    }
    Ok(())
}

#[test]
fn lookups_in_1d_textures_follow_the_equations() -> Result {
    follows_the_equations(TextureTarget::Texture1D, 24)
}

#[test]
fn lookups_in_2d_textures_follow_the_equations() -> Result {
    follows_the_equations(TextureTarget::Texture2D, 64)
}

#[test]
fn lookups_in_3d_textures_follow_the_equations() -> Result {
    follows_the_equations(TextureTarget::Texture3D, 16)
}

#[test]
fn lookups_in_rectangles_follow_the_equations() -> Result {
    follows_the_equations(TextureTarget::Rectangle, 24)
}

#[test]
fn each_face_of_a_cube_map_is_filtered_alone() -> Result {
    follows_the_equations(TextureTarget::CubeMap, 32)
}

/// Gives each level one colour.
fn plain_levels(gl: &mut Scene, image: ImageTarget, colors: &[[u8; 4]]) -> Result {
    for (level, &color) in (0..).zip(colors) {
        let side = 1 << (colors.len() as u32 - 1 - level);
        let definition = ImageDefinition { level, ..ImageDefinition::new(InternalFormat::Rgba8, side, side) };
        let texels = vec![color; (side * side) as usize];
        gl.tex_image(image, definition, PixelFormat::Rgba, PixelType::UnsignedByte, texels.as_flattened())?;
    }
    Ok(())
}

#[test]
fn a_seamless_cube_map_is_filtered_across_its_edges() -> Result {
    let mut gl = Scene::new(PLAIN, 1, 1);
    for (face, image) in ImageTarget::CUBE_FACES.into_iter().enumerate() {
        plain_levels(&mut gl, image, &[if face == 0 { RED } else { BLUE }; 2])?;
    }
    enable(&mut gl, TextureTarget::CubeMap)?;
    // 0.45 of a texel past the centre of the face's last.
    gl.attribute(Attribute::tex_coord(0)?, [1.0, 0.95, 0.0, 1.0]);
    for (seamless, expected) in [(false, RED), (true, [140, 0, 115, 255])] {
        gl.set_enabled(Capability::TextureCubeMapSeamless, seamless)?;
        gl.rect(-1.0, -1.0, 1.0, 1.0)?;
        assert_near(gl.pixel(0, 0), expected);
    }
    Ok(())
}

#[test]
fn the_level_follows_from_coordinates_before_they_are_clamped_or_put_on_a_face() -> Result {
    for target in [TextureTarget::Texture2D, TextureTarget::CubeMap] {
        let (mut gl, is_cube) = (Scene::in_pixels(PLAIN, 4, 4), target == TextureTarget::CubeMap);
        for &image in if is_cube { &ImageTarget::CUBE_FACES[..] } else { &[ImageTarget::Texture2D] } {
            plain_levels(&mut gl, image, &[RED, GREEN, BLUE, RED])?;
        }
        for parameter in [MinFilter(NearestMipmapNearest), WrapS(WrapMode::Clamp), WrapT(WrapMode::Clamp)] {
            gl.tex_parameter(target, parameter)?;
        }
        enable(&mut gl, target)?;
        // Two texels a pixel: over one face, or wholly beyond the corner of the image.
        gl.begin(Primitive::Quads)?;
        for (s, t) in [(0.0, 0.0), (1.0, 0.0), (1.0, 1.0), (0.0, 1.0)] {
            let [x, y, z] = if is_cube { direction(3, s, t).map(|it| 5.0 * it) } else { [s + 2.0, t + 2.0, 0.0] };
            gl.attribute(Attribute::tex_coord(0)?, [x, y, z, 1.0]);
            gl.vertex(4.0 * s, 4.0 * t, 0.0);
        }
        gl.end()?;
        assert_eq!(gl.pixels(), [GREEN; 16], "{target}");
    }
    Ok(())
}

#[test]
fn anisotropy_keeps_stripes_apart_with_every_filter_and_wrap_mode() -> Result {
    let (mut gl, flat) = (Scene::in_pixels(PLAIN, 64, 8), TextureTarget::Texture2D);
    let stripes: Vec<u8> = (0..64 * 64).map(|x| if x & 4 == 0 { 0 } else { 255 }).collect();
    let definition = ImageDefinition::new(InternalFormat::Luminance8, 64, 64);
    gl.tex_image(ImageTarget::Texture2D, definition, PixelFormat::Luminance, PixelType::UnsignedByte, &stripes)?;
    gl.generate_mipmap(flat)?;
    enable(&mut gl, flat)?;
    let contrast = |gl: &mut Scene, parameters: &[TextureParameter]| {
        parameters.iter().for_each(|&parameter| gl.tex_parameter(flat, parameter).unwrap());
        gl.quad(gl.bounds(), 0.0);
        gl.pixel(30, 4)[0].abs_diff(gl.pixel(26, 4)[0])
    };
    assert!(contrast(&mut gl, &[MinFilter(LinearMipmapLinear)]) < 8);
    gl.tex_parameter(flat, MaxAnisotropy(16.0))?;
    for (min, mag) in FILTERS[2..].iter().flat_map(|&min| [(min, Nearest), (min, Linear)]) {
        for (wrap, border) in [(WrapMode::Repeat, 0.0), (WrapMode::Clamp, 0.0), (WrapMode::ClampToBorder, 0.5)] {
            let parameters = [MinFilter(min), MagFilter(mag), WrapS(wrap), WrapT(wrap), BorderColor([border; 4])];
            assert!(contrast(&mut gl, &parameters) > 160, "{parameters:?}");
        }
    }
    Ok(())
}

#[test]
fn formats_and_clamped_textures_share_their_pipelines() -> Result {
    let (mut gl, flat) = (Scene::in_pixels(PLAIN, 4, 4), TextureTarget::Texture2D);
    enable(&mut gl, flat)?;
    for parameter in [MinFilter(Linear), WrapS(WrapMode::Clamp), WrapT(WrapMode::Clamp)] {
        gl.tex_parameter(flat, parameter)?;
    }
    let built = [(InternalFormat::Rgba8, 0.0), (InternalFormat::Rgba16F, 0.3), (InternalFormat::RgbaDxt5, 1.0)].map(
        |(format, border)| {
            let definition = ImageDefinition::new(format, 4, 4);
            gl.tex_image(ImageTarget::Texture2D, definition, PixelFormat::Rgba, PixelType::UnsignedByte, Pixels::None)
                .unwrap();
            gl.tex_parameter(flat, BorderColor([border; 4])).unwrap();
            gl.quad(Rect::new(0, 0, 4, 4), 0.0);
            gl.finish().unwrap();
            gl.statistics().pipelines_built
        },
    );
    assert_eq!(built, [built[0]; 3]);
    Ok(())
}

#[test]
fn a_depth_appears_in_the_components_that_its_mode_names() -> Result {
    use DepthTextureMode::*;
    let (mut gl, flat) = (Scene::new(PLAIN, 1, 1), TextureTarget::Texture2D);
    let definition = ImageDefinition::new(InternalFormat::DepthComponent24, 1, 1);
    gl.tex_image(ImageTarget::Texture2D, definition, PixelFormat::DepthComponent, PixelType::UnsignedByte, &[51])?;
    enable(&mut gl, flat)?;
    for (mode, expected) in
        [(Luminance, [51, 51, 51, 255]), (Intensity, [51; 4]), (Alpha, [255, 255, 255, 51]), (Red, [51, 0, 0, 255])]
    {
        gl.tex_parameter(flat, DepthMode(mode))?;
        gl.rect(-1.0, -1.0, 1.0, 1.0)?;
        assert_eq!(gl.pixel(0, 0), expected, "{mode}");
    }
    Ok(())
}
