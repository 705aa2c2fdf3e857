//! The resources that shaders may use.

/// What the implementation offers. Shaders see these as the `gl_Max*` constants, and linking enforces them.
/// No count may exceed the slots that [`crate::slot`] has for it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Limits {
    /// `GL_MAX_DRAW_BUFFERS`.
    pub draw_buffers: u32,
    /// `GL_MAX_VARYING_FLOATS`: a program's own varyings, and four for each `gl_TexCoord` that it uses.
    pub varying_floats: u32,
    /// `GL_MAX_VERTEX_UNIFORM_COMPONENTS` and `GL_MAX_FRAGMENT_UNIFORM_COMPONENTS`.
    pub uniform_components: u32,
    /// `GL_MAX_VERTEX_ATTRIBS`.
    pub vertex_attribs: u32,
    /// `GL_MAX_TEXTURE_COORDS`.
    pub texture_coords: u32,
    /// `GL_MAX_TEXTURE_UNITS`.
    pub texture_units: u32,
    /// `GL_MAX_TEXTURE_IMAGE_UNITS`, for each stage and for both together.
    pub image_units: u32,
    /// `GL_MAX_LIGHTS`.
    pub lights: u32,
    /// `GL_MAX_CLIP_PLANES`.
    pub clip_planes: u32,
}

impl Default for Limits {
    fn default() -> Self {
        Limits {
            draw_buffers: 8,
            varying_floats: 64,
            uniform_components: 4096,
            vertex_attribs: 16,
            texture_coords: 8,
            texture_units: 8,
            image_units: 16,
            lights: 8,
            clip_planes: 6,
        }
    }
}
