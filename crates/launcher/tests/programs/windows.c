/* Windows as toolkits treat them: resized at any time, shared between connections, and drawn in under a grab. */
#include "glx.h"
#include <pthread.h>
#include <unistd.h>

static Window deep_window(void) { return current_window(VISUAL(GLX_RGBA, GLX_DOUBLEBUFFER, GLX_DEPTH_SIZE, 1)); }

static void fill(long color, float depth) {
    glColor3ub(color >> 16, color >> 8, color);
    glPushMatrix();
    glTranslatef(0, 0, depth);
    glRectf(-1, -1, 1, 1);
    glPopMatrix();
}

static void show(Window window, long color) {
    clear_to(color);
    glXSwapBuffers(display, window);
}

static void resize_from(Display *from, Window window, int width, int height) {
    XResizeWindow(from, window, width, height);
    if (from != display) XSync(from, False);
}

static void a_clear_may_come_before_the_viewport(void) {
    Display *manager = XOpenDisplay(NULL);
    Window window = deep_window();
    glEnable(GL_DEPTH_TEST);
    XSelectInput(display, window, StructureNotifyMask);
    for (int round = 0, side = 60; round < 5; round++, side += 30) {
        snprintf(situation, sizeof situation, "round %d", round);
        show(window, RED);
        if (round == 1) glFinish();
        /* The frame has begun. */
        if (round >= 3) fill(RED, 0);
        resize_from(round < 2 || round == 4 ? manager : display, window, side, side);
        for (XEvent event = {0}; round == 4 && (event.type != ConfigureNotify || event.xconfigure.width != side);)
            XNextEvent(display, &event);
        glClearColor(0, 0, 1, 1);
        glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
        glViewport(0, 0, side / 2, side);
        fill(GREEN, 0);
        EQUAL(pixel_at(1, side - 1), GREEN);
        EQUAL(pixel_at(side - 1, side - 1), BLUE);
    }
}

static void resize_in_mid_frame(Window window) {
    Display *manager = XOpenDisplay(NULL);
    glEnable(GL_DEPTH_TEST);
    glClear(GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
    fill(RED, 0);
    resize_from(manager, window, 80, 70);
    glViewport(0, 0, 80, 70);
    fill(GREEN, 0.5);
    EQUAL(pixel_at(39, 29), RED);
    EQUAL(pixel_at(79, 69), GREEN);

    resize_from(manager, window, 50, 40);
    glViewport(0, 0, 50, 40);
    glXSwapBuffers(display, window);
    glXWaitGL();
    EQUAL(x_pixel(window, 0, 9), GREEN);
    EQUAL(x_pixel(window, 0, 10), RED);
    EQUAL(glGetError(), GL_NO_ERROR);
    XDestroyWindow(display, window);
}

static void a_resize_in_mid_frame_keeps_colours_and_depths(void) {
    resize_in_mid_frame(deep_window());
    resize_in_mid_frame(current_window(VISUAL(GLX_RGBA, GLX_DEPTH_SIZE, 1, GLX_STENCIL_SIZE, 1, GLX_SAMPLES, 4)));
}

static void the_size_is_not_asked_for_while_it_holds(void) {
    Window window = deep_window();
    unsigned long before = 0;
    for (int frame = 0; frame < 22; frame++) {
        if (frame == 2) before = XNextRequest(display);
        for (int view = 0; view < 100; view++) {
            glViewport(view % 2 * 20, view / 2 % 2 * 15, 20, 15);
            glClear(GL_DEPTH_BUFFER_BIT);
            fill(GREEN, 0);
            if (view % 50 == 0) glFlush();
        }
        glXSwapBuffers(display, window);
    }
    EQUAL(XNextRequest(display) - before, 0);

    /* Viewports that never repeat cost one question a frame. */
    before = XNextRequest(display);
    for (int view = 0; view < 100; view++) glViewport(0, 0, 100 + view, 1);
    EQUAL(XNextRequest(display) - before, 1);
}

static void drawables_belong_to_the_server(void) {
    Display *first = display, *second = XOpenDisplay(NULL);
    Window window = deep_window();
    GLXContext context = glXGetCurrentContext();
    GLXFBConfig config = CONFIG(GLX_DOUBLEBUFFER, True);
    GLXPbuffer pbuffer = glXCreatePbuffer(first, config, LIST(GLX_PBUFFER_WIDTH, 8, GLX_PBUFFER_HEIGHT, 4));
    Window other = open_window(glXGetVisualFromFBConfig(first, config), 50, 40, 30);
    GLXWindow drawable = glXCreateWindow(first, config, other, NULL);
    const GLXDrawable all[] = {window, pbuffer, drawable};
    for (int i = 0; i < COUNT(all); i++) {
        CHECK(glXMakeCurrent(first, all[i], context));
        clear_to(0x102030 + i);
    }

    display = second;
    EQUAL(query(pbuffer, GLX_WIDTH), 8);
    for (int i = 0; i < COUNT(all); i++) {
        CHECK(glXMakeCurrent(second, all[i], context));
        EQUAL(pixel_at(1, 1), 0x102030 + i);
    }
    glXSwapBuffers(second, drawable);
    glXSwapBuffers(second, window);
    glXWaitGL();
    EQUAL(x_pixel(window, 5, 5), 0x102030);
    EQUAL(x_pixel(other, 5, 5), 0x102032);
    glXDestroyPbuffer(second, pbuffer);
    EQUAL(take_error(), 0);

    /* The drawable of a plain window outlives the connection that first drew there. */
    Window late = open_window(VISUAL(GLX_RGBA, GLX_DOUBLEBUFFER), 100, 40, 30);
    XSync(second, False);
    CHECK(glXMakeCurrent(first, late, context));
    clear_to(GREEN);
    CHECK(glXMakeCurrent(second, late, glXCreateContext(second, VISUAL(GLX_RGBA, GLX_DOUBLEBUFFER), NULL, True)));
    XCloseDisplay(first);
    EQUAL(pixel_at(1, 1), GREEN);
    XResizeWindow(second, late, 60, 60);
    show(late, BLUE);
    glXWaitGL();
    EQUAL(x_pixel(late, 59, 59), BLUE);
}

static void *draw_over_own_connection(void *window) {
    Display *own = XOpenDisplay(NULL);
    XVisualInfo *visual = glXChooseVisual(own, 0, LIST(GLX_RGBA, GLX_DOUBLEBUFFER));
    CHECK(glXMakeCurrent(own, (Window)window, glXCreateContext(own, visual, NULL, True)));
    for (int frame = 0; frame < 5; frame++) {
        clear_to(GREEN);
        glXSwapBuffers(own, (Window)window);
    }
    glFinish();
    glXMakeCurrent(own, None, NULL);
    XCloseDisplay(own);
    return NULL;
}

static void a_thread_keeps_to_its_own_connection(void) {
    Window window = deep_window();
    show(window, RED);
    glXMakeCurrent(display, None, NULL);
    pthread_t thread;
    XLockDisplay(display);
    pthread_create(&thread, NULL, draw_over_own_connection, (void *)window);
    pthread_join(thread, NULL);
    XUnlockDisplay(display);
    EQUAL(x_pixel(window, 5, 5), GREEN);
}

static void a_locked_display_is_drawn_on(void) {
    Window window = deep_window();
    for (int frame = 0; frame < 20; frame++) {
        XLockDisplay(display);
        XNoOp(display);
        show(window, frame);
        if (frame % 3 == 1) glFinish();
        XUnlockDisplay(display);
    }
    EQUAL(x_pixel(window, 5, 5), 19);
}

static void draw_every_way(Window window) {
    for (int frame = 0; frame < 5; frame++) show(window, GREEN);
    glFinish();
    EQUAL(x_pixel(window, 5, 5), GREEN);
    XResizeWindow(display, window, 70, 60);
    show(window, RED);
    glDrawBuffer(GL_FRONT);
    clear_to(BLUE);
    glFlush();
    EQUAL(x_pixel(window, 69, 59), BLUE);
    glXUseXFont(XLoadFont(display, "fixed"), 'a', 1, 1);

    Pixmap pixmap = XCreatePixmap(display, window, 4, 4, 24);
    XVisualInfo *single = VISUAL(GLX_RGBA);
    CHECK(
        glXMakeCurrent(display, glXCreateGLXPixmap(display, single, pixmap), glXCreateContext(display, single, 0, 1)));
    clear_to(GREY);
    glXWaitGL();
    EQUAL(x_pixel(pixmap, 3, 3), GREY);
    XDestroyWindow(display, window);
}

static void a_grab_holds_up_no_frame(void) {
    Window window = deep_window();
    for (int round = 0; round < 200; round++) {
        XUngrabServer(display);
        /* The grab meets this frame at every stage of its way. */
        show(window, RED);
        usleep(5 * round);
        XGrabServer(display);
        XSync(display, False);
        glFinish();
    }
    draw_every_way(window);
    draw_every_way(deep_window());
}

static void a_program_starts_under_a_grab(void) {
    XGrabServer(display);
    XSync(display, False);
    draw_every_way(deep_window());
    Window window = deep_window();
    XUngrabServer(display);
    draw_every_way(window);
    draw_every_way(deep_window());
}

static void a_window_of_32_bits_is_translucent_if_it_has_alpha(void) {
    int count, i = 0;
    GLXFBConfig *configs = glXChooseFBConfig(display, 0, LIST(GLX_ALPHA_SIZE, 8, GLX_DOUBLEBUFFER, True), &count);
    while (i < count && glXGetVisualFromFBConfig(display, configs[i])->depth != 32) i++;
    CHECK(i > 0 && i < count);
    XVisualInfo found;
    CHECK(XMatchVisualInfo(display, 0, 32, TrueColor, &found));
    const struct {
        XVisualInfo *window, *context;
        long shown;
    } ways[] = {
        {glXGetVisualFromFBConfig(display, configs[i]), NULL, 0x66003300},
        {&found, NULL, 0x66003300},
        {&found, VISUAL(GLX_RGBA, GLX_DOUBLEBUFFER), 0xff003300},
        {&found, VISUAL(GLX_RGBA, GLX_DOUBLEBUFFER, GLX_ALPHA_SIZE, 1, GLX_STEREO, GLX_SAMPLES, 4), 0x66003300},
    };
    for (i = 0; i < COUNT(ways); i++) {
        Window window = open_window(ways[i].window, 50 * i, 40, 30);
        XVisualInfo *visual = ways[i].context ? ways[i].context : ways[i].window;
        CHECK(glXMakeCurrent(display, window, glXCreateContext(display, visual, NULL, True)));
        glClearColor(0, 0.2, 0, 0.4);
        glClear(GL_COLOR_BUFFER_BIT);
        glXSwapBuffers(display, window);
        glXWaitGL();
        EQUAL(x_value(window, 5, 5), ways[i].shown);
    }
}

static void a_stereo_window_keeps_its_colours_until_the_eyes_differ(void) {
    Window window = current_window(VISUAL(GLX_RGBA, GLX_DOUBLEBUFFER, GLX_STEREO));
    show(window, RED);
    glXWaitGL();
    EQUAL(x_pixel(window, 5, 5), RED);
    glDrawBuffer(GL_BACK_RIGHT);
    show(window, GREEN);
    glXWaitGL();
    long anaglyph = x_pixel(window, 5, 5);
    CHECK(anaglyph >> 16 > 128 && (anaglyph >> 8 & 255) > 128);
}

static long pixel_of(const XVisualInfo *visual, long red, long green, long blue) {
    return red * (visual->red_mask / 1023) + green * (visual->green_mask / 1023) + blue * (visual->blue_mask / 1023);
}

static void ten_bits_reach_a_window_and_a_pixmap(void) {
    GLXFBConfig config = CONFIG(GLX_RED_SIZE, 10, GLX_DRAWABLE_TYPE, GLX_WINDOW_BIT | GLX_PIXMAP_BIT);
    CHECK(config && attribute(config, GLX_CONFIG_CAVEAT) == GLX_NONE);
    XVisualInfo *visual = glXGetVisualFromFBConfig(display, config);
    Window window = current_window(visual);
    Pixmap pixmap = XCreatePixmap(display, window, 8, 8, 30);
    glClearColor(513 / 1023.f, 2 / 1023.f, 1021 / 1023.f, 1);
    glClear(GL_COLOR_BUFFER_BIT);
    glXWaitGL();
    EQUAL(x_value(window, 5, 5), pixel_of(visual, 513, 2, 1021));

    x_fill(pixmap, pixel_of(visual, 1, 514, 3), 0, 0, 8, 8);
    CHECK(glXMakeCurrent(display, glXCreatePixmap(display, config, pixmap, NULL), glXGetCurrentContext()));
    glColorMask(1, 0, 0, 0);
    glClear(GL_COLOR_BUFFER_BIT);
    glXWaitGL();
    EQUAL(x_value(pixmap, 5, 5), pixel_of(visual, 513, 514, 3));
}

int main(int argc, char **argv) {
    const struct test_case cases[] = {
        CASE(a_clear_may_come_before_the_viewport),
        CASE(a_resize_in_mid_frame_keeps_colours_and_depths),
        CASE(the_size_is_not_asked_for_while_it_holds),
        CASE(drawables_belong_to_the_server),
        CASE(a_thread_keeps_to_its_own_connection),
        CASE(a_locked_display_is_drawn_on),
        CASE(a_grab_holds_up_no_frame),
        CASE(a_program_starts_under_a_grab),
        CASE(a_window_of_32_bits_is_translucent_if_it_has_alpha),
        CASE(a_stereo_window_keeps_its_colours_until_the_eyes_differ),
        CASE(ten_bits_reach_a_window_and_a_pixmap),
    };
    open_display();
    int status = run_case(cases, COUNT(cases), argv[argc - 1]);
    EQUAL(take_error(), 0);
    return status;
}
