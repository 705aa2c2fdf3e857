//! `glTexParameter`: how a texture is sampled.

use super::{Texture, TextureTarget};
use crate::gl::state::depth_stencil::CompareFunction;
use crate::gl::state::saturate;
use crate::gl::{Context, Dirty, Result};

/// `GL_MAX_TEXTURE_MAX_ANISOTROPY_EXT`
pub(in crate::gl) const MAX_ANISOTROPY: f32 = 16.0;
/// `GL_MAX_TEXTURE_LOD_BIAS`
pub(in crate::gl) const MAX_LOD_BIAS: f32 = 16.0;

gl_enum! {
    /// What a texture coordinate outside 0 to 1 samples.
    pub enum WrapMode: "a wrap mode" {
        Repeat = GL_REPEAT,
        MirroredRepeat = GL_MIRRORED_REPEAT,
        Clamp = GL_CLAMP,
        ClampToEdge = GL_CLAMP_TO_EDGE,
        ClampToBorder = GL_CLAMP_TO_BORDER,
        MirrorClamp = GL_MIRROR_CLAMP_ATI if "period",
        MirrorClampToEdge = GL_MIRROR_CLAMP_TO_EDGE_ATI if "period",
    }
}

gl_enum! {
    /// How texels are filtered. Only minification can use mipmaps.
    pub enum TextureFilter: "a texture filter" {
        Nearest = GL_NEAREST,
        Linear = GL_LINEAR,
        NearestMipmapNearest = GL_NEAREST_MIPMAP_NEAREST,
        LinearMipmapNearest = GL_LINEAR_MIPMAP_NEAREST,
        NearestMipmapLinear = GL_NEAREST_MIPMAP_LINEAR,
        LinearMipmapLinear = GL_LINEAR_MIPMAP_LINEAR,
    }
}

impl TextureFilter {
    pub(super) fn uses_mipmaps(self) -> bool {
        !matches!(self, Self::Nearest | Self::Linear)
    }
}

gl_enum! {
    /// The components in which a depth texture appears.
    pub enum DepthTextureMode: "a depth texture mode" {
        Luminance = GL_LUMINANCE,
        Intensity = GL_INTENSITY,
        Alpha = GL_ALPHA,
        Red = GL_RED,
    }
}

gl_enum! {
    /// Whether a depth texture gives its depths, or the result of comparing with them.
    pub enum CompareMode: "a texture compare mode" {
        None = GL_NONE,
        CompareRToTexture = GL_COMPARE_R_TO_TEXTURE,
    }
}

gl_enum! {
    /// What one component of a sampled colour is taken from.
    pub enum TextureSwizzle: "a source of a swizzle" {
        Red = GL_RED,
        Green = GL_GREEN,
        Blue = GL_BLUE,
        Alpha = GL_ALPHA,
        Zero = GL_ZERO,
        One = GL_ONE,
    }
}

/// States each parameter once: its variant, its field and type, its OpenGL name and its initial value.
macro_rules! texture_parameters {
    ($($variant:ident, $field:ident: $ty:ty, $name:literal = $initial:expr;)+) => {
        /// A parameter of a texture object, with its value.
        #[derive(Clone, Copy, Debug, PartialEq)]
        pub enum TextureParameter {
            $(#[doc = concat!("`", $name, "`")] $variant($ty)),+
        }

        /// The parameters of a texture object.
        #[derive(Clone, Copy, Debug, PartialEq)]
        #[non_exhaustive]
        pub struct TextureParameters {
            $(#[doc = concat!("`", $name, "`")] pub $field: $ty,)+
            /// `GL_TEXTURE_SWIZZLE_RGBA`
            pub swizzle: [TextureSwizzle; 4],
            /// `GL_TEXTURE_BORDER_COLOR` of a texture of integers. Signed ones are their bits.
            pub border_integers: [u32; 4],
            /// `GL_TEXTURE_CROP_RECT_OES`
            pub crop: [i32; 4],
            /// Those of `SGIX_shadow` and `ARB_shadow_ambient`.
            #[cfg(feature = "period")]
            pub shadow: super::period::ShadowParameters,
        }

        impl TextureParameter {
            pub(super) fn name(self) -> &'static str {
                match self {
                    $(Self::$variant(_) => $name),+
                }
            }
        }

        impl TextureParameters {
            const INITIAL: Self = Self {
                $($field: $initial,)+
                swizzle: [TextureSwizzle::Red, TextureSwizzle::Green, TextureSwizzle::Blue, TextureSwizzle::Alpha],
                border_integers: [0; 4],
                crop: [0; 4],
                #[cfg(feature = "period")]
                shadow: super::period::ShadowParameters::INITIAL,
            };

            pub(super) fn with(self, parameter: TextureParameter) -> Self {
                match parameter {
                    $(TextureParameter::$variant($field) => Self { $field, ..self }),+
                }
            }
        }
    };
}

texture_parameters! {
    WrapS, wrap_s: WrapMode, "GL_TEXTURE_WRAP_S" = WrapMode::Repeat;
    WrapT, wrap_t: WrapMode, "GL_TEXTURE_WRAP_T" = WrapMode::Repeat;
    WrapR, wrap_r: WrapMode, "GL_TEXTURE_WRAP_R" = WrapMode::Repeat;
    MinFilter, min_filter: TextureFilter, "GL_TEXTURE_MIN_FILTER" = TextureFilter::NearestMipmapLinear;
    MagFilter, mag_filter: TextureFilter, "GL_TEXTURE_MAG_FILTER" = TextureFilter::Linear;
    BorderColor, border_color: [f32; 4], "GL_TEXTURE_BORDER_COLOR" = [0.0; 4];
    Priority, priority: f32, "GL_TEXTURE_PRIORITY" = 1.0;
    MinLod, min_lod: f32, "GL_TEXTURE_MIN_LOD" = -1000.0;
    MaxLod, max_lod: f32, "GL_TEXTURE_MAX_LOD" = 1000.0;
    LodBias, lod_bias: f32, "GL_TEXTURE_LOD_BIAS" = 0.0;
    BaseLevel, base_level: u32, "GL_TEXTURE_BASE_LEVEL" = 0;
    MaxLevel, max_level: u32, "GL_TEXTURE_MAX_LEVEL" = 1000;
    MaxAnisotropy, max_anisotropy: f32, "GL_TEXTURE_MAX_ANISOTROPY_EXT" = 1.0;
    DepthMode, depth_mode: DepthTextureMode, "GL_DEPTH_TEXTURE_MODE" = DepthTextureMode::Luminance;
    CompareMode, compare_mode: CompareMode, "GL_TEXTURE_COMPARE_MODE" = CompareMode::None;
    CompareFunction, compare_function: CompareFunction, "GL_TEXTURE_COMPARE_FUNC" = CompareFunction::LessEqual;
    GenerateMipmap, generate_mipmap: bool, "GL_GENERATE_MIPMAP" = false;
}

impl TextureParameters {
    pub(super) fn initial(target: TextureTarget) -> Self {
        let edge = WrapMode::ClampToEdge;
        match target {
            TextureTarget::Rectangle => {
                Self { wrap_s: edge, wrap_t: edge, wrap_r: edge, min_filter: TextureFilter::Linear, ..Self::INITIAL }
            }
            _ => Self::INITIAL,
        }
    }
}

impl TextureParameter {
    pub(super) fn is_for_samplers(self) -> bool {
        use TextureParameter::{BaseLevel, DepthMode, GenerateMipmap, MaxLevel, Priority};
        !matches!(self, Priority(_) | BaseLevel(_) | MaxLevel(_) | DepthMode(_) | GenerateMipmap(_))
    }

    /// The value as a texture of this kind keeps it.
    fn checked(self, target: TextureTarget) -> Result<Self> {
        let rectangle = target == TextureTarget::Rectangle;
        match self {
            _ if target.is_multisample() && self.is_for_samplers() => {
                Err(invalid_enum!("{}: {target} is never filtered", self.name()))
            }
            Self::WrapS(mode) | Self::WrapT(mode) | Self::WrapR(mode)
                if rectangle && !matches!(mode, WrapMode::Clamp | WrapMode::ClampToEdge | WrapMode::ClampToBorder) =>
            {
                Err(invalid_enum!("{mode}: a rectangle texture can only be clamped"))
            }
            Self::MinFilter(filter) if rectangle && filter.uses_mipmaps() => {
                Err(invalid_enum!("{filter}: a rectangle texture has no mipmaps"))
            }
            Self::MagFilter(filter) if filter.uses_mipmaps() => {
                Err(invalid_enum!("{filter}: magnification uses no mipmaps"))
            }
            Self::BaseLevel(level @ 1..) if rectangle || target.is_multisample() => {
                Err(invalid_operation!("{target} has no level {level}"))
            }
            Self::MaxAnisotropy(degree @ 1.0..) => Ok(Self::MaxAnisotropy(degree.min(MAX_ANISOTROPY))),
            Self::MaxAnisotropy(degree) => Err(invalid_value!("anisotropy is at least 1, not {degree}")),
            Self::Priority(priority) => Ok(Self::Priority(saturate(priority))),
            _ => Ok(self),
        }
    }
}

impl Texture {
    /// Returns whether anything changed.
    pub(super) fn set_parameters(&mut self, parameters: TextureParameters) -> bool {
        let changed = self.parameters != parameters;
        if changed {
            (self.parameters, self.sampled) = (parameters, None);
        }
        changed
    }
}

impl Context {
    /// `glTexParameter`
    pub fn tex_parameter(&mut self, target: TextureTarget, parameter: TextureParameter) -> Result {
        command!(self.tex_parameter(target, parameter));
        let parameter = self.checked_parameter(target, parameter)?;
        self.change_parameters(target, |parameters| *parameters = parameters.with(parameter))
    }

    /// `glTexParameter` with `GL_TEXTURE_SWIZZLE_R` to `_A`, or `_RGBA`. `None` leaves a component's source as it is.
    pub fn tex_swizzle(&mut self, target: TextureTarget, sources: [Option<TextureSwizzle>; 4]) -> Result {
        command!(self.tex_swizzle(target, sources));
        self.gl3_name("GL_TEXTURE_SWIZZLE_RGBA")?;
        self.change_parameters(target, |it| it.swizzle = std::array::from_fn(|i| sources[i].unwrap_or(it.swizzle[i])))
    }

    /// `glTexParameterIiv` and `glTexParameterIuiv` with `GL_TEXTURE_BORDER_COLOR`. Signed numbers are their bits.
    pub fn tex_border_integers(&mut self, target: TextureTarget, border: [u32; 4]) -> Result {
        command!(self.tex_border_integers(target, border));
        self.gl3_command()?;
        self.checked_parameter(target, TextureParameter::BorderColor([0.0; 4]))?;
        self.change_parameters(target, |parameters| parameters.border_integers = border)
    }

    /// `glGetTexParameter`
    pub fn get_tex_parameters(&self, target: TextureTarget) -> Result<TextureParameters> {
        self.outside_begin_end()?;
        self.check_has_parameters(target)?;
        Ok(self.current_texture(target).lock().parameters)
    }

    pub(super) fn checked_parameter(
        &self,
        target: TextureTarget,
        parameter: TextureParameter,
    ) -> Result<TextureParameter> {
        use TextureParameter::{
            DepthMode, GenerateMipmap, MagFilter, MaxAnisotropy, MinFilter, Priority, WrapR, WrapS, WrapT,
        };
        match parameter {
            WrapS(mode) | WrapT(mode) if self.is_es() => self.profile_name(mode)?,
            MinFilter(_) | MagFilter(_) | MaxAnisotropy(_) => {}
            GenerateMipmap(_) if self.is_es() && self.options.version.major == 1 => {}
            _ if self.is_es() => return Err(self.lacks_name(&parameter.name())),
            WrapS(mode @ WrapMode::Clamp) | WrapT(mode @ WrapMode::Clamp) | WrapR(mode @ WrapMode::Clamp) => {
                self.compatibility_name(mode)?;
            }
            Priority(_) | DepthMode(_) | GenerateMipmap(_) => self.compatibility_name(parameter.name())?,
            _ => {}
        }
        parameter.checked(target)
    }

    fn check_has_parameters(&self, target: TextureTarget) -> Result {
        if target == TextureTarget::Buffer {
            Err(invalid_enum!("{target} has no parameters"))
        } else {
            self.check_target(target)
        }
    }

    #[inline]
    pub(super) fn change_parameters(
        &mut self,
        target: TextureTarget,
        change: impl FnOnce(&mut TextureParameters),
    ) -> Result {
        self.check_has_parameters(target)?;
        self.textures.note_use(target);
        let mut texture = self.current_texture(target).lock();
        let mut parameters = texture.parameters;
        change(&mut parameters);
        let changed = texture.set_parameters(parameters);
        drop(texture);
        self.touch_shared(changed, Dirty::BINDINGS);
        Ok(())
    }
}
