//! What the tests of fragment and vertex hardware share: random values, and one pixel to see them in.

use fastrand::Rng;
use glam::Vec4;
use relicgl::*;

use crate::common::*;

pub fn pick<T: Copy>(rng: &mut Rng, choices: &[T]) -> T {
    choices[rng.usize(..choices.len())]
}

/// One that eight bits hold exactly.
pub fn any_color(rng: &mut Rng) -> Vec4 {
    floats([(); 4].map(|()| rng.u8(..))).into()
}

/// From -1 to 1.
pub fn any_signed(rng: &mut Rng) -> Vec4 {
    [(); 4].map(|()| 2.0 * rng.f32() - 1.0).into()
}

pub fn saturated(value: Vec4) -> Vec4 {
    value.clamp(Vec4::ZERO, Vec4::ONE)
}

pub fn bytes(color: Vec4) -> [u8; 4] {
    saturated(color).to_array().map(|it| (it * 255.0).round() as u8)
}

/// Covers the drawable with the current values, and returns its first pixel.
pub fn shade(gl: &mut Scene) -> [u8; 4] {
    gl.rect(-1.0, -1.0, 1.0, 1.0).unwrap();
    gl.pixel(0, 0)
}

/// Makes a unit active, and gives it a 2D texture of one texel, which is enabled.
pub fn plain_texture(gl: &mut Scene, unit: u32, format: InternalFormat, texel: Vec4) -> Result {
    gl.active_texture(unit)?;
    gl.bind_texture(TextureTarget::Texture2D, 1 + unit)?;
    let (definition, texel) = (ImageDefinition::new(format, 1, 1), texel.to_array().map(f32::to_ne_bytes));
    gl.tex_image(ImageTarget::Texture2D, definition, PixelFormat::Rgba, PixelType::Float, texel.as_flattened())?;
    gl.enable(Capability::Texture2D)
}

/// Switches linear fog on or off at random. Returns its colour, with the factor for alpha.
pub fn any_fog(gl: &mut Scene, rng: &mut Rng) -> Result<Vec4> {
    let (fog, is_on) = (any_color(rng), rng.bool());
    gl.fog(FogParameter::Mode(FogMode::Linear))?;
    gl.fog(FogParameter::Source(FogSource::FogCoord))?;
    gl.fog(FogParameter::Color(fog.into()))?;
    gl.attribute(Attribute::FOG_COORD, [1.0 - fog.w, 0.0, 0.0, 1.0]);
    gl.set_enabled(Capability::Fog, is_on)?;
    Ok(if is_on { fog } else { fog.with_w(1.0) })
}

pub fn fogged(color: Vec4, fog: Vec4) -> Vec4 {
    fog.lerp(saturated(color), fog.w).with_w(color.w)
}

/// A texture of two texels along each axis, filtered linearly and clamped to its edge. Its lookups are continuous, so a
/// little error in a coordinate stays little.
#[derive(Clone, Debug)]
pub struct Smooth {
    pub target: TextureTarget,
    /// Eight for a volume, or four for each face.
    pub texels: Vec<Vec4>,
}

impl Smooth {
    /// Binds it to the active unit.
    pub fn upload(&self, gl: &mut Scene, name: u32, internal_format: InternalFormat, format: PixelFormat) -> Result {
        use TextureParameter::*;

        gl.delete_textures(&[name])?;
        gl.bind_texture(self.target, name)?;
        let (linear, edge) = (TextureFilter::Linear, WrapMode::ClampToEdge);
        for parameter in [MinFilter(linear), WrapS(edge), WrapT(edge), WrapR(edge)] {
            gl.tex_parameter(self.target, parameter)?;
        }
        let (first, count, size) = match self.target {
            TextureTarget::Texture1D => (raw::GL_TEXTURE_1D, 1, [2, 1, 1]),
            TextureTarget::Texture3D => (raw::GL_TEXTURE_3D, 1, [2, 2, 2]),
            TextureTarget::CubeMap => (raw::GL_TEXTURE_CUBE_MAP_POSITIVE_X, 6, [2, 2, 1]),
            flat => (flat.into(), 1, [2, 2, 1]),
        };
        let components = match format {
            PixelFormat::Hilo | PixelFormat::Dsdt | PixelFormat::Dudv => 2,
            PixelFormat::DsdtMag => 3,
            _ => 4,
        };
        for face in 0..count {
            let texels =
                self.texels[4 * face as usize..].iter().flat_map(|it| it.to_array().into_iter().take(components));
            let pixels = Vec::from_iter(texels.flat_map(f32::to_ne_bytes));
            let definition = ImageDefinition { level: 0, internal_format, size, border: 0 };
            gl.tex_image((first + face).try_into()?, definition, format, PixelType::Float, &pixels[..])?;
        }
        Ok(())
    }

    /// `None` near the edge of a cube's face.
    pub fn at(&self, [s, t, r]: [f32; 3]) -> Option<Vec4> {
        let share = |coordinate: f32| (2.0 * coordinate - 0.5).clamp(0.0, 1.0);
        let row = |first: usize, s| self.texels[first].lerp(self.texels[first + 1], share(s));
        let flat = |first, s, t| row(first, s).lerp(row(first + 2, s), share(t));
        Some(match self.target {
            TextureTarget::Texture1D => row(0, s),
            TextureTarget::Texture3D => flat(0, s, t).lerp(flat(4, s, t), share(r)),
            TextureTarget::Rectangle => flat(0, s / 2.0, t / 2.0),
            TextureTarget::CubeMap => {
                let faces = [(s, -r, -t), (-s, r, -t), (t, s, r), (-t, s, -r), (r, s, -t), (-r, -s, -t)];
                let is_major = |&(major, u, v): &(f32, f32, f32)| major > 1.05 * u.abs().max(v.abs()).max(0.2);
                let face = faces.iter().position(is_major)?;
                let (major, u, v) = faces[face];
                flat(4 * face, (u / major + 1.0) / 2.0, (v / major + 1.0) / 2.0)
            }
            _ => flat(0, s, t),
        })
    }
}
