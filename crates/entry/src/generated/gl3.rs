// Generated from the Khronos registry by `cargo xtask generate`. Do not edit.

//! The signatures and aliases that OpenGL 3 and OpenGL ES add.

#![allow(non_camel_case_types, dead_code)]

use crate::types::*;

pub type glAlphaFuncx = unsafe extern "system" fn(func: GLenum, reference: GLfixed);
pub type glBeginConditionalRender = unsafe extern "system" fn(id: GLuint, mode: GLenum);
pub type glBeginTransformFeedback = unsafe extern "system" fn(primitiveMode: GLenum);
pub type glBindBufferBase = unsafe extern "system" fn(target: GLenum, index: GLuint, buffer: GLuint);
pub type glBindBufferOffsetEXT = unsafe extern "system" fn(target: GLenum, index: GLuint, buffer: GLuint, offset: GLintptr);
pub type glBindBufferRange = unsafe extern "system" fn(target: GLenum, index: GLuint, buffer: GLuint, offset: GLintptr, size: GLsizeiptr);
pub type glBindFragDataLocation = unsafe extern "system" fn(program: GLuint, color: GLuint, name: *const GLchar);
pub type glBindFragDataLocationIndexed = unsafe extern "system" fn(program: GLuint, colorNumber: GLuint, index: GLuint, name: *const GLchar);
pub type glBindSampler = unsafe extern "system" fn(unit: GLuint, sampler: GLuint);
pub type glClampColor = unsafe extern "system" fn(target: GLenum, clamp: GLenum);
pub type glClearBufferfi = unsafe extern "system" fn(buffer: GLenum, drawbuffer: GLint, depth: GLfloat, stencil: GLint);
pub type glClearBufferfv = unsafe extern "system" fn(buffer: GLenum, drawbuffer: GLint, value: *const GLfloat);
pub type glClearBufferiv = unsafe extern "system" fn(buffer: GLenum, drawbuffer: GLint, value: *const GLint);
pub type glClearBufferuiv = unsafe extern "system" fn(buffer: GLenum, drawbuffer: GLint, value: *const GLuint);
pub type glClearColorIiEXT = unsafe extern "system" fn(red: GLint, green: GLint, blue: GLint, alpha: GLint);
pub type glClearColorIuiEXT = unsafe extern "system" fn(red: GLuint, green: GLuint, blue: GLuint, alpha: GLuint);
pub type glClearColorx = unsafe extern "system" fn(red: GLfixed, green: GLfixed, blue: GLfixed, alpha: GLfixed);
pub type glClearDepthf = unsafe extern "system" fn(d: GLfloat);
pub type glClearDepthx = unsafe extern "system" fn(depth: GLfixed);
pub type glClipPlanef = unsafe extern "system" fn(p: GLenum, eqn: *const GLfloat);
pub type glClipPlanex = unsafe extern "system" fn(plane: GLenum, equation: *const GLfixed);
pub type glColor4x = unsafe extern "system" fn(red: GLfixed, green: GLfixed, blue: GLfixed, alpha: GLfixed);
pub type glColorP3ui = unsafe extern "system" fn(ty: GLenum, color: GLuint);
pub type glColorP3uiv = unsafe extern "system" fn(ty: GLenum, color: *const GLuint);
pub type glColorP4ui = unsafe extern "system" fn(ty: GLenum, color: GLuint);
pub type glColorP4uiv = unsafe extern "system" fn(ty: GLenum, color: *const GLuint);
pub type glCopyBufferSubData = unsafe extern "system" fn(readTarget: GLenum, writeTarget: GLenum, readOffset: GLintptr, writeOffset: GLintptr, size: GLsizeiptr);
pub type glDeleteSamplers = unsafe extern "system" fn(count: GLsizei, samplers: *const GLuint);
pub type glDepthRangef = unsafe extern "system" fn(n: GLfloat, f: GLfloat);
pub type glDepthRangex = unsafe extern "system" fn(n: GLfixed, f: GLfixed);
pub type glDiscardFramebufferEXT = unsafe extern "system" fn(target: GLenum, numAttachments: GLsizei, attachments: *const GLenum);
pub type glDrawArraysInstanced = unsafe extern "system" fn(mode: GLenum, first: GLint, count: GLsizei, instancecount: GLsizei);
pub type glDrawElementsBaseVertex = unsafe extern "system" fn(mode: GLenum, count: GLsizei, ty: GLenum, indices: *const GLvoid, basevertex: GLint);
pub type glDrawElementsInstanced = unsafe extern "system" fn(mode: GLenum, count: GLsizei, ty: GLenum, indices: *const GLvoid, instancecount: GLsizei);
pub type glDrawElementsInstancedBaseVertex = unsafe extern "system" fn(mode: GLenum, count: GLsizei, ty: GLenum, indices: *const GLvoid, instancecount: GLsizei, basevertex: GLint);
pub type glDrawRangeElementsBaseVertex = unsafe extern "system" fn(mode: GLenum, start: GLuint, end: GLuint, count: GLsizei, ty: GLenum, indices: *const GLvoid, basevertex: GLint);
pub type glDrawTexfOES = unsafe extern "system" fn(x: GLfloat, y: GLfloat, z: GLfloat, width: GLfloat, height: GLfloat);
pub type glDrawTexfvOES = unsafe extern "system" fn(coords: *const GLfloat);
pub type glDrawTexiOES = unsafe extern "system" fn(x: GLint, y: GLint, z: GLint, width: GLint, height: GLint);
pub type glDrawTexivOES = unsafe extern "system" fn(coords: *const GLint);
pub type glDrawTexsOES = unsafe extern "system" fn(x: GLshort, y: GLshort, z: GLshort, width: GLshort, height: GLshort);
pub type glDrawTexsvOES = unsafe extern "system" fn(coords: *const GLshort);
pub type glDrawTexxOES = unsafe extern "system" fn(x: GLfixed, y: GLfixed, z: GLfixed, width: GLfixed, height: GLfixed);
pub type glDrawTexxvOES = unsafe extern "system" fn(coords: *const GLfixed);
pub type glEndConditionalRender = unsafe extern "system" fn();
pub type glEndTransformFeedback = unsafe extern "system" fn();
pub type glFogx = unsafe extern "system" fn(pname: GLenum, param: GLfixed);
pub type glFogxv = unsafe extern "system" fn(pname: GLenum, param: *const GLfixed);
pub type glFramebufferTexture = unsafe extern "system" fn(target: GLenum, attachment: GLenum, texture: GLuint, level: GLint);
pub type glFrustumf = unsafe extern "system" fn(l: GLfloat, r: GLfloat, b: GLfloat, t: GLfloat, n: GLfloat, f: GLfloat);
pub type glFrustumx = unsafe extern "system" fn(l: GLfixed, r: GLfixed, b: GLfixed, t: GLfixed, n: GLfixed, f: GLfixed);
pub type glGenSamplers = unsafe extern "system" fn(count: GLsizei, samplers: *mut GLuint);
pub type glGetActiveUniformBlockName = unsafe extern "system" fn(program: GLuint, uniformBlockIndex: GLuint, bufSize: GLsizei, length: *mut GLsizei, uniformBlockName: *mut GLchar);
pub type glGetActiveUniformBlockiv = unsafe extern "system" fn(program: GLuint, uniformBlockIndex: GLuint, pname: GLenum, params: *mut GLint);
pub type glGetActiveUniformName = unsafe extern "system" fn(program: GLuint, uniformIndex: GLuint, bufSize: GLsizei, length: *mut GLsizei, uniformName: *mut GLchar);
pub type glGetActiveUniformsiv = unsafe extern "system" fn(program: GLuint, uniformCount: GLsizei, uniformIndices: *const GLuint, pname: GLenum, params: *mut GLint);
pub type glGetBufferParameteri64v = unsafe extern "system" fn(target: GLenum, pname: GLenum, params: *mut GLint64);
pub type glGetClipPlanef = unsafe extern "system" fn(plane: GLenum, equation: *mut GLfloat);
pub type glGetClipPlanex = unsafe extern "system" fn(plane: GLenum, equation: *mut GLfixed);
pub type glGetFixedv = unsafe extern "system" fn(pname: GLenum, params: *mut GLfixed);
pub type glGetFragDataIndex = unsafe extern "system" fn(program: GLuint, name: *const GLchar) -> GLint;
pub type glGetFragDataLocation = unsafe extern "system" fn(program: GLuint, name: *const GLchar) -> GLint;
pub type glGetInteger64i_v = unsafe extern "system" fn(target: GLenum, index: GLuint, data: *mut GLint64);
pub type glGetLightxv = unsafe extern "system" fn(light: GLenum, pname: GLenum, params: *mut GLfixed);
pub type glGetMaterialxv = unsafe extern "system" fn(face: GLenum, pname: GLenum, params: *mut GLfixed);
pub type glGetMultisamplefv = unsafe extern "system" fn(pname: GLenum, index: GLuint, val: *mut GLfloat);
pub type glGetQueryObjecti64v = unsafe extern "system" fn(id: GLuint, pname: GLenum, params: *mut GLint64);
pub type glGetQueryObjectui64v = unsafe extern "system" fn(id: GLuint, pname: GLenum, params: *mut GLuint64);
pub type glGetSamplerParameterIiv = unsafe extern "system" fn(sampler: GLuint, pname: GLenum, params: *mut GLint);
pub type glGetSamplerParameterIuiv = unsafe extern "system" fn(sampler: GLuint, pname: GLenum, params: *mut GLuint);
pub type glGetSamplerParameterfv = unsafe extern "system" fn(sampler: GLuint, pname: GLenum, params: *mut GLfloat);
pub type glGetSamplerParameteriv = unsafe extern "system" fn(sampler: GLuint, pname: GLenum, params: *mut GLint);
pub type glGetShaderPrecisionFormat = unsafe extern "system" fn(shadertype: GLenum, precisiontype: GLenum, range: *mut GLint, precision: *mut GLint);
pub type glGetStringi = unsafe extern "system" fn(name: GLenum, index: GLuint) -> *const GLubyte;
pub type glGetTexEnvxv = unsafe extern "system" fn(target: GLenum, pname: GLenum, params: *mut GLfixed);
pub type glGetTexParameterIiv = unsafe extern "system" fn(target: GLenum, pname: GLenum, params: *mut GLint);
pub type glGetTexParameterIuiv = unsafe extern "system" fn(target: GLenum, pname: GLenum, params: *mut GLuint);
pub type glGetTexParameterxv = unsafe extern "system" fn(target: GLenum, pname: GLenum, params: *mut GLfixed);
pub type glGetTransformFeedbackVarying = unsafe extern "system" fn(program: GLuint, index: GLuint, bufSize: GLsizei, length: *mut GLsizei, size: *mut GLsizei, ty: *mut GLenum, name: *mut GLchar);
pub type glGetUniformBlockIndex = unsafe extern "system" fn(program: GLuint, uniformBlockName: *const GLchar) -> GLuint;
pub type glGetUniformIndices = unsafe extern "system" fn(program: GLuint, uniformCount: GLsizei, uniformNames: *const *const GLchar, uniformIndices: *mut GLuint);
pub type glGetUniformuiv = unsafe extern "system" fn(program: GLuint, location: GLint, params: *mut GLuint);
pub type glGetVertexAttribIiv = unsafe extern "system" fn(index: GLuint, pname: GLenum, params: *mut GLint);
pub type glGetVertexAttribIuiv = unsafe extern "system" fn(index: GLuint, pname: GLenum, params: *mut GLuint);
pub type glIsSampler = unsafe extern "system" fn(sampler: GLuint) -> GLboolean;
pub type glLightModelx = unsafe extern "system" fn(pname: GLenum, param: GLfixed);
pub type glLightModelxv = unsafe extern "system" fn(pname: GLenum, param: *const GLfixed);
pub type glLightx = unsafe extern "system" fn(light: GLenum, pname: GLenum, param: GLfixed);
pub type glLightxv = unsafe extern "system" fn(light: GLenum, pname: GLenum, params: *const GLfixed);
pub type glLineWidthx = unsafe extern "system" fn(width: GLfixed);
pub type glLoadMatrixx = unsafe extern "system" fn(m: *const GLfixed);
pub type glMaterialx = unsafe extern "system" fn(face: GLenum, pname: GLenum, param: GLfixed);
pub type glMaterialxv = unsafe extern "system" fn(face: GLenum, pname: GLenum, param: *const GLfixed);
pub type glMultMatrixx = unsafe extern "system" fn(m: *const GLfixed);
pub type glMultiDrawElementsBaseVertex = unsafe extern "system" fn(mode: GLenum, count: *const GLsizei, ty: GLenum, indices: *const *const GLvoid, drawcount: GLsizei, basevertex: *const GLint);
pub type glMultiTexCoord4x = unsafe extern "system" fn(texture: GLenum, s: GLfixed, t: GLfixed, r: GLfixed, q: GLfixed);
pub type glMultiTexCoordP1ui = unsafe extern "system" fn(texture: GLenum, ty: GLenum, coords: GLuint);
pub type glMultiTexCoordP1uiv = unsafe extern "system" fn(texture: GLenum, ty: GLenum, coords: *const GLuint);
pub type glMultiTexCoordP2ui = unsafe extern "system" fn(texture: GLenum, ty: GLenum, coords: GLuint);
pub type glMultiTexCoordP2uiv = unsafe extern "system" fn(texture: GLenum, ty: GLenum, coords: *const GLuint);
pub type glMultiTexCoordP3ui = unsafe extern "system" fn(texture: GLenum, ty: GLenum, coords: GLuint);
pub type glMultiTexCoordP3uiv = unsafe extern "system" fn(texture: GLenum, ty: GLenum, coords: *const GLuint);
pub type glMultiTexCoordP4ui = unsafe extern "system" fn(texture: GLenum, ty: GLenum, coords: GLuint);
pub type glMultiTexCoordP4uiv = unsafe extern "system" fn(texture: GLenum, ty: GLenum, coords: *const GLuint);
pub type glNormal3x = unsafe extern "system" fn(nx: GLfixed, ny: GLfixed, nz: GLfixed);
pub type glNormalP3ui = unsafe extern "system" fn(ty: GLenum, coords: GLuint);
pub type glNormalP3uiv = unsafe extern "system" fn(ty: GLenum, coords: *const GLuint);
pub type glOrthof = unsafe extern "system" fn(l: GLfloat, r: GLfloat, b: GLfloat, t: GLfloat, n: GLfloat, f: GLfloat);
pub type glOrthox = unsafe extern "system" fn(l: GLfixed, r: GLfixed, b: GLfixed, t: GLfixed, n: GLfixed, f: GLfixed);
pub type glPointParameterx = unsafe extern "system" fn(pname: GLenum, param: GLfixed);
pub type glPointParameterxv = unsafe extern "system" fn(pname: GLenum, params: *const GLfixed);
pub type glPointSizePointerOES = unsafe extern "system" fn(ty: GLenum, stride: GLsizei, pointer: *const GLvoid);
pub type glPointSizex = unsafe extern "system" fn(size: GLfixed);
pub type glPolygonOffsetx = unsafe extern "system" fn(factor: GLfixed, units: GLfixed);
pub type glPrimitiveRestartIndex = unsafe extern "system" fn(index: GLuint);
pub type glPrimitiveRestartIndexNV = unsafe extern "system" fn(index: GLuint);
pub type glPrimitiveRestartNV = unsafe extern "system" fn();
pub type glProvokingVertex = unsafe extern "system" fn(mode: GLenum);
pub type glQueryCounter = unsafe extern "system" fn(id: GLuint, target: GLenum);
pub type glReleaseShaderCompiler = unsafe extern "system" fn();
pub type glRotatex = unsafe extern "system" fn(angle: GLfixed, x: GLfixed, y: GLfixed, z: GLfixed);
pub type glSampleCoveragex = unsafe extern "system" fn(value: GLclampx, invert: GLboolean);
pub type glSampleMaski = unsafe extern "system" fn(maskNumber: GLuint, mask: GLbitfield);
pub type glSamplerParameterIiv = unsafe extern "system" fn(sampler: GLuint, pname: GLenum, param: *const GLint);
pub type glSamplerParameterIuiv = unsafe extern "system" fn(sampler: GLuint, pname: GLenum, param: *const GLuint);
pub type glSamplerParameterf = unsafe extern "system" fn(sampler: GLuint, pname: GLenum, param: GLfloat);
pub type glSamplerParameterfv = unsafe extern "system" fn(sampler: GLuint, pname: GLenum, param: *const GLfloat);
pub type glSamplerParameteri = unsafe extern "system" fn(sampler: GLuint, pname: GLenum, param: GLint);
pub type glSamplerParameteriv = unsafe extern "system" fn(sampler: GLuint, pname: GLenum, param: *const GLint);
pub type glScalex = unsafe extern "system" fn(x: GLfixed, y: GLfixed, z: GLfixed);
pub type glSecondaryColorP3ui = unsafe extern "system" fn(ty: GLenum, color: GLuint);
pub type glSecondaryColorP3uiv = unsafe extern "system" fn(ty: GLenum, color: *const GLuint);
pub type glShaderBinary = unsafe extern "system" fn(count: GLsizei, shaders: *const GLuint, binaryFormat: GLenum, binary: *const GLvoid, length: GLsizei);
pub type glTexBuffer = unsafe extern "system" fn(target: GLenum, internalformat: GLenum, buffer: GLuint);
pub type glTexCoordP1ui = unsafe extern "system" fn(ty: GLenum, coords: GLuint);
pub type glTexCoordP1uiv = unsafe extern "system" fn(ty: GLenum, coords: *const GLuint);
pub type glTexCoordP2ui = unsafe extern "system" fn(ty: GLenum, coords: GLuint);
pub type glTexCoordP2uiv = unsafe extern "system" fn(ty: GLenum, coords: *const GLuint);
pub type glTexCoordP3ui = unsafe extern "system" fn(ty: GLenum, coords: GLuint);
pub type glTexCoordP3uiv = unsafe extern "system" fn(ty: GLenum, coords: *const GLuint);
pub type glTexCoordP4ui = unsafe extern "system" fn(ty: GLenum, coords: GLuint);
pub type glTexCoordP4uiv = unsafe extern "system" fn(ty: GLenum, coords: *const GLuint);
pub type glTexEnvx = unsafe extern "system" fn(target: GLenum, pname: GLenum, param: GLfixed);
pub type glTexEnvxv = unsafe extern "system" fn(target: GLenum, pname: GLenum, params: *const GLfixed);
pub type glTexImage2DMultisample = unsafe extern "system" fn(target: GLenum, samples: GLsizei, internalformat: GLenum, width: GLsizei, height: GLsizei, fixedsamplelocations: GLboolean);
pub type glTexImage3DMultisample = unsafe extern "system" fn(target: GLenum, samples: GLsizei, internalformat: GLenum, width: GLsizei, height: GLsizei, depth: GLsizei, fixedsamplelocations: GLboolean);
pub type glTexParameterIiv = unsafe extern "system" fn(target: GLenum, pname: GLenum, params: *const GLint);
pub type glTexParameterIuiv = unsafe extern "system" fn(target: GLenum, pname: GLenum, params: *const GLuint);
pub type glTexParameterx = unsafe extern "system" fn(target: GLenum, pname: GLenum, param: GLfixed);
pub type glTexParameterxv = unsafe extern "system" fn(target: GLenum, pname: GLenum, params: *const GLfixed);
pub type glTransformFeedbackVaryings = unsafe extern "system" fn(program: GLuint, count: GLsizei, varyings: *const *const GLchar, bufferMode: GLenum);
pub type glTranslatex = unsafe extern "system" fn(x: GLfixed, y: GLfixed, z: GLfixed);
pub type glUniform1ui = unsafe extern "system" fn(location: GLint, v0: GLuint);
pub type glUniform1uiv = unsafe extern "system" fn(location: GLint, count: GLsizei, value: *const GLuint);
pub type glUniform2ui = unsafe extern "system" fn(location: GLint, v0: GLuint, v1: GLuint);
pub type glUniform2uiv = unsafe extern "system" fn(location: GLint, count: GLsizei, value: *const GLuint);
pub type glUniform3ui = unsafe extern "system" fn(location: GLint, v0: GLuint, v1: GLuint, v2: GLuint);
pub type glUniform3uiv = unsafe extern "system" fn(location: GLint, count: GLsizei, value: *const GLuint);
pub type glUniform4ui = unsafe extern "system" fn(location: GLint, v0: GLuint, v1: GLuint, v2: GLuint, v3: GLuint);
pub type glUniform4uiv = unsafe extern "system" fn(location: GLint, count: GLsizei, value: *const GLuint);
pub type glUniformBlockBinding = unsafe extern "system" fn(program: GLuint, uniformBlockIndex: GLuint, uniformBlockBinding: GLuint);
pub type glVertexAttribDivisor = unsafe extern "system" fn(index: GLuint, divisor: GLuint);
pub type glVertexAttribI1i = unsafe extern "system" fn(index: GLuint, x: GLint);
pub type glVertexAttribI1iv = unsafe extern "system" fn(index: GLuint, v: *const GLint);
pub type glVertexAttribI1ui = unsafe extern "system" fn(index: GLuint, x: GLuint);
pub type glVertexAttribI1uiv = unsafe extern "system" fn(index: GLuint, v: *const GLuint);
pub type glVertexAttribI2i = unsafe extern "system" fn(index: GLuint, x: GLint, y: GLint);
pub type glVertexAttribI2iv = unsafe extern "system" fn(index: GLuint, v: *const GLint);
pub type glVertexAttribI2ui = unsafe extern "system" fn(index: GLuint, x: GLuint, y: GLuint);
pub type glVertexAttribI2uiv = unsafe extern "system" fn(index: GLuint, v: *const GLuint);
pub type glVertexAttribI3i = unsafe extern "system" fn(index: GLuint, x: GLint, y: GLint, z: GLint);
pub type glVertexAttribI3iv = unsafe extern "system" fn(index: GLuint, v: *const GLint);
pub type glVertexAttribI3ui = unsafe extern "system" fn(index: GLuint, x: GLuint, y: GLuint, z: GLuint);
pub type glVertexAttribI3uiv = unsafe extern "system" fn(index: GLuint, v: *const GLuint);
pub type glVertexAttribI4bv = unsafe extern "system" fn(index: GLuint, v: *const GLbyte);
pub type glVertexAttribI4i = unsafe extern "system" fn(index: GLuint, x: GLint, y: GLint, z: GLint, w: GLint);
pub type glVertexAttribI4iv = unsafe extern "system" fn(index: GLuint, v: *const GLint);
pub type glVertexAttribI4sv = unsafe extern "system" fn(index: GLuint, v: *const GLshort);
pub type glVertexAttribI4ubv = unsafe extern "system" fn(index: GLuint, v: *const GLubyte);
pub type glVertexAttribI4ui = unsafe extern "system" fn(index: GLuint, x: GLuint, y: GLuint, z: GLuint, w: GLuint);
pub type glVertexAttribI4uiv = unsafe extern "system" fn(index: GLuint, v: *const GLuint);
pub type glVertexAttribI4usv = unsafe extern "system" fn(index: GLuint, v: *const GLushort);
pub type glVertexAttribIPointer = unsafe extern "system" fn(index: GLuint, size: GLint, ty: GLenum, stride: GLsizei, pointer: *const GLvoid);
pub type glVertexAttribP1ui = unsafe extern "system" fn(index: GLuint, ty: GLenum, normalized: GLboolean, value: GLuint);
pub type glVertexAttribP1uiv = unsafe extern "system" fn(index: GLuint, ty: GLenum, normalized: GLboolean, value: *const GLuint);
pub type glVertexAttribP2ui = unsafe extern "system" fn(index: GLuint, ty: GLenum, normalized: GLboolean, value: GLuint);
pub type glVertexAttribP2uiv = unsafe extern "system" fn(index: GLuint, ty: GLenum, normalized: GLboolean, value: *const GLuint);
pub type glVertexAttribP3ui = unsafe extern "system" fn(index: GLuint, ty: GLenum, normalized: GLboolean, value: GLuint);
pub type glVertexAttribP3uiv = unsafe extern "system" fn(index: GLuint, ty: GLenum, normalized: GLboolean, value: *const GLuint);
pub type glVertexAttribP4ui = unsafe extern "system" fn(index: GLuint, ty: GLenum, normalized: GLboolean, value: GLuint);
pub type glVertexAttribP4uiv = unsafe extern "system" fn(index: GLuint, ty: GLenum, normalized: GLboolean, value: *const GLuint);
pub type glVertexP2ui = unsafe extern "system" fn(ty: GLenum, value: GLuint);
pub type glVertexP2uiv = unsafe extern "system" fn(ty: GLenum, value: *const GLuint);
pub type glVertexP3ui = unsafe extern "system" fn(ty: GLenum, value: GLuint);
pub type glVertexP3uiv = unsafe extern "system" fn(ty: GLenum, value: *const GLuint);
pub type glVertexP4ui = unsafe extern "system" fn(ty: GLenum, value: GLuint);
pub type glVertexP4uiv = unsafe extern "system" fn(ty: GLenum, value: *const GLuint);

pub const ALIASES: &[(&str, &str)] = &[
    ("glAlphaFuncxOES", "glAlphaFuncx"),
    ("glBeginConditionalRenderNV", "glBeginConditionalRender"),
    ("glBeginTransformFeedbackEXT", "glBeginTransformFeedback"),
    ("glBindBufferBaseEXT", "glBindBufferBase"),
    ("glBindBufferRangeEXT", "glBindBufferRange"),
    ("glBindFragDataLocationEXT", "glBindFragDataLocation"),
    ("glBindFramebufferOES", "glBindFramebuffer"),
    ("glBindRenderbufferOES", "glBindRenderbuffer"),
    ("glBindVertexArrayOES", "glBindVertexArray"),
    ("glBlendEquationOES", "glBlendEquation"),
    ("glBlendEquationSeparateOES", "glBlendEquationSeparate"),
    ("glBlendFuncSeparateOES", "glBlendFuncSeparate"),
    ("glCheckFramebufferStatusOES", "glCheckFramebufferStatus"),
    ("glClampColorARB", "glClampColor"),
    ("glClearColorxOES", "glClearColorx"),
    ("glClearDepthfOES", "glClearDepthf"),
    ("glClearDepthxOES", "glClearDepthx"),
    ("glClipPlanefOES", "glClipPlanef"),
    ("glClipPlanexOES", "glClipPlanex"),
    ("glColor4xOES", "glColor4x"),
    ("glDebugMessageCallbackKHR", "glDebugMessageCallback"),
    ("glDebugMessageControlKHR", "glDebugMessageControl"),
    ("glDebugMessageInsertKHR", "glDebugMessageInsert"),
    ("glDeleteFramebuffersOES", "glDeleteFramebuffers"),
    ("glDeleteRenderbuffersOES", "glDeleteRenderbuffers"),
    ("glDeleteVertexArraysOES", "glDeleteVertexArrays"),
    ("glDepthRangefOES", "glDepthRangef"),
    ("glDepthRangexOES", "glDepthRangex"),
    ("glDrawArraysInstancedARB", "glDrawArraysInstanced"),
    ("glDrawArraysInstancedEXT", "glDrawArraysInstanced"),
    ("glDrawBuffersEXT", "glDrawBuffers"),
    ("glDrawElementsInstancedARB", "glDrawElementsInstanced"),
    ("glDrawElementsInstancedEXT", "glDrawElementsInstanced"),
    ("glEndConditionalRenderNV", "glEndConditionalRender"),
    ("glEndTransformFeedbackEXT", "glEndTransformFeedback"),
    ("glFlushMappedBufferRangeEXT", "glFlushMappedBufferRange"),
    ("glFogxOES", "glFogx"),
    ("glFogxvOES", "glFogxv"),
    ("glFramebufferRenderbufferOES", "glFramebufferRenderbuffer"),
    ("glFramebufferTexture2DOES", "glFramebufferTexture2D"),
    ("glFramebufferTextureLayerEXT", "glFramebufferTextureLayer"),
    ("glFrustumfOES", "glFrustumf"),
    ("glFrustumxOES", "glFrustumx"),
    ("glGenFramebuffersOES", "glGenFramebuffers"),
    ("glGenRenderbuffersOES", "glGenRenderbuffers"),
    ("glGenVertexArraysOES", "glGenVertexArrays"),
    ("glGenerateMipmapOES", "glGenerateMipmap"),
    ("glGetBufferPointervOES", "glGetBufferPointerv"),
    ("glGetClipPlanefOES", "glGetClipPlanef"),
    ("glGetClipPlanexOES", "glGetClipPlanex"),
    ("glGetDebugMessageLogKHR", "glGetDebugMessageLog"),
    ("glGetFixedvOES", "glGetFixedv"),
    ("glGetFragDataLocationEXT", "glGetFragDataLocation"),
    ("glGetFramebufferAttachmentParameterivOES", "glGetFramebufferAttachmentParameteriv"),
    ("glGetLightxvOES", "glGetLightxv"),
    ("glGetMaterialxvOES", "glGetMaterialxv"),
    ("glGetObjectLabelKHR", "glGetObjectLabel"),
    ("glGetObjectPtrLabelKHR", "glGetObjectPtrLabel"),
    ("glGetPointervKHR", "glGetPointerv"),
    ("glGetQueryObjecti64vEXT", "glGetQueryObjecti64v"),
    ("glGetQueryObjectui64vEXT", "glGetQueryObjectui64v"),
    ("glGetRenderbufferParameterivOES", "glGetRenderbufferParameteriv"),
    ("glGetTexEnvxvOES", "glGetTexEnvxv"),
    ("glGetTexParameterIivEXT", "glGetTexParameterIiv"),
    ("glGetTexParameterIuivEXT", "glGetTexParameterIuiv"),
    ("glGetTexParameterxvOES", "glGetTexParameterxv"),
    ("glGetTransformFeedbackVaryingEXT", "glGetTransformFeedbackVarying"),
    ("glGetUniformuivEXT", "glGetUniformuiv"),
    ("glGetVertexAttribIivEXT", "glGetVertexAttribIiv"),
    ("glGetVertexAttribIuivEXT", "glGetVertexAttribIuiv"),
    ("glIsFramebufferOES", "glIsFramebuffer"),
    ("glIsRenderbufferOES", "glIsRenderbuffer"),
    ("glIsVertexArrayOES", "glIsVertexArray"),
    ("glLightModelxOES", "glLightModelx"),
    ("glLightModelxvOES", "glLightModelxv"),
    ("glLightxOES", "glLightx"),
    ("glLightxvOES", "glLightxv"),
    ("glLineWidthxOES", "glLineWidthx"),
    ("glLoadMatrixxOES", "glLoadMatrixx"),
    ("glMapBufferOES", "glMapBuffer"),
    ("glMapBufferRangeEXT", "glMapBufferRange"),
    ("glMaterialxOES", "glMaterialx"),
    ("glMaterialxvOES", "glMaterialxv"),
    ("glMultMatrixxOES", "glMultMatrixx"),
    ("glMultiTexCoord4xOES", "glMultiTexCoord4x"),
    ("glNormal3xOES", "glNormal3x"),
    ("glObjectLabelKHR", "glObjectLabel"),
    ("glObjectPtrLabelKHR", "glObjectPtrLabel"),
    ("glOrthofOES", "glOrthof"),
    ("glOrthoxOES", "glOrthox"),
    ("glPointParameterxOES", "glPointParameterx"),
    ("glPointParameterxvOES", "glPointParameterxv"),
    ("glPointSizexOES", "glPointSizex"),
    ("glPolygonOffsetxOES", "glPolygonOffsetx"),
    ("glPopDebugGroupKHR", "glPopDebugGroup"),
    ("glProvokingVertexEXT", "glProvokingVertex"),
    ("glPushDebugGroupKHR", "glPushDebugGroup"),
    ("glRenderbufferStorageOES", "glRenderbufferStorage"),
    ("glRotatexOES", "glRotatex"),
    ("glSampleCoveragexOES", "glSampleCoveragex"),
    ("glScalexOES", "glScalex"),
    ("glTexBufferARB", "glTexBuffer"),
    ("glTexEnvxOES", "glTexEnvx"),
    ("glTexEnvxvOES", "glTexEnvxv"),
    ("glTexParameterIivEXT", "glTexParameterIiv"),
    ("glTexParameterIuivEXT", "glTexParameterIuiv"),
    ("glTexParameterxOES", "glTexParameterx"),
    ("glTexParameterxvOES", "glTexParameterxv"),
    ("glTransformFeedbackVaryingsEXT", "glTransformFeedbackVaryings"),
    ("glTranslatexOES", "glTranslatex"),
    ("glUniform1uiEXT", "glUniform1ui"),
    ("glUniform1uivEXT", "glUniform1uiv"),
    ("glUniform2uiEXT", "glUniform2ui"),
    ("glUniform2uivEXT", "glUniform2uiv"),
    ("glUniform3uiEXT", "glUniform3ui"),
    ("glUniform3uivEXT", "glUniform3uiv"),
    ("glUniform4uiEXT", "glUniform4ui"),
    ("glUniform4uivEXT", "glUniform4uiv"),
    ("glUnmapBufferOES", "glUnmapBuffer"),
    ("glVertexAttribDivisorARB", "glVertexAttribDivisor"),
    ("glVertexAttribI1iEXT", "glVertexAttribI1i"),
    ("glVertexAttribI1ivEXT", "glVertexAttribI1iv"),
    ("glVertexAttribI1uiEXT", "glVertexAttribI1ui"),
    ("glVertexAttribI1uivEXT", "glVertexAttribI1uiv"),
    ("glVertexAttribI2iEXT", "glVertexAttribI2i"),
    ("glVertexAttribI2ivEXT", "glVertexAttribI2iv"),
    ("glVertexAttribI2uiEXT", "glVertexAttribI2ui"),
    ("glVertexAttribI2uivEXT", "glVertexAttribI2uiv"),
    ("glVertexAttribI3iEXT", "glVertexAttribI3i"),
    ("glVertexAttribI3ivEXT", "glVertexAttribI3iv"),
    ("glVertexAttribI3uiEXT", "glVertexAttribI3ui"),
    ("glVertexAttribI3uivEXT", "glVertexAttribI3uiv"),
    ("glVertexAttribI4bvEXT", "glVertexAttribI4bv"),
    ("glVertexAttribI4iEXT", "glVertexAttribI4i"),
    ("glVertexAttribI4ivEXT", "glVertexAttribI4iv"),
    ("glVertexAttribI4svEXT", "glVertexAttribI4sv"),
    ("glVertexAttribI4ubvEXT", "glVertexAttribI4ubv"),
    ("glVertexAttribI4uiEXT", "glVertexAttribI4ui"),
    ("glVertexAttribI4uivEXT", "glVertexAttribI4uiv"),
    ("glVertexAttribI4usvEXT", "glVertexAttribI4usv"),
    ("glVertexAttribIPointerEXT", "glVertexAttribIPointer"),
];
