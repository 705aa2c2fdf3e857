//! What the attributes of GLX's, EGL's and WGL's configurations are called, for reports. Their numbers don't overlap.

use std::ffi::c_int;

/// Runs of consecutive numbers: the first number, a prefix, and the names. A dash stands for a gap.
const RUNS: [(c_int, &str, &str); 9] = [
    (
        1,
        "GLX",
        "USE_GL BUFFER_SIZE LEVEL RGBA DOUBLEBUFFER STEREO AUX_BUFFERS RED_SIZE GREEN_SIZE BLUE_SIZE ALPHA_SIZE \
         DEPTH_SIZE STENCIL_SIZE ACCUM_RED_SIZE ACCUM_GREEN_SIZE ACCUM_BLUE_SIZE ACCUM_ALPHA_SIZE",
    ),
    (0x20, "GLX", "CONFIG_CAVEAT - X_VISUAL_TYPE TRANSPARENT_TYPE"),
    (0x20b2, "GLX", "FRAMEBUFFER_SRGB_CAPABLE"),
    (0x800b, "GLX", "VISUAL_ID SCREEN - - - DRAWABLE_TYPE RENDER_TYPE X_RENDERABLE FBCONFIG_ID"),
    (100_000, "GLX", "SAMPLE_BUFFERS SAMPLES"),
    (
        0x2001,
        "WGL",
        "DRAW_TO_WINDOW DRAW_TO_BITMAP ACCELERATION - - - SWAP_METHOD NUMBER_OVERLAYS - - - - - - SUPPORT_GDI \
         SUPPORT_OPENGL DOUBLE_BUFFER STEREO PIXEL_TYPE COLOR_BITS RED_BITS - GREEN_BITS - BLUE_BITS - ALPHA_BITS - \
         ACCUM_BITS ACCUM_RED_BITS ACCUM_GREEN_BITS ACCUM_BLUE_BITS ACCUM_ALPHA_BITS DEPTH_BITS STENCIL_BITS AUX_BUFFERS",
    ),
    (0x202d, "WGL", "DRAW_TO_PBUFFER"),
    (0x2041, "WGL", "SAMPLE_BUFFERS SAMPLES"),
    (
        0x3020,
        "EGL",
        "BUFFER_SIZE ALPHA_SIZE BLUE_SIZE GREEN_SIZE RED_SIZE DEPTH_SIZE STENCIL_SIZE CONFIG_CAVEAT CONFIG_ID LEVEL \
         - - - NATIVE_RENDERABLE NATIVE_VISUAL_ID NATIVE_VISUAL_TYPE - SAMPLES SAMPLE_BUFFERS SURFACE_TYPE \
         TRANSPARENT_TYPE - - - - BIND_TO_TEXTURE_RGB BIND_TO_TEXTURE_RGBA MIN_SWAP_INTERVAL MAX_SWAP_INTERVAL \
         LUMINANCE_SIZE ALPHA_MASK_SIZE COLOR_BUFFER_TYPE RENDERABLE_TYPE MATCH_NATIVE_PIXMAP CONFORMANT",
    ),
];

pub(crate) fn of(attribute: c_int) -> Option<String> {
    RUNS.iter().find_map(|(first, prefix, names)| {
        let name = names.split(' ').nth(usize::try_from(attribute.checked_sub(*first)?).ok()?)?;
        (name != "-").then(|| format!("{prefix}_{name}"))
    })
}

#[test]
fn the_last_name_of_each_run_has_the_registry_s_number() {
    let names = [17, 0x23, 0x8013, 100_001, 0x3042, 0x3030, 18].map(|number| of(number).unwrap_or_default());
    let expected =
        ["GLX_ACCUM_ALPHA_SIZE", "GLX_TRANSPARENT_TYPE", "GLX_FBCONFIG_ID", "GLX_SAMPLES", "EGL_CONFORMANT", "", ""];
    assert_eq!(names, expected);
    assert_eq!(of(0x2024).as_deref(), Some("WGL_AUX_BUFFERS"));
}
