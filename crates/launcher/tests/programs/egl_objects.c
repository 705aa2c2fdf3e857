/* What EGL 1.5 adds, the XCB platform, and surfaces among threads. */
#include "egl.h"
#include <pthread.h>
#include <xcb/xcb.h>

#define ATTRIBS(...) ((EGLAttrib[]){__VA_ARGS__, EGL_NONE})

static EGLSurface current_pbuffer(void) {
    start(eglGetPlatformDisplay(EGL_PLATFORM_SURFACELESS_MESA, NULL, NULL), EGL_PBUFFER_BIT);
    EGLSurface pbuffer = eglCreatePbufferSurface(egl, config, LIST(EGL_WIDTH, 8, EGL_HEIGHT, 8));
    make_current(pbuffer);
    return pbuffer;
}

static EGLint attribute(EGLConfig of, EGLint name) {
    EGLint value;
    CHECK(eglGetConfigAttrib(egl, of, name, &value));
    return value;
}

static void in_thread(void *(*work)(void *), void *argument) {
    pthread_t thread;
    pthread_create(&thread, NULL, work, argument);
    pthread_join(thread, NULL);
}

static void *wait_without_a_context(void *sync) {
    EQUAL(eglClientWaitSync(egl, sync, 0, EGL_FOREVER), EGL_CONDITION_SATISFIED);
    FAILS(eglWaitSync(egl, sync, 0), EGL_BAD_MATCH);
    FAILS(eglCreateSync(egl, EGL_SYNC_FENCE, NULL), EGL_BAD_MATCH);
    return NULL;
}

static void a_fence_is_waited_for_from_any_thread(void) {
    EGLAttrib value;
    current_pbuffer();
    EQUAL(strncmp(eglQueryString(egl, EGL_VERSION), "1.5", 3), 0);
    glRectf(-1, -1, 1, 1);
    EGLSync sync = eglCreateSync(egl, EGL_SYNC_FENCE, NULL);
    CHECK(eglWaitSync(egl, sync, 0));
    in_thread(wait_without_a_context, sync);
    CHECK(eglGetSyncAttrib(egl, sync, EGL_SYNC_STATUS, &value) && value == EGL_SIGNALED);
    CHECK(eglGetSyncAttrib(egl, sync, EGL_SYNC_TYPE, &value) && value == EGL_SYNC_FENCE);
    FAILS(eglGetSyncAttrib(egl, sync, EGL_WIDTH, &value), EGL_BAD_ATTRIBUTE);
    FAILS(eglWaitSync(egl, sync, 1), EGL_BAD_PARAMETER);
    FAILS(eglCreateSync(egl, EGL_SYNC_FENCE, ATTRIBS(EGL_WIDTH, 1)), EGL_BAD_ATTRIBUTE);
    FAILS(eglCreateSync(egl, EGL_WIDTH, NULL), EGL_BAD_PARAMETER);
    CHECK(eglDestroySync(egl, sync));
    FAILS(eglClientWaitSync(egl, sync, 0, 0), EGL_BAD_PARAMETER);

    EGLint narrow[2] = {0, 7};
    sync = ((PFNEGLCREATESYNCKHRPROC)eglGetProcAddress("eglCreateSyncKHR"))(egl, EGL_SYNC_FENCE_KHR, NULL);
    CHECK(
        ((PFNEGLGETSYNCATTRIBKHRPROC)eglGetProcAddress("eglGetSyncAttribKHR"))(egl, sync, EGL_SYNC_CONDITION, narrow));
    CHECK(narrow[0] == EGL_SYNC_PRIOR_COMMANDS_COMPLETE && narrow[1] == 7);
}

static void images_are_made_only_of_what_exists(void) {
    current_pbuffer();
    glBindTexture(GL_TEXTURE_2D, 1);
    FAILS(eglCreateImage(egl, context, EGL_GL_TEXTURE_2D, (void *)1, NULL), EGL_BAD_PARAMETER);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, 2, 2, 0, GL_RGBA, GL_UNSIGNED_BYTE, NULL);
    EGLImage image = eglCreateImage(egl, context, EGL_GL_TEXTURE_2D, (void *)1, NULL);
    FAILS(eglCreateImage(egl, context, EGL_GL_TEXTURE_2D, (void *)1, NULL), EGL_BAD_ACCESS);
    FAILS(eglCreateImage(egl, context, EGL_GL_TEXTURE_2D, (void *)1, ATTRIBS(EGL_GL_TEXTURE_LEVEL, 3)), EGL_BAD_MATCH);
    FAILS(eglCreateImage(egl, context, EGL_GL_TEXTURE_3D, (void *)1, NULL), EGL_BAD_PARAMETER);
    FAILS(eglCreateImage(egl, context, EGL_GL_RENDERBUFFER, (void *)1, NULL), EGL_BAD_PARAMETER);
    FAILS(eglCreateImage(egl, image, EGL_GL_TEXTURE_2D, (void *)1, NULL), EGL_BAD_CONTEXT);
    CHECK(eglDestroyImage(egl, image));
    FAILS(eglDestroyImage(egl, image), EGL_BAD_PARAMETER);
    glBindRenderbuffer(GL_RENDERBUFFER, 1);
    glRenderbufferStorage(GL_RENDERBUFFER, GL_RGBA8, 4, 4);
    CHECK(eglCreateImage(egl, context, EGL_GL_RENDERBUFFER, (void *)1, NULL));
}

static EGLint expected_error;

static void *try_surface(void *surface) {
    eglBindAPI(EGL_OPENGL_API);
    eglMakeCurrent(egl, surface, surface, eglCreateContext(egl, config, NULL, NULL));
    EQUAL(eglGetError(), expected_error);
    return NULL;
}

static void a_surface_is_current_in_one_thread_at_a_time(void) {
    EGLSurface first = current_pbuffer(), second = eglCreatePbufferSurface(egl, config, NULL);
    CHECK(eglMakeCurrent(egl, second, first, eglCreateContext(egl, config, NULL, NULL)));
    expected_error = EGL_BAD_ACCESS;
    in_thread(try_surface, first);
    in_thread(try_surface, second);
    make_current(second);
    expected_error = EGL_SUCCESS;
    in_thread(try_surface, first);
    /* That thread has ended. */
    make_current(first);
}

static void surfaces_have_the_depth_and_the_colours_that_were_asked_for(void) {
    EGLint count;
    current_pbuffer();
    for (int bits = 16; bits <= 32; bits += 8) {
        int red = bits == 32 ? 10 : 8;
        CHECK(eglChooseConfig(egl, LIST(EGL_SURFACE_TYPE, 0, EGL_DEPTH_SIZE, bits, EGL_RED_SIZE, red), &config, 1,
                              &count));
        make_current(eglCreatePbufferSurface(egl, config, NULL));
        CHECK(integer(GL_DEPTH_BITS) == bits && integer(GL_RED_BITS) == red && attribute(config, EGL_RED_SIZE) == red);
    }
    EGLint *srgb = LIST(EGL_WIDTH, 1, EGL_HEIGHT, 1, EGL_GL_COLORSPACE, EGL_GL_COLORSPACE_SRGB);
    FAILS(eglCreatePbufferSurface(egl, config, srgb), EGL_BAD_MATCH);
    current_pbuffer();
    EGLSurface surface = eglCreatePbufferSurface(egl, config, srgb);
    EQUAL(query(surface, EGL_GL_COLORSPACE), EGL_GL_COLORSPACE_SRGB);
    make_current(surface);
    glEnable(GL_FRAMEBUFFER_SRGB);
    glColor3f(0.2159, 0, 1);
    glRectf(-1, -1, 1, 1);
    glDisable(GL_FRAMEBUFFER_SRGB);
    EQUAL(pixel_at(0, 0), 0x8000ff);
}

static void xcb_windows_and_pixmaps_show_what_was_drawn(void) {
    open_display();
    xcb_connection_t *xcb = xcb_connect(NULL, NULL);
    xcb_screen_t *screen = xcb_setup_roots_iterator(xcb_get_setup(xcb)).data;
    CHECK(strstr(eglQueryString(EGL_NO_DISPLAY, EGL_EXTENSIONS), "EGL_EXT_platform_xcb"));
    start(eglGetPlatformDisplay(EGL_PLATFORM_XCB_EXT, xcb, ATTRIBS(EGL_PLATFORM_XCB_SCREEN_EXT, 0)), EGL_WINDOW_BIT);
    /* Side by side, so that reading a long would fail. */
    uint32_t names[] = {xcb_generate_id(xcb), xcb_generate_id(xcb), -1};
    xcb_create_window(xcb, 24, names[0], screen->root, 0, 0, 40, 30, 0, XCB_WINDOW_CLASS_INPUT_OUTPUT, 0, 0, NULL);
    xcb_create_pixmap(xcb, 24, names[1], screen->root, 4, 4);
    xcb_map_window(xcb, names[0]);
    EGLSurface window = eglCreatePlatformWindowSurface(egl, config, &names[0], NULL);
    make_current(window);
    CHECK(eglSwapBuffers(egl, window));
    xcb_configure_window(xcb, names[0], XCB_CONFIG_WINDOW_WIDTH, (uint32_t[]){90});
    xcb_grab_server(xcb);
    clear_to(0x336699);
    CHECK(eglSwapBuffers(egl, window) && eglWaitClient());
    xcb_ungrab_server(xcb);
    make_current(eglCreatePlatformPixmapSurface(egl, config, &names[1], NULL));
    clear_to(0x123456);
    CHECK(eglWaitClient());
    EQUAL(x_pixel(names[0], 89, 29), 0x336699);
    EQUAL(x_pixel(names[1], 3, 3), 0x123456);
    CHECK(!xcb_poll_for_event(xcb) && eglTerminate(egl));
    xcb_disconnect(xcb);
    clear_to(0);
    CHECK(eglReleaseThread());
}

static void buffers_are_copied_to_pixmaps_and_alpha_reaches_windows(void) {
    EGLConfig configs[200];
    EGLint count, i = 0;
    XVisualInfo *visual = NULL;
    open_display();
    start(eglGetDisplay(display), EGL_WINDOW_BIT);
    CHECK(eglChooseConfig(egl, LIST(EGL_ALPHA_SIZE, 8), configs, COUNT(configs), &count));
    for (; i < count && (!visual || visual->depth != 32); i++) {
        XVisualInfo like = {.visualid = attribute(config = configs[i], EGL_NATIVE_VISUAL_ID)};
        visual = XGetVisualInfo(display, VisualIDMask, &like, &(int){0});
    }
    CHECK(i > 1 && visual->depth == 32);
    for (int opaque = 0; opaque < 2; opaque++) {
        Window window = open_window(visual, 50 * opaque, 8, 8);
        Pixmap pixmap = XCreatePixmap(display, window, 8, 8, 32);
        EGLSurface surface = eglCreateWindowSurface(egl, config, window, LIST(EGL_PRESENT_OPAQUE_EXT, opaque));
        FAILS(eglCopyBuffers(egl, surface, pixmap), EGL_BAD_SURFACE);
        make_current(surface);
        glViewport(0, 0, 8, 8);
        glClearColor(0, 0.2, 0, 0.4);
        glClear(GL_COLOR_BUFFER_BIT);
        glRectf(-1, -1, 1, 0);
        CHECK(eglCopyBuffers(egl, surface, pixmap));
        EQUAL(x_value(pixmap, 0, 0), 0x66003300);
        EQUAL(x_value(pixmap, 0, 7), 0xffffffff);
        FAILS(eglCopyBuffers(egl, surface, window), EGL_BAD_NATIVE_PIXMAP);
        FAILS(eglCopyBuffers(egl, surface, XCreatePixmap(display, window, 8, 8, 8)), EGL_BAD_MATCH);
        CHECK(eglSwapBuffers(egl, surface) && eglWaitClient());
        EQUAL(x_value(window, 0, 0), opaque ? 0xff003300 : 0x66003300);
    }
    EQUAL(take_error(), 0);
}

int main(int argc, char **argv) {
    const struct test_case cases[] = {
        CASE(a_fence_is_waited_for_from_any_thread),
        CASE(images_are_made_only_of_what_exists),
        CASE(a_surface_is_current_in_one_thread_at_a_time),
        CASE(surfaces_have_the_depth_and_the_colours_that_were_asked_for),
        CASE(xcb_windows_and_pixmaps_show_what_was_drawn),
        CASE(buffers_are_copied_to_pixmaps_and_alpha_reaches_windows),
    };
    return run_case(cases, COUNT(cases), argv[argc - 1]);
}
