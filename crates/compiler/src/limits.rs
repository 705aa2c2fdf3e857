//! The resources that shaders may use.

/// What the implementation offers. Shaders see these as the `gl_Max*` constants, and linking enforces them.
/// No count may exceed the slots that [`crate::slot`] has for it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Limits {
    /// The highest version of GLSL: 120, 130, 140, 150 or 330. The extensions of OpenGL 3 come with 130.
    pub version: u32,
    /// The context has the core profile, so a shader cannot ask for the other.
    pub core: bool,
    /// The context is OpenGL ES, whose only language is GLSL ES 1.00.
    pub es: bool,
    /// `GL_MAX_DRAW_BUFFERS`.
    pub draw_buffers: u32,
    /// `GL_MAX_VARYING_FLOATS`: a program's own varyings, and four for each `gl_TexCoord` that it uses.
    pub varying_floats: u32,
    /// The same from GLSL 1.50 on, and for what a geometry stage gives the fragment stage.
    pub geometry_floats: u32,
    /// `GL_MAX_VERTEX_UNIFORM_COMPONENTS` and `GL_MAX_FRAGMENT_UNIFORM_COMPONENTS`.
    pub uniform_components: u32,
    /// `GL_MAX_VERTEX_ATTRIBS`.
    pub vertex_attribs: u32,
    /// `GL_MAX_TEXTURE_COORDS`.
    pub texture_coords: u32,
    /// `GL_MAX_TEXTURE_UNITS`.
    pub texture_units: u32,
    /// `GL_MAX_TEXTURE_IMAGE_UNITS`, for each stage.
    pub image_units: u32,
    /// `GL_MAX_LIGHTS`.
    pub lights: u32,
    /// `GL_MAX_CLIP_PLANES`.
    pub clip_planes: u32,
}

impl Limits {
    /// `GL_MAX_VERTEX_OUTPUT_COMPONENTS` and `GL_MAX_GEOMETRY_INPUT_COMPONENTS`.
    pub const VERTEX_OUTPUT_COMPONENTS: u32 = 128;
    /// `GL_MAX_GEOMETRY_OUTPUT_VERTICES`.
    pub const GEOMETRY_OUTPUT_VERTICES: u32 = 256;
    /// `GL_MAX_GEOMETRY_TOTAL_OUTPUT_COMPONENTS`.
    pub const GEOMETRY_TOTAL_OUTPUT_COMPONENTS: u32 = 1024;
    /// `GL_MAX_TRANSFORM_FEEDBACK_INTERLEAVED_COMPONENTS`.
    pub const INTERLEAVED_COMPONENTS: u32 = 64;
    /// `GL_MAX_TRANSFORM_FEEDBACK_SEPARATE_ATTRIBS`.
    pub const SEPARATE_ATTRIBS: u32 = 4;
    /// `GL_MAX_TRANSFORM_FEEDBACK_SEPARATE_COMPONENTS`.
    pub const SEPARATE_COMPONENTS: u32 = 4;
    /// `GL_MAX_VERTEX_UNIFORM_BLOCKS`, and the same for the other stages.
    pub const UNIFORM_BLOCKS: u32 = 12;
    /// `GL_MAX_UNIFORM_BLOCK_SIZE`, in bytes.
    pub const UNIFORM_BLOCK_SIZE: u32 = 1 << 16;
    /// `GL_MAX_CLIP_DISTANCES`.
    pub const CLIP_DISTANCES: u32 = 8;
    /// From `GL_MIN_PROGRAM_TEXEL_OFFSET` to `GL_MAX_PROGRAM_TEXEL_OFFSET`.
    pub const TEXEL_OFFSETS: std::ops::RangeInclusive<i32> = -8..=7;

    /// `GL_MAX_GEOMETRY_OUTPUT_COMPONENTS` and `GL_MAX_FRAGMENT_INPUT_COMPONENTS`, in which the position counts.
    pub fn geometry_components(&self) -> u32 {
        (self.geometry_floats + 4).min(128)
    }

    /// `GL_MAX_COMBINED_VERTEX_UNIFORM_COMPONENTS`, and the same for the other stages.
    pub fn combined_uniform_components(&self) -> u32 {
        self.uniform_components + Self::UNIFORM_BLOCKS * Self::UNIFORM_BLOCK_SIZE / 4
    }

    /// `GL_MAX_COMBINED_TEXTURE_IMAGE_UNITS`. From OpenGL 3.0 on, each of three stages may have its own.
    pub fn combined_image_units(&self) -> u32 {
        if self.version >= 130 { 3 * self.image_units } else { self.image_units }
    }
}

impl Default for Limits {
    fn default() -> Self {
        Limits {
            version: 120,
            core: false,
            es: false,
            draw_buffers: 8,
            varying_floats: 64,
            geometry_floats: 128,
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
