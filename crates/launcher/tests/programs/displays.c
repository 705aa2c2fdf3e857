/* A GLX stereo window, checked on the screen. The arguments are the mode that the launcher was given, and 1 if it
 * swaps the eyes. */
#include "displays.h"
#include <GL/glx.h>
#include <unistd.h>

static void check_window(const char *mode, int swapped, int doubled) {
    int wishes[] = {GLX_RGBA, GLX_STEREO, doubled ? GLX_DOUBLEBUFFER : GLX_USE_GL, None};
    XVisualInfo *visual = glXChooseVisual(display, 0, wishes);
    Window window = open_window(visual, 0, 10, 10);
    CHECK(glXMakeCurrent(display, window, glXCreateContext(display, visual, NULL, True)));
    check_renderer();
    for (int i = 0; i < COUNT(placements); i++) {
        struct placement at = placements[i];
        XResizeWindow(display, window, at.width, at.height);
        draw_eyes(doubled ? GL_BACK_LEFT : GL_FRONT_LEFT, doubled ? GL_BACK_RIGHT : GL_FRONT_RIGHT, at);
        XMoveWindow(display, window, at.x, at.y);
        XSync(display, False);
        if (doubled) glXSwapBuffers(display, window);
        glFinish();
        CHECK(screen_is_right(mode, swapped, at));
        if (i != 1) continue;

        /* A program that draws on demand is not asked to when its window is dragged. */
        for (int step = 0; step < 2; step++) {
            XMoveWindow(display, window, at.x += step, at.y += !step);
            for (int tries = 0; tries < 3000 && !screen_is_right(mode, swapped, at); tries++) usleep(10000);
            CHECK(screen_is_right(mode, swapped, at));
        }
    }
    glXMakeCurrent(display, None, NULL);
    XDestroyWindow(display, window);
}

int main(int argc, char **argv) {
    CHECK(argc == 3);
    open_display();
    for (int doubled = 0; doubled < 2; doubled++) check_window(argv[1], atoi(argv[2]), doubled);
    EQUAL(take_error(), 0);
    puts("passed");
}
