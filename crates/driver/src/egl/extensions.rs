//! The extensions of EGL that are advertised. `cargo xtask generate` reads their names here.

use std::ffi::CStr;

#[cfg(target_os = "linux")]
pub(super) const OF_PLATFORMS: &CStr = c"EGL_EXT_platform_device EGL_EXT_platform_wayland EGL_EXT_platform_x11 \
    EGL_EXT_platform_xcb EGL_KHR_platform_wayland EGL_KHR_platform_x11 EGL_MESA_platform_surfaceless";

#[cfg(not(target_os = "linux"))]
pub(super) const OF_THE_CLIENT: &CStr = c"EGL_EXT_client_extensions EGL_EXT_device_base EGL_EXT_device_enumeration \
    EGL_EXT_device_query EGL_EXT_platform_base EGL_EXT_platform_device EGL_KHR_client_get_all_proc_addresses \
    EGL_MESA_platform_surfaceless";

/// GLVND adds those of the platforms.
#[cfg(target_os = "linux")]
pub(super) const OF_THE_CLIENT: &CStr = c"EGL_EXT_client_extensions EGL_EXT_device_base EGL_EXT_device_enumeration \
    EGL_EXT_device_query EGL_EXT_platform_base EGL_KHR_client_get_all_proc_addresses";

pub(super) const OF_DISPLAYS: &CStr = c"EGL_EXT_present_opaque EGL_KHR_create_context EGL_KHR_fence_sync \
    EGL_KHR_get_all_proc_addresses EGL_KHR_gl_colorspace EGL_KHR_no_config_context EGL_KHR_surfaceless_context \
    EGL_KHR_wait_sync EGL_MESA_configless_context";
