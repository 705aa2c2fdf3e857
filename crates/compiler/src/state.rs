//! Names for the OpenGL state that programs can read, one `vec4` of floats at a time.
//!
//! GLSL's built-in uniforms and the `state.*` bindings of ARB programs both come down to these. The compilers only
//! name the state; the library knows its values.

/// How many lights a program can name.
pub const LIGHTS: u8 = 8;
/// How many user clip planes a program can name.
pub const CLIP_PLANES: u8 = 6;
/// How many sets of texture coordinates, with their matrices and planes, a program can name.
pub const TEXTURE_COORDS: u8 = 8;
/// How many texture environments a program can name.
pub const TEXTURE_UNITS: u8 = 8;
/// How many program matrices (`GL_MATRIXi_ARB`) there are.
pub const PROGRAM_MATRICES: u8 = 8;
/// How many modelview matrices vertex blending has.
pub const VERTEX_UNITS: u8 = 4;

/// One `vec4` of OpenGL state. Every index is below the limit that this module gives for it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum StateVar {
    /// One row of a matrix. A column, which is what GLSL wants, is [`StateVar::matrix_column`].
    MatrixRow {
        /// Which matrix.
        matrix: Matrix,
        /// What is done to it first.
        form: MatrixForm,
        /// The row, below 4.
        row: u8,
    },
    /// A column (below 3) of `gl_NormalMatrix`, the inverse transpose of the modelview's upper 3×3, in `xyz`.
    NormalMatrixColumn(u8),
    /// The factor of `GL_RESCALE_NORMAL`, in `x`.
    NormalScale,
    /// `(near, far, far - near, 1)`.
    DepthRange,
    /// The coefficients of a user clip plane, in eye space.
    ClipPlane(u8),
    /// `(size, minimum, maximum, fade threshold)`.
    PointSize,
    /// `(constant, linear, quadratic, 1)`.
    PointAttenuation,
    /// A property of one face's material.
    Material(Face, MaterialProperty),
    /// A property of a light.
    Light(u8, LightProperty),
    /// The ambient colour of the light model.
    LightModelAmbient,
    /// Emission + material ambient × light model ambient, with the material's diffuse alpha.
    SceneColor(Face),
    /// A light's colour times the same colour of a material, with the alpha of the material's colour.
    LightProduct(u8, Face, LightColor),
    /// The colour of a unit's texture environment.
    TextureEnvColor(u8),
    /// A unit's eye plane for generating coordinate 0 to 3 (s, t, r, q).
    EyePlane(u8, u8),
    /// A unit's object plane for generating coordinate 0 to 3 (s, t, r, q).
    ObjectPlane(u8, u8),
    /// The fog colour.
    FogColor,
    /// `(density, start, end, 1 / (end - start))`.
    FogParameters,
    /// The least and the greatest depth that a fragment may be given and not be discarded, in `x` and `y`.
    DepthLimits,
}

impl StateVar {
    /// One column of a matrix, which is a row of its transpose.
    pub const fn matrix_column(matrix: Matrix, form: MatrixForm, column: u8) -> Self {
        Self::MatrixRow { matrix, form: form.transposed(), row: column }
    }
}

/// The top of a matrix stack, or a product of them.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Matrix {
    /// The modelview matrix.
    ModelView,
    /// The projection matrix.
    Projection,
    /// Projection × modelview.
    ModelViewProjection,
    /// A unit's texture matrix.
    Texture(u8),
    /// `GL_MATRIXi_ARB`.
    Program(u8),
    /// The modelview matrix of a vertex unit, from 1.
    Blend(u8),
    /// The colour matrix of the imaging subset.
    Color,
}

/// What is done to a matrix before a row is taken from it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum MatrixForm {
    /// Nothing.
    Plain,
    /// It is inverted.
    Inverse,
    /// It is transposed.
    Transpose,
    /// It is inverted and transposed.
    InverseTranspose,
}

impl MatrixForm {
    /// The form whose rows are the columns of this one.
    pub const fn transposed(self) -> Self {
        match self {
            Self::Plain => Self::Transpose,
            Self::Transpose => Self::Plain,
            Self::Inverse => Self::InverseTranspose,
            Self::InverseTranspose => Self::Inverse,
        }
    }
}

/// A side of a polygon.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Face {
    /// The front.
    Front,
    /// The back.
    Back,
}

/// One of the three colours that both lights and materials have.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum LightColor {
    /// The ambient colour.
    Ambient,
    /// The diffuse colour.
    Diffuse,
    /// The specular colour.
    Specular,
}

/// A property of a material.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum MaterialProperty {
    /// A colour that reflects light.
    Color(LightColor),
    /// The emitted colour.
    Emission,
    /// `(shininess, 0, 0, 1)`.
    Shininess,
}

/// A property of a light. Positions and directions are in eye space.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum LightProperty {
    /// One of its colours.
    Color(LightColor),
    /// The position.
    Position,
    /// `normalize(normalize(position.xyz) + (0, 0, 1))` in `xyz`, and 1.
    HalfVector,
    /// The spot direction in `xyz`, and the cosine of the cutoff angle.
    SpotDirection,
    /// The cutoff angle in degrees, in `x`.
    SpotCutoff,
    /// `(constant, linear, quadratic, spot exponent)`.
    Attenuation,
}
