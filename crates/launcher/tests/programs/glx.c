/* GLX 1.4 and its extensions, as programs use and misuse them. */
#include "glx.h"
#include <pthread.h>

static GLXContext new_context(GLXContext share) {
    return glXCreateNewContext(display, CONFIG(GLX_RED_SIZE, 8), GLX_RGBA_TYPE, share, True);
}

static GLXPbuffer new_pbuffer(void) {
    return glXCreatePbuffer(display, CONFIG(GLX_RED_SIZE, 8), LIST(GLX_PBUFFER_WIDTH, 8, GLX_PBUFFER_HEIGHT, 4));
}

static void grey_reaches_the_screen_exactly_and_upright(void) {
    Window window = current_window(VISUAL(GLX_RGBA, GLX_DOUBLEBUFFER));
    clear_to(GREY);
    glColor3f(1, 0, 0);
    glRectf(-1, 0, 0, 1);
    glXSwapBuffers(display, window);
    glXWaitGL();
    EQUAL(x_pixel(DefaultRootWindow(display), 5, 5), RED);
    EQUAL(x_pixel(DefaultRootWindow(display), 35, 5), GREY);
    EQUAL(x_pixel(DefaultRootWindow(display), 5, 25), GREY);
}

static void the_front_buffer_shows_without_a_swap(void) {
    Window window = current_window(VISUAL(GLX_RGBA, GLX_DOUBLEBUFFER));
    clear_to(RED);
    glDrawBuffer(GL_FRONT);
    clear_to(BLUE);
    glFlush();
    EQUAL(x_pixel(window, 5, 5), BLUE);
}

/* Every case runs with `--stereo rows --swap-eyes`. */
static void rows_stay_with_their_eye_when_the_window_moves(void) {
    Window window = current_window(VISUAL(GLX_RGBA, GLX_DOUBLEBUFFER, GLX_STEREO));
    clear_to(RED);
    glDrawBuffer(GL_BACK_RIGHT);
    clear_to(BLUE);
    for (int y = 0; y < 3; y++) {
        XMoveWindow(display, window, 0, y);
        glXSwapBuffers(display, window);
        glXWaitGL();
        EQUAL(x_pixel(DefaultRootWindow(display), 5, 10), BLUE);
        EQUAL(x_pixel(DefaultRootWindow(display), 5, 11), RED);
    }
}

static void configs_sort_as_specified(void) {
    GLXFBConfig plain = CONFIG(GLX_RED_SIZE, 1);
    const int absent[] = {GLX_DOUBLEBUFFER, GLX_STEREO,       GLX_AUX_BUFFERS,    GLX_ALPHA_SIZE,
                          GLX_DEPTH_SIZE,   GLX_STENCIL_SIZE, GLX_ACCUM_RED_SIZE, GLX_SAMPLES};
    for (int i = 0; i < COUNT(absent); i++) {
        EQUAL(attribute(plain, absent[i]), 0);
        GLXFBConfig config = CONFIG(absent[i], 1);
        for (int j = 0; j < COUNT(absent); j++) EQUAL(attribute(config, absent[j]) > 0, i == j);
        EQUAL(CONFIG(GLX_FBCONFIG_ID, attribute(config, GLX_FBCONFIG_ID), GLX_LEVEL, 5), config);
    }
    CHECK(!CONFIG(GLX_AUX_BUFFERS, 5) && !CONFIG(GLX_LEVEL, 1) && !CONFIG(GLX_SAMPLES, 32) && !CONFIG(0x7777, 1));
}

static void a_visual_alone_finds_its_buffers(void) {
    XVisualInfo *rich = VISUAL(GLX_RGBA, GLX_STEREO, GLX_AUX_BUFFERS, 4, GLX_ACCUM_RED_SIZE, 1, GLX_SAMPLES, 2);
    XVisualInfo copy = *VISUAL(GLX_RGBA, GLX_DOUBLEBUFFER, GLX_AUX_BUFFERS, 3, GLX_DEPTH_SIZE, 1);
    current_window(&copy);
    CHECK(integer(GL_AUX_BUFFERS) == 3 && integer(GL_DEPTH_BITS) == 24 && !integer(GL_STEREO));
    current_window(rich);
    CHECK(integer(GL_AUX_BUFFERS) == 4 && integer(GL_STEREO) && integer(GL_ACCUM_RED_BITS) == 16);
    EQUAL(integer(GL_SAMPLES), 4);
}

static void a_window_is_followed_through_resizing_and_destruction(void) {
    Window window = current_window(VISUAL(GLX_RGBA, GLX_DOUBLEBUFFER));
    XResizeWindow(display, window, 90, 70);
    glViewport(0, 0, 90, 70);
    clear_to(GREEN);
    EQUAL(pixel_at(89, 69), GREEN);
    glXSwapBuffers(display, window);
    glXWaitGL();
    EQUAL(x_pixel(window, 89, 69), GREEN);
    EQUAL(query(window, GLX_WIDTH), 90);

    XDestroyWindow(display, window);
    glViewport(0, 0, 9, 7);
    glDrawBuffer(GL_FRONT);
    clear_to(RED);
    glFinish();
    glXSwapBuffers(display, window);
    EQUAL(take_error(), 0);
    CHECK(!glXMakeCurrent(display, window, new_context(NULL)));
    EQUAL(take_error(), glx_error(BAD_DRAWABLE));
}

static void one_context_draws_to_one_window_and_reads_another(void) {
    GLXFBConfig config = CONFIG(GLX_RED_SIZE, 8);
    Window windows[2];
    GLXWindow drawables[2];
    GLXContext context = new_context(NULL);
    for (int i = 0; i < 2; i++) {
        windows[i] = open_window(glXGetVisualFromFBConfig(display, config), 50 * i, 40, 30);
        drawables[i] = glXCreateWindow(display, config, windows[i], NULL);
        CHECK(glXMakeContextCurrent(display, drawables[i], drawables[i], context));
        clear_to(i ? GREEN : BLUE);
    }
    CHECK(
        EXTENSION(PFNGLXMAKECURRENTREADSGIPROC, "glXMakeCurrentReadSGI")(display, drawables[1], drawables[0], context));
    EQUAL(glXGetCurrentReadDrawable(), drawables[0]);
    glCopyPixels(0, 0, 10, 30, GL_COLOR);
    glXWaitGL();
    EQUAL(x_pixel(windows[0], 20, 5), BLUE);
    EQUAL(x_pixel(windows[1], 5, 5), BLUE);
    EQUAL(x_pixel(windows[1], 20, 5), GREEN);
}

static void gl_and_x_both_draw_in_a_pixmap(void) {
    XVisualInfo *visual = VISUAL(GLX_RGBA);
    Pixmap pixmap = XCreatePixmap(display, DefaultRootWindow(display), 8, 8, visual->depth);
    CHECK(glXMakeCurrent(display, glXCreateGLXPixmap(display, visual, pixmap), new_context(NULL)));
    clear_to(0x123456);
    glXWaitGL();
    XFillRectangle(display, pixmap, XCreateGC(display, pixmap, GCForeground, &(XGCValues){.foreground = RED}), 0, 0, 8,
                   2);
    glXWaitX();
    EQUAL(pixel_at(0, 7), RED);
    glRectf(-1, -1, 1, -0.5);
    glXWaitGL();
    EQUAL(x_pixel(pixmap, 0, 0), RED);
    EQUAL(x_pixel(pixmap, 0, 4), 0x123456);
    EQUAL(x_pixel(pixmap, 0, 7), 0xffffff);
}

static void contexts_share_lists_and_copy_state(void) {
    GLXContext first = new_context(NULL), second = new_context(first), stranger = new_context(NULL);
    GLXPbuffer pbuffer = new_pbuffer();
    glXMakeCurrent(display, pbuffer, first);
    glNewList(7, GL_COMPILE);
    clear_to(GREEN);
    glEndList();
    glDepthFunc(GL_GREATER);
    glFrontFace(GL_CW);
    glXCopyContext(display, first, stranger, GL_DEPTH_BUFFER_BIT);
    glXCopyContext(display, stranger, first, GL_DEPTH_BUFFER_BIT);
    EQUAL(take_error(), BadAccess);
    glXDestroyContext(display, first);

    glXMakeCurrent(display, pbuffer, second);
    glCallList(7);
    glXMakeCurrent(display, pbuffer, stranger);
    EQUAL(pixel_at(7, 3), GREEN);
    CHECK(!glIsList(7) && integer(GL_DEPTH_FUNC) == GL_GREATER && integer(GL_FRONT_FACE) == GL_CCW);
}

static void *draw_alone(void *context) {
    GLXPbuffer pbuffer = new_pbuffer();
    if (!glXMakeCurrent(display, pbuffer, context)) return NULL;
    for (long round = 0; round < 50; round++) {
        long color = (pbuffer * 977 + round) & 0xffffff;
        glColor3ub(color >> 16, color >> 8, color);
        glRectf(-1, -1, 1, 1);
        EQUAL(pixel_at(1, 1), color);
    }
    return context;
}

static void threads_have_a_context_each(void) {
    GLXContext contexts[4] = {new_context(NULL)};
    pthread_t threads[4];
    void *results[4];
    glXMakeCurrent(display, new_pbuffer(), contexts[0]);
    for (int i = 1; i < 4; i++) contexts[i] = new_context(contexts[0]);
    for (int i = 0; i < 4; i++) pthread_create(&threads[i], NULL, draw_alone, contexts[i]);
    for (int i = 0; i < 4; i++) pthread_join(threads[i], &results[i]);
    for (int i = 0; i < 4; i++) EQUAL(results[i], i ? contexts[i] : NULL);
    EQUAL(take_error(), BadAccess);
    /* Its thread ended without releasing it. */
    CHECK(draw_alone(contexts[1]));
}

static void x_fonts_draw_as_x_draws_them(void) {
    Window window = current_window(VISUAL(GLX_RGBA));
    Font font = XLoadFont(display, "fixed");
    glPixelStorei(GL_UNPACK_LSB_FIRST, GL_TRUE);
    glXUseXFont(font, 0, 256, 1000);
    EQUAL(integer(GL_UNPACK_LSB_FIRST), GL_TRUE);
    clear_to(0);
    glWindowPos2i(2, 10);
    glListBase(1000);
    glCallLists(5, GL_UNSIGNED_BYTE, "Fg j~");

    Pixmap pixmap = XCreatePixmap(display, window, 40, 30, 24);
    GC gc = XCreateGC(display, pixmap, GCFont, &(XGCValues){.font = font});
    XFillRectangle(display, pixmap, gc, 0, 0, 40, 30);
    XSetForeground(display, gc, 0xffffff);
    XDrawString(display, pixmap, gc, 2, 20, "Fg j~", 5);
    int lit = 0;
    for (int at = 0; at < 40 * 30; at++) {
        long expected = x_pixel(pixmap, at % 40, at / 40);
        EQUAL(pixel_at(at % 40, 29 - at / 40), expected);
        lit += expected != 0;
    }
    CHECK(lit > 20);
    glXUseXFont(window, 0, 1, 1);
    EQUAL(take_error(), BadFont);
}

static void newer_versions_fail_cleanly(void) {
    PFNGLXCREATECONTEXTATTRIBSARBPROC create =
        EXTENSION(PFNGLXCREATECONTEXTATTRIBSARBPROC, "glXCreateContextAttribsARB");
    const int requests[][3] = {{4, 6, glx_error(BAD_FB_CONFIG)}, {3, 4, BadMatch}, {2, 2, BadMatch}, {2, 1, 0}};
    for (int i = 0; i < COUNT(requests); i++) {
        int *list = LIST(GLX_CONTEXT_MAJOR_VERSION_ARB, requests[i][0], GLX_CONTEXT_MINOR_VERSION_ARB, requests[i][1]);
        EQUAL(!create(display, CONFIG(GLX_RED_SIZE, 8), NULL, True, list), requests[i][2] != 0);
        EQUAL(take_error(), requests[i][2]);
    }
}

static void mistakes_get_the_specified_x_errors(void) {
    GLXFBConfig config = CONFIG(GLX_RED_SIZE, 8);
    Window window = open_window(glXGetVisualFromFBConfig(display, config), 0, 8, 8);
    GLXWindow drawable = glXCreateWindow(display, config, window, NULL);
    Pixmap bitmap = XCreatePixmap(display, window, 8, 8, 1);
#define FAILS(call, error) (CHECK(!(call)), EQUAL(take_error(), error))
    FAILS(glXCreateWindow(display, config, window, NULL), BadAlloc);
    FAILS(glXCreateWindow(display, config, bitmap, NULL), BadWindow);
    FAILS(glXCreatePixmap(display, config, bitmap, NULL), BadMatch);
    FAILS(glXCreatePixmap(display, config, window, NULL), BadPixmap);
    FAILS(glXCreatePbuffer(display, config, LIST(GLX_PBUFFER_WIDTH, 1 << 30)), BadAlloc);
    FAILS(glXCreateNewContext(display, config, GLX_COLOR_INDEX_TYPE, NULL, True), BadMatch);
    FAILS(glXCreateNewContext(display, config, 5, NULL, True), BadValue);
    FAILS(glXMakeContextCurrent(display, None, drawable, new_context(NULL)), BadMatch);
    FAILS(glXMakeCurrent(display, bitmap, new_context(NULL)), glx_error(BAD_DRAWABLE));
    glXDestroyPbuffer(display, drawable);
    EQUAL(take_error(), glx_error(BAD_PBUFFER));
}

static void the_swap_interval_is_kept_with_the_window(void) {
    Window window = current_window(VISUAL(GLX_RGBA, GLX_DOUBLEBUFFER));
    EQUAL(query(window, GLX_SWAP_INTERVAL_EXT), 1);
    EXTENSION(PFNGLXSWAPINTERVALEXTPROC, "glXSwapIntervalEXT")(display, window, 0);
    EQUAL(query(window, GLX_SWAP_INTERVAL_EXT), 0);
    EQUAL(EXTENSION(PFNGLXSWAPINTERVALSGIPROC, "glXSwapIntervalSGI")(0), GLX_BAD_VALUE);
    EQUAL(EXTENSION(PFNGLXSWAPINTERVALSGIPROC, "glXSwapIntervalSGI")(1), 0);
    EQUAL(EXTENSION(PFNGLXGETSWAPINTERVALMESAPROC, "glXGetSwapIntervalMESA")(), 1);
}

static void the_sgix_calls_make_working_pbuffers(void) {
    int count;
    GLXFBConfig config =
        *EXTENSION(PFNGLXCHOOSEFBCONFIGSGIXPROC, "glXChooseFBConfigSGIX")(display, 0, LIST(GLX_STEREO, 1), &count);
    GLXPbuffer pbuffer =
        EXTENSION(PFNGLXCREATEGLXPBUFFERSGIXPROC, "glXCreateGLXPbufferSGIX")(display, config, 5, 6, NULL);
    PFNGLXCREATECONTEXTWITHCONFIGSGIXPROC create =
        EXTENSION(PFNGLXCREATECONTEXTWITHCONFIGSGIXPROC, "glXCreateContextWithConfigSGIX");
    CHECK(glXMakeCurrent(display, pbuffer, create(display, config, GLX_RGBA_TYPE, NULL, True)));
    clear_to(BLUE);
    glReadBuffer(GL_RIGHT);
    EQUAL(pixel_at(4, 5), BLUE);
    EQUAL(query(pbuffer, GLX_HEIGHT), 6);
}

static void draw_at_exit(void) {
    clear_to(RED);
    if (pixel_at(0, 0) != RED) abort();
    glRectf(-1, -1, 1, 1);
    glFlush();
}

static void displays_close_and_programs_exit_with_a_context_current(void) {
    for (int round = 0; round < 3; round++) {
        glXSwapBuffers(display, current_window(VISUAL(GLX_RGBA, GLX_DOUBLEBUFFER)));
        glRectf(-1, -1, 1, 1);
        XCloseDisplay(display);
        open_display();
    }
    current_window(VISUAL(GLX_RGBA));
    atexit(draw_at_exit);
}

static void indices_reach_a_color_mapped_window(void) {
    Window window = current_window(VISUAL(GLX_BUFFER_SIZE, 8, GLX_DOUBLEBUFFER));
    glClearIndex(200);
    glClear(GL_COLOR_BUFFER_BIT);
    glIndexi(7);
    glRectf(-1, 0, 1, 1);
    glXSwapBuffers(display, window);
    glXWaitGL();
    EQUAL(x_pixel(window, 5, 5), 7);
    EQUAL(x_pixel(window, 5, 25), 200);
}

static void colors_reach_a_window_of_16_bits(void) {
    Window window = current_window(VISUAL(GLX_RGBA));
    clear_to(0xff8200);
    glXWaitGL();
    EQUAL(x_pixel(window, 5, 5), 31 << 11 | 32 << 5);
}

int main(int argc, char **argv) {
    const struct test_case cases[] = {
        CASE(grey_reaches_the_screen_exactly_and_upright),
        CASE(the_front_buffer_shows_without_a_swap),
        CASE(rows_stay_with_their_eye_when_the_window_moves),
        CASE(configs_sort_as_specified),
        CASE(a_visual_alone_finds_its_buffers),
        CASE(a_window_is_followed_through_resizing_and_destruction),
        CASE(one_context_draws_to_one_window_and_reads_another),
        CASE(gl_and_x_both_draw_in_a_pixmap),
        CASE(contexts_share_lists_and_copy_state),
        CASE(threads_have_a_context_each),
        CASE(x_fonts_draw_as_x_draws_them),
        CASE(newer_versions_fail_cleanly),
        CASE(mistakes_get_the_specified_x_errors),
        CASE(the_swap_interval_is_kept_with_the_window),
        CASE(the_sgix_calls_make_working_pbuffers),
        CASE(displays_close_and_programs_exit_with_a_context_current),
        CASE(indices_reach_a_color_mapped_window),
        CASE(colors_reach_a_window_of_16_bits),
    };
    open_display();
    int status = run_case(cases, COUNT(cases), argv[argc - 1]);
    EQUAL(take_error(), 0);
    return status;
}
