//! The states of OpenGL 3 that take several calls that agree, for [`super::random`] to go on from.

use std::ffi::CString;

use relicgl::raw::*;
use relicgl::{ContextOptions, Profile, Version};

use super::random::Caller;
use super::session::Session;

/// Each target, with the name of its samplers, and a lookup in one.
const TARGETS: &[(u32, &str, &str)] = &[
    (GL_TEXTURE_2D, "2D", "textureOffset(s, at.xy, ivec2(1))"),
    (GL_TEXTURE_3D, "3D", "texelFetch(s, ivec3(at), 1)"),
    (GL_TEXTURE_CUBE_MAP, "Cube", "texture(s, at.xyz)"),
    (GL_TEXTURE_1D_ARRAY, "1DArray", "textureLod(s, at.xy, at.z)"),
    (GL_TEXTURE_2D_ARRAY, "2DArray", "textureGrad(s, at.xyz, at.zw, at.yx)"),
    (GL_TEXTURE_BUFFER, "Buffer", "texelFetch(s, textureSize(s) - int(at.x))"),
    (GL_TEXTURE_2D_MULTISAMPLE, "2DMS", "texelFetch(s, ivec2(at), 3)"),
    (GL_TEXTURE_2D_MULTISAMPLE_ARRAY, "2DMSArray", "texelFetch(s, ivec3(at), 0)"),
];

/// Each internal format, with pixels that can fill it, and the letter before its samplers' names.
const FORMATS: &[(u32, u32, u32, &str)] = &[
    (GL_RGBA8, GL_RGBA, GL_UNSIGNED_BYTE, ""),
    (GL_SRGB8_ALPHA8, GL_BGRA, GL_UNSIGNED_INT_2_10_10_10_REV, ""),
    (GL_R16F, GL_RGB, GL_UNSIGNED_INT_5_9_9_9_REV, ""),
    (GL_RG8_SNORM, GL_RG, GL_BYTE, ""),
    (GL_RGBA16_SNORM, GL_RGBA, GL_FLOAT, ""),
    (GL_R11F_G11F_B10F, GL_RGB, GL_FLOAT, ""),
    (GL_RGB9_E5, GL_RGB, GL_UNSIGNED_INT_10F_11F_11F_REV, ""),
    (GL_COMPRESSED_RED_RGTC1, GL_RED, GL_FLOAT, ""),
    (GL_COMPRESSED_SIGNED_RG_RGTC2, GL_RG, GL_SHORT, ""),
    (GL_DEPTH_COMPONENT32F, GL_DEPTH_COMPONENT, GL_FLOAT, ""),
    (GL_DEPTH32F_STENCIL8, GL_DEPTH_STENCIL, GL_FLOAT_32_UNSIGNED_INT_24_8_REV, ""),
    (GL_R8I, GL_BGR_INTEGER, GL_INT, "i"),
    (GL_RGBA32I, GL_RGBA_INTEGER, GL_BYTE, "i"),
    (GL_INTENSITY16UI_EXT, GL_LUMINANCE_INTEGER_EXT, GL_SHORT, "u"),
    (GL_RGB10_A2UI, GL_RGB_INTEGER, GL_UNSIGNED_SHORT_5_6_5, "u"),
];

impl Caller {
    pub fn any_options(&mut self) -> ContextOptions {
        let (major, minor, profile) = match self.arguments.rng.u32(..8) {
            0 => (1, 1, Profile::Es),
            1 => (2, 0, Profile::Es),
            2 | 3 => (3, 3, Profile::Core),
            _ => (3, 3, Profile::Compatibility),
        };
        ContextOptions::new(Version::new(major, minor), profile)
    }

    pub fn gl3_scene(&mut self, session: &Session) {
        let ((target, kind, lookup), format) = (self.arguments.pick(TARGETS), self.arguments.pick(FORMATS));
        let texture = self.texture(session, target, format);
        match self.arguments.rng.u32(..4) {
            0 => self.attach(session, texture, format.1),
            1 => self.program(session, &format!("uniform {}sampler{kind} s;", format.3), lookup),
            2 => drop(self.call(session, "glBindFramebuffer", &[GL_FRAMEBUFFER, 0])),
            _ => {
                let sampler = generated("glGenSamplers");
                self.call(session, "glBindSampler", &[0, sampler]);
                (0..4).for_each(|_| _ = self.call(session, "glSamplerParameteri", &[sampler]));
            }
        }
        self.draw(session);
    }

    /// Defines a new texture, changes it at random, and leaves it bound.
    fn texture(&mut self, session: &Session, target: u32, (internal, format, ty, _): (u32, u32, u32, &str)) -> u32 {
        let (name, [width, height, depth]) =
            (generated("glGenTextures"), [9, 9, 4].map(|most| self.arguments.rng.u32(1..most)));
        let border = u32::from(self.arguments.chance(6));
        let filter = self.arguments.pick(&[GL_NEAREST, GL_NEAREST, GL_LINEAR, GL_NEAREST_MIPMAP_NEAREST]);
        let image = if target == GL_TEXTURE_CUBE_MAP { GL_TEXTURE_CUBE_MAP_NEGATIVE_Y } else { target };
        let mut call = |name, first: &[u32]| _ = self.call(session, name, first);
        call("glActiveTexture", &[GL_TEXTURE0]);
        call("glBindTexture", &[target, name]);
        call("glTexParameteri", &[target, GL_TEXTURE_MIN_FILTER, filter]);
        call("glTexParameteri", &[target, GL_TEXTURE_MAG_FILTER, GL_NEAREST]);
        match target {
            GL_TEXTURE_BUFFER => {
                let buffer = generated("glGenBuffers");
                call("glBindBuffer", &[target, buffer]);
                call("glBufferData", &[target]);
                call("glTexBuffer", &[target, internal, buffer]);
            }
            GL_TEXTURE_2D_MULTISAMPLE => call("glTexImage2DMultisample", &[target, depth, internal, width, height]),
            GL_TEXTURE_2D_MULTISAMPLE_ARRAY => {
                call("glTexImage3DMultisample", &[target, 4, internal, width, height, depth])
            }
            GL_TEXTURE_3D | GL_TEXTURE_2D_ARRAY => {
                call("glTexImage3D", &[target, 0, internal, width, height, depth, border, format, ty]);
                call("glCopyTexSubImage3D", &[target, 0, 0, 0, depth - 1, 0, 0, width, height]);
            }
            GL_TEXTURE_CUBE_MAP => (GL_TEXTURE_CUBE_MAP_POSITIVE_X..).take(6).for_each(|face| {
                call("glTexImage2D", &[face, 0, internal, width, width, border, format, ty]);
            }),
            _ => {
                call("glTexImage2D", &[target, 0, internal, width, height, border, format, ty]);
                call("glCopyTexSubImage2D", &[target, 0, 0, 0, 0, 0, width, height]);
            }
        }
        call("glGenerateMipmap", &[target]);
        for name in ["glTexParameteri", "glTexParameteri", "glTexParameterIiv"] {
            call(name, &[target]);
        }
        for name in ["glTexSubImage2D", "glTexSubImage3D", "glCopyTexSubImage3D", "glCompressedTexSubImage3D"] {
            call(name, &[image, 0]);
        }
        call("glGetTexImage", &[image, 0, format, ty]);
        name
    }

    fn attach(&mut self, session: &Session, texture: u32, format: u32) {
        let place = match format {
            GL_DEPTH_COMPONENT => GL_DEPTH_ATTACHMENT,
            GL_DEPTH_STENCIL => GL_DEPTH_STENCIL_ATTACHMENT,
            _ => GL_COLOR_ATTACHMENT0,
        };
        let how = self.arguments.pick(&["glFramebufferTexture", "glFramebufferTexture", "glFramebufferTextureLayer"]);
        if self.arguments.rng.bool() {
            self.call(session, "glBindFramebuffer", &[GL_FRAMEBUFFER, generated("glGenFramebuffers")]);
        }
        self.call(session, how, &[GL_FRAMEBUFFER, place, texture, 0]);
        for name in ["glClearBufferfv", "glClearBufferiv", "glClear", "glBlitFramebuffer", "glCopyPixels"] {
            self.call(session, name, &[]);
        }
        self.call(session, "glReadPixels", &[0, 0, 2, 2, format]);
    }

    /// Each stage makes the lookup and reads a uniform block. There may be a geometry stage, and a varying may be captured.
    fn program(&mut self, session: &Session, sampler: &str, lookup: &str) {
        let start = format!(
            "#version 330\n{sampler} uniform B {{ vec4 b[3]; }}; vec4 f(vec4 at) {{ return vec4({lookup}) + b[2]; }}"
        );
        let input = self.arguments.pick(&["points", "lines", "triangles", "triangles", "lines_adjacency"]);
        let output = self.arguments.pick(&["points", "line_strip", "triangle_strip"]);
        let (result, has_geometry) =
            (self.arguments.pick(&["vec4", "vec4", "ivec4", "uvec4"]), self.arguments.rng.bool());
        let passed = if has_geometry { "u" } else { "v" };
        let vertex = format!(
            "in vec4 a; out vec4 {passed}; void main() {{ gl_Position = a + gl_VertexID % 3 - gl_InstanceID; {passed} = f(a); }}"
        );
        let geometry = format!(
            "layout({input}) in; layout({output}, max_vertices = 4) out; in vec4 u[]; out vec4 v; void main() {{ \
             for (int i = 0; i < 5; i++) {{ gl_Position = vec4(i & 1, i / 2, 0, 1); gl_Layer = i - 1; v = f(u[0]); EmitVertex(); }} }}"
        );
        let fragment = format!("in vec4 v; out {result} color; void main() {{ color = {result}(f(v)); }}");
        let program = gl!(glCreateProgram());
        for (ty, body) in [(GL_VERTEX_SHADER, vertex), (GL_GEOMETRY_SHADER, geometry), (GL_FRAGMENT_SHADER, fragment)] {
            if has_geometry || ty != GL_GEOMETRY_SHADER {
                let (shader, text) = (gl!(glCreateShader(ty)), CString::new(format!("{start} {body}")).unwrap());
                gl!(glShaderSource(shader, 1, [text.as_ptr()].as_ptr(), 0));
                gl!(glCompileShader(shader));
                gl!(glAttachShader(program, shader));
            }
        }
        gl!(glEndTransformFeedback());
        gl!(glTransformFeedbackVaryings(program, 1, [c"v".as_ptr()].as_ptr(), GL_INTERLEAVED_ATTRIBS));
        gl!(glLinkProgram(program));
        gl!(glUseProgram(program));
        for target in [GL_UNIFORM_BUFFER, GL_TRANSFORM_FEEDBACK_BUFFER] {
            self.call(session, "glBindBufferBase", &[target, 0, generated("glGenBuffers")]);
            self.call(session, "glBufferData", &[target]);
        }
        if self.arguments.chance(3) {
            let mode = self.arguments.pick(&[GL_POINTS, GL_LINES, GL_TRIANGLES]);
            self.call(session, "glBeginTransformFeedback", &[mode]);
        }
    }

    /// From a vertex array object of its own, since the core profile draws from no other.
    fn draw(&mut self, session: &Session) {
        let corners = [-1.0f32, -1.0, 1.0, -1.0, -1.0, 1.0, 1.0, 1.0];
        gl!(glBindVertexArray(generated("glGenVertexArrays")));
        gl!(glBindBuffer(GL_ARRAY_BUFFER, generated("glGenBuffers")));
        gl!(glBufferData(GL_ARRAY_BUFFER, 32, corners.as_ptr(), GL_STATIC_DRAW));
        gl!(glVertexAttribPointer(0, 2, GL_FLOAT, 0, 0, 0));
        gl!(glEnableVertexAttribArray(0));
        for mode in [GL_POINTS, GL_LINE_STRIP, GL_TRIANGLE_STRIP, GL_LINES_ADJACENCY] {
            self.call(session, "glDrawArraysInstanced", &[mode, 0, 4]);
        }
    }
}

/// A new name, or 0 where the command is refused.
fn generated(command: &str) -> u32 {
    let mut name = 0u32;
    // SAFETY: each of these commands writes as many names as it is told to.
    unsafe { super::session::find(command).call(&[1, (&raw mut name).expose_provenance() as u64]) };
    name
}
