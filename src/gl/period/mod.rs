//! What the drivers of 1997 to 2005 had and today's dropped. All of it is behind the cargo feature `period`.
//!
//! This file lists what these extensions add to a context. The rest of `gl` reaches them through a few calls, each of
//! which costs one comparison in a program that uses none.

pub(super) mod api;
mod arrays;
mod era;
mod fence;
mod fragment;
mod fragment_hardware;
mod get;
mod imaging;
mod occlusion;
mod vertex_hardware;
mod workstation;

pub use get::PeriodState;
pub(super) use imaging::ColorTable;
pub(super) use vertex_hardware::blend::completed as completed_weights;
pub(super) use vertex_hardware::nv_program::NvCode;
pub(super) use workstation::Workstation;

use std::sync::Arc;
use std::sync::atomic::AtomicBool;

use super::Dirty;
use super::attrib::AttribMask;
use super::get::Extension;
use super::state::enable::{Capabilities, Capability};

/// In any order.
#[rustfmt::skip]
pub(super) const EXTENSIONS: &[Extension] = &[
    // Fragment and vertex hardware
    ("GL_EXT_vertex_weighting", 1999),
    ("GL_NV_fog_distance", 1999),
    ("GL_NV_light_max_exponent", 1999),
    ("GL_NV_register_combiners", 1999),
    ("GL_NV_texture_env_combine4", 1999),
    ("GL_ARB_vertex_blend", 2000),
    ("GL_NV_vertex_program", 2000),
    ("GL_ATI_envmap_bumpmap", 2001),
    ("GL_ATI_fragment_shader", 2001),
    ("GL_NV_register_combiners2", 2001),
    ("GL_NV_texture_shader", 2001),
    ("GL_NV_texture_shader2", 2001),
    ("GL_ATI_texture_env_combine3", 2002),
    ("GL_NV_depth_clamp", 2002),
    ("GL_NV_vertex_program1_1", 2002),
    ("GL_NV_fragment_program", 2003),
    ("GL_NV_fragment_program_option", 2004),
    ("GL_NV_vertex_program2_option", 2004),

    // Textures, imaging, arrays and fragment operations
    ("GL_EXT_blend_logic_op", 1995),
    ("GL_EXT_convolution", 1995),
    ("GL_EXT_histogram", 1995),
    ("GL_EXT_polygon_offset", 1995),
    ("GL_SGI_color_matrix", 1995),
    ("GL_SGI_color_table", 1995),
    ("GL_SGI_texture_color_table", 1995),
    ("GL_WIN_swap_hint", 1995),
    ("GL_EXT_paletted_texture", 1996),
    ("GL_IBM_rasterpos_clip", 1996),
    ("GL_SGIX_depth_texture", 1996),
    ("GL_SGIX_shadow", 1996),
    ("GL_EXT_shared_texture_palette", 1997),
    ("GL_HP_occlusion_test", 1997),
    ("GL_KTX_buffer_region", 1997),
    ("GL_SGIS_multitexture", 1997),
    ("GL_ARB_imaging", 1998),
    ("GL_IBM_multimode_draw_arrays", 1998),
    ("GL_S3_s3tc", 1998),
    ("GL_NV_vertex_array_range", 1999),
    ("GL_APPLE_packed_pixels", 2000),
    ("GL_ATI_texture_mirror_once", 2000),
    ("GL_NV_fence", 2000),
    ("GL_ATI_vertex_array_object", 2001),
    ("GL_NV_occlusion_query", 2001),
    ("GL_NV_point_sprite", 2001),
    ("GL_NV_vertex_array_range2", 2001),
    ("GL_APPLE_client_storage", 2002),
    ("GL_APPLE_fence", 2002),
    ("GL_APPLE_vertex_array_object", 2002),
    ("GL_APPLE_ycbcr_422", 2002),
    ("GL_ARB_shadow_ambient", 2002),
    ("GL_ATI_separate_stencil", 2002),
    ("GL_ATI_texture_float", 2002),
];

/// The state that attribute groups hold.
#[derive(Clone, Debug, Default)]
pub(crate) struct State {
    // Fragment and vertex hardware
    fragment: Option<Box<fragment_hardware::State>>,
    active_units: vertex_hardware::blend::ActiveUnits,

    // Textures, imaging, arrays and fragment operations
    pub imaging: imaging::Modes,
    pub texture_tables: imaging::UnitTables,
    pub sprite_r: fragment::SpriteRMode,
}

/// A context's other state and objects.
#[derive(Default)]
pub(super) struct Own {
    // Fragment and vertex hardware
    fragment_stages: fragment_hardware::Stages,
    ati_shaders: fragment_hardware::ati_shader::Shaders,
    pub tracking: vertex_hardware::tracking::Tracking,

    // Textures, imaging, arrays and fragment operations
    pub era: era::Era,
    pub tables: imaging::Tables,
    operators: imaging::Operators,
    pub array_range: arrays::ArrayRange,
    fences: super::names::Names<crate::gpu::Fence>,
}

/// The objects that contexts share.
#[derive(Default)]
pub(super) struct Shared {
    // Fragment and vertex hardware
    ati_shaders: parking_lot::Mutex<super::names::Names<Arc<fragment_hardware::ati_shader::Shader>>>,
    /// These two spare draws a closer look until some context has done what calls for one.
    pub has_signed_textures: AtomicBool,
    reroutes_arrays: AtomicBool,

    // Textures, imaging, arrays and fragment operations
    object_buffers: parking_lot::Mutex<arrays::ObjectBuffers>,
}

/// Each capability, its attribute group beside `GL_ENABLE_BIT`, and what a draw works out again when it is switched.
const CAPABILITIES: &[(Capability, AttribMask, Dirty)] = &[
    // Fragment and vertex hardware
    (Capability::RegisterCombiners, AttribMask::TEXTURE, Dirty::PIPELINE),
    (Capability::PerStageConstants, AttribMask::TEXTURE, Dirty::PIPELINE),
    (Capability::TextureShader, AttribMask::TEXTURE, Dirty::PIPELINE),
    (Capability::FragmentShaderAti, AttribMask::empty(), Dirty::PIPELINE),
    (Capability::VertexBlend, AttribMask::TRANSFORM, Dirty::PIPELINE),
    (Capability::WeightSumUnity, AttribMask::TRANSFORM, Dirty::empty()),
    (Capability::VertexWeighting, AttribMask::TRANSFORM, Dirty::PIPELINE),
    (Capability::DepthClamp, AttribMask::TRANSFORM, Dirty::PIPELINE),
    // Textures, imaging, arrays and fragment operations
    (Capability::OcclusionTest, AttribMask::empty(), Dirty::PIPELINE),
    (Capability::SharedTexturePalette, AttribMask::TEXTURE, Dirty::BINDINGS),
    (Capability::ColorTable, AttribMask::PIXEL_MODE, Dirty::empty()),
    (Capability::Convolution1D, AttribMask::PIXEL_MODE, Dirty::empty()),
    (Capability::Convolution2D, AttribMask::PIXEL_MODE, Dirty::empty()),
    (Capability::Separable2D, AttribMask::PIXEL_MODE, Dirty::empty()),
    (Capability::PostConvolutionColorTable, AttribMask::PIXEL_MODE, Dirty::empty()),
    (Capability::PostColorMatrixColorTable, AttribMask::PIXEL_MODE, Dirty::empty()),
    (Capability::Histogram, AttribMask::PIXEL_MODE, Dirty::empty()),
    (Capability::Minmax, AttribMask::PIXEL_MODE, Dirty::empty()),
    (Capability::RasterPositionUnclipped, AttribMask::TRANSFORM, Dirty::empty()),
];

/// Copies the fields of the groups in `mask`. Returns what that changes for draws.
pub(super) fn copy_groups(mask: AttribMask, from: &super::state::State, to: &mut super::state::State) -> Dirty {
    copy_groups! {
        mask, from, to;
        // Fragment and vertex hardware
        TEXTURE: period.fragment => Dirty::PIPELINE;
        TRANSFORM: period.active_units => Dirty::PIPELINE;

        // Textures, imaging, arrays and fragment operations
        PIXEL_MODE: period.imaging;
        POINT: period.sprite_r => Dirty::PIPELINE;
        TEXTURE: period.texture_tables => Dirty::BINDINGS;
    }
}

pub(super) fn capabilities_in(mask: AttribMask) -> Capabilities {
    let members = CAPABILITIES.iter().filter(|(_, group, _)| mask.intersects(*group));
    members.fold(Capabilities::default(), |all, &(capability, ..)| all.and(Capabilities::of(&[capability])))
}

/// What switching these capabilities changes for draws.
pub(super) fn switched(capabilities: Capabilities) -> Dirty {
    CAPABILITIES
        .iter()
        .filter(|(capability, ..)| capabilities.contains(*capability))
        .map(|&(.., dirty)| dirty)
        .collect()
}
