/* A mono program with a still scene: a red square 2 away, a green one 4 away, a blue one 20 away, and a white overlay.
 * usage: mono [FRAMES]   draws so many frames and ends; without a number, draws on demand until it is stopped */
#include "glx.h"
#include <X11/cursorfont.h>

enum { WIDTH = 400, HEIGHT = 300 };

/* Its middle is at x and y of the field of view, which runs from -1 to 1. */
static void square(long color, float x, float y, float distance) {
    glColor3ub(color >> 16, color >> 8 & 255, color & 255);
    glPushMatrix();
    glScalef(distance, distance, distance);
    glTranslatef(0.8f * x, 0.6f * y, -1);
    glRectf(-0.08f, -0.08f, 0.08f, 0.08f);
    glPopMatrix();
}

static void draw(Window window) {
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    glFrustum(-0.8, 0.8, -0.6, 0.6, 1, 100);
    glMatrixMode(GL_MODELVIEW);
    glEnable(GL_DEPTH_TEST);
    square(RED, -0.4f, 0, 2);
    square(GREEN, 0, 0.4f, 4);
    square(BLUE, 0.4f, 0, 20);
    glDisable(GL_DEPTH_TEST);
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    glColor3ub(250, 250, 250);
    glRectf(-0.1f, -0.6f, 0.1f, -0.4f);
    glXSwapBuffers(display, window);
}

int main(int argc, char **argv) {
    open_display();
    XVisualInfo *visual = VISUAL(GLX_RGBA, GLX_DOUBLEBUFFER, GLX_DEPTH_SIZE, 1);
    Window window = open_window(visual, 0, WIDTH, HEIGHT);
    XSelectInput(display, window, ExposureMask);
    XDefineCursor(display, window, XCreateFontCursor(display, XC_left_ptr));
    CHECK(glXMakeCurrent(display, window, glXCreateContext(display, visual, NULL, True)));
    check_renderer();
    for (int frame = 0; argc < 2 || frame < atoi(argv[1]); frame++) {
        draw(window);
        if (argc < 2) XNextEvent(display, &(XEvent){0});
    }
    EQUAL(pixel_at(WIDTH * 0.25 + 1, HEIGHT / 2), RED);
    EQUAL(pixel_at(WIDTH * 0.25 - 1, HEIGHT / 2), 0);
    puts("passed");
}
