/* EGL on X11 and without a display. */
#include "egl.h"

static void draw_in_a_pbuffer(EGLDisplay chosen) {
    start(chosen, EGL_PBUFFER_BIT);
    EGLSurface pbuffer = eglCreatePbufferSurface(egl, config, LIST(EGL_WIDTH, 9, EGL_HEIGHT, 5));
    make_current(pbuffer);
    clear_to(0x336699);
    EQUAL(pixel_at(8, 4), 0x336699);
    CHECK(query(pbuffer, EGL_WIDTH) == 9 && integer(GL_DEPTH_BITS) == 24);
    /* What is current outlives its display. */
    CHECK(eglTerminate(egl));
    EQUAL(pixel_at(0, 0), 0x336699);
    FAILS(eglDestroySurface(egl, pbuffer), EGL_NOT_INITIALIZED);
    CHECK(eglReleaseThread());
}

static void pbuffers_need_no_display(void) {
    EGLDeviceEXT device;
    CHECK(((PFNEGLQUERYDEVICESEXTPROC)eglGetProcAddress("eglQueryDevicesEXT"))(1, &device, &(EGLint){0}));
    draw_in_a_pbuffer(eglGetPlatformDisplay(EGL_PLATFORM_DEVICE_EXT, device, NULL));
    draw_in_a_pbuffer(eglGetPlatformDisplay(EGL_PLATFORM_SURFACELESS_MESA, NULL, NULL));
    draw_in_a_pbuffer(eglGetDisplay(EGL_DEFAULT_DISPLAY));
}

static void a_surfaceless_context_draws_to_framebuffer_objects(void) {
    GLuint framebuffer, renderbuffer;
    start(eglGetPlatformDisplay(EGL_PLATFORM_SURFACELESS_MESA, NULL, NULL), 0);
    CHECK(context = eglCreateContext(egl, EGL_NO_CONFIG_KHR, context, NULL));
    make_current(EGL_NO_SURFACE);
    EQUAL(glCheckFramebufferStatus(GL_FRAMEBUFFER), GL_FRAMEBUFFER_UNDEFINED);
    glGenRenderbuffers(1, &renderbuffer);
    glBindRenderbuffer(GL_RENDERBUFFER, renderbuffer);
    glRenderbufferStorage(GL_RENDERBUFFER, GL_RGBA8, 4, 4);
    glGenFramebuffers(1, &framebuffer);
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
    glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER, renderbuffer);
    clear_to(0x996633);
    EQUAL(pixel_at(3, 3), 0x996633);
}

static void a_desktop_program_may_ask_for_the_default_api(void) {
    EGLint count;
    start(eglGetPlatformDisplay(EGL_PLATFORM_SURFACELESS_MESA, NULL, NULL), 0);
    CHECK(eglChooseConfig(egl, LIST(EGL_SURFACE_TYPE, 0, EGL_RENDERABLE_TYPE, EGL_OPENGL_ES_BIT), NULL, 0, &count));
    EGLint all;
    CHECK(eglGetConfigs(egl, NULL, 0, &all) && all > 0);
    EQUAL(count, all);
    CHECK(eglChooseConfig(egl, LIST(EGL_SURFACE_TYPE, 0, EGL_RENDERABLE_TYPE, EGL_OPENGL_ES3_BIT), NULL, 0, &count));
    EQUAL(count, 0);
}

static void extension_functions_are_found_and_report_errors(void) {
    CHECK(strstr(eglQueryString(EGL_NO_DISPLAY, EGL_EXTENSIONS), "EGL_EXT_platform_base"));
    start(eglGetPlatformDisplay(EGL_PLATFORM_SURFACELESS_MESA, NULL, NULL), 0);
    PFNEGLCREATEPLATFORMWINDOWSURFACEEXTPROC create = (void *)eglGetProcAddress("eglCreatePlatformWindowSurfaceEXT");
    CHECK(create && eglBindAPI(EGL_OPENGL_API));
    FAILS(create(egl, config, NULL, NULL), EGL_BAD_NATIVE_WINDOW);
}

static void only_a_debug_context_starts_with_debug_output(void) {
    start(eglGetPlatformDisplay(EGL_PLATFORM_SURFACELESS_MESA, NULL, NULL), 0);
    for (int debug = 0; debug < 2; debug++) {
        context = eglCreateContext(egl, config, NULL, LIST(EGL_CONTEXT_FLAGS_KHR, debug));
        make_current(EGL_NO_SURFACE);
        EQUAL(glIsEnabled(GL_DEBUG_OUTPUT), debug);
    }
}

static void mistakes_get_the_specified_errors(void) {
    start(eglGetPlatformDisplay(EGL_PLATFORM_SURFACELESS_MESA, NULL, NULL), 0);
    EGLSurface pbuffer = eglCreatePbufferSurface(egl, config, NULL);
    FAILS(eglCreateContext(egl, config, NULL, LIST(EGL_CONTEXT_MAJOR_VERSION, 4, EGL_CONTEXT_MINOR_VERSION, 2)),
          EGL_BAD_MATCH);
    FAILS(eglCreateContext(egl, config, NULL, LIST(EGL_WIDTH, 1)), EGL_BAD_ATTRIBUTE);
    FAILS(eglCreateContext(egl, config, pbuffer, NULL), EGL_BAD_CONTEXT);
    FAILS(eglCreatePbufferSurface(egl, &config, NULL), EGL_BAD_CONFIG);
    FAILS(eglCreatePbufferSurface(egl, config, LIST(EGL_WIDTH, -1)), EGL_BAD_PARAMETER);
    FAILS(eglCreatePbufferSurface(egl, config, LIST(EGL_WIDTH, 1 << 30)), EGL_BAD_ALLOC);
    FAILS(eglCreateWindowSurface(egl, config, 1, NULL), EGL_BAD_NATIVE_WINDOW);
    FAILS(eglMakeCurrent(egl, pbuffer, EGL_NO_SURFACE, context), EGL_BAD_MATCH);
    FAILS(eglSwapBuffers(egl, pbuffer), EGL_BAD_SURFACE);
}

static void x_windows_and_pixmaps_show_what_was_drawn(void) {
    open_display();
    start(eglGetDisplay(display), EGL_WINDOW_BIT | EGL_PIXMAP_BIT);
    EGLint id;
    CHECK(eglGetConfigAttrib(egl, config, EGL_NATIVE_VISUAL_ID, &id));
    Window window = open_window(XGetVisualInfo(display, VisualIDMask, &(XVisualInfo){.visualid = id}, &id), 0, 40, 30);
    EGLSurface surface = eglCreatePlatformWindowSurface(egl, config, &window, NULL);
    FAILS(eglCreateWindowSurface(egl, config, window, NULL), EGL_BAD_ALLOC);
    make_current(surface);
    XResizeWindow(display, window, 60, 50);
    glViewport(0, 0, query(surface, EGL_WIDTH), query(surface, EGL_HEIGHT));
    clear_to(0x808080);
    glRectf(-1, 0, 1, 1);
    CHECK(eglSwapBuffers(egl, surface) && eglWaitClient());
    EQUAL(x_pixel(window, 59, 0), 0xffffff);
    EQUAL(x_pixel(window, 59, 49), 0x808080);

    Pixmap pixmap = XCreatePixmap(display, window, 4, 4, 24);
    XDestroyWindow(display, window);
    FAILS(eglSwapBuffers(egl, surface), EGL_BAD_NATIVE_WINDOW);
    make_current(eglCreatePixmapSurface(egl, config, pixmap, NULL));
    clear_to(0x123456);
    CHECK(eglWaitClient());
    EQUAL(x_pixel(pixmap, 3, 3), 0x123456);
    EQUAL(take_error(), 0);
    XCloseDisplay(display);
    CHECK(eglTerminate(egl));
}

int main(int argc, char **argv) {
    const struct test_case cases[] = {
        CASE(pbuffers_need_no_display),
        CASE(a_surfaceless_context_draws_to_framebuffer_objects),
        CASE(a_desktop_program_may_ask_for_the_default_api),
        CASE(extension_functions_are_found_and_report_errors),
        CASE(only_a_debug_context_starts_with_debug_output),
        CASE(mistakes_get_the_specified_errors),
        CASE(x_windows_and_pixmaps_show_what_was_drawn),
    };
    return run_case(cases, COUNT(cases), argv[argc - 1]);
}
