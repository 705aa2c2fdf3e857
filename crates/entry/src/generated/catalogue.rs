// Generated from the Khronos registry by `cargo xtask generate`. Do not edit.

//! What the registry says of each command, for the tests.

use super::signatures::*;
use crate::tests::command::{Command, command};

/// Each version and extension, with the names of its commands.
pub const FEATURES: &[(&str, &[&str])] = &[
    ("GL_APPLE_client_storage", &[]),
    ("GL_APPLE_fence", &["glGenFencesAPPLE", "glDeleteFencesAPPLE", "glSetFenceAPPLE", "glIsFenceAPPLE", "glTestFenceAPPLE", "glFinishFenceAPPLE", "glTestObjectAPPLE", "glFinishObjectAPPLE"]),
    ("GL_APPLE_packed_pixels", &[]),
    ("GL_APPLE_vertex_array_object", &["glBindVertexArrayAPPLE", "glDeleteVertexArraysAPPLE", "glGenVertexArraysAPPLE", "glIsVertexArrayAPPLE"]),
    ("GL_APPLE_ycbcr_422", &[]),
    ("GL_ARB_blend_func_extended", &["glBindFragDataLocationIndexed", "glGetFragDataIndex"]),
    ("GL_ARB_color_buffer_float", &["glClampColorARB"]),
    ("GL_ARB_compatibility", &[]),
    ("GL_ARB_copy_buffer", &["glCopyBufferSubData"]),
    ("GL_ARB_depth_buffer_float", &[]),
    ("GL_ARB_depth_clamp", &[]),
    ("GL_ARB_depth_texture", &[]),
    ("GL_ARB_draw_buffers", &["glDrawBuffersARB"]),
    ("GL_ARB_draw_buffers_blend", &["glBlendEquationiARB", "glBlendEquationSeparateiARB", "glBlendFunciARB", "glBlendFuncSeparateiARB"]),
    ("GL_ARB_draw_elements_base_vertex", &["glDrawElementsBaseVertex", "glDrawRangeElementsBaseVertex", "glDrawElementsInstancedBaseVertex", "glMultiDrawElementsBaseVertex"]),
    ("GL_ARB_draw_instanced", &["glDrawArraysInstancedARB", "glDrawElementsInstancedARB"]),
    ("GL_ARB_explicit_attrib_location", &[]),
    ("GL_ARB_fragment_coord_conventions", &[]),
    ("GL_ARB_fragment_program", &["glProgramStringARB", "glBindProgramARB", "glDeleteProgramsARB", "glGenProgramsARB", "glProgramEnvParameter4dARB", "glProgramEnvParameter4dvARB", "glProgramEnvParameter4fARB", "glProgramEnvParameter4fvARB", "glProgramLocalParameter4dARB", "glProgramLocalParameter4dvARB", "glProgramLocalParameter4fARB", "glProgramLocalParameter4fvARB", "glGetProgramEnvParameterdvARB", "glGetProgramEnvParameterfvARB", "glGetProgramLocalParameterdvARB", "glGetProgramLocalParameterfvARB", "glGetProgramivARB", "glGetProgramStringARB", "glIsProgramARB"]),
    ("GL_ARB_fragment_program_shadow", &[]),
    ("GL_ARB_fragment_shader", &[]),
    ("GL_ARB_framebuffer_object", &["glIsRenderbuffer", "glBindRenderbuffer", "glDeleteRenderbuffers", "glGenRenderbuffers", "glRenderbufferStorage", "glGetRenderbufferParameteriv", "glIsFramebuffer", "glBindFramebuffer", "glDeleteFramebuffers", "glGenFramebuffers", "glCheckFramebufferStatus", "glFramebufferTexture1D", "glFramebufferTexture2D", "glFramebufferTexture3D", "glFramebufferRenderbuffer", "glGetFramebufferAttachmentParameteriv", "glGenerateMipmap", "glBlitFramebuffer", "glRenderbufferStorageMultisample", "glFramebufferTextureLayer"]),
    ("GL_ARB_framebuffer_sRGB", &[]),
    ("GL_ARB_half_float_pixel", &[]),
    ("GL_ARB_half_float_vertex", &[]),
    ("GL_ARB_imaging", &["glBlendColor", "glBlendEquation", "glColorTable", "glColorTableParameterfv", "glColorTableParameteriv", "glCopyColorTable", "glGetColorTable", "glGetColorTableParameterfv", "glGetColorTableParameteriv", "glColorSubTable", "glCopyColorSubTable", "glConvolutionFilter1D", "glConvolutionFilter2D", "glConvolutionParameterf", "glConvolutionParameterfv", "glConvolutionParameteri", "glConvolutionParameteriv", "glCopyConvolutionFilter1D", "glCopyConvolutionFilter2D", "glGetConvolutionFilter", "glGetConvolutionParameterfv", "glGetConvolutionParameteriv", "glGetSeparableFilter", "glSeparableFilter2D", "glGetHistogram", "glGetHistogramParameterfv", "glGetHistogramParameteriv", "glGetMinmax", "glGetMinmaxParameterfv", "glGetMinmaxParameteriv", "glHistogram", "glMinmax", "glResetHistogram", "glResetMinmax"]),
    ("GL_ARB_instanced_arrays", &["glVertexAttribDivisorARB"]),
    ("GL_ARB_map_buffer_range", &["glMapBufferRange", "glFlushMappedBufferRange"]),
    ("GL_ARB_multisample", &["glSampleCoverageARB"]),
    ("GL_ARB_multitexture", &["glActiveTextureARB", "glClientActiveTextureARB", "glMultiTexCoord1dARB", "glMultiTexCoord1dvARB", "glMultiTexCoord1fARB", "glMultiTexCoord1fvARB", "glMultiTexCoord1iARB", "glMultiTexCoord1ivARB", "glMultiTexCoord1sARB", "glMultiTexCoord1svARB", "glMultiTexCoord2dARB", "glMultiTexCoord2dvARB", "glMultiTexCoord2fARB", "glMultiTexCoord2fvARB", "glMultiTexCoord2iARB", "glMultiTexCoord2ivARB", "glMultiTexCoord2sARB", "glMultiTexCoord2svARB", "glMultiTexCoord3dARB", "glMultiTexCoord3dvARB", "glMultiTexCoord3fARB", "glMultiTexCoord3fvARB", "glMultiTexCoord3iARB", "glMultiTexCoord3ivARB", "glMultiTexCoord3sARB", "glMultiTexCoord3svARB", "glMultiTexCoord4dARB", "glMultiTexCoord4dvARB", "glMultiTexCoord4fARB", "glMultiTexCoord4fvARB", "glMultiTexCoord4iARB", "glMultiTexCoord4ivARB", "glMultiTexCoord4sARB", "glMultiTexCoord4svARB"]),
    ("GL_ARB_occlusion_query", &["glGenQueriesARB", "glDeleteQueriesARB", "glIsQueryARB", "glBeginQueryARB", "glEndQueryARB", "glGetQueryivARB", "glGetQueryObjectivARB", "glGetQueryObjectuivARB"]),
    ("GL_ARB_occlusion_query2", &[]),
    ("GL_ARB_pixel_buffer_object", &[]),
    ("GL_ARB_point_parameters", &["glPointParameterfARB", "glPointParameterfvARB"]),
    ("GL_ARB_point_sprite", &[]),
    ("GL_ARB_provoking_vertex", &["glProvokingVertex"]),
    ("GL_ARB_sampler_objects", &["glGenSamplers", "glDeleteSamplers", "glIsSampler", "glBindSampler", "glSamplerParameteri", "glSamplerParameteriv", "glSamplerParameterf", "glSamplerParameterfv", "glSamplerParameterIiv", "glSamplerParameterIuiv", "glGetSamplerParameteriv", "glGetSamplerParameterIiv", "glGetSamplerParameterfv", "glGetSamplerParameterIuiv"]),
    ("GL_ARB_seamless_cube_map", &[]),
    ("GL_ARB_shader_bit_encoding", &[]),
    ("GL_ARB_shader_objects", &["glDeleteObjectARB", "glGetHandleARB", "glDetachObjectARB", "glCreateShaderObjectARB", "glShaderSourceARB", "glCompileShaderARB", "glCreateProgramObjectARB", "glAttachObjectARB", "glLinkProgramARB", "glUseProgramObjectARB", "glValidateProgramARB", "glUniform1fARB", "glUniform2fARB", "glUniform3fARB", "glUniform4fARB", "glUniform1iARB", "glUniform2iARB", "glUniform3iARB", "glUniform4iARB", "glUniform1fvARB", "glUniform2fvARB", "glUniform3fvARB", "glUniform4fvARB", "glUniform1ivARB", "glUniform2ivARB", "glUniform3ivARB", "glUniform4ivARB", "glUniformMatrix2fvARB", "glUniformMatrix3fvARB", "glUniformMatrix4fvARB", "glGetObjectParameterfvARB", "glGetObjectParameterivARB", "glGetInfoLogARB", "glGetAttachedObjectsARB", "glGetUniformLocationARB", "glGetActiveUniformARB", "glGetUniformfvARB", "glGetUniformivARB", "glGetShaderSourceARB"]),
    ("GL_ARB_shader_texture_lod", &[]),
    ("GL_ARB_shading_language_100", &[]),
    ("GL_ARB_shadow", &[]),
    ("GL_ARB_shadow_ambient", &[]),
    ("GL_ARB_sync", &["glFenceSync", "glIsSync", "glDeleteSync", "glClientWaitSync", "glWaitSync", "glGetInteger64v", "glGetSynciv"]),
    ("GL_ARB_texture_barrier", &["glTextureBarrier"]),
    ("GL_ARB_texture_border_clamp", &[]),
    ("GL_ARB_texture_buffer_object", &["glTexBufferARB"]),
    ("GL_ARB_texture_compression", &["glCompressedTexImage3DARB", "glCompressedTexImage2DARB", "glCompressedTexImage1DARB", "glCompressedTexSubImage3DARB", "glCompressedTexSubImage2DARB", "glCompressedTexSubImage1DARB", "glGetCompressedTexImageARB"]),
    ("GL_ARB_texture_compression_rgtc", &[]),
    ("GL_ARB_texture_cube_map", &[]),
    ("GL_ARB_texture_env_add", &[]),
    ("GL_ARB_texture_env_combine", &[]),
    ("GL_ARB_texture_env_crossbar", &[]),
    ("GL_ARB_texture_env_dot3", &[]),
    ("GL_ARB_texture_float", &[]),
    ("GL_ARB_texture_mirrored_repeat", &[]),
    ("GL_ARB_texture_multisample", &["glTexImage2DMultisample", "glTexImage3DMultisample", "glGetMultisamplefv", "glSampleMaski"]),
    ("GL_ARB_texture_non_power_of_two", &[]),
    ("GL_ARB_texture_rectangle", &[]),
    ("GL_ARB_texture_rg", &[]),
    ("GL_ARB_texture_rgb10_a2ui", &[]),
    ("GL_ARB_texture_swizzle", &[]),
    ("GL_ARB_timer_query", &["glQueryCounter", "glGetQueryObjecti64v", "glGetQueryObjectui64v"]),
    ("GL_ARB_transpose_matrix", &["glLoadTransposeMatrixfARB", "glLoadTransposeMatrixdARB", "glMultTransposeMatrixfARB", "glMultTransposeMatrixdARB"]),
    ("GL_ARB_uniform_buffer_object", &["glGetUniformIndices", "glGetActiveUniformsiv", "glGetActiveUniformName", "glGetUniformBlockIndex", "glGetActiveUniformBlockiv", "glGetActiveUniformBlockName", "glUniformBlockBinding", "glBindBufferRange", "glBindBufferBase", "glGetIntegeri_v"]),
    ("GL_ARB_vertex_array_bgra", &[]),
    ("GL_ARB_vertex_array_object", &["glBindVertexArray", "glDeleteVertexArrays", "glGenVertexArrays", "glIsVertexArray"]),
    ("GL_ARB_vertex_blend", &["glWeightbvARB", "glWeightsvARB", "glWeightivARB", "glWeightfvARB", "glWeightdvARB", "glWeightubvARB", "glWeightusvARB", "glWeightuivARB", "glWeightPointerARB", "glVertexBlendARB"]),
    ("GL_ARB_vertex_buffer_object", &["glBindBufferARB", "glDeleteBuffersARB", "glGenBuffersARB", "glIsBufferARB", "glBufferDataARB", "glBufferSubDataARB", "glGetBufferSubDataARB", "glMapBufferARB", "glUnmapBufferARB", "glGetBufferParameterivARB", "glGetBufferPointervARB"]),
    ("GL_ARB_vertex_program", &["glVertexAttrib1dARB", "glVertexAttrib1dvARB", "glVertexAttrib1fARB", "glVertexAttrib1fvARB", "glVertexAttrib1sARB", "glVertexAttrib1svARB", "glVertexAttrib2dARB", "glVertexAttrib2dvARB", "glVertexAttrib2fARB", "glVertexAttrib2fvARB", "glVertexAttrib2sARB", "glVertexAttrib2svARB", "glVertexAttrib3dARB", "glVertexAttrib3dvARB", "glVertexAttrib3fARB", "glVertexAttrib3fvARB", "glVertexAttrib3sARB", "glVertexAttrib3svARB", "glVertexAttrib4NbvARB", "glVertexAttrib4NivARB", "glVertexAttrib4NsvARB", "glVertexAttrib4NubARB", "glVertexAttrib4NubvARB", "glVertexAttrib4NuivARB", "glVertexAttrib4NusvARB", "glVertexAttrib4bvARB", "glVertexAttrib4dARB", "glVertexAttrib4dvARB", "glVertexAttrib4fARB", "glVertexAttrib4fvARB", "glVertexAttrib4ivARB", "glVertexAttrib4sARB", "glVertexAttrib4svARB", "glVertexAttrib4ubvARB", "glVertexAttrib4uivARB", "glVertexAttrib4usvARB", "glVertexAttribPointerARB", "glEnableVertexAttribArrayARB", "glDisableVertexAttribArrayARB", "glProgramStringARB", "glBindProgramARB", "glDeleteProgramsARB", "glGenProgramsARB", "glProgramEnvParameter4dARB", "glProgramEnvParameter4dvARB", "glProgramEnvParameter4fARB", "glProgramEnvParameter4fvARB", "glProgramLocalParameter4dARB", "glProgramLocalParameter4dvARB", "glProgramLocalParameter4fARB", "glProgramLocalParameter4fvARB", "glGetProgramEnvParameterdvARB", "glGetProgramEnvParameterfvARB", "glGetProgramLocalParameterdvARB", "glGetProgramLocalParameterfvARB", "glGetProgramivARB", "glGetProgramStringARB", "glGetVertexAttribdvARB", "glGetVertexAttribfvARB", "glGetVertexAttribivARB", "glGetVertexAttribPointervARB", "glIsProgramARB"]),
    ("GL_ARB_vertex_shader", &["glVertexAttrib1fARB", "glVertexAttrib1sARB", "glVertexAttrib1dARB", "glVertexAttrib2fARB", "glVertexAttrib2sARB", "glVertexAttrib2dARB", "glVertexAttrib3fARB", "glVertexAttrib3sARB", "glVertexAttrib3dARB", "glVertexAttrib4fARB", "glVertexAttrib4sARB", "glVertexAttrib4dARB", "glVertexAttrib4NubARB", "glVertexAttrib1fvARB", "glVertexAttrib1svARB", "glVertexAttrib1dvARB", "glVertexAttrib2fvARB", "glVertexAttrib2svARB", "glVertexAttrib2dvARB", "glVertexAttrib3fvARB", "glVertexAttrib3svARB", "glVertexAttrib3dvARB", "glVertexAttrib4fvARB", "glVertexAttrib4svARB", "glVertexAttrib4dvARB", "glVertexAttrib4ivARB", "glVertexAttrib4bvARB", "glVertexAttrib4ubvARB", "glVertexAttrib4usvARB", "glVertexAttrib4uivARB", "glVertexAttrib4NbvARB", "glVertexAttrib4NsvARB", "glVertexAttrib4NivARB", "glVertexAttrib4NubvARB", "glVertexAttrib4NusvARB", "glVertexAttrib4NuivARB", "glVertexAttribPointerARB", "glEnableVertexAttribArrayARB", "glDisableVertexAttribArrayARB", "glBindAttribLocationARB", "glGetActiveAttribARB", "glGetAttribLocationARB", "glGetVertexAttribdvARB", "glGetVertexAttribfvARB", "glGetVertexAttribivARB", "glGetVertexAttribPointervARB"]),
    ("GL_ARB_vertex_type_2_10_10_10_rev", &["glVertexAttribP1ui", "glVertexAttribP1uiv", "glVertexAttribP2ui", "glVertexAttribP2uiv", "glVertexAttribP3ui", "glVertexAttribP3uiv", "glVertexAttribP4ui", "glVertexAttribP4uiv", "glVertexP2ui", "glVertexP2uiv", "glVertexP3ui", "glVertexP3uiv", "glVertexP4ui", "glVertexP4uiv", "glTexCoordP1ui", "glTexCoordP1uiv", "glTexCoordP2ui", "glTexCoordP2uiv", "glTexCoordP3ui", "glTexCoordP3uiv", "glTexCoordP4ui", "glTexCoordP4uiv", "glMultiTexCoordP1ui", "glMultiTexCoordP1uiv", "glMultiTexCoordP2ui", "glMultiTexCoordP2uiv", "glMultiTexCoordP3ui", "glMultiTexCoordP3uiv", "glMultiTexCoordP4ui", "glMultiTexCoordP4uiv", "glNormalP3ui", "glNormalP3uiv", "glColorP3ui", "glColorP3uiv", "glColorP4ui", "glColorP4uiv", "glSecondaryColorP3ui", "glSecondaryColorP3uiv"]),
    ("GL_ARB_window_pos", &["glWindowPos2dARB", "glWindowPos2dvARB", "glWindowPos2fARB", "glWindowPos2fvARB", "glWindowPos2iARB", "glWindowPos2ivARB", "glWindowPos2sARB", "glWindowPos2svARB", "glWindowPos3dARB", "glWindowPos3dvARB", "glWindowPos3fARB", "glWindowPos3fvARB", "glWindowPos3iARB", "glWindowPos3ivARB", "glWindowPos3sARB", "glWindowPos3svARB"]),
    ("GL_ATI_draw_buffers", &["glDrawBuffersATI"]),
    ("GL_ATI_envmap_bumpmap", &["glTexBumpParameterivATI", "glTexBumpParameterfvATI", "glGetTexBumpParameterivATI", "glGetTexBumpParameterfvATI"]),
    ("GL_ATI_fragment_shader", &["glGenFragmentShadersATI", "glBindFragmentShaderATI", "glDeleteFragmentShaderATI", "glBeginFragmentShaderATI", "glEndFragmentShaderATI", "glPassTexCoordATI", "glSampleMapATI", "glColorFragmentOp1ATI", "glColorFragmentOp2ATI", "glColorFragmentOp3ATI", "glAlphaFragmentOp1ATI", "glAlphaFragmentOp2ATI", "glAlphaFragmentOp3ATI", "glSetFragmentShaderConstantATI"]),
    ("GL_ATI_separate_stencil", &["glStencilOpSeparateATI", "glStencilFuncSeparateATI"]),
    ("GL_ATI_texture_env_combine3", &[]),
    ("GL_ATI_texture_float", &[]),
    ("GL_ATI_texture_mirror_once", &[]),
    ("GL_ATI_vertex_array_object", &["glNewObjectBufferATI", "glIsObjectBufferATI", "glUpdateObjectBufferATI", "glGetObjectBufferfvATI", "glGetObjectBufferivATI", "glFreeObjectBufferATI", "glArrayObjectATI", "glGetArrayObjectfvATI", "glGetArrayObjectivATI", "glVariantArrayObjectATI", "glGetVariantArrayObjectfvATI", "glGetVariantArrayObjectivATI"]),
    ("GL_ES_VERSION_2_0", &["glActiveTexture", "glAttachShader", "glBindAttribLocation", "glBindBuffer", "glBindFramebuffer", "glBindRenderbuffer", "glBindTexture", "glBlendColor", "glBlendEquation", "glBlendEquationSeparate", "glBlendFunc", "glBlendFuncSeparate", "glBufferData", "glBufferSubData", "glCheckFramebufferStatus", "glClear", "glClearColor", "glClearDepthf", "glClearStencil", "glColorMask", "glCompileShader", "glCompressedTexImage2D", "glCompressedTexSubImage2D", "glCopyTexImage2D", "glCopyTexSubImage2D", "glCreateProgram", "glCreateShader", "glCullFace", "glDeleteBuffers", "glDeleteFramebuffers", "glDeleteProgram", "glDeleteRenderbuffers", "glDeleteShader", "glDeleteTextures", "glDepthFunc", "glDepthMask", "glDepthRangef", "glDetachShader", "glDisable", "glDisableVertexAttribArray", "glDrawArrays", "glDrawElements", "glEnable", "glEnableVertexAttribArray", "glFinish", "glFlush", "glFramebufferRenderbuffer", "glFramebufferTexture2D", "glFrontFace", "glGenBuffers", "glGenerateMipmap", "glGenFramebuffers", "glGenRenderbuffers", "glGenTextures", "glGetActiveAttrib", "glGetActiveUniform", "glGetAttachedShaders", "glGetAttribLocation", "glGetBooleanv", "glGetBufferParameteriv", "glGetError", "glGetFloatv", "glGetFramebufferAttachmentParameteriv", "glGetIntegerv", "glGetProgramiv", "glGetProgramInfoLog", "glGetRenderbufferParameteriv", "glGetShaderiv", "glGetShaderInfoLog", "glGetShaderPrecisionFormat", "glGetShaderSource", "glGetString", "glGetTexParameterfv", "glGetTexParameteriv", "glGetUniformfv", "glGetUniformiv", "glGetUniformLocation", "glGetVertexAttribfv", "glGetVertexAttribiv", "glGetVertexAttribPointerv", "glHint", "glIsBuffer", "glIsEnabled", "glIsFramebuffer", "glIsProgram", "glIsRenderbuffer", "glIsShader", "glIsTexture", "glLineWidth", "glLinkProgram", "glPixelStorei", "glPolygonOffset", "glReadPixels", "glReleaseShaderCompiler", "glRenderbufferStorage", "glSampleCoverage", "glScissor", "glShaderBinary", "glShaderSource", "glStencilFunc", "glStencilFuncSeparate", "glStencilMask", "glStencilMaskSeparate", "glStencilOp", "glStencilOpSeparate", "glTexImage2D", "glTexParameterf", "glTexParameterfv", "glTexParameteri", "glTexParameteriv", "glTexSubImage2D", "glUniform1f", "glUniform1fv", "glUniform1i", "glUniform1iv", "glUniform2f", "glUniform2fv", "glUniform2i", "glUniform2iv", "glUniform3f", "glUniform3fv", "glUniform3i", "glUniform3iv", "glUniform4f", "glUniform4fv", "glUniform4i", "glUniform4iv", "glUniformMatrix2fv", "glUniformMatrix3fv", "glUniformMatrix4fv", "glUseProgram", "glValidateProgram", "glVertexAttrib1f", "glVertexAttrib1fv", "glVertexAttrib2f", "glVertexAttrib2fv", "glVertexAttrib3f", "glVertexAttrib3fv", "glVertexAttrib4f", "glVertexAttrib4fv", "glVertexAttribPointer", "glViewport"]),
    ("GL_EXT_abgr", &[]),
    ("GL_EXT_bgra", &[]),
    ("GL_EXT_blend_color", &["glBlendColorEXT"]),
    ("GL_EXT_blend_equation_separate", &["glBlendEquationSeparateEXT"]),
    ("GL_EXT_blend_func_separate", &["glBlendFuncSeparateEXT"]),
    ("GL_EXT_blend_logic_op", &[]),
    ("GL_EXT_blend_minmax", &["glBlendEquationEXT"]),
    ("GL_EXT_blend_subtract", &[]),
    ("GL_EXT_compiled_vertex_array", &["glLockArraysEXT", "glUnlockArraysEXT"]),
    ("GL_EXT_convolution", &["glConvolutionFilter1DEXT", "glConvolutionFilter2DEXT", "glConvolutionParameterfEXT", "glConvolutionParameterfvEXT", "glConvolutionParameteriEXT", "glConvolutionParameterivEXT", "glCopyConvolutionFilter1DEXT", "glCopyConvolutionFilter2DEXT", "glGetConvolutionFilterEXT", "glGetConvolutionParameterfvEXT", "glGetConvolutionParameterivEXT", "glGetSeparableFilterEXT", "glSeparableFilter2DEXT"]),
    ("GL_EXT_copy_texture", &["glCopyTexImage1DEXT", "glCopyTexImage2DEXT", "glCopyTexSubImage1DEXT", "glCopyTexSubImage2DEXT", "glCopyTexSubImage3DEXT"]),
    ("GL_EXT_discard_framebuffer", &["glDiscardFramebufferEXT", "glDiscardFramebufferEXT"]),
    ("GL_EXT_draw_buffers", &["glDrawBuffersEXT"]),
    ("GL_EXT_draw_buffers2", &["glColorMaskIndexedEXT", "glGetBooleanIndexedvEXT", "glGetIntegerIndexedvEXT", "glEnableIndexedEXT", "glDisableIndexedEXT", "glIsEnabledIndexedEXT"]),
    ("GL_EXT_draw_instanced", &["glDrawArraysInstancedEXT", "glDrawElementsInstancedEXT", "glDrawArraysInstancedEXT", "glDrawElementsInstancedEXT"]),
    ("GL_EXT_draw_range_elements", &["glDrawRangeElementsEXT"]),
    ("GL_EXT_fog_coord", &["glFogCoordfEXT", "glFogCoordfvEXT", "glFogCoorddEXT", "glFogCoorddvEXT", "glFogCoordPointerEXT"]),
    ("GL_EXT_framebuffer_blit", &["glBlitFramebufferEXT"]),
    ("GL_EXT_framebuffer_multisample", &["glRenderbufferStorageMultisampleEXT"]),
    ("GL_EXT_framebuffer_object", &["glIsRenderbufferEXT", "glBindRenderbufferEXT", "glDeleteRenderbuffersEXT", "glGenRenderbuffersEXT", "glRenderbufferStorageEXT", "glGetRenderbufferParameterivEXT", "glIsFramebufferEXT", "glBindFramebufferEXT", "glDeleteFramebuffersEXT", "glGenFramebuffersEXT", "glCheckFramebufferStatusEXT", "glFramebufferTexture1DEXT", "glFramebufferTexture2DEXT", "glFramebufferTexture3DEXT", "glFramebufferRenderbufferEXT", "glGetFramebufferAttachmentParameterivEXT", "glGenerateMipmapEXT"]),
    ("GL_EXT_framebuffer_sRGB", &[]),
    ("GL_EXT_gpu_program_parameters", &["glProgramEnvParameters4fvEXT", "glProgramLocalParameters4fvEXT"]),
    ("GL_EXT_gpu_shader4", &["glGetUniformuivEXT", "glBindFragDataLocationEXT", "glGetFragDataLocationEXT", "glUniform1uiEXT", "glUniform2uiEXT", "glUniform3uiEXT", "glUniform4uiEXT", "glUniform1uivEXT", "glUniform2uivEXT", "glUniform3uivEXT", "glUniform4uivEXT", "glVertexAttribI1iEXT", "glVertexAttribI2iEXT", "glVertexAttribI3iEXT", "glVertexAttribI4iEXT", "glVertexAttribI1uiEXT", "glVertexAttribI2uiEXT", "glVertexAttribI3uiEXT", "glVertexAttribI4uiEXT", "glVertexAttribI1ivEXT", "glVertexAttribI2ivEXT", "glVertexAttribI3ivEXT", "glVertexAttribI4ivEXT", "glVertexAttribI1uivEXT", "glVertexAttribI2uivEXT", "glVertexAttribI3uivEXT", "glVertexAttribI4uivEXT", "glVertexAttribI4bvEXT", "glVertexAttribI4svEXT", "glVertexAttribI4ubvEXT", "glVertexAttribI4usvEXT", "glVertexAttribIPointerEXT", "glGetVertexAttribIivEXT", "glGetVertexAttribIuivEXT"]),
    ("GL_EXT_histogram", &["glGetHistogramEXT", "glGetHistogramParameterfvEXT", "glGetHistogramParameterivEXT", "glGetMinmaxEXT", "glGetMinmaxParameterfvEXT", "glGetMinmaxParameterivEXT", "glHistogramEXT", "glMinmaxEXT", "glResetHistogramEXT", "glResetMinmaxEXT"]),
    ("GL_EXT_map_buffer_range", &["glMapBufferRangeEXT", "glFlushMappedBufferRangeEXT", "glMapBufferRangeEXT", "glFlushMappedBufferRangeEXT"]),
    ("GL_EXT_multi_draw_arrays", &["glMultiDrawArraysEXT", "glMultiDrawElementsEXT", "glMultiDrawArraysEXT", "glMultiDrawElementsEXT", "glMultiDrawArraysEXT", "glMultiDrawElementsEXT"]),
    ("GL_EXT_packed_depth_stencil", &[]),
    ("GL_EXT_packed_float", &[]),
    ("GL_EXT_packed_pixels", &[]),
    ("GL_EXT_paletted_texture", &["glColorTableEXT", "glGetColorTableEXT", "glGetColorTableParameterivEXT", "glGetColorTableParameterfvEXT", "glColorSubTableEXT"]),
    ("GL_EXT_pixel_buffer_object", &[]),
    ("GL_EXT_point_parameters", &["glPointParameterfEXT", "glPointParameterfvEXT"]),
    ("GL_EXT_polygon_offset", &["glPolygonOffsetEXT"]),
    ("GL_EXT_provoking_vertex", &["glProvokingVertexEXT"]),
    ("GL_EXT_read_format_bgra", &[]),
    ("GL_EXT_rescale_normal", &[]),
    ("GL_EXT_secondary_color", &["glSecondaryColor3bEXT", "glSecondaryColor3bvEXT", "glSecondaryColor3dEXT", "glSecondaryColor3dvEXT", "glSecondaryColor3fEXT", "glSecondaryColor3fvEXT", "glSecondaryColor3iEXT", "glSecondaryColor3ivEXT", "glSecondaryColor3sEXT", "glSecondaryColor3svEXT", "glSecondaryColor3ubEXT", "glSecondaryColor3ubvEXT", "glSecondaryColor3uiEXT", "glSecondaryColor3uivEXT", "glSecondaryColor3usEXT", "glSecondaryColor3usvEXT", "glSecondaryColorPointerEXT"]),
    ("GL_EXT_separate_specular_color", &[]),
    ("GL_EXT_shader_texture_lod", &[]),
    ("GL_EXT_shadow_funcs", &[]),
    ("GL_EXT_shared_texture_palette", &[]),
    ("GL_EXT_stencil_two_side", &["glActiveStencilFaceEXT"]),
    ("GL_EXT_stencil_wrap", &[]),
    ("GL_EXT_subtexture", &["glTexSubImage1DEXT", "glTexSubImage2DEXT"]),
    ("GL_EXT_texture", &[]),
    ("GL_EXT_texture3D", &["glTexImage3DEXT", "glTexSubImage3DEXT"]),
    ("GL_EXT_texture_array", &["glFramebufferTextureLayerEXT"]),
    ("GL_EXT_texture_compression_dxt1", &[]),
    ("GL_EXT_texture_compression_rgtc", &[]),
    ("GL_EXT_texture_compression_s3tc", &[]),
    ("GL_EXT_texture_cube_map", &[]),
    ("GL_EXT_texture_edge_clamp", &[]),
    ("GL_EXT_texture_env_add", &[]),
    ("GL_EXT_texture_env_combine", &[]),
    ("GL_EXT_texture_env_dot3", &[]),
    ("GL_EXT_texture_filter_anisotropic", &[]),
    ("GL_EXT_texture_format_BGRA8888", &[]),
    ("GL_EXT_texture_integer", &["glTexParameterIivEXT", "glTexParameterIuivEXT", "glGetTexParameterIivEXT", "glGetTexParameterIuivEXT", "glClearColorIiEXT", "glClearColorIuiEXT"]),
    ("GL_EXT_texture_lod_bias", &[]),
    ("GL_EXT_texture_object", &["glAreTexturesResidentEXT", "glBindTextureEXT", "glDeleteTexturesEXT", "glGenTexturesEXT", "glIsTextureEXT", "glPrioritizeTexturesEXT"]),
    ("GL_EXT_texture_rectangle", &[]),
    ("GL_EXT_texture_rg", &[]),
    ("GL_EXT_texture_sRGB", &[]),
    ("GL_EXT_texture_shared_exponent", &[]),
    ("GL_EXT_texture_snorm", &[]),
    ("GL_EXT_texture_swizzle", &[]),
    ("GL_EXT_timer_query", &["glGetQueryObjecti64vEXT", "glGetQueryObjectui64vEXT"]),
    ("GL_EXT_transform_feedback", &["glBeginTransformFeedbackEXT", "glEndTransformFeedbackEXT", "glBindBufferRangeEXT", "glBindBufferOffsetEXT", "glBindBufferBaseEXT", "glTransformFeedbackVaryingsEXT", "glGetTransformFeedbackVaryingEXT"]),
    ("GL_EXT_unpack_subimage", &[]),
    ("GL_EXT_vertex_array", &["glArrayElementEXT", "glColorPointerEXT", "glDrawArraysEXT", "glEdgeFlagPointerEXT", "glGetPointervEXT", "glIndexPointerEXT", "glNormalPointerEXT", "glTexCoordPointerEXT", "glVertexPointerEXT"]),
    ("GL_EXT_vertex_array_bgra", &[]),
    ("GL_EXT_vertex_weighting", &["glVertexWeightfEXT", "glVertexWeightfvEXT", "glVertexWeightPointerEXT"]),
    ("GL_HP_occlusion_test", &[]),
    ("GL_IBM_multimode_draw_arrays", &["glMultiModeDrawArraysIBM", "glMultiModeDrawElementsIBM"]),
    ("GL_IBM_rasterpos_clip", &[]),
    ("GL_KHR_debug", &["glDebugMessageControl", "glDebugMessageInsert", "glDebugMessageCallback", "glGetDebugMessageLog", "glPushDebugGroup", "glPopDebugGroup", "glObjectLabel", "glGetObjectLabel", "glObjectPtrLabel", "glGetObjectPtrLabel", "glGetPointerv", "glDebugMessageControlKHR", "glDebugMessageInsertKHR", "glDebugMessageCallbackKHR", "glGetDebugMessageLogKHR", "glPushDebugGroupKHR", "glPopDebugGroupKHR", "glObjectLabelKHR", "glGetObjectLabelKHR", "glObjectPtrLabelKHR", "glGetObjectPtrLabelKHR", "glGetPointervKHR"]),
    ("GL_KTX_buffer_region", &["glBufferRegionEnabled", "glNewBufferRegion", "glDeleteBufferRegion", "glReadBufferRegion", "glDrawBufferRegion", "glBufferRegionEnabledEXT", "glNewBufferRegionEXT", "glDeleteBufferRegionEXT", "glReadBufferRegionEXT", "glDrawBufferRegionEXT"]),
    ("GL_NV_blend_square", &[]),
    ("GL_NV_conditional_render", &["glBeginConditionalRenderNV", "glEndConditionalRenderNV"]),
    ("GL_NV_depth_clamp", &[]),
    ("GL_NV_fence", &["glDeleteFencesNV", "glGenFencesNV", "glIsFenceNV", "glTestFenceNV", "glGetFenceivNV", "glFinishFenceNV", "glSetFenceNV"]),
    ("GL_NV_fog_distance", &[]),
    ("GL_NV_fragment_program", &["glProgramNamedParameter4fNV", "glProgramNamedParameter4fvNV", "glProgramNamedParameter4dNV", "glProgramNamedParameter4dvNV", "glGetProgramNamedParameterfvNV", "glGetProgramNamedParameterdvNV"]),
    ("GL_NV_fragment_program_option", &[]),
    ("GL_NV_light_max_exponent", &[]),
    ("GL_NV_occlusion_query", &["glGenOcclusionQueriesNV", "glDeleteOcclusionQueriesNV", "glIsOcclusionQueryNV", "glBeginOcclusionQueryNV", "glEndOcclusionQueryNV", "glGetOcclusionQueryivNV", "glGetOcclusionQueryuivNV"]),
    ("GL_NV_point_sprite", &["glPointParameteriNV", "glPointParameterivNV"]),
    ("GL_NV_primitive_restart", &["glPrimitiveRestartNV", "glPrimitiveRestartIndexNV"]),
    ("GL_NV_register_combiners", &["glCombinerParameterfvNV", "glCombinerParameterfNV", "glCombinerParameterivNV", "glCombinerParameteriNV", "glCombinerInputNV", "glCombinerOutputNV", "glFinalCombinerInputNV", "glGetCombinerInputParameterfvNV", "glGetCombinerInputParameterivNV", "glGetCombinerOutputParameterfvNV", "glGetCombinerOutputParameterivNV", "glGetFinalCombinerInputParameterfvNV", "glGetFinalCombinerInputParameterivNV"]),
    ("GL_NV_register_combiners2", &["glCombinerStageParameterfvNV", "glGetCombinerStageParameterfvNV"]),
    ("GL_NV_texgen_reflection", &[]),
    ("GL_NV_texture_barrier", &["glTextureBarrierNV"]),
    ("GL_NV_texture_env_combine4", &[]),
    ("GL_NV_texture_rectangle", &[]),
    ("GL_NV_texture_shader", &[]),
    ("GL_NV_texture_shader2", &[]),
    ("GL_NV_vertex_array_range", &["glFlushVertexArrayRangeNV", "glVertexArrayRangeNV"]),
    ("GL_NV_vertex_array_range2", &[]),
    ("GL_NV_vertex_program", &["glAreProgramsResidentNV", "glBindProgramNV", "glDeleteProgramsNV", "glExecuteProgramNV", "glGenProgramsNV", "glGetProgramParameterdvNV", "glGetProgramParameterfvNV", "glGetProgramivNV", "glGetProgramStringNV", "glGetTrackMatrixivNV", "glGetVertexAttribdvNV", "glGetVertexAttribfvNV", "glGetVertexAttribivNV", "glGetVertexAttribPointervNV", "glIsProgramNV", "glLoadProgramNV", "glProgramParameter4dNV", "glProgramParameter4dvNV", "glProgramParameter4fNV", "glProgramParameter4fvNV", "glProgramParameters4dvNV", "glProgramParameters4fvNV", "glRequestResidentProgramsNV", "glTrackMatrixNV", "glVertexAttribPointerNV", "glVertexAttrib1dNV", "glVertexAttrib1dvNV", "glVertexAttrib1fNV", "glVertexAttrib1fvNV", "glVertexAttrib1sNV", "glVertexAttrib1svNV", "glVertexAttrib2dNV", "glVertexAttrib2dvNV", "glVertexAttrib2fNV", "glVertexAttrib2fvNV", "glVertexAttrib2sNV", "glVertexAttrib2svNV", "glVertexAttrib3dNV", "glVertexAttrib3dvNV", "glVertexAttrib3fNV", "glVertexAttrib3fvNV", "glVertexAttrib3sNV", "glVertexAttrib3svNV", "glVertexAttrib4dNV", "glVertexAttrib4dvNV", "glVertexAttrib4fNV", "glVertexAttrib4fvNV", "glVertexAttrib4sNV", "glVertexAttrib4svNV", "glVertexAttrib4ubNV", "glVertexAttrib4ubvNV", "glVertexAttribs1dvNV", "glVertexAttribs1fvNV", "glVertexAttribs1svNV", "glVertexAttribs2dvNV", "glVertexAttribs2fvNV", "glVertexAttribs2svNV", "glVertexAttribs3dvNV", "glVertexAttribs3fvNV", "glVertexAttribs3svNV", "glVertexAttribs4dvNV", "glVertexAttribs4fvNV", "glVertexAttribs4svNV", "glVertexAttribs4ubvNV"]),
    ("GL_NV_vertex_program1_1", &[]),
    ("GL_NV_vertex_program2_option", &[]),
    ("GL_OES_blend_equation_separate", &["glBlendEquationSeparateOES"]),
    ("GL_OES_blend_func_separate", &["glBlendFuncSeparateOES"]),
    ("GL_OES_blend_subtract", &["glBlendEquationOES"]),
    ("GL_OES_byte_coordinates", &[]),
    ("GL_OES_compressed_ETC1_RGB8_texture", &[]),
    ("GL_OES_compressed_paletted_texture", &[]),
    ("GL_OES_depth24", &[]),
    ("GL_OES_depth32", &[]),
    ("GL_OES_depth_texture", &[]),
    ("GL_OES_draw_texture", &["glDrawTexsOES", "glDrawTexiOES", "glDrawTexxOES", "glDrawTexsvOES", "glDrawTexivOES", "glDrawTexxvOES", "glDrawTexfOES", "glDrawTexfvOES"]),
    ("GL_OES_element_index_uint", &[]),
    ("GL_OES_fbo_render_mipmap", &[]),
    ("GL_OES_fixed_point", &["glAlphaFuncxOES", "glClearColorxOES", "glClearDepthxOES", "glClipPlanexOES", "glColor4xOES", "glDepthRangexOES", "glFogxOES", "glFogxvOES", "glFrustumxOES", "glGetClipPlanexOES", "glGetFixedvOES", "glGetTexEnvxvOES", "glGetTexParameterxvOES", "glLightModelxOES", "glLightModelxvOES", "glLightxOES", "glLightxvOES", "glLineWidthxOES", "glLoadMatrixxOES", "glMaterialxOES", "glMaterialxvOES", "glMultMatrixxOES", "glMultiTexCoord4xOES", "glNormal3xOES", "glOrthoxOES", "glPointParameterxvOES", "glPointSizexOES", "glPolygonOffsetxOES", "glRotatexOES", "glScalexOES", "glTexEnvxOES", "glTexEnvxvOES", "glTexParameterxOES", "glTexParameterxvOES", "glTranslatexOES", "glGetLightxvOES", "glGetMaterialxvOES", "glPointParameterxOES", "glSampleCoveragexOES"]),
    ("GL_OES_framebuffer_object", &["glIsRenderbufferOES", "glBindRenderbufferOES", "glDeleteRenderbuffersOES", "glGenRenderbuffersOES", "glRenderbufferStorageOES", "glGetRenderbufferParameterivOES", "glIsFramebufferOES", "glBindFramebufferOES", "glDeleteFramebuffersOES", "glGenFramebuffersOES", "glCheckFramebufferStatusOES", "glFramebufferRenderbufferOES", "glFramebufferTexture2DOES", "glGetFramebufferAttachmentParameterivOES", "glGenerateMipmapOES"]),
    ("GL_OES_mapbuffer", &["glMapBufferOES", "glUnmapBufferOES", "glGetBufferPointervOES", "glMapBufferOES", "glUnmapBufferOES", "glGetBufferPointervOES"]),
    ("GL_OES_matrix_get", &[]),
    ("GL_OES_packed_depth_stencil", &[]),
    ("GL_OES_point_size_array", &["glPointSizePointerOES"]),
    ("GL_OES_point_sprite", &[]),
    ("GL_OES_read_format", &[]),
    ("GL_OES_rgb8_rgba8", &[]),
    ("GL_OES_single_precision", &["glClearDepthfOES", "glClipPlanefOES", "glDepthRangefOES", "glFrustumfOES", "glGetClipPlanefOES", "glOrthofOES"]),
    ("GL_OES_standard_derivatives", &[]),
    ("GL_OES_stencil8", &[]),
    ("GL_OES_stencil_wrap", &[]),
    ("GL_OES_surfaceless_context", &[]),
    ("GL_OES_texture_env_crossbar", &[]),
    ("GL_OES_texture_float", &[]),
    ("GL_OES_texture_float_linear", &[]),
    ("GL_OES_texture_half_float", &[]),
    ("GL_OES_texture_half_float_linear", &[]),
    ("GL_OES_texture_mirrored_repeat", &[]),
    ("GL_OES_texture_npot", &[]),
    ("GL_OES_vertex_array_object", &["glBindVertexArrayOES", "glDeleteVertexArraysOES", "glGenVertexArraysOES", "glIsVertexArrayOES", "glBindVertexArrayOES", "glDeleteVertexArraysOES", "glGenVertexArraysOES", "glIsVertexArrayOES"]),
    ("GL_S3_s3tc", &[]),
    ("GL_SGIS_generate_mipmap", &[]),
    ("GL_SGIS_multitexture", &["glMultiTexCoord1sSGIS", "glMultiTexCoord1svSGIS", "glMultiTexCoord1iSGIS", "glMultiTexCoord1ivSGIS", "glMultiTexCoord1fSGIS", "glMultiTexCoord1fvSGIS", "glMultiTexCoord1dSGIS", "glMultiTexCoord1dvSGIS", "glMultiTexCoord2sSGIS", "glMultiTexCoord2svSGIS", "glMultiTexCoord2iSGIS", "glMultiTexCoord2ivSGIS", "glMultiTexCoord2fSGIS", "glMultiTexCoord2fvSGIS", "glMultiTexCoord2dSGIS", "glMultiTexCoord2dvSGIS", "glMultiTexCoord3sSGIS", "glMultiTexCoord3svSGIS", "glMultiTexCoord3iSGIS", "glMultiTexCoord3ivSGIS", "glMultiTexCoord3fSGIS", "glMultiTexCoord3fvSGIS", "glMultiTexCoord3dSGIS", "glMultiTexCoord3dvSGIS", "glMultiTexCoord4sSGIS", "glMultiTexCoord4svSGIS", "glMultiTexCoord4iSGIS", "glMultiTexCoord4ivSGIS", "glMultiTexCoord4fSGIS", "glMultiTexCoord4fvSGIS", "glMultiTexCoord4dSGIS", "glMultiTexCoord4dvSGIS", "glMTexCoord2fSGIS", "glMTexCoord2fvSGIS", "glMultiTexCoordPointerSGIS", "glMTexCoordPointerSGIS", "glSelectTextureSGIS", "glSelectTextureCoordSetSGIS"]),
    ("GL_SGIS_texture_border_clamp", &[]),
    ("GL_SGIS_texture_edge_clamp", &[]),
    ("GL_SGIS_texture_lod", &[]),
    ("GL_SGIX_depth_texture", &[]),
    ("GL_SGIX_shadow", &[]),
    ("GL_SGI_color_matrix", &[]),
    ("GL_SGI_color_table", &["glColorTableSGI", "glColorTableParameterfvSGI", "glColorTableParameterivSGI", "glCopyColorTableSGI", "glGetColorTableSGI", "glGetColorTableParameterfvSGI", "glGetColorTableParameterivSGI"]),
    ("GL_SGI_texture_color_table", &[]),
    ("GL_VERSION_1_0", &["glCullFace", "glFrontFace", "glHint", "glLineWidth", "glPointSize", "glPolygonMode", "glScissor", "glTexParameterf", "glTexParameterfv", "glTexParameteri", "glTexParameteriv", "glTexImage1D", "glTexImage2D", "glDrawBuffer", "glClear", "glClearColor", "glClearStencil", "glClearDepth", "glStencilMask", "glColorMask", "glDepthMask", "glDisable", "glEnable", "glFinish", "glFlush", "glBlendFunc", "glLogicOp", "glStencilFunc", "glStencilOp", "glDepthFunc", "glPixelStoref", "glPixelStorei", "glReadBuffer", "glReadPixels", "glGetBooleanv", "glGetDoublev", "glGetError", "glGetFloatv", "glGetIntegerv", "glGetString", "glGetTexImage", "glGetTexParameterfv", "glGetTexParameteriv", "glGetTexLevelParameterfv", "glGetTexLevelParameteriv", "glIsEnabled", "glDepthRange", "glViewport", "glNewList", "glEndList", "glCallList", "glCallLists", "glDeleteLists", "glGenLists", "glListBase", "glBegin", "glBitmap", "glColor3b", "glColor3bv", "glColor3d", "glColor3dv", "glColor3f", "glColor3fv", "glColor3i", "glColor3iv", "glColor3s", "glColor3sv", "glColor3ub", "glColor3ubv", "glColor3ui", "glColor3uiv", "glColor3us", "glColor3usv", "glColor4b", "glColor4bv", "glColor4d", "glColor4dv", "glColor4f", "glColor4fv", "glColor4i", "glColor4iv", "glColor4s", "glColor4sv", "glColor4ub", "glColor4ubv", "glColor4ui", "glColor4uiv", "glColor4us", "glColor4usv", "glEdgeFlag", "glEdgeFlagv", "glEnd", "glIndexd", "glIndexdv", "glIndexf", "glIndexfv", "glIndexi", "glIndexiv", "glIndexs", "glIndexsv", "glNormal3b", "glNormal3bv", "glNormal3d", "glNormal3dv", "glNormal3f", "glNormal3fv", "glNormal3i", "glNormal3iv", "glNormal3s", "glNormal3sv", "glRasterPos2d", "glRasterPos2dv", "glRasterPos2f", "glRasterPos2fv", "glRasterPos2i", "glRasterPos2iv", "glRasterPos2s", "glRasterPos2sv", "glRasterPos3d", "glRasterPos3dv", "glRasterPos3f", "glRasterPos3fv", "glRasterPos3i", "glRasterPos3iv", "glRasterPos3s", "glRasterPos3sv", "glRasterPos4d", "glRasterPos4dv", "glRasterPos4f", "glRasterPos4fv", "glRasterPos4i", "glRasterPos4iv", "glRasterPos4s", "glRasterPos4sv", "glRectd", "glRectdv", "glRectf", "glRectfv", "glRecti", "glRectiv", "glRects", "glRectsv", "glTexCoord1d", "glTexCoord1dv", "glTexCoord1f", "glTexCoord1fv", "glTexCoord1i", "glTexCoord1iv", "glTexCoord1s", "glTexCoord1sv", "glTexCoord2d", "glTexCoord2dv", "glTexCoord2f", "glTexCoord2fv", "glTexCoord2i", "glTexCoord2iv", "glTexCoord2s", "glTexCoord2sv", "glTexCoord3d", "glTexCoord3dv", "glTexCoord3f", "glTexCoord3fv", "glTexCoord3i", "glTexCoord3iv", "glTexCoord3s", "glTexCoord3sv", "glTexCoord4d", "glTexCoord4dv", "glTexCoord4f", "glTexCoord4fv", "glTexCoord4i", "glTexCoord4iv", "glTexCoord4s", "glTexCoord4sv", "glVertex2d", "glVertex2dv", "glVertex2f", "glVertex2fv", "glVertex2i", "glVertex2iv", "glVertex2s", "glVertex2sv", "glVertex3d", "glVertex3dv", "glVertex3f", "glVertex3fv", "glVertex3i", "glVertex3iv", "glVertex3s", "glVertex3sv", "glVertex4d", "glVertex4dv", "glVertex4f", "glVertex4fv", "glVertex4i", "glVertex4iv", "glVertex4s", "glVertex4sv", "glClipPlane", "glColorMaterial", "glFogf", "glFogfv", "glFogi", "glFogiv", "glLightf", "glLightfv", "glLighti", "glLightiv", "glLightModelf", "glLightModelfv", "glLightModeli", "glLightModeliv", "glLineStipple", "glMaterialf", "glMaterialfv", "glMateriali", "glMaterialiv", "glPolygonStipple", "glShadeModel", "glTexEnvf", "glTexEnvfv", "glTexEnvi", "glTexEnviv", "glTexGend", "glTexGendv", "glTexGenf", "glTexGenfv", "glTexGeni", "glTexGeniv", "glFeedbackBuffer", "glSelectBuffer", "glRenderMode", "glInitNames", "glLoadName", "glPassThrough", "glPopName", "glPushName", "glClearAccum", "glClearIndex", "glIndexMask", "glAccum", "glPopAttrib", "glPushAttrib", "glMap1d", "glMap1f", "glMap2d", "glMap2f", "glMapGrid1d", "glMapGrid1f", "glMapGrid2d", "glMapGrid2f", "glEvalCoord1d", "glEvalCoord1dv", "glEvalCoord1f", "glEvalCoord1fv", "glEvalCoord2d", "glEvalCoord2dv", "glEvalCoord2f", "glEvalCoord2fv", "glEvalMesh1", "glEvalPoint1", "glEvalMesh2", "glEvalPoint2", "glAlphaFunc", "glPixelZoom", "glPixelTransferf", "glPixelTransferi", "glPixelMapfv", "glPixelMapuiv", "glPixelMapusv", "glCopyPixels", "glDrawPixels", "glGetClipPlane", "glGetLightfv", "glGetLightiv", "glGetMapdv", "glGetMapfv", "glGetMapiv", "glGetMaterialfv", "glGetMaterialiv", "glGetPixelMapfv", "glGetPixelMapuiv", "glGetPixelMapusv", "glGetPolygonStipple", "glGetTexEnvfv", "glGetTexEnviv", "glGetTexGendv", "glGetTexGenfv", "glGetTexGeniv", "glIsList", "glFrustum", "glLoadIdentity", "glLoadMatrixf", "glLoadMatrixd", "glMatrixMode", "glMultMatrixf", "glMultMatrixd", "glOrtho", "glPopMatrix", "glPushMatrix", "glRotated", "glRotatef", "glScaled", "glScalef", "glTranslated", "glTranslatef"]),
    ("GL_VERSION_1_1", &["glDrawArrays", "glDrawElements", "glGetPointerv", "glPolygonOffset", "glCopyTexImage1D", "glCopyTexImage2D", "glCopyTexSubImage1D", "glCopyTexSubImage2D", "glTexSubImage1D", "glTexSubImage2D", "glBindTexture", "glDeleteTextures", "glGenTextures", "glIsTexture", "glArrayElement", "glColorPointer", "glDisableClientState", "glEdgeFlagPointer", "glEnableClientState", "glIndexPointer", "glInterleavedArrays", "glNormalPointer", "glTexCoordPointer", "glVertexPointer", "glAreTexturesResident", "glPrioritizeTextures", "glIndexub", "glIndexubv", "glPopClientAttrib", "glPushClientAttrib"]),
    ("GL_VERSION_1_2", &["glDrawRangeElements", "glTexImage3D", "glTexSubImage3D", "glCopyTexSubImage3D"]),
    ("GL_VERSION_1_3", &["glActiveTexture", "glSampleCoverage", "glCompressedTexImage3D", "glCompressedTexImage2D", "glCompressedTexImage1D", "glCompressedTexSubImage3D", "glCompressedTexSubImage2D", "glCompressedTexSubImage1D", "glGetCompressedTexImage", "glClientActiveTexture", "glMultiTexCoord1d", "glMultiTexCoord1dv", "glMultiTexCoord1f", "glMultiTexCoord1fv", "glMultiTexCoord1i", "glMultiTexCoord1iv", "glMultiTexCoord1s", "glMultiTexCoord1sv", "glMultiTexCoord2d", "glMultiTexCoord2dv", "glMultiTexCoord2f", "glMultiTexCoord2fv", "glMultiTexCoord2i", "glMultiTexCoord2iv", "glMultiTexCoord2s", "glMultiTexCoord2sv", "glMultiTexCoord3d", "glMultiTexCoord3dv", "glMultiTexCoord3f", "glMultiTexCoord3fv", "glMultiTexCoord3i", "glMultiTexCoord3iv", "glMultiTexCoord3s", "glMultiTexCoord3sv", "glMultiTexCoord4d", "glMultiTexCoord4dv", "glMultiTexCoord4f", "glMultiTexCoord4fv", "glMultiTexCoord4i", "glMultiTexCoord4iv", "glMultiTexCoord4s", "glMultiTexCoord4sv", "glLoadTransposeMatrixf", "glLoadTransposeMatrixd", "glMultTransposeMatrixf", "glMultTransposeMatrixd"]),
    ("GL_VERSION_1_4", &["glBlendFuncSeparate", "glMultiDrawArrays", "glMultiDrawElements", "glPointParameterf", "glPointParameterfv", "glPointParameteri", "glPointParameteriv", "glFogCoordf", "glFogCoordfv", "glFogCoordd", "glFogCoorddv", "glFogCoordPointer", "glSecondaryColor3b", "glSecondaryColor3bv", "glSecondaryColor3d", "glSecondaryColor3dv", "glSecondaryColor3f", "glSecondaryColor3fv", "glSecondaryColor3i", "glSecondaryColor3iv", "glSecondaryColor3s", "glSecondaryColor3sv", "glSecondaryColor3ub", "glSecondaryColor3ubv", "glSecondaryColor3ui", "glSecondaryColor3uiv", "glSecondaryColor3us", "glSecondaryColor3usv", "glSecondaryColorPointer", "glWindowPos2d", "glWindowPos2dv", "glWindowPos2f", "glWindowPos2fv", "glWindowPos2i", "glWindowPos2iv", "glWindowPos2s", "glWindowPos2sv", "glWindowPos3d", "glWindowPos3dv", "glWindowPos3f", "glWindowPos3fv", "glWindowPos3i", "glWindowPos3iv", "glWindowPos3s", "glWindowPos3sv", "glBlendColor", "glBlendEquation"]),
    ("GL_VERSION_1_5", &["glGenQueries", "glDeleteQueries", "glIsQuery", "glBeginQuery", "glEndQuery", "glGetQueryiv", "glGetQueryObjectiv", "glGetQueryObjectuiv", "glBindBuffer", "glDeleteBuffers", "glGenBuffers", "glIsBuffer", "glBufferData", "glBufferSubData", "glGetBufferSubData", "glMapBuffer", "glUnmapBuffer", "glGetBufferParameteriv", "glGetBufferPointerv"]),
    ("GL_VERSION_2_0", &["glBlendEquationSeparate", "glDrawBuffers", "glStencilOpSeparate", "glStencilFuncSeparate", "glStencilMaskSeparate", "glAttachShader", "glBindAttribLocation", "glCompileShader", "glCreateProgram", "glCreateShader", "glDeleteProgram", "glDeleteShader", "glDetachShader", "glDisableVertexAttribArray", "glEnableVertexAttribArray", "glGetActiveAttrib", "glGetActiveUniform", "glGetAttachedShaders", "glGetAttribLocation", "glGetProgramiv", "glGetProgramInfoLog", "glGetShaderiv", "glGetShaderInfoLog", "glGetShaderSource", "glGetUniformLocation", "glGetUniformfv", "glGetUniformiv", "glGetVertexAttribdv", "glGetVertexAttribfv", "glGetVertexAttribiv", "glGetVertexAttribPointerv", "glIsProgram", "glIsShader", "glLinkProgram", "glShaderSource", "glUseProgram", "glUniform1f", "glUniform2f", "glUniform3f", "glUniform4f", "glUniform1i", "glUniform2i", "glUniform3i", "glUniform4i", "glUniform1fv", "glUniform2fv", "glUniform3fv", "glUniform4fv", "glUniform1iv", "glUniform2iv", "glUniform3iv", "glUniform4iv", "glUniformMatrix2fv", "glUniformMatrix3fv", "glUniformMatrix4fv", "glValidateProgram", "glVertexAttrib1d", "glVertexAttrib1dv", "glVertexAttrib1f", "glVertexAttrib1fv", "glVertexAttrib1s", "glVertexAttrib1sv", "glVertexAttrib2d", "glVertexAttrib2dv", "glVertexAttrib2f", "glVertexAttrib2fv", "glVertexAttrib2s", "glVertexAttrib2sv", "glVertexAttrib3d", "glVertexAttrib3dv", "glVertexAttrib3f", "glVertexAttrib3fv", "glVertexAttrib3s", "glVertexAttrib3sv", "glVertexAttrib4Nbv", "glVertexAttrib4Niv", "glVertexAttrib4Nsv", "glVertexAttrib4Nub", "glVertexAttrib4Nubv", "glVertexAttrib4Nuiv", "glVertexAttrib4Nusv", "glVertexAttrib4bv", "glVertexAttrib4d", "glVertexAttrib4dv", "glVertexAttrib4f", "glVertexAttrib4fv", "glVertexAttrib4iv", "glVertexAttrib4s", "glVertexAttrib4sv", "glVertexAttrib4ubv", "glVertexAttrib4uiv", "glVertexAttrib4usv", "glVertexAttribPointer"]),
    ("GL_VERSION_2_1", &["glUniformMatrix2x3fv", "glUniformMatrix3x2fv", "glUniformMatrix2x4fv", "glUniformMatrix4x2fv", "glUniformMatrix3x4fv", "glUniformMatrix4x3fv"]),
    ("GL_VERSION_3_0", &["glColorMaski", "glGetBooleani_v", "glGetIntegeri_v", "glEnablei", "glDisablei", "glIsEnabledi", "glBeginTransformFeedback", "glEndTransformFeedback", "glBindBufferRange", "glBindBufferBase", "glTransformFeedbackVaryings", "glGetTransformFeedbackVarying", "glClampColor", "glBeginConditionalRender", "glEndConditionalRender", "glVertexAttribIPointer", "glGetVertexAttribIiv", "glGetVertexAttribIuiv", "glVertexAttribI1i", "glVertexAttribI2i", "glVertexAttribI3i", "glVertexAttribI4i", "glVertexAttribI1ui", "glVertexAttribI2ui", "glVertexAttribI3ui", "glVertexAttribI4ui", "glVertexAttribI1iv", "glVertexAttribI2iv", "glVertexAttribI3iv", "glVertexAttribI4iv", "glVertexAttribI1uiv", "glVertexAttribI2uiv", "glVertexAttribI3uiv", "glVertexAttribI4uiv", "glVertexAttribI4bv", "glVertexAttribI4sv", "glVertexAttribI4ubv", "glVertexAttribI4usv", "glGetUniformuiv", "glBindFragDataLocation", "glGetFragDataLocation", "glUniform1ui", "glUniform2ui", "glUniform3ui", "glUniform4ui", "glUniform1uiv", "glUniform2uiv", "glUniform3uiv", "glUniform4uiv", "glTexParameterIiv", "glTexParameterIuiv", "glGetTexParameterIiv", "glGetTexParameterIuiv", "glClearBufferiv", "glClearBufferuiv", "glClearBufferfv", "glClearBufferfi", "glGetStringi", "glIsRenderbuffer", "glBindRenderbuffer", "glDeleteRenderbuffers", "glGenRenderbuffers", "glRenderbufferStorage", "glGetRenderbufferParameteriv", "glIsFramebuffer", "glBindFramebuffer", "glDeleteFramebuffers", "glGenFramebuffers", "glCheckFramebufferStatus", "glFramebufferTexture1D", "glFramebufferTexture2D", "glFramebufferTexture3D", "glFramebufferRenderbuffer", "glGetFramebufferAttachmentParameteriv", "glGenerateMipmap", "glBlitFramebuffer", "glRenderbufferStorageMultisample", "glFramebufferTextureLayer", "glMapBufferRange", "glFlushMappedBufferRange", "glBindVertexArray", "glDeleteVertexArrays", "glGenVertexArrays", "glIsVertexArray"]),
    ("GL_VERSION_3_1", &["glDrawArraysInstanced", "glDrawElementsInstanced", "glTexBuffer", "glPrimitiveRestartIndex", "glCopyBufferSubData", "glGetUniformIndices", "glGetActiveUniformsiv", "glGetActiveUniformName", "glGetUniformBlockIndex", "glGetActiveUniformBlockiv", "glGetActiveUniformBlockName", "glUniformBlockBinding", "glBindBufferRange", "glBindBufferBase", "glGetIntegeri_v"]),
    ("GL_VERSION_3_2", &["glDrawElementsBaseVertex", "glDrawRangeElementsBaseVertex", "glDrawElementsInstancedBaseVertex", "glMultiDrawElementsBaseVertex", "glProvokingVertex", "glFenceSync", "glIsSync", "glDeleteSync", "glClientWaitSync", "glWaitSync", "glGetInteger64v", "glGetSynciv", "glGetInteger64i_v", "glGetBufferParameteri64v", "glFramebufferTexture", "glTexImage2DMultisample", "glTexImage3DMultisample", "glGetMultisamplefv", "glSampleMaski"]),
    ("GL_VERSION_3_3", &["glBindFragDataLocationIndexed", "glGetFragDataIndex", "glGenSamplers", "glDeleteSamplers", "glIsSampler", "glBindSampler", "glSamplerParameteri", "glSamplerParameteriv", "glSamplerParameterf", "glSamplerParameterfv", "glSamplerParameterIiv", "glSamplerParameterIuiv", "glGetSamplerParameteriv", "glGetSamplerParameterIiv", "glGetSamplerParameterfv", "glGetSamplerParameterIuiv", "glQueryCounter", "glGetQueryObjecti64v", "glGetQueryObjectui64v", "glVertexAttribDivisor", "glVertexAttribP1ui", "glVertexAttribP1uiv", "glVertexAttribP2ui", "glVertexAttribP2uiv", "glVertexAttribP3ui", "glVertexAttribP3uiv", "glVertexAttribP4ui", "glVertexAttribP4uiv", "glVertexP2ui", "glVertexP2uiv", "glVertexP3ui", "glVertexP3uiv", "glVertexP4ui", "glVertexP4uiv", "glTexCoordP1ui", "glTexCoordP1uiv", "glTexCoordP2ui", "glTexCoordP2uiv", "glTexCoordP3ui", "glTexCoordP3uiv", "glTexCoordP4ui", "glTexCoordP4uiv", "glMultiTexCoordP1ui", "glMultiTexCoordP1uiv", "glMultiTexCoordP2ui", "glMultiTexCoordP2uiv", "glMultiTexCoordP3ui", "glMultiTexCoordP3uiv", "glMultiTexCoordP4ui", "glMultiTexCoordP4uiv", "glNormalP3ui", "glNormalP3uiv", "glColorP3ui", "glColorP3uiv", "glColorP4ui", "glColorP4uiv", "glSecondaryColorP3ui", "glSecondaryColorP3uiv"]),
    ("GL_VERSION_ES_CM_1_0", &["glAlphaFunc", "glClearColor", "glClearDepthf", "glClipPlanef", "glColor4f", "glDepthRangef", "glFogf", "glFogfv", "glFrustumf", "glGetClipPlanef", "glGetFloatv", "glGetLightfv", "glGetMaterialfv", "glGetTexEnvfv", "glGetTexParameterfv", "glLightModelf", "glLightModelfv", "glLightf", "glLightfv", "glLineWidth", "glLoadMatrixf", "glMaterialf", "glMaterialfv", "glMultMatrixf", "glMultiTexCoord4f", "glNormal3f", "glOrthof", "glPointParameterf", "glPointParameterfv", "glPointSize", "glPolygonOffset", "glRotatef", "glScalef", "glTexEnvf", "glTexEnvfv", "glTexParameterf", "glTexParameterfv", "glTranslatef", "glActiveTexture", "glAlphaFuncx", "glBindBuffer", "glBindTexture", "glBlendFunc", "glBufferData", "glBufferSubData", "glClear", "glClearColorx", "glClearDepthx", "glClearStencil", "glClientActiveTexture", "glClipPlanex", "glColor4ub", "glColor4x", "glColorMask", "glColorPointer", "glCompressedTexImage2D", "glCompressedTexSubImage2D", "glCopyTexImage2D", "glCopyTexSubImage2D", "glCullFace", "glDeleteBuffers", "glDeleteTextures", "glDepthFunc", "glDepthMask", "glDepthRangex", "glDisable", "glDisableClientState", "glDrawArrays", "glDrawElements", "glEnable", "glEnableClientState", "glFinish", "glFlush", "glFogx", "glFogxv", "glFrontFace", "glFrustumx", "glGetBooleanv", "glGetBufferParameteriv", "glGetClipPlanex", "glGenBuffers", "glGenTextures", "glGetError", "glGetFixedv", "glGetIntegerv", "glGetLightxv", "glGetMaterialxv", "glGetPointerv", "glGetString", "glGetTexEnviv", "glGetTexEnvxv", "glGetTexParameteriv", "glGetTexParameterxv", "glHint", "glIsBuffer", "glIsEnabled", "glIsTexture", "glLightModelx", "glLightModelxv", "glLightx", "glLightxv", "glLineWidthx", "glLoadIdentity", "glLoadMatrixx", "glLogicOp", "glMaterialx", "glMaterialxv", "glMatrixMode", "glMultMatrixx", "glMultiTexCoord4x", "glNormal3x", "glNormalPointer", "glOrthox", "glPixelStorei", "glPointParameterx", "glPointParameterxv", "glPointSizex", "glPolygonOffsetx", "glPopMatrix", "glPushMatrix", "glReadPixels", "glRotatex", "glSampleCoverage", "glSampleCoveragex", "glScalex", "glScissor", "glShadeModel", "glStencilFunc", "glStencilMask", "glStencilOp", "glTexCoordPointer", "glTexEnvi", "glTexEnvx", "glTexEnviv", "glTexEnvxv", "glTexImage2D", "glTexParameteri", "glTexParameterx", "glTexParameteriv", "glTexParameterxv", "glTexSubImage2D", "glTranslatex", "glVertexPointer", "glViewport"]),
    ("GL_WIN_swap_hint", &["glAddSwapHintRectWIN"]),
];

pub const COMMANDS: &[Command] = &[
    command::<glAccum>("glAccum", &[("op", "GLenum", "AccumOp"), ("value", "GLfloat", "CoordF")]),
    command::<glActiveStencilFaceEXT>("glActiveStencilFaceEXT", &[("face", "GLenum", "StencilFaceDirection")]),
    command::<glActiveTexture>("glActiveTexture", &[("texture", "GLenum", "TextureUnit")]),
    #[cfg(feature = "period")]
    command::<glAddSwapHintRectWIN>("glAddSwapHintRectWIN", &[("x", "GLint", ""), ("y", "GLint", ""), ("width", "GLsizei", ""), ("height", "GLsizei", "")]),
    #[cfg(feature = "period")]
    command::<glAlphaFragmentOp1ATI>("glAlphaFragmentOp1ATI", &[("op", "GLenum", "FragmentOpATI"), ("dst", "GLuint", ""), ("dstMod", "GLuint", ""), ("arg1", "GLuint", ""), ("arg1Rep", "GLuint", ""), ("arg1Mod", "GLuint", "")]),
    #[cfg(feature = "period")]
    command::<glAlphaFragmentOp2ATI>("glAlphaFragmentOp2ATI", &[("op", "GLenum", "FragmentOpATI"), ("dst", "GLuint", ""), ("dstMod", "GLuint", ""), ("arg1", "GLuint", ""), ("arg1Rep", "GLuint", ""), ("arg1Mod", "GLuint", ""), ("arg2", "GLuint", ""), ("arg2Rep", "GLuint", ""), ("arg2Mod", "GLuint", "")]),
    #[cfg(feature = "period")]
    command::<glAlphaFragmentOp3ATI>("glAlphaFragmentOp3ATI", &[("op", "GLenum", "FragmentOpATI"), ("dst", "GLuint", ""), ("dstMod", "GLuint", ""), ("arg1", "GLuint", ""), ("arg1Rep", "GLuint", ""), ("arg1Mod", "GLuint", ""), ("arg2", "GLuint", ""), ("arg2Rep", "GLuint", ""), ("arg2Mod", "GLuint", ""), ("arg3", "GLuint", ""), ("arg3Rep", "GLuint", ""), ("arg3Mod", "GLuint", "")]),
    command::<glAlphaFunc>("glAlphaFunc", &[("func", "GLenum", "AlphaFunction"), ("reference", "GLfloat", "")]),
    #[cfg(feature = "gl3")]
    command::<glAlphaFuncx>("glAlphaFuncx", &[("func", "GLenum", "AlphaFunction"), ("reference", "GLfixed", "")]),
    #[cfg(feature = "period")]
    command::<glAreProgramsResidentNV>("glAreProgramsResidentNV", &[("n", "GLsizei", ""), ("programs", "*const GLuint", ""), ("residences", "*mut GLboolean", "Boolean")]),
    command::<glAreTexturesResident>("glAreTexturesResident", &[("n", "GLsizei", ""), ("textures", "*const GLuint", "Texture"), ("residences", "*mut GLboolean", "Boolean")]),
    command::<glArrayElement>("glArrayElement", &[("i", "GLint", "")]),
    #[cfg(feature = "period")]
    command::<glArrayObjectATI>("glArrayObjectATI", &[("array", "GLenum", "EnableCap"), ("size", "GLint", ""), ("ty", "GLenum", "ScalarType"), ("stride", "GLsizei", ""), ("buffer", "GLuint", ""), ("offset", "GLuint", "")]),
    command::<glAttachShader>("glAttachShader", &[("program", "GLuint", ""), ("shader", "GLuint", "")]),
    command::<glBegin>("glBegin", &[("mode", "GLenum", "PrimitiveType")]),
    #[cfg(feature = "gl3")]
    command::<glBeginConditionalRender>("glBeginConditionalRender", &[("id", "GLuint", ""), ("mode", "GLenum", "ConditionalRenderMode")]),
    #[cfg(feature = "period")]
    command::<glBeginFragmentShaderATI>("glBeginFragmentShaderATI", &[]),
    #[cfg(feature = "period")]
    command::<glBeginOcclusionQueryNV>("glBeginOcclusionQueryNV", &[("id", "GLuint", "")]),
    command::<glBeginQuery>("glBeginQuery", &[("target", "GLenum", "QueryTarget"), ("id", "GLuint", "")]),
    #[cfg(feature = "gl3")]
    command::<glBeginTransformFeedback>("glBeginTransformFeedback", &[("primitiveMode", "GLenum", "PrimitiveType")]),
    command::<glBindAttribLocation>("glBindAttribLocation", &[("program", "GLuint", ""), ("index", "GLuint", ""), ("name", "*const GLchar", "")]),
    command::<glBindBuffer>("glBindBuffer", &[("target", "GLenum", "BufferTargetARB"), ("buffer", "GLuint", "")]),
    #[cfg(feature = "gl3")]
    command::<glBindBufferBase>("glBindBufferBase", &[("target", "GLenum", "BufferTargetARB"), ("index", "GLuint", ""), ("buffer", "GLuint", "")]),
    #[cfg(feature = "gl3")]
    command::<glBindBufferOffsetEXT>("glBindBufferOffsetEXT", &[("target", "GLenum", "BufferTargetARB"), ("index", "GLuint", ""), ("buffer", "GLuint", ""), ("offset", "GLintptr", "BufferOffset")]),
    #[cfg(feature = "gl3")]
    command::<glBindBufferRange>("glBindBufferRange", &[("target", "GLenum", "BufferTargetARB"), ("index", "GLuint", ""), ("buffer", "GLuint", ""), ("offset", "GLintptr", "BufferOffset"), ("size", "GLsizeiptr", "BufferSize")]),
    #[cfg(feature = "gl3")]
    command::<glBindFragDataLocation>("glBindFragDataLocation", &[("program", "GLuint", ""), ("color", "GLuint", ""), ("name", "*const GLchar", "")]),
    #[cfg(feature = "gl3")]
    command::<glBindFragDataLocationIndexed>("glBindFragDataLocationIndexed", &[("program", "GLuint", ""), ("colorNumber", "GLuint", ""), ("index", "GLuint", ""), ("name", "*const GLchar", "")]),
    #[cfg(feature = "period")]
    command::<glBindFragmentShaderATI>("glBindFragmentShaderATI", &[("id", "GLuint", "")]),
    command::<glBindFramebuffer>("glBindFramebuffer", &[("target", "GLenum", "FramebufferTarget"), ("framebuffer", "GLuint", "")]),
    command::<glBindFramebufferEXT>("glBindFramebufferEXT", &[("target", "GLenum", "FramebufferTarget"), ("framebuffer", "GLuint", "")]),
    command::<glBindProgramARB>("glBindProgramARB", &[("target", "GLenum", "ProgramTarget"), ("program", "GLuint", "")]),
    command::<glBindRenderbuffer>("glBindRenderbuffer", &[("target", "GLenum", "RenderbufferTarget"), ("renderbuffer", "GLuint", "")]),
    command::<glBindRenderbufferEXT>("glBindRenderbufferEXT", &[("target", "GLenum", "RenderbufferTarget"), ("renderbuffer", "GLuint", "")]),
    #[cfg(feature = "gl3")]
    command::<glBindSampler>("glBindSampler", &[("unit", "GLuint", ""), ("sampler", "GLuint", "")]),
    command::<glBindTexture>("glBindTexture", &[("target", "GLenum", "TextureTarget"), ("texture", "GLuint", "Texture")]),
    command::<glBindVertexArray>("glBindVertexArray", &[("array", "GLuint", "")]),
    #[cfg(feature = "period")]
    command::<glBindVertexArrayAPPLE>("glBindVertexArrayAPPLE", &[("array", "GLuint", "")]),
    command::<glBitmap>("glBitmap", &[("width", "GLsizei", ""), ("height", "GLsizei", ""), ("xorig", "GLfloat", "CoordF"), ("yorig", "GLfloat", "CoordF"), ("xmove", "GLfloat", "CoordF"), ("ymove", "GLfloat", "CoordF"), ("bitmap", "*const GLubyte", "")]),
    command::<glBlendColor>("glBlendColor", &[("red", "GLfloat", "ColorF"), ("green", "GLfloat", "ColorF"), ("blue", "GLfloat", "ColorF"), ("alpha", "GLfloat", "ColorF")]),
    command::<glBlendEquation>("glBlendEquation", &[("mode", "GLenum", "BlendEquationModeEXT")]),
    command::<glBlendEquationSeparate>("glBlendEquationSeparate", &[("modeRGB", "GLenum", "BlendEquationModeEXT"), ("modeAlpha", "GLenum", "BlendEquationModeEXT")]),
    command::<glBlendEquationSeparatei>("glBlendEquationSeparatei", &[("buf", "GLuint", ""), ("modeRGB", "GLenum", "BlendEquationModeEXT"), ("modeAlpha", "GLenum", "BlendEquationModeEXT")]),
    command::<glBlendEquationi>("glBlendEquationi", &[("buf", "GLuint", ""), ("mode", "GLenum", "BlendEquationModeEXT")]),
    command::<glBlendFunc>("glBlendFunc", &[("sfactor", "GLenum", "BlendingFactor"), ("dfactor", "GLenum", "BlendingFactor")]),
    command::<glBlendFuncSeparate>("glBlendFuncSeparate", &[("sfactorRGB", "GLenum", "BlendingFactor"), ("dfactorRGB", "GLenum", "BlendingFactor"), ("sfactorAlpha", "GLenum", "BlendingFactor"), ("dfactorAlpha", "GLenum", "BlendingFactor")]),
    command::<glBlendFuncSeparatei>("glBlendFuncSeparatei", &[("buf", "GLuint", ""), ("srcRGB", "GLenum", "BlendingFactor"), ("dstRGB", "GLenum", "BlendingFactor"), ("srcAlpha", "GLenum", "BlendingFactor"), ("dstAlpha", "GLenum", "BlendingFactor")]),
    command::<glBlendFunci>("glBlendFunci", &[("buf", "GLuint", ""), ("src", "GLenum", "BlendingFactor"), ("dst", "GLenum", "BlendingFactor")]),
    command::<glBlitFramebuffer>("glBlitFramebuffer", &[("srcX0", "GLint", ""), ("srcY0", "GLint", ""), ("srcX1", "GLint", ""), ("srcY1", "GLint", ""), ("dstX0", "GLint", ""), ("dstY0", "GLint", ""), ("dstX1", "GLint", ""), ("dstY1", "GLint", ""), ("mask", "GLbitfield", "ClearBufferMask"), ("filter", "GLenum", "BlitFramebufferFilter")]),
    command::<glBufferData>("glBufferData", &[("target", "GLenum", "BufferTargetARB"), ("size", "GLsizeiptr", "BufferSize"), ("data", "*const GLvoid", ""), ("usage", "GLenum", "BufferUsageARB")]),
    #[cfg(feature = "period")]
    command::<glBufferRegionEnabled>("glBufferRegionEnabled", &[]),
    command::<glBufferSubData>("glBufferSubData", &[("target", "GLenum", "BufferTargetARB"), ("offset", "GLintptr", "BufferOffset"), ("size", "GLsizeiptr", "BufferSize"), ("data", "*const GLvoid", "")]),
    command::<glCallList>("glCallList", &[("list", "GLuint", "List")]),
    command::<glCallLists>("glCallLists", &[("n", "GLsizei", ""), ("ty", "GLenum", "ListNameType"), ("lists", "*const GLvoid", "")]),
    command::<glCheckFramebufferStatus>("glCheckFramebufferStatus", &[("target", "GLenum", "FramebufferTarget")]),
    #[cfg(feature = "gl3")]
    command::<glClampColor>("glClampColor", &[("target", "GLenum", "ClampColorTargetARB"), ("clamp", "GLenum", "ClampColorModeARB")]),
    command::<glClear>("glClear", &[("mask", "GLbitfield", "ClearBufferMask")]),
    command::<glClearAccum>("glClearAccum", &[("red", "GLfloat", ""), ("green", "GLfloat", ""), ("blue", "GLfloat", ""), ("alpha", "GLfloat", "")]),
    #[cfg(feature = "gl3")]
    command::<glClearBufferfi>("glClearBufferfi", &[("buffer", "GLenum", "Buffer"), ("drawbuffer", "GLint", "DrawBufferName"), ("depth", "GLfloat", ""), ("stencil", "GLint", "")]),
    #[cfg(feature = "gl3")]
    command::<glClearBufferfv>("glClearBufferfv", &[("buffer", "GLenum", "Buffer"), ("drawbuffer", "GLint", "DrawBufferName"), ("value", "*const GLfloat", "")]),
    #[cfg(feature = "gl3")]
    command::<glClearBufferiv>("glClearBufferiv", &[("buffer", "GLenum", "Buffer"), ("drawbuffer", "GLint", "DrawBufferName"), ("value", "*const GLint", "")]),
    #[cfg(feature = "gl3")]
    command::<glClearBufferuiv>("glClearBufferuiv", &[("buffer", "GLenum", "Buffer"), ("drawbuffer", "GLint", "DrawBufferName"), ("value", "*const GLuint", "")]),
    command::<glClearColor>("glClearColor", &[("red", "GLfloat", "ColorF"), ("green", "GLfloat", "ColorF"), ("blue", "GLfloat", "ColorF"), ("alpha", "GLfloat", "ColorF")]),
    #[cfg(feature = "gl3")]
    command::<glClearColorIiEXT>("glClearColorIiEXT", &[("red", "GLint", ""), ("green", "GLint", ""), ("blue", "GLint", ""), ("alpha", "GLint", "")]),
    #[cfg(feature = "gl3")]
    command::<glClearColorIuiEXT>("glClearColorIuiEXT", &[("red", "GLuint", ""), ("green", "GLuint", ""), ("blue", "GLuint", ""), ("alpha", "GLuint", "")]),
    #[cfg(feature = "gl3")]
    command::<glClearColorx>("glClearColorx", &[("red", "GLfixed", ""), ("green", "GLfixed", ""), ("blue", "GLfixed", ""), ("alpha", "GLfixed", "")]),
    command::<glClearDepth>("glClearDepth", &[("depth", "GLdouble", "")]),
    #[cfg(feature = "gl3")]
    command::<glClearDepthf>("glClearDepthf", &[("d", "GLfloat", "")]),
    #[cfg(feature = "gl3")]
    command::<glClearDepthx>("glClearDepthx", &[("depth", "GLfixed", "")]),
    command::<glClearIndex>("glClearIndex", &[("c", "GLfloat", "MaskedColorIndexValueF")]),
    command::<glClearStencil>("glClearStencil", &[("s", "GLint", "StencilValue")]),
    command::<glClientActiveTexture>("glClientActiveTexture", &[("texture", "GLenum", "TextureUnit")]),
    command::<glClientWaitSync>("glClientWaitSync", &[("sync", "GLsync", "sync"), ("flags", "GLbitfield", "SyncObjectMask"), ("timeout", "GLuint64", "")]),
    command::<glClipPlane>("glClipPlane", &[("plane", "GLenum", "ClipPlaneName"), ("equation", "*const GLdouble", "")]),
    #[cfg(feature = "gl3")]
    command::<glClipPlanef>("glClipPlanef", &[("p", "GLenum", "ClipPlaneName"), ("eqn", "*const GLfloat", "")]),
    #[cfg(feature = "gl3")]
    command::<glClipPlanex>("glClipPlanex", &[("plane", "GLenum", "ClipPlaneName"), ("equation", "*const GLfixed", "")]),
    command::<glColor3b>("glColor3b", &[("red", "GLbyte", "ColorB"), ("green", "GLbyte", "ColorB"), ("blue", "GLbyte", "ColorB")]),
    command::<glColor3bv>("glColor3bv", &[("v", "*const GLbyte", "ColorB")]),
    command::<glColor3d>("glColor3d", &[("red", "GLdouble", "ColorD"), ("green", "GLdouble", "ColorD"), ("blue", "GLdouble", "ColorD")]),
    command::<glColor3dv>("glColor3dv", &[("v", "*const GLdouble", "ColorD")]),
    command::<glColor3f>("glColor3f", &[("red", "GLfloat", "ColorF"), ("green", "GLfloat", "ColorF"), ("blue", "GLfloat", "ColorF")]),
    command::<glColor3fv>("glColor3fv", &[("v", "*const GLfloat", "ColorF")]),
    command::<glColor3i>("glColor3i", &[("red", "GLint", "ColorI"), ("green", "GLint", "ColorI"), ("blue", "GLint", "ColorI")]),
    command::<glColor3iv>("glColor3iv", &[("v", "*const GLint", "ColorI")]),
    command::<glColor3s>("glColor3s", &[("red", "GLshort", "ColorS"), ("green", "GLshort", "ColorS"), ("blue", "GLshort", "ColorS")]),
    command::<glColor3sv>("glColor3sv", &[("v", "*const GLshort", "ColorS")]),
    command::<glColor3ub>("glColor3ub", &[("red", "GLubyte", "ColorUB"), ("green", "GLubyte", "ColorUB"), ("blue", "GLubyte", "ColorUB")]),
    command::<glColor3ubv>("glColor3ubv", &[("v", "*const GLubyte", "ColorUB")]),
    command::<glColor3ui>("glColor3ui", &[("red", "GLuint", "ColorUI"), ("green", "GLuint", "ColorUI"), ("blue", "GLuint", "ColorUI")]),
    command::<glColor3uiv>("glColor3uiv", &[("v", "*const GLuint", "ColorUI")]),
    command::<glColor3us>("glColor3us", &[("red", "GLushort", "ColorUS"), ("green", "GLushort", "ColorUS"), ("blue", "GLushort", "ColorUS")]),
    command::<glColor3usv>("glColor3usv", &[("v", "*const GLushort", "ColorUS")]),
    command::<glColor4b>("glColor4b", &[("red", "GLbyte", "ColorB"), ("green", "GLbyte", "ColorB"), ("blue", "GLbyte", "ColorB"), ("alpha", "GLbyte", "ColorB")]),
    command::<glColor4bv>("glColor4bv", &[("v", "*const GLbyte", "ColorB")]),
    command::<glColor4d>("glColor4d", &[("red", "GLdouble", "ColorD"), ("green", "GLdouble", "ColorD"), ("blue", "GLdouble", "ColorD"), ("alpha", "GLdouble", "ColorD")]),
    command::<glColor4dv>("glColor4dv", &[("v", "*const GLdouble", "ColorD")]),
    command::<glColor4f>("glColor4f", &[("red", "GLfloat", "ColorF"), ("green", "GLfloat", "ColorF"), ("blue", "GLfloat", "ColorF"), ("alpha", "GLfloat", "ColorF")]),
    command::<glColor4fv>("glColor4fv", &[("v", "*const GLfloat", "ColorF")]),
    command::<glColor4i>("glColor4i", &[("red", "GLint", "ColorI"), ("green", "GLint", "ColorI"), ("blue", "GLint", "ColorI"), ("alpha", "GLint", "ColorI")]),
    command::<glColor4iv>("glColor4iv", &[("v", "*const GLint", "ColorI")]),
    command::<glColor4s>("glColor4s", &[("red", "GLshort", "ColorS"), ("green", "GLshort", "ColorS"), ("blue", "GLshort", "ColorS"), ("alpha", "GLshort", "ColorS")]),
    command::<glColor4sv>("glColor4sv", &[("v", "*const GLshort", "ColorS")]),
    command::<glColor4ub>("glColor4ub", &[("red", "GLubyte", "ColorUB"), ("green", "GLubyte", "ColorUB"), ("blue", "GLubyte", "ColorUB"), ("alpha", "GLubyte", "ColorUB")]),
    command::<glColor4ubv>("glColor4ubv", &[("v", "*const GLubyte", "ColorUB")]),
    command::<glColor4ui>("glColor4ui", &[("red", "GLuint", "ColorUI"), ("green", "GLuint", "ColorUI"), ("blue", "GLuint", "ColorUI"), ("alpha", "GLuint", "ColorUI")]),
    command::<glColor4uiv>("glColor4uiv", &[("v", "*const GLuint", "ColorUI")]),
    command::<glColor4us>("glColor4us", &[("red", "GLushort", "ColorUS"), ("green", "GLushort", "ColorUS"), ("blue", "GLushort", "ColorUS"), ("alpha", "GLushort", "ColorUS")]),
    command::<glColor4usv>("glColor4usv", &[("v", "*const GLushort", "ColorUS")]),
    #[cfg(feature = "gl3")]
    command::<glColor4x>("glColor4x", &[("red", "GLfixed", ""), ("green", "GLfixed", ""), ("blue", "GLfixed", ""), ("alpha", "GLfixed", "")]),
    #[cfg(feature = "period")]
    command::<glColorFragmentOp1ATI>("glColorFragmentOp1ATI", &[("op", "GLenum", "FragmentOpATI"), ("dst", "GLuint", ""), ("dstMask", "GLuint", ""), ("dstMod", "GLuint", ""), ("arg1", "GLuint", ""), ("arg1Rep", "GLuint", ""), ("arg1Mod", "GLuint", "")]),
    #[cfg(feature = "period")]
    command::<glColorFragmentOp2ATI>("glColorFragmentOp2ATI", &[("op", "GLenum", "FragmentOpATI"), ("dst", "GLuint", ""), ("dstMask", "GLuint", ""), ("dstMod", "GLuint", ""), ("arg1", "GLuint", ""), ("arg1Rep", "GLuint", ""), ("arg1Mod", "GLuint", ""), ("arg2", "GLuint", ""), ("arg2Rep", "GLuint", ""), ("arg2Mod", "GLuint", "")]),
    #[cfg(feature = "period")]
    command::<glColorFragmentOp3ATI>("glColorFragmentOp3ATI", &[("op", "GLenum", "FragmentOpATI"), ("dst", "GLuint", ""), ("dstMask", "GLuint", ""), ("dstMod", "GLuint", ""), ("arg1", "GLuint", ""), ("arg1Rep", "GLuint", ""), ("arg1Mod", "GLuint", ""), ("arg2", "GLuint", ""), ("arg2Rep", "GLuint", ""), ("arg2Mod", "GLuint", ""), ("arg3", "GLuint", ""), ("arg3Rep", "GLuint", ""), ("arg3Mod", "GLuint", "")]),
    command::<glColorMask>("glColorMask", &[("red", "GLboolean", "Boolean"), ("green", "GLboolean", "Boolean"), ("blue", "GLboolean", "Boolean"), ("alpha", "GLboolean", "Boolean")]),
    command::<glColorMaski>("glColorMaski", &[("index", "GLuint", ""), ("r", "GLboolean", "Boolean"), ("g", "GLboolean", "Boolean"), ("b", "GLboolean", "Boolean"), ("a", "GLboolean", "Boolean")]),
    command::<glColorMaterial>("glColorMaterial", &[("face", "GLenum", "MaterialFace"), ("mode", "GLenum", "ColorMaterialParameter")]),
    #[cfg(feature = "gl3")]
    command::<glColorP3ui>("glColorP3ui", &[("ty", "GLenum", "ColorPointerType"), ("color", "GLuint", "")]),
    #[cfg(feature = "gl3")]
    command::<glColorP3uiv>("glColorP3uiv", &[("ty", "GLenum", "ColorPointerType"), ("color", "*const GLuint", "")]),
    #[cfg(feature = "gl3")]
    command::<glColorP4ui>("glColorP4ui", &[("ty", "GLenum", "ColorPointerType"), ("color", "GLuint", "")]),
    #[cfg(feature = "gl3")]
    command::<glColorP4uiv>("glColorP4uiv", &[("ty", "GLenum", "ColorPointerType"), ("color", "*const GLuint", "")]),
    command::<glColorPointer>("glColorPointer", &[("size", "GLint", ""), ("ty", "GLenum", "ColorPointerType"), ("stride", "GLsizei", ""), ("pointer", "*const GLvoid", "")]),
    command::<glColorPointerEXT>("glColorPointerEXT", &[("size", "GLint", ""), ("ty", "GLenum", "ColorPointerType"), ("stride", "GLsizei", ""), ("count", "GLsizei", ""), ("pointer", "*const GLvoid", "")]),
    #[cfg(feature = "period")]
    command::<glColorSubTable>("glColorSubTable", &[("target", "GLenum", "ColorTableTarget"), ("start", "GLsizei", ""), ("count", "GLsizei", ""), ("format", "GLenum", "PixelFormat"), ("ty", "GLenum", "PixelType"), ("data", "*const GLvoid", "")]),
    #[cfg(feature = "period")]
    command::<glColorTable>("glColorTable", &[("target", "GLenum", "ColorTableTarget"), ("internalformat", "GLenum", "InternalFormat"), ("width", "GLsizei", ""), ("format", "GLenum", "PixelFormat"), ("ty", "GLenum", "PixelType"), ("table", "*const GLvoid", "")]),
    #[cfg(feature = "period")]
    command::<glColorTableParameterfv>("glColorTableParameterfv", &[("target", "GLenum", "ColorTableTarget"), ("pname", "GLenum", "ColorTableParameterPNameSGI"), ("params", "*const GLfloat", "CheckedFloat32")]),
    #[cfg(feature = "period")]
    command::<glColorTableParameteriv>("glColorTableParameteriv", &[("target", "GLenum", "ColorTableTarget"), ("pname", "GLenum", "ColorTableParameterPNameSGI"), ("params", "*const GLint", "CheckedInt32")]),
    #[cfg(feature = "period")]
    command::<glCombinerInputNV>("glCombinerInputNV", &[("stage", "GLenum", "CombinerStageNV"), ("portion", "GLenum", "CombinerPortionNV"), ("variable", "GLenum", "CombinerVariableNV"), ("input", "GLenum", "CombinerRegisterNV"), ("mapping", "GLenum", "CombinerMappingNV"), ("componentUsage", "GLenum", "CombinerComponentUsageNV")]),
    #[cfg(feature = "period")]
    command::<glCombinerOutputNV>("glCombinerOutputNV", &[("stage", "GLenum", "CombinerStageNV"), ("portion", "GLenum", "CombinerPortionNV"), ("abOutput", "GLenum", "CombinerRegisterNV"), ("cdOutput", "GLenum", "CombinerRegisterNV"), ("sumOutput", "GLenum", "CombinerRegisterNV"), ("scale", "GLenum", "CombinerScaleNV"), ("bias", "GLenum", "CombinerBiasNV"), ("abDotProduct", "GLboolean", "Boolean"), ("cdDotProduct", "GLboolean", "Boolean"), ("muxSum", "GLboolean", "Boolean")]),
    #[cfg(feature = "period")]
    command::<glCombinerParameterfNV>("glCombinerParameterfNV", &[("pname", "GLenum", "CombinerParameterNV"), ("param", "GLfloat", "")]),
    #[cfg(feature = "period")]
    command::<glCombinerParameterfvNV>("glCombinerParameterfvNV", &[("pname", "GLenum", "CombinerParameterNV"), ("params", "*const GLfloat", "CheckedFloat32")]),
    #[cfg(feature = "period")]
    command::<glCombinerParameteriNV>("glCombinerParameteriNV", &[("pname", "GLenum", "CombinerParameterNV"), ("param", "GLint", "")]),
    #[cfg(feature = "period")]
    command::<glCombinerParameterivNV>("glCombinerParameterivNV", &[("pname", "GLenum", "CombinerParameterNV"), ("params", "*const GLint", "CheckedInt32")]),
    #[cfg(feature = "period")]
    command::<glCombinerStageParameterfvNV>("glCombinerStageParameterfvNV", &[("stage", "GLenum", "CombinerStageNV"), ("pname", "GLenum", "CombinerParameterNV"), ("params", "*const GLfloat", "CheckedFloat32")]),
    command::<glCompileShader>("glCompileShader", &[("shader", "GLuint", "")]),
    command::<glCompressedTexImage1D>("glCompressedTexImage1D", &[("target", "GLenum", "TextureTarget"), ("level", "GLint", "CheckedInt32"), ("internalformat", "GLenum", "InternalFormat"), ("width", "GLsizei", ""), ("border", "GLint", "CheckedInt32"), ("imageSize", "GLsizei", ""), ("data", "*const GLvoid", "CompressedTextureARB")]),
    command::<glCompressedTexImage2D>("glCompressedTexImage2D", &[("target", "GLenum", "TextureTarget"), ("level", "GLint", "CheckedInt32"), ("internalformat", "GLenum", "InternalFormat"), ("width", "GLsizei", ""), ("height", "GLsizei", ""), ("border", "GLint", "CheckedInt32"), ("imageSize", "GLsizei", ""), ("data", "*const GLvoid", "CompressedTextureARB")]),
    command::<glCompressedTexImage3D>("glCompressedTexImage3D", &[("target", "GLenum", "TextureTarget"), ("level", "GLint", "CheckedInt32"), ("internalformat", "GLenum", "InternalFormat"), ("width", "GLsizei", ""), ("height", "GLsizei", ""), ("depth", "GLsizei", ""), ("border", "GLint", "CheckedInt32"), ("imageSize", "GLsizei", ""), ("data", "*const GLvoid", "CompressedTextureARB")]),
    command::<glCompressedTexSubImage1D>("glCompressedTexSubImage1D", &[("target", "GLenum", "TextureTarget"), ("level", "GLint", "CheckedInt32"), ("xoffset", "GLint", "CheckedInt32"), ("width", "GLsizei", ""), ("format", "GLenum", "InternalFormat"), ("imageSize", "GLsizei", ""), ("data", "*const GLvoid", "CompressedTextureARB")]),
    command::<glCompressedTexSubImage2D>("glCompressedTexSubImage2D", &[("target", "GLenum", "TextureTarget"), ("level", "GLint", "CheckedInt32"), ("xoffset", "GLint", "CheckedInt32"), ("yoffset", "GLint", "CheckedInt32"), ("width", "GLsizei", ""), ("height", "GLsizei", ""), ("format", "GLenum", "InternalFormat"), ("imageSize", "GLsizei", ""), ("data", "*const GLvoid", "CompressedTextureARB")]),
    command::<glCompressedTexSubImage3D>("glCompressedTexSubImage3D", &[("target", "GLenum", "TextureTarget"), ("level", "GLint", "CheckedInt32"), ("xoffset", "GLint", "CheckedInt32"), ("yoffset", "GLint", "CheckedInt32"), ("zoffset", "GLint", "CheckedInt32"), ("width", "GLsizei", ""), ("height", "GLsizei", ""), ("depth", "GLsizei", ""), ("format", "GLenum", "InternalFormat"), ("imageSize", "GLsizei", ""), ("data", "*const GLvoid", "CompressedTextureARB")]),
    #[cfg(feature = "period")]
    command::<glConvolutionFilter1D>("glConvolutionFilter1D", &[("target", "GLenum", "ConvolutionTarget"), ("internalformat", "GLenum", "InternalFormat"), ("width", "GLsizei", ""), ("format", "GLenum", "PixelFormat"), ("ty", "GLenum", "PixelType"), ("image", "*const GLvoid", "")]),
    #[cfg(feature = "period")]
    command::<glConvolutionFilter2D>("glConvolutionFilter2D", &[("target", "GLenum", "ConvolutionTarget"), ("internalformat", "GLenum", "InternalFormat"), ("width", "GLsizei", ""), ("height", "GLsizei", ""), ("format", "GLenum", "PixelFormat"), ("ty", "GLenum", "PixelType"), ("image", "*const GLvoid", "")]),
    #[cfg(feature = "period")]
    command::<glConvolutionParameterf>("glConvolutionParameterf", &[("target", "GLenum", "ConvolutionTarget"), ("pname", "GLenum", "ConvolutionParameterEXT"), ("params", "GLfloat", "CheckedFloat32")]),
    #[cfg(feature = "period")]
    command::<glConvolutionParameterfv>("glConvolutionParameterfv", &[("target", "GLenum", "ConvolutionTarget"), ("pname", "GLenum", "ConvolutionParameterEXT"), ("params", "*const GLfloat", "CheckedFloat32")]),
    #[cfg(feature = "period")]
    command::<glConvolutionParameteri>("glConvolutionParameteri", &[("target", "GLenum", "ConvolutionTarget"), ("pname", "GLenum", "ConvolutionParameterEXT"), ("params", "GLint", "CheckedInt32")]),
    #[cfg(feature = "period")]
    command::<glConvolutionParameteriv>("glConvolutionParameteriv", &[("target", "GLenum", "ConvolutionTarget"), ("pname", "GLenum", "ConvolutionParameterEXT"), ("params", "*const GLint", "CheckedInt32")]),
    #[cfg(feature = "gl3")]
    command::<glCopyBufferSubData>("glCopyBufferSubData", &[("readTarget", "GLenum", "CopyBufferSubDataTarget"), ("writeTarget", "GLenum", "CopyBufferSubDataTarget"), ("readOffset", "GLintptr", "BufferOffset"), ("writeOffset", "GLintptr", "BufferOffset"), ("size", "GLsizeiptr", "BufferSize")]),
    #[cfg(feature = "period")]
    command::<glCopyColorSubTable>("glCopyColorSubTable", &[("target", "GLenum", "ColorTableTarget"), ("start", "GLsizei", ""), ("x", "GLint", "WinCoord"), ("y", "GLint", "WinCoord"), ("width", "GLsizei", "")]),
    #[cfg(feature = "period")]
    command::<glCopyColorTable>("glCopyColorTable", &[("target", "GLenum", "ColorTableTarget"), ("internalformat", "GLenum", "InternalFormat"), ("x", "GLint", "WinCoord"), ("y", "GLint", "WinCoord"), ("width", "GLsizei", "")]),
    #[cfg(feature = "period")]
    command::<glCopyConvolutionFilter1D>("glCopyConvolutionFilter1D", &[("target", "GLenum", "ConvolutionTarget"), ("internalformat", "GLenum", "InternalFormat"), ("x", "GLint", "WinCoord"), ("y", "GLint", "WinCoord"), ("width", "GLsizei", "")]),
    #[cfg(feature = "period")]
    command::<glCopyConvolutionFilter2D>("glCopyConvolutionFilter2D", &[("target", "GLenum", "ConvolutionTarget"), ("internalformat", "GLenum", "InternalFormat"), ("x", "GLint", "WinCoord"), ("y", "GLint", "WinCoord"), ("width", "GLsizei", ""), ("height", "GLsizei", "")]),
    command::<glCopyPixels>("glCopyPixels", &[("x", "GLint", "WinCoord"), ("y", "GLint", "WinCoord"), ("width", "GLsizei", ""), ("height", "GLsizei", ""), ("ty", "GLenum", "PixelCopyType")]),
    command::<glCopyTexImage1D>("glCopyTexImage1D", &[("target", "GLenum", "TextureTarget"), ("level", "GLint", "CheckedInt32"), ("internalformat", "GLenum", "InternalFormat"), ("x", "GLint", "WinCoord"), ("y", "GLint", "WinCoord"), ("width", "GLsizei", ""), ("border", "GLint", "CheckedInt32")]),
    command::<glCopyTexImage2D>("glCopyTexImage2D", &[("target", "GLenum", "TextureTarget"), ("level", "GLint", "CheckedInt32"), ("internalformat", "GLenum", "InternalFormat"), ("x", "GLint", "WinCoord"), ("y", "GLint", "WinCoord"), ("width", "GLsizei", ""), ("height", "GLsizei", ""), ("border", "GLint", "CheckedInt32")]),
    command::<glCopyTexSubImage1D>("glCopyTexSubImage1D", &[("target", "GLenum", "TextureTarget"), ("level", "GLint", "CheckedInt32"), ("xoffset", "GLint", "CheckedInt32"), ("x", "GLint", "WinCoord"), ("y", "GLint", "WinCoord"), ("width", "GLsizei", "")]),
    command::<glCopyTexSubImage2D>("glCopyTexSubImage2D", &[("target", "GLenum", "TextureTarget"), ("level", "GLint", "CheckedInt32"), ("xoffset", "GLint", "CheckedInt32"), ("yoffset", "GLint", "CheckedInt32"), ("x", "GLint", "WinCoord"), ("y", "GLint", "WinCoord"), ("width", "GLsizei", ""), ("height", "GLsizei", "")]),
    command::<glCopyTexSubImage3D>("glCopyTexSubImage3D", &[("target", "GLenum", "TextureTarget"), ("level", "GLint", "CheckedInt32"), ("xoffset", "GLint", "CheckedInt32"), ("yoffset", "GLint", "CheckedInt32"), ("zoffset", "GLint", "CheckedInt32"), ("x", "GLint", "WinCoord"), ("y", "GLint", "WinCoord"), ("width", "GLsizei", ""), ("height", "GLsizei", "")]),
    command::<glCreateProgram>("glCreateProgram", &[]),
    command::<glCreateShader>("glCreateShader", &[("ty", "GLenum", "ShaderType")]),
    command::<glCullFace>("glCullFace", &[("mode", "GLenum", "CullFaceMode")]),
    command::<glDebugMessageCallback>("glDebugMessageCallback", &[("callback", "GLDEBUGPROC", ""), ("userParam", "*const GLvoid", "")]),
    command::<glDebugMessageControl>("glDebugMessageControl", &[("source", "GLenum", "DebugSource"), ("ty", "GLenum", "DebugType"), ("severity", "GLenum", "DebugSeverity"), ("count", "GLsizei", ""), ("ids", "*const GLuint", ""), ("enabled", "GLboolean", "Boolean")]),
    command::<glDebugMessageInsert>("glDebugMessageInsert", &[("source", "GLenum", "DebugSource"), ("ty", "GLenum", "DebugType"), ("id", "GLuint", ""), ("severity", "GLenum", "DebugSeverity"), ("length", "GLsizei", ""), ("buf", "*const GLchar", "")]),
    #[cfg(feature = "period")]
    command::<glDeleteBufferRegion>("glDeleteBufferRegion", &[("region", "GLuint", "")]),
    command::<glDeleteBuffers>("glDeleteBuffers", &[("n", "GLsizei", ""), ("buffers", "*const GLuint", "")]),
    #[cfg(feature = "period")]
    command::<glDeleteFencesAPPLE>("glDeleteFencesAPPLE", &[("n", "GLsizei", ""), ("fences", "*const GLuint", "FenceNV")]),
    #[cfg(feature = "period")]
    command::<glDeleteFencesNV>("glDeleteFencesNV", &[("n", "GLsizei", ""), ("fences", "*const GLuint", "FenceNV")]),
    #[cfg(feature = "period")]
    command::<glDeleteFragmentShaderATI>("glDeleteFragmentShaderATI", &[("id", "GLuint", "")]),
    command::<glDeleteFramebuffers>("glDeleteFramebuffers", &[("n", "GLsizei", ""), ("framebuffers", "*const GLuint", "")]),
    command::<glDeleteLists>("glDeleteLists", &[("list", "GLuint", "List"), ("range", "GLsizei", "")]),
    command::<glDeleteObjectARB>("glDeleteObjectARB", &[("obj", "GLhandleARB", "handleARB")]),
    #[cfg(feature = "period")]
    command::<glDeleteOcclusionQueriesNV>("glDeleteOcclusionQueriesNV", &[("n", "GLsizei", ""), ("ids", "*const GLuint", "")]),
    command::<glDeleteProgram>("glDeleteProgram", &[("program", "GLuint", "")]),
    command::<glDeleteProgramsARB>("glDeleteProgramsARB", &[("n", "GLsizei", ""), ("programs", "*const GLuint", "")]),
    command::<glDeleteQueries>("glDeleteQueries", &[("n", "GLsizei", ""), ("ids", "*const GLuint", "")]),
    command::<glDeleteRenderbuffers>("glDeleteRenderbuffers", &[("n", "GLsizei", ""), ("renderbuffers", "*const GLuint", "")]),
    #[cfg(feature = "gl3")]
    command::<glDeleteSamplers>("glDeleteSamplers", &[("count", "GLsizei", ""), ("samplers", "*const GLuint", "")]),
    command::<glDeleteShader>("glDeleteShader", &[("shader", "GLuint", "")]),
    command::<glDeleteSync>("glDeleteSync", &[("sync", "GLsync", "sync")]),
    command::<glDeleteTextures>("glDeleteTextures", &[("n", "GLsizei", ""), ("textures", "*const GLuint", "Texture")]),
    command::<glDeleteVertexArrays>("glDeleteVertexArrays", &[("n", "GLsizei", ""), ("arrays", "*const GLuint", "")]),
    command::<glDepthFunc>("glDepthFunc", &[("func", "GLenum", "DepthFunction")]),
    command::<glDepthMask>("glDepthMask", &[("flag", "GLboolean", "Boolean")]),
    command::<glDepthRange>("glDepthRange", &[("n", "GLdouble", ""), ("f", "GLdouble", "")]),
    #[cfg(feature = "gl3")]
    command::<glDepthRangef>("glDepthRangef", &[("n", "GLfloat", ""), ("f", "GLfloat", "")]),
    #[cfg(feature = "gl3")]
    command::<glDepthRangex>("glDepthRangex", &[("n", "GLfixed", ""), ("f", "GLfixed", "")]),
    command::<glDetachShader>("glDetachShader", &[("program", "GLuint", ""), ("shader", "GLuint", "")]),
    command::<glDisable>("glDisable", &[("cap", "GLenum", "EnableCap")]),
    command::<glDisableClientState>("glDisableClientState", &[("array", "GLenum", "EnableCap")]),
    command::<glDisableVertexAttribArray>("glDisableVertexAttribArray", &[("index", "GLuint", "")]),
    command::<glDisablei>("glDisablei", &[("target", "GLenum", "EnableCap"), ("index", "GLuint", "")]),
    #[cfg(feature = "gl3")]
    command::<glDiscardFramebufferEXT>("glDiscardFramebufferEXT", &[("target", "GLenum", "FramebufferTarget"), ("numAttachments", "GLsizei", ""), ("attachments", "*const GLenum", "InvalidateFramebufferAttachment")]),
    command::<glDrawArrays>("glDrawArrays", &[("mode", "GLenum", "PrimitiveType"), ("first", "GLint", ""), ("count", "GLsizei", "")]),
    #[cfg(feature = "gl3")]
    command::<glDrawArraysInstanced>("glDrawArraysInstanced", &[("mode", "GLenum", "PrimitiveType"), ("first", "GLint", ""), ("count", "GLsizei", ""), ("instancecount", "GLsizei", "")]),
    command::<glDrawBuffer>("glDrawBuffer", &[("buf", "GLenum", "DrawBufferMode")]),
    #[cfg(feature = "period")]
    command::<glDrawBufferRegion>("glDrawBufferRegion", &[("region", "GLuint", ""), ("x", "GLint", ""), ("y", "GLint", ""), ("width", "GLsizei", ""), ("height", "GLsizei", ""), ("xDest", "GLint", ""), ("yDest", "GLint", "")]),
    command::<glDrawBuffers>("glDrawBuffers", &[("n", "GLsizei", ""), ("bufs", "*const GLenum", "DrawBufferMode")]),
    command::<glDrawElements>("glDrawElements", &[("mode", "GLenum", "PrimitiveType"), ("count", "GLsizei", ""), ("ty", "GLenum", "DrawElementsType"), ("indices", "*const GLvoid", "")]),
    #[cfg(feature = "gl3")]
    command::<glDrawElementsBaseVertex>("glDrawElementsBaseVertex", &[("mode", "GLenum", "PrimitiveType"), ("count", "GLsizei", ""), ("ty", "GLenum", "DrawElementsType"), ("indices", "*const GLvoid", ""), ("basevertex", "GLint", "")]),
    #[cfg(feature = "gl3")]
    command::<glDrawElementsInstanced>("glDrawElementsInstanced", &[("mode", "GLenum", "PrimitiveType"), ("count", "GLsizei", ""), ("ty", "GLenum", "DrawElementsType"), ("indices", "*const GLvoid", ""), ("instancecount", "GLsizei", "")]),
    #[cfg(feature = "gl3")]
    command::<glDrawElementsInstancedBaseVertex>("glDrawElementsInstancedBaseVertex", &[("mode", "GLenum", "PrimitiveType"), ("count", "GLsizei", ""), ("ty", "GLenum", "DrawElementsType"), ("indices", "*const GLvoid", ""), ("instancecount", "GLsizei", ""), ("basevertex", "GLint", "")]),
    command::<glDrawPixels>("glDrawPixels", &[("width", "GLsizei", ""), ("height", "GLsizei", ""), ("format", "GLenum", "PixelFormat"), ("ty", "GLenum", "PixelType"), ("pixels", "*const GLvoid", "")]),
    command::<glDrawRangeElements>("glDrawRangeElements", &[("mode", "GLenum", "PrimitiveType"), ("start", "GLuint", ""), ("end", "GLuint", ""), ("count", "GLsizei", ""), ("ty", "GLenum", "DrawElementsType"), ("indices", "*const GLvoid", "")]),
    #[cfg(feature = "gl3")]
    command::<glDrawRangeElementsBaseVertex>("glDrawRangeElementsBaseVertex", &[("mode", "GLenum", "PrimitiveType"), ("start", "GLuint", ""), ("end", "GLuint", ""), ("count", "GLsizei", ""), ("ty", "GLenum", "DrawElementsType"), ("indices", "*const GLvoid", ""), ("basevertex", "GLint", "")]),
    #[cfg(feature = "gl3")]
    command::<glDrawTexfOES>("glDrawTexfOES", &[("x", "GLfloat", ""), ("y", "GLfloat", ""), ("z", "GLfloat", ""), ("width", "GLfloat", ""), ("height", "GLfloat", "")]),
    #[cfg(feature = "gl3")]
    command::<glDrawTexfvOES>("glDrawTexfvOES", &[("coords", "*const GLfloat", "")]),
    #[cfg(feature = "gl3")]
    command::<glDrawTexiOES>("glDrawTexiOES", &[("x", "GLint", ""), ("y", "GLint", ""), ("z", "GLint", ""), ("width", "GLint", ""), ("height", "GLint", "")]),
    #[cfg(feature = "gl3")]
    command::<glDrawTexivOES>("glDrawTexivOES", &[("coords", "*const GLint", "")]),
    #[cfg(feature = "gl3")]
    command::<glDrawTexsOES>("glDrawTexsOES", &[("x", "GLshort", ""), ("y", "GLshort", ""), ("z", "GLshort", ""), ("width", "GLshort", ""), ("height", "GLshort", "")]),
    #[cfg(feature = "gl3")]
    command::<glDrawTexsvOES>("glDrawTexsvOES", &[("coords", "*const GLshort", "")]),
    #[cfg(feature = "gl3")]
    command::<glDrawTexxOES>("glDrawTexxOES", &[("x", "GLfixed", ""), ("y", "GLfixed", ""), ("z", "GLfixed", ""), ("width", "GLfixed", ""), ("height", "GLfixed", "")]),
    #[cfg(feature = "gl3")]
    command::<glDrawTexxvOES>("glDrawTexxvOES", &[("coords", "*const GLfixed", "")]),
    command::<glEdgeFlag>("glEdgeFlag", &[("flag", "GLboolean", "Boolean")]),
    command::<glEdgeFlagPointer>("glEdgeFlagPointer", &[("stride", "GLsizei", ""), ("pointer", "*const GLvoid", "")]),
    command::<glEdgeFlagPointerEXT>("glEdgeFlagPointerEXT", &[("stride", "GLsizei", ""), ("count", "GLsizei", ""), ("pointer", "*const GLboolean", "Boolean")]),
    command::<glEdgeFlagv>("glEdgeFlagv", &[("flag", "*const GLboolean", "Boolean")]),
    command::<glEnable>("glEnable", &[("cap", "GLenum", "EnableCap")]),
    command::<glEnableClientState>("glEnableClientState", &[("array", "GLenum", "EnableCap")]),
    command::<glEnableVertexAttribArray>("glEnableVertexAttribArray", &[("index", "GLuint", "")]),
    command::<glEnablei>("glEnablei", &[("target", "GLenum", "EnableCap"), ("index", "GLuint", "")]),
    command::<glEnd>("glEnd", &[]),
    #[cfg(feature = "gl3")]
    command::<glEndConditionalRender>("glEndConditionalRender", &[]),
    #[cfg(feature = "period")]
    command::<glEndFragmentShaderATI>("glEndFragmentShaderATI", &[]),
    command::<glEndList>("glEndList", &[]),
    #[cfg(feature = "period")]
    command::<glEndOcclusionQueryNV>("glEndOcclusionQueryNV", &[]),
    command::<glEndQuery>("glEndQuery", &[("target", "GLenum", "QueryTarget")]),
    #[cfg(feature = "gl3")]
    command::<glEndTransformFeedback>("glEndTransformFeedback", &[]),
    command::<glEvalCoord1d>("glEvalCoord1d", &[("u", "GLdouble", "CoordD")]),
    command::<glEvalCoord1dv>("glEvalCoord1dv", &[("u", "*const GLdouble", "CoordD")]),
    command::<glEvalCoord1f>("glEvalCoord1f", &[("u", "GLfloat", "CoordF")]),
    command::<glEvalCoord1fv>("glEvalCoord1fv", &[("u", "*const GLfloat", "CoordF")]),
    command::<glEvalCoord2d>("glEvalCoord2d", &[("u", "GLdouble", "CoordD"), ("v", "GLdouble", "CoordD")]),
    command::<glEvalCoord2dv>("glEvalCoord2dv", &[("u", "*const GLdouble", "CoordD")]),
    command::<glEvalCoord2f>("glEvalCoord2f", &[("u", "GLfloat", "CoordF"), ("v", "GLfloat", "CoordF")]),
    command::<glEvalCoord2fv>("glEvalCoord2fv", &[("u", "*const GLfloat", "CoordF")]),
    command::<glEvalMesh1>("glEvalMesh1", &[("mode", "GLenum", "MeshMode1"), ("i1", "GLint", "CheckedInt32"), ("i2", "GLint", "CheckedInt32")]),
    command::<glEvalMesh2>("glEvalMesh2", &[("mode", "GLenum", "MeshMode2"), ("i1", "GLint", "CheckedInt32"), ("i2", "GLint", "CheckedInt32"), ("j1", "GLint", "CheckedInt32"), ("j2", "GLint", "CheckedInt32")]),
    command::<glEvalPoint1>("glEvalPoint1", &[("i", "GLint", "")]),
    command::<glEvalPoint2>("glEvalPoint2", &[("i", "GLint", "CheckedInt32"), ("j", "GLint", "CheckedInt32")]),
    #[cfg(feature = "period")]
    command::<glExecuteProgramNV>("glExecuteProgramNV", &[("target", "GLenum", "VertexAttribEnumNV"), ("id", "GLuint", ""), ("params", "*const GLfloat", "")]),
    command::<glFeedbackBuffer>("glFeedbackBuffer", &[("size", "GLsizei", ""), ("ty", "GLenum", "FeedbackType"), ("buffer", "*mut GLfloat", "FeedbackElement")]),
    command::<glFenceSync>("glFenceSync", &[("condition", "GLenum", "SyncCondition"), ("flags", "GLbitfield", "SyncBehaviorFlags")]),
    #[cfg(feature = "period")]
    command::<glFinalCombinerInputNV>("glFinalCombinerInputNV", &[("variable", "GLenum", "CombinerVariableNV"), ("input", "GLenum", "CombinerRegisterNV"), ("mapping", "GLenum", "CombinerMappingNV"), ("componentUsage", "GLenum", "CombinerComponentUsageNV")]),
    command::<glFinish>("glFinish", &[]),
    #[cfg(feature = "period")]
    command::<glFinishFenceAPPLE>("glFinishFenceAPPLE", &[("fence", "GLuint", "FenceNV")]),
    #[cfg(feature = "period")]
    command::<glFinishFenceNV>("glFinishFenceNV", &[("fence", "GLuint", "FenceNV")]),
    #[cfg(feature = "period")]
    command::<glFinishObjectAPPLE>("glFinishObjectAPPLE", &[("object", "GLenum", "ObjectTypeAPPLE"), ("name", "GLint", "")]),
    command::<glFlush>("glFlush", &[]),
    command::<glFlushMappedBufferRange>("glFlushMappedBufferRange", &[("target", "GLenum", "BufferTargetARB"), ("offset", "GLintptr", "BufferOffset"), ("length", "GLsizeiptr", "BufferSize")]),
    #[cfg(feature = "period")]
    command::<glFlushVertexArrayRangeNV>("glFlushVertexArrayRangeNV", &[]),
    command::<glFogCoordPointer>("glFogCoordPointer", &[("ty", "GLenum", "FogPointerTypeEXT"), ("stride", "GLsizei", ""), ("pointer", "*const GLvoid", "")]),
    command::<glFogCoordd>("glFogCoordd", &[("coord", "GLdouble", "CoordD")]),
    command::<glFogCoorddv>("glFogCoorddv", &[("coord", "*const GLdouble", "CoordD")]),
    command::<glFogCoordf>("glFogCoordf", &[("coord", "GLfloat", "CoordF")]),
    command::<glFogCoordfv>("glFogCoordfv", &[("coord", "*const GLfloat", "CoordF")]),
    command::<glFogf>("glFogf", &[("pname", "GLenum", "FogParameter"), ("param", "GLfloat", "CheckedFloat32")]),
    command::<glFogfv>("glFogfv", &[("pname", "GLenum", "FogParameter"), ("params", "*const GLfloat", "CheckedFloat32")]),
    command::<glFogi>("glFogi", &[("pname", "GLenum", "FogParameter"), ("param", "GLint", "CheckedInt32")]),
    command::<glFogiv>("glFogiv", &[("pname", "GLenum", "FogParameter"), ("params", "*const GLint", "CheckedInt32")]),
    #[cfg(feature = "gl3")]
    command::<glFogx>("glFogx", &[("pname", "GLenum", "FogPName"), ("param", "GLfixed", "")]),
    #[cfg(feature = "gl3")]
    command::<glFogxv>("glFogxv", &[("pname", "GLenum", "FogPName"), ("param", "*const GLfixed", "")]),
    command::<glFramebufferRenderbuffer>("glFramebufferRenderbuffer", &[("target", "GLenum", "FramebufferTarget"), ("attachment", "GLenum", "FramebufferAttachment"), ("renderbuffertarget", "GLenum", "RenderbufferTarget"), ("renderbuffer", "GLuint", "")]),
    #[cfg(feature = "gl3")]
    command::<glFramebufferTexture>("glFramebufferTexture", &[("target", "GLenum", "FramebufferTarget"), ("attachment", "GLenum", "FramebufferAttachment"), ("texture", "GLuint", ""), ("level", "GLint", "")]),
    command::<glFramebufferTexture1D>("glFramebufferTexture1D", &[("target", "GLenum", "FramebufferTarget"), ("attachment", "GLenum", "FramebufferAttachment"), ("textarget", "GLenum", "TextureTarget"), ("texture", "GLuint", ""), ("level", "GLint", "")]),
    command::<glFramebufferTexture2D>("glFramebufferTexture2D", &[("target", "GLenum", "FramebufferTarget"), ("attachment", "GLenum", "FramebufferAttachment"), ("textarget", "GLenum", "TextureTarget"), ("texture", "GLuint", ""), ("level", "GLint", "")]),
    command::<glFramebufferTexture3D>("glFramebufferTexture3D", &[("target", "GLenum", "FramebufferTarget"), ("attachment", "GLenum", "FramebufferAttachment"), ("textarget", "GLenum", "TextureTarget"), ("texture", "GLuint", ""), ("level", "GLint", ""), ("zoffset", "GLint", "")]),
    command::<glFramebufferTextureLayer>("glFramebufferTextureLayer", &[("target", "GLenum", "FramebufferTarget"), ("attachment", "GLenum", "FramebufferAttachment"), ("texture", "GLuint", "Texture"), ("level", "GLint", "CheckedInt32"), ("layer", "GLint", "CheckedInt32")]),
    #[cfg(feature = "period")]
    command::<glFreeObjectBufferATI>("glFreeObjectBufferATI", &[("buffer", "GLuint", "")]),
    command::<glFrontFace>("glFrontFace", &[("mode", "GLenum", "FrontFaceDirection")]),
    command::<glFrustum>("glFrustum", &[("left", "GLdouble", ""), ("right", "GLdouble", ""), ("bottom", "GLdouble", ""), ("top", "GLdouble", ""), ("zNear", "GLdouble", ""), ("zFar", "GLdouble", "")]),
    #[cfg(feature = "gl3")]
    command::<glFrustumf>("glFrustumf", &[("l", "GLfloat", ""), ("r", "GLfloat", ""), ("b", "GLfloat", ""), ("t", "GLfloat", ""), ("n", "GLfloat", ""), ("f", "GLfloat", "")]),
    #[cfg(feature = "gl3")]
    command::<glFrustumx>("glFrustumx", &[("l", "GLfixed", ""), ("r", "GLfixed", ""), ("b", "GLfixed", ""), ("t", "GLfixed", ""), ("n", "GLfixed", ""), ("f", "GLfixed", "")]),
    command::<glGenBuffers>("glGenBuffers", &[("n", "GLsizei", ""), ("buffers", "*mut GLuint", "")]),
    #[cfg(feature = "period")]
    command::<glGenFencesAPPLE>("glGenFencesAPPLE", &[("n", "GLsizei", ""), ("fences", "*mut GLuint", "FenceNV")]),
    #[cfg(feature = "period")]
    command::<glGenFencesNV>("glGenFencesNV", &[("n", "GLsizei", ""), ("fences", "*mut GLuint", "FenceNV")]),
    #[cfg(feature = "period")]
    command::<glGenFragmentShadersATI>("glGenFragmentShadersATI", &[("range", "GLuint", "")]),
    command::<glGenFramebuffers>("glGenFramebuffers", &[("n", "GLsizei", ""), ("framebuffers", "*mut GLuint", "")]),
    command::<glGenLists>("glGenLists", &[("range", "GLsizei", "")]),
    #[cfg(feature = "period")]
    command::<glGenOcclusionQueriesNV>("glGenOcclusionQueriesNV", &[("n", "GLsizei", ""), ("ids", "*mut GLuint", "")]),
    command::<glGenProgramsARB>("glGenProgramsARB", &[("n", "GLsizei", ""), ("programs", "*mut GLuint", "")]),
    command::<glGenQueries>("glGenQueries", &[("n", "GLsizei", ""), ("ids", "*mut GLuint", "")]),
    command::<glGenRenderbuffers>("glGenRenderbuffers", &[("n", "GLsizei", ""), ("renderbuffers", "*mut GLuint", "")]),
    #[cfg(feature = "gl3")]
    command::<glGenSamplers>("glGenSamplers", &[("count", "GLsizei", ""), ("samplers", "*mut GLuint", "")]),
    command::<glGenTextures>("glGenTextures", &[("n", "GLsizei", ""), ("textures", "*mut GLuint", "Texture")]),
    command::<glGenVertexArrays>("glGenVertexArrays", &[("n", "GLsizei", ""), ("arrays", "*mut GLuint", "")]),
    command::<glGenerateMipmap>("glGenerateMipmap", &[("target", "GLenum", "TextureTarget")]),
    command::<glGetActiveAttrib>("glGetActiveAttrib", &[("program", "GLuint", ""), ("index", "GLuint", ""), ("bufSize", "GLsizei", ""), ("length", "*mut GLsizei", ""), ("size", "*mut GLint", ""), ("ty", "*mut GLenum", "AttributeType"), ("name", "*mut GLchar", "")]),
    command::<glGetActiveUniform>("glGetActiveUniform", &[("program", "GLuint", ""), ("index", "GLuint", ""), ("bufSize", "GLsizei", ""), ("length", "*mut GLsizei", ""), ("size", "*mut GLint", ""), ("ty", "*mut GLenum", "UniformType"), ("name", "*mut GLchar", "")]),
    #[cfg(feature = "gl3")]
    command::<glGetActiveUniformBlockName>("glGetActiveUniformBlockName", &[("program", "GLuint", ""), ("uniformBlockIndex", "GLuint", ""), ("bufSize", "GLsizei", ""), ("length", "*mut GLsizei", ""), ("uniformBlockName", "*mut GLchar", "")]),
    #[cfg(feature = "gl3")]
    command::<glGetActiveUniformBlockiv>("glGetActiveUniformBlockiv", &[("program", "GLuint", ""), ("uniformBlockIndex", "GLuint", ""), ("pname", "GLenum", "UniformBlockPName"), ("params", "*mut GLint", "")]),
    #[cfg(feature = "gl3")]
    command::<glGetActiveUniformName>("glGetActiveUniformName", &[("program", "GLuint", ""), ("uniformIndex", "GLuint", ""), ("bufSize", "GLsizei", ""), ("length", "*mut GLsizei", ""), ("uniformName", "*mut GLchar", "")]),
    #[cfg(feature = "gl3")]
    command::<glGetActiveUniformsiv>("glGetActiveUniformsiv", &[("program", "GLuint", ""), ("uniformCount", "GLsizei", ""), ("uniformIndices", "*const GLuint", ""), ("pname", "GLenum", "UniformPName"), ("params", "*mut GLint", "")]),
    #[cfg(feature = "period")]
    command::<glGetArrayObjectfvATI>("glGetArrayObjectfvATI", &[("array", "GLenum", "EnableCap"), ("pname", "GLenum", "ArrayObjectPNameATI"), ("params", "*mut GLfloat", "")]),
    #[cfg(feature = "period")]
    command::<glGetArrayObjectivATI>("glGetArrayObjectivATI", &[("array", "GLenum", "EnableCap"), ("pname", "GLenum", "ArrayObjectPNameATI"), ("params", "*mut GLint", "")]),
    command::<glGetAttachedObjectsARB>("glGetAttachedObjectsARB", &[("containerObj", "GLhandleARB", "handleARB"), ("maxCount", "GLsizei", ""), ("count", "*mut GLsizei", ""), ("obj", "*mut GLhandleARB", "handleARB")]),
    command::<glGetAttachedShaders>("glGetAttachedShaders", &[("program", "GLuint", ""), ("maxCount", "GLsizei", ""), ("count", "*mut GLsizei", ""), ("shaders", "*mut GLuint", "")]),
    command::<glGetAttribLocation>("glGetAttribLocation", &[("program", "GLuint", ""), ("name", "*const GLchar", "")]),
    command::<glGetBooleani_v>("glGetBooleani_v", &[("target", "GLenum", "BufferTargetARB"), ("index", "GLuint", ""), ("data", "*mut GLboolean", "Boolean")]),
    command::<glGetBooleanv>("glGetBooleanv", &[("pname", "GLenum", "GetPName"), ("data", "*mut GLboolean", "Boolean")]),
    #[cfg(feature = "gl3")]
    command::<glGetBufferParameteri64v>("glGetBufferParameteri64v", &[("target", "GLenum", "BufferTargetARB"), ("pname", "GLenum", "BufferPNameARB"), ("params", "*mut GLint64", "")]),
    command::<glGetBufferParameteriv>("glGetBufferParameteriv", &[("target", "GLenum", "BufferTargetARB"), ("pname", "GLenum", "BufferPNameARB"), ("params", "*mut GLint", "")]),
    command::<glGetBufferPointerv>("glGetBufferPointerv", &[("target", "GLenum", "BufferTargetARB"), ("pname", "GLenum", "BufferPointerNameARB"), ("params", "*mut *mut GLvoid", "")]),
    command::<glGetBufferSubData>("glGetBufferSubData", &[("target", "GLenum", "BufferTargetARB"), ("offset", "GLintptr", "BufferOffset"), ("size", "GLsizeiptr", "BufferSize"), ("data", "*mut GLvoid", "")]),
    command::<glGetClipPlane>("glGetClipPlane", &[("plane", "GLenum", "ClipPlaneName"), ("equation", "*mut GLdouble", "")]),
    #[cfg(feature = "gl3")]
    command::<glGetClipPlanef>("glGetClipPlanef", &[("plane", "GLenum", "ClipPlaneName"), ("equation", "*mut GLfloat", "")]),
    #[cfg(feature = "gl3")]
    command::<glGetClipPlanex>("glGetClipPlanex", &[("plane", "GLenum", "ClipPlaneName"), ("equation", "*mut GLfixed", "")]),
    #[cfg(feature = "period")]
    command::<glGetColorTable>("glGetColorTable", &[("target", "GLenum", "ColorTableTarget"), ("format", "GLenum", "PixelFormat"), ("ty", "GLenum", "PixelType"), ("table", "*mut GLvoid", "")]),
    #[cfg(feature = "period")]
    command::<glGetColorTableParameterfv>("glGetColorTableParameterfv", &[("target", "GLenum", "ColorTableTarget"), ("pname", "GLenum", "GetColorTableParameterPNameSGI"), ("params", "*mut GLfloat", "")]),
    #[cfg(feature = "period")]
    command::<glGetColorTableParameteriv>("glGetColorTableParameteriv", &[("target", "GLenum", "ColorTableTarget"), ("pname", "GLenum", "GetColorTableParameterPNameSGI"), ("params", "*mut GLint", "")]),
    #[cfg(feature = "period")]
    command::<glGetCombinerInputParameterfvNV>("glGetCombinerInputParameterfvNV", &[("stage", "GLenum", "CombinerStageNV"), ("portion", "GLenum", "CombinerPortionNV"), ("variable", "GLenum", "CombinerVariableNV"), ("pname", "GLenum", "CombinerParameterNV"), ("params", "*mut GLfloat", "")]),
    #[cfg(feature = "period")]
    command::<glGetCombinerInputParameterivNV>("glGetCombinerInputParameterivNV", &[("stage", "GLenum", "CombinerStageNV"), ("portion", "GLenum", "CombinerPortionNV"), ("variable", "GLenum", "CombinerVariableNV"), ("pname", "GLenum", "CombinerParameterNV"), ("params", "*mut GLint", "")]),
    #[cfg(feature = "period")]
    command::<glGetCombinerOutputParameterfvNV>("glGetCombinerOutputParameterfvNV", &[("stage", "GLenum", "CombinerStageNV"), ("portion", "GLenum", "CombinerPortionNV"), ("pname", "GLenum", "CombinerParameterNV"), ("params", "*mut GLfloat", "")]),
    #[cfg(feature = "period")]
    command::<glGetCombinerOutputParameterivNV>("glGetCombinerOutputParameterivNV", &[("stage", "GLenum", "CombinerStageNV"), ("portion", "GLenum", "CombinerPortionNV"), ("pname", "GLenum", "CombinerParameterNV"), ("params", "*mut GLint", "")]),
    #[cfg(feature = "period")]
    command::<glGetCombinerStageParameterfvNV>("glGetCombinerStageParameterfvNV", &[("stage", "GLenum", "CombinerStageNV"), ("pname", "GLenum", "CombinerParameterNV"), ("params", "*mut GLfloat", "")]),
    command::<glGetCompressedTexImage>("glGetCompressedTexImage", &[("target", "GLenum", "TextureTarget"), ("level", "GLint", "CheckedInt32"), ("img", "*mut GLvoid", "CompressedTextureARB")]),
    #[cfg(feature = "period")]
    command::<glGetConvolutionFilter>("glGetConvolutionFilter", &[("target", "GLenum", "ConvolutionTarget"), ("format", "GLenum", "PixelFormat"), ("ty", "GLenum", "PixelType"), ("image", "*mut GLvoid", "")]),
    #[cfg(feature = "period")]
    command::<glGetConvolutionParameterfv>("glGetConvolutionParameterfv", &[("target", "GLenum", "ConvolutionTarget"), ("pname", "GLenum", "ConvolutionParameterEXT"), ("params", "*mut GLfloat", "")]),
    #[cfg(feature = "period")]
    command::<glGetConvolutionParameteriv>("glGetConvolutionParameteriv", &[("target", "GLenum", "ConvolutionTarget"), ("pname", "GLenum", "ConvolutionParameterEXT"), ("params", "*mut GLint", "")]),
    command::<glGetDebugMessageLog>("glGetDebugMessageLog", &[("count", "GLuint", ""), ("bufSize", "GLsizei", ""), ("sources", "*mut GLenum", "DebugSource"), ("types", "*mut GLenum", "DebugType"), ("ids", "*mut GLuint", ""), ("severities", "*mut GLenum", "DebugSeverity"), ("lengths", "*mut GLsizei", ""), ("messageLog", "*mut GLchar", "")]),
    command::<glGetDoublev>("glGetDoublev", &[("pname", "GLenum", "GetPName"), ("data", "*mut GLdouble", "")]),
    command::<glGetError>("glGetError", &[]),
    #[cfg(feature = "period")]
    command::<glGetFenceivNV>("glGetFenceivNV", &[("fence", "GLuint", "FenceNV"), ("pname", "GLenum", "FenceParameterNameNV"), ("params", "*mut GLint", "")]),
    #[cfg(feature = "period")]
    command::<glGetFinalCombinerInputParameterfvNV>("glGetFinalCombinerInputParameterfvNV", &[("variable", "GLenum", "CombinerVariableNV"), ("pname", "GLenum", "CombinerParameterNV"), ("params", "*mut GLfloat", "")]),
    #[cfg(feature = "period")]
    command::<glGetFinalCombinerInputParameterivNV>("glGetFinalCombinerInputParameterivNV", &[("variable", "GLenum", "CombinerVariableNV"), ("pname", "GLenum", "CombinerParameterNV"), ("params", "*mut GLint", "")]),
    #[cfg(feature = "gl3")]
    command::<glGetFixedv>("glGetFixedv", &[("pname", "GLenum", "GetPName"), ("params", "*mut GLfixed", "")]),
    command::<glGetFloatv>("glGetFloatv", &[("pname", "GLenum", "GetPName"), ("data", "*mut GLfloat", "")]),
    #[cfg(feature = "gl3")]
    command::<glGetFragDataIndex>("glGetFragDataIndex", &[("program", "GLuint", ""), ("name", "*const GLchar", "")]),
    #[cfg(feature = "gl3")]
    command::<glGetFragDataLocation>("glGetFragDataLocation", &[("program", "GLuint", ""), ("name", "*const GLchar", "")]),
    command::<glGetFramebufferAttachmentParameteriv>("glGetFramebufferAttachmentParameteriv", &[("target", "GLenum", "FramebufferTarget"), ("attachment", "GLenum", "FramebufferAttachment"), ("pname", "GLenum", "FramebufferAttachmentParameterName"), ("params", "*mut GLint", "")]),
    command::<glGetHandleARB>("glGetHandleARB", &[("pname", "GLenum", "")]),
    #[cfg(feature = "period")]
    command::<glGetHistogram>("glGetHistogram", &[("target", "GLenum", "HistogramTargetEXT"), ("reset", "GLboolean", "Boolean"), ("format", "GLenum", "PixelFormat"), ("ty", "GLenum", "PixelType"), ("values", "*mut GLvoid", "")]),
    #[cfg(feature = "period")]
    command::<glGetHistogramEXT>("glGetHistogramEXT", &[("target", "GLenum", "HistogramTargetEXT"), ("reset", "GLboolean", "Boolean"), ("format", "GLenum", "PixelFormat"), ("ty", "GLenum", "PixelType"), ("values", "*mut GLvoid", "")]),
    #[cfg(feature = "period")]
    command::<glGetHistogramParameterfv>("glGetHistogramParameterfv", &[("target", "GLenum", "HistogramTargetEXT"), ("pname", "GLenum", "GetHistogramParameterPNameEXT"), ("params", "*mut GLfloat", "")]),
    #[cfg(feature = "period")]
    command::<glGetHistogramParameteriv>("glGetHistogramParameteriv", &[("target", "GLenum", "HistogramTargetEXT"), ("pname", "GLenum", "GetHistogramParameterPNameEXT"), ("params", "*mut GLint", "")]),
    command::<glGetInfoLogARB>("glGetInfoLogARB", &[("obj", "GLhandleARB", "handleARB"), ("maxLength", "GLsizei", ""), ("length", "*mut GLsizei", ""), ("infoLog", "*mut GLcharARB", "")]),
    #[cfg(feature = "gl3")]
    command::<glGetInteger64i_v>("glGetInteger64i_v", &[("target", "GLenum", "GetPName"), ("index", "GLuint", ""), ("data", "*mut GLint64", "")]),
    command::<glGetInteger64v>("glGetInteger64v", &[("pname", "GLenum", "GetPName"), ("data", "*mut GLint64", "")]),
    command::<glGetIntegeri_v>("glGetIntegeri_v", &[("target", "GLenum", "GetPName"), ("index", "GLuint", ""), ("data", "*mut GLint", "")]),
    command::<glGetIntegerv>("glGetIntegerv", &[("pname", "GLenum", "GetPName"), ("data", "*mut GLint", "")]),
    command::<glGetLightfv>("glGetLightfv", &[("light", "GLenum", "LightName"), ("pname", "GLenum", "LightParameter"), ("params", "*mut GLfloat", "")]),
    command::<glGetLightiv>("glGetLightiv", &[("light", "GLenum", "LightName"), ("pname", "GLenum", "LightParameter"), ("params", "*mut GLint", "")]),
    #[cfg(feature = "gl3")]
    command::<glGetLightxv>("glGetLightxv", &[("light", "GLenum", "LightName"), ("pname", "GLenum", "LightParameter"), ("params", "*mut GLfixed", "")]),
    command::<glGetMapdv>("glGetMapdv", &[("target", "GLenum", "MapTarget"), ("query", "GLenum", "GetMapQuery"), ("v", "*mut GLdouble", "")]),
    command::<glGetMapfv>("glGetMapfv", &[("target", "GLenum", "MapTarget"), ("query", "GLenum", "GetMapQuery"), ("v", "*mut GLfloat", "")]),
    command::<glGetMapiv>("glGetMapiv", &[("target", "GLenum", "MapTarget"), ("query", "GLenum", "GetMapQuery"), ("v", "*mut GLint", "")]),
    command::<glGetMaterialfv>("glGetMaterialfv", &[("face", "GLenum", "MaterialFace"), ("pname", "GLenum", "MaterialParameter"), ("params", "*mut GLfloat", "")]),
    command::<glGetMaterialiv>("glGetMaterialiv", &[("face", "GLenum", "MaterialFace"), ("pname", "GLenum", "MaterialParameter"), ("params", "*mut GLint", "")]),
    #[cfg(feature = "gl3")]
    command::<glGetMaterialxv>("glGetMaterialxv", &[("face", "GLenum", "MaterialFace"), ("pname", "GLenum", "MaterialParameter"), ("params", "*mut GLfixed", "")]),
    #[cfg(feature = "period")]
    command::<glGetMinmax>("glGetMinmax", &[("target", "GLenum", "MinmaxTargetEXT"), ("reset", "GLboolean", "Boolean"), ("format", "GLenum", "PixelFormat"), ("ty", "GLenum", "PixelType"), ("values", "*mut GLvoid", "")]),
    #[cfg(feature = "period")]
    command::<glGetMinmaxEXT>("glGetMinmaxEXT", &[("target", "GLenum", "MinmaxTargetEXT"), ("reset", "GLboolean", "Boolean"), ("format", "GLenum", "PixelFormat"), ("ty", "GLenum", "PixelType"), ("values", "*mut GLvoid", "")]),
    #[cfg(feature = "period")]
    command::<glGetMinmaxParameterfv>("glGetMinmaxParameterfv", &[("target", "GLenum", "MinmaxTargetEXT"), ("pname", "GLenum", "GetMinmaxParameterPNameEXT"), ("params", "*mut GLfloat", "")]),
    #[cfg(feature = "period")]
    command::<glGetMinmaxParameteriv>("glGetMinmaxParameteriv", &[("target", "GLenum", "MinmaxTargetEXT"), ("pname", "GLenum", "GetMinmaxParameterPNameEXT"), ("params", "*mut GLint", "")]),
    #[cfg(feature = "gl3")]
    command::<glGetMultisamplefv>("glGetMultisamplefv", &[("pname", "GLenum", "GetMultisamplePNameNV"), ("index", "GLuint", ""), ("val", "*mut GLfloat", "")]),
    #[cfg(feature = "period")]
    command::<glGetObjectBufferfvATI>("glGetObjectBufferfvATI", &[("buffer", "GLuint", ""), ("pname", "GLenum", "ArrayObjectPNameATI"), ("params", "*mut GLfloat", "")]),
    #[cfg(feature = "period")]
    command::<glGetObjectBufferivATI>("glGetObjectBufferivATI", &[("buffer", "GLuint", ""), ("pname", "GLenum", "ArrayObjectPNameATI"), ("params", "*mut GLint", "")]),
    command::<glGetObjectLabel>("glGetObjectLabel", &[("identifier", "GLenum", "ObjectIdentifier"), ("name", "GLuint", ""), ("bufSize", "GLsizei", ""), ("length", "*mut GLsizei", ""), ("label", "*mut GLchar", "")]),
    command::<glGetObjectParameterfvARB>("glGetObjectParameterfvARB", &[("obj", "GLhandleARB", "handleARB"), ("pname", "GLenum", ""), ("params", "*mut GLfloat", "")]),
    command::<glGetObjectParameterivARB>("glGetObjectParameterivARB", &[("obj", "GLhandleARB", "handleARB"), ("pname", "GLenum", ""), ("params", "*mut GLint", "")]),
    command::<glGetObjectPtrLabel>("glGetObjectPtrLabel", &[("ptr", "*const GLvoid", ""), ("bufSize", "GLsizei", ""), ("length", "*mut GLsizei", ""), ("label", "*mut GLchar", "")]),
    #[cfg(feature = "period")]
    command::<glGetOcclusionQueryivNV>("glGetOcclusionQueryivNV", &[("id", "GLuint", ""), ("pname", "GLenum", "OcclusionQueryParameterNameNV"), ("params", "*mut GLint", "")]),
    #[cfg(feature = "period")]
    command::<glGetOcclusionQueryuivNV>("glGetOcclusionQueryuivNV", &[("id", "GLuint", ""), ("pname", "GLenum", "OcclusionQueryParameterNameNV"), ("params", "*mut GLuint", "")]),
    command::<glGetPixelMapfv>("glGetPixelMapfv", &[("map", "GLenum", "PixelMap"), ("values", "*mut GLfloat", "")]),
    command::<glGetPixelMapuiv>("glGetPixelMapuiv", &[("map", "GLenum", "PixelMap"), ("values", "*mut GLuint", "")]),
    command::<glGetPixelMapusv>("glGetPixelMapusv", &[("map", "GLenum", "PixelMap"), ("values", "*mut GLushort", "")]),
    command::<glGetPointerv>("glGetPointerv", &[("pname", "GLenum", "GetPointervPName"), ("params", "*mut *mut GLvoid", "")]),
    command::<glGetPolygonStipple>("glGetPolygonStipple", &[("mask", "*mut GLubyte", "")]),
    command::<glGetProgramEnvParameterdvARB>("glGetProgramEnvParameterdvARB", &[("target", "GLenum", "ProgramTarget"), ("index", "GLuint", ""), ("params", "*mut GLdouble", "")]),
    command::<glGetProgramEnvParameterfvARB>("glGetProgramEnvParameterfvARB", &[("target", "GLenum", "ProgramTarget"), ("index", "GLuint", ""), ("params", "*mut GLfloat", "")]),
    command::<glGetProgramInfoLog>("glGetProgramInfoLog", &[("program", "GLuint", ""), ("bufSize", "GLsizei", ""), ("length", "*mut GLsizei", ""), ("infoLog", "*mut GLchar", "")]),
    command::<glGetProgramLocalParameterdvARB>("glGetProgramLocalParameterdvARB", &[("target", "GLenum", "ProgramTarget"), ("index", "GLuint", ""), ("params", "*mut GLdouble", "")]),
    command::<glGetProgramLocalParameterfvARB>("glGetProgramLocalParameterfvARB", &[("target", "GLenum", "ProgramTarget"), ("index", "GLuint", ""), ("params", "*mut GLfloat", "")]),
    #[cfg(feature = "period")]
    command::<glGetProgramNamedParameterdvNV>("glGetProgramNamedParameterdvNV", &[("id", "GLuint", ""), ("len", "GLsizei", ""), ("name", "*const GLubyte", ""), ("params", "*mut GLdouble", "")]),
    #[cfg(feature = "period")]
    command::<glGetProgramNamedParameterfvNV>("glGetProgramNamedParameterfvNV", &[("id", "GLuint", ""), ("len", "GLsizei", ""), ("name", "*const GLubyte", ""), ("params", "*mut GLfloat", "")]),
    #[cfg(feature = "period")]
    command::<glGetProgramParameterdvNV>("glGetProgramParameterdvNV", &[("target", "GLenum", "VertexAttribEnumNV"), ("index", "GLuint", ""), ("pname", "GLenum", "VertexAttribEnumNV"), ("params", "*mut GLdouble", "")]),
    #[cfg(feature = "period")]
    command::<glGetProgramParameterfvNV>("glGetProgramParameterfvNV", &[("target", "GLenum", "VertexAttribEnumNV"), ("index", "GLuint", ""), ("pname", "GLenum", "VertexAttribEnumNV"), ("params", "*mut GLfloat", "")]),
    command::<glGetProgramStringARB>("glGetProgramStringARB", &[("target", "GLenum", "ProgramTarget"), ("pname", "GLenum", "ProgramStringProperty"), ("string", "*mut GLvoid", "")]),
    #[cfg(feature = "period")]
    command::<glGetProgramStringNV>("glGetProgramStringNV", &[("id", "GLuint", ""), ("pname", "GLenum", "VertexAttribEnumNV"), ("program", "*mut GLubyte", "ProgramCharacterNV")]),
    command::<glGetProgramiv>("glGetProgramiv", &[("program", "GLuint", ""), ("pname", "GLenum", "ProgramPropertyARB"), ("params", "*mut GLint", "")]),
    command::<glGetProgramivARB>("glGetProgramivARB", &[("target", "GLenum", "ProgramTarget"), ("pname", "GLenum", "ProgramPropertyARB"), ("params", "*mut GLint", "")]),
    #[cfg(feature = "period")]
    command::<glGetProgramivNV>("glGetProgramivNV", &[("id", "GLuint", ""), ("pname", "GLenum", "VertexAttribEnumNV"), ("params", "*mut GLint", "")]),
    #[cfg(feature = "gl3")]
    command::<glGetQueryObjecti64v>("glGetQueryObjecti64v", &[("id", "GLuint", ""), ("pname", "GLenum", "QueryObjectParameterName"), ("params", "*mut GLint64", "")]),
    command::<glGetQueryObjectiv>("glGetQueryObjectiv", &[("id", "GLuint", ""), ("pname", "GLenum", "QueryObjectParameterName"), ("params", "*mut GLint", "")]),
    #[cfg(feature = "gl3")]
    command::<glGetQueryObjectui64v>("glGetQueryObjectui64v", &[("id", "GLuint", ""), ("pname", "GLenum", "QueryObjectParameterName"), ("params", "*mut GLuint64", "")]),
    command::<glGetQueryObjectuiv>("glGetQueryObjectuiv", &[("id", "GLuint", ""), ("pname", "GLenum", "QueryObjectParameterName"), ("params", "*mut GLuint", "")]),
    command::<glGetQueryiv>("glGetQueryiv", &[("target", "GLenum", "QueryTarget"), ("pname", "GLenum", "QueryParameterName"), ("params", "*mut GLint", "")]),
    command::<glGetRenderbufferParameteriv>("glGetRenderbufferParameteriv", &[("target", "GLenum", "RenderbufferTarget"), ("pname", "GLenum", "RenderbufferParameterName"), ("params", "*mut GLint", "")]),
    #[cfg(feature = "gl3")]
    command::<glGetSamplerParameterIiv>("glGetSamplerParameterIiv", &[("sampler", "GLuint", ""), ("pname", "GLenum", "SamplerParameterI"), ("params", "*mut GLint", "")]),
    #[cfg(feature = "gl3")]
    command::<glGetSamplerParameterIuiv>("glGetSamplerParameterIuiv", &[("sampler", "GLuint", ""), ("pname", "GLenum", "SamplerParameterI"), ("params", "*mut GLuint", "")]),
    #[cfg(feature = "gl3")]
    command::<glGetSamplerParameterfv>("glGetSamplerParameterfv", &[("sampler", "GLuint", ""), ("pname", "GLenum", "SamplerParameterF"), ("params", "*mut GLfloat", "")]),
    #[cfg(feature = "gl3")]
    command::<glGetSamplerParameteriv>("glGetSamplerParameteriv", &[("sampler", "GLuint", ""), ("pname", "GLenum", "SamplerParameterI"), ("params", "*mut GLint", "")]),
    #[cfg(feature = "period")]
    command::<glGetSeparableFilter>("glGetSeparableFilter", &[("target", "GLenum", "SeparableTargetEXT"), ("format", "GLenum", "PixelFormat"), ("ty", "GLenum", "PixelType"), ("row", "*mut GLvoid", ""), ("column", "*mut GLvoid", ""), ("span", "*mut GLvoid", "")]),
    command::<glGetShaderInfoLog>("glGetShaderInfoLog", &[("shader", "GLuint", ""), ("bufSize", "GLsizei", ""), ("length", "*mut GLsizei", ""), ("infoLog", "*mut GLchar", "")]),
    #[cfg(feature = "gl3")]
    command::<glGetShaderPrecisionFormat>("glGetShaderPrecisionFormat", &[("shadertype", "GLenum", "ShaderType"), ("precisiontype", "GLenum", "PrecisionType"), ("range", "*mut GLint", ""), ("precision", "*mut GLint", "")]),
    command::<glGetShaderSource>("glGetShaderSource", &[("shader", "GLuint", ""), ("bufSize", "GLsizei", ""), ("length", "*mut GLsizei", ""), ("source", "*mut GLchar", "")]),
    command::<glGetShaderiv>("glGetShaderiv", &[("shader", "GLuint", ""), ("pname", "GLenum", "ShaderParameterName"), ("params", "*mut GLint", "")]),
    command::<glGetString>("glGetString", &[("name", "GLenum", "StringName")]),
    #[cfg(feature = "gl3")]
    command::<glGetStringi>("glGetStringi", &[("name", "GLenum", "StringName"), ("index", "GLuint", "")]),
    command::<glGetSynciv>("glGetSynciv", &[("sync", "GLsync", "sync"), ("pname", "GLenum", "SyncParameterName"), ("count", "GLsizei", ""), ("length", "*mut GLsizei", ""), ("values", "*mut GLint", "")]),
    #[cfg(feature = "period")]
    command::<glGetTexBumpParameterfvATI>("glGetTexBumpParameterfvATI", &[("pname", "GLenum", "GetTexBumpParameterATI"), ("param", "*mut GLfloat", "")]),
    #[cfg(feature = "period")]
    command::<glGetTexBumpParameterivATI>("glGetTexBumpParameterivATI", &[("pname", "GLenum", "GetTexBumpParameterATI"), ("param", "*mut GLint", "")]),
    command::<glGetTexEnvfv>("glGetTexEnvfv", &[("target", "GLenum", "TextureEnvTarget"), ("pname", "GLenum", "TextureEnvParameter"), ("params", "*mut GLfloat", "")]),
    command::<glGetTexEnviv>("glGetTexEnviv", &[("target", "GLenum", "TextureEnvTarget"), ("pname", "GLenum", "TextureEnvParameter"), ("params", "*mut GLint", "")]),
    #[cfg(feature = "gl3")]
    command::<glGetTexEnvxv>("glGetTexEnvxv", &[("target", "GLenum", "TextureEnvTarget"), ("pname", "GLenum", "TextureEnvParameter"), ("params", "*mut GLfixed", "")]),
    command::<glGetTexGendv>("glGetTexGendv", &[("coord", "GLenum", "TextureCoordName"), ("pname", "GLenum", "TextureGenParameter"), ("params", "*mut GLdouble", "")]),
    command::<glGetTexGenfv>("glGetTexGenfv", &[("coord", "GLenum", "TextureCoordName"), ("pname", "GLenum", "TextureGenParameter"), ("params", "*mut GLfloat", "")]),
    command::<glGetTexGeniv>("glGetTexGeniv", &[("coord", "GLenum", "TextureCoordName"), ("pname", "GLenum", "TextureGenParameter"), ("params", "*mut GLint", "")]),
    command::<glGetTexImage>("glGetTexImage", &[("target", "GLenum", "TextureTarget"), ("level", "GLint", "CheckedInt32"), ("format", "GLenum", "PixelFormat"), ("ty", "GLenum", "PixelType"), ("pixels", "*mut GLvoid", "")]),
    command::<glGetTexLevelParameterfv>("glGetTexLevelParameterfv", &[("target", "GLenum", "TextureTarget"), ("level", "GLint", "CheckedInt32"), ("pname", "GLenum", "GetTextureParameter"), ("params", "*mut GLfloat", "")]),
    command::<glGetTexLevelParameteriv>("glGetTexLevelParameteriv", &[("target", "GLenum", "TextureTarget"), ("level", "GLint", "CheckedInt32"), ("pname", "GLenum", "GetTextureParameter"), ("params", "*mut GLint", "")]),
    #[cfg(feature = "gl3")]
    command::<glGetTexParameterIiv>("glGetTexParameterIiv", &[("target", "GLenum", "TextureTarget"), ("pname", "GLenum", "GetTextureParameter"), ("params", "*mut GLint", "")]),
    #[cfg(feature = "gl3")]
    command::<glGetTexParameterIuiv>("glGetTexParameterIuiv", &[("target", "GLenum", "TextureTarget"), ("pname", "GLenum", "GetTextureParameter"), ("params", "*mut GLuint", "")]),
    command::<glGetTexParameterfv>("glGetTexParameterfv", &[("target", "GLenum", "TextureTarget"), ("pname", "GLenum", "GetTextureParameter"), ("params", "*mut GLfloat", "")]),
    command::<glGetTexParameteriv>("glGetTexParameteriv", &[("target", "GLenum", "TextureTarget"), ("pname", "GLenum", "GetTextureParameter"), ("params", "*mut GLint", "")]),
    #[cfg(feature = "gl3")]
    command::<glGetTexParameterxv>("glGetTexParameterxv", &[("target", "GLenum", "TextureTarget"), ("pname", "GLenum", "GetTextureParameter"), ("params", "*mut GLfixed", "")]),
    #[cfg(feature = "period")]
    command::<glGetTrackMatrixivNV>("glGetTrackMatrixivNV", &[("target", "GLenum", "VertexAttribEnumNV"), ("address", "GLuint", ""), ("pname", "GLenum", "VertexAttribEnumNV"), ("params", "*mut GLint", "")]),
    #[cfg(feature = "gl3")]
    command::<glGetTransformFeedbackVarying>("glGetTransformFeedbackVarying", &[("program", "GLuint", ""), ("index", "GLuint", ""), ("bufSize", "GLsizei", ""), ("length", "*mut GLsizei", ""), ("size", "*mut GLsizei", ""), ("ty", "*mut GLenum", "AttributeType"), ("name", "*mut GLchar", "")]),
    #[cfg(feature = "gl3")]
    command::<glGetUniformBlockIndex>("glGetUniformBlockIndex", &[("program", "GLuint", ""), ("uniformBlockName", "*const GLchar", "")]),
    #[cfg(feature = "gl3")]
    command::<glGetUniformIndices>("glGetUniformIndices", &[("program", "GLuint", ""), ("uniformCount", "GLsizei", ""), ("uniformNames", "*const *const GLchar", ""), ("uniformIndices", "*mut GLuint", "")]),
    command::<glGetUniformLocation>("glGetUniformLocation", &[("program", "GLuint", ""), ("name", "*const GLchar", "")]),
    command::<glGetUniformfv>("glGetUniformfv", &[("program", "GLuint", ""), ("location", "GLint", ""), ("params", "*mut GLfloat", "")]),
    command::<glGetUniformiv>("glGetUniformiv", &[("program", "GLuint", ""), ("location", "GLint", ""), ("params", "*mut GLint", "")]),
    #[cfg(feature = "gl3")]
    command::<glGetUniformuiv>("glGetUniformuiv", &[("program", "GLuint", ""), ("location", "GLint", ""), ("params", "*mut GLuint", "")]),
    #[cfg(feature = "period")]
    command::<glGetVariantArrayObjectfvATI>("glGetVariantArrayObjectfvATI", &[("id", "GLuint", ""), ("pname", "GLenum", "ArrayObjectPNameATI"), ("params", "*mut GLfloat", "")]),
    #[cfg(feature = "period")]
    command::<glGetVariantArrayObjectivATI>("glGetVariantArrayObjectivATI", &[("id", "GLuint", ""), ("pname", "GLenum", "ArrayObjectPNameATI"), ("params", "*mut GLint", "")]),
    #[cfg(feature = "gl3")]
    command::<glGetVertexAttribIiv>("glGetVertexAttribIiv", &[("index", "GLuint", ""), ("pname", "GLenum", "VertexAttribEnum"), ("params", "*mut GLint", "")]),
    #[cfg(feature = "gl3")]
    command::<glGetVertexAttribIuiv>("glGetVertexAttribIuiv", &[("index", "GLuint", ""), ("pname", "GLenum", "VertexAttribEnum"), ("params", "*mut GLuint", "")]),
    command::<glGetVertexAttribPointerv>("glGetVertexAttribPointerv", &[("index", "GLuint", ""), ("pname", "GLenum", "VertexAttribPointerPropertyARB"), ("pointer", "*mut *mut GLvoid", "")]),
    #[cfg(feature = "period")]
    command::<glGetVertexAttribPointervNV>("glGetVertexAttribPointervNV", &[("index", "GLuint", ""), ("pname", "GLenum", "VertexAttribEnumNV"), ("pointer", "*mut *mut GLvoid", "")]),
    command::<glGetVertexAttribdv>("glGetVertexAttribdv", &[("index", "GLuint", ""), ("pname", "GLenum", "VertexAttribPropertyARB"), ("params", "*mut GLdouble", "")]),
    #[cfg(feature = "period")]
    command::<glGetVertexAttribdvNV>("glGetVertexAttribdvNV", &[("index", "GLuint", ""), ("pname", "GLenum", "VertexAttribEnumNV"), ("params", "*mut GLdouble", "")]),
    command::<glGetVertexAttribfv>("glGetVertexAttribfv", &[("index", "GLuint", ""), ("pname", "GLenum", "VertexAttribPropertyARB"), ("params", "*mut GLfloat", "")]),
    #[cfg(feature = "period")]
    command::<glGetVertexAttribfvNV>("glGetVertexAttribfvNV", &[("index", "GLuint", ""), ("pname", "GLenum", "VertexAttribEnumNV"), ("params", "*mut GLfloat", "")]),
    command::<glGetVertexAttribiv>("glGetVertexAttribiv", &[("index", "GLuint", ""), ("pname", "GLenum", "VertexAttribPropertyARB"), ("params", "*mut GLint", "")]),
    #[cfg(feature = "period")]
    command::<glGetVertexAttribivNV>("glGetVertexAttribivNV", &[("index", "GLuint", ""), ("pname", "GLenum", "VertexAttribEnumNV"), ("params", "*mut GLint", "")]),
    command::<glHint>("glHint", &[("target", "GLenum", "HintTarget"), ("mode", "GLenum", "HintMode")]),
    #[cfg(feature = "period")]
    command::<glHistogram>("glHistogram", &[("target", "GLenum", "HistogramTargetEXT"), ("width", "GLsizei", ""), ("internalformat", "GLenum", "InternalFormat"), ("sink", "GLboolean", "Boolean")]),
    command::<glIndexMask>("glIndexMask", &[("mask", "GLuint", "MaskedColorIndexValueI")]),
    command::<glIndexPointer>("glIndexPointer", &[("ty", "GLenum", "IndexPointerType"), ("stride", "GLsizei", ""), ("pointer", "*const GLvoid", "")]),
    command::<glIndexPointerEXT>("glIndexPointerEXT", &[("ty", "GLenum", "IndexPointerType"), ("stride", "GLsizei", ""), ("count", "GLsizei", ""), ("pointer", "*const GLvoid", "")]),
    command::<glIndexd>("glIndexd", &[("c", "GLdouble", "ColorIndexValueD")]),
    command::<glIndexdv>("glIndexdv", &[("c", "*const GLdouble", "ColorIndexValueD")]),
    command::<glIndexf>("glIndexf", &[("c", "GLfloat", "ColorIndexValueF")]),
    command::<glIndexfv>("glIndexfv", &[("c", "*const GLfloat", "ColorIndexValueF")]),
    command::<glIndexi>("glIndexi", &[("c", "GLint", "ColorIndexValueI")]),
    command::<glIndexiv>("glIndexiv", &[("c", "*const GLint", "ColorIndexValueI")]),
    command::<glIndexs>("glIndexs", &[("c", "GLshort", "ColorIndexValueS")]),
    command::<glIndexsv>("glIndexsv", &[("c", "*const GLshort", "ColorIndexValueS")]),
    command::<glIndexub>("glIndexub", &[("c", "GLubyte", "ColorIndexValueUB")]),
    command::<glIndexubv>("glIndexubv", &[("c", "*const GLubyte", "ColorIndexValueUB")]),
    command::<glInitNames>("glInitNames", &[]),
    command::<glInterleavedArrays>("glInterleavedArrays", &[("format", "GLenum", "InterleavedArrayFormat"), ("stride", "GLsizei", ""), ("pointer", "*const GLvoid", "")]),
    command::<glIsBuffer>("glIsBuffer", &[("buffer", "GLuint", "")]),
    command::<glIsEnabled>("glIsEnabled", &[("cap", "GLenum", "EnableCap")]),
    command::<glIsEnabledi>("glIsEnabledi", &[("target", "GLenum", "EnableCap"), ("index", "GLuint", "")]),
    #[cfg(feature = "period")]
    command::<glIsFenceAPPLE>("glIsFenceAPPLE", &[("fence", "GLuint", "FenceNV")]),
    #[cfg(feature = "period")]
    command::<glIsFenceNV>("glIsFenceNV", &[("fence", "GLuint", "FenceNV")]),
    command::<glIsFramebuffer>("glIsFramebuffer", &[("framebuffer", "GLuint", "")]),
    command::<glIsList>("glIsList", &[("list", "GLuint", "List")]),
    #[cfg(feature = "period")]
    command::<glIsObjectBufferATI>("glIsObjectBufferATI", &[("buffer", "GLuint", "")]),
    #[cfg(feature = "period")]
    command::<glIsOcclusionQueryNV>("glIsOcclusionQueryNV", &[("id", "GLuint", "")]),
    command::<glIsProgram>("glIsProgram", &[("program", "GLuint", "")]),
    command::<glIsProgramARB>("glIsProgramARB", &[("program", "GLuint", "")]),
    #[cfg(feature = "period")]
    command::<glIsProgramNV>("glIsProgramNV", &[("id", "GLuint", "")]),
    command::<glIsQuery>("glIsQuery", &[("id", "GLuint", "")]),
    command::<glIsRenderbuffer>("glIsRenderbuffer", &[("renderbuffer", "GLuint", "")]),
    #[cfg(feature = "gl3")]
    command::<glIsSampler>("glIsSampler", &[("sampler", "GLuint", "")]),
    command::<glIsShader>("glIsShader", &[("shader", "GLuint", "")]),
    command::<glIsSync>("glIsSync", &[("sync", "GLsync", "sync")]),
    command::<glIsTexture>("glIsTexture", &[("texture", "GLuint", "Texture")]),
    command::<glIsVertexArray>("glIsVertexArray", &[("array", "GLuint", "")]),
    command::<glLightModelf>("glLightModelf", &[("pname", "GLenum", "LightModelParameter"), ("param", "GLfloat", "")]),
    command::<glLightModelfv>("glLightModelfv", &[("pname", "GLenum", "LightModelParameter"), ("params", "*const GLfloat", "")]),
    command::<glLightModeli>("glLightModeli", &[("pname", "GLenum", "LightModelParameter"), ("param", "GLint", "")]),
    command::<glLightModeliv>("glLightModeliv", &[("pname", "GLenum", "LightModelParameter"), ("params", "*const GLint", "")]),
    #[cfg(feature = "gl3")]
    command::<glLightModelx>("glLightModelx", &[("pname", "GLenum", "LightModelParameter"), ("param", "GLfixed", "")]),
    #[cfg(feature = "gl3")]
    command::<glLightModelxv>("glLightModelxv", &[("pname", "GLenum", "LightModelParameter"), ("param", "*const GLfixed", "")]),
    command::<glLightf>("glLightf", &[("light", "GLenum", "LightName"), ("pname", "GLenum", "LightParameter"), ("param", "GLfloat", "CheckedFloat32")]),
    command::<glLightfv>("glLightfv", &[("light", "GLenum", "LightName"), ("pname", "GLenum", "LightParameter"), ("params", "*const GLfloat", "CheckedFloat32")]),
    command::<glLighti>("glLighti", &[("light", "GLenum", "LightName"), ("pname", "GLenum", "LightParameter"), ("param", "GLint", "CheckedInt32")]),
    command::<glLightiv>("glLightiv", &[("light", "GLenum", "LightName"), ("pname", "GLenum", "LightParameter"), ("params", "*const GLint", "CheckedInt32")]),
    #[cfg(feature = "gl3")]
    command::<glLightx>("glLightx", &[("light", "GLenum", "LightName"), ("pname", "GLenum", "LightParameter"), ("param", "GLfixed", "")]),
    #[cfg(feature = "gl3")]
    command::<glLightxv>("glLightxv", &[("light", "GLenum", "LightName"), ("pname", "GLenum", "LightParameter"), ("params", "*const GLfixed", "")]),
    command::<glLineStipple>("glLineStipple", &[("factor", "GLint", "CheckedInt32"), ("pattern", "GLushort", "LineStipple")]),
    command::<glLineWidth>("glLineWidth", &[("width", "GLfloat", "CheckedFloat32")]),
    #[cfg(feature = "gl3")]
    command::<glLineWidthx>("glLineWidthx", &[("width", "GLfixed", "")]),
    command::<glLinkProgram>("glLinkProgram", &[("program", "GLuint", "")]),
    command::<glListBase>("glListBase", &[("base", "GLuint", "List")]),
    command::<glLoadIdentity>("glLoadIdentity", &[]),
    command::<glLoadMatrixd>("glLoadMatrixd", &[("m", "*const GLdouble", "")]),
    command::<glLoadMatrixf>("glLoadMatrixf", &[("m", "*const GLfloat", "")]),
    #[cfg(feature = "gl3")]
    command::<glLoadMatrixx>("glLoadMatrixx", &[("m", "*const GLfixed", "")]),
    command::<glLoadName>("glLoadName", &[("name", "GLuint", "SelectName")]),
    #[cfg(feature = "period")]
    command::<glLoadProgramNV>("glLoadProgramNV", &[("target", "GLenum", "VertexAttribEnumNV"), ("id", "GLuint", ""), ("len", "GLsizei", ""), ("program", "*const GLubyte", "")]),
    command::<glLoadTransposeMatrixd>("glLoadTransposeMatrixd", &[("m", "*const GLdouble", "")]),
    command::<glLoadTransposeMatrixf>("glLoadTransposeMatrixf", &[("m", "*const GLfloat", "")]),
    command::<glLockArraysEXT>("glLockArraysEXT", &[("first", "GLint", ""), ("count", "GLsizei", "")]),
    command::<glLogicOp>("glLogicOp", &[("opcode", "GLenum", "LogicOp")]),
    command::<glMap1d>("glMap1d", &[("target", "GLenum", "MapTarget"), ("u1", "GLdouble", "CoordD"), ("u2", "GLdouble", "CoordD"), ("stride", "GLint", ""), ("order", "GLint", "CheckedInt32"), ("points", "*const GLdouble", "CoordD")]),
    command::<glMap1f>("glMap1f", &[("target", "GLenum", "MapTarget"), ("u1", "GLfloat", "CoordF"), ("u2", "GLfloat", "CoordF"), ("stride", "GLint", ""), ("order", "GLint", "CheckedInt32"), ("points", "*const GLfloat", "CoordF")]),
    command::<glMap2d>("glMap2d", &[("target", "GLenum", "MapTarget"), ("u1", "GLdouble", "CoordD"), ("u2", "GLdouble", "CoordD"), ("ustride", "GLint", ""), ("uorder", "GLint", "CheckedInt32"), ("v1", "GLdouble", "CoordD"), ("v2", "GLdouble", "CoordD"), ("vstride", "GLint", ""), ("vorder", "GLint", "CheckedInt32"), ("points", "*const GLdouble", "CoordD")]),
    command::<glMap2f>("glMap2f", &[("target", "GLenum", "MapTarget"), ("u1", "GLfloat", "CoordF"), ("u2", "GLfloat", "CoordF"), ("ustride", "GLint", ""), ("uorder", "GLint", "CheckedInt32"), ("v1", "GLfloat", "CoordF"), ("v2", "GLfloat", "CoordF"), ("vstride", "GLint", ""), ("vorder", "GLint", "CheckedInt32"), ("points", "*const GLfloat", "CoordF")]),
    command::<glMapBuffer>("glMapBuffer", &[("target", "GLenum", "BufferTargetARB"), ("access", "GLenum", "BufferAccessARB")]),
    command::<glMapBufferRange>("glMapBufferRange", &[("target", "GLenum", "BufferTargetARB"), ("offset", "GLintptr", "BufferOffset"), ("length", "GLsizeiptr", "BufferSize"), ("access", "GLbitfield", "MapBufferAccessMask")]),
    command::<glMapGrid1d>("glMapGrid1d", &[("un", "GLint", ""), ("u1", "GLdouble", "CoordD"), ("u2", "GLdouble", "CoordD")]),
    command::<glMapGrid1f>("glMapGrid1f", &[("un", "GLint", ""), ("u1", "GLfloat", "CoordF"), ("u2", "GLfloat", "CoordF")]),
    command::<glMapGrid2d>("glMapGrid2d", &[("un", "GLint", ""), ("u1", "GLdouble", "CoordD"), ("u2", "GLdouble", "CoordD"), ("vn", "GLint", ""), ("v1", "GLdouble", "CoordD"), ("v2", "GLdouble", "CoordD")]),
    command::<glMapGrid2f>("glMapGrid2f", &[("un", "GLint", ""), ("u1", "GLfloat", "CoordF"), ("u2", "GLfloat", "CoordF"), ("vn", "GLint", ""), ("v1", "GLfloat", "CoordF"), ("v2", "GLfloat", "CoordF")]),
    command::<glMaterialf>("glMaterialf", &[("face", "GLenum", "MaterialFace"), ("pname", "GLenum", "MaterialParameter"), ("param", "GLfloat", "CheckedFloat32")]),
    command::<glMaterialfv>("glMaterialfv", &[("face", "GLenum", "MaterialFace"), ("pname", "GLenum", "MaterialParameter"), ("params", "*const GLfloat", "CheckedFloat32")]),
    command::<glMateriali>("glMateriali", &[("face", "GLenum", "MaterialFace"), ("pname", "GLenum", "MaterialParameter"), ("param", "GLint", "CheckedInt32")]),
    command::<glMaterialiv>("glMaterialiv", &[("face", "GLenum", "MaterialFace"), ("pname", "GLenum", "MaterialParameter"), ("params", "*const GLint", "CheckedInt32")]),
    #[cfg(feature = "gl3")]
    command::<glMaterialx>("glMaterialx", &[("face", "GLenum", "MaterialFace"), ("pname", "GLenum", "MaterialParameter"), ("param", "GLfixed", "")]),
    #[cfg(feature = "gl3")]
    command::<glMaterialxv>("glMaterialxv", &[("face", "GLenum", "MaterialFace"), ("pname", "GLenum", "MaterialParameter"), ("param", "*const GLfixed", "")]),
    command::<glMatrixMode>("glMatrixMode", &[("mode", "GLenum", "MatrixMode")]),
    #[cfg(feature = "period")]
    command::<glMinmax>("glMinmax", &[("target", "GLenum", "MinmaxTargetEXT"), ("internalformat", "GLenum", "InternalFormat"), ("sink", "GLboolean", "Boolean")]),
    command::<glMultMatrixd>("glMultMatrixd", &[("m", "*const GLdouble", "")]),
    command::<glMultMatrixf>("glMultMatrixf", &[("m", "*const GLfloat", "")]),
    #[cfg(feature = "gl3")]
    command::<glMultMatrixx>("glMultMatrixx", &[("m", "*const GLfixed", "")]),
    command::<glMultTransposeMatrixd>("glMultTransposeMatrixd", &[("m", "*const GLdouble", "")]),
    command::<glMultTransposeMatrixf>("glMultTransposeMatrixf", &[("m", "*const GLfloat", "")]),
    command::<glMultiDrawArrays>("glMultiDrawArrays", &[("mode", "GLenum", "PrimitiveType"), ("first", "*const GLint", ""), ("count", "*const GLsizei", ""), ("drawcount", "GLsizei", "")]),
    command::<glMultiDrawElements>("glMultiDrawElements", &[("mode", "GLenum", "PrimitiveType"), ("count", "*const GLsizei", ""), ("ty", "GLenum", "DrawElementsType"), ("indices", "*const *const GLvoid", ""), ("drawcount", "GLsizei", "")]),
    #[cfg(feature = "gl3")]
    command::<glMultiDrawElementsBaseVertex>("glMultiDrawElementsBaseVertex", &[("mode", "GLenum", "PrimitiveType"), ("count", "*const GLsizei", ""), ("ty", "GLenum", "DrawElementsType"), ("indices", "*const *const GLvoid", ""), ("drawcount", "GLsizei", ""), ("basevertex", "*const GLint", "")]),
    #[cfg(feature = "period")]
    command::<glMultiModeDrawArraysIBM>("glMultiModeDrawArraysIBM", &[("mode", "*const GLenum", "PrimitiveType"), ("first", "*const GLint", ""), ("count", "*const GLsizei", ""), ("primcount", "GLsizei", ""), ("modestride", "GLint", "")]),
    #[cfg(feature = "period")]
    command::<glMultiModeDrawElementsIBM>("glMultiModeDrawElementsIBM", &[("mode", "*const GLenum", "PrimitiveType"), ("count", "*const GLsizei", ""), ("ty", "GLenum", "DrawElementsType"), ("indices", "*const *const GLvoid", ""), ("primcount", "GLsizei", ""), ("modestride", "GLint", "")]),
    command::<glMultiTexCoord1d>("glMultiTexCoord1d", &[("target", "GLenum", "TextureUnit"), ("s", "GLdouble", "CoordD")]),
    #[cfg(feature = "period")]
    command::<glMultiTexCoord1dSGIS>("glMultiTexCoord1dSGIS", &[("target", "GLenum", "TextureUnitSGIS"), ("s", "GLdouble", "")]),
    command::<glMultiTexCoord1dv>("glMultiTexCoord1dv", &[("target", "GLenum", "TextureUnit"), ("v", "*const GLdouble", "CoordD")]),
    #[cfg(feature = "period")]
    command::<glMultiTexCoord1dvSGIS>("glMultiTexCoord1dvSGIS", &[("target", "GLenum", "TextureUnitSGIS"), ("v", "*const GLdouble", "")]),
    command::<glMultiTexCoord1f>("glMultiTexCoord1f", &[("target", "GLenum", "TextureUnit"), ("s", "GLfloat", "CoordF")]),
    #[cfg(feature = "period")]
    command::<glMultiTexCoord1fSGIS>("glMultiTexCoord1fSGIS", &[("target", "GLenum", "TextureUnitSGIS"), ("s", "GLfloat", "")]),
    command::<glMultiTexCoord1fv>("glMultiTexCoord1fv", &[("target", "GLenum", "TextureUnit"), ("v", "*const GLfloat", "CoordF")]),
    #[cfg(feature = "period")]
    command::<glMultiTexCoord1fvSGIS>("glMultiTexCoord1fvSGIS", &[("target", "GLenum", "TextureUnitSGIS"), ("v", "*const GLfloat", "")]),
    command::<glMultiTexCoord1i>("glMultiTexCoord1i", &[("target", "GLenum", "TextureUnit"), ("s", "GLint", "CoordI")]),
    #[cfg(feature = "period")]
    command::<glMultiTexCoord1iSGIS>("glMultiTexCoord1iSGIS", &[("target", "GLenum", "TextureUnitSGIS"), ("s", "GLint", "")]),
    command::<glMultiTexCoord1iv>("glMultiTexCoord1iv", &[("target", "GLenum", "TextureUnit"), ("v", "*const GLint", "CoordI")]),
    #[cfg(feature = "period")]
    command::<glMultiTexCoord1ivSGIS>("glMultiTexCoord1ivSGIS", &[("target", "GLenum", "TextureUnitSGIS"), ("v", "*const GLint", "")]),
    command::<glMultiTexCoord1s>("glMultiTexCoord1s", &[("target", "GLenum", "TextureUnit"), ("s", "GLshort", "CoordS")]),
    #[cfg(feature = "period")]
    command::<glMultiTexCoord1sSGIS>("glMultiTexCoord1sSGIS", &[("target", "GLenum", "TextureUnitSGIS"), ("s", "GLshort", "")]),
    command::<glMultiTexCoord1sv>("glMultiTexCoord1sv", &[("target", "GLenum", "TextureUnit"), ("v", "*const GLshort", "CoordS")]),
    #[cfg(feature = "period")]
    command::<glMultiTexCoord1svSGIS>("glMultiTexCoord1svSGIS", &[("target", "GLenum", "TextureUnitSGIS"), ("v", "*const GLshort", "")]),
    command::<glMultiTexCoord2d>("glMultiTexCoord2d", &[("target", "GLenum", "TextureUnit"), ("s", "GLdouble", "CoordD"), ("t", "GLdouble", "CoordD")]),
    #[cfg(feature = "period")]
    command::<glMultiTexCoord2dSGIS>("glMultiTexCoord2dSGIS", &[("target", "GLenum", "TextureUnitSGIS"), ("s", "GLdouble", ""), ("t", "GLdouble", "")]),
    command::<glMultiTexCoord2dv>("glMultiTexCoord2dv", &[("target", "GLenum", "TextureUnit"), ("v", "*const GLdouble", "CoordD")]),
    #[cfg(feature = "period")]
    command::<glMultiTexCoord2dvSGIS>("glMultiTexCoord2dvSGIS", &[("target", "GLenum", "TextureUnitSGIS"), ("v", "*const GLdouble", "")]),
    command::<glMultiTexCoord2f>("glMultiTexCoord2f", &[("target", "GLenum", "TextureUnit"), ("s", "GLfloat", "CoordF"), ("t", "GLfloat", "CoordF")]),
    #[cfg(feature = "period")]
    command::<glMultiTexCoord2fSGIS>("glMultiTexCoord2fSGIS", &[("target", "GLenum", "TextureUnitSGIS"), ("s", "GLfloat", ""), ("t", "GLfloat", "")]),
    command::<glMultiTexCoord2fv>("glMultiTexCoord2fv", &[("target", "GLenum", "TextureUnit"), ("v", "*const GLfloat", "CoordF")]),
    #[cfg(feature = "period")]
    command::<glMultiTexCoord2fvSGIS>("glMultiTexCoord2fvSGIS", &[("target", "GLenum", "TextureUnitSGIS"), ("v", "*const GLfloat", "")]),
    command::<glMultiTexCoord2i>("glMultiTexCoord2i", &[("target", "GLenum", "TextureUnit"), ("s", "GLint", "CoordI"), ("t", "GLint", "CoordI")]),
    #[cfg(feature = "period")]
    command::<glMultiTexCoord2iSGIS>("glMultiTexCoord2iSGIS", &[("target", "GLenum", "TextureUnitSGIS"), ("s", "GLint", ""), ("t", "GLint", "")]),
    command::<glMultiTexCoord2iv>("glMultiTexCoord2iv", &[("target", "GLenum", "TextureUnit"), ("v", "*const GLint", "CoordI")]),
    #[cfg(feature = "period")]
    command::<glMultiTexCoord2ivSGIS>("glMultiTexCoord2ivSGIS", &[("target", "GLenum", "TextureUnitSGIS"), ("v", "*const GLint", "")]),
    command::<glMultiTexCoord2s>("glMultiTexCoord2s", &[("target", "GLenum", "TextureUnit"), ("s", "GLshort", "CoordS"), ("t", "GLshort", "CoordS")]),
    #[cfg(feature = "period")]
    command::<glMultiTexCoord2sSGIS>("glMultiTexCoord2sSGIS", &[("target", "GLenum", "TextureUnitSGIS"), ("s", "GLshort", ""), ("t", "GLshort", "")]),
    command::<glMultiTexCoord2sv>("glMultiTexCoord2sv", &[("target", "GLenum", "TextureUnit"), ("v", "*const GLshort", "CoordS")]),
    #[cfg(feature = "period")]
    command::<glMultiTexCoord2svSGIS>("glMultiTexCoord2svSGIS", &[("target", "GLenum", "TextureUnitSGIS"), ("v", "*const GLshort", "")]),
    command::<glMultiTexCoord3d>("glMultiTexCoord3d", &[("target", "GLenum", "TextureUnit"), ("s", "GLdouble", "CoordD"), ("t", "GLdouble", "CoordD"), ("r", "GLdouble", "CoordD")]),
    #[cfg(feature = "period")]
    command::<glMultiTexCoord3dSGIS>("glMultiTexCoord3dSGIS", &[("target", "GLenum", "TextureUnitSGIS"), ("s", "GLdouble", ""), ("t", "GLdouble", ""), ("r", "GLdouble", "")]),
    command::<glMultiTexCoord3dv>("glMultiTexCoord3dv", &[("target", "GLenum", "TextureUnit"), ("v", "*const GLdouble", "CoordD")]),
    #[cfg(feature = "period")]
    command::<glMultiTexCoord3dvSGIS>("glMultiTexCoord3dvSGIS", &[("target", "GLenum", "TextureUnitSGIS"), ("v", "*const GLdouble", "")]),
    command::<glMultiTexCoord3f>("glMultiTexCoord3f", &[("target", "GLenum", "TextureUnit"), ("s", "GLfloat", "CoordF"), ("t", "GLfloat", "CoordF"), ("r", "GLfloat", "CoordF")]),
    #[cfg(feature = "period")]
    command::<glMultiTexCoord3fSGIS>("glMultiTexCoord3fSGIS", &[("target", "GLenum", "TextureUnitSGIS"), ("s", "GLfloat", ""), ("t", "GLfloat", ""), ("r", "GLfloat", "")]),
    command::<glMultiTexCoord3fv>("glMultiTexCoord3fv", &[("target", "GLenum", "TextureUnit"), ("v", "*const GLfloat", "CoordF")]),
    #[cfg(feature = "period")]
    command::<glMultiTexCoord3fvSGIS>("glMultiTexCoord3fvSGIS", &[("target", "GLenum", "TextureUnitSGIS"), ("v", "*const GLfloat", "")]),
    command::<glMultiTexCoord3i>("glMultiTexCoord3i", &[("target", "GLenum", "TextureUnit"), ("s", "GLint", "CoordI"), ("t", "GLint", "CoordI"), ("r", "GLint", "CoordI")]),
    #[cfg(feature = "period")]
    command::<glMultiTexCoord3iSGIS>("glMultiTexCoord3iSGIS", &[("target", "GLenum", "TextureUnitSGIS"), ("s", "GLint", ""), ("t", "GLint", ""), ("r", "GLint", "")]),
    command::<glMultiTexCoord3iv>("glMultiTexCoord3iv", &[("target", "GLenum", "TextureUnit"), ("v", "*const GLint", "CoordI")]),
    #[cfg(feature = "period")]
    command::<glMultiTexCoord3ivSGIS>("glMultiTexCoord3ivSGIS", &[("target", "GLenum", "TextureUnitSGIS"), ("v", "*const GLint", "")]),
    command::<glMultiTexCoord3s>("glMultiTexCoord3s", &[("target", "GLenum", "TextureUnit"), ("s", "GLshort", "CoordS"), ("t", "GLshort", "CoordS"), ("r", "GLshort", "CoordS")]),
    #[cfg(feature = "period")]
    command::<glMultiTexCoord3sSGIS>("glMultiTexCoord3sSGIS", &[("target", "GLenum", "TextureUnitSGIS"), ("s", "GLshort", ""), ("t", "GLshort", ""), ("r", "GLshort", "")]),
    command::<glMultiTexCoord3sv>("glMultiTexCoord3sv", &[("target", "GLenum", "TextureUnit"), ("v", "*const GLshort", "CoordS")]),
    #[cfg(feature = "period")]
    command::<glMultiTexCoord3svSGIS>("glMultiTexCoord3svSGIS", &[("target", "GLenum", "TextureUnitSGIS"), ("v", "*const GLshort", "")]),
    command::<glMultiTexCoord4d>("glMultiTexCoord4d", &[("target", "GLenum", "TextureUnit"), ("s", "GLdouble", "CoordD"), ("t", "GLdouble", "CoordD"), ("r", "GLdouble", "CoordD"), ("q", "GLdouble", "CoordD")]),
    #[cfg(feature = "period")]
    command::<glMultiTexCoord4dSGIS>("glMultiTexCoord4dSGIS", &[("target", "GLenum", "TextureUnitSGIS"), ("s", "GLdouble", ""), ("t", "GLdouble", ""), ("r", "GLdouble", ""), ("q", "GLdouble", "")]),
    command::<glMultiTexCoord4dv>("glMultiTexCoord4dv", &[("target", "GLenum", "TextureUnit"), ("v", "*const GLdouble", "CoordD")]),
    #[cfg(feature = "period")]
    command::<glMultiTexCoord4dvSGIS>("glMultiTexCoord4dvSGIS", &[("target", "GLenum", "TextureUnitSGIS"), ("v", "*const GLdouble", "")]),
    command::<glMultiTexCoord4f>("glMultiTexCoord4f", &[("target", "GLenum", "TextureUnit"), ("s", "GLfloat", "CoordF"), ("t", "GLfloat", "CoordF"), ("r", "GLfloat", "CoordF"), ("q", "GLfloat", "CoordF")]),
    #[cfg(feature = "period")]
    command::<glMultiTexCoord4fSGIS>("glMultiTexCoord4fSGIS", &[("target", "GLenum", "TextureUnitSGIS"), ("s", "GLfloat", ""), ("t", "GLfloat", ""), ("r", "GLfloat", ""), ("q", "GLfloat", "")]),
    command::<glMultiTexCoord4fv>("glMultiTexCoord4fv", &[("target", "GLenum", "TextureUnit"), ("v", "*const GLfloat", "CoordF")]),
    #[cfg(feature = "period")]
    command::<glMultiTexCoord4fvSGIS>("glMultiTexCoord4fvSGIS", &[("target", "GLenum", "TextureUnitSGIS"), ("v", "*const GLfloat", "")]),
    command::<glMultiTexCoord4i>("glMultiTexCoord4i", &[("target", "GLenum", "TextureUnit"), ("s", "GLint", "CoordI"), ("t", "GLint", "CoordI"), ("r", "GLint", "CoordI"), ("q", "GLint", "CoordI")]),
    #[cfg(feature = "period")]
    command::<glMultiTexCoord4iSGIS>("glMultiTexCoord4iSGIS", &[("target", "GLenum", "TextureUnitSGIS"), ("s", "GLint", ""), ("t", "GLint", ""), ("r", "GLint", ""), ("q", "GLint", "")]),
    command::<glMultiTexCoord4iv>("glMultiTexCoord4iv", &[("target", "GLenum", "TextureUnit"), ("v", "*const GLint", "CoordI")]),
    #[cfg(feature = "period")]
    command::<glMultiTexCoord4ivSGIS>("glMultiTexCoord4ivSGIS", &[("target", "GLenum", "TextureUnitSGIS"), ("v", "*const GLint", "")]),
    command::<glMultiTexCoord4s>("glMultiTexCoord4s", &[("target", "GLenum", "TextureUnit"), ("s", "GLshort", "CoordS"), ("t", "GLshort", "CoordS"), ("r", "GLshort", "CoordS"), ("q", "GLshort", "CoordS")]),
    #[cfg(feature = "period")]
    command::<glMultiTexCoord4sSGIS>("glMultiTexCoord4sSGIS", &[("target", "GLenum", "TextureUnitSGIS"), ("s", "GLshort", ""), ("t", "GLshort", ""), ("r", "GLshort", ""), ("q", "GLshort", "")]),
    command::<glMultiTexCoord4sv>("glMultiTexCoord4sv", &[("target", "GLenum", "TextureUnit"), ("v", "*const GLshort", "CoordS")]),
    #[cfg(feature = "period")]
    command::<glMultiTexCoord4svSGIS>("glMultiTexCoord4svSGIS", &[("target", "GLenum", "TextureUnitSGIS"), ("v", "*const GLshort", "")]),
    #[cfg(feature = "gl3")]
    command::<glMultiTexCoord4x>("glMultiTexCoord4x", &[("texture", "GLenum", "TextureUnit"), ("s", "GLfixed", ""), ("t", "GLfixed", ""), ("r", "GLfixed", ""), ("q", "GLfixed", "")]),
    #[cfg(feature = "gl3")]
    command::<glMultiTexCoordP1ui>("glMultiTexCoordP1ui", &[("texture", "GLenum", "TextureUnit"), ("ty", "GLenum", "TexCoordPointerType"), ("coords", "GLuint", "")]),
    #[cfg(feature = "gl3")]
    command::<glMultiTexCoordP1uiv>("glMultiTexCoordP1uiv", &[("texture", "GLenum", "TextureUnit"), ("ty", "GLenum", "TexCoordPointerType"), ("coords", "*const GLuint", "")]),
    #[cfg(feature = "gl3")]
    command::<glMultiTexCoordP2ui>("glMultiTexCoordP2ui", &[("texture", "GLenum", "TextureUnit"), ("ty", "GLenum", "TexCoordPointerType"), ("coords", "GLuint", "")]),
    #[cfg(feature = "gl3")]
    command::<glMultiTexCoordP2uiv>("glMultiTexCoordP2uiv", &[("texture", "GLenum", "TextureUnit"), ("ty", "GLenum", "TexCoordPointerType"), ("coords", "*const GLuint", "")]),
    #[cfg(feature = "gl3")]
    command::<glMultiTexCoordP3ui>("glMultiTexCoordP3ui", &[("texture", "GLenum", "TextureUnit"), ("ty", "GLenum", "TexCoordPointerType"), ("coords", "GLuint", "")]),
    #[cfg(feature = "gl3")]
    command::<glMultiTexCoordP3uiv>("glMultiTexCoordP3uiv", &[("texture", "GLenum", "TextureUnit"), ("ty", "GLenum", "TexCoordPointerType"), ("coords", "*const GLuint", "")]),
    #[cfg(feature = "gl3")]
    command::<glMultiTexCoordP4ui>("glMultiTexCoordP4ui", &[("texture", "GLenum", "TextureUnit"), ("ty", "GLenum", "TexCoordPointerType"), ("coords", "GLuint", "")]),
    #[cfg(feature = "gl3")]
    command::<glMultiTexCoordP4uiv>("glMultiTexCoordP4uiv", &[("texture", "GLenum", "TextureUnit"), ("ty", "GLenum", "TexCoordPointerType"), ("coords", "*const GLuint", "")]),
    #[cfg(feature = "period")]
    command::<glMultiTexCoordPointerSGIS>("glMultiTexCoordPointerSGIS", &[("target", "GLenum", "TextureUnitSGIS"), ("size", "GLint", ""), ("ty", "GLenum", "TexCoordPointerType"), ("stride", "GLsizei", ""), ("pointer", "*const GLvoid", "")]),
    command::<glNamedFramebufferDrawBuffer>("glNamedFramebufferDrawBuffer", &[("framebuffer", "GLuint", ""), ("buf", "GLenum", "ColorBuffer")]),
    command::<glNamedFramebufferDrawBuffers>("glNamedFramebufferDrawBuffers", &[("framebuffer", "GLuint", ""), ("n", "GLsizei", ""), ("bufs", "*const GLenum", "ColorBuffer")]),
    command::<glNamedFramebufferReadBuffer>("glNamedFramebufferReadBuffer", &[("framebuffer", "GLuint", ""), ("src", "GLenum", "ColorBuffer")]),
    #[cfg(feature = "period")]
    command::<glNewBufferRegion>("glNewBufferRegion", &[("ty", "GLenum", "BufferRegionKTX")]),
    command::<glNewList>("glNewList", &[("list", "GLuint", "List"), ("mode", "GLenum", "ListMode")]),
    #[cfg(feature = "period")]
    command::<glNewObjectBufferATI>("glNewObjectBufferATI", &[("size", "GLsizei", ""), ("pointer", "*const GLvoid", ""), ("usage", "GLenum", "ArrayObjectUsageATI")]),
    command::<glNormal3b>("glNormal3b", &[("nx", "GLbyte", ""), ("ny", "GLbyte", ""), ("nz", "GLbyte", "")]),
    command::<glNormal3bv>("glNormal3bv", &[("v", "*const GLbyte", "")]),
    command::<glNormal3d>("glNormal3d", &[("nx", "GLdouble", "CoordD"), ("ny", "GLdouble", "CoordD"), ("nz", "GLdouble", "CoordD")]),
    command::<glNormal3dv>("glNormal3dv", &[("v", "*const GLdouble", "CoordD")]),
    command::<glNormal3f>("glNormal3f", &[("nx", "GLfloat", "CoordF"), ("ny", "GLfloat", "CoordF"), ("nz", "GLfloat", "CoordF")]),
    command::<glNormal3fv>("glNormal3fv", &[("v", "*const GLfloat", "CoordF")]),
    command::<glNormal3i>("glNormal3i", &[("nx", "GLint", ""), ("ny", "GLint", ""), ("nz", "GLint", "")]),
    command::<glNormal3iv>("glNormal3iv", &[("v", "*const GLint", "")]),
    command::<glNormal3s>("glNormal3s", &[("nx", "GLshort", ""), ("ny", "GLshort", ""), ("nz", "GLshort", "")]),
    command::<glNormal3sv>("glNormal3sv", &[("v", "*const GLshort", "")]),
    #[cfg(feature = "gl3")]
    command::<glNormal3x>("glNormal3x", &[("nx", "GLfixed", ""), ("ny", "GLfixed", ""), ("nz", "GLfixed", "")]),
    #[cfg(feature = "gl3")]
    command::<glNormalP3ui>("glNormalP3ui", &[("ty", "GLenum", "NormalPointerType"), ("coords", "GLuint", "")]),
    #[cfg(feature = "gl3")]
    command::<glNormalP3uiv>("glNormalP3uiv", &[("ty", "GLenum", "NormalPointerType"), ("coords", "*const GLuint", "")]),
    command::<glNormalPointer>("glNormalPointer", &[("ty", "GLenum", "NormalPointerType"), ("stride", "GLsizei", ""), ("pointer", "*const GLvoid", "")]),
    command::<glNormalPointerEXT>("glNormalPointerEXT", &[("ty", "GLenum", "NormalPointerType"), ("stride", "GLsizei", ""), ("count", "GLsizei", ""), ("pointer", "*const GLvoid", "")]),
    command::<glObjectLabel>("glObjectLabel", &[("identifier", "GLenum", "ObjectIdentifier"), ("name", "GLuint", ""), ("length", "GLsizei", ""), ("label", "*const GLchar", "")]),
    command::<glObjectPtrLabel>("glObjectPtrLabel", &[("ptr", "*const GLvoid", ""), ("length", "GLsizei", ""), ("label", "*const GLchar", "")]),
    command::<glOrtho>("glOrtho", &[("left", "GLdouble", ""), ("right", "GLdouble", ""), ("bottom", "GLdouble", ""), ("top", "GLdouble", ""), ("zNear", "GLdouble", ""), ("zFar", "GLdouble", "")]),
    #[cfg(feature = "gl3")]
    command::<glOrthof>("glOrthof", &[("l", "GLfloat", ""), ("r", "GLfloat", ""), ("b", "GLfloat", ""), ("t", "GLfloat", ""), ("n", "GLfloat", ""), ("f", "GLfloat", "")]),
    #[cfg(feature = "gl3")]
    command::<glOrthox>("glOrthox", &[("l", "GLfixed", ""), ("r", "GLfixed", ""), ("b", "GLfixed", ""), ("t", "GLfixed", ""), ("n", "GLfixed", ""), ("f", "GLfixed", "")]),
    #[cfg(feature = "period")]
    command::<glPassTexCoordATI>("glPassTexCoordATI", &[("dst", "GLuint", ""), ("coord", "GLuint", ""), ("swizzle", "GLenum", "SwizzleOpATI")]),
    command::<glPassThrough>("glPassThrough", &[("token", "GLfloat", "FeedbackElement")]),
    command::<glPixelMapfv>("glPixelMapfv", &[("map", "GLenum", "PixelMap"), ("mapsize", "GLsizei", "CheckedInt32"), ("values", "*const GLfloat", "")]),
    command::<glPixelMapuiv>("glPixelMapuiv", &[("map", "GLenum", "PixelMap"), ("mapsize", "GLsizei", "CheckedInt32"), ("values", "*const GLuint", "")]),
    command::<glPixelMapusv>("glPixelMapusv", &[("map", "GLenum", "PixelMap"), ("mapsize", "GLsizei", "CheckedInt32"), ("values", "*const GLushort", "")]),
    command::<glPixelStoref>("glPixelStoref", &[("pname", "GLenum", "PixelStoreParameter"), ("param", "GLfloat", "CheckedFloat32")]),
    command::<glPixelStorei>("glPixelStorei", &[("pname", "GLenum", "PixelStoreParameter"), ("param", "GLint", "CheckedInt32")]),
    command::<glPixelTransferf>("glPixelTransferf", &[("pname", "GLenum", "PixelTransferParameter"), ("param", "GLfloat", "CheckedFloat32")]),
    command::<glPixelTransferi>("glPixelTransferi", &[("pname", "GLenum", "PixelTransferParameter"), ("param", "GLint", "CheckedInt32")]),
    command::<glPixelZoom>("glPixelZoom", &[("xfactor", "GLfloat", ""), ("yfactor", "GLfloat", "")]),
    command::<glPointParameterf>("glPointParameterf", &[("pname", "GLenum", "PointParameterNameARB"), ("param", "GLfloat", "CheckedFloat32")]),
    command::<glPointParameterfv>("glPointParameterfv", &[("pname", "GLenum", "PointParameterNameARB"), ("params", "*const GLfloat", "CheckedFloat32")]),
    command::<glPointParameteri>("glPointParameteri", &[("pname", "GLenum", "PointParameterNameARB"), ("param", "GLint", "")]),
    command::<glPointParameteriv>("glPointParameteriv", &[("pname", "GLenum", "PointParameterNameARB"), ("params", "*const GLint", "")]),
    #[cfg(feature = "gl3")]
    command::<glPointParameterx>("glPointParameterx", &[("pname", "GLenum", "PointParameterNameARB"), ("param", "GLfixed", "")]),
    #[cfg(feature = "gl3")]
    command::<glPointParameterxv>("glPointParameterxv", &[("pname", "GLenum", "PointParameterNameARB"), ("params", "*const GLfixed", "")]),
    command::<glPointSize>("glPointSize", &[("size", "GLfloat", "CheckedFloat32")]),
    #[cfg(feature = "gl3")]
    command::<glPointSizePointerOES>("glPointSizePointerOES", &[("ty", "GLenum", ""), ("stride", "GLsizei", ""), ("pointer", "*const GLvoid", "")]),
    #[cfg(feature = "gl3")]
    command::<glPointSizex>("glPointSizex", &[("size", "GLfixed", "")]),
    command::<glPolygonMode>("glPolygonMode", &[("face", "GLenum", "MaterialFace"), ("mode", "GLenum", "PolygonMode")]),
    command::<glPolygonOffset>("glPolygonOffset", &[("factor", "GLfloat", ""), ("units", "GLfloat", "")]),
    #[cfg(feature = "period")]
    command::<glPolygonOffsetEXT>("glPolygonOffsetEXT", &[("factor", "GLfloat", ""), ("bias", "GLfloat", "")]),
    #[cfg(feature = "gl3")]
    command::<glPolygonOffsetx>("glPolygonOffsetx", &[("factor", "GLfixed", ""), ("units", "GLfixed", "")]),
    command::<glPolygonStipple>("glPolygonStipple", &[("mask", "*const GLubyte", "")]),
    command::<glPopAttrib>("glPopAttrib", &[]),
    command::<glPopClientAttrib>("glPopClientAttrib", &[]),
    command::<glPopDebugGroup>("glPopDebugGroup", &[]),
    command::<glPopMatrix>("glPopMatrix", &[]),
    command::<glPopName>("glPopName", &[]),
    #[cfg(feature = "gl3")]
    command::<glPrimitiveRestartIndex>("glPrimitiveRestartIndex", &[("index", "GLuint", "")]),
    #[cfg(feature = "gl3")]
    command::<glPrimitiveRestartIndexNV>("glPrimitiveRestartIndexNV", &[("index", "GLuint", "")]),
    #[cfg(feature = "gl3")]
    command::<glPrimitiveRestartNV>("glPrimitiveRestartNV", &[]),
    command::<glPrioritizeTextures>("glPrioritizeTextures", &[("n", "GLsizei", ""), ("textures", "*const GLuint", "Texture"), ("priorities", "*const GLfloat", "")]),
    command::<glProgramEnvParameter4dARB>("glProgramEnvParameter4dARB", &[("target", "GLenum", "ProgramTarget"), ("index", "GLuint", ""), ("x", "GLdouble", ""), ("y", "GLdouble", ""), ("z", "GLdouble", ""), ("w", "GLdouble", "")]),
    command::<glProgramEnvParameter4dvARB>("glProgramEnvParameter4dvARB", &[("target", "GLenum", "ProgramTarget"), ("index", "GLuint", ""), ("params", "*const GLdouble", "")]),
    command::<glProgramEnvParameter4fARB>("glProgramEnvParameter4fARB", &[("target", "GLenum", "ProgramTarget"), ("index", "GLuint", ""), ("x", "GLfloat", ""), ("y", "GLfloat", ""), ("z", "GLfloat", ""), ("w", "GLfloat", "")]),
    command::<glProgramEnvParameter4fvARB>("glProgramEnvParameter4fvARB", &[("target", "GLenum", "ProgramTarget"), ("index", "GLuint", ""), ("params", "*const GLfloat", "")]),
    command::<glProgramEnvParameters4fvEXT>("glProgramEnvParameters4fvEXT", &[("target", "GLenum", "ProgramTarget"), ("index", "GLuint", ""), ("count", "GLsizei", ""), ("params", "*const GLfloat", "")]),
    command::<glProgramLocalParameter4dARB>("glProgramLocalParameter4dARB", &[("target", "GLenum", "ProgramTarget"), ("index", "GLuint", ""), ("x", "GLdouble", ""), ("y", "GLdouble", ""), ("z", "GLdouble", ""), ("w", "GLdouble", "")]),
    command::<glProgramLocalParameter4dvARB>("glProgramLocalParameter4dvARB", &[("target", "GLenum", "ProgramTarget"), ("index", "GLuint", ""), ("params", "*const GLdouble", "")]),
    command::<glProgramLocalParameter4fARB>("glProgramLocalParameter4fARB", &[("target", "GLenum", "ProgramTarget"), ("index", "GLuint", ""), ("x", "GLfloat", ""), ("y", "GLfloat", ""), ("z", "GLfloat", ""), ("w", "GLfloat", "")]),
    command::<glProgramLocalParameter4fvARB>("glProgramLocalParameter4fvARB", &[("target", "GLenum", "ProgramTarget"), ("index", "GLuint", ""), ("params", "*const GLfloat", "")]),
    command::<glProgramLocalParameters4fvEXT>("glProgramLocalParameters4fvEXT", &[("target", "GLenum", "ProgramTarget"), ("index", "GLuint", ""), ("count", "GLsizei", ""), ("params", "*const GLfloat", "")]),
    #[cfg(feature = "period")]
    command::<glProgramNamedParameter4dNV>("glProgramNamedParameter4dNV", &[("id", "GLuint", ""), ("len", "GLsizei", ""), ("name", "*const GLubyte", ""), ("x", "GLdouble", ""), ("y", "GLdouble", ""), ("z", "GLdouble", ""), ("w", "GLdouble", "")]),
    #[cfg(feature = "period")]
    command::<glProgramNamedParameter4dvNV>("glProgramNamedParameter4dvNV", &[("id", "GLuint", ""), ("len", "GLsizei", ""), ("name", "*const GLubyte", ""), ("v", "*const GLdouble", "")]),
    #[cfg(feature = "period")]
    command::<glProgramNamedParameter4fNV>("glProgramNamedParameter4fNV", &[("id", "GLuint", ""), ("len", "GLsizei", ""), ("name", "*const GLubyte", ""), ("x", "GLfloat", ""), ("y", "GLfloat", ""), ("z", "GLfloat", ""), ("w", "GLfloat", "")]),
    #[cfg(feature = "period")]
    command::<glProgramNamedParameter4fvNV>("glProgramNamedParameter4fvNV", &[("id", "GLuint", ""), ("len", "GLsizei", ""), ("name", "*const GLubyte", ""), ("v", "*const GLfloat", "")]),
    #[cfg(feature = "period")]
    command::<glProgramParameter4dNV>("glProgramParameter4dNV", &[("target", "GLenum", "VertexAttribEnumNV"), ("index", "GLuint", ""), ("x", "GLdouble", ""), ("y", "GLdouble", ""), ("z", "GLdouble", ""), ("w", "GLdouble", "")]),
    #[cfg(feature = "period")]
    command::<glProgramParameter4dvNV>("glProgramParameter4dvNV", &[("target", "GLenum", "VertexAttribEnumNV"), ("index", "GLuint", ""), ("v", "*const GLdouble", "")]),
    #[cfg(feature = "period")]
    command::<glProgramParameter4fNV>("glProgramParameter4fNV", &[("target", "GLenum", "VertexAttribEnumNV"), ("index", "GLuint", ""), ("x", "GLfloat", ""), ("y", "GLfloat", ""), ("z", "GLfloat", ""), ("w", "GLfloat", "")]),
    #[cfg(feature = "period")]
    command::<glProgramParameter4fvNV>("glProgramParameter4fvNV", &[("target", "GLenum", "VertexAttribEnumNV"), ("index", "GLuint", ""), ("v", "*const GLfloat", "")]),
    #[cfg(feature = "period")]
    command::<glProgramParameters4dvNV>("glProgramParameters4dvNV", &[("target", "GLenum", "VertexAttribEnumNV"), ("index", "GLuint", ""), ("count", "GLsizei", ""), ("v", "*const GLdouble", "")]),
    #[cfg(feature = "period")]
    command::<glProgramParameters4fvNV>("glProgramParameters4fvNV", &[("target", "GLenum", "VertexAttribEnumNV"), ("index", "GLuint", ""), ("count", "GLsizei", ""), ("v", "*const GLfloat", "")]),
    command::<glProgramStringARB>("glProgramStringARB", &[("target", "GLenum", "ProgramTarget"), ("format", "GLenum", "ProgramFormat"), ("len", "GLsizei", ""), ("string", "*const GLvoid", "")]),
    #[cfg(feature = "gl3")]
    command::<glProvokingVertex>("glProvokingVertex", &[("mode", "GLenum", "VertexProvokingMode")]),
    command::<glPushAttrib>("glPushAttrib", &[("mask", "GLbitfield", "AttribMask")]),
    command::<glPushClientAttrib>("glPushClientAttrib", &[("mask", "GLbitfield", "ClientAttribMask")]),
    command::<glPushDebugGroup>("glPushDebugGroup", &[("source", "GLenum", "DebugSource"), ("id", "GLuint", ""), ("length", "GLsizei", ""), ("message", "*const GLchar", "")]),
    command::<glPushMatrix>("glPushMatrix", &[]),
    command::<glPushName>("glPushName", &[("name", "GLuint", "SelectName")]),
    #[cfg(feature = "gl3")]
    command::<glQueryCounter>("glQueryCounter", &[("id", "GLuint", ""), ("target", "GLenum", "QueryCounterTarget")]),
    command::<glRasterPos2d>("glRasterPos2d", &[("x", "GLdouble", "CoordD"), ("y", "GLdouble", "CoordD")]),
    command::<glRasterPos2dv>("glRasterPos2dv", &[("v", "*const GLdouble", "CoordD")]),
    command::<glRasterPos2f>("glRasterPos2f", &[("x", "GLfloat", "CoordF"), ("y", "GLfloat", "CoordF")]),
    command::<glRasterPos2fv>("glRasterPos2fv", &[("v", "*const GLfloat", "CoordF")]),
    command::<glRasterPos2i>("glRasterPos2i", &[("x", "GLint", "CoordI"), ("y", "GLint", "CoordI")]),
    command::<glRasterPos2iv>("glRasterPos2iv", &[("v", "*const GLint", "CoordI")]),
    command::<glRasterPos2s>("glRasterPos2s", &[("x", "GLshort", "CoordS"), ("y", "GLshort", "CoordS")]),
    command::<glRasterPos2sv>("glRasterPos2sv", &[("v", "*const GLshort", "CoordS")]),
    command::<glRasterPos3d>("glRasterPos3d", &[("x", "GLdouble", "CoordD"), ("y", "GLdouble", "CoordD"), ("z", "GLdouble", "CoordD")]),
    command::<glRasterPos3dv>("glRasterPos3dv", &[("v", "*const GLdouble", "CoordD")]),
    command::<glRasterPos3f>("glRasterPos3f", &[("x", "GLfloat", "CoordF"), ("y", "GLfloat", "CoordF"), ("z", "GLfloat", "CoordF")]),
    command::<glRasterPos3fv>("glRasterPos3fv", &[("v", "*const GLfloat", "CoordF")]),
    command::<glRasterPos3i>("glRasterPos3i", &[("x", "GLint", "CoordI"), ("y", "GLint", "CoordI"), ("z", "GLint", "CoordI")]),
    command::<glRasterPos3iv>("glRasterPos3iv", &[("v", "*const GLint", "CoordI")]),
    command::<glRasterPos3s>("glRasterPos3s", &[("x", "GLshort", "CoordS"), ("y", "GLshort", "CoordS"), ("z", "GLshort", "CoordS")]),
    command::<glRasterPos3sv>("glRasterPos3sv", &[("v", "*const GLshort", "CoordS")]),
    command::<glRasterPos4d>("glRasterPos4d", &[("x", "GLdouble", "CoordD"), ("y", "GLdouble", "CoordD"), ("z", "GLdouble", "CoordD"), ("w", "GLdouble", "CoordD")]),
    command::<glRasterPos4dv>("glRasterPos4dv", &[("v", "*const GLdouble", "CoordD")]),
    command::<glRasterPos4f>("glRasterPos4f", &[("x", "GLfloat", "CoordF"), ("y", "GLfloat", "CoordF"), ("z", "GLfloat", "CoordF"), ("w", "GLfloat", "CoordF")]),
    command::<glRasterPos4fv>("glRasterPos4fv", &[("v", "*const GLfloat", "CoordF")]),
    command::<glRasterPos4i>("glRasterPos4i", &[("x", "GLint", "CoordI"), ("y", "GLint", "CoordI"), ("z", "GLint", "CoordI"), ("w", "GLint", "CoordI")]),
    command::<glRasterPos4iv>("glRasterPos4iv", &[("v", "*const GLint", "CoordI")]),
    command::<glRasterPos4s>("glRasterPos4s", &[("x", "GLshort", "CoordS"), ("y", "GLshort", "CoordS"), ("z", "GLshort", "CoordS"), ("w", "GLshort", "CoordS")]),
    command::<glRasterPos4sv>("glRasterPos4sv", &[("v", "*const GLshort", "CoordS")]),
    command::<glReadBuffer>("glReadBuffer", &[("src", "GLenum", "ReadBufferMode")]),
    #[cfg(feature = "period")]
    command::<glReadBufferRegion>("glReadBufferRegion", &[("region", "GLuint", ""), ("x", "GLint", ""), ("y", "GLint", ""), ("width", "GLsizei", ""), ("height", "GLsizei", "")]),
    command::<glReadPixels>("glReadPixels", &[("x", "GLint", "WinCoord"), ("y", "GLint", "WinCoord"), ("width", "GLsizei", ""), ("height", "GLsizei", ""), ("format", "GLenum", "PixelFormat"), ("ty", "GLenum", "PixelType"), ("pixels", "*mut GLvoid", "")]),
    command::<glRectd>("glRectd", &[("x1", "GLdouble", "CoordD"), ("y1", "GLdouble", "CoordD"), ("x2", "GLdouble", "CoordD"), ("y2", "GLdouble", "CoordD")]),
    command::<glRectdv>("glRectdv", &[("v1", "*const GLdouble", "CoordD"), ("v2", "*const GLdouble", "CoordD")]),
    command::<glRectf>("glRectf", &[("x1", "GLfloat", "CoordF"), ("y1", "GLfloat", "CoordF"), ("x2", "GLfloat", "CoordF"), ("y2", "GLfloat", "CoordF")]),
    command::<glRectfv>("glRectfv", &[("v1", "*const GLfloat", "CoordF"), ("v2", "*const GLfloat", "CoordF")]),
    command::<glRecti>("glRecti", &[("x1", "GLint", "CoordI"), ("y1", "GLint", "CoordI"), ("x2", "GLint", "CoordI"), ("y2", "GLint", "CoordI")]),
    command::<glRectiv>("glRectiv", &[("v1", "*const GLint", "CoordI"), ("v2", "*const GLint", "CoordI")]),
    command::<glRects>("glRects", &[("x1", "GLshort", "CoordS"), ("y1", "GLshort", "CoordS"), ("x2", "GLshort", "CoordS"), ("y2", "GLshort", "CoordS")]),
    command::<glRectsv>("glRectsv", &[("v1", "*const GLshort", "CoordS"), ("v2", "*const GLshort", "CoordS")]),
    #[cfg(feature = "gl3")]
    command::<glReleaseShaderCompiler>("glReleaseShaderCompiler", &[]),
    command::<glRenderMode>("glRenderMode", &[("mode", "GLenum", "RenderingMode")]),
    command::<glRenderbufferStorage>("glRenderbufferStorage", &[("target", "GLenum", "RenderbufferTarget"), ("internalformat", "GLenum", "InternalFormat"), ("width", "GLsizei", ""), ("height", "GLsizei", "")]),
    command::<glRenderbufferStorageMultisample>("glRenderbufferStorageMultisample", &[("target", "GLenum", "RenderbufferTarget"), ("samples", "GLsizei", ""), ("internalformat", "GLenum", "InternalFormat"), ("width", "GLsizei", ""), ("height", "GLsizei", "")]),
    #[cfg(feature = "period")]
    command::<glRequestResidentProgramsNV>("glRequestResidentProgramsNV", &[("n", "GLsizei", ""), ("programs", "*const GLuint", "")]),
    #[cfg(feature = "period")]
    command::<glResetHistogram>("glResetHistogram", &[("target", "GLenum", "HistogramTargetEXT")]),
    #[cfg(feature = "period")]
    command::<glResetMinmax>("glResetMinmax", &[("target", "GLenum", "MinmaxTargetEXT")]),
    command::<glRotated>("glRotated", &[("angle", "GLdouble", ""), ("x", "GLdouble", ""), ("y", "GLdouble", ""), ("z", "GLdouble", "")]),
    command::<glRotatef>("glRotatef", &[("angle", "GLfloat", ""), ("x", "GLfloat", ""), ("y", "GLfloat", ""), ("z", "GLfloat", "")]),
    #[cfg(feature = "gl3")]
    command::<glRotatex>("glRotatex", &[("angle", "GLfixed", ""), ("x", "GLfixed", ""), ("y", "GLfixed", ""), ("z", "GLfixed", "")]),
    command::<glSampleCoverage>("glSampleCoverage", &[("value", "GLfloat", ""), ("invert", "GLboolean", "Boolean")]),
    #[cfg(feature = "gl3")]
    command::<glSampleCoveragex>("glSampleCoveragex", &[("value", "GLclampx", ""), ("invert", "GLboolean", "Boolean")]),
    #[cfg(feature = "period")]
    command::<glSampleMapATI>("glSampleMapATI", &[("dst", "GLuint", ""), ("interp", "GLuint", ""), ("swizzle", "GLenum", "SwizzleOpATI")]),
    #[cfg(feature = "gl3")]
    command::<glSampleMaski>("glSampleMaski", &[("maskNumber", "GLuint", ""), ("mask", "GLbitfield", "")]),
    #[cfg(feature = "gl3")]
    command::<glSamplerParameterIiv>("glSamplerParameterIiv", &[("sampler", "GLuint", ""), ("pname", "GLenum", "SamplerParameterI"), ("param", "*const GLint", "")]),
    #[cfg(feature = "gl3")]
    command::<glSamplerParameterIuiv>("glSamplerParameterIuiv", &[("sampler", "GLuint", ""), ("pname", "GLenum", "SamplerParameterI"), ("param", "*const GLuint", "")]),
    #[cfg(feature = "gl3")]
    command::<glSamplerParameterf>("glSamplerParameterf", &[("sampler", "GLuint", ""), ("pname", "GLenum", "SamplerParameterF"), ("param", "GLfloat", "")]),
    #[cfg(feature = "gl3")]
    command::<glSamplerParameterfv>("glSamplerParameterfv", &[("sampler", "GLuint", ""), ("pname", "GLenum", "SamplerParameterF"), ("param", "*const GLfloat", "")]),
    #[cfg(feature = "gl3")]
    command::<glSamplerParameteri>("glSamplerParameteri", &[("sampler", "GLuint", ""), ("pname", "GLenum", "SamplerParameterI"), ("param", "GLint", "")]),
    #[cfg(feature = "gl3")]
    command::<glSamplerParameteriv>("glSamplerParameteriv", &[("sampler", "GLuint", ""), ("pname", "GLenum", "SamplerParameterI"), ("param", "*const GLint", "")]),
    command::<glScaled>("glScaled", &[("x", "GLdouble", ""), ("y", "GLdouble", ""), ("z", "GLdouble", "")]),
    command::<glScalef>("glScalef", &[("x", "GLfloat", ""), ("y", "GLfloat", ""), ("z", "GLfloat", "")]),
    #[cfg(feature = "gl3")]
    command::<glScalex>("glScalex", &[("x", "GLfixed", ""), ("y", "GLfixed", ""), ("z", "GLfixed", "")]),
    command::<glScissor>("glScissor", &[("x", "GLint", "WinCoord"), ("y", "GLint", "WinCoord"), ("width", "GLsizei", ""), ("height", "GLsizei", "")]),
    command::<glSecondaryColor3b>("glSecondaryColor3b", &[("red", "GLbyte", "ColorB"), ("green", "GLbyte", "ColorB"), ("blue", "GLbyte", "ColorB")]),
    command::<glSecondaryColor3bv>("glSecondaryColor3bv", &[("v", "*const GLbyte", "ColorB")]),
    command::<glSecondaryColor3d>("glSecondaryColor3d", &[("red", "GLdouble", "ColorD"), ("green", "GLdouble", "ColorD"), ("blue", "GLdouble", "ColorD")]),
    command::<glSecondaryColor3dv>("glSecondaryColor3dv", &[("v", "*const GLdouble", "ColorD")]),
    command::<glSecondaryColor3f>("glSecondaryColor3f", &[("red", "GLfloat", "ColorF"), ("green", "GLfloat", "ColorF"), ("blue", "GLfloat", "ColorF")]),
    command::<glSecondaryColor3fv>("glSecondaryColor3fv", &[("v", "*const GLfloat", "ColorF")]),
    command::<glSecondaryColor3i>("glSecondaryColor3i", &[("red", "GLint", "ColorI"), ("green", "GLint", "ColorI"), ("blue", "GLint", "ColorI")]),
    command::<glSecondaryColor3iv>("glSecondaryColor3iv", &[("v", "*const GLint", "ColorI")]),
    command::<glSecondaryColor3s>("glSecondaryColor3s", &[("red", "GLshort", "ColorS"), ("green", "GLshort", "ColorS"), ("blue", "GLshort", "ColorS")]),
    command::<glSecondaryColor3sv>("glSecondaryColor3sv", &[("v", "*const GLshort", "ColorS")]),
    command::<glSecondaryColor3ub>("glSecondaryColor3ub", &[("red", "GLubyte", "ColorUB"), ("green", "GLubyte", "ColorUB"), ("blue", "GLubyte", "ColorUB")]),
    command::<glSecondaryColor3ubv>("glSecondaryColor3ubv", &[("v", "*const GLubyte", "ColorUB")]),
    command::<glSecondaryColor3ui>("glSecondaryColor3ui", &[("red", "GLuint", "ColorUI"), ("green", "GLuint", "ColorUI"), ("blue", "GLuint", "ColorUI")]),
    command::<glSecondaryColor3uiv>("glSecondaryColor3uiv", &[("v", "*const GLuint", "ColorUI")]),
    command::<glSecondaryColor3us>("glSecondaryColor3us", &[("red", "GLushort", "ColorUS"), ("green", "GLushort", "ColorUS"), ("blue", "GLushort", "ColorUS")]),
    command::<glSecondaryColor3usv>("glSecondaryColor3usv", &[("v", "*const GLushort", "ColorUS")]),
    #[cfg(feature = "gl3")]
    command::<glSecondaryColorP3ui>("glSecondaryColorP3ui", &[("ty", "GLenum", "ColorPointerType"), ("color", "GLuint", "")]),
    #[cfg(feature = "gl3")]
    command::<glSecondaryColorP3uiv>("glSecondaryColorP3uiv", &[("ty", "GLenum", "ColorPointerType"), ("color", "*const GLuint", "")]),
    command::<glSecondaryColorPointer>("glSecondaryColorPointer", &[("size", "GLint", ""), ("ty", "GLenum", "ColorPointerType"), ("stride", "GLsizei", ""), ("pointer", "*const GLvoid", "")]),
    command::<glSelectBuffer>("glSelectBuffer", &[("size", "GLsizei", ""), ("buffer", "*mut GLuint", "SelectName")]),
    #[cfg(feature = "period")]
    command::<glSelectTextureCoordSetSGIS>("glSelectTextureCoordSetSGIS", &[("target", "GLenum", "TextureUnitSGIS")]),
    #[cfg(feature = "period")]
    command::<glSelectTextureSGIS>("glSelectTextureSGIS", &[("target", "GLenum", "TextureUnitSGIS")]),
    #[cfg(feature = "period")]
    command::<glSeparableFilter2D>("glSeparableFilter2D", &[("target", "GLenum", "SeparableTargetEXT"), ("internalformat", "GLenum", "InternalFormat"), ("width", "GLsizei", ""), ("height", "GLsizei", ""), ("format", "GLenum", "PixelFormat"), ("ty", "GLenum", "PixelType"), ("row", "*const GLvoid", ""), ("column", "*const GLvoid", "")]),
    #[cfg(feature = "period")]
    command::<glSetFenceAPPLE>("glSetFenceAPPLE", &[("fence", "GLuint", "FenceNV")]),
    #[cfg(feature = "period")]
    command::<glSetFenceNV>("glSetFenceNV", &[("fence", "GLuint", "FenceNV"), ("condition", "GLenum", "FenceConditionNV")]),
    #[cfg(feature = "period")]
    command::<glSetFragmentShaderConstantATI>("glSetFragmentShaderConstantATI", &[("dst", "GLuint", ""), ("value", "*const GLfloat", "")]),
    command::<glShadeModel>("glShadeModel", &[("mode", "GLenum", "ShadingModel")]),
    #[cfg(feature = "gl3")]
    command::<glShaderBinary>("glShaderBinary", &[("count", "GLsizei", ""), ("shaders", "*const GLuint", ""), ("binaryFormat", "GLenum", "ShaderBinaryFormat"), ("binary", "*const GLvoid", ""), ("length", "GLsizei", "")]),
    command::<glShaderSource>("glShaderSource", &[("shader", "GLuint", ""), ("count", "GLsizei", ""), ("string", "*const *const GLchar", ""), ("length", "*const GLint", "")]),
    command::<glStencilFunc>("glStencilFunc", &[("func", "GLenum", "StencilFunction"), ("reference", "GLint", "StencilValue"), ("mask", "GLuint", "MaskedStencilValue")]),
    command::<glStencilFuncSeparate>("glStencilFuncSeparate", &[("face", "GLenum", "StencilFaceDirection"), ("func", "GLenum", "StencilFunction"), ("reference", "GLint", "StencilValue"), ("mask", "GLuint", "MaskedStencilValue")]),
    #[cfg(feature = "period")]
    command::<glStencilFuncSeparateATI>("glStencilFuncSeparateATI", &[("frontfunc", "GLenum", "StencilFunction"), ("backfunc", "GLenum", "StencilFunction"), ("reference", "GLint", "ClampedStencilValue"), ("mask", "GLuint", "MaskedStencilValue")]),
    command::<glStencilMask>("glStencilMask", &[("mask", "GLuint", "MaskedStencilValue")]),
    command::<glStencilMaskSeparate>("glStencilMaskSeparate", &[("face", "GLenum", "StencilFaceDirection"), ("mask", "GLuint", "MaskedStencilValue")]),
    command::<glStencilOp>("glStencilOp", &[("fail", "GLenum", "StencilOp"), ("zfail", "GLenum", "StencilOp"), ("zpass", "GLenum", "StencilOp")]),
    command::<glStencilOpSeparate>("glStencilOpSeparate", &[("face", "GLenum", "StencilFaceDirection"), ("sfail", "GLenum", "StencilOp"), ("dpfail", "GLenum", "StencilOp"), ("dppass", "GLenum", "StencilOp")]),
    #[cfg(feature = "period")]
    command::<glTestFenceAPPLE>("glTestFenceAPPLE", &[("fence", "GLuint", "FenceNV")]),
    #[cfg(feature = "period")]
    command::<glTestFenceNV>("glTestFenceNV", &[("fence", "GLuint", "FenceNV")]),
    #[cfg(feature = "period")]
    command::<glTestObjectAPPLE>("glTestObjectAPPLE", &[("object", "GLenum", "ObjectTypeAPPLE"), ("name", "GLuint", "")]),
    #[cfg(feature = "gl3")]
    command::<glTexBuffer>("glTexBuffer", &[("target", "GLenum", "TextureTarget"), ("internalformat", "GLenum", "SizedInternalFormat"), ("buffer", "GLuint", "")]),
    #[cfg(feature = "period")]
    command::<glTexBumpParameterfvATI>("glTexBumpParameterfvATI", &[("pname", "GLenum", "TexBumpParameterATI"), ("param", "*const GLfloat", "")]),
    #[cfg(feature = "period")]
    command::<glTexBumpParameterivATI>("glTexBumpParameterivATI", &[("pname", "GLenum", "TexBumpParameterATI"), ("param", "*const GLint", "")]),
    command::<glTexCoord1d>("glTexCoord1d", &[("s", "GLdouble", "CoordD")]),
    command::<glTexCoord1dv>("glTexCoord1dv", &[("v", "*const GLdouble", "CoordD")]),
    command::<glTexCoord1f>("glTexCoord1f", &[("s", "GLfloat", "CoordF")]),
    command::<glTexCoord1fv>("glTexCoord1fv", &[("v", "*const GLfloat", "CoordF")]),
    command::<glTexCoord1i>("glTexCoord1i", &[("s", "GLint", "CoordI")]),
    command::<glTexCoord1iv>("glTexCoord1iv", &[("v", "*const GLint", "CoordI")]),
    command::<glTexCoord1s>("glTexCoord1s", &[("s", "GLshort", "CoordS")]),
    command::<glTexCoord1sv>("glTexCoord1sv", &[("v", "*const GLshort", "CoordS")]),
    command::<glTexCoord2d>("glTexCoord2d", &[("s", "GLdouble", "CoordD"), ("t", "GLdouble", "CoordD")]),
    command::<glTexCoord2dv>("glTexCoord2dv", &[("v", "*const GLdouble", "CoordD")]),
    command::<glTexCoord2f>("glTexCoord2f", &[("s", "GLfloat", "CoordF"), ("t", "GLfloat", "CoordF")]),
    command::<glTexCoord2fv>("glTexCoord2fv", &[("v", "*const GLfloat", "CoordF")]),
    command::<glTexCoord2i>("glTexCoord2i", &[("s", "GLint", "CoordI"), ("t", "GLint", "CoordI")]),
    command::<glTexCoord2iv>("glTexCoord2iv", &[("v", "*const GLint", "CoordI")]),
    command::<glTexCoord2s>("glTexCoord2s", &[("s", "GLshort", "CoordS"), ("t", "GLshort", "CoordS")]),
    command::<glTexCoord2sv>("glTexCoord2sv", &[("v", "*const GLshort", "CoordS")]),
    command::<glTexCoord3d>("glTexCoord3d", &[("s", "GLdouble", "CoordD"), ("t", "GLdouble", "CoordD"), ("r", "GLdouble", "CoordD")]),
    command::<glTexCoord3dv>("glTexCoord3dv", &[("v", "*const GLdouble", "CoordD")]),
    command::<glTexCoord3f>("glTexCoord3f", &[("s", "GLfloat", "CoordF"), ("t", "GLfloat", "CoordF"), ("r", "GLfloat", "CoordF")]),
    command::<glTexCoord3fv>("glTexCoord3fv", &[("v", "*const GLfloat", "CoordF")]),
    command::<glTexCoord3i>("glTexCoord3i", &[("s", "GLint", "CoordI"), ("t", "GLint", "CoordI"), ("r", "GLint", "CoordI")]),
    command::<glTexCoord3iv>("glTexCoord3iv", &[("v", "*const GLint", "CoordI")]),
    command::<glTexCoord3s>("glTexCoord3s", &[("s", "GLshort", "CoordS"), ("t", "GLshort", "CoordS"), ("r", "GLshort", "CoordS")]),
    command::<glTexCoord3sv>("glTexCoord3sv", &[("v", "*const GLshort", "CoordS")]),
    command::<glTexCoord4d>("glTexCoord4d", &[("s", "GLdouble", "CoordD"), ("t", "GLdouble", "CoordD"), ("r", "GLdouble", "CoordD"), ("q", "GLdouble", "CoordD")]),
    command::<glTexCoord4dv>("glTexCoord4dv", &[("v", "*const GLdouble", "CoordD")]),
    command::<glTexCoord4f>("glTexCoord4f", &[("s", "GLfloat", "CoordF"), ("t", "GLfloat", "CoordF"), ("r", "GLfloat", "CoordF"), ("q", "GLfloat", "CoordF")]),
    command::<glTexCoord4fv>("glTexCoord4fv", &[("v", "*const GLfloat", "CoordF")]),
    command::<glTexCoord4i>("glTexCoord4i", &[("s", "GLint", "CoordI"), ("t", "GLint", "CoordI"), ("r", "GLint", "CoordI"), ("q", "GLint", "CoordI")]),
    command::<glTexCoord4iv>("glTexCoord4iv", &[("v", "*const GLint", "CoordI")]),
    command::<glTexCoord4s>("glTexCoord4s", &[("s", "GLshort", "CoordS"), ("t", "GLshort", "CoordS"), ("r", "GLshort", "CoordS"), ("q", "GLshort", "CoordS")]),
    command::<glTexCoord4sv>("glTexCoord4sv", &[("v", "*const GLshort", "CoordS")]),
    #[cfg(feature = "gl3")]
    command::<glTexCoordP1ui>("glTexCoordP1ui", &[("ty", "GLenum", "TexCoordPointerType"), ("coords", "GLuint", "")]),
    #[cfg(feature = "gl3")]
    command::<glTexCoordP1uiv>("glTexCoordP1uiv", &[("ty", "GLenum", "TexCoordPointerType"), ("coords", "*const GLuint", "")]),
    #[cfg(feature = "gl3")]
    command::<glTexCoordP2ui>("glTexCoordP2ui", &[("ty", "GLenum", "TexCoordPointerType"), ("coords", "GLuint", "")]),
    #[cfg(feature = "gl3")]
    command::<glTexCoordP2uiv>("glTexCoordP2uiv", &[("ty", "GLenum", "TexCoordPointerType"), ("coords", "*const GLuint", "")]),
    #[cfg(feature = "gl3")]
    command::<glTexCoordP3ui>("glTexCoordP3ui", &[("ty", "GLenum", "TexCoordPointerType"), ("coords", "GLuint", "")]),
    #[cfg(feature = "gl3")]
    command::<glTexCoordP3uiv>("glTexCoordP3uiv", &[("ty", "GLenum", "TexCoordPointerType"), ("coords", "*const GLuint", "")]),
    #[cfg(feature = "gl3")]
    command::<glTexCoordP4ui>("glTexCoordP4ui", &[("ty", "GLenum", "TexCoordPointerType"), ("coords", "GLuint", "")]),
    #[cfg(feature = "gl3")]
    command::<glTexCoordP4uiv>("glTexCoordP4uiv", &[("ty", "GLenum", "TexCoordPointerType"), ("coords", "*const GLuint", "")]),
    command::<glTexCoordPointer>("glTexCoordPointer", &[("size", "GLint", ""), ("ty", "GLenum", "TexCoordPointerType"), ("stride", "GLsizei", ""), ("pointer", "*const GLvoid", "")]),
    command::<glTexCoordPointerEXT>("glTexCoordPointerEXT", &[("size", "GLint", ""), ("ty", "GLenum", "TexCoordPointerType"), ("stride", "GLsizei", ""), ("count", "GLsizei", ""), ("pointer", "*const GLvoid", "")]),
    command::<glTexEnvf>("glTexEnvf", &[("target", "GLenum", "TextureEnvTarget"), ("pname", "GLenum", "TextureEnvParameter"), ("param", "GLfloat", "CheckedFloat32")]),
    command::<glTexEnvfv>("glTexEnvfv", &[("target", "GLenum", "TextureEnvTarget"), ("pname", "GLenum", "TextureEnvParameter"), ("params", "*const GLfloat", "CheckedFloat32")]),
    command::<glTexEnvi>("glTexEnvi", &[("target", "GLenum", "TextureEnvTarget"), ("pname", "GLenum", "TextureEnvParameter"), ("param", "GLint", "CheckedInt32")]),
    command::<glTexEnviv>("glTexEnviv", &[("target", "GLenum", "TextureEnvTarget"), ("pname", "GLenum", "TextureEnvParameter"), ("params", "*const GLint", "CheckedInt32")]),
    #[cfg(feature = "gl3")]
    command::<glTexEnvx>("glTexEnvx", &[("target", "GLenum", "TextureEnvTarget"), ("pname", "GLenum", "TextureEnvParameter"), ("param", "GLfixed", "")]),
    #[cfg(feature = "gl3")]
    command::<glTexEnvxv>("glTexEnvxv", &[("target", "GLenum", "TextureEnvTarget"), ("pname", "GLenum", "TextureEnvParameter"), ("params", "*const GLfixed", "")]),
    command::<glTexGend>("glTexGend", &[("coord", "GLenum", "TextureCoordName"), ("pname", "GLenum", "TextureGenParameter"), ("param", "GLdouble", "")]),
    command::<glTexGendv>("glTexGendv", &[("coord", "GLenum", "TextureCoordName"), ("pname", "GLenum", "TextureGenParameter"), ("params", "*const GLdouble", "")]),
    command::<glTexGenf>("glTexGenf", &[("coord", "GLenum", "TextureCoordName"), ("pname", "GLenum", "TextureGenParameter"), ("param", "GLfloat", "CheckedFloat32")]),
    command::<glTexGenfv>("glTexGenfv", &[("coord", "GLenum", "TextureCoordName"), ("pname", "GLenum", "TextureGenParameter"), ("params", "*const GLfloat", "CheckedFloat32")]),
    command::<glTexGeni>("glTexGeni", &[("coord", "GLenum", "TextureCoordName"), ("pname", "GLenum", "TextureGenParameter"), ("param", "GLint", "CheckedInt32")]),
    command::<glTexGeniv>("glTexGeniv", &[("coord", "GLenum", "TextureCoordName"), ("pname", "GLenum", "TextureGenParameter"), ("params", "*const GLint", "CheckedInt32")]),
    command::<glTexImage1D>("glTexImage1D", &[("target", "GLenum", "TextureTarget"), ("level", "GLint", "CheckedInt32"), ("internalformat", "GLint", "InternalFormat"), ("width", "GLsizei", ""), ("border", "GLint", "CheckedInt32"), ("format", "GLenum", "PixelFormat"), ("ty", "GLenum", "PixelType"), ("pixels", "*const GLvoid", "")]),
    command::<glTexImage2D>("glTexImage2D", &[("target", "GLenum", "TextureTarget"), ("level", "GLint", "CheckedInt32"), ("internalformat", "GLint", "InternalFormat"), ("width", "GLsizei", ""), ("height", "GLsizei", ""), ("border", "GLint", "CheckedInt32"), ("format", "GLenum", "PixelFormat"), ("ty", "GLenum", "PixelType"), ("pixels", "*const GLvoid", "")]),
    #[cfg(feature = "gl3")]
    command::<glTexImage2DMultisample>("glTexImage2DMultisample", &[("target", "GLenum", "TextureTarget"), ("samples", "GLsizei", ""), ("internalformat", "GLenum", "InternalFormat"), ("width", "GLsizei", ""), ("height", "GLsizei", ""), ("fixedsamplelocations", "GLboolean", "Boolean")]),
    command::<glTexImage3D>("glTexImage3D", &[("target", "GLenum", "TextureTarget"), ("level", "GLint", "CheckedInt32"), ("internalformat", "GLint", "InternalFormat"), ("width", "GLsizei", ""), ("height", "GLsizei", ""), ("depth", "GLsizei", ""), ("border", "GLint", "CheckedInt32"), ("format", "GLenum", "PixelFormat"), ("ty", "GLenum", "PixelType"), ("pixels", "*const GLvoid", "")]),
    #[cfg(feature = "gl3")]
    command::<glTexImage3DMultisample>("glTexImage3DMultisample", &[("target", "GLenum", "TextureTarget"), ("samples", "GLsizei", ""), ("internalformat", "GLenum", "InternalFormat"), ("width", "GLsizei", ""), ("height", "GLsizei", ""), ("depth", "GLsizei", ""), ("fixedsamplelocations", "GLboolean", "Boolean")]),
    #[cfg(feature = "gl3")]
    command::<glTexParameterIiv>("glTexParameterIiv", &[("target", "GLenum", "TextureTarget"), ("pname", "GLenum", "TextureParameterName"), ("params", "*const GLint", "")]),
    #[cfg(feature = "gl3")]
    command::<glTexParameterIuiv>("glTexParameterIuiv", &[("target", "GLenum", "TextureTarget"), ("pname", "GLenum", "TextureParameterName"), ("params", "*const GLuint", "")]),
    command::<glTexParameterf>("glTexParameterf", &[("target", "GLenum", "TextureTarget"), ("pname", "GLenum", "TextureParameterName"), ("param", "GLfloat", "CheckedFloat32")]),
    command::<glTexParameterfv>("glTexParameterfv", &[("target", "GLenum", "TextureTarget"), ("pname", "GLenum", "TextureParameterName"), ("params", "*const GLfloat", "CheckedFloat32")]),
    command::<glTexParameteri>("glTexParameteri", &[("target", "GLenum", "TextureTarget"), ("pname", "GLenum", "TextureParameterName"), ("param", "GLint", "CheckedInt32")]),
    command::<glTexParameteriv>("glTexParameteriv", &[("target", "GLenum", "TextureTarget"), ("pname", "GLenum", "TextureParameterName"), ("params", "*const GLint", "CheckedInt32")]),
    #[cfg(feature = "gl3")]
    command::<glTexParameterx>("glTexParameterx", &[("target", "GLenum", "TextureTarget"), ("pname", "GLenum", "GetTextureParameter"), ("param", "GLfixed", "")]),
    #[cfg(feature = "gl3")]
    command::<glTexParameterxv>("glTexParameterxv", &[("target", "GLenum", "TextureTarget"), ("pname", "GLenum", "GetTextureParameter"), ("params", "*const GLfixed", "")]),
    command::<glTexSubImage1D>("glTexSubImage1D", &[("target", "GLenum", "TextureTarget"), ("level", "GLint", "CheckedInt32"), ("xoffset", "GLint", "CheckedInt32"), ("width", "GLsizei", ""), ("format", "GLenum", "PixelFormat"), ("ty", "GLenum", "PixelType"), ("pixels", "*const GLvoid", "")]),
    command::<glTexSubImage2D>("glTexSubImage2D", &[("target", "GLenum", "TextureTarget"), ("level", "GLint", "CheckedInt32"), ("xoffset", "GLint", "CheckedInt32"), ("yoffset", "GLint", "CheckedInt32"), ("width", "GLsizei", ""), ("height", "GLsizei", ""), ("format", "GLenum", "PixelFormat"), ("ty", "GLenum", "PixelType"), ("pixels", "*const GLvoid", "")]),
    command::<glTexSubImage3D>("glTexSubImage3D", &[("target", "GLenum", "TextureTarget"), ("level", "GLint", "CheckedInt32"), ("xoffset", "GLint", "CheckedInt32"), ("yoffset", "GLint", "CheckedInt32"), ("zoffset", "GLint", "CheckedInt32"), ("width", "GLsizei", ""), ("height", "GLsizei", ""), ("depth", "GLsizei", ""), ("format", "GLenum", "PixelFormat"), ("ty", "GLenum", "PixelType"), ("pixels", "*const GLvoid", "")]),
    command::<glTextureBarrier>("glTextureBarrier", &[]),
    command::<glTextureBarrierNV>("glTextureBarrierNV", &[]),
    #[cfg(feature = "period")]
    command::<glTrackMatrixNV>("glTrackMatrixNV", &[("target", "GLenum", "VertexAttribEnumNV"), ("address", "GLuint", ""), ("matrix", "GLenum", "VertexAttribEnumNV"), ("transform", "GLenum", "VertexAttribEnumNV")]),
    #[cfg(feature = "gl3")]
    command::<glTransformFeedbackVaryings>("glTransformFeedbackVaryings", &[("program", "GLuint", ""), ("count", "GLsizei", ""), ("varyings", "*const *const GLchar", ""), ("bufferMode", "GLenum", "TransformFeedbackBufferMode")]),
    command::<glTranslated>("glTranslated", &[("x", "GLdouble", ""), ("y", "GLdouble", ""), ("z", "GLdouble", "")]),
    command::<glTranslatef>("glTranslatef", &[("x", "GLfloat", ""), ("y", "GLfloat", ""), ("z", "GLfloat", "")]),
    #[cfg(feature = "gl3")]
    command::<glTranslatex>("glTranslatex", &[("x", "GLfixed", ""), ("y", "GLfixed", ""), ("z", "GLfixed", "")]),
    command::<glUniform1f>("glUniform1f", &[("location", "GLint", ""), ("v0", "GLfloat", "")]),
    command::<glUniform1fv>("glUniform1fv", &[("location", "GLint", ""), ("count", "GLsizei", ""), ("value", "*const GLfloat", "")]),
    command::<glUniform1i>("glUniform1i", &[("location", "GLint", ""), ("v0", "GLint", "")]),
    command::<glUniform1iv>("glUniform1iv", &[("location", "GLint", ""), ("count", "GLsizei", ""), ("value", "*const GLint", "")]),
    #[cfg(feature = "gl3")]
    command::<glUniform1ui>("glUniform1ui", &[("location", "GLint", ""), ("v0", "GLuint", "")]),
    #[cfg(feature = "gl3")]
    command::<glUniform1uiv>("glUniform1uiv", &[("location", "GLint", ""), ("count", "GLsizei", ""), ("value", "*const GLuint", "")]),
    command::<glUniform2f>("glUniform2f", &[("location", "GLint", ""), ("v0", "GLfloat", ""), ("v1", "GLfloat", "")]),
    command::<glUniform2fv>("glUniform2fv", &[("location", "GLint", ""), ("count", "GLsizei", ""), ("value", "*const GLfloat", "")]),
    command::<glUniform2i>("glUniform2i", &[("location", "GLint", ""), ("v0", "GLint", ""), ("v1", "GLint", "")]),
    command::<glUniform2iv>("glUniform2iv", &[("location", "GLint", ""), ("count", "GLsizei", ""), ("value", "*const GLint", "")]),
    #[cfg(feature = "gl3")]
    command::<glUniform2ui>("glUniform2ui", &[("location", "GLint", ""), ("v0", "GLuint", ""), ("v1", "GLuint", "")]),
    #[cfg(feature = "gl3")]
    command::<glUniform2uiv>("glUniform2uiv", &[("location", "GLint", ""), ("count", "GLsizei", ""), ("value", "*const GLuint", "")]),
    command::<glUniform3f>("glUniform3f", &[("location", "GLint", ""), ("v0", "GLfloat", ""), ("v1", "GLfloat", ""), ("v2", "GLfloat", "")]),
    command::<glUniform3fv>("glUniform3fv", &[("location", "GLint", ""), ("count", "GLsizei", ""), ("value", "*const GLfloat", "")]),
    command::<glUniform3i>("glUniform3i", &[("location", "GLint", ""), ("v0", "GLint", ""), ("v1", "GLint", ""), ("v2", "GLint", "")]),
    command::<glUniform3iv>("glUniform3iv", &[("location", "GLint", ""), ("count", "GLsizei", ""), ("value", "*const GLint", "")]),
    #[cfg(feature = "gl3")]
    command::<glUniform3ui>("glUniform3ui", &[("location", "GLint", ""), ("v0", "GLuint", ""), ("v1", "GLuint", ""), ("v2", "GLuint", "")]),
    #[cfg(feature = "gl3")]
    command::<glUniform3uiv>("glUniform3uiv", &[("location", "GLint", ""), ("count", "GLsizei", ""), ("value", "*const GLuint", "")]),
    command::<glUniform4f>("glUniform4f", &[("location", "GLint", ""), ("v0", "GLfloat", ""), ("v1", "GLfloat", ""), ("v2", "GLfloat", ""), ("v3", "GLfloat", "")]),
    command::<glUniform4fv>("glUniform4fv", &[("location", "GLint", ""), ("count", "GLsizei", ""), ("value", "*const GLfloat", "")]),
    command::<glUniform4i>("glUniform4i", &[("location", "GLint", ""), ("v0", "GLint", ""), ("v1", "GLint", ""), ("v2", "GLint", ""), ("v3", "GLint", "")]),
    command::<glUniform4iv>("glUniform4iv", &[("location", "GLint", ""), ("count", "GLsizei", ""), ("value", "*const GLint", "")]),
    #[cfg(feature = "gl3")]
    command::<glUniform4ui>("glUniform4ui", &[("location", "GLint", ""), ("v0", "GLuint", ""), ("v1", "GLuint", ""), ("v2", "GLuint", ""), ("v3", "GLuint", "")]),
    #[cfg(feature = "gl3")]
    command::<glUniform4uiv>("glUniform4uiv", &[("location", "GLint", ""), ("count", "GLsizei", ""), ("value", "*const GLuint", "")]),
    #[cfg(feature = "gl3")]
    command::<glUniformBlockBinding>("glUniformBlockBinding", &[("program", "GLuint", ""), ("uniformBlockIndex", "GLuint", ""), ("uniformBlockBinding", "GLuint", "")]),
    command::<glUniformMatrix2fv>("glUniformMatrix2fv", &[("location", "GLint", ""), ("count", "GLsizei", ""), ("transpose", "GLboolean", "Boolean"), ("value", "*const GLfloat", "")]),
    command::<glUniformMatrix2x3fv>("glUniformMatrix2x3fv", &[("location", "GLint", ""), ("count", "GLsizei", ""), ("transpose", "GLboolean", "Boolean"), ("value", "*const GLfloat", "")]),
    command::<glUniformMatrix2x4fv>("glUniformMatrix2x4fv", &[("location", "GLint", ""), ("count", "GLsizei", ""), ("transpose", "GLboolean", "Boolean"), ("value", "*const GLfloat", "")]),
    command::<glUniformMatrix3fv>("glUniformMatrix3fv", &[("location", "GLint", ""), ("count", "GLsizei", ""), ("transpose", "GLboolean", "Boolean"), ("value", "*const GLfloat", "")]),
    command::<glUniformMatrix3x2fv>("glUniformMatrix3x2fv", &[("location", "GLint", ""), ("count", "GLsizei", ""), ("transpose", "GLboolean", "Boolean"), ("value", "*const GLfloat", "")]),
    command::<glUniformMatrix3x4fv>("glUniformMatrix3x4fv", &[("location", "GLint", ""), ("count", "GLsizei", ""), ("transpose", "GLboolean", "Boolean"), ("value", "*const GLfloat", "")]),
    command::<glUniformMatrix4fv>("glUniformMatrix4fv", &[("location", "GLint", ""), ("count", "GLsizei", ""), ("transpose", "GLboolean", "Boolean"), ("value", "*const GLfloat", "")]),
    command::<glUniformMatrix4x2fv>("glUniformMatrix4x2fv", &[("location", "GLint", ""), ("count", "GLsizei", ""), ("transpose", "GLboolean", "Boolean"), ("value", "*const GLfloat", "")]),
    command::<glUniformMatrix4x3fv>("glUniformMatrix4x3fv", &[("location", "GLint", ""), ("count", "GLsizei", ""), ("transpose", "GLboolean", "Boolean"), ("value", "*const GLfloat", "")]),
    command::<glUnlockArraysEXT>("glUnlockArraysEXT", &[]),
    command::<glUnmapBuffer>("glUnmapBuffer", &[("target", "GLenum", "BufferTargetARB")]),
    #[cfg(feature = "period")]
    command::<glUpdateObjectBufferATI>("glUpdateObjectBufferATI", &[("buffer", "GLuint", ""), ("offset", "GLuint", ""), ("size", "GLsizei", ""), ("pointer", "*const GLvoid", ""), ("preserve", "GLenum", "PreserveModeATI")]),
    command::<glUseProgram>("glUseProgram", &[("program", "GLuint", "")]),
    command::<glValidateProgram>("glValidateProgram", &[("program", "GLuint", "")]),
    #[cfg(feature = "period")]
    command::<glVariantArrayObjectATI>("glVariantArrayObjectATI", &[("id", "GLuint", ""), ("ty", "GLenum", "ScalarType"), ("stride", "GLsizei", ""), ("buffer", "GLuint", ""), ("offset", "GLuint", "")]),
    command::<glVertex2d>("glVertex2d", &[("x", "GLdouble", "CoordD"), ("y", "GLdouble", "CoordD")]),
    command::<glVertex2dv>("glVertex2dv", &[("v", "*const GLdouble", "CoordD")]),
    command::<glVertex2f>("glVertex2f", &[("x", "GLfloat", "CoordF"), ("y", "GLfloat", "CoordF")]),
    command::<glVertex2fv>("glVertex2fv", &[("v", "*const GLfloat", "CoordF")]),
    command::<glVertex2i>("glVertex2i", &[("x", "GLint", "CoordI"), ("y", "GLint", "CoordI")]),
    command::<glVertex2iv>("glVertex2iv", &[("v", "*const GLint", "CoordI")]),
    command::<glVertex2s>("glVertex2s", &[("x", "GLshort", "CoordS"), ("y", "GLshort", "CoordS")]),
    command::<glVertex2sv>("glVertex2sv", &[("v", "*const GLshort", "CoordS")]),
    command::<glVertex3d>("glVertex3d", &[("x", "GLdouble", "CoordD"), ("y", "GLdouble", "CoordD"), ("z", "GLdouble", "CoordD")]),
    command::<glVertex3dv>("glVertex3dv", &[("v", "*const GLdouble", "CoordD")]),
    command::<glVertex3f>("glVertex3f", &[("x", "GLfloat", "CoordF"), ("y", "GLfloat", "CoordF"), ("z", "GLfloat", "CoordF")]),
    command::<glVertex3fv>("glVertex3fv", &[("v", "*const GLfloat", "CoordF")]),
    command::<glVertex3i>("glVertex3i", &[("x", "GLint", "CoordI"), ("y", "GLint", "CoordI"), ("z", "GLint", "CoordI")]),
    command::<glVertex3iv>("glVertex3iv", &[("v", "*const GLint", "CoordI")]),
    command::<glVertex3s>("glVertex3s", &[("x", "GLshort", "CoordS"), ("y", "GLshort", "CoordS"), ("z", "GLshort", "CoordS")]),
    command::<glVertex3sv>("glVertex3sv", &[("v", "*const GLshort", "CoordS")]),
    command::<glVertex4d>("glVertex4d", &[("x", "GLdouble", "CoordD"), ("y", "GLdouble", "CoordD"), ("z", "GLdouble", "CoordD"), ("w", "GLdouble", "CoordD")]),
    command::<glVertex4dv>("glVertex4dv", &[("v", "*const GLdouble", "CoordD")]),
    command::<glVertex4f>("glVertex4f", &[("x", "GLfloat", "CoordF"), ("y", "GLfloat", "CoordF"), ("z", "GLfloat", "CoordF"), ("w", "GLfloat", "CoordF")]),
    command::<glVertex4fv>("glVertex4fv", &[("v", "*const GLfloat", "CoordF")]),
    command::<glVertex4i>("glVertex4i", &[("x", "GLint", "CoordI"), ("y", "GLint", "CoordI"), ("z", "GLint", "CoordI"), ("w", "GLint", "CoordI")]),
    command::<glVertex4iv>("glVertex4iv", &[("v", "*const GLint", "CoordI")]),
    command::<glVertex4s>("glVertex4s", &[("x", "GLshort", "CoordS"), ("y", "GLshort", "CoordS"), ("z", "GLshort", "CoordS"), ("w", "GLshort", "CoordS")]),
    command::<glVertex4sv>("glVertex4sv", &[("v", "*const GLshort", "CoordS")]),
    #[cfg(feature = "period")]
    command::<glVertexArrayRangeNV>("glVertexArrayRangeNV", &[("length", "GLsizei", ""), ("pointer", "*const GLvoid", "")]),
    command::<glVertexAttrib1d>("glVertexAttrib1d", &[("index", "GLuint", ""), ("x", "GLdouble", "")]),
    #[cfg(feature = "period")]
    command::<glVertexAttrib1dNV>("glVertexAttrib1dNV", &[("index", "GLuint", ""), ("x", "GLdouble", "")]),
    command::<glVertexAttrib1dv>("glVertexAttrib1dv", &[("index", "GLuint", ""), ("v", "*const GLdouble", "")]),
    #[cfg(feature = "period")]
    command::<glVertexAttrib1dvNV>("glVertexAttrib1dvNV", &[("index", "GLuint", ""), ("v", "*const GLdouble", "")]),
    command::<glVertexAttrib1f>("glVertexAttrib1f", &[("index", "GLuint", ""), ("x", "GLfloat", "")]),
    #[cfg(feature = "period")]
    command::<glVertexAttrib1fNV>("glVertexAttrib1fNV", &[("index", "GLuint", ""), ("x", "GLfloat", "")]),
    command::<glVertexAttrib1fv>("glVertexAttrib1fv", &[("index", "GLuint", ""), ("v", "*const GLfloat", "")]),
    #[cfg(feature = "period")]
    command::<glVertexAttrib1fvNV>("glVertexAttrib1fvNV", &[("index", "GLuint", ""), ("v", "*const GLfloat", "")]),
    command::<glVertexAttrib1s>("glVertexAttrib1s", &[("index", "GLuint", ""), ("x", "GLshort", "")]),
    #[cfg(feature = "period")]
    command::<glVertexAttrib1sNV>("glVertexAttrib1sNV", &[("index", "GLuint", ""), ("x", "GLshort", "")]),
    command::<glVertexAttrib1sv>("glVertexAttrib1sv", &[("index", "GLuint", ""), ("v", "*const GLshort", "")]),
    #[cfg(feature = "period")]
    command::<glVertexAttrib1svNV>("glVertexAttrib1svNV", &[("index", "GLuint", ""), ("v", "*const GLshort", "")]),
    command::<glVertexAttrib2d>("glVertexAttrib2d", &[("index", "GLuint", ""), ("x", "GLdouble", ""), ("y", "GLdouble", "")]),
    #[cfg(feature = "period")]
    command::<glVertexAttrib2dNV>("glVertexAttrib2dNV", &[("index", "GLuint", ""), ("x", "GLdouble", ""), ("y", "GLdouble", "")]),
    command::<glVertexAttrib2dv>("glVertexAttrib2dv", &[("index", "GLuint", ""), ("v", "*const GLdouble", "")]),
    #[cfg(feature = "period")]
    command::<glVertexAttrib2dvNV>("glVertexAttrib2dvNV", &[("index", "GLuint", ""), ("v", "*const GLdouble", "")]),
    command::<glVertexAttrib2f>("glVertexAttrib2f", &[("index", "GLuint", ""), ("x", "GLfloat", ""), ("y", "GLfloat", "")]),
    #[cfg(feature = "period")]
    command::<glVertexAttrib2fNV>("glVertexAttrib2fNV", &[("index", "GLuint", ""), ("x", "GLfloat", ""), ("y", "GLfloat", "")]),
    command::<glVertexAttrib2fv>("glVertexAttrib2fv", &[("index", "GLuint", ""), ("v", "*const GLfloat", "")]),
    #[cfg(feature = "period")]
    command::<glVertexAttrib2fvNV>("glVertexAttrib2fvNV", &[("index", "GLuint", ""), ("v", "*const GLfloat", "")]),
    command::<glVertexAttrib2s>("glVertexAttrib2s", &[("index", "GLuint", ""), ("x", "GLshort", ""), ("y", "GLshort", "")]),
    #[cfg(feature = "period")]
    command::<glVertexAttrib2sNV>("glVertexAttrib2sNV", &[("index", "GLuint", ""), ("x", "GLshort", ""), ("y", "GLshort", "")]),
    command::<glVertexAttrib2sv>("glVertexAttrib2sv", &[("index", "GLuint", ""), ("v", "*const GLshort", "")]),
    #[cfg(feature = "period")]
    command::<glVertexAttrib2svNV>("glVertexAttrib2svNV", &[("index", "GLuint", ""), ("v", "*const GLshort", "")]),
    command::<glVertexAttrib3d>("glVertexAttrib3d", &[("index", "GLuint", ""), ("x", "GLdouble", ""), ("y", "GLdouble", ""), ("z", "GLdouble", "")]),
    #[cfg(feature = "period")]
    command::<glVertexAttrib3dNV>("glVertexAttrib3dNV", &[("index", "GLuint", ""), ("x", "GLdouble", ""), ("y", "GLdouble", ""), ("z", "GLdouble", "")]),
    command::<glVertexAttrib3dv>("glVertexAttrib3dv", &[("index", "GLuint", ""), ("v", "*const GLdouble", "")]),
    #[cfg(feature = "period")]
    command::<glVertexAttrib3dvNV>("glVertexAttrib3dvNV", &[("index", "GLuint", ""), ("v", "*const GLdouble", "")]),
    command::<glVertexAttrib3f>("glVertexAttrib3f", &[("index", "GLuint", ""), ("x", "GLfloat", ""), ("y", "GLfloat", ""), ("z", "GLfloat", "")]),
    #[cfg(feature = "period")]
    command::<glVertexAttrib3fNV>("glVertexAttrib3fNV", &[("index", "GLuint", ""), ("x", "GLfloat", ""), ("y", "GLfloat", ""), ("z", "GLfloat", "")]),
    command::<glVertexAttrib3fv>("glVertexAttrib3fv", &[("index", "GLuint", ""), ("v", "*const GLfloat", "")]),
    #[cfg(feature = "period")]
    command::<glVertexAttrib3fvNV>("glVertexAttrib3fvNV", &[("index", "GLuint", ""), ("v", "*const GLfloat", "")]),
    command::<glVertexAttrib3s>("glVertexAttrib3s", &[("index", "GLuint", ""), ("x", "GLshort", ""), ("y", "GLshort", ""), ("z", "GLshort", "")]),
    #[cfg(feature = "period")]
    command::<glVertexAttrib3sNV>("glVertexAttrib3sNV", &[("index", "GLuint", ""), ("x", "GLshort", ""), ("y", "GLshort", ""), ("z", "GLshort", "")]),
    command::<glVertexAttrib3sv>("glVertexAttrib3sv", &[("index", "GLuint", ""), ("v", "*const GLshort", "")]),
    #[cfg(feature = "period")]
    command::<glVertexAttrib3svNV>("glVertexAttrib3svNV", &[("index", "GLuint", ""), ("v", "*const GLshort", "")]),
    command::<glVertexAttrib4Nbv>("glVertexAttrib4Nbv", &[("index", "GLuint", ""), ("v", "*const GLbyte", "")]),
    command::<glVertexAttrib4Niv>("glVertexAttrib4Niv", &[("index", "GLuint", ""), ("v", "*const GLint", "")]),
    command::<glVertexAttrib4Nsv>("glVertexAttrib4Nsv", &[("index", "GLuint", ""), ("v", "*const GLshort", "")]),
    command::<glVertexAttrib4Nub>("glVertexAttrib4Nub", &[("index", "GLuint", ""), ("x", "GLubyte", ""), ("y", "GLubyte", ""), ("z", "GLubyte", ""), ("w", "GLubyte", "")]),
    command::<glVertexAttrib4Nubv>("glVertexAttrib4Nubv", &[("index", "GLuint", ""), ("v", "*const GLubyte", "")]),
    command::<glVertexAttrib4Nuiv>("glVertexAttrib4Nuiv", &[("index", "GLuint", ""), ("v", "*const GLuint", "")]),
    command::<glVertexAttrib4Nusv>("glVertexAttrib4Nusv", &[("index", "GLuint", ""), ("v", "*const GLushort", "")]),
    command::<glVertexAttrib4bv>("glVertexAttrib4bv", &[("index", "GLuint", ""), ("v", "*const GLbyte", "")]),
    command::<glVertexAttrib4d>("glVertexAttrib4d", &[("index", "GLuint", ""), ("x", "GLdouble", ""), ("y", "GLdouble", ""), ("z", "GLdouble", ""), ("w", "GLdouble", "")]),
    #[cfg(feature = "period")]
    command::<glVertexAttrib4dNV>("glVertexAttrib4dNV", &[("index", "GLuint", ""), ("x", "GLdouble", ""), ("y", "GLdouble", ""), ("z", "GLdouble", ""), ("w", "GLdouble", "")]),
    command::<glVertexAttrib4dv>("glVertexAttrib4dv", &[("index", "GLuint", ""), ("v", "*const GLdouble", "")]),
    #[cfg(feature = "period")]
    command::<glVertexAttrib4dvNV>("glVertexAttrib4dvNV", &[("index", "GLuint", ""), ("v", "*const GLdouble", "")]),
    command::<glVertexAttrib4f>("glVertexAttrib4f", &[("index", "GLuint", ""), ("x", "GLfloat", ""), ("y", "GLfloat", ""), ("z", "GLfloat", ""), ("w", "GLfloat", "")]),
    #[cfg(feature = "period")]
    command::<glVertexAttrib4fNV>("glVertexAttrib4fNV", &[("index", "GLuint", ""), ("x", "GLfloat", ""), ("y", "GLfloat", ""), ("z", "GLfloat", ""), ("w", "GLfloat", "")]),
    command::<glVertexAttrib4fv>("glVertexAttrib4fv", &[("index", "GLuint", ""), ("v", "*const GLfloat", "")]),
    #[cfg(feature = "period")]
    command::<glVertexAttrib4fvNV>("glVertexAttrib4fvNV", &[("index", "GLuint", ""), ("v", "*const GLfloat", "")]),
    command::<glVertexAttrib4iv>("glVertexAttrib4iv", &[("index", "GLuint", ""), ("v", "*const GLint", "")]),
    command::<glVertexAttrib4s>("glVertexAttrib4s", &[("index", "GLuint", ""), ("x", "GLshort", ""), ("y", "GLshort", ""), ("z", "GLshort", ""), ("w", "GLshort", "")]),
    #[cfg(feature = "period")]
    command::<glVertexAttrib4sNV>("glVertexAttrib4sNV", &[("index", "GLuint", ""), ("x", "GLshort", ""), ("y", "GLshort", ""), ("z", "GLshort", ""), ("w", "GLshort", "")]),
    command::<glVertexAttrib4sv>("glVertexAttrib4sv", &[("index", "GLuint", ""), ("v", "*const GLshort", "")]),
    #[cfg(feature = "period")]
    command::<glVertexAttrib4svNV>("glVertexAttrib4svNV", &[("index", "GLuint", ""), ("v", "*const GLshort", "")]),
    #[cfg(feature = "period")]
    command::<glVertexAttrib4ubNV>("glVertexAttrib4ubNV", &[("index", "GLuint", ""), ("x", "GLubyte", "ColorUB"), ("y", "GLubyte", "ColorUB"), ("z", "GLubyte", "ColorUB"), ("w", "GLubyte", "ColorUB")]),
    command::<glVertexAttrib4ubv>("glVertexAttrib4ubv", &[("index", "GLuint", ""), ("v", "*const GLubyte", "")]),
    #[cfg(feature = "period")]
    command::<glVertexAttrib4ubvNV>("glVertexAttrib4ubvNV", &[("index", "GLuint", ""), ("v", "*const GLubyte", "ColorUB")]),
    command::<glVertexAttrib4uiv>("glVertexAttrib4uiv", &[("index", "GLuint", ""), ("v", "*const GLuint", "")]),
    command::<glVertexAttrib4usv>("glVertexAttrib4usv", &[("index", "GLuint", ""), ("v", "*const GLushort", "")]),
    #[cfg(feature = "gl3")]
    command::<glVertexAttribDivisor>("glVertexAttribDivisor", &[("index", "GLuint", ""), ("divisor", "GLuint", "")]),
    #[cfg(feature = "gl3")]
    command::<glVertexAttribI1i>("glVertexAttribI1i", &[("index", "GLuint", ""), ("x", "GLint", "")]),
    #[cfg(feature = "gl3")]
    command::<glVertexAttribI1iv>("glVertexAttribI1iv", &[("index", "GLuint", ""), ("v", "*const GLint", "")]),
    #[cfg(feature = "gl3")]
    command::<glVertexAttribI1ui>("glVertexAttribI1ui", &[("index", "GLuint", ""), ("x", "GLuint", "")]),
    #[cfg(feature = "gl3")]
    command::<glVertexAttribI1uiv>("glVertexAttribI1uiv", &[("index", "GLuint", ""), ("v", "*const GLuint", "")]),
    #[cfg(feature = "gl3")]
    command::<glVertexAttribI2i>("glVertexAttribI2i", &[("index", "GLuint", ""), ("x", "GLint", ""), ("y", "GLint", "")]),
    #[cfg(feature = "gl3")]
    command::<glVertexAttribI2iv>("glVertexAttribI2iv", &[("index", "GLuint", ""), ("v", "*const GLint", "")]),
    #[cfg(feature = "gl3")]
    command::<glVertexAttribI2ui>("glVertexAttribI2ui", &[("index", "GLuint", ""), ("x", "GLuint", ""), ("y", "GLuint", "")]),
    #[cfg(feature = "gl3")]
    command::<glVertexAttribI2uiv>("glVertexAttribI2uiv", &[("index", "GLuint", ""), ("v", "*const GLuint", "")]),
    #[cfg(feature = "gl3")]
    command::<glVertexAttribI3i>("glVertexAttribI3i", &[("index", "GLuint", ""), ("x", "GLint", ""), ("y", "GLint", ""), ("z", "GLint", "")]),
    #[cfg(feature = "gl3")]
    command::<glVertexAttribI3iv>("glVertexAttribI3iv", &[("index", "GLuint", ""), ("v", "*const GLint", "")]),
    #[cfg(feature = "gl3")]
    command::<glVertexAttribI3ui>("glVertexAttribI3ui", &[("index", "GLuint", ""), ("x", "GLuint", ""), ("y", "GLuint", ""), ("z", "GLuint", "")]),
    #[cfg(feature = "gl3")]
    command::<glVertexAttribI3uiv>("glVertexAttribI3uiv", &[("index", "GLuint", ""), ("v", "*const GLuint", "")]),
    #[cfg(feature = "gl3")]
    command::<glVertexAttribI4bv>("glVertexAttribI4bv", &[("index", "GLuint", ""), ("v", "*const GLbyte", "")]),
    #[cfg(feature = "gl3")]
    command::<glVertexAttribI4i>("glVertexAttribI4i", &[("index", "GLuint", ""), ("x", "GLint", ""), ("y", "GLint", ""), ("z", "GLint", ""), ("w", "GLint", "")]),
    #[cfg(feature = "gl3")]
    command::<glVertexAttribI4iv>("glVertexAttribI4iv", &[("index", "GLuint", ""), ("v", "*const GLint", "")]),
    #[cfg(feature = "gl3")]
    command::<glVertexAttribI4sv>("glVertexAttribI4sv", &[("index", "GLuint", ""), ("v", "*const GLshort", "")]),
    #[cfg(feature = "gl3")]
    command::<glVertexAttribI4ubv>("glVertexAttribI4ubv", &[("index", "GLuint", ""), ("v", "*const GLubyte", "")]),
    #[cfg(feature = "gl3")]
    command::<glVertexAttribI4ui>("glVertexAttribI4ui", &[("index", "GLuint", ""), ("x", "GLuint", ""), ("y", "GLuint", ""), ("z", "GLuint", ""), ("w", "GLuint", "")]),
    #[cfg(feature = "gl3")]
    command::<glVertexAttribI4uiv>("glVertexAttribI4uiv", &[("index", "GLuint", ""), ("v", "*const GLuint", "")]),
    #[cfg(feature = "gl3")]
    command::<glVertexAttribI4usv>("glVertexAttribI4usv", &[("index", "GLuint", ""), ("v", "*const GLushort", "")]),
    #[cfg(feature = "gl3")]
    command::<glVertexAttribIPointer>("glVertexAttribIPointer", &[("index", "GLuint", ""), ("size", "GLint", ""), ("ty", "GLenum", "VertexAttribIType"), ("stride", "GLsizei", ""), ("pointer", "*const GLvoid", "")]),
    #[cfg(feature = "gl3")]
    command::<glVertexAttribP1ui>("glVertexAttribP1ui", &[("index", "GLuint", ""), ("ty", "GLenum", "VertexAttribPointerType"), ("normalized", "GLboolean", "Boolean"), ("value", "GLuint", "")]),
    #[cfg(feature = "gl3")]
    command::<glVertexAttribP1uiv>("glVertexAttribP1uiv", &[("index", "GLuint", ""), ("ty", "GLenum", "VertexAttribPointerType"), ("normalized", "GLboolean", "Boolean"), ("value", "*const GLuint", "")]),
    #[cfg(feature = "gl3")]
    command::<glVertexAttribP2ui>("glVertexAttribP2ui", &[("index", "GLuint", ""), ("ty", "GLenum", "VertexAttribPointerType"), ("normalized", "GLboolean", "Boolean"), ("value", "GLuint", "")]),
    #[cfg(feature = "gl3")]
    command::<glVertexAttribP2uiv>("glVertexAttribP2uiv", &[("index", "GLuint", ""), ("ty", "GLenum", "VertexAttribPointerType"), ("normalized", "GLboolean", "Boolean"), ("value", "*const GLuint", "")]),
    #[cfg(feature = "gl3")]
    command::<glVertexAttribP3ui>("glVertexAttribP3ui", &[("index", "GLuint", ""), ("ty", "GLenum", "VertexAttribPointerType"), ("normalized", "GLboolean", "Boolean"), ("value", "GLuint", "")]),
    #[cfg(feature = "gl3")]
    command::<glVertexAttribP3uiv>("glVertexAttribP3uiv", &[("index", "GLuint", ""), ("ty", "GLenum", "VertexAttribPointerType"), ("normalized", "GLboolean", "Boolean"), ("value", "*const GLuint", "")]),
    #[cfg(feature = "gl3")]
    command::<glVertexAttribP4ui>("glVertexAttribP4ui", &[("index", "GLuint", ""), ("ty", "GLenum", "VertexAttribPointerType"), ("normalized", "GLboolean", "Boolean"), ("value", "GLuint", "")]),
    #[cfg(feature = "gl3")]
    command::<glVertexAttribP4uiv>("glVertexAttribP4uiv", &[("index", "GLuint", ""), ("ty", "GLenum", "VertexAttribPointerType"), ("normalized", "GLboolean", "Boolean"), ("value", "*const GLuint", "")]),
    command::<glVertexAttribPointer>("glVertexAttribPointer", &[("index", "GLuint", ""), ("size", "GLint", ""), ("ty", "GLenum", "VertexAttribPointerType"), ("normalized", "GLboolean", "Boolean"), ("stride", "GLsizei", ""), ("pointer", "*const GLvoid", "")]),
    #[cfg(feature = "period")]
    command::<glVertexAttribPointerNV>("glVertexAttribPointerNV", &[("index", "GLuint", ""), ("fsize", "GLint", ""), ("ty", "GLenum", "VertexAttribEnumNV"), ("stride", "GLsizei", ""), ("pointer", "*const GLvoid", "")]),
    #[cfg(feature = "period")]
    command::<glVertexAttribs1dvNV>("glVertexAttribs1dvNV", &[("index", "GLuint", ""), ("count", "GLsizei", ""), ("v", "*const GLdouble", "")]),
    #[cfg(feature = "period")]
    command::<glVertexAttribs1fvNV>("glVertexAttribs1fvNV", &[("index", "GLuint", ""), ("count", "GLsizei", ""), ("v", "*const GLfloat", "")]),
    #[cfg(feature = "period")]
    command::<glVertexAttribs1svNV>("glVertexAttribs1svNV", &[("index", "GLuint", ""), ("count", "GLsizei", ""), ("v", "*const GLshort", "")]),
    #[cfg(feature = "period")]
    command::<glVertexAttribs2dvNV>("glVertexAttribs2dvNV", &[("index", "GLuint", ""), ("count", "GLsizei", ""), ("v", "*const GLdouble", "")]),
    #[cfg(feature = "period")]
    command::<glVertexAttribs2fvNV>("glVertexAttribs2fvNV", &[("index", "GLuint", ""), ("count", "GLsizei", ""), ("v", "*const GLfloat", "")]),
    #[cfg(feature = "period")]
    command::<glVertexAttribs2svNV>("glVertexAttribs2svNV", &[("index", "GLuint", ""), ("count", "GLsizei", ""), ("v", "*const GLshort", "")]),
    #[cfg(feature = "period")]
    command::<glVertexAttribs3dvNV>("glVertexAttribs3dvNV", &[("index", "GLuint", ""), ("count", "GLsizei", ""), ("v", "*const GLdouble", "")]),
    #[cfg(feature = "period")]
    command::<glVertexAttribs3fvNV>("glVertexAttribs3fvNV", &[("index", "GLuint", ""), ("count", "GLsizei", ""), ("v", "*const GLfloat", "")]),
    #[cfg(feature = "period")]
    command::<glVertexAttribs3svNV>("glVertexAttribs3svNV", &[("index", "GLuint", ""), ("count", "GLsizei", ""), ("v", "*const GLshort", "")]),
    #[cfg(feature = "period")]
    command::<glVertexAttribs4dvNV>("glVertexAttribs4dvNV", &[("index", "GLuint", ""), ("count", "GLsizei", ""), ("v", "*const GLdouble", "")]),
    #[cfg(feature = "period")]
    command::<glVertexAttribs4fvNV>("glVertexAttribs4fvNV", &[("index", "GLuint", ""), ("count", "GLsizei", ""), ("v", "*const GLfloat", "")]),
    #[cfg(feature = "period")]
    command::<glVertexAttribs4svNV>("glVertexAttribs4svNV", &[("index", "GLuint", ""), ("count", "GLsizei", ""), ("v", "*const GLshort", "")]),
    #[cfg(feature = "period")]
    command::<glVertexAttribs4ubvNV>("glVertexAttribs4ubvNV", &[("index", "GLuint", ""), ("count", "GLsizei", ""), ("v", "*const GLubyte", "ColorUB")]),
    #[cfg(feature = "period")]
    command::<glVertexBlendARB>("glVertexBlendARB", &[("count", "GLint", "")]),
    #[cfg(feature = "gl3")]
    command::<glVertexP2ui>("glVertexP2ui", &[("ty", "GLenum", "VertexPointerType"), ("value", "GLuint", "")]),
    #[cfg(feature = "gl3")]
    command::<glVertexP2uiv>("glVertexP2uiv", &[("ty", "GLenum", "VertexPointerType"), ("value", "*const GLuint", "")]),
    #[cfg(feature = "gl3")]
    command::<glVertexP3ui>("glVertexP3ui", &[("ty", "GLenum", "VertexPointerType"), ("value", "GLuint", "")]),
    #[cfg(feature = "gl3")]
    command::<glVertexP3uiv>("glVertexP3uiv", &[("ty", "GLenum", "VertexPointerType"), ("value", "*const GLuint", "")]),
    #[cfg(feature = "gl3")]
    command::<glVertexP4ui>("glVertexP4ui", &[("ty", "GLenum", "VertexPointerType"), ("value", "GLuint", "")]),
    #[cfg(feature = "gl3")]
    command::<glVertexP4uiv>("glVertexP4uiv", &[("ty", "GLenum", "VertexPointerType"), ("value", "*const GLuint", "")]),
    command::<glVertexPointer>("glVertexPointer", &[("size", "GLint", ""), ("ty", "GLenum", "VertexPointerType"), ("stride", "GLsizei", ""), ("pointer", "*const GLvoid", "")]),
    command::<glVertexPointerEXT>("glVertexPointerEXT", &[("size", "GLint", ""), ("ty", "GLenum", "VertexPointerType"), ("stride", "GLsizei", ""), ("count", "GLsizei", ""), ("pointer", "*const GLvoid", "")]),
    #[cfg(feature = "period")]
    command::<glVertexWeightPointerEXT>("glVertexWeightPointerEXT", &[("size", "GLint", ""), ("ty", "GLenum", "VertexWeightPointerTypeEXT"), ("stride", "GLsizei", ""), ("pointer", "*const GLvoid", "")]),
    #[cfg(feature = "period")]
    command::<glVertexWeightfEXT>("glVertexWeightfEXT", &[("weight", "GLfloat", "")]),
    #[cfg(feature = "period")]
    command::<glVertexWeightfvEXT>("glVertexWeightfvEXT", &[("weight", "*const GLfloat", "")]),
    command::<glViewport>("glViewport", &[("x", "GLint", "WinCoord"), ("y", "GLint", "WinCoord"), ("width", "GLsizei", ""), ("height", "GLsizei", "")]),
    command::<glWaitSync>("glWaitSync", &[("sync", "GLsync", "sync"), ("flags", "GLbitfield", "SyncBehaviorFlags"), ("timeout", "GLuint64", "")]),
    #[cfg(feature = "period")]
    command::<glWeightPointerARB>("glWeightPointerARB", &[("size", "GLint", ""), ("ty", "GLenum", "WeightPointerTypeARB"), ("stride", "GLsizei", ""), ("pointer", "*const GLvoid", "")]),
    #[cfg(feature = "period")]
    command::<glWeightbvARB>("glWeightbvARB", &[("size", "GLint", ""), ("weights", "*const GLbyte", "")]),
    #[cfg(feature = "period")]
    command::<glWeightdvARB>("glWeightdvARB", &[("size", "GLint", ""), ("weights", "*const GLdouble", "")]),
    #[cfg(feature = "period")]
    command::<glWeightfvARB>("glWeightfvARB", &[("size", "GLint", ""), ("weights", "*const GLfloat", "")]),
    #[cfg(feature = "period")]
    command::<glWeightivARB>("glWeightivARB", &[("size", "GLint", ""), ("weights", "*const GLint", "")]),
    #[cfg(feature = "period")]
    command::<glWeightsvARB>("glWeightsvARB", &[("size", "GLint", ""), ("weights", "*const GLshort", "")]),
    #[cfg(feature = "period")]
    command::<glWeightubvARB>("glWeightubvARB", &[("size", "GLint", ""), ("weights", "*const GLubyte", "")]),
    #[cfg(feature = "period")]
    command::<glWeightuivARB>("glWeightuivARB", &[("size", "GLint", ""), ("weights", "*const GLuint", "")]),
    #[cfg(feature = "period")]
    command::<glWeightusvARB>("glWeightusvARB", &[("size", "GLint", ""), ("weights", "*const GLushort", "")]),
    command::<glWindowPos2d>("glWindowPos2d", &[("x", "GLdouble", "CoordD"), ("y", "GLdouble", "CoordD")]),
    command::<glWindowPos2dv>("glWindowPos2dv", &[("v", "*const GLdouble", "CoordD")]),
    command::<glWindowPos2f>("glWindowPos2f", &[("x", "GLfloat", "CoordF"), ("y", "GLfloat", "CoordF")]),
    command::<glWindowPos2fv>("glWindowPos2fv", &[("v", "*const GLfloat", "CoordF")]),
    command::<glWindowPos2i>("glWindowPos2i", &[("x", "GLint", "CoordI"), ("y", "GLint", "CoordI")]),
    command::<glWindowPos2iv>("glWindowPos2iv", &[("v", "*const GLint", "CoordI")]),
    command::<glWindowPos2s>("glWindowPos2s", &[("x", "GLshort", "CoordS"), ("y", "GLshort", "CoordS")]),
    command::<glWindowPos2sv>("glWindowPos2sv", &[("v", "*const GLshort", "CoordS")]),
    command::<glWindowPos3d>("glWindowPos3d", &[("x", "GLdouble", "CoordD"), ("y", "GLdouble", "CoordD"), ("z", "GLdouble", "CoordD")]),
    command::<glWindowPos3dv>("glWindowPos3dv", &[("v", "*const GLdouble", "CoordD")]),
    command::<glWindowPos3f>("glWindowPos3f", &[("x", "GLfloat", "CoordF"), ("y", "GLfloat", "CoordF"), ("z", "GLfloat", "CoordF")]),
    command::<glWindowPos3fv>("glWindowPos3fv", &[("v", "*const GLfloat", "CoordF")]),
    command::<glWindowPos3i>("glWindowPos3i", &[("x", "GLint", "CoordI"), ("y", "GLint", "CoordI"), ("z", "GLint", "CoordI")]),
    command::<glWindowPos3iv>("glWindowPos3iv", &[("v", "*const GLint", "CoordI")]),
    command::<glWindowPos3s>("glWindowPos3s", &[("x", "GLshort", "CoordS"), ("y", "GLshort", "CoordS"), ("z", "GLshort", "CoordS")]),
    command::<glWindowPos3sv>("glWindowPos3sv", &[("v", "*const GLshort", "CoordS")]),
];

pub const GROUPS: &[(&str, &[u32])] = &[
    ("AccumOp", &[0x0100, 0x0101, 0x0102, 0x0103, 0x0104]),
    ("AlphaFunction", &[0x0200, 0x0201, 0x0202, 0x0203, 0x0204, 0x0205, 0x0206, 0x0207]),
    ("ArrayObjectPNameATI", &[0x8764, 0x8765]),
    ("ArrayObjectUsageATI", &[0x8760, 0x8761]),
    ("AttribMask", &[0x00000001, 0x00000002, 0x00000004, 0x00000008, 0x00000010, 0x00000020, 0x00000040, 0x00000080, 0x00000100, 0x00000200, 0x00000400, 0x00000800, 0x00001000, 0x00002000, 0x00004000, 0x00008000, 0x00010000, 0x00020000, 0x00040000, 0x00080000, 0x20000000, 0xFFFFFFFF]),
    ("AttributeType", &[0x1404, 0x1405, 0x1406, 0x140A, 0x8B50, 0x8B51, 0x8B52, 0x8B53, 0x8B54, 0x8B55, 0x8B56, 0x8B57, 0x8B58, 0x8B59, 0x8B5A, 0x8B5B, 0x8B5C, 0x8B5D, 0x8B5E, 0x8B5F, 0x8B60, 0x8B61, 0x8B62, 0x8B63, 0x8B64, 0x8B65, 0x8B66, 0x8B67, 0x8B68, 0x8B69, 0x8B6A, 0x8DC2, 0x8DC3, 0x8DC4, 0x8DC5, 0x8DC6, 0x8DC7, 0x8DC8, 0x8DC9, 0x8DCA, 0x8DCB, 0x8DCC, 0x8DCD, 0x8DCE, 0x8DCF, 0x8DD0, 0x8DD1, 0x8DD2, 0x8DD3, 0x8DD4, 0x8DD5, 0x8DD6, 0x8DD7, 0x8DD8, 0x9108, 0x9109, 0x910A, 0x910B, 0x910C, 0x910D]),
    ("BlendEquationModeEXT", &[0x8006, 0x8007, 0x8008, 0x800A, 0x800B]),
    ("BlendingFactor", &[0, 0x0300, 0x0301, 0x0302, 0x0303, 0x0304, 0x0305, 0x0306, 0x0307, 0x0308, 0x8001, 0x8002, 0x8003, 0x8004, 0x8589, 0x88F9, 0x88FA, 0x88FB, 1]),
    ("BlitFramebufferFilter", &[0x2600, 0x2601]),
    ("Boolean", &[0, 1]),
    ("Buffer", &[0x1800, 0x1801, 0x1802]),
    ("BufferAccessARB", &[0x88B8, 0x88B9, 0x88BA]),
    ("BufferPNameARB", &[0x8764, 0x8765, 0x88BB, 0x88BC, 0x911F, 0x9120, 0x9121]),
    ("BufferPointerNameARB", &[0x88BD]),
    ("BufferRegionKTX", &[0x0, 0x1, 0x2, 0x3]),
    ("BufferTargetARB", &[0x8892, 0x8893, 0x88EB, 0x88EC, 0x8A11, 0x8C2A, 0x8C8E, 0x8F36, 0x8F37]),
    ("BufferUsageARB", &[0x88E0, 0x88E1, 0x88E2, 0x88E4, 0x88E5, 0x88E6, 0x88E8, 0x88E9, 0x88EA]),
    ("ClampColorModeARB", &[0, 0x891D, 1]),
    ("ClampColorTargetARB", &[0x891A, 0x891B, 0x891C]),
    ("ClearBufferMask", &[0x00000100, 0x00000200, 0x00000400, 0x00004000]),
    ("ClientAttribMask", &[0x00000001, 0x00000002, 0xFFFFFFFF]),
    ("ClipPlaneName", &[0x3000, 0x3001, 0x3002, 0x3003, 0x3004, 0x3005, 0x3006, 0x3007]),
    ("ColorBuffer", &[0, 0x0400, 0x0401, 0x0402, 0x0403, 0x0404, 0x0405, 0x0406, 0x0407, 0x0408, 0x8CE0, 0x8CE1, 0x8CE2, 0x8CE3, 0x8CE4, 0x8CE5, 0x8CE6, 0x8CE7, 0x8CE8, 0x8CE9, 0x8CEA, 0x8CEB, 0x8CEC, 0x8CED, 0x8CEE, 0x8CEF, 0x8CF0, 0x8CF1, 0x8CF2, 0x8CF3, 0x8CF4, 0x8CF5, 0x8CF6, 0x8CF7, 0x8CF8, 0x8CF9, 0x8CFA, 0x8CFB, 0x8CFC, 0x8CFD, 0x8CFE, 0x8CFF]),
    ("ColorMaterialParameter", &[0x1200, 0x1201, 0x1202, 0x1600, 0x1602]),
    ("ColorPointerType", &[0x1400, 0x1401, 0x1403, 0x1405]),
    ("ColorTableParameterPNameSGI", &[0x80D6, 0x80D7, 0x80D8, 0x80D9, 0x80DA, 0x80DB, 0x80DC, 0x80DD, 0x80DE, 0x80DF]),
    ("ColorTableTarget", &[0x80D0, 0x80D1, 0x80D2, 0x80D3, 0x80D4, 0x80D5]),
    ("CombinerBiasNV", &[0, 0x8541]),
    ("CombinerComponentUsageNV", &[0x1905, 0x1906, 0x1907]),
    ("CombinerMappingNV", &[0x8536, 0x8537, 0x8538, 0x8539, 0x853A, 0x853B, 0x853C, 0x853D]),
    ("CombinerParameterNV", &[0x8542, 0x8543, 0x8544]),
    ("CombinerPortionNV", &[0x1906, 0x1907]),
    ("CombinerRegisterNV", &[0x84C0, 0x84C1, 0x852C, 0x852D, 0x852E, 0x852F, 0x8530]),
    ("CombinerScaleNV", &[0, 0x853E, 0x853F, 0x8540]),
    ("CombinerStageNV", &[0x8550, 0x8551, 0x8552, 0x8553, 0x8554, 0x8555, 0x8556, 0x8557]),
    ("CombinerVariableNV", &[0x8523, 0x8524, 0x8525, 0x8526, 0x8527, 0x8528, 0x8529]),
    ("ConditionalRenderMode", &[0x8E13, 0x8E14, 0x8E15, 0x8E16]),
    ("ConvolutionParameterEXT", &[0x8013, 0x8014, 0x8015]),
    ("ConvolutionTarget", &[0x8010, 0x8011]),
    ("CopyBufferSubDataTarget", &[0x8892, 0x8893, 0x88EB, 0x88EC, 0x8A11, 0x8C2A, 0x8C8E, 0x8F36, 0x8F37]),
    ("CullFaceMode", &[0x0404, 0x0405, 0x0408]),
    ("DebugSeverity", &[0x1100, 0x826B, 0x9146, 0x9147, 0x9148]),
    ("DebugSource", &[0x1100, 0x8246, 0x8247, 0x8248, 0x8249, 0x824A, 0x824B]),
    ("DebugType", &[0x1100, 0x824C, 0x824D, 0x824E, 0x824F, 0x8250, 0x8251, 0x8268, 0x8269, 0x826A]),
    ("DepthFunction", &[0x0200, 0x0201, 0x0202, 0x0203, 0x0204, 0x0205, 0x0206, 0x0207]),
    ("DrawBufferMode", &[0, 0x0400, 0x0401, 0x0402, 0x0403, 0x0404, 0x0405, 0x0406, 0x0407, 0x0408, 0x0409, 0x040A, 0x040B, 0x040C, 0x8CE0, 0x8CE1, 0x8CE2, 0x8CE3, 0x8CE4, 0x8CE5, 0x8CE6, 0x8CE7, 0x8CE8, 0x8CE9, 0x8CEA, 0x8CEB, 0x8CEC, 0x8CED, 0x8CEE, 0x8CEF, 0x8CF0, 0x8CF1, 0x8CF2, 0x8CF3, 0x8CF4, 0x8CF5, 0x8CF6, 0x8CF7, 0x8CF8, 0x8CF9, 0x8CFA, 0x8CFB, 0x8CFC, 0x8CFD, 0x8CFE, 0x8CFF]),
    ("DrawElementsType", &[0x1401, 0x1403, 0x1405]),
    ("EnableCap", &[0x0B10, 0x0B20, 0x0B24, 0x0B41, 0x0B42, 0x0B44, 0x0B50, 0x0B57, 0x0B60, 0x0B71, 0x0B90, 0x0BA1, 0x0BC0, 0x0BD0, 0x0BE2, 0x0BF1, 0x0BF2, 0x0C11, 0x0C60, 0x0C61, 0x0C62, 0x0C63, 0x0D80, 0x0D90, 0x0D91, 0x0D92, 0x0D93, 0x0D94, 0x0D95, 0x0D96, 0x0D97, 0x0D98, 0x0DB0, 0x0DB1, 0x0DB2, 0x0DB3, 0x0DB4, 0x0DB5, 0x0DB6, 0x0DB7, 0x0DB8, 0x0DE0, 0x0DE1, 0x2A01, 0x2A02, 0x3000, 0x3001, 0x3002, 0x3003, 0x3004, 0x3005, 0x3006, 0x3007, 0x4000, 0x4001, 0x4002, 0x4003, 0x4004, 0x4005, 0x4006, 0x4007, 0x8010, 0x8011, 0x8012, 0x8024, 0x802E, 0x8037, 0x803A, 0x806F, 0x8074, 0x8075, 0x8076, 0x8077, 0x8078, 0x8079, 0x809D, 0x809E, 0x809F, 0x80A0, 0x80BC, 0x80D0, 0x80D1, 0x80D2, 0x81FB, 0x8242, 0x84F5, 0x8513, 0x8642, 0x864F, 0x884F, 0x8C89, 0x8DB9, 0x8E51, 0x8F9D, 0x92E0]),
    ("FeedbackType", &[0x0600, 0x0601, 0x0602, 0x0603, 0x0604]),
    ("FenceConditionNV", &[0x84F2]),
    ("FenceParameterNameNV", &[0x84F3, 0x84F4]),
    ("FogPName", &[0x0B61, 0x0B62, 0x0B63, 0x0B64, 0x0B65, 0x8450]),
    ("FogParameter", &[0x0B61, 0x0B62, 0x0B63, 0x0B64, 0x0B65, 0x0B66]),
    ("FogPointerTypeEXT", &[0x1406, 0x140A]),
    ("FragmentOpATI", &[0x8961, 0x8963, 0x8964, 0x8965, 0x8966, 0x8967, 0x8968, 0x8969, 0x896A, 0x896B, 0x896C]),
    ("FramebufferAttachment", &[0x821A, 0x8CE0, 0x8CE1, 0x8CE2, 0x8CE3, 0x8CE4, 0x8CE5, 0x8CE6, 0x8CE7, 0x8CE8, 0x8CE9, 0x8CEA, 0x8CEB, 0x8CEC, 0x8CED, 0x8CEE, 0x8CEF, 0x8CF0, 0x8CF1, 0x8CF2, 0x8CF3, 0x8CF4, 0x8CF5, 0x8CF6, 0x8CF7, 0x8CF8, 0x8CF9, 0x8CFA, 0x8CFB, 0x8CFC, 0x8CFD, 0x8CFE, 0x8CFF, 0x8D00, 0x8D20]),
    ("FramebufferAttachmentParameterName", &[0x8210, 0x8211, 0x8212, 0x8213, 0x8214, 0x8215, 0x8216, 0x8217, 0x8CD0, 0x8CD1, 0x8CD2, 0x8CD3, 0x8CD4, 0x8DA7]),
    ("FramebufferTarget", &[0x8CA8, 0x8CA9, 0x8D40]),
    ("FrontFaceDirection", &[0x0900, 0x0901]),
    ("GetColorTableParameterPNameSGI", &[0x80D6, 0x80D7, 0x80D8, 0x80D9, 0x80DA, 0x80DB, 0x80DC, 0x80DD, 0x80DE, 0x80DF]),
    ("GetHistogramParameterPNameEXT", &[0x8026, 0x8027, 0x8028, 0x8029, 0x802A, 0x802B, 0x802C, 0x802D]),
    ("GetMapQuery", &[0x0A00, 0x0A01, 0x0A02]),
    ("GetMinmaxParameterPNameEXT", &[0x802F, 0x8030]),
    ("GetMultisamplePNameNV", &[0x8E50]),
    ("GetPName", &[0x0B00, 0x0B01, 0x0B02, 0x0B03, 0x0B04, 0x0B05, 0x0B06, 0x0B07, 0x0B08, 0x0B09, 0x0B10, 0x0B11, 0x0B12, 0x0B13, 0x0B20, 0x0B21, 0x0B22, 0x0B23, 0x0B24, 0x0B25, 0x0B26, 0x0B30, 0x0B31, 0x0B32, 0x0B33, 0x0B40, 0x0B41, 0x0B42, 0x0B43, 0x0B44, 0x0B45, 0x0B46, 0x0B50, 0x0B51, 0x0B52, 0x0B53, 0x0B54, 0x0B55, 0x0B56, 0x0B57, 0x0B60, 0x0B61, 0x0B62, 0x0B63, 0x0B64, 0x0B65, 0x0B66, 0x0B70, 0x0B71, 0x0B72, 0x0B73, 0x0B74, 0x0B80, 0x0B90, 0x0B91, 0x0B92, 0x0B93, 0x0B94, 0x0B95, 0x0B96, 0x0B97, 0x0B98, 0x0BA0, 0x0BA1, 0x0BA2, 0x0BA3, 0x0BA4, 0x0BA5, 0x0BA6, 0x0BA7, 0x0BA8, 0x0BB0, 0x0BB1, 0x0BC0, 0x0BC1, 0x0BC2, 0x0BD0, 0x0BE0, 0x0BE1, 0x0BE2, 0x0BF0, 0x0BF1, 0x0BF2, 0x0C00, 0x0C01, 0x0C02, 0x0C10, 0x0C11, 0x0C20, 0x0C21, 0x0C22, 0x0C23, 0x0C30, 0x0C31, 0x0C32, 0x0C33, 0x0C40, 0x0C50, 0x0C51, 0x0C52, 0x0C53, 0x0C54, 0x0C60, 0x0C61, 0x0C62, 0x0C63, 0x0CB0, 0x0CB1, 0x0CB2, 0x0CB3, 0x0CB4, 0x0CB5, 0x0CB6, 0x0CB7, 0x0CB8, 0x0CB9, 0x0CF0, 0x0CF1, 0x0CF2, 0x0CF3, 0x0CF4, 0x0CF5, 0x0D00, 0x0D01, 0x0D02, 0x0D03, 0x0D04, 0x0D05, 0x0D10, 0x0D11, 0x0D12, 0x0D13, 0x0D14, 0x0D15, 0x0D16, 0x0D17, 0x0D18, 0x0D19, 0x0D1A, 0x0D1B, 0x0D1C, 0x0D1D, 0x0D1E, 0x0D1F, 0x0D30, 0x0D31, 0x0D32, 0x0D33, 0x0D34, 0x0D35, 0x0D36, 0x0D37, 0x0D38, 0x0D39, 0x0D3A, 0x0D3B, 0x0D50, 0x0D51, 0x0D52, 0x0D53, 0x0D54, 0x0D55, 0x0D56, 0x0D57, 0x0D58, 0x0D59, 0x0D5A, 0x0D5B, 0x0D70, 0x0D80, 0x0D90, 0x0D91, 0x0D92, 0x0D93, 0x0D94, 0x0D95, 0x0D96, 0x0D97, 0x0D98, 0x0DB0, 0x0DB1, 0x0DB2, 0x0DB3, 0x0DB4, 0x0DB5, 0x0DB6, 0x0DB7, 0x0DB8, 0x0DD0, 0x0DD1, 0x0DD2, 0x0DD3, 0x0DE0, 0x0DE1, 0x0DF1, 0x0DF2, 0x0DF4, 0x2A00, 0x2A01, 0x2A02, 0x3000, 0x3001, 0x3002, 0x3003, 0x3004, 0x3005, 0x4000, 0x4001, 0x4002, 0x4003, 0x4004, 0x4005, 0x4006, 0x4007, 0x8005, 0x8009, 0x8010, 0x8011, 0x8012, 0x801C, 0x801D, 0x801E, 0x801F, 0x8020, 0x8021, 0x8022, 0x8023, 0x8024, 0x802E, 0x8037, 0x8038, 0x8039, 0x803A, 0x8068, 0x8069, 0x806A, 0x806B, 0x806C, 0x806D, 0x806E, 0x806F, 0x8073, 0x8074, 0x8075, 0x8076, 0x8077, 0x8078, 0x8079, 0x807A, 0x807B, 0x807C, 0x807D, 0x807E, 0x807F, 0x8080, 0x8081, 0x8082, 0x8083, 0x8084, 0x8085, 0x8086, 0x8087, 0x8088, 0x8089, 0x808A, 0x808B, 0x808C, 0x808D, 0x80A8, 0x80A9, 0x80AA, 0x80AB, 0x80B1, 0x80B2, 0x80B3, 0x80B4, 0x80B5, 0x80B6, 0x80B7, 0x80B8, 0x80B9, 0x80BA, 0x80BB, 0x80BC, 0x80C8, 0x80C9, 0x80CA, 0x80CB, 0x80D0, 0x80D1, 0x80D2, 0x80E8, 0x80E9, 0x8128, 0x8192, 0x81F8, 0x81FB, 0x821B, 0x821C, 0x821D, 0x821E, 0x826C, 0x826D, 0x82E8, 0x846D, 0x846E, 0x84E0, 0x84E8, 0x84EF, 0x84F6, 0x84F8, 0x84FD, 0x8514, 0x851C, 0x85B5, 0x8642, 0x86A2, 0x86A3, 0x8800, 0x8801, 0x8802, 0x8803, 0x8824, 0x883D, 0x8869, 0x8872, 0x8894, 0x8895, 0x88ED, 0x88EF, 0x88FC, 0x88FF, 0x8904, 0x8905, 0x8919, 0x8A28, 0x8A29, 0x8A2A, 0x8A2B, 0x8A2C, 0x8A2D, 0x8A2E, 0x8A2F, 0x8A30, 0x8A31, 0x8A32, 0x8A33, 0x8A34, 0x8B49, 0x8B4A, 0x8B4B, 0x8B4C, 0x8B4D, 0x8B8B, 0x8B8D, 0x8B9A, 0x8B9B, 0x8C1C, 0x8C1D, 0x8C29, 0x8C2B, 0x8C2C, 0x8C84, 0x8C85, 0x8C8F, 0x8CA3, 0x8CA4, 0x8CA5, 0x8CA6, 0x8CA7, 0x8CAA, 0x8CDF, 0x8DDF, 0x8DF8, 0x8DF9, 0x8DFA, 0x8DFB, 0x8DFC, 0x8DFD, 0x8E28, 0x8E4F, 0x8E59, 0x8F9E, 0x9104, 0x9105, 0x910E, 0x910F, 0x9110, 0x9111, 0x9122, 0x9123, 0x9124, 0x9125, 0x9126]),
    ("GetPointervPName", &[0x0DF0, 0x0DF3, 0x808E, 0x808F, 0x8090, 0x8091, 0x8092, 0x8093, 0x8244, 0x8245]),
    ("GetTexBumpParameterATI", &[0x8775, 0x8776, 0x8777, 0x8778]),
    ("GetTextureParameter", &[0x1000, 0x1001, 0x1003, 0x1004, 0x1005, 0x2800, 0x2801, 0x2802, 0x2803, 0x805C, 0x805D, 0x805E, 0x805F, 0x8060, 0x8061, 0x8066, 0x8067, 0x8071, 0x8072, 0x813A, 0x813B, 0x813C, 0x813D, 0x8191, 0x819A, 0x819B, 0x819C, 0x819D]),
    ("HintMode", &[0x1100, 0x1101, 0x1102]),
    ("HintTarget", &[0x0C50, 0x0C51, 0x0C52, 0x0C53, 0x0C54, 0x8192, 0x84EF, 0x8B8B]),
    ("HistogramTargetEXT", &[0x8024, 0x8025]),
    ("IndexPointerType", &[0x1402, 0x1404, 0x1406, 0x140A]),
    ("InterleavedArrayFormat", &[0x2A20, 0x2A21, 0x2A22, 0x2A23, 0x2A24, 0x2A25, 0x2A26, 0x2A27, 0x2A28, 0x2A29, 0x2A2A, 0x2A2B, 0x2A2C, 0x2A2D]),
    ("InternalFormat", &[0x1901, 0x1902, 0x1903, 0x1907, 0x1908, 0x2A10, 0x803B, 0x803C, 0x803D, 0x803E, 0x803F, 0x8040, 0x8041, 0x8042, 0x8043, 0x8044, 0x8045, 0x8046, 0x8047, 0x8048, 0x8049, 0x804A, 0x804B, 0x804C, 0x804D, 0x804E, 0x804F, 0x8050, 0x8051, 0x8052, 0x8053, 0x8054, 0x8055, 0x8056, 0x8057, 0x8058, 0x8059, 0x805A, 0x805B, 0x81A5, 0x81A6, 0x81A7, 0x8225, 0x8226, 0x8227, 0x8229, 0x822A, 0x822B, 0x822C, 0x822D, 0x822E, 0x822F, 0x8230, 0x8231, 0x8232, 0x8233, 0x8234, 0x8235, 0x8236, 0x8237, 0x8238, 0x8239, 0x823A, 0x823B, 0x823C, 0x83F0, 0x83F1, 0x83F2, 0x83F3, 0x84ED, 0x84EE, 0x84F9, 0x8814, 0x8815, 0x881A, 0x881B, 0x88F0, 0x8C3A, 0x8C3D, 0x8C40, 0x8C41, 0x8C42, 0x8C43, 0x8C48, 0x8C49, 0x8C4C, 0x8C4D, 0x8C4E, 0x8C4F, 0x8CAC, 0x8CAD, 0x8D46, 0x8D47, 0x8D48, 0x8D49, 0x8D62, 0x8D64, 0x8D70, 0x8D71, 0x8D72, 0x8D73, 0x8D74, 0x8D75, 0x8D76, 0x8D77, 0x8D78, 0x8D79, 0x8D7A, 0x8D7B, 0x8D7C, 0x8D7D, 0x8D7E, 0x8D7F, 0x8D80, 0x8D81, 0x8D82, 0x8D83, 0x8D84, 0x8D85, 0x8D86, 0x8D87, 0x8D88, 0x8D89, 0x8D8A, 0x8D8B, 0x8D8C, 0x8D8D, 0x8D8E, 0x8D8F, 0x8D90, 0x8D91, 0x8D92, 0x8D93, 0x8DBB, 0x8DBC, 0x8DBD, 0x8DBE, 0x8F94, 0x8F95, 0x8F96, 0x8F97, 0x8F98, 0x8F99, 0x8F9A, 0x8F9B, 0x906F]),
    ("InvalidateFramebufferAttachment", &[0x1800, 0x1801, 0x1802, 0x821A, 0x8CE0, 0x8CE1, 0x8CE2, 0x8CE3, 0x8CE4, 0x8CE5, 0x8CE6, 0x8CE7, 0x8CE8, 0x8CE9, 0x8CEA, 0x8CEB, 0x8CEC, 0x8CED, 0x8CEE, 0x8CEF, 0x8CF0, 0x8CF1, 0x8CF2, 0x8CF3, 0x8CF4, 0x8CF5, 0x8CF6, 0x8CF7, 0x8CF8, 0x8CF9, 0x8CFA, 0x8CFB, 0x8CFC, 0x8CFD, 0x8CFE, 0x8CFF, 0x8D00, 0x8D20]),
    ("LightModelParameter", &[0x0B51, 0x0B52, 0x0B53, 0x81F8]),
    ("LightName", &[0x4000, 0x4001, 0x4002, 0x4003, 0x4004, 0x4005, 0x4006, 0x4007]),
    ("LightParameter", &[0x1203, 0x1204, 0x1205, 0x1206, 0x1207, 0x1208, 0x1209]),
    ("ListMode", &[0x1300, 0x1301]),
    ("ListNameType", &[0x1400, 0x1401, 0x1402, 0x1403, 0x1404, 0x1405, 0x1406, 0x1407, 0x1408, 0x1409]),
    ("LogicOp", &[0x1500, 0x1501, 0x1502, 0x1503, 0x1504, 0x1505, 0x1506, 0x1507, 0x1508, 0x1509, 0x150A, 0x150B, 0x150C, 0x150D, 0x150E, 0x150F]),
    ("MapBufferAccessMask", &[0x0001, 0x0002, 0x0004, 0x0008, 0x0010, 0x0020]),
    ("MapTarget", &[0x0D90, 0x0D91, 0x0D92, 0x0D93, 0x0D94, 0x0D95, 0x0D96, 0x0D97, 0x0D98, 0x0DB0, 0x0DB1, 0x0DB2, 0x0DB3, 0x0DB4, 0x0DB5, 0x0DB6, 0x0DB7, 0x0DB8]),
    ("MaterialFace", &[0x0404, 0x0405, 0x0408]),
    ("MaterialParameter", &[0x1200, 0x1201, 0x1202, 0x1600, 0x1601, 0x1602, 0x1603]),
    ("MatrixMode", &[0x1700, 0x1701, 0x1702]),
    ("MeshMode1", &[0x1B00, 0x1B01]),
    ("MeshMode2", &[0x1B00, 0x1B01, 0x1B02]),
    ("MinmaxTargetEXT", &[0x802E]),
    ("NormalPointerType", &[0x1400, 0x1402, 0x1404, 0x1406, 0x140A]),
    ("ObjectIdentifier", &[0x1702, 0x8074, 0x82E0, 0x82E1, 0x82E2, 0x82E3, 0x82E4, 0x82E6, 0x8D40, 0x8D41]),
    ("ObjectTypeAPPLE", &[0x8A0A, 0x8A0B]),
    ("OcclusionQueryParameterNameNV", &[0x8866, 0x8867]),
    ("PixelCopyType", &[0x1800, 0x1801, 0x1802]),
    ("PixelFormat", &[0x1403, 0x1405, 0x1900, 0x1901, 0x1902, 0x1903, 0x1904, 0x1905, 0x1906, 0x1907, 0x1908, 0x1909, 0x190A, 0x8000, 0x80E0, 0x80E1, 0x8227, 0x8228, 0x84F9, 0x8D94, 0x8D95, 0x8D96, 0x8D98, 0x8D99, 0x8D9A, 0x8D9B]),
    ("PixelMap", &[0x0C70, 0x0C71, 0x0C72, 0x0C73, 0x0C74, 0x0C75, 0x0C76, 0x0C77, 0x0C78, 0x0C79]),
    ("PixelStoreParameter", &[0x0CF0, 0x0CF1, 0x0CF2, 0x0CF3, 0x0CF4, 0x0CF5, 0x0D00, 0x0D01, 0x0D02, 0x0D03, 0x0D04, 0x0D05, 0x806B, 0x806C, 0x806D, 0x806E]),
    ("PixelTransferParameter", &[0x0D10, 0x0D11, 0x0D12, 0x0D13, 0x0D14, 0x0D15, 0x0D18, 0x0D19, 0x0D1A, 0x0D1B, 0x0D1C, 0x0D1D, 0x0D1E, 0x0D1F, 0x801C, 0x801D, 0x801E, 0x801F, 0x8020, 0x8021, 0x8022, 0x8023, 0x80B4, 0x80B5, 0x80B6, 0x80B7, 0x80B8, 0x80B9, 0x80BA, 0x80BB]),
    ("PixelType", &[0x1400, 0x1401, 0x1402, 0x1403, 0x1404, 0x1405, 0x1406, 0x1A00, 0x8032, 0x8033, 0x8034, 0x8035, 0x8036]),
    ("PointParameterNameARB", &[0x8126, 0x8127, 0x8128]),
    ("PolygonMode", &[0x1B00, 0x1B01, 0x1B02]),
    ("PrecisionType", &[0x8DF0, 0x8DF1, 0x8DF2, 0x8DF3, 0x8DF4, 0x8DF5]),
    ("PreserveModeATI", &[0x8762, 0x8763]),
    ("PrimitiveType", &[0x0000, 0x0001, 0x0002, 0x0003, 0x0004, 0x0005, 0x0006, 0x0007, 0x0008, 0x0009, 0x000A, 0x000B, 0x000C, 0x000D]),
    ("ProgramFormat", &[0x8875]),
    ("ProgramPropertyARB", &[0x8916, 0x8917, 0x8918, 0x8A35, 0x8A36, 0x8B80, 0x8B82, 0x8B83, 0x8B84, 0x8B85, 0x8B86, 0x8B87, 0x8B89, 0x8B8A, 0x8C76, 0x8C7F, 0x8C83]),
    ("ProgramStringProperty", &[0x8628]),
    ("ProgramTarget", &[0x8620, 0x8804]),
    ("QueryCounterTarget", &[0x8E28]),
    ("QueryObjectParameterName", &[0x8866, 0x8867]),
    ("QueryParameterName", &[0x8864, 0x8865]),
    ("QueryTarget", &[0x88BF, 0x8914, 0x8C2F, 0x8C87, 0x8C88]),
    ("ReadBufferMode", &[0, 0x0400, 0x0401, 0x0402, 0x0403, 0x0404, 0x0405, 0x0406, 0x0407, 0x0409, 0x040A, 0x040B, 0x040C, 0x8CE0, 0x8CE1, 0x8CE2, 0x8CE3, 0x8CE4, 0x8CE5, 0x8CE6, 0x8CE7, 0x8CE8, 0x8CE9, 0x8CEA, 0x8CEB, 0x8CEC, 0x8CED, 0x8CEE, 0x8CEF]),
    ("RenderbufferParameterName", &[0x8CAB, 0x8D42, 0x8D43, 0x8D44, 0x8D50, 0x8D51, 0x8D52, 0x8D53, 0x8D54, 0x8D55]),
    ("RenderbufferTarget", &[0x8D41]),
    ("RenderingMode", &[0x1C00, 0x1C01, 0x1C02]),
    ("SamplerParameterF", &[0x1004, 0x813A, 0x813B, 0x8501]),
    ("SamplerParameterI", &[0x2800, 0x2801, 0x2802, 0x2803, 0x8072, 0x884C, 0x884D]),
    ("ScalarType", &[0x1401, 0x1403, 0x1405]),
    ("SeparableTargetEXT", &[0x8012]),
    ("ShaderParameterName", &[0x8B4F, 0x8B80, 0x8B81, 0x8B84, 0x8B88]),
    ("ShaderType", &[0x8B30, 0x8B31, 0x8DD9]),
    ("ShadingModel", &[0x1D00, 0x1D01]),
    ("SizedInternalFormat", &[0x2A10, 0x803B, 0x803C, 0x803D, 0x803E, 0x803F, 0x8040, 0x8041, 0x8042, 0x8043, 0x8044, 0x8045, 0x8046, 0x8047, 0x8048, 0x804A, 0x804B, 0x804C, 0x804D, 0x804E, 0x804F, 0x8050, 0x8051, 0x8052, 0x8053, 0x8054, 0x8055, 0x8056, 0x8057, 0x8058, 0x8059, 0x805A, 0x805B, 0x81A5, 0x81A6, 0x81A7, 0x8229, 0x822A, 0x822B, 0x822C, 0x822D, 0x822E, 0x822F, 0x8230, 0x8231, 0x8232, 0x8233, 0x8234, 0x8235, 0x8236, 0x8237, 0x8238, 0x8239, 0x823A, 0x823B, 0x823C, 0x83F0, 0x83F1, 0x83F2, 0x83F3, 0x8814, 0x8815, 0x881A, 0x881B, 0x88F0, 0x8C3A, 0x8C3D, 0x8C41, 0x8C43, 0x8C4C, 0x8C4D, 0x8C4E, 0x8C4F, 0x8CAC, 0x8CAD, 0x8D46, 0x8D47, 0x8D48, 0x8D49, 0x8D62, 0x8D64, 0x8D70, 0x8D71, 0x8D72, 0x8D73, 0x8D74, 0x8D75, 0x8D76, 0x8D77, 0x8D78, 0x8D79, 0x8D7A, 0x8D7B, 0x8D7C, 0x8D7D, 0x8D7E, 0x8D7F, 0x8D80, 0x8D81, 0x8D82, 0x8D83, 0x8D84, 0x8D85, 0x8D86, 0x8D87, 0x8D88, 0x8D89, 0x8D8A, 0x8D8B, 0x8D8C, 0x8D8D, 0x8D8E, 0x8D8F, 0x8D90, 0x8D91, 0x8D92, 0x8D93, 0x8DBB, 0x8DBC, 0x8DBD, 0x8DBE, 0x8F94, 0x8F95, 0x8F96, 0x8F97, 0x8F98, 0x8F99, 0x8F9A, 0x8F9B, 0x906F]),
    ("StencilFaceDirection", &[0x0404, 0x0405, 0x0408]),
    ("StencilFunction", &[0x0200, 0x0201, 0x0202, 0x0203, 0x0204, 0x0205, 0x0206, 0x0207]),
    ("StencilOp", &[0, 0x150A, 0x1E00, 0x1E01, 0x1E02, 0x1E03, 0x8507, 0x8508]),
    ("StringName", &[0x1F00, 0x1F01, 0x1F02, 0x1F03, 0x8B8C]),
    ("SwizzleOpATI", &[0x8976, 0x8977, 0x8978, 0x8979]),
    ("SyncBehaviorFlags", &[0]),
    ("SyncCondition", &[0x9117]),
    ("SyncObjectMask", &[0x00000001]),
    ("SyncParameterName", &[0x9112, 0x9113, 0x9114, 0x9115]),
    ("TexBumpParameterATI", &[0x8775]),
    ("TexCoordPointerType", &[0x1402, 0x1404, 0x1406, 0x140A]),
    ("TextureCoordName", &[0x2000, 0x2001, 0x2002, 0x2003]),
    ("TextureEnvParameter", &[0x2200, 0x2201]),
    ("TextureEnvTarget", &[0x2300]),
    ("TextureGenParameter", &[0x2500, 0x2501, 0x2502]),
    ("TextureParameterName", &[0x1000, 0x1001, 0x1003, 0x1004, 0x1005, 0x2800, 0x2801, 0x2802, 0x2803, 0x805C, 0x805D, 0x805E, 0x805F, 0x8060, 0x8061, 0x8066, 0x8067, 0x8071, 0x8072, 0x813A, 0x813B, 0x813C, 0x813D, 0x8191, 0x819A, 0x819B, 0x819C, 0x819D, 0x8501, 0x884C, 0x884D, 0x8E42, 0x8E43, 0x8E44, 0x8E45, 0x8E46]),
    ("TextureTarget", &[0x0DE0, 0x0DE1, 0x8063, 0x8064, 0x806F, 0x8070, 0x84F5, 0x84F7, 0x8513, 0x8515, 0x8516, 0x8517, 0x8518, 0x8519, 0x851A, 0x851B, 0x8C18, 0x8C19, 0x8C1A, 0x8C1B, 0x8C2A, 0x8D41, 0x9100, 0x9101, 0x9102, 0x9103]),
    ("TextureUnit", &[0x84C0, 0x84C1, 0x84C2, 0x84C3, 0x84C4, 0x84C5, 0x84C6, 0x84C7, 0x84C8, 0x84C9, 0x84CA, 0x84CB, 0x84CC, 0x84CD, 0x84CE, 0x84CF, 0x84D0, 0x84D1, 0x84D2, 0x84D3, 0x84D4, 0x84D5, 0x84D6, 0x84D7, 0x84D8, 0x84D9, 0x84DA, 0x84DB, 0x84DC, 0x84DD, 0x84DE, 0x84DF]),
    ("TextureUnitSGIS", &[0x835E, 0x835F, 0x8360, 0x8361]),
    ("TransformFeedbackBufferMode", &[0x8C8C, 0x8C8D]),
    ("UniformBlockPName", &[0x8A3F, 0x8A40, 0x8A41, 0x8A42, 0x8A43, 0x8A44, 0x8A45, 0x8A46]),
    ("UniformPName", &[0x8A37, 0x8A38, 0x8A39, 0x8A3A, 0x8A3B, 0x8A3C, 0x8A3D, 0x8A3E]),
    ("UniformType", &[0x1404, 0x1405, 0x1406, 0x140A, 0x8B50, 0x8B51, 0x8B52, 0x8B53, 0x8B54, 0x8B55, 0x8B56, 0x8B57, 0x8B58, 0x8B59, 0x8B5A, 0x8B5B, 0x8B5C, 0x8B5D, 0x8B5E, 0x8B5F, 0x8B60, 0x8B61, 0x8B62, 0x8B63, 0x8B64, 0x8B65, 0x8B66, 0x8B67, 0x8B68, 0x8B69, 0x8B6A, 0x8DC0, 0x8DC1, 0x8DC2, 0x8DC3, 0x8DC4, 0x8DC5, 0x8DC6, 0x8DC7, 0x8DC8, 0x8DC9, 0x8DCA, 0x8DCB, 0x8DCC, 0x8DCD, 0x8DCE, 0x8DCF, 0x8DD0, 0x8DD1, 0x8DD2, 0x8DD3, 0x8DD4, 0x8DD5, 0x8DD6, 0x8DD7, 0x8DD8, 0x9108, 0x9109, 0x910A, 0x910B, 0x910C, 0x910D]),
    ("VertexAttribEnum", &[0x8622, 0x8623, 0x8624, 0x8625, 0x8626, 0x886A, 0x889F, 0x88FD, 0x88FE]),
    ("VertexAttribEnumNV", &[0x8644]),
    ("VertexAttribIType", &[0x1400, 0x1401, 0x1402, 0x1403, 0x1404, 0x1405]),
    ("VertexAttribPointerPropertyARB", &[0x8645]),
    ("VertexAttribPointerType", &[0x1400, 0x1401, 0x1402, 0x1403, 0x1404, 0x1405, 0x1406, 0x140A, 0x140B, 0x140C, 0x8368, 0x8C3B, 0x8D9F]),
    ("VertexAttribPropertyARB", &[0x8622, 0x8623, 0x8624, 0x8625, 0x8626, 0x886A, 0x889F, 0x88FD, 0x88FE]),
    ("VertexPointerType", &[0x1402, 0x1404, 0x1406, 0x140A]),
    ("VertexProvokingMode", &[0x8E4D, 0x8E4E]),
    ("VertexWeightPointerTypeEXT", &[0x1406]),
    ("WeightPointerTypeARB", &[0x1400, 0x1401, 0x1402, 0x1403, 0x1404, 0x1405, 0x1406, 0x140A]),
];

pub const CONSTANTS: &[u32] = &[0, 0x0, 0x0000, 0x00000001, 0x00000002, 0x00000004, 0x00000008, 0x00000010, 0x00000020, 0x00000040, 0x00000080, 0x00000100, 0x00000200, 0x00000400, 0x00000800, 0x00001000, 0x00002000, 0x00004000, 0x00008000, 0x0001, 0x00010000, 0x0002, 0x00020000, 0x0003, 0x0004, 0x00040000, 0x0005, 0x0006, 0x0007, 0x0008, 0x00080000, 0x0009, 0x000A, 0x000B, 0x000C, 0x000D, 0x0010, 0x0020, 0x0100, 0x0101, 0x0102, 0x0103, 0x0104, 0x0200, 0x0201, 0x0202, 0x0203, 0x0204, 0x0205, 0x0206, 0x0207, 0x0300, 0x0301, 0x0302, 0x0303, 0x0304, 0x0305, 0x0306, 0x0307, 0x0308, 0x0400, 0x0401, 0x0402, 0x0403, 0x0404, 0x0405, 0x0406, 0x0407, 0x0408, 0x0409, 0x040A, 0x040B, 0x040C, 0x0500, 0x0501, 0x0502, 0x0503, 0x0504, 0x0505, 0x0506, 0x0600, 0x0601, 0x0602, 0x0603, 0x0604, 0x0700, 0x0701, 0x0702, 0x0703, 0x0704, 0x0705, 0x0706, 0x0707, 0x0800, 0x0801, 0x0900, 0x0901, 0x0A00, 0x0A01, 0x0A02, 0x0B00, 0x0B01, 0x0B02, 0x0B03, 0x0B04, 0x0B05, 0x0B06, 0x0B07, 0x0B08, 0x0B09, 0x0B10, 0x0B11, 0x0B12, 0x0B13, 0x0B20, 0x0B21, 0x0B22, 0x0B23, 0x0B24, 0x0B25, 0x0B26, 0x0B30, 0x0B31, 0x0B32, 0x0B33, 0x0B40, 0x0B41, 0x0B42, 0x0B43, 0x0B44, 0x0B45, 0x0B46, 0x0B50, 0x0B51, 0x0B52, 0x0B53, 0x0B54, 0x0B55, 0x0B56, 0x0B57, 0x0B60, 0x0B61, 0x0B62, 0x0B63, 0x0B64, 0x0B65, 0x0B66, 0x0B70, 0x0B71, 0x0B72, 0x0B73, 0x0B74, 0x0B80, 0x0B90, 0x0B91, 0x0B92, 0x0B93, 0x0B94, 0x0B95, 0x0B96, 0x0B97, 0x0B98, 0x0BA0, 0x0BA1, 0x0BA2, 0x0BA3, 0x0BA4, 0x0BA5, 0x0BA6, 0x0BA7, 0x0BA8, 0x0BB0, 0x0BB1, 0x0BC0, 0x0BC1, 0x0BC2, 0x0BD0, 0x0BE0, 0x0BE1, 0x0BE2, 0x0BF0, 0x0BF1, 0x0BF2, 0x0C00, 0x0C01, 0x0C02, 0x0C10, 0x0C11, 0x0C20, 0x0C21, 0x0C22, 0x0C23, 0x0C30, 0x0C31, 0x0C32, 0x0C33, 0x0C40, 0x0C50, 0x0C51, 0x0C52, 0x0C53, 0x0C54, 0x0C60, 0x0C61, 0x0C62, 0x0C63, 0x0C70, 0x0C71, 0x0C72, 0x0C73, 0x0C74, 0x0C75, 0x0C76, 0x0C77, 0x0C78, 0x0C79, 0x0CB0, 0x0CB1, 0x0CB2, 0x0CB3, 0x0CB4, 0x0CB5, 0x0CB6, 0x0CB7, 0x0CB8, 0x0CB9, 0x0CF0, 0x0CF1, 0x0CF2, 0x0CF3, 0x0CF4, 0x0CF5, 0x0D00, 0x0D01, 0x0D02, 0x0D03, 0x0D04, 0x0D05, 0x0D10, 0x0D11, 0x0D12, 0x0D13, 0x0D14, 0x0D15, 0x0D16, 0x0D17, 0x0D18, 0x0D19, 0x0D1A, 0x0D1B, 0x0D1C, 0x0D1D, 0x0D1E, 0x0D1F, 0x0D30, 0x0D31, 0x0D32, 0x0D33, 0x0D34, 0x0D35, 0x0D36, 0x0D37, 0x0D38, 0x0D39, 0x0D3A, 0x0D3B, 0x0D50, 0x0D51, 0x0D52, 0x0D53, 0x0D54, 0x0D55, 0x0D56, 0x0D57, 0x0D58, 0x0D59, 0x0D5A, 0x0D5B, 0x0D70, 0x0D80, 0x0D90, 0x0D91, 0x0D92, 0x0D93, 0x0D94, 0x0D95, 0x0D96, 0x0D97, 0x0D98, 0x0DB0, 0x0DB1, 0x0DB2, 0x0DB3, 0x0DB4, 0x0DB5, 0x0DB6, 0x0DB7, 0x0DB8, 0x0DD0, 0x0DD1, 0x0DD2, 0x0DD3, 0x0DE0, 0x0DE1, 0x0DF0, 0x0DF1, 0x0DF2, 0x0DF3, 0x0DF4, 0x1, 0x1000, 0x1001, 0x1003, 0x1004, 0x1005, 0x1100, 0x1101, 0x1102, 0x1200, 0x1201, 0x1202, 0x1203, 0x1204, 0x1205, 0x1206, 0x1207, 0x1208, 0x1209, 0x1300, 0x1301, 0x1400, 0x1401, 0x1402, 0x1403, 0x1404, 0x1405, 0x1406, 0x1407, 0x1408, 0x1409, 0x140A, 0x140B, 0x140C, 0x1500, 0x1501, 0x1502, 0x1503, 0x1504, 0x1505, 0x1506, 0x1507, 0x1508, 0x1509, 0x150A, 0x150B, 0x150C, 0x150D, 0x150E, 0x150F, 0x1600, 0x1601, 0x1602, 0x1603, 0x1700, 0x1701, 0x1702, 0x1800, 0x1801, 0x1802, 0x1900, 0x1901, 0x1902, 0x1903, 0x1904, 0x1905, 0x1906, 0x1907, 0x1908, 0x1909, 0x190A, 0x19262, 0x1A00, 0x1B00, 0x1B01, 0x1B02, 0x1C00, 0x1C01, 0x1C02, 0x1D00, 0x1D01, 0x1E00, 0x1E01, 0x1E02, 0x1E03, 0x1F00, 0x1F01, 0x1F02, 0x1F03, 0x2, 0x2000, 0x20000000, 0x2001, 0x2002, 0x2003, 0x2100, 0x2101, 0x2200, 0x2201, 0x2300, 0x2400, 0x2401, 0x2402, 0x2500, 0x2501, 0x2502, 0x2600, 0x2601, 0x2700, 0x2701, 0x2702, 0x2703, 0x2800, 0x2801, 0x2802, 0x2803, 0x2900, 0x2901, 0x2A00, 0x2A01, 0x2A02, 0x2A10, 0x2A20, 0x2A21, 0x2A22, 0x2A23, 0x2A24, 0x2A25, 0x2A26, 0x2A27, 0x2A28, 0x2A29, 0x2A2A, 0x2A2B, 0x2A2C, 0x2A2D, 0x3, 0x3000, 0x3001, 0x3002, 0x3003, 0x3004, 0x3005, 0x3006, 0x3007, 0x4000, 0x4001, 0x4002, 0x4003, 0x4004, 0x4005, 0x4006, 0x4007, 0x8000, 0x8001, 0x8002, 0x8003, 0x8004, 0x8005, 0x8006, 0x8007, 0x8008, 0x8009, 0x800A, 0x800B, 0x8010, 0x8011, 0x8012, 0x8013, 0x8014, 0x8015, 0x8016, 0x8017, 0x8018, 0x8019, 0x801A, 0x801B, 0x801C, 0x801D, 0x801E, 0x801F, 0x8020, 0x8021, 0x8022, 0x8023, 0x8024, 0x8025, 0x8026, 0x8027, 0x8028, 0x8029, 0x802A, 0x802B, 0x802C, 0x802D, 0x802E, 0x802F, 0x8030, 0x8031, 0x8032, 0x8033, 0x8034, 0x8035, 0x8036, 0x8037, 0x8038, 0x8039, 0x803A, 0x803B, 0x803C, 0x803D, 0x803E, 0x803F, 0x8040, 0x8041, 0x8042, 0x8043, 0x8044, 0x8045, 0x8046, 0x8047, 0x8048, 0x8049, 0x804A, 0x804B, 0x804C, 0x804D, 0x804E, 0x804F, 0x8050, 0x8051, 0x8052, 0x8053, 0x8054, 0x8055, 0x8056, 0x8057, 0x8058, 0x8059, 0x805A, 0x805B, 0x805C, 0x805D, 0x805E, 0x805F, 0x8060, 0x8061, 0x8062, 0x8063, 0x8064, 0x8065, 0x8066, 0x8067, 0x8068, 0x8069, 0x806A, 0x806B, 0x806C, 0x806D, 0x806E, 0x806F, 0x8070, 0x8071, 0x8072, 0x8073, 0x8074, 0x8075, 0x8076, 0x8077, 0x8078, 0x8079, 0x807A, 0x807B, 0x807C, 0x807D, 0x807E, 0x807F, 0x8080, 0x8081, 0x8082, 0x8083, 0x8084, 0x8085, 0x8086, 0x8087, 0x8088, 0x8089, 0x808A, 0x808B, 0x808C, 0x808D, 0x808E, 0x808F, 0x8090, 0x8091, 0x8092, 0x8093, 0x809D, 0x809E, 0x809F, 0x80A0, 0x80A8, 0x80A9, 0x80AA, 0x80AB, 0x80B1, 0x80B2, 0x80B3, 0x80B4, 0x80B5, 0x80B6, 0x80B7, 0x80B8, 0x80B9, 0x80BA, 0x80BB, 0x80BC, 0x80BD, 0x80BF, 0x80C8, 0x80C9, 0x80CA, 0x80CB, 0x80D0, 0x80D1, 0x80D2, 0x80D3, 0x80D4, 0x80D5, 0x80D6, 0x80D7, 0x80D8, 0x80D9, 0x80DA, 0x80DB, 0x80DC, 0x80DD, 0x80DE, 0x80DF, 0x80E0, 0x80E1, 0x80E2, 0x80E3, 0x80E4, 0x80E5, 0x80E6, 0x80E7, 0x80E8, 0x80E9, 0x80ED, 0x8126, 0x8127, 0x8128, 0x8129, 0x812D, 0x812F, 0x813A, 0x813B, 0x813C, 0x813D, 0x8151, 0x8153, 0x8154, 0x8165, 0x8166, 0x8191, 0x8192, 0x819A, 0x819B, 0x819C, 0x819D, 0x81A5, 0x81A6, 0x81A7, 0x81A8, 0x81A9, 0x81F8, 0x81F9, 0x81FA, 0x81FB, 0x8210, 0x8211, 0x8212, 0x8213, 0x8214, 0x8215, 0x8216, 0x8217, 0x8218, 0x8219, 0x821A, 0x821B, 0x821C, 0x821D, 0x821E, 0x8222, 0x8225, 0x8226, 0x8227, 0x8228, 0x8229, 0x822A, 0x822B, 0x822C, 0x822D, 0x822E, 0x822F, 0x8230, 0x8231, 0x8232, 0x8233, 0x8234, 0x8235, 0x8236, 0x8237, 0x8238, 0x8239, 0x823A, 0x823B, 0x823C, 0x8242, 0x8243, 0x8244, 0x8245, 0x8246, 0x8247, 0x8248, 0x8249, 0x824A, 0x824B, 0x824C, 0x824D, 0x824E, 0x824F, 0x8250, 0x8251, 0x8268, 0x8269, 0x826A, 0x826B, 0x826C, 0x826D, 0x82E0, 0x82E1, 0x82E2, 0x82E3, 0x82E4, 0x82E6, 0x82E7, 0x82E8, 0x835C, 0x835D, 0x835E, 0x835F, 0x8360, 0x8361, 0x8362, 0x8363, 0x8364, 0x8365, 0x8366, 0x8367, 0x8368, 0x8370, 0x83A0, 0x83A1, 0x83A2, 0x83A3, 0x83A4, 0x83A5, 0x83F0, 0x83F1, 0x83F2, 0x83F3, 0x8450, 0x8451, 0x8452, 0x8453, 0x8454, 0x8455, 0x8456, 0x8457, 0x8458, 0x8459, 0x845A, 0x845B, 0x845C, 0x845D, 0x845E, 0x845F, 0x846D, 0x846E, 0x84C0, 0x84C1, 0x84C2, 0x84C3, 0x84C4, 0x84C5, 0x84C6, 0x84C7, 0x84C8, 0x84C9, 0x84CA, 0x84CB, 0x84CC, 0x84CD, 0x84CE, 0x84CF, 0x84D0, 0x84D1, 0x84D2, 0x84D3, 0x84D4, 0x84D5, 0x84D6, 0x84D7, 0x84D8, 0x84D9, 0x84DA, 0x84DB, 0x84DC, 0x84DD, 0x84DE, 0x84DF, 0x84E0, 0x84E1, 0x84E2, 0x84E3, 0x84E4, 0x84E5, 0x84E6, 0x84E7, 0x84E8, 0x84E9, 0x84EA, 0x84EB, 0x84EC, 0x84ED, 0x84EE, 0x84EF, 0x84F2, 0x84F3, 0x84F4, 0x84F5, 0x84F6, 0x84F7, 0x84F8, 0x84F9, 0x84FA, 0x84FD, 0x84FE, 0x84FF, 0x8500, 0x8501, 0x8502, 0x8503, 0x8504, 0x8505, 0x8506, 0x8507, 0x8508, 0x8509, 0x850A, 0x850B, 0x850C, 0x850D, 0x850E, 0x850F, 0x8510, 0x8511, 0x8512, 0x8513, 0x8514, 0x8515, 0x8516, 0x8517, 0x8518, 0x8519, 0x851A, 0x851B, 0x851C, 0x851D, 0x851E, 0x851F, 0x8520, 0x8521, 0x8522, 0x8523, 0x8524, 0x8525, 0x8526, 0x8527, 0x8528, 0x8529, 0x852A, 0x852B, 0x852C, 0x852D, 0x852E, 0x852F, 0x8530, 0x8531, 0x8532, 0x8533, 0x8535, 0x8536, 0x8537, 0x8538, 0x8539, 0x853A, 0x853B, 0x853C, 0x853D, 0x853E, 0x853F, 0x8540, 0x8541, 0x8542, 0x8543, 0x8544, 0x8545, 0x8546, 0x8547, 0x8548, 0x8549, 0x854A, 0x854B, 0x854C, 0x854D, 0x854E, 0x854F, 0x8550, 0x8551, 0x8552, 0x8553, 0x8554, 0x8555, 0x8556, 0x8557, 0x8558, 0x8559, 0x855A, 0x855B, 0x855C, 0x8570, 0x8571, 0x8572, 0x8573, 0x8574, 0x8575, 0x8576, 0x8577, 0x8578, 0x8580, 0x8581, 0x8582, 0x8583, 0x8588, 0x8589, 0x858A, 0x858B, 0x8590, 0x8591, 0x8592, 0x8593, 0x8598, 0x8599, 0x859A, 0x859B, 0x85B2, 0x85B5, 0x85B9, 0x85BA, 0x85BB, 0x8620, 0x8621, 0x8622, 0x8623, 0x8624, 0x8625, 0x8626, 0x8627, 0x8628, 0x8629, 0x862A, 0x862B, 0x862C, 0x862D, 0x862E, 0x862F, 0x8630, 0x8631, 0x8632, 0x8633, 0x8634, 0x8635, 0x8636, 0x8637, 0x8640, 0x8641, 0x8642, 0x8643, 0x8644, 0x8645, 0x8646, 0x8647, 0x8648, 0x8649, 0x864A, 0x864B, 0x864C, 0x864D, 0x864E, 0x864F, 0x8650, 0x8651, 0x8652, 0x8653, 0x8654, 0x8655, 0x8656, 0x8657, 0x8658, 0x8659, 0x865A, 0x865B, 0x865C, 0x865D, 0x865E, 0x865F, 0x8660, 0x8661, 0x8662, 0x8663, 0x8664, 0x8665, 0x8666, 0x8667, 0x8668, 0x8669, 0x866A, 0x866B, 0x866C, 0x866D, 0x866E, 0x866F, 0x8670, 0x8671, 0x8672, 0x8673, 0x8674, 0x8675, 0x8676, 0x8677, 0x8678, 0x8679, 0x867A, 0x867B, 0x867C, 0x867D, 0x867E, 0x867F, 0x86A0, 0x86A1, 0x86A2, 0x86A3, 0x86A4, 0x86A5, 0x86A6, 0x86A7, 0x86A8, 0x86A9, 0x86AA, 0x86AB, 0x86AC, 0x86AD, 0x86AE, 0x86AF, 0x86D9, 0x86DA, 0x86DB, 0x86DC, 0x86DD, 0x86DE, 0x86DF, 0x86E0, 0x86E1, 0x86E2, 0x86E3, 0x86E4, 0x86E5, 0x86E6, 0x86E7, 0x86E8, 0x86E9, 0x86EA, 0x86EC, 0x86ED, 0x86EE, 0x86EF, 0x86F0, 0x86F1, 0x86F2, 0x86F3, 0x86F4, 0x86F5, 0x86F6, 0x86F7, 0x86F8, 0x86F9, 0x86FA, 0x86FB, 0x86FC, 0x86FE, 0x86FF, 0x8701, 0x8702, 0x8703, 0x8704, 0x8705, 0x8706, 0x8707, 0x8708, 0x8709, 0x870A, 0x870B, 0x870C, 0x870D, 0x870E, 0x870F, 0x8710, 0x8711, 0x8712, 0x8713, 0x8714, 0x8715, 0x8716, 0x8717, 0x8718, 0x8719, 0x871A, 0x871B, 0x871C, 0x871D, 0x871E, 0x871F, 0x8722, 0x8723, 0x8724, 0x8725, 0x8726, 0x8727, 0x8728, 0x8729, 0x872A, 0x872B, 0x872C, 0x872D, 0x872E, 0x872F, 0x8730, 0x8731, 0x8732, 0x8733, 0x8734, 0x8735, 0x8736, 0x8737, 0x8738, 0x8739, 0x873A, 0x873B, 0x873C, 0x873D, 0x873E, 0x873F, 0x8740, 0x8741, 0x8742, 0x8743, 0x8744, 0x8745, 0x8746, 0x8760, 0x8761, 0x8762, 0x8763, 0x8764, 0x8765, 0x8766, 0x8767, 0x8775, 0x8776, 0x8777, 0x8778, 0x8779, 0x877A, 0x877B, 0x877C, 0x8800, 0x8801, 0x8802, 0x8803, 0x8804, 0x8805, 0x8806, 0x8807, 0x8808, 0x8809, 0x880A, 0x880B, 0x880C, 0x880D, 0x880E, 0x880F, 0x8810, 0x8814, 0x8815, 0x8816, 0x8817, 0x8818, 0x8819, 0x881A, 0x881B, 0x881C, 0x881D, 0x881E, 0x881F, 0x8820, 0x8824, 0x8825, 0x8826, 0x8827, 0x8828, 0x8829, 0x882A, 0x882B, 0x882C, 0x882D, 0x882E, 0x882F, 0x8830, 0x8831, 0x8832, 0x8833, 0x8834, 0x883D, 0x884A, 0x884B, 0x884C, 0x884D, 0x884E, 0x884F, 0x8861, 0x8862, 0x8863, 0x8864, 0x8865, 0x8866, 0x8867, 0x8868, 0x8869, 0x886A, 0x8870, 0x8871, 0x8872, 0x8873, 0x8874, 0x8875, 0x8876, 0x8892, 0x8893, 0x8894, 0x8895, 0x8896, 0x8897, 0x8898, 0x8899, 0x889A, 0x889B, 0x889C, 0x889D, 0x889E, 0x889F, 0x88A0, 0x88A1, 0x88A2, 0x88A3, 0x88A4, 0x88A5, 0x88A6, 0x88A7, 0x88A8, 0x88A9, 0x88AA, 0x88AB, 0x88AC, 0x88AD, 0x88AE, 0x88AF, 0x88B0, 0x88B1, 0x88B2, 0x88B3, 0x88B4, 0x88B5, 0x88B6, 0x88B7, 0x88B8, 0x88B9, 0x88BA, 0x88BB, 0x88BC, 0x88BD, 0x88BF, 0x88C0, 0x88C1, 0x88C2, 0x88C3, 0x88C4, 0x88C5, 0x88C6, 0x88C7, 0x88C8, 0x88C9, 0x88CA, 0x88CB, 0x88CC, 0x88CD, 0x88CE, 0x88CF, 0x88D0, 0x88D1, 0x88D2, 0x88D3, 0x88D4, 0x88D5, 0x88D6, 0x88D7, 0x88D8, 0x88D9, 0x88DA, 0x88DB, 0x88DC, 0x88DD, 0x88DE, 0x88DF, 0x88E0, 0x88E1, 0x88E2, 0x88E4, 0x88E5, 0x88E6, 0x88E8, 0x88E9, 0x88EA, 0x88EB, 0x88EC, 0x88ED, 0x88EF, 0x88F0, 0x88F1, 0x88F4, 0x88F5, 0x88F9, 0x88FA, 0x88FB, 0x88FC, 0x88FD, 0x88FE, 0x88FF, 0x8904, 0x8905, 0x8910, 0x8911, 0x8914, 0x8916, 0x8917, 0x8918, 0x8919, 0x891A, 0x891B, 0x891C, 0x891D, 0x8920, 0x8921, 0x8922, 0x8923, 0x8924, 0x8925, 0x8926, 0x8927, 0x8928, 0x8929, 0x892A, 0x892B, 0x892C, 0x892D, 0x892E, 0x892F, 0x8930, 0x8931, 0x8932, 0x8933, 0x8934, 0x8935, 0x8936, 0x8937, 0x8938, 0x8939, 0x893A, 0x893B, 0x893C, 0x893D, 0x893E, 0x893F, 0x8940, 0x8941, 0x8942, 0x8943, 0x8944, 0x8945, 0x8946, 0x8947, 0x8948, 0x8949, 0x894A, 0x894B, 0x894C, 0x894D, 0x894E, 0x894F, 0x8950, 0x8951, 0x8952, 0x8953, 0x8954, 0x8955, 0x8956, 0x8957, 0x8958, 0x8959, 0x895A, 0x895B, 0x895C, 0x895D, 0x895E, 0x895F, 0x8960, 0x8961, 0x8963, 0x8964, 0x8965, 0x8966, 0x8967, 0x8968, 0x8969, 0x896A, 0x896B, 0x896C, 0x896D, 0x896E, 0x896F, 0x8970, 0x8971, 0x8972, 0x8973, 0x8974, 0x8975, 0x8976, 0x8977, 0x8978, 0x8979, 0x897A, 0x897B, 0x898A, 0x898B, 0x898C, 0x898D, 0x898E, 0x898F, 0x8A0A, 0x8A0B, 0x8A11, 0x8A28, 0x8A29, 0x8A2A, 0x8A2B, 0x8A2C, 0x8A2D, 0x8A2E, 0x8A2F, 0x8A30, 0x8A31, 0x8A32, 0x8A33, 0x8A34, 0x8A35, 0x8A36, 0x8A37, 0x8A38, 0x8A39, 0x8A3A, 0x8A3B, 0x8A3C, 0x8A3D, 0x8A3E, 0x8A3F, 0x8A40, 0x8A41, 0x8A42, 0x8A43, 0x8A44, 0x8A45, 0x8A46, 0x8B30, 0x8B31, 0x8B40, 0x8B48, 0x8B49, 0x8B4A, 0x8B4B, 0x8B4C, 0x8B4D, 0x8B4E, 0x8B4F, 0x8B50, 0x8B51, 0x8B52, 0x8B53, 0x8B54, 0x8B55, 0x8B56, 0x8B57, 0x8B58, 0x8B59, 0x8B5A, 0x8B5B, 0x8B5C, 0x8B5D, 0x8B5E, 0x8B5F, 0x8B60, 0x8B61, 0x8B62, 0x8B63, 0x8B64, 0x8B65, 0x8B66, 0x8B67, 0x8B68, 0x8B69, 0x8B6A, 0x8B80, 0x8B81, 0x8B82, 0x8B83, 0x8B84, 0x8B85, 0x8B86, 0x8B87, 0x8B88, 0x8B89, 0x8B8A, 0x8B8B, 0x8B8C, 0x8B8D, 0x8B90, 0x8B91, 0x8B92, 0x8B93, 0x8B94, 0x8B95, 0x8B96, 0x8B97, 0x8B98, 0x8B99, 0x8B9A, 0x8B9B, 0x8B9C, 0x8B9D, 0x8B9F, 0x8C10, 0x8C11, 0x8C12, 0x8C13, 0x8C14, 0x8C15, 0x8C16, 0x8C17, 0x8C18, 0x8C19, 0x8C1A, 0x8C1B, 0x8C1C, 0x8C1D, 0x8C29, 0x8C2A, 0x8C2B, 0x8C2C, 0x8C2D, 0x8C2E, 0x8C2F, 0x8C3A, 0x8C3B, 0x8C3C, 0x8C3D, 0x8C3E, 0x8C3F, 0x8C40, 0x8C41, 0x8C42, 0x8C43, 0x8C44, 0x8C45, 0x8C46, 0x8C47, 0x8C48, 0x8C49, 0x8C4A, 0x8C4B, 0x8C4C, 0x8C4D, 0x8C4E, 0x8C4F, 0x8C76, 0x8C7F, 0x8C80, 0x8C83, 0x8C84, 0x8C85, 0x8C87, 0x8C88, 0x8C89, 0x8C8A, 0x8C8B, 0x8C8C, 0x8C8D, 0x8C8E, 0x8C8F, 0x8CA0, 0x8CA1, 0x8CA2, 0x8CA3, 0x8CA4, 0x8CA5, 0x8CA6, 0x8CA7, 0x8CA8, 0x8CA9, 0x8CAA, 0x8CAB, 0x8CAC, 0x8CAD, 0x8CD0, 0x8CD1, 0x8CD2, 0x8CD3, 0x8CD4, 0x8CD5, 0x8CD6, 0x8CD7, 0x8CD9, 0x8CDA, 0x8CDB, 0x8CDC, 0x8CDD, 0x8CDF, 0x8CE0, 0x8CE1, 0x8CE2, 0x8CE3, 0x8CE4, 0x8CE5, 0x8CE6, 0x8CE7, 0x8CE8, 0x8CE9, 0x8CEA, 0x8CEB, 0x8CEC, 0x8CED, 0x8CEE, 0x8CEF, 0x8CF0, 0x8CF1, 0x8CF2, 0x8CF3, 0x8CF4, 0x8CF5, 0x8CF6, 0x8CF7, 0x8CF8, 0x8CF9, 0x8CFA, 0x8CFB, 0x8CFC, 0x8CFD, 0x8CFE, 0x8CFF, 0x8D00, 0x8D20, 0x8D40, 0x8D41, 0x8D42, 0x8D43, 0x8D44, 0x8D46, 0x8D47, 0x8D48, 0x8D49, 0x8D50, 0x8D51, 0x8D52, 0x8D53, 0x8D54, 0x8D55, 0x8D56, 0x8D57, 0x8D61, 0x8D62, 0x8D64, 0x8D70, 0x8D71, 0x8D72, 0x8D73, 0x8D74, 0x8D75, 0x8D76, 0x8D77, 0x8D78, 0x8D79, 0x8D7A, 0x8D7B, 0x8D7C, 0x8D7D, 0x8D7E, 0x8D7F, 0x8D80, 0x8D81, 0x8D82, 0x8D83, 0x8D84, 0x8D85, 0x8D86, 0x8D87, 0x8D88, 0x8D89, 0x8D8A, 0x8D8B, 0x8D8C, 0x8D8D, 0x8D8E, 0x8D8F, 0x8D90, 0x8D91, 0x8D92, 0x8D93, 0x8D94, 0x8D95, 0x8D96, 0x8D97, 0x8D98, 0x8D99, 0x8D9A, 0x8D9B, 0x8D9C, 0x8D9D, 0x8D9E, 0x8D9F, 0x8DA7, 0x8DA8, 0x8DAD, 0x8DB9, 0x8DBA, 0x8DBB, 0x8DBC, 0x8DBD, 0x8DBE, 0x8DC0, 0x8DC1, 0x8DC2, 0x8DC3, 0x8DC4, 0x8DC5, 0x8DC6, 0x8DC7, 0x8DC8, 0x8DC9, 0x8DCA, 0x8DCB, 0x8DCC, 0x8DCD, 0x8DCE, 0x8DCF, 0x8DD0, 0x8DD1, 0x8DD2, 0x8DD3, 0x8DD4, 0x8DD5, 0x8DD6, 0x8DD7, 0x8DD8, 0x8DD9, 0x8DDF, 0x8DE0, 0x8DE1, 0x8DF0, 0x8DF1, 0x8DF2, 0x8DF3, 0x8DF4, 0x8DF5, 0x8DF8, 0x8DF9, 0x8DFA, 0x8DFB, 0x8DFC, 0x8DFD, 0x8E13, 0x8E14, 0x8E15, 0x8E16, 0x8E28, 0x8E42, 0x8E43, 0x8E44, 0x8E45, 0x8E46, 0x8E4C, 0x8E4D, 0x8E4E, 0x8E4F, 0x8E50, 0x8E51, 0x8E52, 0x8E59, 0x8F36, 0x8F37, 0x8F90, 0x8F91, 0x8F92, 0x8F93, 0x8F94, 0x8F95, 0x8F96, 0x8F97, 0x8F98, 0x8F99, 0x8F9A, 0x8F9B, 0x8F9C, 0x8F9D, 0x8F9E, 0x9010, 0x9011, 0x9012, 0x9013, 0x9014, 0x9015, 0x9016, 0x9017, 0x9018, 0x9019, 0x901A, 0x901B, 0x906F, 0x9100, 0x9101, 0x9102, 0x9103, 0x9104, 0x9105, 0x9106, 0x9107, 0x9108, 0x9109, 0x910A, 0x910B, 0x910C, 0x910D, 0x910E, 0x910F, 0x9110, 0x9111, 0x9112, 0x9113, 0x9114, 0x9115, 0x9116, 0x9117, 0x9118, 0x9119, 0x911A, 0x911B, 0x911C, 0x911D, 0x911F, 0x9120, 0x9121, 0x9122, 0x9123, 0x9124, 0x9125, 0x9126, 0x9143, 0x9144, 0x9145, 0x9146, 0x9147, 0x9148, 0x92E0, 0xFFFFFFFF, 1];
