//! The extensions that are offered, and the year of each.

use crate::gl::Context;

/// A name, and the year in which drivers began to offer it. None is dated before 1995.
pub(crate) type Extension = (&'static str, u16);

const LASTING: &[Extension] = &[
    ("GL_EXT_abgr", 1995),
    ("GL_EXT_bgra", 1995),
    ("GL_EXT_blend_color", 1995),
    ("GL_EXT_blend_minmax", 1995),
    ("GL_EXT_blend_subtract", 1995),
    ("GL_EXT_copy_texture", 1995),
    ("GL_EXT_subtexture", 1995),
    ("GL_EXT_texture", 1995),
    ("GL_EXT_texture_object", 1995),
    ("GL_EXT_vertex_array", 1995),
    ("GL_EXT_texture3D", 1996),
    ("GL_EXT_compiled_vertex_array", 1997),
    ("GL_EXT_draw_range_elements", 1997),
    ("GL_EXT_packed_pixels", 1997),
    ("GL_EXT_point_parameters", 1997),
    ("GL_EXT_rescale_normal", 1997),
    ("GL_EXT_separate_specular_color", 1997),
    ("GL_EXT_texture_edge_clamp", 1997),
    ("GL_SGIS_generate_mipmap", 1997),
    ("GL_SGIS_texture_border_clamp", 1997),
    ("GL_SGIS_texture_edge_clamp", 1997),
    ("GL_SGIS_texture_lod", 1997),
    ("GL_ARB_multitexture", 1998),
    ("GL_EXT_stencil_wrap", 1998),
    ("GL_ARB_multisample", 1999),
    ("GL_ARB_texture_cube_map", 1999),
    ("GL_ARB_texture_env_add", 1999),
    ("GL_ARB_transpose_matrix", 1999),
    ("GL_EXT_blend_func_separate", 1999),
    ("GL_EXT_fog_coord", 1999),
    ("GL_EXT_multi_draw_arrays", 1999),
    ("GL_EXT_secondary_color", 1999),
    ("GL_EXT_texture_cube_map", 1999),
    ("GL_EXT_texture_env_add", 1999),
    ("GL_EXT_texture_env_combine", 1999),
    ("GL_EXT_texture_filter_anisotropic", 1999),
    ("GL_EXT_texture_lod_bias", 1999),
    ("GL_NV_blend_square", 1999),
    ("GL_NV_texgen_reflection", 1999),
    ("GL_ARB_point_parameters", 2000),
    ("GL_ARB_texture_border_clamp", 2000),
    ("GL_ARB_texture_compression", 2000),
    ("GL_EXT_texture_compression_s3tc", 2000),
    ("GL_EXT_texture_env_dot3", 2000),
    ("GL_NV_texture_rectangle", 2000),
    ("GL_ARB_texture_env_combine", 2001),
    ("GL_ARB_texture_env_crossbar", 2001),
    ("GL_ARB_texture_env_dot3", 2001),
    ("GL_ARB_texture_mirrored_repeat", 2001),
    ("GL_ARB_depth_texture", 2002),
    ("GL_ARB_fragment_program", 2002),
    ("GL_ARB_shadow", 2002),
    ("GL_ARB_vertex_program", 2002),
    ("GL_ARB_window_pos", 2002),
    ("GL_ATI_draw_buffers", 2002),
    ("GL_EXT_shadow_funcs", 2002),
    ("GL_EXT_stencil_two_side", 2002),
    ("GL_EXT_texture_rectangle", 2002),
    ("GL_ARB_fragment_program_shadow", 2003),
    ("GL_ARB_fragment_shader", 2003),
    ("GL_ARB_occlusion_query", 2003),
    ("GL_ARB_point_sprite", 2003),
    ("GL_ARB_shader_objects", 2003),
    ("GL_ARB_shading_language_100", 2003),
    ("GL_ARB_texture_non_power_of_two", 2003),
    ("GL_ARB_vertex_buffer_object", 2003),
    ("GL_ARB_vertex_shader", 2003),
    ("GL_EXT_blend_equation_separate", 2003),
    ("GL_ARB_draw_buffers", 2004),
    ("GL_ARB_half_float_pixel", 2004),
    ("GL_ARB_pixel_buffer_object", 2004),
    ("GL_ARB_texture_float", 2004),
    ("GL_ARB_texture_rectangle", 2004),
    ("GL_EXT_pixel_buffer_object", 2004),
    ("GL_EXT_framebuffer_blit", 2005),
    ("GL_EXT_framebuffer_multisample", 2005),
    ("GL_EXT_framebuffer_object", 2005),
    ("GL_EXT_packed_depth_stencil", 2005),
    ("GL_EXT_draw_buffers2", 2006),
    ("GL_EXT_framebuffer_sRGB", 2006),
    ("GL_EXT_gpu_program_parameters", 2006),
    ("GL_EXT_texture_sRGB", 2006),
    ("GL_ARB_framebuffer_object", 2008),
    ("GL_ARB_framebuffer_sRGB", 2008),
    ("GL_ARB_map_buffer_range", 2008),
    ("GL_ARB_texture_rg", 2008),
    ("GL_ARB_vertex_array_object", 2008),
    ("GL_ARB_draw_buffers_blend", 2009),
    ("GL_ARB_seamless_cube_map", 2009),
    ("GL_ARB_shader_texture_lod", 2009),
    ("GL_ARB_sync", 2009),
    ("GL_NV_texture_barrier", 2009),
    ("GL_KHR_debug", 2012),
    ("GL_ARB_texture_barrier", 2014),
];

/// Those that only contexts of OpenGL 3 have.
const GL3: &[Extension] = &[
    ("GL_NV_primitive_restart", 2002),
    ("GL_ARB_color_buffer_float", 2004),
    ("GL_EXT_draw_instanced", 2006),
    ("GL_EXT_gpu_shader4", 2006),
    ("GL_EXT_packed_float", 2006),
    ("GL_EXT_texture_array", 2006),
    ("GL_EXT_texture_compression_rgtc", 2006),
    ("GL_EXT_texture_integer", 2006),
    ("GL_EXT_texture_shared_exponent", 2006),
    ("GL_EXT_timer_query", 2006),
    ("GL_ARB_depth_buffer_float", 2008),
    ("GL_ARB_draw_instanced", 2008),
    ("GL_ARB_half_float_vertex", 2008),
    ("GL_ARB_instanced_arrays", 2008),
    ("GL_ARB_texture_buffer_object", 2008),
    ("GL_ARB_texture_compression_rgtc", 2008),
    ("GL_EXT_texture_swizzle", 2008),
    ("GL_EXT_transform_feedback", 2008),
    ("GL_EXT_vertex_array_bgra", 2008),
    ("GL_NV_conditional_render", 2008),
    ("GL_ARB_compatibility", 2009),
    ("GL_ARB_copy_buffer", 2009),
    ("GL_ARB_depth_clamp", 2009),
    ("GL_ARB_draw_elements_base_vertex", 2009),
    ("GL_ARB_fragment_coord_conventions", 2009),
    ("GL_ARB_provoking_vertex", 2009),
    ("GL_ARB_texture_multisample", 2009),
    ("GL_ARB_uniform_buffer_object", 2009),
    ("GL_ARB_vertex_array_bgra", 2009),
    ("GL_EXT_provoking_vertex", 2009),
    ("GL_EXT_texture_snorm", 2009),
    ("GL_ARB_blend_func_extended", 2010),
    ("GL_ARB_explicit_attrib_location", 2010),
    ("GL_ARB_occlusion_query2", 2010),
    ("GL_ARB_sampler_objects", 2010),
    ("GL_ARB_shader_bit_encoding", 2010),
    ("GL_ARB_texture_rgb10_a2ui", 2010),
    ("GL_ARB_texture_swizzle", 2010),
    ("GL_ARB_timer_query", 2010),
    ("GL_ARB_vertex_type_2_10_10_10_rev", 2010),
];

#[cfg(feature = "period")]
const PERIOD: &[Extension] = crate::gl::period::EXTENSIONS;
#[cfg(not(feature = "period"))]
const PERIOD: &[Extension] = &[];

const COUNT: usize = LASTING.len() + PERIOD.len();

/// Both lists, merged by an insertion sort.
const OLDEST_FIRST: [Extension; COUNT] = {
    let mut sorted = [("", 0); COUNT];
    let mut count = 0;
    while count < COUNT {
        let next = if count < LASTING.len() { LASTING[count] } else { PERIOD[count - LASTING.len()] };
        let mut place = count;
        while place > 0 && sorted[place - 1].1 > next.1 {
            sorted[place] = sorted[place - 1];
            place -= 1;
        }
        sorted[place] = next;
        count += 1;
    }
    sorted
};

impl Context {
    /// All that this context has, oldest first.
    pub(in crate::gl) fn dated_extensions(&self) -> Vec<Extension> {
        if self.is_es() {
            return self.profile_extensions().iter().map(|&name| (name, 0)).collect();
        }
        let mut all = OLDEST_FIRST.to_vec();
        if self.is_gl3() {
            for &new in GL3.iter().filter(|(name, _)| self.device_has_extension(name)) {
                all.insert(all.partition_point(|old| old.1 <= new.1), new);
            }
        }
        if self.is_core() {
            all.retain(|(name, _)| self.profile_extensions().contains(name));
        }
        all
    }

    fn device_has_extension(&self, name: &str) -> bool {
        match name {
            "GL_ARB_blend_func_extended" => self.gpu().has_dual_source_blending(),
            "GL_ARB_depth_clamp" => self.gpu().can_clamp_depth(),
            _ => true,
        }
    }
}

/// The OpenGL extensions that work in every context of the compatibility profile, oldest first.
pub const EXTENSIONS: &[&str] = &{
    let mut names = [""; COUNT];
    let mut place = 0;
    while place < COUNT {
        names[place] = OLDEST_FIRST[place].0;
        place += 1;
    }
    names
};
