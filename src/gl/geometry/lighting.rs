//! The lighting equations (OpenGL 2.1, sections 2.14.1 and 2.14.5).

use glam::{Vec3, Vec4};

use super::vertex::Colors;
use crate::gl::state::State;
use crate::gl::state::lighting::{ColorControl, Light, Material};

/// One side of a vertex, in eye space.
pub(super) struct Surface {
    pub eye: Vec4,
    pub normal: Vec3,
    pub material: Material,
}

/// How much of each of a light's colours a surface takes.
struct Shares {
    ambient: f32,
    diffuse: f32,
    specular: f32,
}

fn shares(light: &Light, surface: &Surface, local_viewer: bool) -> Shares {
    let point = |position: Vec4| if position.w == 0.0 { position.truncate() } else { position.truncate() / position.w };
    let vertex = point(surface.eye);
    let place = light.place();
    let (to_light, mut strength) = if place.w == 0.0 {
        (place.truncate(), 1.0)
    } else {
        let offset = place.truncate() - vertex;
        let distance = offset.length();
        (offset.normalize_or_zero(), light.attenuation.dot(Vec3::new(1.0, distance, distance * distance)).recip())
    };
    if light.spot_cutoff != 180.0 {
        let cosine = -to_light.dot(light.spot_direction.normalize_or_zero());
        let inside = cosine >= light.spot_cutoff.to_radians().cos();
        strength *= if inside { cosine.max(0.0).powf(light.spot_exponent) } else { 0.0 };
    }
    let diffuse = surface.normal.dot(to_light).max(0.0);
    let to_viewer = if local_viewer { -vertex.normalize_or_zero() } else { Vec3::Z };
    let highlight = surface.normal.dot((to_light + to_viewer).normalize_or_zero()).max(0.0);
    let specular = if diffuse > 0.0 { highlight.powf(surface.material.shininess) } else { 0.0 };
    Shares { ambient: strength, diffuse: strength * diffuse, specular: strength * specular }
}

fn enabled_lights<'a>(state: &'a State, surface: &'a Surface) -> impl Iterator<Item = (&'a Light, Shares)> {
    let lights = state.lighting.lights.iter().enumerate().filter(|(i, _)| state.enables.lights() >> i & 1 != 0);
    lights.map(|(_, light)| (light, shares(light, surface, state.lighting.model.local_viewer)))
}

/// The colours of a lit surface, not yet clamped.
pub(super) fn colors(state: &State, surface: &Surface) -> Colors {
    let (material, model) = (&surface.material, &state.lighting.model);
    let mut color = material.emission + material.ambient * model.ambient;
    let mut specular = Vec4::ZERO;
    for (light, shares) in enabled_lights(state, surface) {
        color += material.ambient * light.ambient * shares.ambient + material.diffuse * light.diffuse * shares.diffuse;
        specular += material.specular * light.specular * shares.specular;
    }
    let (primary, secondary) = match model.color_control {
        ColorControl::SingleColor => (color + specular, Vec4::ZERO),
        ColorControl::SeparateSpecularColor => (color, specular),
    };
    Colors { primary: primary.with_w(material.diffuse.w), secondary: secondary.with_w(1.0) }
}

/// The colour index of a lit surface.
pub(super) fn index(state: &State, surface: &Surface) -> f32 {
    const INTENSITY: Vec4 = Vec4::new(0.30, 0.59, 0.11, 0.0);
    let (mut d, mut s) = (0.0, 0.0_f32);
    for (light, shares) in enabled_lights(state, surface) {
        d += light.diffuse.dot(INTENSITY) * shares.diffuse;
        s += light.specular.dot(INTENSITY) * shares.specular;
    }
    let s = s.min(1.0);
    let [ambient, diffuse, specular] = surface.material.color_indexes;
    (ambient + d * (1.0 - s) * (diffuse - ambient) + s * (specular - ambient)).min(specular)
}
