//! Hints. They are kept for `glGet`; each thing that they are about is done in one way only.

use crate::gl::{Context, Result};

gl_enum! {
    /// What a hint is about.
    pub enum HintTarget: "a hint" {
        PerspectiveCorrection = GL_PERSPECTIVE_CORRECTION_HINT,
        PointSmooth = GL_POINT_SMOOTH_HINT,
        LineSmooth = GL_LINE_SMOOTH_HINT,
        PolygonSmooth = GL_POLYGON_SMOOTH_HINT,
        Fog = GL_FOG_HINT,
        GenerateMipmap = GL_GENERATE_MIPMAP_HINT,
        TextureCompression = GL_TEXTURE_COMPRESSION_HINT,
        FragmentShaderDerivative = GL_FRAGMENT_SHADER_DERIVATIVE_HINT,
    }
}

gl_enum! {
    /// What a program prefers.
    #[derive(Default)]
    pub enum HintMode: "a hint mode" {
        #[default]
        DontCare = GL_DONT_CARE,
        Fastest = GL_FASTEST,
        Nicest = GL_NICEST,
    }
}

/// Indexed by [`HintTarget`].
pub(crate) type Hints = [HintMode; HintTarget::FragmentShaderDerivative as usize + 1];

impl Context {
    /// `glHint`
    pub fn hint(&mut self, target: HintTarget, mode: HintMode) -> Result {
        command!(self.hint(target, mode));
        self.profile_name(target)?;
        self.state.hints[target as usize] = mode;
        Ok(())
    }
}
