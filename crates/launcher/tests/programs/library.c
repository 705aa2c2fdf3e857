/* The C library of relicgl.h. */
#include "displays.h"
#include <pthread.h>
#include <relicgl.h>

static relicgl_drawable *make_current(relicgl_config config, relicgl_drawable *drawable) {
    CHECK(drawable && relicgl_make_current(relicgl_create_context(config, NULL), drawable, drawable));
    check_renderer();
    return drawable;
}

static void a_native_window_shows_both_eyes_and_resizes(void) {
    open_display();
    Window window = XCreateSimpleWindow(display, DefaultRootWindow(display), 0, 0, 80, 20, 0, 0, 0);
    XMapWindow(display, window);
    relicgl_config config = RELICGL_DOUBLE_BUFFERED | RELICGL_STEREO;
    relicgl_drawable *drawable =
        make_current(config, relicgl_create_window_drawable(config, RELICGL_PLATFORM_XLIB, display, window, 80, 20));
    XResizeWindow(display, window, 80, 60);
    CHECK(relicgl_resize(drawable, 80, 60) && relicgl_set_stereo_mode(drawable, "side-by-side"));
    clear_to(0x808080);
    ((PFNGLDRAWBUFFERSARBPROC)relicgl_get_proc_address("glDrawBuffersARB"))(1, &(GLenum){GL_BACK_RIGHT});
    clear_to(0x00ff00);
    CHECK(relicgl_set_swap_interval(drawable, 0) && relicgl_swap_buffers(drawable));
    glFinish();
    EQUAL(x_pixel(window, 10, 59), 0x808080);
    EQUAL(x_pixel(window, 70, 59), 0x00ff00);

    CHECK(relicgl_set_stereo_mode(drawable, "columns") && relicgl_set_screen_position(drawable, 1, 0));
    for (int swapped = 0; swapped < 2; swapped++) {
        CHECK(relicgl_set_eyes_swapped(drawable, swapped) && relicgl_swap_buffers(drawable));
        glFinish();
        EQUAL(x_pixel(window, swapped, 0), 0x00ff00);
    }
}

static void every_stereo_mode_reaches_the_screen(void) {
    const char *modes[] = {"anaglyph", "side-by-side", "top-bottom", "rows", "columns", "checker", "left", "right"};
    open_display();
    Window window = XCreateSimpleWindow(display, DefaultRootWindow(display), 0, 0, 1, 1, 0, 0, 0);
    XMapWindow(display, window);
    relicgl_config config = RELICGL_DOUBLE_BUFFERED | RELICGL_STEREO;
    relicgl_drawable *drawable =
        make_current(config, relicgl_create_window_drawable(config, RELICGL_PLATFORM_XLIB, display, window, 1, 1));
    for (int i = 0; i < COUNT(placements); i++) {
        struct placement at = placements[i];
        XMoveResizeWindow(display, window, at.x, at.y, at.width, at.height);
        XSync(display, False);
        CHECK(relicgl_resize(drawable, at.width, at.height) && relicgl_set_screen_position(drawable, at.x, at.y));
        draw_eyes(GL_BACK_LEFT, GL_BACK_RIGHT, at);
        for (int j = 0; j < 2 * COUNT(modes); j++) {
            CHECK(relicgl_set_stereo_mode(drawable, modes[j / 2]) && relicgl_set_eyes_swapped(drawable, j % 2));
            CHECK(relicgl_swap_buffers(drawable));
            glFinish();
            CHECK(screen_is_right(modes[j / 2], j % 2, at));
        }
    }
}

static void the_planes_can_be_shown_and_hidden(void) {
    static uint8_t rgba[100][200][4];
    relicgl_config config = RELICGL_AUX_BUFFERS(1);
    relicgl_drawable *drawable = make_current(config, relicgl_create_headless_drawable(config, 200, 100));
    glDrawBuffer(GL_AUX0);
    clear_to(0x00ff00);
    for (int shown = 1; shown >= 0; shown--) {
        CHECK(relicgl_set_planes_shown(drawable, shown) && relicgl_snapshot(drawable, (uint8_t *)rgba, sizeof rgba));
        EQUAL(rgba[50][50][1], 0);
        EQUAL(rgba[50][150][1], shown ? 255 : 0);
    }
}

static void indices_show_through_the_palette(void) {
    uint8_t rgba[4];
    relicgl_drawable *drawable =
        make_current(RELICGL_COLOR_INDEX, relicgl_create_headless_drawable(RELICGL_COLOR_INDEX, 1, 1));
    CHECK(relicgl_set_palette(drawable, (uint8_t[]){0, 0, 0, 10, 20, 30}, 2));
    glClearIndex(1);
    glClear(GL_COLOR_BUFFER_BIT);
    CHECK(relicgl_snapshot(drawable, rgba, sizeof rgba));
    EQUAL(rgba[0] << 16 | rgba[1] << 8 | rgba[2], 0x0a141e);
}

static void each_profile_has_two_eyes(void) {
    relicgl_config config = RELICGL_STEREO | RELICGL_AUX_BUFFERS(1);
    relicgl_drawable *drawable = make_current(config, relicgl_create_headless_drawable(config, 2, 2));
    CHECK(!strncmp((const char *)glGetString(GL_VERSION), "2.1 ", 4));
    for (int is_core = 0; is_core < 2; is_core++) {
        uint32_t flags = is_core ? RELICGL_CONTEXT_CORE | RELICGL_CONTEXT_FORWARD_COMPATIBLE : RELICGL_CONTEXT_DEBUG;
        CHECK(relicgl_make_current(relicgl_create_versioned_context(config, NULL, 3, 2, flags), drawable, drawable));
        EQUAL(integer(GL_MINOR_VERSION), 3);
        EQUAL(integer(GL_CONTEXT_FLAGS), is_core ? GL_CONTEXT_FLAG_FORWARD_COMPATIBLE_BIT : GL_CONTEXT_FLAG_DEBUG_BIT);
        GLenum planes[] = {GL_FRONT_LEFT, GL_FRONT_RIGHT, GL_AUX0};
        int count = is_core ? 2 : 3;
        glDrawBuffers(count, planes);
        for (int i = 0; i < count; i++) glClearBufferfv(GL_COLOR, i, (GLfloat[]){is_core, i & 1, i / 2, 1});
        for (int i = 0; i < count; i++) {
            glReadBuffer(planes[i]);
            EQUAL(pixel_at(1, 1), is_core * 0xff0000 + (i & 1) * 0xff00 + i / 2 * 0xff);
        }
    }
    CHECK(relicgl_make_current(relicgl_create_versioned_context(config, NULL, 2, 0, RELICGL_CONTEXT_ES), NULL, NULL));
    CHECK(!strncmp((const char *)glGetString(GL_VERSION), "OpenGL ES 2.0", 13));
}

static void failures_say_why(void) {
#define FAILS(call, reason) CHECK(!(call) && strstr(relicgl_last_error(), reason))
    relicgl_drawable *drawable = relicgl_create_headless_drawable(0, 2, 2);
    FAILS(relicgl_create_headless_drawable(RELICGL_AUX_BUFFERS(5), 1, 1), "configuration");
    FAILS(relicgl_create_context(RELICGL_COLOR_INDEX | RELICGL_ACCUM, NULL), "configuration");
    FAILS(relicgl_create_versioned_context(0, NULL, 4, 1, RELICGL_CONTEXT_CORE), "up to 3.3");
    FAILS(relicgl_create_versioned_context(0, NULL, 3, 0, RELICGL_CONTEXT_CORE), "begins with OpenGL 3.2");
    FAILS(relicgl_create_window_drawable(0, RELICGL_PLATFORM_WAYLAND, NULL, 0, 1, 1), "null");
    FAILS(relicgl_resize(drawable, UINT32_MAX, 1), "4294967295");
    FAILS(relicgl_swap_buffers(NULL), "null");
    FAILS(relicgl_set_stereo_mode(drawable, "cyclops"), "side-by-side");
    FAILS(relicgl_snapshot(drawable, (uint8_t[15]){0}, 15), "16 bytes");
    CHECK(!relicgl_get_proc_address("glDispatchCompute"));
}

static void *end_with_a_context_current(void *unused) {
    CHECK(!glGetString(GL_RENDERER));
    make_current(0, relicgl_create_headless_drawable(0, 1, 1));
    return unused;
}

/* The C library gives each of these threads the memory of the one before. */
static void a_new_thread_has_no_context(void) {
    for (int i = 0; i < 3; i++) {
        pthread_t thread;
        CHECK(!pthread_create(&thread, NULL, end_with_a_context_current, NULL) && !pthread_join(thread, NULL));
    }
}

int main(int argc, char **argv) {
    const struct test_case cases[] = {
        CASE(a_native_window_shows_both_eyes_and_resizes),
        CASE(every_stereo_mode_reaches_the_screen),
        CASE(the_planes_can_be_shown_and_hidden),
        CASE(indices_show_through_the_palette),
        CASE(each_profile_has_two_eyes),
        CASE(failures_say_why),
        CASE(a_new_thread_has_no_context),
    };
    return run_case(cases, COUNT(cases), argv[argc - 1]);
}
