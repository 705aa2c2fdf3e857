// Generated from the Khronos registry by `cargo xtask generate`. Do not edit.

//! The signatures and aliases that the period's extensions add.

#![allow(non_camel_case_types, dead_code)]

use crate::types::*;

pub type glAddSwapHintRectWIN = unsafe extern "system" fn(x: GLint, y: GLint, width: GLsizei, height: GLsizei);
pub type glAlphaFragmentOp1ATI = unsafe extern "system" fn(op: GLenum, dst: GLuint, dstMod: GLuint, arg1: GLuint, arg1Rep: GLuint, arg1Mod: GLuint);
pub type glAlphaFragmentOp2ATI = unsafe extern "system" fn(op: GLenum, dst: GLuint, dstMod: GLuint, arg1: GLuint, arg1Rep: GLuint, arg1Mod: GLuint, arg2: GLuint, arg2Rep: GLuint, arg2Mod: GLuint);
pub type glAlphaFragmentOp3ATI = unsafe extern "system" fn(op: GLenum, dst: GLuint, dstMod: GLuint, arg1: GLuint, arg1Rep: GLuint, arg1Mod: GLuint, arg2: GLuint, arg2Rep: GLuint, arg2Mod: GLuint, arg3: GLuint, arg3Rep: GLuint, arg3Mod: GLuint);
pub type glAreProgramsResidentNV = unsafe extern "system" fn(n: GLsizei, programs: *const GLuint, residences: *mut GLboolean) -> GLboolean;
pub type glArrayObjectATI = unsafe extern "system" fn(array: GLenum, size: GLint, ty: GLenum, stride: GLsizei, buffer: GLuint, offset: GLuint);
pub type glBeginFragmentShaderATI = unsafe extern "system" fn();
pub type glBeginOcclusionQueryNV = unsafe extern "system" fn(id: GLuint);
pub type glBindFragmentShaderATI = unsafe extern "system" fn(id: GLuint);
pub type glBindVertexArrayAPPLE = unsafe extern "system" fn(array: GLuint);
pub type glBufferRegionEnabled = unsafe extern "system" fn() -> GLuint;
pub type glColorFragmentOp1ATI = unsafe extern "system" fn(op: GLenum, dst: GLuint, dstMask: GLuint, dstMod: GLuint, arg1: GLuint, arg1Rep: GLuint, arg1Mod: GLuint);
pub type glColorFragmentOp2ATI = unsafe extern "system" fn(op: GLenum, dst: GLuint, dstMask: GLuint, dstMod: GLuint, arg1: GLuint, arg1Rep: GLuint, arg1Mod: GLuint, arg2: GLuint, arg2Rep: GLuint, arg2Mod: GLuint);
pub type glColorFragmentOp3ATI = unsafe extern "system" fn(op: GLenum, dst: GLuint, dstMask: GLuint, dstMod: GLuint, arg1: GLuint, arg1Rep: GLuint, arg1Mod: GLuint, arg2: GLuint, arg2Rep: GLuint, arg2Mod: GLuint, arg3: GLuint, arg3Rep: GLuint, arg3Mod: GLuint);
pub type glColorSubTable = unsafe extern "system" fn(target: GLenum, start: GLsizei, count: GLsizei, format: GLenum, ty: GLenum, data: *const GLvoid);
pub type glColorTable = unsafe extern "system" fn(target: GLenum, internalformat: GLenum, width: GLsizei, format: GLenum, ty: GLenum, table: *const GLvoid);
pub type glColorTableParameterfv = unsafe extern "system" fn(target: GLenum, pname: GLenum, params: *const GLfloat);
pub type glColorTableParameteriv = unsafe extern "system" fn(target: GLenum, pname: GLenum, params: *const GLint);
pub type glCombinerInputNV = unsafe extern "system" fn(stage: GLenum, portion: GLenum, variable: GLenum, input: GLenum, mapping: GLenum, componentUsage: GLenum);
pub type glCombinerOutputNV = unsafe extern "system" fn(stage: GLenum, portion: GLenum, abOutput: GLenum, cdOutput: GLenum, sumOutput: GLenum, scale: GLenum, bias: GLenum, abDotProduct: GLboolean, cdDotProduct: GLboolean, muxSum: GLboolean);
pub type glCombinerParameterfNV = unsafe extern "system" fn(pname: GLenum, param: GLfloat);
pub type glCombinerParameterfvNV = unsafe extern "system" fn(pname: GLenum, params: *const GLfloat);
pub type glCombinerParameteriNV = unsafe extern "system" fn(pname: GLenum, param: GLint);
pub type glCombinerParameterivNV = unsafe extern "system" fn(pname: GLenum, params: *const GLint);
pub type glCombinerStageParameterfvNV = unsafe extern "system" fn(stage: GLenum, pname: GLenum, params: *const GLfloat);
pub type glConvolutionFilter1D = unsafe extern "system" fn(target: GLenum, internalformat: GLenum, width: GLsizei, format: GLenum, ty: GLenum, image: *const GLvoid);
pub type glConvolutionFilter2D = unsafe extern "system" fn(target: GLenum, internalformat: GLenum, width: GLsizei, height: GLsizei, format: GLenum, ty: GLenum, image: *const GLvoid);
pub type glConvolutionParameterf = unsafe extern "system" fn(target: GLenum, pname: GLenum, params: GLfloat);
pub type glConvolutionParameterfv = unsafe extern "system" fn(target: GLenum, pname: GLenum, params: *const GLfloat);
pub type glConvolutionParameteri = unsafe extern "system" fn(target: GLenum, pname: GLenum, params: GLint);
pub type glConvolutionParameteriv = unsafe extern "system" fn(target: GLenum, pname: GLenum, params: *const GLint);
pub type glCopyColorSubTable = unsafe extern "system" fn(target: GLenum, start: GLsizei, x: GLint, y: GLint, width: GLsizei);
pub type glCopyColorTable = unsafe extern "system" fn(target: GLenum, internalformat: GLenum, x: GLint, y: GLint, width: GLsizei);
pub type glCopyConvolutionFilter1D = unsafe extern "system" fn(target: GLenum, internalformat: GLenum, x: GLint, y: GLint, width: GLsizei);
pub type glCopyConvolutionFilter2D = unsafe extern "system" fn(target: GLenum, internalformat: GLenum, x: GLint, y: GLint, width: GLsizei, height: GLsizei);
pub type glDeleteBufferRegion = unsafe extern "system" fn(region: GLuint);
pub type glDeleteFencesAPPLE = unsafe extern "system" fn(n: GLsizei, fences: *const GLuint);
pub type glDeleteFencesNV = unsafe extern "system" fn(n: GLsizei, fences: *const GLuint);
pub type glDeleteFragmentShaderATI = unsafe extern "system" fn(id: GLuint);
pub type glDeleteOcclusionQueriesNV = unsafe extern "system" fn(n: GLsizei, ids: *const GLuint);
pub type glDrawBufferRegion = unsafe extern "system" fn(region: GLuint, x: GLint, y: GLint, width: GLsizei, height: GLsizei, xDest: GLint, yDest: GLint);
pub type glEndFragmentShaderATI = unsafe extern "system" fn();
pub type glEndOcclusionQueryNV = unsafe extern "system" fn();
pub type glExecuteProgramNV = unsafe extern "system" fn(target: GLenum, id: GLuint, params: *const GLfloat);
pub type glFinalCombinerInputNV = unsafe extern "system" fn(variable: GLenum, input: GLenum, mapping: GLenum, componentUsage: GLenum);
pub type glFinishFenceAPPLE = unsafe extern "system" fn(fence: GLuint);
pub type glFinishFenceNV = unsafe extern "system" fn(fence: GLuint);
pub type glFinishObjectAPPLE = unsafe extern "system" fn(object: GLenum, name: GLint);
pub type glFlushVertexArrayRangeNV = unsafe extern "system" fn();
pub type glFreeObjectBufferATI = unsafe extern "system" fn(buffer: GLuint);
pub type glGenFencesAPPLE = unsafe extern "system" fn(n: GLsizei, fences: *mut GLuint);
pub type glGenFencesNV = unsafe extern "system" fn(n: GLsizei, fences: *mut GLuint);
pub type glGenFragmentShadersATI = unsafe extern "system" fn(range: GLuint) -> GLuint;
pub type glGenOcclusionQueriesNV = unsafe extern "system" fn(n: GLsizei, ids: *mut GLuint);
pub type glGetArrayObjectfvATI = unsafe extern "system" fn(array: GLenum, pname: GLenum, params: *mut GLfloat);
pub type glGetArrayObjectivATI = unsafe extern "system" fn(array: GLenum, pname: GLenum, params: *mut GLint);
pub type glGetColorTable = unsafe extern "system" fn(target: GLenum, format: GLenum, ty: GLenum, table: *mut GLvoid);
pub type glGetColorTableParameterfv = unsafe extern "system" fn(target: GLenum, pname: GLenum, params: *mut GLfloat);
pub type glGetColorTableParameteriv = unsafe extern "system" fn(target: GLenum, pname: GLenum, params: *mut GLint);
pub type glGetCombinerInputParameterfvNV = unsafe extern "system" fn(stage: GLenum, portion: GLenum, variable: GLenum, pname: GLenum, params: *mut GLfloat);
pub type glGetCombinerInputParameterivNV = unsafe extern "system" fn(stage: GLenum, portion: GLenum, variable: GLenum, pname: GLenum, params: *mut GLint);
pub type glGetCombinerOutputParameterfvNV = unsafe extern "system" fn(stage: GLenum, portion: GLenum, pname: GLenum, params: *mut GLfloat);
pub type glGetCombinerOutputParameterivNV = unsafe extern "system" fn(stage: GLenum, portion: GLenum, pname: GLenum, params: *mut GLint);
pub type glGetCombinerStageParameterfvNV = unsafe extern "system" fn(stage: GLenum, pname: GLenum, params: *mut GLfloat);
pub type glGetConvolutionFilter = unsafe extern "system" fn(target: GLenum, format: GLenum, ty: GLenum, image: *mut GLvoid);
pub type glGetConvolutionParameterfv = unsafe extern "system" fn(target: GLenum, pname: GLenum, params: *mut GLfloat);
pub type glGetConvolutionParameteriv = unsafe extern "system" fn(target: GLenum, pname: GLenum, params: *mut GLint);
pub type glGetFenceivNV = unsafe extern "system" fn(fence: GLuint, pname: GLenum, params: *mut GLint);
pub type glGetFinalCombinerInputParameterfvNV = unsafe extern "system" fn(variable: GLenum, pname: GLenum, params: *mut GLfloat);
pub type glGetFinalCombinerInputParameterivNV = unsafe extern "system" fn(variable: GLenum, pname: GLenum, params: *mut GLint);
pub type glGetHistogram = unsafe extern "system" fn(target: GLenum, reset: GLboolean, format: GLenum, ty: GLenum, values: *mut GLvoid);
pub type glGetHistogramEXT = unsafe extern "system" fn(target: GLenum, reset: GLboolean, format: GLenum, ty: GLenum, values: *mut GLvoid);
pub type glGetHistogramParameterfv = unsafe extern "system" fn(target: GLenum, pname: GLenum, params: *mut GLfloat);
pub type glGetHistogramParameteriv = unsafe extern "system" fn(target: GLenum, pname: GLenum, params: *mut GLint);
pub type glGetMinmax = unsafe extern "system" fn(target: GLenum, reset: GLboolean, format: GLenum, ty: GLenum, values: *mut GLvoid);
pub type glGetMinmaxEXT = unsafe extern "system" fn(target: GLenum, reset: GLboolean, format: GLenum, ty: GLenum, values: *mut GLvoid);
pub type glGetMinmaxParameterfv = unsafe extern "system" fn(target: GLenum, pname: GLenum, params: *mut GLfloat);
pub type glGetMinmaxParameteriv = unsafe extern "system" fn(target: GLenum, pname: GLenum, params: *mut GLint);
pub type glGetObjectBufferfvATI = unsafe extern "system" fn(buffer: GLuint, pname: GLenum, params: *mut GLfloat);
pub type glGetObjectBufferivATI = unsafe extern "system" fn(buffer: GLuint, pname: GLenum, params: *mut GLint);
pub type glGetOcclusionQueryivNV = unsafe extern "system" fn(id: GLuint, pname: GLenum, params: *mut GLint);
pub type glGetOcclusionQueryuivNV = unsafe extern "system" fn(id: GLuint, pname: GLenum, params: *mut GLuint);
pub type glGetProgramNamedParameterdvNV = unsafe extern "system" fn(id: GLuint, len: GLsizei, name: *const GLubyte, params: *mut GLdouble);
pub type glGetProgramNamedParameterfvNV = unsafe extern "system" fn(id: GLuint, len: GLsizei, name: *const GLubyte, params: *mut GLfloat);
pub type glGetProgramParameterdvNV = unsafe extern "system" fn(target: GLenum, index: GLuint, pname: GLenum, params: *mut GLdouble);
pub type glGetProgramParameterfvNV = unsafe extern "system" fn(target: GLenum, index: GLuint, pname: GLenum, params: *mut GLfloat);
pub type glGetProgramStringNV = unsafe extern "system" fn(id: GLuint, pname: GLenum, program: *mut GLubyte);
pub type glGetProgramivNV = unsafe extern "system" fn(id: GLuint, pname: GLenum, params: *mut GLint);
pub type glGetSeparableFilter = unsafe extern "system" fn(target: GLenum, format: GLenum, ty: GLenum, row: *mut GLvoid, column: *mut GLvoid, span: *mut GLvoid);
pub type glGetTexBumpParameterfvATI = unsafe extern "system" fn(pname: GLenum, param: *mut GLfloat);
pub type glGetTexBumpParameterivATI = unsafe extern "system" fn(pname: GLenum, param: *mut GLint);
pub type glGetTrackMatrixivNV = unsafe extern "system" fn(target: GLenum, address: GLuint, pname: GLenum, params: *mut GLint);
pub type glGetVariantArrayObjectfvATI = unsafe extern "system" fn(id: GLuint, pname: GLenum, params: *mut GLfloat);
pub type glGetVariantArrayObjectivATI = unsafe extern "system" fn(id: GLuint, pname: GLenum, params: *mut GLint);
pub type glGetVertexAttribPointervNV = unsafe extern "system" fn(index: GLuint, pname: GLenum, pointer: *mut *mut GLvoid);
pub type glGetVertexAttribdvNV = unsafe extern "system" fn(index: GLuint, pname: GLenum, params: *mut GLdouble);
pub type glGetVertexAttribfvNV = unsafe extern "system" fn(index: GLuint, pname: GLenum, params: *mut GLfloat);
pub type glGetVertexAttribivNV = unsafe extern "system" fn(index: GLuint, pname: GLenum, params: *mut GLint);
pub type glHistogram = unsafe extern "system" fn(target: GLenum, width: GLsizei, internalformat: GLenum, sink: GLboolean);
pub type glIsFenceAPPLE = unsafe extern "system" fn(fence: GLuint) -> GLboolean;
pub type glIsFenceNV = unsafe extern "system" fn(fence: GLuint) -> GLboolean;
pub type glIsObjectBufferATI = unsafe extern "system" fn(buffer: GLuint) -> GLboolean;
pub type glIsOcclusionQueryNV = unsafe extern "system" fn(id: GLuint) -> GLboolean;
pub type glIsProgramNV = unsafe extern "system" fn(id: GLuint) -> GLboolean;
pub type glLoadProgramNV = unsafe extern "system" fn(target: GLenum, id: GLuint, len: GLsizei, program: *const GLubyte);
pub type glMinmax = unsafe extern "system" fn(target: GLenum, internalformat: GLenum, sink: GLboolean);
pub type glMultiModeDrawArraysIBM = unsafe extern "system" fn(mode: *const GLenum, first: *const GLint, count: *const GLsizei, primcount: GLsizei, modestride: GLint);
pub type glMultiModeDrawElementsIBM = unsafe extern "system" fn(mode: *const GLenum, count: *const GLsizei, ty: GLenum, indices: *const *const GLvoid, primcount: GLsizei, modestride: GLint);
pub type glMultiTexCoord1dSGIS = unsafe extern "system" fn(target: GLenum, s: GLdouble);
pub type glMultiTexCoord1dvSGIS = unsafe extern "system" fn(target: GLenum, v: *const GLdouble);
pub type glMultiTexCoord1fSGIS = unsafe extern "system" fn(target: GLenum, s: GLfloat);
pub type glMultiTexCoord1fvSGIS = unsafe extern "system" fn(target: GLenum, v: *const GLfloat);
pub type glMultiTexCoord1iSGIS = unsafe extern "system" fn(target: GLenum, s: GLint);
pub type glMultiTexCoord1ivSGIS = unsafe extern "system" fn(target: GLenum, v: *const GLint);
pub type glMultiTexCoord1sSGIS = unsafe extern "system" fn(target: GLenum, s: GLshort);
pub type glMultiTexCoord1svSGIS = unsafe extern "system" fn(target: GLenum, v: *const GLshort);
pub type glMultiTexCoord2dSGIS = unsafe extern "system" fn(target: GLenum, s: GLdouble, t: GLdouble);
pub type glMultiTexCoord2dvSGIS = unsafe extern "system" fn(target: GLenum, v: *const GLdouble);
pub type glMultiTexCoord2fSGIS = unsafe extern "system" fn(target: GLenum, s: GLfloat, t: GLfloat);
pub type glMultiTexCoord2fvSGIS = unsafe extern "system" fn(target: GLenum, v: *const GLfloat);
pub type glMultiTexCoord2iSGIS = unsafe extern "system" fn(target: GLenum, s: GLint, t: GLint);
pub type glMultiTexCoord2ivSGIS = unsafe extern "system" fn(target: GLenum, v: *const GLint);
pub type glMultiTexCoord2sSGIS = unsafe extern "system" fn(target: GLenum, s: GLshort, t: GLshort);
pub type glMultiTexCoord2svSGIS = unsafe extern "system" fn(target: GLenum, v: *const GLshort);
pub type glMultiTexCoord3dSGIS = unsafe extern "system" fn(target: GLenum, s: GLdouble, t: GLdouble, r: GLdouble);
pub type glMultiTexCoord3dvSGIS = unsafe extern "system" fn(target: GLenum, v: *const GLdouble);
pub type glMultiTexCoord3fSGIS = unsafe extern "system" fn(target: GLenum, s: GLfloat, t: GLfloat, r: GLfloat);
pub type glMultiTexCoord3fvSGIS = unsafe extern "system" fn(target: GLenum, v: *const GLfloat);
pub type glMultiTexCoord3iSGIS = unsafe extern "system" fn(target: GLenum, s: GLint, t: GLint, r: GLint);
pub type glMultiTexCoord3ivSGIS = unsafe extern "system" fn(target: GLenum, v: *const GLint);
pub type glMultiTexCoord3sSGIS = unsafe extern "system" fn(target: GLenum, s: GLshort, t: GLshort, r: GLshort);
pub type glMultiTexCoord3svSGIS = unsafe extern "system" fn(target: GLenum, v: *const GLshort);
pub type glMultiTexCoord4dSGIS = unsafe extern "system" fn(target: GLenum, s: GLdouble, t: GLdouble, r: GLdouble, q: GLdouble);
pub type glMultiTexCoord4dvSGIS = unsafe extern "system" fn(target: GLenum, v: *const GLdouble);
pub type glMultiTexCoord4fSGIS = unsafe extern "system" fn(target: GLenum, s: GLfloat, t: GLfloat, r: GLfloat, q: GLfloat);
pub type glMultiTexCoord4fvSGIS = unsafe extern "system" fn(target: GLenum, v: *const GLfloat);
pub type glMultiTexCoord4iSGIS = unsafe extern "system" fn(target: GLenum, s: GLint, t: GLint, r: GLint, q: GLint);
pub type glMultiTexCoord4ivSGIS = unsafe extern "system" fn(target: GLenum, v: *const GLint);
pub type glMultiTexCoord4sSGIS = unsafe extern "system" fn(target: GLenum, s: GLshort, t: GLshort, r: GLshort, q: GLshort);
pub type glMultiTexCoord4svSGIS = unsafe extern "system" fn(target: GLenum, v: *const GLshort);
pub type glMultiTexCoordPointerSGIS = unsafe extern "system" fn(target: GLenum, size: GLint, ty: GLenum, stride: GLsizei, pointer: *const GLvoid);
pub type glNewBufferRegion = unsafe extern "system" fn(ty: GLenum) -> GLuint;
pub type glNewObjectBufferATI = unsafe extern "system" fn(size: GLsizei, pointer: *const GLvoid, usage: GLenum) -> GLuint;
pub type glPassTexCoordATI = unsafe extern "system" fn(dst: GLuint, coord: GLuint, swizzle: GLenum);
pub type glPolygonOffsetEXT = unsafe extern "system" fn(factor: GLfloat, bias: GLfloat);
pub type glProgramNamedParameter4dNV = unsafe extern "system" fn(id: GLuint, len: GLsizei, name: *const GLubyte, x: GLdouble, y: GLdouble, z: GLdouble, w: GLdouble);
pub type glProgramNamedParameter4dvNV = unsafe extern "system" fn(id: GLuint, len: GLsizei, name: *const GLubyte, v: *const GLdouble);
pub type glProgramNamedParameter4fNV = unsafe extern "system" fn(id: GLuint, len: GLsizei, name: *const GLubyte, x: GLfloat, y: GLfloat, z: GLfloat, w: GLfloat);
pub type glProgramNamedParameter4fvNV = unsafe extern "system" fn(id: GLuint, len: GLsizei, name: *const GLubyte, v: *const GLfloat);
pub type glProgramParameter4dNV = unsafe extern "system" fn(target: GLenum, index: GLuint, x: GLdouble, y: GLdouble, z: GLdouble, w: GLdouble);
pub type glProgramParameter4dvNV = unsafe extern "system" fn(target: GLenum, index: GLuint, v: *const GLdouble);
pub type glProgramParameter4fNV = unsafe extern "system" fn(target: GLenum, index: GLuint, x: GLfloat, y: GLfloat, z: GLfloat, w: GLfloat);
pub type glProgramParameter4fvNV = unsafe extern "system" fn(target: GLenum, index: GLuint, v: *const GLfloat);
pub type glProgramParameters4dvNV = unsafe extern "system" fn(target: GLenum, index: GLuint, count: GLsizei, v: *const GLdouble);
pub type glProgramParameters4fvNV = unsafe extern "system" fn(target: GLenum, index: GLuint, count: GLsizei, v: *const GLfloat);
pub type glReadBufferRegion = unsafe extern "system" fn(region: GLuint, x: GLint, y: GLint, width: GLsizei, height: GLsizei);
pub type glRequestResidentProgramsNV = unsafe extern "system" fn(n: GLsizei, programs: *const GLuint);
pub type glResetHistogram = unsafe extern "system" fn(target: GLenum);
pub type glResetMinmax = unsafe extern "system" fn(target: GLenum);
pub type glSampleMapATI = unsafe extern "system" fn(dst: GLuint, interp: GLuint, swizzle: GLenum);
pub type glSelectTextureCoordSetSGIS = unsafe extern "system" fn(target: GLenum);
pub type glSelectTextureSGIS = unsafe extern "system" fn(target: GLenum);
pub type glSeparableFilter2D = unsafe extern "system" fn(target: GLenum, internalformat: GLenum, width: GLsizei, height: GLsizei, format: GLenum, ty: GLenum, row: *const GLvoid, column: *const GLvoid);
pub type glSetFenceAPPLE = unsafe extern "system" fn(fence: GLuint);
pub type glSetFenceNV = unsafe extern "system" fn(fence: GLuint, condition: GLenum);
pub type glSetFragmentShaderConstantATI = unsafe extern "system" fn(dst: GLuint, value: *const GLfloat);
pub type glStencilFuncSeparateATI = unsafe extern "system" fn(frontfunc: GLenum, backfunc: GLenum, reference: GLint, mask: GLuint);
pub type glTestFenceAPPLE = unsafe extern "system" fn(fence: GLuint) -> GLboolean;
pub type glTestFenceNV = unsafe extern "system" fn(fence: GLuint) -> GLboolean;
pub type glTestObjectAPPLE = unsafe extern "system" fn(object: GLenum, name: GLuint) -> GLboolean;
pub type glTexBumpParameterfvATI = unsafe extern "system" fn(pname: GLenum, param: *const GLfloat);
pub type glTexBumpParameterivATI = unsafe extern "system" fn(pname: GLenum, param: *const GLint);
pub type glTrackMatrixNV = unsafe extern "system" fn(target: GLenum, address: GLuint, matrix: GLenum, transform: GLenum);
pub type glUpdateObjectBufferATI = unsafe extern "system" fn(buffer: GLuint, offset: GLuint, size: GLsizei, pointer: *const GLvoid, preserve: GLenum);
pub type glVariantArrayObjectATI = unsafe extern "system" fn(id: GLuint, ty: GLenum, stride: GLsizei, buffer: GLuint, offset: GLuint);
pub type glVertexArrayRangeNV = unsafe extern "system" fn(length: GLsizei, pointer: *const GLvoid);
pub type glVertexAttrib1dNV = unsafe extern "system" fn(index: GLuint, x: GLdouble);
pub type glVertexAttrib1dvNV = unsafe extern "system" fn(index: GLuint, v: *const GLdouble);
pub type glVertexAttrib1fNV = unsafe extern "system" fn(index: GLuint, x: GLfloat);
pub type glVertexAttrib1fvNV = unsafe extern "system" fn(index: GLuint, v: *const GLfloat);
pub type glVertexAttrib1sNV = unsafe extern "system" fn(index: GLuint, x: GLshort);
pub type glVertexAttrib1svNV = unsafe extern "system" fn(index: GLuint, v: *const GLshort);
pub type glVertexAttrib2dNV = unsafe extern "system" fn(index: GLuint, x: GLdouble, y: GLdouble);
pub type glVertexAttrib2dvNV = unsafe extern "system" fn(index: GLuint, v: *const GLdouble);
pub type glVertexAttrib2fNV = unsafe extern "system" fn(index: GLuint, x: GLfloat, y: GLfloat);
pub type glVertexAttrib2fvNV = unsafe extern "system" fn(index: GLuint, v: *const GLfloat);
pub type glVertexAttrib2sNV = unsafe extern "system" fn(index: GLuint, x: GLshort, y: GLshort);
pub type glVertexAttrib2svNV = unsafe extern "system" fn(index: GLuint, v: *const GLshort);
pub type glVertexAttrib3dNV = unsafe extern "system" fn(index: GLuint, x: GLdouble, y: GLdouble, z: GLdouble);
pub type glVertexAttrib3dvNV = unsafe extern "system" fn(index: GLuint, v: *const GLdouble);
pub type glVertexAttrib3fNV = unsafe extern "system" fn(index: GLuint, x: GLfloat, y: GLfloat, z: GLfloat);
pub type glVertexAttrib3fvNV = unsafe extern "system" fn(index: GLuint, v: *const GLfloat);
pub type glVertexAttrib3sNV = unsafe extern "system" fn(index: GLuint, x: GLshort, y: GLshort, z: GLshort);
pub type glVertexAttrib3svNV = unsafe extern "system" fn(index: GLuint, v: *const GLshort);
pub type glVertexAttrib4dNV = unsafe extern "system" fn(index: GLuint, x: GLdouble, y: GLdouble, z: GLdouble, w: GLdouble);
pub type glVertexAttrib4dvNV = unsafe extern "system" fn(index: GLuint, v: *const GLdouble);
pub type glVertexAttrib4fNV = unsafe extern "system" fn(index: GLuint, x: GLfloat, y: GLfloat, z: GLfloat, w: GLfloat);
pub type glVertexAttrib4fvNV = unsafe extern "system" fn(index: GLuint, v: *const GLfloat);
pub type glVertexAttrib4sNV = unsafe extern "system" fn(index: GLuint, x: GLshort, y: GLshort, z: GLshort, w: GLshort);
pub type glVertexAttrib4svNV = unsafe extern "system" fn(index: GLuint, v: *const GLshort);
pub type glVertexAttrib4ubNV = unsafe extern "system" fn(index: GLuint, x: GLubyte, y: GLubyte, z: GLubyte, w: GLubyte);
pub type glVertexAttrib4ubvNV = unsafe extern "system" fn(index: GLuint, v: *const GLubyte);
pub type glVertexAttribPointerNV = unsafe extern "system" fn(index: GLuint, fsize: GLint, ty: GLenum, stride: GLsizei, pointer: *const GLvoid);
pub type glVertexAttribs1dvNV = unsafe extern "system" fn(index: GLuint, count: GLsizei, v: *const GLdouble);
pub type glVertexAttribs1fvNV = unsafe extern "system" fn(index: GLuint, count: GLsizei, v: *const GLfloat);
pub type glVertexAttribs1svNV = unsafe extern "system" fn(index: GLuint, count: GLsizei, v: *const GLshort);
pub type glVertexAttribs2dvNV = unsafe extern "system" fn(index: GLuint, count: GLsizei, v: *const GLdouble);
pub type glVertexAttribs2fvNV = unsafe extern "system" fn(index: GLuint, count: GLsizei, v: *const GLfloat);
pub type glVertexAttribs2svNV = unsafe extern "system" fn(index: GLuint, count: GLsizei, v: *const GLshort);
pub type glVertexAttribs3dvNV = unsafe extern "system" fn(index: GLuint, count: GLsizei, v: *const GLdouble);
pub type glVertexAttribs3fvNV = unsafe extern "system" fn(index: GLuint, count: GLsizei, v: *const GLfloat);
pub type glVertexAttribs3svNV = unsafe extern "system" fn(index: GLuint, count: GLsizei, v: *const GLshort);
pub type glVertexAttribs4dvNV = unsafe extern "system" fn(index: GLuint, count: GLsizei, v: *const GLdouble);
pub type glVertexAttribs4fvNV = unsafe extern "system" fn(index: GLuint, count: GLsizei, v: *const GLfloat);
pub type glVertexAttribs4svNV = unsafe extern "system" fn(index: GLuint, count: GLsizei, v: *const GLshort);
pub type glVertexAttribs4ubvNV = unsafe extern "system" fn(index: GLuint, count: GLsizei, v: *const GLubyte);
pub type glVertexBlendARB = unsafe extern "system" fn(count: GLint);
pub type glVertexWeightPointerEXT = unsafe extern "system" fn(size: GLint, ty: GLenum, stride: GLsizei, pointer: *const GLvoid);
pub type glVertexWeightfEXT = unsafe extern "system" fn(weight: GLfloat);
pub type glVertexWeightfvEXT = unsafe extern "system" fn(weight: *const GLfloat);
pub type glWeightPointerARB = unsafe extern "system" fn(size: GLint, ty: GLenum, stride: GLsizei, pointer: *const GLvoid);
pub type glWeightbvARB = unsafe extern "system" fn(size: GLint, weights: *const GLbyte);
pub type glWeightdvARB = unsafe extern "system" fn(size: GLint, weights: *const GLdouble);
pub type glWeightfvARB = unsafe extern "system" fn(size: GLint, weights: *const GLfloat);
pub type glWeightivARB = unsafe extern "system" fn(size: GLint, weights: *const GLint);
pub type glWeightsvARB = unsafe extern "system" fn(size: GLint, weights: *const GLshort);
pub type glWeightubvARB = unsafe extern "system" fn(size: GLint, weights: *const GLubyte);
pub type glWeightuivARB = unsafe extern "system" fn(size: GLint, weights: *const GLuint);
pub type glWeightusvARB = unsafe extern "system" fn(size: GLint, weights: *const GLushort);

pub const ALIASES: &[(&str, &str)] = &[
    ("glBindProgramNV", "glBindProgramARB"),
    ("glBufferRegionEnabledEXT", "glBufferRegionEnabled"),
    ("glColorSubTableEXT", "glColorSubTable"),
    ("glColorTableEXT", "glColorTable"),
    ("glColorTableParameterfvSGI", "glColorTableParameterfv"),
    ("glColorTableParameterivSGI", "glColorTableParameteriv"),
    ("glColorTableSGI", "glColorTable"),
    ("glConvolutionFilter1DEXT", "glConvolutionFilter1D"),
    ("glConvolutionFilter2DEXT", "glConvolutionFilter2D"),
    ("glConvolutionParameterfEXT", "glConvolutionParameterf"),
    ("glConvolutionParameterfvEXT", "glConvolutionParameterfv"),
    ("glConvolutionParameteriEXT", "glConvolutionParameteri"),
    ("glConvolutionParameterivEXT", "glConvolutionParameteriv"),
    ("glCopyColorTableSGI", "glCopyColorTable"),
    ("glCopyConvolutionFilter1DEXT", "glCopyConvolutionFilter1D"),
    ("glCopyConvolutionFilter2DEXT", "glCopyConvolutionFilter2D"),
    ("glDeleteBufferRegionEXT", "glDeleteBufferRegion"),
    ("glDeleteProgramsNV", "glDeleteProgramsARB"),
    ("glDeleteVertexArraysAPPLE", "glDeleteVertexArrays"),
    ("glDrawBufferRegionEXT", "glDrawBufferRegion"),
    ("glGenProgramsNV", "glGenProgramsARB"),
    ("glGenVertexArraysAPPLE", "glGenVertexArrays"),
    ("glGetColorTableEXT", "glGetColorTable"),
    ("glGetColorTableParameterfvEXT", "glGetColorTableParameterfv"),
    ("glGetColorTableParameterfvSGI", "glGetColorTableParameterfv"),
    ("glGetColorTableParameterivEXT", "glGetColorTableParameteriv"),
    ("glGetColorTableParameterivSGI", "glGetColorTableParameteriv"),
    ("glGetColorTableSGI", "glGetColorTable"),
    ("glGetConvolutionFilterEXT", "glGetConvolutionFilter"),
    ("glGetConvolutionParameterfvEXT", "glGetConvolutionParameterfv"),
    ("glGetConvolutionParameterivEXT", "glGetConvolutionParameteriv"),
    ("glGetHistogramParameterfvEXT", "glGetHistogramParameterfv"),
    ("glGetHistogramParameterivEXT", "glGetHistogramParameteriv"),
    ("glGetMinmaxParameterfvEXT", "glGetMinmaxParameterfv"),
    ("glGetMinmaxParameterivEXT", "glGetMinmaxParameteriv"),
    ("glGetSeparableFilterEXT", "glGetSeparableFilter"),
    ("glHistogramEXT", "glHistogram"),
    ("glIsVertexArrayAPPLE", "glIsVertexArray"),
    ("glMTexCoord2fSGIS", "glMultiTexCoord2fSGIS"),
    ("glMTexCoord2fvSGIS", "glMultiTexCoord2fvSGIS"),
    ("glMTexCoordPointerSGIS", "glMultiTexCoordPointerSGIS"),
    ("glMinmaxEXT", "glMinmax"),
    ("glNewBufferRegionEXT", "glNewBufferRegion"),
    ("glPointParameteriNV", "glPointParameteri"),
    ("glPointParameterivNV", "glPointParameteriv"),
    ("glReadBufferRegionEXT", "glReadBufferRegion"),
    ("glResetHistogramEXT", "glResetHistogram"),
    ("glResetMinmaxEXT", "glResetMinmax"),
    ("glSeparableFilter2DEXT", "glSeparableFilter2D"),
    ("glStencilOpSeparateATI", "glStencilOpSeparate"),
];
