//! Texture objects: their names, their parameters, and those of their images.

use relicgl::raw::*;
use relicgl::{LevelParameters, TextureParameter, TextureParameters, TextureTarget, Value};

use super::prelude::*;
use super::texture_image::proxy_target;

commands! {
    gl;
    direct glGenTextures(n: GLsizei, names: *mut GLuint) => write_names(gl, n, names, Context::gen_texture);
    direct glDeleteTextures(n: GLsizei, names: *const GLuint) => gl.delete_textures(&slice(names, n)?);
    direct glIsTexture(name: GLuint) -> GLboolean => gl.is_texture(name);
    listed glBindTexture(target: GLenum, name: GLuint) => gl.bind_texture(target.try_into()?, name);
    listed glPrioritizeTextures(n: GLsizei, names: *const GLuint, priorities: *const GLfloat) => {
        let pairs: Vec<_> = slice(names, n)?.iter().copied().zip(slice(priorities, n)?.iter().copied()).collect();
        gl.prioritize_textures(&pairs)
    };
    // When all are resident, OpenGL leaves the array alone.
    direct glAreTexturesResident(n: GLsizei, names: *const GLuint, _residences: *mut GLboolean) -> GLboolean =>
        gl.are_textures_resident(&slice(names, n)?);

    listed glTextureBarrier() => gl.texture_barrier();
    listed glTextureBarrierNV() => gl.texture_barrier();

    listed glTexParameterf(target: GLenum, name: GLenum, value: GLfloat) =>
        set_parameter(gl, target.try_into()?, name, scalar(value))?;
    listed glTexParameteri(target: GLenum, name: GLenum, value: GLint) =>
        set_parameter(gl, target.try_into()?, name, scalar(value))?;
    listed glTexParameterfv(target: GLenum, name: GLenum, values: *const GLfloat) =>
        set_parameter(gl, target.try_into()?, name, vector(values))?;
    listed glTexParameteriv(target: GLenum, name: GLenum, values: *const GLint) =>
        set_parameter(gl, target.try_into()?, name, vector(values))?;

    direct glGetTexParameterfv(target: GLenum, name: GLenum, out: *mut GLfloat) =>
        get_parameter(gl, target, name).map(|value| write_all(out, value.floats()));
    direct glGetTexParameteriv(target: GLenum, name: GLenum, out: *mut GLint) =>
        get_parameter(gl, target, name).map(|value| write_all(out, value.integers()));
    direct glGetTexLevelParameterfv(target: GLenum, level: GLint, name: GLenum, out: *mut GLfloat) =>
        get_level_parameter(gl, target, level, name).map(|value| write(out, value as GLfloat));
    direct glGetTexLevelParameteriv(target: GLenum, level: GLint, name: GLenum, out: *mut GLint) =>
        get_level_parameter(gl, target, level, name).map(|value| write(out, value as GLint));
}

/// The outer error is for arguments that cannot be converted.
pub(super) fn set_parameter(
    gl: &mut Context,
    target: TextureTarget,
    name: GLenum,
    values: Values<impl Number>,
) -> Result<Result> {
    #[cfg(feature = "period")]
    use relicgl::ShadowParameter::{Compare, FailValue, Operator};
    Ok(match name {
        #[cfg(feature = "period")]
        GL_TEXTURE_COMPARE_SGIX => gl.tex_shadow_parameter(target, Compare(values.boolean()?)),
        #[cfg(feature = "period")]
        GL_TEXTURE_COMPARE_OPERATOR_SGIX => gl.tex_shadow_parameter(target, Operator(values.enumerant()?)),
        #[cfg(feature = "period")]
        GL_TEXTURE_COMPARE_FAIL_VALUE_ARB => gl.tex_shadow_parameter(target, FailValue(values.float()?)),
        GL_TEXTURE_SWIZZLE_R..=GL_TEXTURE_SWIZZLE_A => {
            let mut sources = [None; 4];
            sources[(name - GL_TEXTURE_SWIZZLE_R) as usize] = Some(values.enumerant()?);
            gl.tex_swizzle(target, sources)
        }
        GL_TEXTURE_SWIZZLE_RGBA => gl.tex_swizzle(target, values.four_enumerants()?.map(Some)),
        GL_TEXTURE_CROP_RECT_OES if gl.is_es() => gl.tex_crop_rect(values.integers()?),
        _ => gl.tex_parameter(target, parameter(name, values)?),
    })
}

pub(super) fn parameter(name: GLenum, values: Values<impl Number>) -> Result<TextureParameter> {
    use TextureParameter::*;
    Ok(match name {
        GL_TEXTURE_WRAP_S => WrapS(values.enumerant()?),
        GL_TEXTURE_WRAP_T => WrapT(values.enumerant()?),
        GL_TEXTURE_WRAP_R => WrapR(values.enumerant()?),
        GL_TEXTURE_MIN_FILTER => MinFilter(values.enumerant()?),
        GL_TEXTURE_MAG_FILTER => MagFilter(values.enumerant()?),
        GL_TEXTURE_BORDER_COLOR => BorderColor(values.color()?),
        #[cfg(feature = "period")]
        GL_TEXTURE_BORDER_VALUES_NV => BorderColor(values.color()?),
        GL_TEXTURE_PRIORITY => Priority(values.fraction()?),
        GL_TEXTURE_MIN_LOD => MinLod(values.float()?),
        GL_TEXTURE_MAX_LOD => MaxLod(values.float()?),
        GL_TEXTURE_LOD_BIAS => LodBias(values.float()?),
        GL_TEXTURE_BASE_LEVEL => BaseLevel(unsigned(values.integer()?)?),
        GL_TEXTURE_MAX_LEVEL => MaxLevel(unsigned(values.integer()?)?),
        GL_TEXTURE_MAX_ANISOTROPY_EXT => MaxAnisotropy(values.float()?),
        GL_DEPTH_TEXTURE_MODE => DepthMode(values.enumerant()?),
        GL_TEXTURE_COMPARE_MODE => CompareMode(values.enumerant()?),
        GL_TEXTURE_COMPARE_FUNC => CompareFunction(values.enumerant()?),
        GL_GENERATE_MIPMAP => GenerateMipmap(values.boolean()?),
        _ => return Err(unknown(name, "a texture parameter")),
    })
}

pub(super) fn get_parameter(gl: &Context, target: GLenum, name: GLenum) -> Result<Value> {
    let parameters = gl.get_tex_parameters(target.try_into()?)?;
    Ok(match name {
        _ if gl.is_es() && !gl.profile_has(name) => return Err(unknown(name, "a texture parameter of OpenGL ES")),
        GL_TEXTURE_PRIORITY | GL_TEXTURE_RESIDENT | GL_DEPTH_TEXTURE_MODE | GL_GENERATE_MIPMAP if gl.is_core() => {
            return Err(unknown(name, "a texture parameter of the core profile"));
        }
        GL_TEXTURE_SWIZZLE_R..=GL_TEXTURE_SWIZZLE_A if gl.is_gl3() => {
            Value::name(parameters.swizzle[(name - GL_TEXTURE_SWIZZLE_R) as usize])
        }
        GL_TEXTURE_SWIZZLE_RGBA if gl.is_gl3() => parameters.swizzle.map(u32::from).into(),
        GL_TEXTURE_CROP_RECT_OES if gl.is_es() => parameters.crop.into(),
        GL_TEXTURE_BORDER_COLOR => gl.queried_color(parameters.border_color),
        _ => value_of(&parameters, name)?,
    })
}

pub(super) fn value_of(parameters: &TextureParameters, name: GLenum) -> Result<Value> {
    Ok(match name {
        GL_TEXTURE_WRAP_S => Value::name(parameters.wrap_s),
        GL_TEXTURE_WRAP_T => Value::name(parameters.wrap_t),
        GL_TEXTURE_WRAP_R => Value::name(parameters.wrap_r),
        GL_TEXTURE_MIN_FILTER => Value::name(parameters.min_filter),
        GL_TEXTURE_MAG_FILTER => Value::name(parameters.mag_filter),
        GL_TEXTURE_BORDER_COLOR => Value::normalized(parameters.border_color),
        #[cfg(feature = "period")]
        GL_TEXTURE_BORDER_VALUES_NV => Value::normalized(parameters.border_color),
        GL_TEXTURE_PRIORITY => Value::normalized([parameters.priority]),
        GL_TEXTURE_RESIDENT => true.into(),
        GL_TEXTURE_MIN_LOD => parameters.min_lod.into(),
        GL_TEXTURE_MAX_LOD => parameters.max_lod.into(),
        GL_TEXTURE_LOD_BIAS => parameters.lod_bias.into(),
        GL_TEXTURE_BASE_LEVEL => parameters.base_level.into(),
        GL_TEXTURE_MAX_LEVEL => parameters.max_level.into(),
        GL_TEXTURE_MAX_ANISOTROPY_EXT => parameters.max_anisotropy.into(),
        GL_DEPTH_TEXTURE_MODE => Value::name(parameters.depth_mode),
        GL_TEXTURE_COMPARE_MODE => Value::name(parameters.compare_mode),
        GL_TEXTURE_COMPARE_FUNC => Value::name(parameters.compare_function),
        GL_GENERATE_MIPMAP => parameters.generate_mipmap.into(),
        #[cfg(feature = "period")]
        GL_TEXTURE_COMPARE_SGIX => parameters.shadow.compare.into(),
        #[cfg(feature = "period")]
        GL_TEXTURE_COMPARE_OPERATOR_SGIX => Value::name(parameters.shadow.operator),
        #[cfg(feature = "period")]
        GL_TEXTURE_COMPARE_FAIL_VALUE_ARB => parameters.shadow.fail_value.into(),
        _ => return Err(unknown(name, "a texture parameter")),
    })
}

fn get_level_parameter(gl: &Context, target: GLenum, level: GLint, name: GLenum) -> Result<u32> {
    let proxy = proxy_target(target);
    let LevelParameters {
        size, border, internal_format, bits, compressed_size, samples, free_sample_locations, ..
    } = match proxy {
        Some(target) => gl.get_proxy_level_parameters(target, unsigned(level)?)?,
        None => gl.get_tex_level_parameters(target.try_into()?, unsigned(level)?)?,
    };
    let component_type = |bits| internal_format.filter(|_| bits > 0).map_or(GL_NONE, |it| it.component_type().into());
    Ok(match name {
        GL_TEXTURE_BORDER | GL_TEXTURE_LUMINANCE_SIZE | GL_TEXTURE_INTENSITY_SIZE if gl.is_core() => {
            return Err(unknown(name, "a parameter of a texture image in the core profile"));
        }
        GL_TEXTURE_SHARED_SIZE if gl.is_gl3() => bits.shared.into(),
        GL_TEXTURE_SAMPLES if gl.is_gl3() => samples,
        GL_TEXTURE_FIXED_SAMPLE_LOCATIONS if gl.is_gl3() => (!free_sample_locations).into(),
        GL_TEXTURE_BUFFER_DATA_STORE_BINDING if target == GL_TEXTURE_BUFFER => gl.get_tex_buffer()?.1,
        GL_TEXTURE_BUFFER_DATA_STORE_BINDING if gl.is_gl3() => 0,
        GL_TEXTURE_INTERNAL_FORMAT if gl.is_gl3() && proxy.is_none() => internal_format.map_or(GL_RGBA, u32::from),
        GL_TEXTURE_WIDTH => size[0],
        GL_TEXTURE_HEIGHT => size[1],
        GL_TEXTURE_DEPTH => size[2],
        GL_TEXTURE_BORDER => border,
        // A texture starts with one component, and a proxy that would not fit has zeros throughout.
        GL_TEXTURE_INTERNAL_FORMAT => internal_format.map_or(proxy.is_none().into(), u32::from),
        GL_TEXTURE_RED_SIZE => bits.red.into(),
        GL_TEXTURE_GREEN_SIZE => bits.green.into(),
        GL_TEXTURE_BLUE_SIZE => bits.blue.into(),
        GL_TEXTURE_ALPHA_SIZE => bits.alpha.into(),
        GL_TEXTURE_LUMINANCE_SIZE => bits.luminance.into(),
        GL_TEXTURE_INTENSITY_SIZE => bits.intensity.into(),
        GL_TEXTURE_DEPTH_SIZE => bits.depth.into(),
        GL_TEXTURE_STENCIL_SIZE => bits.stencil.into(),
        #[cfg(feature = "period")]
        GL_TEXTURE_INDEX_SIZE_EXT => bits.index.into(),
        #[cfg(feature = "period")]
        GL_TEXTURE_HI_SIZE_NV => bits.hi.into(),
        #[cfg(feature = "period")]
        GL_TEXTURE_LO_SIZE_NV => bits.lo.into(),
        #[cfg(feature = "period")]
        GL_TEXTURE_DS_SIZE_NV => bits.ds.into(),
        #[cfg(feature = "period")]
        GL_TEXTURE_DT_SIZE_NV => bits.dt.into(),
        #[cfg(feature = "period")]
        GL_TEXTURE_MAG_SIZE_NV => bits.magnitude.into(),
        GL_TEXTURE_RED_TYPE_ARB => component_type(bits.red),
        GL_TEXTURE_GREEN_TYPE_ARB => component_type(bits.green),
        GL_TEXTURE_BLUE_TYPE_ARB => component_type(bits.blue),
        GL_TEXTURE_ALPHA_TYPE_ARB => component_type(bits.alpha),
        GL_TEXTURE_LUMINANCE_TYPE_ARB => component_type(bits.luminance),
        GL_TEXTURE_INTENSITY_TYPE_ARB => component_type(bits.intensity),
        GL_TEXTURE_DEPTH_TYPE_ARB => component_type(bits.depth),
        GL_TEXTURE_COMPRESSED => compressed_size.is_some().into(),
        GL_TEXTURE_COMPRESSED_IMAGE_SIZE => match compressed_size {
            Some(size) if proxy.is_none() => size as u32,
            _ => return Err(Error::new(ErrorCode::InvalidOperation, "only a compressed image has a compressed size")),
        },
        _ => return Err(unknown(name, "a parameter of a texture image")),
    })
}
