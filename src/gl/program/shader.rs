//! Shader objects.

use std::sync::Arc;

use parking_lot::MutexGuard;
use relicgl_compiler::{Limits, Rules, ShaderKind, glsl};

use super::objects::{Object, Objects};
use crate::gl::{Context, Result};

gl_enum! {
    /// The stage that a shader is for.
    pub enum ShaderType: "a shader type" {
        Vertex = GL_VERTEX_SHADER,
        Fragment = GL_FRAGMENT_SHADER,
        Geometry = GL_GEOMETRY_SHADER,
    }
}

impl ShaderType {
    pub(super) fn of(kind: ShaderKind) -> Self {
        match kind {
            ShaderKind::Vertex => Self::Vertex,
            ShaderKind::Geometry => Self::Geometry,
            ShaderKind::Fragment => Self::Fragment,
        }
    }
}

gl_enum! {
    /// What can be asked of a shader object.
    pub enum ShaderQuery: "a shader parameter" {
        Type = GL_SHADER_TYPE,
        DeleteStatus = GL_DELETE_STATUS,
        CompileStatus = GL_COMPILE_STATUS,
        InfoLogLength = GL_INFO_LOG_LENGTH,
        SourceLength = GL_SHADER_SOURCE_LENGTH,
    }
}

/// How queries report a length: with room for a NUL, unless there is no text.
pub(super) fn reported_length(bytes: usize) -> u32 {
    if bytes == 0 { 0 } else { u32::try_from(bytes + 1).unwrap_or(u32::MAX) }
}

impl Context {
    /// Opens a command on shader and program objects that display lists do not record.
    pub(super) fn shader_objects(&self) -> Result<MutexGuard<'_, Objects>> {
        self.outside_begin_end()?;
        Ok(self.shared.programs.objects.lock())
    }

    /// What shaders may use on this device.
    pub(in crate::gl) fn shader_limits(&self) -> Limits {
        let device = &self.gpu().info().limits;
        Limits {
            version: self.options().language_version().max(120),
            core: self.is_core(),
            es: self.is_es(),
            draw_buffers: device.draw_buffers,
            varying_floats: device.varying_floats,
            geometry_floats: self.gpu().fragment_input_floats(),
            clip_planes: self.clip_plane_count() as u32,
            ..Limits::default()
        }
    }

    /// Holds the shaders and assembly programs that this context compiles from now on to their specifications.
    ///
    /// By default, faults that NVIDIA's and ATI's compilers let pass are accepted with a warning in the info log.
    /// `RELICGL_STRICT=1` changes that default for any program.
    pub fn set_strict_shaders(&mut self, strict: bool) {
        self.programs.rules = if strict { Rules::Strict } else { Rules::Tolerant };
    }

    /// `glCreateShader`
    pub fn create_shader(&mut self, ty: ShaderType) -> Result<u32> {
        if ty == ShaderType::Geometry && self.options().language_version() < 150 {
            return Err(self.lacks_name(&ty));
        }
        Ok(self.shader_objects()?.create_shader(ty))
    }

    /// `glDeleteShader`. The shader lasts until no program holds it.
    pub fn delete_shader(&mut self, shader: u32) -> Result {
        let mut objects = self.shader_objects()?;
        if shader != 0 {
            objects.shader(shader)?.deleted = true;
            objects.collect(shader);
        }
        Ok(())
    }

    /// `glIsShader`
    pub fn is_shader(&self, name: u32) -> Result<bool> {
        Ok(matches!(self.shader_objects()?.find(name), Some(Object::Shader(_))))
    }

    /// `glShaderSource`. The strings are bytes, because comments may be in any encoding.
    pub fn shader_source(&mut self, shader: u32, strings: &[impl AsRef<[u8]>]) -> Result {
        self.shader_objects()?.shader(shader)?.source = strings.iter().map(|string| string.as_ref().to_vec()).collect();
        Ok(())
    }

    /// `glCompileShader`. A wrong shader is no error of the command: it returns `GL_COMPILE_STATUS`, and
    /// [`Context::get_shader_info_log`] says why that is false.
    ///
    /// ```
    /// # use relicgl::*;
    /// # let gpu = Gpu::new(&GpuOptions::default())?;
    /// # let config = Config::default();
    /// # let drawable = Drawable::headless(&gpu, config, 4, 4)?;
    /// # let mut gl = Context::new(&gpu, config);
    /// # gl.make_current(Some(&drawable), Some(&drawable))?;
    /// let shader = gl.create_shader(ShaderType::Fragment)?;
    /// gl.shader_source(shader, &["uniform vec4 tint; void main() { gl_FragColor = tint; }"])?;
    /// assert!(gl.compile_shader(shader)?, "{}", gl.get_shader_info_log(shader)?);
    ///
    /// let program = gl.create_program()?;
    /// gl.attach_shader(program, shader)?;
    /// assert!(gl.link_program(program)?, "{}", gl.get_program_info_log(program)?);
    /// gl.use_program(program)?;
    /// gl.uniform(gl.get_uniform_location(program, "tint")?, [0.0, 1.0, 0.0, 1.0])?;
    /// gl.rect(-1.0, -1.0, 1.0, 1.0)?;
    /// gl.flush()?;
    /// assert_eq!(drawable.snapshot()?.rgba[..3], [0, 255, 0]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn compile_shader(&mut self, shader: u32) -> Result<bool> {
        let (ty, source) = self.shader_objects()?.shader(shader).map(|shader| (shader.ty, shader.source.clone()))?;
        let kind = match ty {
            ShaderType::Vertex => ShaderKind::Vertex,
            ShaderType::Geometry => ShaderKind::Geometry,
            ShaderType::Fragment => ShaderKind::Fragment,
        };
        // The objects are not locked meanwhile, so a thread that loads shaders does not stall one that draws.
        let strings: Vec<_> = source.iter().map(Vec::as_slice).collect();
        let outcome = glsl::compile_under(self.programs.rules, kind, &strings, &self.shader_limits());
        if let Err(log) = &outcome {
            log::info!("shader {shader} does not compile: {}", log.as_str().trim_end());
        }
        let mut objects = self.shader_objects()?;
        let shader = objects.shader(shader)?;
        shader.log = outcome.as_ref().map_or_else(|log| log, glsl::Shader::warnings).to_string();
        shader.compiled = outcome.ok().map(Arc::new);
        Ok(shader.compiled.is_some())
    }

    /// `glGetShaderiv`
    pub fn get_shader(&self, shader: u32, query: ShaderQuery) -> Result<u32> {
        let mut objects = self.shader_objects()?;
        let shader = objects.shader(shader)?;
        Ok(match query {
            ShaderQuery::Type => shader.ty.into(),
            ShaderQuery::DeleteStatus => shader.deleted.into(),
            ShaderQuery::CompileStatus => shader.compiled.is_some().into(),
            ShaderQuery::InfoLogLength => reported_length(shader.log.len()),
            ShaderQuery::SourceLength => reported_length(shader.source.iter().map(Vec::len).sum()),
        })
    }

    /// `glGetShaderInfoLog`
    pub fn get_shader_info_log(&self, shader: u32) -> Result<String> {
        Ok(self.shader_objects()?.shader(shader)?.log.clone())
    }

    /// `glGetShaderSource`
    pub fn get_shader_source(&self, shader: u32) -> Result<Vec<u8>> {
        Ok(self.shader_objects()?.shader(shader)?.source.concat())
    }
}
